format: 1
lattice:
  name: "lantern"
  labels: ["H", "X", "N", "Z", "L", "Y", "U"]
  covers:
    - ["X", "U"]
    - ["N", "X"]
    - ["N", "Z"]
    - ["N", "Y"]
    - ["Z", "U"]
    - ["L", "N"]
    - ["Y", "U"]
    - ["U", "H"]
abstraction: "interval"
semantics: "interval"
language: "ref"
cases:
- id: "flows-30bbd82f9c8f"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-6644d78b6157"
  op: "flows"
  args: ["H", "[Z,H]"]
  result: true
  tags: ["labels"]
- id: "flows-3bbb6f335c38"
  op: "flows"
  args: ["X", "X"]
  result: true
  tags: ["labels"]
- id: "flows-6a990ed60d9f"
  op: "flows"
  args: ["X", "[L,X]"]
  result: true
  tags: ["labels"]
- id: "flows-eb44b1edd6bb"
  op: "flows"
  args: ["Z", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-72f7802ddf71"
  op: "flows"
  args: ["Z", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-54f62a97f2c3"
  op: "flows"
  args: ["L", "[L,X]"]
  result: true
  tags: ["labels"]
- id: "flows-ca5a7b95b7ca"
  op: "flows"
  args: ["L", "[L,Z]"]
  result: true
  tags: ["labels"]
- id: "flows-e68fb8c37d91"
  op: "flows"
  args: ["Y", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-938d8230a09c"
  op: "flows"
  args: ["Y", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-5f2d4faf9dc3"
  op: "flows"
  args: ["Y", "[L,U]"]
  result: true
  tags: ["labels"]
- id: "flows-f647a228d6ca"
  op: "flows"
  args: ["U", "H"]
  result: true
  tags: ["labels"]
- id: "flows-a0dc423f6039"
  op: "flows"
  args: ["[N,H]", "Z"]
  result: true
  tags: ["labels"]
- id: "flows-139a00f747e4"
  op: "flows"
  args: ["[N,U]", "X"]
  result: true
  tags: ["labels"]
- id: "flows-52e8329876ff"
  op: "flows"
  args: ["[Z,H]", "N"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-97397cc2e80b"
  op: "flows"
  args: ["[L,X]", "Z"]
  result: true
  tags: ["labels"]
- id: "flows-332a20de801e"
  op: "flows"
  args: ["[Y,H]", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-eb45e824f831"
  op: "flows"
  args: ["[Y,H]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-cc1510cc2086"
  op: "flows"
  args: ["[Y,H]", "[N,Z]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-f941fcb4ebea"
  op: "flows"
  args: ["[Y,H]", "[N,U]"]
  result: true
  tags: ["labels"]
- id: "join-1845ace194a9"
  op: "join"
  args: ["X", "[N,H]"]
  result: "[X,H]"
  tags: ["labels"]
- id: "join-f8b5994ec955"
  op: "join"
  args: ["X", "[N,U]"]
  result: "[X,U]"
  tags: ["labels"]
- id: "join-6914bebf9ea7"
  op: "join"
  args: ["N", "[L,Y]"]
  result: "[N,Y]"
  tags: ["labels"]
- id: "join-1cb2cad9f1bc"
  op: "join"
  args: ["Z", "[N,U]"]
  result: "[Z,U]"
  tags: ["labels"]
- id: "join-24b82d9f066d"
  op: "join"
  args: ["Z", "[L,U]"]
  result: "[Z,U]"
  tags: ["labels"]
- id: "join-09e6387a7d49"
  op: "join"
  args: ["L", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-beeb4cf031f9"
  op: "join"
  args: ["Y", "[Z,H]"]
  result: "[U,H]"
  tags: ["labels"]
- id: "join-d9a1f3a48493"
  op: "join"
  args: ["[X,U]", "[N,H]"]
  result: "[X,H]"
  tags: ["labels"]
- id: "join-7f2fc4279e14"
  op: "join"
  args: ["[X,U]", "?"]
  result: "[X,H]"
  tags: ["labels"]
- id: "join-b8c4ae4b647d"
  op: "join"
  args: ["[N,H]", "Z"]
  result: "[Z,H]"
  tags: ["labels"]
- id: "join-9cb094357e5c"
  op: "join"
  args: ["[N,Z]", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "join-58c6ea68d9b1"
  op: "join"
  args: ["[N,Y]", "?"]
  result: "[N,H]"
  tags: ["labels"]
- id: "join-80f0b3cff2c0"
  op: "join"
  args: ["[Z,H]", "U"]
  result: "[U,H]"
  tags: ["labels"]
- id: "join-1e329240bac2"
  op: "join"
  args: ["[L,Y]", "N"]
  result: "[N,Y]"
  tags: ["labels"]
- id: "join-ebaca579ee3f"
  op: "join"
  args: ["[L,Y]", "[L,Z]"]
  result: "[L,U]"
  tags: ["labels"]
- id: "join-2c5a5ec0ff5e"
  op: "join"
  args: ["[L,U]", "Y"]
  result: "[Y,U]"
  tags: ["labels"]
- id: "join-1b9338a62dbd"
  op: "join"
  args: ["?", "Z"]
  result: "[Z,H]"
  tags: ["labels"]
- id: "join-53541f6106fd"
  op: "join"
  args: ["?", "U"]
  result: "[U,H]"
  tags: ["labels"]
- id: "join-687468bf44f0"
  op: "join"
  args: ["?", "[X,U]"]
  result: "[X,H]"
  tags: ["labels"]
- id: "join-80d889f7f5bf"
  op: "join"
  args: ["?", "[N,Z]"]
  result: "[N,H]"
  tags: ["labels"]
- id: "meet-9b7bd16529bb"
  op: "meet"
  args: ["N", "H"]
  result: "N"
  tags: ["labels"]
- id: "meet-7fe257f1aa23"
  op: "meet"
  args: ["Z", "Y"]
  result: "N"
  tags: ["labels"]
- id: "meet-bda63db75e77"
  op: "meet"
  args: ["Z", "[N,H]"]
  result: "[N,Z]"
  tags: ["labels"]
- id: "meet-7cd289e5c817"
  op: "meet"
  args: ["Y", "[N,H]"]
  result: "[N,Y]"
  tags: ["labels"]
- id: "meet-13dadfae1412"
  op: "meet"
  args: ["Y", "[N,X]"]
  result: "N"
  tags: ["labels"]
- id: "meet-52018bb8299f"
  op: "meet"
  args: ["U", "?"]
  result: "[L,U]"
  tags: ["labels"]
- id: "meet-ee8d3fe24f4b"
  op: "meet"
  args: ["[X,H]", "U"]
  result: "[X,U]"
  tags: ["labels"]
- id: "meet-f2d37893005d"
  op: "meet"
  args: ["[N,Y]", "[L,U]"]
  result: "[L,Y]"
  tags: ["labels"]
- id: "meet-d69fe338b4af"
  op: "meet"
  args: ["[N,U]", "X"]
  result: "[N,X]"
  tags: ["labels"]
- id: "meet-722cdee913e6"
  op: "meet"
  args: ["[Z,H]", "[X,U]"]
  result: "[N,U]"
  tags: ["labels"]
- id: "meet-03c97a0f3010"
  op: "meet"
  args: ["[Z,H]", "[Z,U]"]
  result: "[Z,U]"
  tags: ["labels"]
- id: "meet-8ccc37551587"
  op: "meet"
  args: ["[L,X]", "[N,Z]"]
  result: "[L,N]"
  tags: ["labels"]
- id: "meet-1c68dff424cd"
  op: "meet"
  args: ["[L,X]", "[L,Y]"]
  result: "[L,N]"
  tags: ["labels"]
- id: "meet-3ee70180ef36"
  op: "meet"
  args: ["[L,U]", "X"]
  result: "[L,X]"
  tags: ["labels"]
- id: "meet-f48516d79ddc"
  op: "meet"
  args: ["[L,U]", "N"]
  result: "[L,N]"
  tags: ["labels"]
- id: "meet-d19c6a02ec25"
  op: "meet"
  args: ["[L,U]", "Z"]
  result: "[L,Z]"
  tags: ["labels"]
- id: "meet-6207b6935c22"
  op: "meet"
  args: ["[Y,U]", "Z"]
  result: "[N,Z]"
  tags: ["labels"]
- id: "meet-87725a4467a1"
  op: "meet"
  args: ["?", "Z"]
  result: "[L,Z]"
  tags: ["labels"]
- id: "meet-1b5b2dbf3e60"
  op: "meet"
  args: ["?", "U"]
  result: "[L,U]"
  tags: ["labels"]
- id: "meet-6865e440216d"
  op: "meet"
  args: ["?", "[N,Y]"]
  result: "[L,Y]"
  tags: ["labels"]
- id: "effect-1c76627a23de"
  op: "effect"
  args: ["H", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-17af5a16ed88"
  op: "effect"
  args: ["H", "H", "[X,H]"]
  result: true
  tags: ["labels"]
- id: "effect-5f6dddef38e6"
  op: "effect"
  args: ["H", "[L,Z]", "[L,N]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-60ca69696bd1"
  op: "effect"
  args: ["X", "[N,H]", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-0f88f7a57d3a"
  op: "effect"
  args: ["N", "[L,X]", "[L,Z]"]
  result: true
  tags: ["labels"]
- id: "effect-d4067f4de0a4"
  op: "effect"
  args: ["Z", "U", "U"]
  result: true
  tags: ["labels"]
- id: "effect-7540cb86cece"
  op: "effect"
  args: ["Z", "[X,H]", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-847c9f209e1e"
  op: "effect"
  args: ["L", "[N,Z]", "[N,H]"]
  result: true
  tags: ["labels"]
- id: "effect-20dd126b5c0c"
  op: "effect"
  args: ["L", "[N,Y]", "[Y,H]"]
  result: true
  tags: ["labels"]
- id: "effect-bb42cb4c843e"
  op: "effect"
  args: ["U", "?", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-5b249f49726f"
  op: "effect"
  args: ["[X,H]", "[N,H]", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-e8e0c2d3426b"
  op: "effect"
  args: ["[X,U]", "X", "[X,U]"]
  result: true
  tags: ["labels"]
- id: "effect-8df2a7fdc7cb"
  op: "effect"
  args: ["[N,X]", "?", "N"]
  result: true
  tags: ["labels"]
- id: "effect-7862f8225174"
  op: "effect"
  args: ["[N,Z]", "H", "[Z,U]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-bd64a6b13221"
  op: "effect"
  args: ["[L,X]", "Z", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-d77fc0ad09ff"
  op: "effect"
  args: ["[L,Y]", "[L,X]", "[L,Y]"]
  result: true
  tags: ["labels"]
- id: "effect-5b02d5cf6f2e"
  op: "effect"
  args: ["[L,U]", "U", "U"]
  result: true
  tags: ["labels"]
- id: "effect-0b84eef6d6a3"
  op: "effect"
  args: ["[L,U]", "[N,U]", "[X,H]"]
  result: true
  tags: ["labels"]
- id: "effect-d30c0e42cfa2"
  op: "effect"
  args: ["[L,U]", "[Z,H]", "[N,H]"]
  result: true
  tags: ["labels"]
- id: "effect-75b6c628f569"
  op: "effect"
  args: ["[Y,U]", "Z", "[L,X]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-f2651080b925"
  op: "precise"
  args: ["H", "[Y,H]"]
  result: true
  tags: ["labels"]
- id: "precise-510c75ac22c9"
  op: "precise"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "precise-53f8e7af0248"
  op: "precise"
  args: ["X", "U"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d9b41888026b"
  op: "precise"
  args: ["X", "[N,U]"]
  result: true
  tags: ["labels"]
- id: "precise-d4877cea0127"
  op: "precise"
  args: ["N", "[L,U]"]
  result: true
  tags: ["labels"]
- id: "precise-1c206cf92aff"
  op: "precise"
  args: ["N", "?"]
  result: true
  tags: ["labels"]
- id: "precise-863c1b856aba"
  op: "precise"
  args: ["L", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8fd87f0f79aa"
  op: "precise"
  args: ["L", "[L,X]"]
  result: true
  tags: ["labels"]
- id: "precise-a513148596bb"
  op: "precise"
  args: ["L", "[L,U]"]
  result: true
  tags: ["labels"]
- id: "precise-c8ae1c972597"
  op: "precise"
  args: ["Y", "[L,Y]"]
  result: true
  tags: ["labels"]
- id: "precise-c37b3ac1c6ea"
  op: "precise"
  args: ["Y", "[Y,H]"]
  result: true
  tags: ["labels"]
- id: "precise-c774960f29e0"
  op: "precise"
  args: ["[X,U]", "[N,H]"]
  result: true
  tags: ["labels"]
- id: "precise-d39e56701220"
  op: "precise"
  args: ["[N,Z]", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ca2fb4117542"
  op: "precise"
  args: ["[L,N]", "[L,N]"]
  result: true
  tags: ["labels"]
- id: "precise-704bfed33297"
  op: "precise"
  args: ["[L,Z]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c3c9d9d8a899"
  op: "precise"
  args: ["[L,Z]", "[L,Z]"]
  result: true
  tags: ["labels"]
- id: "precise-e6e7207d1f16"
  op: "precise"
  args: ["[L,U]", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1fc4f5f7e645"
  op: "precise"
  args: ["[L,U]", "[L,X]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1e238d9fbbc6"
  op: "precise"
  args: ["[Y,U]", "[X,H]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d7945c9bbb6d"
  op: "precise"
  args: ["[U,H]", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "refine-8ef09ba76cf7"
  op: "refine"
  args: ["X", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-080a6e5238b8"
  op: "refine"
  args: ["Z", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-5c33d14a3f22"
  op: "refine"
  args: ["Z", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-0c8209ffa51f"
  op: "refine"
  args: ["Y", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-3ba0bb093a82"
  op: "refine"
  args: ["U", "[N,X]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7a3e860591ae"
  op: "refine"
  args: ["[X,H]", "[L,U]"]
  result: "[X,U]"
  tags: ["labels"]
- id: "refine-e4dfa0fddcc2"
  op: "refine"
  args: ["[X,U]", "[L,X]"]
  result: "X"
  tags: ["labels"]
- id: "refine-623fbabe1a68"
  op: "refine"
  args: ["[N,H]", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "refine-8744cf08c112"
  op: "refine"
  args: ["[N,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-bdb6c3e4d117"
  op: "refine"
  args: ["[N,H]", "[L,Z]"]
  result: "[N,Z]"
  tags: ["labels"]
- id: "refine-6d8f709a453c"
  op: "refine"
  args: ["[N,X]", "[L,Y]"]
  result: "N"
  tags: ["labels"]
- id: "refine-3953ad9b7f58"
  op: "refine"
  args: ["[Z,H]", "[N,U]"]
  result: "[Z,U]"
  tags: ["labels"]
- id: "refine-4466e8261554"
  op: "refine"
  args: ["[L,X]", "[N,H]"]
  result: "[N,X]"
  tags: ["labels"]
- id: "refine-e93c7589e4e5"
  op: "refine"
  args: ["[L,Z]", "[Y,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-d38271776c53"
  op: "refine"
  args: ["[L,Y]", "[N,H]"]
  result: "[N,Y]"
  tags: ["labels"]
- id: "refine-ac4e0a8e810e"
  op: "refine"
  args: ["[L,Y]", "[L,N]"]
  result: "[L,N]"
  tags: ["labels"]
- id: "refine-49f19f66a6a9"
  op: "refine"
  args: ["[L,Y]", "[L,U]"]
  result: "[L,Y]"
  tags: ["labels"]
- id: "refine-5e39e994b6e2"
  op: "refine"
  args: ["[L,U]", "[U,H]"]
  result: "U"
  tags: ["labels"]
- id: "refine-a620536601c5"
  op: "refine"
  args: ["[U,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-e4b85a98c5e4"
  op: "refine"
  args: ["?", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "interior.flows-f340fb48f116"
  op: "interior.flows"
  args: ["H", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-9fe84ca13a2c"
  op: "interior.flows"
  args: ["H", "[N,Z]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-8713df88ba3e"
  op: "interior.flows"
  args: ["H", "[L,Z]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-188fa04df2fc"
  op: "interior.flows"
  args: ["X", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-7145523f4381"
  op: "interior.flows"
  args: ["X", "[L,Y]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-426ec1111bc3"
  op: "interior.flows"
  args: ["Z", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-53e370d117cb"
  op: "interior.flows"
  args: ["Z", "Z"]
  result: "<Z,Z>"
  tags: ["labels"]
- id: "interior.flows-6420299ef8de"
  op: "interior.flows"
  args: ["Z", "[L,Z]"]
  result: "<Z,Z>"
  tags: ["labels"]
- id: "interior.flows-ebcf24ae309e"
  op: "interior.flows"
  args: ["Y", "[L,Z]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-a156a8e2cc52"
  op: "interior.flows"
  args: ["Y", "[L,U]"]
  result: "<Y,[Y,U]>"
  tags: ["labels"]
- id: "interior.flows-386a91362592"
  op: "interior.flows"
  args: ["[X,H]", "[L,U]"]
  result: "<[X,U],[X,U]>"
  tags: ["labels"]
- id: "interior.flows-f9cc5cad2f5e"
  op: "interior.flows"
  args: ["[N,H]", "U"]
  result: "<[N,U],U>"
  tags: ["labels"]
- id: "interior.flows-0bfc32cc0d80"
  op: "interior.flows"
  args: ["[N,Z]", "X"]
  result: "<N,X>"
  tags: ["labels"]
- id: "interior.flows-0bcd77ccc1e1"
  op: "interior.flows"
  args: ["[Z,H]", "[X,U]"]
  result: "<[Z,U],U>"
  tags: ["labels"]
- id: "interior.flows-cf3dad113bd1"
  op: "interior.flows"
  args: ["[Z,H]", "[L,U]"]
  result: "<[Z,U],[Z,U]>"
  tags: ["labels"]
- id: "interior.flows-55f410a31129"
  op: "interior.flows"
  args: ["[L,Z]", "N"]
  result: "<[L,N],N>"
  tags: ["labels"]
- id: "interior.flows-21a121827c80"
  op: "interior.flows"
  args: ["[L,U]", "[N,Y]"]
  result: "<[L,Y],[N,Y]>"
  tags: ["labels"]
- id: "interior.flows-48a1676693a6"
  op: "interior.flows"
  args: ["[Y,H]", "[L,Y]"]
  result: "<Y,Y>"
  tags: ["labels"]
- id: "interior.flows-0e9765fe6f06"
  op: "interior.flows"
  args: ["[Y,U]", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-db06d3fed792"
  op: "interior.flows"
  args: ["?", "Z"]
  result: "<[L,Z],Z>"
  tags: ["labels"]
- id: "merge.flows-5cc2baa4931a"
  op: "merge.flows"
  args: ["H", "[L,Z]", "[N,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-11f79beffbed"
  op: "merge.flows"
  args: ["N", "[Y,U]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f241f80410f1"
  op: "merge.flows"
  args: ["Z", "N", "[X,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-d2ea82dfd5cc"
  op: "merge.flows"
  args: ["Z", "[N,U]", "[X,U]"]
  result: "<Z,U>"
  tags: ["labels"]
- id: "merge.flows-2fc33bed3a8e"
  op: "merge.flows"
  args: ["Z", "[N,U]", "[L,Y]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-af80e6c6030b"
  op: "merge.flows"
  args: ["Y", "[L,X]", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9117bce82d56"
  op: "merge.flows"
  args: ["Y", "[L,U]", "[Z,H]"]
  result: "<Y,[U,H]>"
  tags: ["labels"]
- id: "merge.flows-5d3232fbefd8"
  op: "merge.flows"
  args: ["U", "[L,U]", "[N,X]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-7c8783620e85"
  op: "merge.flows"
  args: ["[X,U]", "H", "[X,U]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-1176d029e203"
  op: "merge.flows"
  args: ["[X,U]", "U", "[U,H]"]
  result: "<[X,U],[U,H]>"
  tags: ["labels"]
- id: "merge.flows-6dd343a6d2c4"
  op: "merge.flows"
  args: ["[N,H]", "[Z,U]", "[Z,H]"]
  result: "<[N,U],[Z,H]>"
  tags: ["labels"]
- id: "merge.flows-cd5921d342a4"
  op: "merge.flows"
  args: ["[N,H]", "[L,U]", "Y"]
  result: "<[N,Y],Y>"
  tags: ["labels"]
- id: "merge.flows-eff427645db9"
  op: "merge.flows"
  args: ["[N,U]", "[N,Y]", "[X,H]"]
  result: "<[N,Y],[X,H]>"
  tags: ["labels"]
- id: "merge.flows-49afd4d489a9"
  op: "merge.flows"
  args: ["[L,Z]", "X", "[U,H]"]
  result: "<[L,N],[U,H]>"
  tags: ["labels"]
- id: "merge.flows-25c13ccc1202"
  op: "merge.flows"
  args: ["[L,Z]", "[N,X]", "[L,Z]"]
  result: "<[L,N],[N,Z]>"
  tags: ["labels"]
- id: "merge.flows-6f4c53e7b099"
  op: "merge.flows"
  args: ["[L,Y]", "X", "X"]
  result: "<[L,N],X>"
  tags: ["labels"]
- id: "merge.flows-7d910c066e78"
  op: "merge.flows"
  args: ["[L,Y]", "N", "[L,Y]"]
  result: "<[L,N],[N,Y]>"
  tags: ["labels"]
- id: "merge.flows-5188acb526a6"
  op: "merge.flows"
  args: ["[L,U]", "[N,X]", "[N,X]"]
  result: "<[L,X],[N,X]>"
  tags: ["labels"]
- id: "merge.flows-252ef0b3cdc7"
  op: "merge.flows"
  args: ["?", "Z", "[L,U]"]
  result: "<[L,Z],[Z,U]>"
  tags: ["labels"]
- id: "merge.flows-5ca37a91e3b8"
  op: "merge.flows"
  args: ["?", "Y", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f2babf1cff49"
  op: "compose.flows"
  args: ["<H,H>", "<[X,U],[X,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-34cd3d712f0e"
  op: "compose.flows"
  args: ["<H,H>", "<[N,U],[N,U]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-01bafd5a10c9"
  op: "compose.flows"
  args: ["<H,H>", "<[Z,H],[U,H]>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-29138d07f733"
  op: "compose.flows"
  args: ["<L,[X,H]>", "<Z,[Z,U]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-73807f9632ee"
  op: "compose.flows"
  args: ["<Y,[Y,U]>", "<X,U>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6e83928b8efa"
  op: "compose.flows"
  args: ["<Y,[U,H]>", "<L,[L,U]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8b309bce7034"
  op: "compose.flows"
  args: ["<U,U>", "<[N,H],[Y,H]>"]
  result: "<U,[U,H]>"
  tags: ["labels"]
- id: "compose.flows-60003c2283cc"
  op: "compose.flows"
  args: ["<U,U>", "<[N,U],[X,H]>"]
  result: "<U,[U,H]>"
  tags: ["labels"]
- id: "compose.flows-a055ce92f587"
  op: "compose.flows"
  args: ["<[N,X],X>", "<[N,X],[N,H]>"]
  result: "<[N,X],[X,H]>"
  tags: ["labels"]
- id: "compose.flows-85c928f4160c"
  op: "compose.flows"
  args: ["<[N,X],[N,H]>", "<[L,Y],[X,U]>"]
  result: "<N,[X,U]>"
  tags: ["labels"]
- id: "compose.flows-bd87743cf716"
  op: "compose.flows"
  args: ["<[N,Z],Z>", "<Z,Z>"]
  result: "<[N,Z],Z>"
  tags: ["labels"]
- id: "compose.flows-fe3918c347d2"
  op: "compose.flows"
  args: ["<[N,Z],Z>", "<[L,U],[L,U]>"]
  result: "<[N,Z],[Z,U]>"
  tags: ["labels"]
- id: "compose.flows-567525c252ab"
  op: "compose.flows"
  args: ["<[N,U],U>", "<[L,U],[Z,H]>"]
  result: "<[N,U],[U,H]>"
  tags: ["labels"]
- id: "compose.flows-60d60e98a9e7"
  op: "compose.flows"
  args: ["<[L,Z],[N,Z]>", "<X,X>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-152d1b60bb4b"
  op: "compose.flows"
  args: ["<[L,Z],?>", "<Y,[U,H]>"]
  result: "<[L,N],[U,H]>"
  tags: ["labels"]
- id: "compose.flows-37f8041c8f62"
  op: "compose.flows"
  args: ["<[L,U],U>", "<[N,H],[Y,H]>"]
  result: "<[L,U],[U,H]>"
  tags: ["labels"]
- id: "compose.flows-98889f239f05"
  op: "compose.flows"
  args: ["<[L,U],[N,U]>", "<Y,Y>"]
  result: "<[L,Y],Y>"
  tags: ["labels"]
- id: "compose.flows-300cae2f420f"
  op: "compose.flows"
  args: ["<[L,U],[Z,H]>", "<N,[Y,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-329a5ef47f79"
  op: "compose.flows"
  args: ["<[L,U],[Z,H]>", "<Z,Z>"]
  result: "<[L,Z],Z>"
  tags: ["labels"]
- id: "compose.flows-d260c01cb042"
  op: "compose.flows"
  args: ["<[Y,H],H>", "<[N,X],[N,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-114a2648848c"
  op: "interior.effect"
  args: ["H", "H", "[L,Z]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-7ef1c7911ec1"
  op: "interior.effect"
  args: ["H", "[L,Z]", "[N,U]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-3341bd503012"
  op: "interior.effect"
  args: ["H", "[Y,H]", "[N,Y]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-592a5afe13ec"
  op: "interior.effect"
  args: ["X", "X", "[N,U]"]
  result: "<X,X,[X,U]>"
  tags: ["labels"]
- id: "interior.effect-e97146392432"
  op: "interior.effect"
  args: ["X", "[N,U]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-2f8ca92ddd7e"
  op: "interior.effect"
  args: ["N", "[N,U]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-0c563f06289b"
  op: "interior.effect"
  args: ["L", "N", "H"]
  result: "<L,N,H>"
  tags: ["labels"]
- id: "interior.effect-6c6a0d0138e5"
  op: "interior.effect"
  args: ["L", "[Y,U]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-8ce294d513e5"
  op: "interior.effect"
  args: ["Y", "U", "[N,Y]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-eeafd42059c5"
  op: "interior.effect"
  args: ["Y", "?", "[X,H]"]
  result: "<Y,?,[U,H]>"
  tags: ["labels"]
- id: "interior.effect-8952506c0e09"
  op: "interior.effect"
  args: ["[X,H]", "[X,H]", "U"]
  result: "<[X,U],[X,U],U>"
  tags: ["labels"]
- id: "interior.effect-c10b52cad60a"
  op: "interior.effect"
  args: ["[X,H]", "[U,H]", "U"]
  result: "<[X,U],U,U>"
  tags: ["labels"]
- id: "interior.effect-8cab0e540693"
  op: "interior.effect"
  args: ["[X,U]", "L", "[N,X]"]
  result: "<X,L,X>"
  tags: ["labels"]
- id: "interior.effect-8c292caf1b21"
  op: "interior.effect"
  args: ["[N,U]", "[Y,H]", "[N,H]"]
  result: "<[N,U],[Y,H],[Y,H]>"
  tags: ["labels"]
- id: "interior.effect-e0d77acf625c"
  op: "interior.effect"
  args: ["[L,Z]", "[Y,H]", "[L,Y]"]
  result: "<[L,N],Y,Y>"
  tags: ["labels"]
- id: "interior.effect-aae904ec4b79"
  op: "interior.effect"
  args: ["[L,Y]", "Y", "[X,H]"]
  result: "<[L,Y],Y,[U,H]>"
  tags: ["labels"]
- id: "interior.effect-392990076b94"
  op: "interior.effect"
  args: ["[L,U]", "H", "[L,U]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-8358b62764bf"
  op: "interior.effect"
  args: ["[Y,H]", "[N,H]", "[L,Y]"]
  result: "<Y,[N,Y],Y>"
  tags: ["labels"]
- id: "interior.effect-57e76847013d"
  op: "interior.effect"
  args: ["?", "L", "N"]
  result: "<[L,N],L,N>"
  tags: ["labels"]
- id: "interior.effect-b0a401839311"
  op: "interior.effect"
  args: ["?", "[N,U]", "[L,X]"]
  result: "<[L,X],[N,X],[N,X]>"
  tags: ["labels"]
