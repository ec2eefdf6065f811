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
cases:
- id: "flows-b36bdc6212b6"
  op: "flows"
  args: ["\"if\"", "?"]
  result: true
  tags: ["labels"]
- id: "flows-8f4b1fc7459d"
  op: "flows"
  args: ["top", "\"a \\\"b\\\"\""]
  result: true
  tags: ["labels"]
- id: "flows-16dc50f077b4"
  op: "flows"
  args: ["no", "\"a \\\"b\\\"\""]
  result: true
  tags: ["labels"]
- id: "flows-45744e072a22"
  op: "flows"
  args: ["no", "no"]
  result: true
  tags: ["labels"]
- id: "flows-b65bc152da1a"
  op: "flows"
  args: ["no", "?"]
  result: true
  tags: ["labels"]
- id: "flows-6acf00f5a241"
  op: "flows"
  args: ["\"é\"", "\"a \\\"b\\\"\""]
  result: true
  tags: ["labels"]
- id: "flows-127da5d019e7"
  op: "flows"
  args: ["\"é\"", "?"]
  result: true
  tags: ["labels"]
- id: "flows-8d6dfa407ae1"
  op: "flows"
  args: ["?", "\"é\""]
  result: true
  tags: ["labels"]
- id: "join-3edf5b7bd195"
  op: "join"
  args: ["\"a \\\"b\\\"\"", "\"if\""]
  result: "\"a \\\"b\\\"\""
  tags: ["labels"]
- id: "join-95a129b34ad6"
  op: "join"
  args: ["\"a \\\"b\\\"\"", "\"a \\\"b\\\"\""]
  result: "\"a \\\"b\\\"\""
  tags: ["labels"]
- id: "join-a3c72d7871a9"
  op: "join"
  args: ["\"a \\\"b\\\"\"", "?"]
  result: "\"a \\\"b\\\"\""
  tags: ["labels"]
- id: "join-08b0cb37eee1"
  op: "join"
  args: ["top", "\"if\""]
  result: "\"a \\\"b\\\"\""
  tags: ["labels"]
- id: "join-d4b0bea4e53c"
  op: "join"
  args: ["top", "\"é\""]
  result: "\"a \\\"b\\\"\""
  tags: ["labels"]
- id: "join-96d109c27d0d"
  op: "join"
  args: ["no", "no"]
  result: "no"
  tags: ["labels"]
- id: "join-8413e5da7de7"
  op: "join"
  args: ["?", "\"a \\\"b\\\"\""]
  result: "\"a \\\"b\\\"\""
  tags: ["labels"]
