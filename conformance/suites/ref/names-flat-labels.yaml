format: 1
lattice:
  name: "names"
  labels: ["if", "a \"b\"", "top", "no", "é"]
  covers:
    - ["if", "é"]
    - ["top", "a \"b\""]
    - ["no", "if"]
    - ["no", "top"]
    - ["é", "a \"b\""]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "flows-4ed7c42217c8"
  op: "flows"
  args: ["\"if\"", "?"]
  result: true
  tags: ["labels"]
- id: "flows-15b1664a84df"
  op: "flows"
  args: ["no", "?"]
  result: true
  tags: ["labels"]
- id: "flows-3ef96cf21721"
  op: "flows"
  args: ["\"é\"", "\"a \\\"b\\\"\""]
  result: true
  tags: ["labels"]
- id: "flows-0ac49ae726bc"
  op: "flows"
  args: ["\"é\"", "?"]
  result: true
  tags: ["labels"]
- id: "flows-6330aa9d774a"
  op: "flows"
  args: ["?", "\"é\""]
  result: true
  tags: ["labels"]
- id: "join-477973acb357"
  op: "join"
  args: ["\"a \\\"b\\\"\"", "?"]
  result: "\"a \\\"b\\\"\""
  tags: ["labels"]
- id: "join-c78c65bb2370"
  op: "join"
  args: ["top", "\"if\""]
  result: "\"a \\\"b\\\"\""
  tags: ["labels"]
- id: "join-ca3957f3d0c5"
  op: "join"
  args: ["top", "\"é\""]
  result: "\"a \\\"b\\\"\""
  tags: ["labels"]
- id: "join-df933cc6619b"
  op: "join"
  args: ["?", "\"a \\\"b\\\"\""]
  result: "\"a \\\"b\\\"\""
  tags: ["labels"]
- id: "join-5409093e2100"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-373dcc52b958"
  op: "meet"
  args: ["top", "\"if\""]
  result: "no"
  tags: ["labels"]
- id: "meet-ec098ef42b55"
  op: "meet"
  args: ["top", "\"é\""]
  result: "no"
  tags: ["labels"]
- id: "meet-a8a896b59406"
  op: "meet"
  args: ["\"é\"", "top"]
  result: "no"
  tags: ["labels"]
