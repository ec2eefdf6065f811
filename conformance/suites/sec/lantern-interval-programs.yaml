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
semantics: "interval"
cases:
- id: "run-af86d0acae23"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (true@Z :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d4e29146d5d0"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (true@Z :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c36cdc1f52d6"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (true@Z :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-496c7ff20dd8"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (true@Z :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fcbe9258cc56"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (true@Z :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-da391006dddf"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (true@Z :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-a0553fa3521d"
  op: "run"
  args: ["(fun@L (x : Bool@?) => false@?) (true@Z :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-c2f1954b2d8a"
  op: "run"
  args: ["(fun@L (y : Bool@?) => true@Z :: Bool@?) (false@? :: Bool@Z :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9759ba8ab871"
  op: "run"
  args: ["(fun@L (y : Bool@?) => true@Z :: Bool@?) (false@? :: Bool@Z :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1289568ef410"
  op: "run"
  args: ["(fun@L (y : Bool@?) => true@Z :: Bool@?) (false@? :: Bool@Z :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-21a21e27b97c"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (true@Z :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-5afcc1611224"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (true@Z :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-6384e46e9cf0"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (true@Z :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-b8287e95efe7"
  op: "run"
  args: ["(let x = true@Z :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-afd0b8436a7b"
  op: "run"
  args: ["(let x = true@Z :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e62d23a84aeb"
  op: "run"
  args: ["(let x = true@Z :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-1552b6516cc4"
  op: "run"
  args: ["(let x = true@Z :: Bool@? in (fun@L (x : Bool@?) => x) false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5a8b11b72e8f"
  op: "run"
  args: ["(let x = true@Z :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2653b59b0f58"
  op: "run"
  args: ["(let x = true@Z :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c14f30b719c7"
  op: "run"
  args: ["(let x = true@Z :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-dcf7016bf430"
  op: "run"
  args: ["(if true@L then true@Z :: Bool@? else true@L :: Bool@Z :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-fcd5d839fd8a"
  op: "run"
  args: ["(if true@L then true@Z :: Bool@? else true@L :: Bool@Z :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-8ea88a4a8c01"
  op: "run"
  args: ["(if true@L then true@Z :: Bool@? else true@L :: Bool@Z :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-eeba0227cccc"
  op: "run"
  args: ["(if true@L then false@? else true@Z :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-c8ddcd43b481"
  op: "run"
  args: ["(if false@L then true@Z :: Bool@? else true@L :: Bool@U :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-8186fae114f9"
  op: "run"
  args: ["(if false@L then true@Z :: Bool@? else true@L :: Bool@U :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-e5dca0ca0ae1"
  op: "run"
  args: ["(if false@L then true@Z :: Bool@? else true@L :: Bool@U :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-3f891ea5b77a"
  op: "run"
  args: ["(if false@L then false@? else true@Z :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-4a07393e80e6"
  op: "run"
  args: ["(if false@L then false@? else true@Z :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-ac816b275809"
  op: "run"
  args: ["(if false@L then false@? else true@Z :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-62e47d10e932"
  op: "run"
  args: ["(if false@X :: Bool@? then true@Z :: Bool@? else true@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-7dbda9a1c937"
  op: "run"
  args: ["(if false@X :: Bool@? then true@Z :: Bool@? else true@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-cb51b6e8ecc9"
  op: "run"
  args: ["(if false@X :: Bool@? then true@Z :: Bool@? else true@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-1cbc7a668145"
  op: "run"
  args: ["(true@Z :: Bool@?) && true@L :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-df0aad8d95d0"
  op: "run"
  args: ["(true@Z :: Bool@?) && true@L :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-8e1c1701903d"
  op: "run"
  args: ["(true@Z :: Bool@?) && true@L :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-3c53807301fe"
  op: "run"
  args: ["true@L && (true@Z :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-6745e47db0df"
  op: "run"
  args: ["true@L && (true@Z :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-553994c8ef08"
  op: "run"
  args: ["true@L && (true@Z :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-353286e12b94"
  op: "run"
  args: ["(true@Z :: Bool@?) && false@L :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-ef2b047c7dc3"
  op: "run"
  args: ["(true@Z :: Bool@?) && false@L :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-aaaad388d64f"
  op: "run"
  args: ["(true@Z :: Bool@?) && false@L :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-33a991c04bbe"
  op: "run"
  args: ["false@L && (true@Z :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-21c2ff5af1b1"
  op: "run"
  args: ["false@L && (true@Z :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-dd30c1b3aafe"
  op: "run"
  args: ["false@L && (true@Z :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-622cbd48b6b7"
  op: "run"
  args: ["(true@Z :: Bool@?) || (true@Z :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-cad44ed02260"
  op: "run"
  args: ["(true@Z :: Bool@?) || (true@Z :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-2dd251c1dc38"
  op: "run"
  args: ["(true@Z :: Bool@?) || (true@Z :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-17b268db0b1a"
  op: "run"
  args: ["(true@Z :: Bool@?) || (false@U :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-8d9934f034d2"
  op: "run"
  args: ["(true@Z :: Bool@?) || (false@U :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-420073c8e35c"
  op: "run"
  args: ["(true@Z :: Bool@?) || (false@U :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-aa022bf81417"
  op: "run"
  args: ["true@L ==> (true@Z :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-0ca674aeb158"
  op: "run"
  args: ["true@L ==> (true@Z :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-3ab61cba5fae"
  op: "run"
  args: ["true@L ==> (true@Z :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-bf40f39e9c59"
  op: "run"
  args: ["(true@Z :: Bool@?) ==> (false@Z :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-2cdfb90e7afe"
  op: "run"
  args: ["(true@Z :: Bool@?) ==> (false@Z :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-2ddad5f0b8ad"
  op: "run"
  args: ["(true@Z :: Bool@?) ==> (false@Z :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-7104b02d3092"
  op: "run"
  args: ["(false@Z :: Bool@?) ==> (true@Z :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-6d811e1779ea"
  op: "run"
  args: ["(false@Z :: Bool@?) ==> (true@Z :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-45b1aff7cc5f"
  op: "run"
  args: ["(false@Z :: Bool@?) ==> (true@Z :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-ecb27a02eac6"
  op: "run"
  args: ["(if true@Z :: Bool@? then true@? else true@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-1b5231b3ab4d"
  op: "run"
  args: ["(if true@Z :: Bool@? then true@? else true@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-fcd64bd5d16f"
  op: "run"
  args: ["(if true@Z :: Bool@? then true@? else true@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-74201f8a1fad"
  op: "run"
  args: ["(if true@Z :: Bool@? then true@L else false@L) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-660a4a41584f"
  op: "run"
  args: ["(if true@Z :: Bool@? then true@L else false@L) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-ecb02967e04e"
  op: "run"
  args: ["(if true@Z :: Bool@? then true@L else false@L) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-2e78f5cb60ae"
  op: "run"
  args: ["(let x = false@L :: Bool@U :: Bool@? in x) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-bca9c19f34e5"
  op: "run"
  args: ["(let x = false@L :: Bool@U :: Bool@? in x) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-94fe6bf97430"
  op: "run"
  args: ["(let x = false@L :: Bool@U :: Bool@? in x) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-cbd2673dcb8f"
  op: "run"
  args: ["(let x : Bool@? = false@L :: Bool@U :: Bool@? in x) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-44684b06f376"
  op: "run"
  args: ["(let x : Bool@? = false@L :: Bool@U :: Bool@? in x) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8fd696cdc5f7"
  op: "run"
  args: ["(let x : Bool@? = false@L :: Bool@U :: Bool@? in x) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-1e81717553a2"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (false@L :: Bool@U :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-156b56dfe5fa"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (false@L :: Bool@U :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-54753f55683e"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (false@L :: Bool@U :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-9860fc20f225"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@?) (false@L :: Bool@U :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-e564eb5350db"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@L :: Bool@U :: Bool@?) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Rg"]
- id: "run-857dcc285cb4"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@L :: Bool@U :: Bool@?) false@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a4fa3abb0eff"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@L :: Bool@U :: Bool@?) false@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8396d66d15bd"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@L :: Bool@U :: Bool@?) false@? :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-05c0f3a7cb07"
  op: "run"
  args: ["(fun@X (y : Bool@?) => false@L :: Bool@U :: Bool@?) true@L :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-6073c717e5ed"
  op: "run"
  args: ["(fun@X (y : Bool@?) => false@L :: Bool@U :: Bool@?) true@L :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d658ea3a93b3"
  op: "run"
  args: ["(fun@X (y : Bool@?) => false@L :: Bool@U :: Bool@?) true@L :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-67cffcf516c9"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@U :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d3449380223a"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@U :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-41577288bc73"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@U :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-157919a641e6"
  op: "run"
  args: ["(let x = false@L :: Bool@U :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-13ac7d572075"
  op: "run"
  args: ["(let x = false@L :: Bool@U :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ab4b4ef2976e"
  op: "run"
  args: ["(let x = false@L :: Bool@U :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-9578666b4f9d"
  op: "run"
  args: ["(let x = false@? in let x = false@L :: Bool@U :: Bool@? in x) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-20957dbc66f4"
  op: "run"
  args: ["(let x = false@? in let x = false@L :: Bool@U :: Bool@? in x) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-550e6300924c"
  op: "run"
  args: ["(let x = false@? in let x = false@L :: Bool@U :: Bool@? in x) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-856fabe9f38b"
  op: "run"
  args: ["(let x = false@L :: Bool@U :: Bool@? in (fun@L (x : Bool@?) => x) false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-a67abbbb639f"
  op: "run"
  args: ["(let x = false@L :: Bool@U :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b140e726e421"
  op: "run"
  args: ["(let x = false@L :: Bool@U :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9c487153cfcc"
  op: "run"
  args: ["(let x = false@L :: Bool@U :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-700e151b91c6"
  op: "run"
  args: ["(let x = false@L :: Bool@U :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@U :: Bool@? in f true@L) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8810c46320c9"
  op: "run"
  args: ["(let x = false@L :: Bool@U :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@U :: Bool@? in f true@L) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b42898574b04"
  op: "run"
  args: ["(let x = false@L :: Bool@U :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@U :: Bool@? in f true@L) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-67df24d0e17c"
  op: "run"
  args: ["(if true@L then false@L :: Bool@U :: Bool@? else false@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-c6ed506177c9"
  op: "run"
  args: ["(if true@L then false@L :: Bool@U :: Bool@? else false@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-d7c8782128d3"
  op: "run"
  args: ["(if true@L then false@L :: Bool@U :: Bool@? else false@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-fa66dc9b7e6b"
  op: "run"
  args: ["(if false@L then false@L :: Bool@U :: Bool@? else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-e2dda1b8836b"
  op: "run"
  args: ["(if false@L then false@X :: Bool@? else false@L :: Bool@U :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-ac3ab277f062"
  op: "run"
  args: ["(if false@L then false@X :: Bool@? else false@L :: Bool@U :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-5331ba30a546"
  op: "run"
  args: ["(if false@L then false@X :: Bool@? else false@L :: Bool@U :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-db995f631924"
  op: "run"
  args: ["(if true@? then true@? else false@L :: Bool@U :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-6b644a1a9948"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@?) && (true@Z :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-29ada8a026e1"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@?) && (true@Z :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-4e5fdf23d3d9"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@?) && (true@Z :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-074d7b22fba1"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@?) && (false@N :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-950b7a33966a"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@?) && (false@N :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-db7cdbdc6836"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@?) && (false@N :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-bd69e1f985ff"
  op: "run"
  args: ["(false@N :: Bool@?) && (false@L :: Bool@U :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-5a50e1857c27"
  op: "run"
  args: ["(false@N :: Bool@?) && (false@L :: Bool@U :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-da4db3818025"
  op: "run"
  args: ["(false@N :: Bool@?) && (false@L :: Bool@U :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-3bcb7e841c26"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@?) || (true@X :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-6bd3e1381733"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@?) || (true@X :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-9e3d01e1eb87"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@?) || (true@X :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-06f0ef5868e0"
  op: "run"
  args: ["(true@X :: Bool@?) || (false@L :: Bool@U :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-aeba8fefa41b"
  op: "run"
  args: ["(true@X :: Bool@?) || (false@L :: Bool@U :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-acfc54083429"
  op: "run"
  args: ["(true@X :: Bool@?) || (false@L :: Bool@U :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-08bda01b445a"
  op: "run"
  args: ["(false@U :: Bool@?) || (false@L :: Bool@U :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-f656592ea4f5"
  op: "run"
  args: ["(false@U :: Bool@?) || (false@L :: Bool@U :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-8b3d314c45d4"
  op: "run"
  args: ["(false@U :: Bool@?) || (false@L :: Bool@U :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-53f1f8566314"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@?) ==> true@L :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-932c00e5966f"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@?) ==> true@L :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-c1636b56591a"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@?) ==> true@L :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-c5723759cbed"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@?) ==> false@L :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-498d8b5527ee"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@?) ==> false@L :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-9d808166e982"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@?) ==> false@L :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-454a8a3a693f"
  op: "run"
  args: ["false@L ==> (false@L :: Bool@U :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-734ce82470bd"
  op: "run"
  args: ["false@L ==> (false@L :: Bool@U :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-cb53f4cb512d"
  op: "run"
  args: ["false@L ==> (false@L :: Bool@U :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-db761769b414"
  op: "run"
  args: ["(if false@L :: Bool@U :: Bool@? then false@? else true@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-0a78c9471f21"
  op: "run"
  args: ["(if false@L :: Bool@U :: Bool@? then false@? else true@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-503d1accd060"
  op: "run"
  args: ["(if false@L :: Bool@U :: Bool@? then false@? else true@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-4cc290848321"
  op: "run"
  args: ["(if false@L :: Bool@U :: Bool@? then fun@U (z : Bool@?) => false@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-afca0294553e"
  op: "run"
  args: ["(if false@L :: Bool@U :: Bool@? then fun@U (z : Bool@?) => false@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-7bb62889ba4b"
  op: "run"
  args: ["(if false@L :: Bool@U :: Bool@? then fun@U (z : Bool@?) => false@? else fun@? (z : Bool@?) => false@?) :: Bool@H ->@U Bool@L"]
  result: {type: "Bool@H ->@U Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-57412796e97a"
  op: "run"
  args: ["(if false@L :: Bool@U :: Bool@? then true@L else false@L) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-95483014fac9"
  op: "run"
  args: ["(if false@L :: Bool@U :: Bool@? then true@L else false@L) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-c98eec828816"
  op: "run"
  args: ["(if false@L :: Bool@U :: Bool@? then true@L else false@L) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-70c58c27ef4e"
  op: "run"
  args: ["false@? :: Bool@Y :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Rg", "Rgerr"]
- id: "run-1e11038f62e1"
  op: "run"
  args: ["false@? :: Bool@Y :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Rg", "Rgerr"]
- id: "run-3effa3dd99a0"
  op: "run"
  args: ["false@? :: Bool@Y :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Rg"]
- id: "run-1b7c4d516c8e"
  op: "run"
  args: ["(let x : Bool@? = false@? :: Bool@Y :: Bool@? in x) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-79fc9883c072"
  op: "run"
  args: ["(let x : Bool@? = false@? :: Bool@Y :: Bool@? in x) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-19c7640b9007"
  op: "run"
  args: ["(let x : Bool@? = false@? :: Bool@Y :: Bool@? in x) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-31992f1912a3"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (false@? :: Bool@Y :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-76d0ed6287bb"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (false@? :: Bool@Y :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-42e32beff4c2"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (false@? :: Bool@Y :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-08428ec1bd71"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@? :: Bool@Y :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9f6c91862eb7"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@? :: Bool@Y :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9670e6c8e6ab"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@? :: Bool@Y :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-3d2914f750c5"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@? :: Bool@N :: Bool@?) (false@? :: Bool@Y :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-bfe9eb9df441"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@? :: Bool@N :: Bool@?) (false@? :: Bool@Y :: Bool@?) :: Bool@N"]
  result: {type: "Bool@N", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-36f538a91d37"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@? :: Bool@Y :: Bool@?) false@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-c6275039d4cc"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@? :: Bool@Y :: Bool@?) false@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a969577eeb26"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@? :: Bool@Y :: Bool@?) false@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-02c19fe739c3"
  op: "run"
  args: ["(fun@Z (y : Bool@?) => false@? :: Bool@Y :: Bool@?) true@L :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-756f2e6f4e3a"
  op: "run"
  args: ["(fun@Z (y : Bool@?) => false@? :: Bool@Y :: Bool@?) true@L :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-2ce530be4902"
  op: "run"
  args: ["(fun@Z (y : Bool@?) => false@? :: Bool@Y :: Bool@?) true@L :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-e9d082a7bdde"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (false@? :: Bool@Y :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-135be329c15e"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (false@? :: Bool@Y :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-48166fdc348f"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (false@? :: Bool@Y :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-9e0a47836d81"
  op: "run"
  args: ["(let x = false@? :: Bool@Y :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1dc75217ab08"
  op: "run"
  args: ["(let x = false@? :: Bool@Y :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0c4626e3fb59"
  op: "run"
  args: ["(let x = false@? :: Bool@Y :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-6f778d372a10"
  op: "run"
  args: ["(let x = false@Z in let x = false@? :: Bool@Y :: Bool@? in x) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-5faf1e9319b9"
  op: "run"
  args: ["(let x = false@Z in let x = false@? :: Bool@Y :: Bool@? in x) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-42690daf55a5"
  op: "run"
  args: ["(let x = false@Z in let x = false@? :: Bool@Y :: Bool@? in x) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-1c1e41a0c93e"
  op: "run"
  args: ["(let x = false@? :: Bool@Y :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2499342e267e"
  op: "run"
  args: ["(let x = false@? :: Bool@Y :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-bfb85437f33e"
  op: "run"
  args: ["(let x = false@? :: Bool@Y :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-6f57241742d3"
  op: "run"
  args: ["(let x = false@? :: Bool@Y :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6d4627a4b358"
  op: "run"
  args: ["(let x = false@? :: Bool@Y :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-88c11eb7b635"
  op: "run"
  args: ["(let x = false@? :: Bool@Y :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-aabd8b8c7b46"
  op: "run"
  args: ["(if true@L then false@? :: Bool@Y :: Bool@? else true@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-f5a82ba11223"
  op: "run"
  args: ["(if true@L then false@? :: Bool@Y :: Bool@? else true@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-44dc6941c8cc"
  op: "run"
  args: ["(if true@L then false@? :: Bool@Y :: Bool@? else true@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-25171c1d1a97"
  op: "run"
  args: ["(if false@L then false@? :: Bool@Y :: Bool@? else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-e5e6618b6d6a"
  op: "run"
  args: ["(if false@? then false@? :: Bool@N :: Bool@? else false@? :: Bool@Y :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-5e9d3dd54c60"
  op: "run"
  args: ["(if false@? then false@? :: Bool@N :: Bool@? else false@? :: Bool@Y :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-051aff4760b0"
  op: "run"
  args: ["(if false@? then false@? :: Bool@N :: Bool@? else false@? :: Bool@Y :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-063c0165c26d"
  op: "run"
  args: ["(false@? :: Bool@Y :: Bool@?) && (false@N :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-51ff7dc4e36e"
  op: "run"
  args: ["(false@? :: Bool@Y :: Bool@?) && (false@N :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-8cc5055b2646"
  op: "run"
  args: ["(false@? :: Bool@Y :: Bool@?) && (false@N :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-955165c21847"
  op: "run"
  args: ["(true@X :: Bool@?) || (false@? :: Bool@Y :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-f67de2203db5"
  op: "run"
  args: ["(true@X :: Bool@?) || (false@? :: Bool@Y :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-8cf74397193f"
  op: "run"
  args: ["(true@X :: Bool@?) || (false@? :: Bool@Y :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-c2410c4ac062"
  op: "run"
  args: ["(false@? :: Bool@Y :: Bool@?) || (false@Y :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-a5509768c6c6"
  op: "run"
  args: ["(false@? :: Bool@Y :: Bool@?) || (false@Y :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-0c1d207841e9"
  op: "run"
  args: ["(false@? :: Bool@Y :: Bool@?) || (false@Y :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-829d0683c276"
  op: "run"
  args: ["(false@Y :: Bool@?) || (false@? :: Bool@Y :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-ef9d0974f920"
  op: "run"
  args: ["(false@Y :: Bool@?) || (false@? :: Bool@Y :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-c37da84b1f97"
  op: "run"
  args: ["(false@Y :: Bool@?) || (false@? :: Bool@Y :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-54f6c9e01c7a"
  op: "run"
  args: ["(false@? :: Bool@Y :: Bool@?) ==> (true@X :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-cf474f40718a"
  op: "run"
  args: ["(false@? :: Bool@Y :: Bool@?) ==> (true@X :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-b69204148926"
  op: "run"
  args: ["(false@? :: Bool@Y :: Bool@?) ==> (true@X :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-733c912bbb73"
  op: "run"
  args: ["(true@X :: Bool@?) ==> (false@? :: Bool@Y :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-25bb78f5f077"
  op: "run"
  args: ["(true@X :: Bool@?) ==> (false@? :: Bool@Y :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-1aa6ceaa7b73"
  op: "run"
  args: ["(true@X :: Bool@?) ==> (false@? :: Bool@Y :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-9b7af4f85eb6"
  op: "run"
  args: ["(false@? :: Bool@Y :: Bool@?) ==> false@L :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-e603f6f42222"
  op: "run"
  args: ["(false@? :: Bool@Y :: Bool@?) ==> false@L :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-a8db9e498c16"
  op: "run"
  args: ["(false@? :: Bool@Y :: Bool@?) ==> false@L :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-9cc59f6389ec"
  op: "run"
  args: ["false@L ==> (false@? :: Bool@Y :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-0320bb73a619"
  op: "run"
  args: ["false@L ==> (false@? :: Bool@Y :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-468e1fccfeeb"
  op: "run"
  args: ["false@L ==> (false@? :: Bool@Y :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-47143a5f28d8"
  op: "run"
  args: ["(if false@? :: Bool@Y :: Bool@? then false@? else false@? :: Bool@N :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-8805f8d606b7"
  op: "run"
  args: ["(if false@? :: Bool@Y :: Bool@? then false@? else false@? :: Bool@N :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-97876665fe80"
  op: "run"
  args: ["(if false@? :: Bool@Y :: Bool@? then false@? else false@? :: Bool@N :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-f658c080b751"
  op: "run"
  args: ["(if false@? :: Bool@Y :: Bool@? then false@? else false@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-a9390d291b6c"
  op: "run"
  args: ["(if false@? :: Bool@Y :: Bool@? then false@? else false@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-f2c7fe52166f"
  op: "run"
  args: ["(if false@? :: Bool@Y :: Bool@? then false@? else false@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-a34d8e4b0032"
  op: "run"
  args: ["(if false@? :: Bool@Y :: Bool@? then (fun@? (z : Bool@?) => z) :: Bool@U ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-0b3bd852bc4f"
  op: "run"
  args: ["(if false@? :: Bool@Y :: Bool@? then (fun@? (z : Bool@?) => z) :: Bool@U ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-673f21aa0c0b"
  op: "run"
  args: ["(if false@? :: Bool@Y :: Bool@? then (fun@? (z : Bool@?) => z) :: Bool@U ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) :: Bool@H ->@Y Bool@L"]
  result: {type: "Bool@H ->@Y Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-7f477e3fcf5a"
  op: "run"
  args: ["(if false@? :: Bool@Y :: Bool@? then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => true@?) :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-9e0558971fd9"
  op: "run"
  args: ["(if false@? :: Bool@Y :: Bool@? then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => true@?) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-acc2be226bd9"
  op: "run"
  args: ["(if false@? :: Bool@Y :: Bool@? then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => true@?) :: Bool@H ->@Y Bool@L"]
  result: {type: "Bool@H ->@Y Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-5bc1bffd0ac9"
  op: "run"
  args: ["false@U :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Rgerr"]
- id: "run-f1b25c3c257b"
  op: "run"
  args: ["false@U :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Rgerr"]
- id: "run-e6308c07c414"
  op: "run"
  args: ["false@U :: Bool@? :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Rg"]
- id: "run-4d3e1671ca40"
  op: "run"
  args: ["(let x = false@U in x) :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-1677be819e97"
  op: "run"
  args: ["(let x = false@U in x) :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-103dd88f662f"
  op: "run"
  args: ["(let x = false@U in x) :: Bool@? :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-45dbe8825591"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) false@U :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-bdc0f2ee6b2c"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) false@U :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7875061ac9b6"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) false@U :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-94136111da3c"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@?) false@U :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-3750cb1994d3"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f false@U) (fun@L (x : Bool@?) => x) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-66e66787bc70"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f false@U) (fun@L (x : Bool@?) => x) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-21f23164fc51"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f false@U) (fun@L (x : Bool@?) => x) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-ec7037d1e86a"
  op: "run"
  args: ["(let x = true@? in let x = false@U in x) :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e4c4aad2a5a5"
  op: "run"
  args: ["(let x = true@? in let x = false@U in x) :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-0177831d3ff2"
  op: "run"
  args: ["(let x = true@? in let x = false@U in x) :: Bool@? :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-6825e16db59a"
  op: "run"
  args: ["(let x = false@U in (fun@L (x : Bool@?) => x) true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-ff2da124c1ee"
  op: "run"
  args: ["(let x = false@U in let y = fun@L (x : Bool@?) => x in x) :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-fc7ed5c3e6dd"
  op: "run"
  args: ["(let x = false@U in let y = fun@L (x : Bool@?) => x in x) :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4339717ee95f"
  op: "run"
  args: ["(let x = false@U in let y = fun@L (x : Bool@?) => x in x) :: Bool@? :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-c7e64d20ac29"
  op: "run"
  args: ["(if true@L then false@U else false@L :: Bool@Z :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rprot", "Rgerr"]
- id: "run-2e7ed603787e"
  op: "run"
  args: ["(if true@L then false@U else false@L :: Bool@Z :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rprot", "Rgerr"]
- id: "run-a65187583d67"
  op: "run"
  args: ["(if true@L then false@U else false@L :: Bool@Z :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-502e88732e91"
  op: "run"
  args: ["(if false@L then false@U else true@? :: Bool@U :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-2a3d0c0fd18e"
  op: "run"
  args: ["(if false@L then false@U else true@? :: Bool@U :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-91508b7bfd2f"
  op: "run"
  args: ["(if false@L then false@U else true@? :: Bool@U :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-ea1672fc7acc"
  op: "run"
  args: ["(if true@? then true@? else false@U) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-fd894450bfe8"
  op: "run"
  args: ["false@U && true@L :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-dc5307697c69"
  op: "run"
  args: ["false@U && true@L :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-7fa6608f494f"
  op: "run"
  args: ["false@U && true@L :: Bool@? :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-03e2c58fa7ad"
  op: "run"
  args: ["true@L && false@U :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-0da97a008bf1"
  op: "run"
  args: ["true@L && false@U :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-69aa5594c998"
  op: "run"
  args: ["true@L && false@U :: Bool@? :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-a960dc3c237c"
  op: "run"
  args: ["false@U && false@L :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-612f4e026155"
  op: "run"
  args: ["false@U && false@L :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-3fc105798d55"
  op: "run"
  args: ["false@U && false@L :: Bool@? :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-0a2e90dc7ded"
  op: "run"
  args: ["false@U || (false@N :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-ba7063930eff"
  op: "run"
  args: ["false@U || (false@N :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-83b42e21acae"
  op: "run"
  args: ["false@U || (false@N :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-44d94f6b3e90"
  op: "run"
  args: ["false@U ==> (true@Y :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-82a1433c8dfe"
  op: "run"
  args: ["false@U ==> (true@Y :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-3bcfc2b50629"
  op: "run"
  args: ["false@U ==> (true@Y :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-eecea64477e7"
  op: "run"
  args: ["(true@Y :: Bool@?) ==> false@U :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-159a5e285783"
  op: "run"
  args: ["(true@Y :: Bool@?) ==> false@U :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-03f41a2d6b47"
  op: "run"
  args: ["(true@Y :: Bool@?) ==> false@U :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-8fa2ae81099a"
  op: "run"
  args: ["false@U ==> false@L :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-7ed6713858b2"
  op: "run"
  args: ["false@U ==> false@L :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-88e3cc12642d"
  op: "run"
  args: ["false@U ==> false@L :: Bool@? :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-87197a1b17da"
  op: "run"
  args: ["(if false@U then true@? :: Bool@N :: Bool@? else true@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rprot", "Rgerr"]
- id: "run-89ff6772a370"
  op: "run"
  args: ["(if false@U then true@? :: Bool@N :: Bool@? else true@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rprot", "Rgerr"]
- id: "run-bb33824e7adc"
  op: "run"
  args: ["(if false@U then true@? :: Bool@N :: Bool@? else true@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-761314b060d5"
  op: "run"
  args: ["(if false@U then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rgerr"]
- id: "run-75b2dfd6e0c2"
  op: "run"
  args: ["(if false@U then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rgerr"]
- id: "run-2e742de2c5be"
  op: "run"
  args: ["(if false@U then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) :: Bool@H ->@U Bool@L"]
  result: {type: "Bool@H ->@U Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-91fd7fb64240"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@X) => false@?) :: Bool@? ->@? Bool@?) :: Bool@Z ->@? Bool@?"]
  result: {type: "Bool@Z ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d24f31d04464"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@X) => false@?) :: Bool@? ->@? Bool@?) :: Bool@Y ->@? Bool@?"]
  result: {type: "Bool@Y ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ef2b3fb8293c"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@X) => false@?) :: Bool@? ->@? Bool@?) :: Bool@X ->@L Bool@L"]
  result: {type: "Bool@X ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-015df7d714ae"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@X) => false@?) :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-9d089b1ad556"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@X) => false@?) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-12958a83ff05"
  op: "run"
  args: ["(if true@? :: Bool@X :: Bool@? then (fun@? (z : Bool@X) => false@?) :: Bool@? ->@? Bool@? else (fun@L (z : Bool@?) => z) :: Bool@? ->@Z Bool@? :: Bool@? ->@? Bool@?) :: Bool@Z ->@? Bool@?"]
  result: {type: "Bool@Z ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-81ad6f23d5e1"
  op: "run"
  args: ["(if true@? :: Bool@X :: Bool@? then (fun@? (z : Bool@X) => false@?) :: Bool@? ->@? Bool@? else (fun@L (z : Bool@?) => z) :: Bool@? ->@Z Bool@? :: Bool@? ->@? Bool@?) :: Bool@Y ->@? Bool@?"]
  result: {type: "Bool@Y ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-fe3079419800"
  op: "run"
  args: ["(if true@? :: Bool@X :: Bool@? then (fun@? (z : Bool@X) => false@?) :: Bool@? ->@? Bool@? else (fun@L (z : Bool@?) => z) :: Bool@? ->@Z Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-a7dd5e7e318e"
  op: "run"
  args: ["(if true@? :: Bool@X :: Bool@? then (fun@? (z : Bool@X) => false@?) :: Bool@? ->@? Bool@? else (fun@L (z : Bool@?) => z) :: Bool@? ->@Z Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@Y Bool@?"]
  result: {type: "Bool@? ->@Y Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-57b72fd16eea"
  op: "run"
  args: ["(if true@? :: Bool@X :: Bool@? then (fun@? (z : Bool@X) => false@?) :: Bool@? ->@? Bool@? else (fun@L (z : Bool@?) => z) :: Bool@? ->@Z Bool@? :: Bool@? ->@? Bool@?) :: Bool@X ->@X Bool@L"]
  result: {type: "Bool@X ->@X Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-280f84170b84"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => false@?) :: Bool@N ->@? Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@X ->@? Bool@?"]
  result: {type: "Bool@X ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f13457b18455"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => false@?) :: Bool@N ->@? Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@Z ->@? Bool@?"]
  result: {type: "Bool@Z ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-dc5113b49672"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => false@?) :: Bool@N ->@? Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@N ->@L Bool@L"]
  result: {type: "Bool@N ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-078ed23b1cda"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@H) => false@?) :: Bool@N ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@X ->@? Bool@?"]
  result: {type: "Bool@X ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d2d912ff9b65"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@H) => false@?) :: Bool@N ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@Z ->@? Bool@?"]
  result: {type: "Bool@Z ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a159ebd30ecb"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@H) => false@?) :: Bool@N ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@N ->@L Bool@L"]
  result: {type: "Bool@N ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-db569756ab4d"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@?) ((fun@? (z : Bool@H) => false@?) :: Bool@N ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-7f6c1a3b3344"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => false@?) :: Bool@N ->@? Bool@? :: Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => true@?)) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-4d21d5f8a30e"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => false@?) :: Bool@N ->@? Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@X ->@? Bool@?"]
  result: {type: "Bool@X ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-710da5ac3699"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => false@?) :: Bool@N ->@? Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@Z ->@? Bool@?"]
  result: {type: "Bool@Z ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9d65f3fa6825"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => false@?) :: Bool@N ->@? Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@N ->@L Bool@L"]
  result: {type: "Bool@N ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-2a8f1d42c4e3"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@H) => false@?) :: Bool@N ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-7d24f1b8fbde"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@H) => false@?) :: Bool@N ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@X ->@? Bool@?"]
  result: {type: "Bool@X ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-3bc2fe19ee9a"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@H) => false@?) :: Bool@N ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@Z ->@? Bool@?"]
  result: {type: "Bool@Z ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-06972156fc49"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@H) => false@?) :: Bool@N ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@N ->@L Bool@L"]
  result: {type: "Bool@N ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-676c2cfb93ee"
  op: "run"
  args: ["((fun@? (z : Bool@H) => false@?) :: Bool@N ->@? Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-7d401f3f439b"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@?) ((fun@? (z : Bool@?) => z) :: Bool@U ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-78a20498da24"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => z) :: Bool@U ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-8b14374ddadd"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => z) :: Bool@U ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@U ->@L Bool@L"]
  result: {type: "Bool@U ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-9be2bf9bd962"
  op: "run"
  args: ["(if true@Z then fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => z) :: Bool@U ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-true", "Rprot", "Rgerr"]
- id: "run-da9d9f234c6b"
  op: "run"
  args: ["(if true@Z then fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => z) :: Bool@U ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@Y Bool@?"]
  result: {type: "Bool@? ->@Y Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-true", "Rprot", "Rgerr"]
- id: "run-76cb14792f04"
  op: "run"
  args: ["(if true@Z then fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => z) :: Bool@U ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@Z Bool@L"]
  result: {type: "Bool@H ->@Z Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-2198e62b4ea2"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@U ->@? Bool@? :: Bool@? ->@? Bool@?) true@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-91bbfbb92706"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@U ->@? Bool@? :: Bool@? ->@? Bool@?) true@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2ace8e1ed24c"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@U ->@? Bool@? :: Bool@? ->@? Bool@?) true@? :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-b0317ee611a3"
  op: "run"
  args: ["(let x = fun@? (z : Bool@Y) => true@? in x) :: Bool@? ->@? Bool@? :: Bool@X ->@? Bool@?"]
  result: {type: "Bool@X ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-3f73afcb9adb"
  op: "run"
  args: ["(let x = fun@? (z : Bool@Y) => true@? in x) :: Bool@? ->@? Bool@? :: Bool@Z ->@? Bool@?"]
  result: {type: "Bool@Z ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4c270f98e72f"
  op: "run"
  args: ["(let x = fun@? (z : Bool@Y) => true@? in x) :: Bool@? ->@? Bool@? :: Bool@Y ->@L Bool@L"]
  result: {type: "Bool@Y ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-ac61e047cac7"
  op: "run"
  args: ["(let x = fun@? (z : Bool@Y) => true@? in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => false@?)) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-7079fe7959db"
  op: "run"
  args: ["(let x = fun@? (z : Bool@Y) => true@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@? :: Bool@X ->@? Bool@?"]
  result: {type: "Bool@X ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-12432a817707"
  op: "run"
  args: ["(let x = fun@? (z : Bool@Y) => true@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@? :: Bool@Z ->@? Bool@?"]
  result: {type: "Bool@Z ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b205c5ea8e92"
  op: "run"
  args: ["(let x = fun@? (z : Bool@Y) => true@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@? :: Bool@Y ->@L Bool@L"]
  result: {type: "Bool@Y ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-f47e350020c2"
  op: "run"
  args: ["(let x = fun@? (z : Bool@Y) => true@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@L) :: Bool@? ->@? Bool@? :: Bool@X ->@? Bool@?"]
  result: {type: "Bool@X ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9aebf7e20894"
  op: "run"
  args: ["(let x = fun@? (z : Bool@Y) => true@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@L) :: Bool@? ->@? Bool@? :: Bool@Z ->@? Bool@?"]
  result: {type: "Bool@Z ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-992b2f2942da"
  op: "run"
  args: ["(let x = fun@? (z : Bool@Y) => true@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@L) :: Bool@? ->@? Bool@? :: Bool@Y ->@L Bool@L"]
  result: {type: "Bool@Y ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-8e1f520c65b6"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@Y) => true@? else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-6847014f586d"
  op: "run"
  args: ["(if true@N :: Bool@? then fun@? (z : Bool@Y) => true@? else fun@? (z : Bool@?) => z) :: Bool@X ->@? Bool@?"]
  result: {type: "Bool@X ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-74738f7c90fb"
  op: "run"
  args: ["(if true@N :: Bool@? then fun@? (z : Bool@Y) => true@? else fun@? (z : Bool@?) => z) :: Bool@Z ->@? Bool@?"]
  result: {type: "Bool@Z ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-7a88714441b9"
  op: "run"
  args: ["(if true@N :: Bool@? then fun@? (z : Bool@Y) => true@? else fun@? (z : Bool@?) => z) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-38f093679966"
  op: "run"
  args: ["(if true@N :: Bool@? then fun@? (z : Bool@Y) => true@? else fun@? (z : Bool@?) => z) :: Bool@Y ->@N Bool@L"]
  result: {type: "Bool@Y ->@N Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-86cc94a39ab5"
  op: "run"
  args: ["(if true@N :: Bool@? then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@Y) => true@?) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-df4efdba1840"
  op: "run"
  args: ["(if true@N :: Bool@? then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@Y) => true@?) :: Bool@? ->@Y Bool@?"]
  result: {type: "Bool@? ->@Y Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-bb3aa2f39750"
  op: "run"
  args: ["(if true@N :: Bool@? then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@Y) => true@?) :: Bool@H ->@X Bool@L"]
  result: {type: "Bool@H ->@X Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-0332bf7bbed9"
  op: "run"
  args: ["(fun@? (z : Bool@Y) => true@?) true@U"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sapp-label"]
- id: "run-3862fca5427b"
  op: "run"
  args: ["(fun@? (z : Bool@Y) => true@?) (true@U :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rgerr"]
- id: "run-86937a93bf90"
  op: "run"
  args: ["(let x = (fun@Y (z : Bool@?) => z) :: Bool@? ->@? Bool@? in x) :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-606b99d914ab"
  op: "run"
  args: ["(let x = (fun@Y (z : Bool@?) => z) :: Bool@? ->@? Bool@? in x) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ef63917bbae9"
  op: "run"
  args: ["(let x = (fun@Y (z : Bool@?) => z) :: Bool@? ->@? Bool@? in x) :: Bool@H ->@Y Bool@L"]
  result: {type: "Bool@H ->@Y Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-8cb297a2fd17"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@Y (z : Bool@?) => z) :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-bf51899a5d9c"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => true@N) :: Bool@? ->@? Bool@? else (fun@Y (z : Bool@?) => z) :: Bool@? ->@? Bool@?) :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-2dbaa55f797f"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => true@N) :: Bool@? ->@? Bool@? else (fun@Y (z : Bool@?) => z) :: Bool@? ->@? Bool@?) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-d8c9295963ec"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => true@N) :: Bool@? ->@? Bool@? else (fun@Y (z : Bool@?) => z) :: Bool@? ->@? Bool@?) :: Bool@H ->@Y Bool@L"]
  result: {type: "Bool@H ->@Y Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-61868f30f6c7"
  op: "run"
  args: ["((fun@Y (z : Bool@?) => z) :: Bool@? ->@? Bool@?) true@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-54fa2cb0a4ff"
  op: "run"
  args: ["((fun@Y (z : Bool@?) => z) :: Bool@? ->@? Bool@?) true@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4db5d5c1fee1"
  op: "run"
  args: ["((fun@Y (z : Bool@?) => z) :: Bool@? ->@? Bool@?) true@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-6e77dc0433b7"
  op: "run"
  args: ["(fun@L (z : Bool@?) => z) :: Bool@? ->@N Bool@? :: Bool@? ->@? Bool@? :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-393309391de1"
  op: "run"
  args: ["(fun@L (z : Bool@?) => z) :: Bool@? ->@N Bool@? :: Bool@? ->@? Bool@? :: Bool@H ->@N Bool@L"]
  result: {type: "Bool@H ->@N Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-578929c06e5c"
  op: "run"
  args: ["(let x = (fun@L (z : Bool@?) => z) :: Bool@? ->@N Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f96bf1e6b615"
  op: "run"
  args: ["(let x = (fun@L (z : Bool@?) => z) :: Bool@? ->@N Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@H ->@N Bool@L"]
  result: {type: "Bool@H ->@N Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-06cf40d0a37c"
  op: "run"
  args: ["(if false@? then fun@? (z : Bool@?) => false@? else (fun@L (z : Bool@?) => z) :: Bool@? ->@N Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-abe86c65a872"
  op: "run"
  args: ["(if false@? then fun@? (z : Bool@?) => false@? else (fun@L (z : Bool@?) => z) :: Bool@? ->@N Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@N Bool@L"]
  result: {type: "Bool@H ->@N Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-a3eb2a870eae"
  op: "run"
  args: ["((fun@L (z : Bool@?) => z) :: Bool@? ->@N Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e7ef207dd9ba"
  op: "run"
  args: ["((fun@L (z : Bool@?) => z) :: Bool@? ->@N Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@N"]
  result: {type: "Bool@N", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-01beb36e2d11"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => true@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c9703cd97df8"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => true@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@? ->@Y Bool@?"]
  result: {type: "Bool@? ->@Y Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e1499b277aab"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => true@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@H ->@X Bool@L"]
  result: {type: "Bool@H ->@X Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-63eb6e7d602e"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1f5bce13beb9"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@Y Bool@?"]
  result: {type: "Bool@? ->@Y Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-863fdc89e14b"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@H ->@X Bool@L"]
  result: {type: "Bool@H ->@X Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-94b643eff1a9"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-cbda20df76c2"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ec4f3290c8bd"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-d89a0a9392f3"
  op: "run"
  args: ["(fun@Y (z : Bool@?) => z) :: Bool@? ->@? Bool@? :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rgerr"]
- id: "run-304daa6da146"
  op: "run"
  args: ["(fun@Y (z : Bool@?) => z) :: Bool@? ->@? Bool@? :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rgerr"]
- id: "run-de270f48d7ee"
  op: "run"
  args: ["(fun@Y (z : Bool@?) => z) :: Bool@? ->@? Bool@? :: Bool@H ->@Y Bool@L"]
  result: {type: "Bool@H ->@Y Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-90d2a674da6c"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@Y (z : Bool@?) => z) true@? :: Bool@? ->@? Bool@? :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-7315c8bba330"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@Y (z : Bool@?) => z) true@? :: Bool@? ->@? Bool@? :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-d2d0baba5097"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@Y (z : Bool@?) => z) true@? :: Bool@? ->@? Bool@? :: Bool@H ->@Y Bool@L"]
  result: {type: "Bool@H ->@Y Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-65c1155a5d4d"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@Y (z : Bool@?) => z)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f1b80726c72a"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@Y (z : Bool@?) => z)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-269c4590e038"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@Y (z : Bool@?) => z)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@H ->@Y Bool@L"]
  result: {type: "Bool@H ->@Y Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-1f07414b531c"
  op: "run"
  args: ["(let x = fun@Y (z : Bool@?) => z in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => z)) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-ba7e4afc3b87"
  op: "run"
  args: ["(let x = fun@Y (z : Bool@?) => z in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@X :: Bool@? ->@? Bool@? in f true@L) :: Bool@? ->@? Bool@? :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-79457b5cee70"
  op: "run"
  args: ["(let x = fun@Y (z : Bool@?) => z in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@X :: Bool@? ->@? Bool@? in f true@L) :: Bool@? ->@? Bool@? :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-37d1a3cc1b84"
  op: "run"
  args: ["(let x = fun@Y (z : Bool@?) => z in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@X :: Bool@? ->@? Bool@? in f true@L) :: Bool@? ->@? Bool@? :: Bool@H ->@Y Bool@L"]
  result: {type: "Bool@H ->@Y Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-19f2e0adaf56"
  op: "run"
  args: ["(if true@L then fun@Y (z : Bool@?) => z else fun@? (z : Bool@?) => true@?) :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-true", "Rprot", "Rgerr"]
- id: "run-39ed866393ea"
  op: "run"
  args: ["(if true@L then fun@Y (z : Bool@?) => z else fun@? (z : Bool@?) => true@?) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-true", "Rprot", "Rgerr"]
- id: "run-7e4b07793585"
  op: "run"
  args: ["(if true@L then fun@Y (z : Bool@?) => z else fun@? (z : Bool@?) => true@?) :: Bool@H ->@Y Bool@L"]
  result: {type: "Bool@H ->@Y Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-c651ca9b0cea"
  op: "run"
  args: ["(if false@L then fun@Y (z : Bool@?) => z else fun@? (z : Bool@?) => false@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-ee293de669c3"
  op: "run"
  args: ["(fun@Y (z : Bool@?) => z) true@N :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-1ef01f6d88b4"
  op: "run"
  args: ["(fun@Y (z : Bool@?) => z) true@N :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-65389dbc9fbb"
  op: "run"
  args: ["(fun@Y (z : Bool@?) => z) true@N :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-cb31947db950"
  op: "run"
  args: ["(fun@Y (z : Bool@?) => z) false@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-221a9947f7f4"
  op: "run"
  args: ["(fun@Y (z : Bool@?) => z) false@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ce5289dd064f"
  op: "run"
  args: ["(fun@Y (z : Bool@?) => z) false@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-b63f85cab8dc"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@N) :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@Y) => true@?) :: Bool@? ->@? Bool@? in f true@L) :: Bool@? ->@? Bool@L"]
  result: {type: "Bool@? ->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-af41e64d264b"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@N) :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@Y) => true@?) :: Bool@? ->@? Bool@? in f true@L) :: Bool@H ->@L Bool@N"]
  result: {type: "Bool@H ->@L Bool@N", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-7b2605656c86"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => false@N) :: Bool@? ->@? Bool@? else (fun@U (z : Bool@?) => false@?) :: Bool@? ->@? Bool@?) :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-00b2fdaeee7d"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => false@N) :: Bool@? ->@? Bool@? else (fun@U (z : Bool@?) => false@?) :: Bool@? ->@? Bool@?) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-4e7f77807ea1"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => false@N) :: Bool@? ->@? Bool@? else (fun@U (z : Bool@?) => false@?) :: Bool@? ->@? Bool@?) :: Bool@H ->@U Bool@L"]
  result: {type: "Bool@H ->@U Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-5e4a063fe622"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@N) :: Bool@? ->@? Bool@?) true@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-920b5434f9e5"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@N) :: Bool@? ->@? Bool@?) true@? :: Bool@N"]
  result: {type: "Bool@N", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-78cb8e06e949"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@X"]
  result: {type: "Bool@? ->@? Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a8787ea6364f"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@Y"]
  result: {type: "Bool@? ->@? Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-dade10ccb889"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@? in x) :: Bool@H ->@L Bool@Z"]
  result: {type: "Bool@H ->@L Bool@Z", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5c772e02c82b"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@X"]
  result: {type: "Bool@? ->@? Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e669b93f74f9"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@Y"]
  result: {type: "Bool@? ->@? Bool@Y", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a3396e97c559"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@Z"]
  result: {type: "Bool@H ->@L Bool@Z", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-089c83f34e86"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => z in let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@X"]
  result: {type: "Bool@? ->@? Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-1c7d8f3fb524"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => z in let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@Y"]
  result: {type: "Bool@? ->@? Bool@Y", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-7ccd3a4b5b65"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => z in let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@? in x) :: Bool@H ->@L Bool@Z"]
  result: {type: "Bool@H ->@L Bool@Z", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-2708553e4578"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@X"]
  result: {type: "Bool@? ->@? Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-61847a1ab4b4"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@Y"]
  result: {type: "Bool@? ->@? Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fbb6bf3436ae"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@H ->@L Bool@Z"]
  result: {type: "Bool@H ->@L Bool@Z", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-4dd46c72efed"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => false@Z else (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@X"]
  result: {type: "Bool@? ->@? Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rgerr"]
- id: "run-ada146d93491"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => false@Z else (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@Y"]
  result: {type: "Bool@? ->@? Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rgerr"]
- id: "run-42f476fb74f6"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => false@Z else (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@Z"]
  result: {type: "Bool@H ->@L Bool@Z", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-e515057f0d57"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@?) (false@N :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b23e896cb703"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@?) (false@N :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-efd7e8161c71"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@?) (false@N :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-1bac5837f05a"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@?) (true@N :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6d9cf2ef7c2c"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@?) (true@N :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-331e2a7cdba2"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@?) (true@N :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-7d23cea3ca0b"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@U :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@X"]
  result: {type: "Bool@? ->@? Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ba36b0a5d45c"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@U :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@Z"]
  result: {type: "Bool@? ->@? Bool@Z", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-aa3cea04757f"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@U :: Bool@? ->@? Bool@? in x) :: Bool@H ->@L Bool@U"]
  result: {type: "Bool@H ->@L Bool@U", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-d17b2a4d5aba"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@U :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@X"]
  result: {type: "Bool@? ->@? Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ea9ec91ba82a"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@U :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@Z"]
  result: {type: "Bool@? ->@? Bool@Z", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2c8d0ccf8d79"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@U :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@U"]
  result: {type: "Bool@H ->@L Bool@U", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-325bc58c3936"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@U :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-04e7de56ab25"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@U :: Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => z)) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-f7c142245772"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@U :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@X"]
  result: {type: "Bool@? ->@? Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-cef37c66f95c"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@U :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@Z"]
  result: {type: "Bool@? ->@? Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-63e65f13ced1"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@U :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@H ->@L Bool@U"]
  result: {type: "Bool@H ->@L Bool@U", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-f97643443ddb"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@U) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@X"]
  result: {type: "Bool@? ->@? Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-fc0ceff2c035"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@U) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@Z"]
  result: {type: "Bool@? ->@? Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-1c052764dbb5"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@U) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@U"]
  result: {type: "Bool@H ->@L Bool@U", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-d40edee2489d"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@? (z : Bool@?) => false@U)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@? Bool@X"]
  result: {type: "Bool@? ->@? Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-2c3bad5c0e10"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@? (z : Bool@?) => false@U)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@? Bool@Z"]
  result: {type: "Bool@? ->@? Bool@Z", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-1642458c442b"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@? (z : Bool@?) => false@U)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@H ->@L Bool@U"]
  result: {type: "Bool@H ->@L Bool@U", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-309cc0098019"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => false@U) :: Bool@? ->@? Bool@X"]
  result: {type: "Bool@? ->@? Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rgerr"]
- id: "run-2e15ee689087"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => false@U) :: Bool@? ->@? Bool@Z"]
  result: {type: "Bool@? ->@? Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rgerr"]
- id: "run-888fb130ea7a"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => false@U) :: Bool@H ->@L Bool@U"]
  result: {type: "Bool@H ->@L Bool@U", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-8ae3884ff2aa"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@U) false@N :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rgerr"]
- id: "run-bf13a8f90786"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@U) false@N :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rgerr"]
- id: "run-72c82c0178c5"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@U) false@N :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-35dace2fe0f0"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@Y ->@? Bool@?) => z false@Y) :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: Bool@? ->@? (Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@H ->@L (Bool@L ->@H Bool@H) ->@L Bool@L"]
  result: {type: "Bool@H ->@L (Bool@L ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg"]
- id: "run-58036e121dd1"
  op: "run"
  args: ["((fun@? (z : Bool@Y ->@? Bool@?) => z false@Y) :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@Z Bool@? :: Bool@? ->@? Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-211e8dfd6678"
  op: "run"
  args: ["((fun@? (z : Bool@Y ->@? Bool@?) => z false@Y) :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@Z Bool@? :: Bool@? ->@? Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5de936f62612"
  op: "run"
  args: ["((fun@? (z : Bool@Y ->@? Bool@?) => z false@Y) :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@Z Bool@? :: Bool@? ->@? Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-128e6ef03e24"
  op: "run"
  args: ["((fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@? ->@H Bool@?) => true@?) :: (Bool@? ->@U Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@H Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@H Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8f54e65f3486"
  op: "run"
  args: ["((fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@? ->@H Bool@?) => true@?) :: (Bool@? ->@U Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@L ->@U Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@L ->@U Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-d8e883c776c5"
  op: "run"
  args: ["((fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) (fun@? (z : Bool@? ->@U Bool@?) => false@?) :: (Bool@? ->@H Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@H Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f9bc0dd17e2f"
  op: "run"
  args: ["((fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) (fun@? (z : Bool@? ->@U Bool@?) => false@?) :: (Bool@L ->@U Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@L ->@U Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-f4699b95d962"
  op: "run"
  args: ["(fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => false@? :: Bool@Y :: Bool@?) (fun@? (z : Bool@? ->@U Bool@?) => false@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-83fd6e251b90"
  op: "run"
  args: ["(fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => false@? :: Bool@Y :: Bool@?) (fun@? (z : Bool@? ->@U Bool@?) => false@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d96bc91e2038"
  op: "run"
  args: ["(fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => false@? :: Bool@Y :: Bool@?) (fun@? (z : Bool@? ->@U Bool@?) => false@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-12154b7dd7c1"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@U Bool@?) => false@?) (fun@? (z : Bool@?) => z) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-746593341cca"
  op: "run"
  args: ["(fun@Y (y : Bool@?) => (fun@? (z : Bool@? ->@? Bool@H) => true@?) :: (Bool@? ->@? Bool@Y) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) true@L :: (Bool@? ->@? Bool@X) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@X) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-78507c7057d4"
  op: "run"
  args: ["(fun@Y (y : Bool@?) => (fun@? (z : Bool@? ->@? Bool@H) => true@?) :: (Bool@? ->@? Bool@Y) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) true@L :: (Bool@? ->@? Bool@Z) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@Z) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-94750787d2bf"
  op: "run"
  args: ["(fun@Y (y : Bool@?) => (fun@? (z : Bool@? ->@? Bool@H) => true@?) :: (Bool@? ->@? Bool@Y) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) true@L :: (Bool@? ->@? Bool@?) ->@X Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-c070a3e0db28"
  op: "run"
  args: ["(fun@Y (y : Bool@?) => (fun@? (z : Bool@? ->@? Bool@H) => true@?) :: (Bool@? ->@? Bool@Y) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) true@L :: (Bool@? ->@? Bool@?) ->@Z Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e7801442e161"
  op: "run"
  args: ["(fun@Y (y : Bool@?) => (fun@? (z : Bool@? ->@? Bool@H) => true@?) :: (Bool@? ->@? Bool@Y) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) true@L :: (Bool@L ->@H Bool@Y) ->@Y Bool@L"]
  result: {type: "(Bool@L ->@H Bool@Y) ->@Y Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-afc3652c5d7c"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@? ->@? Bool@Y) => false@?) false@N :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@X) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@X) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-d98f57a191ef"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@? ->@? Bool@Y) => false@?) false@N :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@Z) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@Z) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-793e56ddb6f4"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@? ->@? Bool@Y) => false@?) false@N :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@H Bool@Y) ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@Y) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-9c1900c0db52"
  op: "run"
  args: ["((fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@L (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@Y Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@X Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-62f6adcd5ac9"
  op: "run"
  args: ["((fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@L (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@Y Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@Z Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ebf42b7b23b2"
  op: "run"
  args: ["((fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@L (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@Y Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@L ->@H Bool@H) ->@Y Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@Y Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-e1524a4f7985"
  op: "run"
  args: ["(fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) ((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@N Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@L Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e5435d67ffc1"
  op: "run"
  args: ["(fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) ((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@N Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@L ->@H Bool@H) ->@N Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@N Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-6e7e623ef473"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@N Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: (Bool@? ->@? Bool@?) ->@L Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f3f4775aaf2a"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@N Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: (Bool@L ->@H Bool@H) ->@N Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@N Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-a566d2419b47"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@N Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@L (z : Bool@?) => z) :: Bool@? ->@U Bool@? :: Bool@? ->@? Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0121d0b06b46"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@N Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@L (z : Bool@?) => z) :: Bool@? ->@U Bool@? :: Bool@? ->@? Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-636132720741"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@N Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@L (z : Bool@?) => z) :: Bool@? ->@U Bool@? :: Bool@? ->@? Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-1f7be53e24ca"
  op: "run"
  args: ["((fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@Z :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@? Bool@X"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4c6bce441b74"
  op: "run"
  args: ["((fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@Z :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@? Bool@Y"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@Y", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-210036112c9b"
  op: "run"
  args: ["((fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@Z :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@L ->@H Bool@H) ->@L Bool@Z"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@Z", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-34b9602dc432"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@Z :: (Bool@? ->@? Bool@?) ->@? Bool@?) false@? :: (Bool@? ->@? Bool@?) ->@? Bool@X"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-5e9d91a104f4"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@Z :: (Bool@? ->@? Bool@?) ->@? Bool@?) false@? :: (Bool@? ->@? Bool@?) ->@? Bool@Y"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@Y", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-85a1820f0e17"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@Z :: (Bool@? ->@? Bool@?) ->@? Bool@?) false@? :: (Bool@L ->@H Bool@H) ->@L Bool@Z"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@Z", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-65b857389af0"
  op: "run"
  args: ["(fun@Z (y : Bool@?) => fun@? (z : Bool@? ->@? Bool@?) => true@Y) true@L :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@X Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-c80ca3ee60bc"
  op: "run"
  args: ["(fun@Z (y : Bool@?) => fun@? (z : Bool@? ->@? Bool@?) => true@Y) true@L :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@Y Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@Y Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-8385fa17b5d9"
  op: "run"
  args: ["(fun@Z (y : Bool@?) => fun@? (z : Bool@? ->@? Bool@?) => true@Y) true@L :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@X"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-987ff7c08dd4"
  op: "run"
  args: ["(fun@Z (y : Bool@?) => fun@? (z : Bool@? ->@? Bool@?) => true@Y) true@L :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@Z"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-f02e3fe580dc"
  op: "run"
  args: ["(fun@Z (y : Bool@?) => fun@? (z : Bool@? ->@? Bool@?) => true@Y) true@L :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@H Bool@H) ->@Z Bool@Y"]
  result: {type: "(Bool@L ->@H Bool@H) ->@Z Bool@Y", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-56e2780dc818"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@Z) => fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@? else fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@X ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@X ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-85ae5d83f56b"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@Z) => fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@? else fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@Y ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@Y ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-f6fd6ede7aa0"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@Z) => fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@? else fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@Z ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@Z ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-9b3351c170d7"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@H) => fun@? (z : Bool@?) => false@?) :: Bool@Z ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? else fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-25a1325aeda1"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@Y (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@?) true@? :: Bool@? ->@X Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@X Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4a8598dfb0a5"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@Y (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@?) true@? :: Bool@? ->@Z Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@Z Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f4a81d99939d"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@Y (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@?) true@? :: Bool@H ->@Y Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@Y Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-d5106b2af352"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@X Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? in x) :: Bool@? ->@Z Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@Z Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-981efbdab68d"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@X Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? in x) :: Bool@? ->@Y Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@Y Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1fd86eb4e3ad"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@X Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? in x) :: Bool@H ->@X Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@X Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-be0eff35be45"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@X Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) (false@U :: Bool@?) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-407acf2c058f"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@X Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) (false@U :: Bool@?) :: Bool@? ->@Y Bool@?"]
  result: {type: "Bool@? ->@Y Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-558899561e47"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@X Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) (false@U :: Bool@?) :: Bool@H ->@X Bool@L"]
  result: {type: "Bool@H ->@X Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-fc5d5ed3e481"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@U ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? else fun@N (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@H ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-9165df8d1e7a"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@U ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? else fun@N (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@H ->@L Bool@U ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@U ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-f24fdc647a38"
  op: "run"
  args: ["(if true@? then fun@N (z : Bool@?) => fun@? (z : Bool@?) => false@? else (fun@N (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@L Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@L Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-true", "Rprot", "Rgerr"]
- id: "run-43167f13aa76"
  op: "run"
  args: ["(if true@? then fun@N (z : Bool@?) => fun@? (z : Bool@?) => false@? else (fun@N (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@N Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@N Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-427b79533dc3"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@? in let x = fun@? (z : Bool@?) => fun@? (z : Bool@Z) => false@? in x) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@X ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@X ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ee212a32b04e"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@? in let x = fun@? (z : Bool@?) => fun@? (z : Bool@Z) => false@? in x) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@Y ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@Y ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d44b81bd8a93"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@? in let x = fun@? (z : Bool@?) => fun@? (z : Bool@Z) => false@? in x) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@Z ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@Z ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-b6235f3d3540"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@Z (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-5d8e06d23755"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@Z (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@Y Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@Y Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-7b401f9c69aa"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@Z (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@Z Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@Z Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-30d48b5ca82f"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@U Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-864225e061c6"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@U Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-cea43f584cae"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@U Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@H ->@L Bool@H ->@U Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@U Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-bde0f1231c1a"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@U (z : Bool@?) => false@?) true@N :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rgerr"]
- id: "run-7bd9a028089e"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@U (z : Bool@?) => false@?) true@N :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rgerr"]
- id: "run-699982a09824"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@U (z : Bool@?) => false@?) true@N :: Bool@H ->@U Bool@L"]
  result: {type: "Bool@H ->@U Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-aee4b54174a3"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@U (z : Bool@?) => false@?) (false@X :: Bool@?) :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f17d5ad4a2da"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@U (z : Bool@?) => false@?) (false@X :: Bool@?) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1d7e5f5f3464"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@U (z : Bool@?) => false@?) (false@X :: Bool@?) :: Bool@H ->@U Bool@L"]
  result: {type: "Bool@H ->@U Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-b95c8cfb6057"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@X) :: Bool@? ->@? Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@? ->@? Bool@Z"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-652eb55fbfb7"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@X) :: Bool@? ->@? Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@? ->@? Bool@Y"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fae3fb953b73"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@X) :: Bool@? ->@? Bool@? ->@? Bool@? in x) :: Bool@H ->@L Bool@H ->@L Bool@X"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@X", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-16c9b9e480b9"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@X"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-8dd81f8a93eb"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@Y"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-6ff776876462"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@H ->@L Bool@Z"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@Z", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-0dd7981219a3"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@Y :: Bool@? ->@? Bool@? ->@? Bool@?) true@? :: Bool@? ->@? Bool@X"]
  result: {type: "Bool@? ->@? Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-808838e9f4dc"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@Y :: Bool@? ->@? Bool@? ->@? Bool@?) true@? :: Bool@? ->@? Bool@Z"]
  result: {type: "Bool@? ->@? Bool@Z", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d7c93d1bd0af"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@Y :: Bool@? ->@? Bool@? ->@? Bool@?) true@? :: Bool@H ->@L Bool@Y"]
  result: {type: "Bool@H ->@L Bool@Y", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-a080be5d6d5c"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (let x = let x = fun@? (z : Bool@?) => z in let x = fun@? (z : Bool@Z) => true@? in x in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@N) => false@?) :: Bool@? ->@? Bool@?))) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@X ->@? Bool@?"]
  result: {type: "Bool@X ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Slet", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-fbf3bf5d353c"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (let x = let x = fun@? (z : Bool@?) => z in let x = fun@? (z : Bool@Z) => true@? in x in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@N) => false@?) :: Bool@? ->@? Bool@?))) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@Z ->@? Bool@?"]
  result: {type: "Bool@Z ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Slet", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9c36db3a123a"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (let x = let x = fun@? (z : Bool@?) => z in let x = fun@? (z : Bool@Z) => true@? in x in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@N) => false@?) :: Bool@? ->@? Bool@?))) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@N ->@L Bool@L"]
  result: {type: "Bool@N ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Slet", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-889f60f90fe6"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@Z in let x = if true@L then fun@Y (z : Bool@?) => true@? else fun@? (z : Bool@?) => true@? in x) :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sif", "Sx", "Slet", "Sasc", "Rapp", "Rif-true", "Rprot", "Rg", "Rgerr"]
- id: "run-d30b3c68a3b4"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@Z in let x = if true@L then fun@Y (z : Bool@?) => true@? else fun@? (z : Bool@?) => true@? in x) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sif", "Sx", "Slet", "Sasc", "Rapp", "Rif-true", "Rprot", "Rg", "Rgerr"]
- id: "run-3b3a2956b692"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@Z in let x = if true@L then fun@Y (z : Bool@?) => true@? else fun@? (z : Bool@?) => true@? in x) :: Bool@H ->@Y Bool@L"]
  result: {type: "Bool@H ->@Y Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sif", "Sx", "Slet", "Sasc", "Rapp", "Rif-true", "Rprot", "Rg"]
- id: "run-dd8da03e01d4"
  op: "run"
  args: ["(fun@N (z : Bool@?) => z) false@? && false@L ==> (true@Y :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sop", "Sasc", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-831770221574"
  op: "run"
  args: ["(fun@N (z : Bool@?) => z) false@? && false@L ==> (true@Y :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sop", "Sasc", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-d4078bed32b8"
  op: "run"
  args: ["(fun@N (z : Bool@?) => z) false@? && false@L ==> (true@Y :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sop", "Sasc", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-4fe9be9ec55a"
  op: "run"
  args: ["(if false@L then let x = fun@? (z : Bool@?) => z in let x = if true@L then (fun@? (z : Bool@?) => false@?) :: Bool@Z ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@? in x else (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@X"]
  result: {type: "Bool@? ->@? Bool@X", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Slet", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-1a6ea49be1e5"
  op: "run"
  args: ["(if false@L then let x = fun@? (z : Bool@?) => z in let x = if true@L then (fun@? (z : Bool@?) => false@?) :: Bool@Z ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@? in x else (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@Y"]
  result: {type: "Bool@? ->@? Bool@Y", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Slet", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-1a23dc2261d2"
  op: "run"
  args: ["(if false@L then let x = fun@? (z : Bool@?) => z in let x = if true@L then (fun@? (z : Bool@?) => false@?) :: Bool@Z ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@? in x else (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@Z"]
  result: {type: "Bool@H ->@L Bool@Z", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Slet", "Rif-false", "Rg", "Rprot"]
- id: "run-8ae660505cec"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@?) (if false@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => false@Z) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sif", "Sapp", "Sasc", "Rif-false", "Rprot", "Rg", "Rapp"]
- id: "run-7712a92826a0"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => false@? in let x = (fun@? (z : Bool@?) => false@Y) :: Bool@? ->@? Bool@? in x) false@Z :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-611f4e15a3c9"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => false@? in let x = (fun@? (z : Bool@?) => false@Y) :: Bool@? ->@? Bool@? in x) false@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-3d28cc228869"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => false@? in let x = (fun@? (z : Bool@?) => false@Y) :: Bool@? ->@? Bool@? in x) false@Z :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-15d2e424e6ee"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (if true@L then true@? else ((fun@? (z : Bool@?) => true@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@?) (false@X :: Bool@?))) (fun@L (x : Bool@?) => x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-befe7d40289f"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => false@? in let x = (fun@L (y : Bool@?) => (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@N :: Bool@? ->@? Bool@?) true@? in x) :: Bool@? ->@? Bool@L"]
  result: {type: "Bool@? ->@? Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e681a1619101"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => false@? in let x = (fun@L (y : Bool@?) => (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@N :: Bool@? ->@? Bool@?) true@? in x) :: Bool@H ->@L Bool@N"]
  result: {type: "Bool@H ->@L Bool@N", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-2d31ca22f54a"
  op: "run"
  args: ["(let x : Bool@? = if false@L && (true@Z :: Bool@?) then true@L else false@L in x) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Sx", "Slet", "Rg", "Rop", "Rif-false", "Rprot", "Rapp", "Rgerr"]
- id: "run-56e49c272a8e"
  op: "run"
  args: ["(let x : Bool@? = if false@L && (true@Z :: Bool@?) then true@L else false@L in x) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Sx", "Slet", "Rg", "Rop", "Rif-false", "Rprot", "Rapp", "Rgerr"]
- id: "run-9d10c46c2de5"
  op: "run"
  args: ["(let x : Bool@? = if false@L && (true@Z :: Bool@?) then true@L else false@L in x) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Sx", "Slet", "Rg", "Rop", "Rif-false", "Rprot", "Rapp"]
- id: "run-dd3b98261ad3"
  op: "run"
  args: ["(let x = (let x = fun@L (y : Bool@?) => (fun@? (z : Bool@?) => true@?) :: Bool@Z ->@? Bool@? :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-58df10919896"
  op: "run"
  args: ["(if false@? then (fun@L (z : Bool@?) => false@?) :: Bool@? ->@U Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@U) => true@?) :: Bool@? ->@? Bool@?) (true@U :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sapp", "Rif-false", "Rg", "Rprot", "Rapp"]
- id: "run-12c270733bcb"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@X) (if true@L then (fun@N (z : Bool@?) => z) :: Bool@? ->@? Bool@? else let x = fun@Y (z : Bool@?) => z in x) :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Slet", "Sif", "Sapp", "Rif-true", "Rg", "Rprot", "Rapp", "Rgerr"]
- id: "run-f231a80fd82f"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@X) (if true@L then (fun@N (z : Bool@?) => z) :: Bool@? ->@? Bool@? else let x = fun@Y (z : Bool@?) => z in x) :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Slet", "Sif", "Sapp", "Rif-true", "Rg", "Rprot", "Rapp", "Rgerr"]
- id: "run-4177525ae5fb"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@X) (if true@L then (fun@N (z : Bool@?) => z) :: Bool@? ->@? Bool@? else let x = fun@Y (z : Bool@?) => z in x) :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Slet", "Sif", "Sapp", "Rif-true", "Rg", "Rprot", "Rapp"]
- id: "run-cb8630a36892"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@?) ((fun@N (y : Bool@?) => (fun@X (z : Bool@?) => true@?) :: Bool@? ->@? Bool@?) true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-d5f63501ba9a"
  op: "run"
  args: ["(fun@Y (y : Bool@?) => ((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@U :: Bool@?)) true@L :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-6133d91c67f5"
  op: "run"
  args: ["(fun@Y (y : Bool@?) => ((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@U :: Bool@?)) true@L :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-038017ae126c"
  op: "run"
  args: ["(fun@Y (y : Bool@?) => ((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@U :: Bool@?)) true@L :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-268a90901935"
  op: "run"
  args: ["(if false@L :: Bool@N :: Bool@? then (fun@? (z : Bool@H) => true@?) :: Bool@Y ->@? Bool@? :: Bool@? ->@? Bool@? else ((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => true@N) :: Bool@? ->@? Bool@?)) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-7b2f80752c41"
  op: "run"
  args: ["(if false@L :: Bool@N :: Bool@? then (fun@? (z : Bool@H) => true@?) :: Bool@Y ->@? Bool@? :: Bool@? ->@? Bool@? else ((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => true@N) :: Bool@? ->@? Bool@?)) :: Bool@? ->@? Bool@L"]
  result: {type: "Bool@? ->@? Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-e2f4c0cd7640"
  op: "run"
  args: ["(if false@L :: Bool@N :: Bool@? then (fun@? (z : Bool@H) => true@?) :: Bool@Y ->@? Bool@? :: Bool@? ->@? Bool@? else ((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => true@N) :: Bool@? ->@? Bool@?)) :: Bool@H ->@N Bool@N"]
  result: {type: "Bool@H ->@N Bool@N", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-3cf504c37fc6"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (if true@N :: Bool@? then if true@L then (fun@L (z : Bool@?) => z) :: Bool@? ->@U Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@U :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-0661aa21c241"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (if true@N :: Bool@? then if true@L then (fun@L (z : Bool@?) => z) :: Bool@? ->@U Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@U :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-20916a3aef34"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (if true@N :: Bool@? then if true@L then (fun@L (z : Bool@?) => z) :: Bool@? ->@U Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@U :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@U Bool@L"]
  result: {type: "Bool@H ->@U Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-e1c6851fd003"
  op: "run"
  args: ["(if true@N :: Bool@? then if true@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? else fun@L (y : Bool@?) => (fun@? (z : Bool@?) => true@N) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@?) :: Bool@? ->@L Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@L Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-d19a62e5f2db"
  op: "run"
  args: ["(if true@N :: Bool@? then if true@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? else fun@L (y : Bool@?) => (fun@? (z : Bool@?) => true@N) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@?) :: Bool@H ->@N Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@N Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-7408f5357b47"
  op: "run"
  args: ["(if true@L then let x : Bool@? ->@? Bool@? = let x : Bool@? ->@? Bool@? = (fun@U (z : Bool@?) => z) :: Bool@? ->@? Bool@? in x in x else fun@? (z : Bool@?) => z) :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sif", "Rif-true", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-24a634f2ec19"
  op: "run"
  args: ["(if true@L then let x : Bool@? ->@? Bool@? = let x : Bool@? ->@? Bool@? = (fun@U (z : Bool@?) => z) :: Bool@? ->@? Bool@? in x in x else fun@? (z : Bool@?) => z) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sif", "Rif-true", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7ff62574bf61"
  op: "run"
  args: ["(if true@L then let x : Bool@? ->@? Bool@? = let x : Bool@? ->@? Bool@? = (fun@U (z : Bool@?) => z) :: Bool@? ->@? Bool@? in x in x else fun@? (z : Bool@?) => z) :: Bool@H ->@U Bool@L"]
  result: {type: "Bool@H ->@U Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sif", "Rif-true", "Rg", "Rapp", "Rprot"]
- id: "run-5e237d45befb"
  op: "run"
  args: ["(false@Y :: Bool@?) && ((true@Y :: Bool@?) && false@L && (true@Z :: Bool@?)) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-891e750c897b"
  op: "run"
  args: ["(false@Y :: Bool@?) && ((true@Y :: Bool@?) && false@L && (true@Z :: Bool@?)) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-c0b9e3f7d56d"
  op: "run"
  args: ["(false@Y :: Bool@?) && ((true@Y :: Bool@?) && false@L && (true@Z :: Bool@?)) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-1a016d9d8e9e"
  op: "run"
  args: ["(fun@L (y : Bool@?) => if false@L :: Bool@Y :: Bool@? then (false@L :: Bool@Z :: Bool@?) && true@L else true@Z :: Bool@?) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Sfun", "Rg"]
- id: "run-d9a34a84c985"
  op: "run"
  args: ["true@L ==> (if false@? then true@? :: Bool@X :: Bool@? else false@N :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-false", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-3884fdf59171"
  op: "run"
  args: ["true@L ==> (if false@? then true@? :: Bool@X :: Bool@? else false@N :: Bool@?) :: Bool@N"]
  result: {type: "Bool@N", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-false", "Rg", "Rprot", "Rop"]
- id: "run-b69118a781ae"
  op: "run"
  args: ["(let x = (fun@X (y : Bool@?) => (true@L :: Bool@Y :: Bool@?) || false@L) true@L in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Sx", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-92000368f8e5"
  op: "run"
  args: ["(let x = (fun@X (y : Bool@?) => (true@L :: Bool@Y :: Bool@?) || false@L) true@L in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Sx", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-a05b26194678"
  op: "run"
  args: ["(let x = (fun@X (y : Bool@?) => (true@L :: Bool@Y :: Bool@?) || false@L) true@L in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L) :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Sx", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-6968a4d0d351"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => z else if true@? then (fun@L (z : Bool@?) => z) :: Bool@? ->@N Bool@? :: Bool@? ->@? Bool@? else if false@L then fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => false@?) :: Bool@? ->@N Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-f4a258ea178b"
  op: "run"
  args: ["(fun@L (y : Bool@?) => if false@L :: Bool@X :: Bool@? then fun@X (z : Bool@?) => z else (fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@N :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg"]
- id: "run-9934b6fd6242"
  op: "run"
  args: ["(let x = let x = fun@? (z : Bool@?) => false@Y in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => z) in fun@L (y : Bool@?) => x) false@L true@N :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-bc6d969009cb"
  op: "run"
  args: ["(let x = let x = fun@? (z : Bool@?) => false@Y in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => z) in fun@L (y : Bool@?) => x) false@L true@N :: Bool@N"]
  result: {type: "Bool@N", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-2539929f3c75"
  op: "run"
  args: ["(if true@L then true@? else false@L :: Bool@U :: Bool@?) ==> (false@U :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rprot", "Rg", "Rop", "Rgerr"]
- id: "run-8383044f9c46"
  op: "run"
  args: ["(if true@L then true@? else false@L :: Bool@U :: Bool@?) ==> (false@U :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rprot", "Rg", "Rop", "Rgerr"]
- id: "run-6af840621199"
  op: "run"
  args: ["(if true@L then true@? else false@L :: Bool@U :: Bool@?) ==> (false@U :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rprot", "Rg", "Rop"]
- id: "run-074361f17a0b"
  op: "run"
  args: ["(let x = (fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@U) => false@?) :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@H) => false@?) :: Bool@Z ->@? Bool@? :: Bool@? ->@? Bool@? in f true@L) :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4da591dba82f"
  op: "run"
  args: ["(let x = (fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@U) => false@?) :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@H) => false@?) :: Bool@Z ->@? Bool@? :: Bool@? ->@? Bool@? in f true@L) :: Bool@U ->@L Bool@L"]
  result: {type: "Bool@U ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-45f04e0a3b0d"
  op: "run"
  args: ["(if false@U then fun@? (z : Bool@?) => false@? else (fun@Y (y : Bool@?) => if true@? then fun@? (z : Bool@?) => z else (fun@L (z : Bool@?) => true@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Sapp", "Rif-false", "Rapp", "Rif-true", "Rprot", "Rg", "Rgerr"]
- id: "run-df8fb4586d20"
  op: "run"
  args: ["(if false@U then fun@? (z : Bool@?) => false@? else (fun@Y (y : Bool@?) => if true@? then fun@? (z : Bool@?) => z else (fun@L (z : Bool@?) => true@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Sapp", "Rif-false", "Rapp", "Rif-true", "Rprot", "Rg", "Rgerr"]
- id: "run-b5c9963fbaa9"
  op: "run"
  args: ["(if false@U then fun@? (z : Bool@?) => false@? else (fun@Y (y : Bool@?) => if true@? then fun@? (z : Bool@?) => z else (fun@L (z : Bool@?) => true@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@?) true@L) :: Bool@H ->@U Bool@L"]
  result: {type: "Bool@H ->@U Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Sapp", "Rif-false", "Rapp", "Rif-true", "Rprot", "Rg"]
- id: "run-26de7f0d1cd2"
  op: "run"
  args: ["(if false@N then (fun@Y (z : Bool@?) => z) :: Bool@? ->@? Bool@? else (fun@Y (z : Bool@?) => false@?) :: Bool@? ->@? Bool@?) false@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Sapp", "Rif-false", "Rg", "Rprot", "Rapp", "Rgerr"]
- id: "run-77e8b5f744b5"
  op: "run"
  args: ["(if false@N then (fun@Y (z : Bool@?) => z) :: Bool@? ->@? Bool@? else (fun@Y (z : Bool@?) => false@?) :: Bool@? ->@? Bool@?) false@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Sapp", "Rif-false", "Rg", "Rprot", "Rapp", "Rgerr"]
- id: "run-1dfc9abf3df5"
  op: "run"
  args: ["(if false@N then (fun@Y (z : Bool@?) => z) :: Bool@? ->@? Bool@? else (fun@Y (z : Bool@?) => false@?) :: Bool@? ->@? Bool@?) false@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Sapp", "Rif-false", "Rg", "Rprot", "Rapp"]
- id: "run-47961914aa33"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (let x = (fun@Z (y : Bool@?) => fun@? (z : Bool@N) => true@?) true@L in fun@L (y : Bool@?) => x) false@L) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@X ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@X ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sx", "Slet", "Sasc", "Rgerr"]
- id: "run-11bfa5b7c8f1"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (let x = (fun@Z (y : Bool@?) => fun@? (z : Bool@N) => true@?) true@L in fun@L (y : Bool@?) => x) false@L) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@Z ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@Z ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sx", "Slet", "Sasc", "Rgerr"]
- id: "run-74d9bc5b3250"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (let x = (fun@Z (y : Bool@?) => fun@? (z : Bool@N) => true@?) true@L in fun@L (y : Bool@?) => x) false@L) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@N ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@N ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sx", "Slet", "Sasc", "Rg"]
- id: "run-70d37fd5dd30"
  op: "run"
  args: ["(if false@L then (fun@L (z : Bool@?) => z) :: Bool@? ->@N Bool@? :: Bool@? ->@? Bool@? else let x = fun@? (z : Bool@?) => true@Y in let y = fun@L (x : Bool@?) => x in x) (true@U :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sif", "Sapp", "Rif-false", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-81f553539bfa"
  op: "run"
  args: ["(if false@L then (fun@L (z : Bool@?) => z) :: Bool@? ->@N Bool@? :: Bool@? ->@? Bool@? else let x = fun@? (z : Bool@?) => true@Y in let y = fun@L (x : Bool@?) => x in x) (true@U :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sif", "Sapp", "Rif-false", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f563ea4acb6b"
  op: "run"
  args: ["(if false@L then (fun@L (z : Bool@?) => z) :: Bool@? ->@N Bool@? :: Bool@? ->@? Bool@? else let x = fun@? (z : Bool@?) => true@Y in let y = fun@L (x : Bool@?) => x in x) (true@U :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sif", "Sapp", "Rif-false", "Rapp", "Rg", "Rprot"]
- id: "run-1ebb9da393ee"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@Z (z : Bool@?) => false@?) (false@L :: Bool@X :: Bool@?) false@? || false@L :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-8d4b039526f0"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@Z (z : Bool@?) => false@?) (false@L :: Bool@X :: Bool@?) false@? || false@L :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-d34d712093e7"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@Z (z : Bool@?) => false@?) (false@L :: Bool@X :: Bool@?) false@? || false@L :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-5acf89a59187"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) ((fun@L (x : Bool@? ->@? Bool@?) => true@?) (fun@? (z : Bool@?) => true@Z)) || true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sop", "Sasc", "Rapp", "Rprot", "Rg", "Rop"]
- id: "run-1523d0965848"
  op: "run"
  args: ["(if false@L then true@? else if false@L then let x = false@? :: Bool@Z :: Bool@? in (fun@L (x : Bool@?) => x) (true@Z :: Bool@?) else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-e82993b04d9e"
  op: "run"
  args: ["(let x = if false@L then fun@? (z : Bool@?) => z else let x = (fun@L (z : Bool@?) => z) :: Bool@? ->@U Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = (fun@L (z : Bool@?) => false@?) :: Bool@? ->@N Bool@? :: Bool@? ->@? Bool@? in f true@L in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Sif", "Rif-false", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f4de2345ab0a"
  op: "run"
  args: ["(let x = if false@L then fun@? (z : Bool@?) => z else let x = (fun@L (z : Bool@?) => z) :: Bool@? ->@U Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = (fun@L (z : Bool@?) => false@?) :: Bool@? ->@N Bool@? :: Bool@? ->@? Bool@? in f true@L in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Sif", "Rif-false", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b7bbf263f640"
  op: "run"
  args: ["(let x = if false@L then fun@? (z : Bool@?) => z else let x = (fun@L (z : Bool@?) => z) :: Bool@? ->@U Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = (fun@L (z : Bool@?) => false@?) :: Bool@? ->@N Bool@? :: Bool@? ->@? Bool@? in f true@L in let y = fun@L (x : Bool@?) => x in x) :: Bool@H ->@U Bool@L"]
  result: {type: "Bool@H ->@U Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Sif", "Rif-false", "Rg", "Rapp", "Rprot"]
- id: "run-92ed45991231"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@?) (if true@L then (fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => z) :: Bool@? ->@Y Bool@? :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) else (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@Y :: Bool@? ->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Sif", "Rif-true", "Rapp", "Rg", "Rprot"]
- id: "run-2b7258da258a"
  op: "run"
  args: ["(let x = (true@X :: Bool@?) && (if true@L then true@? else false@Y) in x) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Sx", "Slet", "Rg", "Rif-true", "Rprot", "Rop", "Rapp", "Rgerr"]
- id: "run-94387c65ec6d"
  op: "run"
  args: ["(let x = (true@X :: Bool@?) && (if true@L then true@? else false@Y) in x) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Sx", "Slet", "Rg", "Rif-true", "Rprot", "Rop", "Rapp", "Rgerr"]
- id: "run-e546faebbd49"
  op: "run"
  args: ["(let x = (true@X :: Bool@?) && (if true@L then true@? else false@Y) in x) :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Sx", "Slet", "Rg", "Rif-true", "Rprot", "Rop", "Rapp"]
- id: "run-079124c22f30"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (let x = (fun@L (z : Bool@?) => z) :: Bool@? ->@Y Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Slet", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e7364742d971"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (let x = (fun@L (z : Bool@?) => z) :: Bool@? ->@Y Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Slet", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8b1632410fd8"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (let x = (fun@L (z : Bool@?) => z) :: Bool@? ->@Y Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@H ->@Y Bool@L"]
  result: {type: "Bool@H ->@Y Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Slet", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-96d637b47d2c"
  op: "run"
  args: ["(if true@L then true@? else if false@L then true@L :: Bool@X :: Bool@? else true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-b6ebe7f037fa"
  op: "run"
  args: ["(true@N :: Bool@?) || (if true@U :: Bool@? then false@? else true@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-ab1a951c9531"
  op: "run"
  args: ["(true@N :: Bool@?) || (if true@U :: Bool@? then false@? else true@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-b0f4dc1a7cd9"
  op: "run"
  args: ["(true@N :: Bool@?) || (if true@U :: Bool@? then false@? else true@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop"]
- id: "run-1db4b68015e1"
  op: "run"
  args: ["(let x = true@U ==> (true@Y :: Bool@?) in let y = fun@L (x : Bool@?) => x in x) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Slet", "Rg", "Rop", "Rapp", "Rprot", "Rgerr"]
- id: "run-4e5005fb9207"
  op: "run"
  args: ["(let x = true@U ==> (true@Y :: Bool@?) in let y = fun@L (x : Bool@?) => x in x) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Slet", "Rg", "Rop", "Rapp", "Rprot", "Rgerr"]
- id: "run-b789e58e34f7"
  op: "run"
  args: ["(let x = true@U ==> (true@Y :: Bool@?) in let y = fun@L (x : Bool@?) => x in x) :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Slet", "Rg", "Rop", "Rapp", "Rprot"]
- id: "run-92c4a54a7a8a"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@X (z : Bool@?) => z)) (fun@L (x : Bool@? ->@? Bool@?) => x) in x) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-fff2dbcf050f"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@X (z : Bool@?) => z)) (fun@L (x : Bool@? ->@? Bool@?) => x) in x) :: Bool@? ->@Y Bool@?"]
  result: {type: "Bool@? ->@Y Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-cfad3fe6e38d"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@X (z : Bool@?) => z)) (fun@L (x : Bool@? ->@? Bool@?) => x) in x) :: Bool@H ->@X Bool@L"]
  result: {type: "Bool@H ->@X Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-9b0ce957fbe4"
  op: "run"
  args: ["(if (true@U :: Bool@?) ==> (let x = false@L :: Bool@X :: Bool@? in let x = false@X in x) then false@? :: Bool@Y :: Bool@? else true@L :: Bool@Y :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Slet", "Sop", "Sif", "Rg", "Rapp", "Rprot", "Rop", "Rif-false", "Rgerr"]
- id: "run-63aa87c210e2"
  op: "run"
  args: ["(if (true@U :: Bool@?) ==> (let x = false@L :: Bool@X :: Bool@? in let x = false@X in x) then false@? :: Bool@Y :: Bool@? else true@L :: Bool@Y :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Slet", "Sop", "Sif", "Rg", "Rapp", "Rprot", "Rop", "Rif-false", "Rgerr"]
- id: "run-a5b5cfe404ae"
  op: "run"
  args: ["(if (true@U :: Bool@?) ==> (let x = false@L :: Bool@X :: Bool@? in let x = false@X in x) then false@? :: Bool@Y :: Bool@? else true@L :: Bool@Y :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Slet", "Sop", "Sif", "Rg", "Rapp", "Rprot", "Rop", "Rif-false"]
- id: "run-f2c1b035f802"
  op: "run"
  args: ["(let x = (let x = false@N in let y = fun@L (x : Bool@?) => x in x) ==> true@L in fun@L (y : Bool@?) => x) false@L :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Slet", "Sop", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-4634cf8227a9"
  op: "run"
  args: ["(let x = (let x = false@N in let y = fun@L (x : Bool@?) => x in x) ==> true@L in fun@L (y : Bool@?) => x) false@L :: Bool@? :: Bool@N"]
  result: {type: "Bool@N", outcome: "true"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Slet", "Sop", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-91e2f1b322fe"
  op: "run"
  args: ["(false@Z :: Bool@?) ==> (fun@L (x : Bool@?) => x) false@U :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-6648e560b993"
  op: "run"
  args: ["(false@Z :: Bool@?) ==> (fun@L (x : Bool@?) => x) false@U :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-4d149daaebab"
  op: "run"
  args: ["(false@Z :: Bool@?) ==> (fun@L (x : Bool@?) => x) false@U :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-d2ab4e4b89e5"
  op: "run"
  args: ["(let x = (fun@U (z : Bool@?) => z) false@? in let f = fun@L (y : Bool@?) => x in let x = true@? in f true@L) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4aab6e023d93"
  op: "run"
  args: ["(let x = (fun@U (z : Bool@?) => z) false@? in let f = fun@L (y : Bool@?) => x in let x = true@? in f true@L) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-70b437f25705"
  op: "run"
  args: ["(let x = (fun@U (z : Bool@?) => z) false@? in let f = fun@L (y : Bool@?) => x in let x = true@? in f true@L) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-03ce56378a6d"
  op: "run"
  args: ["(if true@L then false@X else (let x = true@U in x) || (true@Z :: Bool@?)) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Slet", "Sasc", "Sop", "Sif", "Rif-true", "Rprot", "Rgerr"]
- id: "run-f467422c4400"
  op: "run"
  args: ["(if true@L then false@X else (let x = true@U in x) || (true@Z :: Bool@?)) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Slet", "Sasc", "Sop", "Sif", "Rif-true", "Rprot", "Rgerr"]
- id: "run-dfbd1b418c40"
  op: "run"
  args: ["(if true@L then false@X else (let x = true@U in x) || (true@Z :: Bool@?)) :: Bool@X"]
  result: {type: "Bool@X", outcome: "false"}
  tags: ["nested", "Sb", "Sx", "Slet", "Sasc", "Sop", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-a404a6bb0a64"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (if false@? then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => true@X) :: Bool@? ->@? Bool@Z"]
  result: {type: "Bool@? ->@? Bool@Z", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sif", "Sapp", "Sasc", "Rif-false", "Rprot", "Rg", "Rapp", "Rgerr"]
- id: "run-ad770e9ab0f8"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (if false@? then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => true@X) :: Bool@? ->@? Bool@Y"]
  result: {type: "Bool@? ->@? Bool@Y", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sif", "Sapp", "Sasc", "Rif-false", "Rprot", "Rg", "Rapp", "Rgerr"]
- id: "run-12cb60e32748"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (if false@? then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => true@X) :: Bool@H ->@L Bool@X"]
  result: {type: "Bool@H ->@L Bool@X", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sif", "Sapp", "Sasc", "Rif-false", "Rprot", "Rg", "Rapp"]
- id: "run-b2e66b7905da"
  op: "run"
  args: ["(let x : Bool@? = if false@? then true@? else true@X && false@L in x) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["nested", "Sb", "Sop", "Sif", "Sx", "Slet", "Sasc", "Rif-false", "Rop", "Rg", "Rprot", "Rapp", "Rgerr"]
- id: "run-ea8dadaa2898"
  op: "run"
  args: ["(let x : Bool@? = if false@? then true@? else true@X && false@L in x) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["nested", "Sb", "Sop", "Sif", "Sx", "Slet", "Sasc", "Rif-false", "Rop", "Rg", "Rprot", "Rapp", "Rgerr"]
- id: "run-0df3253eb658"
  op: "run"
  args: ["(let x : Bool@? = if false@? then true@? else true@X && false@L in x) :: Bool@X"]
  result: {type: "Bool@X", outcome: "false"}
  tags: ["nested", "Sb", "Sop", "Sif", "Sx", "Slet", "Sasc", "Rif-false", "Rop", "Rg", "Rprot", "Rapp"]
- id: "run-babe42e50843"
  op: "run"
  args: ["(if true@N then true@? else (let x = false@? :: Bool@U :: Bool@? in fun@L (y : Bool@?) => x) false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Sif", "Rif-true", "Rprot", "Rgerr"]
- id: "run-1eb6488295b6"
  op: "run"
  args: ["(if true@N then true@? else (let x = false@? :: Bool@U :: Bool@? in fun@L (y : Bool@?) => x) false@L) :: Bool@N"]
  result: {type: "Bool@N", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-e3da0f9dab4a"
  op: "run"
  args: ["true@H :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Rgerr"]
- id: "run-6f2f732bcec6"
  op: "run"
  args: ["let x : Bool@? = true@H :: Bool@? :: Bool@L in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Slet", "Rgerr"]
- id: "run-127fd4abbc72"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rgerr"]
- id: "run-e854d027606d"
  op: "run"
  args: ["(fun@N (y : Bool@?) => true@H :: Bool@? :: Bool@L) true@L"]
  result: {type: "Bool@N", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rgerr"]
- id: "run-49a134457b8d"
  op: "run"
  args: ["(let x = true@H :: Bool@? :: Bool@L in fun@L (y : Bool@?) => x) false@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rgerr"]
- id: "run-854b5129f3eb"
  op: "run"
  args: ["let x = false@? :: Bool@U :: Bool@? in let x = true@H :: Bool@? :: Bool@L in x"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-218742dfacd6"
  op: "run"
  args: ["let x = true@H :: Bool@? :: Bool@L in (fun@L (x : Bool@?) => x) true@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rgerr"]
- id: "run-30e2c0470b03"
  op: "run"
  args: ["let x = true@H :: Bool@? :: Bool@L in let y = fun@L (x : Bool@?) => x in x"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rgerr"]
- id: "run-f710d0972418"
  op: "run"
  args: ["if true@L then true@H :: Bool@? :: Bool@L else true@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rif-true", "Rgerr"]
- id: "run-e8420d465266"
  op: "run"
  args: ["if false@L then true@H :: Bool@? :: Bool@L else true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rif-false", "Rprot"]
- id: "run-71e174c855bb"
  op: "run"
  args: ["if false@L then false@X else true@H :: Bool@? :: Bool@L"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rif-false", "Rgerr"]
- id: "run-4b7fa5a4b4a7"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) ==> (true@Z :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-fde252d3c714"
  op: "run"
  args: ["if true@H :: Bool@? :: Bool@L then true@L else false@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rgerr"]
- id: "run-7d397d5127a8"
  op: "run"
  args: ["let x = if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => z in x"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Slet", "Rgerr"]
- id: "run-fa593a5deaa3"
  op: "run"
  args: ["fun@L (y : Bool@?) => if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => z"]
  result: {type: "Bool@? ->@L Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sx", "Sif"]
- id: "run-123d424db187"
  op: "run"
  args: ["if true@L then fun@? (z : Bool@?) => false@? else if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => z"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rprot"]
- id: "run-b0371a3003ee"
  op: "run"
  args: ["if false@L :: Bool@X :: Bool@? then fun@? (z : Bool@?) => z else if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => z"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-b364111d9a75"
  op: "run"
  args: ["(if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => z) true@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rgerr"]
- id: "run-607e7a0eb776"
  op: "run"
  args: ["(fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sx", "Sfun", "Sasc"]
- id: "run-edd8fb6c5a99"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sx", "Sb", "Sapp", "Sfun", "Sasc"]
- id: "run-38fd8f18de8f"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sx", "Sfun", "Sasc"]
- id: "run-2db739fb9796"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (fun@? (z : Bool@?) => false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-68d650e42532"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@?) => false@?) true@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sapp", "Rapp", "Rprot"]
- id: "run-dedcaf9b4e82"
  op: "run"
  args: ["(fun@U (y : Bool@?) => fun@? (z : Bool@?) => false@?) true@L"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sapp", "Rapp", "Rprot"]
- id: "run-bdfc43f89cf8"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (fun@? (z : Bool@?) => false@?)) (fun@L (x : Bool@?) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-b93b7ea5198a"
  op: "run"
  args: ["if false@L then fun@? (z : Bool@?) => false@? else false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-bd306c3fb32c"
  op: "run"
  args: ["if true@? :: Bool@U :: Bool@? then true@U else fun@? (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-b97688fe215e"
  op: "run"
  args: ["true@L && (fun@? (z : Bool@?) => false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-0f97193ce0b7"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@?) && false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-left"]
- id: "run-eaea3e312c32"
  op: "run"
  args: ["false@L && (fun@? (z : Bool@?) => false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-7e0f1d8cd2e6"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@?) || (true@X :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-left"]
- id: "run-eff7c9f35f07"
  op: "run"
  args: ["(true@Y :: Bool@?) ==> (fun@? (z : Bool@?) => false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-9bdbad5ce359"
  op: "run"
  args: ["if fun@? (z : Bool@?) => false@? then (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Y :: Bool@? ->@? Bool@? else (fun@X (z : Bool@?) => true@?) :: Bool@? ->@? Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-guard"]
- id: "run-7eabd52c1898"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-947b0ec1fb41"
  op: "run"
  args: ["(fun@Y (y : Bool@?) => false@?) true@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["misfit", "Sb", "Sfun", "Sapp", "Rapp", "Rprot"]
- id: "run-3a0006fff2e1"
  op: "run"
  args: ["(let x = false@? in fun@L (y : Bool@?) => x) false@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["misfit", "Sb", "Sx", "Sfun", "Slet", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-f313b8a72267"
  op: "run"
  args: ["let x = false@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["misfit", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-6c90bc930ffa"
  op: "run"
  args: ["if true@L then false@? else (fun@? (z : Bool@?) => false@?) :: Bool@Y ->@? Bool@? :: Bool@? ->@? Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-039208572fba"
  op: "run"
  args: ["false@? false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-function"]
- id: "run-dba9cd4db4d4"
  op: "run"
  args: ["false@? (true@X :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-function"]
- id: "run-3394a799f6bd"
  op: "run"
  args: ["let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in x"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-effbdab8b1a5"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) (fun@? (z : Bool@? ->@? Bool@?) => z false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-8e3edb6ff5ef"
  op: "run"
  args: ["fun@L (y : Bool@?) => fun@? (z : Bool@? ->@? Bool@?) => z false@?"]
  result: {type: "Bool@? ->@L (Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun"]
- id: "run-92b4207acb79"
  op: "run"
  args: ["let x = fun@? (z : Bool@?) => false@? in let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in x"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-88629290fa1f"
  op: "run"
  args: ["let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in let y = fun@L (x : Bool@?) => x in x"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-694158fb8d0a"
  op: "run"
  args: ["let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@U) => false@?) :: Bool@? ->@? Bool@? in f true@L"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-04745dfa9355"
  op: "run"
  args: ["if false@L then fun@? (z : Bool@? ->@? Bool@?) => z false@? else fun@? (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-4e856e7de959"
  op: "run"
  args: ["if false@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@? ->@? Bool@?) => z false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-56040879f23e"
  op: "run"
  args: ["if true@? then fun@? (z : Bool@? ->@? Bool@?) => z false@? else fun@? (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-eef5fd077ed6"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@? Bool@?) => z false@?) false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-2d88782549cd"
  op: "run"
  args: ["fun@? (z : Bool@?) => fun@? (z : Bool@?) => z"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun"]
- id: "run-41d67cfb93c9"
  op: "run"
  args: ["let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => z in x"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-7f07a7ce39b6"
  op: "run"
  args: ["fun@L (y : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@?) => z"]
  result: {type: "Bool@? ->@L Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun"]
- id: "run-6d50515f3d72"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z)) (fun@L (x : Bool@? ->@? Bool@?) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-d3f62cb61b06"
  op: "run"
  args: ["let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => z in let y = fun@L (x : Bool@?) => x in x"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-5b752d87e4af"
  op: "run"
  args: ["if true@L :: Bool@U :: Bool@? then fun@? (z : Bool@?) => fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-6104891b08cc"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) false@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rprot"]
- id: "run-94353b1ca1bc"
  op: "run"
  args: ["(fun@L (y : Bool@?) => x) true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-43470226e9c7"
  op: "run"
  args: ["let x = false@? in let x = x in x"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["misfit", "Sb", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-f2f8c4b6a398"
  op: "run"
  args: ["let x = x in (fun@L (x : Bool@?) => x) (true@? :: Bool@Y :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-285ad8499187"
  op: "run"
  args: ["let x = x in let f = fun@L (y : Bool@?) => x in let x = false@L :: Bool@Z :: Bool@? in f true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-880e3c1e16a4"
  op: "run"
  args: ["if false@L then x else true@N"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-a9695e0f1aa4"
  op: "run"
  args: ["true@L && x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-e14d6f4d72fc"
  op: "run"
  args: ["x && (false@X :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-6db9bc5b7b99"
  op: "run"
  args: ["x || false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-7b2726c56e5e"
  op: "run"
  args: ["false@L || x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-7916b426b295"
  op: "run"
  args: ["false@L ==> x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-986697a5e4a3"
  op: "run"
  args: ["if x then fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => z) :: Bool@? ->@U Bool@? :: Bool@? ->@? Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-ddeb535c578d"
  op: "run"
  args: ["let x = y in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-445daf6b45a8"
  op: "run"
  args: ["let x : Bool@? = y in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-77e99eae0851"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-352b178cfb26"
  op: "run"
  args: ["if true@L then true@? else y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-0c3e33a1a34c"
  op: "run"
  args: ["if false@L then y else true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-6b6ff0b40fe4"
  op: "run"
  args: ["if false@L then true@? else y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-a680245b90de"
  op: "run"
  args: ["if false@? then false@? else y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-f4a8b09d78de"
  op: "run"
  args: ["y && false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-43f0fe78ad37"
  op: "run"
  args: ["(false@X :: Bool@?) || y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-7429359a80bf"
  op: "run"
  args: ["(let x = true@L in x) && x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-5c009388e905"
  op: "run"
  args: ["true@Z && true@N"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-33af346ffc07"
  op: "run"
  args: ["true@Z && false@Y"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-2f3f6e8643f0"
  op: "run"
  args: ["false@U && false@Y"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-4cbdb29316c0"
  op: "run"
  args: ["false@N || false@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-0245f7916268"
  op: "run"
  args: ["true@Y ==> true@X"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-f4a24bbe24ca"
  op: "run"
  args: ["false@X ==> true@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "typecheck-17bd4a97ea22"
  op: "typecheck"
  args: ["fun@L (x : Bool@U ->@N Bool@Y) => fun@L (y : (Bool@L ->@? Bool@U) ->@Y Bool@L) => y x"]
  result: "(Bool@U ->@N Bool@Y) ->@L ((Bool@L ->@? Bool@U) ->@Y Bool@L) ->@L Bool@Y"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-929a1d0aa010"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => x :: Bool@?"]
  result: "Bool@? ->@L Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-22360c89d3ae"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@Y Bool@?) => fun@L (y : (Bool@N ->@U Bool@Z) ->@X Bool@Z) => y x"]
  result: "(Bool@? ->@Y Bool@?) ->@L ((Bool@N ->@U Bool@Z) ->@X Bool@Z) ->@L Bool@U"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-32d20acc0923"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@L Bool@?) ->@L Bool@N) => x :: (Bool@Y ->@L Bool@N) ->@L Bool@?"]
  result: "((Bool@L ->@L Bool@?) ->@L Bool@N) ->@L (Bool@Y ->@L Bool@N) ->@L Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-dde6a41413a5"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@L Bool@?) => fun@L (y : (Bool@Y ->@Z Bool@U) ->@? Bool@U) => y x"]
  result: "(Bool@? ->@L Bool@?) ->@L ((Bool@Y ->@Z Bool@U) ->@? Bool@U) ->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-4d972a3a7066"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => let y : Bool@U = x in y"]
  result: "Bool@? ->@L Bool@U"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-a6f579c5636e"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@U Bool@?) => fun@L (y : (Bool@X ->@Z Bool@N) ->@Z Bool@Z) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-100afc1eea65"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@H Bool@N) ->@H Bool@Y ->@X Bool@Z) => fun@L (y : (Bool@N ->@Y Bool@U) ->@? Bool@? ->@X Bool@Z) => if true@? then x else y"]
  result: "((Bool@? ->@H Bool@N) ->@H Bool@Y ->@X Bool@Z) ->@L ((Bool@N ->@Y Bool@U) ->@? Bool@? ->@X Bool@Z) ->@L (Bool@? ->@Y Bool@N) ->@H Bool@? ->@X Bool@Z"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-5b246bca2e1a"
  op: "typecheck"
  args: ["fun@L (x : Bool@X ->@Z Bool@Z) => fun@L (y : Bool@X ->@? Bool@Z) => if true@Z then x else y"]
  result: "(Bool@X ->@Z Bool@Z) ->@L (Bool@X ->@? Bool@Z) ->@L Bool@X ->@? Bool@Z"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-fac8fe48a3ea"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => let y : Bool@? = x in y"]
  result: "Bool@? ->@L Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-46d9ed8f29c0"
  op: "typecheck"
  args: ["fun@L (x : Bool@X ->@H Bool@N) => fun@L (y : (Bool@N ->@H Bool@N) ->@? Bool@U) => y x"]
  result: "(Bool@X ->@H Bool@N) ->@L ((Bool@N ->@H Bool@N) ->@? Bool@U) ->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-aa02341623ec"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@U ->@N Bool@?) => x :: Bool@L ->@U Bool@X ->@N Bool@?"]
  result: "(Bool@? ->@? Bool@U ->@N Bool@?) ->@L Bool@L ->@U Bool@X ->@N Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-0c0f469c9f7b"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@Z Bool@?) => (fun@L (y : Bool@H) => x) true@H"]
  result: "(Bool@H ->@Z Bool@?) ->@L Bool@H ->@Z Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-f9c095a4a3b2"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@Z) => if true@N then x else y"]
  result: "Bool@? ->@L Bool@Z ->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a5b2f5184428"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@? Bool@U) => fun@L (y : Bool@Y ->@H Bool@U) => if true@? then x else y"]
  result: "(Bool@H ->@? Bool@U) ->@L (Bool@Y ->@H Bool@U) ->@L Bool@Y ->@H Bool@U"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-5476c74e380a"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@U Bool@L ->@? Bool@U) => (fun@Z (y : Bool@X) => x) true@X"]
  result: "(Bool@? ->@U Bool@L ->@? Bool@U) ->@L Bool@? ->@U Bool@L ->@? Bool@U"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-b9f8475c2ee3"
  op: "typecheck"
  args: ["fun@L (x : Bool@N ->@? Bool@?) => fun@L (y : (Bool@Y ->@H Bool@H) ->@Z Bool@H) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-74e53a84b5ea"
  op: "typecheck"
  args: ["fun@L (x : Bool@Z) => let y : Bool@? = x in y"]
  result: "Bool@Z ->@L Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-adbdb8e8164e"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@N Bool@?) => (fun@N (y : Bool@X) => x) true@X"]
  result: "(Bool@? ->@N Bool@?) ->@L Bool@? ->@N Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-b811c34048c4"
  op: "typecheck"
  args: ["fun@L (x : (Bool@Y ->@H Bool@L) ->@Z Bool@?) => let y : (Bool@? ->@H Bool@L) ->@Z Bool@H = x in y"]
  result: "((Bool@Y ->@H Bool@L) ->@Z Bool@?) ->@L (Bool@? ->@H Bool@L) ->@Z Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-40f65e65db60"
  op: "typecheck"
  args: ["fun@L (x : Bool@U ->@H Bool@?) => (fun@? (y : Bool@U) => x) true@U"]
  result: "(Bool@U ->@H Bool@?) ->@L Bool@U ->@H Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-7d60b322170d"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => let y : Bool@N = x in y"]
  result: "Bool@? ->@L Bool@N"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-aa42bd8e4b2a"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@Z Bool@X) => (fun@N (y : Bool@?) => x) true@?"]
  result: "(Bool@? ->@Z Bool@X) ->@L Bool@? ->@Z Bool@X"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-401a633dd81d"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@N Bool@? ->@? Bool@?) => fun@L (y : Bool@N ->@N Bool@X ->@U Bool@H) => if true@L then x else y"]
  result: "(Bool@? ->@N Bool@? ->@? Bool@?) ->@L (Bool@N ->@N Bool@X ->@U Bool@H) ->@L Bool@? ->@N Bool@? ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9b39a659d1cf"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@X Bool@?) => fun@L (y : Bool@H ->@X Bool@H) => if true@H then x else y"]
  result: "(Bool@H ->@X Bool@?) ->@L (Bool@H ->@X Bool@H) ->@L Bool@H ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-2d81192f7a27"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@Y) => if true@H then x else y"]
  result: "Bool@L ->@L Bool@Y ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9a9763c6ed3a"
  op: "typecheck"
  args: ["fun@L (x : Bool@N ->@? Bool@L) => x :: Bool@N ->@U Bool@N"]
  result: "(Bool@N ->@? Bool@L) ->@L Bool@N ->@U Bool@N"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-c517cfabbe6e"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@? Bool@N) ->@X Bool@?) => (fun@L (y : Bool@Z) => x) true@Z"]
  result: "((Bool@? ->@? Bool@N) ->@X Bool@?) ->@L (Bool@? ->@? Bool@N) ->@X Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-94a695b8de75"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@N Bool@N) => (fun@H (y : Bool@U) => x) true@U"]
  result: "(Bool@? ->@N Bool@N) ->@L Bool@? ->@H Bool@N"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-5cc39a56d753"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@L) => if true@Z then x else y"]
  result: "Bool@? ->@L Bool@L ->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-1d0db8e6001e"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@L Bool@H) => fun@L (y : (Bool@Y ->@U Bool@H) ->@Y Bool@X) => y x"]
  result: "(Bool@H ->@L Bool@H) ->@L ((Bool@Y ->@U Bool@H) ->@Y Bool@X) ->@L Bool@U"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-1415cc1548b1"
  op: "typecheck"
  args: ["fun@L (x : (Bool@Y ->@H Bool@?) ->@L Bool@? ->@? Bool@Z) => x :: (Bool@? ->@H Bool@?) ->@? Bool@? ->@? Bool@?"]
  result: "((Bool@Y ->@H Bool@?) ->@L Bool@? ->@? Bool@Z) ->@L (Bool@? ->@H Bool@?) ->@? Bool@? ->@? Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-1925ae7f9eee"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@Z Bool@X) => fun@L (y : (Bool@? ->@? Bool@?) ->@H Bool@N) => y x"]
  result: "(Bool@? ->@Z Bool@X) ->@L ((Bool@? ->@? Bool@?) ->@H Bool@N) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-a9fd10537b08"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@Y) => if true@N then x else y"]
  result: "Bool@? ->@L Bool@Y ->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a22d2a619e27"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y ->@? Bool@?) => (fun@X (y : Bool@U) => x) true@U"]
  result: "(Bool@Y ->@? Bool@?) ->@L Bool@Y ->@? Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-dbc8316ad920"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@X Bool@X) ->@X Bool@U ->@? Bool@Y) => (fun@? (y : Bool@U) => x) true@U"]
  result: "((Bool@? ->@X Bool@X) ->@X Bool@U ->@? Bool@Y) ->@L (Bool@? ->@X Bool@X) ->@? Bool@U ->@? Bool@Y"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-a0289be7bf1f"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y ->@U Bool@?) => x :: Bool@? ->@? Bool@U"]
  result: "(Bool@Y ->@U Bool@?) ->@L Bool@? ->@? Bool@U"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-c07fe37b4096"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@X ->@Z Bool@?) => y x"]
  result: "Bool@? ->@L (Bool@X ->@Z Bool@?) ->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-66dcf4eaf9d2"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@? Bool@?) => fun@L (y : Bool@L ->@? Bool@U) => if true@? then x else y"]
  result: "(Bool@L ->@? Bool@?) ->@L (Bool@L ->@? Bool@U) ->@L Bool@L ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-2f907b364f1f"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@Z Bool@Z ->@X Bool@H) => fun@L (y : Bool@L ->@U Bool@? ->@? Bool@?) => if true@N then x else y"]
  result: "(Bool@? ->@Z Bool@Z ->@X Bool@H) ->@L (Bool@L ->@U Bool@? ->@? Bool@?) ->@L Bool@L ->@U Bool@? ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-7b5a3c6c361a"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y ->@H Bool@?) => let y : Bool@Y ->@? Bool@H = x in y"]
  result: "(Bool@Y ->@H Bool@?) ->@L Bool@Y ->@? Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-cb6dc6c5b7be"
  op: "typecheck"
  args: ["fun@L (x : Bool@U) => fun@L (y : Bool@U ->@U Bool@U) => if true@Y then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-9b3be1206cbc"
  op: "typecheck"
  args: ["fun@L (x : Bool@X ->@Y Bool@?) => (fun@X (y : Bool@Z) => x) true@Z"]
  result: "(Bool@X ->@Y Bool@?) ->@L Bool@X ->@U Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-58a583e976f7"
  op: "typecheck"
  args: ["fun@L (x : Bool@U ->@U Bool@U ->@? Bool@Z) => fun@L (y : Bool@? ->@U Bool@? ->@U Bool@U) => if true@Y then x else y"]
  result: "(Bool@U ->@U Bool@U ->@? Bool@Z) ->@L (Bool@? ->@U Bool@? ->@U Bool@U) ->@L Bool@? ->@U Bool@? ->@? Bool@U"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-17019deeadf6"
  op: "typecheck"
  args: ["fun@L (x : Bool@X ->@? Bool@N) => (fun@? (y : Bool@H) => x) true@H"]
  result: "(Bool@X ->@? Bool@N) ->@L Bool@X ->@? Bool@N"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-eca05113997f"
  op: "typecheck"
  args: ["fun@L (x : Bool@X) => let y : Bool@? = x in y"]
  result: "Bool@X ->@L Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-065d2d116a94"
  op: "typecheck"
  args: ["fun@L (x : Bool@U ->@? Bool@U) => fun@L (y : Bool@U ->@X Bool@?) => if true@Y then x else y"]
  result: "(Bool@U ->@? Bool@U) ->@L (Bool@U ->@X Bool@?) ->@L Bool@U ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a346de7b7cef"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@U Bool@?) ->@? Bool@? ->@Y Bool@U) => fun@L (y : (Bool@L ->@X Bool@?) ->@? Bool@U ->@? Bool@?) => if true@Y then x else y"]
  result: "((Bool@L ->@U Bool@?) ->@? Bool@? ->@Y Bool@U) ->@L ((Bool@L ->@X Bool@?) ->@? Bool@U ->@? Bool@?) ->@L (Bool@L ->@X Bool@?) ->@? Bool@? ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-17e60162f368"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y ->@? Bool@?) => let y : Bool@? ->@H Bool@? = x in y"]
  result: "(Bool@Y ->@? Bool@?) ->@L Bool@? ->@H Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-fba61dfdafce"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => x :: Bool@L"]
  result: "Bool@? ->@L Bool@L"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-59c532551b99"
  op: "typecheck"
  args: ["fun@L (x : Bool@X ->@Y Bool@N) => let y : Bool@X ->@? Bool@N = x in y"]
  result: "(Bool@X ->@Y Bool@N) ->@L Bool@X ->@? Bool@N"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-616f43b359e6"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@H Bool@N) ->@X Bool@?) => x :: (Bool@Y ->@? Bool@N) ->@U Bool@N"]
  result: "((Bool@? ->@H Bool@N) ->@X Bool@?) ->@L (Bool@Y ->@? Bool@N) ->@U Bool@N"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-fd37279b3af1"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@U Bool@?) => let y : Bool@N ->@U Bool@Y = x in y"]
  result: "(Bool@? ->@U Bool@?) ->@L Bool@N ->@U Bool@Y"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-91a4e7687620"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => let y : Bool@Z = x in y"]
  result: "Bool@? ->@L Bool@Z"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-1f2d2ae13029"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@U) => fun@L (y : Bool@L ->@? Bool@?) => if true@L then x else y"]
  result: "(Bool@? ->@? Bool@U) ->@L (Bool@L ->@? Bool@?) ->@L Bool@L ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-42996dee932c"
  op: "typecheck"
  args: ["fun@L (x : (Bool@Z ->@Y Bool@?) ->@Z Bool@N ->@? Bool@N) => fun@L (y : (Bool@Z ->@N Bool@U) ->@? Bool@N ->@Y Bool@N) => if true@H then x else y"]
  result: "((Bool@Z ->@Y Bool@?) ->@Z Bool@N ->@? Bool@N) ->@L ((Bool@Z ->@N Bool@U) ->@? Bool@N ->@Y Bool@N) ->@L (Bool@Z ->@N Bool@?) ->@H Bool@N ->@? Bool@N"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-081634001e01"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y ->@Y Bool@L) => (fun@? (y : Bool@Z) => x) true@Z"]
  result: "(Bool@Y ->@Y Bool@L) ->@L Bool@Y ->@? Bool@L"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-2c4fb13b4d01"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => fun@L (y : Bool@H ->@H Bool@H) => if true@Y then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-e23adf79467a"
  op: "typecheck"
  args: ["fun@L (x : Bool@Z ->@N Bool@?) => x :: Bool@? ->@N Bool@X"]
  result: "(Bool@Z ->@N Bool@?) ->@L Bool@? ->@N Bool@X"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-f90ef7ff228b"
  op: "typecheck"
  args: ["fun@L (x : (Bool@N ->@X Bool@U) ->@? Bool@N) => (fun@Y (y : Bool@L) => x) true@L"]
  result: "((Bool@N ->@X Bool@U) ->@? Bool@N) ->@L (Bool@N ->@X Bool@U) ->@? Bool@N"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-aaedee155b63"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@Y Bool@U) => fun@L (y : Bool@Y ->@H Bool@U) => if true@Z then x else y"]
  result: "(Bool@H ->@Y Bool@U) ->@L (Bool@Y ->@H Bool@U) ->@L Bool@Y ->@H Bool@U"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-24868377e070"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@H ->@X Bool@N) => y x"]
  result: "Bool@? ->@L (Bool@H ->@X Bool@N) ->@L Bool@X"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-af9859760e3b"
  op: "typecheck"
  args: ["fun@L (x : Bool@U ->@X Bool@?) => let y : Bool@? ->@N Bool@H = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-9b5f37f062d4"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@Y Bool@L ->@H Bool@?) => fun@L (y : Bool@Z ->@Y Bool@X ->@H Bool@?) => if true@H then x else y"]
  result: "(Bool@? ->@Y Bool@L ->@H Bool@?) ->@L (Bool@Z ->@Y Bool@X ->@H Bool@?) ->@L Bool@? ->@H Bool@L ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-e743d6a2ba00"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@X Bool@Z) => (fun@Y (y : Bool@H) => x) true@H"]
  result: "(Bool@? ->@X Bool@Z) ->@L Bool@? ->@U Bool@Z"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-3e2da505ff27"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@Y) => if true@X then x else y"]
  result: "Bool@? ->@L Bool@Y ->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0f937b8159bc"
  op: "typecheck"
  args: ["fun@L (x : Bool@Z ->@H Bool@N) => fun@L (y : Bool@Z ->@H Bool@?) => if true@X then x else y"]
  result: "(Bool@Z ->@H Bool@N) ->@L (Bool@Z ->@H Bool@?) ->@L Bool@Z ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-921680c745b5"
  op: "typecheck"
  args: ["fun@L (x : (Bool@N ->@N Bool@?) ->@Z Bool@Y) => x :: (Bool@? ->@N Bool@N) ->@U Bool@Y"]
  result: "((Bool@N ->@N Bool@?) ->@Z Bool@Y) ->@L (Bool@? ->@N Bool@N) ->@U Bool@Y"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-49aa55d202f7"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y ->@Y Bool@H) => fun@L (y : Bool@? ->@X Bool@H) => if true@L then x else y"]
  result: "(Bool@Y ->@Y Bool@H) ->@L (Bool@? ->@X Bool@H) ->@L Bool@? ->@U Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-aa7da11f1dd2"
  op: "typecheck"
  args: ["fun@L (x : Bool@X ->@X Bool@X) => fun@L (y : Bool@X) => if true@L then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-41b6438f00ca"
  op: "typecheck"
  args: ["fun@L (x : Bool@U ->@Y Bool@U) => fun@L (y : (Bool@? ->@Y Bool@U) ->@U Bool@H) => y x"]
  result: "(Bool@U ->@Y Bool@U) ->@L ((Bool@? ->@Y Bool@U) ->@U Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-afa4746a322e"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@L Bool@X ->@Y Bool@X) => (fun@N (y : Bool@X) => x) true@X"]
  result: "(Bool@H ->@L Bool@X ->@Y Bool@X) ->@L Bool@H ->@N Bool@X ->@Y Bool@X"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-bb1903e88793"
  op: "typecheck"
  args: ["fun@L (x : Bool@Z ->@N Bool@H) => fun@L (y : Bool@Z ->@N Bool@?) => if true@H then x else y"]
  result: "(Bool@Z ->@N Bool@H) ->@L (Bool@Z ->@N Bool@?) ->@L Bool@Z ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-90979391501a"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y) => fun@L (y : Bool@L) => if true@Y then x else y"]
  result: "Bool@Y ->@L Bool@L ->@L Bool@Y"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f09fb43773b6"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@L) => (fun@N (y : Bool@Y) => x) true@Y"]
  result: "(Bool@? ->@? Bool@L) ->@L Bool@? ->@? Bool@L"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-c355483ed1db"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@X Bool@?) ->@? Bool@Y) => fun@L (y : (Bool@U ->@X Bool@?) ->@? Bool@?) => if true@U then x else y"]
  result: "((Bool@? ->@X Bool@?) ->@? Bool@Y) ->@L ((Bool@U ->@X Bool@?) ->@? Bool@?) ->@L (Bool@? ->@X Bool@?) ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-869e5515c743"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@N) => (fun@U (y : Bool@Z) => x) true@Z"]
  result: "(Bool@? ->@? Bool@N) ->@L Bool@? ->@? Bool@N"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-97a6c042db76"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y) => fun@L (y : Bool@U) => x && y"]
  result: "Bool@Y ->@L Bool@U ->@L Bool@U"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-b728a0626d1b"
  op: "typecheck"
  args: ["fun@L (x : Bool@N ->@? Bool@?) => x :: Bool@N ->@? Bool@U"]
  result: "(Bool@N ->@? Bool@?) ->@L Bool@N ->@? Bool@U"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-7703be5e4eec"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@? Bool@U) ->@Z Bool@Z ->@? Bool@?) => x :: (Bool@X ->@? Bool@Z) ->@U Bool@L ->@H Bool@L"]
  result: "((Bool@? ->@? Bool@U) ->@Z Bool@Z ->@? Bool@?) ->@L (Bool@X ->@? Bool@Z) ->@U Bool@L ->@H Bool@L"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-05c802984b00"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@L) => x :: Bool@? ->@L Bool@?"]
  result: "(Bool@L ->@L Bool@L) ->@L Bool@? ->@L Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-51577d397c94"
  op: "typecheck"
  args: ["fun@L (x : Bool@X) => fun@L (y : Bool@U ->@? Bool@N) => y x"]
  result: "Bool@X ->@L (Bool@U ->@? Bool@N) ->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-4f9baa7a330f"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@Y Bool@?) => fun@L (y : Bool@Z ->@? Bool@Z) => if true@U then x else y"]
  result: "(Bool@? ->@Y Bool@?) ->@L (Bool@Z ->@? Bool@Z) ->@L Bool@? ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-961fa142ba58"
  op: "typecheck"
  args: ["fun@L (x : (Bool@H ->@? Bool@X) ->@Z Bool@H) => x :: (Bool@? ->@L Bool@?) ->@Z Bool@H"]
  result: "((Bool@H ->@? Bool@X) ->@Z Bool@H) ->@L (Bool@? ->@L Bool@?) ->@Z Bool@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-a534c975d95a"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@Z Bool@?) => fun@L (y : Bool@Z ->@X Bool@?) => if true@L then x else y"]
  result: "(Bool@? ->@Z Bool@?) ->@L (Bool@Z ->@X Bool@?) ->@L Bool@? ->@U Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f2dec2407215"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@N Bool@?) => fun@L (y : Bool@L ->@? Bool@X) => if true@N then x else y"]
  result: "(Bool@? ->@N Bool@?) ->@L (Bool@L ->@? Bool@X) ->@L Bool@L ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0328437d6169"
  op: "typecheck"
  args: ["fun@L (x : (Bool@X ->@Y Bool@Y) ->@H Bool@U) => fun@L (y : ((Bool@X ->@Y Bool@N) ->@? Bool@U) ->@N Bool@N) => y x"]
  result: "((Bool@X ->@Y Bool@Y) ->@H Bool@U) ->@L (((Bool@X ->@Y Bool@N) ->@? Bool@U) ->@N Bool@N) ->@L Bool@N"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-47321f5721ac"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@X) => fun@L (y : Bool@X ->@? Bool@U) => if true@X then x else y"]
  result: "(Bool@? ->@? Bool@X) ->@L (Bool@X ->@? Bool@U) ->@L Bool@? ->@? Bool@U"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-3d3cfeb664f9"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => fun@L (y : Bool@H) => if true@U then x else y"]
  result: "Bool@H ->@L Bool@H ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-179547224303"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@L Bool@Z) => x :: Bool@H ->@? Bool@?"]
  result: "(Bool@? ->@L Bool@Z) ->@L Bool@H ->@? Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-1ef320cf7175"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@? Bool@? ->@N Bool@?) => let y : Bool@? ->@X Bool@? ->@N Bool@U = x in y"]
  result: "(Bool@H ->@? Bool@? ->@N Bool@?) ->@L Bool@? ->@X Bool@? ->@N Bool@U"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-7b8e10f1c89d"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y ->@L Bool@?) => fun@L (y : Bool@? ->@Z Bool@H) => if true@L then x else y"]
  result: "(Bool@Y ->@L Bool@?) ->@L (Bool@? ->@Z Bool@H) ->@L Bool@? ->@Z Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-bc0ee920eeb5"
  op: "typecheck"
  args: ["fun@L (x : Bool@U) => fun@L (y : Bool@U) => if true@N then x else y"]
  result: "Bool@U ->@L Bool@U ->@L Bool@U"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-44a06e6a4ac3"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@?) => (fun@Y (y : Bool@L) => x) true@L"]
  result: "(Bool@? ->@? Bool@?) ->@L Bool@? ->@? Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-7e0c3a5f755b"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@? ->@Y Bool@X) => fun@L (y : (Bool@? ->@U Bool@Y) ->@? Bool@N ->@? Bool@X) => if true@Z then x else y"]
  result: "((Bool@? ->@? Bool@?) ->@? Bool@? ->@Y Bool@X) ->@L ((Bool@? ->@U Bool@Y) ->@? Bool@N ->@? Bool@X) ->@L (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@X"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-6e4def606185"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y ->@? Bool@N) => let y : Bool@N ->@? Bool@? = x in y"]
  result: "(Bool@Y ->@? Bool@N) ->@L Bool@N ->@? Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-d8485369f888"
  op: "typecheck"
  args: ["fun@L (x : Bool@U ->@? Bool@U) => (fun@? (y : Bool@H) => x) true@H"]
  result: "(Bool@U ->@? Bool@U) ->@L Bool@U ->@? Bool@U"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-62fe95136e79"
  op: "typecheck"
  args: ["fun@L (x : (Bool@U ->@L Bool@?) ->@Z Bool@Y) => fun@L (y : (Bool@U ->@L Bool@L) ->@Z Bool@?) => if true@N then x else y"]
  result: "((Bool@U ->@L Bool@?) ->@Z Bool@Y) ->@L ((Bool@U ->@L Bool@L) ->@Z Bool@?) ->@L (Bool@U ->@L Bool@L) ->@Z Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "run-701047ca7a14"
  op: "run"
  args: ["((fun@U (y : Bool@N) => fun@? (x : Bool@U) => fun@? (f : Bool@?) => x) :: Bool@? ->@? Bool@? ->@L Bool@? ->@U Bool@?) true@?"]
  result: {type: "Bool@? ->@? Bool@? ->@U Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-0506cd9631a5"
  op: "run"
  args: ["false@X || (false@? :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-c54b74295fba"
  op: "run"
  args: ["(fun@? (y : Bool@?) => true@? && false@X) true@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sop", "Sfun", "Sapp", "Rapp", "Rop", "Rg", "Rprot"]
- id: "run-74b01fb99944"
  op: "run"
  args: ["if true@U then false@? :: Bool@? else true@? :: Bool@Y"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-47bede18262d"
  op: "run"
  args: ["(false@N :: Bool@N) ==> (((fun@N (x : Bool@?) => false@L) :: Bool@? ->@N Bool@L) false@Z :: Bool@N)"]
  result: {type: "Bool@N", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-0717aa2fe728"
  op: "run"
  args: ["(if true@? then fun@? (x : Bool@?) => fun@L (y : Bool@N) => fun@Y (y : Bool@H) => false@Y else fun@? (f : Bool@U) => fun@? (y : Bool@H) => fun@X (x : Bool@?) => x) (false@Y :: Bool@U)"]
  result: {type: "Bool@N ->@? Bool@? ->@U Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sx", "Sif", "Sasc", "Sapp", "Rif-true", "Rprot", "Rg", "Rapp"]
- id: "run-21ef850b0a14"
  op: "run"
  args: ["(if if false@? then true@? else false@L then false@? :: Bool@? else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-3f722fb4d295"
  op: "run"
  args: ["((if true@? then (fun@L (f : Bool@X) => false@?) :: Bool@? ->@L Bool@N else (fun@? (x : Bool@?) => x) :: Bool@Z ->@? Bool@U) :: Bool@Z ->@? Bool@?) false@? :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Sapp", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-c0d43327c7c3"
  op: "run"
  args: ["let f = (fun@? (x : Bool@?) => fun@N (y : Bool@X) => y) :: Bool@H ->@Y Bool@X ->@N Bool@? :: Bool@H ->@Y Bool@? ->@N Bool@? in (if true@? then true@? else true@U) && (let f = true@Y in f)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Slet", "Sop", "Rg", "Rapp", "Rif-true", "Rprot", "Rop"]
- id: "run-3c2c9aeb5198"
  op: "run"
  args: ["let y : (Bool@N ->@Z Bool@Y) ->@L Bool@U ->@H Bool@? = (fun@? (y : Bool@Y ->@H Bool@H) => fun@X (y : Bool@Z) => true@?) :: (Bool@? ->@H Bool@H) ->@? Bool@? ->@? Bool@L in (let x = true@N in if true@? then true@L :: Bool@L else true@L :: Bool@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Slet", "Rgerr"]
- id: "run-283f8d527ecc"
  op: "run"
  args: ["(let f : Bool@? = true@Z in ((fun@? (y : Bool@?) => fun@U (f : Bool@H ->@? Bool@?) => fun@? (f : Bool@Y) => fun@? (y : Bool@Z ->@? Bool@?) => fun@? (x : Bool@X) => y) :: Bool@? ->@? (Bool@? ->@N Bool@?) ->@? Bool@? ->@Z (Bool@? ->@? Bool@?) ->@U Bool@? ->@? Bool@? ->@? Bool@?) f) (fun@? (f : Bool@L) => f) false@? ((fun@Y (f : Bool@H) => f) :: Bool@H ->@? Bool@? :: Bool@H ->@? Bool@?)"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rapperr"]
- id: "run-5d8f72e08a26"
  op: "run"
  args: ["if if false@? :: Bool@N then true@N else false@? then let f : Bool@N = true@? in f :: Bool@Z else false@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Sx", "Slet", "Rg", "Rif-false", "Rprot"]
- id: "run-fa60d9d00d60"
  op: "run"
  args: ["fun@? (x : Bool@Z) => if true@? then true@Y else true@Y"]
  result: {type: "Bool@Z ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sif", "Sfun"]
- id: "run-4d0aba37dece"
  op: "run"
  args: ["let f : Bool@Z = true@? in let y : Bool@? = true@? in y"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-8eda4173a167"
  op: "run"
  args: ["(if false@Z then fun@? (f : Bool@?) => f else fun@N (x : Bool@?) => x) :: Bool@? ->@Z Bool@X :: Bool@U ->@Z Bool@?"]
  result: {type: "Bool@U ->@Z Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-bc6458232fcc"
  op: "run"
  args: ["(if true@? :: Bool@L then false@L else true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-fbeec407227b"
  op: "run"
  args: ["(if false@? :: Bool@X then (fun@? (f : Bool@U) => true@L) :: Bool@U ->@N Bool@L else fun@X (f : Bool@U) => false@?) :: Bool@U ->@X Bool@L"]
  result: {type: "Bool@U ->@X Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-d877edc1668c"
  op: "run"
  args: ["if (fun@L (y : Bool@U) => true@?) false@Z then (fun@L (x : Bool@H) => fun@N (x : Bool@?) => x) :: Bool@H ->@L Bool@L ->@N Bool@Z else fun@L (f : Bool@H) => fun@N (x : Bool@N) => f"]
  result: {type: "Bool@H ->@? Bool@L ->@N Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sx", "Sasc", "Sif", "Rapp", "Rprot", "Rg", "Rif-true"]
- id: "run-3ec8f1b25c2a"
  op: "run"
  args: ["let y = fun@X (x : Bool@X) => fun@N (x : Bool@U) => true@Z in if true@Y then (fun@N (y : Bool@?) => y) :: Bool@Z ->@N Bool@L else (fun@N (f : Bool@?) => false@H) :: Bool@Z ->@N Bool@?"]
  result: {type: "Bool@Z ->@Y Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Slet", "Rapp", "Rif-true", "Rg", "Rprot"]
- id: "run-a416e6fa8fcc"
  op: "run"
  args: ["fun@? (x : Bool@X) => ((if x then fun@Z (x : (Bool@U ->@? Bool@N) ->@H Bool@L ->@H Bool@Y) => false@? else fun@U (y : (Bool@? ->@L Bool@N) ->@H Bool@N ->@H Bool@?) => false@?) :: ((Bool@Z ->@L Bool@N) ->@H Bool@X ->@H Bool@?) ->@U Bool@N) (if x then fun@H (f : Bool@Z ->@? Bool@Y) => fun@X (f : Bool@X) => true@Z else fun@? (x : Bool@Z ->@? Bool@N) => fun@X (y : Bool@X) => y)"]
  result: {type: "Bool@X ->@? Bool@U", outcome: "function"}
  tags: ["random", "Sx", "Sb", "Sfun", "Sif", "Sasc", "Sapp"]
- id: "run-98651f696983"
  op: "run"
  args: ["(if false@N ==> (false@? :: Bool@?) then true@Y || false@? else true@H) :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot"]
- id: "run-d2b5d4a9d94e"
  op: "run"
  args: ["(if true@? || true@? then (fun@Y (y : (Bool@U ->@? Bool@Y) ->@Y Bool@?) => fun@N (f : Bool@L) => f) :: ((Bool@Y ->@? Bool@?) ->@? Bool@U) ->@Y Bool@? ->@N Bool@? else fun@? (y : (Bool@? ->@Z Bool@L) ->@Z Bool@X) => fun@Z (x : Bool@?) => true@Y) ((fun@Y (y : Bool@?) => fun@? (x : Bool@? ->@H Bool@?) => y) true@Y) false@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sop", "Sx", "Sfun", "Sasc", "Sif", "Sapp", "Rop", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-6f4abe4346d0"
  op: "run"
  args: ["((fun@? (f : Bool@L ->@U Bool@?) => ((fun@H (f : Bool@?) => fun@L (y : Bool@Z) => fun@Z (y : Bool@X) => f) :: Bool@L ->@? Bool@? ->@? Bool@? ->@? Bool@U) false@?) (let x = false@N in fun@? (x : Bool@N) => x) :: Bool@? ->@Y Bool@? ->@? Bool@?) (false@X :: Bool@X :: Bool@X)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-7cea647ff2fc"
  op: "run"
  args: ["(((fun@N (x : Bool@Y) => fun@N (x : Bool@U) => x) :: Bool@Y ->@N Bool@U ->@Y Bool@?) (false@N :: Bool@Y) :: Bool@U ->@Y Bool@N :: Bool@U ->@? Bool@N :: Bool@X ->@Z Bool@Y) ((false@L :: Bool@L :: Bool@?) ==> (true@H :: Bool@?))"]
  result: {type: "Bool@U", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5ac4813be2bd"
  op: "run"
  args: ["fun@H (x : Bool@H) => true@X :: Bool@? :: Bool@H"]
  result: {type: "Bool@H ->@H Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun"]
- id: "run-72a941eb019e"
  op: "run"
  args: ["if true@N :: Bool@N then fun@X (y : Bool@U) => fun@X (f : Bool@?) => true@? else fun@? (x : Bool@?) => fun@? (y : Bool@X) => x"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-3033e39323fd"
  op: "run"
  args: ["let x : Bool@N = true@? :: Bool@N in (fun@Z (x : Bool@Y) => true@?) x"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-28fa1812b8cf"
  op: "run"
  args: ["(let y : Bool@U = true@N :: Bool@U in true@X :: Bool@X) || false@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-5f1f28288a4a"
  op: "run"
  args: ["let f : (Bool@? ->@? Bool@H) ->@? Bool@Y = (fun@? (x : Bool@L ->@N Bool@H) => false@U) :: (Bool@N ->@N Bool@H) ->@H Bool@? in ((fun@N (x : Bool@Y) => fun@? (y : Bool@?) => false@N) :: Bool@? ->@N Bool@? ->@Y Bool@N) (true@N :: Bool@N)"]
  result: {type: "Bool@? ->@Y Bool@N", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rgerr"]
- id: "run-6b6173e6077f"
  op: "run"
  args: ["if false@H :: Bool@? then (fun@? (x : Bool@?) => x) :: Bool@? ->@? Bool@? else (fun@? (f : Bool@U) => f) :: Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-d5ab05834574"
  op: "run"
  args: ["false@H ==> (fun@U (y : Bool@U) => y) true@U && (if true@N then true@X else true@Y)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sapp", "Sif", "Sop", "Rapp", "Rg", "Rprot", "Rif-true", "Rop"]
- id: "run-ddaa0ab97557"
  op: "run"
  args: ["(if false@L :: Bool@? then fun@Y (y : Bool@U ->@? Bool@H) => fun@Y (y : Bool@N ->@U Bool@U) => fun@? (y : Bool@X ->@H Bool@Z) => false@L else fun@Z (y : Bool@L ->@N Bool@U) => fun@? (y : Bool@X ->@X Bool@U) => fun@X (x : Bool@X ->@H Bool@Z) => true@L) ((fun@U (x : Bool@?) => x) :: Bool@U ->@H Bool@U) ((fun@X (y : Bool@H) => y) :: Bool@H ->@X Bool@?)"]
  result: {type: "(Bool@X ->@H Bool@Z) ->@? Bool@L", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sif", "Sx", "Sapp", "Rg", "Rif-false", "Rprot", "Rapperr"]
- id: "run-36a05b73dc13"
  op: "run"
  args: ["((fun@? (f : Bool@?) => if f then f else false@Y) :: Bool@? ->@X Bool@? :: Bool@? ->@H Bool@?) (false@? :: Bool@?)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-dbabd1f17891"
  op: "run"
  args: ["if if true@? then false@? else false@Z then (false@? :: Bool@L) ==> true@? else (fun@? (x : Bool@Z) => x) false@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Sasc", "Sop", "Sx", "Sfun", "Sapp", "Rif-true", "Rprot", "Rg", "Rif-false", "Rapp"]
- id: "run-fa8921746ff0"
  op: "run"
  args: ["let y = fun@N (f : Bool@N ->@? Bool@?) => (fun@X (y : Bool@Z) => true@L) :: Bool@Z ->@? Bool@N in false@N || (let x : Bool@H = false@U in fun@Z (y : Bool@N ->@U Bool@U) => (fun@Y (f : Bool@?) => f) x) (fun@Z (x : Bool@?) => false@Z)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Sop", "Rapp", "Rprot", "Rg", "Rop"]
- id: "run-3ea474ee6cff"
  op: "run"
  args: ["((fun@N (f : (Bool@? ->@? Bool@U) ->@H Bool@?) => ((fun@N (x : Bool@H) => fun@L (f : Bool@U) => false@X) :: Bool@H ->@N Bool@U ->@? Bool@X) (false@Z :: Bool@U) :: Bool@U ->@X Bool@?) :: ((Bool@? ->@X Bool@?) ->@H Bool@?) ->@N Bool@U ->@? Bool@?) ((let y : Bool@? = false@X in (fun@? (y : Bool@? ->@U Bool@U) => false@Y) :: (Bool@? ->@U Bool@Y) ->@? Bool@?) :: (Bool@X ->@X Bool@?) ->@U Bool@?) :: Bool@U ->@X Bool@N"]
  result: {type: "Bool@U ->@X Bool@N", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-ab9d6a6e24df"
  op: "run"
  args: ["((fun@Y (x : Bool@?) => x) :: Bool@U ->@Y Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-409adefa6cb8"
  op: "run"
  args: ["true@L ==> (fun@L (f : Bool@U) => true@L) false@?"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sop", "Rapp", "Rprot", "Rg", "Rop"]
- id: "run-6712689c72d0"
  op: "run"
  args: ["let y : Bool@N = true@L in (fun@N (y : Bool@?) => y) y :: Bool@N"]
  result: {type: "Bool@N", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sapp", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-26edade7240e"
  op: "run"
  args: ["(if true@U then fun@Z (f : Bool@? ->@H Bool@H) => false@Y else fun@Z (f : Bool@X ->@N Bool@Y) => false@?) (fun@L (f : Bool@?) => f)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sx", "Sapp", "Rif-true", "Rprot", "Rg", "Rapp"]
- id: "run-a71b1f396a8f"
  op: "run"
  args: ["(let y = true@N in y) || (false@? :: Bool@N :: Bool@N) :: Bool@N"]
  result: {type: "Bool@N", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Slet", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-46cf4cd7a97e"
  op: "run"
  args: ["(let x = (fun@L (y : Bool@? ->@Z Bool@U) => false@?) :: (Bool@H ->@? Bool@U) ->@L Bool@? in let x : Bool@Y = false@Y in if x then x else x) :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-d63e33b89dba"
  op: "run"
  args: ["(((fun@? (y : Bool@?) => fun@? (x : Bool@N ->@Z Bool@Z) => y) :: Bool@Z ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) true@N :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (x : Bool@?) => x) :: Bool@Z ->@L Bool@? :: Bool@? ->@L Bool@? :: Bool@Z ->@L Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-76788a4a46c5"
  op: "run"
  args: ["(true@Z :: Bool@Z) || (if true@L :: Bool@? then false@? :: Bool@? else true@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop"]
- id: "run-c413f727c587"
  op: "run"
  args: ["(fun@Y (f : Bool@X ->@L Bool@L ->@Y Bool@?) => ((fun@X (f : Bool@?) => fun@? (y : Bool@L ->@? Bool@L) => true@H) :: Bool@? ->@X (Bool@L ->@? Bool@?) ->@? Bool@?) false@?) (((fun@? (y : Bool@?) => fun@? (x : Bool@?) => fun@? (x : Bool@?) => false@?) :: Bool@X ->@? Bool@U ->@? Bool@X ->@? Bool@L) (false@? :: Bool@?)) :: (Bool@? ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-2a433a3beb94"
  op: "run"
  args: ["if true@? :: Bool@? then ((fun@Y (x : Bool@Z) => fun@? (x : Bool@H) => x) :: Bool@? ->@H Bool@? ->@N Bool@?) true@? else ((fun@H (y : Bool@?) => fun@N (y : Bool@H) => y) :: Bool@? ->@? Bool@Y ->@? Bool@?) false@?"]
  result: {type: "Bool@? ->@H Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-c4ac57e6eabe"
  op: "run"
  args: ["if true@? then ((fun@Y (f : Bool@N) => f) :: Bool@? ->@? Bool@X) false@? else (if false@? then false@? else true@?) :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Rif-true", "Rg", "Rapp", "Rprot"]
- id: "run-aaf0c31678f1"
  op: "run"
  args: ["(fun@X (y : Bool@N) => let x : Bool@Z = y :: Bool@N in (fun@N (x : Bool@L ->@H Bool@H) => fun@N (f : Bool@H) => true@L) :: (Bool@N ->@H Bool@X) ->@N Bool@H ->@N Bool@L :: (Bool@N ->@H Bool@?) ->@Z Bool@H ->@X Bool@L) (((fun@N (f : Bool@H) => false@N) :: Bool@U ->@N Bool@N) false@?) ((fun@Y (y : Bool@U) => y) :: Bool@U ->@Y Bool@U)"]
  result: {type: "Bool@H ->@U Bool@L", outcome: "error"}
  tags: ["random", "Sx", "Sasc", "Sb", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-8dda386903d7"
  op: "run"
  args: ["fun@? (y : Bool@? ->@U Bool@Z) => y :: Bool@H ->@? Bool@? :: Bool@H ->@Y Bool@?"]
  result: {type: "(Bool@? ->@U Bool@Z) ->@? Bool@H ->@Y Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sasc", "Sfun"]
- id: "run-61ea7aeab9c3"
  op: "run"
  args: ["(fun@? (y : Bool@N) => (fun@L (y : Bool@? ->@N Bool@N) => false@X) :: (Bool@N ->@N Bool@N) ->@L Bool@X) true@?"]
  result: {type: "(Bool@N ->@N Bool@N) ->@? Bool@X", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-a30192e2cf89"
  op: "run"
  args: ["(if true@U then fun@N (f : Bool@X) => fun@L (y : Bool@Z ->@L Bool@?) => f else fun@L (x : Bool@?) => fun@Y (x : Bool@X ->@X Bool@?) => true@Y) false@X :: (Bool@H ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@H ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Sapp", "Sasc", "Rif-true", "Rprot", "Rg", "Rapp"]
- id: "run-56f20fe91c4e"
  op: "run"
  args: ["(let y : Bool@X = false@N :: Bool@N in (fun@L (f : Bool@L ->@H Bool@?) => false@N) :: (Bool@N ->@H Bool@H) ->@Y Bool@N :: (Bool@N ->@U Bool@U) ->@? Bool@N) :: (Bool@N ->@X Bool@U) ->@H Bool@N"]
  result: {type: "(Bool@N ->@X Bool@U) ->@H Bool@N", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-faae2bec6577"
  op: "run"
  args: ["((fun@L (f : Bool@H) => fun@U (y : Bool@H ->@? Bool@Y) => f) :: Bool@H ->@Z (Bool@? ->@? Bool@?) ->@U Bool@?) false@? ((fun@L (x : Bool@?) => x) :: Bool@X ->@? Bool@U) :: Bool@U"]
  result: {type: "Bool@U", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-187f1aa68254"
  op: "run"
  args: ["(let f : Bool@N ->@H Bool@H = fun@N (y : Bool@?) => y in (fun@? (f : Bool@?) => (fun@Z (f : Bool@U) => fun@N (x : Bool@H) => false@N) f) true@Y) :: Bool@Z ->@Z Bool@Y"]
  result: {type: "Bool@Z ->@Z Bool@Y", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-b96c06f5bc82"
  op: "run"
  args: ["(let x : Bool@H ->@Z Bool@Y = fun@Z (f : Bool@H) => true@? in (if true@Z then fun@? (f : Bool@Y ->@U Bool@L) => true@Z else fun@N (f : Bool@? ->@Y Bool@H) => true@Z) ((fun@N (f : Bool@X) => false@?) :: Bool@N ->@Y Bool@L)) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Sapp", "Slet", "Rapp", "Rif-true", "Rprot", "Rg", "Rapperr"]
- id: "run-8897d07e2309"
  op: "run"
  args: ["(false@? :: Bool@N :: Bool@N :: Bool@N) ==> ((let y = false@Z in false@? :: Bool@Y :: Bool@H) :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-df5b928f8ecc"
  op: "run"
  args: ["(if false@L :: Bool@L then (fun@Z (x : Bool@N ->@N Bool@?) => false@L) :: (Bool@? ->@N Bool@U) ->@Z Bool@N else fun@Z (y : Bool@N ->@? Bool@U) => false@?) (if true@X then fun@Y (y : Bool@L) => y else fun@Z (f : Bool@Z) => f) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sif", "Sx", "Sapp", "Rg", "Rif-false", "Rprot", "Rif-true", "Rapperr"]
- id: "run-0969bb4f8278"
  op: "run"
  args: ["fun@N (x : Bool@L ->@H Bool@Y) => let y = ((fun@Z (y : Bool@Y) => false@L) :: Bool@Y ->@U Bool@X) (false@L :: Bool@Y) in (true@N :: Bool@N) && (y :: Bool@U :: Bool@?)"]
  result: {type: "(Bool@L ->@H Bool@Y) ->@N Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet"]
- id: "run-60d4ba304963"
  op: "run"
  args: ["(if ((fun@L (x : Bool@Z) => x) :: Bool@Z ->@N Bool@Z) (true@N :: Bool@N) then true@N && true@Z :: Bool@Z else true@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rop"]
- id: "run-6308a5d87715"
  op: "run"
  args: ["let y : Bool@? ->@Y Bool@L = ((fun@? (x : Bool@?) => fun@? (y : Bool@?) => x) :: Bool@Y ->@? Bool@? ->@Y Bool@?) true@Y in (((fun@L (x : Bool@?) => fun@Z (x : Bool@?) => x) :: Bool@? ->@? Bool@? ->@Z Bool@N) true@N :: Bool@L ->@? Bool@Y) (true@L || true@L :: Bool@L)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-852c0837538f"
  op: "run"
  args: ["if true@N then fun@Z (y : Bool@? ->@Z Bool@?) => fun@Y (y : Bool@?) => false@? else fun@L (x : Bool@L ->@? Bool@?) => x"]
  result: {type: "(Bool@? ->@? Bool@?) ->@Z Bool@L ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sx", "Sif", "Rif-true", "Rprot"]
- id: "run-ce6bec8df53f"
  op: "run"
  args: ["(fun@? (y : Bool@Y) => y :: Bool@?) false@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-c46f2dda78e1"
  op: "run"
  args: ["((fun@? (f : Bool@?) => f) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@N :: Bool@? ->@? Bool@Z) true@X"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-02208e0f36a2"
  op: "run"
  args: ["((fun@L (y : Bool@N) => fun@? (f : Bool@? ->@H Bool@?) => fun@? (y : Bool@H) => fun@? (x : Bool@H) => y) true@? :: (Bool@L ->@? Bool@?) ->@L Bool@U ->@N Bool@? ->@N Bool@?) ((fun@? (f : Bool@?) => f) :: Bool@? ->@? Bool@X)"]
  result: {type: "Bool@U ->@N Bool@? ->@N Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-9f1135148fb5"
  op: "run"
  args: ["(true@X :: Bool@X) && ((fun@? (f : Bool@U) => true@N) :: Bool@U ->@Y Bool@N :: Bool@U ->@? Bool@N) false@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-2dde1c03ce3e"
  op: "run"
  args: ["let f : Bool@? ->@? Bool@X = fun@L (y : Bool@?) => y && y in f true@Y :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sx", "Sop", "Sfun", "Sb", "Sapp", "Sasc", "Slet", "Rapp", "Rg", "Rop", "Rgerr"]
- id: "run-8e0e9416f09d"
  op: "run"
  args: ["((fun@N (x : Bool@?) => fun@? (f : Bool@? ->@? Bool@?) => true@N) :: Bool@X ->@X (Bool@? ->@X Bool@Y) ->@? Bool@X) (false@? :: Bool@?) ((fun@? (f : Bool@?) => f) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? :: Bool@U ->@? Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rg", "Rapp", "Rprot"]
- id: "run-d28b9a192dc6"
  op: "run"
  args: ["if false@H then (fun@N (y : Bool@?) => y) :: Bool@? ->@N Bool@? :: Bool@L ->@? Bool@? else ((fun@? (y : Bool@U) => fun@L (x : Bool@Z) => false@?) :: Bool@U ->@L Bool@Z ->@L Bool@Y) false@?"]
  result: {type: "Bool@L ->@H Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Rif-false", "Rg", "Rapp", "Rprot"]
- id: "run-46a1202fabc1"
  op: "run"
  args: ["(let f : Bool@U = true@L :: Bool@L in (let f : Bool@? = false@Y in (f :: Bool@U) && true@Z) :: Bool@? :: Bool@H) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-847fddc74064"
  op: "run"
  args: ["let x = (fun@N (y : Bool@L) => y) :: Bool@? ->@N Bool@N :: Bool@Z ->@N Bool@N in ((false@Y :: Bool@?) ==> false@?) ==> (let f : Bool@L = false@L in f) :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sop", "Slet", "Rgerr"]
- id: "run-1ffa8e170939"
  op: "run"
  args: ["let y = true@? && ((fun@X (f : Bool@?) => f) true@? :: Bool@X) in (fun@H (f : Bool@H) => let y = y :: Bool@Y in (fun@? (y : Bool@L) => y) :: Bool@? ->@? Bool@N) :: Bool@Z ->@? Bool@N ->@U Bool@Y"]
  result: {type: "Bool@Z ->@? Bool@N ->@U Bool@Y", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sapp", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-806e16e3e71c"
  op: "run"
  args: ["(if true@? then fun@U (x : Bool@? ->@X Bool@H) => fun@? (x : Bool@Z) => fun@L (x : Bool@?) => x else fun@N (y : Bool@N ->@? Bool@?) => fun@? (f : Bool@U) => fun@L (x : Bool@?) => false@L) (if true@? :: Bool@? then fun@N (y : Bool@?) => y else fun@Z (y : Bool@X) => y) (let y = false@? in false@Z)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Sapp", "Slet", "Rif-true", "Rprot", "Rg", "Rapperr"]
- id: "run-8ee1ce393a07"
  op: "run"
  args: ["((fun@? (x : Bool@?) => x) :: Bool@Y ->@? Bool@?) true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-1a1b9e6cda0d"
  op: "run"
  args: ["if false@? then fun@? (x : Bool@Y) => x else fun@? (y : Bool@X) => y"]
  result: {type: "Bool@N ->@? Bool@U", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Rif-false", "Rprot"]
- id: "run-45993f55b3f9"
  op: "run"
  args: ["((fun@L (f : Bool@U) => fun@L (x : Bool@H) => true@?) true@Z :: Bool@H ->@L Bool@L) true@?"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "typecheck-e28777873164"
  op: "typecheck"
  args: ["(true@U :: Bool@?) && (y :: Bool@Z)"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-46150aea5429"
  op: "typecheck"
  args: ["(fun@X (y : Bool@H) => y) true@? (false@? ==> true@?)"]
  result: null
  tags: ["near-miss", "Sapp-function"]
- id: "typecheck-3ff28a5bc7d1"
  op: "typecheck"
  args: ["(let y : Bool@X = true@L in false@?) :: Bool@Z ->@Y Bool@X ->@N Bool@Z"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-529677e5af14"
  op: "typecheck"
  args: ["true@L :: Bool@L :: Bool@N ->@Y Bool@U"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-6ca17b7e049f"
  op: "typecheck"
  args: ["(if true@? then fun@? (y : Bool@H) => fun@? (y : Bool@U) => y else fun@N (y : Bool@N) => y) :: Bool@? ->@? Bool@? :: Bool@L ->@? Bool@?"]
  result: null
  tags: ["ill-typed", "Sif-shape"]
- id: "typecheck-198d3b24d9ba"
  op: "typecheck"
  args: ["((if true@X then fun@Y (y : Bool@U) => fun@L (x : Bool@U) => false@? else fun@Y (x : Bool@U) => false@Z) :: Bool@U ->@? Bool@Z) true@U"]
  result: null
  tags: ["ill-typed", "Sif-shape"]
- id: "typecheck-fc909a91d4de"
  op: "typecheck"
  args: ["(if false@N then fun@N (f : Bool@?) => true@? else fun@H (y : Bool@?) => fun@X (x : Bool@U) => y) true@Z"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-a808d5b8ed1e"
  op: "typecheck"
  args: ["(if false@? then fun@? (y : Bool@?) => false@? else fun@Y (y : Bool@?) => f) (false@? :: Bool@?)"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-c38e2058d4d8"
  op: "typecheck"
  args: ["(fun@Y (f : Bool@N) => true@L) :: Bool@U ->@X Bool@X"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-12aae2fc8d9d"
  op: "typecheck"
  args: ["(let x : Bool@X ->@H Bool@L = false@H :: Bool@U ->@X Bool@L in (if true@N then true@L else false@N) :: Bool@N) :: Bool@N :: Bool@N"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-bae25226680c"
  op: "typecheck"
  args: ["(fun@? (x : Bool@?) => x) y"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-4543f01db16e"
  op: "typecheck"
  args: ["(fun@H (x : Bool@?) => false@X) true@H :: Bool@Y :: Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-e1a1abb6a063"
  op: "typecheck"
  args: ["((fun@? (f : Bool@Y) => f) :: Bool@? ->@? Bool@X :: Bool@? ->@? Bool@?) true@U || true@Z"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-b08e28fd0906"
  op: "typecheck"
  args: ["(let f : Bool@L = true@? in (fun@U (y : Bool@H) => false@L) :: Bool@U ->@N Bool@U ->@Z Bool@L) false@X :: Bool@U ->@Z Bool@U :: Bool@U ->@Z Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-aab2d4538202"
  op: "typecheck"
  args: ["(let x = true@L :: Bool@L in (x :: Bool@X) && (fun@N (x : Bool@Z) => x)) ==> (true@N :: Bool@Z)"]
  result: null
  tags: ["near-miss", "Sop-right"]
- id: "typecheck-696b74aa02fb"
  op: "typecheck"
  args: ["if true@Y then fun@? (y : Bool@?) => fun@? (x : Bool@H) => false@Y else fun@Y (f : Bool@U) => f"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-1402b99b6ad9"
  op: "typecheck"
  args: ["(if false@X then fun@L (f : Bool@? ->@N Bool@U) => fun@X (x : Bool@Z) => true@X else fun@U (y : Bool@X ->@Z Bool@U) => fun@? (x : Bool@N) => y) ((fun@N (y : Bool@?) => y) :: Bool@Z ->@N Bool@?)"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-f7528ce7b632"
  op: "typecheck"
  args: ["(fun@X (y : Bool@?) => if y then fun@U (x : Bool@U ->@? Bool@L) => true@L else (fun@N (f : Bool@U ->@H Bool@U) => fun@U (x : Bool@U) => y) :: (Bool@U ->@H Bool@Y) ->@N Bool@U ->@? Bool@X) (true@? :: Bool@Z)"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-690b5e5209c5"
  op: "typecheck"
  args: ["let x = false@N in (fun@H (f : Bool@?) => false@?) :: Bool@Y"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-2578df4545f4"
  op: "typecheck"
  args: ["let y : Bool@H ->@H Bool@? ->@? Bool@? = fun@Z (x : Bool@?) => fun@? (y : Bool@?) => f in (if true@N :: Bool@N then false@? else true@L) :: Bool@U"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-f94464df17c6"
  op: "typecheck"
  args: ["(let f = false@Y in fun@Z (f : Bool@U) => true@?) (true@U :: Bool@H)"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "typecheck-ee3e83c46162"
  op: "typecheck"
  args: ["(if true@? then true@? else false@N) :: Bool@X ->@? Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-981885be495e"
  op: "typecheck"
  args: ["let y : Bool@Y ->@U Bool@? ->@Z Bool@? = true@Y :: Bool@? ->@X Bool@H ->@N Bool@N in (fun@? (f : Bool@U) => (fun@N (y : Bool@H) => fun@X (f : Bool@?) => f) :: Bool@H ->@Z Bool@H ->@? Bool@U) false@Y true@L"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-0d15e916a0f8"
  op: "typecheck"
  args: ["(fun@Y (f : Bool@U) => f) :: Bool@U ->@? Bool@? :: Bool@? :: Bool@U ->@Z Bool@Z :: Bool@Z ->@? Bool@Z"]
  result: null
  tags: ["ill-typed", "Sasc-shape"]
- id: "typecheck-3e26a9f47c2f"
  op: "typecheck"
  args: ["if if fun@N (f : Bool@H) => f then true@X else true@Y then false@Z :: Bool@U else true@U"]
  result: null
  tags: ["near-miss", "Sif-guard"]
