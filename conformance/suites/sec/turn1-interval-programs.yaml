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
cases:
- id: "run-b273a5d58b01"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-dad29e50fb6a"
  op: "run"
  args: ["(if true@W :: Bool@? then false@W else false@W) :: Bool@W"]
  result: {type: "Bool@W", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-79a7815f5f0b"
  op: "run"
  args: ["true@W || false@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-b84e38fe9020"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@W :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-18f946123ac6"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-0670c883b628"
  op: "run"
  args: ["(if true@W :: Bool@? then false@X else false@X) :: Bool@X"]
  result: {type: "Bool@X", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-4287ae6c0190"
  op: "run"
  args: ["true@W || false@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-c3aad2f7acdf"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-a15ee6aec465"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-62b002258761"
  op: "run"
  args: ["(if true@W :: Bool@? then false@Y else false@Y) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-79560bc6030a"
  op: "run"
  args: ["true@W || false@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-b1a267a2e80e"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@Y :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-0e391372fbc6"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-6429eb925084"
  op: "run"
  args: ["(if true@W :: Bool@? then false@Z else false@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-ae5c7ac87d07"
  op: "run"
  args: ["true@W || false@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-965c595669b3"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-4f3dac745134"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-9ad6545b08ac"
  op: "run"
  args: ["(if true@X :: Bool@? then false@W else false@W) :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-c426994aa9dd"
  op: "run"
  args: ["true@X || false@W"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-55b4bec76d0f"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@W :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-65834ce7e4b5"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-2009b20a0e0b"
  op: "run"
  args: ["(if true@X :: Bool@? then false@X else false@X) :: Bool@X"]
  result: {type: "Bool@X", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-f292b602d44a"
  op: "run"
  args: ["true@X || false@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-8472be6f7975"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-55f0b9b9f5ee"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-79ed6b7536ca"
  op: "run"
  args: ["(if true@X :: Bool@? then false@Y else false@Y) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-048253d5e2b9"
  op: "run"
  args: ["true@X || false@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-df9036f4f023"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@Y :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-669f0711c87f"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-622b8e4b5787"
  op: "run"
  args: ["(if true@X :: Bool@? then false@Z else false@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-97ca85eadb4b"
  op: "run"
  args: ["true@X || false@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-b8dd4f0681d4"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-3a63cb6a352f"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-3f19f8bfe169"
  op: "run"
  args: ["(if true@Y :: Bool@? then false@W else false@W) :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-c31b282ade32"
  op: "run"
  args: ["true@Y || false@W"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-3081a8669aac"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@W :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-ea55cdc72f1b"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-0555659d3481"
  op: "run"
  args: ["(if true@Y :: Bool@? then false@X else false@X) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-71e4c00661fa"
  op: "run"
  args: ["true@Y || false@X"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-b81fe6130dcd"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-7c143e0baf22"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-72f343fdfa9c"
  op: "run"
  args: ["(if true@Y :: Bool@? then false@Y else false@Y) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-dd3c08a2af29"
  op: "run"
  args: ["true@Y || false@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-8f700df31490"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@Y :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-bc126b39f3fb"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-77fb042de811"
  op: "run"
  args: ["(if true@Y :: Bool@? then false@Z else false@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-9285681dc409"
  op: "run"
  args: ["true@Y || false@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-ce3448a83fe2"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-8163846d0c29"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-1e33d2263b72"
  op: "run"
  args: ["(if true@Z :: Bool@? then false@W else false@W) :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-17e77a953a12"
  op: "run"
  args: ["true@Z || false@W"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-ff68ffff72aa"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@W :: Bool@W"]
  result: {type: "Bool@W", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-a668619ada63"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-250c4321f751"
  op: "run"
  args: ["(if true@Z :: Bool@? then false@X else false@X) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-17121fabaac4"
  op: "run"
  args: ["true@Z || false@X"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-4edab1ced923"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-88d60e08d9cf"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-8c61028c64db"
  op: "run"
  args: ["(if true@Z :: Bool@? then false@Y else false@Y) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-3b00478f5dc2"
  op: "run"
  args: ["true@Z || false@Y"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-df38e1d8dfe1"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@Y :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-86246b4ccc30"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-87975e77cdbe"
  op: "run"
  args: ["(if true@Z :: Bool@? then false@Z else false@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-d94197369c4d"
  op: "run"
  args: ["true@Z || false@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-133b69091322"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
