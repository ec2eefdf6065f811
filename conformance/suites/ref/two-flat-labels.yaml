format: 1
lattice:
  name: "two"
  labels: ["L", "H"]
  covers:
    - ["L", "H"]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "flows-44d153f78e57"
  op: "flows"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "flows-d1c3b6721dba"
  op: "flows"
  args: ["L", "H"]
  result: true
  tags: ["labels"]
- id: "flows-35b307af45bf"
  op: "flows"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "flows-f8b4748a3697"
  op: "flows"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-7906c8ff3c11"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-21652c1c2736"
  op: "flows"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "flows-9c3e292f270e"
  op: "flows"
  args: ["?", "L"]
  result: true
  tags: ["labels"]
- id: "flows-0118a121141a"
  op: "flows"
  args: ["?", "H"]
  result: true
  tags: ["labels"]
- id: "flows-0930e38b300e"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-f44dbe171e2e"
  op: "join"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "join-3203ce0ac206"
  op: "join"
  args: ["L", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-155cdd1c0294"
  op: "join"
  args: ["L", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-0a35ee984392"
  op: "join"
  args: ["H", "L"]
  result: "H"
  tags: ["labels"]
- id: "join-fd68e906b772"
  op: "join"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-10b1459765f4"
  op: "join"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "join-3729268b387f"
  op: "join"
  args: ["?", "L"]
  result: "?"
  tags: ["labels"]
- id: "join-9e4a5a0e7f06"
  op: "join"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-d30927bd5938"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-b3d8639a8ae0"
  op: "meet"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-efb9dca587ba"
  op: "meet"
  args: ["L", "H"]
  result: "L"
  tags: ["labels"]
- id: "meet-08a630790ce6"
  op: "meet"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "meet-a96bbbe7fa4e"
  op: "meet"
  args: ["H", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-7526ea47f06b"
  op: "meet"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "meet-3761530cf748"
  op: "meet"
  args: ["H", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-068e2028b8c4"
  op: "meet"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-7c5708893113"
  op: "meet"
  args: ["?", "H"]
  result: "?"
  tags: ["labels"]
- id: "meet-5e994dcae3b0"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "effect-457cd8eef86e"
  op: "effect"
  args: ["L", "L", "L"]
  result: true
  tags: ["labels"]
- id: "effect-bed4278b54ca"
  op: "effect"
  args: ["L", "L", "H"]
  result: true
  tags: ["labels"]
- id: "effect-e15a8f3cda99"
  op: "effect"
  args: ["L", "L", "?"]
  result: true
  tags: ["labels"]
- id: "effect-6705ae17ea0e"
  op: "effect"
  args: ["L", "H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-2186ffc6620e"
  op: "effect"
  args: ["L", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-08d2ed30b50f"
  op: "effect"
  args: ["L", "H", "?"]
  result: true
  tags: ["labels"]
- id: "effect-9d01928192c7"
  op: "effect"
  args: ["L", "?", "L"]
  result: true
  tags: ["labels"]
- id: "effect-91804e3c7b63"
  op: "effect"
  args: ["L", "?", "H"]
  result: true
  tags: ["labels"]
- id: "effect-7d40d10c8f2c"
  op: "effect"
  args: ["L", "?", "?"]
  result: true
  tags: ["labels"]
- id: "effect-eb66d933a2d3"
  op: "effect"
  args: ["H", "L", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-867325226cbc"
  op: "effect"
  args: ["H", "L", "H"]
  result: true
  tags: ["labels"]
- id: "effect-28e78fd5ec4f"
  op: "effect"
  args: ["H", "L", "?"]
  result: true
  tags: ["labels"]
- id: "effect-063fc5fd3015"
  op: "effect"
  args: ["H", "H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-c3933d4878fc"
  op: "effect"
  args: ["H", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-c5f80142aabb"
  op: "effect"
  args: ["H", "H", "?"]
  result: true
  tags: ["labels"]
- id: "effect-2238dcd36477"
  op: "effect"
  args: ["H", "?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-b5c58362c444"
  op: "effect"
  args: ["H", "?", "H"]
  result: true
  tags: ["labels"]
- id: "effect-3e8ea44e3158"
  op: "effect"
  args: ["H", "?", "?"]
  result: true
  tags: ["labels"]
- id: "effect-4705e76e3779"
  op: "effect"
  args: ["?", "L", "L"]
  result: true
  tags: ["labels"]
- id: "effect-9fb003de0464"
  op: "effect"
  args: ["?", "L", "H"]
  result: true
  tags: ["labels"]
- id: "effect-811ff7bdaba4"
  op: "effect"
  args: ["?", "L", "?"]
  result: true
  tags: ["labels"]
- id: "effect-b21bb8002c54"
  op: "effect"
  args: ["?", "H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-1b2480587048"
  op: "effect"
  args: ["?", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-192cd24749a2"
  op: "effect"
  args: ["?", "H", "?"]
  result: true
  tags: ["labels"]
- id: "effect-57a673529cb1"
  op: "effect"
  args: ["?", "?", "L"]
  result: true
  tags: ["labels"]
- id: "effect-cd73195f089b"
  op: "effect"
  args: ["?", "?", "H"]
  result: true
  tags: ["labels"]
- id: "effect-4c5a810374d9"
  op: "effect"
  args: ["?", "?", "?"]
  result: true
  tags: ["labels"]
- id: "precise-cca224856d7d"
  op: "precise"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "precise-d17312412547"
  op: "precise"
  args: ["L", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-593b38a14732"
  op: "precise"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "precise-66bb784133de"
  op: "precise"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-f1d3a55c010f"
  op: "precise"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "precise-2c6bf5325db7"
  op: "precise"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "precise-98fd5fca947b"
  op: "precise"
  args: ["?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c5f2655cd8d9"
  op: "precise"
  args: ["?", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-db9022262052"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-11c46c993ef9"
  op: "refine"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-383feb6bc63b"
  op: "refine"
  args: ["L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-787d00f27bc9"
  op: "refine"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "refine-a7c1e1dc23a7"
  op: "refine"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c99b7973f9d4"
  op: "refine"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-310536cc55d5"
  op: "refine"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "refine-3d63f3e6a5fd"
  op: "refine"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-8aac21ed8d3f"
  op: "refine"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-1352f94e31b6"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-656adb75c872"
  op: "interior.flows"
  args: ["L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-39ef6289be2d"
  op: "interior.flows"
  args: ["L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "interior.flows-b9e58d9918d6"
  op: "interior.flows"
  args: ["L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "interior.flows-6ab8748f187a"
  op: "interior.flows"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-5ef156269e6e"
  op: "interior.flows"
  args: ["H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-fca596370213"
  op: "interior.flows"
  args: ["H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-7f75b8013fb3"
  op: "interior.flows"
  args: ["?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-75f018c40907"
  op: "interior.flows"
  args: ["?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "interior.flows-9d50e55001a3"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-69a3933776a3"
  op: "merge.flows"
  args: ["L", "L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-7286f4326b7d"
  op: "merge.flows"
  args: ["L", "L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-7b8bff2f75d6"
  op: "merge.flows"
  args: ["L", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-d67c7b74a2a1"
  op: "merge.flows"
  args: ["L", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-950958e2b5bf"
  op: "merge.flows"
  args: ["L", "H", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-16be061b77cc"
  op: "merge.flows"
  args: ["L", "H", "?"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-f3262ac70559"
  op: "merge.flows"
  args: ["L", "?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-da12498079a3"
  op: "merge.flows"
  args: ["L", "?", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-c3bb93c48d1a"
  op: "merge.flows"
  args: ["L", "?", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-78a06b766a8f"
  op: "merge.flows"
  args: ["H", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4b35066beeba"
  op: "merge.flows"
  args: ["H", "L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-0b5659157d2e"
  op: "merge.flows"
  args: ["H", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-3b0aefe5b8a6"
  op: "merge.flows"
  args: ["H", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-c6b97911197c"
  op: "merge.flows"
  args: ["H", "H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-eb0e239adceb"
  op: "merge.flows"
  args: ["H", "H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-624f7a478aa7"
  op: "merge.flows"
  args: ["H", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f542356cc985"
  op: "merge.flows"
  args: ["H", "?", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-aa74c582d5e2"
  op: "merge.flows"
  args: ["H", "?", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-3c76f46db656"
  op: "merge.flows"
  args: ["?", "L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-76a69cbedca7"
  op: "merge.flows"
  args: ["?", "L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-8f5f66f5cf96"
  op: "merge.flows"
  args: ["?", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-8bc4f554ad20"
  op: "merge.flows"
  args: ["?", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-1d0b8a1a8e8d"
  op: "merge.flows"
  args: ["?", "H", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-e5f146a862be"
  op: "merge.flows"
  args: ["?", "H", "?"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-2d84c6637197"
  op: "merge.flows"
  args: ["?", "?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-87801c15f1ec"
  op: "merge.flows"
  args: ["?", "?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-bbcabf034fb3"
  op: "merge.flows"
  args: ["?", "?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-8448fa045a9e"
  op: "compose.flows"
  args: ["<L,L>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-4ca51295aa98"
  op: "compose.flows"
  args: ["<L,L>", "<L,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-21bbb0b65fcb"
  op: "compose.flows"
  args: ["<L,L>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-44f0ae671a0f"
  op: "compose.flows"
  args: ["<L,L>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-99beb57bf348"
  op: "compose.flows"
  args: ["<L,L>", "<?,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-2958a21ef340"
  op: "compose.flows"
  args: ["<L,L>", "<?,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-bedf1ec64517"
  op: "compose.flows"
  args: ["<L,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4c59ebee5064"
  op: "compose.flows"
  args: ["<L,H>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-04359b1c8b3a"
  op: "compose.flows"
  args: ["<L,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4dba3fe51f9f"
  op: "compose.flows"
  args: ["<L,H>", "<H,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-1bc60cf3e2fa"
  op: "compose.flows"
  args: ["<L,H>", "<?,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-22c561a3572a"
  op: "compose.flows"
  args: ["<L,H>", "<?,?>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-f0e422aac69c"
  op: "compose.flows"
  args: ["<L,?>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-7f38495338ef"
  op: "compose.flows"
  args: ["<L,?>", "<L,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-5908af134d18"
  op: "compose.flows"
  args: ["<L,?>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-efb0fc3ebce4"
  op: "compose.flows"
  args: ["<L,?>", "<H,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-e4d04f66e039"
  op: "compose.flows"
  args: ["<L,?>", "<?,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-0f41524fb2fc"
  op: "compose.flows"
  args: ["<L,?>", "<?,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-56a7c6565eb5"
  op: "compose.flows"
  args: ["<H,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-78b7cd7b8098"
  op: "compose.flows"
  args: ["<H,H>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6cfec8c0f24e"
  op: "compose.flows"
  args: ["<H,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-62e05bba0ce6"
  op: "compose.flows"
  args: ["<H,H>", "<H,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-3ca7246bf063"
  op: "compose.flows"
  args: ["<H,H>", "<?,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-00aa8a1d8216"
  op: "compose.flows"
  args: ["<H,H>", "<?,?>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-2bd4a895cecd"
  op: "compose.flows"
  args: ["<?,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-e7ec47f8e94d"
  op: "compose.flows"
  args: ["<?,H>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-02673ad59181"
  op: "compose.flows"
  args: ["<?,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c4aa087b5d73"
  op: "compose.flows"
  args: ["<?,H>", "<H,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-7f2b09a1e6b0"
  op: "compose.flows"
  args: ["<?,H>", "<?,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-50b76f582ef9"
  op: "compose.flows"
  args: ["<?,H>", "<?,?>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-e882b0ac2792"
  op: "compose.flows"
  args: ["<?,?>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-5cfaf596d9d0"
  op: "compose.flows"
  args: ["<?,?>", "<L,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-54260b193e61"
  op: "compose.flows"
  args: ["<?,?>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-b4dcc7c97ee0"
  op: "compose.flows"
  args: ["<?,?>", "<H,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-0334bcdd9e02"
  op: "compose.flows"
  args: ["<?,?>", "<?,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-f53ce530417f"
  op: "compose.flows"
  args: ["<?,?>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "interior.effect-e22ff425af19"
  op: "interior.effect"
  args: ["L", "L", "L"]
  result: "<L,L,L>"
  tags: ["labels"]
- id: "interior.effect-f548204d7ebb"
  op: "interior.effect"
  args: ["L", "L", "H"]
  result: "<L,L,H>"
  tags: ["labels"]
- id: "interior.effect-557de08488ea"
  op: "interior.effect"
  args: ["L", "L", "?"]
  result: "<L,L,?>"
  tags: ["labels"]
- id: "interior.effect-57b0d61509c2"
  op: "interior.effect"
  args: ["L", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-59f5a8543148"
  op: "interior.effect"
  args: ["L", "H", "H"]
  result: "<L,H,H>"
  tags: ["labels"]
- id: "interior.effect-0a42547a802f"
  op: "interior.effect"
  args: ["L", "H", "?"]
  result: "<L,H,H>"
  tags: ["labels"]
- id: "interior.effect-ab20f0f97d1b"
  op: "interior.effect"
  args: ["L", "?", "L"]
  result: "<L,L,L>"
  tags: ["labels"]
- id: "interior.effect-0be1dd267bba"
  op: "interior.effect"
  args: ["L", "?", "H"]
  result: "<L,?,H>"
  tags: ["labels"]
- id: "interior.effect-a6a3987e7db2"
  op: "interior.effect"
  args: ["L", "?", "?"]
  result: "<L,?,?>"
  tags: ["labels"]
- id: "interior.effect-b55f15d0c663"
  op: "interior.effect"
  args: ["H", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-c8c3e2aaeb09"
  op: "interior.effect"
  args: ["H", "L", "H"]
  result: "<H,L,H>"
  tags: ["labels"]
- id: "interior.effect-74b4645b52ec"
  op: "interior.effect"
  args: ["H", "L", "?"]
  result: "<H,L,H>"
  tags: ["labels"]
- id: "interior.effect-7b6cd5f7ad0d"
  op: "interior.effect"
  args: ["H", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-3c869d6563fc"
  op: "interior.effect"
  args: ["H", "H", "H"]
  result: "<H,H,H>"
  tags: ["labels"]
- id: "interior.effect-0bb1697c672b"
  op: "interior.effect"
  args: ["H", "H", "?"]
  result: "<H,H,H>"
  tags: ["labels"]
- id: "interior.effect-f44277a7044f"
  op: "interior.effect"
  args: ["H", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-9c0ddbf4cb33"
  op: "interior.effect"
  args: ["H", "?", "H"]
  result: "<H,?,H>"
  tags: ["labels"]
- id: "interior.effect-aec9da3181a9"
  op: "interior.effect"
  args: ["H", "?", "?"]
  result: "<H,?,H>"
  tags: ["labels"]
- id: "interior.effect-e123fe222048"
  op: "interior.effect"
  args: ["?", "L", "L"]
  result: "<L,L,L>"
  tags: ["labels"]
- id: "interior.effect-a1082d8cba02"
  op: "interior.effect"
  args: ["?", "L", "H"]
  result: "<?,L,H>"
  tags: ["labels"]
- id: "interior.effect-ae6ea9e2f9d4"
  op: "interior.effect"
  args: ["?", "L", "?"]
  result: "<?,L,?>"
  tags: ["labels"]
- id: "interior.effect-87cee6fecc5a"
  op: "interior.effect"
  args: ["?", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-37bc1ba0b99d"
  op: "interior.effect"
  args: ["?", "H", "H"]
  result: "<?,H,H>"
  tags: ["labels"]
- id: "interior.effect-a2ecefa35676"
  op: "interior.effect"
  args: ["?", "H", "?"]
  result: "<?,H,H>"
  tags: ["labels"]
- id: "interior.effect-0855b8c9de73"
  op: "interior.effect"
  args: ["?", "?", "L"]
  result: "<L,L,L>"
  tags: ["labels"]
- id: "interior.effect-39aa62430254"
  op: "interior.effect"
  args: ["?", "?", "H"]
  result: "<?,?,H>"
  tags: ["labels"]
- id: "interior.effect-9e052430d6ff"
  op: "interior.effect"
  args: ["?", "?", "?"]
  result: "<?,?,?>"
  tags: ["labels"]
