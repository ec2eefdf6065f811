format: 1
lattice:
  name: "turn2"
  labels: ["W", "X", "Y", "Z"]
  covers:
    - ["X", "W"]
    - ["Y", "W"]
    - ["Z", "X"]
    - ["Z", "Y"]
abstraction: "flat"
semantics: "interval"
cases:
- id: "run-6650909179f8"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-94ff476956c9"
  op: "run"
  args: ["(if true@W :: Bool@? then false@W else false@W) :: Bool@W"]
  result: {type: "Bool@W", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-6e5c6d3a8059"
  op: "run"
  args: ["true@W || false@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-04ea25f55d73"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@W :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-fe31f24ab067"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-48f36c640299"
  op: "run"
  args: ["(if true@W :: Bool@? then false@X else false@X) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-fbed3fad32ae"
  op: "run"
  args: ["true@W || false@X"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-e42d28d21b36"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-91ee3a37b8ae"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-84af39a5decd"
  op: "run"
  args: ["(if true@W :: Bool@? then false@Y else false@Y) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-e52f89170403"
  op: "run"
  args: ["true@W || false@Y"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-4729eea5fa86"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@Y :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-9ae382104ec7"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-21ba7ee676c0"
  op: "run"
  args: ["(if true@W :: Bool@? then false@Z else false@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-142fecea9794"
  op: "run"
  args: ["true@W || false@Z"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-f9d04edfaa08"
  op: "run"
  args: ["true@W :: Bool@? :: Bool@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-f10725cbffbe"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-136c2e41b05a"
  op: "run"
  args: ["(if true@X :: Bool@? then false@W else false@W) :: Bool@W"]
  result: {type: "Bool@W", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-6a90a7fa939a"
  op: "run"
  args: ["true@X || false@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-63dc1fc6dbd7"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@W :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-3badbaee3795"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-cfd38f5566bc"
  op: "run"
  args: ["(if true@X :: Bool@? then false@X else false@X) :: Bool@X"]
  result: {type: "Bool@X", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-2c1d5c715e2d"
  op: "run"
  args: ["true@X || false@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-8b5354bf350a"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-c9eaab9c25b9"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-6a5c7d7c37c5"
  op: "run"
  args: ["(if true@X :: Bool@? then false@Y else false@Y) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-94a8e07c205a"
  op: "run"
  args: ["true@X || false@Y"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-5d43a4a352ef"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@Y :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-3cbfacafb03d"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-89b0a375af21"
  op: "run"
  args: ["(if true@X :: Bool@? then false@Z else false@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-060a87e12616"
  op: "run"
  args: ["true@X || false@Z"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-38c2e5587e12"
  op: "run"
  args: ["true@X :: Bool@? :: Bool@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-f8381019e02d"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-e7e33ddd8845"
  op: "run"
  args: ["(if true@Y :: Bool@? then false@W else false@W) :: Bool@W"]
  result: {type: "Bool@W", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-5a697536d456"
  op: "run"
  args: ["true@Y || false@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-a216b7827ea3"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@W :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-ebe69e8c5bb3"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-2cf3ef248c27"
  op: "run"
  args: ["(if true@Y :: Bool@? then false@X else false@X) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-65dbcae9d936"
  op: "run"
  args: ["true@Y || false@X"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-4032736573df"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-e87c66930127"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-f3a4dff8281e"
  op: "run"
  args: ["(if true@Y :: Bool@? then false@Y else false@Y) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-ac1316a7cf8b"
  op: "run"
  args: ["true@Y || false@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-f21797db6626"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@Y :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-469e210a2af7"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-2bd68a77f4e6"
  op: "run"
  args: ["(if true@Y :: Bool@? then false@Z else false@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-8015ea187f1a"
  op: "run"
  args: ["true@Y || false@Z"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-0ed762a38cb8"
  op: "run"
  args: ["true@Y :: Bool@? :: Bool@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["repeated", "Sb", "Sasc", "Rgerr"]
- id: "run-ae507818ebcb"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-58e9d38ebcd5"
  op: "run"
  args: ["(if true@Z :: Bool@? then false@W else false@W) :: Bool@W"]
  result: {type: "Bool@W", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-11dfabf09c3c"
  op: "run"
  args: ["true@Z || false@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-b2a6b98df913"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@W :: Bool@W"]
  result: {type: "Bool@W", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-e3c0368b9d60"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-ccbe3badfa44"
  op: "run"
  args: ["(if true@Z :: Bool@? then false@X else false@X) :: Bool@X"]
  result: {type: "Bool@X", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-abd7d412869d"
  op: "run"
  args: ["true@Z || false@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-e94f62a6d826"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-4a466ebe4305"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-416140a38768"
  op: "run"
  args: ["(if true@Z :: Bool@? then false@Y else false@Y) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-13392b8f45d5"
  op: "run"
  args: ["true@Z || false@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-e6a89012133e"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@Y :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-e93ce8cba82a"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
- id: "run-c9f40842cf1e"
  op: "run"
  args: ["(if true@Z :: Bool@? then false@Z else false@Z) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["repeated", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-f6e7d85ea18f"
  op: "run"
  args: ["true@Z || false@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sop", "Rop"]
- id: "run-d7297bc6b6b6"
  op: "run"
  args: ["true@Z :: Bool@? :: Bool@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["repeated", "Sb", "Sasc", "Rg"]
