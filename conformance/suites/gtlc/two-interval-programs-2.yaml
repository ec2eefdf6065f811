format: 1
lattice:
  name: "two"
  labels: ["L", "H"]
  covers:
    - ["L", "H"]
abstraction: "flat"
semantics: "interval"
language: "gtlc"
cases:
- id: "run-b735349f0e96"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let b = 1 in let c = 1 in let d = c + a in let e = c == c in e"]
  result: {type: "Bool", outcome: "true"}
  tags: ["scenario", "Tint", "Tasc", "Sx", "Tadd", "Tequal", "Tlet", "Rg", "Rlet", "Radd", "Requal"]
- id: "run-810bda745c55"
  op: "run"
  args: ["let a = true :: Bool in let b = fun (u : Bool) => 2 in let c = case inr[Int] a of u => 2 | v => b (b a == (if a then b a else b (b a < b a))) in a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Tfun", "Sx", "Tinr", "Tapp", "Tless", "Tif", "Tequal", "Tcase", "Tlet", "Rg", "Rlet", "Rinr", "Rapp", "Rif-true", "Requal"]
- id: "run-a5c1d2baf62e"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let b = true :: Bool in let c = (a, a) :: Pair(?, ?) in let d = (a, fst c) :: Pair(Int, Int) :: Pair(Int, Int) in let e = snd c in e"]
  result: {type: "?", outcome: "1"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tfst", "Tsnd", "Tlet", "Rg", "Rlet", "Rfst", "Rsnd"]
- id: "run-8eed69e2e723"
  op: "run"
  args: ["(let a = 1 :: Int :: Int in let b = true :: Bool in let c = (a, a) :: Pair(?, ?) in let d = (a, fst c) :: Pair(Int, Int) :: Pair(Int, Int) in let e = snd c in e) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tfst", "Tsnd", "Tlet", "Rg", "Rlet", "Rfst", "Rsnd", "Rgerr"]
- id: "run-203919a4aa53"
  op: "run"
  args: ["let a = 2 :: Int in let b = true :: Bool in let c = 0 :: Int in let d = if b then a == c else false in let e = if d then c else 1 in if b then (e, c) else (c, c)"]
  result: {type: "Pair(Int, Int)", outcome: "pair"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tequal", "Tif", "Tpair", "Tlet", "Rg", "Rlet", "Rif-true", "Requal", "Rif-false"]
- id: "run-4720dfb8bb61"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = true :: Bool :: Bool in let c = (0, b) :: Pair(Int, Bool) :: Pair(Int, ?) in let d = if true then (snd c, true) else (snd c, a) in let e = snd d in a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Sx", "Tpair", "Tsnd", "Tif", "Tlet", "Rg", "Rlet", "Rif-true", "Rsnd"]
- id: "run-a194bc0b5741"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = 1 :: Int in let c = 0 in let d = case inl[Int] a of w => 1 | v => 2 in let e = c == (if false then c else d) in let f = 0 == c in f"]
  result: {type: "Bool", outcome: "true"}
  tags: ["scenario", "Tint", "Tasc", "Sx", "Tinl", "Tcase", "Tbool", "Tif", "Tequal", "Tlet", "Rg", "Rlet", "Rinl", "Rif-false", "Requal"]
- id: "run-0ecc2a0b01a0"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = 0 in let c = 2 :: Int :: Int in let d = b == 0 in let e = (if d then 1 else b) == b in d"]
  result: {type: "Bool", outcome: "true"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Sx", "Tequal", "Tif", "Tlet", "Rg", "Rlet", "Requal", "Rif-true"]
- id: "run-227785971dd2"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = false :: Bool in let c = inr[Bool] b in let d = 0 in b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tinr", "Tlet", "Rg", "Rlet"]
- id: "run-7199dd54a473"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = if a then (2, a) else (0, true) in let c = fst b in snd b"]
  result: {type: "Bool", outcome: "true"}
  tags: ["scenario", "Tbool", "Tasc", "Sx", "Tint", "Tpair", "Tif", "Tfst", "Tsnd", "Tlet", "Rg", "Rlet", "Rif-true", "Rfst", "Rsnd"]
- id: "run-453869f781a9"
  op: "run"
  args: ["let a = 2 :: Int in let b = (fun (u : Sum(Int, Int)) => (false, case u of u => a | w => case u of v => 1 | u => a)) (inl[?] a) in let c = fst b in let d = fst b in let e = d in inl[Bool] e"]
  result: {type: "Sum(Bool, Bool)", outcome: "inl"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tcase", "Tpair", "Tfun", "Tinl", "Tapp", "Tfst", "Tlet", "Rg", "Rlet", "Rapp", "Rinl", "Rfst"]
- id: "run-4081e8bbbb4c"
  op: "run"
  args: ["let a = 0 :: Int in let b = (false, false) in let c = (snd b, true) :: Pair(Bool, Bool) in let d = fst (fst b, a) in d"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Tpair", "Sx", "Tsnd", "Tfst", "Tlet", "Rg", "Rlet", "Rsnd", "Rfst"]
- id: "run-117e13a5780b"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let b = (2, false) in let c = case inl[Bool] false of u => snd b | v => false in let d = let v : Int = 0 in a in let e = let u = fun (u : Bool) => u in u c in if snd b then fun (v : Int) => v else fun (v : Int) => fst b"]
  result: {type: "Int -> Int", outcome: "function"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Tpair", "Tinl", "Sx", "Tsnd", "Tcase", "Tlet", "Tfun", "Tapp", "Tfst", "Tif", "Rg", "Rlet", "Rinl", "Rsnd", "Rapp", "Rif-false"]
- id: "run-77251b45df8e"
  op: "run"
  args: ["let a = true :: ? in let b = a in let c = snd (b, fst (a, b)) in let d = snd (b, 1) in let e = 0 in c"]
  result: {type: "?", outcome: "true"}
  tags: ["scenario", "Tbool", "Tasc", "Sx", "Tpair", "Tfst", "Tsnd", "Tint", "Tlet", "Rg", "Rlet", "Rfst", "Rsnd"]
- id: "run-db2fb39aafea"
  op: "run"
  args: ["(let a = true :: ? in let b = a in let c = snd (b, fst (a, b)) in let d = snd (b, 1) in let e = 0 in c) :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["scenario", "Tbool", "Tasc", "Sx", "Tpair", "Tfst", "Tsnd", "Tint", "Tlet", "Rg", "Rlet", "Rfst", "Rsnd"]
- id: "run-cf8600ad9896"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let b = 0 :: Int in let c = if true then 0 else 0 in let d = 2 in let e = a * (case inl[Int] 0 of w => 2 | w => b) in d < d"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Tif", "Sx", "Tinl", "Tcase", "Tmultiply", "Tless", "Tlet", "Rg", "Rlet", "Rif-true", "Rinl", "Rmultiply", "Rless"]
- id: "run-1b009fbecb7d"
  op: "run"
  args: ["let a = 2 :: Int in let b = false :: Bool :: Bool in let c = if b then (b, b) else (b, b) in let d = if fst c then (a, a) else (a, 2) in let e = if snd c then snd d else 1 in let f = let u = a in fst c in fst c"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tif", "Tfst", "Tsnd", "Tlet", "Rg", "Rlet", "Rif-false", "Rfst", "Rsnd"]
- id: "run-ff4ecf8a91fb"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = if a then false else false in let c = true in let d = if false then false else false in let e = if d then a else b in let f = if c then true else if e then false else true in 1 + 2"]
  result: {type: "Int", outcome: "3"}
  tags: ["scenario", "Tbool", "Tasc", "Sx", "Tif", "Tint", "Tadd", "Tlet", "Rg", "Rlet", "Rif-false", "Rif-true", "Radd"]
- id: "run-52ac3e6ecb1f"
  op: "run"
  args: ["let a = 2 :: Int in let b = true :: Bool :: Bool in let c = 0 in let d = 0 :: Int in let e = 0 == c in d"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tequal", "Tlet", "Rg", "Rlet", "Requal"]
- id: "run-3b9b3f2d36a5"
  op: "run"
  args: ["let a = 2 :: ? in let b = if a then (a, a) else (a, a) in fst b"]
  result: {type: "?", outcome: "error"}
  tags: ["scenario", "Tint", "Tasc", "Sx", "Tpair", "Tif", "Tfst", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run-7ca5dc4b7f4f"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = false :: Bool in let c = if b then 2 else 0 in let d = if false then 1 else 0 in let e = if b then true else 1 < 2 in let f = case inl[?] e of u => a < a | u => true in let g = d < a in d"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tless", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rif-false", "Rless", "Rinl"]
- id: "run-53b707f59478"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = case inr[Int] (1 * 1) of v => inr[Bool] 0 | u => inl[?] false in let c = case b of u => u | v => a in let d = case b of v => 2 | w => 1 in case b of w => d | w => d"]
  result: {type: "Int", outcome: "2"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Tmultiply", "Tinr", "Tinl", "Tcase", "Sx", "Tlet", "Rg", "Rlet", "Rmultiply", "Rinr", "Rinl"]
- id: "run-13e551c98afe"
  op: "run"
  args: ["let a = 0 :: Int in let b = 2 :: Int :: Int in let c = if false then (b, b) else (a, b) in let d = fst ((true, b), b) in let e = a == (if fst d then fst c else b) in let f = fst d in let g = a :: ? in g"]
  result: {type: "?", outcome: "0"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tif", "Tfst", "Tequal", "Tlet", "Rg", "Rlet", "Rif-false", "Rfst", "Rif-true", "Requal"]
- id: "run-40fadd821fff"
  op: "run"
  args: ["(let a = 0 :: Int in let b = 2 :: Int :: Int in let c = if false then (b, b) else (a, b) in let d = fst ((true, b), b) in let e = a == (if fst d then fst c else b) in let f = fst d in let g = a :: ? in g) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tif", "Tfst", "Tequal", "Tlet", "Rg", "Rlet", "Rif-false", "Rfst", "Rif-true", "Requal", "Rgerr"]
- id: "run-dd70e8072338"
  op: "run"
  args: ["let a = 1 :: Int in let b = false :: Bool :: ? in let c = if false then 0 else 1 in let d = 0 == 2 in let e = if false then b == 1 else true in let f = 1 == b in d"]
  result: {type: "Bool", outcome: "error"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Tif", "Tequal", "Sx", "Tlet", "Rg", "Rlet", "Rif-false", "Requal", "Rgerr"]
- id: "run-1448a9a77fbf"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = false :: Bool :: Bool in let c = if b then fun (v : ?) => 1 else fun (v : Int) => v in let d = fun (w : Int) => w in let e = d (d (c (c 2))) in b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tfun", "Tif", "Tapp", "Tlet", "Rg", "Rlet", "Rif-false", "Rapp"]
- id: "run-b58fd2b6257b"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = 2 :: Int :: Int in let c = (b, b) :: Pair(Int, Int) in let d = snd c in a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Sx", "Tpair", "Tsnd", "Tlet", "Rg", "Rlet", "Rsnd"]
- id: "run-4dbec9d9fc47"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = 0 :: Int :: Int in let c = if true then fun (v : Int) => v == v else fun (v : Int) => true in let d = b == b in let e = 1 - b in let f = if false then 2 else 0 - 2 in case inl[Int] b of w => inr[Int] f | w => inl[Int] w"]
  result: {type: "Sum(Int, Int)", outcome: "inr"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tequal", "Tfun", "Tif", "Tsubtract", "Tinl", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rif-true", "Requal", "Rsubtract", "Rif-false", "Rinl"]
- id: "run-629279038b91"
  op: "run"
  args: ["let a = 2 :: Int in let b = 1 in let c = (case inr[Bool] (fun (w : Bool) => a) of v => a | w => w (a < w (w false == w false))) - b in let d = c - c in d"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tint", "Tasc", "Sx", "Tfun", "Tinr", "Tbool", "Tapp", "Tequal", "Tless", "Tcase", "Tsubtract", "Tlet", "Rg", "Rlet", "Rinr", "Rapp", "Requal", "Rless", "Rsubtract"]
- id: "run-dbd43eca8ae4"
  op: "run"
  args: ["let a = 2 :: Int in let b = inr[Bool] false in let c = case inl[Bool] a of u => case b of u => a | u => a | u => 1 in let d = fst (true, case b of u => u | v => v) in let e = if d then case b of v => case b of u => case b of u => u | u => u | u => v | w => false else false in c"]
  result: {type: "Int", outcome: "2"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Tinr", "Sx", "Tinl", "Tcase", "Tpair", "Tfst", "Tif", "Tlet", "Rg", "Rlet", "Rinl", "Rinr", "Rfst", "Rif-true"]
- id: "run-2735610070f9"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = 1 :: Int :: Int in let c = 2 in let d = c + 2 in let e = if a then 0 else 0 + b in let f = d + e in a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Sx", "Tadd", "Tif", "Tlet", "Rg", "Rlet", "Radd", "Rif-true"]
- id: "run-720537dd8be9"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = false :: Bool in let c = 0 in let d = 0 :: Int in let e = d + 1 in b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tadd", "Tlet", "Rg", "Rlet", "Radd"]
- id: "run-4a686db80cd7"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = inr[Int] a in let c = case inl[?] a of v => a == 2 | u => true in case b of u => 1 | u => case b of u => 2 | u => 1"]
  result: {type: "Int", outcome: "1"}
  tags: ["scenario", "Tint", "Tasc", "Sx", "Tinr", "Tinl", "Tequal", "Tbool", "Tcase", "Tlet", "Rg", "Rlet", "Rinl", "Requal", "Rinr"]
- id: "run-a903e8232f29"
  op: "run"
  args: ["let a = false :: Bool in let b = inr[Int] 2 :: Sum(Int, Int) :: Sum(Int, Int) in let c = inl[Int] 0 in let d = case inl[?] a of u => inr[?] a | w => w in case d of u => u | v => case d of u => true | u => v"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Tinr", "Tinl", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rinl", "Rinr"]
- id: "run.text-9f24e2d96ee5"
  op: "run.text"
  args: ["fun (u : Int) => (fun (v : Bool) => u) true"]
  result: {type: "Int -> Int", outcome: "function"}
  tags: ["spelling", "Sx", "Tfun", "Tbool", "Tapp"]
- id: "run.text-5ac6794fd897"
  op: "run.text"
  args: ["fun (w : Bool) => 2 + 1"]
  result: {type: "Bool -> Int", outcome: "function"}
  tags: ["spelling", "Tint", "Tadd", "Tfun"]
- id: "run.text-3478199115aa"
  op: "run.text"
  args: ["fun (w : Int) => w - w"]
  result: {type: "Int -> Int", outcome: "function"}
  tags: ["spelling", "Sx", "Tsubtract", "Tfun"]
- id: "run.text-076a0121cb8e"
  op: "run.text"
  args: ["let v : ? = (fun (v : Bool) => 2 * 0) (true :: Bool :: Bool) in false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tmultiply", "Tfun", "Tbool", "Tasc", "Tapp", "Tlet", "Rg", "Rapp", "Rmultiply", "Rlet"]
- id: "run.text-fef2f527f432"
  op: "run.text"
  args: ["fun (w : Bool) => 0 < 1"]
  result: {type: "Bool -> Bool", outcome: "function"}
  tags: ["spelling", "Tint", "Tless", "Tfun"]
- id: "run.text-9577bd2cab13"
  op: "run.text"
  args: ["fun (v : ?) => (fun (w : ?) => w) :: ? -> ?"]
  result: {type: "? -> ? -> ?", outcome: "function"}
  tags: ["spelling", "Sx", "Tfun", "Tasc"]
- id: "run.text-ea916ccdc78a"
  op: "run.text"
  args: ["(fun (u : Bool) => 0) true"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tfun", "Tbool", "Tapp", "Rapp"]
- id: "run.text-5c82202b587f"
  op: "run.text"
  args: ["(fun (u : Bool) => fun (u : Bool) => u) false if true then true else false"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Sx", "Tfun", "Tbool", "Tapp", "Tif", "Rapp", "Rg", "Rif-true"]
- id: "run.text-85ea4405c56c"
  op: "run.text"
  args: ["(fun (v : Int) => v) ((fun (u : Int) => u) 0)"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Sx", "Tfun", "Tint", "Tapp", "Rapp", "Rg"]
- id: "run.text-bb52193db7e0"
  op: "run.text"
  args: ["let b = (fun (w : ?) => w, 0) :: ? in b (fst b + b)"]
  result: {type: "?", outcome: "error"}
  tags: ["spelling", "Sx", "Tfun", "Tint", "Tpair", "Tasc", "Tfst", "Tadd", "Tapp", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run.text-dfd5d8284ff0"
  op: "run.text"
  args: ["(fun (u : Int) => false :: Bool :: Bool) (2 - (2 :: Int))"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Tfun", "Tint", "Tsubtract", "Tapp", "Rg", "Rsubtract", "Rapp"]
- id: "run.text-1a352223dd7d"
  op: "run.text"
  args: ["let b = 0 :: Int in (fun (v : ?) => v) (b < b)"]
  result: {type: "?", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tfun", "Tless", "Tapp", "Tlet", "Rg", "Rlet", "Rless", "Rapp"]
- id: "run.text-0be1bdd771a2"
  op: "run.text"
  args: ["(if false then fun (w : ?) => w else fun (w : Bool) => w) (2 == 2)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Sx", "Tfun", "Tif", "Tint", "Tequal", "Tapp", "Rif-false", "Rg", "Requal", "Rapp"]
- id: "run.text-4088b1984f92"
  op: "run.text"
  args: ["(if true then fun (u : ?) => u else fun (w : ?) => w) (1 < 0)"]
  result: {type: "?", outcome: "false"}
  tags: ["spelling", "Tbool", "Sx", "Tfun", "Tif", "Tint", "Tless", "Tapp", "Rif-true", "Rg", "Rless", "Rapp"]
- id: "run.text-d0d0f4b2f4c4"
  op: "run.text"
  args: ["(fun (w : Bool -> Int) => 2) ((fun (v : Bool) => 0) :: Bool -> Int :: Bool -> Int)"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tfun", "Tasc", "Tapp", "Rg", "Rapp"]
- id: "run.text-8cf3b2f362a6"
  op: "run.text"
  args: ["inl [Bool] (fst snd (true, (fun (v : Int) => v, inl [?] 1)) 2)"]
  result: {type: "Sum(Int, Bool)", outcome: "inl"}
  tags: ["spelling", "Tbool", "Sx", "Tfun", "Tint", "Tinl", "Tpair", "Tsnd", "Tfst", "Tapp", "Rsnd", "Rg", "Rfst", "Rapp"]
- id: "run.text-0ed24d625777"
  op: "run.text"
  args: ["snd (0, fun (v : Pair (Bool, Bool)) => snd v) (true, false)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Sx", "Tsnd", "Tfun", "Tpair", "Tbool", "Tapp", "Rsnd", "Rg", "Rapp"]
- id: "run.text-52ea4c48282a"
  op: "run.text"
  args: ["(case inr [Bool] 2 of w => fun (v : Bool) => v | v => fun (w : Bool) => w) false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tinr", "Sx", "Tfun", "Tcase", "Tbool", "Tapp", "Rinr", "Rg", "Rapp"]
- id: "run.text-a87b80da14ca"
  op: "run.text"
  args: ["let a = true :: Bool :: ? in let u = fix (a :: (Int -> Int) -> ?) (2 :: Int) in a"]
  result: {type: "?", outcome: "error"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tfix", "Tint", "Tapp", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run.text-8c65a1e82f77"
  op: "run.text"
  args: ["let b = 0 :: Int in b + (fun (w : Bool) => b) (b == b)"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tfun", "Tequal", "Tapp", "Tadd", "Tlet", "Rg", "Rlet", "Requal", "Rapp", "Radd"]
- id: "run.text-3fae3c40fb6a"
  op: "run.text"
  args: ["(1 :: Int :: Int) + (1 :: Int) * 0"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc", "Tmultiply", "Tadd", "Rg", "Rmultiply", "Radd"]
- id: "run.text-c174e58d3413"
  op: "run.text"
  args: ["fst (1, 1) + 1"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tpair", "Tfst", "Tadd", "Rfst", "Rg", "Radd"]
- id: "run.text-82f88416d186"
  op: "run.text"
  args: ["snd (false, 0) + 1"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tbool", "Tint", "Tpair", "Tsnd", "Tadd", "Rsnd", "Rg", "Radd"]
- id: "run.text-d85700dba76a"
  op: "run.text"
  args: ["(case inl [Bool] false of u => 2 | u => 2) + 2"]
  result: {type: "Int", outcome: "4"}
  tags: ["spelling", "Tbool", "Tinl", "Tint", "Tcase", "Tadd", "Rinl", "Rg", "Radd"]
- id: "run.text-0ccc82d95038"
  op: "run.text"
  args: ["inl [Int] ((fun (w : Bool) => 2) true - (0 - 2))"]
  result: {type: "Sum(Int, Int)", outcome: "inl"}
  tags: ["spelling", "Tint", "Tfun", "Tbool", "Tapp", "Tsubtract", "Tinl", "Rapp", "Rg", "Rsubtract"]
- id: "run.text-5e444d03aaaf"
  op: "run.text"
  args: ["let a = 2 :: Int in a * 0 - (1 :: Int :: Int)"]
  result: {type: "Int", outcome: "-1"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tmultiply", "Tsubtract", "Tlet", "Rg", "Rlet", "Rmultiply", "Rsubtract"]
- id: "run.text-5650f84d984b"
  op: "run.text"
  args: ["let a = 2 :: Int :: Int in a - a * (2 * 0)"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tmultiply", "Tsubtract", "Tlet", "Rg", "Rlet", "Rmultiply", "Rsubtract"]
- id: "run.text-6c44ef0e5861"
  op: "run.text"
  args: ["fst (2, 0) - if false then 0 else 0"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tpair", "Tfst", "Tbool", "Tif", "Tsubtract", "Rfst", "Rg", "Rif-false", "Rsubtract"]
- id: "run.text-2b613522ce33"
  op: "run.text"
  args: ["fun (v : Pair (Int, Int)) => snd v - snd v"]
  result: {type: "Pair(Int, Int) -> Int", outcome: "function"}
  tags: ["spelling", "Sx", "Tsnd", "Tsubtract", "Tfun"]
- id: "run.text-9c279d9c2f2b"
  op: "run.text"
  args: ["let b = (0, true :: Bool :: Bool) :: ? in (case inl [Int] fst b of u => 0 | u => 0) - b"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tint", "Tbool", "Tasc", "Tpair", "Sx", "Tfst", "Tinl", "Tcase", "Tsubtract", "Tlet", "Rg", "Rlet", "Rfst", "Rinl", "Rgerr"]
- id: "run.text-b4f588e088e0"
  op: "run.text"
  args: ["inl [Int] ((fun (u : Bool) => 1) true * 1 < 1)"]
  result: {type: "Sum(Bool, Int)", outcome: "inl"}
  tags: ["spelling", "Tint", "Tfun", "Tbool", "Tapp", "Tmultiply", "Tless", "Tinl", "Rapp", "Rg", "Rmultiply", "Rless"]
- id: "run.text-7e1d8b4e1fc5"
  op: "run.text"
  args: ["let a = 1 :: Int :: Int in ((fun (v : Int) => false) :: Int -> Bool :: Int -> ?) a * (fun (v : ?) => a) a"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Tfun", "Sx", "Tapp", "Tmultiply", "Tlet", "Rg", "Rlet", "Rapp", "Rgerr"]
- id: "run.text-7e2949eb060b"
  op: "run.text"
  args: ["(1 + 0) * 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tadd", "Tmultiply", "Radd", "Rmultiply"]
- id: "run.text-0119ca2c1204"
  op: "run.text"
  args: ["let b = (2, true :: Bool :: Bool) :: Pair (Int, Bool) in (fst b - fst b) * fst b"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tbool", "Tasc", "Tpair", "Sx", "Tfst", "Tsubtract", "Tmultiply", "Tlet", "Rg", "Rlet", "Rfst", "Rsubtract", "Rmultiply"]
- id: "run.text-d2d4905a98a2"
  op: "run.text"
  args: ["((fun (w : Sum (?, Int)) => case w of u => 0 | v => 2) inr [?] 0 :: Int) * (2 - 1)"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Sx", "Tint", "Tcase", "Tfun", "Tinr", "Tapp", "Tasc", "Tsubtract", "Tmultiply", "Rapp", "Rg", "Rinr", "Rsubtract", "Rmultiply"]
- id: "run.text-98492e8fadba"
  op: "run.text"
  args: ["let a = 0 :: Int :: Int in a * (a :: ?)"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tmultiply", "Tlet", "Rg", "Rlet", "Rmultiply"]
- id: "run.text-a319fd70f819"
  op: "run.text"
  args: ["let a = false :: Bool in fst ((let v = inr [?] a in 0) :: Int, a) * 1"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tinr", "Tint", "Tlet", "Tpair", "Tfst", "Tmultiply", "Rg", "Rlet", "Rfst", "Rmultiply"]
- id: "run.text-d874aa84be3b"
  op: "run.text"
  args: ["(case inl [Bool] fun (w : Int) => false of v => if v 2 then 1 else 1 | v => 0) * 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tbool", "Tfun", "Tinl", "Sx", "Tint", "Tapp", "Tif", "Tcase", "Tmultiply", "Rinl", "Rg", "Rapp", "Rif-false", "Rmultiply"]
- id: "run.text-dd02f7aafe9f"
  op: "run.text"
  args: ["fun (v : Bool -> Int) => fst ((false, (v (v false < v true), false)) :: Pair (Bool, Pair (Int, Bool)))"]
  result: {type: "(Bool -> Int) -> Bool", outcome: "function"}
  tags: ["spelling", "Tbool", "Sx", "Tapp", "Tless", "Tpair", "Tasc", "Tfst", "Tfun"]
- id: "run.text-404bc0ba633f"
  op: "run.text"
  args: ["(fun (u : Bool) => case inl [?] ((fun (w : Bool) => 2) :: Bool -> Int :: Bool -> Int) of w => 1 < w u | v => u) false"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tfun", "Tasc", "Tinl", "Sx", "Tapp", "Tless", "Tcase", "Tbool", "Rapp", "Rg", "Rinl", "Rless"]
- id: "run.text-6e15450af3d9"
  op: "run.text"
  args: ["1 + 2 < (2 :: Int :: Int)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tadd", "Tasc", "Tless", "Radd", "Rg", "Rless"]
- id: "run.text-857ff1572481"
  op: "run.text"
  args: ["2 < 2 + (1 :: Int :: Int)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tasc", "Tadd", "Tless", "Rg", "Radd", "Rless"]
- id: "run.text-587357167f11"
  op: "run.text"
  args: ["let b = 0 :: Int in 1 < b - b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tsubtract", "Tless", "Tlet", "Rg", "Rlet", "Rsubtract", "Rless"]
- id: "run.text-1af1287a5c49"
  op: "run.text"
  args: ["fun (v : Int) => (if false then v else v) < v"]
  result: {type: "Int -> Bool", outcome: "function"}
  tags: ["spelling", "Tbool", "Sx", "Tif", "Tless", "Tfun"]
- id: "run.text-c7eb49d50848"
  op: "run.text"
  args: ["(0 :: Int) < (2 :: Int)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tasc", "Tless", "Rg", "Rless"]
- id: "run.text-538d2842a74c"
  op: "run.text"
  args: ["fst (1, 1 + 2) < (2 :: Int)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tadd", "Tpair", "Tfst", "Tasc", "Tless", "Radd", "Rfst", "Rg", "Rless"]
- id: "run.text-df616ed0f0f8"
  op: "run.text"
  args: ["case inl [Int] (true, 2) of w => snd w < if fst w then snd w else snd w | u => true"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tint", "Tpair", "Tinl", "Sx", "Tsnd", "Tfst", "Tif", "Tless", "Tcase", "Rinl", "Rg", "Rsnd", "Rfst", "Rif-true", "Rless"]
- id: "run.text-e1651a9b6931"
  op: "run.text"
  args: ["(case inr [Pair (Int, ?)] true of w => fst w | u => 2) < 2"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tinr", "Sx", "Tfst", "Tint", "Tcase", "Tless", "Rinr", "Rg", "Rless"]
- id: "run.text-a7e879c3213a"
  op: "run.text"
  args: ["(fun (v : Int) => if true then 0 else 0) 0 == (1 :: Int)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tint", "Tif", "Tfun", "Tapp", "Tasc", "Tequal", "Rapp", "Rif-true", "Rg", "Requal"]
- id: "run.text-3dd63013e430"
  op: "run.text"
  args: ["(0 :: Int) == (fun (v : Bool) => 2) true"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Tfun", "Tbool", "Tapp", "Tequal", "Rg", "Rapp", "Requal"]
- id: "run.text-d0178cb5709c"
  op: "run.text"
  args: ["(0 :: Int) + (2 + 0) == 0"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Tadd", "Tequal", "Rg", "Radd", "Requal"]
- id: "run.text-2279f731469c"
  op: "run.text"
  args: ["1 - 0 == (let u = 1 in 0) + 2"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tsubtract", "Tlet", "Tadd", "Tequal", "Rsubtract", "Rlet", "Radd", "Requal"]
- id: "run.text-bb7039a111f8"
  op: "run.text"
  args: ["(if true then 1 else 1) == 2"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tint", "Tif", "Tequal", "Rif-true", "Rg", "Requal"]
- id: "run.text-708393ca60b8"
  op: "run.text"
  args: ["(1 :: Int) == (0 :: ?)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Tequal", "Rg", "Requal"]
- id: "run.text-4646297a1052"
  op: "run.text"
  args: ["fst (2 :: Int :: ?) == 2"]
  result: {type: "Bool", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Tfst", "Tequal", "Rg", "Rgerr"]
- id: "run.text-920a5e939940"
  op: "run.text"
  args: ["(case inr [?] 0 of u => 2 | w => w) == 0"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tinr", "Sx", "Tcase", "Tequal", "Rinr", "Rg", "Requal"]
- id: "run.text-b052d54699b6"
  op: "run.text"
  args: ["if false then (fun (w : Bool) => 1) true else (fun (u : Sum (Int, Int)) => 2) inr [Int] 0"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tbool", "Tint", "Tfun", "Tapp", "Tinr", "Tif", "Rif-false", "Rapp", "Rg"]
- id: "run.text-36fc9afc39cc"
  op: "run.text"
  args: ["if snd (false, false) then false else 2 < 0"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tpair", "Tsnd", "Tint", "Tless", "Tif", "Rsnd", "Rg", "Rif-false", "Rless"]
- id: "run.text-ae38245c74e6"
  op: "run.text"
  args: ["inl [Bool] if false then case inr [Int] false of u => false | w => w else 1 == 2"]
  result: {type: "Sum(Bool, Bool)", outcome: "inl"}
  tags: ["spelling", "Tbool", "Tinr", "Sx", "Tcase", "Tint", "Tequal", "Tif", "Tinl", "Rif-false", "Requal", "Rg"]
- id: "run.text-1676c8632308"
  op: "run.text"
  args: ["if false then fun (u : Int) => (1, true) else (fun (v : Int) => (v, false)) :: ? -> Pair (Int, Bool)"]
  result: {type: "Int -> Pair(Int, Bool)", outcome: "function"}
  tags: ["spelling", "Tbool", "Tint", "Tpair", "Tfun", "Sx", "Tasc", "Tif", "Rif-false", "Rg"]
- id: "run.text-9e08b3fda01f"
  op: "run.text"
  args: ["(fun (u : ?) => u) :: ?"]
  result: {type: "?", outcome: "function"}
  tags: ["spelling", "Sx", "Tfun", "Tasc"]
- id: "run.text-b70e616915db"
  op: "run.text"
  args: ["(fun (v : Bool) => fun (u : Bool) => true) false :: Bool -> Bool"]
  result: {type: "Bool -> Bool", outcome: "function"}
  tags: ["spelling", "Tbool", "Tfun", "Tapp", "Tasc", "Rapp", "Rg"]
- id: "run.text-c9c43c83cffd"
  op: "run.text"
  args: ["if false then inr [Bool] (2 + 1 :: ?) else inr [Bool] (2 + 1 :: ?)"]
  result: {type: "Sum(Bool, ?)", outcome: "inr"}
  tags: ["spelling", "Tbool", "Tint", "Tadd", "Tasc", "Tinr", "Tif", "Rif-false", "Radd", "Rg"]
- id: "run.text-dde8754be4de"
  op: "run.text"
  args: ["let b = 2 :: Int :: Int in 2 < b :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tless", "Tlet", "Rg", "Rlet", "Rless"]
- id: "run.text-09554cafdfbf"
  op: "run.text"
  args: ["2 == 0 :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tequal", "Tasc", "Requal"]
- id: "run.text-b53de43ea2c1"
  op: "run.text"
  args: ["(if false then 2 else 0) :: ?"]
  result: {type: "?", outcome: "0"}
  tags: ["spelling", "Tbool", "Tint", "Tif", "Tasc", "Rif-false", "Rg"]
- id: "run.text-e1e0e8574f40"
  op: "run.text"
  args: ["fst (false, false) :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tpair", "Tfst", "Tasc", "Rfst", "Rg"]
- id: "run.text-2108b00f9c75"
  op: "run.text"
  args: ["snd (false, false) :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tpair", "Tsnd", "Tasc", "Rsnd", "Rg"]
- id: "run.text-ee20ad05e978"
  op: "run.text"
  args: ["inl [Int] true :: ?"]
  result: {type: "?", outcome: "inl"}
  tags: ["spelling", "Tbool", "Tinl", "Tasc"]
- id: "run.text-6eb723c6b05a"
  op: "run.text"
  args: ["inr [Int] (if false then true else true) :: Sum (Int, Bool)"]
  result: {type: "Sum(Int, Bool)", outcome: "inr"}
  tags: ["spelling", "Tbool", "Tif", "Tinr", "Tasc", "Rif-false", "Rg"]
- id: "run.text-642a5a72248e"
  op: "run.text"
  args: ["(case inr [?] false :: Sum (Bool, Bool) :: Sum (Bool, Bool) of w => false | u => u) :: ?"]
  result: {type: "?", outcome: "false"}
  tags: ["spelling", "Tbool", "Tinr", "Tasc", "Sx", "Tcase", "Rg", "Rinr"]
- id: "run.text-a7f7819faf13"
  op: "run.text"
  args: ["let c = inl [Int] 1 :: Sum (Int, Int) :: Sum (Int, Int) in fix (fun (v : Int -> Int) => fun (w : Int) => case c of v => w | u => case c of v => u | v => v) :: Int -> ?"]
  result: {type: "Int -> ?", outcome: "function"}
  tags: ["spelling", "Tint", "Tinl", "Tasc", "Sx", "Tcase", "Tfun", "Tfix", "Tlet", "Rg", "Rlet", "Rfix"]
- id: "run.text-970ff8d8e144"
  op: "run.text"
  args: ["let u = fun (w : ?) => true in u u"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tfun", "Sx", "Tapp", "Tlet", "Rlet", "Rg", "Rapp"]
- id: "run.text-9d0fe65e3c92"
  op: "run.text"
  args: ["let b = 2 :: Int :: Int in b + b"]
  result: {type: "Int", outcome: "4"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tadd", "Tlet", "Rg", "Rlet", "Radd"]
- id: "run.text-3e98eecf817b"
  op: "run.text"
  args: ["let b = 1 :: Int in b - b"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tsubtract", "Tlet", "Rg", "Rlet", "Rsubtract"]
- id: "run.text-526bc409b93a"
  op: "run.text"
  args: ["let b = 0 :: Int in b * b"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tmultiply", "Tlet", "Rg", "Rlet", "Rmultiply"]
- id: "run.text-fcced6543f80"
  op: "run.text"
  args: ["let c = 1 :: Int :: Int in c < c"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tless", "Tlet", "Rg", "Rlet", "Rless"]
- id: "run.text-46af2c617fa7"
  op: "run.text"
  args: ["let a = 2 :: Int in a == a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tequal", "Tlet", "Rg", "Rlet", "Requal"]
- id: "run.text-6bc3a30cb71c"
  op: "run.text"
  args: ["fst ((fun (v : ? -> Int) => (0, v v)) fun (v : ?) => v)"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tint", "Sx", "Tapp", "Tpair", "Tfun", "Tfst", "Rapp", "Rg", "Rgerr"]
- id: "run.text-335f759a7ffe"
  op: "run.text"
  args: ["fst (2 :: Int :: ?)"]
  result: {type: "?", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Tfst", "Rg", "Rgerr"]
- id: "run.text-0c05691b18fa"
  op: "run.text"
  args: ["snd ((fun (u : ?) => u) inl [?] true)"]
  result: {type: "?", outcome: "error"}
  tags: ["spelling", "Sx", "Tfun", "Tbool", "Tinl", "Tapp", "Tsnd", "Rapp", "Rg", "Rgerr"]
- id: "run.text-5fa3bf81edff"
  op: "run.text"
  args: ["snd (0 :: Int :: ? :: Pair (Int, Int))"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Tsnd", "Rg", "Rgerr"]
- id: "run.text-8336bf17dbd7"
  op: "run.text"
  args: ["let a = false :: Bool in case inl [Int] ((fun (u : Bool) => a) a) of w => a | v => a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tfun", "Tapp", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rapp", "Rinl"]
- id: "run.text-8b275118a08d"
  op: "run.text"
  args: ["let a = 0 :: Int :: ? in case inl [Bool] (a + a) of u => u | w => 0 :: Int :: Int"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tadd", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Radd", "Rinl"]
- id: "run.text-0ad5e598ce2a"
  op: "run.text"
  args: ["inl [Bool] (2 - 1 * 0)"]
  result: {type: "Sum(Int, Bool)", outcome: "inl"}
  tags: ["spelling", "Tint", "Tmultiply", "Tsubtract", "Tinl", "Rmultiply", "Rsubtract"]
- id: "run.text-f56ae190c24a"
  op: "run.text"
  args: ["inl [Bool] (2 * 1) :: ?"]
  result: {type: "?", outcome: "inl"}
  tags: ["spelling", "Tint", "Tmultiply", "Tinl", "Tasc", "Rmultiply"]
- id: "run.text-c0a30bddaec6"
  op: "run.text"
  args: ["inl [Int] (0 < 0)"]
  result: {type: "Sum(Bool, Int)", outcome: "inl"}
  tags: ["spelling", "Tint", "Tless", "Tinl", "Rless"]
- id: "run.text-6f4158c75f18"
  op: "run.text"
  args: ["let w = 1 :: Int in inl [Bool] (0 == 1)"]
  result: {type: "Sum(Bool, Bool)", outcome: "inl"}
  tags: ["spelling", "Tint", "Tasc", "Tequal", "Tinl", "Tlet", "Rg", "Rlet", "Requal"]
- id: "run.text-1c8bd4129851"
  op: "run.text"
  args: ["inl [?] (2 :: Int) :: Sum (?, ?) :: ?"]
  result: {type: "?", outcome: "inl"}
  tags: ["spelling", "Tint", "Tasc", "Tinl", "Rg"]
- id: "run.text-2d11e1a0d7cc"
  op: "run.text"
  args: ["inr [Bool] ((true :: Bool :: ?) fun (u : Int) => u)"]
  result: {type: "Sum(Bool, ?)", outcome: "error"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tfun", "Tapp", "Tinr", "Rg", "Rgerr"]
- id: "run.text-3fb4f6c28da7"
  op: "run.text"
  args: ["let a = 0 :: Int :: Int in case inr [Int] (a + 2) of u => false | u => false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tadd", "Tinr", "Tbool", "Tcase", "Tlet", "Rg", "Rlet", "Radd", "Rinr"]
- id: "run.text-cd8e6e2a503a"
  op: "run.text"
  args: ["inr [Bool] ((1 :: Int) - 0)"]
  result: {type: "Sum(Bool, Int)", outcome: "inr"}
  tags: ["spelling", "Tint", "Tasc", "Tsubtract", "Tinr", "Rg", "Rsubtract"]
- id: "run.text-4d2f02fd54bc"
  op: "run.text"
  args: ["let c = 1 :: Int :: Int in case inr [?] (c * c) of w => w | u => c"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tmultiply", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rmultiply", "Rinr"]
- id: "run.text-d23f37f58875"
  op: "run.text"
  args: ["inr [Bool] (2 < 1)"]
  result: {type: "Sum(Bool, Bool)", outcome: "inr"}
  tags: ["spelling", "Tint", "Tless", "Tinr", "Rless"]
- id: "run.text-2bdb64424ce0"
  op: "run.text"
  args: ["let b = 2 :: Int :: Int in case inr [Int] (2 == b) of u => b | v => b"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tequal", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Requal", "Rinr"]
- id: "run.text-927b9690ad99"
  op: "run.text"
  args: ["inr [Sum (Int, Int)] (1 :: Int)"]
  result: {type: "Sum(Sum(Int, Int), Int)", outcome: "inr"}
  tags: ["spelling", "Tint", "Tasc", "Tinr", "Rg"]
- id: "run.text-83bcf8283f3e"
  op: "run.text"
  args: ["fun (u : Bool) => case inr [Int] fun (u : Bool) => 0 of u => u | u => u true"]
  result: {type: "Bool -> Int", outcome: "function"}
  tags: ["spelling", "Tint", "Tfun", "Tinr", "Sx", "Tbool", "Tapp", "Tcase"]
- id: "run.text-35ec19206bd8"
  op: "run.text"
  args: ["case inl [Sum (Bool, Int)] 2 of v => 1 | w => (case w of v => 1 | v => v) + case w of w => 2 | v => v"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tinl", "Sx", "Tcase", "Tadd", "Rinl"]
- id: "run.text-713ed94a1008"
  op: "run.text"
  args: ["case inl [Int] (1, true) of u => fst u | w => w - w"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tbool", "Tpair", "Tinl", "Sx", "Tfst", "Tsubtract", "Tcase", "Rinl", "Rg", "Rfst"]
- id: "run.text-db1b08ed1e7e"
  op: "run.text"
  args: ["let b = 1 :: Int :: Int in (fun (w : Bool) => b) case inl [Bool] b of w => b < b | w => b < b"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tfun", "Tinl", "Tless", "Tcase", "Tapp", "Tlet", "Rg", "Rlet", "Rinl", "Rless", "Rapp"]
- id: "run.text-ded8337827ca"
  op: "run.text"
  args: ["case inl [Pair (Int, Bool)] 0 of u => true | u => fst u == fst u"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tinl", "Tbool", "Sx", "Tfst", "Tequal", "Tcase", "Rinl"]
- id: "run.text-20d29f647e85"
  op: "run.text"
  args: ["case (fun (w : Bool) => inl [Bool] 1) false of u => inl [Int] (true, false) | v => inl [Int] (true, v) :: Sum (Pair (Bool, ?), Int)"]
  result: {type: "Sum(Pair(Bool, Bool), Int)", outcome: "inl"}
  tags: ["spelling", "Tint", "Tinl", "Tfun", "Tbool", "Tapp", "Tpair", "Sx", "Tasc", "Tcase", "Rapp", "Rg", "Rinl"]
- id: "run.text-2b934645e808"
  op: "run.text"
  args: ["fix ((fun (w : Bool -> Bool) => fun (u : Pair (Int, Bool) -> Bool) => u) fun (v : Bool) => v)"]
  result: {type: "Pair(Int, Bool) -> Bool", outcome: "function"}
  tags: ["spelling", "Sx", "Tfun", "Tapp", "Tfix", "Rapp", "Rg", "Rfix"]
- id: "run.text-0adc8f98e900"
  op: "run.text"
  args: ["let trues = 0 :: Int :: Int in let else_ = 2 in trues"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tlet", "Rg", "Rlet"]
- id: "run.text-8e5389309f3f"
  op: "run.text"
  args: ["\u000a 0 ::  Int\u000a"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc"]
- id: "run.text-a0c04ca6c93f"
  op: "run.text"
  args: ["let a=false::Bool::Bool in((0::Int)<1,a)"]
  result: {type: "Pair(Bool, Bool)", outcome: "pair"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Tless", "Sx", "Tpair", "Tlet", "Rg", "Rlet", "Rless"]
- id: "run.text-fbee5491ab03"
  op: "run.text"
  args: ["case inl [Bool] fst ((true), false :: Bool) of u => u | w => ((w))"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tasc", "Tpair", "Tfst", "Tinl", "Sx", "Tcase", "Rg", "Rfst", "Rinl"]
- id: "run.text-71a97ebbf17e"
  op: "run.text"
  args: ["let v : Bool = case inl [Bool] true of u => u | v ⇒ true :: Bool in snd ((true, 0) :: Pair (Bool, Int) :: Pair (Bool, Int))"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tbool", "Tinl", "Sx", "Tasc", "Tcase", "Tint", "Tpair", "Tsnd", "Tlet", "Rinl", "Rg", "Rlet", "Rsnd"]
- id: "run.text-37df89a83d20"
  op: "run.text"
  args: ["true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool"]
- id: "run.text-b62593f926c1"
  op: "run.text"
  args: ["let \"(\" = false :: Bool :: Bool in case inr [Bool] \"(\" of Int_ => false | elses => false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rinr"]
- id: "run.text-c28edd93c718"
  op: "run.text"
  args: ["false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool"]
- id: "run.text-e02a991c7c2d"
  op: "run.text"
  args: ["let a = 0 :: Int in fun (v : Int) => (((a)))"]
  result: {type: "Int -> Int", outcome: "function"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tfun", "Tlet", "Rg", "Rlet"]
- id: "run.text-92a7951ba97d"
  op: "run.text"
  args: ["let a = 1 :: Int :: ? in a + (fun (u : Bool) => 1) (((λ (u : Bool) ⇒ a) :: Bool -> Bool :: Bool → Bool) false)"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tfun", "Tbool", "Tapp", "Tadd", "Tlet", "Rg", "Rlet", "Rapp", "Rgerr"]
- id: "run.text-4794ddd9a244"
  op: "run.text"
  args: ["case inl [?] case inr [Bool] true of w => inl [Int] fun (v : Int) => true | w => inl [Int] fun (v : Int) => true of u => 2 | w => w"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tbool", "Tinr", "Tfun", "Tinl", "Tcase", "Tint", "Sx", "Rinr", "Rg", "Rinl"]
- id: "run.text-ee3b3ada36f0"
  op: "run.text"
  args: ["inr [Bool] ((fun (snds : Int) => ((fun (falses : Int) => true) :: Int -> Bool :: Int -> Bool) snds) (2 :: Int))"]
  result: {type: "Sum(Bool, Bool)", outcome: "inr"}
  tags: ["spelling", "Tbool", "Tfun", "Tasc", "Sx", "Tapp", "Tint", "Tinr", "Rg", "Rapp"]
- id: "run.text-97b4e0027736"
  op: "run.text"
  args: ["\u000a fix (\u000d\u000a(#\u000afalse :: ?\u000a\u000a  ) true\u000a\u000a  ) 2"]
  result: {type: "?", outcome: "error"}
  tags: ["spelling", "Tbool", "Tasc", "Tapp", "Tfix", "Tint", "Rgerr"]
- id: "run.text-70c159224fdc"
  op: "run.text"
  args: ["(fun(u:Bool)=>((fun(w:Int)=>false::Bool)::Int->Bool::Int->Bool)1)(1::Int::?::Bool)"]
  result: {type: "Bool", outcome: "error"}
  tags: ["spelling", "Tbool", "Tasc", "Tfun", "Tint", "Tapp", "Rg", "Rgerr"]
- id: "run.text-3b8cf2536df2"
  op: "run.text"
  args: ["let b = 2 :: ? in let c = 2 :: Int in case inr [Int] ((b + c)) of w => c | u => ((u))"]
  result: {type: "Int", outcome: "4"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tadd", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Radd", "Rinr"]
- id: "run.text-33e19fe0d7b7"
  op: "run.text"
  args: ["case inl [?] (2 + 0) of w => w | w => 0"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tadd", "Tinl", "Sx", "Tcase", "Radd", "Rinl", "Rg"]
- id: "run.text-dea24806fa1e"
  op: "run.text"
  args: ["(1 :: Int :: Int) + (1 :: Int)"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Tadd", "Rg", "Radd"]
- id: "run.text-d54885d09920"
  op: "run.text"
  args: ["(fun (trueX : ?) => trueX) (0 - 1)"]
  result: {type: "?", outcome: "-1"}
  tags: ["spelling", "Sx", "Tfun", "Tint", "Tsubtract", "Tapp", "Rsubtract", "Rapp", "Rg"]
- id: "run.text-a3d4643b118e"
  op: "run.text"
  args: ["2\u000a\u000a  - (0 :: Int :: ?)"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Tsubtract", "Rg", "Rsubtract"]
- id: "run.text-cce58b31251a"
  op: "run.text"
  args: ["case inl[Bool](if false then 1-0::Int else 1-0::Int)of v=>v|u=>0::Int::Int"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tbool", "Tint", "Tsubtract", "Tasc", "Tif", "Tinl", "Sx", "Tcase", "Rif-false", "Rsubtract", "Rg", "Rinl"]
- id: "run.text-1c45b464d230"
  op: "run.text"
  args: ["let b = 1 :: Int :: (Int) in case inl [Int] (b * (((2 :: Int)) :: Int) :: Int) of v => 1 | w => b"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tmultiply", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rmultiply", "Rinl"]
- id: "run.text-eae44de70f52"
  op: "run.text"
  args: ["let b = 1 :: Int in 1 == b * b"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tmultiply", "Tequal", "Tlet", "Rg", "Rlet", "Rmultiply", "Requal"]
- id: "run.text-f699f450d96a"
  op: "run.text"
  args: ["let b = 2 :: Int :: Int in b * (b * 2 + (true :: Bool :: ?))"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tmultiply", "Tbool", "Tadd", "Tlet", "Rg", "Rlet", "Rmultiply", "Rgerr"]
- id: "run.text-e8a26696ea98"
  op: "run.text"
  args: ["case inr [Int] (2 < 1) of \"(\" => false | elses => elses"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tless", "Tinr", "Tbool", "Sx", "Tcase", "Rless", "Rinr", "Rg"]
- id: "run.text-1bc139ef2345"
  op: "run.text"
  args: ["let\u000ab  = 0\u000a\u000a  ::\u000d\u000aInt\u000a\u000a  in b < b # last"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tless", "Tlet", "Rg", "Rlet", "Rless"]
- id: "run.text-834106d61a48"
  op: "run.text"
  args: ["let b=1::Int in case inr[Bool]case inr[Bool](b<b)of u=>0|v=>b of u=>0|v=>1::Int"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tless", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rless", "Rinr"]
- id: "run.text-f2982d5436e0"
  op: "run.text"
  args: ["(((if false :: Bool :: Bool then 0 == 1 else 0 == 1))) :: Bool :: (Bool)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Tequal", "Tif", "Rg", "Rif-false", "Requal"]
- id: "run.text-0d80ea8fe55e"
  op: "run.text"
  args: ["let v : Bool = false :: Bool :: Bool in fst (1 :: ?, 0 == 0)"]
  result: {type: "?", outcome: "1"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Tequal", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Requal", "Rfst"]
- id: "run.text-bfba7d15eb0d"
  op: "run.text"
  args: ["let b = 0 :: Int in b == b"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tequal", "Tlet", "Rg", "Rlet", "Requal"]
- id: "run.text-0d3b43e89bee"
  op: "run.text"
  args: ["let sndX = 2 :: Int in sndX + (fun (\"a\\\\n\" : Int) => if true :: Bool :: Bool then sndX else sndX) sndX * sndX"]
  result: {type: "Int", outcome: "6"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tbool", "Tif", "Tfun", "Tapp", "Tmultiply", "Tadd", "Tlet", "Rg", "Rlet", "Rapp", "Rif-true", "Rmultiply", "Radd"]
- id: "run.text-3b2e2757ce93"
  op: "run.text"
  args: ["let a = 0 :: Int  :: Int in a + if # ) \"\u000afalse :: Bool\u0009then\u000d\u000atrue\u000d\u000a::\u000aBool :: ? :: Int else a # last"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tbool", "Tif", "Tadd", "Tlet", "Rg", "Rlet", "Rif-false", "Radd"]
- id: "run.text-9b77f3fe0485"
  op: "run.text"
  args: ["if false then 2 else 2::Int::?::Int"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tbool", "Tint", "Tasc", "Tif", "Rif-false", "Rg"]
- id: "run.text-efdfab5bcce7"
  op: "run.text"
  args: ["let a = false :: Bool :: (Bool) in ((if a then inl [Bool] 1 else inr [Int] false) :: Sum ((Int), Bool)) :: Sum (?, Bool)"]
  result: {type: "Sum(?, Bool)", outcome: "inr"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tint", "Tinl", "Tinr", "Tif", "Tlet", "Rg", "Rlet", "Rif-false"]
- id: "run.text-303d1ec84389"
  op: "run.text"
  args: ["snd (snd (snd (1 :: Int :: ? :: Bool :: Bool, 0 :: Int :: Int), false), true)"]
  result: {type: "Bool", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Tpair", "Tsnd", "Tbool", "Rg", "Rgerr"]
- id: "run.text-a644d975e5f2"
  op: "run.text"
  args: ["1 :: Int :: ? :: Bool :: Bool :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Rg", "Rgerr"]
- id: "run.text-ba5d197dfa2e"
  op: "run.text"
  args: ["let Bools : Pair (?, Int) = (true :: Bool :: ?, let \"(\" = 0 in 1) in fst Bools"]
  result: {type: "?", outcome: "true"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Tlet", "Tpair", "Sx", "Tfst", "Rg", "Rlet", "Rfst"]
- id: "run.text-f71a59237b57"
  op: "run.text"
  args: ["let v :\u000aBool\u000a\u000a  = false :: Bool\u000a\u000a  in fun (u\u000a: ?) => v"]
  result: {type: "? -> Bool", outcome: "function"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tfun", "Tlet", "Rg", "Rlet"]
- id: "run.text-dcf62771c52c"
  op: "run.text"
  args: ["case inr[Bool]((let u=0 in u)*2<0)of w=>true::Bool|u=>true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Sx", "Tlet", "Tmultiply", "Tless", "Tinr", "Tbool", "Tasc", "Tcase", "Rlet", "Rg", "Rmultiply", "Rless", "Rinr"]
- id: "run.text-d20dbfcf817b"
  op: "run.text"
  args: ["((0, true :: Bool :: ? :: Pair (Bool, ? -> (?))) :: Pair ((Int), Pair (Bool, ? -> ?)))"]
  result: {type: "Pair(Int, Pair(Bool, ? -> ?))", outcome: "error"}
  tags: ["spelling", "Tint", "Tbool", "Tasc", "Tpair", "Rg", "Rgerr"]
- id: "run.text-2093cf15bf04"
  op: "run.text"
  args: ["(1, 0) :: Pair (Int, Int) :: Pair (Int, Int)"]
  result: {type: "Pair(Int, Int)", outcome: "pair"}
  tags: ["spelling", "Tint", "Tpair", "Tasc", "Rg"]
- id: "run.text-e3076f7c0d4a"
  op: "run.text"
  args: ["fst ((false :: Bool :: ? :: Pair (Bool, Bool), snd ((true, false) :: Pair (Bool, Bool) :: Pair (Bool, Bool))) :: Pair (?, Bool))"]
  result: {type: "?", outcome: "error"}
  tags: ["spelling", "Tbool", "Tasc", "Tpair", "Tsnd", "Tfst", "Rg", "Rgerr"]
- id: "run.text-5f41d3601cc2"
  op: "run.text"
  args: ["let Ints = (0, true) :: Pair (Int, Bool) in 2 - snd (fst ((fun (elseX : Int) => elseX) :: Int -> Int :: ?)) * fst Ints"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tint", "Tbool", "Tpair", "Tasc", "Sx", "Tfun", "Tfst", "Tsnd", "Tmultiply", "Tsubtract", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run.text-2f641219cd42"
  op: "run.text"
  args: ["let b # if true # then\u000a= ( # ) \"\u000afalse, false :: Bool) :: Pair (Bool,\u000aBool) :: Pair (Bool  ,#\u000a?\u000d\u000a) in (fun (  v # ) \"\u000a:\u000d\u000a?#\u000a)  => fst\u000a\u000a  b\u000d\u000a) 0"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Tpair", "Sx", "Tfst", "Tfun", "Tint", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Rfst"]
- id: "run.text-32869bda7ed4"
  op: "run.text"
  args: ["fst(1,inl[Int](fst((false::Bool::Bool,2)::Pair(Bool,Int)::Pair(Bool,Int))))"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tbool", "Tasc", "Tpair", "Tfst", "Tinl", "Rg", "Rfst"]
- id: "run.text-794a3f7adb5f"
  op: "run.text"
  args: ["let b = (true, 0 :: Int :: Int) :: Pair (Bool, Int) in snd b == snd ((0, ((snd b))))"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tint", "Tasc", "Tpair", "Sx", "Tsnd", "Tequal", "Tlet", "Rg", "Rlet", "Rsnd", "Requal"]
- id: "run.text-f298930da3f9"
  op: "run.text"
  args: ["snd (λ (w : Int) ⇒ w, 2 :: Int :: Int)"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Sx", "Tfun", "Tint", "Tasc", "Tpair", "Tsnd", "Rg", "Rsnd"]
- id: "run.text-334560ee4c7e"
  op: "run.text"
  args: ["snd (true :: Bool :: Bool, fst ((2, false) :: Pair (Int, Bool) :: Pair (Int, Bool)))"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Tpair", "Tfst", "Tsnd", "Rg", "Rfst", "Rsnd"]
- id: "run.text-de4a0493fee8"
  op: "run.text"
  args: ["let Bool1 = false :: Bool :: Bool in snd (let fix1 = inl [?] 0 in Bool1, Bool1)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Tinl", "Sx", "Tlet", "Tpair", "Tsnd", "Rg", "Rlet", "Rsnd"]
- id: "run.text-413cd7afc252"
  op: "run.text"
  args: ["\u000a (fun (\u000a\u000a  u :\u000a?) => inl\u0009[\u000d\u000aBool] 1) (inr [Int  ] (\u000ainr [\u0009Bool  ] (\u000d\u000atrue :: Bool :: Bool)\u000d\u000a) :: Sum # ) \"\u000a(Int,#\u000aSum (Bool, # if true # then\u000aBool)) # if true # then\u000a::\u000aSum (\u0009Int,\u0009Sum (Bool, Bool))\u000a) # last"]
  result: {type: "Sum(Int, Bool)", outcome: "inl"}
  tags: ["spelling", "Tint", "Tinl", "Tfun", "Tbool", "Tasc", "Tinr", "Tapp", "Rg", "Rapp"]
- id: "run.text-7b615ffc4eb8"
  op: "run.text"
  args: ["inl[?]2"]
  result: {type: "Sum(Int, ?)", outcome: "inl"}
  tags: ["spelling", "Tint", "Tinl"]
- id: "run.text-8340ddb29f11"
  op: "run.text"
  args: ["let a = true :: Bool :: ? in case (fun (v : ?) => inl [(Int)] (let v : ? = a in inr [Bool] a)) 2 of v => a | v => ((v))"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tinr", "Tlet", "Tinl", "Tfun", "Tint", "Tapp", "Tcase", "Rg", "Rlet", "Rapp", "Rinl", "Rgerr"]
- id: "run.text-27e02d26f10c"
  op: "run.text"
  args: ["inr [Int] (1 :: Int)"]
  result: {type: "Sum(Int, Int)", outcome: "inr"}
  tags: ["spelling", "Tint", "Tasc", "Tinr", "Rg"]
- id: "run.text-566fe5055066"
  op: "run.text"
  args: ["let a = 1 :: Int in 2 - (fun (v : Sum (?, Int)) => case v of u => a | w => w) inr [Bool] 2"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tcase", "Tfun", "Tinr", "Tapp", "Tsubtract", "Tlet", "Rg", "Rlet", "Rapp", "Rinr", "Rsubtract"]
- id: "run.text-d361a76ffe08"
  op: "run.text"
  args: ["case inr [Bool] case inl [Pair (?, Int)] (fun (inl1 : ?) => inl1) of \"a \\\"b\\\"\" => inl [Bool] 0 | \"# x\" => inr [Int] (snd \"# x\" == snd \"# x\") of \"a \\\"b\\\"\" => \"a \\\"b\\\"\" | \"a \\\"b\\\"\" => false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Sx", "Tfun", "Tinl", "Tint", "Tsnd", "Tequal", "Tinr", "Tcase", "Tbool", "Rinl", "Rg", "Rinr"]
- id: "run.text-df2889c46db2"
  op: "run.text"
  args: ["let  a = 0\u000a\u000a  :: Int ::\u000d\u000aInt\u000d\u000ain (case inl [Int]  false of # ) \"\u000av\u000d\u000a=> false :: Bool :: # ) \"\u000a?\u0009:: Int\u000d\u000a-> Int | v => fun  (  w  : Int\u0009)  =>\u000d\u000aa # if true # then\u000a) a\u000a"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Tinl", "Sx", "Tfun", "Tcase", "Tapp", "Tlet", "Rg", "Rlet", "Rinl", "Rgerr"]
- id: "run.text-4109334a80c0"
  op: "run.text"
  args: ["(case inr[Int]case inr[Int]false of u=>false|w=>w of u=>u|u=>0)==0"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tinr", "Sx", "Tcase", "Tint", "Tequal", "Rinr", "Rg", "Requal"]
- id: "run.text-c079f4cb40ae"
  op: "run.text"
  args: ["let c = (fun (v : ?) => v) :: Bool -> Int :: ? -> Int in fix (fun (u : Int -> Bool) => fun (v : Int) => ((u v))) (c (c))"]
  result: {type: "Bool", outcome: "error"}
  tags: ["spelling", "Sx", "Tfun", "Tasc", "Tapp", "Tfix", "Tlet", "Rg", "Rlet", "Rfix", "Rapperr"]
- id: "run.text-2206b66d4a22"
  op: "run.text"
  args: ["if false :: Bool :: Bool then fix fun (w : Bool → ? → Int) ⇒ w else fix (λ (w : Bool → ? -> Int) ⇒ w)"]
  result: {type: "Bool -> ? -> Int", outcome: "function"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tfun", "Tfix", "Tif", "Rg", "Rif-false", "Rfix"]
- id: "run.text-5c9b543a27cf"
  op: "run.text"
  args: ["let a = 1 :: ? in (let v = false in fix a) a"]
  result: {type: "?", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Sx", "Tfix", "Tlet", "Tapp", "Rg", "Rlet", "Rgerr"]
- id: "run-eeb208d02a37"
  op: "run"
  args: ["let f0 = fun (x : Bool) => if x then false else true in let f1 = fun (x : Bool) => f0 (f0 x) in let f2 = fun (x : Bool) => f1 (f1 x) in let f3 = fun (x : Bool) => f2 (f2 x) in let f4 = fun (x : Bool) => f3 (f3 x) in let f5 = fun (x : Bool) => f4 (f4 x) in let f6 = fun (x : Bool) => f5 (f5 x) in let f7 = fun (x : Bool) => f6 (f6 x) in let f8 = fun (x : Bool) => f7 (f7 x) in f0 (f8 true)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["size", "Sx", "Tbool", "Tif", "Tfun", "Tapp", "Tlet", "Rlet", "Rg", "Rapp", "Rif-true", "Rif-false"]
- id: "run-901a303e5c4d"
  op: "run"
  args: ["let f0 = fun (x : Bool) => if x then false else true in let f1 = fun (x : Bool) => f0 (f0 x) in let f2 = fun (x : Bool) => f1 (f1 x) in let f3 = fun (x : Bool) => f2 (f2 x) in let f4 = fun (x : Bool) => f3 (f3 x) in let f5 = fun (x : Bool) => f4 (f4 x) in let f6 = fun (x : Bool) => f5 (f5 x) in let f7 = fun (x : Bool) => f6 (f6 x) in let f8 = fun (x : Bool) => f7 (f7 x) in let f9 = fun (x : Bool) => f8 (f8 x) in let f10 = fun (x : Bool) => f9 (f9 x) in let f11 = fun (x : Bool) => f10 (f10 x) in let f12 = fun (x : Bool) => f11 (f11 x) in let f13 = fun (x : Bool) => f12 (f12 x) in let f14 = fun (x : Bool) => f13 (f13 x) in let f15 = fun (x : Bool) => f14 (f14 x) in f0 (f15 true)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["size", "Sx", "Tbool", "Tif", "Tfun", "Tapp", "Tlet", "Rlet", "Rg", "Rapp", "Rif-true", "Rif-false"]
- id: "run-0649a3ff40bb"
  op: "run"
  args: ["let first = true in let second = true in if if if let v0 = false in let v1 = v0 in let v2 = v1 in let v3 = v2 in let v4 = v3 in let v5 = v4 in let v6 = v5 in let v7 = v6 in let v8 = v7 in let v9 = v8 in let v10 = v9 in let v11 = v10 in let v12 = v11 in let v13 = v12 in let v14 = v13 in let v15 = v14 in let v16 = v15 in let v17 = v16 in let v18 = v17 in let v19 = v18 in let v20 = v19 in let v21 = v20 in let v22 = v21 in let v23 = v22 in let v24 = v23 in let v25 = v24 in let v26 = v25 in let v27 = v26 in let v28 = v27 in let v29 = v28 in let v30 = v29 in let v31 = v30 in let v32 = v31 in let v33 = v32 in let v34 = v33 in let v35 = v34 in let v36 = v35 in let v37 = v36 in let v38 = v37 in let v39 = v38 in let v40 = v39 in let v41 = v40 in let v42 = v41 in let v43 = v42 in let v44 = v43 in let v45 = v44 in let v46 = v45 in let v47 = v46 in let v48 = v47 in let v49 = v48 in if v49 then false else true then let v50 = false in let v51 = v50 in let v52 = v51 in let v53 = v52 in let v54 = v53 in let v55 = v54 in let v56 = v55 in let v57 = v56 in let v58 = v57 in let v59 = v58 in let v60 = v59 in let v61 = v60 in let v62 = v61 in let v63 = v62 in let v64 = v63 in let v65 = v64 in let v66 = v65 in let v67 = v66 in let v68 = v67 in let v69 = v68 in let v70 = v69 in let v71 = v70 in let v72 = v71 in let v73 = v72 in let v74 = v73 in let v75 = v74 in let v76 = v75 in let v77 = v76 in let v78 = v77 in let v79 = v78 in let v80 = v79 in let v81 = v80 in let v82 = v81 in let v83 = v82 in let v84 = v83 in let v85 = v84 in let v86 = v85 in let v87 = v86 in let v88 = v87 in let v89 = v88 in let v90 = v89 in let v91 = v90 in let v92 = v91 in let v93 = v92 in let v94 = v93 in let v95 = v94 in let v96 = v95 in let v97 = v96 in let v98 = v97 in let v99 = v98 in if v99 then false else true else false then if let v100 = false in let v101 = v100 in let v102 = v101 in let v103 = v102 in let v104 = v103 in let v105 = v104 in let v106 = v105 in let v107 = v106 in let v108 = v107 in let v109 = v108 in let v110 = v109 in let v111 = v110 in let v112 = v111 in let v113 = v112 in let v114 = v113 in let v115 = v114 in let v116 = v115 in let v117 = v116 in let v118 = v117 in let v119 = v118 in let v120 = v119 in let v121 = v120 in let v122 = v121 in let v123 = v122 in let v124 = v123 in let v125 = v124 in let v126 = v125 in let v127 = v126 in let v128 = v127 in let v129 = v128 in let v130 = v129 in let v131 = v130 in let v132 = v131 in let v133 = v132 in let v134 = v133 in let v135 = v134 in let v136 = v135 in let v137 = v136 in let v138 = v137 in let v139 = v138 in let v140 = v139 in let v141 = v140 in let v142 = v141 in let v143 = v142 in let v144 = v143 in let v145 = v144 in let v146 = v145 in let v147 = v146 in let v148 = v147 in let v149 = v148 in if v149 then false else true then let v150 = false in let v151 = v150 in let v152 = v151 in let v153 = v152 in let v154 = v153 in let v155 = v154 in let v156 = v155 in let v157 = v156 in let v158 = v157 in let v159 = v158 in let v160 = v159 in let v161 = v160 in let v162 = v161 in let v163 = v162 in let v164 = v163 in let v165 = v164 in let v166 = v165 in let v167 = v166 in let v168 = v167 in let v169 = v168 in let v170 = v169 in let v171 = v170 in let v172 = v171 in let v173 = v172 in let v174 = v173 in let v175 = v174 in let v176 = v175 in let v177 = v176 in let v178 = v177 in let v179 = v178 in let v180 = v179 in let v181 = v180 in let v182 = v181 in let v183 = v182 in let v184 = v183 in let v185 = v184 in let v186 = v185 in let v187 = v186 in let v188 = v187 in let v189 = v188 in let v190 = v189 in let v191 = v190 in let v192 = v191 in let v193 = v192 in let v194 = v193 in let v195 = v194 in let v196 = v195 in let v197 = v196 in let v198 = v197 in let v199 = v198 in if v199 then false else true else false else false then if if let v200 = false in let v201 = v200 in let v202 = v201 in let v203 = v202 in let v204 = v203 in let v205 = v204 in let v206 = v205 in let v207 = v206 in let v208 = v207 in let v209 = v208 in let v210 = v209 in let v211 = v210 in let v212 = v211 in let v213 = v212 in let v214 = v213 in let v215 = v214 in let v216 = v215 in let v217 = v216 in let v218 = v217 in let v219 = v218 in let v220 = v219 in let v221 = v220 in let v222 = v221 in let v223 = v222 in let v224 = v223 in let v225 = v224 in let v226 = v225 in let v227 = v226 in let v228 = v227 in let v229 = v228 in let v230 = v229 in let v231 = v230 in let v232 = v231 in let v233 = v232 in let v234 = v233 in let v235 = v234 in let v236 = v235 in let v237 = v236 in let v238 = v237 in let v239 = v238 in let v240 = v239 in let v241 = v240 in let v242 = v241 in let v243 = v242 in let v244 = v243 in let v245 = v244 in let v246 = v245 in let v247 = v246 in let v248 = v247 in let v249 = v248 in if v249 then false else true then let v250 = false in let v251 = v250 in let v252 = v251 in let v253 = v252 in let v254 = v253 in let v255 = v254 in let v256 = v255 in let v257 = v256 in let v258 = v257 in let v259 = v258 in let v260 = v259 in let v261 = v260 in let v262 = v261 in let v263 = v262 in let v264 = v263 in let v265 = v264 in let v266 = v265 in let v267 = v266 in let v268 = v267 in let v269 = v268 in let v270 = v269 in let v271 = v270 in let v272 = v271 in let v273 = v272 in let v274 = v273 in let v275 = v274 in let v276 = v275 in let v277 = v276 in let v278 = v277 in let v279 = v278 in let v280 = v279 in let v281 = v280 in let v282 = v281 in let v283 = v282 in let v284 = v283 in let v285 = v284 in let v286 = v285 in let v287 = v286 in let v288 = v287 in let v289 = v288 in let v290 = v289 in let v291 = v290 in let v292 = v291 in let v293 = v292 in let v294 = v293 in let v295 = v294 in let v296 = v295 in let v297 = v296 in let v298 = v297 in let v299 = v298 in if v299 then false else true else false then if first then second else false else false else false"]
  result: {type: "Bool", outcome: "true"}
  tags: ["size", "Tbool", "Sx", "Tif", "Tlet", "Rlet", "Rg", "Rif-false", "Rif-true"]
- id: "run-3793b5542179"
  op: "run"
  args: ["if if if if if if if if 1001 < 1002 then 1002 < 1003 else false then if 1003 < 1004 then 1004 < 1005 else false else false then if if 1005 < 1006 then 1006 < 1007 else false then if 1007 < 1008 then if 1008 < 1009 then 1009 < 1010 else false else false else false else false then if if if 1010 < 1011 then 1011 < 1012 else false then if 1012 < 1013 then 1013 < 1014 else false else false then if if 1014 < 1015 then 1015 < 1016 else false then if 1016 < 1017 then if 1017 < 1018 then 1018 < 1019 else false else false else false else false else false then if if if if 1019 < 1020 then 1020 < 1021 else false then if 1021 < 1022 then 1022 < 1023 else false else false then if if 1023 < 1024 then 1024 < 1025 else false then if 1025 < 1026 then if 1026 < 1027 then 1027 < 1028 else false else false else false else false then if if if 1028 < 1029 then 1029 < 1030 else false then if 1030 < 1031 then if 1031 < 1032 then 1032 < 1033 else false else false else false then if if 1033 < 1034 then 1034 < 1035 else false then if 1035 < 1036 then if 1036 < 1037 then 1037 < 1038 else false else false else false else false else false else false then if if if if if 1038 < 1039 then 1039 < 1040 else false then if 1040 < 1041 then 1041 < 1042 else false else false then if if 1042 < 1043 then 1043 < 1044 else false then if 1044 < 1045 then if 1045 < 1046 then 1046 < 1047 else false else false else false else false then if if if 1047 < 1048 then 1048 < 1049 else false then if 1049 < 1050 then if 1050 < 1051 then 1051 < 1052 else false else false else false then if if 1052 < 1053 then 1053 < 1054 else false then if 1054 < 1055 then if 1055 < 1056 then 1056 < 1057 else false else false else false else false else false then if if if if 1057 < 1058 then 1058 < 1059 else false then if 1059 < 1060 then 1060 < 1061 else false else false then if if 1061 < 1062 then 1062 < 1063 else false then if 1063 < 1064 then if 1064 < 1065 then 1065 < 1066 else false else false else false else false then if if if 1066 < 1067 then 1067 < 1068 else false then if 1068 < 1069 then if 1069 < 1070 then 1070 < 1071 else false else false else false then if if 1071 < 1072 then 1072 < 1073 else false then if 1073 < 1074 then if 1074 < 1075 then 1075 < 1076 else false else false else false else false else false else false else false then if if if if if if 1076 < 1077 then 1077 < 1078 else false then if 1078 < 1079 then 1079 < 1080 else false else false then if if 1080 < 1081 then 1081 < 1082 else false then if 1082 < 1083 then if 1083 < 1084 then 1084 < 1085 else false else false else false else false then if if if 1085 < 1086 then 1086 < 1087 else false then if 1087 < 1088 then 1088 < 1089 else false else false then if if 1089 < 1090 then 1090 < 1091 else false then if 1091 < 1092 then if 1092 < 1093 then 1093 < 1094 else false else false else false else false else false then if if if if 1094 < 1095 then 1095 < 1096 else false then if 1096 < 1097 then 1097 < 1098 else false else false then if if 1098 < 1099 then 1099 < 1100 else false then if 1100 < 1101 then if 1101 < 1102 then 1102 < 1103 else false else false else false else false then if if if 1103 < 1104 then 1104 < 1105 else false then if 1105 < 1106 then if 1106 < 1107 then 1107 < 1108 else false else false else false then if if 1108 < 1109 then 1109 < 1110 else false then if 1110 < 1111 then if 1111 < 1112 then 1112 < 1113 else false else false else false else false else false else false then if if if if if 1113 < 1114 then 1114 < 1115 else false then if 1115 < 1116 then 1116 < 1117 else false else false then if if 1117 < 1118 then 1118 < 1119 else false then if 1119 < 1120 then if 1120 < 1121 then 1121 < 1122 else false else false else false else false then if if if 1122 < 1123 then 1123 < 1124 else false then if 1124 < 1125 then if 1125 < 1126 then 1126 < 1127 else false else false else false then if if 1127 < 1128 then 1128 < 1129 else false then if 1129 < 1130 then if 1130 < 1131 then 1131 < 1132 else false else false else false else false else false then if if if if 1132 < 1133 then 1133 < 1134 else false then if 1134 < 1135 then 1135 < 1136 else false else false then if if 1136 < 1137 then 1137 < 1138 else false then if 1138 < 1139 then if 1139 < 1140 then 1140 < 1141 else false else false else false else false then if if if 1141 < 1142 then 1142 < 1143 else false then if 1143 < 1144 then if 1144 < 1145 then 1145 < 1146 else false else false else false then if if 1146 < 1147 then 1147 < 1148 else false then if 1148 < 1149 then if 1149 < 1150 then 1150 < 1151 else false else false else false else false else false else false else false else false then if if if if if if if 1151 < 1152 then 1152 < 1153 else false then if 1153 < 1154 then 1154 < 1155 else false else false then if if 1155 < 1156 then 1156 < 1157 else false then if 1157 < 1158 then if 1158 < 1159 then 1159 < 1160 else false else false else false else false then if if if 1160 < 1161 then 1161 < 1162 else false then if 1162 < 1163 then 1163 < 1164 else false else false then if if 1164 < 1165 then 1165 < 1166 else false then if 1166 < 1167 then if 1167 < 1168 then 1168 < 1169 else false else false else false else false else false then if if if if 1169 < 1170 then 1170 < 1171 else false then if 1171 < 1172 then 1172 < 1173 else false else false then if if 1173 < 1174 then 1174 < 1175 else false then if 1175 < 1176 then if 1176 < 1177 then 1177 < 1178 else false else false else false else false then if if if 1178 < 1179 then 1179 < 1180 else false then if 1180 < 1181 then if 1181 < 1182 then 1182 < 1183 else false else false else false then if if 1183 < 1184 then 1184 < 1185 else false then if 1185 < 1186 then if 1186 < 1187 then 1187 < 1188 else false else false else false else false else false else false then if if if if if 1188 < 1189 then 1189 < 1190 else false then if 1190 < 1191 then 1191 < 1192 else false else false then if if 1192 < 1193 then 1193 < 1194 else false then if 1194 < 1195 then if 1195 < 1196 then 1196 < 1197 else false else false else false else false then if if if 1197 < 1198 then 1198 < 1199 else false then if 1199 < 1200 then if 1200 < 1201 then 1201 < 1202 else false else false else false then if if 1202 < 1203 then 1203 < 1204 else false then if 1204 < 1205 then if 1205 < 1206 then 1206 < 1207 else false else false else false else false else false then if if if if 1207 < 1208 then 1208 < 1209 else false then if 1209 < 1210 then 1210 < 1211 else false else false then if if 1211 < 1212 then 1212 < 1213 else false then if 1213 < 1214 then if 1214 < 1215 then 1215 < 1216 else false else false else false else false then if if if 1216 < 1217 then 1217 < 1218 else false then if 1218 < 1219 then if 1219 < 1220 then 1220 < 1221 else false else false else false then if if 1221 < 1222 then 1222 < 1223 else false then if 1223 < 1224 then if 1224 < 1225 then 1225 < 1226 else false else false else false else false else false else false else false then if if if if if if 1226 < 1227 then 1227 < 1228 else false then if 1228 < 1229 then 1229 < 1230 else false else false then if if 1230 < 1231 then 1231 < 1232 else false then if 1232 < 1233 then if 1233 < 1234 then 1234 < 1235 else false else false else false else false then if if if 1235 < 1236 then 1236 < 1237 else false then if 1237 < 1238 then 1238 < 1239 else false else false then if if 1239 < 1240 then 1240 < 1241 else false then if 1241 < 1242 then if 1242 < 1243 then 1243 < 1244 else false else false else false else false else false then if if if if 1244 < 1245 then 1245 < 1246 else false then if 1246 < 1247 then 1247 < 1248 else false else false then if if 1248 < 1249 then 1249 < 1250 else false then if 1250 < 1251 then if 1251 < 1252 then 1252 < 1253 else false else false else false else false then if if if 1253 < 1254 then 1254 < 1255 else false then if 1255 < 1256 then if 1256 < 1257 then 1257 < 1258 else false else false else false then if if 1258 < 1259 then 1259 < 1260 else false then if 1260 < 1261 then if 1261 < 1262 then 1262 < 1263 else false else false else false else false else false else false then if if if if if 1263 < 1264 then 1264 < 1265 else false then if 1265 < 1266 then 1266 < 1267 else false else false then if if 1267 < 1268 then 1268 < 1269 else false then if 1269 < 1270 then if 1270 < 1271 then 1271 < 1272 else false else false else false else false then if if if 1272 < 1273 then 1273 < 1274 else false then if 1274 < 1275 then if 1275 < 1276 then 1276 < 1277 else false else false else false then if if 1277 < 1278 then 1278 < 1279 else false then if 1279 < 1280 then if 1280 < 1281 then 1281 < 1282 else false else false else false else false else false then if if if if 1282 < 1283 then 1283 < 1284 else false then if 1284 < 1285 then 1285 < 1286 else false else false then if if 1286 < 1287 then 1287 < 1288 else false then if 1288 < 1289 then if 1289 < 1290 then 1290 < 1291 else false else false else false else false then if if if 1291 < 1292 then 1292 < 1293 else false then if 1293 < 1294 then if 1294 < 1295 then 1295 < 1296 else false else false else false then if if 1296 < 1297 then 1297 < 1298 else false then if 1298 < 1299 then if 1299 < 1300 then 1300 < 1301 else false else false else false else false else false else false else false else false else false"]
  result: {type: "Bool", outcome: "true"}
  tags: ["size", "Tint", "Tless", "Tbool", "Tif", "Rless", "Rif-true", "Rg"]
- id: "run-bb79803cc0f8"
  op: "run"
  args: ["let f0 = fun (k : Bool -> Bool) => fun (x : Bool) => k x in let f1 = fun (x : Bool -> Bool) => f0 (f0 x) in let f2 = fun (x : Bool -> Bool) => f1 (f1 x) in let f3 = fun (x : Bool -> Bool) => f2 (f2 x) in let f4 = fun (x : Bool -> Bool) => f3 (f3 x) in let f5 = fun (x : Bool -> Bool) => f4 (f4 x) in let f6 = fun (x : Bool -> Bool) => f5 (f5 x) in let f7 = fun (x : Bool -> Bool) => f6 (f6 x) in let f8 = fun (x : Bool -> Bool) => f7 (f7 x) in let f9 = fun (x : Bool -> Bool) => f8 (f8 x) in let f10 = fun (x : Bool -> Bool) => f9 (f9 x) in let f11 = fun (x : Bool -> Bool) => f10 (f10 x) in let f12 = fun (x : Bool -> Bool) => f11 (f11 x) in let f13 = fun (x : Bool -> Bool) => f12 (f12 x) in let f14 = fun (x : Bool -> Bool) => f13 (f13 x) in f14 (fun (x : Bool) => if x then false else true) true"]
  result: {type: "Bool", outcome: "false"}
  tags: ["long", "Sx", "Tapp", "Tfun", "Tbool", "Tif", "Tlet", "Rlet", "Rg", "Rapp"]
- id: "run-25f7362b95b4"
  op: "run"
  args: ["let f0 = fun (k : Bool -> Bool) => fun (x : Bool) => k x :: Bool in let f1 = fun (x : Bool -> Bool) => f0 (f0 x) in let f2 = fun (x : Bool -> Bool) => f1 (f1 x) in let f3 = fun (x : Bool -> Bool) => f2 (f2 x) in let f4 = fun (x : Bool -> Bool) => f3 (f3 x) in let f5 = fun (x : Bool -> Bool) => f4 (f4 x) in let f6 = fun (x : Bool -> Bool) => f5 (f5 x) in let f7 = fun (x : Bool -> Bool) => f6 (f6 x) in let f8 = fun (x : Bool -> Bool) => f7 (f7 x) in let f9 = fun (x : Bool -> Bool) => f8 (f8 x) in let f10 = fun (x : Bool -> Bool) => f9 (f9 x) in let f11 = fun (x : Bool -> Bool) => f10 (f10 x) in let f12 = fun (x : Bool -> Bool) => f11 (f11 x) in let f13 = fun (x : Bool -> Bool) => f12 (f12 x) in let f14 = fun (x : Bool -> Bool) => f13 (f13 x) in f14 (fun (x : Bool) => if x then false else true) true"]
  result: {type: "Bool", outcome: "false"}
  tags: ["long", "Sx", "Tapp", "Tasc", "Tfun", "Tbool", "Tif", "Tlet", "Rlet", "Rg", "Rapp"]
- id: "run-249479a65a59"
  op: "run"
  args: ["let f0 = fun (k : Bool -> Bool) => fun (x : Bool) => if x then k x else k x in let f1 = fun (x : Bool -> Bool) => f0 (f0 x) in let f2 = fun (x : Bool -> Bool) => f1 (f1 x) in let f3 = fun (x : Bool -> Bool) => f2 (f2 x) in let f4 = fun (x : Bool -> Bool) => f3 (f3 x) in let f5 = fun (x : Bool -> Bool) => f4 (f4 x) in let f6 = fun (x : Bool -> Bool) => f5 (f5 x) in let f7 = fun (x : Bool -> Bool) => f6 (f6 x) in let f8 = fun (x : Bool -> Bool) => f7 (f7 x) in let f9 = fun (x : Bool -> Bool) => f8 (f8 x) in let f10 = fun (x : Bool -> Bool) => f9 (f9 x) in let f11 = fun (x : Bool -> Bool) => f10 (f10 x) in let f12 = fun (x : Bool -> Bool) => f11 (f11 x) in let f13 = fun (x : Bool -> Bool) => f12 (f12 x) in let f14 = fun (x : Bool -> Bool) => f13 (f13 x) in f14 (fun (x : Bool) => if x then false else true) true"]
  result: {type: "Bool", outcome: "false"}
  tags: ["long", "Sx", "Tapp", "Tif", "Tfun", "Tbool", "Tlet", "Rlet", "Rg", "Rapp"]
- id: "run-347628c85162"
  op: "run"
  args: ["if if if if if if if if if let f = fun (x : Int -> Int) => x in true then let f = fun (x : Bool -> Int) => x in true else false then if let f = fun (x : Int -> Bool) => x in true then let f = fun (x : Bool -> Bool) => x in true else false else false then if if let f = fun (x : Sum(Int, Int)) => x in true then let f = fun (x : Pair(Int, Int)) => x in true else false then if let f = fun (x : Sum(Bool, Int)) => x in true then if let f = fun (x : Sum(Int, Bool)) => x in true then let f = fun (x : Pair(Bool, Int)) => x in true else false else false else false else false then if if if let f = fun (x : Pair(Int, Bool)) => x in true then let f = fun (x : Sum(Bool, Bool)) => x in true else false then if let f = fun (x : Pair(Bool, Bool)) => x in true then let f = fun (x : Int -> Int -> Int) => x in true else false else false then if if let f = fun (x : Bool -> Int -> Int) => x in true then let f = fun (x : Int -> Bool -> Int) => x in true else false then if let f = fun (x : Int -> Int -> Bool) => x in true then if let f = fun (x : (Int -> Int) -> Int) => x in true then let f = fun (x : Bool -> Bool -> Int) => x in true else false else false else false else false else false then if if if if let f = fun (x : Bool -> Int -> Bool) => x in true then let f = fun (x : Int -> Bool -> Bool) => x in true else false then if let f = fun (x : (Bool -> Int) -> Int) => x in true then let f = fun (x : (Int -> Bool) -> Int) => x in true else false else false then if if let f = fun (x : (Int -> Int) -> Bool) => x in true then let f = fun (x : Bool -> Bool -> Bool) => x in true else false then if let f = fun (x : Int -> Sum(Int, Int)) => x in true then if let f = fun (x : Sum(Int -> Int, Int)) => x in true then let f = fun (x : Sum(Int, Int -> Int)) => x in true else false else false else false else false then if if if let f = fun (x : Sum(Int, Int) -> Int) => x in true then let f = fun (x : (Bool -> Bool) -> Int) => x in true else false then if let f = fun (x : (Bool -> Int) -> Bool) => x in true then if let f = fun (x : (Int -> Bool) -> Bool) => x in true then let f = fun (x : Bool -> Sum(Int, Int)) => x in true else false else false else false then if if let f = fun (x : Int -> Pair(Int, Int)) => x in true then let f = fun (x : Int -> Sum(Bool, Int)) => x in true else false then if let f = fun (x : Int -> Sum(Int, Bool)) => x in true then if let f = fun (x : Pair(Int -> Int, Int)) => x in true then let f = fun (x : Pair(Int, Int -> Int)) => x in true else false else false else false else false else false else false then if if if if if let f = fun (x : Pair(Int, Int) -> Int) => x in true then let f = fun (x : Sum(Bool -> Int, Int)) => x in true else false then if let f = fun (x : Sum(Bool, Int -> Int)) => x in true then let f = fun (x : Sum(Bool, Int) -> Int) => x in true else false else false then if if let f = fun (x : Sum(Int -> Bool, Int)) => x in true then let f = fun (x : Sum(Int -> Int, Bool)) => x in true else false then if let f = fun (x : Sum(Int, Bool -> Int)) => x in true then if let f = fun (x : Sum(Int, Bool) -> Int) => x in true then let f = fun (x : Sum(Int, Int -> Bool)) => x in true else false else false else false else false then if if if let f = fun (x : Sum(Int, Int) -> Bool) => x in true then let f = fun (x : (Bool -> Bool) -> Bool) => x in true else false then if let f = fun (x : Bool -> Pair(Int, Int)) => x in true then if let f = fun (x : Bool -> Sum(Bool, Int)) => x in true then let f = fun (x : Bool -> Sum(Int, Bool)) => x in true else false else false else false then if if let f = fun (x : Int -> Pair(Bool, Int)) => x in true then let f = fun (x : Int -> Pair(Int, Bool)) => x in true else false then if let f = fun (x : Int -> Sum(Bool, Bool)) => x in true then if let f = fun (x : Pair(Bool -> Int, Int)) => x in true then let f = fun (x : Pair(Bool, Int -> Int)) => x in true else false else false else false else false else false then if if if if let f = fun (x : Pair(Bool, Int) -> Int) => x in true then let f = fun (x : Pair(Int -> Bool, Int)) => x in true else false then if let f = fun (x : Pair(Int -> Int, Bool)) => x in true then let f = fun (x : Pair(Int, Bool -> Int)) => x in true else false else false then if if let f = fun (x : Pair(Int, Bool) -> Int) => x in true then let f = fun (x : Pair(Int, Int -> Bool)) => x in true else false then if let f = fun (x : Pair(Int, Int) -> Bool) => x in true then if let f = fun (x : Sum(Bool -> Bool, Int)) => x in true then let f = fun (x : Sum(Bool -> Int, Bool)) => x in true else false else false else false else false then if if if let f = fun (x : Sum(Bool, Bool -> Int)) => x in true then let f = fun (x : Sum(Bool, Bool) -> Int) => x in true else false then if let f = fun (x : Sum(Bool, Int -> Bool)) => x in true then if let f = fun (x : Sum(Bool, Int) -> Bool) => x in true then let f = fun (x : Sum(Int -> Bool, Bool)) => x in true else false else false else false then if if let f = fun (x : Sum(Int, Bool -> Bool)) => x in true then let f = fun (x : Sum(Int, Bool) -> Bool) => x in true else false then if let f = fun (x : Bool -> Pair(Bool, Int)) => x in true then if let f = fun (x : Bool -> Pair(Int, Bool)) => x in true then let f = fun (x : Bool -> Sum(Bool, Bool)) => x in true else false else false else false else false else false else false else false then if if if if if if let f = fun (x : Int -> Pair(Bool, Bool)) => x in true then let f = fun (x : Pair(Bool -> Bool, Int)) => x in true else false then if let f = fun (x : Pair(Bool -> Int, Bool)) => x in true then let f = fun (x : Pair(Bool, Bool -> Int)) => x in true else false else false then if if let f = fun (x : Pair(Bool, Bool) -> Int) => x in true then let f = fun (x : Pair(Bool, Int -> Bool)) => x in true else false then if let f = fun (x : Pair(Bool, Int) -> Bool) => x in true then if let f = fun (x : Pair(Int -> Bool, Bool)) => x in true then let f = fun (x : Pair(Int, Bool -> Bool)) => x in true else false else false else false else false then if if if let f = fun (x : Pair(Int, Bool) -> Bool) => x in true then let f = fun (x : Sum(Bool -> Bool, Bool)) => x in true else false then if let f = fun (x : Sum(Bool, Bool -> Bool)) => x in true then let f = fun (x : Sum(Bool, Bool) -> Bool) => x in true else false else false then if if let f = fun (x : Sum(Int, Sum(Int, Int))) => x in true then let f = fun (x : Sum(Sum(Int, Int), Int)) => x in true else false then if let f = fun (x : Bool -> Pair(Bool, Bool)) => x in true then if let f = fun (x : Int -> Int -> Int -> Int) => x in true then let f = fun (x : Pair(Bool -> Bool, Bool)) => x in true else false else false else false else false else false then if if if if let f = fun (x : Pair(Bool, Bool -> Bool)) => x in true then let f = fun (x : Pair(Bool, Bool) -> Bool) => x in true else false then if let f = fun (x : Pair(Int, Sum(Int, Int))) => x in true then let f = fun (x : Pair(Sum(Int, Int), Int)) => x in true else false else false then if if let f = fun (x : Sum(Bool, Sum(Int, Int))) => x in true then let f = fun (x : Sum(Int, Pair(Int, Int))) => x in true else false then if let f = fun (x : Sum(Int, Sum(Bool, Int))) => x in true then if let f = fun (x : Sum(Int, Sum(Int, Bool))) => x in true then let f = fun (x : Sum(Pair(Int, Int), Int)) => x in true else false else false else false else false then if if if let f = fun (x : Sum(Sum(Bool, Int), Int)) => x in true then let f = fun (x : Sum(Sum(Int, Bool), Int)) => x in true else false then if let f = fun (x : Sum(Sum(Int, Int), Bool)) => x in true then if let f = fun (x : Bool -> Int -> Int -> Int) => x in true then let f = fun (x : Int -> Bool -> Int -> Int) => x in true else false else false else false then if if let f = fun (x : Int -> Int -> Bool -> Int) => x in true then let f = fun (x : Int -> Int -> Int -> Bool) => x in true else false then if let f = fun (x : Pair(Bool, Sum(Int, Int))) => x in true then if let f = fun (x : Pair(Int, Pair(Int, Int))) => x in true then let f = fun (x : Pair(Int, Sum(Bool, Int))) => x in true else false else false else false else false else false else false then if if if if if let f = fun (x : Pair(Int, Sum(Int, Bool))) => x in true then let f = fun (x : Pair(Pair(Int, Int), Int)) => x in true else false then if let f = fun (x : Pair(Sum(Bool, Int), Int)) => x in true then let f = fun (x : Pair(Sum(Int, Bool), Int)) => x in true else false else false then if if let f = fun (x : Pair(Sum(Int, Int), Bool)) => x in true then let f = fun (x : Sum(Bool, Pair(Int, Int))) => x in true else false then if let f = fun (x : Sum(Bool, Sum(Bool, Int))) => x in true then if let f = fun (x : Sum(Bool, Sum(Int, Bool))) => x in true then let f = fun (x : Sum(Int, Pair(Bool, Int))) => x in true else false else false else false else false then if if if let f = fun (x : Sum(Int, Pair(Int, Bool))) => x in true then let f = fun (x : Sum(Int, Sum(Bool, Bool))) => x in true else false then if let f = fun (x : Sum(Pair(Bool, Int), Int)) => x in true then if let f = fun (x : Sum(Pair(Int, Bool), Int)) => x in true then let f = fun (x : Sum(Pair(Int, Int), Bool)) => x in true else false else false else false then if if let f = fun (x : Sum(Sum(Bool, Bool), Int)) => x in true then let f = fun (x : Sum(Sum(Bool, Int), Bool)) => x in true else false then if let f = fun (x : Sum(Sum(Int, Bool), Bool)) => x in true then if let f = fun (x : (Int -> Int -> Int) -> Int) => x in true then let f = fun (x : (Int -> Int) -> Int -> Int) => x in true else false else false else false else false else false then if if if if let f = fun (x : Bool -> Bool -> Int -> Int) => x in true then let f = fun (x : Bool -> Int -> Int -> Bool) => x in true else false then if let f = fun (x : Int -> (Int -> Int) -> Int) => x in true then let f = fun (x : Int -> Bool -> Bool -> Int) => x in true else false else false then if if let f = fun (x : Int -> Bool -> Int -> Bool) => x in true then let f = fun (x : Int -> Int -> Bool -> Bool) => x in true else false then if let f = fun (x : Pair(Bool, Pair(Int, Int))) => x in true then if let f = fun (x : Pair(Bool, Sum(Bool, Int))) => x in true then let f = fun (x : Pair(Bool, Sum(Int, Bool))) => x in true else false else false else false else false then if if if let f = fun (x : Pair(Int, Pair(Bool, Int))) => x in true then let f = fun (x : Pair(Int, Pair(Int, Bool))) => x in true else false then if let f = fun (x : Pair(Int, Sum(Bool, Bool))) => x in true then if let f = fun (x : Pair(Pair(Bool, Int), Int)) => x in true then let f = fun (x : Pair(Pair(Int, Bool), Int)) => x in true else false else false else false then if if let f = fun (x : Pair(Pair(Int, Int), Bool)) => x in true then let f = fun (x : Pair(Sum(Bool, Bool), Int)) => x in true else false then if let f = fun (x : Pair(Sum(Bool, Int), Bool)) => x in true then if let f = fun (x : Pair(Sum(Int, Bool), Bool)) => x in true then let f = fun (x : Sum(Bool, Pair(Bool, Int))) => x in true else false else false else false else false else false else false else false else false then if if if if if if if let f = fun (x : Sum(Bool, Pair(Int, Bool))) => x in true then let f = fun (x : Sum(Bool, Sum(Bool, Bool))) => x in true else false then if let f = fun (x : Sum(Int, Pair(Bool, Bool))) => x in true then let f = fun (x : Sum(Pair(Bool, Bool), Int)) => x in true else false else false then if if let f = fun (x : Sum(Pair(Bool, Int), Bool)) => x in true then let f = fun (x : Sum(Pair(Int, Bool), Bool)) => x in true else false then if let f = fun (x : Sum(Sum(Bool, Bool), Bool)) => x in true then if let f = fun (x : (Bool -> Int -> Int) -> Int) => x in true then let f = fun (x : (Bool -> Int) -> Int -> Int) => x in true else false else false else false else false then if if if let f = fun (x : (Int -> Bool -> Int) -> Int) => x in true then let f = fun (x : (Int -> Bool) -> Int -> Int) => x in true else false then if let f = fun (x : (Int -> Int -> Bool) -> Int) => x in true then let f = fun (x : (Int -> Int -> Int) -> Bool) => x in true else false else false then if if let f = fun (x : (Int -> Int) -> Bool -> Int) => x in true then let f = fun (x : (Int -> Int) -> Int -> Bool) => x in true else false then if let f = fun (x : Bool -> Bool -> Bool -> Int) => x in true then if let f = fun (x : Bool -> Bool -> Int -> Bool) => x in true then let f = fun (x : Bool -> Int -> Bool -> Bool) => x in true else false else false else false else false else false then if if if if let f = fun (x : Int -> (Bool -> Int) -> Int) => x in true then let f = fun (x : Int -> (Int -> Bool) -> Int) => x in true else false then if let f = fun (x : Int -> (Int -> Int) -> Bool) => x in true then let f = fun (x : Int -> Bool -> Bool -> Bool) => x in true else false else false then if if let f = fun (x : Int -> Int -> Sum(Int, Int)) => x in true then let f = fun (x : Int -> Sum(Int -> Int, Int)) => x in true else false then if let f = fun (x : Int -> Sum(Int, Int -> Int)) => x in true then if let f = fun (x : Int -> Sum(Int, Int) -> Int) => x in true then let f = fun (x : Pair(Bool, Pair(Bool, Int))) => x in true else false else false else false else false then if if if let f = fun (x : Pair(Bool, Pair(Int, Bool))) => x in true then let f = fun (x : Pair(Bool, Sum(Bool, Bool))) => x in true else false then if let f = fun (x : Pair(Int, Pair(Bool, Bool))) => x in true then if let f = fun (x : Pair(Pair(Bool, Bool), Int)) => x in true then let f = fun (x : Pair(Pair(Bool, Int), Bool)) => x in true else false else false else false then if if let f = fun (x : Pair(Pair(Int, Bool), Bool)) => x in true then let f = fun (x : Pair(Sum(Bool, Bool), Bool)) => x in true else false then if let f = fun (x : Sum(Bool, Pair(Bool, Bool))) => x in true then if let f = fun (x : Sum(Int -> Int -> Int, Int)) => x in true then let f = fun (x : Sum(Int -> Int, Int -> Int)) => x in true else false else false else false else false else false else false then if if if if if let f = fun (x : Sum(Int -> Int, Int) -> Int) => x in true then let f = fun (x : Sum(Int, Int -> Int -> Int)) => x in true else false then if let f = fun (x : Sum(Int, Int -> Int) -> Int) => x in true then let f = fun (x : Sum(Int, Int) -> Int -> Int) => x in true else false else false then if if let f = fun (x : Sum(Pair(Bool, Bool), Bool)) => x in true then let f = fun (x : (Bool -> Bool -> Int) -> Int) => x in true else false then if let f = fun (x : (Bool -> Bool) -> Int -> Int) => x in true then if let f = fun (x : (Bool -> Int -> Bool) -> Int) => x in true then let f = fun (x : (Bool -> Int -> Int) -> Bool) => x in true else false else false else false else false then if if if let f = fun (x : (Bool -> Int) -> Bool -> Int) => x in true then let f = fun (x : (Bool -> Int) -> Int -> Bool) => x in true else false then if let f = fun (x : (Int -> Bool -> Bool) -> Int) => x in true then if let f = fun (x : (Int -> Bool) -> Bool -> Int) => x in true then let f = fun (x : (Int -> Bool) -> Int -> Bool) => x in true else false else false else false then if if let f = fun (x : (Int -> Int -> Bool) -> Bool) => x in true then let f = fun (x : (Int -> Int) -> Bool -> Bool) => x in true else false then if let f = fun (x : Bool -> (Bool -> Int) -> Int) => x in true then if let f = fun (x : Bool -> (Int -> Bool) -> Int) => x in true then let f = fun (x : Bool -> (Int -> Int) -> Bool) => x in true else false else false else false else false else false then if if if if let f = fun (x : Bool -> Bool -> Bool -> Bool) => x in true then let f = fun (x : Bool -> Int -> Sum(Int, Int)) => x in true else false then if let f = fun (x : Bool -> Sum(Int -> Int, Int)) => x in true then let f = fun (x : Bool -> Sum(Int, Int -> Int)) => x in true else false else false then if if let f = fun (x : Bool -> Sum(Int, Int) -> Int) => x in true then let f = fun (x : Int -> (Bool -> Bool) -> Int) => x in true else false then if let f = fun (x : Int -> (Bool -> Int) -> Bool) => x in true then if let f = fun (x : Int -> (Int -> Bool) -> Bool) => x in true then let f = fun (x : Int -> Bool -> Sum(Int, Int)) => x in true else false else false else false else false then if if if let f = fun (x : Int -> Int -> Pair(Int, Int)) => x in true then let f = fun (x : Int -> Int -> Sum(Bool, Int)) => x in true else false then if let f = fun (x : Int -> Int -> Sum(Int, Bool)) => x in true then if let f = fun (x : Int -> Pair(Int -> Int, Int)) => x in true then let f = fun (x : Int -> Pair(Int, Int -> Int)) => x in true else false else false else false then if if let f = fun (x : Int -> Pair(Int, Int) -> Int) => x in true then let f = fun (x : Int -> Sum(Bool -> Int, Int)) => x in true else false then if let f = fun (x : Int -> Sum(Bool, Int -> Int)) => x in true then if let f = fun (x : Int -> Sum(Bool, Int) -> Int) => x in true then let f = fun (x : Int -> Sum(Int -> Int, Bool)) => x in true else false else false else false else false else false else false else false then if if if if if if let f = fun (x : Int -> Sum(Int, Bool) -> Int) => x in true then let f = fun (x : Int -> Sum(Int, Int -> Bool)) => x in true else false then if let f = fun (x : Int -> Sum(Int, Int) -> Bool) => x in true then let f = fun (x : Pair(Bool, Pair(Bool, Bool))) => x in true else false else false then if if let f = fun (x : Pair(Int -> Int -> Int, Int)) => x in true then let f = fun (x : Pair(Int -> Int, Int -> Int)) => x in true else false then if let f = fun (x : Pair(Int -> Int, Int) -> Int) => x in true then if let f = fun (x : Pair(Int, Int -> Int -> Int)) => x in true then let f = fun (x : Pair(Int, Int -> Int) -> Int) => x in true else false else false else false else false then if if if let f = fun (x : Pair(Int, Int) -> Int -> Int) => x in true then let f = fun (x : Pair(Pair(Bool, Bool), Bool)) => x in true else false then if let f = fun (x : Sum(Bool -> Int -> Int, Int)) => x in true then let f = fun (x : Sum(Bool -> Int, Int -> Int)) => x in true else false else false then if if let f = fun (x : Sum(Bool -> Int, Int) -> Int) => x in true then let f = fun (x : Sum(Bool, Int -> Int -> Int)) => x in true else false then if let f = fun (x : Sum(Bool, Int -> Int) -> Int) => x in true then if let f = fun (x : Sum(Bool, Int) -> Int -> Int) => x in true then let f = fun (x : Sum(Int -> Bool -> Int, Int)) => x in true else false else false else false else false else false then if if if if let f = fun (x : Sum(Int -> Bool, Int -> Int)) => x in true then let f = fun (x : Sum(Int -> Bool, Int) -> Int) => x in true else false then if let f = fun (x : Sum(Int -> Int -> Bool, Int)) => x in true then let f = fun (x : Sum(Int -> Int -> Int, Bool)) => x in true else false else false then if if let f = fun (x : Sum(Int -> Int, Bool -> Int)) => x in true then let f = fun (x : Sum(Int -> Int, Bool) -> Int) => x in true else false then if let f = fun (x : Sum(Int -> Int, Int -> Bool)) => x in true then if let f = fun (x : Sum(Int -> Int, Int) -> Bool) => x in true then let f = fun (x : Sum(Int, Bool -> Int -> Int)) => x in true else false else false else false else false then if if if let f = fun (x : Sum(Int, Bool -> Int) -> Int) => x in true then let f = fun (x : Sum(Int, Bool) -> Int -> Int) => x in true else false then if let f = fun (x : Sum(Int, Int -> Bool -> Int)) => x in true then if let f = fun (x : Sum(Int, Int -> Bool) -> Int) => x in true then let f = fun (x : Sum(Int, Int -> Int -> Bool)) => x in true else false else false else false then if if let f = fun (x : Sum(Int, Int -> Int) -> Bool) => x in true then let f = fun (x : Sum(Int, Int) -> Bool -> Int) => x in true else false then if let f = fun (x : Sum(Int, Int) -> Int -> Bool) => x in true then if let f = fun (x : ((Bool -> Int) -> Int) -> Int) => x in true then let f = fun (x : ((Int -> Bool) -> Int) -> Int) => x in true else false else false else false else false else false else false then if if if if if let f = fun (x : ((Int -> Int) -> Bool) -> Int) => x in true then let f = fun (x : (Bool -> Bool -> Bool) -> Int) => x in true else false then if let f = fun (x : (Bool -> Bool -> Int) -> Bool) => x in true then let f = fun (x : (Bool -> Bool) -> Bool -> Int) => x in true else false else false then if if let f = fun (x : (Bool -> Bool) -> Int -> Bool) => x in true then let f = fun (x : (Bool -> Int -> Bool) -> Bool) => x in true else false then if let f = fun (x : (Bool -> Int) -> Bool -> Bool) => x in true then if let f = fun (x : (Int -> Bool -> Bool) -> Bool) => x in true then let f = fun (x : (Int -> Bool) -> Bool -> Bool) => x in true else false else false else false else false then if if if let f = fun (x : (Int -> Int) -> Sum(Int, Int)) => x in true then let f = fun (x : (Int -> Sum(Int, Int)) -> Int) => x in true else false then if let f = fun (x : (Sum(Int, Int) -> Int) -> Int) => x in true then if let f = fun (x : Bool -> (Bool -> Bool) -> Int) => x in true then let f = fun (x : Bool -> (Bool -> Int) -> Bool) => x in true else false else false else false then if if let f = fun (x : Bool -> (Int -> Bool) -> Bool) => x in true then let f = fun (x : Bool -> Bool -> Sum(Int, Int)) => x in true else false then if let f = fun (x : Bool -> Int -> Sum(Bool, Int)) => x in true then if let f = fun (x : Bool -> Int -> Sum(Int, Bool)) => x in true then let f = fun (x : Bool -> Pair(Int -> Int, Int)) => x in true else false else false else false else false else false then if if if if let f = fun (x : Bool -> Pair(Int, Int -> Int)) => x in true then let f = fun (x : Bool -> Pair(Int, Int) -> Int) => x in true else false then if let f = fun (x : Bool -> Sum(Bool -> Int, Int)) => x in true then let f = fun (x : Bool -> Sum(Bool, Int -> Int)) => x in true else false else false then if if let f = fun (x : Bool -> Sum(Bool, Int) -> Int) => x in true then let f = fun (x : Bool -> Sum(Int -> Bool, Int)) => x in true else false then if let f = fun (x : Bool -> Sum(Int -> Int, Bool)) => x in true then if let f = fun (x : Bool -> Sum(Int, Bool -> Int)) => x in true then let f = fun (x : Bool -> Sum(Int, Int -> Bool)) => x in true else false else false else false else false then if if if let f = fun (x : Bool -> Sum(Int, Int) -> Bool) => x in true then let f = fun (x : Int -> (Bool -> Bool) -> Bool) => x in true else false then if let f = fun (x : Int -> Bool -> Pair(Int, Int)) => x in true then if let f = fun (x : Int -> Bool -> Sum(Bool, Int)) => x in true then let f = fun (x : Int -> Bool -> Sum(Int, Bool)) => x in true else false else false else false then if if let f = fun (x : Int -> Int -> Pair(Bool, Int)) => x in true then let f = fun (x : Int -> Int -> Pair(Int, Bool)) => x in true else false then if let f = fun (x : Int -> Int -> Sum(Bool, Bool)) => x in true then if let f = fun (x : Int -> Pair(Bool -> Int, Int)) => x in true then let f = fun (x : Int -> Pair(Bool, Int -> Int)) => x in true else false else false else false else false else false else false else false else false else false then ((fun (x : Bool) => x) :: Bool -> Bool) false else true"]
  result: {type: "Bool", outcome: "false"}
  tags: ["size", "Sx", "Tfun", "Tbool", "Tlet", "Tif", "Tasc", "Tapp", "Rlet", "Rif-true", "Rg", "Rapp"]
- id: "run.text-99a12c25cd93"
  op: "run.text"
  args: ["fun (u : Bool) => 0 * 0"]
  result: {type: "Bool -> Int", outcome: "function"}
  tags: ["spelling", "Tint", "Tmultiply", "Tfun"]
- id: "run.text-bb14e711bb90"
  op: "run.text"
  args: ["fun (w : Bool) => 2 == 0"]
  result: {type: "Bool -> Bool", outcome: "function"}
  tags: ["spelling", "Tint", "Tequal", "Tfun"]
- id: "run.text-8ddcd0b2b627"
  op: "run.text"
  args: ["fun (v : Bool) => false :: Bool"]
  result: {type: "Bool -> Bool", outcome: "function"}
  tags: ["spelling", "Tbool", "Tasc", "Tfun"]
- id: "run.text-730ac48b9523"
  op: "run.text"
  args: ["(fun (u : Int) => fun (v : Int) => 0) 0 2"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tfun", "Tapp", "Rapp", "Rg"]
- id: "run.text-426bb46090b6"
  op: "run.text"
  args: ["fun (w : Bool -> Bool) => w (w true)"]
  result: {type: "(Bool -> Bool) -> Bool", outcome: "function"}
  tags: ["spelling", "Sx", "Tbool", "Tapp", "Tfun"]
- id: "run.text-a25f9b745905"
  op: "run.text"
  args: ["(let v = false in fun (u : ?) => u) (2 + 2)"]
  result: {type: "?", outcome: "4"}
  tags: ["spelling", "Tbool", "Sx", "Tfun", "Tlet", "Tint", "Tadd", "Tapp", "Rlet", "Radd", "Rapp", "Rg"]
- id: "run.text-c20ada0b9c2f"
  op: "run.text"
  args: ["(fun (w : Int) => fun (v : Pair (Int, Int)) => true) (2 * 2)"]
  result: {type: "Pair(Int, Int) -> Bool", outcome: "function"}
  tags: ["spelling", "Tbool", "Tfun", "Tint", "Tmultiply", "Tapp", "Rmultiply", "Rapp"]
- id: "run.text-efa7d7505b6e"
  op: "run.text"
  args: ["(fun (u : Bool) => 0) (2 < 0)"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tfun", "Tless", "Tapp", "Rless", "Rapp"]
- id: "run.text-14320f7510af"
  op: "run.text"
  args: ["(fun (v : Bool) => v) (1 == 2)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Sx", "Tfun", "Tint", "Tequal", "Tapp", "Requal", "Rapp", "Rg"]
- id: "run.text-d5c8ce270638"
  op: "run.text"
  args: ["(if false then fun (w : Int) => w else fun (v : Int) => v) 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tbool", "Sx", "Tfun", "Tif", "Tint", "Tapp", "Rif-false", "Rg", "Rapp"]
- id: "run.text-0ddf4bf5a519"
  op: "run.text"
  args: ["(fun (w : Bool) => 0) (false :: Bool)"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tfun", "Tbool", "Tasc", "Tapp", "Rg", "Rapp"]
- id: "run.text-795b9490ed02"
  op: "run.text"
  args: ["fst (fun (v : ?) => v, inl [Int] 2) false"]
  result: {type: "?", outcome: "false"}
  tags: ["spelling", "Sx", "Tfun", "Tint", "Tinl", "Tpair", "Tfst", "Tbool", "Tapp", "Rfst", "Rg", "Rapp"]
- id: "run.text-513848847333"
  op: "run.text"
  args: ["snd (2, fun (w : ?) => w) 0"]
  result: {type: "?", outcome: "0"}
  tags: ["spelling", "Tint", "Sx", "Tfun", "Tpair", "Tsnd", "Tapp", "Rsnd", "Rg", "Rapp"]
- id: "run.text-51f4fe5f8ed5"
  op: "run.text"
  args: ["fix (1 :: Int :: ? :: ? -> ?) (false :: Bool :: ?)"]
  result: {type: "?", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Tfix", "Tbool", "Tapp", "Rg", "Rgerr"]
- id: "run.text-2220752cad27"
  op: "run.text"
  args: ["(fun (u : Int) => 2) 2 + 2"]
  result: {type: "Int", outcome: "4"}
  tags: ["spelling", "Tint", "Tfun", "Tapp", "Tadd", "Rapp", "Rg", "Radd"]
- id: "run.text-42c21fb026d2"
  op: "run.text"
  args: ["let a = 1 :: Int :: Int in a + (fun (w : Bool) => a) true"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tfun", "Tbool", "Tapp", "Tadd", "Tlet", "Rg", "Rlet", "Rapp", "Radd"]
- id: "run.text-d6bef6fc3f19"
  op: "run.text"
  args: ["2 - 0 + if true then 2 else 2"]
  result: {type: "Int", outcome: "4"}
  tags: ["spelling", "Tint", "Tsubtract", "Tbool", "Tif", "Tadd", "Rsubtract", "Rif-true", "Rg", "Radd"]
- id: "run.text-d4b5ddb077bb"
  op: "run.text"
  args: ["(2 :: Int) * (2 - 0) + 1"]
  result: {type: "Int", outcome: "5"}
  tags: ["spelling", "Tint", "Tasc", "Tsubtract", "Tmultiply", "Tadd", "Rg", "Rsubtract", "Rmultiply", "Radd"]
- id: "run.text-4aadc10376a9"
  op: "run.text"
  args: ["(if true then 0 else 2) + 1"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tbool", "Tint", "Tif", "Tadd", "Rif-true", "Rg", "Radd"]
- id: "run.text-1c92f8e8b47c"
  op: "run.text"
  args: ["(0 :: Int :: Int) + (true :: ?)"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Tadd", "Rg", "Rgerr"]
- id: "run.text-5d1eeabdc63a"
  op: "run.text"
  args: ["(if false then 1 else 1) - (fun (u : Bool) => 1) false"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tbool", "Tint", "Tif", "Tfun", "Tapp", "Tsubtract", "Rif-false", "Rg", "Rapp", "Rsubtract"]
- id: "run.text-2385ed96f375"
  op: "run.text"
  args: ["2 - (1 + 2)"]
  result: {type: "Int", outcome: "-1"}
  tags: ["spelling", "Tint", "Tadd", "Tsubtract", "Radd", "Rsubtract"]
- id: "run.text-a0a0ba5fb08b"
  op: "run.text"
  args: ["0 - 1 - 1"]
  result: {type: "Int", outcome: "-2"}
  tags: ["spelling", "Tint", "Tsubtract", "Rsubtract"]
- id: "run.text-21a76bf8506e"
  op: "run.text"
  args: ["0 - (0 - 1)"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tsubtract", "Rsubtract"]
- id: "run.text-accf009163d7"
  op: "run.text"
  args: ["let b = 0 :: Int :: Int in 1 - b * b"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tmultiply", "Tsubtract", "Tlet", "Rg", "Rlet", "Rmultiply", "Rsubtract"]
- id: "run.text-a77d3f6e4d1e"
  op: "run.text"
  args: ["(if true then 1 else 2) - 2"]
  result: {type: "Int", outcome: "-1"}
  tags: ["spelling", "Tbool", "Tint", "Tif", "Tsubtract", "Rif-true", "Rg", "Rsubtract"]
- id: "run.text-83ba0537f054"
  op: "run.text"
  args: ["let a = 2 :: Int :: Int in a - (0 :: ?)"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tsubtract", "Tlet", "Rg", "Rlet", "Rsubtract"]
- id: "run.text-b5da7cec1b4b"
  op: "run.text"
  args: ["(case inl [Int] inr [Int] fix fun (u : Pair (Int, Int) -> Sum (Bool, Bool)) => u of v => case v of w => w | v => 0 | u => 0) - 2"]
  result: {type: "Int", outcome: "-2"}
  tags: ["spelling", "Sx", "Tfun", "Tfix", "Tinr", "Tinl", "Tint", "Tcase", "Tsubtract", "Rfix", "Rinl", "Rg", "Rinr", "Rsubtract"]
- id: "run.text-37793003d284"
  op: "run.text"
  args: ["1 * (fun (v : ?) => 0) fix fun (u : ?) => u"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tfun", "Sx", "Tfix", "Tapp", "Tmultiply", "Rfix", "Rapp", "Rg", "Rmultiply"]
- id: "run.text-35f88249b937"
  op: "run.text"
  args: ["0 * (0 + 2)"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tadd", "Tmultiply", "Radd", "Rmultiply"]
- id: "run.text-19ecdc9ecd0e"
  op: "run.text"
  args: ["(2 - 0) * fst (0, false)"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tsubtract", "Tbool", "Tpair", "Tfst", "Tmultiply", "Rsubtract", "Rfst", "Rg", "Rmultiply"]
- id: "run.text-7be090b72ce3"
  op: "run.text"
  args: ["0 * (false :: ?)"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tint", "Tbool", "Tasc", "Tmultiply", "Rgerr"]
- id: "run.text-1c35264b1547"
  op: "run.text"
  args: ["let b = 0 :: Int in fst ((b, b) :: Pair (Int, Int) :: Pair (Int, Int)) * b"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tpair", "Tfst", "Tmultiply", "Tlet", "Rg", "Rlet", "Rfst", "Rmultiply"]
- id: "run.text-0f0d77bc7880"
  op: "run.text"
  args: ["let a = 2 :: Int in snd (fun (v : Bool) => a, a) * a :: Int"]
  result: {type: "Int", outcome: "4"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tfun", "Tpair", "Tsnd", "Tmultiply", "Tlet", "Rg", "Rlet", "Rsnd", "Rmultiply"]
- id: "run.text-c854df0fa4b6"
  op: "run.text"
  args: ["(fun (w : ?) => w) inr [Bool] false < 0"]
  result: {type: "Bool", outcome: "error"}
  tags: ["spelling", "Sx", "Tfun", "Tbool", "Tinr", "Tapp", "Tint", "Tless", "Rapp", "Rg", "Rgerr"]
- id: "run.text-5805975e1850"
  op: "run.text"
  args: ["2 < (fun (v : ?) => v) true"]
  result: {type: "Bool", outcome: "error"}
  tags: ["spelling", "Tint", "Sx", "Tfun", "Tbool", "Tapp", "Tless", "Rapp", "Rg", "Rgerr"]
- id: "run.text-af43fa8345f3"
  op: "run.text"
  args: ["0 - 0 < 1 + 1"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tsubtract", "Tadd", "Tless", "Rsubtract", "Radd", "Rless"]
- id: "run.text-378c26782565"
  op: "run.text"
  args: ["2 < 1 - 2"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tsubtract", "Tless", "Rsubtract", "Rless"]
- id: "run.text-1cbb6ae104e9"
  op: "run.text"
  args: ["2 < 0 * 0"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tmultiply", "Tless", "Rmultiply", "Rless"]
- id: "run.text-35266ab0ec7f"
  op: "run.text"
  args: ["(if true then 0 else 2) < 0"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tint", "Tif", "Tless", "Rif-true", "Rg", "Rless"]
- id: "run.text-f002ccc338b7"
  op: "run.text"
  args: ["fst ((false, false) :: Pair (?, Bool)) < 1"]
  result: {type: "Bool", outcome: "error"}
  tags: ["spelling", "Tbool", "Tpair", "Tasc", "Tfst", "Tint", "Tless", "Rg", "Rfst", "Rgerr"]
- id: "run.text-afbbebf02c15"
  op: "run.text"
  args: ["snd (true, 0) < 2"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tint", "Tpair", "Tsnd", "Tless", "Rsnd", "Rg", "Rless"]
- id: "run.text-03e1542cf461"
  op: "run.text"
  args: ["(case inr [Bool] true of u => 0 | w => 1) < 1"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tinr", "Tint", "Tcase", "Tless", "Rinr", "Rg", "Rless"]
- id: "run.text-c94d8c4f812f"
  op: "run.text"
  args: ["fun (v : ? -> Int) => fun (u : Int) => v v == u"]
  result: {type: "(? -> Int) -> Int -> Bool", outcome: "function"}
  tags: ["spelling", "Sx", "Tapp", "Tequal", "Tfun"]
- id: "run.text-167b9bd37f54"
  op: "run.text"
  args: ["let b = 1 :: Int in b == b + 0"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tadd", "Tequal", "Tlet", "Rg", "Rlet", "Radd", "Requal"]
- id: "run.text-169816634b5d"
  op: "run.text"
  args: ["0 - 2 == if false then 0 else 1"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tsubtract", "Tbool", "Tif", "Tequal", "Rsubtract", "Rif-false", "Rg", "Requal"]
- id: "run.text-25708349e253"
  op: "run.text"
  args: ["2 == 0 - 1"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tsubtract", "Tequal", "Rsubtract", "Requal"]
- id: "run.text-f3e0ac2b19eb"
  op: "run.text"
  args: ["let a = 0 :: Int :: Int in (if true :: Bool :: Bool then a else a) * a == a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tmultiply", "Tequal", "Tlet", "Rg", "Rlet", "Rif-true", "Rmultiply", "Requal"]
- id: "run.text-f35cc57b5240"
  op: "run.text"
  args: ["2 == 0 * 2"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tmultiply", "Tequal", "Rmultiply", "Requal"]
- id: "run.text-8703a4ba30ca"
  op: "run.text"
  args: ["2 == (0 :: Int)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Tequal", "Rg", "Requal"]
- id: "run.text-1fb84182d33a"
  op: "run.text"
  args: ["snd (1, 2) == case inr [?] false of w => w | w => 1"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tpair", "Tsnd", "Tbool", "Tinr", "Sx", "Tcase", "Tequal", "Rsnd", "Rg", "Rinr", "Requal"]
- id: "run.text-8214e29e9faf"
  op: "run.text"
  args: ["if true then fun (u : Bool) => u else (fun (u : Bool) => fun (w : Bool) => w) true"]
  result: {type: "Bool -> Bool", outcome: "function"}
  tags: ["spelling", "Tbool", "Sx", "Tfun", "Tapp", "Tif", "Rif-true"]
- id: "run.text-aeace303da10"
  op: "run.text"
  args: ["let b = 2 :: Int in let u = b in if true then b + b else b + b"]
  result: {type: "Int", outcome: "4"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tbool", "Tadd", "Tif", "Tlet", "Rg", "Rlet", "Rif-true", "Radd"]
- id: "run.text-bb19f86e8dd3"
  op: "run.text"
  args: ["if true then 2 else 1 - 1"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tbool", "Tint", "Tsubtract", "Tif", "Rif-true"]
- id: "run.text-a571eab1aed7"
  op: "run.text"
  args: ["if fst (true, 1) then 2 else 2 * 0"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tbool", "Tint", "Tpair", "Tfst", "Tmultiply", "Tif", "Rfst", "Rg", "Rif-true"]
- id: "run.text-ef5e6dca9d9f"
  op: "run.text"
  args: ["if true then true else 1 < 1"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tint", "Tless", "Tif", "Rif-true"]
- id: "run.text-df513c2dc842"
  op: "run.text"
  args: ["if true then 0 == 1 else 0 == 1"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tint", "Tequal", "Tif", "Rif-true", "Requal"]
- id: "run.text-51a850d0ffaf"
  op: "run.text"
  args: ["if false then 1 else 2 :: ?"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tbool", "Tint", "Tasc", "Tif", "Rif-false", "Rg"]
- id: "run.text-92401ce593ca"
  op: "run.text"
  args: ["(fun (u : Int) => false) 2 :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tfun", "Tint", "Tapp", "Tasc", "Rapp", "Rg"]
- id: "run.text-9144b5ed00be"
  op: "run.text"
  args: ["(2 :: Int) + 2 :: ?"]
  result: {type: "?", outcome: "4"}
  tags: ["spelling", "Tint", "Tasc", "Tadd", "Rg", "Radd"]
- id: "run.text-a6e3fb861667"
  op: "run.text"
  args: ["0 - 1 :: ?"]
  result: {type: "?", outcome: "-1"}
  tags: ["spelling", "Tint", "Tsubtract", "Tasc", "Rsubtract"]
- id: "run.text-c9bf700f6d70"
  op: "run.text"
  args: ["2 < 0 :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tless", "Tasc", "Rless"]
- id: "run.text-1cc81dfa218b"
  op: "run.text"
  args: ["inr [Int] true :: Sum (?, Bool)"]
  result: {type: "Sum(?, Bool)", outcome: "inr"}
  tags: ["spelling", "Tbool", "Tinr", "Tasc"]
- id: "run.text-821eca876994"
  op: "run.text"
  args: ["let u : Int = 2 :: Int :: Int in fix (fun (v : Bool -> Pair (Int, Int)) => v) :: ?"]
  result: {type: "?", outcome: "function"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tfun", "Tfix", "Tlet", "Rg", "Rlet", "Rfix"]
- id: "run.text-1721944363d9"
  op: "run.text"
  args: ["let v = 2 in v + v"]
  result: {type: "Int", outcome: "4"}
  tags: ["spelling", "Tint", "Sx", "Tadd", "Tlet", "Rlet", "Rg", "Radd"]
- id: "run.text-f1e109065d47"
  op: "run.text"
  args: ["let b = 1 :: Int in b < b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tless", "Tlet", "Rg", "Rlet", "Rless"]
- id: "run.text-a907a439736f"
  op: "run.text"
  args: ["let w = 1 in w == w"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Sx", "Tequal", "Tlet", "Rlet", "Rg", "Requal"]
- id: "run.text-1e21f005ad7f"
  op: "run.text"
  args: ["fst ((fun (u : ?) => u) true)"]
  result: {type: "?", outcome: "error"}
  tags: ["spelling", "Sx", "Tfun", "Tbool", "Tapp", "Tfst", "Rapp", "Rg", "Rgerr"]
- id: "run.text-f559c836bd32"
  op: "run.text"
  args: ["inl [Bool] ((fun (v : Int) => true) 1)"]
  result: {type: "Sum(Bool, Bool)", outcome: "inl"}
  tags: ["spelling", "Tbool", "Tfun", "Tint", "Tapp", "Tinl", "Rapp", "Rg"]
- id: "run.text-aeded20cea5c"
  op: "run.text"
  args: ["inl [Int] (1 + 2)"]
  result: {type: "Sum(Int, Int)", outcome: "inl"}
  tags: ["spelling", "Tint", "Tadd", "Tinl", "Radd"]
- id: "run.text-c05c64e3a38a"
  op: "run.text"
  args: ["inl [Int] (1 - 1) :: Sum (Int, Int)"]
  result: {type: "Sum(Int, Int)", outcome: "inl"}
  tags: ["spelling", "Tint", "Tsubtract", "Tinl", "Tasc", "Rsubtract"]
- id: "run.text-44da076be958"
  op: "run.text"
  args: ["inl [Int] (2 * 2)"]
  result: {type: "Sum(Int, Int)", outcome: "inl"}
  tags: ["spelling", "Tint", "Tmultiply", "Tinl", "Rmultiply"]
- id: "run.text-1efb53e04d8b"
  op: "run.text"
  args: ["inl [Int] (true :: Bool)"]
  result: {type: "Sum(Bool, Int)", outcome: "inl"}
  tags: ["spelling", "Tbool", "Tasc", "Tinl", "Rg"]
- id: "run.text-1e08f4a5dd92"
  op: "run.text"
  args: ["inr [Int] ((fun (u : Int) => false) 1)"]
  result: {type: "Sum(Int, Bool)", outcome: "inr"}
  tags: ["spelling", "Tbool", "Tfun", "Tint", "Tapp", "Tinr", "Rapp", "Rg"]
- id: "run.text-51f1b0f99362"
  op: "run.text"
  args: ["inr [Int] (2 + 1)"]
  result: {type: "Sum(Int, Int)", outcome: "inr"}
  tags: ["spelling", "Tint", "Tadd", "Tinr", "Radd"]
- id: "run.text-6901993eaa81"
  op: "run.text"
  args: ["inr [? -> Bool] (0 - 0)"]
  result: {type: "Sum(? -> Bool, Int)", outcome: "inr"}
  tags: ["spelling", "Tint", "Tsubtract", "Tinr", "Rsubtract"]
- id: "run.text-4057ea33a528"
  op: "run.text"
  args: ["case inr [Int] (0 * 2) of w => fun (v : Bool) => v | w => fun (w : Bool) => w"]
  result: {type: "Bool -> Bool", outcome: "function"}
  tags: ["spelling", "Tint", "Tmultiply", "Tinr", "Sx", "Tfun", "Tcase", "Rmultiply", "Rinr"]
- id: "run.text-d5f7595b97dd"
  op: "run.text"
  args: ["case inr [Bool] (0 == 0) of w => 2 | u => 1"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tequal", "Tinr", "Tcase", "Requal", "Rinr"]
- id: "run.text-b05ff5cf329e"
  op: "run.text"
  args: ["case inr [Bool] fun (v : ?) => true of v => v | w => w w"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tfun", "Tinr", "Sx", "Tapp", "Tcase", "Rinr", "Rg", "Rapp"]
- id: "run.text-504b71d9ba87"
  op: "run.text"
  args: ["case inl [Bool] inl [Bool] true of w => 1 | u => 0 - 1"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tbool", "Tinl", "Tint", "Tsubtract", "Tcase", "Rinl"]
- id: "run.text-3d10de59492a"
  op: "run.text"
  args: ["let b = 1 :: Int :: Int in (case inl [Int] b of v => 1 * 2 | w => 1 * 2) - 1"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tinl", "Tmultiply", "Tcase", "Tsubtract", "Tlet", "Rg", "Rlet", "Rinl", "Rmultiply", "Rsubtract"]
- id: "run.text-a51647d61f1e"
  op: "run.text"
  args: ["case inl [?] 0 of v => true | u => u < u"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tinl", "Tbool", "Sx", "Tless", "Tcase", "Rinl"]
- id: "run.text-60d90f2098c9"
  op: "run.text"
  args: ["case inr [Bool] 1 of w => true | w => w == 2"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tinr", "Tbool", "Sx", "Tequal", "Tcase", "Rinr", "Rg", "Requal"]
- id: "run.text-5b69de97c3a3"
  op: "run.text"
  args: ["let c = 1 :: Int in case inl [Bool] c of v => c | v => 0 :: Int :: ?"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rinl"]
- id: "run.text-2c0afd8ba90c"
  op: "run.text"
  args: ["fix (true :: Bool :: ?)"]
  result: {type: "? -> ?", outcome: "error"}
  tags: ["spelling", "Tbool", "Tasc", "Tfix", "Rg", "Rgerr"]
- id: "run.text-48a280b6f4e0"
  op: "run.text"
  args: ["let elseX = 1 :: Int in (fun (Pairs : Int) => 0) elseX"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Tfun", "Sx", "Tapp", "Tlet", "Rg", "Rlet", "Rapp"]
- id: "run.text-89e8fcf403f4"
  op: "run.text"
  args: ["(2 :: Int  ) - ( # ) \"\u000a1\u0009- 1 :: Int # if true # then\u000a)\u000a"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Tsubtract", "Rg", "Rsubtract"]
- id: "run.text-c8393fba72af"
  op: "run.text"
  args: ["0"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint"]
- id: "run.text-a5ead5a8de6d"
  op: "run.text"
  args: ["let a = false :: Bool :: Bool in let v = a in (fun (v : Bool) => case inr [?] 0 of u => 2 | u => 2) (((a)))"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tint", "Tinr", "Tcase", "Tfun", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Rinr"]
- id: "run.text-8fd07cda9213"
  op: "run.text"
  args: ["let b = 0 :: Int :: Int in fst (b, let v : Int = b in 0)"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tlet", "Tpair", "Tfst", "Rg", "Rlet", "Rfst"]
- id: "run.text-fb59e49bffcb"
  op: "run.text"
  args: ["if 2 == 0 then 2 else 2 :: Int"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tequal", "Tasc", "Tif", "Requal", "Rif-false", "Rg"]
- id: "run.text-e3e30ef60773"
  op: "run.text"
  args: ["let else1 = 2 :: Int :: Int in case inl [Int] fst (1, let Pairs = false in 1) of \"# x\" => \"# x\" | Sums => else1"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Tlet", "Tpair", "Tfst", "Tinl", "Sx", "Tcase", "Rg", "Rlet", "Rfst", "Rinl"]
- id: "run.text-3b889e324351"
  op: "run.text"
  args: ["case inl [#\u000aBool] # ) \"\u000a1 of\u000au#\u000a=>\u00090\u000a::\u000a?\u000a\u000a  | u => u"]
  result: {type: "Bool", outcome: "error"}
  tags: ["spelling", "Tint", "Tinl", "Tasc", "Sx", "Tcase", "Rinl", "Rgerr"]
- id: "run.text-06f4768a482b"
  op: "run.text"
  args: ["let b=0::Int in b+2"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tadd", "Tlet", "Rg", "Rlet", "Radd"]
- id: "run.text-3c7cc3bf1ead"
  op: "run.text"
  args: ["(((2)))"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint"]
- id: "run.text-760bfa5b871b"
  op: "run.text"
  args: ["1"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint"]
- id: "run.text-de6d557d3ec4"
  op: "run.text"
  args: ["2"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint"]
- id: "run.text-731cf717ad3a"
  op: "run.text"
  args: ["let \"\\\\\\\"\" = true :: Bool :: Bool in case inl [Bool] ((fun (\"back\\\\slash\" : Bool) => \"back\\\\slash\") true) of inlX => \"\\\\\\\"\" | else_ => true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tfun", "Tapp", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rapp", "Rinl"]
- id: "run.text-792e04dc2064"
  op: "run.text"
  args: ["\u000a true\u000a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool"]
- id: "run.text-00986a1c9a46"
  op: "run.text"
  args: ["case inl[Bool]fst(true::Bool,true)of v=>v|w=>true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tasc", "Tpair", "Tfst", "Tinl", "Sx", "Tcase", "Rg", "Rfst", "Rinl"]
- id: "run.text-02f994e2e27e"
  op: "run.text"
  args: ["if (let u = 1 in true) then 2 else ((1))"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tbool", "Tlet", "Tif", "Rlet", "Rif-true"]
- id: "run.text-fbf680303cd1"
  op: "run.text"
  args: ["let Pairs = false :: Bool in case inl [?] (snd (Pairs, true)) of \"a\\\\n\" => 2 :: Int | Ints => Ints"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tpair", "Tsnd", "Tinl", "Tint", "Tcase", "Tlet", "Rg", "Rlet", "Rsnd", "Rinl"]
- id: "run.text-2c491c10b6af"
  op: "run.text"
  args: ["# one\u000a# two\u000atrue"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool"]
- id: "run.text-fb7df7aefaf8"
  op: "run.text"
  args: ["case inl[Bool]true of u=>u|u=>false::Bool::Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tinl", "Sx", "Tasc", "Tcase", "Rinl", "Rg"]
- id: "run.text-4374bc6dbda2"
  op: "run.text"
  args: ["if false then (true) else ((true))"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tif", "Rif-false"]
- id: "run.text-d88dd9bc50ff"
  op: "run.text"
  args: ["let c = 2 :: Int in (fun (u : Bool) ⇒ c) true < c"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tfun", "Tbool", "Tapp", "Tless", "Tlet", "Rg", "Rlet", "Rapp", "Rless"]
- id: "run.text-ec132ba43a59"
  op: "run.text"
  args: ["let w : ? = 2 :: Int :: Int in true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Tlet", "Rg", "Rlet"]
- id: "run.text-22c5ab383581"
  op: "run.text"
  args: ["let \"\\\\\\\"\" = true :: Bool :: Bool in case inl [Bool] false of IntX => \"\\\\\\\"\" | letX => letX"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tasc", "Tinl", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rinl"]
- id: "run.text-fbcfa48c320a"
  op: "run.text"
  args: ["\u000a false\u000a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool"]
- id: "run.text-ed0019b56ee2"
  op: "run.text"
  args: ["let w:Bool=let u:Bool=true::Bool::Bool in false in 1"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tbool", "Tasc", "Tlet", "Tint", "Rg", "Rlet"]
- id: "run.text-e35ff03de81a"
  op: "run.text"
  args: ["case inl [Int] false of v => (((2 :: Int))) | w => 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tbool", "Tinl", "Tint", "Tasc", "Tcase", "Rinl", "Rg"]
- id: "run.text-353221ab463d"
  op: "run.text"
  args: ["let v = false in case inr [Int] (1 :: Int) of w => false | u ⇒ false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tint", "Tasc", "Tinr", "Tcase", "Tlet", "Rlet", "Rg", "Rinr"]
- id: "run.text-dd205206900a"
  op: "run.text"
  args: ["let a = 0 :: Int in case inl [Bool] false of w => a | w => a"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Tinl", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rinl"]
- id: "run.text-3dc2d6af27a6"
  op: "run.text"
  args: ["let \"a \\\"b\\\"\" = false :: Bool :: Bool in case inl [Int] 1 of \"\\\\\\\"\" => let inX = false in \"a \\\"b\\\"\" | false1 => let inX = false in \"a \\\"b\\\"\""]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Tinl", "Sx", "Tlet", "Tcase", "Rg", "Rlet", "Rinl"]
- id: "run.text-5f1180cdd38d"
  op: "run.text"
  args: ["# one\u000a# two\u000alet b =\u0009false :: Bool in # ) \"\u000a(fun # ) \"\u000a( # if true # then\u000au : Bool) =>#\u000a(fun (u : ?) # if true # then\u000a=>#\u000afalse#\u000a) (  0 :: Int) # ) \"\u000a) b # last"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Tfun", "Tint", "Tapp", "Sx", "Tlet", "Rg", "Rlet", "Rapp"]
- id: "run.text-1cee5dde6b9e"
  op: "run.text"
  args: ["let w:Bool=true::Bool::Bool in false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Tlet", "Rg", "Rlet"]
- id: "run.text-77e4f95c4500"
  op: "run.text"
  args: ["fst (case inr [Int] 2 of v => ((false)) | w => false, (0))"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tinr", "Tbool", "Tcase", "Tpair", "Tfst", "Rinr", "Rg", "Rfst"]
- id: "run.text-8c298e5068b2"
  op: "run.text"
  args: ["let a = 1 :: Int in case inr [Bool] false of v => a | w => a"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Tinr", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rinr"]
- id: "run.text-28f98aa56e98"
  op: "run.text"
  args: ["let ofs = 1 :: Int in case inl [Int] (fun (Pair_ : Int) => false :: Bool :: ? :: Bool -> Int) of Pair_ => ofs | true1 => true1"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Tfun", "Tinl", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rinl"]
- id: "run.text-0e8551765052"
  op: "run.text"
  args: ["\u000a (fun (v#\u000a: Bool) => case inr  [?] 1\u000aof v\u000a=>\u000a\u000a  false | w # if true # then\u000a=>  v) true # last"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tinr", "Tbool", "Sx", "Tcase", "Tfun", "Tapp", "Rapp", "Rinr", "Rg"]
- id: "run.text-5a30cd80b613"
  op: "run.text"
  args: ["let a=1::Int in fun(u:Sum(Bool,?))=>(case u of u=>a|v=>a)==a"]
  result: {type: "Sum(Bool, ?) -> Bool", outcome: "function"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tcase", "Tequal", "Tfun", "Tlet", "Rg", "Rlet"]
- id: "run.text-564ae03b7114"
  op: "run.text"
  args: ["(fun (u : (?)) => (u)) (fun (u : ?) => 2) :: (?)"]
  result: {type: "?", outcome: "function"}
  tags: ["spelling", "Sx", "Tfun", "Tint", "Tapp", "Tasc", "Rapp", "Rg"]
- id: "run.text-e11952deeb2c"
  op: "run.text"
  args: ["let a = 1 :: Int :: Int in (let v : Int = a in λ (w : ?) ⇒ 0) a"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tfun", "Tlet", "Tapp", "Rg", "Rlet", "Rapp"]
- id: "run.text-bc64bf9e4499"
  op: "run.text"
  args: ["(fun (u : ?) => false :: Bool) ((fun (u : Bool) => u) :: Bool -> Bool :: ? -> Bool)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Tfun", "Sx", "Tapp", "Rg", "Rapp"]
- id: "run.text-28330717160e"
  op: "run.text"
  args: ["fun (inrX : Bool) => fun (trues : Bool) => ((fun (inrX : ?) => inrX) :: Bool -> Int :: Bool -> Int) true"]
  result: {type: "Bool -> Bool -> Int", outcome: "function"}
  tags: ["spelling", "Sx", "Tfun", "Tasc", "Tbool", "Tapp"]
- id: "run.text-30d1749cce31"
  op: "run.text"
  args: ["# one\u000a# two\u000alet b  = (fun\u000d\u000a(v\u000d\u000a: Bool # if true # then\u000a)\u000d\u000a=> 2)  ::\u000a\u000a  ? in let # if true # then\u000ac =#\u000a1 :: Int in#\u000ab <\u0009(  fun (u : Int) => c) # ) \"\u000ab\u000a"]
  result: {type: "Bool", outcome: "error"}
  tags: ["spelling", "Tint", "Tfun", "Tasc", "Sx", "Tapp", "Tless", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run.text-8183c7593f03"
  op: "run.text"
  args: ["fun(w:Int)=>true::Bool::Bool"]
  result: {type: "Int -> Bool", outcome: "function"}
  tags: ["spelling", "Tbool", "Tasc", "Tfun"]
- id: "run.text-cb0e97d44467"
  op: "run.text"
  args: ["(fun (w : Bool) => ((0)))"]
  result: {type: "Bool -> Int", outcome: "function"}
  tags: ["spelling", "Tint", "Tfun"]
- id: "run.text-907fd33f82d9"
  op: "run.text"
  args: ["let a = true :: Bool :: Bool in if a then (fun (v : Bool) => λ (u : Int) ⇒ a) a else (fun (v : Bool) => λ (u : Int) ⇒ a) a"]
  result: {type: "Int -> Bool", outcome: "function"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tfun", "Tapp", "Tif", "Tlet", "Rg", "Rlet", "Rif-true", "Rapp"]
- id: "run.text-c874af30993c"
  op: "run.text"
  args: ["fun (u : Bool) => fun (v : Bool) => true :: Bool"]
  result: {type: "Bool -> Bool -> Bool", outcome: "function"}
  tags: ["spelling", "Tbool", "Tasc", "Tfun"]
- id: "run.text-157dff157a42"
  op: "run.text"
  args: ["let \"back\\\\slash\" = false :: Bool :: Bool in ((fun (fun1 : Bool) => case inl [Int] 2 of SumX => \"back\\\\slash\" | inrX => true) :: Bool -> Bool :: Bool -> Bool) \"back\\\\slash\""]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Tinl", "Sx", "Tcase", "Tfun", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Rinl"]
- id: "run.text-65dd78489b5a"
  op: "run.text"
  args: ["let b = ( # ) \"\u000afun (\u000d\u000av : # if true # then\u000a?) =>\u000d\u000av)\u0009:: Int -> Bool :: ?#\u000ain  fst  (b\u000d\u000ab)"]
  result: {type: "?", outcome: "error"}
  tags: ["spelling", "Sx", "Tfun", "Tasc", "Tapp", "Tfst", "Tlet", "Rg", "Rlet", "Rapperr"]
- id: "run.text-fd2c66536d53"
  op: "run.text"
  args: ["let b=(fun(u:Int)=>true::Bool)::Int->Bool::Int->Bool in b 2"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tasc", "Tfun", "Sx", "Tint", "Tapp", "Tlet", "Rg", "Rlet", "Rapp"]
- id: "run.text-4a6b8170e0fb"
  op: "run.text"
  args: ["let c = 1 :: Int in (fun (w : Int) => c) (((fun (v : Int) => c)) ((0))) - 1"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tfun", "Tapp", "Tsubtract", "Tlet", "Rg", "Rlet", "Rapp", "Rsubtract"]
- id: "run.text-5630773b9dd3"
  op: "run.text"
  args: ["(fun (w : Int) ⇒ (fun (w : Sum (Int, Bool)) => 1) (inl [Bool] 1)) 1 == 0"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tfun", "Tinl", "Tapp", "Tequal", "Rapp", "Rg", "Requal"]
- id: "run.text-8911228a77f1"
  op: "run.text"
  args: ["let a = 1 :: Int in (fun (w : ?) => w) (false :: Bool :: Bool) * a"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tfun", "Tbool", "Tapp", "Tmultiply", "Tlet", "Rg", "Rlet", "Rapp", "Rgerr"]
- id: "run.text-dfa792d224e4"
  op: "run.text"
  args: ["fst ((fun (Bool1 : ?) => Bool1) (0 :: Int :: Int))"]
  result: {type: "?", outcome: "error"}
  tags: ["spelling", "Sx", "Tfun", "Tint", "Tasc", "Tapp", "Tfst", "Rg", "Rapp", "Rgerr"]
- id: "run.text-4fed980478d6"
  op: "run.text"
  args: ["\u000a (fun ( # ) \"\u000av : Int) => true) (2 :: # if true # then\u000aInt :: Int) # last"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tfun", "Tint", "Tasc", "Tapp", "Rg", "Rapp"]
- id: "run.text-b47a6c39f7ac"
  op: "run.text"
  args: ["let a=true::Bool::?in case inl[Bool]((fun(v:Int)=>v)a)of v=>v|w=>a"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tfun", "Tapp", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run.text-27ce81141205"
  op: "run.text"
  args: ["let a = true :: Bool in let b = ((fun (v : Int) => a) :: Int -> Bool :: Int -> Bool) in (1 == snd (b 2, (1)))"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tfun", "Tint", "Tapp", "Tpair", "Tsnd", "Tequal", "Tlet", "Rg", "Rlet", "Rapp", "Rsnd", "Requal"]
- id: "run.text-9c26d282e31f"
  op: "run.text"
  args: ["let a = 2 :: Int in fun (v : Bool) ⇒ (λ (u : Pair (Int, Int)) ⇒ ((fun (v : Bool) ⇒ v) :: Bool -> Bool :: Bool → Bool) true) (a, a)"]
  result: {type: "Bool -> Bool", outcome: "function"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tfun", "Tbool", "Tapp", "Tpair", "Tlet", "Rg", "Rlet"]
- id: "run.text-ad6772444d14"
  op: "run.text"
  args: ["(fun (w : Bool) => w) true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Sx", "Tfun", "Tbool", "Tapp", "Rapp", "Rg"]
- id: "run.text-b3bf7bafada4"
  op: "run.text"
  args: ["let case1 = 0 :: Int :: Int in case inl [Bool] (2 + 1) of Pair_ => case1 | Pair_ => case1"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Tadd", "Tinl", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Radd", "Rinl"]
- id: "run.text-69747dd6fb3a"
  op: "run.text"
  args: ["\u000a 0\u000a+ (true#\u000a:: Bool :: ?)"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tint", "Tbool", "Tasc", "Tadd", "Rg", "Rgerr"]
- id: "run.text-fc9671eb78a0"
  op: "run.text"
  args: ["2+1"]
  result: {type: "Int", outcome: "3"}
  tags: ["spelling", "Tint", "Tadd", "Radd"]
- id: "run.text-8d255325680a"
  op: "run.text"
  args: ["(0 :: Int) + (fun (w : Int) => (((1)))) (0 + 0)"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc", "Tfun", "Tadd", "Tapp", "Rg", "Radd", "Rapp"]
- id: "run.text-6a0245716d88"
  op: "run.text"
  args: ["let w : Bool = true in λ (v : Bool) ⇒ (2 :: Int :: ? :: Int) + (2 :: Int :: Int)"]
  result: {type: "Bool -> Int", outcome: "function"}
  tags: ["spelling", "Tbool", "Tint", "Tasc", "Tadd", "Tfun", "Tlet", "Rlet"]
- id: "run.text-7f235fdc4b70"
  op: "run.text"
  args: ["let b = 0 :: Int in b + (true :: Bool :: ? :: Int)"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tbool", "Tadd", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run.text-eef5ea3ce9b7"
  op: "run.text"
  args: ["let case1 = 1 :: Int :: Int in (case1 + (true :: Bool :: ? :: Int)) * case1"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tbool", "Tadd", "Tmultiply", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run.text-f29206546f35"
  op: "run.text"
  args: ["let b = 1 ::\u000aInt :: ? in b + b # last"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tadd", "Tlet", "Rg", "Rlet", "Radd"]
- id: "run.text-8293d2201571"
  op: "run.text"
  args: ["let a=false::Bool::Bool in let b=0::Int::Int in let w:Bool=b<b+b in a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Sx", "Tadd", "Tless", "Tlet", "Rg", "Rlet", "Radd", "Rless"]
- id: "run.text-5f337cb3a4b4"
  op: "run.text"
  args: ["((0) :: (Int) :: Int) + (1)"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc", "Tadd", "Rg", "Radd"]
- id: "run.text-e959db4a2027"
  op: "run.text"
  args: ["let c = 2 :: Int :: Int in (1 :: Int :: Int) + c"]
  result: {type: "Int", outcome: "3"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tadd", "Tlet", "Rg", "Rlet", "Radd"]
- id: "run.text-c066b5adf45e"
  op: "run.text"
  args: ["(1 :: Int) + (false :: Bool :: ?)"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Tadd", "Rg", "Rgerr"]
- id: "run.text-dc28f0533d54"
  op: "run.text"
  args: ["let false_ = 2 :: Int :: Int in case inr [Bool] (false_ - (2 :: Int) :: Int, false) of in1 => 2 | \"\\\"\" => false_"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tsubtract", "Tbool", "Tpair", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rsubtract", "Rinr"]
- id: "run.text-008dbcb322e0"
  op: "run.text"
  args: ["\u000a let\u0009b = 2 :: Int\u000ain b - # if true # then\u000ab # last"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tsubtract", "Tlet", "Rg", "Rlet", "Rsubtract"]
- id: "run.text-13ea844cb254"
  op: "run.text"
  args: ["let b=2::Int::Int in b-b"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tsubtract", "Tlet", "Rg", "Rlet", "Rsubtract"]
- id: "run.text-8dda84af2452"
  op: "run.text"
  args: ["((fun (v : ?) => v) :: Bool -> Int :: (Bool) -> Int) true + (1 - ((2 :: (Int) :: ?)))"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Sx", "Tfun", "Tasc", "Tbool", "Tapp", "Tint", "Tsubtract", "Tadd", "Rg", "Rapp", "Rgerr"]
- id: "run.text-b9cac5ca4443"
  op: "run.text"
  args: ["(2 :: Int :: Int) - (2 :: Int :: Int)"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Tsubtract", "Rg", "Rsubtract"]
- id: "run.text-d7216add2cb6"
  op: "run.text"
  args: ["1 - (false :: Bool :: ? :: Int)"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tint", "Tbool", "Tasc", "Tsubtract", "Rg", "Rgerr"]
- id: "run.text-f31df387a1c2"
  op: "run.text"
  args: ["let \"\\\"\" = 2 :: Int in inr [Bool] (\"\\\"\" - \"\\\"\")"]
  result: {type: "Sum(Bool, Int)", outcome: "inr"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tsubtract", "Tinr", "Tlet", "Rg", "Rlet", "Rsubtract"]
- id: "run.text-649cd66fcec6"
  op: "run.text"
  args: ["\u000a 1 # ) \"\u000a- 1 # last"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tsubtract", "Rsubtract"]
- id: "run.text-fee771d62eca"
  op: "run.text"
  args: ["case inl[Int]((1::Int)+(2-0))of w=>0::Int::Int|w=>w"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Tsubtract", "Tadd", "Tinl", "Sx", "Tcase", "Rg", "Rsubtract", "Radd", "Rinl"]
- id: "run.text-1dfde875c5d4"
  op: "run.text"
  args: ["((1 - (1)))"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tsubtract", "Rsubtract"]
- id: "run.text-2f34487ad1c6"
  op: "run.text"
  args: ["let a = 1 :: Int in (1 :: Int :: Int) - if snd ((a, true) :: Pair (Int, Bool)) then 2 else a"]
  result: {type: "Int", outcome: "-1"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tbool", "Tpair", "Tsnd", "Tif", "Tsubtract", "Tlet", "Rg", "Rlet", "Rsnd", "Rif-true", "Rsubtract"]
- id: "run.text-9a79ddc74177"
  op: "run.text"
  args: ["(1 :: Int) - (1 :: Int :: Int)"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Tsubtract", "Rg", "Rsubtract"]
- id: "run.text-750289f6ec27"
  op: "run.text"
  args: ["let \"back\\\\slash\" = 2 :: Int :: Int in \"back\\\\slash\" + \"back\\\\slash\" * \"back\\\\slash\""]
  result: {type: "Int", outcome: "6"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tmultiply", "Tadd", "Tlet", "Rg", "Rlet", "Rmultiply", "Radd"]
- id: "run.text-7d70736f3cf3"
  op: "run.text"
  args: ["let b # if true # then\u000a= 1 # ) \"\u000a:: Int\u000a:: # ) \"\u000aInt\u0009in\u000a\u000a  b * # ) \"\u000a(\u000a\u000a  b\u0009* 2)\u000a"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tmultiply", "Tlet", "Rg", "Rlet", "Rmultiply"]
- id: "run.text-2f4e556678d1"
  op: "run.text"
  args: ["let a=1::Int::Int in inl[Bool](a*a==a)"]
  result: {type: "Sum(Bool, Bool)", outcome: "inl"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tmultiply", "Tequal", "Tinl", "Tlet", "Rg", "Rlet", "Rmultiply", "Requal"]
- id: "run.text-3c06e0555499"
  op: "run.text"
  args: ["let b = 0 :: Int :: Int in b * (((b)))"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tmultiply", "Tlet", "Rg", "Rlet", "Rmultiply"]
- id: "run.text-3266186a54c0"
  op: "run.text"
  args: ["0 * 2"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tmultiply", "Rmultiply"]
- id: "run.text-c3884393399c"
  op: "run.text"
  args: ["let a = 0 :: Int :: Int in a == case inr [Bool] false of w => 2 * a | u => 2 * a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tbool", "Tinr", "Tmultiply", "Tcase", "Tequal", "Tlet", "Rg", "Rlet", "Rinr", "Rmultiply", "Requal"]
- id: "run.text-805fa7d9b544"
  op: "run.text"
  args: ["let \"\\\\\\\"\" : ? = let \"\\\\\\\"\" : ? = (1 :: Int :: Int) * (2 :: Int) in \"\\\\\\\"\" in \"\\\\\\\"\""]
  result: {type: "?", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Tmultiply", "Sx", "Tlet", "Rg", "Rmultiply", "Rlet"]
- id: "run.text-f45090dc5225"
  op: "run.text"
  args: ["\u000a let b\u000a\u000a  = 2 :: Int :: # if true # then\u000aInt in\u000d\u000ab + b * b\u000a"]
  result: {type: "Int", outcome: "6"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tmultiply", "Tadd", "Tlet", "Rg", "Rlet", "Rmultiply", "Radd"]
- id: "run.text-2d8ffb8930bf"
  op: "run.text"
  args: ["2*(2::Int)"]
  result: {type: "Int", outcome: "4"}
  tags: ["spelling", "Tint", "Tasc", "Tmultiply", "Rg", "Rmultiply"]
- id: "run.text-21bcef30a2b2"
  op: "run.text"
  args: ["let b = 0 :: Int :: Int in if 2 * b == 2 then ((0)) else (b)"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tmultiply", "Tequal", "Tif", "Tlet", "Rg", "Rlet", "Rmultiply", "Requal", "Rif-false"]
- id: "run.text-ddf3ec09fbb3"
  op: "run.text"
  args: ["let b = 0 :: Int :: Int in (fun (v : Int) => false) (b * b)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Tfun", "Sx", "Tmultiply", "Tapp", "Tlet", "Rg", "Rlet", "Rmultiply", "Rapp"]
- id: "run.text-4e93dd10cc92"
  op: "run.text"
  args: ["fst (2 :: Int :: Int, case inl [Bool] (1 * 0) of v => false | v => v)"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Tmultiply", "Tinl", "Tbool", "Sx", "Tcase", "Tpair", "Tfst", "Rg", "Rmultiply", "Rinl", "Rfst"]
- id: "run.text-a73a9d254d19"
  op: "run.text"
  args: ["(fun (trues : Bool) => trues) (0 < 1)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Sx", "Tfun", "Tint", "Tless", "Tapp", "Rless", "Rapp", "Rg"]
- id: "run.text-e85cfc46e2fa"
  op: "run.text"
  args: ["\u000a let # ) \"\u000aa = false\u000a:: Bool in case inr [\u000a\u000a  Int] (0 <  1  ) of v\u000a=> a | u => a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Tless", "Tinr", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rless", "Rinr"]
- id: "run.text-643e6c3afd02"
  op: "run.text"
  args: ["let b=1::?in b<b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tless", "Tlet", "Rg", "Rlet", "Rless"]
- id: "run.text-ca8a70426be8"
  op: "run.text"
  args: ["let b = 2 :: Int :: Int in case inl [Int] ((0 :: Int :: ? :: (Int)) < b) of w => (b) | u => (u)"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tless", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rless", "Rinl"]
- id: "run.text-eadc65d3b3b3"
  op: "run.text"
  args: ["let w = if case inl [Int] ((0 :: Int :: Int) < 1) of u ⇒ u | w ⇒ true then true else false in 1 :: Int :: Int"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc", "Tless", "Tinl", "Sx", "Tbool", "Tcase", "Tif", "Tlet", "Rg", "Rless", "Rinl", "Rif-true", "Rlet"]
- id: "run.text-14a4dd3b7f96"
  op: "run.text"
  args: ["let b = 1 :: Int :: ? in case b of u => let w : Bool = b < 2 in w | v => let w : Bool = b < 2 in w"]
  result: {type: "Bool", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tless", "Tlet", "Tcase", "Rg", "Rlet", "Rgerr"]
- id: "run.text-442d6dcf3b4e"
  op: "run.text"
  args: ["let \"\\\\\\\"\" = 2 :: Int :: Int in (2 :: Int :: Int) * (if \"\\\\\\\"\" < 2 then \"\\\\\\\"\" else \"\\\\\\\"\")"]
  result: {type: "Int", outcome: "4"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tless", "Tif", "Tmultiply", "Tlet", "Rg", "Rlet", "Rless", "Rif-false", "Rmultiply"]
- id: "run.text-4e79c89cfe22"
  op: "run.text"
  args: ["let # ) \"\u000aa = 2 :: Int :: # ) \"\u000aInt\u000a\u000a  in # ) \"\u000aa < (2 ::\u000aInt :: Int) ::  ?"]
  result: {type: "?", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tless", "Tlet", "Rg", "Rlet", "Rless"]
- id: "run.text-376237afbc06"
  op: "run.text"
  args: ["inl[Bool](fst(false::Bool::Bool,0<1))"]
  result: {type: "Sum(Bool, Bool)", outcome: "inl"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Tless", "Tpair", "Tfst", "Tinl", "Rg", "Rless", "Rfst"]
- id: "run.text-0cf7e474c8c8"
  op: "run.text"
  args: ["let b = 2 :: Int :: Int in let w : ? = (2) in (((1) :: Int) :: Int) < b"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tless", "Tlet", "Rg", "Rlet", "Rless"]
- id: "run.text-8bd520afe75b"
  op: "run.text"
  args: ["(2 :: Int :: Int) < (2 :: Int :: ? :: Int)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Tless", "Rg", "Rless"]
- id: "run.text-9daf4e6a169b"
  op: "run.text"
  args: ["0 < 2"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tless", "Rless"]
- id: "run.text-9f82f4dd91ea"
  op: "run.text"
  args: ["let \"(\" = 2 :: Int in case inl [Bool] false of \"# x\" => let \"a\\\\n\" = true in \"(\" == \"(\" | \"a\\\\n3\" => let \"a\\\\n\" = true in \"(\" == \"(\""]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Tinl", "Sx", "Tequal", "Tlet", "Tcase", "Rg", "Rlet", "Rinl", "Requal"]
- id: "run.text-b9f828b30148"
  op: "run.text"
  args: ["let a\u000d\u000a= 0#\u000a::#\u000aInt ::\u0009Int # if true # then\u000ain let c = 2 ::\u0009Int#\u000a::\u000a\u000a  Int\u000d\u000ain  snd ( # if true # then\u000aa\u000a\u000a  , c ==\u000ac)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tequal", "Tpair", "Tsnd", "Tlet", "Rg", "Rlet", "Requal", "Rsnd"]
- id: "run.text-68cb89fe4275"
  op: "run.text"
  args: ["let a=false::Bool::Bool in fst((fun(v:?)=>1==(2::Int))a,a)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Tequal", "Tfun", "Sx", "Tapp", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rapp", "Requal", "Rfst"]
- id: "run.text-5a7f9b7791ee"
  op: "run.text"
  args: ["let b = 0 :: Int :: Int in ((b)) == (b)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tequal", "Tlet", "Rg", "Rlet", "Requal"]
- id: "run.text-cb71980ccc37"
  op: "run.text"
  args: ["let b = 0 :: Int :: Int in let v : ? = λ (w : ?) ⇒ (fun (w : ?) => b == b) (fun (v : ?) ⇒ false) in v"]
  result: {type: "?", outcome: "function"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tequal", "Tfun", "Tbool", "Tapp", "Tlet", "Rg", "Rlet"]
- id: "run.text-67e44041f161"
  op: "run.text"
  args: ["(0 :: Int :: Int) == 1"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Tequal", "Rg", "Requal"]
- id: "run.text-4cdb6c289f97"
  op: "run.text"
  args: ["let \"(\" = 2 :: Int :: ? in fun (case_ : Int) => let case_ : Bool = if \"(\" then 0 == 2 else 0 == 2 in \"(\""]
  result: {type: "Int -> ?", outcome: "function"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tequal", "Tif", "Tlet", "Tfun", "Rg", "Rlet"]
- id: "run.text-e29524f423e2"
  op: "run.text"
  args: ["# one\u000a# two\u000a(2 :: Int :: Int # ) \"\u000a) == (1 :: Int)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Tequal", "Rg", "Requal"]
- id: "run.text-39126e273809"
  op: "run.text"
  args: ["let b=0::Int::Int in b==b"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tequal", "Tlet", "Rg", "Rlet", "Requal"]
- id: "run.text-98a5c6c82e58"
  op: "run.text"
  args: ["case 1 :: Int :: ? of w => 0 == 2 | w => 0 == (((2)))"]
  result: {type: "Bool", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Tequal", "Tcase", "Rg", "Rgerr"]
- id: "run.text-5230bf237d74"
  op: "run.text"
  args: ["0 == 1"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tequal", "Requal"]
- id: "run.text-e43e614530e0"
  op: "run.text"
  args: ["let b = 2 :: Int :: Int in if false :: Bool :: Bool then b == b else b == b"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Sx", "Tequal", "Tif", "Tlet", "Rg", "Rlet", "Rif-false", "Requal"]
- id: "run.text-17fc5a8f8e98"
  op: "run.text"
  args: ["let inl_ = 1 :: Int :: Int in ((if true then inl_ else inl_) :: Int) * inl_"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tmultiply", "Tlet", "Rg", "Rlet", "Rif-true", "Rmultiply"]
- id: "run.text-ad6b6f527677"
  op: "run.text"
  args: ["if false then # ) \"\u000atrue :: Bool else true\u000a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tasc", "Tif", "Rif-false"]
- id: "run.text-716219b3be06"
  op: "run.text"
  args: ["let b=false::Bool::Bool in(if false then b else b)::Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tif", "Tlet", "Rg", "Rlet", "Rif-false"]
- id: "run.text-fe2ec1845ff2"
  op: "run.text"
  args: ["let a = 1 :: Int in if false then a else (((1)))"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tlet", "Rg", "Rlet", "Rif-false"]
- id: "run.text-55dd2aa809e8"
  op: "run.text"
  args: ["if false then true else false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tif", "Rif-false"]
- id: "run.text-d3faf61586b1"
  op: "run.text"
  args: ["let b = true :: Bool :: Bool in let u : Bool = true :: Bool :: Bool in ((if b then 1 else 0) :: Int) + 0"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tint", "Tif", "Tadd", "Tlet", "Rg", "Rlet", "Rif-true", "Radd"]
- id: "run.text-d2763850f6b4"
  op: "run.text"
  args: ["let if1 = true :: Bool :: Bool in if if1 then if1 else true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tif", "Tlet", "Rg", "Rlet", "Rif-true"]
- id: "run.text-ab58d3306d68"
  op: "run.text"
  args: ["let u # ) \"\u000a= # if true # then\u000afalse # ) \"\u000a:: Bool#\u000ain if true ::#\u000aBool then 0 else 1 # last"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Tif", "Tlet", "Rg", "Rlet", "Rif-true"]
- id: "run.text-c372a485d1da"
  op: "run.text"
  args: ["let a=0::Int::Int in a<(if false then a else a)-a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tbool", "Tif", "Tsubtract", "Tless", "Tlet", "Rg", "Rlet", "Rif-false", "Rsubtract", "Rless"]
- id: "run.text-32ac6588842c"
  op: "run.text"
  args: ["(fun (w : Int) => fun (v : ?) => if true then (false :: Bool) :: Bool else (false)) (1)"]
  result: {type: "? -> Bool", outcome: "function"}
  tags: ["spelling", "Tbool", "Tasc", "Tif", "Tfun", "Tint", "Tapp", "Rapp"]
- id: "run.text-f65f10d7fa43"
  op: "run.text"
  args: ["(λ (u : Bool) => false :: Bool :: Bool) (if true then false else true :: Bool :: Bool)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Tfun", "Tif", "Tapp", "Rif-true", "Rg", "Rapp"]
- id: "run.text-a283b47914d0"
  op: "run.text"
  args: ["let a = 1 :: ? in (if false then a else a) :: ?"]
  result: {type: "?", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tlet", "Rg", "Rlet", "Rif-false"]
- id: "run.text-c0e957deb522"
  op: "run.text"
  args: ["case inl [Bool] ((if false :: Bool :: Bool then 2 :: Int else 2 :: Int) :: Int) of \"a \\\"b\\\"\" => \"a \\\"b\\\"\" | thenX => 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Tif", "Tinl", "Sx", "Tcase", "Rg", "Rif-false", "Rinl"]
- id: "run.text-6eb87403267b"
  op: "run.text"
  args: ["let\u000aa =\u0009false\u000d\u000a:: # ) \"\u000aBool :: Bool  in fix  (( # if true # then\u000aif a then 2 else 0) :: ?)\u000a(a, 0)"]
  result: {type: "?", outcome: "error"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tint", "Tif", "Tfix", "Tpair", "Tapp", "Tlet", "Rg", "Rlet", "Rif-false", "Rgerr"]
- id: "run.text-5b4da9d52e21"
  op: "run.text"
  args: ["let a=0::Int::Int in fst((fun(w:?)=>w)a::?)"]
  result: {type: "?", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tfun", "Tapp", "Tfst", "Tlet", "Rg", "Rlet", "Rapp", "Rgerr"]
- id: "run.text-9df11f2e0975"
  op: "run.text"
  args: ["snd (((let u = true in ((true) :: Bool))) :: ?)"]
  result: {type: "?", outcome: "error"}
  tags: ["spelling", "Tbool", "Tasc", "Tlet", "Tsnd", "Rlet", "Rg", "Rgerr"]
- id: "run.text-6b91149d4be5"
  op: "run.text"
  args: ["1 :: Int"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc"]
- id: "run.text-9309a90c24ca"
  op: "run.text"
  args: ["0 :: Int :: Int :: ?"]
  result: {type: "?", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Rg"]
- id: "run.text-7675e53c9860"
  op: "run.text"
  args: ["case inl [Bool] (2 :: Int) of Bools => false | let_ => let_"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Tinl", "Tbool", "Sx", "Tcase", "Rg", "Rinl"]
- id: "run.text-7c1ec14a9fca"
  op: "run.text"
  args: ["# one\u000a# two\u000alet v : ? = false in snd  (1 :: Int, false\u000a\u000a  ::\u000d\u000aBool)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tint", "Tasc", "Tpair", "Tsnd", "Tlet", "Rlet", "Rg", "Rsnd"]
- id: "run.text-472afeb91bcd"
  op: "run.text"
  args: ["fix(fix(1::?))"]
  result: {type: "? -> ?", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Tfix", "Rgerr"]
- id: "run.text-9710307e3a0f"
  op: "run.text"
  args: ["let a = 2 :: (Int) :: Int in if ((let w = false in w)) :: Bool then a else (a)"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Sx", "Tlet", "Tif", "Rg", "Rlet", "Rif-false"]
- id: "run.text-90c8ac4b8d83"
  op: "run.text"
  args: ["let a = 0 :: Int :: Int in a :: Int"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tlet", "Rg", "Rlet"]
- id: "run.text-612236426393"
  op: "run.text"
  args: ["1 :: Int :: ?"]
  result: {type: "?", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc", "Rg"]
- id: "run.text-936bdf9b3bc5"
  op: "run.text"
  args: ["let fixX = 2 :: Int :: Int in case inl [Int] let \"\\\\\\\"\" : Int = fixX in true of PairX => fixX | \"\\\\\\\"\" => fixX"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tbool", "Tlet", "Tinl", "Tcase", "Rg", "Rlet", "Rinl"]
- id: "run.text-d83540254f49"
  op: "run.text"
  args: ["let a =\u000d\u000a1 :: Int # if true # then\u000ain 2 # if true # then\u000a- (\u000d\u000alet v = true in # if true # then\u000aa)\u000a\u000a  + a\u000a"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Sx", "Tlet", "Tsubtract", "Tadd", "Rg", "Rlet", "Rsubtract", "Radd"]
- id: "run.text-af60db3153d5"
  op: "run.text"
  args: ["let w=false in(let u=true::Bool::?::Bool in 0)==1"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Tlet", "Tequal", "Rlet", "Rg", "Requal"]
- id: "run.text-7feb2349989a"
  op: "run.text"
  args: ["let a = 1 :: Int :: Int in a == (snd ((a, let v : ? = a in (a))))"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tlet", "Tpair", "Tsnd", "Tequal", "Rg", "Rlet", "Rsnd", "Requal"]
- id: "run.text-a562b2b6b147"
  op: "run.text"
  args: ["let a = true :: Bool in let w : Bool = fst ((a, a) :: Pair (Bool, Bool) :: Pair (Bool, Bool)) in 1"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tpair", "Tfst", "Tint", "Tlet", "Rg", "Rlet", "Rfst"]
- id: "run.text-e43dab5d54be"
  op: "run.text"
  args: ["1 - let w : ? = true in w"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tint", "Tbool", "Sx", "Tlet", "Tsubtract", "Rlet", "Rgerr"]
- id: "run.text-3cb465331cc2"
  op: "run.text"
  args: ["let snd_ = true :: Bool in (fun (\"# x\" : ?) => let \"a \\\"b\\\"\" = (0, true) in (snd \"a \\\"b\\\"\", 0)) snd_"]
  result: {type: "Pair(Bool, Int)", outcome: "pair"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Tpair", "Sx", "Tsnd", "Tlet", "Tfun", "Tapp", "Rg", "Rlet", "Rapp", "Rsnd"]
- id: "run.text-825435213ec3"
  op: "run.text"
  args: ["let a\u000a= 2 :: ? in (let w : ? =\u000d\u000afun (w : Int) => let w : ? = a in true in a # if true # then\u000a) :: ? # last"]
  result: {type: "?", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tbool", "Tlet", "Tfun", "Rg", "Rlet"]
- id: "run.text-f15b4a759cea"
  op: "run.text"
  args: ["((fun(w:Int)=>let w:Int=2 in false)::Int->Bool)2"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tbool", "Tlet", "Tfun", "Tasc", "Tapp", "Rg", "Rapp", "Rlet"]
- id: "run.text-87cac135273d"
  op: "run.text"
  args: ["let v : Bool = true :: (Bool) :: Bool in ((false))"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Tlet", "Rg", "Rlet"]
- id: "run.text-18b4eab15bc0"
  op: "run.text"
  args: ["let w = true in 1 :: Int"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tbool", "Tint", "Tasc", "Tlet", "Rlet"]
- id: "run.text-dcbc57c6a871"
  op: "run.text"
  args: ["let a = 1 :: Int :: Int in let u : Int = a in let v = a in true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tbool", "Tlet", "Rg", "Rlet"]
- id: "run.text-d1395a21c746"
  op: "run.text"
  args: ["let fixX = true :: Bool :: Bool in fst (fixX, fixX)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rfst"]
- id: "run.text-70f66636e77a"
  op: "run.text"
  args: ["\u000a ( # if true # then\u000a1, true :: Bool :: Bool)\u000a"]
  result: {type: "Pair(Int, Bool)", outcome: "pair"}
  tags: ["spelling", "Tint", "Tbool", "Tasc", "Tpair", "Rg"]
- id: "run.text-1a2126466880"
  op: "run.text"
  args: ["case inr[Int]inr[Int](fun(w:Bool)=>(2,false::Bool))of v=>v|u=>1"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tbool", "Tasc", "Tpair", "Tfun", "Tinr", "Sx", "Tcase", "Rinr"]
- id: "run.text-ce5f4eae8f14"
  op: "run.text"
  args: ["((fun (w : ?) => if true then fst (false, (1)) else fst (false, 1))) (1 :: Int :: (?))"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tint", "Tpair", "Tfst", "Tif", "Tfun", "Tasc", "Tapp", "Rg", "Rapp", "Rif-true", "Rfst"]
- id: "run.text-676e81d89cb7"
  op: "run.text"
  args: ["let a = 2 :: Int in let b = (a, a) :: Pair (Int, Int) in (true, snd b)"]
  result: {type: "Pair(Bool, Int)", outcome: "pair"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tpair", "Tbool", "Tsnd", "Tlet", "Rg", "Rlet", "Rsnd"]
- id: "run.text-ac41ce9fb867"
  op: "run.text"
  args: ["(fun (v : Bool) => (1, 2)) (true :: Bool :: Bool)"]
  result: {type: "Pair(Int, Int)", outcome: "pair"}
  tags: ["spelling", "Tint", "Tpair", "Tfun", "Tbool", "Tasc", "Tapp", "Rg", "Rapp"]
- id: "run.text-0e9586ddc249"
  op: "run.text"
  args: ["let \"\\\\\" = 2 :: Int :: Int in (false, (\"\\\\\", fst ((false, false) :: Pair (Bool, Bool))))"]
  result: {type: "Pair(Bool, Pair(Int, Bool))", outcome: "pair"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rfst"]
- id: "run.text-fa1d0cf69625"
  op: "run.text"
  args: ["# one\u000a# two\u000afst ((\u000a\u000a  1 :: Int\u000a:: Int,\u000d\u000afalse\u000a) :: Pair (Int#\u000a,  Bool) :: ?\u000d\u000a,\u000a\u000a  snd ((true # ) \"\u000a, false#\u000a)\u000a:: Pair\u000a(Bool, Bool # if true # then\u000a))\u000a\u000a  )\u000a"]
  result: {type: "?", outcome: "pair"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Tpair", "Tsnd", "Tfst", "Rg", "Rsnd", "Rfst"]
- id: "run.text-eb252980a9de"
  op: "run.text"
  args: ["inr[Bool](case inr[?](inl[Bool]true,2::Int::Int)of w=>false|w=>true)"]
  result: {type: "Sum(Bool, Bool)", outcome: "inr"}
  tags: ["spelling", "Tbool", "Tinl", "Tint", "Tasc", "Tpair", "Tinr", "Tcase", "Rg", "Rinr"]
- id: "run.text-25ad0800bb92"
  op: "run.text"
  args: ["let a = 1 :: Int in let c = true :: Bool :: Bool in ((inr [Int] (c, (true :: Bool :: ? :: Pair (Int, Int -> Bool)))), (a))"]
  result: {type: "Pair(Sum(Int, Pair(Bool, Pair(Int, Int -> Bool))), Int)", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tinr", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run.text-6cd9e8f32c47"
  op: "run.text"
  args: ["let a = false :: Bool in let b = (1, λ (w : ?) => false) :: Pair (Int, Int → Bool) :: Pair (Int, ?) in (snd b, a)"]
  result: {type: "Pair(?, Bool)", outcome: "pair"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Tfun", "Tpair", "Sx", "Tsnd", "Tlet", "Rg", "Rlet", "Rsnd"]
- id: "run.text-851d99914e1d"
  op: "run.text"
  args: ["let c = true :: Bool :: ? in snd case c of v => (c, c) | v => (c, c)"]
  result: {type: "?", outcome: "error"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tpair", "Tcase", "Tsnd", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run.text-1930d3506a38"
  op: "run.text"
  args: ["let snd_ = 1 :: Int :: Int in snd_ < fst (snd_, snd_)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tpair", "Tfst", "Tless", "Tlet", "Rg", "Rlet", "Rfst", "Rless"]
- id: "run.text-3d9123b00d2b"
  op: "run.text"
  args: ["\u000a let a =#\u000a1 :: Int # ) \"\u000a:: Int in fst # if true # then\u000a( # ) \"\u000afst ((\u000d\u000aa\u0009,\u000aa) # ) \"\u000a, a\u000a)\u000d\u000a) # last"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rfst"]
- id: "run.text-9d1a589d7257"
  op: "run.text"
  args: ["fst(2::Int::Int,2)::Int"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Tpair", "Tfst", "Rg", "Rfst"]
- id: "run.text-0bd8b6017692"
  op: "run.text"
  args: ["let b = (0, 2) :: Pair (Int, Int) :: Pair (Int, Int) in fst (((true, fun (u : Int) => snd (b))))"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tpair", "Tasc", "Tbool", "Sx", "Tsnd", "Tfun", "Tfst", "Tlet", "Rg", "Rlet", "Rfst"]
- id: "run.text-08846a7cebfc"
  op: "run.text"
  args: ["λ (v : ?) ⇒ fst (true, true)"]
  result: {type: "? -> Bool", outcome: "function"}
  tags: ["spelling", "Tbool", "Tpair", "Tfst", "Tfun"]
- id: "run.text-65dafba27156"
  op: "run.text"
  args: ["snd (fst ((true :: Bool :: Bool, 0) :: Pair (Bool, Int)), fst (true, false))"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Tpair", "Tfst", "Tsnd", "Rg", "Rfst", "Rsnd"]
- id: "run.text-c8d1e26a99a5"
  op: "run.text"
  args: ["let \"\\\"\" = (1, true) :: Pair (Int, Bool) :: ? in if fst \"\\\"\" then \"\\\"\" else true :: Bool :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["spelling", "Tint", "Tbool", "Tpair", "Tasc", "Sx", "Tfst", "Tif", "Tlet", "Rg", "Rlet", "Rfst", "Rgerr"]
- id: "run.text-47560b39ecdd"
  op: "run.text"
  args: ["# one\u000a# two\u000alet\u000d\u000aa#\u000a=  false :: Bool # if true # then\u000a:: Bool in # if true # then\u000afst (false,\u0009fst (fst (((0, 2),\u000d\u000aa # ) \"\u000a) ::\u000a\u000a  Pair (Pair (\u000d\u000aInt, Int)#\u000a,#\u000aBool) :: Pair (\u000aPair (Int\u000a\u000a  , Int)  , Bool))))\u000a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Tpair", "Sx", "Tfst", "Tlet", "Rg", "Rlet", "Rfst"]
- id: "run.text-69492744891e"
  op: "run.text"
  args: ["let a=1::Int::Int in snd((fun(v:Int)=>fst((true,a)::Pair(Bool,Int)::Pair(Bool,Int)))0,a)"]
  result: {type: "Int", outcome: "1"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tfst", "Tfun", "Tapp", "Tsnd", "Tlet", "Rg", "Rlet", "Rapp", "Rfst", "Rsnd"]
- id: "run.text-7e69e1e413ee"
  op: "run.text"
  args: ["let a = 2 :: Int in let b = (a, false) :: Pair ((Int), Bool) :: Pair (Int, Bool) in let v : Int = a in fst (a, ((fst b)))"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tbool", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rfst"]
- id: "run.text-9bd10bd018d4"
  op: "run.text"
  args: ["fst (true :: Bool :: Bool, fst (1 :: Int :: Int, 2))"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Tpair", "Tfst", "Rg", "Rfst"]
- id: "run.text-29073e128cad"
  op: "run.text"
  args: ["case fst (fst ((2, 0) :: Pair (Int, Int) :: Pair (?, Int))) of v => true | w => w"]
  result: {type: "Bool", outcome: "error"}
  tags: ["spelling", "Tint", "Tpair", "Tasc", "Tfst", "Tbool", "Sx", "Tcase", "Rg", "Rfst", "Rgerr"]
- id: "run.text-74c87e758657"
  op: "run.text"
  args: ["let \"(\" = (false, 2) :: Pair (Bool, Int) :: ? in (let Pairs = \"(\" in snd (\"(\", false :: Bool :: Bool)) :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tint", "Tpair", "Tasc", "Sx", "Tsnd", "Tlet", "Rg", "Rlet", "Rsnd"]
- id: "run.text-a59baefde367"
  op: "run.text"
  args: ["\u000a let u : Bool # if true # then\u000a= false\u000d\u000ain snd (\u000d\u000a0 :: Int ::\u000a\u000a  Int,\u0009true)\u000a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tint", "Tasc", "Tpair", "Tsnd", "Tlet", "Rlet", "Rg", "Rsnd"]
- id: "run.text-00e5a7475039"
  op: "run.text"
  args: ["let a=0::Int::Int in snd(true::Bool,a)"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tsnd", "Tlet", "Rg", "Rlet", "Rsnd"]
- id: "run.text-70a8407c456a"
  op: "run.text"
  args: ["let a = true :: Bool :: Bool in snd (((a, a) :: Pair (Bool, Bool) :: Pair (Bool, ((Bool)))))"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tpair", "Tsnd", "Tlet", "Rg", "Rlet", "Rsnd"]
- id: "run.text-fea2eb265bbe"
  op: "run.text"
  args: ["let a = 1 :: Int :: Int in (λ (u : Bool) => snd (a, fst ((true, true) :: Pair (Bool, Bool)))) true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tbool", "Tpair", "Tfst", "Tsnd", "Tfun", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Rfst", "Rsnd"]
- id: "run.text-68cdd64ecb86"
  op: "run.text"
  args: ["snd (false, true :: Bool :: Bool)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tasc", "Tpair", "Tsnd", "Rg", "Rsnd"]
- id: "run.text-5711e86448fc"
  op: "run.text"
  args: ["# one\u000a# two\u000asnd\u000a\u000a  ((0, false), false :: Bool)\u000a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tbool", "Tpair", "Tasc", "Tsnd", "Rg", "Rsnd"]
- id: "run.text-6675701f0763"
  op: "run.text"
  args: ["fun(w:Bool)=>inr[?](snd(false,false::Bool::Bool))"]
  result: {type: "Bool -> Sum(?, Bool)", outcome: "function"}
  tags: ["spelling", "Tbool", "Tasc", "Tpair", "Tsnd", "Tinr", "Tfun"]
- id: "run.text-bc69d001678a"
  op: "run.text"
  args: ["let a = 1 :: Int :: Int in let b = (false, a) :: Pair (Bool, Int) in (snd (snd b, (fst b))) :: (Bool)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tsnd", "Tfst", "Tlet", "Rg", "Rlet", "Rsnd", "Rfst"]
- id: "run.text-5b2b927c7a4d"
  op: "run.text"
  args: ["let a = 1 :: Int :: ? in if true then (let u = snd a in u) :: ? else (let u = snd a in u) :: ?"]
  result: {type: "?", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Sx", "Tsnd", "Tlet", "Tif", "Rg", "Rlet", "Rif-true", "Rgerr"]
- id: "run.text-adca4d88883e"
  op: "run.text"
  args: ["snd (2 :: Int :: ? :: Pair (Int, Int)) :: ?"]
  result: {type: "?", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Tsnd", "Rg", "Rgerr"]
- id: "run.text-96196a2a192e"
  op: "run.text"
  args: ["let fix_ = 0 :: Int in case inl [?] fix_ of \"(\" => case inr [Int] true :: Sum (Int, Bool) :: Sum (Int, Bool) of funX => funX | funX => fix_ | ofs => 0"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tinl", "Tbool", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rinl", "Rinr"]
- id: "run.text-d7b1914e9096"
  op: "run.text"
  args: ["# one\u000a# two\u000alet#\u000aa = false # if true # then\u000a::\u000a\u000a  Bool # ) \"\u000a::\u000d\u000aBool in#\u000alet b#\u000a=\u000a\u000a  inl [ # ) \"\u000aInt # ) \"\u000a] a ::\u000d\u000aSum (\u000d\u000aBool,\u000aInt # ) \"\u000a) :: Sum (Bool,\u000a? # if true # then\u000a) in inl  [#\u000a?] # ) \"\u000alet v : Bool\u000d\u000a= case b  of#\u000aw => w # ) \"\u000a| # if true # then\u000aw\u0009=>\u000a\u000a  a in 1"]
  result: {type: "Sum(Int, ?)", outcome: "inl"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tinl", "Tcase", "Tint", "Tlet", "Rg", "Rlet", "Rinl"]
- id: "run.text-ba02e3be3a06"
  op: "run.text"
  args: ["inl[Bool]false"]
  result: {type: "Sum(Bool, Bool)", outcome: "inl"}
  tags: ["spelling", "Tbool", "Tinl"]
- id: "run.text-c789cdb70344"
  op: "run.text"
  args: ["(inl [(Int)] false :: Sum (?, (Int)))"]
  result: {type: "Sum(?, Int)", outcome: "inl"}
  tags: ["spelling", "Tbool", "Tinl", "Tasc"]
- id: "run.text-0b97b28390a9"
  op: "run.text"
  args: ["inl [Bool] (true :: Bool :: ? :: Sum (Int, Int))"]
  result: {type: "Sum(Sum(Int, Int), Bool)", outcome: "error"}
  tags: ["spelling", "Tbool", "Tasc", "Tinl", "Rg", "Rgerr"]
- id: "run.text-6d6952442016"
  op: "run.text"
  args: ["let c = 2 :: Int in snd (inl [?] (true :: Bool :: ? :: Sum (Bool, ?)), c)"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Tinl", "Sx", "Tpair", "Tsnd", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run.text-16b87b48b624"
  op: "run.text"
  args: ["let ifX = 2 :: Int :: Int in let case1 : ? = ifX in inl [Int] case inr [Bool] true :: Sum (Bool, Bool) of case1 => true | SumX => true"]
  result: {type: "Sum(Bool, Int)", outcome: "inl"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tbool", "Tinr", "Tcase", "Tinl", "Tlet", "Rg", "Rlet", "Rinr"]
- id: "run.text-8d6c2e87960f"
  op: "run.text"
  args: ["\u000a case inl [?\u000d\u000a]  (false\u000a\u000a  :: Bool ::\u000a\u000a  ?\u000d\u000a:: Sum  (Int, Int # ) \"\u000a)) of#\u000av # if true # then\u000a=> 2 | # if true # then\u000av => 0\u000a"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tbool", "Tasc", "Tinl", "Tint", "Tcase", "Rg", "Rgerr"]
- id: "run.text-f8761d3866d4"
  op: "run.text"
  args: ["let b=inl[Sum(Bool,Int)]true::Sum(Bool,Sum(Bool,Int))::?in case inl[?]b of w=>b|w=>0::Int::Int"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tbool", "Tinl", "Tasc", "Sx", "Tint", "Tcase", "Tlet", "Rg", "Rlet", "Rinl", "Rgerr"]
- id: "run.text-30ec0f332c9e"
  op: "run.text"
  args: ["let a = false :: Bool :: Bool in case inr [Int] (((fun (w : Bool) => inl [Int] a) a)) of u => true | u => ((a))"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tinl", "Tfun", "Tapp", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rapp", "Rinr"]
- id: "run.text-d18d5b580673"
  op: "run.text"
  args: ["let a = true :: Bool :: Bool in case inr [Bool] (inl [Bool] (2 :: Int)) of w => w | w => a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tasc", "Tint", "Tinl", "Tinr", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rinr"]
- id: "run.text-08088e4dd669"
  op: "run.text"
  args: ["let v : Sum (Bool, ?) = inl [?] (true :: Bool) in false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Tinl", "Tlet", "Rg", "Rlet"]
- id: "run.text-9e31238e6358"
  op: "run.text"
  args: ["case inr [Bool] true of BoolX => false | \"# x\" => \"# x\""]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tinr", "Sx", "Tcase", "Rinr", "Rg"]
- id: "run.text-466b6a33199b"
  op: "run.text"
  args: ["inr [\u0009Int  ] (2 ::  Int :: ? :: Sum (Bool,\u000d\u000aSum (Bool, Bool)))"]
  result: {type: "Sum(Int, Sum(Bool, Sum(Bool, Bool)))", outcome: "error"}
  tags: ["spelling", "Tint", "Tasc", "Tinr", "Rg", "Rgerr"]
- id: "run.text-9763c65e6e52"
  op: "run.text"
  args: ["inr[?](inr[?]0::?)"]
  result: {type: "Sum(?, ?)", outcome: "inr"}
  tags: ["spelling", "Tint", "Tinr", "Tasc", "Rg"]
- id: "run.text-3231bd10aaf6"
  op: "run.text"
  args: ["inr [Bool] (true :: Bool :: ? :: (Sum (Bool, ((Bool)))))"]
  result: {type: "Sum(Bool, Sum(Bool, Bool))", outcome: "error"}
  tags: ["spelling", "Tbool", "Tasc", "Tinr", "Rg", "Rgerr"]
- id: "run.text-3fdd7b01d65c"
  op: "run.text"
  args: ["λ (w : Int) => inr [?] (case inl [Int] false :: Sum (Bool, Int) :: Sum (Bool, Int) of u ⇒ u | u ⇒ true :: Bool :: ?)"]
  result: {type: "Int -> Sum(?, Bool)", outcome: "function"}
  tags: ["spelling", "Tbool", "Tinl", "Tasc", "Sx", "Tcase", "Tinr", "Tfun"]
- id: "run.text-c0a4d19b8e11"
  op: "run.text"
  args: ["(1, snd (1, inr [Int] 0))"]
  result: {type: "Pair(Int, Sum(Int, Int))", outcome: "pair"}
  tags: ["spelling", "Tint", "Tinr", "Tpair", "Tsnd", "Rsnd", "Rg"]
- id: "run.text-7c4f5c97b416"
  op: "run.text"
  args: ["let IntX = 2 :: Int :: Int in case case inl [Bool] true of \"a\\\\n\" => inr [Bool] IntX | \"\\\"\" => inr [Bool] IntX of \"a\\\\n\" => 0 | SumX => 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tasc", "Tbool", "Tinl", "Sx", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rinl", "Rinr"]
- id: "run.text-eb1b3fb2120c"
  op: "run.text"
  args: ["# one\u000a# two\u000acase\u000asnd # ) \"\u000a(\u000a(0,\u000ainr [Int#\u000a] false\u0009)\u0009:: Pair  (\u0009Int,\u000a\u000a  Sum (Int  , Bool))) of u => true # ) \"\u000a|\u000aw => w\u000a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tbool", "Tinr", "Tpair", "Tasc", "Tsnd", "Sx", "Tcase", "Rg", "Rsnd", "Rinr"]
- id: "run.text-887f73f0fbd4"
  op: "run.text"
  args: ["let b=inl[?]inl[?]0::Sum(Sum(Int,Int),Int)::Sum(Sum(Int,Int),Int)in(fun(u:?)=>inr[?](1::Int)::Sum(?,Int)::?)b"]
  result: {type: "?", outcome: "inr"}
  tags: ["spelling", "Tint", "Tinl", "Tasc", "Tinr", "Tfun", "Sx", "Tapp", "Tlet", "Rg", "Rlet", "Rapp"]
- id: "run.text-330cc6a40c97"
  op: "run.text"
  args: ["inr [Int] inl [Int] case inr [Int] 1 :: Sum ((Int), Int) of u => 1 | w => ((0))"]
  result: {type: "Sum(Int, Sum(Int, Int))", outcome: "inr"}
  tags: ["spelling", "Tint", "Tinr", "Tasc", "Tcase", "Tinl", "Rg", "Rinr"]
- id: "run.text-0e76c1e63594"
  op: "run.text"
  args: ["let a = true :: ? in case inr [Int] a of v ⇒ a | w ⇒ a"]
  result: {type: "?", outcome: "true"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rinr"]
- id: "run.text-9ce2bbf673b2"
  op: "run.text"
  args: ["case inr [?] 2 of w => case inr [Int] inl [?] true :: Sum (Int, Sum (Bool, Bool)) of w => w | u => 1 :: Int :: Int | v => v"]
  result: {type: "Int", outcome: "2"}
  tags: ["spelling", "Tint", "Tinr", "Tbool", "Tinl", "Tasc", "Sx", "Tcase", "Rinr", "Rg"]
- id: "run.text-224a47f9113d"
  op: "run.text"
  args: ["let fixX = 2 :: Int :: Int in fixX == (let sndX : Int = fixX in case inr [Int] fixX of sndX => fixX | sndX => fixX)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tinr", "Tcase", "Tlet", "Tequal", "Rg", "Rlet", "Rinr", "Requal"]
- id: "run.text-b6dbaaaac573"
  op: "run.text"
  args: ["let\u000a\u000a  b = inr [\u000a?] false :: Sum (Bool\u000d\u000a,\u000aBool) :: ? in\u000a(\u000acase inr\u000a[Bool] b of u => b | u\u000a\u000a  => u)\u000d\u000a< (0 ::  Int :: Int)"]
  result: {type: "Bool", outcome: "error"}
  tags: ["spelling", "Tbool", "Tinr", "Tasc", "Sx", "Tcase", "Tint", "Tless", "Tlet", "Rg", "Rlet", "Rinr", "Rgerr"]
- id: "run.text-3ddcaed94f76"
  op: "run.text"
  args: ["case case inl[Sum(Int,Bool)]true of v=>inl[Int]v|w=>inr[Bool](1::Int::Int)::Sum(Bool,Int)::Sum(Bool,Int)of w=>true|u=>false"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tinl", "Sx", "Tint", "Tasc", "Tinr", "Tcase", "Rinl", "Rg"]
- id: "run.text-409f61df0a97"
  op: "run.text"
  args: ["case inl [Int] 0 of v => (v, v) | u => false :: Bool :: ? :: Pair (Int, (((Int))))"]
  result: {type: "Pair(Int, Int)", outcome: "pair"}
  tags: ["spelling", "Tint", "Tinl", "Sx", "Tpair", "Tbool", "Tasc", "Tcase", "Rinl", "Rg"]
- id: "run.text-0236262b41f3"
  op: "run.text"
  args: ["1 + case inr [Int] false of w => w | u => 2"]
  result: {type: "Int", outcome: "3"}
  tags: ["spelling", "Tint", "Tbool", "Tinr", "Sx", "Tcase", "Tadd", "Rinr", "Rg", "Radd"]
- id: "run.text-e5c25d1564a3"
  op: "run.text"
  args: ["let b = inr [Bool] (true :: Bool) :: Sum (Bool, Bool) :: ? in (case inr [Int] case b of w => w | v => v of v => v | u => b) * 2"]
  result: {type: "Int", outcome: "error"}
  tags: ["spelling", "Tbool", "Tasc", "Tinr", "Sx", "Tcase", "Tint", "Tmultiply", "Tlet", "Rg", "Rlet", "Rinr", "Rgerr"]
- id: "run.text-0c08aa7daa78"
  op: "run.text"
  args: ["case inr [Bool] 0 of \"a \\\"b\\\"\" => \"a \\\"b\\\"\" | \"\\\\\" => false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tinr", "Sx", "Tbool", "Tcase", "Rinr"]
- id: "run.text-f3a0f045bd1d"
  op: "run.text"
  args: ["let  a = false#\u000a:: Bool # ) \"\u000ain\u000d\u000acase\u000d\u000ainl [Bool] (case inl [?]#\u000afalse of v =>\u000d\u000a2 :: Int :: ?\u000d\u000a:: Bool\u000a| u => a)\u000aof u => false | # ) \"\u000av => a # last"]
  result: {type: "Bool", outcome: "error"}
  tags: ["spelling", "Tbool", "Tasc", "Tinl", "Tint", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rinl", "Rgerr"]
- id: "run.text-186bb5e2b23e"
  op: "run.text"
  args: ["snd(true,case inr[Int]1 of w=>true|u=>true)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tbool", "Tint", "Tinr", "Tcase", "Tpair", "Tsnd", "Rinr", "Rg", "Rsnd"]
- id: "run.text-1f12fe0db74b"
  op: "run.text"
  args: ["let c = 0 :: ? in case inr [Int] c of w => c | v => (((0)))"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rinr"]
- id: "run.text-2789fa5e7422"
  op: "run.text"
  args: ["let a = false :: Bool :: Bool in let u : Bool = true in case inr [Bool] a of u => false | w => case inl [Int] a :: Sum (Bool, Int) of u => u | v ⇒ a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tinr", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rinr", "Rinl"]
- id: "run.text-aa2ef31b7195"
  op: "run.text"
  args: ["let c = 2 :: Int in inr [?] fst (case inr [Int -> Bool] c of w => 2 | w => 2, c)"]
  result: {type: "Sum(?, Int)", outcome: "inr"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tinr", "Tcase", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rinr", "Rfst"]
- id: "run.text-d55322f3f481"
  op: "run.text"
  args: ["inr [Int] fix (fun (\"back\\\\slash\" : Bool -> Int) => \"back\\\\slash\")"]
  result: {type: "Sum(Int, Bool -> Int)", outcome: "inr"}
  tags: ["spelling", "Sx", "Tfun", "Tfix", "Tinr", "Rfix"]
- id: "run.text-28d837d44381"
  op: "run.text"
  args: ["if true then fix fun (v : ?) # ) \"\u000a=> v else fix (  fun (v : ? # if true # then\u000a) => v)\u000a"]
  result: {type: "? -> ?", outcome: "function"}
  tags: ["spelling", "Tbool", "Sx", "Tfun", "Tfix", "Tif", "Rif-true", "Rfix"]
- id: "run.text-1bddf65df7f8"
  op: "run.text"
  args: ["if true then fix fun(u:Int->Int)=>u else fix fun(u:Int->Int)=>u"]
  result: {type: "Int -> Int", outcome: "function"}
  tags: ["spelling", "Tbool", "Sx", "Tfun", "Tfix", "Tif", "Rif-true", "Rfix"]
- id: "run.text-80e529ba68d7"
  op: "run.text"
  args: ["case inr [Int] (fix (fun (w : ?) => (fun (u : Bool) => 0) :: Bool -> Int :: Bool -> (Int))) of u => (true :: Bool :: (Bool)) | u => false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tint", "Tfun", "Tasc", "Tfix", "Tinr", "Tbool", "Tcase", "Rfix", "Rinr"]
- id: "run.text-7566b342ca57"
  op: "run.text"
  args: ["fix fun (u : Bool → Pair (Bool, Bool)) ⇒ u"]
  result: {type: "Bool -> Pair(Bool, Bool)", outcome: "function"}
  tags: ["spelling", "Sx", "Tfun", "Tfix", "Rfix"]
- id: "run.text-5c63f3374158"
  op: "run.text"
  args: ["let c = false :: Bool :: ? in snd (fix c, c)"]
  result: {type: "?", outcome: "error"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tfix", "Tpair", "Tsnd", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run.text-ef5dbfd98718"
  op: "run.text"
  args: ["let ins = false :: Bool :: Bool in case inl [Int] fst (ins, fix (fun (IntX : Int -> Bool) => IntX)) of IntX => false | Pairs => ins"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tfun", "Tfix", "Tpair", "Tfst", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rfix", "Rfst", "Rinl"]
- id: "run.text-fe9a691eb7ba"
  op: "run.text"
  args: ["let c =\u000atrue\u000d\u000a:: ? in fst (c\u000d\u000a, fix case c of u => u | v => c # if true # then\u000a)\u000a"]
  result: {type: "?", outcome: "error"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tcase", "Tfix", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run.text-a9414cb24a60"
  op: "run.text"
  args: ["let a=2::Int in let b=(fun(u:Int)=>a)::Int->Int in a==fix(fun(w:Int->Int)=>b)(b a)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["spelling", "Tint", "Tasc", "Sx", "Tfun", "Tfix", "Tapp", "Tequal", "Tlet", "Rg", "Rlet", "Rfix", "Rapp", "Requal"]
- id: "run.text-ea722d0c1d40"
  op: "run.text"
  args: ["let v = fix fun (w : ((Bool -> (Int))) -> Sum (Bool, Bool)) => w in 0 :: (Int)"]
  result: {type: "Int", outcome: "0"}
  tags: ["spelling", "Sx", "Tfun", "Tfix", "Tint", "Tasc", "Tlet", "Rfix", "Rlet"]
- id: "run.text-50fe02b3f740"
  op: "run.text"
  args: ["case inl [Int] (if false then fix fun (v : Int → Bool) ⇒ v else fix λ (v : Int -> Bool) ⇒ v) of w => false | w ⇒ false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["spelling", "Tbool", "Sx", "Tfun", "Tfix", "Tif", "Tinl", "Tcase", "Rif-false", "Rfix", "Rg", "Rinl"]
- id: "run.text-8fa1de6c55b4"
  op: "run.text"
  args: ["let a = true :: Bool :: Bool in let b = (fun (u : Bool) => a) :: Bool -> Bool :: ? in fix b b"]
  result: {type: "?", outcome: "error"}
  tags: ["spelling", "Tbool", "Tasc", "Sx", "Tfun", "Tfix", "Tapp", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run-4250cc936e75"
  op: "run"
  args: ["1 + inr[Bool] 0"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tadd-right"]
- id: "run-430642ef6c81"
  op: "run"
  args: ["(fun (u : Int) => 2) * (0 - 2) + (0 :: Int)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tmultiply-left"]
- id: "run-86849c2b3608"
  op: "run"
  args: ["(2, 2) * (1 :: Int :: Int) < 0"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tmultiply-left"]
- id: "run-5af913e8e96c"
  op: "run"
  args: ["let b = 0 :: Int :: Int in b < inr[Int] 0"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tless-right"]
- id: "run-df2b6b0dfe19"
  op: "run"
  args: ["fst (inr[Bool] 2)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tfst-pair"]
- id: "run-5f2f777590c5"
  op: "run"
  args: ["inr[Int] true < 2"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tless-left"]
- id: "run-25d7aa4b8ec4"
  op: "run"
  args: ["let w : Int = inl[Int] true in fix (fun (v : Bool -> Bool) => v)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tlet-shape"]
- id: "run-9235a54f2c0c"
  op: "run"
  args: ["1 == false"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tequal-right"]
- id: "run-bdb4a8473511"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = true :: Bool in let c = false :: ? in fst (c, case inr[Int] (if (true, 0) then c else c) of u => u | w => a)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tif-guard"]
- id: "run-efc6fed13f3a"
  op: "run"
  args: ["let b = true :: Bool in let c = (fun (v : Bool) => 2) :: Bool -> Int :: Bool -> Int in case inr[Bool] (c b) of u => snd (b, fst (false, 1 < c b)) | u => snd (b, fst (false, (fun (w : ?) => w) < c b))"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tless-left"]
- id: "run-09ce9ddd2b73"
  op: "run"
  args: ["let b = false :: Bool :: Bool in (fun (w : ?) => true) (if 2 then b else true)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tif-guard"]
- id: "run-d720efadcb1b"
  op: "run"
  args: ["(2 :: Int) - ((fun (u : Bool) => 0) + (2 :: Int :: ? :: Int)) < (1 :: Int)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tadd-left"]
- id: "run-f6c95d4e36d2"
  op: "run"
  args: ["(2 :: Int :: Int) == inr[Bool] true :: Bool"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tequal-right"]
- id: "run-c0020121323c"
  op: "run"
  args: ["let b = inl[Int] (false :: Bool) :: Sum(Bool, Int) :: Sum(Bool, Int) in let c = inr[?] (case b of v => case b of u => case b of u => case (2, false) of w => 0 | v => case b of w => 0 | w => v | u => 2 | u => case b of v => u | u => 1 | u => u) :: Sum(Bool, Int) in inr[Bool] (case c of u => case b of w => case c of v => case b of w => 1 | w => w | v => v | u => u | w => 0)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tcase-sum"]
- id: "run-8b92dc4ba70e"
  op: "run"
  args: ["let b = (fun (v : Bool) => v) :: Bool -> Bool :: ? -> ? in (fun (w : Int) => fix (1 :: Int :: ? :: ? -> ?)) (b (true, 0)) (inr[Bool] 2)"]
  result: {type: "?", outcome: "error"}
  tags: ["rule", "Sx", "Tfun", "Tasc", "Tint", "Tfix", "Tbool", "Tpair", "Tapp", "Tinr", "Tlet", "Rg", "Rlet", "Rapperr"]
- id: "run-f403a893d6d9"
  op: "run"
  args: ["let a = 2 :: ? in fst ((fun (v : Bool) => 2) a)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tfst-pair"]
- id: "run-03bc4dfbe1f7"
  op: "run"
  args: ["1 < (fun (u : Bool) => u)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tless-right"]
- id: "run-d49872477c0e"
  op: "run"
  args: ["let c = 0 :: Int :: Int in (fun (v : Sum(Int, Sum(Int, Pair(Bool, Int)))) => true) (inr[Int] (inl[Pair(Bool, Int)] (inr[Bool] true))) :: Bool"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tapp-shape"]
- id: "run-6283f2108552"
  op: "run"
  args: ["let a = 2 :: Int :: ? in let c = (a, false) :: Pair(Bool, Bool) :: Pair(Bool, Bool) in fix (let u : Bool = fst c in a)"]
  result: {type: "? -> ?", outcome: "error"}
  tags: ["rule", "Tint", "Tasc", "Sx", "Tbool", "Tpair", "Tfst", "Tlet", "Tfix", "Rg", "Rlet", "Rfsterr"]
- id: "run-59bd4d4d9a24"
  op: "run"
  args: ["(2, 1) + 1"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tadd-left"]
- id: "run-8bbcfcccebf6"
  op: "run"
  args: ["true + 1"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tadd-left"]
- id: "run-7c835d09b9eb"
  op: "run"
  args: ["1 - inr[?] true"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tsubtract-right"]
- id: "run-3e91bd6da001"
  op: "run"
  args: ["let a = 2 :: Int :: Int in a == (fun (v : Bool) => v)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tequal-right"]
- id: "run-bf6293e5fc3d"
  op: "run"
  args: ["let a = false :: Bool :: ? in let b = 1 :: Int :: Int in b + true"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tadd-right"]
- id: "run-bbfa6aee892d"
  op: "run"
  args: ["let a = 1 :: Int :: Int in case inr[Int] (if false then case inr[Int] a of v => 2 + 0 | v => 2 + 0 else case inr[Int] a of v => 2 + 0 | v => 2 + (fun (u : Int) => true)) of w => false | w => false"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tadd-right"]
- id: "run-84cea24101c0"
  op: "run"
  args: ["let b = 1 :: Int :: Int in snd (fun (u : Bool) => ((fun (w : Bool) => b) :: Bool -> Int :: ? -> Int) b == 1 - (fun (u : Int) => u), 0)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tsubtract-right"]
- id: "run-3cbdb61e496b"
  op: "run"
  args: ["snd (inr[Int] false == 2, true)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tequal-left"]
- id: "run-d6e648d5b92a"
  op: "run"
  args: ["(true :: ?) + 0"]
  result: {type: "Int", outcome: "error"}
  tags: ["mutant", "Tbool", "Tasc", "Tint", "Tadd", "Rgerr"]
- id: "run-c8a603e11121"
  op: "run"
  args: ["if false then 0 else false :: ?"]
  result: {type: "Int", outcome: "error"}
  tags: ["mutant", "Tbool", "Tint", "Tasc", "Tif", "Rif-false", "Rgerr"]
- id: "run-7bc5f557d2fd"
  op: "run"
  args: ["snd ((0, 0 :: ?) :: Pair(Int, Bool))"]
  result: {type: "Bool", outcome: "error"}
  tags: ["mutant", "Tint", "Tasc", "Tpair", "Tsnd", "Rg", "Rsnderr"]
- id: "run-1acb8c6b2677"
  op: "run"
  args: ["case inr[Bool] (false :: ?) :: Sum(Bool, Pair(Bool, Bool)) :: ? of u => u | v => false"]
  result: {type: "Bool", outcome: "error"}
  tags: ["mutant", "Tbool", "Tasc", "Tinr", "Sx", "Tcase", "Rg", "Rinrerr"]
- id: "run-ce44ba615be5"
  op: "run"
  args: ["fix (fun (w : Int -> Bool) => 0 :: ?)"]
  result: {type: "Int -> Bool", outcome: "function"}
  tags: ["mutant", "Tint", "Tasc", "Tfun", "Tfix", "Rfix"]
- id: "run-b5b631382a68"
  op: "run"
  args: ["let value = 0 in Value"]
  result: {type: null, outcome: "type-error"}
  tags: ["mutant", "Sx-unbound"]
- id: "run-de8ccdfa9a99"
  op: "run"
  args: ["fst ((1 :: ?, 2) :: Pair(Bool, Int))"]
  result: {type: "Bool", outcome: "error"}
  tags: ["mutant", "Tint", "Tasc", "Tpair", "Tfst", "Rg", "Rfsterr"]
