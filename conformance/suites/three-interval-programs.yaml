format: 1
lattice:
  name: "three"
  labels: ["L", "M", "H"]
  covers:
    - ["L", "M"]
    - ["M", "H"]
abstraction: "flat"
semantics: "interval"
cases:
- id: "run-44350e8bce58"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@M :: Bool@?) in k (true@L :: Bool@L :: Bool@?) (false@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-e30d64b25d48"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@?) in k (true@M :: Bool@?) (true@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-a309455e7896"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@?) in k (true@M :: Bool@?) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-df936d441fcc"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@M :: Bool@?) in k (true@L :: Bool@?) (true@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-05d384d335cb"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@H :: Bool@?) in k (false@L :: Bool@?) (false@? :: Bool@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-39374e2a8b8f"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@?) in k (false@M :: Bool@?) (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-113e4c767c8a"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@?) in k (false@M :: Bool@?) (false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b49c8a40c449"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@? :: Bool@H :: Bool@?) in let b = k (true@L :: Bool@L :: Bool@?) in a (false@M :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-fae8514a6250"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@? :: Bool@H :: Bool@?) in let b = k (true@L :: Bool@L :: Bool@?) in a (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d3042d13024f"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@M :: Bool@?) in let b = k (false@L :: Bool@L :: Bool@?) in a (true@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-a7c631b2af7e"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@M :: Bool@?) in let b = k (false@L :: Bool@L :: Bool@?) in a (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-18cbc09fb5e5"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@L :: Bool@M :: Bool@?) in let b = k (false@H :: Bool@?) in a (true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-552a7dbb3785"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@L :: Bool@M :: Bool@?) in let b = k (false@H :: Bool@?) in a (true@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-37aace08a31b"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@H :: Bool@?) in let b = k (false@H :: Bool@?) in a (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-78d3762bb8c5"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@H :: Bool@?) in let b = k (false@H :: Bool@?) in a (false@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-c494a4fd4b61"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@L :: Bool@?) in let b = k (false@L :: Bool@H :: Bool@?) in a (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-a0ae8eb8cbb8"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (false@M :: Bool@?) in let b = k (true@? :: Bool@L :: Bool@?) in a (b (false@H :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-1ab8813aed90"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (false@M :: Bool@?) in let b = k (true@? :: Bool@L :: Bool@?) in a (b (false@H :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-dd180ab07d03"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (false@L :: Bool@?) in let b = k (false@M :: Bool@?) in a (b (true@H :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-b367ea874b3a"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (false@H :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (true@L :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-a1b3f78168df"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (false@H :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (true@L :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b263ae6c02d1"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (true@? :: Bool@M :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (false@L :: Bool@H :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-243360b6a725"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (true@? :: Bool@M :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (false@L :: Bool@H :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f45ff9dcd878"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (true@M :: Bool@?) in let b = k (true@L :: Bool@L :: Bool@?) in a (b (true@? :: Bool@L :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-ef1a33358a4a"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (true@M :: Bool@?) in let b = k (true@L :: Bool@L :: Bool@?) in a (b (true@? :: Bool@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-00c23898beec"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@M :: Bool@?) in f (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-1020b3743547"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@M :: Bool@?) in f (false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8453df2a7ef7"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@M :: Bool@?) in f (true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-7d4d15f676d0"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@M :: Bool@?) in f (true@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-693b71fc66df"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@L :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-6e79fd09ccd4"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@L :: Bool@?) in f (true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-360975c4dc11"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@M :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-fb5529d4d1d9"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@M :: Bool@?) in f (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d0fa7e532472"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@? :: Bool@L :: Bool@?) in f (true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-9a44ed723941"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@? :: Bool@L :: Bool@?) in f (true@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-bda7dda2e3f8"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@L :: Bool@H :: Bool@?) in let b = f (true@M :: Bool@?) in a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-e8eaba20027a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@L :: Bool@H :: Bool@?) in let b = f (true@M :: Bool@?) in a) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-58540be4d8a9"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@L :: Bool@L :: Bool@?) in let b = f (false@L :: Bool@H :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-b6cc313f872f"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@M :: Bool@?) in let b = f (true@M :: Bool@?) in a) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-a87a9da74c3d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@M :: Bool@?) in let b = f (true@M :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-0a3d873d6600"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@L :: Bool@?) in let b = f (false@M :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-7b9a1fab7c64"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@M :: Bool@?) in let b = f (false@? :: Bool@M :: Bool@?) in a) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-feb242612519"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@M :: Bool@?) in let b = f (false@? :: Bool@M :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b20171724f2a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@L :: Bool@L :: Bool@?) in f (f (true@L :: Bool@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-5a6df1e035c6"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (true@? :: Bool@H :: Bool@?) in f (f (false@L :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-05e3aba299e1"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (true@? :: Bool@H :: Bool@?) in f (f (false@L :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-283d7fc78a59"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@M :: Bool@?) in f (f (true@M :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-092e46aee703"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@M :: Bool@?) in f (f (true@M :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-bc18e9f4c5dc"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@L :: Bool@M :: Bool@?) in f (f (true@M :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-095e8ab379cd"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@L :: Bool@M :: Bool@?) in f (f (true@M :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-7468332b0b73"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@L :: Bool@?) in f (f (false@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-f41162e6ecf3"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@H in let a = f (false@L :: Bool@?) in f (false@H :: Bool@?)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-3fc107f0206b"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@H in let a = f (false@L :: Bool@?) in f (false@H :: Bool@?)) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4d261f8e3466"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x :: Bool@L in let a = f (false@H :: Bool@?) in f (true@M :: Bool@?)"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-5fbeae8fc849"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@H in let a = f (false@H :: Bool@?) in f (false@L :: Bool@H :: Bool@?)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-3f6d2ad4739f"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@H in let a = f (false@H :: Bool@?) in f (false@L :: Bool@H :: Bool@?)) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-34c55a1110c3"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@M in let a = f (true@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-9337d446ae3a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@M in let a = f (true@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a63cadbd0fad"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@H in let a = f (true@L :: Bool@?) in f (true@H :: Bool@?)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-32afe261fa92"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@H in let a = f (true@L :: Bool@?) in f (true@H :: Bool@?)) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-58b9f6b1979d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (false@? :: Bool@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-3a777de3d4c0"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@H :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-f496bf7994b9"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-9737fe4412f7"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-0354d06be81e"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@L :: Bool@?) in f (false@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-2d610bd6b7b2"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@L :: Bool@?) in f (false@L :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-e2f240eac7d3"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@L :: Bool@?) in f (false@? :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-661fee72b14b"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@L :: Bool@?) in f (false@? :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-de0191c9aa3c"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (false@L :: Bool@M :: Bool@?) in f (false@L :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-82ef41a9a7f7"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (false@L :: Bool@M :: Bool@?) in f (false@L :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-0f93cf00341c"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@L :: Bool@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rif-false"]
- id: "run-bf9ade7d343a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (false@L :: Bool@?) in f (false@L :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-28c49c9a68e2"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (false@L :: Bool@?) in f (false@L :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-d8c98e9a106c"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (false@? :: Bool@H :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rif-true"]
- id: "run-5699061fb24f"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@H :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-7dfb51308bd5"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@L :: Bool@H :: Bool@? in let a = f (true@? :: Bool@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-427abfa549bc"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else false@? :: Bool@M :: Bool@? in let a = f (true@? :: Bool@L :: Bool@?) in f (true@L :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-60a392015e16"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else false@? :: Bool@M :: Bool@? in let a = f (true@? :: Bool@L :: Bool@?) in f (true@L :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-08d91ede8853"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else false@? :: Bool@H :: Bool@? in let a = f (false@L :: Bool@?) in f (false@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-e37595755a79"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@? :: Bool@H :: Bool@? in let a = f (true@H :: Bool@?) in f (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-cdaf934294ce"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@? :: Bool@H :: Bool@? in let a = f (true@H :: Bool@?) in f (false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-e82b131e8f89"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@? :: Bool@L :: Bool@? in let a = f (false@M :: Bool@?) in f (false@L :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-8bd861fc97ab"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@? :: Bool@L :: Bool@? in let a = f (false@M :: Bool@?) in f (false@L :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-fc95198ce3a5"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-c63972cdb049"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (true@? :: Bool@L :: Bool@?) in f (false@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-6720e876a075"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (true@? :: Bool@L :: Bool@?) in f (false@L :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-14bf0511e604"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@L :: Bool@L :: Bool@?) in f (false@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-5f25b1004708"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@L :: Bool@L :: Bool@?) in f (false@? :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-7ea55497a65a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@H :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-aa029febdb46"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (true@H :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-3212dc154d90"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (true@H :: Bool@?) in f (true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-036d504d4e28"
  op: "run"
  args: ["let x = false@H :: Bool@? in let y = x :: Bool@L in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-aa242a964565"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = x :: Bool@M in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-ef98cd389e26"
  op: "run"
  args: ["let x = true@H :: Bool@? in let y = x :: Bool@M in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-b54ddc68dc5e"
  op: "run"
  args: ["(let x = false@L :: Bool@L :: Bool@? in let y = x :: Bool@M in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-c59301a02a8f"
  op: "run"
  args: ["let x = false@L :: Bool@M :: Bool@? in let y = x :: Bool@L in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-98d973cf37ae"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if true@L :: Bool@? then x else x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-72465b530f23"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if true@L :: Bool@? then x else x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-2f13e174ec17"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let y = if true@H :: Bool@? then x else x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-f68131d7113f"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let y = if true@H :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-2abdd9c8a2e4"
  op: "run"
  args: ["(let x = false@? :: Bool@H :: Bool@? in let y = if true@L :: Bool@? then x else x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-3339601d21f9"
  op: "run"
  args: ["(let x = false@? :: Bool@H :: Bool@? in let y = if true@L :: Bool@? then x else x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-eb885ed5837a"
  op: "run"
  args: ["(let x = false@? :: Bool@H :: Bool@? in let y = if true@M :: Bool@? then x else x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-1cbfdcf633c8"
  op: "run"
  args: ["(let x = false@? :: Bool@H :: Bool@? in let y = if true@M :: Bool@? then x else x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-99881308491d"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if false@L :: Bool@? then x else x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-e6efecd41e8d"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if false@L :: Bool@? then x else x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-e14d2b2351f4"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = x && (true@? :: Bool@M :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-796d4098dcfb"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in let y = x && (true@? :: Bool@L :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-6cea5c831caf"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in let y = x && (true@? :: Bool@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-092f20995226"
  op: "run"
  args: ["(let x = false@L :: Bool@L :: Bool@? in let y = x && (false@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-6d5a0c6dbcd8"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let y = x && (false@L :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-a563a9de4709"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let y = x && (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-20972712fa64"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = x && (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-e0557a23efec"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = (true@H :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-f1ae1f253c0f"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in let y = (true@L :: Bool@?) || x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-9092347419bd"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in let y = (true@L :: Bool@?) || x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-100b52f555d7"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (true@L :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-687d2533cd8a"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = (true@L :: Bool@L :: Bool@?) || x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-214e79b9a94d"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = (true@L :: Bool@L :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-a3aca89a3ab1"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (true@L :: Bool@?) || x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-d51dc85ef6c9"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (true@L :: Bool@?) || x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-2583073d9484"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let y = (fun@L (z : Bool@?) => x) (false@M :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-64d832fe3705"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let y = (fun@L (z : Bool@?) => x) (false@M :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-430c40e3fbf9"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (fun@L (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-c0f33e7b2c41"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (fun@L (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4c00313ee380"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (fun@L (z : Bool@?) => x) (false@? :: Bool@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-437209cc6474"
  op: "run"
  args: ["(let x = true@L :: Bool@L :: Bool@? in let y = (fun@H (z : Bool@?) => x) (true@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-cac6c0095e8e"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (fun@M (z : Bool@?) => x) (true@? :: Bool@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5fb86e395970"
  op: "run"
  args: ["let x = false@M :: Bool@? in let y = (fun@L (z : Bool@L) => z) x in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-cee9792b3f29"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = (fun@L (z : Bool@M) => z) x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-2f540ab3bb44"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = (fun@L (z : Bool@M) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a7063c10d1c6"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (fun@L (z : Bool@H) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-52784435b0b7"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (fun@L (z : Bool@H) => z) x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-73f1aca7d22d"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (fun@L (z : Bool@H) => z) x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-47bd2847a1e4"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let y = (fun@L (z : Bool@H) => z) x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e38695aa3c7c"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let y = (fun@L (z : Bool@H) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5315394405fc"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-48a3f04157b2"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-24c0be97cd94"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-da22969e68ba"
  op: "run"
  args: ["(let x = true@L :: Bool@L :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-3d39ed9b0df2"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-fcbeb2e217e0"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-25c5a786ac58"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if false@? :: Bool@L :: Bool@? then t true@L else t false@L in t (false@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-97e9ff88563c"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if false@L :: Bool@L :: Bool@? then t true@L else t false@L in t (true@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-3beada2526b6"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if true@L :: Bool@L :: Bool@? then t true@L else t false@L in t (false@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-9a29cd998d37"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if true@L :: Bool@? then t true@L else t false@L in t (false@? :: Bool@M :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-4c7d12ca447f"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if true@? :: Bool@M :: Bool@? then t true@L else t false@L in t (true@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-adef203a85fb"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@M ->@? Bool@H in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-6ba23b30893b"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@M ->@? Bool@H in f (true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ed52ee53430a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@M ->@? Bool@L in f (true@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-76ceb3364f4c"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@M ->@? Bool@L in f (true@? :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b27f198041c1"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@L in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-0ad7d2e45031"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@M in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-3991f0be1ab7"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@M in f (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-38aad08815dd"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@L ->@? Bool@H in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-602fcbcea3bf"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x in let g = f :: Bool@L ->@? Bool@? in let h = f :: Bool@? ->@? Bool@L in g (false@? :: Bool@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-a5d58d85e35c"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x in let g = f :: Bool@M ->@? Bool@? in let h = f :: Bool@? ->@? Bool@L in g (true@L :: Bool@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-0d5aed31d7eb"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@M ->@? Bool@? in let h = f :: Bool@? ->@? Bool@M in g (false@? :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-75a61c6d9c64"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@M ->@? Bool@? in let h = f :: Bool@? ->@? Bool@M in g (false@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-5253386c7bc5"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@M ->@? Bool@? in let h = f :: Bool@? ->@? Bool@L in g (true@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-8e01dd94f635"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@M ->@? Bool@? in let h = f :: Bool@? ->@? Bool@L in g (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-93bb169bb7fc"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@L ->@? Bool@? in let h = f :: Bool@? ->@? Bool@H in g (true@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-c97a1ee37ee6"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@M :: Bool@? then f else f in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-4629b4e9a564"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if false@H :: Bool@? then f else f in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-1397f1602cf0"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if false@H :: Bool@? then f else f in f (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-6a8535855ee1"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@H :: Bool@? then f else f in f (true@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-b650e8edcdbc"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@L :: Bool@? then f else f in f (false@L :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-d00cd327fddc"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@L :: Bool@? then f else f in f (false@L :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-bc86e025ab0a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@H :: Bool@? then f else f in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-4dfe3e14f6e8"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@L ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-085984b8689f"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@M ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-9e5e6c383139"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@M ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (true@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c54bef61c995"
  op: "run"
  args: ["let f = (fun@L (x : Bool@?) => x) :: Bool@L ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-a337c307c4f7"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@M ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-9476d38588c8"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@M ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e8f3ee2a02df"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@? in let a = f false@L in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5b9aed92218a"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@? in let a = f false@L in f (true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4578a493dcc9"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@? in let a = f false@L in f (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-91d03390f199"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@? in let a = f false@L in f (true@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0a98d2596feb"
  op: "run"
  args: ["let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@L :: Bool@? ->@? Bool@? in let a = f false@L in f (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-99b2d63ca669"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@M :: Bool@? ->@? Bool@? in let a = f false@L in f (false@? :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-c100b13c4206"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@M :: Bool@? ->@? Bool@? in let a = f false@L in f (false@? :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-49ba88b672a7"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@? in let a = f false@L in f (false@? :: Bool@M :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-dbde36bf6d17"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@? in let a = f false@L in f (false@? :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-87098f38d6f9"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@L :: Bool@M :: Bool@?) in call (fun@M (x : Bool@?) => true@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-8075bcb2e68b"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@L :: Bool@M :: Bool@?) in call (fun@M (x : Bool@?) => true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-c0f1d2e7e749"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@M :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@L :: Bool@?) in call (fun@L (x : Bool@?) => true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-3fb970b69e41"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@M :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@L :: Bool@?) in call (fun@L (x : Bool@?) => true@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-3671ac32a6fc"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@? :: Bool@M :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@H :: Bool@?) in call (fun@M (x : Bool@?) => false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-d1703ca6aae3"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@? :: Bool@M :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@H :: Bool@?) in call (fun@M (x : Bool@?) => false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8a74a179a441"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@? :: Bool@H :: Bool@?) in call (fun@L (x : Bool@?) => true@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-23fda3c4d81a"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@? :: Bool@H :: Bool@?) in call (fun@L (x : Bool@?) => true@? :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-72a97953b9a2"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@? :: Bool@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@M :: Bool@?) in call (fun@L (x : Bool@?) => true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-7557af5a804d"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@M :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@H) => x)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-b7d4cda93896"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@M :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@H) => x)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-30f1cade4e3c"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@L) => x)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-25f44ee4b02a"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@H) => x)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-e582e46797df"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@H) => x)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d8e5a09e0b8b"
  op: "run"
  args: ["let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@M :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@L) => x)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rapperr"]
- id: "run-9f6a2b39f066"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@M) => x)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-e73b886f05fc"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@M) => x)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9d5cf7738a21"
  op: "run"
  args: ["let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@L) => x) (false@L :: Bool@M :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot", "Rapperr"]
- id: "run-0f5fa1aabdd8"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@L) => x) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-3f6132a283ab"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@H) => x) (false@? :: Bool@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-9f491b96671b"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@H) => x) (false@? :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4217e3b947ad"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@H) => x) (true@L :: Bool@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-ebc70d93449a"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@H) => x) (true@L :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-53baa79e83e0"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@H) => x) (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-8e052fe2d70d"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@H) => x) (true@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f3a555f7d023"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (true@L :: Bool@?))) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-58b2649f34f6"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (false@L :: Bool@?))) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-b7e02dccc6b7"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (false@L :: Bool@H :: Bool@?))) (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-174dfe3b1e67"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (false@L :: Bool@H :: Bool@?))) (false@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-aab15b3fdfc0"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (false@? :: Bool@M :: Bool@?))) (true@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-0cc9804597ef"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (false@? :: Bool@M :: Bool@?))) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-d10a14ade0cb"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (true@L :: Bool@?))) (true@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-efe8b9b7c945"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (true@L :: Bool@?))) (true@L :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-2d7800e31e7c"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@M :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@? :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-b2b661b14c89"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@M :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@? :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-169c3be2830c"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (true@L :: Bool@L :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-2bea85f405fc"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@H :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-3517100a0346"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@H :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b15dd68d7536"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@L :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-18b210a6df40"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@L :: Bool@H :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-4e8d8c06df60"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@L :: Bool@H :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-51bbcd6eee89"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@H :: Bool@?) && g (true@? :: Bool@L :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-9d312a874e4d"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@H :: Bool@?) && g (true@? :: Bool@L :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-28dc48a318b3"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (false@H :: Bool@?) && g (true@H :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-3ff8bd2466fc"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (false@H :: Bool@?) && g (true@H :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-12ef8e1e0c4f"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (false@M :: Bool@?) && g (true@L :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-05062ccf86bd"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (false@M :: Bool@?) && g (true@L :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-ee729b480a46"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@H :: Bool@?) && g (true@L :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-3673785f3677"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@H :: Bool@?) && g (true@L :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-d200ae69cc41"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (false@L :: Bool@?) && g (true@L :: Bool@H :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-76077d78c377"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (false@L :: Bool@?) && g (true@L :: Bool@H :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-892900b71490"
  op: "run"
  args: ["let unused = false@H :: Bool@? :: Bool@M in true@L :: Bool@H :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rgerr"]
- id: "run-faa613716927"
  op: "run"
  args: ["(let unused = false@? :: Bool@H :: Bool@? :: Bool@H in true@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-efbefd6ed1c6"
  op: "run"
  args: ["(let unused = false@? :: Bool@H :: Bool@? :: Bool@H in true@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-03111359a962"
  op: "run"
  args: ["(let unused = true@L :: Bool@H :: Bool@? :: Bool@H in false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-2496b6dfaef3"
  op: "run"
  args: ["(let unused = true@? :: Bool@L :: Bool@? :: Bool@M in false@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-90ff25e26549"
  op: "run"
  args: ["(let unused = true@? :: Bool@L :: Bool@? :: Bool@M in false@H :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a7b02d6c504c"
  op: "run"
  args: ["let unused = false@L :: Bool@H :: Bool@? :: Bool@M in false@M :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rgerr"]
- id: "run-977e57e75389"
  op: "run"
  args: ["(fun@L (unused : Bool@H) => true@L :: Bool@?) (false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-4f1dba55424e"
  op: "run"
  args: ["(fun@L (unused : Bool@L) => false@L :: Bool@?) (false@L :: Bool@M :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rgerr"]
- id: "run-166db3114f95"
  op: "run"
  args: ["(fun@L (unused : Bool@H) => true@L :: Bool@?) (false@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-fdbe9d9fe601"
  op: "run"
  args: ["(fun@L (unused : Bool@L) => true@L :: Bool@?) (true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-46a51adf781d"
  op: "run"
  args: ["(fun@L (unused : Bool@H) => true@? :: Bool@H :: Bool@?) (false@L :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-b218fd32f68d"
  op: "run"
  args: ["(fun@L (unused : Bool@H) => true@? :: Bool@H :: Bool@?) (false@L :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4082202cea36"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => false@H :: Bool@? :: Bool@L in false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-57382c692e19"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@M :: Bool@? :: Bool@M in false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-ebf58a89998c"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@? :: Bool@M :: Bool@? :: Bool@H in false@? :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-81fab5f9be9d"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@? :: Bool@M :: Bool@? :: Bool@H in false@? :: Bool@H :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8b4e2d6801ec"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@? :: Bool@H :: Bool@? :: Bool@L in true@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-21f394b0e252"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@? :: Bool@H :: Bool@? :: Bool@L in true@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f6a8d14a3609"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = let x = true@L :: Bool@? in x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-3717f85001cc"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = let x = true@L :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1b87d27ece45"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = let x = false@M :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e89e282a93f5"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = let x = true@? :: Bool@M :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-a9d849c09d21"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = let x = false@? :: Bool@L :: Bool@? in x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e210e62e62e3"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = let x = false@? :: Bool@L :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a277ef5a399c"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = let x = false@L :: Bool@? in x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-6c4e7d23bce9"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = let x = false@L :: Bool@? in x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1b9b3358b8a5"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@L :: Bool@H :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-872ebf3659a5"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@M :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-28e8cd5a921c"
  op: "run"
  args: ["(let x = true@? :: Bool@H :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@H :: Bool@? in f x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-895a3c877fe3"
  op: "run"
  args: ["(let x = true@? :: Bool@H :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@H :: Bool@? in f x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3fc2725dd3ce"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@? :: Bool@L :: Bool@? in f x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-7d2bd312f930"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@? :: Bool@L :: Bool@? in f x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2eff7d817db1"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@? :: Bool@L :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-ec462cf74920"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-9958be23ede3"
  op: "run"
  args: ["(let x = true@? :: Bool@H :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@M :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-01ac82071c99"
  op: "run"
  args: ["(let x = true@? :: Bool@H :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@M :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e155a896c2c1"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@M :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-8b2f8cc258a0"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (false@M :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-8bb5424e6cf3"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (false@M :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c6867e671bd5"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@? :: Bool@L :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-26c34731ad54"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@? :: Bool@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-91f4e6284798"
  op: "run"
  args: ["(let var = false@? :: Bool@M :: Bool@? in let app = true@H :: Bool@? in var) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-a7ce954b5f21"
  op: "run"
  args: ["(let var = false@? :: Bool@M :: Bool@? in let app = true@H :: Bool@? in var) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2907305b5db7"
  op: "run"
  args: ["(let null = true@M :: Bool@? in let None = false@L :: Bool@H :: Bool@? in null) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-df519829003f"
  op: "run"
  args: ["(let null = true@M :: Bool@? in let None = false@L :: Bool@H :: Bool@? in null) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-abff1676cd34"
  op: "run"
  args: ["(let toString = true@L :: Bool@? in let hasOwnProperty = false@L :: Bool@? in toString) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-be8bd310f6a9"
  op: "run"
  args: ["(let self = true@H :: Bool@? in let this = false@M :: Bool@? in self) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-dbbbe7ef94c9"
  op: "run"
  args: ["(let self = true@H :: Bool@? in let this = false@M :: Bool@? in self) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c7c30dc13e0e"
  op: "run"
  args: ["(let var = true@H :: Bool@? in let app = false@L :: Bool@H :: Bool@? in var) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e00dfd7d1fb5"
  op: "run"
  args: ["(let var = true@H :: Bool@? in let app = false@L :: Bool@H :: Bool@? in var) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-48062e62b1dc"
  op: "run"
  args: ["(fun@L (constructor : Bool@?) => fun@L (__proto__ : Bool@?) => constructor) (false@L :: Bool@?) (false@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-c450801e3151"
  op: "run"
  args: ["(fun@L (toString : Bool@?) => fun@L (hasOwnProperty : Bool@?) => toString) (false@H :: Bool@?) (false@L :: Bool@M :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-e1faad6520cc"
  op: "run"
  args: ["(fun@L (toString : Bool@?) => fun@L (hasOwnProperty : Bool@?) => toString) (false@H :: Bool@?) (false@L :: Bool@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-19c4d5b42799"
  op: "run"
  args: ["(fun@L (e : Bool@?) => fun@L (\"é\" : Bool@?) => e) (true@L :: Bool@M :: Bool@?) (false@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-1dc9f6f0f8f4"
  op: "run"
  args: ["(fun@L (e : Bool@?) => fun@L (\"é\" : Bool@?) => e) (true@L :: Bool@M :: Bool@?) (false@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-bbe449aa6ba3"
  op: "run"
  args: ["(fun@L (Value : Bool@?) => fun@L (value : Bool@?) => Value) (false@M :: Bool@?) (false@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-9bd405a62887"
  op: "run"
  args: ["(fun@L (Value : Bool@?) => fun@L (value : Bool@?) => Value) (false@M :: Bool@?) (false@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f04df034c8ee"
  op: "run"
  args: ["(fun@L (e : Bool@?) => fun@L (\"é\" : Bool@?) => e) (false@L :: Bool@M :: Bool@?) (true@? :: Bool@L :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-dc4ecd621697"
  op: "run"
  args: ["(fun@L (e : Bool@?) => fun@L (\"é\" : Bool@?) => e) (false@L :: Bool@M :: Bool@?) (true@? :: Bool@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4699edffac0d"
  op: "run"
  args: ["let \"01\" = false@M :: Bool@? in \"1\""]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-19b9bc96ef54"
  op: "run"
  args: ["let e = true@L :: Bool@H :: Bool@? in \"é\""]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-8a63912a93a9"
  op: "run"
  args: ["let app = false@H :: Bool@? in var"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-86f5b7f1ffc5"
  op: "run"
  args: ["let x = true@L :: Bool@? in X"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-2be3fb8531ab"
  op: "run"
  args: ["let Value = true@H :: Bool@? in value"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-cc5a3fa36a32"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = true@H :: Bool@? in let c = fun@L (u : Bool@?) => fun@L (w : Bool@?) => w :: Bool@? in let d = false@L in let e = false@L in let f = b in d) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-21678a93a2a8"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = false@H :: Bool@? in let c = (fun@H (v : Bool@?) => fun@H (w : Bool@L) => b) :: Bool@L ->@? Bool@? ->@? Bool@? in let d = if c false@L true@L then fun@H (w : Bool@? ->@? Bool@H) => w else fun@L (w : Bool@? ->@? Bool@?) => w in let e = d in let f = e (fun@L (v : Bool@?) => a) a :: Bool@? in let g = e (e (fun@L (w : Bool@?) => f)) in let h = if a then b else a in h) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rif-true"]
- id: "run-1e87f6f51fb1"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = false@H :: Bool@? in let c = (fun@H (v : Bool@?) => fun@H (w : Bool@L) => b) :: Bool@L ->@? Bool@? ->@? Bool@? in let d = if c false@L true@L then fun@H (w : Bool@? ->@? Bool@H) => w else fun@L (w : Bool@? ->@? Bool@?) => w in let e = d in let f = e (fun@L (v : Bool@?) => a) a :: Bool@? in let g = e (e (fun@L (w : Bool@?) => f)) in let h = if a then b else a in h) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rif-true", "Rgerr"]
- id: "run-27f374c959b6"
  op: "run"
  args: ["(let a = false@M :: Bool@? in let b = false@L in let c = fun@H (u : Bool@? ->@L Bool@H) => b ==> b :: Bool@M in let d = c ((fun@L (v : Bool@M) => false@H) :: Bool@? ->@? Bool@H) in let e = true@L in let f = (e ==> true@L) || d in f) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-edaca7726d7f"
  op: "run"
  args: ["(let a = false@M :: Bool@? in let b = false@L in let c = fun@H (u : Bool@? ->@L Bool@H) => b ==> b :: Bool@M in let d = c ((fun@L (v : Bool@M) => false@H) :: Bool@? ->@? Bool@H) in let e = true@L in let f = (e ==> true@L) || d in f) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-04f520098c77"
  op: "run"
  args: ["(let a = false@M in let b = fun@L (v : Bool@? ->@? Bool@?) => v (a :: Bool@?) in let c = fun@L (u : Bool@L) => u in let d = fun@H (w : Bool@?) => a in let e = d a || false@L in let f = d true@L in let g = (if f then f else e) :: Bool@H in d f) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sx", "Sasc", "Sapp", "Sfun", "Sop", "Sif", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rif-false"]
- id: "run-6d9de5734a12"
  op: "run"
  args: ["(let a = false@M in let b = fun@L (v : Bool@? ->@? Bool@?) => v (a :: Bool@?) in let c = fun@L (u : Bool@L) => u in let d = fun@H (w : Bool@?) => a in let e = d a || false@L in let f = d true@L in let g = (if f then f else e) :: Bool@H in d f) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sasc", "Sapp", "Sfun", "Sop", "Sif", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rif-false", "Rgerr"]
- id: "run-334a06e0dbee"
  op: "run"
  args: ["let a = true@L :: Bool@? in let b = true@H :: Bool@? in let c = (if b then fun@H (w : Bool@M ->@M Bool@?) => w else fun@L (v : Bool@M ->@? Bool@M) => v) :: (Bool@M ->@? Bool@M) ->@? Bool@? ->@? Bool@? in let d = a in let e = (if c (fun@H (v : Bool@?) => d) b then d else b) || false@L in b"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rapperr"]
- id: "run-0cd5999aa088"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = fun@L (v : Bool@? ->@? Bool@?) => v in let c = b in let d = c (c (fun@L (v : Bool@?) => a)) in let e = d :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? in e a) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-ea69d80d720c"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = fun@L (v : Bool@? ->@? Bool@?) => v in let c = b in let d = c (c (fun@L (v : Bool@?) => a)) in let e = d :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? in e a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-13d6ef1d9a5b"
  op: "run"
  args: ["(let a = false@H in let b = false@L in let c = fun@L (v : Bool@?) => fun@L (v : Bool@H) => if v then a else false@L in let d = fun@L (w : Bool@? ->@? Bool@?) => w in let e = c (if b then b else true@M) in let f = if c b a then false@L else b in let g = f in d e true@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rif-false", "Rprot", "Rif-true"]
- id: "run-f350ddfb6121"
  op: "run"
  args: ["(let a = false@H in let b = false@L in let c = fun@L (v : Bool@?) => fun@L (v : Bool@H) => if v then a else false@L in let d = fun@L (w : Bool@? ->@? Bool@?) => w in let e = c (if b then b else true@M) in let f = if c b a then false@L else b in let g = f in d e true@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rif-false", "Rprot", "Rif-true", "Rgerr"]
- id: "run-40436e82527b"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = fun@L (u : Bool@? ->@? Bool@?) => u in let c = b in let d = c (fun@L (u : Bool@?) => u) a :: Bool@? in let e = d in let f = if b (fun@L (w : Bool@?) => e) d then true@L else e in f) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-23908dd2cb8c"
  op: "run"
  args: ["(let a = false@M :: Bool@? in let b = false@L in let c = fun@L (v : Bool@?) => if b then v else false@L in let d = if b then c else c in let e = fun@L (v : Bool@? ->@? Bool@?) => false@H in let f = if d a then b else a in let g = e c in d f) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-39a1fe2d288f"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@L :: Bool@? in let c = fun@M (u : Bool@?) => fun@L (v : Bool@?) => u in let d = fun@L (v : Bool@?) => true@L in let e = (if c a false@L then true@L else b) :: Bool@? in let f = d true@L :: Bool@? in let g = false@L in c f) :: Bool@? ->@? Bool@? :: Bool@H ->@M Bool@L"]
  result: {type: "Bool@H ->@M Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-d2127f663b61"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@L :: Bool@? in let c = fun@M (u : Bool@?) => fun@L (v : Bool@?) => u in let d = fun@L (v : Bool@?) => true@L in let e = (if c a false@L then true@L else b) :: Bool@? in let f = d true@L :: Bool@? in let g = false@L in c f) :: Bool@? ->@? Bool@? :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-cb1e424d6264"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = false@M :: Bool@? in let c = fun@L (v : Bool@? ->@? Bool@?) => v :: Bool@? ->@? Bool@? in let d = fun@L (v : Bool@?) => c (fun@H (u : Bool@M) => true@L) b :: Bool@? in let e = fun@L (v : Bool@?) => fun@L (w : Bool@?) => w in let f = if b then b else b in let g = true@L in let h = c (c d) (if g then b else f) in h) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rif-true"]
- id: "run-d62ae1d9bbdb"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = false@M :: Bool@? in let c = fun@L (v : Bool@? ->@? Bool@?) => v :: Bool@? ->@? Bool@? in let d = fun@L (v : Bool@?) => c (fun@H (u : Bool@M) => true@L) b :: Bool@? in let e = fun@L (v : Bool@?) => fun@L (w : Bool@?) => w in let f = if b then b else b in let g = true@L in let h = c (c d) (if g then b else f) in h) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rif-true", "Rgerr"]
- id: "run-57beb569bca8"
  op: "run"
  args: ["(let a = true@M :: Bool@M in let b = fun@L (u : Bool@? ->@? Bool@?) => u true@M :: Bool@? in let c = (if b (fun@L (w : Bool@?) => a) then fun@L (u : Bool@?) => fun@L (w : Bool@?) => a else fun@L (u : Bool@?) => fun@L (u : Bool@?) => u) :: Bool@H ->@? Bool@? ->@? Bool@? in let d = fun@L (v : Bool@M) => c true@L in let e = c false@H in let f = e a && a in let g = if a then a else f in f) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rif-true", "Rop"]
- id: "run-afc16da415da"
  op: "run"
  args: ["(let a = true@M :: Bool@M in let b = fun@L (u : Bool@? ->@? Bool@?) => u true@M :: Bool@? in let c = (if b (fun@L (w : Bool@?) => a) then fun@L (u : Bool@?) => fun@L (w : Bool@?) => a else fun@L (u : Bool@?) => fun@L (u : Bool@?) => u) :: Bool@H ->@? Bool@? ->@? Bool@? in let d = fun@L (v : Bool@M) => c true@L in let e = c false@H in let f = e a && a in let g = if a then a else f in f) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rif-true", "Rop", "Rgerr"]
- id: "run-40f623cf15ab"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = fun@L (u : Bool@?) => u in let c = fun@H (v : Bool@H ->@? Bool@?) => v a || a in let d = b :: Bool@H ->@M Bool@? in let e = fun@L (u : Bool@M) => u :: Bool@? in d a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-7df72073ebdc"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = fun@L (u : Bool@?) => u in let c = fun@H (v : Bool@H ->@? Bool@?) => v a || a in let d = b :: Bool@H ->@M Bool@? in let e = fun@L (u : Bool@M) => u :: Bool@? in d a) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e3e4d102c96c"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@M :: Bool@? in let c = fun@L (v : Bool@?) => a :: Bool@? in let d = fun@L (u : Bool@?) => (b :: Bool@?) && u in let e = if d a then b else a in let f = c in e) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rif-true"]
- id: "run-3e3c928cd86f"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@M :: Bool@? in let c = fun@L (v : Bool@?) => a :: Bool@? in let d = fun@L (u : Bool@?) => (b :: Bool@?) && u in let e = if d a then b else a in let f = c in e) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rif-true", "Rgerr"]
- id: "run-e5a8ac0ccf3d"
  op: "run"
  args: ["(let a = false@M :: Bool@? in let b = (if a then fun@L (u : Bool@?) => a else fun@L (u : Bool@?) => u) :: Bool@? ->@? Bool@? in let c = fun@L (u : Bool@?) => b in let d = fun@L (u : Bool@? ->@? Bool@M) => if u a then a else a in let e = fun@L (w : Bool@?) => w in let f = e in let g = true@L in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-ec301fb6ccb1"
  op: "run"
  args: ["(let a = false@H in let b = fun@L (w : Bool@? ->@? Bool@?) => w in let c = fun@L (v : Bool@?) => b (if v then fun@M (v : Bool@L) => v else fun@L (v : Bool@?) => true@L) in let d = if c false@L false@L then fun@H (v : Bool@L) => v else fun@L (v : Bool@?) => false@L in let e = false@L :: Bool@? in let f = d in e) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sif", "Sapp", "Sasc", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rif-true"]
- id: "run-e2ad9b7f79eb"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = if a then fun@L (w : Bool@? ->@? Bool@?) => w else fun@L (v : Bool@? ->@? Bool@?) => v in let c = b (if b (fun@L (w : Bool@?) => a) a then fun@L (u : Bool@?) => a else fun@L (u : Bool@?) => u) (false@L ==> a) in let d = if b (fun@L (u : Bool@?) => false@L) c then fun@L (u : Bool@?) => a else fun@L (v : Bool@?) => c in d a) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rop", "Rif-false"]
- id: "run-f9bef5de0c94"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = if a then fun@L (w : Bool@? ->@? Bool@?) => w else fun@L (v : Bool@? ->@? Bool@?) => v in let c = b (if b (fun@L (w : Bool@?) => a) a then fun@L (u : Bool@?) => a else fun@L (u : Bool@?) => u) (false@L ==> a) in let d = if b (fun@L (u : Bool@?) => false@L) c then fun@L (u : Bool@?) => a else fun@L (v : Bool@?) => c in d a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rop", "Rif-false", "Rgerr"]
- id: "run-b5758d2a24b8"
  op: "run"
  args: ["(let a = false@M :: Bool@? in let b = fun@L (v : Bool@?) => v in let c = fun@L (w : Bool@? ->@? Bool@?) => w in let d = c (fun@L (u : Bool@?) => a) in let e = if d a then false@L else a in let f = (if c d e then e else a) || e in e) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rop"]
- id: "run-e5d6eef7f27f"
  op: "run"
  args: ["(let a = false@M :: Bool@? in let b = fun@L (v : Bool@?) => v in let c = fun@L (w : Bool@? ->@? Bool@?) => w in let d = c (fun@L (u : Bool@?) => a) in let e = if d a then false@L else a in let f = (if c d e then e else a) || e in e) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rop", "Rgerr"]
- id: "run-d9401627e54c"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = if a then fun@L (v : Bool@L) => fun@L (v : Bool@H) => true@L else fun@L (u : Bool@?) => fun@L (u : Bool@?) => u in let c = if a then fun@L (w : Bool@L) => true@L else fun@L (v : Bool@?) => false@L in let d = c in b a false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-035bac6c6742"
  op: "run"
  args: ["(let a = true@L :: Bool@M in let b = fun@L (v : Bool@? ->@? Bool@L) => v in let c = if a then a else false@L in let d = if c then fun@L (u : Bool@H) => c else fun@L (v : Bool@?) => true@H in let e = if c then false@H else c in (fun@L (v : Bool@? ->@? Bool@?) => e) :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@L ->@H Bool@H) ->@L Bool@H"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@H", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-3017ccd2d509"
  op: "run"
  args: ["(let a = true@L :: Bool@M in let b = fun@L (v : Bool@? ->@? Bool@L) => v in let c = if a then a else false@L in let d = if c then fun@L (u : Bool@H) => c else fun@L (v : Bool@?) => true@H in let e = if c then false@H else c in (fun@L (v : Bool@? ->@? Bool@?) => e) :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@? Bool@M"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-917092060227"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = fun@L (v : Bool@?) => if a then fun@M (v : Bool@?) => a else fun@M (w : Bool@?) => w in let c = fun@L (v : Bool@?) => v && v in let d = fun@L (v : Bool@?) => b true@L v :: Bool@? in let e = fun@L (u : Bool@?) => c in let f = (if b a a then a else a) :: Bool@? in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sop", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-094d0679332c"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = fun@L (v : Bool@?) => v :: Bool@? in let c = fun@L (v : Bool@? ->@? Bool@?) => b (b true@L) in let d = fun@L (v : Bool@? ->@? Bool@?) => v in let e = d (b :: Bool@? ->@? Bool@?) true@H in let f = e :: Bool@? in f) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5dba97ef3c88"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = fun@L (v : Bool@?) => v :: Bool@? in let c = fun@L (v : Bool@? ->@? Bool@?) => b (b true@L) in let d = fun@L (v : Bool@? ->@? Bool@?) => v in let e = d (b :: Bool@? ->@? Bool@?) true@H in let f = e :: Bool@? in f) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1d6739fa9d12"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = false@M :: Bool@? in let c = fun@L (w : Bool@? ->@? Bool@?) => w in let d = fun@L (v : Bool@?) => if b then fun@L (u : Bool@?) => u else fun@L (v : Bool@?) => false@L in let e = c (d b) in let f = if d b a then e else e in f b) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-9c038d7af131"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = false@M :: Bool@? in let c = fun@L (w : Bool@? ->@? Bool@?) => w in let d = fun@L (v : Bool@?) => if b then fun@L (u : Bool@?) => u else fun@L (v : Bool@?) => false@L in let e = c (d b) in let f = if d b a then e else e in f b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-222c7173c8a8"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = false@L :: Bool@? in let c = fun@L (v : Bool@?) => (if b then v else v) || false@L in let d = false@L in let e = b :: Bool@? in let f = d in f) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sop", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e01799148273"
  op: "run"
  args: ["let a = false@M :: Bool@? in let b = false@H :: Bool@? in let c = fun@L (v : Bool@? ->@? Bool@M) => v b in let d = fun@L (v : Bool@L) => if a then b else b in let e = b in let f = b in let g = if d e then e else f in f"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-de8c6d26d0a9"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = fun@M (v : Bool@M ->@? Bool@?) => if v a then v else v in let c = true@L in let d = c :: Bool@? :: Bool@? in let e = c in d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sif", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-f283fc20e456"
  op: "run"
  args: ["(let a = true@M in let b = fun@L (w : Bool@?) => w in let c = b in let d = if b a then c else b in let e = (if c a then a else a) :: Bool@? in fun@M (u : Bool@?) => c) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@M Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@M Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sapp", "Sif", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rif-true"]
- id: "run-f0217349341e"
  op: "run"
  args: ["(let a = true@M in let b = fun@L (w : Bool@?) => w in let c = b in let d = if b a then c else b in let e = (if c a then a else a) :: Bool@? in fun@M (u : Bool@?) => c) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@L Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@L Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sapp", "Sif", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rif-true", "Rgerr"]
- id: "run-66cbba52bfb0"
  op: "run"
  args: ["(let a = false@M in let b = false@L :: Bool@? in let c = if a then fun@L (w : Bool@?) => fun@L (u : Bool@?) => u else fun@M (v : Bool@?) => fun@L (w : Bool@?) => false@L in let d = c (a || b) in let e = fun@L (w : Bool@?) => d :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? in let f = false@H && false@L :: Bool@? in let g = f in e false@L g) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sop", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rop"]
- id: "run-028269436235"
  op: "run"
  args: ["(let a = false@M in let b = false@L :: Bool@? in let c = if a then fun@L (w : Bool@?) => fun@L (u : Bool@?) => u else fun@M (v : Bool@?) => fun@L (w : Bool@?) => false@L in let d = c (a || b) in let e = fun@L (w : Bool@?) => d :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? in let f = false@H && false@L :: Bool@? in let g = f in e false@L g) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sop", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rop", "Rgerr"]
- id: "run-5b5220ac0298"
  op: "run"
  args: ["(let a = false@M :: Bool@? in let b = fun@H (v : Bool@? ->@? Bool@?) => a in let c = fun@L (w : Bool@?) => if b (fun@L (w : Bool@?) => false@L) then fun@M (v : Bool@?) => false@L else fun@L (u : Bool@?) => u in let d = c (a :: Bool@?) in let e = b in let f = c a :: Bool@? ->@? Bool@? in fun@L (w : Bool@? ->@? Bool@?) => c a) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? :: (Bool@L ->@H Bool@H) ->@L Bool@H ->@H Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@H ->@H Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-f4640a2b762d"
  op: "run"
  args: ["(let a = false@M :: Bool@? in let b = fun@H (v : Bool@? ->@? Bool@?) => a in let c = fun@L (w : Bool@?) => if b (fun@L (w : Bool@?) => false@L) then fun@M (v : Bool@?) => false@L else fun@L (u : Bool@?) => u in let d = c (a :: Bool@?) in let e = b in let f = c a :: Bool@? ->@? Bool@? in fun@L (w : Bool@? ->@? Bool@?) => c a) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@M Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@? ->@M Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rgerr"]
- id: "run-435f638c8b5a"
  op: "run"
  args: ["(let a = true@H in let b = true@L in let c = fun@L (w : Bool@?) => (fun@L (w : Bool@?) => b) :: Bool@? ->@? Bool@? in let d = if b then fun@L (w : Bool@?) => false@L else fun@L (v : Bool@?) => b in let e = if a then false@L else b in let f = c in c false@L a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-bfe19a0124ce"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = false@M in let c = fun@H (w : Bool@?) => false@L in let d = c (b :: Bool@?) in let e = fun@M (w : Bool@?) => w in let f = d in if d then fun@L (v : Bool@? ->@? Bool@H) => false@L else fun@L (u : Bool@? ->@? Bool@H) => d) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@H Bool@H) ->@H Bool@H"]
  result: {type: "(Bool@L ->@H Bool@H) ->@H Bool@H", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-b93ab813f4a4"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = false@M in let c = fun@H (w : Bool@?) => false@L in let d = c (b :: Bool@?) in let e = fun@M (w : Bool@?) => w in let f = d in if d then fun@L (v : Bool@? ->@? Bool@H) => false@L else fun@L (u : Bool@? ->@? Bool@H) => d) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@M"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rgerr"]
- id: "run-9cea46ad878d"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = fun@L (u : Bool@?) => a in let c = fun@L (w : Bool@M) => if a then true@L else w in let d = c (true@L :: Bool@M) in let e = if a then a else true@H in let f = false@M in b) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-88d765db4d7a"
  op: "run"
  args: ["(let a = true@H in let b = fun@L (u : Bool@?) => u in let c = fun@L (v : Bool@? ->@M Bool@?) => true@L :: Bool@M in let d = b a :: Bool@H in let e = d in let f = if e then d else false@L in e) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rprot", "Rif-true"]
- id: "run-64647b0d5f7e"
  op: "run"
  args: ["(let a = true@H in let b = fun@L (u : Bool@?) => u in let c = fun@L (v : Bool@? ->@M Bool@?) => true@L :: Bool@M in let d = b a :: Bool@H in let e = d in let f = if e then d else false@L in e) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rprot", "Rif-true", "Rgerr"]
- id: "run-02a935304c79"
  op: "run"
  args: ["(let a = true@M :: Bool@M in let b = true@M :: Bool@M in let c = fun@L (u : Bool@?) => b in let d = fun@L (w : Bool@L) => c :: Bool@? ->@? Bool@? in let e = d false@L in let f = c in let g = b in c g) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-c09216ffdbca"
  op: "run"
  args: ["(let a = true@M :: Bool@M in let b = true@M :: Bool@M in let c = fun@L (u : Bool@?) => b in let d = fun@L (w : Bool@L) => c :: Bool@? ->@? Bool@? in let e = d false@L in let f = c in let g = b in c g) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ec71b76a7517"
  op: "run"
  args: ["(let a = false@L :: Bool@H in let b = false@L in let c = fun@L (v : Bool@H) => (if v then b else v) && true@M in let d = fun@L (w : Bool@?) => if w then b else b in let e = b in let f = if e then e else b in let g = e in b) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sop", "Sfun", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-55cf10ce526c"
  op: "run"
  args: ["(let a = true@L in let b = fun@M (u : Bool@? ->@? Bool@?) => u in let c = fun@L (w : Bool@M ->@? Bool@L) => b (fun@M (w : Bool@?) => a) in let d = fun@L (u : Bool@? ->@H Bool@?) => if a then u else u in let e = a || a ==> a in let f = b in f (fun@L (w : Bool@?) => e)) :: Bool@H ->@M Bool@L"]
  result: {type: "Bool@H ->@M Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sapp", "Sif", "Sop", "Slet", "Sasc", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-4602b4d11227"
  op: "run"
  args: ["(let a = true@L in let b = fun@M (u : Bool@? ->@? Bool@?) => u in let c = fun@L (w : Bool@M ->@? Bool@L) => b (fun@M (w : Bool@?) => a) in let d = fun@L (u : Bool@? ->@H Bool@?) => if a then u else u in let e = a || a ==> a in let f = b in f (fun@L (w : Bool@?) => e)) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sapp", "Sif", "Sop", "Slet", "Sasc", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-b196fc5398ea"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = false@M :: Bool@? in let c = fun@L (v : Bool@?) => v in let d = fun@M (w : Bool@?) => if c b then a else w in let e = c in let f = a in fun@M (v : Bool@? ->@? Bool@?) => e) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? :: (Bool@L ->@H Bool@H) ->@M Bool@H ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@M Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-010612e22fda"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = false@M :: Bool@? in let c = fun@L (v : Bool@?) => v in let d = fun@M (w : Bool@?) => if c b then a else w in let e = c in let f = a in fun@M (v : Bool@? ->@? Bool@?) => e) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@L Bool@? ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@L Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6e77abd1a23b"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = fun@M (u : Bool@?) => fun@L (u : Bool@?) => if a then u else a in let c = fun@L (u : Bool@?) => u in let d = b (a && true@L) in let e = a ==> a :: Bool@M in let f = d a in fun@L (w : Bool@H ->@? Bool@?) => w) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? :: (Bool@H ->@H Bool@H) ->@L Bool@H ->@L Bool@L"]
  result: {type: "(Bool@H ->@H Bool@H) ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sop", "Sapp", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rif-false"]
- id: "run-bb098d96e175"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = fun@M (u : Bool@?) => fun@L (u : Bool@?) => if a then u else a in let c = fun@L (u : Bool@?) => u in let d = b (a && true@L) in let e = a ==> a :: Bool@M in let f = d a in fun@L (w : Bool@H ->@? Bool@?) => w) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? :: (Bool@M ->@? Bool@?) ->@? Bool@? ->@? Bool@?"]
  result: {type: "(Bool@M ->@? Bool@?) ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sop", "Sapp", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rif-false", "Rgerr"]
- id: "run-26f0b61764cd"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = fun@L (v : Bool@? ->@? Bool@?) => true@L && true@L in let c = fun@L (u : Bool@? ->@? Bool@?) => false@H in let d = b :: (Bool@? ->@? Bool@?) ->@? Bool@? in let e = if c (fun@L (u : Bool@?) => u) then a else a in e) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-91264be7cf4b"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = fun@L (v : Bool@? ->@? Bool@?) => true@L && true@L in let c = fun@L (u : Bool@? ->@? Bool@?) => false@H in let d = b :: (Bool@? ->@? Bool@?) ->@? Bool@? in let e = if c (fun@L (u : Bool@?) => u) then a else a in e) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rgerr"]
- id: "run-05715dbb5a11"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = fun@M (u : Bool@? ->@? Bool@?) => a && false@H ==> a in let c = if a then a else a in let d = if b (fun@L (v : Bool@?) => v) then a else a in let e = d in e) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rop", "Rif-true"]
- id: "run-54a1a04c7c7e"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = fun@M (u : Bool@? ->@? Bool@?) => a && false@H ==> a in let c = if a then a else a in let d = if b (fun@L (v : Bool@?) => v) then a else a in let e = d in e) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rop", "Rif-true", "Rgerr"]
- id: "run-9389b7abd640"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = true@H :: Bool@H in let c = fun@L (u : Bool@M ->@L Bool@H) => if u a then a else a in let d = if c (fun@L (u : Bool@?) => b) then false@L else b in let e = a in e) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sif", "Sfun", "Slet", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-55b57616c1aa"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = true@H :: Bool@H in let c = fun@L (u : Bool@M ->@L Bool@H) => if u a then a else a in let d = if c (fun@L (u : Bool@?) => b) then false@L else b in let e = a in e) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sif", "Sfun", "Slet", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-f3a2d93d2680"
  op: "run"
  args: ["(let a = false@L in let b = fun@L (w : Bool@?) => w in let c = b in let d = fun@L (v : Bool@?) => true@L ==> a in let e = c in let f = e (d a) in f) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sop", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-34f6ee13001a"
  op: "run"
  args: ["(let a = false@M :: Bool@M in let b = fun@L (u : Bool@? ->@H Bool@?) => u in let c = fun@L (w : Bool@?) => true@L in let d = if c a then c else c in let e = d (a || a) in fun@L (w : Bool@H ->@L Bool@H) => e && e) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@H ->@L Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@H ->@L Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rif-true", "Rop"]
- id: "run-3f393653f605"
  op: "run"
  args: ["(let a = false@M :: Bool@M in let b = fun@L (u : Bool@? ->@H Bool@?) => u in let c = fun@L (w : Bool@?) => true@L in let d = if c a then c else c in let e = d (a || a) in fun@L (w : Bool@H ->@L Bool@H) => e && e) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@M Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@M Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rif-true", "Rop", "Rgerr"]
- id: "run-520fc703bf6d"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = false@L :: Bool@L in let c = (fun@H (u : Bool@L) => b) :: Bool@? ->@? Bool@? in let d = fun@L (v : Bool@?) => if c false@L then true@L else v in let e = c b in let f = d b :: Bool@? in d) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-b251bc229e20"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = fun@M (w : Bool@?) => fun@L (w : Bool@?) => w :: Bool@? in let c = fun@L (w : Bool@?) => false@L ==> a in let d = b (if a then a else false@H) in let e = b a a :: Bool@? in let f = e :: Bool@? :: Bool@? in f) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-cedebcdcc314"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = fun@M (w : Bool@?) => fun@L (w : Bool@?) => w :: Bool@? in let c = fun@L (w : Bool@?) => false@L ==> a in let d = b (if a then a else false@H) in let e = b a a :: Bool@? in let f = e :: Bool@? :: Bool@? in f) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-e3983a68acc1"
  op: "run"
  args: ["(let a = true@L :: Bool@L in let b = fun@L (u : Bool@? ->@L Bool@?) => u in let c = if a then fun@L (v : Bool@?) => fun@L (w : Bool@L) => w else fun@L (w : Bool@M) => fun@L (v : Bool@?) => a in let d = b (b (fun@L (u : Bool@?) => u)) in let e = b in d) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-6d963c93a3ad"
  op: "run"
  args: ["(let a = false@M in let b = false@M :: Bool@? in let c = fun@L (v : Bool@?) => if a then fun@L (u : Bool@?) => a else fun@L (w : Bool@?) => false@L in let d = fun@L (u : Bool@?) => u in let e = fun@L (w : Bool@? ->@? Bool@L) => if w b then a else a in let f = d in let g = if c a a then false@L else a in g) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-9897a224f817"
  op: "run"
  args: ["(let a = false@M in let b = false@M :: Bool@? in let c = fun@L (v : Bool@?) => if a then fun@L (u : Bool@?) => a else fun@L (w : Bool@?) => false@L in let d = fun@L (u : Bool@?) => u in let e = fun@L (w : Bool@? ->@? Bool@L) => if w b then a else a in let f = d in let g = if c a a then false@L else a in g) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-f7a13983d624"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = false@H :: Bool@? in let c = fun@L (w : Bool@? ->@? Bool@?) => w in let d = fun@L (v : Bool@? ->@? Bool@?) => c (v :: Bool@? ->@? Bool@?) true@L in let e = b && a :: Bool@? in let f = e in let g = (if c (fun@L (w : Bool@?) => a) true@L then e else f) :: Bool@? in d (fun@L (v : Bool@?) => true@L)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Sif", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rif-true"]
- id: "run-38f9bf9a5ec5"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = fun@L (w : Bool@? ->@? Bool@?) => w in let c = fun@L (u : Bool@? ->@? Bool@?) => if b u a then u else fun@L (u : Bool@?) => true@L in let d = if c (fun@L (w : Bool@?) => w) false@L then fun@L (v : Bool@?) => a else fun@M (u : Bool@?) => u in let e = if d false@L then d else fun@M (v : Bool@?) => true@L in let f = c d in e) :: Bool@H ->@M Bool@L"]
  result: {type: "Bool@H ->@M Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rif-true"]
- id: "run-718aaab363a9"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = fun@L (w : Bool@? ->@? Bool@?) => w in let c = fun@L (u : Bool@? ->@? Bool@?) => if b u a then u else fun@L (u : Bool@?) => true@L in let d = if c (fun@L (w : Bool@?) => w) false@L then fun@L (v : Bool@?) => a else fun@M (u : Bool@?) => u in let e = if d false@L then d else fun@M (v : Bool@?) => true@L in let f = c d in e) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rif-true", "Rgerr"]
- id: "run-4af09eb70556"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = fun@L (w : Bool@L ->@? Bool@?) => if a then a else a in let c = false@L in let d = if c then b else b in let e = a in (fun@L (w : Bool@?) => e) :: Bool@M ->@L Bool@?) :: Bool@? ->@? Bool@? :: Bool@M ->@L Bool@L"]
  result: {type: "Bool@M ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-0c5fcef40da7"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = fun@L (w : Bool@L ->@? Bool@?) => if a then a else a in let c = false@L in let d = if c then b else b in let e = a in (fun@L (w : Bool@?) => e) :: Bool@M ->@L Bool@?) :: Bool@? ->@? Bool@? :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-7055ef918270"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = fun@M (w : Bool@H) => fun@L (w : Bool@?) => true@L in let c = fun@L (w : Bool@?) => (false@L :: Bool@?) || a in let d = b (a :: Bool@M) true@L in let e = if c a then d else a in let f = if a then false@L else e in f) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sfun", "Sx", "Sop", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rop", "Rif-true"]
- id: "run-f5c457bb252e"
  op: "run"
  args: ["(let a = false@H in let b = false@L :: Bool@H in let c = fun@L (u : Bool@? ->@L Bool@?) => fun@L (u : Bool@H) => u || b in let d = fun@M (v : Bool@?) => c (c (fun@L (u : Bool@?) => v)) (a || a) in let e = fun@L (v : Bool@? ->@? Bool@?) => b ==> b :: Bool@? in let f = if d a then a else b in let g = f in f) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rif-false"]
- id: "run-89c402df58bb"
  op: "run"
  args: ["(let a = false@H in let b = false@L :: Bool@H in let c = fun@L (u : Bool@? ->@L Bool@?) => fun@L (u : Bool@H) => u || b in let d = fun@M (v : Bool@?) => c (c (fun@L (u : Bool@?) => v)) (a || a) in let e = fun@L (v : Bool@? ->@? Bool@?) => b ==> b :: Bool@? in let f = if d a then a else b in let g = f in f) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rif-false", "Rgerr"]
- id: "run-9c652d5f15db"
  op: "run"
  args: ["(let a = true@H :: Bool@H in let b = true@H in let c = fun@L (w : Bool@? ->@M Bool@L) => w in let d = fun@L (u : Bool@L) => if b then fun@L (u : Bool@?) => a else fun@H (w : Bool@L) => w in let e = fun@L (w : Bool@L) => d w w in let f = d in let g = fun@L (u : Bool@L) => u in a) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-027389b9af30"
  op: "run"
  args: ["(let a = true@H :: Bool@H in let b = true@H in let c = fun@L (w : Bool@? ->@M Bool@L) => w in let d = fun@L (u : Bool@L) => if b then fun@L (u : Bool@?) => a else fun@H (w : Bool@L) => w in let e = fun@L (w : Bool@L) => d w w in let f = d in let g = fun@L (u : Bool@L) => u in a) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e8325e118b7d"
  op: "run"
  args: ["(let a = false@M :: Bool@? in let b = true@L in let c = fun@L (w : Bool@? ->@H Bool@M) => w in let d = c (c (fun@L (w : Bool@M) => w)) in let e = d in let f = if d a then false@L else a in d b) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-91f9ac70ae9d"
  op: "run"
  args: ["(let a = false@M :: Bool@? in let b = true@L in let c = fun@L (w : Bool@? ->@H Bool@M) => w in let d = c (c (fun@L (w : Bool@M) => w)) in let e = d in let f = if d a then false@L else a in d b) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rgerr"]
- id: "run-e1159b1d8937"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = fun@H (u : Bool@?) => true@L in let c = fun@H (u : Bool@? ->@? Bool@?) => b (u true@M) in let d = fun@L (w : Bool@?) => w && w || true@M in let e = d false@L in let f = false@H in e) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-f08d24f22c88"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = fun@H (u : Bool@?) => true@L in let c = fun@H (u : Bool@? ->@? Bool@?) => b (u true@M) in let d = fun@L (w : Bool@?) => w && w || true@M in let e = d false@L in let f = false@H in e) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-4e31298766bc"
  op: "run"
  args: ["(let a = false@M :: Bool@H in let b = false@L :: Bool@? in let c = fun@L (u : Bool@H) => b in let d = fun@L (v : Bool@? ->@? Bool@H) => (a ==> b) || b in let e = fun@L (w : Bool@L ->@? Bool@?) => if d c then a else b in let f = true@L in let g = f in g) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-063a3840fae7"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = fun@L (v : Bool@? ->@? Bool@?) => if v a then v else v in let c = b (b (fun@L (w : Bool@?) => w)) in let d = c (c a) in let e = d ==> a :: Bool@? in (fun@H (u : Bool@? ->@? Bool@?) => e) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@L ->@H Bool@H) ->@H Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@H Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sif", "Sfun", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rop"]
- id: "run-110af08ed843"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = fun@L (v : Bool@? ->@? Bool@?) => if v a then v else v in let c = b (b (fun@L (w : Bool@?) => w)) in let d = c (c a) in let e = d ==> a :: Bool@? in (fun@H (u : Bool@? ->@? Bool@?) => e) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@M Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@M Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sif", "Sfun", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rop", "Rgerr"]
- id: "run-7c14444f3fee"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = fun@L (u : Bool@?) => if a then fun@L (v : Bool@?) => false@L else fun@L (w : Bool@?) => u in let c = fun@L (w : Bool@?) => if w then w else true@L in let d = true@L in let e = c (c a) in e) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-0baa38f69a16"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = fun@L (u : Bool@?) => if a then fun@L (v : Bool@?) => false@L else fun@L (w : Bool@?) => u in let c = fun@L (w : Bool@?) => if w then w else true@L in let d = true@L in let e = c (c a) in e) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-8caa1262ef56"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = false@H :: Bool@? in let c = fun@L (w : Bool@? ->@? Bool@M) => (if w b then b else b) && b in let d = b :: Bool@H :: Bool@H in let e = d in e) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sif", "Sop", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-0b0c00ac60a8"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = false@H :: Bool@? in let c = fun@L (w : Bool@? ->@? Bool@M) => (if w b then b else b) && b in let d = b :: Bool@H :: Bool@H in let e = d in e) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sif", "Sop", "Sfun", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-284d13662c6c"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = fun@L (u : Bool@H) => u in let c = fun@L (w : Bool@M ->@? Bool@?) => if b a then b else b in let d = fun@L (w : Bool@? ->@? Bool@?) => c (b :: Bool@? ->@? Bool@?) (a :: Bool@?) in let e = d (if c b a then b else b) in let f = b in let g = b in b a) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-f0d13abdb336"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = fun@L (u : Bool@H) => u in let c = fun@L (w : Bool@M ->@? Bool@?) => if b a then b else b in let d = fun@L (w : Bool@? ->@? Bool@?) => c (b :: Bool@? ->@? Bool@?) (a :: Bool@?) in let e = d (if c b a then b else b) in let f = b in let g = b in b a) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "typecheck-cff7985e6e76"
  op: "typecheck"
  args: ["let a = false@H :: Bool@? in let b = fun@H (v : Bool@? ->@? Bool@?) => true@L in let c = fun@L (w : Bool@? ->@? Bool@?) => w in let d = b in let e = b (true@L :: Bool@?) in let f = c :: (Bool@H ->@L Bool@?) ->@H Bool@? ->@? Bool@? in f"]
  result: null
  tags: ["near-miss", "Sapp-shape"]
- id: "typecheck-afcc9f22d723"
  op: "typecheck"
  args: ["let a = false@M in let b = fun@L (u : Bool@? ->@? Bool@L) => a in let c = a in let d = b (if c then fun@L (w : Bool@?) => c else fun@L (u : Bool@?) => c) in d"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "typecheck-0038bd785de5"
  op: "typecheck"
  args: ["let a = false@M :: Bool@H in let b = true@M :: Bool@? in let c = fun@L (v : Bool@?) => fun@L (u : Bool@H) => if v then u else v in let d = fun@L (v : Bool@?) => v in let e = if b then d else b in e"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-bf7c3f16add9"
  op: "typecheck"
  args: ["let a = true@M :: Bool@? in let b = (fun@L (u : Bool@? ->@? Bool@?) => u) :: Bool@? in let c = fun@L (v : Bool@M) => b in let d = fun@L (w : Bool@? ->@L Bool@?) => a in let e = fun@L (w : Bool@M ->@? Bool@H) => fun@L (u : Bool@?) => u in let f = e (fun@L (w : Bool@?) => w) (d c) in let g = d in let h = f in c f"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-97230ebb3ba4"
  op: "typecheck"
  args: ["let a = false@L :: Bool@L in let b = fun@L (w : Bool@? ->@M Bool@?) => a in let c = fun@L (u : Bool@?) => b (if b (fun@H (w : Bool@?) => u) then fun@L (v : Bool@?) => v else fun@L (u : Bool@?) => u) in let d = a :: Bool@? in let e = false@H in let f = (if c a then d else d) && a in f"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "typecheck-a19eb1988b28"
  op: "typecheck"
  args: ["let a = false@M in let b = false@M in let c = (if b then fun@L (w : Bool@? ->@L Bool@?) => false@L else fun@L (w : Bool@? ->@? Bool@M) => b) :: (Bool@? ->@M Bool@?) ->@H Bool@? in let d = if c (fun@M (u : Bool@?) => b) then a else a in let e = if d then a else b in a"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-c433473fd336"
  op: "typecheck"
  args: ["let a = true@L :: Bool@M in let b = false@M :: Bool@H in let c = fun@L (u : Bool@M) => (fun@L (v : Bool@? ->@? Bool@?) => false@L) || b in let d = (fun@L (u : Bool@H ->@M Bool@?) => a) :: (Bool@? ->@? Bool@L) ->@L Bool@? in let e = b in let f = if a then a else e in let g = (e :: Bool@?) || f in g"]
  result: null
  tags: ["near-miss", "Sop-left"]
