format: 1
lattice:
  name: "three"
  labels: ["L", "M", "H"]
  covers:
    - ["L", "M"]
    - ["M", "H"]
abstraction: "interval"
semantics: "interval"
language: "ref"
cases:
- id: "flows-69676383381a"
  op: "flows"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "flows-02b42c09d4c3"
  op: "flows"
  args: ["L", "M"]
  result: true
  tags: ["labels"]
- id: "flows-ac36d318e424"
  op: "flows"
  args: ["L", "H"]
  result: true
  tags: ["labels"]
- id: "flows-51d6ad483e32"
  op: "flows"
  args: ["L", "[L,M]"]
  result: true
  tags: ["labels"]
- id: "flows-2647433b192a"
  op: "flows"
  args: ["L", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "flows-deb662430654"
  op: "flows"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "flows-892a3bf71532"
  op: "flows"
  args: ["M", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-241796af70e4"
  op: "flows"
  args: ["M", "M"]
  result: true
  tags: ["labels"]
- id: "flows-616df8dcc878"
  op: "flows"
  args: ["M", "H"]
  result: true
  tags: ["labels"]
- id: "flows-75c4a8cc98d6"
  op: "flows"
  args: ["M", "[L,M]"]
  result: true
  tags: ["labels"]
- id: "flows-9adfb55be45d"
  op: "flows"
  args: ["M", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "flows-4e874050395a"
  op: "flows"
  args: ["M", "?"]
  result: true
  tags: ["labels"]
- id: "flows-0cf9db26009a"
  op: "flows"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-d2bb86861265"
  op: "flows"
  args: ["H", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-531029244485"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-b2d595eb5da8"
  op: "flows"
  args: ["H", "[L,M]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-da10addc28ba"
  op: "flows"
  args: ["H", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "flows-43e7c684a59f"
  op: "flows"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "flows-9bec4c713572"
  op: "flows"
  args: ["[L,M]", "L"]
  result: true
  tags: ["labels"]
- id: "flows-36b90cb55010"
  op: "flows"
  args: ["[L,M]", "M"]
  result: true
  tags: ["labels"]
- id: "flows-032fc4026393"
  op: "flows"
  args: ["[L,M]", "H"]
  result: true
  tags: ["labels"]
- id: "flows-12ec9cf7a1a0"
  op: "flows"
  args: ["[L,M]", "[L,M]"]
  result: true
  tags: ["labels"]
- id: "flows-eab42e9887ef"
  op: "flows"
  args: ["[L,M]", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "flows-093f7dc0f7ce"
  op: "flows"
  args: ["[L,M]", "?"]
  result: true
  tags: ["labels"]
- id: "flows-376bf1f1b709"
  op: "flows"
  args: ["[M,H]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-e2761acc15f8"
  op: "flows"
  args: ["[M,H]", "M"]
  result: true
  tags: ["labels"]
- id: "flows-e554c81aec40"
  op: "flows"
  args: ["[M,H]", "H"]
  result: true
  tags: ["labels"]
- id: "flows-84de5e0b4207"
  op: "flows"
  args: ["[M,H]", "[L,M]"]
  result: true
  tags: ["labels"]
- id: "flows-09ed10cf95ba"
  op: "flows"
  args: ["[M,H]", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "flows-44b3fd0e2e75"
  op: "flows"
  args: ["[M,H]", "?"]
  result: true
  tags: ["labels"]
- id: "flows-fb08b4cd509b"
  op: "flows"
  args: ["?", "L"]
  result: true
  tags: ["labels"]
- id: "flows-cf9fe217ea4c"
  op: "flows"
  args: ["?", "M"]
  result: true
  tags: ["labels"]
- id: "flows-bd6613f6aecb"
  op: "flows"
  args: ["?", "H"]
  result: true
  tags: ["labels"]
- id: "flows-5b48bf992bb2"
  op: "flows"
  args: ["?", "[L,M]"]
  result: true
  tags: ["labels"]
- id: "flows-62d3e282d435"
  op: "flows"
  args: ["?", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "flows-4c1e5f060dc6"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-239c647f3da6"
  op: "join"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "join-5ea9914c87eb"
  op: "join"
  args: ["L", "M"]
  result: "M"
  tags: ["labels"]
- id: "join-7e7230ba96af"
  op: "join"
  args: ["L", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-1f30707e8aa8"
  op: "join"
  args: ["L", "[L,M]"]
  result: "[L,M]"
  tags: ["labels"]
- id: "join-ba93723b4fdf"
  op: "join"
  args: ["L", "[M,H]"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-8a1224db6090"
  op: "join"
  args: ["L", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-05b522acd5fc"
  op: "join"
  args: ["M", "L"]
  result: "M"
  tags: ["labels"]
- id: "join-657f376ee1e5"
  op: "join"
  args: ["M", "M"]
  result: "M"
  tags: ["labels"]
- id: "join-f666ba315cb7"
  op: "join"
  args: ["M", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-cc82f8ce25cd"
  op: "join"
  args: ["M", "[L,M]"]
  result: "M"
  tags: ["labels"]
- id: "join-0b1b511250eb"
  op: "join"
  args: ["M", "[M,H]"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-2a9cc04f5f8b"
  op: "join"
  args: ["M", "?"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-8701e7c2ef8b"
  op: "join"
  args: ["H", "L"]
  result: "H"
  tags: ["labels"]
- id: "join-06a568ce1a08"
  op: "join"
  args: ["H", "M"]
  result: "H"
  tags: ["labels"]
- id: "join-34c1b1e0a1ed"
  op: "join"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-a662e463861c"
  op: "join"
  args: ["H", "[L,M]"]
  result: "H"
  tags: ["labels"]
- id: "join-9d02cdbf9f6a"
  op: "join"
  args: ["H", "[M,H]"]
  result: "H"
  tags: ["labels"]
- id: "join-5645176b8a43"
  op: "join"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "join-5b2c04122f23"
  op: "join"
  args: ["[L,M]", "L"]
  result: "[L,M]"
  tags: ["labels"]
- id: "join-b6de7ea02d4d"
  op: "join"
  args: ["[L,M]", "M"]
  result: "M"
  tags: ["labels"]
- id: "join-a42045f5efe2"
  op: "join"
  args: ["[L,M]", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-30934f20f9fe"
  op: "join"
  args: ["[L,M]", "[L,M]"]
  result: "[L,M]"
  tags: ["labels"]
- id: "join-fc8006563e76"
  op: "join"
  args: ["[L,M]", "[M,H]"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-a7f8fdb0786f"
  op: "join"
  args: ["[L,M]", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-a3bced0b3c74"
  op: "join"
  args: ["[M,H]", "L"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-6e748d7c3c6b"
  op: "join"
  args: ["[M,H]", "M"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-a351dd3e29cb"
  op: "join"
  args: ["[M,H]", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-ea73a6e61820"
  op: "join"
  args: ["[M,H]", "[L,M]"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-012f790c5c70"
  op: "join"
  args: ["[M,H]", "[M,H]"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-4654b2a420c6"
  op: "join"
  args: ["[M,H]", "?"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-25832e7ef315"
  op: "join"
  args: ["?", "L"]
  result: "?"
  tags: ["labels"]
- id: "join-68f635c7aae8"
  op: "join"
  args: ["?", "M"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-24289159f233"
  op: "join"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-3d36d7c8c905"
  op: "join"
  args: ["?", "[L,M]"]
  result: "?"
  tags: ["labels"]
- id: "join-710c6fef4e65"
  op: "join"
  args: ["?", "[M,H]"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-933773779026"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-d63bfe08ac5e"
  op: "meet"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-cd520f245e60"
  op: "meet"
  args: ["L", "M"]
  result: "L"
  tags: ["labels"]
- id: "meet-69ee5b7b141a"
  op: "meet"
  args: ["L", "H"]
  result: "L"
  tags: ["labels"]
- id: "meet-f69197c71916"
  op: "meet"
  args: ["L", "[L,M]"]
  result: "L"
  tags: ["labels"]
- id: "meet-66ab6110b7a0"
  op: "meet"
  args: ["L", "[M,H]"]
  result: "L"
  tags: ["labels"]
- id: "meet-dea663ae6848"
  op: "meet"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "meet-1580b188cdee"
  op: "meet"
  args: ["M", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-74efadbfd36e"
  op: "meet"
  args: ["M", "M"]
  result: "M"
  tags: ["labels"]
- id: "meet-3f16bfc3785d"
  op: "meet"
  args: ["M", "H"]
  result: "M"
  tags: ["labels"]
- id: "meet-52a98f823cdb"
  op: "meet"
  args: ["M", "[L,M]"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-9f880bf8be07"
  op: "meet"
  args: ["M", "[M,H]"]
  result: "M"
  tags: ["labels"]
- id: "meet-e2b67a402d3b"
  op: "meet"
  args: ["M", "?"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-3dda42f8be68"
  op: "meet"
  args: ["H", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-3231e9a3dfb2"
  op: "meet"
  args: ["H", "M"]
  result: "M"
  tags: ["labels"]
- id: "meet-a54fe1f2375b"
  op: "meet"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "meet-edc4efc46111"
  op: "meet"
  args: ["H", "[L,M]"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-40001bdddb9f"
  op: "meet"
  args: ["H", "[M,H]"]
  result: "[M,H]"
  tags: ["labels"]
- id: "meet-fad2bd74cae6"
  op: "meet"
  args: ["H", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-232879fdf485"
  op: "meet"
  args: ["[L,M]", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-8eebd74e4802"
  op: "meet"
  args: ["[L,M]", "M"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-c45d77b87add"
  op: "meet"
  args: ["[L,M]", "H"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-ec03a391e348"
  op: "meet"
  args: ["[L,M]", "[L,M]"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-468695749e32"
  op: "meet"
  args: ["[L,M]", "[M,H]"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-6eb6bc46c1ea"
  op: "meet"
  args: ["[L,M]", "?"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-69f8cec65caa"
  op: "meet"
  args: ["[M,H]", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-6f976661488a"
  op: "meet"
  args: ["[M,H]", "M"]
  result: "M"
  tags: ["labels"]
- id: "meet-85881f58482d"
  op: "meet"
  args: ["[M,H]", "H"]
  result: "[M,H]"
  tags: ["labels"]
- id: "meet-385b01e8a15d"
  op: "meet"
  args: ["[M,H]", "[L,M]"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-31bd1a20465b"
  op: "meet"
  args: ["[M,H]", "[M,H]"]
  result: "[M,H]"
  tags: ["labels"]
- id: "meet-458de2e434ba"
  op: "meet"
  args: ["[M,H]", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-58e68e0e3f6c"
  op: "meet"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-a5fd084ef0e7"
  op: "meet"
  args: ["?", "M"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-b03067ec9726"
  op: "meet"
  args: ["?", "H"]
  result: "?"
  tags: ["labels"]
- id: "meet-82882deb7f85"
  op: "meet"
  args: ["?", "[L,M]"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-ad1342a39e47"
  op: "meet"
  args: ["?", "[M,H]"]
  result: "?"
  tags: ["labels"]
- id: "meet-31003aa21932"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "effect-aa7420d52c0a"
  op: "effect"
  args: ["L", "L", "L"]
  result: true
  tags: ["labels"]
- id: "effect-66ff0a1d9ec4"
  op: "effect"
  args: ["L", "L", "H"]
  result: true
  tags: ["labels"]
- id: "effect-4d6f1355b11c"
  op: "effect"
  args: ["L", "L", "[L,M]"]
  result: true
  tags: ["labels"]
- id: "effect-585c04d66867"
  op: "effect"
  args: ["L", "[M,H]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-c7e52d0685d6"
  op: "effect"
  args: ["L", "[M,H]", "M"]
  result: true
  tags: ["labels"]
- id: "effect-22ae203b076e"
  op: "effect"
  args: ["M", "M", "M"]
  result: true
  tags: ["labels"]
- id: "effect-5d0edd5caa71"
  op: "effect"
  args: ["M", "M", "?"]
  result: true
  tags: ["labels"]
- id: "effect-eccfe932d636"
  op: "effect"
  args: ["M", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-6d7af7bd7242"
  op: "effect"
  args: ["M", "H", "[L,M]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-073b997a3f9b"
  op: "effect"
  args: ["M", "[L,M]", "H"]
  result: true
  tags: ["labels"]
- id: "effect-d721ba96e985"
  op: "effect"
  args: ["M", "[L,M]", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "effect-025d7c1af6e3"
  op: "effect"
  args: ["H", "L", "H"]
  result: true
  tags: ["labels"]
- id: "effect-993263fa8b11"
  op: "effect"
  args: ["H", "L", "[L,M]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-464713ba8274"
  op: "effect"
  args: ["H", "M", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-d1d4c6fbc39a"
  op: "effect"
  args: ["H", "H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-45c33e60c5f8"
  op: "effect"
  args: ["H", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-836844cee9ec"
  op: "effect"
  args: ["H", "H", "?"]
  result: true
  tags: ["labels"]
- id: "effect-c49d0c596b77"
  op: "effect"
  args: ["H", "[M,H]", "H"]
  result: true
  tags: ["labels"]
- id: "effect-a4f464101875"
  op: "effect"
  args: ["H", "?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-2312beb4e4d0"
  op: "effect"
  args: ["H", "?", "[L,M]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-884428c6e401"
  op: "effect"
  args: ["H", "?", "?"]
  result: true
  tags: ["labels"]
- id: "effect-2c61e1a31ec0"
  op: "effect"
  args: ["[L,M]", "L", "[L,M]"]
  result: true
  tags: ["labels"]
- id: "effect-3217f4869885"
  op: "effect"
  args: ["[L,M]", "M", "H"]
  result: true
  tags: ["labels"]
- id: "effect-db12bb295006"
  op: "effect"
  args: ["[L,M]", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-5aeda9caac52"
  op: "effect"
  args: ["[L,M]", "H", "[L,M]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-4a7dda0028d7"
  op: "effect"
  args: ["[M,H]", "H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-fe83997287c3"
  op: "effect"
  args: ["[M,H]", "H", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-1a7fa95f3bdd"
  op: "effect"
  args: ["[M,H]", "H", "[L,M]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-ad5054de3ba4"
  op: "effect"
  args: ["[M,H]", "[L,M]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-f250efe4e8fb"
  op: "effect"
  args: ["[M,H]", "[M,H]", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "effect-1a6661eb1be0"
  op: "effect"
  args: ["[M,H]", "?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-67a59b1452fb"
  op: "effect"
  args: ["[M,H]", "?", "?"]
  result: true
  tags: ["labels"]
- id: "effect-08b6d2b59209"
  op: "effect"
  args: ["?", "L", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "effect-db04002341bb"
  op: "effect"
  args: ["?", "M", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-24b0842111ce"
  op: "effect"
  args: ["?", "M", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "effect-4d0a78e260c5"
  op: "effect"
  args: ["?", "M", "?"]
  result: true
  tags: ["labels"]
- id: "effect-f62956b709d7"
  op: "effect"
  args: ["?", "H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-713ae1240c39"
  op: "effect"
  args: ["?", "H", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-74f140104186"
  op: "effect"
  args: ["?", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-1145d007fb0b"
  op: "effect"
  args: ["?", "?", "?"]
  result: true
  tags: ["labels"]
- id: "precise-88387c85957d"
  op: "precise"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "precise-ceb4236d6c45"
  op: "precise"
  args: ["L", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-78f7301651db"
  op: "precise"
  args: ["L", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-0611911f8b60"
  op: "precise"
  args: ["L", "[L,M]"]
  result: true
  tags: ["labels"]
- id: "precise-6027f5de4a32"
  op: "precise"
  args: ["L", "[M,H]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8a1af2c326bb"
  op: "precise"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "precise-14717e413fde"
  op: "precise"
  args: ["M", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d14fa17d94e8"
  op: "precise"
  args: ["M", "M"]
  result: true
  tags: ["labels"]
- id: "precise-4ea040d0f369"
  op: "precise"
  args: ["M", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-58eb8bc76ec4"
  op: "precise"
  args: ["M", "[L,M]"]
  result: true
  tags: ["labels"]
- id: "precise-805c75dada42"
  op: "precise"
  args: ["M", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "precise-e0fe59fde01e"
  op: "precise"
  args: ["M", "?"]
  result: true
  tags: ["labels"]
- id: "precise-5dfa98455578"
  op: "precise"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-14a413990487"
  op: "precise"
  args: ["H", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-82be27af7dd5"
  op: "precise"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "precise-89dd71053078"
  op: "precise"
  args: ["H", "[L,M]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-dfbfbc8727f6"
  op: "precise"
  args: ["H", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "precise-612e4ab956c9"
  op: "precise"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "precise-abb150614ea6"
  op: "precise"
  args: ["[L,M]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b3765890ff1d"
  op: "precise"
  args: ["[L,M]", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e8e2969f86b5"
  op: "precise"
  args: ["[L,M]", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c752a095836f"
  op: "precise"
  args: ["[L,M]", "[L,M]"]
  result: true
  tags: ["labels"]
- id: "precise-2bae2b87bd0a"
  op: "precise"
  args: ["[L,M]", "[M,H]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b1f96f323259"
  op: "precise"
  args: ["[L,M]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-4a826e78d55f"
  op: "precise"
  args: ["[M,H]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2d9fa3295026"
  op: "precise"
  args: ["[M,H]", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-035d92e2c16d"
  op: "precise"
  args: ["[M,H]", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-3f89d7bf4ea7"
  op: "precise"
  args: ["[M,H]", "[L,M]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-64c93bf8f26f"
  op: "precise"
  args: ["[M,H]", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "precise-16a39c97d13b"
  op: "precise"
  args: ["[M,H]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-a02d383adacb"
  op: "precise"
  args: ["?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-69ae5e8fd0df"
  op: "precise"
  args: ["?", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8b1c04040ae4"
  op: "precise"
  args: ["?", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-f1b740b4e1a0"
  op: "precise"
  args: ["?", "[L,M]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-6839b62f78c4"
  op: "precise"
  args: ["?", "[M,H]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2c01d4ac409a"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-7df02b5d7ab2"
  op: "refine"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-7e999e518cd4"
  op: "refine"
  args: ["L", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ae84c8b68677"
  op: "refine"
  args: ["L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-df3886df8417"
  op: "refine"
  args: ["L", "[L,M]"]
  result: "L"
  tags: ["labels"]
- id: "refine-bbabcd189f91"
  op: "refine"
  args: ["L", "[M,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c47941bf168e"
  op: "refine"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "refine-21f6f64935bf"
  op: "refine"
  args: ["M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-61e250a92ee2"
  op: "refine"
  args: ["M", "M"]
  result: "M"
  tags: ["labels"]
- id: "refine-52a4941de4f1"
  op: "refine"
  args: ["M", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a11ea1af31e0"
  op: "refine"
  args: ["M", "[L,M]"]
  result: "M"
  tags: ["labels"]
- id: "refine-b002c118950a"
  op: "refine"
  args: ["M", "[M,H]"]
  result: "M"
  tags: ["labels"]
- id: "refine-1ee0fbfa6c3f"
  op: "refine"
  args: ["M", "?"]
  result: "M"
  tags: ["labels"]
- id: "refine-b9e2d3d8fbec"
  op: "refine"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ae2dd3a4d7d3"
  op: "refine"
  args: ["H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-839762477b8a"
  op: "refine"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-2ad5d2de44bb"
  op: "refine"
  args: ["H", "[L,M]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-9a0ed5fdf7a2"
  op: "refine"
  args: ["H", "[M,H]"]
  result: "H"
  tags: ["labels"]
- id: "refine-3dcf26101922"
  op: "refine"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "refine-f0be7a47682e"
  op: "refine"
  args: ["[L,M]", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-09e354c070ae"
  op: "refine"
  args: ["[L,M]", "M"]
  result: "M"
  tags: ["labels"]
- id: "refine-f3a239ec3f7f"
  op: "refine"
  args: ["[L,M]", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-1fab69db48cd"
  op: "refine"
  args: ["[L,M]", "[L,M]"]
  result: "[L,M]"
  tags: ["labels"]
- id: "refine-6c7b7f35bdcf"
  op: "refine"
  args: ["[L,M]", "[M,H]"]
  result: "M"
  tags: ["labels"]
- id: "refine-fd7a6b4a0b7c"
  op: "refine"
  args: ["[L,M]", "?"]
  result: "[L,M]"
  tags: ["labels"]
- id: "refine-68af19a05c88"
  op: "refine"
  args: ["[M,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-b293eed54c29"
  op: "refine"
  args: ["[M,H]", "M"]
  result: "M"
  tags: ["labels"]
- id: "refine-c6559d3ecc8d"
  op: "refine"
  args: ["[M,H]", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-63032091542b"
  op: "refine"
  args: ["[M,H]", "[L,M]"]
  result: "M"
  tags: ["labels"]
- id: "refine-cf403ed07cd6"
  op: "refine"
  args: ["[M,H]", "[M,H]"]
  result: "[M,H]"
  tags: ["labels"]
- id: "refine-f15a2e1ccc0f"
  op: "refine"
  args: ["[M,H]", "?"]
  result: "[M,H]"
  tags: ["labels"]
- id: "refine-ef402f91edbd"
  op: "refine"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-22e4ba1eaf84"
  op: "refine"
  args: ["?", "M"]
  result: "M"
  tags: ["labels"]
- id: "refine-c4432f12a08a"
  op: "refine"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-24b9dc4d461f"
  op: "refine"
  args: ["?", "[L,M]"]
  result: "[L,M]"
  tags: ["labels"]
- id: "refine-dbf4dabd0a44"
  op: "refine"
  args: ["?", "[M,H]"]
  result: "[M,H]"
  tags: ["labels"]
- id: "refine-9288f88d15be"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-e5b718cf05de"
  op: "interior.flows"
  args: ["L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-e5456387633c"
  op: "interior.flows"
  args: ["L", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "interior.flows-69e678975748"
  op: "interior.flows"
  args: ["L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "interior.flows-3ebbcd0ce922"
  op: "interior.flows"
  args: ["L", "[L,M]"]
  result: "<L,[L,M]>"
  tags: ["labels"]
- id: "interior.flows-19507c973f23"
  op: "interior.flows"
  args: ["L", "[M,H]"]
  result: "<L,[M,H]>"
  tags: ["labels"]
- id: "interior.flows-55b61bb636c6"
  op: "interior.flows"
  args: ["L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "interior.flows-da2b1036a524"
  op: "interior.flows"
  args: ["M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-450506c643d5"
  op: "interior.flows"
  args: ["M", "M"]
  result: "<M,M>"
  tags: ["labels"]
- id: "interior.flows-e4f593ba3873"
  op: "interior.flows"
  args: ["M", "H"]
  result: "<M,H>"
  tags: ["labels"]
- id: "interior.flows-3fffd3c90f37"
  op: "interior.flows"
  args: ["M", "[L,M]"]
  result: "<M,M>"
  tags: ["labels"]
- id: "interior.flows-5c36385503f5"
  op: "interior.flows"
  args: ["M", "[M,H]"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "interior.flows-96ed48e2b46c"
  op: "interior.flows"
  args: ["M", "?"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "interior.flows-df92e335aa50"
  op: "interior.flows"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-5d3be26517e8"
  op: "interior.flows"
  args: ["H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-3dde2eb72086"
  op: "interior.flows"
  args: ["H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-6beefa1e08e1"
  op: "interior.flows"
  args: ["H", "[L,M]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-befba5843b59"
  op: "interior.flows"
  args: ["H", "[M,H]"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-098b5e284d3c"
  op: "interior.flows"
  args: ["H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-ed0ffc2d87f6"
  op: "interior.flows"
  args: ["[L,M]", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-c7768c55b938"
  op: "interior.flows"
  args: ["[L,M]", "M"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "interior.flows-794c2494b7e8"
  op: "interior.flows"
  args: ["[L,M]", "H"]
  result: "<[L,M],H>"
  tags: ["labels"]
- id: "interior.flows-0280dd5b98fe"
  op: "interior.flows"
  args: ["[L,M]", "[L,M]"]
  result: "<[L,M],[L,M]>"
  tags: ["labels"]
- id: "interior.flows-25b8e1e2f15c"
  op: "interior.flows"
  args: ["[L,M]", "[M,H]"]
  result: "<[L,M],[M,H]>"
  tags: ["labels"]
- id: "interior.flows-93da58503695"
  op: "interior.flows"
  args: ["[L,M]", "?"]
  result: "<[L,M],?>"
  tags: ["labels"]
- id: "interior.flows-1be0340a1cea"
  op: "interior.flows"
  args: ["[M,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-833571e536bc"
  op: "interior.flows"
  args: ["[M,H]", "M"]
  result: "<M,M>"
  tags: ["labels"]
- id: "interior.flows-05842aa3c9cd"
  op: "interior.flows"
  args: ["[M,H]", "H"]
  result: "<[M,H],H>"
  tags: ["labels"]
- id: "interior.flows-5477511854c6"
  op: "interior.flows"
  args: ["[M,H]", "[L,M]"]
  result: "<M,M>"
  tags: ["labels"]
- id: "interior.flows-9c5b90348a3d"
  op: "interior.flows"
  args: ["[M,H]", "[M,H]"]
  result: "<[M,H],[M,H]>"
  tags: ["labels"]
- id: "interior.flows-170afc05689d"
  op: "interior.flows"
  args: ["[M,H]", "?"]
  result: "<[M,H],[M,H]>"
  tags: ["labels"]
- id: "interior.flows-81ed61eab9a8"
  op: "interior.flows"
  args: ["?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-c5d81cf150bb"
  op: "interior.flows"
  args: ["?", "M"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "interior.flows-30587f7977ba"
  op: "interior.flows"
  args: ["?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "interior.flows-d0e8a0f3e944"
  op: "interior.flows"
  args: ["?", "[L,M]"]
  result: "<[L,M],[L,M]>"
  tags: ["labels"]
- id: "interior.flows-7b0a11f01cba"
  op: "interior.flows"
  args: ["?", "[M,H]"]
  result: "<?,[M,H]>"
  tags: ["labels"]
- id: "interior.flows-6071e5454ce1"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-19e7d57176e4"
  op: "merge.flows"
  args: ["L", "L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-8bd42f3defec"
  op: "merge.flows"
  args: ["L", "M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-5a1f81748b10"
  op: "merge.flows"
  args: ["L", "M", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-e9a834340bec"
  op: "merge.flows"
  args: ["L", "M", "?"]
  result: "<L,[M,H]>"
  tags: ["labels"]
- id: "merge.flows-d7e0b3b5b209"
  op: "merge.flows"
  args: ["L", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-d9c201ac7c6e"
  op: "merge.flows"
  args: ["L", "[M,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-3bfdb92f5c95"
  op: "merge.flows"
  args: ["L", "[M,H]", "[L,M]"]
  result: "<L,M>"
  tags: ["labels"]
- id: "merge.flows-9c91eebfe530"
  op: "merge.flows"
  args: ["L", "?", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-b52608c72be4"
  op: "merge.flows"
  args: ["M", "L", "[L,M]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2df227a072c1"
  op: "merge.flows"
  args: ["M", "M", "H"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-c4c544aa0c92"
  op: "merge.flows"
  args: ["M", "M", "?"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "merge.flows-0b649b51fde0"
  op: "merge.flows"
  args: ["M", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-15258fc52890"
  op: "merge.flows"
  args: ["M", "[L,M]", "M"]
  result: "<M,M>"
  tags: ["labels"]
- id: "merge.flows-d2c01c13bdad"
  op: "merge.flows"
  args: ["M", "[L,M]", "?"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "merge.flows-eb73e12552a8"
  op: "merge.flows"
  args: ["M", "[M,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4b61b7bd82aa"
  op: "merge.flows"
  args: ["M", "[M,H]", "[M,H]"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "merge.flows-02d8c660ad40"
  op: "merge.flows"
  args: ["H", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-0991c5675cea"
  op: "merge.flows"
  args: ["H", "M", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-36c948ab25ba"
  op: "merge.flows"
  args: ["H", "M", "[M,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-24398a439359"
  op: "merge.flows"
  args: ["H", "M", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-061de362914e"
  op: "merge.flows"
  args: ["H", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-ad0423a1c208"
  op: "merge.flows"
  args: ["H", "H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-7ec0831aced7"
  op: "merge.flows"
  args: ["H", "H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-016551c3b4af"
  op: "merge.flows"
  args: ["H", "[M,H]", "[M,H]"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-f265e1e57dff"
  op: "merge.flows"
  args: ["H", "?", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-1505db66e36e"
  op: "merge.flows"
  args: ["[L,M]", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e6472ff2e4c9"
  op: "merge.flows"
  args: ["[L,M]", "[M,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9647f97f03ae"
  op: "merge.flows"
  args: ["[M,H]", "L", "[L,M]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-1506578c2d8d"
  op: "merge.flows"
  args: ["[M,H]", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-35b24710689f"
  op: "merge.flows"
  args: ["[M,H]", "[L,M]", "H"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-b2db804e5399"
  op: "merge.flows"
  args: ["[M,H]", "[M,H]", "[L,M]"]
  result: "<M,M>"
  tags: ["labels"]
- id: "merge.flows-d2bada8ae72d"
  op: "merge.flows"
  args: ["[M,H]", "?", "[L,M]"]
  result: "<M,M>"
  tags: ["labels"]
- id: "merge.flows-a0b5ddb3d3e6"
  op: "merge.flows"
  args: ["?", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-a84fc7682427"
  op: "merge.flows"
  args: ["?", "M", "M"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "merge.flows-a2e8562e284f"
  op: "merge.flows"
  args: ["?", "M", "?"]
  result: "<[L,M],[M,H]>"
  tags: ["labels"]
- id: "merge.flows-fae88a9a8582"
  op: "merge.flows"
  args: ["?", "[M,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-89e8fd4c25b9"
  op: "merge.flows"
  args: ["?", "[M,H]", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-52d45555d65f"
  op: "merge.flows"
  args: ["?", "[M,H]", "[M,H]"]
  result: "<?,[M,H]>"
  tags: ["labels"]
- id: "merge.flows-22833f228839"
  op: "merge.flows"
  args: ["?", "?", "M"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "merge.flows-f2407545de2a"
  op: "merge.flows"
  args: ["?", "?", "[L,M]"]
  result: "<[L,M],[L,M]>"
  tags: ["labels"]
- id: "compose.flows-dd180c9d6b77"
  op: "compose.flows"
  args: ["<L,L>", "<M,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b73ee8cb94ed"
  op: "compose.flows"
  args: ["<L,L>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-aa58b5c4a00f"
  op: "compose.flows"
  args: ["<L,M>", "<L,[M,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-e107feedfd24"
  op: "compose.flows"
  args: ["<L,M>", "<[L,M],H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-b23d14ebc8e0"
  op: "compose.flows"
  args: ["<L,H>", "<M,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-d87095459a6b"
  op: "compose.flows"
  args: ["<L,[L,M]>", "<M,M>"]
  result: "<L,M>"
  tags: ["labels"]
- id: "compose.flows-19dc5e73ef54"
  op: "compose.flows"
  args: ["<L,[M,H]>", "<H,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-63fab23ce139"
  op: "compose.flows"
  args: ["<L,?>", "<M,M>"]
  result: "<L,M>"
  tags: ["labels"]
- id: "compose.flows-f6a066c52ec4"
  op: "compose.flows"
  args: ["<L,?>", "<[L,M],[L,M]>"]
  result: "<L,[L,M]>"
  tags: ["labels"]
- id: "compose.flows-d622fc1b67ac"
  op: "compose.flows"
  args: ["<M,M>", "<L,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-163bb552820e"
  op: "compose.flows"
  args: ["<M,M>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-7b1978bf7579"
  op: "compose.flows"
  args: ["<M,M>", "<M,M>"]
  result: "<M,M>"
  tags: ["labels"]
- id: "compose.flows-8258c88bb3b5"
  op: "compose.flows"
  args: ["<M,M>", "<M,[M,H]>"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "compose.flows-061b59dab8be"
  op: "compose.flows"
  args: ["<M,M>", "<[L,M],[M,H]>"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "compose.flows-104d61f1c3e7"
  op: "compose.flows"
  args: ["<M,M>", "<[L,M],?>"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "compose.flows-81aecd23dcfb"
  op: "compose.flows"
  args: ["<M,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8cce31607d2f"
  op: "compose.flows"
  args: ["<M,[M,H]>", "<[L,M],?>"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "compose.flows-226be6e926cf"
  op: "compose.flows"
  args: ["<H,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-ddf5b5a7a022"
  op: "compose.flows"
  args: ["<H,H>", "<L,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-3415125b488e"
  op: "compose.flows"
  args: ["<H,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f4ca82f85a0e"
  op: "compose.flows"
  args: ["<H,H>", "<M,[M,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-ad56b0ec55cf"
  op: "compose.flows"
  args: ["<H,H>", "<?,[M,H]>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-4886215fdb4a"
  op: "compose.flows"
  args: ["<[L,M],M>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-05222fce2b12"
  op: "compose.flows"
  args: ["<[L,M],[L,M]>", "<[L,M],M>"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "compose.flows-0ab3622dd37c"
  op: "compose.flows"
  args: ["<[L,M],[M,H]>", "<H,H>"]
  result: "<[L,M],H>"
  tags: ["labels"]
- id: "compose.flows-9eb1770556c5"
  op: "compose.flows"
  args: ["<[L,M],[M,H]>", "<[L,M],[L,M]>"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "compose.flows-706ab14f0a4c"
  op: "compose.flows"
  args: ["<[L,M],?>", "<L,M>"]
  result: "<L,M>"
  tags: ["labels"]
- id: "compose.flows-483cc6c16cbd"
  op: "compose.flows"
  args: ["<[L,M],?>", "<M,M>"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "compose.flows-ce6ddf957db8"
  op: "compose.flows"
  args: ["<[M,H],H>", "<?,H>"]
  result: "<[M,H],H>"
  tags: ["labels"]
- id: "compose.flows-e0083d8450b0"
  op: "compose.flows"
  args: ["<[M,H],H>", "<?,[M,H]>"]
  result: "<[M,H],H>"
  tags: ["labels"]
- id: "compose.flows-244e44b16d3b"
  op: "compose.flows"
  args: ["<[M,H],[M,H]>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-e330a894a241"
  op: "compose.flows"
  args: ["<[M,H],[M,H]>", "<L,[L,M]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9894640e0eae"
  op: "compose.flows"
  args: ["<[M,H],[M,H]>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-1ee6bb8ed8c6"
  op: "compose.flows"
  args: ["<?,H>", "<M,[M,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-44308201e0ae"
  op: "compose.flows"
  args: ["<?,H>", "<[M,H],H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-9c1f99c283b6"
  op: "compose.flows"
  args: ["<?,H>", "<?,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-2b5035401745"
  op: "compose.flows"
  args: ["<?,[M,H]>", "<M,M>"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "compose.flows-1e6c78b6d63d"
  op: "compose.flows"
  args: ["<?,[M,H]>", "<M,[M,H]>"]
  result: "<[L,M],[M,H]>"
  tags: ["labels"]
- id: "compose.flows-95248f49c853"
  op: "compose.flows"
  args: ["<?,[M,H]>", "<[M,H],H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-7d7b45d513a8"
  op: "compose.flows"
  args: ["<?,?>", "<[L,M],[L,M]>"]
  result: "<[L,M],[L,M]>"
  tags: ["labels"]
- id: "interior.effect-304ce5626ad0"
  op: "interior.effect"
  args: ["L", "M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-97a85c9c343d"
  op: "interior.effect"
  args: ["L", "M", "?"]
  result: "<L,M,[M,H]>"
  tags: ["labels"]
- id: "interior.effect-36437417969c"
  op: "interior.effect"
  args: ["L", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-7abed02f5d08"
  op: "interior.effect"
  args: ["L", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-3d980c2b2147"
  op: "interior.effect"
  args: ["L", "[L,M]", "?"]
  result: "<L,[L,M],?>"
  tags: ["labels"]
- id: "interior.effect-93ca85bb9fef"
  op: "interior.effect"
  args: ["L", "?", "M"]
  result: "<L,[L,M],M>"
  tags: ["labels"]
- id: "interior.effect-e190e5771a04"
  op: "interior.effect"
  args: ["M", "L", "?"]
  result: "<M,L,[M,H]>"
  tags: ["labels"]
- id: "interior.effect-abf1dae0f5cf"
  op: "interior.effect"
  args: ["M", "H", "[L,M]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-2915951a6247"
  op: "interior.effect"
  args: ["M", "H", "[M,H]"]
  result: "<M,H,H>"
  tags: ["labels"]
- id: "interior.effect-3386a9391739"
  op: "interior.effect"
  args: ["M", "[L,M]", "?"]
  result: "<M,[L,M],[M,H]>"
  tags: ["labels"]
- id: "interior.effect-17b3deca338e"
  op: "interior.effect"
  args: ["M", "[M,H]", "H"]
  result: "<M,[M,H],H>"
  tags: ["labels"]
- id: "interior.effect-21a44fb48eeb"
  op: "interior.effect"
  args: ["M", "[M,H]", "[M,H]"]
  result: "<M,[M,H],[M,H]>"
  tags: ["labels"]
- id: "interior.effect-9ae6c621fc3c"
  op: "interior.effect"
  args: ["M", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-97ccacbde1bc"
  op: "interior.effect"
  args: ["M", "?", "M"]
  result: "<M,[L,M],M>"
  tags: ["labels"]
- id: "interior.effect-b74cc3bf7ec0"
  op: "interior.effect"
  args: ["M", "?", "?"]
  result: "<M,?,[M,H]>"
  tags: ["labels"]
- id: "interior.effect-9d2c6253ec8c"
  op: "interior.effect"
  args: ["H", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-adf92f2f505d"
  op: "interior.effect"
  args: ["H", "L", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-e03aaa498262"
  op: "interior.effect"
  args: ["H", "L", "[L,M]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-66cb021abc08"
  op: "interior.effect"
  args: ["H", "M", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-44f0f6a079b7"
  op: "interior.effect"
  args: ["H", "H", "[M,H]"]
  result: "<H,H,H>"
  tags: ["labels"]
- id: "interior.effect-34fe7bdf00d6"
  op: "interior.effect"
  args: ["H", "[L,M]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-8fb9a0b07923"
  op: "interior.effect"
  args: ["H", "[M,H]", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-d86a03a3e042"
  op: "interior.effect"
  args: ["H", "[M,H]", "[M,H]"]
  result: "<H,[M,H],H>"
  tags: ["labels"]
- id: "interior.effect-941ced0e1970"
  op: "interior.effect"
  args: ["H", "?", "[L,M]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-9c1824b2c03d"
  op: "interior.effect"
  args: ["[L,M]", "L", "[L,M]"]
  result: "<[L,M],L,[L,M]>"
  tags: ["labels"]
- id: "interior.effect-53a2a53f0998"
  op: "interior.effect"
  args: ["[L,M]", "M", "H"]
  result: "<[L,M],M,H>"
  tags: ["labels"]
- id: "interior.effect-60b089c49cb5"
  op: "interior.effect"
  args: ["[L,M]", "M", "?"]
  result: "<[L,M],M,[M,H]>"
  tags: ["labels"]
- id: "interior.effect-00d65117d35f"
  op: "interior.effect"
  args: ["[L,M]", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-7eb6a2db5e9c"
  op: "interior.effect"
  args: ["[L,M]", "H", "H"]
  result: "<[L,M],H,H>"
  tags: ["labels"]
- id: "interior.effect-2fa76c55b70a"
  op: "interior.effect"
  args: ["[M,H]", "H", "H"]
  result: "<[M,H],H,H>"
  tags: ["labels"]
- id: "interior.effect-b85d480d0feb"
  op: "interior.effect"
  args: ["[M,H]", "[L,M]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-74fc7372da6d"
  op: "interior.effect"
  args: ["[M,H]", "[L,M]", "M"]
  result: "<M,[L,M],M>"
  tags: ["labels"]
- id: "interior.effect-17e59ee6b999"
  op: "interior.effect"
  args: ["[M,H]", "[M,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-292d289c8e24"
  op: "interior.effect"
  args: ["[M,H]", "?", "[L,M]"]
  result: "<M,[L,M],M>"
  tags: ["labels"]
- id: "interior.effect-65b9c137acf2"
  op: "interior.effect"
  args: ["[M,H]", "?", "?"]
  result: "<[M,H],?,[M,H]>"
  tags: ["labels"]
- id: "interior.effect-c6b1b18e24ad"
  op: "interior.effect"
  args: ["?", "M", "M"]
  result: "<[L,M],M,M>"
  tags: ["labels"]
- id: "interior.effect-10414593cea9"
  op: "interior.effect"
  args: ["?", "M", "?"]
  result: "<?,M,[M,H]>"
  tags: ["labels"]
- id: "interior.effect-c74d8f45297a"
  op: "interior.effect"
  args: ["?", "H", "H"]
  result: "<?,H,H>"
  tags: ["labels"]
- id: "interior.effect-af1ee3eda50a"
  op: "interior.effect"
  args: ["?", "H", "[L,M]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-b229b393484d"
  op: "interior.effect"
  args: ["?", "?", "M"]
  result: "<[L,M],[L,M],M>"
  tags: ["labels"]
