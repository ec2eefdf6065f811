format: 1
lattice:
  name: "two"
  labels: ["L", "H"]
  covers:
    - ["L", "H"]
abstraction: "flat"
semantics: "unchecked"
language: "ref"
cases:
- id: "run-e9046bd3061f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = r in s := false@L :: Bool@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-e36b4af40938"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = r in s := false@L :: Bool@H :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-94646003b6db"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = r :: Ref@?(Bool@L) in s := false@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-3a773e3aba94"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let s = r :: Ref@?(Bool@H) :: Ref@?(Bool@?) in let x = !s in !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-e70b57703f10"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let s = r :: Ref@?(Bool@H) :: Ref@?(Bool@?) in let x = !s in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-47eba3bd55d6"
  op: "run"
  args: ["let r = ref[Bool@L] (false@L :: Bool@?) :: Ref@?(Bool@?) in r := false@L :: Bool@H :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassignerr"]
- id: "run-490dd2a4596b"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@L :: Bool@?) in let x = !r in r := false@? :: Bool@L :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-b17bbae617de"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let x = !r :: Bool@H in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-a24002ba9025"
  op: "run"
  args: ["(let x = false@L :: Bool@L :: Bool@? in let r = ref[Bool@?] x in r := true@L :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-da1362021718"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = ref[Bool@?] (!r) in r := true@L :: Bool@?; !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-c46be7a32f56"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (true@? :: Bool@L :: Bool@?) in let s = new (false@H :: Bool@?) in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef"]