- id: "join-23c154ed175f"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-92134d109569"
  op: "meet"
  args: ["\"if\"", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-1a9ab9c0d6c0"
  op: "meet"
  args: ["top", "\"if\""]
  result: "no"
  tags: ["labels"]
- id: "meet-f79e4685e314"
  op: "meet"
  args: ["top", "\"é\""]
  result: "no"
  tags: ["labels"]
- id: "meet-6b2465646ee4"
  op: "meet"
  args: ["\"é\"", "\"if\""]
  result: "\"if\""
  tags: ["labels"]
- id: "meet-5c78e259df26"
  op: "meet"
  args: ["\"é\"", "top"]
  result: "no"
  tags: ["labels"]
- id: "meet-0984ea349757"
  op: "meet"
  args: ["\"é\"", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-5cd42060fa44"
  op: "meet"
  args: ["?", "\"if\""]
  result: "?"
  tags: ["labels"]
- id: "meet-849ce97b551b"
  op: "meet"
  args: ["?", "no"]
  result: "no"
  tags: ["labels"]
- id: "precise-736ae1386cf9"
  op: "precise"
  args: ["\"if\"", "\"if\""]
  result: true
  tags: ["labels"]
- id: "precise-766d865eb66b"
  op: "precise"
  args: ["\"if\"", "?"]
  result: true
  tags: ["labels"]
- id: "precise-1dfcf4f50a53"
  op: "precise"
  args: ["\"a \\\"b\\\"\"", "no"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ebd3dd3c74e9"
  op: "precise"
  args: ["top", "?"]
  result: true
  tags: ["labels"]
- id: "precise-cd3dff81b1cc"
  op: "precise"
  args: ["no", "?"]
  result: true
  tags: ["labels"]
- id: "precise-8f70bfda3f81"
  op: "precise"
  args: ["\"é\"", "\"a \\\"b\\\"\""]
  result: false
  tags: ["labels", "negative"]
- id: "precise-cdbe045d002f"
  op: "precise"
  args: ["\"é\"", "?"]
  result: true
  tags: ["labels"]
- id: "precise-c7e3c4aa5a5d"
  op: "precise"
  args: ["?", "\"a \\\"b\\\"\""]
  result: false
  tags: ["labels", "negative"]
- id: "refine-bc4aa6210fb9"
  op: "refine"
  args: ["\"if\"", "no"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-b10d7651915f"
  op: "refine"
  args: ["\"a \\\"b\\\"\"", "\"a \\\"b\\\"\""]
  result: "\"a \\\"b\\\"\""
  tags: ["labels"]
- id: "refine-f755be382149"
  op: "refine"
  args: ["\"a \\\"b\\\"\"", "?"]
  result: "\"a \\\"b\\\"\""
  tags: ["labels"]
- id: "refine-4300771033a7"
  op: "refine"
  args: ["top", "\"é\""]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a8dbe0112d98"
  op: "refine"
  args: ["no", "top"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ca2514206786"
  op: "refine"
  args: ["\"é\"", "?"]
  result: "\"é\""
  tags: ["labels"]
- id: "refine-7cb26353daa4"
  op: "refine"
  args: ["?", "\"if\""]
  result: "\"if\""
  tags: ["labels"]
- id: "refine-f808408c36ea"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-dd105aebba67"
  op: "interior.flows"
  args: ["\"a \\\"b\\\"\"", "\"a \\\"b\\\"\""]
  result: "<\"a \\\"b\\\"\",\"a \\\"b\\\"\">"
  tags: ["labels"]
- id: "interior.flows-3f734bf59479"
  op: "interior.flows"
  args: ["\"a \\\"b\\\"\"", "top"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-6ba40b9856a4"
  op: "interior.flows"
  args: ["top", "\"if\""]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-e4391bf97bf3"
  op: "interior.flows"
  args: ["no", "?"]
  result: "<no,?>"
  tags: ["labels"]
- id: "interior.flows-e776ccd3e4ab"
  op: "interior.flows"
  args: ["\"é\"", "\"if\""]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-cc0bcdeb8f56"
  op: "interior.flows"
  args: ["\"é\"", "?"]
  result: "<\"é\",?>"
  tags: ["labels"]
- id: "interior.flows-969dd3b64006"
  op: "interior.flows"
  args: ["?", "\"a \\\"b\\\"\""]
  result: "<?,\"a \\\"b\\\"\">"
  tags: ["labels"]
- id: "interior.flows-9befae77e0e4"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-076814cf6c1e"
  op: "merge.flows"
  args: ["\"if\"", "\"a \\\"b\\\"\"", "top"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4df83a3d5b70"
  op: "merge.flows"
  args: ["\"a \\\"b\\\"\"", "?", "\"if\""]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-cd6fcb0d8563"
  op: "merge.flows"
  args: ["\"a \\\"b\\\"\"", "?", "\"a \\\"b\\\"\""]
  result: "<\"a \\\"b\\\"\",\"a \\\"b\\\"\">"
  tags: ["labels"]
- id: "merge.flows-0ca1da802c16"
  op: "merge.flows"
  args: ["top", "?", "top"]
  result: "<top,top>"
  tags: ["labels"]
- id: "merge.flows-d061def922b6"
  op: "merge.flows"
  args: ["no", "top", "top"]
  result: "<no,top>"
  tags: ["labels"]
- id: "merge.flows-160efa9f64b2"
  op: "merge.flows"
  args: ["\"é\"", "\"a \\\"b\\\"\"", "\"a \\\"b\\\"\""]
  result: "<\"é\",\"a \\\"b\\\"\">"
  tags: ["labels"]
- id: "merge.flows-94fe82296435"
  op: "merge.flows"
  args: ["?", "\"a \\\"b\\\"\"", "no"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2b06ba9815c8"
  op: "merge.flows"
  args: ["?", "\"é\"", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-a2d47ed506f3"
  op: "compose.flows"
  args: ["<\"if\",\"if\">", "<\"if\",\"a \\\"b\\\"\">"]
  result: "<\"if\",\"a \\\"b\\\"\">"
  tags: ["labels"]
- id: "compose.flows-8cd22eb699ee"
  op: "compose.flows"
  args: ["<\"if\",\"a \\\"b\\\"\">", "<?,\"a \\\"b\\\"\">"]
  result: "<\"if\",\"a \\\"b\\\"\">"
  tags: ["labels"]
- id: "compose.flows-a0b2f6c840d2"
  op: "compose.flows"
  args: ["<top,top>", "<top,top>"]
  result: "<top,top>"
  tags: ["labels"]
- id: "compose.flows-eaad44433da4"
  op: "compose.flows"
  args: ["<top,?>", "<\"é\",\"a \\\"b\\\"\">"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b71981584964"
  op: "compose.flows"
  args: ["<no,no>", "<\"é\",?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-df9877a376e3"
  op: "compose.flows"
  args: ["<no,?>", "<?,top>"]
  result: "<no,top>"
  tags: ["labels"]
- id: "compose.flows-56deb22cabaa"
  op: "compose.flows"
  args: ["<\"é\",\"a \\\"b\\\"\">", "<\"a \\\"b\\\"\",\"a \\\"b\\\"\">"]
  result: "<\"é\",\"a \\\"b\\\"\">"
  tags: ["labels"]
- id: "compose.flows-ad9e35243f8d"
  op: "compose.flows"
  args: ["<?,\"if\">", "<\"é\",?>"]
  result: null
  tags: ["labels", "negative"]
