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
abstraction: "interval"
semantics: "interval"
cases:
- id: "flows-5ba7e723b3af"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-c249dd9ecb10"
  op: "flows"
  args: ["H", "[N,Z]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-14f51d2e6f83"
  op: "flows"
  args: ["H", "[Z,H]"]
  result: true
  tags: ["labels"]
- id: "flows-5e591606b886"
  op: "flows"
  args: ["H", "[L,N]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-7700e859b1f5"
  op: "flows"
  args: ["X", "X"]
  result: true
  tags: ["labels"]
- id: "flows-679adbd7d9e8"
  op: "flows"
  args: ["X", "N"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-dc627548a47b"
  op: "flows"
  args: ["X", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-ad9246bf6316"
  op: "flows"
  args: ["X", "[N,H]"]
  result: true
  tags: ["labels"]
- id: "flows-01d5e2f67834"
  op: "flows"
  args: ["X", "[N,X]"]
  result: true
  tags: ["labels"]
- id: "flows-87c4a32c9ae5"
  op: "flows"
  args: ["X", "[L,X]"]
  result: true
  tags: ["labels"]
- id: "flows-31c4649d37f1"
  op: "flows"
  args: ["N", "N"]
  result: true
  tags: ["labels"]
- id: "flows-ac52d6d45999"
  op: "flows"
  args: ["N", "[N,Z]"]
  result: true
  tags: ["labels"]
- id: "flows-f22ee6378a87"
  op: "flows"
  args: ["N", "[N,Y]"]
  result: true
  tags: ["labels"]
- id: "flows-97c1e13c037b"
  op: "flows"
  args: ["N", "[Y,H]"]
  result: true
  tags: ["labels"]
- id: "flows-7a126b224440"
  op: "flows"
  args: ["Z", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-77d6b60d682b"
  op: "flows"
  args: ["Z", "N"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-f1c8d30c987a"
  op: "flows"
  args: ["Z", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-23c052e81c07"
  op: "flows"
  args: ["Z", "[N,Y]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-0f549f0fa055"
  op: "flows"
  args: ["Z", "[L,N]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-6e1e436fc3b8"
  op: "flows"
  args: ["L", "[L,X]"]
  result: true
  tags: ["labels"]
- id: "flows-f157449f7aff"
  op: "flows"
  args: ["L", "[L,Z]"]
  result: true
  tags: ["labels"]
- id: "flows-334fff5bb8bb"
  op: "flows"
  args: ["Y", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-72ad56e8132c"
  op: "flows"
  args: ["Y", "N"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-9e0e7be8d524"
  op: "flows"
  args: ["Y", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-d735d16fff14"
  op: "flows"
  args: ["Y", "[L,Y]"]
  result: true
  tags: ["labels"]
- id: "flows-1798382a2d01"
  op: "flows"
  args: ["Y", "[L,U]"]
  result: true
  tags: ["labels"]
- id: "flows-2673c4caeeb1"
  op: "flows"
  args: ["U", "H"]
  result: true
  tags: ["labels"]
- id: "flows-28a64a539cd0"
  op: "flows"
  args: ["U", "?"]
  result: true
  tags: ["labels"]
- id: "flows-e1e14ba2d647"
  op: "flows"
  args: ["[X,H]", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-1e7879127c2e"
  op: "flows"
  args: ["[X,H]", "[N,H]"]
  result: true
  tags: ["labels"]
- id: "flows-d0f146cd2af7"
  op: "flows"
  args: ["[X,H]", "[L,N]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-115b4b4f79fc"
  op: "flows"
  args: ["[N,H]", "Z"]
  result: true
  tags: ["labels"]
- id: "flows-a8b67819af08"
  op: "flows"
  args: ["[N,H]", "[Z,U]"]
  result: true
  tags: ["labels"]
- id: "flows-d5b98009f35b"
  op: "flows"
  args: ["[N,H]", "[Y,U]"]
  result: true
  tags: ["labels"]
- id: "flows-64e3fde60b0c"
  op: "flows"
  args: ["[N,U]", "X"]
  result: true
  tags: ["labels"]
- id: "flows-6f09377aeeb5"
  op: "flows"
  args: ["[N,U]", "[N,U]"]
  result: true
  tags: ["labels"]
- id: "flows-2de82e4de248"
  op: "flows"
  args: ["[Z,H]", "N"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-0ec05a45dace"
  op: "flows"
  args: ["[Z,H]", "[L,U]"]
  result: true
  tags: ["labels"]
- id: "flows-c71d7f5459f5"
  op: "flows"
  args: ["[L,X]", "Z"]
  result: true
  tags: ["labels"]
- id: "flows-317321bd53de"
  op: "flows"
  args: ["[L,X]", "L"]
  result: true
  tags: ["labels"]
- id: "flows-37ee894509ea"
  op: "flows"
  args: ["[L,Z]", "[L,Z]"]
  result: true
  tags: ["labels"]
- id: "flows-79896cee39dd"
  op: "flows"
  args: ["[L,U]", "[N,H]"]
  result: true
  tags: ["labels"]
- id: "flows-db34d11b6dad"
  op: "flows"
  args: ["[Y,H]", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-004d863c1294"
  op: "flows"
  args: ["[Y,H]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-2534e55e2418"
  op: "flows"
  args: ["[Y,H]", "[N,Z]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-801160510d3d"
  op: "flows"
  args: ["[Y,H]", "[N,U]"]
  result: true
  tags: ["labels"]
- id: "flows-65b9f7b3926a"
  op: "flows"
  args: ["[Y,H]", "[L,U]"]
  result: true
  tags: ["labels"]
- id: "flows-84c4e922e877"
  op: "flows"
  args: ["[Y,U]", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-f6faccb6111a"
  op: "flows"
  args: ["[U,H]", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-93c0092e67d7"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-283830367591"
  op: "join"
  args: ["X", "[N,H]"]
  result: "[X,H]"
  tags: ["labels"]
- id: "join-7bce0743fb01"
  op: "join"
  args: ["X", "[N,U]"]
  result: "[X,U]"
  tags: ["labels"]
- id: "join-6dc188bd262e"
  op: "join"
  args: ["X", "[L,Y]"]
  result: "[X,U]"
  tags: ["labels"]
- id: "join-c1a8fb2c13c7"
  op: "join"
  args: ["X", "[L,U]"]
  result: "[X,U]"
  tags: ["labels"]
- id: "join-ea9d1c0734a9"
  op: "join"
  args: ["N", "[L,X]"]
  result: "[N,X]"
  tags: ["labels"]
- id: "join-34e6ef1f79f3"
  op: "join"
  args: ["N", "[L,Z]"]
  result: "[N,Z]"
  tags: ["labels"]
- id: "join-ca5d7ac4d983"
  op: "join"
  args: ["N", "[L,Y]"]
  result: "[N,Y]"
  tags: ["labels"]
- id: "join-4dc6030f3c83"
  op: "join"
  args: ["N", "?"]
  result: "[N,H]"
  tags: ["labels"]
- id: "join-69ec12092f57"
  op: "join"
  args: ["Z", "Y"]
  result: "U"
  tags: ["labels"]
- id: "join-8c8297ddf3a7"
  op: "join"
  args: ["Z", "[X,U]"]
  result: "U"
  tags: ["labels"]
- id: "join-96a95e0d295d"
  op: "join"
  args: ["Z", "[N,H]"]
  result: "[Z,H]"
  tags: ["labels"]
- id: "join-7306c2e6903e"
  op: "join"
  args: ["Z", "[N,U]"]
  result: "[Z,U]"
  tags: ["labels"]
- id: "join-c40f35e97619"
  op: "join"
  args: ["Z", "[L,X]"]
  result: "[Z,U]"
  tags: ["labels"]
- id: "join-e3da6711642c"
  op: "join"
  args: ["Z", "[L,U]"]
  result: "[Z,U]"
  tags: ["labels"]
- id: "join-68f44230d83f"
  op: "join"
  args: ["Z", "?"]
  result: "[Z,H]"
  tags: ["labels"]
- id: "join-68ba891a9a83"
  op: "join"
  args: ["L", "[L,X]"]
  result: "[L,X]"
  tags: ["labels"]
- id: "join-ded92b5a7119"
  op: "join"
  args: ["L", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-0df53abc8b18"
  op: "join"
  args: ["Y", "Z"]
  result: "U"
  tags: ["labels"]
- id: "join-1a5f93a020ee"
  op: "join"
  args: ["Y", "[N,H]"]
  result: "[Y,H]"
  tags: ["labels"]
- id: "join-87383e5abee5"
  op: "join"
  args: ["Y", "[N,Z]"]
  result: "[Y,U]"
  tags: ["labels"]
- id: "join-80152da60353"
  op: "join"
  args: ["Y", "[Z,H]"]
  result: "[U,H]"
  tags: ["labels"]
- id: "join-eecf9254f773"
  op: "join"
  args: ["[X,H]", "U"]
  result: "[U,H]"
  tags: ["labels"]
- id: "join-b2bc967bf6b9"
  op: "join"
  args: ["[X,H]", "[Z,U]"]
  result: "[U,H]"
  tags: ["labels"]
- id: "join-1b7376fe2b88"
  op: "join"
  args: ["[X,U]", "[N,H]"]
  result: "[X,H]"
  tags: ["labels"]
- id: "join-a49b1e6ccaec"
  op: "join"
  args: ["[X,U]", "?"]
  result: "[X,H]"
  tags: ["labels"]
- id: "join-4d4b76ffff27"
  op: "join"
  args: ["[N,H]", "X"]
  result: "[X,H]"
  tags: ["labels"]
- id: "join-9d6193a78232"
  op: "join"
  args: ["[N,H]", "Z"]
  result: "[Z,H]"
  tags: ["labels"]
- id: "join-ecdeab24cdbf"
  op: "join"
  args: ["[N,H]", "U"]
  result: "[U,H]"
  tags: ["labels"]
- id: "join-164464e7ca91"
  op: "join"
  args: ["[N,X]", "[X,H]"]
  result: "[X,H]"
  tags: ["labels"]
- id: "join-f3a744750ded"
  op: "join"
  args: ["[N,Z]", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "join-99171c16d760"
  op: "join"
  args: ["[N,Y]", "[L,Z]"]
  result: "[N,U]"
  tags: ["labels"]
- id: "join-3e64c8b812ea"
  op: "join"
  args: ["[N,Y]", "[L,U]"]
  result: "[N,U]"
  tags: ["labels"]
- id: "join-dbdc1692cfaa"
  op: "join"
  args: ["[N,Y]", "?"]
  result: "[N,H]"
  tags: ["labels"]
- id: "join-cf8104de9826"
  op: "join"
  args: ["[Z,H]", "U"]
  result: "[U,H]"
  tags: ["labels"]
- id: "join-233d19a25ee5"
  op: "join"
  args: ["[Z,H]", "[X,U]"]
  result: "[U,H]"
  tags: ["labels"]
- id: "join-f4ebfe422c20"
  op: "join"
  args: ["[L,X]", "Y"]
  result: "[Y,U]"
  tags: ["labels"]
- id: "join-567de2224567"
  op: "join"
  args: ["[L,Y]", "X"]
  result: "[X,U]"
  tags: ["labels"]
- id: "join-d922ea93f367"
  op: "join"
  args: ["[L,Y]", "N"]
  result: "[N,Y]"
  tags: ["labels"]
- id: "join-ba23e0140a93"
  op: "join"
  args: ["[L,Y]", "[L,Z]"]
  result: "[L,U]"
  tags: ["labels"]
- id: "join-4d8064de5213"
  op: "join"
  args: ["[L,U]", "N"]
  result: "[N,U]"
  tags: ["labels"]
- id: "join-b3da73c21987"
  op: "join"
  args: ["[L,U]", "Y"]
  result: "[Y,U]"
  tags: ["labels"]
- id: "join-371bb6eb108b"
  op: "join"
  args: ["[L,U]", "[Z,H]"]
  result: "[Z,H]"
  tags: ["labels"]
- id: "join-cb4c1b2d30f1"
  op: "join"
  args: ["[Y,U]", "[Z,H]"]
  result: "[U,H]"
  tags: ["labels"]
- id: "join-b9539974c2eb"
  op: "join"
  args: ["?", "N"]
  result: "[N,H]"
  tags: ["labels"]
- id: "join-13aef2afb2c2"
  op: "join"
  args: ["?", "Z"]
  result: "[Z,H]"
  tags: ["labels"]
- id: "join-76fa0cadcdda"
  op: "join"
  args: ["?", "U"]
  result: "[U,H]"
  tags: ["labels"]
- id: "join-722dcfb09b87"
  op: "join"
  args: ["?", "[X,U]"]
  result: "[X,H]"
  tags: ["labels"]
- id: "join-b94114f32ffe"
  op: "join"
  args: ["?", "[N,Z]"]
  result: "[N,H]"
  tags: ["labels"]
- id: "join-478fec176df5"
  op: "join"
  args: ["?", "[Z,U]"]
  result: "[Z,H]"
  tags: ["labels"]
- id: "join-204300c8704c"
  op: "join"
  args: ["?", "[Y,H]"]
  result: "[Y,H]"
  tags: ["labels"]
- id: "meet-60d4cd59be97"
  op: "meet"
  args: ["X", "Z"]
  result: "N"
  tags: ["labels"]
- id: "meet-4678bf3d2b92"
  op: "meet"
  args: ["X", "[N,U]"]
  result: "[N,X]"
  tags: ["labels"]
- id: "meet-11b59ff821ff"
  op: "meet"
  args: ["X", "[Z,U]"]
  result: "[N,X]"
  tags: ["labels"]
- id: "meet-e38a54efe0b6"
  op: "meet"
  args: ["N", "H"]
  result: "N"
  tags: ["labels"]
- id: "meet-5eacc4cc35f1"
  op: "meet"
  args: ["Z", "Y"]
  result: "N"
  tags: ["labels"]
- id: "meet-c6d659ed0df5"
  op: "meet"
  args: ["Z", "[N,H]"]
  result: "[N,Z]"
  tags: ["labels"]
- id: "meet-f8d06239f1bb"
  op: "meet"
  args: ["Z", "[L,U]"]
  result: "[L,Z]"
  tags: ["labels"]
- id: "meet-768c2b6865b0"
  op: "meet"
  args: ["Z", "?"]
  result: "[L,Z]"
  tags: ["labels"]
- id: "meet-2fbaab57340d"
  op: "meet"
  args: ["L", "N"]
  result: "L"
  tags: ["labels"]
- id: "meet-136fe53cf918"
  op: "meet"
  args: ["Y", "[N,H]"]
  result: "[N,Y]"
  tags: ["labels"]
- id: "meet-3c0924c90eb5"
  op: "meet"
  args: ["Y", "[N,X]"]
  result: "N"
  tags: ["labels"]
- id: "meet-17bb9f09e918"
  op: "meet"
  args: ["Y", "[N,U]"]
  result: "[N,Y]"
  tags: ["labels"]
- id: "meet-4ec73153d481"
  op: "meet"
  args: ["Y", "[L,X]"]
  result: "[L,N]"
  tags: ["labels"]
- id: "meet-85ce7cc5ffd1"
  op: "meet"
  args: ["U", "[Z,H]"]
  result: "[Z,U]"
  tags: ["labels"]
- id: "meet-93181ed7dff7"
  op: "meet"
  args: ["U", "[Y,H]"]
  result: "[Y,U]"
  tags: ["labels"]
- id: "meet-ba65d9259369"
  op: "meet"
  args: ["U", "?"]
  result: "[L,U]"
  tags: ["labels"]
- id: "meet-3824fc6aa83a"
  op: "meet"
  args: ["[X,H]", "U"]
  result: "[X,U]"
  tags: ["labels"]
- id: "meet-32abd55335cb"
  op: "meet"
  args: ["[X,U]", "Y"]
  result: "[N,Y]"
  tags: ["labels"]
- id: "meet-c81e39ee9a3e"
  op: "meet"
  args: ["[X,U]", "?"]
  result: "[L,U]"
  tags: ["labels"]
- id: "meet-fc0cccd99c5e"
  op: "meet"
  args: ["[N,H]", "Z"]
  result: "[N,Z]"
  tags: ["labels"]
- id: "meet-c0e9bdd04116"
  op: "meet"
  args: ["[N,H]", "[N,Y]"]
  result: "[N,Y]"
  tags: ["labels"]
- id: "meet-72334f69306f"
  op: "meet"
  args: ["[N,H]", "[Z,U]"]
  result: "[N,U]"
  tags: ["labels"]
- id: "meet-8afaac299f72"
  op: "meet"
  args: ["[N,X]", "[L,U]"]
  result: "[L,X]"
  tags: ["labels"]
- id: "meet-6a74a0a00286"
  op: "meet"
  args: ["[N,X]", "?"]
  result: "[L,X]"
  tags: ["labels"]
- id: "meet-634c8127bef7"
  op: "meet"
  args: ["[N,Z]", "?"]
  result: "[L,Z]"
  tags: ["labels"]
- id: "meet-4769e5f5bf69"
  op: "meet"
  args: ["[N,Y]", "X"]
  result: "N"
  tags: ["labels"]
- id: "meet-0dc305042cbf"
  op: "meet"
  args: ["[N,Y]", "[L,U]"]
  result: "[L,Y]"
  tags: ["labels"]
- id: "meet-90910247f4f6"
  op: "meet"
  args: ["[N,U]", "X"]
  result: "[N,X]"
  tags: ["labels"]
- id: "meet-fdf9dd16a98d"
  op: "meet"
  args: ["[Z,H]", "H"]
  result: "[Z,H]"
  tags: ["labels"]
- id: "meet-b31f1a57a68a"
  op: "meet"
  args: ["[Z,H]", "[X,H]"]
  result: "[N,H]"
  tags: ["labels"]
- id: "meet-a29f5b78fd58"
  op: "meet"
  args: ["[Z,H]", "[X,U]"]
  result: "[N,U]"
  tags: ["labels"]
- id: "meet-f4b7493d7bc4"
  op: "meet"
  args: ["[Z,H]", "[Z,U]"]
  result: "[Z,U]"
  tags: ["labels"]
- id: "meet-82ed3e1d1510"
  op: "meet"
  args: ["[Z,U]", "[L,Z]"]
  result: "[L,Z]"
  tags: ["labels"]
- id: "meet-3b11e577106c"
  op: "meet"
  args: ["[L,X]", "Z"]
  result: "[L,N]"
  tags: ["labels"]
- id: "meet-d5d90a531d27"
  op: "meet"
  args: ["[L,X]", "Y"]
  result: "[L,N]"
  tags: ["labels"]
- id: "meet-f9cff8fd05ca"
  op: "meet"
  args: ["[L,X]", "[N,Z]"]
  result: "[L,N]"
  tags: ["labels"]
- id: "meet-88e30a17f242"
  op: "meet"
  args: ["[L,X]", "[L,Y]"]
  result: "[L,N]"
  tags: ["labels"]
- id: "meet-08ea8637712f"
  op: "meet"
  args: ["[L,U]", "X"]
  result: "[L,X]"
  tags: ["labels"]
- id: "meet-2bde2da4d068"
  op: "meet"
  args: ["[L,U]", "N"]
  result: "[L,N]"
  tags: ["labels"]
- id: "meet-2708b14a6333"
  op: "meet"
  args: ["[L,U]", "Z"]
  result: "[L,Z]"
  tags: ["labels"]
- id: "meet-97faa2be6d02"
  op: "meet"
  args: ["[L,U]", "Y"]
  result: "[L,Y]"
  tags: ["labels"]
- id: "meet-e2fa54dbfc78"
  op: "meet"
  args: ["[Y,H]", "U"]
  result: "[Y,U]"
  tags: ["labels"]
- id: "meet-1042f3388204"
  op: "meet"
  args: ["[Y,H]", "[Z,H]"]
  result: "[N,H]"
  tags: ["labels"]
- id: "meet-c8f1e222aad8"
  op: "meet"
  args: ["[Y,U]", "Z"]
  result: "[N,Z]"
  tags: ["labels"]
- id: "meet-b388b823d8d0"
  op: "meet"
  args: ["?", "N"]
  result: "[L,N]"
  tags: ["labels"]
- id: "meet-b268cac9da1c"
  op: "meet"
  args: ["?", "Z"]
  result: "[L,Z]"
  tags: ["labels"]
- id: "meet-35e66eabe720"
  op: "meet"
  args: ["?", "Y"]
  result: "[L,Y]"
  tags: ["labels"]
- id: "meet-bfb445242a16"
  op: "meet"
  args: ["?", "U"]
  result: "[L,U]"
  tags: ["labels"]
- id: "meet-65ea3eb26949"
  op: "meet"
  args: ["?", "[N,Y]"]
  result: "[L,Y]"
  tags: ["labels"]
- id: "meet-d18d6ef074dc"
  op: "meet"
  args: ["?", "[Y,U]"]
  result: "[L,U]"
  tags: ["labels"]
- id: "precise-26835dd66e7c"
  op: "precise"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "precise-3b3e3240bc52"
  op: "precise"
  args: ["H", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a32b9155eae4"
  op: "precise"
  args: ["H", "[L,Z]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1625d9d6dd57"
  op: "precise"
  args: ["H", "[Y,H]"]
  result: true
  tags: ["labels"]
- id: "precise-f392c4ee33bf"
  op: "precise"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "precise-8147a65f352b"
  op: "precise"
  args: ["X", "U"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b5846e3767bb"
  op: "precise"
  args: ["X", "[N,U]"]
  result: true
  tags: ["labels"]
- id: "precise-89845bf6c654"
  op: "precise"
  args: ["N", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d1f58c169fbb"
  op: "precise"
  args: ["N", "N"]
  result: true
  tags: ["labels"]
- id: "precise-278e852bdd2b"
  op: "precise"
  args: ["N", "[L,U]"]
  result: true
  tags: ["labels"]
- id: "precise-71c421931628"
  op: "precise"
  args: ["N", "?"]
  result: true
  tags: ["labels"]
- id: "precise-996c2bacd491"
  op: "precise"
  args: ["Z", "Z"]
  result: true
  tags: ["labels"]
- id: "precise-f8c1de4ff727"
  op: "precise"
  args: ["L", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b4c05faac1c9"
  op: "precise"
  args: ["L", "[L,X]"]
  result: true
  tags: ["labels"]
- id: "precise-c1158ca04b54"
  op: "precise"
  args: ["L", "[L,U]"]
  result: true
  tags: ["labels"]
- id: "precise-b6836760e01b"
  op: "precise"
  args: ["L", "[U,H]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ad91edf6b571"
  op: "precise"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "precise-11db098cb26a"
  op: "precise"
  args: ["Y", "[N,H]"]
  result: true
  tags: ["labels"]
- id: "precise-ff4a1d6e345e"
  op: "precise"
  args: ["Y", "[N,X]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b325fd59f5e4"
  op: "precise"
  args: ["Y", "[L,Y]"]
  result: true
  tags: ["labels"]
- id: "precise-83d082cb05b1"
  op: "precise"
  args: ["Y", "[Y,H]"]
  result: true
  tags: ["labels"]
- id: "precise-e076e63afe07"
  op: "precise"
  args: ["U", "[Z,U]"]
  result: true
  tags: ["labels"]
- id: "precise-86969d1c1c39"
  op: "precise"
  args: ["U", "[U,H]"]
  result: true
  tags: ["labels"]
- id: "precise-78edaa8dfc07"
  op: "precise"
  args: ["[X,U]", "N"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1d935a374b25"
  op: "precise"
  args: ["[X,U]", "[N,H]"]
  result: true
  tags: ["labels"]
- id: "precise-2c50f733b270"
  op: "precise"
  args: ["[N,Z]", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-0ff47eaab0db"
  op: "precise"
  args: ["[N,Z]", "[L,Z]"]
  result: true
  tags: ["labels"]
- id: "precise-c9e1a0e98a51"
  op: "precise"
  args: ["[N,Y]", "[N,Y]"]
  result: true
  tags: ["labels"]
- id: "precise-10e025c0c7bb"
  op: "precise"
  args: ["[N,Y]", "[L,Y]"]
  result: true
  tags: ["labels"]
- id: "precise-220074735beb"
  op: "precise"
  args: ["[N,U]", "[L,U]"]
  result: true
  tags: ["labels"]
- id: "precise-7e8b63525ce6"
  op: "precise"
  args: ["[N,U]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-5ca2efa8b946"
  op: "precise"
  args: ["[Z,H]", "U"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-6d900b1b4515"
  op: "precise"
  args: ["[Z,H]", "[N,Y]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-68303ca9d29c"
  op: "precise"
  args: ["[Z,H]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-fa0b51d4c4f9"
  op: "precise"
  args: ["[Z,U]", "[N,U]"]
  result: true
  tags: ["labels"]
- id: "precise-62c6297a1039"
  op: "precise"
  args: ["[L,X]", "[N,Z]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-52277e02b83f"
  op: "precise"
  args: ["[L,N]", "[L,N]"]
  result: true
  tags: ["labels"]
- id: "precise-fe2392334384"
  op: "precise"
  args: ["[L,Z]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ec5f49798268"
  op: "precise"
  args: ["[L,Z]", "[L,Z]"]
  result: true
  tags: ["labels"]
- id: "precise-2a69cd25802c"
  op: "precise"
  args: ["[L,Y]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-3ad5a9aff263"
  op: "precise"
  args: ["[L,U]", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e2ddc4da11b3"
  op: "precise"
  args: ["[L,U]", "[L,X]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-884fdba4d2d9"
  op: "precise"
  args: ["[L,U]", "[L,Y]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-646586de7b6e"
  op: "precise"
  args: ["[L,U]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-bc33f4025b59"
  op: "precise"
  args: ["[Y,U]", "[X,H]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-6799c496b259"
  op: "precise"
  args: ["[Y,U]", "[Y,H]"]
  result: true
  tags: ["labels"]
- id: "precise-782a9df2c146"
  op: "precise"
  args: ["[U,H]", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-382e596ddd3c"
  op: "precise"
  args: ["[U,H]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-502df4230ae3"
  op: "precise"
  args: ["?", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-32e7155d65eb"
  op: "precise"
  args: ["?", "[N,U]"]
  result: false
  tags: ["labels", "negative"]
- id: "refine-879003a0c510"
  op: "refine"
  args: ["H", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-2118fc1daa47"
  op: "refine"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-e573f5f5a468"
  op: "refine"
  args: ["H", "U"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-8a34bbfae19f"
  op: "refine"
  args: ["H", "[X,U]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a25453a95bc7"
  op: "refine"
  args: ["X", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-889205efe5b9"
  op: "refine"
  args: ["N", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-d6e1b34420ac"
  op: "refine"
  args: ["Z", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-09ff201e177d"
  op: "refine"
  args: ["Z", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-b4e9788cc0be"
  op: "refine"
  args: ["Y", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-4233617af4e9"
  op: "refine"
  args: ["Y", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-eaa64a615c6b"
  op: "refine"
  args: ["Y", "[X,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-f86b350e0d28"
  op: "refine"
  args: ["Y", "[L,X]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ead9b2e5b404"
  op: "refine"
  args: ["U", "[N,X]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-1a66122eb9d0"
  op: "refine"
  args: ["U", "[Z,U]"]
  result: "U"
  tags: ["labels"]
- id: "refine-b51a62dd71c1"
  op: "refine"
  args: ["[X,H]", "[N,X]"]
  result: "X"
  tags: ["labels"]
- id: "refine-4d682e40d815"
  op: "refine"
  args: ["[X,H]", "[N,U]"]
  result: "[X,U]"
  tags: ["labels"]
- id: "refine-aae15e364a5a"
  op: "refine"
  args: ["[X,H]", "[L,U]"]
  result: "[X,U]"
  tags: ["labels"]
- id: "refine-00216d3a30cc"
  op: "refine"
  args: ["[X,H]", "[Y,H]"]
  result: "[U,H]"
  tags: ["labels"]
- id: "refine-c515ab5fa2e6"
  op: "refine"
  args: ["[X,U]", "[L,X]"]
  result: "X"
  tags: ["labels"]
- id: "refine-11bc2978bccc"
  op: "refine"
  args: ["[N,H]", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "refine-a6dd3ae3e038"
  op: "refine"
  args: ["[N,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c6760e3242d8"
  op: "refine"
  args: ["[N,H]", "[L,N]"]
  result: "N"
  tags: ["labels"]
- id: "refine-6aed51a75dd6"
  op: "refine"
  args: ["[N,H]", "[L,Z]"]
  result: "[N,Z]"
  tags: ["labels"]
- id: "refine-03469f409597"
  op: "refine"
  args: ["[N,X]", "[L,Y]"]
  result: "N"
  tags: ["labels"]
- id: "refine-771683f94a23"
  op: "refine"
  args: ["[N,Z]", "[Z,H]"]
  result: "Z"
  tags: ["labels"]
- id: "refine-242368c65933"
  op: "refine"
  args: ["[N,Y]", "[L,Z]"]
  result: "N"
  tags: ["labels"]
- id: "refine-e4124065b05b"
  op: "refine"
  args: ["[N,U]", "[L,Z]"]
  result: "[N,Z]"
  tags: ["labels"]
- id: "refine-f8244b8587b6"
  op: "refine"
  args: ["[N,U]", "[L,Y]"]
  result: "[N,Y]"
  tags: ["labels"]
- id: "refine-ed8e04bc2ea2"
  op: "refine"
  args: ["[N,U]", "[Y,H]"]
  result: "[Y,U]"
  tags: ["labels"]
- id: "refine-7016a05b550a"
  op: "refine"
  args: ["[Z,H]", "[N,X]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-906d12040703"
  op: "refine"
  args: ["[Z,H]", "[N,U]"]
  result: "[Z,U]"
  tags: ["labels"]
- id: "refine-f98e25cac514"
  op: "refine"
  args: ["[Z,H]", "[L,U]"]
  result: "[Z,U]"
  tags: ["labels"]
- id: "refine-5e67a94e29ad"
  op: "refine"
  args: ["[Z,H]", "[Y,U]"]
  result: "U"
  tags: ["labels"]
- id: "refine-ab3a22d52e76"
  op: "refine"
  args: ["[L,X]", "[N,H]"]
  result: "[N,X]"
  tags: ["labels"]
- id: "refine-6d22191ca644"
  op: "refine"
  args: ["[L,X]", "[N,Z]"]
  result: "N"
  tags: ["labels"]
- id: "refine-21208f5ec6ec"
  op: "refine"
  args: ["[L,X]", "[L,Z]"]
  result: "[L,N]"
  tags: ["labels"]
- id: "refine-1430223a3237"
  op: "refine"
  args: ["[L,N]", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-b726929eefee"
  op: "refine"
  args: ["[L,N]", "[Y,U]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-54d6d11734c5"
  op: "refine"
  args: ["[L,Z]", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-16da773ae28a"
  op: "refine"
  args: ["[L,Z]", "[L,X]"]
  result: "[L,N]"
  tags: ["labels"]
- id: "refine-2b79eaa7371b"
  op: "refine"
  args: ["[L,Z]", "[Y,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-2dc9b99d8b74"
  op: "refine"
  args: ["[L,Y]", "[N,H]"]
  result: "[N,Y]"
  tags: ["labels"]
- id: "refine-5059241b8451"
  op: "refine"
  args: ["[L,Y]", "[L,N]"]
  result: "[L,N]"
  tags: ["labels"]
- id: "refine-8a2c437e2222"
  op: "refine"
  args: ["[L,Y]", "[L,U]"]
  result: "[L,Y]"
  tags: ["labels"]
- id: "refine-7146264f255c"
  op: "refine"
  args: ["[L,U]", "[Z,H]"]
  result: "[Z,U]"
  tags: ["labels"]
- id: "refine-e77261ac5914"
  op: "refine"
  args: ["[L,U]", "[U,H]"]
  result: "U"
  tags: ["labels"]
- id: "refine-ca01b8c0780c"
  op: "refine"
  args: ["[U,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-67219d9fcc43"
  op: "refine"
  args: ["[U,H]", "[L,U]"]
  result: "U"
  tags: ["labels"]
- id: "refine-4a12bc963039"
  op: "refine"
  args: ["?", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "refine-3fbdde6f1d25"
  op: "refine"
  args: ["?", "U"]
  result: "U"
  tags: ["labels"]
- id: "interior.flows-f62a870e411d"
  op: "interior.flows"
  args: ["H", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-8fd943752464"
  op: "interior.flows"
  args: ["H", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-4f2e296d5192"
  op: "interior.flows"
  args: ["H", "[N,Z]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-e94aa9685f03"
  op: "interior.flows"
  args: ["H", "[N,U]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-697536b3b283"
  op: "interior.flows"
  args: ["H", "[L,Z]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-e9e2d90c1604"
  op: "interior.flows"
  args: ["H", "[L,Y]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-c444041d667e"
  op: "interior.flows"
  args: ["X", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-fe37f42b3b1d"
  op: "interior.flows"
  args: ["X", "[L,Y]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-899f89e1e18c"
  op: "interior.flows"
  args: ["N", "Y"]
  result: "<N,Y>"
  tags: ["labels"]
- id: "interior.flows-9eafbf7f1345"
  op: "interior.flows"
  args: ["Z", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-ca1fe8795c94"
  op: "interior.flows"
  args: ["Z", "Z"]
  result: "<Z,Z>"
  tags: ["labels"]
- id: "interior.flows-705167545218"
  op: "interior.flows"
  args: ["Z", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-3291038a2b38"
  op: "interior.flows"
  args: ["Z", "[L,Z]"]
  result: "<Z,Z>"
  tags: ["labels"]
- id: "interior.flows-b078e57d1d10"
  op: "interior.flows"
  args: ["Z", "[Y,H]"]
  result: "<Z,[U,H]>"
  tags: ["labels"]
- id: "interior.flows-210d86ac34c3"
  op: "interior.flows"
  args: ["Z", "?"]
  result: "<Z,[Z,H]>"
  tags: ["labels"]
- id: "interior.flows-99baa7912944"
  op: "interior.flows"
  args: ["Y", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-68ead1eb68db"
  op: "interior.flows"
  args: ["Y", "[L,Z]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-0c7eeecbbe0f"
  op: "interior.flows"
  args: ["Y", "[L,U]"]
  result: "<Y,[Y,U]>"
  tags: ["labels"]
- id: "interior.flows-55f751914ae1"
  op: "interior.flows"
  args: ["U", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-cf2a560abd64"
  op: "interior.flows"
  args: ["U", "U"]
  result: "<U,U>"
  tags: ["labels"]
- id: "interior.flows-bf7555f7c63c"
  op: "interior.flows"
  args: ["U", "[N,H]"]
  result: "<U,[U,H]>"
  tags: ["labels"]
- id: "interior.flows-89a143fb7ab2"
  op: "interior.flows"
  args: ["U", "[L,N]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-f8b026272ecd"
  op: "interior.flows"
  args: ["[X,H]", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-1e35f6bfde1e"
  op: "interior.flows"
  args: ["[X,H]", "[Z,H]"]
  result: "<[X,H],[U,H]>"
  tags: ["labels"]
- id: "interior.flows-c97e0b6d5724"
  op: "interior.flows"
  args: ["[X,H]", "[L,U]"]
  result: "<[X,U],[X,U]>"
  tags: ["labels"]
- id: "interior.flows-5294b7f90c74"
  op: "interior.flows"
  args: ["[N,H]", "Y"]
  result: "<[N,Y],Y>"
  tags: ["labels"]
- id: "interior.flows-0ab0191da3f3"
  op: "interior.flows"
  args: ["[N,H]", "U"]
  result: "<[N,U],U>"
  tags: ["labels"]
- id: "interior.flows-00ac947e19ec"
  op: "interior.flows"
  args: ["[N,X]", "[L,U]"]
  result: "<[N,X],[N,U]>"
  tags: ["labels"]
- id: "interior.flows-20c4688e55eb"
  op: "interior.flows"
  args: ["[N,Z]", "X"]
  result: "<N,X>"
  tags: ["labels"]
- id: "interior.flows-77f2e5ddaf7b"
  op: "interior.flows"
  args: ["[N,Y]", "?"]
  result: "<[N,Y],[N,H]>"
  tags: ["labels"]
- id: "interior.flows-fb861a7353c2"
  op: "interior.flows"
  args: ["[N,U]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-cdf2a9135596"
  op: "interior.flows"
  args: ["[N,U]", "[L,Y]"]
  result: "<[N,Y],[N,Y]>"
  tags: ["labels"]
- id: "interior.flows-734e6c95feba"
  op: "interior.flows"
  args: ["[Z,H]", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-2a1820db34f6"
  op: "interior.flows"
  args: ["[Z,H]", "[X,U]"]
  result: "<[Z,U],U>"
  tags: ["labels"]
- id: "interior.flows-62f4c0ad387d"
  op: "interior.flows"
  args: ["[Z,H]", "[L,Y]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-51fc0b173e5c"
  op: "interior.flows"
  args: ["[Z,H]", "[L,U]"]
  result: "<[Z,U],[Z,U]>"
  tags: ["labels"]
- id: "interior.flows-eb4a83d1eb5b"
  op: "interior.flows"
  args: ["[Z,U]", "?"]
  result: "<[Z,U],[Z,H]>"
  tags: ["labels"]
- id: "interior.flows-813a78113259"
  op: "interior.flows"
  args: ["[L,Z]", "N"]
  result: "<[L,N],N>"
  tags: ["labels"]
- id: "interior.flows-fb89dc8b1235"
  op: "interior.flows"
  args: ["[L,Z]", "Z"]
  result: "<[L,Z],Z>"
  tags: ["labels"]
- id: "interior.flows-0f58eb154a77"
  op: "interior.flows"
  args: ["[L,Z]", "[X,H]"]
  result: "<[L,Z],[X,H]>"
  tags: ["labels"]
- id: "interior.flows-a615eada7a02"
  op: "interior.flows"
  args: ["[L,Y]", "N"]
  result: "<[L,N],N>"
  tags: ["labels"]
- id: "interior.flows-07101245a66d"
  op: "interior.flows"
  args: ["[L,U]", "Z"]
  result: "<[L,Z],Z>"
  tags: ["labels"]
- id: "interior.flows-4b50ca5af5f3"
  op: "interior.flows"
  args: ["[L,U]", "Y"]
  result: "<[L,Y],Y>"
  tags: ["labels"]
- id: "interior.flows-7ff1ea302462"
  op: "interior.flows"
  args: ["[L,U]", "[N,Z]"]
  result: "<[L,Z],[N,Z]>"
  tags: ["labels"]
- id: "interior.flows-ac31528c6ac0"
  op: "interior.flows"
  args: ["[L,U]", "[N,Y]"]
  result: "<[L,Y],[N,Y]>"
  tags: ["labels"]
- id: "interior.flows-2de5ce402948"
  op: "interior.flows"
  args: ["[Y,H]", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-09a1e61b33d1"
  op: "interior.flows"
  args: ["[Y,H]", "[L,Y]"]
  result: "<Y,Y>"
  tags: ["labels"]
- id: "interior.flows-0d028d6b99c4"
  op: "interior.flows"
  args: ["[Y,U]", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-2ad2cc9a6100"
  op: "interior.flows"
  args: ["?", "X"]
  result: "<[L,X],X>"
  tags: ["labels"]
- id: "interior.flows-26786aebc645"
  op: "interior.flows"
  args: ["?", "Z"]
  result: "<[L,Z],Z>"
  tags: ["labels"]
- id: "merge.flows-1838e735ac80"
  op: "merge.flows"
  args: ["H", "[L,Z]", "[N,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f579cefbf2cd"
  op: "merge.flows"
  args: ["H", "[U,H]", "[U,H]"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-f461ae83c762"
  op: "merge.flows"
  args: ["X", "[N,Y]", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f95e9fa9de91"
  op: "merge.flows"
  args: ["X", "[Z,U]", "?"]
  result: "<X,[U,H]>"
  tags: ["labels"]
- id: "merge.flows-04d6a1b30518"
  op: "merge.flows"
  args: ["N", "[Y,U]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4f6220a8cdff"
  op: "merge.flows"
  args: ["Z", "N", "[X,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a30d20da95c5"
  op: "merge.flows"
  args: ["Z", "[N,U]", "[X,U]"]
  result: "<Z,U>"
  tags: ["labels"]
- id: "merge.flows-b4ceb39d4a2f"
  op: "merge.flows"
  args: ["Z", "[N,U]", "[L,Y]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9c02b1e420c4"
  op: "merge.flows"
  args: ["L", "L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-3b6c03b2b0ca"
  op: "merge.flows"
  args: ["L", "U", "[N,H]"]
  result: "<L,[U,H]>"
  tags: ["labels"]
- id: "merge.flows-74d3cb6973e7"
  op: "merge.flows"
  args: ["Y", "Y", "[X,U]"]
  result: "<Y,U>"
  tags: ["labels"]
- id: "merge.flows-5f58608da083"
  op: "merge.flows"
  args: ["Y", "Y", "[N,U]"]
  result: "<Y,[Y,U]>"
  tags: ["labels"]
- id: "merge.flows-d4f28905e579"
  op: "merge.flows"
  args: ["Y", "Y", "[L,U]"]
  result: "<Y,[Y,U]>"
  tags: ["labels"]
- id: "merge.flows-7840a76441cb"
  op: "merge.flows"
  args: ["Y", "[X,H]", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-07b109afede5"
  op: "merge.flows"
  args: ["Y", "[L,X]", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-cee7f6bfd9eb"
  op: "merge.flows"
  args: ["Y", "[L,U]", "[Z,H]"]
  result: "<Y,[U,H]>"
  tags: ["labels"]
- id: "merge.flows-e1888974f79a"
  op: "merge.flows"
  args: ["U", "N", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-b92bbe717ecd"
  op: "merge.flows"
  args: ["U", "L", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f5be672cd257"
  op: "merge.flows"
  args: ["U", "[L,U]", "[N,X]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-16cf165d6a92"
  op: "merge.flows"
  args: ["[X,U]", "H", "[X,U]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2ced9585a48b"
  op: "merge.flows"
  args: ["[X,U]", "U", "[U,H]"]
  result: "<[X,U],[U,H]>"
  tags: ["labels"]
- id: "merge.flows-c7c13d41988c"
  op: "merge.flows"
  args: ["[N,H]", "L", "[X,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-afffa3a8d9dd"
  op: "merge.flows"
  args: ["[N,H]", "[X,U]", "U"]
  result: "<[N,U],U>"
  tags: ["labels"]
- id: "merge.flows-18f2683f2fa3"
  op: "merge.flows"
  args: ["[N,H]", "[Z,U]", "[Z,H]"]
  result: "<[N,U],[Z,H]>"
  tags: ["labels"]
- id: "merge.flows-02d86b3c307d"
  op: "merge.flows"
  args: ["[N,H]", "[L,U]", "Y"]
  result: "<[N,Y],Y>"
  tags: ["labels"]
- id: "merge.flows-2410cca67c67"
  op: "merge.flows"
  args: ["[N,Z]", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-1b639f0b7b16"
  op: "merge.flows"
  args: ["[N,U]", "Z", "[X,U]"]
  result: "<[N,Z],U>"
  tags: ["labels"]
- id: "merge.flows-df78fbb37c62"
  op: "merge.flows"
  args: ["[N,U]", "L", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-1c0f23eaaec4"
  op: "merge.flows"
  args: ["[N,U]", "[N,Y]", "[X,H]"]
  result: "<[N,Y],[X,H]>"
  tags: ["labels"]
- id: "merge.flows-4575596f2312"
  op: "merge.flows"
  args: ["[N,U]", "?", "[L,Z]"]
  result: "<[N,Z],[N,Z]>"
  tags: ["labels"]
- id: "merge.flows-f5e799aca36b"
  op: "merge.flows"
  args: ["[Z,H]", "L", "[Z,U]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-afc8ba25d194"
  op: "merge.flows"
  args: ["[Z,H]", "[X,U]", "U"]
  result: "<[Z,U],U>"
  tags: ["labels"]
- id: "merge.flows-61ba22f1c7f4"
  op: "merge.flows"
  args: ["[Z,H]", "[X,U]", "[Z,H]"]
  result: "<[Z,U],[U,H]>"
  tags: ["labels"]
- id: "merge.flows-18e5c4803a91"
  op: "merge.flows"
  args: ["[Z,H]", "[Z,H]", "H"]
  result: "<[Z,H],H>"
  tags: ["labels"]
- id: "merge.flows-68f3f1931826"
  op: "merge.flows"
  args: ["[L,X]", "[L,Z]", "[L,U]"]
  result: "<[L,N],[L,U]>"
  tags: ["labels"]
- id: "merge.flows-7d813de536c2"
  op: "merge.flows"
  args: ["[L,N]", "X", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-db4ec5cfc081"
  op: "merge.flows"
  args: ["[L,Z]", "X", "[U,H]"]
  result: "<[L,N],[U,H]>"
  tags: ["labels"]
- id: "merge.flows-18b0810e7239"
  op: "merge.flows"
  args: ["[L,Z]", "[N,X]", "[L,Z]"]
  result: "<[L,N],[N,Z]>"
  tags: ["labels"]
- id: "merge.flows-a91ab875fb5b"
  op: "merge.flows"
  args: ["[L,Y]", "X", "X"]
  result: "<[L,N],X>"
  tags: ["labels"]
- id: "merge.flows-42a8d36f2e8a"
  op: "merge.flows"
  args: ["[L,Y]", "N", "[L,Y]"]
  result: "<[L,N],[N,Y]>"
  tags: ["labels"]
- id: "merge.flows-772c049e2315"
  op: "merge.flows"
  args: ["[L,Y]", "L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-31add7c38842"
  op: "merge.flows"
  args: ["[L,Y]", "[U,H]", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-68dcdfa597c9"
  op: "merge.flows"
  args: ["[L,U]", "N", "N"]
  result: "<[L,N],N>"
  tags: ["labels"]
- id: "merge.flows-c3a63082d212"
  op: "merge.flows"
  args: ["[L,U]", "Y", "[U,H]"]
  result: "<[L,Y],[U,H]>"
  tags: ["labels"]
- id: "merge.flows-79e6fc844dea"
  op: "merge.flows"
  args: ["[L,U]", "U", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a768a635b693"
  op: "merge.flows"
  args: ["[L,U]", "[N,X]", "[N,X]"]
  result: "<[L,X],[N,X]>"
  tags: ["labels"]
- id: "merge.flows-9dce2108c4f3"
  op: "merge.flows"
  args: ["[L,U]", "[Y,H]", "Y"]
  result: "<[L,Y],Y>"
  tags: ["labels"]
- id: "merge.flows-eb56fc51e105"
  op: "merge.flows"
  args: ["?", "Z", "[L,U]"]
  result: "<[L,Z],[Z,U]>"
  tags: ["labels"]
- id: "merge.flows-c0eea65e4e45"
  op: "merge.flows"
  args: ["?", "Y", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-7c0b4328e6b2"
  op: "merge.flows"
  args: ["?", "[U,H]", "[L,X]"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-033c435725b6"
  op: "compose.flows"
  args: ["<H,H>", "<[X,U],[X,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-7e24ba935b09"
  op: "compose.flows"
  args: ["<H,H>", "<[N,U],[N,U]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-3c2f21782d29"
  op: "compose.flows"
  args: ["<H,H>", "<[Z,H],[U,H]>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-9bd78182a2d3"
  op: "compose.flows"
  args: ["<X,H>", "<[N,Z],Z>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-db9bafb826ec"
  op: "compose.flows"
  args: ["<Z,[Z,H]>", "<[L,U],[Y,U]>"]
  result: "<Z,U>"
  tags: ["labels"]
- id: "compose.flows-59f30dc4c539"
  op: "compose.flows"
  args: ["<Z,[Z,H]>", "<[Y,U],[Y,H]>"]
  result: "<Z,[U,H]>"
  tags: ["labels"]
- id: "compose.flows-a6ae630320b1"
  op: "compose.flows"
  args: ["<Z,[Z,U]>", "<?,[N,H]>"]
  result: "<Z,[Z,H]>"
  tags: ["labels"]
- id: "compose.flows-c5ef27224be5"
  op: "compose.flows"
  args: ["<L,[X,H]>", "<Z,[Z,U]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-82a0d27ba9de"
  op: "compose.flows"
  args: ["<L,[N,Y]>", "<N,N>"]
  result: "<L,N>"
  tags: ["labels"]
- id: "compose.flows-9bef9c3c53c7"
  op: "compose.flows"
  args: ["<L,[L,Z]>", "<Y,[U,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-3c4d61917048"
  op: "compose.flows"
  args: ["<Y,Y>", "<[L,X],X>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c1dc9f509342"
  op: "compose.flows"
  args: ["<Y,[Y,H]>", "<Z,Z>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b9f34fd3084e"
  op: "compose.flows"
  args: ["<Y,[Y,U]>", "<X,U>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-cbdd7c21dd46"
  op: "compose.flows"
  args: ["<Y,[U,H]>", "<L,[L,U]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b2ea24c9f663"
  op: "compose.flows"
  args: ["<U,U>", "<Z,U>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-5338439e3d54"
  op: "compose.flows"
  args: ["<U,U>", "<U,[U,H]>"]
  result: "<U,[U,H]>"
  tags: ["labels"]
- id: "compose.flows-0c8353842345"
  op: "compose.flows"
  args: ["<U,U>", "<[N,H],[Y,H]>"]
  result: "<U,[U,H]>"
  tags: ["labels"]
- id: "compose.flows-ac558f083ae0"
  op: "compose.flows"
  args: ["<U,U>", "<[N,U],[X,H]>"]
  result: "<U,[U,H]>"
  tags: ["labels"]
- id: "compose.flows-b05ad24c3153"
  op: "compose.flows"
  args: ["<[X,U],U>", "<[U,H],[U,H]>"]
  result: "<[X,U],[U,H]>"
  tags: ["labels"]
- id: "compose.flows-211a464a05c9"
  op: "compose.flows"
  args: ["<[X,U],[X,U]>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-afa7836d41bc"
  op: "compose.flows"
  args: ["<[N,H],[X,H]>", "<[Y,H],[Y,H]>"]
  result: "<[N,H],[U,H]>"
  tags: ["labels"]
- id: "compose.flows-5ed62e0d0008"
  op: "compose.flows"
  args: ["<[N,X],X>", "<[N,X],[N,H]>"]
  result: "<[N,X],[X,H]>"
  tags: ["labels"]
- id: "compose.flows-ae82fcb046f2"
  op: "compose.flows"
  args: ["<[N,X],[N,H]>", "<[L,Y],[X,U]>"]
  result: "<N,[X,U]>"
  tags: ["labels"]
- id: "compose.flows-f63a00557138"
  op: "compose.flows"
  args: ["<[N,Z],Z>", "<Z,Z>"]
  result: "<[N,Z],Z>"
  tags: ["labels"]
- id: "compose.flows-5b571b794667"
  op: "compose.flows"
  args: ["<[N,Z],Z>", "<[N,H],[X,H]>"]
  result: "<[N,Z],[U,H]>"
  tags: ["labels"]
- id: "compose.flows-425e2f8c7050"
  op: "compose.flows"
  args: ["<[N,Z],Z>", "<[L,U],[L,U]>"]
  result: "<[N,Z],[Z,U]>"
  tags: ["labels"]
- id: "compose.flows-ef595b57cb8f"
  op: "compose.flows"
  args: ["<[N,Z],Z>", "<?,[N,H]>"]
  result: "<[N,Z],[Z,H]>"
  tags: ["labels"]
- id: "compose.flows-230c4f798a8f"
  op: "compose.flows"
  args: ["<[N,Z],U>", "<[Y,U],[Y,H]>"]
  result: "<[N,Z],[U,H]>"
  tags: ["labels"]
- id: "compose.flows-0a3643abed01"
  op: "compose.flows"
  args: ["<[N,Z],[N,U]>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6bfcf4f1e39f"
  op: "compose.flows"
  args: ["<[N,U],U>", "<[L,U],[Z,H]>"]
  result: "<[N,U],[U,H]>"
  tags: ["labels"]
- id: "compose.flows-3c980050faee"
  op: "compose.flows"
  args: ["<[Z,U],[Z,U]>", "<X,[X,U]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-25d526855798"
  op: "compose.flows"
  args: ["<[L,X],X>", "<[L,N],?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8a15eba2f366"
  op: "compose.flows"
  args: ["<[L,X],[L,X]>", "<[L,Y],Y>"]
  result: "<[L,N],Y>"
  tags: ["labels"]
- id: "compose.flows-4b0ec55ec279"
  op: "compose.flows"
  args: ["<[L,Z],[N,Z]>", "<X,X>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6336d2977806"
  op: "compose.flows"
  args: ["<[L,Z],[L,Z]>", "<[L,N],N>"]
  result: "<[L,N],N>"
  tags: ["labels"]
- id: "compose.flows-0667dc4d38fa"
  op: "compose.flows"
  args: ["<[L,Z],?>", "<Y,[U,H]>"]
  result: "<[L,N],[U,H]>"
  tags: ["labels"]
- id: "compose.flows-f0309a498e0c"
  op: "compose.flows"
  args: ["<[L,Y],Y>", "<[N,Z],Z>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-00eb92f42a42"
  op: "compose.flows"
  args: ["<[L,Y],[X,H]>", "<L,[L,X]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-2aa4d7452d87"
  op: "compose.flows"
  args: ["<[L,U],H>", "<U,U>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-eba6a2773bb7"
  op: "compose.flows"
  args: ["<[L,U],U>", "<[N,H],[Y,H]>"]
  result: "<[L,U],[U,H]>"
  tags: ["labels"]
- id: "compose.flows-d8a7881f6947"
  op: "compose.flows"
  args: ["<[L,U],[X,U]>", "<[Y,U],[Y,U]>"]
  result: "<[L,U],U>"
  tags: ["labels"]
- id: "compose.flows-fd811584bf1b"
  op: "compose.flows"
  args: ["<[L,U],[N,H]>", "<Z,Z>"]
  result: "<[L,Z],Z>"
  tags: ["labels"]
- id: "compose.flows-420f552e04d8"
  op: "compose.flows"
  args: ["<[L,U],[N,U]>", "<Y,Y>"]
  result: "<[L,Y],Y>"
  tags: ["labels"]
- id: "compose.flows-1a1da9d0e08a"
  op: "compose.flows"
  args: ["<[L,U],[N,U]>", "<[N,X],[N,H]>"]
  result: "<[L,X],[N,H]>"
  tags: ["labels"]
- id: "compose.flows-78ed4ac868cb"
  op: "compose.flows"
  args: ["<[L,U],[Z,H]>", "<N,[Y,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b553e2ab6bcf"
  op: "compose.flows"
  args: ["<[L,U],[Z,H]>", "<Z,Z>"]
  result: "<[L,Z],Z>"
  tags: ["labels"]
- id: "compose.flows-c1db151512a8"
  op: "compose.flows"
  args: ["<[L,U],[L,U]>", "<[N,X],[N,U]>"]
  result: "<[L,X],[N,U]>"
  tags: ["labels"]
- id: "compose.flows-4c26c470f0aa"
  op: "compose.flows"
  args: ["<[L,U],[Y,U]>", "<[N,Y],Y>"]
  result: "<[L,Y],Y>"
  tags: ["labels"]
- id: "compose.flows-1de904421a2d"
  op: "compose.flows"
  args: ["<[Y,H],H>", "<[N,X],[N,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-313148cfdc89"
  op: "compose.flows"
  args: ["<?,?>", "<U,U>"]
  result: "<[L,U],U>"
  tags: ["labels"]