- id: "run-ec8f0d394a1f"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := true@H :: Bool@?; get unit@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign"]
- id: "run-fdefc0bda525"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := true@H :: Bool@?; get unit@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign", "Rgerr"]
- id: "run-5ca429b002ca"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (false@H :: Bool@?); set (true@? :: Bool@L :: Bool@?); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-915fbb4d59e7"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set true@L; r := true@L :: Bool@?; set true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-30a2b2c938f7"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in let unused = r := true@? :: Bool@H :: Bool@? in !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-c6e524388795"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in let unused = r := true@? :: Bool@H :: Bool@? in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-001f79d0d124"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let x = (r := !r ==> (false@H :: Bool@?); true@L) in x && x && !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-f18b9371a052"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let x = (r := !r ==> (false@H :: Bool@?); true@L) in x && x && !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-9fad4c256eb6"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (r := true@H :: Bool@?; true@L) && !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-4a1402f80101"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (r := true@H :: Bool@?; true@L) && !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-2db59a2b64ef"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in !r ==> (r := true@L :: Bool@?; false@L)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-a622b1f2c1b1"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in false@L && (r := true@H :: Bool@?; true@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-98a5ed2f9bde"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in false@L && (r := true@H :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef", "Rgerr"]
- id: "run-9f7a96d2c455"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (r := false@H :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-e180d50da592"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (r := false@H :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-54074c800b11"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in (r := true@H :: Bool@?; r) := !r; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-bfa215d53f99"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in (r := true@H :: Bool@?; r) := !r; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-3d4d06d1a4e4"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@L :: Bool@?) in (if false@L :: Bool@H :: Bool@? then r else r) := (r := false@H :: Bool@?; true@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-bf348edb9cdb"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@L :: Bool@?) in (if false@L :: Bool@H :: Bool@? then r else r) := (r := false@H :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-18f46d2999a5"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in (if false@L :: Bool@? then r := true@? :: Bool@H :: Bool@? else unit@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef"]
- id: "run-6977f6e926bd"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in (if false@L :: Bool@? then r := true@? :: Bool@H :: Bool@? else unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rgerr"]
- id: "run-f74937819d6e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@L :: Bool@?) in (if true@L :: Bool@L :: Bool@? then unit@L else r := true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-afe6b6fbd188"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if false@H :: Bool@? then r := true@L else r := false@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-918be51d1a0f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if false@H :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-4ee5dd2fe388"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if true@? :: Bool@H :: Bool@? then if false@? :: Bool@H :: Bool@? then r := true@L else r := false@L else if false@? :: Bool@H :: Bool@? then r := true@L else r := false@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-2f1a40a81aa2"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if true@? :: Bool@H :: Bool@? then if false@? :: Bool@H :: Bool@? then r := true@L else r := false@L else if false@? :: Bool@H :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rif-false", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-202046d9ac84"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in (if false@L :: Bool@L :: Bool@? then unit@L else unit@L); r := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-991689878dfe"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in (if false@H :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-c7be8d33f505"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in (if false@H :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-2fb58f2eb2e0"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in (if false@H :: Bool@? then r else r) := true@L :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-52046a85935e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in (if false@H :: Bool@? then r else r) := true@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-5b0208073aec"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in r :: Ref@L(Bool@?) :: Ref@?(Bool@?) := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-afb75f974afb"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let s = r :: Ref@?(Bool@L) :: Ref@?(Bool@?) in (if false@L :: Bool@L :: Bool@? then s := true@L else s := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-8c4e6e3093c9"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if true@L :: Bool@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-5d3f1889e4e1"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if true@L :: Bool@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-09ca4a943ce2"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in !(if true@H :: Bool@? then r else r)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-4efc82011167"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in !(if true@H :: Bool@? then r else r)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rgerr"]
- id: "run-b31f83e61606"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in let s = ref[Bool@?] true@H in (if false@L :: Bool@? then s := !r else s := !r); !s) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rderef", "Rassign", "Rprot"]
- id: "run-e76ed8aeb510"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in let s = ref[Bool@?] true@H in (if false@L :: Bool@? then s := !r else s := !r); !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rderef", "Rassign", "Rprot", "Rgerr"]
- id: "run-830e6de1c7e2"
  op: "run"
  args: ["!(if true@H :: Bool@? then ref[Bool@?] (true@? :: Bool@L :: Bool@?) else ref[Bool@?] (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef"]
- id: "run-8fb6ba02f3d4"
  op: "run"
  args: ["!(if true@H :: Bool@? then ref[Bool@?] (true@? :: Bool@L :: Bool@?) else ref[Bool@?] (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-92240eaea5a1"
  op: "run"
  args: ["if true@L :: Bool@H :: Bool@? then !(ref[Bool@L] true@L) else !(ref[Bool@L] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rreferr"]
- id: "run-34f50ac82c3a"
  op: "run"
  args: ["(let r = if true@? :: Bool@H :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := false@L :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign", "Rderef"]
- id: "run-8e6fd099bed6"
  op: "run"
  args: ["(let r = if true@? :: Bool@H :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := false@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-fb390287cdde"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-978424c9e3df"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let f = fun@H [?] (x : Bool@?) => x in f true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-b7e24108972b"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@L :: Bool@L :: Bool@? then f true@L else f false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-7bd5a1cc4d87"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@L :: Bool@H :: Bool@? then f else f) true@L; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-ae0969a88d98"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@L :: Bool@H :: Bool@? then f else f) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-4e4b8ceaa5e1"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [H] (x : Bool@?) => r := x in f true@L; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-1aa8d43c1adf"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [H] (x : Bool@?) => r := x in f true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-11abd5bb3d48"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[H]->@? Unit@?) true@L; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-7c37b09de343"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[H]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-6b55f3f6d1ef"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[H]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-5e77008322e1"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[H]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-3a38da518450"
  op: "run"
  args: ["let f = fun@L [L] (x : Bool@?) => x in if false@? :: Bool@H :: Bool@? then f true@L else f false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapperr"]
- id: "run-be95fd8ab333"
  op: "run"
  args: ["let f = (fun@L [L] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if true@L :: Bool@H :: Bool@? then f true@L else f false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rapperr"]
- id: "run-8a28c294da66"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[L]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if false@L :: Bool@? then f else f) true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rapp"]
- id: "run-b1a12804ddcc"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if false@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-false", "Rassign", "Rderef"]
- id: "run-4f786721c8a5"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [L] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-fcd25982ed77"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@H :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-5bf62744ba6e"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@H :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-eb31f01de2d6"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@H [?] (x : Bool@?) => x) in (if false@? :: Bool@L :: Bool@? then k := !k else k := !k); !k (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rderef", "Rassign", "Rprot", "Rapp"]
- id: "run-590cdb55e165"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@H [?] (x : Bool@?) => x) in (if false@? :: Bool@L :: Bool@? then k := !k else k := !k); !k (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rderef", "Rassign", "Rprot", "Rapp", "Rgerr"]
- id: "run-3e821c02dfe6"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@L -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapperr"]
- id: "run-a9a1875c4068"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else true@H :: Bool@?); !k (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-true", "Rif-false", "Rprot"]
- id: "run-53582887f57b"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else true@H :: Bool@?); !k (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-true", "Rif-false", "Rprot", "Rgerr"]
- id: "run-8aa6b2eda7f1"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := false@? :: Bool@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-0cc9a07f681f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if true@H :: Bool@? then r else r) in !h := false@L :: Bool@?; !(!h)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-b4925bdfc4d0"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if true@H :: Bool@? then r else r) in !h := false@L :: Bool@?; !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign", "Rgerr"]
- id: "run-a4235ed9a47a"
  op: "run"
  args: ["let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@L))) := true@H :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-d13f2c451352"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@? :: Bool@H :: Bool@? then unit@L else unit@H) in !u) :: Unit@H"]
  result: {type: "Unit@H", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef"]
- id: "run-f03aa67f0436"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@? :: Bool@H :: Bool@? then unit@L else unit@H) in !u) :: Unit@L"]
  result: {type: "Unit@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-c1b2fc780069"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in if false@H :: Bool@? then r := true@L else r := false@L) :: Unit@H"]
  result: {type: "Unit@H", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot"]
- id: "run-d5ef86063cab"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in if false@H :: Bool@? then r := true@L else r := false@L) :: Unit@L"]
  result: {type: "Unit@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rgerr"]
