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
- id: "run-f4b8c814d804"
  op: "run"
  args: ["let a = true@L in let b = fun@L (u : Bool@H ->@H Bool@H) => a || a in let c = b in let d = (if c (fun@L (v : Bool@H) => false@L) then a else true@L) ==> a in let e = if c (fun@L (v : Bool@H) => v) then c else fun@L (w : Bool@H ->@H Bool@A) => d in e (fun@L (v : Bool@H) => d)"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sx", "Sop", "Sfun", "Sapp", "Sif", "Slet", "Rapp", "Rop", "Rstamp", "Rif-true"]
- id: "run-f354af60a5d3"
  op: "run"
  args: ["let a = false@A :: Bool@H in let b = fun@Q (w : Bool@P ->@H Bool@H) => if w false@L then a else a in let c = fun@B (u : Bool@H) => u in let d = fun@L (v : Bool@Q) => a in let e = if a then a else a in let f = (if d false@Q then false@P else a) :: Bool@H in let g = if f then f else a in g"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sif", "Sfun", "Slet", "Rasc", "Rapp", "Rif-false", "Rstamp"]
- id: "run-1b780cfbf367"
  op: "run"
  args: ["let a = false@H :: Bool@H in let b = fun@L (u : Bool@H ->@A Bool@A) => u in let c = if a then fun@L (w : Bool@Q) => a else fun@L (v : Bool@A) => false@L in let d = a in let e = if a then false@L else true@L in d"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Slet", "Rasc", "Rapp", "Rif-false", "Rstamp"]
- id: "run-3cb419a3a3cc"
  op: "run"
  args: ["let a = false@C :: Bool@H in let b = false@Q in let c = fun@H (u : Bool@H ->@B Bool@H) => u in let d = fun@L (v : Bool@Q) => if a then fun@L (v : Bool@L) => b else fun@L (w : Bool@L) => true@H in let e = fun@L (v : Bool@H ->@H Bool@H) => v in let f = c in let g = if c (fun@L (u : Bool@H) => b) b then e else e in let h = g (g (fun@L (w : Bool@H) => w)) in b"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp", "Rif-false"]
- id: "run-5376577882cb"
  op: "run"
  args: ["let a = true@L :: Bool@H in let b = true@L :: Bool@L in let c = fun@B (w : Bool@B) => b :: Bool@H in let d = if b then b else false@L in let e = if d then false@L else b in let f = d in e"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Slet", "Rasc", "Rapp", "Rif-true", "Rstamp"]
- id: "run-b3b15e0eb42e"
  op: "run"
  args: ["let a = true@P in let b = fun@L (v : Bool@H ->@H Bool@H) => fun@B (w : Bool@L) => a && true@H in let c = fun@C (u : Bool@H) => if u then a else u in let d = false@L in let e = true@L in c a"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sx", "Sop", "Sfun", "Sif", "Sapp", "Slet", "Rapp", "Rif-true", "Rstamp"]
- id: "run-eed38bd77a70"
  op: "run"
  args: ["let a = false@A :: Bool@H in let b = true@P :: Bool@Q in let c = fun@L (w : Bool@C) => a in let d = fun@L (w : Bool@H) => true@B in let e = fun@L (w : Bool@H) => if d w then fun@L (u : Bool@H) => b else d in let f = d in let g = a in let h = g in g"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-3e3abc799134"
  op: "run"
  args: ["let a = true@A in let b = false@L :: Bool@H in let c = fun@Q (v : Bool@B) => if b then v else true@Q in let d = fun@L (w : Bool@H) => c in let e = d in let f = false@B in f"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-9b43abb4b479"
  op: "run"
  args: ["let a = true@P :: Bool@H in let b = true@A :: Bool@H in let c = fun@H (w : Bool@H ->@H Bool@H) => fun@L (u : Bool@H) => u in let d = c in let e = c (fun@L (v : Bool@H) => v) b && a in let f = true@B in let g = e in f"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Slet", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-8301679a107f"
  op: "run"
  args: ["let a = false@L :: Bool@H in let b = false@C :: Bool@H in let c = fun@L (w : Bool@B) => (if w then a else false@L) ==> w in let d = b in let e = (if d then d else d) || b in let f = (if b then e else e) :: Bool@H in f"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sop", "Sfun", "Slet", "Rasc", "Rapp", "Rif-false", "Rstamp", "Rop"]
- id: "run-f7d4a74a6fae"
  op: "run"
  args: ["let a = false@Q in let b = (if a then fun@L (u : Bool@H) => true@L else fun@L (w : Bool@H) => a) :: Bool@A ->@H Bool@H in let c = fun@L (w : Bool@B ->@H Bool@H) => w in let d = fun@L (v : Bool@Q) => fun@L (u : Bool@H) => v in let e = b in let f = if a then false@L else false@L in let g = f :: Bool@H in f"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Slet", "Rapp", "Rif-false", "Rstamp", "Rasc"]
- id: "run-8d2feedbc299"
  op: "run"
  args: ["let a = false@A in let b = true@H in let c = (fun@L (v : Bool@H ->@H Bool@H) => b) :: (Bool@H ->@H Bool@Q) ->@H Bool@H in let d = fun@P (w : Bool@H ->@P Bool@C) => false@P in let e = fun@L (v : Bool@H ->@H Bool@C) => v in let f = d in let g = a in if b then fun@L (u : Bool@H) => fun@L (u : Bool@L) => u else fun@L (w : Bool@H) => fun@L (u : Bool@H) => w"]
  result: {type: "Bool@H ->@H Bool@L ->@L Bool@H", outcome: "function"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Slet", "Rapp", "Rasc", "Rif-true", "Rstamp"]
- id: "run-743b8d98183a"
  op: "run"
  args: ["let a = true@L :: Bool@Q in let b = fun@L (v : Bool@H) => true@L :: Bool@Q in let c = fun@L (u : Bool@L) => b (if b u then u else a) in let d = true@L in let e = (if d then a else a) :: Bool@H in e"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sif", "Slet", "Rasc", "Rapp", "Rif-true", "Rstamp"]
- id: "run-624e9fdedebb"
  op: "run"
  args: ["let a = true@C :: Bool@H in let b = fun@L (u : Bool@H) => (if a then u else a) :: Bool@H in let c = fun@L (u : Bool@H ->@H Bool@C) => u a in let d = false@L in let e = (d :: Bool@H) && d in let f = false@L || e in e"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Sop", "Slet", "Rasc", "Rapp", "Rop", "Rstamp"]
- id: "run-8e8ed3f3a470"
  op: "run"
  args: ["let a = true@Q in let b = fun@L (u : Bool@L ->@H Bool@H) => a :: Bool@H in let c = fun@L (v : Bool@H ->@H Bool@H) => v in let d = if c (fun@L (u : Bool@H) => u) a then a else a in let e = if a then fun@L (v : Bool@H) => d else fun@L (w : Bool@H) => d in a"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["scenario", "Sb", "Sx", "Sasc", "Sfun", "Sapp", "Sif", "Slet", "Rapp", "Rstamp", "Rif-true"]
- id: "run-4310c4ee90c3"
  op: "run"
  args: ["let a = false@C :: Bool@H in let b = fun@L (v : Bool@H) => v in let c = fun@L (v : Bool@H) => if v then b else b in let d = fun@L (u : Bool@H) => b in let e = d (false@P :: Bool@Q) in let f = (if e a then a else a) ==> a in let g = f in c f g"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Sop", "Slet", "Rasc", "Rapp", "Rstamp", "Rif-false", "Rop", "Rif-true"]
- id: "run-ec4a5fd9f710"
  op: "run"
  args: ["let a = false@H :: Bool@H in let b = false@H in let c = fun@L (v : Bool@Q) => v in let d = fun@L (u : Bool@L) => (b ==> u) || u in let e = d in let f = e true@L in let g = f :: Bool@H :: Bool@H in let h = if f then g else false@L in f"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sapp", "Sif", "Slet", "Rasc", "Rapp", "Rop", "Rstamp", "Rif-true"]
- id: "run-325fcf77a3b6"
  op: "run"
  args: ["let a = false@C in let b = fun@Q (w : Bool@H) => (fun@L (v : Bool@H) => v) :: Bool@H ->@H Bool@H in let c = b (a :: Bool@H) in let d = b (b a false@L) (false@L :: Bool@P) in let e = if c d then c else c in e false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Slet", "Rapp", "Rasc", "Rstamp", "Rif-false"]
- id: "run-3ac924ec2a76"
  op: "run"
  args: ["let a = true@B :: Bool@B in let b = fun@L (v : Bool@H) => (fun@L (v : Bool@H) => v) :: Bool@H ->@C Bool@H in let c = fun@L (v : Bool@Q) => if a then false@L else a in let d = if b false@L a then c else c in let e = d (c a) in let f = (e :: Bool@H) && a in e"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Sop", "Slet", "Rasc", "Rapp", "Rstamp", "Rif-true", "Rop"]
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
