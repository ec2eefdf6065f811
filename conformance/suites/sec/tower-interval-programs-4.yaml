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
- id: "typecheck-e820fcb4e467"
  op: "typecheck"
  args: ["let y : Bool@P = fun@P (f : Bool@A) => f in y :: Bool@P :: Bool@P"]
  result: null
  tags: ["near-miss", "Slet-shape"]
- id: "typecheck-52e8622ccb79"
  op: "typecheck"
  args: ["(if true@? :: Bool@H then fun@? (y : Bool@H ->@? Bool@L) => true@? else fun@? (y : Bool@? ->@? Bool@C) => true@?) ((fun@P (f : Bool@?) => f) :: Bool@P ->@H Bool@L)"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "typecheck-bb89f4d08206"
  op: "typecheck"
  args: ["(true@? :: Bool@? ->@? Bool@A) false@?"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-ece4da9c3100"
  op: "typecheck"
  args: ["if false@? :: Bool@C then fun@C (x : Bool@L) => x else false@P"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-08c0663e1afc"
  op: "typecheck"
  args: ["(let x : Bool@L = false@L :: Bool@L in false@?) (fun@B (y : Bool@H) => true@P)"]
  result: null
  tags: ["near-miss", "Sapp-function"]
- id: "typecheck-a4fc51135d6c"
  op: "typecheck"
  args: ["(if if true@? then false@P else false@P then (fun@P (x : Bool@B) => x) :: Bool@C ->@P Bool@P else fun@P (y : Bool@A) => false@P) (false@? :: Bool@P)"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-ac9422b856c0"
  op: "typecheck"
  args: ["(fun@L (x : Bool@?) => fun@? (f : Bool@L) => x) false@? y"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-deeb55cbaf99"
  op: "typecheck"
  args: ["((if true@A then fun@A (x : Bool@Q) => false@Q else fun@? (f : Bool@Q) => true@P) :: Bool@Q ->@A Bool@C) (false@? :: Bool@Q)"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-2e0ae2950e1e"
  op: "typecheck"
  args: ["if false@? then fun@C (f : Bool@P) => fun@? (y : Bool@Q) => true@P else fun@? (y : Bool@A) => true@P"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-306b434406ad"
  op: "typecheck"
  args: ["false@L :: Bool@C :: Bool@? :: Bool@H :: Bool@L :: Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-f70de90d175a"
  op: "typecheck"
  args: ["(let x = (fun@P (y : Bool@B ->@? Bool@?) => true@?) :: (Bool@? ->@A Bool@?) ->@C Bool@? in true@P ==> (fun@? (f : Bool@?) => f)) :: Bool@Q"]
  result: null
  tags: ["near-miss", "Sop-right"]
- id: "typecheck-a958079898a1"
  op: "typecheck"
  args: ["fun@? (f : Bool@?) => let x : (Bool@Q ->@? Bool@?) ->@? Bool@? = let f : Bool@? = true@? in fun@? (x : Bool@B ->@B Bool@?) => f in if f :: Bool@? then fun@? (x : Bool@?) => false@? else fun@L (y : Bool@?) => fun@? (y : Bool@?) => false@?"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-c983ab622cc9"
  op: "typecheck"
  args: ["if false@P then fun@L (f : Bool@A) => false@? else false@A :: Bool@L ->@P Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-f8f2ed2cf9d1"
  op: "typecheck"
  args: ["(fun@C (y : Bool@L) => y) true@H"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "typecheck-17d2b3fda40e"
  op: "typecheck"
  args: ["if true@B then false@H :: Bool@Q else true@B :: Bool@B"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-6496a51d2d39"
  op: "typecheck"
  args: ["(let x = false@A in fun@L (f : Bool@?) => fun@? (x : Bool@?) => f) true@Q (x :: Bool@L)"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-7920a02bc002"
  op: "typecheck"
  args: ["(if false@? then fun@? (f : Bool@?) => fun@? (y : Bool@? ->@Q Bool@?) => f else (fun@? (x : Bool@?) => x) :: Bool@? ->@? (Bool@? ->@? Bool@C) ->@P Bool@Q) (true@P :: Bool@Q)"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-91d39b9db0d0"
  op: "typecheck"
  args: ["fun@A (x : Bool@P) => x || (fun@P (y : Bool@H) => true@?) :: Bool@P :: Bool@C :: Bool@?"]
  result: null
  tags: ["near-miss", "Sop-right"]
- id: "typecheck-e20e923914ca"
  op: "typecheck"
  args: ["fun@? (x : Bool@C) => (if x :: Bool@Q then (fun@L (y : Bool@P) => true@L) :: Bool@? ->@? Bool@? else (fun@H (x : Bool@L) => x) :: Bool@H ->@H Bool@A) :: Bool@H ->@? Bool@A"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-8c61f79fd141"
  op: "typecheck"
  args: ["fun@B (f : Bool@L) => let y = fun@A (x : Bool@C) => x in y ==> (false@Q :: Bool@H)"]
  result: null
  tags: ["near-miss", "Sop-left"]
- id: "typecheck-ccaef657c700"
  op: "typecheck"
  args: ["let x = (fun@A (y : Bool@?) => y) :: Bool@A in true@? ==> (((fun@A (x : Bool@?) => x) :: Bool@C ->@A Bool@?) false@? :: Bool@?)"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-010f25de4136"
  op: "typecheck"
  args: ["let f : Bool@? = true@A in let f : Bool@? = f in (fun@L (x : Bool@?) => x) :: Bool@P ->@? Bool@? ->@? Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-732c25bbc104"
  op: "typecheck"
  args: ["(false@P :: Bool@C ->@L Bool@B) true@? ==> (let y : Bool@? = false@B in y)"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-6a9fa213bf83"
  op: "typecheck"
  args: ["let y = (fun@P (f : Bool@? ->@? Bool@?) => false@L) :: (Bool@? ->@Q Bool@?) ->@C Bool@L :: (Bool@L ->@? Bool@Q) ->@C Bool@P in if y then true@? else true@L"]
  result: null
  tags: ["near-miss", "Sif-guard"]
- id: "typecheck-d1139fe791a8"
  op: "typecheck"
  args: ["(let f = false@? :: Bool@B in (let f : Bool@A = true@? in (fun@? (y : Bool@?) => fun@P (f : Bool@Q) => fun@H (f : Bool@?) => f) :: Bool@? ->@? Bool@B ->@P Bool@P) f) :: Bool@? ->@? Bool@P"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-10846779bed6"
  op: "typecheck"
  args: ["let x = true@? in (fun@? (y : Bool@H) => x) true@A true@Q"]
  result: null
  tags: ["near-miss", "Sapp-function"]
- id: "typecheck-227741137873"
  op: "typecheck"
  args: ["(fun@L (y : Bool@Q) => (fun@P (x : Bool@C ->@H Bool@P) => if true@A then false@A else false@A) ((fun@A (y : Bool@B) => fun@A (y : Bool@Q) => true@P) false@P)) :: Bool@C ->@B Bool@P"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-9680dc99b3d7"
  op: "typecheck"
  args: ["let x = true@P in (fun@A (y : Bool@P) => fun@L (x : Bool@Q) => y) :: Bool@P ->@A Bool@Q ->@Q Bool@A :: Bool@L ->@A Bool@Q ->@L Bool@A"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-5debd2b24723"
  op: "typecheck"
  args: ["fun@H (f : Bool@B) => (if f then f else f) ==> (f :: Bool@C)"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-aa1c03162221"
  op: "typecheck"
  args: ["(fun@P (y : Bool@A) => false@?) false@? (false@? :: Bool@A)"]
  result: null
  tags: ["near-miss", "Sapp-function"]
- id: "typecheck-f3305e6aa549"
  op: "typecheck"
  args: ["(let x = false@? in x && x :: Bool@Q) :: Bool@P"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-44ac9c1bc614"
  op: "typecheck"
  args: ["(false@B :: Bool@C) ==> (true@C :: Bool@C)"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-a78a649ca98b"
  op: "typecheck"
  args: ["(fun@? (f : Bool@C) => fun@? (y : Bool@?) => fun@? (f : Bool@Q) => y) f"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-335d95d79974"
  op: "typecheck"
  args: ["((fun@L (f : Bool@B) => fun@C (x : Bool@A ->@C Bool@H) => fun@L (f : Bool@?) => f) :: Bool@A ->@B (Bool@A ->@? Bool@H) ->@? Bool@P ->@P Bool@? :: Bool@? ->@A (Bool@A ->@H Bool@H) ->@A Bool@? ->@P Bool@P) true@P"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-76f8a5d4f99b"
  op: "typecheck"
  args: ["(false@A :: Bool@A) ==> (false@L :: Bool@B) :: Bool@A"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-b80276719710"
  op: "typecheck"
  args: ["(if if true@P then false@L else false@P then (fun@P (f : Bool@P ->@H Bool@?) => fun@A (f : Bool@B) => true@L) :: Bool@B else fun@P (y : Bool@L ->@H Bool@C) => fun@B (x : Bool@A) => true@L) :: (Bool@P ->@H Bool@C) ->@C Bool@P ->@? Bool@L :: (Bool@C ->@H Bool@C) ->@C Bool@P ->@? Bool@L"]
  result: null
  tags: ["ill-typed", "Sasc-shape"]
- id: "typecheck-cee2f240b6e0"
  op: "typecheck"
  args: ["(if x :: Bool@? then fun@A (f : Bool@P ->@L Bool@Q) => fun@? (f : Bool@?) => true@P else fun@P (f : Bool@P ->@? Bool@?) => fun@Q (x : Bool@Q) => true@?) ((fun@? (y : Bool@?) => y) :: Bool@C ->@L Bool@Q)"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-926dfe6f4392"
  op: "typecheck"
  args: ["((fun@? (f : Bool@L) => f) :: Bool@? ->@L Bool@A :: Bool@? ->@? Bool@A) y"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-3ee52b8e2607"
  op: "typecheck"
  args: ["((let x : Bool@H = false@? in (fun@? (f : Bool@? ->@? Bool@P) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@P) :: (Bool@? ->@? Bool@H) ->@? Bool@B) ((fun@? (f : Bool@?) => f) :: Bool@? ->@? Bool@Q) || true@?"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-5b49f2fe62c0"
  op: "typecheck"
  args: ["if fun@C (f : Bool@Q) => f then false@? else false@?"]
  result: null
  tags: ["near-miss", "Sif-guard"]
- id: "typecheck-1f109ea00fd5"
  op: "typecheck"
  args: ["if f then true@A else false@?"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-f6dad66cec0f"
  op: "typecheck"
  args: ["let f : Bool@? = true@Q in y :: Bool@B"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-d5a9d5e65d10"
  op: "typecheck"
  args: ["(fun@? (y : Bool@?) => y) :: Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-281b0e765951"
  op: "typecheck"
  args: ["fun@C (x : Bool@?) => let f : Bool@? = x :: Bool@? in let f : Bool@B = f :: Bool@C in let x : Bool@? = x in fun@? (f : Bool@?) => f"]
  result: null
  tags: ["near-miss", "Slet-label"]
- id: "typecheck-3e354d822b03"
  op: "typecheck"
  args: ["((fun@? (y : Bool@?) => fun@P (x : Bool@Q) => fun@C (f : Bool@A) => y) :: Bool@H ->@Q Bool@Q ->@Q Bool@Q ->@? Bool@Q) false@P"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-4d32a53bb272"
  op: "typecheck"
  args: ["((fun@Q (f : Bool@Q) => false@P) :: Bool@Q ->@B Bool@C) (true@L :: Bool@A)"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-ca95b9186544"
  op: "typecheck"
  args: ["if false@A :: Bool@H then true@L :: Bool@A ->@Q Bool@? else false@H"]
  result: null
  tags: ["ill-typed", "Sasc-shape"]
- id: "typecheck-425541665520"
  op: "typecheck"
  args: ["fun@B (y : Bool@C) => if y :: Bool@L then true@L :: Bool@L else true@L :: Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-ca0e763a70ad"
  op: "typecheck"
  args: ["let f = (fun@P (x : Bool@B) => x) :: Bool@Q ->@? Bool@B :: Bool@C ->@? Bool@? in let x = true@? :: Bool@P in x ==> x"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-b5746c27cf1d"
  op: "typecheck"
  args: ["false@C ==> false@P :: Bool@P"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-e9b079d90641"
  op: "typecheck"
  args: ["let y = f in (fun@P (f : Bool@H) => true@L) y"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-90bc80f3c390"
  op: "typecheck"
  args: ["(false@L :: Bool@L) && (false@L :: Bool@L :: Bool@C) :: Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-7efbf1f07235"
  op: "typecheck"
  args: ["(let f : Bool@? = true@? in true@? :: Bool@? ->@? Bool@?) (true@A :: Bool@? :: Bool@?)"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-31a799aa97ac"
  op: "typecheck"
  args: ["let f : Bool@P = true@P in (let y : Bool@? = if false@H then fun@B (f : Bool@?) => f else false@A in f :: Bool@? :: Bool@P) :: Bool@C"]
  result: null
  tags: ["ill-typed", "Sif-shape"]
- id: "typecheck-ef6de912d021"
  op: "typecheck"
  args: ["true@? :: Bool@L :: Bool@? ->@? Bool@A"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-a7d0cc93920f"
  op: "typecheck"
  args: ["((fun@Q (f : Bool@C) => f) :: Bool@Q ->@C Bool@P) (false@P :: Bool@A)"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-5873c155673b"
  op: "typecheck"
  args: ["(let y : Bool@A = false@? in fun@B (f : Bool@P) => fun@L (y : (Bool@? ->@H Bool@?) ->@L Bool@P) => f) (f :: Bool@?) (fun@? (f : Bool@? ->@? Bool@?) => true@P)"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-456379c0805d"
  op: "typecheck"
  args: ["if true@P :: Bool@P then (fun@Q (y : Bool@?) => false@Q) :: Bool@H ->@B Bool@? else (fun@? (f : Bool@?) => f) :: Bool@Q ->@? Bool@P"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-8c106118abd5"
  op: "typecheck"
  args: ["if true@Q then if true@A then false@B else true@? else fun@B (f : Bool@Q) => true@Q"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-f249c9e3640c"
  op: "typecheck"
  args: ["let y : Bool@Q = false@L in (fun@B (f : Bool@L) => f) :: Bool@C"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-2a8bc8753624"
  op: "typecheck"
  args: ["(fun@P (f : Bool@A) => f) :: Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-5e747289ca42"
  op: "typecheck"
  args: ["(fun@C (f : Bool@P ->@Q Bool@P) => ((fun@P (y : Bool@?) => fun@L (y : Bool@P) => fun@C (f : Bool@B) => fun@C (f : Bool@B) => y) false@H :: Bool@L ->@B Bool@? ->@? Bool@A ->@C Bool@P) false@L) (true@P :: Bool@? ->@? Bool@?)"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-87cb013ef937"
  op: "typecheck"
  args: ["let f = x in fun@P (y : Bool@?) => fun@? (f : Bool@H) => y"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-da69de0cc84a"
  op: "typecheck"
  args: ["((fun@L (y : Bool@?) => fun@? (y : Bool@P) => y) :: Bool@? ->@L Bool@Q ->@? Bool@? :: Bool@? ->@L Bool@? ->@B Bool@A) true@?"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-60db5d362a9b"
  op: "typecheck"
  args: ["(fun@? (y : Bool@Q) => false@P :: Bool@P) (fun@? (x : Bool@?) => x)"]
  result: null
  tags: ["near-miss", "Sapp-shape"]
- id: "typecheck-44130e2df19c"
  op: "typecheck"
  args: ["(fun@? (y : (Bool@? ->@? Bool@?) ->@L Bool@? ->@H Bool@Q) => if true@? then false@P else false@P) ((fun@? (f : Bool@? ->@H Bool@?) => fun@L (y : Bool@?) => f) :: (Bool@Q ->@H Bool@?) ->@? Bool@Q ->@L Bool@?)"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-ef4878321b55"
  op: "typecheck"
  args: ["if ((fun@H (x : Bool@?) => x) :: Bool@Q ->@? Bool@?) (fun@? (y : Bool@?) => y) then true@H :: Bool@? else true@L"]
  result: null
  tags: ["near-miss", "Sapp-shape"]
- id: "typecheck-f623b277ef76"
  op: "typecheck"
  args: ["let x = true@? in false@H x"]
  result: null
  tags: ["near-miss", "Sapp-function"]
- id: "typecheck-eb0913b45cf6"
  op: "typecheck"
  args: ["(let y = true@? in (fun@? (x : Bool@C) => y) :: Bool@? ->@A Bool@Q) (fun@? (x : Bool@L) => x)"]
  result: null
  tags: ["near-miss", "Sapp-shape"]
- id: "typecheck-55910f5cbc64"
  op: "typecheck"
  args: ["((fun@? (y : Bool@Q) => y) true@H :: (Bool@L ->@H Bool@L) ->@? Bool@C ->@? Bool@P) ((fun@C (y : Bool@B) => false@L) :: Bool@B ->@Q Bool@L)"]
  result: null
  tags: ["ill-typed", "Sapp-label"]
- id: "typecheck-1e27b7c823ac"
  op: "typecheck"
  args: ["((fun@H (x : (Bool@? ->@A Bool@P) ->@Q Bool@H) => ((fun@C (x : Bool@H) => x) :: Bool@H ->@C Bool@H) false@?) :: ((Bool@B ->@A Bool@P) ->@B Bool@?) ->@H Bool@?) true@L"]
  result: null
  tags: ["near-miss", "Sapp-shape"]
- id: "typecheck-d3ae586261a2"
  op: "typecheck"
  args: ["(if false@C :: Bool@? then fun@L (f : Bool@Q) => false@L else fun@L (y : Bool@L) => true@L) (false@? :: Bool@B) :: Bool@L"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "typecheck-6fea07cd1a33"
  op: "typecheck"
  args: ["(let y : Bool@? = let y = true@? in true@C :: Bool@P in y && (y :: Bool@?)) :: Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-bc7ebac57d59"
  op: "typecheck"
  args: ["(fun@? (f : Bool@P ->@? Bool@H) => f :: Bool@? ->@B Bool@?) (let y : Bool@C = false@Q in fun@? (y : Bool@B) => y)"]
  result: null
  tags: ["near-miss", "Slet-label"]
- id: "typecheck-da829918e03d"
  op: "typecheck"
  args: ["(false@? :: Bool@B ->@B Bool@H) ==> (if true@B then fun@Q (f : Bool@H) => f else fun@? (y : Bool@B) => y) true@B"]
  result: null
  tags: ["ill-typed", "Sasc-shape"]
- id: "run-f61832b602d4"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => true@?))) :: ((((Bool@P ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@C ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?"]
  result: {type: "((((Bool@C ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rgerr"]
- id: "run-8934e631771d"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => true@?))) :: ((((Bool@P ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@A ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?"]
  result: {type: "((((Bool@A ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rgerr"]
- id: "run-8e72d3f5092f"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => true@?))) :: ((((Bool@P ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@P ->@L Bool@L) ->@H Bool@H) ->@L Bool@L) ->@H Bool@H) ->@L Bool@L"]
  result: {type: "((((Bool@P ->@L Bool@L) ->@H Bool@H) ->@L Bool@L) ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg"]
- id: "run-0befc9e461b8"
  op: "run"
  args: ["((fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => true@?))) :: ((((Bool@P ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) (fun@? (z : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@? ->@? Bool@?) => z false@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-3dfa6732d021"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@P Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@P Bool@?) ->@? Bool@?) => z (fun@P (z : Bool@?) => false@?))) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@L Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?"]
  result: {type: "((((Bool@? ->@L Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rgerr"]
- id: "run-fd3f1991882f"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@P Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@P Bool@?) ->@? Bool@?) => z (fun@P (z : Bool@?) => false@?))) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@H ->@P Bool@L) ->@H Bool@H) ->@L Bool@L) ->@H Bool@H) ->@L Bool@L"]
  result: {type: "((((Bool@H ->@P Bool@L) ->@H Bool@H) ->@L Bool@L) ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg"]
- id: "run-00a64a79d5db"
  op: "run"
  args: ["((fun@? (z : (((Bool@? ->@P Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@P Bool@?) ->@? Bool@?) => z (fun@P (z : Bool@?) => false@?))) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) (fun@? (z : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@? ->@? Bool@?) => z true@?)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-9a47767c63e5"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => z))) :: ((((Bool@? ->@? Bool@B) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@C) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?"]
  result: {type: "((((Bool@? ->@? Bool@C) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sfun", "Sapp", "Sasc", "Rg", "Rgerr"]
- id: "run-12c099acef57"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => z))) :: ((((Bool@? ->@? Bool@B) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@A) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?"]
  result: {type: "((((Bool@? ->@? Bool@A) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sfun", "Sapp", "Sasc", "Rg", "Rgerr"]
- id: "run-2f51ed2f67c6"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => z))) :: ((((Bool@? ->@? Bool@B) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@H ->@L Bool@B) ->@H Bool@H) ->@L Bool@L) ->@H Bool@H) ->@L Bool@L"]
  result: {type: "((((Bool@H ->@L Bool@B) ->@H Bool@H) ->@L Bool@L) ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sx", "Sfun", "Sapp", "Sasc", "Rg"]
- id: "run-0021e8ba9573"
  op: "run"
  args: ["((fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => z))) :: ((((Bool@? ->@? Bool@B) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) (fun@? (z : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@? ->@? Bool@?) => z false@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["deep", "Sx", "Sfun", "Sapp", "Sasc", "Sb", "Rg", "Rapp", "Rprot"]
- id: "run-5cf8a8e5f3fa"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@A Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@A Bool@?) => true@?)) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@B Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?"]
  result: {type: "((((Bool@? ->@? Bool@?) ->@B Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rgerr"]
- id: "run-2ff934e68144"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@A Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@A Bool@?) => true@?)) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@C Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?"]
  result: {type: "((((Bool@? ->@? Bool@?) ->@C Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rgerr"]
- id: "run-d15e0fe96784"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@A Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@A Bool@?) => true@?)) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@H ->@L Bool@L) ->@A Bool@H) ->@L Bool@L) ->@H Bool@H) ->@L Bool@L"]
  result: {type: "((((Bool@H ->@L Bool@L) ->@A Bool@H) ->@L Bool@L) ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg"]
- id: "run-734e1dc5bc3e"
  op: "run"
  args: ["((fun@? (z : (((Bool@? ->@? Bool@?) ->@A Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@A Bool@?) => true@?)) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) (fun@? (z : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@? ->@? Bool@?) => z false@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-921feb49589a"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => true@?))) :: ((((Bool@? ->@? Bool@?) ->@? Bool@B) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@C) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?"]
  result: {type: "((((Bool@? ->@? Bool@?) ->@? Bool@C) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rgerr"]
- id: "run-eb9731803b99"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => true@?))) :: ((((Bool@? ->@? Bool@?) ->@? Bool@B) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@H ->@L Bool@L) ->@H Bool@B) ->@L Bool@L) ->@H Bool@H) ->@L Bool@L"]
  result: {type: "((((Bool@H ->@L Bool@L) ->@H Bool@B) ->@L Bool@L) ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg"]
- id: "run-251a14df7919"
  op: "run"
  args: ["((fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => true@?))) :: ((((Bool@? ->@? Bool@?) ->@? Bool@B) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) (fun@? (z : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@? ->@? Bool@?) => z false@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-d7a19b4aa724"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@L Bool@?) ->@? Bool@?) => z (fun@L (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => z))) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@A Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@C Bool@?) ->@? Bool@?) ->@? Bool@?"]
  result: {type: "((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@C Bool@?) ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sfun", "Sapp", "Sasc", "Rg", "Rgerr"]
- id: "run-3ac86215ad19"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@L Bool@?) ->@? Bool@?) => z (fun@L (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => z))) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@A Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@H ->@L Bool@L) ->@H Bool@H) ->@A Bool@L) ->@H Bool@H) ->@L Bool@L"]
  result: {type: "((((Bool@H ->@L Bool@L) ->@H Bool@H) ->@A Bool@L) ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sx", "Sfun", "Sapp", "Sasc", "Rg"]
- id: "run-6456cf05f90d"
  op: "run"
  args: ["((fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@L Bool@?) ->@? Bool@?) => z (fun@L (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => z))) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@A Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) (fun@? (z : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@? ->@? Bool@?) => z false@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["deep", "Sx", "Sfun", "Sapp", "Sasc", "Sb", "Rg", "Rapp", "Rprot"]
- id: "run-3c4a9d126143"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@Q) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => true@Q)) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@B) ->@? Bool@?) ->@? Bool@?"]
  result: {type: "((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@B) ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rgerr"]
- id: "run-015fafd47cf0"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@Q) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => true@Q)) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@C) ->@? Bool@?) ->@? Bool@?"]
  result: {type: "((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@C) ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rgerr"]
