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
semantics: "interval"
cases:
- id: "typecheck-20a63590ade2"
  op: "typecheck"
  args: ["let a = true@H :: Bool@C in let b = fun@L (w : Bool@?) => true@L :: Bool@? in let c = fun@L (u : Bool@A) => if b a then u else a in let d = b a :: Bool@? in let e = if b d then false@L else d in let f = if e then e else e in f"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-9378fc058e5f"
  op: "typecheck"
  args: ["let a = (fun@L (u : Bool@? ->@? Bool@?) => true@L) :: Bool@? in let b = fun@Q (v : Bool@? ->@? Bool@?) => v a in let c = fun@L (v : Bool@?) => if v then fun@C (v : Bool@?) => true@L else fun@C (w : Bool@?) => true@Q in let d = b (c a) in let e = true@L in d"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-88ea12af9552"
  op: "typecheck"
  args: ["let a = false@B :: Bool@? in let b = fun@L (u : Bool@?) => if u then a else a in let c = fun@H (u : Bool@A) => b (if u then false@P else u) in let d = fun@L (w : Bool@? ->@C Bool@C) => w a in let e = if d c then a else a in let f = (if e then a else false@L) || e in e"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "typecheck-79198fe5f0f2"
  op: "typecheck"
  args: ["let a = true@P in let b = true@L :: Bool@P in let c = fun@L (w : Bool@? ->@A Bool@?) => b && true@L && a in let d = fun@L (w : Bool@?) => c (fun@L (u : Bool@?) => u) in let e = true@L :: Bool@? :: Bool@B in let f = if a then c else c in let g = (e :: Bool@L) ==> b in g"]
  result: null
  tags: ["near-miss", "Sasc-label"]
