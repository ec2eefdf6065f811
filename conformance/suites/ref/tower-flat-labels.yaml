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
language: "ref"
cases:
- id: "flows-894db50ff333"
  op: "flows"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "flows-3804bf1c2e9e"
  op: "flows"
  args: ["B", "Q"]
  result: true
  tags: ["labels"]
- id: "flows-c88c1905d24b"
  op: "flows"
  args: ["B", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-9d15192baa66"
  op: "flows"
  args: ["B", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-8b5d24ab0dab"
  op: "flows"
  args: ["B", "H"]
  result: true
  tags: ["labels"]
- id: "flows-446c0dac07df"
  op: "flows"
  args: ["B", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-de8958dcf4eb"
  op: "flows"
  args: ["B", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-465e75f2f4ea"
  op: "flows"
  args: ["B", "?"]
  result: true
  tags: ["labels"]
- id: "flows-e373871fc926"
  op: "flows"
  args: ["Q", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-c64958b65565"
  op: "flows"
  args: ["Q", "Q"]
  result: true
  tags: ["labels"]
- id: "flows-8fab74eda59d"
  op: "flows"
  args: ["Q", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-575dbc840fc4"
  op: "flows"
  args: ["Q", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-685d275e1d75"
  op: "flows"
  args: ["Q", "H"]
  result: true
  tags: ["labels"]
- id: "flows-db3da8d513c3"
  op: "flows"
  args: ["Q", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-a9774978ee18"
  op: "flows"
  args: ["Q", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-f255be161fc3"
  op: "flows"
  args: ["Q", "?"]
  result: true
  tags: ["labels"]
- id: "flows-e3bb6a6bc8c3"
  op: "flows"
  args: ["L", "B"]
  result: true
  tags: ["labels"]
- id: "flows-ea14cad9b1a0"
  op: "flows"
  args: ["L", "Q"]
  result: true
  tags: ["labels"]
- id: "flows-8e961ed9493f"
  op: "flows"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "flows-e8ba59dace6a"
  op: "flows"
  args: ["L", "C"]
  result: true
  tags: ["labels"]
- id: "flows-307dc94844c4"
  op: "flows"
  args: ["L", "H"]
  result: true
  tags: ["labels"]
- id: "flows-89d0b4cdcfaa"
  op: "flows"
  args: ["L", "A"]
  result: true
  tags: ["labels"]
- id: "flows-eaef5feb9534"
  op: "flows"
  args: ["L", "P"]
  result: true
  tags: ["labels"]
- id: "flows-53be6d30c8c9"
  op: "flows"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "flows-a001dd2d1106"
  op: "flows"
  args: ["C", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-396f07148831"
  op: "flows"
  args: ["C", "Q"]
  result: true
  tags: ["labels"]
- id: "flows-ca21a91658f3"
  op: "flows"
  args: ["C", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-7a023c07c454"
  op: "flows"
  args: ["C", "C"]
  result: true
  tags: ["labels"]
- id: "flows-9984d676e62d"
  op: "flows"
  args: ["C", "H"]
  result: true
  tags: ["labels"]
- id: "flows-627f5d810391"
  op: "flows"
  args: ["C", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-3a1907ec5621"
  op: "flows"
  args: ["C", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-f89970fd07d2"
  op: "flows"
  args: ["C", "?"]
  result: true
  tags: ["labels"]
- id: "flows-8f5434126154"
  op: "flows"
  args: ["H", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-923762f4e34b"
  op: "flows"
  args: ["H", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-ef1f28caffcb"
  op: "flows"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-7783fd7c514c"
  op: "flows"
  args: ["H", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-bb73efb1d74e"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-5aa1bf39d9c7"
  op: "flows"
  args: ["H", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-31ada9ce2450"
  op: "flows"
  args: ["H", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-8a8903ad5ee5"
  op: "flows"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "flows-9affd999365b"
  op: "flows"
  args: ["A", "B"]
  result: true
  tags: ["labels"]
- id: "flows-66f592f1b8b2"
  op: "flows"
  args: ["A", "Q"]
  result: true
  tags: ["labels"]
- id: "flows-40fc6c9a54fb"
  op: "flows"
  args: ["A", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-62d8fea4f696"
  op: "flows"
  args: ["A", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-9d7f6b296f1f"
  op: "flows"
  args: ["A", "H"]
  result: true
  tags: ["labels"]
- id: "flows-9fecff02a307"
  op: "flows"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "flows-880970545095"
  op: "flows"
  args: ["A", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-ac9303d57de1"
  op: "flows"
  args: ["A", "?"]
  result: true
  tags: ["labels"]
- id: "flows-afc86b351b7d"
  op: "flows"
  args: ["P", "B"]
  result: true
  tags: ["labels"]
- id: "flows-1716dc9e6cb9"
  op: "flows"
  args: ["P", "Q"]
  result: true
  tags: ["labels"]
- id: "flows-28c6bb267adb"
  op: "flows"
  args: ["P", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-f25a978e1b79"
  op: "flows"
  args: ["P", "C"]
  result: true
  tags: ["labels"]
- id: "flows-c04394d1198d"
  op: "flows"
  args: ["P", "H"]
  result: true
  tags: ["labels"]
- id: "flows-06d1ba011340"
  op: "flows"
  args: ["P", "A"]
  result: true
  tags: ["labels"]
- id: "flows-c04e16cf1f16"
  op: "flows"
  args: ["P", "P"]
  result: true
  tags: ["labels"]
- id: "flows-3f4228205de1"
  op: "flows"
  args: ["P", "?"]
  result: true
  tags: ["labels"]
- id: "flows-67d2904f06bb"
  op: "flows"
  args: ["?", "B"]
  result: true
  tags: ["labels"]
- id: "flows-cac3750148ff"
  op: "flows"
  args: ["?", "Q"]
  result: true
  tags: ["labels"]
- id: "flows-6590b9c9a709"
  op: "flows"
  args: ["?", "L"]
  result: true
  tags: ["labels"]
- id: "flows-046b7c29a306"
  op: "flows"
  args: ["?", "C"]
  result: true
  tags: ["labels"]
- id: "flows-a7e5ba7a18be"
  op: "flows"
  args: ["?", "H"]
  result: true
  tags: ["labels"]
- id: "flows-eb2544b73555"
  op: "flows"
  args: ["?", "A"]
  result: true
  tags: ["labels"]
- id: "flows-5918968f691b"
  op: "flows"
  args: ["?", "P"]
  result: true
  tags: ["labels"]
- id: "flows-73bc1068f749"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-8c0f87b5c576"
  op: "join"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-8e0be81b93a1"
  op: "join"
  args: ["B", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "join-104a2272bb72"
  op: "join"
  args: ["B", "L"]
  result: "B"
  tags: ["labels"]
- id: "join-19be934dc031"
  op: "join"
  args: ["B", "C"]
  result: "Q"
  tags: ["labels"]
- id: "join-15faae7b6a59"
  op: "join"
  args: ["B", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-9fab1d3a993e"
  op: "join"
  args: ["B", "A"]
  result: "B"
  tags: ["labels"]
- id: "join-89e320930e13"
  op: "join"
  args: ["B", "P"]
  result: "B"
  tags: ["labels"]
- id: "join-c723d308dbdb"
  op: "join"
  args: ["B", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-59a07852ac3b"
  op: "join"
  args: ["Q", "B"]
  result: "Q"
  tags: ["labels"]
- id: "join-e8ee8da0ccba"
  op: "join"
  args: ["Q", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "join-5ef5e3f18e90"
  op: "join"
  args: ["Q", "L"]
  result: "Q"
  tags: ["labels"]
- id: "join-18ef31364ec8"
  op: "join"
  args: ["Q", "C"]
  result: "Q"
  tags: ["labels"]
- id: "join-c999c6791c73"
  op: "join"
  args: ["Q", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-d563bf4918ec"
  op: "join"
  args: ["Q", "A"]
  result: "Q"
  tags: ["labels"]
- id: "join-8502a3f860b8"
  op: "join"
  args: ["Q", "P"]
  result: "Q"
  tags: ["labels"]
- id: "join-1ef552065a04"
  op: "join"
  args: ["Q", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-3712f508cf3b"
  op: "join"
  args: ["L", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-88e50b9ee19f"
  op: "join"
  args: ["L", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "join-c523a6fcaa4c"
  op: "join"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "join-2f772cbbff57"
  op: "join"
  args: ["L", "C"]
  result: "C"
  tags: ["labels"]
- id: "join-c0c26c6f9e8f"
  op: "join"
  args: ["L", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-52eca4e94af9"
  op: "join"
  args: ["L", "A"]
  result: "A"
  tags: ["labels"]
- id: "join-c16d22a0a523"
  op: "join"
  args: ["L", "P"]
  result: "P"
  tags: ["labels"]
- id: "join-cb6187c6e440"
  op: "join"
  args: ["L", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-110f793bbf8f"
  op: "join"
  args: ["C", "B"]
  result: "Q"
  tags: ["labels"]
- id: "join-d2251e2663ea"
  op: "join"
  args: ["C", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "join-bd9eaa1c1ccc"
  op: "join"
  args: ["C", "L"]
  result: "C"
  tags: ["labels"]
- id: "join-24e2a8f89537"
  op: "join"
  args: ["C", "C"]
  result: "C"
  tags: ["labels"]
- id: "join-cb4941ed3239"
  op: "join"
  args: ["C", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-4d06cb2e605c"
  op: "join"
  args: ["C", "A"]
  result: "Q"
  tags: ["labels"]
- id: "join-58b508c1ebd8"
  op: "join"
  args: ["C", "P"]
  result: "C"
  tags: ["labels"]
- id: "join-125d6638c191"
  op: "join"
  args: ["C", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-52248dad48ae"
  op: "join"
  args: ["H", "B"]
  result: "H"
  tags: ["labels"]
- id: "join-6557a1c9581b"
  op: "join"
  args: ["H", "Q"]
  result: "H"
  tags: ["labels"]
- id: "join-381e3d6eb472"
  op: "join"
  args: ["H", "L"]
  result: "H"
  tags: ["labels"]
- id: "join-d6b5d4bcc9eb"
  op: "join"
  args: ["H", "C"]
  result: "H"
  tags: ["labels"]
- id: "join-8b5eb6e0f141"
  op: "join"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-f649be30303d"
  op: "join"
  args: ["H", "A"]
  result: "H"
  tags: ["labels"]
- id: "join-c0de7e925aa3"
  op: "join"
  args: ["H", "P"]
  result: "H"
  tags: ["labels"]
- id: "join-d9f6bec86b30"
  op: "join"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "join-85728cf87ecd"
  op: "join"
  args: ["A", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-c06d7a4adf0e"
  op: "join"
  args: ["A", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "join-e4922fcb6fa3"
  op: "join"
  args: ["A", "L"]
  result: "A"
  tags: ["labels"]
- id: "join-9d1184172d05"
  op: "join"
  args: ["A", "C"]
  result: "Q"
  tags: ["labels"]
- id: "join-f057aa130262"
  op: "join"
  args: ["A", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-4c637c4a7e90"
  op: "join"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "join-6a93a2cfeaee"
  op: "join"
  args: ["A", "P"]
  result: "A"
  tags: ["labels"]
- id: "join-bbaeac45c645"
  op: "join"
  args: ["A", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-64c1445bc83b"
  op: "join"
  args: ["P", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-77f982948f33"
  op: "join"
  args: ["P", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "join-eb582d6c1a94"
  op: "join"
  args: ["P", "L"]
  result: "P"
  tags: ["labels"]
- id: "join-131f2c137a8b"
  op: "join"
  args: ["P", "C"]
  result: "C"
  tags: ["labels"]
- id: "join-f565477bfd8c"
  op: "join"
  args: ["P", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-3f73f7bab25b"
  op: "join"
  args: ["P", "A"]
  result: "A"
  tags: ["labels"]
- id: "join-f1d1eeacc8c7"
  op: "join"
  args: ["P", "P"]
  result: "P"
  tags: ["labels"]
- id: "join-818c6f2149fe"
  op: "join"
  args: ["P", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-44c33e23e954"
  op: "join"
  args: ["?", "B"]
  result: "?"
  tags: ["labels"]
- id: "join-60da7e91539b"
  op: "join"
  args: ["?", "Q"]
  result: "?"
  tags: ["labels"]
- id: "join-3d6ed5979e86"
  op: "join"
  args: ["?", "L"]
  result: "?"
  tags: ["labels"]
- id: "join-578d7973ecd1"
  op: "join"
  args: ["?", "C"]
  result: "?"
  tags: ["labels"]
- id: "join-796429022e2b"
  op: "join"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-a3d096da71a2"
  op: "join"
  args: ["?", "A"]
  result: "?"
  tags: ["labels"]
- id: "join-daa6f4ebcff8"
  op: "join"
  args: ["?", "P"]
  result: "?"
  tags: ["labels"]
- id: "join-6c2bdac1d41c"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-a560dd53d58d"
  op: "meet"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "meet-995c7cc7c543"
  op: "meet"
  args: ["B", "Q"]
  result: "B"
  tags: ["labels"]
- id: "meet-1695a0408740"
  op: "meet"
  args: ["B", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-3899b8985d1e"
  op: "meet"
  args: ["B", "C"]
  result: "P"
  tags: ["labels"]
- id: "meet-23430f4f1950"
  op: "meet"
  args: ["B", "H"]
  result: "B"
  tags: ["labels"]
- id: "meet-96b06b29dc76"
  op: "meet"
  args: ["B", "A"]
  result: "A"
  tags: ["labels"]
- id: "meet-dce8d4d4f5d0"
  op: "meet"
  args: ["B", "P"]
  result: "P"
  tags: ["labels"]
- id: "meet-07b00569cac6"
  op: "meet"
  args: ["B", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-7ca953abbd27"
  op: "meet"
  args: ["Q", "B"]
  result: "B"
  tags: ["labels"]
- id: "meet-67fdca5e499b"
  op: "meet"
  args: ["Q", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "meet-2b7fd8a9b659"
  op: "meet"
  args: ["Q", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-2e48fe98c0b5"
  op: "meet"
  args: ["Q", "C"]
  result: "C"
  tags: ["labels"]
- id: "meet-542567021a51"
  op: "meet"
  args: ["Q", "H"]
  result: "Q"
  tags: ["labels"]
- id: "meet-166808dc6408"
  op: "meet"
  args: ["Q", "A"]
  result: "A"
  tags: ["labels"]
- id: "meet-55fecd29259b"
  op: "meet"
  args: ["Q", "P"]
  result: "P"
  tags: ["labels"]
- id: "meet-1e8aad984107"
  op: "meet"
  args: ["Q", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-ce752bf3bf47"
  op: "meet"
  args: ["L", "B"]
  result: "L"
  tags: ["labels"]
- id: "meet-e1162ff2ab2e"
  op: "meet"
  args: ["L", "Q"]
  result: "L"
  tags: ["labels"]
- id: "meet-c6684f275c4f"
  op: "meet"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-369be3e584bd"
  op: "meet"
  args: ["L", "C"]
  result: "L"
  tags: ["labels"]
- id: "meet-72e94565d919"
  op: "meet"
  args: ["L", "H"]
  result: "L"
  tags: ["labels"]
- id: "meet-41ccb48df08c"
  op: "meet"
  args: ["L", "A"]
  result: "L"
  tags: ["labels"]
- id: "meet-850702bb5bc8"
  op: "meet"
  args: ["L", "P"]
  result: "L"
  tags: ["labels"]
- id: "meet-d5a3d08e794b"
  op: "meet"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "meet-16eb4a8d4ef3"
  op: "meet"
  args: ["C", "B"]
  result: "P"
  tags: ["labels"]
- id: "meet-d6c56bc8ba6e"
  op: "meet"
  args: ["C", "Q"]
  result: "C"
  tags: ["labels"]
- id: "meet-9b07ef1d9808"
  op: "meet"
  args: ["C", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-3a96dae3b24f"
  op: "meet"
  args: ["C", "C"]
  result: "C"
  tags: ["labels"]
- id: "meet-b2f269ef9ae6"
  op: "meet"
  args: ["C", "H"]
  result: "C"
  tags: ["labels"]
- id: "meet-c513e8750a53"
  op: "meet"
  args: ["C", "A"]
  result: "P"
  tags: ["labels"]
- id: "meet-e90efe8d31d7"
  op: "meet"
  args: ["C", "P"]
  result: "P"
  tags: ["labels"]
- id: "meet-a84d5e009966"
  op: "meet"
  args: ["C", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-39838aea0be6"
  op: "meet"
  args: ["H", "B"]
  result: "B"
  tags: ["labels"]
- id: "meet-185a7ef5cdc0"
  op: "meet"
  args: ["H", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "meet-309002b1fa40"
  op: "meet"
  args: ["H", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-3ec02f9034f3"
  op: "meet"
  args: ["H", "C"]
  result: "C"
  tags: ["labels"]
- id: "meet-d5a37bcb1dab"
  op: "meet"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "meet-eee7ab938032"
  op: "meet"
  args: ["H", "A"]
  result: "A"
  tags: ["labels"]
- id: "meet-e0fc2177005a"
  op: "meet"
  args: ["H", "P"]
  result: "P"
  tags: ["labels"]
- id: "meet-f39575f2f0df"
  op: "meet"
  args: ["H", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-3951c6ec5135"
  op: "meet"
  args: ["A", "B"]
  result: "A"
  tags: ["labels"]
- id: "meet-fa20b1e287fa"
  op: "meet"
  args: ["A", "Q"]
  result: "A"
  tags: ["labels"]
- id: "meet-0c9b9f6ac6e6"
  op: "meet"
  args: ["A", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-32101024fb8b"
  op: "meet"
  args: ["A", "C"]
  result: "P"
  tags: ["labels"]
- id: "meet-febdd67ab0b0"
  op: "meet"
  args: ["A", "H"]
  result: "A"
  tags: ["labels"]
- id: "meet-8206d7e081f9"
  op: "meet"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "meet-68cc096848d5"
  op: "meet"
  args: ["A", "P"]
  result: "P"
  tags: ["labels"]
- id: "meet-14e97f1d0325"
  op: "meet"
  args: ["A", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-9f4b22075a84"
  op: "meet"
  args: ["P", "B"]
  result: "P"
  tags: ["labels"]
- id: "meet-46e21ac296b5"
  op: "meet"
  args: ["P", "Q"]
  result: "P"
  tags: ["labels"]
- id: "meet-3673d766fd09"
  op: "meet"
  args: ["P", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-0d745282e95b"
  op: "meet"
  args: ["P", "C"]
  result: "P"
  tags: ["labels"]
- id: "meet-a5b73f398ea7"
  op: "meet"
  args: ["P", "H"]
  result: "P"
  tags: ["labels"]
- id: "meet-743eea323eb9"
  op: "meet"
  args: ["P", "A"]
  result: "P"
  tags: ["labels"]
- id: "meet-c042f38440ed"
  op: "meet"
  args: ["P", "P"]
  result: "P"
  tags: ["labels"]
- id: "meet-8f8c831f01cd"
  op: "meet"
  args: ["P", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-2cae6aaf1ad7"
  op: "meet"
  args: ["?", "B"]
  result: "?"
  tags: ["labels"]
- id: "meet-05e0f0333d74"
  op: "meet"
  args: ["?", "Q"]
  result: "?"
  tags: ["labels"]
- id: "meet-00a1b6f0e596"
  op: "meet"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-4469b84afbd9"
  op: "meet"
  args: ["?", "C"]
  result: "?"
  tags: ["labels"]
- id: "meet-6001f19bf6b8"
  op: "meet"
  args: ["?", "H"]
  result: "?"
  tags: ["labels"]
- id: "meet-3f7fed1addf5"
  op: "meet"
  args: ["?", "A"]
  result: "?"
  tags: ["labels"]
- id: "meet-905ce3b70734"
  op: "meet"
  args: ["?", "P"]
  result: "?"
  tags: ["labels"]
- id: "meet-bdb856e42ff3"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "effect-639df124b6cb"
  op: "effect"
  args: ["B", "B", "B"]
  result: true
  tags: ["labels"]
- id: "effect-17136b737411"
  op: "effect"
  args: ["B", "P", "?"]
  result: true
  tags: ["labels"]
- id: "effect-9ed6ac662db9"
  op: "effect"
  args: ["B", "?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-4847be4fa3f9"
  op: "effect"
  args: ["Q", "B", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-019ae4b7755d"
  op: "effect"
  args: ["Q", "Q", "?"]
  result: true
  tags: ["labels"]
- id: "effect-f32c470a7295"
  op: "effect"
  args: ["Q", "C", "?"]
  result: true
  tags: ["labels"]
- id: "effect-65e115bf65b0"
  op: "effect"
  args: ["Q", "H", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-a597528d9e7d"
  op: "effect"
  args: ["Q", "?", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-b2cf0576460c"
  op: "effect"
  args: ["Q", "?", "?"]
  result: true
  tags: ["labels"]
- id: "effect-49081efd79e3"
  op: "effect"
  args: ["L", "L", "P"]
  result: true
  tags: ["labels"]
- id: "effect-dc7256350795"
  op: "effect"
  args: ["L", "?", "Q"]
  result: true
  tags: ["labels"]
- id: "effect-4acbfc0f3530"
  op: "effect"
  args: ["C", "?", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-dab8e2ddb443"
  op: "effect"
  args: ["H", "B", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-99b80aba1be9"
  op: "effect"
  args: ["H", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-dfa377dc469f"
  op: "effect"
  args: ["H", "?", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-711b3e4e2726"
  op: "effect"
  args: ["H", "?", "H"]
  result: true
  tags: ["labels"]
- id: "effect-a0c9b013964e"
  op: "effect"
  args: ["A", "Q", "?"]
  result: true
  tags: ["labels"]
- id: "effect-60e47bbf2063"
  op: "effect"
  args: ["A", "H", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-ff44b9dfa0c7"
  op: "effect"
  args: ["A", "H", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-f8ba075d021f"
  op: "effect"
  args: ["A", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-0c5a29d74211"
  op: "effect"
  args: ["A", "A", "A"]
  result: true
  tags: ["labels"]
- id: "effect-66a946fab0c5"
  op: "effect"
  args: ["A", "P", "A"]
  result: true
  tags: ["labels"]
- id: "effect-5e1c9fef106d"
  op: "effect"
  args: ["A", "P", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-c6cbe5da443e"
  op: "effect"
  args: ["A", "?", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-cb70b31dbd20"
  op: "effect"
  args: ["A", "?", "A"]
  result: true
  tags: ["labels"]
- id: "effect-035645a138e4"
  op: "effect"
  args: ["P", "L", "?"]
  result: true
  tags: ["labels"]
- id: "effect-38c132f49cb5"
  op: "effect"
  args: ["P", "P", "P"]
  result: true
  tags: ["labels"]
- id: "effect-77cff50a67d2"
  op: "effect"
  args: ["?", "Q", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-47b8ece4378e"
  op: "effect"
  args: ["?", "Q", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-0248d7ca077a"
  op: "effect"
  args: ["?", "C", "?"]
  result: true
  tags: ["labels"]
- id: "effect-4497a68acb79"
  op: "effect"
  args: ["?", "H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-91e382d69d62"
  op: "effect"
  args: ["?", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-e848ecf6b2e3"
  op: "effect"
  args: ["?", "H", "?"]
  result: true
  tags: ["labels"]
- id: "effect-846daa54cabd"
  op: "effect"
  args: ["?", "A", "H"]
  result: true
  tags: ["labels"]
- id: "effect-ecb2eddcabf3"
  op: "effect"
  args: ["?", "A", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-32f7ecb00f49"
  op: "effect"
  args: ["?", "P", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-e34861da6986"
  op: "effect"
  args: ["?", "?", "C"]
  result: true
  tags: ["labels"]
- id: "effect-9888ba794432"
  op: "effect"
  args: ["?", "?", "A"]
  result: true
  tags: ["labels"]
- id: "effect-6f9f50add7c4"
  op: "effect"
  args: ["?", "?", "P"]
  result: true
  tags: ["labels"]
- id: "effect-c18be4f7c0fe"
  op: "effect"
  args: ["?", "?", "?"]
  result: true
  tags: ["labels"]
- id: "precise-c9267d13b028"
  op: "precise"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "precise-cdbbce417307"
  op: "precise"
  args: ["B", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-68edf627e0ec"
  op: "precise"
  args: ["B", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-24945cbb11dd"
  op: "precise"
  args: ["B", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8c526e689d1e"
  op: "precise"
  args: ["B", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2ba2959a95a7"
  op: "precise"
  args: ["B", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ec7885b060a3"
  op: "precise"
  args: ["B", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-fbc8052f04e5"
  op: "precise"
  args: ["B", "?"]
  result: true
  tags: ["labels"]
- id: "precise-f42a840c7263"
  op: "precise"
  args: ["Q", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ea80d533fa15"
  op: "precise"
  args: ["Q", "Q"]
  result: true
  tags: ["labels"]
- id: "precise-c9594d91b99d"
  op: "precise"
  args: ["Q", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-5b69526c9fd0"
  op: "precise"
  args: ["Q", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-904653143428"
  op: "precise"
  args: ["Q", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c4026c712393"
  op: "precise"
  args: ["Q", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-37ea4864a121"
  op: "precise"
  args: ["Q", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d07206175324"
  op: "precise"
  args: ["Q", "?"]
  result: true
  tags: ["labels"]
- id: "precise-cd4baaffd824"
  op: "precise"
  args: ["L", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-f3127a16d331"
  op: "precise"
  args: ["L", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-06ebcb701cc4"
  op: "precise"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "precise-1065475a8bc6"
  op: "precise"
  args: ["L", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b7780d28d9b8"
  op: "precise"
  args: ["L", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-dacd2320cbd7"
  op: "precise"
  args: ["L", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-3017ee6c904a"
  op: "precise"
  args: ["L", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-df99093518da"
  op: "precise"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "precise-2787b75abbb1"
  op: "precise"
  args: ["C", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-5303d65cce63"
  op: "precise"
  args: ["C", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-547dd03d6790"
  op: "precise"
  args: ["C", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d83794447603"
  op: "precise"
  args: ["C", "C"]
  result: true
  tags: ["labels"]
- id: "precise-ef96462dd854"
  op: "precise"
  args: ["C", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-03cebc7ead16"
  op: "precise"
  args: ["C", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-fd300b79f54e"
  op: "precise"
  args: ["C", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-7afe0f931251"
  op: "precise"
  args: ["C", "?"]
  result: true
  tags: ["labels"]
- id: "precise-23cd7a76f3f4"
  op: "precise"
  args: ["H", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-6f53bdfa0653"
  op: "precise"
  args: ["H", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-07c595cd965a"
  op: "precise"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-df78cb5eec99"
  op: "precise"
  args: ["H", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c38cf2e611a3"
  op: "precise"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "precise-f97c05b8bf34"
  op: "precise"
  args: ["H", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c6bcc8128b66"
  op: "precise"
  args: ["H", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-53015a04fe4b"
  op: "precise"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "precise-291e7d97ce2e"
  op: "precise"
  args: ["A", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-7605b0ef6979"
  op: "precise"
  args: ["A", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a1ddb5a52c77"
  op: "precise"
  args: ["A", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-5c5116f4ec41"
  op: "precise"
  args: ["A", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-374ce794c1f3"
  op: "precise"
  args: ["A", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-6cb2a154c4b8"
  op: "precise"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "precise-d5d5628c4baa"
  op: "precise"
  args: ["A", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-59bba0dd599b"
  op: "precise"
  args: ["A", "?"]
  result: true
  tags: ["labels"]
- id: "precise-28c805488ee8"
  op: "precise"
  args: ["P", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-51cea5ea1e3b"
  op: "precise"
  args: ["P", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-98fb84076daf"
  op: "precise"
  args: ["P", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-58a9279f3de4"
  op: "precise"
  args: ["P", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2ce037950ea6"
  op: "precise"
  args: ["P", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1c4829e3ee9b"
  op: "precise"
  args: ["P", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-6ca30ba83b87"
  op: "precise"
  args: ["P", "P"]
  result: true
  tags: ["labels"]
- id: "precise-dda45fb6ea41"
  op: "precise"
  args: ["P", "?"]
  result: true
  tags: ["labels"]
- id: "precise-078ac03483d6"
  op: "precise"
  args: ["?", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-42f9fa311d18"
  op: "precise"
  args: ["?", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8b849ed14fa0"
  op: "precise"
  args: ["?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c67029f49abe"
  op: "precise"
  args: ["?", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-7cd466adcfc1"
  op: "precise"
  args: ["?", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-72de6b5bfdc5"
  op: "precise"
  args: ["?", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-71d4ed6ee09e"
  op: "precise"
  args: ["?", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-fb3061cb6457"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-568d882c567a"
  op: "refine"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "refine-b06a30b6d372"
  op: "refine"
  args: ["B", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-17102f8f134e"
  op: "refine"
  args: ["B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-0da9bbea1a60"
  op: "refine"
  args: ["B", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7b1144493260"
  op: "refine"
  args: ["B", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-406c61619779"
  op: "refine"
  args: ["B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-e69aaceda545"
  op: "refine"
  args: ["B", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-5aede8865620"
  op: "refine"
  args: ["B", "?"]
  result: "B"
  tags: ["labels"]
- id: "refine-36e4da1f491f"
  op: "refine"
  args: ["Q", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-951a8c08a331"
  op: "refine"
  args: ["Q", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "refine-dd1e92d41910"
  op: "refine"
  args: ["Q", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-8be419c38f4e"
  op: "refine"
  args: ["Q", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-bfae7077989e"
  op: "refine"
  args: ["Q", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-067bd6cad997"
  op: "refine"
  args: ["Q", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-1ce707080d2c"
  op: "refine"
  args: ["Q", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-64e63a5ecf8a"
  op: "refine"
  args: ["Q", "?"]
  result: "Q"
  tags: ["labels"]
- id: "refine-a4d7ad0b7fb5"
  op: "refine"
  args: ["L", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7297a8517ae0"
  op: "refine"
  args: ["L", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-995c9a8f794f"
  op: "refine"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-22c65184f2d2"
  op: "refine"
  args: ["L", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-5886ce608bd6"
  op: "refine"
  args: ["L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c9e52a61badd"
  op: "refine"
  args: ["L", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-29ff826d2b23"
  op: "refine"
  args: ["L", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-4c47856c958b"
  op: "refine"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "refine-f19f66dd0e67"
  op: "refine"
  args: ["C", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c35bf095cb17"
  op: "refine"
  args: ["C", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-cd7f7ba88a43"
  op: "refine"
  args: ["C", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-5a6ab3754635"
  op: "refine"
  args: ["C", "C"]
  result: "C"
  tags: ["labels"]
- id: "refine-8bf6b3202b35"
  op: "refine"
  args: ["C", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-3b9e7759ccac"
  op: "refine"
  args: ["C", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-d9d190b700a7"
  op: "refine"
  args: ["C", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-0a6f27a91aa3"
  op: "refine"
  args: ["C", "?"]
  result: "C"
  tags: ["labels"]
- id: "refine-f130b1c2fcdd"
  op: "refine"
  args: ["H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-3d32fef34dac"
  op: "refine"
  args: ["H", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-8d74afedaa4c"
  op: "refine"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a364655e2c9e"
  op: "refine"
  args: ["H", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-3d1a971f1778"
  op: "refine"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-d2c9e64bc4c8"
  op: "refine"
  args: ["H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-461c460be750"
  op: "refine"
  args: ["H", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-dfcf18e68701"
  op: "refine"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "refine-28c10d39b73b"
  op: "refine"
  args: ["A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-68b5248edc91"
  op: "refine"
  args: ["A", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-794db4b73ed7"
  op: "refine"
  args: ["A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a1581700efe2"
  op: "refine"
  args: ["A", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c55c8782a6a4"
  op: "refine"
  args: ["A", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-5d2cfe01d681"
  op: "refine"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "refine-2ce7b65ace7b"
  op: "refine"
  args: ["A", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-9896fd2febdc"
  op: "refine"
  args: ["A", "?"]
  result: "A"
  tags: ["labels"]
- id: "refine-0e9a155bb357"
  op: "refine"
  args: ["P", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c2b386d55c87"
  op: "refine"
  args: ["P", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-9e855f1d5b91"
  op: "refine"
  args: ["P", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a6fa46c82564"
  op: "refine"
  args: ["P", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-fa9330118adf"
  op: "refine"
  args: ["P", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a595205c01cf"
  op: "refine"
  args: ["P", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-8985abb1c48d"
  op: "refine"
  args: ["P", "P"]
  result: "P"
  tags: ["labels"]
- id: "refine-1a29a070a76f"
  op: "refine"
  args: ["P", "?"]
  result: "P"
  tags: ["labels"]
- id: "refine-3a9df86aadca"
  op: "refine"
  args: ["?", "B"]
  result: "B"
  tags: ["labels"]
- id: "refine-c5cf4fad028b"
  op: "refine"
  args: ["?", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "refine-6edfd828880a"
  op: "refine"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-fb2f5ffe02ca"
  op: "refine"
  args: ["?", "C"]
  result: "C"
  tags: ["labels"]
- id: "refine-7eff212d68c1"
  op: "refine"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-de2d2c11482a"
  op: "refine"
  args: ["?", "A"]
  result: "A"
  tags: ["labels"]
- id: "refine-a2bea7402304"
  op: "refine"
  args: ["?", "P"]
  result: "P"
  tags: ["labels"]
- id: "refine-39373cd9c525"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-48957217bd1f"
  op: "interior.flows"
  args: ["B", "B"]
  result: "<B,B>"
  tags: ["labels"]
- id: "interior.flows-248619efc067"
  op: "interior.flows"
  args: ["B", "Q"]
  result: "<B,Q>"
  tags: ["labels"]
- id: "interior.flows-c63c8a15ccf4"
  op: "interior.flows"
  args: ["B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-e0c834da245b"
  op: "interior.flows"
  args: ["B", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-64cd8aafe509"
  op: "interior.flows"
  args: ["B", "H"]
  result: "<B,H>"
  tags: ["labels"]
- id: "interior.flows-cc7dbcb8e562"
  op: "interior.flows"
  args: ["B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-25ef27758b84"
  op: "interior.flows"
  args: ["B", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-b6f399cfb84e"
  op: "interior.flows"
  args: ["B", "?"]
  result: "<B,?>"
  tags: ["labels"]
- id: "interior.flows-a7c49d56e91e"
  op: "interior.flows"
  args: ["Q", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-3924e9c5a0aa"
  op: "interior.flows"
  args: ["Q", "Q"]
  result: "<Q,Q>"
  tags: ["labels"]
- id: "interior.flows-7b4ae89874ca"
  op: "interior.flows"
  args: ["Q", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-96bf4c76d8bf"
  op: "interior.flows"
  args: ["Q", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-b006cd932a61"
  op: "interior.flows"
  args: ["Q", "H"]
  result: "<Q,H>"
  tags: ["labels"]
- id: "interior.flows-13b101ed9c18"
  op: "interior.flows"
  args: ["Q", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-6b02c0f80927"
  op: "interior.flows"
  args: ["Q", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-341d430f509f"
  op: "interior.flows"
  args: ["Q", "?"]
  result: "<Q,?>"
  tags: ["labels"]
- id: "interior.flows-d4ce03b68e5f"
  op: "interior.flows"
  args: ["L", "B"]
  result: "<L,B>"
  tags: ["labels"]
- id: "interior.flows-e0f0314f4c2d"
  op: "interior.flows"
  args: ["L", "Q"]
  result: "<L,Q>"
  tags: ["labels"]
- id: "interior.flows-3c1df1e06c7c"
  op: "interior.flows"
  args: ["L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-c63ab72058ef"
  op: "interior.flows"
  args: ["L", "C"]
  result: "<L,C>"
  tags: ["labels"]
- id: "interior.flows-66e74e00b4e9"
  op: "interior.flows"
  args: ["L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "interior.flows-4369274147ca"
  op: "interior.flows"
  args: ["L", "A"]
  result: "<L,A>"
  tags: ["labels"]
- id: "interior.flows-c015bf83dc99"
  op: "interior.flows"
  args: ["L", "P"]
  result: "<L,P>"
  tags: ["labels"]
- id: "interior.flows-b97b588f9e66"
  op: "interior.flows"
  args: ["L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "interior.flows-3f5358ba86de"
  op: "interior.flows"
  args: ["C", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-31bad77fc395"
  op: "interior.flows"
  args: ["C", "Q"]
  result: "<C,Q>"
  tags: ["labels"]
- id: "interior.flows-3633f889b446"
  op: "interior.flows"
  args: ["C", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-b80585c99c11"
  op: "interior.flows"
  args: ["C", "C"]
  result: "<C,C>"
  tags: ["labels"]
- id: "interior.flows-16f26079e9a8"
  op: "interior.flows"
  args: ["C", "H"]
  result: "<C,H>"
  tags: ["labels"]
- id: "interior.flows-fe1fe4705b32"
  op: "interior.flows"
  args: ["C", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-65922e3d97a5"
  op: "interior.flows"
  args: ["C", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-ace437bc3657"
  op: "interior.flows"
  args: ["C", "?"]
  result: "<C,?>"
  tags: ["labels"]
- id: "interior.flows-5baa8f890c62"
  op: "interior.flows"
  args: ["H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-067d70780a63"
  op: "interior.flows"
  args: ["H", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-83dea5c8d1e7"
  op: "interior.flows"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-237358435750"
  op: "interior.flows"
  args: ["H", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-a39c9bcdb147"
  op: "interior.flows"
  args: ["H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-a1c16b15d7f1"
  op: "interior.flows"
  args: ["H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-8dc0b519d726"
  op: "interior.flows"
  args: ["H", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-909a47f1ff5b"
  op: "interior.flows"
  args: ["H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-e55d1ad9dfec"
  op: "interior.flows"
  args: ["A", "B"]
  result: "<A,B>"
  tags: ["labels"]
- id: "interior.flows-c9571d4e8aa8"
  op: "interior.flows"
  args: ["A", "Q"]
  result: "<A,Q>"
  tags: ["labels"]
- id: "interior.flows-9271228ecf72"
  op: "interior.flows"
  args: ["A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-20b10c3d249e"
  op: "interior.flows"
  args: ["A", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-b7b2237ecc45"
  op: "interior.flows"
  args: ["A", "H"]
  result: "<A,H>"
  tags: ["labels"]
- id: "interior.flows-dd731a834fc5"
  op: "interior.flows"
  args: ["A", "A"]
  result: "<A,A>"
  tags: ["labels"]
- id: "interior.flows-345c1d740211"
  op: "interior.flows"
  args: ["A", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-527ba583492f"
  op: "interior.flows"
  args: ["A", "?"]
  result: "<A,?>"
  tags: ["labels"]
- id: "interior.flows-af45982f18de"
  op: "interior.flows"
  args: ["P", "B"]
  result: "<P,B>"
  tags: ["labels"]
- id: "interior.flows-ca46d809440a"
  op: "interior.flows"
  args: ["P", "Q"]
  result: "<P,Q>"
  tags: ["labels"]
- id: "interior.flows-f3fb3f8279bd"
  op: "interior.flows"
  args: ["P", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-21a49ff44633"
  op: "interior.flows"
  args: ["P", "C"]
  result: "<P,C>"
  tags: ["labels"]
- id: "interior.flows-27f21500ee07"
  op: "interior.flows"
  args: ["P", "H"]
  result: "<P,H>"
  tags: ["labels"]
- id: "interior.flows-7c1a0c5fb7b3"
  op: "interior.flows"
  args: ["P", "A"]
  result: "<P,A>"
  tags: ["labels"]
- id: "interior.flows-548f6edda408"
  op: "interior.flows"
  args: ["P", "P"]
  result: "<P,P>"
  tags: ["labels"]
- id: "interior.flows-abfda9aa1c8d"
  op: "interior.flows"
  args: ["P", "?"]
  result: "<P,?>"
  tags: ["labels"]
- id: "interior.flows-47a66c750e4d"
  op: "interior.flows"
  args: ["?", "B"]
  result: "<?,B>"
  tags: ["labels"]
- id: "interior.flows-81c0a26500e8"
  op: "interior.flows"
  args: ["?", "Q"]
  result: "<?,Q>"
  tags: ["labels"]
- id: "interior.flows-993a1fffea92"
  op: "interior.flows"
  args: ["?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-eb41fe657b09"
  op: "interior.flows"
  args: ["?", "C"]
  result: "<?,C>"
  tags: ["labels"]
- id: "interior.flows-853463417a2f"
  op: "interior.flows"
  args: ["?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "interior.flows-997396bc6849"
  op: "interior.flows"
  args: ["?", "A"]
  result: "<?,A>"
  tags: ["labels"]
- id: "interior.flows-d0896ecd9899"
  op: "interior.flows"
  args: ["?", "P"]
  result: "<?,P>"
  tags: ["labels"]
- id: "interior.flows-621b8af937b9"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-a7d4897cbbbd"
  op: "merge.flows"
  args: ["B", "B", "B"]
  result: "<B,B>"
  tags: ["labels"]
- id: "merge.flows-9d8fa1158c90"
  op: "merge.flows"
  args: ["B", "P", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-7ffe761cf529"
  op: "merge.flows"
  args: ["B", "?", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-8c3653db1a43"
  op: "merge.flows"
  args: ["B", "?", "?"]
  result: "<B,?>"
  tags: ["labels"]
- id: "merge.flows-8348f809e597"
  op: "merge.flows"
  args: ["Q", "Q", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-eacac96eb17c"
  op: "merge.flows"
  args: ["Q", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-70ef545a0799"
  op: "merge.flows"
  args: ["Q", "H", "?"]
  result: "<Q,H>"
  tags: ["labels"]
- id: "merge.flows-fcc9354519ca"
  op: "merge.flows"
  args: ["Q", "P", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-efc2711aa174"
  op: "merge.flows"
  args: ["L", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-1922222d0697"
  op: "merge.flows"
  args: ["L", "C", "C"]
  result: "<L,C>"
  tags: ["labels"]
- id: "merge.flows-1d0bcb9ec3c8"
  op: "merge.flows"
  args: ["L", "C", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-277cbb9df10e"
  op: "merge.flows"
  args: ["L", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-d849f2fbff37"
  op: "merge.flows"
  args: ["C", "B", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-0a2738e09178"
  op: "merge.flows"
  args: ["C", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-3d3f22ad1712"
  op: "merge.flows"
  args: ["C", "C", "C"]
  result: "<C,C>"
  tags: ["labels"]
- id: "merge.flows-b7eca303e22e"
  op: "merge.flows"
  args: ["C", "C", "?"]
  result: "<C,?>"
  tags: ["labels"]
- id: "merge.flows-125883f374b3"
  op: "merge.flows"
  args: ["C", "?", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-0154fbfa7a92"
  op: "merge.flows"
  args: ["H", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-6135908a7e46"
  op: "merge.flows"
  args: ["H", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2b435dfb497d"
  op: "merge.flows"
  args: ["H", "H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-a2fa7b62b401"
  op: "merge.flows"
  args: ["H", "?", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-1cf0a8bd3e62"
  op: "merge.flows"
  args: ["A", "Q", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9b8d18bb4f2c"
  op: "merge.flows"
  args: ["A", "C", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-476e3f25c278"
  op: "merge.flows"
  args: ["P", "B", "?"]
  result: "<P,?>"
  tags: ["labels"]
- id: "merge.flows-9ef0ce713bbc"
  op: "merge.flows"
  args: ["P", "Q", "?"]
  result: "<P,?>"
  tags: ["labels"]
- id: "merge.flows-3450ea9bbc91"
  op: "merge.flows"
  args: ["P", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f6bec957f2cc"
  op: "merge.flows"
  args: ["P", "H", "H"]
  result: "<P,H>"
  tags: ["labels"]
- id: "merge.flows-ccb0ab842495"
  op: "merge.flows"
  args: ["P", "P", "A"]
  result: "<P,A>"
  tags: ["labels"]
- id: "merge.flows-e60405f4c6cb"
  op: "merge.flows"
  args: ["?", "Q", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-70a00e759f90"
  op: "merge.flows"
  args: ["?", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-f0f30f673a9f"
  op: "merge.flows"
  args: ["?", "C", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-285170d54079"
  op: "merge.flows"
  args: ["?", "H", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-71e3b78e04c8"
  op: "merge.flows"
  args: ["?", "A", "A"]
  result: "<?,A>"
  tags: ["labels"]
- id: "merge.flows-d404d6b57aba"
  op: "merge.flows"
  args: ["?", "P", "C"]
  result: "<?,C>"
  tags: ["labels"]
- id: "merge.flows-26f0fb9947c6"
  op: "merge.flows"
  args: ["?", "P", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-50108719b0aa"
  op: "merge.flows"
  args: ["?", "P", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-6948b9877387"
  op: "merge.flows"
  args: ["?", "?", "Q"]
  result: "<?,Q>"
  tags: ["labels"]
- id: "merge.flows-77b354d7d581"
  op: "merge.flows"
  args: ["?", "?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-968c5370dfff"
  op: "merge.flows"
  args: ["?", "?", "A"]
  result: "<?,A>"
  tags: ["labels"]
- id: "merge.flows-39df54fb9c56"
  op: "merge.flows"
  args: ["?", "?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-405ae1ea23a2"
  op: "compose.flows"
  args: ["<B,B>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6847169598c4"
  op: "compose.flows"
  args: ["<B,?>", "<P,Q>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6e75f181160d"
  op: "compose.flows"
  args: ["<Q,Q>", "<Q,Q>"]
  result: "<Q,Q>"
  tags: ["labels"]
- id: "compose.flows-93a5ee414e90"
  op: "compose.flows"
  args: ["<Q,Q>", "<L,C>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-539814c07746"
  op: "compose.flows"
  args: ["<Q,?>", "<?,Q>"]
  result: "<Q,Q>"
  tags: ["labels"]
- id: "compose.flows-03a571016f34"
  op: "compose.flows"
  args: ["<Q,?>", "<?,?>"]
  result: "<Q,?>"
  tags: ["labels"]
- id: "compose.flows-38fd6c685d31"
  op: "compose.flows"
  args: ["<L,B>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f06ef932f6fb"
  op: "compose.flows"
  args: ["<L,B>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8895a0b6c863"
  op: "compose.flows"
  args: ["<C,C>", "<C,C>"]
  result: "<C,C>"
  tags: ["labels"]
- id: "compose.flows-deee9d08aa6d"
  op: "compose.flows"
  args: ["<C,?>", "<B,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-13b835b8a787"
  op: "compose.flows"
  args: ["<C,?>", "<C,Q>"]
  result: "<C,Q>"
  tags: ["labels"]
- id: "compose.flows-53ec349aca4c"
  op: "compose.flows"
  args: ["<C,?>", "<H,H>"]
  result: "<C,H>"
  tags: ["labels"]
- id: "compose.flows-3bc420350c3c"
  op: "compose.flows"
  args: ["<H,H>", "<H,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-ac3745f6f30d"
  op: "compose.flows"
  args: ["<H,H>", "<?,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-e7db385a9f2a"
  op: "compose.flows"
  args: ["<H,H>", "<?,?>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-62607f4c0076"
  op: "compose.flows"
  args: ["<A,B>", "<B,B>"]
  result: "<A,B>"
  tags: ["labels"]
- id: "compose.flows-fbc4e8c744ff"
  op: "compose.flows"
  args: ["<A,Q>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-506c6b9b6d9e"
  op: "compose.flows"
  args: ["<A,?>", "<B,H>"]
  result: "<A,H>"
  tags: ["labels"]
- id: "compose.flows-18134594208e"
  op: "compose.flows"
  args: ["<A,?>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-2425b1ae6538"
  op: "compose.flows"
  args: ["<A,?>", "<A,H>"]
  result: "<A,H>"
  tags: ["labels"]
- id: "compose.flows-0d911d235966"
  op: "compose.flows"
  args: ["<A,?>", "<A,?>"]
  result: "<A,?>"
  tags: ["labels"]
- id: "compose.flows-0b0a860823d3"
  op: "compose.flows"
  args: ["<P,B>", "<B,B>"]
  result: "<P,B>"
  tags: ["labels"]
- id: "compose.flows-86d548b8573e"
  op: "compose.flows"
  args: ["<P,C>", "<?,C>"]
  result: "<P,C>"
  tags: ["labels"]
- id: "compose.flows-73b2fdfc4a9e"
  op: "compose.flows"
  args: ["<P,C>", "<?,?>"]
  result: "<P,?>"
  tags: ["labels"]
- id: "compose.flows-13f745fe36c7"
  op: "compose.flows"
  args: ["<P,P>", "<A,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8244d375389b"
  op: "compose.flows"
  args: ["<P,?>", "<B,?>"]
  result: "<P,?>"
  tags: ["labels"]
- id: "compose.flows-92bc3dd37062"
  op: "compose.flows"
  args: ["<?,B>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-7bd0f5b672ba"
  op: "compose.flows"
  args: ["<?,Q>", "<B,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-d4432026083f"
  op: "compose.flows"
  args: ["<?,Q>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-634f8818f7c8"
  op: "compose.flows"
  args: ["<?,H>", "<B,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-bb1b6dea5c62"
  op: "compose.flows"
  args: ["<?,H>", "<L,P>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-d2f3a65950cd"
  op: "compose.flows"
  args: ["<?,H>", "<?,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-742457da3418"
  op: "compose.flows"
  args: ["<?,H>", "<?,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-ca5e314f9ef4"
  op: "compose.flows"
  args: ["<?,H>", "<?,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4e6929b3062a"
  op: "compose.flows"
  args: ["<?,A>", "<A,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-46752a48cd03"
  op: "compose.flows"
  args: ["<?,P>", "<?,B>"]
  result: "<?,B>"
  tags: ["labels"]
- id: "compose.flows-c51986e5a9f6"
  op: "compose.flows"
  args: ["<?,?>", "<Q,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-694be895aadf"
  op: "compose.flows"
  args: ["<?,?>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-7a1b1c2b3b6e"
  op: "compose.flows"
  args: ["<?,?>", "<?,A>"]
  result: "<?,A>"
  tags: ["labels"]
- id: "compose.flows-f024cb19a243"
  op: "compose.flows"
  args: ["<?,?>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "interior.effect-7dff7e44c16f"
  op: "interior.effect"
  args: ["B", "L", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-477395aef558"
  op: "interior.effect"
  args: ["B", "C", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-ce2431cd1293"
  op: "interior.effect"
  args: ["B", "H", "?"]
  result: "<B,H,H>"
  tags: ["labels"]
- id: "interior.effect-245ed8fac840"
  op: "interior.effect"
  args: ["B", "A", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-0007c46af570"
  op: "interior.effect"
  args: ["B", "?", "B"]
  result: "<B,?,B>"
  tags: ["labels"]
- id: "interior.effect-3837e3108659"
  op: "interior.effect"
  args: ["B", "?", "Q"]
  result: "<B,?,Q>"
  tags: ["labels"]
- id: "interior.effect-d3ae48a5dff8"
  op: "interior.effect"
  args: ["B", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-63b500415f56"
  op: "interior.effect"
  args: ["B", "?", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-2ad0b6c9d829"
  op: "interior.effect"
  args: ["Q", "C", "Q"]
  result: "<Q,C,Q>"
  tags: ["labels"]
- id: "interior.effect-b66cd369ce98"
  op: "interior.effect"
  args: ["Q", "C", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-0d902551ce63"
  op: "interior.effect"
  args: ["Q", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-4c63df7b311a"
  op: "interior.effect"
  args: ["Q", "?", "Q"]
  result: "<Q,?,Q>"
  tags: ["labels"]
- id: "interior.effect-3d45ad59fd2c"
  op: "interior.effect"
  args: ["Q", "?", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-57c2d44c6024"
  op: "interior.effect"
  args: ["L", "L", "L"]
  result: "<L,L,L>"
  tags: ["labels"]
- id: "interior.effect-1d6898c01d8f"
  op: "interior.effect"
  args: ["L", "C", "?"]
  result: "<L,C,?>"
  tags: ["labels"]
- id: "interior.effect-94c40c6922f1"
  op: "interior.effect"
  args: ["C", "H", "H"]
  result: "<C,H,H>"
  tags: ["labels"]
- id: "interior.effect-6c43efc40cd2"
  op: "interior.effect"
  args: ["H", "H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-2fe446c9007a"
  op: "interior.effect"
  args: ["H", "H", "H"]
  result: "<H,H,H>"
  tags: ["labels"]
- id: "interior.effect-bc7b3c0dcba2"
  op: "interior.effect"
  args: ["H", "H", "?"]
  result: "<H,H,H>"
  tags: ["labels"]
- id: "interior.effect-9f72c661a650"
  op: "interior.effect"
  args: ["H", "?", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-4e20bfda0a6b"
  op: "interior.effect"
  args: ["H", "?", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-0a5e6374756b"
  op: "interior.effect"
  args: ["H", "?", "?"]
  result: "<H,?,H>"
  tags: ["labels"]
- id: "interior.effect-05daaf851ca0"
  op: "interior.effect"
  args: ["A", "B", "?"]
  result: "<A,B,?>"
  tags: ["labels"]
- id: "interior.effect-b1cc6e576b7f"
  op: "interior.effect"
  args: ["A", "Q", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-8026cee4e318"
  op: "interior.effect"
  args: ["A", "Q", "?"]
  result: "<A,Q,?>"
  tags: ["labels"]
- id: "interior.effect-17e5f639d2ff"
  op: "interior.effect"
  args: ["A", "A", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-7bd7c7de46ee"
  op: "interior.effect"
  args: ["P", "H", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-bc1ee592628a"
  op: "interior.effect"
  args: ["P", "P", "?"]
  result: "<P,P,?>"
  tags: ["labels"]
- id: "interior.effect-d7918dca1329"
  op: "interior.effect"
  args: ["?", "B", "Q"]
  result: "<?,B,Q>"
  tags: ["labels"]
- id: "interior.effect-97344369eaf0"
  op: "interior.effect"
  args: ["?", "B", "?"]
  result: "<?,B,?>"
  tags: ["labels"]
- id: "interior.effect-fce8f2a4e7bc"
  op: "interior.effect"
  args: ["?", "Q", "?"]
  result: "<?,Q,?>"
  tags: ["labels"]
- id: "interior.effect-bec0c834abfb"
  op: "interior.effect"
  args: ["?", "L", "B"]
  result: "<?,L,B>"
  tags: ["labels"]
- id: "interior.effect-49702d1792c7"
  op: "interior.effect"
  args: ["?", "L", "C"]
  result: "<?,L,C>"
  tags: ["labels"]
- id: "interior.effect-8b5dd10fa522"
  op: "interior.effect"
  args: ["?", "L", "H"]
  result: "<?,L,H>"
  tags: ["labels"]
- id: "interior.effect-2f49d80757e3"
  op: "interior.effect"
  args: ["?", "C", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-bdd2c7a960b3"
  op: "interior.effect"
  args: ["?", "H", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-cc0a4a4bebd1"
  op: "interior.effect"
  args: ["?", "?", "B"]
  result: "<?,?,B>"
  tags: ["labels"]
- id: "interior.effect-7daf2f9849d1"
  op: "interior.effect"
  args: ["?", "?", "Q"]
  result: "<?,?,Q>"
  tags: ["labels"]
- id: "interior.effect-54f52bc6730a"
  op: "interior.effect"
  args: ["?", "?", "H"]
  result: "<?,?,H>"
  tags: ["labels"]
- id: "interior.effect-f783202c35f0"
  op: "interior.effect"
  args: ["?", "?", "?"]
  result: "<?,?,?>"
  tags: ["labels"]
