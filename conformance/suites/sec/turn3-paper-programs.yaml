format: 1
lattice:
  name: "turn3"
  labels: ["W", "X", "Y", "Z"]
  covers:
    - ["W", "Z"]
    - ["X", "W"]
    - ["Z", "Y"]
abstraction: "flat"
semantics: "paper"
cases:
- id: "run-13a62e402097"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-04f2c5390114"
  op: "run"
  args: ["(if true@W :: Bool@? then false@W else false@W) :: Bool@W"]
  result: {type: "Bool@W", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true"]
- id: "run-16acffa8918f"
  op: "run"
  args: ["true@W || false@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-a8e8c116d17e"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@W :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-19a47ef4f7d6"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-f43f00ff7e21"
  op: "run"
  args: ["(if true@W :: Bool@? then false@X else false@X) :: Bool@X"]
  result: {type: "Bool@X", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true"]
- id: "run-0d85e5f77e62"
  op: "run"
  args: ["true@W || false@X"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-9275ba4b178e"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-f8d8dff2bd4b"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-89e4f5791527"
  op: "run"
  args: ["(if true@W :: Bool@? then false@Y else false@Y) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true"]
- id: "run-f553e4c18d78"
  op: "run"
  args: ["true@W || false@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-27046b6cbad9"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@Y :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-efe63b148e25"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-6b33fd07cc5f"
  op: "run"
  args: ["(if true@W :: Bool@? then false@Z else false@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true"]
- id: "run-1a2d640f0afa"
  op: "run"
  args: ["true@W || false@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-5aeea352f668"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-2f78bf0fa8e6"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-c51fd87f6c07"
  op: "run"
  args: ["(if true@X :: Bool@? then false@W else false@W) :: Bool@W"]
  result: {type: "Bool@W", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true"]
- id: "run-1385183c8f12"
  op: "run"
  args: ["true@X || false@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-e2b6208d607f"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@W :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-a260acec3ded"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-4522395e552b"
  op: "run"
  args: ["(if true@X :: Bool@? then false@X else false@X) :: Bool@X"]
  result: {type: "Bool@X", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true"]
- id: "run-aa6aa52a4bba"
  op: "run"
  args: ["true@X || false@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-24055c3f2db1"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-9968faa070fe"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-6379cb541936"
  op: "run"
  args: ["(if true@X :: Bool@? then false@Y else false@Y) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true"]
- id: "run-e735d0d04e8a"
  op: "run"
  args: ["true@X || false@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-8488f51ceb05"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@Y :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-00df7a2cdd1f"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-5f75cca50938"
  op: "run"
  args: ["(if true@X :: Bool@? then false@Z else false@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true"]
- id: "run-07301560b482"
  op: "run"
  args: ["true@X || false@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-636c5a7d6922"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-d530638d0e73"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-607d8796fb8a"
  op: "run"
  args: ["(if true@Y :: Bool@? then false@W else false@W) :: Bool@W"]
  result: {type: "Bool@W", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true"]
- id: "run-d6ab32159d48"
  op: "run"
  args: ["true@Y || false@W"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-535c4afd28e0"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@W :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-b8edfad848bc"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-03ca6cdaf539"
  op: "run"
  args: ["(if true@Y :: Bool@? then false@X else false@X) :: Bool@X"]
  result: {type: "Bool@X", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true"]
- id: "run-a1c03055e1af"
  op: "run"
  args: ["true@Y || false@X"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-2d965fb29252"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-59459c8502f3"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-6a66e17e6ce3"
  op: "run"
  args: ["(if true@Y :: Bool@? then false@Y else false@Y) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true"]
- id: "run-e91cecde9532"
  op: "run"
  args: ["true@Y || false@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-1ac21ec85cb9"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@Y :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-f8752c2dc1ad"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-f9fe34407027"
  op: "run"
  args: ["(if true@Y :: Bool@? then false@Z else false@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true"]
- id: "run-11c8e7c4ee73"
  op: "run"
  args: ["true@Y || false@Z"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-5692f73169cc"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-f88019393768"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-f49e640bfec8"
  op: "run"
  args: ["(if true@Z :: Bool@? then false@W else false@W) :: Bool@W"]
  result: {type: "Bool@W", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true"]
- id: "run-060d65927676"
  op: "run"
  args: ["true@Z || false@W"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-a62f74779444"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@W :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rg", "Rgerr"]
- id: "run-19f25100aa99"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-5b01e8c2843e"
  op: "run"
  args: ["(if true@Z :: Bool@? then false@X else false@X) :: Bool@X"]
  result: {type: "Bool@X", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true"]
- id: "run-81fc63ea5550"
  op: "run"
  args: ["true@Z || false@X"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-bc8d6466e85c"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-cd3ac76a04cf"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-796c42e39bdf"
  op: "run"
  args: ["(if true@Z :: Bool@? then false@Y else false@Y) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true"]
- id: "run-58322c3f0c7f"
  op: "run"
  args: ["true@Z || false@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-fda5258290b4"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@Y :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-3333e51b554b"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-59720be6b3e9"
  op: "run"
  args: ["(if true@Z :: Bool@? then false@Z else false@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true"]
- id: "run-33523410cc64"
  op: "run"
  args: ["true@Z || false@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-0bbcd187d11d"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
