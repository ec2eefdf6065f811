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
- id: "flows-8547096287de"
  op: "flows"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "flows-75e635290e38"
  op: "flows"
  args: ["B", "Q"]
  result: true
  tags: ["labels"]
- id: "flows-dad467edfab1"
  op: "flows"
  args: ["B", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-cf4bae25f3f2"
  op: "flows"
  args: ["B", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-5b7c546e9845"
  op: "flows"
  args: ["B", "H"]
  result: true
  tags: ["labels"]
- id: "flows-1e373b8967cd"
  op: "flows"
  args: ["B", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-8426fc2ace35"
  op: "flows"
  args: ["B", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-357be88700f8"
  op: "flows"
  args: ["B", "?"]
  result: true
  tags: ["labels"]
- id: "flows-52114d9871ee"
  op: "flows"
  args: ["Q", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-c323fc3aee76"
  op: "flows"
  args: ["Q", "Q"]
  result: true
  tags: ["labels"]
- id: "flows-3fb393abb1f0"
  op: "flows"
  args: ["Q", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-b0eeaf979044"
  op: "flows"
  args: ["Q", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-11cf0fa44c3b"
  op: "flows"
  args: ["Q", "H"]
  result: true
  tags: ["labels"]
- id: "flows-84b025dc272c"
  op: "flows"
  args: ["Q", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-3521e5c5bde5"
  op: "flows"
  args: ["Q", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-0db1b0d706e3"
  op: "flows"
  args: ["Q", "?"]
  result: true
  tags: ["labels"]
- id: "flows-748b2b877aed"
  op: "flows"
  args: ["L", "B"]
  result: true
  tags: ["labels"]
- id: "flows-5a9e6a43e891"
  op: "flows"
  args: ["L", "Q"]
  result: true
  tags: ["labels"]
- id: "flows-eaf1c29f3944"
  op: "flows"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "flows-c4efa72f2d88"
  op: "flows"
  args: ["L", "C"]
  result: true
  tags: ["labels"]
- id: "flows-c97a7e38d3c2"
  op: "flows"
  args: ["L", "H"]
  result: true
  tags: ["labels"]
- id: "flows-96e6c0b05afa"
  op: "flows"
  args: ["L", "A"]
  result: true
  tags: ["labels"]
- id: "flows-6a2295519680"
  op: "flows"
  args: ["L", "P"]
  result: true
  tags: ["labels"]
- id: "flows-52e40a86a40a"
  op: "flows"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "flows-ad0b197f3226"
  op: "flows"
  args: ["C", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-3af51727b889"
  op: "flows"
  args: ["C", "Q"]
  result: true
  tags: ["labels"]
- id: "flows-9d92612ed76b"
  op: "flows"
  args: ["C", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-4215a3d5b377"
  op: "flows"
  args: ["C", "C"]
  result: true
  tags: ["labels"]
- id: "flows-ff643a341e5e"
  op: "flows"
  args: ["C", "H"]
  result: true
  tags: ["labels"]
- id: "flows-1d4448890e47"
  op: "flows"
  args: ["C", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-40c30e0e3b5c"
  op: "flows"
  args: ["C", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-e4530c3fd843"
  op: "flows"
  args: ["C", "?"]
  result: true
  tags: ["labels"]
- id: "flows-7f31539fa5e6"
  op: "flows"
  args: ["H", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-20788f456f47"
  op: "flows"
  args: ["H", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-7605f3a18e70"
  op: "flows"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-295a25024140"
  op: "flows"
  args: ["H", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-1bb74cac18bb"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-dbc584780437"
  op: "flows"
  args: ["H", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-95026c570a4b"
  op: "flows"
  args: ["H", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-4eddc977ee77"
  op: "flows"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "flows-d8a592aa69c7"
  op: "flows"
  args: ["A", "B"]
  result: true
  tags: ["labels"]
- id: "flows-3648809bfc5d"
  op: "flows"
  args: ["A", "Q"]
  result: true
  tags: ["labels"]
- id: "flows-8550ad42cbf5"
  op: "flows"
  args: ["A", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-cb13a58b588d"
  op: "flows"
  args: ["A", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-4fae9dac2236"
  op: "flows"
  args: ["A", "H"]
  result: true
  tags: ["labels"]
- id: "flows-73a73147073c"
  op: "flows"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "flows-9085d11746d4"
  op: "flows"
  args: ["A", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-382289b3fce7"
  op: "flows"
  args: ["A", "?"]
  result: true
  tags: ["labels"]
- id: "flows-976cbd67d83a"
  op: "flows"
  args: ["P", "B"]
  result: true
  tags: ["labels"]
- id: "flows-c76f3e3665f0"
  op: "flows"
  args: ["P", "Q"]
  result: true
  tags: ["labels"]
- id: "flows-0079c873fb34"
  op: "flows"
  args: ["P", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-7701f298e496"
  op: "flows"
  args: ["P", "C"]
  result: true
  tags: ["labels"]
- id: "flows-25b2bde711ff"
  op: "flows"
  args: ["P", "H"]
  result: true
  tags: ["labels"]
- id: "flows-575f3224ca76"
  op: "flows"
  args: ["P", "A"]
  result: true
  tags: ["labels"]
- id: "flows-daab761cd95d"
  op: "flows"
  args: ["P", "P"]
  result: true
  tags: ["labels"]
- id: "flows-3fadc1ecb1fd"
  op: "flows"
  args: ["P", "?"]
  result: true
  tags: ["labels"]
- id: "flows-a6509d7335a8"
  op: "flows"
  args: ["?", "B"]
  result: true
  tags: ["labels"]
- id: "flows-22a7e7efacdb"
  op: "flows"
  args: ["?", "Q"]
  result: true
  tags: ["labels"]
- id: "flows-0d1f9d95baf4"
  op: "flows"
  args: ["?", "L"]
  result: true
  tags: ["labels"]
- id: "flows-cc24e6c09dd6"
  op: "flows"
  args: ["?", "C"]
  result: true
  tags: ["labels"]
- id: "flows-1ba93ecdf47f"
  op: "flows"
  args: ["?", "H"]
  result: true
  tags: ["labels"]
- id: "flows-bc7f385cd713"
  op: "flows"
  args: ["?", "A"]
  result: true
  tags: ["labels"]
- id: "flows-d21ae87aa2bf"
  op: "flows"
  args: ["?", "P"]
  result: true
  tags: ["labels"]
- id: "flows-0b707216e5ca"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-58d007861c55"
  op: "join"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-053979c66fa0"
  op: "join"
  args: ["B", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "join-7abc62447326"
  op: "join"
  args: ["B", "L"]
  result: "B"
  tags: ["labels"]
- id: "join-d190f6c84a89"
  op: "join"
  args: ["B", "C"]
  result: "Q"
  tags: ["labels"]
- id: "join-2ceb687c717f"
  op: "join"
  args: ["B", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-6af71847d3e4"
  op: "join"
  args: ["B", "A"]
  result: "B"
  tags: ["labels"]
- id: "join-aeab06aff263"
  op: "join"
  args: ["B", "P"]
  result: "B"
  tags: ["labels"]
- id: "join-2574e127bfbc"
  op: "join"
  args: ["B", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-bc5fd64ab08a"
  op: "join"
  args: ["Q", "B"]
  result: "Q"
  tags: ["labels"]
- id: "join-1c99f45f52cf"
  op: "join"
  args: ["Q", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "join-ce57dde4c6f6"
  op: "join"
  args: ["Q", "L"]
  result: "Q"
  tags: ["labels"]
- id: "join-e0b63df2e924"
  op: "join"
  args: ["Q", "C"]
  result: "Q"
  tags: ["labels"]
- id: "join-5f09bd1e6235"
  op: "join"
  args: ["Q", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-f4b315f891ae"
  op: "join"
  args: ["Q", "A"]
  result: "Q"
  tags: ["labels"]
- id: "join-e6343ba15051"
  op: "join"
  args: ["Q", "P"]
  result: "Q"
  tags: ["labels"]
- id: "join-5e18fcd2b283"
  op: "join"
  args: ["Q", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-33a102526378"
  op: "join"
  args: ["L", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-7c7b864db46f"
  op: "join"
  args: ["L", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "join-45690d63ce13"
  op: "join"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "join-91d34b5f9226"
  op: "join"
  args: ["L", "C"]
  result: "C"
  tags: ["labels"]
- id: "join-ce932fe5414e"
  op: "join"
  args: ["L", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-608ba24f4108"
  op: "join"
  args: ["L", "A"]
  result: "A"
  tags: ["labels"]
- id: "join-baeb0fbae70d"
  op: "join"
  args: ["L", "P"]
  result: "P"
  tags: ["labels"]
- id: "join-315f84d3d774"
  op: "join"
  args: ["L", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-bb6d21ccbd57"
  op: "join"
  args: ["C", "B"]
  result: "Q"
  tags: ["labels"]
- id: "join-2782f0ba6435"
  op: "join"
  args: ["C", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "join-987ef7d3e36a"
  op: "join"
  args: ["C", "L"]
  result: "C"
  tags: ["labels"]
- id: "join-ffc81f849950"
  op: "join"
  args: ["C", "C"]
  result: "C"
  tags: ["labels"]
- id: "join-2c6f2138a157"
  op: "join"
  args: ["C", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-59f0de1e23f3"
  op: "join"
  args: ["C", "A"]
  result: "Q"
  tags: ["labels"]
- id: "join-edfe90a41495"
  op: "join"
  args: ["C", "P"]
  result: "C"
  tags: ["labels"]
- id: "join-0350f74bad32"
  op: "join"
  args: ["C", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-51cbce2404db"
  op: "join"
  args: ["H", "B"]
  result: "H"
  tags: ["labels"]
- id: "join-2027a3e02e40"
  op: "join"
  args: ["H", "Q"]
  result: "H"
  tags: ["labels"]
- id: "join-528d591410ea"
  op: "join"
  args: ["H", "L"]
  result: "H"
  tags: ["labels"]
- id: "join-c22d52c24086"
  op: "join"
  args: ["H", "C"]
  result: "H"
  tags: ["labels"]
- id: "join-cf38f40ed7a6"
  op: "join"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-786bb45819e0"
  op: "join"
  args: ["H", "A"]
  result: "H"
  tags: ["labels"]
- id: "join-85835b0e7c2e"
  op: "join"
  args: ["H", "P"]
  result: "H"
  tags: ["labels"]
- id: "join-78a4702a06b9"
  op: "join"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "join-0a5591eb1ef8"
  op: "join"
  args: ["A", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-e4a21fab3446"
  op: "join"
  args: ["A", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "join-7f8c0d030981"
  op: "join"
  args: ["A", "L"]
  result: "A"
  tags: ["labels"]
- id: "join-d86dc9d9451b"
  op: "join"
  args: ["A", "C"]
  result: "Q"
  tags: ["labels"]
- id: "join-2420b3de6cd9"
  op: "join"
  args: ["A", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-da9679847439"
  op: "join"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "join-bd09d540e945"
  op: "join"
  args: ["A", "P"]
  result: "A"
  tags: ["labels"]
- id: "join-0d8250253e53"
  op: "join"
  args: ["A", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-892e49c097ea"
  op: "join"
  args: ["P", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-63a305866e6e"
  op: "join"
  args: ["P", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "join-cb49db8fa753"
  op: "join"
  args: ["P", "L"]
  result: "P"
  tags: ["labels"]
- id: "join-205f23af3033"
  op: "join"
  args: ["P", "C"]
  result: "C"
  tags: ["labels"]
- id: "join-d665d88644ab"
  op: "join"
  args: ["P", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-16aca727a94d"
  op: "join"
  args: ["P", "A"]
  result: "A"
  tags: ["labels"]
- id: "join-254423bf6c43"
  op: "join"
  args: ["P", "P"]
  result: "P"
  tags: ["labels"]
- id: "join-dfd1fb5a44ab"
  op: "join"
  args: ["P", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-8f796d895f2b"
  op: "join"
  args: ["?", "B"]
  result: "?"
  tags: ["labels"]
- id: "join-423a221b3ea5"
  op: "join"
  args: ["?", "Q"]
  result: "?"
  tags: ["labels"]
- id: "join-7d733da9746c"
  op: "join"
  args: ["?", "L"]
  result: "?"
  tags: ["labels"]
- id: "join-e2e3b440ef71"
  op: "join"
  args: ["?", "C"]
  result: "?"
  tags: ["labels"]
- id: "join-d2f2892e12bf"
  op: "join"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-ca1c5628593c"
  op: "join"
  args: ["?", "A"]
  result: "?"
  tags: ["labels"]
- id: "join-d804ba72723f"
  op: "join"
  args: ["?", "P"]
  result: "?"
  tags: ["labels"]
- id: "join-9b227de5b2a8"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-4ea35061a62b"
  op: "meet"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "meet-8c3cf68e5036"
  op: "meet"
  args: ["B", "Q"]
  result: "B"
  tags: ["labels"]
- id: "meet-db5f69247a14"
  op: "meet"
  args: ["B", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-52773be518df"
  op: "meet"
  args: ["B", "C"]
  result: "P"
  tags: ["labels"]
- id: "meet-cafc8b0fb643"
  op: "meet"
  args: ["B", "H"]
  result: "B"
  tags: ["labels"]
- id: "meet-a0033ec0bf1c"
  op: "meet"
  args: ["B", "A"]
  result: "A"
  tags: ["labels"]
- id: "meet-f90fd47022e6"
  op: "meet"
  args: ["B", "P"]
  result: "P"
  tags: ["labels"]
- id: "meet-55fcdf1d9461"
  op: "meet"
  args: ["B", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-29cf380052ae"
  op: "meet"
  args: ["Q", "B"]
  result: "B"
  tags: ["labels"]
- id: "meet-a6541fedbb1d"
  op: "meet"
  args: ["Q", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "meet-4c0241e614ed"
  op: "meet"
  args: ["Q", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-57f016bf5487"
  op: "meet"
  args: ["Q", "C"]
  result: "C"
  tags: ["labels"]
- id: "meet-541b1e761f7a"
  op: "meet"
  args: ["Q", "H"]
  result: "Q"
  tags: ["labels"]
- id: "meet-288dd52ff14b"
  op: "meet"
  args: ["Q", "A"]
  result: "A"
  tags: ["labels"]
- id: "meet-4d9891ec4ff6"
  op: "meet"
  args: ["Q", "P"]
  result: "P"
  tags: ["labels"]
- id: "meet-26a1d7956eea"
  op: "meet"
  args: ["Q", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-5259716b6165"
  op: "meet"
  args: ["L", "B"]
  result: "L"
  tags: ["labels"]
- id: "meet-af6390496224"
  op: "meet"
  args: ["L", "Q"]
  result: "L"
  tags: ["labels"]
- id: "meet-2bf88be97a17"
  op: "meet"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-cf11732d8e39"
  op: "meet"
  args: ["L", "C"]
  result: "L"
  tags: ["labels"]
- id: "meet-dcfb1a352822"
  op: "meet"
  args: ["L", "H"]
  result: "L"
  tags: ["labels"]
- id: "meet-8fccbf96d9c7"
  op: "meet"
  args: ["L", "A"]
  result: "L"
  tags: ["labels"]
- id: "meet-9d10f673bf44"
  op: "meet"
  args: ["L", "P"]
  result: "L"
  tags: ["labels"]
- id: "meet-556556d82b30"
  op: "meet"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "meet-a4fdfe95ab7b"
  op: "meet"
  args: ["C", "B"]
  result: "P"
  tags: ["labels"]
- id: "meet-fc4855d4c3ad"
  op: "meet"
  args: ["C", "Q"]
  result: "C"
  tags: ["labels"]
- id: "meet-ae56ff37809e"
  op: "meet"
  args: ["C", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-380445d5f671"
  op: "meet"
  args: ["C", "C"]
  result: "C"
  tags: ["labels"]
- id: "meet-a0f6941ff757"
  op: "meet"
  args: ["C", "H"]
  result: "C"
  tags: ["labels"]
- id: "meet-1143ec985a1d"
  op: "meet"
  args: ["C", "A"]
  result: "P"
  tags: ["labels"]
- id: "meet-9295adfdf255"
  op: "meet"
  args: ["C", "P"]
  result: "P"
  tags: ["labels"]
- id: "meet-1958aed00678"
  op: "meet"
  args: ["C", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-cd01e0228002"
  op: "meet"
  args: ["H", "B"]
  result: "B"
  tags: ["labels"]
- id: "meet-ccffedeeac8d"
  op: "meet"
  args: ["H", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "meet-da2846578009"
  op: "meet"
  args: ["H", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-b8adc774bb15"
  op: "meet"
  args: ["H", "C"]
  result: "C"
  tags: ["labels"]
- id: "meet-f9d610bedff0"
  op: "meet"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "meet-6ad15ad7d92b"
  op: "meet"
  args: ["H", "A"]
  result: "A"
  tags: ["labels"]
- id: "meet-acc8d69cc98a"
  op: "meet"
  args: ["H", "P"]
  result: "P"
  tags: ["labels"]
- id: "meet-2f55727e3f8a"
  op: "meet"
  args: ["H", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-bcbb88a7b181"
  op: "meet"
  args: ["A", "B"]
  result: "A"
  tags: ["labels"]
- id: "meet-85135fb01ded"
  op: "meet"
  args: ["A", "Q"]
  result: "A"
  tags: ["labels"]
- id: "meet-6e2b220f2f02"
  op: "meet"
  args: ["A", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-4662ed15a1be"
  op: "meet"
  args: ["A", "C"]
  result: "P"
  tags: ["labels"]
- id: "meet-683655b99789"
  op: "meet"
  args: ["A", "H"]
  result: "A"
  tags: ["labels"]
- id: "meet-2833d45e20af"
  op: "meet"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "meet-1f53b1b81c7b"
  op: "meet"
  args: ["A", "P"]
  result: "P"
  tags: ["labels"]
- id: "meet-7a91f0e94933"
  op: "meet"
  args: ["A", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-88112a970486"
  op: "meet"
  args: ["P", "B"]
  result: "P"
  tags: ["labels"]
- id: "meet-eaf5701acd07"
  op: "meet"
  args: ["P", "Q"]
  result: "P"
  tags: ["labels"]
- id: "meet-948a814b49a0"
  op: "meet"
  args: ["P", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-7523dc8ca256"
  op: "meet"
  args: ["P", "C"]
  result: "P"
  tags: ["labels"]
- id: "meet-489a7faa605a"
  op: "meet"
  args: ["P", "H"]
  result: "P"
  tags: ["labels"]
- id: "meet-c9f5c950b234"
  op: "meet"
  args: ["P", "A"]
  result: "P"
  tags: ["labels"]
- id: "meet-e30b7dddba74"
  op: "meet"
  args: ["P", "P"]
  result: "P"
  tags: ["labels"]
- id: "meet-c3b121aecdce"
  op: "meet"
  args: ["P", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-2a4e272f5f02"
  op: "meet"
  args: ["?", "B"]
  result: "?"
  tags: ["labels"]
- id: "meet-d42e33da5a33"
  op: "meet"
  args: ["?", "Q"]
  result: "?"
  tags: ["labels"]
- id: "meet-563bfe2119ec"
  op: "meet"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-d187d462bc14"
  op: "meet"
  args: ["?", "C"]
  result: "?"
  tags: ["labels"]
- id: "meet-d714e3cbd8fa"
  op: "meet"
  args: ["?", "H"]
  result: "?"
  tags: ["labels"]
- id: "meet-a99e7f22a794"
  op: "meet"
  args: ["?", "A"]
  result: "?"
  tags: ["labels"]
- id: "meet-79892e0e5f39"
  op: "meet"
  args: ["?", "P"]
  result: "?"
  tags: ["labels"]
- id: "meet-1d9f95560a9b"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "precise-432f16bbdf2c"
  op: "precise"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "precise-3e5b0e935e5b"
  op: "precise"
  args: ["B", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ca9c81d9cf59"
  op: "precise"
  args: ["B", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-76013c8ee6ef"
  op: "precise"
  args: ["B", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-dd07050c710a"
  op: "precise"
  args: ["B", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-65a2b09e1095"
  op: "precise"
  args: ["B", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-14eaae79c9e9"
  op: "precise"
  args: ["B", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-bbbaf2c78a3a"
  op: "precise"
  args: ["B", "?"]
  result: true
  tags: ["labels"]
- id: "precise-0be007128af9"
  op: "precise"
  args: ["Q", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-7b228996805c"
  op: "precise"
  args: ["Q", "Q"]
  result: true
  tags: ["labels"]
- id: "precise-dd85a974e687"
  op: "precise"
  args: ["Q", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a84fcbff3761"
  op: "precise"
  args: ["Q", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c0a2c24ce8cb"
  op: "precise"
  args: ["Q", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-95319a7630eb"
  op: "precise"
  args: ["Q", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-6ed5807c78d7"
  op: "precise"
  args: ["Q", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-44eddc850c60"
  op: "precise"
  args: ["Q", "?"]
  result: true
  tags: ["labels"]
- id: "precise-804f84eb291d"
  op: "precise"
  args: ["L", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-13636ce4aa3a"
  op: "precise"
  args: ["L", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-518b2c427e9a"
  op: "precise"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "precise-483ff2644cee"
  op: "precise"
  args: ["L", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ae94b539bf7c"
  op: "precise"
  args: ["L", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-0d9a281fed58"
  op: "precise"
  args: ["L", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8f4d1e3a5a64"
  op: "precise"
  args: ["L", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a1831a277831"
  op: "precise"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "precise-0d0cf4ed1390"
  op: "precise"
  args: ["C", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-59685493e564"
  op: "precise"
  args: ["C", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-9890039d2ef2"
  op: "precise"
  args: ["C", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-bb76d77e993a"
  op: "precise"
  args: ["C", "C"]
  result: true
  tags: ["labels"]
- id: "precise-f424b9dcd778"
  op: "precise"
  args: ["C", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a839a371fd8d"
  op: "precise"
  args: ["C", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-23f9c1142ead"
  op: "precise"
  args: ["C", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d9d7e39b2c4e"
  op: "precise"
  args: ["C", "?"]
  result: true
  tags: ["labels"]
- id: "precise-5b641191e94a"
  op: "precise"
  args: ["H", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-7a333c71f3d0"
  op: "precise"
  args: ["H", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1f1f629cfc59"
  op: "precise"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-599f69d64fe3"
  op: "precise"
  args: ["H", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c1bcc05dad56"
  op: "precise"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "precise-272dd6c4eae6"
  op: "precise"
  args: ["H", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-17eabdff03ca"
  op: "precise"
  args: ["H", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-5cdbb801b597"
  op: "precise"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "precise-5f486cf3072a"
  op: "precise"
  args: ["A", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-6429687c0f73"
  op: "precise"
  args: ["A", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ccbbd496d117"
  op: "precise"
  args: ["A", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b56e4fbf6cd9"
  op: "precise"
  args: ["A", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ff497359de9c"
  op: "precise"
  args: ["A", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-51ecfe5b546f"
  op: "precise"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "precise-406397b79a4e"
  op: "precise"
  args: ["A", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e36cf261b772"
  op: "precise"
  args: ["A", "?"]
  result: true
  tags: ["labels"]
- id: "precise-6c3a34a9e29f"
  op: "precise"
  args: ["P", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b0e851f07888"
  op: "precise"
  args: ["P", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-263718aee552"
  op: "precise"
  args: ["P", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-12beeacad42f"
  op: "precise"
  args: ["P", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b836df676f26"
  op: "precise"
  args: ["P", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-29c88b0d05fd"
  op: "precise"
  args: ["P", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c1b23837d618"
  op: "precise"
  args: ["P", "P"]
  result: true
  tags: ["labels"]
- id: "precise-0840a6679f46"
  op: "precise"
  args: ["P", "?"]
  result: true
  tags: ["labels"]
- id: "precise-c788c71285e4"
  op: "precise"
  args: ["?", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d98142c40dd9"
  op: "precise"
  args: ["?", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d8d1def1cff5"
  op: "precise"
  args: ["?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ce1db8e6454b"
  op: "precise"
  args: ["?", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-17d3e2eb4092"
  op: "precise"
  args: ["?", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-98210923f0a5"
  op: "precise"
  args: ["?", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e4923e840dd3"
  op: "precise"
  args: ["?", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-86d593fd389a"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-6ac23f5b07c9"
  op: "refine"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "refine-36f86750f000"
  op: "refine"
  args: ["B", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-2b199749f2ee"
  op: "refine"
  args: ["B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-5d311349d483"
  op: "refine"
  args: ["B", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-01300dc73dee"
  op: "refine"
  args: ["B", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ff3a7c53448a"
  op: "refine"
  args: ["B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-615b41abd50c"
  op: "refine"
  args: ["B", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-25ee165e5bd0"
  op: "refine"
  args: ["B", "?"]
  result: "B"
  tags: ["labels"]
- id: "refine-01e363745564"
  op: "refine"
  args: ["Q", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-4fd3d67b3c59"
  op: "refine"
  args: ["Q", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "refine-d0f88e3ba8c8"
  op: "refine"
  args: ["Q", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-cf0d73e03447"
  op: "refine"
  args: ["Q", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-d336348020c8"
  op: "refine"
  args: ["Q", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-2c3e131dcd80"
  op: "refine"
  args: ["Q", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-60f54afa4a3b"
  op: "refine"
  args: ["Q", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-9e2f7b85bc5c"
  op: "refine"
  args: ["Q", "?"]
  result: "Q"
  tags: ["labels"]
- id: "refine-8ca15f4558e7"
  op: "refine"
  args: ["L", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-44feda27e279"
  op: "refine"
  args: ["L", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a204dc1dcc38"
  op: "refine"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-1327351ddd2c"
  op: "refine"
  args: ["L", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-6118797eba7c"
  op: "refine"
  args: ["L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-92b729a24e66"
  op: "refine"
  args: ["L", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-47ac4c8f3302"
  op: "refine"
  args: ["L", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-837329c5a76c"
  op: "refine"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "refine-d6c7ba97b507"
  op: "refine"
  args: ["C", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-b59c3724d605"
  op: "refine"
  args: ["C", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-32bc5612935c"
  op: "refine"
  args: ["C", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-aa219eff0985"
  op: "refine"
  args: ["C", "C"]
  result: "C"
  tags: ["labels"]
- id: "refine-aeeb87cdb614"
  op: "refine"
  args: ["C", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c67684fd2a66"
  op: "refine"
  args: ["C", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-74a226d2891c"
  op: "refine"
  args: ["C", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-9daec4c3679e"
  op: "refine"
  args: ["C", "?"]
  result: "C"
  tags: ["labels"]
- id: "refine-0a8afe682271"
  op: "refine"
  args: ["H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-82677e67c74c"
  op: "refine"
  args: ["H", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-b5eb7e0fff66"
  op: "refine"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-aec2e733f1a9"
  op: "refine"
  args: ["H", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-5b6382758d6b"
  op: "refine"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-332b50d58c65"
  op: "refine"
  args: ["H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-2a03d9ea5cc0"
  op: "refine"
  args: ["H", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-20621341feca"
  op: "refine"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "refine-86ac1f0abb83"
  op: "refine"
  args: ["A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-73517b6bd659"
  op: "refine"
  args: ["A", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-2f93fa3fc010"
  op: "refine"
  args: ["A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-f65854cf7432"
  op: "refine"
  args: ["A", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-1e4e634f54cd"
  op: "refine"
  args: ["A", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-5e698e21c633"
  op: "refine"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "refine-e6a93ee2b762"
  op: "refine"
  args: ["A", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-19324e14bfa3"
  op: "refine"
  args: ["A", "?"]
  result: "A"
  tags: ["labels"]
- id: "refine-d20fe8793ae1"
  op: "refine"
  args: ["P", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-8fa41ef41c18"
  op: "refine"
  args: ["P", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-20c3dd0364a3"
  op: "refine"
  args: ["P", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-746da52e3c3f"
  op: "refine"
  args: ["P", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-86dcf2d92641"
  op: "refine"
  args: ["P", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-e39d1760fcb1"
  op: "refine"
  args: ["P", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c70046564543"
  op: "refine"
  args: ["P", "P"]
  result: "P"
  tags: ["labels"]
- id: "refine-d8cf157cab26"
  op: "refine"
  args: ["P", "?"]
  result: "P"
  tags: ["labels"]
- id: "refine-a32b9acba5d4"
  op: "refine"
  args: ["?", "B"]
  result: "B"
  tags: ["labels"]
- id: "refine-a4e0473bc5ca"
  op: "refine"
  args: ["?", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "refine-3147775191d7"
  op: "refine"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-c3a48a813614"
  op: "refine"
  args: ["?", "C"]
  result: "C"
  tags: ["labels"]
- id: "refine-f4c27cd14729"
  op: "refine"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-49880d2ce4f1"
  op: "refine"
  args: ["?", "A"]
  result: "A"
  tags: ["labels"]
- id: "refine-d106b24a6baf"
  op: "refine"
  args: ["?", "P"]
  result: "P"
  tags: ["labels"]
- id: "refine-0ab6a0bd6141"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-31d387f343cb"
  op: "interior.flows"
  args: ["B", "B"]
  result: "<B,B>"
  tags: ["labels"]
- id: "interior.flows-07928d89c1ab"
  op: "interior.flows"
  args: ["B", "Q"]
  result: "<B,Q>"
  tags: ["labels"]
- id: "interior.flows-781dff7ed1e9"
  op: "interior.flows"
  args: ["B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-6c3afe773e8a"
  op: "interior.flows"
  args: ["B", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-5eb19dcc9038"
  op: "interior.flows"
  args: ["B", "H"]
  result: "<B,H>"
  tags: ["labels"]
- id: "interior.flows-6ca570e59a16"
  op: "interior.flows"
  args: ["B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-0887c81019c3"
  op: "interior.flows"
  args: ["B", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-5704eb343703"
  op: "interior.flows"
  args: ["B", "?"]
  result: "<B,?>"
  tags: ["labels"]
- id: "interior.flows-7338864d169f"
  op: "interior.flows"
  args: ["Q", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-42fab0e3e2cf"
  op: "interior.flows"
  args: ["Q", "Q"]
  result: "<Q,Q>"
  tags: ["labels"]
- id: "interior.flows-3e4efbc21687"
  op: "interior.flows"
  args: ["Q", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-f70abf98274b"
  op: "interior.flows"
  args: ["Q", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-4b30d4ddb235"
  op: "interior.flows"
  args: ["Q", "H"]
  result: "<Q,H>"
  tags: ["labels"]
- id: "interior.flows-443d691d467d"
  op: "interior.flows"
  args: ["Q", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-0fc842b21c36"
  op: "interior.flows"
  args: ["Q", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-4f60738e9312"
  op: "interior.flows"
  args: ["Q", "?"]
  result: "<Q,?>"
  tags: ["labels"]
- id: "interior.flows-90cd98c2b888"
  op: "interior.flows"
  args: ["L", "B"]
  result: "<L,B>"
  tags: ["labels"]
- id: "interior.flows-b520d53e1469"
  op: "interior.flows"
  args: ["L", "Q"]
  result: "<L,Q>"
  tags: ["labels"]
- id: "interior.flows-e48cf1104040"
  op: "interior.flows"
  args: ["L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-9e47187d6efb"
  op: "interior.flows"
  args: ["L", "C"]
  result: "<L,C>"
  tags: ["labels"]
- id: "interior.flows-31f3cd6d8af6"
  op: "interior.flows"
  args: ["L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "interior.flows-e060cb352212"
  op: "interior.flows"
  args: ["L", "A"]
  result: "<L,A>"
  tags: ["labels"]
- id: "interior.flows-b0ef966a4e40"
  op: "interior.flows"
  args: ["L", "P"]
  result: "<L,P>"
  tags: ["labels"]
- id: "interior.flows-d8c2fadf362c"
  op: "interior.flows"
  args: ["L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "interior.flows-3ff02be26d31"
  op: "interior.flows"
  args: ["C", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-848c85b847d6"
  op: "interior.flows"
  args: ["C", "Q"]
  result: "<C,Q>"
  tags: ["labels"]
- id: "interior.flows-438bacc371a1"
  op: "interior.flows"
  args: ["C", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-dc355d3f018e"
  op: "interior.flows"
  args: ["C", "C"]
  result: "<C,C>"
  tags: ["labels"]
- id: "interior.flows-90ae6486bc8b"
  op: "interior.flows"
  args: ["C", "H"]
  result: "<C,H>"
  tags: ["labels"]
- id: "interior.flows-3049473ae3c3"
  op: "interior.flows"
  args: ["C", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-601aca2fd09a"
  op: "interior.flows"
  args: ["C", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-6534bf148cad"
  op: "interior.flows"
  args: ["C", "?"]
  result: "<C,?>"
  tags: ["labels"]
- id: "interior.flows-ce513f74b6bb"
  op: "interior.flows"
  args: ["H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-a9f2a80b8f2b"
  op: "interior.flows"
  args: ["H", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-729d2831b7a0"
  op: "interior.flows"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-a01f401653c5"
  op: "interior.flows"
  args: ["H", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-b46bb3c96151"
  op: "interior.flows"
  args: ["H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-734d226006fc"
  op: "interior.flows"
  args: ["H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-6002c9540e72"
  op: "interior.flows"
  args: ["H", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-a29d28329016"
  op: "interior.flows"
  args: ["H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-0eb63e032520"
  op: "interior.flows"
  args: ["A", "B"]
  result: "<A,B>"
  tags: ["labels"]
- id: "interior.flows-0f482f247657"
  op: "interior.flows"
  args: ["A", "Q"]
  result: "<A,Q>"
  tags: ["labels"]
- id: "interior.flows-3c50d662c393"
  op: "interior.flows"
  args: ["A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-1fe548369248"
  op: "interior.flows"
  args: ["A", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-3c5e3f507cab"
  op: "interior.flows"
  args: ["A", "H"]
  result: "<A,H>"
  tags: ["labels"]
- id: "interior.flows-9b06fbe35b38"
  op: "interior.flows"
  args: ["A", "A"]
  result: "<A,A>"
  tags: ["labels"]
- id: "interior.flows-32befed1c80c"
  op: "interior.flows"
  args: ["A", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-f7a149cd5221"
  op: "interior.flows"
  args: ["A", "?"]
  result: "<A,?>"
  tags: ["labels"]
- id: "interior.flows-ee7861ce9baa"
  op: "interior.flows"
  args: ["P", "B"]
  result: "<P,B>"
  tags: ["labels"]
- id: "interior.flows-97a091d099fd"
  op: "interior.flows"
  args: ["P", "Q"]
  result: "<P,Q>"
  tags: ["labels"]
- id: "interior.flows-57386797a423"
  op: "interior.flows"
  args: ["P", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-ecb44abef4b1"
  op: "interior.flows"
  args: ["P", "C"]
  result: "<P,C>"
  tags: ["labels"]
- id: "interior.flows-046c284ae69a"
  op: "interior.flows"
  args: ["P", "H"]
  result: "<P,H>"
  tags: ["labels"]
- id: "interior.flows-56e3e857f6d3"
  op: "interior.flows"
  args: ["P", "A"]
  result: "<P,A>"
  tags: ["labels"]
- id: "interior.flows-ebec49ce1fca"
  op: "interior.flows"
  args: ["P", "P"]
  result: "<P,P>"
  tags: ["labels"]
- id: "interior.flows-ce1c197cc22b"
  op: "interior.flows"
  args: ["P", "?"]
  result: "<P,?>"
  tags: ["labels"]
- id: "interior.flows-66aa61be27c9"
  op: "interior.flows"
  args: ["?", "B"]
  result: "<?,B>"
  tags: ["labels"]
- id: "interior.flows-67610376daad"
  op: "interior.flows"
  args: ["?", "Q"]
  result: "<?,Q>"
  tags: ["labels"]
- id: "interior.flows-45163ed74614"
  op: "interior.flows"
  args: ["?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-64ff4ec7a79a"
  op: "interior.flows"
  args: ["?", "C"]
  result: "<?,C>"
  tags: ["labels"]
- id: "interior.flows-7afda0f90f86"
  op: "interior.flows"
  args: ["?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "interior.flows-fc1d4a9cb0de"
  op: "interior.flows"
  args: ["?", "A"]
  result: "<?,A>"
  tags: ["labels"]
- id: "interior.flows-4b9beaeca34d"
  op: "interior.flows"
  args: ["?", "P"]
  result: "<?,P>"
  tags: ["labels"]
- id: "interior.flows-395e012a2a7e"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-801210f9a569"
  op: "merge.flows"
  args: ["B", "B", "B"]
  result: "<B,B>"
  tags: ["labels"]
- id: "merge.flows-f6efea6fa0c8"
  op: "merge.flows"
  args: ["B", "B", "Q"]
  result: "<B,Q>"
  tags: ["labels"]
- id: "merge.flows-a3274a4a038c"
  op: "merge.flows"
  args: ["B", "B", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4b103e170d52"
  op: "merge.flows"
  args: ["B", "Q", "Q"]
  result: "<B,Q>"
  tags: ["labels"]
- id: "merge.flows-28e5a9092054"
  op: "merge.flows"
  args: ["B", "A", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-b5979d7f1665"
  op: "merge.flows"
  args: ["B", "P", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a90240e51506"
  op: "merge.flows"
  args: ["B", "P", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-62fdaf8f9935"
  op: "merge.flows"
  args: ["B", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9e3caa6be067"
  op: "merge.flows"
  args: ["B", "?", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-1dafebc460d0"
  op: "merge.flows"
  args: ["B", "?", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-d38ba34f13f0"
  op: "merge.flows"
  args: ["B", "?", "?"]
  result: "<B,?>"
  tags: ["labels"]
- id: "merge.flows-7c869ffaa784"
  op: "merge.flows"
  args: ["Q", "Q", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f60714b965ff"
  op: "merge.flows"
  args: ["Q", "Q", "?"]
  result: "<Q,?>"
  tags: ["labels"]
- id: "merge.flows-5c53b0097de8"
  op: "merge.flows"
  args: ["Q", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-cc01711843e5"
  op: "merge.flows"
  args: ["Q", "L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-d637f8e3c55d"
  op: "merge.flows"
  args: ["Q", "H", "H"]
  result: "<Q,H>"
  tags: ["labels"]
- id: "merge.flows-b3709fc2f4ea"
  op: "merge.flows"
  args: ["Q", "H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-8a8564b3296d"
  op: "merge.flows"
  args: ["Q", "H", "?"]
  result: "<Q,H>"
  tags: ["labels"]
- id: "merge.flows-025023d2a61d"
  op: "merge.flows"
  args: ["Q", "P", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e2e3cbb65a78"
  op: "merge.flows"
  args: ["Q", "?", "Q"]
  result: "<Q,Q>"
  tags: ["labels"]
- id: "merge.flows-c6da5ff0c3d6"
  op: "merge.flows"
  args: ["Q", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f87aa63c9811"
  op: "merge.flows"
  args: ["Q", "?", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f48eed239f6e"
  op: "merge.flows"
  args: ["Q", "?", "?"]
  result: "<Q,?>"
  tags: ["labels"]
- id: "merge.flows-fabe0f1721a5"
  op: "merge.flows"
  args: ["L", "B", "Q"]
  result: "<L,Q>"
  tags: ["labels"]
- id: "merge.flows-3ee85db25825"
  op: "merge.flows"
  args: ["L", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-e7dea52599b9"
  op: "merge.flows"
  args: ["L", "C", "C"]
  result: "<L,C>"
  tags: ["labels"]
- id: "merge.flows-91d4c65f1378"
  op: "merge.flows"
  args: ["L", "C", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e640dc61c1e9"
  op: "merge.flows"
  args: ["L", "C", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-dd3cf60ea0d0"
  op: "merge.flows"
  args: ["L", "H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2535e94b51cd"
  op: "merge.flows"
  args: ["L", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-01af755cd4b8"
  op: "merge.flows"
  args: ["L", "P", "C"]
  result: "<L,C>"
  tags: ["labels"]
- id: "merge.flows-5a1770b0af57"
  op: "merge.flows"
  args: ["L", "?", "B"]
  result: "<L,B>"
  tags: ["labels"]
- id: "merge.flows-e93be89d7c0f"
  op: "merge.flows"
  args: ["L", "?", "C"]
  result: "<L,C>"
  tags: ["labels"]
- id: "merge.flows-beb79de485cc"
  op: "merge.flows"
  args: ["L", "?", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-104df48bb3db"
  op: "merge.flows"
  args: ["C", "B", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-7ae44a716282"
  op: "merge.flows"
  args: ["C", "Q", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-917d6937629f"
  op: "merge.flows"
  args: ["C", "Q", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2329fa720782"
  op: "merge.flows"
  args: ["C", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-87f86ebae8ee"
  op: "merge.flows"
  args: ["C", "C", "C"]
  result: "<C,C>"
  tags: ["labels"]
- id: "merge.flows-971283d8c2af"
  op: "merge.flows"
  args: ["C", "C", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-25ba68f2cdb0"
  op: "merge.flows"
  args: ["C", "C", "?"]
  result: "<C,?>"
  tags: ["labels"]
- id: "merge.flows-c6f56070614e"
  op: "merge.flows"
  args: ["C", "A", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-0b5ef9abaced"
  op: "merge.flows"
  args: ["C", "P", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-ed77be02bb2c"
  op: "merge.flows"
  args: ["C", "?", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e3ed2acb6bb1"
  op: "merge.flows"
  args: ["C", "?", "Q"]
  result: "<C,Q>"
  tags: ["labels"]
- id: "merge.flows-f5d1b66dbf1d"
  op: "merge.flows"
  args: ["C", "?", "C"]
  result: "<C,C>"
  tags: ["labels"]
- id: "merge.flows-a4753b2e40c3"
  op: "merge.flows"
  args: ["C", "?", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-b90ef3454586"
  op: "merge.flows"
  args: ["C", "?", "?"]
  result: "<C,?>"
  tags: ["labels"]
- id: "merge.flows-399438eb2183"
  op: "merge.flows"
  args: ["H", "Q", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-34653c079834"
  op: "merge.flows"
  args: ["H", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9fa75aba8e56"
  op: "merge.flows"
  args: ["H", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-c7cbcd3c284e"
  op: "merge.flows"
  args: ["H", "H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-714ebfd51b7c"
  op: "merge.flows"
  args: ["H", "H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-138cd7b0248e"
  op: "merge.flows"
  args: ["H", "?", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-31e26ae65329"
  op: "merge.flows"
  args: ["H", "?", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-41c195c98ea7"
  op: "merge.flows"
  args: ["H", "?", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-de0081259195"
  op: "merge.flows"
  args: ["H", "?", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-72b24e742f44"
  op: "merge.flows"
  args: ["A", "B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-19f26888748b"
  op: "merge.flows"
  args: ["A", "Q", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-6752ae7fb6ae"
  op: "merge.flows"
  args: ["A", "L", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-096e71e8d200"
  op: "merge.flows"
  args: ["A", "C", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-070f1e6a47cb"
  op: "merge.flows"
  args: ["A", "A", "Q"]
  result: "<A,Q>"
  tags: ["labels"]
- id: "merge.flows-a8948d654cc6"
  op: "merge.flows"
  args: ["A", "A", "A"]
  result: "<A,A>"
  tags: ["labels"]
- id: "merge.flows-8fd7417332b7"
  op: "merge.flows"
  args: ["A", "A", "?"]
  result: "<A,?>"
  tags: ["labels"]
- id: "merge.flows-3ecb3ffd57d0"
  op: "merge.flows"
  args: ["A", "P", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-5c3e7dd9e12d"
  op: "merge.flows"
  args: ["A", "P", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-d8999a5dd339"
  op: "merge.flows"
  args: ["A", "?", "B"]
  result: "<A,B>"
  tags: ["labels"]
- id: "merge.flows-e36ee6e9678c"
  op: "merge.flows"
  args: ["A", "?", "Q"]
  result: "<A,Q>"
  tags: ["labels"]
- id: "merge.flows-8cbe1ec4ff0f"
  op: "merge.flows"
  args: ["A", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9daf21132f12"
  op: "merge.flows"
  args: ["A", "?", "A"]
  result: "<A,A>"
  tags: ["labels"]
- id: "merge.flows-2a377deec631"
  op: "merge.flows"
  args: ["P", "B", "B"]
  result: "<P,B>"
  tags: ["labels"]
- id: "merge.flows-8babaabc8806"
  op: "merge.flows"
  args: ["P", "B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-5fa1a6c01aa4"
  op: "merge.flows"
  args: ["P", "B", "?"]
  result: "<P,?>"
  tags: ["labels"]
- id: "merge.flows-f197fb29b4a1"
  op: "merge.flows"
  args: ["P", "Q", "?"]
  result: "<P,?>"
  tags: ["labels"]
- id: "merge.flows-75357a1ef4f3"
  op: "merge.flows"
  args: ["P", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-567a36d0101d"
  op: "merge.flows"
  args: ["P", "H", "H"]
  result: "<P,H>"
  tags: ["labels"]
- id: "merge.flows-9cbcf94b25e6"
  op: "merge.flows"
  args: ["P", "H", "?"]
  result: "<P,H>"
  tags: ["labels"]
- id: "merge.flows-0730f8049142"
  op: "merge.flows"
  args: ["P", "A", "?"]
  result: "<P,?>"
  tags: ["labels"]
- id: "merge.flows-81ceecf14f59"
  op: "merge.flows"
  args: ["P", "P", "C"]
  result: "<P,C>"
  tags: ["labels"]
- id: "merge.flows-cb902e3712bf"
  op: "merge.flows"
  args: ["P", "P", "A"]
  result: "<P,A>"
  tags: ["labels"]
- id: "merge.flows-505888c8f932"
  op: "merge.flows"
  args: ["P", "P", "P"]
  result: "<P,P>"
  tags: ["labels"]
- id: "merge.flows-ce89c9509420"
  op: "merge.flows"
  args: ["P", "?", "?"]
  result: "<P,?>"
  tags: ["labels"]
- id: "merge.flows-590c47912869"
  op: "merge.flows"
  args: ["?", "B", "B"]
  result: "<?,B>"
  tags: ["labels"]
- id: "merge.flows-0211a8bb0eea"
  op: "merge.flows"
  args: ["?", "B", "Q"]
  result: "<?,Q>"
  tags: ["labels"]
- id: "merge.flows-534c8b03ade1"
  op: "merge.flows"
  args: ["?", "B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4ba37e919b18"
  op: "merge.flows"
  args: ["?", "B", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-f99889e267ac"
  op: "merge.flows"
  args: ["?", "Q", "Q"]
  result: "<?,Q>"
  tags: ["labels"]
- id: "merge.flows-a29cac71a025"
  op: "merge.flows"
  args: ["?", "Q", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-118037ab6207"
  op: "merge.flows"
  args: ["?", "Q", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f2cf975620ce"
  op: "merge.flows"
  args: ["?", "Q", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-eb219852453b"
  op: "merge.flows"
  args: ["?", "L", "B"]
  result: "<L,B>"
  tags: ["labels"]
- id: "merge.flows-4ef85a8a6b4a"
  op: "merge.flows"
  args: ["?", "L", "C"]
  result: "<L,C>"
  tags: ["labels"]
- id: "merge.flows-2e95d0a94a76"
  op: "merge.flows"
  args: ["?", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-761d5c5dc5bf"
  op: "merge.flows"
  args: ["?", "C", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-01f1faa975fb"
  op: "merge.flows"
  args: ["?", "C", "C"]
  result: "<?,C>"
  tags: ["labels"]
- id: "merge.flows-ebe6e7804469"
  op: "merge.flows"
  args: ["?", "C", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-3534c681d024"
  op: "merge.flows"
  args: ["?", "H", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-1468d887ba6a"
  op: "merge.flows"
  args: ["?", "H", "?"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-77d711d23dd7"
  op: "merge.flows"
  args: ["?", "A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-7689d46f87bf"
  op: "merge.flows"
  args: ["?", "A", "A"]
  result: "<?,A>"
  tags: ["labels"]
- id: "merge.flows-cdca89db55a2"
  op: "merge.flows"
  args: ["?", "P", "Q"]
  result: "<?,Q>"
  tags: ["labels"]
- id: "merge.flows-ceca483cc379"
  op: "merge.flows"
  args: ["?", "P", "C"]
  result: "<?,C>"
  tags: ["labels"]
- id: "merge.flows-4872016327f8"
  op: "merge.flows"
  args: ["?", "P", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-3a395a1345ed"
  op: "merge.flows"
  args: ["?", "P", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-3501c25fe6c7"
  op: "merge.flows"
  args: ["?", "?", "B"]
  result: "<?,B>"
  tags: ["labels"]
- id: "merge.flows-a9e93f22e5b1"
  op: "merge.flows"
  args: ["?", "?", "Q"]
  result: "<?,Q>"
  tags: ["labels"]
- id: "merge.flows-92f6c8c6a8f9"
  op: "merge.flows"
  args: ["?", "?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-4ceb4da4666a"
  op: "merge.flows"
  args: ["?", "?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-10557711ab42"
  op: "merge.flows"
  args: ["?", "?", "A"]
  result: "<?,A>"
  tags: ["labels"]
- id: "merge.flows-a8abda6f925b"
  op: "merge.flows"
  args: ["?", "?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-74b9e5986c7a"
  op: "compose.flows"
  args: ["<B,B>", "<B,B>"]
  result: "<B,B>"
  tags: ["labels"]
- id: "compose.flows-db1a06aedeb6"
  op: "compose.flows"
  args: ["<B,B>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c5df54230331"
  op: "compose.flows"
  args: ["<B,B>", "<L,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8c5672439e65"
  op: "compose.flows"
  args: ["<B,B>", "<?,P>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-96e0c252d69d"
  op: "compose.flows"
  args: ["<B,Q>", "<L,P>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8a15f4f8fe59"
  op: "compose.flows"
  args: ["<B,?>", "<B,B>"]
  result: "<B,B>"
  tags: ["labels"]
- id: "compose.flows-6bf4625a84de"
  op: "compose.flows"
  args: ["<B,?>", "<B,?>"]
  result: "<B,?>"
  tags: ["labels"]
- id: "compose.flows-538ad326eb0e"
  op: "compose.flows"
  args: ["<B,?>", "<P,Q>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-3fe853ada05b"
  op: "compose.flows"
  args: ["<B,?>", "<P,C>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8aed8641d2dd"
  op: "compose.flows"
  args: ["<B,?>", "<?,H>"]
  result: "<B,H>"
  tags: ["labels"]
- id: "compose.flows-a7d61746125b"
  op: "compose.flows"
  args: ["<Q,Q>", "<Q,Q>"]
  result: "<Q,Q>"
  tags: ["labels"]
- id: "compose.flows-2ab9f89b4a05"
  op: "compose.flows"
  args: ["<Q,Q>", "<L,C>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-7f3257f6497a"
  op: "compose.flows"
  args: ["<Q,Q>", "<P,C>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-d1f18e446f83"
  op: "compose.flows"
  args: ["<Q,Q>", "<?,?>"]
  result: "<Q,?>"
  tags: ["labels"]
- id: "compose.flows-767c1793478d"
  op: "compose.flows"
  args: ["<Q,H>", "<H,H>"]
  result: "<Q,H>"
  tags: ["labels"]
- id: "compose.flows-ca920a7827c0"
  op: "compose.flows"
  args: ["<Q,H>", "<P,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c92389843443"
  op: "compose.flows"
  args: ["<Q,H>", "<?,P>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-7ecf22fd9603"
  op: "compose.flows"
  args: ["<Q,?>", "<Q,?>"]
  result: "<Q,?>"
  tags: ["labels"]
- id: "compose.flows-db133d08650d"
  op: "compose.flows"
  args: ["<Q,?>", "<C,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8d26a3521e35"
  op: "compose.flows"
  args: ["<Q,?>", "<A,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-d7238d8cbc92"
  op: "compose.flows"
  args: ["<Q,?>", "<P,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-7aa238c85a82"
  op: "compose.flows"
  args: ["<Q,?>", "<?,Q>"]
  result: "<Q,Q>"
  tags: ["labels"]
- id: "compose.flows-48d1d470008a"
  op: "compose.flows"
  args: ["<Q,?>", "<?,?>"]
  result: "<Q,?>"
  tags: ["labels"]
- id: "compose.flows-32967d03aefd"
  op: "compose.flows"
  args: ["<L,B>", "<B,B>"]
  result: "<L,B>"
  tags: ["labels"]
- id: "compose.flows-528b5b900721"
  op: "compose.flows"
  args: ["<L,B>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-839bf15d5751"
  op: "compose.flows"
  args: ["<L,B>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-25f372ff6798"
  op: "compose.flows"
  args: ["<L,B>", "<A,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6971a783f843"
  op: "compose.flows"
  args: ["<L,Q>", "<?,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-f0a35623e00a"
  op: "compose.flows"
  args: ["<L,L>", "<P,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f2c9525484c8"
  op: "compose.flows"
  args: ["<L,H>", "<A,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-2b4856eb716f"
  op: "compose.flows"
  args: ["<L,?>", "<B,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-5e1d96e56ae3"
  op: "compose.flows"
  args: ["<L,?>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-794141271adc"
  op: "compose.flows"
  args: ["<L,?>", "<H,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-d8eb9867ed9a"
  op: "compose.flows"
  args: ["<C,Q>", "<P,Q>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-e6bfcfe6ea4f"
  op: "compose.flows"
  args: ["<C,Q>", "<?,Q>"]
  result: "<C,Q>"
  tags: ["labels"]
- id: "compose.flows-75936e7a0eed"
  op: "compose.flows"
  args: ["<C,C>", "<C,C>"]
  result: "<C,C>"
  tags: ["labels"]
- id: "compose.flows-670e76291f30"
  op: "compose.flows"
  args: ["<C,C>", "<C,?>"]
  result: "<C,?>"
  tags: ["labels"]
- id: "compose.flows-f9246a526b92"
  op: "compose.flows"
  args: ["<C,C>", "<?,?>"]
  result: "<C,?>"
  tags: ["labels"]
- id: "compose.flows-6d4b416233af"
  op: "compose.flows"
  args: ["<C,H>", "<H,H>"]
  result: "<C,H>"
  tags: ["labels"]
- id: "compose.flows-0e5ff472385e"
  op: "compose.flows"
  args: ["<C,?>", "<B,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-3f2098e1d959"
  op: "compose.flows"
  args: ["<C,?>", "<L,C>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-e33c4378ccb4"
  op: "compose.flows"
  args: ["<C,?>", "<C,Q>"]
  result: "<C,Q>"
  tags: ["labels"]
- id: "compose.flows-35e109830d27"
  op: "compose.flows"
  args: ["<C,?>", "<C,C>"]
  result: "<C,C>"
  tags: ["labels"]
- id: "compose.flows-d14b895358ee"
  op: "compose.flows"
  args: ["<C,?>", "<C,?>"]
  result: "<C,?>"
  tags: ["labels"]
- id: "compose.flows-3f3b3265792d"
  op: "compose.flows"
  args: ["<C,?>", "<H,H>"]
  result: "<C,H>"
  tags: ["labels"]
- id: "compose.flows-6d2a5a3b04a0"
  op: "compose.flows"
  args: ["<C,?>", "<A,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-be65db7e5cb2"
  op: "compose.flows"
  args: ["<C,?>", "<?,C>"]
  result: "<C,C>"
  tags: ["labels"]
- id: "compose.flows-8a7a8166435a"
  op: "compose.flows"
  args: ["<C,?>", "<?,?>"]
  result: "<C,?>"
  tags: ["labels"]
- id: "compose.flows-df4763d4ca91"
  op: "compose.flows"
  args: ["<H,H>", "<L,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c9c74da396d7"
  op: "compose.flows"
  args: ["<H,H>", "<L,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c78fcc854e99"
  op: "compose.flows"
  args: ["<H,H>", "<C,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-34cd71cbe54a"
  op: "compose.flows"
  args: ["<H,H>", "<H,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-b4dd81c45046"
  op: "compose.flows"
  args: ["<H,H>", "<?,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-c256eed90892"
  op: "compose.flows"
  args: ["<H,H>", "<?,P>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b02318c5eeb5"
  op: "compose.flows"
  args: ["<H,H>", "<?,?>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-dc8ad9f15da1"
  op: "compose.flows"
  args: ["<A,B>", "<B,B>"]
  result: "<A,B>"
  tags: ["labels"]
- id: "compose.flows-caf747403dc7"
  op: "compose.flows"
  args: ["<A,Q>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-718c2769432d"
  op: "compose.flows"
  args: ["<A,A>", "<A,A>"]
  result: "<A,A>"
  tags: ["labels"]
- id: "compose.flows-a0f532722463"
  op: "compose.flows"
  args: ["<A,A>", "<A,?>"]
  result: "<A,?>"
  tags: ["labels"]
- id: "compose.flows-2ec96b385ec3"
  op: "compose.flows"
  args: ["<A,?>", "<B,H>"]
  result: "<A,H>"
  tags: ["labels"]
- id: "compose.flows-7d8079123c32"
  op: "compose.flows"
  args: ["<A,?>", "<B,?>"]
  result: "<A,?>"
  tags: ["labels"]
- id: "compose.flows-8f209dd59a53"
  op: "compose.flows"
  args: ["<A,?>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-1ea758b8d73b"
  op: "compose.flows"
  args: ["<A,?>", "<A,H>"]
  result: "<A,H>"
  tags: ["labels"]
- id: "compose.flows-651efcf5fbeb"
  op: "compose.flows"
  args: ["<A,?>", "<A,?>"]
  result: "<A,?>"
  tags: ["labels"]
- id: "compose.flows-3dd456eb21e9"
  op: "compose.flows"
  args: ["<A,?>", "<?,Q>"]
  result: "<A,Q>"
  tags: ["labels"]
- id: "compose.flows-d71a15dba3c0"
  op: "compose.flows"
  args: ["<A,?>", "<?,?>"]
  result: "<A,?>"
  tags: ["labels"]
- id: "compose.flows-bf6fb5820cb5"
  op: "compose.flows"
  args: ["<P,B>", "<B,B>"]
  result: "<P,B>"
  tags: ["labels"]
- id: "compose.flows-2aaa06cb7368"
  op: "compose.flows"
  args: ["<P,B>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-18ed2e020ab7"
  op: "compose.flows"
  args: ["<P,Q>", "<Q,Q>"]
  result: "<P,Q>"
  tags: ["labels"]
- id: "compose.flows-45f5ac475f5c"
  op: "compose.flows"
  args: ["<P,Q>", "<Q,?>"]
  result: "<P,?>"
  tags: ["labels"]
- id: "compose.flows-96a62ee150c8"
  op: "compose.flows"
  args: ["<P,Q>", "<?,C>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-ad0fd8c1fb2d"
  op: "compose.flows"
  args: ["<P,C>", "<?,C>"]
  result: "<P,C>"
  tags: ["labels"]
- id: "compose.flows-e26270d7142b"
  op: "compose.flows"
  args: ["<P,C>", "<?,?>"]
  result: "<P,?>"
  tags: ["labels"]
- id: "compose.flows-792e906e82a9"
  op: "compose.flows"
  args: ["<P,H>", "<H,H>"]
  result: "<P,H>"
  tags: ["labels"]
- id: "compose.flows-29bf3fd8068a"
  op: "compose.flows"
  args: ["<P,H>", "<A,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-010587bed4cc"
  op: "compose.flows"
  args: ["<P,H>", "<?,?>"]
  result: "<P,H>"
  tags: ["labels"]
- id: "compose.flows-f07a396ff03a"
  op: "compose.flows"
  args: ["<P,P>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8546ecc6fe3a"
  op: "compose.flows"
  args: ["<P,P>", "<A,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-d2e2b05b4262"
  op: "compose.flows"
  args: ["<P,P>", "<?,P>"]
  result: "<P,P>"
  tags: ["labels"]
- id: "compose.flows-1f999eb6231a"
  op: "compose.flows"
  args: ["<P,?>", "<B,?>"]
  result: "<P,?>"
  tags: ["labels"]
- id: "compose.flows-95dace128778"
  op: "compose.flows"
  args: ["<P,?>", "<L,Q>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6b4ad0b1e1da"
  op: "compose.flows"
  args: ["<P,?>", "<C,H>"]
  result: "<P,H>"
  tags: ["labels"]
- id: "compose.flows-56e98a41867b"
  op: "compose.flows"
  args: ["<?,B>", "<B,Q>"]
  result: "<?,Q>"
  tags: ["labels"]
- id: "compose.flows-a76b7fd74361"
  op: "compose.flows"
  args: ["<?,B>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-e09a3df34b7a"
  op: "compose.flows"
  args: ["<?,B>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-e27b085cbfe9"
  op: "compose.flows"
  args: ["<?,B>", "<?,B>"]
  result: "<?,B>"
  tags: ["labels"]
- id: "compose.flows-bb6d5f924a50"
  op: "compose.flows"
  args: ["<?,Q>", "<B,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-796b276a781f"
  op: "compose.flows"
  args: ["<?,Q>", "<Q,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-091e1cd60699"
  op: "compose.flows"
  args: ["<?,Q>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f0804cd3bf52"
  op: "compose.flows"
  args: ["<?,C>", "<?,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-e97f9ea13d9f"
  op: "compose.flows"
  args: ["<?,C>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-74db27092cb8"
  op: "compose.flows"
  args: ["<?,H>", "<B,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-767808f34978"
  op: "compose.flows"
  args: ["<?,H>", "<L,P>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8a93cfc679f8"
  op: "compose.flows"
  args: ["<?,H>", "<H,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-dbf7209a94c3"
  op: "compose.flows"
  args: ["<?,H>", "<?,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6721ca070fc6"
  op: "compose.flows"
  args: ["<?,H>", "<?,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-ac31d655861f"
  op: "compose.flows"
  args: ["<?,H>", "<?,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-18ebe778ff56"
  op: "compose.flows"
  args: ["<?,A>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-06ff833abccf"
  op: "compose.flows"
  args: ["<?,A>", "<A,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-1a4789974d1a"
  op: "compose.flows"
  args: ["<?,A>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-f0dc2a4cb095"
  op: "compose.flows"
  args: ["<?,P>", "<P,P>"]
  result: "<?,P>"
  tags: ["labels"]
- id: "compose.flows-4459012036ef"
  op: "compose.flows"
  args: ["<?,P>", "<?,B>"]
  result: "<?,B>"
  tags: ["labels"]
- id: "compose.flows-baeb16c29950"
  op: "compose.flows"
  args: ["<?,P>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-0efb7c75a983"
  op: "compose.flows"
  args: ["<?,?>", "<B,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-ba76760dbdcc"
  op: "compose.flows"
  args: ["<?,?>", "<Q,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-f9e64ff40d63"
  op: "compose.flows"
  args: ["<?,?>", "<L,B>"]
  result: "<L,B>"
  tags: ["labels"]
- id: "compose.flows-4c0cef771af5"
  op: "compose.flows"
  args: ["<?,?>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-143d2beeb088"
  op: "compose.flows"
  args: ["<?,?>", "<P,Q>"]
  result: "<?,Q>"
  tags: ["labels"]
- id: "compose.flows-4d4d22a73c10"
  op: "compose.flows"
  args: ["<?,?>", "<?,A>"]
  result: "<?,A>"
  tags: ["labels"]
- id: "compose.flows-2c9ef179e939"
  op: "compose.flows"
  args: ["<?,?>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
