format: 1
lattice:
  name: "turn1"
  labels: ["W", "X", "Y", "Z"]
  covers:
    - ["W", "X"]
    - ["X", "Y"]
    - ["Y", "Z"]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "run-3675f0abcbd2"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-5af142804102"
  op: "run"
  args: ["(if true@W :: Bool@? then false@W else false@W) :: Bool@W"]
  result: {type: "Bool@W", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-82f5b2d31ac0"
  op: "run"
  args: ["true@W || false@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-d465c0e12698"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@W :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-54c08976d9a4"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-403bb8a341d5"
  op: "run"
  args: ["(if true@W :: Bool@? then false@X else false@X) :: Bool@X"]
  result: {type: "Bool@X", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-82a36d35224f"
  op: "run"
  args: ["true@W || false@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-7620a84bb3f8"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-1d43eb21cce7"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-282a50ed58de"
  op: "run"
  args: ["(if true@W :: Bool@? then false@Y else false@Y) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-a64da7cc3a89"
  op: "run"
  args: ["true@W || false@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-121d72b29c27"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@Y :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-da2815043e0f"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-0940d1cea335"
  op: "run"
  args: ["(if true@W :: Bool@? then false@Z else false@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-253238e3de45"
  op: "run"
  args: ["true@W || false@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-9e2d6cc62fbc"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-85b1c054be05"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-25307e1ce4c5"
  op: "run"
  args: ["(if true@X :: Bool@? then false@W else false@W) :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-b542a5854d52"
  op: "run"
  args: ["true@X || false@W"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-aa963498964f"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@W :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-53267ba5fc10"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-48f5406e1f9a"
  op: "run"
  args: ["(if true@X :: Bool@? then false@X else false@X) :: Bool@X"]
  result: {type: "Bool@X", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-ed616971103c"
  op: "run"
  args: ["true@X || false@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-70b7750d9e4e"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-52b47e58ffaf"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-a42321ebcc61"
  op: "run"
  args: ["(if true@X :: Bool@? then false@Y else false@Y) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-24106088144f"
  op: "run"
  args: ["true@X || false@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-53489eff99fc"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@Y :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-f210e677e664"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-038d527fe056"
  op: "run"
  args: ["(if true@X :: Bool@? then false@Z else false@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-f97cfc78eff7"
  op: "run"
  args: ["true@X || false@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-f3c0f8e50ecd"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-4fc90edff109"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-a509716ed492"
  op: "run"
  args: ["(if true@Y :: Bool@? then false@W else false@W) :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-3b358f40884b"
  op: "run"
  args: ["true@Y || false@W"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-55ce930c0178"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@W :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-b449861e17ff"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-e13dd3a5c863"
  op: "run"
  args: ["(if true@Y :: Bool@? then false@X else false@X) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-d24fffb99433"
  op: "run"
  args: ["true@Y || false@X"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-3d70de2ee253"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-91ff48d31a99"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-f560489c435f"
  op: "run"
  args: ["(if true@Y :: Bool@? then false@Y else false@Y) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-561cc5b9a940"
  op: "run"
  args: ["true@Y || false@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-0bcfad91c831"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@Y :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-fdbd06bcdf3e"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-7a35f2c0bd1d"
  op: "run"
  args: ["(if true@Y :: Bool@? then false@Z else false@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-774e0b58431d"
  op: "run"
  args: ["true@Y || false@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-29fbeaf29c57"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-50e1316dd794"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-6d767ae0e611"
  op: "run"
  args: ["(if true@Z :: Bool@? then false@W else false@W) :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-499c2753a726"
  op: "run"
  args: ["true@Z || false@W"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-6405465d7455"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@W :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-25966af8d98d"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-a77a1b670ebc"
  op: "run"
  args: ["(if true@Z :: Bool@? then false@X else false@X) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-577703f15c2c"
  op: "run"
  args: ["true@Z || false@X"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-2abafe20b3ec"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-a3a33bd3de9c"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-5dc3f0f275c8"
  op: "run"
  args: ["(if true@Z :: Bool@? then false@Y else false@Y) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-6588904865ba"
  op: "run"
  args: ["true@Z || false@Y"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-3816ba4962be"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@Y :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-9398af6e540d"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-517aec7a03b2"
  op: "run"
  args: ["(if true@Z :: Bool@? then false@Z else false@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-b80a746b6977"
  op: "run"
  args: ["true@Z || false@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-8cc92811cb4f"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
