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
abstraction: "interval"
semantics: "interval"
cases:
- id: "flows-e18c664054f1"
  op: "flows"
  args: ["top", "[no,\"é\"]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-ead8e8c24e33"
  op: "flows"
  args: ["no", "\"if\""]
  result: true
  tags: ["labels"]
- id: "flows-a04d49e015e0"
  op: "flows"
  args: ["no", "[\"é\",\"a \\\"b\\\"\"]"]
  result: true
  tags: ["labels"]
- id: "flows-440e14a49838"
  op: "flows"
  args: ["no", "?"]
  result: true
  tags: ["labels"]
- id: "flows-9f104cff6b11"
  op: "flows"
  args: ["\"é\"", "[\"if\",\"a \\\"b\\\"\"]"]
  result: true
  tags: ["labels"]
- id: "flows-9509ef7de011"
  op: "flows"
  args: ["[top,\"a \\\"b\\\"\"]", "[top,\"a \\\"b\\\"\"]"]
  result: true
  tags: ["labels"]
- id: "flows-25981a5a0187"
  op: "flows"
  args: ["?", "top"]
  result: true
  tags: ["labels"]
- id: "flows-7437b84994a1"
  op: "flows"
  args: ["?", "[\"é\",\"a \\\"b\\\"\"]"]
  result: true
  tags: ["labels"]
- id: "join-70f676faf093"
  op: "join"
  args: ["\"if\"", "top"]
  result: "\"a \\\"b\\\"\""
  tags: ["labels"]
- id: "join-2ac6476544d1"
  op: "join"
  args: ["\"if\"", "[no,top]"]
  result: "[\"if\",\"a \\\"b\\\"\"]"
  tags: ["labels"]
- id: "join-ced0a6cb5871"
  op: "join"
  args: ["\"if\"", "?"]
  result: "[\"if\",\"a \\\"b\\\"\"]"
  tags: ["labels"]
- id: "join-fcb09c2ab821"
  op: "join"
  args: ["top", "[\"if\",\"a \\\"b\\\"\"]"]
  result: "\"a \\\"b\\\"\""
  tags: ["labels"]
- id: "join-625a8815da67"
  op: "join"
  args: ["no", "no"]
  result: "no"
  tags: ["labels"]
- id: "join-427a971aff77"
  op: "join"
  args: ["\"é\"", "[\"if\",\"a \\\"b\\\"\"]"]
  result: "[\"é\",\"a \\\"b\\\"\"]"
  tags: ["labels"]
- id: "join-63b1641923ab"
  op: "join"
  args: ["[top,\"a \\\"b\\\"\"]", "[\"if\",\"a \\\"b\\\"\"]"]
  result: "\"a \\\"b\\\"\""
  tags: ["labels"]
- id: "join-bc653a12638e"
  op: "join"
  args: ["[no,top]", "\"if\""]
  result: "[\"if\",\"a \\\"b\\\"\"]"
  tags: ["labels"]
- id: "meet-e99d63b4c877"
  op: "meet"
  args: ["top", "\"if\""]
  result: "no"
  tags: ["labels"]
- id: "meet-fe2823cc2fae"
  op: "meet"
  args: ["top", "[\"if\",\"é\"]"]
  result: "no"
  tags: ["labels"]
- id: "meet-bd8989c95fc3"
  op: "meet"
  args: ["top", "[no,\"if\"]"]
  result: "no"
  tags: ["labels"]
- id: "meet-cbf74b088466"
  op: "meet"
  args: ["no", "top"]
  result: "no"
  tags: ["labels"]
- id: "meet-a021306bfbb3"
  op: "meet"
  args: ["[\"if\",\"a \\\"b\\\"\"]", "[top,\"a \\\"b\\\"\"]"]
  result: "?"
  tags: ["labels"]
- id: "meet-2e745c8e7580"
  op: "meet"
  args: ["[\"if\",\"é\"]", "\"if\""]
  result: "\"if\""
  tags: ["labels"]
- id: "meet-530ae7332953"
  op: "meet"
  args: ["?", "top"]
  result: "[no,top]"
  tags: ["labels"]
- id: "meet-4781bf6998ec"
  op: "meet"
  args: ["?", "\"é\""]
  result: "[no,\"é\"]"
  tags: ["labels"]
- id: "precise-5d60876328ba"
  op: "precise"
  args: ["\"a \\\"b\\\"\"", "top"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-79845c05b3d2"
  op: "precise"
  args: ["\"a \\\"b\\\"\"", "no"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-84b2ccc98fba"
  op: "precise"
  args: ["top", "[top,\"a \\\"b\\\"\"]"]
  result: true
  tags: ["labels"]
- id: "precise-5ce937fd7402"
  op: "precise"
  args: ["top", "?"]
  result: true
  tags: ["labels"]
- id: "precise-749ac396e014"
  op: "precise"
  args: ["no", "no"]
  result: true
  tags: ["labels"]
- id: "precise-295e485cd2a8"
  op: "precise"
  args: ["no", "[no,\"é\"]"]
  result: true
  tags: ["labels"]
- id: "precise-cdfab76652ee"
  op: "precise"
  args: ["[no,\"é\"]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-9ed4f3c9ca80"
  op: "precise"
  args: ["?", "[\"if\",\"a \\\"b\\\"\"]"]
  result: false
  tags: ["labels", "negative"]
- id: "refine-376825bc5de5"
  op: "refine"
  args: ["top", "\"if\""]
  result: null
  tags: ["labels", "negative"]
- id: "refine-b925b3b53e67"
  op: "refine"
  args: ["no", "[\"if\",\"é\"]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-cf35156ad8b4"
  op: "refine"
  args: ["\"é\"", "\"é\""]
  result: "\"é\""
  tags: ["labels"]
- id: "refine-8c9d424a0768"
  op: "refine"
  args: ["[\"if\",\"é\"]", "[\"if\",\"a \\\"b\\\"\"]"]
  result: "[\"if\",\"é\"]"
  tags: ["labels"]
- id: "refine-e50b25ea8cdd"
  op: "refine"
  args: ["[top,\"a \\\"b\\\"\"]", "no"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7ccbb54feceb"
  op: "refine"
  args: ["[no,top]", "[top,\"a \\\"b\\\"\"]"]
  result: "top"
  tags: ["labels"]
- id: "refine-6ff5c163e395"
  op: "refine"
  args: ["[no,\"é\"]", "[\"if\",\"a \\\"b\\\"\"]"]
  result: "[\"if\",\"é\"]"
  tags: ["labels"]
- id: "refine-f17d63775527"
  op: "refine"
  args: ["?", "no"]
  result: "no"
  tags: ["labels"]
- id: "interior.flows-9c024241c56a"
  op: "interior.flows"
  args: ["\"if\"", "no"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-2710dd35ff93"
  op: "interior.flows"
  args: ["top", "?"]
  result: "<top,[top,\"a \\\"b\\\"\"]>"
  tags: ["labels"]
- id: "interior.flows-ccf9a7c52562"
  op: "interior.flows"
  args: ["\"é\"", "[\"if\",\"a \\\"b\\\"\"]"]
  result: "<\"é\",[\"é\",\"a \\\"b\\\"\"]>"
  tags: ["labels"]
- id: "interior.flows-661710fc7de4"
  op: "interior.flows"
  args: ["\"é\"", "[top,\"a \\\"b\\\"\"]"]
  result: "<\"é\",\"a \\\"b\\\"\">"
  tags: ["labels"]
- id: "interior.flows-cf0901615fc3"
  op: "interior.flows"
  args: ["\"é\"", "[no,\"if\"]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-9f1a7763f3e8"
  op: "interior.flows"
  args: ["[\"if\",\"a \\\"b\\\"\"]", "no"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-f7e716aba003"
  op: "interior.flows"
  args: ["[\"if\",\"a \\\"b\\\"\"]", "\"é\""]
  result: "<[\"if\",\"é\"],\"é\">"
  tags: ["labels"]
- id: "interior.flows-780689c27039"
  op: "interior.flows"
  args: ["[no,top]", "[\"é\",\"a \\\"b\\\"\"]"]
  result: "<[no,top],[\"é\",\"a \\\"b\\\"\"]>"
  tags: ["labels"]
- id: "merge.flows-2860af7c7f55"
  op: "merge.flows"
  args: ["\"if\"", "[no,\"é\"]", "?"]
  result: "<\"if\",[\"if\",\"a \\\"b\\\"\"]>"
  tags: ["labels"]
- id: "merge.flows-21260c0c2c8d"
  op: "merge.flows"
  args: ["top", "?", "[\"if\",\"a \\\"b\\\"\"]"]
  result: "<top,\"a \\\"b\\\"\">"
  tags: ["labels"]
- id: "merge.flows-d5f65e6ed99a"
  op: "merge.flows"
  args: ["\"é\"", "[\"if\",\"é\"]", "[top,\"a \\\"b\\\"\"]"]
  result: "<\"é\",\"a \\\"b\\\"\">"
  tags: ["labels"]
- id: "merge.flows-6e8878405b7a"
  op: "merge.flows"
  args: ["[\"if\",\"a \\\"b\\\"\"]", "[no,top]", "[\"if\",\"a \\\"b\\\"\"]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-12bd1e97d8b5"
  op: "merge.flows"
  args: ["[top,\"a \\\"b\\\"\"]", "\"a \\\"b\\\"\"", "[\"é\",\"a \\\"b\\\"\"]"]
  result: "<[top,\"a \\\"b\\\"\"],\"a \\\"b\\\"\">"
  tags: ["labels"]
- id: "merge.flows-57a32d5a58c1"
  op: "merge.flows"
  args: ["[\"é\",\"a \\\"b\\\"\"]", "\"é\"", "no"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a0442ab2df5f"
  op: "merge.flows"
  args: ["[\"é\",\"a \\\"b\\\"\"]", "[top,\"a \\\"b\\\"\"]", "\"if\""]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-d38ab9141598"
  op: "merge.flows"
  args: ["?", "top", "top"]
  result: "<[no,top],top>"
  tags: ["labels"]
- id: "compose.flows-cb698659f3e4"
  op: "compose.flows"
  args: ["<\"if\",\"if\">", "<\"if\",\"if\">"]
  result: "<\"if\",\"if\">"
  tags: ["labels"]
- id: "compose.flows-3e74bb5c12b4"
  op: "compose.flows"
  args: ["<top,top>", "<[no,top],[\"if\",\"a \\\"b\\\"\"]>"]
  result: "<top,\"a \\\"b\\\"\">"
  tags: ["labels"]
- id: "compose.flows-db7011954943"
  op: "compose.flows"
  args: ["<top,[top,\"a \\\"b\\\"\"]>", "<no,\"é\">"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8fa094116994"
  op: "compose.flows"
  args: ["<\"é\",\"é\">", "<top,\"a \\\"b\\\"\">"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-095486239c0e"
  op: "compose.flows"
  args: ["<[no,\"if\"],[top,\"a \\\"b\\\"\"]>", "<top,\"a \\\"b\\\"\">"]
  result: "<no,\"a \\\"b\\\"\">"
  tags: ["labels"]
- id: "compose.flows-ec91a3312d9c"
  op: "compose.flows"
  args: ["<[no,top],top>", "<[no,top],[\"if\",\"a \\\"b\\\"\"]>"]
  result: "<[no,top],\"a \\\"b\\\"\">"
  tags: ["labels"]
- id: "compose.flows-93f39831490e"
  op: "compose.flows"
  args: ["<[no,top],[\"é\",\"a \\\"b\\\"\"]>", "<no,\"if\">"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-a85f64f85ef6"
  op: "compose.flows"
  args: ["<?,?>", "<\"if\",[\"if\",\"a \\\"b\\\"\"]>"]
  result: "<[no,\"if\"],[\"if\",\"a \\\"b\\\"\"]>"
  tags: ["labels"]
