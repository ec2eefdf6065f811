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
language: "ref"
cases:
- id: "flows-aed34f83c689"
  op: "flows"
  args: ["W", "W"]
  result: true
  tags: ["labels"]
- id: "flows-1a03f66dc5ed"
  op: "flows"
  args: ["W", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-ae7419dcf670"
  op: "flows"
  args: ["W", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-7e3414c13b85"
  op: "flows"
  args: ["W", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-bc49f6a9aace"
  op: "flows"
  args: ["W", "?"]
  result: true
  tags: ["labels"]
- id: "flows-4ac857bd64db"
  op: "flows"
  args: ["X", "W"]
  result: true
  tags: ["labels"]
- id: "flows-4b91c8b31c52"
  op: "flows"
  args: ["X", "X"]
  result: true
  tags: ["labels"]
- id: "flows-ce10360c3701"
  op: "flows"
  args: ["X", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-fcbdfb613384"
  op: "flows"
  args: ["X", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-7593c2fa5008"
  op: "flows"
  args: ["X", "?"]
  result: true
  tags: ["labels"]
- id: "flows-b26554968b28"
  op: "flows"
  args: ["Y", "W"]
  result: true
  tags: ["labels"]
- id: "flows-039cb42e57b2"
  op: "flows"
  args: ["Y", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-0a329dc0c88a"
  op: "flows"
  args: ["Y", "Y"]
  result: true
  tags: ["labels"]
- id: "flows-0414edc2e99b"
  op: "flows"
  args: ["Y", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-a86d2027b3d5"
  op: "flows"
  args: ["Y", "?"]
  result: true
  tags: ["labels"]
- id: "flows-595dbe743fb7"
  op: "flows"
  args: ["Z", "W"]
  result: true
  tags: ["labels"]
- id: "flows-f1d48feb3f46"
  op: "flows"
  args: ["Z", "X"]
  result: true
  tags: ["labels"]
- id: "flows-e57be86091cd"
  op: "flows"
  args: ["Z", "Y"]
  result: true
  tags: ["labels"]
- id: "flows-d7c113088fa6"
  op: "flows"
  args: ["Z", "Z"]
  result: true
  tags: ["labels"]
- id: "flows-42ff0b97e31e"
  op: "flows"
  args: ["Z", "?"]
  result: true
  tags: ["labels"]
- id: "flows-1611adc96a96"
  op: "flows"
  args: ["?", "W"]
  result: true
  tags: ["labels"]
- id: "flows-541b07e7ca30"
  op: "flows"
  args: ["?", "X"]
  result: true
  tags: ["labels"]
- id: "flows-235f1087f848"
  op: "flows"
  args: ["?", "Y"]
  result: true
  tags: ["labels"]
- id: "flows-3c7eb09eed0c"
  op: "flows"
  args: ["?", "Z"]
  result: true
  tags: ["labels"]
- id: "flows-2b4b8f364e7d"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-91965523e693"
  op: "join"
  args: ["W", "W"]
  result: "W"
  tags: ["labels"]
- id: "join-9e50d10b126d"
  op: "join"
  args: ["W", "X"]
  result: "W"
  tags: ["labels"]
- id: "join-15212f3c1f5b"
  op: "join"
  args: ["W", "Y"]
  result: "W"
  tags: ["labels"]
- id: "join-d87b2dd01844"
  op: "join"
  args: ["W", "Z"]
  result: "W"
  tags: ["labels"]
- id: "join-d05732740787"
  op: "join"
  args: ["W", "?"]
  result: "W"
  tags: ["labels"]
- id: "join-94a82caa6d93"
  op: "join"
  args: ["X", "W"]
  result: "W"
  tags: ["labels"]
- id: "join-1adf8480d191"
  op: "join"
  args: ["X", "X"]
  result: "X"
  tags: ["labels"]
- id: "join-77f24c92bf6f"
  op: "join"
  args: ["X", "Y"]
  result: "W"
  tags: ["labels"]
- id: "join-1e1a524e09cf"
  op: "join"
  args: ["X", "Z"]
  result: "X"
  tags: ["labels"]
- id: "join-a56760b35c21"
  op: "join"
  args: ["X", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-f4a46192f886"
  op: "join"
  args: ["Y", "W"]
  result: "W"
  tags: ["labels"]
- id: "join-9d83ef81d087"
  op: "join"
  args: ["Y", "X"]
  result: "W"
  tags: ["labels"]
- id: "join-85185c856e8a"
  op: "join"
  args: ["Y", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "join-e76bf40f0f56"
  op: "join"
  args: ["Y", "Z"]
  result: "Y"
  tags: ["labels"]
- id: "join-77d3ecd4bd6c"
  op: "join"
  args: ["Y", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-5744226df001"
  op: "join"
  args: ["Z", "W"]
  result: "W"
  tags: ["labels"]
- id: "join-d42837518b59"
  op: "join"
  args: ["Z", "X"]
  result: "X"
  tags: ["labels"]
- id: "join-def88d1e779a"
  op: "join"
  args: ["Z", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "join-95777f595bb6"
  op: "join"
  args: ["Z", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "join-231bd7f3d58d"
  op: "join"
  args: ["Z", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-90e83f74a531"
  op: "join"
  args: ["?", "W"]
  result: "W"
  tags: ["labels"]
- id: "join-e74f597cfb9f"
  op: "join"
  args: ["?", "X"]
  result: "?"
  tags: ["labels"]
- id: "join-9fe912d2f2a9"
  op: "join"
  args: ["?", "Y"]
  result: "?"
  tags: ["labels"]
- id: "join-6e633d83ae16"
  op: "join"
  args: ["?", "Z"]
  result: "?"
  tags: ["labels"]
- id: "join-14a927462f1d"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-94aa7ceee6f4"
  op: "meet"
  args: ["W", "W"]
  result: "W"
  tags: ["labels"]
- id: "meet-d20e6e4b391d"
  op: "meet"
  args: ["W", "X"]
  result: "X"
  tags: ["labels"]
- id: "meet-01092c7823b6"
  op: "meet"
  args: ["W", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "meet-09df10782516"
  op: "meet"
  args: ["W", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "meet-47260543ec6e"
  op: "meet"
  args: ["W", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-5e343fccf8d9"
  op: "meet"
  args: ["X", "W"]
  result: "X"
  tags: ["labels"]
- id: "meet-47f5e3f9aa22"
  op: "meet"
  args: ["X", "X"]
  result: "X"
  tags: ["labels"]
- id: "meet-52ec1d94b9fd"
  op: "meet"
  args: ["X", "Y"]
  result: "Z"
  tags: ["labels"]
- id: "meet-718626f69a09"
  op: "meet"
  args: ["X", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "meet-0fbb55b24ba9"
  op: "meet"
  args: ["X", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-8b9be5d80cdf"
  op: "meet"
  args: ["Y", "W"]
  result: "Y"
  tags: ["labels"]
- id: "meet-8ff712f7d3c4"
  op: "meet"
  args: ["Y", "X"]
  result: "Z"
  tags: ["labels"]
- id: "meet-7de6053d504f"
  op: "meet"
  args: ["Y", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "meet-31fb1635ed85"
  op: "meet"
  args: ["Y", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "meet-19cdcf9333ad"
  op: "meet"
  args: ["Y", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-c644d69e755e"
  op: "meet"
  args: ["Z", "W"]
  result: "Z"
  tags: ["labels"]
- id: "meet-e552939c347f"
  op: "meet"
  args: ["Z", "X"]
  result: "Z"
  tags: ["labels"]
- id: "meet-090ce6f4158d"
  op: "meet"
  args: ["Z", "Y"]
  result: "Z"
  tags: ["labels"]
- id: "meet-d850c3207e86"
  op: "meet"
  args: ["Z", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "meet-79f9fbef7c6e"
  op: "meet"
  args: ["Z", "?"]
  result: "Z"
  tags: ["labels"]
- id: "meet-d70a69718ba8"
  op: "meet"
  args: ["?", "W"]
  result: "?"
  tags: ["labels"]
- id: "meet-969638eb7b67"
  op: "meet"
  args: ["?", "X"]
  result: "?"
  tags: ["labels"]
- id: "meet-ddf35949c069"
  op: "meet"
  args: ["?", "Y"]
  result: "?"
  tags: ["labels"]
- id: "meet-4bc480ce656b"
  op: "meet"
  args: ["?", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "meet-93988312ec75"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "precise-31e6c869f74e"
  op: "precise"
  args: ["W", "W"]
  result: true
  tags: ["labels"]
- id: "precise-8f14c156c35a"
  op: "precise"
  args: ["W", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ed9da47b1bc9"
  op: "precise"
  args: ["W", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-7be3241a72b4"
  op: "precise"
  args: ["W", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a7e4fabfc66b"
  op: "precise"
  args: ["W", "?"]
  result: true
  tags: ["labels"]
- id: "precise-f2ae3a4dfeb3"
  op: "precise"
  args: ["X", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1d95826117f7"
  op: "precise"
  args: ["X", "X"]
  result: true
  tags: ["labels"]
- id: "precise-71a7285e7299"
  op: "precise"
  args: ["X", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-bd777076f4e8"
  op: "precise"
  args: ["X", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-f494dee020e9"
  op: "precise"
  args: ["X", "?"]
  result: true
  tags: ["labels"]
- id: "precise-be47f2297281"
  op: "precise"
  args: ["Y", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-de5ef138685a"
  op: "precise"
  args: ["Y", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2ea3d46c734e"
  op: "precise"
  args: ["Y", "Y"]
  result: true
  tags: ["labels"]
- id: "precise-f9388bdeafab"
  op: "precise"
  args: ["Y", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e2d20f955725"
  op: "precise"
  args: ["Y", "?"]
  result: true
  tags: ["labels"]
- id: "precise-6de20cd90ec6"
  op: "precise"
  args: ["Z", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-7f1cdf7fc01e"
  op: "precise"
  args: ["Z", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e8f2e672a9b3"
  op: "precise"
  args: ["Z", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1477318e5da8"
  op: "precise"
  args: ["Z", "Z"]
  result: true
  tags: ["labels"]
- id: "precise-7a4e49a3a929"
  op: "precise"
  args: ["Z", "?"]
  result: true
  tags: ["labels"]
- id: "precise-f2cc15007b8c"
  op: "precise"
  args: ["?", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-01d47c25eef0"
  op: "precise"
  args: ["?", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ee79047e2f51"
  op: "precise"
  args: ["?", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-fb2c0c22df4d"
  op: "precise"
  args: ["?", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b812ceaff260"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-4f5c305bb6e2"
  op: "refine"
  args: ["W", "W"]
  result: "W"
  tags: ["labels"]
- id: "refine-30a1a4e31334"
  op: "refine"
  args: ["W", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-fd23bcb75493"
  op: "refine"
  args: ["W", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-38f1fe8cdf4b"
  op: "refine"
  args: ["W", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-84d3bbc9ea53"
  op: "refine"
  args: ["W", "?"]
  result: "W"
  tags: ["labels"]
- id: "refine-9584046e0cc7"
  op: "refine"
  args: ["X", "W"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-066d2792d68c"
  op: "refine"
  args: ["X", "X"]
  result: "X"
  tags: ["labels"]
- id: "refine-84d4b66c9f57"
  op: "refine"
  args: ["X", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-4251eb62d228"
  op: "refine"
  args: ["X", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-b4e0062f4454"
  op: "refine"
  args: ["X", "?"]
  result: "X"
  tags: ["labels"]
- id: "refine-75dc8a9113a6"
  op: "refine"
  args: ["Y", "W"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-e7e6b15bbf74"
  op: "refine"
  args: ["Y", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-aa8cc8c504f2"
  op: "refine"
  args: ["Y", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "refine-46390f57a45d"
  op: "refine"
  args: ["Y", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-9bfc6f10ee11"
  op: "refine"
  args: ["Y", "?"]
  result: "Y"
  tags: ["labels"]
- id: "refine-eb64504158a0"
  op: "refine"
  args: ["Z", "W"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-3319062c5750"
  op: "refine"
  args: ["Z", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-915ca6ff2e7d"
  op: "refine"
  args: ["Z", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-591c98e4a3db"
  op: "refine"
  args: ["Z", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "refine-a6c36ea187c1"
  op: "refine"
  args: ["Z", "?"]
  result: "Z"
  tags: ["labels"]
- id: "refine-900be1eb7ccf"
  op: "refine"
  args: ["?", "W"]
  result: "W"
  tags: ["labels"]
- id: "refine-77742832904f"
  op: "refine"
  args: ["?", "X"]
  result: "X"
  tags: ["labels"]
- id: "refine-b637058e9fb2"
  op: "refine"
  args: ["?", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "refine-189d80636964"
  op: "refine"
  args: ["?", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "refine-6a380baf1c68"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-997b594656e3"
  op: "interior.flows"
  args: ["W", "W"]
  result: "<W,W>"
  tags: ["labels"]
- id: "interior.flows-a6837847850e"
  op: "interior.flows"
  args: ["W", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-dad841836b91"
  op: "interior.flows"
  args: ["W", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-75bf965bf8ed"
  op: "interior.flows"
  args: ["W", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-123c0a021ce0"
  op: "interior.flows"
  args: ["W", "?"]
  result: "<W,W>"
  tags: ["labels"]
- id: "interior.flows-28e47488b1ea"
  op: "interior.flows"
  args: ["X", "W"]
  result: "<X,W>"
  tags: ["labels"]
- id: "interior.flows-5a86f44ef71e"
  op: "interior.flows"
  args: ["X", "X"]
  result: "<X,X>"
  tags: ["labels"]
- id: "interior.flows-414e341b8c83"
  op: "interior.flows"
  args: ["X", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-48932de9dfc9"
  op: "interior.flows"
  args: ["X", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-6a0062d2c4af"
  op: "interior.flows"
  args: ["X", "?"]
  result: "<X,?>"
  tags: ["labels"]
- id: "interior.flows-e3725c5e3236"
  op: "interior.flows"
  args: ["Y", "W"]
  result: "<Y,W>"
  tags: ["labels"]
- id: "interior.flows-691afeb47231"
  op: "interior.flows"
  args: ["Y", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-ea5ac8d01d95"
  op: "interior.flows"
  args: ["Y", "Y"]
  result: "<Y,Y>"
  tags: ["labels"]
- id: "interior.flows-565f24432c01"
  op: "interior.flows"
  args: ["Y", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-8e329d6aa113"
  op: "interior.flows"
  args: ["Y", "?"]
  result: "<Y,?>"
  tags: ["labels"]
- id: "interior.flows-aebb5412c05d"
  op: "interior.flows"
  args: ["Z", "W"]
  result: "<Z,W>"
  tags: ["labels"]
- id: "interior.flows-392fcb909ed4"
  op: "interior.flows"
  args: ["Z", "X"]
  result: "<Z,X>"
  tags: ["labels"]
- id: "interior.flows-623ab8683e13"
  op: "interior.flows"
  args: ["Z", "Y"]
  result: "<Z,Y>"
  tags: ["labels"]
- id: "interior.flows-c4529e5ee3e2"
  op: "interior.flows"
  args: ["Z", "Z"]
  result: "<Z,Z>"
  tags: ["labels"]
- id: "interior.flows-833bccdd5420"
  op: "interior.flows"
  args: ["Z", "?"]
  result: "<Z,?>"
  tags: ["labels"]
- id: "interior.flows-a4ff2381488e"
  op: "interior.flows"
  args: ["?", "W"]
  result: "<?,W>"
  tags: ["labels"]
- id: "interior.flows-bd9699162c50"
  op: "interior.flows"
  args: ["?", "X"]
  result: "<?,X>"
  tags: ["labels"]
- id: "interior.flows-a58836700c98"
  op: "interior.flows"
  args: ["?", "Y"]
  result: "<?,Y>"
  tags: ["labels"]
- id: "interior.flows-69bd80dfe1c7"
  op: "interior.flows"
  args: ["?", "Z"]
  result: "<Z,Z>"
  tags: ["labels"]
- id: "interior.flows-d72032da3328"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
