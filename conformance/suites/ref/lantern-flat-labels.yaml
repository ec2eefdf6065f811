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
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "flows-c35772c7d138"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-54e26a870288"
  op: "flows"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-f83b22e917a4"
  op: "flows"
  args: ["H", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-3087723693bf"
  op: "flows"
  args: ["X", "U"]
  result: true
  tags: ["labels"]
- id: "flows-9bc2ea3722bd"
  op: "flows"
  args: ["N", "?"]
  result: true
  tags: ["labels"]
- id: "flows-e8518903c12e"
  op: "flows"
  args: ["Z", "H"]
  result: true
  tags: ["labels"]
- id: "flows-6150bc6ada91"
  op: "flows"
  args: ["Z", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-88659c49164e"
  op: "flows"
  args: ["Z", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-c665eb1519dc"
  op: "flows"
  args: ["Y", "?"]
  result: true
  tags: ["labels"]
- id: "flows-6c3118833334"
  op: "flows"
  args: ["U", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-4567a3b8534b"
  op: "flows"
  args: ["U", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-764d904a9e64"
  op: "flows"
  args: ["U", "?"]
  result: true
  tags: ["labels"]
- id: "flows-ef6f2ce0843a"
  op: "flows"
  args: ["?", "H"]
  result: true
  tags: ["labels"]
- id: "flows-7032d01254f2"
  op: "flows"
  args: ["?", "X"]
  result: true
  tags: ["labels"]
- id: "flows-21f8abf9ea20"
  op: "flows"
  args: ["?", "Y"]
  result: true
  tags: ["labels"]
- id: "join-0b12f7531324"
  op: "join"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-8fe7d4aa6c50"
  op: "join"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "join-93f51be4af3f"
  op: "join"
  args: ["X", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-0519da0ab4ca"
  op: "join"
  args: ["N", "N"]
  result: "N"
  tags: ["labels"]
- id: "join-08e02eac4bc3"
  op: "join"
  args: ["N", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-13e5fbfffc04"
  op: "join"
  args: ["Z", "U"]
  result: "U"
  tags: ["labels"]
- id: "join-ded83939c280"
  op: "join"
  args: ["Z", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-534fa91a2288"
  op: "join"
  args: ["L", "N"]
  result: "N"
  tags: ["labels"]
- id: "join-c109792ce29c"
  op: "join"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "join-6dd1bd17a013"
  op: "join"
  args: ["L", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-79cc05179397"
  op: "join"
  args: ["Y", "L"]
  result: "Y"
  tags: ["labels"]
- id: "join-d504ffe72bf6"
  op: "join"
  args: ["U", "U"]
  result: "U"
  tags: ["labels"]
- id: "join-b9d100a46ca6"
  op: "join"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-aeacdd871e17"
  op: "join"
  args: ["?", "U"]
  result: "?"
  tags: ["labels"]
- id: "join-e0bb791e412b"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-2cb8ee6cab55"
  op: "meet"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "meet-f3e8a167716e"
  op: "meet"
  args: ["X", "U"]
  result: "X"
  tags: ["labels"]
- id: "meet-82570e05ba02"
  op: "meet"
  args: ["N", "H"]
  result: "N"
  tags: ["labels"]
- id: "meet-dd2b262786f6"
  op: "meet"
  args: ["N", "N"]
  result: "N"
  tags: ["labels"]
- id: "meet-f1c4c7d809b7"
  op: "meet"
  args: ["Z", "H"]
  result: "Z"
  tags: ["labels"]
- id: "meet-85b695381c10"
  op: "meet"
  args: ["Z", "N"]
  result: "N"
  tags: ["labels"]
- id: "meet-6c8469657cad"
  op: "meet"
  args: ["Z", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "meet-ae064916387f"
  op: "meet"
  args: ["Z", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-00fc10ca33d9"
  op: "meet"
  args: ["L", "H"]
  result: "L"
  tags: ["labels"]
- id: "meet-a99897715fe0"
  op: "meet"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-fac4ca98cb7f"
  op: "meet"
  args: ["Y", "H"]
  result: "Y"
  tags: ["labels"]
- id: "meet-0bebabcce13d"
  op: "meet"
  args: ["Y", "Z"]
  result: "N"
  tags: ["labels"]
- id: "meet-4a2d3093dce1"
  op: "meet"
  args: ["Y", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "meet-d92e1d7dd213"
  op: "meet"
  args: ["U", "U"]
  result: "U"
  tags: ["labels"]
- id: "meet-df95762ddafa"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "effect-b0c453608c28"
  op: "effect"
  args: ["H", "N", "?"]
  result: true
  tags: ["labels"]
- id: "effect-1b25821e9b8d"
  op: "effect"
  args: ["X", "Y", "?"]
  result: true
  tags: ["labels"]
- id: "effect-ed164a8dedef"
  op: "effect"
  args: ["X", "?", "N"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-2c97ec57815d"
  op: "effect"
  args: ["N", "N", "U"]
  result: true
  tags: ["labels"]
- id: "effect-b5b716e7efd7"
  op: "effect"
  args: ["Z", "X", "N"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-3b3939de41a3"
  op: "effect"
  args: ["Y", "N", "?"]
  result: true
  tags: ["labels"]
- id: "effect-6da23c96037e"
  op: "effect"
  args: ["Y", "Z", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-8400f2dcc9c3"
  op: "effect"
  args: ["Y", "?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-b9cf9170c74f"
  op: "effect"
  args: ["U", "?", "?"]
  result: true
  tags: ["labels"]
- id: "effect-9021065443ce"
  op: "effect"
  args: ["?", "X", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-ab5e962303a5"
  op: "effect"
  args: ["?", "Z", "?"]
  result: true
  tags: ["labels"]
- id: "effect-3a5b31569781"
  op: "effect"
  args: ["?", "Y", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-e719c728ed11"
  op: "effect"
  args: ["?", "U", "U"]
  result: true
  tags: ["labels"]
- id: "effect-12cb4f77f13b"
  op: "effect"
  args: ["?", "?", "N"]
  result: true
  tags: ["labels"]
- id: "effect-4f78b9499956"
  op: "effect"
  args: ["?", "?", "?"]
  result: true
  tags: ["labels"]
- id: "precise-c99e4ba48b21"
  op: "precise"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "precise-a8b83327efaa"
  op: "precise"
  args: ["X", "?"]
  result: true
  tags: ["labels"]
- id: "precise-394866a2ccf9"
  op: "precise"
  args: ["N", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c7e1f0a33972"
  op: "precise"
  args: ["N", "U"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8f9e8c252ad4"
  op: "precise"
  args: ["N", "?"]
  result: true
  tags: ["labels"]
- id: "precise-d5266c4ed72d"
  op: "precise"
  args: ["Z", "Z"]
  result: true
  tags: ["labels"]
- id: "precise-f897e5b50a36"
  op: "precise"
  args: ["Z", "?"]
  result: true
  tags: ["labels"]
- id: "precise-0b3b8ab468f3"
  op: "precise"
  args: ["L", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-42036769f4fd"
  op: "precise"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "precise-d831361ad9ac"
  op: "precise"
  args: ["Y", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a21aaac8de12"
  op: "precise"
  args: ["Y", "?"]
  result: true
  tags: ["labels"]
- id: "precise-10300a60010b"
  op: "precise"
  args: ["U", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-6bbb57fb564a"
  op: "precise"
  args: ["U", "?"]
  result: true
  tags: ["labels"]
- id: "precise-ea4ba3dfe736"
  op: "precise"
  args: ["?", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-dad3a97de4db"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-4d18590694e3"
  op: "refine"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "refine-592ebb82cea0"
  op: "refine"
  args: ["X", "X"]
  result: "X"
  tags: ["labels"]
- id: "refine-e8e4bd8a6ae0"
  op: "refine"
  args: ["N", "N"]
  result: "N"
  tags: ["labels"]
- id: "refine-ce1918f498a5"
  op: "refine"
  args: ["Z", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "refine-748b781cfdca"
  op: "refine"
  args: ["L", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-4a6e6bca6c42"
  op: "refine"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "refine-f9f4ea2222ac"
  op: "refine"
  args: ["Y", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-06973d8306e5"
  op: "refine"
  args: ["Y", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-bdf733b2e3ed"
  op: "refine"
  args: ["U", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-80ebfaed9891"
  op: "refine"
  args: ["U", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-449345a76c0a"
  op: "refine"
  args: ["U", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-8a9c7b4eb021"
  op: "refine"
  args: ["U", "U"]
  result: "U"
  tags: ["labels"]
- id: "refine-f088b220a7b5"
  op: "refine"
  args: ["?", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "refine-ab010474ef36"
  op: "refine"
  args: ["?", "U"]
  result: "U"
  tags: ["labels"]
- id: "refine-cb5d98d93abc"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-731466977180"
  op: "interior.flows"
  args: ["H", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-5f75b0e3ccd2"
  op: "interior.flows"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-0fff6d94c426"
  op: "interior.flows"
  args: ["H", "U"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-d5fd9f8583e5"
  op: "interior.flows"
  args: ["X", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-2145b14ccaa2"
  op: "interior.flows"
  args: ["X", "U"]
  result: "<X,U>"
  tags: ["labels"]
- id: "interior.flows-6ad4cafc1e05"
  op: "interior.flows"
  args: ["Z", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-eb9eba103274"
  op: "interior.flows"
  args: ["Z", "?"]
  result: "<Z,?>"
  tags: ["labels"]
- id: "interior.flows-e4e72e63118e"
  op: "interior.flows"
  args: ["Y", "Y"]
  result: "<Y,Y>"
  tags: ["labels"]
- id: "interior.flows-1a5ddca8d7f3"
  op: "interior.flows"
  args: ["Y", "?"]
  result: "<Y,?>"
  tags: ["labels"]
- id: "interior.flows-a39a4dfd45a3"
  op: "interior.flows"
  args: ["U", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-4aacbd79f73c"
  op: "interior.flows"
  args: ["U", "U"]
  result: "<U,U>"
  tags: ["labels"]
- id: "interior.flows-b555e5cb2642"
  op: "interior.flows"
  args: ["U", "?"]
  result: "<U,?>"
  tags: ["labels"]
- id: "interior.flows-5151b37c68d4"
  op: "interior.flows"
  args: ["?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "interior.flows-0ad360daafbf"
  op: "interior.flows"
  args: ["?", "Y"]
  result: "<?,Y>"
  tags: ["labels"]
- id: "interior.flows-8de51a265bd9"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-9f98ff9607a9"
  op: "merge.flows"
  args: ["H", "H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-ba7501a49db3"
  op: "merge.flows"
  args: ["H", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-b96a357b6036"
  op: "merge.flows"
  args: ["X", "H", "?"]
  result: "<X,H>"
  tags: ["labels"]
- id: "merge.flows-ee7b7ef53b97"
  op: "merge.flows"
  args: ["X", "U", "?"]
  result: "<X,?>"
  tags: ["labels"]
- id: "merge.flows-b2cc658cb5be"
  op: "merge.flows"
  args: ["N", "N", "Y"]
  result: "<N,Y>"
  tags: ["labels"]
- id: "merge.flows-2a4a3bd3c582"
  op: "merge.flows"
  args: ["N", "N", "?"]
  result: "<N,?>"
  tags: ["labels"]
- id: "merge.flows-cb8e5e57eca4"
  op: "merge.flows"
  args: ["Z", "?", "Z"]
  result: "<Z,Z>"
  tags: ["labels"]
- id: "merge.flows-c09e5aabd24e"
  op: "merge.flows"
  args: ["Z", "?", "?"]
  result: "<Z,?>"
  tags: ["labels"]
- id: "merge.flows-06e2b58bad2e"
  op: "merge.flows"
  args: ["Y", "X", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-6f458bcb884f"
  op: "merge.flows"
  args: ["Y", "Y", "?"]
  result: "<Y,?>"
  tags: ["labels"]
- id: "merge.flows-2f093a70fe4d"
  op: "merge.flows"
  args: ["U", "U", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-be9e2afc9556"
  op: "merge.flows"
  args: ["U", "?", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-97254583cb3b"
  op: "merge.flows"
  args: ["?", "X", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-050e0b36dd88"
  op: "merge.flows"
  args: ["?", "Z", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e02bb1f16ed1"
  op: "merge.flows"
  args: ["?", "L", "X"]
  result: "<L,X>"
  tags: ["labels"]
- id: "compose.flows-286b0331a52f"
  op: "compose.flows"
  args: ["<H,H>", "<H,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-88958718fd37"
  op: "compose.flows"
  args: ["<X,X>", "<?,U>"]
  result: "<X,U>"
  tags: ["labels"]
- id: "compose.flows-64182b17e662"
  op: "compose.flows"
  args: ["<N,Z>", "<Z,?>"]
  result: "<N,?>"
  tags: ["labels"]
- id: "compose.flows-d25bee15b51b"
  op: "compose.flows"
  args: ["<N,?>", "<N,Z>"]
  result: "<N,Z>"
  tags: ["labels"]
- id: "compose.flows-688ec48d0ea6"
  op: "compose.flows"
  args: ["<Z,Z>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-7d0e926b44ab"
  op: "compose.flows"
  args: ["<L,Z>", "<?,Y>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f5a8c74ec120"
  op: "compose.flows"
  args: ["<L,L>", "<?,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-3b16b55f52bc"
  op: "compose.flows"
  args: ["<U,U>", "<U,U>"]
  result: "<U,U>"
  tags: ["labels"]
- id: "compose.flows-ddb5b46b9320"
  op: "compose.flows"
  args: ["<?,H>", "<Z,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-a42a5f7240a2"
  op: "compose.flows"
  args: ["<?,H>", "<L,Z>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4f782c1fe068"
  op: "compose.flows"
  args: ["<?,Z>", "<?,Z>"]
  result: "<?,Z>"
  tags: ["labels"]
- id: "compose.flows-dbafd4d070e0"
  op: "compose.flows"
  args: ["<?,Y>", "<Z,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-2eb7f1c74bc0"
  op: "compose.flows"
  args: ["<?,U>", "<X,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9cc8ab09c26f"
  op: "compose.flows"
  args: ["<?,?>", "<H,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-5c9941018b12"
  op: "compose.flows"
  args: ["<?,?>", "<?,Z>"]
  result: "<?,Z>"
  tags: ["labels"]
- id: "interior.effect-dcdfc6605e43"
  op: "interior.effect"
  args: ["H", "H", "?"]
  result: "<H,H,H>"
  tags: ["labels"]
- id: "interior.effect-d14426630453"
  op: "interior.effect"
  args: ["H", "?", "U"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-c0b8eb73a486"
  op: "interior.effect"
  args: ["X", "U", "H"]
  result: "<X,U,H>"
  tags: ["labels"]
- id: "interior.effect-e704406b112d"
  op: "interior.effect"
  args: ["X", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-c7c9f0091669"
  op: "interior.effect"
  args: ["X", "?", "?"]
  result: "<X,?,?>"
  tags: ["labels"]
- id: "interior.effect-71cac1a19071"
  op: "interior.effect"
  args: ["N", "U", "U"]
  result: "<N,U,U>"
  tags: ["labels"]
- id: "interior.effect-8ee5ba9b68fd"
  op: "interior.effect"
  args: ["N", "?", "?"]
  result: "<N,?,?>"
  tags: ["labels"]
- id: "interior.effect-1ab2e80ce6b5"
  op: "interior.effect"
  args: ["Z", "X", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-75f437ad64a8"
  op: "interior.effect"
  args: ["L", "H", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-107caae4240a"
  op: "interior.effect"
  args: ["L", "?", "?"]
  result: "<L,?,?>"
  tags: ["labels"]
- id: "interior.effect-6dccc92d5008"
  op: "interior.effect"
  args: ["U", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-423d079dfba6"
  op: "interior.effect"
  args: ["U", "X", "?"]
  result: "<U,X,?>"
  tags: ["labels"]
- id: "interior.effect-b0f197ce4b88"
  op: "interior.effect"
  args: ["U", "?", "H"]
  result: "<U,?,H>"
  tags: ["labels"]
- id: "interior.effect-2f86add9c1ba"
  op: "interior.effect"
  args: ["?", "H", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-c632d2d9fe1c"
  op: "interior.effect"
  args: ["?", "Z", "Z"]
  result: "<?,Z,Z>"
  tags: ["labels"]
