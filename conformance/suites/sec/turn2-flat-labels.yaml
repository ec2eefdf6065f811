format: 1
lattice:
  name: "turn2"
  labels: ["W", "X", "Y", "Z"]
  covers:
    - ["X", "W"]
    - ["Y", "W"]
    - ["Z", "X"]
    - ["Z", "Y"]
abstraction: "flat"
semantics: "interval"
cases:
- id: "flows-08ffd4fce116"
  op: "flows"
  args: ["W", "W"]
  result: true
  tags: ["labels"]
- id: "flows-fac7cb5b66b8"
  op: "flows"
  args: ["W", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-a92fbb0d1e92"
  op: "flows"
  args: ["W", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-9e7d7ba511ac"
  op: "flows"
  args: ["W", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-9e4f65867a7c"
  op: "flows"
  args: ["W", "?"]
  result: true
  tags: ["labels"]
- id: "flows-403fe34632c4"
  op: "flows"
  args: ["X", "W"]
  result: true
  tags: ["labels"]
- id: "flows-83507027835d"
  op: "flows"
  args: ["X", "X"]
  result: true
  tags: ["labels"]
- id: "flows-8722b32fd980"
  op: "flows"
  args: ["X", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-128f0d95fd39"
  op: "flows"
  args: ["X", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-67a97d70efa1"
  op: "flows"
  args: ["X", "?"]
  result: true
  tags: ["labels"]
- id: "flows-15ce37bfa7fc"
  op: "flows"
  args: ["Y", "W"]
  result: true
  tags: ["labels"]
- id: "flows-6b223648f85c"
  op: "flows"
  args: ["Y", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-dd3829c25b46"
  op: "flows"
  args: ["Y", "Y"]
  result: true
  tags: ["labels"]
- id: "flows-4c0cc13905ae"
  op: "flows"
  args: ["Y", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-97d4c2d152d4"
  op: "flows"
  args: ["Y", "?"]
  result: true
  tags: ["labels"]
- id: "flows-971e9923b2ee"
  op: "flows"
  args: ["Z", "W"]
  result: true
  tags: ["labels"]
- id: "flows-7f1bad35ea57"
  op: "flows"
  args: ["Z", "X"]
  result: true
  tags: ["labels"]
- id: "flows-e0d64f58f088"
  op: "flows"
  args: ["Z", "Y"]
  result: true
  tags: ["labels"]
- id: "flows-cbe79635628b"
  op: "flows"
  args: ["Z", "Z"]
  result: true
  tags: ["labels"]
- id: "flows-b5d974bb6548"
  op: "flows"
  args: ["Z", "?"]
  result: true
  tags: ["labels"]
- id: "flows-9873c35b30e9"
  op: "flows"
  args: ["?", "W"]
  result: true
  tags: ["labels"]
- id: "flows-e6009a2182f7"
  op: "flows"
  args: ["?", "X"]
  result: true
  tags: ["labels"]
- id: "flows-10f9a7348922"
  op: "flows"
  args: ["?", "Y"]
  result: true
  tags: ["labels"]
- id: "flows-2e9a22a5d5d4"
  op: "flows"
  args: ["?", "Z"]
  result: true
  tags: ["labels"]
- id: "flows-5c2e693e96b5"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-a30f3568b329"
  op: "join"
  args: ["W", "W"]
  result: "W"
  tags: ["labels"]
- id: "join-056330d1a9b9"
  op: "join"
  args: ["W", "X"]
  result: "W"
  tags: ["labels"]
- id: "join-fcc01874a138"
  op: "join"
  args: ["W", "Y"]
  result: "W"
  tags: ["labels"]
- id: "join-f31caa885ebc"
  op: "join"
  args: ["W", "Z"]
  result: "W"
  tags: ["labels"]
- id: "join-565507af66b8"
  op: "join"
  args: ["W", "?"]
  result: "W"
  tags: ["labels"]
- id: "join-d4b2298f1e49"
  op: "join"
  args: ["X", "W"]
  result: "W"
  tags: ["labels"]
- id: "join-4a28a0e5513a"
  op: "join"
  args: ["X", "X"]
  result: "X"
  tags: ["labels"]
- id: "join-95c6abf7c851"
  op: "join"
  args: ["X", "Y"]
  result: "W"
  tags: ["labels"]
- id: "join-7e3c92443efe"
  op: "join"
  args: ["X", "Z"]
  result: "X"
  tags: ["labels"]
- id: "join-393a2f62b620"
  op: "join"
  args: ["X", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-dc4a5e13164e"
  op: "join"
  args: ["Y", "W"]
  result: "W"
  tags: ["labels"]
- id: "join-f5381bdcffe8"
  op: "join"
  args: ["Y", "X"]
  result: "W"
  tags: ["labels"]
- id: "join-801a3a3fcc06"
  op: "join"
  args: ["Y", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "join-c31616361374"
  op: "join"
  args: ["Y", "Z"]
  result: "Y"
  tags: ["labels"]
- id: "join-fab22e543cd7"
  op: "join"
  args: ["Y", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-ef2520b5dbd5"
  op: "join"
  args: ["Z", "W"]
  result: "W"
  tags: ["labels"]
- id: "join-3ce7d00f9c2f"
  op: "join"
  args: ["Z", "X"]
  result: "X"
  tags: ["labels"]
- id: "join-ef8d457e868d"
  op: "join"
  args: ["Z", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "join-852a4be02d62"
  op: "join"
  args: ["Z", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "join-89db7f8015e5"
  op: "join"
  args: ["Z", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-2656190ecb21"
  op: "join"
  args: ["?", "W"]
  result: "W"
  tags: ["labels"]
- id: "join-a8bae64e356e"
  op: "join"
  args: ["?", "X"]
  result: "?"
  tags: ["labels"]
- id: "join-d46bd0f16ddd"
  op: "join"
  args: ["?", "Y"]
  result: "?"
  tags: ["labels"]
- id: "join-c8a5dbd374c7"
  op: "join"
  args: ["?", "Z"]
  result: "?"
  tags: ["labels"]
- id: "join-3479cf3544d2"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-345eef236595"
  op: "meet"
  args: ["W", "W"]
  result: "W"
  tags: ["labels"]
- id: "meet-22839579cacf"
  op: "meet"
  args: ["W", "X"]
  result: "X"
  tags: ["labels"]
- id: "meet-71ae3c840ec1"
  op: "meet"
  args: ["W", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "meet-adef376a8b6b"
  op: "meet"
  args: ["W", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "meet-33a4ed0d843f"
  op: "meet"
  args: ["W", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-2c660cc2d449"
  op: "meet"
  args: ["X", "W"]
  result: "X"
  tags: ["labels"]
- id: "meet-c8be2dfc1cb2"
  op: "meet"
  args: ["X", "X"]
  result: "X"
  tags: ["labels"]
- id: "meet-70b1a6bc471d"
  op: "meet"
  args: ["X", "Y"]
  result: "Z"
  tags: ["labels"]
- id: "meet-f2483cbdf53e"
  op: "meet"
  args: ["X", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "meet-cbef77781fc4"
  op: "meet"
  args: ["X", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-2b2f9a62b1fc"
  op: "meet"
  args: ["Y", "W"]
  result: "Y"
  tags: ["labels"]
- id: "meet-026e943e18ab"
  op: "meet"
  args: ["Y", "X"]
  result: "Z"
  tags: ["labels"]
- id: "meet-d3d3264670fb"
  op: "meet"
  args: ["Y", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "meet-b94756e30019"
  op: "meet"
  args: ["Y", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "meet-d39581cb5703"
  op: "meet"
  args: ["Y", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-79d2ff2ab67a"
  op: "meet"
  args: ["Z", "W"]
  result: "Z"
  tags: ["labels"]
- id: "meet-6a4a7759de9a"
  op: "meet"
  args: ["Z", "X"]
  result: "Z"
  tags: ["labels"]
- id: "meet-7a4d044b868d"
  op: "meet"
  args: ["Z", "Y"]
  result: "Z"
  tags: ["labels"]
- id: "meet-35f85de45998"
  op: "meet"
  args: ["Z", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "meet-1a4e0dd1f01d"
  op: "meet"
  args: ["Z", "?"]
  result: "Z"
  tags: ["labels"]
- id: "meet-1899362a17b0"
  op: "meet"
  args: ["?", "W"]
  result: "?"
  tags: ["labels"]
- id: "meet-6ff61cc5e404"
  op: "meet"
  args: ["?", "X"]
  result: "?"
  tags: ["labels"]
- id: "meet-75af9e5d4a73"
  op: "meet"
  args: ["?", "Y"]
  result: "?"
  tags: ["labels"]
- id: "meet-9c03d4efeae2"
  op: "meet"
  args: ["?", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "meet-52e171a72703"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "precise-988a2c9b1aeb"
  op: "precise"
  args: ["W", "W"]
  result: true
  tags: ["labels"]
- id: "precise-7fee59aab240"
  op: "precise"
  args: ["W", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-9bfd796265f2"
  op: "precise"
  args: ["W", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-04b9486fffcd"
  op: "precise"
  args: ["W", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-34e98655d498"
  op: "precise"
  args: ["W", "?"]
  result: true
  tags: ["labels"]
- id: "precise-f8dcb28c03fa"
  op: "precise"
  args: ["X", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a85ca68b5d07"
  op: "precise"
  args: ["X", "X"]
  result: true
  tags: ["labels"]
- id: "precise-ecb3f2a48275"
  op: "precise"
  args: ["X", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-fe4af0aba68e"
  op: "precise"
  args: ["X", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c03e0100ad85"
  op: "precise"
  args: ["X", "?"]
  result: true
  tags: ["labels"]
- id: "precise-93cf9fba8dbd"
  op: "precise"
  args: ["Y", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c84057d3286c"
  op: "precise"
  args: ["Y", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c24b80fcfa53"
  op: "precise"
  args: ["Y", "Y"]
  result: true
  tags: ["labels"]
- id: "precise-cbf351f7e849"
  op: "precise"
  args: ["Y", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-46537b746927"
  op: "precise"
  args: ["Y", "?"]
  result: true
  tags: ["labels"]
- id: "precise-c87ffd8bd6b0"
  op: "precise"
  args: ["Z", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e720f8a71178"
  op: "precise"
  args: ["Z", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8a7b40c16dd6"
  op: "precise"
  args: ["Z", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-848ef54e67b0"
  op: "precise"
  args: ["Z", "Z"]
  result: true
  tags: ["labels"]
- id: "precise-37072549058e"
  op: "precise"
  args: ["Z", "?"]
  result: true
  tags: ["labels"]
- id: "precise-b1438e4536c9"
  op: "precise"
  args: ["?", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d9f02622d4f1"
  op: "precise"
  args: ["?", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-5a35d081b9b4"
  op: "precise"
  args: ["?", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1ff24f29cc57"
  op: "precise"
  args: ["?", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-4a2e6ae020ee"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-6c9d052bed79"
  op: "refine"
  args: ["W", "W"]
  result: "W"
  tags: ["labels"]
- id: "refine-a4e0f3b78b64"
  op: "refine"
  args: ["W", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-6ba3391d374e"
  op: "refine"
  args: ["W", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a9d59944f15b"
  op: "refine"
  args: ["W", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7dcdd4d06c39"
  op: "refine"
  args: ["W", "?"]
  result: "W"
  tags: ["labels"]
- id: "refine-dd60e4aeeec7"
  op: "refine"
  args: ["X", "W"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-bb9471a7e9d3"
  op: "refine"
  args: ["X", "X"]
  result: "X"
  tags: ["labels"]
- id: "refine-f081c426652b"
  op: "refine"
  args: ["X", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-916f40344706"
  op: "refine"
  args: ["X", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-4c79c273b313"
  op: "refine"
  args: ["X", "?"]
  result: "X"
  tags: ["labels"]
- id: "refine-f452ec91c311"
  op: "refine"
  args: ["Y", "W"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-f361c3f84255"
  op: "refine"
  args: ["Y", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-3e4866b0a477"
  op: "refine"
  args: ["Y", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "refine-9b355113683b"
  op: "refine"
  args: ["Y", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-fa02fdbbab8f"
  op: "refine"
  args: ["Y", "?"]
  result: "Y"
  tags: ["labels"]
- id: "refine-cfc56fcf891d"
  op: "refine"
  args: ["Z", "W"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-fa6cff349fef"
  op: "refine"
  args: ["Z", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-cfb3635414d1"
  op: "refine"
  args: ["Z", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-2ba764bb709a"
  op: "refine"
  args: ["Z", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "refine-5da015021abb"
  op: "refine"
  args: ["Z", "?"]
  result: "Z"
  tags: ["labels"]
- id: "refine-eff41a51085b"
  op: "refine"
  args: ["?", "W"]
  result: "W"
  tags: ["labels"]
- id: "refine-c51b31631fa5"
  op: "refine"
  args: ["?", "X"]
  result: "X"
  tags: ["labels"]
- id: "refine-6c42fe2b14dc"
  op: "refine"
  args: ["?", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "refine-4759a613272f"
  op: "refine"
  args: ["?", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "refine-ff00efe69c53"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-885d0a5e004c"
  op: "interior.flows"
  args: ["W", "W"]
  result: "<W,W>"
  tags: ["labels"]
- id: "interior.flows-9220b2a56df8"
  op: "interior.flows"
  args: ["W", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-0a9737608771"
  op: "interior.flows"
  args: ["W", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-779b8fc38cc2"
  op: "interior.flows"
  args: ["W", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-7e03e1248ab4"
  op: "interior.flows"
  args: ["W", "?"]
  result: "<W,W>"
  tags: ["labels"]
- id: "interior.flows-2c5095787559"
  op: "interior.flows"
  args: ["X", "W"]
  result: "<X,W>"
  tags: ["labels"]
- id: "interior.flows-df922ff603e0"
  op: "interior.flows"
  args: ["X", "X"]
  result: "<X,X>"
  tags: ["labels"]
- id: "interior.flows-2eca1cde6714"
  op: "interior.flows"
  args: ["X", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-b3c05d5d76da"
  op: "interior.flows"
  args: ["X", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-f912c7b45af5"
  op: "interior.flows"
  args: ["X", "?"]
  result: "<X,?>"
  tags: ["labels"]
- id: "interior.flows-fe87e19106d6"
  op: "interior.flows"
  args: ["Y", "W"]
  result: "<Y,W>"
  tags: ["labels"]
- id: "interior.flows-0c52b2a44c82"
  op: "interior.flows"
  args: ["Y", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-5584a4bf1e68"
  op: "interior.flows"
  args: ["Y", "Y"]
  result: "<Y,Y>"
  tags: ["labels"]
- id: "interior.flows-6b077327bde9"
  op: "interior.flows"
  args: ["Y", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-2e566f9f5582"
  op: "interior.flows"
  args: ["Y", "?"]
  result: "<Y,?>"
  tags: ["labels"]
- id: "interior.flows-eb0535f137e3"
  op: "interior.flows"
  args: ["Z", "W"]
  result: "<Z,W>"
  tags: ["labels"]
- id: "interior.flows-d848dcc130dc"
  op: "interior.flows"
  args: ["Z", "X"]
  result: "<Z,X>"
  tags: ["labels"]
- id: "interior.flows-43926ea84287"
  op: "interior.flows"
  args: ["Z", "Y"]
  result: "<Z,Y>"
  tags: ["labels"]
- id: "interior.flows-0f549b0ff3bf"
  op: "interior.flows"
  args: ["Z", "Z"]
  result: "<Z,Z>"
  tags: ["labels"]
- id: "interior.flows-cc93bad4de63"
  op: "interior.flows"
  args: ["Z", "?"]
  result: "<Z,?>"
  tags: ["labels"]
- id: "interior.flows-e631370d7a50"
  op: "interior.flows"
  args: ["?", "W"]
  result: "<?,W>"
  tags: ["labels"]
- id: "interior.flows-7c6dea496c08"
  op: "interior.flows"
  args: ["?", "X"]
  result: "<?,X>"
  tags: ["labels"]
- id: "interior.flows-a7c7214c1505"
  op: "interior.flows"
  args: ["?", "Y"]
  result: "<?,Y>"
  tags: ["labels"]
- id: "interior.flows-b46c7872c5fc"
  op: "interior.flows"
  args: ["?", "Z"]
  result: "<Z,Z>"
  tags: ["labels"]
- id: "interior.flows-26d1f2f3ee2e"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
