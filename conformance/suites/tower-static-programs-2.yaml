format: 1
lattice:
  name: "tower"
  labels: ["B", "Q", "L", "C", "H", "A", "P"]
  covers:
    - ["B", "Q"]
    - ["Q", "H"]
    - ["L", "P"]
    - ["C", "Q"]
    - ["A", "B"]
    - ["P", "C"]
    - ["P", "A"]
abstraction: "flat"
semantics: "static"
cases:
- id: "typecheck-89c7c11c1ed4"
  op: "typecheck"
  args: ["let a = false@Q :: Bool@A in let b = false@P in let c = fun@L (v : Bool@H ->@H Bool@P) => v in let d = b in let e = true@L in e"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-0153fc82315b"
  op: "typecheck"
  args: ["let a = true@H :: Bool@L in let b = true@Q :: Bool@H in let c = fun@P (v : Bool@B) => false@L in let d = b in let e = d in d"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-5139c2fd8e7b"
  op: "typecheck"
  args: ["let a = false@P :: Bool@H in let b = false@B :: Bool@H in let c = fun@L (v : Bool@P) => if b then fun@A (u : Bool@H) => u else fun@L (w : Bool@H) => a in let d = if b then a else fun@L (v : Bool@H ->@L Bool@H) => v in let e = a in let f = b in f"]
  result: null
  tags: ["near-miss", "Sif-shape"]
