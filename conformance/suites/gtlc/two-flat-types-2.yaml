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
- id: "merge.subtype-360ac4e3b0c0"
  op: "merge.subtype"
  args: ["Sum(?, Bool) -> Bool", "? -> Pair(Bool, Int)", "?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-8c20ac2a0e74"
  op: "merge.subtype"
  args: ["Pair(Int, Bool)", "Pair(Pair(Bool, Bool), Bool)", "Pair(?, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-667884d69581"
  op: "merge.subtype"
  args: ["Int -> Int", "Bool -> Int", "Bool -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-262d6477b277"
  op: "merge.subtype"
  args: ["Pair(? -> Int, Int -> ?)", "?", "Pair(Bool, Int -> Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-c102107f3a90"
  op: "merge.subtype"
  args: ["Sum(?, Int)", "Sum(Int, Int)", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-e35622c38ada"
  op: "merge.subtype"
  args: ["Bool -> ?", "?", "Sum(Int, Int) -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-c530d0dda782"
  op: "merge.subtype"
  args: ["Sum(Bool, Sum(?, ?))", "Sum(Bool, ?)", "Sum(Int -> Bool, Sum(Bool, ?))"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-091bfdb4ca98"
  op: "merge.subtype"
  args: ["Pair(Int, Bool)", "Pair(Int, Bool)", "Pair(Int, Sum(Bool, Int))"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-24c9e0168071"
  op: "merge.subtype"
  args: ["Pair(Bool -> Int, Pair(Bool, Int))", "Pair(Int, Pair(?, ?))", "?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-3f2227c63b78"
  op: "merge.subtype"
  args: ["Pair(?, Int) -> Bool", "?", "Bool -> Bool"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-25b2c58ae957"
  op: "merge.subtype"
  args: ["? -> Bool", "? -> Bool", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-1e418dc46ed2"
  op: "merge.subtype"
  args: ["Int", "Pair(Bool, ?)", "?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-540f1d3318a4"
  op: "merge.subtype"
  args: ["Pair(Bool, Bool)", "Pair(Sum(Int, Int), Bool)", "?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-9bf290acb40a"
  op: "merge.subtype"
  args: ["Bool -> Sum(Int, Bool)", "?", "Bool -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-a67cd04298d7"
  op: "merge.subtype"
  args: ["Pair(Bool, Sum(Bool, ?))", "?", "Pair(Bool, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-58099e127f8c"
  op: "merge.subtype"
  args: ["Pair(Bool, ?)", "Pair(Bool, Int)", "Pair(Int, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-ecf91cbd025c"
  op: "merge.subtype"
  args: ["Pair(Int, Int) -> ?", "Pair(Bool, Int) -> Bool", "Pair(Bool, Int) -> Bool"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-2f3625d5652e"
  op: "merge.subtype"
  args: ["? -> Bool", "? -> Bool", "Int -> Pair(Int, ?)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-3882da54b6f9"
  op: "merge.subtype"
  args: ["Pair(Bool, ?)", "Pair(Bool -> Int, Sum(Bool, Int))", "?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-80b00ddf0c05"
  op: "merge.subtype"
  args: ["Sum(Bool, ?)", "?", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-3cd1f47bceec"
  op: "merge.subtype"
  args: ["Sum(Bool, Bool)", "Sum(Pair(Bool, Int), Bool)", "Sum(Bool, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-c9964abaf082"
  op: "merge.subtype"
  args: ["?", "Int", "Bool -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-86b30b0d2843"
  op: "merge.subtype"
  args: ["Pair(Bool -> Bool, Bool)", "Pair(Bool -> ?, ?)", "Pair(Bool -> Bool, Sum(Int, Int))"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-db31b692edd3"
  op: "merge.subtype"
  args: ["Int", "Bool -> Bool", "?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-4981c2cc1018"
  op: "merge.subtype"
  args: ["Pair(Int, Pair(Bool, Int))", "Pair(Sum(Bool, Int), Pair(Bool, Int))", "Pair(Int, ?)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-509772179fff"
  op: "merge.subtype"
  args: ["Sum(Int, ?) -> Sum(Int, ?)", "Sum(?, Bool) -> Bool", "Sum(?, Bool) -> Bool"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-ede1bc485373"
  op: "merge.subtype"
  args: ["Sum(Int, Int -> ?)", "Int", "Sum(Int, Int -> Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-bc0a2f0cf3b7"
  op: "merge.subtype"
  args: ["Pair(?, Int)", "Int", "Pair(Int, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-f7a4ce50c265"
  op: "merge.subtype"
  args: ["Bool", "?", "Sum(Int, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-a9c6aeb15ded"
  op: "merge.subtype"
  args: ["Sum(Sum(Bool, Int), Pair(Bool, Bool))", "Sum(Sum(Bool, Int), Pair(Bool, Bool))", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-dfddacb071d4"
  op: "merge.subtype"
  args: ["Pair(Sum(Bool, Bool), Int)", "?", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-3ed9f63e0b53"
  op: "merge.subtype"
  args: ["Sum(Bool, Int)", "Sum(Bool, ? -> Bool)", "?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-d1382da00f1f"
  op: "merge.subtype"
  args: ["Sum(Bool, ?)", "Sum(Bool, Bool -> Int)", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-a0997850c403"
  op: "merge.subtype"
  args: ["Bool", "?", "Sum(?, ?)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-d1d780df19f3"
  op: "merge.subtype"
  args: ["Pair(?, Sum(?, Bool))", "Pair(Int, Int)", "?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-219fb20cae6b"
  op: "merge.subtype"
  args: ["Bool", "Bool -> Int -> Bool", "?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-21c86ab00d4a"
  op: "merge.subtype"
  args: ["?", "Sum(Sum(Int, Bool), ?)", "Sum(Sum(Bool, Bool), Int)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-7201920ed380"
  op: "merge.subtype"
  args: ["Bool", "Pair(Int, Int) -> Pair(Bool, Int)", "?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-c65f4756f65f"
  op: "merge.subtype"
  args: ["Pair(Int, Bool)", "Pair(Int, Bool)", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-4fca88d6ebd3"
  op: "merge.subtype"
  args: ["Sum(Bool, Int)", "Bool", "?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-fafa23b3f4df"
  op: "merge.subtype"
  args: ["Sum(Sum(Bool, Int), Int)", "Sum(Sum(Bool, Int), Bool)", "Sum(Sum(Bool, Int), Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-109c91554214"
  op: "merge.subtype"
  args: ["Pair(Pair(Bool, Bool), Int)", "Pair(?, Int)", "Pair(Int, ?)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-a8605477c0c7"
  op: "merge.subtype"
  args: ["?", "Bool -> Bool", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-596585be5489"
  op: "merge.subtype"
  args: ["Bool -> Sum(Bool, Bool)", "?", "Bool -> Bool"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-a1df4453f4bd"
  op: "merge.subtype"
  args: ["Pair(Pair(Bool, ?), Sum(Bool, Int))", "?", "Pair(Bool, Sum(Bool, Int))"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-e31a57cc2afd"
  op: "merge.subtype"
  args: ["Sum(Int, Int)", "?", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-b5270436f45a"
  op: "merge.subtype"
  args: ["Pair(Int, ?)", "Pair(Int, Pair(Bool, Int -> Int))", "Pair(Int, Pair(?, Bool))"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-fe0d487036d7"
  op: "merge.subtype"
  args: ["? -> Int", "Int -> Bool", "Int -> ?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-e62bced9d799"
  op: "merge.subtype"
  args: ["Sum(Bool, Int)", "Sum(Bool, Bool)", "Sum(Bool, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-043b1242a046"
  op: "merge.subtype"
  args: ["Bool -> Sum(Int, ?)", "?", "? -> Int"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-7e064445ede3"
  op: "merge.subtype"
  args: ["Bool", "Bool", "Bool -> ?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-8d6f7808cbfb"
  op: "merge.subtype"
  args: ["? -> ?", "Int -> ?", "Bool -> Bool"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-d12e2ba3a21e"
  op: "merge.subtype"
  args: ["Bool", "Sum(Bool, Bool)", "Sum(?, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-fec732276894"
  op: "merge.subtype"
  args: ["Pair(Sum(Int, Bool), Sum(? -> Int, Int))", "Pair(Sum(Int, Bool), Sum(Bool, Int))", "Pair(Sum(Int, Bool), Sum(Bool, Int))"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-ed96c2251d26"
  op: "merge.subtype"
  args: ["Sum(Pair(Bool, Int), ?)", "Bool", "Sum(Pair(Bool, Int), ?)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-743facb4c45c"
  op: "merge.subtype"
  args: ["Sum(Pair(Bool, Bool), Int)", "Sum(Pair(Bool, Bool), Int)", "Sum(Pair(?, Pair(Bool, Int)), Int)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-9429ae9ab0b0"
  op: "merge.subtype"
  args: ["Sum(Int -> Int, Sum(Int, Int))", "Sum(?, Sum(Int, Int))", "Bool"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-5917ab973aa0"
  op: "merge.subtype"
  args: ["Pair(Bool, ?)", "Pair(Bool, Bool)", "Pair(Bool -> Bool, Bool)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-4b354e5fbf17"
  op: "merge.subtype"
  args: ["Pair(Bool, ?)", "Pair(Bool, Int)", "Pair(Int, ?)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-cddffe93b40d"
  op: "merge.subtype"
  args: ["?", "Sum(Bool, Int)", "Int"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-70e9b9e0e9dc"
  op: "merge.subtype"
  args: ["Pair(Bool, Bool -> ?)", "Pair(Bool, Int)", "?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-f04eae47d443"
  op: "merge.subtype"
  args: ["Pair(Bool, Bool)", "Pair(Bool, Bool)", "Pair(Bool, Bool)"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-2cc05b42ddfb"
  op: "merge.subtype"
  args: ["?", "Pair(Int, Sum(Int, Bool))", "Pair(Int, Sum(Int, Bool))"]
  result: "<Pair(Int, Sum(Int, Bool)),Pair(Int, Sum(Int, Bool))>"
  tags: ["types"]
- id: "merge.subtype-17563eee33f0"
  op: "merge.subtype"
  args: ["Sum(Bool, ?)", "?", "?"]
  result: "<Sum(Bool, ?),Sum(Bool, ?)>"
  tags: ["types"]
- id: "merge.subtype-d4d581d44355"
  op: "merge.subtype"
  args: ["Int", "?", "?"]
  result: "<Int,Int>"
  tags: ["types"]
- id: "merge.subtype-eadcb925c862"
  op: "merge.subtype"
  args: ["?", "Pair(?, Int)", "Pair(Int, Int)"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-9c4573940481"
  op: "merge.subtype"
  args: ["Pair(Bool, Bool)", "?", "Pair(Bool, Bool)"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-61678ba66471"
  op: "merge.subtype"
  args: ["Sum(Int, ?)", "Sum(Int, ?)", "Sum(Int, Int)"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-10672ab3f6a4"
  op: "merge.subtype"
  args: ["Pair(Bool, Bool) -> Bool -> ?", "Pair(Bool, Bool) -> Bool -> ?", "Pair(Bool, Bool) -> Bool -> Int"]
  result: "<Pair(Bool, Bool) -> Bool -> Int,Pair(Bool, Bool) -> Bool -> Int>"
  tags: ["types"]
- id: "merge.subtype-8ea1f41ed33a"
  op: "merge.subtype"
  args: ["Pair(?, Int)", "Pair(?, ?)", "Pair(?, ?)"]
  result: "<Pair(?, Int),Pair(?, Int)>"
  tags: ["types"]
- id: "merge.subtype-3bf0467c8e90"
  op: "merge.subtype"
  args: ["Bool", "?", "?"]
  result: "<Bool,Bool>"
  tags: ["types"]
- id: "merge.subtype-d2234f78f688"
  op: "merge.subtype"
  args: ["?", "? -> ?", "?"]
  result: "<? -> ?,? -> ?>"
  tags: ["types"]
- id: "merge.subtype-30add082156d"
  op: "merge.subtype"
  args: ["Sum(? -> Int, ?)", "Sum(Bool -> Int, Int)", "Sum(Bool -> Int, Int)"]
  result: "<Sum(Bool -> Int, Int),Sum(Bool -> Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-27d1aa8fc20d"
  op: "merge.subtype"
  args: ["Sum(Bool, Bool)", "?", "?"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-7f03cecb6c1b"
  op: "merge.subtype"
  args: ["? -> Int", "Bool -> Int", "Bool -> Int"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "merge.subtype-8b21925774f5"
  op: "merge.subtype"
  args: ["(? -> Int) -> ?", "?", "(Bool -> Int) -> Bool"]
  result: "<(Bool -> Int) -> Bool,(Bool -> Int) -> Bool>"
  tags: ["types"]
- id: "merge.subtype-dde578d0cfb7"
  op: "merge.subtype"
  args: ["?", "Int -> Int", "?"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "merge.subtype-64995e4a34de"
  op: "merge.subtype"
  args: ["?", "?", "?"]
  result: "<?,?>"
  tags: ["types"]
- id: "merge.subtype-1ba647d5f06d"
  op: "merge.subtype"
  args: ["Sum(Bool, Int)", "Sum(?, Int)", "?"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-485787314c01"
  op: "merge.subtype"
  args: ["Sum(Int, ?)", "Sum(Int, Sum(Int, Bool))", "Sum(Int, ?)"]
  result: "<Sum(Int, Sum(Int, Bool)),Sum(Int, Sum(Int, Bool))>"
  tags: ["types"]
- id: "merge.subtype-cbbc0d7dd579"
  op: "merge.subtype"
  args: ["Sum(Int, Bool)", "Sum(Int, Bool)", "Sum(Int, ?)"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-89bff4a868c3"
  op: "merge.subtype"
  args: ["? -> Int", "?", "?"]
  result: "<? -> Int,? -> Int>"
  tags: ["types"]
- id: "merge.subtype-0b4e2b2f277b"
  op: "merge.subtype"
  args: ["(Int -> Int) -> Sum(Int, Int)", "(Int -> Int) -> Sum(Int, Int)", "?"]
  result: "<(Int -> Int) -> Sum(Int, Int),(Int -> Int) -> Sum(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-4d5989a84604"
  op: "merge.subtype"
  args: ["Pair(Int, Int)", "?", "Pair(Int, Int)"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-bad64d8b5998"
  op: "merge.subtype"
  args: ["?", "Bool", "?"]
  result: "<Bool,Bool>"
  tags: ["types"]
- id: "merge.subtype-fd7435dc2e6e"
  op: "merge.subtype"
  args: ["Sum(?, Int)", "Sum(Bool, Int)", "?"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-e248b495c6b4"
  op: "merge.subtype"
  args: ["Bool -> Int -> Bool", "Bool -> Int -> Bool", "Bool -> Int -> Bool"]
  result: "<Bool -> Int -> Bool,Bool -> Int -> Bool>"
  tags: ["types"]
- id: "merge.subtype-84cce89c6627"
  op: "merge.subtype"
  args: ["?", "?", "Pair(?, ?)"]
  result: "<Pair(?, ?),Pair(?, ?)>"
  tags: ["types"]
- id: "merge.subtype-f0c3f23c18e0"
  op: "merge.subtype"
  args: ["Sum(Int, ?)", "Sum(Int, ?)", "?"]
  result: "<Sum(Int, ?),Sum(Int, ?)>"
  tags: ["types"]
- id: "merge.subtype-a1a01e360080"
  op: "merge.subtype"
  args: ["Int -> Pair(?, ?)", "Int -> Pair(Int, Int)", "Int -> ?"]
  result: "<Int -> Pair(Int, Int),Int -> Pair(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-98a3495b6525"
  op: "merge.subtype"
  args: ["Pair(Int, Bool)", "?", "Pair(?, ?)"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-62d2661c3185"
  op: "merge.subtype"
  args: ["Pair(?, ?)", "Pair(Bool, Bool)", "?"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-a71573c9d6a9"
  op: "merge.subtype"
  args: ["?", "(Bool -> Bool) -> Int", "(Bool -> Bool) -> Int"]
  result: "<(Bool -> Bool) -> Int,(Bool -> Bool) -> Int>"
  tags: ["types"]
- id: "merge.subtype-ef06bd3c65b3"
  op: "merge.subtype"
  args: ["?", "Pair(?, Int)", "?"]
  result: "<Pair(?, Int),Pair(?, Int)>"
  tags: ["types"]
- id: "merge.subtype-628943f3d3ab"
  op: "merge.subtype"
  args: ["Sum(?, Int)", "?", "Sum(Bool, Int)"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-f76fe5f5627e"
  op: "merge.subtype"
  args: ["Sum(Pair(Int, Bool), Int)", "Sum(Pair(?, Bool), ?)", "Sum(Pair(Int, Bool), Int)"]
  result: "<Sum(Pair(Int, Bool), Int),Sum(Pair(Int, Bool), Int)>"
  tags: ["types"]
- id: "merge.subtype-ae646c09c0a6"
  op: "merge.subtype"
  args: ["Sum(Bool -> Bool, Sum(?, Bool))", "Sum(Bool -> Bool, Sum(Int, Bool))", "Sum(Bool -> Bool, ?)"]
  result: "<Sum(Bool -> Bool, Sum(Int, Bool)),Sum(Bool -> Bool, Sum(Int, Bool))>"
  tags: ["types"]
- id: "merge.subtype-8cec61d24d0f"
  op: "merge.subtype"
  args: ["? -> Int", "Int -> Int", "?"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "merge.subtype-1b059bc44ae3"
  op: "merge.subtype"
  args: ["Pair(?, ?)", "Pair(?, Bool)", "Pair(?, ?)"]
  result: "<Pair(?, Bool),Pair(?, Bool)>"
  tags: ["types"]
- id: "merge.subtype-35156f1cbe47"
  op: "merge.subtype"
  args: ["?", "Bool", "Bool"]
  result: "<Bool,Bool>"
  tags: ["types"]
- id: "merge.subtype-45f344e1c8df"
  op: "merge.subtype"
  args: ["Pair(Bool, ?)", "?", "Pair(Bool, Pair(Bool, Int))"]
  result: "<Pair(Bool, Pair(Bool, Int)),Pair(Bool, Pair(Bool, Int))>"
  tags: ["types"]
- id: "merge.subtype-63e949aa727a"
  op: "merge.subtype"
  args: ["Sum(Bool, Int)", "Sum(Bool, Int)", "Sum(Bool, Int)"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-b9d9dbe2229a"
  op: "merge.subtype"
  args: ["Sum(?, Int)", "Sum(Int, Int)", "?"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-420c8d2c4d31"
  op: "merge.subtype"
  args: ["Sum(Int, Int -> Int)", "Sum(?, ?)", "?"]
  result: "<Sum(Int, Int -> Int),Sum(Int, Int -> Int)>"
  tags: ["types"]
- id: "merge.subtype-a4b366910917"
  op: "merge.subtype"
  args: ["Sum(Bool, Bool)", "Sum(?, ?)", "Sum(?, ?)"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-d7e298b62c0e"
  op: "merge.subtype"
  args: ["Bool", "?", "Bool"]
  result: "<Bool,Bool>"
  tags: ["types"]
- id: "merge.subtype-1c0d7a5b195a"
  op: "merge.subtype"
  args: ["Sum(Bool, Int) -> Bool", "?", "Sum(?, Int) -> Bool"]
  result: "<Sum(Bool, Int) -> Bool,Sum(Bool, Int) -> Bool>"
  tags: ["types"]
- id: "merge.subtype-0667ac04ece5"
  op: "merge.subtype"
  args: ["Pair(Int, Int)", "?", "?"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-f3a6999f515c"
  op: "merge.subtype"
  args: ["Int -> Int -> Int", "Int -> ? -> Int", "Int -> Int -> Int"]
  result: "<Int -> Int -> Int,Int -> Int -> Int>"
  tags: ["types"]
- id: "merge.subtype-a96aab1c7c71"
  op: "merge.subtype"
  args: ["?", "Bool -> Bool", "Bool -> ?"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "merge.subtype-4f0a7622e25f"
  op: "merge.subtype"
  args: ["?", "?", "Sum(Bool, Bool)"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-239076783418"
  op: "merge.subtype"
  args: ["Sum(Bool, Bool) -> ?", "Sum(Bool, Bool) -> Int", "? -> Int"]
  result: "<Sum(Bool, Bool) -> Int,Sum(Bool, Bool) -> Int>"
  tags: ["types"]
- id: "merge.subtype-f636b4c2088b"
  op: "merge.subtype"
  args: ["Sum(Int, Int)", "Sum(Int, ?)", "Sum(Int, Int)"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-1aa25e1b8d35"
  op: "merge.subtype"
  args: ["Bool -> Pair(?, Int)", "Bool -> ?", "Bool -> Pair(Bool, Int)"]
  result: "<Bool -> Pair(Bool, Int),Bool -> Pair(Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-ff01e0828db8"
  op: "merge.subtype"
  args: ["Sum(Bool, Bool)", "Sum(Bool, Bool)", "Sum(?, ?)"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-280507619551"
  op: "merge.subtype"
  args: ["Sum(Int, Bool)", "Sum(Int, Bool)", "Sum(Int, Bool)"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-c19a534cf5ab"
  op: "merge.subtype"
  args: ["Pair(?, Int -> ?)", "Pair(Int -> Bool, Int -> Bool)", "Pair(Int -> ?, Int -> Bool)"]
  result: "<Pair(Int -> Bool, Int -> Bool),Pair(Int -> Bool, Int -> Bool)>"
  tags: ["types"]
- id: "merge.subtype-acb44322b67a"
  op: "merge.subtype"
  args: ["Sum(Int, Int)", "?", "Sum(?, ?)"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-585ef4c20f37"
  op: "merge.subtype"
  args: ["Int -> Int", "?", "? -> Int"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "merge.subtype-bd963160ed3c"
  op: "merge.subtype"
  args: ["?", "?", "Bool"]
  result: "<Bool,Bool>"
  tags: ["types"]
- id: "merge.subtype-346ab9c7e9c5"
  op: "merge.subtype"
  args: ["Bool -> Bool", "?", "? -> Bool"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "merge.subtype-b566a7784505"
  op: "merge.subtype"
  args: ["Pair(Int, ? -> Int)", "Pair(Int, Bool -> Int)", "Pair(Int, Bool -> Int)"]
  result: "<Pair(Int, Bool -> Int),Pair(Int, Bool -> Int)>"
  tags: ["types"]
- id: "merge.subtype-481d09c0fd47"
  op: "merge.subtype"
  args: ["Bool -> ?", "?", "Bool -> Bool"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "merge.subtype-b2e55d95b44d"
  op: "merge.subtype"
  args: ["Sum(?, ?)", "Sum(?, Int)", "Sum(?, Int)"]
  result: "<Sum(?, Int),Sum(?, Int)>"
  tags: ["types"]
- id: "merge.subtype-655a0d1d1475"
  op: "merge.subtype"
  args: ["Pair(Int, Pair(Int, Bool))", "Pair(Int, Pair(Int, Bool))", "Pair(?, Pair(?, Bool))"]
  result: "<Pair(Int, Pair(Int, Bool)),Pair(Int, Pair(Int, Bool))>"
  tags: ["types"]
- id: "merge.subtype-0738bfe90b84"
  op: "merge.subtype"
  args: ["Pair(Bool, Bool)", "?", "?"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-a67aa66b24e5"
  op: "merge.subtype"
  args: ["Sum(Bool, ?)", "Sum(Bool, ?)", "?"]
  result: "<Sum(Bool, ?),Sum(Bool, ?)>"
  tags: ["types"]
- id: "merge.subtype-b04d37179c98"
  op: "merge.subtype"
  args: ["Pair(?, Bool) -> ?", "?", "Pair(Bool, Bool) -> Sum(Int, Bool)"]
  result: "<Pair(Bool, Bool) -> Sum(Int, Bool),Pair(Bool, Bool) -> Sum(Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-36d99c8c30d3"
  op: "merge.subtype"
  args: ["? -> Int", "Int -> Int", "Int -> Int"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "merge.subtype-35a50f778216"
  op: "merge.subtype"
  args: ["Sum(Int, Int) -> ?", "Sum(Int, Int) -> Bool", "Sum(Int, Int) -> Bool"]
  result: "<Sum(Int, Int) -> Bool,Sum(Int, Int) -> Bool>"
  tags: ["types"]
- id: "merge.subtype-0ca399eb4b2c"
  op: "merge.subtype"
  args: ["?", "Sum(Int, Bool)", "?"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-400f350aa604"
  op: "merge.subtype"
  args: ["Sum(Pair(?, Int), Bool)", "Sum(Pair(?, Int), Bool)", "?"]
  result: "<Sum(Pair(?, Int), Bool),Sum(Pair(?, Int), Bool)>"
  tags: ["types"]
- id: "merge.subtype-233fb30f020f"
  op: "merge.subtype"
  args: ["?", "Pair(?, Int)", "Pair(Bool, Int)"]
  result: "<Pair(Bool, Int),Pair(Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-8f2fee301b9c"
  op: "merge.subtype"
  args: ["?", "Sum(Bool, ?)", "Sum(Bool, Bool)"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-127e6ef33eab"
  op: "merge.subtype"
  args: ["Pair(Sum(Int, Int), Pair(Bool, Bool))", "Pair(Sum(Int, Int), Pair(Bool, Bool))", "Pair(Sum(?, Int), Pair(Bool, Bool))"]
  result: "<Pair(Sum(Int, Int), Pair(Bool, Bool)),Pair(Sum(Int, Int), Pair(Bool, Bool))>"
  tags: ["types"]
- id: "merge.subtype-0b2702e64a08"
  op: "merge.subtype"
  args: ["Pair(Int, ?)", "?", "Pair(?, ?)"]
  result: "<Pair(Int, ?),Pair(Int, ?)>"
  tags: ["types"]
- id: "merge.subtype-3fde8ea343d2"
  op: "merge.subtype"
  args: ["?", "Int", "?"]
  result: "<Int,Int>"
  tags: ["types"]
- id: "merge.subtype-e09d2d0293b4"
  op: "merge.subtype"
  args: ["?", "? -> Int", "? -> Int"]
  result: "<? -> Int,? -> Int>"
  tags: ["types"]
- id: "merge.subtype-0207a187cbec"
  op: "merge.subtype"
  args: ["Pair(?, Sum(Int, Bool))", "Pair(Pair(?, Bool), Sum(Int, Bool))", "Pair(Pair(?, Bool), Sum(Int, Bool))"]
  result: "<Pair(Pair(?, Bool), Sum(Int, Bool)),Pair(Pair(?, Bool), Sum(Int, Bool))>"
  tags: ["types"]
- id: "merge.subtype-49e8e8fcb079"
  op: "merge.subtype"
  args: ["?", "Sum(Bool, Int)", "Sum(Bool, Int)"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-151621633371"
  op: "merge.subtype"
  args: ["?", "Int -> Pair(Bool, ?)", "?"]
  result: "<Int -> Pair(Bool, ?),Int -> Pair(Bool, ?)>"
  tags: ["types"]
- id: "merge.subtype-8e8932274297"
  op: "merge.subtype"
  args: ["?", "?", "Pair(Bool, Bool)"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-4739ceac480f"
  op: "merge.subtype"
  args: ["Sum(?, Bool)", "Sum(Bool, Bool)", "?"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-658a52305bb6"
  op: "merge.subtype"
  args: ["Int -> Bool -> Bool", "Int -> ? -> Bool", "Int -> Bool -> Bool"]
  result: "<Int -> Bool -> Bool,Int -> Bool -> Bool>"
  tags: ["types"]
- id: "merge.subtype-3b8fa98b09bd"
  op: "merge.subtype"
  args: ["?", "Pair(?, ?)", "Pair(Int, Int)"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-f760e8e3422d"
  op: "merge.subtype"
  args: ["Sum(Int, ?)", "Sum(?, Int)", "Sum(Int, Int)"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-1edd65e62db2"
  op: "merge.subtype"
  args: ["Sum(Bool, Sum(Int, Bool))", "Sum(Bool, ?)", "Sum(?, Sum(?, Bool))"]
  result: "<Sum(Bool, Sum(Int, Bool)),Sum(Bool, Sum(Int, Bool))>"
  tags: ["types"]
- id: "merge.subtype-1fc127e69f08"
  op: "merge.subtype"
  args: ["?", "Int -> Int", "? -> Int"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "merge.subtype-2a46642612ad"
  op: "merge.subtype"
  args: ["Sum(Bool, Int)", "?", "?"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-8cac9ebba28f"
  op: "merge.subtype"
  args: ["Pair(Bool, ?)", "Pair(Bool, Sum(Int, Int))", "?"]
  result: "<Pair(Bool, Sum(Int, Int)),Pair(Bool, Sum(Int, Int))>"
  tags: ["types"]
- id: "merge.subtype-663b9480a353"
  op: "merge.subtype"
  args: ["?", "Int -> Int", "Int -> Int"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "merge.subtype-274bc3afe40e"
  op: "merge.subtype"
  args: ["Pair(?, Bool)", "Pair(Bool, Bool)", "Pair(?, Bool)"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-50d90484dbc8"
  op: "merge.subtype"
  args: ["Pair(Int, Pair(Bool, Bool))", "?", "?"]
  result: "<Pair(Int, Pair(Bool, Bool)),Pair(Int, Pair(Bool, Bool))>"
  tags: ["types"]
- id: "merge.subtype-63dfdf38dfad"
  op: "merge.subtype"
  args: ["Pair(Int, Bool)", "Pair(?, Bool)", "Pair(?, Bool)"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-af1d4fc34c2a"
  op: "merge.subtype"
  args: ["?", "Pair(Bool, Bool)", "Pair(Bool, ?)"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-6071e08f1b0c"
  op: "merge.subtype"
  args: ["Pair(Int, Int) -> Sum(Bool, Bool)", "Pair(Int, Int) -> Sum(Bool, Bool)", "Pair(?, Int) -> Sum(Bool, Bool)"]
  result: "<Pair(Int, Int) -> Sum(Bool, Bool),Pair(Int, Int) -> Sum(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-7d95937dce5d"
  op: "merge.subtype"
  args: ["Int -> Int", "Int -> ?", "? -> Int"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "merge.subtype-9a74626d5ed0"
  op: "merge.subtype"
  args: ["? -> Int", "?", "Int -> Int"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "merge.subtype-02fef00a1599"
  op: "merge.subtype"
  args: ["Pair(Int, Int -> Int)", "Pair(Int, Int -> Int)", "?"]
  result: "<Pair(Int, Int -> Int),Pair(Int, Int -> Int)>"
  tags: ["types"]
- id: "merge.subtype-861416bb8eaa"
  op: "merge.subtype"
  args: ["Int -> Int", "Int -> Int", "?"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "merge.subtype-c94cb66b24d1"
  op: "merge.subtype"
  args: ["Sum(?, ?)", "?", "Sum(Bool, Bool)"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-81d55f83c60a"
  op: "merge.subtype"
  args: ["Pair(Pair(Int, Int), ? -> Bool)", "Pair(Pair(Int, Int), Bool -> Bool)", "Pair(?, Bool -> Bool)"]
  result: "<Pair(Pair(Int, Int), Bool -> Bool),Pair(Pair(Int, Int), Bool -> Bool)>"
  tags: ["types"]
- id: "merge.subtype-d3dbe07a80b5"
  op: "merge.subtype"
  args: ["Pair(Pair(Int, ?), Bool)", "Pair(?, Bool)", "Pair(?, Bool)"]
  result: "<Pair(Pair(Int, ?), Bool),Pair(Pair(Int, ?), Bool)>"
  tags: ["types"]
- id: "merge.subtype-f85b208bf9e6"
  op: "merge.subtype"
  args: ["? -> Bool", "?", "?"]
  result: "<? -> Bool,? -> Bool>"
  tags: ["types"]
- id: "merge.subtype-b5474d1a1914"
  op: "merge.subtype"
  args: ["Sum(?, ?)", "Sum(Bool, Int)", "Sum(?, ?)"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-739b22f902bc"
  op: "merge.subtype"
  args: ["Sum(Int, ?) -> Bool", "Sum(Int, Int) -> Bool", "Sum(?, Int) -> Bool"]
  result: "<Sum(Int, Int) -> Bool,Sum(Int, Int) -> Bool>"
  tags: ["types"]
- id: "merge.subtype-72841e04be1e"
  op: "merge.subtype"
  args: ["Pair(?, ?)", "?", "Pair(Bool, Bool)"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-8b58a9f2fe2a"
  op: "merge.subtype"
  args: ["Pair(?, ?)", "Pair(Bool, ?)", "?"]
  result: "<Pair(Bool, ?),Pair(Bool, ?)>"
  tags: ["types"]
- id: "merge.subtype-ad4d35a27055"
  op: "merge.subtype"
  args: ["Sum(Bool, Int) -> Int", "Sum(Bool, Int) -> Int", "Sum(Bool, Int) -> Int"]
  result: "<Sum(Bool, Int) -> Int,Sum(Bool, Int) -> Int>"
  tags: ["types"]
- id: "merge.subtype-ebad0a9276c2"
  op: "merge.subtype"
  args: ["?", "Sum(Int, Int)", "Sum(?, Int)"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-a23863d39a1b"
  op: "merge.subtype"
  args: ["Pair(?, Bool)", "?", "Pair(? -> Int, Bool)"]
  result: "<Pair(? -> Int, Bool),Pair(? -> Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-3982125f58f2"
  op: "merge.subtype"
  args: ["Int -> ?", "? -> ?", "?"]
  result: "<Int -> ?,Int -> ?>"
  tags: ["types"]
- id: "merge.subtype-227fe18b7db7"
  op: "merge.subtype"
  args: ["Bool -> Bool", "? -> Bool", "Bool -> Bool"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "merge.subtype-d9e5706aa246"
  op: "merge.subtype"
  args: ["Pair(Bool -> ?, Pair(Int, Int))", "Pair(Bool -> ?, Pair(?, Int))", "Pair(?, Pair(Int, Int))"]
  result: "<Pair(Bool -> ?, Pair(Int, Int)),Pair(Bool -> ?, Pair(Int, Int))>"
  tags: ["types"]
- id: "merge.subtype-cb873aa48e91"
  op: "merge.subtype"
  args: ["?", "Pair(Int, Int)", "Pair(Int, ?)"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-b0e05379bb98"
  op: "merge.subtype"
  args: ["?", "Sum(Bool, Int) -> Bool", "Sum(?, ?) -> Bool"]
  result: "<Sum(Bool, Int) -> Bool,Sum(Bool, Int) -> Bool>"
  tags: ["types"]
- id: "merge.subtype-455578049a95"
  op: "merge.subtype"
  args: ["?", "Bool -> ?", "?"]
  result: "<Bool -> ?,Bool -> ?>"
  tags: ["types"]
- id: "merge.subtype-3125b31f9ebf"
  op: "merge.subtype"
  args: ["Sum(?, ?)", "Sum(?, Bool)", "?"]
  result: "<Sum(?, Bool),Sum(?, Bool)>"
  tags: ["types"]
- id: "merge.subtype-eef8c3addae0"
  op: "merge.subtype"
  args: ["Pair(Bool, ?) -> Pair(Bool, Int)", "?", "? -> ?"]
  result: "<Pair(Bool, ?) -> Pair(Bool, Int),Pair(Bool, ?) -> Pair(Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-d11ed1159f15"
  op: "merge.subtype"
  args: ["?", "? -> ?", "? -> Bool"]
  result: "<? -> Bool,? -> Bool>"
  tags: ["types"]
- id: "merge.subtype-0a4e71d31767"
  op: "merge.subtype"
  args: ["Bool -> Bool", "? -> Bool", "? -> Bool"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "merge.subtype-3dd51d4d1553"
  op: "merge.subtype"
  args: ["Pair(Int, Int) -> Bool", "Pair(Int, Int) -> Bool", "Pair(Int, Int) -> Bool"]
  result: "<Pair(Int, Int) -> Bool,Pair(Int, Int) -> Bool>"
  tags: ["types"]
- id: "merge.subtype-ab1480c2276c"
  op: "merge.subtype"
  args: ["Pair(?, Int)", "?", "Pair(Int, Int)"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-b06b58d54ba7"
  op: "merge.subtype"
  args: ["Pair(Sum(Int, Bool), Int)", "Pair(Sum(?, ?), Int)", "Pair(Sum(Int, ?), Int)"]
  result: "<Pair(Sum(Int, Bool), Int),Pair(Sum(Int, Bool), Int)>"
  tags: ["types"]
- id: "merge.subtype-435dbac13313"
  op: "merge.subtype"
  args: ["?", "?", "Int -> Bool"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "merge.subtype-514159f7cf89"
  op: "merge.subtype"
  args: ["Int -> Int", "?", "Int -> Int"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "merge.subtype-135134129506"
  op: "merge.subtype"
  args: ["Int -> Sum(Int, ?)", "Int -> ?", "Int -> Sum(Int, Bool)"]
  result: "<Int -> Sum(Int, Bool),Int -> Sum(Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-e30190757863"
  op: "merge.subtype"
  args: ["?", "Bool -> ?", "Bool -> Int"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "merge.subtype-7370a27efc59"
  op: "merge.subtype"
  args: ["?", "?", "Int"]
  result: "<Int,Int>"
  tags: ["types"]
- id: "merge.subtype-fce97b778941"
  op: "merge.subtype"
  args: ["?", "Int -> Bool", "?"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "merge.subtype-9d19511c52d7"
  op: "merge.subtype"
  args: ["?", "?", "Int -> Pair(Bool, Bool)"]
  result: "<Int -> Pair(Bool, Bool),Int -> Pair(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-1f868aa98f0d"
  op: "merge.subtype"
  args: ["Pair(Bool, ?)", "Pair(Bool, Bool)", "Pair(Bool, Bool)"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-ceeb068f84a0"
  op: "merge.subtype"
  args: ["Pair(?, Int)", "Pair(Pair(Bool, Bool), Int)", "Pair(Pair(Bool, Bool), Int)"]
  result: "<Pair(Pair(Bool, Bool), Int),Pair(Pair(Bool, Bool), Int)>"
  tags: ["types"]
- id: "merge.subtype-e588022be562"
  op: "merge.subtype"
  args: ["Pair(?, Bool)", "Pair(Int, Bool)", "Pair(?, Bool)"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-8a2fb12608bc"
  op: "merge.subtype"
  args: ["Int", "?", "Int"]
  result: "<Int,Int>"
  tags: ["types"]
- id: "merge.subtype-30a7c5fba6f9"
  op: "merge.subtype"
  args: ["?", "Sum(?, Bool)", "Sum(Int, Bool)"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-0ae29db221d8"
  op: "merge.subtype"
  args: ["Pair(?, Sum(Bool, Bool))", "Pair(Bool, Sum(Bool, Bool))", "Pair(Bool, Sum(Bool, Bool))"]
  result: "<Pair(Bool, Sum(Bool, Bool)),Pair(Bool, Sum(Bool, Bool))>"
  tags: ["types"]
- id: "merge.subtype-98dce193ca40"
  op: "merge.subtype"
  args: ["?", "?", "Sum(Int, ?)"]
  result: "<Sum(Int, ?),Sum(Int, ?)>"
  tags: ["types"]
- id: "merge.subtype-45bb8d3ad480"
  op: "merge.subtype"
  args: ["? -> Int", "Bool -> Int", "Bool -> ?"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "merge.subtype-830921104e69"
  op: "merge.subtype"
  args: ["Sum(Bool -> Int, Pair(Bool, Bool))", "Sum(Bool -> Int, Pair(Bool, Bool))", "Sum(Bool -> ?, Pair(Bool, ?))"]
  result: "<Sum(Bool -> Int, Pair(Bool, Bool)),Sum(Bool -> Int, Pair(Bool, Bool))>"
  tags: ["types"]
- id: "merge.subtype-0a846996b9be"
  op: "merge.subtype"
  args: ["?", "Pair(Bool, ?)", "Pair(?, ?)"]
  result: "<Pair(Bool, ?),Pair(Bool, ?)>"
  tags: ["types"]
- id: "merge.subtype-48fab969411f"
  op: "merge.subtype"
  args: ["Bool", "Bool", "?"]
  result: "<Bool,Bool>"
  tags: ["types"]
- id: "merge.subtype-9fac6dadda86"
  op: "merge.subtype"
  args: ["Sum(?, ?)", "Sum(Int, Int)", "Sum(?, Int)"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-d1b3b3a5da33"
  op: "merge.subtype"
  args: ["Pair(Bool, Bool) -> Bool", "Pair(Bool, Bool) -> Bool", "Pair(Bool, Bool) -> Bool"]
  result: "<Pair(Bool, Bool) -> Bool,Pair(Bool, Bool) -> Bool>"
  tags: ["types"]
- id: "merge.subtype-6ad56576f5b6"
  op: "merge.subtype"
  args: ["Sum(Bool, Int)", "Sum(Bool, Int)", "?"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-df4d164d5ffd"
  op: "merge.subtype"
  args: ["Pair(Sum(Bool, Bool), Bool)", "Pair(Sum(Bool, Bool), Bool)", "Pair(Sum(Bool, Bool), ?)"]
  result: "<Pair(Sum(Bool, Bool), Bool),Pair(Sum(Bool, Bool), Bool)>"
  tags: ["types"]
- id: "merge.subtype-edf9944be8b5"
  op: "merge.subtype"
  args: ["Pair(?, Int)", "Pair(Bool, Int)", "?"]
  result: "<Pair(Bool, Int),Pair(Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-03dccbf1d006"
  op: "merge.subtype"
  args: ["Sum(?, ?)", "Sum(Sum(Int, Bool), Pair(Bool, Bool))", "Sum(Sum(Int, Bool), Pair(?, Bool))"]
  result: "<Sum(Sum(Int, Bool), Pair(Bool, Bool)),Sum(Sum(Int, Bool), Pair(Bool, Bool))>"
  tags: ["types"]
- id: "merge.subtype-9aa9f06261cc"
  op: "merge.subtype"
  args: ["Int -> Int", "?", "Int -> ?"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "merge.subtype-92cb3dfdc847"
  op: "merge.subtype"
  args: ["? -> Int", "?", "Bool -> Int"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "merge.subtype-c814492251d7"
  op: "merge.subtype"
  args: ["Sum(Int, ?)", "Sum(Int, Pair(Bool, Bool))", "Sum(Int, Pair(Bool, Bool))"]
  result: "<Sum(Int, Pair(Bool, Bool)),Sum(Int, Pair(Bool, Bool))>"
  tags: ["types"]
- id: "merge.subtype-cb2a7f3e4da9"
  op: "merge.subtype"
  args: ["Pair(Int, Bool)", "?", "?"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-f3afabd9bccb"
  op: "merge.subtype"
  args: ["Bool -> Sum(Bool, ?)", "Bool -> Sum(Bool, Bool)", "Bool -> Sum(Bool, Bool)"]
  result: "<Bool -> Sum(Bool, Bool),Bool -> Sum(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-960fa199f18a"
  op: "merge.subtype"
  args: ["?", "Bool -> Bool", "?"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "merge.subtype-8e700a4335dd"
  op: "merge.subtype"
  args: ["Int -> ?", "Int -> Bool", "Int -> Bool"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "merge.subtype-e0c5e90e6b84"
  op: "merge.subtype"
  args: ["?", "Sum(Int, Int) -> Bool -> Int", "?"]
  result: "<Sum(Int, Int) -> Bool -> Int,Sum(Int, Int) -> Bool -> Int>"
  tags: ["types"]
- id: "merge.subtype-e937130cbbbb"
  op: "merge.subtype"
  args: ["Bool -> Bool", "Bool -> ?", "?"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "merge.subtype-9acaf763c245"
  op: "merge.subtype"
  args: ["Sum(Bool, ?)", "Sum(Bool, Bool)", "Sum(Bool, ?)"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-06dffed31039"
  op: "merge.subtype"
  args: ["Sum(Bool, ?)", "Sum(Bool, Int)", "?"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-1313a797dc17"
  op: "merge.subtype"
  args: ["?", "(Int -> ?) -> Bool", "? -> Bool"]
  result: "<(Int -> ?) -> Bool,(Int -> ?) -> Bool>"
  tags: ["types"]
- id: "merge.subtype-114721e3723b"
  op: "merge.subtype"
  args: ["Sum(Int, ?)", "Sum(Int, Int)", "?"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-c47d7e3955dd"
  op: "merge.subtype"
  args: ["(Bool -> Bool) -> Int -> Bool", "? -> Int -> Bool", "?"]
  result: "<(Bool -> Bool) -> Int -> Bool,(Bool -> Bool) -> Int -> Bool>"
  tags: ["types"]
- id: "merge.subtype-9169dda9e378"
  op: "merge.subtype"
  args: ["?", "? -> Int", "?"]
  result: "<? -> Int,? -> Int>"
  tags: ["types"]
- id: "merge.subtype-b67d9cbe5ee4"
  op: "merge.subtype"
  args: ["Bool -> Bool", "?", "Bool -> ?"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "merge.subtype-7eb537eae6e6"
  op: "merge.subtype"
  args: ["Sum(?, Sum(Bool, ?))", "Sum(Int, Sum(Bool, Int))", "Sum(Int, Sum(Bool, Int))"]
  result: "<Sum(Int, Sum(Bool, Int)),Sum(Int, Sum(Bool, Int))>"
  tags: ["types"]
- id: "merge.subtype-be4bc74c9e6b"
  op: "merge.subtype"
  args: ["?", "? -> Int", "Bool -> Int"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "merge.subtype-416a25955130"
  op: "merge.subtype"
  args: ["?", "Int -> ?", "Int -> Int"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "merge.subtype-ee275ac8f367"
  op: "merge.subtype"
  args: ["Sum(Int, ?)", "?", "Sum(Int, Int -> ?)"]
  result: "<Sum(Int, Int -> ?),Sum(Int, Int -> ?)>"
  tags: ["types"]
- id: "merge.subtype-83d555a00bb6"
  op: "merge.subtype"
  args: ["?", "?", "? -> ?"]
  result: "<? -> ?,? -> ?>"
  tags: ["types"]
- id: "merge.subtype-c6491cc54ab8"
  op: "merge.subtype"
  args: ["Bool -> Int", "? -> ?", "?"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "merge.subtype-670273d7ac2d"
  op: "merge.subtype"
  args: ["Int -> Bool", "? -> Bool", "? -> Bool"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "merge.subtype-b0c7d48b152d"
  op: "merge.subtype"
  args: ["?", "(Bool -> Int) -> Int", "(? -> Int) -> ?"]
  result: "<(Bool -> Int) -> Int,(Bool -> Int) -> Int>"
  tags: ["types"]
- id: "merge.subtype-9e0dd199bc50"
  op: "merge.subtype"
  args: ["Sum(Bool, Bool)", "Sum(?, Bool)", "?"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-d76e7f8bc852"
  op: "merge.subtype"
  args: ["Pair(Int, ?)", "Pair(Int, ?)", "?"]
  result: "<Pair(Int, ?),Pair(Int, ?)>"
  tags: ["types"]
- id: "merge.subtype-487ec163b408"
  op: "merge.subtype"
  args: ["Pair(?, Sum(Int, Int))", "Pair(Bool, ?)", "Pair(Bool, Sum(Int, Int))"]
  result: "<Pair(Bool, Sum(Int, Int)),Pair(Bool, Sum(Int, Int))>"
  tags: ["types"]
- id: "merge.subtype-80cbcbcfb54e"
  op: "merge.subtype"
  args: ["? -> Int", "? -> Int", "Int -> Int"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "merge.subtype-01e71fe20c0e"
  op: "merge.subtype"
  args: ["Sum(Bool, Sum(Int, Int))", "Sum(Bool, Sum(Int, Int))", "Sum(Bool, Sum(Int, Int))"]
  result: "<Sum(Bool, Sum(Int, Int)),Sum(Bool, Sum(Int, Int))>"
  tags: ["types"]
- id: "merge.subtype-6a9b5c25046c"
  op: "merge.subtype"
  args: ["Pair(?, Bool)", "Pair(?, Bool)", "Pair(Bool, ?)"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-43574627638f"
  op: "merge.subtype"
  args: ["Sum(Bool, ?)", "Sum(?, ?)", "Sum(?, Bool)"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-00ac2c3beba9"
  op: "merge.subtype"
  args: ["?", "Pair(Bool -> Int, Sum(?, Int))", "Pair(Bool -> ?, Sum(Bool, Int))"]
  result: "<Pair(Bool -> Int, Sum(Bool, Int)),Pair(Bool -> Int, Sum(Bool, Int))>"
  tags: ["types"]
- id: "merge.subtype-282b4acc85b7"
  op: "merge.subtype"
  args: ["? -> Bool", "Bool -> ?", "?"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "merge.subtype-6222a335fb7b"
  op: "merge.subtype"
  args: ["Sum(Bool, ? -> ?)", "Sum(?, Int -> Bool)", "?"]
  result: "<Sum(Bool, Int -> Bool),Sum(Bool, Int -> Bool)>"
  tags: ["types"]
- id: "merge.subtype-98ea3fee26ee"
  op: "merge.subtype"
  args: ["Pair(Bool, Sum(?, Int))", "Pair(Bool, Sum(Int, ?))", "Pair(Bool, Sum(Int, ?))"]
  result: "<Pair(Bool, Sum(Int, Int)),Pair(Bool, Sum(Int, Int))>"
  tags: ["types"]
- id: "merge.subtype-3b288beec4cf"
  op: "merge.subtype"
  args: ["Pair(?, Bool)", "?", "Pair(Bool, ?)"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-0c36ccb9289f"
  op: "merge.subtype"
  args: ["Pair(Sum(Int, Bool), ?)", "Pair(Sum(Int, Bool), ?)", "Pair(Sum(Int, ?), Int)"]
  result: "<Pair(Sum(Int, Bool), Int),Pair(Sum(Int, Bool), Int)>"
  tags: ["types"]
- id: "merge.subtype-25b5f13f757f"
  op: "merge.subtype"
  args: ["Pair(Bool, ?)", "Pair(?, Int)", "Pair(?, Int)"]
  result: "<Pair(Bool, Int),Pair(Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-cffc496bc81e"
  op: "merge.subtype"
  args: ["Sum(Sum(Int, Int), ?)", "Sum(Sum(Int, ?), Bool)", "Sum(Sum(Int, ?), Bool)"]
  result: "<Sum(Sum(Int, Int), Bool),Sum(Sum(Int, Int), Bool)>"
  tags: ["types"]
- id: "merge.subtype-daa70a89b998"
  op: "merge.subtype"
  args: ["Int -> ?", "? -> Int", "?"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "merge.subtype-0a51ce4bf1d4"
  op: "merge.subtype"
  args: ["Sum(?, Bool -> ?)", "Sum(?, Bool -> Bool)", "Sum(Sum(Int, Bool), ? -> Bool)"]
  result: "<Sum(Sum(Int, Bool), Bool -> Bool),Sum(Sum(Int, Bool), Bool -> Bool)>"
  tags: ["types"]
- id: "merge.subtype-739797916511"
  op: "merge.subtype"
  args: ["Sum(Int, ?)", "?", "Sum(?, Bool)"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-17f374396028"
  op: "merge.subtype"
  args: ["Sum(?, Pair(Bool, Int))", "Sum(?, Pair(Bool, ?))", "Sum(Int, ?)"]
  result: "<Sum(Int, Pair(Bool, Int)),Sum(Int, Pair(Bool, Int))>"
  tags: ["types"]
- id: "merge.subtype-8bbb12d14bb2"
  op: "merge.subtype"
  args: ["Sum(Bool, ?)", "?", "Sum(?, Bool)"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-a29b515e7264"
  op: "merge.subtype"
  args: ["Pair(Int, ?)", "Pair(?, Bool -> Bool)", "Pair(?, Bool -> Bool)"]
  result: "<Pair(Int, Bool -> Bool),Pair(Int, Bool -> Bool)>"
  tags: ["types"]
- id: "merge.subtype-632d6056a13f"
  op: "merge.subtype"
  args: ["?", "Sum(Sum(Int, Int), ? -> Bool)", "Sum(?, Int -> ?)"]
  result: "<Sum(Sum(Int, Int), Int -> Bool),Sum(Sum(Int, Int), Int -> Bool)>"
  tags: ["types"]
- id: "merge.subtype-71db62f8e0c8"
  op: "merge.subtype"
  args: ["?", "Pair(?, Bool)", "Pair(Bool, ?)"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-25410ae14ed4"
  op: "merge.subtype"
  args: ["? -> ?", "Int -> ?", "? -> Pair(Int, Int)"]
  result: "<Int -> Pair(Int, Int),Int -> Pair(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-d277c53f864e"
  op: "merge.subtype"
  args: ["Pair(Int, Bool) -> Int -> ?", "Pair(?, Bool) -> Int -> Int", "Pair(?, Bool) -> Int -> Int"]
  result: "<Pair(Int, Bool) -> Int -> Int,Pair(Int, Bool) -> Int -> Int>"
  tags: ["types"]
- id: "merge.subtype-2a60488cda86"
  op: "merge.subtype"
  args: ["Sum(Sum(Bool, Bool), ?)", "Sum(Sum(Bool, Bool), ?)", "Sum(?, Int)"]
  result: "<Sum(Sum(Bool, Bool), Int),Sum(Sum(Bool, Bool), Int)>"
  tags: ["types"]
- id: "merge.subtype-33a1dffe738f"
  op: "merge.subtype"
  args: ["Pair(Int, ?)", "Pair(?, Bool)", "?"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-d0c7ffb1eac5"
  op: "merge.subtype"
  args: ["?", "Pair(? -> ?, Int)", "Pair(Bool -> ?, ?)"]
  result: "<Pair(Bool -> ?, Int),Pair(Bool -> ?, Int)>"
  tags: ["types"]
- id: "merge.subtype-de7ebb4cf46a"
  op: "merge.subtype"
  args: ["? -> Int", "? -> Int", "Bool -> ?"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "merge.subtype-77998a7bce0d"
  op: "merge.subtype"
  args: ["Bool -> ?", "? -> Bool", "?"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "merge.subtype-00486e460f4f"
  op: "merge.subtype"
  args: ["? -> Bool", "?", "Int -> ?"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "merge.subtype-613fdf13012f"
  op: "merge.subtype"
  args: ["Sum(?, Pair(?, Bool))", "Sum(Bool, ?)", "Sum(Bool, ?)"]
  result: "<Sum(Bool, Pair(?, Bool)),Sum(Bool, Pair(?, Bool))>"
  tags: ["types"]
- id: "merge.subtype-428c6a318149"
  op: "merge.subtype"
  args: ["Sum(Int, ?)", "Sum(?, Bool)", "Sum(?, Bool)"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-32229d1ad545"
  op: "merge.subtype"
  args: ["Pair(?, Bool)", "Pair(Bool, ?)", "?"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-118ac81710ed"
  op: "merge.subtype"
  args: ["Pair(Int, Bool) -> ?", "Pair(Int, ?) -> Int", "Pair(?, ?) -> Int"]
  result: "<Pair(Int, Bool) -> Int,Pair(Int, Bool) -> Int>"
  tags: ["types"]
- id: "merge.subtype-5393ece32e00"
  op: "merge.subtype"
  args: ["?", "Pair(? -> Bool, Sum(Bool, Bool))", "Pair(Int -> Bool, ?)"]
  result: "<Pair(Int -> Bool, Sum(Bool, Bool)),Pair(Int -> Bool, Sum(Bool, Bool))>"
  tags: ["types"]
- id: "merge.subtype-daa3fdf2afe4"
  op: "merge.subtype"
  args: ["? -> Int", "Bool -> ?", "?"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "merge.subtype-c06f0a4b9e3e"
  op: "merge.subtype"
  args: ["Pair(?, ?)", "Pair(Int, ?)", "Pair(?, Int)"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-4dcc0f2443c3"
  op: "merge.subtype"
  args: ["Pair(?, Bool) -> ?", "?", "Pair(Bool, ?) -> Int"]
  result: "<Pair(Bool, Bool) -> Int,Pair(Bool, Bool) -> Int>"
  tags: ["types"]
- id: "merge.subtype-888533f394b3"
  op: "merge.subtype"
  args: ["?", "Pair(?, Sum(Bool, Bool))", "Pair(Int, ?)"]
  result: "<Pair(Int, Sum(Bool, Bool)),Pair(Int, Sum(Bool, Bool))>"
  tags: ["types"]
- id: "merge.subtype-d59e0fd8a1a1"
  op: "merge.subtype"
  args: ["Sum(Pair(Int, Int), ?)", "Sum(?, Pair(Int, Bool))", "?"]
  result: "<Sum(Pair(Int, Int), Pair(Int, Bool)),Sum(Pair(Int, Int), Pair(Int, Bool))>"
  tags: ["types"]
- id: "merge.subtype-73b206afae59"
  op: "merge.subtype"
  args: ["Pair(Int, ?)", "Pair(?, ?)", "Pair(?, Int)"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-80cb43b7d057"
  op: "merge.subtype"
  args: ["Sum(Sum(Bool, Bool), Sum(Int, ?))", "Sum(Sum(Bool, ?), Sum(?, Bool))", "Sum(Sum(Bool, ?), Sum(Int, Bool))"]
  result: "<Sum(Sum(Bool, Bool), Sum(Int, Bool)),Sum(Sum(Bool, Bool), Sum(Int, Bool))>"
  tags: ["types"]
- id: "merge.subtype-b0e2a7f0b62e"
  op: "merge.subtype"
  args: ["Pair(Int, Sum(Int, ?))", "Pair(Int, Sum(?, Int))", "Pair(Int, ?)"]
  result: "<Pair(Int, Sum(Int, Int)),Pair(Int, Sum(Int, Int))>"
  tags: ["types"]
- id: "merge.subtype-4227907beebf"
  op: "merge.subtype"
  args: ["Sum(Bool, ?)", "Sum(Bool, ?)", "Sum(?, Int)"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-7ce644ae468d"
  op: "merge.subtype"
  args: ["? -> ?", "? -> Bool", "Int -> ?"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "merge.subtype-4fb2e8ad9ccd"
  op: "merge.subtype"
  args: ["Int -> Pair(Int, ?)", "Int -> ?", "Int -> Pair(?, Bool)"]
  result: "<Int -> Pair(Int, Bool),Int -> Pair(Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-973182509e75"
  op: "merge.subtype"
  args: ["Sum(?, Int)", "Sum(?, Int)", "Sum(Int -> Bool, ?)"]
  result: "<Sum(Int -> Bool, Int),Sum(Int -> Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-abb943bd7739"
  op: "merge.subtype"
  args: ["Bool -> Sum(Int, ?)", "?", "? -> Sum(Int, Int)"]
  result: "<Bool -> Sum(Int, Int),Bool -> Sum(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-2dbd3588681a"
  op: "merge.subtype"
  args: ["Bool -> ?", "? -> Int", "?"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "merge.subtype-d20bcf4d0387"
  op: "merge.subtype"
  args: ["Int -> ?", "? -> ?", "? -> Int"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "merge.subtype-d0349fda18e8"
  op: "merge.subtype"
  args: ["?", "Sum(?, Bool -> Bool)", "Sum(Int, ?)"]
  result: "<Sum(Int, Bool -> Bool),Sum(Int, Bool -> Bool)>"
  tags: ["types"]
- id: "merge.subtype-7c30c471841f"
  op: "merge.subtype"
  args: ["(Int -> Bool) -> Sum(Bool, ?)", "?", "(? -> ?) -> Sum(Bool, Bool)"]
  result: "<(Int -> Bool) -> Sum(Bool, Bool),(Int -> Bool) -> Sum(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-6f0157e5fad8"
  op: "merge.subtype"
  args: ["(Bool -> ?) -> Sum(Int, Int)", "(Bool -> ?) -> Sum(?, Int)", "(? -> Bool) -> Sum(?, Int)"]
  result: "<(Bool -> Bool) -> Sum(Int, Int),(Bool -> Bool) -> Sum(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-5655d8ac21c0"
  op: "merge.subtype"
  args: ["Sum(Int, ?)", "?", "Sum(?, Int)"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-b80716903113"
  op: "merge.subtype"
  args: ["Pair(Bool, ?) -> Pair(Bool, ?)", "Pair(Bool, Bool) -> ?", "? -> ?"]
  result: "<Pair(Bool, Bool) -> Pair(Bool, ?),Pair(Bool, Bool) -> Pair(Bool, ?)>"
  tags: ["types"]
- id: "merge.subtype-ed89e6b1ed13"
  op: "merge.subtype"
  args: ["?", "Int -> ?", "? -> Int"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "merge.subtype-3d0507a676a9"
  op: "merge.subtype"
  args: ["Sum(?, Bool)", "Sum(Int, ?)", "?"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-260bedf87a56"
  op: "merge.subtype"
  args: ["Pair(Int, Sum(Int, ?))", "Pair(?, Sum(Int, Bool))", "Pair(?, Sum(Int, ?))"]
  result: "<Pair(Int, Sum(Int, Bool)),Pair(Int, Sum(Int, Bool))>"
  tags: ["types"]
- id: "merge.subtype-5118f3686eaf"
  op: "merge.subtype"
  args: ["?", "? -> Bool", "Int -> ?"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "merge.subtype-97e693f54357"
  op: "merge.subtype"
  args: ["? -> Int", "Bool -> ?", "Bool -> ?"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "merge.subtype-1d58cf19b3e3"
  op: "merge.subtype"
  args: ["?", "? -> Int", "Bool -> ?"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "merge.subtype-73454c97602e"
  op: "merge.subtype"
  args: ["Bool -> ?", "?", "? -> Int"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "merge.subtype-2ccb378aca10"
  op: "merge.subtype"
  args: ["?", "Bool -> ?", "? -> Bool"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "merge.subtype-dd3c35e6a651"
  op: "merge.subtype"
  args: ["Sum(Int, ?)", "Sum(?, Int)", "?"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-55ba5f399dfb"
  op: "merge.subtype"
  args: ["Pair(Pair(?, Int), Sum(Bool, Int))", "Pair(Pair(?, Int), Sum(Bool, Int))", "Pair(Pair(Int, Int), ?)"]
  result: "<Pair(Pair(Int, Int), Sum(Bool, Int)),Pair(Pair(Int, Int), Sum(Bool, Int))>"
  tags: ["types"]
- id: "merge.subtype-8ab8d70e4e1d"
  op: "merge.subtype"
  args: ["Bool -> ?", "? -> Int", "? -> Int"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "merge.subtype-2109159d5eeb"
  op: "merge.subtype"
  args: ["Pair(Sum(?, Bool), ? -> Int)", "Pair(?, Int -> Int)", "?"]
  result: "<Pair(Sum(?, Bool), Int -> Int),Pair(Sum(?, Bool), Int -> Int)>"
  tags: ["types"]
- id: "merge.subtype-60175877a9db"
  op: "merge.subtype"
  args: ["Pair(?, Bool)", "Pair(Int, ?)", "Pair(Int, ?)"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-b438f10f9afc"
  op: "merge.subtype"
  args: ["Pair(Int, ?)", "?", "Pair(?, Bool)"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-7df70e744eb5"
  op: "merge.subtype"
  args: ["Pair(?, Sum(Int, Int))", "Pair(Bool, ?)", "Pair(Bool, ?)"]
  result: "<Pair(Bool, Sum(Int, Int)),Pair(Bool, Sum(Int, Int))>"
  tags: ["types"]
- id: "merge.subtype-1aa360945376"
  op: "merge.subtype"
  args: ["Pair(? -> Int, Int)", "Pair(Int -> ?, Int)", "Pair(? -> Int, Int)"]
  result: "<Pair(Int -> Int, Int),Pair(Int -> Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-7a70b691650b"
  op: "merge.subtype"
  args: ["Sum(?, Int)", "Sum(Bool, ?)", "?"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-e86f6672c7ae"
  op: "merge.subtype"
  args: ["Sum(?, Int -> Int)", "Sum(Int, Int -> ?)", "?"]
  result: "<Sum(Int, Int -> Int),Sum(Int, Int -> Int)>"
  tags: ["types"]
- id: "merge.subtype-f5c2ab8cd272"
  op: "merge.subtype"
  args: ["Pair(?, Bool)", "?", "Pair(Int, ?)"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-9d73bd61dab2"
  op: "merge.subtype"
  args: ["Sum(Sum(Int, ?), Pair(Bool, Bool))", "Sum(Sum(?, Int), Pair(Bool, Bool))", "Sum(?, ?)"]
  result: "<Sum(Sum(Int, Int), Pair(Bool, Bool)),Sum(Sum(Int, Int), Pair(Bool, Bool))>"
  tags: ["types"]
- id: "merge.subtype-35c7463cf0cd"
  op: "merge.subtype"
  args: ["?", "Pair(?, Bool)", "Pair(Sum(Int, Bool), ?)"]
  result: "<Pair(Sum(Int, Bool), Bool),Pair(Sum(Int, Bool), Bool)>"
  tags: ["types"]
- id: "merge.subtype-18eaeff572bb"
  op: "merge.subtype"
  args: ["Int -> ?", "? -> Bool", "? -> Bool"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "merge.subtype-e58875b03fcc"
  op: "merge.subtype"
  args: ["Sum(?, Bool)", "Sum(Int, ?)", "Sum(?, Bool)"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-26422c907c1c"
  op: "merge.subtype"
  args: ["Sum(?, ?)", "Sum(?, Int)", "Sum(Bool, ?)"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-cef4a24d1f80"
  op: "merge.subtype"
  args: ["Pair(Pair(Bool, Int), ?)", "Pair(Pair(?, Int), Sum(Bool, Int))", "Pair(?, Sum(Bool, Int))"]
  result: "<Pair(Pair(Bool, Int), Sum(Bool, Int)),Pair(Pair(Bool, Int), Sum(Bool, Int))>"
  tags: ["types"]
- id: "merge.subtype-66889166b2d1"
  op: "merge.subtype"
  args: ["Bool -> ?", "? -> Int", "Bool -> ?"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "merge.subtype-d1c5464b7baf"
  op: "merge.subtype"
  args: ["Bool -> ?", "Bool -> ?", "? -> Int"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "merge.subtype-c166bd0fbeb7"
  op: "merge.subtype"
  args: ["Pair(? -> Bool, Bool)", "Pair(Int -> Bool, ?)", "Pair(? -> Bool, Bool)"]
  result: "<Pair(Int -> Bool, Bool),Pair(Int -> Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-85ac924dbb0c"
  op: "merge.subtype"
  args: ["(Bool -> ?) -> ?", "?", "(? -> Int) -> Int"]
  result: "<(Bool -> Int) -> Int,(Bool -> Int) -> Int>"
  tags: ["types"]
- id: "merge.subtype-0c3f54d5fed6"
  op: "merge.subtype"
  args: ["?", "Pair(?, Int)", "Pair(Int, ?)"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-91efc861ef65"
  op: "merge.subtype"
  args: ["Pair(Int, ? -> Int)", "Pair(Int, Int -> ?)", "Pair(?, Int -> ?)"]
  result: "<Pair(Int, Int -> Int),Pair(Int, Int -> Int)>"
  tags: ["types"]
- id: "merge.subtype-d2b6aec380c5"
  op: "merge.subtype"
  args: ["Pair(?, Int)", "Pair(?, Int)", "Pair(Int, ?)"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-4657d0eaae8d"
  op: "merge.subtype"
  args: ["Pair(?, Sum(Bool, Bool))", "Pair(?, Sum(Bool, Bool))", "Pair(? -> Bool, Sum(Bool, ?))"]
  result: "<Pair(? -> Bool, Sum(Bool, Bool)),Pair(? -> Bool, Sum(Bool, Bool))>"
  tags: ["types"]
- id: "merge.subtype-ce3b42a68abc"
  op: "merge.subtype"
  args: ["Pair(?, Int)", "?", "Pair(Bool, ?)"]
  result: "<Pair(Bool, Int),Pair(Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-352617bf9114"
  op: "merge.subtype"
  args: ["Int -> ?", "? -> Bool", "?"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "merge.subtype-78960c964041"
  op: "merge.subtype"
  args: ["Sum(Bool, ?)", "Sum(?, Bool)", "?"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-c705a5c5523b"
  op: "merge.subtype"
  args: ["?", "? -> Int", "Int -> ?"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "merge.subtype-138b88e6160c"
  op: "merge.subtype"
  args: ["Pair(?, Bool -> Bool)", "Pair(Bool -> ?, ? -> Bool)", "Pair(?, Bool -> Bool)"]
  result: "<Pair(Bool -> ?, Bool -> Bool),Pair(Bool -> ?, Bool -> Bool)>"
  tags: ["types"]
- id: "merge.subtype-af126af298db"
  op: "merge.subtype"
  args: ["Sum(Sum(Int, ?), Bool)", "?", "Sum(Sum(?, Int), Bool)"]
  result: "<Sum(Sum(Int, Int), Bool),Sum(Sum(Int, Int), Bool)>"
  tags: ["types"]
- id: "merge.subtype-800d2fead5f1"
  op: "merge.subtype"
  args: ["Sum(Pair(Int, ?), Int)", "Sum(Pair(Int, Int), ?)", "?"]
  result: "<Sum(Pair(Int, Int), Int),Sum(Pair(Int, Int), Int)>"
  tags: ["types"]
- id: "merge.subtype-3b2314a99240"
  op: "merge.subtype"
  args: ["Pair(Pair(Int, ?), ?)", "Pair(?, Int)", "Pair(Pair(Int, Int), ?)"]
  result: "<Pair(Pair(Int, Int), Int),Pair(Pair(Int, Int), Int)>"
  tags: ["types"]
- id: "merge.subtype-3f5851215b04"
  op: "merge.subtype"
  args: ["?", "Pair(?, Int)", "Pair(Sum(Int, ?), ?)"]
  result: "<Pair(Sum(Int, ?), Int),Pair(Sum(Int, ?), Int)>"
  tags: ["types"]
- id: "merge.subtype-004a746452e8"
  op: "merge.subtype"
  args: ["Sum(Int, Pair(?, Int))", "Sum(Int, ?)", "Sum(?, Pair(Bool, Int))"]
  result: "<Sum(Int, Pair(Bool, Int)),Sum(Int, Pair(Bool, Int))>"
  tags: ["types"]
- id: "merge.subtype-634de0e18451"
  op: "merge.subtype"
  args: ["Pair(?, ?)", "Pair(Pair(?, Bool), Bool -> Int)", "Pair(Pair(Bool, ?), Bool -> Int)"]
  result: "<Pair(Pair(Bool, Bool), Bool -> Int),Pair(Pair(Bool, Bool), Bool -> Int)>"
  tags: ["types"]
- id: "merge.subtype-a2ace49ef3c8"
  op: "merge.subtype"
  args: ["Bool -> ? -> ?", "Bool -> ?", "? -> Bool -> ?"]
  result: "<Bool -> Bool -> ?,Bool -> Bool -> ?>"
  tags: ["types"]
- id: "merge.subtype-a256cb50805c"
  op: "merge.subtype"
  args: ["Pair(?, Int) -> Sum(Int, Bool)", "Pair(Bool, ?) -> Sum(Int, Bool)", "?"]
  result: "<Pair(Bool, Int) -> Sum(Int, Bool),Pair(Bool, Int) -> Sum(Int, Bool)>"
  tags: ["types"]
- id: "merge.subtype-0316c9809984"
  op: "merge.subtype"
  args: ["Pair(?, Pair(?, Int))", "Pair(?, Pair(Bool, ?))", "Pair(?, ?)"]
  result: "<Pair(?, Pair(Bool, Int)),Pair(?, Pair(Bool, Int))>"
  tags: ["types"]
- id: "merge.subtype-645ad4e4b8b9"
  op: "merge.subtype"
  args: ["Sum(Sum(Int, Bool), Sum(Int, ?))", "Sum(Sum(?, ?), Sum(Int, Int))", "?"]
  result: "<Sum(Sum(Int, Bool), Sum(Int, Int)),Sum(Sum(Int, Bool), Sum(Int, Int))>"
  tags: ["types"]
- id: "merge.subtype-34dbbda0de9b"
  op: "merge.subtype"
  args: ["Pair(Bool, ?)", "Pair(Bool, ?)", "Pair(?, Bool)"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-ec0224ab0f3a"
  op: "merge.subtype"
  args: ["Pair(?, Pair(Int, Bool))", "Pair(Int, Pair(?, ?))", "Pair(?, Pair(?, Bool))"]
  result: "<Pair(Int, Pair(Int, Bool)),Pair(Int, Pair(Int, Bool))>"
  tags: ["types"]
- id: "merge.subtype-238f0c78aebc"
  op: "merge.subtype"
  args: ["? -> Int", "Int -> ?", "? -> Int"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "merge.subtype-caee36f47fa7"
  op: "merge.subtype"
  args: ["? -> Sum(?, Int)", "?", "Bool -> Sum(Bool, ?)"]
  result: "<Bool -> Sum(Bool, Int),Bool -> Sum(Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-2b5b31c1bbb7"
  op: "merge.subtype"
  args: ["Pair(Bool, Sum(Int, ?))", "Pair(?, Sum(Int, Bool))", "?"]
  result: "<Pair(Bool, Sum(Int, Bool)),Pair(Bool, Sum(Int, Bool))>"
  tags: ["types"]
- id: "merge.subtype-b7ef286a9160"
  op: "merge.subtype"
  args: ["Pair(Bool, ?)", "?", "Pair(?, Bool)"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "merge.subtype-3c9eeaeaa179"
  op: "merge.subtype"
  args: ["Sum(?, Int)", "?", "Sum(Int, ?)"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "merge.subtype-ebaa54a04f92"
  op: "merge.subtype"
  args: ["Sum(Int, ?) -> Bool -> ?", "Sum(Int, ?) -> ? -> Int", "?"]
  result: "<Sum(Int, ?) -> Bool -> Int,Sum(Int, ?) -> Bool -> Int>"
  tags: ["types"]
- id: "merge.subtype-8447e67faa15"
  op: "merge.subtype"
  args: ["?", "Pair(Bool, ?)", "Pair(?, Int)"]
  result: "<Pair(Bool, Int),Pair(Bool, Int)>"
  tags: ["types"]
- id: "merge.subtype-ddb38b984b63"
  op: "merge.subtype"
  args: ["Sum(Sum(Int, Int), Pair(Int, ?))", "Sum(Sum(?, ?), Pair(Int, Bool))", "?"]
  result: "<Sum(Sum(Int, Int), Pair(Int, Bool)),Sum(Sum(Int, Int), Pair(Int, Bool))>"
  tags: ["types"]
- id: "compose.subtype-ca12394e6679"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<Sum(Bool, ?),Sum(Bool, ?)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-9fdc7daca35b"
  op: "compose.subtype"
  args: ["<Pair(Bool, Bool),Pair(Bool, Bool)>", "<Pair(Int, Bool) -> Pair(Int, Bool),Pair(Int, Bool) -> Pair(Int, Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-f6ad7bc47591"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<Pair(Int, Bool),Pair(Int, Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-be4abfdc99b0"
  op: "compose.subtype"
  args: ["<Bool -> Bool,Bool -> Bool>", "<Sum(Bool -> ?, Sum(Bool, Int)),Sum(Bool -> ?, Sum(Bool, Int))>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-8c4aa98f794e"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<Bool -> ?,Bool -> ?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-e30c9c68a6e5"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<Sum(Bool, Bool),Sum(Bool, Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-42ee2e4d9816"
  op: "compose.subtype"
  args: ["<Int,Int>", "<Sum(Int, ?),Sum(Int, ?)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-706dc1bfe884"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<Pair(Bool, Bool),Pair(Bool, Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-a84bd12e4dae"
  op: "compose.subtype"
  args: ["<Pair(Bool, Bool),Pair(Bool, Bool)>", "<Int -> Sum(Bool, ?),Int -> Sum(Bool, ?)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-1c3e0c6d505a"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<Sum(Bool -> Bool, Bool -> Int),Sum(Bool -> Bool, Bool -> Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-bb0ce22f06e5"
  op: "compose.subtype"
  args: ["<Sum(Bool, Int),Sum(Bool, Int)>", "<Sum(Pair(Bool, Int), Int),Sum(Pair(Bool, Int), Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-0fac46150f15"
  op: "compose.subtype"
  args: ["<Pair(Int, ?),Pair(Int, ?)>", "<Pair(Sum(Int, Bool), Int),Pair(Sum(Int, Bool), Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-3b3ad42c5227"
  op: "compose.subtype"
  args: ["<Bool -> ?,Bool -> ?>", "<Int,Int>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-668ea6d05ace"
  op: "compose.subtype"
  args: ["<Sum(Bool -> ?, Bool),Sum(Bool -> ?, Bool)>", "<Sum(Bool, Bool),Sum(Bool, Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-a399b83ab48d"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<Sum(Bool, Int),Sum(Bool, Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-38b1c6b721c7"
  op: "compose.subtype"
  args: ["<Pair(Int, Sum(Bool, Bool)),Pair(Int, Sum(Bool, Bool))>", "<Sum(Pair(Int, Bool), Int),Sum(Pair(Int, Bool), Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-53fd0f2c25a0"
  op: "compose.subtype"
  args: ["<Bool -> Bool,Bool -> Bool>", "<Sum(Sum(?, Bool), Sum(Int, Bool)),Sum(Sum(?, Bool), Sum(Int, Bool))>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-161e942749c5"
  op: "compose.subtype"
  args: ["<Pair(?, Bool),Pair(?, Bool)>", "<Sum(Bool -> Bool, Int),Sum(Bool -> Bool, Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-2fadc63064aa"
  op: "compose.subtype"
  args: ["<Pair(Bool, Int),Pair(Bool, Int)>", "<Bool,Bool>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-15876508020a"
  op: "compose.subtype"
  args: ["<Int,Int>", "<Bool -> Int,Bool -> Int>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-1ff1a1e817f8"
  op: "compose.subtype"
  args: ["<Pair(Bool, Bool),Pair(Bool, Bool)>", "<Pair(Bool -> Int, Int),Pair(Bool -> Int, Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-67a9acc03bae"
  op: "compose.subtype"
  args: ["<Int -> Int,Int -> Int>", "<Pair(Pair(Bool, Int), Bool),Pair(Pair(Bool, Int), Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-9f6622908196"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<Pair(?, Int),Pair(?, Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-44f39dcdaaff"
  op: "compose.subtype"
  args: ["<Sum(Int, Bool),Sum(Int, Bool)>", "<Sum(Bool, Bool -> Int),Sum(Bool, Bool -> Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-06b6b83837c3"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<Pair(Bool, ?),Pair(Bool, ?)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-1ebe6dbe6d2e"
  op: "compose.subtype"
  args: ["<Pair(Int, ?),Pair(Int, ?)>", "<Sum(Pair(Int, Bool), Sum(Bool, ?)),Sum(Pair(Int, Bool), Sum(Bool, ?))>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-2be29aaaabce"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<Sum(Int, Bool),Sum(Int, Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-44ad5bdf10b9"
  op: "compose.subtype"
  args: ["<? -> Bool,? -> Bool>", "<Sum(Bool, Pair(?, Bool)),Sum(Bool, Pair(?, Bool))>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-3062e554ae71"
  op: "compose.subtype"
  args: ["<Sum(Int, ?),Sum(Int, ?)>", "<Pair(Bool, Int -> Bool),Pair(Bool, Int -> Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-f83c1dfc7b0e"
  op: "compose.subtype"
  args: ["<Int,Int>", "<Int -> Bool,Int -> Bool>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-153da1958c3d"
  op: "compose.subtype"
  args: ["<Bool -> Int,Bool -> Int>", "<Bool,Bool>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-3e7fdd512e02"
  op: "compose.subtype"
  args: ["<Sum(Int, ?),Sum(Int, ?)>", "<Pair(Sum(Bool, Bool), Int -> Int),Pair(Sum(Bool, Bool), Int -> Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-2c652b500b23"
  op: "compose.subtype"
  args: ["<Int,Int>", "<Bool -> Bool,Bool -> Bool>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-893c15218f98"
  op: "compose.subtype"
  args: ["<Sum(Int -> ?, Bool),Sum(Int -> ?, Bool)>", "<Sum(Sum(Int, Bool), Bool),Sum(Sum(Int, Bool), Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-9cf23125ee7d"
  op: "compose.subtype"
  args: ["<Int,Int>", "<Int -> ?,Int -> ?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-384741b2d9ea"
  op: "compose.subtype"
  args: ["<Sum(Int, Bool) -> Int,Sum(Int, Bool) -> Int>", "<Bool -> Int,Bool -> Int>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-c66697e2c72a"
  op: "compose.subtype"
  args: ["<Int -> Bool,Int -> Bool>", "<Sum(?, Sum(Bool, Int)),Sum(?, Sum(Bool, Int))>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-33a477d8934c"
  op: "compose.subtype"
  args: ["<Pair(Int, Bool),Pair(Int, Bool)>", "<Sum(Sum(Bool, Bool), Int),Sum(Sum(Bool, Bool), Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-98d509bf761d"
  op: "compose.subtype"
  args: ["<Pair(Int, Bool) -> Int,Pair(Int, Bool) -> Int>", "<Pair(Int, ?) -> Pair(Int, Bool),Pair(Int, ?) -> Pair(Int, Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-7ef13b498c43"
  op: "compose.subtype"
  args: ["<Bool -> Bool,Bool -> Bool>", "<Sum(Int, Bool) -> Bool,Sum(Int, Bool) -> Bool>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-144596453900"
  op: "compose.subtype"
  args: ["<Int,Int>", "<Bool -> ?,Bool -> ?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-6d033c1d1a0d"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<Sum(Int, ?),Sum(Int, ?)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-52784ec3ed2d"
  op: "compose.subtype"
  args: ["<Sum(Bool, Int),Sum(Bool, Int)>", "<Pair(Bool, Bool),Pair(Bool, Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-1ca4d5d5f454"
  op: "compose.subtype"
  args: ["<Pair(Bool -> Bool, Int),Pair(Bool -> Bool, Int)>", "<Pair(Bool -> Bool, Sum(Int, Bool)),Pair(Bool -> Bool, Sum(Int, Bool))>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-9b4a52a940a5"
  op: "compose.subtype"
  args: ["<Pair(Bool, Bool),Pair(Bool, Bool)>", "<Sum(Bool -> Bool, Sum(Bool, Bool)),Sum(Bool -> Bool, Sum(Bool, Bool))>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-7178b555b39c"
  op: "compose.subtype"
  args: ["<Bool -> Sum(Bool, Int),Bool -> Sum(Bool, Int)>", "<Bool -> Bool,Bool -> Bool>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-69e447a0b9df"
  op: "compose.subtype"
  args: ["<Int -> Bool,Int -> Bool>", "<Sum(Int, Pair(Bool, Int)),Sum(Int, Pair(Bool, Int))>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-ec0a06caa659"
  op: "compose.subtype"
  args: ["<Sum(Bool, Int),Sum(Bool, Int)>", "<? -> ?,? -> ?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-e13e076324dc"
  op: "compose.subtype"
  args: ["<Int,Int>", "<Pair(Int, ?),Pair(Int, ?)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-ad8978f9fab6"
  op: "compose.subtype"
  args: ["<Sum(Int, Bool),Sum(Int, Bool)>", "<Sum(? -> Bool, Bool),Sum(? -> Bool, Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-6d346e8408f9"
  op: "compose.subtype"
  args: ["<Int,Int>", "<Pair(Int, Int),Pair(Int, Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-bc9fed56f0dc"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<Bool -> Int,Bool -> Int>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-366f00f188fd"
  op: "compose.subtype"
  args: ["<Pair(Int -> Bool, Bool),Pair(Int -> Bool, Bool)>", "<Pair(Int -> Bool, Sum(Bool, Bool)),Pair(Int -> Bool, Sum(Bool, Bool))>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-b37424704a3f"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<Int -> Bool,Int -> Bool>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-cbcc0ad587a1"
  op: "compose.subtype"
  args: ["<Pair(Int, Int),Pair(Int, Int)>", "<Pair(Pair(Bool, Int), Int),Pair(Pair(Bool, Int), Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-a999d436af47"
  op: "compose.subtype"
  args: ["<Int -> Int,Int -> Int>", "<Pair(Int, Bool) -> ?,Pair(Int, Bool) -> ?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-76241d5b2196"
  op: "compose.subtype"
  args: ["<Sum(Bool, Bool) -> ? -> Int,Sum(Bool, Bool) -> ? -> Int>", "<Bool -> Int -> Int,Bool -> Int -> Int>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-fcedf749be70"
  op: "compose.subtype"
  args: ["<Int -> Sum(Int, Bool),Int -> Sum(Int, Bool)>", "<Sum(Bool, Bool) -> Sum(Int, Bool),Sum(Bool, Bool) -> Sum(Int, Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-4adf041f42dd"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<Sum(?, Int),Sum(?, Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-3e0dfc75a174"
  op: "compose.subtype"
  args: ["<Sum(Int, Int),Sum(Int, Int)>", "<Int -> Int,Int -> Int>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-b05bacc697ea"
  op: "compose.subtype"
  args: ["<Int,Int>", "<Pair(Int, Bool),Pair(Int, Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-60ea33010926"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<? -> Bool,? -> Bool>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-ec9af1688450"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<Pair(Int, ?),Pair(Int, ?)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-9b5f82f188e8"
  op: "compose.subtype"
  args: ["<Sum(Int, ?) -> Int,Sum(Int, ?) -> Int>", "<Int -> ?,Int -> ?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-076ed5ac50a0"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<Pair(Int, Int),Pair(Int, Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-f69c884eb82b"
  op: "compose.subtype"
  args: ["<Bool -> Bool,Bool -> Bool>", "<Sum(?, Pair(Int, Int)),Sum(?, Pair(Int, Int))>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-38fdfdc8cf49"
  op: "compose.subtype"
  args: ["<Int,Int>", "<Pair(Bool, Bool),Pair(Bool, Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-07c9177b39c6"
  op: "compose.subtype"
  args: ["<Pair(Int, Int),Pair(Int, Int)>", "<Sum(Int, Bool -> ?),Sum(Int, Bool -> ?)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-ec550c92dfcd"
  op: "compose.subtype"
  args: ["<Pair(Bool, Int),Pair(Bool, Int)>", "<Pair(Bool, Int) -> Sum(Int, Int),Pair(Bool, Int) -> Sum(Int, Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-854e8b60c109"
  op: "compose.subtype"
  args: ["<Sum(Int, Int),Sum(Int, Int)>", "<Pair(Sum(Bool, Bool), Pair(Int, Bool)),Pair(Sum(Bool, Bool), Pair(Int, Bool))>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-d7d9eec1d30a"
  op: "compose.subtype"
  args: ["<Int,Int>", "<Sum(Int, Bool),Sum(Int, Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-09bd136c7458"
  op: "compose.subtype"
  args: ["<Pair(?, Bool),Pair(?, Bool)>", "<Sum(Int, ? -> ?),Sum(Int, ? -> ?)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-9d1c7e31b849"
  op: "compose.subtype"
  args: ["<Sum(Int, Int),Sum(Int, Int)>", "<Pair(Int -> Int, Int -> Int),Pair(Int -> Int, Int -> Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-18595bfab527"
  op: "compose.subtype"
  args: ["<Int,Int>", "<Sum(Bool, Bool),Sum(Bool, Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-c813f2c460f8"
  op: "compose.subtype"
  args: ["<Pair(?, Int),Pair(?, Int)>", "<? -> ?,? -> ?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-e1529f8a4be1"
  op: "compose.subtype"
  args: ["<Pair(?, Bool),Pair(?, Bool)>", "<Sum(Bool, ?),Sum(Bool, ?)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-64c483732190"
  op: "compose.subtype"
  args: ["<Sum(Int, Bool),Sum(Int, Bool)>", "<Int,Int>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-889dde6c6508"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<Int -> Int,Int -> Int>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-5fbb6fb25c66"
  op: "compose.subtype"
  args: ["<Pair(Bool, Bool -> Bool),Pair(Bool, Bool -> Bool)>", "<Pair(Bool, Bool -> Sum(Bool, Int)),Pair(Bool, Bool -> Sum(Bool, Int))>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-742ff2e080e2"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<? -> ?,? -> ?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-dec367b39e6c"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<Int -> ?,Int -> ?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-617b8a4d8d5e"
  op: "compose.subtype"
  args: ["<Int,Int>", "<Sum(Int, Int),Sum(Int, Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-a0e8598d7f5f"
  op: "compose.subtype"
  args: ["<? -> Sum(Bool, Int),? -> Sum(Bool, Int)>", "<Int -> Bool,Int -> Bool>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-422c5fc682ba"
  op: "compose.subtype"
  args: ["<? -> Bool,? -> Bool>", "<Sum(Pair(Int, Bool), Bool),Sum(Pair(Int, Bool), Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-8ea618923704"
  op: "compose.subtype"
  args: ["<Sum(Bool -> Bool, Pair(?, ?)),Sum(Bool -> Bool, Pair(?, ?))>", "<Sum(Bool, Pair(Bool, Int)),Sum(Bool, Pair(Bool, Int))>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-a2e72fdb2986"
  op: "compose.subtype"
  args: ["<Sum(Bool, Pair(?, Bool)),Sum(Bool, Pair(?, Bool))>", "<Sum(Pair(?, Bool), Pair(Int, Bool)),Sum(Pair(?, Bool), Pair(Int, Bool))>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-f209f9ccaf91"
  op: "compose.subtype"
  args: ["<Sum(?, Int),Sum(?, Int)>", "<Sum(Int, Int) -> Sum(Int, Int),Sum(Int, Int) -> Sum(Int, Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-de7117905d80"
  op: "compose.subtype"
  args: ["<? -> Int,? -> Int>", "<Sum(Pair(Bool, Bool), Sum(Bool, Bool)),Sum(Pair(Bool, Bool), Sum(Bool, Bool))>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-ce5ead16097c"
  op: "compose.subtype"
  args: ["<Pair(Bool, Pair(Bool, Int)),Pair(Bool, Pair(Bool, Int))>", "<Pair(Int -> Int, Pair(Bool, Int)),Pair(Int -> Int, Pair(Bool, Int))>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-f87a56fe7a72"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<Pair(Bool, Int),Pair(Bool, Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-25ed3c1e0c93"
  op: "compose.subtype"
  args: ["<Pair(Bool, ?),Pair(Bool, ?)>", "<Int -> Int -> Bool,Int -> Int -> Bool>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-493bf9680905"
  op: "compose.subtype"
  args: ["<Int -> Bool,Int -> Bool>", "<Sum(Bool -> Int, Sum(Bool, Bool)),Sum(Bool -> Int, Sum(Bool, Bool))>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-14a2550dbd1f"
  op: "compose.subtype"
  args: ["<Sum(Bool, Bool),Sum(Bool, Bool)>", "<Bool -> Pair(Bool, Int),Bool -> Pair(Bool, Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-7b20c0ccd0a2"
  op: "compose.subtype"
  args: ["<Pair(Int, Bool),Pair(Int, Bool)>", "<Pair(Bool, Sum(Bool, Bool)),Pair(Bool, Sum(Bool, Bool))>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-96168001b260"
  op: "compose.subtype"
  args: ["<Sum(Bool, Int),Sum(Bool, Int)>", "<Pair(?, Bool),Pair(?, Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-ed9fb8bd01fc"
  op: "compose.subtype"
  args: ["<Sum(Bool, Int),Sum(Bool, Int)>", "<Pair(Bool, Int) -> Int,Pair(Bool, Int) -> Int>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-e91873a883d6"
  op: "compose.subtype"
  args: ["<Sum(Int, Int -> Int),Sum(Int, Int -> Int)>", "<Sum(Int, Bool),Sum(Int, Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-4363701d756c"
  op: "compose.subtype"
  args: ["<Sum(Int, Bool),Sum(Int, Bool)>", "<Sum(Bool, Bool) -> Bool,Sum(Bool, Bool) -> Bool>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-c0fa33472dd7"
  op: "compose.subtype"
  args: ["<Pair(Pair(?, Bool), Int),Pair(Pair(?, Bool), Int)>", "<Pair(Sum(Bool, ?), Bool),Pair(Sum(Bool, ?), Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-a25c6d087865"
  op: "compose.subtype"
  args: ["<Pair(Bool, Int),Pair(Bool, Int)>", "<Sum(Int, Bool -> Bool),Sum(Int, Bool -> Bool)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-a2742bd92650"
  op: "compose.subtype"
  args: ["<Int -> Bool,Int -> Bool>", "<Pair(Int, Int) -> Bool,Pair(Int, Int) -> Bool>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-06d7c4bbd4f1"
  op: "compose.subtype"
  args: ["<Pair(Int, Bool),Pair(Int, Bool)>", "<Sum(Bool -> Bool, Sum(Bool, Int)),Sum(Bool -> Bool, Sum(Bool, Int))>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-a4dbbca62a79"
  op: "compose.subtype"
  args: ["<Bool -> Bool,Bool -> Bool>", "<Pair(?, Int),Pair(?, Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-576723c66cbe"
  op: "compose.subtype"
  args: ["<Int -> ?,Int -> ?>", "<Bool -> Bool,Bool -> Bool>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-b52f50d27741"
  op: "compose.subtype"
  args: ["<Bool -> Bool,Bool -> Bool>", "<Pair(Sum(Int, Bool), Int),Pair(Sum(Int, Bool), Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-047e26955304"
  op: "compose.subtype"
  args: ["<Int,Int>", "<Sum(Bool, Int),Sum(Bool, Int)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-85ec37e523b2"
  op: "compose.subtype"
  args: ["<Pair(Int, Int),Pair(Int, Int)>", "<Pair(?, Int),Pair(?, Int)>"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-49bde62121db"
  op: "compose.subtype"
  args: ["<Pair(Sum(Bool, Bool), Int),Pair(Sum(Bool, Bool), Int)>", "<Pair(Sum(Bool, ?), Int),Pair(Sum(Bool, ?), Int)>"]
  result: "<Pair(Sum(Bool, Bool), Int),Pair(Sum(Bool, Bool), Int)>"
  tags: ["types"]
- id: "compose.subtype-1d400d5813cc"
  op: "compose.subtype"
  args: ["<?,?>", "<Sum(Int, ?),Sum(Int, ?)>"]
  result: "<Sum(Int, ?),Sum(Int, ?)>"
  tags: ["types"]
- id: "compose.subtype-74edd87402a3"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<Bool,Bool>"]
  result: "<Bool,Bool>"
  tags: ["types"]
- id: "compose.subtype-51c3c09ed9ea"
  op: "compose.subtype"
  args: ["<Pair(Int, Bool),Pair(Int, Bool)>", "<Pair(Int, Bool),Pair(Int, Bool)>"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-a258c0afc3c7"
  op: "compose.subtype"
  args: ["<?,?>", "<Sum(Pair(Bool, Int), Sum(Int, Bool)),Sum(Pair(Bool, Int), Sum(Int, Bool))>"]
  result: "<Sum(Pair(Bool, Int), Sum(Int, Bool)),Sum(Pair(Bool, Int), Sum(Int, Bool))>"
  tags: ["types"]
- id: "compose.subtype-ec22e948204a"
  op: "compose.subtype"
  args: ["<Sum(Int, Bool),Sum(Int, Bool)>", "<Sum(Int, ?),Sum(Int, ?)>"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-496e521f8611"
  op: "compose.subtype"
  args: ["<?,?>", "<Sum(?, Bool),Sum(?, Bool)>"]
  result: "<Sum(?, Bool),Sum(?, Bool)>"
  tags: ["types"]
- id: "compose.subtype-529c936ab702"
  op: "compose.subtype"
  args: ["<Sum(Sum(Int, Bool), Int),Sum(Sum(Int, Bool), Int)>", "<Sum(Sum(Int, Bool), Int),Sum(Sum(Int, Bool), Int)>"]
  result: "<Sum(Sum(Int, Bool), Int),Sum(Sum(Int, Bool), Int)>"
  tags: ["types"]
- id: "compose.subtype-d6bb39bde402"
  op: "compose.subtype"
  args: ["<?,?>", "<Int,Int>"]
  result: "<Int,Int>"
  tags: ["types"]
- id: "compose.subtype-a2797ebb16e3"
  op: "compose.subtype"
  args: ["<?,?>", "<Sum(Bool, ?),Sum(Bool, ?)>"]
  result: "<Sum(Bool, ?),Sum(Bool, ?)>"
  tags: ["types"]
- id: "compose.subtype-8403bace224d"
  op: "compose.subtype"
  args: ["<Sum(Bool, ?) -> Sum(Int, Bool),Sum(Bool, ?) -> Sum(Int, Bool)>", "<Sum(Bool, Bool) -> Sum(Int, Bool),Sum(Bool, Bool) -> Sum(Int, Bool)>"]
  result: "<Sum(Bool, Bool) -> Sum(Int, Bool),Sum(Bool, Bool) -> Sum(Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-1b566d084b9c"
  op: "compose.subtype"
  args: ["<Bool -> Bool,Bool -> Bool>", "<? -> Bool,? -> Bool>"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "compose.subtype-dc8dc1892700"
  op: "compose.subtype"
  args: ["<Sum(Int, Int),Sum(Int, Int)>", "<Sum(Int, Int),Sum(Int, Int)>"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-2522e9324ec1"
  op: "compose.subtype"
  args: ["<?,?>", "<Bool,Bool>"]
  result: "<Bool,Bool>"
  tags: ["types"]
- id: "compose.subtype-1b4782f83726"
  op: "compose.subtype"
  args: ["<Bool -> Int,Bool -> Int>", "<Bool -> Int,Bool -> Int>"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "compose.subtype-c231528167f5"
  op: "compose.subtype"
  args: ["<Int -> Pair(Int, Int),Int -> Pair(Int, Int)>", "<Int -> Pair(Int, Int),Int -> Pair(Int, Int)>"]
  result: "<Int -> Pair(Int, Int),Int -> Pair(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-a8e7bf788703"
  op: "compose.subtype"
  args: ["<Pair(Int, ?),Pair(Int, ?)>", "<Pair(Int, Int),Pair(Int, Int)>"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-ba279c5f1d0e"
  op: "compose.subtype"
  args: ["<?,?>", "<Int -> Int,Int -> Int>"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "compose.subtype-99dbb23058d1"
  op: "compose.subtype"
  args: ["<Int -> Sum(Bool, Bool),Int -> Sum(Bool, Bool)>", "<? -> Sum(Bool, Bool),? -> Sum(Bool, Bool)>"]
  result: "<Int -> Sum(Bool, Bool),Int -> Sum(Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-a847dfe1e987"
  op: "compose.subtype"
  args: ["<Pair(?, ?),Pair(?, ?)>", "<Pair(?, Int),Pair(?, Int)>"]
  result: "<Pair(?, Int),Pair(?, Int)>"
  tags: ["types"]
- id: "compose.subtype-9ae5474fa0e8"
  op: "compose.subtype"
  args: ["<Int,Int>", "<?,?>"]
  result: "<Int,Int>"
  tags: ["types"]
- id: "compose.subtype-ee2d322d6054"
  op: "compose.subtype"
  args: ["<Sum(Bool, Int),Sum(Bool, Int)>", "<Sum(Bool, Int),Sum(Bool, Int)>"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-70e553259ca4"
  op: "compose.subtype"
  args: ["<Sum(Bool, Int -> Bool),Sum(Bool, Int -> Bool)>", "<Sum(Bool, Int -> Bool),Sum(Bool, Int -> Bool)>"]
  result: "<Sum(Bool, Int -> Bool),Sum(Bool, Int -> Bool)>"
  tags: ["types"]
- id: "compose.subtype-f2c10b6b1856"
  op: "compose.subtype"
  args: ["<?,?>", "<Sum(Int, Bool),Sum(Int, Bool)>"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-c0aa3cf61d35"
  op: "compose.subtype"
  args: ["<Sum(?, ?),Sum(?, ?)>", "<Sum(Int, Int),Sum(Int, Int)>"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-6d880ccb613d"
  op: "compose.subtype"
  args: ["<Int -> Int -> Int,Int -> Int -> Int>", "<Int -> Int -> Int,Int -> Int -> Int>"]
  result: "<Int -> Int -> Int,Int -> Int -> Int>"
  tags: ["types"]
- id: "compose.subtype-76f4d2f4770c"
  op: "compose.subtype"
  args: ["<?,?>", "<?,?>"]
  result: "<?,?>"
  tags: ["types"]
- id: "compose.subtype-d1a6ca7d5dd5"
  op: "compose.subtype"
  args: ["<Sum(?, Bool),Sum(?, Bool)>", "<Sum(?, Bool),Sum(?, Bool)>"]
  result: "<Sum(?, Bool),Sum(?, Bool)>"
  tags: ["types"]
- id: "compose.subtype-68a5e89ef092"
  op: "compose.subtype"
  args: ["<Sum(Int, ?),Sum(Int, ?)>", "<Sum(Int, Pair(Bool, Bool)),Sum(Int, Pair(Bool, Bool))>"]
  result: "<Sum(Int, Pair(Bool, Bool)),Sum(Int, Pair(Bool, Bool))>"
  tags: ["types"]
- id: "compose.subtype-b2ded3d11f7d"
  op: "compose.subtype"
  args: ["<Pair(Bool -> ?, ?),Pair(Bool -> ?, ?)>", "<Pair(Bool -> Bool, Int),Pair(Bool -> Bool, Int)>"]
  result: "<Pair(Bool -> Bool, Int),Pair(Bool -> Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-be4ba4be00fe"
  op: "compose.subtype"
  args: ["<Int -> Bool,Int -> Bool>", "<? -> Bool,? -> Bool>"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "compose.subtype-774c141ec60f"
  op: "compose.subtype"
  args: ["<Sum(Int, Bool),Sum(Int, Bool)>", "<Sum(Int, Bool),Sum(Int, Bool)>"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-e95a1501572a"
  op: "compose.subtype"
  args: ["<Sum(Int -> Int, Bool),Sum(Int -> Int, Bool)>", "<Sum(Int -> ?, Bool),Sum(Int -> ?, Bool)>"]
  result: "<Sum(Int -> Int, Bool),Sum(Int -> Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-7c2ff0eb1c86"
  op: "compose.subtype"
  args: ["<Pair(Int, Int),Pair(Int, Int)>", "<Pair(Int, Int),Pair(Int, Int)>"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-084101fc3b53"
  op: "compose.subtype"
  args: ["<Int -> Int -> Bool,Int -> Int -> Bool>", "<Int -> Int -> Bool,Int -> Int -> Bool>"]
  result: "<Int -> Int -> Bool,Int -> Int -> Bool>"
  tags: ["types"]
- id: "compose.subtype-924f55a8c72b"
  op: "compose.subtype"
  args: ["<Pair(Int, ?),Pair(Int, ?)>", "<Pair(Int, Bool),Pair(Int, Bool)>"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-98cf270bc7a2"
  op: "compose.subtype"
  args: ["<Sum(Bool, Int) -> Int,Sum(Bool, Int) -> Int>", "<Sum(Bool, Int) -> Int,Sum(Bool, Int) -> Int>"]
  result: "<Sum(Bool, Int) -> Int,Sum(Bool, Int) -> Int>"
  tags: ["types"]
- id: "compose.subtype-6c262d44dc34"
  op: "compose.subtype"
  args: ["<?,?>", "<Sum(?, Int),Sum(?, Int)>"]
  result: "<Sum(?, Int),Sum(?, Int)>"
  tags: ["types"]
- id: "compose.subtype-4ae61fc0636d"
  op: "compose.subtype"
  args: ["<Int,Int>", "<Int,Int>"]
  result: "<Int,Int>"
  tags: ["types"]
- id: "compose.subtype-8c89ff542551"
  op: "compose.subtype"
  args: ["<Pair(Bool -> Int, Pair(Bool, Bool)),Pair(Bool -> Int, Pair(Bool, Bool))>", "<Pair(Bool -> ?, Pair(Bool, Bool)),Pair(Bool -> ?, Pair(Bool, Bool))>"]
  result: "<Pair(Bool -> Int, Pair(Bool, Bool)),Pair(Bool -> Int, Pair(Bool, Bool))>"
  tags: ["types"]
- id: "compose.subtype-80db603d0d01"
  op: "compose.subtype"
  args: ["<Int -> Bool,Int -> Bool>", "<Int -> ?,Int -> ?>"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "compose.subtype-e1541f0afb88"
  op: "compose.subtype"
  args: ["<Bool -> Bool,Bool -> Bool>", "<Bool -> ?,Bool -> ?>"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "compose.subtype-7044310003bf"
  op: "compose.subtype"
  args: ["<?,?>", "<Pair(Int, ?),Pair(Int, ?)>"]
  result: "<Pair(Int, ?),Pair(Int, ?)>"
  tags: ["types"]
- id: "compose.subtype-81f2cc1f142e"
  op: "compose.subtype"
  args: ["<Int -> ?,Int -> ?>", "<?,?>"]
  result: "<Int -> ?,Int -> ?>"
  tags: ["types"]
- id: "compose.subtype-3a944f231b22"
  op: "compose.subtype"
  args: ["<Sum(?, ?),Sum(?, ?)>", "<Sum(Bool, Pair(Bool, Bool)),Sum(Bool, Pair(Bool, Bool))>"]
  result: "<Sum(Bool, Pair(Bool, Bool)),Sum(Bool, Pair(Bool, Bool))>"
  tags: ["types"]
- id: "compose.subtype-4132c03393a0"
  op: "compose.subtype"
  args: ["<Int -> Sum(Bool, Int),Int -> Sum(Bool, Int)>", "<Int -> Sum(Bool, Int),Int -> Sum(Bool, Int)>"]
  result: "<Int -> Sum(Bool, Int),Int -> Sum(Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-10d13d7dd98b"
  op: "compose.subtype"
  args: ["<Sum(Int, Int),Sum(Int, Int)>", "<Sum(?, Int),Sum(?, Int)>"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-d464a438b4e5"
  op: "compose.subtype"
  args: ["<Int -> Bool,Int -> Bool>", "<? -> ?,? -> ?>"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "compose.subtype-d68569e8076f"
  op: "compose.subtype"
  args: ["<Sum(?, Int),Sum(?, Int)>", "<Sum(? -> ?, Int),Sum(? -> ?, Int)>"]
  result: "<Sum(? -> ?, Int),Sum(? -> ?, Int)>"
  tags: ["types"]
- id: "compose.subtype-ae05304b7096"
  op: "compose.subtype"
  args: ["<Pair(Bool, ?),Pair(Bool, ?)>", "<Pair(Bool, Bool),Pair(Bool, Bool)>"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-42746da8db9a"
  op: "compose.subtype"
  args: ["<(Bool -> Int) -> Int,(Bool -> Int) -> Int>", "<(Bool -> ?) -> Int,(Bool -> ?) -> Int>"]
  result: "<(Bool -> Int) -> Int,(Bool -> Int) -> Int>"
  tags: ["types"]
- id: "compose.subtype-2f57138f760b"
  op: "compose.subtype"
  args: ["<Sum(Bool, Bool -> Int),Sum(Bool, Bool -> Int)>", "<Sum(Bool, Bool -> Int),Sum(Bool, Bool -> Int)>"]
  result: "<Sum(Bool, Bool -> Int),Sum(Bool, Bool -> Int)>"
  tags: ["types"]
- id: "compose.subtype-2ac605350771"
  op: "compose.subtype"
  args: ["<Bool -> Bool,Bool -> Bool>", "<Bool -> Bool,Bool -> Bool>"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "compose.subtype-9b825a47eb80"
  op: "compose.subtype"
  args: ["<(Bool -> Bool) -> Int -> Bool,(Bool -> Bool) -> Int -> Bool>", "<(Bool -> Bool) -> Int -> Bool,(Bool -> Bool) -> Int -> Bool>"]
  result: "<(Bool -> Bool) -> Int -> Bool,(Bool -> Bool) -> Int -> Bool>"
  tags: ["types"]
- id: "compose.subtype-87aa17bbffb0"
  op: "compose.subtype"
  args: ["<Sum(Bool, Bool),Sum(Bool, Bool)>", "<Sum(Bool, Bool),Sum(Bool, Bool)>"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-47be75cca07d"
  op: "compose.subtype"
  args: ["<Int -> Int,Int -> Int>", "<Int -> Int,Int -> Int>"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "compose.subtype-8f7199bc4f23"
  op: "compose.subtype"
  args: ["<Sum(Pair(Int, Int), Int -> Int),Sum(Pair(Int, Int), Int -> Int)>", "<Sum(Pair(Int, Int), Int -> Int),Sum(Pair(Int, Int), Int -> Int)>"]
  result: "<Sum(Pair(Int, Int), Int -> Int),Sum(Pair(Int, Int), Int -> Int)>"
  tags: ["types"]
- id: "compose.subtype-e5c1fa98273f"
  op: "compose.subtype"
  args: ["<?,?>", "<Sum(Bool, Int),Sum(Bool, Int)>"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-cd0cafce197a"
  op: "compose.subtype"
  args: ["<Sum(Int, Sum(Int, ?)),Sum(Int, Sum(Int, ?))>", "<Sum(Int, Sum(Int, Bool)),Sum(Int, Sum(Int, Bool))>"]
  result: "<Sum(Int, Sum(Int, Bool)),Sum(Int, Sum(Int, Bool))>"
  tags: ["types"]
- id: "compose.subtype-3a8be59bf9a7"
  op: "compose.subtype"
  args: ["<Sum(Int, Int),Sum(Int, Int)>", "<Sum(?, ?),Sum(?, ?)>"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-69f815a97e5d"
  op: "compose.subtype"
  args: ["<Sum(Sum(Int, Bool), Pair(Int, Bool)),Sum(Sum(Int, Bool), Pair(Int, Bool))>", "<Sum(Sum(Int, Bool), Pair(Int, Bool)),Sum(Sum(Int, Bool), Pair(Int, Bool))>"]
  result: "<Sum(Sum(Int, Bool), Pair(Int, Bool)),Sum(Sum(Int, Bool), Pair(Int, Bool))>"
  tags: ["types"]
- id: "compose.subtype-35cf16228ae4"
  op: "compose.subtype"
  args: ["<?,?>", "<Sum(Int, Int),Sum(Int, Int)>"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-1b8814a6194b"
  op: "compose.subtype"
  args: ["<(Int -> Bool) -> Bool,(Int -> Bool) -> Bool>", "<(Int -> Bool) -> Bool,(Int -> Bool) -> Bool>"]
  result: "<(Int -> Bool) -> Bool,(Int -> Bool) -> Bool>"
  tags: ["types"]
- id: "compose.subtype-71fb766f9cc4"
  op: "compose.subtype"
  args: ["<Pair(Int, Int),Pair(Int, Int)>", "<?,?>"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-c17a2b76c988"
  op: "compose.subtype"
  args: ["<Pair(Int, Bool -> ?),Pair(Int, Bool -> ?)>", "<Pair(Int, Bool -> Int),Pair(Int, Bool -> Int)>"]
  result: "<Pair(Int, Bool -> Int),Pair(Int, Bool -> Int)>"
  tags: ["types"]
- id: "compose.subtype-fe5c213ded55"
  op: "compose.subtype"
  args: ["<Sum(? -> ?, Bool),Sum(? -> ?, Bool)>", "<Sum(Int -> Bool, Bool),Sum(Int -> Bool, Bool)>"]
  result: "<Sum(Int -> Bool, Bool),Sum(Int -> Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-bac0244760cd"
  op: "compose.subtype"
  args: ["<Sum(Int, Int),Sum(Int, Int)>", "<?,?>"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-8cc96ee2c5b6"
  op: "compose.subtype"
  args: ["<Sum(Int, Bool) -> Bool,Sum(Int, Bool) -> Bool>", "<Sum(?, ?) -> Bool,Sum(?, ?) -> Bool>"]
  result: "<Sum(Int, Bool) -> Bool,Sum(Int, Bool) -> Bool>"
  tags: ["types"]
- id: "compose.subtype-4476374dc0c8"
  op: "compose.subtype"
  args: ["<Sum(Bool, Int),Sum(Bool, Int)>", "<Sum(?, Int),Sum(?, Int)>"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-201bdc20df26"
  op: "compose.subtype"
  args: ["<? -> Bool,? -> Bool>", "<? -> ?,? -> ?>"]
  result: "<? -> Bool,? -> Bool>"
  tags: ["types"]
- id: "compose.subtype-8582c71a17f5"
  op: "compose.subtype"
  args: ["<Sum(?, ?),Sum(?, ?)>", "<Sum(Int, Sum(Int, Bool)),Sum(Int, Sum(Int, Bool))>"]
  result: "<Sum(Int, Sum(Int, Bool)),Sum(Int, Sum(Int, Bool))>"
  tags: ["types"]
- id: "compose.subtype-a147788c5703"
  op: "compose.subtype"
  args: ["<Sum(Bool, Bool),Sum(Bool, Bool)>", "<Sum(?, Bool),Sum(?, Bool)>"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-ec6e916410a8"
  op: "compose.subtype"
  args: ["<Bool -> Bool,Bool -> Bool>", "<?,?>"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "compose.subtype-a1c9c0169721"
  op: "compose.subtype"
  args: ["<Pair(Bool, Bool),Pair(Bool, Bool)>", "<?,?>"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-7427c5369def"
  op: "compose.subtype"
  args: ["<Pair(Bool, Int),Pair(Bool, Int)>", "<Pair(Bool, Int),Pair(Bool, Int)>"]
  result: "<Pair(Bool, Int),Pair(Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-8726a2452e76"
  op: "compose.subtype"
  args: ["<(Int -> Int) -> Pair(Bool, Bool),(Int -> Int) -> Pair(Bool, Bool)>", "<(Int -> Int) -> Pair(Bool, ?),(Int -> Int) -> Pair(Bool, ?)>"]
  result: "<(Int -> Int) -> Pair(Bool, Bool),(Int -> Int) -> Pair(Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-127088019fa5"
  op: "compose.subtype"
  args: ["<Sum(?, ?),Sum(?, ?)>", "<Sum(Bool, Bool),Sum(Bool, Bool)>"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-b5c04846767b"
  op: "compose.subtype"
  args: ["<Pair(Bool, Int -> ?),Pair(Bool, Int -> ?)>", "<Pair(Bool, Int -> Bool),Pair(Bool, Int -> Bool)>"]
  result: "<Pair(Bool, Int -> Bool),Pair(Bool, Int -> Bool)>"
  tags: ["types"]
- id: "compose.subtype-70d752c98706"
  op: "compose.subtype"
  args: ["<Sum(?, Bool),Sum(?, Bool)>", "<Sum(Int, Bool),Sum(Int, Bool)>"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-9e5e95582ffb"
  op: "compose.subtype"
  args: ["<Int -> Bool,Int -> Bool>", "<Int -> Bool,Int -> Bool>"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "compose.subtype-ffa804f83204"
  op: "compose.subtype"
  args: ["<Pair(Sum(?, Int), Bool),Pair(Sum(?, Int), Bool)>", "<Pair(Sum(Bool, Int), Bool),Pair(Sum(Bool, Int), Bool)>"]
  result: "<Pair(Sum(Bool, Int), Bool),Pair(Sum(Bool, Int), Bool)>"
  tags: ["types"]
- id: "compose.subtype-356c124acde2"
  op: "compose.subtype"
  args: ["<? -> Int,? -> Int>", "<? -> Int,? -> Int>"]
  result: "<? -> Int,? -> Int>"
  tags: ["types"]
- id: "compose.subtype-bc3d91366b85"
  op: "compose.subtype"
  args: ["<Pair(Sum(Bool, Bool), Int),Pair(Sum(Bool, Bool), Int)>", "<Pair(Sum(Bool, Bool), Int),Pair(Sum(Bool, Bool), Int)>"]
  result: "<Pair(Sum(Bool, Bool), Int),Pair(Sum(Bool, Bool), Int)>"
  tags: ["types"]
- id: "compose.subtype-84768c65d0ae"
  op: "compose.subtype"
  args: ["<? -> ?,? -> ?>", "<Int -> Bool,Int -> Bool>"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "compose.subtype-1af84e1f5ae0"
  op: "compose.subtype"
  args: ["<Sum(Bool, Bool),Sum(Bool, Bool)>", "<?,?>"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-af66a9b15f42"
  op: "compose.subtype"
  args: ["<(Bool -> ?) -> Int,(Bool -> ?) -> Int>", "<(Bool -> Bool) -> Int,(Bool -> Bool) -> Int>"]
  result: "<(Bool -> Bool) -> Int,(Bool -> Bool) -> Int>"
  tags: ["types"]
- id: "compose.subtype-9403514606c5"
  op: "compose.subtype"
  args: ["<? -> Int,? -> Int>", "<Int -> Int,Int -> Int>"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "compose.subtype-c55a6fe558bc"
  op: "compose.subtype"
  args: ["<Sum(Bool, ?),Sum(Bool, ?)>", "<Sum(Bool, Int),Sum(Bool, Int)>"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-862d6a22b4f2"
  op: "compose.subtype"
  args: ["<Pair(Int, Bool) -> Pair(Int, Bool),Pair(Int, Bool) -> Pair(Int, Bool)>", "<Pair(Int, Bool) -> Pair(?, ?),Pair(Int, Bool) -> Pair(?, ?)>"]
  result: "<Pair(Int, Bool) -> Pair(Int, Bool),Pair(Int, Bool) -> Pair(Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-004692ab8f69"
  op: "compose.subtype"
  args: ["<?,?>", "<Int -> Bool,Int -> Bool>"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "compose.subtype-7aada91826a2"
  op: "compose.subtype"
  args: ["<Sum(Bool -> Bool, Int),Sum(Bool -> Bool, Int)>", "<Sum(Bool -> Bool, ?),Sum(Bool -> Bool, ?)>"]
  result: "<Sum(Bool -> Bool, Int),Sum(Bool -> Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-ab5e6047428f"
  op: "compose.subtype"
  args: ["<Pair(Bool, Bool),Pair(Bool, Bool)>", "<Pair(?, Bool),Pair(?, Bool)>"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-8b0b5d525762"
  op: "compose.subtype"
  args: ["<Pair(Bool, Pair(Bool, Bool)),Pair(Bool, Pair(Bool, Bool))>", "<Pair(Bool, ?),Pair(Bool, ?)>"]
  result: "<Pair(Bool, Pair(Bool, Bool)),Pair(Bool, Pair(Bool, Bool))>"
  tags: ["types"]
- id: "compose.subtype-cbba8a9342b7"
  op: "compose.subtype"
  args: ["<Pair(Int, Bool) -> Sum(Int, Int),Pair(Int, Bool) -> Sum(Int, Int)>", "<Pair(Int, Bool) -> Sum(Int, Int),Pair(Int, Bool) -> Sum(Int, Int)>"]
  result: "<Pair(Int, Bool) -> Sum(Int, Int),Pair(Int, Bool) -> Sum(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-8792b8707c85"
  op: "compose.subtype"
  args: ["<Int -> ?,Int -> ?>", "<Int -> ?,Int -> ?>"]
  result: "<Int -> ?,Int -> ?>"
  tags: ["types"]
- id: "compose.subtype-a95e64b6548a"
  op: "compose.subtype"
  args: ["<?,?>", "<Pair(Int, Int),Pair(Int, Int)>"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-e5b16036d236"
  op: "compose.subtype"
  args: ["<Sum(Int -> Bool, ?),Sum(Int -> Bool, ?)>", "<Sum(Int -> Bool, Bool),Sum(Int -> Bool, Bool)>"]
  result: "<Sum(Int -> Bool, Bool),Sum(Int -> Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-dc0a44412e1e"
  op: "compose.subtype"
  args: ["<Sum(Int, Bool),Sum(Int, Bool)>", "<Sum(?, Bool),Sum(?, Bool)>"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-a054a1b5e3f5"
  op: "compose.subtype"
  args: ["<Bool -> Pair(?, Bool),Bool -> Pair(?, Bool)>", "<Bool -> Pair(Bool, Bool),Bool -> Pair(Bool, Bool)>"]
  result: "<Bool -> Pair(Bool, Bool),Bool -> Pair(Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-d849d95b2ce2"
  op: "compose.subtype"
  args: ["<?,?>", "<Pair(?, ?),Pair(?, ?)>"]
  result: "<Pair(?, ?),Pair(?, ?)>"
  tags: ["types"]
- id: "compose.subtype-a5f3a2baa7d3"
  op: "compose.subtype"
  args: ["<Int -> Int,Int -> Int>", "<Int -> ?,Int -> ?>"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "compose.subtype-dc1bab90222c"
  op: "compose.subtype"
  args: ["<Sum(Int, Bool) -> Int,Sum(Int, Bool) -> Int>", "<Sum(Int, Bool) -> Int,Sum(Int, Bool) -> Int>"]
  result: "<Sum(Int, Bool) -> Int,Sum(Int, Bool) -> Int>"
  tags: ["types"]
- id: "compose.subtype-184e5b37507a"
  op: "compose.subtype"
  args: ["<Sum(?, Bool),Sum(?, Bool)>", "<Sum(?, ?),Sum(?, ?)>"]
  result: "<Sum(?, Bool),Sum(?, Bool)>"
  tags: ["types"]
- id: "compose.subtype-d74015f306df"
  op: "compose.subtype"
  args: ["<?,?>", "<Sum(Pair(Bool, Bool), Pair(Int, Bool)),Sum(Pair(Bool, Bool), Pair(Int, Bool))>"]
  result: "<Sum(Pair(Bool, Bool), Pair(Int, Bool)),Sum(Pair(Bool, Bool), Pair(Int, Bool))>"
  tags: ["types"]
- id: "compose.subtype-ed7e1a357f7b"
  op: "compose.subtype"
  args: ["<Pair(Bool, ?),Pair(Bool, ?)>", "<Pair(Bool, Int),Pair(Bool, Int)>"]
  result: "<Pair(Bool, Int),Pair(Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-a63ef4f4bb2d"
  op: "compose.subtype"
  args: ["<Pair(Int, ?) -> Sum(Int, ?),Pair(Int, ?) -> Sum(Int, ?)>", "<Pair(Int, Bool) -> Sum(Int, Int),Pair(Int, Bool) -> Sum(Int, Int)>"]
  result: "<Pair(Int, Bool) -> Sum(Int, Int),Pair(Int, Bool) -> Sum(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-50e36e742ad7"
  op: "compose.subtype"
  args: ["<Pair(Bool, Bool),Pair(Bool, Bool)>", "<Pair(Bool, Bool),Pair(Bool, Bool)>"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-7999a6ad3757"
  op: "compose.subtype"
  args: ["<?,?>", "<Sum(?, Pair(Bool, Int)),Sum(?, Pair(Bool, Int))>"]
  result: "<Sum(?, Pair(Bool, Int)),Sum(?, Pair(Bool, Int))>"
  tags: ["types"]
- id: "compose.subtype-1faf8383508e"
  op: "compose.subtype"
  args: ["<Pair(?, Bool),Pair(?, Bool)>", "<Pair(Bool, Bool),Pair(Bool, Bool)>"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-dffc7efe5137"
  op: "compose.subtype"
  args: ["<Sum(Bool, Bool),Sum(Bool, Bool)>", "<Sum(Bool, ?),Sum(Bool, ?)>"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-5584f31cc75d"
  op: "compose.subtype"
  args: ["<?,?>", "<Pair(Bool -> Bool, Bool),Pair(Bool -> Bool, Bool)>"]
  result: "<Pair(Bool -> Bool, Bool),Pair(Bool -> Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-b7c22d3926cc"
  op: "compose.subtype"
  args: ["<Bool -> ?,Bool -> ?>", "<? -> ?,? -> ?>"]
  result: "<Bool -> ?,Bool -> ?>"
  tags: ["types"]
- id: "compose.subtype-bc783f324710"
  op: "compose.subtype"
  args: ["<Sum(Bool -> Bool, Int -> ?),Sum(Bool -> Bool, Int -> ?)>", "<Sum(Bool -> Bool, Int -> Int),Sum(Bool -> Bool, Int -> Int)>"]
  result: "<Sum(Bool -> Bool, Int -> Int),Sum(Bool -> Bool, Int -> Int)>"
  tags: ["types"]
- id: "compose.subtype-a369cb96451a"
  op: "compose.subtype"
  args: ["<Pair(Sum(Int, Bool), Int),Pair(Sum(Int, Bool), Int)>", "<Pair(Sum(Int, Bool), Int),Pair(Sum(Int, Bool), Int)>"]
  result: "<Pair(Sum(Int, Bool), Int),Pair(Sum(Int, Bool), Int)>"
  tags: ["types"]
- id: "compose.subtype-cc15bd690937"
  op: "compose.subtype"
  args: ["<Sum(?, Sum(Bool, Bool)),Sum(?, Sum(Bool, Bool))>", "<Sum(Bool -> Bool, Sum(Bool, Bool)),Sum(Bool -> Bool, Sum(Bool, Bool))>"]
  result: "<Sum(Bool -> Bool, Sum(Bool, Bool)),Sum(Bool -> Bool, Sum(Bool, Bool))>"
  tags: ["types"]
- id: "compose.subtype-a37fd7ed7827"
  op: "compose.subtype"
  args: ["<Sum(?, ?),Sum(?, ?)>", "<Sum(Bool, Int),Sum(Bool, Int)>"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-beded46c9211"
  op: "compose.subtype"
  args: ["<Pair(Int -> Int, Int),Pair(Int -> Int, Int)>", "<Pair(Int -> Int, Int),Pair(Int -> Int, Int)>"]
  result: "<Pair(Int -> Int, Int),Pair(Int -> Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-efc431698c1f"
  op: "compose.subtype"
  args: ["<Bool,Bool>", "<?,?>"]
  result: "<Bool,Bool>"
  tags: ["types"]
- id: "compose.subtype-6e4a34f53d63"
  op: "compose.subtype"
  args: ["<?,?>", "<Pair(Bool, Pair(Int, Bool)),Pair(Bool, Pair(Int, Bool))>"]
  result: "<Pair(Bool, Pair(Int, Bool)),Pair(Bool, Pair(Int, Bool))>"
  tags: ["types"]
- id: "compose.subtype-58190c4328e7"
  op: "compose.subtype"
  args: ["<Sum(Int, ?),Sum(Int, ?)>", "<Sum(?, ?),Sum(?, ?)>"]
  result: "<Sum(Int, ?),Sum(Int, ?)>"
  tags: ["types"]
- id: "compose.subtype-24df0ab884f9"
  op: "compose.subtype"
  args: ["<?,?>", "<Pair(Sum(Int, Bool), Bool),Pair(Sum(Int, Bool), Bool)>"]
  result: "<Pair(Sum(Int, Bool), Bool),Pair(Sum(Int, Bool), Bool)>"
  tags: ["types"]
- id: "compose.subtype-5e4cf6f05220"
  op: "compose.subtype"
  args: ["<? -> Sum(Int, Int),? -> Sum(Int, Int)>", "<? -> Sum(Int, Int),? -> Sum(Int, Int)>"]
  result: "<? -> Sum(Int, Int),? -> Sum(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-267976d83230"
  op: "compose.subtype"
  args: ["<Int -> Int,Int -> Int>", "<? -> Int,? -> Int>"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "compose.subtype-708477eefc7b"
  op: "compose.subtype"
  args: ["<Pair(Bool -> Int, Bool -> Bool),Pair(Bool -> Int, Bool -> Bool)>", "<Pair(Bool -> Int, Bool -> Bool),Pair(Bool -> Int, Bool -> Bool)>"]
  result: "<Pair(Bool -> Int, Bool -> Bool),Pair(Bool -> Int, Bool -> Bool)>"
  tags: ["types"]
- id: "compose.subtype-39ab357585ed"
  op: "compose.subtype"
  args: ["<Sum(Bool, Int),Sum(Bool, Int)>", "<Sum(?, ?),Sum(?, ?)>"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-094ba2ebf1d2"
  op: "compose.subtype"
  args: ["<? -> Pair(Int, Bool),? -> Pair(Int, Bool)>", "<Bool -> Pair(Int, Bool),Bool -> Pair(Int, Bool)>"]
  result: "<Bool -> Pair(Int, Bool),Bool -> Pair(Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-462e115d86b0"
  op: "compose.subtype"
  args: ["<Pair(Sum(Int, Int), Int -> ?),Pair(Sum(Int, Int), Int -> ?)>", "<Pair(Sum(Int, Int), Int -> Int),Pair(Sum(Int, Int), Int -> Int)>"]
  result: "<Pair(Sum(Int, Int), Int -> Int),Pair(Sum(Int, Int), Int -> Int)>"
  tags: ["types"]
- id: "compose.subtype-a0b797512f68"
  op: "compose.subtype"
  args: ["<Sum(?, Pair(Int, Int)),Sum(?, Pair(Int, Int))>", "<Sum(?, Pair(Int, Int)),Sum(?, Pair(Int, Int))>"]
  result: "<Sum(?, Pair(Int, Int)),Sum(?, Pair(Int, Int))>"
  tags: ["types"]
- id: "compose.subtype-73859ac73d24"
  op: "compose.subtype"
  args: ["<Sum(Sum(Int, Bool), Bool),Sum(Sum(Int, Bool), Bool)>", "<Sum(Sum(Int, Bool), Bool),Sum(Sum(Int, Bool), Bool)>"]
  result: "<Sum(Sum(Int, Bool), Bool),Sum(Sum(Int, Bool), Bool)>"
  tags: ["types"]
- id: "compose.subtype-2f00b381455d"
  op: "compose.subtype"
  args: ["<Int -> Sum(Int, Bool),Int -> Sum(Int, Bool)>", "<Int -> Sum(?, Bool),Int -> Sum(?, Bool)>"]
  result: "<Int -> Sum(Int, Bool),Int -> Sum(Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-b7214ffdad0d"
  op: "compose.subtype"
  args: ["<Pair(Pair(Bool, Int), Int),Pair(Pair(Bool, Int), Int)>", "<Pair(Pair(Bool, Int), Int),Pair(Pair(Bool, Int), Int)>"]
  result: "<Pair(Pair(Bool, Int), Int),Pair(Pair(Bool, Int), Int)>"
  tags: ["types"]
- id: "compose.subtype-bd74e8e25721"
  op: "compose.subtype"
  args: ["<Bool -> ?,Bool -> ?>", "<Bool -> ?,Bool -> ?>"]
  result: "<Bool -> ?,Bool -> ?>"
  tags: ["types"]
- id: "compose.subtype-67fd901d79dd"
  op: "compose.subtype"
  args: ["<Pair(Pair(Int, Bool), ?),Pair(Pair(Int, Bool), ?)>", "<Pair(Pair(Int, Bool), Bool),Pair(Pair(Int, Bool), Bool)>"]
  result: "<Pair(Pair(Int, Bool), Bool),Pair(Pair(Int, Bool), Bool)>"
  tags: ["types"]
- id: "compose.subtype-9081b8d94179"
  op: "compose.subtype"
  args: ["<(Int -> Bool) -> Int,(Int -> Bool) -> Int>", "<(Int -> Bool) -> Int,(Int -> Bool) -> Int>"]
  result: "<(Int -> Bool) -> Int,(Int -> Bool) -> Int>"
  tags: ["types"]
- id: "compose.subtype-4e7dd446fb29"
  op: "compose.subtype"
  args: ["<Int -> Int,Int -> Int>", "<? -> ?,? -> ?>"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "compose.subtype-1daa45c54003"
  op: "compose.subtype"
  args: ["<Sum(Int, Int) -> Pair(Bool, Bool),Sum(Int, Int) -> Pair(Bool, Bool)>", "<Sum(Int, ?) -> Pair(Bool, Bool),Sum(Int, ?) -> Pair(Bool, Bool)>"]
  result: "<Sum(Int, Int) -> Pair(Bool, Bool),Sum(Int, Int) -> Pair(Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-b2821469e781"
  op: "compose.subtype"
  args: ["<?,?>", "<Bool -> Bool,Bool -> Bool>"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "compose.subtype-11314b53f232"
  op: "compose.subtype"
  args: ["<Sum(Int, Bool) -> Int -> Int,Sum(Int, Bool) -> Int -> Int>", "<Sum(Int, ?) -> Int -> Int,Sum(Int, ?) -> Int -> Int>"]
  result: "<Sum(Int, Bool) -> Int -> Int,Sum(Int, Bool) -> Int -> Int>"
  tags: ["types"]
- id: "compose.subtype-c1e9f26d74bc"
  op: "compose.subtype"
  args: ["<Sum(Int, ?) -> ?,Sum(Int, ?) -> ?>", "<Sum(Int, Int) -> Bool -> Bool,Sum(Int, Int) -> Bool -> Bool>"]
  result: "<Sum(Int, Int) -> Bool -> Bool,Sum(Int, Int) -> Bool -> Bool>"
  tags: ["types"]
- id: "compose.subtype-f55c57d1626f"
  op: "compose.subtype"
  args: ["<?,?>", "<Pair(Sum(Bool, Int), Int),Pair(Sum(Bool, Int), Int)>"]
  result: "<Pair(Sum(Bool, Int), Int),Pair(Sum(Bool, Int), Int)>"
  tags: ["types"]
- id: "compose.subtype-3818c8255431"
  op: "compose.subtype"
  args: ["<Sum(Pair(Int, Bool), Pair(Bool, ?)),Sum(Pair(Int, Bool), Pair(Bool, ?))>", "<Sum(Pair(Int, Bool), Pair(Bool, Bool)),Sum(Pair(Int, Bool), Pair(Bool, Bool))>"]
  result: "<Sum(Pair(Int, Bool), Pair(Bool, Bool)),Sum(Pair(Int, Bool), Pair(Bool, Bool))>"
  tags: ["types"]
- id: "compose.subtype-515a7557a2a8"
  op: "compose.subtype"
  args: ["<Sum(Int, ?),Sum(Int, ?)>", "<Sum(Int, Bool),Sum(Int, Bool)>"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-882a2db42e6b"
  op: "compose.subtype"
  args: ["<Pair(Bool -> Int, Bool),Pair(Bool -> Int, Bool)>", "<Pair(Bool -> Int, Bool),Pair(Bool -> Int, Bool)>"]
  result: "<Pair(Bool -> Int, Bool),Pair(Bool -> Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-48425e0f9928"
  op: "compose.subtype"
  args: ["<Pair(?, Int),Pair(?, Int)>", "<?,?>"]
  result: "<Pair(?, Int),Pair(?, Int)>"
  tags: ["types"]
- id: "compose.subtype-76635a374433"
  op: "compose.subtype"
  args: ["<Pair(Pair(?, Bool), Int),Pair(Pair(?, Bool), Int)>", "<Pair(Pair(Bool, Bool), Int),Pair(Pair(Bool, Bool), Int)>"]
  result: "<Pair(Pair(Bool, Bool), Int),Pair(Pair(Bool, Bool), Int)>"
  tags: ["types"]
- id: "compose.subtype-b25f3897f45a"
  op: "compose.subtype"
  args: ["<Sum(Bool, ?),Sum(Bool, ?)>", "<Sum(Bool, ?),Sum(Bool, ?)>"]
  result: "<Sum(Bool, ?),Sum(Bool, ?)>"
  tags: ["types"]
- id: "compose.subtype-15c814670277"
  op: "compose.subtype"
  args: ["<Sum(Int, Sum(Int, Bool)),Sum(Int, Sum(Int, Bool))>", "<Sum(Int, Sum(Int, Bool)),Sum(Int, Sum(Int, Bool))>"]
  result: "<Sum(Int, Sum(Int, Bool)),Sum(Int, Sum(Int, Bool))>"
  tags: ["types"]
- id: "compose.subtype-a99161e3fecf"
  op: "compose.subtype"
  args: ["<Pair(Bool, Int),Pair(Bool, Int)>", "<?,?>"]
  result: "<Pair(Bool, Int),Pair(Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-7e13558a2ffc"
  op: "compose.subtype"
  args: ["<Pair(Int, Bool),Pair(Int, Bool)>", "<Pair(?, Bool),Pair(?, Bool)>"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-c8b973c54f6a"
  op: "compose.subtype"
  args: ["<?,?>", "<Pair(Bool, Sum(Bool, Bool)),Pair(Bool, Sum(Bool, Bool))>"]
  result: "<Pair(Bool, Sum(Bool, Bool)),Pair(Bool, Sum(Bool, Bool))>"
  tags: ["types"]
- id: "compose.subtype-199cac47f50d"
  op: "compose.subtype"
  args: ["<Sum(Bool, Int) -> Int -> Int,Sum(Bool, Int) -> Int -> Int>", "<Sum(Bool, Int) -> Int -> Int,Sum(Bool, Int) -> Int -> Int>"]
  result: "<Sum(Bool, Int) -> Int -> Int,Sum(Bool, Int) -> Int -> Int>"
  tags: ["types"]
- id: "compose.subtype-ae847d75bda0"
  op: "compose.subtype"
  args: ["<Pair(Bool, Sum(Bool, Bool)),Pair(Bool, Sum(Bool, Bool))>", "<Pair(Bool, Sum(Bool, Bool)),Pair(Bool, Sum(Bool, Bool))>"]
  result: "<Pair(Bool, Sum(Bool, Bool)),Pair(Bool, Sum(Bool, Bool))>"
  tags: ["types"]
- id: "compose.subtype-7e7dbd82f29b"
  op: "compose.subtype"
  args: ["<Pair(?, ?),Pair(?, ?)>", "<?,?>"]
  result: "<Pair(?, ?),Pair(?, ?)>"
  tags: ["types"]
- id: "compose.subtype-fd45abb04aad"
  op: "compose.subtype"
  args: ["<Sum(Int, Bool),Sum(Int, Bool)>", "<?,?>"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-33d2463feac6"
  op: "compose.subtype"
  args: ["<Sum(Bool, Int -> Int),Sum(Bool, Int -> Int)>", "<Sum(Bool, ?),Sum(Bool, ?)>"]
  result: "<Sum(Bool, Int -> Int),Sum(Bool, Int -> Int)>"
  tags: ["types"]
- id: "compose.subtype-a94b85b27387"
  op: "compose.subtype"
  args: ["<Sum(Bool, Int),Sum(Bool, Int)>", "<Sum(Bool, ?),Sum(Bool, ?)>"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-2befb1ba5f2c"
  op: "compose.subtype"
  args: ["<Pair(Pair(Bool, Bool), Bool),Pair(Pair(Bool, Bool), Bool)>", "<Pair(?, Bool),Pair(?, Bool)>"]
  result: "<Pair(Pair(Bool, Bool), Bool),Pair(Pair(Bool, Bool), Bool)>"
  tags: ["types"]
- id: "compose.subtype-2a1e1ca11e9b"
  op: "compose.subtype"
  args: ["<Bool -> Int,Bool -> Int>", "<?,?>"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "compose.subtype-cfbcef8d4798"
  op: "compose.subtype"
  args: ["<Bool -> ?,Bool -> ?>", "<Bool -> Bool,Bool -> Bool>"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "compose.subtype-15489ed5d8f6"
  op: "compose.subtype"
  args: ["<Pair(?, Int),Pair(?, Int)>", "<Pair(Bool, Int),Pair(Bool, Int)>"]
  result: "<Pair(Bool, Int),Pair(Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-1cb69f221035"
  op: "compose.subtype"
  args: ["<Pair(Int -> Int, Sum(Int, Bool)),Pair(Int -> Int, Sum(Int, Bool))>", "<Pair(Int -> Int, Sum(Int, Bool)),Pair(Int -> Int, Sum(Int, Bool))>"]
  result: "<Pair(Int -> Int, Sum(Int, Bool)),Pair(Int -> Int, Sum(Int, Bool))>"
  tags: ["types"]
- id: "compose.subtype-ae4cfeb9d2d0"
  op: "compose.subtype"
  args: ["<Pair(Int, ?),Pair(Int, ?)>", "<?,?>"]
  result: "<Pair(Int, ?),Pair(Int, ?)>"
  tags: ["types"]
- id: "compose.subtype-afed67b3784f"
  op: "compose.subtype"
  args: ["<Pair(Int, Int),Pair(Int, Int)>", "<Pair(?, ?),Pair(?, ?)>"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-12f1193783b9"
  op: "compose.subtype"
  args: ["<Sum(Int, Sum(Int, Bool)),Sum(Int, Sum(Int, Bool))>", "<Sum(Int, Sum(?, ?)),Sum(Int, Sum(?, ?))>"]
  result: "<Sum(Int, Sum(Int, Bool)),Sum(Int, Sum(Int, Bool))>"
  tags: ["types"]
- id: "compose.subtype-5a428de991cd"
  op: "compose.subtype"
  args: ["<Sum(?, Int),Sum(?, Int)>", "<Sum(Bool, Int),Sum(Bool, Int)>"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-14fb97a83cf5"
  op: "compose.subtype"
  args: ["<Pair(Int, ?),Pair(Int, ?)>", "<Pair(Int, ?),Pair(Int, ?)>"]
  result: "<Pair(Int, ?),Pair(Int, ?)>"
  tags: ["types"]
- id: "compose.subtype-b048284d6a0c"
  op: "compose.subtype"
  args: ["<(Int -> Bool) -> Int -> Bool,(Int -> Bool) -> Int -> Bool>", "<(Int -> Bool) -> Int -> Bool,(Int -> Bool) -> Int -> Bool>"]
  result: "<(Int -> Bool) -> Int -> Bool,(Int -> Bool) -> Int -> Bool>"
  tags: ["types"]
- id: "compose.subtype-12e62e5daeea"
  op: "compose.subtype"
  args: ["<Pair(Int, ?),Pair(Int, ?)>", "<Pair(Int, Bool -> Int),Pair(Int, Bool -> Int)>"]
  result: "<Pair(Int, Bool -> Int),Pair(Int, Bool -> Int)>"
  tags: ["types"]
- id: "compose.subtype-c25d12620214"
  op: "compose.subtype"
  args: ["<(Bool -> Bool) -> Int,(Bool -> Bool) -> Int>", "<(Bool -> Bool) -> Int,(Bool -> Bool) -> Int>"]
  result: "<(Bool -> Bool) -> Int,(Bool -> Bool) -> Int>"
  tags: ["types"]
- id: "compose.subtype-9e6ba41d753d"
  op: "compose.subtype"
  args: ["<Pair(?, Int),Pair(?, Int)>", "<Pair(?, Int),Pair(?, Int)>"]
  result: "<Pair(?, Int),Pair(?, Int)>"
  tags: ["types"]
- id: "compose.subtype-cce05fb44cff"
  op: "compose.subtype"
  args: ["<Sum(Int, Pair(Int, Bool)),Sum(Int, Pair(Int, Bool))>", "<Sum(Int, Pair(Int, Bool)),Sum(Int, Pair(Int, Bool))>"]
  result: "<Sum(Int, Pair(Int, Bool)),Sum(Int, Pair(Int, Bool))>"
  tags: ["types"]
- id: "compose.subtype-621343af8952"
  op: "compose.subtype"
  args: ["<Pair(?, Bool),Pair(?, Bool)>", "<Pair(?, Bool),Pair(?, Bool)>"]
  result: "<Pair(?, Bool),Pair(?, Bool)>"
  tags: ["types"]
- id: "compose.subtype-df143c16c3fd"
  op: "compose.subtype"
  args: ["<Pair(Int, Int) -> Int,Pair(Int, Int) -> Int>", "<Pair(Int, Int) -> Int,Pair(Int, Int) -> Int>"]
  result: "<Pair(Int, Int) -> Int,Pair(Int, Int) -> Int>"
  tags: ["types"]
- id: "compose.subtype-35f2c864c1fc"
  op: "compose.subtype"
  args: ["<Sum(Int, ?),Sum(Int, ?)>", "<Sum(Int, ?),Sum(Int, ?)>"]
  result: "<Sum(Int, ?),Sum(Int, ?)>"
  tags: ["types"]
- id: "compose.subtype-7980e886c012"
  op: "compose.subtype"
  args: ["<Int -> ?,Int -> ?>", "<Int -> Int,Int -> Int>"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "compose.subtype-0464560700b8"
  op: "compose.subtype"
  args: ["<?,?>", "<Pair(Pair(Int, Bool), Int),Pair(Pair(Int, Bool), Int)>"]
  result: "<Pair(Pair(Int, Bool), Int),Pair(Pair(Int, Bool), Int)>"
  tags: ["types"]
- id: "compose.subtype-b53a1f220866"
  op: "compose.subtype"
  args: ["<Pair(Bool, Int -> Int),Pair(Bool, Int -> Int)>", "<Pair(?, Int -> Int),Pair(?, Int -> Int)>"]
  result: "<Pair(Bool, Int -> Int),Pair(Bool, Int -> Int)>"
  tags: ["types"]
- id: "compose.subtype-c09350e62f2a"
  op: "compose.subtype"
  args: ["<?,?>", "<Sum(?, ?) -> Int,Sum(?, ?) -> Int>"]
  result: "<Sum(?, ?) -> Int,Sum(?, ?) -> Int>"
  tags: ["types"]
- id: "compose.subtype-d2c578a5fc57"
  op: "compose.subtype"
  args: ["<? -> Bool,? -> Bool>", "<Int -> Bool,Int -> Bool>"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "compose.subtype-63dd90bcbd28"
  op: "compose.subtype"
  args: ["<?,?>", "<Sum(Sum(Bool, Bool), Bool),Sum(Sum(Bool, Bool), Bool)>"]
  result: "<Sum(Sum(Bool, Bool), Bool),Sum(Sum(Bool, Bool), Bool)>"
  tags: ["types"]
- id: "compose.subtype-d537151757a2"
  op: "compose.subtype"
  args: ["<Pair(Bool, Bool),Pair(Bool, Bool)>", "<Pair(Bool, ?),Pair(Bool, ?)>"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-1345590feccc"
  op: "compose.subtype"
  args: ["<Pair(Int, Bool -> Int),Pair(Int, Bool -> Int)>", "<Pair(Int, Bool -> Int),Pair(Int, Bool -> Int)>"]
  result: "<Pair(Int, Bool -> Int),Pair(Int, Bool -> Int)>"
  tags: ["types"]
- id: "compose.subtype-779bf5517005"
  op: "compose.subtype"
  args: ["<Sum(Pair(Int, ?), Bool),Sum(Pair(Int, ?), Bool)>", "<Sum(Pair(Int, Int), Bool),Sum(Pair(Int, Int), Bool)>"]
  result: "<Sum(Pair(Int, Int), Bool),Sum(Pair(Int, Int), Bool)>"
  tags: ["types"]
- id: "compose.subtype-9bc4482d884c"
  op: "compose.subtype"
  args: ["<? -> ?,? -> ?>", "<Int -> Int,Int -> Int>"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "compose.subtype-e666c5297e10"
  op: "compose.subtype"
  args: ["<Int -> Sum(Int, Int),Int -> Sum(Int, Int)>", "<Int -> ?,Int -> ?>"]
  result: "<Int -> Sum(Int, Int),Int -> Sum(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-467057f87d20"
  op: "compose.subtype"
  args: ["<?,?>", "<? -> Int,? -> Int>"]
  result: "<? -> Int,? -> Int>"
  tags: ["types"]
- id: "compose.subtype-2837fbe3e20f"
  op: "compose.subtype"
  args: ["<Pair(Int, Sum(Bool, Int)),Pair(Int, Sum(Bool, Int))>", "<Pair(Int, Sum(Bool, Int)),Pair(Int, Sum(Bool, Int))>"]
  result: "<Pair(Int, Sum(Bool, Int)),Pair(Int, Sum(Bool, Int))>"
  tags: ["types"]
- id: "compose.subtype-70aeb7776e10"
  op: "compose.subtype"
  args: ["<Pair(Bool, ?),Pair(Bool, ?)>", "<Pair(Bool, Bool -> Bool),Pair(Bool, Bool -> Bool)>"]
  result: "<Pair(Bool, Bool -> Bool),Pair(Bool, Bool -> Bool)>"
  tags: ["types"]
- id: "compose.subtype-01734dbcd09d"
  op: "compose.subtype"
  args: ["<Pair(Pair(?, Int), Bool),Pair(Pair(?, Int), Bool)>", "<Pair(Pair(Int, Int), Bool),Pair(Pair(Int, Int), Bool)>"]
  result: "<Pair(Pair(Int, Int), Bool),Pair(Pair(Int, Int), Bool)>"
  tags: ["types"]
- id: "compose.subtype-582be579a7ec"
  op: "compose.subtype"
  args: ["<Sum(Int -> Int, Int),Sum(Int -> Int, Int)>", "<Sum(Int -> ?, Int),Sum(Int -> ?, Int)>"]
  result: "<Sum(Int -> Int, Int),Sum(Int -> Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-68ec78c33936"
  op: "compose.subtype"
  args: ["<Sum(Sum(Int, Int), Int -> Bool),Sum(Sum(Int, Int), Int -> Bool)>", "<Sum(Sum(Int, Int), Int -> Bool),Sum(Sum(Int, Int), Int -> Bool)>"]
  result: "<Sum(Sum(Int, Int), Int -> Bool),Sum(Sum(Int, Int), Int -> Bool)>"
  tags: ["types"]
- id: "compose.subtype-7ace6e67b67e"
  op: "compose.subtype"
  args: ["<Sum(Sum(Bool, Bool), Pair(Bool, ?)),Sum(Sum(Bool, Bool), Pair(Bool, ?))>", "<Sum(Sum(Bool, Bool), Pair(Bool, Bool)),Sum(Sum(Bool, Bool), Pair(Bool, Bool))>"]
  result: "<Sum(Sum(Bool, Bool), Pair(Bool, Bool)),Sum(Sum(Bool, Bool), Pair(Bool, Bool))>"
  tags: ["types"]
- id: "compose.subtype-caf4e9c7a18a"
  op: "compose.subtype"
  args: ["<? -> Bool,? -> Bool>", "<Bool -> Bool,Bool -> Bool>"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "compose.subtype-4c27b3d7fc00"
  op: "compose.subtype"
  args: ["<Sum(Pair(Bool, Int), Int),Sum(Pair(Bool, Int), Int)>", "<Sum(Pair(Bool, Int), Int),Sum(Pair(Bool, Int), Int)>"]
  result: "<Sum(Pair(Bool, Int), Int),Sum(Pair(Bool, Int), Int)>"
  tags: ["types"]
- id: "compose.subtype-159fe30048b7"
  op: "compose.subtype"
  args: ["<Pair(Bool, Int),Pair(Bool, Int)>", "<Pair(Bool, ?),Pair(Bool, ?)>"]
  result: "<Pair(Bool, Int),Pair(Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-1127c00d519c"
  op: "compose.subtype"
  args: ["<Pair(?, Int),Pair(?, Int)>", "<Pair(Bool -> ?, Int),Pair(Bool -> ?, Int)>"]
  result: "<Pair(Bool -> ?, Int),Pair(Bool -> ?, Int)>"
  tags: ["types"]
- id: "compose.subtype-890ac155a135"
  op: "compose.subtype"
  args: ["<Pair(Bool, ?),Pair(Bool, ?)>", "<Pair(?, ?),Pair(?, ?)>"]
  result: "<Pair(Bool, ?),Pair(Bool, ?)>"
  tags: ["types"]
- id: "compose.subtype-60d087c296ef"
  op: "compose.subtype"
  args: ["<?,?>", "<Pair(Bool, ?),Pair(Bool, ?)>"]
  result: "<Pair(Bool, ?),Pair(Bool, ?)>"
  tags: ["types"]
- id: "compose.subtype-ec1a2a7410cf"
  op: "compose.subtype"
  args: ["<Pair(?, Pair(?, Bool)),Pair(?, Pair(?, Bool))>", "<Pair(Int, Pair(Int, Bool)),Pair(Int, Pair(Int, Bool))>"]
  result: "<Pair(Int, Pair(Int, Bool)),Pair(Int, Pair(Int, Bool))>"
  tags: ["types"]
- id: "compose.subtype-cf799da30d4c"
  op: "compose.subtype"
  args: ["<?,?>", "<Pair(?, Int),Pair(?, Int)>"]
  result: "<Pair(?, Int),Pair(?, Int)>"
  tags: ["types"]
- id: "compose.subtype-1935077014f4"
  op: "compose.subtype"
  args: ["<Sum(Sum(Bool, Int), Bool -> Int),Sum(Sum(Bool, Int), Bool -> Int)>", "<Sum(Sum(Bool, Int), Bool -> Int),Sum(Sum(Bool, Int), Bool -> Int)>"]
  result: "<Sum(Sum(Bool, Int), Bool -> Int),Sum(Sum(Bool, Int), Bool -> Int)>"
  tags: ["types"]
- id: "compose.subtype-30b93454aefb"
  op: "compose.subtype"
  args: ["<Sum(?, Bool),Sum(?, Bool)>", "<Sum(Int, ?),Sum(Int, ?)>"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-8aeb071b2cf3"
  op: "compose.subtype"
  args: ["<Pair(?, Sum(Bool, Int)),Pair(?, Sum(Bool, Int))>", "<Pair(Bool -> Bool, Sum(Bool, ?)),Pair(Bool -> Bool, Sum(Bool, ?))>"]
  result: "<Pair(Bool -> Bool, Sum(Bool, Int)),Pair(Bool -> Bool, Sum(Bool, Int))>"
  tags: ["types"]
- id: "compose.subtype-aed5e8f32f70"
  op: "compose.subtype"
  args: ["<Pair(?, Pair(Int, Bool)),Pair(?, Pair(Int, Bool))>", "<Pair(Sum(Int, Int), Pair(?, Bool)),Pair(Sum(Int, Int), Pair(?, Bool))>"]
  result: "<Pair(Sum(Int, Int), Pair(Int, Bool)),Pair(Sum(Int, Int), Pair(Int, Bool))>"
  tags: ["types"]
- id: "compose.subtype-3aec14f8583a"
  op: "compose.subtype"
  args: ["<Sum(?, Bool),Sum(?, Bool)>", "<Sum(Bool, ?),Sum(Bool, ?)>"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-82dffbfc6b22"
  op: "compose.subtype"
  args: ["<Pair(Int, ?),Pair(Int, ?)>", "<Pair(?, Int),Pair(?, Int)>"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-5d49725e6f22"
  op: "compose.subtype"
  args: ["<Sum(?, Sum(Int, Bool)),Sum(?, Sum(Int, Bool))>", "<Sum(Bool, Sum(?, Bool)),Sum(Bool, Sum(?, Bool))>"]
  result: "<Sum(Bool, Sum(Int, Bool)),Sum(Bool, Sum(Int, Bool))>"
  tags: ["types"]
- id: "compose.subtype-6a1bef5c43db"
  op: "compose.subtype"
  args: ["<Pair(Bool, ?) -> Sum(?, Int),Pair(Bool, ?) -> Sum(?, Int)>", "<Pair(Bool, Bool) -> Sum(Int, ?),Pair(Bool, Bool) -> Sum(Int, ?)>"]
  result: "<Pair(Bool, Bool) -> Sum(Int, Int),Pair(Bool, Bool) -> Sum(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-0917b604b580"
  op: "compose.subtype"
  args: ["<Sum(Bool -> ?, ?),Sum(Bool -> ?, ?)>", "<Sum(? -> ?, Bool),Sum(? -> ?, Bool)>"]
  result: "<Sum(Bool -> ?, Bool),Sum(Bool -> ?, Bool)>"
  tags: ["types"]
- id: "compose.subtype-b2fb0657cc88"
  op: "compose.subtype"
  args: ["<Pair(?, Bool),Pair(?, Bool)>", "<Pair(Bool, ?),Pair(Bool, ?)>"]
  result: "<Pair(Bool, Bool),Pair(Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-1afe97cd4cc3"
  op: "compose.subtype"
  args: ["<Sum(Int, ?),Sum(Int, ?)>", "<Sum(?, Int),Sum(?, Int)>"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-1b30c36a8821"
  op: "compose.subtype"
  args: ["<Pair(?, Sum(Bool, Bool)),Pair(?, Sum(Bool, Bool))>", "<Pair(Bool, Sum(Bool, ?)),Pair(Bool, Sum(Bool, ?))>"]
  result: "<Pair(Bool, Sum(Bool, Bool)),Pair(Bool, Sum(Bool, Bool))>"
  tags: ["types"]
- id: "compose.subtype-8d093bc1e3a2"
  op: "compose.subtype"
  args: ["<Sum(Int, ?),Sum(Int, ?)>", "<Sum(?, Bool),Sum(?, Bool)>"]
  result: "<Sum(Int, Bool),Sum(Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-e36c7ae06169"
  op: "compose.subtype"
  args: ["<(Bool -> ?) -> Int -> ?,(Bool -> ?) -> Int -> ?>", "<(Bool -> Int) -> ?,(Bool -> Int) -> ?>"]
  result: "<(Bool -> Int) -> Int -> ?,(Bool -> Int) -> Int -> ?>"
  tags: ["types"]
- id: "compose.subtype-da278270ead8"
  op: "compose.subtype"
  args: ["<Sum(Bool, ?),Sum(Bool, ?)>", "<Sum(?, Int),Sum(?, Int)>"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-53da17db6d0c"
  op: "compose.subtype"
  args: ["<Bool -> ?,Bool -> ?>", "<? -> Int,? -> Int>"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "compose.subtype-f51156ee5dba"
  op: "compose.subtype"
  args: ["<Pair(?, Pair(Int, ?)),Pair(?, Pair(Int, ?))>", "<Pair(?, Pair(?, Bool)),Pair(?, Pair(?, Bool))>"]
  result: "<Pair(?, Pair(Int, Bool)),Pair(?, Pair(Int, Bool))>"
  tags: ["types"]
- id: "compose.subtype-7165dcf7c7f9"
  op: "compose.subtype"
  args: ["<Sum(?, Int),Sum(?, Int)>", "<Sum(Bool, ?),Sum(Bool, ?)>"]
  result: "<Sum(Bool, Int),Sum(Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-df413587ebf4"
  op: "compose.subtype"
  args: ["<Int -> ?,Int -> ?>", "<? -> Int,? -> Int>"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "compose.subtype-c709281616fd"
  op: "compose.subtype"
  args: ["<Pair(?, ? -> Int),Pair(?, ? -> Int)>", "<Pair(Int, ?),Pair(Int, ?)>"]
  result: "<Pair(Int, ? -> Int),Pair(Int, ? -> Int)>"
  tags: ["types"]
- id: "compose.subtype-3b50db10a307"
  op: "compose.subtype"
  args: ["<Int -> Sum(?, Bool),Int -> Sum(?, Bool)>", "<? -> Sum(Int, ?),? -> Sum(Int, ?)>"]
  result: "<Int -> Sum(Int, Bool),Int -> Sum(Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-9c4eca054235"
  op: "compose.subtype"
  args: ["<Pair(?, Bool),Pair(?, Bool)>", "<Pair(Int, ?),Pair(Int, ?)>"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-8e7d15370f24"
  op: "compose.subtype"
  args: ["<Pair(?, Int),Pair(?, Int)>", "<Pair(Bool, ?),Pair(Bool, ?)>"]
  result: "<Pair(Bool, Int),Pair(Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-49af660da8ff"
  op: "compose.subtype"
  args: ["<Pair(?, Int),Pair(?, Int)>", "<Pair(Int, ?),Pair(Int, ?)>"]
  result: "<Pair(Int, Int),Pair(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-f703be06db4b"
  op: "compose.subtype"
  args: ["<Sum(Bool, ?),Sum(Bool, ?)>", "<Sum(?, Bool),Sum(?, Bool)>"]
  result: "<Sum(Bool, Bool),Sum(Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-f64dc028793b"
  op: "compose.subtype"
  args: ["<Pair(Pair(Int, Bool), ?),Pair(Pair(Int, Bool), ?)>", "<Pair(?, Int),Pair(?, Int)>"]
  result: "<Pair(Pair(Int, Bool), Int),Pair(Pair(Int, Bool), Int)>"
  tags: ["types"]
- id: "compose.subtype-77c6103a74f9"
  op: "compose.subtype"
  args: ["<Pair(Bool, Bool) -> Sum(Bool, ?),Pair(Bool, Bool) -> Sum(Bool, ?)>", "<Pair(?, Bool) -> Sum(Bool, Int),Pair(?, Bool) -> Sum(Bool, Int)>"]
  result: "<Pair(Bool, Bool) -> Sum(Bool, Int),Pair(Bool, Bool) -> Sum(Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-6d4974117ccb"
  op: "compose.subtype"
  args: ["<Sum(Pair(?, Bool), Bool -> Bool),Sum(Pair(?, Bool), Bool -> Bool)>", "<Sum(Pair(Bool, Bool), ? -> Bool),Sum(Pair(Bool, Bool), ? -> Bool)>"]
  result: "<Sum(Pair(Bool, Bool), Bool -> Bool),Sum(Pair(Bool, Bool), Bool -> Bool)>"
  tags: ["types"]
- id: "compose.subtype-d105aced73d8"
  op: "compose.subtype"
  args: ["<? -> Bool,? -> Bool>", "<Bool -> ?,Bool -> ?>"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "compose.subtype-488f8625f533"
  op: "compose.subtype"
  args: ["<Sum(Bool, Pair(Int, ?)),Sum(Bool, Pair(Int, ?))>", "<Sum(Bool, Pair(?, Int)),Sum(Bool, Pair(?, Int))>"]
  result: "<Sum(Bool, Pair(Int, Int)),Sum(Bool, Pair(Int, Int))>"
  tags: ["types"]
- id: "compose.subtype-d215ed2c8ef2"
  op: "compose.subtype"
  args: ["<Pair(Int, ?),Pair(Int, ?)>", "<Pair(?, Bool),Pair(?, Bool)>"]
  result: "<Pair(Int, Bool),Pair(Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-42aa9a7c51c9"
  op: "compose.subtype"
  args: ["<Sum(Int, ?) -> Sum(Bool, Int),Sum(Int, ?) -> Sum(Bool, Int)>", "<Sum(?, Int) -> Sum(?, Int),Sum(?, Int) -> Sum(?, Int)>"]
  result: "<Sum(Int, Int) -> Sum(Bool, Int),Sum(Int, Int) -> Sum(Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-80b4003fbd7f"
  op: "compose.subtype"
  args: ["<Pair(Int -> ?, Bool),Pair(Int -> ?, Bool)>", "<Pair(? -> Int, Bool),Pair(? -> Int, Bool)>"]
  result: "<Pair(Int -> Int, Bool),Pair(Int -> Int, Bool)>"
  tags: ["types"]
- id: "compose.subtype-3d8c305fc2b6"
  op: "compose.subtype"
  args: ["<Pair(Sum(Bool, ?), Int),Pair(Sum(Bool, ?), Int)>", "<Pair(Sum(?, Int), Int),Pair(Sum(?, Int), Int)>"]
  result: "<Pair(Sum(Bool, Int), Int),Pair(Sum(Bool, Int), Int)>"
  tags: ["types"]
- id: "compose.subtype-e328e8773b54"
  op: "compose.subtype"
  args: ["<Pair(Pair(Bool, Int), ?),Pair(Pair(Bool, Int), ?)>", "<Pair(Pair(Bool, ?), Bool),Pair(Pair(Bool, ?), Bool)>"]
  result: "<Pair(Pair(Bool, Int), Bool),Pair(Pair(Bool, Int), Bool)>"
  tags: ["types"]
- id: "compose.subtype-7925bf1ecf8e"
  op: "compose.subtype"
  args: ["<(Int -> ?) -> Int,(Int -> ?) -> Int>", "<(Int -> Bool) -> ?,(Int -> Bool) -> ?>"]
  result: "<(Int -> Bool) -> Int,(Int -> Bool) -> Int>"
  tags: ["types"]
- id: "compose.subtype-94c71aa345ee"
  op: "compose.subtype"
  args: ["<Bool -> ?,Bool -> ?>", "<? -> Bool,? -> Bool>"]
  result: "<Bool -> Bool,Bool -> Bool>"
  tags: ["types"]
- id: "compose.subtype-67a057be5f00"
  op: "compose.subtype"
  args: ["<Int -> ?,Int -> ?>", "<? -> Bool,? -> Bool>"]
  result: "<Int -> Bool,Int -> Bool>"
  tags: ["types"]
- id: "compose.subtype-58a616bb6df8"
  op: "compose.subtype"
  args: ["<Pair(Bool, ?),Pair(Bool, ?)>", "<Pair(?, Int),Pair(?, Int)>"]
  result: "<Pair(Bool, Int),Pair(Bool, Int)>"
  tags: ["types"]
- id: "compose.subtype-33e7a734851a"
  op: "compose.subtype"
  args: ["<? -> Int,? -> Int>", "<Bool -> ?,Bool -> ?>"]
  result: "<Bool -> Int,Bool -> Int>"
  tags: ["types"]
- id: "compose.subtype-878412bc2850"
  op: "compose.subtype"
  args: ["<Sum(?, Int),Sum(?, Int)>", "<Sum(Int, ?),Sum(Int, ?)>"]
  result: "<Sum(Int, Int),Sum(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-872b10c53fdd"
  op: "compose.subtype"
  args: ["<Sum(Sum(Bool, Bool), Pair(?, Bool)),Sum(Sum(Bool, Bool), Pair(?, Bool))>", "<Sum(?, Pair(Bool, ?)),Sum(?, Pair(Bool, ?))>"]
  result: "<Sum(Sum(Bool, Bool), Pair(Bool, Bool)),Sum(Sum(Bool, Bool), Pair(Bool, Bool))>"
  tags: ["types"]
- id: "compose.subtype-5c9ed74b0e9c"
  op: "compose.subtype"
  args: ["<Sum(Pair(Int, Bool), Sum(?, Bool)),Sum(Pair(Int, Bool), Sum(?, Bool))>", "<Sum(?, Sum(Int, Bool)),Sum(?, Sum(Int, Bool))>"]
  result: "<Sum(Pair(Int, Bool), Sum(Int, Bool)),Sum(Pair(Int, Bool), Sum(Int, Bool))>"
  tags: ["types"]
- id: "compose.subtype-b32f44c62a54"
  op: "compose.subtype"
  args: ["<Bool -> Sum(?, Bool),Bool -> Sum(?, Bool)>", "<? -> Sum(Bool, Bool),? -> Sum(Bool, Bool)>"]
  result: "<Bool -> Sum(Bool, Bool),Bool -> Sum(Bool, Bool)>"
  tags: ["types"]
- id: "compose.subtype-ba72289b462e"
  op: "compose.subtype"
  args: ["<Sum(Sum(Int, ?), Bool),Sum(Sum(Int, ?), Bool)>", "<Sum(Sum(?, Int), Bool),Sum(Sum(?, Int), Bool)>"]
  result: "<Sum(Sum(Int, Int), Bool),Sum(Sum(Int, Int), Bool)>"
  tags: ["types"]
- id: "compose.subtype-81da213141af"
  op: "compose.subtype"
  args: ["<Pair(Pair(Bool, ?), Int),Pair(Pair(Bool, ?), Int)>", "<Pair(Pair(Bool, Int), ?),Pair(Pair(Bool, Int), ?)>"]
  result: "<Pair(Pair(Bool, Int), Int),Pair(Pair(Bool, Int), Int)>"
  tags: ["types"]
- id: "compose.subtype-bd9c715581d9"
  op: "compose.subtype"
  args: ["<Pair(Sum(Bool, Int), ?),Pair(Sum(Bool, Int), ?)>", "<Pair(?, Pair(?, Int)),Pair(?, Pair(?, Int))>"]
  result: "<Pair(Sum(Bool, Int), Pair(?, Int)),Pair(Sum(Bool, Int), Pair(?, Int))>"
  tags: ["types"]
- id: "compose.subtype-f7585de0b1fd"
  op: "compose.subtype"
  args: ["<Pair(Int, Bool -> ?),Pair(Int, Bool -> ?)>", "<Pair(Int, ? -> Bool),Pair(Int, ? -> Bool)>"]
  result: "<Pair(Int, Bool -> Bool),Pair(Int, Bool -> Bool)>"
  tags: ["types"]
- id: "compose.subtype-9e5c2237d4fc"
  op: "compose.subtype"
  args: ["<Sum(Int -> Int, Pair(?, Bool)),Sum(Int -> Int, Pair(?, Bool))>", "<Sum(Int -> Int, Pair(Bool, ?)),Sum(Int -> Int, Pair(Bool, ?))>"]
  result: "<Sum(Int -> Int, Pair(Bool, Bool)),Sum(Int -> Int, Pair(Bool, Bool))>"
  tags: ["types"]
- id: "compose.subtype-7bc98a8625dd"
  op: "compose.subtype"
  args: ["<Pair(Sum(Int, Int), ?),Pair(Sum(Int, Int), ?)>", "<Pair(?, Int),Pair(?, Int)>"]
  result: "<Pair(Sum(Int, Int), Int),Pair(Sum(Int, Int), Int)>"
  tags: ["types"]
- id: "compose.subtype-5143973fc48a"
  op: "compose.subtype"
  args: ["<? -> Int,? -> Int>", "<Int -> ?,Int -> ?>"]
  result: "<Int -> Int,Int -> Int>"
  tags: ["types"]
- id: "compose.subtype-f27b51099c05"
  op: "compose.subtype"
  args: ["<Bool -> ?,Bool -> ?>", "<? -> Pair(Int, Int),? -> Pair(Int, Int)>"]
  result: "<Bool -> Pair(Int, Int),Bool -> Pair(Int, Int)>"
  tags: ["types"]
- id: "compose.subtype-ef51bb41483e"
  op: "compose.subtype"
  args: ["<? -> Pair(?, Int),? -> Pair(?, Int)>", "<Bool -> ?,Bool -> ?>"]
  result: "<Bool -> Pair(?, Int),Bool -> Pair(?, Int)>"
  tags: ["types"]
