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
cases:
- id: "flows-9d5bebf12c07"
  op: "flows"
  args: ["__proto__", "constructor"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-e84db7697cb4"
  op: "flows"
  args: ["__proto__", "Unit"]
  result: true
  tags: ["labels"]
- id: "flows-25e7eda37040"
  op: "flows"
  args: ["null", "\"0\""]
  result: true
  tags: ["labels"]
- id: "flows-6307f8532d33"
  op: "flows"
  args: ["constructor", "\"0\""]
  result: false
  tags: ["labels", "negative"]
- id: "flows-4a13bcc21023"
  op: "flows"
  args: ["\"0\"", "__proto__"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-8446a8e3b31b"
  op: "flows"
  args: ["Unit", "?"]
  result: true
  tags: ["labels"]
- id: "flows-115a7e259652"
  op: "flows"
  args: ["\"00\"", "\"a,b\""]
  result: false
  tags: ["labels", "negative"]
- id: "flows-6f58c82e845e"
  op: "flows"
  args: ["\"😀\"", "?"]
  result: true
  tags: ["labels"]
- id: "flows-468f2adcf992"
  op: "flows"
  args: ["?", "\"0\""]
  result: true
  tags: ["labels"]
- id: "flows-b227c1b0f381"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-d7cce928fce7"
  op: "join"
  args: ["__proto__", "constructor"]
  result: "Unit"
  tags: ["labels"]
- id: "join-72c47ca53863"
  op: "join"
  args: ["__proto__", "\"00\""]
  result: "Unit"
  tags: ["labels"]
- id: "join-7cb3f7e9ab9c"
  op: "join"
  args: ["\"0\"", "Unit"]
  result: "Unit"
  tags: ["labels"]
- id: "join-c1de45d01f67"
  op: "join"
  args: ["\"0\"", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-b313c5f8da74"
  op: "join"
  args: ["Unit", "\"a,b\""]
  result: "\"😀\""
  tags: ["labels"]
- id: "join-910ba18098bd"
  op: "join"
  args: ["\"00\"", "\"00\""]
  result: "\"00\""
  tags: ["labels"]
- id: "join-7774c015d87d"
  op: "join"
  args: ["\"00\"", "\"a,b\""]
  result: "\"😀\""
  tags: ["labels"]
- id: "join-77e88358366d"
  op: "join"
  args: ["\"a,b\"", "Unit"]
  result: "\"😀\""
  tags: ["labels"]
- id: "join-3aabdac386c4"
  op: "join"
  args: ["\"a,b\"", "\"00\""]
  result: "\"😀\""
  tags: ["labels"]
- id: "join-deba2baf0f88"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-b43e157b3c1e"
  op: "meet"
  args: ["constructor", "\"0\""]
  result: "null"
  tags: ["labels"]
- id: "meet-639797bad339"
  op: "meet"
  args: ["\"0\"", "\"0\""]
  result: "\"0\""
  tags: ["labels"]
- id: "meet-6f7373146379"
  op: "meet"
  args: ["\"0\"", "\"00\""]
  result: "null"
  tags: ["labels"]
- id: "meet-f43b61dae959"
  op: "meet"
  args: ["Unit", "\"a,b\""]
  result: "constructor"
  tags: ["labels"]
- id: "meet-66519596032b"
  op: "meet"
  args: ["\"00\"", "__proto__"]
  result: "null"
  tags: ["labels"]
- id: "meet-84878be682aa"
  op: "meet"
  args: ["\"a,b\"", "\"😀\""]
  result: "\"a,b\""
  tags: ["labels"]
- id: "meet-c9c48ace7122"
  op: "meet"
  args: ["\"😀\"", "\"😀\""]
  result: "\"😀\""
  tags: ["labels"]
- id: "meet-a43bf3246ad8"
  op: "meet"
  args: ["?", "\"0\""]
  result: "?"
  tags: ["labels"]
- id: "meet-41dca65892c4"
  op: "meet"
  args: ["?", "\"00\""]
  result: "?"
  tags: ["labels"]
- id: "meet-3d03bb84326a"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "precise-832203df129d"
  op: "precise"
  args: ["null", "?"]
  result: true
  tags: ["labels"]
- id: "precise-23472ddc9071"
  op: "precise"
  args: ["constructor", "\"00\""]
  result: false
  tags: ["labels", "negative"]
- id: "precise-33d500f61021"
  op: "precise"
  args: ["constructor", "?"]
  result: true
  tags: ["labels"]
- id: "precise-42ed6f42c5e2"
  op: "precise"
  args: ["Unit", "?"]
  result: true
  tags: ["labels"]
- id: "precise-22695ccac125"
  op: "precise"
  args: ["\"a,b\"", "?"]
  result: true
  tags: ["labels"]
- id: "precise-c826b28838b4"
  op: "precise"
  args: ["\"😀\"", "\"0\""]
  result: false
  tags: ["labels", "negative"]
- id: "precise-5ea58b36cc73"
  op: "precise"
  args: ["\"😀\"", "\"00\""]
  result: false
  tags: ["labels", "negative"]
- id: "precise-86f6c5e209ed"
  op: "precise"
  args: ["\"😀\"", "?"]
  result: true
  tags: ["labels"]
- id: "precise-29012075c1e1"
  op: "precise"
  args: ["?", "null"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2b77be99481e"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-3f291090bbc1"
  op: "refine"
  args: ["__proto__", "?"]
  result: "__proto__"
  tags: ["labels"]
- id: "refine-57e91ded5494"
  op: "refine"
  args: ["null", "?"]
  result: "null"
  tags: ["labels"]
- id: "refine-be289dbdf250"
  op: "refine"
  args: ["constructor", "constructor"]
  result: "constructor"
  tags: ["labels"]
- id: "refine-dc32ac7d9693"
  op: "refine"
  args: ["Unit", "\"a,b\""]
  result: null
  tags: ["labels", "negative"]
- id: "refine-155cc7f121a2"
  op: "refine"
  args: ["Unit", "\"😀\""]
  result: null
  tags: ["labels", "negative"]
- id: "refine-b5674cc88811"
  op: "refine"
  args: ["Unit", "?"]
  result: "Unit"
  tags: ["labels"]
- id: "refine-84e6a76cbc06"
  op: "refine"
  args: ["\"00\"", "__proto__"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-cd3592dc4f6d"
  op: "refine"
  args: ["\"😀\"", "constructor"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-adc729f61375"
  op: "refine"
  args: ["?", "\"😀\""]
  result: "\"😀\""
  tags: ["labels"]
- id: "refine-52fcfd13bcf9"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-cea450820e79"
  op: "interior.flows"
  args: ["constructor", "\"00\""]
  result: "<constructor,\"00\">"
  tags: ["labels"]
- id: "interior.flows-49407dec021d"
  op: "interior.flows"
  args: ["\"0\"", "Unit"]
  result: "<\"0\",Unit>"
  tags: ["labels"]
- id: "interior.flows-6e57e051be25"
  op: "interior.flows"
  args: ["Unit", "null"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-08af8fb1ab8e"
  op: "interior.flows"
  args: ["\"a,b\"", "\"0\""]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-131d6065c2f4"
  op: "interior.flows"
  args: ["\"a,b\"", "\"00\""]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-7a347a1fd9fb"
  op: "interior.flows"
  args: ["\"😀\"", "null"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-dba916f2dc51"
  op: "interior.flows"
  args: ["?", "__proto__"]
  result: "<?,__proto__>"
  tags: ["labels"]
- id: "interior.flows-d0403920a0ea"
  op: "interior.flows"
  args: ["?", "constructor"]
  result: "<?,constructor>"
  tags: ["labels"]
- id: "interior.flows-0542ce6eaca2"
  op: "interior.flows"
  args: ["?", "Unit"]
  result: "<?,Unit>"
  tags: ["labels"]
- id: "interior.flows-91040b1a2a58"
  op: "interior.flows"
  args: ["?", "\"a,b\""]
  result: "<?,\"a,b\">"
  tags: ["labels"]
- id: "merge.flows-dff3f741dfd0"
  op: "merge.flows"
  args: ["__proto__", "Unit", "?"]
  result: "<__proto__,?>"
  tags: ["labels"]
- id: "merge.flows-24b2c8e266c3"
  op: "merge.flows"
  args: ["constructor", "Unit", "Unit"]
  result: "<constructor,Unit>"
  tags: ["labels"]
- id: "merge.flows-a134fada02c8"
  op: "merge.flows"
  args: ["constructor", "\"😀\"", "\"00\""]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4a141c3cb00a"
  op: "merge.flows"
  args: ["\"0\"", "null", "constructor"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-0043b4d51a52"
  op: "merge.flows"
  args: ["\"0\"", "\"0\"", "?"]
  result: "<\"0\",?>"
  tags: ["labels"]
- id: "merge.flows-d46c24a9f61a"
  op: "merge.flows"
  args: ["\"00\"", "\"00\"", "\"00\""]
  result: "<\"00\",\"00\">"
  tags: ["labels"]
- id: "merge.flows-351ecd0ddfb3"
  op: "merge.flows"
  args: ["\"a,b\"", "\"😀\"", "?"]
  result: "<\"a,b\",\"😀\">"
  tags: ["labels"]
- id: "merge.flows-213c710f4f17"
  op: "merge.flows"
  args: ["\"😀\"", "constructor", "Unit"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e1cf9ae3dd7f"
  op: "merge.flows"
  args: ["?", "\"😀\"", "\"a,b\""]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-86c8b6043661"
  op: "merge.flows"
  args: ["?", "?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-7d74febfc2ea"
  op: "compose.flows"
  args: ["<null,null>", "<null,null>"]
  result: "<null,null>"
  tags: ["labels"]
- id: "compose.flows-c02363469992"
  op: "compose.flows"
  args: ["<Unit,Unit>", "<Unit,Unit>"]
  result: "<Unit,Unit>"
  tags: ["labels"]
- id: "compose.flows-0ddfcec4b37b"
  op: "compose.flows"
  args: ["<Unit,Unit>", "<?,Unit>"]
  result: "<Unit,Unit>"
  tags: ["labels"]
- id: "compose.flows-5ac533c9552f"
  op: "compose.flows"
  args: ["<\"00\",Unit>", "<\"00\",?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4c1f4dc97513"
  op: "compose.flows"
  args: ["<\"a,b\",?>", "<null,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8562c88762a7"
  op: "compose.flows"
  args: ["<\"😀\",\"😀\">", "<constructor,\"😀\">"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4d63b3333c8e"
  op: "compose.flows"
  args: ["<\"😀\",\"😀\">", "<\"😀\",\"😀\">"]
  result: "<\"😀\",\"😀\">"
  tags: ["labels"]
- id: "compose.flows-09d76b187108"
  op: "compose.flows"
  args: ["<\"😀\",\"😀\">", "<?,\"😀\">"]
  result: "<\"😀\",\"😀\">"
  tags: ["labels"]
- id: "compose.flows-b8e059873a53"
  op: "compose.flows"
  args: ["<?,\"a,b\">", "<?,constructor>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-47ffd0e1239c"
  op: "compose.flows"
  args: ["<?,?>", "<__proto__,Unit>"]
  result: "<?,Unit>"
  tags: ["labels"]
