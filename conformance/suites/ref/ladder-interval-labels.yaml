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
language: "ref"
cases:
- id: "flows-cbcaa119bcb6"
  op: "flows"
  args: ["D", "[G,C]"]
  result: true
  tags: ["labels"]
- id: "flows-4744519babc6"
  op: "flows"
  args: ["A", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-32adbe6e2020"
  op: "flows"
  args: ["A", "[D,C]"]
  result: true
  tags: ["labels"]
- id: "flows-8978ac42f2be"
  op: "flows"
  args: ["F", "D"]
  result: true
  tags: ["labels"]
- id: "flows-57e16074eebb"
  op: "flows"
  args: ["F", "[F,E]"]
  result: true
  tags: ["labels"]
- id: "flows-45ba2b582aa4"
  op: "flows"
  args: ["F", "[B,C]"]
  result: true
  tags: ["labels"]
- id: "flows-9286ef4e721e"
  op: "flows"
  args: ["C", "D"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-f2d57b005456"
  op: "flows"
  args: ["C", "[A,E]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-60d46a225f1d"
  op: "flows"
  args: ["C", "[G,A]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-bea877f94207"
  op: "flows"
  args: ["G", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-a33dcbc0c7a4"
  op: "flows"
  args: ["G", "G"]
  result: true
  tags: ["labels"]
- id: "flows-f1a920363df2"
  op: "flows"
  args: ["E", "[F,G]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-35c423286ea8"
  op: "flows"
  args: ["E", "[G,C]"]
  result: true
  tags: ["labels"]
- id: "flows-ee46bf1ab8d3"
  op: "flows"
  args: ["[F,E]", "[D,C]"]
  result: true
  tags: ["labels"]
- id: "flows-6f692783c6c3"
  op: "flows"
  args: ["[G,C]", "[G,E]"]
  result: true
  tags: ["labels"]
- id: "flows-cd03a2736943"
  op: "flows"
  args: ["[B,D]", "G"]
  result: true
  tags: ["labels"]
- id: "flows-32924f9a47a0"
  op: "flows"
  args: ["[B,D]", "[B,D]"]
  result: true
  tags: ["labels"]
- id: "flows-80797ba7e5bc"
  op: "flows"
  args: ["[B,C]", "[G,C]"]
  result: true
  tags: ["labels"]
- id: "flows-67bb60fc3d72"
  op: "flows"
  args: ["[B,E]", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-1c3c3d5b6ca6"
  op: "flows"
  args: ["[E,C]", "D"]
  result: false
  tags: ["labels", "negative"]
- id: "join-164295b71fb3"
  op: "join"
  args: ["A", "[G,C]"]
  result: "[A,C]"
  tags: ["labels"]
- id: "join-ad9c86c76005"
  op: "join"
  args: ["G", "[F,A]"]
  result: "[G,A]"
  tags: ["labels"]
- id: "join-4691ce118fac"
  op: "join"
  args: ["G", "[B,D]"]
  result: "[G,D]"
  tags: ["labels"]
- id: "join-28377374e16e"
  op: "join"
  args: ["B", "[F,G]"]
  result: "[B,G]"
  tags: ["labels"]
- id: "join-bfa5ce9c942e"
  op: "join"
  args: ["E", "[D,C]"]
  result: "[E,C]"
  tags: ["labels"]
- id: "join-03c13b0bcb40"
  op: "join"
  args: ["[A,E]", "?"]
  result: "[A,C]"
  tags: ["labels"]
- id: "join-3b4eabe38932"
  op: "join"
  args: ["[F,D]", "A"]
  result: "[A,D]"
  tags: ["labels"]
- id: "join-25e72d34889c"
  op: "join"
  args: ["[F,D]", "[B,G]"]
  result: "[B,D]"
  tags: ["labels"]
- id: "join-828d7eeb6f23"
  op: "join"
  args: ["[F,A]", "G"]
  result: "[G,A]"
  tags: ["labels"]
- id: "join-f5ccc04f8493"
  op: "join"
  args: ["[F,E]", "D"]
  result: "[D,E]"
  tags: ["labels"]
- id: "join-b805b4db3e41"
  op: "join"
  args: ["[F,E]", "G"]
  result: "[G,E]"
  tags: ["labels"]
- id: "join-51b581368d1e"
  op: "join"
  args: ["[G,C]", "D"]
  result: "[D,C]"
  tags: ["labels"]
- id: "join-d7750890966e"
  op: "join"
  args: ["[G,C]", "E"]
  result: "[E,C]"
  tags: ["labels"]
- id: "join-c3b076d64d14"
  op: "join"
  args: ["[G,E]", "D"]
  result: "[D,E]"
  tags: ["labels"]
- id: "join-c1b50a9a566d"
  op: "join"
  args: ["[G,E]", "F"]
  result: "[G,E]"
  tags: ["labels"]
- id: "join-d1c4d3864141"
  op: "join"
  args: ["[G,E]", "[B,C]"]
  result: "[G,C]"
  tags: ["labels"]
- id: "join-2aedd6db0a39"
  op: "join"
  args: ["[B,G]", "[B,A]"]
  result: "[B,A]"
  tags: ["labels"]
- id: "join-64c27575052a"
  op: "join"
  args: ["[B,E]", "D"]
  result: "[D,E]"
  tags: ["labels"]
- id: "join-30810ad9702e"
  op: "join"
  args: ["?", "D"]
  result: "[D,C]"
  tags: ["labels"]
- id: "join-37efa8ce2cbe"
  op: "join"
  args: ["?", "A"]
  result: "[A,C]"
  tags: ["labels"]
- id: "meet-da5d34702bbb"
  op: "meet"
  args: ["D", "[F,D]"]
  result: "[F,D]"
  tags: ["labels"]
- id: "meet-9a614b03aca4"
  op: "meet"
  args: ["D", "[B,E]"]
  result: "[B,D]"
  tags: ["labels"]
- id: "meet-9f4a68937707"
  op: "meet"
  args: ["A", "[F,D]"]
  result: "[F,A]"
  tags: ["labels"]
- id: "meet-31b3b3d9576b"
  op: "meet"
  args: ["G", "[F,D]"]
  result: "[F,G]"
  tags: ["labels"]
- id: "meet-d95bc2f30a27"
  op: "meet"
  args: ["B", "[F,A]"]
  result: "[F,B]"
  tags: ["labels"]
- id: "meet-1e494d0cc945"
  op: "meet"
  args: ["B", "[F,E]"]
  result: "[F,B]"
  tags: ["labels"]
- id: "meet-7237f2a50f18"
  op: "meet"
  args: ["E", "[D,C]"]
  result: "[D,E]"
  tags: ["labels"]
- id: "meet-e4b63e994676"
  op: "meet"
  args: ["[A,C]", "E"]
  result: "[A,E]"
  tags: ["labels"]
- id: "meet-3a202edb401e"
  op: "meet"
  args: ["[F,D]", "G"]
  result: "[F,G]"
  tags: ["labels"]
- id: "meet-fb606b96d462"
  op: "meet"
  args: ["[F,G]", "B"]
  result: "[F,B]"
  tags: ["labels"]
- id: "meet-5604fadeee3e"
  op: "meet"
  args: ["[F,E]", "D"]
  result: "[F,D]"
  tags: ["labels"]
- id: "meet-1028037e3f8c"
  op: "meet"
  args: ["[F,E]", "A"]
  result: "[F,A]"
  tags: ["labels"]
- id: "meet-1efc84e75013"
  op: "meet"
  args: ["[G,A]", "[B,C]"]
  result: "[B,A]"
  tags: ["labels"]
- id: "meet-ef1ee15d35e3"
  op: "meet"
  args: ["[B,D]", "A"]
  result: "[B,A]"
  tags: ["labels"]
- id: "meet-607380a16acf"
  op: "meet"
  args: ["[B,D]", "G"]
  result: "[B,G]"
  tags: ["labels"]
- id: "meet-c8f2d17b8722"
  op: "meet"
  args: ["[B,D]", "[F,E]"]
  result: "[F,D]"
  tags: ["labels"]
- id: "meet-57ce104c3b80"
  op: "meet"
  args: ["[B,E]", "A"]
  result: "[B,A]"
  tags: ["labels"]
- id: "meet-08c8d63890ee"
  op: "meet"
  args: ["?", "F"]
  result: "F"
  tags: ["labels"]
- id: "meet-37f8778a41f5"
  op: "meet"
  args: ["?", "G"]
  result: "[F,G]"
  tags: ["labels"]
- id: "meet-7db392eb318e"
  op: "meet"
  args: ["?", "[B,E]"]
  result: "[F,E]"
  tags: ["labels"]
- id: "effect-aa729394fca6"
  op: "effect"
  args: ["D", "D", "[D,C]"]
  result: true
  tags: ["labels"]
- id: "effect-6efaad7f02ce"
  op: "effect"
  args: ["A", "A", "G"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-04917fb0f6c7"
  op: "effect"
  args: ["F", "D", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-79dfa45115c3"
  op: "effect"
  args: ["F", "[F,A]", "[B,D]"]
  result: true
  tags: ["labels"]
- id: "effect-49e803103036"
  op: "effect"
  args: ["C", "A", "[A,E]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-6254e0351dce"
  op: "effect"
  args: ["C", "C", "C"]
  result: true
  tags: ["labels"]
- id: "effect-16e3912c1add"
  op: "effect"
  args: ["C", "B", "D"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-345e51813f6b"
  op: "effect"
  args: ["G", "[B,D]", "[F,D]"]
  result: true
  tags: ["labels"]
- id: "effect-93e8cd529130"
  op: "effect"
  args: ["B", "B", "B"]
  result: true
  tags: ["labels"]
- id: "effect-eea9b7cfb953"
  op: "effect"
  args: ["B", "[G,E]", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-874035a252f8"
  op: "effect"
  args: ["[A,D]", "C", "[F,E]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-acf3962fddf4"
  op: "effect"
  args: ["[F,E]", "C", "E"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-170135aab319"
  op: "effect"
  args: ["[F,E]", "[A,E]", "[A,D]"]
  result: true
  tags: ["labels"]
- id: "effect-13a3ae1180cc"
  op: "effect"
  args: ["[B,A]", "A", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-454fee58f518"
  op: "effect"
  args: ["[B,C]", "F", "[G,C]"]
  result: true
  tags: ["labels"]
- id: "effect-fa10fdc74c0c"
  op: "effect"
  args: ["[B,C]", "[F,E]", "[B,D]"]
  result: true
  tags: ["labels"]
- id: "effect-f1d25dc14999"
  op: "effect"
  args: ["[B,E]", "[A,C]", "C"]
  result: true
  tags: ["labels"]
- id: "effect-847c2e439a95"
  op: "effect"
  args: ["[B,E]", "[B,A]", "E"]
  result: true
  tags: ["labels"]
- id: "effect-21b2db9388ae"
  op: "effect"
  args: ["[E,C]", "C", "[A,C]"]
  result: true
  tags: ["labels"]
- id: "effect-d71680f0e0e9"
  op: "effect"
  args: ["?", "[B,C]", "A"]
  result: true
  tags: ["labels"]
- id: "precise-70e8471f8f7f"
  op: "precise"
  args: ["A", "G"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-10a6a9b016a3"
  op: "precise"
  args: ["A", "[D,C]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-71a852299d14"
  op: "precise"
  args: ["A", "[A,D]"]
  result: true
  tags: ["labels"]
- id: "precise-24c1dba1607b"
  op: "precise"
  args: ["A", "[F,E]"]
  result: true
  tags: ["labels"]
- id: "precise-c34e3ea5cfbf"
  op: "precise"
  args: ["A", "[B,C]"]
  result: true
  tags: ["labels"]
- id: "precise-e7370c37888d"
  op: "precise"
  args: ["F", "D"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1cf841515111"
  op: "precise"
  args: ["C", "C"]
  result: true
  tags: ["labels"]
- id: "precise-73dbffba78bb"
  op: "precise"
  args: ["C", "E"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-6c7ca3d9076a"
  op: "precise"
  args: ["C", "[A,C]"]
  result: true
  tags: ["labels"]
- id: "precise-66e63b975285"
  op: "precise"
  args: ["C", "[E,C]"]
  result: true
  tags: ["labels"]
- id: "precise-3c6f186264cd"
  op: "precise"
  args: ["G", "[G,C]"]
  result: true
  tags: ["labels"]
- id: "precise-9ee9cb1c0735"
  op: "precise"
  args: ["B", "[F,A]"]
  result: true
  tags: ["labels"]
- id: "precise-82306c0b5f68"
  op: "precise"
  args: ["B", "[B,E]"]
  result: true
  tags: ["labels"]
- id: "precise-dd9cc1fff1a8"
  op: "precise"
  args: ["[F,A]", "G"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-4ede9122426a"
  op: "precise"
  args: ["[F,A]", "[F,A]"]
  result: true
  tags: ["labels"]
- id: "precise-4195c075a9ce"
  op: "precise"
  args: ["[F,G]", "E"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-14b92a8c7120"
  op: "precise"
  args: ["[F,B]", "D"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-03fa782a77a9"
  op: "precise"
  args: ["[B,A]", "[F,A]"]
  result: true
  tags: ["labels"]
- id: "precise-1daba785b833"
  op: "precise"
  args: ["[E,C]", "[A,C]"]
  result: true
  tags: ["labels"]
- id: "precise-63549e60f6c0"
  op: "precise"
  args: ["?", "[F,A]"]
  result: false
  tags: ["labels", "negative"]
- id: "refine-f6e853090903"
  op: "refine"
  args: ["D", "[F,B]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7684b68c7ac3"
  op: "refine"
  args: ["C", "D"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-1a65aa36dc74"
  op: "refine"
  args: ["C", "[F,E]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-74149fcbe9ee"
  op: "refine"
  args: ["B", "E"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-0d3d1aa13933"
  op: "refine"
  args: ["[A,C]", "[G,D]"]
  result: "[A,D]"
  tags: ["labels"]
- id: "refine-45340f214e5a"
  op: "refine"
  args: ["[A,E]", "[F,G]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ecce640a5e98"
  op: "refine"
  args: ["[F,D]", "[D,C]"]
  result: "D"
  tags: ["labels"]
- id: "refine-8964845fb89d"
  op: "refine"
  args: ["[F,D]", "[G,E]"]
  result: "[G,D]"
  tags: ["labels"]
- id: "refine-4c0780a6ab4a"
  op: "refine"
  args: ["[F,A]", "[A,E]"]
  result: "A"
  tags: ["labels"]
- id: "refine-c7f7b0092a7a"
  op: "refine"
  args: ["[F,A]", "[G,E]"]
  result: "[G,A]"
  tags: ["labels"]
- id: "refine-78ff7d3f83f9"
  op: "refine"
  args: ["[F,G]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-fbcc46d5f383"
  op: "refine"
  args: ["[F,B]", "[B,C]"]
  result: "B"
  tags: ["labels"]
- id: "refine-0a2e986b3281"
  op: "refine"
  args: ["[F,E]", "F"]
  result: "F"
  tags: ["labels"]
- id: "refine-4d274280c54d"
  op: "refine"
  args: ["[G,D]", "[F,G]"]
  result: "G"
  tags: ["labels"]
- id: "refine-5d7f82decd7f"
  op: "refine"
  args: ["[B,A]", "[G,C]"]
  result: "[G,A]"
  tags: ["labels"]
- id: "refine-6a91d7570d1f"
  op: "refine"
  args: ["[B,G]", "[D,C]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-b8d18885ebe7"
  op: "refine"
  args: ["[B,E]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-fb00aa258ac1"
  op: "refine"
  args: ["[B,E]", "E"]
  result: "E"
  tags: ["labels"]
- id: "refine-eaff64cd4924"
  op: "refine"
  args: ["[B,E]", "[A,C]"]
  result: "[A,E]"
  tags: ["labels"]
- id: "refine-aea3c5e8562b"
  op: "refine"
  args: ["[B,E]", "[F,A]"]
  result: "[B,A]"
  tags: ["labels"]
- id: "interior.flows-3a733470b9a9"
  op: "interior.flows"
  args: ["D", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-59fb78d5956d"
  op: "interior.flows"
  args: ["D", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-1d234c63ede4"
  op: "interior.flows"
  args: ["D", "[F,A]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-a07a604ad180"
  op: "interior.flows"
  args: ["D", "[F,E]"]
  result: "<D,[D,E]>"
  tags: ["labels"]
- id: "interior.flows-376f01ac9e48"
  op: "interior.flows"
  args: ["A", "[B,E]"]
  result: "<A,[A,E]>"
  tags: ["labels"]
- id: "interior.flows-7b9cbc08afa2"
  op: "interior.flows"
  args: ["C", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-f6057c91bfee"
  op: "interior.flows"
  args: ["G", "[B,C]"]
  result: "<G,[G,C]>"
  tags: ["labels"]
- id: "interior.flows-d3bfc286b589"
  op: "interior.flows"
  args: ["B", "[F,G]"]
  result: "<B,[B,G]>"
  tags: ["labels"]
- id: "interior.flows-e5fbc904f68d"
  op: "interior.flows"
  args: ["E", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-4c6bdfcb7231"
  op: "interior.flows"
  args: ["[D,C]", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-9dbf79ae5f99"
  op: "interior.flows"
  args: ["[A,C]", "E"]
  result: "<[A,E],E>"
  tags: ["labels"]
- id: "interior.flows-260e800a91a2"
  op: "interior.flows"
  args: ["[A,E]", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-208e2d12b151"
  op: "interior.flows"
  args: ["[A,E]", "?"]
  result: "<[A,E],[A,C]>"
  tags: ["labels"]
- id: "interior.flows-7422320f0096"
  op: "interior.flows"
  args: ["[F,D]", "E"]
  result: "<[F,D],E>"
  tags: ["labels"]
- id: "interior.flows-4090fb854a47"
  op: "interior.flows"
  args: ["[F,E]", "A"]
  result: "<[F,A],A>"
  tags: ["labels"]
- id: "interior.flows-a095d582d1cd"
  op: "interior.flows"
  args: ["[F,E]", "[F,B]"]
  result: "<[F,B],[F,B]>"
  tags: ["labels"]
- id: "interior.flows-3e83c02100cb"
  op: "interior.flows"
  args: ["[B,E]", "[F,A]"]
  result: "<[B,A],[B,A]>"
  tags: ["labels"]
- id: "interior.flows-62e1b6d3e202"
  op: "interior.flows"
  args: ["[B,E]", "[G,D]"]
  result: "<[B,D],[G,D]>"
  tags: ["labels"]
- id: "interior.flows-a90701daff43"
  op: "interior.flows"
  args: ["[B,E]", "[G,A]"]
  result: "<[B,A],[G,A]>"
  tags: ["labels"]
- id: "interior.flows-9b63383a4fd3"
  op: "interior.flows"
  args: ["[E,C]", "[F,D]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-14d19775503b"
  op: "merge.flows"
  args: ["D", "[A,C]", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-27fcc19f06d6"
  op: "merge.flows"
  args: ["C", "[F,D]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-82afcebe148a"
  op: "merge.flows"
  args: ["G", "[F,B]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-3dee57f0e96b"
  op: "merge.flows"
  args: ["B", "[D,C]", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-0587e9912e40"
  op: "merge.flows"
  args: ["B", "?", "[F,E]"]
  result: "<B,[B,E]>"
  tags: ["labels"]
- id: "merge.flows-3050485d665a"
  op: "merge.flows"
  args: ["[A,E]", "[B,D]", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4cd8e9b6e3ee"
  op: "merge.flows"
  args: ["[F,D]", "G", "E"]
  result: "<[F,G],E>"
  tags: ["labels"]
- id: "merge.flows-4976058ad718"
  op: "merge.flows"
  args: ["[F,D]", "G", "[B,D]"]
  result: "<[F,G],[G,D]>"
  tags: ["labels"]
- id: "merge.flows-1fd3a5e8dab7"
  op: "merge.flows"
  args: ["[F,A]", "[D,E]", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4cbf9fbbce03"
  op: "merge.flows"
  args: ["[F,E]", "G", "D"]
  result: "<[F,G],D>"
  tags: ["labels"]
- id: "merge.flows-fb7b62d8f333"
  op: "merge.flows"
  args: ["[F,E]", "?", "D"]
  result: "<[F,D],D>"
  tags: ["labels"]
- id: "merge.flows-85d2a8bd508e"
  op: "merge.flows"
  args: ["[G,D]", "[A,E]", "[B,C]"]
  result: "<[G,D],[A,C]>"
  tags: ["labels"]
- id: "merge.flows-2e61ae06ebd0"
  op: "merge.flows"
  args: ["[G,E]", "D", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-5be8fbc4a1a0"
  op: "merge.flows"
  args: ["[B,C]", "A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-85c6e8f71e55"
  op: "merge.flows"
  args: ["[B,C]", "E", "E"]
  result: "<[B,E],E>"
  tags: ["labels"]
- id: "merge.flows-0ea981831bbd"
  op: "merge.flows"
  args: ["[B,C]", "[F,E]", "A"]
  result: "<[B,A],A>"
  tags: ["labels"]
- id: "merge.flows-05d7de8f80ca"
  op: "merge.flows"
  args: ["[B,E]", "A", "[G,D]"]
  result: "<[B,A],[A,D]>"
  tags: ["labels"]
- id: "merge.flows-68dec513a2f0"
  op: "merge.flows"
  args: ["[B,E]", "[G,E]", "[B,E]"]
  result: "<[B,E],[G,E]>"
  tags: ["labels"]
- id: "merge.flows-04b80ca5b4d1"
  op: "merge.flows"
  args: ["[E,C]", "C", "C"]
  result: "<[E,C],C>"
  tags: ["labels"]
- id: "merge.flows-19394a27a88b"
  op: "merge.flows"
  args: ["?", "A", "[F,D]"]
  result: "<[F,A],[A,D]>"
  tags: ["labels"]
- id: "compose.flows-3d22d1da6c5d"
  op: "compose.flows"
  args: ["<D,D>", "<[G,A],[G,E]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4823eac08af2"
  op: "compose.flows"
  args: ["<D,[D,E]>", "<[F,A],[A,D]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b9be0222a5ad"
  op: "compose.flows"
  args: ["<A,A>", "<[F,A],A>"]
  result: "<A,A>"
  tags: ["labels"]
- id: "compose.flows-e940b1172b6d"
  op: "compose.flows"
  args: ["<A,[A,C]>", "<[B,E],[B,E]>"]
  result: "<A,[A,E]>"
  tags: ["labels"]
- id: "compose.flows-0ed63e40055a"
  op: "compose.flows"
  args: ["<B,B>", "<[G,A],[E,C]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4bfe54facf60"
  op: "compose.flows"
  args: ["<[D,C],[D,C]>", "<[A,D],[A,C]>"]
  result: "<D,[D,C]>"
  tags: ["labels"]
- id: "compose.flows-3f959cf29ef2"
  op: "compose.flows"
  args: ["<[D,E],E>", "<F,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4d87fe556547"
  op: "compose.flows"
  args: ["<[A,D],D>", "<[B,C],[B,C]>"]
  result: "<[A,D],[D,C]>"
  tags: ["labels"]
- id: "compose.flows-c25940893221"
  op: "compose.flows"
  args: ["<[A,E],[A,E]>", "<[B,G],D>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9584851974aa"
  op: "compose.flows"
  args: ["<[F,D],[F,D]>", "<[G,A],[G,A]>"]
  result: "<[F,A],[G,A]>"
  tags: ["labels"]
- id: "compose.flows-08fba72035d2"
  op: "compose.flows"
  args: ["<[F,A],A>", "<[G,D],[G,D]>"]
  result: "<[F,A],[A,D]>"
  tags: ["labels"]
- id: "compose.flows-bb8cab4c18d0"
  op: "compose.flows"
  args: ["<[F,G],G>", "<E,[E,C]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-ac62708dde2b"
  op: "compose.flows"
  args: ["<[F,G],[F,E]>", "<B,[A,D]>"]
  result: "<[F,B],[A,D]>"
  tags: ["labels"]
- id: "compose.flows-a4c1d9543ec7"
  op: "compose.flows"
  args: ["<[G,E],[A,E]>", "<D,D>"]
  result: "<[G,D],D>"
  tags: ["labels"]
- id: "compose.flows-4aa28e157786"
  op: "compose.flows"
  args: ["<[B,D],[B,E]>", "<G,[G,E]>"]
  result: "<[B,G],[G,E]>"
  tags: ["labels"]
- id: "compose.flows-2b8de002853e"
  op: "compose.flows"
  args: ["<[B,C],C>", "<[F,E],[G,C]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f2db03c37bf9"
  op: "compose.flows"
  args: ["<[B,G],G>", "<F,[B,A]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-3ae40b2afcd3"
  op: "compose.flows"
  args: ["<?,[B,C]>", "<E,E>"]
  result: "<[F,E],E>"
  tags: ["labels"]
- id: "compose.flows-9e9d18fe8ee9"
  op: "compose.flows"
  args: ["<?,[B,C]>", "<[G,C],C>"]
  result: "<?,C>"
  tags: ["labels"]
- id: "compose.flows-70c40a238b19"
  op: "compose.flows"
  args: ["<?,?>", "<A,[A,C]>"]
  result: "<[F,A],[A,C]>"
  tags: ["labels"]
- id: "interior.effect-895b257bcc0b"
  op: "interior.effect"
  args: ["D", "[A,C]", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-7446826cf17c"
  op: "interior.effect"
  args: ["A", "D", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-4ffedafff549"
  op: "interior.effect"
  args: ["C", "A", "[B,C]"]
  result: "<C,A,C>"
  tags: ["labels"]
- id: "interior.effect-98c9dec33e4b"
  op: "interior.effect"
  args: ["G", "[B,E]", "D"]
  result: "<G,[B,D],D>"
  tags: ["labels"]
- id: "interior.effect-bc9d8a10c1e9"
  op: "interior.effect"
  args: ["B", "D", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-abc6cabafc4a"
  op: "interior.effect"
  args: ["E", "[G,C]", "D"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-f75228c53b72"
  op: "interior.effect"
  args: ["[A,C]", "C", "[B,D]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-e963f7b95726"
  op: "interior.effect"
  args: ["[A,C]", "G", "[B,A]"]
  result: "<A,G,A>"
  tags: ["labels"]
- id: "interior.effect-71a588d7b132"
  op: "interior.effect"
  args: ["[F,D]", "B", "[F,A]"]
  result: "<[F,A],B,[B,A]>"
  tags: ["labels"]
- id: "interior.effect-2666c6d322c1"
  op: "interior.effect"
  args: ["[F,D]", "[E,C]", "E"]
  result: "<[F,D],E,E>"
  tags: ["labels"]
- id: "interior.effect-a9884e3a9b8f"
  op: "interior.effect"
  args: ["[G,C]", "E", "[A,C]"]
  result: "<[G,C],E,[E,C]>"
  tags: ["labels"]
- id: "interior.effect-e7509467c70d"
  op: "interior.effect"
  args: ["[G,C]", "[F,D]", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-f9e0ad16e114"
  op: "interior.effect"
  args: ["[G,E]", "[G,C]", "[F,A]"]
  result: "<[G,A],[G,A],[G,A]>"
  tags: ["labels"]
- id: "interior.effect-614e78e1bbbc"
  op: "interior.effect"
  args: ["[B,D]", "A", "[F,E]"]
  result: "<[B,D],A,[A,E]>"
  tags: ["labels"]
- id: "interior.effect-c734a1133c82"
  op: "interior.effect"
  args: ["[B,C]", "[F,B]", "E"]
  result: "<[B,E],[F,B],E>"
  tags: ["labels"]
- id: "interior.effect-957130630ffa"
  op: "interior.effect"
  args: ["[B,E]", "D", "D"]
  result: "<[B,D],D,D>"
  tags: ["labels"]
- id: "interior.effect-41f12f19520d"
  op: "interior.effect"
  args: ["[B,E]", "?", "G"]
  result: "<[B,G],[F,G],G>"
  tags: ["labels"]
- id: "interior.effect-2912a1bb86ee"
  op: "interior.effect"
  args: ["[B,E]", "?", "[D,E]"]
  result: "<[B,E],[F,E],[D,E]>"
  tags: ["labels"]
- id: "interior.effect-1bbce0400d01"
  op: "interior.effect"
  args: ["?", "A", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-a9f72d6b5271"
  op: "interior.effect"
  args: ["?", "E", "[G,D]"]
  result: null
  tags: ["labels", "negative"]
