format: 1
lattice:
  name: "two"
  labels: ["L", "H"]
  covers:
    - ["L", "H"]
abstraction: "flat"
semantics: "interval"
language: "data"
definition: ["# What every language has: the order on labels, and its two bounds.\u000a\u000aflows(a, b) if a <= b\u000ajoin(a, b) = a \\/ b\u000ameet(a, b) = a /\\ b\u000a\u000a# The interval abstraction. Singletons and ? are implied, so the flat one needs no clause.\u000agamma interval(a, b) = {x | a <= x, x <= b}\u000a", "# Booleans and ascription, which `sec` and `ref` both have (arXiv:1511.01399, Figures 1 and 2).\u000a\u000atype Bool@a\u000a\u000asubtype(Bool@a, Bool@b) if flows(a, b)\u000asubtype_join(Bool@a, Bool@b) = Bool@join(a, b)\u000asubtype_meet(Bool@a, Bool@b) = Bool@meet(a, b)\u000astamp(Bool@a, b) = Bool@join(a, b)\u000a\u000avalue true `true@a`\u000a  --- Sb\u000a  Bool@a\u000a\u000avalue false `false@a`\u000a  --- Sb\u000a  Bool@a\u000a\u000aterm and `e1 && e2` left 40\u000a  e1 : Bool@a as left\u000a  e2 : Bool@b as right\u000a  --- Sop\u000a  Bool@join(a, b)\u000a  step Rop `true && true` --> prot (a \\/ b) `true`\u000a  step Rop `e1 && e2` --> prot (a \\/ b) `false`\u000a\u000aterm or `e1 || e2` left 30\u000a  e1 : Bool@a as left\u000a  e2 : Bool@b as right\u000a  --- Sop\u000a  Bool@join(a, b)\u000a  step Rop `false || false` --> prot (a \\/ b) `false`\u000a  step Rop `e1 || e2` --> prot (a \\/ b) `true`\u000a\u000aterm implies `e1 ==> e2` right 20\u000a  e1 : Bool@a as left\u000a  e2 : Bool@b as right\u000a  --- Sop\u000a  Bool@join(a, b)\u000a  step Rop `true ==> false` --> prot (a \\/ b) `false`\u000a  step Rop `e1 ==> e2` --> prot (a \\/ b) `true`\u000a\u000aterm \"::\" `e :: T` left 10\u000a  e : S\u000a  subtype(S, T)\u000a  --- Sasc\u000a  T\u000a  step Rasc `e :: T` --> e\u000a", "# λSEC (arXiv:1511.01399, Figures 1 and 2). The gradual language is derived from this file.\u000a\u000aimport booleans\u000a\u000atype S ->@a T\u000a\u000aextend subtype, subtype_join, subtype_meet, stamp\u000a\u000asubtype(S1 ->@a S2, T1 ->@b T2) if subtype(T1, S1), subtype(S2, T2), flows(a, b)\u000asubtype_join(S1 ->@a S2, T1 ->@b T2) = subtype_meet(S1, T1) ->@join(a, b) subtype_join(S2, T2)\u000asubtype_meet(S1 ->@a S2, T1 ->@b T2) = subtype_join(S1, T1) ->@meet(a, b) subtype_meet(S2, T2)\u000astamp(S1 ->@a S2, b) = S1 ->@join(a, b) S2\u000a\u000avalue fun `fun@a (x : S) => t`\u000a  x : S |- t : T\u000a  --- Sfun\u000a  S ->@a T\u000a\u000aterm app `e1 e2` left 70\u000a  e1 : S ->@a T as function\u000a  e2 : S2\u000a  subtype(S2, S)\u000a  --- Sapp\u000a  stamp(T, a)\u000a  step Rapp `(fun (x : S) => t) e2` --> prot a (t with x = e2)\u000a\u000aterm if `if e then t1 else t2`\u000a  e : Bool@a as guard\u000a  t1 : S1\u000a  t2 : S2\u000a  T = subtype_join(S1, S2)\u000a  subtype(S1, T)\u000a  subtype(S2, T)\u000a  --- Sif\u000a  stamp(T, a)\u000a  step Rif-true `if true then t1 else t2` --> prot a t1\u000a  step Rif-false `if false then t1 else t2` --> prot a t2\u000a\u000aterm let `let x : S = e in t`\u000a  optional `: S`\u000a  e : S1\u000a  subtype(S1, S)\u000a  x : S |- t : T\u000a  --- Slet\u000a  T\u000a  abbreviates `(fun (x : S) => t) e`\u000a", "# Sums and pairs, added to `sec`. Each has a label of its own, which whatever comes out of it takes on.\u000a\u000aimport sec\u000a\u000atype Sum@a(S, T)\u000atype Pair@a(S, T)\u000a\u000aextend subtype, subtype_join, subtype_meet, stamp\u000a\u000asubtype(Sum@a(S1, S2), Sum@b(T1, T2)) if subtype(S1, T1), subtype(S2, T2), flows(a, b)\u000asubtype_join(Sum@a(S1, S2), Sum@b(T1, T2)) = Sum@join(a, b)(subtype_join(S1, T1), subtype_join(S2, T2))\u000asubtype_meet(Sum@a(S1, S2), Sum@b(T1, T2)) = Sum@meet(a, b)(subtype_meet(S1, T1), subtype_meet(S2, T2))\u000astamp(Sum@a(S, T), b) = Sum@join(a, b)(S, T)\u000a\u000asubtype(Pair@a(S1, S2), Pair@b(T1, T2)) if subtype(S1, T1), subtype(S2, T2), flows(a, b)\u000asubtype_join(Pair@a(S1, S2), Pair@b(T1, T2)) = Pair@join(a, b)(subtype_join(S1, T1), subtype_join(S2, T2))\u000asubtype_meet(Pair@a(S1, S2), Pair@b(T1, T2)) = Pair@meet(a, b)(subtype_meet(S1, T1), subtype_meet(S2, T2))\u000astamp(Pair@a(S, T), b) = Pair@join(a, b)(S, T)\u000a\u000avalue left `left@a[T] e` right 80\u000a  e : S\u000a  --- Sleft\u000a  Sum@a(S, T)\u000a\u000avalue right `right@a[S] e` right 80\u000a  e : T\u000a  --- Sright\u000a  Sum@a(S, T)\u000a\u000aterm match `match e with x => t1 | y => t2`\u000a  e : Sum@a(S1, S2) as sum\u000a  x : S1 |- t1 : T1\u000a  y : S2 |- t2 : T2\u000a  T = subtype_join(T1, T2)\u000a  subtype(T1, T)\u000a  subtype(T2, T)\u000a  --- Smatch\u000a  stamp(T, a)\u000a  step Rleft `match left[S2] e1 with x => t1 | y => t2` --> prot a (t1 with x = e1)\u000a  step Rright `match right[S1] e2 with x => t1 | y => t2` --> prot a (t2 with y = e2)\u000a\u000avalue pair `pair@a(e1, e2)`\u000a  e1 : S\u000a  e2 : T\u000a  --- Spair\u000a  Pair@a(S, T)\u000a\u000aterm fst `fst e` right 80\u000a  e : Pair@a(S, T) as pair\u000a  --- Sfst\u000a  stamp(S, a)\u000a  step Rfst `fst pair(e1, e2)` --> prot a e1\u000a\u000aterm snd `snd e` right 80\u000a  e : Pair@a(S, T) as pair\u000a  --- Ssnd\u000a  stamp(T, a)\u000a  step Rsnd `snd pair(e1, e2)` --> prot a e2\u000a"]
cases:
- id: "run-07461deca59d"
  op: "run"
  args: ["true@L :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Rg"]
