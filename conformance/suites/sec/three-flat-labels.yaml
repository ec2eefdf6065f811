format: 1
lattice:
  name: "three"
  labels: ["L", "M", "H"]
  covers:
    - ["L", "M"]
    - ["M", "H"]
abstraction: "flat"
semantics: "interval"
cases:
- id: "flows-aaa6a6ccfa55"
  op: "flows"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "flows-eb138a7651c5"
  op: "flows"
  args: ["L", "M"]
  result: true
  tags: ["labels"]
- id: "flows-06d6938bc3b6"
  op: "flows"
  args: ["L", "H"]
  result: true
  tags: ["labels"]
- id: "flows-9319faf76dee"
  op: "flows"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "flows-5143bc8c0e97"
  op: "flows"
  args: ["M", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-b961a442a153"
  op: "flows"
  args: ["M", "M"]
  result: true
  tags: ["labels"]
- id: "flows-bc57761cdbba"
  op: "flows"
  args: ["M", "H"]
  result: true
  tags: ["labels"]
- id: "flows-29e692d7d402"
  op: "flows"
  args: ["M", "?"]
  result: true
  tags: ["labels"]
- id: "flows-23ed033e74fb"
  op: "flows"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-179d320565bf"
  op: "flows"
  args: ["H", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-298f82d08cac"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-701f65b194ac"
  op: "flows"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "flows-e36cec3d4040"
  op: "flows"
  args: ["?", "L"]
  result: true
  tags: ["labels"]
- id: "flows-e8bdbb27d496"
  op: "flows"
  args: ["?", "M"]
  result: true
  tags: ["labels"]
- id: "flows-ab19f846058f"
  op: "flows"
  args: ["?", "H"]
  result: true
  tags: ["labels"]
- id: "flows-d8d15e8fdd82"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-dd70acfa4d70"
  op: "join"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "join-738d02110e3b"
  op: "join"
  args: ["L", "M"]
  result: "M"
  tags: ["labels"]
- id: "join-27da70fabf4e"
  op: "join"
  args: ["L", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-807e326c7ac7"
  op: "join"
  args: ["L", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-e0fd8242d452"
  op: "join"
  args: ["M", "L"]
  result: "M"
  tags: ["labels"]
- id: "join-ee6089d92d63"
  op: "join"
  args: ["M", "M"]
  result: "M"
  tags: ["labels"]
- id: "join-a1fceb4e4721"
  op: "join"
  args: ["M", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-6d1c73101319"
  op: "join"
  args: ["M", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-8eb99adc7fbf"
  op: "join"
  args: ["H", "L"]
  result: "H"
  tags: ["labels"]
- id: "join-c6731413571a"
  op: "join"
  args: ["H", "M"]
  result: "H"
  tags: ["labels"]
- id: "join-b0024a9bc06f"
  op: "join"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-66284b641437"
  op: "join"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "join-11c7e514a46a"
  op: "join"
  args: ["?", "L"]
  result: "?"
  tags: ["labels"]
- id: "join-b60802c59edf"
  op: "join"
  args: ["?", "M"]
  result: "?"
  tags: ["labels"]
- id: "join-230780d83d65"
  op: "join"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-52bab410c820"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-42d2bd57a4d8"
  op: "meet"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-e66e602a55da"
  op: "meet"
  args: ["L", "M"]
  result: "L"
  tags: ["labels"]
- id: "meet-566f3e968d86"
  op: "meet"
  args: ["L", "H"]
  result: "L"
  tags: ["labels"]
- id: "meet-89f6bbfe7077"
  op: "meet"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "meet-61e63a95113f"
  op: "meet"
  args: ["M", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-2943b5bbd3ec"
  op: "meet"
  args: ["M", "M"]
  result: "M"
  tags: ["labels"]
- id: "meet-f3a7ab6f409d"
  op: "meet"
  args: ["M", "H"]
  result: "M"
  tags: ["labels"]
- id: "meet-17de0bb9a698"
  op: "meet"
  args: ["M", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-24340e8c58bc"
  op: "meet"
  args: ["H", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-da81a33cf12e"
  op: "meet"
  args: ["H", "M"]
  result: "M"
  tags: ["labels"]
- id: "meet-6316ffce5ea2"
  op: "meet"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "meet-d7beb36fa994"
  op: "meet"
  args: ["H", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-5f8f8c7640e7"
  op: "meet"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-171a8f45986f"
  op: "meet"
  args: ["?", "M"]
  result: "?"
  tags: ["labels"]
- id: "meet-9829a283a36c"
  op: "meet"
  args: ["?", "H"]
  result: "?"
  tags: ["labels"]
- id: "meet-5e0d310d679e"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "precise-d77486b29580"
  op: "precise"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "precise-7d62f6f4e3ef"
  op: "precise"
  args: ["L", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-9d9eff97bfec"
  op: "precise"
  args: ["L", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c23c389da7f6"
  op: "precise"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "precise-0f5273f7d637"
  op: "precise"
  args: ["M", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-76bb9d5c9b14"
  op: "precise"
  args: ["M", "M"]
  result: true
  tags: ["labels"]
- id: "precise-2ba24f1c26f1"
  op: "precise"
  args: ["M", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d78cd60dae7a"
  op: "precise"
  args: ["M", "?"]
  result: true
  tags: ["labels"]
- id: "precise-1b2f7e5d7753"
  op: "precise"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-024c084f79cc"
  op: "precise"
  args: ["H", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-3dad4a0cade4"
  op: "precise"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "precise-90872ce526be"
  op: "precise"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "precise-6c3bdae63fac"
  op: "precise"
  args: ["?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-bdc0aa470a4d"
  op: "precise"
  args: ["?", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-228364323c09"
  op: "precise"
  args: ["?", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2500bc024398"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-f0ace006ab03"
  op: "refine"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-b3ee1dcf03b7"
  op: "refine"
  args: ["L", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-3e99b8ae8bcc"
  op: "refine"
  args: ["L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-e020d3613354"
  op: "refine"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "refine-40991d8814b4"
  op: "refine"
  args: ["M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-28ee0c9728fc"
  op: "refine"
  args: ["M", "M"]
  result: "M"
  tags: ["labels"]
- id: "refine-f5ddcda55cbc"
  op: "refine"
  args: ["M", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ce12d28a2397"
  op: "refine"
  args: ["M", "?"]
  result: "M"
  tags: ["labels"]
- id: "refine-66c5fbf22c34"
  op: "refine"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-86c76e28141f"
  op: "refine"
  args: ["H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-0b434ca885c2"
  op: "refine"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-6bdc18b293bb"
  op: "refine"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "refine-06016714a885"
  op: "refine"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-5f041a8421e1"
  op: "refine"
  args: ["?", "M"]
  result: "M"
  tags: ["labels"]
- id: "refine-e50dbcee65e1"
  op: "refine"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-60c6e45f0a95"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-0dc6964fb080"
  op: "interior.flows"
  args: ["L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-4f27744d4d93"
  op: "interior.flows"
  args: ["L", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "interior.flows-a8dad816058f"
  op: "interior.flows"
  args: ["L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "interior.flows-5dce8b3514ab"
  op: "interior.flows"
  args: ["L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "interior.flows-23957bcb66d3"
  op: "interior.flows"
  args: ["M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-0dc154ec0770"
  op: "interior.flows"
  args: ["M", "M"]
  result: "<M,M>"
  tags: ["labels"]
- id: "interior.flows-40055851dd63"
  op: "interior.flows"
  args: ["M", "H"]
  result: "<M,H>"
  tags: ["labels"]
- id: "interior.flows-3856b0ce0489"
  op: "interior.flows"
  args: ["M", "?"]
  result: "<M,?>"
  tags: ["labels"]
- id: "interior.flows-658bdc6cadb1"
  op: "interior.flows"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-a73bfa5dea90"
  op: "interior.flows"
  args: ["H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-98e01acb12df"
  op: "interior.flows"
  args: ["H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-80dbce9b029a"
  op: "interior.flows"
  args: ["H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-ce4205c76959"
  op: "interior.flows"
  args: ["?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-d95d9e64667e"
  op: "interior.flows"
  args: ["?", "M"]
  result: "<?,M>"
  tags: ["labels"]
- id: "interior.flows-9cba65e652ae"
  op: "interior.flows"
  args: ["?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "interior.flows-5f4c79246df9"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-5635c55aa58c"
  op: "merge.flows"
  args: ["L", "L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-9ab3a36fc8da"
  op: "merge.flows"
  args: ["L", "L", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "merge.flows-7c41f6bc7c70"
  op: "merge.flows"
  args: ["L", "L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-a5323db97892"
  op: "merge.flows"
  args: ["L", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-506fa0f4989e"
  op: "merge.flows"
  args: ["L", "M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2b6eeac9a4d5"
  op: "merge.flows"
  args: ["L", "M", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "merge.flows-7f43f987e01f"
  op: "merge.flows"
  args: ["L", "M", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-21d7442c6341"
  op: "merge.flows"
  args: ["L", "M", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-0d8209b2fe85"
  op: "merge.flows"
  args: ["L", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-7b3af27de1f3"
  op: "merge.flows"
  args: ["L", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f70d962f106b"
  op: "merge.flows"
  args: ["L", "H", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-7c5d864e8fe0"
  op: "merge.flows"
  args: ["L", "H", "?"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-ebc6f7426dba"
  op: "merge.flows"
  args: ["L", "?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-c6308a8a26b9"
  op: "merge.flows"
  args: ["L", "?", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "merge.flows-be24cd6a0e36"
  op: "merge.flows"
  args: ["L", "?", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-2869bee346ae"
  op: "merge.flows"
  args: ["L", "?", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-c1089313a4c4"
  op: "merge.flows"
  args: ["M", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-19df9cfdac00"
  op: "merge.flows"
  args: ["M", "L", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9879c3d5d13a"
  op: "merge.flows"
  args: ["M", "L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-46abb95052f3"
  op: "merge.flows"
  args: ["M", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-455d4449d0f8"
  op: "merge.flows"
  args: ["M", "M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-96902a6dbf98"
  op: "merge.flows"
  args: ["M", "M", "M"]
  result: "<M,M>"
  tags: ["labels"]
- id: "merge.flows-9363a459e4b7"
  op: "merge.flows"
  args: ["M", "M", "H"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-c38d5fce8c6c"
  op: "merge.flows"
  args: ["M", "M", "?"]
  result: "<M,?>"
  tags: ["labels"]
- id: "merge.flows-5ffc218cea3c"
  op: "merge.flows"
  args: ["M", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-304cc1737f3e"
  op: "merge.flows"
  args: ["M", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-77260be676b4"
  op: "merge.flows"
  args: ["M", "H", "H"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-9ceb78453e7a"
  op: "merge.flows"
  args: ["M", "H", "?"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-de6364f2d803"
  op: "merge.flows"
  args: ["M", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-82ec2bc82906"
  op: "merge.flows"
  args: ["M", "?", "M"]
  result: "<M,M>"
  tags: ["labels"]
- id: "merge.flows-3517ea689406"
  op: "merge.flows"
  args: ["M", "?", "H"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-9c162f53b56f"
  op: "merge.flows"
  args: ["M", "?", "?"]
  result: "<M,?>"
  tags: ["labels"]
- id: "merge.flows-95a638160c23"
  op: "merge.flows"
  args: ["H", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-02d8b9bb23a3"
  op: "merge.flows"
  args: ["H", "L", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-7360e0b23be8"
  op: "merge.flows"
  args: ["H", "L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a96af99550d3"
  op: "merge.flows"
  args: ["H", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-1eb9e2233291"
  op: "merge.flows"
  args: ["H", "M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-3be75933342e"
  op: "merge.flows"
  args: ["H", "M", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-702e60554080"
  op: "merge.flows"
  args: ["H", "M", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e398c0a20530"
  op: "merge.flows"
  args: ["H", "M", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-48ffd34caf12"
  op: "merge.flows"
  args: ["H", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-fd76da3f06f8"
  op: "merge.flows"
  args: ["H", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-d70453b2e097"
  op: "merge.flows"
  args: ["H", "H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-57dac983435d"
  op: "merge.flows"
  args: ["H", "H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-6db5a21ec73a"
  op: "merge.flows"
  args: ["H", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-7d83b4a64add"
  op: "merge.flows"
  args: ["H", "?", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-3c0e23e92d7b"
  op: "merge.flows"
  args: ["H", "?", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-6d771cf87c9e"
  op: "merge.flows"
  args: ["H", "?", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-e9e737f1d48d"
  op: "merge.flows"
  args: ["?", "L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-d7c704229432"
  op: "merge.flows"
  args: ["?", "L", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "merge.flows-2b6ba019079e"
  op: "merge.flows"
  args: ["?", "L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-9635fa8fb0df"
  op: "merge.flows"
  args: ["?", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-1c710f836e79"
  op: "merge.flows"
  args: ["?", "M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a3072d9989c3"
  op: "merge.flows"
  args: ["?", "M", "M"]
  result: "<?,M>"
  tags: ["labels"]
- id: "merge.flows-1b7c89f99146"
  op: "merge.flows"
  args: ["?", "M", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-eb36c5b0e84f"
  op: "merge.flows"
  args: ["?", "M", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-7a37c569b180"
  op: "merge.flows"
  args: ["?", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-092885edfb2b"
  op: "merge.flows"
  args: ["?", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-b13639c8d96c"
  op: "merge.flows"
  args: ["?", "H", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-764fc0fa99ad"
  op: "merge.flows"
  args: ["?", "H", "?"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-e9beabfa04ac"
  op: "merge.flows"
  args: ["?", "?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-ca2177f14805"
  op: "merge.flows"
  args: ["?", "?", "M"]
  result: "<?,M>"
  tags: ["labels"]
- id: "merge.flows-e6c9bf07ce78"
  op: "merge.flows"
  args: ["?", "?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-09b307ee8088"
  op: "merge.flows"
  args: ["?", "?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-74eba4cb5d96"
  op: "compose.flows"
  args: ["<L,L>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-7f4e68932dca"
  op: "compose.flows"
  args: ["<L,L>", "<L,M>"]
  result: "<L,M>"
  tags: ["labels"]
- id: "compose.flows-790cb8cf9a22"
  op: "compose.flows"
  args: ["<L,L>", "<L,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-e2a66a950b0d"
  op: "compose.flows"
  args: ["<L,L>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-56178bb57a2b"
  op: "compose.flows"
  args: ["<L,L>", "<M,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b73ec8aa18de"
  op: "compose.flows"
  args: ["<L,L>", "<M,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-964547be273e"
  op: "compose.flows"
  args: ["<L,L>", "<M,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-56746e893d92"
  op: "compose.flows"
  args: ["<L,L>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-0b78e478709e"
  op: "compose.flows"
  args: ["<L,L>", "<?,M>"]
  result: "<L,M>"
  tags: ["labels"]
- id: "compose.flows-5a4778aa5fb4"
  op: "compose.flows"
  args: ["<L,L>", "<?,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-8f61bee4488d"
  op: "compose.flows"
  args: ["<L,L>", "<?,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-de5ef3f862bd"
  op: "compose.flows"
  args: ["<L,M>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-52496e30d979"
  op: "compose.flows"
  args: ["<L,M>", "<L,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-ba5c010e6ac9"
  op: "compose.flows"
  args: ["<L,M>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-3bacdc9a986a"
  op: "compose.flows"
  args: ["<L,M>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6929383ebb9d"
  op: "compose.flows"
  args: ["<L,M>", "<M,M>"]
  result: "<L,M>"
  tags: ["labels"]
- id: "compose.flows-5c1a2152bd97"
  op: "compose.flows"
  args: ["<L,M>", "<M,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-aa88c21d3812"
  op: "compose.flows"
  args: ["<L,M>", "<M,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-f84d4a4e1e4f"
  op: "compose.flows"
  args: ["<L,M>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-0ccd5bd96987"
  op: "compose.flows"
  args: ["<L,M>", "<?,M>"]
  result: "<L,M>"
  tags: ["labels"]
- id: "compose.flows-c9c16da6853c"
  op: "compose.flows"
  args: ["<L,M>", "<?,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-5dc3eb6309b7"
  op: "compose.flows"
  args: ["<L,M>", "<?,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-acd615ad2239"
  op: "compose.flows"
  args: ["<L,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-039c455b6d26"
  op: "compose.flows"
  args: ["<L,H>", "<L,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-dc45d220ab4a"
  op: "compose.flows"
  args: ["<L,H>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-bffe556206b1"
  op: "compose.flows"
  args: ["<L,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-ac8a1b1511c1"
  op: "compose.flows"
  args: ["<L,H>", "<M,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-883fb49804f7"
  op: "compose.flows"
  args: ["<L,H>", "<M,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-75ce63f9b8c2"
  op: "compose.flows"
  args: ["<L,H>", "<M,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c34468f4685c"
  op: "compose.flows"
  args: ["<L,H>", "<H,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-a9e3636fca44"
  op: "compose.flows"
  args: ["<L,H>", "<?,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-ddde98584feb"
  op: "compose.flows"
  args: ["<L,H>", "<?,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-68174e0a445b"
  op: "compose.flows"
  args: ["<L,H>", "<?,?>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-55e7e448adae"
  op: "compose.flows"
  args: ["<L,?>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-de2f144669da"
  op: "compose.flows"
  args: ["<L,?>", "<L,M>"]
  result: "<L,M>"
  tags: ["labels"]
- id: "compose.flows-f44e738a572e"
  op: "compose.flows"
  args: ["<L,?>", "<L,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-63577c553136"
  op: "compose.flows"
  args: ["<L,?>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-34c2032d7524"
  op: "compose.flows"
  args: ["<L,?>", "<M,M>"]
  result: "<L,M>"
  tags: ["labels"]
- id: "compose.flows-e687de2e4400"
  op: "compose.flows"
  args: ["<L,?>", "<M,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-77ee4ce9def2"
  op: "compose.flows"
  args: ["<L,?>", "<M,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-12f896deac0a"
  op: "compose.flows"
  args: ["<L,?>", "<H,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-88d952abecce"
  op: "compose.flows"
  args: ["<L,?>", "<?,M>"]
  result: "<L,M>"
  tags: ["labels"]
- id: "compose.flows-e7ae6192fd9c"
  op: "compose.flows"
  args: ["<L,?>", "<?,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-d0ad101ebd1f"
  op: "compose.flows"
  args: ["<L,?>", "<?,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-044b2a318f6a"
  op: "compose.flows"
  args: ["<M,M>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f3caf9d2d500"
  op: "compose.flows"
  args: ["<M,M>", "<L,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-5a0c1bfbd38e"
  op: "compose.flows"
  args: ["<M,M>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-226649ff316d"
  op: "compose.flows"
  args: ["<M,M>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-044819740a4a"
  op: "compose.flows"
  args: ["<M,M>", "<M,M>"]
  result: "<M,M>"
  tags: ["labels"]
- id: "compose.flows-d37c3d6a271a"
  op: "compose.flows"
  args: ["<M,M>", "<M,H>"]
  result: "<M,H>"
  tags: ["labels"]
- id: "compose.flows-39c170fb526e"
  op: "compose.flows"
  args: ["<M,M>", "<M,?>"]
  result: "<M,?>"
  tags: ["labels"]
- id: "compose.flows-1153166b22ce"
  op: "compose.flows"
  args: ["<M,M>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b6b7ee720383"
  op: "compose.flows"
  args: ["<M,M>", "<?,M>"]
  result: "<M,M>"
  tags: ["labels"]
- id: "compose.flows-9521725cb788"
  op: "compose.flows"
  args: ["<M,M>", "<?,H>"]
  result: "<M,H>"
  tags: ["labels"]
- id: "compose.flows-a5f835e64224"
  op: "compose.flows"
  args: ["<M,M>", "<?,?>"]
  result: "<M,?>"
  tags: ["labels"]
- id: "compose.flows-db9f4113e3a8"
  op: "compose.flows"
  args: ["<M,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8c4eb9fc32f7"
  op: "compose.flows"
  args: ["<M,H>", "<L,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-ce4410de3eea"
  op: "compose.flows"
  args: ["<M,H>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-48fa3aa4aab1"
  op: "compose.flows"
  args: ["<M,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f7c9c1a70612"
  op: "compose.flows"
  args: ["<M,H>", "<M,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-2c0856a60a46"
  op: "compose.flows"
  args: ["<M,H>", "<M,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-18c21aeaa74c"
  op: "compose.flows"
  args: ["<M,H>", "<M,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-ed720868780d"
  op: "compose.flows"
  args: ["<M,H>", "<H,H>"]
  result: "<M,H>"
  tags: ["labels"]
- id: "compose.flows-3121e1b8599c"
  op: "compose.flows"
  args: ["<M,H>", "<?,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-44479daf1eed"
  op: "compose.flows"
  args: ["<M,H>", "<?,H>"]
  result: "<M,H>"
  tags: ["labels"]
- id: "compose.flows-f426b18adf22"
  op: "compose.flows"
  args: ["<M,H>", "<?,?>"]
  result: "<M,H>"
  tags: ["labels"]
- id: "compose.flows-74d2b9e5a0e4"
  op: "compose.flows"
  args: ["<M,?>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-3730f08ab732"
  op: "compose.flows"
  args: ["<M,?>", "<L,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-34a19a8c07ed"
  op: "compose.flows"
  args: ["<M,?>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-a0afdd454808"
  op: "compose.flows"
  args: ["<M,?>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-58e04017105e"
  op: "compose.flows"
  args: ["<M,?>", "<M,M>"]
  result: "<M,M>"
  tags: ["labels"]
- id: "compose.flows-d0069c062c44"
  op: "compose.flows"
  args: ["<M,?>", "<M,H>"]
  result: "<M,H>"
  tags: ["labels"]
- id: "compose.flows-a9f47c9f13a0"
  op: "compose.flows"
  args: ["<M,?>", "<M,?>"]
  result: "<M,?>"
  tags: ["labels"]
- id: "compose.flows-f81aab9040fb"
  op: "compose.flows"
  args: ["<M,?>", "<H,H>"]
  result: "<M,H>"
  tags: ["labels"]
- id: "compose.flows-b8403061a0a1"
  op: "compose.flows"
  args: ["<M,?>", "<?,M>"]
  result: "<M,M>"
  tags: ["labels"]
- id: "compose.flows-bdd983618f86"
  op: "compose.flows"
  args: ["<M,?>", "<?,H>"]
  result: "<M,H>"
  tags: ["labels"]
- id: "compose.flows-676b93e1d08e"
  op: "compose.flows"
  args: ["<M,?>", "<?,?>"]
  result: "<M,?>"
  tags: ["labels"]
- id: "compose.flows-bc88c9c1bb20"
  op: "compose.flows"
  args: ["<H,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b0afd4860bb0"
  op: "compose.flows"
  args: ["<H,H>", "<L,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4f462adcd854"
  op: "compose.flows"
  args: ["<H,H>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-a30f6496ec06"
  op: "compose.flows"
  args: ["<H,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-eb4b250a83d4"
  op: "compose.flows"
  args: ["<H,H>", "<M,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c6035ba1c438"
  op: "compose.flows"
  args: ["<H,H>", "<M,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9e663b360790"
  op: "compose.flows"
  args: ["<H,H>", "<M,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-005654cc6ac7"
  op: "compose.flows"
  args: ["<H,H>", "<H,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-872dd4b079c1"
  op: "compose.flows"
  args: ["<H,H>", "<?,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-fb30cdbe10e7"
  op: "compose.flows"
  args: ["<H,H>", "<?,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-0f1edcc8b7c1"
  op: "compose.flows"
  args: ["<H,H>", "<?,?>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-c8bdcf935de7"
  op: "compose.flows"
  args: ["<?,M>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-2a61f34cbb87"
  op: "compose.flows"
  args: ["<?,M>", "<L,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-be3c772014ac"
  op: "compose.flows"
  args: ["<?,M>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b9cb3980556c"
  op: "compose.flows"
  args: ["<?,M>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-92bf5ee949a8"
  op: "compose.flows"
  args: ["<?,M>", "<M,M>"]
  result: "<?,M>"
  tags: ["labels"]
- id: "compose.flows-52b0815b4e0c"
  op: "compose.flows"
  args: ["<?,M>", "<M,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-3f8dfac086ba"
  op: "compose.flows"
  args: ["<?,M>", "<M,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-b3e380950815"
  op: "compose.flows"
  args: ["<?,M>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-0d47bc86b345"
  op: "compose.flows"
  args: ["<?,M>", "<?,M>"]
  result: "<?,M>"
  tags: ["labels"]
- id: "compose.flows-c1b3f9f37ed4"
  op: "compose.flows"
  args: ["<?,M>", "<?,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-34633382faff"
  op: "compose.flows"
  args: ["<?,M>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-e204d7d3ac06"
  op: "compose.flows"
  args: ["<?,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-3c335cad7141"
  op: "compose.flows"
  args: ["<?,H>", "<L,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-e4f5f65fbf70"
  op: "compose.flows"
  args: ["<?,H>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-420d1787d2a8"
  op: "compose.flows"
  args: ["<?,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-ef2554ef6267"
  op: "compose.flows"
  args: ["<?,H>", "<M,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-10aa3d86fe58"
  op: "compose.flows"
  args: ["<?,H>", "<M,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-57d2425a4cf7"
  op: "compose.flows"
  args: ["<?,H>", "<M,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-93da1760f585"
  op: "compose.flows"
  args: ["<?,H>", "<H,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-79b498d717cd"
  op: "compose.flows"
  args: ["<?,H>", "<?,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-7cb9b273e918"
  op: "compose.flows"
  args: ["<?,H>", "<?,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-686a48d4f9b0"
  op: "compose.flows"
  args: ["<?,H>", "<?,?>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-b8df69b4509e"
  op: "compose.flows"
  args: ["<?,?>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-f290fcd17a2a"
  op: "compose.flows"
  args: ["<?,?>", "<L,M>"]
  result: "<L,M>"
  tags: ["labels"]
- id: "compose.flows-c64455824c40"
  op: "compose.flows"
  args: ["<?,?>", "<L,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-d997fe510a33"
  op: "compose.flows"
  args: ["<?,?>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-fe331af8bf8d"
  op: "compose.flows"
  args: ["<?,?>", "<M,M>"]
  result: "<?,M>"
  tags: ["labels"]
- id: "compose.flows-bfe22a1bc498"
  op: "compose.flows"
  args: ["<?,?>", "<M,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-6ecd9661b57b"
  op: "compose.flows"
  args: ["<?,?>", "<M,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-b3d26146841c"
  op: "compose.flows"
  args: ["<?,?>", "<H,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-8281831ddf8e"
  op: "compose.flows"
  args: ["<?,?>", "<?,M>"]
  result: "<?,M>"
  tags: ["labels"]
- id: "compose.flows-b68f24364f25"
  op: "compose.flows"
  args: ["<?,?>", "<?,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-c86a5b5d5841"
  op: "compose.flows"
  args: ["<?,?>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
