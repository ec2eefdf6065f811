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
abstraction: "interval"
semantics: "interval"
cases:
- id: "flows-92bc42ff7c79"
  op: "flows"
  args: ["D", "D"]
  result: true
  tags: ["labels"]
- id: "flows-11c9204eec45"
  op: "flows"
  args: ["D", "G"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-1e41912b0248"
  op: "flows"
  args: ["D", "[F,A]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-bd414864aada"
  op: "flows"
  args: ["D", "[G,C]"]
  result: true
  tags: ["labels"]
- id: "flows-a73fb189c49c"
  op: "flows"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "flows-9a9aef31d42a"
  op: "flows"
  args: ["A", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-59c812975753"
  op: "flows"
  args: ["A", "[D,C]"]
  result: true
  tags: ["labels"]
- id: "flows-4081b62abd21"
  op: "flows"
  args: ["F", "D"]
  result: true
  tags: ["labels"]
- id: "flows-228ce2e7c015"
  op: "flows"
  args: ["F", "[F,E]"]
  result: true
  tags: ["labels"]
- id: "flows-b8d264f34936"
  op: "flows"
  args: ["F", "[B,C]"]
  result: true
  tags: ["labels"]
- id: "flows-496a06b89d31"
  op: "flows"
  args: ["F", "?"]
  result: true
  tags: ["labels"]
- id: "flows-b5f599a7323a"
  op: "flows"
  args: ["C", "D"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-93f9f98cf590"
  op: "flows"
  args: ["C", "C"]
  result: true
  tags: ["labels"]
- id: "flows-9d077499f361"
  op: "flows"
  args: ["C", "[A,E]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-aab300daf42f"
  op: "flows"
  args: ["C", "[G,A]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-08af276b4fb8"
  op: "flows"
  args: ["C", "[G,E]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-3560124d29e5"
  op: "flows"
  args: ["C", "[E,C]"]
  result: true
  tags: ["labels"]
- id: "flows-e999103fcae1"
  op: "flows"
  args: ["G", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-d5f43895707e"
  op: "flows"
  args: ["G", "G"]
  result: true
  tags: ["labels"]
- id: "flows-108f6b469d45"
  op: "flows"
  args: ["G", "[F,G]"]
  result: true
  tags: ["labels"]
- id: "flows-db5430f06f8a"
  op: "flows"
  args: ["B", "A"]
  result: true
  tags: ["labels"]
- id: "flows-3591373af9c4"
  op: "flows"
  args: ["B", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-1570ff59f76b"
  op: "flows"
  args: ["B", "[B,G]"]
  result: true
  tags: ["labels"]
- id: "flows-662db29b489e"
  op: "flows"
  args: ["E", "G"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-9a2c23e56b2b"
  op: "flows"
  args: ["E", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-449741f2645e"
  op: "flows"
  args: ["E", "[F,G]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-b1eec7896cc5"
  op: "flows"
  args: ["E", "[G,A]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-478174660d53"
  op: "flows"
  args: ["E", "[G,C]"]
  result: true
  tags: ["labels"]
- id: "flows-510535856dfa"
  op: "flows"
  args: ["E", "[E,C]"]
  result: true
  tags: ["labels"]
- id: "flows-ddf04c2be5a2"
  op: "flows"
  args: ["[D,C]", "D"]
  result: true
  tags: ["labels"]
- id: "flows-02e61c7b9d5e"
  op: "flows"
  args: ["[A,D]", "[A,C]"]
  result: true
  tags: ["labels"]
- id: "flows-d43d514ffe9a"
  op: "flows"
  args: ["[A,C]", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-24b7ce8d1584"
  op: "flows"
  args: ["[A,C]", "C"]
  result: true
  tags: ["labels"]
- id: "flows-7b9152df0107"
  op: "flows"
  args: ["[A,C]", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-5f1a3bb7ef6d"
  op: "flows"
  args: ["[A,C]", "[G,C]"]
  result: true
  tags: ["labels"]
- id: "flows-f85c74d797ed"
  op: "flows"
  args: ["[A,E]", "G"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-ae2f308a6c62"
  op: "flows"
  args: ["[F,A]", "[F,A]"]
  result: true
  tags: ["labels"]
- id: "flows-2a1cd32c7573"
  op: "flows"
  args: ["[F,E]", "C"]
  result: true
  tags: ["labels"]
- id: "flows-cac82a1c09c8"
  op: "flows"
  args: ["[F,E]", "[D,C]"]
  result: true
  tags: ["labels"]
- id: "flows-89f351fed59a"
  op: "flows"
  args: ["[G,D]", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-8ab2b5f8b086"
  op: "flows"
  args: ["[G,C]", "[G,E]"]
  result: true
  tags: ["labels"]
- id: "flows-464e9cb9704a"
  op: "flows"
  args: ["[B,D]", "G"]
  result: true
  tags: ["labels"]
- id: "flows-af8e34fc2668"
  op: "flows"
  args: ["[B,D]", "[B,D]"]
  result: true
  tags: ["labels"]
- id: "flows-f36ba3c99d12"
  op: "flows"
  args: ["[B,C]", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-306902abfab1"
  op: "flows"
  args: ["[B,C]", "C"]
  result: true
  tags: ["labels"]
- id: "flows-d5e847971cf7"
  op: "flows"
  args: ["[B,C]", "[A,C]"]
  result: true
  tags: ["labels"]
- id: "flows-477e6fd4770c"
  op: "flows"
  args: ["[B,C]", "[G,C]"]
  result: true
  tags: ["labels"]
- id: "flows-69faf4bb5001"
  op: "flows"
  args: ["[B,E]", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-0fe16a516d2f"
  op: "flows"
  args: ["[B,E]", "[F,D]"]
  result: true
  tags: ["labels"]
- id: "flows-b23a12d0fe5a"
  op: "flows"
  args: ["[E,C]", "D"]
  result: false
  tags: ["labels", "negative"]
- id: "join-aa9c1e114fec"
  op: "join"
  args: ["D", "[A,E]"]
  result: "[D,E]"
  tags: ["labels"]
- id: "join-225e43f54479"
  op: "join"
  args: ["D", "[G,E]"]
  result: "[D,E]"
  tags: ["labels"]
- id: "join-5d3d10ca0f86"
  op: "join"
  args: ["D", "[B,E]"]
  result: "[D,E]"
  tags: ["labels"]
- id: "join-a4bf55bfcd71"
  op: "join"
  args: ["A", "[G,D]"]
  result: "[A,D]"
  tags: ["labels"]
- id: "join-4e17a8507a68"
  op: "join"
  args: ["A", "[G,C]"]
  result: "[A,C]"
  tags: ["labels"]
- id: "join-b81b3fc75226"
  op: "join"
  args: ["A", "[B,C]"]
  result: "[A,C]"
  tags: ["labels"]
- id: "join-8ce11cd3c7ed"
  op: "join"
  args: ["F", "[F,D]"]
  result: "[F,D]"
  tags: ["labels"]
- id: "join-8836fa587db9"
  op: "join"
  args: ["F", "[F,A]"]
  result: "[F,A]"
  tags: ["labels"]
- id: "join-2829693314f9"
  op: "join"
  args: ["G", "[F,A]"]
  result: "[G,A]"
  tags: ["labels"]
- id: "join-e3c2d4da9f27"
  op: "join"
  args: ["G", "[B,D]"]
  result: "[G,D]"
  tags: ["labels"]
- id: "join-b42aa662822b"
  op: "join"
  args: ["G", "[B,C]"]
  result: "[G,C]"
  tags: ["labels"]
- id: "join-9b027f65d3e6"
  op: "join"
  args: ["G", "?"]
  result: "[G,C]"
  tags: ["labels"]
- id: "join-6317a9dfb885"
  op: "join"
  args: ["B", "G"]
  result: "G"
  tags: ["labels"]
- id: "join-128744431f5c"
  op: "join"
  args: ["B", "[F,A]"]
  result: "[B,A]"
  tags: ["labels"]
- id: "join-c39724487bab"
  op: "join"
  args: ["B", "[F,G]"]
  result: "[B,G]"
  tags: ["labels"]
- id: "join-dd98dab26706"
  op: "join"
  args: ["E", "[D,C]"]
  result: "[E,C]"
  tags: ["labels"]
- id: "join-6d3c315fdf87"
  op: "join"
  args: ["E", "[A,C]"]
  result: "[E,C]"
  tags: ["labels"]
- id: "join-edeeb527fa4c"
  op: "join"
  args: ["[D,E]", "[A,C]"]
  result: "[D,C]"
  tags: ["labels"]
- id: "join-0276757ed90b"
  op: "join"
  args: ["[D,E]", "[B,C]"]
  result: "[D,C]"
  tags: ["labels"]
- id: "join-5a1aaf46110e"
  op: "join"
  args: ["[A,E]", "D"]
  result: "[D,E]"
  tags: ["labels"]
- id: "join-bea5af51b5de"
  op: "join"
  args: ["[A,E]", "?"]
  result: "[A,C]"
  tags: ["labels"]
- id: "join-f043c991a07c"
  op: "join"
  args: ["[F,D]", "A"]
  result: "[A,D]"
  tags: ["labels"]
- id: "join-d088c3c71a98"
  op: "join"
  args: ["[F,D]", "[F,E]"]
  result: "[F,E]"
  tags: ["labels"]
- id: "join-6271a681e6be"
  op: "join"
  args: ["[F,D]", "[B,G]"]
  result: "[B,D]"
  tags: ["labels"]
- id: "join-c5250e398a43"
  op: "join"
  args: ["[F,A]", "G"]
  result: "[G,A]"
  tags: ["labels"]
- id: "join-c3506a4966f2"
  op: "join"
  args: ["[F,G]", "B"]
  result: "[B,G]"
  tags: ["labels"]
- id: "join-a8124543590e"
  op: "join"
  args: ["[F,E]", "D"]
  result: "[D,E]"
  tags: ["labels"]
- id: "join-b7e441eafca6"
  op: "join"
  args: ["[F,E]", "G"]
  result: "[G,E]"
  tags: ["labels"]
- id: "join-5d43cbc4c5e2"
  op: "join"
  args: ["[F,E]", "B"]
  result: "[B,E]"
  tags: ["labels"]
- id: "join-12317c9f0824"
  op: "join"
  args: ["[G,D]", "?"]
  result: "[G,C]"
  tags: ["labels"]
- id: "join-92ae0ba65fb0"
  op: "join"
  args: ["[G,A]", "[B,C]"]
  result: "[G,C]"
  tags: ["labels"]
- id: "join-3096a46da898"
  op: "join"
  args: ["[G,C]", "D"]
  result: "[D,C]"
  tags: ["labels"]
- id: "join-2f23dddb51d4"
  op: "join"
  args: ["[G,C]", "E"]
  result: "[E,C]"
  tags: ["labels"]
- id: "join-e1fd9faf8e4b"
  op: "join"
  args: ["[G,E]", "D"]
  result: "[D,E]"
  tags: ["labels"]
- id: "join-0bf9169ab477"
  op: "join"
  args: ["[G,E]", "A"]
  result: "[A,E]"
  tags: ["labels"]
- id: "join-0141c1fec54b"
  op: "join"
  args: ["[G,E]", "F"]
  result: "[G,E]"
  tags: ["labels"]
- id: "join-be7d589233ac"
  op: "join"
  args: ["[G,E]", "[A,D]"]
  result: "[A,E]"
  tags: ["labels"]
- id: "join-ca02c238fe94"
  op: "join"
  args: ["[G,E]", "[B,C]"]
  result: "[G,C]"
  tags: ["labels"]
- id: "join-5216b6b5a364"
  op: "join"
  args: ["[G,E]", "[B,E]"]
  result: "[G,E]"
  tags: ["labels"]
- id: "join-73eff30c4078"
  op: "join"
  args: ["[G,E]", "?"]
  result: "[G,C]"
  tags: ["labels"]
- id: "join-269c13a8e6f1"
  op: "join"
  args: ["[B,A]", "[F,E]"]
  result: "[B,E]"
  tags: ["labels"]
- id: "join-e63555356f90"
  op: "join"
  args: ["[B,C]", "[D,E]"]
  result: "[D,C]"
  tags: ["labels"]
- id: "join-4ada5ab1674f"
  op: "join"
  args: ["[B,G]", "[B,A]"]
  result: "[B,A]"
  tags: ["labels"]
- id: "join-7df28032c53d"
  op: "join"
  args: ["[B,E]", "D"]
  result: "[D,E]"
  tags: ["labels"]
- id: "join-c8987e4b1fe4"
  op: "join"
  args: ["[B,E]", "?"]
  result: "[B,C]"
  tags: ["labels"]
- id: "join-d292e3901d65"
  op: "join"
  args: ["?", "D"]
  result: "[D,C]"
  tags: ["labels"]
- id: "join-d041ecf38c55"
  op: "join"
  args: ["?", "A"]
  result: "[A,C]"
  tags: ["labels"]
- id: "join-3cce8f570ca5"
  op: "join"
  args: ["?", "G"]
  result: "[G,C]"
  tags: ["labels"]
- id: "join-f95dccda19d3"
  op: "join"
  args: ["?", "E"]
  result: "[E,C]"
  tags: ["labels"]
- id: "join-febedc748047"
  op: "join"
  args: ["?", "[E,C]"]
  result: "[E,C]"
  tags: ["labels"]
- id: "meet-ab208bd00112"
  op: "meet"
  args: ["D", "[F,D]"]
  result: "[F,D]"
  tags: ["labels"]
- id: "meet-a0613927534f"
  op: "meet"
  args: ["D", "[G,E]"]
  result: "[G,D]"
  tags: ["labels"]
- id: "meet-933869455cd6"
  op: "meet"
  args: ["D", "[B,E]"]
  result: "[B,D]"
  tags: ["labels"]
- id: "meet-15dc1b311738"
  op: "meet"
  args: ["A", "[F,D]"]
  result: "[F,A]"
  tags: ["labels"]
- id: "meet-8eb98a00b130"
  op: "meet"
  args: ["A", "[F,E]"]
  result: "[F,A]"
  tags: ["labels"]
- id: "meet-dff7adbb5910"
  op: "meet"
  args: ["A", "[G,C]"]
  result: "[G,A]"
  tags: ["labels"]
- id: "meet-6800dcc8aabc"
  op: "meet"
  args: ["A", "[G,E]"]
  result: "[G,A]"
  tags: ["labels"]
- id: "meet-7cc6a24c6b0f"
  op: "meet"
  args: ["A", "[B,D]"]
  result: "[B,A]"
  tags: ["labels"]
- id: "meet-6cc2c2816e61"
  op: "meet"
  args: ["A", "[B,E]"]
  result: "[B,A]"
  tags: ["labels"]
- id: "meet-b632c6ecfc60"
  op: "meet"
  args: ["C", "B"]
  result: "B"
  tags: ["labels"]
- id: "meet-6109912307a4"
  op: "meet"
  args: ["C", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-cc49ebc68d0e"
  op: "meet"
  args: ["G", "[F,D]"]
  result: "[F,G]"
  tags: ["labels"]
- id: "meet-9218ab2e21e3"
  op: "meet"
  args: ["G", "[B,D]"]
  result: "[B,G]"
  tags: ["labels"]
- id: "meet-68880811b534"
  op: "meet"
  args: ["G", "?"]
  result: "[F,G]"
  tags: ["labels"]
- id: "meet-538e1b520175"
  op: "meet"
  args: ["B", "[F,D]"]
  result: "[F,B]"
  tags: ["labels"]
- id: "meet-02a0ca0d52ce"
  op: "meet"
  args: ["B", "[F,A]"]
  result: "[F,B]"
  tags: ["labels"]
- id: "meet-2e50ec0f869e"
  op: "meet"
  args: ["B", "[F,E]"]
  result: "[F,B]"
  tags: ["labels"]
- id: "meet-0b6c22737bb6"
  op: "meet"
  args: ["E", "[D,C]"]
  result: "[D,E]"
  tags: ["labels"]
- id: "meet-dde46e1d3c44"
  op: "meet"
  args: ["E", "[B,C]"]
  result: "[B,E]"
  tags: ["labels"]
- id: "meet-027c552ad482"
  op: "meet"
  args: ["E", "?"]
  result: "[F,E]"
  tags: ["labels"]
- id: "meet-9d6b175554c6"
  op: "meet"
  args: ["[D,C]", "E"]
  result: "[D,E]"
  tags: ["labels"]
- id: "meet-7f328758b161"
  op: "meet"
  args: ["[A,D]", "[F,E]"]
  result: "[F,D]"
  tags: ["labels"]
- id: "meet-b40b076c3383"
  op: "meet"
  args: ["[A,C]", "E"]
  result: "[A,E]"
  tags: ["labels"]
- id: "meet-a9272c1fc234"
  op: "meet"
  args: ["[A,E]", "[G,C]"]
  result: "[G,E]"
  tags: ["labels"]
- id: "meet-23589fa45250"
  op: "meet"
  args: ["[F,D]", "A"]
  result: "[F,A]"
  tags: ["labels"]
- id: "meet-6cf5b7cebf3a"
  op: "meet"
  args: ["[F,D]", "G"]
  result: "[F,G]"
  tags: ["labels"]
- id: "meet-36e3b5806271"
  op: "meet"
  args: ["[F,D]", "[B,G]"]
  result: "[F,G]"
  tags: ["labels"]
- id: "meet-201a0428b3f8"
  op: "meet"
  args: ["[F,A]", "F"]
  result: "F"
  tags: ["labels"]
- id: "meet-2450f09e4b78"
  op: "meet"
  args: ["[F,G]", "B"]
  result: "[F,B]"
  tags: ["labels"]
- id: "meet-8e5ed1e00d88"
  op: "meet"
  args: ["[F,E]", "D"]
  result: "[F,D]"
  tags: ["labels"]
- id: "meet-0be6da39f9ba"
  op: "meet"
  args: ["[F,E]", "A"]
  result: "[F,A]"
  tags: ["labels"]
- id: "meet-3aa3ea548cc0"
  op: "meet"
  args: ["[F,E]", "B"]
  result: "[F,B]"
  tags: ["labels"]
- id: "meet-981d33f1a033"
  op: "meet"
  args: ["[G,D]", "A"]
  result: "[G,A]"
  tags: ["labels"]
- id: "meet-bba4395a8633"
  op: "meet"
  args: ["[G,D]", "?"]
  result: "[F,D]"
  tags: ["labels"]
- id: "meet-5cd9f488783d"
  op: "meet"
  args: ["[G,A]", "[B,C]"]
  result: "[B,A]"
  tags: ["labels"]
- id: "meet-f198bf995804"
  op: "meet"
  args: ["[G,C]", "E"]
  result: "[G,E]"
  tags: ["labels"]
- id: "meet-2fd1d4d72b90"
  op: "meet"
  args: ["[G,E]", "D"]
  result: "[G,D]"
  tags: ["labels"]
- id: "meet-e296c491fd9a"
  op: "meet"
  args: ["[B,D]", "A"]
  result: "[B,A]"
  tags: ["labels"]
- id: "meet-854cf17d1ac0"
  op: "meet"
  args: ["[B,D]", "G"]
  result: "[B,G]"
  tags: ["labels"]
- id: "meet-584da38acd6a"
  op: "meet"
  args: ["[B,D]", "[F,E]"]
  result: "[F,D]"
  tags: ["labels"]
- id: "meet-396e9885b836"
  op: "meet"
  args: ["[B,C]", "A"]
  result: "[B,A]"
  tags: ["labels"]
- id: "meet-3b29e445c83d"
  op: "meet"
  args: ["[B,C]", "E"]
  result: "[B,E]"
  tags: ["labels"]
- id: "meet-3656193b2d36"
  op: "meet"
  args: ["[B,G]", "[F,E]"]
  result: "[F,G]"
  tags: ["labels"]
- id: "meet-102a2b31dfc6"
  op: "meet"
  args: ["[B,E]", "D"]
  result: "[B,D]"
  tags: ["labels"]
- id: "meet-6f07d9ba1a7e"
  op: "meet"
  args: ["[B,E]", "A"]
  result: "[B,A]"
  tags: ["labels"]
- id: "meet-cb8d537477e3"
  op: "meet"
  args: ["?", "F"]
  result: "F"
  tags: ["labels"]
- id: "meet-ede032fd1fc2"
  op: "meet"
  args: ["?", "G"]
  result: "[F,G]"
  tags: ["labels"]
- id: "meet-268c470b9e09"
  op: "meet"
  args: ["?", "[G,E]"]
  result: "[F,E]"
  tags: ["labels"]
- id: "meet-1bc2ba29d216"
  op: "meet"
  args: ["?", "[B,C]"]
  result: "?"
  tags: ["labels"]
- id: "meet-b322ffdd4a9a"
  op: "meet"
  args: ["?", "[B,E]"]
  result: "[F,E]"
  tags: ["labels"]
- id: "precise-6a9622f307a6"
  op: "precise"
  args: ["D", "[F,B]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d5e055799ebd"
  op: "precise"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "precise-f5d141acd390"
  op: "precise"
  args: ["A", "G"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-5d388d38e735"
  op: "precise"
  args: ["A", "[D,C]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a10b756fb27f"
  op: "precise"
  args: ["A", "[A,D]"]
  result: true
  tags: ["labels"]
- id: "precise-71186431a81c"
  op: "precise"
  args: ["A", "[A,C]"]
  result: true
  tags: ["labels"]
- id: "precise-cfb06b3a55bb"
  op: "precise"
  args: ["A", "[F,E]"]
  result: true
  tags: ["labels"]
- id: "precise-2efc6d14cbb9"
  op: "precise"
  args: ["A", "[B,C]"]
  result: true
  tags: ["labels"]
- id: "precise-7addcacf19dc"
  op: "precise"
  args: ["F", "D"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-9aa27f7b17c6"
  op: "precise"
  args: ["F", "[A,C]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c791537c4ae8"
  op: "precise"
  args: ["F", "[F,D]"]
  result: true
  tags: ["labels"]
- id: "precise-0fab808440d7"
  op: "precise"
  args: ["F", "[F,A]"]
  result: true
  tags: ["labels"]
- id: "precise-7ec0e9f63171"
  op: "precise"
  args: ["C", "C"]
  result: true
  tags: ["labels"]
- id: "precise-925e56b540b1"
  op: "precise"
  args: ["C", "E"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-45dfd9ac8e74"
  op: "precise"
  args: ["C", "[A,C]"]
  result: true
  tags: ["labels"]
- id: "precise-f80bc0e50942"
  op: "precise"
  args: ["C", "[B,A]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-4de6ab96ce8d"
  op: "precise"
  args: ["C", "[E,C]"]
  result: true
  tags: ["labels"]
- id: "precise-f67c7a28a9b6"
  op: "precise"
  args: ["C", "?"]
  result: true
  tags: ["labels"]
- id: "precise-4d0a7e419642"
  op: "precise"
  args: ["G", "G"]
  result: true
  tags: ["labels"]
- id: "precise-0defb76410b3"
  op: "precise"
  args: ["G", "[F,A]"]
  result: true
  tags: ["labels"]
- id: "precise-22a5769c38d2"
  op: "precise"
  args: ["G", "[G,C]"]
  result: true
  tags: ["labels"]
- id: "precise-5d30f778ffe2"
  op: "precise"
  args: ["B", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-30307582c05a"
  op: "precise"
  args: ["B", "E"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-57a1868e507d"
  op: "precise"
  args: ["B", "[F,A]"]
  result: true
  tags: ["labels"]
- id: "precise-f72d0f515c04"
  op: "precise"
  args: ["B", "[B,E]"]
  result: true
  tags: ["labels"]
- id: "precise-067e4d7e1da5"
  op: "precise"
  args: ["E", "[B,D]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b81c45a57815"
  op: "precise"
  args: ["E", "[E,C]"]
  result: true
  tags: ["labels"]
- id: "precise-aed207d26f1d"
  op: "precise"
  args: ["[D,C]", "[G,C]"]
  result: true
  tags: ["labels"]
- id: "precise-96168c479e2d"
  op: "precise"
  args: ["[D,C]", "[G,E]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-838f56349f4e"
  op: "precise"
  args: ["[A,C]", "[B,C]"]
  result: true
  tags: ["labels"]
- id: "precise-b552f9d9a3cc"
  op: "precise"
  args: ["[F,D]", "[B,D]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-5cdc6351d88e"
  op: "precise"
  args: ["[F,A]", "G"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-733fd5b5f58b"
  op: "precise"
  args: ["[F,A]", "[F,A]"]
  result: true
  tags: ["labels"]
- id: "precise-7918e86a7099"
  op: "precise"
  args: ["[F,G]", "E"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e4e90c36bedc"
  op: "precise"
  args: ["[F,G]", "[F,E]"]
  result: true
  tags: ["labels"]
- id: "precise-2099d6776178"
  op: "precise"
  args: ["[F,G]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-cc868e30907a"
  op: "precise"
  args: ["[F,B]", "D"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-094fb72508a2"
  op: "precise"
  args: ["[F,E]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-718426047569"
  op: "precise"
  args: ["[B,D]", "[B,D]"]
  result: true
  tags: ["labels"]
- id: "precise-8b483a2edcd6"
  op: "precise"
  args: ["[B,A]", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e5256663e0cc"
  op: "precise"
  args: ["[B,A]", "[F,A]"]
  result: true
  tags: ["labels"]
- id: "precise-f2a649810ceb"
  op: "precise"
  args: ["[B,A]", "[B,D]"]
  result: true
  tags: ["labels"]
- id: "precise-3b0b6e127cb1"
  op: "precise"
  args: ["[B,C]", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-12e70633de17"
  op: "precise"
  args: ["[B,C]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-04705631a924"
  op: "precise"
  args: ["[B,G]", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-668879ca2737"
  op: "precise"
  args: ["[E,C]", "[A,C]"]
  result: true
  tags: ["labels"]
- id: "precise-a841b2f36e42"
  op: "precise"
  args: ["[E,C]", "[E,C]"]
  result: true
  tags: ["labels"]
- id: "precise-84538dbafdcc"
  op: "precise"
  args: ["[E,C]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-20b82cb0a508"
  op: "precise"
  args: ["?", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2bc9904524b6"
  op: "precise"
  args: ["?", "[F,A]"]
  result: false
  tags: ["labels", "negative"]
- id: "refine-49f9ca0fb957"
  op: "refine"
  args: ["D", "D"]
  result: "D"
  tags: ["labels"]
- id: "refine-a1325afa6636"
  op: "refine"
  args: ["D", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-659c348fb889"
  op: "refine"
  args: ["D", "[F,A]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-80f9053ae124"
  op: "refine"
  args: ["D", "[F,B]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-8ba2bed8049d"
  op: "refine"
  args: ["A", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-72d5bc4361e9"
  op: "refine"
  args: ["A", "[F,E]"]
  result: "A"
  tags: ["labels"]
- id: "refine-5097209d7187"
  op: "refine"
  args: ["F", "E"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-d7958398dd23"
  op: "refine"
  args: ["C", "D"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-053127e09ab0"
  op: "refine"
  args: ["C", "[F,E]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-2b040473bea8"
  op: "refine"
  args: ["C", "[B,D]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-f8ff1f4f540e"
  op: "refine"
  args: ["G", "?"]
  result: "G"
  tags: ["labels"]
- id: "refine-5b93962dc42f"
  op: "refine"
  args: ["B", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-0cfe52a3f69c"
  op: "refine"
  args: ["B", "E"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-703882e96870"
  op: "refine"
  args: ["E", "E"]
  result: "E"
  tags: ["labels"]
- id: "refine-f4d0df3b59ee"
  op: "refine"
  args: ["E", "[A,C]"]
  result: "E"
  tags: ["labels"]
- id: "refine-1f42c494d020"
  op: "refine"
  args: ["[A,C]", "[G,D]"]
  result: "[A,D]"
  tags: ["labels"]
- id: "refine-099493848b1f"
  op: "refine"
  args: ["[A,C]", "[B,E]"]
  result: "[A,E]"
  tags: ["labels"]
- id: "refine-087e28c63b01"
  op: "refine"
  args: ["[A,E]", "D"]
  result: "D"
  tags: ["labels"]
- id: "refine-d7cea6a87d61"
  op: "refine"
  args: ["[A,E]", "[F,G]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-394b7e08b151"
  op: "refine"
  args: ["[F,D]", "[D,C]"]
  result: "D"
  tags: ["labels"]
- id: "refine-11bf27bfb9c5"
  op: "refine"
  args: ["[F,D]", "[G,E]"]
  result: "[G,D]"
  tags: ["labels"]
- id: "refine-a0377cc18619"
  op: "refine"
  args: ["[F,D]", "[B,C]"]
  result: "[B,D]"
  tags: ["labels"]
- id: "refine-b69f5bc8c854"
  op: "refine"
  args: ["[F,A]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-e3d86b0d19e2"
  op: "refine"
  args: ["[F,A]", "[A,E]"]
  result: "A"
  tags: ["labels"]
- id: "refine-2fb6acabbfa7"
  op: "refine"
  args: ["[F,A]", "[G,E]"]
  result: "[G,A]"
  tags: ["labels"]
- id: "refine-f15b5663c974"
  op: "refine"
  args: ["[F,G]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-80bb6516b326"
  op: "refine"
  args: ["[F,G]", "E"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-1f5a94117d07"
  op: "refine"
  args: ["[F,G]", "[A,C]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7b313d0b3696"
  op: "refine"
  args: ["[F,B]", "[B,A]"]
  result: "B"
  tags: ["labels"]
- id: "refine-81ff20a16970"
  op: "refine"
  args: ["[F,B]", "[B,C]"]
  result: "B"
  tags: ["labels"]
- id: "refine-52b07ac86764"
  op: "refine"
  args: ["[F,E]", "F"]
  result: "F"
  tags: ["labels"]
- id: "refine-825baa47b921"
  op: "refine"
  args: ["[F,E]", "[D,C]"]
  result: "[D,E]"
  tags: ["labels"]
- id: "refine-bc16ed36fc51"
  op: "refine"
  args: ["[F,E]", "[G,C]"]
  result: "[G,E]"
  tags: ["labels"]
- id: "refine-61d12e64d901"
  op: "refine"
  args: ["[G,D]", "[D,E]"]
  result: "D"
  tags: ["labels"]
- id: "refine-bbc1fa38e6a4"
  op: "refine"
  args: ["[G,D]", "[F,G]"]
  result: "G"
  tags: ["labels"]
- id: "refine-d26d2e3ff4cc"
  op: "refine"
  args: ["[G,D]", "[G,E]"]
  result: "[G,D]"
  tags: ["labels"]
- id: "refine-135da688616e"
  op: "refine"
  args: ["[G,A]", "[A,C]"]
  result: "A"
  tags: ["labels"]
- id: "refine-95774de43059"
  op: "refine"
  args: ["[G,C]", "C"]
  result: "C"
  tags: ["labels"]
- id: "refine-36ce5d2fb9ae"
  op: "refine"
  args: ["[G,C]", "[F,G]"]
  result: "G"
  tags: ["labels"]
- id: "refine-f0045e796e20"
  op: "refine"
  args: ["[G,E]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-43d671a3df29"
  op: "refine"
  args: ["[G,E]", "[F,D]"]
  result: "[G,D]"
  tags: ["labels"]
- id: "refine-91eec3c12223"
  op: "refine"
  args: ["[B,D]", "E"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-dbb34f33b654"
  op: "refine"
  args: ["[B,D]", "[G,E]"]
  result: "[G,D]"
  tags: ["labels"]
- id: "refine-103fd775f721"
  op: "refine"
  args: ["[B,A]", "E"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-e9fadf055264"
  op: "refine"
  args: ["[B,A]", "[G,C]"]
  result: "[G,A]"
  tags: ["labels"]
- id: "refine-1de1f6a7a526"
  op: "refine"
  args: ["[B,G]", "[D,C]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c1aa6780c5cc"
  op: "refine"
  args: ["[B,E]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-154829a2fa93"
  op: "refine"
  args: ["[B,E]", "E"]
  result: "E"
  tags: ["labels"]
- id: "refine-c21652331a11"
  op: "refine"
  args: ["[B,E]", "[A,C]"]
  result: "[A,E]"
  tags: ["labels"]
- id: "refine-0e872ffc58a3"
  op: "refine"
  args: ["[B,E]", "[F,A]"]
  result: "[B,A]"
  tags: ["labels"]
- id: "interior.flows-bd54394f2216"
  op: "interior.flows"
  args: ["D", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-35c645564495"
  op: "interior.flows"
  args: ["D", "C"]
  result: "<D,C>"
  tags: ["labels"]
- id: "interior.flows-7b297d3d98c7"
  op: "interior.flows"
  args: ["D", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-2e68942c333f"
  op: "interior.flows"
  args: ["D", "[A,E]"]
  result: "<D,[D,E]>"
  tags: ["labels"]
- id: "interior.flows-30fb20b8e48e"
  op: "interior.flows"
  args: ["D", "[F,A]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-ad257d0bd75e"
  op: "interior.flows"
  args: ["D", "[F,E]"]
  result: "<D,[D,E]>"
  tags: ["labels"]
- id: "interior.flows-1829cc8e66f8"
  op: "interior.flows"
  args: ["A", "[B,E]"]
  result: "<A,[A,E]>"
  tags: ["labels"]
- id: "interior.flows-eee8b6ae9023"
  op: "interior.flows"
  args: ["C", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-a325456b1a7e"
  op: "interior.flows"
  args: ["C", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-5e98d14fbbdf"
  op: "interior.flows"
  args: ["C", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-c7ebbbc2baec"
  op: "interior.flows"
  args: ["C", "[F,D]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-45bb9fedbd3e"
  op: "interior.flows"
  args: ["C", "[F,E]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-0005049ca1ab"
  op: "interior.flows"
  args: ["C", "[G,E]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-2c56268b2983"
  op: "interior.flows"
  args: ["C", "[B,E]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-340a0e8b6381"
  op: "interior.flows"
  args: ["G", "[F,B]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-a8b94566529c"
  op: "interior.flows"
  args: ["G", "[B,C]"]
  result: "<G,[G,C]>"
  tags: ["labels"]
- id: "interior.flows-dbd4205f93c1"
  op: "interior.flows"
  args: ["B", "[F,G]"]
  result: "<B,[B,G]>"
  tags: ["labels"]
- id: "interior.flows-147e9177545e"
  op: "interior.flows"
  args: ["B", "[F,E]"]
  result: "<B,[B,E]>"
  tags: ["labels"]
- id: "interior.flows-be2dd2bdf817"
  op: "interior.flows"
  args: ["E", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-dbe3701d7f23"
  op: "interior.flows"
  args: ["E", "[B,D]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-52456f016685"
  op: "interior.flows"
  args: ["[D,C]", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-6a9ba141d9dc"
  op: "interior.flows"
  args: ["[D,C]", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-08a3fb795975"
  op: "interior.flows"
  args: ["[D,E]", "?"]
  result: "<[D,E],[D,C]>"
  tags: ["labels"]
- id: "interior.flows-1a430407971b"
  op: "interior.flows"
  args: ["[A,D]", "A"]
  result: "<A,A>"
  tags: ["labels"]
- id: "interior.flows-579ebc79faa3"
  op: "interior.flows"
  args: ["[A,D]", "[F,A]"]
  result: "<A,A>"
  tags: ["labels"]
- id: "interior.flows-c4942a8fb7b1"
  op: "interior.flows"
  args: ["[A,C]", "E"]
  result: "<[A,E],E>"
  tags: ["labels"]
- id: "interior.flows-1280d07224d6"
  op: "interior.flows"
  args: ["[A,E]", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-d33f18006a9b"
  op: "interior.flows"
  args: ["[A,E]", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-f1b854c1496a"
  op: "interior.flows"
  args: ["[A,E]", "?"]
  result: "<[A,E],[A,C]>"
  tags: ["labels"]
- id: "interior.flows-bc18de87e193"
  op: "interior.flows"
  args: ["[F,D]", "A"]
  result: "<[F,A],A>"
  tags: ["labels"]
- id: "interior.flows-116df81bd5a5"
  op: "interior.flows"
  args: ["[F,D]", "B"]
  result: "<[F,B],B>"
  tags: ["labels"]
- id: "interior.flows-a94f694ee9fe"
  op: "interior.flows"
  args: ["[F,D]", "E"]
  result: "<[F,D],E>"
  tags: ["labels"]
- id: "interior.flows-f009309add01"
  op: "interior.flows"
  args: ["[F,A]", "C"]
  result: "<[F,A],C>"
  tags: ["labels"]
- id: "interior.flows-a68bb07eb4e4"
  op: "interior.flows"
  args: ["[F,A]", "B"]
  result: "<[F,B],B>"
  tags: ["labels"]
- id: "interior.flows-b97cd5e5b537"
  op: "interior.flows"
  args: ["[F,E]", "A"]
  result: "<[F,A],A>"
  tags: ["labels"]
- id: "interior.flows-232c57de073f"
  op: "interior.flows"
  args: ["[F,E]", "[F,B]"]
  result: "<[F,B],[F,B]>"
  tags: ["labels"]
- id: "interior.flows-5b6a549abcfd"
  op: "interior.flows"
  args: ["[G,A]", "[B,E]"]
  result: "<[G,A],[G,E]>"
  tags: ["labels"]
- id: "interior.flows-5dd379b8b590"
  op: "interior.flows"
  args: ["[G,C]", "E"]
  result: "<[G,E],E>"
  tags: ["labels"]
- id: "interior.flows-3c89cde7a4f3"
  op: "interior.flows"
  args: ["[B,E]", "D"]
  result: "<[B,D],D>"
  tags: ["labels"]
- id: "interior.flows-e1558b7c5134"
  op: "interior.flows"
  args: ["[B,E]", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-1b73da288a7e"
  op: "interior.flows"
  args: ["[B,E]", "B"]
  result: "<B,B>"
  tags: ["labels"]
- id: "interior.flows-8e48daf3446d"
  op: "interior.flows"
  args: ["[B,E]", "[F,A]"]
  result: "<[B,A],[B,A]>"
  tags: ["labels"]
- id: "interior.flows-4b44bb04e27c"
  op: "interior.flows"
  args: ["[B,E]", "[F,G]"]
  result: "<[B,G],[B,G]>"
  tags: ["labels"]
- id: "interior.flows-eafc5fa82fe6"
  op: "interior.flows"
  args: ["[B,E]", "[G,D]"]
  result: "<[B,D],[G,D]>"
  tags: ["labels"]
- id: "interior.flows-476f8b67485b"
  op: "interior.flows"
  args: ["[B,E]", "[G,A]"]
  result: "<[B,A],[G,A]>"
  tags: ["labels"]
- id: "interior.flows-300379a67ecc"
  op: "interior.flows"
  args: ["[E,C]", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-52d31d3cca10"
  op: "interior.flows"
  args: ["[E,C]", "[F,D]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-03c8dcc56923"
  op: "interior.flows"
  args: ["?", "A"]
  result: "<[F,A],A>"
  tags: ["labels"]
- id: "interior.flows-086f99ecb9b5"
  op: "interior.flows"
  args: ["?", "[G,A]"]
  result: "<[F,A],[G,A]>"
  tags: ["labels"]
- id: "interior.flows-2104efd03996"
  op: "interior.flows"
  args: ["?", "[B,D]"]
  result: "<[F,D],[B,D]>"
  tags: ["labels"]
- id: "merge.flows-540610442988"
  op: "merge.flows"
  args: ["D", "D", "D"]
  result: "<D,D>"
  tags: ["labels"]
- id: "merge.flows-cbac37c32478"
  op: "merge.flows"
  args: ["D", "[A,C]", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-c062ed1b2e3d"
  op: "merge.flows"
  args: ["D", "[A,C]", "[B,C]"]
  result: "<D,[D,C]>"
  tags: ["labels"]
- id: "merge.flows-54d50cd0d145"
  op: "merge.flows"
  args: ["A", "F", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-57c4ad592aab"
  op: "merge.flows"
  args: ["A", "[B,E]", "[F,D]"]
  result: "<A,[A,D]>"
  tags: ["labels"]
- id: "merge.flows-cc606fabca7e"
  op: "merge.flows"
  args: ["F", "[F,G]", "[D,E]"]
  result: "<F,[D,E]>"
  tags: ["labels"]
- id: "merge.flows-5a08bd5a929d"
  op: "merge.flows"
  args: ["F", "[B,G]", "?"]
  result: "<F,[B,C]>"
  tags: ["labels"]
- id: "merge.flows-b836ba3f1150"
  op: "merge.flows"
  args: ["C", "D", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4e5f0aceba27"
  op: "merge.flows"
  args: ["C", "C", "[G,C]"]
  result: "<C,C>"
  tags: ["labels"]
- id: "merge.flows-9cd9416dff47"
  op: "merge.flows"
  args: ["C", "[F,D]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-6534f0c21906"
  op: "merge.flows"
  args: ["C", "[F,D]", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-50a57ba4cbe5"
  op: "merge.flows"
  args: ["C", "[F,E]", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-8da4ed3ac1b7"
  op: "merge.flows"
  args: ["G", "[F,B]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2d8986f3e3a5"
  op: "merge.flows"
  args: ["G", "[G,C]", "[F,B]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-6a5b414d25db"
  op: "merge.flows"
  args: ["B", "A", "[B,C]"]
  result: "<B,[A,C]>"
  tags: ["labels"]
- id: "merge.flows-14e753963041"
  op: "merge.flows"
  args: ["B", "[D,C]", "D"]
  result: "<B,D>"
  tags: ["labels"]
- id: "merge.flows-ad15c160ef5b"
  op: "merge.flows"
  args: ["B", "[D,C]", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-85145ec9f03a"
  op: "merge.flows"
  args: ["B", "[D,C]", "[F,D]"]
  result: "<B,D>"
  tags: ["labels"]
- id: "merge.flows-e60be7681e56"
  op: "merge.flows"
  args: ["B", "?", "[F,E]"]
  result: "<B,[B,E]>"
  tags: ["labels"]
- id: "merge.flows-fcaf12a0fa40"
  op: "merge.flows"
  args: ["E", "E", "[B,C]"]
  result: "<E,[E,C]>"
  tags: ["labels"]
- id: "merge.flows-b941d6d96846"
  op: "merge.flows"
  args: ["[A,C]", "[D,E]", "[G,E]"]
  result: "<[A,E],[D,E]>"
  tags: ["labels"]
- id: "merge.flows-233de27e6ab0"
  op: "merge.flows"
  args: ["[A,E]", "C", "[F,A]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-6019e8e67f3c"
  op: "merge.flows"
  args: ["[A,E]", "E", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-98d936498c5d"
  op: "merge.flows"
  args: ["[A,E]", "[B,D]", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4f6039983d5f"
  op: "merge.flows"
  args: ["[F,D]", "G", "E"]
  result: "<[F,G],E>"
  tags: ["labels"]
- id: "merge.flows-9decba06211c"
  op: "merge.flows"
  args: ["[F,D]", "G", "[B,D]"]
  result: "<[F,G],[G,D]>"
  tags: ["labels"]
- id: "merge.flows-75f99bf0e056"
  op: "merge.flows"
  args: ["[F,A]", "G", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-59981b6207b0"
  op: "merge.flows"
  args: ["[F,A]", "[D,E]", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2466a693ecbb"
  op: "merge.flows"
  args: ["[F,G]", "[B,E]", "?"]
  result: "<[F,G],[B,C]>"
  tags: ["labels"]
- id: "merge.flows-333449f643d8"
  op: "merge.flows"
  args: ["[F,B]", "C", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-107f5ac1e113"
  op: "merge.flows"
  args: ["[F,B]", "[A,E]", "[G,C]"]
  result: "<[F,B],[A,C]>"
  tags: ["labels"]
- id: "merge.flows-8d40f1bb52a8"
  op: "merge.flows"
  args: ["[F,E]", "D", "[F,G]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-ad9075bfca42"
  op: "merge.flows"
  args: ["[F,E]", "G", "D"]
  result: "<[F,G],D>"
  tags: ["labels"]
- id: "merge.flows-2de5314882ec"
  op: "merge.flows"
  args: ["[F,E]", "?", "D"]
  result: "<[F,D],D>"
  tags: ["labels"]
- id: "merge.flows-fb7e09ae9b3f"
  op: "merge.flows"
  args: ["[G,D]", "[A,E]", "[B,C]"]
  result: "<[G,D],[A,C]>"
  tags: ["labels"]
- id: "merge.flows-a7b2b7fe5962"
  op: "merge.flows"
  args: ["[G,A]", "[A,E]", "?"]
  result: "<[G,A],[A,C]>"
  tags: ["labels"]
- id: "merge.flows-50e10a2faac4"
  op: "merge.flows"
  args: ["[G,E]", "D", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-6a3d88fa2beb"
  op: "merge.flows"
  args: ["[G,E]", "E", "D"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-64bf7994c4ef"
  op: "merge.flows"
  args: ["[B,C]", "A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-245df976203f"
  op: "merge.flows"
  args: ["[B,C]", "E", "E"]
  result: "<[B,E],E>"
  tags: ["labels"]
- id: "merge.flows-1f75462d0d29"
  op: "merge.flows"
  args: ["[B,C]", "[F,G]", "[B,C]"]
  result: "<[B,G],[B,C]>"
  tags: ["labels"]
- id: "merge.flows-ecbf6e5325b3"
  op: "merge.flows"
  args: ["[B,C]", "[F,E]", "A"]
  result: "<[B,A],A>"
  tags: ["labels"]
- id: "merge.flows-1a92dc5a62a6"
  op: "merge.flows"
  args: ["[B,E]", "A", "[G,D]"]
  result: "<[B,A],[A,D]>"
  tags: ["labels"]
- id: "merge.flows-1b12b4856d21"
  op: "merge.flows"
  args: ["[B,E]", "F", "[B,C]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e06a9a8f8780"
  op: "merge.flows"
  args: ["[B,E]", "B", "[F,A]"]
  result: "<B,[B,A]>"
  tags: ["labels"]
- id: "merge.flows-75f22cf69c9b"
  op: "merge.flows"
  args: ["[B,E]", "[G,E]", "[B,E]"]
  result: "<[B,E],[G,E]>"
  tags: ["labels"]
- id: "merge.flows-eff0c6061ae0"
  op: "merge.flows"
  args: ["[B,E]", "?", "?"]
  result: "<[B,E],[B,C]>"
  tags: ["labels"]
- id: "merge.flows-7ece908eb798"
  op: "merge.flows"
  args: ["[E,C]", "C", "C"]
  result: "<[E,C],C>"
  tags: ["labels"]
- id: "merge.flows-99b971ccb212"
  op: "merge.flows"
  args: ["?", "D", "D"]
  result: "<[F,D],D>"
  tags: ["labels"]
- id: "merge.flows-f29a8a491335"
  op: "merge.flows"
  args: ["?", "A", "[F,D]"]
  result: "<[F,A],[A,D]>"
  tags: ["labels"]
- id: "compose.flows-c78a0610b5b4"
  op: "compose.flows"
  args: ["<D,D>", "<[G,A],[G,E]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-49bc009cf166"
  op: "compose.flows"
  args: ["<D,[D,E]>", "<[F,A],[A,D]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-0c5848f8a8cf"
  op: "compose.flows"
  args: ["<A,A>", "<[F,D],[F,E]>"]
  result: "<A,[A,E]>"
  tags: ["labels"]
- id: "compose.flows-fbe75d493dc0"
  op: "compose.flows"
  args: ["<A,A>", "<[F,A],A>"]
  result: "<A,A>"
  tags: ["labels"]
- id: "compose.flows-32ffb633e4b3"
  op: "compose.flows"
  args: ["<A,[A,C]>", "<[B,E],[B,E]>"]
  result: "<A,[A,E]>"
  tags: ["labels"]
- id: "compose.flows-067fb42c5379"
  op: "compose.flows"
  args: ["<F,[G,D]>", "<[F,E],[B,E]>"]
  result: "<F,[G,E]>"
  tags: ["labels"]
- id: "compose.flows-6a2a23a2fea4"
  op: "compose.flows"
  args: ["<C,C>", "<[A,E],[A,C]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-bd9da9e149a7"
  op: "compose.flows"
  args: ["<G,G>", "<A,C>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9ff5d6a12c99"
  op: "compose.flows"
  args: ["<G,[G,D]>", "<[F,G],?>"]
  result: "<G,[G,C]>"
  tags: ["labels"]
- id: "compose.flows-e0176f4ca361"
  op: "compose.flows"
  args: ["<G,[G,A]>", "<D,E>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-d06b5c801e8b"
  op: "compose.flows"
  args: ["<G,[G,A]>", "<G,G>"]
  result: "<G,G>"
  tags: ["labels"]
- id: "compose.flows-684e13cc4c32"
  op: "compose.flows"
  args: ["<G,[G,A]>", "<[G,E],[G,C]>"]
  result: "<G,[G,C]>"
  tags: ["labels"]
- id: "compose.flows-2b3c88a796b9"
  op: "compose.flows"
  args: ["<B,B>", "<G,D>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8fde3b681793"
  op: "compose.flows"
  args: ["<B,B>", "<[G,A],[E,C]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-83698b4eff3c"
  op: "compose.flows"
  args: ["<E,E>", "<E,[E,C]>"]
  result: "<E,[E,C]>"
  tags: ["labels"]
- id: "compose.flows-9d0122449993"
  op: "compose.flows"
  args: ["<E,E>", "<[D,C],[D,C]>"]
  result: "<E,[E,C]>"
  tags: ["labels"]
- id: "compose.flows-f4f7db966d4c"
  op: "compose.flows"
  args: ["<E,E>", "<[A,E],[A,E]>"]
  result: "<E,E>"
  tags: ["labels"]
- id: "compose.flows-7df1f16ca424"
  op: "compose.flows"
  args: ["<E,[E,C]>", "<G,[G,C]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-76f7ee7929e7"
  op: "compose.flows"
  args: ["<[D,C],[D,C]>", "<[A,D],[A,C]>"]
  result: "<D,[D,C]>"
  tags: ["labels"]
- id: "compose.flows-1bb6563fa6bc"
  op: "compose.flows"
  args: ["<[D,E],E>", "<F,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9c773af6fa84"
  op: "compose.flows"
  args: ["<[A,D],D>", "<[B,C],[B,C]>"]
  result: "<[A,D],[D,C]>"
  tags: ["labels"]
- id: "compose.flows-c5bf4c5b7bac"
  op: "compose.flows"
  args: ["<[A,C],[D,C]>", "<B,[B,D]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-90d19704dc27"
  op: "compose.flows"
  args: ["<[A,E],[A,E]>", "<[B,G],D>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-a8751a14ec4d"
  op: "compose.flows"
  args: ["<[F,D],D>", "<[A,E],[A,C]>"]
  result: "<[F,D],[D,C]>"
  tags: ["labels"]
- id: "compose.flows-db79d2f6f239"
  op: "compose.flows"
  args: ["<[F,D],[F,D]>", "<[G,A],[G,A]>"]
  result: "<[F,A],[G,A]>"
  tags: ["labels"]
- id: "compose.flows-8298a02e7c74"
  op: "compose.flows"
  args: ["<[F,A],A>", "<B,C>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-a66e3135ecc8"
  op: "compose.flows"
  args: ["<[F,A],A>", "<[F,E],[F,E]>"]
  result: "<[F,A],[A,E]>"
  tags: ["labels"]
- id: "compose.flows-1cc846d98f54"
  op: "compose.flows"
  args: ["<[F,A],A>", "<[G,D],[G,D]>"]
  result: "<[F,A],[A,D]>"
  tags: ["labels"]
- id: "compose.flows-ef7073330daf"
  op: "compose.flows"
  args: ["<[F,A],C>", "<[B,E],[G,C]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-039c5166ba29"
  op: "compose.flows"
  args: ["<[F,G],G>", "<E,[E,C]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-ff6e444ab3e7"
  op: "compose.flows"
  args: ["<[F,G],[F,E]>", "<B,[A,D]>"]
  result: "<[F,B],[A,D]>"
  tags: ["labels"]
- id: "compose.flows-55c49eb96e86"
  op: "compose.flows"
  args: ["<[F,G],[G,C]>", "<B,[G,C]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f6bf5d231f33"
  op: "compose.flows"
  args: ["<[F,B],B>", "<[F,D],[F,D]>"]
  result: "<[F,B],[B,D]>"
  tags: ["labels"]
- id: "compose.flows-3c9baff253f2"
  op: "compose.flows"
  args: ["<[F,B],[F,B]>", "<D,[D,E]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-dad70fe90b6e"
  op: "compose.flows"
  args: ["<[F,E],[G,E]>", "<A,[A,C]>"]
  result: "<[F,A],[A,C]>"
  tags: ["labels"]
- id: "compose.flows-910ec7975f8a"
  op: "compose.flows"
  args: ["<[F,E],[B,C]>", "<[B,G],E>"]
  result: "<[F,G],E>"
  tags: ["labels"]
- id: "compose.flows-2293ff1fe722"
  op: "compose.flows"
  args: ["<[G,E],[A,E]>", "<D,D>"]
  result: "<[G,D],D>"
  tags: ["labels"]
- id: "compose.flows-a5b6c8cc2f0a"
  op: "compose.flows"
  args: ["<[G,E],[G,E]>", "<D,D>"]
  result: "<[G,D],D>"
  tags: ["labels"]
- id: "compose.flows-d1f31c4c571e"
  op: "compose.flows"
  args: ["<[B,D],E>", "<F,[F,G]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-40884afbbc02"
  op: "compose.flows"
  args: ["<[B,D],[G,C]>", "<A,[A,C]>"]
  result: "<[B,A],[A,C]>"
  tags: ["labels"]
- id: "compose.flows-71b95dc0dac1"
  op: "compose.flows"
  args: ["<[B,D],[B,C]>", "<[F,B],[F,B]>"]
  result: "<B,B>"
  tags: ["labels"]
- id: "compose.flows-bd927740dc3f"
  op: "compose.flows"
  args: ["<[B,D],[B,E]>", "<G,[G,E]>"]
  result: "<[B,G],[G,E]>"
  tags: ["labels"]
- id: "compose.flows-79bb371f2925"
  op: "compose.flows"
  args: ["<[B,A],A>", "<[F,B],[B,C]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-83df85d5813b"
  op: "compose.flows"
  args: ["<[B,C],C>", "<[F,E],[G,C]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f8c11680698a"
  op: "compose.flows"
  args: ["<[B,C],[G,C]>", "<D,C>"]
  result: "<[B,D],C>"
  tags: ["labels"]
- id: "compose.flows-7cd9ac3c4e96"
  op: "compose.flows"
  args: ["<[B,G],G>", "<F,[B,A]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-952bed072d71"
  op: "compose.flows"
  args: ["<[B,E],[A,C]>", "<[B,E],[B,E]>"]
  result: "<[B,E],[A,E]>"
  tags: ["labels"]
- id: "compose.flows-cc9321da4015"
  op: "compose.flows"
  args: ["<?,[B,C]>", "<E,E>"]
  result: "<[F,E],E>"
  tags: ["labels"]
- id: "compose.flows-f30c2c72de38"
  op: "compose.flows"
  args: ["<?,[B,C]>", "<[G,C],C>"]
  result: "<?,C>"
  tags: ["labels"]
- id: "compose.flows-37588df6868e"
  op: "compose.flows"
  args: ["<?,?>", "<A,[A,C]>"]
  result: "<[F,A],[A,C]>"
  tags: ["labels"]
