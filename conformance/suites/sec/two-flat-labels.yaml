format: 1
lattice:
  name: "two"
  labels: ["L", "H"]
  covers:
    - ["L", "H"]
abstraction: "flat"
semantics: "interval"
cases:
- id: "flows-6dbba46d5a09"
  op: "flows"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "flows-8d3a317a2c36"
  op: "flows"
  args: ["L", "H"]
  result: true
  tags: ["labels"]
- id: "flows-b2d16f3fbedd"
  op: "flows"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "flows-31c1e6afc673"
  op: "flows"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-404622719ec3"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-90c92a9af761"
  op: "flows"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "flows-42761b209b7f"
  op: "flows"
  args: ["?", "L"]
  result: true
  tags: ["labels"]
- id: "flows-ba83c7449e7d"
  op: "flows"
  args: ["?", "H"]
  result: true
  tags: ["labels"]
- id: "flows-79bd40fc1f8f"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-3f6f2c3d47ad"
  op: "join"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "join-83e07fcefbd2"
  op: "join"
  args: ["L", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-f0ac58ed6ce3"
  op: "join"
  args: ["L", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-409e6417c488"
  op: "join"
  args: ["H", "L"]
  result: "H"
  tags: ["labels"]
- id: "join-f241c89d60df"
  op: "join"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-9810613d1385"
  op: "join"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "join-4a1bf951c853"
  op: "join"
  args: ["?", "L"]
  result: "?"
  tags: ["labels"]
- id: "join-6f09dabe5938"
  op: "join"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-a1690a7e9662"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-afa6e51c5bd2"
  op: "meet"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-393860c97ec1"
  op: "meet"
  args: ["L", "H"]
  result: "L"
  tags: ["labels"]
- id: "meet-3a339b400921"
  op: "meet"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "meet-9ecb1dc98f78"
  op: "meet"
  args: ["H", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-6f801c45735c"
  op: "meet"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "meet-8a1f44fddd0b"
  op: "meet"
  args: ["H", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-0bd2c571e9ba"
  op: "meet"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-584a5a14e12a"
  op: "meet"
  args: ["?", "H"]
  result: "?"
  tags: ["labels"]
- id: "meet-f219f9d40167"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "precise-b3c4c17ceed6"
  op: "precise"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "precise-9a22b147b0a7"
  op: "precise"
  args: ["L", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-4b55e6ea1459"
  op: "precise"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "precise-74f7e96df0ff"
  op: "precise"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-7fc4e05657dd"
  op: "precise"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "precise-2a7fec046386"
  op: "precise"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "precise-ee3b8ad7a75d"
  op: "precise"
  args: ["?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e54673bb0485"
  op: "precise"
  args: ["?", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-9d3cdd10a929"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-b0e41896bf1b"
  op: "refine"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-17f3cf902ba7"
  op: "refine"
  args: ["L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-8394f4eedea6"
  op: "refine"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "refine-087845abc5fb"
  op: "refine"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-597fd4303c93"
  op: "refine"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-2aa0acf1d189"
  op: "refine"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "refine-e21569b184eb"
  op: "refine"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-cec44f0ec2b3"
  op: "refine"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-3021e0dddc9a"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-832e22487a96"
  op: "interior.flows"
  args: ["L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-55e7eeb1c315"
  op: "interior.flows"
  args: ["L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "interior.flows-da7d0765e06a"
  op: "interior.flows"
  args: ["L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "interior.flows-275c74c90726"
  op: "interior.flows"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-a40e7d5c7b6c"
  op: "interior.flows"
  args: ["H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-5b54c2b153c2"
  op: "interior.flows"
  args: ["H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-4aacbd097548"
  op: "interior.flows"
  args: ["?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-a70102ba40ed"
  op: "interior.flows"
  args: ["?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "interior.flows-bd4fbe12438c"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-18309b913134"
  op: "merge.flows"
  args: ["L", "L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-7d1bcf63bdba"
  op: "merge.flows"
  args: ["L", "L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-89cf3c8f6057"
  op: "merge.flows"
  args: ["L", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-114f42232873"
  op: "merge.flows"
  args: ["L", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-af0450b73aad"
  op: "merge.flows"
  args: ["L", "H", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-ab0717bf506f"
  op: "merge.flows"
  args: ["L", "H", "?"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-fe92e1c983e1"
  op: "merge.flows"
  args: ["L", "?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-cc91f2e670cc"
  op: "merge.flows"
  args: ["L", "?", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-dc328294c69d"
  op: "merge.flows"
  args: ["L", "?", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-2f1a43ce8cf2"
  op: "merge.flows"
  args: ["H", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f1bb24a65a94"
  op: "merge.flows"
  args: ["H", "L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-677dfcb8cd93"
  op: "merge.flows"
  args: ["H", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-536da881658c"
  op: "merge.flows"
  args: ["H", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-b13ee787096b"
  op: "merge.flows"
  args: ["H", "H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-caf170d31ea5"
  op: "merge.flows"
  args: ["H", "H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-d34f0ac9243c"
  op: "merge.flows"
  args: ["H", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-b019142d9f23"
  op: "merge.flows"
  args: ["H", "?", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-06688eecf163"
  op: "merge.flows"
  args: ["H", "?", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-64feaea0ae0a"
  op: "merge.flows"
  args: ["?", "L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-2fa44fc995dd"
  op: "merge.flows"
  args: ["?", "L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-90980bb1a8a2"
  op: "merge.flows"
  args: ["?", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-464e0c7cce30"
  op: "merge.flows"
  args: ["?", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-1fa87166cf20"
  op: "merge.flows"
  args: ["?", "H", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-698a3ae4904b"
  op: "merge.flows"
  args: ["?", "H", "?"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-c19ab612936c"
  op: "merge.flows"
  args: ["?", "?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-262cafac18b4"
  op: "merge.flows"
  args: ["?", "?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-4225eb58733f"
  op: "merge.flows"
  args: ["?", "?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-7bf9c091b306"
  op: "compose.flows"
  args: ["<L,L>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-296cc0d7740d"
  op: "compose.flows"
  args: ["<L,L>", "<L,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-93d217dd1d71"
  op: "compose.flows"
  args: ["<L,L>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-f77035d649fa"
  op: "compose.flows"
  args: ["<L,L>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b77cd1421586"
  op: "compose.flows"
  args: ["<L,L>", "<?,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-d76b613971c4"
  op: "compose.flows"
  args: ["<L,L>", "<?,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-d0d6b616b044"
  op: "compose.flows"
  args: ["<L,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c3c8a1279906"
  op: "compose.flows"
  args: ["<L,H>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9ee7c4ea27f1"
  op: "compose.flows"
  args: ["<L,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-fb2843539b3f"
  op: "compose.flows"
  args: ["<L,H>", "<H,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-45fa6c4e7e18"
  op: "compose.flows"
  args: ["<L,H>", "<?,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-0b7749009c2d"
  op: "compose.flows"
  args: ["<L,H>", "<?,?>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-d32c2a5ddeef"
  op: "compose.flows"
  args: ["<L,?>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-e23a1db67dd2"
  op: "compose.flows"
  args: ["<L,?>", "<L,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-76c84242efd4"
  op: "compose.flows"
  args: ["<L,?>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-94dd91515cf1"
  op: "compose.flows"
  args: ["<L,?>", "<H,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-01e4ba2d01d8"
  op: "compose.flows"
  args: ["<L,?>", "<?,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-508d7547e63b"
  op: "compose.flows"
  args: ["<L,?>", "<?,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-82ddbc2283d9"
  op: "compose.flows"
  args: ["<H,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-79820182eb80"
  op: "compose.flows"
  args: ["<H,H>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-54a5049d2c11"
  op: "compose.flows"
  args: ["<H,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8cbf8ca9ba72"
  op: "compose.flows"
  args: ["<H,H>", "<H,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-ae2f7c9f4279"
  op: "compose.flows"
  args: ["<H,H>", "<?,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-5255e140056e"
  op: "compose.flows"
  args: ["<H,H>", "<?,?>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-5c1184eae093"
  op: "compose.flows"
  args: ["<?,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-26dd986abb4f"
  op: "compose.flows"
  args: ["<?,H>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c64d338b5f4e"
  op: "compose.flows"
  args: ["<?,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-12c9a96737ad"
  op: "compose.flows"
  args: ["<?,H>", "<H,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-e251f51c5e2f"
  op: "compose.flows"
  args: ["<?,H>", "<?,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-d447d7c54180"
  op: "compose.flows"
  args: ["<?,H>", "<?,?>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-5e1b3ce71099"
  op: "compose.flows"
  args: ["<?,?>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-867db6b4f5a5"
  op: "compose.flows"
  args: ["<?,?>", "<L,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-1c0e0a5bdb02"
  op: "compose.flows"
  args: ["<?,?>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-d5bc0b6a1a10"
  op: "compose.flows"
  args: ["<?,?>", "<H,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-3139bcc8c39f"
  op: "compose.flows"
  args: ["<?,?>", "<?,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-45d61b3ddfb7"
  op: "compose.flows"
  args: ["<?,?>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