- id: "run-cdbad2e2761a"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@Q) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => true@Q)) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@H ->@L Bool@L) ->@H Bool@H) ->@L Bool@Q) ->@H Bool@H) ->@L Bool@L"]
  result: {type: "((((Bool@H ->@L Bool@L) ->@H Bool@H) ->@L Bool@Q) ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg"]
- id: "run-cf74560c023a"
  op: "run"
  args: ["((fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@Q) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => true@Q)) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) (fun@? (z : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@? ->@? Bool@?) => z true@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-98f9551c9132"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => true@?))) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@Q Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@H Bool@?) ->@? Bool@?"]
  result: {type: "((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@H Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rgerr"]
- id: "run-639aed773288"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => true@?))) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@Q Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@H ->@L Bool@L) ->@H Bool@H) ->@L Bool@L) ->@Q Bool@H) ->@L Bool@L"]
  result: {type: "((((Bool@H ->@L Bool@L) ->@H Bool@H) ->@L Bool@L) ->@Q Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg"]
- id: "run-c382cc368274"
  op: "run"
  args: ["((fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => true@?))) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@Q Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) (fun@? (z : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@? ->@? Bool@?) => z true@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-7b813611263d"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => false@?))) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@Q) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@H) ->@? Bool@?"]
  result: {type: "((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@H) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rgerr"]
- id: "run-ca2577975a81"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => false@?))) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@Q) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@H ->@L Bool@L) ->@H Bool@H) ->@L Bool@L) ->@H Bool@Q) ->@L Bool@L"]
  result: {type: "((((Bool@H ->@L Bool@L) ->@H Bool@H) ->@L Bool@L) ->@H Bool@Q) ->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg"]
