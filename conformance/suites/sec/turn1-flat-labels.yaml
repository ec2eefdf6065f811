format: 1
lattice:
  name: "turn1"
  labels: ["W", "X", "Y", "Z"]
  covers:
    - ["W", "X"]
    - ["X", "Y"]
    - ["Y", "Z"]
abstraction: "flat"
semantics: "interval"
cases:
- id: "flows-29f800ec52f7"
  op: "flows"
  args: ["W", "W"]
  result: true
  tags: ["labels"]
- id: "flows-32ba3e42a46a"
  op: "flows"
  args: ["W", "X"]
  result: true
  tags: ["labels"]
- id: "flows-f21d08157196"
  op: "flows"
  args: ["W", "Y"]
  result: true
  tags: ["labels"]
- id: "flows-608d2c40de7f"
  op: "flows"
  args: ["W", "Z"]
  result: true
  tags: ["labels"]
- id: "flows-9046f6ff2da4"
  op: "flows"
  args: ["W", "?"]
  result: true
  tags: ["labels"]
- id: "flows-ac5cb2149a28"
  op: "flows"
  args: ["X", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-7e9a9568691b"
  op: "flows"
  args: ["X", "X"]
  result: true
  tags: ["labels"]
- id: "flows-dd2c8eb2b29b"
  op: "flows"
  args: ["X", "Y"]
  result: true
  tags: ["labels"]
- id: "flows-f42d40c74c5c"
  op: "flows"
  args: ["X", "Z"]
  result: true
  tags: ["labels"]
- id: "flows-f9d949cb5026"
  op: "flows"
  args: ["X", "?"]
  result: true
  tags: ["labels"]
- id: "flows-a2d387b6373a"
  op: "flows"
  args: ["Y", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-ee08410cbb91"
  op: "flows"
  args: ["Y", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-e5b571fe3bb1"
  op: "flows"
  args: ["Y", "Y"]
  result: true
  tags: ["labels"]
- id: "flows-bb463ffba0bd"
  op: "flows"
  args: ["Y", "Z"]
  result: true
  tags: ["labels"]
- id: "flows-0b6eca1b3841"
  op: "flows"
  args: ["Y", "?"]
  result: true
  tags: ["labels"]
- id: "flows-f84e4a9eb4f7"
  op: "flows"
  args: ["Z", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-de1dd537c806"
  op: "flows"
  args: ["Z", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-fb493debd560"
  op: "flows"
  args: ["Z", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-f6af5f16e80f"
  op: "flows"
  args: ["Z", "Z"]
  result: true
  tags: ["labels"]
- id: "flows-0ced2ec135e8"
  op: "flows"
  args: ["Z", "?"]
  result: true
  tags: ["labels"]
- id: "flows-80f4fcef4b0f"
  op: "flows"
  args: ["?", "W"]
  result: true
  tags: ["labels"]
- id: "flows-af21afed92ea"
  op: "flows"
  args: ["?", "X"]
  result: true
  tags: ["labels"]
- id: "flows-51e349292f13"
  op: "flows"
  args: ["?", "Y"]
  result: true
  tags: ["labels"]
- id: "flows-4566f9a652d8"
  op: "flows"
  args: ["?", "Z"]
  result: true
  tags: ["labels"]
- id: "flows-86b427a49219"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-fa856abad3d8"
  op: "join"
  args: ["W", "W"]
  result: "W"
  tags: ["labels"]
- id: "join-147a9c4ea973"
  op: "join"
  args: ["W", "X"]
  result: "X"
  tags: ["labels"]
- id: "join-72bad190eb20"
  op: "join"
  args: ["W", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "join-3e07efeb2f68"
  op: "join"
  args: ["W", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "join-5d8be3699f18"
  op: "join"
  args: ["W", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-173fc2b12e74"
  op: "join"
  args: ["X", "W"]
  result: "X"
  tags: ["labels"]
- id: "join-798e277e17ce"
  op: "join"
  args: ["X", "X"]
  result: "X"
  tags: ["labels"]
- id: "join-55e7796962d9"
  op: "join"
  args: ["X", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "join-583c4ee1c8f6"
  op: "join"
  args: ["X", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "join-7cb8ee4d9bd1"
  op: "join"
  args: ["X", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-f6872240dd1e"
  op: "join"
  args: ["Y", "W"]
  result: "Y"
  tags: ["labels"]
- id: "join-660d018c1984"
  op: "join"
  args: ["Y", "X"]
  result: "Y"
  tags: ["labels"]
- id: "join-f9dc0b4701cc"
  op: "join"
  args: ["Y", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "join-09af0ce76411"
  op: "join"
  args: ["Y", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "join-8ceb621c3b40"
  op: "join"
  args: ["Y", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-d4400c31f6a3"
  op: "join"
  args: ["Z", "W"]
  result: "Z"
  tags: ["labels"]
- id: "join-7c6882659221"
  op: "join"
  args: ["Z", "X"]
  result: "Z"
  tags: ["labels"]
- id: "join-c9d2b22b0c45"
  op: "join"
  args: ["Z", "Y"]
  result: "Z"
  tags: ["labels"]
- id: "join-be6b1a65a0d9"
  op: "join"
  args: ["Z", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "join-36c81d97c178"
  op: "join"
  args: ["Z", "?"]
  result: "Z"
  tags: ["labels"]
- id: "join-f2ba52f3fde7"
  op: "join"
  args: ["?", "W"]
  result: "?"
  tags: ["labels"]
- id: "join-0499975b8d72"
  op: "join"
  args: ["?", "X"]
  result: "?"
  tags: ["labels"]
- id: "join-1b14c471d052"
  op: "join"
  args: ["?", "Y"]
  result: "?"
  tags: ["labels"]
- id: "join-ba7fd04a1440"
  op: "join"
  args: ["?", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "join-8a0ae85f3560"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-f08e4e0dd737"
  op: "meet"
  args: ["W", "W"]
  result: "W"
  tags: ["labels"]
- id: "meet-3ed2af09dfa2"
  op: "meet"
  args: ["W", "X"]
  result: "W"
  tags: ["labels"]
- id: "meet-ece0a38cded7"
  op: "meet"
  args: ["W", "Y"]
  result: "W"
  tags: ["labels"]
- id: "meet-980d046f6a88"
  op: "meet"
  args: ["W", "Z"]
  result: "W"
  tags: ["labels"]
- id: "meet-0c08bcfb4df0"
  op: "meet"
  args: ["W", "?"]
  result: "W"
  tags: ["labels"]
- id: "meet-c9c3130309ff"
  op: "meet"
  args: ["X", "W"]
  result: "W"
  tags: ["labels"]
- id: "meet-23a71ec85087"
  op: "meet"
  args: ["X", "X"]
  result: "X"
  tags: ["labels"]
- id: "meet-fc5222d6b676"
  op: "meet"
  args: ["X", "Y"]
  result: "X"
  tags: ["labels"]
- id: "meet-3b568b39a415"
  op: "meet"
  args: ["X", "Z"]
  result: "X"
  tags: ["labels"]
- id: "meet-b8293a24b0b4"
  op: "meet"
  args: ["X", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-d7134c60ce14"
  op: "meet"
  args: ["Y", "W"]
  result: "W"
  tags: ["labels"]
- id: "meet-4c02d44908d9"
  op: "meet"
  args: ["Y", "X"]
  result: "X"
  tags: ["labels"]
- id: "meet-675939f4c9ee"
  op: "meet"
  args: ["Y", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "meet-9be230d2adad"
  op: "meet"
  args: ["Y", "Z"]
  result: "Y"
  tags: ["labels"]
- id: "meet-c27b06b72569"
  op: "meet"
  args: ["Y", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-777e61326b36"
  op: "meet"
  args: ["Z", "W"]
  result: "W"
  tags: ["labels"]
- id: "meet-d6db930c73d6"
  op: "meet"
  args: ["Z", "X"]
  result: "X"
  tags: ["labels"]
- id: "meet-7a775120a83b"
  op: "meet"
  args: ["Z", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "meet-3db1a44f0e89"
  op: "meet"
  args: ["Z", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "meet-cd89efc9af3d"
  op: "meet"
  args: ["Z", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-a7b1d0eb4bae"
  op: "meet"
  args: ["?", "W"]
  result: "W"
  tags: ["labels"]
- id: "meet-0c91ff7bda92"
  op: "meet"
  args: ["?", "X"]
  result: "?"
  tags: ["labels"]
- id: "meet-425371b5939c"
  op: "meet"
  args: ["?", "Y"]
  result: "?"
  tags: ["labels"]
- id: "meet-a249c83a5afa"
  op: "meet"
  args: ["?", "Z"]
  result: "?"
  tags: ["labels"]
- id: "meet-056bc2962084"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "precise-0ce63c83a5ea"
  op: "precise"
  args: ["W", "W"]
  result: true
  tags: ["labels"]
- id: "precise-f0406dcb8428"
  op: "precise"
  args: ["W", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-afbed3c05a00"
  op: "precise"
  args: ["W", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-0d9388f79d0f"
  op: "precise"
  args: ["W", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-f0dcbf3fd426"
  op: "precise"
  args: ["W", "?"]
  result: true
  tags: ["labels"]
- id: "precise-ce01615d4bc3"
  op: "precise"
  args: ["X", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-0c4884e225d7"
  op: "precise"
  args: ["X", "X"]
  result: true
  tags: ["labels"]
- id: "precise-27bbc1d4e0d3"
  op: "precise"
  args: ["X", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-11c973fa96bb"
  op: "precise"
  args: ["X", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-790756395aef"
  op: "precise"
  args: ["X", "?"]
  result: true
  tags: ["labels"]
- id: "precise-8a94cbca2f53"
  op: "precise"
  args: ["Y", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-0ca6a56f2087"
  op: "precise"
  args: ["Y", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2835de73395f"
  op: "precise"
  args: ["Y", "Y"]
  result: true
  tags: ["labels"]
- id: "precise-ad45829612e2"
  op: "precise"
  args: ["Y", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2e00293eeb08"
  op: "precise"
  args: ["Y", "?"]
  result: true
  tags: ["labels"]
- id: "precise-1d1447b07e38"
  op: "precise"
  args: ["Z", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-fb1375733bcc"
  op: "precise"
  args: ["Z", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1171701ce282"
  op: "precise"
  args: ["Z", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-9859c865d656"
  op: "precise"
  args: ["Z", "Z"]
  result: true
  tags: ["labels"]
- id: "precise-981304d72cf9"
  op: "precise"
  args: ["Z", "?"]
  result: true
  tags: ["labels"]
- id: "precise-b79b9a1e684f"
  op: "precise"
  args: ["?", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-f39b99e1bf4d"
  op: "precise"
  args: ["?", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-49750ce35cfe"
  op: "precise"
  args: ["?", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e2bfd4b395cd"
  op: "precise"
  args: ["?", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-078f959350fa"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-b313634c1760"
  op: "refine"
  args: ["W", "W"]
  result: "W"
  tags: ["labels"]
- id: "refine-742af61ccb36"
  op: "refine"
  args: ["W", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-1ec3e45954f0"
  op: "refine"
  args: ["W", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-316a6c93f568"
  op: "refine"
  args: ["W", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-4f46c3110680"
  op: "refine"
  args: ["W", "?"]
  result: "W"
  tags: ["labels"]
- id: "refine-d8caa4c36713"
  op: "refine"
  args: ["X", "W"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7be5c03f2f4b"
  op: "refine"
  args: ["X", "X"]
  result: "X"
  tags: ["labels"]
- id: "refine-62b3cf6da0f4"
  op: "refine"
  args: ["X", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-39086c89bec7"
  op: "refine"
  args: ["X", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-daa9810bfd17"
  op: "refine"
  args: ["X", "?"]
  result: "X"
  tags: ["labels"]
- id: "refine-1a9a263a234b"
  op: "refine"
  args: ["Y", "W"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-cb59668a449f"
  op: "refine"
  args: ["Y", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-1785cc2bd4bf"
  op: "refine"
  args: ["Y", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "refine-8c806fe410d0"
  op: "refine"
  args: ["Y", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-384306853f39"
  op: "refine"
  args: ["Y", "?"]
  result: "Y"
  tags: ["labels"]
- id: "refine-87e676426588"
  op: "refine"
  args: ["Z", "W"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-6a610028a028"
  op: "refine"
  args: ["Z", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-cb703ef0194f"
  op: "refine"
  args: ["Z", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-072cda160e58"
  op: "refine"
  args: ["Z", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "refine-a38dc00fa8d6"
  op: "refine"
  args: ["Z", "?"]
  result: "Z"
  tags: ["labels"]
- id: "refine-80cb4997fa76"
  op: "refine"
  args: ["?", "W"]
  result: "W"
  tags: ["labels"]
- id: "refine-05b2a4b62efc"
  op: "refine"
  args: ["?", "X"]
  result: "X"
  tags: ["labels"]
- id: "refine-ca475d30b1fe"
  op: "refine"
  args: ["?", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "refine-7dab231df48d"
  op: "refine"
  args: ["?", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "refine-6892e51f95a5"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-09671117c4f1"
  op: "interior.flows"
  args: ["W", "W"]
  result: "<W,W>"
  tags: ["labels"]
- id: "interior.flows-18c7adabdb69"
  op: "interior.flows"
  args: ["W", "X"]
  result: "<W,X>"
  tags: ["labels"]
- id: "interior.flows-d00641b21aa8"
  op: "interior.flows"
  args: ["W", "Y"]
  result: "<W,Y>"
  tags: ["labels"]
- id: "interior.flows-2c80c384ad2b"
  op: "interior.flows"
  args: ["W", "Z"]
  result: "<W,Z>"
  tags: ["labels"]
- id: "interior.flows-4d626cc7c42d"
  op: "interior.flows"
  args: ["W", "?"]
  result: "<W,?>"
  tags: ["labels"]
- id: "interior.flows-9ea4bc636f53"
  op: "interior.flows"
  args: ["X", "W"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-5d5b65f41090"
  op: "interior.flows"
  args: ["X", "X"]
  result: "<X,X>"
  tags: ["labels"]
- id: "interior.flows-5295cd0c77ef"
  op: "interior.flows"
  args: ["X", "Y"]
  result: "<X,Y>"
  tags: ["labels"]
- id: "interior.flows-eddc41a9e680"
  op: "interior.flows"
  args: ["X", "Z"]
  result: "<X,Z>"
  tags: ["labels"]
- id: "interior.flows-f5ca1abc1eab"
  op: "interior.flows"
  args: ["X", "?"]
  result: "<X,?>"
  tags: ["labels"]
- id: "interior.flows-619e6e3e6243"
  op: "interior.flows"
  args: ["Y", "W"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-2129aa18b133"
  op: "interior.flows"
  args: ["Y", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-eded59ba3900"
  op: "interior.flows"
  args: ["Y", "Y"]
  result: "<Y,Y>"
  tags: ["labels"]
- id: "interior.flows-be5ef3c89f68"
  op: "interior.flows"
  args: ["Y", "Z"]
  result: "<Y,Z>"
  tags: ["labels"]
- id: "interior.flows-06d769833731"
  op: "interior.flows"
  args: ["Y", "?"]
  result: "<Y,?>"
  tags: ["labels"]
- id: "interior.flows-10cb1b3e9757"
  op: "interior.flows"
  args: ["Z", "W"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-32e76ec24ce7"
  op: "interior.flows"
  args: ["Z", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-366f6eba7a58"
  op: "interior.flows"
  args: ["Z", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-c2d2fc9a6562"
  op: "interior.flows"
  args: ["Z", "Z"]
  result: "<Z,Z>"
  tags: ["labels"]
- id: "interior.flows-6387c0a1ffd1"
  op: "interior.flows"
  args: ["Z", "?"]
  result: "<Z,Z>"
  tags: ["labels"]
- id: "interior.flows-954e056feeda"
  op: "interior.flows"
  args: ["?", "W"]
  result: "<W,W>"
  tags: ["labels"]
- id: "interior.flows-bf25497507a0"
  op: "interior.flows"
  args: ["?", "X"]
  result: "<?,X>"
  tags: ["labels"]
- id: "interior.flows-4dd01be8313c"
  op: "interior.flows"
  args: ["?", "Y"]
  result: "<?,Y>"
  tags: ["labels"]
- id: "interior.flows-8548357fe6b0"
  op: "interior.flows"
  args: ["?", "Z"]
  result: "<?,Z>"
  tags: ["labels"]
- id: "interior.flows-1a4f1575d6df"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
