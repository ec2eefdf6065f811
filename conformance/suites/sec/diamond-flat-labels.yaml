format: 1
lattice:
  name: "diamond"
  labels: ["L", "A", "B", "H"]
  covers:
    - ["L", "A"]
    - ["L", "B"]
    - ["A", "H"]
    - ["B", "H"]
abstraction: "flat"
semantics: "interval"
cases:
- id: "flows-b9a6e3ae31cd"
  op: "flows"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "flows-3597f405d253"
  op: "flows"
  args: ["L", "A"]
  result: true
  tags: ["labels"]
- id: "flows-874ffab8a3d0"
  op: "flows"
  args: ["L", "B"]
  result: true
  tags: ["labels"]
- id: "flows-3b557fa33fec"
  op: "flows"
  args: ["L", "H"]
  result: true
  tags: ["labels"]
- id: "flows-9291b6302b3e"
  op: "flows"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "flows-68aacbdd9c70"
  op: "flows"
  args: ["A", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-f63addce477c"
  op: "flows"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "flows-ae9730f99b00"
  op: "flows"
  args: ["A", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-8f104ca20a8f"
  op: "flows"
  args: ["A", "H"]
  result: true
  tags: ["labels"]
- id: "flows-9b70a98ca970"
  op: "flows"
  args: ["A", "?"]
  result: true
  tags: ["labels"]
- id: "flows-5f2439fa83b3"
  op: "flows"
  args: ["B", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-0b11b939781c"
  op: "flows"
  args: ["B", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-12b57ce83cc0"
  op: "flows"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "flows-a1624cb0e485"
  op: "flows"
  args: ["B", "H"]
  result: true
  tags: ["labels"]
- id: "flows-c6c66c3bfd71"
  op: "flows"
  args: ["B", "?"]
  result: true
  tags: ["labels"]
- id: "flows-b6ba2f059b98"
  op: "flows"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-4527a37b0e05"
  op: "flows"
  args: ["H", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-e6aed2f6f5c9"
  op: "flows"
  args: ["H", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-4cb66504de2f"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-d239d53c592f"
  op: "flows"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "flows-78514837f878"
  op: "flows"
  args: ["?", "L"]
  result: true
  tags: ["labels"]
- id: "flows-892b2d3aacaa"
  op: "flows"
  args: ["?", "A"]
  result: true
  tags: ["labels"]
- id: "flows-0b6a620ed907"
  op: "flows"
  args: ["?", "B"]
  result: true
  tags: ["labels"]
- id: "flows-0c40871bbcf9"
  op: "flows"
  args: ["?", "H"]
  result: true
  tags: ["labels"]
- id: "flows-426aeb85e9d9"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-6942109844c3"
  op: "join"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "join-16e3adba3542"
  op: "join"
  args: ["L", "A"]
  result: "A"
  tags: ["labels"]
- id: "join-b1e9a5b40d07"
  op: "join"
  args: ["L", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-2b145971da5c"
  op: "join"
  args: ["L", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-6edb191f13cc"
  op: "join"
  args: ["L", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-2a67e6992bcb"
  op: "join"
  args: ["A", "L"]
  result: "A"
  tags: ["labels"]
- id: "join-6729d4d59fa2"
  op: "join"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "join-37d2cd5db0ff"
  op: "join"
  args: ["A", "B"]
  result: "H"
  tags: ["labels"]
- id: "join-54f8edee017e"
  op: "join"
  args: ["A", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-f8e93f683057"
  op: "join"
  args: ["A", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-94dfe9058450"
  op: "join"
  args: ["B", "L"]
  result: "B"
  tags: ["labels"]
- id: "join-9a25869a2764"
  op: "join"
  args: ["B", "A"]
  result: "H"
  tags: ["labels"]
- id: "join-5ef3b44e366d"
  op: "join"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-6e52d94c08e4"
  op: "join"
  args: ["B", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-7c3fc6d38088"
  op: "join"
  args: ["B", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-5020066c9a60"
  op: "join"
  args: ["H", "L"]
  result: "H"
  tags: ["labels"]
- id: "join-d915bf0b60e6"
  op: "join"
  args: ["H", "A"]
  result: "H"
  tags: ["labels"]
- id: "join-9cd17f7b7231"
  op: "join"
  args: ["H", "B"]
  result: "H"
  tags: ["labels"]
- id: "join-fd670e6dcdf9"
  op: "join"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-32e71ac64316"
  op: "join"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "join-984512a29948"
  op: "join"
  args: ["?", "L"]
  result: "?"
  tags: ["labels"]
- id: "join-5a805d6ce349"
  op: "join"
  args: ["?", "A"]
  result: "?"
  tags: ["labels"]
- id: "join-529fdb5b09cd"
  op: "join"
  args: ["?", "B"]
  result: "?"
  tags: ["labels"]
- id: "join-a089eb630624"
  op: "join"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-5cdade2a282d"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-7f2026a41f28"
  op: "meet"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-4f6937fe467c"
  op: "meet"
  args: ["L", "A"]
  result: "L"
  tags: ["labels"]
- id: "meet-8b66adf4a5ab"
  op: "meet"
  args: ["L", "B"]
  result: "L"
  tags: ["labels"]
- id: "meet-0f75e9b71c08"
  op: "meet"
  args: ["L", "H"]
  result: "L"
  tags: ["labels"]
- id: "meet-585bf66c05b5"
  op: "meet"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "meet-18e4af218e4c"
  op: "meet"
  args: ["A", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-4a9ffce889df"
  op: "meet"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "meet-1807a41ec268"
  op: "meet"
  args: ["A", "B"]
  result: "L"
  tags: ["labels"]
- id: "meet-2f442531b07e"
  op: "meet"
  args: ["A", "H"]
  result: "A"
  tags: ["labels"]
- id: "meet-3f80a95d6ef8"
  op: "meet"
  args: ["A", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-1622a3ed3bf2"
  op: "meet"
  args: ["B", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-6044d9e993ab"
  op: "meet"
  args: ["B", "A"]
  result: "L"
  tags: ["labels"]
- id: "meet-0bd61b8a410d"
  op: "meet"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "meet-de3e97a5b434"
  op: "meet"
  args: ["B", "H"]
  result: "B"
  tags: ["labels"]
- id: "meet-3658e9c3bdae"
  op: "meet"
  args: ["B", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-1cf08ce7ce4b"
  op: "meet"
  args: ["H", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-eab85abb923c"
  op: "meet"
  args: ["H", "A"]
  result: "A"
  tags: ["labels"]
- id: "meet-b345f9c28b8e"
  op: "meet"
  args: ["H", "B"]
  result: "B"
  tags: ["labels"]
- id: "meet-cb36ca11454c"
  op: "meet"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "meet-b499a1c5e128"
  op: "meet"
  args: ["H", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-0cd873bab523"
  op: "meet"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-a2a889f2126d"
  op: "meet"
  args: ["?", "A"]
  result: "?"
  tags: ["labels"]
- id: "meet-4f88a401353f"
  op: "meet"
  args: ["?", "B"]
  result: "?"
  tags: ["labels"]
- id: "meet-5e3026e5c5a7"
  op: "meet"
  args: ["?", "H"]
  result: "?"
  tags: ["labels"]
- id: "meet-96db15178b15"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "precise-e95eee256aaa"
  op: "precise"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "precise-374c9e19bd9a"
  op: "precise"
  args: ["L", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b1ed6088c549"
  op: "precise"
  args: ["L", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-fcf8f7801306"
  op: "precise"
  args: ["L", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8b82fd169a54"
  op: "precise"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "precise-aa71079f6552"
  op: "precise"
  args: ["A", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-02f4985958fc"
  op: "precise"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "precise-1b86fe109de4"
  op: "precise"
  args: ["A", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-99f2142e6109"
  op: "precise"
  args: ["A", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-99d256f91edb"
  op: "precise"
  args: ["A", "?"]
  result: true
  tags: ["labels"]
- id: "precise-e495fdef0ee1"
  op: "precise"
  args: ["B", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-4b4014056374"
  op: "precise"
  args: ["B", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-92ba71c2fcca"
  op: "precise"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "precise-9c91cfcddc8a"
  op: "precise"
  args: ["B", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-09afe549215a"
  op: "precise"
  args: ["B", "?"]
  result: true
  tags: ["labels"]
- id: "precise-a520e87ef401"
  op: "precise"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-3a1f668a0782"
  op: "precise"
  args: ["H", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-228587023a94"
  op: "precise"
  args: ["H", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2b19261d00f2"
  op: "precise"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "precise-4e0db0b86ae1"
  op: "precise"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "precise-5a721643873a"
  op: "precise"
  args: ["?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2657e67c918b"
  op: "precise"
  args: ["?", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c3ca60f8a475"
  op: "precise"
  args: ["?", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e87a0965f94f"
  op: "precise"
  args: ["?", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-98e13e7d6ddb"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-77d520b99c72"
  op: "refine"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-e2555c19a197"
  op: "refine"
  args: ["L", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-b4478c4bd759"
  op: "refine"
  args: ["L", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-82bd6320452e"
  op: "refine"
  args: ["L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-8f02f801e946"
  op: "refine"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "refine-d729d59e7b41"
  op: "refine"
  args: ["A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-393eebabe786"
  op: "refine"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "refine-7be84bb4585c"
  op: "refine"
  args: ["A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-1bf8a82451a2"
  op: "refine"
  args: ["A", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-8cdafd2d21f4"
  op: "refine"
  args: ["A", "?"]
  result: "A"
  tags: ["labels"]
- id: "refine-130e033001c2"
  op: "refine"
  args: ["B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-41d88a7ce782"
  op: "refine"
  args: ["B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c2fd72ab048c"
  op: "refine"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "refine-a76f42accc6d"
  op: "refine"
  args: ["B", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-dfac2ee4a36f"
  op: "refine"
  args: ["B", "?"]
  result: "B"
  tags: ["labels"]
- id: "refine-a8fc9a6591ae"
  op: "refine"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7249cf7d122d"
  op: "refine"
  args: ["H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-eccde4066903"
  op: "refine"
  args: ["H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-e5413963f99a"
  op: "refine"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-c292d97ce27f"
  op: "refine"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "refine-e0679ec47cb1"
  op: "refine"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-c9938fdfb40f"
  op: "refine"
  args: ["?", "A"]
  result: "A"
  tags: ["labels"]
- id: "refine-08f7d34fd313"
  op: "refine"
  args: ["?", "B"]
  result: "B"
  tags: ["labels"]
- id: "refine-aa69ca1d8930"
  op: "refine"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-ae4f5dd115da"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-7b2810700513"
  op: "interior.flows"
  args: ["L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-52d04a12492f"
  op: "interior.flows"
  args: ["L", "A"]
  result: "<L,A>"
  tags: ["labels"]
- id: "interior.flows-8acad6ca1c95"
  op: "interior.flows"
  args: ["L", "B"]
  result: "<L,B>"
  tags: ["labels"]
- id: "interior.flows-8c6ba7997f48"
  op: "interior.flows"
  args: ["L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "interior.flows-6314b2a02b9a"
  op: "interior.flows"
  args: ["L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "interior.flows-521c38674ad0"
  op: "interior.flows"
  args: ["A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-10dbd18cc71c"
  op: "interior.flows"
  args: ["A", "A"]
  result: "<A,A>"
  tags: ["labels"]
- id: "interior.flows-429b67febd9c"
  op: "interior.flows"
  args: ["A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-2f7c8f9df402"
  op: "interior.flows"
  args: ["A", "H"]
  result: "<A,H>"
  tags: ["labels"]
- id: "interior.flows-a8d1faec976e"
  op: "interior.flows"
  args: ["A", "?"]
  result: "<A,?>"
  tags: ["labels"]
- id: "interior.flows-051c5a812dbd"
  op: "interior.flows"
  args: ["B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-b3542bbb859f"
  op: "interior.flows"
  args: ["B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-c6e95a3f28fe"
  op: "interior.flows"
  args: ["B", "B"]
  result: "<B,B>"
  tags: ["labels"]
- id: "interior.flows-c4ab7960321c"
  op: "interior.flows"
  args: ["B", "H"]
  result: "<B,H>"
  tags: ["labels"]
- id: "interior.flows-e050dad9f5ea"
  op: "interior.flows"
  args: ["B", "?"]
  result: "<B,?>"
  tags: ["labels"]
- id: "interior.flows-66a994e0f29c"
  op: "interior.flows"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-d956b8c1170a"
  op: "interior.flows"
  args: ["H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-2e1553b29cef"
  op: "interior.flows"
  args: ["H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-f289e29b3836"
  op: "interior.flows"
  args: ["H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-6eb8ec8a863e"
  op: "interior.flows"
  args: ["H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-278b87e40738"
  op: "interior.flows"
  args: ["?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-ab682394a4bd"
  op: "interior.flows"
  args: ["?", "A"]
  result: "<?,A>"
  tags: ["labels"]
- id: "interior.flows-5c13592a4535"
  op: "interior.flows"
  args: ["?", "B"]
  result: "<?,B>"
  tags: ["labels"]
- id: "interior.flows-56e05b98e69a"
  op: "interior.flows"
  args: ["?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "interior.flows-e78283b9622f"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-09b0120296f1"
  op: "merge.flows"
  args: ["L", "L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-ba8ca174d417"
  op: "merge.flows"
  args: ["L", "L", "A"]
  result: "<L,A>"
  tags: ["labels"]
- id: "merge.flows-f4dfe0ec1569"
  op: "merge.flows"
  args: ["L", "L", "B"]
  result: "<L,B>"
  tags: ["labels"]
- id: "merge.flows-ddc00b1967d3"
  op: "merge.flows"
  args: ["L", "L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-a213616827aa"
  op: "merge.flows"
  args: ["L", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-e99be106b62b"
  op: "merge.flows"
  args: ["L", "A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-43d7fdc8573b"
  op: "merge.flows"
  args: ["L", "A", "A"]
  result: "<L,A>"
  tags: ["labels"]
- id: "merge.flows-9d3ded1e908f"
  op: "merge.flows"
  args: ["L", "A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-259d35cc5fbc"
  op: "merge.flows"
  args: ["L", "A", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-1027a2662098"
  op: "merge.flows"
  args: ["L", "A", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-b69e4c5346fb"
  op: "merge.flows"
  args: ["L", "B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e1901a8bcdb9"
  op: "merge.flows"
  args: ["L", "B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-308b3f68bfd9"
  op: "merge.flows"
  args: ["L", "B", "B"]
  result: "<L,B>"
  tags: ["labels"]
- id: "merge.flows-72b11ea97b5a"
  op: "merge.flows"
  args: ["L", "B", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-de59333af63d"
  op: "merge.flows"
  args: ["L", "B", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-6c2a4ae5315b"
  op: "merge.flows"
  args: ["L", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-5e15b21c8490"
  op: "merge.flows"
  args: ["L", "H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-b0ec158ff7ea"
  op: "merge.flows"
  args: ["L", "H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-355e990923ac"
  op: "merge.flows"
  args: ["L", "H", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-69c581ef3a29"
  op: "merge.flows"
  args: ["L", "H", "?"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-ee151c9f5e3a"
  op: "merge.flows"
  args: ["L", "?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-6c386c8f7eb6"
  op: "merge.flows"
  args: ["L", "?", "A"]
  result: "<L,A>"
  tags: ["labels"]
- id: "merge.flows-95182b0b5699"
  op: "merge.flows"
  args: ["L", "?", "B"]
  result: "<L,B>"
  tags: ["labels"]
- id: "merge.flows-6c52fc7a16ed"
  op: "merge.flows"
  args: ["L", "?", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-7a746a993115"
  op: "merge.flows"
  args: ["L", "?", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-5e9a6b23125b"
  op: "merge.flows"
  args: ["A", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e7422caf4068"
  op: "merge.flows"
  args: ["A", "L", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2cc329b9566b"
  op: "merge.flows"
  args: ["A", "L", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-1a33425dfed7"
  op: "merge.flows"
  args: ["A", "L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-bc11cca210ca"
  op: "merge.flows"
  args: ["A", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-77b84c1e620c"
  op: "merge.flows"
  args: ["A", "A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-bdd2d7e637c5"
  op: "merge.flows"
  args: ["A", "A", "A"]
  result: "<A,A>"
  tags: ["labels"]
- id: "merge.flows-1731b6f0a60c"
  op: "merge.flows"
  args: ["A", "A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-d3b7d8804bcc"
  op: "merge.flows"
  args: ["A", "A", "H"]
  result: "<A,H>"
  tags: ["labels"]
- id: "merge.flows-e40b33f3bac7"
  op: "merge.flows"
  args: ["A", "A", "?"]
  result: "<A,?>"
  tags: ["labels"]
- id: "merge.flows-f0928b1bc570"
  op: "merge.flows"
  args: ["A", "B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-8ac175a77c8f"
  op: "merge.flows"
  args: ["A", "B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-18f9e7dd20fc"
  op: "merge.flows"
  args: ["A", "B", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-82b15d55b933"
  op: "merge.flows"
  args: ["A", "B", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2c6314cc2611"
  op: "merge.flows"
  args: ["A", "B", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-54f3ef7615f1"
  op: "merge.flows"
  args: ["A", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-42f52b4dac6e"
  op: "merge.flows"
  args: ["A", "H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-99b5bdc10efc"
  op: "merge.flows"
  args: ["A", "H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f5d165bceb19"
  op: "merge.flows"
  args: ["A", "H", "H"]
  result: "<A,H>"
  tags: ["labels"]
- id: "merge.flows-fd40a119caaf"
  op: "merge.flows"
  args: ["A", "H", "?"]
  result: "<A,H>"
  tags: ["labels"]
- id: "merge.flows-ceb358096c90"
  op: "merge.flows"
  args: ["A", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e112e1e3344f"
  op: "merge.flows"
  args: ["A", "?", "A"]
  result: "<A,A>"
  tags: ["labels"]
- id: "merge.flows-8df688e36042"
  op: "merge.flows"
  args: ["A", "?", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-ec4981ab8e46"
  op: "merge.flows"
  args: ["A", "?", "H"]
  result: "<A,H>"
  tags: ["labels"]
- id: "merge.flows-6d4fc0582cdc"
  op: "merge.flows"
  args: ["A", "?", "?"]
  result: "<A,?>"
  tags: ["labels"]
- id: "merge.flows-a21b6ea76992"
  op: "merge.flows"
  args: ["B", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-00a5ee0259a7"
  op: "merge.flows"
  args: ["B", "L", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e7ef57c78618"
  op: "merge.flows"
  args: ["B", "L", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-0b4f148b61d5"
  op: "merge.flows"
  args: ["B", "L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-ba95b0d5bc09"
  op: "merge.flows"
  args: ["B", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-8dae00f3b677"
  op: "merge.flows"
  args: ["B", "A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-0990eff5c48c"
  op: "merge.flows"
  args: ["B", "A", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-23fdbce8f126"
  op: "merge.flows"
  args: ["B", "A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-dd43cd78d548"
  op: "merge.flows"
  args: ["B", "A", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9b536d354859"
  op: "merge.flows"
  args: ["B", "A", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-54ff2bf8a527"
  op: "merge.flows"
  args: ["B", "B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-3e67e31be0e8"
  op: "merge.flows"
  args: ["B", "B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2940ae034c06"
  op: "merge.flows"
  args: ["B", "B", "B"]
  result: "<B,B>"
  tags: ["labels"]
- id: "merge.flows-88cd0831e728"
  op: "merge.flows"
  args: ["B", "B", "H"]
  result: "<B,H>"
  tags: ["labels"]
- id: "merge.flows-21d866b1f08a"
  op: "merge.flows"
  args: ["B", "B", "?"]
  result: "<B,?>"
  tags: ["labels"]
- id: "merge.flows-f1a97564e60e"
  op: "merge.flows"
  args: ["B", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-8c50bf727b2a"
  op: "merge.flows"
  args: ["B", "H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9f124775284f"
  op: "merge.flows"
  args: ["B", "H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-81e652b61d9e"
  op: "merge.flows"
  args: ["B", "H", "H"]
  result: "<B,H>"
  tags: ["labels"]
- id: "merge.flows-edebabb79f7e"
  op: "merge.flows"
  args: ["B", "H", "?"]
  result: "<B,H>"
  tags: ["labels"]
- id: "merge.flows-b2a362cdf907"
  op: "merge.flows"
  args: ["B", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-3aa2e2f5590f"
  op: "merge.flows"
  args: ["B", "?", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a8ea96f03f07"
  op: "merge.flows"
  args: ["B", "?", "B"]
  result: "<B,B>"
  tags: ["labels"]
- id: "merge.flows-bcfafb31212d"
  op: "merge.flows"
  args: ["B", "?", "H"]
  result: "<B,H>"
  tags: ["labels"]
- id: "merge.flows-444d787ffb83"
  op: "merge.flows"
  args: ["B", "?", "?"]
  result: "<B,?>"
  tags: ["labels"]
- id: "merge.flows-7bd5ce928111"
  op: "merge.flows"
  args: ["H", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-551803ceefd5"
  op: "merge.flows"
  args: ["H", "L", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-da0eba6ba659"
  op: "merge.flows"
  args: ["H", "L", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-34cd1741deb3"
  op: "merge.flows"
  args: ["H", "L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2c08569f30a9"
  op: "merge.flows"
  args: ["H", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a0924903c966"
  op: "merge.flows"
  args: ["H", "A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-ce1d514ad844"
  op: "merge.flows"
  args: ["H", "A", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-06b59daf1989"
  op: "merge.flows"
  args: ["H", "A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f30a592c1398"
  op: "merge.flows"
  args: ["H", "A", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-de8982a5e66c"
  op: "merge.flows"
  args: ["H", "A", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4e1986321d47"
  op: "merge.flows"
  args: ["H", "B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-851f89aedf5c"
  op: "merge.flows"
  args: ["H", "B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-c35af029cd38"
  op: "merge.flows"
  args: ["H", "B", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-46d92aec19c1"
  op: "merge.flows"
  args: ["H", "B", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-821216f4c97a"
  op: "merge.flows"
  args: ["H", "B", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-17f3c3b6db28"
  op: "merge.flows"
  args: ["H", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a893f1b7dd80"
  op: "merge.flows"
  args: ["H", "H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-c36dcdd96190"
  op: "merge.flows"
  args: ["H", "H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f35c3d1fd84c"
  op: "merge.flows"
  args: ["H", "H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-dd611860adff"
  op: "merge.flows"
  args: ["H", "H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-7130c75b3638"
  op: "merge.flows"
  args: ["H", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-3a4afd89ed61"
  op: "merge.flows"
  args: ["H", "?", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-6a448161e00a"
  op: "merge.flows"
  args: ["H", "?", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-756e56996c94"
  op: "merge.flows"
  args: ["H", "?", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-f8bb8c5c81af"
  op: "merge.flows"
  args: ["H", "?", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-442ece9fe965"
  op: "merge.flows"
  args: ["?", "L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-062d35dcceb5"
  op: "merge.flows"
  args: ["?", "L", "A"]
  result: "<L,A>"
  tags: ["labels"]
- id: "merge.flows-d7c08b38505f"
  op: "merge.flows"
  args: ["?", "L", "B"]
  result: "<L,B>"
  tags: ["labels"]
- id: "merge.flows-5e493baa9186"
  op: "merge.flows"
  args: ["?", "L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-5d855dfd9695"
  op: "merge.flows"
  args: ["?", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-1960056e4123"
  op: "merge.flows"
  args: ["?", "A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4ce667bfcb10"
  op: "merge.flows"
  args: ["?", "A", "A"]
  result: "<?,A>"
  tags: ["labels"]
- id: "merge.flows-0bf7e790ec22"
  op: "merge.flows"
  args: ["?", "A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-0da2f0425b7d"
  op: "merge.flows"
  args: ["?", "A", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-447cc6ca5669"
  op: "merge.flows"
  args: ["?", "A", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-63ba14a6bc4a"
  op: "merge.flows"
  args: ["?", "B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-5ef162b4f1ae"
  op: "merge.flows"
  args: ["?", "B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a0c602a31a4d"
  op: "merge.flows"
  args: ["?", "B", "B"]
  result: "<?,B>"
  tags: ["labels"]
- id: "merge.flows-f66d6038dfe8"
  op: "merge.flows"
  args: ["?", "B", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-380bfc756842"
  op: "merge.flows"
  args: ["?", "B", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-89d6d1627a60"
  op: "merge.flows"
  args: ["?", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f52e9f4625af"
  op: "merge.flows"
  args: ["?", "H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-57b59373fee2"
  op: "merge.flows"
  args: ["?", "H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-3dc61dadb8df"
  op: "merge.flows"
  args: ["?", "H", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-6e299a8e9cc0"
  op: "merge.flows"
  args: ["?", "H", "?"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-2f8072db0c38"
  op: "merge.flows"
  args: ["?", "?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-974f9df8d0d7"
  op: "merge.flows"
  args: ["?", "?", "A"]
  result: "<?,A>"
  tags: ["labels"]
- id: "merge.flows-6d6ba0240dc0"
  op: "merge.flows"
  args: ["?", "?", "B"]
  result: "<?,B>"
  tags: ["labels"]
- id: "merge.flows-143a89c679e7"
  op: "merge.flows"
  args: ["?", "?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-ffd130ac22cd"
  op: "merge.flows"
  args: ["?", "?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-a9f15d93bc5f"
  op: "compose.flows"
  args: ["<L,L>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-34ddbcc9f48a"
  op: "compose.flows"
  args: ["<L,L>", "<L,A>"]
  result: "<L,A>"
  tags: ["labels"]
- id: "compose.flows-ce8a43f7c3e6"
  op: "compose.flows"
  args: ["<L,L>", "<L,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-b18e12bec6ad"
  op: "compose.flows"
  args: ["<L,L>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-32fc785ea0d2"
  op: "compose.flows"
  args: ["<L,L>", "<A,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-e084da174e82"
  op: "compose.flows"
  args: ["<L,L>", "<B,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-d403a978e47b"
  op: "compose.flows"
  args: ["<L,L>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-03e5e3af63a9"
  op: "compose.flows"
  args: ["<L,L>", "<?,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-ee6686f0e6d8"
  op: "compose.flows"
  args: ["<L,A>", "<A,A>"]
  result: "<L,A>"
  tags: ["labels"]
- id: "compose.flows-ecd7b351697d"
  op: "compose.flows"
  args: ["<L,A>", "<A,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-b074e2ca018b"
  op: "compose.flows"
  args: ["<L,A>", "<?,A>"]
  result: "<L,A>"
  tags: ["labels"]
- id: "compose.flows-0326681fb864"
  op: "compose.flows"
  args: ["<L,A>", "<?,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-0c92bb3b691a"
  op: "compose.flows"
  args: ["<L,A>", "<?,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-82c8d7b8932d"
  op: "compose.flows"
  args: ["<L,B>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-63620eb40c93"
  op: "compose.flows"
  args: ["<L,B>", "<?,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-e18b8ed73822"
  op: "compose.flows"
  args: ["<L,B>", "<?,B>"]
  result: "<L,B>"
  tags: ["labels"]
- id: "compose.flows-79a903298096"
  op: "compose.flows"
  args: ["<L,B>", "<?,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-03cac410a39a"
  op: "compose.flows"
  args: ["<L,H>", "<A,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-ddaa96c7677c"
  op: "compose.flows"
  args: ["<L,H>", "<A,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8f3789d0333f"
  op: "compose.flows"
  args: ["<L,H>", "<H,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-d98ca357295e"
  op: "compose.flows"
  args: ["<L,H>", "<?,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-c39ae3e426cf"
  op: "compose.flows"
  args: ["<L,?>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-77408c4ca4ec"
  op: "compose.flows"
  args: ["<L,?>", "<B,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-62c5beb1c6e1"
  op: "compose.flows"
  args: ["<L,?>", "<?,A>"]
  result: "<L,A>"
  tags: ["labels"]
- id: "compose.flows-384f9c959579"
  op: "compose.flows"
  args: ["<L,?>", "<?,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-dca83702eff5"
  op: "compose.flows"
  args: ["<A,A>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-641737eede33"
  op: "compose.flows"
  args: ["<A,A>", "<A,A>"]
  result: "<A,A>"
  tags: ["labels"]
- id: "compose.flows-7f8b5fba8669"
  op: "compose.flows"
  args: ["<A,A>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-73a6762d10ac"
  op: "compose.flows"
  args: ["<A,A>", "<?,H>"]
  result: "<A,H>"
  tags: ["labels"]
- id: "compose.flows-5f3dcad27789"
  op: "compose.flows"
  args: ["<A,H>", "<A,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-2a0c167be44c"
  op: "compose.flows"
  args: ["<A,H>", "<?,H>"]
  result: "<A,H>"
  tags: ["labels"]
- id: "compose.flows-e53087bb7a0c"
  op: "compose.flows"
  args: ["<A,H>", "<?,?>"]
  result: "<A,H>"
  tags: ["labels"]
- id: "compose.flows-6f158a7546ae"
  op: "compose.flows"
  args: ["<A,?>", "<L,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-1c467b81915d"
  op: "compose.flows"
  args: ["<A,?>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-75717360524c"
  op: "compose.flows"
  args: ["<A,?>", "<A,H>"]
  result: "<A,H>"
  tags: ["labels"]
- id: "compose.flows-3b2ee4adf9ff"
  op: "compose.flows"
  args: ["<A,?>", "<A,?>"]
  result: "<A,?>"
  tags: ["labels"]
- id: "compose.flows-61ed8759215b"
  op: "compose.flows"
  args: ["<A,?>", "<B,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-60f3832a1133"
  op: "compose.flows"
  args: ["<A,?>", "<?,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-30da550a506e"
  op: "compose.flows"
  args: ["<A,?>", "<?,H>"]
  result: "<A,H>"
  tags: ["labels"]
- id: "compose.flows-05ea781c6a6c"
  op: "compose.flows"
  args: ["<A,?>", "<?,?>"]
  result: "<A,?>"
  tags: ["labels"]
- id: "compose.flows-380f56b8ee0d"
  op: "compose.flows"
  args: ["<B,B>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-610c22065dcd"
  op: "compose.flows"
  args: ["<B,B>", "<B,B>"]
  result: "<B,B>"
  tags: ["labels"]
- id: "compose.flows-061c8d2fb4cd"
  op: "compose.flows"
  args: ["<B,B>", "<B,H>"]
  result: "<B,H>"
  tags: ["labels"]
- id: "compose.flows-f60ae234eced"
  op: "compose.flows"
  args: ["<B,B>", "<B,?>"]
  result: "<B,?>"
  tags: ["labels"]
- id: "compose.flows-fa203fd6c50e"
  op: "compose.flows"
  args: ["<B,B>", "<?,H>"]
  result: "<B,H>"
  tags: ["labels"]
- id: "compose.flows-95d44119ca73"
  op: "compose.flows"
  args: ["<B,B>", "<?,?>"]
  result: "<B,?>"
  tags: ["labels"]
- id: "compose.flows-5eb3e56e16db"
  op: "compose.flows"
  args: ["<B,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-5eb05e5c095d"
  op: "compose.flows"
  args: ["<B,H>", "<H,H>"]
  result: "<B,H>"
  tags: ["labels"]
- id: "compose.flows-178069c23fab"
  op: "compose.flows"
  args: ["<B,H>", "<?,H>"]
  result: "<B,H>"
  tags: ["labels"]
- id: "compose.flows-ce559e36f133"
  op: "compose.flows"
  args: ["<B,?>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-e60d08987581"
  op: "compose.flows"
  args: ["<B,?>", "<A,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b885022a3912"
  op: "compose.flows"
  args: ["<B,?>", "<B,B>"]
  result: "<B,B>"
  tags: ["labels"]
- id: "compose.flows-b3564274d028"
  op: "compose.flows"
  args: ["<B,?>", "<B,H>"]
  result: "<B,H>"
  tags: ["labels"]
- id: "compose.flows-55edd479bf31"
  op: "compose.flows"
  args: ["<B,?>", "<B,?>"]
  result: "<B,?>"
  tags: ["labels"]
- id: "compose.flows-0a06853b1f7f"
  op: "compose.flows"
  args: ["<B,?>", "<H,H>"]
  result: "<B,H>"
  tags: ["labels"]
- id: "compose.flows-9a1c7c7822f7"
  op: "compose.flows"
  args: ["<B,?>", "<?,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8cd4be9693ef"
  op: "compose.flows"
  args: ["<B,?>", "<?,B>"]
  result: "<B,B>"
  tags: ["labels"]
- id: "compose.flows-dc2f23809b82"
  op: "compose.flows"
  args: ["<B,?>", "<?,H>"]
  result: "<B,H>"
  tags: ["labels"]
- id: "compose.flows-c4898c4b3334"
  op: "compose.flows"
  args: ["<H,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-5818a7ffc45f"
  op: "compose.flows"
  args: ["<H,H>", "<L,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-1d731131b882"
  op: "compose.flows"
  args: ["<H,H>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-fd865edbcc93"
  op: "compose.flows"
  args: ["<H,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-7648b4125839"
  op: "compose.flows"
  args: ["<H,H>", "<A,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9f42386fc942"
  op: "compose.flows"
  args: ["<H,H>", "<A,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-5eaa86a53115"
  op: "compose.flows"
  args: ["<H,H>", "<B,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-2126cfd63066"
  op: "compose.flows"
  args: ["<H,H>", "<H,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-87d7837d8fc7"
  op: "compose.flows"
  args: ["<H,H>", "<?,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-40c8e05d1e4f"
  op: "compose.flows"
  args: ["<H,H>", "<?,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b75d7555590e"
  op: "compose.flows"
  args: ["<H,H>", "<?,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-46a9828518f3"
  op: "compose.flows"
  args: ["<H,H>", "<?,?>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-e7b0ef5b1365"
  op: "compose.flows"
  args: ["<?,A>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-1f8c9b196a47"
  op: "compose.flows"
  args: ["<?,A>", "<L,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8f044140665b"
  op: "compose.flows"
  args: ["<?,A>", "<A,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-c237ed61db19"
  op: "compose.flows"
  args: ["<?,A>", "<B,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-37c83a452438"
  op: "compose.flows"
  args: ["<?,A>", "<?,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-a266a937b93e"
  op: "compose.flows"
  args: ["<?,B>", "<A,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-5f2e0854a637"
  op: "compose.flows"
  args: ["<?,B>", "<B,B>"]
  result: "<?,B>"
  tags: ["labels"]
- id: "compose.flows-116336431903"
  op: "compose.flows"
  args: ["<?,B>", "<B,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-81fa3df0533c"
  op: "compose.flows"
  args: ["<?,B>", "<B,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-13e41707bf3d"
  op: "compose.flows"
  args: ["<?,B>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c37fa635f3a4"
  op: "compose.flows"
  args: ["<?,B>", "<?,B>"]
  result: "<?,B>"
  tags: ["labels"]
- id: "compose.flows-8310bb26de83"
  op: "compose.flows"
  args: ["<?,B>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-6d37286ebfbe"
  op: "compose.flows"
  args: ["<?,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-da161bc6b973"
  op: "compose.flows"
  args: ["<?,H>", "<L,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b759f22f39dd"
  op: "compose.flows"
  args: ["<?,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-60fb3b4eef8d"
  op: "compose.flows"
  args: ["<?,H>", "<A,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-64a813c0da63"
  op: "compose.flows"
  args: ["<?,H>", "<B,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-3783e7150038"
  op: "compose.flows"
  args: ["<?,H>", "<B,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-910c9112573f"
  op: "compose.flows"
  args: ["<?,H>", "<H,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-c9b57ffb92f7"
  op: "compose.flows"
  args: ["<?,H>", "<?,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-14030a1e10ff"
  op: "compose.flows"
  args: ["<?,H>", "<?,?>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-fc687b1a95c5"
  op: "compose.flows"
  args: ["<?,?>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-a724fe72eae3"
  op: "compose.flows"
  args: ["<?,?>", "<B,B>"]
  result: "<?,B>"
  tags: ["labels"]
- id: "compose.flows-d5d424b96a83"
  op: "compose.flows"
  args: ["<?,?>", "<B,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-800dfcb76976"
  op: "compose.flows"
  args: ["<?,?>", "<B,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-f29bca4e147a"
  op: "compose.flows"
  args: ["<?,?>", "<H,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-05d16d290923"
  op: "compose.flows"
  args: ["<?,?>", "<?,A>"]
  result: "<?,A>"
  tags: ["labels"]
- id: "compose.flows-488503a6765b"
  op: "compose.flows"
  args: ["<?,?>", "<?,B>"]
  result: "<?,B>"
  tags: ["labels"]
- id: "compose.flows-58ae87b45aec"
  op: "compose.flows"
  args: ["<?,?>", "<?,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-52ed43870adf"
  op: "compose.flows"
  args: ["<?,?>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
