format: 1
lattice:
  name: "diamond"
  labels: ["L", "A", "B", "H"]
  covers:
    - ["L", "A"]
    - ["L", "B"]
    - ["A", "H"]
    - ["B", "H"]
abstraction: "powerset"
semantics: "interval"
language: "ref"
cases:
- id: "flows-41c39a081d10"
  op: "flows"
  args: ["L", "B"]
  result: true
  tags: ["labels"]
- id: "flows-dd00883260cd"
  op: "flows"
  args: ["L", "H"]
  result: true
  tags: ["labels"]
- id: "flows-90e66653cc24"
  op: "flows"
  args: ["L", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "flows-b27e9b1bec11"
  op: "flows"
  args: ["B", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-a0724f4bfbae"
  op: "flows"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "flows-81fea098a3e2"
  op: "flows"
  args: ["H", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-6564ee673a9c"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-1473a9c1764d"
  op: "flows"
  args: ["H", "{A,B}"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-d47fc0c085b4"
  op: "flows"
  args: ["{L,B}", "A"]
  result: true
  tags: ["labels"]
- id: "flows-e0e4235ae133"
  op: "flows"
  args: ["{L,B}", "{B,H}"]
  result: true
  tags: ["labels"]
- id: "flows-f1ab48513787"
  op: "flows"
  args: ["{A,B}", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "flows-da7c82009d46"
  op: "flows"
  args: ["{L,A,B}", "A"]
  result: true
  tags: ["labels"]
- id: "flows-249874ca38bf"
  op: "flows"
  args: ["{L,A,B}", "{A,H}"]
  result: true
  tags: ["labels"]
- id: "flows-0843a76fbb22"
  op: "flows"
  args: ["{L,H}", "H"]
  result: true
  tags: ["labels"]
- id: "flows-d92afffd063d"
  op: "flows"
  args: ["{B,H}", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-d1c54d1b974b"
  op: "flows"
  args: ["{B,H}", "{A,H}"]
  result: true
  tags: ["labels"]
- id: "flows-581d650a4ed5"
  op: "flows"
  args: ["{L,B,H}", "H"]
  result: true
  tags: ["labels"]
- id: "flows-3f27e38aaec5"
  op: "flows"
  args: ["{A,B,H}", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-ca6a76bb9bb9"
  op: "flows"
  args: ["{A,B,H}", "{A,H}"]
  result: true
  tags: ["labels"]
- id: "flows-2bbd2ebc6a0c"
  op: "flows"
  args: ["{A,B,H}", "{L,A,H}"]
  result: true
  tags: ["labels"]
- id: "join-6b9cc281e9d7"
  op: "join"
  args: ["L", "{L,A,H}"]
  result: "{L,A,H}"
  tags: ["labels"]
- id: "join-508b3a2be3ac"
  op: "join"
  args: ["A", "B"]
  result: "H"
  tags: ["labels"]
- id: "join-61ca4047c634"
  op: "join"
  args: ["A", "{L,A,B}"]
  result: "{A,H}"
  tags: ["labels"]
- id: "join-bbd5f8dd2ad3"
  op: "join"
  args: ["A", "{L,A,H}"]
  result: "{A,H}"
  tags: ["labels"]
- id: "join-fc46b0479f18"
  op: "join"
  args: ["A", "{A,B,H}"]
  result: "{A,H}"
  tags: ["labels"]
- id: "join-3be6852f3538"
  op: "join"
  args: ["A", "?"]
  result: "{A,H}"
  tags: ["labels"]
- id: "join-aac7fdf173a9"
  op: "join"
  args: ["B", "{L,A}"]
  result: "{B,H}"
  tags: ["labels"]
- id: "join-959055d68440"
  op: "join"
  args: ["B", "{A,B,H}"]
  result: "{B,H}"
  tags: ["labels"]
- id: "join-a84880e5aeac"
  op: "join"
  args: ["H", "{B,H}"]
  result: "H"
  tags: ["labels"]
- id: "join-592d1e656aa1"
  op: "join"
  args: ["{L,B}", "{L,A,B}"]
  result: "?"
  tags: ["labels"]
- id: "join-9531c8f3ee46"
  op: "join"
  args: ["{A,B}", "A"]
  result: "{A,H}"
  tags: ["labels"]
- id: "join-76f95103366f"
  op: "join"
  args: ["{A,B}", "{L,A,B}"]
  result: "{A,B,H}"
  tags: ["labels"]
- id: "join-ebefd42f248d"
  op: "join"
  args: ["{A,B}", "{L,A,H}"]
  result: "{A,B,H}"
  tags: ["labels"]
- id: "join-3f43a5f3709e"
  op: "join"
  args: ["{A,B}", "?"]
  result: "{A,B,H}"
  tags: ["labels"]
- id: "join-f44b946e779f"
  op: "join"
  args: ["{L,A,B}", "{A,B}"]
  result: "{A,B,H}"
  tags: ["labels"]
- id: "join-69bcb05d0d46"
  op: "join"
  args: ["{L,A,B}", "{L,A,B}"]
  result: "?"
  tags: ["labels"]
- id: "join-2839ed0fe04b"
  op: "join"
  args: ["{A,H}", "{B,H}"]
  result: "H"
  tags: ["labels"]
- id: "join-30654d01901f"
  op: "join"
  args: ["{L,A,H}", "{L,A,B}"]
  result: "?"
  tags: ["labels"]
- id: "join-480565964d92"
  op: "join"
  args: ["{L,B,H}", "B"]
  result: "{B,H}"
  tags: ["labels"]
- id: "join-1a24d4e38808"
  op: "join"
  args: ["?", "B"]
  result: "{B,H}"
  tags: ["labels"]
- id: "meet-767ed1f1e587"
  op: "meet"
  args: ["A", "B"]
  result: "L"
  tags: ["labels"]
- id: "meet-4d08e6585028"
  op: "meet"
  args: ["A", "{L,A,B}"]
  result: "{L,A}"
  tags: ["labels"]
- id: "meet-374de28e13b9"
  op: "meet"
  args: ["A", "{L,B,H}"]
  result: "{L,A}"
  tags: ["labels"]
- id: "meet-9cb558917c2e"
  op: "meet"
  args: ["A", "{A,B,H}"]
  result: "{L,A}"
  tags: ["labels"]
- id: "meet-9b12e460f2e3"
  op: "meet"
  args: ["B", "{L,H}"]
  result: "{L,B}"
  tags: ["labels"]
- id: "meet-5aa31272adb0"
  op: "meet"
  args: ["B", "{L,B,H}"]
  result: "{L,B}"
  tags: ["labels"]
- id: "meet-389853bb5960"
  op: "meet"
  args: ["B", "{A,B,H}"]
  result: "{L,B}"
  tags: ["labels"]
- id: "meet-5cbdb57357c1"
  op: "meet"
  args: ["{L,B}", "A"]
  result: "L"
  tags: ["labels"]
- id: "meet-0661c89fa977"
  op: "meet"
  args: ["{A,B}", "A"]
  result: "{L,A}"
  tags: ["labels"]
- id: "meet-ff6e90a80bc0"
  op: "meet"
  args: ["{A,B}", "B"]
  result: "{L,B}"
  tags: ["labels"]
- id: "meet-75d3ac50d9e3"
  op: "meet"
  args: ["{A,B}", "{L,A,H}"]
  result: "{L,A,B}"
  tags: ["labels"]
- id: "meet-32021ad8ba25"
  op: "meet"
  args: ["{L,A,B}", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-3fd1b24eba4c"
  op: "meet"
  args: ["{L,H}", "{B,H}"]
  result: "{L,B,H}"
  tags: ["labels"]
- id: "meet-6a3a625d3777"
  op: "meet"
  args: ["{B,H}", "{A,B,H}"]
  result: "?"
  tags: ["labels"]
- id: "meet-064753edf906"
  op: "meet"
  args: ["{A,B,H}", "A"]
  result: "{L,A}"
  tags: ["labels"]
- id: "meet-8e965f010910"
  op: "meet"
  args: ["{A,B,H}", "B"]
  result: "{L,B}"
  tags: ["labels"]
- id: "meet-af4198453bd8"
  op: "meet"
  args: ["{A,B,H}", "{A,B,H}"]
  result: "?"
  tags: ["labels"]
- id: "meet-b0293c6585a8"
  op: "meet"
  args: ["?", "A"]
  result: "{L,A}"
  tags: ["labels"]
- id: "meet-ca67fcbecf87"
  op: "meet"
  args: ["?", "B"]
  result: "{L,B}"
  tags: ["labels"]
- id: "meet-5eb483aeb021"
  op: "meet"
  args: ["?", "{L,B}"]
  result: "{L,B}"
  tags: ["labels"]
- id: "effect-2fad8334ab38"
  op: "effect"
  args: ["L", "L", "L"]
  result: true
  tags: ["labels"]
- id: "effect-74dfe93ea944"
  op: "effect"
  args: ["L", "L", "B"]
  result: true
  tags: ["labels"]
- id: "effect-ca19e92ccc09"
  op: "effect"
  args: ["L", "{A,B}", "{L,A,B}"]
  result: true
  tags: ["labels"]
- id: "effect-32d0c25109ab"
  op: "effect"
  args: ["L", "{A,B,H}", "?"]
  result: true
  tags: ["labels"]
- id: "effect-b956f6ef21d2"
  op: "effect"
  args: ["A", "A", "A"]
  result: true
  tags: ["labels"]
- id: "effect-e8264481cb8a"
  op: "effect"
  args: ["A", "{L,A,H}", "{A,B}"]
  result: true
  tags: ["labels"]
- id: "effect-0892c63bc8c7"
  op: "effect"
  args: ["A", "{A,B,H}", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-8450e151ebe5"
  op: "effect"
  args: ["H", "L", "{L,A}"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-92af61b3b809"
  op: "effect"
  args: ["H", "{A,B}", "{A,B}"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-190903608a64"
  op: "effect"
  args: ["H", "{L,B,H}", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-610d3110d86a"
  op: "effect"
  args: ["H", "?", "{L,A,B}"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-dcf1d89343f4"
  op: "effect"
  args: ["{A,B}", "{L,H}", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "effect-d7fdc8337fb5"
  op: "effect"
  args: ["{A,B}", "{A,H}", "{L,B}"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-a6bd625783dc"
  op: "effect"
  args: ["{L,A,B}", "B", "{A,B}"]
  result: true
  tags: ["labels"]
- id: "effect-cd12f42912ec"
  op: "effect"
  args: ["{L,A,B}", "{L,A,H}", "H"]
  result: true
  tags: ["labels"]
- id: "effect-6761abe806d7"
  op: "effect"
  args: ["{L,A,H}", "H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-d7c06a0bda8a"
  op: "effect"
  args: ["{L,A,H}", "{L,A,B}", "{A,B}"]
  result: true
  tags: ["labels"]
- id: "effect-74df27582374"
  op: "effect"
  args: ["?", "A", "{A,B,H}"]
  result: true
  tags: ["labels"]
- id: "effect-9f685508f7a8"
  op: "effect"
  args: ["?", "H", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-250048b74a4e"
  op: "effect"
  args: ["?", "{L,B,H}", "{A,B}"]
  result: true
  tags: ["labels"]
- id: "precise-91a333600ca9"
  op: "precise"
  args: ["L", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "precise-e93b67047307"
  op: "precise"
  args: ["L", "{L,A,H}"]
  result: true
  tags: ["labels"]
- id: "precise-d98ef0b92c9f"
  op: "precise"
  args: ["A", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e11fc8cd6180"
  op: "precise"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "precise-928e31a8458d"
  op: "precise"
  args: ["A", "{L,B}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-36c4fd1c9ccf"
  op: "precise"
  args: ["A", "{L,A,B}"]
  result: true
  tags: ["labels"]
- id: "precise-842eacbebb95"
  op: "precise"
  args: ["A", "{L,A,H}"]
  result: true
  tags: ["labels"]
- id: "precise-d7fc1f1b112b"
  op: "precise"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "precise-c58c7ba61a1f"
  op: "precise"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2940593bd31e"
  op: "precise"
  args: ["H", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-542255681cfb"
  op: "precise"
  args: ["H", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "precise-5aa85921a7eb"
  op: "precise"
  args: ["H", "{A,H}"]
  result: true
  tags: ["labels"]
- id: "precise-1bd7dd43bb6d"
  op: "precise"
  args: ["{L,B}", "{L,B,H}"]
  result: true
  tags: ["labels"]
- id: "precise-539ac3290164"
  op: "precise"
  args: ["{A,B}", "?"]
  result: true
  tags: ["labels"]
- id: "precise-f57b4e53ec83"
  op: "precise"
  args: ["{L,A,B}", "{A,B}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-f82c2f522734"
  op: "precise"
  args: ["{L,A,H}", "?"]
  result: true
  tags: ["labels"]
- id: "precise-1e88722e7362"
  op: "precise"
  args: ["{L,B,H}", "?"]
  result: true
  tags: ["labels"]
- id: "precise-b10d89d7d6ef"
  op: "precise"
  args: ["{A,B,H}", "{L,A}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-9bae9ed9b4fe"
  op: "precise"
  args: ["{A,B,H}", "{L,A,B}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-27da4fd39322"
  op: "precise"
  args: ["?", "{L,B,H}"]
  result: false
  tags: ["labels", "negative"]
- id: "refine-424d5c47daa1"
  op: "refine"
  args: ["L", "{B,H}"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-2de541f356b5"
  op: "refine"
  args: ["A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-5cdac5ddca40"
  op: "refine"
  args: ["B", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-33120c1abbac"
  op: "refine"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a70a2955dcbf"
  op: "refine"
  args: ["H", "{L,A,B}"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-439bff9d8848"
  op: "refine"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "refine-de34d6e5a2b2"
  op: "refine"
  args: ["{L,B}", "{L,A}"]
  result: "L"
  tags: ["labels"]
- id: "refine-876de64cc679"
  op: "refine"
  args: ["{L,B}", "{B,H}"]
  result: "B"
  tags: ["labels"]
- id: "refine-896478bd62f8"
  op: "refine"
  args: ["{A,B}", "?"]
  result: "{A,B}"
  tags: ["labels"]
- id: "refine-b9e09e6ddcf0"
  op: "refine"
  args: ["{L,A,B}", "{L,A,H}"]
  result: "{L,A}"
  tags: ["labels"]
- id: "refine-1a36cf566cda"
  op: "refine"
  args: ["{L,H}", "{L,A}"]
  result: "L"
  tags: ["labels"]
- id: "refine-df8482be45f3"
  op: "refine"
  args: ["{L,H}", "{L,A,B}"]
  result: "L"
  tags: ["labels"]
- id: "refine-c20812dfa5e5"
  op: "refine"
  args: ["{L,H}", "{B,H}"]
  result: "H"
  tags: ["labels"]
- id: "refine-7acaab52d5f1"
  op: "refine"
  args: ["{A,H}", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-65f5b6579fe0"
  op: "refine"
  args: ["{L,A,H}", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c5247cc326da"
  op: "refine"
  args: ["{L,A,H}", "{A,B}"]
  result: "A"
  tags: ["labels"]
- id: "refine-e7852ab6d14b"
  op: "refine"
  args: ["{L,A,H}", "{A,B,H}"]
  result: "{A,H}"
  tags: ["labels"]
- id: "refine-18a8fffcea76"
  op: "refine"
  args: ["{B,H}", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ff6e2955548a"
  op: "refine"
  args: ["{L,B,H}", "{L,A,B}"]
  result: "{L,B}"
  tags: ["labels"]
- id: "refine-c521b705c393"
  op: "refine"
  args: ["{L,B,H}", "{A,B,H}"]
  result: "{B,H}"
  tags: ["labels"]
- id: "interior.flows-23d7241d2627"
  op: "interior.flows"
  args: ["L", "{L,B}"]
  result: "<L,{L,B}>"
  tags: ["labels"]
- id: "interior.flows-bc0f16757e6c"
  op: "interior.flows"
  args: ["L", "{L,A,H}"]
  result: "<L,{L,A,H}>"
  tags: ["labels"]
- id: "interior.flows-e6a58f3bbc00"
  op: "interior.flows"
  args: ["A", "{L,H}"]
  result: "<A,H>"
  tags: ["labels"]
- id: "interior.flows-d7dcd108213e"
  op: "interior.flows"
  args: ["A", "{B,H}"]
  result: "<A,H>"
  tags: ["labels"]
- id: "interior.flows-f2256649f098"
  op: "interior.flows"
  args: ["A", "{A,B,H}"]
  result: "<A,{A,H}>"
  tags: ["labels"]
- id: "interior.flows-b78e8d723ed4"
  op: "interior.flows"
  args: ["B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-be877a4d63b5"
  op: "interior.flows"
  args: ["B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-ef4d3844b697"
  op: "interior.flows"
  args: ["B", "{L,H}"]
  result: "<B,H>"
  tags: ["labels"]
- id: "interior.flows-65e72451730c"
  op: "interior.flows"
  args: ["B", "{A,B,H}"]
  result: "<B,{B,H}>"
  tags: ["labels"]
- id: "interior.flows-668ea98963f2"
  op: "interior.flows"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-fbd966c31d50"
  op: "interior.flows"
  args: ["H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-981c6e1589ba"
  op: "interior.flows"
  args: ["H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-c5ca7f8541ce"
  op: "interior.flows"
  args: ["{A,B}", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-6947bec6620c"
  op: "interior.flows"
  args: ["{L,A,B}", "B"]
  result: "<{L,B},B>"
  tags: ["labels"]
- id: "interior.flows-880a7cd82837"
  op: "interior.flows"
  args: ["{A,H}", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-b3e1deae0985"
  op: "interior.flows"
  args: ["{L,A,H}", "A"]
  result: "<{L,A},A>"
  tags: ["labels"]
- id: "interior.flows-9365291cbc23"
  op: "interior.flows"
  args: ["{L,B,H}", "A"]
  result: "<L,A>"
  tags: ["labels"]
- id: "interior.flows-ed37db737438"
  op: "interior.flows"
  args: ["{L,B,H}", "B"]
  result: "<{L,B},B>"
  tags: ["labels"]
- id: "interior.flows-8107be3bb586"
  op: "interior.flows"
  args: ["{A,B,H}", "{L,A}"]
  result: "<A,A>"
  tags: ["labels"]
- id: "interior.flows-edfd54b7b13f"
  op: "interior.flows"
  args: ["?", "A"]
  result: "<{L,A},A>"
  tags: ["labels"]
- id: "merge.flows-95da144f0fab"
  op: "merge.flows"
  args: ["L", "B", "?"]
  result: "<L,{B,H}>"
  tags: ["labels"]
- id: "merge.flows-cccd396c443b"
  op: "merge.flows"
  args: ["A", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9ccfafe35472"
  op: "merge.flows"
  args: ["A", "A", "{L,A,H}"]
  result: "<A,{A,H}>"
  tags: ["labels"]
- id: "merge.flows-49340c14d7ea"
  op: "merge.flows"
  args: ["A", "{B,H}", "{L,B,H}"]
  result: "<A,H>"
  tags: ["labels"]
- id: "merge.flows-6a5c6b6c38d0"
  op: "merge.flows"
  args: ["B", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-c0fc04912000"
  op: "merge.flows"
  args: ["B", "H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-3b89cc1acff3"
  op: "merge.flows"
  args: ["B", "{A,H}", "{L,A}"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-de00e5709404"
  op: "merge.flows"
  args: ["B", "{L,A,H}", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-51d054c995bd"
  op: "merge.flows"
  args: ["B", "?", "{A,B,H}"]
  result: "<B,{B,H}>"
  tags: ["labels"]
- id: "merge.flows-72dd0466eee6"
  op: "merge.flows"
  args: ["H", "{L,B}", "{L,A,H}"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-58713e2c0f79"
  op: "merge.flows"
  args: ["{L,A}", "L", "{L,H}"]
  result: "<L,{L,H}>"
  tags: ["labels"]
- id: "merge.flows-79e37f6b4dae"
  op: "merge.flows"
  args: ["{L,B}", "H", "{L,A}"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-3dd6acd1ff1d"
  op: "merge.flows"
  args: ["{L,H}", "{L,A}", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-bc001f7e4536"
  op: "merge.flows"
  args: ["{L,A,H}", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-6000542cea2b"
  op: "merge.flows"
  args: ["{L,A,H}", "{L,A,B}", "{L,B}"]
  result: "<L,{L,B}>"
  tags: ["labels"]
- id: "merge.flows-40688430e87b"
  op: "merge.flows"
  args: ["{L,A,H}", "{L,A,B}", "{A,B,H}"]
  result: "<{L,A},{A,B,H}>"
  tags: ["labels"]
- id: "merge.flows-8cd85c0da6d6"
  op: "merge.flows"
  args: ["{L,A,H}", "{A,H}", "{A,B}"]
  result: "<{L,A},A>"
  tags: ["labels"]
- id: "merge.flows-b178d2af5000"
  op: "merge.flows"
  args: ["{L,A,H}", "{L,A,H}", "{B,H}"]
  result: "<{L,A,H},{B,H}>"
  tags: ["labels"]
- id: "merge.flows-8e57caf92543"
  op: "merge.flows"
  args: ["{L,B,H}", "{L,A}", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-dc937a24861f"
  op: "merge.flows"
  args: ["{A,B,H}", "{L,A}", "{L,A,B}"]
  result: "<A,A>"
  tags: ["labels"]
- id: "compose.flows-0b46bb3391df"
  op: "compose.flows"
  args: ["<L,L>", "<{L,A,B},{B,H}>"]
  result: "<L,{B,H}>"
  tags: ["labels"]
- id: "compose.flows-201ded8ef6d9"
  op: "compose.flows"
  args: ["<L,B>", "<A,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4d02ca963166"
  op: "compose.flows"
  args: ["<L,B>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-94eeee4b2a51"
  op: "compose.flows"
  args: ["<L,H>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-923edaa6d26a"
  op: "compose.flows"
  args: ["<L,{L,A}>", "<{A,B},{B,H}>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-3a2b8170064f"
  op: "compose.flows"
  args: ["<A,A>", "<L,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-a5be23f65ce3"
  op: "compose.flows"
  args: ["<A,A>", "<{A,B},{A,B,H}>"]
  result: "<A,{A,H}>"
  tags: ["labels"]
- id: "compose.flows-bdd928543f39"
  op: "compose.flows"
  args: ["<A,A>", "<{L,A,H},?>"]
  result: "<A,{A,H}>"
  tags: ["labels"]
- id: "compose.flows-757ac4ed37ce"
  op: "compose.flows"
  args: ["<A,H>", "<A,{A,H}>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c811cf1a230d"
  op: "compose.flows"
  args: ["<A,{A,H}>", "<{L,A,B},{L,B,H}>"]
  result: "<A,H>"
  tags: ["labels"]
- id: "compose.flows-16c212152f20"
  op: "compose.flows"
  args: ["<B,B>", "<{L,A},{L,A}>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9a1099afc87b"
  op: "compose.flows"
  args: ["<B,B>", "<{A,B,H},{A,B,H}>"]
  result: "<B,{B,H}>"
  tags: ["labels"]
- id: "compose.flows-8e6c7cf719f9"
  op: "compose.flows"
  args: ["<B,{B,H}>", "<{A,B,H},{A,B,H}>"]
  result: "<B,{B,H}>"
  tags: ["labels"]
- id: "compose.flows-89df132b9fdb"
  op: "compose.flows"
  args: ["<H,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f6cf6ac6ca8c"
  op: "compose.flows"
  args: ["<H,H>", "<B,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-e5ae07184605"
  op: "compose.flows"
  args: ["<H,H>", "<{A,B,H},H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-6f89dc9e6dd0"
  op: "compose.flows"
  args: ["<{L,A,B},{A,B}>", "<A,H>"]
  result: "<{L,A},H>"
  tags: ["labels"]
- id: "compose.flows-cec41ec266aa"
  op: "compose.flows"
  args: ["<{L,H},{A,B,H}>", "<A,A>"]
  result: "<L,A>"
  tags: ["labels"]
- id: "compose.flows-b387e5bcb51f"
  op: "compose.flows"
  args: ["<{L,A,H},{A,B,H}>", "<{L,A,H},{L,A,H}>"]
  result: "<{L,A,H},{A,H}>"
  tags: ["labels"]
- id: "compose.flows-7069ec3e6581"
  op: "compose.flows"
  args: ["<{A,B,H},{A,B,H}>", "<{L,A,B},{A,B,H}>"]
  result: "<{A,B},{A,B,H}>"
  tags: ["labels"]
- id: "interior.effect-29a8642ec311"
  op: "interior.effect"
  args: ["L", "{L,B,H}", "B"]
  result: "<L,{L,B},B>"
  tags: ["labels"]
- id: "interior.effect-8c86cabd0b9e"
  op: "interior.effect"
  args: ["A", "A", "?"]
  result: "<A,A,{A,H}>"
  tags: ["labels"]
- id: "interior.effect-59f5ecc00dc9"
  op: "interior.effect"
  args: ["A", "B", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-47dc911cb009"
  op: "interior.effect"
  args: ["A", "?", "{B,H}"]
  result: "<A,?,H>"
  tags: ["labels"]
- id: "interior.effect-dde7f84ff403"
  op: "interior.effect"
  args: ["B", "L", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-ef4fe8a78caa"
  op: "interior.effect"
  args: ["B", "{A,B}", "?"]
  result: "<B,{A,B},{B,H}>"
  tags: ["labels"]
- id: "interior.effect-a394c32c29fd"
  op: "interior.effect"
  args: ["H", "A", "{L,B}"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-abee633782e7"
  op: "interior.effect"
  args: ["H", "A", "{L,A,B}"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-2ee7c5d0d8b1"
  op: "interior.effect"
  args: ["H", "{L,A,H}", "{L,B}"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-f5642a79bca6"
  op: "interior.effect"
  args: ["{L,B}", "{B,H}", "{L,B}"]
  result: "<{L,B},B,B>"
  tags: ["labels"]
- id: "interior.effect-bcd96deda118"
  op: "interior.effect"
  args: ["{L,A,B}", "B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-817be4a839c6"
  op: "interior.effect"
  args: ["{L,H}", "{B,H}", "{L,A,H}"]
  result: "<{L,H},{B,H},H>"
  tags: ["labels"]
- id: "interior.effect-2cdb4d72203e"
  op: "interior.effect"
  args: ["{A,H}", "H", "{L,A,H}"]
  result: "<{A,H},H,H>"
  tags: ["labels"]
- id: "interior.effect-b73b3960432c"
  op: "interior.effect"
  args: ["{L,B,H}", "A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-9663168a8670"
  op: "interior.effect"
  args: ["{L,B,H}", "B", "B"]
  result: "<{L,B},B,B>"
  tags: ["labels"]
- id: "interior.effect-b93f9ed38b33"
  op: "interior.effect"
  args: ["{A,B,H}", "{L,B}", "{L,A,H}"]
  result: "<{A,B,H},{L,B},{A,H}>"
  tags: ["labels"]
- id: "interior.effect-8adba037e5a8"
  op: "interior.effect"
  args: ["{A,B,H}", "{L,B,H}", "{L,A,B}"]
  result: "<{A,B},{L,B},{A,B}>"
  tags: ["labels"]
- id: "interior.effect-10b8d6cfba94"
  op: "interior.effect"
  args: ["?", "B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-6f2b2f57c78f"
  op: "interior.effect"
  args: ["?", "{L,B,H}", "H"]
  result: "<?,{L,B,H},H>"
  tags: ["labels"]
- id: "interior.effect-9ef5f9b7e85f"
  op: "interior.effect"
  args: ["?", "{A,B,H}", "{L,H}"]
  result: "<?,{A,B,H},H>"
  tags: ["labels"]
