format: 1
lattice:
  name: "ladder"
  labels: ["D", "A", "F", "C", "G", "B", "E"]
  covers:
    - ["D", "E"]
    - ["A", "D"]
    - ["F", "B"]
    - ["G", "A"]
    - ["B", "G"]
    - ["E", "C"]
abstraction: "flat"
semantics: "interval"
cases:
- id: "flows-78f00ac464e1"
  op: "flows"
  args: ["D", "D"]
  result: true
  tags: ["labels"]
- id: "flows-b549fab33300"
  op: "flows"
  args: ["D", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-3b8fecaa2649"
  op: "flows"
  args: ["D", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-5753174e12b7"
  op: "flows"
  args: ["D", "E"]
  result: true
  tags: ["labels"]
- id: "flows-34b48d083d2c"
  op: "flows"
  args: ["D", "?"]
  result: true
  tags: ["labels"]
- id: "flows-0b767f72fd61"
  op: "flows"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "flows-00cac0c9ef7d"
  op: "flows"
  args: ["A", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-61e387a09735"
  op: "flows"
  args: ["A", "C"]
  result: true
  tags: ["labels"]
- id: "flows-c83e148201b0"
  op: "flows"
  args: ["A", "G"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-e0b853f371dd"
  op: "flows"
  args: ["A", "?"]
  result: true
  tags: ["labels"]
- id: "flows-25216874d0d2"
  op: "flows"
  args: ["F", "C"]
  result: true
  tags: ["labels"]
- id: "flows-033b23ada2ff"
  op: "flows"
  args: ["F", "G"]
  result: true
  tags: ["labels"]
- id: "flows-2bf05dce1736"
  op: "flows"
  args: ["F", "?"]
  result: true
  tags: ["labels"]
- id: "flows-879f32cdfcaa"
  op: "flows"
  args: ["C", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-e0466e1be883"
  op: "flows"
  args: ["C", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-e7419e1d1783"
  op: "flows"
  args: ["C", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-cd9bcc248c66"
  op: "flows"
  args: ["C", "?"]
  result: true
  tags: ["labels"]
- id: "flows-9a5209dec254"
  op: "flows"
  args: ["G", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-1a92bb51866d"
  op: "flows"
  args: ["G", "E"]
  result: true
  tags: ["labels"]
- id: "flows-8c05c11bc1b7"
  op: "flows"
  args: ["G", "?"]
  result: true
  tags: ["labels"]
- id: "flows-6fcf583cc70c"
  op: "flows"
  args: ["B", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-a53f5a2b840e"
  op: "flows"
  args: ["B", "E"]
  result: true
  tags: ["labels"]
- id: "flows-4d761162bf1f"
  op: "flows"
  args: ["B", "?"]
  result: true
  tags: ["labels"]
- id: "flows-3323f4313511"
  op: "flows"
  args: ["E", "D"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-01d8653d670b"
  op: "flows"
  args: ["E", "G"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-cebecf1fb301"
  op: "flows"
  args: ["E", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-28c79bd50205"
  op: "flows"
  args: ["E", "E"]
  result: true
  tags: ["labels"]
- id: "flows-2f627642294b"
  op: "flows"
  args: ["E", "?"]
  result: true
  tags: ["labels"]
- id: "flows-88f4a171d70d"
  op: "flows"
  args: ["?", "D"]
  result: true
  tags: ["labels"]
- id: "flows-193fd2a0a569"
  op: "flows"
  args: ["?", "A"]
  result: true
  tags: ["labels"]
- id: "flows-356b9f25183b"
  op: "flows"
  args: ["?", "F"]
  result: true
  tags: ["labels"]
- id: "flows-e35b97d8e0bb"
  op: "flows"
  args: ["?", "C"]
  result: true
  tags: ["labels"]
- id: "flows-4aa59b8cadd2"
  op: "flows"
  args: ["?", "B"]
  result: true
  tags: ["labels"]
- id: "flows-a78d33f4620d"
  op: "flows"
  args: ["?", "E"]
  result: true
  tags: ["labels"]
- id: "flows-28cf1de8a0c6"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-59e6cc681b89"
  op: "join"
  args: ["D", "D"]
  result: "D"
  tags: ["labels"]
- id: "join-314e93ab1781"
  op: "join"
  args: ["D", "G"]
  result: "D"
  tags: ["labels"]
- id: "join-d0057f93717c"
  op: "join"
  args: ["D", "B"]
  result: "D"
  tags: ["labels"]
- id: "join-7a90ff340d2b"
  op: "join"
  args: ["D", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-e7f54d90498b"
  op: "join"
  args: ["A", "D"]
  result: "D"
  tags: ["labels"]
- id: "join-8008825ae044"
  op: "join"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "join-de5303e39cc0"
  op: "join"
  args: ["A", "C"]
  result: "C"
  tags: ["labels"]
- id: "join-66efb72c4295"
  op: "join"
  args: ["A", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-31082d92ac95"
  op: "join"
  args: ["F", "F"]
  result: "F"
  tags: ["labels"]
- id: "join-acc585b1d763"
  op: "join"
  args: ["F", "C"]
  result: "C"
  tags: ["labels"]
- id: "join-ea1de4100e9b"
  op: "join"
  args: ["F", "G"]
  result: "G"
  tags: ["labels"]
- id: "join-6c9c2cfe34ed"
  op: "join"
  args: ["F", "E"]
  result: "E"
  tags: ["labels"]
- id: "join-ca280c228aff"
  op: "join"
  args: ["F", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-e7e5926451d8"
  op: "join"
  args: ["C", "F"]
  result: "C"
  tags: ["labels"]
- id: "join-0b9e943cb0ae"
  op: "join"
  args: ["C", "B"]
  result: "C"
  tags: ["labels"]
- id: "join-aba28d884ee8"
  op: "join"
  args: ["C", "?"]
  result: "C"
  tags: ["labels"]
- id: "join-2e0dc3fac0b9"
  op: "join"
  args: ["G", "G"]
  result: "G"
  tags: ["labels"]
- id: "join-1f7294951680"
  op: "join"
  args: ["G", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-399cf667cc55"
  op: "join"
  args: ["B", "D"]
  result: "D"
  tags: ["labels"]
- id: "join-4f05215970b1"
  op: "join"
  args: ["B", "C"]
  result: "C"
  tags: ["labels"]
- id: "join-bf02cc6d4f8d"
  op: "join"
  args: ["B", "G"]
  result: "G"
  tags: ["labels"]
- id: "join-9921b53d8358"
  op: "join"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-8aaf155be4e1"
  op: "join"
  args: ["E", "D"]
  result: "E"
  tags: ["labels"]
- id: "join-2994ac4e058e"
  op: "join"
  args: ["E", "C"]
  result: "C"
  tags: ["labels"]
- id: "join-3d7d8bcda15c"
  op: "join"
  args: ["E", "B"]
  result: "E"
  tags: ["labels"]
- id: "join-8c9404a49298"
  op: "join"
  args: ["E", "E"]
  result: "E"
  tags: ["labels"]
- id: "join-12a6302ecd73"
  op: "join"
  args: ["E", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-c51b35f23b83"
  op: "join"
  args: ["?", "D"]
  result: "?"
  tags: ["labels"]
- id: "join-414005e229fa"
  op: "join"
  args: ["?", "A"]
  result: "?"
  tags: ["labels"]
- id: "join-2ce98b9a8a00"
  op: "join"
  args: ["?", "F"]
  result: "?"
  tags: ["labels"]
- id: "join-de56eb1a2ad8"
  op: "join"
  args: ["?", "C"]
  result: "C"
  tags: ["labels"]
- id: "join-4ac376ff8ff9"
  op: "join"
  args: ["?", "G"]
  result: "?"
  tags: ["labels"]
- id: "join-c240af1d8a40"
  op: "join"
  args: ["?", "B"]
  result: "?"
  tags: ["labels"]
- id: "join-0ad3c631f076"
  op: "join"
  args: ["?", "E"]
  result: "?"
  tags: ["labels"]
- id: "join-8f8b5c11042c"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-761b417f0ea5"
  op: "meet"
  args: ["D", "D"]
  result: "D"
  tags: ["labels"]
- id: "meet-5eb0004da698"
  op: "meet"
  args: ["D", "F"]
  result: "F"
  tags: ["labels"]
- id: "meet-1826c688900d"
  op: "meet"
  args: ["D", "C"]
  result: "D"
  tags: ["labels"]
- id: "meet-63183d518720"
  op: "meet"
  args: ["D", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-ef2399df5b5c"
  op: "meet"
  args: ["A", "D"]
  result: "A"
  tags: ["labels"]
- id: "meet-4d1bf5d69275"
  op: "meet"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "meet-64c674d50f38"
  op: "meet"
  args: ["A", "F"]
  result: "F"
  tags: ["labels"]
- id: "meet-b923b15c6f73"
  op: "meet"
  args: ["A", "G"]
  result: "G"
  tags: ["labels"]
- id: "meet-4164c78bae78"
  op: "meet"
  args: ["A", "B"]
  result: "B"
  tags: ["labels"]
- id: "meet-5306275f47af"
  op: "meet"
  args: ["A", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-89bcad2aea58"
  op: "meet"
  args: ["F", "D"]
  result: "F"
  tags: ["labels"]
- id: "meet-fe01d77174cc"
  op: "meet"
  args: ["F", "A"]
  result: "F"
  tags: ["labels"]
- id: "meet-1072f924580a"
  op: "meet"
  args: ["F", "F"]
  result: "F"
  tags: ["labels"]
- id: "meet-f6fcc9bfe2e2"
  op: "meet"
  args: ["F", "E"]
  result: "F"
  tags: ["labels"]
- id: "meet-4ab6fe3dfa75"
  op: "meet"
  args: ["F", "?"]
  result: "F"
  tags: ["labels"]
- id: "meet-92be80c4dbaa"
  op: "meet"
  args: ["C", "C"]
  result: "C"
  tags: ["labels"]
- id: "meet-7a7600036ffa"
  op: "meet"
  args: ["C", "G"]
  result: "G"
  tags: ["labels"]
- id: "meet-ea73c20c8bc4"
  op: "meet"
  args: ["C", "E"]
  result: "E"
  tags: ["labels"]
- id: "meet-ccc41760d7dd"
  op: "meet"
  args: ["C", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-c9f8d7f3c37c"
  op: "meet"
  args: ["G", "C"]
  result: "G"
  tags: ["labels"]
- id: "meet-984b1e5df79f"
  op: "meet"
  args: ["G", "G"]
  result: "G"
  tags: ["labels"]
- id: "meet-e6fba876fac5"
  op: "meet"
  args: ["B", "G"]
  result: "B"
  tags: ["labels"]
- id: "meet-9df4f26a493a"
  op: "meet"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "meet-a83ce9a28daa"
  op: "meet"
  args: ["B", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-e24860e96339"
  op: "meet"
  args: ["E", "D"]
  result: "D"
  tags: ["labels"]
- id: "meet-4bcf85ac960d"
  op: "meet"
  args: ["E", "A"]
  result: "A"
  tags: ["labels"]
- id: "meet-547b9ba70cae"
  op: "meet"
  args: ["E", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-834e6f4ec443"
  op: "meet"
  args: ["?", "D"]
  result: "?"
  tags: ["labels"]
- id: "meet-03c5b4399d0a"
  op: "meet"
  args: ["?", "A"]
  result: "?"
  tags: ["labels"]
- id: "meet-d0fb92ad2a8d"
  op: "meet"
  args: ["?", "F"]
  result: "F"
  tags: ["labels"]
- id: "meet-2387c967e439"
  op: "meet"
  args: ["?", "C"]
  result: "?"
  tags: ["labels"]
- id: "meet-9d04b8890ea2"
  op: "meet"
  args: ["?", "G"]
  result: "?"
  tags: ["labels"]
- id: "meet-e9fd887863d6"
  op: "meet"
  args: ["?", "B"]
  result: "?"
  tags: ["labels"]
- id: "meet-b6d29b733ce6"
  op: "meet"
  args: ["?", "E"]
  result: "?"
  tags: ["labels"]
- id: "meet-68030b618d57"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "precise-b4d96ae56584"
  op: "precise"
  args: ["D", "D"]
  result: true
  tags: ["labels"]
- id: "precise-f4d48da1b941"
  op: "precise"
  args: ["D", "?"]
  result: true
  tags: ["labels"]
- id: "precise-3dee8341ed04"
  op: "precise"
  args: ["A", "D"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-fb5c40c873af"
  op: "precise"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "precise-392061a1abcb"
  op: "precise"
  args: ["A", "E"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2ea12941361c"
  op: "precise"
  args: ["A", "?"]
  result: true
  tags: ["labels"]
- id: "precise-9002fa189878"
  op: "precise"
  args: ["F", "D"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-288b8d0d6f6b"
  op: "precise"
  args: ["F", "F"]
  result: true
  tags: ["labels"]
- id: "precise-6488a528f4bc"
  op: "precise"
  args: ["F", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-5fc111f8efba"
  op: "precise"
  args: ["F", "?"]
  result: true
  tags: ["labels"]
- id: "precise-0d5d50920d4d"
  op: "precise"
  args: ["C", "D"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-f24dbba4eabd"
  op: "precise"
  args: ["C", "C"]
  result: true
  tags: ["labels"]
- id: "precise-af50b5bd132f"
  op: "precise"
  args: ["C", "E"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-6f1d85fee7f9"
  op: "precise"
  args: ["C", "?"]
  result: true
  tags: ["labels"]
- id: "precise-7ec12ea28add"
  op: "precise"
  args: ["G", "G"]
  result: true
  tags: ["labels"]
- id: "precise-7bce09feb899"
  op: "precise"
  args: ["G", "?"]
  result: true
  tags: ["labels"]
- id: "precise-7e742ce35ffa"
  op: "precise"
  args: ["B", "D"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-24514810d459"
  op: "precise"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "precise-f8709f5d9948"
  op: "precise"
  args: ["B", "?"]
  result: true
  tags: ["labels"]
- id: "precise-a0e1550b9864"
  op: "precise"
  args: ["E", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-68cbe6d360ff"
  op: "precise"
  args: ["E", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ce955b226504"
  op: "precise"
  args: ["E", "E"]
  result: true
  tags: ["labels"]
- id: "precise-0140823a6c1b"
  op: "precise"
  args: ["E", "?"]
  result: true
  tags: ["labels"]
- id: "precise-2dd2ea26d180"
  op: "precise"
  args: ["?", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-0737fc3fd5a6"
  op: "precise"
  args: ["?", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1b8c412772dc"
  op: "precise"
  args: ["?", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ff035df4498d"
  op: "precise"
  args: ["?", "G"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-476f25829f53"
  op: "precise"
  args: ["?", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-9885af7bd558"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-114cf28ea7fd"
  op: "refine"
  args: ["D", "D"]
  result: "D"
  tags: ["labels"]
- id: "refine-c5df0cdc8013"
  op: "refine"
  args: ["D", "?"]
  result: "D"
  tags: ["labels"]
- id: "refine-801fb71bc3b4"
  op: "refine"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "refine-9ba4df1a10a5"
  op: "refine"
  args: ["F", "D"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-87dc5c5cabca"
  op: "refine"
  args: ["F", "F"]
  result: "F"
  tags: ["labels"]
- id: "refine-423ff288a6b9"
  op: "refine"
  args: ["F", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-e35c9e3699c9"
  op: "refine"
  args: ["F", "E"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7caa23273db9"
  op: "refine"
  args: ["F", "?"]
  result: "F"
  tags: ["labels"]
- id: "refine-19b9c9f2817d"
  op: "refine"
  args: ["C", "C"]
  result: "C"
  tags: ["labels"]
- id: "refine-9feda9c8701a"
  op: "refine"
  args: ["C", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-dd748b19492a"
  op: "refine"
  args: ["C", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-528975f00538"
  op: "refine"
  args: ["C", "E"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-d114bad2f273"
  op: "refine"
  args: ["C", "?"]
  result: "C"
  tags: ["labels"]
- id: "refine-0a0b7170bffc"
  op: "refine"
  args: ["G", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-cac3a9ef2a1a"
  op: "refine"
  args: ["G", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-f64ff8bd84ff"
  op: "refine"
  args: ["G", "G"]
  result: "G"
  tags: ["labels"]
- id: "refine-ee0244cacef7"
  op: "refine"
  args: ["G", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-270e10391fa1"
  op: "refine"
  args: ["G", "?"]
  result: "G"
  tags: ["labels"]
- id: "refine-100d945218d2"
  op: "refine"
  args: ["B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-0521621f0f95"
  op: "refine"
  args: ["B", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-139e18e5a39d"
  op: "refine"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "refine-04945f1f895e"
  op: "refine"
  args: ["B", "E"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-eb7d69285c33"
  op: "refine"
  args: ["B", "?"]
  result: "B"
  tags: ["labels"]
- id: "refine-5c6b7a9fb596"
  op: "refine"
  args: ["E", "D"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c3ca5bc4a07d"
  op: "refine"
  args: ["E", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-f8091274686b"
  op: "refine"
  args: ["E", "E"]
  result: "E"
  tags: ["labels"]
- id: "refine-9cee4d2da298"
  op: "refine"
  args: ["E", "?"]
  result: "E"
  tags: ["labels"]
- id: "refine-a256d8661f84"
  op: "refine"
  args: ["?", "D"]
  result: "D"
  tags: ["labels"]
- id: "refine-291daba2f81e"
  op: "refine"
  args: ["?", "A"]
  result: "A"
  tags: ["labels"]
- id: "refine-8496db5290b4"
  op: "refine"
  args: ["?", "F"]
  result: "F"
  tags: ["labels"]
- id: "refine-a36ca4ea1e95"
  op: "refine"
  args: ["?", "C"]
  result: "C"
  tags: ["labels"]
- id: "refine-5dae51f4726b"
  op: "refine"
  args: ["?", "G"]
  result: "G"
  tags: ["labels"]
- id: "refine-bf504df34df4"
  op: "refine"
  args: ["?", "B"]
  result: "B"
  tags: ["labels"]
- id: "refine-fd55050cb63c"
  op: "refine"
  args: ["?", "E"]
  result: "E"
  tags: ["labels"]
- id: "refine-7df7de1f1121"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-45aa536eab97"
  op: "interior.flows"
  args: ["D", "D"]
  result: "<D,D>"
  tags: ["labels"]
- id: "interior.flows-f0991322fb25"
  op: "interior.flows"
  args: ["D", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-9b33864cdee2"
  op: "interior.flows"
  args: ["D", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-62ddb204f156"
  op: "interior.flows"
  args: ["D", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-d3e8a00e0183"
  op: "interior.flows"
  args: ["D", "?"]
  result: "<D,?>"
  tags: ["labels"]
- id: "interior.flows-4f178d76f6c8"
  op: "interior.flows"
  args: ["A", "A"]
  result: "<A,A>"
  tags: ["labels"]
- id: "interior.flows-41acdfe26e15"
  op: "interior.flows"
  args: ["A", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-5fd1b9c8c6e7"
  op: "interior.flows"
  args: ["A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-f35bf8d18fc7"
  op: "interior.flows"
  args: ["F", "D"]
  result: "<F,D>"
  tags: ["labels"]
- id: "interior.flows-2bc0dd37d4f9"
  op: "interior.flows"
  args: ["F", "C"]
  result: "<F,C>"
  tags: ["labels"]
- id: "interior.flows-e3eab9edfd30"
  op: "interior.flows"
  args: ["F", "?"]
  result: "<F,?>"
  tags: ["labels"]
- id: "interior.flows-1e0af71d7b25"
  op: "interior.flows"
  args: ["C", "D"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-eb8c4a7def30"
  op: "interior.flows"
  args: ["C", "C"]
  result: "<C,C>"
  tags: ["labels"]
- id: "interior.flows-7add22d9fd18"
  op: "interior.flows"
  args: ["C", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-bdbc867be54f"
  op: "interior.flows"
  args: ["C", "?"]
  result: "<C,C>"
  tags: ["labels"]
- id: "interior.flows-c23ada96edc0"
  op: "interior.flows"
  args: ["G", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-8cd9a396d0ff"
  op: "interior.flows"
  args: ["G", "C"]
  result: "<G,C>"
  tags: ["labels"]
- id: "interior.flows-84f4c08206b2"
  op: "interior.flows"
  args: ["G", "G"]
  result: "<G,G>"
  tags: ["labels"]
- id: "interior.flows-f5ff215bdcab"
  op: "interior.flows"
  args: ["G", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-8e98b89465d9"
  op: "interior.flows"
  args: ["G", "?"]
  result: "<G,?>"
  tags: ["labels"]
- id: "interior.flows-f0731d2cf58a"
  op: "interior.flows"
  args: ["B", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-685377b9f92e"
  op: "interior.flows"
  args: ["B", "B"]
  result: "<B,B>"
  tags: ["labels"]
- id: "interior.flows-6bd29346d496"
  op: "interior.flows"
  args: ["B", "?"]
  result: "<B,?>"
  tags: ["labels"]
- id: "interior.flows-6fd981a47a76"
  op: "interior.flows"
  args: ["E", "D"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-af510ed8dcaf"
  op: "interior.flows"
  args: ["E", "C"]
  result: "<E,C>"
  tags: ["labels"]
- id: "interior.flows-00e87abfb8b3"
  op: "interior.flows"
  args: ["E", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-e1861343c779"
  op: "interior.flows"
  args: ["E", "E"]
  result: "<E,E>"
  tags: ["labels"]
- id: "interior.flows-a576f44703d8"
  op: "interior.flows"
  args: ["E", "?"]
  result: "<E,?>"
  tags: ["labels"]
- id: "interior.flows-1791cb9a3bb8"
  op: "interior.flows"
  args: ["?", "A"]
  result: "<?,A>"
  tags: ["labels"]
- id: "interior.flows-ee2bf13d6baf"
  op: "interior.flows"
  args: ["?", "F"]
  result: "<F,F>"
  tags: ["labels"]
- id: "interior.flows-7c0cf4ef33c1"
  op: "interior.flows"
  args: ["?", "C"]
  result: "<?,C>"
  tags: ["labels"]
- id: "interior.flows-d2b132a2af94"
  op: "interior.flows"
  args: ["?", "G"]
  result: "<?,G>"
  tags: ["labels"]
- id: "interior.flows-626e5d4407cf"
  op: "interior.flows"
  args: ["?", "B"]
  result: "<?,B>"
  tags: ["labels"]
- id: "interior.flows-6d5f4c4e6b4d"
  op: "interior.flows"
  args: ["?", "E"]
  result: "<?,E>"
  tags: ["labels"]
- id: "interior.flows-e91a3eee8ccd"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-37f871719d92"
  op: "merge.flows"
  args: ["A", "A", "?"]
  result: "<A,?>"
  tags: ["labels"]
- id: "merge.flows-41c05bed0626"
  op: "merge.flows"
  args: ["A", "F", "E"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-0f6ef51779d0"
  op: "merge.flows"
  args: ["A", "B", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-32bfb5194431"
  op: "merge.flows"
  args: ["F", "D", "?"]
  result: "<F,?>"
  tags: ["labels"]
- id: "merge.flows-7785dee3299b"
  op: "merge.flows"
  args: ["F", "F", "G"]
  result: "<F,G>"
  tags: ["labels"]
- id: "merge.flows-57a85984524b"
  op: "merge.flows"
  args: ["F", "G", "?"]
  result: "<F,?>"
  tags: ["labels"]
- id: "merge.flows-014ca2d1947b"
  op: "merge.flows"
  args: ["F", "B", "?"]
  result: "<F,?>"
  tags: ["labels"]
- id: "merge.flows-726f8b0d4045"
  op: "merge.flows"
  args: ["F", "E", "?"]
  result: "<F,?>"
  tags: ["labels"]
- id: "merge.flows-79cbfe02bba6"
  op: "merge.flows"
  args: ["C", "A", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-796302de9e78"
  op: "merge.flows"
  args: ["C", "C", "?"]
  result: "<C,C>"
  tags: ["labels"]
- id: "merge.flows-dfb7cd078aea"
  op: "merge.flows"
  args: ["C", "E", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-df5f0652616a"
  op: "merge.flows"
  args: ["G", "D", "?"]
  result: "<G,?>"
  tags: ["labels"]
- id: "merge.flows-84ba9bf11631"
  op: "merge.flows"
  args: ["G", "C", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2b48b710527e"
  op: "merge.flows"
  args: ["G", "E", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-be1fc8d6edeb"
  op: "merge.flows"
  args: ["G", "?", "E"]
  result: "<G,E>"
  tags: ["labels"]
- id: "merge.flows-99a1b9ab2f65"
  op: "merge.flows"
  args: ["G", "?", "?"]
  result: "<G,?>"
  tags: ["labels"]
- id: "merge.flows-d068f5ddca68"
  op: "merge.flows"
  args: ["B", "D", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-aee4a604f59a"
  op: "merge.flows"
  args: ["B", "E", "E"]
  result: "<B,E>"
  tags: ["labels"]
- id: "merge.flows-eb2b1a4caedc"
  op: "merge.flows"
  args: ["B", "?", "?"]
  result: "<B,?>"
  tags: ["labels"]
- id: "merge.flows-95c7ddbe08cc"
  op: "merge.flows"
  args: ["E", "D", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-baa52a825883"
  op: "merge.flows"
  args: ["E", "G", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-874d9bcea1ca"
  op: "merge.flows"
  args: ["E", "?", "?"]
  result: "<E,?>"
  tags: ["labels"]
- id: "merge.flows-9a0c0c31cc36"
  op: "merge.flows"
  args: ["?", "D", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-55750eb0fa22"
  op: "merge.flows"
  args: ["?", "D", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-92639f57077b"
  op: "merge.flows"
  args: ["?", "A", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-c125ff9dc7b9"
  op: "merge.flows"
  args: ["?", "F", "A"]
  result: "<F,A>"
  tags: ["labels"]
- id: "merge.flows-34e6bfcf9524"
  op: "merge.flows"
  args: ["?", "F", "E"]
  result: "<F,E>"
  tags: ["labels"]
- id: "merge.flows-e4ba19ee22e5"
  op: "merge.flows"
  args: ["?", "B", "D"]
  result: "<?,D>"
  tags: ["labels"]
- id: "merge.flows-6ccd5e9c80d2"
  op: "merge.flows"
  args: ["?", "B", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-7fb9d4b69ad3"
  op: "merge.flows"
  args: ["?", "E", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f03ff82b1559"
  op: "merge.flows"
  args: ["?", "E", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9f864ebd343f"
  op: "merge.flows"
  args: ["?", "E", "E"]
  result: "<?,E>"
  tags: ["labels"]
- id: "merge.flows-234408bc5452"
  op: "merge.flows"
  args: ["?", "?", "D"]
  result: "<?,D>"
  tags: ["labels"]
- id: "merge.flows-f7a9222de49e"
  op: "merge.flows"
  args: ["?", "?", "A"]
  result: "<?,A>"
  tags: ["labels"]
- id: "merge.flows-e5faadb03b8a"
  op: "merge.flows"
  args: ["?", "?", "E"]
  result: "<?,E>"
  tags: ["labels"]
- id: "compose.flows-c77e3103e241"
  op: "compose.flows"
  args: ["<D,D>", "<D,D>"]
  result: "<D,D>"
  tags: ["labels"]
- id: "compose.flows-39f427962ae5"
  op: "compose.flows"
  args: ["<D,C>", "<B,D>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-19e64a231231"
  op: "compose.flows"
  args: ["<D,E>", "<?,E>"]
  result: "<D,E>"
  tags: ["labels"]
- id: "compose.flows-c88aa5c2c25b"
  op: "compose.flows"
  args: ["<D,E>", "<?,?>"]
  result: "<D,?>"
  tags: ["labels"]
- id: "compose.flows-0ce5488ff7c3"
  op: "compose.flows"
  args: ["<D,?>", "<A,C>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-fa1837b1b056"
  op: "compose.flows"
  args: ["<A,?>", "<?,D>"]
  result: "<A,D>"
  tags: ["labels"]
- id: "compose.flows-9c3152e4e261"
  op: "compose.flows"
  args: ["<F,F>", "<F,B>"]
  result: "<F,B>"
  tags: ["labels"]
- id: "compose.flows-319b78a9ede2"
  op: "compose.flows"
  args: ["<F,F>", "<G,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-3ed6e82e3335"
  op: "compose.flows"
  args: ["<F,C>", "<C,C>"]
  result: "<F,C>"
  tags: ["labels"]
- id: "compose.flows-83d0109dddf7"
  op: "compose.flows"
  args: ["<F,C>", "<B,G>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-16d21462122d"
  op: "compose.flows"
  args: ["<F,G>", "<D,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-ed05f5948830"
  op: "compose.flows"
  args: ["<F,G>", "<C,C>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-1ab01f6e155b"
  op: "compose.flows"
  args: ["<G,D>", "<D,D>"]
  result: "<G,D>"
  tags: ["labels"]
- id: "compose.flows-cd7a885fe4e7"
  op: "compose.flows"
  args: ["<G,D>", "<?,G>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-7e11c2a88c0e"
  op: "compose.flows"
  args: ["<G,D>", "<?,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-e69f6752c71f"
  op: "compose.flows"
  args: ["<G,A>", "<?,C>"]
  result: "<G,C>"
  tags: ["labels"]
- id: "compose.flows-c7166093da17"
  op: "compose.flows"
  args: ["<G,G>", "<G,C>"]
  result: "<G,C>"
  tags: ["labels"]
- id: "compose.flows-8cf9f424a61c"
  op: "compose.flows"
  args: ["<G,G>", "<G,?>"]
  result: "<G,?>"
  tags: ["labels"]
- id: "compose.flows-f90722f4cf28"
  op: "compose.flows"
  args: ["<G,?>", "<B,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-299e1be9de5c"
  op: "compose.flows"
  args: ["<B,D>", "<D,D>"]
  result: "<B,D>"
  tags: ["labels"]
- id: "compose.flows-e765bb3e00e8"
  op: "compose.flows"
  args: ["<B,C>", "<B,C>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-27155b3b793e"
  op: "compose.flows"
  args: ["<B,C>", "<?,C>"]
  result: "<B,C>"
  tags: ["labels"]
- id: "compose.flows-822e037a63c6"
  op: "compose.flows"
  args: ["<B,G>", "<?,?>"]
  result: "<B,?>"
  tags: ["labels"]
- id: "compose.flows-e921226c021c"
  op: "compose.flows"
  args: ["<B,B>", "<G,D>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-dad104320352"
  op: "compose.flows"
  args: ["<E,E>", "<E,E>"]
  result: "<E,E>"
  tags: ["labels"]
- id: "compose.flows-dfcb323f9575"
  op: "compose.flows"
  args: ["<?,D>", "<E,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b193a56a9e6d"
  op: "compose.flows"
  args: ["<?,A>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-146435b0cec3"
  op: "compose.flows"
  args: ["<?,C>", "<F,F>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-3d93f20fa3b1"
  op: "compose.flows"
  args: ["<?,C>", "<C,C>"]
  result: "<?,C>"
  tags: ["labels"]
- id: "compose.flows-c5529b0c07f4"
  op: "compose.flows"
  args: ["<?,G>", "<A,D>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-d12d68c84562"
  op: "compose.flows"
  args: ["<?,G>", "<G,G>"]
  result: "<?,G>"
  tags: ["labels"]
- id: "compose.flows-f0459ae12aab"
  op: "compose.flows"
  args: ["<?,E>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-fe7dd84c724c"
  op: "compose.flows"
  args: ["<?,?>", "<D,C>"]
  result: "<?,C>"
  tags: ["labels"]
- id: "compose.flows-6980855d7653"
  op: "compose.flows"
  args: ["<?,?>", "<F,?>"]
  result: "<F,?>"
  tags: ["labels"]
- id: "compose.flows-94bb7d8bce8c"
  op: "compose.flows"
  args: ["<?,?>", "<C,C>"]
  result: "<?,C>"
  tags: ["labels"]
