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
- id: "run-ca83b7f8f82b"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@?) in let b = k (false@M :: Bool@?) in a (false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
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
- id: "run-8bf6f29234ce"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (true@L :: Bool@H :: Bool@?) in let b = k (false@H :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-f8ef030591bf"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (true@L :: Bool@H :: Bool@?) in let b = k (false@H :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d30580b9affc"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (false@L :: Bool@?) in let b = k (false@L :: Bool@H :: Bool@?) in a (b (true@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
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
- id: "run-63038ef65bfd"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-b6b75a82afbe"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@? :: Bool@M :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-066f99103ed3"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@M :: Bool@?) in f (true@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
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
- id: "run-bbf0ccd01757"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@L :: Bool@?) in let b = f (true@H :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-46e96696e9bb"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@M :: Bool@?) in let b = f (false@H :: Bool@?) in a) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-c064f0072367"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@M :: Bool@?) in let b = f (false@H :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4fcc184197f1"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@? :: Bool@L :: Bool@?) in let b = f (true@M :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-5b6039ae8e1b"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (true@H :: Bool@?) in f (f (true@L :: Bool@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-91eb19437d3a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (true@H :: Bool@?) in f (f (true@L :: Bool@H :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-9c14c123fad1"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@L :: Bool@?) in f (f (true@L :: Bool@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-e3f0212842bf"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@H :: Bool@?) in f (f (true@M :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-4513ac3d59b9"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@H :: Bool@?) in f (f (true@M :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-3e2c2f09e03e"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (true@M :: Bool@?) in f (f (false@L :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-6c7c988dda92"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (true@M :: Bool@?) in f (f (false@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-4cca3bead32f"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x :: Bool@L in let a = f (true@M :: Bool@?) in f (false@? :: Bool@M :: Bool@?)"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-b7515022db50"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@M in let a = f (true@L :: Bool@L :: Bool@?) in f (false@L :: Bool@M :: Bool@?)) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-386dbe7cb5e3"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@M in let a = f (true@L :: Bool@L :: Bool@?) in f (false@L :: Bool@M :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-6b2cb687bedb"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@L in let a = f (false@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-b7941de96407"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x :: Bool@L in let a = f (true@M :: Bool@?) in f (true@? :: Bool@L :: Bool@?)"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-cdd3aeaec813"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@M :: Bool@?) in f (true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-6b3e28e0dd8d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@M :: Bool@?) in f (true@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-b50d238db8df"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (false@L :: Bool@?) in f (false@? :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-1859a65d0473"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (false@L :: Bool@?) in f (false@? :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-6cd0fb39cd2d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (false@L :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-a88138f38f75"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (false@L :: Bool@?) in f (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-57ebd1e18b73"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (false@H :: Bool@?) in f (true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-de5ceb316380"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (false@H :: Bool@?) in f (true@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-c3bd31cfea6e"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (false@H :: Bool@?) in f (false@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-3f1a34d4976c"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (false@H :: Bool@?) in f (false@L :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-53e117fb371a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-97392de8f3b3"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@L :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-58738e30dabc"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@L :: Bool@?) in f (true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-a3524bdad380"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (false@? :: Bool@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rif-true"]
- id: "run-38740399dc77"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else false@M :: Bool@? in let a = f (true@H :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-9b8cd67cdbdc"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@M :: Bool@? in let a = f (true@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-d536f9d1ede2"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@M :: Bool@? in let a = f (true@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-656fa3a42747"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@L :: Bool@? in let a = f (true@L :: Bool@?) in f (false@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-420de60e9362"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@L :: Bool@? in let a = f (true@L :: Bool@?) in f (false@L :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-675d93560de8"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@L :: Bool@? in let a = f (true@L :: Bool@?) in f (false@? :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-a1a03d0b5573"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@L :: Bool@? in let a = f (true@L :: Bool@?) in f (false@? :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-decf8d7e3525"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@L :: Bool@M :: Bool@?) in f (false@L :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-2c063398cbe9"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@L :: Bool@M :: Bool@?) in f (false@L :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-89a52c0cdc72"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (true@L :: Bool@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-499b7e393911"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@L :: Bool@?) in f (false@L :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-92c8f96ba833"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@L :: Bool@?) in f (false@L :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-0a6d78692f2d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@? :: Bool@H :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-ef98cd389e26"
  op: "run"
  args: ["let x = true@H :: Bool@? in let y = x :: Bool@M in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-a34b3a0e935f"
  op: "run"
  args: ["let x = true@? :: Bool@H :: Bool@? in let y = x :: Bool@M in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-122870ad37db"
  op: "run"
  args: ["(let x = true@? :: Bool@L :: Bool@? in let y = x :: Bool@H in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-85ee37f06c02"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = x :: Bool@H in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-22eb8bd9eeb1"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if false@M :: Bool@? then x else x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-713f9ec9201b"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if false@M :: Bool@? then x else x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-76f326859c7c"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = if false@L :: Bool@M :: Bool@? then x else x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-ef6d20b8c0f2"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = if false@L :: Bool@M :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-9b4843ed4d9b"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = if true@L :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-09a9f59b966e"
  op: "run"
  args: ["(let x = true@? :: Bool@L :: Bool@? in let y = if false@L :: Bool@H :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-6f22bc10f6cd"
  op: "run"
  args: ["(let x = false@L :: Bool@L :: Bool@? in let y = x && (false@? :: Bool@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-93d1c6a4e7d7"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = x && (true@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-0fbbc7f2ebc2"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = x && (true@L :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-c6597c58fb6e"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = x && (true@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-6a5e77632a0c"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = x && (true@H :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-d8bf3006bae5"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = x && (false@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-4c030363dd8f"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = x && (false@L :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-c798efe8ca7a"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (false@? :: Bool@M :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-e82a22561b8a"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (false@L :: Bool@?) || x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-3a001f99b5aa"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (false@L :: Bool@?) || x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-e168242cda9b"
  op: "run"
  args: ["(let x = false@L :: Bool@L :: Bool@? in let y = (true@H :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-2690efd6d18a"
  op: "run"
  args: ["(let x = false@L :: Bool@M :: Bool@? in let y = (false@L :: Bool@?) || x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-9bd0dbce5799"
  op: "run"
  args: ["(let x = false@L :: Bool@M :: Bool@? in let y = (false@L :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-4470ea338e93"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (fun@L (z : Bool@?) => x) (true@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-29ac2bc29ca5"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (fun@L (z : Bool@?) => x) (true@L :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-688be056727d"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let y = (fun@L (z : Bool@?) => x) (true@H :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-a45e3c3db0df"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let y = (fun@L (z : Bool@?) => x) (true@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d2308cb44c2c"
  op: "run"
  args: ["(let x = false@? :: Bool@H :: Bool@? in let y = (fun@H (z : Bool@?) => x) (true@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-4f2bde9847b0"
  op: "run"
  args: ["(let x = false@? :: Bool@H :: Bool@? in let y = (fun@H (z : Bool@?) => x) (true@L :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-bb1c6bd3f481"
  op: "run"
  args: ["(let x = false@? :: Bool@H :: Bool@? in let y = (fun@H (z : Bool@?) => x) (true@M :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-eba4952804fd"
  op: "run"
  args: ["(let x = false@? :: Bool@H :: Bool@? in let y = (fun@H (z : Bool@?) => x) (true@M :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0a67ddc58994"
  op: "run"
  args: ["let x = true@H :: Bool@? in let y = (fun@L (z : Bool@L) => z) x in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-a7063c10d1c6"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (fun@L (z : Bool@H) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-c25f99fcbd5d"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in let y = (fun@L (z : Bool@H) => z) x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-6e7ab6a63d56"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in let y = (fun@L (z : Bool@H) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c9b4eb188e05"
  op: "run"
  args: ["(let x = false@L :: Bool@L :: Bool@? in let y = (fun@L (z : Bool@M) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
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
- id: "run-24c0be97cd94"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-5d525c0fe26b"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-39f84b23cfd2"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-3156e3378fc6"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if true@L :: Bool@? then t true@L else t false@L in t (true@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-5590b0da2655"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if false@M :: Bool@? then t true@L else t false@L in t (true@L :: Bool@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-6514b5ef7e33"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if true@H :: Bool@? then t true@L else t false@L in t (true@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-d0957dc49ee4"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if true@? :: Bool@M :: Bool@? then t true@L else t false@L in t (false@M :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-93b221e47911"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@L ->@? Bool@L in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-251a6f8b3e61"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@L ->@? Bool@L in f (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-38aad08815dd"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@L ->@? Bool@H in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-5a79c326c836"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@H in f (true@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-11b130ff7a72"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@M ->@? Bool@M in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-a75fb0d8893c"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x in let g = f :: Bool@L ->@? Bool@? in let h = f :: Bool@? ->@? Bool@H in g (false@M :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-dc492a63ee5e"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@M ->@? Bool@? in let h = f :: Bool@? ->@? Bool@H in g (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-787e372be471"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@M ->@? Bool@? in let h = f :: Bool@? ->@? Bool@H in g (false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d965509f02da"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@? in let h = f :: Bool@? ->@? Bool@H in g (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-a71b27a27b52"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@? in let h = f :: Bool@? ->@? Bool@H in g (true@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-267e900bf19d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@? in let h = f :: Bool@? ->@? Bool@M in g (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-0cd9a6985521"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@? in let h = f :: Bool@? ->@? Bool@M in g (true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-3ef1409f1421"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@? :: Bool@M :: Bool@? then f else f in f (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-57455e611d7d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@? :: Bool@M :: Bool@? then f else f in f (false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-1013aef559fe"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@H :: Bool@? then f else f in f (false@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-6946af5de912"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if false@L :: Bool@? then f else f in f (true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-fdfddf1b7448"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if false@L :: Bool@? then f else f in f (true@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-85658ca52f67"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if false@L :: Bool@? then f else f in f (true@L :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-3fd2c3c9d29f"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if false@L :: Bool@? then f else f in f (true@L :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-a9f9809ee4cd"
  op: "run"
  args: ["let f = (fun@L (x : Bool@?) => x) :: Bool@L ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (true@? :: Bool@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-3a2d4ee3958f"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@H ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (true@? :: Bool@M :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-b08329d64a9d"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@H ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (true@? :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-80d3b67e0241"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@H ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-4eb1e56e552a"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@H ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2e366cdfab1b"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@M ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (true@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-016d293906ee"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@M ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-eac7bc8f9fbc"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@L :: Bool@? ->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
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
- id: "run-f9a5e286f6f5"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@M :: Bool@? ->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-941bd773752d"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@M :: Bool@? ->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2bd4618af1ea"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@? :: Bool@H :: Bool@?) in call (fun@M (x : Bool@?) => false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-fab96344d55b"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@? :: Bool@H :: Bool@?) in call (fun@M (x : Bool@?) => false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b67ab475fea1"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@L :: Bool@?) in call (fun@H (x : Bool@?) => false@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-a9a1198c7fbc"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@L :: Bool@?) in call (fun@H (x : Bool@?) => false@? :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a34e633a9bba"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@H :: Bool@?) in call (fun@H (x : Bool@?) => false@L :: Bool@M :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-e62b9dd737a5"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@H :: Bool@?) in call (fun@H (x : Bool@?) => false@L :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e45964cb88dd"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@L :: Bool@?) in call (fun@L (x : Bool@?) => true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-888dbb1d2046"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@L :: Bool@?) in call (fun@L (x : Bool@?) => true@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d8e5a09e0b8b"
  op: "run"
  args: ["let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@M :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@L) => x)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rapperr"]
- id: "run-8fdefa7725df"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@? :: Bool@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@M) => x)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-232ce33c046d"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@? :: Bool@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@M) => x)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-5539b40df211"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@M) => x)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-ce4c8228308f"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@M) => x)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d2c6f630e13d"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@? :: Bool@M :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@M) => x)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-2f77ff659ffb"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@? :: Bool@M :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@M) => x)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-1a46040267c4"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@L) => x) (true@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-fdfa3b4df63a"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@M) => x) (true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-e7ccc7f5ae47"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@M) => x) (true@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-cbce5d27b6fa"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@H) => x) (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-8a1cd3269b96"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@H) => x) (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-bbd8ed9dfa4a"
  op: "run"
  args: ["let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@L) => x) (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot", "Rapperr"]
- id: "run-ae4e87df7aa4"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (true@L :: Bool@?))) (false@L :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-165d63038684"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (true@L :: Bool@?))) (false@L :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-912e5baceb8f"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (true@H :: Bool@?))) (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-c2ffb5055613"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (true@H :: Bool@?))) (false@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-58b2649f34f6"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (false@L :: Bool@?))) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-a7ca2ecda53d"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (false@L :: Bool@H :: Bool@?))) (true@M :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-6561d858679e"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (false@L :: Bool@H :: Bool@?))) (true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-3050696e44f3"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (true@L :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@? :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-b24067c7bc0c"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (true@L :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@? :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-c8bf89cd9a5a"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@L :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (false@L :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-494526d4dadc"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@L :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (false@L :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-3f58295001d8"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (true@L :: Bool@H :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-c41ab06aee60"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (true@L :: Bool@H :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-da615dda6327"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@L :: Bool@L :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-d42fb40c8aed"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@M :: Bool@?) && g (true@L :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-4711671bccaa"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@M :: Bool@?) && g (true@L :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-edbc41616122"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@L :: Bool@H :: Bool@?) && g (false@H :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-75c223462f15"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@L :: Bool@H :: Bool@?) && g (false@H :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-0a4c157b48c9"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@L :: Bool@?) && g (false@? :: Bool@M :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-f61329b09f3e"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@L :: Bool@?) && g (false@? :: Bool@M :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-199abd275988"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@? :: Bool@L :: Bool@?) && g (false@? :: Bool@M :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-7ce83e4b3a94"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@? :: Bool@L :: Bool@?) && g (false@? :: Bool@M :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-4d262486011b"
  op: "run"
  args: ["(let unused = true@L :: Bool@M :: Bool@? :: Bool@M in true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-4903face95cd"
  op: "run"
  args: ["(let unused = true@L :: Bool@? :: Bool@L in true@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-f84caea14e92"
  op: "run"
  args: ["(let unused = true@L :: Bool@? :: Bool@L in true@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-67e412f51a6e"
  op: "run"
  args: ["let unused = false@H :: Bool@? :: Bool@M in false@H :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rgerr"]
- id: "run-f89c8dc8f5f1"
  op: "run"
  args: ["let unused = true@? :: Bool@H :: Bool@? :: Bool@L in true@? :: Bool@H :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rgerr"]
- id: "run-611c47a4b3a9"
  op: "run"
  args: ["(fun@L (unused : Bool@L) => true@L :: Bool@?) (false@M :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rgerr"]
- id: "run-a5bff9c50715"
  op: "run"
  args: ["(fun@L (unused : Bool@H) => false@M :: Bool@?) (false@L :: Bool@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-0b6b37999e20"
  op: "run"
  args: ["(fun@L (unused : Bool@H) => false@M :: Bool@?) (false@L :: Bool@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8cb9b27ec5fe"
  op: "run"
  args: ["(fun@L (unused : Bool@L) => false@? :: Bool@H :: Bool@?) (false@L :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-62912b9d5ad1"
  op: "run"
  args: ["(fun@L (unused : Bool@L) => false@? :: Bool@H :: Bool@?) (false@L :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-14659e282dcb"
  op: "run"
  args: ["(fun@L (unused : Bool@H) => false@? :: Bool@L :: Bool@?) (true@L :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-00d299dbde02"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@? :: Bool@M :: Bool@? :: Bool@L in true@L :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-2f8c08b4ae0d"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@? :: Bool@M :: Bool@? :: Bool@L in true@L :: Bool@H :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-95afc0fe30b3"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@L :: Bool@? :: Bool@M in false@L :: Bool@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-419b57ec470e"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@L :: Bool@? :: Bool@M in false@L :: Bool@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9a1736b88cd3"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => false@L :: Bool@M :: Bool@? :: Bool@L in false@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-7088b665ced2"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => false@L :: Bool@M :: Bool@? :: Bool@L in false@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-65c573e52ed7"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => false@L :: Bool@? :: Bool@L in false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-c43dea3414a2"
  op: "run"
  args: ["(let x = false@? :: Bool@L :: Bool@? in let y = let x = true@L :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-004fc378799d"
  op: "run"
  args: ["(let x = true@L :: Bool@L :: Bool@? in let y = let x = false@L :: Bool@L :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-c6bc15cfb21f"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = let x = false@L :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-ce931da5b381"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@L :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-12f3dd0f1b03"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@L :: Bool@? in f x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-8548c9ba08f5"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@L :: Bool@? in f x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-555dee215137"
  op: "run"
  args: ["(let x = false@? :: Bool@M :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@L :: Bool@? in f x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-df10115a120b"
  op: "run"
  args: ["(let x = false@? :: Bool@M :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@L :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1b9b3358b8a5"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@L :: Bool@H :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-00d14eaffb18"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@? :: Bool@M :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-0d543549b435"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@? :: Bool@M :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b59afab3c4e1"
  op: "run"
  args: ["(let x = true@L :: Bool@L :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (false@? :: Bool@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-99f669a8bdcd"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-8178869e1201"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@L :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e3555222176e"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (false@L :: Bool@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-0c1b6510fcf2"
  op: "run"
  args: ["(let x_y = true@H :: Bool@? in let \"x y\" = false@L :: Bool@? in x_y) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-a211313ba1f5"
  op: "run"
  args: ["(let x_y = true@H :: Bool@? in let \"x y\" = false@L :: Bool@? in x_y) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-476f1b1eb833"
  op: "run"
  args: ["(let \"é\" = true@? :: Bool@L :: Bool@? in let e = true@? :: Bool@L :: Bool@? in \"é\") :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-7f1d01733c83"
  op: "run"
  args: ["(let var = true@L :: Bool@M :: Bool@? in let app = true@H :: Bool@? in var) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-8cc0f51c8873"
  op: "run"
  args: ["(let var = true@L :: Bool@M :: Bool@? in let app = true@H :: Bool@? in var) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7b133e459249"
  op: "run"
  args: ["(let \"é\" = true@? :: Bool@M :: Bool@? in let e = true@L :: Bool@? in \"é\") :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-88d73bbfe515"
  op: "run"
  args: ["(let \"é\" = true@? :: Bool@M :: Bool@? in let e = true@L :: Bool@? in \"é\") :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1ba4b70b8bfc"
  op: "run"
  args: ["(fun@L (\"01\" : Bool@?) => fun@L (\"1\" : Bool@?) => \"01\") (true@L :: Bool@M :: Bool@?) (true@L :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-313834eb4ac8"
  op: "run"
  args: ["(fun@L (\"01\" : Bool@?) => fun@L (\"1\" : Bool@?) => \"01\") (true@L :: Bool@M :: Bool@?) (true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8dc47d48e662"
  op: "run"
  args: ["(fun@L (self : Bool@?) => fun@L (this : Bool@?) => self) (true@L :: Bool@?) (true@L :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-0e29d7899294"
  op: "run"
  args: ["(fun@L (x_y : Bool@?) => fun@L (\"x y\" : Bool@?) => x_y) (false@H :: Bool@?) (true@L :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-f1bb51f4fa7b"
  op: "run"
  args: ["(fun@L (x_y : Bool@?) => fun@L (\"x y\" : Bool@?) => x_y) (false@H :: Bool@?) (true@L :: Bool@H :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-77f45b58a210"
  op: "run"
  args: ["(fun@L (x_y : Bool@?) => fun@L (\"x y\" : Bool@?) => x_y) (false@? :: Bool@H :: Bool@?) (true@M :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-9d2bcba80cd5"
  op: "run"
  args: ["(fun@L (x_y : Bool@?) => fun@L (\"x y\" : Bool@?) => x_y) (false@? :: Bool@H :: Bool@?) (true@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-25fe17611377"
  op: "run"
  args: ["let self = true@L :: Bool@H :: Bool@? in this"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-7340ec81071b"
  op: "run"
  args: ["let \"é\" = true@? :: Bool@L :: Bool@? in e"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-c1c05849e91e"
  op: "run"
  args: ["let value = false@L :: Bool@H :: Bool@? in Value"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-da478c9ed496"
  op: "run"
  args: ["let \"x y\" = false@L :: Bool@? in x_y"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-96e3518c7d7b"
  op: "run"
  args: ["(let x = false@L :: Bool@M :: Bool@? in x ==> x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-8ad1c0050ea8"
  op: "run"
  args: ["(let x = false@L :: Bool@M :: Bool@? in x ==> x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-2ffe0b3efed4"
  op: "run"
  args: ["(let x = false@H :: Bool@? in x ==> x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-9122a374e416"
  op: "run"
  args: ["(let x = false@H :: Bool@? in x ==> x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-c8151a2eb1a9"
  op: "run"
  args: ["(let x = true@L :: Bool@? in x ==> x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-81863cfcccbf"
  op: "run"
  args: ["(let x = false@L :: Bool@? in x ==> x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-05bd4279ab6b"
  op: "run"
  args: ["(let x = false@H :: Bool@? in x || x && x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-57d3551ff2f9"
  op: "run"
  args: ["(let x = false@H :: Bool@? in x || x && x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-1ae20d2d4e55"
  op: "run"
  args: ["(let x = true@M :: Bool@? in x || x && x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-07c8f107a034"
  op: "run"
  args: ["(let x = true@M :: Bool@? in x || x && x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-d7715c6b926e"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in x || x && x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-8b7808ef5e1e"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in x || x && x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-a11eee9f5504"
  op: "run"
  args: ["(let x = true@? :: Bool@H :: Bool@? in if x then x else x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-f337af0cd43f"
  op: "run"
  args: ["(let x = true@? :: Bool@H :: Bool@? in if x then x else x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-986703fcc38f"
  op: "run"
  args: ["(let x = false@M :: Bool@? in if x then x else x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-48f00d070c70"
  op: "run"
  args: ["(let x = false@M :: Bool@? in if x then x else x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-f1378d996f26"
  op: "run"
  args: ["(let x = false@L :: Bool@? in if x then x else x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-c8163425cb4b"
  op: "run"
  args: ["(let x = true@L :: Bool@? in if x then x else x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-c4262b33b58b"
  op: "run"
  args: ["(false@M :: Bool@?) && false@L || true@L :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-f31d913d1248"
  op: "run"
  args: ["(false@M :: Bool@?) && false@L || true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-93e219759ee5"
  op: "run"
  args: ["(false@H :: Bool@?) && false@L || true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-c2f098283acb"
  op: "run"
  args: ["(false@H :: Bool@?) && false@L || true@L :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-ca6f6a30510b"
  op: "run"
  args: ["(true@L :: Bool@?) && false@L || true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-cd063fb4385c"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@H) => f y) (true@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-a34fb162e2cf"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@H) => f y) (true@? :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d5233a776539"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@H) => f y) (true@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-be8949372530"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@H) => f y) (true@L :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-21e0fa560fb2"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@L) => f y) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-a6cd08410993"
  op: "run"
  args: ["(let f = fun@H (x : Bool@?) => x in fun@L (y : Bool@?) => f y) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H"]
  result: {type: "Bool@H ->@L Bool@H", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-8bca61384948"
  op: "run"
  args: ["(let f = fun@H (x : Bool@?) => x in fun@L (y : Bool@?) => f y) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@M"]
  result: {type: "Bool@? ->@? Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-d82a3677eef2"
  op: "run"
  args: ["(let f = fun@M (x : Bool@?) => x in fun@L (y : Bool@?) => f y) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-e1c46ac16837"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in fun@L (y : Bool@?) => f y) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-a81cf37cc712"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@M (y : Bool@?) => f y in (if false@? :: Bool@M :: Bool@? then g else f) (g (true@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-11cd830ff749"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@M (y : Bool@?) => f y in (if false@? :: Bool@M :: Bool@? then g else f) (g (true@H :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-31e863de46c0"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@M (y : Bool@?) => f y in (if true@M :: Bool@? then g else f) (g (false@L :: Bool@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-4941a60ab8ca"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@M (y : Bool@?) => f y in (if true@M :: Bool@? then g else f) (g (false@L :: Bool@H :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-c391045e0a4f"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@H (y : Bool@?) => f y in (if true@L :: Bool@? then g else f) (g (false@L :: Bool@?))) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-219a5266de03"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@H (y : Bool@?) => f y in (if true@L :: Bool@? then g else f) (g (false@L :: Bool@?))) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-6bcd1e9cd074"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@M (y : Bool@?) => f y in (if true@H :: Bool@? then g else f) (g (false@M :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-0d46ffed2fbd"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@M (y : Bool@?) => f y in (if true@H :: Bool@? then g else f) (g (false@M :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-c4f59b676fb3"
  op: "run"
  args: ["let x = true@H :: Bool@? in let y : Bool@M = x in true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-c9f5a9940fa1"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y : Bool@L = x in true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-76c4806b4962"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y : Bool@H = x in true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-c31edea0fb09"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in let y : Bool@H = x in true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-840315503a3d"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y : Bool@H = x in y) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-cf1ad2a51fb5"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y : Bool@H = x in y) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-db4c984eb361"
  op: "run"
  args: ["(let x = false@L :: Bool@M :: Bool@? in let y : Bool@M = x in y) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-0088613b6b86"
  op: "run"
  args: ["(let x = false@L :: Bool@M :: Bool@? in let y : Bool@M = x in y) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4fb35d753948"
  op: "run"
  args: ["let x = true@L :: Bool@H :: Bool@? in let y : Bool@M = x in y"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-bd0a33f01345"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let x : Bool@? = x && (true@M :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-56ed916673c3"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let x : Bool@? = x && (true@M :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-91f73647c7a4"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let x : Bool@? = x && (false@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-87a9ab7387d3"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let x : Bool@? = x && (false@H :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-c587b428130c"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let x : Bool@? = x && (false@M :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-4dca54777d63"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let x : Bool@? = x && (false@M :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-0bf57ff7617d"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in let x : Bool@? = x && (false@L :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-b34faf5d95ef"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in let x : Bool@? = x && (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-e06e56e8cdb3"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@? :: Bool@H :: Bool@?) true@L true@L (true@L :: Bool@L :: Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-ddb40dbecbf6"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@? :: Bool@H :: Bool@?) true@L true@L (true@L :: Bool@L :: Bool@?) true@L :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-eeaff7966116"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@L :: Bool@?) true@L true@L (false@L :: Bool@?) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-e10e7935b011"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@L :: Bool@L :: Bool@?) true@L true@L (false@L :: Bool@L :: Bool@?) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-1c2f997e3820"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@L :: Bool@L :: Bool@?) true@L true@L (true@M :: Bool@?) true@L :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-205c846c384d"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@L :: Bool@L :: Bool@?) true@L true@L (true@M :: Bool@?) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-5b82abac4a83"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = true@L :: Bool@M :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-2ee3ac4bb755"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = true@L :: Bool@M :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-79ff1c18a7de"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = true@? :: Bool@H :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-2619156a152a"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = true@? :: Bool@H :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-44816271a11c"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@M :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-b490dc92f135"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@M :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-a7f27b37014b"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@? :: Bool@M :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-38491a7dfc6d"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@? :: Bool@M :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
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
