format: 1
lattice:
  name: "three"
  labels: ["L", "M", "H"]
  covers:
    - ["L", "M"]
    - ["M", "H"]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "flows-16c2ec4cd04b"
  op: "flows"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "flows-9be3a2b85fca"
  op: "flows"
  args: ["L", "M"]
  result: true
  tags: ["labels"]
- id: "flows-c62529273e5b"
  op: "flows"
  args: ["L", "H"]
  result: true
  tags: ["labels"]
- id: "flows-be7418407809"
  op: "flows"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "flows-7ce1bde6bc6e"
  op: "flows"
  args: ["M", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-5638a7ae0915"
  op: "flows"
  args: ["M", "M"]
  result: true
  tags: ["labels"]
- id: "flows-c5c54fae8641"
  op: "flows"
  args: ["M", "H"]
  result: true
  tags: ["labels"]
- id: "flows-d4d905d23630"
  op: "flows"
  args: ["M", "?"]
  result: true
  tags: ["labels"]
- id: "flows-a99fee3542f1"
  op: "flows"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-e909d62b1f5a"
  op: "flows"
  args: ["H", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-16da17f6a463"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-e11e0d29eb1c"
  op: "flows"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "flows-e5e3f18e03b6"
  op: "flows"
  args: ["?", "L"]
  result: true
  tags: ["labels"]
- id: "flows-6195f1c71516"
  op: "flows"
  args: ["?", "M"]
  result: true
  tags: ["labels"]
- id: "flows-59b872992bff"
  op: "flows"
  args: ["?", "H"]
  result: true
  tags: ["labels"]
- id: "flows-754f673337a1"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-92b63bda267b"
  op: "join"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "join-87bf323ede76"
  op: "join"
  args: ["L", "M"]
  result: "M"
  tags: ["labels"]
- id: "join-8db3e6133ff5"
  op: "join"
  args: ["L", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-321d7db26f89"
  op: "join"
  args: ["L", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-7cb53b3d4b6a"
  op: "join"
  args: ["M", "L"]
  result: "M"
  tags: ["labels"]
- id: "join-5f433d710a0b"
  op: "join"
  args: ["M", "M"]
  result: "M"
  tags: ["labels"]
- id: "join-35a79e3c84fa"
  op: "join"
  args: ["M", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-b55b178ddcc9"
  op: "join"
  args: ["M", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-e91274f4b661"
  op: "join"
  args: ["H", "L"]
  result: "H"
  tags: ["labels"]
- id: "join-235fa3ddc28f"
  op: "join"
  args: ["H", "M"]
  result: "H"
  tags: ["labels"]
- id: "join-3d41c7f0f6f6"
  op: "join"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-842cd2df53ca"
  op: "join"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "join-0c909044de42"
  op: "join"
  args: ["?", "L"]
  result: "?"
  tags: ["labels"]
- id: "join-2f1a029820c1"
  op: "join"
  args: ["?", "M"]
  result: "?"
  tags: ["labels"]
- id: "join-01c071072d64"
  op: "join"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-ab1d892be004"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-1cf8ba78c453"
  op: "meet"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-0d72f91c2da7"
  op: "meet"
  args: ["L", "M"]
  result: "L"
  tags: ["labels"]
- id: "meet-5f5b90212ebe"
  op: "meet"
  args: ["L", "H"]
  result: "L"
  tags: ["labels"]
- id: "meet-ca420bfd0d5d"
  op: "meet"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "meet-a7ca3b019367"
  op: "meet"
  args: ["M", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-3d7e2bc51198"
  op: "meet"
  args: ["M", "M"]
  result: "M"
  tags: ["labels"]
- id: "meet-c1667732832d"
  op: "meet"
  args: ["M", "H"]
  result: "M"
  tags: ["labels"]
- id: "meet-6f3684d49df3"
  op: "meet"
  args: ["M", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-b5543412d646"
  op: "meet"
  args: ["H", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-7fcdbadf4547"
  op: "meet"
  args: ["H", "M"]
  result: "M"
  tags: ["labels"]
- id: "meet-2a76bb532b0d"
  op: "meet"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "meet-0c3d2abc629f"
  op: "meet"
  args: ["H", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-61bd53734429"
  op: "meet"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-6b3b057a7876"
  op: "meet"
  args: ["?", "M"]
  result: "?"
  tags: ["labels"]
- id: "meet-d2e309725e05"
  op: "meet"
  args: ["?", "H"]
  result: "?"
  tags: ["labels"]
- id: "meet-3231c8599894"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "effect-dc891aace9a9"
  op: "effect"
  args: ["L", "L", "L"]
  result: true
  tags: ["labels"]
- id: "effect-f49d5453edd1"
  op: "effect"
  args: ["L", "L", "M"]
  result: true
  tags: ["labels"]
- id: "effect-93a2eb79af74"
  op: "effect"
  args: ["L", "L", "H"]
  result: true
  tags: ["labels"]
- id: "effect-d6e18779bb55"
  op: "effect"
  args: ["L", "L", "?"]
  result: true
  tags: ["labels"]
- id: "effect-1fab77f0cedd"
  op: "effect"
  args: ["L", "M", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-93d22d6ff1bf"
  op: "effect"
  args: ["L", "M", "M"]
  result: true
  tags: ["labels"]
- id: "effect-3d96ee98b7ec"
  op: "effect"
  args: ["L", "M", "H"]
  result: true
  tags: ["labels"]
- id: "effect-bbc79506376d"
  op: "effect"
  args: ["L", "M", "?"]
  result: true
  tags: ["labels"]
- id: "effect-5e04488a65c5"
  op: "effect"
  args: ["L", "H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-e90b947b7a6a"
  op: "effect"
  args: ["L", "H", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-fba25c188f57"
  op: "effect"
  args: ["L", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-c99315a64ba5"
  op: "effect"
  args: ["L", "H", "?"]
  result: true
  tags: ["labels"]
- id: "effect-93b168c9bc8f"
  op: "effect"
  args: ["L", "?", "L"]
  result: true
  tags: ["labels"]
- id: "effect-b276f43bde18"
  op: "effect"
  args: ["L", "?", "M"]
  result: true
  tags: ["labels"]
- id: "effect-e48bc058091e"
  op: "effect"
  args: ["L", "?", "H"]
  result: true
  tags: ["labels"]
- id: "effect-2bea618e243f"
  op: "effect"
  args: ["L", "?", "?"]
  result: true
  tags: ["labels"]
- id: "effect-a1f6c64ffa7f"
  op: "effect"
  args: ["M", "L", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-9d81ab6a9f7b"
  op: "effect"
  args: ["M", "L", "M"]
  result: true
  tags: ["labels"]
- id: "effect-0d7815e68f55"
  op: "effect"
  args: ["M", "L", "H"]
  result: true
  tags: ["labels"]
- id: "effect-344e3d8a7ac5"
  op: "effect"
  args: ["M", "L", "?"]
  result: true
  tags: ["labels"]
- id: "effect-d90e097e329c"
  op: "effect"
  args: ["M", "M", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-43d2a0091aaa"
  op: "effect"
  args: ["M", "M", "M"]
  result: true
  tags: ["labels"]
- id: "effect-26ccf7771e3f"
  op: "effect"
  args: ["M", "M", "H"]
  result: true
  tags: ["labels"]
- id: "effect-67d6342f546b"
  op: "effect"
  args: ["M", "M", "?"]
  result: true
  tags: ["labels"]
- id: "effect-71b8630dac6a"
  op: "effect"
  args: ["M", "H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-99131f503513"
  op: "effect"
  args: ["M", "H", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-86cc7491943f"
  op: "effect"
  args: ["M", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-13f48c422d7d"
  op: "effect"
  args: ["M", "H", "?"]
  result: true
  tags: ["labels"]
- id: "effect-8cc1b60ea2a3"
  op: "effect"
  args: ["M", "?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-0a7692826498"
  op: "effect"
  args: ["M", "?", "M"]
  result: true
  tags: ["labels"]
- id: "effect-fcd176d79c28"
  op: "effect"
  args: ["M", "?", "H"]
  result: true
  tags: ["labels"]
- id: "effect-92d9c0a991f6"
  op: "effect"
  args: ["M", "?", "?"]
  result: true
  tags: ["labels"]
- id: "effect-a6c9a71a17c7"
  op: "effect"
  args: ["H", "L", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-41f833cee051"
  op: "effect"
  args: ["H", "L", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-d5872e03a32c"
  op: "effect"
  args: ["H", "L", "H"]
  result: true
  tags: ["labels"]
- id: "effect-763d566706c4"
  op: "effect"
  args: ["H", "L", "?"]
  result: true
  tags: ["labels"]
- id: "effect-807cd7f32093"
  op: "effect"
  args: ["H", "M", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-de7d04ff61ff"
  op: "effect"
  args: ["H", "M", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-384689308639"
  op: "effect"
  args: ["H", "M", "H"]
  result: true
  tags: ["labels"]
- id: "effect-2d88f8aa3b72"
  op: "effect"
  args: ["H", "M", "?"]
  result: true
  tags: ["labels"]
- id: "effect-b6bb13cd2742"
  op: "effect"
  args: ["H", "H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-69ea8e5a1f35"
  op: "effect"
  args: ["H", "H", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-41ffaa9309aa"
  op: "effect"
  args: ["H", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-0ac677cc09e3"
  op: "effect"
  args: ["H", "H", "?"]
  result: true
  tags: ["labels"]
- id: "effect-e58ad27feaa7"
  op: "effect"
  args: ["H", "?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-c0dd14302f46"
  op: "effect"
  args: ["H", "?", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-187ffb4a82bd"
  op: "effect"
  args: ["H", "?", "H"]
  result: true
  tags: ["labels"]
- id: "effect-1642e54c876b"
  op: "effect"
  args: ["H", "?", "?"]
  result: true
  tags: ["labels"]
- id: "effect-b98750005dde"
  op: "effect"
  args: ["?", "L", "L"]
  result: true
  tags: ["labels"]
- id: "effect-6c1be52bd05d"
  op: "effect"
  args: ["?", "L", "M"]
  result: true
  tags: ["labels"]
- id: "effect-d9bb24cb711d"
  op: "effect"
  args: ["?", "L", "H"]
  result: true
  tags: ["labels"]
- id: "effect-924d466d236b"
  op: "effect"
  args: ["?", "L", "?"]
  result: true
  tags: ["labels"]
- id: "effect-f44d4b78db46"
  op: "effect"
  args: ["?", "M", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-097bff1a9864"
  op: "effect"
  args: ["?", "M", "M"]
  result: true
  tags: ["labels"]
- id: "effect-e31d97dab0ab"
  op: "effect"
  args: ["?", "M", "H"]
  result: true
  tags: ["labels"]
- id: "effect-bf5abd9ba8f0"
  op: "effect"
  args: ["?", "M", "?"]
  result: true
  tags: ["labels"]
- id: "effect-56eb7eba2805"
  op: "effect"
  args: ["?", "H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-668c0a7ff867"
  op: "effect"
  args: ["?", "H", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-667459322272"
  op: "effect"
  args: ["?", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-91fa89fdecb9"
  op: "effect"
  args: ["?", "H", "?"]
  result: true
  tags: ["labels"]
- id: "effect-b883c11b5117"
  op: "effect"
  args: ["?", "?", "L"]
  result: true
  tags: ["labels"]
- id: "effect-6b5dad445caf"
  op: "effect"
  args: ["?", "?", "M"]
  result: true
  tags: ["labels"]
- id: "effect-af9c5fb46f59"
  op: "effect"
  args: ["?", "?", "H"]
  result: true
  tags: ["labels"]
- id: "effect-b1e0c54f55f7"
  op: "effect"
  args: ["?", "?", "?"]
  result: true
  tags: ["labels"]
- id: "precise-7786771cb935"
  op: "precise"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "precise-1d0672c20a6d"
  op: "precise"
  args: ["L", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-dd8d0b8be8be"
  op: "precise"
  args: ["L", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ee96a81fe881"
  op: "precise"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "precise-9b63b4bccb87"
  op: "precise"
  args: ["M", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-9381209bd950"
  op: "precise"
  args: ["M", "M"]
  result: true
  tags: ["labels"]
- id: "precise-c041f03f490f"
  op: "precise"
  args: ["M", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1226c0641d70"
  op: "precise"
  args: ["M", "?"]
  result: true
  tags: ["labels"]
- id: "precise-0cc851f2729a"
  op: "precise"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1a88b66a990f"
  op: "precise"
  args: ["H", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c79b65467cce"
  op: "precise"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "precise-e0614f7c3add"
  op: "precise"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "precise-000c3b3e81bc"
  op: "precise"
  args: ["?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1f2e55ae6ad1"
  op: "precise"
  args: ["?", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-cb9979cc6723"
  op: "precise"
  args: ["?", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-6e599eabc94c"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-5e7a173c135a"
  op: "refine"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-a161198f1cdb"
  op: "refine"
  args: ["L", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7d6daa92e572"
  op: "refine"
  args: ["L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-bbfbb4a58cc4"
  op: "refine"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "refine-f423a8616e2b"
  op: "refine"
  args: ["M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-cbae38b2a3be"
  op: "refine"
  args: ["M", "M"]
  result: "M"
  tags: ["labels"]
- id: "refine-5584e0ffcbf2"
  op: "refine"
  args: ["M", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-96b33ff4f3c1"
  op: "refine"
  args: ["M", "?"]
  result: "M"
  tags: ["labels"]
- id: "refine-3df782b691b8"
  op: "refine"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-df59070ce458"
  op: "refine"
  args: ["H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-5d089ccba25c"
  op: "refine"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-3ad134ec0782"
  op: "refine"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "refine-32e0b75f2a53"
  op: "refine"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-f4f4a3540f75"
  op: "refine"
  args: ["?", "M"]
  result: "M"
  tags: ["labels"]
- id: "refine-890623df77a8"
  op: "refine"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-85a334531483"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-6e1d1592b484"
  op: "interior.flows"
  args: ["L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-a718df8d5f10"
  op: "interior.flows"
  args: ["L", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "interior.flows-cb90f3300705"
  op: "interior.flows"
  args: ["L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "interior.flows-5630a2f1f96f"
  op: "interior.flows"
  args: ["L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "interior.flows-8344e3ad480e"
  op: "interior.flows"
  args: ["M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-39561d44eac5"
  op: "interior.flows"
  args: ["M", "M"]
  result: "<M,M>"
  tags: ["labels"]
- id: "interior.flows-7b04b6d3ef66"
  op: "interior.flows"
  args: ["M", "H"]
  result: "<M,H>"
  tags: ["labels"]
- id: "interior.flows-b314004a07df"
  op: "interior.flows"
  args: ["M", "?"]
  result: "<M,?>"
  tags: ["labels"]
- id: "interior.flows-4df98273f401"
  op: "interior.flows"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-b246d61af771"
  op: "interior.flows"
  args: ["H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-479527e23125"
  op: "interior.flows"
  args: ["H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-3dba3ffc7c5a"
  op: "interior.flows"
  args: ["H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-fc6145a35ac9"
  op: "interior.flows"
  args: ["?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-a6850d70e6de"
  op: "interior.flows"
  args: ["?", "M"]
  result: "<?,M>"
  tags: ["labels"]
- id: "interior.flows-f9ac6bf16dbc"
  op: "interior.flows"
  args: ["?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "interior.flows-f2592afe215b"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-c649e870b1e0"
  op: "merge.flows"
  args: ["L", "L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-840ba14ce040"
  op: "merge.flows"
  args: ["L", "L", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "merge.flows-d471815fd0cf"
  op: "merge.flows"
  args: ["L", "L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-c4c4f37109b9"
  op: "merge.flows"
  args: ["L", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-f88beb2e4021"
  op: "merge.flows"
  args: ["L", "M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-7e8bdaec710f"
  op: "merge.flows"
  args: ["L", "M", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "merge.flows-befdbd70dc12"
  op: "merge.flows"
  args: ["L", "M", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-9867dc7471d9"
  op: "merge.flows"
  args: ["L", "M", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-bf8325040a6c"
  op: "merge.flows"
  args: ["L", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-0bec63bad531"
  op: "merge.flows"
  args: ["L", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-b4bf25f8bcd4"
  op: "merge.flows"
  args: ["L", "H", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-79ee9e21c2ec"
  op: "merge.flows"
  args: ["L", "H", "?"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-9733d5281a07"
  op: "merge.flows"
  args: ["L", "?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-39bd3b929558"
  op: "merge.flows"
  args: ["L", "?", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "merge.flows-8889d8efc9de"
  op: "merge.flows"
  args: ["L", "?", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-3d9797f33166"
  op: "merge.flows"
  args: ["L", "?", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-b41046b3d5f3"
  op: "merge.flows"
  args: ["M", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-ece29f8f0868"
  op: "merge.flows"
  args: ["M", "L", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-7e2599f77e9b"
  op: "merge.flows"
  args: ["M", "L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-c322ca832b9b"
  op: "merge.flows"
  args: ["M", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-3730ad550ef0"
  op: "merge.flows"
  args: ["M", "M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-dc0f05b3101d"
  op: "merge.flows"
  args: ["M", "M", "M"]
  result: "<M,M>"
  tags: ["labels"]
- id: "merge.flows-ea8cf99af1fd"
  op: "merge.flows"
  args: ["M", "M", "H"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-2daf678c08b0"
  op: "merge.flows"
  args: ["M", "M", "?"]
  result: "<M,?>"
  tags: ["labels"]
- id: "merge.flows-dd481e4604ec"
  op: "merge.flows"
  args: ["M", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-702e8512d046"
  op: "merge.flows"
  args: ["M", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-716d485014c9"
  op: "merge.flows"
  args: ["M", "H", "H"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-e779618b84a6"
  op: "merge.flows"
  args: ["M", "H", "?"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-24c6020bd697"
  op: "merge.flows"
  args: ["M", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-7c0a43473156"
  op: "merge.flows"
  args: ["M", "?", "M"]
  result: "<M,M>"
  tags: ["labels"]
- id: "merge.flows-3e15f6b55f79"
  op: "merge.flows"
  args: ["M", "?", "H"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-33878ce93390"
  op: "merge.flows"
  args: ["M", "?", "?"]
  result: "<M,?>"
  tags: ["labels"]
- id: "merge.flows-6dbdbc5a2b9f"
  op: "merge.flows"
  args: ["H", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-53bd33b19398"
  op: "merge.flows"
  args: ["H", "L", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-3c780ff77ec1"
  op: "merge.flows"
  args: ["H", "L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-cdfac7baf34e"
  op: "merge.flows"
  args: ["H", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-ec7b94a0eeb5"
  op: "merge.flows"
  args: ["H", "M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e3706616e6af"
  op: "merge.flows"
  args: ["H", "M", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4811602941a6"
  op: "merge.flows"
  args: ["H", "M", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-ed5c74d70d72"
  op: "merge.flows"
  args: ["H", "M", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e96fb5adb259"
  op: "merge.flows"
  args: ["H", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-47e04cc4f54f"
  op: "merge.flows"
  args: ["H", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-1797457dc6b8"
  op: "merge.flows"
  args: ["H", "H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-c9b87dc3633f"
  op: "merge.flows"
  args: ["H", "H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-351a81a554c6"
  op: "merge.flows"
  args: ["H", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-6821877da262"
  op: "merge.flows"
  args: ["H", "?", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4c3f35ec0a29"
  op: "merge.flows"
  args: ["H", "?", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-2ae5e6203d9f"
  op: "merge.flows"
  args: ["H", "?", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-390b6aac1579"
  op: "merge.flows"
  args: ["?", "L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-53efe82f825d"
  op: "merge.flows"
  args: ["?", "L", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "merge.flows-cc582d97b477"
  op: "merge.flows"
  args: ["?", "L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-d679fa2212b1"
  op: "merge.flows"
  args: ["?", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-af784b0d9733"
  op: "merge.flows"
  args: ["?", "M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-d4c94a25f0db"
  op: "merge.flows"
  args: ["?", "M", "M"]
  result: "<?,M>"
  tags: ["labels"]
- id: "merge.flows-f863eb87349e"
  op: "merge.flows"
  args: ["?", "M", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-a4a02909fd52"
  op: "merge.flows"
  args: ["?", "M", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-be1e80a1428e"
  op: "merge.flows"
  args: ["?", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-fe14958828f6"
  op: "merge.flows"
  args: ["?", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-b9cddd8dcffa"
  op: "merge.flows"
  args: ["?", "H", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-45c4ca81a721"
  op: "merge.flows"
  args: ["?", "H", "?"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-8a15d96333e0"
  op: "merge.flows"
  args: ["?", "?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-3f12130ecb39"
  op: "merge.flows"
  args: ["?", "?", "M"]
  result: "<?,M>"
  tags: ["labels"]
- id: "merge.flows-5ab74c733de5"
  op: "merge.flows"
  args: ["?", "?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-281c52442b9a"
  op: "merge.flows"
  args: ["?", "?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-074f2aa3295f"
  op: "compose.flows"
  args: ["<L,L>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-b8d675017ffe"
  op: "compose.flows"
  args: ["<L,L>", "<L,M>"]
  result: "<L,M>"
  tags: ["labels"]
- id: "compose.flows-3f2df5693dca"
  op: "compose.flows"
  args: ["<L,L>", "<L,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-52b425254fa5"
  op: "compose.flows"
  args: ["<L,L>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-31d6b15c8951"
  op: "compose.flows"
  args: ["<L,L>", "<M,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-0c21cabe4adc"
  op: "compose.flows"
  args: ["<L,L>", "<M,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-35b060c67493"
  op: "compose.flows"
  args: ["<L,L>", "<M,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-192ede3fdc98"
  op: "compose.flows"
  args: ["<L,L>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8c0bab02f56a"
  op: "compose.flows"
  args: ["<L,L>", "<?,M>"]
  result: "<L,M>"
  tags: ["labels"]
- id: "compose.flows-633339cf0958"
  op: "compose.flows"
  args: ["<L,M>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-486584b3feec"
  op: "compose.flows"
  args: ["<L,M>", "<M,M>"]
  result: "<L,M>"
  tags: ["labels"]
- id: "compose.flows-8b581dc32df9"
  op: "compose.flows"
  args: ["<L,M>", "<?,M>"]
  result: "<L,M>"
  tags: ["labels"]
- id: "compose.flows-31f275eeea42"
  op: "compose.flows"
  args: ["<L,M>", "<?,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-fe2e2995dc08"
  op: "compose.flows"
  args: ["<L,H>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-645bb96854c6"
  op: "compose.flows"
  args: ["<L,H>", "<?,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-a90b85ab11cb"
  op: "compose.flows"
  args: ["<L,?>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-f23f3bd260ce"
  op: "compose.flows"
  args: ["<L,?>", "<M,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-a7311c45494e"
  op: "compose.flows"
  args: ["<L,?>", "<H,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-93fe70494fd0"
  op: "compose.flows"
  args: ["<M,M>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c05375f0eaaf"
  op: "compose.flows"
  args: ["<M,M>", "<M,M>"]
  result: "<M,M>"
  tags: ["labels"]
- id: "compose.flows-85655d2a1646"
  op: "compose.flows"
  args: ["<M,M>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-04afd042f9e7"
  op: "compose.flows"
  args: ["<M,M>", "<?,H>"]
  result: "<M,H>"
  tags: ["labels"]
- id: "compose.flows-88a4d42e20d4"
  op: "compose.flows"
  args: ["<M,M>", "<?,?>"]
  result: "<M,?>"
  tags: ["labels"]
- id: "compose.flows-989d52e05dd8"
  op: "compose.flows"
  args: ["<M,H>", "<H,H>"]
  result: "<M,H>"
  tags: ["labels"]
- id: "compose.flows-a29b58880062"
  op: "compose.flows"
  args: ["<M,?>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-07853dd236ff"
  op: "compose.flows"
  args: ["<M,?>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-0fdeffb37db4"
  op: "compose.flows"
  args: ["<M,?>", "<M,M>"]
  result: "<M,M>"
  tags: ["labels"]
- id: "compose.flows-10fa40cfac2b"
  op: "compose.flows"
  args: ["<M,?>", "<?,M>"]
  result: "<M,M>"
  tags: ["labels"]
- id: "compose.flows-118216ee89dd"
  op: "compose.flows"
  args: ["<M,?>", "<?,?>"]
  result: "<M,?>"
  tags: ["labels"]
- id: "compose.flows-5a44cd54c448"
  op: "compose.flows"
  args: ["<H,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4226d9e7fdff"
  op: "compose.flows"
  args: ["<H,H>", "<L,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-bc2620954f30"
  op: "compose.flows"
  args: ["<H,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b31140ce026f"
  op: "compose.flows"
  args: ["<H,H>", "<M,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-d7fee45c558b"
  op: "compose.flows"
  args: ["<H,H>", "<H,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-8d3bb76a7bce"
  op: "compose.flows"
  args: ["<H,H>", "<?,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-0bfe52e001f1"
  op: "compose.flows"
  args: ["<H,H>", "<?,?>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-0c8424c1e7bf"
  op: "compose.flows"
  args: ["<?,M>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-489153a4754c"
  op: "compose.flows"
  args: ["<?,M>", "<M,M>"]
  result: "<?,M>"
  tags: ["labels"]
- id: "compose.flows-08706785da8e"
  op: "compose.flows"
  args: ["<?,M>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6d082e054796"
  op: "compose.flows"
  args: ["<?,M>", "<?,M>"]
  result: "<?,M>"
  tags: ["labels"]
- id: "compose.flows-7c6956039957"
  op: "compose.flows"
  args: ["<?,M>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-8ca69a6c5746"
  op: "compose.flows"
  args: ["<?,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-183a5cc51b48"
  op: "compose.flows"
  args: ["<?,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c2e49cf738a0"
  op: "compose.flows"
  args: ["<?,H>", "<M,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-d8235c55cb56"
  op: "compose.flows"
  args: ["<?,H>", "<H,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-a9812de0c6fe"
  op: "compose.flows"
  args: ["<?,?>", "<L,M>"]
  result: "<L,M>"
  tags: ["labels"]
- id: "compose.flows-aabe81659847"
  op: "compose.flows"
  args: ["<?,?>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-0fd99e7753f1"
  op: "compose.flows"
  args: ["<?,?>", "<M,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-a210b548791e"
  op: "compose.flows"
  args: ["<?,?>", "<H,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-a0c92392ca39"
  op: "compose.flows"
  args: ["<?,?>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "interior.effect-08ca648af353"
  op: "interior.effect"
  args: ["L", "L", "L"]
  result: "<L,L,L>"
  tags: ["labels"]
- id: "interior.effect-083c25a5ce90"
  op: "interior.effect"
  args: ["L", "L", "M"]
  result: "<L,L,M>"
  tags: ["labels"]
- id: "interior.effect-e493d3f860ab"
  op: "interior.effect"
  args: ["L", "L", "H"]
  result: "<L,L,H>"
  tags: ["labels"]
- id: "interior.effect-26772bcbc6b4"
  op: "interior.effect"
  args: ["L", "L", "?"]
  result: "<L,L,?>"
  tags: ["labels"]
- id: "interior.effect-bfd659d3dad9"
  op: "interior.effect"
  args: ["L", "M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-a4c135bedfb9"
  op: "interior.effect"
  args: ["L", "M", "M"]
  result: "<L,M,M>"
  tags: ["labels"]
- id: "interior.effect-9fc684593538"
  op: "interior.effect"
  args: ["L", "M", "H"]
  result: "<L,M,H>"
  tags: ["labels"]
- id: "interior.effect-e97d8e2bf692"
  op: "interior.effect"
  args: ["L", "M", "?"]
  result: "<L,M,?>"
  tags: ["labels"]
- id: "interior.effect-66b070c4c2f1"
  op: "interior.effect"
  args: ["L", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-2210e873922d"
  op: "interior.effect"
  args: ["L", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-0e4d5e51cc71"
  op: "interior.effect"
  args: ["L", "H", "H"]
  result: "<L,H,H>"
  tags: ["labels"]
- id: "interior.effect-f343fd3556d7"
  op: "interior.effect"
  args: ["L", "H", "?"]
  result: "<L,H,H>"
  tags: ["labels"]
- id: "interior.effect-e90fe2c58fc1"
  op: "interior.effect"
  args: ["L", "?", "L"]
  result: "<L,L,L>"
  tags: ["labels"]
- id: "interior.effect-402c8ec88d33"
  op: "interior.effect"
  args: ["L", "?", "M"]
  result: "<L,?,M>"
  tags: ["labels"]
- id: "interior.effect-1d14ee325e98"
  op: "interior.effect"
  args: ["L", "?", "H"]
  result: "<L,?,H>"
  tags: ["labels"]
- id: "interior.effect-c05e7e28aa03"
  op: "interior.effect"
  args: ["L", "?", "?"]
  result: "<L,?,?>"
  tags: ["labels"]
- id: "interior.effect-7bc5ae866ab5"
  op: "interior.effect"
  args: ["M", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-161758631657"
  op: "interior.effect"
  args: ["M", "L", "M"]
  result: "<M,L,M>"
  tags: ["labels"]
- id: "interior.effect-05f1a205db33"
  op: "interior.effect"
  args: ["M", "L", "H"]
  result: "<M,L,H>"
  tags: ["labels"]
- id: "interior.effect-fb3d4135bf94"
  op: "interior.effect"
  args: ["M", "L", "?"]
  result: "<M,L,?>"
  tags: ["labels"]
- id: "interior.effect-da9fff935d74"
  op: "interior.effect"
  args: ["M", "M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-c50825747546"
  op: "interior.effect"
  args: ["M", "M", "M"]
  result: "<M,M,M>"
  tags: ["labels"]
- id: "interior.effect-7006cf4434d0"
  op: "interior.effect"
  args: ["M", "M", "H"]
  result: "<M,M,H>"
  tags: ["labels"]
- id: "interior.effect-da2f8999d4de"
  op: "interior.effect"
  args: ["M", "M", "?"]
  result: "<M,M,?>"
  tags: ["labels"]
- id: "interior.effect-70c8a4b3c60f"
  op: "interior.effect"
  args: ["M", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-3b22b71bfeee"
  op: "interior.effect"
  args: ["M", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-724133c12fd2"
  op: "interior.effect"
  args: ["M", "H", "H"]
  result: "<M,H,H>"
  tags: ["labels"]
- id: "interior.effect-690410600353"
  op: "interior.effect"
  args: ["M", "H", "?"]
  result: "<M,H,H>"
  tags: ["labels"]
- id: "interior.effect-f174243b9428"
  op: "interior.effect"
  args: ["M", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-9d6888b46969"
  op: "interior.effect"
  args: ["M", "?", "M"]
  result: "<M,?,M>"
  tags: ["labels"]
- id: "interior.effect-5e363594ac5e"
  op: "interior.effect"
  args: ["M", "?", "H"]
  result: "<M,?,H>"
  tags: ["labels"]
- id: "interior.effect-8661e92780a1"
  op: "interior.effect"
  args: ["M", "?", "?"]
  result: "<M,?,?>"
  tags: ["labels"]
- id: "interior.effect-ceef1ddfa861"
  op: "interior.effect"
  args: ["H", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-fc13257518c3"
  op: "interior.effect"
  args: ["H", "L", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-19163c6d468a"
  op: "interior.effect"
  args: ["H", "L", "H"]
  result: "<H,L,H>"
  tags: ["labels"]
- id: "interior.effect-2c460578108e"
  op: "interior.effect"
  args: ["H", "L", "?"]
  result: "<H,L,H>"
  tags: ["labels"]
- id: "interior.effect-d2e1f0f5044b"
  op: "interior.effect"
  args: ["H", "M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-90def784f5e8"
  op: "interior.effect"
  args: ["H", "M", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-fd97784eaca6"
  op: "interior.effect"
  args: ["H", "M", "H"]
  result: "<H,M,H>"
  tags: ["labels"]
- id: "interior.effect-f6b0bf609fd2"
  op: "interior.effect"
  args: ["H", "M", "?"]
  result: "<H,M,H>"
  tags: ["labels"]
- id: "interior.effect-2c0426655aa8"
  op: "interior.effect"
  args: ["H", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-795bfcaccc03"
  op: "interior.effect"
  args: ["H", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-0d48a1369184"
  op: "interior.effect"
  args: ["H", "H", "H"]
  result: "<H,H,H>"
  tags: ["labels"]
- id: "interior.effect-3f0c80a64fa5"
  op: "interior.effect"
  args: ["H", "H", "?"]
  result: "<H,H,H>"
  tags: ["labels"]
- id: "interior.effect-46513e07eacd"
  op: "interior.effect"
  args: ["H", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-897a7f7a8f28"
  op: "interior.effect"
  args: ["H", "?", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-20de23b2c820"
  op: "interior.effect"
  args: ["H", "?", "H"]
  result: "<H,?,H>"
  tags: ["labels"]
- id: "interior.effect-08192cec702d"
  op: "interior.effect"
  args: ["H", "?", "?"]
  result: "<H,?,H>"
  tags: ["labels"]
- id: "interior.effect-cc74b2763f06"
  op: "interior.effect"
  args: ["?", "L", "L"]
  result: "<L,L,L>"
  tags: ["labels"]
- id: "interior.effect-ba02a26d7223"
  op: "interior.effect"
  args: ["?", "L", "M"]
  result: "<?,L,M>"
  tags: ["labels"]
- id: "interior.effect-405a18dd9b44"
  op: "interior.effect"
  args: ["?", "L", "H"]
  result: "<?,L,H>"
  tags: ["labels"]
- id: "interior.effect-ec18d3089840"
  op: "interior.effect"
  args: ["?", "L", "?"]
  result: "<?,L,?>"
  tags: ["labels"]
- id: "interior.effect-071b2945c25f"
  op: "interior.effect"
  args: ["?", "M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-e87cfd1e2613"
  op: "interior.effect"
  args: ["?", "M", "M"]
  result: "<?,M,M>"
  tags: ["labels"]
- id: "interior.effect-f707a215dedf"
  op: "interior.effect"
  args: ["?", "M", "H"]
  result: "<?,M,H>"
  tags: ["labels"]
- id: "interior.effect-b201fd1cecc3"
  op: "interior.effect"
  args: ["?", "M", "?"]
  result: "<?,M,?>"
  tags: ["labels"]
- id: "interior.effect-9e4afe7f6303"
  op: "interior.effect"
  args: ["?", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-d95f6857784e"
  op: "interior.effect"
  args: ["?", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-695e73a39719"
  op: "interior.effect"
  args: ["?", "H", "H"]
  result: "<?,H,H>"
  tags: ["labels"]
- id: "interior.effect-9b48d13afbc5"
  op: "interior.effect"
  args: ["?", "H", "?"]
  result: "<?,H,H>"
  tags: ["labels"]
- id: "interior.effect-f30da0573fe3"
  op: "interior.effect"
  args: ["?", "?", "L"]
  result: "<L,L,L>"
  tags: ["labels"]
- id: "interior.effect-6b8041273669"
  op: "interior.effect"
  args: ["?", "?", "M"]
  result: "<?,?,M>"
  tags: ["labels"]
- id: "interior.effect-74739d695420"
  op: "interior.effect"
  args: ["?", "?", "H"]
  result: "<?,?,H>"
  tags: ["labels"]
- id: "interior.effect-55910af8b1b8"
  op: "interior.effect"
  args: ["?", "?", "?"]
  result: "<?,?,?>"
  tags: ["labels"]
