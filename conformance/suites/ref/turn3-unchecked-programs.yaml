format: 1
lattice:
  name: "turn3"
  labels: ["W", "X", "Y", "Z"]
  covers:
    - ["W", "Z"]
    - ["X", "W"]
    - ["Z", "Y"]
abstraction: "flat"
semantics: "unchecked"
language: "ref"
cases:
- id: "run-570700a7bb61"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-4f360e3b65ce"
  op: "run"
  args: ["(if true@W :: Bool@? then false@W else false@W) :: Bool@W"]
  result: {type: "Bool@W", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-6f31b315fdb6"
  op: "run"
  args: ["true@W || false@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-6fd86d1cab37"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@W :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-1cedca67fc81"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-e00df7c60669"
  op: "run"
  args: ["(if true@W :: Bool@? then false@X else false@X) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-7a6933e7ded9"
  op: "run"
  args: ["true@W || false@X"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-6b21fa26a0e3"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-aa7e31891dac"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-20bbcbb163c9"
  op: "run"
  args: ["(if true@W :: Bool@? then false@Y else false@Y) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-50061d298005"
  op: "run"
  args: ["true@W || false@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-6f17d76c9f81"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@Y :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-20e5527caf00"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-71e4edd3790d"
  op: "run"
  args: ["(if true@W :: Bool@? then false@Z else false@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-833c7be90914"
  op: "run"
  args: ["true@W || false@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-328c7fb6bcab"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-c90c5a0c1013"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-133c7b7a9aa1"
  op: "run"
  args: ["(if true@X :: Bool@? then false@W else false@W) :: Bool@W"]
  result: {type: "Bool@W", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-2433c1423c5f"
  op: "run"
  args: ["true@X || false@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-f21ad262fd67"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@W :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-5d13c775a339"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-cad1472b15f9"
  op: "run"
  args: ["(if true@X :: Bool@? then false@X else false@X) :: Bool@X"]
  result: {type: "Bool@X", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-74a0174a50f5"
  op: "run"
  args: ["true@X || false@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-91a1aad64e5e"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-c48cbdacae7b"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-85a02c4dbfad"
  op: "run"
  args: ["(if true@X :: Bool@? then false@Y else false@Y) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-4c3e1835c1ab"
  op: "run"
  args: ["true@X || false@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-53382ae984ab"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@Y :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-b8997ef1c243"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-894353eb0ffe"
  op: "run"
  args: ["(if true@X :: Bool@? then false@Z else false@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-943fa536964b"
  op: "run"
  args: ["true@X || false@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-9404a284b035"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-21a081a2e6ca"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-b253e28edaac"
  op: "run"
  args: ["(if true@Y :: Bool@? then false@W else false@W) :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-d4a861be0b51"
  op: "run"
  args: ["true@Y || false@W"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-08e2bff48bee"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@W :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-6ff52f63d017"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-b551bca716b5"
  op: "run"
  args: ["(if true@Y :: Bool@? then false@X else false@X) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-675dbeb89892"
  op: "run"
  args: ["true@Y || false@X"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-19e78aeb3ee6"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-beeae4ffab49"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-8b60b126adb6"
  op: "run"
  args: ["(if true@Y :: Bool@? then false@Y else false@Y) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-53e18b780384"
  op: "run"
  args: ["true@Y || false@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-77d49ccc0dfc"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@Y :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-7dc984ef29df"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-17b642e4132b"
  op: "run"
  args: ["(if true@Y :: Bool@? then false@Z else false@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-3eed846f6193"
  op: "run"
  args: ["true@Y || false@Z"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-610c63a1e2be"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-40e9c1e2261b"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-7333453fff94"
  op: "run"
  args: ["(if true@Z :: Bool@? then false@W else false@W) :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-bd770f232373"
  op: "run"
  args: ["true@Z || false@W"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-1a8419513e80"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@W :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-ee81f7325b02"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-4217e1999c82"
  op: "run"
  args: ["(if true@Z :: Bool@? then false@X else false@X) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-e8b895606e12"
  op: "run"
  args: ["true@Z || false@X"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-d3f93552e754"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-2580fa0f44c3"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-22da26ef5972"
  op: "run"
  args: ["(if true@Z :: Bool@? then false@Y else false@Y) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-b5ffb08d9a91"
  op: "run"
  args: ["true@Z || false@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-f2a60d6ae028"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@Y :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-9f39dc088232"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-c59517a19ff4"
  op: "run"
  args: ["(if true@Z :: Bool@? then false@Z else false@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-cc12eb1ef514"
  op: "run"
  args: ["true@Z || false@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-8b5ea8207823"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