- id: "meet-83454cc1e8a2"
  op: "meet"
  args: ["\"é\"", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-71573286f5cf"
  op: "meet"
  args: ["?", "no"]
  result: "no"
  tags: ["labels"]
- id: "effect-44a0cae544b0"
  op: "effect"
  args: ["\"a \\\"b\\\"\"", "\"a \\\"b\\\"\"", "\"é\""]
  result: false
  tags: ["labels", "negative"]
- id: "effect-eaeb9690ce8a"
  op: "effect"
  args: ["\"a \\\"b\\\"\"", "?", "\"a \\\"b\\\"\""]
  result: true
  tags: ["labels"]
- id: "effect-9c2bcbd17b53"
  op: "effect"
  args: ["top", "\"é\"", "top"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-bbbd203ee6f9"
  op: "effect"
  args: ["\"é\"", "no", "?"]
  result: true
  tags: ["labels"]
- id: "effect-5ac857c5154b"
  op: "effect"
  args: ["?", "?", "\"a \\\"b\\\"\""]
  result: true
  tags: ["labels"]
- id: "precise-e1423c772b5b"
  op: "precise"
  args: ["\"if\"", "?"]
  result: true
  tags: ["labels"]
- id: "precise-0a4bc24fe100"
  op: "precise"
  args: ["\"a \\\"b\\\"\"", "no"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-da0c12a23974"
  op: "precise"
  args: ["top", "?"]
  result: true
  tags: ["labels"]
- id: "precise-179f2c09bf5e"
  op: "precise"
  args: ["no", "?"]
  result: true
  tags: ["labels"]
- id: "precise-f792de0de258"
  op: "precise"
  args: ["?", "\"a \\\"b\\\"\""]
  result: false
  tags: ["labels", "negative"]
- id: "refine-cba5504f1f07"
  op: "refine"
  args: ["\"a \\\"b\\\"\"", "?"]
  result: "\"a \\\"b\\\"\""
  tags: ["labels"]
- id: "refine-deffabc4df69"
  op: "refine"
  args: ["top", "\"é\""]
  result: null
  tags: ["labels", "negative"]
- id: "refine-cc831d77d784"
  op: "refine"
  args: ["no", "top"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7f965badc02c"
  op: "refine"
  args: ["\"é\"", "?"]
  result: "\"é\""
  tags: ["labels"]
- id: "refine-04ba973d522a"
  op: "refine"
  args: ["?", "\"if\""]
  result: "\"if\""
  tags: ["labels"]
- id: "interior.flows-cbd6d0f491a7"
  op: "interior.flows"
  args: ["\"a \\\"b\\\"\"", "\"a \\\"b\\\"\""]
  result: "<\"a \\\"b\\\"\",\"a \\\"b\\\"\">"
  tags: ["labels"]
- id: "interior.flows-630ec7c49bb6"
  op: "interior.flows"
  args: ["\"a \\\"b\\\"\"", "top"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-3089198e0c3d"
  op: "interior.flows"
  args: ["top", "\"if\""]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-7711affd52ba"
  op: "interior.flows"
  args: ["no", "?"]
  result: "<no,?>"
  tags: ["labels"]
- id: "interior.flows-57c09b099da5"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-1e41ac490fc7"
  op: "merge.flows"
  args: ["\"a \\\"b\\\"\"", "?", "\"if\""]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-3c455ce5945d"
  op: "merge.flows"
  args: ["\"a \\\"b\\\"\"", "?", "\"a \\\"b\\\"\""]
  result: "<\"a \\\"b\\\"\",\"a \\\"b\\\"\">"
  tags: ["labels"]
- id: "merge.flows-634f44ba097b"
  op: "merge.flows"
  args: ["no", "top", "top"]
  result: "<no,top>"
  tags: ["labels"]
- id: "merge.flows-50c61ec85430"
  op: "merge.flows"
  args: ["?", "\"a \\\"b\\\"\"", "no"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-650fc99ab1b1"
  op: "merge.flows"
  args: ["?", "\"é\"", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-b453e2023772"
  op: "compose.flows"
  args: ["<\"if\",\"a \\\"b\\\"\">", "<?,\"a \\\"b\\\"\">"]
  result: "<\"if\",\"a \\\"b\\\"\">"
  tags: ["labels"]
- id: "compose.flows-47b7f91a164f"
  op: "compose.flows"
  args: ["<top,top>", "<top,top>"]
  result: "<top,top>"
  tags: ["labels"]
- id: "compose.flows-09eabbcdd513"
  op: "compose.flows"
  args: ["<no,no>", "<\"é\",?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-07fe9d1f6c33"
  op: "compose.flows"
  args: ["<\"é\",\"a \\\"b\\\"\">", "<\"a \\\"b\\\"\",\"a \\\"b\\\"\">"]
  result: "<\"é\",\"a \\\"b\\\"\">"
  tags: ["labels"]
- id: "compose.flows-6c37c10f7595"
  op: "compose.flows"
  args: ["<?,\"if\">", "<\"é\",?>"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-f0e5e8fd1ab3"
  op: "interior.effect"
  args: ["\"a \\\"b\\\"\"", "?", "\"é\""]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-85b5f8661784"
  op: "interior.effect"
  args: ["top", "\"a \\\"b\\\"\"", "\"a \\\"b\\\"\""]
  result: "<top,\"a \\\"b\\\"\",\"a \\\"b\\\"\">"
  tags: ["labels"]
- id: "interior.effect-d768d9a09b2a"
  op: "interior.effect"
  args: ["no", "no", "no"]
  result: "<no,no,no>"
  tags: ["labels"]
- id: "interior.effect-cbedd1f6e914"
  op: "interior.effect"
  args: ["?", "top", "\"é\""]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-b85789e0f5c5"
  op: "interior.effect"
  args: ["?", "?", "\"a \\\"b\\\"\""]
  result: "<?,?,\"a \\\"b\\\"\">"
  tags: ["labels"]