- id: "run-6711e2eab6c2"
  op: "run"
  args: ["((fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => false@?))) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@Q) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) (fun@? (z : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@? ->@? Bool@?) => z false@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-ac079ef894e5"
  op: "run"
  args: ["(fun@P (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => z))) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@L Bool@?"]
  result: {type: "((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@L Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sfun", "Sapp", "Sasc", "Rgerr"]
- id: "run-36860f897e4f"
  op: "run"
  args: ["(fun@P (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => z))) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@H ->@L Bool@L) ->@H Bool@H) ->@L Bool@L) ->@H Bool@H) ->@P Bool@L"]
  result: {type: "((((Bool@H ->@L Bool@L) ->@H Bool@H) ->@L Bool@L) ->@H Bool@H) ->@P Bool@L", outcome: "function"}
  tags: ["deep", "Sx", "Sfun", "Sapp", "Sasc", "Rg"]
- id: "run-a97b6c35e7ae"
  op: "run"
  args: ["((fun@P (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : (Bool@? ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@?) => z))) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) (fun@? (z : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@? ->@? Bool@?) => z true@?)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["deep", "Sx", "Sfun", "Sapp", "Sasc", "Sb", "Rg", "Rapp", "Rprot"]
- id: "run-26afa8153265"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => false@L) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@A :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@C"]
  result: {type: "((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@C", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-9291ec88979c"
  op: "run"
  args: ["(fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => false@L) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@A :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@? :: ((((Bool@H ->@L Bool@L) ->@H Bool@H) ->@L Bool@L) ->@H Bool@H) ->@L Bool@A"]
  result: {type: "((((Bool@H ->@L Bool@L) ->@H Bool@H) ->@L Bool@L) ->@H Bool@H) ->@L Bool@A", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-fccbd6c79ff9"
  op: "run"
  args: ["((fun@? (z : (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) => false@L) :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@A :: ((((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ((fun@? (z : ((Bool@? ->@? Bool@Q) ->@? Bool@?) ->@? Bool@?) => z (fun@? (z : Bool@? ->@? Bool@Q) => true@?)) :: (((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) ->@? Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-2347acbace0d"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => false@?) :: Bool@P ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@C ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-485e0fe2bd4e"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => false@?) :: Bool@P ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@A ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-ad3c2b9d07b2"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => false@?) :: Bool@P ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@P ->@L Bool@H ->@L (Bool@L ->@H Bool@L ->@H Bool@H) ->@L Bool@L"]
  result: {type: "Bool@P ->@L Bool@H ->@L (Bool@L ->@H Bool@L ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-b354414da102"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => false@?) :: Bool@P ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?) false@? false@? ((fun@? (z : Bool@B) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-46efa4a86ded"
  op: "run"
  args: ["(fun@L (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => true@?) :: Bool@? ->@Q Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@B Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?"]
  result: {type: "Bool@? ->@B Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-5ff138578ca8"
  op: "run"
  args: ["(fun@L (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => true@?) :: Bool@? ->@Q Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@C Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?"]
  result: {type: "Bool@? ->@C Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-98ca0af281b5"
  op: "run"
  args: ["(fun@L (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => true@?) :: Bool@? ->@Q Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@H ->@Q Bool@H ->@L (Bool@L ->@H Bool@L ->@H Bool@H) ->@L Bool@L"]
  result: {type: "Bool@H ->@Q Bool@H ->@L (Bool@L ->@H Bool@L ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-9c4524a09327"
  op: "run"
  args: ["((fun@L (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => true@?) :: Bool@? ->@Q Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?) false@? (true@L :: Bool@A :: Bool@?) (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-528b0d296918"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@H) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => true@?) :: Bool@? ->@? Bool@Q ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@H ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@H ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-0a738084744a"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@H) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => true@?) :: Bool@? ->@? Bool@Q ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@H ->@L Bool@Q ->@L (Bool@L ->@H Bool@L ->@H Bool@H) ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@Q ->@L (Bool@L ->@H Bool@L ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-6fb22286532e"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@H) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => true@?) :: Bool@? ->@? Bool@Q ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?) true@? (true@L :: Bool@A :: Bool@?) (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rg", "Rapp", "Rprot"]
- id: "run-218e9e96ed36"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@Q (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@B (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@B (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-5e16fc9ba25e"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@Q (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@C (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@C (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-a0d2a50738c4"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@Q (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@H ->@L Bool@H ->@Q (Bool@L ->@H Bool@L ->@H Bool@H) ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@Q (Bool@L ->@H Bool@L ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-41800f78fe03"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@Q (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?) (false@? :: Bool@Q :: Bool@?) false@Q ((fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@C) :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-f0f9ecd16099"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@L ->@? Bool@? ->@? Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? (Bool@C ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@B ->@? Bool@? ->@? Bool@?) ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@? (Bool@B ->@? Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-bbfc44ec56d0"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@L ->@? Bool@? ->@? Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? (Bool@C ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@H ->@L Bool@H ->@L (Bool@C ->@H Bool@L ->@H Bool@H) ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L (Bool@C ->@H Bool@L ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-c874d17b2727"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@L ->@? Bool@? ->@? Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? (Bool@C ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?) true@? false@? (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rg", "Rapp", "Rprot"]
- id: "run-2531765e56ed"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@A Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@B Bool@? ->@? Bool@?) ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@? (Bool@? ->@B Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-0743641fe835"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@A Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@C Bool@? ->@? Bool@?) ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@? (Bool@? ->@C Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-b74b62ef4f8d"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@A Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@H ->@L Bool@H ->@L (Bool@L ->@A Bool@L ->@H Bool@H) ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L (Bool@L ->@A Bool@L ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-44c2d424a438"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@A Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?) true@A true@? (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rg", "Rapp", "Rprot"]
- id: "run-44c23995f155"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@Q ->@? Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@B ->@? Bool@?) ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@B ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-3682e0dba5d0"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@Q ->@? Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@C ->@? Bool@?) ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@C ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-3b3812f6db0f"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@Q ->@? Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@H ->@L Bool@H ->@L (Bool@L ->@H Bool@Q ->@H Bool@H) ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L (Bool@L ->@H Bool@Q ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-a82b36c09d76"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@Q ->@? Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?) false@? true@? (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rg", "Rapp", "Rprot"]
- id: "run-47ca52707084"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@B Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@C Bool@?) ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@C Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-d88368dcd67d"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@B Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@H ->@L Bool@H ->@L (Bool@L ->@H Bool@L ->@B Bool@H) ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L (Bool@L ->@H Bool@L ->@B Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-dea46181a610"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@B Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?) false@? true@? (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rg", "Rapp", "Rprot"]
- id: "run-f14794452d93"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@H) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@C) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@A) ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@A) ->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-b1b3a2cbcfec"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@H) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@C) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@H ->@L Bool@H ->@L (Bool@L ->@H Bool@L ->@H Bool@C) ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L (Bool@L ->@H Bool@L ->@H Bool@C) ->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-5684e0318936"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@H) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@C) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?) false@? false@? (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-93bb0c0fc5a0"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@L (z : Bool@? ->@? Bool@? ->@? Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@A Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@C Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@C Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-8632222e7a3f"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@L (z : Bool@? ->@? Bool@? ->@? Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@A Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@H ->@L Bool@H ->@L (Bool@L ->@H Bool@L ->@H Bool@H) ->@A Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L (Bool@L ->@H Bool@L ->@H Bool@H) ->@A Bool@L", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-37a6e3f1cdda"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@L (z : Bool@? ->@? Bool@? ->@? Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@A Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?) false@? true@? ((fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@A :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-3c513bef3aec"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => false@L) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@P :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@L"]
  result: {type: "Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@L", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-f4de341f969b"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => false@L) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@P :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@H ->@L Bool@H ->@L (Bool@L ->@H Bool@L ->@H Bool@H) ->@L Bool@P"]
  result: {type: "Bool@H ->@L Bool@H ->@L (Bool@L ->@H Bool@L ->@H Bool@H) ->@L Bool@P", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-5f593081b9c7"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@? ->@? Bool@? ->@? Bool@?) => false@L) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@P :: Bool@? ->@? Bool@? ->@? (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@?) true@? (true@A :: Bool@?) (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rg", "Rapp", "Rprot"]
- id: "run-1f690472941f"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@L :: Bool@?) in k (false@L :: Bool@L :: Bool@?) (true@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-8d538f08895a"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@H :: Bool@?) in k (false@? :: Bool@B :: Bool@?) (true@L :: Bool@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-651d3d70772e"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@H :: Bool@?) in k (false@? :: Bool@B :: Bool@?) (true@L :: Bool@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e7fec4dccaea"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@B :: Bool@?) in k (true@L :: Bool@?) (false@? :: Bool@Q :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-6f372ca5e6db"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@L :: Bool@B :: Bool@?) in k (true@B :: Bool@?) (false@H :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-58a263702614"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@L :: Bool@B :: Bool@?) in k (true@B :: Bool@?) (false@H :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-6e922c3dd12f"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@Q :: Bool@?) in k (false@? :: Bool@A :: Bool@?) (false@P :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-26eb474a7fd6"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@Q :: Bool@?) in k (false@? :: Bool@A :: Bool@?) (false@P :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-3b8a48bdd5b7"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@Q :: Bool@?) in let b = k (false@L :: Bool@?) in a (false@? :: Bool@H :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-e230447ed45e"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@Q :: Bool@?) in let b = k (false@L :: Bool@?) in a (false@? :: Bool@H :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-6678074c6c44"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@?) in let b = k (false@L :: Bool@P :: Bool@?) in a (false@A :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-0432297b5504"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@H :: Bool@?) in let b = k (false@Q :: Bool@?) in a (false@C :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-3198a7551de1"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@H :: Bool@?) in let b = k (false@Q :: Bool@?) in a (false@C :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9630219cfab1"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@?) in let b = k (true@? :: Bool@P :: Bool@?) in a (true@? :: Bool@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-0f3e8ada0415"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@C :: Bool@?) in let b = k (true@? :: Bool@A :: Bool@?) in a (false@A :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-d5e28399982c"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@C :: Bool@?) in let b = k (true@? :: Bool@A :: Bool@?) in a (false@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-1552f5f514ba"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (true@P :: Bool@?) in let b = k (true@B :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-843ec86c1156"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (true@P :: Bool@?) in let b = k (true@B :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-5f2884d9281a"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (true@H :: Bool@?) in let b = k (true@P :: Bool@?) in a (b (false@A :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-9c5d3085704f"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (true@H :: Bool@?) in let b = k (true@P :: Bool@?) in a (b (false@A :: Bool@?))) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-79fadefec62c"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (true@L :: Bool@?) in let b = k (false@Q :: Bool@?) in a (b (true@C :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-0e2774d9142b"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (false@L :: Bool@?) in let b = k (false@Q :: Bool@?) in a (b (false@? :: Bool@C :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-c686215d52c4"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (false@? :: Bool@C :: Bool@?) in let b = k (false@B :: Bool@?) in a (b (true@Q :: Bool@?))) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-ae88944504e7"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (false@? :: Bool@C :: Bool@?) in let b = k (false@B :: Bool@?) in a (b (true@Q :: Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ad46b10241a7"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@Q :: Bool@?) in f (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-21abb14e0ca3"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@Q :: Bool@?) in f (true@A :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-5264d9dbedfa"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@L :: Bool@?) in f (true@L :: Bool@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-d3951455adfe"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@L :: Bool@?) in f (true@L :: Bool@A :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-744416c9526a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@L :: Bool@Q :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-98ad9d88c670"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@B :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-061a94b8eb5d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@? :: Bool@A :: Bool@?) in f (false@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-54c045a8e869"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@? :: Bool@A :: Bool@?) in f (false@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-2ac710cd86a1"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@L :: Bool@?) in let b = f (true@L :: Bool@L :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-1f6edfa0a194"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@? :: Bool@P :: Bool@?) in let b = f (true@L :: Bool@?) in a) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-e2b34d93006a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@? :: Bool@P :: Bool@?) in let b = f (true@L :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f00c5b0327cf"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@C :: Bool@?) in let b = f (false@? :: Bool@P :: Bool@?) in a) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-d757cc41cd81"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@C :: Bool@?) in let b = f (false@? :: Bool@P :: Bool@?) in a) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-0af4e94fdded"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@L :: Bool@?) in let b = f (true@C :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-c2c5e18c2fe3"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@L :: Bool@C :: Bool@?) in let b = f (true@L :: Bool@?) in a) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-12b2c580a7e4"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@L :: Bool@C :: Bool@?) in let b = f (true@L :: Bool@?) in a) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4461122b03bf"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@H :: Bool@?) in f (f (false@C :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-bf294eb52aad"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@H :: Bool@?) in f (f (false@C :: Bool@?))) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-b04b13a8e9ee"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@L :: Bool@?) in f (f (true@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-b648b83575df"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@? :: Bool@P :: Bool@?) in f (f (false@C :: Bool@?))) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-6dba5f86d45e"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@? :: Bool@P :: Bool@?) in f (f (false@C :: Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-c4cc17d212f4"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@A :: Bool@?) in f (f (true@P :: Bool@?))) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-4eb2a7e2b0f2"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@A :: Bool@?) in f (f (true@P :: Bool@?))) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-c6ed1e9d06ab"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@B :: Bool@?) in f (f (true@L :: Bool@L :: Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-2664bdf4b1e5"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@B :: Bool@?) in f (f (true@L :: Bool@L :: Bool@?))) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-d7196cbcef43"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@Q in let a = f (false@Q :: Bool@?) in f (false@L :: Bool@?)) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-a56269e31fd8"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@Q in let a = f (false@Q :: Bool@?) in f (false@L :: Bool@?)) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d6ac575bb73c"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@H in let a = f (false@L :: Bool@?) in f (true@P :: Bool@?)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-df051bf940d1"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@H in let a = f (false@L :: Bool@?) in f (true@P :: Bool@?)) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-2a395cd5befe"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x :: Bool@P in let a = f (false@P :: Bool@?) in f (false@Q :: Bool@?)"]
  result: {type: "Bool@P", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a84eede48c3b"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x :: Bool@A in let a = f (false@L :: Bool@?) in f (false@Q :: Bool@?)"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b64b3531a9bf"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x :: Bool@C in let a = f (true@P :: Bool@?) in f (true@L :: Bool@Q :: Bool@?)"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ebb756931dc4"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@L :: Bool@?) in f (false@? :: Bool@Q :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-bf751589bf0e"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@L :: Bool@?) in f (false@? :: Bool@Q :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-ee627347b2d0"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (false@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-6d6e507fdd7d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@L :: Bool@?) in f (true@C :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-8808ff215038"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@L :: Bool@?) in f (true@C :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-b64c93a4dd25"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (false@C :: Bool@?) in f (false@C :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-62129746c89a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (false@C :: Bool@?) in f (false@C :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-7922a902e74f"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (false@? :: Bool@P :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-4c5c52000ce5"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@P :: Bool@?) in f (true@Q :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-6ef644ea0099"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@P :: Bool@?) in f (true@Q :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-f5b555a5b55d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@C :: Bool@?) in f (false@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rif-false"]
- id: "run-1467b5f9a515"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@C :: Bool@?) in f (false@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rif-false", "Rgerr"]
- id: "run-6011b7b7fdb1"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@L :: Bool@A :: Bool@?) in f (true@P :: Bool@?)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-49be1757b7f8"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@L :: Bool@A :: Bool@?) in f (true@P :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-8f7e9917ba45"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@? :: Bool@B :: Bool@?) in f (true@L :: Bool@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-75e90fe1ece8"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@? :: Bool@B :: Bool@?) in f (true@L :: Bool@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-93452defa859"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (false@H :: Bool@?) in f (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rif-true"]
- id: "run-34508cd0e632"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (false@H :: Bool@?) in f (true@A :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rif-true", "Rgerr"]
- id: "run-2e99a0ca6055"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@P :: Bool@? in let a = f (false@L :: Bool@A :: Bool@?) in f (false@? :: Bool@Q :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-eee87a88e12e"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@P :: Bool@? in let a = f (false@L :: Bool@A :: Bool@?) in f (false@? :: Bool@Q :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-c7613349ffc2"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@B :: Bool@? in let a = f (false@L :: Bool@P :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-74513d648215"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else false@L :: Bool@? in let a = f (true@L :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-508169277caa"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else false@L :: Bool@? in let a = f (true@L :: Bool@?) in f (false@H :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-f7fe776850d0"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@H :: Bool@? in let a = f (false@? :: Bool@Q :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-5eb2be91e911"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@? :: Bool@Q :: Bool@? in let a = f (false@C :: Bool@?) in f (false@C :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-e41c88f0e624"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@? :: Bool@Q :: Bool@? in let a = f (false@C :: Bool@?) in f (false@C :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-b49458358f27"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (true@L :: Bool@B :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-331d2470d9c6"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (true@H :: Bool@?) in f (false@Q :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-38eb2a611b0a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (true@H :: Bool@?) in f (false@Q :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e502f9c34931"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@C :: Bool@?) in f (true@L :: Bool@Q :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-60e1e79b26be"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@C :: Bool@?) in f (true@L :: Bool@Q :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ebb92dc05f9c"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@? :: Bool@C :: Bool@?) in f (false@P :: Bool@?)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-8f624a20609f"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@? :: Bool@C :: Bool@?) in f (false@P :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-21bc1060976f"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@? :: Bool@B :: Bool@?) in f (false@? :: Bool@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-1ecc945275db"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@? :: Bool@B :: Bool@?) in f (false@? :: Bool@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a9afcf1aa6af"
  op: "run"
  args: ["let x = false@L :: Bool@B :: Bool@? in let y = x :: Bool@C in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-e146a69de4d3"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = x :: Bool@A in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-3839ef5b7a05"
  op: "run"
  args: ["let x = true@B :: Bool@? in let y = x :: Bool@A in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-5207f2163295"
  op: "run"
  args: ["let x = false@Q :: Bool@? in let y = x :: Bool@B in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-b197c2c76d2d"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = x :: Bool@C in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-45657332c094"
  op: "run"
  args: ["(let x = true@Q :: Bool@? in let y = if true@? :: Bool@Q :: Bool@? then x else x in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-b15126557bc5"
  op: "run"
  args: ["(let x = true@Q :: Bool@? in let y = if true@? :: Bool@Q :: Bool@? then x else x in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-56817a8721c5"
  op: "run"
  args: ["(let x = false@C :: Bool@? in let y = if true@L :: Bool@? then x else x in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-f75c28bd1d0e"
  op: "run"
  args: ["(let x = false@C :: Bool@? in let y = if true@L :: Bool@? then x else x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-61bff0c1d74f"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if true@? :: Bool@L :: Bool@? then x else x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-c0fae329f8fe"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if true@? :: Bool@L :: Bool@? then x else x in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-7d845b47a4ff"
  op: "run"
  args: ["(let x = false@L :: Bool@Q :: Bool@? in let y = if false@? :: Bool@A :: Bool@? then x else x in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-08f77aad43bd"
  op: "run"
  args: ["(let x = false@L :: Bool@Q :: Bool@? in let y = if false@? :: Bool@A :: Bool@? then x else x in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-bd150888d539"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in let y = if false@L :: Bool@Q :: Bool@? then x else x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-25d2985ef3d5"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in let y = if false@L :: Bool@Q :: Bool@? then x else x in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-c5ca4daac7c7"
  op: "run"
  args: ["(let x = true@L :: Bool@Q :: Bool@? in let y = x && (false@A :: Bool@?) in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-ccf32ef7a17b"
  op: "run"
  args: ["(let x = true@L :: Bool@Q :: Bool@? in let y = x && (false@A :: Bool@?) in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-f02e3123f10b"
  op: "run"
  args: ["(let x = false@L :: Bool@Q :: Bool@? in let y = x && (true@? :: Bool@H :: Bool@?) in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-fc37f18188b0"
  op: "run"
  args: ["(let x = false@L :: Bool@Q :: Bool@? in let y = x && (true@? :: Bool@H :: Bool@?) in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-ab2aaedfdf6a"
  op: "run"
  args: ["(let x = false@A :: Bool@? in let y = x && (true@Q :: Bool@?) in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-2ee31c39382e"
  op: "run"
  args: ["(let x = false@A :: Bool@? in let y = x && (true@Q :: Bool@?) in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-2e4501f4daa9"
  op: "run"
  args: ["(let x = true@L :: Bool@P :: Bool@? in let y = x && (false@Q :: Bool@?) in x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-e895b80a6610"
  op: "run"
  args: ["(let x = true@L :: Bool@P :: Bool@? in let y = x && (false@Q :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-61ccf5601306"
  op: "run"
  args: ["(let x = true@P :: Bool@? in let y = x && (true@L :: Bool@?) in x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-db5b4bee2355"
  op: "run"
  args: ["(let x = true@P :: Bool@? in let y = x && (true@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-bc1e5a9fc70a"
  op: "run"
  args: ["(let x = false@L :: Bool@P :: Bool@? in let y = (false@L :: Bool@?) || x in x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-16bf721bb41b"
  op: "run"
  args: ["(let x = false@L :: Bool@P :: Bool@? in let y = (false@L :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-a68e7681928a"
  op: "run"
  args: ["(let x = true@B :: Bool@? in let y = (true@? :: Bool@A :: Bool@?) || x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-c80133d4729b"
  op: "run"
  args: ["(let x = true@B :: Bool@? in let y = (true@? :: Bool@A :: Bool@?) || x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-cf597bc785b0"
  op: "run"
  args: ["(let x = true@Q :: Bool@? in let y = (false@Q :: Bool@?) || x in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-68b4e8503201"
  op: "run"
  args: ["(let x = true@Q :: Bool@? in let y = (false@Q :: Bool@?) || x in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-1a12c9459775"
  op: "run"
  args: ["(let x = false@L :: Bool@C :: Bool@? in let y = (true@H :: Bool@?) || x in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-d6358cdc215c"
  op: "run"
  args: ["(let x = false@L :: Bool@C :: Bool@? in let y = (true@H :: Bool@?) || x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-d03e4201e2ab"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = (false@B :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-d04b78050df3"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let y = (fun@H (z : Bool@?) => x) (true@Q :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e96e8fbd4273"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let y = (fun@H (z : Bool@?) => x) (true@Q :: Bool@?) in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d6de4c639690"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (fun@P (z : Bool@?) => x) (true@Q :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-52ce64bacde1"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (fun@P (z : Bool@?) => x) (true@Q :: Bool@?) in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1e38e5d39d9b"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = (fun@A (z : Bool@?) => x) (true@C :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-37515cc0a710"
  op: "run"
  args: ["(let x = true@L :: Bool@Q :: Bool@? in let y = (fun@L (z : Bool@?) => x) (false@? :: Bool@A :: Bool@?) in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-1008e97c5bfa"
  op: "run"
  args: ["(let x = true@L :: Bool@Q :: Bool@? in let y = (fun@L (z : Bool@?) => x) (false@? :: Bool@A :: Bool@?) in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e9f5ef37f95a"
  op: "run"
  args: ["(let x = true@B :: Bool@? in let y = (fun@H (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-9cb373ef05bb"
  op: "run"
  args: ["(let x = true@B :: Bool@? in let y = (fun@H (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-21e7162d1338"
  op: "run"
  args: ["let x = false@L :: Bool@C :: Bool@? in let y = (fun@L (z : Bool@A) => z) x in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-a748b8b2c3ec"
  op: "run"
  args: ["let x = true@? :: Bool@Q :: Bool@? in let y = (fun@L (z : Bool@B) => z) x in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-e7df7e0dfd6e"
  op: "run"
  args: ["let x = false@A :: Bool@? in let y = (fun@L (z : Bool@L) => z) x in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-462f0d815e1a"
  op: "run"
  args: ["let x = true@B :: Bool@? in let y = (fun@L (z : Bool@A) => z) x in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-70933524b622"
  op: "run"
  args: ["(let x = true@L :: Bool@A :: Bool@? in let y = (fun@L (z : Bool@Q) => z) x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-77668d752b36"
  op: "run"
  args: ["(let x = true@L :: Bool@A :: Bool@? in let y = (fun@L (z : Bool@Q) => z) x in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9e5041decb82"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-f292a4348f54"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-a71b89f7171d"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-071f67c2d614"
  op: "run"
  args: ["(let x = true@P :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-65461fb22dfc"
  op: "run"
  args: ["(let x = true@P :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-52e06089dfc6"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if false@A :: Bool@? then t true@L else t false@L in t (true@? :: Bool@C :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-5480fa9415cb"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if false@L :: Bool@C :: Bool@? then t true@L else t false@L in t (false@P :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-0f366b6052e8"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if true@? :: Bool@B :: Bool@? then t true@L else t false@L in t (false@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-7822569b7813"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if false@Q :: Bool@? then t true@L else t false@L in t (true@B :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-c6b60bd5b009"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if false@L :: Bool@? then t true@L else t false@L in t (false@? :: Bool@Q :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-2a8c948c720d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@B ->@? Bool@H in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-eb2308378179"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@Q ->@? Bool@A in f (false@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-195b73225661"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@Q ->@? Bool@A in f (false@A :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-84182cb133ae"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@A ->@? Bool@P in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-65fc4e1ac936"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@A ->@? Bool@L in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-8563aeb79bef"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@A ->@? Bool@L in f (true@H :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-6e126f69a1fc"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@H in f (false@L :: Bool@C :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-5c40b2f440d7"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@H in f (false@L :: Bool@C :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-c9280e17747a"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x in let g = f :: Bool@B ->@? Bool@? in let h = f :: Bool@? ->@? Bool@P in g (false@Q :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-0ef1009ca571"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@? in let h = f :: Bool@? ->@? Bool@A in g (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-6b3d2c5f314c"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@? in let h = f :: Bool@? ->@? Bool@A in g (true@L :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-0f85aca15eec"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@C ->@? Bool@? in let h = f :: Bool@? ->@? Bool@Q in g (false@? :: Bool@L :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-1089071114bd"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@C ->@? Bool@? in let h = f :: Bool@? ->@? Bool@Q in g (false@? :: Bool@L :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-3c9bbd1cee2b"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x in let g = f :: Bool@L ->@? Bool@? in let h = f :: Bool@? ->@? Bool@C in g (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-12e4022fd180"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x in let g = f :: Bool@Q ->@? Bool@? in let h = f :: Bool@? ->@? Bool@L in g (false@L :: Bool@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-0e9d54473150"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@L :: Bool@? then f else f in f (false@? :: Bool@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-440635bf5546"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@L :: Bool@? then f else f in f (false@? :: Bool@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-fad6a0ad1001"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if false@L :: Bool@? then f else f in f (false@P :: Bool@?)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-92e5c8fc3aa3"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if false@L :: Bool@? then f else f in f (false@P :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-49e1acd77f5c"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@L :: Bool@? then f else f in f (true@? :: Bool@C :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-fb1b245a03a8"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@L :: Bool@? then f else f in f (true@? :: Bool@C :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-8aa4cba138c0"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if false@B :: Bool@? then f else f in f (true@? :: Bool@C :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-4f8e6c567913"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if false@B :: Bool@? then f else f in f (true@? :: Bool@C :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-737d951c6e48"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@? :: Bool@L :: Bool@? then f else f in f (false@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-7a010cc13a32"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@? :: Bool@L :: Bool@? then f else f in f (false@L :: Bool@H :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-e1532fa5eda1"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-c53dcb62ebab"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0c133c397ee0"
  op: "run"
  args: ["let f = (fun@L (x : Bool@?) => x) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (false@L :: Bool@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-fe845e039115"
  op: "run"
  args: ["let f = (fun@L (x : Bool@?) => x) :: Bool@B ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (false@C :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-2a08e6a388d8"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (true@L :: Bool@P :: Bool@?)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-47a485e593f9"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (true@L :: Bool@P :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-37891843c623"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-2e597f6db68b"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c199ad027edb"
  op: "run"
  args: ["let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@? in let a = f false@L in f (true@C :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6ae21476917a"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in let a = f false@L in f (false@P :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e3fe0badff08"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in let a = f false@L in f (false@P :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c007d66aedf8"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in let a = f false@L in f (false@Q :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-3aa82814c043"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in let a = f false@L in f (false@Q :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7a6ae0c2f555"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@? in let a = f false@L in f (true@L :: Bool@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-3f5e5cab72cb"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@? in let a = f false@L in f (true@L :: Bool@L :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-bc275d4ff70e"
  op: "run"
  args: ["let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in let a = f false@L in f (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b0902b318085"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@? :: Bool@L :: Bool@?) in call (fun@P (x : Bool@?) => true@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-596463bcbe09"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@? :: Bool@L :: Bool@?) in call (fun@P (x : Bool@?) => true@? :: Bool@H :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-df3c128c3cb5"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@C :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@A :: Bool@?) in call (fun@P (x : Bool@?) => true@L :: Bool@C :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-94083e17958d"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@C :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@A :: Bool@?) in call (fun@P (x : Bool@?) => true@L :: Bool@C :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-247c8f6ac649"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@C :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@L :: Bool@?) in call (fun@C (x : Bool@?) => false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-cf27faf89427"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@C :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@L :: Bool@?) in call (fun@C (x : Bool@?) => false@H :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-3d0d6abe9024"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@? :: Bool@A :: Bool@?) in call (fun@C (x : Bool@?) => true@L :: Bool@B :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-78a9c95519fd"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@? :: Bool@A :: Bool@?) in call (fun@C (x : Bool@?) => true@L :: Bool@B :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b8f35111c3df"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@C :: Bool@?) in call (fun@Q (x : Bool@?) => false@L :: Bool@P :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-d687a51b472b"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@C :: Bool@?) in call (fun@Q (x : Bool@?) => false@L :: Bool@P :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8e64464198a5"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@H) => x)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-4fb3ffef8a77"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@H) => x)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-14fa24de006f"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@Q) => x)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-1b7fb5e8cbb7"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@Q) => x)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e586e9722961"
  op: "run"
  args: ["let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@P :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@L) => x)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rapperr"]
- id: "run-17f62ce1afcc"
  op: "run"
  args: ["let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@B) => x)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rapperr"]
- id: "run-a3e5cc50ad91"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@P) => x)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-ec0906cb5510"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@P) => x)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-792b46e1d895"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@B) => x) (true@L :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-0f0febf8d0cf"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@B) => x) (true@L :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-0670672656a9"
  op: "run"
  args: ["let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@L) => x) (true@? :: Bool@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot", "Rapperr"]
- id: "run-2163a750b39d"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@L) => x) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-c3d8e77c9373"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@P) => x) (false@P :: Bool@?)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-8782fc6bb52a"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@P) => x) (false@P :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-87006b581989"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (true@Q :: Bool@?))) (false@? :: Bool@A :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-e96c669a5a4c"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (true@Q :: Bool@?))) (false@? :: Bool@A :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-2bcee332add5"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (true@? :: Bool@A :: Bool@?))) (false@P :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-921298c17069"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (true@? :: Bool@A :: Bool@?))) (false@P :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-8cb63ba8e658"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (false@L :: Bool@?))) (true@Q :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-98906d42ed8b"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (false@L :: Bool@?))) (true@Q :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-2857f4613f67"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (false@P :: Bool@?))) (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-140693ca59d0"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (false@P :: Bool@?))) (false@H :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-6e04962be5b3"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (false@L :: Bool@Q :: Bool@?))) (false@Q :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-036bc42ae221"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (false@L :: Bool@Q :: Bool@?))) (false@Q :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-66b9c5498fbc"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (true@? :: Bool@P :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@? :: Bool@Q :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-13e7b3ea9486"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (true@? :: Bool@P :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@? :: Bool@Q :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f19e3cc005fc"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (true@L :: Bool@L :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (false@? :: Bool@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-2689051eb087"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (true@L :: Bool@L :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (false@? :: Bool@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-51bc946ac431"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (true@L :: Bool@C :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-d7bb0db6e7b0"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@H :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (false@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-cbb682b0dc6a"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@H :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (false@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-23c135fb3d47"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (true@H :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-4e2d0360e3da"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (true@H :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@H :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-fed319373de5"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (false@L :: Bool@?) && g (false@Q :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-3f2c158dda89"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (false@L :: Bool@?) && g (false@Q :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-cefc5e90fc07"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@P :: Bool@?) && g (true@L :: Bool@C :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-a31327c635ad"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@P :: Bool@?) && g (true@L :: Bool@C :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-9cf07e24ac74"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (false@A :: Bool@?) && g (false@A :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-20eb2d284986"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (false@A :: Bool@?) && g (false@A :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-9d591a9fdbbb"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (false@L :: Bool@L :: Bool@?) && g (true@H :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-ce46a78b2e57"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (false@L :: Bool@L :: Bool@?) && g (true@H :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-4fb466538c82"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@A :: Bool@?) && g (false@B :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-324d98d2ccc7"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@A :: Bool@?) && g (false@B :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-ff066da8137c"
  op: "run"
  args: ["(let unused = false@? :: Bool@C :: Bool@? :: Bool@Q in false@L :: Bool@P :: Bool@?) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-79f910db4fd6"
  op: "run"
  args: ["(let unused = false@? :: Bool@C :: Bool@? :: Bool@Q in false@L :: Bool@P :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2a4f203f3b57"
  op: "run"
  args: ["(let unused = true@A :: Bool@? :: Bool@A in true@L :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-58ec04e4d800"
  op: "run"
  args: ["(let unused = true@A :: Bool@? :: Bool@A in true@L :: Bool@H :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-07b4e63bf397"
  op: "run"
  args: ["let unused = true@C :: Bool@? :: Bool@P in true@L :: Bool@H :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rgerr"]
- id: "run-4455d40311f9"
  op: "run"
  args: ["let unused = false@B :: Bool@? :: Bool@P in false@L :: Bool@Q :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rgerr"]
- id: "run-9a051a4e8716"
  op: "run"
  args: ["(let unused = false@L :: Bool@? :: Bool@C in true@L :: Bool@Q :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-69b510ed3944"
  op: "run"
  args: ["(let unused = false@L :: Bool@? :: Bool@C in true@L :: Bool@Q :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-032a0a2d9dfe"
  op: "run"
  args: ["(fun@L (unused : Bool@H) => true@Q :: Bool@?) (false@P :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-94c0cd36343f"
  op: "run"
  args: ["(fun@L (unused : Bool@H) => true@Q :: Bool@?) (false@P :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-25f415e45e5b"
  op: "run"
  args: ["(fun@L (unused : Bool@C) => false@L :: Bool@?) (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rgerr"]
- id: "run-9e4dc7e66cf7"
  op: "run"
  args: ["(fun@L (unused : Bool@P) => false@A :: Bool@?) (true@L :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-1c4ba0d7f2a9"
  op: "run"
  args: ["(fun@L (unused : Bool@P) => false@A :: Bool@?) (true@L :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-463aa88848d0"
  op: "run"
  args: ["(fun@L (unused : Bool@H) => true@L :: Bool@?) (false@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-4a154f95ba87"
  op: "run"
  args: ["(fun@L (unused : Bool@H) => true@L :: Bool@?) (true@? :: Bool@A :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-a38d81e706a9"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@L :: Bool@B :: Bool@? :: Bool@L in true@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-fac1ba5c4ab0"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@L :: Bool@B :: Bool@? :: Bool@L in true@H :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-604d24737957"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@Q :: Bool@? :: Bool@P in false@Q :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-2bd22f5cb59a"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@Q :: Bool@? :: Bool@P in false@Q :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9bf6cfc16061"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@A :: Bool@? :: Bool@Q in true@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-347cbc2a331b"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@A :: Bool@? :: Bool@Q in true@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-35d8d27ce71e"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@C :: Bool@? :: Bool@A in false@L :: Bool@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-c8acebbcb3ec"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@C :: Bool@? :: Bool@A in false@L :: Bool@A :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-931377bef01c"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@L :: Bool@? :: Bool@A in true@L :: Bool@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-ee842bae3d67"
  op: "run"
  args: ["(let x = true@A :: Bool@? in let y = let x = false@P :: Bool@? in x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-269686f13b5c"
  op: "run"
  args: ["(let x = true@A :: Bool@? in let y = let x = false@P :: Bool@? in x in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-38433c5d12d2"
  op: "run"
  args: ["(let x = false@? :: Bool@L :: Bool@? in let y = let x = false@L :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-fde638ccc7a9"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let y = let x = true@L :: Bool@A :: Bool@? in x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-3f810ee6d11b"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let y = let x = true@L :: Bool@A :: Bool@? in x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-625536c1ee84"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let y = let x = false@? :: Bool@A :: Bool@? in x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5125beed3190"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let y = let x = false@? :: Bool@A :: Bool@? in x in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-83964ea2eff0"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = let x = false@L :: Bool@H :: Bool@? in x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-4fa643d30569"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = let x = false@L :: Bool@H :: Bool@? in x in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3fcc4a5c7fe7"
  op: "run"
  args: ["(let x = true@C :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@Q :: Bool@? in f x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-977575d83322"
  op: "run"
  args: ["(let x = true@C :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@Q :: Bool@? in f x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d734c0e718ce"
  op: "run"
  args: ["(let x = false@? :: Bool@P :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@L :: Bool@L :: Bool@? in f x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-9f977c5da4ee"
  op: "run"
  args: ["(let x = false@? :: Bool@P :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@L :: Bool@L :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c71678097bae"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@L :: Bool@? in f x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-be3dbe4ec848"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@L :: Bool@? in f x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-cae953459518"
  op: "run"
  args: ["(let x = false@? :: Bool@Q :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@L :: Bool@H :: Bool@? in f x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e398577643ae"
  op: "run"
  args: ["(let x = false@? :: Bool@Q :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@L :: Bool@H :: Bool@? in f x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3dcf383ff697"
  op: "run"
  args: ["(let x = true@L :: Bool@P :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@? :: Bool@A :: Bool@? in f x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-65f93cc84639"
  op: "run"
  args: ["(let x = true@L :: Bool@P :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@? :: Bool@A :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e59b6171d6cc"
  op: "run"
  args: ["(let x = true@L :: Bool@B :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@H :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-b0605cc9855c"
  op: "run"
  args: ["(let x = true@L :: Bool@B :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@H :: Bool@?) in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2fb87c4fb720"
  op: "run"
  args: ["(let x = true@? :: Bool@A :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@A :: Bool@?) in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-140cf105f5bd"
  op: "run"
  args: ["(let x = true@? :: Bool@A :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@A :: Bool@?) in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-25d60aa0bfbd"
  op: "run"
  args: ["(let x = false@? :: Bool@C :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@L :: Bool@P :: Bool@?) in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-63315f0b69a0"
  op: "run"
  args: ["(let x = false@? :: Bool@C :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@L :: Bool@P :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-dfeedaf22768"
  op: "run"
  args: ["(let x = false@P :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (false@? :: Bool@C :: Bool@?) in x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-1b7f8d457efc"
  op: "run"
  args: ["(let x = false@P :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (false@? :: Bool@C :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-52278c9e6ff3"
  op: "run"
  args: ["(let x = false@Q :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@B :: Bool@?) in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5ad86ba39b23"
  op: "run"
  args: ["(let x = false@Q :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@B :: Bool@?) in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-02e1f39a6683"
  op: "run"
  args: ["(let toString = false@L :: Bool@? in let hasOwnProperty = true@? :: Bool@Q :: Bool@? in toString) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e653944f129d"
  op: "run"
  args: ["(let e = true@H :: Bool@? in let \"é\" = true@L :: Bool@? in e) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-4178848759d5"
  op: "run"
  args: ["(let e = true@H :: Bool@? in let \"é\" = true@L :: Bool@? in e) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-52de6b64b2a3"
  op: "run"
  args: ["(let \"x y\" = true@P :: Bool@? in let x_y = false@C :: Bool@? in \"x y\") :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5cf8f47e3e06"
  op: "run"
  args: ["(let \"x y\" = true@P :: Bool@? in let x_y = false@C :: Bool@? in \"x y\") :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4cd7822af82a"
  op: "run"
  args: ["(let x = false@C :: Bool@? in let X = false@L :: Bool@? in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e2980833498a"
  op: "run"
  args: ["(let x = false@C :: Bool@? in let X = false@L :: Bool@? in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e9aa3574f44b"
  op: "run"
  args: ["(let self = true@L :: Bool@? in let this = true@? :: Bool@Q :: Bool@? in self) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-b614cf15d600"
  op: "run"
  args: ["(fun@L (__proto__ : Bool@?) => fun@L (constructor : Bool@?) => __proto__) (false@B :: Bool@?) (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-2c276f95d68a"
  op: "run"
  args: ["(fun@L (__proto__ : Bool@?) => fun@L (constructor : Bool@?) => __proto__) (false@B :: Bool@?) (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1975eba63357"
  op: "run"
  args: ["(fun@L (__proto__ : Bool@?) => fun@L (constructor : Bool@?) => __proto__) (false@H :: Bool@?) (true@L :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-aa741cf11293"
  op: "run"
  args: ["(fun@L (__proto__ : Bool@?) => fun@L (constructor : Bool@?) => __proto__) (false@H :: Bool@?) (true@L :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-77f8bf15ea45"
  op: "run"
  args: ["(fun@L (None : Bool@?) => fun@L (null : Bool@?) => None) (false@L :: Bool@?) (true@P :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-d83a170c8d54"
  op: "run"
  args: ["(fun@L (None : Bool@?) => fun@L (null : Bool@?) => None) (true@? :: Bool@B :: Bool@?) (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-4b0e447892ff"
  op: "run"
  args: ["(fun@L (None : Bool@?) => fun@L (null : Bool@?) => None) (true@? :: Bool@B :: Bool@?) (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3fafd15d0ce3"
  op: "run"
  args: ["(fun@L (self : Bool@?) => fun@L (this : Bool@?) => self) (false@C :: Bool@?) (false@L :: Bool@A :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-55450e334459"
  op: "run"
  args: ["(fun@L (self : Bool@?) => fun@L (this : Bool@?) => self) (false@C :: Bool@?) (false@L :: Bool@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-eebd7db8be2d"
  op: "run"
  args: ["let self = true@? :: Bool@A :: Bool@? in this"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-45076f34ba55"
  op: "run"
  args: ["let X = false@L :: Bool@L :: Bool@? in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-4a17b20f1a33"
  op: "run"
  args: ["let __proto__ = false@L :: Bool@? in constructor"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-57b493dfd511"
  op: "run"
  args: ["let value = true@? :: Bool@P :: Bool@? in Value"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-4879a1e686bf"
  op: "run"
  args: ["let \"01\" = true@? :: Bool@Q :: Bool@? in \"1\""]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-07e1e870e408"
  op: "run"
  args: ["(let x = false@B :: Bool@? in x ==> x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-24a2183fc7cf"
  op: "run"
  args: ["(let x = false@B :: Bool@? in x ==> x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-aba34dfa83b2"
  op: "run"
  args: ["(let x = false@? :: Bool@H :: Bool@? in x ==> x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-a6da27ed35a6"
  op: "run"
  args: ["(let x = false@? :: Bool@H :: Bool@? in x ==> x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-3c92dbdcc309"
  op: "run"
  args: ["(let x = false@L :: Bool@? in x ==> x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-dfb4a075f18c"
  op: "run"
  args: ["(let x = true@C :: Bool@? in x ==> x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-a4777ab62a69"
  op: "run"
  args: ["(let x = true@C :: Bool@? in x ==> x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-953f0d9d00e8"
  op: "run"
  args: ["(let x = true@? :: Bool@Q :: Bool@? in x ==> x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-181f36ce845d"
  op: "run"
  args: ["(let x = true@? :: Bool@Q :: Bool@? in x ==> x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-3b71084db299"
  op: "run"
  args: ["(let x = true@L :: Bool@? in x || x && x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-8dafdbb91b12"
  op: "run"
  args: ["(let x = false@L :: Bool@P :: Bool@? in x || x && x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-0998f1d64e91"
  op: "run"
  args: ["(let x = false@L :: Bool@P :: Bool@? in x || x && x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-15a7ae6a2aa7"
  op: "run"
  args: ["(let x = false@L :: Bool@A :: Bool@? in x || x && x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-fa2588a3e158"
  op: "run"
  args: ["(let x = false@L :: Bool@A :: Bool@? in x || x && x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-bf964df81668"
  op: "run"
  args: ["(let x = true@H :: Bool@? in x || x && x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-74dce85a1a60"
  op: "run"
  args: ["(let x = true@H :: Bool@? in x || x && x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-55889d4b3b54"
  op: "run"
  args: ["(let x = false@L :: Bool@? in if x then x else x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-3f9ab5b8130e"
  op: "run"
  args: ["(let x = false@C :: Bool@? in if x then x else x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-d6e98d474574"
  op: "run"
  args: ["(let x = false@C :: Bool@? in if x then x else x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-7ebf6b78aeae"
  op: "run"
  args: ["(let x = true@L :: Bool@? in if x then x else x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-931125c88d12"
  op: "run"
  args: ["(let x = true@? :: Bool@P :: Bool@? in if x then x else x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-aa1a3c2f4cd8"
  op: "run"
  args: ["(let x = true@? :: Bool@P :: Bool@? in if x then x else x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-5a27dc0b19fc"
  op: "run"
  args: ["(false@? :: Bool@L :: Bool@?) && false@L || true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-8057ce820ea9"
  op: "run"
  args: ["(true@Q :: Bool@?) && false@L || true@L :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-e305edc168f2"
  op: "run"
  args: ["(true@Q :: Bool@?) && false@L || true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-4101a25a5759"
  op: "run"
  args: ["(true@A :: Bool@?) && false@L || true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-2d00469e9f34"
  op: "run"
  args: ["(true@A :: Bool@?) && false@L || true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-54cc863148d0"
  op: "run"
  args: ["(true@? :: Bool@P :: Bool@?) && false@L || true@L :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-b66965b8f2c2"
  op: "run"
  args: ["(true@? :: Bool@P :: Bool@?) && false@L || true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-5429edf2f326"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@L) => f y) (true@? :: Bool@P :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-a36ccecdd76e"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@B) => f y) (true@? :: Bool@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-3b77cced8f97"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@B) => f y) (true@? :: Bool@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-0ee8d8f51fe6"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@B) => f y) (false@P :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-27697ab1ff9d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@B) => f y) (false@P :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-87be06a552db"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@B) => f y) (true@P :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-00052acc9548"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@B) => f y) (true@P :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ccd97e66dfa8"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@H) => f y) (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-2a5ce4e62e7d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@H) => f y) (false@L :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-2bb9dafd4986"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in fun@L (y : Bool@?) => f y) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-a733772d7d57"
  op: "run"
  args: ["(let f = fun@C (x : Bool@?) => x in fun@L (y : Bool@?) => f y) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-b35e59b43df6"
  op: "run"
  args: ["(let f = fun@B (x : Bool@?) => x in fun@L (y : Bool@?) => f y) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-6013fb3e53b6"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@Q (y : Bool@?) => f y in (if true@Q :: Bool@? then g else f) (g (false@L :: Bool@L :: Bool@?))) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-f539b10de705"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@Q (y : Bool@?) => f y in (if true@Q :: Bool@? then g else f) (g (false@L :: Bool@L :: Bool@?))) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-0dc4137c2555"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@H (y : Bool@?) => f y in (if false@? :: Bool@L :: Bool@? then g else f) (g (false@L :: Bool@?))) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-455390929b89"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@H (y : Bool@?) => f y in (if false@? :: Bool@L :: Bool@? then g else f) (g (false@L :: Bool@?))) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-172cd5520edf"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@B (y : Bool@?) => f y in (if true@L :: Bool@? then g else f) (g (true@L :: Bool@P :: Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-da4cc31bb1fd"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@B (y : Bool@?) => f y in (if true@L :: Bool@? then g else f) (g (true@L :: Bool@P :: Bool@?))) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-e2b817ad38a5"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@A (y : Bool@?) => f y in (if true@L :: Bool@? then g else f) (g (false@L :: Bool@?))) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-609ceba388e5"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@A (y : Bool@?) => f y in (if true@L :: Bool@? then g else f) (g (false@L :: Bool@?))) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-d1a37194693c"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@H (y : Bool@?) => f y in (if true@L :: Bool@? then g else f) (g (false@L :: Bool@A :: Bool@?))) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-43db1f4c67f1"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@H (y : Bool@?) => f y in (if true@L :: Bool@? then g else f) (g (false@L :: Bool@A :: Bool@?))) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-92db1434edfa"
  op: "run"
  args: ["let x = true@L :: Bool@H :: Bool@? in let y : Bool@B = x in true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-67d0772ceb47"
  op: "run"
  args: ["let x = true@L :: Bool@C :: Bool@? in let y : Bool@A = x in true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-25379b25290b"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let y : Bool@B = x in true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-58d60f567bb6"
  op: "run"
  args: ["(let x = true@P :: Bool@? in let y : Bool@B = x in true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-d75d3f7095d4"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y : Bool@P = x in true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-4eaaca627f7e"
  op: "run"
  args: ["let x = true@? :: Bool@B :: Bool@? in let y : Bool@C = x in y"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-960e9aeead2f"
  op: "run"
  args: ["let x = true@H :: Bool@? in let y : Bool@B = x in y"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-8bb4747a8e97"
  op: "run"
  args: ["(let x = true@L :: Bool@L :: Bool@? in let y : Bool@Q = x in y) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e3b115c8c6c4"
  op: "run"
  args: ["(let x = true@L :: Bool@L :: Bool@? in let y : Bool@Q = x in y) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e24c62bcd1b8"
  op: "run"
  args: ["let x = true@Q :: Bool@? in let y : Bool@P = x in y"]
  result: {type: "Bool@P", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-2f71827c9fa9"
  op: "run"
  args: ["(let x = false@L :: Bool@Q :: Bool@? in let x : Bool@? = x && (true@L :: Bool@?) in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-8099d9d56c8a"
  op: "run"
  args: ["(let x = false@L :: Bool@Q :: Bool@? in let x : Bool@? = x && (true@L :: Bool@?) in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-fc72e4a2027d"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let x : Bool@? = x && (false@? :: Bool@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-f6577b442ada"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let x : Bool@? = x && (false@? :: Bool@H :: Bool@?) in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-493f5e78782c"
  op: "run"
  args: ["(let x = false@P :: Bool@? in let x : Bool@? = x && (true@L :: Bool@B :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-e58cd28a4ccf"
  op: "run"
  args: ["(let x = false@P :: Bool@? in let x : Bool@? = x && (true@L :: Bool@B :: Bool@?) in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-9b21d85a95c3"
  op: "run"
  args: ["(let x = false@L :: Bool@P :: Bool@? in let x : Bool@? = x && (true@? :: Bool@B :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-8c4a900caeba"
  op: "run"
  args: ["(let x = false@L :: Bool@P :: Bool@? in let x : Bool@? = x && (true@? :: Bool@B :: Bool@?) in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-402e11308341"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let x : Bool@? = x && (true@L :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-2b8e712e2f3c"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let x : Bool@? = x && (true@L :: Bool@?) in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-6a24fb1a40d3"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@L :: Bool@A :: Bool@?) true@L true@L (false@L :: Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-f50cdba867c9"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@L :: Bool@A :: Bool@?) true@L true@L (false@L :: Bool@?) true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-7c60ed34725e"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@? :: Bool@Q :: Bool@?) true@L true@L (false@L :: Bool@?) true@L :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-187090a429c3"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@? :: Bool@Q :: Bool@?) true@L true@L (false@L :: Bool@?) true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-3b73b99b1820"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@Q :: Bool@?) true@L true@L (true@? :: Bool@B :: Bool@?) true@L :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-81954b8586b3"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@Q :: Bool@?) true@L true@L (true@? :: Bool@B :: Bool@?) true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-099b2767c6b5"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@L :: Bool@?) true@L true@L (true@H :: Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-52259eedabb6"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@L :: Bool@?) true@L true@L (true@H :: Bool@?) true@L :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-5b408b04d38e"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@H :: Bool@?) true@L true@L (false@H :: Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-97401f38646b"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@H :: Bool@?) true@L true@L (false@H :: Bool@?) true@L :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-be98fd11b543"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@? :: Bool@A :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-df2bb4be074c"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@? :: Bool@A :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-9d8edb643212"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = true@L :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-c3bcd287f4cd"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = true@L :: Bool@L :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-301266fcb3ba"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@C :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-0af534c96734"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@C :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-2f6a0b97e96b"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@L :: Bool@P :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-5ddaff70f9b6"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@L :: Bool@P :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-81d43a79e4c9"
  op: "run"
  args: ["(let a = false@P :: Bool@? in let b = fun@L (u : Bool@A) => fun@L (u : Bool@?) => u in let c = fun@L (v : Bool@?) => false@Q in let d = if b false@P a then c else c in let e = a in let f = e in a) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-f7d12a47b2ef"
  op: "run"
  args: ["(let a = false@P :: Bool@? in let b = fun@L (u : Bool@A) => fun@L (u : Bool@?) => u in let c = fun@L (v : Bool@?) => false@Q in let d = if b false@P a then c else c in let e = a in let f = e in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rgerr"]
- id: "run-4ab7f6360e8d"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = fun@L (w : Bool@? ->@? Bool@?) => fun@L (v : Bool@?) => false@L in let c = b (fun@L (v : Bool@?) => a) in let d = c in let e = a || a ==> a in e) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-952c3fc59bc5"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = true@Q :: Bool@? in let c = fun@A (u : Bool@?) => a :: Bool@? in let d = b in let e = if d then false@L else d in let f = (b :: Bool@?) || false@B in fun@L (u : Bool@? ->@? Bool@?) => if u b then false@L else e) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@H Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sop", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rop"]
- id: "run-ab6593c50bf6"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = true@B :: Bool@Q in let c = fun@L (w : Bool@B ->@P Bool@?) => w in let d = fun@H (w : Bool@?) => b :: Bool@? :: Bool@? in let e = false@L in let f = (if e then a else e) :: Bool@? in let g = b in e) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-ad93ceca1722"
  op: "run"
  args: ["(let a = false@A :: Bool@Q in let b = fun@L (w : Bool@Q) => true@L in let c = fun@L (w : Bool@P ->@H Bool@P) => b (false@L && a) in let d = true@L in let e = d :: Bool@L :: Bool@? in d) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sfun", "Sx", "Sop", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-50b51fc74c98"
  op: "run"
  args: ["(let a = true@B in let b = fun@L (v : Bool@? ->@? Bool@?) => a in let c = fun@H (w : Bool@?) => (if b (fun@L (u : Bool@?) => a) then w else w) :: Bool@? in let d = if a then b else b in let e = c (true@L :: Bool@?) in let f = e in a) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sapp", "Sif", "Sasc", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-999861606e1a"
  op: "run"
  args: ["(let a = true@B in let b = fun@L (v : Bool@? ->@? Bool@?) => a in let c = fun@H (w : Bool@?) => (if b (fun@L (u : Bool@?) => a) then w else w) :: Bool@? in let d = if a then b else b in let e = c (true@L :: Bool@?) in let f = e in a) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sapp", "Sif", "Sasc", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-a4ae81568b1b"
  op: "run"
  args: ["(let a = true@P :: Bool@? in let b = true@C :: Bool@? in let c = (fun@L (u : Bool@? ->@? Bool@?) => a) :: (Bool@? ->@? Bool@?) ->@? Bool@? in let d = fun@L (u : Bool@? ->@? Bool@?) => b || a in let e = true@L in let f = if a then b else e in e) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-0be13a10464a"
  op: "run"
  args: ["(let a = true@C in let b = fun@L (u : Bool@H) => if a then fun@P (u : Bool@H) => false@L else fun@L (v : Bool@?) => a in let c = a in let d = b (b a a) in b c a) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-c7607b889a21"
  op: "run"
  args: ["(let a = true@C in let b = fun@L (u : Bool@H) => if a then fun@P (u : Bool@H) => false@L else fun@L (v : Bool@?) => a in let c = a in let d = b (b a a) in b c a) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-e8689326c710"
  op: "run"
  args: ["(let a = false@C :: Bool@? in let b = true@H :: Bool@? in let c = fun@L (w : Bool@?) => if b then w else true@L in let d = fun@Q (v : Bool@?) => c :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? in let e = if d a a then true@L else b in let f = true@L in let g = c (d b e) in f) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rif-true", "Rif-false"]
- id: "run-2a92fab4306b"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = true@B in let c = if b then fun@L (u : Bool@?) => a else fun@L (w : Bool@Q) => true@L in let d = if b then fun@L (u : Bool@?) => c else fun@L (u : Bool@?) => c in let e = b && true@C && b in let f = c (d e e) in let g = e in if g then fun@L (w : Bool@? ->@? Bool@?) => false@L else fun@L (w : Bool@B ->@? Bool@C) => f) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@H Bool@H) ->@Q Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@Q Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sop", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rop"]
- id: "run-70876f131f76"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = true@B in let c = if b then fun@L (u : Bool@?) => a else fun@L (w : Bool@Q) => true@L in let d = if b then fun@L (u : Bool@?) => c else fun@L (u : Bool@?) => c in let e = b && true@C && b in let f = c (d e e) in let g = e in if g then fun@L (w : Bool@? ->@? Bool@?) => false@L else fun@L (w : Bool@B ->@? Bool@C) => f) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@C Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@C Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sop", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-4a0896ea51df"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = false@Q in let c = fun@C (v : Bool@?) => a in let d = b && b :: Bool@? in let e = false@L ==> false@L in let f = true@L in fun@L (u : Bool@?) => if u then c else c) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sif", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-b220481a9102"
  op: "run"
  args: ["(let a = true@P :: Bool@Q in let b = fun@L (w : Bool@Q) => fun@A (w : Bool@?) => if a then a else true@L in let c = fun@L (v : Bool@A ->@? Bool@B) => v in let d = (fun@L (u : Bool@?) => a) :: Bool@L ->@B Bool@? in let e = a || false@L in let f = fun@L (w : Bool@A) => w in a) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-67221a23f7fe"
  op: "run"
  args: ["(let a = true@P :: Bool@Q in let b = fun@L (w : Bool@Q) => fun@A (w : Bool@?) => if a then a else true@L in let c = fun@L (v : Bool@A ->@? Bool@B) => v in let d = (fun@L (u : Bool@?) => a) :: Bool@L ->@B Bool@? in let e = a || false@L in let f = fun@L (w : Bool@A) => w in a) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-d7b793822212"
  op: "run"
  args: ["(let a = false@H in let b = true@P :: Bool@? in let c = fun@L (w : Bool@? ->@? Bool@?) => if b then true@L else b in let d = c (fun@A (v : Bool@?) => b) :: Bool@? in let e = c (fun@L (u : Bool@?) => u) in c (fun@Q (u : Bool@?) => a)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-37164de2c4d5"
  op: "run"
  args: ["(let a = false@H in let b = true@P :: Bool@? in let c = fun@L (w : Bool@? ->@? Bool@?) => if b then true@L else b in let d = c (fun@A (v : Bool@?) => b) :: Bool@? in let e = c (fun@L (u : Bool@?) => u) in c (fun@Q (u : Bool@?) => a)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-ae50224257ec"
  op: "run"
  args: ["(let a = true@P in let b = false@H in let c = fun@L (w : Bool@B) => if a then false@L else b in let d = fun@L (w : Bool@?) => c in let e = c in let f = (if d a a then a else b) ==> false@P in e true@L) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sx", "Sif", "Sfun", "Sapp", "Sop", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rif-true", "Rif-false", "Rop"]
- id: "run-9ab7b5fe0332"
  op: "run"
  args: ["(let a = true@P in let b = false@H in let c = fun@L (w : Bool@B) => if a then false@L else b in let d = fun@L (w : Bool@?) => c in let e = c in let f = (if d a a then a else b) ==> false@P in e true@L) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sif", "Sfun", "Sapp", "Sop", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rif-true", "Rif-false", "Rop", "Rgerr"]
- id: "run-374c9d873737"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = false@C :: Bool@? in let c = fun@L (u : Bool@? ->@? Bool@?) => if b then u else u in let d = fun@L (v : Bool@? ->@? Bool@?) => a in let e = c ((fun@L (v : Bool@?) => b) :: Bool@? ->@? Bool@?) in let f = if d e then b else b in let g = false@L in g) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rif-true"]
- id: "run-13f3573655dc"
  op: "run"
  args: ["(let a = false@C :: Bool@? in let b = false@Q :: Bool@? in let c = fun@L (v : Bool@? ->@? Bool@?) => fun@C (u : Bool@?) => u in let d = c (c (fun@L (v : Bool@?) => b)) b in let e = if c (fun@B (w : Bool@?) => w) false@L then b else d in let f = a in a) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-64ab0230531f"
  op: "run"
  args: ["(let a = false@C :: Bool@? in let b = false@Q :: Bool@? in let c = fun@L (v : Bool@? ->@? Bool@?) => fun@C (u : Bool@?) => u in let d = c (c (fun@L (v : Bool@?) => b)) b in let e = if c (fun@B (w : Bool@?) => w) false@L then b else d in let f = a in a) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rgerr"]
- id: "run-6e4b9fb5eca4"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = fun@L (v : Bool@?) => v :: Bool@? in let c = fun@B (w : Bool@? ->@? Bool@?) => (fun@L (w : Bool@?) => w) :: Bool@? ->@? Bool@? in let d = b (b a) in let e = (if c b false@L then a else a) :: Bool@? in d) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-52400debb614"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = fun@L (v : Bool@?) => v :: Bool@? in let c = fun@B (w : Bool@? ->@? Bool@?) => (fun@L (w : Bool@?) => w) :: Bool@? ->@? Bool@? in let d = b (b a) in let e = (if c b false@L then a else a) :: Bool@? in d) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rgerr"]
- id: "run-2157122ed988"
  op: "run"
  args: ["(let a = false@C :: Bool@? in let b = fun@L (w : Bool@L) => if a then fun@B (v : Bool@?) => true@L else fun@L (u : Bool@?) => a in let c = if a then a else true@L in let d = c in d) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-9548bfc40f8a"
  op: "run"
  args: ["(let a = false@C :: Bool@? in let b = fun@L (w : Bool@L) => if a then fun@B (v : Bool@?) => true@L else fun@L (u : Bool@?) => a in let c = if a then a else true@L in let d = c in d) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-43b1f8856978"
  op: "run"
  args: ["(let a = false@A :: Bool@? in let b = true@Q in let c = fun@L (v : Bool@? ->@? Bool@?) => v a in let d = (if b then b else true@L) :: Bool@? in let e = if c (fun@L (u : Bool@?) => false@L) then b else b in fun@L (w : Bool@?) => fun@L (w : Bool@?) => w) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rif-false"]
- id: "run-eb9db00eb064"
  op: "run"
  args: ["(let a = false@A in let b = fun@L (w : Bool@?) => fun@C (v : Bool@?) => a in let c = fun@Q (v : Bool@?) => if b a v then v else true@L in let d = b (if b a true@B then true@L else false@B) in let e = if d false@B then a else true@C in let f = c in b e a) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rif-false"]
- id: "run-27dcfec32733"
  op: "run"
  args: ["(let a = false@A in let b = fun@L (w : Bool@?) => fun@C (v : Bool@?) => a in let c = fun@Q (v : Bool@?) => if b a v then v else true@L in let d = b (if b a true@B then true@L else false@B) in let e = if d false@B then a else true@C in let f = c in b e a) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rif-false", "Rgerr"]
- id: "run-edebabac20b7"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = fun@L (u : Bool@? ->@? Bool@?) => u (true@L :: Bool@?) in let c = a ==> a in let d = if c then b else b in let e = d (fun@L (w : Bool@?) => true@L) ==> a in fun@L (v : Bool@?) => if a then fun@L (v : Bool@?) => v else fun@L (w : Bool@?) => v) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sop", "Sif", "Slet", "Rg", "Rapp", "Rop", "Rif-true", "Rprot"]
- id: "run-8ee854893f44"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = false@H in let c = fun@A (w : Bool@?) => fun@L (v : Bool@?) => w in let d = (if b then fun@L (v : Bool@Q ->@? Bool@?) => v else fun@L (v : Bool@Q ->@A Bool@?) => v) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? in let e = c a in let f = e false@L in d e) :: Bool@Q ->@H Bool@L"]
  result: {type: "Bool@Q ->@H Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-c45250c7edf0"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = false@H in let c = fun@A (w : Bool@?) => fun@L (v : Bool@?) => w in let d = (if b then fun@L (v : Bool@Q ->@? Bool@?) => v else fun@L (v : Bool@Q ->@A Bool@?) => v) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? in let e = c a in let f = e false@L in d e) :: Bool@? ->@Q Bool@?"]
  result: {type: "Bool@? ->@Q Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-e628b93f3468"
  op: "run"
  args: ["(let a = true@A in let b = true@P in let c = fun@L (u : Bool@? ->@P Bool@?) => (fun@C (v : Bool@?) => b) :: Bool@? ->@? Bool@Q in let d = c in let e = false@L in let f = false@L || e :: Bool@? in let g = if e then b else true@L in f) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sasc", "Sop", "Sif", "Slet", "Rapp", "Rg", "Rop", "Rif-false", "Rprot"]
- id: "run-f45d54f031d0"
  op: "run"
  args: ["(let a = false@A in let b = true@H :: Bool@? in let c = fun@L (v : Bool@? ->@? Bool@?) => v in let d = fun@L (u : Bool@? ->@? Bool@?) => b in let e = if d (fun@L (v : Bool@?) => v) then false@A else b in let f = b :: Bool@? :: Bool@? in let g = f in f) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rprot", "Rif-true"]
- id: "run-6ede29c91ea0"
  op: "run"
  args: ["(let a = false@A in let b = true@H :: Bool@? in let c = fun@L (v : Bool@? ->@? Bool@?) => v in let d = fun@L (u : Bool@? ->@? Bool@?) => b in let e = if d (fun@L (v : Bool@?) => v) then false@A else b in let f = b :: Bool@? :: Bool@? in let g = f in f) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rprot", "Rif-true", "Rgerr"]
- id: "run-90f0a43f8b5b"
  op: "run"
  args: ["(let a = true@C :: Bool@? in let b = (fun@L (w : Bool@?) => w) :: Bool@? ->@Q Bool@? in let c = b a || a in let d = (if b a then c else c) || c in d) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rop", "Rif-true"]
- id: "run-69ba13bf65b9"
  op: "run"
  args: ["(let a = true@C :: Bool@? in let b = (fun@L (w : Bool@?) => w) :: Bool@? ->@Q Bool@? in let c = b a || a in let d = (if b a then c else c) || c in d) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rop", "Rif-true", "Rgerr"]
- id: "run-76ca8fc7b984"
  op: "run"
  args: ["(let a = true@Q in let b = fun@L (v : Bool@? ->@? Bool@?) => v (false@L :: Bool@?) in let c = fun@L (v : Bool@? ->@? Bool@?) => if b v then v else v in let d = b (c (fun@L (v : Bool@?) => a)) in let e = fun@L (u : Bool@? ->@? Bool@?) => u in let f = d in e (fun@L (u : Bool@?) => f) d) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["scenario", "Sb", "Sx", "Sasc", "Sapp", "Sfun", "Sif", "Slet", "Rapp", "Rg", "Rprot", "Rif-true"]
- id: "run-927f3b5284db"
  op: "run"
  args: ["(let a = true@Q in let b = fun@L (v : Bool@? ->@? Bool@?) => v (false@L :: Bool@?) in let c = fun@L (v : Bool@? ->@? Bool@?) => if b v then v else v in let d = b (c (fun@L (v : Bool@?) => a)) in let e = fun@L (u : Bool@? ->@? Bool@?) => u in let f = d in e (fun@L (u : Bool@?) => f) d) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sasc", "Sapp", "Sfun", "Sif", "Slet", "Rapp", "Rg", "Rprot", "Rif-true", "Rgerr"]
- id: "run-86a7898810ed"
  op: "run"
  args: ["(let a = true@C :: Bool@? in let b = false@H :: Bool@? in let c = fun@Q (v : Bool@?) => b in let d = if a then a else a in let e = if c a then d else a in let f = a :: Bool@? in e) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rif-false"]
- id: "run-a79ab037ea7d"
  op: "run"
  args: ["(let a = true@C :: Bool@? in let b = false@H :: Bool@? in let c = fun@Q (v : Bool@?) => b in let d = if a then a else a in let e = if c a then d else a in let f = a :: Bool@? in e) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rif-false", "Rgerr"]
- id: "run-3f29b96e7f53"
  op: "run"
  args: ["(let a = false@C :: Bool@? in let b = false@H :: Bool@? in let c = fun@L (w : Bool@? ->@? Bool@?) => if w a then true@L else a in let d = fun@L (u : Bool@? ->@? Bool@?) => u in let e = c in let f = e ((fun@L (u : Bool@?) => b) :: Bool@? ->@? Bool@?) in let g = f || b :: Bool@? in let h = if g then fun@L (w : Bool@?) => a else fun@L (w : Bool@?) => g in g) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sif", "Sfun", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rop"]
- id: "run-73be37017c1f"
  op: "run"
  args: ["(let a = false@C :: Bool@? in let b = false@H :: Bool@? in let c = fun@L (w : Bool@? ->@? Bool@?) => if w a then true@L else a in let d = fun@L (u : Bool@? ->@? Bool@?) => u in let e = c in let f = e ((fun@L (u : Bool@?) => b) :: Bool@? ->@? Bool@?) in let g = f || b :: Bool@? in let h = if g then fun@L (w : Bool@?) => a else fun@L (w : Bool@?) => g in g) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sif", "Sfun", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rop", "Rgerr"]
- id: "run-a8e9232b1b8e"
  op: "run"
  args: ["(let a = false@L in let b = false@C :: Bool@? in let c = fun@L (w : Bool@? ->@? Bool@A) => a :: Bool@? in let d = fun@L (w : Bool@? ->@? Bool@?) => if b then w else w in let e = c (d (fun@P (v : Bool@?) => false@L)) in let f = (if c (fun@L (v : Bool@?) => true@L) then fun@L (v : Bool@?) => v else fun@H (v : Bool@?) => false@L) :: Bool@? ->@? Bool@? in f e) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-51ea1fe19ec0"
  op: "run"
  args: ["(let a = false@L in let b = false@C :: Bool@? in let c = fun@L (w : Bool@? ->@? Bool@A) => a :: Bool@? in let d = fun@L (w : Bool@? ->@? Bool@?) => if b then w else w in let e = c (d (fun@P (v : Bool@?) => false@L)) in let f = (if c (fun@L (v : Bool@?) => true@L) then fun@L (v : Bool@?) => v else fun@H (v : Bool@?) => false@L) :: Bool@? ->@? Bool@? in f e) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-0569aa76e683"
  op: "run"
  args: ["(let a = true@L in let b = fun@L (w : Bool@L) => if w then fun@L (w : Bool@?) => a else fun@L (v : Bool@?) => false@L in let c = fun@L (u : Bool@? ->@? Bool@C) => b a :: Bool@C ->@? Bool@? in let d = if b a a then fun@L (w : Bool@B) => w else fun@L (w : Bool@A) => a in let e = if d a then d else d in let f = d in if f a then fun@L (u : Bool@? ->@P Bool@B) => a else fun@C (w : Bool@C ->@L Bool@L) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@L Bool@L) ->@Q Bool@L"]
  result: {type: "(Bool@L ->@L Bool@L) ->@Q Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sif", "Sapp", "Sasc", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-c4152ade1993"
  op: "run"
  args: ["(let a = true@L in let b = fun@L (w : Bool@L) => if w then fun@L (w : Bool@?) => a else fun@L (v : Bool@?) => false@L in let c = fun@L (u : Bool@? ->@? Bool@C) => b a :: Bool@C ->@? Bool@? in let d = if b a a then fun@L (w : Bool@B) => w else fun@L (w : Bool@A) => a in let e = if d a then d else d in let f = d in if f a then fun@L (u : Bool@? ->@P Bool@B) => a else fun@C (w : Bool@C ->@L Bool@L) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@C Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@C Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sif", "Sapp", "Sasc", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-c463a3c53278"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = fun@L (u : Bool@? ->@? Bool@?) => if a then u else u in let c = fun@L (u : Bool@?) => b (fun@L (v : Bool@?) => v) in let d = if a then c else c in let e = c :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? in a) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-c4a83e5b67a8"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = fun@L (u : Bool@? ->@? Bool@?) => if a then u else u in let c = fun@L (u : Bool@?) => b (fun@L (v : Bool@?) => v) in let d = if a then c else c in let e = c :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? in a) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-905060a8dad5"
  op: "run"
  args: ["let a = false@H :: Bool@H in let b = false@B :: Bool@? in let c = fun@A (w : Bool@? ->@? Bool@P) => w (a ==> a) in let d = fun@L (u : Bool@? ->@? Bool@?) => c u in let e = fun@L (u : Bool@? ->@L Bool@Q) => fun@L (v : Bool@?) => u true@L in let f = if e (fun@L (u : Bool@A) => u) b then fun@L (v : Bool@?) => v else fun@C (u : Bool@?) => a in let g = b || a in d f"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sop", "Sapp", "Sfun", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-true", "Rop", "Rgerr"]
- id: "run-30720f7884b5"
  op: "run"
  args: ["(let a = false@P :: Bool@C in let b = false@B :: Bool@H in let c = fun@L (v : Bool@? ->@B Bool@P) => if v b then v else fun@L (w : Bool@B) => a in let d = fun@L (w : Bool@?) => w in let e = c in let f = d true@L in let g = f in f) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-f59ad4095ffa"
  op: "run"
  args: ["(let a = true@Q :: Bool@? in let b = false@A :: Bool@A in let c = if a then fun@L (w : Bool@? ->@? Bool@?) => w else fun@L (v : Bool@? ->@? Bool@?) => v in let d = fun@L (v : Bool@? ->@? Bool@L) => v in let e = fun@L (u : Bool@H ->@? Bool@C) => u b ==> b in let f = if d (fun@P (u : Bool@L) => false@L) true@L then b else a in let g = false@L in d) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? :: (Bool@L ->@H Bool@L) ->@L Bool@H ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@L) ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rif-false"]
- id: "run-4aa64e1c1f34"
  op: "run"
  args: ["(let a = true@Q :: Bool@? in let b = false@A :: Bool@A in let c = if a then fun@L (w : Bool@? ->@? Bool@?) => w else fun@L (v : Bool@? ->@? Bool@?) => v in let d = fun@L (v : Bool@? ->@? Bool@L) => v in let e = fun@L (u : Bool@H ->@? Bool@C) => u b ==> b in let f = if d (fun@P (u : Bool@L) => false@L) true@L then b else a in let g = false@L in d) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? :: (Bool@? ->@? Bool@P) ->@? Bool@? ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@P) ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rif-false", "Rgerr"]
- id: "run-4cc37b039b6a"
  op: "run"
  args: ["(let a = true@P :: Bool@? in let b = fun@L (w : Bool@? ->@H Bool@?) => w :: Bool@L ->@? Bool@? in let c = fun@L (v : Bool@A ->@L Bool@Q) => false@L ==> a :: Bool@? in let d = a in let e = d in e) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-1fa42de293d6"
  op: "run"
  args: ["(let a = true@P :: Bool@? in let b = fun@L (w : Bool@? ->@H Bool@?) => w :: Bool@L ->@? Bool@? in let c = fun@L (v : Bool@A ->@L Bool@Q) => false@L ==> a :: Bool@? in let d = a in let e = d in e) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-bce8b7e82759"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = false@A :: Bool@? in let c = fun@L (v : Bool@?) => v :: Bool@? in let d = fun@C (w : Bool@?) => c b :: Bool@? in let e = (if c true@L then b else a) :: Bool@? in let f = e in let g = f in b) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-93901150c1d7"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = false@A :: Bool@? in let c = fun@L (v : Bool@?) => v :: Bool@? in let d = fun@C (w : Bool@?) => c b :: Bool@? in let e = (if c true@L then b else a) :: Bool@? in let f = e in let g = f in b) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-4d823f443e0d"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = fun@B (u : Bool@?) => (if u then false@Q else a) ==> u in let c = b a in let d = b in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sop", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rop"]
- id: "run-31c279865306"
  op: "run"
  args: ["(let a = false@P :: Bool@? in let b = true@Q :: Bool@? in let c = fun@P (u : Bool@? ->@? Bool@?) => u in let d = if a then b else b in let e = (if c (fun@C (u : Bool@?) => true@L) d then false@L else d) :: Bool@? in d) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rif-true"]
- id: "run-54c17a64d422"
  op: "run"
  args: ["(let a = false@P :: Bool@? in let b = true@Q :: Bool@? in let c = fun@P (u : Bool@? ->@? Bool@?) => u in let d = if a then b else b in let e = (if c (fun@C (u : Bool@?) => true@L) d then false@L else d) :: Bool@? in d) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rif-true", "Rgerr"]
- id: "run-131379ee46ec"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = fun@B (w : Bool@?) => if a then w else a in let c = fun@L (w : Bool@?) => b in let d = c in let e = true@L :: Bool@? in let f = (if e then a else e) :: Bool@? in a) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-e2ed644911cd"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = fun@B (w : Bool@?) => if a then w else a in let c = fun@L (w : Bool@?) => b in let d = c in let e = true@L :: Bool@? in let f = (if e then a else e) :: Bool@? in a) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-b30587fb7535"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = false@B :: Bool@? in let c = fun@L (v : Bool@?) => if b then fun@L (u : Bool@H) => u else fun@L (u : Bool@Q) => u in let d = c (if b then b else a) a in let e = (fun@C (u : Bool@?) => u) :: Bool@? ->@Q Bool@? :: Bool@L ->@? Bool@B in e false@L) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-a61a60120903"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = false@B :: Bool@? in let c = fun@L (v : Bool@?) => if b then fun@L (u : Bool@H) => u else fun@L (u : Bool@Q) => u in let d = c (if b then b else a) a in let e = (fun@C (u : Bool@?) => u) :: Bool@? ->@Q Bool@? :: Bool@L ->@? Bool@B in e false@L) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-761f1bf18962"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = false@C in let c = fun@L (u : Bool@?) => u in let d = fun@L (v : Bool@?) => true@L && v in let e = if c a then b else b in let f = false@P :: Bool@B in let g = e in b) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-f9c9d0411c33"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = false@C in let c = fun@L (u : Bool@?) => u in let d = fun@L (v : Bool@?) => true@L && v in let e = if c a then b else b in let f = false@P :: Bool@B in let g = e in b) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rgerr"]
- id: "run-1208874975fe"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = fun@L (v : Bool@?) => fun@L (u : Bool@?) => v in let c = b false@L :: Bool@? ->@? Bool@? in let d = fun@L (w : Bool@?) => if w then c else c in let e = c in let f = (if e a then a else a) ==> false@L in b) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rop"]
- id: "run-ec1599e8529c"
  op: "run"
  args: ["(let a = false@P :: Bool@? in let b = false@Q in let c = fun@L (v : Bool@? ->@? Bool@?) => fun@L (v : Bool@?) => b in let d = fun@L (v : Bool@?) => b :: Bool@? :: Bool@? in let e = fun@L (v : Bool@? ->@? Bool@?) => v (a || false@H) in let f = (if d b then b else b) ==> a in let g = if f then b else f in f) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rop", "Rif-true"]
- id: "run-beb254126711"
  op: "run"
  args: ["(let a = false@P :: Bool@? in let b = false@Q in let c = fun@L (v : Bool@? ->@? Bool@?) => fun@L (v : Bool@?) => b in let d = fun@L (v : Bool@?) => b :: Bool@? :: Bool@? in let e = fun@L (v : Bool@? ->@? Bool@?) => v (a || false@H) in let f = (if d b then b else b) ==> a in let g = if f then b else f in f) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rop", "Rif-true", "Rgerr"]
- id: "run-c318b1214d00"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = fun@L (u : Bool@A) => a in let c = b in let d = if b false@L then a else a in let e = fun@A (u : Bool@?) => u :: Bool@? in let f = if e a then d else d in fun@L (u : Bool@? ->@? Bool@?) => a :: Bool@P) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@H Bool@H) ->@L Bool@P"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@P", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-3e3ede6b53b4"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = fun@L (u : Bool@A) => a in let c = b in let d = if b false@L then a else a in let e = fun@A (u : Bool@?) => u :: Bool@? in let f = if e a then d else d in fun@L (u : Bool@? ->@? Bool@?) => a :: Bool@P) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@L"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-a71720fe70a2"
  op: "run"
  args: ["(let a = true@B in let b = false@A :: Bool@? in let c = fun@A (v : Bool@? ->@? Bool@?) => v in let d = fun@L (v : Bool@? ->@P Bool@?) => c (fun@L (v : Bool@?) => true@L) (a && a) in let e = fun@H (w : Bool@? ->@C Bool@?) => if w a then a else a in let f = d (fun@L (v : Bool@?) => b) in let g = fun@L (w : Bool@P) => a && w in f) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Sif", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-38011c7addce"
  op: "run"
  args: ["(let a = true@B in let b = false@A :: Bool@? in let c = fun@A (v : Bool@? ->@? Bool@?) => v in let d = fun@L (v : Bool@? ->@P Bool@?) => c (fun@L (v : Bool@?) => true@L) (a && a) in let e = fun@H (w : Bool@? ->@C Bool@?) => if w a then a else a in let f = d (fun@L (v : Bool@?) => b) in let g = fun@L (w : Bool@P) => a && w in f) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Sif", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-678f1256cba4"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = fun@A (w : Bool@?) => if a then fun@L (v : Bool@?) => w else fun@L (w : Bool@?) => a in let c = b a false@L in let d = if a then true@L else a in let e = (if d then fun@L (v : Bool@?) => v else fun@L (u : Bool@?) => u) :: Bool@? ->@? Bool@? in c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-7c574be96b75"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = fun@A (w : Bool@?) => if a then fun@L (v : Bool@?) => w else fun@L (w : Bool@?) => a in let c = b a false@L in let d = if a then true@L else a in let e = (if d then fun@L (v : Bool@?) => v else fun@L (u : Bool@?) => u) :: Bool@? ->@? Bool@? in c) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-b50caa186ad9"
  op: "run"
  args: ["(let a = true@A in let b = (fun@L (v : Bool@?) => v) :: Bool@? ->@Q Bool@? in let c = fun@L (u : Bool@L) => if a then false@L else false@L in let d = fun@L (v : Bool@?) => if v then v else a in let e = c false@L ==> a in let f = if d a then e else false@L in f) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Sapp", "Sop", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rop"]
- id: "run-d723a1c49242"
  op: "run"
  args: ["(let a = true@A in let b = (fun@L (v : Bool@?) => v) :: Bool@? ->@Q Bool@? in let c = fun@L (u : Bool@L) => if a then false@L else false@L in let d = fun@L (v : Bool@?) => if v then v else a in let e = c false@L ==> a in let f = if d a then e else false@L in f) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Sapp", "Sop", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-60ede71bbc4f"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = fun@P (w : Bool@?) => if a then w else w in let c = (if b false@L then false@L else a) :: Bool@? in let d = c in let e = d && c in a) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rif-false", "Rop"]
- id: "run-5649d1b43816"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = fun@P (w : Bool@?) => if a then w else w in let c = (if b false@L then false@L else a) :: Bool@? in let d = c in let e = d && c in a) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rif-false", "Rop", "Rgerr"]
- id: "run-9c8d7c58ba86"
  op: "run"
  args: ["let a = true@Q :: Bool@? in let b = fun@L (v : Bool@P) => a in let c = fun@C (v : Bool@? ->@? Bool@?) => if b a then fun@C (w : Bool@?) => false@L else fun@L (u : Bool@?) => a in let d = fun@L (v : Bool@?) => a ==> a :: Bool@L in let e = a in let f = d :: Bool@L ->@C Bool@Q in let g = if e then c else c in g (fun@L (u : Bool@?) => e) false@P"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-2db9e32d0af8"
  op: "run"
  args: ["(let a = false@C in let b = fun@L (v : Bool@?) => if a then fun@A (w : Bool@?) => true@L else fun@L (u : Bool@P) => v in let c = if a then fun@A (v : Bool@?) => a else fun@L (u : Bool@?) => u in let d = b (if c a then a else a) in c a) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-5a993f73fa43"
  op: "run"
  args: ["(let a = false@C in let b = fun@L (v : Bool@?) => if a then fun@A (w : Bool@?) => true@L else fun@L (u : Bool@P) => v in let c = if a then fun@A (v : Bool@?) => a else fun@L (u : Bool@?) => u in let d = b (if c a then a else a) in c a) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-be9f8ce09e5c"
  op: "run"
  args: ["(let a = false@A in let b = true@B :: Bool@Q in let c = fun@L (w : Bool@?) => if b then a else w in let d = fun@L (v : Bool@?) => (if v then b else true@A) :: Bool@? in let e = a in let f = if b then true@L else b in if c e then fun@P (w : Bool@Q) => d else fun@L (v : Bool@?) => d) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@Q Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@Q Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rif-false"]
- id: "run-f26d2c17e354"
  op: "run"
  args: ["(let a = false@A in let b = true@B :: Bool@Q in let c = fun@L (w : Bool@?) => if b then a else w in let d = fun@L (v : Bool@?) => (if v then b else true@A) :: Bool@? in let e = a in let f = if b then true@L else b in if c e then fun@P (w : Bool@Q) => d else fun@L (v : Bool@?) => d) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@C Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@C Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rif-false", "Rgerr"]
- id: "run-24648229bc11"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = true@P :: Bool@? in let c = fun@L (w : Bool@?) => b in let d = a :: Bool@? :: Bool@H in let e = d in e) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e925e8f443c1"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = true@P :: Bool@? in let c = fun@L (w : Bool@?) => b in let d = a :: Bool@? :: Bool@H in let e = d in e) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-977349fb9a5c"
  op: "run"
  args: ["let a = false@B :: Bool@? in let b = fun@Q (u : Bool@L) => fun@L (v : Bool@Q) => v in let c = fun@L (v : Bool@? ->@? Bool@A) => if v a then false@L else a in let d = b (if b a a then a else false@L) in let e = a || true@H in let f = true@L in a"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-a8a797d6e6b3"
  op: "run"
  args: ["(let a = true@C in let b = false@C :: Bool@? in let c = fun@L (u : Bool@? ->@C Bool@?) => u in let d = fun@H (u : Bool@? ->@A Bool@?) => u in let e = if c (fun@L (w : Bool@?) => b) b then a else b in let f = (e || a) && e in e) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rif-false", "Rop"]
- id: "run-18be83aad9c0"
  op: "run"
  args: ["(let a = true@C in let b = false@C :: Bool@? in let c = fun@L (u : Bool@? ->@C Bool@?) => u in let d = fun@H (u : Bool@? ->@A Bool@?) => u in let e = if c (fun@L (w : Bool@?) => b) b then a else b in let f = (e || a) && e in e) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rif-false", "Rop", "Rgerr"]
- id: "run-798e6510a825"
  op: "run"
  args: ["(let a = true@P :: Bool@? in let b = false@L :: Bool@C in let c = fun@L (u : Bool@?) => b in let d = if b then b else b in let e = false@L in b) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-ca8bc712d7b8"
  op: "run"
  args: ["(let a = true@P :: Bool@? in let b = false@L :: Bool@C in let c = fun@L (u : Bool@?) => b in let d = if b then b else b in let e = false@L in b) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-4a51079a945a"
  op: "run"
  args: ["(let a = false@P :: Bool@? in let b = fun@L (w : Bool@?) => if w then a else a in let c = a in let d = if c then c else a in c) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-e267326aafa9"
  op: "run"
  args: ["(let a = false@P :: Bool@? in let b = fun@L (w : Bool@?) => if w then a else a in let c = a in let d = if c then c else a in c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-6ae4c71088d9"
  op: "run"
  args: ["(let a = true@C :: Bool@? in let b = false@C :: Bool@? in let c = fun@C (v : Bool@?) => fun@L (u : Bool@P) => if a then u else v in let d = fun@L (w : Bool@?) => true@P && b in let e = fun@L (v : Bool@?) => c (if b then false@L else a) in let f = if d b then d else d in let g = c in g) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@C Bool@P ->@L Bool@L"]
  result: {type: "Bool@H ->@C Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sop", "Sapp", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rif-false"]
- id: "run-9fcd1da292bf"
  op: "run"
  args: ["(let a = true@C :: Bool@? in let b = false@C :: Bool@? in let c = fun@C (v : Bool@?) => fun@L (u : Bool@P) => if a then u else v in let d = fun@L (w : Bool@?) => true@P && b in let e = fun@L (v : Bool@?) => c (if b then false@L else a) in let f = if d b then d else d in let g = c in g) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@A ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sop", "Sapp", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rif-false", "Rgerr"]
- id: "run-449d79ad0064"
  op: "run"
  args: ["(let a = false@P :: Bool@? in let b = if a then fun@L (v : Bool@? ->@H Bool@?) => fun@L (u : Bool@C) => a else fun@Q (w : Bool@? ->@? Bool@H) => w in let c = b (fun@L (w : Bool@Q) => true@A) in let d = if b c true@L then c else c in c a) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rif-true"]
- id: "run-5b8d2993ffff"
  op: "run"
  args: ["(let a = false@P :: Bool@? in let b = if a then fun@L (v : Bool@? ->@H Bool@?) => fun@L (u : Bool@C) => a else fun@Q (w : Bool@? ->@? Bool@H) => w in let c = b (fun@L (w : Bool@Q) => true@A) in let d = if b c true@L then c else c in c a) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rif-true", "Rgerr"]
- id: "run-203eed784d74"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = true@H :: Bool@? in let c = fun@L (u : Bool@?) => u in let d = b in let e = (true@L :: Bool@?) ==> b in a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-4b41b28b161c"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = true@H :: Bool@? in let c = fun@L (u : Bool@?) => u in let d = b in let e = (true@L :: Bool@?) ==> b in a) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-d2d50ff77e33"
  op: "run"
  args: ["(let a = false@P :: Bool@? in let b = true@H :: Bool@? in let c = fun@L (v : Bool@? ->@? Bool@?) => if b then v else fun@H (v : Bool@?) => a in let d = fun@L (v : Bool@?) => (v :: Bool@?) || false@A in let e = d in let f = e (a || a) in let g = d f :: Bool@? in (if g then fun@L (w : Bool@? ->@? Bool@?) => true@A else fun@L (v : Bool@? ->@? Bool@?) => f) :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@L ->@H Bool@H) ->@A Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@A Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sop", "Sapp", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rif-false"]
- id: "run-961a9443919f"
  op: "run"
  args: ["(let a = false@P :: Bool@? in let b = true@H :: Bool@? in let c = fun@L (v : Bool@? ->@? Bool@?) => if b then v else fun@H (v : Bool@?) => a in let d = fun@L (v : Bool@?) => (v :: Bool@?) || false@A in let e = d in let f = e (a || a) in let g = d f :: Bool@? in (if g then fun@L (w : Bool@? ->@? Bool@?) => true@A else fun@L (v : Bool@? ->@? Bool@?) => f) :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@C Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@C Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sop", "Sapp", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rif-false", "Rgerr"]
- id: "run-4b2cad719886"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = false@A in let c = fun@L (w : Bool@?) => if a then b else b in let d = fun@L (w : Bool@H) => c in let e = fun@L (w : Bool@?) => (if b then w else a) :: Bool@? in let f = if c b then a else b in let g = if e b then b else b in g) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-bb23edf151e4"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = false@A in let c = fun@L (w : Bool@?) => if a then b else b in let d = fun@L (w : Bool@H) => c in let e = fun@L (w : Bool@?) => (if b then w else a) :: Bool@? in let f = if c b then a else b in let g = if e b then b else b in g) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-54cd40daecfd"
  op: "run"
  args: ["(let a = false@B :: Bool@? in let b = false@L :: Bool@? in let c = fun@A (w : Bool@?) => b in let d = fun@B (v : Bool@?) => if v then c else fun@L (v : Bool@?) => b in let e = true@C && true@C in let f = true@L in let g = if f then a else e in c) :: Bool@? ->@? Bool@? :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rif-true", "Rprot"]
- id: "run-645bc5643d3a"
  op: "run"
  args: ["(let a = false@B :: Bool@? in let b = false@L :: Bool@? in let c = fun@A (w : Bool@?) => b in let d = fun@B (v : Bool@?) => if v then c else fun@L (v : Bool@?) => b in let e = true@C && true@C in let f = true@L in let g = if f then a else e in c) :: Bool@? ->@? Bool@? :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-3d2441f9a7b9"
  op: "run"
  args: ["(let a = false@C :: Bool@? in let b = false@H :: Bool@? in let c = fun@L (v : Bool@? ->@? Bool@?) => if b then v else v in let d = a ==> false@L in let e = c (fun@L (v : Bool@?) => false@L) d :: Bool@? in let f = if d then b else b in c) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? :: (Bool@L ->@H Bool@H) ->@L Bool@H ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sop", "Sapp", "Slet", "Rg", "Rapp", "Rop", "Rif-false", "Rprot", "Rif-true"]
- id: "run-be8999e91167"
  op: "run"
  args: ["(let a = true@C :: Bool@? in let b = fun@L (w : Bool@?) => a in let c = b (a && false@Q) in let d = true@L in let e = c in e) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sapp", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-72273806bc9d"
  op: "run"
  args: ["(let a = true@C :: Bool@? in let b = fun@L (w : Bool@?) => a in let c = b (a && false@Q) in let d = true@L in let e = c in e) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sapp", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-b0d45622bc37"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = true@C :: Bool@? in let c = fun@L (v : Bool@? ->@? Bool@?) => v in let d = if b then b else b in let e = c (c (fun@L (w : Bool@?) => false@Q)) in let f = a :: Bool@? in c (fun@L (u : Bool@?) => u) f) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-c4bb9694ff08"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = true@C :: Bool@? in let c = fun@L (v : Bool@? ->@? Bool@?) => v in let d = if b then b else b in let e = c (c (fun@L (w : Bool@?) => false@Q)) in let f = a :: Bool@? in c (fun@L (u : Bool@?) => u) f) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-1e988376ee12"
  op: "run"
  args: ["(let a = false@C :: Bool@? in let b = false@L :: Bool@? in let c = fun@L (w : Bool@? ->@? Bool@?) => w in let d = c in let e = fun@L (v : Bool@?) => c (fun@L (v : Bool@?) => v) b :: Bool@? in let f = e a || a in let g = f ==> f :: Bool@? in c (fun@L (u : Bool@?) => false@L) true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-430c0a046c59"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = fun@L (u : Bool@? ->@? Bool@?) => a :: Bool@? in let c = fun@L (v : Bool@Q ->@? Bool@?) => if b v then true@L else false@B in let d = a in let e = c ((fun@L (u : Bool@?) => d) :: Bool@? ->@? Bool@?) in let f = b (fun@L (w : Bool@?) => w) :: Bool@? in b) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@H Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-7452f5b32431"
  op: "run"
  args: ["(let a = true@B in let b = fun@Q (v : Bool@?) => v && true@L in let c = fun@L (v : Bool@?) => (if a then v else v) || a in let d = fun@L (v : Bool@?) => c (v && v) in let e = c in let f = false@L in let g = e (if f then a else f) in b g) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["scenario", "Sb", "Sx", "Sop", "Sfun", "Sif", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rif-false", "Rprot", "Rif-true", "Rop"]
- id: "run-2ac67206bf12"
  op: "run"
  args: ["(let a = true@B in let b = fun@Q (v : Bool@?) => v && true@L in let c = fun@L (v : Bool@?) => (if a then v else v) || a in let d = fun@L (v : Bool@?) => c (v && v) in let e = c in let f = false@L in let g = e (if f then a else f) in b g) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sop", "Sfun", "Sif", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rif-false", "Rprot", "Rif-true", "Rop", "Rgerr"]
- id: "run-4c0199d597e9"
  op: "run"
  args: ["(let a = true@C :: Bool@? in let b = true@P :: Bool@? in let c = fun@L (v : Bool@Q ->@C Bool@?) => v in let d = if b then fun@L (w : Bool@H) => b else fun@L (w : Bool@?) => true@L in let e = fun@L (u : Bool@Q) => if a then d else d in let f = e (e true@L true@L) in let g = c in let h = c in g (fun@L (u : Bool@?) => u) a) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-32cdc3f43914"
  op: "run"
  args: ["(let a = true@C :: Bool@? in let b = true@P :: Bool@? in let c = fun@L (v : Bool@Q ->@C Bool@?) => v in let d = if b then fun@L (w : Bool@H) => b else fun@L (w : Bool@?) => true@L in let e = fun@L (u : Bool@Q) => if a then d else d in let f = e (e true@L true@L) in let g = c in let h = c in g (fun@L (u : Bool@?) => u) a) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-d20ab3aab014"
  op: "run"
  args: ["(let a = true@Q in let b = true@L :: Bool@? in let c = fun@H (w : Bool@A) => b :: Bool@P in let d = fun@L (v : Bool@? ->@? Bool@?) => a in let e = if d (fun@L (w : Bool@?) => b) then a else true@L in let f = (fun@L (v : Bool@?) => a) :: Bool@? ->@? Bool@? :: Bool@? ->@P Bool@? in b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rprot", "Rif-true"]
- id: "run-bb638aba60ba"
  op: "run"
  args: ["(let a = true@A in let b = (fun@L (w : Bool@? ->@? Bool@?) => w) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? in let c = if a then fun@L (w : Bool@?) => w else fun@L (v : Bool@?) => a in let d = if a then a else true@Q in let e = if a then a else d in d) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-ed18fe84bb10"
  op: "run"
  args: ["(let a = true@A in let b = (fun@L (w : Bool@? ->@? Bool@?) => w) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? in let c = if a then fun@L (w : Bool@?) => w else fun@L (v : Bool@?) => a in let d = if a then a else true@Q in let e = if a then a else d in d) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-38fed485ae50"
  op: "run"
  args: ["(let a = false@A in let b = false@C in let c = (fun@L (v : Bool@? ->@? Bool@A) => v) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@H Bool@? in let d = fun@L (u : Bool@?) => b :: Bool@Q :: Bool@? in let e = fun@H (w : Bool@A) => (if c d true@L then d else d) :: Bool@C ->@? Bool@? in let f = e in let g = f in let h = if a then fun@L (v : Bool@?) => v else d in h b) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-b530eeb1fa17"
  op: "run"
  args: ["(let a = false@A in let b = false@C in let c = (fun@L (v : Bool@? ->@? Bool@A) => v) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@H Bool@? in let d = fun@L (u : Bool@?) => b :: Bool@Q :: Bool@? in let e = fun@H (w : Bool@A) => (if c d true@L then d else d) :: Bool@C ->@? Bool@? in let f = e in let g = f in let h = if a then fun@L (v : Bool@?) => v else d in h b) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-3670d726f27d"
  op: "run"
  args: ["(let a = true@C :: Bool@? in let b = fun@L (v : Bool@? ->@? Bool@?) => a in let c = fun@L (w : Bool@? ->@? Bool@?) => w in let d = (if b (fun@H (w : Bool@?) => w) then fun@P (v : Bool@?) => true@L else fun@L (v : Bool@?) => a) :: Bool@? ->@? Bool@? in let e = c (if d a then fun@H (w : Bool@?) => w else d) (c d a) in let f = true@L in c) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? :: (Bool@L ->@H Bool@H) ->@L Bool@H ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-cce89b874da9"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = true@H in let c = fun@L (w : Bool@? ->@? Bool@?) => if w b then w else w in let d = fun@P (u : Bool@?) => true@L in let e = fun@C (w : Bool@?) => if w then w else b in let f = e b in let g = true@L && a || a in if b then fun@L (v : Bool@? ->@? Bool@?) => true@L else fun@L (v : Bool@? ->@? Bool@?) => b) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@H Bool@H) ->@H Bool@H"]
  result: {type: "(Bool@L ->@H Bool@H) ->@H Bool@H", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sif", "Sfun", "Sop", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rop"]
- id: "run-cf37d8c6d3fd"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = true@H in let c = fun@L (w : Bool@? ->@? Bool@?) => if w b then w else w in let d = fun@P (u : Bool@?) => true@L in let e = fun@C (w : Bool@?) => if w then w else b in let f = e b in let g = true@L && a || a in if b then fun@L (v : Bool@? ->@? Bool@?) => true@L else fun@L (v : Bool@? ->@? Bool@?) => b) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@Q"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sif", "Sfun", "Sop", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-ce4b72b0fe19"
  op: "run"
  args: ["let a = false@B :: Bool@? in let b = false@Q :: Bool@? in let c = fun@L (u : Bool@B ->@? Bool@?) => u in let d = fun@A (v : Bool@H) => c (fun@L (w : Bool@?) => w) in let e = d (c (fun@L (w : Bool@?) => b) a) in let f = if d a a then a else true@L in e b"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rgerr"]
- id: "run-cfd492ccfe98"
  op: "run"
  args: ["(let a = true@C :: Bool@? in let b = fun@L (w : Bool@L ->@B Bool@?) => false@P in let c = fun@L (w : Bool@H ->@? Bool@Q) => false@L || a :: Bool@? in let d = if b (fun@L (w : Bool@?) => w) then a else a in let e = c (fun@H (w : Bool@?) => d) in let f = e in e) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sfun", "Sx", "Sop", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rop"]
- id: "run-6254545582ec"
  op: "run"
  args: ["(let a = true@C :: Bool@? in let b = fun@L (w : Bool@L ->@B Bool@?) => false@P in let c = fun@L (w : Bool@H ->@? Bool@Q) => false@L || a :: Bool@? in let d = if b (fun@L (w : Bool@?) => w) then a else a in let e = c (fun@H (w : Bool@?) => d) in let f = e in e) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sfun", "Sx", "Sop", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rop", "Rgerr"]
- id: "run-1010228bda4b"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = (fun@L (w : Bool@?) => a) :: Bool@B ->@? Bool@C in let c = fun@L (u : Bool@?) => if b true@L then u else u in let d = c (if b a then a else a) in let e = d :: Bool@Q in let f = d ==> e in f) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rif-true", "Rop"]
- id: "run-132b34fe1a63"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = (fun@L (w : Bool@?) => a) :: Bool@B ->@? Bool@C in let c = fun@L (u : Bool@?) => if b true@L then u else u in let d = c (if b a then a else a) in let e = d :: Bool@Q in let f = d ==> e in f) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rif-true", "Rop", "Rgerr"]
- id: "run-601eed9c04a2"
  op: "run"
  args: ["(let a = false@H in let b = fun@L (v : Bool@?) => a in let c = (if a then a else a) || true@C in let d = b (if c then false@L else c) in if c then fun@B (w : Bool@? ->@? Bool@?) => c else fun@L (w : Bool@? ->@? Bool@?) => a) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@H Bool@H) ->@H Bool@H"]
  result: {type: "(Bool@L ->@H Bool@H) ->@H Bool@H", outcome: "function"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sif", "Sop", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rif-false", "Rprot", "Rop", "Rif-true"]
- id: "run-a387d9145fbd"
  op: "run"
  args: ["(let a = false@H in let b = fun@L (v : Bool@?) => a in let c = (if a then a else a) || true@C in let d = b (if c then false@L else c) in if c then fun@B (w : Bool@? ->@? Bool@?) => c else fun@L (w : Bool@? ->@? Bool@?) => a) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@Q"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sif", "Sop", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rif-false", "Rprot", "Rop", "Rif-true", "Rgerr"]
- id: "run-18ba7fbf4712"
  op: "run"
  args: ["(let a = false@A :: Bool@? in let b = fun@L (w : Bool@?) => (if a then w else a) :: Bool@? in let c = fun@L (u : Bool@?) => b (u :: Bool@?) in let d = true@L ==> true@L in let e = d in let f = e :: Bool@A in fun@A (w : Bool@?) => c) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@A Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@A Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-e7bf8a3a5acf"
  op: "run"
  args: ["(let a = false@A :: Bool@? in let b = fun@L (w : Bool@?) => (if a then w else a) :: Bool@? in let c = fun@L (u : Bool@?) => b (u :: Bool@?) in let d = true@L ==> true@L in let e = d in let f = e :: Bool@A in fun@A (w : Bool@?) => c) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@C Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@C Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-25375b9da50c"
  op: "run"
  args: ["(let a = false@Q in let b = fun@L (v : Bool@?) => if v then v else a in let c = fun@P (w : Bool@? ->@? Bool@?) => w :: Bool@? ->@? Bool@? in let d = fun@L (v : Bool@L ->@? Bool@?) => (a ==> a) || true@L in let e = d in let f = (if b a then a else true@L) ==> a in e b) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["scenario", "Sb", "Sx", "Sif", "Sfun", "Sasc", "Sop", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rop"]
- id: "run-3af185aa0fe2"
  op: "run"
  args: ["(let a = false@Q in let b = fun@L (v : Bool@?) => if v then v else a in let c = fun@P (w : Bool@? ->@? Bool@?) => w :: Bool@? ->@? Bool@? in let d = fun@L (v : Bool@L ->@? Bool@?) => (a ==> a) || true@L in let e = d in let f = (if b a then a else true@L) ==> a in e b) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sif", "Sfun", "Sasc", "Sop", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rop", "Rgerr"]
- id: "run-ad026d634b0e"
  op: "run"
  args: ["(let a = true@Q :: Bool@? in let b = if a then fun@L (v : Bool@H ->@? Bool@?) => false@L else fun@L (w : Bool@? ->@C Bool@Q) => a in let c = fun@L (u : Bool@? ->@L Bool@?) => u in let d = fun@L (v : Bool@? ->@H Bool@?) => v in let e = d (fun@L (u : Bool@?) => a) in let f = fun@L (w : Bool@? ->@? Bool@?) => fun@H (v : Bool@?) => v in let g = if a then e else e in f g a) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-d2870a12345b"
  op: "run"
  args: ["(let a = true@Q :: Bool@? in let b = if a then fun@L (v : Bool@H ->@? Bool@?) => false@L else fun@L (w : Bool@? ->@C Bool@Q) => a in let c = fun@L (u : Bool@? ->@L Bool@?) => u in let d = fun@L (v : Bool@? ->@H Bool@?) => v in let e = d (fun@L (u : Bool@?) => a) in let f = fun@L (w : Bool@? ->@? Bool@?) => fun@H (v : Bool@?) => v in let g = if a then e else e in f g a) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-8b1ef941f0c5"
  op: "run"
  args: ["(let a = true@L in let b = true@C :: Bool@? in let c = fun@L (v : Bool@?) => if b then true@B else false@L in let d = fun@H (v : Bool@? ->@? Bool@?) => v in let e = if d c false@L then a else a in let f = c in a) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rif-true"]
- id: "run-11b5d65dfed1"
  op: "run"
  args: ["(let a = true@C :: Bool@? in let b = true@Q in let c = fun@H (u : Bool@?) => if a then a else b in let d = fun@L (w : Bool@?) => c b in let e = c false@L in let f = false@P in f) :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-ee6c9519d643"
  op: "run"
  args: ["(let a = true@C :: Bool@? in let b = true@Q in let c = fun@H (u : Bool@?) => if a then a else b in let d = fun@L (w : Bool@?) => c b in let e = c false@L in let f = false@P in f) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-ef2bce4d88cd"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = fun@L (u : Bool@?) => a :: Bool@? in let c = fun@P (v : Bool@? ->@? Bool@?) => b (a :: Bool@?) in let d = c b in let e = if d then a else d in b e) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-7316ab64ba43"
  op: "run"
  args: ["(let a = true@B in let b = true@B in let c = if a then fun@L (w : Bool@?) => fun@L (w : Bool@B) => false@L else fun@L (u : Bool@L) => fun@L (w : Bool@A) => w in let d = b :: Bool@Q in let e = if b then b else a in let f = if e then d else d in f) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-27b7d30840c9"
  op: "run"
  args: ["(let a = true@B in let b = true@B in let c = if a then fun@L (w : Bool@?) => fun@L (w : Bool@B) => false@L else fun@L (u : Bool@L) => fun@L (w : Bool@A) => w in let d = b :: Bool@Q in let e = if b then b else a in let f = if e then d else d in f) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-c50e4bab7ec7"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = if a then fun@L (w : Bool@?) => w else fun@L (w : Bool@?) => a in let c = if a then fun@L (u : Bool@? ->@A Bool@?) => a else fun@L (u : Bool@? ->@? Bool@?) => a in let d = fun@L (w : Bool@?) => w in let e = false@L in let f = e in if d e then fun@L (u : Bool@?) => d else fun@L (u : Bool@?) => b) :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rif-false"]
- id: "run-da02fc61d4b1"
  op: "run"
  args: ["(let a = true@P in let b = fun@L (u : Bool@P) => fun@L (u : Bool@H) => if a then true@L else u in let c = (if b a a then fun@L (u : Bool@?) => false@L else fun@L (u : Bool@?) => u) :: Bool@L ->@H Bool@? in let d = fun@L (u : Bool@? ->@? Bool@?) => fun@L (w : Bool@?) => u true@H in let e = a :: Bool@? :: Bool@? in let f = b (a || a) in f a) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sx", "Sif", "Sfun", "Sapp", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rif-true", "Rop"]
- id: "run-7aff62abc219"
  op: "run"
  args: ["(let a = true@P in let b = fun@L (u : Bool@P) => fun@L (u : Bool@H) => if a then true@L else u in let c = (if b a a then fun@L (u : Bool@?) => false@L else fun@L (u : Bool@?) => u) :: Bool@L ->@H Bool@? in let d = fun@L (u : Bool@? ->@? Bool@?) => fun@L (w : Bool@?) => u true@H in let e = a :: Bool@? :: Bool@? in let f = b (a || a) in f a) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sif", "Sfun", "Sapp", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rif-true", "Rop", "Rgerr"]
- id: "run-d812b9c68423"
  op: "run"
  args: ["(let a = false@A :: Bool@? in let b = fun@L (w : Bool@?) => false@L in let c = fun@H (w : Bool@? ->@? Bool@?) => if w a then a else true@L in let d = if c b then a else a in let e = (if d then a else true@C) || a in let f = a in f) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rif-true", "Rop"]
- id: "run-bbc7d5bd3152"
  op: "run"
  args: ["(let a = false@A :: Bool@? in let b = fun@L (w : Bool@?) => false@L in let c = fun@H (w : Bool@? ->@? Bool@?) => if w a then a else true@L in let d = if c b then a else a in let e = (if d then a else true@C) || a in let f = a in f) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rif-true", "Rop", "Rgerr"]
- id: "run-76a1b7fadbf9"
  op: "run"
  args: ["(let a = true@C :: Bool@? in let b = (fun@L (v : Bool@B ->@? Bool@?) => v) :: (Bool@? ->@? Bool@P) ->@B Bool@A ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? in let c = fun@L (w : Bool@? ->@? Bool@B) => true@L ==> a :: Bool@C in let d = fun@L (u : Bool@?) => false@P in let e = c in let f = if e d then a else a in d a) :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rif-true"]
- id: "run-926555816db3"
  op: "run"
  args: ["(let a = true@C :: Bool@? in let b = (fun@L (v : Bool@B ->@? Bool@?) => v) :: (Bool@? ->@? Bool@P) ->@B Bool@A ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? in let c = fun@L (w : Bool@? ->@? Bool@B) => true@L ==> a :: Bool@C in let d = fun@L (u : Bool@?) => false@P in let e = c in let f = if e d then a else a in d a) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rif-true", "Rgerr"]
- id: "run-3d5e905b86d8"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = true@C in let c = fun@L (w : Bool@?) => fun@B (u : Bool@?) => w in let d = fun@H (u : Bool@? ->@L Bool@?) => fun@L (w : Bool@?) => u b in let e = if a then b else b in let f = c false@L in c b b) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-fbb9c4f6afb8"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = true@C in let c = fun@L (w : Bool@?) => fun@B (u : Bool@?) => w in let d = fun@H (u : Bool@? ->@L Bool@?) => fun@L (w : Bool@?) => u b in let e = if a then b else b in let f = c false@L in c b b) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "typecheck-e4244f010e8c"
  op: "typecheck"
  args: ["let a = (fun@L (w : Bool@?) => fun@C (u : Bool@?) => w) :: Bool@? in let b = fun@A (v : Bool@? ->@? Bool@C) => v a in let c = fun@L (v : Bool@? ->@? Bool@?) => v in let d = fun@L (u : Bool@?) => c (fun@B (v : Bool@B) => u) in let e = if c (fun@L (v : Bool@?) => a) a then fun@A (v : Bool@?) => v else fun@L (v : Bool@?) => a in let f = e in f"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-3194fd115f61"
  op: "typecheck"
  args: ["let a = true@A in let b = fun@L (w : Bool@? ->@? Bool@?) => w in let c = a in let d = b (fun@L (w : Bool@? ->@? Bool@?) => w) in b d c"]
  result: null
  tags: ["near-miss", "Sapp-shape"]
- id: "typecheck-373e4387d338"
  op: "typecheck"
  args: ["let a = true@P :: Bool@? in let b = fun@P (v : Bool@A ->@C Bool@?) => v in let c = fun@L (w : Bool@?) => b ((fun@L (u : Bool@?) => w) :: Bool@? ->@? Bool@?) (if b (fun@Q (u : Bool@?) => u) a then w else w) in let d = (fun@L (v : Bool@?) => v) :: Bool@? ->@? Bool@? in let e = (if d a then a else true@L) :: Bool@? in d e"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "typecheck-7ef1bac53496"
  op: "typecheck"
  args: ["let a = true@H :: Bool@L in let b = fun@B (v : Bool@? ->@? Bool@?) => if v a then a else a in let c = if a then a else a in let d = (a :: Bool@?) || a in let e = true@L :: Bool@? in d"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-57b717a5142a"
  op: "typecheck"
  args: ["let a = true@Q :: Bool@? in let b = fun@L (w : Bool@? ->@? Bool@?) => a in let c = (if a then a else fun@L (v : Bool@?) => fun@L (v : Bool@?) => v) :: Bool@? in let d = b (fun@L (u : Bool@?) => true@L) ==> a in d"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-809245cd3635"
  op: "typecheck"
  args: ["let a = true@L :: Bool@? in let b = if a then fun@L (w : Bool@?) => w else fun@L (v : Bool@Q) => v in let c = if a then fun@A (u : Bool@?) => b else fun@L (w : Bool@?) => b in let d = fun@L (v : Bool@? ->@? Bool@?) => v in let e = a in let f = if a then fun@L (u : Bool@?) => b else fun@L (u : Bool@? ->@B Bool@?) => true@L in let g = f a in e"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-3f93809590f1"
  op: "typecheck"
  args: ["let a = false@P in let b = true@B in let c = fun@L (v : Bool@P) => fun@L (v : Bool@?) => v in let d = if b then b else a in let e = if c (fun@L (u : Bool@?) => u) a then b else a in let f = e ==> d in b"]
  result: null
  tags: ["near-miss", "Sapp-shape"]