- id: "run-7a5612f89ab1"
  op: "run"
  args: ["if true@? :: Bool@L :: Bool@? then ref[Bool@L] (false@L :: Bool@?) else ref[Bool@H] (true@H :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sif-label"]
- id: "run-632054cda350"
  op: "run"
  args: ["(if false@H :: Bool@? then ref[Bool@L] true@L else ref[Bool@L] false@L); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sseq", "Rg", "Rif-false", "Rreferr"]
- id: "run-2e2a61df10fc"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in r := true@H :: Bool@?; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rassign"]
- id: "run-408c8dcf9c18"
  op: "run"
  args: ["((fun@L [?] (s : Ref@?(Bool@L)) => true@L) :: Ref@?(Bool@?) -[?]->@? Bool@?) (ref[Bool@H] true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sref", "Sapp", "Rg", "Rref", "Rapperr"]
- id: "run-1e0bb32fb668"
  op: "run"
  args: ["(fun@L [H] (r : Ref@H(Bool@?)) => if false@L :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@H(Bool@L) -[H]->@L Unit@L"]
  result: {type: "Ref@H(Bool@L) -[H]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-96dd9e187214"
  op: "run"
  args: ["(true@? :: Bool@H :: Bool@? :: Bool@H; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sseq", "Rg", "Rlet"]
- id: "run-800ae48735b3"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in !r :: Bool@L; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-7fa3ce572894"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in r := true@L :: Bool@?; !(r :: Ref@?(Bool@L) :: Ref@?(Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-5e7dcd029d55"
  op: "run"
  args: ["(let x = true@L :: Bool@? in (if true@H :: Bool@? then ref[Bool@?] x else ref[Bool@?] x); x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rif-true", "Rref", "Rprot"]
- id: "run-38e639348ff7"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let k = if false@L :: Bool@? then ref[Bool@? -[?]->@? Bool@?] f else ref[Bool@? -[?]->@? Bool@?] f in k := f; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sref", "Sif", "Sassign", "Sseq", "Slet", "Rlet", "Rg", "Rif-false", "Rref", "Rprot", "Rassign"]
- id: "run-ac319dd4fa9c"
  op: "run"
  args: ["(let u = if true@H :: Bool@? then ref[Unit@?] unit@L else ref[Unit@?] unit@L in u := unit@L; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sref", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign"]
- id: "run-303ef168251d"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = if false@H :: Bool@? then ref[Ref@?(Bool@?)] r else ref[Ref@?(Bool@?)] r in h := r; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign"]
- id: "run-259ac0188725"
  op: "run"
  args: ["(let new = fun@L [?] (u : Unit@?) => ref[Bool@?] true@L in let r = new unit@L in let s = new unit@L in r := false@L && (false@L :: Bool@?); !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sfun", "Sx", "Sunit", "Sapp", "Sasc", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-82a2b4c7a3ba"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let s = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in !h := (h := s; false@L && (false@H :: Bool@?)); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sop", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign", "Rop"]
- id: "run-17c0ce7b4ce9"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let s = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in !h := (h := s; false@L && (false@H :: Bool@?)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sop", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign", "Rop", "Rgerr"]
- id: "run-e6024e4b33c8"
  op: "run"
  args: ["(let _ = false@? :: Bool@L :: Bool@? in unit@L; _) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sx", "Sseq", "Slet", "Rg", "Rlet"]
- id: "run-f1af2ffc7c57"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => x in (f :: Bool@? -[L]->@? Bool@?) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-3515886126d7"
  op: "run"
  args: ["(if true@? :: Bool@H :: Bool@? then fun@L [L] (x : Bool@?) => x else fun@L [L] (x : Bool@?) => x) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapperr"]
- id: "run-a96803fe4845"
  op: "run"
  args: ["!(ref[Bool@? -[H]->@? Bool@?] (fun@L [L] (x : Bool@?) => x)) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-label"]
- id: "run-870cad4f604f"
  op: "run"
  args: ["let r = ref[Bool@L] true@L in (fun@L [L] (x : Bool@H) => r := x) false@H; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-label"]
- id: "run-7a2669cb0c82"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L in let s = r :: Ref@L(Bool@L) in s := false@L; !s) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-40380235fb99"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if true@L then r := false@L else unit@L); !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rif-true", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-fc07c0643359"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if true@L then r := false@L else unit@L); !r) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rif-true", "Rg", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-5973001b51cd"
  op: "run"
  args: ["let r = ref[Bool@L] true@L in (fun@H [L] (x : Bool@?) => r := x) false@L; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-effect"]
- id: "run-da1bb6d39c56"
  op: "run"
  args: ["(let r = ref[Bool@L -[?]->@? Bool@L] (fun@L [?] (x : Bool@L) => x) in r := (fun@L [?] (x : Bool@?) => false@L :: Bool@?); !r true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-e012d32022d3"
  op: "run"
  args: ["(let x = false@L :: Bool@? in (let x = false@H :: Bool@? in unit@L); x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Slet", "Sx", "Sseq", "Rg", "Rlet"]
- id: "run-c0547853a322"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@?) in k (true@L :: Bool@?) (false@L :: Bool@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-9ec5b761c2a6"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@?) in let b = k (true@L :: Bool@L :: Bool@?) in a (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-07126adc2911"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (false@L :: Bool@?) in let b = k (true@? :: Bool@H :: Bool@?) in a (b (true@H :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-94cf63d53454"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@? :: Bool@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-767baf67c322"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@L :: Bool@?) in let b = f (false@L :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-30dfc486a996"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@L :: Bool@H :: Bool@?) in f (f (true@? :: Bool@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-37e39e471a52"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@L :: Bool@H :: Bool@?) in f (f (true@? :: Bool@H :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-f2e4f3ca059c"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x :: Bool@L in let a = f (false@L :: Bool@H :: Bool@?) in f (false@L :: Bool@?)"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rgerr"]
- id: "run-bb2aed631a95"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (true@L :: Bool@?) in f (true@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-801cf4cef855"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (true@L :: Bool@?) in f (true@? :: Bool@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-d567923a4b81"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (false@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot", "Rif-true"]
- id: "run-940c9bfc823b"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@L :: Bool@H :: Bool@? in let a = f (true@? :: Bool@H :: Bool@?) in f (false@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-53c910affee2"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-0d392a785c10"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = x :: Bool@H in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-d7af1412bd93"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = if true@L :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-9b0f889ca231"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = x && (true@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-8b7a3c035d66"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = x && (true@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-dd40d6b8a76b"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = (true@L :: Bool@H :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-44a375f0ded0"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (fun@H [?] (z : Bool@?) => x) (false@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-a5c8cbc1492a"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (fun@H [?] (z : Bool@?) => x) (false@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-0683f3b68e01"
  op: "run"
  args: ["(let x = true@? :: Bool@H :: Bool@? in let y = (fun@L [?] (z : Bool@H) => z) x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-34db8653be8a"
  op: "run"
  args: ["(let x = true@? :: Bool@H :: Bool@? in let y = (fun@L [?] (z : Bool@H) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-c6d8600590b5"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-e4a100eac042"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-df5eaa500995"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if true@L :: Bool@? then t true@L else t false@L in t (true@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-b1f4ee478136"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@L in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-2d2381084e5e"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@L in g (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-59f6f0dd506d"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@L in g (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8ea4faf417ac"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@L :: Bool@? then f else f in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-4a34abc316d1"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@L :: Bool@? then f else f in f (true@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-6be8cf03728a"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@L -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@? :: Bool@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rapperr"]
- id: "run-b02948ad4fa2"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@H :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-76aa3f85aaa8"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@H :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-f96765e0f212"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@L :: Bool@?) in call (fun@H [?] (x : Bool@?) => true@? :: Bool@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-b19b9ae69f8c"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@L :: Bool@?) in call (fun@H [?] (x : Bool@?) => true@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-68a01c87d633"
  op: "run"
  args: ["let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@L) => x)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-848e9b0a9755"
  op: "run"
  args: ["let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@L) => x) (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-4a9bf72e0f15"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@L :: Bool@?))) (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-7a93af97fda5"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@L :: Bool@?))) (false@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-ba60a8054974"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@L :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-a067f5d5643a"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@H :: Bool@?) && g (true@L :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-790aa015a424"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@H :: Bool@?) && g (true@L :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-5f44fbea3231"
  op: "run"
  args: ["let unused = true@H :: Bool@? :: Bool@L in false@? :: Bool@L :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rgerr"]
- id: "run-b079be3fec9f"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@H) => true@L :: Bool@?) (false@L :: Bool@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-ffbe6177dae7"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => false@H :: Bool@? :: Bool@L in true@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-f79a81261ed7"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => false@H :: Bool@? :: Bool@L in true@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rgerr"]
- id: "run-688df11ce08b"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = let x = false@L :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-fc239bccb8d2"
  op: "run"
  args: ["(let x = false@? :: Bool@L :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@L :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-8495e7042456"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (false@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-058a33b6921a"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (false@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-ff6fae16af80"
  op: "run"
  args: ["(let hasOwnProperty = true@L :: Bool@? in let toString = true@H :: Bool@? in hasOwnProperty) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-a88e78de7c0c"
  op: "run"
  args: ["(fun@L [?] (var : Bool@?) => fun@L [?] (app : Bool@?) => var) (false@? :: Bool@H :: Bool@?) (true@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-7421411db2c8"
  op: "run"
  args: ["(fun@L [?] (var : Bool@?) => fun@L [?] (app : Bool@?) => var) (false@? :: Bool@H :: Bool@?) (true@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-819ef565aa8a"
  op: "run"
  args: ["let Value = true@? :: Bool@H :: Bool@? in value"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-b510073b739b"
  op: "run"
  args: ["(let x = true@? :: Bool@H :: Bool@? in x ==> x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-8b654dd82c7a"
  op: "run"
  args: ["(let x = true@? :: Bool@H :: Bool@? in x ==> x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-3cd0c1465f6a"
  op: "run"
  args: ["(let x = false@L :: Bool@? in x || x && x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-d57192d6f4dc"
  op: "run"
  args: ["(let x = true@L :: Bool@? in if x then x else x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-6c5eb00947e8"
  op: "run"
  args: ["(true@H :: Bool@?) && false@L || true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-a3fbeb70c3cc"
  op: "run"
  args: ["(true@H :: Bool@?) && false@L || true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-4d31a9e5b802"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x in (fun@L [?] (y : Bool@L) => f y) (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rlet", "Rgerr"]
- id: "run-4b907beb3491"
  op: "run"
  args: ["(let f = fun@H [?] (x : Bool@?) => x in fun@L [?] (y : Bool@?) => f y) :: Bool@? -[?]->@? Bool@? :: Bool@H -[H]->@L Bool@H"]
  result: {type: "Bool@H -[H]->@L Bool@H", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rg"]
- id: "run-a6cc269d2c24"
  op: "run"
  args: ["(let f = fun@H [?] (x : Bool@?) => x in fun@L [?] (y : Bool@?) => f y) :: Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@L"]
  result: {type: "Bool@? -[?]->@? Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rgerr"]
- id: "run-b59a7adc56f0"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@H [?] (y : Bool@?) => f y in (if false@L :: Bool@? then g else f) (g (true@? :: Bool@H :: Bool@?))) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-f840ec9b4490"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@H [?] (y : Bool@?) => f y in (if false@L :: Bool@? then g else f) (g (true@? :: Bool@H :: Bool@?))) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp", "Rgerr"]
- id: "run-9b2eda203ee4"
  op: "run"
  args: ["(let x = true@? :: Bool@H :: Bool@? in let y : Bool@H = x in true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-56f4a7dc373e"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in let y : Bool@H = x in y) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-b1d69560c5c7"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in let y : Bool@H = x in y) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-619495ebea09"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let x : Bool@? = x && (false@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-1aa9be617d09"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let x : Bool@? = x && (false@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-5542f755ed61"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@L :: Bool@L :: Bool@?) true@L true@L (false@H :: Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-29629bb5822e"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@L :: Bool@L :: Bool@?) true@L true@L (false@H :: Bool@?) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-e32a68df74a6"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = true@L :: Bool@? in let f = fun@L [?] (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "typecheck-c3004d637a5a"
  op: "typecheck"
  args: ["fun@L [H] (r : Ref@H(Bool@L)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-e0778ea00b52"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => r := true@L"]
  result: "Ref@L(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-4e90b56209ca"
  op: "typecheck"
  args: ["fun@L [?] (r : Ref@?(Bool@?)) => r := true@L"]
  result: "Ref@?(Bool@?) -[?]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-0984d4b69931"
  op: "typecheck"
  args: ["fun@L [H] (r : Ref@H(Bool@H)) => !r"]
  result: "Ref@H(Bool@H) -[H]->@L Bool@H"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-009f2324963f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => !r"]
  result: "Ref@H(Bool@H) -[L]->@L Bool@H"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-aa8d1856eb2a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => !r"]
  result: "Ref@L(Bool@L) -[L]->@L Bool@L"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-50fc5ef1693e"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H) => ref[Bool@L] x"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-19da96b86d81"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => ref[Bool@H] x"]
  result: "Bool@? -[L]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-1ce9daecaf1a"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[?]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[?]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-1a792fd25dcc"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[L]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[L]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-bb7eb18ec029"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[H]->@H Unit@L) => f true@L"]
  result: "(Bool@H -[H]->@H Unit@L) -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-a5cf6c048fe7"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-0a2300133f07"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: "Bool@? -[L]->@L Ref@?(Bool@L)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-d848fdfe16e1"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-99a011ffac4e"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [L] (r : Ref@L(Bool@L)) => if x then r := true@L else unit@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-f351853b122e"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [L] (r : Ref@L(Bool@?)) => if x then r := true@L else unit@L"]
  result: "Bool@H -[L]->@L Ref@L(Bool@?) -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-31cb08c898e3"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [H] (r : Ref@L(Bool@L)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-7c9a529a46de"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [L] (r : Ref@L(Bool@L)) => if x then unit@L else let y = x in r := true@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-bf85d866d5da"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [L] (r : Ref@L(Bool@H)) => if x then unit@L else let y = x in r := true@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@H) -[L]->@L Unit@?"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-5c563cd53d30"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [?] (r : Ref@L(Bool@H)) => if x then unit@? else let y = x in r := true@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@H) -[?]->@L Unit@?"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-0d92e9dd288a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => r := true@?"]
  result: "Ref@?(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-9c186058d35e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@H)) => r := true@L"]
  result: "Ref@?(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-919263c2ecf1"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => r := true@H"]
  result: "Ref@L(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-1385f8110a31"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@?)) => r :: Ref@H(Bool@H)"]
  result: "Ref@?(Bool@?) -[L]->@L Ref@H(Bool@H)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-4473ec86f884"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => r :: Ref@H(Bool@H)"]
  result: "Ref@L(Bool@H) -[L]->@L Ref@H(Bool@H)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-e013a80f21bc"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => r :: Ref@H(Bool@L)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-a9e235415b91"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => let s : Ref@L(Bool@H) = r in s"]
  result: "Ref@L(Bool@H) -[L]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-556aa25a0574"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => let s : Ref@H(Bool@L) = r in s"]
  result: "Ref@H(Bool@L) -[L]->@L Ref@H(Bool@L)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-aea91267432a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => let s : Ref@L(Bool@?) = r in s"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@L(Bool@?)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-2857d29df82a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => (fun@L [H] (s : Ref@?(Bool@H)) => s) r"]
  result: "Ref@L(Bool@H) -[L]->@L Ref@?(Bool@H)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-d64789a3bfda"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => (fun@L [H] (s : Ref@L(Bool@H)) => s) r"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-43fea680c30b"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => (fun@L [H] (s : Ref@H(Bool@H)) => s) r"]
  result: "Ref@H(Bool@H) -[L]->@L Ref@H(Bool@H)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-06c26dd8bb20"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-112b0d7ebc87"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@L(Bool@L) -[L]->@L Ref@L(Bool@L)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f84336fccb66"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => ref[Ref@L(Bool@L)] r := r"]
  result: "Ref@?(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-8739d6129ac1"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => ref[Ref@H(Bool@H)] r := r"]
  result: "Ref@L(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-28af20ef1cdc"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => fun@L [L] (h : Ref@L(Ref@L(Bool@L))) => h := r"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@L(Ref@L(Bool@L)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-5511d7d89b5b"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => fun@L [L] (h : Ref@L(Ref@H(Bool@L))) => h := r"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@L(Ref@H(Bool@L)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-f26c41fae1c8"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => fun@L [L] (h : Ref@L(Ref@H(Bool@H))) => h := r"]
  result: "Ref@H(Bool@H) -[L]->@L Ref@L(Ref@H(Bool@H)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-b0f0008da3b4"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@H Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[L]->@H Unit@L) -[L]->@L Bool@L -[L]->@H Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-4aaf4b4c0898"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L (Bool@L -[L]->@L Unit@L) -[L]->@L Bool@L -[L]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-1eb65e3a2cf4"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[L]->@L Unit@L) -[L]->@L Bool@L -[L]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-27cba58bb15e"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@?) => f :: Bool@L -[?]->@L Unit@H"]
  result: "(Bool@L -[H]->@L Unit@?) -[L]->@L Bool@L -[?]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-5055a698ba6c"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => f :: Bool@L -[L]->@L Unit@H"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Bool@L -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-2afa8520531e"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@H) => f :: Bool@L -[H]->@L Unit@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-4c0db6491bde"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => ref[Bool@L -[L]->@H Unit@L] f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@H Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-046722c24694"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => ref[Bool@L -[H]->@L Unit@L] f"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-1927df37363e"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => ref[Bool@L -[L]->@H Unit@L] f"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@H Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-b9856e431b08"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@H Unit@L)) => k := f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@H Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-be992af09f13"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[H]->@L Unit@L)) => k := f"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[H]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-2aa381e10b00"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[H]->@L Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-2d6b8aba1198"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[L]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-1847585fd816"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[H]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[H]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-13e34809c5eb"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-fd80cc57c1f4"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c25d71a46133"
  op: "typecheck"
  args: ["unit@L :: Unit@?; true@?; unit@L"]
  result: "Unit@L"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-bc0c055ae936"
  op: "typecheck"
  args: ["unit@H :: Unit@H; true@L; unit@H"]
  result: "Unit@H"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-21c02ed6e7ac"
  op: "typecheck"
  args: ["unit@L :: Unit@H; true@L; unit@L"]
  result: "Unit@L"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-63bb8fe939a5"
  op: "typecheck"
  args: ["let x : Bool@L = true@H in x"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-1c5c9f60a82b"
  op: "typecheck"
  args: ["let x : Bool@H = true@H in x"]
  result: "Bool@H"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-5a2cd524ac81"
  op: "typecheck"
  args: ["let x : Bool@H = true@L in x"]
  result: "Bool@H"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-1b3b66acf354"
  op: "typecheck"
  args: ["true@H true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-9410cf60b9ec"
  op: "typecheck"
  args: ["true@L true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-697f1a21352c"
  op: "typecheck"
  args: ["!true@H"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-14544cd33e15"
  op: "typecheck"
  args: ["true@L := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-2763d13392b3"
  op: "typecheck"
  args: ["true@H := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-f880868c1f0d"
  op: "typecheck"
  args: ["ref[Bool@L] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-740b01edfb9b"
  op: "typecheck"
  args: ["ref[Bool@?] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-8b1ba67d99fb"
  op: "typecheck"
  args: ["if ref[Bool@L] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-506801d0db14"
  op: "typecheck"
  args: ["if ref[Bool@H] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-908d041d2279"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@L"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-ab505c7d8718"
  op: "typecheck"
  args: ["if true@L then ref[Bool@H] true@L else true@H"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-0d50890b06df"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@L] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-cc79c6ace4a1"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@H) => x) (ref[Bool@L] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-345f5d252041"
  op: "typecheck"
  args: ["ref[Bool@?] true@L :: Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-285499e25704"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-7a22a5da669a"
  op: "typecheck"
  args: ["ref[Bool@H] true@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-30f00eabe1b9"
  op: "typecheck"
  args: ["unit@L :: Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-f1df5ad6d004"
  op: "typecheck"
  args: ["unit@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "run-2af12143c8ea"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = false@L :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if b then d := true@L else unit@L); (if !c then c else c) := (if !c then !d else a); (if !c then d := true@L else c := false@H); b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rprot", "Rderef", "Rif-true", "Rassign"]
- id: "run-7cb87b92494e"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = true@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in let e = ref[Bool@? -[?]->@? Unit@?] (fun@L [?] (w : Bool@?) => c := false@L) in let f = fun@L [?] (u : Bool@?) => if u then fun@L [?] (w : Bool@?) => u else fun@L [?] (w : Bool@?) => !d in let g = ref[Bool@?] (!d) in (if f (!d) b then d else c) := true@L; !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sderef", "Sif", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rapp", "Rif-false", "Rprot", "Rassign"]
- id: "run-3800f1f04416"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in let d = (fun@H [?] (w : Bool@?) => c := false@L) :: Bool@? -[?]->@? Unit@? :: Bool@? -[?]->@? Unit@? in (if !c then unit@L else ref[Bool@?] true@L := !b); (if !c then unit@L else b := true@L); let e = ref[Bool@?] a in a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sderef", "Sunit", "Sif", "Slet", "Sseq", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot"]
- id: "run-f890107ed873"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in let d = (fun@H [?] (w : Bool@?) => c := false@L) :: Bool@? -[?]->@? Unit@? :: Bool@? -[?]->@? Unit@? in (if !c then unit@L else ref[Bool@?] true@L := !b); (if !c then unit@L else b := true@L); let e = ref[Bool@?] a in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sderef", "Sunit", "Sif", "Slet", "Sseq", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot", "Rgerr"]
- id: "run-f3254e81ff7a"
  op: "run"
  args: ["(let a = true@L in let b = true@L :: Bool@? in let c = ref[Bool@?] true@H in let d = ref[Bool@?] false@L in let e = c in (if !c then e := true@L else c := b); (if !e then c := true@L else unit@L); d := false@L; !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sunit", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot"]
- id: "run-fe0574be84a7"
  op: "run"
  args: ["(let a = true@L in let b = true@L :: Bool@? in let c = ref[Bool@?] true@H in let d = ref[Bool@?] false@L in let e = c in (if !c then e := true@L else c := b); (if !e then c := true@L else unit@L); d := false@L; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sunit", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rgerr"]
- id: "run-52c76ebc4dba"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = false@L in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@H in (if !c then d else d) := false@L; (if !c then d else c) := true@L; b) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign"]
- id: "run-1ebb2c87e732"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] false@L in c := false@L; (if !c then b else b) := true@L; (if !c then c else c) := !b; fun@H [?] (v : Ref@?(Bool@?)) => (if !v then v else c) := false@H) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@H(Bool@L) -[H]->@H Unit@L"]
  result: {type: "Ref@H(Bool@L) -[H]->@H Unit@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sif", "Sfun", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-false", "Rprot"]
- id: "run-1ac400552f4d"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] false@L in c := false@L; (if !c then b else b) := true@L; (if !c then c else c) := !b; fun@H [?] (v : Ref@?(Bool@?)) => (if !v then v else c) := false@H) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@?(Bool@?) -[?]->@L Unit@?"]
  result: {type: "Ref@?(Bool@?) -[?]->@L Unit@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sif", "Sfun", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-false", "Rprot", "Rgerr"]
- id: "run-b2338a001b6b"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@L :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@L] false@L in let e = d in (if !e then unit@L else c := !d); (if !e then e else e) := false@L; (if a then unit@L else c := true@L); b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot", "Rif-true"]
- id: "run-b130232b9b9e"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in (if !c then c else c) := false@L; (if a then d else d) := true@L; a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign"]
- id: "run-a665decd546d"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in (if !c then c else c) := false@L; (if a then d else d) := true@L; a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rgerr"]
- id: "run-08932b47318e"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if a then fun@L [?] (v : Bool@?) => c := !c else fun@L [?] (w : Bool@?) => d := b) false@L; (if a then unit@L else d := false@L); (if !d then d := false@L else unit@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sif", "Sapp", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-cbfdc6dd02c9"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@H] true@L in let d = ref[Bool@?] true@L in (if !d then fun@L [?] (u : Bool@?) => c := false@L else fun@L [?] (u : Bool@H) => c := true@L) true@L; (if !c then c else d) := true@L; a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sif", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rapp", "Rassign", "Rif-false"]
