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
- id: "typecheck-487242dda148"
  op: "typecheck"
  args: ["2"]
  result: "Int"
  tags: ["typing", "Tint"]
- id: "run-00d18425d382"
  op: "run"
  args: ["2"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint"]
- id: "run-4f7f4de9540c"
  op: "run"
  args: ["let c = inl[Int] false :: Sum(Bool, Int) :: Sum(Bool, Int) in case inr[Bool] 1 of u => u | v => case c of w => case c of v => true :: Bool :: Bool | w => true | v => false"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tinl", "Tasc", "Tint", "Tinr", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rinr", "Rinl"]
- id: "run-5a0b151fa163"
  op: "run"
  args: ["let b = 1 :: Int in b + 0"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tadd", "Tlet", "Rg", "Rlet", "Radd"]
- id: "typecheck-add80d7c9ee1"
  op: "typecheck"
  args: ["let b = 0 :: Int in let c = inr[Bool] true :: Sum(Bool, Bool) in let v = b in case inr[Int] (b < 2) of w => case c of v => case c of v => v | u => v | u => u | v => case c of v => v | u => u"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Tinr", "Sx", "Tless", "Tcase", "Tlet"]
- id: "typecheck-59105694e7a9"
  op: "typecheck"
  args: ["let b = 0 :: Int in let c = inr[Bool] true :: Sum(Bool, Bool) in w"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-f7e43a288786"
  op: "run"
  args: ["let b = 0 :: Int in let c = inr[Bool] true :: Sum(Bool, Bool) in let v = b in case inr[Int] (b < 2) of w => case c of v => case c of v => v | u => v | u => u | v => case c of v => v | u => u"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinr", "Sx", "Tless", "Tcase", "Tlet", "Rg", "Rlet", "Rless", "Rinr"]
- id: "run-8223490d75a8"
  op: "run"
  args: ["0"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint"]
- id: "run-fd7a3b35cf00"
  op: "run"
  args: ["case inl[Int] 0 of v => true | w => false"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tinl", "Tbool", "Tcase", "Rinl"]
- id: "typecheck-3baac1b48fbb"
  op: "typecheck"
  args: ["let a = true :: Bool :: Bool in (let v : Int = 2 in a) :: Bool"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Sx", "Tlet"]
- id: "run-88d74cf98ba3"
  op: "run"
  args: ["let a = true :: Bool :: Bool in (let v : Int = 2 in a) :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tlet", "Rg", "Rlet"]
- id: "run-8b7669e149b3"
  op: "run"
  args: ["let a = 1 :: Int :: Int in case inl[Int] (2 < 0 * (0 :: Int)) of u => a | u => u"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tmultiply", "Tless", "Tinl", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rmultiply", "Rless", "Rinl"]
- id: "run-6ac89b3dec54"
  op: "run"
  args: ["1"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint"]
- id: "typecheck-938fe81ae2e3"
  op: "typecheck"
  args: ["let c = false :: Bool in (case inl[Bool] (let u = 0 in u) of w => true | v => c) :: Bool"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Sx", "Tlet", "Tinl", "Tcase"]
- id: "typecheck-6169f8b4d83d"
  op: "typecheck"
  args: ["let c = false :: Bool in w :: Bool"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-9d4009be2d65"
  op: "run"
  args: ["let c = false :: Bool in (case inl[Bool] (let u = 0 in u) of w => true | v => c) :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tlet", "Tinl", "Tcase", "Rg", "Rlet", "Rinl"]
- id: "run-ae04d0deb524"
  op: "run"
  args: ["let a = 1 :: Int :: Int in case inr[Int] 0 of u => 2 :: Int :: Int | w => a"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tinr", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rinr"]
- id: "run-e33536ceacb8"
  op: "run"
  args: ["let a = 1 :: Int :: Int in (fun (v : ?) => 2 * (2 :: Int :: Int)) a"]
  result: {type: "Int", outcome: "4"}
  tags: ["probe", "Tint", "Tasc", "Tmultiply", "Tfun", "Sx", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Rmultiply"]
- id: "typecheck-7ae4a65bb6af"
  op: "typecheck"
  args: ["let w : ? = false in 0 - (0 :: Int :: Int)"]
  result: "Int"
  tags: ["typing", "Tbool", "Tint", "Tasc", "Tsubtract", "Tlet"]
- id: "run-8ea70d88630b"
  op: "run"
  args: ["let w : ? = false in 0 - (0 :: Int :: Int)"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tbool", "Tint", "Tasc", "Tsubtract", "Tlet", "Rlet", "Rg", "Rsubtract"]
- id: "run-b497f3377c7b"
  op: "run"
  args: ["let b = 0 :: Int :: Int in snd (b, 2 == b)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tequal", "Tpair", "Tsnd", "Tlet", "Rg", "Rlet", "Requal", "Rsnd"]
- id: "run-08c2dbc90f31"
  op: "run"
  args: ["let b = 0 :: Int in if true :: Bool :: Bool then b - 0 else b - 0"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tsubtract", "Tif", "Tlet", "Rg", "Rlet", "Rif-true", "Rsubtract"]
- id: "typecheck-de0751c45882"
  op: "typecheck"
  args: ["let b = 2 :: Int in let c = (b, b) :: Pair(Int, Int) :: Pair(Int, Int) in 2 < 0 + snd c"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tpair", "Tsnd", "Tadd", "Tless", "Tlet"]
- id: "typecheck-096df6311229"
  op: "typecheck"
  args: ["let b = 2 :: Int in let c = (b, b) :: Pair(Int, Int) :: Pair(Bool, Int) in 2 < 0 + snd c"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-0ffbe84a5867"
  op: "run"
  args: ["let b = 2 :: Int in let c = (b, b) :: Pair(Int, Int) :: Pair(Int, Int) in 2 < 0 + snd c"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tpair", "Tsnd", "Tadd", "Tless", "Tlet", "Rg", "Rlet", "Rsnd", "Radd", "Rless"]
- id: "run-a64167cfaed1"
  op: "run"
  args: ["let b = 1 :: Int in case inl[Bool] 1 of u => b - (0 :: Int) | v => b - (0 :: Int)"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tinl", "Sx", "Tsubtract", "Tcase", "Tlet", "Rg", "Rlet", "Rinl", "Rsubtract"]
- id: "run-5538631c8ed6"
  op: "run"
  args: ["case inr[Int] 2 of v => true | v => false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tinr", "Tbool", "Tcase", "Rinr"]
- id: "typecheck-d59c4c4bbe39"
  op: "typecheck"
  args: ["let b = 2 :: Int :: Int in case inr[Int] 1 of w => b | w => b"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tinr", "Sx", "Tcase", "Tlet"]
- id: "typecheck-1d93b3e0bccf"
  op: "typecheck"
  args: ["w"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-c02e8ec7d26e"
  op: "run"
  args: ["let b = 2 :: Int :: Int in case inr[Int] 1 of w => b | w => b"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tinr", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rinr"]
- id: "run-6c3036db3404"
  op: "run"
  args: ["0 - (2 :: Int :: Int) :: Int"]
  result: {type: "Int", outcome: "-2"}
  tags: ["probe", "Tint", "Tasc", "Tsubtract", "Rg", "Rsubtract"]
- id: "typecheck-f06852b1f6fd"
  op: "typecheck"
  args: ["(fun (u : Int) => 1) 1"]
  result: "Int"
  tags: ["typing", "Tint", "Tfun", "Tapp"]
- id: "run-f4ec5d1cd659"
  op: "run"
  args: ["(fun (u : Int) => 1) 1"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tfun", "Tapp", "Rapp"]
- id: "run-303831306c81"
  op: "run"
  args: ["case inl[Bool] 1 of v => true | v => true :: Bool :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tinl", "Tbool", "Tasc", "Tcase", "Rinl"]
- id: "run-a2f328349471"
  op: "run"
  args: ["let w = 0 in true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tbool", "Tlet", "Rlet"]
- id: "typecheck-c40394c38c56"
  op: "typecheck"
  args: ["let b = 1 :: Int in case inl[Bool] ((fun (w : Bool) => false) ((2 :: Int) < 0)) of v => b | u => b"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Tfun", "Tless", "Tapp", "Tinl", "Sx", "Tcase", "Tlet"]
- id: "typecheck-386388c98040"
  op: "typecheck"
  args: ["let b = 1 :: Int in case inl[Bool] ((fun (w : Bool) => false) ((2 :: Sum(Int, Int)) < 0)) of v => b | u => b"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-8208470b5721"
  op: "run"
  args: ["let b = 1 :: Int in case inl[Bool] ((fun (w : Bool) => false) ((2 :: Int) < 0)) of v => b | u => b"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tfun", "Tless", "Tapp", "Tinl", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rless", "Rapp", "Rinl"]
- id: "run-c666cee2fef6"
  op: "run"
  args: ["1 == (0 :: Int :: Int)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tequal", "Rg", "Requal"]
- id: "run-b1b4b272b896"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let c = 0 :: Int :: Int in (fun (v : Int) => if true then a * 0 else a * 0) c"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tmultiply", "Tif", "Tfun", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Rif-true", "Rmultiply"]
- id: "run-ebfc597a0836"
  op: "run"
  args: ["(0 :: Int) - 0"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tsubtract", "Rg", "Rsubtract"]
- id: "typecheck-ad6bb1c412de"
  op: "typecheck"
  args: ["case inl[Bool] (1 :: Int) of w => true :: Bool | v => true :: Bool"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tinl", "Tbool", "Tcase"]
- id: "typecheck-904d87e08f6d"
  op: "typecheck"
  args: ["case inl[Bool] (true :: Int) of w => true :: Bool | v => true :: Bool"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-d70c06e5e597"
  op: "run"
  args: ["case inl[Bool] (1 :: Int) of w => true :: Bool | v => true :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Tinl", "Tbool", "Tcase", "Rg", "Rinl"]
- id: "run-a05523a47342"
  op: "run"
  args: ["true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool"]
- id: "typecheck-b62be7604319"
  op: "typecheck"
  args: ["true"]
  result: "Bool"
  tags: ["typing", "Tbool"]
- id: "run-f33f3e2bea55"
  op: "run"
  args: ["let a = 1 :: Int in let c = inl[Bool] a :: Sum(Int, Bool) :: Sum(Int, Bool) in (fun (v : Int) => true) (case c of w => w | w => case c of u => a | w => a)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinl", "Tbool", "Tfun", "Tcase", "Tapp", "Tlet", "Rg", "Rlet", "Rinl", "Rapp"]
- id: "run-70b3fe4372fd"
  op: "run"
  args: ["if true then 2 :: Int :: Int else 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tint", "Tasc", "Tif", "Rif-true", "Rg"]
- id: "typecheck-c476581d2917"
  op: "typecheck"
  args: ["let b = false :: Bool :: Bool in case let u = b in inl[Int] true of v => b | v => false :: Bool"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Sx", "Tinl", "Tlet", "Tcase"]
- id: "typecheck-99d6f13cb565"
  op: "typecheck"
  args: ["let b = false :: Bool :: Bool in case let u = b in inl[Int] true of v => b | v => inr[Bool] 0"]
  result: null
  tags: ["ill-typed", "Tcase-shape"]
- id: "run-abb53f36bbd4"
  op: "run"
  args: ["let b = false :: Bool :: Bool in case let u = b in inl[Int] true of v => b | v => false :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinl", "Tlet", "Tcase", "Rg", "Rlet", "Rinl"]
- id: "run-1ea0e1f62374"
  op: "run"
  args: ["let a = 1 :: Int in let b = false :: Bool :: Bool in a == snd (case inr[?] true of w => b | v => b, a)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tinr", "Tcase", "Tpair", "Tsnd", "Tequal", "Tlet", "Rg", "Rlet", "Rinr", "Rsnd", "Requal"]
- id: "typecheck-60c9903b7596"
  op: "typecheck"
  args: ["let a = 1 :: Int :: Int in case inr[?] (case inr[Int] (true :: Bool) of w => true | w => true) of u => a | v => a"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Tinr", "Tcase", "Sx", "Tlet"]
- id: "run-2772b321c009"
  op: "run"
  args: ["let a = 1 :: Int :: Int in case inr[?] (case inr[Int] (true :: Bool) of w => true | w => true) of u => a | v => a"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinr", "Tcase", "Sx", "Tlet", "Rg", "Rlet", "Rinr"]
- id: "run-2de443111b78"
  op: "run"
  args: ["(fun (v : Int) => true) (0 :: Int :: Int)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tfun", "Tint", "Tasc", "Tapp", "Rg", "Rapp"]
- id: "run-e5770ae473c8"
  op: "run"
  args: ["let a = true :: Bool :: Bool in case inl[Int] a of v => (fun (w : ?) => true) a | v => (fun (w : ?) => true) a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinl", "Tfun", "Tapp", "Tcase", "Tlet", "Rg", "Rlet", "Rinl", "Rapp"]
- id: "typecheck-db84f7c955ac"
  op: "typecheck"
  args: ["inr[Bool] true"]
  result: "Sum(Bool, Bool)"
  tags: ["typing", "Tbool", "Tinr"]
- id: "run-2436eec85df4"
  op: "run"
  args: ["inr[Bool] true"]
  result: {type: "Sum(Bool, Bool)", outcome: "inr"}
  tags: ["probe", "Tbool", "Tinr"]
- id: "run-b8c0909b4705"
  op: "run"
  args: ["let c = 0 :: Int :: Int in case inl[Bool] (true :: Bool :: Bool) of v => c | v => c"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinl", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rinl"]
- id: "run-57859d307ee5"
  op: "run"
  args: ["case inr[Int] true of u => true | w => false :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tinr", "Tasc", "Tcase", "Rinr", "Rg"]
- id: "typecheck-4bab497676cd"
  op: "typecheck"
  args: ["case inl[Bool] (case inl[Bool] true of w => true :: Bool :: Bool | u => false :: Bool :: Bool) of u => 1 | v => 2"]
  result: "Int"
  tags: ["typing", "Tbool", "Tinl", "Tasc", "Tcase", "Tint"]
- id: "typecheck-293f663543b7"
  op: "typecheck"
  args: ["case inl[Bool] (case inl[Bool] true of w => true :: Bool :: Bool | u => (0, 0) :: Bool :: Bool) of u => 1 | v => 2"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-c082214ca30b"
  op: "run"
  args: ["case inl[Bool] (case inl[Bool] true of w => true :: Bool :: Bool | u => false :: Bool :: Bool) of u => 1 | v => 2"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tinl", "Tasc", "Tcase", "Tint", "Rinl", "Rg"]
- id: "run-5243834326db"
  op: "run"
  args: ["snd (false :: Bool :: Bool, true)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tpair", "Tsnd", "Rg", "Rsnd"]
- id: "typecheck-a00ac107ec34"
  op: "typecheck"
  args: ["case inr[Int] (true :: Bool :: Bool) of u => true | v => true"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Tinr", "Tcase"]
- id: "run-956a084b0c4d"
  op: "run"
  args: ["case inr[Int] (true :: Bool :: Bool) of u => true | v => true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tinr", "Tcase", "Rg", "Rinr"]
- id: "run-514500dd54f3"
  op: "run"
  args: ["let b = true :: Bool :: Bool in (fun (v : Int) => let u : Int = case inr[Int] true of w => w | u => 1 in b) 0"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tinr", "Sx", "Tint", "Tcase", "Tlet", "Tfun", "Tapp", "Rg", "Rlet", "Rapp", "Rinr"]
- id: "typecheck-4337160cff6e"
  op: "typecheck"
  args: ["inr[Bool] true :: Sum(Bool, ?)"]
  result: "Sum(Bool, ?)"
  tags: ["typing", "Tbool", "Tinr", "Tasc"]
- id: "typecheck-10c9f8a0441e"
  op: "typecheck"
  args: ["inr[Bool] true :: Int"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-b1d6780e55b2"
  op: "run"
  args: ["inr[Bool] true :: Sum(Bool, ?)"]
  result: {type: "Sum(Bool, ?)", outcome: "inr"}
  tags: ["probe", "Tbool", "Tinr", "Tasc"]
- id: "run-09e8cecb01b5"
  op: "run"
  args: ["inr[Bool] true :: Sum(Bool, ?) :: Sum(Bool, Bool)"]
  result: {type: "Sum(Bool, Bool)", outcome: "inr"}
  tags: ["probe", "Tbool", "Tinr", "Tasc", "Rg"]
- id: "typecheck-c73a02c843bf"
  op: "typecheck"
  args: ["let b = true :: Bool in let c = (b, b) :: Pair(Bool, Bool) :: Pair(Bool, Bool) in if snd c then (fun (w : Bool) => fst c) true else (fun (w : Bool) => fst c) true"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Sx", "Tpair", "Tsnd", "Tfst", "Tfun", "Tapp", "Tif", "Tlet"]
- id: "typecheck-c5ba9f060d2d"
  op: "typecheck"
  args: ["let b = true :: Bool in let c = (b, b) :: Pair(Bool, Bool) :: Pair(Bool, Bool) in if snd w then (fun (w : Bool) => fst c) true else (fun (w : Bool) => fst c) true"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-71ae2dfe8cf0"
  op: "run"
  args: ["let b = true :: Bool in let c = (b, b) :: Pair(Bool, Bool) :: Pair(Bool, Bool) in if snd c then (fun (w : Bool) => fst c) true else (fun (w : Bool) => fst c) true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tpair", "Tsnd", "Tfst", "Tfun", "Tapp", "Tif", "Tlet", "Rg", "Rlet", "Rsnd", "Rif-true", "Rapp", "Rfst"]
- id: "run-4274e5b63669"
  op: "run"
  args: ["true :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc"]
- id: "typecheck-0d1c78b63efc"
  op: "typecheck"
  args: ["(fun (v : Int) => true) 1"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tfun", "Tint", "Tapp"]
- id: "run-926a7b055203"
  op: "run"
  args: ["(fun (v : Int) => true) 1"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tfun", "Tint", "Tapp", "Rapp"]
- id: "run-bf52151ca6bd"
  op: "run"
  args: ["let b = true :: Bool in let c = inl[Bool] b :: Sum(Bool, Bool) :: Sum(Bool, Bool) in (fun (w : Bool) => b) (fst (case c of w => w | v => v, case inl[Int] true of v => false | u => case c of v => v | u => case c of v => v | u => case c of v => u | u => case c of u => b | u => b))"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinl", "Tfun", "Tcase", "Tpair", "Tfst", "Tapp", "Tlet", "Rg", "Rlet", "Rinl", "Rfst", "Rapp"]
- id: "run-5e9048e89eb9"
  op: "run"
  args: ["let c = 0 :: Int in case inl[?] (if true then case inr[?] 1 of u => true | w => true else case inr[?] 1 of u => true | w => true) of v => 2 | w => c"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinr", "Tcase", "Tif", "Tinl", "Sx", "Tlet", "Rg", "Rlet", "Rif-true", "Rinr", "Rinl"]
- id: "typecheck-c4e608cd2bce"
  op: "typecheck"
  args: ["let a = 0 :: Int :: Int in (case inr[Bool] false of w => a | v => a) < a"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Tinr", "Sx", "Tcase", "Tless", "Tlet"]
- id: "typecheck-4cd847563d51"
  op: "typecheck"
  args: ["let a = 0 :: Int :: Int in true < a"]
  result: null
  tags: ["ill-typed", "Tless-left"]
- id: "run-3f539bfb5a5d"
  op: "run"
  args: ["let a = 0 :: Int :: Int in (case inr[Bool] false of w => a | v => a) < a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinr", "Sx", "Tcase", "Tless", "Tlet", "Rg", "Rlet", "Rinr", "Rless"]
- id: "run-e667f27a41ae"
  op: "run"
  args: ["fst (snd (case inr[Int] false of v => true | w => false, (fun (w : Bool) => w) :: Bool -> Bool :: ?))"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tbool", "Tinr", "Tcase", "Sx", "Tfun", "Tasc", "Tpair", "Tsnd", "Tfst", "Rinr", "Rg", "Rsnd", "Rgerr"]
- id: "run-710e8271da5f"
  op: "run"
  args: ["let b = true :: Bool :: Bool in snd ((fun (v : ?) => true :: Bool :: ?) (let v = b in false))"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Tfun", "Sx", "Tlet", "Tapp", "Tsnd", "Rg", "Rlet", "Rapp", "Rgerr"]
- id: "typecheck-b96f8fd32f2c"
  op: "typecheck"
  args: ["false"]
  result: "Bool"
  tags: ["typing", "Tbool"]
- id: "run-1065479b16df"
  op: "run"
  args: ["false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool"]
- id: "run-02031063735b"
  op: "run"
  args: ["if false :: Bool :: Bool then false else false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Tif", "Rg", "Rif-false"]
- id: "run-9d94b80afbe9"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let u : Bool = case inl[?] a of u => false | u => false in a"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinl", "Tbool", "Tcase", "Tlet", "Rg", "Rlet", "Rinl"]
- id: "typecheck-e20634ab7809"
  op: "typecheck"
  args: ["let a = 0 :: Int :: Int in let b = true :: Bool :: Bool in let c = (fun (v : ?) => v) :: Bool -> Int in case inl[Int] ((case inr[Bool] false of v => a | u => 0) - a) of w => c b == 1 | v => c b < c (c b == c b)"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Sx", "Tfun", "Tinr", "Tcase", "Tsubtract", "Tinl", "Tapp", "Tequal", "Tless", "Tlet"]
- id: "run-281d8a4f6029"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = true :: Bool :: Bool in let c = (fun (v : ?) => v) :: Bool -> Int in case inl[Int] ((case inr[Bool] false of v => a | u => 0) - a) of w => c b == 1 | v => c b < c (c b == c b)"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tfun", "Tinr", "Tcase", "Tsubtract", "Tinl", "Tapp", "Tequal", "Tless", "Tlet", "Rg", "Rlet", "Rinr", "Rsubtract", "Rinl", "Rapp", "Rgerr"]
- id: "run-b386d9b6f66d"
  op: "run"
  args: ["let c = (2, false) :: Pair(?, Bool) in case inl[Int] (let w = 2 in false :: Bool) of v => fst c | w => w"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tbool", "Tpair", "Tasc", "Tlet", "Tinl", "Sx", "Tfst", "Tcase", "Rg", "Rlet", "Rinl", "Rfst"]
- id: "run-f7b6e25db839"
  op: "run"
  args: ["let a = 2 :: Int in let b = true :: Bool in if fst (b, snd (a, false)) then a else a"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tsnd", "Tfst", "Tif", "Tlet", "Rg", "Rlet", "Rsnd", "Rfst", "Rif-true"]
- id: "typecheck-c82822e1dfca"
  op: "typecheck"
  args: ["let w : Bool = false in 0 :: Int :: ?"]
  result: "?"
  tags: ["typing", "Tbool", "Tint", "Tasc", "Tlet"]
- id: "typecheck-09dc0f4a778b"
  op: "typecheck"
  args: ["let w : Bool = false in (2, 2) :: Int :: ?"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-3b40e69ac2aa"
  op: "run"
  args: ["let w : Bool = false in 0 :: Int :: ?"]
  result: {type: "?", outcome: "0"}
  tags: ["probe", "Tbool", "Tint", "Tasc", "Tlet", "Rlet", "Rg"]
- id: "run-e977fa464e9f"
  op: "run"
  args: ["(let w : Bool = false in 0 :: Int :: ?) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tbool", "Tint", "Tasc", "Tlet", "Rlet", "Rg", "Rgerr"]
- id: "typecheck-2f3d82b48e15"
  op: "typecheck"
  args: ["let v = snd (false, 2) in 1"]
  result: "Int"
  tags: ["typing", "Tbool", "Tint", "Tpair", "Tsnd", "Tlet"]
- id: "run-6418b480f5b5"
  op: "run"
  args: ["let v = snd (false, 2) in 1"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tint", "Tpair", "Tsnd", "Tlet", "Rsnd", "Rg", "Rlet"]
- id: "run-0200bf9230b9"
  op: "run"
  args: ["fst (case inl[Bool] (true :: Bool :: Bool) of u => false | v => false, 1)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Tinl", "Tcase", "Tint", "Tpair", "Tfst", "Rg", "Rinl", "Rfst"]
- id: "run-37f1587aa6fd"
  op: "run"
  args: ["let a = false :: Bool :: Bool in case inr[?] false of v => v | u => a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Tinr", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rinr"]
- id: "typecheck-98e4d829e81b"
  op: "typecheck"
  args: ["(fun (v : Sum(?, Bool)) => case v of w => true | v => true) (inl[Bool] (let u : Bool = false in 2 :: Int :: Int))"]
  result: "Bool"
  tags: ["typing", "Sx", "Tbool", "Tcase", "Tfun", "Tint", "Tasc", "Tlet", "Tinl", "Tapp"]
- id: "typecheck-2533ba90abd6"
  op: "typecheck"
  args: ["(fun (v : Sum(?, Bool)) => case v of w => (1, 0) | v => true) (inl[Bool] (let u : Bool = false in 2 :: Int :: Int))"]
  result: null
  tags: ["ill-typed", "Tcase-shape"]
- id: "run-ade04e43bfd0"
  op: "run"
  args: ["(fun (v : Sum(?, Bool)) => case v of w => true | v => true) (inl[Bool] (let u : Bool = false in 2 :: Int :: Int))"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Sx", "Tbool", "Tcase", "Tfun", "Tint", "Tasc", "Tlet", "Tinl", "Tapp", "Rlet", "Rg", "Rapp", "Rinl"]
- id: "run-9989ef409563"
  op: "run"
  args: ["case inl[?] true of v => case inl[?] 0 of v => false | v => false | u => case inl[?] 0 of v => false | v => false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tinl", "Tint", "Tcase", "Rinl", "Rg"]
- id: "run-a7bb5473f95e"
  op: "run"
  args: ["let b = true :: Bool :: Bool in case inl[Bool] (case inr[Bool] (false :: Bool) of w => b | u => b) of v => v | w => w"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tinr", "Sx", "Tcase", "Tinl", "Tlet", "Rg", "Rlet", "Rinr", "Rinl"]
- id: "typecheck-fe90bc0fc271"
  op: "typecheck"
  args: ["case inl[Bool] false of w => 0 | u => 0"]
  result: "Int"
  tags: ["typing", "Tbool", "Tinl", "Tint", "Tcase"]
- id: "typecheck-2faa147e93e0"
  op: "typecheck"
  args: ["case false of w => 0 | u => 0"]
  result: null
  tags: ["ill-typed", "Tcase-sum"]
- id: "run-b90e3ebcfb22"
  op: "run"
  args: ["case inl[Bool] false of w => 0 | u => 0"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tbool", "Tinl", "Tint", "Tcase", "Rinl"]
- id: "run-e82e1641c52a"
  op: "run"
  args: ["case inr[Int] false of v => false :: Bool :: Bool | v => v"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tinr", "Tasc", "Sx", "Tcase", "Rinr", "Rg"]
- id: "run-f7b775aeb0da"
  op: "run"
  args: ["let b = true :: Bool in case inr[Int] b of w => false :: Bool | w => false :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rinr"]
- id: "run-b3729299698e"
  op: "run"
  args: ["case inr[Int] false of u => u | v => 0 :: Int :: Int"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tbool", "Tinr", "Sx", "Tint", "Tasc", "Tcase", "Rinr", "Rg"]
- id: "typecheck-f3831835777c"
  op: "typecheck"
  args: ["false :: Bool"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc"]
- id: "typecheck-7805371c17b3"
  op: "typecheck"
  args: ["(fun (v : Int) => 1) :: Bool"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-9f7ec21bfd81"
  op: "run"
  args: ["false :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc"]
- id: "run-c0f797d1133c"
  op: "run"
  args: ["case inl[Bool] false of w => false :: Bool | u => u"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tinl", "Tasc", "Sx", "Tcase", "Rinl", "Rg"]
- id: "run-744d82dc92ef"
  op: "run"
  args: ["(false :: ?) < (2 :: Int :: Int)"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tless", "Rgerr"]
- id: "typecheck-237987455579"
  op: "typecheck"
  args: ["case inr[Bool] (fun (w : Int) => case inl[Bool] w of u => fun (v : ?) => 0 | w => fun (u : Bool) => ((fun (v : Int -> Int) => v 1) :: (Int -> ?) -> Int) (fun (u : Int) => u)) of u => false | w => true"]
  result: "Bool"
  tags: ["typing", "Sx", "Tinl", "Tint", "Tfun", "Tapp", "Tasc", "Tcase", "Tinr", "Tbool"]
- id: "run-5a8115330c0b"
  op: "run"
  args: ["case inr[Bool] (fun (w : Int) => case inl[Bool] w of u => fun (v : ?) => 0 | w => fun (u : Bool) => ((fun (v : Int -> Int) => v 1) :: (Int -> ?) -> Int) (fun (u : Int) => u)) of u => false | w => true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Sx", "Tinl", "Tint", "Tfun", "Tapp", "Tasc", "Tcase", "Tinr", "Tbool", "Rinr"]
- id: "run-50c31a5c683f"
  op: "run"
  args: ["let v = fun (v : Bool) => 1 :: Int :: ? :: Bool -> Int in v false false"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tfun", "Sx", "Tbool", "Tapp", "Tlet", "Rlet", "Rg", "Rapp", "Rgerr"]
- id: "run-b15aaf929483"
  op: "run"
  args: ["case inl[Int] (fun (v : Bool) => (fun (w : Bool) => fun (v : Int) => w) v) of w => true :: Bool | w => false"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Sx", "Tfun", "Tapp", "Tinl", "Tbool", "Tasc", "Tcase", "Rinl", "Rg"]
- id: "typecheck-144cc947cbd8"
  op: "typecheck"
  args: ["let a = false :: Bool :: Bool in let v : Bool = a in fix (fun (w : ?) => if a then fun (v : Int) => true else fun (v : Int) => true)"]
  result: "Int -> Bool"
  tags: ["typing", "Tbool", "Tasc", "Sx", "Tfun", "Tif", "Tfix", "Tlet"]
- id: "run-9ada7b7074e0"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let v : Bool = a in fix (fun (w : ?) => if a then fun (v : Int) => true else fun (v : Int) => true)"]
  result: {type: "Int -> Bool", outcome: "function"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tfun", "Tif", "Tfix", "Tlet", "Rg", "Rlet", "Rfix"]
- id: "run-9acc781759a2"
  op: "run"
  args: ["fun (v : Int) => true"]
  result: {type: "Int -> Bool", outcome: "function"}
  tags: ["probe", "Tbool", "Tfun"]
- id: "run-0053c04541fd"
  op: "run"
  args: ["let b = (fun (w : Bool) => w) :: Bool -> Bool in case inr[Bool] (let v = 2 :: Int :: Int in fun (w : Bool) => 1) of u => b false | u => b false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Sx", "Tfun", "Tasc", "Tint", "Tlet", "Tinr", "Tbool", "Tapp", "Tcase", "Rg", "Rlet", "Rinr", "Rapp"]
- id: "typecheck-9274d56d2c0f"
  op: "typecheck"
  args: ["let a = 1 :: Int :: Int in fst (false, case inl[Int] false of v => fun (u : Bool) => a | u => fun (u : Bool) => a)"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Tinl", "Sx", "Tfun", "Tcase", "Tpair", "Tfst", "Tlet"]
- id: "run-7f0001762a65"
  op: "run"
  args: ["let a = 1 :: Int :: Int in fst (false, case inl[Int] false of v => fun (u : Bool) => a | u => fun (u : Bool) => a)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinl", "Sx", "Tfun", "Tcase", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rinl", "Rfst"]
- id: "run-650d389c4085"
  op: "run"
  args: ["let a = false :: Bool in let b = (fun (v : Bool) => a) :: Bool -> Bool :: Bool -> Bool in case (fun (u : Bool) => case inl[?] (inl[Int] true) of v => inr[?] u | u => u) (b false) of u => 2 | v => 1"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tfun", "Tinl", "Tinr", "Tcase", "Tapp", "Tint", "Tlet", "Rg", "Rlet", "Rapp", "Rinl", "Rinr"]
- id: "run-ff9b5073b8a6"
  op: "run"
  args: ["(fun (w : Bool) => false :: Bool :: ? :: Int -> ?) (((fun (v : Pair(Bool, Bool)) => snd v) :: Pair(Bool, Bool) -> Bool :: ? -> ?) (0 :: Int :: Int)) 2"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Tfun", "Sx", "Tsnd", "Tint", "Tapp", "Rg", "Rapperr"]
- id: "typecheck-956c60a071d7"
  op: "typecheck"
  args: ["let c = (((fun (u : Bool) => 1) :: Bool -> Int :: Bool -> Int) true, true) :: Pair(Int, Bool) :: Pair(Int, Bool) in (fun (w : Bool) => true) (case inr[Bool] (fun (v : Int) => snd c) of w => false | v => snd c)"]
  result: "Bool"
  tags: ["typing", "Tint", "Tfun", "Tasc", "Tbool", "Tapp", "Tpair", "Sx", "Tsnd", "Tinr", "Tcase", "Tlet"]
- id: "run-40ae78f820fd"
  op: "run"
  args: ["let c = (((fun (u : Bool) => 1) :: Bool -> Int :: Bool -> Int) true, true) :: Pair(Int, Bool) :: Pair(Int, Bool) in (fun (w : Bool) => true) (case inr[Bool] (fun (v : Int) => snd c) of w => false | v => snd c)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tfun", "Tasc", "Tbool", "Tapp", "Tpair", "Sx", "Tsnd", "Tinr", "Tcase", "Tlet", "Rg", "Rapp", "Rlet", "Rinr", "Rsnd"]
- id: "run-c37630ae7688"
  op: "run"
  args: ["(fun (u : Bool) => u) ((fun (w : Sum(?, Int)) => case w of w => w | u => true) :: Sum(Bool, Int) -> Bool :: ?)"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Sx", "Tfun", "Tbool", "Tcase", "Tasc", "Tapp", "Rg", "Rgerr"]
- id: "run-e11ee5fc3d40"
  op: "run"
  args: ["let a = 0 :: Int in let b = (fun (v : Int) => inl[Int] false) :: Int -> Sum(Bool, Int) :: Int -> ? in b a (fun (u : Bool) => b a)"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinl", "Tfun", "Sx", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Rgerr"]
- id: "run-908d03b19346"
  op: "run"
  args: ["if true then fun (v : Pair(Int, Int)) => (1, false) else fun (v : Pair(Int, Int)) => (1, false)"]
  result: {type: "Pair(Int, Int) -> Pair(Int, Bool)", outcome: "function"}
  tags: ["probe", "Tbool", "Tint", "Tpair", "Tfun", "Tif", "Rif-true"]
- id: "typecheck-d3b24f1877d9"
  op: "typecheck"
  args: ["let a = 0 :: Int :: Int in if (fun (u : Int) => (fun (v : ?) => true :: Bool :: Bool) ((fun (w : ?) => if w then w else w) :: Bool -> Bool)) a then a else 1"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Tfun", "Sx", "Tif", "Tapp", "Tlet"]
- id: "typecheck-56c3d1237f96"
  op: "typecheck"
  args: ["let a = 0 :: Int :: Int in if (fun (u : Int) => (fun (v : ?) => true :: Bool :: Bool) (v :: Bool -> Bool)) a then a else 1"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-62a18efe73d5"
  op: "run"
  args: ["let a = 0 :: Int :: Int in if (fun (u : Int) => (fun (v : ?) => true :: Bool :: Bool) ((fun (w : ?) => if w then w else w) :: Bool -> Bool)) a then a else 1"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tfun", "Sx", "Tif", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Rif-true"]
- id: "run-0dda8304bae4"
  op: "run"
  args: ["let b = (fun (u : Sum(Bool, ?)) => case u of u => 0 | v => v) :: Sum(Bool, Bool) -> Int :: Sum(Bool, Bool) -> Int in fst (case inr[Bool] (b (inr[Bool] true)) of u => fun (w : Int) => 0 == 2 | u => fun (w : Int) => 0 == 2, b (inl[?] (false :: Bool :: Bool)))"]
  result: {type: "Int -> Bool", outcome: "error"}
  tags: ["probe", "Sx", "Tint", "Tcase", "Tfun", "Tasc", "Tbool", "Tinr", "Tapp", "Tequal", "Tinl", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rapp", "Rinr", "Rgerr"]
- id: "run-aa5552e6cc5c"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = (fun (u : Bool) => inr[?] 0) :: Bool -> Sum(Bool, Int) :: ? in let c = inr[Int] a :: Sum(Int, Bool) :: Sum(Int, Bool) in b < snd ((case inr[Int] (fun (u : ?) => case u of u => b | u => u) of u => a | w => case c of w => b | v => w v) :: Bool, case c of v => 1 | v => 2)"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tinr", "Tfun", "Sx", "Tcase", "Tapp", "Tpair", "Tsnd", "Tless", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "typecheck-8e3741c89f53"
  op: "typecheck"
  args: ["fun (w : ?) => fst (w, 2)"]
  result: "? -> ?"
  tags: ["typing", "Sx", "Tint", "Tpair", "Tfst", "Tfun"]
- id: "run-4ce1fac428f0"
  op: "run"
  args: ["fun (w : ?) => fst (w, 2)"]
  result: {type: "? -> ?", outcome: "function"}
  tags: ["probe", "Sx", "Tint", "Tpair", "Tfst", "Tfun"]
- id: "run-9ce62519bd27"
  op: "run"
  args: ["(fun (w : ?) => fst (w, 2)) :: Bool -> ?"]
  result: {type: "Bool -> ?", outcome: "function"}
  tags: ["probe", "Sx", "Tint", "Tpair", "Tfst", "Tfun", "Tasc"]
- id: "run-464759a844e3"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let u : Int = a in case inl[Int] (fun (v : Int) => 0 == a) of w => if w a then if w a then if w a then if w a then if w 0 then 1 else a else 1 else a else a else 1 | v => 0"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tequal", "Tfun", "Tinl", "Tapp", "Tif", "Tcase", "Tlet", "Rg", "Rlet", "Rinl", "Rapp", "Requal", "Rif-true"]
- id: "run-3a017efbc314"
  op: "run"
  args: ["let c = 2 :: Int in (fun (u : Bool) => c) (false :: Bool)"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tbool", "Tapp", "Tlet", "Rg", "Rlet", "Rapp"]
- id: "typecheck-80275c73cae1"
  op: "typecheck"
  args: ["let a = 1 :: Int :: Int in let b = (fun (u : Bool) => u) :: Bool -> Bool in let c = (fun (w : Int) => 0) :: ? -> Int in (fun (u : Int) => let v = a in fun (w : Int) => if b (c w < c b) then c c else a) (c c) a"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tfun", "Tapp", "Tless", "Tif", "Tlet"]
- id: "run-b8602a33aea6"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let b = (fun (u : Bool) => u) :: Bool -> Bool in let c = (fun (w : Int) => 0) :: ? -> Int in (fun (u : Int) => let v = a in fun (w : Int) => if b (c w < c b) then c c else a) (c c) a"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tapp", "Tless", "Tif", "Tlet", "Rg", "Rlet", "Rapperr"]
- id: "run-e342eb2d0a74"
  op: "run"
  args: ["let c = false :: Bool in if case inr[?] (fun (w : Int) => c) of u => u | u => c then c else c"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tfun", "Tinr", "Tcase", "Tif", "Tlet", "Rg", "Rlet", "Rinr", "Rif-false"]
- id: "run-fc1fb5c20500"
  op: "run"
  args: ["fun (u : Bool) => 2 :: Int :: Int"]
  result: {type: "Bool -> Int", outcome: "function"}
  tags: ["probe", "Tint", "Tasc", "Tfun"]
- id: "typecheck-5dff2a0d5fc5"
  op: "typecheck"
  args: ["let w : ? = fun (w : Bool) => true :: Bool :: ? :: Bool -> ? in w"]
  result: "?"
  tags: ["typing", "Tbool", "Tasc", "Tfun", "Sx", "Tlet"]
- id: "typecheck-9b1d1ea93701"
  op: "typecheck"
  args: ["let w : ? = fun (w : Bool) => true :: Bool :: Int :: Bool -> ? in w"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-e15ef43079b1"
  op: "run"
  args: ["let w : ? = fun (w : Bool) => true :: Bool :: ? :: Bool -> ? in w"]
  result: {type: "?", outcome: "function"}
  tags: ["probe", "Tbool", "Tasc", "Tfun", "Sx", "Tlet", "Rlet"]
- id: "run-4f2e96fea7c4"
  op: "run"
  args: ["(let w : ? = fun (w : Bool) => true :: Bool :: ? :: Bool -> ? in w) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Tfun", "Sx", "Tlet", "Rlet", "Rgerr"]
- id: "run-66ec9bde2aac"
  op: "run"
  args: ["fun (u : Bool) => u"]
  result: {type: "Bool -> Bool", outcome: "function"}
  tags: ["probe", "Sx", "Tfun"]
- id: "run-6b6f62d3e965"
  op: "run"
  args: ["let a = 0 :: Int in let b = (fun (w : Int) => false) :: Int -> Bool :: Int -> Bool in case inl[Bool] (fun (u : Int) => 2 :: Int :: ? :: Int -> Int) of u => true | v => b a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tfun", "Tinl", "Sx", "Tapp", "Tcase", "Tlet", "Rg", "Rlet", "Rinl"]
- id: "run-6186a2cf4ef2"
  op: "run"
  args: ["(fun (u : Bool) => u) false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Sx", "Tfun", "Tbool", "Tapp", "Rapp", "Rg"]
- id: "run-37e0866f3e8d"
  op: "run"
  args: ["let a = 0 :: Int :: ? in ((fun (v : Int) => a) :: Int -> Bool -> Bool :: Int -> Bool -> Bool) 1 a"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Rgerr"]
- id: "typecheck-5d2978d45d48"
  op: "typecheck"
  args: ["case inl[?] (fun (w : Bool) => (fun (v : Int) => false) (((fun (v : Bool) => 0) :: Bool -> Int) (true :: Bool :: Bool))) of w => 2 | v => v"]
  result: "Int"
  tags: ["typing", "Tbool", "Tfun", "Tint", "Tasc", "Tapp", "Tinl", "Sx", "Tcase"]
- id: "typecheck-ec07cdf189f6"
  op: "typecheck"
  args: ["case inl[?] (fun (w : Bool) => (fun (v : Int) => false) (((fun (v : Bool) => 0) :: Bool -> Int) (fun (v : Int) => v))) of w => 2 | v => v"]
  result: null
  tags: ["ill-typed", "Tapp-shape"]
- id: "run-dfaeefe9baf0"
  op: "run"
  args: ["case inl[?] (fun (w : Bool) => (fun (v : Int) => false) (((fun (v : Bool) => 0) :: Bool -> Int) (true :: Bool :: Bool))) of w => 2 | v => v"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tfun", "Tint", "Tasc", "Tapp", "Tinl", "Sx", "Tcase", "Rinl"]
- id: "run-fcfcb5c29445"
  op: "run"
  args: ["let b = (fun (w : Bool) => w) :: Bool -> Bool :: Bool -> Bool in (fun (u : Sum(Bool, Bool)) => b (case u of v => b v | w => w)) (inl[?] (b (b (b false))))"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Sx", "Tfun", "Tasc", "Tapp", "Tcase", "Tbool", "Tinl", "Tlet", "Rg", "Rlet", "Rapp", "Rinl"]
- id: "run-f17317a8f576"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = (fun (u : Bool) => 2) :: Bool -> Int in (fun (u : Bool) => true) (b a == b a)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tfun", "Sx", "Tapp", "Tequal", "Tlet", "Rg", "Rlet", "Rapp", "Requal"]
- id: "typecheck-6160c44fcb60"
  op: "typecheck"
  args: ["(fun (w : Bool) => w) (true :: Bool :: ? :: Bool)"]
  result: "Bool"
  tags: ["typing", "Sx", "Tfun", "Tbool", "Tasc", "Tapp"]
- id: "typecheck-ecb6d8f7454a"
  op: "typecheck"
  args: ["(fun (w : Bool) => w) (true :: Bool :: Int :: Bool)"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-1635c028391d"
  op: "run"
  args: ["(fun (w : Bool) => w) (true :: Bool :: ? :: Bool)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Sx", "Tfun", "Tbool", "Tasc", "Tapp", "Rg", "Rapp"]
- id: "run-2ed8a01547e6"
  op: "run"
  args: ["inr[Bool] ((fun (u : Int) => u) 1)"]
  result: {type: "Sum(Bool, Int)", outcome: "inr"}
  tags: ["probe", "Sx", "Tfun", "Tint", "Tapp", "Tinr", "Rapp", "Rg"]
- id: "typecheck-567e484cd05d"
  op: "typecheck"
  args: ["let b = (fun (v : Bool) => 2 :: Int :: Int) :: Bool -> Int :: ? in let v : ? = b (0 :: Int :: Int) in v"]
  result: "?"
  tags: ["typing", "Tint", "Tasc", "Tfun", "Sx", "Tapp", "Tlet"]
- id: "run-31818fc8e7ab"
  op: "run"
  args: ["let b = (fun (v : Bool) => 2 :: Int :: Int) :: Bool -> Int :: ? in let v : ? = b (0 :: Int :: Int) in v"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tfun", "Sx", "Tapp", "Tlet", "Rg", "Rlet", "Rapperr"]
- id: "run-939008ca6cec"
  op: "run"
  args: ["let b = (fun (u : Int) => u) :: Int -> Int :: Int -> Int in case inl[Int] (b 2 * (fun (u : ?) => u) (1 :: Int :: ? :: ?)) of w => w | v => b (b (b 0))"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Sx", "Tfun", "Tasc", "Tint", "Tapp", "Tmultiply", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rapp", "Rmultiply", "Rinl"]
- id: "run-a412a6f8056b"
  op: "run"
  args: ["let b = (fun (v : Bool) => v) :: Bool -> Bool in let c = true :: Bool :: Bool in snd (inl[Int] ((true :: Bool :: ? :: Bool -> Int) (b c)), b true)"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Sx", "Tfun", "Tasc", "Tbool", "Tapp", "Tinl", "Tpair", "Tsnd", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "typecheck-b3a9cf297bfc"
  op: "typecheck"
  args: ["((fun (v : ?) => 0) :: Bool -> Int :: ?) (false :: Bool :: ? :: ?)"]
  result: "?"
  tags: ["typing", "Tint", "Tfun", "Tasc", "Tbool", "Tapp"]
- id: "typecheck-dbc98fac5301"
  op: "typecheck"
  args: ["((fun (v : ?) => 0) :: Bool :: ?) (false :: Bool :: ? :: ?)"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-01bee4e4296c"
  op: "run"
  args: ["((fun (v : ?) => 0) :: Bool -> Int :: ?) (false :: Bool :: ? :: ?)"]
  result: {type: "?", outcome: "0"}
  tags: ["probe", "Tint", "Tfun", "Tasc", "Tbool", "Tapp", "Rg", "Rapp"]
- id: "run-09a56fbff01e"
  op: "run"
  args: ["((fun (v : ?) => 0) :: Bool -> Int :: ?) (false :: Bool :: ? :: ?) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tfun", "Tasc", "Tbool", "Tapp", "Rg", "Rapp", "Rgerr"]
- id: "run-0eafb5faf00a"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = (fun (u : Int) => 2) :: Int -> Int :: Int -> Int in case inl[Bool] a of u => fst (b 1, (fun (u : Bool) => u) a) | u => fst (b 1, (fun (u : Bool) => u) a)"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tfun", "Sx", "Tinl", "Tapp", "Tpair", "Tfst", "Tcase", "Tlet", "Rg", "Rlet", "Rinl", "Rapp", "Rfst"]
- id: "run-f37817f26ef1"
  op: "run"
  args: ["(fun (v : Int) => 2) 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tfun", "Tapp", "Rapp"]
- id: "typecheck-2ab56f625ea0"
  op: "typecheck"
  args: ["let a = 0 :: Int in let b = (fun (v : Int) => v == a) :: Int -> ? in fix (snd ((fun (w : Pair(Int, Int)) => b (fst w)) (b a))) b"]
  result: "?"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tequal", "Tfun", "Tfst", "Tapp", "Tsnd", "Tfix", "Tlet"]
- id: "run-0c88ccc3c254"
  op: "run"
  args: ["let a = 0 :: Int in let b = (fun (v : Int) => v == a) :: Int -> ? in fix (snd ((fun (w : Pair(Int, Int)) => b (fst w)) (b a))) b"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tequal", "Tfun", "Tfst", "Tapp", "Tsnd", "Tfix", "Tlet", "Rg", "Rlet", "Rapp", "Requal", "Rgerr"]
- id: "run-52cf60f74b26"
  op: "run"
  args: ["let b = (fun (v : Bool) => v) :: Bool -> Bool :: Bool -> Bool in let u = (fun (v : Int) => v) (1 :: Int :: Int) in b (b (b (b (b (b (b (b (b (b (b (b (b (b true)))))))))))))"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Sx", "Tfun", "Tasc", "Tint", "Tapp", "Tbool", "Tlet", "Rg", "Rlet", "Rapp"]
- id: "typecheck-bc91befb8134"
  op: "typecheck"
  args: ["let c = 1 :: Int :: ? in if c then if c c then c else c else if c c then c else c"]
  result: "?"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tapp", "Tif", "Tlet"]
- id: "run-2671ae7bbd6c"
  op: "run"
  args: ["let c = 1 :: Int :: ? in if c then if c c then c else c else if c c then c else c"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tapp", "Tif", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run-14ef67cf29cd"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = (fun (w : Bool) => a) :: Bool -> Int :: Bool -> Int in let c = false :: Bool :: Bool in fst (let w : Int -> Bool = (fun (u : Bool) => fun (u : Int) => b (b c == b (0 == b true)) == b c) true in c, b c)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tbool", "Tapp", "Tequal", "Tlet", "Tpair", "Tfst", "Rg", "Rlet", "Rapp", "Rfst"]
- id: "run-34dff117ce59"
  op: "run"
  args: ["let a = 2 :: Int :: Int in (fun (u : Int) => a) a"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tapp", "Tlet", "Rg", "Rlet", "Rapp"]
- id: "typecheck-f65481ecda10"
  op: "typecheck"
  args: ["let b = (fun (u : Int) => true) :: Int -> Bool :: Int -> Bool in fst (b (2 :: Int :: Int), case inr[Bool] (b (true :: Bool :: ? :: Int)) of u => b 1 | u => false)"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tfun", "Tasc", "Sx", "Tint", "Tapp", "Tinr", "Tcase", "Tpair", "Tfst", "Tlet"]
- id: "typecheck-7aff6300fc9c"
  op: "typecheck"
  args: ["let b = (fun (u : Int) => true) :: Int -> Bool :: Int -> Bool in fst (b (2 :: Int :: Sum(Bool, Int)), case inr[Bool] (b (true :: Bool :: ? :: Int)) of u => b 1 | u => false)"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-1c5e2a082dfb"
  op: "run"
  args: ["let b = (fun (u : Int) => true) :: Int -> Bool :: Int -> Bool in fst (b (2 :: Int :: Int), case inr[Bool] (b (true :: Bool :: ? :: Int)) of u => b 1 | u => false)"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tbool", "Tfun", "Tasc", "Sx", "Tint", "Tapp", "Tinr", "Tcase", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rapp", "Rgerr"]
- id: "run-d26c46734f5c"
  op: "run"
  args: ["let b = (fun (v : Bool) => v) :: Bool -> Bool :: Bool -> Bool in if b (b (b (b false))) then (fun (u : Int) => b (b true)) 1 else (fun (u : Int) => b (b true)) 1"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Sx", "Tfun", "Tasc", "Tbool", "Tapp", "Tint", "Tif", "Tlet", "Rg", "Rlet", "Rapp", "Rif-false"]
- id: "run-9eca7d81f82f"
  op: "run"
  args: ["let a = 1 :: Int :: Int in case inr[Int] (((fun (u : Bool) => a) :: Bool -> Int) true) :: Sum(Int, Int) :: Sum(Int, Int) of w => (fun (u : Int) => false) a | u => (fun (u : Int) => false) a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tbool", "Tapp", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rapp", "Rinr"]
- id: "typecheck-29389b232442"
  op: "typecheck"
  args: ["(fun (v : Bool) => 2 :: Int :: Int) false"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tfun", "Tbool", "Tapp"]
- id: "typecheck-071b055518df"
  op: "typecheck"
  args: ["(fun (v : Bool) => inl[Int] 2 :: Int) false"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-e0bc248a669e"
  op: "run"
  args: ["(fun (v : Bool) => 2 :: Int :: Int) false"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tfun", "Tbool", "Tapp", "Rapp", "Rg"]
- id: "run-08d4af26ea97"
  op: "run"
  args: ["case inr[Bool] (0, (fun (w : Bool) => (fun (w : Int) => inl[Int] 2) (case inr[Bool] 2 :: Sum(Bool, Int) of u => 0 | v => 0)) false) of w => w | u => false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tinl", "Tfun", "Tinr", "Tasc", "Tcase", "Tapp", "Tbool", "Tpair", "Sx", "Rapp", "Rg", "Rinr"]
- id: "typecheck-ab17c3e7af71"
  op: "typecheck"
  args: ["let b = (fun (w : Bool) => 0 :: Int :: Int) :: Bool -> Int in (fun (u : Bool) => b false) true - 1"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tfun", "Sx", "Tbool", "Tapp", "Tsubtract", "Tlet"]
- id: "run-d629fac9f06e"
  op: "run"
  args: ["let b = (fun (w : Bool) => 0 :: Int :: Int) :: Bool -> Int in (fun (u : Bool) => b false) true - 1"]
  result: {type: "Int", outcome: "-1"}
  tags: ["probe", "Tint", "Tasc", "Tfun", "Sx", "Tbool", "Tapp", "Tsubtract", "Tlet", "Rg", "Rlet", "Rapp", "Rsubtract"]
- id: "run-3d9bf87c9712"
  op: "run"
  args: ["let b = (fun (u : Int) => true) :: Int -> Bool :: Int -> Bool in let c = inl[Int] false :: Sum(Bool, Int) :: Sum(Bool, Int) in (if b 2 then (fun (u : Int) => b (case c of v => 2 | v => v)) 2 else (fun (u : Int) => b (case c of v => 2 | v => v)) 2) :: Bool :: ?"]
  result: {type: "?", outcome: "true"}
  tags: ["probe", "Tbool", "Tfun", "Tasc", "Tinl", "Sx", "Tint", "Tapp", "Tcase", "Tif", "Tlet", "Rg", "Rlet", "Rapp", "Rif-true", "Rinl"]
- id: "run-acefea44c14b"
  op: "run"
  args: ["(let b = (fun (u : Int) => true) :: Int -> Bool :: Int -> Bool in let c = inl[Int] false :: Sum(Bool, Int) :: Sum(Bool, Int) in (if b 2 then (fun (u : Int) => b (case c of v => 2 | v => v)) 2 else (fun (u : Int) => b (case c of v => 2 | v => v)) 2) :: Bool :: ?) :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tfun", "Tasc", "Tinl", "Sx", "Tint", "Tapp", "Tcase", "Tif", "Tlet", "Rg", "Rlet", "Rapp", "Rif-true", "Rinl"]
- id: "run-76f0b7fb03a2"
  op: "run"
  args: ["((case inr[Bool] ((true :: Bool :: ? :: Bool -> Bool -> Bool) (true :: Bool :: Bool)) of u => 0 | v => 0) :: Int) + 0"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Tapp", "Tinr", "Tint", "Tcase", "Tadd", "Rg", "Rgerr"]
- id: "typecheck-2f67e9e996aa"
  op: "typecheck"
  args: ["0 + 0 < (true :: ?)"]
  result: "Bool"
  tags: ["typing", "Tint", "Tadd", "Tbool", "Tasc", "Tless"]
- id: "typecheck-b9ebb9f9826f"
  op: "typecheck"
  args: ["0 + 0 < w"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-8094dfc1d825"
  op: "run"
  args: ["0 + 0 < (true :: ?)"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tadd", "Tbool", "Tasc", "Tless", "Radd", "Rgerr"]
- id: "run-0d1f2cfba49c"
  op: "run"
  args: ["let b = 1 :: Int :: Int in b < 2 * (b + b)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tadd", "Tmultiply", "Tless", "Tlet", "Rg", "Rlet", "Radd", "Rmultiply", "Rless"]
- id: "run-2e06fc1f63fb"
  op: "run"
  args: ["let b = 1 :: Int in fst (b + b :: ?)"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tadd", "Tfst", "Tlet", "Rg", "Rlet", "Radd", "Rgerr"]
- id: "run-cfd33bc3f592"
  op: "run"
  args: ["let a = 0 :: Int :: Int in case inl[?] true of u => 2 + (1 + 2) + a | u => 2 + (1 + 2) + a"]
  result: {type: "Int", outcome: "5"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinl", "Tadd", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rinl", "Radd"]
- id: "run-d20890b0f751"
  op: "run"
  args: ["let b = 0 :: Int :: Int in (1 :: Int :: Int) == b + b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tadd", "Tequal", "Tlet", "Rg", "Rlet", "Radd", "Requal"]
- id: "typecheck-bff2d07722fd"
  op: "typecheck"
  args: ["let c = (2 :: Int :: ?, 0) :: Pair(Int, Int) :: Pair(?, ?) in (fun (w : Int) => snd c + snd c) (fst c)"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tpair", "Sx", "Tsnd", "Tadd", "Tfun", "Tfst", "Tapp", "Tlet"]
- id: "typecheck-77a084987cfc"
  op: "typecheck"
  args: ["let c = (2 :: Int :: ?, 0) :: Pair(Int, Int) :: Pair(?, ?) in (fun (w : Int) => snd c + snd 0) (fst c)"]
  result: null
  tags: ["ill-typed", "Tsnd-pair"]
- id: "run-e7c25240f6b3"
  op: "run"
  args: ["let c = (2 :: Int :: ?, 0) :: Pair(Int, Int) :: Pair(?, ?) in (fun (w : Int) => snd c + snd c) (fst c)"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tpair", "Sx", "Tsnd", "Tadd", "Tfun", "Tfst", "Tapp", "Tlet", "Rg", "Rlet", "Rfst", "Rapp", "Rsnd", "Radd"]
- id: "run-175b27b0cb75"
  op: "run"
  args: ["let b = 1 :: Int in case inr[?] (let w = false :: Bool in b + b) of v => 2 | u => b"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tadd", "Tlet", "Tinr", "Tcase", "Rg", "Rlet", "Radd", "Rinr"]
- id: "run-04d08cd3d463"
  op: "run"
  args: ["let b = 0 :: Int :: Int in fun (v : Bool) => let u : Int = b in b + b"]
  result: {type: "Bool -> Int", outcome: "function"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tadd", "Tlet", "Tfun", "Rg", "Rlet"]
- id: "typecheck-e93f3ab828d6"
  op: "typecheck"
  args: ["let a = true :: ? in a ((fun (u : Int) => (true :: Bool :: ? :: Int) + a < 0) (2 :: Int))"]
  result: "?"
  tags: ["typing", "Tbool", "Tasc", "Sx", "Tadd", "Tint", "Tless", "Tfun", "Tapp", "Tlet"]
- id: "typecheck-00f257e6f6a6"
  op: "typecheck"
  args: ["let a = true :: ? in a ((true, 0) (2 :: Int))"]
  result: null
  tags: ["ill-typed", "Tapp-function"]
- id: "run-4a7634b8d038"
  op: "run"
  args: ["let a = true :: ? in a ((fun (u : Int) => (true :: Bool :: ? :: Int) + a < 0) (2 :: Int))"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tadd", "Tint", "Tless", "Tfun", "Tapp", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run-68ef8d78079c"
  op: "run"
  args: ["let b = 0 :: Int in let c = inl[Bool] b :: Sum(Int, Bool) :: Sum(Int, Bool) in (case c of w => b | v => b) + (let u : Bool = (case c of w => case c of w => b | u => case c of v => w | w => b | w => b) + (case c of v => v | w => case c of u => b | v => case c of w => b | w => b) == b in case c of u => u | u => 2)"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinl", "Tcase", "Tadd", "Tequal", "Tlet", "Rg", "Rlet", "Rinl", "Radd", "Requal"]
- id: "run-64c8567ced93"
  op: "run"
  args: ["let b = 1 :: Int :: Int in if true then case inr[Bool] false of w => b + b | v => b + b else case inr[Bool] false of w => b + b | v => b + b"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinr", "Sx", "Tadd", "Tcase", "Tif", "Tlet", "Rg", "Rlet", "Rif-true", "Rinr", "Radd"]
- id: "typecheck-7e051451e43c"
  op: "typecheck"
  args: ["case inr[Int] (2 + 0 < 1) of w => false :: Bool :: Bool | u => u"]
  result: "Bool"
  tags: ["typing", "Tint", "Tadd", "Tless", "Tinr", "Tbool", "Tasc", "Sx", "Tcase"]
- id: "typecheck-dd8bb88dfe75"
  op: "typecheck"
  args: ["case inr[Int] (inr[Int] false) of w => false :: Bool :: Bool | u => u"]
  result: null
  tags: ["ill-typed", "Tcase-shape"]
- id: "run-99cf8eac2360"
  op: "run"
  args: ["case inr[Int] (2 + 0 < 1) of w => false :: Bool :: Bool | u => u"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tadd", "Tless", "Tinr", "Tbool", "Tasc", "Sx", "Tcase", "Radd", "Rless", "Rinr", "Rg"]
- id: "run-f1075872a094"
  op: "run"
  args: ["let a = 2 :: Int :: Int in a * fst (a, 2 + (true :: Bool :: ? :: Int) + 0)"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tbool", "Tadd", "Tpair", "Tfst", "Tmultiply", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run-2570a3cd34db"
  op: "run"
  args: ["let b = 1 :: Int :: Int in let c = inr[?] true :: Sum(Int, Bool) :: Sum(Int, Bool) in (0 + (case c of w => case c of v => 2 | w => b | u => b)) * b"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinr", "Sx", "Tcase", "Tadd", "Tmultiply", "Tlet", "Rg", "Rlet", "Rinr", "Radd", "Rmultiply"]
- id: "typecheck-05b49a6b6e35"
  op: "typecheck"
  args: ["1 + 1"]
  result: "Int"
  tags: ["typing", "Tint", "Tadd"]
- id: "run-95a0a42069d9"
  op: "run"
  args: ["1 + 1"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tadd", "Radd"]
- id: "run-d9bc03dd154a"
  op: "run"
  args: ["let c = 1 :: Int :: Int in (case inr[Int] ((1 :: Int) + c) of v => c | v => c) :: Int"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tadd", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Radd", "Rinr"]
- id: "run-9f5cdc436a0f"
  op: "run"
  args: ["let a = true :: Bool :: Bool in (let w = a in 0 + 1) * 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tint", "Tadd", "Tlet", "Tmultiply", "Rg", "Rlet", "Radd", "Rmultiply"]
- id: "typecheck-09213a9afc37"
  op: "typecheck"
  args: ["(0 :: Int) + (1 :: Int)"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tadd"]
- id: "typecheck-c74c704eb173"
  op: "typecheck"
  args: ["(0 :: Int) + ((false, false) :: Int)"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-46c2bf012dcc"
  op: "run"
  args: ["(0 :: Int) + (1 :: Int)"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tadd", "Rg", "Radd"]
- id: "run-68fb962e4099"
  op: "run"
  args: ["let b = 2 :: Int :: Int in (fun (u : ?) => false :: Bool :: Bool) (b + b)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tfun", "Sx", "Tadd", "Tapp", "Tlet", "Rg", "Rlet", "Radd", "Rapp"]
- id: "run-5677173505bf"
  op: "run"
  args: ["case inl[Bool] ((fun (u : Int) => (1 :: Int :: Int) + 0 :: Int) 0) of v => 2 :: Int :: Int | w => 1"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tadd", "Tfun", "Tapp", "Tinl", "Tcase", "Rapp", "Rg", "Radd", "Rinl"]
- id: "run-a684edb7909c"
  op: "run"
  args: ["let b = 2 :: Int in let v : Int = b in fst (b + 0, b)"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tadd", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Radd", "Rfst"]
- id: "run-b66c68a1b2a6"
  op: "run"
  args: ["let b = 1 :: Int :: Int in (fun (w : Int) => false) (case inl[Int] ((fun (w : Int) => false) ((1 :: Int) + b)) of w => b | w => w)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tfun", "Sx", "Tadd", "Tapp", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Radd", "Rapp", "Rinl"]
- id: "typecheck-78eef048cee4"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in a < a + 1"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tadd", "Tless", "Tlet"]
- id: "typecheck-950b67786efe"
  op: "typecheck"
  args: ["let a = v :: Int in a < a + 1"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-55e61e7b08c8"
  op: "run"
  args: ["let a = 2 :: Int :: Int in a < a + 1"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tadd", "Tless", "Tlet", "Rg", "Rlet", "Radd", "Rless"]
- id: "run-511346b54290"
  op: "run"
  args: ["let a = true :: Bool :: Bool in case inl[?] ((1 :: Int :: Int) + 2) of v => a | u => a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tadd", "Tinl", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Radd", "Rinl"]
- id: "run-d4816cfd21d1"
  op: "run"
  args: ["let b = 1 :: Int in b - (case inl[?] (true :: Bool) of v => b - (1 + 1) | v => b - (1 + 1))"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tbool", "Tinl", "Tadd", "Tsubtract", "Tcase", "Tlet", "Rg", "Rlet", "Rinl", "Radd", "Rsubtract"]
- id: "typecheck-501ef6718daf"
  op: "typecheck"
  args: ["let b = 0 :: Int :: Int in (fun (v : ?) => v) (b == 0 + b)"]
  result: "?"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tfun", "Tadd", "Tequal", "Tapp", "Tlet"]
- id: "run-9bf2ad09b9db"
  op: "run"
  args: ["let b = 0 :: Int :: Int in (fun (v : ?) => v) (b == 0 + b)"]
  result: {type: "?", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tadd", "Tequal", "Tapp", "Tlet", "Rg", "Rlet", "Radd", "Requal", "Rapp"]
- id: "run-fcb1a5aa5824"
  op: "run"
  args: ["(let b = 0 :: Int :: Int in (fun (v : ?) => v) (b == 0 + b)) :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tadd", "Tequal", "Tapp", "Tlet", "Rg", "Rlet", "Radd", "Requal", "Rapp"]
- id: "run-ed06dc84f9fa"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = 2 :: Int in let c = (a, b) :: Pair(Bool, Int) in case inr[Int] ((fun (u : Int) => a) (b + (if fst c then b else if fst c then b else b))) of v => snd c | u => if fst c then b else 0"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tpair", "Tfun", "Tfst", "Tif", "Tadd", "Tapp", "Tinr", "Tsnd", "Tcase", "Tlet", "Rg", "Rlet", "Rfst", "Rif-false", "Radd", "Rapp", "Rinr"]
- id: "run-4fe5c100dbe4"
  op: "run"
  args: ["let b = 1 :: Int :: Int in (0 + 1) * b"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tadd", "Sx", "Tmultiply", "Tlet", "Rg", "Rlet", "Radd", "Rmultiply"]
- id: "typecheck-d15f3e8f33c7"
  op: "typecheck"
  args: ["let b = 0 :: Int in snd (b, b - 2)"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tsubtract", "Tpair", "Tsnd", "Tlet"]
- id: "typecheck-eb3de25b6642"
  op: "typecheck"
  args: ["let b = 0 :: Int in snd (b, inl[Int] 2 - 2)"]
  result: null
  tags: ["ill-typed", "Tsubtract-left"]
- id: "run-150f3267c61b"
  op: "run"
  args: ["let b = 0 :: Int in snd (b, b - 2)"]
  result: {type: "Int", outcome: "-2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tsubtract", "Tpair", "Tsnd", "Tlet", "Rg", "Rlet", "Rsubtract", "Rsnd"]
- id: "run-35be5be2cb31"
  op: "run"
  args: ["let b = 2 :: Int :: Int in b - 2 + b"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tsubtract", "Tadd", "Tlet", "Rg", "Rlet", "Rsubtract", "Radd"]
- id: "run-03b134045378"
  op: "run"
  args: ["let a = 0 :: Int in (fun (w : Sum(Int, Int)) => 1 :: Int :: Int) (inr[Int] (a - a))"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tfun", "Sx", "Tsubtract", "Tinr", "Tapp", "Tlet", "Rg", "Rlet", "Rsubtract", "Rapp"]
- id: "typecheck-d9fee34acd30"
  op: "typecheck"
  args: ["let b = 1 :: Int :: Int in (case inl[Int] b of w => case inl[Bool] false of v => 0 - b | w => 0 - b | w => case inl[Bool] false of v => 0 - b | w => 0 - b) == b"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tinl", "Tbool", "Tsubtract", "Tcase", "Tequal", "Tlet"]
- id: "typecheck-1522d5640231"
  op: "typecheck"
  args: ["let b = 1 :: Int :: Int in (case inl[Int] b of w => case inl[Bool] false of v => 0 - b | w => 0 - b | w => case inl[Bool] false of v => 0 - b | w => true - b) == b"]
  result: null
  tags: ["ill-typed", "Tsubtract-left"]
- id: "run-359034e7a696"
  op: "run"
  args: ["let b = 1 :: Int :: Int in (case inl[Int] b of w => case inl[Bool] false of v => 0 - b | w => 0 - b | w => case inl[Bool] false of v => 0 - b | w => 0 - b) == b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinl", "Tbool", "Tsubtract", "Tcase", "Tequal", "Tlet", "Rg", "Rlet", "Rinl", "Rsubtract", "Requal"]
- id: "run-15cba09591ec"
  op: "run"
  args: ["let a = 1 :: Int :: Int in (case inr[Int] (0 - 0) of w => 2 :: Int :: Int | w => a) :: Int"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tsubtract", "Tinr", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rsubtract", "Rinr"]
- id: "run-d857b02b4290"
  op: "run"
  args: ["let a = 0 :: Int in let b = 0 :: Int in b - (case inr[Int] (0 - 1) of w => a | u => b)"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tsubtract", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rsubtract", "Rinr"]
- id: "typecheck-3ce1b14b296e"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in let b = 0 :: ? in let c = (a, b) :: Pair(Int, Bool) in (fun (w : Int) => (if snd c then b else if snd c then a else 1) - 1) b"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tpair", "Tsnd", "Tif", "Tsubtract", "Tfun", "Tapp", "Tlet"]
- id: "typecheck-cacf7715394d"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in let b = 0 :: ? in let c = (a, b) :: Pair(Int, Bool) in 1 b"]
  result: null
  tags: ["ill-typed", "Tapp-function"]
- id: "run-9d625b14865c"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = 0 :: ? in let c = (a, b) :: Pair(Int, Bool) in (fun (w : Int) => (if snd c then b else if snd c then a else 1) - 1) b"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tpair", "Tsnd", "Tif", "Tsubtract", "Tfun", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Rsnderr"]
- id: "run-f4152f306248"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = 0 :: Int in case inr[?] (fst (2, b < a - a)) of v => b | w => w"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tsubtract", "Tless", "Tpair", "Tfst", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rsubtract", "Rless", "Rfst", "Rinr"]
- id: "run-8b2991ac4a9c"
  op: "run"
  args: ["(fun (u : Int) => true) (2 - 1) :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tfun", "Tint", "Tsubtract", "Tapp", "Tasc", "Rsubtract", "Rapp", "Rg"]
- id: "typecheck-4ca15c8f5fe4"
  op: "typecheck"
  args: ["(fun (v : ?) => false) ((fun (v : Int) => true :: Bool :: Bool) (1 - 0))"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tfun", "Tasc", "Tint", "Tsubtract", "Tapp"]
- id: "run-229654661814"
  op: "run"
  args: ["(fun (v : ?) => false) ((fun (v : Int) => true :: Bool :: Bool) (1 - 0))"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tfun", "Tasc", "Tint", "Tsubtract", "Tapp", "Rsubtract", "Rapp", "Rg"]
- id: "run-77640e70c64a"
  op: "run"
  args: ["let b = 1 :: Int in fst (snd (b - b + 1, ((fun (u : ?) => b) :: Bool -> Int :: ? -> ?) (0 :: Int :: Int)))"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tsubtract", "Tadd", "Tfun", "Tapp", "Tpair", "Tsnd", "Tfst", "Tlet", "Rg", "Rlet", "Rsubtract", "Radd", "Rapperr"]
- id: "run-f7e00b5fdf6c"
  op: "run"
  args: ["let b = 1 :: Int :: Int in let c = (1, true :: Bool :: Bool) :: Pair(Int, Bool) :: Pair(Int, Bool) in (fun (w : Bool) => b) ((if snd c then b else b) - 0 == (if snd c then b else b))"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tpair", "Sx", "Tfun", "Tsnd", "Tif", "Tsubtract", "Tequal", "Tapp", "Tlet", "Rg", "Rlet", "Rsnd", "Rif-true", "Rsubtract", "Requal", "Rapp"]
- id: "typecheck-31b40b691ae9"
  op: "typecheck"
  args: ["let a = true :: Bool in fun (u : Bool) => fst (snd (0 - 0, a), a)"]
  result: "Bool -> Bool"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Tsubtract", "Sx", "Tpair", "Tsnd", "Tfst", "Tfun", "Tlet"]
- id: "run-04971f0bf43e"
  op: "run"
  args: ["let a = true :: Bool in fun (u : Bool) => fst (snd (0 - 0, a), a)"]
  result: {type: "Bool -> Bool", outcome: "function"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tsubtract", "Sx", "Tpair", "Tsnd", "Tfst", "Tfun", "Tlet", "Rg", "Rlet"]
- id: "run-57a8d5c26f8b"
  op: "run"
  args: ["let b = 2 :: Int :: Int in 0 - b - b"]
  result: {type: "Int", outcome: "-4"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tsubtract", "Tlet", "Rg", "Rlet", "Rsubtract"]
- id: "run-63405f29020b"
  op: "run"
  args: ["(1 :: Int :: Int) - 1"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tsubtract", "Rg", "Rsubtract"]
- id: "typecheck-3585efea0f24"
  op: "typecheck"
  args: ["let a = false :: Bool :: ? in a - a == a"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Sx", "Tsubtract", "Tequal", "Tlet"]
- id: "typecheck-568493b08d6f"
  op: "typecheck"
  args: ["let a = false :: Sum(Bool, Bool) :: ? in a - a == a"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-6d1abc87d628"
  op: "run"
  args: ["let a = false :: Bool :: ? in a - a == a"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tsubtract", "Tequal", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run-a0e273aa1059"
  op: "run"
  args: ["let a = 1 :: Int in let b = 2 :: Int :: Int in case inl[Int] (b == a - (0 - 1)) of u => true | u => true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tsubtract", "Tequal", "Tinl", "Tbool", "Tcase", "Tlet", "Rg", "Rlet", "Rsubtract", "Requal", "Rinl"]
- id: "run-e120cb626ab2"
  op: "run"
  args: ["let b = 0 :: Int :: Int in (fun (w : Int) => w) (if false then (0 :: Int :: ? :: Int) - b else (0 :: Int :: ? :: Int) - b) < b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tbool", "Tsubtract", "Tif", "Tapp", "Tless", "Tlet", "Rg", "Rlet", "Rif-false", "Rsubtract", "Rapp", "Rless"]
- id: "typecheck-7a99d2b1fb7f"
  op: "typecheck"
  args: ["let b = 2 :: Int in fst ((b, b) :: Pair(Int, Int) :: Pair(Int, Int)) - b"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tpair", "Tfst", "Tsubtract", "Tlet"]
- id: "typecheck-f0ffd7f27d59"
  op: "typecheck"
  args: ["let b = 2 :: Int in fst (1 :: Pair(Int, Int)) - b"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-ed398bc34827"
  op: "run"
  args: ["let b = 2 :: Int in fst ((b, b) :: Pair(Int, Int) :: Pair(Int, Int)) - b"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tpair", "Tfst", "Tsubtract", "Tlet", "Rg", "Rlet", "Rfst", "Rsubtract"]
- id: "run-4d8771276d67"
  op: "run"
  args: ["let b = 2 :: Int :: Int in case inr[Int] (b - b) of v => b | v => b"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tsubtract", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rsubtract", "Rinr"]
- id: "run-c37ea8b10abb"
  op: "run"
  args: ["0 - (false :: Bool :: ? :: Int)"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tbool", "Tasc", "Tsubtract", "Rg", "Rgerr"]
- id: "typecheck-b52d18b29245"
  op: "typecheck"
  args: ["let b = 2 :: Int in (let u = b in b - b) == 2 :: Bool"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tsubtract", "Tlet", "Tequal"]
- id: "run-855176d14289"
  op: "run"
  args: ["let b = 2 :: Int in (let u = b in b - b) == 2 :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tsubtract", "Tlet", "Tequal", "Rg", "Rlet", "Rsubtract", "Requal"]
- id: "run-eb1648a1a716"
  op: "run"
  args: ["let a = 1 :: Int :: Int in a - a"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tsubtract", "Tlet", "Rg", "Rlet", "Rsubtract"]
- id: "run-19f282d97cc2"
  op: "run"
  args: ["inl[?] (case 2 :: Int :: ? of v => 0 - 1 | w => 0 - 1)"]
  result: {type: "Sum(Int, ?)", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tsubtract", "Tcase", "Tinl", "Rg", "Rgerr"]
- id: "typecheck-ed423acdf14c"
  op: "typecheck"
  args: ["(1 :: Int :: Int) - (2 :: Int :: Int)"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tsubtract"]
- id: "typecheck-76bec13bac13"
  op: "typecheck"
  args: ["(1 :: Int :: Pair(Int, Bool)) - (2 :: Int :: Int)"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-8652935fa030"
  op: "run"
  args: ["(1 :: Int :: Int) - (2 :: Int :: Int)"]
  result: {type: "Int", outcome: "-1"}
  tags: ["probe", "Tint", "Tasc", "Tsubtract", "Rg", "Rsubtract"]
- id: "run-33ddfdb50bf5"
  op: "run"
  args: ["case inr[Int] (2 * snd (2 - (0 :: Int :: Int), 2)) of v => 2 | v => 0"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tsubtract", "Tpair", "Tsnd", "Tmultiply", "Tinr", "Tcase", "Rg", "Rsubtract", "Rsnd", "Rmultiply", "Rinr"]
- id: "run-315a030c9d8f"
  op: "run"
  args: ["(case inr[Bool] (0 :: Int) of w => 1 == 1 - 2 | u => 1 == 1 - 2, true :: Bool :: Bool)"]
  result: {type: "Pair(Bool, Bool)", outcome: "pair"}
  tags: ["probe", "Tint", "Tasc", "Tinr", "Tsubtract", "Tequal", "Tcase", "Tbool", "Tpair", "Rg", "Rinr", "Rsubtract", "Requal"]
- id: "typecheck-45e60835992e"
  op: "typecheck"
  args: ["let a = true :: Bool in let b = 1 :: Int :: Int in let u : Bool = b - b == b in a"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Sx", "Tsubtract", "Tequal", "Tlet"]
- id: "typecheck-e375947ce7d9"
  op: "typecheck"
  args: ["let a = true :: Bool in let b = 1 :: Int :: Int in let u : Bool = b - false == b in a"]
  result: null
  tags: ["ill-typed", "Tsubtract-right"]
- id: "run-a53cdd23b861"
  op: "run"
  args: ["let a = true :: Bool in let b = 1 :: Int :: Int in let u : Bool = b - b == b in a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tsubtract", "Tequal", "Tlet", "Rg", "Rlet", "Rsubtract", "Requal"]
- id: "run-2c93b8e16ebd"
  op: "run"
  args: ["0 - 0"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tsubtract", "Rsubtract"]
- id: "run-e75394a58cb5"
  op: "run"
  args: ["let b = 2 :: Int :: Int in (fun (u : Bool) => (fun (v : ?) => 1 - 1) b) true"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tsubtract", "Tfun", "Sx", "Tapp", "Tbool", "Tlet", "Rg", "Rlet", "Rapp", "Rsubtract"]
- id: "typecheck-9e8991430596"
  op: "typecheck"
  args: ["let b = 2 :: Int in b * (b * b)"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tmultiply", "Tlet"]
- id: "typecheck-0f636fea59a9"
  op: "typecheck"
  args: ["let b = 2 :: Int in u"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-95d137a8e219"
  op: "run"
  args: ["let b = 2 :: Int in b * (b * b)"]
  result: {type: "Int", outcome: "8"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tmultiply", "Tlet", "Rg", "Rlet", "Rmultiply"]
- id: "run-54c611783b11"
  op: "run"
  args: ["(0 :: Int :: Int) * (0 :: Int :: Int)"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tmultiply", "Rg", "Rmultiply"]
- id: "run-2f7aa94769cf"
  op: "run"
  args: ["let b = 1 :: Int :: Int in let c = (1 :: Int, false) :: Pair(Int, Bool) in (if snd c then if snd c then 1 else 2 else if snd c then b else b) * fst c"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tpair", "Sx", "Tsnd", "Tif", "Tfst", "Tmultiply", "Tlet", "Rg", "Rlet", "Rsnd", "Rif-false", "Rfst", "Rmultiply"]
- id: "typecheck-1f12be5cccfe"
  op: "typecheck"
  args: ["let b = 2 :: Int :: Int in 2 * ((fun (u : Int) => b) :: ? -> Int) b"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tfun", "Tapp", "Tmultiply", "Tlet"]
- id: "typecheck-dd4873d76c5d"
  op: "typecheck"
  args: ["let b = 2 :: Int :: Bool -> Int in 2 * ((fun (u : Int) => b) :: ? -> Int) b"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-7bc623447a22"
  op: "run"
  args: ["let b = 2 :: Int :: Int in 2 * ((fun (u : Int) => b) :: ? -> Int) b"]
  result: {type: "Int", outcome: "4"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tapp", "Tmultiply", "Tlet", "Rg", "Rlet", "Rapp", "Rmultiply"]
- id: "run-3af1a996acc3"
  op: "run"
  args: ["0 * 0"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tmultiply", "Rmultiply"]
- id: "run-a527dc18eb8a"
  op: "run"
  args: ["let b = 1 :: Int :: Int in (if ((fun (v : Int) => false) :: Int -> Bool :: Int -> Bool) b then 0 else 2) == 1 * b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tfun", "Sx", "Tapp", "Tif", "Tmultiply", "Tequal", "Tlet", "Rg", "Rlet", "Rapp", "Rif-false", "Rmultiply", "Requal"]
- id: "typecheck-347e46214940"
  op: "typecheck"
  args: ["1 * (1 :: Int :: Int)"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tmultiply"]
- id: "run-0c0ffcbea83d"
  op: "run"
  args: ["1 * (1 :: Int :: Int)"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tmultiply", "Rg", "Rmultiply"]
- id: "run-c57c1df8cd27"
  op: "run"
  args: ["let b = 0 :: Int :: Int in let c = inr[Bool] (false :: Bool) :: Sum(?, Bool) in b * (case c of u => u | v => case c of v => b | w => case c of w => w | w => case c of w => w | w => case c of w => case c of u => 0 | w => b | v => b)"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinr", "Sx", "Tcase", "Tmultiply", "Tlet", "Rg", "Rlet", "Rinr", "Rmultiply"]
- id: "run-4669e3fad834"
  op: "run"
  args: ["let b = 2 :: Int :: Int in b * b"]
  result: {type: "Int", outcome: "4"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tmultiply", "Tlet", "Rg", "Rlet", "Rmultiply"]
- id: "typecheck-17857a5917cd"
  op: "typecheck"
  args: ["let b = 2 :: Int :: Int in fst (b, (false, (0 :: Int :: Int) * b))"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tbool", "Tmultiply", "Tpair", "Tfst", "Tlet"]
- id: "run-eb326416236e"
  op: "run"
  args: ["let b = 2 :: Int :: Int in fst (b, (false, (0 :: Int :: Int) * b))"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tbool", "Tmultiply", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rmultiply", "Rfst"]
- id: "run-692e76db18e0"
  op: "run"
  args: ["1 * 1"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tmultiply", "Rmultiply"]
- id: "run-8d079184db3f"
  op: "run"
  args: ["(2 :: Int) * (2 * 1)"]
  result: {type: "Int", outcome: "4"}
  tags: ["probe", "Tint", "Tasc", "Tmultiply", "Rg", "Rmultiply"]
- id: "typecheck-fe3de57749b0"
  op: "typecheck"
  args: ["let b = 0 :: Int :: Int in case inl[Int] 1 of v => 2 * b | u => 2 * b"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tinl", "Sx", "Tmultiply", "Tcase", "Tlet"]
- id: "typecheck-495fb57f7bbb"
  op: "typecheck"
  args: ["let b = true :: Int :: Int in case inl[Int] 1 of v => 2 * b | u => 2 * b"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-9c30c52fa1ee"
  op: "run"
  args: ["let b = 0 :: Int :: Int in case inl[Int] 1 of v => 2 * b | u => 2 * b"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tinl", "Sx", "Tmultiply", "Tcase", "Tlet", "Rg", "Rlet", "Rinl", "Rmultiply"]
- id: "run-21148d7f67f6"
  op: "run"
  args: ["let b = 2 :: Int in (fun (u : Int) => let v : Bool = snd ((false, true) :: Pair(Bool, Bool)) in 2 * 2) b"]
  result: {type: "Int", outcome: "4"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tpair", "Tsnd", "Tmultiply", "Tlet", "Tfun", "Sx", "Tapp", "Rg", "Rlet", "Rapp", "Rsnd", "Rmultiply"]
- id: "run-94fc941b4cb3"
  op: "run"
  args: ["let b = 1 :: Int in inl[Bool] (case inr[Int] (case inr[Int] (b * (false :: Bool :: ? :: Int)) of w => b | w => b) of v => v | v => 1)"]
  result: {type: "Sum(Int, Bool)", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tbool", "Tmultiply", "Tinr", "Tcase", "Tinl", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "typecheck-5e01269d8193"
  op: "typecheck"
  args: ["let b = 2 :: Int in b + snd (false, b * snd ((2, b) :: Pair(Int, Int) :: Pair(Int, Int)))"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tbool", "Tpair", "Tsnd", "Tmultiply", "Tadd", "Tlet"]
- id: "run-e7816cc6f88a"
  op: "run"
  args: ["let b = 2 :: Int in b + snd (false, b * snd ((2, b) :: Pair(Int, Int) :: Pair(Int, Int)))"]
  result: {type: "Int", outcome: "6"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tbool", "Tpair", "Tsnd", "Tmultiply", "Tadd", "Tlet", "Rg", "Rlet", "Rsnd", "Rmultiply", "Radd"]
- id: "run-f632fd00bf38"
  op: "run"
  args: ["let b = 0 :: Int in let u : Int = b in b == (false :: Bool :: ? :: Int) * b"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tbool", "Tmultiply", "Tequal", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run-b91b8cc0b1d7"
  op: "run"
  args: ["(0 :: Int :: Int) * 0"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tmultiply", "Rg", "Rmultiply"]
- id: "typecheck-9854943a15e7"
  op: "typecheck"
  args: ["let b = 2 :: Int :: ? in b (b * b)"]
  result: "?"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tmultiply", "Tapp", "Tlet"]
- id: "run-38714900d1c2"
  op: "run"
  args: ["let b = 2 :: Int :: ? in b (b * b)"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tmultiply", "Tapp", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run-443e0c45296b"
  op: "run"
  args: ["let b = 2 :: Int in case inr[Bool] (fun (u : Bool) => b * (0 :: Int :: Int)) of w => w | w => false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tmultiply", "Tfun", "Tinr", "Tbool", "Tcase", "Tlet", "Rg", "Rlet", "Rinr"]
- id: "run-a44f435d7337"
  op: "run"
  args: ["let b = 0 :: Int in (fun (w : Int) => let v = false in (false :: Bool :: ? :: Int) * b) b"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tmultiply", "Tlet", "Tfun", "Tapp", "Rg", "Rlet", "Rapp", "Rgerr"]
- id: "typecheck-09c2091547bd"
  op: "typecheck"
  args: ["let b = 0 :: Int :: Int in (fun (u : ?) => b * b) (inl[Bool] false :: Sum(Bool, Bool) :: Sum(Bool, Bool))"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tmultiply", "Tfun", "Tbool", "Tinl", "Tapp", "Tlet"]
- id: "run-8217e6427059"
  op: "run"
  args: ["let b = 0 :: Int :: Int in (fun (u : ?) => b * b) (inl[Bool] false :: Sum(Bool, Bool) :: Sum(Bool, Bool))"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tmultiply", "Tfun", "Tbool", "Tinl", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Rmultiply"]
- id: "run-cc8fddc3310d"
  op: "run"
  args: ["let a = 0 :: Int :: Int in (fun (u : Int) => case inr[Bool] true of v => (true :: Bool :: ? :: Int) * a | v => (true :: Bool :: ? :: Int) * a) a"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinr", "Sx", "Tmultiply", "Tcase", "Tfun", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Rinr", "Rgerr"]
- id: "run-dad92b87f4ae"
  op: "run"
  args: ["0 * 2"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tmultiply", "Rmultiply"]
- id: "typecheck-7cf795038905"
  op: "typecheck"
  args: ["let a = false :: Bool :: Bool in let b = 0 :: Int in let c = (a, b) :: Pair(Bool, Int) :: Pair(Bool, Int) in case inr[?] ((if fst c then b else b) * 0 == snd c) of v => fst c | u => fst c"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Sx", "Tpair", "Tfst", "Tif", "Tmultiply", "Tsnd", "Tequal", "Tinr", "Tcase", "Tlet"]
- id: "run-bf24ff10a41e"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = 0 :: Int in let c = (a, b) :: Pair(Bool, Int) :: Pair(Bool, Int) in case inr[?] ((if fst c then b else b) * 0 == snd c) of v => fst c | u => fst c"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tpair", "Tfst", "Tif", "Tmultiply", "Tsnd", "Tequal", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rfst", "Rif-false", "Rmultiply", "Rsnd", "Requal", "Rinr"]
- id: "run-43c1ba083f94"
  op: "run"
  args: ["let c = 1 :: Int :: Int in if true then 0 * 0 == c else 0 * 0 == c"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tmultiply", "Sx", "Tequal", "Tif", "Tlet", "Rg", "Rlet", "Rif-true", "Rmultiply", "Requal"]
- id: "run-e31fc5a21852"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let c = (fun (w : Bool) => a) :: Bool -> Int :: Bool -> Int in (false :: Bool :: ? :: Int) * c (c (a < c ((2 :: Int :: Int) == c true)) == a)"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tbool", "Tapp", "Tequal", "Tless", "Tmultiply", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "typecheck-ecbb6b92f521"
  op: "typecheck"
  args: ["let a = 1 :: Int in let c = false :: Bool :: Bool in let u = if c then if c then a * a else a * a else if c then a * a else a * a in c"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Sx", "Tmultiply", "Tif", "Tlet"]
- id: "run-58aa2ce7f0d0"
  op: "run"
  args: ["let a = 1 :: Int in let c = false :: Bool :: Bool in let u = if c then if c then a * a else a * a else if c then a * a else a * a in c"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tmultiply", "Tif", "Tlet", "Rg", "Rlet", "Rif-false", "Rmultiply"]
- id: "run-46835fcdd9a3"
  op: "run"
  args: ["case inr[Int] (2 * 2) of w => false | u => false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tmultiply", "Tinr", "Tbool", "Tcase", "Rmultiply", "Rinr"]
- id: "run-26a981e5be8a"
  op: "run"
  args: ["(0 :: Int) * 2"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tmultiply", "Rg", "Rmultiply"]
- id: "typecheck-dc37c16d24b6"
  op: "typecheck"
  args: ["let a = false :: Bool in let b = 2 :: Int in case inl[Bool] (fun (u : Bool) => (1 :: Int :: ? :: Int) < b) of v => true | w => a"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Sx", "Tless", "Tfun", "Tinl", "Tcase", "Tlet"]
- id: "run-8ef08b43c3c5"
  op: "run"
  args: ["let a = false :: Bool in let b = 2 :: Int in case inl[Bool] (fun (u : Bool) => (1 :: Int :: ? :: Int) < b) of v => true | w => a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tless", "Tfun", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rinl"]
- id: "run-61f5834737f7"
  op: "run"
  args: ["1 < 1"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tless", "Rless"]
- id: "run-89b316aeddae"
  op: "run"
  args: ["let a = true :: ? in fst (a, a < a) < (1 :: Int :: Int)"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tless", "Tpair", "Tfst", "Tint", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "typecheck-da661b2ac7f5"
  op: "typecheck"
  args: ["let w : Bool = if true :: Bool :: Bool then 2 < 1 else 2 < 1 in 2 :: Int :: Int"]
  result: "Int"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Tless", "Tif", "Tlet"]
- id: "typecheck-60bc45153581"
  op: "typecheck"
  args: ["let w : Bool = if true :: Bool :: Bool then 2 < 1 else 2 < 1 in (false, true) :: Int"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-1907cc644bd6"
  op: "run"
  args: ["let w : Bool = if true :: Bool :: Bool then 2 < 1 else 2 < 1 in 2 :: Int :: Int"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tless", "Tif", "Tlet", "Rg", "Rif-true", "Rless", "Rlet"]
- id: "run-a70e9e44940a"
  op: "run"
  args: ["let b = 2 :: Int in case inl[Bool] 1 of u => if b < b then false else true | w => if b < b then false else true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Tinl", "Sx", "Tless", "Tbool", "Tif", "Tcase", "Tlet", "Rg", "Rlet", "Rinl", "Rless", "Rif-false"]
- id: "run-7d037d8a732a"
  op: "run"
  args: ["let b = 2 :: Int :: Int in (let u : Int = b in b < (0 :: Int :: Int)) :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tless", "Tlet", "Rg", "Rlet", "Rless"]
- id: "typecheck-06a817c6b4d4"
  op: "typecheck"
  args: ["let b = 1 :: Int in fst (b, fst (b < b, 2))"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tless", "Tpair", "Tfst", "Tlet"]
- id: "run-97b62a03fe65"
  op: "run"
  args: ["let b = 1 :: Int in fst (b, fst (b < b, 2))"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tless", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rless", "Rfst"]
- id: "run-30455c783c8c"
  op: "run"
  args: ["case inl[Bool] (2 < 1) of w => 2 :: Int :: ? | u => false"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tless", "Tinl", "Tasc", "Tbool", "Tcase", "Rless", "Rinl", "Rg", "Rgerr"]
- id: "run-d2730abddff6"
  op: "run"
  args: ["let b = 1 :: Int in let u = case inr[Bool] (b < 0) of u => snd ((2 :: Int, b) :: Pair(Int, Int) :: Pair(Int, ?)) | u => u in 0"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tless", "Tinr", "Tpair", "Tsnd", "Tcase", "Tlet", "Rg", "Rlet", "Rless", "Rinr"]
- id: "typecheck-453d9a73d6ca"
  op: "typecheck"
  args: ["let b = 2 :: Int in case inr[?] (case inl[Int] (b < b) of u => 1 | w => w) of v => v | w => b"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tless", "Tinl", "Tcase", "Tinr", "Tlet"]
- id: "run-4110e6a4acdb"
  op: "run"
  args: ["let b = 2 :: Int in case inr[?] (case inl[Int] (b < b) of u => 1 | w => w) of v => v | w => b"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tless", "Tinl", "Tcase", "Tinr", "Tlet", "Rg", "Rlet", "Rless", "Rinl", "Rinr"]
- id: "run-af11324088c1"
  op: "run"
  args: ["2 < (1 :: Int :: Int)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tless", "Rg", "Rless"]
- id: "typecheck-5d27d286477d"
  op: "typecheck"
  args: ["let b = 0 :: Int in if 0 < 2 then b else b"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tless", "Sx", "Tif", "Tlet"]
- id: "typecheck-c736356a3332"
  op: "typecheck"
  args: ["let b = 0 :: Int in if 0 < 2 then fun (u : Bool) => 2 else b"]
  result: null
  tags: ["ill-typed", "Tif-shape"]
- id: "run-da584523d12a"
  op: "run"
  args: ["let b = 0 :: Int in if 0 < 2 then b else b"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tless", "Sx", "Tif", "Tlet", "Rg", "Rlet", "Rless", "Rif-true"]
- id: "run-bee2db5e66fb"
  op: "run"
  args: ["1 < 2"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tless", "Rless"]
- id: "run-106f62fdf072"
  op: "run"
  args: ["let a = 1 :: ? in let b = 1 :: Int :: Int in let c = (a, b) :: Pair(Bool, Int) :: Pair(Bool, Int) in case inr[Int] (1 < b) of w => if fst c then a else b | u => 1"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tpair", "Tless", "Tinr", "Tfst", "Tif", "Tcase", "Tlet", "Rg", "Rlet", "Rless", "Rinr"]
- id: "typecheck-b29f724a74df"
  op: "typecheck"
  args: ["let b = 2 :: Int :: Int in (case inr[?] (let w : Int = 1 in 2 < 1) of u => 2 | v => 0) - b"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tless", "Tlet", "Tinr", "Tcase", "Sx", "Tsubtract"]
- id: "typecheck-6491ac4af3a6"
  op: "typecheck"
  args: ["let b = 2 :: Int :: Int in (case inr[?] (let w : Int = false in 2 < 1) of u => 2 | v => 0) - b"]
  result: null
  tags: ["ill-typed", "Tlet-shape"]
- id: "run-f1e85b3e677d"
  op: "run"
  args: ["let b = 2 :: Int :: Int in (case inr[?] (let w : Int = 1 in 2 < 1) of u => 2 | v => 0) - b"]
  result: {type: "Int", outcome: "-2"}
  tags: ["probe", "Tint", "Tasc", "Tless", "Tlet", "Tinr", "Tcase", "Sx", "Tsubtract", "Rg", "Rlet", "Rless", "Rinr", "Rsubtract"]
- id: "run-2b01ecace5a8"
  op: "run"
  args: ["case inl[?] (snd (fst (1 < 0, false :: Bool), 1 :: Int)) of u => u | v => v"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tless", "Tbool", "Tasc", "Tpair", "Tfst", "Tsnd", "Tinl", "Sx", "Tcase", "Rless", "Rg", "Rfst", "Rsnd", "Rinl"]
- id: "run-3c31256a2e4a"
  op: "run"
  args: ["let a = 1 :: Int :: ? in case inl[Bool] ((0 :: Int) < a) of u => true | w => a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tless", "Tinl", "Tbool", "Tcase", "Tlet", "Rg", "Rlet", "Rless", "Rinl"]
- id: "typecheck-1e9cc0b25a18"
  op: "typecheck"
  args: ["let a = false :: Bool :: Bool in let b = 2 :: Int :: Int in fst (1, (a, b < b :: Bool))"]
  result: "Int"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Sx", "Tless", "Tpair", "Tfst", "Tlet"]
- id: "typecheck-8363f500f81d"
  op: "typecheck"
  args: ["let a = false :: Bool :: Bool in let b = 2 :: Int :: Bool -> Bool in fst (1, (a, b < b :: Bool))"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-fa6d7f462c31"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = 2 :: Int :: Int in fst (1, (a, b < b :: Bool))"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tless", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rless", "Rfst"]
- id: "run-38ed1196ebb3"
  op: "run"
  args: ["(fun (w : Bool) => false :: Bool :: Bool) (let v = 2 :: Int in 1 < 1)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Tfun", "Tint", "Tless", "Tlet", "Tapp", "Rg", "Rlet", "Rless", "Rapp"]
- id: "run-43cd893fcd18"
  op: "run"
  args: ["2 < 1"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tless", "Rless"]
- id: "typecheck-003e67820f12"
  op: "typecheck"
  args: ["case inr[?] (2 < 2) of v => v | v => v"]
  result: "Bool"
  tags: ["typing", "Tint", "Tless", "Tinr", "Sx", "Tcase"]
- id: "run-2e80fa18b9e9"
  op: "run"
  args: ["case inr[?] (2 < 2) of v => v | v => v"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tless", "Tinr", "Sx", "Tcase", "Rless", "Rinr", "Rg"]
- id: "run-a079344f067c"
  op: "run"
  args: ["0 < 2"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tless", "Rless"]
- id: "run-fb3ae4b0ffe0"
  op: "run"
  args: ["let b = 0 :: ? in case inr[Bool] (b, 2 < 0) of u => b | w => 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tless", "Tpair", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rless", "Rinr"]
- id: "typecheck-4592cecfe507"
  op: "typecheck"
  args: ["let c = false :: Bool :: Bool in snd ((0 :: Int :: Int) < (2 :: Int :: Int), c)"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Tless", "Sx", "Tpair", "Tsnd", "Tlet"]
- id: "typecheck-cbe62c61ec26"
  op: "typecheck"
  args: ["let c = false :: Bool :: Bool in snd (fun (w : Int) => true)"]
  result: null
  tags: ["ill-typed", "Tsnd-pair"]
- id: "run-9221b6593e27"
  op: "run"
  args: ["let c = false :: Bool :: Bool in snd ((0 :: Int :: Int) < (2 :: Int :: Int), c)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tless", "Sx", "Tpair", "Tsnd", "Tlet", "Rg", "Rlet", "Rless", "Rsnd"]
- id: "run-72cda94dd05a"
  op: "run"
  args: ["let b = 2 :: Int in let c = 2 :: Int in snd (fst (true :: Bool, c < b), c)"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tless", "Tpair", "Tfst", "Tsnd", "Tlet", "Rg", "Rlet", "Rless", "Rfst", "Rsnd"]
- id: "run-1efdcff6794a"
  op: "run"
  args: ["let a = 0 :: Int in (fun (v : Bool) => a) (a < (false :: Bool :: ? :: Int))"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tbool", "Tless", "Tapp", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "typecheck-7af8eb6a5b73"
  op: "typecheck"
  args: ["let b = 0 :: Int in let c = (fun (w : Int) => false :: Bool) :: Int -> ? in snd (snd (c b (c (c (c (c b))) < c (c b))))"]
  result: "?"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Tfun", "Sx", "Tapp", "Tless", "Tsnd", "Tlet"]
- id: "typecheck-bd29f1ff02ca"
  op: "typecheck"
  args: ["let b = 0 :: Int in let c = (fun (w : Int) => false :: Bool) :: Int -> ? in snd (snd (inr[Int] false))"]
  result: null
  tags: ["ill-typed", "Tsnd-pair"]
- id: "run-48baabd973b7"
  op: "run"
  args: ["let b = 0 :: Int in let c = (fun (w : Int) => false :: Bool) :: Int -> ? in snd (snd (c b (c (c (c (c b))) < c (c b))))"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tfun", "Sx", "Tapp", "Tless", "Tsnd", "Tlet", "Rg", "Rlet", "Rapp", "Rgerr"]
- id: "run-7d00c87d1d53"
  op: "run"
  args: ["let b = 2 :: Int :: Int in let v = snd (false :: Bool :: Bool, b < 1) in b"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tless", "Tpair", "Tsnd", "Tlet", "Rg", "Rlet", "Rless", "Rsnd"]
- id: "run-d22c917fc219"
  op: "run"
  args: ["let a = 1 :: Int :: ? in case inr[Int] ((1 :: Int :: Int) < a) of w => false | v => a"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tless", "Tinr", "Tbool", "Tcase", "Tlet", "Rg", "Rlet", "Rless", "Rinr", "Rgerr"]
- id: "typecheck-c8699305e3b2"
  op: "typecheck"
  args: ["let b = 1 :: Int in let c = inr[Int] b :: Sum(Int, Int) in let w : ? = 1 :: Int in case inl[Int] (b == (case c of u => case c of w => u | w => w | w => b)) of v => case c of w => 2 | v => case c of v => case c of w => w | v => v | v => case c of v => v | v => v | u => 1"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tinr", "Tcase", "Tequal", "Tinl", "Tlet"]
- id: "typecheck-152f1d295472"
  op: "typecheck"
  args: ["let b = 1 :: Int in let c = inr[Int] b :: Sum(Int, Int) in let w : ? = 1 :: Int in case inl[Int] (b == (case c of u => case false of w => u | w => w | w => b)) of v => case c of w => 2 | v => case c of v => case c of w => w | v => v | v => case c of v => v | v => v | u => 1"]
  result: null
  tags: ["ill-typed", "Tcase-sum"]
- id: "run-059b75c3446c"
  op: "run"
  args: ["let b = 1 :: Int in let c = inr[Int] b :: Sum(Int, Int) in let w : ? = 1 :: Int in case inl[Int] (b == (case c of u => case c of w => u | w => w | w => b)) of v => case c of w => 2 | v => case c of v => case c of w => w | v => v | v => case c of v => v | v => v | u => 1"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinr", "Tcase", "Tequal", "Tinl", "Tlet", "Rg", "Rlet", "Rinr", "Requal", "Rinl"]
- id: "run-2837470d0803"
  op: "run"
  args: ["let a = false :: Bool in (case inl[Int] (0 == 1) of w => a | v => a, snd ((a, 0 :: Int :: Int) :: Pair(Bool, Int) :: Pair(?, Int)))"]
  result: {type: "Pair(Bool, Int)", outcome: "pair"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tequal", "Tinl", "Sx", "Tcase", "Tpair", "Tsnd", "Tlet", "Rg", "Rlet", "Requal", "Rinl", "Rsnd"]
- id: "run-48c825577cd0"
  op: "run"
  args: ["let b = 2 :: Int :: Int in (fun (u : Int) => b == (0 :: Int :: Int)) b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tequal", "Tfun", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Requal"]
- id: "typecheck-35ea5ecf5233"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in snd (a, case inr[Int] (case inr[Int] (0 == 1) of v => 1 | u => a) of u => a | u => u)"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tequal", "Tinr", "Tcase", "Tpair", "Tsnd", "Tlet"]
- id: "typecheck-4d78c3e3f70a"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in snd (a, case inr[Int] (case inr[Int] (0 == 1) of v => 1 | u => inl[Int] false) of u => a | u => u)"]
  result: null
  tags: ["ill-typed", "Tcase-shape"]
- id: "run-574778a2e171"
  op: "run"
  args: ["let a = 2 :: Int :: Int in snd (a, case inr[Int] (case inr[Int] (0 == 1) of v => 1 | u => a) of u => a | u => u)"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tequal", "Tinr", "Tcase", "Tpair", "Tsnd", "Tlet", "Rg", "Rlet", "Requal", "Rinr", "Rsnd"]
- id: "run-3aad24fe1e43"
  op: "run"
  args: ["(fun (v : Bool) => 2) ((1 :: Int :: Int) == ((fun (w : Int) => w) :: Int -> Int :: Int -> Int) (2 :: Int))"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tfun", "Tasc", "Sx", "Tapp", "Tequal", "Rg", "Rapp", "Requal"]
- id: "run-1b332ca1d8ce"
  op: "run"
  args: ["let a = true :: Bool :: ? in if false :: Bool :: Bool then a == a else a == a"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tequal", "Tif", "Tlet", "Rg", "Rlet", "Rif-false", "Rgerr"]
- id: "typecheck-da4f0696b4ee"
  op: "typecheck"
  args: ["let b = 0 :: Int :: Int in (fun (v : Bool) => b == 2) true"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tequal", "Tfun", "Tbool", "Tapp", "Tlet"]
- id: "typecheck-c8c5c1cdcc54"
  op: "typecheck"
  args: ["let b = inr[?] false :: Int :: Int in (fun (v : Bool) => b == 2) true"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-c554dfee2eba"
  op: "run"
  args: ["let b = 0 :: Int :: Int in (fun (v : Bool) => b == 2) true"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tequal", "Tfun", "Tbool", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Requal"]
- id: "run-cadc6ad468f7"
  op: "run"
  args: ["let b = 2 :: Int in (fun (w : Int) => (0 :: Int :: ? :: Int) == b) b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tequal", "Tfun", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Requal"]
- id: "run-32b62a0b6e82"
  op: "run"
  args: ["let b = 2 :: Int in (case inl[?] ((0 :: Int :: ? :: Int) == b) of u => b | u => 0) :: ?"]
  result: {type: "?", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tequal", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Requal", "Rinl"]
- id: "run-2c2a602a9dc5"
  op: "run"
  args: ["(let b = 2 :: Int in (case inl[?] ((0 :: Int :: ? :: Int) == b) of u => b | u => 0) :: ?) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tequal", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Requal", "Rinl", "Rgerr"]
- id: "typecheck-d3cbf821bfb8"
  op: "typecheck"
  args: ["let b = 1 :: Int :: Int in inr[Bool] (inl[Int] (if 0 == 0 then b else true :: Bool :: ?))"]
  result: "Sum(Bool, Sum(Int, Int))"
  tags: ["typing", "Tint", "Tasc", "Tequal", "Sx", "Tbool", "Tif", "Tinl", "Tinr", "Tlet"]
- id: "run-5e8ccc4c2911"
  op: "run"
  args: ["let b = 1 :: Int :: Int in inr[Bool] (inl[Int] (if 0 == 0 then b else true :: Bool :: ?))"]
  result: {type: "Sum(Bool, Sum(Int, Int))", outcome: "inr"}
  tags: ["probe", "Tint", "Tasc", "Tequal", "Sx", "Tbool", "Tif", "Tinl", "Tinr", "Tlet", "Rg", "Rlet", "Requal", "Rif-true"]
- id: "run-acc4632b49e8"
  op: "run"
  args: ["let b = 1 :: Int :: Int in let c = 1 :: Int :: Int in case inr[Bool] true of v => c == b | v => c == b"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinr", "Sx", "Tequal", "Tcase", "Tlet", "Rg", "Rlet", "Rinr", "Requal"]
- id: "run-887eeb9e8b70"
  op: "run"
  args: ["case inl[?] (fst (true, (1 :: Int) == 2)) of w => w | u => u"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tint", "Tasc", "Tequal", "Tpair", "Tfst", "Tinl", "Sx", "Tcase", "Rg", "Requal", "Rfst", "Rinl"]
- id: "typecheck-2c13ac8194a3"
  op: "typecheck"
  args: ["let b = 1 :: Int :: Int in b == b"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tequal", "Tlet"]
- id: "run-421fe00defb2"
  op: "run"
  args: ["let b = 1 :: Int :: Int in b == b"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tequal", "Tlet", "Rg", "Rlet", "Requal"]
- id: "run-8dff04bd4e4e"
  op: "run"
  args: ["snd (0 :: Int :: Int, 0 == 0)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Tequal", "Tpair", "Tsnd", "Rg", "Requal", "Rsnd"]
- id: "run-9e88a5b95c51"
  op: "run"
  args: ["let c = 1 :: ? in case inr[?] (case inl[?] (2 == 0) of u => true | w => c) of v => true | w => w"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Tequal", "Tinl", "Tbool", "Sx", "Tcase", "Tinr", "Tlet", "Rg", "Rlet", "Requal", "Rinl", "Rinr"]
- id: "typecheck-24896edcf539"
  op: "typecheck"
  args: ["let b = 2 :: Int :: Int in case inr[Bool] (if false :: Bool :: Bool then 1 == 0 else 1 == 0) of u => b | u => b"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Tequal", "Tif", "Tinr", "Sx", "Tcase", "Tlet"]
- id: "run-ca84631d1f77"
  op: "run"
  args: ["let b = 2 :: Int :: Int in case inr[Bool] (if false :: Bool :: Bool then 1 == 0 else 1 == 0) of u => b | u => b"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tequal", "Tif", "Tinr", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rif-false", "Requal", "Rinr"]
- id: "run-392e6cf792bf"
  op: "run"
  args: ["let b = 1 :: Int :: Int in let c = inl[?] (true :: Bool :: Bool) :: Sum(Bool, Int) in (fun (u : Bool) => b) ((case c of v => b | v => b) == (case c of v => b | w => 1))"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinl", "Sx", "Tfun", "Tcase", "Tequal", "Tapp", "Tlet", "Rg", "Rlet", "Rinl", "Requal", "Rapp"]
- id: "run-2b5892ce740d"
  op: "run"
  args: ["inl[Int] (0 == 2)"]
  result: {type: "Sum(Bool, Int)", outcome: "inl"}
  tags: ["probe", "Tint", "Tequal", "Tinl", "Requal"]
- id: "typecheck-d7195ec9a5ac"
  op: "typecheck"
  args: ["let b = 1 :: Int :: Int in fst (b == b, true)"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tequal", "Tbool", "Tpair", "Tfst", "Tlet"]
- id: "typecheck-b78818852259"
  op: "typecheck"
  args: ["let b = 1 :: Pair(Int, Int) :: Int in fst (b == b, true)"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-567a26c17421"
  op: "run"
  args: ["let b = 1 :: Int :: Int in fst (b == b, true)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tequal", "Tbool", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Requal", "Rfst"]
- id: "run-4a2e08cdd375"
  op: "run"
  args: ["let b = 2 :: Int :: Int in let c = (fun (u : ?) => b) :: Int -> Int :: Int -> Int in c (c (c (c (c b)))) == c 2 :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tapp", "Tequal", "Tlet", "Rg", "Rlet", "Rapp", "Requal"]
- id: "run-892ab343e66b"
  op: "run"
  args: ["let b = 2 :: Int in let c = (fun (u : ?) => b) :: ? in if if true then 1 == c else 1 == c then 0 :: Int :: ? else c"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tbool", "Tequal", "Tif", "Tlet", "Rg", "Rlet", "Rif-true", "Rgerr"]
- id: "typecheck-801b15a134b3"
  op: "typecheck"
  args: ["let b = 2 :: Int :: Int in (if false :: Bool :: Bool then b == b else b == b) :: Bool"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Sx", "Tequal", "Tif", "Tlet"]
- id: "run-6909d56ab841"
  op: "run"
  args: ["let b = 2 :: Int :: Int in (if false :: Bool :: Bool then b == b else b == b) :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tequal", "Tif", "Tlet", "Rg", "Rlet", "Rif-false", "Requal"]
- id: "run-eaf6a0593218"
  op: "run"
  args: ["0 == (2 :: Int)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tequal", "Rg", "Requal"]
- id: "run-26649afb1770"
  op: "run"
  args: ["(2 :: Int :: Int) == (2 :: Int :: Int)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Tequal", "Rg", "Requal"]
- id: "typecheck-6d00f07f6c43"
  op: "typecheck"
  args: ["let a = 0 :: Int :: Int in if (fun (u : ?) => 2 == 2) a then 1 else a"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tequal", "Tfun", "Sx", "Tapp", "Tif", "Tlet"]
- id: "typecheck-be31863e5f40"
  op: "typecheck"
  args: ["let a = 0 :: Int :: Int in if fun (w : Bool) => w then 1 else a"]
  result: null
  tags: ["ill-typed", "Tif-guard"]
- id: "run-95c5e5456e43"
  op: "run"
  args: ["let a = 0 :: Int :: Int in if (fun (u : ?) => 2 == 2) a then 1 else a"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tequal", "Tfun", "Sx", "Tapp", "Tif", "Tlet", "Rg", "Rlet", "Rapp", "Requal", "Rif-true"]
- id: "run-29e6da9e3f29"
  op: "run"
  args: ["let b = 0 :: Int in (fun (v : Int) => b == b) b"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tequal", "Tfun", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Requal"]
- id: "run-43e8b5305ade"
  op: "run"
  args: ["if false then 1 == 1 else 1 == 1"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tint", "Tequal", "Tif", "Rif-false", "Requal"]
- id: "typecheck-170e7ae314f5"
  op: "typecheck"
  args: ["let a = 1 :: Int :: Int in let b = 2 :: Int :: Int in b == a"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tequal", "Tlet"]
- id: "typecheck-555ff1fb88d5"
  op: "typecheck"
  args: ["let a = 1 :: Int :: Int in let b = (fun (v : ?) => 0) :: Int in b == a"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-e8acadc7e902"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let b = 2 :: Int :: Int in b == a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tequal", "Tlet", "Rg", "Rlet", "Requal"]
- id: "run-6e70d96fe2c6"
  op: "run"
  args: ["let a = 0 :: Int :: ? in a (2 == 0 :: Bool) < a"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tequal", "Tapp", "Tless", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "typecheck-ed4246a79e8a"
  op: "typecheck"
  args: ["let a = 1 :: Int :: Int in let b = true :: Bool :: ? in case inl[Bool] (b + (if b then b else a) == a) of v => a | v => a"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tadd", "Tequal", "Tinl", "Tcase", "Tlet"]
- id: "run-abe917c662de"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let b = true :: Bool :: ? in case inl[Bool] (b + (if b then b else a) == a) of v => a | v => a"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tadd", "Tequal", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run-9f593e31c448"
  op: "run"
  args: ["let a = true :: Bool :: ? in let c = false :: Bool :: ? in if true :: Bool :: Bool then (if c then a else a) < a else (if c then a else a) < a"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tif", "Tless", "Tlet", "Rg", "Rlet", "Rif-true", "Rif-false", "Rgerr"]
- id: "run-4e6360b27db4"
  op: "run"
  args: ["let a = false :: Bool in if a then 2 else 0"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tint", "Tif", "Tlet", "Rg", "Rlet", "Rif-false"]
- id: "typecheck-79905019c50b"
  op: "typecheck"
  args: ["let a = false :: Bool in fst (a, if false then 1 else 0)"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Sx", "Tint", "Tif", "Tpair", "Tfst", "Tlet"]
- id: "typecheck-1cd146fac077"
  op: "typecheck"
  args: ["let a = false :: Bool in fst (a, if w then 1 else 0)"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-ff9c9dde1b41"
  op: "run"
  args: ["let a = false :: Bool in fst (a, if false then 1 else 0)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tint", "Tif", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rif-false", "Rfst"]
- id: "run-9d30524fd35f"
  op: "run"
  args: ["let b = true :: Bool :: Bool in if b then b else true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tif", "Tlet", "Rg", "Rlet", "Rif-true"]
- id: "run-20ff372a49e4"
  op: "run"
  args: ["let a = 1 :: Int :: Int in case inl[Bool] ((if false then a else a) :: Int) of u => false | u => case inr[?] (snd (a, true)) :: Sum(Bool, Bool) :: Sum(Bool, Bool) of v => v | v => v"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tinl", "Tpair", "Tsnd", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rif-false", "Rinl"]
- id: "typecheck-7cda6dfcf816"
  op: "typecheck"
  args: ["if false then 1 else 2"]
  result: "Int"
  tags: ["typing", "Tbool", "Tint", "Tif"]
- id: "run-2089115ad03d"
  op: "run"
  args: ["if false then 1 else 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tint", "Tif", "Rif-false"]
- id: "run-4fb421a9031e"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let v = (let u : Bool = if true then a else true :: Bool :: Bool in 0) == 0 in 1"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tif", "Tint", "Tlet", "Tequal", "Rg", "Rlet", "Rif-true", "Requal"]
- id: "run-ba05a36b75ef"
  op: "run"
  args: ["if true then false :: Bool :: ? else fun (v : ?) => v"]
  result: {type: "? -> ?", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tfun", "Tif", "Rif-true", "Rg", "Rgerr"]
- id: "typecheck-eb3926c9ea5a"
  op: "typecheck"
  args: ["let a = 0 :: Int :: ? in let b = true :: Bool :: Bool in if a then if b then a else b else if b then a else b"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tlet"]
- id: "typecheck-eab98961d4d6"
  op: "typecheck"
  args: ["let a = 0 :: Pair(Bool, Int) :: ? in let b = true :: Bool :: Bool in if a then if b then a else b else if b then a else b"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-03514446a413"
  op: "run"
  args: ["let a = 0 :: Int :: ? in let b = true :: Bool :: Bool in if a then if b then a else b else if b then a else b"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run-87b2f735b5f7"
  op: "run"
  args: ["let b = false :: Bool :: Bool in case inl[Bool] (if b then b else b) of v => v | v => v"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tif", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rif-false", "Rinl"]
- id: "run-de11a6b6cb0f"
  op: "run"
  args: ["let c = false :: Bool :: Bool in fst (2, if c then c else false)"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tif", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rif-false", "Rfst"]
- id: "typecheck-80ec267c0b0b"
  op: "typecheck"
  args: ["if true :: Bool :: Bool then 0 else 0"]
  result: "Int"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Tif"]
- id: "typecheck-d3e937c93ad1"
  op: "typecheck"
  args: ["if 1 :: Bool then 0 else 0"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-79670bade3b3"
  op: "run"
  args: ["if true :: Bool :: Bool then 0 else 0"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tif", "Rg", "Rif-true"]
- id: "run-920313b0a20c"
  op: "run"
  args: ["if false then 0 else 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tint", "Tif", "Rif-false"]
- id: "run-e65ef9200b22"
  op: "run"
  args: ["let c = false :: Bool :: Bool in fix ((if false then c else false) :: ?) c"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tif", "Tfix", "Tapp", "Tlet", "Rg", "Rlet", "Rif-false", "Rgerr"]
- id: "typecheck-bfd806686bcc"
  op: "typecheck"
  args: ["let b = false :: Bool :: Bool in let c = 1 :: Int in snd (let v = if false then c else c in b, true)"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Sx", "Tif", "Tlet", "Tpair", "Tsnd"]
- id: "typecheck-a1449256c000"
  op: "typecheck"
  args: ["let b = false :: Bool :: Bool in let c = (1, false) :: Int in snd (let v = if false then c else c in b, true)"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-6a876557cf53"
  op: "run"
  args: ["let b = false :: Bool :: Bool in let c = 1 :: Int in snd (let v = if false then c else c in b, true)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tif", "Tlet", "Tpair", "Tsnd", "Rg", "Rlet", "Rif-false", "Rsnd"]
- id: "run-6b46f9ffc0fe"
  op: "run"
  args: ["let b = true :: Bool :: Bool in case inr[?] (if case inr[?] b :: Sum(Bool, Bool) :: Sum(Bool, Bool) of w => w | w => b then 2 :: Int :: ? :: Bool else b) of w => 1 :: Int :: Int | v => 2"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinr", "Tcase", "Tint", "Tif", "Tlet", "Rg", "Rlet", "Rinr", "Rif-true", "Rgerr"]
- id: "run-c9ed4efa859f"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = true :: Bool :: Bool in case inr[Int] (case inl[Bool] b of v => if b then a else 1 | u => if b then a else 1) of w => w | v => v"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tinl", "Tif", "Tcase", "Tinr", "Tlet", "Rg", "Rlet", "Rinl", "Rif-true", "Rinr"]
- id: "run-98b4e803c6fa"
  op: "run"
  args: ["if true then true :: Bool :: Bool else true :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tif", "Rif-true", "Rg"]
- id: "run-deb4a5ab3222"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = false :: Bool in let c = false :: Bool :: Bool in (let v = c in (fun (u : Bool) => if c then a else a) b) == 2"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tfun", "Tapp", "Tlet", "Tequal", "Rg", "Rlet", "Rapp", "Rif-false", "Requal"]
- id: "typecheck-f754d0a04e15"
  op: "typecheck"
  args: ["let c = inr[Bool] (true :: Bool :: Bool) :: Sum(Bool, Bool) :: ? in if false then c else c"]
  result: "?"
  tags: ["typing", "Tbool", "Tasc", "Tinr", "Sx", "Tif", "Tlet"]
- id: "typecheck-f1a9aad9821d"
  op: "typecheck"
  args: ["let c = v in if false then c else c"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-83f2dbd74fa1"
  op: "run"
  args: ["let c = inr[Bool] (true :: Bool :: Bool) :: Sum(Bool, Bool) :: ? in if false then c else c"]
  result: {type: "?", outcome: "inr"}
  tags: ["probe", "Tbool", "Tasc", "Tinr", "Sx", "Tif", "Tlet", "Rg", "Rlet", "Rif-false"]
- id: "run-0e751bd9ac70"
  op: "run"
  args: ["(let c = inr[Bool] (true :: Bool :: Bool) :: Sum(Bool, Bool) :: ? in if false then c else c) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Tinr", "Sx", "Tif", "Tlet", "Rg", "Rlet", "Rif-false", "Rgerr"]
- id: "run-a1054f7054f4"
  op: "run"
  args: ["let a = 0 :: Int in 0 - (if false :: Bool then a else a)"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tsubtract", "Tlet", "Rg", "Rlet", "Rif-false", "Rsubtract"]
- id: "run-e8d949a04129"
  op: "run"
  args: ["let a = 2 :: Int :: Int in case inr[Int] (if true then a else a) of v => true | u => false :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rif-true", "Rinr"]
- id: "typecheck-18217ee450e4"
  op: "typecheck"
  args: ["if false then 0 else 2"]
  result: "Int"
  tags: ["typing", "Tbool", "Tint", "Tif"]
- id: "run-4bbae9c74e03"
  op: "run"
  args: ["(case inl[Bool] (let u : Int = if false then 0 else 2 in true :: Bool :: Bool) of u => 2 | v => 1) < 0"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tint", "Tif", "Tasc", "Tlet", "Tinl", "Tcase", "Tless", "Rif-false", "Rg", "Rlet", "Rinl", "Rless"]
- id: "run-d592c44c47da"
  op: "run"
  args: ["let b = false :: Bool in let c = false :: Bool :: Bool in let u : Bool = case inl[Bool] (if false then if true then b else c else if true then b else c) of u => b | w => c in b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tif", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rif-false", "Rif-true", "Rinl"]
- id: "typecheck-f1c5b6e21137"
  op: "typecheck"
  args: ["let a = true :: Bool in case inl[Bool] (case inl[Bool] (if a then true else false) of u => a | u => true :: Bool :: Bool) of w => 2 | v => 0"]
  result: "Int"
  tags: ["typing", "Tbool", "Tasc", "Sx", "Tif", "Tinl", "Tcase", "Tint", "Tlet"]
- id: "run-79f5b4ff41f6"
  op: "run"
  args: ["let a = true :: Bool in case inl[Bool] (case inl[Bool] (if a then true else false) of u => a | u => true :: Bool :: Bool) of w => 2 | v => 0"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tif", "Tinl", "Tcase", "Tint", "Tlet", "Rg", "Rlet", "Rif-true", "Rinl"]
- id: "run-ee8a5fc9defb"
  op: "run"
  args: ["if true :: Bool :: Bool then fst ((0, false :: Bool) :: Pair(Int, Bool) :: Pair(Int, Bool)) else false :: Bool :: ? :: Int"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tpair", "Tfst", "Tif", "Rg", "Rif-true", "Rfst"]
- id: "run-f307e7c59cc9"
  op: "run"
  args: ["let c = 0 :: Int :: Int in (if false then c else 0 :: Int) < 0"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tless", "Tlet", "Rg", "Rlet", "Rif-false", "Rless"]
- id: "typecheck-bbf3e9f4f271"
  op: "typecheck"
  args: ["2 :: Int :: Int"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc"]
- id: "typecheck-104283afbdf7"
  op: "typecheck"
  args: ["2 :: Bool -> Bool :: Int"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-e90b51e0b90b"
  op: "run"
  args: ["2 :: Int :: Int"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Rg"]
- id: "run-e629627f976f"
  op: "run"
  args: ["let a = true :: Bool :: Bool in case inr[?] (a :: Bool :: Bool) of v => v | u => (fun (v : Int) => a) :: Int -> Bool :: Int -> Bool"]
  result: {type: "Int -> Bool", outcome: "function"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinr", "Tfun", "Tcase", "Tlet", "Rg", "Rlet", "Rinr"]
- id: "run-6f2939e624f4"
  op: "run"
  args: ["0 * 1 :: Int :: Int"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tmultiply", "Tasc", "Rmultiply", "Rg"]
- id: "typecheck-fef137b61b49"
  op: "typecheck"
  args: ["let a = 0 :: ? in let c = (fun (u : ?) => u) :: Int -> Bool :: ? -> Bool in if false then c a :: Bool else c a :: Bool"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tfun", "Tbool", "Tapp", "Tif", "Tlet"]
- id: "typecheck-2e568f1e892b"
  op: "typecheck"
  args: ["let a = 0 :: ? in let c = u :: Int -> Bool :: ? -> Bool in if false then c a :: Bool else c a :: Bool"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-7b588265987f"
  op: "run"
  args: ["let a = 0 :: ? in let c = (fun (u : ?) => u) :: Int -> Bool :: ? -> Bool in if false then c a :: Bool else c a :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tbool", "Tapp", "Tif", "Tlet", "Rg", "Rlet", "Rif-false", "Rapp", "Rgerr"]
- id: "run-9ecaf925f4d1"
  op: "run"
  args: ["let a = true :: Bool :: ? in case inl[Bool] (fst (if a :: ? then 0 else a, a)) of v => v | w => a"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tint", "Tif", "Tpair", "Tfst", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rif-true", "Rfst", "Rinl"]
- id: "run-97c52d038486"
  op: "run"
  args: ["case inr[Int] (2 :: Int :: ? :: Bool :: Bool) of u => 0 | v => case inl[Int] 2 :: Sum(Int, Int) of w => 2 | w => 1"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tinr", "Tinl", "Tcase", "Rg", "Rgerr"]
- id: "typecheck-0ccba4e7f1c9"
  op: "typecheck"
  args: ["let c = 2 :: Int :: Int in case inr[Bool] (false :: Bool) of w => c | u => 1 :: Int :: Int"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Tinr", "Sx", "Tcase", "Tlet"]
- id: "typecheck-d1aa0a1218b6"
  op: "typecheck"
  args: ["let c = 2 :: Int :: Int in case inr[Bool] (false :: Bool) of w => inl[Int] 2 | u => 1 :: Int :: Int"]
  result: null
  tags: ["ill-typed", "Tcase-shape"]
- id: "run-8fafc54ccd65"
  op: "run"
  args: ["let c = 2 :: Int :: Int in case inr[Bool] (false :: Bool) of w => c | u => 1 :: Int :: Int"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinr", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rinr"]
- id: "run-4e3b9ee463b7"
  op: "run"
  args: ["let a = 2 :: Int :: Int in (fun (u : Int) => (a :: Int) < 2) a :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tless", "Tfun", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Rless"]
- id: "run-b20e2f53c481"
  op: "run"
  args: ["2 + (0 :: Int :: ? :: ? :: ?)"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tadd", "Rg", "Radd"]
- id: "typecheck-24c646faf872"
  op: "typecheck"
  args: ["let a = 1 :: Int :: Int in let c = false :: Bool :: Bool in if c then (fun (w : Bool) => a) (c :: Bool) else (fun (w : Bool) => a) (c :: Bool)"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Sx", "Tfun", "Tapp", "Tif", "Tlet"]
- id: "typecheck-f3d71e85c2bc"
  op: "typecheck"
  args: ["let a = 1 :: Int :: Int in let c = false :: Bool :: Bool in if c then (fun (w : Bool) => a) (c :: Bool) else 2 (c :: Bool)"]
  result: null
  tags: ["ill-typed", "Tapp-function"]
- id: "run-2bd4de584f37"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let c = false :: Bool :: Bool in if c then (fun (w : Bool) => a) (c :: Bool) else (fun (w : Bool) => a) (c :: Bool)"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tfun", "Tapp", "Tif", "Tlet", "Rg", "Rlet", "Rif-false", "Rapp"]
- id: "run-23efab4e0e2b"
  op: "run"
  args: ["true :: Bool :: Bool :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Rg"]
- id: "run-e833a6e8ecbf"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let w = true in (true :: ?) - a"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tsubtract", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "typecheck-4c1dd056a2da"
  op: "typecheck"
  args: ["let a = 0 :: Int :: Int in case inr[Int] ((0 :: Int :: Int :: Int) == a) of v => a | u => a"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tequal", "Tinr", "Tcase", "Tlet"]
- id: "run-6a143a57f54b"
  op: "run"
  args: ["let a = 0 :: Int :: Int in case inr[Int] ((0 :: Int :: Int :: Int) == a) of v => a | u => a"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tequal", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Requal", "Rinr"]
- id: "run-46352e98ceb5"
  op: "run"
  args: ["let c = (1, 2 :: Int :: Int) :: Pair(Int, Int) in case inl[?] (fix ((fun (w : ?) => w) (false :: Bool))) of v => v c | v => c"]
  result: {type: "Pair(Int, Int)", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tpair", "Sx", "Tfun", "Tbool", "Tapp", "Tfix", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rapp", "Rgerr"]
- id: "run-d7d1cb27bbdd"
  op: "run"
  args: ["(let w = true in false :: Bool) :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Tlet", "Rlet", "Rg"]
- id: "typecheck-3f5fd5e6b716"
  op: "typecheck"
  args: ["let c = inr[Int] 1 :: Sum(Int, Int) :: Sum(Int, Int) in (fun (w : Bool) => case c of w => w | u => case c of w => u | w => u) (case inr[Bool] (fst (if false then (fun (w : ?) => false, false) else (fun (v : Bool) => true, true)) :: ? -> Bool) of u => u | w => w true)"]
  result: "Int"
  tags: ["typing", "Tint", "Tinr", "Tasc", "Sx", "Tcase", "Tfun", "Tbool", "Tpair", "Tif", "Tfst", "Tapp", "Tlet"]
- id: "typecheck-1d5da7c0d8e9"
  op: "typecheck"
  args: ["let c = inr[Int] 1 :: Sum(Int, Int) :: Sum(Int, Int) in (fun (w : Bool) => case 1 of w => w | u => case c of w => u | w => u) (case inr[Bool] (fst (if false then (fun (w : ?) => false, false) else (fun (v : Bool) => true, true)) :: ? -> Bool) of u => u | w => w true)"]
  result: null
  tags: ["ill-typed", "Tcase-sum"]
- id: "run-bceca43cfc3e"
  op: "run"
  args: ["let c = inr[Int] 1 :: Sum(Int, Int) :: Sum(Int, Int) in (fun (w : Bool) => case c of w => w | u => case c of w => u | w => u) (case inr[Bool] (fst (if false then (fun (w : ?) => false, false) else (fun (v : Bool) => true, true)) :: ? -> Bool) of u => u | w => w true)"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tinr", "Tasc", "Sx", "Tcase", "Tfun", "Tbool", "Tpair", "Tif", "Tfst", "Tapp", "Tlet", "Rg", "Rlet", "Rif-false", "Rfst", "Rinr", "Rapp"]
- id: "run-017218941336"
  op: "run"
  args: ["let a = 1 :: Int in a - 2 < a :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tsubtract", "Tless", "Tlet", "Rg", "Rlet", "Rsubtract", "Rless"]
- id: "run-a292ff104e47"
  op: "run"
  args: ["let c = (false :: Bool :: Bool, 2) :: Pair(Bool, Int) :: Pair(Bool, Int) in snd c - (if fst c then if fst c then if fst c then snd c else snd c else 1 else if fst c then snd c else 0) :: Int"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tpair", "Sx", "Tsnd", "Tfst", "Tif", "Tsubtract", "Tlet", "Rg", "Rlet", "Rsnd", "Rfst", "Rif-false", "Rsubtract"]
- id: "typecheck-7c4f0e4fee02"
  op: "typecheck"
  args: ["(fun (u : Int) => 2 :: Int) 2 - 2"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tfun", "Tapp", "Tsubtract"]
- id: "typecheck-e9f2bfbfb4f4"
  op: "typecheck"
  args: ["(fun (u : Bool) => 2 :: Int) 2 - 2"]
  result: null
  tags: ["ill-typed", "Tapp-shape"]
- id: "run-45b2ae069114"
  op: "run"
  args: ["(fun (u : Int) => 2 :: Int) 2 - 2"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tfun", "Tapp", "Tsubtract", "Rapp", "Rg", "Rsubtract"]
- id: "run-858d41bcee03"
  op: "run"
  args: ["let a = false :: Bool in if a then (a :: ?) < 0 else (a :: ?) < 0"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tint", "Tless", "Tif", "Tlet", "Rg", "Rlet", "Rif-false", "Rgerr"]
- id: "run-6374963c5833"
  op: "run"
  args: ["2 :: Int"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc"]
- id: "typecheck-08f8b807272e"
  op: "typecheck"
  args: ["(fst (2, false) :: Int) * 0"]
  result: "Int"
  tags: ["typing", "Tint", "Tbool", "Tpair", "Tfst", "Tasc", "Tmultiply"]
- id: "typecheck-30fbbe4cfde2"
  op: "typecheck"
  args: ["(fst (2, false) :: Int) * true"]
  result: null
  tags: ["ill-typed", "Tmultiply-right"]
- id: "run-71e30cba528e"
  op: "run"
  args: ["(fst (2, false) :: Int) * 0"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tbool", "Tpair", "Tfst", "Tasc", "Tmultiply", "Rfst", "Rg", "Rmultiply"]
- id: "run-c4eca2aef932"
  op: "run"
  args: ["(0 :: Int) * 1 == 1"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tmultiply", "Tequal", "Rg", "Rmultiply", "Requal"]
- id: "run-deb74dbfbd08"
  op: "run"
  args: ["(fun (u : Bool) => if true then fst (false, false) :: Bool else fst (false, false) :: Bool) true"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tpair", "Tfst", "Tasc", "Tif", "Tfun", "Tapp", "Rapp", "Rif-true", "Rfst", "Rg"]
- id: "typecheck-dc6313de08d3"
  op: "typecheck"
  args: ["case inl[Bool] (inl[Int] 0 :: ? :: ?) of v => v | w => false :: Bool :: Bool"]
  result: "Bool"
  tags: ["typing", "Tint", "Tinl", "Tasc", "Sx", "Tbool", "Tcase"]
- id: "typecheck-a3961c93ea75"
  op: "typecheck"
  args: ["case inl[Bool] (inl[Int] 0 :: Int :: ?) of v => v | w => false :: Bool :: Bool"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-3aa7ef2f43e1"
  op: "run"
  args: ["case inl[Bool] (inl[Int] 0 :: ? :: ?) of v => v | w => false :: Bool :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tinl", "Tasc", "Sx", "Tbool", "Tcase", "Rg", "Rinl", "Rgerr"]
- id: "run-95553315921b"
  op: "run"
  args: ["(false :: ?, inr[Bool] (false :: Bool :: Bool))"]
  result: {type: "Pair(?, Sum(Bool, Bool))", outcome: "pair"}
  tags: ["probe", "Tbool", "Tasc", "Tinr", "Tpair", "Rg"]
- id: "run-34b435166643"
  op: "run"
  args: ["(false :: ?, inr[Bool] (false :: Bool :: Bool)) :: Pair(Bool, Sum(Bool, Bool))"]
  result: {type: "Pair(Bool, Sum(Bool, Bool))", outcome: "pair"}
  tags: ["probe", "Tbool", "Tasc", "Tinr", "Tpair", "Rg"]
- id: "run-598df0ddbdd5"
  op: "run"
  args: ["let a = true :: Bool in snd (a, (0 :: Int) * 0)"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tint", "Tmultiply", "Tpair", "Tsnd", "Tlet", "Rg", "Rlet", "Rmultiply", "Rsnd"]
- id: "typecheck-9967f23febd3"
  op: "typecheck"
  args: ["case inl[Bool] (0 - (0 :: Int)) of v => true :: Bool | u => true"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tsubtract", "Tinl", "Tbool", "Tcase"]
- id: "run-21f0079d9e5d"
  op: "run"
  args: ["case inl[Bool] (0 - (0 :: Int)) of v => true :: Bool | u => true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Tsubtract", "Tinl", "Tbool", "Tcase", "Rg", "Rsubtract", "Rinl"]
- id: "run-f34d96c0c8d1"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let c = (fun (u : Bool) => u) :: Bool -> Bool :: Bool -> Bool in (fun (v : Int) => case inl[?] (let u = c true :: ? in a) of u => c (c (c false)) | v => v) a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tbool", "Tapp", "Tlet", "Tinl", "Tcase", "Rg", "Rlet", "Rapp", "Rinl"]
- id: "run-78b67c3647c4"
  op: "run"
  args: ["case inl[Bool] (false :: Bool) of u => true | w => w"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tinl", "Sx", "Tcase", "Rg", "Rinl"]
- id: "typecheck-3335b62eb2a9"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in fst (a, let v = a in fun (u : Int) => false)"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tbool", "Tfun", "Tlet", "Tpair", "Tfst"]
- id: "typecheck-d68f852fb9b3"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in fst (a, w)"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-2fa7d442f376"
  op: "run"
  args: ["let a = 2 :: Int :: Int in fst (a, let v = a in fun (u : Int) => false)"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tbool", "Tfun", "Tlet", "Tpair", "Tfst", "Rg", "Rlet", "Rfst"]
- id: "run-0ed6e8a37588"
  op: "run"
  args: ["let c = inl[Bool] (true :: Bool :: Bool) :: Sum(Bool, Bool) :: ? in snd (case c of u => let v : ? = c in v | w => let v : ? = c in v)"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Tinl", "Sx", "Tlet", "Tcase", "Tsnd", "Rg", "Rlet", "Rinl", "Rgerr"]
- id: "run-220341e17667"
  op: "run"
  args: ["case inl[Bool] (inl[Int] (let u : Bool = true :: Bool in u)) of u => case u of v => case u of v => 2 | v => 0 | w => case u of w => 1 | w => 1 | w => 1"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tlet", "Tinl", "Tint", "Tcase", "Rg", "Rlet", "Rinl"]
- id: "typecheck-78dd7ae5e9a9"
  op: "typecheck"
  args: ["(let u = 0 in 0 :: Int :: Int) :: Int"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tlet"]
- id: "typecheck-039e0ca0eb1c"
  op: "typecheck"
  args: ["(let u = 0 in true :: Int :: Int) :: Int"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-f28b2bea376f"
  op: "run"
  args: ["(let u = 0 in 0 :: Int :: Int) :: Int"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tlet", "Rlet", "Rg"]
- id: "run-25f723843e93"
  op: "run"
  args: ["let c = inr[Bool] 2 :: ? in (let v : ? = true :: Bool in let w = c in let u : ? = c in u) :: ?"]
  result: {type: "?", outcome: "inr"}
  tags: ["probe", "Tint", "Tinr", "Tasc", "Tbool", "Sx", "Tlet", "Rg", "Rlet"]
- id: "run-201429fabb8e"
  op: "run"
  args: ["(let c = inr[Bool] 2 :: ? in (let v : ? = true :: Bool in let w = c in let u : ? = c in u) :: ?) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tinr", "Tasc", "Tbool", "Sx", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run-d96667e931b4"
  op: "run"
  args: ["let v : Bool = false in 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tint", "Tlet", "Rlet"]
- id: "typecheck-e827f450b1f6"
  op: "typecheck"
  args: ["let c = inl[Int] 1 :: Sum(Int, Int) :: Sum(Int, Int) in let u = case c of u => case c of w => 2 | u => case c of w => w | u => 1 :: Int :: Int | u => u in false"]
  result: "Bool"
  tags: ["typing", "Tint", "Tinl", "Tasc", "Sx", "Tcase", "Tbool", "Tlet"]
- id: "run-31b530e63393"
  op: "run"
  args: ["let c = inl[Int] 1 :: Sum(Int, Int) :: Sum(Int, Int) in let u = case c of u => case c of w => 2 | u => case c of w => w | u => 1 :: Int :: Int | u => u in false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tinl", "Tasc", "Sx", "Tcase", "Tbool", "Tlet", "Rg", "Rlet", "Rinl"]
- id: "run-3e5447a25e99"
  op: "run"
  args: ["case inr[Int] 1 of w => let w : Int = 0 in w | w => let w : Int = 0 in w"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tinr", "Sx", "Tlet", "Tcase", "Rinr", "Rlet", "Rg"]
- id: "typecheck-ab5c2816af61"
  op: "typecheck"
  args: ["(let u : ? = inr[Bool] 1 in u) (true :: Bool :: Bool)"]
  result: "?"
  tags: ["typing", "Tint", "Tinr", "Sx", "Tlet", "Tbool", "Tasc", "Tapp"]
- id: "run-1459eb14f0b9"
  op: "run"
  args: ["(let u : ? = inr[Bool] 1 in u) (true :: Bool :: Bool)"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tint", "Tinr", "Sx", "Tlet", "Tbool", "Tasc", "Tapp", "Rlet", "Rgerr"]
- id: "run-366ea125435a"
  op: "run"
  args: ["let a = true :: Bool :: Bool in snd ((fun (v : Int) => (a, let w = 0 in a)) 1)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tint", "Tlet", "Tpair", "Tfun", "Tapp", "Tsnd", "Rg", "Rlet", "Rapp", "Rsnd"]
- id: "run-ea56e00f7b6d"
  op: "run"
  args: ["let v = 1 in v"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Sx", "Tlet", "Rlet"]
- id: "typecheck-0f20457a9ed9"
  op: "typecheck"
  args: ["snd (let v : Bool = let v = 1 in false in 0, 1)"]
  result: "Int"
  tags: ["typing", "Tint", "Tbool", "Tlet", "Tpair", "Tsnd"]
- id: "typecheck-da407fbd38be"
  op: "typecheck"
  args: ["snd 2"]
  result: null
  tags: ["ill-typed", "Tsnd-pair"]
- id: "run-41dba69e0825"
  op: "run"
  args: ["snd (let v : Bool = let v = 1 in false in 0, 1)"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tbool", "Tlet", "Tpair", "Tsnd", "Rlet", "Rsnd"]
- id: "run-0fe35cb801e8"
  op: "run"
  args: ["let c = true :: Bool :: Bool in let u : Bool = c in case inr[Int] (let w : Int = 0 :: Int in c) of w => c | v => v"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tint", "Tlet", "Tinr", "Tcase", "Rg", "Rlet", "Rinr"]
- id: "run-e0bb024d886b"
  op: "run"
  args: ["let a = true :: Bool in (case inr[Int] 0 of v => let v : ? = a in v | v => let v : ? = a in v) == 2"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tinr", "Sx", "Tlet", "Tcase", "Tequal", "Rg", "Rlet", "Rinr", "Rgerr"]
- id: "typecheck-d5bf9d93728f"
  op: "typecheck"
  args: ["let a = true :: Bool in case (fun (w : Bool) => let v : Int = 2 in inr[Int] a) a of w => a | v => v"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Sx", "Tinr", "Tlet", "Tfun", "Tapp", "Tcase"]
- id: "run-009cf088f3b4"
  op: "run"
  args: ["let a = true :: Bool in case (fun (w : Bool) => let v : Int = 2 in inr[Int] a) a of w => a | v => v"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tinr", "Tlet", "Tfun", "Tapp", "Tcase", "Rg", "Rlet", "Rapp", "Rinr"]
- id: "run-501f28b82509"
  op: "run"
  args: ["case inr[Bool] 1 of w => if let w : ? = let v : ? = 0 in v in w then 2 else 1 | v => if let w : ? = let v : ? = 0 in v in w then 2 else 1"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tinr", "Sx", "Tlet", "Tif", "Tcase", "Rinr", "Rlet", "Rg", "Rgerr"]
- id: "run-c73f6f273fc5"
  op: "run"
  args: ["(let w : Bool = true in 1) :: Int"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tint", "Tlet", "Tasc", "Rlet"]
- id: "typecheck-8a951f80a392"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in (fun (u : Int) => snd ((true, true) :: Pair(Bool, Bool) :: Pair(Bool, Bool))) (snd (a, let u = a in u))"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Tpair", "Tsnd", "Tfun", "Sx", "Tlet", "Tapp"]
- id: "typecheck-76b8e819f638"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in (fun (u : Int) => snd ((true, true) :: Pair(Bool, Bool) :: Pair(Bool, Bool))) (snd (inl[Int] 0))"]
  result: null
  tags: ["ill-typed", "Tsnd-pair"]
- id: "run-a1158b8259ef"
  op: "run"
  args: ["let a = 2 :: Int :: Int in (fun (u : Int) => snd ((true, true) :: Pair(Bool, Bool) :: Pair(Bool, Bool))) (snd (a, let u = a in u))"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tpair", "Tsnd", "Tfun", "Sx", "Tlet", "Tapp", "Rg", "Rlet", "Rsnd", "Rapp"]
- id: "run-1d94a40e992a"
  op: "run"
  args: ["let a = 1 :: Int :: Int in fst (if true then let u = true in a else let u = true in a, true)"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tlet", "Tif", "Tpair", "Tfst", "Rg", "Rlet", "Rif-true", "Rfst"]
- id: "run-c5be372c787f"
  op: "run"
  args: ["case inl[Int] (let u : Bool = true in 1 :: Int :: Int) of w => false | w => true"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tint", "Tasc", "Tlet", "Tinl", "Tcase", "Rlet", "Rg", "Rinl"]
- id: "typecheck-bf35e1fb4daa"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in let c = false :: Bool in if c then let u = a in c else let u = a in c"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Sx", "Tlet", "Tif"]
- id: "typecheck-151bd7c3e0a9"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in let c = false :: Bool in if c then 1 else let u = a in c"]
  result: null
  tags: ["ill-typed", "Tif-shape"]
- id: "run-9f2826b86245"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let c = false :: Bool in if c then let u = a in c else let u = a in c"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tlet", "Tif", "Rg", "Rlet", "Rif-false"]
- id: "run-81cebc0069fe"
  op: "run"
  args: ["let a = 2 :: Int :: Int in (let v = (let u = false in a) == a in a) :: ?"]
  result: {type: "?", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tlet", "Tequal", "Rg", "Rlet", "Requal"]
- id: "run-d879541e263a"
  op: "run"
  args: ["(let a = 2 :: Int :: Int in (let v = (let u = false in a) == a in a) :: ?) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tlet", "Tequal", "Rg", "Rlet", "Requal", "Rgerr"]
- id: "run-906b473c6a9d"
  op: "run"
  args: ["let v : Int = 0 in v"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Sx", "Tlet", "Rlet"]
- id: "typecheck-4c3fdeff8550"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in let u : Int = a in 0 :: Int"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tlet"]
- id: "typecheck-78c6ca0284a8"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in let u : Pair(Int, Int) = a in 0 :: Int"]
  result: null
  tags: ["ill-typed", "Tlet-shape"]
- id: "run-954370502b63"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let u : Int = a in 0 :: Int"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tlet", "Rg", "Rlet"]
- id: "run-40b0b146a52a"
  op: "run"
  args: ["let w : ? = inr[Bool] 1 :: ? in true :: Bool :: ? :: ?"]
  result: {type: "?", outcome: "true"}
  tags: ["probe", "Tint", "Tinr", "Tasc", "Tbool", "Tlet", "Rg", "Rlet"]
- id: "run-1975d43b7c01"
  op: "run"
  args: ["(let w : ? = inr[Bool] 1 :: ? in true :: Bool :: ? :: ?) :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tinr", "Tasc", "Tbool", "Tlet", "Rg", "Rlet"]
- id: "run-eee470e458b3"
  op: "run"
  args: ["let a = false :: Bool :: ? in if 0 < (let w : ? = true :: Bool :: ? :: ? in w) then a else a"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tlet", "Tless", "Tif", "Rg", "Rlet", "Rgerr"]
- id: "run-fcbaef441800"
  op: "run"
  args: ["let w : Bool = false in let v : Int = 1 :: Int :: ? :: Int in false :: Bool :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tint", "Tasc", "Tlet", "Rlet", "Rg"]
- id: "run-6ec19ebe3ee8"
  op: "run"
  args: ["let a = 0 :: Int in (let v = a in true) :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tbool", "Tlet", "Rg", "Rlet"]
- id: "typecheck-76cc6b0e39c6"
  op: "typecheck"
  args: ["let a = 0 :: Int :: Int in (fun (v : Pair(Int, Bool)) => fst ((a, a) :: Pair(Int, Int))) (a, snd ((true, true) :: Pair(Bool, Bool))) * a :: ?"]
  result: "?"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tpair", "Tfst", "Tfun", "Tbool", "Tsnd", "Tapp", "Tmultiply", "Tlet"]
- id: "typecheck-ee2b9911e67e"
  op: "typecheck"
  args: ["let a = 0 :: Int :: Int in true * a :: ?"]
  result: null
  tags: ["ill-typed", "Tmultiply-left"]
- id: "run-b88b3d2f01a8"
  op: "run"
  args: ["let a = 0 :: Int :: Int in (fun (v : Pair(Int, Bool)) => fst ((a, a) :: Pair(Int, Int))) (a, snd ((true, true) :: Pair(Bool, Bool))) * a :: ?"]
  result: {type: "?", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tpair", "Tfst", "Tfun", "Tbool", "Tsnd", "Tapp", "Tmultiply", "Tlet", "Rg", "Rlet", "Rsnd", "Rapp", "Rfst", "Rmultiply"]
- id: "run-6ffe17f7e9f7"
  op: "run"
  args: ["(let a = 0 :: Int :: Int in (fun (v : Pair(Int, Bool)) => fst ((a, a) :: Pair(Int, Int))) (a, snd ((true, true) :: Pair(Bool, Bool))) * a :: ?) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tpair", "Tfst", "Tfun", "Tbool", "Tsnd", "Tapp", "Tmultiply", "Tlet", "Rg", "Rlet", "Rsnd", "Rapp", "Rfst", "Rmultiply", "Rgerr"]
- id: "run-f7482273a8a7"
  op: "run"
  args: ["let b = (0, true :: Bool) :: Pair(Int, Bool) in 1 + (let u = (true :: Bool :: Bool, fst b < (if snd b then fst b else 2)) in 2)"]
  result: {type: "Int", outcome: "3"}
  tags: ["probe", "Tint", "Tbool", "Tasc", "Tpair", "Sx", "Tfst", "Tsnd", "Tif", "Tless", "Tlet", "Tadd", "Rg", "Rlet", "Rfst", "Rsnd", "Rif-true", "Rless", "Radd"]
- id: "run-715e697b70b8"
  op: "run"
  args: ["let b = (1, false) :: Pair(Int, Bool) :: Pair(Int, Bool) in if snd (1 :: Int :: ? :: Pair(Int, Int), 2 == fst b) then fst b else fst b"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tbool", "Tpair", "Tasc", "Sx", "Tfst", "Tequal", "Tsnd", "Tif", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "typecheck-3cab4122fb52"
  op: "typecheck"
  args: ["let a = 2 :: Int :: ? in fst (a, a)"]
  result: "?"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tpair", "Tfst", "Tlet"]
- id: "typecheck-04760fdf1fa9"
  op: "typecheck"
  args: ["let a = (fun (w : Bool) => 0) :: Int :: ? in fst (a, a)"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-a103d2e63827"
  op: "run"
  args: ["let a = 2 :: Int :: ? in fst (a, a)"]
  result: {type: "?", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rfst"]
- id: "run-e47a1d0cbe1c"
  op: "run"
  args: ["(let a = 2 :: Int :: ? in fst (a, a)) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rfst", "Rgerr"]
- id: "run-63f2c98be664"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = (1, a) :: Pair(Int, Bool) in fst (if snd b then if snd b then if snd b then fst b else if snd b then fst b else if snd b then 2 else fst b else fst b else fst b, fst b) == 2"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tpair", "Tsnd", "Tfst", "Tif", "Tequal", "Tlet", "Rg", "Rlet", "Rsnd", "Rif-false", "Rfst", "Requal"]
- id: "run-485bff438c16"
  op: "run"
  args: ["let a = 2 :: Int in let b = (true, a) :: Pair(Bool, Int) in let c = 2 :: Int :: Int in snd (fst ((fun (w : Bool) => (fun (w : Int) => false, fun (u : Bool) => snd b)) ((if fst b then if fst b then c else 0 else c) == snd b), c) :: Pair(Int -> Bool, ?))"]
  result: {type: "?", outcome: "function"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tfun", "Tsnd", "Tfst", "Tif", "Tequal", "Tapp", "Tlet", "Rg", "Rlet", "Rfst", "Rif-true", "Rsnd", "Requal", "Rapp"]
- id: "run-3ace8faf73f1"
  op: "run"
  args: ["(let a = 2 :: Int in let b = (true, a) :: Pair(Bool, Int) in let c = 2 :: Int :: Int in snd (fst ((fun (w : Bool) => (fun (w : Int) => false, fun (u : Bool) => snd b)) ((if fst b then if fst b then c else 0 else c) == snd b), c) :: Pair(Int -> Bool, ?))) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tfun", "Tsnd", "Tfst", "Tif", "Tequal", "Tapp", "Tlet", "Rg", "Rlet", "Rfst", "Rif-true", "Rsnd", "Requal", "Rapp", "Rgerr"]
- id: "typecheck-ac862e555d6b"
  op: "typecheck"
  args: ["let a = false :: Bool :: Bool in let b = (inr[Bool] true, 0) :: Pair(Sum(Bool, Bool), Int) :: Pair(Sum(Bool, Bool), Int) in let c = inr[Int] (a :: Bool) :: Sum(Int, Bool) in (case c of v => snd b | v => case c of u => snd b | w => snd b, 1 :: Int :: ? :: Pair(Int, Bool))"]
  result: "Pair(Int, Pair(Int, Bool))"
  tags: ["typing", "Tbool", "Tasc", "Tinr", "Tint", "Tpair", "Sx", "Tsnd", "Tcase", "Tlet"]
- id: "run-193902179be5"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = (inr[Bool] true, 0) :: Pair(Sum(Bool, Bool), Int) :: Pair(Sum(Bool, Bool), Int) in let c = inr[Int] (a :: Bool) :: Sum(Int, Bool) in (case c of v => snd b | v => case c of u => snd b | w => snd b, 1 :: Int :: ? :: Pair(Int, Bool))"]
  result: {type: "Pair(Int, Pair(Int, Bool))", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Tinr", "Tint", "Tpair", "Sx", "Tsnd", "Tcase", "Tlet", "Rg", "Rlet", "Rinr", "Rsnd", "Rgerr"]
- id: "run-97b9555ac9a1"
  op: "run"
  args: ["let a = 1 :: Int in let b = (false, a) :: Pair(Bool, Int) in (fun (v : Int) => case inl[?] (let w = a in (if fst b then a else 2, 2)) of u => 0 | u => snd b) a"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tfst", "Tif", "Tlet", "Tinl", "Tsnd", "Tcase", "Tfun", "Tapp", "Rg", "Rlet", "Rapp", "Rfst", "Rif-false", "Rinl"]
- id: "run-c80db35abb6b"
  op: "run"
  args: ["let c = (true :: Bool :: Bool, 1) :: Pair(Bool, Int) in snd (0 :: Int :: ? :: Pair(Bool, Bool), if fst c then if fst c then if fst c then snd c else 0 else snd c else snd c)"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tpair", "Sx", "Tfst", "Tsnd", "Tif", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "typecheck-a9b90616d08b"
  op: "typecheck"
  args: ["let b = (inl[Bool] true, false) :: Pair(Sum(Bool, Bool), Bool) in let c = (true, 1) :: Pair(Bool, Int) :: Pair(Bool, Int) in if snd (case inl[?] (if fst c then snd c else 1 :: Int) of w => (fst c, snd b) | u => (fst c, snd b)) then snd c else 1"]
  result: "Int"
  tags: ["typing", "Tbool", "Tinl", "Tpair", "Tasc", "Tint", "Sx", "Tfst", "Tsnd", "Tif", "Tcase", "Tlet"]
- id: "typecheck-7bedfbd59787"
  op: "typecheck"
  args: ["let b = (inl[Bool] true, false) :: Pair(Sum(Bool, Bool), Bool) in let c = (true, 1) :: Int :: Pair(Bool, Int) in if snd (case inl[?] (if fst c then snd c else 1 :: Int) of w => (fst c, snd b) | u => (fst c, snd b)) then snd c else 1"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-1db4a5d94a1c"
  op: "run"
  args: ["let b = (inl[Bool] true, false) :: Pair(Sum(Bool, Bool), Bool) in let c = (true, 1) :: Pair(Bool, Int) :: Pair(Bool, Int) in if snd (case inl[?] (if fst c then snd c else 1 :: Int) of w => (fst c, snd b) | u => (fst c, snd b)) then snd c else 1"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tinl", "Tpair", "Tasc", "Tint", "Sx", "Tfst", "Tsnd", "Tif", "Tcase", "Tlet", "Rg", "Rlet", "Rfst", "Rif-true", "Rsnd", "Rinl", "Rif-false"]
- id: "run-b810bbcab076"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = (a, a) :: Pair(Bool, Bool) :: Pair(Bool, Bool) in let c = (fun (u : ?) => u) :: Bool -> Int in (fun (v : Int) => (c (fst b) < c (fst b), 0 :: Int :: ? :: Pair(Bool, Int)) :: ?) 2"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tpair", "Tfun", "Tfst", "Tapp", "Tless", "Tint", "Tlet", "Rg", "Rlet", "Rapp", "Rfst", "Rgerr"]
- id: "run-e648dc21e69a"
  op: "run"
  args: ["(0, snd ((false :: Bool, 1) :: Pair(Bool, Int) :: Pair(Bool, Int)))"]
  result: {type: "Pair(Int, Int)", outcome: "pair"}
  tags: ["probe", "Tint", "Tbool", "Tasc", "Tpair", "Tsnd", "Rg", "Rsnd"]
- id: "typecheck-9a02140a22f3"
  op: "typecheck"
  args: ["let a = 1 :: Int in let b = (a, false) :: Pair(Int, Bool) :: Pair(Int, Bool) in if snd (snd (if false then ((snd b, true), b) else ((snd b, true), b))) then a else 2"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tbool", "Tpair", "Tsnd", "Tif", "Tlet"]
- id: "typecheck-96b99c500872"
  op: "typecheck"
  args: ["let a = 1 :: Int in let b = v :: Pair(Int, Bool) :: Pair(Int, Bool) in if snd (snd (if false then ((snd b, true), b) else ((snd b, true), b))) then a else 2"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-4cb06a0dcfeb"
  op: "run"
  args: ["let a = 1 :: Int in let b = (a, false) :: Pair(Int, Bool) :: Pair(Int, Bool) in if snd (snd (if false then ((snd b, true), b) else ((snd b, true), b))) then a else 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tbool", "Tpair", "Tsnd", "Tif", "Tlet", "Rg", "Rlet", "Rif-false", "Rsnd"]
- id: "run-3b7e692e9ea8"
  op: "run"
  args: ["inl[Int] ((2 :: Int :: Int, 2) :: Pair(Int, Int))"]
  result: {type: "Sum(Pair(Int, Int), Int)", outcome: "inl"}
  tags: ["probe", "Tint", "Tasc", "Tpair", "Tinl", "Rg"]
- id: "typecheck-1bff6772da85"
  op: "typecheck"
  args: ["(fun (u : Bool) => let v = false in case inl[Int] false of v => (1 :: Int :: ? :: Pair(Int, Int), true) | u => (1 :: Int :: ? :: Pair(Int, Int), true)) true"]
  result: "Pair(Pair(Int, Int), Bool)"
  tags: ["typing", "Tbool", "Tinl", "Tint", "Tasc", "Tpair", "Tcase", "Tlet", "Tfun", "Tapp"]
- id: "typecheck-1dc0de59fcad"
  op: "typecheck"
  args: ["(fun (u : Bool) => let v = false in case inl[Int] false of v => true | u => (1 :: Int :: ? :: Pair(Int, Int), true)) true"]
  result: null
  tags: ["ill-typed", "Tcase-shape"]
- id: "run-fdd5408c51ff"
  op: "run"
  args: ["(fun (u : Bool) => let v = false in case inl[Int] false of v => (1 :: Int :: ? :: Pair(Int, Int), true) | u => (1 :: Int :: ? :: Pair(Int, Int), true)) true"]
  result: {type: "Pair(Pair(Int, Int), Bool)", outcome: "error"}
  tags: ["probe", "Tbool", "Tinl", "Tint", "Tasc", "Tpair", "Tcase", "Tlet", "Tfun", "Tapp", "Rapp", "Rlet", "Rinl", "Rg", "Rgerr"]
- id: "run-72042d03807d"
  op: "run"
  args: ["let a = 2 :: Int in (2, inl[Int] a)"]
  result: {type: "Pair(Int, Sum(Int, Int))", outcome: "pair"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinl", "Tpair", "Tlet", "Rg", "Rlet"]
- id: "typecheck-41cfc73efd8c"
  op: "typecheck"
  args: ["let a = true :: Bool in case snd (fun (w : Int) => 1, inr[Int] (fst ((a, a) :: Pair(Bool, Bool) :: Pair(Bool, Bool)))) of v => a | w => w"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Tfun", "Sx", "Tpair", "Tfst", "Tinr", "Tsnd", "Tcase", "Tlet"]
- id: "typecheck-99d93b04fefc"
  op: "typecheck"
  args: ["let a = true :: Bool in case snd (fun (w : Int) => 1, inr[Int] (fst ((a, a) :: Pair(Bool, Bool) :: Bool))) of v => a | w => w"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-6a94d820ccaf"
  op: "run"
  args: ["let a = true :: Bool in case snd (fun (w : Int) => 1, inr[Int] (fst ((a, a) :: Pair(Bool, Bool) :: Pair(Bool, Bool)))) of v => a | w => w"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tfun", "Sx", "Tpair", "Tfst", "Tinr", "Tsnd", "Tcase", "Tlet", "Rg", "Rlet", "Rfst", "Rsnd", "Rinr"]
- id: "run-115f0d5a28be"
  op: "run"
  args: ["fst (0, 1 :: Int)"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tpair", "Tfst", "Rg", "Rfst"]
- id: "run-ebb58f511ad8"
  op: "run"
  args: ["let b = (1, 0 :: Int :: Int) :: Pair(Int, Int) :: Pair(?, ?) in let c = 1 :: Int :: Int in (c, snd b)"]
  result: {type: "Pair(Int, ?)", outcome: "pair"}
  tags: ["probe", "Tint", "Tasc", "Tpair", "Sx", "Tsnd", "Tlet", "Rg", "Rlet", "Rsnd"]
- id: "run-96e96b33ee3b"
  op: "run"
  args: ["(let b = (1, 0 :: Int :: Int) :: Pair(Int, Int) :: Pair(?, ?) in let c = 1 :: Int :: Int in (c, snd b)) :: Pair(Int, Bool)"]
  result: {type: "Pair(Int, Bool)", outcome: "pair"}
  tags: ["probe", "Tint", "Tasc", "Tpair", "Sx", "Tsnd", "Tlet", "Rg", "Rlet", "Rsnd"]
- id: "typecheck-935ffef734f2"
  op: "typecheck"
  args: ["let u = snd ((false, false) :: Pair(Bool, Bool) :: Pair(Bool, Bool)) in fst (true, 1 :: Int :: Int)"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tpair", "Tasc", "Tsnd", "Tint", "Tfst", "Tlet"]
- id: "typecheck-351b02ecbfae"
  op: "typecheck"
  args: ["let u = snd 1 in fst (true, 1 :: Int :: Int)"]
  result: null
  tags: ["ill-typed", "Tsnd-pair"]
- id: "run-ea30df0f8192"
  op: "run"
  args: ["let u = snd ((false, false) :: Pair(Bool, Bool) :: Pair(Bool, Bool)) in fst (true, 1 :: Int :: Int)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tpair", "Tasc", "Tsnd", "Tint", "Tfst", "Tlet", "Rg", "Rsnd", "Rlet", "Rfst"]
- id: "run-8581c9d481fe"
  op: "run"
  args: ["let a = true :: Bool :: Bool in snd ((case inl[Int] 1 :: Sum(Int, Int) :: Sum(Int, Int) of w => 1 | u => u, a) :: Pair(Int, Bool))"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tinl", "Sx", "Tcase", "Tpair", "Tsnd", "Tlet", "Rg", "Rlet", "Rinl", "Rsnd"]
- id: "run-5d22b27e7eca"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let b = ((false, a), a) :: Pair(Pair(Bool, Int), Int) :: Pair(Pair(Bool, Int), Int) in (snd b, snd (fst b))"]
  result: {type: "Pair(Int, Int)", outcome: "pair"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tsnd", "Tfst", "Tlet", "Rg", "Rlet", "Rsnd", "Rfst"]
- id: "typecheck-48de9318957e"
  op: "typecheck"
  args: ["let a = 0 :: Int in let b = (a, false) :: Pair(Int, Bool) :: Pair(Int, Bool) in case inl[Int] (snd ((if snd b then a else a) == fst b, a) :: Int) of v => a | v => fst b"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tbool", "Tpair", "Tsnd", "Tif", "Tfst", "Tequal", "Tinl", "Tcase", "Tlet"]
- id: "run-8e54242d2bee"
  op: "run"
  args: ["let a = 0 :: Int in let b = (a, false) :: Pair(Int, Bool) :: Pair(Int, Bool) in case inl[Int] (snd ((if snd b then a else a) == fst b, a) :: Int) of v => a | v => fst b"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tbool", "Tpair", "Tsnd", "Tif", "Tfst", "Tequal", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rsnd", "Rif-false", "Rfst", "Requal", "Rinl"]
- id: "run-bbecfd48045b"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = (0, a) :: Pair(Int, Bool) in let v = fst b in case inr[Int] (fst b, case inr[Bool] a :: Sum(Bool, Bool) of u => true | w => true) of w => w | w => 1"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tpair", "Tfst", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rfst", "Rinr"]
- id: "run-38433d936ae1"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = (true, a) :: Pair(Bool, Int) :: Pair(Bool, Int) in let w : Bool = snd b == snd b in (a, fst b)"]
  result: {type: "Pair(Int, Bool)", outcome: "pair"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tsnd", "Tequal", "Tfst", "Tlet", "Rg", "Rlet", "Rsnd", "Requal", "Rfst"]
- id: "run-fc494feb3ad9"
  op: "run"
  args: ["let a = 0 :: Int :: Int in if fst (fst (1 :: Int :: ? :: Pair(Bool, Bool -> Bool), false)) then fst ((a, a) :: Pair(Int, Int) :: Pair(Int, Int)) else 0 :: Int"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tpair", "Tfst", "Sx", "Tif", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run-f9135ad1cbc8"
  op: "run"
  args: ["let a = 2 :: Int in let b = (false, 2) :: Pair(Bool, Int) in (fun (v : Pair(?, ?)) => fst b) (snd b, fun (v : Bool) => snd b == a)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tpair", "Sx", "Tfst", "Tfun", "Tsnd", "Tequal", "Tapp", "Tlet", "Rg", "Rlet", "Rsnd", "Rapp", "Rfst"]
- id: "typecheck-8a4bee7101cd"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in fst ((false, a) :: Pair(?, Int)) - a"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tfst", "Tsubtract", "Tlet"]
- id: "run-2cc7068b7665"
  op: "run"
  args: ["let a = 2 :: Int :: Int in fst ((false, a) :: Pair(?, Int)) - a"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tfst", "Tsubtract", "Tlet", "Rg", "Rlet", "Rfst", "Rgerr"]
- id: "run-b067d305cfdd"
  op: "run"
  args: ["let b = (false, inl[Bool] 1) :: Pair(Bool, Sum(Int, Bool)) :: Pair(Bool, Sum(Int, Bool)) in fst (0 :: Int :: Int, fst (case snd b of v => 2 | w => 1, case snd b of v => fst b | u => u))"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tbool", "Tint", "Tinl", "Tpair", "Tasc", "Sx", "Tsnd", "Tcase", "Tfst", "Tlet", "Rg", "Rlet", "Rsnd", "Rinl", "Rfst"]
- id: "typecheck-de12f502d829"
  op: "typecheck"
  args: ["let a = 1 :: Int :: Int in let b = (true, a) :: Pair(Bool, Int) in fst (if true then (a, (false :: Bool, snd b)) else (if fst b then a else 2, b)) :: Int"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tsnd", "Tfst", "Tif", "Tlet"]
- id: "typecheck-a6d1cc33fb4f"
  op: "typecheck"
  args: ["let a = 1 :: Int :: Int in let b = (true, inr[Bool] 1) :: Pair(Bool, Int) in fst (if true then (a, (false :: Bool, snd b)) else (if fst b then a else 2, b)) :: Int"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-b4a78925d560"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let b = (true, a) :: Pair(Bool, Int) in fst (if true then (a, (false :: Bool, snd b)) else (if fst b then a else 2, b)) :: Int"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tsnd", "Tfst", "Tif", "Tlet", "Rg", "Rlet", "Rif-true", "Rsnd", "Rfst"]
- id: "run-1e4d2cb02015"
  op: "run"
  args: ["let a = false :: Bool in fst (fst ((a, a) :: Pair(Bool, Bool) :: Pair(Bool, Bool)), 2 :: Int :: Int)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tpair", "Tfst", "Tint", "Tlet", "Rg", "Rlet", "Rfst"]
- id: "run-b8718c22cef7"
  op: "run"
  args: ["fst (true, fun (w : Bool) => w)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Sx", "Tfun", "Tpair", "Tfst", "Rfst"]
- id: "run-4a91993467b7"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = (0, 2) :: Pair(Int, Int) :: Pair(Int, Int) in case if a then let v = a in fst (inr[Int] a, b) else let v = a in fst (inr[Int] a, b) of w => snd b | w => fst b"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tpair", "Sx", "Tinr", "Tfst", "Tlet", "Tif", "Tsnd", "Tcase", "Rg", "Rlet", "Rif-true", "Rfst", "Rinr"]
- id: "run-1d9daec3e216"
  op: "run"
  args: ["fst (2 :: Int :: Int, 1)"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tpair", "Tfst", "Rg", "Rfst"]
- id: "typecheck-0bf634b3073a"
  op: "typecheck"
  args: ["let a = false :: Bool :: Bool in let c = false :: Bool :: Bool in case snd (a, fst (inr[?] a, c)) of v => v | u => fst ((0, 0) :: Pair(Int, Int) :: Pair(Int, Int))"]
  result: "Int"
  tags: ["typing", "Tbool", "Tasc", "Sx", "Tinr", "Tpair", "Tfst", "Tsnd", "Tint", "Tcase", "Tlet"]
- id: "run-406c6a38e55a"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let c = false :: Bool :: Bool in case snd (a, fst (inr[?] a, c)) of v => v | u => fst ((0, 0) :: Pair(Int, Int) :: Pair(Int, Int))"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinr", "Tpair", "Tfst", "Tsnd", "Tint", "Tcase", "Tlet", "Rg", "Rlet", "Rfst", "Rsnd", "Rinr"]
- id: "run-77b5d641f5ee"
  op: "run"
  args: ["let a = 1 :: Int in let b = (inl[Int] a, false) :: Pair(Sum(Int, Int), Bool) :: Pair(Sum(Int, Int), Bool) in let v = fst (a, a) in if snd b then v else if snd b then a else a"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinl", "Tbool", "Tpair", "Tfst", "Tsnd", "Tif", "Tlet", "Rg", "Rlet", "Rfst", "Rsnd", "Rif-false"]
- id: "run-ed32cedb639e"
  op: "run"
  args: ["let a = false :: Bool in fst (a, fun (u : Bool) => a)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tfun", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rfst"]
- id: "typecheck-f1141d880b22"
  op: "typecheck"
  args: ["fst (0, fun (w : Int) => w)"]
  result: "Int"
  tags: ["typing", "Tint", "Sx", "Tfun", "Tpair", "Tfst"]
- id: "run-144e8e02fd47"
  op: "run"
  args: ["fst (0, fun (w : Int) => w)"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Sx", "Tfun", "Tpair", "Tfst", "Rfst"]
- id: "run-4f048337aff7"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let v = inr[Bool] (if fst (a, a) then true else a) in snd ((inl[Int] 0, 1) :: Pair(Sum(Int, Int), Int) :: Pair(Sum(Int, Int), Int))"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tpair", "Tfst", "Tif", "Tinr", "Tint", "Tinl", "Tsnd", "Tlet", "Rg", "Rlet", "Rfst", "Rif-true", "Rsnd"]
- id: "run-8c04e42efc9c"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = (fun (v : ?) => v, a) :: Pair(Int -> Bool, Int) in let c = (fst b 1, a) :: Pair(Bool, Int) :: Pair(Bool, Int) in fst (0 == snd c, let w = snd c == snd c in fst (snd c == snd b, fst c))"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tpair", "Tfst", "Tapp", "Tsnd", "Tequal", "Tlet", "Rg", "Rlet", "Rfst", "Rapp", "Rgerr"]
- id: "run-6edffa109c76"
  op: "run"
  args: ["let a = 0 :: Int in let b = (false, a) :: Pair(Bool, Int) in (fun (u : Bool) => (case inr[Bool] (fst (false :: Bool :: ? :: Pair(Sum(Int, Int), Bool))) of w => snd b | v => case v of u => case v of u => case v of w => w | v => u | w => w | u => case v of w => u | u => u) + (if fst b then a else snd b)) true < snd b"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tfst", "Tinr", "Tsnd", "Tcase", "Tif", "Tadd", "Tfun", "Tapp", "Tless", "Tlet", "Rg", "Rlet", "Rapp", "Rgerr"]
- id: "run-af5e696f6571"
  op: "run"
  args: ["let a = true :: Bool in let b = (a, 0) :: Pair(Bool, Int) :: Pair(Bool, Int) in (fun (v : Int) => snd (snd b, snd (fst (fst b, (if fst b then if fst b then snd b else 0 else 2) == snd b), a))) (if fst b then snd b else 0)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tint", "Tpair", "Tsnd", "Tfst", "Tif", "Tequal", "Tfun", "Tapp", "Tlet", "Rg", "Rlet", "Rfst", "Rif-true", "Rsnd", "Rapp", "Requal"]
- id: "run-343f38c853ca"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = (true, a) :: Pair(Bool, Bool) :: Pair(Bool, Bool) in (fun (v : Bool) => fst (case inl[Sum(Int, ?)] (snd b) of w => (w, (fst b, 1)) | v => case v of v => (a, (a, v)) | w => w)) :: ? -> Bool"]
  result: {type: "? -> Bool", outcome: "function"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tpair", "Tsnd", "Tinl", "Tfst", "Tint", "Tcase", "Tfun", "Tlet", "Rg", "Rlet"]
- id: "run-ba36ff82ac44"
  op: "run"
  args: ["(let a = false :: Bool :: Bool in let b = (true, a) :: Pair(Bool, Bool) :: Pair(Bool, Bool) in (fun (v : Bool) => fst (case inl[Sum(Int, ?)] (snd b) of w => (w, (fst b, 1)) | v => case v of v => (a, (a, v)) | w => w)) :: ? -> Bool) :: Bool -> Bool"]
  result: {type: "Bool -> Bool", outcome: "function"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tpair", "Tsnd", "Tinl", "Tfst", "Tint", "Tcase", "Tfun", "Tlet", "Rg", "Rlet"]
- id: "run-834215c4ac58"
  op: "run"
  args: ["let a = true :: Bool in fst (a, a)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rfst"]
- id: "typecheck-9ba16018b557"
  op: "typecheck"
  args: ["fst (true :: Bool :: Bool, 0) :: Bool"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Tpair", "Tfst"]
- id: "typecheck-961a43ce37dd"
  op: "typecheck"
  args: ["fst (true :: Bool :: Sum(Bool, Bool), 0) :: Bool"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-bb1b3e976314"
  op: "run"
  args: ["fst (true :: Bool :: Bool, 0) :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tpair", "Tfst", "Rg", "Rfst"]
- id: "run-e229cb0fceb8"
  op: "run"
  args: ["let c = true :: Bool in snd (fst (inl[Int] (0 :: Int :: Int), (false, c)) :: Sum(Int, Int), c)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tinl", "Sx", "Tpair", "Tfst", "Tsnd", "Tlet", "Rg", "Rlet", "Rfst", "Rsnd"]
- id: "typecheck-7bbd54ff3d38"
  op: "typecheck"
  args: ["let a = 0 :: Int :: Int in let b = (a, a) :: Pair(Int, Int) :: Pair(Int, Int) in (fun (v : Int) => 2) (fst b * (a + fst (0, true)))"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tpair", "Tfun", "Tfst", "Tbool", "Tadd", "Tmultiply", "Tapp", "Tlet"]
- id: "run-86fb0e119bac"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = (a, a) :: Pair(Int, Int) :: Pair(Int, Int) in (fun (v : Int) => 2) (fst b * (a + fst (0, true)))"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tpair", "Tfun", "Tfst", "Tbool", "Tadd", "Tmultiply", "Tapp", "Tlet", "Rg", "Rlet", "Rfst", "Radd", "Rmultiply", "Rapp"]
- id: "run-f41757c17dc0"
  op: "run"
  args: ["fst (1 :: Int :: ? :: Pair(Int, Int))"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tfst", "Rg", "Rgerr"]
- id: "run-0fc733e2ad4b"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = (true, (a, true)) :: Pair(Bool, Pair(Int, Bool)) in let c = (fun (w : Int) => if snd (snd b) then fst (snd b) else 2) :: Int -> Int :: Int -> ? in c (c (c (c (if fst b then 2 else a)))) - c (fst (c (c a)))"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tsnd", "Tfst", "Tif", "Tfun", "Tapp", "Tsubtract", "Tlet", "Rg", "Rlet", "Rfst", "Rif-true", "Rapp", "Rsnd", "Rgerr"]
- id: "typecheck-ec8571fbc51d"
  op: "typecheck"
  args: ["let a = 1 :: Int in let b = (fun (u : ?) => u, a) :: Pair(Int -> Int, Int) in case inl[Int] (if true then fst (fst (true, false), false) else fst (fst (true, false), false)) of u => fst b (snd b) | u => a"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tfun", "Tpair", "Tbool", "Tfst", "Tif", "Tinl", "Tsnd", "Tapp", "Tcase", "Tlet"]
- id: "typecheck-20e808dcad2a"
  op: "typecheck"
  args: ["u"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-f7d6c36aa458"
  op: "run"
  args: ["let a = 1 :: Int in let b = (fun (u : ?) => u, a) :: Pair(Int -> Int, Int) in case inl[Int] (if true then fst (fst (true, false), false) else fst (fst (true, false), false)) of u => fst b (snd b) | u => a"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tpair", "Tbool", "Tfst", "Tif", "Tinl", "Tsnd", "Tapp", "Tcase", "Tlet", "Rg", "Rlet", "Rif-true", "Rfst", "Rinl", "Rsnd", "Rapp"]
- id: "run-5a1168d6979f"
  op: "run"
  args: ["let a = false :: Bool :: ? in let b = (a, false) :: Pair(Int, Bool) in fst (if snd b then a else 1, a)"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tpair", "Tsnd", "Tint", "Tif", "Tfst", "Tlet", "Rg", "Rlet", "Rsnd", "Rif-false", "Rfst"]
- id: "run-13cf1f8e5cc0"
  op: "run"
  args: ["let b = (0 :: Int :: Int, true) :: Pair(Int, Bool) :: Pair(Int, Bool) in snd (snd (snd b, true), snd b)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tpair", "Sx", "Tsnd", "Tlet", "Rg", "Rlet", "Rsnd"]
- id: "run-14983348aa72"
  op: "run"
  args: ["let a = 1 :: Int :: Int in snd (a, 1) == a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tpair", "Tsnd", "Tequal", "Tlet", "Rg", "Rlet", "Rsnd", "Requal"]
- id: "typecheck-df0c8a266d40"
  op: "typecheck"
  args: ["let a = 1 :: Int in let b = (a, false) :: Pair(Int, Bool) :: Pair(Int, Bool) in snd (if snd b then a else fst b, fst b)"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tbool", "Tpair", "Tsnd", "Tfst", "Tif", "Tlet"]
- id: "typecheck-3bcb50fa3861"
  op: "typecheck"
  args: ["let a = 1 :: Int in let b = (a, false) :: Pair(Int, Bool) :: Bool in snd (if snd b then a else fst b, fst b)"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-1e7b92024544"
  op: "run"
  args: ["let a = 1 :: Int in let b = (a, false) :: Pair(Int, Bool) :: Pair(Int, Bool) in snd (if snd b then a else fst b, fst b)"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tbool", "Tpair", "Tsnd", "Tfst", "Tif", "Tlet", "Rg", "Rlet", "Rsnd", "Rif-false", "Rfst"]
- id: "run-0ca15bcd1ba5"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = (inl[Int] 1, 0) :: Pair(Sum(Int, Int), Int) :: Pair(Sum(Int, Int), Int) in (fun (u : Int) => case fst b of v => snd (a, false) | v => snd (a, false)) 2"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tinl", "Tpair", "Sx", "Tfst", "Tsnd", "Tcase", "Tfun", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Rfst", "Rinl", "Rsnd"]
- id: "run-26d47af8536f"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = ((false, true), a) :: Pair(Pair(Bool, Bool), Int) :: Pair(Pair(Bool, Bool), Int) in case inr[Int] (snd (inr[Int] (snd b == snd b), fun (w : Bool) => a)) of w => 2 | v => v (a == v (snd b == 1))"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tpair", "Sx", "Tsnd", "Tequal", "Tinr", "Tfun", "Tapp", "Tcase", "Tlet", "Rg", "Rlet", "Rsnd", "Requal", "Rinr", "Rapp"]
- id: "typecheck-686b2c84722a"
  op: "typecheck"
  args: ["snd (2 :: ?, 0)"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tpair", "Tsnd"]
- id: "run-3525cbec1a70"
  op: "run"
  args: ["snd (2 :: ?, 0)"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tpair", "Tsnd", "Rg", "Rsnd"]
- id: "run-2c93e9046122"
  op: "run"
  args: ["case let v : Int = 1 in snd (if fst ((false, false :: Bool :: Bool) :: Pair(Bool, Bool) :: Pair(Bool, Bool)) then (2, inr[Bool] 2) else (1, inr[Bool] 0)) of u => 0 | w => w"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tbool", "Tasc", "Tpair", "Tfst", "Tinr", "Tif", "Tsnd", "Tlet", "Sx", "Tcase", "Rlet", "Rg", "Rfst", "Rif-false", "Rsnd", "Rinr"]
- id: "run-c7fabe19d697"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = (inr[Bool] 2, a) :: Pair(Sum(Bool, Int), Int) :: Pair(Sum(Bool, Int), Int) in (if snd (fun (w : ?) => case fst b of v => snd b | v => case fst b of w => snd b | u => a, case fst b of u => u | w => w < snd b) then snd b == a else true) :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Tinr", "Sx", "Tpair", "Tfst", "Tsnd", "Tcase", "Tfun", "Tless", "Tequal", "Tbool", "Tif", "Tlet", "Rg", "Rlet", "Rfst", "Rinr", "Rsnd", "Rless", "Rif-false"]
- id: "typecheck-a62fab5431b2"
  op: "typecheck"
  args: ["let a = true :: Bool :: Bool in snd (a, snd ((2, a) :: Pair(Int, Bool) :: Pair(Int, Bool)))"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Sx", "Tint", "Tpair", "Tsnd", "Tlet"]
- id: "typecheck-a7b04ab5e307"
  op: "typecheck"
  args: ["let a = inl[?] false :: Bool :: Bool in snd (a, snd ((2, a) :: Pair(Int, Bool) :: Pair(Int, Bool)))"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-6e09ee90495f"
  op: "run"
  args: ["let a = true :: Bool :: Bool in snd (a, snd ((2, a) :: Pair(Int, Bool) :: Pair(Int, Bool)))"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tint", "Tpair", "Tsnd", "Tlet", "Rg", "Rlet", "Rsnd"]
- id: "run-db343653848d"
  op: "run"
  args: ["snd (1, (1, true) :: Pair(Int, Bool) :: Pair(Int, Bool))"]
  result: {type: "Pair(Int, Bool)", outcome: "pair"}
  tags: ["probe", "Tint", "Tbool", "Tpair", "Tasc", "Tsnd", "Rg", "Rsnd"]
- id: "run-cb38a4b1b6b5"
  op: "run"
  args: ["let a = false :: Bool :: Bool in case inr[Int] (case inr[Int] (snd (a, a)) of v => v | w => fst ((1, 0) :: Pair(Int, Int))) of u => a | u => a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tpair", "Tsnd", "Tinr", "Tint", "Tfst", "Tcase", "Tlet", "Rg", "Rlet", "Rsnd", "Rinr", "Rfst"]
- id: "typecheck-469a3ce49a55"
  op: "typecheck"
  args: ["let a = true :: Bool :: Bool in inr[Bool] (snd (a, 2))"]
  result: "Sum(Bool, Int)"
  tags: ["typing", "Tbool", "Tasc", "Sx", "Tint", "Tpair", "Tsnd", "Tinr", "Tlet"]
- id: "run-dc5ba421ba5d"
  op: "run"
  args: ["let a = true :: Bool :: Bool in inr[Bool] (snd (a, 2))"]
  result: {type: "Sum(Bool, Int)", outcome: "inr"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tint", "Tpair", "Tsnd", "Tinr", "Tlet", "Rg", "Rlet", "Rsnd"]
- id: "run-7c6939b2e036"
  op: "run"
  args: ["let a = 1 :: Int :: Int in snd ((false, a) :: Pair(Bool, Int) :: Pair(Bool, Int)) + snd (0, a)"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tsnd", "Tadd", "Tlet", "Rg", "Rlet", "Rsnd", "Radd"]
- id: "run-c4d6e20fcc4d"
  op: "run"
  args: ["snd (0 :: Int, false)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tpair", "Tsnd", "Rg", "Rsnd"]
- id: "typecheck-153f3ff653ea"
  op: "typecheck"
  args: ["let a = 0 :: Int :: Int in let b = (true, (a, true)) :: Pair(Bool, Pair(Int, Bool)) :: Pair(Bool, Pair(Int, ?)) in snd (snd (snd b) (snd (snd ((a, a) :: Pair(Int, Int) :: Pair(Int, ?)), 2) * 0))"]
  result: "?"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tsnd", "Tmultiply", "Tapp", "Tlet"]
- id: "typecheck-af9979604afb"
  op: "typecheck"
  args: ["let a = 0 :: Int :: Int in let b = (true, true) :: Pair(Bool, Pair(Int, Bool)) :: Pair(Bool, Pair(Int, ?)) in snd (snd (snd b) (snd (snd ((a, a) :: Pair(Int, Int) :: Pair(Int, ?)), 2) * 0))"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-1b73418ae4d4"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = (true, (a, true)) :: Pair(Bool, Pair(Int, Bool)) :: Pair(Bool, Pair(Int, ?)) in snd (snd (snd b) (snd (snd ((a, a) :: Pair(Int, Int) :: Pair(Int, ?)), 2) * 0))"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tsnd", "Tmultiply", "Tapp", "Tlet", "Rg", "Rlet", "Rsnd", "Rgerr"]
- id: "run-306a0362f474"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = (a, (a, a)) :: Pair(Bool, Pair(Bool, Bool)) in case inl[Int] (snd (fst b, a)) of w => fst b | u => fst b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tpair", "Tfst", "Tsnd", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rfst", "Rsnd", "Rinl"]
- id: "run-0028ac939784"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = (a, a) :: Pair(Int, Int) in let c = (true, fst b) :: Pair(Bool, Int) :: Pair(Bool, Int) in a < (let w : Bool = true in if fst c then snd b else snd b)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tpair", "Tbool", "Tfst", "Tsnd", "Tif", "Tlet", "Tless", "Rg", "Rlet", "Rfst", "Rif-true", "Rsnd", "Rless"]
- id: "typecheck-73cc6cb669d9"
  op: "typecheck"
  args: ["snd (true, true)"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tpair", "Tsnd"]
- id: "run-60383ae0588a"
  op: "run"
  args: ["snd (true, true)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tpair", "Tsnd", "Rsnd"]
- id: "run-d957d1c0e5d5"
  op: "run"
  args: ["let b = (2, false :: Bool :: Bool) :: Pair(?, Bool) in snd (if snd b then if snd b then if snd b then fst b else fst b else fst b else if snd b then (false, fst b) else fst b)"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tint", "Tbool", "Tasc", "Tpair", "Sx", "Tsnd", "Tfst", "Tif", "Tlet", "Rg", "Rlet", "Rsnd", "Rif-false", "Rfst", "Rgerr"]
- id: "run-4127c1878c21"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let b = (a, false) :: Pair(Int, Bool) in case inl[Int] (snd (fst b == fst b, snd b)) of v => fst b | u => if snd b then u else u"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tbool", "Tpair", "Tfst", "Tequal", "Tsnd", "Tinl", "Tif", "Tcase", "Tlet", "Rg", "Rlet", "Rfst", "Requal", "Rsnd", "Rinl"]
- id: "typecheck-7bc58f20a0aa"
  op: "typecheck"
  args: ["let b = (false, true) :: Pair(Bool, ?) in snd (snd b, if fst b then if fst b then snd b else snd b else snd b)"]
  result: "?"
  tags: ["typing", "Tbool", "Tpair", "Tasc", "Sx", "Tsnd", "Tfst", "Tif", "Tlet"]
- id: "run-9edaf02e5af1"
  op: "run"
  args: ["let b = (false, true) :: Pair(Bool, ?) in snd (snd b, if fst b then if fst b then snd b else snd b else snd b)"]
  result: {type: "?", outcome: "true"}
  tags: ["probe", "Tbool", "Tpair", "Tasc", "Sx", "Tsnd", "Tfst", "Tif", "Tlet", "Rg", "Rlet", "Rsnd", "Rfst", "Rif-false"]
- id: "run-bf84a63dafca"
  op: "run"
  args: ["(let b = (false, true) :: Pair(Bool, ?) in snd (snd b, if fst b then if fst b then snd b else snd b else snd b)) :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tpair", "Tasc", "Sx", "Tsnd", "Tfst", "Tif", "Tlet", "Rg", "Rlet", "Rsnd", "Rfst", "Rif-false"]
- id: "run-1741af3579f3"
  op: "run"
  args: ["let a = true :: Bool in let b = (2, 2) :: Pair(Int, Int) :: Pair(Int, Int) in case inl[Bool] (fst b < (case inl[?] (snd (snd b, (a, a))) of v => fst b | w => w)) of v => v | v => v"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tpair", "Sx", "Tfst", "Tsnd", "Tinl", "Tcase", "Tless", "Tlet", "Rg", "Rlet", "Rfst", "Rsnd", "Rinl", "Rless"]
- id: "run-07648ade31d4"
  op: "run"
  args: ["let a = 2 :: Int :: Int in case snd (if false then (snd ((a, a) :: Pair(Int, Int)), inr[?] true) else (a, inl[?] a)) :: Sum(Int, Bool) :: Sum(?, Bool) of w => w | v => false"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tsnd", "Tinr", "Tinl", "Tif", "Tcase", "Tlet", "Rg", "Rlet", "Rif-false", "Rsnd", "Rinl", "Rgerr"]
- id: "typecheck-568a612a733e"
  op: "typecheck"
  args: ["let a = true :: Bool in let b = (0, 0) :: ? in fst (case inl[Bool] (b < snd b) of w => true | u => a, a)"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Tpair", "Sx", "Tsnd", "Tless", "Tinl", "Tcase", "Tfst", "Tlet"]
- id: "typecheck-fca125bba57b"
  op: "typecheck"
  args: ["let a = true :: Bool in let b = (w, 0) :: ? in fst (case inl[Bool] (b < snd b) of w => true | u => a, a)"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-84925fcd39cf"
  op: "run"
  args: ["let a = true :: Bool in let b = (0, 0) :: ? in fst (case inl[Bool] (b < snd b) of w => true | u => a, a)"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tpair", "Sx", "Tsnd", "Tless", "Tinl", "Tcase", "Tfst", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run-92a5ea56d901"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = (2, 2) :: Pair(Int, Int) in let c = (false, snd b) :: Pair(Bool, Int) in let v = 0 in case inl[Bool] (if fst c then snd b else 2) of w => snd (a, snd (snd c, a)) | u => snd (a, snd (snd c, a))"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tpair", "Sx", "Tsnd", "Tfst", "Tif", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rsnd", "Rfst", "Rif-false", "Rinl"]
- id: "run-661395147cf0"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let c = (fun (w : Int) => snd ((inr[Bool] true, false) :: Pair(Sum(Bool, Bool), Bool))) :: Int -> Bool :: Int -> Bool in case inl[Int] (snd ((if c 1 then 2 else if c 0 then a else if c a then if c a then 2 else a else a, a) :: Pair(Int, Int))) of w => a | v => 1"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinr", "Tpair", "Tsnd", "Tfun", "Sx", "Tapp", "Tif", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rapp", "Rsnd", "Rif-false", "Rinl"]
- id: "run-0bca5eefc32d"
  op: "run"
  args: ["let b = inl[Bool] false :: Sum(Bool, Bool) :: Sum(Bool, Bool) in let c = (case b of u => case b of u => u | w => true | v => case b of v => case b of u => case b of v => case b of w => v | w => v | w => w | u => v | w => w, true) :: ? in case inr[Int] (if c then inl[?] (c + 2) else inl[?] (c + 2)) of v => c | w => c"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tbool", "Tinl", "Tasc", "Sx", "Tcase", "Tpair", "Tint", "Tadd", "Tif", "Tinr", "Tlet", "Rg", "Rlet", "Rinl", "Rgerr"]
- id: "run-ed4a93b612ac"
  op: "run"
  args: ["let c = (0, false) :: ? in case inr[Bool] (inl[?] c) of v => 2 | w => case w of v => 2 | w => c"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tbool", "Tpair", "Tasc", "Sx", "Tinl", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rinr", "Rinl"]
- id: "run-f0267bb1e1fc"
  op: "run"
  args: ["let b = inr[Int] (false, true :: Bool :: Bool) :: Sum(Int, Pair(Bool, Bool)) in inl[?] (case inl[Int] (case b of v => v | w => case b of v => v | u => case b of v => v | v => case b of u => 0 | v => case b of v => v | w => 2) of u => case b of v => u | w => case b of v => 2 | u => 0 | w => w)"]
  result: {type: "Sum(Int, ?)", outcome: "inl"}
  tags: ["probe", "Tbool", "Tasc", "Tpair", "Tinr", "Sx", "Tint", "Tcase", "Tinl", "Tlet", "Rg", "Rlet", "Rinr", "Rinl"]
- id: "run-c97a8b889db4"
  op: "run"
  args: ["(let b = inr[Int] (false, true :: Bool :: Bool) :: Sum(Int, Pair(Bool, Bool)) in inl[?] (case inl[Int] (case b of v => v | w => case b of v => v | u => case b of v => v | v => case b of u => 0 | v => case b of v => v | w => 2) of u => case b of v => u | w => case b of v => 2 | u => 0 | w => w)) :: Sum(Int, Bool)"]
  result: {type: "Sum(Int, Bool)", outcome: "inl"}
  tags: ["probe", "Tbool", "Tasc", "Tpair", "Tinr", "Sx", "Tint", "Tcase", "Tinl", "Tlet", "Rg", "Rlet", "Rinr", "Rinl"]
- id: "typecheck-a00ff50850f4"
  op: "typecheck"
  args: ["let a = true :: Bool :: Bool in case inl[Int] (snd (a, (a, a))) of w => 0 :: Int | u => 2"]
  result: "Int"
  tags: ["typing", "Tbool", "Tasc", "Sx", "Tpair", "Tsnd", "Tinl", "Tint", "Tcase", "Tlet"]
- id: "run-20469f6da463"
  op: "run"
  args: ["let a = true :: Bool :: Bool in case inl[Int] (snd (a, (a, a))) of w => 0 :: Int | u => 2"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tpair", "Tsnd", "Tinl", "Tint", "Tcase", "Tlet", "Rg", "Rlet", "Rsnd", "Rinl"]
- id: "run-a2f66c1a6213"
  op: "run"
  args: ["let c = true :: Bool in case inr[?] (inl[Int] c) of v => c | v => case v of u => u | v => c"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinl", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rinr", "Rinl"]
- id: "run-080d76d468bd"
  op: "run"
  args: ["inl[Int] (0 :: Int :: ? :: Sum(?, Int))"]
  result: {type: "Sum(Sum(?, Int), Int)", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tinl", "Rg", "Rgerr"]
- id: "run-12253101dbc8"
  op: "run"
  args: ["inl[?] (false :: Bool :: ? :: Sum(Int, ?))"]
  result: {type: "Sum(Sum(Int, ?), ?)", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Tinl", "Rg", "Rgerr"]
- id: "run-fd47150712b6"
  op: "run"
  args: ["let a = false :: Bool in let b = inl[Int] a :: Sum(Bool, Int) :: Sum(Bool, Int) in let c = 0 :: Int :: Int in case (case inr[?] (case b of v => case b of w => c | w => w | u => 0) of v => let w : Int = c in inl[Bool -> Int] 2 | w => let w : Int = c in inl[Bool -> Int] 2) :: Sum(?, Bool -> ?) of u => a | u => u true"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinl", "Tint", "Tcase", "Tinr", "Tlet", "Tapp", "Rg", "Rlet", "Rinl", "Rinr"]
- id: "typecheck-cf8790e23417"
  op: "typecheck"
  args: ["let a = 0 :: Int :: Int in case let u : Int = a in inl[Int] (case inr[Bool] 1 of v => a | w => w) of w => a | v => v"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tinr", "Tcase", "Tinl", "Tlet"]
- id: "run-bb4c586f07a2"
  op: "run"
  args: ["let a = 0 :: Int :: Int in case let u : Int = a in inl[Int] (case inr[Bool] 1 of v => a | w => w) of w => a | v => v"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinr", "Tcase", "Tinl", "Tlet", "Rg", "Rlet", "Rinr", "Rinl"]
- id: "run-3a83660b5b0d"
  op: "run"
  args: ["inl[Int] false"]
  result: {type: "Sum(Bool, Int)", outcome: "inl"}
  tags: ["probe", "Tbool", "Tinl"]
- id: "typecheck-0878c5ac66ab"
  op: "typecheck"
  args: ["let a = false :: Bool :: Bool in let c = inr[Bool] a :: ? in case inr[Int] (inl[Bool] a) of v => true | u => case u of u => false | u => c"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Sx", "Tinr", "Tinl", "Tcase", "Tlet"]
- id: "typecheck-3dcc6d14f584"
  op: "typecheck"
  args: ["let a = false :: Bool :: Int in let c = inr[Bool] a :: ? in case inr[Int] (inl[Bool] a) of v => true | u => case u of u => false | u => c"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-10783810ce9d"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let c = inr[Bool] a :: ? in case inr[Int] (inl[Bool] a) of v => true | u => case u of u => false | u => c"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinr", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rinr", "Rinl"]
- id: "run-c518789478e9"
  op: "run"
  args: ["case (fun (w : Bool) => inr[?] (inl[?] 2)) (case inl[Bool] (inl[Bool] (false :: Bool)) :: Sum(Sum(Bool, Bool), Bool) :: Sum(Sum(Bool, Bool), Bool) of v => false | w => w) of v => v | u => case u of v => v | u => 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tinl", "Tinr", "Tfun", "Tbool", "Tasc", "Sx", "Tcase", "Tapp", "Rg", "Rinl", "Rapp", "Rinr"]
- id: "typecheck-0ae69cd40bfa"
  op: "typecheck"
  args: ["let a = false :: Bool :: Bool in let c = false :: Bool in case inr[?] (case inr[Bool] ((fun (u : Sum(Bool, ?)) => true) (inl[?] a)) of v => true | w => true) of w => c | v => c"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Tfun", "Sx", "Tinl", "Tapp", "Tinr", "Tcase", "Tlet"]
- id: "run-d4a2ad0abe93"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let c = false :: Bool in case inr[?] (case inr[Bool] ((fun (u : Sum(Bool, ?)) => true) (inl[?] a)) of v => true | w => true) of w => c | v => c"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Tfun", "Sx", "Tinl", "Tapp", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rapp", "Rinr"]
- id: "run-5da464d354c3"
  op: "run"
  args: ["case inl[?] 0 :: Sum(Int, ?) of w => true :: Bool :: Bool | u => false"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tinl", "Tasc", "Tbool", "Tcase", "Rg", "Rinl"]
- id: "run-33f3bed6862d"
  op: "run"
  args: ["let b = inl[Int] 1 :: Sum(Int, Int) in let c = false :: Bool :: Bool in (case inl[Bool] (inl[Bool] c) of u => case u of w => w | u => c | u => false :: Bool, case b of w => w | w => case b of v => v | v => v)"]
  result: {type: "Pair(Bool, Int)", outcome: "pair"}
  tags: ["probe", "Tint", "Tinl", "Tasc", "Tbool", "Sx", "Tcase", "Tpair", "Tlet", "Rg", "Rlet", "Rinl"]
- id: "typecheck-b3bec8514e6d"
  op: "typecheck"
  args: ["inl[Int] 2"]
  result: "Sum(Int, Int)"
  tags: ["typing", "Tint", "Tinl"]
- id: "run-686095483745"
  op: "run"
  args: ["inl[Int] 2"]
  result: {type: "Sum(Int, Int)", outcome: "inl"}
  tags: ["probe", "Tint", "Tinl"]
- id: "run-a040992b2176"
  op: "run"
  args: ["let a = false :: Bool :: ? in a ((fun (v : Int) => inl[Int] true) a)"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinl", "Tfun", "Tapp", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run-d3cd02bd77c9"
  op: "run"
  args: ["let a = true :: Bool in let b = inl[Int] (fun (u : Bool) => u) :: Sum(Bool -> Bool, Int) in let c = true :: Bool in case inl[Bool] (case b of v => case b of w => c | w => false | u => a) of v => v | u => case b of u => a | w => c"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tfun", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rinl"]
- id: "typecheck-a659fe9edf0c"
  op: "typecheck"
  args: ["let a = false :: Bool in let b = inl[Int] (case inl[Bool] a of w => a | w => false) :: Sum(?, ?) in inl[?] (case b of w => case b of v => true | v => case b of w => v | w => case b of v => v | v => a | v => a)"]
  result: "Sum(Bool, ?)"
  tags: ["typing", "Tbool", "Tasc", "Sx", "Tinl", "Tcase", "Tlet"]
- id: "run-156d979762c3"
  op: "run"
  args: ["let a = false :: Bool in let b = inl[Int] (case inl[Bool] a of w => a | w => false) :: Sum(?, ?) in inl[?] (case b of w => case b of v => true | v => case b of w => v | w => case b of v => v | v => a | v => a)"]
  result: {type: "Sum(Bool, ?)", outcome: "inl"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rinl"]
- id: "run-ab59a5de786e"
  op: "run"
  args: ["(let a = false :: Bool in let b = inl[Int] (case inl[Bool] a of w => a | w => false) :: Sum(?, ?) in inl[?] (case b of w => case b of v => true | v => case b of w => v | w => case b of v => v | v => a | v => a)) :: Sum(Bool, Bool)"]
  result: {type: "Sum(Bool, Bool)", outcome: "inl"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rinl"]
- id: "run-37ff99e989de"
  op: "run"
  args: ["let c = 0 :: Int :: Int in fix (inl[Int] (case inl[Int] (0 < 0) :: Sum(Bool, Int) :: Sum(Bool, Int) of w => c | v => c) :: ?) :: ?"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tless", "Tinl", "Sx", "Tcase", "Tfix", "Tlet", "Rg", "Rlet", "Rless", "Rinl", "Rgerr"]
- id: "typecheck-066854855692"
  op: "typecheck"
  args: ["inl[Int] 1"]
  result: "Sum(Int, Int)"
  tags: ["typing", "Tint", "Tinl"]
- id: "run-c8c5a24d5c60"
  op: "run"
  args: ["inl[Int] 1"]
  result: {type: "Sum(Int, Int)", outcome: "inl"}
  tags: ["probe", "Tint", "Tinl"]
- id: "run-65cc45e613b9"
  op: "run"
  args: ["let a = 2 :: Int :: Int in ((case inr[Bool] (inl[Int] (1 :: Int :: ? :: Sum(Bool, Bool))) of v => 1 | w => case w of w => a | v => case w of v => a | u => v) :: Int) * a"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tinl", "Tinr", "Sx", "Tcase", "Tmultiply", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run-1ad04e76c6cf"
  op: "run"
  args: ["let a = 0 :: Int in let c = true :: Bool in case inl[Int] a of v => case inl[Int] (a < a) :: Sum(Bool, Int) :: Sum(Bool, Int) of w => w | v => c | w => c"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tinl", "Tless", "Tcase", "Tlet", "Rg", "Rlet", "Rinl", "Rless"]
- id: "typecheck-473374844b7f"
  op: "typecheck"
  args: ["2 + (let w : ? = inr[Int] (1 :: Int) in w)"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tinr", "Sx", "Tlet", "Tadd"]
- id: "run-5d7fcb1d7ff8"
  op: "run"
  args: ["2 + (let w : ? = inr[Int] (1 :: Int) in w)"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tinr", "Sx", "Tlet", "Tadd", "Rg", "Rlet", "Rgerr"]
- id: "run-ea9bc7b15243"
  op: "run"
  args: ["let c = (fun (v : Bool) => true) :: Bool -> Bool :: ? in inr[Bool] c :: ?"]
  result: {type: "?", outcome: "inr"}
  tags: ["probe", "Tbool", "Tfun", "Tasc", "Sx", "Tinr", "Tlet", "Rg", "Rlet"]
- id: "run-e6961a02a3b5"
  op: "run"
  args: ["(let c = (fun (v : Bool) => true) :: Bool -> Bool :: ? in inr[Bool] c :: ?) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tbool", "Tfun", "Tasc", "Sx", "Tinr", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run-ccd858867b3e"
  op: "run"
  args: ["let a = 2 :: Int in let b = inr[Bool] (fst (case inl[Int] 2 of w => (false, a) | u => (false, u))) :: Sum(Bool, Bool) :: Sum(Bool, Bool) in case inr[Int] (case b of v => case b of v => true | v => v | w => false) of w => 2 | w => a"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tinl", "Tbool", "Sx", "Tpair", "Tcase", "Tfst", "Tinr", "Tlet", "Rg", "Rlet", "Rinl", "Rfst", "Rinr"]
- id: "typecheck-8b4897188a1f"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in let b = inl[Bool] a :: Sum(Int, Bool) :: Sum(?, ?) in case (fun (v : ?) => (fun (u : Int) => inr[Bool] a) a) b of u => u | v => case b of u => case b of u => case b of w => w | w => w | w => u | v => case b of u => false | u => true"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tinl", "Tinr", "Tfun", "Tapp", "Tcase", "Tbool", "Tlet"]
- id: "typecheck-790c3bf0d37e"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in let b = inl[Bool] a :: Sum(Int, Bool) :: Sum(?, ?) in case (fun (v : ?) => (fun (u : Int) => inr[Bool] a) a) b of u => 1 | v => case b of u => case b of u => case b of w => w | w => w | w => u | v => case b of u => false | u => true"]
  result: null
  tags: ["ill-typed", "Tcase-shape"]
- id: "run-405d81d53f1b"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = inl[Bool] a :: Sum(Int, Bool) :: Sum(?, ?) in case (fun (v : ?) => (fun (u : Int) => inr[Bool] a) a) b of u => u | v => case b of u => case b of u => case b of w => w | w => w | w => u | v => case b of u => false | u => true"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinl", "Tinr", "Tfun", "Tapp", "Tcase", "Tbool", "Tlet", "Rg", "Rlet", "Rapp", "Rinr", "Rinl", "Rgerr"]
- id: "typecheck-2f29c014325b"
  op: "typecheck"
  args: ["let a = true :: Bool :: Bool in inr[Pair(Int, Int)] (if a then fun (u : Bool) => a else fun (w : Bool) => w)"]
  result: "Sum(Pair(Int, Int), Bool -> Bool)"
  tags: ["typing", "Tbool", "Tasc", "Sx", "Tfun", "Tif", "Tinr", "Tlet"]
- id: "typecheck-45e3d5876f7e"
  op: "typecheck"
  args: ["let a = true :: Bool :: Bool in inr[Pair(Int, Int)] (if a then fun (u : Bool) => a else u)"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-44dfefd39526"
  op: "run"
  args: ["let a = true :: Bool :: Bool in inr[Pair(Int, Int)] (if a then fun (u : Bool) => a else fun (w : Bool) => w)"]
  result: {type: "Sum(Pair(Int, Int), Bool -> Bool)", outcome: "inr"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tfun", "Tif", "Tinr", "Tlet", "Rg", "Rlet", "Rif-true"]
- id: "run-71b9be833d8d"
  op: "run"
  args: ["case inl[Int] (inr[Bool] false) of v => 1 :: Int :: Int | w => w"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tinr", "Tinl", "Tint", "Tasc", "Sx", "Tcase", "Rinl", "Rg"]
- id: "run-b7e235017506"
  op: "run"
  args: ["inr[Bool] (inr[Bool] (true :: Bool :: Bool))"]
  result: {type: "Sum(Bool, Sum(Bool, Bool))", outcome: "inr"}
  tags: ["probe", "Tbool", "Tasc", "Tinr", "Rg"]
- id: "typecheck-6096ccd98fa1"
  op: "typecheck"
  args: ["let a = true :: Bool :: Bool in let v : Bool = a in if a then inl[Bool] (inr[?] a) else inl[Bool] (inr[?] a)"]
  result: "Sum(Sum(?, Bool), Bool)"
  tags: ["typing", "Tbool", "Tasc", "Sx", "Tinr", "Tinl", "Tif", "Tlet"]
- id: "typecheck-b42f5e6a694b"
  op: "typecheck"
  args: ["let a = true :: Bool :: Bool in let v : Bool = a in if a then inl[Bool] (fun (v : Bool) => 0) else inl[Bool] (inr[?] a)"]
  result: null
  tags: ["ill-typed", "Tif-shape"]
- id: "run-8389460fe2be"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let v : Bool = a in if a then inl[Bool] (inr[?] a) else inl[Bool] (inr[?] a)"]
  result: {type: "Sum(Sum(?, Bool), Bool)", outcome: "inl"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinr", "Tinl", "Tif", "Tlet", "Rg", "Rlet", "Rif-true"]
- id: "run-a399e28ca432"
  op: "run"
  args: ["(let a = true :: Bool :: Bool in let v : Bool = a in if a then inl[Bool] (inr[?] a) else inl[Bool] (inr[?] a)) :: Sum(Sum(Bool, Bool), Bool)"]
  result: {type: "Sum(Sum(Bool, Bool), Bool)", outcome: "inl"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinr", "Tinl", "Tif", "Tlet", "Rg", "Rlet", "Rif-true"]
- id: "run-95dde509f22b"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = inr[Int] false :: Sum(Int, Bool) :: Sum(Int, Bool) in let c = true :: Bool :: Bool in case inr[Int] a of v => case b of v => c | v => true | v => case b of w => true | u => case b of u => c | u => c"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinr", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rinr"]
- id: "typecheck-9f5ffbf22705"
  op: "typecheck"
  args: ["case inr[Int] (inr[?] (false :: Bool :: ? :: Sum(?, Int))) of v => true | v => false"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Tinr", "Tcase"]
- id: "run-cbc4e96b0319"
  op: "run"
  args: ["case inr[Int] (inr[?] (false :: Bool :: ? :: Sum(?, Int))) of v => true | v => false"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Tinr", "Tcase", "Rg", "Rgerr"]
- id: "run-c211170113bc"
  op: "run"
  args: ["let a = true :: Bool :: Bool in case inr[Bool] true of u => false | w => a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tinr", "Sx", "Tcase", "Tlet", "Rg", "Rlet", "Rinr"]
- id: "run-6c5ba0272bc8"
  op: "run"
  args: ["let b = inl[Int] false :: Sum(Bool, Int) :: ? in case inr[Bool] (let u = inr[Int] (b b) in 1) of w => b | w => w"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tbool", "Tinl", "Tasc", "Sx", "Tapp", "Tinr", "Tint", "Tlet", "Tcase", "Rg", "Rlet", "Rgerr"]
- id: "typecheck-8fabd28765f7"
  op: "typecheck"
  args: ["let a = 0 :: Int :: Int in let b = inr[Int -> Bool] a :: Sum(Int -> Bool, Int) :: Sum(? -> Bool, Int) in let c = 0 :: Int in case inr[Int] (case b of w => w a | w => case b of u => true | w => false) of v => c | v => case b of v => c | u => u"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tinr", "Tapp", "Tbool", "Tcase", "Tlet"]
- id: "typecheck-10ca7bbb953e"
  op: "typecheck"
  args: ["let a = 0 :: Int :: Int in let b = inr[Int -> Bool] a :: Sum(Int -> Bool, Int) :: Sum(? -> Bool, Int) in let c = 0 :: Int in case inr[Int] (case b of w => w a | w => case b of u => true | w => false) of v => c | v => true"]
  result: null
  tags: ["ill-typed", "Tcase-shape"]
- id: "run-b9aff3c2c9a5"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = inr[Int -> Bool] a :: Sum(Int -> Bool, Int) :: Sum(? -> Bool, Int) in let c = 0 :: Int in case inr[Int] (case b of w => w a | w => case b of u => true | w => false) of v => c | v => case b of v => c | u => u"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinr", "Tapp", "Tbool", "Tcase", "Tlet", "Rg", "Rlet", "Rinr"]
- id: "run-d575690da2e2"
  op: "run"
  args: ["let a = 2 :: Int :: Int in case inr[?] (fst ((inl[Bool] a :: ?, a) :: Pair(Bool, Int) :: Pair(Bool, Int))) of v => v | w => false"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinl", "Tpair", "Tfst", "Tinr", "Tbool", "Tcase", "Tlet", "Rg", "Rlet", "Rfsterr"]
- id: "run-c85f7157db05"
  op: "run"
  args: ["let a = 2 :: ? in let b = inr[?] a :: Sum(Bool, Bool) in case if true then (if case b of u => a | w => w then inr[Int] a else inr[Int] a) :: Sum(Int, ?) else (if case b of u => a | w => w then inr[Int] a else inr[Int] a) :: Sum(Int, ?) of w => w | v => v"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinr", "Tbool", "Tcase", "Tif", "Tlet", "Rg", "Rlet", "Rif-true", "Rinrerr"]
- id: "typecheck-dbf4b0a821c7"
  op: "typecheck"
  args: ["let a = false :: Bool in let v = fun (u : ?) => inr[Sum(Int, ?)] a in case v (1 :: Int :: Int) of u => case u of v => case u of u => a | w => true | u => case v u of u => a | u => u | v => false"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Sx", "Tinr", "Tfun", "Tint", "Tapp", "Tcase", "Tlet"]
- id: "typecheck-1df088c9b3df"
  op: "typecheck"
  args: ["let a = false :: Bool in let v = fun (u : ?) => inr[Sum(Int, ?)] a in case v (1 :: Int :: Int) of u => case u of v => case u of u => a | w => true | u => case inl[Int] 1 of u => a | u => u | v => false"]
  result: null
  tags: ["ill-typed", "Tcase-shape"]
- id: "run-c6a13b7c1050"
  op: "run"
  args: ["let a = false :: Bool in let v = fun (u : ?) => inr[Sum(Int, ?)] a in case v (1 :: Int :: Int) of u => case u of v => case u of u => a | w => true | u => case v u of u => a | u => u | v => false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinr", "Tfun", "Tint", "Tapp", "Tcase", "Tlet", "Rg", "Rlet", "Rapp", "Rinr"]
- id: "run-cb04d8862a82"
  op: "run"
  args: ["let a = 2 :: Int :: Int in case (if false then inr[Int] a else inr[Int] a) :: Sum(Int, Int) of w => true | w => true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tinr", "Tif", "Tcase", "Tlet", "Rg", "Rlet", "Rif-false", "Rinr"]
- id: "run-1a4ef4993f64"
  op: "run"
  args: ["let a = 1 :: Int in let b = inl[Pair(Int, Bool)] a :: Sum(Int, Pair(Int, Bool)) in case inr[Int] (case b of w => false | u => snd u) of w => case b of u => case b of u => true | w => false | v => case b of u => fst v == (case b of w => a | w => 2) | v => snd v | v => false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinl", "Tbool", "Tsnd", "Tcase", "Tinr", "Tfst", "Tequal", "Tlet", "Rg", "Rlet", "Rinl", "Rinr"]
- id: "typecheck-13869b2778b6"
  op: "typecheck"
  args: ["case inr[Bool] (2 :: Int :: ? :: Sum(Int, Int)) of v => true | v => case inl[Bool] 0 :: Sum(Int, Bool) :: Sum(Int, Bool) of v => false | u => u"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tinr", "Tbool", "Tinl", "Sx", "Tcase"]
- id: "typecheck-ccc479950c8b"
  op: "typecheck"
  args: ["case inr[Bool] (2 :: Int :: ? :: Sum(Int, Int)) of v => true | v => case inl[Bool] 0 :: Bool :: Sum(Int, Bool) of v => false | u => u"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-a903012d4dae"
  op: "run"
  args: ["case inr[Bool] (2 :: Int :: ? :: Sum(Int, Int)) of v => true | v => case inl[Bool] 0 :: Sum(Int, Bool) :: Sum(Int, Bool) of v => false | u => u"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tinr", "Tbool", "Tinl", "Sx", "Tcase", "Rg", "Rgerr"]
- id: "run-f3e53aac8353"
  op: "run"
  args: ["let a = 0 :: Int :: ? in inr[Int] (inr[?] a)"]
  result: {type: "Sum(Int, Sum(?, ?))", outcome: "inr"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinr", "Tlet", "Rg", "Rlet"]
- id: "run-d89ad9103158"
  op: "run"
  args: ["(let a = 0 :: Int :: ? in inr[Int] (inr[?] a)) :: Sum(Int, Sum(Bool, ?))"]
  result: {type: "Sum(Int, Sum(Bool, ?))", outcome: "inr"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinr", "Tlet", "Rg", "Rlet"]
- id: "run-ef18c4e433e2"
  op: "run"
  args: ["let b = inr[?] false :: ? in fst (b, inr[?] b)"]
  result: {type: "?", outcome: "inr"}
  tags: ["probe", "Tbool", "Tinr", "Tasc", "Sx", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rfst"]
- id: "run-f32a262e1e82"
  op: "run"
  args: ["(let b = inr[?] false :: ? in fst (b, inr[?] b)) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tbool", "Tinr", "Tasc", "Sx", "Tpair", "Tfst", "Tlet", "Rg", "Rlet", "Rfst", "Rgerr"]
- id: "typecheck-5adba8663e88"
  op: "typecheck"
  args: ["let b = inl[Bool] (0 - (0 :: Int :: Int)) :: Sum(Int, Bool) in case inl[?] (inr[Int] ((fun (v : Int) => v) (case b of w => w | w => 2))) of w => case b of u => case b of u => case b of u => false | v => v | v => true | v => v | u => u"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tsubtract", "Tinl", "Sx", "Tfun", "Tcase", "Tapp", "Tinr", "Tbool", "Tlet"]
- id: "typecheck-2caa8309249e"
  op: "typecheck"
  args: ["let b = inl[Bool] (0 - (0 :: Int :: Int)) :: Sum(Int, Bool) in case inl[?] (inr[Int] ((fun (v : Int) => v) (case b of w => w | w => 2))) of w => case b of u => case b of u => case b of u => false | v => v | v => true | v => fun (v : Int) => 2 | u => u"]
  result: null
  tags: ["ill-typed", "Tcase-shape"]
- id: "run-fa159775bdd0"
  op: "run"
  args: ["let b = inl[Bool] (0 - (0 :: Int :: Int)) :: Sum(Int, Bool) in case inl[?] (inr[Int] ((fun (v : Int) => v) (case b of w => w | w => 2))) of w => case b of u => case b of u => case b of u => false | v => v | v => true | v => v | u => u"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tsubtract", "Tinl", "Sx", "Tfun", "Tcase", "Tapp", "Tinr", "Tbool", "Tlet", "Rg", "Rsubtract", "Rlet", "Rinl", "Rapp"]
- id: "run-b336aa42ad7e"
  op: "run"
  args: ["let a = true :: Bool :: Bool in case inr[Int] (case inl[?] (inr[Int] a) of u => false | w => w) of v => a | w => w"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinr", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rinl", "Rinr"]
- id: "run-503930adae2e"
  op: "run"
  args: ["let b = inr[Int] false :: Sum(Int, Bool) :: Sum(Int, Bool) in let c = inr[?] 1 :: Sum(Bool, Int) :: Sum(Bool, ?) in if case b of u => case c of w => case c of u => u | w => false | u => case b of v => u | v => u | v => case c of w => w | w => case b of w => false | v => true then inr[Int] (1 :: Int :: ? :: Sum(Bool, Pair(Bool, Bool))) else inr[Int] (1 :: Int :: ? :: Sum(Bool, Pair(Bool, Bool)))"]
  result: {type: "Sum(Int, Sum(Bool, Pair(Bool, Bool)))", outcome: "error"}
  tags: ["probe", "Tbool", "Tinr", "Tasc", "Tint", "Sx", "Tcase", "Tif", "Tlet", "Rg", "Rlet", "Rinr", "Rif-true", "Rgerr"]
- id: "run-b82751cb6ccf"
  op: "run"
  args: ["let a = 0 :: Int :: Int in a * snd (case inr[Int] (((fun (u : Int) => u) :: Int -> Int :: Int -> Int) 1) of w => a | w => case inl[Bool] 0 :: Sum(Int, Bool) :: Sum(Int, ?) of v => w | v => w, 2)"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tapp", "Tinr", "Tinl", "Tcase", "Tpair", "Tsnd", "Tmultiply", "Tlet", "Rg", "Rlet", "Rapp", "Rinr", "Rinl", "Rsnd", "Rmultiply"]
- id: "typecheck-e44446f8f1e6"
  op: "typecheck"
  args: ["let b = inl[?] 0 :: Sum(Int, Int) :: ? in (fun (v : ?) => b) (case b of w => w | w => true)"]
  result: "?"
  tags: ["typing", "Tint", "Tinl", "Tasc", "Sx", "Tfun", "Tbool", "Tcase", "Tapp", "Tlet"]
- id: "run-53d39e61bd9e"
  op: "run"
  args: ["let b = inl[?] 0 :: Sum(Int, Int) :: ? in (fun (v : ?) => b) (case b of w => w | w => true)"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tint", "Tinl", "Tasc", "Sx", "Tfun", "Tbool", "Tcase", "Tapp", "Tlet", "Rg", "Rlet", "Rinl", "Rgerr"]
- id: "run-a78065d033fa"
  op: "run"
  args: ["let a = 1 :: Int in let b = inr[Int] false :: Sum(Int, Bool) in 0 + ((case inr[Int] (case b of w => true | w => w) of v => v | w => case b of u => u | w => a) - a)"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinr", "Sx", "Tcase", "Tsubtract", "Tadd", "Tlet", "Rg", "Rlet", "Rinr", "Rsubtract", "Radd"]
- id: "typecheck-da9b6cb614cb"
  op: "typecheck"
  args: ["let a = true :: Bool :: Bool in let b = inl[Bool] a :: Sum(Bool, Bool) :: Sum(Bool, Bool) in 0 + fst (case inl[Bool] (case inl[Int] true of w => w | v => case b of w => w | u => case b of w => w | w => u) of u => 2 | w => 1, 2)"]
  result: "Int"
  tags: ["typing", "Tbool", "Tasc", "Sx", "Tinl", "Tint", "Tcase", "Tpair", "Tfst", "Tadd", "Tlet"]
- id: "typecheck-027cd9cfdaa7"
  op: "typecheck"
  args: ["let a = true :: Bool :: Bool in let b = inl[Bool] a :: Sum(Bool, Bool) :: Sum(Bool, Bool) in 0 + fst (w, 2)"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-b276e3d2e471"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = inl[Bool] a :: Sum(Bool, Bool) :: Sum(Bool, Bool) in 0 + fst (case inl[Bool] (case inl[Int] true of w => w | v => case b of w => w | u => case b of w => w | w => u) of u => 2 | w => 1, 2)"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinl", "Tint", "Tcase", "Tpair", "Tfst", "Tadd", "Tlet", "Rg", "Rlet", "Rinl", "Rfst", "Radd"]
- id: "run-f6175dc1f515"
  op: "run"
  args: ["let c = true :: Bool :: Bool in (fun (v : Bool) => 1) (fst ((case 1 :: Int :: ? :: Sum(Bool, Int) of w => c | v => c) :: Bool, true :: Bool :: Bool))"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tfun", "Sx", "Tcase", "Tpair", "Tfst", "Tapp", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "typecheck-cb150f0e7208"
  op: "typecheck"
  args: ["case inl[Bool] (case inl[Bool] false of u => true | v => false) of w => true | w => false :: Bool :: Bool"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tinl", "Tcase", "Tasc"]
- id: "run-09c74128ab19"
  op: "run"
  args: ["case inl[Bool] (case inl[Bool] false of u => true | v => false) of w => true | w => false :: Bool :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tinl", "Tcase", "Tasc", "Rinl", "Rg"]
- id: "run-aa0d3a778e98"
  op: "run"
  args: ["let a = 2 :: Int :: ? in a + (case a of u => 1 :: Int :: ? :: Int | w => a)"]
  result: {type: "Int", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tcase", "Tadd", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "typecheck-b138ec92e307"
  op: "typecheck"
  args: ["let a = 2 :: ? in (fun (v : Int) => case a of u => u | w => true :: Bool :: Bool) a :: Bool"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tbool", "Tcase", "Tfun", "Tapp", "Tlet"]
- id: "typecheck-31afeff80645"
  op: "typecheck"
  args: ["let a = 2 :: ? in (fun (v : Int) => case a of u => (false, 2) | w => true :: Bool :: Bool) a :: Bool"]
  result: null
  tags: ["ill-typed", "Tcase-shape"]
- id: "run-abf7ffde7f13"
  op: "run"
  args: ["let a = 2 :: ? in (fun (v : Int) => case a of u => u | w => true :: Bool :: Bool) a :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tbool", "Tcase", "Tfun", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Rgerr"]
- id: "run-9f6ad50bf3e7"
  op: "run"
  args: ["case inl[Int] false of v => v | w => false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tinl", "Sx", "Tcase", "Rinl", "Rg"]
- id: "typecheck-a7e77f182607"
  op: "typecheck"
  args: ["let a = 0 :: Int :: Int in case inr[Bool] a of v => case inl[Int] a :: Sum(Int, Int) :: Sum(Int, Int) of v => v | w => 2 :: Int | v => v"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tinr", "Tinl", "Tcase", "Tlet"]
- id: "typecheck-c97a5de9c259"
  op: "typecheck"
  args: ["let a = 0 :: Int :: Int in case inr[Bool] a of v => case inl[Int] a :: Sum(Int, Int) :: Sum(Int, Int) of v => v | w => v | v => v"]
  result: null
  tags: ["ill-typed", "Tcase-shape"]
- id: "run-99dc15aaa53a"
  op: "run"
  args: ["let a = 0 :: Int :: Int in case inr[Bool] a of v => case inl[Int] a :: Sum(Int, Int) :: Sum(Int, Int) of v => v | w => 2 :: Int | v => v"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinr", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Rinr"]
- id: "run-28593903d122"
  op: "run"
  args: ["let v : Int = (fun (v : Bool) => 1 :: Int :: Int) (case inr[Bool] true of v => v | w => true) in true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Tfun", "Tbool", "Tinr", "Sx", "Tcase", "Tapp", "Tlet", "Rinr", "Rg", "Rapp", "Rlet"]
- id: "typecheck-0446ed4e0620"
  op: "typecheck"
  args: ["let w = true in if false then case inr[Bool] 2 of w => 1 | w => w else case inr[Bool] 2 of w => 1 | w => w"]
  result: "Int"
  tags: ["typing", "Tbool", "Tint", "Tinr", "Sx", "Tcase", "Tif", "Tlet"]
- id: "run-f3f2be8e6c25"
  op: "run"
  args: ["let w = true in if false then case inr[Bool] 2 of w => 1 | w => w else case inr[Bool] 2 of w => 1 | w => w"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tint", "Tinr", "Sx", "Tcase", "Tif", "Tlet", "Rlet", "Rif-false", "Rinr", "Rg"]
- id: "run-b5998f770be8"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = inr[Int -> Int] a :: Sum(Int -> Int, Bool) in (fun (u : Int) => case b of v => case b of u => true | v => false | v => v) (case inr[Bool] (case inr[Int] 0 of w => inl[Int] false | u => inl[Int] (case b of u => a | v => a)) of v => 2 | u => 2)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinr", "Tcase", "Tfun", "Tint", "Tinl", "Tapp", "Tlet", "Rg", "Rlet", "Rinr", "Rapp"]
- id: "run-a13c78e1eeb5"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = inr[Bool] true :: Sum(Bool, Bool) :: ? in case inr[Bool] (2 - (if b then case b of v => b | u => a else case b of v => b | u => a)) of u => false | w => b"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinr", "Sx", "Tcase", "Tif", "Tsubtract", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run-7bac25cb4dd4"
  op: "run"
  args: ["(case inr[Int] (case inl[Int] (inl[Bool] 0) of v => case v of v => v | v => 0 | v => 0) of u => u | u => 0) :: Int"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tinl", "Sx", "Tcase", "Tinr", "Tasc", "Rinl", "Rg", "Rinr"]
- id: "typecheck-eb6f6c773245"
  op: "typecheck"
  args: ["fst (fix ((fun (v : Bool) => fun (u : Int) => u) :: Bool -> Int -> Int :: ?) :: ?)"]
  result: "?"
  tags: ["typing", "Sx", "Tfun", "Tasc", "Tfix", "Tfst"]
- id: "run-48bb78376e54"
  op: "run"
  args: ["fst (fix ((fun (v : Bool) => fun (u : Int) => u) :: Bool -> Int -> Int :: ?) :: ?)"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Sx", "Tfun", "Tasc", "Tfix", "Tfst", "Rg", "Rgerr"]
- id: "typecheck-be47cac02a06"
  op: "typecheck"
  args: ["fix (fun (u : Bool -> ?) => u)"]
  result: "Bool -> ?"
  tags: ["typing", "Sx", "Tfun", "Tfix"]
- id: "run-996c2b18496b"
  op: "run"
  args: ["fix (fun (u : Bool -> ?) => u)"]
  result: {type: "Bool -> ?", outcome: "function"}
  tags: ["probe", "Sx", "Tfun", "Tfix", "Rfix"]
- id: "run-ed3130aa3c48"
  op: "run"
  args: ["fix (fun (u : Bool -> ?) => u) :: Bool -> Bool"]
  result: {type: "Bool -> Bool", outcome: "function"}
  tags: ["probe", "Sx", "Tfun", "Tfix", "Tasc", "Rfix"]
- id: "typecheck-e24477176f55"
  op: "typecheck"
  args: ["fix (fun (u : Bool -> Int) => fun (u : Bool) => ((fun (u : Bool) => fun (u : Int) => 2 :: Int :: Int) :: Bool -> Int -> Int :: Bool -> Int -> Int) u 2)"]
  result: "Bool -> Int"
  tags: ["typing", "Tint", "Tasc", "Tfun", "Sx", "Tapp", "Tfix"]
- id: "run-57a238fd245c"
  op: "run"
  args: ["fix (fun (u : Bool -> Int) => fun (u : Bool) => ((fun (u : Bool) => fun (u : Int) => 2 :: Int :: Int) :: Bool -> Int -> Int :: Bool -> Int -> Int) u 2)"]
  result: {type: "Bool -> Int", outcome: "function"}
  tags: ["probe", "Tint", "Tasc", "Tfun", "Sx", "Tapp", "Tfix", "Rfix"]
- id: "run-ae762a4ef116"
  op: "run"
  args: ["if fix (fun (v : Int -> Bool) => fun (w : ?) => true) 0 then 0 else 2"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tbool", "Tfun", "Tfix", "Tint", "Tapp", "Tif", "Rfix", "Rapp", "Rg", "Rif-true"]
- id: "run-e194d28624ce"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = (fun (v : Bool) => a) :: Bool -> Int :: ? -> ? in case inl[?] (case b b of u => fix (let u = 0 in fun (w : Pair(Int, Int) -> Int) => w) | v => fix (let u = 0 in fun (w : Pair(Int, Int) -> Int) => w)) of v => b a | v => v"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tapp", "Tlet", "Tfix", "Tcase", "Tinl", "Rg", "Rlet", "Rapperr"]
- id: "typecheck-9eed134655d6"
  op: "typecheck"
  args: ["let b = (fun (u : Int) => 0 :: Int :: Int) :: Int -> Int :: ? in let c = (fun (w : Bool) => w) :: Bool -> ? in if (fun (u : ?) => c u) (fix (fun (w : ? -> ?) => w)) then c (c b) else b"]
  result: "?"
  tags: ["typing", "Tint", "Tasc", "Tfun", "Sx", "Tapp", "Tfix", "Tif", "Tlet"]
- id: "typecheck-82bf293d715f"
  op: "typecheck"
  args: ["let b = (fun (u : Int) => 0 :: Int :: Int) :: Int -> Int :: ? in let c = (fun (w : Bool) => w) :: Bool -> ? in if (fun (u : ?) => c u) (fix (fun (w : ? -> ?) => w)) then v (c b) else b"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-2cbd9d39ae1f"
  op: "run"
  args: ["let b = (fun (u : Int) => 0 :: Int :: Int) :: Int -> Int :: ? in let c = (fun (w : Bool) => w) :: Bool -> ? in if (fun (u : ?) => c u) (fix (fun (w : ? -> ?) => w)) then c (c b) else b"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Tfun", "Sx", "Tapp", "Tfix", "Tif", "Tlet", "Rg", "Rlet", "Rfix", "Rapp", "Rgerr"]
- id: "run-6dc4a47d8806"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = (fun (w : Int) => inr[Int] a) :: Int -> Sum(Int, Int) in (fix (fun (v : ? -> Int) => fun (v : Int) => 2) :: Int -> ?) (case b (case b a of u => case b (case b (case b u of w => w | u => 0) of v => u | u => 0) of u => u | v => 1 | v => 2) of w => 1 | u => u)"]
  result: {type: "?", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinr", "Tfun", "Tfix", "Tapp", "Tcase", "Tlet", "Rg", "Rlet", "Rfix", "Rapp", "Rinr"]
- id: "run-bd993e7be6a9"
  op: "run"
  args: ["(let a = 2 :: Int :: Int in let b = (fun (w : Int) => inr[Int] a) :: Int -> Sum(Int, Int) in (fix (fun (v : ? -> Int) => fun (v : Int) => 2) :: Int -> ?) (case b (case b a of u => case b (case b (case b u of w => w | u => 0) of v => u | u => 0) of u => u | v => 1 | v => 2) of w => 1 | u => u)) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinr", "Tfun", "Tfix", "Tapp", "Tcase", "Tlet", "Rg", "Rlet", "Rfix", "Rapp", "Rinr", "Rgerr"]
- id: "typecheck-a4215bd405b0"
  op: "typecheck"
  args: ["let a = 2 :: ? in let u = fix (case a of v => fun (v : ?) => v | u => fun (v : ? -> Int) => v) in u ((a, a) :: Pair(Int, Bool) :: Pair(?, ?)) < 1"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tfun", "Tcase", "Tfix", "Tpair", "Tapp", "Tless", "Tlet"]
- id: "typecheck-c993755d5809"
  op: "typecheck"
  args: ["let a = 2 :: ? in let u = fix (case a of v => fun (v : ?) => v | u => fun (v : ? -> Int) => v) in u (2 :: Pair(?, ?)) < 1"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-614dac26bb12"
  op: "run"
  args: ["let a = 2 :: ? in let u = fix (case a of v => fun (v : ?) => v | u => fun (v : ? -> Int) => v) in u ((a, a) :: Pair(Int, Bool) :: Pair(?, ?)) < 1"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tcase", "Tfix", "Tpair", "Tapp", "Tless", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run-c1926523ddf0"
  op: "run"
  args: ["let a = 1 :: Int in case inl[Int] (a + (case inl[Int] (fix (fun (v : Int -> Int) => fun (v : Int) => 1)) of u => u 1 | v => a)) of v => v | u => u"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tfix", "Tinl", "Tapp", "Tcase", "Tadd", "Tlet", "Rg", "Rlet", "Rfix", "Rinl", "Rapp", "Radd"]
- id: "run-f583f4208c67"
  op: "run"
  args: ["let a = true :: Bool in let c = (1, 2) :: Pair(Int, Int) in fst (snd c, case inr[?] (snd (fix (fun (w : Bool -> Int) => w), snd c)) of w => a | v => a)"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tpair", "Sx", "Tsnd", "Tfun", "Tfix", "Tinr", "Tcase", "Tfst", "Tlet", "Rg", "Rlet", "Rsnd", "Rfix", "Rinr", "Rfst"]
- id: "typecheck-7640f7021292"
  op: "typecheck"
  args: ["let a = false :: Bool :: Bool in let b = (fun (w : Bool -> Bool) => 1) :: (Bool -> Bool) -> Int in case inr[Bool] (fix (fun (w : Int -> Int) => fun (w : Int) => b (fun (w : ?) => a))) of u => b (fun (u : Bool) => a) | v => b (fun (u : Bool) => a)"]
  result: "Int"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Tfun", "Sx", "Tapp", "Tfix", "Tinr", "Tcase", "Tlet"]
- id: "typecheck-59f2ea3b6ee1"
  op: "typecheck"
  args: ["let a = 2 :: Bool :: Bool in let b = (fun (w : Bool -> Bool) => 1) :: (Bool -> Bool) -> Int in case inr[Bool] (fix (fun (w : Int -> Int) => fun (w : Int) => b (fun (w : ?) => a))) of u => b (fun (u : Bool) => a) | v => b (fun (u : Bool) => a)"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-0bcfb1c8f1a2"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = (fun (w : Bool -> Bool) => 1) :: (Bool -> Bool) -> Int in case inr[Bool] (fix (fun (w : Int -> Int) => fun (w : Int) => b (fun (w : ?) => a))) of u => b (fun (u : Bool) => a) | v => b (fun (u : Bool) => a)"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tfun", "Sx", "Tapp", "Tfix", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rfix", "Rinr", "Rapp"]
- id: "run-85df4a1828ab"
  op: "run"
  args: ["let u : ? = fix (fix (fun (v : ?) => v)) in u"]
  result: {type: "?", outcome: "function"}
  tags: ["probe", "Sx", "Tfun", "Tfix", "Tlet", "Rfix", "Rlet"]
- id: "run-3e071cbb011e"
  op: "run"
  args: ["(let u : ? = fix (fix (fun (v : ?) => v)) in u) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Sx", "Tfun", "Tfix", "Tlet", "Tasc", "Rfix", "Rlet", "Rgerr"]
- id: "typecheck-9dfc882d3c20"
  op: "typecheck"
  args: ["fix (fun (v : ?) => (fun (w : Int) => case inr[Bool] w of w => w | w => false :: Bool) :: Int -> Bool :: Int -> Bool) 0"]
  result: "Bool"
  tags: ["typing", "Sx", "Tinr", "Tbool", "Tasc", "Tcase", "Tfun", "Tfix", "Tint", "Tapp"]
- id: "typecheck-5caf145a8ae9"
  op: "typecheck"
  args: ["fix (fun (v : ?) => (fun (w : Int) => case inr[Int] w of w => w | w => false :: Bool) :: Int -> Bool :: Int -> Bool) 0"]
  result: null
  tags: ["ill-typed", "Tcase-shape"]
- id: "run-27e5e7f88bb7"
  op: "run"
  args: ["fix (fun (v : ?) => (fun (w : Int) => case inr[Bool] w of w => w | w => false :: Bool) :: Int -> Bool :: Int -> Bool) 0"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Sx", "Tinr", "Tbool", "Tasc", "Tcase", "Tfun", "Tfix", "Tint", "Tapp", "Rfix", "Rapp", "Rg", "Rinr"]
- id: "run-67f120f70be3"
  op: "run"
  args: ["fun (w : Bool) => fix (fun (u : Bool -> Bool) => u)"]
  result: {type: "Bool -> Bool -> Bool", outcome: "function"}
  tags: ["probe", "Sx", "Tfun", "Tfix"]
- id: "typecheck-e8d353f5beb6"
  op: "typecheck"
  args: ["fix (fun (v : ? -> Bool) => fun (w : Pair(?, Bool)) => v (true :: Bool :: Bool))"]
  result: "Pair(?, Bool) -> Bool"
  tags: ["typing", "Sx", "Tbool", "Tasc", "Tapp", "Tfun", "Tfix"]
- id: "typecheck-9b4f557efb62"
  op: "typecheck"
  args: ["fix (fun (v : ? -> Bool) => 1)"]
  result: null
  tags: ["ill-typed", "Tfix-shape"]
- id: "run-252022bac534"
  op: "run"
  args: ["fix (fun (v : ? -> Bool) => fun (w : Pair(?, Bool)) => v (true :: Bool :: Bool))"]
  result: {type: "Pair(?, Bool) -> Bool", outcome: "function"}
  tags: ["probe", "Sx", "Tbool", "Tasc", "Tapp", "Tfun", "Tfix", "Rfix"]
- id: "run-ffde02675fde"
  op: "run"
  args: ["fix (fun (v : ? -> Bool) => fun (w : Pair(?, Bool)) => v (true :: Bool :: Bool)) :: Pair(Bool, Bool) -> Bool"]
  result: {type: "Pair(Bool, Bool) -> Bool", outcome: "function"}
  tags: ["probe", "Sx", "Tbool", "Tasc", "Tapp", "Tfun", "Tfix", "Rfix"]
- id: "run-a6adcbbfa4ba"
  op: "run"
  args: ["let b = (fun (u : Int) => u) :: Int -> Int :: Int -> Int in case let w : Int = b 1 in inr[Int] (snd (fix (fun (u : ?) => u), false)) of v => 0 | v => b 0"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Sx", "Tfun", "Tasc", "Tint", "Tapp", "Tfix", "Tbool", "Tpair", "Tsnd", "Tinr", "Tlet", "Tcase", "Rg", "Rlet", "Rapp", "Rfix", "Rsnd", "Rinr"]
- id: "run-be8ebe79c706"
  op: "run"
  args: ["let c = true :: Bool :: ? in c (fix c)"]
  result: {type: "?", outcome: "error"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tfix", "Tapp", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "typecheck-badad7b5babb"
  op: "typecheck"
  args: ["let a = true :: Bool :: Bool in (fun (w : Int -> Bool) => 2) (case inl[Bool] 1 of u => case inr[Int] a of v => fix (fun (u : Int -> ?) => fun (u : Int) => false) | v => fix (fun (u : Int -> ?) => fun (u : Int) => false) | w => case inr[Int] a of v => fix (fun (u : Int -> ?) => fun (u : Int) => false) | v => fix (fun (u : Int -> ?) => fun (u : Int) => false))"]
  result: "Int"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Tfun", "Tinl", "Sx", "Tinr", "Tfix", "Tcase", "Tapp", "Tlet"]
- id: "typecheck-4609ec7df09c"
  op: "typecheck"
  args: ["let a = true :: Bool :: Bool in (fun (w : Int -> Bool) => 2) (case inl[Bool] 1 of u => case inr[Int] a of v => fix (fun (u : Int -> ?) => fun (u : Int) => false) | v => fix (fun (u : Int -> ?) => fun (u : Int) => false) | w => case inr[Int] a of v => fix (fun (u : Int -> ?) => fun (u : Int) => u) | v => fix (fun (u : Int -> ?) => fun (u : Int) => false))"]
  result: null
  tags: ["ill-typed", "Tcase-shape"]
- id: "run-5a1003bc8439"
  op: "run"
  args: ["let a = true :: Bool :: Bool in (fun (w : Int -> Bool) => 2) (case inl[Bool] 1 of u => case inr[Int] a of v => fix (fun (u : Int -> ?) => fun (u : Int) => false) | v => fix (fun (u : Int -> ?) => fun (u : Int) => false) | w => case inr[Int] a of v => fix (fun (u : Int -> ?) => fun (u : Int) => false) | v => fix (fun (u : Int -> ?) => fun (u : Int) => false))"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tfun", "Tinl", "Sx", "Tinr", "Tfix", "Tcase", "Tapp", "Tlet", "Rg", "Rlet", "Rinl", "Rinr", "Rfix", "Rapp"]
- id: "run-9697736ae3b6"
  op: "run"
  args: ["case inl[?] (fix (fun (v : ?) => fun (w : Int) => 1)) of w => w (w (w 1)) | w => w"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tfun", "Tfix", "Tinl", "Sx", "Tapp", "Tcase", "Rfix", "Rinl", "Rg", "Rapp"]
- id: "typecheck-1213ea5809c3"
  op: "typecheck"
  args: ["(fun (w : ?) => w) (fix (fun (u : Int -> Bool) => u))"]
  result: "?"
  tags: ["typing", "Sx", "Tfun", "Tfix", "Tapp"]
- id: "typecheck-24a44cd19e31"
  op: "typecheck"
  args: ["(fun (w : ?) => w) (fix (fun (u : Int -> Bool) => false))"]
  result: null
  tags: ["ill-typed", "Tfix-shape"]
- id: "run-0d31b1d1511b"
  op: "run"
  args: ["(fun (w : ?) => w) (fix (fun (u : Int -> Bool) => u))"]
  result: {type: "?", outcome: "function"}
  tags: ["probe", "Sx", "Tfun", "Tfix", "Tapp", "Rfix", "Rapp", "Rg"]
- id: "run-9d0511cdf581"
  op: "run"
  args: ["(fun (w : ?) => w) (fix (fun (u : Int -> Bool) => u)) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["probe", "Sx", "Tfun", "Tfix", "Tapp", "Tasc", "Rfix", "Rapp", "Rg", "Rgerr"]
- id: "run-2b1289fdf5cd"
  op: "run"
  args: ["(fun (v : Bool -> Bool) => 1 :: Int) (fix (fun (u : Bool -> Bool) => u))"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tfun", "Sx", "Tfix", "Tapp", "Rfix", "Rapp", "Rg"]
- id: "run-01590a21a8a1"
  op: "run"
  args: ["fix (fst (fun (w : Bool -> Int) => w, 0 :: Int :: Int))"]
  result: {type: "Bool -> Int", outcome: "function"}
  tags: ["probe", "Sx", "Tfun", "Tint", "Tasc", "Tpair", "Tfst", "Tfix", "Rg", "Rfst", "Rfix"]
- id: "run-1bfe418292e6"
  op: "run"
  args: ["((fun (x : ?) => x) :: ? -> ? :: ? -> ?) (2 :: ?)"]
  result: {type: "?", outcome: "2"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tint", "Tapp", "Rg", "Rapp"]
- id: "run-f96ce93ea8ce"
  op: "run"
  args: ["((fun (x : ?) => x) :: ? -> ? :: ? -> ?) (2 :: ?) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tint", "Tapp", "Rg", "Rapp", "Rgerr"]
- id: "run-314f7f1b0822"
  op: "run"
  args: ["((fun (x : ?) => x) :: Int -> ? :: ? -> ?) (1 :: ?)"]
  result: {type: "?", outcome: "1"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tint", "Tapp", "Rg", "Rapp"]
- id: "run-33a004c7f806"
  op: "run"
  args: ["((fun (x : ?) => x) :: Int -> ? :: ? -> ?) (1 :: ?) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tint", "Tapp", "Rg", "Rapp", "Rgerr"]
- id: "run-41478d4a67ac"
  op: "run"
  args: ["((fun (x : ?) => x) :: ? -> Bool :: ? -> ?) (2 :: ?)"]
  result: {type: "?", outcome: "error"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tint", "Tapp", "Rg", "Rapp", "Rgerr"]
- id: "run-216ac92e873a"
  op: "run"
  args: ["((fun (x : ?) => x) :: ? -> Int -> Int :: ? -> ?) ((fun (z : ?) => z) :: ?)"]
  result: {type: "?", outcome: "function"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tapp", "Rg", "Rapp"]
- id: "run-941738075832"
  op: "run"
  args: ["((fun (x : ?) => x) :: ? -> Int -> Int :: ? -> ?) ((fun (z : ?) => z) :: ?) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tapp", "Rg", "Rapp", "Rgerr"]
- id: "run-07168855835a"
  op: "run"
  args: ["((fun (x : ?) => x) :: (? -> Bool) -> ? :: ? :: ? -> Bool) (1 :: ?)"]
  result: {type: "Bool", outcome: "error"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tint", "Tapp", "Rg", "Rapperr"]
- id: "run-3fee5a0544f1"
  op: "run"
  args: ["((fun (x : ?) => x) :: (? -> Bool) -> ? :: ? :: ? -> ?) (2 :: ?)"]
  result: {type: "?", outcome: "error"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tint", "Tapp", "Rg", "Rapperr"]
- id: "run-bee8d9fecc57"
  op: "run"
  args: ["((fun (x : ?) => (fun (z : Int) => z) :: ?) :: ? -> Int :: ? :: ? -> Bool :: ? -> ?) (1 :: ?)"]
  result: {type: "?", outcome: "error"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tint", "Tapp", "Rg", "Rgerr"]
- id: "run-9a8619f23a68"
  op: "run"
  args: ["((fun (x : ?) => 2 :: ?) :: ? -> Int :: ? :: ? -> ? -> Bool :: ? -> ?) (2 :: ?)"]
  result: {type: "?", outcome: "error"}
  tags: ["reuse", "Tint", "Tasc", "Tfun", "Tapp", "Rg", "Rgerr"]
- id: "run-f56a242a3b1d"
  op: "run"
  args: ["(fun (x : ?) => x) :: Int -> ? :: ? -> ? :: (? -> Bool) -> ?"]
  result: {type: "(? -> Bool) -> ?", outcome: "error"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Rg", "Rgerr"]
- id: "run-1f64ed02e52f"
  op: "run"
  args: ["(fun (x : ?) => x) :: (? -> Bool) -> ? :: ? -> ? :: ? -> ?"]
  result: {type: "? -> ?", outcome: "function"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Rg"]
- id: "run-882d9c49e2ee"
  op: "run"
  args: ["(fun (x : ?) => x) :: (? -> Bool) -> ? :: ? -> ? :: ? -> ? :: Bool -> ?"]
  result: {type: "Bool -> ?", outcome: "error"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Rg", "Rgerr"]
- id: "run-5530a08e03d3"
  op: "run"
  args: ["2 :: ? :: Bool :: ? :: ? -> Bool"]
  result: {type: "? -> Bool", outcome: "error"}
  tags: ["reuse", "Tint", "Tasc", "Rgerr"]
- id: "run-4e53b753be8f"
  op: "run"
  args: ["(fun (z : ?) => z) :: ? :: Int -> Int :: ? :: Int"]
  result: {type: "Int", outcome: "error"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Rg", "Rgerr"]
- id: "run-7abb66eaf15c"
  op: "run"
  args: ["let f = fun (x : ?) => x :: Int in let first = f (1 :: ?) in f ((fun (z : Int) => z) :: ?)"]
  result: {type: "Int", outcome: "error"}
  tags: ["reuse", "Sx", "Tasc", "Tfun", "Tint", "Tapp", "Tlet", "Rlet", "Rg", "Rapp", "Rgerr"]
- id: "run-068b1a415143"
  op: "run"
  args: ["let f = fun (x : ?) => x :: ? -> Bool in let first = f (true :: ?) in f (1 :: ?)"]
  result: {type: "? -> Bool", outcome: "error"}
  tags: ["reuse", "Sx", "Tasc", "Tfun", "Tbool", "Tapp", "Tint", "Tlet", "Rlet", "Rg", "Rapp", "Rgerr"]
- id: "run-77fda9a0ffef"
  op: "run"
  args: ["let f = fun (x : ?) => x :: ? -> ? in let first = f ((fun (x : Int -> Int) => x) :: ?) in f ((fun (x : ?) => x) :: ?) (true :: ?)"]
  result: {type: "?", outcome: "true"}
  tags: ["reuse", "Sx", "Tasc", "Tfun", "Tapp", "Tbool", "Tlet", "Rlet", "Rg", "Rapp"]
- id: "run-6b66a4ab5a33"
  op: "run"
  args: ["(let f = fun (x : ?) => x :: ? -> ? in let first = f ((fun (x : Int -> Int) => x) :: ?) in f ((fun (x : ?) => x) :: ?) (true :: ?)) :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["reuse", "Sx", "Tasc", "Tfun", "Tapp", "Tbool", "Tlet", "Rlet", "Rg", "Rapp"]
- id: "run-6603d1898dd8"
  op: "run"
  args: ["let f = fun (x : ?) => x :: ? -> ? in let first = f ((fun (x : ? -> Bool) => x) :: ?) in f ((fun (x : ?) => x) :: ?) ((fun (z : ?) => z) :: ?)"]
  result: {type: "?", outcome: "function"}
  tags: ["reuse", "Sx", "Tasc", "Tfun", "Tapp", "Tlet", "Rlet", "Rg", "Rapp"]
- id: "run-d9cc1b85f5ef"
  op: "run"
  args: ["(let f = fun (x : ?) => x :: ? -> ? in let first = f ((fun (x : ? -> Bool) => x) :: ?) in f ((fun (x : ?) => x) :: ?) ((fun (z : ?) => z) :: ?)) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["reuse", "Sx", "Tasc", "Tfun", "Tapp", "Tlet", "Rlet", "Rg", "Rapp", "Rgerr"]
- id: "run-6f0ec311f193"
  op: "run"
  args: ["let f = (fun (x : ?) => x) :: ? in let first = f :: Bool -> ? in f :: ? -> ? :: ? -> ? :: ? -> ?"]
  result: {type: "? -> ?", outcome: "function"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tlet", "Rg", "Rlet"]
- id: "run-f30f8924b204"
  op: "run"
  args: ["(let f = (fun (x : ?) => x) :: ? in let first = f :: Bool -> ? in f :: ? -> ? :: ? -> ? :: ? -> ?) :: Bool -> ?"]
  result: {type: "Bool -> ?", outcome: "function"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tlet", "Rg", "Rlet"]
- id: "run-d3646800a47c"
  op: "run"
  args: ["let f = (fun (x : ?) => x) :: ? in let first = f :: ? -> ? in f (1 :: ?)"]
  result: {type: "?", outcome: "1"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tint", "Tapp", "Tlet", "Rg", "Rlet", "Rapp"]
- id: "run-669089281331"
  op: "run"
  args: ["(let f = (fun (x : ?) => x) :: ? in let first = f :: ? -> ? in f (1 :: ?)) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tint", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Rgerr"]
- id: "run-42a6079be2bd"
  op: "run"
  args: ["let f = (fun (x : ?) => x) :: ? in let first = f :: Int -> ? in f ((fun (z : ?) => z) :: ?)"]
  result: {type: "?", outcome: "function"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tapp", "Tlet", "Rg", "Rlet", "Rapp"]
- id: "run-19f446ca98fb"
  op: "run"
  args: ["(let f = (fun (x : ?) => x) :: ? in let first = f :: Int -> ? in f ((fun (z : ?) => z) :: ?)) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tapp", "Tlet", "Rg", "Rlet", "Rapp", "Rgerr"]
- id: "run-fcb910ecde0a"
  op: "run"
  args: ["let f = (fun (x : ?) => x) :: ? in let first = f :: ? -> ? :: ? in (f :: Bool -> ? :: ?) ((fun (z : ?) => z) :: ?)"]
  result: {type: "?", outcome: "error"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tapp", "Tlet", "Rg", "Rlet", "Rapperr"]
- id: "run-00929dc30338"
  op: "run"
  args: ["let f = (fun (x : ?) => x) :: ? in let first = f :: Int -> ? :: ? in (f :: Bool -> ? :: ?) ((fun (z : Int) => z) :: ?)"]
  result: {type: "?", outcome: "error"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tapp", "Tlet", "Rg", "Rlet", "Rapperr"]
- id: "run-00b0ae36c80f"
  op: "run"
  args: ["let constant = fun (x : ?) => fun (y : ?) => x in let first = constant ((fun (z : Int) => z) :: ?) in let second = constant (2 :: ?) in first 0"]
  result: {type: "?", outcome: "function"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tapp", "Tint", "Tlet", "Rlet", "Rg", "Rapp"]
- id: "run-c978e3577005"
  op: "run"
  args: ["(let constant = fun (x : ?) => fun (y : ?) => x in let first = constant ((fun (z : Int) => z) :: ?) in let second = constant (2 :: ?) in first 0) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tapp", "Tint", "Tlet", "Rlet", "Rg", "Rapp", "Rgerr"]
- id: "run-b077c3c69b18"
  op: "run"
  args: ["let constant = fun (x : ?) => fun (y : ?) => x in let first = constant (1 :: ?) in let second = constant (1 :: ?) in first 0"]
  result: {type: "?", outcome: "1"}
  tags: ["reuse", "Sx", "Tfun", "Tint", "Tasc", "Tapp", "Tlet", "Rlet", "Rg", "Rapp"]
- id: "run-a727dc89a067"
  op: "run"
  args: ["(let constant = fun (x : ?) => fun (y : ?) => x in let first = constant (1 :: ?) in let second = constant (1 :: ?) in first 0) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["reuse", "Sx", "Tfun", "Tint", "Tasc", "Tapp", "Tlet", "Rlet", "Rg", "Rapp", "Rgerr"]
- id: "run-324720d0f970"
  op: "run"
  args: ["let constant = fun (x : ?) => fun (y : ?) => x in let first = constant (true :: ?) in constant ((fun (z : ?) => z) :: ?) 0"]
  result: {type: "?", outcome: "function"}
  tags: ["reuse", "Sx", "Tfun", "Tbool", "Tasc", "Tapp", "Tint", "Tlet", "Rlet", "Rg", "Rapp"]
- id: "run-ab75f6744834"
  op: "run"
  args: ["(let constant = fun (x : ?) => fun (y : ?) => x in let first = constant (true :: ?) in constant ((fun (z : ?) => z) :: ?) 0) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["reuse", "Sx", "Tfun", "Tbool", "Tasc", "Tapp", "Tint", "Tlet", "Rlet", "Rg", "Rapp", "Rgerr"]
- id: "run-97b6e12eb0e3"
  op: "run"
  args: ["let constant = fun (x : ?) => fun (y : ?) => x in let first = constant ((fun (z : ?) => z) :: ?) in constant (2 :: ?) 0"]
  result: {type: "?", outcome: "2"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tapp", "Tint", "Tlet", "Rlet", "Rg", "Rapp"]
- id: "run-8bb5bf58f97e"
  op: "run"
  args: ["(let constant = fun (x : ?) => fun (y : ?) => x in let first = constant ((fun (z : ?) => z) :: ?) in constant (2 :: ?) 0) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tapp", "Tint", "Tlet", "Rlet", "Rg", "Rapp", "Rgerr"]
- id: "run-f8b1d22de7cf"
  op: "run"
  args: ["let None = (fun (z : ?) => z) :: ? in let null = 1 :: ? in None"]
  result: {type: "?", outcome: "function"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tint", "Tlet", "Rg", "Rlet"]
- id: "run-f4a4847880db"
  op: "run"
  args: ["(let None = (fun (z : ?) => z) :: ? in let null = 1 :: ? in None) :: Bool"]
  result: {type: "Bool", outcome: "error"}
  tags: ["reuse", "Sx", "Tfun", "Tasc", "Tint", "Tlet", "Rg", "Rlet", "Rgerr"]
- id: "run-81ba4ea9956e"
  op: "run"
  args: ["let \"é\" = true :: ? in let e = 2 :: ? in \"é\""]
  result: {type: "?", outcome: "true"}
  tags: ["reuse", "Tbool", "Tasc", "Tint", "Sx", "Tlet", "Rg", "Rlet"]
- id: "run-c663907be0db"
  op: "run"
  args: ["(let \"é\" = true :: ? in let e = 2 :: ? in \"é\") :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["reuse", "Tbool", "Tasc", "Tint", "Sx", "Tlet", "Rg", "Rlet"]
- id: "run-bbd7a5ebbe44"
  op: "run"
  args: ["let apply = fun (f : ?) => fun (x : ?) => f x in let first = apply (fun (x : ?) => x) (true :: ?) in apply (fun (x : ?) => x) (true :: ?)"]
  result: {type: "?", outcome: "true"}
  tags: ["reuse", "Sx", "Tapp", "Tfun", "Tbool", "Tasc", "Tlet", "Rlet", "Rg", "Rapp"]
- id: "run-12d7485c1848"
  op: "run"
  args: ["(let apply = fun (f : ?) => fun (x : ?) => f x in let first = apply (fun (x : ?) => x) (true :: ?) in apply (fun (x : ?) => x) (true :: ?)) :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["reuse", "Sx", "Tapp", "Tfun", "Tbool", "Tasc", "Tlet", "Rlet", "Rg", "Rapp"]
- id: "run-24de060329de"
  op: "run"
  args: ["let apply = fun (f : ?) => fun (x : ?) => f x in let first = apply (fun (x : Bool) => x) ((fun (z : ?) => z) :: ?) in apply (fun (x : ?) => x) ((fun (z : Int) => z) :: ?)"]
  result: {type: "?", outcome: "error"}
  tags: ["reuse", "Sx", "Tapp", "Tfun", "Tasc", "Tlet", "Rlet", "Rg", "Rapp", "Rapperr"]
- id: "run-c748fb0e452b"
  op: "run"
  args: ["(if true then fun (x : ?) => x else fun (x : Int -> Int) => x) :: ? -> ? :: (? -> Bool) -> ?"]
  result: {type: "(? -> Bool) -> ?", outcome: "error"}
  tags: ["reuse", "Tbool", "Sx", "Tfun", "Tif", "Tasc", "Rif-true", "Rg", "Rgerr"]
- id: "run-2dd94b95d9cf"
  op: "run"
  args: ["(if true then fun (x : ?) => x else fun (x : ?) => x) :: ? -> ? :: Int -> ?"]
  result: {type: "Int -> ?", outcome: "function"}
  tags: ["reuse", "Tbool", "Sx", "Tfun", "Tif", "Tasc", "Rif-true", "Rg"]
- id: "run-ea09fa03e07d"
  op: "run"
  args: ["(if true then fun (x : ?) => x else fun (x : ?) => x) :: ? -> ? :: Int -> ? :: Int -> Bool"]
  result: {type: "Int -> Bool", outcome: "function"}
  tags: ["reuse", "Tbool", "Sx", "Tfun", "Tif", "Tasc", "Rif-true", "Rg"]
- id: "run-2b49237e338a"
  op: "run"
  args: ["let a = false :: Bool in let b = true :: Bool in let c = case if a then inl[Bool] 2 else inl[Bool] 0 of w => 2 | v => 2 in let d = 1 :: Int in let e = if a then true else c == 2 in e"]
  result: {type: "Bool", outcome: "true"}
  tags: ["scenario", "Tbool", "Tasc", "Sx", "Tint", "Tinl", "Tif", "Tcase", "Tequal", "Tlet", "Rg", "Rlet", "Rif-false", "Rinl", "Requal"]
- id: "run-fc6020ff55b2"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = 1 :: Int :: Int in let c = case inl[Int] true of v => (b, a) | v => (v, a) in let d = let v = let v : ? = 2 in 2 in inl[Bool] b in case d of u => a | u => false"]
  result: {type: "Bool", outcome: "true"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Tinl", "Sx", "Tpair", "Tcase", "Tlet", "Rg", "Rlet", "Rinl"]
- id: "run-fe74814f10fe"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = (1, a) in let c = fst b in let d = fst (if snd b then c else fst b, fst b) in let e = 0 in e"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Sx", "Tpair", "Tfst", "Tsnd", "Tif", "Tlet", "Rg", "Rlet", "Rfst", "Rsnd", "Rif-false"]
- id: "run-b1372a343061"
  op: "run"
  args: ["let a = 2 :: Int in let b = 2 :: Int :: Int in let c = (false, true) in let d = a * b in let e = 0 * d in fst c"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Tpair", "Sx", "Tmultiply", "Tfst", "Tlet", "Rg", "Rlet", "Rmultiply", "Rfst"]
- id: "run-8a25b2a8d947"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = (a, false) :: Pair(Int, Bool) in let c = fst b in snd b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tint", "Tasc", "Sx", "Tbool", "Tpair", "Tfst", "Tsnd", "Tlet", "Rg", "Rlet", "Rfst", "Rsnd"]
- id: "run-67c549a1a32a"
  op: "run"
  args: ["let a = false :: Bool in let b = 2 :: Int :: Int in let c = (b, b) :: Pair(Int, Int) :: Pair(Int, Int) in let d = 1 + 1 in let e = case inl[Int] true of v => 1 | v => 1 + 0 in let f = e + d in a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Sx", "Tpair", "Tadd", "Tinl", "Tcase", "Tlet", "Rg", "Rlet", "Radd", "Rinl"]
- id: "run-b5655d6dac5c"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = true :: Bool :: Bool in let c = fun (w : Int) => (w, b) in let d = case inl[Bool] false of u => fun (w : Int) => c w | v => fun (v : Int) => c v in let e = fix (fun (v : Bool -> Int) => v) in a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tbool", "Tasc", "Sx", "Tpair", "Tfun", "Tinl", "Tapp", "Tcase", "Tfix", "Tlet", "Rg", "Rlet", "Rinl", "Rfix"]
- id: "run-a4c1866dad63"
  op: "run"
  args: ["let a = 2 :: Int in let b = 2 :: Int in let c = case inr[Int] a of w => 0 | w => 1 in let d = c in let e = d < (fun (v : Int) => c) 2 in a"]
  result: {type: "Int", outcome: "2"}
  tags: ["scenario", "Tint", "Tasc", "Sx", "Tinr", "Tcase", "Tfun", "Tapp", "Tless", "Tlet", "Rg", "Rlet", "Rinr", "Rapp", "Rless"]
- id: "run-31bdb7ddb1b3"
  op: "run"
  args: ["let a = 2 :: Int in let b = if true then fun (u : Int) => case inl[Int] true of u => a | w => a else fun (w : Int) => (fun (u : Bool) => w) true in let c = 0 in let d = a - c in let e = 1 - 0 in e == a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Tinl", "Sx", "Tcase", "Tfun", "Tapp", "Tif", "Tsubtract", "Tequal", "Tlet", "Rg", "Rlet", "Rif-true", "Rsubtract", "Requal"]
- id: "run-1e2cbca55a84"
  op: "run"
  args: ["let a = false :: Bool in let b = true :: Bool :: Bool in let c = 1 in let d = case inr[Int] 0 of u => 2 | w => 1 in let e = 1 < d in let f = if b then a else e in let g = 0 < 1 in g"]
  result: {type: "Bool", outcome: "true"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Tinr", "Tcase", "Sx", "Tless", "Tif", "Tlet", "Rg", "Rlet", "Rinr", "Rless", "Rif-true"]
- id: "run-1d07eee3f710"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = false :: Bool :: Bool in let c = case inl[Bool] a of v => (0, 2) | v => (2, 2) in let d = if a then fun (u : Int) => 1 else fun (w : Int) => w in let e = d 2 in let f = d 0 in let g = d (d e) in e"]
  result: {type: "Int", outcome: "2"}
  tags: ["scenario", "Tbool", "Tasc", "Sx", "Tinl", "Tint", "Tpair", "Tcase", "Tfun", "Tif", "Tapp", "Tlet", "Rg", "Rlet", "Rinl", "Rif-false", "Rapp"]
- id: "run-aaec24c0277f"
  op: "run"
  args: ["let a = 2 :: Int in let b = true :: Bool :: Bool in let c = 1 in let d = a < a in let e = 1 < 2 in let f = if d then 2 else a in if e then (d, c) else (d, f)"]
  result: {type: "Pair(Bool, Int)", outcome: "pair"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tless", "Tif", "Tpair", "Tlet", "Rg", "Rlet", "Rless", "Rif-false", "Rif-true"]
- id: "run-6a5b0f0a81d6"
  op: "run"
  args: ["let a = 2 :: Int in let b = true :: Bool :: Bool in let c = 2 :: Int in let d = (c :: Int) < a in let e = c < 0 in let f = if e then c else a in if e then c else c"]
  result: {type: "Int", outcome: "2"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tless", "Tif", "Tlet", "Rg", "Rlet", "Rless", "Rif-false"]
- id: "run-568fa47abab4"
  op: "run"
  args: ["let a = true :: Bool in let b = 0 :: Int in let c = if a then 2 else b in let d = 2 in let e = b == 2 + d :: Bool in let f = c * 0 in let g = if a then f else b in f"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Sx", "Tif", "Tadd", "Tequal", "Tmultiply", "Tlet", "Rg", "Rlet", "Rif-true", "Radd", "Requal", "Rmultiply"]
- id: "run-ec2e371cdd2d"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = true :: Bool :: Bool in let c = case (if b then inr[? -> Bool] (2, a) else inl[Pair(Int, Int)] (fun (w : Int) => b)) :: Sum(?, ?) of u => (b, b) | v => (b, b) in let d = case inr[Bool] 1 of w => 1 | v => 2 in let e = case inl[Int -> ?] (fun (w : Bool) => d) of u => true | u => snd c in d"]
  result: {type: "Int", outcome: "2"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tinr", "Tfun", "Tinl", "Tif", "Tcase", "Tsnd", "Tlet", "Rg", "Rlet", "Rif-true", "Rinr", "Rinl"]
- id: "run-7800002454c3"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = if a then fun (w : Int) => case inl[Bool] a of v => a | v => v else fun (w : Int) => a in let c = fun (u : Int) => false in let d = b 0 in let e = (fun (w : Int) => w) 2 in b 0"]
  result: {type: "Bool", outcome: "true"}
  tags: ["scenario", "Tbool", "Tasc", "Sx", "Tinl", "Tcase", "Tfun", "Tif", "Tint", "Tapp", "Tlet", "Rg", "Rlet", "Rif-true", "Rapp", "Rinl"]
- id: "run-7e8065b1a0a7"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = true :: Bool :: Bool in let c = fun (u : Bool) => b in let d = case inr[Bool] 2 of v => fun (w : Bool) => c (if b then b else true) | w => fun (u : Bool) => if b then c true else false in let e = case inr[Bool] (0, b) of v => fun (v : ?) => 0 | w => fix (fun (w : ? -> Int) => w) in let f = fix (fun (u : Bool -> ?) => e) in b"]
  result: {type: "Bool", outcome: "true"}
  tags: ["scenario", "Tbool", "Tasc", "Sx", "Tfun", "Tint", "Tinr", "Tif", "Tapp", "Tcase", "Tpair", "Tfix", "Tlet", "Rg", "Rlet", "Rinr", "Rfix"]
- id: "run-fde48c4f8cf7"
  op: "run"
  args: ["let a = false :: Bool :: ? in let b = 0 :: Int :: Int in let c = case inl[Bool] a of w => 1 | w => 0 in let d = 1 :: Int :: Int in let e = if a then a == b else true in d"]
  result: {type: "Int", outcome: "1"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Sx", "Tinl", "Tcase", "Tequal", "Tif", "Tlet", "Rg", "Rlet", "Rinl", "Rif-false"]
- id: "run-f9c5a1c5c521"
  op: "run"
  args: ["let a = 0 :: Int in let b = true :: Bool :: Bool in let c = if b then a else a in let d = 0 in let e = case inr[?] c of w => c < 2 | v => true in let f = 1 * 2 in let g = f * d in if e then fun (w : Bool) => g else fun (v : Bool) => a"]
  result: {type: "Bool -> Int", outcome: "function"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tinr", "Tless", "Tcase", "Tmultiply", "Tfun", "Tlet", "Rg", "Rlet", "Rif-true", "Rinr", "Rmultiply"]
- id: "run-100f1137212e"
  op: "run"
  args: ["let a = true :: Bool in let b = true :: Bool in let c = let u : Int = 0 in inl[?] u in let d = inr[Bool] (case c of w => b | v => v) :: Sum(Bool, Bool) in let e = case c of u => 2 | w => case c of w => w | w => w in case d of w => a | v => v"]
  result: {type: "Bool", outcome: "true"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Sx", "Tinl", "Tlet", "Tcase", "Tinr", "Rg", "Rlet", "Rinl", "Rinr"]
- id: "run-a4353a4092c2"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = false :: Bool :: Bool in let c = if b then true else false in let d = if false then inr[Bool] b else case inr[?] a of v => inr[Bool] v | v => inl[Bool] c in let e = if b then a - a else a in e"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tinr", "Tinl", "Tcase", "Tsubtract", "Tlet", "Rg", "Rlet", "Rif-false", "Rinr"]
- id: "run-fe7eb2a65622"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = (true, a) in let c = fst b in if fst b then a else a"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tfst", "Tif", "Tlet", "Rg", "Rlet", "Rfst", "Rif-true"]
- id: "run-aaaecb2ef212"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = fun (u : Int) => u in let c = b 2 in let d = b (case inr[Int] (b c) of v => v | w => c) in (d, a)"]
  result: {type: "Pair(Int, Bool)", outcome: "pair"}
  tags: ["scenario", "Tbool", "Tasc", "Sx", "Tfun", "Tint", "Tapp", "Tinr", "Tcase", "Tpair", "Tlet", "Rg", "Rlet", "Rapp", "Rinr"]
- id: "run-070e6e8948d7"
  op: "run"
  args: ["let a = 0 :: Int in let b = false :: Bool :: Bool in let c = 1 in let d = c in let e = case inr[?] c of w => c - d | u => 1 in if b then d else a"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tinr", "Tsubtract", "Tcase", "Tif", "Tlet", "Rg", "Rlet", "Rinr", "Rif-false"]
- id: "run-1dffb8cc5716"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = false :: Bool :: ? in let c = 0 in let d = 1 == 0 in d"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Tequal", "Sx", "Tlet", "Rg", "Rlet", "Requal"]
- id: "run-d6c0daf9835f"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = true :: Bool :: Bool in let c = true in let d = if b then 1 else 2 in let e = if c then c else case inr[Int] d of u => c | w => b in let f = if false then true else if c then true else c in d"]
  result: {type: "Int", outcome: "1"}
  tags: ["scenario", "Tbool", "Tasc", "Sx", "Tint", "Tif", "Tinr", "Tcase", "Tlet", "Rg", "Rlet", "Rif-true", "Rif-false"]
- id: "run-31c2933169a4"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let b = 1 in let c = 1 in let d = c < b in d"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tint", "Tasc", "Sx", "Tless", "Tlet", "Rg", "Rlet", "Rless"]
- id: "run-439f7d079f07"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = 1 :: Int :: Int in let c = 0 in let d = 1 :: Int in let e = 0 < 0 in if a then d else c"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Tless", "Sx", "Tif", "Tlet", "Rg", "Rlet", "Rless", "Rif-false"]
- id: "run-3fed9d65a2a0"
  op: "run"
  args: ["let a = 2 :: Int in let b = 2 :: Int in let c = (false, b) in let d = case inr[Int -> Int] true of w => fst c | w => true in a < (if fst c then a else b)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tinr", "Tfst", "Tcase", "Tif", "Tless", "Tlet", "Rg", "Rlet", "Rinr", "Rfst", "Rif-false", "Rless"]
- id: "run-28ed4a46dfbf"
  op: "run"
  args: ["let a = 0 :: Int in let b = 0 in let c = b * 0 in let d = if true then 0 * 2 else 1 in d"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tint", "Tasc", "Sx", "Tmultiply", "Tbool", "Tif", "Tlet", "Rg", "Rlet", "Rmultiply", "Rif-true"]
- id: "run-df30fdd4f234"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = false :: Bool :: Bool in let c = case inl[Bool] b of w => (a, 0) | v => (a, a) in let d = 0 - a in b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tinl", "Tpair", "Tcase", "Tsubtract", "Tlet", "Rg", "Rlet", "Rinl", "Rsubtract"]
- id: "run-912cee413434"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = if true then (false, 0) else (true, a) in let c = fix (fun (w : Int -> Int) => w) in let d = if fst b then true else fst b in let e = a :: Int in a"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Tpair", "Sx", "Tif", "Tfun", "Tfix", "Tfst", "Tlet", "Rg", "Rlet", "Rif-true", "Rfix", "Rfst", "Rif-false"]
- id: "run-5decf0df9fc5"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = case inl[Pair(Int, Bool)] true of u => inl[Int] false | v => inl[Int] (fst v == (if snd v then a else a)) in let c = 1 :: Int in let d = if case b of w => case b of w => false | u => false | u => true then 2 + a else 1 in a"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Tinl", "Sx", "Tfst", "Tsnd", "Tif", "Tequal", "Tcase", "Tadd", "Tlet", "Rg", "Rlet", "Rinl", "Rif-false"]
- id: "run-f8f4044de160"
  op: "run"
  args: ["let a = true :: Bool in let b = 0 in let c = case inl[?] false of v => fun (u : ?) => case u of v => u | u => u | w => fun (v : Int) => b in let d = case inr[?] a of v => b == b | u => false in let e = b == b in if d then b else b"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Tinl", "Sx", "Tcase", "Tfun", "Tinr", "Tequal", "Tif", "Tlet", "Rg", "Rlet", "Rinl", "Rinr", "Requal", "Rif-false"]
- id: "run-b2b624f0c8ec"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = 2 :: Int :: Int in let c = case inr[Bool] 2 of v => 2 | w => 0 in let d = 0 in let e = 0 - b in let f = 2 - d in let g = if false then 1 else 1 - c in c"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tint", "Tasc", "Tinr", "Tcase", "Sx", "Tsubtract", "Tbool", "Tif", "Tlet", "Rg", "Rlet", "Rinr", "Rsubtract", "Rif-false"]
- id: "run-323128efbdf6"
  op: "run"
  args: ["let a = true :: Bool in let b = case inr[?] a of w => 1 | u => 1 in let c = 0 in let d = a in c"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tbool", "Tasc", "Sx", "Tinr", "Tint", "Tcase", "Tlet", "Rg", "Rlet", "Rinr"]
- id: "run-321050e41fcc"
  op: "run"
  args: ["let a = 2 :: Int in let b = 0 :: Int :: Int in let c = a == (let w : Int = b in w) in if c then fun (v : Bool) => b else fun (v : Bool) => b"]
  result: {type: "Bool -> Int", outcome: "function"}
  tags: ["scenario", "Tint", "Tasc", "Sx", "Tlet", "Tequal", "Tfun", "Tif", "Rg", "Rlet", "Requal", "Rif-false"]
- id: "run-139c4339a978"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = false :: Bool :: Bool in let c = if false then 1 else 1 in let d = 2 - a in d"]
  result: {type: "Int", outcome: "2"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Tif", "Sx", "Tsubtract", "Tlet", "Rg", "Rlet", "Rif-false", "Rsubtract"]
- id: "run-83c887990908"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = true :: Bool :: Bool in let c = fun (v : Bool) => a in let d = (if b then c b else c b) == a in c true"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tfun", "Tapp", "Tif", "Tequal", "Tlet", "Rg", "Rlet", "Rif-true", "Rapp", "Requal"]
- id: "run-2b9779f436e7"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = if fst (a, 2) then 0 else 1 in let c = 1 - b in let d = case snd (inr[?] a, inr[?] true) of v => c + b | w => 2 in let e = c - d in e"]
  result: {type: "Int", outcome: "-1"}
  tags: ["scenario", "Tbool", "Tasc", "Sx", "Tint", "Tpair", "Tfst", "Tif", "Tsubtract", "Tinr", "Tsnd", "Tadd", "Tcase", "Tlet", "Rg", "Rlet", "Rfst", "Rif-true", "Rsubtract", "Rsnd", "Rinr"]
- id: "run-58ddf51acda4"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = false :: Bool :: ? in let c = 2 in let d = 1 < c in let e = if true then false else c < c in b"]
  result: {type: "?", outcome: "false"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tless", "Tif", "Tlet", "Rg", "Rlet", "Rless", "Rif-true"]
- id: "run-e7ae07d3ba59"
  op: "run"
  args: ["(let a = 2 :: Int :: Int in let b = false :: Bool :: ? in let c = 2 in let d = 1 < c in let e = if true then false else c < c in b) :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tless", "Tif", "Tlet", "Rg", "Rlet", "Rless", "Rif-true"]
- id: "run-4b8e32cf174c"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = (a, true) in let c = let v = fst b in 0 in c"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tbool", "Tasc", "Sx", "Tpair", "Tfst", "Tint", "Tlet", "Rg", "Rlet", "Rfst"]
- id: "run-c6c74e621e3b"
  op: "run"
  args: ["let a = true :: Bool in let b = 1 :: Int :: Int in let c = 2 in let d = if a then c == b else true in let e = if d then a else true in let f = b * (let w = a in 2) in if e then c else c"]
  result: {type: "Int", outcome: "2"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Sx", "Tequal", "Tif", "Tlet", "Tmultiply", "Rg", "Rlet", "Rif-true", "Requal", "Rif-false", "Rmultiply"]
- id: "run-466cb116fd8b"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = true :: Bool :: Bool in let c = (fun (w : ? -> ?) => w w) :: (Bool -> Bool) -> Int :: ? in let d = if b then a else a in a"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tapp", "Tfun", "Tif", "Tlet", "Rg", "Rlet", "Rif-true"]
- id: "run-ca7dfca4daf3"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = 2 :: Int :: Int in let c = fst (true, a) in let d = if c then c else c in let e = if c then 2 else b in if d then a else b"]
  result: {type: "Int", outcome: "2"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tfst", "Tif", "Tlet", "Rg", "Rlet", "Rfst", "Rif-true"]
- id: "run-8c6a352266c9"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let b = case inl[Int] false of v => (false, false) | v => (true, true) in let c = case let v = fst b in inl[Bool] (fun (w : Int) => v) of v => fst b | u => false in let d = snd b in let e = snd b in d"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Tinl", "Tpair", "Tcase", "Sx", "Tfst", "Tfun", "Tlet", "Tsnd", "Rg", "Rlet", "Rinl", "Rfst", "Rsnd"]
- id: "run-0af66c0e188f"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = case inl[Bool] 0 of u => (false, 1) | w => (true, 0) in let c = snd b in let d = snd (if true then a else fst b, a) in snd b"]
  result: {type: "Int", outcome: "1"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Tinl", "Tpair", "Tcase", "Sx", "Tsnd", "Tfst", "Tif", "Tlet", "Rg", "Rlet", "Rinl", "Rsnd", "Rif-true"]
- id: "run-6f87244d20f4"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = 0 :: Int in let c = 1 + a in let d = 0 + 2 in let e = c + d in e == b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tint", "Tasc", "Sx", "Tadd", "Tequal", "Tlet", "Rg", "Rlet", "Radd", "Requal"]
- id: "run-b4d2b1365a33"
  op: "run"
  args: ["let a = false :: Bool in let b = true :: Bool in let c = if a then fun (u : ?) => u else fun (u : Int) => u in let d = case inr[Int] b of w => inr[Bool -> Bool] (case inr[?] a of u => u | v => true) | w => inr[?] true in let e = case d of v => c | w => fun (u : Int) => c u in case d of u => a | v => v"]
  result: {type: "Bool", outcome: "true"}
  tags: ["scenario", "Tbool", "Tasc", "Sx", "Tfun", "Tif", "Tinr", "Tcase", "Tapp", "Tlet", "Rg", "Rlet", "Rif-false", "Rinr"]
