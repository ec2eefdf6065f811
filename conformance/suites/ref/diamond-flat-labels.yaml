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
language: "ref"
cases:
- id: "flows-a8e75baaa7de"
  op: "flows"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "flows-1a0709342193"
  op: "flows"
  args: ["L", "A"]
  result: true
  tags: ["labels"]
- id: "flows-0e731910ed8b"
  op: "flows"
  args: ["L", "B"]
  result: true
  tags: ["labels"]
- id: "flows-eedf165728de"
  op: "flows"
  args: ["L", "H"]
  result: true
  tags: ["labels"]
- id: "flows-948c3c2bbcfe"
  op: "flows"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "flows-b038193739fa"
  op: "flows"
  args: ["A", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-f15944be19c5"
  op: "flows"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "flows-2b2888ba4af2"
  op: "flows"
  args: ["A", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-567f51f33b80"
  op: "flows"
  args: ["A", "H"]
  result: true
  tags: ["labels"]
- id: "flows-f429e8a369c8"
  op: "flows"
  args: ["A", "?"]
  result: true
  tags: ["labels"]
- id: "flows-ca491b4a2894"
  op: "flows"
  args: ["B", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-69f0e1e896fc"
  op: "flows"
  args: ["B", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-29a3d02d4016"
  op: "flows"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "flows-9614240d3805"
  op: "flows"
  args: ["B", "H"]
  result: true
  tags: ["labels"]
- id: "flows-6d0984296fd9"
  op: "flows"
  args: ["B", "?"]
  result: true
  tags: ["labels"]
- id: "flows-a65d033113c3"
  op: "flows"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-6123931937a5"
  op: "flows"
  args: ["H", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-c22aef080f0d"
  op: "flows"
  args: ["H", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-79ff1fc12d93"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-6eea45588b15"
  op: "flows"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "flows-2734ed5d0fcc"
  op: "flows"
  args: ["?", "L"]
  result: true
  tags: ["labels"]
- id: "flows-8c3333624027"
  op: "flows"
  args: ["?", "A"]
  result: true
  tags: ["labels"]
- id: "flows-74029ca1e691"
  op: "flows"
  args: ["?", "B"]
  result: true
  tags: ["labels"]
- id: "flows-76bdd822dafb"
  op: "flows"
  args: ["?", "H"]
  result: true
  tags: ["labels"]
- id: "flows-173019d9bf06"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-5451be364671"
  op: "join"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "join-6255d1e7f852"
  op: "join"
  args: ["L", "A"]
  result: "A"
  tags: ["labels"]
- id: "join-187efbc828e5"
  op: "join"
  args: ["L", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-e8d4fad84c4f"
  op: "join"
  args: ["L", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-1cd1d39f6045"
  op: "join"
  args: ["L", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-c608327d8ac7"
  op: "join"
  args: ["A", "L"]
  result: "A"
  tags: ["labels"]
- id: "join-f7d4b462f85b"
  op: "join"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "join-37ced012e2cd"
  op: "join"
  args: ["A", "B"]
  result: "H"
  tags: ["labels"]
- id: "join-8a251f156cb7"
  op: "join"
  args: ["A", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-39c922245ec4"
  op: "join"
  args: ["A", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-5f68b9fb0641"
  op: "join"
  args: ["B", "L"]
  result: "B"
  tags: ["labels"]
- id: "join-876be910e641"
  op: "join"
  args: ["B", "A"]
  result: "H"
  tags: ["labels"]
- id: "join-5284b60c10fd"
  op: "join"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-562de15c8815"
  op: "join"
  args: ["B", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-455997bbeb15"
  op: "join"
  args: ["B", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-cc49e10acc54"
  op: "join"
  args: ["H", "L"]
  result: "H"
  tags: ["labels"]
- id: "join-d175221c7bb3"
  op: "join"
  args: ["H", "A"]
  result: "H"
  tags: ["labels"]
- id: "join-555b1ddae496"
  op: "join"
  args: ["H", "B"]
  result: "H"
  tags: ["labels"]
- id: "join-c0e20fc7c42c"
  op: "join"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-7c52788dd7af"
  op: "join"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "join-4cf3ccb6d493"
  op: "join"
  args: ["?", "L"]
  result: "?"
  tags: ["labels"]
- id: "join-b137d4e166e6"
  op: "join"
  args: ["?", "A"]
  result: "?"
  tags: ["labels"]
- id: "join-d0d9ae24e851"
  op: "join"
  args: ["?", "B"]
  result: "?"
  tags: ["labels"]
- id: "join-4d58cf48f824"
  op: "join"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-cc913842d5a9"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-0efa833acf91"
  op: "meet"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-c5e130c3e1fc"
  op: "meet"
  args: ["L", "A"]
  result: "L"
  tags: ["labels"]
- id: "meet-146028d9cbae"
  op: "meet"
  args: ["L", "B"]
  result: "L"
  tags: ["labels"]
- id: "meet-f24d10a0a6c8"
  op: "meet"
  args: ["L", "H"]
  result: "L"
  tags: ["labels"]
- id: "meet-f735d7a39abf"
  op: "meet"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "meet-e9f6a2ca5d2a"
  op: "meet"
  args: ["A", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-1308349ef89d"
  op: "meet"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "meet-f12d9a21014f"
  op: "meet"
  args: ["A", "B"]
  result: "L"
  tags: ["labels"]
- id: "meet-2191e90dfa63"
  op: "meet"
  args: ["A", "H"]
  result: "A"
  tags: ["labels"]
- id: "meet-9f36a0ec9394"
  op: "meet"
  args: ["A", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-09efe0f9975f"
  op: "meet"
  args: ["B", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-045ebf0f6ee5"
  op: "meet"
  args: ["B", "A"]
  result: "L"
  tags: ["labels"]
- id: "meet-7ec86a976d8c"
  op: "meet"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "meet-28dd7b45f872"
  op: "meet"
  args: ["B", "H"]
  result: "B"
  tags: ["labels"]
- id: "meet-f30adf46d07d"
  op: "meet"
  args: ["B", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-93fed2b5420b"
  op: "meet"
  args: ["H", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-303710ff6c24"
  op: "meet"
  args: ["H", "A"]
  result: "A"
  tags: ["labels"]
- id: "meet-c0e5a0a6525c"
  op: "meet"
  args: ["H", "B"]
  result: "B"
  tags: ["labels"]
- id: "meet-7423e5327e25"
  op: "meet"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "meet-b1fcf572ac95"
  op: "meet"
  args: ["H", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-49cdf2bbbe1c"
  op: "meet"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-b3f1015587da"
  op: "meet"
  args: ["?", "A"]
  result: "?"
  tags: ["labels"]
- id: "meet-50a623b1efbe"
  op: "meet"
  args: ["?", "B"]
  result: "?"
  tags: ["labels"]
- id: "meet-226b35247585"
  op: "meet"
  args: ["?", "H"]
  result: "?"
  tags: ["labels"]
- id: "meet-893a9922ed18"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "effect-c14570511596"
  op: "effect"
  args: ["L", "L", "B"]
  result: true
  tags: ["labels"]
- id: "effect-2562109ce490"
  op: "effect"
  args: ["L", "B", "H"]
  result: true
  tags: ["labels"]
- id: "effect-7922efbc634f"
  op: "effect"
  args: ["L", "?", "?"]
  result: true
  tags: ["labels"]
- id: "effect-cb5b2713be9a"
  op: "effect"
  args: ["A", "A", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-6aecd78a1512"
  op: "effect"
  args: ["A", "A", "H"]
  result: true
  tags: ["labels"]
- id: "effect-9ebb5f8b9300"
  op: "effect"
  args: ["A", "B", "H"]
  result: true
  tags: ["labels"]
- id: "effect-f1df9f3e5c50"
  op: "effect"
  args: ["A", "H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-f63c8569958e"
  op: "effect"
  args: ["B", "L", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-ffef3083f777"
  op: "effect"
  args: ["B", "L", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-4759db9a39c4"
  op: "effect"
  args: ["B", "B", "B"]
  result: true
  tags: ["labels"]
- id: "effect-8add92ca908b"
  op: "effect"
  args: ["B", "B", "H"]
  result: true
  tags: ["labels"]
- id: "effect-d899152fbeba"
  op: "effect"
  args: ["B", "H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-a6a8ae04d11d"
  op: "effect"
  args: ["B", "H", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-aff1c238434b"
  op: "effect"
  args: ["B", "?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-3f3c9fe0d7d6"
  op: "effect"
  args: ["B", "?", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-b179a9ee1aa9"
  op: "effect"
  args: ["B", "?", "B"]
  result: true
  tags: ["labels"]
- id: "effect-c0baa1c10fd7"
  op: "effect"
  args: ["H", "A", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-69c056eb6c10"
  op: "effect"
  args: ["H", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-52a4879eedb6"
  op: "effect"
  args: ["H", "H", "?"]
  result: true
  tags: ["labels"]
- id: "effect-21d298b0bbd2"
  op: "effect"
  args: ["H", "?", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-ee38a35155b9"
  op: "effect"
  args: ["H", "?", "?"]
  result: true
  tags: ["labels"]
- id: "effect-729475b8afd7"
  op: "effect"
  args: ["?", "L", "B"]
  result: true
  tags: ["labels"]
- id: "effect-abefa6db2b79"
  op: "effect"
  args: ["?", "L", "?"]
  result: true
  tags: ["labels"]
- id: "effect-4eb54efe8183"
  op: "effect"
  args: ["?", "A", "?"]
  result: true
  tags: ["labels"]
- id: "effect-89799c09547c"
  op: "effect"
  args: ["?", "B", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-1a23ea5fde33"
  op: "effect"
  args: ["?", "B", "?"]
  result: true
  tags: ["labels"]
- id: "effect-2c919fb6c064"
  op: "effect"
  args: ["?", "H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-eacaaf013424"
  op: "effect"
  args: ["?", "H", "?"]
  result: true
  tags: ["labels"]
- id: "effect-b1c976fc60a4"
  op: "effect"
  args: ["?", "?", "A"]
  result: true
  tags: ["labels"]
- id: "effect-136b3eb976bf"
  op: "effect"
  args: ["?", "?", "?"]
  result: true
  tags: ["labels"]
- id: "precise-4a628a5bf149"
  op: "precise"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "precise-8fb85aa1ffcf"
  op: "precise"
  args: ["L", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-af20d4e14e26"
  op: "precise"
  args: ["L", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-959db21c3d39"
  op: "precise"
  args: ["L", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2c9961fa0ce4"
  op: "precise"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "precise-ce4da4f08a43"
  op: "precise"
  args: ["A", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1c24244a7737"
  op: "precise"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "precise-4edf352d845e"
  op: "precise"
  args: ["A", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-811063b80cae"
  op: "precise"
  args: ["A", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ce83d26900af"
  op: "precise"
  args: ["A", "?"]
  result: true
  tags: ["labels"]
- id: "precise-c4dfb07e63e6"
  op: "precise"
  args: ["B", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-5c71124f22a5"
  op: "precise"
  args: ["B", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-23e18dfbd53b"
  op: "precise"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "precise-58c2ad55dfc6"
  op: "precise"
  args: ["B", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-529e83dcfacc"
  op: "precise"
  args: ["B", "?"]
  result: true
  tags: ["labels"]
- id: "precise-87400fbf281a"
  op: "precise"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-6fda67e585ff"
  op: "precise"
  args: ["H", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d80e45b7c50a"
  op: "precise"
  args: ["H", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-9ad8a82334cf"
  op: "precise"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "precise-48bc8dced502"
  op: "precise"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "precise-809b391d275b"
  op: "precise"
  args: ["?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-349eb7c0f19f"
  op: "precise"
  args: ["?", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-5fecfd399a4a"
  op: "precise"
  args: ["?", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ec332aeec697"
  op: "precise"
  args: ["?", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d082426538bd"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-cc2775d970ac"
  op: "refine"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-992c6ba57227"
  op: "refine"
  args: ["L", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-db76147d2184"
  op: "refine"
  args: ["L", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-cb803200edf6"
  op: "refine"
  args: ["L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-595848b94efa"
  op: "refine"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "refine-a8ab6d4090ee"
  op: "refine"
  args: ["A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-5731cb588b9a"
  op: "refine"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "refine-dbd9c3879b50"
  op: "refine"
  args: ["A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c9c33a7eede0"
  op: "refine"
  args: ["A", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ae327a196c1f"
  op: "refine"
  args: ["A", "?"]
  result: "A"
  tags: ["labels"]
- id: "refine-faaea69b7a41"
  op: "refine"
  args: ["B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-fdd07490a7b5"
  op: "refine"
  args: ["B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-959ed8707b94"
  op: "refine"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "refine-fa4fc1b3748a"
  op: "refine"
  args: ["B", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-5fd9f7e8ed7f"
  op: "refine"
  args: ["B", "?"]
  result: "B"
  tags: ["labels"]
- id: "refine-4545cf26ecdc"
  op: "refine"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-28836c323e14"
  op: "refine"
  args: ["H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-705125b4ea2b"
  op: "refine"
  args: ["H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-410f6561b603"
  op: "refine"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-984581f2659b"
  op: "refine"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "refine-906a600cc765"
  op: "refine"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-46ba9c34e24f"
  op: "refine"
  args: ["?", "A"]
  result: "A"
  tags: ["labels"]
- id: "refine-1d85e9621d57"
  op: "refine"
  args: ["?", "B"]
  result: "B"
  tags: ["labels"]
- id: "refine-3630cec4bed4"
  op: "refine"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-0767d3f6d016"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-91a03f50e086"
  op: "interior.flows"
  args: ["L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-81fd23e9bbf5"
  op: "interior.flows"
  args: ["L", "A"]
  result: "<L,A>"
  tags: ["labels"]
- id: "interior.flows-e424242d49d8"
  op: "interior.flows"
  args: ["L", "B"]
  result: "<L,B>"
  tags: ["labels"]
- id: "interior.flows-0306e3e23494"
  op: "interior.flows"
  args: ["L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "interior.flows-155847d6f26f"
  op: "interior.flows"
  args: ["L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "interior.flows-1d5a9da11e13"
  op: "interior.flows"
  args: ["A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-88663ac03df8"
  op: "interior.flows"
  args: ["A", "A"]
  result: "<A,A>"
  tags: ["labels"]
- id: "interior.flows-0968bbc818b8"
  op: "interior.flows"
  args: ["A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-c030efbb2fb3"
  op: "interior.flows"
  args: ["A", "H"]
  result: "<A,H>"
  tags: ["labels"]
- id: "interior.flows-60d833b55c99"
  op: "interior.flows"
  args: ["A", "?"]
  result: "<A,?>"
  tags: ["labels"]
- id: "interior.flows-fab3ecb25c51"
  op: "interior.flows"
  args: ["B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-ee7d7dd91e66"
  op: "interior.flows"
  args: ["B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-d17653082e48"
  op: "interior.flows"
  args: ["B", "B"]
  result: "<B,B>"
  tags: ["labels"]
- id: "interior.flows-4720b20e74df"
  op: "interior.flows"
  args: ["B", "H"]
  result: "<B,H>"
  tags: ["labels"]
- id: "interior.flows-760a21cd46a6"
  op: "interior.flows"
  args: ["B", "?"]
  result: "<B,?>"
  tags: ["labels"]
- id: "interior.flows-9afeed6f0362"
  op: "interior.flows"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-199b7fe98203"
  op: "interior.flows"
  args: ["H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-60327379086b"
  op: "interior.flows"
  args: ["H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-bbfa3a4c03a7"
  op: "interior.flows"
  args: ["H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-48061af03622"
  op: "interior.flows"
  args: ["H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-3112da4969e2"
  op: "interior.flows"
  args: ["?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-f15de0940851"
  op: "interior.flows"
  args: ["?", "A"]
  result: "<?,A>"
  tags: ["labels"]
- id: "interior.flows-fb91a0fe7e76"
  op: "interior.flows"
  args: ["?", "B"]
  result: "<?,B>"
  tags: ["labels"]
- id: "interior.flows-08bede8d1a18"
  op: "interior.flows"
  args: ["?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "interior.flows-bec65f12dbb0"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-12e1a4fe6be0"
  op: "merge.flows"
  args: ["L", "L", "B"]
  result: "<L,B>"
  tags: ["labels"]
- id: "merge.flows-6aed4a728ba5"
  op: "merge.flows"
  args: ["L", "L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-fb48001cca22"
  op: "merge.flows"
  args: ["L", "A", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-b26a99b2fc98"
  op: "merge.flows"
  args: ["L", "?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-2d555fa16fa7"
  op: "merge.flows"
  args: ["A", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-93b6cfe8dc58"
  op: "merge.flows"
  args: ["A", "A", "?"]
  result: "<A,?>"
  tags: ["labels"]
- id: "merge.flows-a4f33cbe4082"
  op: "merge.flows"
  args: ["A", "H", "?"]
  result: "<A,H>"
  tags: ["labels"]
- id: "merge.flows-8cef08d43578"
  op: "merge.flows"
  args: ["A", "?", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-1aba6819cd9a"
  op: "merge.flows"
  args: ["B", "L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-96fdf53a115d"
  op: "merge.flows"
  args: ["B", "A", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-0cf447bba8cd"
  op: "merge.flows"
  args: ["B", "A", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-6ef77ba39a42"
  op: "merge.flows"
  args: ["B", "B", "B"]
  result: "<B,B>"
  tags: ["labels"]
- id: "merge.flows-d0fae62ee4b8"
  op: "merge.flows"
  args: ["B", "?", "H"]
  result: "<B,H>"
  tags: ["labels"]
- id: "merge.flows-b7f1c7387cad"
  op: "merge.flows"
  args: ["H", "A", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-55923c361ef0"
  op: "merge.flows"
  args: ["H", "B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-973e33f6f89c"
  op: "merge.flows"
  args: ["H", "B", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-feb9326a23be"
  op: "merge.flows"
  args: ["H", "H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-abd595b6340d"
  op: "merge.flows"
  args: ["H", "H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-75bbac4b179a"
  op: "merge.flows"
  args: ["H", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-45405a7af9ca"
  op: "merge.flows"
  args: ["H", "?", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-cee710d2e689"
  op: "merge.flows"
  args: ["?", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-567d7d70bc92"
  op: "merge.flows"
  args: ["?", "A", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-ff9bc85383a0"
  op: "merge.flows"
  args: ["?", "B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-fb68cfbfb019"
  op: "merge.flows"
  args: ["?", "B", "B"]
  result: "<?,B>"
  tags: ["labels"]
- id: "merge.flows-c06522792c3f"
  op: "merge.flows"
  args: ["?", "B", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-16330ca32bb9"
  op: "merge.flows"
  args: ["?", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-47d45deaf0c2"
  op: "merge.flows"
  args: ["?", "H", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-bf8db307033f"
  op: "merge.flows"
  args: ["?", "H", "?"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-c08799c0e23f"
  op: "merge.flows"
  args: ["?", "?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-d54e1e6b2b49"
  op: "merge.flows"
  args: ["?", "?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-ce45f7120ae7"
  op: "compose.flows"
  args: ["<L,L>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-4c59621ce5cd"
  op: "compose.flows"
  args: ["<L,L>", "<L,A>"]
  result: "<L,A>"
  tags: ["labels"]
- id: "compose.flows-67523fe69169"
  op: "compose.flows"
  args: ["<L,L>", "<L,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-1fd5792504dd"
  op: "compose.flows"
  args: ["<L,L>", "<B,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b8c44a16de8d"
  op: "compose.flows"
  args: ["<L,L>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-2a1228609f7a"
  op: "compose.flows"
  args: ["<L,B>", "<?,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-79b4a7997e1e"
  op: "compose.flows"
  args: ["<A,A>", "<A,A>"]
  result: "<A,A>"
  tags: ["labels"]
- id: "compose.flows-111544b59553"
  op: "compose.flows"
  args: ["<A,A>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-15c41b949a54"
  op: "compose.flows"
  args: ["<A,H>", "<?,H>"]
  result: "<A,H>"
  tags: ["labels"]
- id: "compose.flows-ab958d2ba256"
  op: "compose.flows"
  args: ["<B,B>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-5e35177a2c48"
  op: "compose.flows"
  args: ["<B,B>", "<?,?>"]
  result: "<B,?>"
  tags: ["labels"]
- id: "compose.flows-a552aba34424"
  op: "compose.flows"
  args: ["<B,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-d8c176a001d5"
  op: "compose.flows"
  args: ["<B,H>", "<H,H>"]
  result: "<B,H>"
  tags: ["labels"]
- id: "compose.flows-acabfd868f5e"
  op: "compose.flows"
  args: ["<B,H>", "<?,H>"]
  result: "<B,H>"
  tags: ["labels"]
- id: "compose.flows-9392a7a21ce3"
  op: "compose.flows"
  args: ["<B,?>", "<A,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9e2a879740b8"
  op: "compose.flows"
  args: ["<H,H>", "<A,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-1eecee80e751"
  op: "compose.flows"
  args: ["<H,H>", "<B,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-a03181d8704a"
  op: "compose.flows"
  args: ["<H,H>", "<H,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-011907cf3eb8"
  op: "compose.flows"
  args: ["<H,H>", "<?,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-98e1c57647b0"
  op: "compose.flows"
  args: ["<H,H>", "<?,?>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-7df62e10d9b0"
  op: "compose.flows"
  args: ["<?,A>", "<L,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-d5f139ae3e1f"
  op: "compose.flows"
  args: ["<?,A>", "<A,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-0d53ee3ad323"
  op: "compose.flows"
  args: ["<?,A>", "<?,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-88f0fa5e17b6"
  op: "compose.flows"
  args: ["<?,B>", "<?,B>"]
  result: "<?,B>"
  tags: ["labels"]
- id: "compose.flows-1c5b6bcf67df"
  op: "compose.flows"
  args: ["<?,B>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-09af167985a6"
  op: "compose.flows"
  args: ["<?,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-5fa3eff5964d"
  op: "compose.flows"
  args: ["<?,H>", "<H,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-5248d2660eaa"
  op: "compose.flows"
  args: ["<?,H>", "<?,?>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-44a3c634ed6f"
  op: "compose.flows"
  args: ["<?,?>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-c8fb467ecfd2"
  op: "compose.flows"
  args: ["<?,?>", "<H,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "interior.effect-746ace8e83d1"
  op: "interior.effect"
  args: ["L", "L", "H"]
  result: "<L,L,H>"
  tags: ["labels"]
- id: "interior.effect-ea71278d03b7"
  op: "interior.effect"
  args: ["L", "A", "?"]
  result: "<L,A,?>"
  tags: ["labels"]
- id: "interior.effect-83ba9a98c09d"
  op: "interior.effect"
  args: ["L", "?", "H"]
  result: "<L,?,H>"
  tags: ["labels"]
- id: "interior.effect-12c79d6bc8ee"
  op: "interior.effect"
  args: ["A", "A", "A"]
  result: "<A,A,A>"
  tags: ["labels"]
- id: "interior.effect-398d1b9e4631"
  op: "interior.effect"
  args: ["A", "B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-1c8abef909a5"
  op: "interior.effect"
  args: ["A", "B", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-7a5b9fadab0a"
  op: "interior.effect"
  args: ["A", "B", "?"]
  result: "<A,B,H>"
  tags: ["labels"]
- id: "interior.effect-1d0d177e8e53"
  op: "interior.effect"
  args: ["A", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-28dc2851cdf8"
  op: "interior.effect"
  args: ["A", "?", "A"]
  result: "<A,?,A>"
  tags: ["labels"]
- id: "interior.effect-038d53d1fb48"
  op: "interior.effect"
  args: ["A", "?", "H"]
  result: "<A,?,H>"
  tags: ["labels"]
- id: "interior.effect-33530fb9c890"
  op: "interior.effect"
  args: ["B", "B", "B"]
  result: "<B,B,B>"
  tags: ["labels"]
- id: "interior.effect-9b43e09e4c19"
  op: "interior.effect"
  args: ["B", "B", "H"]
  result: "<B,B,H>"
  tags: ["labels"]
- id: "interior.effect-c82ef96aa249"
  op: "interior.effect"
  args: ["B", "B", "?"]
  result: "<B,B,?>"
  tags: ["labels"]
- id: "interior.effect-76d89bfa35c8"
  op: "interior.effect"
  args: ["B", "H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-9032c529a87d"
  op: "interior.effect"
  args: ["B", "H", "?"]
  result: "<B,H,H>"
  tags: ["labels"]
- id: "interior.effect-f41f5419a512"
  op: "interior.effect"
  args: ["B", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-60b927b9a0ea"
  op: "interior.effect"
  args: ["B", "?", "B"]
  result: "<B,?,B>"
  tags: ["labels"]
- id: "interior.effect-01811ce8a9a9"
  op: "interior.effect"
  args: ["B", "?", "?"]
  result: "<B,?,?>"
  tags: ["labels"]
- id: "interior.effect-1268bdbb311e"
  op: "interior.effect"
  args: ["H", "H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-2a8f0a32d9d6"
  op: "interior.effect"
  args: ["H", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-e491d6dac748"
  op: "interior.effect"
  args: ["H", "?", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-581cc09a42c1"
  op: "interior.effect"
  args: ["H", "?", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-f614faa780c1"
  op: "interior.effect"
  args: ["H", "?", "H"]
  result: "<H,?,H>"
  tags: ["labels"]
- id: "interior.effect-892e1cd7fa21"
  op: "interior.effect"
  args: ["H", "?", "?"]
  result: "<H,?,H>"
  tags: ["labels"]
- id: "interior.effect-6bdf8eb49e8a"
  op: "interior.effect"
  args: ["?", "A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-32aa83008071"
  op: "interior.effect"
  args: ["?", "A", "?"]
  result: "<?,A,?>"
  tags: ["labels"]
- id: "interior.effect-9968e1274011"
  op: "interior.effect"
  args: ["?", "B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-364814a19eee"
  op: "interior.effect"
  args: ["?", "H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-3ce772d57c25"
  op: "interior.effect"
  args: ["?", "H", "?"]
  result: "<?,H,H>"
  tags: ["labels"]
- id: "interior.effect-38b244fc8fa2"
  op: "interior.effect"
  args: ["?", "?", "B"]
  result: "<?,?,B>"
  tags: ["labels"]
