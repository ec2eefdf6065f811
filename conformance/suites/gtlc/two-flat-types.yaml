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
- id: "subtype-44fef514383e"
  op: "subtype"
  args: ["Sum(Pair(Int, Pair(Int, Bool)), Sum(Bool, Int))", "Sum(Pair(Int, Int), Sum(Bool, Int))"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-dc992c563a0c"
  op: "subtype"
  args: ["Sum(?, Bool)", "Sum(Bool, Sum(Bool, Int))"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-a457bbdb089a"
  op: "subtype"
  args: ["Pair(Int, Sum(Int, Bool))", "Pair(Bool, Sum(Int, Bool))"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-8f3260678eba"
  op: "subtype"
  args: ["Pair(Int, Int)", "Pair(Pair(Int, Int), Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-d3d54c4651ad"
  op: "subtype"
  args: ["Bool", "Sum(?, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-5719a6caf1bf"
  op: "subtype"
  args: ["? -> Pair(Bool, Int)", "Bool"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-e16b25efb83d"
  op: "subtype"
  args: ["Pair(Int, Bool)", "Pair(Int, Sum(Bool, Bool))"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-98eea128a00c"
  op: "subtype"
  args: ["Sum(Bool, Int)", "Sum(Bool -> ?, ?)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-a5731c3bfa4f"
  op: "subtype"
  args: ["Pair(Bool, Sum(Bool, Int))", "Pair(Bool, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-860ade78f862"
  op: "subtype"
  args: ["Bool -> Int", "(Bool -> Bool) -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-06e22b17d75e"
  op: "subtype"
  args: ["Sum(Bool -> Int, Bool)", "Sum(Int, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-ad576c2d317b"
  op: "subtype"
  args: ["Sum(Bool -> Bool, Sum(Int, Int))", "Sum(Bool -> Bool, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-face32431123"
  op: "subtype"
  args: ["Pair(Int, Int)", "Pair(Pair(Bool, Int), Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-00a620c2fd5f"
  op: "subtype"
  args: ["Pair(Pair(Int, Bool), Int)", "Pair(Bool, ?)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-dd4ccbfffc0d"
  op: "subtype"
  args: ["Pair(Bool, ?)", "Pair(Int, Pair(?, ?))"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-673f31d70fb9"
  op: "subtype"
  args: ["Bool -> Bool", "Pair(Int, Int) -> Bool"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-7dfa5aff09c3"
  op: "subtype"
  args: ["Sum(Int, Int)", "Sum(Pair(?, ?), Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-c6662b6714b7"
  op: "subtype"
  args: ["Pair(Bool, ?)", "Pair(Int, ?)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-841b3742af24"
  op: "subtype"
  args: ["Sum(Bool, Pair(Bool, Int))", "Sum(Bool, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-4f7afbfec6cf"
  op: "subtype"
  args: ["Bool", "Sum(Sum(Int, Int), Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-c3afb7de383b"
  op: "subtype"
  args: ["Bool", "Pair(Int, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-4c02c97f7674"
  op: "subtype"
  args: ["Pair(Pair(?, ?), Bool -> Int)", "Pair(Bool, Bool -> Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-bbdc908fe208"
  op: "subtype"
  args: ["Pair(Int, Bool -> ?)", "Pair(Int, (Bool -> Bool) -> Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-eea7a3de2a75"
  op: "subtype"
  args: ["Pair(?, Pair(Int, Int))", "Pair(Bool -> Bool, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-e652dd40a146"
  op: "subtype"
  args: ["Pair(Sum(Int, ?), Bool)", "Pair(Int, ?)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-a555fb74e61b"
  op: "subtype"
  args: ["Pair(Int, Int) -> Sum(Int, Bool)", "Pair(Int, Int) -> Sum(Pair(Bool, Int), Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-e38031d6442c"
  op: "subtype"
  args: ["Int -> Int", "Bool -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-95f1ce12d006"
  op: "subtype"
  args: ["Pair(Pair(Bool, Int), Bool -> Pair(?, Bool))", "Pair(Pair(Bool, Int), Bool -> Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-ddf67f2bc8b0"
  op: "subtype"
  args: ["Pair(Pair(Int, Int), Int)", "Pair(Bool, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-676c78fb1c0c"
  op: "subtype"
  args: ["Sum(Int, Int)", "Sum(Int, Int -> Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-e7df2510bf66"
  op: "subtype"
  args: ["Sum(Bool, Int)", "Sum(Bool, Bool -> Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-1b095ac082f7"
  op: "subtype"
  args: ["Sum(Int -> Int, Bool)", "Bool"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-fd8a5cd9c6cb"
  op: "subtype"
  args: ["Pair(Int, ?)", "Bool"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-478e806268b6"
  op: "subtype"
  args: ["Pair(Pair(Bool, Bool), Sum(Bool, Int))", "Pair(Pair(Bool, ?), Sum(Int, ?))"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-9098240ded05"
  op: "subtype"
  args: ["Bool", "Sum(Int, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-4718c0928e05"
  op: "subtype"
  args: ["Sum(Sum(Int, Bool), Bool)", "Sum(Sum(Pair(Bool, Int), Bool), Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-df101e1b8b03"
  op: "subtype"
  args: ["Sum(?, Int)", "Int"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-352e6c8aecb6"
  op: "subtype"
  args: ["? -> Bool -> Int", "Int -> Int -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-e1c6fe46df1c"
  op: "subtype"
  args: ["Sum(Sum(Int, Int), ?)", "Sum(Bool, Pair(Int, Bool))"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-a93b86e36912"
  op: "subtype"
  args: ["Sum(?, Bool)", "Sum(Int, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-7d1994384de3"
  op: "subtype"
  args: ["Sum(Bool, ?) -> Pair(Bool, Int)", "Sum(Bool, Bool) -> Pair(Pair(Bool, Bool), Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-871621bd6ec1"
  op: "subtype"
  args: ["Pair(Int -> ?, Int -> Int)", "Pair(Bool, Int -> Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-b00bfc40c988"
  op: "subtype"
  args: ["Int -> Pair(Int, Bool)", "Pair(Int, Bool) -> ?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-26ecb5dd0fb1"
  op: "subtype"
  args: ["Int -> Bool", "(Bool -> Int) -> Bool"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-1fa84e2e07e6"
  op: "subtype"
  args: ["Sum(Bool, Sum(Bool, Bool))", "Bool"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-569322adf9b8"
  op: "subtype"
  args: ["Sum(?, Bool) -> Int", "Int -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-476ee6080fe1"
  op: "subtype"
  args: ["Bool -> Bool", "Bool"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-c15f9841d92c"
  op: "subtype"
  args: ["Sum(Bool, ?)", "Sum(Pair(Bool, ?), Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-d4d23899c1e5"
  op: "subtype"
  args: ["Sum(Bool, Pair(Int, Bool))", "Int"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-566a38d72f5f"
  op: "subtype"
  args: ["Pair(Pair(?, ?), Bool)", "Pair(?, Pair(Bool, Int))"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-816ba31cc680"
  op: "subtype"
  args: ["Sum(Bool, Bool)", "Sum(Sum(Bool, Bool), Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-0c3b0fafd679"
  op: "subtype"
  args: ["Int", "Sum(Int, Sum(Bool, Int))"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-023948e2d61e"
  op: "subtype"
  args: ["Sum(?, Bool) -> Int", "Bool -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-b7b2361d4ac9"
  op: "subtype"
  args: ["Sum(Int, Int)", "Sum(Bool, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-c0ba417de987"
  op: "subtype"
  args: ["Int", "Int -> Bool"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-e46c34298fe7"
  op: "subtype"
  args: ["Int -> ?", "Bool -> Bool"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-6a495eccad55"
  op: "subtype"
  args: ["Int -> ?", "Bool"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-bfc948cd0e83"
  op: "subtype"
  args: ["Pair(Pair(Bool, Int), Bool)", "Pair(Bool, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-38921d390414"
  op: "subtype"
  args: ["Bool -> ?", "Int"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-d7e70fbb1ce8"
  op: "subtype"
  args: ["Pair(Bool, ?) -> Bool", "Pair(Bool, Bool) -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-2c019fb0cfe6"
  op: "subtype"
  args: ["Pair(Bool, Bool)", "Int"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-cb020c589a66"
  op: "subtype"
  args: ["Bool -> Bool", "Bool -> Bool -> Bool"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-ca5eaf1227e6"
  op: "subtype"
  args: ["Pair(?, Bool -> Int)", "Pair(Sum(?, Int), Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-7add91467186"
  op: "subtype"
  args: ["? -> Int", "Bool"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-d07ebd1580b0"
  op: "subtype"
  args: ["Pair(Pair(Int, ?), Int)", "Pair(Int, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-4f5fbc0e6e98"
  op: "subtype"
  args: ["Sum(Bool, ?)", "Sum(Bool, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-3e56ab0bae4e"
  op: "subtype"
  args: ["Pair(Int, Int)", "Pair(Int, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-99570ef31b90"
  op: "subtype"
  args: ["Pair(Pair(Bool, Bool), Bool)", "Pair(Pair(Bool, Bool), Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-6e7ac0bb6290"
  op: "subtype"
  args: ["?", "?"]
  result: true
  tags: ["types"]
- id: "subtype-911905770537"
  op: "subtype"
  args: ["Int -> ?", "Int -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-bfb4c3c7656e"
  op: "subtype"
  args: ["Sum(?, Bool)", "Sum(?, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-123b0eb982db"
  op: "subtype"
  args: ["Pair(Int, Bool)", "Pair(Int, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-ab01b62dbc2d"
  op: "subtype"
  args: ["Bool -> Pair(Bool, Int)", "Bool -> Pair(Bool, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-66a4c608d7b2"
  op: "subtype"
  args: ["Sum(Bool, Bool)", "Sum(Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-1a762498bcdd"
  op: "subtype"
  args: ["Int -> Bool", "Int -> Bool"]
  result: true
  tags: ["types"]
- id: "subtype-a24c53f36d1f"
  op: "subtype"
  args: ["Pair(Bool, ?)", "Pair(Bool, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-5a55b522ad13"
  op: "subtype"
  args: ["Sum(Int, Int)", "Sum(Int, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-5dbbf1a5813b"
  op: "subtype"
  args: ["Sum(Int, Bool) -> Pair(Int, Bool)", "Sum(Int, Bool) -> Pair(Int, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-7c654a616c7c"
  op: "subtype"
  args: ["Int -> Int -> Int", "Int -> Int -> Int"]
  result: true
  tags: ["types"]
- id: "subtype-4a2811cb95dd"
  op: "subtype"
  args: ["Pair(Bool, Int)", "Pair(Bool, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-7b355b208f27"
  op: "subtype"
  args: ["Pair(Int, Sum(Bool, Int))", "Pair(Int, Sum(Bool, Int))"]
  result: true
  tags: ["types"]
- id: "subtype-438acdeaff17"
  op: "subtype"
  args: ["Pair(Bool, Bool)", "Pair(Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-220aa758307c"
  op: "subtype"
  args: ["Int", "Int"]
  result: true
  tags: ["types"]
- id: "subtype-3f44631a6bac"
  op: "subtype"
  args: ["Sum(?, Int)", "Sum(?, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-e589b2bd252c"
  op: "subtype"
  args: ["? -> Bool", "? -> Bool"]
  result: true
  tags: ["types"]
- id: "subtype-bfa99a2400cc"
  op: "subtype"
  args: ["Bool", "Bool"]
  result: true
  tags: ["types"]
- id: "subtype-528231a00a01"
  op: "subtype"
  args: ["Pair(Int, ?)", "Pair(Int, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-5d87faa81c3e"
  op: "subtype"
  args: ["Pair(Bool, Pair(Bool, Bool))", "Pair(Bool, Pair(Bool, Bool))"]
  result: true
  tags: ["types"]
- id: "subtype-f13bbf4d4d7c"
  op: "subtype"
  args: ["Sum(Sum(Bool, Bool), Bool -> Bool)", "Sum(Sum(Bool, Bool), Bool -> Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-a18cf5a4fbd3"
  op: "subtype"
  args: ["Sum(?, Sum(Int, Bool))", "Sum(?, Sum(Int, Bool))"]
  result: true
  tags: ["types"]
- id: "subtype-4718bf8d66de"
  op: "subtype"
  args: ["Bool -> Bool", "Bool -> Bool"]
  result: true
  tags: ["types"]
- id: "subtype-084e81becdcb"
  op: "subtype"
  args: ["Sum(Int, Pair(Int, Bool))", "Sum(Int, Pair(Int, Bool))"]
  result: true
  tags: ["types"]
- id: "subtype-c46bf0317036"
  op: "subtype"
  args: ["Sum(Bool, Int)", "Sum(Bool, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-fe1913a8e0be"
  op: "subtype"
  args: ["(Int -> ?) -> Bool", "(Int -> ?) -> Bool"]
  result: true
  tags: ["types"]
- id: "subtype-6d15fdbeb7cd"
  op: "subtype"
  args: ["Pair(Bool, Sum(Int, Int))", "Pair(Bool, Sum(Int, Int))"]
  result: true
  tags: ["types"]
- id: "subtype-599b5949e311"
  op: "subtype"
  args: ["Bool -> Int", "Bool -> Int"]
  result: true
  tags: ["types"]
- id: "subtype-e252caeecfdd"
  op: "subtype"
  args: ["Sum(Int, Bool)", "Sum(Int, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-98c0b1d56755"
  op: "subtype"
  args: ["Sum(Sum(Bool, Int), Bool)", "Sum(Sum(Bool, Int), Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-bc0d37ebff44"
  op: "subtype"
  args: ["Pair(?, Int)", "Pair(?, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-b22d885f365c"
  op: "subtype"
  args: ["Sum(Sum(Int, Bool), Int)", "Sum(Sum(Int, Bool), Int)"]
  result: true
  tags: ["types"]
- id: "subtype-afd02978b699"
  op: "subtype"
  args: ["Bool -> Sum(Bool, Bool)", "Bool -> Sum(Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-97949d9b50b6"
  op: "subtype"
  args: ["Sum(Int -> Bool, Int)", "Sum(Int -> Bool, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-35e53c7c44e6"
  op: "subtype"
  args: ["Pair(Int -> Int, Bool)", "Pair(Int -> Int, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-e062de4e4232"
  op: "subtype"
  args: ["Sum(Bool -> Int, Bool)", "Sum(Bool -> Int, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-f25e1c88df20"
  op: "subtype"
  args: ["Pair(Sum(Bool, Bool), Bool)", "Pair(Sum(Bool, Bool), Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-e95d883ffdeb"
  op: "subtype"
  args: ["Pair(?, Bool)", "Pair(?, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-c850678ba664"
  op: "subtype"
  args: ["Sum(Bool, Bool) -> Int -> Bool", "Sum(Bool, Bool) -> Int -> Bool"]
  result: true
  tags: ["types"]
- id: "subtype-bd5e23080fcc"
  op: "subtype"
  args: ["Pair(Bool, Pair(Int, Int))", "Pair(Bool, Pair(Int, Int))"]
  result: true
  tags: ["types"]
- id: "subtype-c6b25b389d48"
  op: "subtype"
  args: ["? -> Int", "? -> Int"]
  result: true
  tags: ["types"]
- id: "subtype-d8bd6c7563ce"
  op: "subtype"
  args: ["Pair(Sum(Bool, Bool), Int)", "Pair(Sum(Bool, Bool), Int)"]
  result: true
  tags: ["types"]
- id: "subtype-144257d277b2"
  op: "subtype"
  args: ["Pair(Int, Sum(?, Int))", "?"]
  result: true
  tags: ["types"]
- id: "subtype-56040edc184b"
  op: "subtype"
  args: ["?", "Sum(Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-38c492d8299c"
  op: "subtype"
  args: ["?", "Int"]
  result: true
  tags: ["types"]
- id: "subtype-c70b2cc3c0b9"
  op: "subtype"
  args: ["Sum(Bool, Pair(Pair(Int, ?), ?))", "?"]
  result: true
  tags: ["types"]
- id: "subtype-d190b5ed7abb"
  op: "subtype"
  args: ["? -> ?", "?"]
  result: true
  tags: ["types"]
- id: "subtype-5257cee357ff"
  op: "subtype"
  args: ["Pair(?, Bool)", "Pair(Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-dcb7f0888e5a"
  op: "subtype"
  args: ["Int", "?"]
  result: true
  tags: ["types"]
- id: "subtype-7ee2d47de99b"
  op: "subtype"
  args: ["Pair(Sum(?, Bool), Int -> ?)", "Pair(Sum(Int, Bool), ?)"]
  result: true
  tags: ["types"]
- id: "subtype-d63aa807ab9f"
  op: "subtype"
  args: ["? -> Int", "?"]
  result: true
  tags: ["types"]
- id: "subtype-69c5aab321d3"
  op: "subtype"
  args: ["Pair(Int, Int)", "Pair(Int, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-a2e856a55707"
  op: "subtype"
  args: ["Pair(?, Int)", "Pair(Bool, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-0adad2d33e58"
  op: "subtype"
  args: ["Pair(Bool, ?)", "Pair(Bool, Sum(?, Bool))"]
  result: true
  tags: ["types"]
- id: "subtype-230f0f65b3f0"
  op: "subtype"
  args: ["Sum(Int, Int)", "Sum(?, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-8de4ae123112"
  op: "subtype"
  args: ["Sum(Bool, ?)", "Sum(Bool, Sum(Int, ?))"]
  result: true
  tags: ["types"]
- id: "subtype-35a5080715a0"
  op: "subtype"
  args: ["Sum(Bool, Bool)", "Sum(?, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-43c4544915c1"
  op: "subtype"
  args: ["Sum(Bool, Bool)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-9d514feb50d4"
  op: "subtype"
  args: ["Sum(Int, ?)", "Sum(?, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-d8094029158f"
  op: "subtype"
  args: ["Sum(? -> ?, Bool)", "Sum(Bool -> Int, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-e6e9ad8ff617"
  op: "subtype"
  args: ["Pair(Int, Int)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-44d7a0c7e125"
  op: "subtype"
  args: ["Pair(Bool, ?)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-b7e2f6613a16"
  op: "subtype"
  args: ["?", "Sum(Sum(Int, ?), ?)"]
  result: true
  tags: ["types"]
- id: "subtype-b16136e1786b"
  op: "subtype"
  args: ["Sum(?, ?)", "Sum(Bool, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-f4244bb7cf8c"
  op: "subtype"
  args: ["?", "Sum(?, Sum(Bool, ?))"]
  result: true
  tags: ["types"]
- id: "subtype-01125a3d22b3"
  op: "subtype"
  args: ["Int -> Bool", "?"]
  result: true
  tags: ["types"]
- id: "subtype-f5562dc630ca"
  op: "subtype"
  args: ["?", "? -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-2e6fbcbbfcb9"
  op: "subtype"
  args: ["?", "Sum(Pair(Bool, Int), Pair(Int, Int))"]
  result: true
  tags: ["types"]
- id: "subtype-9d352b96ee37"
  op: "subtype"
  args: ["Sum(Bool, ?)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-b6fb4960cabd"
  op: "subtype"
  args: ["Pair(?, Bool)", "Pair(Bool, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-c12cd1c7076c"
  op: "subtype"
  args: ["Pair(Int, Int -> Int)", "Pair(?, Int -> Int)"]
  result: true
  tags: ["types"]
- id: "subtype-6706e5dcc030"
  op: "subtype"
  args: ["?", "Pair(?, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-a7bcac369810"
  op: "subtype"
  args: ["Bool", "?"]
  result: true
  tags: ["types"]
- id: "subtype-0a575a28c392"
  op: "subtype"
  args: ["Bool -> ?", "Bool -> Int"]
  result: true
  tags: ["types"]
- id: "subtype-b58747b124f2"
  op: "subtype"
  args: ["?", "Sum(?, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-e0a2a06023e8"
  op: "subtype"
  args: ["(Bool -> Int) -> ?", "(? -> Int) -> Int"]
  result: true
  tags: ["types"]
- id: "subtype-4c36784f8d6f"
  op: "subtype"
  args: ["?", "Int -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-822f7c86e807"
  op: "subtype"
  args: ["Sum(Sum(?, ?), Int)", "Sum(Sum(Bool, Int), Int)"]
  result: true
  tags: ["types"]
- id: "subtype-63b93b8506d6"
  op: "subtype"
  args: ["?", "Sum(Int, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-b7ad9f173142"
  op: "subtype"
  args: ["Bool -> Bool", "? -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-a69bee243c14"
  op: "subtype"
  args: ["Int -> Bool", "? -> Bool"]
  result: true
  tags: ["types"]
- id: "subtype-ff6de14a3ee1"
  op: "subtype"
  args: ["Int -> Int", "?"]
  result: true
  tags: ["types"]
- id: "subtype-19fdcf7a2ec5"
  op: "subtype"
  args: ["Sum(Int, Bool)", "Sum(?, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-d33cb7b5934c"
  op: "subtype"
  args: ["?", "Sum(Int, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-5a8e9231e7d2"
  op: "subtype"
  args: ["Bool -> Int -> Int", "?"]
  result: true
  tags: ["types"]
- id: "subtype-015f04b3d3cf"
  op: "subtype"
  args: ["Pair(Int, Bool)", "Pair(Int, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-864d2fb791f2"
  op: "subtype"
  args: ["? -> Bool", "(Int -> Bool) -> Bool"]
  result: true
  tags: ["types"]
- id: "subtype-eedece735bcc"
  op: "subtype"
  args: ["Sum(Int, ?)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-4c45492dab94"
  op: "subtype"
  args: ["?", "Bool -> Bool"]
  result: true
  tags: ["types"]
- id: "subtype-1730e32aeaa6"
  op: "subtype"
  args: ["Sum(Sum(?, ?), Int)", "Sum(Sum(Bool, Bool), Int)"]
  result: true
  tags: ["types"]
- id: "subtype-3970067f85c1"
  op: "subtype"
  args: ["Bool -> Int", "? -> Int"]
  result: true
  tags: ["types"]
- id: "subtype-9e0810480c6c"
  op: "subtype"
  args: ["Sum(?, Bool)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-6a3308780a93"
  op: "subtype"
  args: ["Pair(Int, Sum(?, Bool))", "?"]
  result: true
  tags: ["types"]
- id: "subtype-843655d2bff3"
  op: "subtype"
  args: ["Int -> ?", "Int -> Int"]
  result: true
  tags: ["types"]
- id: "subtype-fdad1dd4c97d"
  op: "subtype"
  args: ["?", "Bool -> Sum(Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-b4d5bca56ebd"
  op: "subtype"
  args: ["Pair(Int, Bool)", "Pair(?, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-bffacdf97db9"
  op: "subtype"
  args: ["Sum(?, Pair(?, Int))", "Sum(Int, Pair(Int, Int))"]
  result: true
  tags: ["types"]
- id: "subtype-0d13a2dd7474"
  op: "subtype"
  args: ["Bool -> Int", "Bool -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-3567b0f914b6"
  op: "subtype"
  args: ["?", "Sum(Int, Pair(?, ?))"]
  result: true
  tags: ["types"]
- id: "subtype-5478988bb102"
  op: "subtype"
  args: ["Sum(?, Int)", "Sum(Int, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-8fa0c31fe5d6"
  op: "subtype"
  args: ["Sum(Int -> ?, Sum(Int, Bool))", "?"]
  result: true
  tags: ["types"]
- id: "subtype-db7e84c8bfa3"
  op: "subtype"
  args: ["Sum(Int, Bool)", "Sum(Int, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-59f79e22514e"
  op: "subtype"
  args: ["Pair(Bool, ?)", "Pair(Bool, Pair(Int, Int))"]
  result: true
  tags: ["types"]
- id: "subtype-be59fa34ffac"
  op: "subtype"
  args: ["Int -> Int", "Int -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-a1ffeffbbb2e"
  op: "subtype"
  args: ["Sum(Bool, Int)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-e405e9528e00"
  op: "subtype"
  args: ["Pair(?, Int) -> Sum(Bool, Bool)", "Pair(?, Int) -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-8c04a30232c0"
  op: "subtype"
  args: ["Sum(Bool, ?)", "Sum(Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-669f546b9768"
  op: "subtype"
  args: ["Pair(Bool, Int)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-c05bbe6d1cca"
  op: "subtype"
  args: ["Pair(Bool, Bool)", "Pair(Bool, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-d902849797b8"
  op: "subtype"
  args: ["Pair(Int -> ?, Bool)", "Pair(Int -> Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-789eae3189bb"
  op: "subtype"
  args: ["Pair(?, Bool)", "Pair(Int, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-1fd99f95c462"
  op: "subtype"
  args: ["Sum(Bool, Int)", "Sum(?, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-a1597c26ae83"
  op: "subtype"
  args: ["?", "Pair(Int, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-8da01702f203"
  op: "subtype"
  args: ["Pair(Int, ?)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-72f587fcafba"
  op: "subtype"
  args: ["Int -> ?", "?"]
  result: true
  tags: ["types"]
- id: "subtype-93331ff61b6e"
  op: "subtype"
  args: ["Sum(Int -> Bool, Int)", "Sum(? -> Bool, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-5eb6282d0445"
  op: "subtype"
  args: ["Bool -> Bool", "? -> Bool"]
  result: true
  tags: ["types"]
- id: "subtype-c3e7fd3327bf"
  op: "subtype"
  args: ["Pair(Bool -> Bool, Sum(Bool, Bool))", "Pair(Bool -> Bool, Sum(?, Bool))"]
  result: true
  tags: ["types"]
- id: "subtype-3cdbc8003fa5"
  op: "subtype"
  args: ["Pair(Int, Bool)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-336426da2cee"
  op: "subtype"
  args: ["?", "Pair(Bool, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-783a75b6e1fb"
  op: "subtype"
  args: ["?", "Pair(Bool, Pair(Int, Bool))"]
  result: true
  tags: ["types"]
- id: "subtype-0fb9a1b04eca"
  op: "subtype"
  args: ["Int -> ?", "Int -> Bool"]
  result: true
  tags: ["types"]
- id: "subtype-967acba3610f"
  op: "subtype"
  args: ["? -> Int -> Bool", "Int -> Int -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-abdab2069bf8"
  op: "subtype"
  args: ["Pair(?, ?)", "Pair(Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-1a0c474b7704"
  op: "subtype"
  args: ["?", "Pair(?, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-f345793ac286"
  op: "subtype"
  args: ["Pair(Sum(Bool, Int), Sum(Bool, Int))", "Pair(?, Sum(?, Int))"]
  result: true
  tags: ["types"]
- id: "subtype-d862a78969f5"
  op: "subtype"
  args: ["Bool -> Bool", "Bool -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-162f9b1fa7eb"
  op: "subtype"
  args: ["Pair(?, ?)", "Pair(Sum(?, Int), Sum(Bool, ?))"]
  result: true
  tags: ["types"]
- id: "subtype-d29611aa71c7"
  op: "subtype"
  args: ["Sum(Int, Int)", "Sum(?, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-a3f33e329c90"
  op: "subtype"
  args: ["?", "Sum(Int, Int) -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-ef20318caa12"
  op: "subtype"
  args: ["Int -> Bool", "Int -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-9ee0cbcc5a92"
  op: "subtype"
  args: ["Sum(Bool, Sum(?, Int))", "Sum(?, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-b28f8574a87a"
  op: "subtype"
  args: ["Sum(Int, Bool)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-8c45ad546f07"
  op: "subtype"
  args: ["Bool -> ?", "? -> Pair(Int, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-bd5378e9d726"
  op: "subtype"
  args: ["Pair(?, Bool)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-a4e5e444700e"
  op: "subtype"
  args: ["?", "Sum(?, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-125e53d5f85f"
  op: "subtype"
  args: ["Sum(?, ?)", "Sum(Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-f00d995a4e75"
  op: "subtype"
  args: ["?", "Sum(Bool, Pair(Int, Bool))"]
  result: true
  tags: ["types"]
- id: "subtype-b1c3daea777a"
  op: "subtype"
  args: ["Pair(Bool, Bool)", "Pair(?, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-3820197c3de5"
  op: "subtype"
  args: ["Sum(?, ?)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-ecd8b7032b7d"
  op: "subtype"
  args: ["Pair(?, ?)", "Pair(Bool -> ?, Pair(Bool, Int))"]
  result: true
  tags: ["types"]
- id: "subtype-e997838200e2"
  op: "subtype"
  args: ["Sum(Int, Bool -> ?)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-4e87e6e944ca"
  op: "subtype"
  args: ["Pair(Sum(Bool, ?), ?)", "Pair(Sum(?, Int), ?)"]
  result: true
  tags: ["types"]
- id: "subtype-ded0386500d5"
  op: "subtype"
  args: ["Sum(Bool, ?)", "Sum(Bool, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-d1a4792aad42"
  op: "subtype"
  args: ["(Bool -> Int) -> Int", "(Bool -> ?) -> Int"]
  result: true
  tags: ["types"]
- id: "subtype-cb27e3024a13"
  op: "subtype"
  args: ["Int -> Pair(Int, Int)", "Int -> Pair(Int, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-f545f2c82b0a"
  op: "subtype"
  args: ["? -> ?", "Int -> Int"]
  result: true
  tags: ["types"]
- id: "subtype-fabaae201a52"
  op: "subtype"
  args: ["Pair(Sum(Bool, ?), Pair(Int, ?))", "?"]
  result: true
  tags: ["types"]
- id: "subtype-c8b5215fd6f4"
  op: "subtype"
  args: ["Pair(Pair(?, Bool), ?)", "Pair(Pair(Int, Bool), ?)"]
  result: true
  tags: ["types"]
- id: "subtype-7a10f82c8604"
  op: "subtype"
  args: ["Bool -> Bool -> Int", "? -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-a7de1ed997de"
  op: "subtype"
  args: ["Pair(?, ?)", "Pair(Int, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-e7e909415b6e"
  op: "subtype"
  args: ["Pair(?, Pair(Bool, Bool))", "Pair(Int -> Bool, Pair(?, Bool))"]
  result: true
  tags: ["types"]
- id: "subtype-3d69ba663e05"
  op: "subtype"
  args: ["?", "Bool"]
  result: true
  tags: ["types"]
- id: "subtype-5006d5a3f54d"
  op: "subtype"
  args: ["Pair(Bool, Bool)", "Pair(?, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-9a3e68dc1460"
  op: "subtype"
  args: ["Sum(Bool -> Int, Int)", "Sum(?, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-9ed1c0ae6052"
  op: "subtype"
  args: ["Sum(Int, ?) -> Sum(Int, Int)", "Sum(Int, Bool) -> Sum(?, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-0e5f7fb59f55"
  op: "subtype"
  args: ["Bool -> ?", "? -> Int"]
  result: true
  tags: ["types"]
- id: "subtype-effd154d6748"
  op: "subtype"
  args: ["? -> Int -> Bool", "Bool -> Int -> Bool"]
  result: true
  tags: ["types"]
- id: "subtype-58195e54ae68"
  op: "subtype"
  args: ["Bool -> Bool", "?"]
  result: true
  tags: ["types"]
- id: "subtype-1121e019f465"
  op: "subtype"
  args: ["Sum(?, Pair(Int, Int))", "Sum(Bool, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-ab65c6042e0d"
  op: "subtype"
  args: ["Pair(?, Int)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-38258c1882cb"
  op: "subtype"
  args: ["(Bool -> ?) -> Int -> ?", "(Bool -> Int) -> Int -> Int"]
  result: true
  tags: ["types"]
- id: "subtype-7c3019136e61"
  op: "subtype"
  args: ["?", "Pair(Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-0f2424528a12"
  op: "subtype"
  args: ["Sum(Int, Int)", "Sum(Int, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-8978866cbbbf"
  op: "subtype"
  args: ["Sum(Bool, Pair(?, ?))", "?"]
  result: true
  tags: ["types"]
- id: "subtype-3842d0fea169"
  op: "subtype"
  args: ["(Int -> Int) -> Int", "?"]
  result: true
  tags: ["types"]
- id: "subtype-18b6924c4dd2"
  op: "subtype"
  args: ["? -> Bool", "Bool -> Bool"]
  result: true
  tags: ["types"]
- id: "subtype-32bc76e888e4"
  op: "subtype"
  args: ["Pair(Sum(?, Bool), Int)", "Pair(Sum(Int, Bool), Int)"]
  result: true
  tags: ["types"]
- id: "subtype-00088ef10873"
  op: "subtype"
  args: ["Sum(Int -> Int, Sum(Int, Int))", "Sum(?, Sum(?, Int))"]
  result: true
  tags: ["types"]
- id: "subtype-766dd7ae0c2f"
  op: "subtype"
  args: ["Int -> Int", "? -> Int"]
  result: true
  tags: ["types"]
- id: "subtype-339a783d0882"
  op: "subtype"
  args: ["?", "Pair(Int, Int) -> Bool"]
  result: true
  tags: ["types"]
- id: "subtype-a1af5181e264"
  op: "subtype"
  args: ["Pair(Bool, Bool)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-572ac111c5ef"
  op: "subtype"
  args: ["?", "Pair(Int, Int) -> Int"]
  result: true
  tags: ["types"]
- id: "subtype-3e73fd64c831"
  op: "subtype"
  args: ["?", "Pair(Int, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-82491b32debc"
  op: "subtype"
  args: ["Sum(?, Bool)", "Sum(Int, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-2f56f5c2ecaa"
  op: "subtype"
  args: ["Pair(Int -> Bool, Sum(Bool, Bool))", "Pair(? -> Bool, Sum(?, Bool))"]
  result: true
  tags: ["types"]
- id: "subtype-bf2fd0268a1c"
  op: "subtype"
  args: ["Sum(?, Int)", "Sum(Int, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-139cd597ce18"
  op: "subtype"
  args: ["Pair(Bool, ?)", "Pair(Bool, Pair(Bool, ?))"]
  result: true
  tags: ["types"]
- id: "subtype-c803eab912b9"
  op: "subtype"
  args: ["? -> ?", "Int -> Pair(Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-574fad30116d"
  op: "subtype"
  args: ["Pair(Int, Bool) -> Int", "Pair(?, Bool) -> Int"]
  result: true
  tags: ["types"]
- id: "subtype-268fec8412ef"
  op: "subtype"
  args: ["Sum(Int, Int)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-69c7c3f617e6"
  op: "subtype"
  args: ["?", "Int -> Sum(Bool, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-59bdc9ff5e93"
  op: "subtype"
  args: ["? -> Int", "Bool -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-e079af88270b"
  op: "subtype"
  args: ["Bool -> ?", "? -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-629418db5b9c"
  op: "subtype"
  args: ["Sum(? -> Bool, ?)", "Sum(Bool -> Bool, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-2d23e4aba0ed"
  op: "subtype"
  args: ["Sum(Pair(Bool, ?), ?)", "Sum(Pair(Bool, Bool), Int -> Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-9acee6f2f0cb"
  op: "subtype"
  args: ["?", "Sum(Bool -> Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-b2728db99c84"
  op: "subtype"
  args: ["?", "Sum(Int, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-a309617253fd"
  op: "subtype"
  args: ["Pair(?, Pair(Bool, Int))", "Pair(Bool -> Int, Pair(?, ?))"]
  result: true
  tags: ["types"]
- id: "subtype-bafa1566a390"
  op: "subtype"
  args: ["Pair(Int, ?)", "Pair(Int, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-c1c46e7b9c58"
  op: "subtype"
  args: ["Pair(Bool, ?) -> Sum(Int, Bool)", "Pair(Bool, Int) -> Sum(Int, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-21c8f424e1c8"
  op: "subtype"
  args: ["?", "Int -> Int"]
  result: true
  tags: ["types"]
- id: "subtype-6fbc5ac18e96"
  op: "subtype"
  args: ["Sum(Bool, Sum(Bool, Bool))", "?"]
  result: true
  tags: ["types"]
- id: "subtype-bf7678c567e0"
  op: "subtype"
  args: ["?", "Sum(Bool, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-1667e07c589b"
  op: "subtype"
  args: ["Pair(Sum(?, Int), ?)", "Pair(Sum(Int, Int), Pair(?, Int))"]
  result: true
  tags: ["types"]
- id: "subtype-4b0fd17589c3"
  op: "subtype"
  args: ["Sum(?, Int)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-133c5a0743f4"
  op: "subtype"
  args: ["Int -> Sum(Int, Bool)", "? -> Sum(Int, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-d7bfacd9aa6a"
  op: "subtype"
  args: ["Bool -> Int", "?"]
  result: true
  tags: ["types"]
- id: "subtype-4c98928d647c"
  op: "subtype"
  args: ["Sum(Bool, Sum(Bool, Int))", "Sum(Bool, Sum(Bool, ?))"]
  result: true
  tags: ["types"]
- id: "subtype-857886633a27"
  op: "subtype"
  args: ["Sum(Sum(Bool, Int), ?)", "Sum(Sum(Bool, ?), ? -> Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-412e370965e5"
  op: "subtype"
  args: ["Pair(Int, Bool)", "Pair(?, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-9cbb729100be"
  op: "subtype"
  args: ["Sum(?, Sum(Int, Bool))", "?"]
  result: true
  tags: ["types"]
- id: "subtype-21f1b49c9050"
  op: "subtype"
  args: ["Bool -> Int", "? -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-af66959e4e8e"
  op: "subtype"
  args: ["Sum(Bool, ?)", "Sum(Bool, Sum(Int, Bool))"]
  result: true
  tags: ["types"]
- id: "subtype-a33ea8c79ae4"
  op: "subtype"
  args: ["Pair(?, Int)", "Pair(Int, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-085bcdb4934f"
  op: "subtype"
  args: ["?", "Sum(Pair(Int, Bool), Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-d30544a680e4"
  op: "subtype"
  args: ["? -> Int", "Int -> Int"]
  result: true
  tags: ["types"]
- id: "subtype-30172651b09c"
  op: "subtype"
  args: ["Pair(Bool -> Bool, ?)", "Pair(?, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-0ab5780ec21d"
  op: "subtype"
  args: ["?", "? -> Bool"]
  result: true
  tags: ["types"]
- id: "subtype-fed3fdeb4a01"
  op: "subtype"
  args: ["?", "Pair(Int -> Bool, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-0c9c4678560d"
  op: "subtype"
  args: ["Sum(Int, ?) -> Int", "Sum(Int, Int) -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-e0daaebc31e4"
  op: "subtype"
  args: ["?", "Sum(Bool, Pair(?, ?))"]
  result: true
  tags: ["types"]
- id: "subtype-d286ac4f6be6"
  op: "subtype"
  args: ["Pair(Int, Pair(Int, ?))", "Pair(Int, Pair(?, ?))"]
  result: true
  tags: ["types"]
- id: "subtype-a2c7006ae8f8"
  op: "subtype"
  args: ["Int -> Bool", "? -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-8bd152ff0e20"
  op: "subtype"
  args: ["Sum(Int, ?) -> Int", "Sum(Int, Bool) -> Int"]
  result: true
  tags: ["types"]
- id: "subtype-b05786d87654"
  op: "subtype"
  args: ["? -> ?", "Int -> Bool"]
  result: true
  tags: ["types"]
- id: "subtype-b2607704935b"
  op: "subtype"
  args: ["Pair(?, Sum(?, Int))", "Pair(?, Sum(Bool, Int))"]
  result: true
  tags: ["types"]
- id: "subtype-a0bff1fbafe0"
  op: "subtype"
  args: ["Sum(Pair(?, Int), Bool)", "Sum(Pair(Int, ?), Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-bd13592d2cac"
  op: "subtype"
  args: ["Sum(Bool, Int)", "Sum(Bool, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-6c9540823a7b"
  op: "subtype"
  args: ["Int -> Sum(Bool, Bool)", "Int -> Sum(?, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-0ef20f168864"
  op: "subtype"
  args: ["Pair(Sum(Int, Int), Pair(Bool, ?))", "Pair(Sum(Int, ?), Pair(Bool, Bool))"]
  result: true
  tags: ["types"]
- id: "subtype-776b86350d77"
  op: "subtype"
  args: ["Pair(Sum(Bool, Int), Bool -> Bool)", "Pair(Sum(Bool, Int), Bool -> ?)"]
  result: true
  tags: ["types"]
- id: "subtype-84fd7a3db617"
  op: "subtype"
  args: ["?", "Sum(Sum(?, Int), ?)"]
  result: true
  tags: ["types"]
- id: "subtype-9db7d210f87a"
  op: "subtype"
  args: ["Sum(?, ?)", "Sum(?, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-c000405ebc93"
  op: "subtype"
  args: ["? -> ?", "Sum(Bool, ?) -> Bool"]
  result: true
  tags: ["types"]
- id: "subtype-cbaeb28c3f15"
  op: "subtype"
  args: ["Pair(Bool, ?)", "Pair(?, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-bd5bd86c2915"
  op: "subtype"
  args: ["Pair(?, Int)", "Pair(Sum(Bool, Int), Int)"]
  result: true
  tags: ["types"]
- id: "subtype-7651d0218ea1"
  op: "subtype"
  args: ["Pair(Sum(Bool, Bool), Bool)", "Pair(?, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-496894979506"
  op: "subtype"
  args: ["Sum(Int, Bool) -> Int -> ?", "?"]
  result: true
  tags: ["types"]
- id: "subtype-747a7ffeb299"
  op: "subtype"
  args: ["Pair(Int, Int)", "Pair(?, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-b6d0a3250421"
  op: "subtype"
  args: ["Sum(?, Bool)", "Sum(Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-e64f048dea83"
  op: "subtype"
  args: ["Pair(Pair(?, Int), ?)", "Pair(Pair(?, Int), Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-478b13b88d5e"
  op: "subtype"
  args: ["? -> ?", "Int -> Bool -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-fbbfee73f5ac"
  op: "subtype"
  args: ["?", "Int -> Sum(Bool, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-7d9ccdc3a58f"
  op: "subtype"
  args: ["Pair(?, Int) -> Sum(?, Int)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-4822ea8c8697"
  op: "subtype"
  args: ["Bool -> Sum(?, Int)", "Bool -> Sum(Bool, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-7084c20c0b45"
  op: "subtype"
  args: ["?", "Pair(Pair(Bool, ?), Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-375e42d00367"
  op: "subtype"
  args: ["Int -> Int", "? -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-2c5cecd645e6"
  op: "subtype"
  args: ["Pair(?, Bool)", "Pair(Pair(Int, Bool), Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-c08914de563c"
  op: "subtype"
  args: ["Int -> Bool -> Bool", "?"]
  result: true
  tags: ["types"]
- id: "subtype-8eadf26c754f"
  op: "subtype"
  args: ["Pair(Int, Bool -> Bool)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-1e4d5652901f"
  op: "subtype"
  args: ["Pair(?, ?)", "Pair(?, Bool -> ?)"]
  result: true
  tags: ["types"]
- id: "subtype-889769afadc9"
  op: "subtype"
  args: ["Sum(Int, Int -> Bool)", "Sum(Int, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-8b93670fe7f4"
  op: "subtype"
  args: ["Pair(Bool, Int)", "Pair(Bool, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-746e7978b067"
  op: "subtype"
  args: ["Pair(Sum(Bool, Int), ?)", "Pair(?, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-2a057a462893"
  op: "subtype"
  args: ["Bool -> ?", "Bool -> Bool"]
  result: true
  tags: ["types"]
- id: "subtype-90de5bf67310"
  op: "subtype"
  args: ["Pair(Sum(?, ?), Bool)", "Pair(Sum(Int, Bool), Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-31c337fa7415"
  op: "subtype"
  args: ["Sum(Pair(Int, ?), Bool)", "Sum(Pair(Int, Bool), ?)"]
  result: true
  tags: ["types"]
- id: "subtype-b2c06c925f58"
  op: "subtype"
  args: ["Sum(Bool, Int) -> Int", "?"]
  result: true
  tags: ["types"]
- id: "subtype-84970a2fee37"
  op: "subtype"
  args: ["?", "Bool -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-4cc2e457e729"
  op: "subtype"
  args: ["Pair(?, Sum(?, Bool))", "Pair(Bool, Sum(Bool, Bool))"]
  result: true
  tags: ["types"]
- id: "subtype-c5f5857b3634"
  op: "subtype"
  args: ["Sum(Int, Int) -> Sum(Int, ?)", "? -> Sum(Int, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-1959e62b62df"
  op: "subtype"
  args: ["? -> Int", "Bool -> Int"]
  result: true
  tags: ["types"]
- id: "subtype-0d08604f8b19"
  op: "subtype"
  args: ["? -> Pair(Int, Int)", "Int -> Pair(Int, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-2871e85c6fbc"
  op: "subtype"
  args: ["(Int -> Bool) -> Int", "(Int -> Bool) -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-071314b76631"
  op: "subtype"
  args: ["?", "Pair(Pair(Int, Int), Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-2a916a5b0366"
  op: "subtype"
  args: ["Sum(Int, ?)", "Sum(?, Bool -> Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-ef1719a8a311"
  op: "subtype"
  args: ["? -> Sum(Int, Int)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-200456a8851e"
  op: "subtype"
  args: ["Sum(Pair(?, Bool), ? -> Int)", "Sum(Pair(Int, Bool), Int -> Int)"]
  result: true
  tags: ["types"]
- id: "subtype-179a4be9d68c"
  op: "subtype"
  args: ["Sum(Int, ?)", "Sum(Int, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-09e272157d8c"
  op: "subtype"
  args: ["? -> Bool", "?"]
  result: true
  tags: ["types"]
- id: "subtype-8435ed7b7133"
  op: "subtype"
  args: ["(? -> Bool) -> Bool", "? -> Bool"]
  result: true
  tags: ["types"]
- id: "subtype-e9641a395a64"
  op: "subtype"
  args: ["Sum(Sum(Int, Int), Bool)", "Sum(?, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-61506be6a567"
  op: "subtype"
  args: ["Sum(?, Sum(Int, Int))", "Sum(Int, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-574e5db016e6"
  op: "subtype"
  args: ["?", "Bool -> Sum(Bool, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-583767204268"
  op: "subtype"
  args: ["?", "Pair(Bool, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-f4a510e62812"
  op: "subtype"
  args: ["Sum(Bool, Int) -> Sum(Bool, ?)", "Sum(Bool, Int) -> Sum(Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-e78026ed4efd"
  op: "subtype"
  args: ["?", "Sum(Bool, Int) -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-07dec4bfdd12"
  op: "subtype"
  args: ["Pair(?, Sum(Bool, ?))", "Pair(Int, Sum(?, Int))"]
  result: true
  tags: ["types"]
- id: "subtype-2b9bd04d9e13"
  op: "subtype"
  args: ["Sum(Int, Sum(Bool, Int))", "?"]
  result: true
  tags: ["types"]
- id: "subtype-198f42fd76d7"
  op: "subtype"
  args: ["Pair(Bool, ?)", "Pair(?, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-182274f973c3"
  op: "subtype"
  args: ["?", "Sum(Bool -> Int, Pair(Bool, Bool))"]
  result: true
  tags: ["types"]
- id: "subtype-8de6b75cfb7e"
  op: "subtype"
  args: ["Sum(Pair(?, Int), ?)", "Sum(Pair(Int, Int), ?)"]
  result: true
  tags: ["types"]
- id: "subtype-21506e6730ad"
  op: "subtype"
  args: ["Sum(?, Sum(Bool, Bool))", "?"]
  result: true
  tags: ["types"]
- id: "subtype-9dbc7779381c"
  op: "subtype"
  args: ["Pair(?, Int)", "Pair(Bool, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-cc60f07e941c"
  op: "subtype"
  args: ["Pair(?, ?)", "Pair(Int, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-cb30fd3e8bee"
  op: "subtype"
  args: ["Pair(Pair(Bool, Bool), Int -> Int)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-d412a65898ef"
  op: "subtype"
  args: ["?", "Sum(?, Sum(Int, Bool))"]
  result: true
  tags: ["types"]
- id: "subtype-a17105e797e2"
  op: "subtype"
  args: ["Pair(Bool, ?)", "Pair(Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-15e0db3c2c64"
  op: "subtype"
  args: ["(Bool -> ?) -> Sum(Int, Int)", "(Bool -> Int) -> Sum(?, Int)"]
  result: true
  tags: ["types"]
- id: "subtype-f5bc1e2288cd"
  op: "subtype"
  args: ["Bool -> Sum(Bool, Bool)", "Bool -> ?"]
  result: true
  tags: ["types"]
- id: "subtype-5cd9cc5730b0"
  op: "subtype"
  args: ["Sum(?, Bool -> Bool)", "Sum(Int, Bool -> Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-761d021c4e4e"
  op: "subtype"
  args: ["Pair(Sum(Int, ?), Bool)", "?"]
  result: true
  tags: ["types"]
- id: "subtype-fe22e670d3ab"
  op: "subtype"
  args: ["?", "Pair(?, Sum(Bool, Int))"]
  result: true
  tags: ["types"]
- id: "subtype-7a88acebe4bb"
  op: "subtype"
  args: ["Bool -> Bool -> ?", "Bool -> Bool -> Bool"]
  result: true
  tags: ["types"]
- id: "subtype-2c9d6b58ff51"
  op: "subtype"
  args: ["Sum(Bool, Int)", "Sum(?, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-96e3fbb37a91"
  op: "subtype"
  args: ["Sum(Bool, ?)", "Sum(Bool, ? -> Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-99e7b3d4273f"
  op: "subtype"
  args: ["Int -> ?", "? -> Int"]
  result: true
  tags: ["types"]
- id: "subtype-e8cbe8baa913"
  op: "subtype"
  args: ["Pair(?, Pair(Int, ?))", "Pair(Pair(Bool, Bool), Pair(Int, Int))"]
  result: true
  tags: ["types"]
- id: "subtype-b6ad3bd847bf"
  op: "subtype"
  args: ["Pair(?, Bool)", "Pair(Int, ?)"]
  result: true
  tags: ["types"]
- id: "subtype-e14a10a5593b"
  op: "subtype"
  args: ["?", "Pair(Sum(Int, Bool), Bool)"]
  result: true
  tags: ["types"]
- id: "subtype-f3d8e8e6421a"
  op: "subtype"
  args: ["Sum(Sum(Int, Int), Int)", "?"]
  result: true
  tags: ["types"]
- id: "equate-e9c6d4d1a016"
  op: "equate"
  args: ["Sum(Sum(Int, Bool), Int)", "Sum(Bool, ?)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-9ffa6ff029f6"
  op: "equate"
  args: ["Pair(Bool, Sum(Bool, Int))", "Pair(Bool, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-832ffe0695d5"
  op: "equate"
  args: ["Sum(? -> Int, Bool -> Int)", "Sum(Int -> Int -> Bool, Bool -> ?)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-12b21cee1f44"
  op: "equate"
  args: ["(Int -> Bool) -> Int", "Int -> ?"]
  result: null
  tags: ["types", "negative"]
- id: "equate-a5558d4673bf"
  op: "equate"
  args: ["(Int -> Bool) -> Int", "Bool -> ?"]
  result: null
  tags: ["types", "negative"]
- id: "equate-f851c40f2117"
  op: "equate"
  args: ["Bool -> Int", "Pair(Bool, Int) -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "equate-d220ff6476f3"
  op: "equate"
  args: ["Sum(?, Bool)", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "equate-57f9bd81f994"
  op: "equate"
  args: ["Sum(Bool -> Bool, Bool)", "Sum(? -> Bool, ? -> Int)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-85e4324c9d67"
  op: "equate"
  args: ["Pair(? -> Int, ?)", "Pair(Bool, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-13947502a826"
  op: "equate"
  args: ["? -> Int", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "equate-54b75918a7a9"
  op: "equate"
  args: ["Sum(Bool, Int)", "Sum(Int, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-9c27f8945090"
  op: "equate"
  args: ["Bool", "Pair(?, Bool) -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "equate-07b32ecae4c9"
  op: "equate"
  args: ["Int -> Int", "? -> Pair(Bool, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-491236970751"
  op: "equate"
  args: ["Bool -> ?", "Pair(Bool, Int) -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "equate-cc349de4bb9b"
  op: "equate"
  args: ["Pair(?, Int)", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "equate-350a3ff8b214"
  op: "equate"
  args: ["Sum(Int, Pair(Bool, Bool))", "Sum(Int, Pair(Bool, Sum(Bool, Int)))"]
  result: null
  tags: ["types", "negative"]
- id: "equate-8c7cad0aac99"
  op: "equate"
  args: ["Bool -> Bool", "Bool -> Sum(?, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-2361f1075cc4"
  op: "equate"
  args: ["Pair(Bool, Bool)", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "equate-0071bd7e4804"
  op: "equate"
  args: ["(Int -> Bool) -> Int -> Int", "Int -> Int -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "equate-9b382b2d71ba"
  op: "equate"
  args: ["Pair(Int, Pair(Bool, Int))", "Pair(?, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-a99813cfc35d"
  op: "equate"
  args: ["Int -> ? -> Bool", "? -> Bool"]
  result: null
  tags: ["types", "negative"]
- id: "equate-47e7e1aa1967"
  op: "equate"
  args: ["Sum(Bool, ?)", "Sum(Sum(Int, ?), Int)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-e1c1da9c6654"
  op: "equate"
  args: ["Bool", "Pair(Int, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-f6193c86b914"
  op: "equate"
  args: ["Pair(Bool, Bool)", "Pair(Pair(Int, Int), ?)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-01c6116971c7"
  op: "equate"
  args: ["Pair(Pair(Int, Int), Bool)", "Pair(Int, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-3dc3ccf455ce"
  op: "equate"
  args: ["Pair(Bool, Int -> ?)", "Pair(Bool, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-1df9e58cf00f"
  op: "equate"
  args: ["Pair(?, Bool)", "Pair(Bool, Sum(?, Bool))"]
  result: null
  tags: ["types", "negative"]
- id: "equate-5819563d1e84"
  op: "equate"
  args: ["Pair(Pair(Int, Bool), Int)", "Pair(Bool, ?)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-34cb388047ca"
  op: "equate"
  args: ["Sum(Pair(Int, Bool), Sum(Int, Bool))", "Sum(Bool, ?)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-e615a9634368"
  op: "equate"
  args: ["Sum(Bool, ?)", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "equate-567f613c0d74"
  op: "equate"
  args: ["Pair(Bool, ?) -> Bool", "Bool -> Bool"]
  result: null
  tags: ["types", "negative"]
- id: "equate-c1da8535a7a0"
  op: "equate"
  args: ["Pair(?, Bool)", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "equate-ed7555e0eecb"
  op: "equate"
  args: ["Int", "Bool -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "equate-195af1e3813c"
  op: "equate"
  args: ["Pair(Int, Bool)", "Pair(Int -> Int, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-41b9ec1e05c4"
  op: "equate"
  args: ["Int -> Sum(?, ?)", "Int -> Bool"]
  result: null
  tags: ["types", "negative"]
- id: "equate-db8d6ac8f317"
  op: "equate"
  args: ["Sum(Int, Bool)", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "equate-828b42a926f5"
  op: "equate"
  args: ["Bool -> Pair(Sum(Bool, ?), Bool)", "Bool -> Pair(Int, ?)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-d70a543879df"
  op: "equate"
  args: ["Sum(Int, Pair(?, Int))", "Sum(Int, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-fe259b6eaa93"
  op: "equate"
  args: ["Int", "Pair(?, ?)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-d2c9e5f3b187"
  op: "equate"
  args: ["Pair(Pair(?, Bool), ?)", "Pair(Bool, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-de4c0db3aee7"
  op: "equate"
  args: ["Pair(Int, Sum(Int, Int))", "Pair(?, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-46b2ea73aa8d"
  op: "equate"
  args: ["Pair(Bool, Bool)", "Pair(Bool, Sum(Bool, ?))"]
  result: null
  tags: ["types", "negative"]
- id: "equate-dc77dc498b21"
  op: "equate"
  args: ["Int -> Bool", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "equate-233965a1e5b1"
  op: "equate"
  args: ["Bool -> Int", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "equate-59acc1b9be0b"
  op: "equate"
  args: ["(Int -> ?) -> Int", "(Int -> Bool) -> Pair(?, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-f7298b8c6230"
  op: "equate"
  args: ["Pair(Bool, Bool -> ?)", "Pair(Bool, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-8eac1500476a"
  op: "equate"
  args: ["Sum(Bool, Bool) -> ?", "Int -> ?"]
  result: null
  tags: ["types", "negative"]
- id: "equate-b1e5aa1cd976"
  op: "equate"
  args: ["Sum(Sum(Int, Bool), Bool -> Bool)", "Sum(Sum(Int, Bool), Int)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-b9d70d7783c2"
  op: "equate"
  args: ["Sum(Int, Int)", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "equate-048fc7b569c7"
  op: "equate"
  args: ["Sum(Bool, Int)", "Sum(Bool, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-201d72193d52"
  op: "equate"
  args: ["Bool", "Sum(Bool, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-1f75ca7e9036"
  op: "equate"
  args: ["Pair(Bool, Bool)", "Pair(Bool, Sum(?, Int))"]
  result: null
  tags: ["types", "negative"]
- id: "equate-f4794f4c31a0"
  op: "equate"
  args: ["Pair(Pair(Bool, ?), ?)", "Pair(Pair(Sum(Bool, Int), ?), Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-ea30fb848879"
  op: "equate"
  args: ["Int", "Pair(Bool, ?)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-7770344d9071"
  op: "equate"
  args: ["Int", "Sum(Sum(Int, Bool), Sum(Bool, Bool))"]
  result: null
  tags: ["types", "negative"]
- id: "equate-ce0c2e479c8e"
  op: "equate"
  args: ["Bool", "Pair(?, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-5263f1b29100"
  op: "equate"
  args: ["Sum(Int, Int) -> Int", "Int -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "equate-b8085ed22db3"
  op: "equate"
  args: ["Bool", "Sum(Pair(Bool, Bool), Sum(Bool, Bool))"]
  result: null
  tags: ["types", "negative"]
- id: "equate-5eb5b45281de"
  op: "equate"
  args: ["Bool", "Bool -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "equate-353f76c40186"
  op: "equate"
  args: ["Sum(Bool, ? -> ?)", "Sum(Bool, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-6d24a3b02fb3"
  op: "equate"
  args: ["Pair(Sum(Bool, Bool), Int)", "Pair(Bool, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "equate-459e2559b85a"
  op: "equate"
  args: ["?", "Sum(?, Bool)"]
  result: "Sum(?, Bool)"
  tags: ["types"]
- id: "equate-24beeba9e9f2"
  op: "equate"
  args: ["?", "(Bool -> Int) -> Sum(Bool, ?)"]
  result: "(Bool -> Int) -> Sum(Bool, ?)"
  tags: ["types"]
- id: "equate-a06c49303a7b"
  op: "equate"
  args: ["Int -> Bool", "?"]
  result: "Int -> Bool"
  tags: ["types"]
- id: "equate-adb092cdf994"
  op: "equate"
  args: ["?", "?"]
  result: "?"
  tags: ["types"]
- id: "equate-45edadf6398c"
  op: "equate"
  args: ["?", "Pair(Bool, Int)"]
  result: "Pair(Bool, Int)"
  tags: ["types"]
- id: "equate-bc5ae5a32632"
  op: "equate"
  args: ["Sum(Pair(Bool, Int), Sum(Int, Bool))", "Sum(Pair(?, Int), Sum(Int, ?))"]
  result: "Sum(Pair(Bool, Int), Sum(Int, Bool))"
  tags: ["types"]
- id: "equate-5293c36c1ebc"
  op: "equate"
  args: ["Sum(?, Int)", "Sum(Bool, Int)"]
  result: "Sum(Bool, Int)"
  tags: ["types"]
- id: "equate-769079f71ae6"
  op: "equate"
  args: ["Pair(Pair(Int, Int), Bool -> ?)", "?"]
  result: "Pair(Pair(Int, Int), Bool -> ?)"
  tags: ["types"]
- id: "equate-a8c082544389"
  op: "equate"
  args: ["Int", "?"]
  result: "Int"
  tags: ["types"]
- id: "equate-b52811267ab7"
  op: "equate"
  args: ["Int -> Bool", "? -> Bool"]
  result: "Int -> Bool"
  tags: ["types"]
- id: "equate-9f3dc1733784"
  op: "equate"
  args: ["Pair(Pair(Bool, Int), Int)", "Pair(?, ?)"]
  result: "Pair(Pair(Bool, Int), Int)"
  tags: ["types"]
- id: "equate-8e3724fb2b88"
  op: "equate"
  args: ["?", "Pair(Int, Bool)"]
  result: "Pair(Int, Bool)"
  tags: ["types"]
- id: "equate-987dd1aa11d3"
  op: "equate"
  args: ["Pair(?, Bool)", "Pair(Int, Bool)"]
  result: "Pair(Int, Bool)"
  tags: ["types"]
- id: "equate-5774a1886f4f"
  op: "equate"
  args: ["Bool", "?"]
  result: "Bool"
  tags: ["types"]
- id: "equate-2dc305677d55"
  op: "equate"
  args: ["? -> Int", "?"]
  result: "? -> Int"
  tags: ["types"]
- id: "equate-7e0e399ec42e"
  op: "equate"
  args: ["Pair(?, ?)", "Pair(Bool, Pair(Int, Int))"]
  result: "Pair(Bool, Pair(Int, Int))"
  tags: ["types"]
- id: "equate-186311118fa6"
  op: "equate"
  args: ["? -> Int", "Int -> Int"]
  result: "Int -> Int"
  tags: ["types"]
- id: "equate-b623f5588bb6"
  op: "equate"
  args: ["Pair(Int, ?)", "?"]
  result: "Pair(Int, ?)"
  tags: ["types"]
- id: "equate-fc3300b2212a"
  op: "equate"
  args: ["Bool -> Sum(Bool, Int)", "Bool -> Sum(Bool, Int)"]
  result: "Bool -> Sum(Bool, Int)"
  tags: ["types"]
- id: "equate-5abe1cf5bcfd"
  op: "equate"
  args: ["Bool -> Int", "Bool -> Int"]
  result: "Bool -> Int"
  tags: ["types"]
- id: "equate-d87a1a9bdda3"
  op: "equate"
  args: ["Int", "Int"]
  result: "Int"
  tags: ["types"]
- id: "equate-5a60ffefeabf"
  op: "equate"
  args: ["Pair(?, Int)", "?"]
  result: "Pair(?, Int)"
  tags: ["types"]
- id: "equate-947460d5d666"
  op: "equate"
  args: ["(Int -> Bool) -> ?", "(Int -> Bool) -> Sum(Int, Bool)"]
  result: "(Int -> Bool) -> Sum(Int, Bool)"
  tags: ["types"]
- id: "equate-2710aa409670"
  op: "equate"
  args: ["Pair(Bool, Bool)", "Pair(Bool, Bool)"]
  result: "Pair(Bool, Bool)"
  tags: ["types"]
- id: "equate-6fa2a4b5ca8e"
  op: "equate"
  args: ["Pair(Int, Bool)", "Pair(?, ?)"]
  result: "Pair(Int, Bool)"
  tags: ["types"]
- id: "equate-e86279cf93fc"
  op: "equate"
  args: ["Bool -> Sum(Bool, Bool)", "Bool -> Sum(?, Bool)"]
  result: "Bool -> Sum(Bool, Bool)"
  tags: ["types"]
- id: "equate-e5e06e2732d2"
  op: "equate"
  args: ["Bool", "Bool"]
  result: "Bool"
  tags: ["types"]
- id: "equate-d9bd900a30bf"
  op: "equate"
  args: ["Pair(?, Bool)", "?"]
  result: "Pair(?, Bool)"
  tags: ["types"]
- id: "equate-745d958fc106"
  op: "equate"
  args: ["Pair(?, ?)", "Pair(Int, ?)"]
  result: "Pair(Int, ?)"
  tags: ["types"]
- id: "equate-d40c64035fa8"
  op: "equate"
  args: ["Pair(Bool, Sum(Int, Int))", "Pair(Bool, Sum(?, Int))"]
  result: "Pair(Bool, Sum(Int, Int))"
  tags: ["types"]
- id: "equate-19614f825539"
  op: "equate"
  args: ["Pair(Int, ?)", "Pair(?, ?)"]
  result: "Pair(Int, ?)"
  tags: ["types"]
- id: "equate-b62470325622"
  op: "equate"
  args: ["Sum(Pair(?, Bool), ?)", "Sum(Pair(Int, Bool), Bool)"]
  result: "Sum(Pair(Int, Bool), Bool)"
  tags: ["types"]
- id: "equate-40bc0b9399f6"
  op: "equate"
  args: ["Sum(?, ?)", "Sum(?, Int)"]
  result: "Sum(?, Int)"
  tags: ["types"]
- id: "equate-25c5742f743a"
  op: "equate"
  args: ["Pair(?, Int -> ?)", "Pair(Int -> Bool, Int -> Bool)"]
  result: "Pair(Int -> Bool, Int -> Bool)"
  tags: ["types"]
- id: "equate-2ba2bc36de22"
  op: "equate"
  args: ["?", "Bool -> ?"]
  result: "Bool -> ?"
  tags: ["types"]
- id: "equate-5185cd676092"
  op: "equate"
  args: ["Pair(?, Bool)", "Pair(?, Bool)"]
  result: "Pair(?, Bool)"
  tags: ["types"]
- id: "equate-7abfe102dc49"
  op: "equate"
  args: ["Int -> Bool -> Bool", "Int -> Bool -> Bool"]
  result: "Int -> Bool -> Bool"
  tags: ["types"]
- id: "equate-47b6d1c7dde3"
  op: "equate"
  args: ["Sum(Bool, Bool)", "Sum(Bool, Bool)"]
  result: "Sum(Bool, Bool)"
  tags: ["types"]
- id: "equate-dd4e4108d888"
  op: "equate"
  args: ["Sum(Bool, Bool -> Bool)", "Sum(Bool, ? -> Bool)"]
  result: "Sum(Bool, Bool -> Bool)"
  tags: ["types"]
- id: "equate-7dd6a75c4d43"
  op: "equate"
  args: ["?", "Bool"]
  result: "Bool"
  tags: ["types"]
- id: "equate-90a2c4bbb21e"
  op: "equate"
  args: ["(Int -> Int) -> Sum(Int, Bool)", "(Int -> Int) -> Sum(Int, Bool)"]
  result: "(Int -> Int) -> Sum(Int, Bool)"
  tags: ["types"]
- id: "equate-bf15ca299ba3"
  op: "equate"
  args: ["?", "Pair(Int, Int)"]
  result: "Pair(Int, Int)"
  tags: ["types"]
- id: "equate-aa931a9f9cdd"
  op: "equate"
  args: ["Pair(Bool, Int)", "Pair(Bool, ?)"]
  result: "Pair(Bool, Int)"
  tags: ["types"]
- id: "equate-911475a222bf"
  op: "equate"
  args: ["?", "Sum(Int, Int)"]
  result: "Sum(Int, Int)"
  tags: ["types"]
- id: "equate-9539e7d0351b"
  op: "equate"
  args: ["? -> Bool", "Bool -> Bool"]
  result: "Bool -> Bool"
  tags: ["types"]
- id: "equate-1366d6cf384a"
  op: "equate"
  args: ["Sum(Sum(?, Bool), Bool)", "Sum(Sum(Int, Bool), Bool)"]
  result: "Sum(Sum(Int, Bool), Bool)"
  tags: ["types"]
- id: "equate-f0795bde4929"
  op: "equate"
  args: ["Sum(?, Bool)", "Sum(?, Bool)"]
  result: "Sum(?, Bool)"
  tags: ["types"]
- id: "equate-cabaab91c157"
  op: "equate"
  args: ["?", "? -> Bool"]
  result: "? -> Bool"
  tags: ["types"]
- id: "equate-b0a923184d9f"
  op: "equate"
  args: ["Pair(Bool, ?)", "Pair(Bool, Pair(Int, ?))"]
  result: "Pair(Bool, Pair(Int, ?))"
  tags: ["types"]
- id: "equate-6af8a49a0688"
  op: "equate"
  args: ["Sum(?, Int)", "?"]
  result: "Sum(?, Int)"
  tags: ["types"]
- id: "equate-a0d71c64d8e7"
  op: "equate"
  args: ["?", "Pair(?, ?)"]
  result: "Pair(?, ?)"
  tags: ["types"]
- id: "equate-3f2a40b53936"
  op: "equate"
  args: ["Sum(Pair(Bool, Int), Int)", "Sum(Pair(?, Int), Int)"]
  result: "Sum(Pair(Bool, Int), Int)"
  tags: ["types"]
- id: "equate-aa6ffcaf0051"
  op: "equate"
  args: ["Bool -> Bool", "Bool -> ?"]
  result: "Bool -> Bool"
  tags: ["types"]
- id: "equate-fa3231b27659"
  op: "equate"
  args: ["Sum(Bool, ?)", "?"]
  result: "Sum(Bool, ?)"
  tags: ["types"]
- id: "equate-3f3703c7885b"
  op: "equate"
  args: ["?", "Bool -> Bool"]
  result: "Bool -> Bool"
  tags: ["types"]
- id: "equate-545545eca40c"
  op: "equate"
  args: ["Sum(?, Pair(Bool, Bool))", "?"]
  result: "Sum(?, Pair(Bool, Bool))"
  tags: ["types"]
- id: "equate-670d32ac4df6"
  op: "equate"
  args: ["Pair(Int, ?)", "Pair(Int, Bool)"]
  result: "Pair(Int, Bool)"
  tags: ["types"]
- id: "equate-0679ea66ecbd"
  op: "equate"
  args: ["Sum(Bool, Bool)", "Sum(?, Bool)"]
  result: "Sum(Bool, Bool)"
  tags: ["types"]
- id: "equate-c7bcf7330ced"
  op: "equate"
  args: ["Pair(Int -> Bool, ?)", "Pair(Int -> Bool, Int)"]
  result: "Pair(Int -> Bool, Int)"
  tags: ["types"]
- id: "equate-83b727865c1b"
  op: "equate"
  args: ["Pair(Bool, Int)", "?"]
  result: "Pair(Bool, Int)"
  tags: ["types"]
- id: "equate-2cce38c24e24"
  op: "equate"
  args: ["Sum(Bool -> Int, Bool)", "Sum(Bool -> Int, Bool)"]
  result: "Sum(Bool -> Int, Bool)"
  tags: ["types"]
- id: "equate-72a0afc96899"
  op: "equate"
  args: ["Bool -> Bool", "Bool -> Bool"]
  result: "Bool -> Bool"
  tags: ["types"]
- id: "equate-4e9b9b1f2379"
  op: "equate"
  args: ["Pair(Int, Sum(?, ?))", "Pair(Int, Sum(Bool, ?))"]
  result: "Pair(Int, Sum(Bool, ?))"
  tags: ["types"]
- id: "equate-3247ace2cf42"
  op: "equate"
  args: ["Int -> ?", "Int -> ?"]
  result: "Int -> ?"
  tags: ["types"]
- id: "equate-96a63e37c349"
  op: "equate"
  args: ["? -> Bool", "?"]
  result: "? -> Bool"
  tags: ["types"]
- id: "equate-06ab08ae7059"
  op: "equate"
  args: ["Pair(Sum(Bool, Int), Int)", "Pair(Sum(?, ?), Int)"]
  result: "Pair(Sum(Bool, Int), Int)"
  tags: ["types"]
- id: "equate-e11a2ece23a0"
  op: "equate"
  args: ["Sum(Int, Int)", "Sum(?, Int)"]
  result: "Sum(Int, Int)"
  tags: ["types"]
- id: "equate-45efadd97477"
  op: "equate"
  args: ["Sum(Int, ?)", "?"]
  result: "Sum(Int, ?)"
  tags: ["types"]
- id: "equate-50c2630c9aad"
  op: "equate"
  args: ["Sum(Int, Int)", "Sum(Int, Int)"]
  result: "Sum(Int, Int)"
  tags: ["types"]
- id: "equate-527ac59896d8"
  op: "equate"
  args: ["Pair(?, ?)", "Pair(?, ?)"]
  result: "Pair(?, ?)"
  tags: ["types"]
- id: "equate-f5c69e5ae428"
  op: "equate"
  args: ["(Bool -> Int) -> Sum(?, Bool)", "? -> ?"]
  result: "(Bool -> Int) -> Sum(?, Bool)"
  tags: ["types"]
- id: "equate-c704e5a029c2"
  op: "equate"
  args: ["?", "Int -> Int"]
  result: "Int -> Int"
  tags: ["types"]
- id: "equate-df9412cfd7ad"
  op: "equate"
  args: ["Sum(Bool -> Int, ?)", "Sum(Bool -> Int, Sum(Int, Bool))"]
  result: "Sum(Bool -> Int, Sum(Int, Bool))"
  tags: ["types"]
- id: "equate-71d84caac491"
  op: "equate"
  args: ["Pair(?, ?)", "Pair(Bool, ?)"]
  result: "Pair(Bool, ?)"
  tags: ["types"]
- id: "equate-3ba89ffbcf42"
  op: "equate"
  args: ["?", "Sum(Int, Bool)"]
  result: "Sum(Int, Bool)"
  tags: ["types"]
- id: "equate-ed83768882c0"
  op: "equate"
  args: ["Pair(Int, Int) -> Int", "? -> ?"]
  result: "Pair(Int, Int) -> Int"
  tags: ["types"]
- id: "equate-2551969e0582"
  op: "equate"
  args: ["?", "Sum(Bool, ?)"]
  result: "Sum(Bool, ?)"
  tags: ["types"]
- id: "equate-27e2072dcb20"
  op: "equate"
  args: ["Sum(Sum(Int, Bool), Int)", "?"]
  result: "Sum(Sum(Int, Bool), Int)"
  tags: ["types"]
- id: "equate-a838bf8327f7"
  op: "equate"
  args: ["?", "Bool -> Int"]
  result: "Bool -> Int"
  tags: ["types"]
- id: "equate-9ee63ed77c0e"
  op: "equate"
  args: ["Int -> Bool", "Int -> Bool"]
  result: "Int -> Bool"
  tags: ["types"]
- id: "equate-03804926b025"
  op: "equate"
  args: ["Pair(Int -> Bool, Bool)", "?"]
  result: "Pair(Int -> Bool, Bool)"
  tags: ["types"]
- id: "equate-6d3c572ebe44"
  op: "equate"
  args: ["Bool -> Bool", "?"]
  result: "Bool -> Bool"
  tags: ["types"]
- id: "equate-d6858997f259"
  op: "equate"
  args: ["Sum(Int, Bool)", "Sum(?, Bool)"]
  result: "Sum(Int, Bool)"
  tags: ["types"]
- id: "equate-9569974b00f1"
  op: "equate"
  args: ["?", "(Bool -> Bool) -> ?"]
  result: "(Bool -> Bool) -> ?"
  tags: ["types"]
- id: "equate-ba4ed4093a77"
  op: "equate"
  args: ["Int -> Int", "?"]
  result: "Int -> Int"
  tags: ["types"]
- id: "equate-bb0fcd3ccacb"
  op: "equate"
  args: ["Pair(Int, Bool -> ?)", "Pair(Int, Bool -> Bool)"]
  result: "Pair(Int, Bool -> Bool)"
  tags: ["types"]
- id: "equate-b022a8217ecc"
  op: "equate"
  args: ["Bool -> Int", "Bool -> ?"]
  result: "Bool -> Int"
  tags: ["types"]
- id: "equate-c8f16643b079"
  op: "equate"
  args: ["Pair(Bool, Int)", "Pair(Bool, Int)"]
  result: "Pair(Bool, Int)"
  tags: ["types"]
- id: "equate-bcadc5816fdd"
  op: "equate"
  args: ["?", "Pair(Pair(Int, ?), Pair(Bool, Int))"]
  result: "Pair(Pair(Int, ?), Pair(Bool, Int))"
  tags: ["types"]
- id: "equate-91307f76256c"
  op: "equate"
  args: ["?", "Pair(?, Bool)"]
  result: "Pair(?, Bool)"
  tags: ["types"]
- id: "equate-2c64ed47e5ca"
  op: "equate"
  args: ["Pair(Int, Bool)", "Pair(?, Bool)"]
  result: "Pair(Int, Bool)"
  tags: ["types"]
- id: "equate-19e0643d1b43"
  op: "equate"
  args: ["Sum(Bool -> Int, ?)", "?"]
  result: "Sum(Bool -> Int, ?)"
  tags: ["types"]
- id: "equate-a9616988457b"
  op: "equate"
  args: ["Sum(Int, Int)", "?"]
  result: "Sum(Int, Int)"
  tags: ["types"]
- id: "equate-550f223e4397"
  op: "equate"
  args: ["? -> ?", "Int -> Bool"]
  result: "Int -> Bool"
  tags: ["types"]
- id: "equate-ade07bc1eda2"
  op: "equate"
  args: ["Sum(Bool, Bool -> Int)", "Sum(Bool, Bool -> Int)"]
  result: "Sum(Bool, Bool -> Int)"
  tags: ["types"]
- id: "equate-2d501cd20dc4"
  op: "equate"
  args: ["?", "Sum(Int -> ?, ?)"]
  result: "Sum(Int -> ?, ?)"
  tags: ["types"]
- id: "equate-90bc1b11d751"
  op: "equate"
  args: ["?", "Pair(Int, ?)"]
  result: "Pair(Int, ?)"
  tags: ["types"]
- id: "equate-770cc7706402"
  op: "equate"
  args: ["Pair(?, ?)", "Pair(Bool, Int -> Int)"]
  result: "Pair(Bool, Int -> Int)"
  tags: ["types"]
- id: "equate-673dc3533f95"
  op: "equate"
  args: ["Sum(Int, Bool)", "?"]
  result: "Sum(Int, Bool)"
  tags: ["types"]
- id: "equate-5cd2532c2047"
  op: "equate"
  args: ["Pair(Bool, Bool)", "Pair(?, ?)"]
  result: "Pair(Bool, Bool)"
  tags: ["types"]
- id: "equate-ce20dcbb5ef5"
  op: "equate"
  args: ["Pair(? -> Bool, Bool)", "Pair(Bool -> Bool, Bool)"]
  result: "Pair(Bool -> Bool, Bool)"
  tags: ["types"]
- id: "equate-081b7cbcf75d"
  op: "equate"
  args: ["?", "Sum(?, ?)"]
  result: "Sum(?, ?)"
  tags: ["types"]
- id: "equate-6742d2fec552"
  op: "equate"
  args: ["Pair(Bool, Sum(Int, Int))", "?"]
  result: "Pair(Bool, Sum(Int, Int))"
  tags: ["types"]
- id: "equate-3c944cb7c314"
  op: "equate"
  args: ["Pair(?, Int)", "Pair(?, Int)"]
  result: "Pair(?, Int)"
  tags: ["types"]
- id: "equate-3ae7e34a3f92"
  op: "equate"
  args: ["Sum(?, Bool)", "Sum(Int, Bool)"]
  result: "Sum(Int, Bool)"
  tags: ["types"]
- id: "equate-67f42f5a7430"
  op: "equate"
  args: ["(Int -> ?) -> Int", "(Int -> ?) -> Int"]
  result: "(Int -> ?) -> Int"
  tags: ["types"]
- id: "equate-a0021ffa610d"
  op: "equate"
  args: ["Sum(Int, Bool)", "Sum(Int, ?)"]
  result: "Sum(Int, Bool)"
  tags: ["types"]
- id: "equate-d53b55519e88"
  op: "equate"
  args: ["Pair(Bool, Bool) -> Pair(Bool, Bool)", "Pair(Bool, Bool) -> Pair(Bool, Bool)"]
  result: "Pair(Bool, Bool) -> Pair(Bool, Bool)"
  tags: ["types"]
- id: "equate-0266158c7a81"
  op: "equate"
  args: ["Sum(Bool -> Bool, Bool)", "Sum(?, Bool)"]
  result: "Sum(Bool -> Bool, Bool)"
  tags: ["types"]
- id: "equate-4d779ec62329"
  op: "equate"
  args: ["? -> Bool", "? -> ?"]
  result: "? -> Bool"
  tags: ["types"]
- id: "equate-f547bf1d18f5"
  op: "equate"
  args: ["(Bool -> Int) -> Bool -> Bool", "? -> ?"]
  result: "(Bool -> Int) -> Bool -> Bool"
  tags: ["types"]
- id: "equate-1a7f73131e65"
  op: "equate"
  args: ["?", "Int"]
  result: "Int"
  tags: ["types"]
- id: "equate-50dc1431cbad"
  op: "equate"
  args: ["? -> Int", "Bool -> Int"]
  result: "Bool -> Int"
  tags: ["types"]
- id: "equate-d06ba7ef361c"
  op: "equate"
  args: ["?", "? -> Int"]
  result: "? -> Int"
  tags: ["types"]
- id: "equate-fa658d7a077b"
  op: "equate"
  args: ["Sum(?, ?)", "Sum(Bool, Int)"]
  result: "Sum(Bool, Int)"
  tags: ["types"]
- id: "equate-b53c639f73ad"
  op: "equate"
  args: ["Pair(Int, Sum(Int, Int))", "Pair(Int, Sum(Int, Int))"]
  result: "Pair(Int, Sum(Int, Int))"
  tags: ["types"]
- id: "equate-11b08a92c2a2"
  op: "equate"
  args: ["?", "Sum(Int, ?)"]
  result: "Sum(Int, ?)"
  tags: ["types"]
- id: "equate-4c9bcf16436e"
  op: "equate"
  args: ["Pair(Pair(Int, ?), ?)", "Pair(Pair(Int, Bool), Int)"]
  result: "Pair(Pair(Int, Bool), Int)"
  tags: ["types"]
- id: "equate-bea399304092"
  op: "equate"
  args: ["Int -> Int", "Int -> Int"]
  result: "Int -> Int"
  tags: ["types"]
- id: "equate-fa88c83c8bf5"
  op: "equate"
  args: ["Pair(Bool, Sum(Int, Int))", "Pair(?, Sum(Int, ?))"]
  result: "Pair(Bool, Sum(Int, Int))"
  tags: ["types"]
- id: "equate-6de9a6b813b3"
  op: "equate"
  args: ["Pair(Sum(Bool, Int), Pair(Int, Int))", "Pair(Sum(Bool, Int), Pair(?, Int))"]
  result: "Pair(Sum(Bool, Int), Pair(Int, Int))"
  tags: ["types"]
- id: "equate-8395aafd6ed7"
  op: "equate"
  args: ["Bool -> Int", "?"]
  result: "Bool -> Int"
  tags: ["types"]
- id: "equate-2546657e815a"
  op: "equate"
  args: ["?", "Sum(Sum(Bool, Bool), Bool)"]
  result: "Sum(Sum(Bool, Bool), Bool)"
  tags: ["types"]
- id: "equate-ad74bc6b02f9"
  op: "equate"
  args: ["Pair(Bool, ?)", "?"]
  result: "Pair(Bool, ?)"
  tags: ["types"]
- id: "equate-71258c6f6420"
  op: "equate"
  args: ["Pair(Int, Bool)", "Pair(Int, Bool)"]
  result: "Pair(Int, Bool)"
  tags: ["types"]
- id: "equate-1248e0a24332"
  op: "equate"
  args: ["Sum(Bool, ? -> Bool)", "?"]
  result: "Sum(Bool, ? -> Bool)"
  tags: ["types"]
- id: "equate-aae175486f2d"
  op: "equate"
  args: ["?", "Int -> Pair(?, Bool)"]
  result: "Int -> Pair(?, Bool)"
  tags: ["types"]
- id: "equate-e6f5c7006954"
  op: "equate"
  args: ["Sum(Bool, Int)", "Sum(?, Int)"]
  result: "Sum(Bool, Int)"
  tags: ["types"]
- id: "equate-743c1bb71676"
  op: "equate"
  args: ["Pair(Bool, ?)", "Pair(Bool, Int)"]
  result: "Pair(Bool, Int)"
  tags: ["types"]
- id: "equate-ad027756bbd5"
  op: "equate"
  args: ["Bool -> ?", "Bool -> ?"]
  result: "Bool -> ?"
  tags: ["types"]
- id: "equate-254da742a943"
  op: "equate"
  args: ["Int -> Pair(Bool, Int)", "?"]
  result: "Int -> Pair(Bool, Int)"
  tags: ["types"]
- id: "equate-2e3e6b089ccf"
  op: "equate"
  args: ["Pair(Bool, Sum(Int, Bool))", "Pair(Bool, ?)"]
  result: "Pair(Bool, Sum(Int, Bool))"
  tags: ["types"]
- id: "equate-0f7d4fdf2826"
  op: "equate"
  args: ["Pair(Int, Bool -> Bool)", "?"]
  result: "Pair(Int, Bool -> Bool)"
  tags: ["types"]
- id: "equate-31ee6a224894"
  op: "equate"
  args: ["Pair(Int, Int)", "Pair(Int, ?)"]
  result: "Pair(Int, Int)"
  tags: ["types"]
- id: "equate-a2c350cc1c3e"
  op: "equate"
  args: ["(Int -> Bool) -> Bool", "(Int -> Bool) -> ?"]
  result: "(Int -> Bool) -> Bool"
  tags: ["types"]
- id: "equate-103ff648d387"
  op: "equate"
  args: ["Pair(Bool, Int)", "Pair(?, ?)"]
  result: "Pair(Bool, Int)"
  tags: ["types"]
- id: "equate-9053d915be62"
  op: "equate"
  args: ["Int -> Pair(Bool, Bool)", "?"]
  result: "Int -> Pair(Bool, Bool)"
  tags: ["types"]
- id: "equate-886870cbd7b2"
  op: "equate"
  args: ["Pair(? -> Int, Bool)", "?"]
  result: "Pair(? -> Int, Bool)"
  tags: ["types"]
- id: "equate-b2f0e8e0f22e"
  op: "equate"
  args: ["Sum(?, Bool)", "Sum(Pair(Bool, ?), Bool)"]
  result: "Sum(Pair(Bool, ?), Bool)"
  tags: ["types"]
- id: "equate-0b8a74df8cc0"
  op: "equate"
  args: ["?", "Sum(Bool -> Bool, Bool)"]
  result: "Sum(Bool -> Bool, Bool)"
  tags: ["types"]
- id: "equate-cc8cba8580aa"
  op: "equate"
  args: ["Bool -> Pair(Int, Int)", "? -> Pair(Int, Int)"]
  result: "Bool -> Pair(Int, Int)"
  tags: ["types"]
- id: "equate-0a61a752cbe2"
  op: "equate"
  args: ["Pair(?, Int -> ?)", "?"]
  result: "Pair(?, Int -> ?)"
  tags: ["types"]
- id: "equate-0e9d30e48dd1"
  op: "equate"
  args: ["Sum(?, ?)", "?"]
  result: "Sum(?, ?)"
  tags: ["types"]
- id: "equate-414edaaee427"
  op: "equate"
  args: ["Sum(Bool, Int)", "?"]
  result: "Sum(Bool, Int)"
  tags: ["types"]
- id: "equate-da7687080c74"
  op: "equate"
  args: ["Int -> Bool", "? -> ?"]
  result: "Int -> Bool"
  tags: ["types"]
- id: "equate-a867efc1363d"
  op: "equate"
  args: ["? -> ?", "Bool -> Int"]
  result: "Bool -> Int"
  tags: ["types"]
- id: "equate-c5732c44cb4e"
  op: "equate"
  args: ["Sum(?, Int)", "Sum(Int, Int)"]
  result: "Sum(Int, Int)"
  tags: ["types"]
- id: "equate-e6e9d02b5ca3"
  op: "equate"
  args: ["Sum(Bool, Bool)", "?"]
  result: "Sum(Bool, Bool)"
  tags: ["types"]
- id: "equate-c5ba27143cdb"
  op: "equate"
  args: ["Sum(Int, ?)", "Sum(Int, Bool)"]
  result: "Sum(Int, Bool)"
  tags: ["types"]
- id: "equate-df0c34353443"
  op: "equate"
  args: ["Int -> Pair(Int, Bool)", "Int -> Pair(Int, Bool)"]
  result: "Int -> Pair(Int, Bool)"
  tags: ["types"]
- id: "equate-1160a19d63a7"
  op: "equate"
  args: ["Pair(Int -> Bool, Sum(Bool, Bool))", "Pair(Int -> ?, Sum(Bool, Bool))"]
  result: "Pair(Int -> Bool, Sum(Bool, Bool))"
  tags: ["types"]
- id: "equate-9075310fbbbb"
  op: "equate"
  args: ["Bool -> ?", "Bool -> Bool"]
  result: "Bool -> Bool"
  tags: ["types"]
- id: "equate-10fc7d41731a"
  op: "equate"
  args: ["Pair(Int, Int)", "Pair(Int, Int)"]
  result: "Pair(Int, Int)"
  tags: ["types"]
- id: "equate-0e401bebf62d"
  op: "equate"
  args: ["Pair(Int, Int) -> Pair(Int, Bool)", "Pair(Int, Int) -> Pair(Int, ?)"]
  result: "Pair(Int, Int) -> Pair(Int, Bool)"
  tags: ["types"]
- id: "equate-65f38263a388"
  op: "equate"
  args: ["Sum(Int -> Int, ?)", "?"]
  result: "Sum(Int -> Int, ?)"
  tags: ["types"]
- id: "equate-437124c4403a"
  op: "equate"
  args: ["Sum(Int, Sum(Int, Int))", "Sum(Int, Sum(Int, ?))"]
  result: "Sum(Int, Sum(Int, Int))"
  tags: ["types"]
- id: "equate-892edc78ab8a"
  op: "equate"
  args: ["?", "Sum(Bool, Bool)"]
  result: "Sum(Bool, Bool)"
  tags: ["types"]
- id: "equate-a11a93ff86bc"
  op: "equate"
  args: ["Int -> Sum(Bool, Int)", "Int -> ?"]
  result: "Int -> Sum(Bool, Int)"
  tags: ["types"]
- id: "equate-4db21132eabf"
  op: "equate"
  args: ["Sum(Int, Bool)", "Sum(Int, Bool)"]
  result: "Sum(Int, Bool)"
  tags: ["types"]
- id: "equate-edba833f5821"
  op: "equate"
  args: ["Pair(Int, Int -> ?)", "Pair(?, Int -> ?)"]
  result: "Pair(Int, Int -> ?)"
  tags: ["types"]
- id: "equate-c4c9fcf85c08"
  op: "equate"
  args: ["Pair(Bool, ?)", "Pair(Bool, ?)"]
  result: "Pair(Bool, ?)"
  tags: ["types"]
- id: "equate-3b87052438a3"
  op: "equate"
  args: ["Sum(Int, Sum(?, Bool))", "Sum(Int, Sum(Bool, Bool))"]
  result: "Sum(Int, Sum(Bool, Bool))"
  tags: ["types"]
- id: "equate-ac813c597cf5"
  op: "equate"
  args: ["Int -> Int -> Int", "?"]
  result: "Int -> Int -> Int"
  tags: ["types"]
- id: "equate-642959ff177b"
  op: "equate"
  args: ["Sum(Bool, Pair(Int, ?))", "Sum(Bool, Pair(Int, Bool))"]
  result: "Sum(Bool, Pair(Int, Bool))"
  tags: ["types"]
- id: "equate-4935c1e51b21"
  op: "equate"
  args: ["?", "Int -> ?"]
  result: "Int -> ?"
  tags: ["types"]
- id: "equate-65252ec54e54"
  op: "equate"
  args: ["Pair(Int, Bool) -> Bool", "Pair(Int, ?) -> Bool"]
  result: "Pair(Int, Bool) -> Bool"
  tags: ["types"]
- id: "equate-ddc1c1340ad9"
  op: "equate"
  args: ["Pair(?, Sum(?, Bool))", "Pair(Int, Sum(?, Bool))"]
  result: "Pair(Int, Sum(?, Bool))"
  tags: ["types"]
- id: "equate-2c380960a608"
  op: "equate"
  args: ["Sum(?, Bool)", "?"]
  result: "Sum(?, Bool)"
  tags: ["types"]
- id: "equate-4a05eb7bcae6"
  op: "equate"
  args: ["?", "Pair(Bool, ?)"]
  result: "Pair(Bool, ?)"
  tags: ["types"]
- id: "equate-020ced3b933f"
  op: "equate"
  args: ["?", "Sum(Bool, Int)"]
  result: "Sum(Bool, Int)"
  tags: ["types"]
- id: "equate-70ee6afccf2b"
  op: "equate"
  args: ["Int -> ?", "?"]
  result: "Int -> ?"
  tags: ["types"]
- id: "equate-10e74cdbf0ef"
  op: "equate"
  args: ["Pair(?, Bool)", "Pair(?, ?)"]
  result: "Pair(?, Bool)"
  tags: ["types"]
- id: "equate-5c101dbd327f"
  op: "equate"
  args: ["Pair(Bool, Int)", "Pair(?, Int)"]
  result: "Pair(Bool, Int)"
  tags: ["types"]
- id: "equate-7aca6c987147"
  op: "equate"
  args: ["Sum(Bool, Int) -> Bool", "Sum(Bool, Int) -> Bool"]
  result: "Sum(Bool, Int) -> Bool"
  tags: ["types"]
- id: "equate-63a98783694c"
  op: "equate"
  args: ["Sum(?, Int)", "Sum(?, Int)"]
  result: "Sum(?, Int)"
  tags: ["types"]
- id: "equate-6de490225e8a"
  op: "equate"
  args: ["Int -> Sum(Int, Int)", "Int -> ?"]
  result: "Int -> Sum(Int, Int)"
  tags: ["types"]
- id: "equate-24df79b9ec48"
  op: "equate"
  args: ["Pair(?, ?)", "Pair(Int, Int)"]
  result: "Pair(Int, Int)"
  tags: ["types"]
- id: "equate-d10e83992239"
  op: "equate"
  args: ["Sum(Bool, ?)", "Sum(Bool, Bool)"]
  result: "Sum(Bool, Bool)"
  tags: ["types"]
- id: "equate-7b0a20d12317"
  op: "equate"
  args: ["Sum(Bool, ?)", "Sum(Bool, Int)"]
  result: "Sum(Bool, Int)"
  tags: ["types"]
- id: "equate-73247a4f41d9"
  op: "equate"
  args: ["Sum(Int, ? -> Bool)", "?"]
  result: "Sum(Int, ? -> Bool)"
  tags: ["types"]
- id: "equate-40a4290127b3"
  op: "equate"
  args: ["?", "Int -> Bool"]
  result: "Int -> Bool"
  tags: ["types"]
- id: "equate-6277b150141c"
  op: "equate"
  args: ["Pair(?, Int -> Int)", "Pair(Sum(?, Int), Int -> Int)"]
  result: "Pair(Sum(?, Int), Int -> Int)"
  tags: ["types"]
- id: "equate-9fda045709e7"
  op: "equate"
  args: ["Sum(Bool, ?) -> Pair(Int, Int)", "Sum(Bool, ?) -> Pair(Int, Int)"]
  result: "Sum(Bool, ?) -> Pair(Int, Int)"
  tags: ["types"]
- id: "equate-e628c41a3146"
  op: "equate"
  args: ["Bool -> ?", "?"]
  result: "Bool -> ?"
  tags: ["types"]
- id: "equate-128eb97a4298"
  op: "equate"
  args: ["Sum(Bool -> Int, Bool -> Bool)", "Sum(Bool -> Int, ? -> Bool)"]
  result: "Sum(Bool -> Int, Bool -> Bool)"
  tags: ["types"]
- id: "equate-d2ee39846d4a"
  op: "equate"
  args: ["Bool -> ?", "Bool -> Pair(Int, Int)"]
  result: "Bool -> Pair(Int, Int)"
  tags: ["types"]
- id: "equate-c31c6b9f5e07"
  op: "equate"
  args: ["Pair(Bool, ?)", "Pair(?, ?)"]
  result: "Pair(Bool, ?)"
  tags: ["types"]
- id: "equate-26a24184cc5f"
  op: "equate"
  args: ["?", "Sum(Sum(Int, Bool), ?)"]
  result: "Sum(Sum(Int, Bool), ?)"
  tags: ["types"]
- id: "equate-9275dbd2c212"
  op: "equate"
  args: ["Pair(Int -> Bool, Pair(Bool, Int))", "Pair(Int -> Bool, Pair(Bool, Int))"]
  result: "Pair(Int -> Bool, Pair(Bool, Int))"
  tags: ["types"]
- id: "equate-a06108f3a489"
  op: "equate"
  args: ["? -> Sum(?, Bool)", "? -> Sum(Int, Bool)"]
  result: "? -> Sum(Int, Bool)"
  tags: ["types"]
- id: "equate-81248e914cfd"
  op: "equate"
  args: ["Bool -> Bool", "? -> Bool"]
  result: "Bool -> Bool"
  tags: ["types"]
- id: "equate-c78112fad4fd"
  op: "equate"
  args: ["Pair(Int, Bool)", "Pair(Int, ?)"]
  result: "Pair(Int, Bool)"
  tags: ["types"]
- id: "equate-63b738f6d79c"
  op: "equate"
  args: ["Int -> Sum(?, Bool)", "?"]
  result: "Int -> Sum(?, Bool)"
  tags: ["types"]
- id: "equate-3078eed44737"
  op: "equate"
  args: ["Sum(Bool, Int)", "Sum(Bool, Int)"]
  result: "Sum(Bool, Int)"
  tags: ["types"]
- id: "equate-dae45b522996"
  op: "equate"
  args: ["?", "Pair(?, Int)"]
  result: "Pair(?, Int)"
  tags: ["types"]
- id: "equate-15e9c24aced2"
  op: "equate"
  args: ["Pair(?, Bool)", "Pair(Bool, Bool)"]
  result: "Pair(Bool, Bool)"
  tags: ["types"]
- id: "equate-583918d64e58"
  op: "equate"
  args: ["Sum(Bool, ?)", "Sum(Bool, Pair(Int, Bool))"]
  result: "Sum(Bool, Pair(Int, Bool))"
  tags: ["types"]
- id: "equate-9fe918801ea5"
  op: "equate"
  args: ["Pair(Int -> Bool, Sum(?, ?))", "Pair(? -> Bool, ?)"]
  result: "Pair(Int -> Bool, Sum(?, ?))"
  tags: ["types"]
- id: "equate-8747415f8639"
  op: "equate"
  args: ["Sum(Int, Int)", "Sum(Int, ?)"]
  result: "Sum(Int, Int)"
  tags: ["types"]
- id: "equate-f1a5de94bce2"
  op: "equate"
  args: ["Pair(Int, Int -> Bool)", "?"]
  result: "Pair(Int, Int -> Bool)"
  tags: ["types"]
- id: "equate-5d3911348e9f"
  op: "equate"
  args: ["?", "Sum(?, Bool) -> Sum(?, Bool)"]
  result: "Sum(?, Bool) -> Sum(?, Bool)"
  tags: ["types"]
- id: "equate-1edf3aa14af8"
  op: "equate"
  args: ["?", "Sum(Int, Pair(Bool, Int))"]
  result: "Sum(Int, Pair(Bool, Int))"
  tags: ["types"]
- id: "equate-9c4a61bf2de7"
  op: "equate"
  args: ["Pair(Sum(Int, ?), Bool -> Bool)", "Pair(Sum(Int, Bool), Bool -> Bool)"]
  result: "Pair(Sum(Int, Bool), Bool -> Bool)"
  tags: ["types"]
- id: "equate-c4c2b4b63a1a"
  op: "equate"
  args: ["Sum(?, Bool)", "Sum(Bool, Bool)"]
  result: "Sum(Bool, Bool)"
  tags: ["types"]
- id: "equate-6330088f2060"
  op: "equate"
  args: ["?", "Pair(Bool, Int -> Int)"]
  result: "Pair(Bool, Int -> Int)"
  tags: ["types"]
- id: "equate-8119871e0861"
  op: "equate"
  args: ["?", "Pair(Pair(Bool, Bool), Bool -> Bool)"]
  result: "Pair(Pair(Bool, Bool), Bool -> Bool)"
  tags: ["types"]
- id: "equate-06226ab8d079"
  op: "equate"
  args: ["Pair(Int, Int)", "Pair(?, Int)"]
  result: "Pair(Int, Int)"
  tags: ["types"]
- id: "equate-ec8e6a736213"
  op: "equate"
  args: ["Pair(Bool, Pair(Bool, Int))", "Pair(?, Pair(Bool, Int))"]
  result: "Pair(Bool, Pair(Bool, Int))"
  tags: ["types"]
- id: "equate-63317ad911f8"
  op: "equate"
  args: ["Sum(?, Sum(Int, ?))", "Sum(Bool, Sum(Int, Int))"]
  result: "Sum(Bool, Sum(Int, Int))"
  tags: ["types"]
- id: "equate-7c72b9ddf215"
  op: "equate"
  args: ["Pair(Int, Int) -> Int", "?"]
  result: "Pair(Int, Int) -> Int"
  tags: ["types"]
- id: "equate-87867d47aa5f"
  op: "equate"
  args: ["Sum(Int, ? -> ?)", "Sum(Int, ? -> Bool)"]
  result: "Sum(Int, ? -> Bool)"
  tags: ["types"]
- id: "equate-1fc2a9e727d3"
  op: "equate"
  args: ["Sum(?, Int) -> Sum(Bool, ?)", "Sum(?, Int) -> Sum(Bool, Bool)"]
  result: "Sum(?, Int) -> Sum(Bool, Bool)"
  tags: ["types"]
- id: "equate-86fd64cde60d"
  op: "equate"
  args: ["? -> ?", "Bool -> Pair(Bool, Bool)"]
  result: "Bool -> Pair(Bool, Bool)"
  tags: ["types"]
- id: "equate-18a39a05af24"
  op: "equate"
  args: ["Pair(Sum(Int, Bool), Pair(Bool, Int))", "Pair(Sum(Int, Bool), ?)"]
  result: "Pair(Sum(Int, Bool), Pair(Bool, Int))"
  tags: ["types"]
- id: "equate-8e8f735128ff"
  op: "equate"
  args: ["Pair(?, ?)", "?"]
  result: "Pair(?, ?)"
  tags: ["types"]
- id: "equate-a7a6017831e6"
  op: "equate"
  args: ["?", "Sum(Bool, ?) -> Sum(Int, Int)"]
  result: "Sum(Bool, ?) -> Sum(Int, Int)"
  tags: ["types"]
- id: "equate-f9b0a1428a1c"
  op: "equate"
  args: ["Pair(Bool -> Bool, Int)", "?"]
  result: "Pair(Bool -> Bool, Int)"
  tags: ["types"]
- id: "equate-6cf10464b441"
  op: "equate"
  args: ["Pair(Int, Sum(Bool, Bool))", "Pair(Int, Sum(?, ?))"]
  result: "Pair(Int, Sum(Bool, Bool))"
  tags: ["types"]
- id: "equate-67cedfe6c5d4"
  op: "equate"
  args: ["? -> Pair(Bool, ?)", "?"]
  result: "? -> Pair(Bool, ?)"
  tags: ["types"]
- id: "equate-6170cd4de1f2"
  op: "equate"
  args: ["Sum(?, Bool)", "Sum(Bool, ?)"]
  result: "Sum(Bool, Bool)"
  tags: ["types"]
- id: "equate-304f9a4eec35"
  op: "equate"
  args: ["Pair(?, Pair(Int, Int))", "Pair(Int, Pair(Int, ?))"]
  result: "Pair(Int, Pair(Int, Int))"
  tags: ["types"]
- id: "equate-942d67f3597d"
  op: "equate"
  args: ["Sum(?, Int)", "Sum(Int, ?)"]
  result: "Sum(Int, Int)"
  tags: ["types"]
- id: "equate-2de8837681ba"
  op: "equate"
  args: ["Pair(Bool, Int) -> ?", "Pair(Bool, ?) -> Bool"]
  result: "Pair(Bool, Int) -> Bool"
  tags: ["types"]
- id: "equate-50d6f1611b5a"
  op: "equate"
  args: ["Pair(Bool, ?)", "Pair(?, Bool)"]
  result: "Pair(Bool, Bool)"
  tags: ["types"]
- id: "equate-2d4bda5aa1da"
  op: "equate"
  args: ["? -> Bool", "Int -> ?"]
  result: "Int -> Bool"
  tags: ["types"]
- id: "equate-c57d51586edd"
  op: "equate"
  args: ["Pair(?, Bool)", "Pair(Sum(Bool, Int), ?)"]
  result: "Pair(Sum(Bool, Int), Bool)"
  tags: ["types"]
- id: "equate-019d8313c34f"
  op: "equate"
  args: ["Pair(?, Bool)", "Pair(Int, ?)"]
  result: "Pair(Int, Bool)"
  tags: ["types"]
- id: "equate-84a8da9fd149"
  op: "equate"
  args: ["? -> Pair(Int, Int)", "Int -> Pair(Int, ?)"]
  result: "Int -> Pair(Int, Int)"
  tags: ["types"]
- id: "equate-335bca684ada"
  op: "equate"
  args: ["Pair(Bool, ?)", "Pair(?, Sum(?, Int))"]
  result: "Pair(Bool, Sum(?, Int))"
  tags: ["types"]
- id: "equate-39aa581e4e2a"
  op: "equate"
  args: ["Pair(?, Sum(Int, Int))", "Pair(Int, ?)"]
  result: "Pair(Int, Sum(Int, Int))"
  tags: ["types"]
- id: "equate-cac053d3f0d2"
  op: "equate"
  args: ["Pair(Pair(?, Int), Sum(?, Bool))", "Pair(Pair(Int, Int), Sum(?, ?))"]
  result: "Pair(Pair(Int, Int), Sum(?, Bool))"
  tags: ["types"]
- id: "equate-2e49281b9cae"
  op: "equate"
  args: ["Sum(Bool, ?)", "Sum(?, Sum(Bool, Bool))"]
  result: "Sum(Bool, Sum(Bool, Bool))"
  tags: ["types"]
- id: "equate-a81271f8b48f"
  op: "equate"
  args: ["Pair(?, Int)", "Pair(Sum(Int, Int), ?)"]
  result: "Pair(Sum(Int, Int), Int)"
  tags: ["types"]
- id: "equate-58b1159c4b8b"
  op: "equate"
  args: ["(Bool -> ?) -> Bool", "(? -> Bool) -> Bool"]
  result: "(Bool -> Bool) -> Bool"
  tags: ["types"]
- id: "equate-71c6f5a34333"
  op: "equate"
  args: ["Sum(Bool, ?)", "Sum(?, Int)"]
  result: "Sum(Bool, Int)"
  tags: ["types"]
- id: "equate-4086d4d8d2f2"
  op: "equate"
  args: ["Pair(Sum(Int, Int), ?)", "Pair(?, Bool)"]
  result: "Pair(Sum(Int, Int), Bool)"
  tags: ["types"]
- id: "equate-dc680b55772e"
  op: "equate"
  args: ["Pair(?, Int) -> Int", "Pair(Int, ?) -> ?"]
  result: "Pair(Int, Int) -> Int"
  tags: ["types"]
- id: "equate-77487929a0ac"
  op: "equate"
  args: ["? -> Int", "Int -> ?"]
  result: "Int -> Int"
  tags: ["types"]
- id: "equate-91f6670c40af"
  op: "equate"
  args: ["Pair(?, Bool)", "Pair(Bool, ?)"]
  result: "Pair(Bool, Bool)"
  tags: ["types"]
- id: "equate-67300cefeb63"
  op: "equate"
  args: ["Sum(?, Int)", "Sum(Bool, ?)"]
  result: "Sum(Bool, Int)"
  tags: ["types"]
- id: "equate-5b18fd8fab91"
  op: "equate"
  args: ["Pair(Int, ?)", "Pair(?, Bool)"]
  result: "Pair(Int, Bool)"
  tags: ["types"]
- id: "equate-877a50097e7e"
  op: "equate"
  args: ["Pair(?, Int)", "Pair(Bool, ?)"]
  result: "Pair(Bool, Int)"
  tags: ["types"]
- id: "equate-f7327dbba962"
  op: "equate"
  args: ["Sum(Bool -> Bool, Pair(?, ?))", "Sum(?, Pair(Int, Bool))"]
  result: "Sum(Bool -> Bool, Pair(Int, Bool))"
  tags: ["types"]
- id: "equate-fe9a202f31af"
  op: "equate"
  args: ["Pair(Sum(Bool, ?), ?)", "Pair(?, ? -> Bool)"]
  result: "Pair(Sum(Bool, ?), ? -> Bool)"
  tags: ["types"]
- id: "equate-ef2a9e234d02"
  op: "equate"
  args: ["Sum(?, Sum(Int, ?))", "Sum(?, Sum(?, Int))"]
  result: "Sum(?, Sum(Int, Int))"
  tags: ["types"]
- id: "equate-286c5051fe42"
  op: "equate"
  args: ["? -> Bool", "Bool -> ?"]
  result: "Bool -> Bool"
  tags: ["types"]
- id: "equate-3d815feb69c3"
  op: "equate"
  args: ["Pair(Bool, ?)", "Pair(?, Int)"]
  result: "Pair(Bool, Int)"
  tags: ["types"]
- id: "equate-f57c917500ad"
  op: "equate"
  args: ["Sum(Int, ?) -> Bool", "Sum(?, Int) -> ?"]
  result: "Sum(Int, Int) -> Bool"
  tags: ["types"]
- id: "equate-1012a37ef7c7"
  op: "equate"
  args: ["Sum(Int, ?) -> Bool", "Sum(?, Int) -> Bool"]
  result: "Sum(Int, Int) -> Bool"
  tags: ["types"]
- id: "equate-6812fc52cc77"
  op: "equate"
  args: ["? -> Int", "Bool -> ?"]
  result: "Bool -> Int"
  tags: ["types"]
- id: "equate-b02ec9dd1718"
  op: "equate"
  args: ["Pair(?, Pair(Bool, ?))", "Pair(Int, ?)"]
  result: "Pair(Int, Pair(Bool, ?))"
  tags: ["types"]
- id: "equate-441acdb2d532"
  op: "equate"
  args: ["Sum(?, Bool) -> Bool -> ?", "Sum(Int, Bool) -> ? -> Bool"]
  result: "Sum(Int, Bool) -> Bool -> Bool"
  tags: ["types"]
- id: "equate-b2ff3876eb65"
  op: "equate"
  args: ["Pair(Int -> Bool, ?)", "Pair(?, Bool)"]
  result: "Pair(Int -> Bool, Bool)"
  tags: ["types"]
- id: "equate-d0fbd52ece49"
  op: "equate"
  args: ["Sum(Bool, ?)", "Sum(?, Bool)"]
  result: "Sum(Bool, Bool)"
  tags: ["types"]
- id: "equate-84a981d56807"
  op: "equate"
  args: ["Pair(Bool, ?)", "Pair(?, Bool -> Int)"]
  result: "Pair(Bool, Bool -> Int)"
  tags: ["types"]
- id: "equate-c95e01b409dd"
  op: "equate"
  args: ["Sum(Int, ?)", "Sum(?, Int)"]
  result: "Sum(Int, Int)"
  tags: ["types"]
- id: "equate-a7ad53997024"
  op: "equate"
  args: ["? -> Int -> Int", "Pair(Bool, ?) -> ?"]
  result: "Pair(Bool, ?) -> Int -> Int"
  tags: ["types"]
- id: "equate-7e581ebb37d5"
  op: "equate"
  args: ["Pair(?, Bool) -> Int", "Pair(Int, Bool) -> ?"]
  result: "Pair(Int, Bool) -> Int"
  tags: ["types"]
- id: "equate-822fc93d6948"
  op: "equate"
  args: ["? -> Sum(Bool, ?)", "Int -> ?"]
  result: "Int -> Sum(Bool, ?)"
  tags: ["types"]
- id: "equate-66095be17489"
  op: "equate"
  args: ["Pair(?, Int) -> Sum(?, Int)", "? -> Sum(Bool, Int)"]
  result: "Pair(?, Int) -> Sum(Bool, Int)"
  tags: ["types"]
- id: "equate-3e91c45ad378"
  op: "equate"
  args: ["Pair(?, Bool) -> Sum(Bool, Bool)", "Pair(Bool, Bool) -> Sum(?, ?)"]
  result: "Pair(Bool, Bool) -> Sum(Bool, Bool)"
  tags: ["types"]
- id: "equate-1895d6721ecf"
  op: "equate"
  args: ["Sum(?, ? -> Bool)", "Sum(Bool, ?)"]
  result: "Sum(Bool, ? -> Bool)"
  tags: ["types"]
- id: "equate-1f56178df494"
  op: "equate"
  args: ["Pair(Pair(Bool, ?), Int -> Bool)", "Pair(Pair(?, Bool), Int -> Bool)"]
  result: "Pair(Pair(Bool, Bool), Int -> Bool)"
  tags: ["types"]
- id: "equate-91e635ec88f0"
  op: "equate"
  args: ["(Bool -> ?) -> Bool -> ?", "(Bool -> Bool) -> ?"]
  result: "(Bool -> Bool) -> Bool -> ?"
  tags: ["types"]
- id: "equate-d7daaf9d51b8"
  op: "equate"
  args: ["Pair(Bool, ?) -> ?", "Pair(?, Int) -> Pair(?, Int)"]
  result: "Pair(Bool, Int) -> Pair(?, Int)"
  tags: ["types"]
- id: "equate-cebe79edcfe7"
  op: "equate"
  args: ["Sum(Sum(?, Int), Int -> ?)", "Sum(?, ? -> Int)"]
  result: "Sum(Sum(?, Int), Int -> Int)"
  tags: ["types"]
- id: "equate-d972e4cc0c0f"
  op: "equate"
  args: ["Pair(Int, ?)", "Pair(?, Int)"]
  result: "Pair(Int, Int)"
  tags: ["types"]
- id: "equate-e08105aaf8ac"
  op: "equate"
  args: ["Pair(Pair(Bool, Bool), Pair(?, Int))", "Pair(?, Pair(Bool, Int))"]
  result: "Pair(Pair(Bool, Bool), Pair(Bool, Int))"
  tags: ["types"]
- id: "equate-c70520a921ff"
  op: "equate"
  args: ["Pair(? -> Int, ?)", "Pair(Int -> ?, Bool)"]
  result: "Pair(Int -> Int, Bool)"
  tags: ["types"]
- id: "equate-ff416b0582d7"
  op: "equate"
  args: ["Int -> ?", "? -> Pair(Int, Bool)"]
  result: "Int -> Pair(Int, Bool)"
  tags: ["types"]
- id: "equate-9a0115d706ed"
  op: "equate"
  args: ["Pair(Pair(Bool, ?), Pair(?, Bool))", "Pair(Pair(Bool, Bool), ?)"]
  result: "Pair(Pair(Bool, Bool), Pair(?, Bool))"
  tags: ["types"]
- id: "equate-3178dd5fc584"
  op: "equate"
  args: ["Sum(Sum(Int, ?), Int -> Int)", "Sum(Sum(?, Int), Int -> Int)"]
  result: "Sum(Sum(Int, Int), Int -> Int)"
  tags: ["types"]
- id: "equate-4bf209d4ce0e"
  op: "equate"
  args: ["Int -> ?", "? -> Bool"]
  result: "Int -> Bool"
  tags: ["types"]
- id: "equate-04818dc095d0"
  op: "equate"
  args: ["Sum(Pair(?, Int), Sum(Bool, ?))", "Sum(Pair(Bool, ?), Sum(Bool, Bool))"]
  result: "Sum(Pair(Bool, Int), Sum(Bool, Bool))"
  tags: ["types"]
- id: "equate-fc47923c8e8a"
  op: "equate"
  args: ["? -> Int -> ?", "? -> ? -> Bool"]
  result: "? -> Int -> Bool"
  tags: ["types"]
- id: "equate-f83c64742165"
  op: "equate"
  args: ["? -> Int", "Pair(Bool, Bool) -> ?"]
  result: "Pair(Bool, Bool) -> Int"
  tags: ["types"]
- id: "equate-10b4aad4a3f3"
  op: "equate"
  args: ["Pair(Bool, ? -> Bool)", "Pair(?, Bool -> Bool)"]
  result: "Pair(Bool, Bool -> Bool)"
  tags: ["types"]
- id: "equate-05d91d15168a"
  op: "equate"
  args: ["Pair(Bool, ?)", "Pair(?, Sum(?, Bool))"]
  result: "Pair(Bool, Sum(?, Bool))"
  tags: ["types"]
- id: "equate-3b4d4d9e36ed"
  op: "equate"
  args: ["Sum(Sum(Int, ?), Int)", "Sum(Sum(Int, Bool), ?)"]
  result: "Sum(Sum(Int, Bool), Int)"
  tags: ["types"]
- id: "equate-1005f3eb4838"
  op: "equate"
  args: ["Pair(Sum(Int, ?), Sum(Int, Bool))", "Pair(Sum(Int, Bool), ?)"]
  result: "Pair(Sum(Int, Bool), Sum(Int, Bool))"
  tags: ["types"]
- id: "equate-ad08ee58a5ac"
  op: "equate"
  args: ["Pair(?, Int)", "Pair(Int, ?)"]
  result: "Pair(Int, Int)"
  tags: ["types"]
- id: "equate-a1f3e9be33e0"
  op: "equate"
  args: ["? -> Int", "Pair(Bool, ?) -> ?"]
  result: "Pair(Bool, ?) -> Int"
  tags: ["types"]
- id: "equate-45b36a79e355"
  op: "equate"
  args: ["? -> Bool -> Int", "Bool -> ?"]
  result: "Bool -> Bool -> Int"
  tags: ["types"]
- id: "equate-293ee9b0ef22"
  op: "equate"
  args: ["Int -> ?", "? -> ? -> Int"]
  result: "Int -> ? -> Int"
  tags: ["types"]
- id: "equate-3076bd35b2d8"
  op: "equate"
  args: ["Pair(Pair(?, Bool), Int)", "Pair(Pair(Bool, Bool), ?)"]
  result: "Pair(Pair(Bool, Bool), Int)"
  tags: ["types"]
- id: "equate-efc456401e94"
  op: "equate"
  args: ["Sum(?, Bool)", "Sum(Int, ?)"]
  result: "Sum(Int, Bool)"
  tags: ["types"]
- id: "equate-787b3163cdca"
  op: "equate"
  args: ["Sum(Sum(Int, ?), Int)", "Sum(Sum(Int, Int), ?)"]
  result: "Sum(Sum(Int, Int), Int)"
  tags: ["types"]
- id: "equate-2a1f905921ce"
  op: "equate"
  args: ["Pair(?, Sum(Bool, Bool))", "Pair(Int, ?)"]
  result: "Pair(Int, Sum(Bool, Bool))"
  tags: ["types"]
- id: "equate-677370b72657"
  op: "equate"
  args: ["Bool -> Pair(?, Bool)", "? -> Pair(Bool, Bool)"]
  result: "Bool -> Pair(Bool, Bool)"
  tags: ["types"]
- id: "equate-12e93a882d78"
  op: "equate"
  args: ["? -> Pair(Int, ?)", "Int -> ?"]
  result: "Int -> Pair(Int, ?)"
  tags: ["types"]
- id: "equate-fed9bb95fbc2"
  op: "equate"
  args: ["Sum(Int -> Int, Pair(Bool, ?))", "Sum(Int -> Int, Pair(?, Int))"]
  result: "Sum(Int -> Int, Pair(Bool, Int))"
  tags: ["types"]
- id: "equate-c7ade74b516f"
  op: "equate"
  args: ["Sum(Pair(?, Int), Int)", "Sum(Pair(Int, ?), ?)"]
  result: "Sum(Pair(Int, Int), Int)"
  tags: ["types"]
- id: "equate-e80cdd583835"
  op: "equate"
  args: ["Sum(Int -> ?, ?)", "Sum(? -> Int, Int)"]
  result: "Sum(Int -> Int, Int)"
  tags: ["types"]
- id: "equate-5ab59dcd094c"
  op: "equate"
  args: ["Pair(Pair(?, Bool), ?)", "Pair(Pair(?, ?), Bool)"]
  result: "Pair(Pair(?, Bool), Bool)"
  tags: ["types"]
- id: "equate-855696ffe4a6"
  op: "equate"
  args: ["Int -> ?", "? -> Pair(?, Int)"]
  result: "Int -> Pair(?, Int)"
  tags: ["types"]
- id: "equate-f542877163be"
  op: "equate"
  args: ["Sum(Sum(?, Int), Sum(Int, Bool))", "Sum(Sum(Bool, Int), Sum(Int, ?))"]
  result: "Sum(Sum(Bool, Int), Sum(Int, Bool))"
  tags: ["types"]
- id: "equate-3b2db387b508"
  op: "equate"
  args: ["Sum(Pair(Int, Bool), ? -> Int)", "Sum(Pair(?, ?), Int -> Int)"]
  result: "Sum(Pair(Int, Bool), Int -> Int)"
  tags: ["types"]
- id: "equate-9c308e5cb067"
  op: "equate"
  args: ["Sum(Int, ?)", "Sum(?, Pair(Int, Int))"]
  result: "Sum(Int, Pair(Int, Int))"
  tags: ["types"]
- id: "equate-72c09057b1e5"
  op: "equate"
  args: ["Pair(?, Int -> ?)", "Pair(Int, ?)"]
  result: "Pair(Int, Int -> ?)"
  tags: ["types"]
- id: "precise-eb08f652be9b"
  op: "precise"
  args: ["Pair(Int, ?)", "Pair(Int, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-465b6666dac4"
  op: "precise"
  args: ["Pair(Bool, ? -> Bool)", "Pair(Bool, Bool -> ?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-4fa22318f7fa"
  op: "precise"
  args: ["?", "Int -> ?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-0a62957d7043"
  op: "precise"
  args: ["?", "Pair(Bool, ?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-1f25cc40eaac"
  op: "precise"
  args: ["Sum(Int, Int -> ?)", "Sum(Int, Int -> Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-84e1a907abd8"
  op: "precise"
  args: ["Pair(Int, ?)", "Pair(Int, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-c8dda8660e86"
  op: "precise"
  args: ["Pair(Int -> Bool, Pair(?, Bool))", "Pair(Int -> Bool, Pair(Bool, Bool))"]
  result: false
  tags: ["types", "negative"]
- id: "precise-1d605cc4aa99"
  op: "precise"
  args: ["Pair(?, Bool)", "Pair(Bool, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-e99d2a907d65"
  op: "precise"
  args: ["Sum(Int, Pair(Int, Bool))", "Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-6c49680969db"
  op: "precise"
  args: ["?", "Pair(Int, ?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-bd48263501f9"
  op: "precise"
  args: ["Pair(Int, Int)", "Pair(Int -> Bool, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-16de0cb6c126"
  op: "precise"
  args: ["Pair(Pair(?, Bool), Bool)", "Pair(Pair(Bool, Bool), Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-84ac5deadb47"
  op: "precise"
  args: ["Bool -> ?", "Bool -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-8c8fa7803293"
  op: "precise"
  args: ["Pair(?, Bool)", "Pair(Bool, ?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-07a45075d6f5"
  op: "precise"
  args: ["Bool", "Sum(Int, Sum(Bool, Int))"]
  result: false
  tags: ["types", "negative"]
- id: "precise-da7156013cfd"
  op: "precise"
  args: ["? -> ?", "Bool -> Bool"]
  result: false
  tags: ["types", "negative"]
- id: "precise-9e4783af9810"
  op: "precise"
  args: ["?", "Sum(Bool, ?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-be94969a29eb"
  op: "precise"
  args: ["? -> Int", "Sum(Bool, ?) -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-ca09f63917cb"
  op: "precise"
  args: ["? -> Bool", "Pair(Int, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-406c2d00f033"
  op: "precise"
  args: ["?", "(Int -> Int) -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-c8638e937a39"
  op: "precise"
  args: ["Sum(Int, ?) -> ?", "? -> Sum(Int, ?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-9d5bbe162172"
  op: "precise"
  args: ["?", "Sum(?, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-5bf34946116a"
  op: "precise"
  args: ["?", "Sum(Pair(Int, Int), Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-349033690fd5"
  op: "precise"
  args: ["Sum(Int, ?)", "Sum(?, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-fc94f63b0b27"
  op: "precise"
  args: ["?", "Bool"]
  result: false
  tags: ["types", "negative"]
- id: "precise-b9dc714ec317"
  op: "precise"
  args: ["Pair(Pair(Bool, Bool), Int -> Bool)", "Pair(Pair(Bool, Bool), Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-1e06f62a5e64"
  op: "precise"
  args: ["Pair(Int -> Bool, ?)", "Pair(? -> Bool, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-eb3113e09962"
  op: "precise"
  args: ["Sum(Bool, ?)", "Sum(Bool, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-63d9c06cca9d"
  op: "precise"
  args: ["?", "Pair(Bool, Int) -> Pair(Int, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-51a07780ac20"
  op: "precise"
  args: ["?", "Int -> Bool"]
  result: false
  tags: ["types", "negative"]
- id: "precise-168c4b1e0c76"
  op: "precise"
  args: ["?", "Pair(Int, Sum(Int, Int))"]
  result: false
  tags: ["types", "negative"]
- id: "precise-b5a9a32173b4"
  op: "precise"
  args: ["Pair(?, Int)", "Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-1f7f0aef7026"
  op: "precise"
  args: ["Sum(?, Sum(Bool, Int))", "Sum(?, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-52548bc31969"
  op: "precise"
  args: ["Pair(Sum(Int, ?), Pair(Bool, Bool))", "Bool"]
  result: false
  tags: ["types", "negative"]
- id: "precise-e0b3ebdf9cb5"
  op: "precise"
  args: ["Sum(Bool, Int -> Int)", "Sum(Bool, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-50e4b7714be5"
  op: "precise"
  args: ["Sum(?, ?)", "Sum(Int, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-8bd452a22c56"
  op: "precise"
  args: ["?", "Sum(?, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-2d0a563a726a"
  op: "precise"
  args: ["?", "Pair(Bool, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-5bfd64028b2e"
  op: "precise"
  args: ["?", "? -> ?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-aba2f89c8f40"
  op: "precise"
  args: ["Pair(Sum(Int, Int), Sum(Bool, ?))", "Pair(Sum(?, Int), Sum(Bool, Int))"]
  result: false
  tags: ["types", "negative"]
- id: "precise-4c4e5b85f6f3"
  op: "precise"
  args: ["Int -> Bool", "Int -> Pair(Int, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-b2f8608915a3"
  op: "precise"
  args: ["Pair(Sum(Int, Bool), Sum(Int, Bool))", "Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-ae98ad3c0d6c"
  op: "precise"
  args: ["?", "Pair(?, Int) -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-de1e0ce3f56e"
  op: "precise"
  args: ["? -> Bool", "Bool -> Bool"]
  result: false
  tags: ["types", "negative"]
- id: "precise-30e64e5c925f"
  op: "precise"
  args: ["?", "Pair(Bool, ?) -> Bool"]
  result: false
  tags: ["types", "negative"]
- id: "precise-ba8ec3a86910"
  op: "precise"
  args: ["Bool", "Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-3d4c85e87176"
  op: "precise"
  args: ["Pair(Int, Sum(Bool, ?))", "Pair(?, Sum(Bool, Bool))"]
  result: false
  tags: ["types", "negative"]
- id: "precise-e3e4adda8d4c"
  op: "precise"
  args: ["? -> ?", "? -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-32dd6ebcf71e"
  op: "precise"
  args: ["?", "Pair(Bool, Sum(Int, Int))"]
  result: false
  tags: ["types", "negative"]
- id: "precise-e29cdeb6db51"
  op: "precise"
  args: ["Pair(?, ?)", "Pair(? -> ?, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-fedc38d28b05"
  op: "precise"
  args: ["Int -> ?", "Int -> Bool"]
  result: false
  tags: ["types", "negative"]
- id: "precise-ef276b3d18d7"
  op: "precise"
  args: ["Sum(Int, ? -> ?)", "Sum(Int, Int -> Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-9cec46537501"
  op: "precise"
  args: ["Int -> ?", "? -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-d326d158b139"
  op: "precise"
  args: ["? -> ? -> Int", "Int -> Bool -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-269593981072"
  op: "precise"
  args: ["Int -> Bool -> Bool", "? -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-ad4f5649cf05"
  op: "precise"
  args: ["? -> ?", "Bool -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-00f3fd7e3bef"
  op: "precise"
  args: ["?", "Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-845c45803b9b"
  op: "precise"
  args: ["Pair(Int, Int)", "Pair(Int, Pair(Bool, ?))"]
  result: false
  tags: ["types", "negative"]
- id: "precise-78daed8374ac"
  op: "precise"
  args: ["Sum(?, Int)", "Sum(Pair(?, Int), Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-71ed88e9ab8d"
  op: "precise"
  args: ["Pair(?, ?)", "Pair(Bool, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-e1a799b64c47"
  op: "precise"
  args: ["Int", "Bool -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-399bb70f38f8"
  op: "precise"
  args: ["? -> Int", "Int -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-ec6c1305c926"
  op: "precise"
  args: ["?", "Bool -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-f5604914fbfd"
  op: "precise"
  args: ["?", "Bool -> Sum(Int, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-e7fdcb9af8be"
  op: "precise"
  args: ["?", "Pair(Int, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-7a6bbd3e9d0c"
  op: "precise"
  args: ["?", "Sum(Bool, Bool -> Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-f2606bcf95c9"
  op: "precise"
  args: ["Pair(Int, Int)", "Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-41855918b561"
  op: "precise"
  args: ["(Int -> ?) -> Sum(Bool, Bool -> Bool)", "(Int -> ?) -> Sum(Bool, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-758daa2e6452"
  op: "precise"
  args: ["Sum(?, Bool)", "Sum(Bool, ?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-85894f812018"
  op: "precise"
  args: ["?", "Pair(Int, Int) -> ?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-b3429f82c429"
  op: "precise"
  args: ["Pair(Sum(Int, Bool), Int)", "Pair(Sum(Pair(Bool, Int), Bool), Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-328d66e42ee0"
  op: "precise"
  args: ["Pair(Int, Int)", "Pair(Int, Sum(Bool, Int))"]
  result: false
  tags: ["types", "negative"]
- id: "precise-4b4ab61c02f2"
  op: "precise"
  args: ["?", "Pair(Bool, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-2c2b46222efa"
  op: "precise"
  args: ["Pair(?, Bool)", "Pair(Sum(Bool, ?), Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-a70790d9cdaf"
  op: "precise"
  args: ["Pair(Int, ?)", "Pair(Bool -> Bool, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-7c5d10475e44"
  op: "precise"
  args: ["Sum(?, ?)", "Sum(Bool, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-13fcc28097e5"
  op: "precise"
  args: ["Sum(Bool, Pair(Int, Int) -> ?)", "Sum(Bool, Int -> ?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-01084b2a8be9"
  op: "precise"
  args: ["Pair(?, Int)", "Pair(Sum(?, ?), Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-7c3b658abe41"
  op: "precise"
  args: ["Bool -> Pair(Bool, ?)", "Bool -> Pair(Bool, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-d2f71677c263"
  op: "precise"
  args: ["Sum(Bool, Sum(Bool, ?))", "Sum(Bool, Sum(Bool, Bool))"]
  result: false
  tags: ["types", "negative"]
- id: "precise-7cb5b52eaaf5"
  op: "precise"
  args: ["?", "Bool -> ?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-403e8421bf37"
  op: "precise"
  args: ["?", "? -> Pair(Bool, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-4346add711a9"
  op: "precise"
  args: ["Sum(Int, Bool)", "Sum(Bool, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-547e44bbd7e4"
  op: "precise"
  args: ["Sum(Pair(Int, Bool), Sum(Bool, Int))", "Sum(Pair(Int, Bool), Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-859ff77f9af2"
  op: "precise"
  args: ["Pair(Int -> ?, Bool)", "Pair(? -> Int, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-5beb84a042db"
  op: "precise"
  args: ["Sum(Bool, Bool)", "Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-9145bb6c1177"
  op: "precise"
  args: ["Pair(Int, ?)", "Pair(Sum(Bool, Bool), ?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-d3f114a4ade6"
  op: "precise"
  args: ["?", "Bool -> Bool"]
  result: false
  tags: ["types", "negative"]
- id: "precise-41c3ea502951"
  op: "precise"
  args: ["? -> ?", "Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-19ed9571af76"
  op: "precise"
  args: ["Bool -> Int -> ?", "Bool -> Bool"]
  result: false
  tags: ["types", "negative"]
- id: "precise-d56c4b14fb3a"
  op: "precise"
  args: ["?", "Sum(Int, ?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-57818ce40410"
  op: "precise"
  args: ["Sum(Int -> Int, Sum(Bool, Bool))", "Sum(?, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-9e6b2a34101d"
  op: "precise"
  args: ["? -> Int", "Bool -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-ccfea934ce92"
  op: "precise"
  args: ["Sum(?, Bool)", "Sum(Int, ?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-76c2aad2645b"
  op: "precise"
  args: ["?", "Pair(?, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-68eb00829b52"
  op: "precise"
  args: ["Pair(Pair(Bool, Sum(Int, Bool)), Pair(Bool, Int))", "Pair(Pair(?, Bool), Pair(Bool, Int))"]
  result: false
  tags: ["types", "negative"]
- id: "precise-c74bb25ba295"
  op: "precise"
  args: ["Sum(Sum(Int, Int), ?)", "Sum(Bool, Sum(Int, ?))"]
  result: false
  tags: ["types", "negative"]
- id: "precise-05b9fb516a7e"
  op: "precise"
  args: ["?", "Sum(Int, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-19a865bf2320"
  op: "precise"
  args: ["Sum(Bool, Bool)", "Sum(Bool, Pair(Int, Bool))"]
  result: false
  tags: ["types", "negative"]
- id: "precise-f7ecc4eb290a"
  op: "precise"
  args: ["Sum(Bool, Int)", "Bool"]
  result: false
  tags: ["types", "negative"]
- id: "precise-4f781114964f"
  op: "precise"
  args: ["Sum(Sum(Bool, Int), Int)", "Sum(Sum(Sum(Bool, Bool), Int), Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-fbe2a3528905"
  op: "precise"
  args: ["?", "Bool -> Int -> ?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-e54b8a4ab473"
  op: "precise"
  args: ["Pair(?, ?)", "Pair(Int, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-8da754cd0470"
  op: "precise"
  args: ["Int -> Int", "Bool"]
  result: false
  tags: ["types", "negative"]
- id: "precise-799345504c69"
  op: "precise"
  args: ["?", "Pair(? -> ?, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-7b086274391e"
  op: "precise"
  args: ["Bool", "Pair(Int, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-377417d21c69"
  op: "precise"
  args: ["Pair(?, ?)", "Pair(Bool, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-22b7ca85ef7a"
  op: "precise"
  args: ["Pair(Sum(?, Bool), Bool -> ?)", "Pair(Sum(Bool, Bool), Bool -> Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-8a8bee551be5"
  op: "precise"
  args: ["Sum(Bool -> Int, Bool -> Int)", "Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-aafe6c50a520"
  op: "precise"
  args: ["Int", "Sum(?, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-b7e66108212d"
  op: "precise"
  args: ["Int -> Sum(?, Int)", "Int -> Sum(Bool, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-1b6f2ce7c247"
  op: "precise"
  args: ["Pair(?, Pair(?, Bool))", "Pair(Bool, Pair(?, Bool))"]
  result: false
  tags: ["types", "negative"]
- id: "precise-adebdce125d3"
  op: "precise"
  args: ["Int -> ?", "Int -> Sum(?, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-33909707888b"
  op: "precise"
  args: ["Int -> ?", "Int -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-2734cbe91a1d"
  op: "precise"
  args: ["Pair(Bool, ?)", "Pair(Pair(Int, Int), ?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-b185e75ce170"
  op: "precise"
  args: ["Pair(Int, Bool)", "Pair(Pair(Bool, Bool), Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-33a8c02c3974"
  op: "precise"
  args: ["(Int -> Bool) -> Int", "Int -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-569288e13046"
  op: "precise"
  args: ["Sum(?, Int)", "Sum(Bool, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-2523543a66c5"
  op: "precise"
  args: ["? -> ?", "Bool"]
  result: false
  tags: ["types", "negative"]
- id: "precise-f962181502cc"
  op: "precise"
  args: ["Int -> Int", "Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-0c3d12dc5c41"
  op: "precise"
  args: ["Pair(Int -> Int, Sum(Bool, Bool))", "Pair(Pair(Int, Bool) -> Int, Sum(Bool, Bool))"]
  result: false
  tags: ["types", "negative"]
- id: "precise-b24fa68e2690"
  op: "precise"
  args: ["Sum(Int, Bool)", "Sum(Int, Pair(Int, Int))"]
  result: false
  tags: ["types", "negative"]
- id: "precise-d50e877cf214"
  op: "precise"
  args: ["?", "Sum(Bool, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-1620ead5b7b3"
  op: "precise"
  args: ["?", "Sum(?, ?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-6c936578993d"
  op: "precise"
  args: ["Pair(Sum(?, Int), Int)", "Pair(Sum(Int, Int), ?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-53865a94ed38"
  op: "precise"
  args: ["Pair(Int -> ?, Int -> ?)", "Pair(Int -> Int, Int -> Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-a1a1abaedf4a"
  op: "precise"
  args: ["Pair(Int, Pair(Int, Int))", "Pair(Int, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-c56e0635ff3d"
  op: "precise"
  args: ["Sum(Bool, Sum(Int, Bool))", "Sum(?, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-fb637ec221de"
  op: "precise"
  args: ["?", "Sum(Bool, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-99e27734be83"
  op: "precise"
  args: ["Sum(Sum(Int, Int), Int -> Int)", "Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-d3575512a965"
  op: "precise"
  args: ["?", "Sum(Sum(Bool, Bool), Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-a3eaf2500826"
  op: "precise"
  args: ["Sum(?, Int)", "Sum(Int, ?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-421d7d28df6d"
  op: "precise"
  args: ["Sum(Int, Pair(Bool, Sum(Int, Int)))", "Sum(Int, Pair(Bool, Int))"]
  result: false
  tags: ["types", "negative"]
- id: "precise-ab4a188849a6"
  op: "precise"
  args: ["?", "Sum(Bool -> Int, ?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-accae92d25ea"
  op: "precise"
  args: ["Bool", "Pair(Int, ?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-dacfb858bf4a"
  op: "precise"
  args: ["Pair(Bool -> ?, Int)", "Pair(Bool -> Int, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-83e572db1f38"
  op: "precise"
  args: ["? -> Int", "Int -> ?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-0274ec3f92a0"
  op: "precise"
  args: ["?", "Pair(Sum(Int, Int), Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-2defeb7d3a22"
  op: "precise"
  args: ["Pair(Bool, ?)", "Pair(?, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-f5cf6d351aff"
  op: "precise"
  args: ["?", "Pair(Sum(?, ?), Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-bb2b8b44905a"
  op: "precise"
  args: ["Sum(?, Int)", "Sum(Int, Int)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-46fc8b39ed7b"
  op: "precise"
  args: ["Int", "Sum(Bool, ?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-34e9ebeba0dd"
  op: "precise"
  args: ["Bool", "Sum(Int, Bool) -> Int"]
  result: false
  tags: ["types", "negative"]
- id: "precise-fd654343645d"
  op: "precise"
  args: ["Sum(Int, Bool -> ?)", "Sum(Int, Bool)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-9c547f732b60"
  op: "precise"
  args: ["Sum(Pair(Int, Bool), Int -> Bool)", "Sum(Pair(Int, Bool), Int -> Bool)"]
  result: true
  tags: ["types"]
- id: "precise-dd039938253c"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["types"]
- id: "precise-8d0fc7287ac4"
  op: "precise"
  args: ["Sum(Bool, ?)", "Sum(Bool, ?)"]
  result: true
  tags: ["types"]
- id: "precise-28fae8db94b9"
  op: "precise"
  args: ["? -> Bool", "? -> Bool"]
  result: true
  tags: ["types"]
- id: "precise-171155b2561a"
  op: "precise"
  args: ["Int -> Int", "Int -> Int"]
  result: true
  tags: ["types"]
- id: "precise-8930a80e41f1"
  op: "precise"
  args: ["Bool", "Bool"]
  result: true
  tags: ["types"]
- id: "precise-16d55308f0ed"
  op: "precise"
  args: ["Sum(Bool, Bool) -> Sum(Int, Int)", "Sum(Bool, Bool) -> Sum(Int, Int)"]
  result: true
  tags: ["types"]
- id: "precise-c75660f31b8c"
  op: "precise"
  args: ["Sum(Sum(Int, Int), Int -> Int)", "Sum(Sum(Int, Int), Int -> Int)"]
  result: true
  tags: ["types"]
- id: "precise-3b75d0b0cdf8"
  op: "precise"
  args: ["Bool -> Int", "Bool -> Int"]
  result: true
  tags: ["types"]
- id: "precise-99e6ee4bfb7f"
  op: "precise"
  args: ["Pair(Int, ?)", "Pair(Int, ?)"]
  result: true
  tags: ["types"]
- id: "precise-61dcee2e222e"
  op: "precise"
  args: ["Int -> Bool", "Int -> Bool"]
  result: true
  tags: ["types"]
- id: "precise-4a3e686bab7b"
  op: "precise"
  args: ["Sum(Bool, Bool)", "Sum(Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "precise-43d508bd161b"
  op: "precise"
  args: ["Pair(Bool -> Bool, Int)", "Pair(Bool -> Bool, Int)"]
  result: true
  tags: ["types"]
- id: "precise-0382418072ec"
  op: "precise"
  args: ["Pair(?, Int)", "Pair(?, Int)"]
  result: true
  tags: ["types"]
- id: "precise-ec7d3aafa32c"
  op: "precise"
  args: ["Bool -> Bool", "Bool -> Bool"]
  result: true
  tags: ["types"]
- id: "precise-1b94777fb437"
  op: "precise"
  args: ["Pair(Bool, Bool)", "Pair(Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "precise-d29771f998ab"
  op: "precise"
  args: ["Pair(Int, Bool)", "Pair(Int, Bool)"]
  result: true
  tags: ["types"]
- id: "precise-5a0eb1c3954e"
  op: "precise"
  args: ["Sum(?, Int)", "Sum(?, Int)"]
  result: true
  tags: ["types"]
- id: "precise-d42012fa088c"
  op: "precise"
  args: ["Pair(?, ?)", "Pair(?, ?)"]
  result: true
  tags: ["types"]
- id: "precise-32e0936c2a2f"
  op: "precise"
  args: ["Sum(Bool, Int)", "Sum(Bool, Int)"]
  result: true
  tags: ["types"]
- id: "precise-62d052d230c9"
  op: "precise"
  args: ["? -> Int", "? -> Int"]
  result: true
  tags: ["types"]
- id: "precise-7d06787d4736"
  op: "precise"
  args: ["Sum(Int, ?)", "Sum(Int, ?)"]
  result: true
  tags: ["types"]
- id: "precise-c7f414592e9b"
  op: "precise"
  args: ["Bool -> ?", "Bool -> ?"]
  result: true
  tags: ["types"]
- id: "precise-85ad7ab61a79"
  op: "precise"
  args: ["Int", "Int"]
  result: true
  tags: ["types"]
- id: "precise-96fc95f96018"
  op: "precise"
  args: ["Int -> Pair(Int, Bool)", "Int -> Pair(Int, Bool)"]
  result: true
  tags: ["types"]
- id: "precise-879c24f11f93"
  op: "precise"
  args: ["Pair(Bool, Int)", "Pair(Bool, Int)"]
  result: true
  tags: ["types"]
- id: "precise-96290e7718f8"
  op: "precise"
  args: ["Pair(Sum(Bool, Bool), Int)", "Pair(Sum(Bool, Bool), Int)"]
  result: true
  tags: ["types"]
- id: "precise-17d571f6f2b4"
  op: "precise"
  args: ["Sum(?, Bool)", "Sum(?, Bool)"]
  result: true
  tags: ["types"]
- id: "precise-0bf42d124222"
  op: "precise"
  args: ["Pair(Int -> Bool, Bool)", "Pair(Int -> Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "precise-e86a904d3819"
  op: "precise"
  args: ["(Bool -> Int) -> Pair(Int, Int)", "(Bool -> Int) -> Pair(Int, Int)"]
  result: true
  tags: ["types"]
- id: "precise-338e7076e527"
  op: "precise"
  args: ["Int -> Bool -> Int", "Int -> Bool -> Int"]
  result: true
  tags: ["types"]
- id: "precise-6a6f6ca2c2ee"
  op: "precise"
  args: ["Pair(Int, Int) -> Bool", "Pair(Int, Int) -> Bool"]
  result: true
  tags: ["types"]
- id: "precise-1a706e37079b"
  op: "precise"
  args: ["Sum(Pair(Bool, Int), Int -> Int)", "Sum(Pair(Bool, Int), Int -> Int)"]
  result: true
  tags: ["types"]
- id: "precise-c8780c41dc2e"
  op: "precise"
  args: ["Pair(Int -> Bool, Sum(Int, Int))", "Pair(Int -> Bool, Sum(Int, Int))"]
  result: true
  tags: ["types"]
- id: "precise-b8f00a473173"
  op: "precise"
  args: ["Pair(Pair(Bool, Int), Sum(Int, Int))", "Pair(Pair(Bool, Int), Sum(Int, Int))"]
  result: true
  tags: ["types"]
- id: "precise-715bd0d64659"
  op: "precise"
  args: ["Sum(Int, Bool) -> Int -> Bool", "Sum(Int, Bool) -> Int -> Bool"]
  result: true
  tags: ["types"]
- id: "precise-01a3c97ceab4"
  op: "precise"
  args: ["Pair(Bool, ?)", "Pair(Bool, ?)"]
  result: true
  tags: ["types"]
- id: "precise-13014fb75621"
  op: "precise"
  args: ["Pair(Int, Bool) -> Sum(?, Int)", "Pair(Int, Bool) -> Sum(?, Int)"]
  result: true
  tags: ["types"]
- id: "precise-be09f1a84891"
  op: "precise"
  args: ["Pair(Int, Bool) -> Int", "Pair(Int, Bool) -> Int"]
  result: true
  tags: ["types"]
- id: "precise-c97bb4312ab8"
  op: "precise"
  args: ["Sum(Int, Bool)", "Sum(Int, Bool)"]
  result: true
  tags: ["types"]
- id: "precise-37e5cf46f67d"
  op: "precise"
  args: ["Pair(Bool, Pair(Bool, Int))", "Pair(Bool, Pair(Bool, Int))"]
  result: true
  tags: ["types"]
- id: "precise-86baceb6b155"
  op: "precise"
  args: ["Pair(Int, Int)", "Pair(Int, Int)"]
  result: true
  tags: ["types"]
- id: "precise-b65ed4d187e3"
  op: "precise"
  args: ["Pair(Bool -> Int, Pair(Int, Bool))", "Pair(Bool -> Int, Pair(Int, Bool))"]
  result: true
  tags: ["types"]
- id: "precise-c725bf2534d1"
  op: "precise"
  args: ["Sum(Int, Int)", "Sum(Int, Int)"]
  result: true
  tags: ["types"]
- id: "precise-040a5e3d19df"
  op: "precise"
  args: ["Pair(Bool, Bool) -> Bool", "Pair(Bool, Bool) -> Bool"]
  result: true
  tags: ["types"]
- id: "precise-de845573e702"
  op: "precise"
  args: ["Bool -> Bool", "? -> Bool"]
  result: true
  tags: ["types"]
- id: "precise-5810608caa62"
  op: "precise"
  args: ["Sum(Int, Int -> Bool)", "?"]
  result: true
  tags: ["types"]
- id: "precise-5620a5875080"
  op: "precise"
  args: ["Sum(Int, Int)", "Sum(Int, ?)"]
  result: true
  tags: ["types"]
- id: "precise-bbb1680c09c4"
  op: "precise"
  args: ["Pair(Sum(Bool, Int), Bool -> Int)", "Pair(Sum(Bool, Int), ? -> ?)"]
  result: true
  tags: ["types"]
- id: "precise-734b7340d1dd"
  op: "precise"
  args: ["Pair(Int -> Bool, ?)", "Pair(? -> Bool, ?)"]
  result: true
  tags: ["types"]
- id: "precise-5ef8f68900f7"
  op: "precise"
  args: ["Sum(Bool, Bool)", "Sum(?, Bool)"]
  result: true
  tags: ["types"]
- id: "precise-d927a0441048"
  op: "precise"
  args: ["Int -> Int", "Int -> ?"]
  result: true
  tags: ["types"]
- id: "precise-fe879fd212e5"
  op: "precise"
  args: ["Pair(?, ?)", "?"]
  result: true
  tags: ["types"]
- id: "precise-c1d5df7fe0c5"
  op: "precise"
  args: ["Bool -> Bool", "?"]
  result: true
  tags: ["types"]
- id: "precise-33dc60e271bf"
  op: "precise"
  args: ["Int -> Pair(?, ?)", "?"]
  result: true
  tags: ["types"]
- id: "precise-c87d0f2a3bfb"
  op: "precise"
  args: ["Pair(Sum(?, Int), Int)", "Pair(?, Int)"]
  result: true
  tags: ["types"]
- id: "precise-0532275ab350"
  op: "precise"
  args: ["Pair(Bool, Int)", "Pair(?, Int)"]
  result: true
  tags: ["types"]
- id: "precise-9021d4005ffd"
  op: "precise"
  args: ["Sum(Int, Bool)", "?"]
  result: true
  tags: ["types"]
- id: "precise-e43b76cc93c5"
  op: "precise"
  args: ["Int", "?"]
  result: true
  tags: ["types"]
- id: "precise-4d935bb8966d"
  op: "precise"
  args: ["Int -> Int", "? -> ?"]
  result: true
  tags: ["types"]
- id: "precise-21236f8429d6"
  op: "precise"
  args: ["(Int -> Bool) -> Int -> Int", "?"]
  result: true
  tags: ["types"]
- id: "precise-8dd22c745f87"
  op: "precise"
  args: ["Pair(?, Bool)", "?"]
  result: true
  tags: ["types"]
- id: "precise-95b77953ebcd"
  op: "precise"
  args: ["Sum(Bool, Sum(Bool, Bool))", "Sum(Bool, Sum(Bool, ?))"]
  result: true
  tags: ["types"]
- id: "precise-bd88880bb26a"
  op: "precise"
  args: ["Sum(Int, Bool)", "Sum(?, Bool)"]
  result: true
  tags: ["types"]
- id: "precise-41b1fcfc2a22"
  op: "precise"
  args: ["Int -> Bool", "?"]
  result: true
  tags: ["types"]
- id: "precise-f3a475fcf4e4"
  op: "precise"
  args: ["Pair(Int, Int -> ?)", "?"]
  result: true
  tags: ["types"]
- id: "precise-120d3bd70d86"
  op: "precise"
  args: ["Sum(Pair(Bool, Int), Bool)", "Sum(Pair(Bool, ?), Bool)"]
  result: true
  tags: ["types"]
- id: "precise-4eaf787c525b"
  op: "precise"
  args: ["Sum(Int, Bool)", "Sum(Int, ?)"]
  result: true
  tags: ["types"]
- id: "precise-140d86c9f4d1"
  op: "precise"
  args: ["Sum(Int, Pair(Bool, Bool))", "Sum(?, Pair(Bool, Bool))"]
  result: true
  tags: ["types"]
- id: "precise-b267b9ac59a5"
  op: "precise"
  args: ["Pair(Int, Int) -> Bool", "? -> Bool"]
  result: true
  tags: ["types"]
- id: "precise-4694640e5066"
  op: "precise"
  args: ["Sum(Int, ?) -> Int", "?"]
  result: true
  tags: ["types"]
- id: "precise-abc0013cf6cb"
  op: "precise"
  args: ["Bool -> Pair(Int, ?)", "Bool -> ?"]
  result: true
  tags: ["types"]
- id: "precise-0539c72b818e"
  op: "precise"
  args: ["Sum(?, Int)", "?"]
  result: true
  tags: ["types"]
- id: "precise-a0f9137232c6"
  op: "precise"
  args: ["Sum(Int, Sum(Bool, Bool))", "Sum(Int, Sum(Bool, ?))"]
  result: true
  tags: ["types"]
- id: "precise-876f0fe2ec9f"
  op: "precise"
  args: ["Pair(Sum(Bool, Bool), Int)", "Pair(?, ?)"]
  result: true
  tags: ["types"]
- id: "precise-c74819c34bbb"
  op: "precise"
  args: ["Pair(Pair(Int, Int), Int -> ?)", "?"]
  result: true
  tags: ["types"]
- id: "precise-e8557d3c109f"
  op: "precise"
  args: ["? -> Int", "? -> ?"]
  result: true
  tags: ["types"]
- id: "precise-cd633c2d1d5f"
  op: "precise"
  args: ["Int -> ?", "?"]
  result: true
  tags: ["types"]
- id: "precise-9f4f42e59c2f"
  op: "precise"
  args: ["Pair(?, Sum(Bool, Int))", "?"]
  result: true
  tags: ["types"]
- id: "precise-1c56167775fb"
  op: "precise"
  args: ["Sum(Pair(Int, Int), ?)", "?"]
  result: true
  tags: ["types"]
- id: "precise-6e8eacf4981c"
  op: "precise"
  args: ["Pair(Pair(Int, Bool), Int)", "Pair(Pair(Int, ?), Int)"]
  result: true
  tags: ["types"]
- id: "precise-1eef81e6c773"
  op: "precise"
  args: ["Pair(Int, Int)", "?"]
  result: true
  tags: ["types"]
- id: "precise-29a5d3ede4c9"
  op: "precise"
  args: ["? -> Int", "?"]
  result: true
  tags: ["types"]
- id: "precise-188e0a7d98eb"
  op: "precise"
  args: ["? -> ?", "?"]
  result: true
  tags: ["types"]
- id: "precise-fadf653f40b3"
  op: "precise"
  args: ["Pair(Bool -> ?, Int)", "Pair(?, Int)"]
  result: true
  tags: ["types"]
- id: "precise-16edac0adc74"
  op: "precise"
  args: ["Pair(Int, Bool)", "Pair(?, Bool)"]
  result: true
  tags: ["types"]
- id: "precise-1ba34c3d72cd"
  op: "precise"
  args: ["Sum(Int, ?)", "?"]
  result: true
  tags: ["types"]
- id: "precise-663081e4b08d"
  op: "precise"
  args: ["Sum(Bool, Int) -> Bool", "?"]
  result: true
  tags: ["types"]
- id: "precise-84fad04fe474"
  op: "precise"
  args: ["Sum(Int, Int)", "Sum(?, Int)"]
  result: true
  tags: ["types"]
- id: "precise-efb8c92c6782"
  op: "precise"
  args: ["? -> Bool", "?"]
  result: true
  tags: ["types"]
- id: "precise-c2a9c44a01f2"
  op: "precise"
  args: ["Pair(Bool, ?)", "?"]
  result: true
  tags: ["types"]
- id: "precise-8049be61149e"
  op: "precise"
  args: ["(Int -> Bool) -> Bool", "? -> ?"]
  result: true
  tags: ["types"]
- id: "precise-29d8abe9d06c"
  op: "precise"
  args: ["Bool -> ?", "?"]
  result: true
  tags: ["types"]
- id: "precise-bda0efc0278a"
  op: "precise"
  args: ["Sum(Int, Sum(Bool, Int))", "?"]
  result: true
  tags: ["types"]
- id: "precise-ed174a002090"
  op: "precise"
  args: ["Pair(Bool, Bool)", "Pair(Bool, ?)"]
  result: true
  tags: ["types"]
- id: "precise-f15abaaf0e9c"
  op: "precise"
  args: ["Pair(Bool, Int)", "?"]
  result: true
  tags: ["types"]
- id: "precise-0460671ab6b2"
  op: "precise"
  args: ["Sum(Bool, Pair(Int, Bool))", "?"]
  result: true
  tags: ["types"]
- id: "precise-60be1b3b0a37"
  op: "precise"
  args: ["Bool", "?"]
  result: true
  tags: ["types"]
- id: "precise-453d7a1a7c22"
  op: "precise"
  args: ["Sum(Pair(Bool, Bool), ?)", "?"]
  result: true
  tags: ["types"]
- id: "precise-fdcebd414e40"
  op: "precise"
  args: ["Bool -> Int", "? -> Int"]
  result: true
  tags: ["types"]
- id: "precise-cb68bc8b8507"
  op: "precise"
  args: ["Pair(Int, ?)", "?"]
  result: true
  tags: ["types"]
- id: "precise-729c1345aec4"
  op: "precise"
  args: ["Int -> Int -> Bool", "? -> ? -> Bool"]
  result: true
  tags: ["types"]
- id: "precise-acf3f64578f3"
  op: "precise"
  args: ["Pair(Bool -> Bool, Int)", "?"]
  result: true
  tags: ["types"]
- id: "precise-d4572defa7a1"
  op: "precise"
  args: ["Pair(Pair(Int, Bool), Pair(?, Int))", "?"]
  result: true
  tags: ["types"]
- id: "precise-7d79ce4db0a5"
  op: "precise"
  args: ["Pair(Pair(Int, Int), Int)", "Pair(Pair(?, ?), Int)"]
  result: true
  tags: ["types"]
- id: "precise-9a2bc4954d1e"
  op: "precise"
  args: ["Sum(Pair(Bool, Int), Pair(Bool, Bool))", "Sum(Pair(Bool, ?), Pair(Bool, Bool))"]
  result: true
  tags: ["types"]
- id: "precise-b9a50b4355e9"
  op: "precise"
  args: ["Sum(Bool, Pair(Bool, Bool))", "?"]
  result: true
  tags: ["types"]
- id: "precise-e6ad493e1156"
  op: "precise"
  args: ["Sum(Bool, ?)", "?"]
  result: true
  tags: ["types"]
- id: "precise-7faf3e340a5d"
  op: "precise"
  args: ["(Int -> Bool) -> Pair(Bool, Bool)", "(? -> Bool) -> Pair(Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "precise-4baa4670a7a2"
  op: "precise"
  args: ["Pair(Int -> Int, Bool)", "Pair(?, Bool)"]
  result: true
  tags: ["types"]
- id: "precise-c67a15e9b65d"
  op: "precise"
  args: ["Sum(?, Sum(Bool, Int))", "?"]
  result: true
  tags: ["types"]
- id: "precise-a02f20d22f2f"
  op: "precise"
  args: ["Pair(?, Int)", "?"]
  result: true
  tags: ["types"]
- id: "precise-fb3368d5715c"
  op: "precise"
  args: ["Sum(Int, ? -> Int)", "Sum(?, ? -> Int)"]
  result: true
  tags: ["types"]
- id: "precise-5180bc9958f8"
  op: "precise"
  args: ["Bool -> Int", "?"]
  result: true
  tags: ["types"]
- id: "precise-c7b4441ad520"
  op: "precise"
  args: ["(Int -> Bool) -> Bool", "? -> Bool"]
  result: true
  tags: ["types"]
- id: "precise-290515abba9c"
  op: "precise"
  args: ["Sum(Int, Int)", "?"]
  result: true
  tags: ["types"]
- id: "precise-29b30a69ce0f"
  op: "precise"
  args: ["Sum(Bool, Bool) -> Sum(Int -> Int, Int)", "?"]
  result: true
  tags: ["types"]
- id: "precise-c8df46279bde"
  op: "precise"
  args: ["Sum(Bool, Int)", "?"]
  result: true
  tags: ["types"]
- id: "precise-358c372a7c59"
  op: "precise"
  args: ["Pair(Bool, Int)", "Pair(Bool, ?)"]
  result: true
  tags: ["types"]
- id: "precise-5b2186ae953c"
  op: "precise"
  args: ["Sum(Pair(Bool, Bool), Sum(Bool, Int))", "Sum(Pair(?, Bool), Sum(Bool, Int))"]
  result: true
  tags: ["types"]
- id: "precise-cd6efc4a21bc"
  op: "precise"
  args: ["Pair(Sum(Pair(Int, Int), Bool), Sum(Int, ?))", "Pair(Sum(?, Bool), Sum(Int, ?))"]
  result: true
  tags: ["types"]
- id: "precise-c65ecf7d1162"
  op: "precise"
  args: ["Sum(?, Bool)", "?"]
  result: true
  tags: ["types"]
- id: "precise-0229c522ad60"
  op: "precise"
  args: ["Sum(?, Pair(Int, Int))", "Sum(?, ?)"]
  result: true
  tags: ["types"]
- id: "precise-7e89b3bc60a0"
  op: "precise"
  args: ["Pair(Int, Pair(Bool, Int) -> Bool)", "Pair(Int, ? -> ?)"]
  result: true
  tags: ["types"]
- id: "precise-909639c11ddf"
  op: "precise"
  args: ["Int -> Sum(Int, Int)", "? -> ?"]
  result: true
  tags: ["types"]
- id: "precise-0d451ecb9c5e"
  op: "precise"
  args: ["Sum(Int, Bool)", "Sum(?, ?)"]
  result: true
  tags: ["types"]
- id: "precise-b9edf2c91903"
  op: "precise"
  args: ["Sum(Int, Bool) -> Bool", "? -> ?"]
  result: true
  tags: ["types"]
- id: "precise-09569bc7fc7f"
  op: "precise"
  args: ["Sum(Pair(Int, Bool), Int)", "Sum(Pair(Int, ?), Int)"]
  result: true
  tags: ["types"]
- id: "precise-57355f285851"
  op: "precise"
  args: ["Pair(Int, Bool)", "?"]
  result: true
  tags: ["types"]
- id: "precise-151e8b21ee08"
  op: "precise"
  args: ["Int -> Bool", "Int -> ?"]
  result: true
  tags: ["types"]
- id: "precise-ad883a551d20"
  op: "precise"
  args: ["Sum(Bool -> ?, Bool)", "Sum(?, Bool)"]
  result: true
  tags: ["types"]
- id: "precise-3311ea28132c"
  op: "precise"
  args: ["Sum(Sum(Bool, ?), Sum(Bool, Bool))", "?"]
  result: true
  tags: ["types"]
- id: "precise-04c2075fcd21"
  op: "precise"
  args: ["Sum(?, ?)", "?"]
  result: true
  tags: ["types"]
- id: "precise-c317b893899f"
  op: "precise"
  args: ["Pair(Bool, Int -> Int)", "?"]
  result: true
  tags: ["types"]
- id: "precise-b916c4ebe747"
  op: "precise"
  args: ["Bool -> Pair(Int, Int)", "?"]
  result: true
  tags: ["types"]
- id: "precise-65c85bfb85f5"
  op: "precise"
  args: ["Sum(Sum(Int, Bool), Int)", "Sum(Sum(?, Bool), Int)"]
  result: true
  tags: ["types"]
- id: "precise-86fc40c93ea1"
  op: "precise"
  args: ["Pair(?, Pair(Int, ?))", "?"]
  result: true
  tags: ["types"]
- id: "precise-350f4f58fc1a"
  op: "precise"
  args: ["Sum(?, Bool) -> Sum(Int, Int)", "Sum(?, Bool) -> ?"]
  result: true
  tags: ["types"]
- id: "precise-066718576186"
  op: "precise"
  args: ["Sum(Bool, Pair(Bool, Int))", "Sum(Bool, ?)"]
  result: true
  tags: ["types"]
- id: "precise-97a13a504c46"
  op: "precise"
  args: ["Pair(Bool, ?)", "Pair(?, ?)"]
  result: true
  tags: ["types"]
- id: "precise-70b955d95f9d"
  op: "precise"
  args: ["Pair(Bool -> Int, Int)", "?"]
  result: true
  tags: ["types"]
- id: "precise-f569a3c88a3b"
  op: "precise"
  args: ["Pair(Int, Int)", "Pair(?, ?)"]
  result: true
  tags: ["types"]
- id: "precise-8568f0042f34"
  op: "precise"
  args: ["Sum(Sum(?, Int), Bool)", "?"]
  result: true
  tags: ["types"]
- id: "precise-2d0eb385d6d9"
  op: "precise"
  args: ["Sum(Int, ?)", "Sum(?, ?)"]
  result: true
  tags: ["types"]
- id: "precise-ea2a4d9d9106"
  op: "precise"
  args: ["Bool -> ?", "? -> ?"]
  result: true
  tags: ["types"]
- id: "precise-e8ae3e370ad6"
  op: "precise"
  args: ["Pair(Bool, Bool)", "?"]
  result: true
  tags: ["types"]
- id: "precise-ad5c8d286e7c"
  op: "precise"
  args: ["Pair(Int, Pair(Bool, Int))", "?"]
  result: true
  tags: ["types"]
- id: "precise-210bfb68c1fa"
  op: "precise"
  args: ["Pair(Bool, Pair(?, Bool))", "Pair(Bool, ?)"]
  result: true
  tags: ["types"]
- id: "precise-2c8388ebde90"
  op: "precise"
  args: ["Sum(Int -> Bool, Bool)", "Sum(? -> Bool, Bool)"]
  result: true
  tags: ["types"]
- id: "precise-973d6f4f1b21"
  op: "precise"
  args: ["Int -> Bool -> Int", "?"]
  result: true
  tags: ["types"]
- id: "precise-77b539d6c7b5"
  op: "precise"
  args: ["Sum(?, Pair(Int, Int))", "?"]
  result: true
  tags: ["types"]
- id: "precise-1a132ebadb56"
  op: "precise"
  args: ["Pair(Bool, Bool)", "Pair(?, ?)"]
  result: true
  tags: ["types"]
- id: "precise-4fc283e9194b"
  op: "precise"
  args: ["Pair(Bool, Bool) -> Int", "?"]
  result: true
  tags: ["types"]
- id: "precise-dd8c812ff787"
  op: "precise"
  args: ["Pair(Bool, Bool)", "Pair(?, Bool)"]
  result: true
  tags: ["types"]
- id: "precise-f3eaf105da7e"
  op: "precise"
  args: ["Pair(Bool, ?) -> Bool -> Int", "?"]
  result: true
  tags: ["types"]
- id: "precise-7050fa04b1e2"
  op: "precise"
  args: ["Pair(Int, Int)", "Pair(Int, ?)"]
  result: true
  tags: ["types"]
- id: "precise-cb40f7b5429a"
  op: "precise"
  args: ["Bool -> Bool", "? -> ?"]
  result: true
  tags: ["types"]
- id: "precise-fa70583a64db"
  op: "precise"
  args: ["Sum(Bool, Bool)", "?"]
  result: true
  tags: ["types"]
- id: "precise-749d2d22bfbd"
  op: "precise"
  args: ["(Int -> Int) -> Int", "(Int -> ?) -> ?"]
  result: true
  tags: ["types"]
- id: "precise-46c9a5dcbd03"
  op: "precise"
  args: ["Sum(Bool, Int)", "Sum(?, Int)"]
  result: true
  tags: ["types"]
- id: "precise-2c1d1109fcb2"
  op: "precise"
  args: ["(Int -> Int) -> Int", "(? -> Int) -> Int"]
  result: true
  tags: ["types"]
- id: "precise-c01e24ee4d21"
  op: "precise"
  args: ["Int -> Bool", "? -> Bool"]
  result: true
  tags: ["types"]
- id: "precise-a2203e935113"
  op: "precise"
  args: ["Bool -> Sum(Int, Int)", "? -> ?"]
  result: true
  tags: ["types"]
- id: "precise-c1a373e644f3"
  op: "precise"
  args: ["Int -> Int", "? -> Int"]
  result: true
  tags: ["types"]
- id: "precise-8beab5c05424"
  op: "precise"
  args: ["Bool -> Pair(Bool, Int)", "? -> Pair(Bool, Int)"]
  result: true
  tags: ["types"]
- id: "precise-8dfab2ba0981"
  op: "precise"
  args: ["? -> ? -> Int", "? -> ?"]
  result: true
  tags: ["types"]
- id: "precise-2716348e08a1"
  op: "precise"
  args: ["Sum(Bool, Int)", "Sum(Bool, ?)"]
  result: true
  tags: ["types"]
- id: "precise-14f69c5ba58e"
  op: "precise"
  args: ["Pair(?, Pair(Int, Int))", "Pair(?, ?)"]
  result: true
  tags: ["types"]
- id: "precise-b43f3b5c51b1"
  op: "precise"
  args: ["Sum(Int, Int)", "Sum(?, ?)"]
  result: true
  tags: ["types"]
- id: "precise-ff7515029454"
  op: "precise"
  args: ["Int -> Int -> Bool", "? -> Int -> Bool"]
  result: true
  tags: ["types"]
- id: "precise-e9d04fbb3ca1"
  op: "precise"
  args: ["Int -> Pair(Int, Bool) -> Bool", "Int -> ?"]
  result: true
  tags: ["types"]
- id: "precise-e01e580d787f"
  op: "precise"
  args: ["Sum(Int, Int -> Int)", "Sum(Int, ?)"]
  result: true
  tags: ["types"]
- id: "precise-c4421ac729d9"
  op: "precise"
  args: ["Int -> Pair(Int, Bool)", "Int -> ?"]
  result: true
  tags: ["types"]
- id: "precise-89d680646669"
  op: "precise"
  args: ["Pair(Pair(Bool, Bool), Int)", "Pair(Pair(Bool, ?), ?)"]
  result: true
  tags: ["types"]
- id: "precise-456284d593f6"
  op: "precise"
  args: ["Pair(Pair(Int, Int), Int)", "Pair(Pair(Int, ?), Int)"]
  result: true
  tags: ["types"]
- id: "precise-ad03a2b6d4b8"
  op: "precise"
  args: ["Pair(Bool, Pair(Bool, Int))", "Pair(?, Pair(Bool, Int))"]
  result: true
  tags: ["types"]
- id: "precise-475e78541040"
  op: "precise"
  args: ["Sum(Bool, Pair(?, Bool))", "Sum(?, Pair(?, Bool))"]
  result: true
  tags: ["types"]
- id: "precise-7a16c23a91eb"
  op: "precise"
  args: ["Sum(Pair(Int, Bool), Pair(Bool, Int))", "?"]
  result: true
  tags: ["types"]
- id: "precise-851c2daa7d11"
  op: "precise"
  args: ["Sum(Bool, Bool -> Int)", "Sum(Bool, Bool -> ?)"]
  result: true
  tags: ["types"]
- id: "precise-65185f9d96df"
  op: "precise"
  args: ["Bool -> Int", "Bool -> ?"]
  result: true
  tags: ["types"]
- id: "precise-e0baeccbf411"
  op: "precise"
  args: ["Pair(Pair(?, Int), Bool)", "Pair(?, Bool)"]
  result: true
  tags: ["types"]
- id: "precise-d8771fdc0a8d"
  op: "precise"
  args: ["Sum(Int, Bool -> Int)", "Sum(Int, Bool -> ?)"]
  result: true
  tags: ["types"]
- id: "precise-91107cca0cc9"
  op: "precise"
  args: ["(Bool -> Int) -> Bool", "? -> ?"]
  result: true
  tags: ["types"]
- id: "precise-dcadf7a3e01d"
  op: "precise"
  args: ["Pair(Bool, Int -> Bool)", "Pair(?, Int -> Bool)"]
  result: true
  tags: ["types"]
- id: "precise-fc1e1a2cbb6a"
  op: "precise"
  args: ["Sum(Bool, Pair(?, ?))", "?"]
  result: true
  tags: ["types"]
- id: "precise-98bed5fcfaae"
  op: "precise"
  args: ["Int -> Sum(Bool, Bool)", "Int -> ?"]
  result: true
  tags: ["types"]
- id: "precise-8fcffb76d8d1"
  op: "precise"
  args: ["Pair(Sum(Bool, Int), Int)", "Pair(Sum(Bool, ?), Int)"]
  result: true
  tags: ["types"]
- id: "precise-f627afb3ad14"
  op: "precise"
  args: ["Bool -> Bool", "Bool -> ?"]
  result: true
  tags: ["types"]
- id: "precise-f833a68c34fb"
  op: "precise"
  args: ["Pair(Bool, ? -> ?)", "?"]
  result: true
  tags: ["types"]
- id: "precise-53dc52270186"
  op: "precise"
  args: ["(Int -> Int) -> Sum(Bool, ?)", "(? -> Int) -> Sum(Bool, ?)"]
  result: true
  tags: ["types"]
- id: "precise-228753ec5613"
  op: "precise"
  args: ["Sum(Bool, Pair(Bool, Int))", "?"]
  result: true
  tags: ["types"]
- id: "precise-6ec25fbeabe0"
  op: "precise"
  args: ["Sum(Sum(Bool, Int), Int)", "?"]
  result: true
  tags: ["types"]
- id: "precise-9cf2eb371760"
  op: "precise"
  args: ["(? -> Bool) -> Int", "? -> Int"]
  result: true
  tags: ["types"]
- id: "precise-9dff85b89450"
  op: "precise"
  args: ["(Bool -> Bool) -> Int", "(Bool -> ?) -> Int"]
  result: true
  tags: ["types"]
- id: "precise-91dbe1fb9f5f"
  op: "precise"
  args: ["Sum(Int, Int) -> Bool", "? -> Bool"]
  result: true
  tags: ["types"]
- id: "precise-558520b58e92"
  op: "precise"
  args: ["Pair(Pair(Int, Bool), Sum(Int, Int))", "?"]
  result: true
  tags: ["types"]
- id: "precise-cb281736416d"
  op: "precise"
  args: ["Sum(Pair(Int, Bool), Pair(Bool, Int))", "Sum(Pair(Int, Bool), Pair(Bool, ?))"]
  result: true
  tags: ["types"]
- id: "precise-8c04df4d019b"
  op: "precise"
  args: ["Int -> Int", "?"]
  result: true
  tags: ["types"]
- id: "precise-e635bf150cb1"
  op: "precise"
  args: ["Bool -> ? -> Int", "?"]
  result: true
  tags: ["types"]
- id: "precise-80be9cfc2478"
  op: "precise"
  args: ["Pair(Int, Int)", "Pair(?, Int)"]
  result: true
  tags: ["types"]
- id: "precise-116b77d0e117"
  op: "precise"
  args: ["Pair(Sum(Bool, Int), Bool)", "Pair(?, Bool)"]
  result: true
  tags: ["types"]
- id: "precise-6ab2b1013fa6"
  op: "precise"
  args: ["Pair(Int, Bool)", "Pair(Int, ?)"]
  result: true
  tags: ["types"]
- id: "precise-8665d3d297fd"
  op: "precise"
  args: ["Pair(Sum(?, Bool), Bool)", "Pair(Sum(?, Bool), ?)"]
  result: true
  tags: ["types"]
- id: "precise-70d3d5837fad"
  op: "precise"
  args: ["Pair(Bool, Int) -> Bool", "? -> Bool"]
  result: true
  tags: ["types"]
- id: "precise-07663fb7c38f"
  op: "precise"
  args: ["Sum(Bool, Bool)", "Sum(Bool, ?)"]
  result: true
  tags: ["types"]
- id: "precise-abcc729a5cc8"
  op: "precise"
  args: ["Sum(Bool, Bool) -> Bool", "?"]
  result: true
  tags: ["types"]
- id: "precise-99fd0baee7a7"
  op: "precise"
  args: ["Pair(Int, Bool -> Bool)", "Pair(Int, ?)"]
  result: true
  tags: ["types"]
- id: "precise-eeef1226a228"
  op: "precise"
  args: ["Pair(Int, Sum(Bool, Bool))", "?"]
  result: true
  tags: ["types"]
- id: "precise-2c364a79d11f"
  op: "precise"
  args: ["(Int -> Int) -> Pair(Bool, Bool)", "(Int -> Int) -> Pair(?, Bool)"]
  result: true
  tags: ["types"]
- id: "precise-6fd77e0af419"
  op: "precise"
  args: ["Sum(Int -> Int, Int)", "Sum(?, Int)"]
  result: true
  tags: ["types"]
- id: "precise-88c7a5c4a306"
  op: "precise"
  args: ["Pair(Int, Sum(Bool, Bool))", "Pair(?, Sum(?, Bool))"]
  result: true
  tags: ["types"]
- id: "precise-5b0f9bba714b"
  op: "precise"
  args: ["Pair(Sum(Bool, Bool), Int)", "Pair(Sum(?, Bool), Int)"]
  result: true
  tags: ["types"]
- id: "precise-7abbca1c255c"
  op: "precise"
  args: ["(Int -> Int) -> Int", "? -> Int"]
  result: true
  tags: ["types"]
- id: "precise-884aa290abaf"
  op: "precise"
  args: ["Pair(Bool, Pair(Int, Int))", "Pair(?, Pair(Int, Int))"]
  result: true
  tags: ["types"]
- id: "precise-8ac0021874cf"
  op: "precise"
  args: ["Sum(Sum(Int, ?), Int -> Int)", "Sum(?, Int -> Int)"]
  result: true
  tags: ["types"]
- id: "precise-5b1a43f946cc"
  op: "precise"
  args: ["Sum(Pair(Int, Bool), ?)", "Sum(Pair(?, Bool), ?)"]
  result: true
  tags: ["types"]
- id: "refine-475ae400c112"
  op: "refine"
  args: ["Bool -> Pair(Bool, Int)", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "refine-40a32ecde8bc"
  op: "refine"
  args: ["Pair(Bool, Sum(Int, Bool))", "Pair(?, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-319d7e405dee"
  op: "refine"
  args: ["Int", "? -> Bool"]
  result: null
  tags: ["types", "negative"]
- id: "refine-e1013e046b10"
  op: "refine"
  args: ["Bool", "Sum(Bool, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-e1d97fa0a054"
  op: "refine"
  args: ["(Int -> Bool) -> Pair(Int, Int)", "Bool -> Pair(Int, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-155d4fce807d"
  op: "refine"
  args: ["Bool", "? -> ?"]
  result: null
  tags: ["types", "negative"]
- id: "refine-29db4a9bc7c0"
  op: "refine"
  args: ["Int -> Int", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "refine-466b7f0d6785"
  op: "refine"
  args: ["Bool -> Sum(Bool -> Int, Bool)", "Bool -> Sum(Bool, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-ce70e1fe4624"
  op: "refine"
  args: ["Pair(Int, Sum(Bool, Bool))", "Pair(Int -> Int, Sum(Bool, Bool))"]
  result: null
  tags: ["types", "negative"]
- id: "refine-017894c7a2e6"
  op: "refine"
  args: ["Bool", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "refine-fd115f485b12"
  op: "refine"
  args: ["Bool -> ?", "Sum(Int, Bool) -> Pair(Bool, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-af4fde3318d1"
  op: "refine"
  args: ["Pair(Int, ?)", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "refine-ba978fc63888"
  op: "refine"
  args: ["Int -> Bool", "Int -> Pair(Int, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-997ae5e3d745"
  op: "refine"
  args: ["Bool -> Int -> Bool", "? -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "refine-10d090931410"
  op: "refine"
  args: ["Sum(Int, Int)", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "refine-39a396fde321"
  op: "refine"
  args: ["Sum(Int, Pair(Int, Bool))", "Sum(?, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-af3e89c2e3a1"
  op: "refine"
  args: ["Pair(?, Bool)", "Pair(Int, Pair(Int, Bool))"]
  result: null
  tags: ["types", "negative"]
- id: "refine-01e1dfb2348e"
  op: "refine"
  args: ["Bool -> Bool -> ?", "Bool -> Bool"]
  result: null
  tags: ["types", "negative"]
- id: "refine-fbe330c50bfe"
  op: "refine"
  args: ["Pair(?, Int)", "Pair(Bool, Pair(Bool, ?))"]
  result: null
  tags: ["types", "negative"]
- id: "refine-0622dd45609a"
  op: "refine"
  args: ["Sum(Pair(Int, Bool -> ?), ? -> Int)", "Sum(Pair(?, Int), Bool -> Int)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-42e7f82c9b59"
  op: "refine"
  args: ["Pair(Int, Bool)", "Pair(Pair(Int, Bool), ?)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-4d299bc3fe96"
  op: "refine"
  args: ["Int -> ?", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "refine-23607855d476"
  op: "refine"
  args: ["Bool", "Bool -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "refine-e8afc2d53eae"
  op: "refine"
  args: ["Int", "Pair(Bool -> Int, ?)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-019f7ef64bb3"
  op: "refine"
  args: ["Int", "? -> Int -> ?"]
  result: null
  tags: ["types", "negative"]
- id: "refine-f93e91c2533c"
  op: "refine"
  args: ["Pair(Pair(Int, Int), Bool -> Bool)", "Pair(Int, ?)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-ac1fc7ff5e55"
  op: "refine"
  args: ["Pair(Pair(Bool, Int), (Bool -> Int) -> Bool)", "Pair(Pair(Bool, Int), Int -> Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-34b73ad0fab5"
  op: "refine"
  args: ["? -> Sum(Bool, ?)", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "refine-58378e73ec57"
  op: "refine"
  args: ["Sum(Bool, Bool)", "Sum(Bool, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-4c6640546857"
  op: "refine"
  args: ["Pair(Sum(Int, Bool -> Bool), Sum(Int, Bool))", "Pair(Sum(Int, Int), Sum(?, Bool))"]
  result: null
  tags: ["types", "negative"]
- id: "refine-6a3ec4a5b245"
  op: "refine"
  args: ["Sum(Int, ?)", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "refine-972235f5d9a0"
  op: "refine"
  args: ["Int -> Sum(Bool, Bool)", "Int -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "refine-d94f51be9fa0"
  op: "refine"
  args: ["? -> Bool", "? -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "refine-a274d82461bd"
  op: "refine"
  args: ["Bool", "Int -> ?"]
  result: null
  tags: ["types", "negative"]
- id: "refine-aa6d877b0f1d"
  op: "refine"
  args: ["Bool", "Pair(?, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-8ae4764a34f2"
  op: "refine"
  args: ["? -> ?", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "refine-b51f0a66a569"
  op: "refine"
  args: ["Pair(Int, Bool)", "Pair(Int, Sum(Bool, ?))"]
  result: null
  tags: ["types", "negative"]
- id: "refine-0f47f375a381"
  op: "refine"
  args: ["Sum(Sum(Int, Bool), Int)", "Sum(Bool, ?)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-2adf1e536e5a"
  op: "refine"
  args: ["Int -> Int", "Bool -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "refine-59b7ec12cf46"
  op: "refine"
  args: ["Pair(Int -> Int, Bool -> Bool)", "Pair(Int -> ?, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-0d69f1382aa8"
  op: "refine"
  args: ["Sum(Int, ?)", "Sum(Bool, ?)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-06a110802a64"
  op: "refine"
  args: ["Sum(Sum(Int, ?), Int)", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "refine-305b736d0d66"
  op: "refine"
  args: ["? -> Pair(?, Int)", "Bool -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "refine-b75b0f51b816"
  op: "refine"
  args: ["Int", "Int -> Bool"]
  result: null
  tags: ["types", "negative"]
- id: "refine-362b67fefa31"
  op: "refine"
  args: ["Sum(Int -> Int, Int)", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "refine-4576b6015f2f"
  op: "refine"
  args: ["Pair(Int, ?)", "Pair(Bool, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-694757c7cb9e"
  op: "refine"
  args: ["Pair(Int, Bool) -> Bool -> ?", "Bool -> Bool -> Bool"]
  result: null
  tags: ["types", "negative"]
- id: "refine-5d655b2ff720"
  op: "refine"
  args: ["Bool -> Sum(Bool, Int)", "? -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "refine-a9260d2198bc"
  op: "refine"
  args: ["Bool -> Pair(Bool -> Bool, Bool)", "Bool -> Pair(Bool, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-100dfb91ffe8"
  op: "refine"
  args: ["? -> Int", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "refine-98184449d334"
  op: "refine"
  args: ["Pair(Int, Bool)", "Pair(Sum(Bool, Int), Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-546a9709eed4"
  op: "refine"
  args: ["Bool -> Bool", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "refine-eb8635ad3a4f"
  op: "refine"
  args: ["Bool -> Int -> ?", "? -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "refine-ebefdceec3d6"
  op: "refine"
  args: ["Pair(?, Bool)", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "refine-b80ca4302a03"
  op: "refine"
  args: ["Pair(? -> Int, Int)", "Pair(Int -> ?, Sum(Int, Int))"]
  result: null
  tags: ["types", "negative"]
- id: "refine-e8088db3b666"
  op: "refine"
  args: ["Sum(?, Bool -> Bool)", "Sum(Int, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-be5c19a1c258"
  op: "refine"
  args: ["Bool", "Sum(Pair(Bool, Bool), Pair(Bool, Int))"]
  result: null
  tags: ["types", "negative"]
- id: "refine-31bda69fb2ef"
  op: "refine"
  args: ["Pair(Bool, ?)", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "refine-e72de621bfdb"
  op: "refine"
  args: ["Sum(? -> ?, Bool)", "Sum(Bool, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-e9813f5469d3"
  op: "refine"
  args: ["Sum(Int, Bool)", "?"]
  result: "Sum(Int, Bool)"
  tags: ["types"]
- id: "refine-6bf0e91d1061"
  op: "refine"
  args: ["? -> Int", "?"]
  result: "? -> Int"
  tags: ["types"]
- id: "refine-ad6060e83890"
  op: "refine"
  args: ["Bool", "Bool"]
  result: "Bool"
  tags: ["types"]
- id: "refine-db77d7e4975b"
  op: "refine"
  args: ["?", "Sum(Int, ?)"]
  result: "Sum(Int, ?)"
  tags: ["types"]
- id: "refine-c8740c08d245"
  op: "refine"
  args: ["Int -> Pair(Bool, Bool)", "Int -> Pair(Bool, ?)"]
  result: "Int -> Pair(Bool, Bool)"
  tags: ["types"]
- id: "refine-37f04741db39"
  op: "refine"
  args: ["?", "? -> Int"]
  result: "? -> Int"
  tags: ["types"]
- id: "refine-d97ed1967a3d"
  op: "refine"
  args: ["?", "Pair(?, Int)"]
  result: "Pair(?, Int)"
  tags: ["types"]
- id: "refine-f9f62b036880"
  op: "refine"
  args: ["Sum(Int, Int -> Bool)", "Sum(Int, ?)"]
  result: "Sum(Int, Int -> Bool)"
  tags: ["types"]
- id: "refine-23b9d7edc55f"
  op: "refine"
  args: ["Sum(Bool, Bool)", "Sum(?, Bool)"]
  result: "Sum(Bool, Bool)"
  tags: ["types"]
- id: "refine-289a45f28559"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["types"]
- id: "refine-09245a2c4071"
  op: "refine"
  args: ["Sum(?, ?)", "Sum(Int, Int)"]
  result: "Sum(Int, Int)"
  tags: ["types"]
- id: "refine-58fd7c78aa05"
  op: "refine"
  args: ["(Bool -> Int) -> ?", "?"]
  result: "(Bool -> Int) -> ?"
  tags: ["types"]
- id: "refine-00ecb3fa2912"
  op: "refine"
  args: ["Bool -> Bool", "? -> Bool"]
  result: "Bool -> Bool"
  tags: ["types"]
- id: "refine-b28f3641510f"
  op: "refine"
  args: ["?", "Pair(Pair(?, Int), Sum(Bool, Bool))"]
  result: "Pair(Pair(?, Int), Sum(Bool, Bool))"
  tags: ["types"]
- id: "refine-4bdc38c6492b"
  op: "refine"
  args: ["Pair(Bool, Bool)", "Pair(Bool, ?)"]
  result: "Pair(Bool, Bool)"
  tags: ["types"]
- id: "refine-dc5bfdc5815e"
  op: "refine"
  args: ["Pair(Bool, ?)", "?"]
  result: "Pair(Bool, ?)"
  tags: ["types"]
- id: "refine-129371fd6de8"
  op: "refine"
  args: ["Pair(Sum(Int, Int), Bool)", "Pair(Sum(Int, ?), Bool)"]
  result: "Pair(Sum(Int, Int), Bool)"
  tags: ["types"]
- id: "refine-4c40208fd13a"
  op: "refine"
  args: ["?", "Sum(? -> Bool, ?)"]
  result: "Sum(? -> Bool, ?)"
  tags: ["types"]
- id: "refine-4095a548f0ee"
  op: "refine"
  args: ["Pair(Bool, Bool)", "?"]
  result: "Pair(Bool, Bool)"
  tags: ["types"]
- id: "refine-47d7f7acc123"
  op: "refine"
  args: ["?", "Int"]
  result: "Int"
  tags: ["types"]
- id: "refine-62fb9348c4dc"
  op: "refine"
  args: ["?", "? -> ?"]
  result: "? -> ?"
  tags: ["types"]
- id: "refine-6bedcf846bda"
  op: "refine"
  args: ["Sum(Int, Bool) -> Int", "Sum(?, Bool) -> Int"]
  result: "Sum(Int, Bool) -> Int"
  tags: ["types"]
- id: "refine-28db3a4b4033"
  op: "refine"
  args: ["Pair(?, Bool)", "Pair(Int, Bool)"]
  result: "Pair(Int, Bool)"
  tags: ["types"]
- id: "refine-ba878cbb63f1"
  op: "refine"
  args: ["Sum(Int -> ?, Pair(Bool, Bool))", "Sum(Int -> Int, Pair(Bool, Bool))"]
  result: "Sum(Int -> Int, Pair(Bool, Bool))"
  tags: ["types"]
- id: "refine-02b75a8c3f1b"
  op: "refine"
  args: ["?", "Sum(Int, Int)"]
  result: "Sum(Int, Int)"
  tags: ["types"]
- id: "refine-41d6cad0e436"
  op: "refine"
  args: ["Sum(?, Bool)", "Sum(Bool, Bool)"]
  result: "Sum(Bool, Bool)"
  tags: ["types"]
- id: "refine-0f92c34599a1"
  op: "refine"
  args: ["?", "Sum(Bool, Int)"]
  result: "Sum(Bool, Int)"
  tags: ["types"]
- id: "refine-424ff10fb141"
  op: "refine"
  args: ["Sum(Bool, Bool -> Bool)", "?"]
  result: "Sum(Bool, Bool -> Bool)"
  tags: ["types"]
- id: "refine-22fb5834d6a9"
  op: "refine"
  args: ["?", "Pair(?, Bool)"]
  result: "Pair(?, Bool)"
  tags: ["types"]
- id: "refine-51f798438bfc"
  op: "refine"
  args: ["Int -> Bool", "Int -> ?"]
  result: "Int -> Bool"
  tags: ["types"]
- id: "refine-7b2e2a7787c8"
  op: "refine"
  args: ["Pair(Int, ? -> Int)", "Pair(Int, Int -> Int)"]
  result: "Pair(Int, Int -> Int)"
  tags: ["types"]
- id: "refine-7ff2479f5157"
  op: "refine"
  args: ["Sum(Bool, Int)", "Sum(?, Int)"]
  result: "Sum(Bool, Int)"
  tags: ["types"]
- id: "refine-d4f8498c305b"
  op: "refine"
  args: ["? -> Bool", "? -> ?"]
  result: "? -> Bool"
  tags: ["types"]
- id: "refine-0c88a7d6b8aa"
  op: "refine"
  args: ["Pair(Sum(Bool, Int), ? -> Bool)", "Pair(Sum(Bool, Int), Bool -> Bool)"]
  result: "Pair(Sum(Bool, Int), Bool -> Bool)"
  tags: ["types"]
- id: "refine-d3822e655057"
  op: "refine"
  args: ["Pair(Bool, Int)", "Pair(Bool, Int)"]
  result: "Pair(Bool, Int)"
  tags: ["types"]
- id: "refine-866190cfce8e"
  op: "refine"
  args: ["Int", "Int"]
  result: "Int"
  tags: ["types"]
- id: "refine-9ff8a50ec964"
  op: "refine"
  args: ["Bool -> Bool", "? -> ?"]
  result: "Bool -> Bool"
  tags: ["types"]
- id: "refine-dc328c0abdf9"
  op: "refine"
  args: ["?", "Sum(? -> Int, Pair(Int, Int))"]
  result: "Sum(? -> Int, Pair(Int, Int))"
  tags: ["types"]
- id: "refine-3be1b090eef7"
  op: "refine"
  args: ["Sum(Bool, Int)", "Sum(Bool, Int)"]
  result: "Sum(Bool, Int)"
  tags: ["types"]
- id: "refine-cd08cfc95a32"
  op: "refine"
  args: ["Sum(?, ?)", "Sum(Sum(Bool, Bool), Int)"]
  result: "Sum(Sum(Bool, Bool), Int)"
  tags: ["types"]
- id: "refine-2b97666fa034"
  op: "refine"
  args: ["Pair(Sum(?, Bool), Int)", "Pair(?, ?)"]
  result: "Pair(Sum(?, Bool), Int)"
  tags: ["types"]
- id: "refine-c31797db457d"
  op: "refine"
  args: ["? -> Bool", "Bool -> Bool"]
  result: "Bool -> Bool"
  tags: ["types"]
- id: "refine-1fb0db78993f"
  op: "refine"
  args: ["Bool -> Bool", "?"]
  result: "Bool -> Bool"
  tags: ["types"]
- id: "refine-35061503668f"
  op: "refine"
  args: ["Int -> ?", "? -> ?"]
  result: "Int -> ?"
  tags: ["types"]
- id: "refine-77195192ac25"
  op: "refine"
  args: ["Pair(?, ?)", "?"]
  result: "Pair(?, ?)"
  tags: ["types"]
- id: "refine-bed751cb3c13"
  op: "refine"
  args: ["Int -> Sum(Int, Int)", "? -> Sum(Int, Int)"]
  result: "Int -> Sum(Int, Int)"
  tags: ["types"]
- id: "refine-3c7cb1477c2a"
  op: "refine"
  args: ["Int -> Bool", "Int -> Bool"]
  result: "Int -> Bool"
  tags: ["types"]
- id: "refine-65a8740a9f07"
  op: "refine"
  args: ["Bool -> ?", "?"]
  result: "Bool -> ?"
  tags: ["types"]
- id: "refine-44fdd2427adf"
  op: "refine"
  args: ["Sum(?, ?)", "Sum(Bool, Int)"]
  result: "Sum(Bool, Int)"
  tags: ["types"]
- id: "refine-d4f4fe85dbce"
  op: "refine"
  args: ["Int -> Int -> Int", "Int -> Int -> Int"]
  result: "Int -> Int -> Int"
  tags: ["types"]
- id: "refine-eed3c8f44cb4"
  op: "refine"
  args: ["? -> ?", "Bool -> Bool"]
  result: "Bool -> Bool"
  tags: ["types"]
- id: "refine-e0b2fd24e868"
  op: "refine"
  args: ["Pair(Int, Int)", "?"]
  result: "Pair(Int, Int)"
  tags: ["types"]
- id: "refine-29810c3b1e34"
  op: "refine"
  args: ["Pair(Sum(?, Int), Int)", "?"]
  result: "Pair(Sum(?, Int), Int)"
  tags: ["types"]
- id: "refine-bab5f042689e"
  op: "refine"
  args: ["Sum(?, Int)", "?"]
  result: "Sum(?, Int)"
  tags: ["types"]
- id: "refine-5e4e9f609e15"
  op: "refine"
  args: ["Sum(Bool, ?)", "Sum(Bool, Int -> Int)"]
  result: "Sum(Bool, Int -> Int)"
  tags: ["types"]
- id: "refine-63a5dcbddb19"
  op: "refine"
  args: ["? -> Int", "? -> Int"]
  result: "? -> Int"
  tags: ["types"]
- id: "refine-765b0f9a70c4"
  op: "refine"
  args: ["Pair(Int, Sum(Int, Bool))", "Pair(?, Sum(Int, ?))"]
  result: "Pair(Int, Sum(Int, Bool))"
  tags: ["types"]
- id: "refine-135f336ca52a"
  op: "refine"
  args: ["?", "Pair(Bool, Int)"]
  result: "Pair(Bool, Int)"
  tags: ["types"]
- id: "refine-4fce17b90840"
  op: "refine"
  args: ["?", "(Int -> Int) -> Pair(Int, Bool)"]
  result: "(Int -> Int) -> Pair(Int, Bool)"
  tags: ["types"]
- id: "refine-7c9f11b359ba"
  op: "refine"
  args: ["Pair(Bool, ?)", "Pair(Bool, Bool)"]
  result: "Pair(Bool, Bool)"
  tags: ["types"]
- id: "refine-0402e7b0f4b2"
  op: "refine"
  args: ["Int", "?"]
  result: "Int"
  tags: ["types"]
- id: "refine-a0aa556fc7ec"
  op: "refine"
  args: ["Sum(Bool, ?)", "?"]
  result: "Sum(Bool, ?)"
  tags: ["types"]
- id: "refine-0d983b43f873"
  op: "refine"
  args: ["Sum(Sum(?, Int), Int)", "?"]
  result: "Sum(Sum(?, Int), Int)"
  tags: ["types"]
- id: "refine-e0dcdf24c2c8"
  op: "refine"
  args: ["Sum(?, Bool)", "Sum(Int, Bool)"]
  result: "Sum(Int, Bool)"
  tags: ["types"]
- id: "refine-1e314ec3cd12"
  op: "refine"
  args: ["Bool -> ?", "Bool -> ?"]
  result: "Bool -> ?"
  tags: ["types"]
- id: "refine-451b5b4e963c"
  op: "refine"
  args: ["Sum(Bool, Pair(Int, Int))", "Sum(Bool, Pair(Int, Int))"]
  result: "Sum(Bool, Pair(Int, Int))"
  tags: ["types"]
- id: "refine-e78f932c786d"
  op: "refine"
  args: ["? -> ?", "Int -> Bool"]
  result: "Int -> Bool"
  tags: ["types"]
- id: "refine-e66c61ec0993"
  op: "refine"
  args: ["Bool -> Pair(?, Int)", "? -> Pair(?, Int)"]
  result: "Bool -> Pair(?, Int)"
  tags: ["types"]
- id: "refine-7a604606998b"
  op: "refine"
  args: ["Int -> Int", "?"]
  result: "Int -> Int"
  tags: ["types"]
- id: "refine-3450bf860fda"
  op: "refine"
  args: ["?", "Pair(?, ?)"]
  result: "Pair(?, ?)"
  tags: ["types"]
- id: "refine-bbd46dcb8ae9"
  op: "refine"
  args: ["Sum(Int, Int)", "Sum(Int, Int)"]
  result: "Sum(Int, Int)"
  tags: ["types"]
- id: "refine-e4e64bee41c0"
  op: "refine"
  args: ["Pair(Pair(Bool, Int), Pair(Int, Int))", "Pair(Pair(Bool, Int), Pair(Int, Int))"]
  result: "Pair(Pair(Bool, Int), Pair(Int, Int))"
  tags: ["types"]
- id: "refine-bb386e4d7d21"
  op: "refine"
  args: ["Sum(Bool, ?)", "Sum(?, ?)"]
  result: "Sum(Bool, ?)"
  tags: ["types"]
- id: "refine-5d2a4db95ece"
  op: "refine"
  args: ["Sum(Bool, Bool)", "Sum(Bool, ?)"]
  result: "Sum(Bool, Bool)"
  tags: ["types"]
- id: "refine-de8d40787e19"
  op: "refine"
  args: ["Pair(Bool, Pair(Int, ?))", "Pair(Bool, Pair(Int, Bool))"]
  result: "Pair(Bool, Pair(Int, Bool))"
  tags: ["types"]
- id: "refine-12e77d7b9067"
  op: "refine"
  args: ["Int -> ?", "Int -> Int"]
  result: "Int -> Int"
  tags: ["types"]
- id: "refine-e39c08fec550"
  op: "refine"
  args: ["Bool -> Int", "?"]
  result: "Bool -> Int"
  tags: ["types"]
- id: "refine-240ae6853ea1"
  op: "refine"
  args: ["Sum(Bool, ?) -> ?", "?"]
  result: "Sum(Bool, ?) -> ?"
  tags: ["types"]
- id: "refine-e15a1a8e4346"
  op: "refine"
  args: ["Sum(Bool, Pair(Int, Bool))", "?"]
  result: "Sum(Bool, Pair(Int, Bool))"
  tags: ["types"]
- id: "refine-08f04006cbcc"
  op: "refine"
  args: ["Sum(Int, Pair(Bool, Int))", "?"]
  result: "Sum(Int, Pair(Bool, Int))"
  tags: ["types"]
- id: "refine-fa1ec9bacd53"
  op: "refine"
  args: ["?", "Bool -> Bool"]
  result: "Bool -> Bool"
  tags: ["types"]
- id: "refine-2982be20acd5"
  op: "refine"
  args: ["?", "Bool"]
  result: "Bool"
  tags: ["types"]
- id: "refine-41e0dd8ba34d"
  op: "refine"
  args: ["Int -> Int", "Int -> Int"]
  result: "Int -> Int"
  tags: ["types"]
- id: "refine-903bc63dbfee"
  op: "refine"
  args: ["Sum(Int, Int) -> ?", "Sum(Int, Int) -> Int"]
  result: "Sum(Int, Int) -> Int"
  tags: ["types"]
- id: "refine-1cb9b5bb1eb2"
  op: "refine"
  args: ["Sum(?, Int)", "Sum(Int, Int)"]
  result: "Sum(Int, Int)"
  tags: ["types"]
- id: "refine-f7cedc4cdf55"
  op: "refine"
  args: ["Pair(Int, ?)", "Pair(Int, Pair(Int, ?))"]
  result: "Pair(Int, Pair(Int, ?))"
  tags: ["types"]
- id: "refine-c2e5867ae5b4"
  op: "refine"
  args: ["?", "Pair(Pair(Int, Bool), Sum(Bool, Int))"]
  result: "Pair(Pair(Int, Bool), Sum(Bool, Int))"
  tags: ["types"]
- id: "refine-8eaa27798383"
  op: "refine"
  args: ["Bool -> Int", "? -> Int"]
  result: "Bool -> Int"
  tags: ["types"]
- id: "refine-be6c36cd2d6e"
  op: "refine"
  args: ["Sum(Bool, Sum(?, Int))", "Sum(Bool, Sum(Int, Int))"]
  result: "Sum(Bool, Sum(Int, Int))"
  tags: ["types"]
- id: "refine-90f75d374f45"
  op: "refine"
  args: ["?", "Int -> Bool"]
  result: "Int -> Bool"
  tags: ["types"]
- id: "refine-3841866ecdd9"
  op: "refine"
  args: ["Int -> Bool", "?"]
  result: "Int -> Bool"
  tags: ["types"]
- id: "refine-6591c1141b64"
  op: "refine"
  args: ["Sum(?, Bool)", "Sum(Int -> ?, Bool)"]
  result: "Sum(Int -> ?, Bool)"
  tags: ["types"]
- id: "refine-df8b5ea06ef7"
  op: "refine"
  args: ["Pair(Bool, Bool)", "Pair(?, ?)"]
  result: "Pair(Bool, Bool)"
  tags: ["types"]
- id: "refine-ed39313fa7d4"
  op: "refine"
  args: ["Sum(Bool -> Bool, Pair(?, Bool))", "?"]
  result: "Sum(Bool -> Bool, Pair(?, Bool))"
  tags: ["types"]
- id: "refine-550b431e66cc"
  op: "refine"
  args: ["?", "Pair(Bool, Bool)"]
  result: "Pair(Bool, Bool)"
  tags: ["types"]
- id: "refine-42e6b24c375a"
  op: "refine"
  args: ["Sum(?, ?)", "Sum(?, Pair(?, Bool))"]
  result: "Sum(?, Pair(?, Bool))"
  tags: ["types"]
- id: "refine-31bb19f1af4a"
  op: "refine"
  args: ["Bool -> Sum(Int, ?)", "?"]
  result: "Bool -> Sum(Int, ?)"
  tags: ["types"]
- id: "refine-49274bf237c0"
  op: "refine"
  args: ["?", "Sum(?, ?)"]
  result: "Sum(?, ?)"
  tags: ["types"]
- id: "refine-a38b11e7a018"
  op: "refine"
  args: ["Bool -> ?", "Bool -> Pair(Bool, Bool)"]
  result: "Bool -> Pair(Bool, Bool)"
  tags: ["types"]
- id: "refine-401d0eb783eb"
  op: "refine"
  args: ["Sum(?, ?)", "?"]
  result: "Sum(?, ?)"
  tags: ["types"]
- id: "refine-6654fd9a2a2b"
  op: "refine"
  args: ["Pair(Bool, Int)", "?"]
  result: "Pair(Bool, Int)"
  tags: ["types"]
- id: "refine-c5fa536f316a"
  op: "refine"
  args: ["Pair(Int, ?)", "Pair(Int, Pair(Bool, Int))"]
  result: "Pair(Int, Pair(Bool, Int))"
  tags: ["types"]
- id: "refine-fc44338e9c07"
  op: "refine"
  args: ["Pair(Int, Bool)", "?"]
  result: "Pair(Int, Bool)"
  tags: ["types"]
- id: "refine-363fb8b97f92"
  op: "refine"
  args: ["Pair(Bool, Sum(Bool, Int))", "Pair(Bool, Sum(?, ?))"]
  result: "Pair(Bool, Sum(Bool, Int))"
  tags: ["types"]
- id: "refine-94dd1a6dd1d6"
  op: "refine"
  args: ["Int -> ?", "Int -> ?"]
  result: "Int -> ?"
  tags: ["types"]
- id: "refine-4829b02c4e30"
  op: "refine"
  args: ["Sum(Int, ?)", "Sum(Int, Bool)"]
  result: "Sum(Int, Bool)"
  tags: ["types"]
- id: "refine-a1e0ee016a26"
  op: "refine"
  args: ["Sum(Int, Bool)", "Sum(?, Bool)"]
  result: "Sum(Int, Bool)"
  tags: ["types"]
- id: "refine-6e33e73808e4"
  op: "refine"
  args: ["Pair(Int, Bool) -> Bool", "Pair(Int, Bool) -> Bool"]
  result: "Pair(Int, Bool) -> Bool"
  tags: ["types"]
- id: "refine-7a7f7b4d4310"
  op: "refine"
  args: ["Sum(Int, Sum(Bool, Bool))", "Sum(Int, Sum(Bool, Bool))"]
  result: "Sum(Int, Sum(Bool, Bool))"
  tags: ["types"]
- id: "refine-382ebf8414c9"
  op: "refine"
  args: ["Sum(Int, ?)", "Sum(Int, ?)"]
  result: "Sum(Int, ?)"
  tags: ["types"]
- id: "refine-8a42c409d9c3"
  op: "refine"
  args: ["Pair(?, Pair(Bool, Bool))", "Pair(Pair(Bool, Bool), Pair(Bool, Bool))"]
  result: "Pair(Pair(Bool, Bool), Pair(Bool, Bool))"
  tags: ["types"]
- id: "refine-c950e35ab83f"
  op: "refine"
  args: ["Sum(?, ?)", "Sum(Bool, Bool)"]
  result: "Sum(Bool, Bool)"
  tags: ["types"]
- id: "refine-377ef4b9b348"
  op: "refine"
  args: ["Int -> ?", "Int -> Sum(Bool, Int)"]
  result: "Int -> Sum(Bool, Int)"
  tags: ["types"]
- id: "refine-0599f241be85"
  op: "refine"
  args: ["Int -> Int", "Int -> ?"]
  result: "Int -> Int"
  tags: ["types"]
- id: "refine-befb301104e0"
  op: "refine"
  args: ["Pair(Bool, Int -> Int)", "?"]
  result: "Pair(Bool, Int -> Int)"
  tags: ["types"]
- id: "refine-563ef560ab56"
  op: "refine"
  args: ["Sum(Bool, Bool)", "Sum(?, ?)"]
  result: "Sum(Bool, Bool)"
  tags: ["types"]
- id: "refine-575ecc22de7f"
  op: "refine"
  args: ["?", "Sum(Bool, Bool) -> Bool"]
  result: "Sum(Bool, Bool) -> Bool"
  tags: ["types"]
- id: "refine-619307dc6a78"
  op: "refine"
  args: ["Pair(Int, Bool)", "Pair(Int, ?)"]
  result: "Pair(Int, Bool)"
  tags: ["types"]
- id: "refine-c6bdafe1f705"
  op: "refine"
  args: ["?", "Pair(Bool, Sum(Bool, Int))"]
  result: "Pair(Bool, Sum(Bool, Int))"
  tags: ["types"]
- id: "refine-2c50c20b0d86"
  op: "refine"
  args: ["Pair(Bool -> Int, Bool)", "Pair(Bool -> ?, Bool)"]
  result: "Pair(Bool -> Int, Bool)"
  tags: ["types"]
- id: "refine-7ef50c3c3c51"
  op: "refine"
  args: ["Sum(Bool, Bool)", "?"]
  result: "Sum(Bool, Bool)"
  tags: ["types"]
- id: "refine-8f4079f4f4d8"
  op: "refine"
  args: ["Pair(Bool, Int)", "Pair(Bool, ?)"]
  result: "Pair(Bool, Int)"
  tags: ["types"]
- id: "refine-04fea3cd4e46"
  op: "refine"
  args: ["Pair(Bool -> Bool, Int)", "?"]
  result: "Pair(Bool -> Bool, Int)"
  tags: ["types"]
- id: "refine-2d9672ba7f5f"
  op: "refine"
  args: ["Pair(Bool, Int)", "Pair(?, Int)"]
  result: "Pair(Bool, Int)"
  tags: ["types"]
- id: "refine-abce87e6e9f6"
  op: "refine"
  args: ["Int -> Int", "? -> Int"]
  result: "Int -> Int"
  tags: ["types"]
- id: "refine-04da757ee203"
  op: "refine"
  args: ["Bool", "?"]
  result: "Bool"
  tags: ["types"]
- id: "refine-0257b7bcd73c"
  op: "refine"
  args: ["Pair(Bool, Bool)", "Pair(Bool, Bool)"]
  result: "Pair(Bool, Bool)"
  tags: ["types"]
- id: "refine-0b607a93ea59"
  op: "refine"
  args: ["Pair(?, ?)", "Pair(Int, Int)"]
  result: "Pair(Int, Int)"
  tags: ["types"]
- id: "refine-ed421f6f2c02"
  op: "refine"
  args: ["Pair(?, Int)", "Pair(?, Int)"]
  result: "Pair(?, Int)"
  tags: ["types"]
- id: "refine-ba308fdb7c0f"
  op: "refine"
  args: ["Sum(Bool, Int -> Bool)", "Sum(Bool, Int -> ?)"]
  result: "Sum(Bool, Int -> Bool)"
  tags: ["types"]
- id: "refine-0cbe2ad6c53e"
  op: "refine"
  args: ["?", "Pair(Int, Int)"]
  result: "Pair(Int, Int)"
  tags: ["types"]
- id: "refine-c38f541c02c3"
  op: "refine"
  args: ["Pair(Bool, Sum(Int, Int))", "Pair(Bool, Sum(Int, ?))"]
  result: "Pair(Bool, Sum(Int, Int))"
  tags: ["types"]
- id: "refine-7cbf33205a2d"
  op: "refine"
  args: ["?", "Pair(Int, Int) -> Sum(?, ?)"]
  result: "Pair(Int, Int) -> Sum(?, ?)"
  tags: ["types"]
- id: "refine-b38a6fd552e6"
  op: "refine"
  args: ["Sum(?, Bool)", "Sum(?, ?)"]
  result: "Sum(?, Bool)"
  tags: ["types"]
- id: "refine-94458ae7cc4b"
  op: "refine"
  args: ["Int -> Int", "? -> ?"]
  result: "Int -> Int"
  tags: ["types"]
- id: "refine-7d6b14cfd350"
  op: "refine"
  args: ["Pair(Bool, Sum(Bool, Bool))", "Pair(Bool, Sum(Bool, Bool))"]
  result: "Pair(Bool, Sum(Bool, Bool))"
  tags: ["types"]
- id: "refine-ee0b84baa2ba"
  op: "refine"
  args: ["Pair(Bool, ?)", "Pair(Bool, Int)"]
  result: "Pair(Bool, Int)"
  tags: ["types"]
- id: "refine-1fa5ed0ae430"
  op: "refine"
  args: ["?", "Int -> Int"]
  result: "Int -> Int"
  tags: ["types"]
- id: "refine-7275b38b2a32"
  op: "refine"
  args: ["?", "Sum(Int, Sum(Bool, Bool))"]
  result: "Sum(Int, Sum(Bool, Bool))"
  tags: ["types"]
- id: "refine-a268701fd37e"
  op: "refine"
  args: ["Pair(Int, Int)", "Pair(Int, Int)"]
  result: "Pair(Int, Int)"
  tags: ["types"]
- id: "refine-db484cfadd0f"
  op: "refine"
  args: ["Pair(Pair(Int, Int), ?)", "Pair(Pair(Int, Int), Sum(Bool, Bool))"]
  result: "Pair(Pair(Int, Int), Sum(Bool, Bool))"
  tags: ["types"]
- id: "refine-4fe55c12e912"
  op: "refine"
  args: ["Int -> ?", "Int -> Bool"]
  result: "Int -> Bool"
  tags: ["types"]
- id: "refine-cdbd1e9e4b6a"
  op: "refine"
  args: ["Pair(Int, Pair(Int, Bool))", "Pair(Int, ?)"]
  result: "Pair(Int, Pair(Int, Bool))"
  tags: ["types"]
- id: "refine-064499538786"
  op: "refine"
  args: ["Bool -> Int", "Bool -> Int"]
  result: "Bool -> Int"
  tags: ["types"]
- id: "refine-80d6c99c0edf"
  op: "refine"
  args: ["?", "Pair(Bool, Pair(Int, Bool))"]
  result: "Pair(Bool, Pair(Int, Bool))"
  tags: ["types"]
- id: "refine-3b60e52d80fa"
  op: "refine"
  args: ["? -> ?", "?"]
  result: "? -> ?"
  tags: ["types"]
- id: "refine-19cfb63c1964"
  op: "refine"
  args: ["Int -> Bool", "? -> Bool"]
  result: "Int -> Bool"
  tags: ["types"]
- id: "refine-64b1e9bbbb5f"
  op: "refine"
  args: ["Bool -> ?", "Bool -> Bool"]
  result: "Bool -> Bool"
  tags: ["types"]
- id: "refine-f6f5cd0af4d1"
  op: "refine"
  args: ["?", "Sum(Pair(?, Bool), ?)"]
  result: "Sum(Pair(?, Bool), ?)"
  tags: ["types"]
- id: "refine-85f072fdd348"
  op: "refine"
  args: ["Sum(Int, ?)", "Sum(Int, Int)"]
  result: "Sum(Int, Int)"
  tags: ["types"]
- id: "refine-8f495a448648"
  op: "refine"
  args: ["Int -> Sum(?, Int)", "?"]
  result: "Int -> Sum(?, Int)"
  tags: ["types"]
- id: "refine-7082792b8c40"
  op: "refine"
  args: ["Pair(?, Bool)", "Pair(?, Bool)"]
  result: "Pair(?, Bool)"
  tags: ["types"]
- id: "refine-f5d1d138bd0a"
  op: "refine"
  args: ["?", "Pair(Sum(?, Bool), Bool)"]
  result: "Pair(Sum(?, Bool), Bool)"
  tags: ["types"]
- id: "refine-2061871d8768"
  op: "refine"
  args: ["Pair(?, Bool)", "Pair(?, ?)"]
  result: "Pair(?, Bool)"
  tags: ["types"]
- id: "refine-704c4348e6db"
  op: "refine"
  args: ["Pair(Bool, ?)", "Pair(Bool, ?)"]
  result: "Pair(Bool, ?)"
  tags: ["types"]
- id: "refine-274625c59180"
  op: "refine"
  args: ["Sum(Pair(Bool, Int), Bool)", "?"]
  result: "Sum(Pair(Bool, Int), Bool)"
  tags: ["types"]
- id: "refine-1b2b9dd3abe1"
  op: "refine"
  args: ["Pair(Bool, ?)", "Pair(?, ?)"]
  result: "Pair(Bool, ?)"
  tags: ["types"]
- id: "refine-1cfe1f6b4245"
  op: "refine"
  args: ["(? -> Bool) -> Sum(Int, Bool)", "(Int -> Bool) -> Sum(Int, Bool)"]
  result: "(Int -> Bool) -> Sum(Int, Bool)"
  tags: ["types"]
- id: "refine-05d26ccb1e50"
  op: "refine"
  args: ["Pair(Int, ?)", "Pair(Int, Int)"]
  result: "Pair(Int, Int)"
  tags: ["types"]
- id: "refine-da217b8eaf30"
  op: "refine"
  args: ["Pair(Bool, Bool) -> Pair(Bool, Bool)", "? -> Pair(Bool, ?)"]
  result: "Pair(Bool, Bool) -> Pair(Bool, Bool)"
  tags: ["types"]
- id: "refine-fcf41a501a89"
  op: "refine"
  args: ["?", "Pair(Int, Bool)"]
  result: "Pair(Int, Bool)"
  tags: ["types"]
- id: "refine-2ae83732bcc1"
  op: "refine"
  args: ["Pair(Bool -> Int, Int)", "Pair(? -> Int, Int)"]
  result: "Pair(Bool -> Int, Int)"
  tags: ["types"]
- id: "refine-0de7a67336c3"
  op: "refine"
  args: ["Pair(?, Bool)", "Pair(Bool, Bool)"]
  result: "Pair(Bool, Bool)"
  tags: ["types"]
- id: "refine-45f204ebeb39"
  op: "refine"
  args: ["Pair(Bool, Sum(Int, Int))", "Pair(Bool, ?)"]
  result: "Pair(Bool, Sum(Int, Int))"
  tags: ["types"]
- id: "refine-d9724a651c19"
  op: "refine"
  args: ["Sum(Bool, Bool -> ?)", "?"]
  result: "Sum(Bool, Bool -> ?)"
  tags: ["types"]
- id: "refine-ef477a50b26a"
  op: "refine"
  args: ["Pair(Int, ?)", "Pair(Int, ?)"]
  result: "Pair(Int, ?)"
  tags: ["types"]
- id: "refine-55fa9c5f14a2"
  op: "refine"
  args: ["Pair(Int, Sum(Int, Bool))", "Pair(?, Sum(Int, Bool))"]
  result: "Pair(Int, Sum(Int, Bool))"
  tags: ["types"]
- id: "refine-6e5f34884156"
  op: "refine"
  args: ["Pair(?, Bool) -> Int", "Pair(Bool, Bool) -> Int"]
  result: "Pair(Bool, Bool) -> Int"
  tags: ["types"]
- id: "refine-e80471f8ca56"
  op: "refine"
  args: ["Pair(Pair(Bool, Int), Int -> Int)", "?"]
  result: "Pair(Pair(Bool, Int), Int -> Int)"
  tags: ["types"]
- id: "refine-4781975e1010"
  op: "refine"
  args: ["?", "Sum(Bool, Bool)"]
  result: "Sum(Bool, Bool)"
  tags: ["types"]
- id: "refine-7bcfb3be8cfa"
  op: "refine"
  args: ["Sum(Int, ?)", "?"]
  result: "Sum(Int, ?)"
  tags: ["types"]
- id: "refine-9fcfc98b0e85"
  op: "refine"
  args: ["Sum(Sum(Bool, Bool), ?)", "Sum(Sum(Bool, ?), ?)"]
  result: "Sum(Sum(Bool, Bool), ?)"
  tags: ["types"]
- id: "refine-89c3a3b21951"
  op: "refine"
  args: ["? -> Bool", "? -> Bool"]
  result: "? -> Bool"
  tags: ["types"]
- id: "refine-115d6e27017a"
  op: "refine"
  args: ["Pair(Bool, Bool) -> Bool -> Int", "Pair(Bool, Bool) -> ?"]
  result: "Pair(Bool, Bool) -> Bool -> Int"
  tags: ["types"]
- id: "refine-2bb8ec44290f"
  op: "refine"
  args: ["?", "Bool -> ?"]
  result: "Bool -> ?"
  tags: ["types"]
- id: "refine-ba2250c5964f"
  op: "refine"
  args: ["Sum(Int, Int -> Bool)", "?"]
  result: "Sum(Int, Int -> Bool)"
  tags: ["types"]
- id: "refine-054812309775"
  op: "refine"
  args: ["Pair(Int, ?)", "Pair(?, ?)"]
  result: "Pair(Int, ?)"
  tags: ["types"]
- id: "refine-5c9187e82a85"
  op: "refine"
  args: ["Sum(Sum(Int, Int), Int -> Int)", "Sum(Sum(Int, Int), Int -> Int)"]
  result: "Sum(Sum(Int, Int), Int -> Int)"
  tags: ["types"]
- id: "refine-e6b50ccd3edf"
  op: "refine"
  args: ["Sum(Bool, Bool)", "Sum(Bool, Bool)"]
  result: "Sum(Bool, Bool)"
  tags: ["types"]
- id: "refine-2694c8a375be"
  op: "refine"
  args: ["?", "Pair(Sum(Int, ?), Sum(Bool, ?))"]
  result: "Pair(Sum(Int, ?), Sum(Bool, ?))"
  tags: ["types"]
- id: "refine-b2263f2f656d"
  op: "refine"
  args: ["?", "Pair(Bool, ? -> Int)"]
  result: "Pair(Bool, ? -> Int)"
  tags: ["types"]
- id: "refine-a2c8b80f4b6c"
  op: "refine"
  args: ["Sum(Bool, Pair(Bool, Int))", "Sum(Bool, ?)"]
  result: "Sum(Bool, Pair(Bool, Int))"
  tags: ["types"]
- id: "refine-6e5b3d9926c2"
  op: "refine"
  args: ["?", "Pair(Int, Int) -> Int"]
  result: "Pair(Int, Int) -> Int"
  tags: ["types"]
- id: "refine-a357a632eae1"
  op: "refine"
  args: ["Pair(Pair(Bool, Int), Int)", "Pair(Pair(Bool, Int), Int)"]
  result: "Pair(Pair(Bool, Int), Int)"
  tags: ["types"]
- id: "refine-472bed754db1"
  op: "refine"
  args: ["Pair(Int -> Bool, Pair(?, Int))", "?"]
  result: "Pair(Int -> Bool, Pair(?, Int))"
  tags: ["types"]
- id: "refine-18c6071fe17e"
  op: "refine"
  args: ["?", "Pair(Bool, ?)"]
  result: "Pair(Bool, ?)"
  tags: ["types"]
- id: "refine-9ed5b943858d"
  op: "refine"
  args: ["?", "Pair(?, Pair(Bool, Int))"]
  result: "Pair(?, Pair(Bool, Int))"
  tags: ["types"]
- id: "refine-b64194d9d7d0"
  op: "refine"
  args: ["?", "Sum(?, Int)"]
  result: "Sum(?, Int)"
  tags: ["types"]
- id: "refine-8a5d712e0258"
  op: "refine"
  args: ["Pair(Bool, ?)", "Pair(Bool, Bool -> Bool)"]
  result: "Pair(Bool, Bool -> Bool)"
  tags: ["types"]
- id: "refine-43771b551143"
  op: "refine"
  args: ["?", "Int -> Sum(Bool, Int)"]
  result: "Int -> Sum(Bool, Int)"
  tags: ["types"]
- id: "refine-44cb4471059c"
  op: "refine"
  args: ["Bool -> Pair(Bool, Bool)", "Bool -> Pair(Bool, Bool)"]
  result: "Bool -> Pair(Bool, Bool)"
  tags: ["types"]
- id: "refine-a70d99d50d22"
  op: "refine"
  args: ["Pair(Bool, Pair(Int, Bool))", "Pair(Bool, Pair(Int, ?))"]
  result: "Pair(Bool, Pair(Int, Bool))"
  tags: ["types"]
- id: "refine-2da478825804"
  op: "refine"
  args: ["Pair(?, Int)", "?"]
  result: "Pair(?, Int)"
  tags: ["types"]
- id: "refine-8c43aec78946"
  op: "refine"
  args: ["Pair(Sum(?, Int), Bool)", "?"]
  result: "Pair(Sum(?, Int), Bool)"
  tags: ["types"]
- id: "refine-045a08156cb1"
  op: "refine"
  args: ["Pair(?, Sum(Bool, Bool))", "Pair(Pair(Int, Int), Sum(Bool, Bool))"]
  result: "Pair(Pair(Int, Int), Sum(Bool, Bool))"
  tags: ["types"]
- id: "refine-e7d220eecba0"
  op: "refine"
  args: ["Sum(Bool, Int)", "Sum(Bool, ?)"]
  result: "Sum(Bool, Int)"
  tags: ["types"]
- id: "refine-ac2351b33b19"
  op: "refine"
  args: ["Sum(Int, Bool) -> Sum(Bool, Int)", "?"]
  result: "Sum(Int, Bool) -> Sum(Bool, Int)"
  tags: ["types"]
- id: "refine-8302aef3eb9c"
  op: "refine"
  args: ["? -> Bool -> ?", "Int -> Bool -> Bool"]
  result: "Int -> Bool -> Bool"
  tags: ["types"]
- id: "refine-a582eb196272"
  op: "refine"
  args: ["Int -> Bool", "? -> ?"]
  result: "Int -> Bool"
  tags: ["types"]
- id: "refine-7b03efe6c2d8"
  op: "refine"
  args: ["(Int -> Int) -> Bool", "(Int -> ?) -> Bool"]
  result: "(Int -> Int) -> Bool"
  tags: ["types"]
- id: "refine-0297d2347bed"
  op: "refine"
  args: ["? -> ?", "Int -> ?"]
  result: "Int -> ?"
  tags: ["types"]
- id: "refine-149937c7d377"
  op: "refine"
  args: ["Sum(Pair(Bool, Bool), Int -> Int)", "Sum(Pair(Bool, Bool), Int -> Int)"]
  result: "Sum(Pair(Bool, Bool), Int -> Int)"
  tags: ["types"]
- id: "refine-928be4150ca8"
  op: "refine"
  args: ["?", "(? -> Int) -> Bool"]
  result: "(? -> Int) -> Bool"
  tags: ["types"]
- id: "refine-211b274c6cdd"
  op: "refine"
  args: ["?", "? -> Bool"]
  result: "? -> Bool"
  tags: ["types"]
- id: "refine-7f0bb0631258"
  op: "refine"
  args: ["? -> ?", "Int -> Pair(Bool, Bool)"]
  result: "Int -> Pair(Bool, Bool)"
  tags: ["types"]
- id: "refine-534939678b74"
  op: "refine"
  args: ["Bool -> ?", "Bool -> Int"]
  result: "Bool -> Int"
  tags: ["types"]
- id: "refine-8d511d8addba"
  op: "refine"
  args: ["Pair(Int, ?)", "Pair(Int, Bool)"]
  result: "Pair(Int, Bool)"
  tags: ["types"]
- id: "refine-8735dfa8ce0a"
  op: "refine"
  args: ["Pair(? -> Int, Int)", "Pair(Int -> Int, Int)"]
  result: "Pair(Int -> Int, Int)"
  tags: ["types"]
- id: "refine-f5a8d0f71c38"
  op: "refine"
  args: ["Sum(Int, Sum(Bool, Int))", "Sum(Int, Sum(Bool, Int))"]
  result: "Sum(Int, Sum(Bool, Int))"
  tags: ["types"]
- id: "refine-be2c5062d2a6"
  op: "refine"
  args: ["?", "Pair(Sum(Bool, Bool), Sum(Bool, Bool))"]
  result: "Pair(Sum(Bool, Bool), Sum(Bool, Bool))"
  tags: ["types"]
- id: "refine-5808847deb20"
  op: "refine"
  args: ["?", "Sum(Bool, Pair(Bool, Int))"]
  result: "Sum(Bool, Pair(Bool, Int))"
  tags: ["types"]
- id: "refine-f2ec4bd9d5b4"
  op: "refine"
  args: ["Pair(Int, Bool)", "Pair(?, Bool)"]
  result: "Pair(Int, Bool)"
  tags: ["types"]
- id: "refine-1b7216072bae"
  op: "refine"
  args: ["Pair(Int, Int)", "Pair(?, Int)"]
  result: "Pair(Int, Int)"
  tags: ["types"]
- id: "refine-80f05730a4be"
  op: "refine"
  args: ["Sum(Int, ?)", "Sum(Int, Pair(?, ?))"]
  result: "Sum(Int, Pair(?, ?))"
  tags: ["types"]
- id: "refine-184301d4fb22"
  op: "refine"
  args: ["Sum(?, Bool)", "?"]
  result: "Sum(?, Bool)"
  tags: ["types"]
- id: "refine-5f18bfc6631e"
  op: "refine"
  args: ["Sum(Sum(Bool, Int), Int)", "Sum(Sum(Bool, Int), Int)"]
  result: "Sum(Sum(Bool, Int), Int)"
  tags: ["types"]
- id: "refine-52a4ffd04efa"
  op: "refine"
  args: ["(Int -> Bool) -> Pair(?, Int)", "(? -> Bool) -> Pair(Int, Int)"]
  result: "(Int -> Bool) -> Pair(Int, Int)"
  tags: ["types"]
- id: "refine-13ef8045c449"
  op: "refine"
  args: ["Int -> ?", "? -> Bool"]
  result: "Int -> Bool"
  tags: ["types"]
- id: "refine-875e0f5292f1"
  op: "refine"
  args: ["? -> Bool", "Pair(Int, Bool) -> ?"]
  result: "Pair(Int, Bool) -> Bool"
  tags: ["types"]
- id: "refine-11b460e2f448"
  op: "refine"
  args: ["Sum(?, Int)", "Sum(Int -> Int, ?)"]
  result: "Sum(Int -> Int, Int)"
  tags: ["types"]
- id: "refine-3a418a030237"
  op: "refine"
  args: ["? -> Bool", "(Int -> ?) -> ?"]
  result: "(Int -> ?) -> Bool"
  tags: ["types"]
- id: "refine-50a13c79dd0f"
  op: "refine"
  args: ["? -> Int", "Bool -> ?"]
  result: "Bool -> Int"
  tags: ["types"]
- id: "refine-affc9855104b"
  op: "refine"
  args: ["Pair(Sum(Bool, Bool), ?)", "Pair(?, Pair(?, Int))"]
  result: "Pair(Sum(Bool, Bool), Pair(?, Int))"
  tags: ["types"]
- id: "refine-3b4537a733ad"
  op: "refine"
  args: ["Bool -> ?", "? -> Bool"]
  result: "Bool -> Bool"
  tags: ["types"]
- id: "refine-54623122d360"
  op: "refine"
  args: ["Int -> ?", "? -> Pair(Int, Int)"]
  result: "Int -> Pair(Int, Int)"
  tags: ["types"]
- id: "refine-8f8e67d1b95e"
  op: "refine"
  args: ["Int -> Sum(?, Bool)", "? -> Sum(Bool, Bool)"]
  result: "Int -> Sum(Bool, Bool)"
  tags: ["types"]
- id: "refine-287a40fb5f22"
  op: "refine"
  args: ["Pair(?, Int)", "Pair(Int, ?)"]
  result: "Pair(Int, Int)"
  tags: ["types"]
- id: "refine-a43c9df323b6"
  op: "refine"
  args: ["Sum(?, Bool)", "Sum(Bool, ?)"]
  result: "Sum(Bool, Bool)"
  tags: ["types"]
- id: "refine-4149df7bc238"
  op: "refine"
  args: ["Sum(Pair(Int, Int), Pair(Bool, ?))", "Sum(Pair(?, ?), Pair(Bool, Bool))"]
  result: "Sum(Pair(Int, Int), Pair(Bool, Bool))"
  tags: ["types"]
- id: "refine-b0f0d59081df"
  op: "refine"
  args: ["Sum(Sum(?, Int), Bool)", "Sum(Sum(Int, ?), Bool)"]
  result: "Sum(Sum(Int, Int), Bool)"
  tags: ["types"]
- id: "refine-f27ba058d60b"
  op: "refine"
  args: ["? -> Sum(Int, Int)", "Int -> Sum(?, ?)"]
  result: "Int -> Sum(Int, Int)"
  tags: ["types"]
- id: "refine-33f3ae7859ba"
  op: "refine"
  args: ["? -> Int", "(Bool -> ?) -> ?"]
  result: "(Bool -> ?) -> Int"
  tags: ["types"]
- id: "refine-f30a749bdafa"
  op: "refine"
  args: ["Pair(Bool -> Bool, ? -> ?)", "Pair(?, Bool -> Bool)"]
  result: "Pair(Bool -> Bool, Bool -> Bool)"
  tags: ["types"]
- id: "refine-d8e45fcbbf0f"
  op: "refine"
  args: ["Pair(Pair(Int, Int), ?)", "Pair(Pair(Int, ?), Sum(Bool, ?))"]
  result: "Pair(Pair(Int, Int), Sum(Bool, ?))"
  tags: ["types"]
- id: "refine-ce71531d4a33"
  op: "refine"
  args: ["Pair(Int, ?)", "Pair(?, Int)"]
  result: "Pair(Int, Int)"
  tags: ["types"]
- id: "refine-c75788c9efef"
  op: "refine"
  args: ["Sum(Bool, ?)", "Sum(?, Bool)"]
  result: "Sum(Bool, Bool)"
  tags: ["types"]
- id: "refine-ad8de1d7657a"
  op: "refine"
  args: ["Pair(Pair(Bool, Bool), ?)", "Pair(?, Bool)"]
  result: "Pair(Pair(Bool, Bool), Bool)"
  tags: ["types"]
- id: "refine-1a58fbb257e1"
  op: "refine"
  args: ["Pair(Pair(Bool, ?), Bool)", "Pair(Pair(?, Bool), Bool)"]
  result: "Pair(Pair(Bool, Bool), Bool)"
  tags: ["types"]
- id: "refine-14a05b091ed0"
  op: "refine"
  args: ["Pair(?, Int)", "Pair(Bool, ?)"]
  result: "Pair(Bool, Int)"
  tags: ["types"]
- id: "refine-7afd685ad14c"
  op: "refine"
  args: ["Pair(Int, ?) -> Pair(Bool, ?)", "Pair(Int, Int) -> Pair(?, Bool)"]
  result: "Pair(Int, Int) -> Pair(Bool, Bool)"
  tags: ["types"]
- id: "refine-68fa7a4ae59d"
  op: "refine"
  args: ["Sum(Pair(Int, Int), ?)", "Sum(Pair(Int, ?), Int)"]
  result: "Sum(Pair(Int, Int), Int)"
  tags: ["types"]
- id: "refine-345f30d08274"
  op: "refine"
  args: ["Sum(Bool -> Bool, ?)", "Sum(? -> Bool, Int -> Bool)"]
  result: "Sum(Bool -> Bool, Int -> Bool)"
  tags: ["types"]
- id: "refine-43a7499d7945"
  op: "refine"
  args: ["Pair(?, ?) -> Int -> Int", "Pair(Bool, Int) -> ? -> Int"]
  result: "Pair(Bool, Int) -> Int -> Int"
  tags: ["types"]
- id: "refine-a64a8e5aed28"
  op: "refine"
  args: ["Pair(Int, Sum(Int, ?))", "Pair(Int, Sum(?, Int))"]
  result: "Pair(Int, Sum(Int, Int))"
  tags: ["types"]
- id: "refine-09f8ef2cfc2c"
  op: "refine"
  args: ["Pair(Bool, Bool) -> ?", "? -> Int"]
  result: "Pair(Bool, Bool) -> Int"
  tags: ["types"]
- id: "refine-78dc37d8ee9a"
  op: "refine"
  args: ["Sum(Pair(Bool, Int), Pair(?, Bool))", "Sum(Pair(Bool, ?), Pair(Bool, Bool))"]
  result: "Sum(Pair(Bool, Int), Pair(Bool, Bool))"
  tags: ["types"]
- id: "refine-5d12a313df53"
  op: "refine"
  args: ["Pair(Bool, ?)", "Pair(?, Bool)"]
  result: "Pair(Bool, Bool)"
  tags: ["types"]
- id: "refine-e7033ce3a820"
  op: "refine"
  args: ["Pair(?, Bool)", "Pair(Int, ?)"]
  result: "Pair(Int, Bool)"
  tags: ["types"]
- id: "refine-5118655194af"
  op: "refine"
  args: ["Sum(Int -> Int, ?)", "Sum(?, Sum(Bool, Bool))"]
  result: "Sum(Int -> Int, Sum(Bool, Bool))"
  tags: ["types"]
- id: "refine-972aabb8aed2"
  op: "refine"
  args: ["Pair(Int, Int) -> ?", "? -> Int"]
  result: "Pair(Int, Int) -> Int"
  tags: ["types"]
- id: "refine-64cdbecd5ce8"
  op: "refine"
  args: ["Sum(?, Sum(?, Bool))", "Sum(Int, Sum(Int, ?))"]
  result: "Sum(Int, Sum(Int, Bool))"
  tags: ["types"]
- id: "refine-6eb781cd2b7b"
  op: "refine"
  args: ["Pair(Bool, ?)", "Pair(?, Int)"]
  result: "Pair(Bool, Int)"
  tags: ["types"]
- id: "refine-48b99f0d41fd"
  op: "refine"
  args: ["Sum(Bool, ?)", "Sum(?, ? -> Int)"]
  result: "Sum(Bool, ? -> Int)"
  tags: ["types"]
- id: "refine-b688b5b87860"
  op: "refine"
  args: ["Sum(Bool, Bool) -> ?", "? -> Bool"]
  result: "Sum(Bool, Bool) -> Bool"
  tags: ["types"]
- id: "refine-d5febc3db7b9"
  op: "refine"
  args: ["Sum(Bool, ?)", "Sum(?, Int)"]
  result: "Sum(Bool, Int)"
  tags: ["types"]
- id: "refine-dbfbeefdcd06"
  op: "refine"
  args: ["? -> Bool", "Bool -> ?"]
  result: "Bool -> Bool"
  tags: ["types"]
- id: "refine-e4553e5ef650"
  op: "refine"
  args: ["Sum(Pair(Bool, ?), Int)", "Sum(Pair(Bool, Int), ?)"]
  result: "Sum(Pair(Bool, Int), Int)"
  tags: ["types"]
- id: "refine-ea7bcf00738a"
  op: "refine"
  args: ["Pair(?, Bool)", "Pair(Bool, ?)"]
  result: "Pair(Bool, Bool)"
  tags: ["types"]
- id: "refine-cb2427476224"
  op: "refine"
  args: ["? -> Int", "Int -> ?"]
  result: "Int -> Int"
  tags: ["types"]
- id: "refine-c172db1ce2a7"
  op: "refine"
  args: ["Sum(Bool, Pair(?, Bool))", "Sum(?, Pair(Int, Bool))"]
  result: "Sum(Bool, Pair(Int, Bool))"
  tags: ["types"]
- id: "refine-e890df6ce73b"
  op: "refine"
  args: ["Pair(?, Sum(Int, Int))", "Pair(Int -> Int, Sum(?, Int))"]
  result: "Pair(Int -> Int, Sum(Int, Int))"
  tags: ["types"]
- id: "refine-190b71fcb613"
  op: "refine"
  args: ["Sum(?, Bool)", "Sum(Int, ?)"]
  result: "Sum(Int, Bool)"
  tags: ["types"]
- id: "refine-51b3c82c6667"
  op: "refine"
  args: ["Sum(Pair(Int, ?), ? -> Bool)", "Sum(Pair(Int, Bool), ?)"]
  result: "Sum(Pair(Int, Bool), ? -> Bool)"
  tags: ["types"]
- id: "refine-298abbf585c3"
  op: "refine"
  args: ["Pair(Int -> Bool, ? -> Bool)", "Pair(Int -> Bool, Int -> ?)"]
  result: "Pair(Int -> Bool, Int -> Bool)"
  tags: ["types"]
- id: "refine-bf3b58c40069"
  op: "refine"
  args: ["Sum(?, Int)", "Sum(Bool, ?)"]
  result: "Sum(Bool, Int)"
  tags: ["types"]
- id: "refine-3d3954e4360a"
  op: "refine"
  args: ["Pair(Int -> Bool, ?)", "Pair(Int -> ?, Int)"]
  result: "Pair(Int -> Bool, Int)"
  tags: ["types"]
- id: "refine-847c7a9a9f76"
  op: "refine"
  args: ["Pair(?, Bool)", "Pair(Sum(Bool, Bool), ?)"]
  result: "Pair(Sum(Bool, Bool), Bool)"
  tags: ["types"]
- id: "refine-989aa41b7f64"
  op: "refine"
  args: ["Sum(Int, Int) -> Pair(?, Int)", "Sum(?, Int) -> Pair(Bool, Int)"]
  result: "Sum(Int, Int) -> Pair(Bool, Int)"
  tags: ["types"]
- id: "refine-6ad602b4b958"
  op: "refine"
  args: ["Sum(Sum(?, ?), Bool -> Int)", "Sum(Sum(Int, Bool), ? -> Int)"]
  result: "Sum(Sum(Int, Bool), Bool -> Int)"
  tags: ["types"]
- id: "refine-395f17cbaf3b"
  op: "refine"
  args: ["? -> Int", "Pair(Int, ?) -> ?"]
  result: "Pair(Int, ?) -> Int"
  tags: ["types"]
- id: "refine-4966c17d2c90"
  op: "refine"
  args: ["Int -> ?", "? -> Int"]
  result: "Int -> Int"
  tags: ["types"]
- id: "refine-ca9a38b70e0f"
  op: "refine"
  args: ["Int -> Sum(Bool, ?)", "Int -> Sum(?, Bool)"]
  result: "Int -> Sum(Bool, Bool)"
  tags: ["types"]
- id: "refine-2befab5cf223"
  op: "refine"
  args: ["Pair(Pair(?, Int), Pair(Bool, Int))", "Pair(Pair(Int, Int), Pair(?, Int))"]
  result: "Pair(Pair(Int, Int), Pair(Bool, Int))"
  tags: ["types"]
- id: "refine-3e3a43eb0394"
  op: "refine"
  args: ["Pair(Bool, Sum(?, Bool))", "Pair(Bool, Sum(Bool, ?))"]
  result: "Pair(Bool, Sum(Bool, Bool))"
  tags: ["types"]
- id: "refine-e83d06054a67"
  op: "refine"
  args: ["? -> Bool -> Bool", "Bool -> ?"]
  result: "Bool -> Bool -> Bool"
  tags: ["types"]
- id: "refine-344ced3ffd7a"
  op: "refine"
  args: ["? -> Sum(Int, Sum(Int, Bool))", "Int -> ?"]
  result: "Int -> Sum(Int, Sum(Int, Bool))"
  tags: ["types"]
- id: "refine-3c30dfde0d62"
  op: "refine"
  args: ["Sum(Sum(Bool, Bool), Pair(?, Bool))", "Sum(Sum(Bool, Bool), Pair(Int, ?))"]
  result: "Sum(Sum(Bool, Bool), Pair(Int, Bool))"
  tags: ["types"]
- id: "refine-af0af8fec32b"
  op: "refine"
  args: ["Sum(Int, Int) -> ?", "Sum(Int, ?) -> Bool"]
  result: "Sum(Int, Int) -> Bool"
  tags: ["types"]
- id: "refine-fe6b4da03e34"
  op: "refine"
  args: ["Sum(?, Bool)", "Sum(? -> Bool, ?)"]
  result: "Sum(? -> Bool, Bool)"
  tags: ["types"]
- id: "refine-2a9658fe03ab"
  op: "refine"
  args: ["Pair(?, Int -> Bool)", "Pair(Bool, Int -> ?)"]
  result: "Pair(Bool, Int -> Bool)"
  tags: ["types"]
- id: "refine-65c5b1e87b21"
  op: "refine"
  args: ["Pair(Pair(?, Int), Pair(?, Int))", "Pair(Pair(?, ?), Pair(Int, Int))"]
  result: "Pair(Pair(?, Int), Pair(Int, Int))"
  tags: ["types"]
- id: "refine-395742aa1ea7"
  op: "refine"
  args: ["Pair(? -> ?, Sum(Int, Bool))", "Pair(Bool -> Int, ?)"]
  result: "Pair(Bool -> Int, Sum(Int, Bool))"
  tags: ["types"]
- id: "refine-9899fc26905f"
  op: "refine"
  args: ["Sum(Pair(?, Int), Pair(Int, Bool))", "Sum(Pair(Bool, ?), Pair(Int, Bool))"]
  result: "Sum(Pair(Bool, Int), Pair(Int, Bool))"
  tags: ["types"]
- id: "refine-8c7a1364ce7a"
  op: "refine"
  args: ["Sum(?, Bool)", "Sum(Pair(Bool, ?), ?)"]
  result: "Sum(Pair(Bool, ?), Bool)"
  tags: ["types"]
- id: "refine-dc9472d89e0e"
  op: "refine"
  args: ["Sum(Int, ? -> Int)", "Sum(?, Int -> Int)"]
  result: "Sum(Int, Int -> Int)"
  tags: ["types"]
- id: "refine-9f5438a327ef"
  op: "refine"
  args: ["Sum(?, Bool)", "Sum(Sum(Bool, Bool), ?)"]
  result: "Sum(Sum(Bool, Bool), Bool)"
  tags: ["types"]
- id: "refine-1ee6bcc28451"
  op: "refine"
  args: ["Sum(Pair(Bool, ?), Int -> Bool)", "Sum(Pair(?, Int), ?)"]
  result: "Sum(Pair(Bool, Int), Int -> Bool)"
  tags: ["types"]
- id: "refine-d05d2b22b24b"
  op: "refine"
  args: ["Sum(Int, Sum(?, Bool))", "Sum(Int, Sum(Bool, ?))"]
  result: "Sum(Int, Sum(Bool, Bool))"
  tags: ["types"]
- id: "refine-9ae1056325b0"
  op: "refine"
  args: ["Bool -> ?", "? -> Int"]
  result: "Bool -> Int"
  tags: ["types"]
- id: "refine-3310217b3fa4"
  op: "refine"
  args: ["? -> Bool", "Int -> ?"]
  result: "Int -> Bool"
  tags: ["types"]
- id: "refine-5510e942c97a"
  op: "refine"
  args: ["Sum(Int -> Bool, ?)", "Sum(Int -> ?, Sum(?, Int))"]
  result: "Sum(Int -> Bool, Sum(?, Int))"
  tags: ["types"]
- id: "refine-c04c58331bc5"
  op: "refine"
  args: ["Pair(Bool, ? -> Int)", "Pair(Bool, Int -> ?)"]
  result: "Pair(Bool, Int -> Int)"
  tags: ["types"]
- id: "refine-41c6a4e360d4"
  op: "refine"
  args: ["Pair(?, Int) -> Bool", "Pair(Bool, ?) -> Bool"]
  result: "Pair(Bool, Int) -> Bool"
  tags: ["types"]
- id: "refine-f56c90e7efed"
  op: "refine"
  args: ["Sum(Int -> ?, Bool -> Int)", "Sum(? -> Int, Bool -> Int)"]
  result: "Sum(Int -> Int, Bool -> Int)"
  tags: ["types"]
- id: "refine-aced5609f976"
  op: "refine"
  args: ["Sum(? -> Bool, Pair(Bool, Int))", "Sum(Bool -> Bool, ?)"]
  result: "Sum(Bool -> Bool, Pair(Bool, Int))"
  tags: ["types"]
- id: "refine-4069f29e78c0"
  op: "refine"
  args: ["Pair(Int, ?) -> Bool", "Pair(?, Int) -> Bool"]
  result: "Pair(Int, Int) -> Bool"
  tags: ["types"]
- id: "refine-742f5e5ee12e"
  op: "refine"
  args: ["Sum(?, Int)", "Sum(Int, ?)"]
  result: "Sum(Int, Int)"
  tags: ["types"]
- id: "refine-f41ae9ee8414"
  op: "refine"
  args: ["(Int -> Bool) -> ?", "(? -> ?) -> Sum(Int, Bool)"]
  result: "(Int -> Bool) -> Sum(Int, Bool)"
  tags: ["types"]
- id: "refine-d80ac87f77da"
  op: "refine"
  args: ["Pair(Bool, ?)", "Pair(?, Int -> Bool)"]
  result: "Pair(Bool, Int -> Bool)"
  tags: ["types"]
- id: "refine-60e116a54f42"
  op: "refine"
  args: ["Pair(Int, Sum(?, Bool))", "Pair(Int, Sum(Bool, ?))"]
  result: "Pair(Int, Sum(Bool, Bool))"
  tags: ["types"]
- id: "refine-504a7f6271fb"
  op: "refine"
  args: ["Sum(? -> Bool, ?)", "Sum(? -> ?, Bool)"]
  result: "Sum(? -> Bool, Bool)"
  tags: ["types"]
- id: "interior.subtype-78404d6a84f9"
  op: "interior.subtype"
  args: ["Bool", "Pair(Bool, Pair(Bool, ?))"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-49aecdbf1fe7"
  op: "interior.subtype"
  args: ["Bool -> Int", "? -> Sum(?, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-f43ba5f1705a"
  op: "interior.subtype"
  args: ["Bool -> Pair(Bool, Bool)", "? -> Bool"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-53d3ecf306d2"
  op: "interior.subtype"
  args: ["Int -> Bool", "Int -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-4e5c20ee664e"
  op: "interior.subtype"
  args: ["Pair(Bool, Int -> Int)", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-6acc7a7cd02b"
  op: "interior.subtype"
  args: ["Sum(Int, Int -> Int)", "Sum(?, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-bf4cd5fbd47c"
  op: "interior.subtype"
  args: ["Sum(?, Pair(Int, Int))", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-e441b400f3c5"
  op: "interior.subtype"
  args: ["Sum(Int, Int -> Bool)", "Sum(Int -> Bool, ? -> ?)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-d568c1eebc5d"
  op: "interior.subtype"
  args: ["Sum(Int, Int -> ?)", "Sum(Int, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-4c0eb8671a4b"
  op: "interior.subtype"
  args: ["? -> Bool", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-eabddb500ec2"
  op: "interior.subtype"
  args: ["Pair(Bool, ?)", "Pair(Pair(?, Bool), Sum(Int, Bool))"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-67d2bdd92a38"
  op: "interior.subtype"
  args: ["Pair(Bool, Int)", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-636973f4657b"
  op: "interior.subtype"
  args: ["Pair(Bool, Int)", "Pair(Bool, Bool -> Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-dd32047b2444"
  op: "interior.subtype"
  args: ["Bool", "Sum(Bool, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-11ba32004e44"
  op: "interior.subtype"
  args: ["Sum(Int, Int)", "Sum(Int, Pair(Int, Int))"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-8e78d680dec1"
  op: "interior.subtype"
  args: ["Sum(?, Bool)", "Sum(?, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-e0808bc428c4"
  op: "interior.subtype"
  args: ["Bool", "Pair(Bool, ?)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-b9103d0115d4"
  op: "interior.subtype"
  args: ["Pair(Int, ?)", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-c442db9f8431"
  op: "interior.subtype"
  args: ["Pair(Bool, ?)", "Pair(Int -> Bool, Pair(Bool, Int))"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-bc0e192c04f9"
  op: "interior.subtype"
  args: ["Bool", "Int -> Sum(Int, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-49dc5ae736a7"
  op: "interior.subtype"
  args: ["Sum(Int, Int -> Int)", "Sum(Sum(?, Int), ? -> Int)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-afa4e66da7fa"
  op: "interior.subtype"
  args: ["Pair(Bool, Bool -> Int)", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-851626af92d0"
  op: "interior.subtype"
  args: ["Int -> Pair(Int, Bool)", "Pair(Bool, Bool) -> Pair(Int, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-0395663147eb"
  op: "interior.subtype"
  args: ["Int", "Pair(Int, ?)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-b3419406a7f8"
  op: "interior.subtype"
  args: ["Pair(Bool, Sum(?, Int))", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-6489890979f7"
  op: "interior.subtype"
  args: ["Bool", "Sum(Int -> Int, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-dd3d01569b3a"
  op: "interior.subtype"
  args: ["Int", "Sum(Bool, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-705416c5e831"
  op: "interior.subtype"
  args: ["Sum(Int, Int) -> Sum(Bool, Pair(Bool, Int))", "Sum(Int, Int) -> Sum(Bool, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-5930262305a7"
  op: "interior.subtype"
  args: ["Pair(Sum(Bool, ?), Int)", "Pair(Int, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-9a3bd11fcca1"
  op: "interior.subtype"
  args: ["Int", "Pair(Int, Int) -> ?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-1c054ebb98a2"
  op: "interior.subtype"
  args: ["Sum(Bool, Bool)", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-cb3b3a1bb795"
  op: "interior.subtype"
  args: ["? -> Int -> Bool", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-af647f454d79"
  op: "interior.subtype"
  args: ["Sum(Bool, ?)", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-18688b78e682"
  op: "interior.subtype"
  args: ["Pair(Int -> Int, Bool)", "Pair(Int -> Int, Pair(Int, Int))"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-852716765528"
  op: "interior.subtype"
  args: ["Bool", "Sum(?, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-e8e958d01f40"
  op: "interior.subtype"
  args: ["? -> Bool -> Int", "Bool -> Bool"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-8edd0fdaaf0e"
  op: "interior.subtype"
  args: ["Sum(Int, Int)", "Sum(Int, Int -> ?)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-ecf76c282af5"
  op: "interior.subtype"
  args: ["? -> Pair(Int, Sum(Bool, ?))", "Bool -> Pair(Int, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-924f31acf5a0"
  op: "interior.subtype"
  args: ["Bool", "Bool -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-be6540023b35"
  op: "interior.subtype"
  args: ["Bool -> Int", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-4e6b2bb6a000"
  op: "interior.subtype"
  args: ["(Int -> Bool) -> Int", "Int -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-f53fd44b8ebb"
  op: "interior.subtype"
  args: ["Sum(? -> Bool, Pair(Sum(Int, Int), Bool))", "Sum(Bool -> Bool, Pair(Int, Bool))"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-89211743803d"
  op: "interior.subtype"
  args: ["Sum(Bool, Bool)", "Sum(?, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-109253befb8c"
  op: "interior.subtype"
  args: ["Pair(Bool, Bool) -> ?", "Int -> Bool"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-064a915d3bbc"
  op: "interior.subtype"
  args: ["Int -> Sum(?, Sum(Bool, Bool))", "? -> Sum(Int, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-0ca80cc71325"
  op: "interior.subtype"
  args: ["Sum(Int, Pair(Int, ?))", "Sum(Sum(?, Bool), Pair(Int, Int))"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-83dcdb41fc25"
  op: "interior.subtype"
  args: ["Sum(? -> Bool, Int)", "Sum(Bool -> Bool, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-f71ebf999736"
  op: "interior.subtype"
  args: ["Pair(Bool, Bool)", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-cf82642c7e4d"
  op: "interior.subtype"
  args: ["Sum(Bool, Bool)", "Sum(Bool, Bool)"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-db7c2c8ecd10"
  op: "interior.subtype"
  args: ["?", "Sum(Bool, ?)"]
  result: "<Sum(Bool, ?),Sum(Bool, ?)>"
  tags: ["types"]
- id: "interior.subtype-7a2949d65965"
  op: "interior.subtype"
  args: ["Sum(?, ?)", "Sum(Int, Int)"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-1608be4cece2"
  op: "interior.subtype"
  args: ["Bool", "?"]
  result: "<Bool,Bool>"
  tags: ["types"]
- id: "interior.subtype-eacde7fadfc8"
  op: "interior.subtype"
  args: ["Sum(Int -> Bool, Bool)", "Sum(?, Bool)"]
  result: "<Sum(Int -> Bool, Bool),Sum(Int -> Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-4609c7b5ace8"
  op: "interior.subtype"
  args: ["Bool -> Bool", "Bool -> Bool"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "interior.subtype-88848ae29559"
  op: "interior.subtype"
  args: ["Pair(Bool, Int)", "?"]
  result: "<Pair(Bool, Int),Pair(Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-576b863d4941"
  op: "interior.subtype"
  args: ["Sum(Pair(Int, Int), ?)", "Sum(Pair(Int, Int), Bool)"]
  result: "<Sum(Pair(Int, Int), Bool),Sum(Pair(Int, Int), Bool)>"
  tags: ["types"]
- id: "interior.subtype-232eb8c66c25"
  op: "interior.subtype"
  args: ["Pair(Int, ?)", "Pair(Int, Bool)"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-6ccd32edce7b"
  op: "interior.subtype"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["types"]
- id: "interior.subtype-bd0f5d306ea0"
  op: "interior.subtype"
  args: ["Bool -> Bool", "Bool -> ?"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "interior.subtype-a1c6a947b573"
  op: "interior.subtype"
  args: ["?", "Sum(Int, Int)"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-786e329ba44c"
  op: "interior.subtype"
  args: ["?", "Sum(Int, ?)"]
  result: "<Sum(Int, ?),Sum(Int, ?)>"
  tags: ["types"]
- id: "interior.subtype-700471d655de"
  op: "interior.subtype"
  args: ["Int -> Bool", "?"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "interior.subtype-8fd7813ec05c"
  op: "interior.subtype"
  args: ["Pair(?, ?)", "Pair(Pair(?, Bool), ?)"]
  result: "<Pair(Pair(?, Bool), ?),Pair(Pair(?, Bool), ?)>"
  tags: ["types"]
- id: "interior.subtype-29a780c6b270"
  op: "interior.subtype"
  args: ["Int -> ?", "Int -> Int"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "interior.subtype-cdd11562a030"
  op: "interior.subtype"
  args: ["Sum(Bool, Int)", "Sum(?, Int)"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-c193c804b5b6"
  op: "interior.subtype"
  args: ["Int", "Int"]
  result: "<Int,Int>"
  tags: ["types"]
- id: "interior.subtype-60e524a4063a"
  op: "interior.subtype"
  args: ["Sum(Bool, Bool)", "?"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-56b59625a132"
  op: "interior.subtype"
  args: ["Pair(Bool -> Int, Bool -> Int)", "?"]
  result: "<Pair(Bool -> Int, Bool -> Int),Pair(Bool -> Int, Bool -> Int)>"
  tags: ["types"]
- id: "interior.subtype-f342b8509f70"
  op: "interior.subtype"
  args: ["Sum(?, Int)", "Sum(Bool, Int)"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-0d3919abb5de"
  op: "interior.subtype"
  args: ["Pair(Bool, ?)", "Pair(Bool, Int)"]
  result: "<Pair(Bool, Int),Pair(Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-6496ea5df904"
  op: "interior.subtype"
  args: ["Sum(Pair(Bool, Bool), Pair(Bool, Int))", "Sum(?, ?)"]
  result: "<Sum(Pair(Bool, Bool), Pair(Bool, Int)),Sum(Pair(Bool, Bool), Pair(Bool, Int))>"
  tags: ["types"]
- id: "interior.subtype-030e480b2370"
  op: "interior.subtype"
  args: ["Bool -> Int", "Bool -> Int"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "interior.subtype-f0485405a49b"
  op: "interior.subtype"
  args: ["Bool -> ?", "?"]
  result: "<Bool -> ?,Bool -> ?>"
  tags: ["types"]
- id: "interior.subtype-553b6b00c26d"
  op: "interior.subtype"
  args: ["Sum(Pair(Int, Int), Int -> Int)", "Sum(Pair(Int, Int), Int -> Int)"]
  result: "<Sum(Pair(Int, Int), Int -> Int),Sum(Pair(Int, Int), Int -> Int)>"
  tags: ["types"]
- id: "interior.subtype-50366c8153ca"
  op: "interior.subtype"
  args: ["Bool -> Bool", "? -> Bool"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "interior.subtype-f00a59bf6a5f"
  op: "interior.subtype"
  args: ["Sum(Int, Int) -> Sum(?, Bool)", "Sum(Int, Int) -> Sum(?, ?)"]
  result: "<Sum(Int, Int) -> Sum(?, Bool),Sum(Int, Int) -> Sum(?, Bool)>"
  tags: ["types"]
- id: "interior.subtype-a928a7d9be8c"
  op: "interior.subtype"
  args: ["?", "Bool"]
  result: "<Bool,Bool>"
  tags: ["types"]
- id: "interior.subtype-b77dda8e25b8"
  op: "interior.subtype"
  args: ["Pair(Int, Bool)", "Pair(Int, Bool)"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-b9e159d987b4"
  op: "interior.subtype"
  args: ["Pair(Sum(Bool, Bool), Sum(Int, Int))", "Pair(Sum(?, Bool), Sum(Int, ?))"]
  result: "<Pair(Sum(Bool, Bool), Sum(Int, Int)),Pair(Sum(Bool, Bool), Sum(Int, Int))>"
  tags: ["types"]
- id: "interior.subtype-a1558ffa2095"
  op: "interior.subtype"
  args: ["Sum(?, ?)", "Sum(?, Bool)"]
  result: "<Sum(?, Bool),Sum(?, Bool)>"
  tags: ["types"]
- id: "interior.subtype-bfe578ec0557"
  op: "interior.subtype"
  args: ["Sum(Sum(Int, Int), Int)", "Sum(Sum(Int, Int), Int)"]
  result: "<Sum(Sum(Int, Int), Int),Sum(Sum(Int, Int), Int)>"
  tags: ["types"]
- id: "interior.subtype-7dad639efaf8"
  op: "interior.subtype"
  args: ["Pair(Bool, ?)", "Pair(Bool, Bool)"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-695f699b09a8"
  op: "interior.subtype"
  args: ["Pair(?, ?)", "Pair(Sum(Int, Int), Sum(Bool, Int))"]
  result: "<Pair(Sum(Int, Int), Sum(Bool, Int)),Pair(Sum(Int, Int), Sum(Bool, Int))>"
  tags: ["types"]
- id: "interior.subtype-f45e8b82c19c"
  op: "interior.subtype"
  args: ["Pair(Bool, Int)", "Pair(Bool, ?)"]
  result: "<Pair(Bool, Int),Pair(Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-a46087be02c0"
  op: "interior.subtype"
  args: ["(? -> Int) -> ?", "?"]
  result: "<(? -> Int) -> ?,(? -> Int) -> ?>"
  tags: ["types"]
- id: "interior.subtype-5a33b6eac756"
  op: "interior.subtype"
  args: ["Sum(Sum(Bool, Int), Sum(Bool, Int))", "Sum(?, Sum(?, Int))"]
  result: "<Sum(Sum(Bool, Int), Sum(Bool, Int)),Sum(Sum(Bool, Int), Sum(Bool, Int))>"
  tags: ["types"]
- id: "interior.subtype-a917f3119e58"
  op: "interior.subtype"
  args: ["Pair(Bool, ?)", "Pair(Bool, ?)"]
  result: "<Pair(Bool, ?),Pair(Bool, ?)>"
  tags: ["types"]
- id: "interior.subtype-cb7522ba3166"
  op: "interior.subtype"
  args: ["? -> ?", "Sum(Int, Int) -> Bool"]
  result: "<Sum(Int, Int) -> Bool,Sum(Int, Int) -> Bool>"
  tags: ["types"]
- id: "interior.subtype-528928480a61"
  op: "interior.subtype"
  args: ["Pair(?, Bool)", "Pair(Bool, Bool)"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-b6e9d11455a5"
  op: "interior.subtype"
  args: ["Sum(Int, Int -> Int)", "Sum(Int, Int -> Int)"]
  result: "<Sum(Int, Int -> Int),Sum(Int, Int -> Int)>"
  tags: ["types"]
- id: "interior.subtype-4b2f5fc81f02"
  op: "interior.subtype"
  args: ["Pair(Sum(Int, Bool), Bool)", "Pair(?, Bool)"]
  result: "<Pair(Sum(Int, Bool), Bool),Pair(Sum(Int, Bool), Bool)>"
  tags: ["types"]
- id: "interior.subtype-6d1d7fddb7d9"
  op: "interior.subtype"
  args: ["?", "? -> ?"]
  result: "<? -> ?,? -> ?>"
  tags: ["types"]
- id: "interior.subtype-7cc6e8231be3"
  op: "interior.subtype"
  args: ["?", "Int -> ?"]
  result: "<Int -> ?,Int -> ?>"
  tags: ["types"]
- id: "interior.subtype-a0f7e212aa22"
  op: "interior.subtype"
  args: ["Pair(Bool, Int) -> Int -> Int", "Pair(Bool, Int) -> Int -> Int"]
  result: "<Pair(Bool, Int) -> Int -> Int,Pair(Bool, Int) -> Int -> Int>"
  tags: ["types"]
- id: "interior.subtype-7cc3aeb9acc1"
  op: "interior.subtype"
  args: ["Sum(Bool, Int)", "Sum(Bool, Int)"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-ef1287919cd9"
  op: "interior.subtype"
  args: ["Pair(?, Bool)", "?"]
  result: "<Pair(?, Bool),Pair(?, Bool)>"
  tags: ["types"]
- id: "interior.subtype-76e96df42393"
  op: "interior.subtype"
  args: ["Sum(Bool -> Int, Sum(Bool, Bool))", "Sum(Bool -> Int, Sum(Bool, Bool))"]
  result: "<Sum(Bool -> Int, Sum(Bool, Bool)),Sum(Bool -> Int, Sum(Bool, Bool))>"
  tags: ["types"]
- id: "interior.subtype-c7bec1a24f30"
  op: "interior.subtype"
  args: ["?", "Pair(?, Bool)"]
  result: "<Pair(?, Bool),Pair(?, Bool)>"
  tags: ["types"]
- id: "interior.subtype-f9e95daf9770"
  op: "interior.subtype"
  args: ["Pair(Bool, Bool)", "Pair(Bool, ?)"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-d13524aa6fe2"
  op: "interior.subtype"
  args: ["Sum(Int, ?)", "Sum(Int, Bool)"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-e32eb09b80ac"
  op: "interior.subtype"
  args: ["Pair(Int, Bool) -> Sum(Bool, Bool)", "Pair(Int, ?) -> Sum(Bool, Bool)"]
  result: "<Pair(Int, Bool) -> Sum(Bool, Bool),Pair(Int, Bool) -> Sum(Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-fc98baa115dd"
  op: "interior.subtype"
  args: ["?", "Sum(?, Int)"]
  result: "<Sum(?, Int),Sum(?, Int)>"
  tags: ["types"]
- id: "interior.subtype-573248d577b9"
  op: "interior.subtype"
  args: ["?", "Pair(Bool, Sum(Bool, Int))"]
  result: "<Pair(Bool, Sum(Bool, Int)),Pair(Bool, Sum(Bool, Int))>"
  tags: ["types"]
- id: "interior.subtype-b249ec5fa9b6"
  op: "interior.subtype"
  args: ["Bool", "Bool"]
  result: "<Bool,Bool>"
  tags: ["types"]
- id: "interior.subtype-e8ee4f8acfce"
  op: "interior.subtype"
  args: ["Sum(Bool, ?)", "Sum(Bool, Bool)"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-35cbf41a2490"
  op: "interior.subtype"
  args: ["Pair(Pair(Bool, Bool), Bool)", "Pair(Pair(Bool, Bool), Bool)"]
  result: "<Pair(Pair(Bool, Bool), Bool),Pair(Pair(Bool, Bool), Bool)>"
  tags: ["types"]
- id: "interior.subtype-2cea88fe47f7"
  op: "interior.subtype"
  args: ["?", "Bool -> Int"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "interior.subtype-a09721335330"
  op: "interior.subtype"
  args: ["?", "Pair(Bool, ?)"]
  result: "<Pair(Bool, ?),Pair(Bool, ?)>"
  tags: ["types"]
- id: "interior.subtype-5a168d89f958"
  op: "interior.subtype"
  args: ["?", "Sum(Sum(?, Int), ? -> Bool)"]
  result: "<Sum(Sum(?, Int), ? -> Bool),Sum(Sum(?, Int), ? -> Bool)>"
  tags: ["types"]
- id: "interior.subtype-ef65e20fa001"
  op: "interior.subtype"
  args: ["?", "Pair(Bool, Int)"]
  result: "<Pair(Bool, Int),Pair(Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-a9ffbc494dfa"
  op: "interior.subtype"
  args: ["Int", "?"]
  result: "<Int,Int>"
  tags: ["types"]
- id: "interior.subtype-1b131632fc13"
  op: "interior.subtype"
  args: ["?", "Pair(Pair(Int, Int), Bool)"]
  result: "<Pair(Pair(Int, Int), Bool),Pair(Pair(Int, Int), Bool)>"
  tags: ["types"]
- id: "interior.subtype-fe821a5d7f80"
  op: "interior.subtype"
  args: ["? -> ?", "?"]
  result: "<? -> ?,? -> ?>"
  tags: ["types"]
- id: "interior.subtype-b19f05d9d76c"
  op: "interior.subtype"
  args: ["Pair(?, ?)", "Pair(Int, ?)"]
  result: "<Pair(Int, ?),Pair(Int, ?)>"
  tags: ["types"]
- id: "interior.subtype-eb9359194b8e"
  op: "interior.subtype"
  args: ["? -> ?", "? -> Bool"]
  result: "<? -> Bool,? -> Bool>"
  tags: ["types"]
- id: "interior.subtype-f6124cbf7282"
  op: "interior.subtype"
  args: ["Sum(Bool, ? -> Bool)", "?"]
  result: "<Sum(Bool, ? -> Bool),Sum(Bool, ? -> Bool)>"
  tags: ["types"]
- id: "interior.subtype-de90d305d165"
  op: "interior.subtype"
  args: ["Sum(Bool, ?)", "Sum(Bool, ?)"]
  result: "<Sum(Bool, ?),Sum(Bool, ?)>"
  tags: ["types"]
- id: "interior.subtype-988f3eb5a80d"
  op: "interior.subtype"
  args: ["?", "Sum(Int, Bool)"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-034e396fbc0a"
  op: "interior.subtype"
  args: ["?", "Bool -> Bool -> Int"]
  result: "<Bool -> Bool -> Int,Bool -> Bool -> Int>"
  tags: ["types"]
- id: "interior.subtype-c25ca26dd97e"
  op: "interior.subtype"
  args: ["?", "? -> Bool"]
  result: "<? -> Bool,? -> Bool>"
  tags: ["types"]
- id: "interior.subtype-2ba300e8a112"
  op: "interior.subtype"
  args: ["Pair(Bool -> Bool, ?)", "Pair(Bool -> Bool, Int)"]
  result: "<Pair(Bool -> Bool, Int),Pair(Bool -> Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-47f06b767b7c"
  op: "interior.subtype"
  args: ["Sum(?, Bool)", "?"]
  result: "<Sum(?, Bool),Sum(?, Bool)>"
  tags: ["types"]
- id: "interior.subtype-642a9b246f76"
  op: "interior.subtype"
  args: ["Sum(Pair(Int, Bool), Int)", "Sum(Pair(Int, Bool), Int)"]
  result: "<Sum(Pair(Int, Bool), Int),Sum(Pair(Int, Bool), Int)>"
  tags: ["types"]
- id: "interior.subtype-2fa0b7c871b6"
  op: "interior.subtype"
  args: ["Sum(?, Bool)", "Sum(Int, Bool)"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-a069cb494162"
  op: "interior.subtype"
  args: ["Pair(Bool, Pair(Bool, Bool))", "Pair(Bool, Pair(Bool, Bool))"]
  result: "<Pair(Bool, Pair(Bool, Bool)),Pair(Bool, Pair(Bool, Bool))>"
  tags: ["types"]
- id: "interior.subtype-0f1e1dda0d91"
  op: "interior.subtype"
  args: ["Sum(Bool, Int)", "?"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-cb04eafe72eb"
  op: "interior.subtype"
  args: ["?", "Int"]
  result: "<Int,Int>"
  tags: ["types"]
- id: "interior.subtype-b1df0220b9eb"
  op: "interior.subtype"
  args: ["Sum(?, ?)", "Sum(Bool, ?)"]
  result: "<Sum(Bool, ?),Sum(Bool, ?)>"
  tags: ["types"]
- id: "interior.subtype-252f4c748638"
  op: "interior.subtype"
  args: ["?", "Sum(?, Pair(Int, Bool))"]
  result: "<Sum(?, Pair(Int, Bool)),Sum(?, Pair(Int, Bool))>"
  tags: ["types"]
- id: "interior.subtype-482fb92e8301"
  op: "interior.subtype"
  args: ["Sum(Int, Bool)", "Sum(Int, ?)"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-ad932301ea51"
  op: "interior.subtype"
  args: ["Sum(Int -> Bool, Bool)", "Sum(Int -> Bool, Bool)"]
  result: "<Sum(Int -> Bool, Bool),Sum(Int -> Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-67c7457be52c"
  op: "interior.subtype"
  args: ["Pair(Bool, Bool)", "Pair(Bool, Bool)"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-2be559539eea"
  op: "interior.subtype"
  args: ["Int -> ?", "Int -> Bool"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "interior.subtype-0792633026d5"
  op: "interior.subtype"
  args: ["Pair(Bool, Bool) -> Int", "?"]
  result: "<Pair(Bool, Bool) -> Int,Pair(Bool, Bool) -> Int>"
  tags: ["types"]
- id: "interior.subtype-ede9db720e25"
  op: "interior.subtype"
  args: ["?", "Pair(?, ?)"]
  result: "<Pair(?, ?),Pair(?, ?)>"
  tags: ["types"]
- id: "interior.subtype-d2b02b2c0217"
  op: "interior.subtype"
  args: ["Sum(Pair(Bool, Int), ?)", "Sum(Pair(Bool, Int), ?)"]
  result: "<Sum(Pair(Bool, Int), ?),Sum(Pair(Bool, Int), ?)>"
  tags: ["types"]
- id: "interior.subtype-155c5dc40bea"
  op: "interior.subtype"
  args: ["Bool -> Int", "?"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "interior.subtype-e723f3814102"
  op: "interior.subtype"
  args: ["?", "? -> Int"]
  result: "<? -> Int,? -> Int>"
  tags: ["types"]
- id: "interior.subtype-a60bfbd2f705"
  op: "interior.subtype"
  args: ["?", "Sum(?, Bool)"]
  result: "<Sum(?, Bool),Sum(?, Bool)>"
  tags: ["types"]
- id: "interior.subtype-f446d89c82c6"
  op: "interior.subtype"
  args: ["Sum(Pair(Int, Bool), Bool -> Int)", "Sum(Pair(?, Bool), Bool -> Int)"]
  result: "<Sum(Pair(Int, Bool), Bool -> Int),Sum(Pair(Int, Bool), Bool -> Int)>"
  tags: ["types"]
- id: "interior.subtype-953cb36b4f9b"
  op: "interior.subtype"
  args: ["Sum(Bool, ?)", "Sum(Bool, Int)"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-a8975f8980ad"
  op: "interior.subtype"
  args: ["Sum(Int, Int -> Int)", "Sum(Int, ?)"]
  result: "<Sum(Int, Int -> Int),Sum(Int, Int -> Int)>"
  tags: ["types"]
- id: "interior.subtype-6ad9f3461e68"
  op: "interior.subtype"
  args: ["?", "Pair(Bool, Bool)"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-4a70d13c3194"
  op: "interior.subtype"
  args: ["?", "Pair(Bool, Bool -> Int)"]
  result: "<Pair(Bool, Bool -> Int),Pair(Bool, Bool -> Int)>"
  tags: ["types"]
- id: "interior.subtype-8f25e39fd42e"
  op: "interior.subtype"
  args: ["Pair(Int, Bool)", "Pair(?, ?)"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-f27030f37899"
  op: "interior.subtype"
  args: ["Sum(?, ?)", "Sum(Sum(?, Int), Pair(Int, Int))"]
  result: "<Sum(Sum(?, Int), Pair(Int, Int)),Sum(Sum(?, Int), Pair(Int, Int))>"
  tags: ["types"]
- id: "interior.subtype-2af10c07f0fe"
  op: "interior.subtype"
  args: ["Sum(Int, Bool)", "Sum(?, Bool)"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-bd882aa09d0e"
  op: "interior.subtype"
  args: ["Sum(Int, ?)", "Sum(Int, ?)"]
  result: "<Sum(Int, ?),Sum(Int, ?)>"
  tags: ["types"]
- id: "interior.subtype-c33e507c4f76"
  op: "interior.subtype"
  args: ["?", "Pair(Pair(Bool, Bool), Int)"]
  result: "<Pair(Pair(Bool, Bool), Int),Pair(Pair(Bool, Bool), Int)>"
  tags: ["types"]
- id: "interior.subtype-283280c82fd7"
  op: "interior.subtype"
  args: ["?", "Pair(Int, Int)"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-5a5e264455f5"
  op: "interior.subtype"
  args: ["Sum(Sum(Int, Int), ?)", "Sum(Sum(Int, Int), Int)"]
  result: "<Sum(Sum(Int, Int), Int),Sum(Sum(Int, Int), Int)>"
  tags: ["types"]
- id: "interior.subtype-5d149853645b"
  op: "interior.subtype"
  args: ["? -> Bool", "Int -> Bool"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "interior.subtype-494a8303d9d4"
  op: "interior.subtype"
  args: ["Int -> ? -> Bool", "Int -> Bool -> Bool"]
  result: "<Int -> Bool -> Bool,Int -> Bool -> Bool>"
  tags: ["types"]
- id: "interior.subtype-0f63b01a2a9a"
  op: "interior.subtype"
  args: ["Pair(?, Int)", "?"]
  result: "<Pair(?, Int),Pair(?, Int)>"
  tags: ["types"]
- id: "interior.subtype-4071f68741ad"
  op: "interior.subtype"
  args: ["Pair(Sum(Int, Int), Bool)", "Pair(Sum(?, Int), Bool)"]
  result: "<Pair(Sum(Int, Int), Bool),Pair(Sum(Int, Int), Bool)>"
  tags: ["types"]
- id: "interior.subtype-31093186ce0b"
  op: "interior.subtype"
  args: ["Pair(?, ?)", "Pair(Bool, Bool)"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-13a023fb8090"
  op: "interior.subtype"
  args: ["Sum(Pair(Bool, Bool), Bool)", "Sum(Pair(Bool, Bool), Bool)"]
  result: "<Sum(Pair(Bool, Bool), Bool),Sum(Pair(Bool, Bool), Bool)>"
  tags: ["types"]
- id: "interior.subtype-de1ff13840d5"
  op: "interior.subtype"
  args: ["? -> Int", "?"]
  result: "<? -> Int,? -> Int>"
  tags: ["types"]
- id: "interior.subtype-484c89469c3e"
  op: "interior.subtype"
  args: ["?", "Pair(Int, Bool)"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-38590a1817b8"
  op: "interior.subtype"
  args: ["Pair(Int, Bool -> Bool)", "Pair(Int, Bool -> Bool)"]
  result: "<Pair(Int, Bool -> Bool),Pair(Int, Bool -> Bool)>"
  tags: ["types"]
- id: "interior.subtype-a8633e603985"
  op: "interior.subtype"
  args: ["Sum(?, Bool) -> ?", "Sum(?, Bool) -> Int"]
  result: "<Sum(?, Bool) -> Int,Sum(?, Bool) -> Int>"
  tags: ["types"]
- id: "interior.subtype-f320dae5d694"
  op: "interior.subtype"
  args: ["? -> Bool", "Bool -> Bool"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "interior.subtype-5c18cf6229aa"
  op: "interior.subtype"
  args: ["Pair(Int, Int)", "Pair(Int, ?)"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-9b1149407c1d"
  op: "interior.subtype"
  args: ["?", "Sum(Int, Bool -> Int)"]
  result: "<Sum(Int, Bool -> Int),Sum(Int, Bool -> Int)>"
  tags: ["types"]
- id: "interior.subtype-8dbc84f9e94b"
  op: "interior.subtype"
  args: ["Pair(Int, Int)", "Pair(?, Int)"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-8c53e852c96f"
  op: "interior.subtype"
  args: ["Sum(?, Int)", "?"]
  result: "<Sum(?, Int),Sum(?, Int)>"
  tags: ["types"]
- id: "interior.subtype-09c52c163d86"
  op: "interior.subtype"
  args: ["Sum(Int, Int -> Int)", "?"]
  result: "<Sum(Int, Int -> Int),Sum(Int, Int -> Int)>"
  tags: ["types"]
- id: "interior.subtype-3030cd693519"
  op: "interior.subtype"
  args: ["Pair(?, Int)", "Pair(Int, Int)"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-facfdf298a8e"
  op: "interior.subtype"
  args: ["?", "Pair(Int, Pair(Bool, Bool))"]
  result: "<Pair(Int, Pair(Bool, Bool)),Pair(Int, Pair(Bool, Bool))>"
  tags: ["types"]
- id: "interior.subtype-6a4b865c5729"
  op: "interior.subtype"
  args: ["? -> Sum(Int, Int)", "?"]
  result: "<? -> Sum(Int, Int),? -> Sum(Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-044fb83f014e"
  op: "interior.subtype"
  args: ["Sum(?, ?)", "Sum(?, ?)"]
  result: "<Sum(?, ?),Sum(?, ?)>"
  tags: ["types"]
- id: "interior.subtype-b385b9c82da5"
  op: "interior.subtype"
  args: ["Pair(Int, Pair(Bool, Bool))", "Pair(Int, Pair(Bool, Bool))"]
  result: "<Pair(Int, Pair(Bool, Bool)),Pair(Int, Pair(Bool, Bool))>"
  tags: ["types"]
- id: "interior.subtype-9b83e3d0927f"
  op: "interior.subtype"
  args: ["?", "Sum(?, ?)"]
  result: "<Sum(?, ?),Sum(?, ?)>"
  tags: ["types"]
- id: "interior.subtype-d4f3136ea566"
  op: "interior.subtype"
  args: ["Pair(Sum(?, Bool), Pair(?, Int))", "Pair(?, ?)"]
  result: "<Pair(Sum(?, Bool), Pair(?, Int)),Pair(Sum(?, Bool), Pair(?, Int))>"
  tags: ["types"]
- id: "interior.subtype-8f67a0ba99a5"
  op: "interior.subtype"
  args: ["Int -> Int", "? -> ?"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "interior.subtype-efb60d9935ac"
  op: "interior.subtype"
  args: ["Sum(Pair(Bool, Bool), Pair(?, Int))", "?"]
  result: "<Sum(Pair(Bool, Bool), Pair(?, Int)),Sum(Pair(Bool, Bool), Pair(?, Int))>"
  tags: ["types"]
- id: "interior.subtype-f1b0995b9494"
  op: "interior.subtype"
  args: ["Sum(Int, ?)", "?"]
  result: "<Sum(Int, ?),Sum(Int, ?)>"
  tags: ["types"]
- id: "interior.subtype-e7f016a87b7c"
  op: "interior.subtype"
  args: ["Sum(Int, Sum(?, Bool))", "Sum(Int, Sum(Int, Bool))"]
  result: "<Sum(Int, Sum(Int, Bool)),Sum(Int, Sum(Int, Bool))>"
  tags: ["types"]
- id: "interior.subtype-74d6d3e700b5"
  op: "interior.subtype"
  args: ["Pair(Bool, Bool)", "?"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-0e02836c4ef1"
  op: "interior.subtype"
  args: ["?", "(Int -> Int) -> ?"]
  result: "<(Int -> Int) -> ?,(Int -> Int) -> ?>"
  tags: ["types"]
- id: "interior.subtype-fd6aa455f718"
  op: "interior.subtype"
  args: ["Pair(? -> Int, Bool)", "Pair(? -> Int, Bool)"]
  result: "<Pair(? -> Int, Bool),Pair(? -> Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-580011410c8b"
  op: "interior.subtype"
  args: ["?", "Sum(?, Pair(Bool, Bool))"]
  result: "<Sum(?, Pair(Bool, Bool)),Sum(?, Pair(Bool, Bool))>"
  tags: ["types"]
- id: "interior.subtype-848eb377f045"
  op: "interior.subtype"
  args: ["?", "Sum(Bool -> Bool, Bool)"]
  result: "<Sum(Bool -> Bool, Bool),Sum(Bool -> Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-78ce7edf90cf"
  op: "interior.subtype"
  args: ["Pair(Pair(Bool, Int), ?)", "Pair(Pair(Bool, Int), Int)"]
  result: "<Pair(Pair(Bool, Int), Int),Pair(Pair(Bool, Int), Int)>"
  tags: ["types"]
- id: "interior.subtype-ae93bd808c87"
  op: "interior.subtype"
  args: ["Pair(Int, Bool)", "Pair(Int, ?)"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-ee40d5fe3b13"
  op: "interior.subtype"
  args: ["Pair(Bool, Int) -> Int", "Pair(Bool, Int) -> Int"]
  result: "<Pair(Bool, Int) -> Int,Pair(Bool, Int) -> Int>"
  tags: ["types"]
- id: "interior.subtype-c31d5568ea8a"
  op: "interior.subtype"
  args: ["? -> Int", "Bool -> Int"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "interior.subtype-a9c041e1fa8c"
  op: "interior.subtype"
  args: ["Int -> Bool", "Int -> Bool"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "interior.subtype-45746c7ca173"
  op: "interior.subtype"
  args: ["Bool -> ?", "Bool -> Int"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "interior.subtype-00dc55747393"
  op: "interior.subtype"
  args: ["Pair(Sum(Bool, Pair(Int, Bool)), Pair(Int, Int))", "Pair(?, Pair(Int, Int))"]
  result: "<Pair(Sum(Bool, Pair(Int, Bool)), Pair(Int, Int)),Pair(Sum(Bool, Pair(Int, Bool)), Pair(Int, Int))>"
  tags: ["types"]
- id: "interior.subtype-bff4892ea9a8"
  op: "interior.subtype"
  args: ["Pair(?, Bool)", "Pair(Int, Bool)"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-6139b12ef52a"
  op: "interior.subtype"
  args: ["Pair(Pair(?, ?), Bool)", "Pair(?, Bool)"]
  result: "<Pair(Pair(?, ?), Bool),Pair(Pair(?, ?), Bool)>"
  tags: ["types"]
- id: "interior.subtype-a076f2fce97a"
  op: "interior.subtype"
  args: ["Sum(?, Bool)", "Sum(?, Bool)"]
  result: "<Sum(?, Bool),Sum(?, Bool)>"
  tags: ["types"]
- id: "interior.subtype-bff3ad0345fe"
  op: "interior.subtype"
  args: ["Sum(Pair(Bool, Int), Int)", "Sum(Pair(?, Int), ?)"]
  result: "<Sum(Pair(Bool, Int), Int),Sum(Pair(Bool, Int), Int)>"
  tags: ["types"]
- id: "interior.subtype-37cfa8621393"
  op: "interior.subtype"
  args: ["? -> Bool", "?"]
  result: "<? -> Bool,? -> Bool>"
  tags: ["types"]
- id: "interior.subtype-0142d5ce5327"
  op: "interior.subtype"
  args: ["Pair(?, Bool)", "Pair(?, ?)"]
  result: "<Pair(?, Bool),Pair(?, Bool)>"
  tags: ["types"]
- id: "interior.subtype-4932222dc5d5"
  op: "interior.subtype"
  args: ["Sum(?, Sum(?, Bool))", "Sum(Bool, Sum(Bool, Bool))"]
  result: "<Sum(Bool, Sum(Bool, Bool)),Sum(Bool, Sum(Bool, Bool))>"
  tags: ["types"]
- id: "interior.subtype-c1c8885854f5"
  op: "interior.subtype"
  args: ["Sum(Int, ?)", "Sum(Int, Int)"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-dc7ed861ba7e"
  op: "interior.subtype"
  args: ["?", "Bool -> ?"]
  result: "<Bool -> ?,Bool -> ?>"
  tags: ["types"]
- id: "interior.subtype-6f0f3997789f"
  op: "interior.subtype"
  args: ["Pair(Bool, Pair(Bool, Bool))", "?"]
  result: "<Pair(Bool, Pair(Bool, Bool)),Pair(Bool, Pair(Bool, Bool))>"
  tags: ["types"]
- id: "interior.subtype-b8d1b83f1c71"
  op: "interior.subtype"
  args: ["Sum(Int -> ?, Int)", "?"]
  result: "<Sum(Int -> ?, Int),Sum(Int -> ?, Int)>"
  tags: ["types"]
- id: "interior.subtype-42f349c739eb"
  op: "interior.subtype"
  args: ["Sum(?, ?)", "Sum(Pair(Int, Bool), Bool)"]
  result: "<Sum(Pair(Int, Bool), Bool),Sum(Pair(Int, Bool), Bool)>"
  tags: ["types"]
- id: "interior.subtype-27fe6631c8f2"
  op: "interior.subtype"
  args: ["Sum(Int, Sum(Int, Bool))", "?"]
  result: "<Sum(Int, Sum(Int, Bool)),Sum(Int, Sum(Int, Bool))>"
  tags: ["types"]
- id: "interior.subtype-3debb367b435"
  op: "interior.subtype"
  args: ["Int -> ?", "?"]
  result: "<Int -> ?,Int -> ?>"
  tags: ["types"]
- id: "interior.subtype-dcfd2bbfee72"
  op: "interior.subtype"
  args: ["Bool -> Sum(Bool, Int)", "Bool -> Sum(Bool, Int)"]
  result: "<Bool -> Sum(Bool, Int),Bool -> Sum(Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-ceb1272dc6ee"
  op: "interior.subtype"
  args: ["Pair(Sum(Bool, Int), Int)", "Pair(Sum(Bool, Int), Int)"]
  result: "<Pair(Sum(Bool, Int), Int),Pair(Sum(Bool, Int), Int)>"
  tags: ["types"]
- id: "interior.subtype-3737bdcddeeb"
  op: "interior.subtype"
  args: ["Pair(Int, ?)", "?"]
  result: "<Pair(Int, ?),Pair(Int, ?)>"
  tags: ["types"]
- id: "interior.subtype-7b4a936c9998"
  op: "interior.subtype"
  args: ["? -> ?", "Int -> Int -> Int"]
  result: "<Int -> Int -> Int,Int -> Int -> Int>"
  tags: ["types"]
- id: "interior.subtype-6a52aac58358"
  op: "interior.subtype"
  args: ["Sum(Bool, Int)", "Sum(Bool, ?)"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-77a60bb81efe"
  op: "interior.subtype"
  args: ["Int -> Sum(Int, Int)", "Int -> Sum(Int, ?)"]
  result: "<Int -> Sum(Int, Int),Int -> Sum(Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-71a7700db619"
  op: "interior.subtype"
  args: ["Sum(Int, Bool)", "Sum(?, ?)"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-d321d7750759"
  op: "interior.subtype"
  args: ["Pair(Bool, Pair(Int, Bool))", "Pair(Bool, Pair(Int, ?))"]
  result: "<Pair(Bool, Pair(Int, Bool)),Pair(Bool, Pair(Int, Bool))>"
  tags: ["types"]
- id: "interior.subtype-829634b1982e"
  op: "interior.subtype"
  args: ["Pair(Sum(?, Bool), Bool)", "Pair(Sum(Bool, Bool), Bool)"]
  result: "<Pair(Sum(Bool, Bool), Bool),Pair(Sum(Bool, Bool), Bool)>"
  tags: ["types"]
- id: "interior.subtype-96a1a5751683"
  op: "interior.subtype"
  args: ["(Bool -> Int) -> Bool", "(Bool -> Int) -> Bool"]
  result: "<(Bool -> Int) -> Bool,(Bool -> Int) -> Bool>"
  tags: ["types"]
- id: "interior.subtype-9bf611731d36"
  op: "interior.subtype"
  args: ["?", "Int -> Bool"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "interior.subtype-9c3756abc8d5"
  op: "interior.subtype"
  args: ["Int -> Int", "Int -> Int"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "interior.subtype-4b5b0167bc6b"
  op: "interior.subtype"
  args: ["(? -> ?) -> Int -> Int", "? -> Int -> Int"]
  result: "<(? -> ?) -> Int -> Int,(? -> ?) -> Int -> Int>"
  tags: ["types"]
- id: "interior.subtype-cfbcaf25320d"
  op: "interior.subtype"
  args: ["Bool -> Bool", "?"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "interior.subtype-d0b541ed2564"
  op: "interior.subtype"
  args: ["Pair(?, Int) -> Int -> Bool", "Pair(Int, Int) -> Int -> Bool"]
  result: "<Pair(Int, Int) -> Int -> Bool,Pair(Int, Int) -> Int -> Bool>"
  tags: ["types"]
- id: "interior.subtype-d02e610c20de"
  op: "interior.subtype"
  args: ["?", "Sum(Pair(?, ?), Pair(Bool, Int))"]
  result: "<Sum(Pair(?, ?), Pair(Bool, Int)),Sum(Pair(?, ?), Pair(Bool, Int))>"
  tags: ["types"]
- id: "interior.subtype-7095e9f8361e"
  op: "interior.subtype"
  args: ["Int -> Bool", "Int -> ?"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "interior.subtype-98153708b22b"
  op: "interior.subtype"
  args: ["Sum(Int, Bool) -> Int", "Sum(Int, Bool) -> Int"]
  result: "<Sum(Int, Bool) -> Int,Sum(Int, Bool) -> Int>"
  tags: ["types"]
- id: "interior.subtype-c96dd15c3107"
  op: "interior.subtype"
  args: ["Pair(?, ?)", "Pair(Int, Bool)"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-a01dde50caec"
  op: "interior.subtype"
  args: ["Bool -> ?", "Bool -> ?"]
  result: "<Bool -> ?,Bool -> ?>"
  tags: ["types"]
- id: "interior.subtype-1c44b60b277f"
  op: "interior.subtype"
  args: ["Pair(Pair(Bool, ?), Bool -> Int)", "?"]
  result: "<Pair(Pair(Bool, ?), Bool -> Int),Pair(Pair(Bool, ?), Bool -> Int)>"
  tags: ["types"]
- id: "interior.subtype-2ecad04bcc27"
  op: "interior.subtype"
  args: ["Pair(Bool, Pair(Int, Int))", "?"]
  result: "<Pair(Bool, Pair(Int, Int)),Pair(Bool, Pair(Int, Int))>"
  tags: ["types"]
- id: "interior.subtype-f133b3882b7a"
  op: "interior.subtype"
  args: ["Sum(Bool, Int)", "Sum(?, ?)"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-f9fc2a7d01e8"
  op: "interior.subtype"
  args: ["Pair(Int, Int -> Bool)", "Pair(Int, ? -> ?)"]
  result: "<Pair(Int, Int -> Bool),Pair(Int, Int -> Bool)>"
  tags: ["types"]
- id: "interior.subtype-71f1cefe23d6"
  op: "interior.subtype"
  args: ["Sum(?, Bool)", "Sum(Pair(?, Bool), Bool)"]
  result: "<Sum(Pair(?, Bool), Bool),Sum(Pair(?, Bool), Bool)>"
  tags: ["types"]
- id: "interior.subtype-24c66e95695a"
  op: "interior.subtype"
  args: ["Pair(Bool, Bool -> Bool)", "Pair(Bool, Bool -> Bool)"]
  result: "<Pair(Bool, Bool -> Bool),Pair(Bool, Bool -> Bool)>"
  tags: ["types"]
- id: "interior.subtype-140d67578f91"
  op: "interior.subtype"
  args: ["Pair(?, ?)", "Pair(Int, Int)"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-5225a778263f"
  op: "interior.subtype"
  args: ["Sum(Bool, Int -> Bool)", "Sum(?, ?)"]
  result: "<Sum(Bool, Int -> Bool),Sum(Bool, Int -> Bool)>"
  tags: ["types"]
- id: "interior.subtype-c81baa96cfbb"
  op: "interior.subtype"
  args: ["Sum(?, Sum(Bool, Int))", "?"]
  result: "<Sum(?, Sum(Bool, Int)),Sum(?, Sum(Bool, Int))>"
  tags: ["types"]
- id: "interior.subtype-d3bd753e769c"
  op: "interior.subtype"
  args: ["Sum(Int, Int)", "?"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-a0f2fd378d87"
  op: "interior.subtype"
  args: ["Sum(Pair(Int, Int), Pair(Int, Bool))", "Sum(Pair(Int, Int), Pair(Int, Bool))"]
  result: "<Sum(Pair(Int, Int), Pair(Int, Bool)),Sum(Pair(Int, Int), Pair(Int, Bool))>"
  tags: ["types"]
- id: "interior.subtype-aa237cf14edf"
  op: "interior.subtype"
  args: ["Pair(?, ?)", "?"]
  result: "<Pair(?, ?),Pair(?, ?)>"
  tags: ["types"]
- id: "interior.subtype-4452e7f7d6f4"
  op: "interior.subtype"
  args: ["?", "Sum(Int, Sum(Int, ?))"]
  result: "<Sum(Int, Sum(Int, ?)),Sum(Int, Sum(Int, ?))>"
  tags: ["types"]
- id: "interior.subtype-bc72b6c2333d"
  op: "interior.subtype"
  args: ["?", "Sum(Int, ?) -> Bool"]
  result: "<Sum(Int, ?) -> Bool,Sum(Int, ?) -> Bool>"
  tags: ["types"]
- id: "interior.subtype-63af4b84984e"
  op: "interior.subtype"
  args: ["Sum(Int, Int)", "Sum(Int, ?)"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-846edeeab8de"
  op: "interior.subtype"
  args: ["Sum(Bool, Bool) -> ?", "?"]
  result: "<Sum(Bool, Bool) -> ?,Sum(Bool, Bool) -> ?>"
  tags: ["types"]
- id: "interior.subtype-77a144c34d14"
  op: "interior.subtype"
  args: ["Pair(Int, ?)", "Pair(Int, Int)"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-e9f7500c264a"
  op: "interior.subtype"
  args: ["?", "Bool -> Pair(Int, Bool)"]
  result: "<Bool -> Pair(Int, Bool),Bool -> Pair(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-2a1d001b5eed"
  op: "interior.subtype"
  args: ["Pair(?, Int)", "Pair(Bool, Int)"]
  result: "<Pair(Bool, Int),Pair(Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-98c7816a1b6b"
  op: "interior.subtype"
  args: ["Bool -> Pair(Bool, Int)", "?"]
  result: "<Bool -> Pair(Bool, Int),Bool -> Pair(Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-5cf030403044"
  op: "interior.subtype"
  args: ["Pair(Int, Sum(?, Int))", "Pair(Int, Sum(Int, Int))"]
  result: "<Pair(Int, Sum(Int, Int)),Pair(Int, Sum(Int, Int))>"
  tags: ["types"]
- id: "interior.subtype-adc002cff5c9"
  op: "interior.subtype"
  args: ["Pair(Int -> Bool, ?)", "Pair(Int -> Bool, Int)"]
  result: "<Pair(Int -> Bool, Int),Pair(Int -> Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-0b764e113c8a"
  op: "interior.subtype"
  args: ["Sum(?, Int)", "Sum(?, Int)"]
  result: "<Sum(?, Int),Sum(?, Int)>"
  tags: ["types"]
- id: "interior.subtype-0b0c41b597e7"
  op: "interior.subtype"
  args: ["?", "Sum(Bool, Bool)"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-881e7000995b"
  op: "interior.subtype"
  args: ["Bool -> ?", "Bool -> Bool"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "interior.subtype-57b7498cc30f"
  op: "interior.subtype"
  args: ["Sum(Bool -> Bool, Bool)", "?"]
  result: "<Sum(Bool -> Bool, Bool),Sum(Bool -> Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-e059a36026ed"
  op: "interior.subtype"
  args: ["Bool -> ?", "Bool -> Pair(Int, Bool)"]
  result: "<Bool -> Pair(Int, Bool),Bool -> Pair(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-d6e92869296a"
  op: "interior.subtype"
  args: ["Bool -> Int", "Bool -> ?"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "interior.subtype-11963f780a60"
  op: "interior.subtype"
  args: ["Sum(Int -> ?, Bool -> Bool)", "Sum(Int -> Bool, Bool -> Bool)"]
  result: "<Sum(Int -> Bool, Bool -> Bool),Sum(Int -> Bool, Bool -> Bool)>"
  tags: ["types"]
- id: "interior.subtype-feba75fc3582"
  op: "interior.subtype"
  args: ["Pair(Int, Bool)", "?"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-f7ccfc94a2ec"
  op: "interior.subtype"
  args: ["Pair(?, Bool)", "Pair(?, Bool)"]
  result: "<Pair(?, Bool),Pair(?, Bool)>"
  tags: ["types"]
- id: "interior.subtype-0fffebf24b80"
  op: "interior.subtype"
  args: ["Sum(Bool, Bool) -> Bool", "Sum(Bool, Bool) -> Bool"]
  result: "<Sum(Bool, Bool) -> Bool,Sum(Bool, Bool) -> Bool>"
  tags: ["types"]
- id: "interior.subtype-04343d1ff7c4"
  op: "interior.subtype"
  args: ["Sum(Bool, Pair(Bool, Bool))", "Sum(?, ?)"]
  result: "<Sum(Bool, Pair(Bool, Bool)),Sum(Bool, Pair(Bool, Bool))>"
  tags: ["types"]
- id: "interior.subtype-a8aff40bcd10"
  op: "interior.subtype"
  args: ["Sum(?, Int -> Bool)", "Sum(Pair(Int, Bool), Int -> Bool)"]
  result: "<Sum(Pair(Int, Bool), Int -> Bool),Sum(Pair(Int, Bool), Int -> Bool)>"
  tags: ["types"]
- id: "interior.subtype-59c0039e970d"
  op: "interior.subtype"
  args: ["?", "Int -> Int"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "interior.subtype-a02e3203624d"
  op: "interior.subtype"
  args: ["Pair(Sum(?, Int), Pair(Int, Bool))", "Pair(?, Pair(Int, Bool))"]
  result: "<Pair(Sum(?, Int), Pair(Int, Bool)),Pair(Sum(?, Int), Pair(Int, Bool))>"
  tags: ["types"]
- id: "interior.subtype-fbe8f72ab332"
  op: "interior.subtype"
  args: ["Sum(Int, Int)", "Sum(?, Int)"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-88cb9d5d0ffc"
  op: "interior.subtype"
  args: ["Sum(Bool, ?)", "?"]
  result: "<Sum(Bool, ?),Sum(Bool, ?)>"
  tags: ["types"]
- id: "interior.subtype-5a2e83b9772c"
  op: "interior.subtype"
  args: ["Sum(Int -> Int, Int)", "?"]
  result: "<Sum(Int -> Int, Int),Sum(Int -> Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-aac34789bf4b"
  op: "interior.subtype"
  args: ["Sum(Bool, Int) -> Sum(Bool, ?)", "Sum(Bool, Int) -> Sum(Bool, Bool)"]
  result: "<Sum(Bool, Int) -> Sum(Bool, Bool),Sum(Bool, Int) -> Sum(Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-9d655f641ec3"
  op: "interior.subtype"
  args: ["Sum(Int, Bool)", "?"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-28e24a368da5"
  op: "interior.subtype"
  args: ["Pair(?, ? -> Bool)", "?"]
  result: "<Pair(?, ? -> Bool),Pair(?, ? -> Bool)>"
  tags: ["types"]
- id: "interior.subtype-a585e6d94e46"
  op: "interior.subtype"
  args: ["Sum(Bool, Bool)", "Sum(?, Bool)"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-ca822437aabb"
  op: "interior.subtype"
  args: ["? -> ?", "Bool -> ?"]
  result: "<Bool -> ?,Bool -> ?>"
  tags: ["types"]
- id: "interior.subtype-45b0a633cd52"
  op: "interior.subtype"
  args: ["Pair(Bool, Bool)", "Pair(?, ?)"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-2298229da15e"
  op: "interior.subtype"
  args: ["Sum(Bool, Int -> Int)", "Sum(Bool, ? -> ?)"]
  result: "<Sum(Bool, Int -> Int),Sum(Bool, Int -> Int)>"
  tags: ["types"]
- id: "interior.subtype-61d745d8c183"
  op: "interior.subtype"
  args: ["Bool -> Pair(?, ?)", "Bool -> Pair(Bool, Int)"]
  result: "<Bool -> Pair(Bool, Int),Bool -> Pair(Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-90778980cb2e"
  op: "interior.subtype"
  args: ["Pair(Int -> Bool, Bool)", "Pair(Int -> Bool, Bool)"]
  result: "<Pair(Int -> Bool, Bool),Pair(Int -> Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-99d2b33de028"
  op: "interior.subtype"
  args: ["Pair(? -> Bool, Int)", "Pair(Int -> Bool, Int)"]
  result: "<Pair(Int -> Bool, Int),Pair(Int -> Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-a84cca2ad14e"
  op: "interior.subtype"
  args: ["?", "Bool -> Bool"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "interior.subtype-2cb5d5740976"
  op: "interior.subtype"
  args: ["Int -> Pair(Int, Bool)", "Int -> Pair(Int, Bool)"]
  result: "<Int -> Pair(Int, Bool),Int -> Pair(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-0c0714340e5a"
  op: "interior.subtype"
  args: ["Pair(Bool, Int) -> Sum(Int, Int)", "Pair(?, Int) -> Sum(Int, Int)"]
  result: "<Pair(Bool, Int) -> Sum(Int, Int),Pair(Bool, Int) -> Sum(Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-12f2ece48c42"
  op: "interior.subtype"
  args: ["Sum(?, Int)", "Sum(Int, Int)"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-1ff594c706ca"
  op: "interior.subtype"
  args: ["Pair(?, Pair(Int, Int))", "Pair(Int, Pair(Int, Int))"]
  result: "<Pair(Int, Pair(Int, Int)),Pair(Int, Pair(Int, Int))>"
  tags: ["types"]
- id: "interior.subtype-ee07aca95d6d"
  op: "interior.subtype"
  args: ["Pair(Int -> Int, Sum(Int, Int))", "?"]
  result: "<Pair(Int -> Int, Sum(Int, Int)),Pair(Int -> Int, Sum(Int, Int))>"
  tags: ["types"]
- id: "interior.subtype-92fe0d757954"
  op: "interior.subtype"
  args: ["Sum(Sum(Bool, Int), ?)", "Sum(?, ?)"]
  result: "<Sum(Sum(Bool, Int), ?),Sum(Sum(Bool, Int), ?)>"
  tags: ["types"]
- id: "interior.subtype-b57a1b2a00f1"
  op: "interior.subtype"
  args: ["Sum(Pair(?, Bool), Pair(? -> Int, Bool))", "?"]
  result: "<Sum(Pair(?, Bool), Pair(? -> Int, Bool)),Sum(Pair(?, Bool), Pair(? -> Int, Bool))>"
  tags: ["types"]
- id: "interior.subtype-27910b1d45fc"
  op: "interior.subtype"
  args: ["?", "Bool -> Pair(Int, Int)"]
  result: "<Bool -> Pair(Int, Int),Bool -> Pair(Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-c788c9c280e3"
  op: "interior.subtype"
  args: ["Int -> ?", "Int -> ?"]
  result: "<Int -> ?,Int -> ?>"
  tags: ["types"]
- id: "interior.subtype-54fbc0d74115"
  op: "interior.subtype"
  args: ["Pair(Bool, Int)", "Pair(Bool, Int)"]
  result: "<Pair(Bool, Int),Pair(Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-be3ef7e369d1"
  op: "interior.subtype"
  args: ["Pair(? -> Int, Int)", "Pair(? -> Int, Int)"]
  result: "<Pair(? -> Int, Int),Pair(? -> Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-58d3c7c95ed3"
  op: "interior.subtype"
  args: ["Pair(Pair(Int, Int), Bool)", "Pair(Pair(Int, ?), Bool)"]
  result: "<Pair(Pair(Int, Int), Bool),Pair(Pair(Int, Int), Bool)>"
  tags: ["types"]
- id: "interior.subtype-bb29a86332fd"
  op: "interior.subtype"
  args: ["Pair(Int -> Int, ?)", "Pair(?, Pair(Int, Int))"]
  result: "<Pair(Int -> Int, Pair(Int, Int)),Pair(Int -> Int, Pair(Int, Int))>"
  tags: ["types"]
- id: "interior.subtype-e3b0a11b16c5"
  op: "interior.subtype"
  args: ["? -> Bool", "Int -> ?"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "interior.subtype-042629a85566"
  op: "interior.subtype"
  args: ["Sum(Pair(?, Bool), ?)", "Sum(?, Bool -> Bool)"]
  result: "<Sum(Pair(?, Bool), Bool -> Bool),Sum(Pair(?, Bool), Bool -> Bool)>"
  tags: ["types"]
- id: "interior.subtype-97a9ec8df4dd"
  op: "interior.subtype"
  args: ["Sum(?, Int)", "Sum(Bool, ?)"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-0150bf118d1f"
  op: "interior.subtype"
  args: ["Pair(Pair(Bool, Int), ?)", "Pair(Pair(?, Int), Bool -> Bool)"]
  result: "<Pair(Pair(Bool, Int), Bool -> Bool),Pair(Pair(Bool, Int), Bool -> Bool)>"
  tags: ["types"]
- id: "interior.subtype-2b8d8ecbc156"
  op: "interior.subtype"
  args: ["Sum(Int, ?)", "Sum(?, Bool)"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-f8c72f96d9da"
  op: "interior.subtype"
  args: ["(? -> Int) -> ?", "(Bool -> ?) -> ?"]
  result: "<(Bool -> Int) -> ?,(Bool -> Int) -> ?>"
  tags: ["types"]
- id: "interior.subtype-3023cabae091"
  op: "interior.subtype"
  args: ["? -> Int", "Int -> ?"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "interior.subtype-bc47a37af0ae"
  op: "interior.subtype"
  args: ["Pair(?, Int)", "Pair(Bool, ?)"]
  result: "<Pair(Bool, Int),Pair(Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-31822871c086"
  op: "interior.subtype"
  args: ["Sum(Bool, ?) -> ?", "Sum(?, Bool) -> Int"]
  result: "<Sum(Bool, Bool) -> Int,Sum(Bool, Bool) -> Int>"
  tags: ["types"]
- id: "interior.subtype-7a6722d82b54"
  op: "interior.subtype"
  args: ["? -> Int", "Bool -> ?"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "interior.subtype-a390a45b182e"
  op: "interior.subtype"
  args: ["Pair(?, Bool)", "Pair(Bool, ?)"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-619977ebcf27"
  op: "interior.subtype"
  args: ["Pair(?, Int)", "Pair(Int, ?)"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-f24f8476d1a0"
  op: "interior.subtype"
  args: ["Bool -> ?", "? -> Int"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "interior.subtype-2f190933f029"
  op: "interior.subtype"
  args: ["Sum(Bool, ?) -> Pair(Int, Bool)", "Sum(Bool, Int) -> ?"]
  result: "<Sum(Bool, Int) -> Pair(Int, Bool),Sum(Bool, Int) -> Pair(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-9acb43b68637"
  op: "interior.subtype"
  args: ["Sum(?, Int)", "Sum(Pair(Int, Int), ?)"]
  result: "<Sum(Pair(Int, Int), Int),Sum(Pair(Int, Int), Int)>"
  tags: ["types"]
- id: "interior.subtype-926ef641b76c"
  op: "interior.subtype"
  args: ["(? -> Int) -> Bool -> Bool", "(Int -> Int) -> ? -> Bool"]
  result: "<(Int -> Int) -> Bool -> Bool,(Int -> Int) -> Bool -> Bool>"
  tags: ["types"]
- id: "interior.subtype-738f978f04ae"
  op: "interior.subtype"
  args: ["Sum(Int, ?)", "Sum(?, Pair(?, Int))"]
  result: "<Sum(Int, Pair(?, Int)),Sum(Int, Pair(?, Int))>"
  tags: ["types"]
- id: "interior.subtype-5a879df32ed6"
  op: "interior.subtype"
  args: ["Sum(Sum(?, Bool), Pair(Int, Int))", "Sum(Sum(Int, Bool), Pair(Int, ?))"]
  result: "<Sum(Sum(Int, Bool), Pair(Int, Int)),Sum(Sum(Int, Bool), Pair(Int, Int))>"
  tags: ["types"]
- id: "interior.subtype-908e6fcad0ac"
  op: "interior.subtype"
  args: ["Sum(Bool -> Bool, ?)", "Sum(? -> Bool, Bool)"]
  result: "<Sum(Bool -> Bool, Bool),Sum(Bool -> Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-5ed8b1d46db0"
  op: "interior.subtype"
  args: ["Sum(?, Int -> Int)", "Sum(Int, ? -> ?)"]
  result: "<Sum(Int, Int -> Int),Sum(Int, Int -> Int)>"
  tags: ["types"]
- id: "interior.subtype-7b8b9a89c571"
  op: "interior.subtype"
  args: ["Sum(?, Bool) -> Bool", "Sum(Bool, ?) -> Bool"]
  result: "<Sum(Bool, Bool) -> Bool,Sum(Bool, Bool) -> Bool>"
  tags: ["types"]
- id: "interior.subtype-5e7359c6afdc"
  op: "interior.subtype"
  args: ["Sum(?, Bool)", "Sum(Int -> Bool, ?)"]
  result: "<Sum(Int -> Bool, Bool),Sum(Int -> Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-b62693fd2199"
  op: "interior.subtype"
  args: ["Pair(?, Pair(?, Bool))", "Pair(Pair(Bool, Bool), ?)"]
  result: "<Pair(Pair(Bool, Bool), Pair(?, Bool)),Pair(Pair(Bool, Bool), Pair(?, Bool))>"
  tags: ["types"]
- id: "interior.subtype-0b9aef5b4404"
  op: "interior.subtype"
  args: ["Pair(? -> Bool, Bool)", "Pair(Bool -> Bool, ?)"]
  result: "<Pair(Bool -> Bool, Bool),Pair(Bool -> Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-6326fbd37922"
  op: "interior.subtype"
  args: ["Pair(Pair(Int, Int), ?)", "Pair(?, Bool)"]
  result: "<Pair(Pair(Int, Int), Bool),Pair(Pair(Int, Int), Bool)>"
  tags: ["types"]
- id: "interior.subtype-598190269865"
  op: "interior.subtype"
  args: ["Sum(Int -> ?, Pair(Int, Bool))", "Sum(? -> Int, Pair(?, Bool))"]
  result: "<Sum(Int -> Int, Pair(Int, Bool)),Sum(Int -> Int, Pair(Int, Bool))>"
  tags: ["types"]
- id: "interior.subtype-9fb660f75d1c"
  op: "interior.subtype"
  args: ["Sum(?, Bool)", "Sum(Bool, ?)"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-25e003920ff9"
  op: "interior.subtype"
  args: ["Sum(Bool, ? -> Int)", "Sum(Bool, Bool -> ?)"]
  result: "<Sum(Bool, Bool -> Int),Sum(Bool, Bool -> Int)>"
  tags: ["types"]
- id: "interior.subtype-2d0ea24e145f"
  op: "interior.subtype"
  args: ["(? -> Bool) -> Bool", "(Int -> ?) -> Bool"]
  result: "<(Int -> Bool) -> Bool,(Int -> Bool) -> Bool>"
  tags: ["types"]
- id: "interior.subtype-b99e561072ba"
  op: "interior.subtype"
  args: ["Sum(Int, ?)", "Sum(?, Sum(Bool, Int))"]
  result: "<Sum(Int, Sum(Bool, Int)),Sum(Int, Sum(Bool, Int))>"
  tags: ["types"]
- id: "interior.subtype-45b03447bc69"
  op: "interior.subtype"
  args: ["Sum(Pair(?, Bool), Pair(Int, Bool))", "Sum(Pair(Int, ?), Pair(Int, ?))"]
  result: "<Sum(Pair(Int, Bool), Pair(Int, Bool)),Sum(Pair(Int, Bool), Pair(Int, Bool))>"
  tags: ["types"]
- id: "interior.subtype-8429a96c5506"
  op: "interior.subtype"
  args: ["Pair(Int, ?)", "Pair(?, Bool)"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-5ec0d85c8af7"
  op: "interior.subtype"
  args: ["Sum(?, Bool)", "Sum(Int, ?)"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-c11835157934"
  op: "interior.subtype"
  args: ["Sum(Pair(Int, ?), Sum(Int, Sum(Bool, Int)))", "Sum(Pair(Int, Bool), Sum(Int, ?))"]
  result: "<Sum(Pair(Int, Bool), Sum(Int, Sum(Bool, Int))),Sum(Pair(Int, Bool), Sum(Int, Sum(Bool, Int)))>"
  tags: ["types"]
- id: "interior.subtype-a76cea54a0a3"
  op: "interior.subtype"
  args: ["Sum(?, Sum(Int, Int))", "Sum(Int, ?)"]
  result: "<Sum(Int, Sum(Int, Int)),Sum(Int, Sum(Int, Int))>"
  tags: ["types"]
- id: "interior.subtype-45198afddc62"
  op: "interior.subtype"
  args: ["Sum(Sum(?, Bool), ?)", "Sum(Sum(Bool, ?), Int)"]
  result: "<Sum(Sum(Bool, Bool), Int),Sum(Sum(Bool, Bool), Int)>"
  tags: ["types"]
- id: "interior.subtype-d6d810665e9a"
  op: "interior.subtype"
  args: ["Pair(Bool, ?)", "Pair(?, Int)"]
  result: "<Pair(Bool, Int),Pair(Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-a7e18f8c7939"
  op: "interior.subtype"
  args: ["Int -> ?", "? -> Int"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "interior.subtype-5954658f3a51"
  op: "interior.subtype"
  args: ["? -> Int", "Sum(Bool, Bool) -> ?"]
  result: "<Sum(Bool, Bool) -> Int,Sum(Bool, Bool) -> Int>"
  tags: ["types"]
- id: "interior.subtype-65a08aa4ba01"
  op: "interior.subtype"
  args: ["Pair(?, Bool) -> Bool -> Bool", "Pair(Int, Bool) -> ? -> ?"]
  result: "<Pair(Int, Bool) -> Bool -> Bool,Pair(Int, Bool) -> Bool -> Bool>"
  tags: ["types"]
- id: "interior.subtype-10c71c3ea43c"
  op: "interior.subtype"
  args: ["Sum(Int -> ?, Int)", "Sum(? -> Int, ?)"]
  result: "<Sum(Int -> Int, Int),Sum(Int -> Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-a5593b5054f3"
  op: "interior.subtype"
  args: ["Sum(?, Pair(Bool, Int))", "Sum(Int, Pair(Bool, ?))"]
  result: "<Sum(Int, Pair(Bool, Int)),Sum(Int, Pair(Bool, Int))>"
  tags: ["types"]
- id: "interior.subtype-b3aeeba302ee"
  op: "interior.subtype"
  args: ["Bool -> ?", "? -> Sum(Bool, Int)"]
  result: "<Bool -> Sum(Bool, Int),Bool -> Sum(Bool, Int)>"
  tags: ["types"]
- id: "interior.subtype-3023b8164623"
  op: "interior.subtype"
  args: ["Pair(Int, Bool) -> ? -> Int", "Pair(Int, ?) -> Int -> ?"]
  result: "<Pair(Int, Bool) -> Int -> Int,Pair(Int, Bool) -> Int -> Int>"
  tags: ["types"]
- id: "interior.subtype-8ce64c09a7a9"
  op: "interior.subtype"
  args: ["Pair(Bool, Pair(Int, ?))", "Pair(Bool, Pair(?, Bool))"]
  result: "<Pair(Bool, Pair(Int, Bool)),Pair(Bool, Pair(Int, Bool))>"
  tags: ["types"]
- id: "interior.subtype-5b21b6b19d0d"
  op: "interior.subtype"
  args: ["Pair(Int -> Bool, ? -> ?)", "Pair(? -> Bool, Int -> Bool)"]
  result: "<Pair(Int -> Bool, Int -> Bool),Pair(Int -> Bool, Int -> Bool)>"
  tags: ["types"]
- id: "interior.subtype-44ad96303d4c"
  op: "interior.subtype"
  args: ["Pair(Int, ?)", "Pair(?, Int)"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-99e0580ae8b7"
  op: "interior.subtype"
  args: ["? -> Sum(Int, Int)", "Pair(Bool, Int) -> Sum(Int, ?)"]
  result: "<Pair(Bool, Int) -> Sum(Int, Int),Pair(Bool, Int) -> Sum(Int, Int)>"
  tags: ["types"]
- id: "interior.subtype-f56c0d29b242"
  op: "interior.subtype"
  args: ["(Int -> ?) -> Sum(Bool, Bool)", "(? -> Int) -> ?"]
  result: "<(Int -> Int) -> Sum(Bool, Bool),(Int -> Int) -> Sum(Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-1b0a960d2b24"
  op: "interior.subtype"
  args: ["Pair(?, Bool)", "Pair(Int, ?)"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "interior.subtype-4f7aa3872b68"
  op: "interior.subtype"
  args: ["Pair(?, ? -> Bool)", "Pair(Bool, Bool -> ?)"]
  result: "<Pair(Bool, Bool -> Bool),Pair(Bool, Bool -> Bool)>"
  tags: ["types"]
- id: "interior.subtype-476b6d184511"
  op: "interior.subtype"
  args: ["Pair(?, ? -> Int)", "Pair(Int, ?)"]
  result: "<Pair(Int, ? -> Int),Pair(Int, ? -> Int)>"
  tags: ["types"]
- id: "interior.subtype-bb5b0221b959"
  op: "interior.subtype"
  args: ["? -> Bool", "Bool -> ?"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "interior.subtype-20fc8d4d7674"
  op: "interior.subtype"
  args: ["Sum(Int -> ?, Sum(Int, Bool))", "Sum(? -> Bool, ?)"]
  result: "<Sum(Int -> Bool, Sum(Int, Bool)),Sum(Int -> Bool, Sum(Int, Bool))>"
  tags: ["types"]
- id: "interior.subtype-22c05a358f78"
  op: "interior.subtype"
  args: ["Sum(Bool, ?)", "Sum(?, Bool)"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-399283a98deb"
  op: "interior.subtype"
  args: ["Pair(Sum(?, Bool), Bool -> Int)", "Pair(Sum(Int, Bool), ? -> Int)"]
  result: "<Pair(Sum(Int, Bool), Bool -> Int),Pair(Sum(Int, Bool), Bool -> Int)>"
  tags: ["types"]
- id: "interior.subtype-cf75dd1b7b00"
  op: "interior.subtype"
  args: ["Int -> ? -> Int", "Int -> Int -> ?"]
  result: "<Int -> Int -> Int,Int -> Int -> Int>"
  tags: ["types"]
- id: "interior.subtype-73e50273b873"
  op: "interior.subtype"
  args: ["Pair(Pair(Int, ?), Sum(Int, Int))", "Pair(Pair(Int, Bool), ?)"]
  result: "<Pair(Pair(Int, Bool), Sum(Int, Int)),Pair(Pair(Int, Bool), Sum(Int, Int))>"
  tags: ["types"]
- id: "interior.subtype-b6ea27f3b609"
  op: "interior.subtype"
  args: ["(Int -> Int) -> ?", "(? -> Int) -> Int -> Int"]
  result: "<(Int -> Int) -> Int -> Int,(Int -> Int) -> Int -> Int>"
  tags: ["types"]
- id: "interior.subtype-4ad480e72936"
  op: "interior.subtype"
  args: ["Sum(?, Bool)", "Sum(Pair(Bool, Bool), ?)"]
  result: "<Sum(Pair(Bool, Bool), Bool),Sum(Pair(Bool, Bool), Bool)>"
  tags: ["types"]
- id: "interior.subtype-895790bad4b3"
  op: "interior.subtype"
  args: ["Pair(Sum(Bool, Bool), Int -> ?)", "Pair(?, ? -> Bool)"]
  result: "<Pair(Sum(Bool, Bool), Int -> Bool),Pair(Sum(Bool, Bool), Int -> Bool)>"
  tags: ["types"]
- id: "interior.subtype-7a0885bb5e88"
  op: "interior.subtype"
  args: ["Sum(Int, Bool) -> ?", "? -> Int"]
  result: "<Sum(Int, Bool) -> Int,Sum(Int, Bool) -> Int>"
  tags: ["types"]
- id: "interior.subtype-8a058f32e9e9"
  op: "interior.subtype"
  args: ["Pair(Pair(Bool, Int), ?)", "Pair(Pair(?, Int), Bool)"]
  result: "<Pair(Pair(Bool, Int), Bool),Pair(Pair(Bool, Int), Bool)>"
  tags: ["types"]
- id: "interior.subtype-85006b02a805"
  op: "interior.subtype"
  args: ["(Int -> ?) -> Pair(?, Int)", "(? -> Bool) -> ?"]
  result: "<(Int -> Bool) -> Pair(?, Int),(Int -> Bool) -> Pair(?, Int)>"
  tags: ["types"]
- id: "interior.subtype-dcdf9df5190f"
  op: "interior.subtype"
  args: ["Sum(Int, Sum(?, ?))", "Sum(?, Sum(?, Bool))"]
  result: "<Sum(Int, Sum(?, Bool)),Sum(Int, Sum(?, Bool))>"
  tags: ["types"]
- id: "interior.subtype-1cb2f573fe06"
  op: "interior.subtype"
  args: ["Bool -> Bool -> ?", "Bool -> ? -> Bool"]
  result: "<Bool -> Bool -> Bool,Bool -> Bool -> Bool>"
  tags: ["types"]
- id: "interior.subtype-70934d377b66"
  op: "interior.subtype"
  args: ["Bool -> ?", "? -> Pair(Bool, ?)"]
  result: "<Bool -> Pair(Bool, ?),Bool -> Pair(Bool, ?)>"
  tags: ["types"]
- id: "interior.subtype-ad0fdbd13bc5"
  op: "interior.subtype"
  args: ["Sum(Bool, Pair(?, Int))", "Sum(?, Pair(Int, Int))"]
  result: "<Sum(Bool, Pair(Int, Int)),Sum(Bool, Pair(Int, Int))>"
  tags: ["types"]
- id: "interior.subtype-157b01706bb9"
  op: "interior.subtype"
  args: ["Pair(Int -> Bool, ?)", "Pair(?, Bool)"]
  result: "<Pair(Int -> Bool, Bool),Pair(Int -> Bool, Bool)>"
  tags: ["types"]
- id: "interior.subtype-253312a372b7"
  op: "interior.subtype"
  args: ["Sum(?, Pair(Bool, ?))", "Sum(Sum(?, Int), ?)"]
  result: "<Sum(Sum(?, Int), Pair(Bool, ?)),Sum(Sum(?, Int), Pair(Bool, ?))>"
  tags: ["types"]
- id: "interior.subtype-16824bcdcb42"
  op: "interior.subtype"
  args: ["Pair(Pair(Int, ?), Int)", "Pair(Pair(?, Bool), ?)"]
  result: "<Pair(Pair(Int, Bool), Int),Pair(Pair(Int, Bool), Int)>"
  tags: ["types"]
- id: "interior.subtype-5a4794c984d1"
  op: "interior.subtype"
  args: ["? -> Bool -> Int", "Bool -> ?"]
  result: "<Bool -> Bool -> Int,Bool -> Bool -> Int>"
  tags: ["types"]
- id: "interior.subtype-d067585eb962"
  op: "interior.subtype"
  args: ["Pair(?, Sum(Int, Int))", "Pair(Sum(Int, ?), Sum(?, Int))"]
  result: "<Pair(Sum(Int, ?), Sum(Int, Int)),Pair(Sum(Int, ?), Sum(Int, Int))>"
  tags: ["types"]
- id: "merge.subtype-3eee273a7c27"
  op: "merge.subtype"
  args: ["? -> Int", "(Bool -> Bool) -> Int", "? -> Pair(Int, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-30b1e776edac"
  op: "merge.subtype"
  args: ["Int -> Pair(Bool, Int)", "Int -> Pair(Bool -> Bool, Int)", "? -> Pair(Bool, ?)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-ef995594856f"
  op: "merge.subtype"
  args: ["?", "Pair(Sum(Bool, Bool), Int)", "Pair(Bool, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-002d21a8b713"
  op: "merge.subtype"
  args: ["Sum(Int, Sum(Int, Int))", "Sum(Int, Bool)", "Sum(Int, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-190504b0e53f"
  op: "merge.subtype"
  args: ["Bool -> ?", "Bool -> Sum(Bool, Bool)", "? -> Bool"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-66c4a72c810d"
  op: "merge.subtype"
  args: ["Sum(Bool, Pair(?, ?))", "Sum(Int -> Int, Pair(Bool, Bool))", "Sum(Bool, ?)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-c165470da55c"
  op: "merge.subtype"
  args: ["Int -> Bool", "Int -> Bool", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-e330d0be73a4"
  op: "merge.subtype"
  args: ["Pair(?, Sum(?, Int))", "?", "Pair(Int, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-a6e05d064e95"
  op: "merge.subtype"
  args: ["Sum(Int, Pair(?, Bool))", "Sum(?, Int)", "Sum(Int, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-ca98c27f89de"
  op: "merge.subtype"
  args: ["Bool -> Bool", "?", "Sum(Bool, Int) -> Bool"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-b13829e81fc0"
  op: "merge.subtype"
  args: ["Pair(Pair(Int, Int), ?)", "Pair(Bool, ?)", "?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-456937cc95fa"
  op: "merge.subtype"
  args: ["Bool", "Sum(?, Bool)", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-375c02e7f063"
  op: "merge.subtype"
  args: ["Int -> ?", "? -> Int", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-8de62fc2d5da"
  op: "merge.subtype"
  args: ["Pair(Bool, ?)", "Pair(Bool, Int)", "Pair(?, Bool -> Int)"]
  result: null
  tags: ["types", "negative"]
