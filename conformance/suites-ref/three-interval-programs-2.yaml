format: 1
lattice:
  name: "three"
  labels: ["L", "M", "H"]
  covers:
    - ["L", "M"]
    - ["M", "H"]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "typecheck-44c2bd26bae3"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[?]->@M Unit@L)) => k := f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[?]->@M Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-e208742ad502"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[M]->@L Unit@L)) => k := f"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[M]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-9e0ea49ff2c8"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[H]->@L Unit@L)) => k := f"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[H]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-6510bb0a0644"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@? Unit@L)) => k := f"]
  result: "(Bool@L -[M]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@? Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-e36e768670bb"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[M]->@H Unit@L)) => k := f"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[M]->@H Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-d63dcc98a839"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@H Unit@L)) => k := f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@H Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-8916e92e013f"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[H]->@H Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-d2ba1f368bd6"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[H]->@? Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-09af04b393a8"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[?]->@L Unit@L)) => k := f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[?]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-cf8f28374563"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@L Unit@L)) => k := f"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-a50a092eace0"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@M Unit@L)) => k := f"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@M Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-15fa197ae195"
  op: "typecheck"
  args: ["unit@L :: Unit@?; true@L; unit@L"]
  result: "Unit@L"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-cc4f2286a2f7"
  op: "typecheck"
  args: ["unit@H :: Unit@L; true@M; unit@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-e637569d3301"
  op: "typecheck"
  args: ["unit@M :: Unit@M; true@?; unit@M"]
  result: "Unit@M"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-3c0bf007cca7"
  op: "typecheck"
  args: ["unit@H :: Unit@H; true@L; unit@H"]
  result: "Unit@H"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-76d3dabad4fb"
  op: "typecheck"
  args: ["unit@M :: Unit@M; true@L; unit@M"]
  result: "Unit@M"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-a61a70cb0c11"
  op: "typecheck"
  args: ["unit@L :: Unit@H; true@M; unit@L"]
  result: "Unit@L"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-fb98b5f0fff7"
  op: "typecheck"
  args: ["unit@M :: Unit@L; true@M; unit@M"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-bdbb5c8071a3"
  op: "typecheck"
  args: ["unit@L :: Unit@H; true@?; unit@L"]
  result: "Unit@L"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-13bde951b2b0"
  op: "typecheck"
  args: ["unit@L :: Unit@M; true@L; unit@L"]
  result: "Unit@L"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-5fe652be1792"
  op: "typecheck"
  args: ["unit@? :: Unit@M; true@M; unit@?"]
  result: "Unit@?"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-de7e56a219fa"
  op: "typecheck"
  args: ["unit@H :: Unit@?; true@M; unit@H"]
  result: "Unit@H"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-593c5509545a"
  op: "typecheck"
  args: ["let x : Bool@H = true@L in x"]
  result: "Bool@H"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-5a68ad1bca47"
  op: "typecheck"
  args: ["let x : Bool@L = true@H in x"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-267f2018d9cc"
  op: "typecheck"
  args: ["let x : Bool@M = true@H in x"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-e4afcb9c87a0"
  op: "typecheck"
  args: ["let x : Bool@L = true@L in x"]
  result: "Bool@L"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-3494c44f84c3"
  op: "typecheck"
  args: ["let x : Bool@L = true@M in x"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-bd16bfde0e5f"
  op: "typecheck"
  args: ["let x : Bool@? = true@H in x"]
  result: "Bool@?"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-2970d11a9e13"
  op: "typecheck"
  args: ["let x : Bool@M = true@L in x"]
  result: "Bool@M"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-2d18578ffce0"
  op: "typecheck"
  args: ["let x : Bool@L = true@? in x"]
  result: "Bool@L"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-affd9657ef0a"
  op: "typecheck"
  args: ["let x : Bool@? = true@M in x"]
  result: "Bool@?"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-4f2bf18fa262"
  op: "typecheck"
  args: ["let x : Bool@? = true@? in x"]
  result: "Bool@?"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-1b6728dac7a5"
  op: "typecheck"
  args: ["true@L true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-0e9ae4565375"
  op: "typecheck"
  args: ["true@? true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-5cc6b52b4673"
  op: "typecheck"
  args: ["true@H true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-034ce5bebccd"
  op: "typecheck"
  args: ["!true@M"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-5a3b951866be"
  op: "typecheck"
  args: ["!true@H"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-a2d23cd592c1"
  op: "typecheck"
  args: ["!true@L"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-84042461a35a"
  op: "typecheck"
  args: ["!true@?"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-24e71d181e22"
  op: "typecheck"
  args: ["true@L := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-e43f5cb6761c"
  op: "typecheck"
  args: ["true@H := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-8317dccb2d25"
  op: "typecheck"
  args: ["true@M := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-15d4ee1468e1"
  op: "typecheck"
  args: ["true@? := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-e867548aa25d"
  op: "typecheck"
  args: ["ref[Bool@L] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-c148297f64cf"
  op: "typecheck"
  args: ["ref[Bool@H] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-a8ea20c351c3"
  op: "typecheck"
  args: ["ref[Bool@M] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-6db8c9070ebe"
  op: "typecheck"
  args: ["ref[Bool@?] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-b63a5539e401"
  op: "typecheck"
  args: ["if ref[Bool@?] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-c9c1872c89e4"
  op: "typecheck"
  args: ["if ref[Bool@L] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-1ba42e4cac2a"
  op: "typecheck"
  args: ["if ref[Bool@H] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-e2c71f5f22d7"
  op: "typecheck"
  args: ["if ref[Bool@M] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-7576b6be15fd"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@?"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-16473f78c2a3"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@L"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-82243095f552"
  op: "typecheck"
  args: ["if true@L then ref[Bool@M] true@L else true@?"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-511170b849a6"
  op: "typecheck"
  args: ["if true@L then ref[Bool@M] true@L else true@L"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-445df6b56383"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@M"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-0cb39cbad79f"
  op: "typecheck"
  args: ["if true@L then ref[Bool@M] true@L else true@H"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-24681741e473"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@M) => x) (ref[Bool@M] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-eabe0164022f"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@M) => x) (ref[Bool@L] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-982402a9fe26"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@M] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-683f9ea9fa20"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@M) => x) (ref[Bool@?] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-99774b059869"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@H] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-0497817f45b4"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@?) => x) (ref[Bool@L] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-18d5e330c600"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@H) => x) (ref[Bool@L] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-0223009bcef0"
  op: "typecheck"
  args: ["ref[Bool@?] true@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-e768f961fd82"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-068bc2cf1830"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@H"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-1e742b0ae3c5"
  op: "typecheck"
  args: ["ref[Bool@M] true@L :: Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-7ac0371a388c"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@M"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-2b8f641bea59"
  op: "typecheck"
  args: ["ref[Bool@H] true@L :: Bool@H"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-1262e21d2d40"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-b1aa92e1d0ca"
  op: "typecheck"
  args: ["unit@L :: Bool@H"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-5d9e5c12796d"
  op: "typecheck"
  args: ["unit@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-408e4d77034d"
  op: "typecheck"
  args: ["unit@L :: Bool@M"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-595327f2d28c"
  op: "typecheck"
  args: ["unit@L :: Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "run-81882dfd1af3"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = false@L :: Bool@? in let c = ref[Bool@?] false@L in let d = ref[Bool@?] true@L in let e = ref[Bool@? -[?]->@? Bool@?] (if a then fun@M [?] (w : Bool@?) => a else fun@L [?] (w : Bool@?) => !d) in (if !d then d else d) := true@L; (if !e false@L then e := (fun@L [?] (w : Bool@?) => false@L) else unit@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sderef", "Sif", "Sassign", "Sapp", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rprot", "Rderef", "Rif-true", "Rassign", "Rapp"]
- id: "run-0754711985a4"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in let d = fun@L [?] (w : Bool@?) => a in let e = ref[Bool@? -[?]->@? Unit@?] (fun@M [?] (v : Bool@?) => b := false@L) in let f = ref[Ref@?(Bool@?)] (b := !b; b) in let g = if a then c else c in (if a then unit@L else e := !e); let h = g in !g) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sderef", "Sseq", "Sif", "Sunit", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rassign", "Rif-true", "Rprot"]
- id: "run-387925f4976b"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in let d = fun@L [?] (w : Bool@?) => a in let e = ref[Bool@? -[?]->@? Unit@?] (fun@M [?] (v : Bool@?) => b := false@L) in let f = ref[Ref@?(Bool@?)] (b := !b; b) in let g = if a then c else c in (if a then unit@L else e := !e); let h = g in !g) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sderef", "Sseq", "Sif", "Sunit", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rassign", "Rif-true", "Rprot", "Rgerr"]
- id: "run-735bcc3c01e2"
  op: "run"
  args: ["(let a = false@L in let b = true@M in let c = ref[Bool@?] false@L in let d = ref[Bool@L] false@L in let e = fun@L [L] (u : Bool@M) => c := !d; a in let f = ref[Bool@L -[?]->@? Bool@M] (d := true@L; e) in let g = e (!f (!c)) :: Bool@? in let h = f in !f g) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sfun", "Sapp", "Sasc", "Slet", "Rlet", "Rref", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-42ded0769a42"
  op: "run"
  args: ["(let a = false@L in let b = true@M in let c = ref[Bool@?] false@L in let d = ref[Bool@L] false@L in let e = fun@L [L] (u : Bool@M) => c := !d; a in let f = ref[Bool@L -[?]->@? Bool@M] (d := true@L; e) in let g = e (!f (!c)) :: Bool@? in let h = f in !f g) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sfun", "Sapp", "Sasc", "Slet", "Rlet", "Rref", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-aa13b7a41f60"
  op: "run"
  args: ["(let a = false@M in let b = false@H :: Bool@H in let c = ref[Bool@?] true@H in let d = ref[Bool@?] false@L in let e = d in (if !d then e := !e else unit@L); c := false@L; (if !d then unit@L else c := a); a) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-d0f0085c58b4"
  op: "run"
  args: ["(let a = false@M in let b = false@H :: Bool@H in let c = ref[Bool@?] true@H in let d = ref[Bool@?] false@L in let e = d in (if !d then e := !e else unit@L); c := false@L; (if !d then unit@L else c := a); a) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-ffa496ae7ba0"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !d then c := true@L else unit@L); (if !d then unit@L else d := true@L); !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-0ff853b40938"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@H] true@L in let d = fun@M [?] (v : Bool@?) => if !c then v else a in (if d (!c) then unit@L else c := false@L); (if !c then c else b) := false@L; a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sfun", "Sapp", "Sunit", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rapp", "Rif-true", "Rprot", "Rassign"]
- id: "run-9940bce743c6"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@M] false@L in let c = ref[Bool@?] false@L in (if !c then c := !b else c := false@L); (if !c then b else c) := false@L; a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot"]
- id: "run-7fe21684af97"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@M] false@L in let c = ref[Bool@?] false@L in (if !c then c := !b else c := false@L); (if !c then b else c) := false@L; a) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot", "Rgerr"]
- id: "run-7eb3b1145179"
  op: "run"
  args: ["(let a = true@L :: Bool@L in let b = true@L in let c = ref[Bool@M] true@L in let d = ref[Bool@L] false@L in (if b then c := false@L else c := false@L); d := false@L; (if !d then c := true@L else d := true@L); !c) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rassign", "Rprot", "Rderef", "Rif-false"]
- id: "run-07205e46173c"
  op: "run"
  args: ["(let a = true@L :: Bool@L in let b = true@L in let c = ref[Bool@M] true@L in let d = ref[Bool@L] false@L in (if b then c := false@L else c := false@L); d := false@L; (if !d then c := true@L else d := true@L); !c) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rassign", "Rprot", "Rderef", "Rif-false", "Rgerr"]
- id: "run-5fc5eea4b29d"
  op: "run"
  args: ["(let a = false@M in let b = true@L :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !c then d := false@L else unit@L); (if !d then c else c) := true@L; (if !c then c := true@H else unit@L); !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rif-false"]
- id: "run-0be29929bbf9"
  op: "run"
  args: ["(let a = false@M in let b = true@L :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !c then d := false@L else unit@L); (if !d then c else c) := true@L; (if !c then c := true@H else unit@L); !c) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rif-false", "Rgerr"]
- id: "run-1ffdfd1bc9e5"
  op: "run"
  args: ["let a = false@M :: Bool@? in let b = false@M in let c = ref[Bool@?] false@L in let d = ref[Bool@?] true@L in let e = c in (if b then unit@L else c := false@L); !d"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sunit", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rupgrade"]
- id: "run-4dfdc6e21a89"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in (if !b then c := false@L else unit@L); (if !c then b := !b else b := false@L); !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rif-false"]
- id: "run-284437a45e31"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = true@M in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !c then d else d) := true@L; (if !d then d := true@L else c := a); b) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign"]
- id: "run-2de7c1e27fb7"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = true@M in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !c then d else d) := true@L; (if !d then d := true@L else c := a); b) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rgerr"]
- id: "run-da816c8737d2"
  op: "run"
  args: ["(let a = true@L :: Bool@H in let b = true@M :: Bool@M in let c = ref[Bool@?] false@L in let d = ref[Bool@L] false@L in (if !c then c else d) := !d; (if !c then c else c) := true@L; b) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-41d7e6d04908"
  op: "run"
  args: ["(let a = true@L :: Bool@H in let b = true@M :: Bool@M in let c = ref[Bool@?] false@L in let d = ref[Bool@L] false@L in (if !c then c else d) := !d; (if !c then c else c) := true@L; b) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-e049721be646"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in let d = c in (if !b then fun@L [?] (u : Bool@?) => d := false@L else fun@L [?] (w : Bool@M) => b := false@H) true@L; (if !d then d else b) := true@M; !c) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sif", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign", "Rif-true"]
- id: "run-c2c1359ae387"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in let d = c in (if !b then fun@L [?] (u : Bool@?) => d := false@L else fun@L [?] (w : Bool@M) => b := false@H) true@L; (if !d then d else b) := true@M; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sif", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign", "Rif-true", "Rgerr"]
- id: "run-c361a6478c41"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = true@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in let e = d in (if !d then e := false@L else c := false@L); (if !e then c := !c else unit@L); c := true@H; a) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot"]
- id: "run-2f6a3d4a94c8"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = true@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in let e = d in (if !d then e := false@L else c := false@L); (if !e then c := !c else unit@L); c := true@H; a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot", "Rgerr"]
- id: "run-687ac59398c1"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = true@M :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in let e = d in (if b then unit@L else c := true@L); (if !d then e else c) := true@L; if !e then fun@L [?] (w : Bool@?) => fun@L [?] (u : Bool@?) => u else fun@L [?] (w : Bool@?) => fun@L [?] (u : Bool@?) => w) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? :: Bool@H -[H]->@L Bool@H -[H]->@L Bool@L"]
  result: {type: "Bool@H -[H]->@L Bool@H -[H]->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sunit", "Sassign", "Sif", "Sderef", "Sfun", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rderef", "Rif-false", "Rassign"]
- id: "run-e29830319df5"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in let d = fun@L [?] (u : Bool@?) => (if u then b else b) := false@L in let e = ref[Bool@? -[?]->@? Unit@?] d in (if !b then e := d else unit@L); let f = ref[Bool@?] (!c || !b) in !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sfun", "Sderef", "Sunit", "Sop", "Slet", "Sseq", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rop"]
- id: "run-7b279461dc59"
  op: "run"
  args: ["(let a = true@L :: Bool@M in let b = ref[Bool@?] false@L in let c = ref[Bool@?] false@L in c := false@L; (if !c then c := true@L else c := false@L); if !b then ref[Bool@? -[?]->@? Unit@?] (fun@L [L] (u : Bool@?) => c := true@L) else ref[Bool@? -[?]->@H Unit@L] (fun@L [?] (w : Bool@?) => b := true@L)) :: Ref@?(Bool@? -[?]->@? Unit@?) :: Ref@L(Bool@L -[L]->@H Unit@L)"]
  result: {type: "Ref@L(Bool@L -[L]->@H Unit@L)", outcome: "reference"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sif", "Sfun", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-false", "Rprot"]
- id: "run-7d52514aac75"
  op: "run"
  args: ["(let a = true@L :: Bool@M in let b = ref[Bool@?] false@L in let c = ref[Bool@?] false@L in c := false@L; (if !c then c := true@L else c := false@L); if !b then ref[Bool@? -[?]->@? Unit@?] (fun@L [L] (u : Bool@?) => c := true@L) else ref[Bool@? -[?]->@H Unit@L] (fun@L [?] (w : Bool@?) => b := true@L)) :: Ref@?(Bool@? -[?]->@? Unit@?) :: Ref@?(Bool@? -[?]->@? Unit@H)"]
  result: {type: "Ref@?(Bool@? -[?]->@? Unit@H)", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sif", "Sfun", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-false", "Rprot", "Rgerr"]
- id: "run-8a3dd2febe77"
  op: "run"
  args: ["(let a = false@M in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in let d = c in (if !c then c else b) := false@L; (if !b then b := false@L else unit@L); (if !c then c := true@L else unit@L); !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false"]
- id: "run-f84f23bc772a"
  op: "run"
  args: ["let a = true@L :: Bool@M in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@H in let d = if !c then b else b in (if !c then c else c) := false@L; (if !c then unit@L else c := false@L); (if !d then d else b) := true@L; !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false", "Rupgrade"]
- id: "run-8553b539ae09"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@?] false@L in let d = ref[Bool@?] false@L in let e = c in (if a then d := false@L else unit@L); d := (if !c then !d else !c); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rassign", "Rprot", "Rderef", "Rif-false"]
- id: "run-b291a4480b3f"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = true@L :: Bool@? in let c = ref[Bool@?] false@L in let d = ref[Bool@?] true@L in (if a then c := false@L else unit@L); (if b then d := false@L else unit@L); c := true@M; b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rprot", "Rif-true", "Rassign"]
- id: "run-19d4d5569a21"
  op: "run"
  args: ["(let a = false@L :: Bool@L in let b = false@H in let c = ref[Bool@?] false@L in let d = ref[Bool@?] false@L in (if !c then c := false@L else unit@L); d := (if b then b else !c); (if a then d else c) := true@L; !d) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-c127422483d1"
  op: "run"
  args: ["(let a = false@L :: Bool@L in let b = false@H in let c = ref[Bool@?] false@L in let d = ref[Bool@?] false@L in (if !c then c := false@L else unit@L); d := (if b then b else !c); (if a then d else c) := true@L; !d) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-cc9ee71b2fd3"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = ref[Bool@L] true@L in let c = ref[Bool@?] true@L in let d = c in (if !d then unit@L else d := true@L); b := true@L; !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign"]
- id: "run-45dfa0f9588e"
  op: "run"
  args: ["(let a = true@M in let b = ref[Bool@H] false@M in let c = ref[Bool@?] true@M in (if !b then b else b) := false@M; (if !c then unit@L else c := false@L); a) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-false", "Rprot", "Rassign", "Rif-true"]
- id: "run-5d1e27ad49bd"
  op: "run"
  args: ["(let a = true@M in let b = ref[Bool@H] false@M in let c = ref[Bool@?] true@M in (if !b then b else b) := false@M; (if !c then unit@L else c := false@L); a) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-false", "Rprot", "Rassign", "Rif-true", "Rgerr"]
- id: "run-1462fa810f37"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !c then c := false@L else unit@L); (if !c then unit@L else d := true@L); (if a then d := !c else c := true@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rif-false"]
- id: "run-d5286377eace"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = false@L :: Bool@? in let c = ref[Bool@?] false@H in let d = ref[Bool@?] false@L in let e = d in (if b then c := true@L else unit@L); (if !e then d := true@L else unit@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rprot", "Rderef"]
- id: "run-509495972100"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = false@M :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in (if !d then unit@L else d := true@L); (if !d then fun@L [?] (w : Bool@?) => c := true@L else fun@L [?] (w : Bool@?) => d := true@L) false@L; ref[Ref@?(Bool@?)] c) :: Ref@?(Ref@?(Bool@?)) :: Ref@L(Ref@L(Bool@L))"]
  result: {type: "Ref@L(Ref@L(Bool@L))", outcome: "reference"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rapp", "Rassign"]
- id: "run-946bae962f82"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@H in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in let e = if b then d else c in (if a then fun@L [?] (w : Bool@?) => d := true@L else fun@L [?] (u : Bool@?) => e := true@L) false@L; (if !c then c := !e else unit@L); !e) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sfun", "Sapp", "Sderef", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-c4d213ef7441"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@H in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in let e = if b then d else c in (if a then fun@L [?] (w : Bool@?) => d := true@L else fun@L [?] (u : Bool@?) => e := true@L) false@L; (if !c then c := !e else unit@L); !e) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sfun", "Sapp", "Sderef", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-5c395016e5d4"
  op: "run"
  args: ["let a = true@H :: Bool@? in let b = true@H in let c = ref[Bool@L] true@L in let d = ref[Bool@?] true@L in (if a then c else d) := true@L; !c"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rassignerr"]
- id: "run-a6724f084128"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@M :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in let e = c in (if a then e else c) := false@L; (if !e then e := true@L else unit@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rassign", "Rderef", "Rif-false"]
- id: "run-dda6561be246"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in let d = b in (if !c then b := true@L else unit@L); (if !d then d else c) := true@L; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot"]
- id: "run-1f2e34a98b1c"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@L in let c = ref[Bool@?] false@L in let d = ref[Bool@?] false@H in let e = fun@L [?] (w : Bool@?) => (if b then false@H else w) || true@L in (if a then unit@L else d := true@L); (if !c then unit@L else d := false@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sop", "Sfun", "Sunit", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rderef", "Rif-false", "Rassign"]
- id: "run-6a9847d6a9a3"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = false@L :: Bool@H in let c = ref[Bool@M] false@L in let d = ref[Bool@?] true@M in let e = fun@L [?] (v : Bool@?) => if v then true@L else !d in (if a then d := false@L else d := !c); (if !c then unit@L else c := !d); e b) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sfun", "Sassign", "Sunit", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rassign", "Rprot", "Rderef", "Rif-false", "Rapp"]
- id: "run-b4f12e93d7dc"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = false@L :: Bool@H in let c = ref[Bool@M] false@L in let d = ref[Bool@?] true@M in let e = fun@L [?] (v : Bool@?) => if v then true@L else !d in (if a then d := false@L else d := !c); (if !c then unit@L else c := !d); e b) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sfun", "Sassign", "Sunit", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rassign", "Rprot", "Rderef", "Rif-false", "Rapp", "Rgerr"]
- id: "run-65497d03f940"
  op: "run"
  args: ["(let a = false@L :: Bool@H in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in (if !b then b := a else unit@L); (if !c then b else c) := (if !c then !c else false@L); (if !c then b := false@L else c := true@L); !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot"]
- id: "run-bee0140a7236"
  op: "run"
  args: ["let a = true@L :: Bool@M in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in let d = if a then c else b in (if !c then b else c) := false@L; (if a then b := false@L else b := false@L); a"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rderef", "Rassign", "Rupgrade"]
- id: "run-2b6aa55cd987"
  op: "run"
  args: ["(let a = false@H in let b = false@L :: Bool@H in let c = ref[Bool@H] true@L in let d = ref[Bool@?] false@L in let e = (fun@M [?] (w : Bool@?) => d := false@L) :: Bool@? -[?]->@? Unit@? in (if !d then c else c) := (if a then !c else !c); let f = (c := true@L; d) in a) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sderef", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-2f7b5058d243"
  op: "run"
  args: ["(let a = false@H in let b = false@L :: Bool@H in let c = ref[Bool@H] true@L in let d = ref[Bool@?] false@L in let e = (fun@M [?] (w : Bool@?) => d := false@L) :: Bool@? -[?]->@? Unit@? in (if !d then c else c) := (if a then !c else !c); let f = (c := true@L; d) in a) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sderef", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-8ab06fcd9f17"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = ref[Bool@L] true@L in let c = ref[Bool@?] false@L in let d = if !b then b else b in (if !b then d := true@L else unit@L); (if !b then fun@L [?] (w : Bool@?) => b := true@L else fun@L [?] (w : Bool@?) => c := true@L) true@L; b := true@L; a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rapp"]
- id: "run-81c1fc9b65f7"
  op: "run"
  args: ["(let a = true@H in let b = ref[Bool@H] false@L in let c = ref[Bool@?] false@L in let d = fun@L [L] (v : Bool@?) => (if !c then ref[Bool@M] false@L else ref[Bool@?] true@L) := true@L in let e = if !b then c else c in d (!c); a) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sfun", "Sapp", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign"]
- id: "run-fc29d2887cc6"
  op: "run"
  args: ["(let a = true@H in let b = ref[Bool@H] false@L in let c = ref[Bool@?] false@L in let d = fun@L [L] (v : Bool@?) => (if !c then ref[Bool@M] false@L else ref[Bool@?] true@L) := true@L in let e = if !b then c else c in d (!c); a) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sfun", "Sapp", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign", "Rgerr"]
- id: "run-a1b16f10d525"
  op: "run"
  args: ["(let a = false@M :: Bool@? in let b = ref[Bool@M] false@M in let c = ref[Bool@H] true@L in let d = fun@L [L] (v : Bool@?) => if !b then ref[Bool@M] false@L := false@M else unit@L in let e = ref[Ref@?(Bool@?)] c in let f = ref[Ref@M(Bool@H)] c in let g = ref[Bool@?] a :: Ref@?(Bool@H) in d true@L; f) :: Ref@?(Ref@?(Bool@?)) :: Ref@L(Ref@M(Bool@H))"]
  result: {type: "Ref@L(Ref@M(Bool@H))", outcome: "reference"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rapp", "Rderef", "Rif-false", "Rprot"]
- id: "run-07851a80f275"
  op: "run"
  args: ["(let a = false@M :: Bool@? in let b = ref[Bool@M] false@M in let c = ref[Bool@H] true@L in let d = fun@L [L] (v : Bool@?) => if !b then ref[Bool@M] false@L := false@M else unit@L in let e = ref[Ref@?(Bool@?)] c in let f = ref[Ref@M(Bool@H)] c in let g = ref[Bool@?] a :: Ref@?(Bool@H) in d true@L; f) :: Ref@?(Ref@?(Bool@?)) :: Ref@?(Ref@?(Bool@M))"]
  result: {type: "Ref@?(Ref@?(Bool@M))", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rapp", "Rderef", "Rif-false", "Rprot", "Rgerr"]
- id: "run-9bc7b9c942da"
  op: "run"
  args: ["(let a = true@L in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in (if !c then c else b) := !c; (if !b then c else c) := true@L; (if a then b else c) := false@L; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false"]
- id: "run-82c4c378276e"
  op: "run"
  args: ["(let a = false@H in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in (if a then b := false@M else unit@L); (if !b then unit@L else b := true@L); (if !b then unit@L else c := false@L); a) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rif-false", "Rprot", "Rderef", "Rif-true"]
- id: "run-5d66a3fef472"
  op: "run"
  args: ["(let a = false@H in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in (if a then b := false@M else unit@L); (if !b then unit@L else b := true@L); (if !b then unit@L else c := false@L); a) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rif-false", "Rprot", "Rderef", "Rif-true", "Rgerr"]
- id: "run-aabb5f6400d4"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = ref[Bool@L] true@L in let c = ref[Bool@M] false@L in let d = ref[Bool@?] a in let e = fun@L [L] (u : Bool@L) => c := false@L in let f = fun@L [L] (w : Bool@? -[H]->@? Bool@?) => ref[Bool@?] true@L := false@H; a in let g = ref[Bool@?] false@L in let h = if !g then !d else !b in let i = !c in h) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sif", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot"]
- id: "run-d6e10e175759"
  op: "run"
  args: ["(let a = true@L in let b = ref[Bool@H] true@L in let c = ref[Bool@L] false@L in (if !c then unit@L else c := true@L); (if a then c := false@L else b := true@L); (if !c then fun@L [?] (v : Bool@H) => b := v else fun@M [M] (v : Bool@M) => b := false@L) true@L; !c) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-false", "Rassign", "Rprot", "Rif-true", "Rapp"]
- id: "run-67591cb6fcef"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = ref[Bool@?] true@M in let c = ref[Bool@?] false@L in let d = fun@L [?] (w : Bool@H) => (if !b then b else ref[Bool@?] false@M) := (if w then w else false@M) in (if a then d (!b) else unit@L); b := (if !c then false@L else !c); !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sfun", "Sapp", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rderef", "Rapp", "Rprot", "Rassign", "Rif-false"]
- id: "run-7ab693bc1b69"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = true@M :: Bool@? in let c = ref[Bool@?] false@H in let d = ref[Bool@?] true@L in let e = fun@L [?] (v : Bool@?) => d := !d in let f = ref[Bool@? -[?]->@? Unit@?] e in let g = a in c := b; (if g then unit@L else c := true@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rif-true", "Rprot", "Rderef"]
- id: "run-d6743d2d24bb"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in (if !c then b else b) := false@L; (if !c then b := false@L else unit@L); !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign"]
- id: "run-6cd765b0df36"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in let e = c in (if !d then unit@L else e := true@L); (if !c then d := true@L else unit@L); b) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign"]
- id: "run-6aee179156b5"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in let e = c in (if !d then unit@L else e := true@L); (if !c then d := true@L else unit@L); b) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rgerr"]
- id: "run-1ec17e12782c"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@L :: Bool@? in let c = ref[Bool@?] false@L in let d = ref[Bool@?] false@H in let e = ref[Bool@? -[?]->@? Unit@?] (fun@H [?] (v : Bool@?) => c := v) in let f = if !c then d else c in let g = a ==> false@L in g) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sderef", "Sif", "Sop", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rop"]
- id: "run-dc0510861200"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = true@M in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in (if !c then c else c) := true@L; (if !d then c else c) := true@L; b) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign"]
- id: "run-20a483cb769b"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = true@M in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in (if !c then c else c) := true@L; (if !d then c else c) := true@L; b) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rgerr"]
- id: "typecheck-7069b37dea64"
  op: "typecheck"
  args: ["let a = true@M :: Bool@M in let b = ref[Bool@?] false@M in let c = ref[Bool@M] false@L in (if !b then unit@L else b := true@L); (if !b then b else c) := false@L; (if !(fun@M [?] (w : Ref@?(Bool@?)) => w := false@L) then unit@L else c := false@L); !b"]
  result: null
  tags: ["near-miss", "Sderef-reference"]
- id: "typecheck-3b54e548487e"
  op: "typecheck"
  args: ["let a = true@M :: Bool@H in let b = true@L in let c = ref[Bool@?] (fun@L [?] (u : Ref@?(Bool@?)) => u := true@L) in let d = ref[Bool@?] false@L in let e = fun@L [?] (v : Bool@L) => if b then unit@L else ref[Bool@?] false@L := false@L in e (!d); (if !c then unit@L else c := true@L); !c"]
  result: null
  tags: ["near-miss", "Sref-shape"]
- id: "typecheck-7f65ee32ae97"
  op: "typecheck"
  args: ["let a = ref[Bool@? -[L]->@? Unit@H] (fun@L [?] (u : Bool@?) => unit@L) :: Bool@? in let b = true@M :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@L] false@L in let e = fun@H [M] (w : Bool@? -[L]->@? Bool@M) => w in let f = ref[Bool@?] true@L :: Ref@?(Bool@?) :: Ref@?(Bool@M) in (if !c then unit@L else d := false@L); let g = false@L in a"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-0938afdc242f"
  op: "typecheck"
  args: ["let a = false@H in let b = true@M :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@L] false@L in (if !c then unit@L else d := true@L); (if !c then c else d) := false@H; !c"]
  result: null
  tags: ["near-miss", "Sassign-label"]
- id: "typecheck-5d73b4a4a266"
  op: "typecheck"
  args: ["let a = false@H :: Bool@M in let b = ref[Bool@?] true@M in let c = ref[Bool@?] false@L in (if !c then c := false@L else unit@L); c := false@L; !c"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-cdf4779d6925"
  op: "typecheck"
  args: ["let a = true@H :: Bool@? in let b = ref[Bool@?] true@H in let c = ref[Bool@?] true@M in let d = fun@M [?] (v : Bool@M) => b := true@L || true@L :: Bool@? in d (!c); (if a then unit@L else (fun@H [?] (v : Bool@?) => v) (!c)); d false@L; !c"]
  result: null
  tags: ["near-miss", "Sif-shape"]
