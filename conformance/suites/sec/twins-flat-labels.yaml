format: 1
lattice:
  name: "twins"
  labels: ["a", "A", "b", "B"]
  covers:
    - ["a", "A"]
    - ["a", "b"]
    - ["A", "B"]
    - ["b", "B"]
abstraction: "flat"
semantics: "interval"
cases:
- id: "flows-f5c47e0eed39"
  op: "flows"
  args: ["a", "a"]
  result: true
  tags: ["labels"]
- id: "flows-a991ccc08f74"
  op: "flows"
  args: ["a", "A"]
  result: true
  tags: ["labels"]
- id: "flows-558ddd96c124"
  op: "flows"
  args: ["a", "b"]
  result: true
  tags: ["labels"]
- id: "flows-e6cff2b275bd"
  op: "flows"
  args: ["a", "B"]
  result: true
  tags: ["labels"]
- id: "flows-710d145ea840"
  op: "flows"
  args: ["a", "?"]
  result: true
  tags: ["labels"]
- id: "flows-4bbbacfeb579"
  op: "flows"
  args: ["A", "a"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-019150448117"
  op: "flows"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "flows-d034fd946143"
  op: "flows"
  args: ["A", "b"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-fdd8bafa9ca5"
  op: "flows"
  args: ["A", "B"]
  result: true
  tags: ["labels"]
- id: "flows-5cc086f73ab3"
  op: "flows"
  args: ["A", "?"]
  result: true
  tags: ["labels"]
- id: "flows-aea6659cbdc8"
  op: "flows"
  args: ["b", "a"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-6cafa2aef126"
  op: "flows"
  args: ["b", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-b5e665a3aca8"
  op: "flows"
  args: ["b", "b"]
  result: true
  tags: ["labels"]
- id: "flows-1274bd4d27ce"
  op: "flows"
  args: ["b", "B"]
  result: true
  tags: ["labels"]
- id: "flows-c837602c2f20"
  op: "flows"
  args: ["b", "?"]
  result: true
  tags: ["labels"]
- id: "flows-3d1f4e75cecd"
  op: "flows"
  args: ["B", "a"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-dba9e55d05c0"
  op: "flows"
  args: ["B", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-82a4c2f8273c"
  op: "flows"
  args: ["B", "b"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-29bdcf460b13"
  op: "flows"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "flows-e9fc73203aab"
  op: "flows"
  args: ["B", "?"]
  result: true
  tags: ["labels"]
- id: "flows-aa889bf7142b"
  op: "flows"
  args: ["?", "a"]
  result: true
  tags: ["labels"]
- id: "flows-39c8daa3da58"
  op: "flows"
  args: ["?", "A"]
  result: true
  tags: ["labels"]
- id: "flows-be6865f47ac4"
  op: "flows"
  args: ["?", "b"]
  result: true
  tags: ["labels"]
- id: "flows-c3b254a31fd7"
  op: "flows"
  args: ["?", "B"]
  result: true
  tags: ["labels"]
- id: "flows-4b0ced57a698"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-e89c132358d5"
  op: "join"
  args: ["a", "a"]
  result: "a"
  tags: ["labels"]
- id: "join-985e82a1f1fc"
  op: "join"
  args: ["a", "A"]
  result: "A"
  tags: ["labels"]
- id: "join-4c2bcac92fba"
  op: "join"
  args: ["a", "b"]
  result: "b"
  tags: ["labels"]
- id: "join-43d7ecbd54f8"
  op: "join"
  args: ["a", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-2baa5d92f4e7"
  op: "join"
  args: ["a", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-b5af96d374d2"
  op: "join"
  args: ["A", "a"]
  result: "A"
  tags: ["labels"]
- id: "join-c4850252f06d"
  op: "join"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "join-edc29c6c8fff"
  op: "join"
  args: ["A", "b"]
  result: "B"
  tags: ["labels"]
- id: "join-92c6913ed710"
  op: "join"
  args: ["A", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-0e638e5e7004"
  op: "join"
  args: ["A", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-1931ebfdfbfb"
  op: "join"
  args: ["b", "a"]
  result: "b"
  tags: ["labels"]
- id: "join-e925b058ea8a"
  op: "join"
  args: ["b", "A"]
  result: "B"
  tags: ["labels"]
- id: "join-7111d99a1002"
  op: "join"
  args: ["b", "b"]
  result: "b"
  tags: ["labels"]
- id: "join-1f335edf18db"
  op: "join"
  args: ["b", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-db99f4c6806e"
  op: "join"
  args: ["b", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-1c0e3d4886bd"
  op: "join"
  args: ["B", "a"]
  result: "B"
  tags: ["labels"]
- id: "join-193b81c5b364"
  op: "join"
  args: ["B", "A"]
  result: "B"
  tags: ["labels"]
- id: "join-77bcec0e293c"
  op: "join"
  args: ["B", "b"]
  result: "B"
  tags: ["labels"]
- id: "join-f03c7eac7755"
  op: "join"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-313f6a1ffb59"
  op: "join"
  args: ["B", "?"]
  result: "B"
  tags: ["labels"]
- id: "join-b2c4110ee413"
  op: "join"
  args: ["?", "a"]
  result: "?"
  tags: ["labels"]
- id: "join-cbefe94a49a2"
  op: "join"
  args: ["?", "A"]
  result: "?"
  tags: ["labels"]
- id: "join-ed37a2970015"
  op: "join"
  args: ["?", "b"]
  result: "?"
  tags: ["labels"]
- id: "join-fac73a905b99"
  op: "join"
  args: ["?", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-12554891a4b5"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-4d26fd6933ef"
  op: "meet"
  args: ["a", "a"]
  result: "a"
  tags: ["labels"]
- id: "meet-3e8d66bbbe1b"
  op: "meet"
  args: ["a", "A"]
  result: "a"
  tags: ["labels"]
- id: "meet-b936f2c41102"
  op: "meet"
  args: ["a", "b"]
  result: "a"
  tags: ["labels"]
- id: "meet-1c58e8abb6cc"
  op: "meet"
  args: ["a", "B"]
  result: "a"
  tags: ["labels"]
- id: "meet-3370db5dae1c"
  op: "meet"
  args: ["a", "?"]
  result: "a"
  tags: ["labels"]
- id: "meet-99a040a54300"
  op: "meet"
  args: ["A", "a"]
  result: "a"
  tags: ["labels"]
- id: "meet-b0622597d8ad"
  op: "meet"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "meet-2747eb6379e5"
  op: "meet"
  args: ["A", "b"]
  result: "a"
  tags: ["labels"]
- id: "meet-8acae538a53a"
  op: "meet"
  args: ["A", "B"]
  result: "A"
  tags: ["labels"]
- id: "meet-71ac268e4905"
  op: "meet"
  args: ["A", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-2c0e91491851"
  op: "meet"
  args: ["b", "a"]
  result: "a"
  tags: ["labels"]
- id: "meet-08656e151c7c"
  op: "meet"
  args: ["b", "A"]
  result: "a"
  tags: ["labels"]
- id: "meet-3ada2d825af9"
  op: "meet"
  args: ["b", "b"]
  result: "b"
  tags: ["labels"]
- id: "meet-c378ba848b97"
  op: "meet"
  args: ["b", "B"]
  result: "b"
  tags: ["labels"]
- id: "meet-4cbb4f1b3e76"
  op: "meet"
  args: ["b", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-9a925feb0351"
  op: "meet"
  args: ["B", "a"]
  result: "a"
  tags: ["labels"]
- id: "meet-589dc29f7ab2"
  op: "meet"
  args: ["B", "A"]
  result: "A"
  tags: ["labels"]
- id: "meet-ca214dfe44b0"
  op: "meet"
  args: ["B", "b"]
  result: "b"
  tags: ["labels"]
- id: "meet-a5bae0751479"
  op: "meet"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "meet-64678871d376"
  op: "meet"
  args: ["B", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-3eb197251557"
  op: "meet"
  args: ["?", "a"]
  result: "a"
  tags: ["labels"]
- id: "meet-d2e5b437139c"
  op: "meet"
  args: ["?", "A"]
  result: "?"
  tags: ["labels"]
- id: "meet-250216f5b739"
  op: "meet"
  args: ["?", "b"]
  result: "?"
  tags: ["labels"]
- id: "meet-15c1244307c0"
  op: "meet"
  args: ["?", "B"]
  result: "?"
  tags: ["labels"]
- id: "meet-fef5e876397e"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "precise-d9044528f8ef"
  op: "precise"
  args: ["a", "a"]
  result: true
  tags: ["labels"]
- id: "precise-29c017f20639"
  op: "precise"
  args: ["a", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-45bcf1f49026"
  op: "precise"
  args: ["a", "b"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-f7fe58e51ff0"
  op: "precise"
  args: ["a", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e71fc7e4e711"
  op: "precise"
  args: ["a", "?"]
  result: true
  tags: ["labels"]
- id: "precise-4fe2cb7bda3f"
  op: "precise"
  args: ["A", "a"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-99b8b34408a4"
  op: "precise"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "precise-a5560dae9876"
  op: "precise"
  args: ["A", "b"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-44965980cb02"
  op: "precise"
  args: ["A", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-5bf544c4db63"
  op: "precise"
  args: ["A", "?"]
  result: true
  tags: ["labels"]
- id: "precise-0c75e655e290"
  op: "precise"
  args: ["b", "a"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-be4b3e6df5b9"
  op: "precise"
  args: ["b", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1732d73d7a59"
  op: "precise"
  args: ["b", "b"]
  result: true
  tags: ["labels"]
- id: "precise-154da8ac7826"
  op: "precise"
  args: ["b", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-67c35401c123"
  op: "precise"
  args: ["b", "?"]
  result: true
  tags: ["labels"]
- id: "precise-8074cfeec3cf"
  op: "precise"
  args: ["B", "a"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-6c102889aebd"
  op: "precise"
  args: ["B", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1c15c535b0ca"
  op: "precise"
  args: ["B", "b"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-9e8091f78a3c"
  op: "precise"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "precise-988707dcb472"
  op: "precise"
  args: ["B", "?"]
  result: true
  tags: ["labels"]
- id: "precise-6c247aebc86a"
  op: "precise"
  args: ["?", "a"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-be6f2a4d2ee6"
  op: "precise"
  args: ["?", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-3855cd224c58"
  op: "precise"
  args: ["?", "b"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b38ce49c65c1"
  op: "precise"
  args: ["?", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2ad30550391e"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-4b26fcf2f96f"
  op: "refine"
  args: ["a", "a"]
  result: "a"
  tags: ["labels"]
- id: "refine-d2e7cb2eade0"
  op: "refine"
  args: ["a", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-1c427d4340b8"
  op: "refine"
  args: ["a", "b"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-d26b8e04ad1d"
  op: "refine"
  args: ["a", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-5633640d686e"
  op: "refine"
  args: ["a", "?"]
  result: "a"
  tags: ["labels"]
- id: "refine-701d3251ad52"
  op: "refine"
  args: ["A", "a"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-3c1ca991cd27"
  op: "refine"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "refine-87ccb471d66b"
  op: "refine"
  args: ["A", "b"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ecf0e51b599a"
  op: "refine"
  args: ["A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-748ef0eff920"
  op: "refine"
  args: ["A", "?"]
  result: "A"
  tags: ["labels"]
- id: "refine-9c26f71d4fab"
  op: "refine"
  args: ["b", "a"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7b0632673408"
  op: "refine"
  args: ["b", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-817d41b2fa0a"
  op: "refine"
  args: ["b", "b"]
  result: "b"
  tags: ["labels"]
- id: "refine-0f3222b2cac0"
  op: "refine"
  args: ["b", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7604cc3e23b7"
  op: "refine"
  args: ["b", "?"]
  result: "b"
  tags: ["labels"]
- id: "refine-32356b40ce5e"
  op: "refine"
  args: ["B", "a"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7e6abe2f41b6"
  op: "refine"
  args: ["B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ca0fdae91c98"
  op: "refine"
  args: ["B", "b"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-db3a01e5aa6d"
  op: "refine"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "refine-46befd8c078d"
  op: "refine"
  args: ["B", "?"]
  result: "B"
  tags: ["labels"]
- id: "refine-0a54a3f0d75c"
  op: "refine"
  args: ["?", "a"]
  result: "a"
  tags: ["labels"]
- id: "refine-c39dfccdd0e0"
  op: "refine"
  args: ["?", "A"]
  result: "A"
  tags: ["labels"]
- id: "refine-5e4bbdf07842"
  op: "refine"
  args: ["?", "b"]
  result: "b"
  tags: ["labels"]
- id: "refine-61578cfd08a2"
  op: "refine"
  args: ["?", "B"]
  result: "B"
  tags: ["labels"]
- id: "refine-a4e9f8a96bb2"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-44bdda0306bb"
  op: "interior.flows"
  args: ["a", "a"]
  result: "<a,a>"
  tags: ["labels"]
- id: "interior.flows-da3b8b5313ac"
  op: "interior.flows"
  args: ["a", "A"]
  result: "<a,A>"
  tags: ["labels"]
- id: "interior.flows-420f546f7209"
  op: "interior.flows"
  args: ["a", "b"]
  result: "<a,b>"
  tags: ["labels"]
- id: "interior.flows-692e967f1452"
  op: "interior.flows"
  args: ["a", "B"]
  result: "<a,B>"
  tags: ["labels"]
- id: "interior.flows-1787c01f00bc"
  op: "interior.flows"
  args: ["a", "?"]
  result: "<a,?>"
  tags: ["labels"]
- id: "interior.flows-d2ea4cf27a84"
  op: "interior.flows"
  args: ["A", "a"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-4a8d53521901"
  op: "interior.flows"
  args: ["A", "A"]
  result: "<A,A>"
  tags: ["labels"]
- id: "interior.flows-67b3ad2983d1"
  op: "interior.flows"
  args: ["A", "b"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-d75332ff2617"
  op: "interior.flows"
  args: ["A", "B"]
  result: "<A,B>"
  tags: ["labels"]
- id: "interior.flows-2d82e216ced9"
  op: "interior.flows"
  args: ["A", "?"]
  result: "<A,?>"
  tags: ["labels"]
- id: "interior.flows-af40b2572158"
  op: "interior.flows"
  args: ["b", "a"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-e311bc5f7486"
  op: "interior.flows"
  args: ["b", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-917c9554fa9b"
  op: "interior.flows"
  args: ["b", "b"]
  result: "<b,b>"
  tags: ["labels"]
- id: "interior.flows-0cc2c34745e4"
  op: "interior.flows"
  args: ["b", "B"]
  result: "<b,B>"
  tags: ["labels"]
- id: "interior.flows-1ee0e7792538"
  op: "interior.flows"
  args: ["b", "?"]
  result: "<b,?>"
  tags: ["labels"]
- id: "interior.flows-c8e190b3e8e3"
  op: "interior.flows"
  args: ["B", "a"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-0e4b0ebc2c0e"
  op: "interior.flows"
  args: ["B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-4038a41836ee"
  op: "interior.flows"
  args: ["B", "b"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-8b172d9fd0be"
  op: "interior.flows"
  args: ["B", "B"]
  result: "<B,B>"
  tags: ["labels"]
- id: "interior.flows-df0c6fc801bf"
  op: "interior.flows"
  args: ["B", "?"]
  result: "<B,B>"
  tags: ["labels"]
- id: "interior.flows-c82d872c49cb"
  op: "interior.flows"
  args: ["?", "a"]
  result: "<a,a>"
  tags: ["labels"]
- id: "interior.flows-04bf6f694a8a"
  op: "interior.flows"
  args: ["?", "A"]
  result: "<?,A>"
  tags: ["labels"]
- id: "interior.flows-7b478330322a"
  op: "interior.flows"
  args: ["?", "b"]
  result: "<?,b>"
  tags: ["labels"]
- id: "interior.flows-a20672445502"
  op: "interior.flows"
  args: ["?", "B"]
  result: "<?,B>"
  tags: ["labels"]
- id: "interior.flows-22adb7ecc4ce"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-943c842a7ed8"
  op: "merge.flows"
  args: ["a", "a", "B"]
  result: "<a,B>"
  tags: ["labels"]
- id: "merge.flows-4fea9beca5c1"
  op: "merge.flows"
  args: ["A", "A", "?"]
  result: "<A,?>"
  tags: ["labels"]
- id: "merge.flows-610e0d44d4be"
  op: "merge.flows"
  args: ["b", "a", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-3dd5612e4ce4"
  op: "merge.flows"
  args: ["B", "b", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-26a50b9f9484"
  op: "merge.flows"
  args: ["B", "b", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f874a53c9437"
  op: "merge.flows"
  args: ["B", "B", "?"]
  result: "<B,B>"
  tags: ["labels"]
- id: "merge.flows-5bf48602b8cf"
  op: "merge.flows"
  args: ["?", "b", "B"]
  result: "<?,B>"
  tags: ["labels"]
- id: "merge.flows-30228ae8386c"
  op: "merge.flows"
  args: ["?", "B", "B"]
  result: "<?,B>"
  tags: ["labels"]
- id: "compose.flows-1000137c1ab9"
  op: "compose.flows"
  args: ["<a,a>", "<a,B>"]
  result: "<a,B>"
  tags: ["labels"]
- id: "compose.flows-ef7dbcf1467a"
  op: "compose.flows"
  args: ["<a,a>", "<B,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6077ca7d7af0"
  op: "compose.flows"
  args: ["<A,B>", "<?,B>"]
  result: "<A,B>"
  tags: ["labels"]
- id: "compose.flows-eb3820e4f7b4"
  op: "compose.flows"
  args: ["<b,b>", "<?,?>"]
  result: "<b,?>"
  tags: ["labels"]
- id: "compose.flows-dadec1ed692b"
  op: "compose.flows"
  args: ["<B,B>", "<A,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-3ea991658757"
  op: "compose.flows"
  args: ["<?,b>", "<?,b>"]
  result: "<?,b>"
  tags: ["labels"]
- id: "compose.flows-6e0872f9d9ce"
  op: "compose.flows"
  args: ["<?,B>", "<a,a>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-3a8654b9f2d3"
  op: "compose.flows"
  args: ["<?,?>", "<a,?>"]
  result: "<a,?>"
  tags: ["labels"]
