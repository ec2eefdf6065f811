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
language: "ref"
cases:
- id: "flows-0d654f7fcc81"
  op: "flows"
  args: ["W", "W"]
  result: true
  tags: ["labels"]
- id: "flows-f77194dd0e62"
  op: "flows"
  args: ["W", "X"]
  result: true
  tags: ["labels"]
- id: "flows-c4dffc985295"
  op: "flows"
  args: ["W", "Y"]
  result: true
  tags: ["labels"]
- id: "flows-3945deb2dcd0"
  op: "flows"
  args: ["W", "Z"]
  result: true
  tags: ["labels"]
- id: "flows-32811cfd5f18"
  op: "flows"
  args: ["W", "?"]
  result: true
  tags: ["labels"]
- id: "flows-86f90110a163"
  op: "flows"
  args: ["X", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-95d2d315e6d9"
  op: "flows"
  args: ["X", "X"]
  result: true
  tags: ["labels"]
- id: "flows-103648db9e30"
  op: "flows"
  args: ["X", "Y"]
  result: true
  tags: ["labels"]
- id: "flows-72803b7ca385"
  op: "flows"
  args: ["X", "Z"]
  result: true
  tags: ["labels"]
- id: "flows-bb6c34530043"
  op: "flows"
  args: ["X", "?"]
  result: true
  tags: ["labels"]
- id: "flows-e20884d566cf"
  op: "flows"
  args: ["Y", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-0daaf6d1e46a"
  op: "flows"
  args: ["Y", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-673b3e11dab4"
  op: "flows"
  args: ["Y", "Y"]
  result: true
  tags: ["labels"]
- id: "flows-8e3ca90f93a1"
  op: "flows"
  args: ["Y", "Z"]
  result: true
  tags: ["labels"]
- id: "flows-c6c34511cad6"
  op: "flows"
  args: ["Y", "?"]
  result: true
  tags: ["labels"]
- id: "flows-d1f4cf9ee8c8"
  op: "flows"
  args: ["Z", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-371c2cefee42"
  op: "flows"
  args: ["Z", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-82eb2099d9f0"
  op: "flows"
  args: ["Z", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-012332dbf685"
  op: "flows"
  args: ["Z", "Z"]
  result: true
  tags: ["labels"]
- id: "flows-502aef889e27"
  op: "flows"
  args: ["Z", "?"]
  result: true
  tags: ["labels"]
- id: "flows-a6b7b1e78ba1"
  op: "flows"
  args: ["?", "W"]
  result: true
  tags: ["labels"]
- id: "flows-9adbf6ccdfdb"
  op: "flows"
  args: ["?", "X"]
  result: true
  tags: ["labels"]
- id: "flows-d195eb09046d"
  op: "flows"
  args: ["?", "Y"]
  result: true
  tags: ["labels"]
- id: "flows-11e4a20e633b"
  op: "flows"
  args: ["?", "Z"]
  result: true
  tags: ["labels"]
- id: "flows-b2b08e5eb473"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-81a4516eb354"
  op: "join"
  args: ["W", "W"]
  result: "W"
  tags: ["labels"]
- id: "join-bb060e4cafb7"
  op: "join"
  args: ["W", "X"]
  result: "X"
  tags: ["labels"]
- id: "join-a5cfbc69e626"
  op: "join"
  args: ["W", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "join-c41261d10ee0"
  op: "join"
  args: ["W", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "join-a2373e5685f6"
  op: "join"
  args: ["W", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-cb49a07085ec"
  op: "join"
  args: ["X", "W"]
  result: "X"
  tags: ["labels"]
- id: "join-c5525a69e8f4"
  op: "join"
  args: ["X", "X"]
  result: "X"
  tags: ["labels"]
- id: "join-28dacd5dcc3f"
  op: "join"
  args: ["X", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "join-a3617188e604"
  op: "join"
  args: ["X", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "join-c66494999c50"
  op: "join"
  args: ["X", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-4ccdd4ee0c34"
  op: "join"
  args: ["Y", "W"]
  result: "Y"
  tags: ["labels"]
- id: "join-8a8ebce48b75"
  op: "join"
  args: ["Y", "X"]
  result: "Y"
  tags: ["labels"]
- id: "join-402f553f68fa"
  op: "join"
  args: ["Y", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "join-6d89b7554302"
  op: "join"
  args: ["Y", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "join-85bc7887e91e"
  op: "join"
  args: ["Y", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-90bd3f30a508"
  op: "join"
  args: ["Z", "W"]
  result: "Z"
  tags: ["labels"]
- id: "join-052fe4f9e2a6"
  op: "join"
  args: ["Z", "X"]
  result: "Z"
  tags: ["labels"]
- id: "join-75511a283552"
  op: "join"
  args: ["Z", "Y"]
  result: "Z"
  tags: ["labels"]
- id: "join-a9d6d983e826"
  op: "join"
  args: ["Z", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "join-11f0738ff62c"
  op: "join"
  args: ["Z", "?"]
  result: "Z"
  tags: ["labels"]
- id: "join-21ad532035dc"
  op: "join"
  args: ["?", "W"]
  result: "?"
  tags: ["labels"]
- id: "join-a9418f86ba81"
  op: "join"
  args: ["?", "X"]
  result: "?"
  tags: ["labels"]
- id: "join-cc4ec1c8967b"
  op: "join"
  args: ["?", "Y"]
  result: "?"
  tags: ["labels"]
- id: "join-2da5fb4cc9a7"
  op: "join"
  args: ["?", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "join-4c56c8a1f95e"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-3b89aaeabfa1"
  op: "meet"
  args: ["W", "W"]
  result: "W"
  tags: ["labels"]
- id: "meet-f97fbdf98e44"
  op: "meet"
  args: ["W", "X"]
  result: "W"
  tags: ["labels"]
- id: "meet-7606f3969c9a"
  op: "meet"
  args: ["W", "Y"]
  result: "W"
  tags: ["labels"]
- id: "meet-6a9f1bebb6e3"
  op: "meet"
  args: ["W", "Z"]
  result: "W"
  tags: ["labels"]
- id: "meet-597f7f689ae4"
  op: "meet"
  args: ["W", "?"]
  result: "W"
  tags: ["labels"]
- id: "meet-b9e023e01375"
  op: "meet"
  args: ["X", "W"]
  result: "W"
  tags: ["labels"]
- id: "meet-2eb1bb68dd8f"
  op: "meet"
  args: ["X", "X"]
  result: "X"
  tags: ["labels"]
- id: "meet-caa3fd387f63"
  op: "meet"
  args: ["X", "Y"]
  result: "X"
  tags: ["labels"]
- id: "meet-456c4132de91"
  op: "meet"
  args: ["X", "Z"]
  result: "X"
  tags: ["labels"]
- id: "meet-b0bc435c19fb"
  op: "meet"
  args: ["X", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-ae7be779bdca"
  op: "meet"
  args: ["Y", "W"]
  result: "W"
  tags: ["labels"]
- id: "meet-5e0c46e8c4df"
  op: "meet"
  args: ["Y", "X"]
  result: "X"
  tags: ["labels"]
- id: "meet-f1a239a1dbd8"
  op: "meet"
  args: ["Y", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "meet-595dc0dd36ef"
  op: "meet"
  args: ["Y", "Z"]
  result: "Y"
  tags: ["labels"]
- id: "meet-1ee29d23a242"
  op: "meet"
  args: ["Y", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-d52e5db9ce87"
  op: "meet"
  args: ["Z", "W"]
  result: "W"
  tags: ["labels"]
- id: "meet-a0fa598ccf3a"
  op: "meet"
  args: ["Z", "X"]
  result: "X"
  tags: ["labels"]
- id: "meet-ab1dedd28e9a"
  op: "meet"
  args: ["Z", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "meet-cb08f7607659"
  op: "meet"
  args: ["Z", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "meet-5dd797a4650e"
  op: "meet"
  args: ["Z", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-f743ce9f5310"
  op: "meet"
  args: ["?", "W"]
  result: "W"
  tags: ["labels"]
- id: "meet-d8105358d82a"
  op: "meet"
  args: ["?", "X"]
  result: "?"
  tags: ["labels"]
- id: "meet-c97dfee190f5"
  op: "meet"
  args: ["?", "Y"]
  result: "?"
  tags: ["labels"]
- id: "meet-a8b2bb4522d8"
  op: "meet"
  args: ["?", "Z"]
  result: "?"
  tags: ["labels"]
- id: "meet-1c01c873d6a2"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "precise-ecafecda63f0"
  op: "precise"
  args: ["W", "W"]
  result: true
  tags: ["labels"]
- id: "precise-b2c95de3756a"
  op: "precise"
  args: ["W", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-3b685c426612"
  op: "precise"
  args: ["W", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-36f203343bc8"
  op: "precise"
  args: ["W", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ee002765ba00"
  op: "precise"
  args: ["W", "?"]
  result: true
  tags: ["labels"]
- id: "precise-181a589faf6b"
  op: "precise"
  args: ["X", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-caf672359f29"
  op: "precise"
  args: ["X", "X"]
  result: true
  tags: ["labels"]
- id: "precise-0c973c0faa04"
  op: "precise"
  args: ["X", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-f26b9c1fbfa0"
  op: "precise"
  args: ["X", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b0fdf4c0326e"
  op: "precise"
  args: ["X", "?"]
  result: true
  tags: ["labels"]
- id: "precise-be95d6f7171c"
  op: "precise"
  args: ["Y", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-76d804278aa8"
  op: "precise"
  args: ["Y", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a3a0925b494d"
  op: "precise"
  args: ["Y", "Y"]
  result: true
  tags: ["labels"]
- id: "precise-55c3d1a82960"
  op: "precise"
  args: ["Y", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-758f5f9fc4e8"
  op: "precise"
  args: ["Y", "?"]
  result: true
  tags: ["labels"]
- id: "precise-5e89fb8c54b1"
  op: "precise"
  args: ["Z", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-00438be04f50"
  op: "precise"
  args: ["Z", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-0623890aa8ba"
  op: "precise"
  args: ["Z", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-04299341f718"
  op: "precise"
  args: ["Z", "Z"]
  result: true
  tags: ["labels"]
- id: "precise-68eca131d8d2"
  op: "precise"
  args: ["Z", "?"]
  result: true
  tags: ["labels"]
- id: "precise-ee2e69e87dfa"
  op: "precise"
  args: ["?", "W"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b19a35f47a8c"
  op: "precise"
  args: ["?", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-7555cc945f49"
  op: "precise"
  args: ["?", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-6f5b372294c4"
  op: "precise"
  args: ["?", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-9827a3dddf10"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-8b105dfa775b"
  op: "refine"
  args: ["W", "W"]
  result: "W"
  tags: ["labels"]
- id: "refine-79f9f4ee6669"
  op: "refine"
  args: ["W", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-191402a89f03"
  op: "refine"
  args: ["W", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-d1696abf454b"
  op: "refine"
  args: ["W", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-156cb0ba55ba"
  op: "refine"
  args: ["W", "?"]
  result: "W"
  tags: ["labels"]
- id: "refine-f4b2dbd81e7d"
  op: "refine"
  args: ["X", "W"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-2250e8bd6f37"
  op: "refine"
  args: ["X", "X"]
  result: "X"
  tags: ["labels"]
- id: "refine-36be415038bc"
  op: "refine"
  args: ["X", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ccac26aacee2"
  op: "refine"
  args: ["X", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-8c5b5ab5a612"
  op: "refine"
  args: ["X", "?"]
  result: "X"
  tags: ["labels"]
- id: "refine-30e70d353572"
  op: "refine"
  args: ["Y", "W"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-dddfd2e6921e"
  op: "refine"
  args: ["Y", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-305b15ea5dbe"
  op: "refine"
  args: ["Y", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "refine-e0fd03aae8fb"
  op: "refine"
  args: ["Y", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-4e5b88b54078"
  op: "refine"
  args: ["Y", "?"]
  result: "Y"
  tags: ["labels"]
- id: "refine-2552546ff4a2"
  op: "refine"
  args: ["Z", "W"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-02f6f35c3f5f"
  op: "refine"
  args: ["Z", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-49b4145a4ad8"
  op: "refine"
  args: ["Z", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-08af78ad4446"
  op: "refine"
  args: ["Z", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "refine-334f54812fb5"
  op: "refine"
  args: ["Z", "?"]
  result: "Z"
  tags: ["labels"]
- id: "refine-7f9fd6e811b5"
  op: "refine"
  args: ["?", "W"]
  result: "W"
  tags: ["labels"]
- id: "refine-f9060719ab34"
  op: "refine"
  args: ["?", "X"]
  result: "X"
  tags: ["labels"]
- id: "refine-c3a3d5397a62"
  op: "refine"
  args: ["?", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "refine-4e4eda4655de"
  op: "refine"
  args: ["?", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "refine-cac7d45d565f"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-129b8e4a5e92"
  op: "interior.flows"
  args: ["W", "W"]
  result: "<W,W>"
  tags: ["labels"]
- id: "interior.flows-2826833ea16b"
  op: "interior.flows"
  args: ["W", "X"]
  result: "<W,X>"
  tags: ["labels"]
- id: "interior.flows-f6d857713a6e"
  op: "interior.flows"
  args: ["W", "Y"]
  result: "<W,Y>"
  tags: ["labels"]
- id: "interior.flows-47bf9e484631"
  op: "interior.flows"
  args: ["W", "Z"]
  result: "<W,Z>"
  tags: ["labels"]
- id: "interior.flows-2b614c7d49e0"
  op: "interior.flows"
  args: ["W", "?"]
  result: "<W,?>"
  tags: ["labels"]
- id: "interior.flows-62ceb949ae68"
  op: "interior.flows"
  args: ["X", "W"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-50900dd35501"
  op: "interior.flows"
  args: ["X", "X"]
  result: "<X,X>"
  tags: ["labels"]
- id: "interior.flows-97553b572734"
  op: "interior.flows"
  args: ["X", "Y"]
  result: "<X,Y>"
  tags: ["labels"]
- id: "interior.flows-f84b5296ec03"
  op: "interior.flows"
  args: ["X", "Z"]
  result: "<X,Z>"
  tags: ["labels"]
- id: "interior.flows-26d5793be294"
  op: "interior.flows"
  args: ["X", "?"]
  result: "<X,?>"
  tags: ["labels"]
- id: "interior.flows-211bc8b76ccf"
  op: "interior.flows"
  args: ["Y", "W"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-c898ec64a056"
  op: "interior.flows"
  args: ["Y", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-7cf67b127078"
  op: "interior.flows"
  args: ["Y", "Y"]
  result: "<Y,Y>"
  tags: ["labels"]
- id: "interior.flows-de75a218ea7c"
  op: "interior.flows"
  args: ["Y", "Z"]
  result: "<Y,Z>"
  tags: ["labels"]
- id: "interior.flows-acb802f00ca5"
  op: "interior.flows"
  args: ["Y", "?"]
  result: "<Y,?>"
  tags: ["labels"]
- id: "interior.flows-9a025b20842c"
  op: "interior.flows"
  args: ["Z", "W"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-76cca2396492"
  op: "interior.flows"
  args: ["Z", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-d3d65e0c4c55"
  op: "interior.flows"
  args: ["Z", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-db024c7126c4"
  op: "interior.flows"
  args: ["Z", "Z"]
  result: "<Z,Z>"
  tags: ["labels"]
- id: "interior.flows-de61718a360c"
  op: "interior.flows"
  args: ["Z", "?"]
  result: "<Z,Z>"
  tags: ["labels"]
- id: "interior.flows-0e1f1ede1833"
  op: "interior.flows"
  args: ["?", "W"]
  result: "<W,W>"
  tags: ["labels"]
- id: "interior.flows-ac3f7a048e3f"
  op: "interior.flows"
  args: ["?", "X"]
  result: "<?,X>"
  tags: ["labels"]
- id: "interior.flows-175c633deca4"
  op: "interior.flows"
  args: ["?", "Y"]
  result: "<?,Y>"
  tags: ["labels"]
- id: "interior.flows-46abdfc4bf0c"
  op: "interior.flows"
  args: ["?", "Z"]
  result: "<?,Z>"
  tags: ["labels"]
- id: "interior.flows-513675f74124"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