- id: "run-65d66814a120"
  op: "run"
  args: ["(match left@L[Bool@?] (false@L :: Bool@H :: Bool@?) with w => true@L | w => true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sleft", "Smatch", "Rg", "Rleft", "Rprot"]
- id: "run-973fc0160d2b"
  op: "run"
  args: ["(let a = true@L :: Bool@L :: Bool@? in match right@L[Bool@?] a with w => true@L || a | v => true@L || a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sright", "Sop", "Smatch", "Slet", "Rg", "Rapp", "Rright", "Rop", "Rprot"]
- id: "run-49070c41ccb1"
  op: "run"
  args: ["(let b = true@L :: Bool@? in (fun@L (v : Bool@L) => b || (b || true@L)) false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-6ba2986e5ffd"
  op: "run"
  args: ["(fun@L (w : Bool@?) => false@L || (true@L ==> false@L)) false@L :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Sfun", "Sapp", "Sasc", "Rapp", "Rop", "Rg", "Rprot"]
- id: "run-fb288ae06a20"
  op: "run"
  args: ["(fun@L (w : Bool@H) => w) (let v = false@L in let v = true@L in false@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-43e32453ad73"
  op: "run"
  args: ["false@H :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Rgerr"]
- id: "run-8a98f1d1a0d2"
  op: "run"
  args: ["(let a = false@L :: Bool@? :: Bool@? in fst pair@H(false@L, fst (pair@L(true@L :: Bool@?, a) :: Pair@H(Bool@L, Bool@?) :: Pair@?(Bool@?, Bool@?)))) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Spair", "Sfst", "Slet", "Rg", "Rapp", "Rfst", "Rprot"]
- id: "run-2dd5988855b4"
  op: "run"
  args: ["(let a = false@L :: Bool@? in match right@L[Bool@L] ((fun@? (u : Bool@?) => true@L && a ==> a) (true@L :: Bool@? :: Bool@?)) with u => u | w => a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Sright", "Smatch", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rright"]
- id: "run-bfe75ce11301"
  op: "run"
  args: ["(let c = true@L :: Bool@? in c && (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-5fc809580c9e"
  op: "run"
  args: ["(let a = true@? :: Bool@H :: Bool@? in a && a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-2d341414623a"
  op: "run"
  args: ["false@L && true@L :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-a040e7deb41a"
  op: "run"
  args: ["(let b = true@L :: Bool@? in let u : Bool@? = if b && (false@L :: Bool@?) then b else true@L in false@H) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sop", "Sif", "Slet", "Rg", "Rapp", "Rop", "Rif-false", "Rprot"]
- id: "run-ac43688c5112"
  op: "run"
  args: ["(let b = false@L :: Bool@? :: Bool@? in (true@L :: Bool@?) || (match left@L[Bool@?] b :: Sum@H(Bool@H, Bool@H) :: Sum@?(Bool@?, Bool@?) with v => b | u => u)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sleft", "Smatch", "Sop", "Slet", "Rg", "Rapp", "Rleft", "Rprot", "Rop"]
- id: "run-0f7570df996f"
  op: "run"
  args: ["right@L[Bool@H] (false@L || false@L) :: Sum@?(Bool@?, Bool@?) :: Sum@?(Bool@L, Bool@?)"]
  result: {type: "Sum@?(Bool@L, Bool@?)", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sright", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-e2bf661c7649"
  op: "run"
  args: ["false@L || false@L :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-08205c1de81f"
  op: "run"
  args: ["(let b = false@L :: Bool@H :: Bool@? in let u : Bool@H = true@L :: Bool@L :: Bool@? in pair@L(match right@H[Bool@?] (b || b) with v => v | w => w, true@H)) :: Pair@?(Bool@?, Bool@?) :: Pair@?(Bool@?, Bool@L)"]
  result: {type: "Pair@?(Bool@?, Bool@L)", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sop", "Sright", "Smatch", "Spair", "Slet", "Rg", "Rapp", "Rop", "Rright", "Rprot", "Rgerr"]
- id: "run-5f1d4a7b674e"
  op: "run"
  args: ["(let b = false@L :: Bool@L :: Bool@? in snd pair@L(if b then b || true@L else b || true@L, false@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sop", "Sif", "Spair", "Ssnd", "Slet", "Rg", "Rapp", "Rif-false", "Rop", "Rprot", "Rsnd"]
- id: "run-1ae45bf87cd9"
  op: "run"
  args: ["(let b = false@L :: Bool@L :: Bool@? in b ==> false@L || (b ==> false@L)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-17707b0f9b08"
  op: "run"
  args: ["(let a = true@L :: Bool@H :: Bool@? in let b = true@L :: Bool@? in if a then (true@L ==> b) && a else (true@L ==> b) && a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sop", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rop", "Rprot", "Rgerr"]
- id: "run-40e5c9c33e6f"
  op: "run"
  args: ["(match left@H[Bool@?] (let u : Pair@?(Bool@?, Bool@?) = pair@L(true@L ==> false@L, true@L :: Bool@? :: Bool@?) in snd u) with u => u | w => true@L :: Bool@? :: Bool@?) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Spair", "Sx", "Ssnd", "Slet", "Sleft", "Smatch", "Rop", "Rg", "Rapp", "Rsnd", "Rprot", "Rleft"]
- id: "run-6c3476c6bb9a"
  op: "run"
  args: ["(let a = false@L :: Bool@? :: Bool@? in let b = false@L :: Bool@L :: Bool@? in (b ==> a) || a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-8f1e2986d65b"
  op: "run"
  args: ["(let c = true@L :: Bool@? in snd pair@L(c, (fun@L (w : Bool@?) => c) (true@L :: Bool@H)) :: Bool@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Spair", "Ssnd", "Slet", "Rg", "Rapp", "Rprot", "Rsnd"]
- id: "run-bd728cb37468"
  op: "run"
  args: ["(match left@L[Bool@?] (false@L :: Bool@L :: Bool@L) with u => (fun@L (u : Bool@H) => u) :: Bool@H ->@H Bool@? | v => (fun@L (u : Bool@H) => u) :: Bool@H ->@H Bool@?) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@L"]
  result: {type: "Bool@? ->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sleft", "Sx", "Sfun", "Smatch", "Rg", "Rleft", "Rprot", "Rgerr"]
- id: "run-6d961e06e413"
  op: "run"
  args: ["false@L ==> (fun@L (w : Bool@? ->@? Bool@?) => true@L :: Bool@?) ((fun@L (u : Bool@?) => u) :: Bool@? ->@? Bool@H) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-8116a123a6cc"
  op: "run"
  args: ["(fun@L (w : Bool@H) => true@L :: Bool@L :: Bool@?) :: Bool@H ->@H Bool@H :: Bool@? ->@? Bool@? :: Bool@H ->@H Bool@H"]
  result: {type: "Bool@H ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Rg"]
- id: "run-3a415417dbe0"
  op: "run"
  args: ["(match left@L[Bool@?] (let v = false@L :: Bool@? :: Bool@? :: Bool@H in v) with u => u | w => true@L) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Sleft", "Smatch", "Rg", "Rapp", "Rprot", "Rleft"]
- id: "run-859228e8a4cc"
  op: "run"
  args: ["let b = (fun@H (u : Bool@?) => u) :: Bool@L ->@? Bool@? :: Bool@? ->@? Bool@? in let c = left@L[Bool@L] (b false@L) :: Sum@L(Bool@H, Bool@L) :: Sum@?(Bool@?, Bool@?) in (fun@L (w : Bool@?) => true@L) (match c with u => b (b (match c with v => b v | v => v)) | v => v)"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sleft", "Smatch", "Slet", "Rg", "Rapp", "Rprot", "Rleft", "Rapperr"]
- id: "run-734a7f13baef"
  op: "run"
  args: ["(let a = true@L :: Bool@? :: Bool@? in let b = (fun@L (w : Bool@?) => a) :: Bool@L ->@L Bool@? :: Bool@L ->@H Bool@L in let c = right@?[Bool@H] a :: Sum@?(Bool@?, Bool@H) :: Sum@?(Bool@?, Bool@?) in let w = fun@L (v : Bool@?) => match c with v => match c with v => b (match c with v => v | w => true@L) | w => w | u => false@L in w (w (match c with w => b w | v => b a))) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sright", "Smatch", "Sapp", "Slet", "Rg", "Rapp", "Rright", "Rprot", "Rgerr"]
- id: "run-11b2f105b4d9"
  op: "run"
  args: ["((fun@L (w : Bool@?) => true@L) :: Bool@? ->@? Bool@?) (((fun@L (w : Bool@?) => false@L) :: Bool@H ->@L Bool@L :: Bool@? ->@? Bool@?) (false@H :: Bool@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-04e0c9c0bf84"
  op: "run"
  args: ["(let a = false@L :: Bool@? :: Bool@? in let b = (fun@L (u : Bool@H) => a) :: Bool@H ->@H Bool@? :: Bool@? ->@? Bool@? in let c = pair@H(a, b (b (b false@L))) :: Pair@H(Bool@?, Bool@?) :: Pair@?(Bool@?, Bool@?) in (fun@L (u : Bool@? ->@? Bool@?) => b (u (fst c))) (fun@L (v : Bool@?) => match right@L[Bool@?] true@L with u => a | u => snd c)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Spair", "Sfst", "Sright", "Ssnd", "Smatch", "Slet", "Rg", "Rapp", "Rprot", "Rfst", "Rright", "Rsnd", "Rgerr"]
- id: "run-c500d610c4cc"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = (fun@L (v : Bool@?) => v) :: Bool@? ->@? Bool@? in snd ((fun@? (u : Bool@?) => pair@L(b u, b (b u))) a)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Spair", "Ssnd", "Slet", "Rg", "Rapp", "Rprot", "Rsnd"]
- id: "run-dce7c6dfa822"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let c = (fun@L (w : Bool@?) => a) :: Bool@? ->@? Bool@? in c (snd (((fun@L (w : Bool@?) => pair@L(false@L, a)) :: Bool@H ->@? Pair@?(Bool@L, Bool@?) :: Bool@? ->@? Pair@?(Bool@?, Bool@?)) (c (c true@L))))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Spair", "Sapp", "Ssnd", "Slet", "Rg", "Rapp", "Rprot", "Rsnd"]
- id: "run-65ecf34f6b3b"
  op: "run"
  args: ["((fun@? (w : Bool@L) => true@L :: Bool@L :: Bool@?) :: Bool@? ->@H Bool@? :: Bool@? ->@? Bool@?) false@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c21e7a3938c0"
  op: "run"
  args: ["(let a = false@L :: Bool@? :: Bool@? in let b = (fun@L (w : Bool@?) => w) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? in let c = right@L[Bool@?] a :: Sum@?(Bool@L, Bool@H) :: Sum@?(Bool@?, Bool@?) in match right@L[Bool@?] ((fun@L (w : Bool@? ->@? Bool@?) => match c with w => match c with w => b (match c with v => true@? | v => a) | u => false@H | v => false@L) b ==> a) with u => match c with v => false@L | w => a | v => match c with v => a | w => v) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sright", "Smatch", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rright", "Rprot", "Rop", "Rgerr"]
- id: "run-841cdcf0838e"
  op: "run"
  args: ["(let a = false@L :: Bool@L :: Bool@? in let c = left@L[Bool@?] a :: Sum@H(Bool@L, Bool@?) in (fun@L (v : Bool@?) => match c with u => u | u => v) (match c with u => a | u => a) :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sleft", "Smatch", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rleft", "Rprot", "Rgerr"]
- id: "run-dd3b65341961"
  op: "run"
  args: ["(let b = true@L :: Bool@? :: Bool@? in let c = false@L :: Bool@? :: Bool@? in (fun@L (v : Bool@?) => b ==> (if true@L then false@H :: Bool@? else c)) b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sif", "Sop", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-842f54104bc7"
  op: "run"
  args: ["(let a = true@L :: Bool@H :: Bool@? in let b = true@L :: Bool@H :: Bool@? in (if false@L then b else a) && a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rop", "Rgerr"]
- id: "run-117000ecad75"
  op: "run"
  args: ["(let b = false@L :: Bool@? :: Bool@H in let c = true@L :: Bool@L :: Bool@L in (if true@L then if b then false@L :: Bool@H :: Bool@? :: Bool@L else c else if b then false@L :: Bool@H :: Bool@? :: Bool@L else c) || (true@L :: Bool@? :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rif-true", "Rif-false", "Rprot", "Rop", "Rgerr"]
- id: "run-fedc220b3f1b"
  op: "run"
  args: ["(let b = false@L :: Bool@? in let c = false@L :: Bool@? in (if c then c else b) && b ==> b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rop"]
- id: "run-ad3bd60799ba"
  op: "run"
  args: ["(let a = true@L :: Bool@H :: Bool@? in let b = false@L :: Bool@? :: Bool@? in (if b then snd pair@L(b, if b then b else a) else snd pair@L(b, if b then b else a)) || a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sif", "Spair", "Ssnd", "Sop", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rsnd", "Rop", "Rgerr"]
- id: "run-423e7fcc41eb"
  op: "run"
  args: ["(let a = false@L :: Bool@H :: Bool@? in let u = fun@L (u : Bool@H) => a in a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-4382fcc5c934"
  op: "run"
  args: ["(let a = true@L :: Bool@L :: Bool@? in false@L || a && snd pair@L(a, let u : Bool@? = a in u)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Spair", "Ssnd", "Sop", "Rg", "Rapp", "Rprot", "Rsnd", "Rop"]
- id: "run-08cb12e99cf9"
  op: "run"
  args: ["(let w = left@L[Bool@H] false@L in pair@L(false@L, match w with v => v | u => match w with u => false@L | w => w)) :: Pair@?(Bool@?, Bool@?) :: Pair@?(Bool@?, Bool@L)"]
  result: {type: "Pair@?(Bool@?, Bool@L)", outcome: "error"}
  tags: ["probe", "Sb", "Sleft", "Sx", "Smatch", "Spair", "Slet", "Sasc", "Rapp", "Rg", "Rleft", "Rprot", "Rgerr"]
- id: "run-611177d32fed"
  op: "run"
  args: ["(let c = true@L :: Bool@? in let w = let v = c in v in w) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-c56142318e7f"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let c = left@H[Bool@?] a :: Sum@?(Bool@H, Bool@H) :: Sum@?(Bool@?, Bool@?) in let w = a in pair@L(w, match c with v => v | w => true@L)) :: Pair@?(Bool@?, Bool@?) :: Pair@L(Bool@L, Bool@L)"]
  result: {type: "Pair@L(Bool@L, Bool@L)", outcome: "pair"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sleft", "Smatch", "Spair", "Slet", "Rg", "Rapp", "Rleft", "Rprot"]
- id: "run-f0a6764bfd50"
  op: "run"
  args: ["(let a = false@L :: Bool@? :: Bool@? in let b = left@L[Bool@?] a :: Sum@L(Bool@H, Bool@?) :: Sum@?(Bool@?, Bool@?) in fst pair@L(match b with u => u | u => a, let u : Bool@L = match b with w => false@L | w => false@L in left@H[Bool@?] (left@L[Bool@H] (a :: Bool@?)))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sleft", "Smatch", "Slet", "Spair", "Sfst", "Rg", "Rapp", "Rleft", "Rprot", "Rfst"]
- id: "run-aefdbc14568c"
  op: "run"
  args: ["(let a = true@L :: Bool@? :: Bool@? in let b = left@H[Bool@?] a :: Sum@?(Bool@?, Bool@?) in match if match b with w => false@L | w => true@L then left@L[Bool@L] (match b with u => pair@L(a, u) | w => pair@L(match b with w => w | v => w, w)) else left@L[Bool@L] (match b with u => pair@L(a, u) | w => pair@L(match b with w => w | v => w, w)) with w => false@L | w => w) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sleft", "Smatch", "Spair", "Sif", "Slet", "Rg", "Rapp", "Rleft", "Rprot", "Rif-false", "Rgerr"]
- id: "run-97400765b64e"
  op: "run"
  args: ["(let a = false@L :: Bool@H in let u = left@L[Bool@L] ((match right@L[Bool@H] a :: Sum@L(Bool@?, Bool@?) :: Sum@?(Bool@?, Bool@?) with v => v | w => w) || a) in match u with w => a | w => false@L) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sright", "Smatch", "Sop", "Sleft", "Slet", "Rg", "Rapp", "Rright", "Rprot", "Rop", "Rleft"]
- id: "run-6d91f15d65b2"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = left@L[Bool@?] false@L :: Sum@H(Bool@H, Bool@H) :: Sum@?(Bool@?, Bool@?) in let c = pair@L(a, match b with v => match b with v => match b with v => v | u => v | w => match b with v => a | w => w | w => a) :: Pair@L(Bool@?, Bool@H) :: Pair@?(Bool@?, Bool@?) in match left@L[Bool@?] (fst c) with w => true@H | v => true@L) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sleft", "Sx", "Smatch", "Spair", "Sfst", "Slet", "Rg", "Rapp", "Rleft", "Rprot", "Rfst"]
- id: "run-8ffc7526de31"
  op: "run"
  args: ["let a = true@L :: Bool@H in let b = left@L[Bool@L] a :: Sum@?(Bool@?, Bool@?) in match left@L[Bool@H] (left@L[Bool@L] false@L :: Sum@H(Bool@L, Bool@L) :: Sum@?(Bool@?, Bool@?) :: Sum@L(Bool@H, Bool@L)) with w => match left@L[Bool@H] (if match b with v => match b with w => a | v => match b with w => true@L | u => v | w => match b with w => w | u => w then a else a) :: Sum@?(Bool@H, Bool@?) :: Sum@H(Bool@?, Bool@L) with u => u | v => a | u => a"]
  result: {type: "Bool@H", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sleft", "Smatch", "Sif", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-468a21ae6419"
  op: "run"
  args: ["(let a = true@L :: Bool@H :: Bool@? in let b = left@L[Bool@H] a :: Sum@?(Bool@H, Bool@H) :: Sum@?(Bool@?, Bool@?) in match let u = match b with w => w | u => u in match b with w => right@L[Bool@?] a | w => right@L[Bool@?] a with v => match b with w => match b with u => w | w => v | w => w | v => match b with u => u | u => match b with w => v | w => true@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sleft", "Smatch", "Sright", "Slet", "Rg", "Rapp", "Rleft", "Rprot", "Rright"]
- id: "run-b67e502ca704"
  op: "run"
  args: ["let a = false@L :: Bool@? in match left@L[Bool@?] (right@L[Bool@L] (left@L[Bool@L] false@L :: Sum@H(Bool@L, Bool@L) :: Sum@?(Bool@?, Bool@?) :: Sum@L(Bool@H, Bool@?))) with v => match right@L[Bool@?] false@L :: Sum@?(Bool@?, Bool@?) with w => a | v => a | w => a"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sleft", "Sright", "Sx", "Smatch", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-8c22ff9ab478"
  op: "run"
  args: ["(let a = false@L :: Bool@H :: Bool@? in match (fun@L (w : Bool@?) => right@L[Bool@? ->@? Bool@?] a) (match left@L[Bool@?] a :: Sum@H(Bool@?, Bool@?) :: Sum@?(Bool@?, Bool@?) with u => a | w => false@L) with u => true@L | u => a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sright", "Sfun", "Sleft", "Smatch", "Sapp", "Slet", "Rg", "Rapp", "Rleft", "Rprot", "Rright", "Rgerr"]
- id: "run-e84f39b19383"
  op: "run"
  args: ["(let a = false@? :: Bool@? :: Bool@? in let b = right@L[Bool@?] (right@L[Bool@?] a) :: Sum@?(Bool@?, Sum@?(Bool@L, Bool@?)) in match (fun@L (w : Bool@?) => right@L[Bool@L] a) (match b with w => a | w => match b with v => v | v => a) with u => match b with w => a | v => match b with w => a | u => false@L | w => a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sright", "Sfun", "Smatch", "Sapp", "Slet", "Rg", "Rapp", "Rright", "Rprot"]
- id: "run-28f358825689"
  op: "run"
  args: ["let a = false@L :: Bool@H :: Bool@? in let b = right@L[Bool@?] a :: Sum@?(Bool@?, Bool@?) in let c = true@L :: Bool@? :: Bool@L in match left@H[Bool@?] ((fun@L (v : Bool@H) => match b with v => fun@L (w : Bool@L) => c | v => fun@L (u : Bool@L) => a) c) with u => u (match b with u => true@L | w => u (match b with v => v | u => a)) | w => c"]
  result: {type: "Bool@H", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sright", "Sfun", "Smatch", "Sapp", "Sleft", "Slet", "Rg", "Rapp", "Rright", "Rprot", "Rleft", "Rgerr"]
- id: "run-b956c415860e"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let c = pair@L(a, a) :: Pair@H(Bool@H, Bool@L) :: Pair@?(Bool@?, Bool@?) in let v : Bool@? = match left@L[Bool@?] (match left@L[Bool@L] (fst c) with v => v | w => w) with u => fst c | u => snd c in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Spair", "Sfst", "Sleft", "Smatch", "Ssnd", "Slet", "Rg", "Rapp", "Rfst", "Rleft", "Rprot"]
- id: "run-aabcd7423076"
  op: "run"
  args: ["(let a = false@L :: Bool@L :: Bool@? in fst pair@L(a, (fun@L (u : Bool@?) => (fun@L (v : Bool@?) => v) (match right@L[Bool@H] a with v => match left@H[Bool@?] a :: Sum@?(Bool@?, Bool@?) with v => a | u => v | v => a)) a)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sright", "Sleft", "Smatch", "Sapp", "Spair", "Sfst", "Slet", "Rg", "Rapp", "Rright", "Rprot", "Rfst"]
- id: "run-f0f178a291c7"
  op: "run"
  args: ["(let a = false@L :: Bool@L :: Bool@? in match left@L[Sum@H(Bool@?, Bool@L)] false@? with u => match left@L[Bool@?] a :: Sum@?(Bool@?, Bool@?) with v => a | u => a | u => match u with u => u | v => match u with v => v | v => a) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sleft", "Sx", "Smatch", "Slet", "Rg", "Rapp", "Rleft", "Rprot"]
- id: "run-c66880b41fef"
  op: "run"
  args: ["(let a = false@L :: Bool@? in pair@L(a, fst (fst (pair@L(pair@L(a, a), left@L[Bool@L] false@L) :: Pair@H(Pair@H(Bool@?, Bool@?), Sum@?(Bool@H, Bool@L)) :: Pair@?(Pair@?(Bool@?, Bool@?), Sum@?(Bool@?, Bool@?)))))) :: Pair@?(Bool@?, Bool@?) :: Pair@L(Bool@L, Bool@L)"]
  result: {type: "Pair@L(Bool@L, Bool@L)", outcome: "pair"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Spair", "Sleft", "Sfst", "Slet", "Rg", "Rapp", "Rfst", "Rprot"]
- id: "run-f91037f79da8"
  op: "run"
  args: ["(let a = true@L :: Bool@? :: Bool@L in snd pair@L(fst pair@L(true@L, fst pair@L(a, a)), a)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Spair", "Sfst", "Ssnd", "Slet", "Rg", "Rapp", "Rfst", "Rsnd", "Rprot"]
- id: "run-d9994a8afa45"
  op: "run"
  args: ["(let a = true@L :: Bool@L :: Bool@? in fst pair@L(a, snd (pair@L(a, a) :: Pair@L(Bool@?, Bool@L) :: Pair@?(Bool@?, Bool@?)))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Spair", "Ssnd", "Sfst", "Slet", "Rg", "Rapp", "Rsnd", "Rfst", "Rprot"]
- id: "run-c47bada57f33"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let c = (fun@L (v : Bool@?) => v) :: Bool@H ->@H Bool@H :: Bool@? ->@? Bool@? in snd (let w = a in pair@L(c, c (fst (pair@L(false@L, pair@L(a, a)) :: Pair@L(Bool@H, Pair@L(Bool@L, Bool@L)) :: Pair@?(Bool@?, Pair@?(Bool@?, Bool@?))))))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Spair", "Sfst", "Sapp", "Slet", "Ssnd", "Rg", "Rapp", "Rfst", "Rprot", "Rsnd", "Rgerr"]
- id: "run-3256beac30a5"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = pair@L(a, a) :: Pair@?(Bool@H, Bool@?) in if match left@L[Bool@H] pair@L(fst b, snd b) with w => false@L | u => a then ((fun@L (v : Bool@?) => v) :: Bool@? ->@? Bool@?) (fst b) else a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Spair", "Sfst", "Ssnd", "Sleft", "Smatch", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rfst", "Rsnd", "Rleft", "Rprot", "Rif-false"]
- id: "run-108e44c460d3"
  op: "run"
  args: ["(let a = true@L :: Bool@H :: Bool@? in let b = pair@L(a, right@L[Bool@?] false@L) :: Pair@?(Bool@?, Sum@H(Bool@?, Bool@?)) in (match snd b with w => fst b | w => true@L) || fst pair@L(a, a)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sright", "Spair", "Ssnd", "Sfst", "Smatch", "Sop", "Slet", "Rg", "Rapp", "Rsnd", "Rright", "Rprot", "Rfst", "Rop"]
- id: "run-7999e00b2de9"
  op: "run"
  args: ["fst (pair@L(true@L, true@L) :: Pair@H(Bool@L, Bool@L) :: Pair@?(Bool@?, Bool@?) :: Pair@L(Bool@?, Bool@L)) && (false@L :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Spair", "Sasc", "Sfst", "Sop", "Rg", "Rgerr"]
- id: "run-f2d40b405f77"
  op: "run"
  args: ["(let a = false@L :: Bool@? :: Bool@? in let b = pair@L(false@L, left@L[Bool@?] false@L) :: Pair@?(Bool@?, Sum@?(Bool@?, Bool@?)) in let c = pair@L(a, match snd b with u => u | u => a) :: Pair@L(Bool@L, Bool@H) :: Pair@?(Bool@?, Bool@?) in fst (if snd c then fst pair@L(pair@L(fst c, fst c), fst b) else fst pair@L(pair@L(fst c, fst c), fst b))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sleft", "Spair", "Sx", "Ssnd", "Smatch", "Sfst", "Sif", "Slet", "Rg", "Rapp", "Rsnd", "Rleft", "Rprot", "Rif-false", "Rfst", "Rgerr"]
- id: "run-7f0b9781d04c"
  op: "run"
  args: ["(let a = true@L :: Bool@H :: Bool@? in let b = pair@H(a, a) :: Pair@?(Bool@?, Bool@H) in let c = false@L :: Bool@H :: Bool@? in snd (fst ((fun@? (u : Bool@?) => pair@H(b, fun@L (w : Bool@?) => w)) c))) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Spair", "Sfun", "Sapp", "Sfst", "Ssnd", "Slet", "Rg", "Rapp", "Rprot", "Rfst", "Rsnd", "Rgerr"]
- id: "run-f7e3b51701e1"
  op: "run"
  args: ["(let a = true@L :: Bool@L :: Bool@L in let b = pair@L(a, a) :: Pair@?(Bool@?, Bool@H) :: Pair@?(Bool@?, Bool@?) in let w : Bool@? = snd b in (fun@L (v : Bool@?) => fst pair@H(a, snd b)) (fst b)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Spair", "Ssnd", "Sfst", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rsnd", "Rfst", "Rprot"]
- id: "run-c8a47fe7c4e7"
  op: "run"
  args: ["(let a = true@L :: Bool@? :: Bool@? in let b = pair@L(false@L, a) :: Pair@H(Bool@L, Bool@L) :: Pair@?(Bool@?, Bool@?) in let c = (fun@L (v : Bool@H) => snd b ==> v) :: Bool@? ->@H Bool@H :: Bool@? ->@? Bool@? in match right@L[Bool@?] (match right@L[Bool@H] false@L with u => right@L[Bool@?] (snd pair@L(fst b, c a)) | v => right@L[Bool@?] (snd pair@L(fst b, c a))) with w => w | v => match v with v => fst b | v => v) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Spair", "Ssnd", "Sop", "Sfun", "Sright", "Sfst", "Sapp", "Smatch", "Slet", "Rg", "Rapp", "Rright", "Rfst", "Rsnd", "Rop", "Rprot", "Rgerr"]
- id: "run-0b9608da0024"
  op: "run"
  args: ["snd (pair@L(true@L, left@L[Bool@L] false@L) :: Pair@H(Bool@L, Sum@L(Bool@L, Bool@L)) :: Pair@?(Bool@?, Sum@?(Bool@?, Bool@?)) :: Pair@L(Bool@?, Sum@?(Bool@?, Bool@?)))"]
  result: {type: "Sum@?(Bool@?, Bool@?)", outcome: "error"}
  tags: ["probe", "Sb", "Sleft", "Spair", "Sasc", "Ssnd", "Rg", "Rgerr"]
- id: "run-07e6a4c26891"
  op: "run"
  args: ["(let b = pair@?(false@L :: Bool@? :: Bool@?, true@?) :: Pair@L(Bool@H, Bool@H) :: Pair@?(Bool@?, Bool@?) in ((fun@L (u : Bool@?) => fst b) :: Bool@? ->@L Bool@? :: Bool@L ->@? Bool@H) false@L ==> (match right@L[Bool@?] (fst b) with u => fst (snd pair@L(snd b, b)) | w => fst (snd pair@L(snd b, b)))) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Spair", "Sx", "Sfst", "Sfun", "Sapp", "Sright", "Ssnd", "Smatch", "Sop", "Slet", "Rg", "Rapp", "Rfst", "Rprot", "Rright", "Rsnd", "Rop"]
- id: "run-f6415ea0a404"
  op: "run"
  args: ["(let a = false@L :: Bool@? in (fun@L (w : Bool@?) => snd pair@H(a, left@L[Bool@?] (fst (pair@L(a, true@L) :: Pair@?(Bool@?, Bool@?)))) :: Sum@?(Bool@?, Bool@H)) false@L) :: Sum@?(Bool@?, Bool@?) :: Sum@?(Bool@?, Bool@L)"]
  result: {type: "Sum@?(Bool@?, Bool@L)", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Spair", "Sfst", "Sleft", "Ssnd", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rfst", "Rsnd", "Rprot", "Rgerr"]
- id: "run-ff4ee02e0a40"
  op: "run"
  args: ["(let a = false@H :: Bool@? :: Bool@? in let b = pair@?(a, a) :: Pair@?(Bool@H, Bool@?) in (fun@L (v : Bool@?) => snd b) (match left@L[Bool@?] (if a then a else a) :: Sum@?(Bool@?, Bool@?) with w => w | u => u)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Spair", "Ssnd", "Sfun", "Sif", "Sleft", "Smatch", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rleft", "Rsnd", "Rgerr"]
- id: "run-dc0281777912"
  op: "run"
  args: ["(let b = pair@L(false@?, false@L :: Bool@H :: Bool@?) :: Pair@?(Bool@L, Bool@?) :: Pair@?(Bool@?, Bool@?) in match right@L[Bool@?] (snd b) with w => fst b | u => u) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Spair", "Sx", "Ssnd", "Sright", "Sfst", "Smatch", "Slet", "Rg", "Rapp", "Rsnd", "Rright", "Rprot", "Rgerr"]
- id: "run-6e008b4a6a96"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (true@? :: Bool@H :: Bool@?) in let b = k (false@H :: Bool@?) in a (b (false@? :: Bool@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-acbaddb0e07c"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@L :: Bool@?) in f (f (true@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-35f2e0cf2f67"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (false@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-d5b2b7717b17"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@H :: Bool@?) in f (false@? :: Bool@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ddb7e96c2770"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = x && (true@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-19067c372fc0"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (fun@L (z : Bool@?) => x) (true@L :: Bool@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e3a26d2332ec"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-085507ef3bd8"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@L ->@? Bool@? in let h = f :: Bool@? ->@? Bool@L in g (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-077dcf979369"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@? in let a = f false@L in f (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-590701a33737"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@H) => x)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
