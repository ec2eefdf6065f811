format: 1
lattice:
  name: "two"
  labels: ["L", "H"]
  covers:
    - ["L", "H"]
abstraction: "interval"
semantics: "interval"
language: "ref"
cases:
- id: "flows-0d6837ec7f83"
  op: "flows"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "flows-012b4b76e06a"
  op: "flows"
  args: ["L", "H"]
  result: true
  tags: ["labels"]
- id: "flows-0a290bc95b46"
  op: "flows"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "flows-bd6240202095"
  op: "flows"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-11dd88dbbd61"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-bbc7386bef1a"
  op: "flows"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "flows-f35f734ccf44"
  op: "flows"
  args: ["?", "L"]
  result: true
  tags: ["labels"]
- id: "flows-ca539348c8e5"
  op: "flows"
  args: ["?", "H"]
  result: true
  tags: ["labels"]
- id: "flows-7f8d2b5578d7"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-4d2aeadf1e37"
  op: "join"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "join-930b2e0c46c0"
  op: "join"
  args: ["L", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-e85ad35eeaab"
  op: "join"
  args: ["L", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-c2996d09ab36"
  op: "join"
  args: ["H", "L"]
  result: "H"
  tags: ["labels"]
- id: "join-7f2ce6abc213"
  op: "join"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-8db5628f0d6f"
  op: "join"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "join-5706096fa6bf"
  op: "join"
  args: ["?", "L"]
  result: "?"
  tags: ["labels"]
- id: "join-168e878f3983"
  op: "join"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-1304efd8b509"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-9406af729ee6"
  op: "meet"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-f34b98b5e184"
  op: "meet"
  args: ["L", "H"]
  result: "L"
  tags: ["labels"]
- id: "meet-068ef8a4b36a"
  op: "meet"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "meet-7e065cf2afad"
  op: "meet"
  args: ["H", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-0b65d1c741cf"
  op: "meet"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "meet-8ff0a4082324"
  op: "meet"
  args: ["H", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-3b351653cb7a"
  op: "meet"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-69604b52f01a"
  op: "meet"
  args: ["?", "H"]
  result: "?"
  tags: ["labels"]
- id: "meet-9030e4406842"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "effect-db91b9ac01c8"
  op: "effect"
  args: ["L", "L", "L"]
  result: true
  tags: ["labels"]
- id: "effect-e70f550ade34"
  op: "effect"
  args: ["L", "L", "H"]
  result: true
  tags: ["labels"]
- id: "effect-f40994e85a03"
  op: "effect"
  args: ["L", "L", "?"]
  result: true
  tags: ["labels"]
- id: "effect-a8b858033f33"
  op: "effect"
  args: ["L", "H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-7a6bdeb56713"
  op: "effect"
  args: ["L", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-97d0a2ef2306"
  op: "effect"
  args: ["L", "H", "?"]
  result: true
  tags: ["labels"]
- id: "effect-e0c61e05fbc9"
  op: "effect"
  args: ["L", "?", "L"]
  result: true
  tags: ["labels"]
- id: "effect-ca8596ffe481"
  op: "effect"
  args: ["L", "?", "H"]
  result: true
  tags: ["labels"]
- id: "effect-e70c6d033d5b"
  op: "effect"
  args: ["L", "?", "?"]
  result: true
  tags: ["labels"]
- id: "effect-dbffca1ed4d0"
  op: "effect"
  args: ["H", "L", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-1e297f9e936b"
  op: "effect"
  args: ["H", "L", "H"]
  result: true
  tags: ["labels"]
- id: "effect-872544771421"
  op: "effect"
  args: ["H", "L", "?"]
  result: true
  tags: ["labels"]
- id: "effect-59830d2d071d"
  op: "effect"
  args: ["H", "H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-09648e0185d0"
  op: "effect"
  args: ["H", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-d42c4d2e71a1"
  op: "effect"
  args: ["H", "H", "?"]
  result: true
  tags: ["labels"]
- id: "effect-ad77c55b5dc6"
  op: "effect"
  args: ["H", "?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-97bd6c8b7be4"
  op: "effect"
  args: ["H", "?", "H"]
  result: true
  tags: ["labels"]
- id: "effect-c4ab9de162ce"
  op: "effect"
  args: ["H", "?", "?"]
  result: true
  tags: ["labels"]
- id: "effect-0cc89b13d20d"
  op: "effect"
  args: ["?", "L", "L"]
  result: true
  tags: ["labels"]
- id: "effect-d53f4c7de521"
  op: "effect"
  args: ["?", "L", "H"]
  result: true
  tags: ["labels"]
- id: "effect-1bdc02c8298c"
  op: "effect"
  args: ["?", "L", "?"]
  result: true
  tags: ["labels"]
- id: "effect-23830a993702"
  op: "effect"
  args: ["?", "H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-b0ac9c7ef3d9"
  op: "effect"
  args: ["?", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-64f57b15d222"
  op: "effect"
  args: ["?", "H", "?"]
  result: true
  tags: ["labels"]
- id: "effect-9dbd5b81a205"
  op: "effect"
  args: ["?", "?", "L"]
  result: true
  tags: ["labels"]
- id: "effect-45ab73ae5b0f"
  op: "effect"
  args: ["?", "?", "H"]
  result: true
  tags: ["labels"]
- id: "effect-255a12cce29b"
  op: "effect"
  args: ["?", "?", "?"]
  result: true
  tags: ["labels"]
- id: "precise-774617cfd311"
  op: "precise"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "precise-4b6ed36fa995"
  op: "precise"
  args: ["L", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a41d8ec1388a"
  op: "precise"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "precise-1265e4a594cc"
  op: "precise"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ed6edadd8d1f"
  op: "precise"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "precise-f7c98b4f2048"
  op: "precise"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "precise-b1e9dcb64bba"
  op: "precise"
  args: ["?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-75c1dae6e0f4"
  op: "precise"
  args: ["?", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-6f208d513332"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-8c5d399fe129"
  op: "refine"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-60e251402c43"
  op: "refine"
  args: ["L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-eec96bc2fbf7"
  op: "refine"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "refine-97b5b2f907ec"
  op: "refine"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-d3cb1f83c35f"
  op: "refine"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-0aca760cc9fd"
  op: "refine"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "refine-c06c07fc6d53"
  op: "refine"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-1e45a8f46226"
  op: "refine"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-82cd11819a22"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-16807f6c331c"
  op: "interior.flows"
  args: ["L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-a2af19a05bd1"
  op: "interior.flows"
  args: ["L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "interior.flows-58dbb8a179f7"
  op: "interior.flows"
  args: ["L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "interior.flows-d15c8463763b"
  op: "interior.flows"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-b33db44e3ead"
  op: "interior.flows"
  args: ["H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-02dce881ab2c"
  op: "interior.flows"
  args: ["H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-161b0c8e0149"
  op: "interior.flows"
  args: ["?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-d7ccde79ecb0"
  op: "interior.flows"
  args: ["?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "interior.flows-2e4bc9261b2c"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-6a8b1d620eea"
  op: "merge.flows"
  args: ["L", "L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-614c0559d097"
  op: "merge.flows"
  args: ["L", "L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-62f705d1b582"
  op: "merge.flows"
  args: ["L", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-561e2cba4c05"
  op: "merge.flows"
  args: ["L", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-d739b46aa91f"
  op: "merge.flows"
  args: ["L", "H", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-af9549206233"
  op: "merge.flows"
  args: ["L", "H", "?"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-3af5d27bbd22"
  op: "merge.flows"
  args: ["L", "?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-2d507eddea7d"
  op: "merge.flows"
  args: ["L", "?", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-18b1bb79c206"
  op: "merge.flows"
  args: ["L", "?", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-cfe8a0119b13"
  op: "merge.flows"
  args: ["H", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-b3c0a5767350"
  op: "merge.flows"
  args: ["H", "L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-d8a076fe8a1b"
  op: "merge.flows"
  args: ["H", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-1f79748c44e3"
  op: "merge.flows"
  args: ["H", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-67f5af7d5164"
  op: "merge.flows"
  args: ["H", "H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-601344513009"
  op: "merge.flows"
  args: ["H", "H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-f29c2759639b"
  op: "merge.flows"
  args: ["H", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9634cf2859ad"
  op: "merge.flows"
  args: ["H", "?", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-7f0c58285ff0"
  op: "merge.flows"
  args: ["H", "?", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-3bfef4b2085d"
  op: "merge.flows"
  args: ["?", "L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-88347b861ac6"
  op: "merge.flows"
  args: ["?", "L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-b9fbdbb40684"
  op: "merge.flows"
  args: ["?", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-bed9e7e51144"
  op: "merge.flows"
  args: ["?", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-72ea0a3876a7"
  op: "merge.flows"
  args: ["?", "H", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-a0d47cf8442c"
  op: "merge.flows"
  args: ["?", "H", "?"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-18e566d27f63"
  op: "merge.flows"
  args: ["?", "?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-ef8ff8c03ff9"
  op: "merge.flows"
  args: ["?", "?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-6136b04a6d00"
  op: "merge.flows"
  args: ["?", "?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-6e73664d8c5f"
  op: "compose.flows"
  args: ["<L,L>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-e6b56fc71782"
  op: "compose.flows"
  args: ["<L,L>", "<L,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-99f791c01b81"
  op: "compose.flows"
  args: ["<L,L>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-8836e3fa385c"
  op: "compose.flows"
  args: ["<L,L>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-70cb25cb55ec"
  op: "compose.flows"
  args: ["<L,L>", "<?,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-daf457112349"
  op: "compose.flows"
  args: ["<L,L>", "<?,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-93004ac1f3a0"
  op: "compose.flows"
  args: ["<L,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9a27bc591cdf"
  op: "compose.flows"
  args: ["<L,H>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-271272abe7f2"
  op: "compose.flows"
  args: ["<L,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-adcafaf412ac"
  op: "compose.flows"
  args: ["<L,H>", "<H,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-9fde361f085e"
  op: "compose.flows"
  args: ["<L,H>", "<?,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-5f9a0c8769c3"
  op: "compose.flows"
  args: ["<L,H>", "<?,?>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-1dc820994ff8"
  op: "compose.flows"
  args: ["<L,?>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-8962a44e4784"
  op: "compose.flows"
  args: ["<L,?>", "<L,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-a35266abf1e7"
  op: "compose.flows"
  args: ["<L,?>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-586e22fb6680"
  op: "compose.flows"
  args: ["<L,?>", "<H,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-5ead8b8c52bc"
  op: "compose.flows"
  args: ["<L,?>", "<?,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-3097ad197698"
  op: "compose.flows"
  args: ["<L,?>", "<?,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-6ca4a44f8f7b"
  op: "compose.flows"
  args: ["<H,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4cf613c62e08"
  op: "compose.flows"
  args: ["<H,H>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-eadd0efc751d"
  op: "compose.flows"
  args: ["<H,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b56ce14cc539"
  op: "compose.flows"
  args: ["<H,H>", "<H,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-9a6504e77ca9"
  op: "compose.flows"
  args: ["<H,H>", "<?,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-912bd6921daa"
  op: "compose.flows"
  args: ["<H,H>", "<?,?>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-c9f712c3b058"
  op: "compose.flows"
  args: ["<?,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-7459496b4411"
  op: "compose.flows"
  args: ["<?,H>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b98e679eabfc"
  op: "compose.flows"
  args: ["<?,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c30c5afa3814"
  op: "compose.flows"
  args: ["<?,H>", "<H,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-ef495dfeeec2"
  op: "compose.flows"
  args: ["<?,H>", "<?,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-8a2d5cf2929d"
  op: "compose.flows"
  args: ["<?,H>", "<?,?>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-df1f4cc365eb"
  op: "compose.flows"
  args: ["<?,?>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-b60502d82f48"
  op: "compose.flows"
  args: ["<?,?>", "<L,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-ed2557fc01fd"
  op: "compose.flows"
  args: ["<?,?>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-626a1a3a86dd"
  op: "compose.flows"
  args: ["<?,?>", "<H,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-8f281dbabaf1"
  op: "compose.flows"
  args: ["<?,?>", "<?,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-2afeaf43362c"
  op: "compose.flows"
  args: ["<?,?>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "interior.effect-40e8a043783b"
  op: "interior.effect"
  args: ["L", "L", "L"]
  result: "<L,L,L>"
  tags: ["labels"]
- id: "interior.effect-c3c72f04869a"
  op: "interior.effect"
  args: ["L", "L", "H"]
  result: "<L,L,H>"
  tags: ["labels"]
- id: "interior.effect-02e0592f13f8"
  op: "interior.effect"
  args: ["L", "L", "?"]
  result: "<L,L,?>"
  tags: ["labels"]
- id: "interior.effect-eb2669cc29bb"
  op: "interior.effect"
  args: ["L", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-1562b54ac07b"
  op: "interior.effect"
  args: ["L", "H", "H"]
  result: "<L,H,H>"
  tags: ["labels"]
- id: "interior.effect-de7fa0d1352c"
  op: "interior.effect"
  args: ["L", "H", "?"]
  result: "<L,H,H>"
  tags: ["labels"]
- id: "interior.effect-c4a022d60646"
  op: "interior.effect"
  args: ["L", "?", "L"]
  result: "<L,L,L>"
  tags: ["labels"]
- id: "interior.effect-73e26dff6263"
  op: "interior.effect"
  args: ["L", "?", "H"]
  result: "<L,?,H>"
  tags: ["labels"]
- id: "interior.effect-6c0a3134f381"
  op: "interior.effect"
  args: ["L", "?", "?"]
  result: "<L,?,?>"
  tags: ["labels"]
- id: "interior.effect-3672caae16c7"
  op: "interior.effect"
  args: ["H", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-21050274c235"
  op: "interior.effect"
  args: ["H", "L", "H"]
  result: "<H,L,H>"
  tags: ["labels"]
- id: "interior.effect-841ba6e98e79"
  op: "interior.effect"
  args: ["H", "L", "?"]
  result: "<H,L,H>"
  tags: ["labels"]
- id: "interior.effect-04eb05fb27b2"
  op: "interior.effect"
  args: ["H", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-31a6e6e6854e"
  op: "interior.effect"
  args: ["H", "H", "H"]
  result: "<H,H,H>"
  tags: ["labels"]
- id: "interior.effect-e329ab6b7acc"
  op: "interior.effect"
  args: ["H", "H", "?"]
  result: "<H,H,H>"
  tags: ["labels"]
- id: "interior.effect-2b821316a303"
  op: "interior.effect"
  args: ["H", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-be56f176abaf"
  op: "interior.effect"
  args: ["H", "?", "H"]
  result: "<H,?,H>"
  tags: ["labels"]
- id: "interior.effect-1de620351a77"
  op: "interior.effect"
  args: ["H", "?", "?"]
  result: "<H,?,H>"
  tags: ["labels"]
- id: "interior.effect-9983fb1d5fbc"
  op: "interior.effect"
  args: ["?", "L", "L"]
  result: "<L,L,L>"
  tags: ["labels"]
- id: "interior.effect-afba736c57a8"
  op: "interior.effect"
  args: ["?", "L", "H"]
  result: "<?,L,H>"
  tags: ["labels"]
- id: "interior.effect-98e73937d81a"
  op: "interior.effect"
  args: ["?", "L", "?"]
  result: "<?,L,?>"
  tags: ["labels"]
- id: "interior.effect-3944a9069ac6"
  op: "interior.effect"
  args: ["?", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-50b73081dbec"
  op: "interior.effect"
  args: ["?", "H", "H"]
  result: "<?,H,H>"
  tags: ["labels"]
- id: "interior.effect-20977188a6f1"
  op: "interior.effect"
  args: ["?", "H", "?"]
  result: "<?,H,H>"
  tags: ["labels"]
- id: "interior.effect-3093e0185281"
  op: "interior.effect"
  args: ["?", "?", "L"]
  result: "<L,L,L>"
  tags: ["labels"]
- id: "interior.effect-32fc647555f0"
  op: "interior.effect"
  args: ["?", "?", "H"]
  result: "<?,?,H>"
  tags: ["labels"]
- id: "interior.effect-497a5e9375bf"
  op: "interior.effect"
  args: ["?", "?", "?"]
  result: "<?,?,?>"
  tags: ["labels"]
