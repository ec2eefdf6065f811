format: 1
lattice:
  name: "two"
  labels: ["L", "H"]
  covers:
    - ["L", "H"]
abstraction: "flat"
semantics: "static"
language: "gtlc"
cases:
- id: "typecheck-e6dd4ec33b80"
  op: "typecheck"
  args: ["2"]
  result: "Int"
  tags: ["typing", "Tint"]
- id: "run-3e66d178d890"
  op: "run"
  args: ["2"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint"]
- id: "run-7bdd6400c299"
  op: "run"
  args: ["let a = true :: Bool :: Bool in case inr[Bool] (inr[Bool] 2) of u => a | u => case u of u => a | u => a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tinr", "Sx", "Tcase", "Tlet", "Rasc", "Rlet", "Rinr"]
- id: "run-551a44c4fb62"
  op: "run"
  args: ["let b = 1 :: Int in let w = (fun (v : Bool) => b) (1 == (0 :: Int)) in true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tequal", "Tapp", "Tbool", "Tlet", "Rasc", "Rlet", "Requal", "Rapp"]
- id: "typecheck-b926b4e295e9"
  op: "typecheck"
  args: ["let c = 2 :: Int :: Int in 0 * c"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tmultiply", "Tlet"]
- id: "typecheck-b89b01c7ea01"
  op: "typecheck"
  args: ["let c = 2 :: Int :: Int in 0 * true"]
  result: null
  tags: ["ill-typed", "Tmultiply-right"]
- id: "run-1ed79b8d784d"
  op: "run"
  args: ["let c = 2 :: Int :: Int in 0 * c"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tmultiply", "Tlet", "Rasc", "Rlet", "Rmultiply"]
- id: "run-4b51676d98fd"
  op: "run"
  args: ["1"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint"]
- id: "typecheck-d48cdce73aee"
  op: "typecheck"
  args: ["0"]
  result: "Int"
  tags: ["typing", "Tint"]
- id: "typecheck-810a60c1a184"
  op: "typecheck"
  args: ["v"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-fc09f86b1178"
  op: "run"
  args: ["0"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint"]
- id: "run-a1374baf04b0"
  op: "run"
  args: ["inl[Int] 1"]
  result: {type: "Sum(Int, Int)", outcome: "inl"}
  tags: ["probe", "Tint", "Tinl"]
- id: "run-06f32a525547"
  op: "run"
  args: ["(0 :: Int) < ((fun (w : Int) => 1 :: Int :: Int) :: Int -> Int :: Int -> Int) (2 :: Int :: Int)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Tfun", "Tapp", "Tless", "Rasc", "Rapp", "Rless"]
- id: "typecheck-4b1f03637a6e"
  op: "typecheck"
  args: ["let u = (0 :: Int :: Int) - (let w = 0 in w) in u"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tlet", "Tsubtract"]
- id: "typecheck-c4d2599d62ec"
  op: "typecheck"
  args: ["let u = (0 :: Int :: Int) - false in u"]
  result: null
  tags: ["ill-typed", "Tsubtract-right"]
- id: "run-620bc3d6cc8e"
  op: "run"
  args: ["let u = (0 :: Int :: Int) - (let w = 0 in w) in u"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tlet", "Tsubtract", "Rasc", "Rlet", "Rsubtract"]
- id: "run-9d6a81d34a79"
  op: "run"
  args: ["inr[Bool] 2"]
  result: {type: "Sum(Bool, Int)", outcome: "inr"}
  tags: ["probe", "Tint", "Tinr"]
- id: "typecheck-c93e36bd7c75"
  op: "typecheck"
  args: ["let c = 2 :: Int in c - (case inr[Bool] true of v => c | w => c)"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tbool", "Tinr", "Tcase", "Tsubtract", "Tlet"]
- id: "run-9c0158066b02"
  op: "run"
  args: ["let c = 2 :: Int in c - (case inr[Bool] true of v => c | w => c)"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tbool", "Tinr", "Tcase", "Tsubtract", "Tlet", "Rasc", "Rlet", "Rinr", "Rsubtract"]
- id: "run-45af31e3c285"
  op: "run"
  args: ["true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool"]
- id: "run-ba2546eb0b3d"
  op: "run"
  args: ["let a = false :: Bool :: Bool in if snd (a, true) then 1 else 0"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tpair", "Tsnd", "Tint", "Tif", "Tlet", "Rasc", "Rlet", "Rsnd", "Rif-true"]
- id: "typecheck-b3c7123ae190"
  op: "typecheck"
  args: ["true"]
  result: "Bool"
  tags: ["typing", "Tbool"]
- id: "run-44013a089b38"
  op: "run"
  args: ["let w = ((fun (w : Int) => false) :: Int -> Bool) 0 in fst (true, 0)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tfun", "Tasc", "Tint", "Tapp", "Tpair", "Tfst", "Tlet", "Rasc", "Rapp", "Rlet", "Rfst"]
- id: "run-0f289b9ee5bd"
  op: "run"
  args: ["(case inl[Int] true of u => u | v => true) :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tinl", "Sx", "Tcase", "Tasc", "Rinl", "Rasc"]
- id: "typecheck-f10ee8dd3c88"
  op: "typecheck"
  args: ["let u = true in 2 :: Int :: Int"]
  result: "Int"
  tags: ["typing", "Tbool", "Tint", "Tasc", "Tlet"]
- id: "typecheck-83390732fac7"
  op: "typecheck"
  args: ["w"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-7eb5d6631c91"
  op: "run"
  args: ["let u = true in 2 :: Int :: Int"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tint", "Tasc", "Tlet", "Rlet", "Rasc"]
- id: "run-e8996caff044"
  op: "run"
  args: ["let c = inr[Int] (true :: Bool :: Bool) :: Sum(Int, Bool) :: Sum(Int, Bool) in (fun (v : Bool) => true) ((case inl[Int] true of w => 1 | u => case c of v => u | v => 0) == (case c of w => 1 | v => case c of v => 0 | w => case c of v => v | v => 2))"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tinr", "Tfun", "Tinl", "Tint", "Sx", "Tcase", "Tequal", "Tapp", "Tlet", "Rasc", "Rlet", "Rinl", "Rinr", "Requal", "Rapp"]
- id: "typecheck-742dd4c538c8"
  op: "typecheck"
  args: ["let c = 1 :: Int in (fun (v : Int) => false :: Bool :: Bool) (case inl[Bool] true of w => c | v => c)"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Tfun", "Tinl", "Sx", "Tcase", "Tapp", "Tlet"]
- id: "typecheck-9ddcb87b2c2b"
  op: "typecheck"
  args: ["let c = 1 :: Int in (fun (v : Int) => false :: Bool :: Bool) (case inl[Bool] true of w => c | v => (true, false))"]
  result: null
  tags: ["ill-typed", "Tcase-shape"]
- id: "run-ca0ddf2d351d"
  op: "run"
  args: ["let c = 1 :: Int in (fun (v : Int) => false :: Bool :: Bool) (case inl[Bool] true of w => c | v => c)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tfun", "Tinl", "Sx", "Tcase", "Tapp", "Tlet", "Rasc", "Rlet", "Rinl", "Rapp"]
- id: "run-4d3feb5710a1"
  op: "run"
  args: ["let a = 0 :: Int :: Int in case inr[Bool] a of u => fst (true, a) | w => fst (true, a)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinr", "Tbool", "Tpair", "Tfst", "Tcase", "Tlet", "Rasc", "Rlet", "Rinr", "Rfst"]
- id: "run-0f8faf490f39"
  op: "run"
  args: ["1 == fst (1, snd (2, true))"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tbool", "Tpair", "Tsnd", "Tfst", "Tequal", "Rsnd", "Rfst", "Requal"]
- id: "typecheck-b212d0bf646b"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in let b = true :: Bool :: Bool in let c = (fun (w : Bool) => a) :: Bool -> Int :: Bool -> Int in case inl[Int] ((fun (v : Bool) => false) (c b < c (c b < a))) of w => c b | u => c false"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Sx", "Tfun", "Tapp", "Tless", "Tinl", "Tcase", "Tlet"]
- id: "typecheck-30ff30c57320"
  op: "typecheck"
  args: ["let a = true in let b = true :: Bool :: Bool in let c = (fun (w : Bool) => a) :: Bool -> Int :: Bool -> Int in case inl[Int] ((fun (v : Bool) => false) (c b < c (c b < a))) of w => c b | u => c false"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-3d63f0364f36"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = true :: Bool :: Bool in let c = (fun (w : Bool) => a) :: Bool -> Int :: Bool -> Int in case inl[Int] ((fun (v : Bool) => false) (c b < c (c b < a))) of w => c b | u => c false"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tfun", "Tapp", "Tless", "Tinl", "Tcase", "Tlet", "Rasc", "Rlet", "Rapp", "Rless", "Rinl"]
- id: "run-0fffdaa1c201"
  op: "run"
  args: ["if false :: Bool :: Bool then false else false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Tif", "Rasc", "Rif-false"]
- id: "run-fa90f289b021"
  op: "run"
  args: ["false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool"]
- id: "typecheck-9b384474f1e5"
  op: "typecheck"
  args: ["let w = false in true :: Bool"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Tlet"]
- id: "typecheck-91215c295cb5"
  op: "typecheck"
  args: ["let w = false in (fun (v : Bool) => v) :: Bool"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-0259184347b1"
  op: "run"
  args: ["let w = false in true :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tlet", "Rlet", "Rasc"]
- id: "run-96891c71dbba"
  op: "run"
  args: ["let b = true :: Bool in let v = b in let v = b in case inl[Int] (false :: Bool :: Bool) of w => false | u => false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinl", "Tcase", "Tlet", "Rasc", "Rlet", "Rinl"]
- id: "typecheck-a59076bf6a27"
  op: "typecheck"
  args: ["let w : Bool = case inl[Bool] 0 of u => false | v => false in 2"]
  result: "Int"
  tags: ["typing", "Tint", "Tinl", "Tbool", "Tcase", "Tlet"]
- id: "typecheck-0ddc38682fbe"
  op: "typecheck"
  args: ["let w : Bool = case inl[Bool] 0 of u => false | v => fun (v : Bool) => v in 2"]
  result: null
  tags: ["ill-typed", "Tcase-shape"]
- id: "run-5d8d1caa2123"
  op: "run"
  args: ["let w : Bool = case inl[Bool] 0 of u => false | v => false in 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tinl", "Tbool", "Tcase", "Tlet", "Rinl", "Rlet"]
- id: "run-a997eb0c70c7"
  op: "run"
  args: ["if if false :: Bool :: Bool then false else false then 1 else 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tasc", "Tif", "Tint", "Rasc", "Rif-false"]
- id: "run-df26ea1a092d"
  op: "run"
  args: ["let u : Bool = false in 2 :: Int :: Int"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tint", "Tasc", "Tlet", "Rlet", "Rasc"]
- id: "typecheck-a025341af459"
  op: "typecheck"
  args: ["inr[Bool] (fun (u : Int) => false)"]
  result: "Sum(Bool, Int -> Bool)"
  tags: ["typing", "Tbool", "Tfun", "Tinr"]
- id: "run-242f670144bb"
  op: "run"
  args: ["inr[Bool] (fun (u : Int) => false)"]
  result: {type: "Sum(Bool, Int -> Bool)", outcome: "inr"}
  tags: ["probe", "Tbool", "Tfun", "Tinr"]
- id: "run-962f2f1c6882"
  op: "run"
  args: ["false :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Rasc"]
- id: "run-6146bf4672f6"
  op: "run"
  args: ["let b = false :: Bool :: Bool in if true :: Bool then (fun (u : Bool) => b) (case inl[Bool] false of u => u | u => true) else (fun (u : Bool) => b) (case inl[Bool] false of u => u | u => true)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tfun", "Tinl", "Tcase", "Tapp", "Tif", "Tlet", "Rasc", "Rlet", "Rif-true", "Rinl", "Rapp"]
- id: "typecheck-fedfdf40439e"
  op: "typecheck"
  args: ["let a = 2 :: Int in let b = (fun (u : Int) => a) :: Int -> Int :: Int -> Int in a < fst (b (b 0), fun (w : Bool) => case inl[Int] (b (b a)) of w => fun (v : Bool) => b (b w) | v => fun (u : Bool) => b 2)"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tfun", "Tapp", "Tinl", "Tcase", "Tpair", "Tfst", "Tless", "Tlet"]
- id: "typecheck-480ee5e15c3a"
  op: "typecheck"
  args: ["let a = 2 :: Int in let b = (fun (w : Bool) => 1) :: Int -> Int in a < fst (b (b 0), fun (w : Bool) => case inl[Int] (b (b a)) of w => fun (v : Bool) => b (b w) | v => fun (u : Bool) => b 2)"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-6255e714efe7"
  op: "run"
  args: ["let a = 2 :: Int in let b = (fun (u : Int) => a) :: Int -> Int :: Int -> Int in a < fst (b (b 0), fun (w : Bool) => case inl[Int] (b (b a)) of w => fun (v : Bool) => b (b w) | v => fun (u : Bool) => b 2)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tapp", "Tinl", "Tcase", "Tpair", "Tfst", "Tless", "Tlet", "Rasc", "Rlet", "Rapp", "Rfst", "Rless"]
- id: "run-a67b3b533a03"
  op: "run"
  args: ["let b = (fun (w : Int) => w) :: Int -> Int in let c = false :: Bool :: Bool in case inl[Int] (fun (w : Int) => b (b (b (b w)))) of w => c | v => c"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Sx", "Tfun", "Tasc", "Tbool", "Tapp", "Tinl", "Tcase", "Tlet", "Rasc", "Rlet", "Rinl"]
- id: "run-6f2d2fffd4db"
  op: "run"
  args: ["fun (w : Bool) => 1"]
  result: {type: "Bool -> Int", outcome: "function"}
  tags: ["probe", "Tint", "Tfun"]
- id: "typecheck-47773894d6ea"
  op: "typecheck"
  args: ["let a = true :: Bool :: Bool in let b = (fun (v : Bool) => 1) :: Bool -> Int in (b a, case inl[Bool] ((fun (u : Int) => a) :: Int -> Bool) of w => b true | w => b w)"]
  result: "Pair(Int, Int)"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Tfun", "Sx", "Tapp", "Tinl", "Tcase", "Tpair", "Tlet"]
- id: "typecheck-5e891730cda5"
  op: "typecheck"
  args: ["let a = true :: Bool :: Bool in let b = (fun (v : Bool) => 1) :: Bool -> Int in (b a, case inl[Bool] ((fun (u : Int) => a) :: Int -> Bool) of w => w true | w => b w)"]
  result: null
  tags: ["ill-typed", "Tapp-shape"]
- id: "run-7cf992e7ee0d"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = (fun (v : Bool) => 1) :: Bool -> Int in (b a, case inl[Bool] ((fun (u : Int) => a) :: Int -> Bool) of w => b true | w => b w)"]
  result: {type: "Pair(Int, Int)", outcome: "pair"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tfun", "Sx", "Tapp", "Tinl", "Tcase", "Tpair", "Tlet", "Rasc", "Rlet", "Rapp", "Rinl"]
- id: "typecheck-66d33112ab30"
  op: "typecheck"
  args: ["let b = (fun (w : Bool) => w) :: Bool -> Bool in let c = (b (b false), b true) :: Pair(Bool, Bool) :: Pair(Bool, Bool) in case inl[Int] (fun (u : Int) => if b (b (snd c)) then b (b (b (b (snd c)))) else fst c) of u => false | w => b (fst c)"]
  result: "Bool"
  tags: ["typing", "Sx", "Tfun", "Tasc", "Tbool", "Tapp", "Tpair", "Tsnd", "Tfst", "Tif", "Tinl", "Tcase", "Tlet"]
- id: "run-40a4b39dde2a"
  op: "run"
  args: ["let b = (fun (w : Bool) => w) :: Bool -> Bool in let c = (b (b false), b true) :: Pair(Bool, Bool) :: Pair(Bool, Bool) in case inl[Int] (fun (u : Int) => if b (b (snd c)) then b (b (b (b (snd c)))) else fst c) of u => false | w => b (fst c)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Sx", "Tfun", "Tasc", "Tbool", "Tapp", "Tpair", "Tsnd", "Tfst", "Tif", "Tinl", "Tcase", "Tlet", "Rasc", "Rlet", "Rapp", "Rinl"]
- id: "run-e7a62566d688"
  op: "run"
  args: ["let b = (fun (u : Int) => u) :: Int -> Int :: Int -> Int in let c = false :: Bool in case inr[Bool] (b 0) of w => let v : Bool = false in case inr[Bool] (fun (u : Int) => c) of u => b 0 | u => 2 | w => let v : Bool = false in case inr[Bool] (fun (u : Int) => c) of u => b 0 | u => 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Sx", "Tfun", "Tasc", "Tbool", "Tint", "Tapp", "Tinr", "Tcase", "Tlet", "Rasc", "Rlet", "Rapp", "Rinr"]
- id: "run-355b6a42e019"
  op: "run"
  args: ["fun (u : Int) => u"]
  result: {type: "Int -> Int", outcome: "function"}
  tags: ["probe", "Sx", "Tfun"]
- id: "typecheck-b9a09b507dc5"
  op: "typecheck"
  args: ["let b = (fun (v : Int) => v) :: Int -> Int :: Int -> Int in (fun (u : Bool) => false) (let v = b (0 :: Int) - (fun (w : Sum(Bool, Int)) => 0) (inr[Bool] 1) in false :: Bool :: Bool)"]
  result: "Bool"
  tags: ["typing", "Sx", "Tfun", "Tasc", "Tbool", "Tint", "Tapp", "Tinr", "Tsubtract", "Tlet"]
- id: "typecheck-8317b8344e03"
  op: "typecheck"
  args: ["let b = (fun (v : Int) => v) :: Int -> Int :: Int -> Int in w (let v = b (0 :: Int) - (fun (w : Sum(Bool, Int)) => 0) (inr[Bool] 1) in false :: Bool :: Bool)"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-1c2ab62933d5"
  op: "run"
  args: ["let b = (fun (v : Int) => v) :: Int -> Int :: Int -> Int in (fun (u : Bool) => false) (let v = b (0 :: Int) - (fun (w : Sum(Bool, Int)) => 0) (inr[Bool] 1) in false :: Bool :: Bool)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Sx", "Tfun", "Tasc", "Tbool", "Tint", "Tapp", "Tinr", "Tsubtract", "Tlet", "Rasc", "Rlet", "Rapp", "Rsubtract"]
- id: "run-2ea3cdb93cb4"
  op: "run"
  args: ["let b = (fun (u : Int) => false :: Bool :: Bool) :: Int -> Bool in if b 0 then 1 == (fun (u : Bool) => 0) true else 1 == (fun (u : Bool) => 0) true"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Tfun", "Sx", "Tint", "Tapp", "Tequal", "Tif", "Tlet", "Rasc", "Rlet", "Rapp", "Rif-false", "Requal"]
- id: "typecheck-33fcdd535d8e"
  op: "typecheck"
  args: ["let c = inl[Int] 2 :: Sum(Int, Int) :: Sum(Int, Int) in (fun (w : Int) => w) (case c of w => 0 | u => 2)"]
  result: "Int"
  tags: ["typing", "Tint", "Tinl", "Tasc", "Sx", "Tfun", "Tcase", "Tapp", "Tlet"]
- id: "typecheck-d04837de364e"
  op: "typecheck"
  args: ["let c = inl[Int] 2 :: Sum(Int, Int) :: Sum(Int, Int) in (fun (w : Int) => w) (case 1 of w => 0 | u => 2)"]
  result: null
  tags: ["ill-typed", "Tcase-sum"]
- id: "run-9e99e8bafcb3"
  op: "run"
  args: ["let c = inl[Int] 2 :: Sum(Int, Int) :: Sum(Int, Int) in (fun (w : Int) => w) (case c of w => 0 | u => 2)"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tinl", "Tasc", "Sx", "Tfun", "Tcase", "Tapp", "Tlet", "Rasc", "Rlet", "Rinl", "Rapp"]
- id: "run-ce3843cc34ae"
  op: "run"
  args: ["case inl[Bool] (inl[Int] ((fun (u : Bool) => 0) true)) of w => case w of v => 2 | v => 2 | w => 1"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tfun", "Tbool", "Tapp", "Tinl", "Sx", "Tcase", "Rapp", "Rinl"]
- id: "run-f2bd9ba6f560"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = (fun (u : Int) => u) :: Int -> Int :: Int -> Int in case inl[Int] (b 2 * (fun (v : Int -> Int) => 0) b) of v => a | u => a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tfun", "Tint", "Tapp", "Tmultiply", "Tinl", "Tcase", "Tlet", "Rasc", "Rlet", "Rapp", "Rmultiply", "Rinl"]
- id: "run-7321ee84b0a1"
  op: "run"
  args: ["let b = (fun (u : Bool) => u) :: Bool -> Bool :: Bool -> Bool in (fun (u : Int) => b (b (b (b (b (b (b (b (b (b (b false))))))))))) (1 :: Int :: Int)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Sx", "Tfun", "Tasc", "Tbool", "Tapp", "Tint", "Tlet", "Rasc", "Rlet", "Rapp"]
- id: "typecheck-f20f552ab8ca"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in a * (a + 2)"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tadd", "Tmultiply", "Tlet"]
- id: "typecheck-94edb099a1ba"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in a * true"]
  result: null
  tags: ["ill-typed", "Tmultiply-right"]
- id: "run-01ea107835cf"
  op: "run"
  args: ["let a = 2 :: Int :: Int in a * (a + 2)"]
  result: {type: "Int", outcome: "8"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tadd", "Tmultiply", "Tlet", "Rasc", "Rlet", "Radd", "Rmultiply"]
- id: "run-fa2f1b6bd05b"
  op: "run"
  args: ["let b = 2 :: Int :: Int in let u : Bool = b == 0 + b in u"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tadd", "Tequal", "Tlet", "Rasc", "Rlet", "Radd", "Requal"]
- id: "run-b7f1fc735ccb"
  op: "run"
  args: ["(true :: Bool, 1 + 0)"]
  result: {type: "Pair(Bool, Int)", outcome: "pair"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tadd", "Tpair", "Rasc", "Radd"]
- id: "typecheck-b64a17d6d64c"
  op: "typecheck"
  args: ["let b = 0 :: Int in b < (case inl[Int] (b + 2) of w => w | u => u)"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tadd", "Tinl", "Tcase", "Tless", "Tlet"]
- id: "run-c1e21cdbeea1"
  op: "run"
  args: ["let b = 0 :: Int in b < (case inl[Int] (b + 2) of w => w | u => u)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tadd", "Tinl", "Tcase", "Tless", "Tlet", "Rasc", "Rlet", "Radd", "Rinl", "Rless"]
- id: "run-122620e84de2"
  op: "run"
  args: ["let b = 2 :: Int :: Int in fst (b < b + b, 2)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tadd", "Tless", "Tpair", "Tfst", "Tlet", "Rasc", "Rlet", "Radd", "Rless", "Rfst"]
- id: "run-db23ccb12020"
  op: "run"
  args: ["case inr[Int] (0 + 0) of w => w | v => v"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tadd", "Tinr", "Sx", "Tcase", "Radd", "Rinr"]
- id: "typecheck-51e2e311f671"
  op: "typecheck"
  args: ["1 + (1 :: Int :: Int)"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tadd"]
- id: "typecheck-8f9acd2e45c4"
  op: "typecheck"
  args: ["1 + ((fun (u : Int) => false) :: Int :: Int)"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-b17a9e7627af"
  op: "run"
  args: ["1 + (1 :: Int :: Int)"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tadd", "Rasc", "Radd"]
- id: "run-332da427d9b2"
  op: "run"
  args: ["(1 :: Int) + 2"]
  result: {type: "Int", outcome: "3"}
  tags: ["probe", "Tint", "Tasc", "Tadd", "Rasc", "Radd"]
- id: "run-af1cbf88c2fd"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let b = 1 :: Int :: Int in let u : Int = b in a + b"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tadd", "Tlet", "Rasc", "Rlet", "Radd"]
- id: "typecheck-303894402ff3"
  op: "typecheck"
  args: ["let b = 0 :: Int in b + b"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tadd", "Tlet"]
- id: "run-46aedfb27ba8"
  op: "run"
  args: ["let b = 0 :: Int in b + b"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tadd", "Tlet", "Rasc", "Rlet", "Radd"]
- id: "run-5cfd462cf2d2"
  op: "run"
  args: ["let b = 2 :: Int in case inr[Int] (b < b + b) of w => w | v => b"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tadd", "Tless", "Tinr", "Tcase", "Tlet", "Rasc", "Rlet", "Radd", "Rless", "Rinr"]
- id: "run-0bb3f512a5b6"
  op: "run"
  args: ["(1 :: Int :: Int) + 1"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tadd", "Rasc", "Radd"]
- id: "typecheck-3a0c1531aa2b"
  op: "typecheck"
  args: ["inl[Int] ((0 :: Int) - 0)"]
  result: "Sum(Int, Int)"
  tags: ["typing", "Tint", "Tasc", "Tsubtract", "Tinl"]
- id: "run-4025f1a446ab"
  op: "run"
  args: ["inl[Int] ((0 :: Int) - 0)"]
  result: {type: "Sum(Int, Int)", outcome: "inl"}
  tags: ["probe", "Tint", "Tasc", "Tsubtract", "Tinl", "Rasc", "Rsubtract"]
- id: "run-43f57c99f512"
  op: "run"
  args: ["let a = false :: Bool :: Bool in case inr[Bool] (1 - (1 :: Int)) of u => a | w => a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tsubtract", "Tinr", "Sx", "Tcase", "Tlet", "Rasc", "Rlet", "Rsubtract", "Rinr"]
- id: "run-c3b26450580d"
  op: "run"
  args: ["let a = 2 :: Int :: Int in a - a :: Int"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tsubtract", "Tlet", "Rasc", "Rlet", "Rsubtract"]
- id: "typecheck-8d31797a001c"
  op: "typecheck"
  args: ["let b = 0 :: Int :: Int in case inr[Int] ((fun (w : Int) => b) (b - b)) of v => false | u => false"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tfun", "Tsubtract", "Tapp", "Tinr", "Tbool", "Tcase", "Tlet"]
- id: "typecheck-cde7f75d26c4"
  op: "typecheck"
  args: ["let b = 0 :: Bool :: Int in case inr[Int] ((fun (w : Int) => b) (b - b)) of v => false | u => false"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-627fb5641778"
  op: "run"
  args: ["let b = 0 :: Int :: Int in case inr[Int] ((fun (w : Int) => b) (b - b)) of v => false | u => false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tsubtract", "Tapp", "Tinr", "Tbool", "Tcase", "Tlet", "Rasc", "Rlet", "Rsubtract", "Rapp", "Rinr"]
- id: "run-54f516220e72"
  op: "run"
  args: ["0 - 0"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tsubtract", "Rsubtract"]
- id: "run-90e49e45c429"
  op: "run"
  args: ["let b = 1 :: Int in (case inr[Int] b :: Sum(Int, Int) :: Sum(Int, Int) of w => w | w => w) < (fun (w : Bool) => (case inr[Bool] b of v => 0 - 0 | w => 0 - 0) + b) (true :: Bool)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinr", "Tcase", "Tsubtract", "Tadd", "Tfun", "Tbool", "Tapp", "Tless", "Tlet", "Rasc", "Rlet", "Rinr", "Rapp", "Rsubtract", "Radd", "Rless"]
- id: "typecheck-dcec36fdd4b8"
  op: "typecheck"
  args: ["let b = 2 :: Int in let c = (fun (w : Int) => true) :: Int -> Bool in (if c 1 then 2 else if c b then b else if c b then b else b) == b - b"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Tfun", "Sx", "Tapp", "Tif", "Tsubtract", "Tequal", "Tlet"]
- id: "typecheck-eb321fda911b"
  op: "typecheck"
  args: ["let b = 2 :: Int in let c = (fun (w : Int) => true) :: Int -> Bool in (if c 1 then 2 else if c b then b else (2, 1)) == b - b"]
  result: null
  tags: ["ill-typed", "Tif-shape"]
- id: "run-cadaed8a8490"
  op: "run"
  args: ["let b = 2 :: Int in let c = (fun (w : Int) => true) :: Int -> Bool in (if c 1 then 2 else if c b then b else if c b then b else b) == b - b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tfun", "Sx", "Tapp", "Tif", "Tsubtract", "Tequal", "Tlet", "Rasc", "Rlet", "Rapp", "Rif-true", "Rsubtract", "Requal"]
- id: "run-69798fe517e9"
  op: "run"
  args: ["let b = 0 :: Int in let c = true :: Bool in case inl[Bool] c of v => b - (1 - 2) | w => b - (1 - 2)"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tinl", "Tsubtract", "Tcase", "Tlet", "Rasc", "Rlet", "Rinl", "Rsubtract"]
- id: "run-91f6e373dc33"
  op: "run"
  args: ["let b = 2 :: Int :: Int in b + ((0 :: Int :: Int) - fst (b - b, 0))"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tsubtract", "Tpair", "Tfst", "Tadd", "Tlet", "Rasc", "Rlet", "Rsubtract", "Rfst", "Radd"]
- id: "typecheck-cf840fef8b35"
  op: "typecheck"
  args: ["(0 :: Int :: Int) * (2 - 2)"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tsubtract", "Tmultiply"]
- id: "typecheck-fdb8ed630fb5"
  op: "typecheck"
  args: ["(0 :: Int :: Int) * (2 - (fun (w : Int) => w))"]
  result: null
  tags: ["ill-typed", "Tsubtract-right"]
- id: "run-9ddadc02c506"
  op: "run"
  args: ["(0 :: Int :: Int) * (2 - 2)"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tsubtract", "Tmultiply", "Rasc", "Rsubtract", "Rmultiply"]
- id: "run-3e46352896db"
  op: "run"
  args: ["let b = 0 :: Int :: Int in b - (1 - 0 + 1 - b)"]
  result: {type: "Int", outcome: "-2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tsubtract", "Tadd", "Tlet", "Rasc", "Rlet", "Rsubtract", "Radd"]
- id: "run-c41d7e774dc7"
  op: "run"
  args: ["let b = 2 :: Int :: Int in let c = (b, false) :: Pair(Int, Bool) in case inr[Bool] b of u => fst (b, case inl[Int] b of w => fst c - b | v => fst c - b) | v => fst (b, case inl[Int] b of w => fst c - b | v => fst c - b)"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tbool", "Tpair", "Tinr", "Tinl", "Tfst", "Tsubtract", "Tcase", "Tlet", "Rasc", "Rlet", "Rinr", "Rinl", "Rfst", "Rsubtract"]
- id: "typecheck-24609229f0b5"
  op: "typecheck"
  args: ["let b = 0 :: Int :: Int in 1 + b * b < b"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tmultiply", "Tadd", "Tless", "Tlet"]
- id: "typecheck-fae778adf312"
  op: "typecheck"
  args: ["let b = 0 :: Int :: Int in 1 + true * b < b"]
  result: null
  tags: ["ill-typed", "Tmultiply-left"]
- id: "run-a398ab619cbf"
  op: "run"
  args: ["let b = 0 :: Int :: Int in 1 + b * b < b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tmultiply", "Tadd", "Tless", "Tlet", "Rasc", "Rlet", "Rmultiply", "Radd", "Rless"]
- id: "run-c68e03db40e7"
  op: "run"
  args: ["let c = (fun (w : Int) => 0) :: Int -> Int in 1 * c (c (c (c (0 :: Int :: Int))))"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tfun", "Tasc", "Sx", "Tapp", "Tmultiply", "Tlet", "Rasc", "Rlet", "Rapp", "Rmultiply"]
- id: "run-191a3f8d7ea0"
  op: "run"
  args: ["(1 :: Int :: Int) * 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tmultiply", "Rasc", "Rmultiply"]
- id: "typecheck-94c0759aac9f"
  op: "typecheck"
  args: ["let b = 1 :: Int :: Int in b + ((case inr[Bool] (b * b) of w => 0 | v => b) :: Int)"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tmultiply", "Tinr", "Tcase", "Tadd", "Tlet"]
- id: "run-6c2ecea9604a"
  op: "run"
  args: ["let b = 1 :: Int :: Int in b + ((case inr[Bool] (b * b) of w => 0 | v => b) :: Int)"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tmultiply", "Tinr", "Tcase", "Tadd", "Tlet", "Rasc", "Rlet", "Rmultiply", "Rinr", "Radd"]
- id: "run-cb325de69936"
  op: "run"
  args: ["let c = inl[Int] 1 :: Sum(Int, Int) :: Sum(Int, Int) in (case c of w => w | v => v) * (fun (w : Int) => case c of u => u | w => 0) ((case c of v => v | w => w) * (case c of w => case c of u => 2 | v => w | u => 1) :: Int)"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tinl", "Tasc", "Sx", "Tcase", "Tfun", "Tmultiply", "Tapp", "Tlet", "Rasc", "Rlet", "Rinl", "Rmultiply", "Rapp"]
- id: "run-b6f02442321a"
  op: "run"
  args: ["let b = 0 :: Int in let v : Bool = false :: Bool :: Bool in b + 2 * b"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tmultiply", "Tadd", "Tlet", "Rasc", "Rlet", "Rmultiply", "Radd"]
- id: "typecheck-db4920538c18"
  op: "typecheck"
  args: ["let b = 0 :: Int :: Int in (fun (w : Int) => (fun (u : Bool) => b * b) (false :: Bool)) b"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tmultiply", "Tfun", "Tbool", "Tapp", "Tlet"]
- id: "run-c47574afbabe"
  op: "run"
  args: ["let b = 0 :: Int :: Int in (fun (w : Int) => (fun (u : Bool) => b * b) (false :: Bool)) b"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tmultiply", "Tfun", "Tbool", "Tapp", "Tlet", "Rasc", "Rlet", "Rapp", "Rmultiply"]
- id: "run-fef02b33349d"
  op: "run"
  args: ["let c = 1 :: Int :: Int in c * c"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tmultiply", "Tlet", "Rasc", "Rlet", "Rmultiply"]
- id: "run-7ccc611ee34e"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = 2 :: Int :: Int in b == snd (b, case inl[Bool] (((fun (w : Bool) => a) :: Bool -> Bool :: Bool -> Bool) a) of v => 0 * 1 | v => 0 * 1)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tfun", "Tapp", "Tinl", "Tmultiply", "Tcase", "Tpair", "Tsnd", "Tequal", "Tlet", "Rasc", "Rlet", "Rapp", "Rinl", "Rmultiply", "Rsnd", "Requal"]
- id: "typecheck-2fa31571b74f"
  op: "typecheck"
  args: ["let b = 2 :: Int :: Int in case inr[Bool] (snd (true :: Bool, b * b)) of w => w | v => false :: Bool"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Sx", "Tmultiply", "Tpair", "Tsnd", "Tinr", "Tcase", "Tlet"]
- id: "typecheck-f2455d10a599"
  op: "typecheck"
  args: ["let b = 2 :: Int :: Int in case inr[Bool] (snd (true :: Bool, inr[Int] 2 * b)) of w => w | v => false :: Bool"]
  result: null
  tags: ["ill-typed", "Tmultiply-left"]
- id: "run-ce9a9233fa08"
  op: "run"
  args: ["let b = 2 :: Int :: Int in case inr[Bool] (snd (true :: Bool, b * b)) of w => w | v => false :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tmultiply", "Tpair", "Tsnd", "Tinr", "Tcase", "Tlet", "Rasc", "Rlet", "Rmultiply", "Rsnd", "Rinr"]
- id: "run-aece491f0a25"
  op: "run"
  args: ["let b = 0 :: Int :: Int in b * b"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tmultiply", "Tlet", "Rasc", "Rlet", "Rmultiply"]
- id: "run-8e5e414ccd07"
  op: "run"
  args: ["let b = 2 :: Int in let c = 2 :: Int :: Int in 0 == c + (c - b * b)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tmultiply", "Tsubtract", "Tadd", "Tequal", "Tlet", "Rasc", "Rlet", "Rmultiply", "Rsubtract", "Radd", "Requal"]
- id: "typecheck-cc73e489b7c4"
  op: "typecheck"
  args: ["let b = 2 :: Int in (fun (v : Int) => 0 < b) b"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tless", "Tfun", "Tapp", "Tlet"]
- id: "typecheck-f7e2dd28fbb9"
  op: "typecheck"
  args: ["let b = 2 :: Int -> Bool in (fun (v : Int) => 0 < b) b"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-3a2b61b9a9d9"
  op: "run"
  args: ["let b = 2 :: Int in (fun (v : Int) => 0 < b) b"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tless", "Tfun", "Tapp", "Tlet", "Rasc", "Rlet", "Rapp", "Rless"]
- id: "run-6f95c81f8237"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = 0 :: Int :: Int in let c = 1 :: Int in if a then fst (case inl[Int] (1 < 0) of v => c | v => b, b) else fst (case inl[Int] (1 < 0) of v => c | v => b, b)"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tless", "Tinl", "Tcase", "Tpair", "Tfst", "Tif", "Tlet", "Rasc", "Rlet", "Rif-false", "Rless", "Rinl", "Rfst"]
- id: "run-1db8e1cff8e4"
  op: "run"
  args: ["let b = 1 :: Int :: Int in case inl[Int] ((fun (w : Bool) => b) (b < b)) of w => b | u => u"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tless", "Tapp", "Tinl", "Tcase", "Tlet", "Rasc", "Rlet", "Rless", "Rapp", "Rinl"]
- id: "typecheck-778b48bc3f4e"
  op: "typecheck"
  args: ["let b = 2 :: Int :: Int in let c = 0 :: Int in (if true :: Bool then b < c else b < c) :: Bool"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Sx", "Tless", "Tif", "Tlet"]
- id: "typecheck-87dd2884757b"
  op: "typecheck"
  args: ["let b = 2 :: Int :: Int in let c = 0 :: Int in (if true :: Bool then b < (fun (v : Bool) => 0) else b < c) :: Bool"]
  result: null
  tags: ["ill-typed", "Tless-right"]
- id: "run-07587a0614a7"
  op: "run"
  args: ["let b = 2 :: Int :: Int in let c = 0 :: Int in (if true :: Bool then b < c else b < c) :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tless", "Tif", "Tlet", "Rasc", "Rlet", "Rif-true", "Rless"]
- id: "run-34a16af62e35"
  op: "run"
  args: ["let b = 1 :: Int :: Int in b < b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tless", "Tlet", "Rasc", "Rlet", "Rless"]
- id: "run-996055f33fe0"
  op: "run"
  args: ["let b = 2 :: Int :: Int in snd ((fun (v : Int) => b < b) b, true :: Bool :: Bool)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tless", "Tfun", "Tapp", "Tbool", "Tpair", "Tsnd", "Tlet", "Rasc", "Rlet", "Rapp", "Rless", "Rsnd"]
- id: "typecheck-fd82fb0fa23f"
  op: "typecheck"
  args: ["let b = 1 :: Int in if true :: Bool then if true then case inr[Int] (b < b) of v => 2 | v => b else case inr[Int] (b < b) of v => 2 | v => b else if true then case inr[Int] (b < b) of v => 2 | v => b else case inr[Int] (b < b) of v => 2 | v => b"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Sx", "Tless", "Tinr", "Tcase", "Tif", "Tlet"]
- id: "typecheck-9b36d5414a57"
  op: "typecheck"
  args: ["let b = 1 :: Int in if true :: Bool then if true then case inr[Int] (b < b) of v => 2 | v => b else case inr[Int] (b < b) of v => 2 | v => b else if true then true else case inr[Int] (b < b) of v => 2 | v => b"]
  result: null
  tags: ["ill-typed", "Tif-shape"]
- id: "run-f06ad8826751"
  op: "run"
  args: ["let b = 1 :: Int in if true :: Bool then if true then case inr[Int] (b < b) of v => 2 | v => b else case inr[Int] (b < b) of v => 2 | v => b else if true then case inr[Int] (b < b) of v => 2 | v => b else case inr[Int] (b < b) of v => 2 | v => b"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tless", "Tinr", "Tcase", "Tif", "Tlet", "Rasc", "Rlet", "Rif-true", "Rless", "Rinr"]
- id: "run-729276fe977a"
  op: "run"
  args: ["0 < 1"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tless", "Rless"]
- id: "run-34a4c4f8cc30"
  op: "run"
  args: ["let c = 1 :: Int in let w : Bool = true :: Bool in c < c"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tless", "Tlet", "Rasc", "Rlet", "Rless"]
- id: "typecheck-5fc8c4470121"
  op: "typecheck"
  args: ["let a = false :: Bool in let b = 2 :: Int in case inl[Int] (b < b) of u => a | u => a"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Sx", "Tless", "Tinl", "Tcase", "Tlet"]
- id: "typecheck-b40e96ad6a84"
  op: "typecheck"
  args: ["u"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-b81352d2d07d"
  op: "run"
  args: ["let a = false :: Bool in let b = 2 :: Int in case inl[Int] (b < b) of u => a | u => a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tless", "Tinl", "Tcase", "Tlet", "Rasc", "Rlet", "Rless", "Rinl"]
- id: "run-b91f68c5ee46"
  op: "run"
  args: ["let b = 0 :: Int in b < b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tless", "Tlet", "Rasc", "Rlet", "Rless"]
- id: "run-6010be85b72f"
  op: "run"
  args: ["let b = 2 :: Int in case inl[Int] (b < b :: Bool) of u => u | u => true"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tless", "Tinl", "Tbool", "Tcase", "Tlet", "Rasc", "Rlet", "Rless", "Rinl"]
- id: "typecheck-b7f83595fd13"
  op: "typecheck"
  args: ["0 == 0"]
  result: "Bool"
  tags: ["typing", "Tint", "Tequal"]
- id: "run-a812448de148"
  op: "run"
  args: ["0 == 0"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tequal", "Requal"]
- id: "run-f2c7890dc5e4"
  op: "run"
  args: ["1 == 0"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tequal", "Requal"]
- id: "run-8c62b620267a"
  op: "run"
  args: ["case inl[Bool] (1 :: Int :: Int) of v => case inl[Bool] true of v => 0 == 2 | u => 0 == 2 | v => case inl[Bool] true of v => 0 == 2 | u => 0 == 2"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tinl", "Tbool", "Tequal", "Tcase", "Rasc", "Rinl", "Requal"]
- id: "typecheck-168cad3d46ed"
  op: "typecheck"
  args: ["let a = false :: Bool :: Bool in let b = 1 :: Int in let c = false :: Bool in fst (b, case inr[Bool] ((fun (u : Bool) => a) (b == b)) of v => a | u => c)"]
  result: "Int"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Sx", "Tfun", "Tequal", "Tapp", "Tinr", "Tcase", "Tpair", "Tfst", "Tlet"]
- id: "run-d5b47cd20589"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = 1 :: Int in let c = false :: Bool in fst (b, case inr[Bool] ((fun (u : Bool) => a) (b == b)) of v => a | u => c)"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tfun", "Tequal", "Tapp", "Tinr", "Tcase", "Tpair", "Tfst", "Tlet", "Rasc", "Rlet", "Requal", "Rapp", "Rinr", "Rfst"]
- id: "run-9893f1ecfbaf"
  op: "run"
  args: ["0 == 1"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tequal", "Requal"]
- id: "run-f8f1b7f9dc06"
  op: "run"
  args: ["let u = false in fst ((0 :: Int :: Int) == (2 :: Int :: Int), true) :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tint", "Tasc", "Tequal", "Tpair", "Tfst", "Tlet", "Rlet", "Rasc", "Requal", "Rfst"]
- id: "typecheck-f9807ad5adf9"
  op: "typecheck"
  args: ["case inl[Int] (0 == 0) of w => true :: Bool :: Bool | v => false"]
  result: "Bool"
  tags: ["typing", "Tint", "Tequal", "Tinl", "Tbool", "Tasc", "Tcase"]
- id: "run-460762024a03"
  op: "run"
  args: ["case inl[Int] (0 == 0) of w => true :: Bool :: Bool | v => false"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tequal", "Tinl", "Tbool", "Tasc", "Tcase", "Requal", "Rinl", "Rasc"]
- id: "run-e49de7fa4d52"
  op: "run"
  args: ["2 == 0"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tequal", "Requal"]
- id: "run-daad56da7d08"
  op: "run"
  args: ["(2 :: Int :: Int) == (0 :: Int :: Int)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tequal", "Rasc", "Requal"]
- id: "typecheck-865fd2ba99e7"
  op: "typecheck"
  args: ["let b = 0 :: Int in b == b"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tequal", "Tlet"]
- id: "run-6f3a3120b8ee"
  op: "run"
  args: ["let b = 0 :: Int in b == b"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tequal", "Tlet", "Rasc", "Rlet", "Requal"]
- id: "run-a8eff150604e"
  op: "run"
  args: ["let b = 1 :: Int :: Int in fun (u : Int) => (2 :: Int) == b"]
  result: {type: "Int -> Bool", outcome: "function"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tequal", "Tfun", "Tlet", "Rasc", "Rlet"]
- id: "run-3ef84ec7e347"
  op: "run"
  args: ["0 == (1 :: Int :: Int)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tequal", "Rasc", "Requal"]
- id: "run-a1c8d495e884"
  op: "run"
  args: ["let b = false :: Bool in if true then b else b"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tif", "Tlet", "Rasc", "Rlet", "Rif-true"]
- id: "run-0f138a83d1cf"
  op: "run"
  args: ["let b = false :: Bool in (fun (v : Bool) => if false then 0 :: Int :: Int else ((fun (w : Bool) => 1) :: Bool -> Int :: Bool -> Int) b) b"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tfun", "Sx", "Tapp", "Tif", "Tlet", "Rasc", "Rlet", "Rapp", "Rif-false"]
- id: "typecheck-0d513d1214ac"
  op: "typecheck"
  args: ["let c = true :: Bool :: Bool in if c then c else false :: Bool :: Bool"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Sx", "Tif", "Tlet"]
- id: "typecheck-aa0b874dd69a"
  op: "typecheck"
  args: ["let c = true :: Bool :: Bool in if inl[Bool] false then c else false :: Bool :: Bool"]
  result: null
  tags: ["ill-typed", "Tif-guard"]
- id: "run-396e9ba5a194"
  op: "run"
  args: ["let c = true :: Bool :: Bool in if c then c else false :: Bool :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tif", "Tlet", "Rasc", "Rlet", "Rif-true"]
- id: "run-a8f85aa3a5c4"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = false :: Bool :: Bool in let c = (b, a) :: Pair(Bool, Int) :: Pair(Bool, Int) in if b then case inr[Bool] (if b then c else c) of u => u | u => a < snd c else case inr[Bool] (if b then c else c) of u => u | u => a < snd c"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tif", "Tinr", "Tsnd", "Tless", "Tcase", "Tlet", "Rasc", "Rlet", "Rif-false", "Rinr", "Rsnd", "Rless"]
- id: "run-6d2fc7f0a048"
  op: "run"
  args: ["if false then true :: Bool :: Bool else false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Tif", "Rif-false"]
- id: "typecheck-5cdfe913142b"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in let b = false :: Bool :: Bool in 2 * (if b then a else a)"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tmultiply", "Tlet"]
- id: "run-354f7a089e26"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = false :: Bool :: Bool in 2 * (if b then a else a)"]
  result: {type: "Int", outcome: "4"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tmultiply", "Tlet", "Rasc", "Rlet", "Rif-false", "Rmultiply"]
- id: "run-e55910a8daba"
  op: "run"
  args: ["let a = false :: Bool in if (fun (u : Bool) => case inl[Int] (if a then a else a) of u => u | w => true :: Bool :: Bool) a then 1 else 1"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tif", "Tinl", "Tcase", "Tfun", "Tapp", "Tint", "Tlet", "Rasc", "Rlet", "Rapp", "Rif-false", "Rinl"]
- id: "run-f67331b6ff23"
  op: "run"
  args: ["let a = 1 :: Int :: Int in ((if true then a else a) + a :: Int) == a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tadd", "Tequal", "Tlet", "Rasc", "Rlet", "Rif-true", "Radd", "Requal"]
- id: "typecheck-540a634cccd7"
  op: "typecheck"
  args: ["let a = 0 :: Int :: Int in if true then case inl[Int] a :: Sum(Int, Int) :: Sum(Int, Int) of u => u | v => a else a"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Sx", "Tinl", "Tcase", "Tif", "Tlet"]
- id: "run-82a9dc86fc07"
  op: "run"
  args: ["let a = 0 :: Int :: Int in if true then case inl[Int] a :: Sum(Int, Int) :: Sum(Int, Int) of u => u | v => a else a"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tinl", "Tcase", "Tif", "Tlet", "Rasc", "Rlet", "Rif-true", "Rinl"]
- id: "run-6df5d3800d60"
  op: "run"
  args: ["let b = true :: Bool :: Bool in let c = false :: Bool :: Bool in (if c then snd (c, if b then c else b) else snd (c, if b then c else b)) :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tif", "Tpair", "Tsnd", "Tlet", "Rasc", "Rlet", "Rif-false", "Rif-true", "Rsnd"]
- id: "run-4f4e62176475"
  op: "run"
  args: ["let b = false :: Bool in 0 - (fun (v : Pair(Bool, Bool)) => 0 :: Int :: Int) (if b then (b, b) else (b, b))"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tfun", "Sx", "Tpair", "Tif", "Tapp", "Tsubtract", "Tlet", "Rasc", "Rlet", "Rif-false", "Rapp", "Rsubtract"]
- id: "typecheck-a093c8e08978"
  op: "typecheck"
  args: ["let a = 2 :: Int in a == a :: Bool"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tequal", "Tlet"]
- id: "typecheck-e5c761af829a"
  op: "typecheck"
  args: ["let a = 2 :: Int in a == inr[Bool] 2 :: Bool"]
  result: null
  tags: ["ill-typed", "Tequal-right"]
- id: "run-d1ff572afd1e"
  op: "run"
  args: ["let a = 2 :: Int in a == a :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tequal", "Tlet", "Rasc", "Rlet", "Requal"]
- id: "run-f2042e24e70e"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let w : Bool = a :: Bool in a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tlet", "Rasc", "Rlet"]
- id: "run-88b61241d70f"
  op: "run"
  args: ["case (case inr[Bool] true of w => inr[Int] w | v => inl[Bool] (1 :: Int :: Int)) :: Sum(Int, Bool) of w => true | v => true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tinr", "Sx", "Tint", "Tasc", "Tinl", "Tcase", "Rinr", "Rasc", "Rinl"]
- id: "typecheck-e35263416b1c"
  op: "typecheck"
  args: ["let a = false :: Bool :: Bool in a :: Bool"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Sx", "Tlet"]
- id: "typecheck-275c3f54e23f"
  op: "typecheck"
  args: ["let a = false :: Bool :: Bool in a :: Int"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-6d3c6f6bc07f"
  op: "run"
  args: ["let a = false :: Bool :: Bool in a :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tlet", "Rasc", "Rlet"]
- id: "run-95cfc74bbeac"
  op: "run"
  args: ["0 + 0 :: Int"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tadd", "Tasc", "Radd", "Rasc"]
- id: "run-bf81527df877"
  op: "run"
  args: ["2 :: Int"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Rasc"]
- id: "typecheck-df523ea056e1"
  op: "typecheck"
  args: ["let w : Int = 1 :: Int :: Int in false :: Bool"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Tlet"]
- id: "typecheck-10e360c8e9a2"
  op: "typecheck"
  args: ["let w : Int = 1 :: Int :: Bool in false :: Bool"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-0e314503c60b"
  op: "run"
  args: ["let w : Int = 1 :: Int :: Int in false :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tlet", "Rasc", "Rlet"]
- id: "run-62db8fc24684"
  op: "run"
  args: ["true :: Bool :: Bool :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Rasc"]
- id: "typecheck-ebbe33a97986"
  op: "typecheck"
  args: ["let c = 2 :: Int :: Int in (fun (v : Bool) => v) (c < c :: Bool)"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tfun", "Tless", "Tapp", "Tlet"]
- id: "typecheck-d15088385af6"
  op: "typecheck"
  args: ["let c = w :: Int :: Int in (fun (v : Bool) => v) (c < c :: Bool)"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-269d1a9603c4"
  op: "run"
  args: ["let c = 2 :: Int :: Int in (fun (v : Bool) => v) (c < c :: Bool)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tfun", "Tless", "Tapp", "Tlet", "Rasc", "Rlet", "Rless", "Rapp"]
- id: "run-35e056f01b0a"
  op: "run"
  args: ["1 * (case inr[Int] (false :: Bool :: Bool) of v => v | u => 0) :: Int"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tbool", "Tasc", "Tinr", "Sx", "Tcase", "Tmultiply", "Rasc", "Rinr", "Rmultiply"]
- id: "typecheck-b02b19068c4a"
  op: "typecheck"
  args: ["let c = 2 :: Int :: Int in (fun (v : Int) => let w = case inr[Bool] (let u : Bool = true :: Bool in c) of w => c | w => c in c) c"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Sx", "Tlet", "Tinr", "Tcase", "Tfun", "Tapp"]
- id: "typecheck-33799790c363"
  op: "typecheck"
  args: ["let c = 2 :: Int :: Int in (fun (v : Int) => let w = case inr[Bool] (let u : Bool = 1 :: Bool in c) of w => c | w => c in c) c"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-76b86147548e"
  op: "run"
  args: ["let c = 2 :: Int :: Int in (fun (v : Int) => let w = case inr[Bool] (let u : Bool = true :: Bool in c) of w => c | w => c in c) c"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tlet", "Tinr", "Tcase", "Tfun", "Tapp", "Rasc", "Rlet", "Rapp", "Rinr"]
- id: "run-66ba6dbdec03"
  op: "run"
  args: ["let v = 2 in true :: Bool :: Bool"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tbool", "Tasc", "Tlet", "Rlet", "Rasc"]
- id: "run-4d6ae0962693"
  op: "run"
  args: ["let a = 0 :: Int in case inl[Bool] (a == (let u = a in 0)) of v => v | u => u"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tlet", "Tequal", "Tinl", "Tcase", "Rasc", "Rlet", "Requal", "Rinl"]
- id: "typecheck-e16b6d9659c0"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in (fun (v : Int) => let w = false in a) a"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Sx", "Tlet", "Tfun", "Tapp"]
- id: "run-40b3f102c16e"
  op: "run"
  args: ["let a = 2 :: Int :: Int in (fun (v : Int) => let w = false in a) a"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tlet", "Tfun", "Tapp", "Rasc", "Rlet", "Rapp"]
- id: "run-806a481cad9e"
  op: "run"
  args: ["(fun (v : Bool) => false) (fst (let v = 0 in (false :: Bool :: Bool, 2))) :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tfun", "Tint", "Tasc", "Tpair", "Tlet", "Tfst", "Tapp", "Rlet", "Rasc", "Rfst", "Rapp"]
- id: "run-33bef53e0e41"
  op: "run"
  args: ["(fun (w : Int) => (let v : Int = 2 in v) * 0) 1"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Sx", "Tlet", "Tmultiply", "Tfun", "Tapp", "Rapp", "Rlet", "Rmultiply"]
- id: "typecheck-a47d27880906"
  op: "typecheck"
  args: ["let w : Int = ((fun (v : Int) => 1) :: Int -> Int) 2 in 2"]
  result: "Int"
  tags: ["typing", "Tint", "Tfun", "Tasc", "Tapp", "Tlet"]
- id: "typecheck-ac115cbe4c6e"
  op: "typecheck"
  args: ["let w : Int = ((fun (v : Int) => 1) :: Int -> Int) v in 2"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-41a0170b9a81"
  op: "run"
  args: ["let w : Int = ((fun (v : Int) => 1) :: Int -> Int) 2 in 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tfun", "Tasc", "Tapp", "Tlet", "Rasc", "Rapp", "Rlet"]
- id: "run-cbdd1b4f6b57"
  op: "run"
  args: ["let a = false :: Bool :: Bool in case inr[Bool] (let v = 2 in a) of u => false | u => u"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tlet", "Tinr", "Tcase", "Rasc", "Rlet", "Rinr"]
- id: "run-a810e2938d87"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let c = inr[Bool] 1 :: Sum(Bool, Int) :: Sum(Bool, Int) in let v : Int = case c of u => case c of u => case c of w => case c of v => case c of v => 2 | v => v | u => u | w => w | w => 0 | u => u in snd (false, if a then let v = true in a else let v = true in a)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tinr", "Sx", "Tcase", "Tlet", "Tif", "Tpair", "Tsnd", "Rasc", "Rlet", "Rinr", "Rif-true", "Rsnd"]
- id: "typecheck-f4a42f589158"
  op: "typecheck"
  args: ["case inr[Int] (inr[Int] (let u : Sum(Bool, Int) = inr[Bool] (0 :: Int :: Int) in 2)) of u => true | u => true"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tinr", "Tlet", "Tbool", "Tcase"]
- id: "typecheck-bf4b839d7e04"
  op: "typecheck"
  args: ["case v of u => true | u => true"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-39be704e0b52"
  op: "run"
  args: ["case inr[Int] (inr[Int] (let u : Sum(Bool, Int) = inr[Bool] (0 :: Int :: Int) in 2)) of u => true | u => true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Tinr", "Tlet", "Tbool", "Tcase", "Rasc", "Rlet", "Rinr"]
- id: "run-012f66be7bb9"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let w = true in (a, a)"]
  result: {type: "Pair(Int, Int)", outcome: "pair"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tlet", "Rasc", "Rlet"]
- id: "run-b722117ccee7"
  op: "run"
  args: ["1 == ((fun (v : Bool) => 0 * (let w = fun (v : Bool) => v in 2)) :: Bool -> Int) (true :: Bool)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Sx", "Tfun", "Tlet", "Tmultiply", "Tasc", "Tbool", "Tapp", "Tequal", "Rasc", "Rapp", "Rlet", "Rmultiply", "Requal"]
- id: "run-fa0a7fe52261"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let b = (false, false) :: Pair(Bool, Bool) in if fst (snd b, fst b) then a else a"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tpair", "Sx", "Tsnd", "Tfst", "Tif", "Tlet", "Rasc", "Rlet", "Rsnd", "Rfst", "Rif-false"]
- id: "run-29baed977ced"
  op: "run"
  args: ["let a = true :: Bool :: Bool in snd ((1, snd ((fst ((false, inl[Bool] a) :: Pair(Bool, Sum(Bool, Bool)) :: Pair(Bool, Sum(Bool, Bool))), 1) :: Pair(Bool, Int) :: Pair(Bool, Int))) :: Pair(Int, Int))"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tinl", "Tpair", "Tfst", "Tsnd", "Tlet", "Rasc", "Rlet", "Rfst", "Rsnd"]
- id: "typecheck-c4751b78d27e"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in let b = (false, 1) :: Pair(Bool, Int) :: Pair(Bool, Int) in let u : Pair(Int, Sum(Int, Bool)) = (if fst b then a else a, inr[Int] (snd b == a)) :: Pair(Int, Sum(Int, Bool)) in 1"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Tpair", "Sx", "Tfst", "Tif", "Tsnd", "Tequal", "Tinr", "Tlet"]
- id: "run-ead3aec95ec9"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = (false, 1) :: Pair(Bool, Int) :: Pair(Bool, Int) in let u : Pair(Int, Sum(Int, Bool)) = (if fst b then a else a, inr[Int] (snd b == a)) :: Pair(Int, Sum(Int, Bool)) in 1"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tpair", "Sx", "Tfst", "Tif", "Tsnd", "Tequal", "Tinr", "Tlet", "Rasc", "Rlet", "Rfst", "Rif-false", "Rsnd", "Requal"]
- id: "run-6c47102fa885"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = (a, false) :: Pair(Bool, Bool) in let w = fst b in snd ((a, a), 2)"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tpair", "Tfst", "Tint", "Tsnd", "Tlet", "Rasc", "Rlet", "Rfst", "Rsnd"]
- id: "run-7a682f81511d"
  op: "run"
  args: ["let b = (false, false) :: Pair(Bool, Bool) :: Pair(Bool, Bool) in let c = (fun (u : Bool) => 1 :: Int) :: Bool -> Int in let v = fst (1, c (fst b) == c (snd b)) in c (fst b)"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tpair", "Tasc", "Tint", "Tfun", "Sx", "Tfst", "Tapp", "Tsnd", "Tequal", "Tlet", "Rasc", "Rlet", "Rfst", "Rapp", "Rsnd", "Requal"]
- id: "typecheck-249400ac39ff"
  op: "typecheck"
  args: ["let a = true :: Bool in let b = (1, a) :: Pair(Int, Bool) in case inr[Bool] (case inl[Bool] ((fst b < fst b, false) :: Pair(Bool, Bool)) of u => a | u => u) of w => false | v => false :: Bool"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Sx", "Tpair", "Tfst", "Tless", "Tinl", "Tcase", "Tinr", "Tlet"]
- id: "run-08ccfdfa09b9"
  op: "run"
  args: ["let a = true :: Bool in let b = (1, a) :: Pair(Int, Bool) in case inr[Bool] (case inl[Bool] ((fst b < fst b, false) :: Pair(Bool, Bool)) of u => a | u => u) of w => false | v => false :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tpair", "Tfst", "Tless", "Tinl", "Tcase", "Tinr", "Tlet", "Rasc", "Rlet", "Rfst", "Rless", "Rinl", "Rinr"]
- id: "run-9588731b25e8"
  op: "run"
  args: ["let a = true :: Bool :: Bool in if fst (fst (((a, a) :: Pair(Bool, Bool) :: Pair(Bool, Bool), 1) :: Pair(Pair(Bool, Bool), Int))) then 1 else 2"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tpair", "Tint", "Tfst", "Tif", "Tlet", "Rasc", "Rlet", "Rfst", "Rif-true"]
- id: "typecheck-d708a1425651"
  op: "typecheck"
  args: ["(fun (v : Bool) => 2, true :: Bool :: Bool)"]
  result: "Pair(Bool -> Int, Bool)"
  tags: ["typing", "Tint", "Tfun", "Tbool", "Tasc", "Tpair"]
- id: "run-c36a506d5d78"
  op: "run"
  args: ["(fun (v : Bool) => 2, true :: Bool :: Bool)"]
  result: {type: "Pair(Bool -> Int, Bool)", outcome: "pair"}
  tags: ["probe", "Tint", "Tfun", "Tbool", "Tasc", "Tpair", "Rasc"]
- id: "run-996a003c9f66"
  op: "run"
  args: ["let a = false :: Bool in snd (snd ((a, a) :: Pair(Bool, Bool) :: Pair(Bool, Bool)), 0)"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tpair", "Tsnd", "Tint", "Tlet", "Rasc", "Rlet", "Rsnd"]
- id: "typecheck-7688af1e3376"
  op: "typecheck"
  args: ["let a = 0 :: Int :: Int in let b = (true, a) :: Pair(Bool, Int) :: Pair(Bool, Int) in a == fst (if fst b then if fst b then a else ((fun (v : Bool) => a) :: Bool -> Int :: Bool -> Int) false else snd b, 1)"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tfst", "Tfun", "Tapp", "Tif", "Tsnd", "Tequal", "Tlet"]
- id: "typecheck-0dd5b7ece2fa"
  op: "typecheck"
  args: ["let a = 0 :: Pair(Int, Int) :: Int in let b = (true, a) :: Pair(Bool, Int) :: Pair(Bool, Int) in a == fst (if fst b then if fst b then a else ((fun (v : Bool) => a) :: Bool -> Int :: Bool -> Int) false else snd b, 1)"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-be07c39da6ff"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = (true, a) :: Pair(Bool, Int) :: Pair(Bool, Int) in a == fst (if fst b then if fst b then a else ((fun (v : Bool) => a) :: Bool -> Int :: Bool -> Int) false else snd b, 1)"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tfst", "Tfun", "Tapp", "Tif", "Tsnd", "Tequal", "Tlet", "Rasc", "Rlet", "Rfst", "Rif-true", "Requal"]
- id: "run-6875f17759c7"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let v = snd ((a, a) :: Pair(Bool, Bool) :: Pair(Bool, Bool)) in fst (2, 1)"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tpair", "Tsnd", "Tint", "Tfst", "Tlet", "Rasc", "Rlet", "Rsnd", "Rfst"]
- id: "typecheck-e33e6d799709"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in (fun (v : Int) => 1) (fst (a, inr[Int] 0)) == a"]
  result: "Bool"
  tags: ["typing", "Tint", "Tasc", "Tfun", "Sx", "Tinr", "Tpair", "Tfst", "Tapp", "Tequal", "Tlet"]
- id: "typecheck-ae173cd9ae99"
  op: "typecheck"
  args: ["let a = 2 :: Int :: Int in (fun (v : Int) => 1) (fst (a, inr[Int] 0)) == inl[Int] false"]
  result: null
  tags: ["ill-typed", "Tequal-right"]
- id: "run-cfde15941118"
  op: "run"
  args: ["let a = 2 :: Int :: Int in (fun (v : Int) => 1) (fst (a, inr[Int] 0)) == a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tfun", "Sx", "Tinr", "Tpair", "Tfst", "Tapp", "Tequal", "Tlet", "Rasc", "Rlet", "Rfst", "Rapp", "Requal"]
- id: "run-f0e7b9ea5471"
  op: "run"
  args: ["let b = (false, false) :: Pair(Bool, Bool) :: Pair(Bool, Bool) in (fun (u : Bool) => fst (fst (fun (w : Int) => fst b, 2 :: Int :: Int), 2) :: Int -> Bool) (snd b)"]
  result: {type: "Int -> Bool", outcome: "function"}
  tags: ["probe", "Tbool", "Tpair", "Tasc", "Sx", "Tfst", "Tfun", "Tint", "Tsnd", "Tapp", "Tlet", "Rasc", "Rlet", "Rsnd", "Rapp", "Rfst"]
- id: "run-a5ba3b06ab66"
  op: "run"
  args: ["let b = (true, false) :: Pair(Bool, Bool) :: Pair(Bool, Bool) in let c = true :: Bool :: Bool in let v = c in fst (case inl[Bool] (fst b) of u => (c, inl[Int] c) | u => (fst b, inr[Bool] (1 :: Int)))"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tpair", "Tasc", "Sx", "Tfst", "Tinl", "Tint", "Tinr", "Tcase", "Tlet", "Rasc", "Rlet", "Rfst", "Rinl"]
- id: "typecheck-9592556a4717"
  op: "typecheck"
  args: ["let b = (true, 2) :: Pair(Bool, Int) :: Pair(Bool, Int) in case inl[Int] (fst (inr[Int] 2, fst b)) :: Sum(Sum(Int, Int), Int) :: Sum(Sum(Int, Int), Int) of w => if fst b then 0 else 2 | v => v"]
  result: "Int"
  tags: ["typing", "Tbool", "Tint", "Tpair", "Tasc", "Tinr", "Sx", "Tfst", "Tinl", "Tif", "Tcase", "Tlet"]
- id: "typecheck-658d52f40ae7"
  op: "typecheck"
  args: ["let b = (true, 2) :: Pair(Bool, Int) :: Pair(Bool, Int) in case inl[Int] (fst (inr[Int] 2, fst b)) :: Sum(Sum(Int, Int), Int) :: Sum(Sum(Int, Int), Int) of w => fun (u : Bool) => u | v => v"]
  result: null
  tags: ["ill-typed", "Tcase-shape"]
- id: "run-b6274813b55c"
  op: "run"
  args: ["let b = (true, 2) :: Pair(Bool, Int) :: Pair(Bool, Int) in case inl[Int] (fst (inr[Int] 2, fst b)) :: Sum(Sum(Int, Int), Int) :: Sum(Sum(Int, Int), Int) of w => if fst b then 0 else 2 | v => v"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tbool", "Tint", "Tpair", "Tasc", "Tinr", "Sx", "Tfst", "Tinl", "Tif", "Tcase", "Tlet", "Rasc", "Rlet", "Rfst", "Rinl", "Rif-true"]
- id: "run-0882bf5e8d3b"
  op: "run"
  args: ["let a = 2 :: Int :: Int in fst (a, a)"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tpair", "Tfst", "Tlet", "Rasc", "Rlet", "Rfst"]
- id: "typecheck-7fc676fe7442"
  op: "typecheck"
  args: ["let a = 1 :: Int in let w = fst ((true, a) :: Pair(Bool, Int) :: Pair(Bool, Int)) in snd ((a, a) :: Pair(Int, Int) :: Pair(Int, Int))"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tfst", "Tsnd", "Tlet"]
- id: "typecheck-dc379e857242"
  op: "typecheck"
  args: ["let a = 1 :: Int in let w = fst (inl[Int] true :: Pair(Bool, Int) :: Pair(Bool, Int)) in snd ((a, a) :: Pair(Int, Int) :: Pair(Int, Int))"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-af95bbb39c18"
  op: "run"
  args: ["let a = 1 :: Int in let w = fst ((true, a) :: Pair(Bool, Int) :: Pair(Bool, Int)) in snd ((a, a) :: Pair(Int, Int) :: Pair(Int, Int))"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tfst", "Tsnd", "Tlet", "Rasc", "Rlet", "Rfst", "Rsnd"]
- id: "run-afbc88acca6b"
  op: "run"
  args: ["fst (2, fst ((1, false :: Bool) :: Pair(Int, Bool) :: Pair(Int, Bool)))"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tbool", "Tasc", "Tpair", "Tfst", "Rasc", "Rfst"]
- id: "typecheck-501241c8f3d3"
  op: "typecheck"
  args: ["let b = (2, 1) :: Pair(Int, Int) :: Pair(Int, Int) in inr[Int] (case inl[Int] 0 of u => snd (fst b, inr[Bool] (snd b)) | w => snd (fst b, inr[Bool] (snd b)))"]
  result: "Sum(Int, Sum(Bool, Int))"
  tags: ["typing", "Tint", "Tpair", "Tasc", "Tinl", "Sx", "Tfst", "Tsnd", "Tinr", "Tcase", "Tlet"]
- id: "typecheck-727333e2bc38"
  op: "typecheck"
  args: ["let b = 2 in inr[Int] (case inl[Int] 0 of u => snd (fst b, inr[Bool] (snd b)) | w => snd (fst b, inr[Bool] (snd b)))"]
  result: null
  tags: ["ill-typed", "Tfst-pair"]
- id: "run-345e13fbdc97"
  op: "run"
  args: ["let b = (2, 1) :: Pair(Int, Int) :: Pair(Int, Int) in inr[Int] (case inl[Int] 0 of u => snd (fst b, inr[Bool] (snd b)) | w => snd (fst b, inr[Bool] (snd b)))"]
  result: {type: "Sum(Int, Sum(Bool, Int))", outcome: "inr"}
  tags: ["probe", "Tint", "Tpair", "Tasc", "Tinl", "Sx", "Tfst", "Tsnd", "Tinr", "Tcase", "Tlet", "Rasc", "Rlet", "Rinl", "Rfst", "Rsnd"]
- id: "run-04b8f7d923ca"
  op: "run"
  args: ["snd (true, 2) - 0"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tint", "Tpair", "Tsnd", "Tsubtract", "Rsnd", "Rsubtract"]
- id: "run-168f05d4f243"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let b = (a, false) :: Pair(Int, Bool) :: Pair(Int, Bool) in snd (fst b, fst b) == a"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tbool", "Tpair", "Tfst", "Tsnd", "Tequal", "Tlet", "Rasc", "Rlet", "Rfst", "Rsnd", "Requal"]
- id: "typecheck-f63c1c7ff9ab"
  op: "typecheck"
  args: ["let a = true :: Bool :: Bool in let b = (2, a) :: Pair(Int, Bool) :: Pair(Int, Bool) in snd (if a then snd (false, fst b < fst b) else snd (false, fst b < fst b), fst b)"]
  result: "Int"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Sx", "Tpair", "Tfst", "Tless", "Tsnd", "Tif", "Tlet"]
- id: "typecheck-d526aa60304a"
  op: "typecheck"
  args: ["let a = true :: Bool :: Bool in let b = (2, a) :: Int -> Bool :: Pair(Int, Bool) in snd (if a then snd (false, fst b < fst b) else snd (false, fst b < fst b), fst b)"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-8e820cc2fa94"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = (2, a) :: Pair(Int, Bool) :: Pair(Int, Bool) in snd (if a then snd (false, fst b < fst b) else snd (false, fst b < fst b), fst b)"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Sx", "Tpair", "Tfst", "Tless", "Tsnd", "Tif", "Tlet", "Rasc", "Rlet", "Rif-true", "Rfst", "Rless", "Rsnd"]
- id: "run-c1c63ddad010"
  op: "run"
  args: ["let b = (true, false) :: Pair(Bool, Bool) :: Pair(Bool, Bool) in let v : Bool = snd b in if fst b then case inr[Bool] (snd b) of w => w | v => true else case inr[Bool] (snd b) of w => w | v => true"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tpair", "Tasc", "Sx", "Tsnd", "Tfst", "Tinr", "Tcase", "Tif", "Tlet", "Rasc", "Rlet", "Rsnd", "Rfst", "Rif-true", "Rinr"]
- id: "run-6db31894c62f"
  op: "run"
  args: ["let b = (false, 0) :: Pair(Bool, Int) in case inr[Int] (let w : Bool = snd (snd b, snd b == snd b) in if fst b then snd b else 2) of u => true :: Bool :: Bool | v => snd b == 2"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tint", "Tpair", "Tasc", "Sx", "Tsnd", "Tequal", "Tfst", "Tif", "Tlet", "Tinr", "Tcase", "Rasc", "Rlet", "Rsnd", "Requal", "Rfst", "Rif-false", "Rinr"]
- id: "typecheck-5edc3208a657"
  op: "typecheck"
  args: ["let a = 1 :: Int :: Int in case inr[Bool] (case inr[Int] (snd (true, false)) of v => false | u => true) of u => a | u => fst ((a, a) :: Pair(Int, Int) :: Pair(Int, Int))"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Tbool", "Tpair", "Tsnd", "Tinr", "Tcase", "Sx", "Tfst", "Tlet"]
- id: "typecheck-f1f69461bff4"
  op: "typecheck"
  args: ["let a = 1 :: Int :: Int in case inr[Bool] (case inr[Int] (snd (true, false)) of v => false | u => true) of u => a | u => fst (inr[Int] false :: Pair(Int, Int))"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-49ede89cb9bd"
  op: "run"
  args: ["let a = 1 :: Int :: Int in case inr[Bool] (case inr[Int] (snd (true, false)) of v => false | u => true) of u => a | u => fst ((a, a) :: Pair(Int, Int) :: Pair(Int, Int))"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tpair", "Tsnd", "Tinr", "Tcase", "Sx", "Tfst", "Tlet", "Rasc", "Rlet", "Rsnd", "Rinr", "Rfst"]
- id: "run-bbcc5a5b2316"
  op: "run"
  args: ["let a = 2 :: Int in let b = (a, true) :: Pair(Int, Bool) :: Pair(Int, Bool) in case inr[Int] (fst (if snd b then if snd b then 2 else a else if snd b then a else fst b, snd (snd b, snd b))) of v => fst b == (if snd b then 1 else v) | u => snd b"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tbool", "Tpair", "Tsnd", "Tif", "Tfst", "Tinr", "Tequal", "Tcase", "Tlet", "Rasc", "Rlet", "Rsnd", "Rif-true", "Rfst", "Rinr"]
- id: "run-8c7eb244c6bc"
  op: "run"
  args: ["let a = 1 :: Int in let b = (a, a) :: Pair(Int, Int) in let c = (false, a) :: Pair(Bool, Int) in case inl[Bool] (snd b) of w => snd (snd c, fst c) :: Bool :: Bool | u => snd (snd c, fst c) :: Bool :: Bool"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tpair", "Tbool", "Tsnd", "Tinl", "Tfst", "Tcase", "Tlet", "Rasc", "Rlet", "Rsnd", "Rinl", "Rfst"]
- id: "run-eac6461100d8"
  op: "run"
  args: ["let a = false :: Bool in inl[Int] (let v : Bool = a in snd (a, a))"]
  result: {type: "Sum(Bool, Int)", outcome: "inl"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tpair", "Tsnd", "Tlet", "Tinl", "Rasc", "Rlet", "Rsnd"]
- id: "typecheck-9b209f0f0986"
  op: "typecheck"
  args: ["let a = false :: Bool in case ((fun (w : Int) => inl[Int] (fst (case inr[Sum(Bool, Bool)] (inl[Int] 2) :: Sum(Sum(Bool, Bool), Sum(Int, Int)) :: Sum(Sum(Bool, Bool), Sum(Int, Int)) of w => false | w => a, false))) :: Int -> Sum(Bool, Int)) 2 of w => a | u => a"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Tint", "Tinl", "Tinr", "Sx", "Tcase", "Tpair", "Tfst", "Tfun", "Tapp", "Tlet"]
- id: "typecheck-c60e2aa5b843"
  op: "typecheck"
  args: ["let a = false :: Bool in case ((fun (w : Int) => inl[Bool] (fst (case inr[Sum(Bool, Bool)] (inl[Int] 2) :: Sum(Sum(Bool, Bool), Sum(Int, Int)) :: Sum(Sum(Bool, Bool), Sum(Int, Int)) of w => false | w => a, false))) :: Int -> Sum(Bool, Int)) 2 of w => a | u => a"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-27f0950c086c"
  op: "run"
  args: ["let a = false :: Bool in case ((fun (w : Int) => inl[Int] (fst (case inr[Sum(Bool, Bool)] (inl[Int] 2) :: Sum(Sum(Bool, Bool), Sum(Int, Int)) :: Sum(Sum(Bool, Bool), Sum(Int, Int)) of w => false | w => a, false))) :: Int -> Sum(Bool, Int)) 2 of w => a | u => a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Tint", "Tinl", "Tinr", "Sx", "Tcase", "Tpair", "Tfst", "Tfun", "Tapp", "Tlet", "Rasc", "Rlet", "Rapp", "Rinr", "Rfst", "Rinl"]
- id: "run-26ea5033b43f"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = inr[Bool] true :: Sum(Bool, Bool) :: Sum(Bool, Bool) in if case inl[Int] (inl[Int] (fun (w : Int) => w)) of u => false | w => case b of w => case b of v => case b of u => a | u => case b of v => true | w => true | w => w | u => a then 0 else 1"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tasc", "Tinr", "Sx", "Tfun", "Tinl", "Tcase", "Tint", "Tif", "Tlet", "Rasc", "Rlet", "Rinl", "Rif-false"]
- id: "run-5ea91c21c846"
  op: "run"
  args: ["let a = 0 :: Int :: Int in case inl[Bool] (inl[Bool] a) of v => case v of u => case v of v => v | w => u | v => a | w => a"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinl", "Tcase", "Tlet", "Rasc", "Rlet", "Rinl"]
- id: "typecheck-97d024afef20"
  op: "typecheck"
  args: ["let b = inr[Bool] false :: Sum(Bool, Bool) :: Sum(Bool, Bool) in case inl[Int] false of u => case b of w => w | w => u | w => case b of w => true | w => w"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tinr", "Tasc", "Tinl", "Sx", "Tcase", "Tlet"]
- id: "typecheck-4713fa92b421"
  op: "typecheck"
  args: ["let b = inr[Bool] false :: Sum(Bool, Bool) :: Sum(Bool, Bool) in case inl[Int] false of u => case b of w => w | w => u | w => case b of w => true | w => 2"]
  result: null
  tags: ["ill-typed", "Tcase-shape"]
- id: "run-3072e47d3ee3"
  op: "run"
  args: ["let b = inr[Bool] false :: Sum(Bool, Bool) :: Sum(Bool, Bool) in case inl[Int] false of u => case b of w => w | w => u | w => case b of w => true | w => w"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tinr", "Tasc", "Tinl", "Sx", "Tcase", "Tlet", "Rasc", "Rlet", "Rinl", "Rinr"]
- id: "run-c1665647b3c9"
  op: "run"
  args: ["let a = 1 :: Int in snd (inl[Bool] (case inl[Bool] true :: Sum(Bool, Bool) :: Sum(Bool, Bool) of u => u | w => w), a)"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinl", "Sx", "Tcase", "Tpair", "Tsnd", "Tlet", "Rasc", "Rlet", "Rinl", "Rsnd"]
- id: "typecheck-269a80c5fd7a"
  op: "typecheck"
  args: ["inl[Int] 0"]
  result: "Sum(Int, Int)"
  tags: ["typing", "Tint", "Tinl"]
- id: "typecheck-7f1f01bba1c0"
  op: "typecheck"
  args: ["inl[Int] w"]
  result: null
  tags: ["ill-typed", "Sx-unbound"]
- id: "run-e3904bf96b92"
  op: "run"
  args: ["inl[Int] 0"]
  result: {type: "Sum(Int, Int)", outcome: "inl"}
  tags: ["probe", "Tint", "Tinl"]
- id: "run-8e8b4415b8f3"
  op: "run"
  args: ["let c = true :: Bool :: Bool in (let v : Bool = c in fun (w : Int) => case inl[Int] (inl[Pair(Int, Int)] ((fun (v : Int) => 1) 2)) of v => case v of w => w | u => 2 | w => 1) 0"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tint", "Tfun", "Tapp", "Tinl", "Tcase", "Tlet", "Rasc", "Rlet", "Rapp", "Rinl"]
- id: "run-469a738f6c53"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = inl[Int] 2 :: Sum(Int, Int) :: Sum(Int, Int) in let c = 1 :: Int :: Int in case b of u => inl[Int] (inr[Bool] (let w : Int = a in c)) | v => inl[Int] (inr[Bool] (let w : Int = a in c))"]
  result: {type: "Sum(Sum(Bool, Int), Int)", outcome: "inl"}
  tags: ["probe", "Tint", "Tasc", "Tinl", "Sx", "Tlet", "Tinr", "Tcase", "Rasc", "Rlet", "Rinl"]
- id: "typecheck-2c99fbed8f50"
  op: "typecheck"
  args: ["let a = 1 :: Int :: Int in let b = inl[Int] (a - 0) :: Sum(Int, Int) :: Sum(Int, Int) in case inr[Int] (if false :: Bool :: Bool then inr[Bool] (case b of u => case b of w => u | w => u | u => 2) else inr[Bool] (case b of u => case b of w => u | w => u | u => 2)) of u => u | v => a"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tsubtract", "Tinl", "Tbool", "Tcase", "Tinr", "Tif", "Tlet"]
- id: "typecheck-5739e0059a06"
  op: "typecheck"
  args: ["let a = 1 :: Int :: Int in let b = inl[Int] (a - 0) :: Sum(Int, Int) :: Sum(Int, Int) in case inr[Int] (if 1 :: Bool :: Bool then inr[Bool] (case b of u => case b of w => u | w => u | u => 2) else inr[Bool] (case b of u => case b of w => u | w => u | u => 2)) of u => u | v => a"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-f7bb03de510a"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let b = inl[Int] (a - 0) :: Sum(Int, Int) :: Sum(Int, Int) in case inr[Int] (if false :: Bool :: Bool then inr[Bool] (case b of u => case b of w => u | w => u | u => 2) else inr[Bool] (case b of u => case b of w => u | w => u | u => 2)) of u => u | v => a"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tsubtract", "Tinl", "Tbool", "Tcase", "Tinr", "Tif", "Tlet", "Rasc", "Rlet", "Rsubtract", "Rif-false", "Rinl", "Rinr"]
- id: "run-87d983b37cde"
  op: "run"
  args: ["inr[Int] (0 :: Int :: Int) :: Sum(Int, Int)"]
  result: {type: "Sum(Int, Int)", outcome: "inr"}
  tags: ["probe", "Tint", "Tasc", "Tinr", "Rasc"]
- id: "typecheck-6c81fcc4074a"
  op: "typecheck"
  args: ["let c = (1, 1) :: Pair(Int, Int) :: Pair(Int, Int) in if (fun (u : Bool) => u) (snd (inr[Bool] (fun (v : Bool) => true :: Bool), true)) then snd c else fst c"]
  result: "Int"
  tags: ["typing", "Tint", "Tpair", "Tasc", "Sx", "Tfun", "Tbool", "Tinr", "Tsnd", "Tapp", "Tfst", "Tif", "Tlet"]
- id: "run-25dc343cd45c"
  op: "run"
  args: ["let c = (1, 1) :: Pair(Int, Int) :: Pair(Int, Int) in if (fun (u : Bool) => u) (snd (inr[Bool] (fun (v : Bool) => true :: Bool), true)) then snd c else fst c"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tpair", "Tasc", "Sx", "Tfun", "Tbool", "Tinr", "Tsnd", "Tapp", "Tfst", "Tif", "Tlet", "Rasc", "Rlet", "Rsnd", "Rapp", "Rif-true"]
- id: "run-bb77be34b5fd"
  op: "run"
  args: ["inr[Bool] (case inr[Bool] 0 :: Sum(Bool, Int) :: Sum(Bool, Int) of w => 1 | v => 2 :: Int :: Int)"]
  result: {type: "Sum(Bool, Int)", outcome: "inr"}
  tags: ["probe", "Tint", "Tinr", "Tasc", "Tcase", "Rasc", "Rinr"]
- id: "run-53db53a58965"
  op: "run"
  args: ["let a = false :: Bool :: Bool in case if a then inr[Bool] (a :: Bool) else inr[Bool] (a :: Bool) of u => a | w => a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tasc", "Sx", "Tinr", "Tif", "Tcase", "Tlet", "Rasc", "Rlet", "Rif-false", "Rinr"]
- id: "typecheck-29d2b5dcff7d"
  op: "typecheck"
  args: ["inr[Bool] (1 :: Int :: Int)"]
  result: "Sum(Bool, Int)"
  tags: ["typing", "Tint", "Tasc", "Tinr"]
- id: "typecheck-72454c199240"
  op: "typecheck"
  args: ["inr[Bool] ((2, 2) :: Int :: Int)"]
  result: null
  tags: ["ill-typed", "Tasc-shape"]
- id: "run-fb419fedf267"
  op: "run"
  args: ["inr[Bool] (1 :: Int :: Int)"]
  result: {type: "Sum(Bool, Int)", outcome: "inr"}
  tags: ["probe", "Tint", "Tasc", "Tinr", "Rasc"]
- id: "run-52fec7f64b14"
  op: "run"
  args: ["let a = 2 :: Int in let b = inr[Int] a :: Sum(Int, Int) :: Sum(Int, Int) in case inl[Bool] (case b of w => case b of u => u | u => a | v => case b of w => a | v => v) of u => case inl[Bool] (inr[Int] a) of w => true | u => u | w => case inl[Bool] (inr[Int] a) of w => true | u => u"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tinr", "Tcase", "Tinl", "Tbool", "Tlet", "Rasc", "Rlet", "Rinr", "Rinl"]
- id: "typecheck-e8eafcde726d"
  op: "typecheck"
  args: ["let a = false :: Bool in case inr[Bool] false :: Sum(Bool, Bool) :: Sum(Bool, Bool) of v => let u : Bool = case inl[Bool] 0 of v => true | u => a in u | v => let u : Bool = case inl[Bool] 0 of v => true | u => a in u"]
  result: "Bool"
  tags: ["typing", "Tbool", "Tasc", "Tinr", "Tint", "Tinl", "Sx", "Tcase", "Tlet"]
- id: "run-655b92c38e05"
  op: "run"
  args: ["let a = false :: Bool in case inr[Bool] false :: Sum(Bool, Bool) :: Sum(Bool, Bool) of v => let u : Bool = case inl[Bool] 0 of v => true | u => a in u | v => let u : Bool = case inl[Bool] 0 of v => true | u => a in u"]
  result: {type: "Bool", outcome: "true"}
  tags: ["probe", "Tbool", "Tasc", "Tinr", "Tint", "Tinl", "Sx", "Tcase", "Tlet", "Rasc", "Rlet", "Rinr", "Rinl"]
- id: "run-cad44340ae5c"
  op: "run"
  args: ["case inr[Int] (true :: Bool :: Bool) of u => u | w => case inr[Int] 1 :: Sum(Int, Int) of v => v | v => v"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tbool", "Tasc", "Tinr", "Sx", "Tint", "Tcase", "Rasc", "Rinr"]
- id: "run-3ed7fa6dddb8"
  op: "run"
  args: ["(case inl[Int] 1 :: Sum(Int, Int) :: Sum(Int, Int) of u => u | u => u) :: Int"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tinl", "Tasc", "Sx", "Tcase", "Rasc", "Rinl"]
- id: "run-d350f4450414"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = inl[Int] true :: Sum(Bool, Int) :: Sum(Bool, Int) in a < (case inr[Int] (true :: Bool) of w => fun (u : Int) => case b of u => a | u => u | u => fun (w : Int) => w) (case b of w => 1 | v => case b of v => a | w => v)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tinl", "Sx", "Tinr", "Tcase", "Tfun", "Tapp", "Tless", "Tlet", "Rasc", "Rlet", "Rinr", "Rinl", "Rapp", "Rless"]
- id: "typecheck-09fa45a4e136"
  op: "typecheck"
  args: ["case inr[Bool] 2 of u => 2 | v => v"]
  result: "Int"
  tags: ["typing", "Tint", "Tinr", "Sx", "Tcase"]
- id: "run-3c7f94b38d6b"
  op: "run"
  args: ["case inr[Bool] 2 of u => 2 | v => v"]
  result: {type: "Int", outcome: "2"}
  tags: ["probe", "Tint", "Tinr", "Sx", "Tcase", "Rinr"]
- id: "typecheck-7b44b5b5a358"
  op: "typecheck"
  args: ["fix (fun (v : Pair(Bool, Int) -> Int -> Bool) => v)"]
  result: "Pair(Bool, Int) -> Int -> Bool"
  tags: ["typing", "Sx", "Tfun", "Tfix"]
- id: "typecheck-519196b78a7a"
  op: "typecheck"
  args: ["fix (fun (v : Pair(Bool, Int) -> Int -> Bool) => fun (w : Int) => true)"]
  result: null
  tags: ["ill-typed", "Tfix-shape"]
- id: "run-13a458e8fcc8"
  op: "run"
  args: ["fix (fun (v : Pair(Bool, Int) -> Int -> Bool) => v)"]
  result: {type: "Pair(Bool, Int) -> Int -> Bool", outcome: "function"}
  tags: ["probe", "Sx", "Tfun", "Tfix", "Rfix"]
- id: "run-e1a61778b18d"
  op: "run"
  args: ["(fun (w : Int) => fix (fun (u : Int -> Bool) => u)) (if ((fun (u : Int) => true) :: Int -> Bool) (1 :: Int :: Int) then 2 else 2)"]
  result: {type: "Int -> Bool", outcome: "function"}
  tags: ["probe", "Sx", "Tfun", "Tfix", "Tbool", "Tasc", "Tint", "Tapp", "Tif", "Rasc", "Rapp", "Rif-true", "Rfix"]
- id: "run-c6a211a2e7f7"
  op: "run"
  args: ["let b = (fun (v : Int) => false) :: Int -> Bool in if b 0 then snd ((fix (fun (u : (Bool -> Bool) -> Bool) => u), 0), b 2) else snd ((fix (fun (u : (Bool -> Bool) -> Bool) => u), 0), b 2)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["probe", "Tbool", "Tfun", "Tasc", "Sx", "Tint", "Tapp", "Tfix", "Tpair", "Tsnd", "Tif", "Tlet", "Rasc", "Rlet", "Rapp", "Rif-false", "Rfix", "Rsnd"]
- id: "typecheck-63cdebc5ad36"
  op: "typecheck"
  args: ["let a = 1 :: Int in let b = (fun (w : Int) => w < a) :: Int -> Bool :: Int -> Bool in (case inr[Bool] ((fun (u : Int) => fix (if true :: Bool :: Bool then fun (w : Bool -> Bool) => w else fun (v : Bool -> Bool) => fun (w : Bool) => w)) a) of w => a | u => if b 0 then a else if b 1 then a else a) :: Int"]
  result: "Int"
  tags: ["typing", "Tint", "Tasc", "Sx", "Tless", "Tfun", "Tbool", "Tif", "Tfix", "Tapp", "Tinr", "Tcase", "Tlet"]
- id: "typecheck-5e2c65dbebd9"
  op: "typecheck"
  args: ["let a = 1 :: Int in let b = (fun (w : Int) => w < a) :: Int -> Bool :: Int -> Bool in (case inr[Bool] ((fun (u : Int) => fix (if true :: Bool :: Bool then fun (w : Bool -> Bool) => w else fun (v : Bool -> Bool) => fun (w : Bool) => w)) a) of w => a | u => if b 0 then a else if b 1 then a else inl[Int] 0) :: Int"]
  result: null
  tags: ["ill-typed", "Tif-shape"]
- id: "run-2a0c9df21380"
  op: "run"
  args: ["let a = 1 :: Int in let b = (fun (w : Int) => w < a) :: Int -> Bool :: Int -> Bool in (case inr[Bool] ((fun (u : Int) => fix (if true :: Bool :: Bool then fun (w : Bool -> Bool) => w else fun (v : Bool -> Bool) => fun (w : Bool) => w)) a) of w => a | u => if b 0 then a else if b 1 then a else a) :: Int"]
  result: {type: "Int", outcome: "1"}
  tags: ["probe", "Tint", "Tasc", "Sx", "Tless", "Tfun", "Tbool", "Tif", "Tfix", "Tapp", "Tinr", "Tcase", "Tlet", "Rasc", "Rlet", "Rapp", "Rif-true", "Rfix", "Rinr", "Rless"]
- id: "run-bad973a807ee"
  op: "run"
  args: ["let a = 0 :: Int in if fix (fun (u : Int -> Bool) => (fun (u : Int) => true) :: Int -> Bool) a then a else 1"]
  result: {type: "Int", outcome: "0"}
  tags: ["probe", "Tint", "Tasc", "Tbool", "Tfun", "Tfix", "Sx", "Tapp", "Tif", "Tlet", "Rasc", "Rlet", "Rfix", "Rapp", "Rif-true"]
- id: "run-d7d2a8463fe2"
  op: "run"
  args: ["fix (fun (w : Bool -> Bool) => w)"]
  result: {type: "Bool -> Bool", outcome: "function"}
  tags: ["probe", "Sx", "Tfun", "Tfix", "Rfix"]
- id: "run-413f5c8caf8e"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = case inr[Bool] 2 of u => true | u => true in let c = if b then false else false in let d = if a then 0 else 0 in let e = if c then (b, d) else (c, d) in fst e"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Tinr", "Tcase", "Sx", "Tif", "Tpair", "Tfst", "Tlet", "Rasc", "Rlet", "Rinr", "Rif-true", "Rif-false", "Rfst"]
- id: "run-74b999b85221"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = 2 :: Int in let c = (fun (v : Bool) => false) :: Bool -> Bool :: Bool -> Bool in let d = if true then case inr[Int] true of v => b | w => b else 1 in let e = fix (if a then fun (w : (Int -> Bool) -> Bool) => w else fun (v : (Int -> Bool) -> Bool) => v) in b"]
  result: {type: "Int", outcome: "2"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Tfun", "Tinr", "Sx", "Tcase", "Tif", "Tfix", "Tlet", "Rasc", "Rlet", "Rif-true", "Rinr", "Rif-false", "Rfix"]
- id: "run-8383e3214661"
  op: "run"
  args: ["let a = 2 :: Int in let b = (a, a) in let c = a + (let v = (fst b, false) in if snd v then snd b else snd b) in snd b"]
  result: {type: "Int", outcome: "2"}
  tags: ["scenario", "Tint", "Tasc", "Sx", "Tpair", "Tfst", "Tbool", "Tsnd", "Tif", "Tlet", "Tadd", "Rasc", "Rlet", "Rfst", "Rsnd", "Rif-false", "Radd"]
- id: "run-89567300a1be"
  op: "run"
  args: ["let a = 2 :: Int in let b = false :: Bool in let c = (true, b) in let d = if b then fst c else snd c in if d then a else 0"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tfst", "Tsnd", "Tif", "Tlet", "Rasc", "Rlet", "Rif-false", "Rsnd"]
- id: "run-cac07ebd7755"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = case inr[Int] 0 of w => fun (v : Int) => a | w => fun (v : Int) => a in let c = (b 0, 2) in let d = fst (1, 0) in let e = fst c in d < 0"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Tinr", "Sx", "Tfun", "Tcase", "Tapp", "Tpair", "Tfst", "Tless", "Tlet", "Rasc", "Rlet", "Rinr", "Rapp", "Rfst", "Rless"]
- id: "run-3941276a943c"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = false :: Bool :: Bool in let c = 1 in let d = if b then true else if b then b else b in c"]
  result: {type: "Int", outcome: "1"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tlet", "Rasc", "Rlet", "Rif-false"]
- id: "run-49fa09222a15"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = if true then 2 else 2 in let c = if true :: Bool then false else 0 < 0 in let d = 2 < a in (a, d)"]
  result: {type: "Pair(Int, Bool)", outcome: "pair"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Tif", "Tless", "Sx", "Tpair", "Tlet", "Rasc", "Rlet", "Rif-true", "Rless"]
- id: "run-10b7bfd2f0c6"
  op: "run"
  args: ["let a = 1 :: Int in let b = (0, a) in let c = 2 in let d = (fun (v : Bool) => 2) true - a in false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tint", "Tasc", "Sx", "Tpair", "Tfun", "Tbool", "Tapp", "Tsubtract", "Tlet", "Rasc", "Rlet", "Rapp", "Rsubtract"]
- id: "run-d5432c5d485e"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let b = if true then fun (v : Pair(Int, Int)) => a else fun (u : Pair(Int, Int)) => a + snd u in let c = fun (w : Pair(Int, Int)) => fst w in let d = fix (fun (u : Bool -> Int) => u) in false"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tfun", "Tsnd", "Tadd", "Tif", "Tfst", "Tfix", "Tlet", "Rasc", "Rlet", "Rif-true", "Rfix"]
- id: "run-b7cfef25fc82"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = inr[Bool] ((fun (v : Int) => a) 1) in let c = if case b of u => a | u => u then inr[Bool] (case b of w => w | u => u) else inl[Bool] a in let d = case c of v => true | w => false in let e = if true then case inl[Int] (inl[Int] 2) of u => case u of u => u | v => v | v => v else 0 in d"]
  result: {type: "Bool", outcome: "true"}
  tags: ["scenario", "Tbool", "Tasc", "Sx", "Tfun", "Tint", "Tapp", "Tinr", "Tcase", "Tinl", "Tif", "Tlet", "Rasc", "Rlet", "Rapp", "Rinr", "Rif-false", "Rinl", "Rif-true"]
- id: "run-5309e46d72a5"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = a in let c = 1 in let d = (c :: Int) < a in let e = (fun (v : Bool) => c) d in let f = c < e in e"]
  result: {type: "Int", outcome: "1"}
  tags: ["scenario", "Tint", "Tasc", "Sx", "Tless", "Tfun", "Tapp", "Tlet", "Rasc", "Rlet", "Rless", "Rapp"]
- id: "run-152cbf5abc7e"
  op: "run"
  args: ["let a = false :: Bool in let b = case inl[Bool] true of w => (0, a) | u => (0, a) in let c = fst b - fst b + (fst b :: Int) in let d = case inr[Int] (c < fst b) of v => false | u => 1 == c in let e = if d then snd b else true in e"]
  result: {type: "Bool", outcome: "true"}
  tags: ["scenario", "Tbool", "Tasc", "Tinl", "Tint", "Sx", "Tpair", "Tcase", "Tfst", "Tsubtract", "Tadd", "Tless", "Tinr", "Tequal", "Tsnd", "Tif", "Tlet", "Rasc", "Rlet", "Rinl", "Rfst", "Rsubtract", "Radd", "Rless", "Rinr", "Requal", "Rif-false"]
- id: "run-5064fdfb23eb"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = 0 :: Int :: Int in let c = true in let d = case (if c then inr[Int -> Bool] (2, b) else inr[Int -> Bool] (a, 0)) :: Sum(Int -> Bool, Pair(Int, Int)) of u => (c, c) | v => (c, c) in let e = if c then false else false in if fst d then a else 2"]
  result: {type: "Int", outcome: "2"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tinr", "Tif", "Tcase", "Tfst", "Tlet", "Rasc", "Rlet", "Rif-true", "Rinr", "Rfst"]
- id: "run-0521c08ab146"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = true in let c = if b then fun (v : Int) => if false then v else 0 else fun (w : Int) => a in let d = if b then inl[Int] 0 :: Sum(Int, Int) else inl[Int] a in let e = b in c (c 1)"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tif", "Tfun", "Tinl", "Tapp", "Tlet", "Rasc", "Rlet", "Rif-true", "Rapp", "Rif-false"]
- id: "run-e84df51c6bfa"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = false :: Bool :: Bool in let c = case inl[Bool] 0 of w => false | w => true in let d = if b then 2 else 0 in let e = if b then false else false in let f = if e then a else case inl[Int] a of v => false | v => false in e"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Tinl", "Tcase", "Sx", "Tif", "Tlet", "Rasc", "Rlet", "Rinl", "Rif-false"]
- id: "run-25ba009f40ac"
  op: "run"
  args: ["let a = false :: Bool :: Bool in let b = case inl[Int] false of u => 0 | u => 2 in let c = b + b in let d = 1 == c in let e = case inr[Sum(Bool, Bool)] d of u => true | v => v in let u : Int = 2 in inl[Int] b"]
  result: {type: "Sum(Int, Int)", outcome: "inl"}
  tags: ["scenario", "Tbool", "Tasc", "Tinl", "Tint", "Tcase", "Sx", "Tadd", "Tequal", "Tinr", "Tlet", "Rasc", "Rlet", "Rinl", "Radd", "Requal", "Rinr"]
- id: "run-e8df43132250"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = case inr[Bool] a of w => 1 | v => 0 in let c = if false then false else b < 1 in let d = 2 < 2 in let e = if true then 1 else b - b in d"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tbool", "Tasc", "Sx", "Tinr", "Tint", "Tcase", "Tless", "Tif", "Tsubtract", "Tlet", "Rasc", "Rlet", "Rinr", "Rif-false", "Rless", "Rif-true"]
- id: "run-c76af4da24fc"
  op: "run"
  args: ["let a = false :: Bool in let b = 2 :: Int in let c = fun (w : Int) => (fun (u : Bool -> Bool) => a) (fun (u : Bool) => u) in let d = case inl[Int] false of u => fun (w : Int) => a | w => fun (u : Int) => let w = a in w in let e = case inr[Int] 0 of v => d b | w => true in let f = d b in a"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Sx", "Tfun", "Tapp", "Tinl", "Tlet", "Tcase", "Tinr", "Rasc", "Rlet", "Rinl", "Rinr", "Rapp"]
- id: "run-49990d5546e9"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = if false then 0 else 2 in let c = b - b in b"]
  result: {type: "Int", outcome: "2"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Tif", "Sx", "Tsubtract", "Tlet", "Rasc", "Rlet", "Rif-false", "Rsubtract"]
- id: "run-3f4987ff9f11"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = inl[Bool] a in let c = 0 :: Int in let d = case inr[Int] c of w => c | v => v in c"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tbool", "Tasc", "Sx", "Tinl", "Tint", "Tinr", "Tcase", "Tlet", "Rasc", "Rlet", "Rinr"]
- id: "run-d29f1620247f"
  op: "run"
  args: ["let a = false :: Bool in let b = 2 :: Int in let c = 2 in let d = b in let e = c == d in let f = fix (fun (w : Bool -> Int) => fun (v : Bool) => d) (snd (e, a)) == b in let g = (case inl[Bool] 2 of w => d | w => d) == b in d"]
  result: {type: "Int", outcome: "2"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Sx", "Tequal", "Tfun", "Tfix", "Tpair", "Tsnd", "Tapp", "Tinl", "Tcase", "Tlet", "Rasc", "Rlet", "Requal", "Rfix", "Rsnd", "Rapp", "Rinl"]
- id: "run-41743d775e1a"
  op: "run"
  args: ["let a = 1 :: Int in let b = if true then 0 else 0 in let c = (true, false) in let d = if true then a < a else false in let e = b < 1 in if d then b else 0"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Tif", "Tpair", "Sx", "Tless", "Tlet", "Rasc", "Rlet", "Rif-true", "Rless", "Rif-false"]
- id: "run-dddb4b651c75"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = false :: Bool :: Bool in let c = (a, a) :: Pair(Int, Int) :: Pair(Int, Int) in let d = (b, b) in let e = true in let f = let v : Int = snd c in fst c in f"]
  result: {type: "Int", outcome: "2"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tpair", "Tsnd", "Tfst", "Tlet", "Rasc", "Rlet", "Rsnd", "Rfst"]
- id: "run-d05098868c07"
  op: "run"
  args: ["let a = true :: Bool :: Bool in let b = ((0, a), a) in let c = fst b in let d = fst b in let e = fst b in (if snd c then 2 else fst e) < fst (fst b)"]
  result: {type: "Bool", outcome: "false"}
  tags: ["scenario", "Tbool", "Tasc", "Tint", "Sx", "Tpair", "Tfst", "Tsnd", "Tif", "Tless", "Tlet", "Rasc", "Rlet", "Rfst", "Rsnd", "Rif-true", "Rless"]
- id: "run-861dbe589c99"
  op: "run"
  args: ["let a = 0 :: Int :: Int in let b = case inl[Bool] false of w => (a, 0) | v => (a, a) in snd (true, (2, fst b))"]
  result: {type: "Pair(Int, Int)", outcome: "pair"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Tinl", "Sx", "Tpair", "Tcase", "Tfst", "Tsnd", "Tlet", "Rasc", "Rlet", "Rinl", "Rfst", "Rsnd"]
- id: "run-5b86d58d8a5e"
  op: "run"
  args: ["let a = 0 :: Int in let b = case inr[Bool] (fun (u : Bool) => 0) :: Sum(Bool, Bool -> Int) of w => inl[Int] a | v => inl[Int] (case inr[Bool] 1 of u => a | v => v) in let c = case b of u => 1 | w => 1 in let d = case b of v => 0 | w => 1 in d"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tint", "Tasc", "Tfun", "Tinr", "Sx", "Tinl", "Tcase", "Tlet", "Rasc", "Rlet", "Rinr", "Rinl"]
- id: "run-2b922ee0dbbb"
  op: "run"
  args: ["let a = 2 :: Int in let b = if false then inl[Int] a else inl[Int] (a - a) in let c = case b of w => inr[Int] a | v => inl[Int] a in let d = false in case b of w => case c of v => w | v => 2 | w => w"]
  result: {type: "Int", outcome: "2"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Sx", "Tinl", "Tsubtract", "Tif", "Tinr", "Tcase", "Tlet", "Rasc", "Rlet", "Rif-false", "Rsubtract", "Rinl", "Rinr"]
- id: "run-42c513475f79"
  op: "run"
  args: ["let a = 2 :: Int in let b = fun (u : Bool) => u in let c = let v = b false in 2 in b (b (b (b (b (b true)))))"]
  result: {type: "Bool", outcome: "true"}
  tags: ["scenario", "Tint", "Tasc", "Sx", "Tfun", "Tbool", "Tapp", "Tlet", "Rasc", "Rlet", "Rapp"]
- id: "run-fd49d5205172"
  op: "run"
  args: ["let a = 1 :: Int in let b = inr[Bool] (case inr[Int] false of v => v | w => a) in let c = a + (2 - a) in c"]
  result: {type: "Int", outcome: "2"}
  tags: ["scenario", "Tint", "Tasc", "Tbool", "Tinr", "Sx", "Tcase", "Tsubtract", "Tadd", "Tlet", "Rasc", "Rlet", "Rinr", "Rsubtract", "Radd"]
- id: "run-aaa395f367a2"
  op: "run"
  args: ["let a = 0 :: Int in let b = case inr[Bool] 1 of v => inr[Int] false | u => inr[Int] false in let c = case b of w => fun (w : Bool) => w | u => fun (w : Bool) => case b of u => true | w => case b of u => true | u => u in a"]
  result: {type: "Int", outcome: "0"}
  tags: ["scenario", "Tint", "Tasc", "Tinr", "Tbool", "Tcase", "Sx", "Tfun", "Tlet", "Rasc", "Rlet", "Rinr"]
- id: "run-d25934a4700c"
  op: "run"
  args: ["snd (2, fun (v : Int) => true)"]
  result: {type: "Int -> Bool", outcome: "function"}
  tags: ["rule", "Tint", "Tbool", "Tfun", "Tpair", "Tsnd", "Rsnd"]
- id: "run-020f4c72400b"
  op: "run"
  args: ["case inl[Bool] 1 of u => fun (u : Pair(Int, Bool)) => let w : Int = u in u | u => fun (u : Int) => let w : Int = u in u"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tlet-shape"]
- id: "run-83221f0448d1"
  op: "run"
  args: ["(fun (w : Int) => false :: Bool) (inr[Int] false)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tapp-shape"]
- id: "run-cbc19a04c26b"
  op: "run"
  args: ["(fun (v : Int) => false) - (1 :: Int)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tsubtract-left"]
- id: "run-19df346b743c"
  op: "run"
  args: ["1 < (2, true) :: Bool"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tless-right"]
- id: "run-460ea4f956ee"
  op: "run"
  args: ["let a = 2 :: Int in fun (v : Bool) => inr[Bool] (((fun (v : Pair(Int, Bool)) => (if snd v then fun (w : Int) => false else if snd v then a else if snd v then fst v else a) * fst v) :: Pair(Int, Bool) -> Int :: Pair(Int, Bool) -> Int) (0, true))"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tif-shape"]
- id: "run-c7de41be17d3"
  op: "run"
  args: ["snd true"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tsnd-pair"]
- id: "run-df5c1b3bf58a"
  op: "run"
  args: ["case inr[Pair(Int, Int)] ((fun (w : (Bool -> Int) -> Sum(Int, Bool)) => 2) (fix (fun (v : (Bool -> Int) -> Sum(Int, Bool)) => v))) of u => u | v => false :: Bool"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tcase-shape"]
- id: "run-30379215f91a"
  op: "run"
  args: ["let a = 2 :: Int :: Int in a == (if false then inl[Bool] 1 else a)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tif-shape"]
- id: "run-92af94821549"
  op: "run"
  args: ["let a = inl[Int] false in if false :: Bool :: Bool then a == a else a == a"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tequal-left"]
- id: "run-d4262bbede3e"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let u : Bool = (fun (w : Bool) => fun (w : Bool) => ((fun (v : Bool) => a) :: Bool -> Int :: Bool -> Int) w) :: Bool -> Bool -> Int in false"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tlet-shape"]
- id: "run-e7b50af4b610"
  op: "run"
  args: ["let a = false :: Bool in let c = inr[Bool] 1 :: Sum(Bool, Int) :: Sum(Bool, Int) in case inr[Bool] (case c of v => case c of v => case c of w => case fun (u : Bool) => 1 of u => case c of w => case c of v => case c of w => 1 | u => 2 | w => w | u => 0 | w => w | u => case c of v => 2 | u => 1 | v => 0 | v => 2) of w => (fun (w : Bool) => false) (a :: Bool) | w => (fun (w : Bool) => false) (a :: Bool)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tcase-sum"]
- id: "run-1e031aec82d6"
  op: "run"
  args: ["false - 1"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tsubtract-left"]
- id: "run-36c7553d933c"
  op: "run"
  args: ["0 * (false, true)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tmultiply-right"]
- id: "run-02c09dcbb989"
  op: "run"
  args: ["true < 0"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tless-left"]
- id: "run-20dc6970179e"
  op: "run"
  args: ["if fun (v : Int) => true then fun (u : Bool) => false else fun (u : Bool) => false"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tif-guard"]
- id: "run-8d7fba3257aa"
  op: "run"
  args: ["inr[Bool] false - 2"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tsubtract-left"]
- id: "run-c3dd0693d171"
  op: "run"
  args: ["inr[Int] true < 0"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tless-left"]
- id: "run-ccbda92224a2"
  op: "run"
  args: ["let v : Bool -> Bool = false :: Bool :: Bool in true :: Bool"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tlet-shape"]
- id: "run-90e049c3c604"
  op: "run"
  args: ["let a = 0 :: Int :: Int in snd (fun (v : Int) => v) == a"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tsnd-pair"]
- id: "run-2de9798ec99e"
  op: "run"
  args: ["let a = 2 :: Int in let b = (a, inl[Bool] a) :: Pair(Int, Sum(Int, Bool)) :: Pair(Int, Sum(Int, Bool)) in let c = (fun (v : Int) => 0) :: Int -> Int :: Int -> Int in snd (fst ((case snd b of v => c v | u => a) < fst b, case snd b of w => fst b < a | u => case snd b of u => case snd b of w => fst b < true | v => v | u => u), case snd b of v => true | w => fst b < a)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tless-right"]
- id: "run-094a7d64641d"
  op: "run"
  args: ["let b = (fun (w : Int) => true) :: Int -> Bool :: Int -> Bool in snd (fun (v : Int) => false 1, b (0 :: Int))"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tapp-function"]
- id: "run-78d441fcee74"
  op: "run"
  args: ["let a = 2 :: Int :: Int in if false then case inl[Bool] (a - (false, false) < a) of v => true | u => u else case inl[Bool] (a - a < a) of v => true | u => u"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tsubtract-right"]
- id: "run-eaa380b62df6"
  op: "run"
  args: ["inr[Int] (0 == false)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tequal-right"]
- id: "run-78b40eb4eff8"
  op: "run"
  args: ["fst (false, (fun (w : Bool) => 2) < 1)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tless-left"]
- id: "run-fa6e8106d8a4"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let b = (fun (w : Bool -> Int) => 1) :: (Bool -> Int) -> Int :: (Bool -> Int) -> Int in (fun (u : Int) => (fun (u : Bool) => u) (b (fun (u : Bool) => a) == b (fun (u : Bool) => fst ((a, b (fun (w : Bool) => b (fun (w : Bool) => b (fun (u : Bool) => inl[Bool] 1)))) :: Pair(Int, Int) :: Pair(Int, Int))))) 1"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tapp-shape"]
- id: "run-228e741eed78"
  op: "run"
  args: ["let b = true :: Bool :: Bool in if 0 then b else b"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tif-guard"]
- id: "run-d7877fc5bff5"
  op: "run"
  args: ["let b = (fun (v : Bool) => 1) :: Bool -> Int :: Bool -> Int in fun (u : Bool -> Int) => if true :: Bool :: Bool then b false == u else false"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tequal-right"]
- id: "run-4d3596fccfb3"
  op: "run"
  args: ["let a = 1 :: Int :: Int in let b = (fun (w : Bool) => w) :: Bool -> Bool :: Bool -> Bool in a - (fun (w : Bool) => a) (b (b (inl[Bool] true false))) - a"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tapp-function"]
- id: "run-0d619ee8a3a2"
  op: "run"
  args: ["(fun (u : Bool) => 2) == 1"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tequal-left"]
- id: "run-e697ca620f95"
  op: "run"
  args: ["let b = ((0, 2), true) :: Pair(Pair(Int, Int), Bool) :: Pair(Pair(Int, Int), Bool) in (case inr[Int] (case inl[Bool] (snd (inr[Int] true), false) of v => snd v | u => u) of w => snd (fst b) | v => if snd b then snd (fst b) else if snd b then fst (fst b) else if snd b then if snd b then fst (fst b) else fst (fst b) else if snd b then fst (fst b) else snd (fst b)) :: Int"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tsnd-pair"]
- id: "run-f1aafdea1063"
  op: "run"
  args: ["let a = 2 :: Int :: Int in let b = inr[Sum(Bool, Int)] a :: Sum(Sum(Bool, Int), Int) :: Sum(Sum(Bool, Int), Int) in let c = (case b of v => case v of u => 1 | v => v | w => case (1, false) of u => a | u => case b of w => 0 | v => v, false) :: Pair(Int, Bool) in case inl[Int] (fst c) of w => inr[Bool] (if case b of v => case v of w => false | u => snd c | u => case b of u => true | u => (if snd c then u else u) == fst c then case b of v => case v of v => 1 | w => case v of w => a | w => fst c | w => a else if snd c then 1 else case b of v => if snd c then a else 2 | u => case b of u => case b of u => 0 | v => case b of w => 0 | v => case u of u => fst c | w => case b of w => case w of w => case b of u => if snd c then 0 else v | u => u | u => u | v => v | u => 1) | v => inr[Bool] (if case b of v => case v of w => false | u => snd c | u => case b of u => true | u => (if snd c then u else u) == fst c then case b of v => case v of v => 1 | w => case v of w => a | w => fst c | w => a else if snd c then 1 else case b of v => if snd c then a else 2 | u => case b of u => case b of u => 0 | v => case b of w => 0 | v => case u of u => fst c | w => case b of w => case w of w => case b of u => if snd c then 0 else v | u => u | u => u | v => v | u => 1)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tcase-sum"]
- id: "run-d0e093b98d58"
  op: "run"
  args: ["(let v = (1 :: Int :: Int) + inl[Int] 2 in true) :: Bool"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tadd-right"]
- id: "run-75a20cac0cc5"
  op: "run"
  args: ["(fun (v : Int) => false) + 2"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tadd-left"]
- id: "run-038580860189"
  op: "run"
  args: ["let b = 2 :: Int :: Int in b - (if false :: Bool then 0 + 1 + b else false + b)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Tadd-left"]
