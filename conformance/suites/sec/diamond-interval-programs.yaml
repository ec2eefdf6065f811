format: 1
lattice:
  name: "diamond"
  labels: ["L", "A", "B", "H"]
  covers:
    - ["L", "A"]
    - ["L", "B"]
    - ["A", "H"]
    - ["B", "H"]
abstraction: "flat"
semantics: "interval"
cases:
- id: "run-194617469cb4"
  op: "run"
  args: ["true@L :: Bool@A :: Bool@? :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Rg", "Rgerr"]
- id: "run-47c678f59088"
  op: "run"
  args: ["true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@? :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Rgerr"]
- id: "run-12bc90c96a71"
  op: "run"
  args: ["(if true@B :: Bool@? then true@L else false@L) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-ffa5a64bcb2f"
  op: "run"
  args: ["(if true@B :: Bool@? then true@H :: Bool@? :: Bool@L else false@L) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rgerr"]
- id: "run-216fd8f741cb"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else true@L) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-87e5294c3268"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else true@H :: Bool@? :: Bool@L) :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-d899391f79f1"
  op: "run"
  args: ["((fun@A (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2e47d8279321"
  op: "run"
  args: ["((fun@B (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@?) true@L :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-7ff21d3ad184"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-a4a70900959a"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L (u : Bool@?) => u) true@L :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-5a4d215fcfef"
  op: "run"
  args: ["((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) true@L :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f54d32e6fd56"
  op: "run"
  args: ["((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) (true@H :: Bool@? :: Bool@L) :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rgerr"]
- id: "run-c484ee7b4763"
  op: "run"
  args: ["((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ad734b3e4852"
  op: "run"
  args: ["((fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-3fbc21cb5770"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4db924706f69"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rgerr"]
- id: "run-782c44d73893"
  op: "run"
  args: ["true@L && (true@B :: Bool@?) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-effdf619b0eb"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-00895a5227e8"
  op: "run"
  args: ["(true@A :: Bool@?) || true@L :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-7f51507b968a"
  op: "run"
  args: ["(true@A :: Bool@?) || (true@H :: Bool@? :: Bool@L) :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rgerr"]
- id: "run-d08ba52f55fe"
  op: "run"
  args: ["(if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-5fff84a17520"
  op: "run"
  args: ["(if true@H :: Bool@? :: Bool@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rgerr"]
- id: "run-d54a5205b5a8"
  op: "run"
  args: ["(let y = true@L in y && (true@B :: Bool@?)) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-cdaf2929419d"
  op: "run"
  args: ["(let y = true@H :: Bool@? :: Bool@L in y && (true@B :: Bool@?)) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rgerr"]
- id: "run-be707ccac202"
  op: "run"
  args: ["(let y = true@L in true@A :: Bool@?) :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-32fb9293ee81"
  op: "run"
  args: ["(let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@?) :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rgerr"]
- id: "run-afdee76a3ef2"
  op: "run"
  args: ["(if true@A :: Bool@? then true@L :: Bool@B :: Bool@? else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-74ec2df0aec5"
  op: "run"
  args: ["(if true@A :: Bool@? then true@L :: Bool@B :: Bool@? else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-77c530e21395"
  op: "run"
  args: ["if true@A :: Bool@? then true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@? else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rgerr"]
- id: "run-c1e235306758"
  op: "run"
  args: ["(if true@A :: Bool@? then if true@B :: Bool@? then true@L else false@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-9ff79c39d188"
  op: "run"
  args: ["(if true@A :: Bool@? then if true@B :: Bool@? then true@L else false@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-81428b124d07"
  op: "run"
  args: ["if true@B :: Bool@? then if true@A :: Bool@? then true@H :: Bool@? :: Bool@L else false@L else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rgerr"]
- id: "run-be770fb0400d"
  op: "run"
  args: ["(if true@A :: Bool@? then if false@B :: Bool@? then false@L else true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rif-false", "Rprot", "Rgerr"]
- id: "run-ec78b283b2fa"
  op: "run"
  args: ["(if true@A :: Bool@? then if false@B :: Bool@? then false@L else true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rif-false", "Rprot", "Rgerr"]
- id: "run-a29789b7bbbf"
  op: "run"
  args: ["(if true@A :: Bool@? then if false@B :: Bool@? then false@L else true@L else false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rif-false", "Rprot"]
- id: "run-e63a2b010783"
  op: "run"
  args: ["if true@B :: Bool@? then if false@A :: Bool@? then false@L else true@H :: Bool@? :: Bool@L else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rif-false", "Rgerr"]
- id: "run-63022181cde3"
  op: "run"
  args: ["(if true@A :: Bool@? then ((fun@B (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-9314954df09e"
  op: "run"
  args: ["(if true@A :: Bool@? then ((fun@B (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-f9690824ba0b"
  op: "run"
  args: ["if true@B :: Bool@? then ((fun@A (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@?) true@L else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rgerr"]
- id: "run-7f17f86ebb7d"
  op: "run"
  args: ["(if true@A :: Bool@? then (if true@B :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-dc0a0bf4002b"
  op: "run"
  args: ["(if true@A :: Bool@? then (if true@B :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-6e08140bedcd"
  op: "run"
  args: ["if true@B :: Bool@? then (if true@A :: Bool@? then fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L (u : Bool@?) => u) true@L else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-0eb11b0d23df"
  op: "run"
  args: ["(if true@A :: Bool@? then ((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-eede4f85e34c"
  op: "run"
  args: ["(if true@A :: Bool@? then ((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-941524e27c48"
  op: "run"
  args: ["(if true@A :: Bool@? then ((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) true@L else false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-93c45393476e"
  op: "run"
  args: ["if true@A :: Bool@? then ((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (true@H :: Bool@? :: Bool@L) else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rgerr"]
- id: "run-54cc2a4e2080"
  op: "run"
  args: ["(if true@B :: Bool@? then ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-c305952c35e4"
  op: "run"
  args: ["(if true@B :: Bool@? then ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-eb6505ad0909"
  op: "run"
  args: ["if true@B :: Bool@? then ((fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rgerr"]
- id: "run-69908251a1bf"
  op: "run"
  args: ["(if true@B :: Bool@? then (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => true@L) else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-8e62d5c86479"
  op: "run"
  args: ["(if true@B :: Bool@? then (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => true@L) else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-69762aecb501"
  op: "run"
  args: ["if true@B :: Bool@? then (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => true@H :: Bool@? :: Bool@L) else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-true", "Rapp", "Rgerr"]
- id: "run-4b830661150f"
  op: "run"
  args: ["(if true@A :: Bool@? then true@L && (true@B :: Bool@?) else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-true", "Rop", "Rprot", "Rgerr"]
- id: "run-38b2babbc940"
  op: "run"
  args: ["(if true@A :: Bool@? then true@L && (true@B :: Bool@?) else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-true", "Rop", "Rprot", "Rgerr"]
- id: "run-f557c01c9a15"
  op: "run"
  args: ["(if true@A :: Bool@? then true@L && (true@B :: Bool@?) else false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-true", "Rop", "Rprot"]
- id: "run-8a51ce9719e4"
  op: "run"
  args: ["if true@B :: Bool@? then (true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?) else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-true", "Rgerr"]
- id: "run-05a8cea46323"
  op: "run"
  args: ["(if true@B :: Bool@? then (true@A :: Bool@?) || true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-true", "Rop", "Rprot", "Rgerr"]
- id: "run-fdaf5d6385de"
  op: "run"
  args: ["(if true@B :: Bool@? then (true@A :: Bool@?) || true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-true", "Rop", "Rprot", "Rgerr"]
- id: "run-7bf89de66111"
  op: "run"
  args: ["if true@A :: Bool@? then (true@B :: Bool@?) || (true@H :: Bool@? :: Bool@L) else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-true", "Rgerr"]
- id: "run-a8f8b3cc189d"
  op: "run"
  args: ["(if true@B :: Bool@? then if true@L then true@A :: Bool@? else false@A :: Bool@? else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-5f1d4ca8c704"
  op: "run"
  args: ["(if true@B :: Bool@? then if true@L then true@A :: Bool@? else false@A :: Bool@? else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-5b3eb46f6650"
  op: "run"
  args: ["if true@B :: Bool@? then if true@H :: Bool@? :: Bool@L then true@A :: Bool@? else false@A :: Bool@? else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rgerr"]
- id: "run-123ea11c6d68"
  op: "run"
  args: ["(if true@B :: Bool@? then let y = true@L in y && (true@A :: Bool@?) else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sif", "Rg", "Rif-true", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-52beff0246e6"
  op: "run"
  args: ["(if true@B :: Bool@? then let y = true@L in y && (true@A :: Bool@?) else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sif", "Rg", "Rif-true", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-3f3b3dd8b2c3"
  op: "run"
  args: ["(if true@B :: Bool@? then let y = true@L in y && (true@A :: Bool@?) else false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sif", "Rg", "Rif-true", "Rapp", "Rop", "Rprot"]
- id: "run-ce0862ad809e"
  op: "run"
  args: ["if true@B :: Bool@? then let y = true@H :: Bool@? :: Bool@L in y && (true@A :: Bool@?) else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sif", "Rg", "Rif-true", "Rgerr"]
- id: "run-ace45b44949b"
  op: "run"
  args: ["(if true@B :: Bool@? then let y = true@L in true@A :: Bool@? else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-2f5942068c8c"
  op: "run"
  args: ["(if true@B :: Bool@? then let y = true@L in true@A :: Bool@? else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-5e2fd36a7848"
  op: "run"
  args: ["if true@B :: Bool@? then let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@? else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rg", "Rif-true", "Rgerr"]
- id: "run-0514f8fbd93a"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else true@L :: Bool@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-5847f51e8293"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else true@L :: Bool@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-244b2c4a6b4a"
  op: "run"
  args: ["if false@A :: Bool@? then false@L else true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-951a1d9ead4a"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else if true@B :: Bool@? then true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rif-true", "Rprot", "Rgerr"]
- id: "run-971dc12e05ff"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else if true@B :: Bool@? then true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rif-true", "Rprot", "Rgerr"]
- id: "run-93f7aa1b680b"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else if true@B :: Bool@? then true@L else false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rif-true", "Rprot"]
- id: "run-4981a25dd728"
  op: "run"
  args: ["if false@A :: Bool@? then false@L else if true@B :: Bool@? then true@H :: Bool@? :: Bool@L else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rif-true", "Rgerr"]
- id: "run-cf364e005fe0"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else if false@B :: Bool@? then false@L else true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-fcf80e85b150"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else if false@B :: Bool@? then false@L else true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-9c77b636a90c"
  op: "run"
  args: ["if false@B :: Bool@? then false@L else if false@A :: Bool@? then false@L else true@H :: Bool@? :: Bool@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-99f0fe40d860"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else ((fun@B (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-9d70e2440509"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else ((fun@B (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-dbfa66660194"
  op: "run"
  args: ["if false@A :: Bool@? then false@L else ((fun@B (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rgerr"]
- id: "run-d7b2b8598f37"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else (if true@A :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-false", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-5a85f96b9181"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else (if true@A :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-false", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-ae00dbb50b35"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else (if true@A :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-false", "Rif-true", "Rprot", "Rapp"]
- id: "run-6e0d365e9e1c"
  op: "run"
  args: ["if false@A :: Bool@? then false@L else (if true@B :: Bool@? then fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-false", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-1347b4a022b8"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-12dac5a5969c"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-859295a73459"
  op: "run"
  args: ["if false@A :: Bool@? then false@L else ((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-eeca6bc49785"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-c1f9bcd15cf6"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-58ad40410992"
  op: "run"
  args: ["if false@A :: Bool@? then false@L else ((fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rgerr"]
- id: "run-97ed9a933a74"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => true@L)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-a9a66986527e"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => true@L)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-71b730fd45fe"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => true@L)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-6a45c8fd49ff"
  op: "run"
  args: ["if false@B :: Bool@? then false@L else (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-false", "Rapp", "Rgerr"]
- id: "run-c2427d896f26"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else true@L && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-false", "Rop", "Rprot", "Rgerr"]
- id: "run-56d5b890f1aa"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else true@L && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-false", "Rop", "Rprot", "Rgerr"]
- id: "run-6a8b287fbba5"
  op: "run"
  args: ["if false@A :: Bool@? then false@L else (true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-36793e9f1edb"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else (true@B :: Bool@?) || true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-false", "Rop", "Rprot", "Rgerr"]
- id: "run-b96fd0f3846b"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else (true@B :: Bool@?) || true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-false", "Rop", "Rprot", "Rgerr"]
- id: "run-2632cebf74b6"
  op: "run"
  args: ["if false@B :: Bool@? then false@L else (true@A :: Bool@?) || (true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-6b0ec45f1391"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rif-true", "Rprot", "Rgerr"]
- id: "run-513153f1623b"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rif-true", "Rprot", "Rgerr"]
- id: "run-1e734de03b43"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rif-true", "Rprot"]
- id: "run-7991337d7acf"
  op: "run"
  args: ["if false@A :: Bool@? then false@L else if true@H :: Bool@? :: Bool@L then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-b0e2e353ec38"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else let y = true@L in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sif", "Rg", "Rif-false", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-7cc357c868b5"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else let y = true@L in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sif", "Rg", "Rif-false", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-e2055dff94e0"
  op: "run"
  args: ["if false@A :: Bool@? then false@L else let y = true@H :: Bool@? :: Bool@L in y && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-8951710870b6"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else let y = true@L in true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-a04ff16e77ac"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else let y = true@L in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-7acb912cd2f3"
  op: "run"
  args: ["if false@B :: Bool@? then false@L else let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-ab7065b5062d"
  op: "run"
  args: ["((fun@B (u : Bool@?) => true@L :: Bool@A :: Bool@?) :: Bool@? ->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-31c66c863596"
  op: "run"
  args: ["((fun@B (u : Bool@?) => true@L :: Bool@A :: Bool@?) :: Bool@? ->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-69d34a1d3d77"
  op: "run"
  args: ["((fun@B (u : Bool@?) => true@L :: Bool@A :: Bool@?) :: Bool@? ->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-0d69b0a6b559"
  op: "run"
  args: ["((fun@B (u : Bool@?) => true@H :: Bool@? :: Bool@L :: Bool@A :: Bool@?) :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-a6367f9f3aac"
  op: "run"
  args: ["((fun@A (u : Bool@?) => if true@B :: Bool@? then true@L else false@L) :: Bool@? ->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-6455c21a0927"
  op: "run"
  args: ["((fun@A (u : Bool@?) => if true@B :: Bool@? then true@L else false@L) :: Bool@? ->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-1e171fbb306f"
  op: "run"
  args: ["((fun@B (u : Bool@?) => if true@A :: Bool@? then true@H :: Bool@? :: Bool@L else false@L) :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rgerr"]
- id: "run-e7d83b6ce584"
  op: "run"
  args: ["((fun@A (u : Bool@?) => if false@B :: Bool@? then false@L else true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-4abebdec863c"
  op: "run"
  args: ["((fun@A (u : Bool@?) => if false@B :: Bool@? then false@L else true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-8c0a71535bb6"
  op: "run"
  args: ["((fun@B (u : Bool@?) => if false@A :: Bool@? then false@L else true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-false", "Rgerr"]
- id: "run-ce2d1ab58f36"
  op: "run"
  args: ["((fun@A (u : Bool@?) => ((fun@B (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6697d5fb2a7c"
  op: "run"
  args: ["((fun@A (u : Bool@?) => ((fun@B (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9a63c95ecb99"
  op: "run"
  args: ["((fun@A (u : Bool@?) => ((fun@B (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-57c03464364c"
  op: "run"
  args: ["((fun@B (u : Bool@?) => ((fun@A (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-b29dd4c999b9"
  op: "run"
  args: ["((fun@A (u : Bool@?) => (if true@B :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-424fec8c4a04"
  op: "run"
  args: ["((fun@A (u : Bool@?) => (if true@B :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-0a775c46ac63"
  op: "run"
  args: ["((fun@B (u : Bool@?) => (if true@A :: Bool@? then fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L (u : Bool@?) => u) true@L) :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-29431ce28c57"
  op: "run"
  args: ["((fun@A (u : Bool@?) => ((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2bae08c87c15"
  op: "run"
  args: ["((fun@A (u : Bool@?) => ((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9b6d8ea272d1"
  op: "run"
  args: ["((fun@B (u : Bool@?) => ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) (true@H :: Bool@? :: Bool@L)) :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-3512ba86f660"
  op: "run"
  args: ["((fun@A (u : Bool@?) => ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7c3b5d90a5e9"
  op: "run"
  args: ["((fun@A (u : Bool@?) => ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8a13cdce5a99"
  op: "run"
  args: ["((fun@A (u : Bool@?) => ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-e37003a29748"
  op: "run"
  args: ["((fun@B (u : Bool@?) => ((fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-a3c47eca7e59"
  op: "run"
  args: ["((fun@A (u : Bool@?) => (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L)) :: Bool@? ->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f7feb47d22b5"
  op: "run"
  args: ["((fun@A (u : Bool@?) => (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L)) :: Bool@? ->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-77da7e32365a"
  op: "run"
  args: ["((fun@B (u : Bool@?) => (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => true@H :: Bool@? :: Bool@L)) :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rgerr"]
- id: "run-698240834a4a"
  op: "run"
  args: ["((fun@B (u : Bool@?) => true@L && (true@A :: Bool@?)) :: Bool@? ->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-fb47b94b19e4"
  op: "run"
  args: ["((fun@B (u : Bool@?) => true@L && (true@A :: Bool@?)) :: Bool@? ->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-6ee03ebd89da"
  op: "run"
  args: ["((fun@B (u : Bool@?) => (true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?)) :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-00b3af268609"
  op: "run"
  args: ["((fun@B (u : Bool@?) => (true@A :: Bool@?) || true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-78f74d88ed56"
  op: "run"
  args: ["((fun@B (u : Bool@?) => (true@A :: Bool@?) || true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-2fd036cc0d33"
  op: "run"
  args: ["((fun@B (u : Bool@?) => (true@A :: Bool@?) || true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-42c21573f411"
  op: "run"
  args: ["((fun@A (u : Bool@?) => (true@B :: Bool@?) || (true@H :: Bool@? :: Bool@L)) :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-8879421a9ba1"
  op: "run"
  args: ["((fun@B (u : Bool@?) => if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@? ->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-ad7fec1c3a5f"
  op: "run"
  args: ["((fun@B (u : Bool@?) => if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@? ->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-12ba6f1b3bb5"
  op: "run"
  args: ["((fun@A (u : Bool@?) => if true@H :: Bool@? :: Bool@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-e7facb76ee52"
  op: "run"
  args: ["((fun@A (u : Bool@?) => let y = true@L in y && (true@B :: Bool@?)) :: Bool@? ->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-cb806d039a24"
  op: "run"
  args: ["((fun@A (u : Bool@?) => let y = true@L in y && (true@B :: Bool@?)) :: Bool@? ->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-3804f5e55838"
  op: "run"
  args: ["((fun@B (u : Bool@?) => let y = true@H :: Bool@? :: Bool@L in y && (true@A :: Bool@?)) :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-a26613507c4a"
  op: "run"
  args: ["((fun@B (u : Bool@?) => let y = true@L in true@A :: Bool@?) :: Bool@? ->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-15dac61422a7"
  op: "run"
  args: ["((fun@B (u : Bool@?) => let y = true@L in true@A :: Bool@?) :: Bool@? ->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-143c1bae2661"
  op: "run"
  args: ["((fun@B (u : Bool@?) => let y = true@L in true@A :: Bool@?) :: Bool@? ->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-70c4726fd456"
  op: "run"
  args: ["((fun@B (u : Bool@?) => let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@?) :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-ce19e85ff955"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => true@L :: Bool@A :: Bool@? else fun@L (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-10fdc9ea9765"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => true@L :: Bool@A :: Bool@? else fun@L (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-40629b5dc85e"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@? else fun@L (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-1f1ea1cf273a"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => if true@A :: Bool@? then true@L else false@L else fun@L (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-1bd9bf42c97f"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => if true@A :: Bool@? then true@L else false@L else fun@L (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-9d0f582f3f4f"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => if true@B :: Bool@? then true@H :: Bool@? :: Bool@L else false@L else fun@L (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-165a67cafac5"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => if false@B :: Bool@? then false@L else true@L else fun@L (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rif-false", "Rgerr"]
- id: "run-ab10b7411f1e"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => if false@B :: Bool@? then false@L else true@L else fun@L (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rif-false", "Rgerr"]
- id: "run-3eaf66c69dbb"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => if false@B :: Bool@? then false@L else true@L else fun@L (u : Bool@?) => u) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rif-false"]
- id: "run-a43d34f38118"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => if false@B :: Bool@? then false@L else true@H :: Bool@? :: Bool@L else fun@L (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rif-false", "Rgerr"]
- id: "run-7acc0712b47a"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => ((fun@B (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L else fun@L (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-ab1477bb16a0"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => ((fun@B (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L else fun@L (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-2b69aa9c71d8"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => ((fun@B (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@?) true@L else fun@L (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-a46dc0fb4a1c"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => (if true@B :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L else fun@L (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-471c7c0aba97"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => (if true@B :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L else fun@L (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-e1aa53a93a27"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => (if true@B :: Bool@? then fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L (u : Bool@?) => u) true@L else fun@L (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-83660e082591"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) true@L else fun@L (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-374956a6d5a8"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) true@L else fun@L (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-7f391bf0a47c"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) true@L else fun@L (u : Bool@?) => u) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-7bc48eed7f27"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => ((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (true@H :: Bool@? :: Bool@L) else fun@L (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-c7d9cb56fb14"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L else fun@L (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-717f9c6c0451"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L else fun@L (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-b156f4e46327"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => ((fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L else fun@L (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-add20a1ba23e"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L) else fun@L (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-317b2d35cbcf"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L) else fun@L (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-f0e7d6c7b569"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => true@H :: Bool@? :: Bool@L) else fun@L (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-a9ca612f3a9e"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => true@L && (true@B :: Bool@?) else fun@L (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-f575373e6685"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => true@L && (true@B :: Bool@?) else fun@L (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-633f954a1c38"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => true@L && (true@B :: Bool@?) else fun@L (u : Bool@?) => u) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rop"]
- id: "run-21c8e741b2c0"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => (true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?) else fun@L (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-6b6907f7f1bc"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => (true@B :: Bool@?) || true@L else fun@L (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-f96b7e4eb148"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => (true@B :: Bool@?) || true@L else fun@L (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-f0a63d217f69"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => (true@A :: Bool@?) || (true@H :: Bool@? :: Bool@L) else fun@L (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-1e89dfa467f9"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@? else fun@L (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-4a5b8f31e39c"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@? else fun@L (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-042c59293328"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => if true@H :: Bool@? :: Bool@L then true@A :: Bool@? else false@A :: Bool@? else fun@L (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-043d729a3299"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => let y = true@L in y && (true@B :: Bool@?) else fun@L (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-0b9f38f5477a"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => let y = true@L in y && (true@B :: Bool@?) else fun@L (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-2816ab11c887"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => let y = true@L in y && (true@B :: Bool@?) else fun@L (u : Bool@?) => u) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rop"]
- id: "run-ff1d4cf3d2f1"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => let y = true@H :: Bool@? :: Bool@L in y && (true@A :: Bool@?) else fun@L (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-426427036132"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => let y = true@L in true@B :: Bool@? else fun@L (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-55f719a29f1f"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => let y = true@L in true@B :: Bool@? else fun@L (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-d051e89f7760"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => let y = true@H :: Bool@? :: Bool@L in true@B :: Bool@? else fun@L (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-536d65f19f19"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (true@L :: Bool@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapperr"]
- id: "run-d3ff50739b9f"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (true@H :: Bool@? :: Bool@L :: Bool@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rgerr"]
- id: "run-28cfd6a8565c"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (if true@A :: Bool@? then true@L else false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapperr"]
- id: "run-180158acfbb0"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (if true@A :: Bool@? then true@H :: Bool@? :: Bool@L else false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rif-true", "Rgerr"]
- id: "run-204f88dc4bc9"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (if false@A :: Bool@? then false@L else true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rif-false", "Rprot", "Rapperr"]
- id: "run-58b952668ec0"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (if false@A :: Bool@? then false@L else true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rif-false", "Rgerr"]
- id: "run-9fd0f2479832"
  op: "run"
  args: ["((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) (((fun@B (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-96360ba2f69d"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (((fun@A (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@?) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-6f460c743ed5"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) ((if true@A :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rapperr"]
- id: "run-de089890158c"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) ((if true@A :: Bool@? then fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L (u : Bool@?) => u) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-0bdbec71a64d"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-3a7cf7c12ebd"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) (true@H :: Bool@? :: Bool@L))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rgerr"]
- id: "run-5465deb2b66b"
  op: "run"
  args: ["((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) (((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-04ca8299bdcb"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (((fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-cd0c7ee966eb"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) ((fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => true@L))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-89f0d9c92ca7"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) ((fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => true@H :: Bool@? :: Bool@L))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-fdccde150c0b"
  op: "run"
  args: ["((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) (true@L && (true@B :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sop", "Sapp", "Rg", "Rop", "Rapperr"]
- id: "run-82377c8a01a1"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) ((true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sop", "Sapp", "Rg", "Rgerr"]
- id: "run-718726c3da13"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) ((true@A :: Bool@?) || true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sop", "Sapp", "Rg", "Rop", "Rapperr"]
- id: "run-67f458b98ee1"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) ((true@A :: Bool@?) || (true@H :: Bool@? :: Bool@L))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sop", "Sapp", "Rg", "Rgerr"]
- id: "run-38cccffd5a96"
  op: "run"
  args: ["((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) (if true@L then true@B :: Bool@? else false@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapperr"]
- id: "run-435e32e7d71c"
  op: "run"
  args: ["((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) (if true@H :: Bool@? :: Bool@L then true@B :: Bool@? else false@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rgerr"]
- id: "run-0204f2ac61c5"
  op: "run"
  args: ["((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) (let y = true@L in y && (true@B :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sop", "Slet", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rapperr"]
- id: "run-81c2198e509b"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (let y = true@H :: Bool@? :: Bool@L in y && (true@A :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sop", "Slet", "Sapp", "Rg", "Rgerr"]
- id: "run-1d08e69319cd"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (let y = true@L in true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-10c03b10760a"
  op: "run"
  args: ["((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) (let y = true@H :: Bool@? :: Bool@L in true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Slet", "Sapp", "Rg", "Rgerr"]
- id: "run-847d811f914e"
  op: "run"
  args: ["((fun@L (u : Bool@?) => true@L :: Bool@B :: Bool@?) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-11f5927d8ed7"
  op: "run"
  args: ["((fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@?) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-8db9eb14d426"
  op: "run"
  args: ["((fun@L (u : Bool@?) => if true@A :: Bool@? then true@L else false@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-63e61f0bf483"
  op: "run"
  args: ["((fun@L (u : Bool@?) => if true@A :: Bool@? then true@H :: Bool@? :: Bool@L else false@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rgerr"]
- id: "run-c61632245421"
  op: "run"
  args: ["((fun@L (u : Bool@?) => if false@B :: Bool@? then false@L else true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-d84865e98ad0"
  op: "run"
  args: ["((fun@L (u : Bool@?) => if false@B :: Bool@? then false@L else true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-false", "Rgerr"]
- id: "run-5f601d046be2"
  op: "run"
  args: ["((fun@L (u : Bool@?) => ((fun@A (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-29c9abf34423"
  op: "run"
  args: ["((fun@L (u : Bool@?) => ((fun@B (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-d010899c7ca6"
  op: "run"
  args: ["((fun@L (u : Bool@?) => (if true@A :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-3214204797e6"
  op: "run"
  args: ["((fun@L (u : Bool@?) => (if true@B :: Bool@? then fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L (u : Bool@?) => u) true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-b1115542f357"
  op: "run"
  args: ["((fun@L (u : Bool@?) => ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9f8019202fb6"
  op: "run"
  args: ["((fun@L (u : Bool@?) => ((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (true@H :: Bool@? :: Bool@L)) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-087ab2e0585f"
  op: "run"
  args: ["((fun@L (u : Bool@?) => ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b3c4d562fabe"
  op: "run"
  args: ["((fun@L (u : Bool@?) => ((fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-a4d05175412c"
  op: "run"
  args: ["((fun@L (u : Bool@?) => (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L)) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-546bc13fde76"
  op: "run"
  args: ["((fun@L (u : Bool@?) => (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@H :: Bool@? :: Bool@L)) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rgerr"]
- id: "run-e129d8573351"
  op: "run"
  args: ["((fun@L (u : Bool@?) => true@L && (true@A :: Bool@?)) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rgerr"]
- id: "run-01cd77e8791b"
  op: "run"
  args: ["((fun@L (u : Bool@?) => (true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?)) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-c9a47458ddf7"
  op: "run"
  args: ["((fun@L (u : Bool@?) => (true@B :: Bool@?) || true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rgerr"]
- id: "run-d4ffac8fdd42"
  op: "run"
  args: ["((fun@L (u : Bool@?) => (true@B :: Bool@?) || (true@H :: Bool@? :: Bool@L)) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-f18402d1951c"
  op: "run"
  args: ["((fun@L (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-33259a5b7bb6"
  op: "run"
  args: ["((fun@L (u : Bool@?) => if true@H :: Bool@? :: Bool@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-9f2fa2e2ea85"
  op: "run"
  args: ["((fun@L (u : Bool@?) => let y = true@L in y && (true@B :: Bool@?)) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-bc5907d93c50"
  op: "run"
  args: ["((fun@L (u : Bool@?) => let y = true@H :: Bool@? :: Bool@L in y && (true@A :: Bool@?)) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-ea34c11960d2"
  op: "run"
  args: ["((fun@L (u : Bool@?) => let y = true@L in true@B :: Bool@?) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3662e27295dd"
  op: "run"
  args: ["((fun@L (u : Bool@?) => let y = true@H :: Bool@? :: Bool@L in true@B :: Bool@?) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-af49b25b9e41"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L :: Bool@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-da9475462d24"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L :: Bool@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f3c8a6667e02"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@H :: Bool@? :: Bool@L :: Bool@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rgerr"]
- id: "run-6e2911abbec2"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => if true@A :: Bool@? then true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-29f655b21279"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => if true@A :: Bool@? then true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-8ae23629efe7"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => if true@A :: Bool@? then true@H :: Bool@? :: Bool@L else false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-true", "Rgerr"]
- id: "run-9293ec31004d"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => if false@A :: Bool@? then false@L else true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-4579b1a48c33"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => if false@A :: Bool@? then false@L else true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-c16216e7dd86"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => if false@A :: Bool@? then false@L else true@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-80ffda7d50cd"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => if false@B :: Bool@? then false@L else true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-false", "Rgerr"]
- id: "run-50fc78092252"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => ((fun@B (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-287b4f7e237d"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => ((fun@B (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-2df169fddf99"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => ((fun@B (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@?) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rgerr"]
- id: "run-0dac7538db2c"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => (if true@B :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-7512cd9e6493"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => (if true@B :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-b0818d84a0a6"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => (if true@B :: Bool@? then fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L (u : Bool@?) => u) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-e5316dc29f4d"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-5d8dba5fdf01"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-93748776ac92"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) true@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-2a530a591b63"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) (true@H :: Bool@? :: Bool@L))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rgerr"]
- id: "run-809c327ddf61"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-cffaba755e5d"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d9c88ce8d449"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => ((fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rgerr"]
- id: "run-ecbea6ba6324"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => true@L)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8119c59ec472"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => true@L)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-7b1cdc963333"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => true@H :: Bool@? :: Bool@L))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rgerr"]
- id: "run-d16215490869"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-41fa0df976d8"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-832069aa002c"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L && (true@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-9f862786dc6a"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => (true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rgerr"]
- id: "run-1cb0b4a65231"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => (true@A :: Bool@?) || true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-9941b93ad846"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => (true@A :: Bool@?) || true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-a1837e1a8615"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => (true@A :: Bool@?) || (true@H :: Bool@? :: Bool@L))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rgerr"]
- id: "run-ac2b7e740f90"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-a71d963b51ad"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-bf4b501186fa"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => if true@H :: Bool@? :: Bool@L then true@B :: Bool@? else false@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rgerr"]
- id: "run-8a2f95606884"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => let y = true@L in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-5ba1d5ed8a20"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => let y = true@L in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-0656b8d4314a"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => let y = true@L in y && (true@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-2f1a85ac5cf0"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => let y = true@H :: Bool@? :: Bool@L in y && (true@B :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-fb588bbd63c6"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => let y = true@L in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-5a4e86f273b0"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => let y = true@L in true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ee0e694d4518"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => let y = true@H :: Bool@? :: Bool@L in true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-fd14953018db"
  op: "run"
  args: ["(true@L :: Bool@A :: Bool@?) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-dacbe8ff1919"
  op: "run"
  args: ["(true@L :: Bool@A :: Bool@?) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-87ce4882898c"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@?) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-167dadd228c2"
  op: "run"
  args: ["(if true@A :: Bool@? then true@L else false@L) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-460814754bfd"
  op: "run"
  args: ["(if true@A :: Bool@? then true@L else false@L) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-c056e4f2ad42"
  op: "run"
  args: ["(if true@A :: Bool@? then true@L else false@L) && (true@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop"]
- id: "run-8be28fdb31ad"
  op: "run"
  args: ["(if true@A :: Bool@? then true@H :: Bool@? :: Bool@L else false@L) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rgerr"]
- id: "run-bc5ce707ca39"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else true@L) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-false", "Rprot", "Rop", "Rgerr"]
- id: "run-9398a7c3a194"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else true@L) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-false", "Rprot", "Rop", "Rgerr"]
- id: "run-5ec8aa863e54"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-false", "Rgerr"]
- id: "run-94cfd8c28fb7"
  op: "run"
  args: ["((fun@B (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-856ea13eaa5d"
  op: "run"
  args: ["((fun@B (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-9b161515b2e4"
  op: "run"
  args: ["((fun@B (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@?) true@L && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rgerr"]
- id: "run-4fe7cea66469"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-dd284e508539"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-57aa8ae069c4"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rop"]
- id: "run-67d55d91505b"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L (u : Bool@?) => u) true@L && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-0c0120aec144"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) true@L && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-a59942053806"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) true@L && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-46305258fe0b"
  op: "run"
  args: ["((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) (true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rgerr"]
- id: "run-e26348520883"
  op: "run"
  args: ["((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-80e37dd37409"
  op: "run"
  args: ["((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-a903c056794d"
  op: "run"
  args: ["((fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rgerr"]
- id: "run-ec4825bdf1eb"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-af30b43ec947"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-20a71e24e4c4"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L) && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-262339b42968"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rgerr"]
- id: "run-dc020e6512c8"
  op: "run"
  args: ["true@L && (true@B :: Bool@?) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-0d7618866e8e"
  op: "run"
  args: ["true@L && (true@B :: Bool@?) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-eb5397519552"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-1a02885dddf7"
  op: "run"
  args: ["((true@A :: Bool@?) || true@L) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-c6a26dd3560f"
  op: "run"
  args: ["((true@A :: Bool@?) || true@L) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-a7c26e41bc43"
  op: "run"
  args: ["((true@A :: Bool@?) || (true@H :: Bool@? :: Bool@L)) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rgerr"]
- id: "run-5a008fdc28c2"
  op: "run"
  args: ["(if true@L then true@A :: Bool@? else false@A :: Bool@?) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-6b033449c063"
  op: "run"
  args: ["(if true@L then true@A :: Bool@? else false@A :: Bool@?) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-5b5f174678a3"
  op: "run"
  args: ["(if true@L then true@A :: Bool@? else false@A :: Bool@?) && (true@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rg", "Rprot", "Rop"]
- id: "run-60f4895b3b6d"
  op: "run"
  args: ["(if true@H :: Bool@? :: Bool@L then true@A :: Bool@? else false@A :: Bool@?) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rgerr"]
- id: "run-9c5f592dab8d"
  op: "run"
  args: ["(let y = true@L in y && (true@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-2fc6ed5536a3"
  op: "run"
  args: ["(let y = true@L in y && (true@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-2e34b9950328"
  op: "run"
  args: ["(let y = true@H :: Bool@? :: Bool@L in y && (true@A :: Bool@?)) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rgerr"]
- id: "run-edf62d02f562"
  op: "run"
  args: ["(let y = true@L in true@A :: Bool@?) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-5dae00eb42fa"
  op: "run"
  args: ["(let y = true@L in true@A :: Bool@?) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-7fd3d5102c62"
  op: "run"
  args: ["(let y = true@H :: Bool@? :: Bool@L in true@B :: Bool@?) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rgerr"]
- id: "run-387f39f95254"
  op: "run"
  args: ["(true@B :: Bool@?) || (true@L :: Bool@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-d96f11abedca"
  op: "run"
  args: ["(true@B :: Bool@?) || (true@L :: Bool@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-3fa695e1a4af"
  op: "run"
  args: ["(true@B :: Bool@?) || (true@L :: Bool@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-82c5b476b13a"
  op: "run"
  args: ["(true@A :: Bool@?) || (true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rgerr"]
- id: "run-881f54d7c641"
  op: "run"
  args: ["(true@A :: Bool@?) || (if true@B :: Bool@? then true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-340dac713057"
  op: "run"
  args: ["(true@A :: Bool@?) || (if true@B :: Bool@? then true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-8e84d8e4dc20"
  op: "run"
  args: ["(true@A :: Bool@?) || (if true@B :: Bool@? then true@H :: Bool@? :: Bool@L else false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rgerr"]
- id: "run-c4c9f305c169"
  op: "run"
  args: ["(true@B :: Bool@?) || (if false@A :: Bool@? then false@L else true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-false", "Rprot", "Rop", "Rgerr"]
- id: "run-ca7a8807e79c"
  op: "run"
  args: ["(true@B :: Bool@?) || (if false@A :: Bool@? then false@L else true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-false", "Rprot", "Rop", "Rgerr"]
- id: "run-3156cd162c30"
  op: "run"
  args: ["(true@A :: Bool@?) || (if false@B :: Bool@? then false@L else true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-false", "Rgerr"]
- id: "run-596a04e63afe"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@B (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-6a64f2c0224e"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@B (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-c42da29cb9ab"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@B (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-f45a281ff778"
  op: "run"
  args: ["(true@B :: Bool@?) || ((fun@A (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rgerr"]
- id: "run-8c1dc8eb3403"
  op: "run"
  args: ["(true@A :: Bool@?) || (if true@B :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-ca1d550ce15c"
  op: "run"
  args: ["(true@A :: Bool@?) || (if true@B :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-74b9a77d029b"
  op: "run"
  args: ["(true@B :: Bool@?) || (if true@A :: Bool@? then fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-5dc1bc4835c2"
  op: "run"
  args: ["(true@B :: Bool@?) || ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-65fe63495046"
  op: "run"
  args: ["(true@B :: Bool@?) || ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-06f78489c3f6"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Rg", "Rgerr"]
- id: "run-97d94bce1043"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-d2b6df335438"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-68c1f01fff81"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-2aec04dc94cb"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rgerr"]
- id: "run-691f69948a0c"
  op: "run"
  args: ["(true@A :: Bool@?) || (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-a56852c11594"
  op: "run"
  args: ["(true@A :: Bool@?) || (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-c0347d51bc3f"
  op: "run"
  args: ["(true@A :: Bool@?) || (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sop", "Rg", "Rapp", "Rgerr"]
- id: "run-7d891405bf89"
  op: "run"
  args: ["(true@B :: Bool@?) || true@L && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-ceed34baf904"
  op: "run"
  args: ["(true@B :: Bool@?) || true@L && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-f8a3526be846"
  op: "run"
  args: ["(true@B :: Bool@?) || (true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rgerr"]
- id: "run-1c811d831725"
  op: "run"
  args: ["(true@B :: Bool@?) || ((true@A :: Bool@?) || true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-e415b1150be7"
  op: "run"
  args: ["(true@B :: Bool@?) || ((true@A :: Bool@?) || true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-9ecf07a7d359"
  op: "run"
  args: ["(true@B :: Bool@?) || ((true@A :: Bool@?) || true@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-2996ff22b8b6"
  op: "run"
  args: ["(true@B :: Bool@?) || ((true@A :: Bool@?) || (true@H :: Bool@? :: Bool@L))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rgerr"]
- id: "run-8502df5faaea"
  op: "run"
  args: ["(true@B :: Bool@?) || (if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-2e12f222d1de"
  op: "run"
  args: ["(true@B :: Bool@?) || (if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-6d084f8cda51"
  op: "run"
  args: ["(true@B :: Bool@?) || (if true@H :: Bool@? :: Bool@L then true@A :: Bool@? else false@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rgerr"]
- id: "run-814339c0fd84"
  op: "run"
  args: ["(true@B :: Bool@?) || (let y = true@L in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-91f2c5b9feee"
  op: "run"
  args: ["(true@B :: Bool@?) || (let y = true@L in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-b023fcc15355"
  op: "run"
  args: ["(true@A :: Bool@?) || (let y = true@H :: Bool@? :: Bool@L in y && (true@B :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rgerr"]
- id: "run-42b8231946b6"
  op: "run"
  args: ["(true@B :: Bool@?) || (let y = true@L in true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-893b2de52370"
  op: "run"
  args: ["(true@B :: Bool@?) || (let y = true@L in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-eb26a958fa38"
  op: "run"
  args: ["(true@B :: Bool@?) || (let y = true@L in true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-2029204e5b66"
  op: "run"
  args: ["(true@A :: Bool@?) || (let y = true@H :: Bool@? :: Bool@L in true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rg", "Rgerr"]
- id: "run-0757ffa5218d"
  op: "run"
  args: ["(if true@L :: Bool@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-b54f0e056f53"
  op: "run"
  args: ["(if true@L :: Bool@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-6218432d6911"
  op: "run"
  args: ["if true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@? then true@A :: Bool@? else false@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rgerr"]
- id: "run-30cdf75f6480"
  op: "run"
  args: ["(if if true@B :: Bool@? then true@L else false@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-d31af982f4b2"
  op: "run"
  args: ["(if if true@B :: Bool@? then true@L else false@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-db290c234709"
  op: "run"
  args: ["if if true@A :: Bool@? then true@H :: Bool@? :: Bool@L else false@L then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rgerr"]
- id: "run-000dc87c88d0"
  op: "run"
  args: ["(if if false@A :: Bool@? then false@L else true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rif-true", "Rgerr"]
- id: "run-176419d99dd9"
  op: "run"
  args: ["(if if false@A :: Bool@? then false@L else true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rif-true", "Rgerr"]
- id: "run-51f2d98a45fa"
  op: "run"
  args: ["(if if false@A :: Bool@? then false@L else true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rif-true"]
- id: "run-28283912d4fe"
  op: "run"
  args: ["if if false@A :: Bool@? then false@L else true@H :: Bool@? :: Bool@L then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-a314b74163a9"
  op: "run"
  args: ["(if ((fun@A (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-260fe64fd79a"
  op: "run"
  args: ["(if ((fun@A (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-fbf721014c84"
  op: "run"
  args: ["if ((fun@B (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@?) true@L then true@A :: Bool@? else false@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rapp", "Rgerr"]
- id: "run-e5014fcc7018"
  op: "run"
  args: ["(if (if true@A :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-41a0957ee5d4"
  op: "run"
  args: ["(if (if true@A :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-34da7a17daa6"
  op: "run"
  args: ["if (if true@B :: Bool@? then fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L (u : Bool@?) => u) true@L then true@A :: Bool@? else false@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-483124e59045"
  op: "run"
  args: ["(if ((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-7ff7d919b683"
  op: "run"
  args: ["(if ((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-916d87247d49"
  op: "run"
  args: ["(if ((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-0e4a9c2f8ae4"
  op: "run"
  args: ["if ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) (true@H :: Bool@? :: Bool@L) then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rgerr"]
- id: "run-8de16a0b4e3e"
  op: "run"
  args: ["(if ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-b17d1c15f5dd"
  op: "run"
  args: ["(if ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-5bf532600f45"
  op: "run"
  args: ["if ((fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rapp", "Rgerr"]
- id: "run-b7e8f399fbd9"
  op: "run"
  args: ["(if (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rprot", "Rif-true", "Rgerr"]
- id: "run-f39e9a48005c"
  op: "run"
  args: ["(if (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rprot", "Rif-true", "Rgerr"]
- id: "run-601955b7a06a"
  op: "run"
  args: ["if (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@H :: Bool@? :: Bool@L) then true@A :: Bool@? else false@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rgerr"]
- id: "run-08901b5e2f44"
  op: "run"
  args: ["(if true@L && (true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-3960f05bc296"
  op: "run"
  args: ["(if true@L && (true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-17df916249e3"
  op: "run"
  args: ["(if true@L && (true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot"]
- id: "run-ac6b831fce9f"
  op: "run"
  args: ["if (true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rgerr"]
- id: "run-3d65658481e9"
  op: "run"
  args: ["(if (true@A :: Bool@?) || true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-fab78168f6f8"
  op: "run"
  args: ["(if (true@A :: Bool@?) || true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-172aafaefc98"
  op: "run"
  args: ["if (true@A :: Bool@?) || (true@H :: Bool@? :: Bool@L) then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rgerr"]
- id: "run-8ea7e7a5ad74"
  op: "run"
  args: ["(if if true@L then true@A :: Bool@? else false@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-fe7f8f09f7fa"
  op: "run"
  args: ["(if if true@L then true@A :: Bool@? else false@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-155f3327b1eb"
  op: "run"
  args: ["if if true@H :: Bool@? :: Bool@L then true@B :: Bool@? else false@B :: Bool@? then true@A :: Bool@? else false@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rgerr"]
- id: "run-8390c4a95217"
  op: "run"
  args: ["(if let y = true@L in y && (true@B :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sif", "Rapp", "Rg", "Rop", "Rprot", "Rif-true", "Rgerr"]
- id: "run-f47973dea7b0"
  op: "run"
  args: ["(if let y = true@L in y && (true@B :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sif", "Rapp", "Rg", "Rop", "Rprot", "Rif-true", "Rgerr"]
- id: "run-0bb2fa783a3a"
  op: "run"
  args: ["(if let y = true@L in y && (true@B :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sif", "Rapp", "Rg", "Rop", "Rprot", "Rif-true"]
- id: "run-8fb8197f0347"
  op: "run"
  args: ["if let y = true@H :: Bool@? :: Bool@L in y && (true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sif", "Rgerr"]
- id: "run-d14d7e2f1c37"
  op: "run"
  args: ["(if let y = true@L in true@B :: Bool@? then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rapp", "Rg", "Rprot", "Rif-true", "Rgerr"]
- id: "run-47e7422c7b74"
  op: "run"
  args: ["(if let y = true@L in true@B :: Bool@? then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rapp", "Rg", "Rprot", "Rif-true", "Rgerr"]
- id: "run-aa11c8e760bd"
  op: "run"
  args: ["if let y = true@H :: Bool@? :: Bool@L in true@B :: Bool@? then true@A :: Bool@? else false@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rgerr"]
- id: "run-01e685cfaa4a"
  op: "run"
  args: ["(let y = true@L :: Bool@A :: Bool@? in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-f0bfb177827a"
  op: "run"
  args: ["(let y = true@L :: Bool@A :: Bool@? in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-bf4908920799"
  op: "run"
  args: ["let y = true@H :: Bool@? :: Bool@L :: Bool@A :: Bool@? in y && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rgerr"]
- id: "run-1f5f102ed229"
  op: "run"
  args: ["(let y = if true@A :: Bool@? then true@L else false@L in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-fd2c6552efab"
  op: "run"
  args: ["(let y = if true@A :: Bool@? then true@L else false@L in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-41a634013816"
  op: "run"
  args: ["(let y = if true@A :: Bool@? then true@L else false@L in y && (true@B :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rop"]
- id: "run-296adc0562a7"
  op: "run"
  args: ["let y = if true@B :: Bool@? then true@H :: Bool@? :: Bool@L else false@L in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rg", "Rif-true", "Rgerr"]
- id: "run-df1d3d49f68b"
  op: "run"
  args: ["(let y = if false@B :: Bool@? then false@L else true@L in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rg", "Rif-false", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-8113d6f5279f"
  op: "run"
  args: ["(let y = if false@B :: Bool@? then false@L else true@L in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rg", "Rif-false", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-605235a256e5"
  op: "run"
  args: ["let y = if false@A :: Bool@? then false@L else true@H :: Bool@? :: Bool@L in y && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rg", "Rif-false", "Rgerr"]
- id: "run-52a3ac5fa307"
  op: "run"
  args: ["(let y = ((fun@A (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-f1c1eb372155"
  op: "run"
  args: ["(let y = ((fun@A (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-a88937df2124"
  op: "run"
  args: ["let y = ((fun@B (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@?) true@L in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-80e59ecd6f4c"
  op: "run"
  args: ["(let y = (if true@A :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-806f3ea0f5c5"
  op: "run"
  args: ["(let y = (if true@A :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-a679db6334b7"
  op: "run"
  args: ["(let y = (if true@A :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L in y && (true@B :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rop"]
- id: "run-452480afb80a"
  op: "run"
  args: ["let y = (if true@B :: Bool@? then fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L (u : Bool@?) => u) true@L in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-636ee091fd82"
  op: "run"
  args: ["(let y = ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) true@L in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-901aa8cdf51e"
  op: "run"
  args: ["(let y = ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) true@L in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-8303848f5244"
  op: "run"
  args: ["let y = ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) (true@H :: Bool@? :: Bool@L) in y && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Slet", "Rg", "Rgerr"]
- id: "run-10126015ef88"
  op: "run"
  args: ["(let y = ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-5551b949177c"
  op: "run"
  args: ["(let y = ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-ce8e46eb0638"
  op: "run"
  args: ["let y = ((fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L in y && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-8a1dcd8b4b9f"
  op: "run"
  args: ["(let y = (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L) in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-469e5ba4b97b"
  op: "run"
  args: ["(let y = (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L) in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-fc16fb1f1295"
  op: "run"
  args: ["(let y = (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L) in y && (true@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-d842370ef556"
  op: "run"
  args: ["let y = (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@H :: Bool@? :: Bool@L) in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-4e368fb099f2"
  op: "run"
  args: ["(let y = true@L && (true@B :: Bool@?) in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rop", "Rapp", "Rprot", "Rgerr"]
- id: "run-fa70eb8422dc"
  op: "run"
  args: ["(let y = true@L && (true@B :: Bool@?) in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rop", "Rapp", "Rprot", "Rgerr"]
- id: "run-b6b1794969e4"
  op: "run"
  args: ["let y = (true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?) in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rgerr"]
- id: "run-6d4bd14671d5"
  op: "run"
  args: ["(let y = (true@B :: Bool@?) || true@L in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rop", "Rapp", "Rprot", "Rgerr"]
- id: "run-8ed9acf2d7af"
  op: "run"
  args: ["(let y = (true@B :: Bool@?) || true@L in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rop", "Rapp", "Rprot", "Rgerr"]
- id: "run-fb1e82dc67b9"
  op: "run"
  args: ["let y = (true@A :: Bool@?) || (true@H :: Bool@? :: Bool@L) in y && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rgerr"]
- id: "run-2d64e4bbc07f"
  op: "run"
  args: ["(let y = if true@L then true@B :: Bool@? else false@B :: Bool@? in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rif-true", "Rg", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-f8e71e54625f"
  op: "run"
  args: ["(let y = if true@L then true@B :: Bool@? else false@B :: Bool@? in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rif-true", "Rg", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-c5108e579a17"
  op: "run"
  args: ["(let y = if true@L then true@B :: Bool@? else false@B :: Bool@? in y && (true@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rif-true", "Rg", "Rprot", "Rapp", "Rop"]
- id: "run-bfaba9579d60"
  op: "run"
  args: ["let y = if true@H :: Bool@? :: Bool@L then true@A :: Bool@? else false@A :: Bool@? in y && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rgerr"]
- id: "run-890799a9fe38"
  op: "run"
  args: ["(let y = let y = true@L in y && (true@A :: Bool@?) in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-e75a684e644c"
  op: "run"
  args: ["(let y = let y = true@L in y && (true@A :: Bool@?) in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-8d8d97b626d5"
  op: "run"
  args: ["let y = let y = true@H :: Bool@? :: Bool@L in y && (true@A :: Bool@?) in y && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rgerr"]
- id: "run-46093908553e"
  op: "run"
  args: ["(let y = let y = true@L in true@B :: Bool@? in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sx", "Sop", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-0813a4b2009a"
  op: "run"
  args: ["(let y = let y = true@L in true@B :: Bool@? in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sx", "Sop", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-77147998ae66"
  op: "run"
  args: ["let y = let y = true@H :: Bool@? :: Bool@L in true@B :: Bool@? in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sx", "Sop", "Rgerr"]
- id: "run-5900470b78c8"
  op: "run"
  args: ["(let y = true@L :: Bool@B :: Bool@? in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e5de8cfdc060"
  op: "run"
  args: ["(let y = true@L :: Bool@B :: Bool@? in true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-bda1ed1684fc"
  op: "run"
  args: ["let y = true@H :: Bool@? :: Bool@L :: Bool@A :: Bool@? in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rgerr"]
- id: "run-f2b3552f72ac"
  op: "run"
  args: ["(let y = if true@A :: Bool@? then true@L else false@L in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-83c2bc348e44"
  op: "run"
  args: ["let y = if true@A :: Bool@? then true@H :: Bool@? :: Bool@L else false@L in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Slet", "Rg", "Rif-true", "Rgerr"]
- id: "run-733db54796b2"
  op: "run"
  args: ["(let y = if false@A :: Bool@? then false@L else true@L in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Slet", "Rg", "Rif-false", "Rprot", "Rapp", "Rgerr"]
- id: "run-9036069ada0d"
  op: "run"
  args: ["let y = if false@B :: Bool@? then false@L else true@H :: Bool@? :: Bool@L in true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Slet", "Rg", "Rif-false", "Rgerr"]
- id: "run-341cd0ff3da8"
  op: "run"
  args: ["(let y = ((fun@A (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c3b4af56c86f"
  op: "run"
  args: ["(let y = ((fun@A (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L in true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-17b18c2f3a45"
  op: "run"
  args: ["let y = ((fun@B (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@?) true@L in true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-22b3ec3f5614"
  op: "run"
  args: ["(let y = (if true@A :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-d007983dcf19"
  op: "run"
  args: ["let y = (if true@A :: Bool@? then fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L (u : Bool@?) => u) true@L in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-3d4eb4e4ab33"
  op: "run"
  args: ["(let y = ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) true@L in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4676c9df7d4e"
  op: "run"
  args: ["let y = ((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (true@H :: Bool@? :: Bool@L) in true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rgerr"]
- id: "run-67434b5630a0"
  op: "run"
  args: ["(let y = ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-17e08243df66"
  op: "run"
  args: ["(let y = ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L in true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-0efc51ca5d1e"
  op: "run"
  args: ["let y = ((fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-7cca6014d575"
  op: "run"
  args: ["(let y = (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => true@L) in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-be6f7ddf51af"
  op: "run"
  args: ["let y = (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => true@H :: Bool@? :: Bool@L) in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-576e6cd74f9e"
  op: "run"
  args: ["(let y = true@L && (true@B :: Bool@?) in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Slet", "Rg", "Rop", "Rapp", "Rprot", "Rgerr"]
- id: "run-789033cca7ad"
  op: "run"
  args: ["let y = (true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?) in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Slet", "Rgerr"]
- id: "run-601753438b26"
  op: "run"
  args: ["(let y = (true@A :: Bool@?) || true@L in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Slet", "Rg", "Rop", "Rapp", "Rprot", "Rgerr"]
- id: "run-f345fa1de426"
  op: "run"
  args: ["(let y = (true@A :: Bool@?) || true@L in true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Slet", "Rg", "Rop", "Rapp", "Rprot"]
- id: "run-791235d83824"
  op: "run"
  args: ["let y = (true@A :: Bool@?) || (true@H :: Bool@? :: Bool@L) in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Slet", "Rg", "Rgerr"]
- id: "run-e3b95f521ffe"
  op: "run"
  args: ["(let y = if true@L then true@A :: Bool@? else false@A :: Bool@? in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Slet", "Rif-true", "Rg", "Rprot", "Rapp", "Rgerr"]
- id: "run-f30e332b8313"
  op: "run"
  args: ["let y = if true@H :: Bool@? :: Bool@L then true@A :: Bool@? else false@A :: Bool@? in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Slet", "Rgerr"]
- id: "run-bac66d891af7"
  op: "run"
  args: ["(let y = let y = true@L in y && (true@A :: Bool@?) in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-6fc66397afb3"
  op: "run"
  args: ["let y = let y = true@H :: Bool@? :: Bool@L in y && (true@A :: Bool@?) in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rgerr"]
- id: "run-5eff257f8ca6"
  op: "run"
  args: ["(let y = let y = true@L in true@A :: Bool@? in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-3bac47a18c2e"
  op: "run"
  args: ["(let y = let y = true@L in true@A :: Bool@? in true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-f7fe0fc97be7"
  op: "run"
  args: ["let y = let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@? in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rgerr"]
- id: "run-311c61191cfd"
  op: "run"
  args: ["((fun@A (u : Bool@?) => if true@B :: Bool@? then (if true@A :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L else false@L) :: Bool@? ->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-59744aff8a56"
  op: "run"
  args: ["(let y = let y = ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L in true@B :: Bool@? in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Sx", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-b565c972120f"
  op: "run"
  args: ["(if (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => ((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) true@L) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rprot", "Rif-true", "Rgerr"]
- id: "run-04ef91c2dfd3"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => ((fun@L (u : Bool@?) => let y = true@L in true@A :: Bool@?) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4dfe05316da9"
  op: "run"
  args: ["((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-e935021e0772"
  op: "run"
  args: ["let y = ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) (((fun@B (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L) in y && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-e4cd5b63b598"
  op: "run"
  args: ["(true@B :: Bool@?) || true@L && (true@B :: Bool@?) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-1352c9cf0e4e"
  op: "run"
  args: ["(true@B :: Bool@?) || (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Sop", "Rg", "Rapp", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-ba855de220d5"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L) else fun@L (u : Bool@?) => u) true@L :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-ba0dc28a887a"
  op: "run"
  args: ["(let y = ((fun@A (u : Bool@?) => ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@?) true@L in y && (true@B :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-e4a6dae0d1a4"
  op: "run"
  args: ["((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) ((fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => if true@L then true@A :: Bool@? else false@A :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rapp", "Rif-true", "Rprot", "Rapperr"]
- id: "run-9d16ef6bb830"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => if true@L then true@A :: Bool@? else false@A :: Bool@?) else fun@L (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-9bfd0b10cb75"
  op: "run"
  args: ["let y = ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) true@L :: Bool@B :: Bool@? in true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6b44bf387477"
  op: "run"
  args: ["(let y = if false@A :: Bool@? then false@L else let y = true@L in true@B :: Bool@? in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-ebfb357b83c9"
  op: "run"
  args: ["((fun@L (u : Bool@?) => if false@B :: Bool@? then false@L else let y = true@L in true@A :: Bool@?) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-7d49f482f26d"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => if (true@B :: Bool@?) || true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Sif", "Rapp", "Rg", "Rop", "Rif-true", "Rprot"]
- id: "run-a165cf7c0c4a"
  op: "run"
  args: ["(if true@B :: Bool@? then ((fun@A (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L else false@L) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-e73ed9ef6606"
  op: "run"
  args: ["((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) (if ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rapperr"]
- id: "run-ab791839ebd2"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L :: Bool@A :: Bool@? else fun@L (u : Bool@?) => u) true@L && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-893680b3b879"
  op: "run"
  args: ["(true@A :: Bool@?) || (((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L :: Bool@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d460ee835475"
  op: "run"
  args: ["(if if false@A :: Bool@? then false@L else if true@B :: Bool@? then true@L else false@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rif-true", "Rprot", "Rgerr"]
- id: "run-371be1ce09fb"
  op: "run"
  args: ["((fun@A (u : Bool@?) => ((fun@L (u : Bool@?) => ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b1500807ba0c"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else if (true@A :: Bool@?) || true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-false", "Rop", "Rif-true", "Rprot"]
- id: "run-34ebc736d180"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else true@L && (true@A :: Bool@?) && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-false", "Rop", "Rprot", "Rgerr"]
- id: "run-11f74085bd66"
  op: "run"
  args: ["(if ((fun@A (u : Bool@?) => if true@B :: Bool@? then true@L else false@L) :: Bool@? ->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-4243d8d23b7c"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else let y = true@L && (true@A :: Bool@?) in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sx", "Slet", "Sif", "Rg", "Rif-false", "Rop", "Rapp", "Rprot", "Rgerr"]
- id: "run-7ed5876da6c6"
  op: "run"
  args: ["((fun@L (u : Bool@?) => ((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L)) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-f6aefa6f2c24"
  op: "run"
  args: ["(let y = ((fun@A (u : Bool@?) => if false@B :: Bool@? then false@L else true@L) :: Bool@? ->@? Bool@?) true@L in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-b6df1d51ef88"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else true@L :: Bool@A :: Bool@?) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-4a1aa30feafb"
  op: "run"
  args: ["(let y = ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L in y && (true@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-81423c594b17"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) true@L) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-1770f1c2d808"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => let y = ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) (true@H :: Bool@? :: Bool@L) in y && (true@B :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-0b6283ca3d33"
  op: "run"
  args: ["(true@A :: Bool@?) || ((let y = true@L in y && (true@A :: Bool@?)) :: Bool@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-b15c27d04314"
  op: "run"
  args: ["((fun@A (u : Bool@?) => ((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (let y = true@L in y && (true@A :: Bool@?))) :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sop", "Slet", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rapperr"]
- id: "run-00194a1a31c0"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => (let y = true@L in true@B :: Bool@?) && (true@A :: Bool@?) else fun@L (u : Bool@?) => u) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rop"]
- id: "run-e5b38d6ea90f"
  op: "run"
  args: ["((fun@A (u : Bool@?) => let y = true@L && (true@A :: Bool@?) in true@B :: Bool@?) :: Bool@? ->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-c82675eb489d"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else let y = true@L :: Bool@A :: Bool@? in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sif", "Rg", "Rif-false", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-e078efbdb93c"
  op: "run"
  args: ["(let y = true@L && (true@A :: Bool@?) in y && (true@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rop", "Rapp", "Rprot", "Rgerr"]
- id: "run-882bd4fe9220"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => (if true@A :: Bool@? then fun@L (u : Bool@?) => (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@L) else fun@L (u : Bool@?) => u) true@L else fun@L (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-d22fa278cc72"
  op: "run"
  args: ["((fun@A (u : Bool@?) => (if true@B :: Bool@? then fun@L (u : Bool@?) => true@L && (true@A :: Bool@?) else fun@L (u : Bool@?) => u) true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-58d0ccc5de27"
  op: "run"
  args: ["((fun@A (u : Bool@?) => (true@B :: Bool@?) || ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-f9203f696182"
  op: "run"
  args: ["let y = ((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) (if false@A :: Bool@? then false@L else true@L) in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Sop", "Slet", "Rg", "Rif-false", "Rprot", "Rapperr"]
- id: "run-4bef36431602"
  op: "run"
  args: ["let y = ((fun@A (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@B :: Bool@? in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9fc7bfcebfb3"
  op: "run"
  args: ["(if let y = let y = true@L in true@B :: Bool@? in y && (true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sx", "Sop", "Sif", "Rapp", "Rg", "Rprot", "Rop", "Rif-true", "Rgerr"]
- id: "run-987dd137504a"
  op: "run"
  args: ["(if true@B :: Bool@? then (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => (if true@B :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L) else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-1a03bdc29a49"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => ((fun@A (u : Bool@?) => ((fun@B (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@?) true@L else fun@L (u : Bool@?) => u) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-f3566d8aecbf"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => (true@A :: Bool@?) || ((true@B :: Bool@?) || true@L) else fun@L (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-194a1da75edf"
  op: "run"
  args: ["if false@A :: Bool@? then false@L else ((fun@L (u : Bool@?) => true@L && (true@A :: Bool@?)) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rop", "Rgerr"]
- id: "run-eb195be9d5e5"
  op: "run"
  args: ["let y = ((fun@L (u : Bool@?) => let y = true@L in true@A :: Bool@?) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Sx", "Sop", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-bb88d64af333"
  op: "run"
  args: ["if false@B :: Bool@? then false@L else ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-57787a1249ec"
  op: "run"
  args: ["if ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) (let y = true@L in y && (true@B :: Bool@?)) then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sop", "Slet", "Sapp", "Sif", "Rg", "Rapp", "Rop", "Rprot", "Rapperr"]
- id: "run-2412cdb755af"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => if false@B :: Bool@? then false@L else true@L :: Bool@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-2850191bc03c"
  op: "run"
  args: ["((fun@L (u : Bool@?) => ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6f93ab83a9e9"
  op: "run"
  args: ["((fun@A (u : Bool@?) => (if true@A :: Bool@? then true@L else false@L) :: Bool@B :: Bool@?) :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-ed620b769f39"
  op: "run"
  args: ["if (true@B :: Bool@?) || (true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rgerr"]
- id: "run-602c5d55b911"
  op: "run"
  args: ["(let y = let y = (true@B :: Bool@?) || true@L in true@A :: Bool@? in true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Slet", "Rg", "Rop", "Rapp", "Rprot"]
- id: "run-f1244b5c68ae"
  op: "run"
  args: ["if false@A :: Bool@? then false@L else ((fun@L (u : Bool@?) => let y = true@L in y && (true@A :: Bool@?)) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-781c97d4e194"
  op: "run"
  args: ["(if true@A :: Bool@? then let y = if false@A :: Bool@? then false@L else true@L in true@B :: Bool@? else false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Slet", "Rg", "Rif-true", "Rif-false", "Rprot", "Rapp"]
- id: "run-568508ecece6"
  op: "run"
  args: ["((fun@L (u : Bool@?) => (if true@A :: Bool@? then fun@L (u : Bool@?) => true@L && (true@B :: Bool@?) else fun@L (u : Bool@?) => u) true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-52d6259d7316"
  op: "run"
  args: ["(let y = if false@A :: Bool@? then false@L else true@L :: Bool@B :: Bool@? in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rg", "Rif-false", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-8df462e3b487"
  op: "run"
  args: ["let y = (if true@A :: Bool@? then true@L else false@L) :: Bool@B :: Bool@? in true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Slet", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-91dbf5d20ec6"
  op: "run"
  args: ["(true@A :: Bool@?) || (if true@B :: Bool@? then fun@L (u : Bool@?) => true@L && (true@A :: Bool@?) else fun@L (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-f299deaf7e0e"
  op: "run"
  args: ["if let y = (true@A :: Bool@?) || (true@H :: Bool@? :: Bool@L) in true@B :: Bool@? then true@A :: Bool@? else false@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Slet", "Sif", "Rg", "Rgerr"]
- id: "run-2630c0ee8c16"
  op: "run"
  args: ["((fun@L (u : Bool@?) => if true@A :: Bool@? then ((fun@L (u : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L else false@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-6059be34f405"
  op: "run"
  args: ["(if true@A :: Bool@? then (true@B :: Bool@?) || (if false@A :: Bool@? then false@L else true@L) else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rif-false", "Rprot", "Rop", "Rgerr"]
- id: "run-5055c12e4997"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L (u : Bool@?) => (true@A :: Bool@?) || true@L else fun@L (u : Bool@?) => u) true@L :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-80aea026fa13"
  op: "run"
  args: ["((fun@L (u : Bool@?) => true@L && (true@B :: Bool@?) && (true@A :: Bool@?)) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rgerr"]
- id: "run-a94d76938f06"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?) :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rgerr"]
- id: "run-1fae6504172f"
  op: "run"
  args: ["if false@A :: Bool@? then false@L else if false@B :: Bool@? then false@L else ((fun@L (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rgerr"]
- id: "run-71e8d7e61b70"
  op: "run"
  args: ["(let y = true@L in true@A :: Bool@?) && (true@B :: Bool@?) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-594366b4d2b2"
  op: "run"
  args: ["(let y = let y = true@L in y && (true@B :: Bool@?) in y && (true@A :: Bool@?)) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-f91bf52ae80d"
  op: "run"
  args: ["(if (if true@B :: Bool@? then fun@L (u : Bool@?) => (true@A :: Bool@?) || true@L else fun@L (u : Bool@?) => u) true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-d66bf4ccbeae"
  op: "run"
  args: ["(let y = (if true@B :: Bool@? then true@L else false@L) && (true@A :: Bool@?) in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rop", "Rapp", "Rgerr"]
- id: "run-6dc988ce04f6"
  op: "run"
  args: ["(true@B :: Bool@?) || (if false@A :: Bool@? then false@L else ((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Sop", "Rg", "Rif-false", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-f48862669f42"
  op: "run"
  args: ["(let y = let y = true@L in y && (true@A :: Bool@?) in y && (true@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-4c5ee41b1cb9"
  op: "run"
  args: ["(true@B :: Bool@?) || ((fun@A (u : Bool@?) => true@L) :: Bool@? ->@? Bool@?) true@L :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-ebc217f64ba8"
  op: "run"
  args: ["(let y = (true@A :: Bool@?) || (if true@B :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L in true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rop"]
- id: "run-60088fa59881"
  op: "run"
  args: ["(if true@L then true@B :: Bool@? else false@B :: Bool@?) && (true@A :: Bool@?) && (true@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rg", "Rprot", "Rop"]
- id: "run-e21f69d5b967"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@A (u : Bool@?) => (true@B :: Bool@?) || (if true@A :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Sop", "Rapp", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-a5c7f5ea87cb"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L (u : Bool@?) => (fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => (true@A :: Bool@?) || true@L) else fun@L (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sop", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-751ab38c66f0"
  op: "run"
  args: ["(fun@L (k : Bool@? ->@? Bool@?) => k true@L) (fun@B (u : Bool@?) => ((fun@L (y : Bool@B) => y) :: Bool@? ->@? Bool@?) true@L :: Bool@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9f127cebf8bb"
  op: "run"
  args: ["if true@A :: Bool@? then ((fun@L (u : Bool@?) => let y = true@L in y && (true@A :: Bool@?)) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-4f0d67e9ea35"
  op: "run"
  args: ["((fun@L (u : Bool@?) => ((fun@L (y : Bool@A) => y) :: Bool@? ->@? Bool@?) (true@H :: Bool@? :: Bool@L)) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@L :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-5738c29df982"
  op: "run"
  args: ["if (if true@B :: Bool@? then fun@L (u : Bool@?) => true@L else fun@L (u : Bool@?) => u) true@L :: Bool@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-c3daa1247d02"
  op: "run"
  args: ["(true@A :: Bool@?) || (if true@B :: Bool@? then fun@L (u : Bool@?) => let y = true@L in true@A :: Bool@? else fun@L (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run.text-f03f64e5652c"
  op: "run.text"
  args: ["(true || (if true@? then true@? else true@? :: Bool@B :: Bool)) && (false@H :: Bool)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rprot", "Rg", "Rop"]
- id: "run.text-69c140ef40e0"
  op: "run.text"
  args: ["(if true then false else false) && (false || true)"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sif", "Sop", "Rif-true", "Rprot", "Rg", "Rop"]
- id: "run.text-a40d792fe0e3"
  op: "run.text"
  args: ["(false@A ==> false) && false"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["spelling", "Sb", "Sop", "Rop", "Rg"]
- id: "run.text-c4e9cbceb17b"
  op: "run.text"
  args: ["(if true then false else true) && (false ==> true)"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sif", "Sop", "Rif-true", "Rprot", "Rg", "Rop"]
- id: "run.text-1739cf5abe99"
  op: "run.text"
  args: ["(true :: Bool) && (false :: Bool@B)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-ed50ec0301e5"
  op: "run.text"
  args: ["fun (u : Bool) => (fun (u : Bool) => u) u && (fun@H (u : Bool) => u) u"]
  result: {type: "Bool@? ->@L Bool@H", outcome: "function"}
  tags: ["spelling", "Sx", "Sfun", "Sapp", "Sop"]
- id: "run.text-82e1aa2faf89"
  op: "run.text"
  args: ["true && (fun (w : Bool@A) => w) true"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["spelling", "Sb", "Sx", "Sfun", "Sapp", "Sop", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run.text-252008514cdf"
  op: "run.text"
  args: ["(if true then true else true) && false"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sif", "Sop", "Rif-true", "Rprot", "Rg", "Rop"]
- id: "run.text-f33a8aba0cd0"
  op: "run.text"
  args: ["false && true || let u : Bool = true@A in u"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sop", "Sx", "Slet", "Rop", "Rg", "Rapp", "Rprot"]
- id: "run.text-1c31296114b4"
  op: "run.text"
  args: ["true || false && false"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb", "Sop", "Rop", "Rg"]
- id: "run.text-a6124c16e4ff"
  op: "run.text"
  args: ["true@A || (false ==> (false :: Bool@H :: Bool))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-2a875599aa6a"
  op: "run.text"
  args: ["(true@B :: Bool) || (false :: Bool@L)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-1d28ec4847fb"
  op: "run.text"
  args: ["let c = true :: Bool@H :: Bool in (fun (w : Bool) => (fun (u : Bool) => false@B) false@H || (false :: Bool)) c"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run.text-164df41e7327"
  op: "run.text"
  args: ["false || (fun (v : Bool) => v) false"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sx", "Sfun", "Sapp", "Sop", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run.text-6503f5ecc30f"
  op: "run.text"
  args: ["(if true then false@A else true) || true"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["spelling", "Sb", "Sif", "Sop", "Rif-true", "Rprot", "Rg", "Rop"]
- id: "run.text-7be4f22fe0f7"
  op: "run.text"
  args: ["false && false ==> true"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb", "Sop", "Rop", "Rg"]
- id: "run.text-602fa59f81f5"
  op: "run.text"
  args: ["(false :: Bool) ==> (false :: Bool) && false"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-490d9cfcd001"
  op: "run.text"
  args: ["let b = false :: Bool in (b ==> b) ==> b"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-b71122feb86d"
  op: "run.text"
  args: ["false ==> false ==> false"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb", "Sop", "Rop", "Rg"]
- id: "run.text-1aa9c961c068"
  op: "run.text"
  args: ["true@A ==> (false :: Bool@B)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-531743d07c42"
  op: "run.text"
  args: ["(fun (v : Bool) => v) true@A ==> false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sx", "Sfun", "Sb", "Sapp", "Sop", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run.text-b4bbf462e88f"
  op: "run.text"
  args: ["true ==> (fun (w : Bool@A) => w) true"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["spelling", "Sb", "Sx", "Sfun", "Sapp", "Sop", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run.text-e1becdcfd30d"
  op: "run.text"
  args: ["(if true then false else true) ==> true"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb", "Sif", "Sop", "Rif-true", "Rprot", "Rg", "Rop"]
- id: "run.text-bddf14de0cb2"
  op: "run.text"
  args: ["true@H && false@B :: Bool"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run.text-4cc1886b50ef"
  op: "run.text"
  args: ["(true :: Bool@H) || false@A :: Bool"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-2c09bbdb60db"
  op: "run.text"
  args: ["(false :: Bool) ==> false :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-58b32881ecb0"
  op: "run.text"
  args: ["(fun (v : Bool -> Bool) => v) :: (Bool -> Bool) -> Bool -> Bool"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["spelling", "Sx", "Sfun", "Sasc"]
- id: "run.text-2fe022769114"
  op: "run.text"
  args: ["(fun (v : Bool) => v) false :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["spelling", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run.text-50594cc53723"
  op: "run.text"
  args: ["(if true@H then true else true) :: Bool"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run.text-db9eea5079aa"
  op: "run.text"
  args: ["fun (u : Bool) => true@? && u"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "function"}
  tags: ["spelling", "Sb", "Sx", "Sop", "Sfun"]
- id: "run.text-b51aa6d99117"
  op: "run.text"
  args: ["fun (u : Bool) => u || u"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "function"}
  tags: ["spelling", "Sx", "Sop", "Sfun"]
- id: "run.text-02f5b965fff6"
  op: "run.text"
  args: ["fun (v : Bool) => v ==> v"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "function"}
  tags: ["spelling", "Sx", "Sop", "Sfun"]
- id: "run.text-0be00e227f15"
  op: "run.text"
  args: ["fun (w : Bool) => w :: Bool"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "function"}
  tags: ["spelling", "Sx", "Sasc", "Sfun"]
- id: "run.text-868d8f8a9ce7"
  op: "run.text"
  args: ["fun (w : Bool -> Bool) => w true"]
  result: {type: "(Bool@? ->@? Bool@?) ->@L Bool@?", outcome: "function"}
  tags: ["spelling", "Sx", "Sb", "Sapp", "Sfun"]
- id: "run.text-94b9b7da29f0"
  op: "run.text"
  args: ["(fun@? (u : Bool) => true) ((false :: Bool) && (false@? :: Bool@L :: Bool))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sfun", "Sasc", "Sop", "Sapp", "Rg", "Rop", "Rapp", "Rprot"]
- id: "run.text-e161657597f5"
  op: "run.text"
  args: ["(fun (u : Bool) => fun (v : Bool) => fun (v : Bool) => v) (false || true@H)"]
  result: {type: "Bool@? ->@L Bool@? ->@L Bool@?", outcome: "function"}
  tags: ["spelling", "Sx", "Sfun", "Sb", "Sop", "Sapp", "Rop", "Rg", "Rapp", "Rprot"]
- id: "run.text-231767f4670a"
  op: "run.text"
  args: ["(fun (w : Bool) => false) (true ==> true)"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sfun", "Sop", "Sapp", "Rop", "Rg", "Rapp", "Rprot"]
- id: "run.text-19d813520211"
  op: "run.text"
  args: ["(fun (w : Bool@B) => false) (true :: Bool)"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run.text-f726d38c8628"
  op: "run.text"
  args: ["(fun (v : Bool) => v) true"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run.text-6ab1c6690241"
  op: "run.text"
  args: ["(fun (u : Bool) => fun (w : Bool) => u) false false@A"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run.text-f3110a3a1f51"
  op: "run.text"
  args: ["fun (v : Bool@H ->@H Bool@L) => v (v true)"]
  result: {type: "(Bool@H ->@H Bool@L) ->@L Bool@H", outcome: "function"}
  tags: ["spelling", "Sx", "Sb", "Sapp", "Sfun"]
- id: "run.text-f7f5244e41ea"
  op: "run.text"
  args: ["(if false then fun (v : Bool) => v else fun (v : Bool) => true) false"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sx", "Sfun", "Sif", "Sapp", "Rif-false", "Rprot", "Rg", "Rapp"]
- id: "run.text-dae384b55878"
  op: "run.text"
  args: ["if true then false else true@? || true"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sop", "Sif", "Rif-true", "Rprot"]
- id: "run.text-457b145a9388"
  op: "run.text"
  args: ["if true then false else false ==> true"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sop", "Sif", "Rif-true", "Rprot"]
- id: "run.text-a9444ca191d9"
  op: "run.text"
  args: ["if false then true :: Bool else true :: Bool@A"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run.text-4e1915277d49"
  op: "run.text"
  args: ["if false@? then false@A else (fun (u : Bool) => u) false"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sx", "Sfun", "Sapp", "Sif", "Rif-false", "Rapp", "Rg", "Rprot"]
- id: "run.text-7a12b28e3479"
  op: "run.text"
  args: ["let b = false :: Bool in b && b"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-c2675d99261b"
  op: "run.text"
  args: ["let u : Bool@H = true in true || u"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sx", "Sop", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run.text-1dfc64166a48"
  op: "run.text"
  args: ["let b = true :: Bool in b ==> b"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-00d68443eba1"
  op: "run.text"
  args: ["let w : Bool = true in (fun@A (w : Bool) => w) w"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run.text-586cdaa0a1f9"
  op: "run.text"
  args: ["let then1 = true :: Bool@H :: Bool in (let elseX : Bool = if true@A then false else then1 in then1) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run.text-fdb1813e65e5"
  op: "run.text"
  args: ["# one\u000a# two\u000alet\u000a\u000a  b = true@#\u000aL#\u000a:: Bool@H :: Bool\u000a\u000a  @? in\u0009(fun (w : Bool) # if true # then\u000a=>\u000a\u000a  let v : Bool\u000a= true@L in b) b\u000a"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run.text-8bfa47ab07de"
  op: "run.text"
  args: ["let b=false@L::Bool@B::Bool@?in(fun@L(u:Bool)=>(fun@L(u:Bool@?)=>true)b&&b)(false::Bool@?::Bool@?)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run.text-2b1679461741"
  op: "run.text"
  args: ["let c = false :: Bool@H :: Bool in (fun@L (v : Bool@H) => (c ==> true)) ((c))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-2344b6f650ca"
  op: "run.text"
  args: ["true@? ∧ true"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sop", "Rop"]
- id: "run.text-7ab920e972b0"
  op: "run.text"
  args: ["true"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb"]
- id: "run.text-f66801677abe"
  op: "run.text"
  args: ["let trues = false :: Bool in ((fun (elseX : Bool) => trues) :: Bool@A ->@H Bool@B :: Bool@? ->@? Bool@?) trues || true"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run.text-83acd8b8df89"
  op: "run.text"
  args: ["let # ) \"\u000aa = true :: Bool@H ::\u000aBool # ) \"\u000ain#\u000atrue\u000a\u000a  && (\u0009a ==> (true@B ::\u000d\u000aBool)) # last"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-fb275b33555d"
  op: "run.text"
  args: ["true@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb"]
- id: "run.text-f21b64f5cd1f"
  op: "run.text"
  args: ["(((true)))"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb"]
- id: "run.text-fd254b8910f1"
  op: "run.text"
  args: ["if false@L :: Bool@H :: Bool then let u : Bool@top = true in true@⊤ else let u : Bool@H = true@L in true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Slet", "Sif", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run.text-fa4264dbd143"
  op: "run.text"
  args: ["(fun (w : Bool@H) => true :: Bool@B) (false@B :: Bool@B :: Bool)"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run.text-0cabbfe0f744"
  op: "run.text"
  args: ["let \"a \\\"b\\\"\" = false@B :: Bool@? in (false || \"a \\\"b\\\"\") && (false :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-a5582f94231f"
  op: "run.text"
  args: ["# one\u000a# two\u000a(fun # ) \"\u000a(#\u000aw#\u000a:\u000aBool\u000a@?) => fun\u000a@L (#\u000av :  Bool@H\u000a\u000a  ) => false@H) (true ::\u000d\u000aBool :: Bool # if true # then\u000a) (false # ) \"\u000a@L :: Bool#\u000a@\u000d\u000aA ::\u000a\u000a  Bool)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run.text-62c4f715243a"
  op: "run.text"
  args: ["(true@B::Bool@B::Bool)||false"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-6eae557afc0f"
  op: "run.text"
  args: ["let a = true@L :: Bool@H :: Bool in a || (false || (((a) || (false))))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-cbe2954a2d73"
  op: "run.text"
  args: ["false"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb"]
- id: "run.text-771b7f4f3f88"
  op: "run.text"
  args: ["false :: Bool"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc"]
- id: "run.text-6b94ab2b966c"
  op: "run.text"
  args: ["let \"\\\\\" = false :: Bool@L :: Bool in (fun@H (thenX : Bool@L) => false) \"\\\\\""]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run.text-ca43366cf67d"
  op: "run.text"
  args: ["# one\u000a# two\u000alet\u000d\u000av : Bool # ) \"\u000a= false in\u000d\u000a(true@L\u000d\u000a:: Bool\u000d\u000a@  L#\u000a:: Bool) ||  (false@ # ) \"\u000aL # ) \"\u000a:: Bool@H) # last"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run.text-31545b0b7ac5"
  op: "run.text"
  args: ["let b = false :: Bool@H :: Bool@? in let c = (fun@H (u : Bool@H) => false) :: Bool ->@? Bool@? in let w = c (((c (b)))) in false"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run.text-b1bda755335b"
  op: "run.text"
  args: ["false@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb"]
- id: "run.text-5b5472268026"
  op: "run.text"
  args: ["false ==> false || (false :: Bool@L :: Bool)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-83ffd8058bb6"
  op: "run.text"
  args: ["let then1 = false :: Bool@L :: Bool in let trues = let trues = then1 in then1 && (false && then1) in trues"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-bfdae044d244"
  op: "run.text"
  args: ["(  false :: Bool :: Bool@?) || (false && true ==> false  ) # last"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-80be2da6721c"
  op: "run.text"
  args: ["let b=true::Bool@?in b&&(b&&(false@L::Bool))"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-2c53cc171bf8"
  op: "run.text"
  args: ["((true :: Bool)) && ((false@L))"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-eff852f6f586"
  op: "run.text"
  args: ["let b = true :: Bool@L :: Bool@? in let w = true in (λ (w : Bool@?) ⇒ false ∧ b) false@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-f903850e4094"
  op: "run.text"
  args: ["let a = false :: Bool@H :: Bool in let b = true@B :: Bool in (if a && true then b else a) && b"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sif", "Slet", "Rg", "Rapp", "Rop", "Rif-false", "Rprot"]
- id: "run.text-a80422d0a8e8"
  op: "run.text"
  args: ["let else_ = true :: Bool in if let then1 : Bool@? = false@A && (false :: Bool :: Bool) in else_ then false else else_"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Sx", "Slet", "Sif", "Rg", "Rapp", "Rop", "Rprot", "Rif-true"]
- id: "run.text-77a2c7f36ebe"
  op: "run.text"
  args: ["# one\u000a# two\u000alet b#\u000a= false@\u000aL ::\u000d\u000aBool in (let u # if true # then\u000a: Bool = b # ) \"\u000a&&\u0009((false@L\u000a\u000a  ::\u000a\u000a  Bool@L # if true # then\u000a:: # if true # then\u000aBool # ) \"\u000a) &&  b)\u000ain b # if true # then\u000a) ::  Bool"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-1fb1ff0f1c1c"
  op: "run.text"
  args: ["(let w=true in(false@L::Bool@H::Bool)&&true)::Bool@H::Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run.text-cdd4959797f0"
  op: "run.text"
  args: ["(fun@H (u : Bool@?) => ((true@L :: Bool@H) :: Bool@? :: Bool@L) && false :: Bool) (((true :: Bool@B) :: Bool@?))"]
  result: {type: "Bool@H", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run.text-4467a22ff1bb"
  op: "run.text"
  args: ["true@\"L\" ∧ true@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb", "Sop", "Rop"]
- id: "run.text-7ea02987547d"
  op: "run.text"
  args: ["(let u : Bool -> Bool = fun (u : Bool) => false && (false :: Bool :: Bool) in true@B) :: Bool"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Sfun", "Slet", "Rapp", "Rprot", "Rg"]
- id: "run.text-83a47777b049"
  op: "run.text"
  args: ["let letX = false :: Bool@H :: Bool@? in (fun (elseX : Bool@A) => letX || letX) (false@L :: Bool@A :: Bool) || letX"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-b89796429878"
  op: "run.text"
  args: ["\u000a let b # if true # then\u000a=\u000atrue@\u0009L ::\u000d\u000aBool  @#\u000aH ::\u0009Bool # ) \"\u000a@? in  ( # if true # then\u000afun@A (w : Bool#\u000a)\u000a\u000a  => (fun (w\u000d\u000a: Bool) => (fun ( # ) \"\u000au : Bool)\u000a=> b || b) b\u000a\u000a  ) b#\u000a)\u000atrue # last"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-102fbc2bebfe"
  op: "run.text"
  args: ["let u:Bool->@L Bool@H=fun(v:Bool)=>false@H||false@L in true::Bool"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sop", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run.text-dbad45195f84"
  op: "run.text"
  args: ["fun (u : Bool) => (true :: Bool@L :: Bool@?) || ((((true :: Bool@B :: Bool@?))))"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "function"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Sfun"]
- id: "run.text-6b7a59a39e56"
  op: "run.text"
  args: ["true@L ∨ (false@L :: Bool@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-74addd8f4f2e"
  op: "run.text"
  args: ["let a = false :: Bool in let u : Bool = a in true || a :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-b6699a2acd58"
  op: "run.text"
  args: ["let \"back\\\\slash\" = false :: Bool in if true then false || false@L ==> \"back\\\\slash\" else false || false@L ==> \"back\\\\slash\""]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rop", "Rprot"]
- id: "run.text-7867e11e83f3"
  op: "run.text"
  args: ["let b#\u000a=\u000a\u000a  false\u000a:: Bool in # ) \"\u000atrue || b # last"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-3b651b8f296b"
  op: "run.text"
  args: ["false||false@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sop", "Rop"]
- id: "run.text-c405536f1bfd"
  op: "run.text"
  args: ["let a = true@L :: Bool@? in let b = true :: Bool@L :: Bool in a ==> ((((fun (v : Bool) => b) ((false || false@L)))) :: Bool)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sapp", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-8029229d3eea"
  op: "run.text"
  args: ["let a = false@L :: Bool@\"L\" :: Bool in a ==> (a ∨ true@L :: Bool@\"L\") ==> (false :: Bool@⊥ :: Bool)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-73396a77e64d"
  op: "run.text"
  args: ["false || false"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sop", "Rop"]
- id: "run.text-1d1ee4d8ce9d"
  op: "run.text"
  args: ["let in1 = false :: Bool :: Bool@? in let \"# x\" : Bool = true@L || (in1 ==> (true :: Bool@?) :: Bool@B) in in1"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-1ccf82fd7f7c"
  op: "run.text"
  args: ["let b = false@H ::\u0009Bool in (fun (w : # ) \"\u000aBool) => fun # ) \"\u000a@ # if true # then\u000aL (u :\u0009Bool\u000d\u000a@?) =>  (  false :: Bool@\u000aH ::  Bool :: # if true # then\u000aBool # if true # then\u000a@L\u0009) ==>\u000d\u000ab) # if true # then\u000afalse b"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run.text-ebd10acc07a6"
  op: "run.text"
  args: ["let a=true@L::Bool in let b=true::Bool@B::Bool in b==>(a==>b::Bool::Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-19d9651917d2"
  op: "run.text"
  args: ["let b = true :: (Bool@H) :: Bool in (fun (w : Bool) => b) let u : Bool = (b) in (true ==> true)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Slet", "Sapp", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-399e747b9cc3"
  op: "run.text"
  args: ["true@B ∨ (let w = false in (λ@⊥ (w : Bool@bot) => w) (false ==> (false :: Bool@? :: Bool)))"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["spelling", "Sb", "Sx", "Sfun", "Sasc", "Sop", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run.text-121aa977d696"
  op: "run.text"
  args: ["let c = false :: Bool@B :: Bool in (true :: Bool@B :: Bool) ==> if false@B then false ==> c else false ==> c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rop", "Rprot"]
- id: "run.text-621af3322edb"
  op: "run.text"
  args: ["let \"a \\\"b\\\"\" = true@A :: Bool@A :: Bool in ((false :: Bool@H :: Bool :: Bool@L) ==> \"a \\\"b\\\"\") && \"a \\\"b\\\"\" :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run.text-447de55670f4"
  op: "run.text"
  args: ["\u000a let b = false :: Bool\u000a@  L\u000d\u000a:: Bool\u0009in let u = b ==> (true@#\u000aL :: # if true # then\u000aBool@ # if true # then\u000aH ::\u000d\u000aBool # ) \"\u000a) in\u000afalse # last"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-3eb868e3597e"
  op: "run.text"
  args: ["true@L==>false"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sop", "Rop"]
- id: "run.text-076e18162d3a"
  op: "run.text"
  args: ["((true@L ==> (false)) :: Bool@A)"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["spelling", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run.text-c31733c7cd11"
  op: "run.text"
  args: ["let a = true@\"L\" :: Bool@H :: Bool@? in if a ==> false :: Bool@A then false else a"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sif", "Slet", "Rg", "Rapp", "Rop", "Rgerr"]
- id: "run.text-768a5d93496e"
  op: "run.text"
  args: ["let b = true@H :: Bool in let c = (fun (u : Bool) => b) :: Bool -> Bool in b ==> c (c (c b))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run.text-bb1ba92b08ca"
  op: "run.text"
  args: ["let falses = true :: Bool@A :: Bool in (false :: Bool :: Bool) || (true ==> (falses :: Bool))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-aa0d924f2928"
  op: "run.text"
  args: ["# one\u000a# two\u000alet a = false\u000a\u000a  @  ? :: Bool\u000a@ # ) \"\u000aB :: Bool#\u000ain a\u000a::\u000aBool@ # if true # then\u000a?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run.text-ebd8173b3982"
  op: "run.text"
  args: ["let a=false::Bool@A::Bool@?in(a||(a||(a::Bool)))&&a"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-9e8062b82fe5"
  op: "run.text"
  args: ["let a = true@L :: Bool@? :: Bool@? in a ==> ((a :: Bool@L) ==> ((a)))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-a9d76813a938"
  op: "run.text"
  args: ["true@L :: Bool :: Bool"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Rg"]
- id: "run.text-1c9784fecb32"
  op: "run.text"
  args: ["(fun (v : Bool) => false :: Bool@H :: Bool :: Bool) true@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run.text-09bca262975b"
  op: "run.text"
  args: ["let \"back\\\\slash\" = (fun (\"a\\\\n\" : Bool) => false@L :: Bool) :: Bool ->@? Bool in \"back\\\\slash\" false@L :: Bool"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run.text-d1ed5edb1ffa"
  op: "run.text"
  args: ["(let w :\u000aBool = # ) \"\u000atrue :: Bool # if true # then\u000ain w # ) \"\u000a) :: Bool # last"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run.text-77b4e5e02f23"
  op: "run.text"
  args: ["let a=true::Bool::Bool in if a then let u=a::Bool in u else let u=a::Bool in u"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Slet", "Sif", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run.text-9f09f9edfbcd"
  op: "run.text"
  args: ["true :: Bool@H :: Bool :: Bool@L :: (Bool@H) :: ((Bool))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Rg", "Rgerr"]
- id: "run.text-80e33122e9cd"
  op: "run.text"
  args: ["false :: Bool@\"L\" :: Bool :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Rg"]
- id: "run.text-1c9715d68952"
  op: "run.text"
  args: ["let a = true :: Bool in if a then a :: Bool@A else a :: Bool@A"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run.text-0457b78eb615"
  op: "run.text"
  args: ["let \"a \\\"b\\\"\" = false :: Bool@H :: Bool in fun@L (true1 : Bool@A) => ((fun (true1 : Bool@?) => \"a \\\"b\\\"\") :: Bool@B ->@H Bool@A :: Bool ->@? Bool@?) \"a \\\"b\\\"\""]
  result: {type: "Bool@A ->@L Bool@?", outcome: "function"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run.text-b6f58f8344dd"
  op: "run.text"
  args: ["let b # ) \"\u000a= (fun@#\u000aB ( # if true # then\u000av :#\u000aBool@H  -> Bool@\u000d\u000aB)#\u000a=> false) :: (  Bool -> Bool # if true # then\u000a@?) -> # if true # then\u000aBool in (\u000d\u000afun@B (u :\u000d\u000aBool@\u000a\u000a  A) =>\u000d\u000afun\u0009(u :#\u000aBool) => u)\u000d\u000a(b ((\u000afun\u000a@ # if true # then\u000aL (v\u000a\u000a  : Bool\u000a\u000a  @B) => false@L) ::\u000a\u000a  Bool@B ->@A Bool@B)) # last"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rapperr"]
- id: "run.text-2e9a3ecd3033"
  op: "run.text"
  args: ["let c=true@L::Bool@H::Bool@?in(let v=(fun@L(v:Bool@?->Bool)=>if c then true@L else c)::(Bool->Bool)->@?Bool in true@L)::Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run.text-4a12081b7150"
  op: "run.text"
  args: ["let b = (fun (v : Bool@L) => (fun@A (w : Bool@L) => v) true) :: Bool@? -> Bool in fun (w : Bool@H) => if true then b else (((b)))"]
  result: {type: "Bool@H ->@L Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["spelling", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sif", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run.text-76a99b080b09"
  op: "run.text"
  args: ["fun@bot (v : Bool@A) ⇒ (λ@⊥ (w : Bool@⊥) => false) :: Bool@⊥ ->@⊤ Bool@L :: Bool -> Bool :: Bool@\"L\" ->@L Bool@bot"]
  result: {type: "Bool@A ->@L Bool@L ->@L Bool@L", outcome: "function"}
  tags: ["spelling", "Sb", "Sfun", "Sasc"]
- id: "run.text-4eaca4288a61"
  op: "run.text"
  args: ["fun (v : Bool) => false"]
  result: {type: "Bool@? ->@L Bool@L", outcome: "function"}
  tags: ["spelling", "Sb", "Sfun"]
- id: "run.text-48ab3350c9db"
  op: "run.text"
  args: ["let false_ = (fun@B (lets : Bool@?) => true) :: Bool@? ->@H Bool@B in (fun (BoolX : Bool ->@B Bool@H) => false_ true && false) fun@L (lets : Bool) => true@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run.text-ffe21cd1c89a"
  op: "run.text"
  args: ["let b\u000d\u000a= fun (w : Bool@L\u000a) => # if true # then\u000afalse@\u000d\u000aH\u000ain (#\u000afun@\u0009L (  u\u000d\u000a: # ) \"\u000aBool@  B ->@\u000d\u000aH Bool@B)\u000d\u000a=> false :: Bool@A) # ) \"\u000a(let v = b false\u000a\u000a  in fun@B ( # ) \"\u000au : Bool@B) => u)"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["spelling", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run.text-545553d5ec3d"
  op: "run.text"
  args: ["fun(v:Bool)=>true"]
  result: {type: "Bool@? ->@L Bool@L", outcome: "function"}
  tags: ["spelling", "Sb", "Sfun"]
- id: "run.text-e8ef6a3eae44"
  op: "run.text"
  args: ["let c = false :: Bool@H :: Bool@? in ((fun@B (v : Bool@?) => c)) :: Bool ->@? ((Bool))"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run.text-2557fc415673"
  op: "run.text"
  args: ["true && (if false then fun (v : Bool@\"L\") => true else λ (v : Bool@bot) => true) (false :: Bool)"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb", "Sfun", "Sif", "Sasc", "Sapp", "Sop", "Rif-false", "Rprot", "Rg", "Rapp", "Rop"]
- id: "run.text-5ed68e77ab26"
  op: "run.text"
  args: ["(fun@H (v : Bool) => v) :: Bool -> Bool@L"]
  result: {type: "Bool@? ->@? Bool@L", outcome: "function"}
  tags: ["spelling", "Sx", "Sfun", "Sasc"]
- id: "run.text-1c85dbc2f9e5"
  op: "run.text"
  args: ["let ins = true@L :: Bool@B :: Bool in (fun (falses : Bool@?) => falses) ins :: Bool"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run.text-c868ee36d30c"
  op: "run.text"
  args: ["\u000a let b =\u000a\u000a  (fun\u000a(#\u000av : Bool # ) \"\u000a) => v)\u000d\u000a:: Bool  @L ->@A Bool@? ::\u000aBool # if true # then\u000a@?\u000d\u000a->\u000aBool in\u0009(fun@ # ) \"\u000aH (#\u000au#\u000a: Bool@\u000aH\u000a\u000a  ) => b\u000a\u000a  (false :: Bool@H :: Bool\u000a:: Bool\u0009@L)) (b\u000afalse@L) # last"]
  result: {type: "Bool@H", outcome: "error"}
  tags: ["spelling", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run.text-98488925ca58"
  op: "run.text"
  args: ["let b=(fun@L(w:Bool)=>false::Bool@B::Bool@?)::Bool@?->@?Bool in(fun(w:Bool)=>w)(b true)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run.text-201c5d29db9b"
  op: "run.text"
  args: ["let a = true :: Bool@? :: Bool@? in (fun@? (v : Bool@B) => ((fun (w : Bool) => false) :: Bool -> Bool@?) ((a))) a || (a)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run.text-15a11947747b"
  op: "run.text"
  args: ["let a = false@\"L\" :: Bool :: Bool@? in ((fun@\"B\" (v : Bool@?) => if a then true else a) :: Bool -> Bool) a"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run.text-6ddfcb77eefc"
  op: "run.text"
  args: ["let c = true :: Bool@L :: Bool in let w : Bool@H = c in (fun (u : Bool) => c) c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run.text-a7101eaf9327"
  op: "run.text"
  args: ["let let_ = true@L :: Bool@H :: Bool@H in (if (fun (fun1 : Bool@L) => let_) (true :: Bool@H :: Bool :: Bool@L) then let_ else let_) :: Bool"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run.text-b678efd79268"
  op: "run.text"
  args: ["let c = false\u000d\u000a:: # ) \"\u000aBool@? in\u000alet u = c#\u000ain#\u000a(\u000a\u000a  fun (v :#\u000aBool\u000a) => # if true # then\u000ac) (false # if true # then\u000a::\u000a\u000a  Bool@H :: Bool#\u000a@H) ==> true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run.text-6b002112f8df"
  op: "run.text"
  args: ["let a=false@L::Bool::Bool in let b=(fun(v:Bool)=>a)::Bool->@?Bool::Bool->Bool in b((fun@L(w:Bool)=>a)a)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run.text-0438d82bf834"
  op: "run.text"
  args: ["(fun (u : Bool@L -> Bool@?) => false) (fun@L (w : Bool) => (((w))))"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sfun", "Sx", "Sapp", "Rapp", "Rprot"]
- id: "run.text-2f4373fafaed"
  op: "run.text"
  args: ["let c = true :: Bool@? in c && (fun@L (w : Bool@bot) ⇒ false@L) true"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run.text-14fbf3c91758"
  op: "run.text"
  args: ["((fun@B (w : Bool@L) => w) :: Bool -> Bool) (((fun (v : Bool@L) => false) :: Bool@L ->@H Bool@L :: Bool -> Bool :: Bool@B ->@L Bool@L) (true :: Bool) :: Bool@H)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rgerr"]
- id: "run.text-42c9e561d886"
  op: "run.text"
  args: ["let false1 = true :: Bool in if false1 then ((fun@L (\"(\" : Bool) => false1) :: Bool@? -> Bool@?) false1 else false1"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run.text-74418708c754"
  op: "run.text"
  args: ["# one\u000a# two\u000aif true@  A then # ) \"\u000afalse@L :: Bool\u000a:: Bool@ # ) \"\u000aL else\u000a\u000a  true\u000a\u000a  @\u000aL"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run.text-50c3301d0158"
  op: "run.text"
  args: ["(if true@A then fun@L(w:Bool)=>true::Bool@B else fun(v:Bool)=>v)::Bool@B->@H Bool@A"]
  result: {type: "Bool@B ->@H Bool@A", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rif-true", "Rprot", "Rgerr"]
- id: "run.text-036c3c561e25"
  op: "run.text"
  args: ["let a = true :: Bool in let v = ((true :: Bool@?) :: (Bool@?)) in (if false@L :: Bool@H :: Bool :: Bool@L then a else true@H) && a"]
  result: {type: "Bool@H", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run.text-5f3af4f3d475"
  op: "run.text"
  args: ["let b = false :: Bool@\"B\" :: Bool@? in if false then b else b"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run.text-357a67662bef"
  op: "run.text"
  args: ["(true :: Bool@H :: Bool) ==> if true then true :: Bool@H :: Bool else false@B"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop"]
- id: "run.text-e1a94013d0b0"
  op: "run.text"
  args: ["let \"a\\\\n\" = true :: Bool@A in if \"a\\\\n\" then fun@A (Bool_ : Bool) => false :: Bool@L :: Bool@L else fun (\"a\\\\n2\" : Bool@B) => \"a\\\\n\""]
  result: {type: "Bool@? ->@A Bool@A", outcome: "function"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run.text-7e929a1a1e24"
  op: "run.text"
  args: ["# one\u000a# two\u000alet b = false@L\u000a\u000a  :: Bool in if\u000a\u000a  (if\u0009true\u000athen true\u000a\u000a  :: Bool\u000a@L :: Bool@? else b  ) ::\u000a\u000a  Bool then b else false  @B"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run.text-488178821bc1"
  op: "run.text"
  args: ["let a=true@L::Bool@?in(fun(u:Bool@H)=>(if true@B then a else true)::Bool@A)true@L"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run.text-94d9547ed225"
  op: "run.text"
  args: ["let a = true@L :: Bool@B :: Bool in let b = (true) :: Bool in if ((b)) then a else a"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run.text-bdf0a9de646f"
  op: "run.text"
  args: ["let c = (fun@L (w : Bool@?) ⇒ true :: Bool@B :: Bool@?) :: Bool ->@L Bool :: Bool → Bool@? in if false :: Bool@top :: Bool@? :: Bool@L then c true@bot else true"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run.text-19646c40bde0"
  op: "run.text"
  args: ["if true@B then true else false :: Bool@H :: Bool"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sif", "Rif-true", "Rprot"]
- id: "run.text-7c1417c618bf"
  op: "run.text"
  args: ["let Bool1 = false :: Bool in (fun (fun_ : Bool) => let fun_ : Bool@B = Bool1 in true@A) Bool1 :: Bool"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run.text-a1d98ef39308"
  op: "run.text"
  args: ["\u000a let w\u000a=\u0009fun#\u000a@ # if true # then\u000aA (v : Bool@B) =>\u000d\u000atrue # ) \"\u000ain w (true\u0009@#\u000aL\u0009:: Bool@L ::\u0009Bool) # last"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["spelling", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run.text-18bfe6dcde29"
  op: "run.text"
  args: ["let u=true::Bool@B::Bool in let v=true::Bool in v"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run.text-eaa2e580dd47"
  op: "run.text"
  args: ["let u = let u : Bool = false@A in u in false :: (((Bool)))"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run.text-a2a6d67f7275"
  op: "run.text"
  args: ["let a = true@bot :: Bool@A :: Bool@? in (fun@⊤ (w : Bool@B) => a) ((fun (w : Bool@H) => let v : Bool = a in false@L) a :: Bool@\"B\")"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run.text-4bc8711c6493"
  op: "run.text"
  args: ["let a = false :: Bool@B in (let v : Bool = a in a) ==> false"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run.text-2b5e72149566"
  op: "run.text"
  args: ["let BoolX = false@? :: Bool in let \"\\\"\" = false :: Bool@? :: Bool@B in BoolX && ((let Bools : Bool = \"\\\"\" in \"\\\"\") :: Bool@?)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run.text-0657f9d4ba5c"
  op: "run.text"
  args: ["# one\u000a# two\u000a(fun@?\u000d\u000a(u : # ) \"\u000aBool@?) => false@\u000a\u000a  A) # if true # then\u000a((let w#\u000a= true # if true # then\u000ain  w)  && # if true # then\u000a(false#\u000a@\u0009B # if true # then\u000a::#\u000aBool@?\u000a::#\u000aBool@?))\u000a"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Sop", "Sapp", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run.text-b86c84e0d0ab"
  op: "run.text"
  args: ["let a=false::Bool@L::Bool@?in let w=a in fun(u:Bool)=>w"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "function"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run.text-fd2b56d877ec"
  op: "run.text"
  args: ["let a = false :: Bool@? in (a ==> if true@L then let u : Bool@A = (((a))) in a else let u : Bool@A = a in a) && a"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Slet", "Sif", "Sop", "Rg", "Rapp", "Rif-true", "Rprot", "Rop"]
- id: "run.text-079421841908"
  op: "run.text"
  args: ["let a = false@⊥ :: Bool@H in let v = a in if a || let w = a in true@L then false else a"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Slet", "Sop", "Sif", "Rg", "Rapp", "Rprot", "Rop", "Rif-true"]
- id: "run.text-af10985079a4"
  op: "run.text"
  args: ["let u : Bool = false :: Bool@A :: Bool in false"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-2fe8b2f17a56"
  op: "run"
  args: ["let f0 = fun@L (x : Bool@?) => if x then false@L else true@L in let f1 = fun@L (x : Bool@?) => f0 (f0 x) in let f2 = fun@L (x : Bool@?) => f1 (f1 x) in let f3 = fun@L (x : Bool@?) => f2 (f2 x) in let f4 = fun@L (x : Bool@?) => f3 (f3 x) in let f5 = fun@L (x : Bool@?) => f4 (f4 x) in let f6 = fun@L (x : Bool@?) => f5 (f5 x) in let f7 = fun@L (x : Bool@?) => f6 (f6 x) in let f8 = fun@L (x : Bool@?) => f7 (f7 x) in f0 (f8 true@L)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["size", "Sx", "Sb", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rif-false"]
- id: "run-d40ca5b72a62"
  op: "run"
  args: ["let f0 = fun@L (x : Bool@?) => if x then false@L else true@L in let f1 = fun@L (x : Bool@?) => f0 (f0 x) in let f2 = fun@L (x : Bool@?) => f1 (f1 x) in let f3 = fun@L (x : Bool@?) => f2 (f2 x) in let f4 = fun@L (x : Bool@?) => f3 (f3 x) in let f5 = fun@L (x : Bool@?) => f4 (f4 x) in let f6 = fun@L (x : Bool@?) => f5 (f5 x) in let f7 = fun@L (x : Bool@?) => f6 (f6 x) in let f8 = fun@L (x : Bool@?) => f7 (f7 x) in f8 (true@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["size", "Sx", "Sb", "Sif", "Sfun", "Sapp", "Sasc", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rif-false"]
- id: "run-aa78ebbc20fd"
  op: "run"
  args: ["let f0 = fun@L (x : Bool@?) => if x then false@L else true@L in let f1 = fun@L (x : Bool@?) => f0 (f0 x) in let f2 = fun@L (x : Bool@?) => f1 (f1 x) in let f3 = fun@L (x : Bool@?) => f2 (f2 x) in let f4 = fun@L (x : Bool@?) => f3 (f3 x) in let f5 = fun@L (x : Bool@?) => f4 (f4 x) in let f6 = fun@L (x : Bool@?) => f5 (f5 x) in let f7 = fun@L (x : Bool@?) => f6 (f6 x) in let f8 = fun@L (x : Bool@?) => f7 (f7 x) in let f9 = fun@L (x : Bool@?) => f8 (f8 x) in let f10 = fun@L (x : Bool@?) => f9 (f9 x) in let f11 = fun@L (x : Bool@?) => f10 (f10 x) in let f12 = fun@L (x : Bool@?) => f11 (f11 x) in let f13 = fun@L (x : Bool@?) => f12 (f12 x) in let f14 = fun@L (x : Bool@?) => f13 (f13 x) in let f15 = fun@L (x : Bool@?) => f14 (f14 x) in f0 (f15 true@L)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["size", "Sx", "Sb", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rif-false"]
- id: "run-9c7c304fd2c4"
  op: "run"
  args: ["let first = true@L in let second = true@L in if if if let v0 = false@L in let v1 = v0 in let v2 = v1 in let v3 = v2 in let v4 = v3 in let v5 = v4 in let v6 = v5 in let v7 = v6 in let v8 = v7 in let v9 = v8 in let v10 = v9 in let v11 = v10 in let v12 = v11 in let v13 = v12 in let v14 = v13 in let v15 = v14 in let v16 = v15 in let v17 = v16 in let v18 = v17 in let v19 = v18 in let v20 = v19 in let v21 = v20 in let v22 = v21 in let v23 = v22 in let v24 = v23 in let v25 = v24 in let v26 = v25 in let v27 = v26 in let v28 = v27 in let v29 = v28 in let v30 = v29 in let v31 = v30 in let v32 = v31 in let v33 = v32 in let v34 = v33 in let v35 = v34 in let v36 = v35 in let v37 = v36 in let v38 = v37 in let v39 = v38 in let v40 = v39 in let v41 = v40 in let v42 = v41 in let v43 = v42 in let v44 = v43 in let v45 = v44 in let v46 = v45 in let v47 = v46 in let v48 = v47 in let v49 = v48 in if v49 then false@L else true@L then let v50 = false@L in let v51 = v50 in let v52 = v51 in let v53 = v52 in let v54 = v53 in let v55 = v54 in let v56 = v55 in let v57 = v56 in let v58 = v57 in let v59 = v58 in let v60 = v59 in let v61 = v60 in let v62 = v61 in let v63 = v62 in let v64 = v63 in let v65 = v64 in let v66 = v65 in let v67 = v66 in let v68 = v67 in let v69 = v68 in let v70 = v69 in let v71 = v70 in let v72 = v71 in let v73 = v72 in let v74 = v73 in let v75 = v74 in let v76 = v75 in let v77 = v76 in let v78 = v77 in let v79 = v78 in let v80 = v79 in let v81 = v80 in let v82 = v81 in let v83 = v82 in let v84 = v83 in let v85 = v84 in let v86 = v85 in let v87 = v86 in let v88 = v87 in let v89 = v88 in let v90 = v89 in let v91 = v90 in let v92 = v91 in let v93 = v92 in let v94 = v93 in let v95 = v94 in let v96 = v95 in let v97 = v96 in let v98 = v97 in let v99 = v98 in if v99 then false@L else true@L else false@L then if let v100 = false@L in let v101 = v100 in let v102 = v101 in let v103 = v102 in let v104 = v103 in let v105 = v104 in let v106 = v105 in let v107 = v106 in let v108 = v107 in let v109 = v108 in let v110 = v109 in let v111 = v110 in let v112 = v111 in let v113 = v112 in let v114 = v113 in let v115 = v114 in let v116 = v115 in let v117 = v116 in let v118 = v117 in let v119 = v118 in let v120 = v119 in let v121 = v120 in let v122 = v121 in let v123 = v122 in let v124 = v123 in let v125 = v124 in let v126 = v125 in let v127 = v126 in let v128 = v127 in let v129 = v128 in let v130 = v129 in let v131 = v130 in let v132 = v131 in let v133 = v132 in let v134 = v133 in let v135 = v134 in let v136 = v135 in let v137 = v136 in let v138 = v137 in let v139 = v138 in let v140 = v139 in let v141 = v140 in let v142 = v141 in let v143 = v142 in let v144 = v143 in let v145 = v144 in let v146 = v145 in let v147 = v146 in let v148 = v147 in let v149 = v148 in if v149 then false@L else true@L then let v150 = false@L in let v151 = v150 in let v152 = v151 in let v153 = v152 in let v154 = v153 in let v155 = v154 in let v156 = v155 in let v157 = v156 in let v158 = v157 in let v159 = v158 in let v160 = v159 in let v161 = v160 in let v162 = v161 in let v163 = v162 in let v164 = v163 in let v165 = v164 in let v166 = v165 in let v167 = v166 in let v168 = v167 in let v169 = v168 in let v170 = v169 in let v171 = v170 in let v172 = v171 in let v173 = v172 in let v174 = v173 in let v175 = v174 in let v176 = v175 in let v177 = v176 in let v178 = v177 in let v179 = v178 in let v180 = v179 in let v181 = v180 in let v182 = v181 in let v183 = v182 in let v184 = v183 in let v185 = v184 in let v186 = v185 in let v187 = v186 in let v188 = v187 in let v189 = v188 in let v190 = v189 in let v191 = v190 in let v192 = v191 in let v193 = v192 in let v194 = v193 in let v195 = v194 in let v196 = v195 in let v197 = v196 in let v198 = v197 in let v199 = v198 in if v199 then false@L else true@L else false@L else false@L then if if let v200 = false@L in let v201 = v200 in let v202 = v201 in let v203 = v202 in let v204 = v203 in let v205 = v204 in let v206 = v205 in let v207 = v206 in let v208 = v207 in let v209 = v208 in let v210 = v209 in let v211 = v210 in let v212 = v211 in let v213 = v212 in let v214 = v213 in let v215 = v214 in let v216 = v215 in let v217 = v216 in let v218 = v217 in let v219 = v218 in let v220 = v219 in let v221 = v220 in let v222 = v221 in let v223 = v222 in let v224 = v223 in let v225 = v224 in let v226 = v225 in let v227 = v226 in let v228 = v227 in let v229 = v228 in let v230 = v229 in let v231 = v230 in let v232 = v231 in let v233 = v232 in let v234 = v233 in let v235 = v234 in let v236 = v235 in let v237 = v236 in let v238 = v237 in let v239 = v238 in let v240 = v239 in let v241 = v240 in let v242 = v241 in let v243 = v242 in let v244 = v243 in let v245 = v244 in let v246 = v245 in let v247 = v246 in let v248 = v247 in let v249 = v248 in if v249 then false@L else true@L then let v250 = false@L in let v251 = v250 in let v252 = v251 in let v253 = v252 in let v254 = v253 in let v255 = v254 in let v256 = v255 in let v257 = v256 in let v258 = v257 in let v259 = v258 in let v260 = v259 in let v261 = v260 in let v262 = v261 in let v263 = v262 in let v264 = v263 in let v265 = v264 in let v266 = v265 in let v267 = v266 in let v268 = v267 in let v269 = v268 in let v270 = v269 in let v271 = v270 in let v272 = v271 in let v273 = v272 in let v274 = v273 in let v275 = v274 in let v276 = v275 in let v277 = v276 in let v278 = v277 in let v279 = v278 in let v280 = v279 in let v281 = v280 in let v282 = v281 in let v283 = v282 in let v284 = v283 in let v285 = v284 in let v286 = v285 in let v287 = v286 in let v288 = v287 in let v289 = v288 in let v290 = v289 in let v291 = v290 in let v292 = v291 in let v293 = v292 in let v294 = v293 in let v295 = v294 in let v296 = v295 in let v297 = v296 in let v298 = v297 in let v299 = v298 in if v299 then false@L else true@L else false@L then if first then second else false@L else false@L else false@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["size", "Sb", "Sx", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rif-true"]
- id: "run-35662a75c2f1"
  op: "run"
  args: ["let f0 = fun@L (k : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => k x in let f1 = fun@L (x : Bool@? ->@? Bool@?) => f0 (f0 x) in let f2 = fun@L (x : Bool@? ->@? Bool@?) => f1 (f1 x) in let f3 = fun@L (x : Bool@? ->@? Bool@?) => f2 (f2 x) in let f4 = fun@L (x : Bool@? ->@? Bool@?) => f3 (f3 x) in let f5 = fun@L (x : Bool@? ->@? Bool@?) => f4 (f4 x) in let f6 = fun@L (x : Bool@? ->@? Bool@?) => f5 (f5 x) in let f7 = fun@L (x : Bool@? ->@? Bool@?) => f6 (f6 x) in let f8 = fun@L (x : Bool@? ->@? Bool@?) => f7 (f7 x) in let f9 = fun@L (x : Bool@? ->@? Bool@?) => f8 (f8 x) in let f10 = fun@L (x : Bool@? ->@? Bool@?) => f9 (f9 x) in let f11 = fun@L (x : Bool@? ->@? Bool@?) => f10 (f10 x) in let f12 = fun@L (x : Bool@? ->@? Bool@?) => f11 (f11 x) in let f13 = fun@L (x : Bool@? ->@? Bool@?) => f12 (f12 x) in let f14 = fun@L (x : Bool@? ->@? Bool@?) => f13 (f13 x) in f14 (fun@L (x : Bool@?) => if x then false@L else true@L) true@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["long", "Sx", "Sapp", "Sfun", "Sb", "Sif", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-af37ecc66419"
  op: "run"
  args: ["let f0 = fun@L (k : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => k x :: Bool@? in let f1 = fun@L (x : Bool@? ->@? Bool@?) => f0 (f0 x) in let f2 = fun@L (x : Bool@? ->@? Bool@?) => f1 (f1 x) in let f3 = fun@L (x : Bool@? ->@? Bool@?) => f2 (f2 x) in let f4 = fun@L (x : Bool@? ->@? Bool@?) => f3 (f3 x) in let f5 = fun@L (x : Bool@? ->@? Bool@?) => f4 (f4 x) in let f6 = fun@L (x : Bool@? ->@? Bool@?) => f5 (f5 x) in let f7 = fun@L (x : Bool@? ->@? Bool@?) => f6 (f6 x) in let f8 = fun@L (x : Bool@? ->@? Bool@?) => f7 (f7 x) in let f9 = fun@L (x : Bool@? ->@? Bool@?) => f8 (f8 x) in let f10 = fun@L (x : Bool@? ->@? Bool@?) => f9 (f9 x) in let f11 = fun@L (x : Bool@? ->@? Bool@?) => f10 (f10 x) in let f12 = fun@L (x : Bool@? ->@? Bool@?) => f11 (f11 x) in let f13 = fun@L (x : Bool@? ->@? Bool@?) => f12 (f12 x) in let f14 = fun@L (x : Bool@? ->@? Bool@?) => f13 (f13 x) in f14 (fun@L (x : Bool@?) => if x then false@L else true@L) true@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["long", "Sx", "Sapp", "Sasc", "Sfun", "Sb", "Sif", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-5429453f1a61"
  op: "run"
  args: ["let f0 = fun@L (k : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => if x then k x else k x in let f1 = fun@L (x : Bool@? ->@? Bool@?) => f0 (f0 x) in let f2 = fun@L (x : Bool@? ->@? Bool@?) => f1 (f1 x) in let f3 = fun@L (x : Bool@? ->@? Bool@?) => f2 (f2 x) in let f4 = fun@L (x : Bool@? ->@? Bool@?) => f3 (f3 x) in let f5 = fun@L (x : Bool@? ->@? Bool@?) => f4 (f4 x) in let f6 = fun@L (x : Bool@? ->@? Bool@?) => f5 (f5 x) in let f7 = fun@L (x : Bool@? ->@? Bool@?) => f6 (f6 x) in let f8 = fun@L (x : Bool@? ->@? Bool@?) => f7 (f7 x) in let f9 = fun@L (x : Bool@? ->@? Bool@?) => f8 (f8 x) in let f10 = fun@L (x : Bool@? ->@? Bool@?) => f9 (f9 x) in let f11 = fun@L (x : Bool@? ->@? Bool@?) => f10 (f10 x) in let f12 = fun@L (x : Bool@? ->@? Bool@?) => f11 (f11 x) in let f13 = fun@L (x : Bool@? ->@? Bool@?) => f12 (f12 x) in let f14 = fun@L (x : Bool@? ->@? Bool@?) => f13 (f13 x) in f14 (fun@L (x : Bool@?) => if x then false@L else true@L) true@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["long", "Sx", "Sapp", "Sif", "Sfun", "Sb", "Slet", "Rapp", "Rg", "Rprot"]
