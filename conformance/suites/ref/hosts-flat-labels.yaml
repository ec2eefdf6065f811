format: 1
lattice:
  name: "hosts"
  labels: ["__proto__", "null", "constructor", "0", "Unit", "00", "a,b", "😀"]
  covers:
    - ["__proto__", "0"]
    - ["null", "__proto__"]
    - ["null", "constructor"]
    - ["constructor", "00"]
    - ["constructor", "a,b"]
    - ["0", "Unit"]
    - ["Unit", "😀"]
    - ["00", "Unit"]
    - ["a,b", "😀"]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "flows-b637a413a17c"
  op: "flows"
  args: ["__proto__", "constructor"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-8f88e0b78b89"
  op: "flows"
  args: ["__proto__", "\"Unit\""]
  result: true
  tags: ["labels"]
- id: "flows-8f5f52fe1b80"
  op: "flows"
  args: ["constructor", "\"0\""]
  result: false
  tags: ["labels", "negative"]
- id: "flows-04880d1c3713"
  op: "flows"
  args: ["\"0\"", "__proto__"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-dd2935bf6749"
  op: "flows"
  args: ["\"Unit\"", "?"]
  result: true
  tags: ["labels"]
- id: "flows-c9ba62b9f789"
  op: "flows"
  args: ["\"😀\"", "?"]
  result: true
  tags: ["labels"]
- id: "flows-6f113156eec5"
  op: "flows"
  args: ["?", "\"0\""]
  result: true
  tags: ["labels"]
- id: "flows-427892a08b1f"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-ce2a85482483"
  op: "join"
  args: ["__proto__", "constructor"]
  result: "\"Unit\""
  tags: ["labels"]
- id: "join-081d5c49dd89"
  op: "join"
  args: ["__proto__", "\"00\""]
  result: "\"Unit\""
  tags: ["labels"]
- id: "join-2535efc39188"
  op: "join"
  args: ["\"Unit\"", "\"a,b\""]
  result: "\"😀\""
  tags: ["labels"]
- id: "join-53559022257b"
  op: "join"
  args: ["\"00\"", "\"00\""]
  result: "\"00\""
  tags: ["labels"]
- id: "join-9f15d0a0ee55"
  op: "join"
  args: ["\"00\"", "\"a,b\""]
  result: "\"😀\""
  tags: ["labels"]
- id: "join-d8784bedffbb"
  op: "join"
  args: ["\"a,b\"", "\"Unit\""]
  result: "\"😀\""
  tags: ["labels"]
- id: "join-4fcd57b636da"
  op: "join"
  args: ["\"a,b\"", "\"00\""]
  result: "\"😀\""
  tags: ["labels"]
- id: "join-b255673a191b"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-f9ac7695565b"
  op: "meet"
  args: ["constructor", "\"0\""]
  result: "null"
  tags: ["labels"]
- id: "meet-7117f9b65f9d"
  op: "meet"
  args: ["\"0\"", "\"0\""]
  result: "\"0\""
  tags: ["labels"]
- id: "meet-111e27d47242"
  op: "meet"
  args: ["\"Unit\"", "\"a,b\""]
  result: "constructor"
  tags: ["labels"]
- id: "meet-1d5ff1e02c81"
  op: "meet"
  args: ["\"00\"", "__proto__"]
  result: "null"
  tags: ["labels"]
- id: "meet-24e8b9e8bdfa"
  op: "meet"
  args: ["\"a,b\"", "\"😀\""]
  result: "\"a,b\""
  tags: ["labels"]
- id: "meet-de48bb90228e"
  op: "meet"
  args: ["?", "\"0\""]
  result: "?"
  tags: ["labels"]
- id: "meet-8bdfe08060c5"
  op: "meet"
  args: ["?", "\"00\""]
  result: "?"
  tags: ["labels"]
- id: "meet-390a416f647e"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "effect-54c365df8cf7"
  op: "effect"
  args: ["null", "\"a,b\"", "?"]
  result: true
  tags: ["labels"]
- id: "effect-30061084249d"
  op: "effect"
  args: ["\"0\"", "\"0\"", "\"0\""]
  result: true
  tags: ["labels"]
- id: "effect-a4d33116b542"
  op: "effect"
  args: ["\"00\"", "?", "\"😀\""]
  result: true
  tags: ["labels"]
- id: "effect-ca1c7a5225fb"
  op: "effect"
  args: ["\"a,b\"", "\"😀\"", "?"]
  result: true
  tags: ["labels"]
- id: "effect-2e6de321fd80"
  op: "effect"
  args: ["\"a,b\"", "?", "\"00\""]
  result: false
  tags: ["labels", "negative"]
- id: "effect-79d8f01e6dc3"
  op: "effect"
  args: ["\"😀\"", "\"Unit\"", "\"0\""]
  result: false
  tags: ["labels", "negative"]
- id: "effect-7454b189d831"
  op: "effect"
  args: ["?", "\"0\"", "\"😀\""]
  result: true
  tags: ["labels"]
- id: "effect-3d2d3f6a72b3"
  op: "effect"
  args: ["?", "\"😀\"", "null"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-241878aac340"
  op: "precise"
  args: ["constructor", "\"00\""]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b15dd60b100a"
  op: "precise"
  args: ["constructor", "?"]
  result: true
  tags: ["labels"]
- id: "precise-9be8154c2465"
  op: "precise"
  args: ["\"Unit\"", "?"]
  result: true
  tags: ["labels"]
- id: "precise-0ce94a0bb9b1"
  op: "precise"
  args: ["\"a,b\"", "?"]
  result: true
  tags: ["labels"]
- id: "precise-e64d4646b234"
  op: "precise"
  args: ["\"😀\"", "\"0\""]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b74b66662645"
  op: "precise"
  args: ["\"😀\"", "\"00\""]
  result: false
  tags: ["labels", "negative"]
- id: "precise-88a8da4faab7"
  op: "precise"
  args: ["\"😀\"", "?"]
  result: true
  tags: ["labels"]
- id: "precise-dae24b9d48a5"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-b103a125d5ef"
  op: "refine"
  args: ["__proto__", "?"]
  result: "__proto__"
  tags: ["labels"]
- id: "refine-ae8df60f0db6"
  op: "refine"
  args: ["null", "?"]
  result: "null"
  tags: ["labels"]
- id: "refine-68481f00a719"
  op: "refine"
  args: ["constructor", "constructor"]
  result: "constructor"
  tags: ["labels"]
- id: "refine-c0c471fc09ba"
  op: "refine"
  args: ["\"Unit\"", "\"a,b\""]
  result: null
  tags: ["labels", "negative"]
- id: "refine-aae2326ea70a"
  op: "refine"
  args: ["\"Unit\"", "\"😀\""]
  result: null
  tags: ["labels", "negative"]
- id: "refine-e2e920b5bf2b"
  op: "refine"
  args: ["\"00\"", "__proto__"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-adb9b30f5ac6"
  op: "refine"
  args: ["?", "\"😀\""]
  result: "\"😀\""
  tags: ["labels"]
- id: "refine-9e93e36fb5c3"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-958f648c29cd"
  op: "interior.flows"
  args: ["constructor", "\"00\""]
  result: "<constructor,\"00\">"
  tags: ["labels"]
- id: "interior.flows-9eefaaa3d9ff"
  op: "interior.flows"
  args: ["\"0\"", "\"Unit\""]
  result: "<\"0\",\"Unit\">"
  tags: ["labels"]
- id: "interior.flows-303c4758da0c"
  op: "interior.flows"
  args: ["\"Unit\"", "null"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-802a3accdfaa"
  op: "interior.flows"
  args: ["\"a,b\"", "\"0\""]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-0cf6cb2a2b60"
  op: "interior.flows"
  args: ["\"a,b\"", "\"00\""]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-bae654a94816"
  op: "interior.flows"
  args: ["?", "__proto__"]
  result: "<?,__proto__>"
  tags: ["labels"]
- id: "interior.flows-c35affe930b3"
  op: "interior.flows"
  args: ["?", "constructor"]
  result: "<?,constructor>"
  tags: ["labels"]
- id: "interior.flows-12e9a082b4e5"
  op: "interior.flows"
  args: ["?", "\"Unit\""]
  result: "<?,\"Unit\">"
  tags: ["labels"]
- id: "merge.flows-2fc037ece6e7"
  op: "merge.flows"
  args: ["__proto__", "\"Unit\"", "?"]
  result: "<__proto__,?>"
  tags: ["labels"]
- id: "merge.flows-d6bd58711774"
  op: "merge.flows"
  args: ["constructor", "\"Unit\"", "\"Unit\""]
  result: "<constructor,\"Unit\">"
  tags: ["labels"]
- id: "merge.flows-386cfd7349ee"
  op: "merge.flows"
  args: ["constructor", "\"😀\"", "\"00\""]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-87818b7ba323"
  op: "merge.flows"
  args: ["\"0\"", "null", "constructor"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2724544a7f2d"
  op: "merge.flows"
  args: ["\"0\"", "\"0\"", "?"]
  result: "<\"0\",?>"
  tags: ["labels"]
- id: "merge.flows-f08e98312f01"
  op: "merge.flows"
  args: ["\"00\"", "\"00\"", "\"00\""]
  result: "<\"00\",\"00\">"
  tags: ["labels"]
- id: "merge.flows-2e1fb2382849"
  op: "merge.flows"
  args: ["?", "\"😀\"", "\"a,b\""]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4e145ee7fa6c"
  op: "merge.flows"
  args: ["?", "?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-33a2ad487403"
  op: "compose.flows"
  args: ["<null,null>", "<null,null>"]
  result: "<null,null>"
  tags: ["labels"]
- id: "compose.flows-0d60224a61cd"
  op: "compose.flows"
  args: ["<\"Unit\",\"Unit\">", "<\"Unit\",\"Unit\">"]
  result: "<\"Unit\",\"Unit\">"
  tags: ["labels"]
- id: "compose.flows-9ea1691c9e24"
  op: "compose.flows"
  args: ["<\"Unit\",\"Unit\">", "<?,\"Unit\">"]
  result: "<\"Unit\",\"Unit\">"
  tags: ["labels"]
- id: "compose.flows-1aeb8bfcfcd0"
  op: "compose.flows"
  args: ["<\"00\",\"Unit\">", "<\"00\",?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-0c1b060aa159"
  op: "compose.flows"
  args: ["<\"😀\",\"😀\">", "<constructor,\"😀\">"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-19b84dd02883"
  op: "compose.flows"
  args: ["<\"😀\",\"😀\">", "<\"😀\",\"😀\">"]
  result: "<\"😀\",\"😀\">"
  tags: ["labels"]
- id: "compose.flows-67a7452cb9c9"
  op: "compose.flows"
  args: ["<\"😀\",\"😀\">", "<?,\"😀\">"]
  result: "<\"😀\",\"😀\">"
  tags: ["labels"]
- id: "compose.flows-906f66bd01b3"
  op: "compose.flows"
  args: ["<?,\"a,b\">", "<?,constructor>"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-848cd263abca"
  op: "interior.effect"
  args: ["constructor", "?", "\"a,b\""]
  result: "<constructor,?,\"a,b\">"
  tags: ["labels"]
- id: "interior.effect-303b373cf2dc"
  op: "interior.effect"
  args: ["\"Unit\"", "\"a,b\"", "constructor"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-1743e8b509f7"
  op: "interior.effect"
  args: ["\"00\"", "__proto__", "null"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-f5cd058881ad"
  op: "interior.effect"
  args: ["\"00\"", "\"00\"", "?"]
  result: "<\"00\",\"00\",?>"
  tags: ["labels"]
- id: "interior.effect-2306c9f80bcd"
  op: "interior.effect"
  args: ["\"😀\"", "\"😀\"", "?"]
  result: "<\"😀\",\"😀\",\"😀\">"
  tags: ["labels"]
- id: "interior.effect-386b28951cd9"
  op: "interior.effect"
  args: ["\"😀\"", "?", "constructor"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-4fce6ca296ca"
  op: "interior.effect"
  args: ["?", "\"0\"", "?"]
  result: "<?,\"0\",?>"
  tags: ["labels"]
- id: "interior.effect-ead73a882f61"
  op: "interior.effect"
  args: ["?", "?", "?"]
  result: "<?,?,?>"
  tags: ["labels"]
