format: 1
lattice:
  name: "thicket"
  labels: ["n0", "n1", "n2", "n3", "n4", "n5", "n6", "n7", "n8", "n9", "n10", "n11", "n12", "n13", "n14", "n15", "n16", "n17", "n18", "n19", "n20", "n21", "n22", "n23", "n24", "n25", "n26", "n27", "n28", "n29", "n30", "n31", "n32", "n33", "n34", "n35", "n36", "n37", "n38", "n39"]
  covers:
    - ["n0", "n1"]
    - ["n0", "n26"]
    - ["n1", "n6"]
    - ["n2", "n25"]
    - ["n3", "n20"]
    - ["n4", "n28"]
    - ["n5", "n17"]
    - ["n5", "n18"]
    - ["n5", "n28"]
    - ["n7", "n9"]
    - ["n7", "n21"]
    - ["n7", "n23"]
    - ["n8", "n7"]
    - ["n8", "n16"]
    - ["n8", "n28"]
    - ["n9", "n19"]
    - ["n9", "n26"]
    - ["n10", "n20"]
    - ["n10", "n25"]
    - ["n11", "n9"]
    - ["n11", "n27"]
    - ["n11", "n36"]
    - ["n12", "n18"]
    - ["n12", "n23"]
    - ["n13", "n3"]
    - ["n13", "n10"]
    - ["n14", "n26"]
    - ["n14", "n30"]
    - ["n15", "n30"]
    - ["n16", "n21"]
    - ["n16", "n31"]
    - ["n17", "n25"]
    - ["n17", "n32"]
    - ["n18", "n0"]
    - ["n18", "n14"]
    - ["n18", "n32"]
    - ["n19", "n6"]
    - ["n20", "n6"]
    - ["n21", "n15"]
    - ["n21", "n24"]
    - ["n22", "n4"]
    - ["n22", "n8"]
    - ["n22", "n37"]
    - ["n23", "n14"]
    - ["n23", "n15"]
    - ["n24", "n19"]
    - ["n24", "n30"]
    - ["n25", "n30"]
    - ["n26", "n6"]
    - ["n27", "n3"]
    - ["n27", "n19"]
    - ["n28", "n14"]
    - ["n28", "n25"]
    - ["n29", "n13"]
    - ["n29", "n16"]
    - ["n29", "n27"]
    - ["n30", "n6"]
    - ["n31", "n24"]
    - ["n31", "n25"]
    - ["n32", "n1"]
    - ["n32", "n30"]
    - ["n33", "n4"]
    - ["n33", "n5"]
    - ["n33", "n13"]
    - ["n33", "n36"]
    - ["n33", "n38"]
    - ["n34", "n5"]
    - ["n34", "n8"]
    - ["n34", "n12"]
    - ["n35", "n2"]
    - ["n35", "n38"]
    - ["n36", "n3"]
    - ["n36", "n26"]
    - ["n37", "n2"]
    - ["n37", "n31"]
    - ["n38", "n10"]
    - ["n38", "n17"]
    - ["n39", "n11"]
    - ["n39", "n22"]
    - ["n39", "n29"]
    - ["n39", "n33"]
    - ["n39", "n34"]
    - ["n39", "n35"]
abstraction: "interval"
semantics: "interval"
cases:
- id: "flows-71a76ef30104"
  op: "flows"
  args: ["n1", "n11"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-e00687da3c6c"
  op: "flows"
  args: ["n3", "n31"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-7bc14df89587"
  op: "flows"
  args: ["n9", "n8"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-e5a9f3804120"
  op: "flows"
  args: ["n15", "n29"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-19cd8c5ae132"
  op: "flows"
  args: ["n20", "[n5,n32]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-e3ab9a19c633"
  op: "flows"
  args: ["n21", "n7"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-aff5193bcb1a"
  op: "flows"
  args: ["n23", "[n16,n30]"]
  result: true
  tags: ["labels"]
- id: "flows-2aa7a5eb7756"
  op: "flows"
  args: ["n25", "[n11,n26]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-6f2e397625e6"
  op: "flows"
  args: ["n26", "[n36,n6]"]
  result: true
  tags: ["labels"]
- id: "flows-f68f6cba0a6e"
  op: "flows"
  args: ["n33", "[n36,n26]"]
  result: true
  tags: ["labels"]
- id: "flows-5fa0cfc8e5e3"
  op: "flows"
  args: ["n37", "[n34,n6]"]
  result: true
  tags: ["labels"]
- id: "flows-6b24c741e67f"
  op: "flows"
  args: ["n38", "n25"]
  result: true
  tags: ["labels"]
- id: "flows-da4d3f28a777"
  op: "flows"
  args: ["[n2,n25]", "n4"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-67e1bfd37f14"
  op: "flows"
  args: ["[n12,n6]", "[n12,n6]"]
  result: true
  tags: ["labels"]
- id: "flows-9f30a029ec84"
  op: "flows"
  args: ["[n15,n30]", "n15"]
  result: true
  tags: ["labels"]
- id: "flows-2fa0ecb83d30"
  op: "flows"
  args: ["[n22,n28]", "n8"]
  result: true
  tags: ["labels"]
- id: "flows-12d0571ebd59"
  op: "flows"
  args: ["[n33,n20]", "[n24,n6]"]
  result: true
  tags: ["labels"]
- id: "flows-96b7f2e2daf5"
  op: "flows"
  args: ["[n34,n1]", "n21"]
  result: true
  tags: ["labels"]
- id: "flows-60e0893c0111"
  op: "flows"
  args: ["[n34,n14]", "[n15,n30]"]
  result: true
  tags: ["labels"]
- id: "flows-1da6fc7933b1"
  op: "flows"
  args: ["[n35,n17]", "[n18,n6]"]
  result: true
  tags: ["labels"]
- id: "join-b9d3dc437356"
  op: "join"
  args: ["n0", "[n16,n6]"]
  result: "n6"
  tags: ["labels"]
- id: "join-fe12513a01f3"
  op: "join"
  args: ["n0", "[n29,n25]"]
  result: "n6"
  tags: ["labels"]
- id: "join-1a07bef99453"
  op: "join"
  args: ["n0", "[n39,n3]"]
  result: "[n0,n6]"
  tags: ["labels"]
- id: "join-c21f1ad5e020"
  op: "join"
  args: ["n5", "[n35,n10]"]
  result: "[n17,n25]"
  tags: ["labels"]
- id: "join-d3a83999a801"
  op: "join"
  args: ["n10", "[n12,n0]"]
  result: "[n30,n6]"
  tags: ["labels"]
- id: "join-d0e0d66fdb4a"
  op: "join"
  args: ["n17", "n18"]
  result: "n32"
  tags: ["labels"]
- id: "join-1433132aa369"
  op: "join"
  args: ["n29", "n3"]
  result: "n3"
  tags: ["labels"]
- id: "join-08b8fc7f2d2c"
  op: "join"
  args: ["n34", "[n39,n19]"]
  result: "[n34,n19]"
  tags: ["labels"]
- id: "join-6770062afd64"
  op: "join"
  args: ["[n12,n6]", "[n38,n6]"]
  result: "[n32,n6]"
  tags: ["labels"]
- id: "join-50fa26d0b6b7"
  op: "join"
  args: ["[n16,n21]", "[n34,n19]"]
  result: "[n16,n19]"
  tags: ["labels"]
- id: "join-3e9adc7d99b4"
  op: "join"
  args: ["[n16,n30]", "[n29,n6]"]
  result: "[n16,n6]"
  tags: ["labels"]
- id: "join-153699b45290"
  op: "join"
  args: ["[n23,n15]", "n31"]
  result: "n30"
  tags: ["labels"]
- id: "join-de91c8118344"
  op: "join"
  args: ["[n27,n6]", "[n22,n30]"]
  result: "[n19,n6]"
  tags: ["labels"]
- id: "join-273f36376a98"
  op: "join"
  args: ["[n28,n30]", "n18"]
  result: "[n14,n30]"
  tags: ["labels"]
- id: "join-fbb5096707f2"
  op: "join"
  args: ["[n29,n30]", "[n12,n14]"]
  result: "[n15,n30]"
  tags: ["labels"]
- id: "join-08d43531c74a"
  op: "join"
  args: ["[n33,n6]", "[n39,n4]"]
  result: "[n33,n6]"
  tags: ["labels"]
- id: "join-550fb415c54e"
  op: "join"
  args: ["[n33,n20]", "[n39,n2]"]
  result: "[n33,n6]"
  tags: ["labels"]
- id: "join-7a8321560de9"
  op: "join"
  args: ["[n39,n21]", "n32"]
  result: "[n32,n30]"
  tags: ["labels"]
- id: "join-fb2eac3ff95d"
  op: "join"
  args: ["[n39,n31]", "n14"]
  result: "[n14,n30]"
  tags: ["labels"]
- id: "join-be5946483b8e"
  op: "join"
  args: ["?", "n1"]
  result: "[n1,n6]"
  tags: ["labels"]
- id: "meet-0db3f062bf11"
  op: "meet"
  args: ["n3", "[n34,n6]"]
  result: "[n39,n3]"
  tags: ["labels"]
- id: "meet-3ec19cfc64bd"
  op: "meet"
  args: ["n17", "[n22,n30]"]
  result: "[n39,n17]"
  tags: ["labels"]
- id: "meet-24c45ba8d1c4"
  op: "meet"
  args: ["n26", "[n32,n6]"]
  result: "[n18,n26]"
  tags: ["labels"]
- id: "meet-a9184c41e585"
  op: "meet"
  args: ["n26", "[n33,n6]"]
  result: "[n33,n26]"
  tags: ["labels"]
- id: "meet-1a4a53a3dc0d"
  op: "meet"
  args: ["n28", "n36"]
  result: "n33"
  tags: ["labels"]
- id: "meet-223aa7c5fd99"
  op: "meet"
  args: ["n32", "[n13,n6]"]
  result: "[n33,n32]"
  tags: ["labels"]
- id: "meet-e2bcd5ecbd9c"
  op: "meet"
  args: ["n35", "[n35,n6]"]
  result: "n35"
  tags: ["labels"]
- id: "meet-5ff593f0204c"
  op: "meet"
  args: ["n36", "[n7,n6]"]
  result: "[n39,n36]"
  tags: ["labels"]
- id: "meet-d73cb10da7e1"
  op: "meet"
  args: ["[n7,n6]", "n9"]
  result: "[n7,n9]"
  tags: ["labels"]
- id: "meet-98c9149c53df"
  op: "meet"
  args: ["[n12,n14]", "n14"]
  result: "[n12,n14]"
  tags: ["labels"]
- id: "meet-c0bdf83e99eb"
  op: "meet"
  args: ["[n18,n6]", "[n22,n30]"]
  result: "[n39,n30]"
  tags: ["labels"]
- id: "meet-1a0ad3e0626e"
  op: "meet"
  args: ["[n29,n3]", "n11"]
  result: "[n39,n11]"
  tags: ["labels"]
- id: "meet-e78195846866"
  op: "meet"
  args: ["[n29,n3]", "[n34,n7]"]
  result: "n39"
  tags: ["labels"]
- id: "meet-fda130fef1c5"
  op: "meet"
  args: ["[n29,n6]", "[n34,n6]"]
  result: "?"
  tags: ["labels"]
- id: "meet-bea3745d8398"
  op: "meet"
  args: ["[n33,n25]", "[n29,n6]"]
  result: "[n39,n25]"
  tags: ["labels"]
- id: "meet-b90b550e82dd"
  op: "meet"
  args: ["[n34,n1]", "[n10,n6]"]
  result: "[n39,n1]"
  tags: ["labels"]
- id: "meet-a8bffdd4d16f"
  op: "meet"
  args: ["[n34,n16]", "n26"]
  result: "[n34,n8]"
  tags: ["labels"]
- id: "meet-19e518b72bfc"
  op: "meet"
  args: ["[n35,n6]", "[n34,n6]"]
  result: "?"
  tags: ["labels"]
- id: "meet-5323f98e925f"
  op: "meet"
  args: ["[n36,n6]", "[n18,n6]"]
  result: "[n33,n6]"
  tags: ["labels"]
- id: "meet-b76d9f6b346f"
  op: "meet"
  args: ["[n37,n6]", "[n7,n26]"]
  result: "[n22,n26]"
  tags: ["labels"]
- id: "precise-453f3a777ad2"
  op: "precise"
  args: ["n0", "[n39,n20]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-0ce1630f7d0a"
  op: "precise"
  args: ["n2", "[n22,n26]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a27ecc0572ec"
  op: "precise"
  args: ["n5", "[n5,n1]"]
  result: true
  tags: ["labels"]
- id: "precise-f32e02d0f5d0"
  op: "precise"
  args: ["n11", "n11"]
  result: true
  tags: ["labels"]
- id: "precise-f8b791f6a89e"
  op: "precise"
  args: ["n12", "n12"]
  result: true
  tags: ["labels"]
- id: "precise-7eefd8c04e66"
  op: "precise"
  args: ["n14", "?"]
  result: true
  tags: ["labels"]
- id: "precise-c8102b78047a"
  op: "precise"
  args: ["n21", "[n8,n6]"]
  result: true
  tags: ["labels"]
- id: "precise-73baac1ceab1"
  op: "precise"
  args: ["n26", "[n4,n6]"]
  result: true
  tags: ["labels"]
- id: "precise-92aea40ff010"
  op: "precise"
  args: ["n35", "[n29,n20]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-f23468ff3226"
  op: "precise"
  args: ["[n3,n20]", "[n29,n20]"]
  result: true
  tags: ["labels"]
- id: "precise-273d2c3bdd41"
  op: "precise"
  args: ["[n8,n19]", "[n22,n15]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ece9a58f8322"
  op: "precise"
  args: ["[n11,n19]", "[n39,n19]"]
  result: true
  tags: ["labels"]
- id: "precise-d9f23337ace3"
  op: "precise"
  args: ["[n18,n32]", "[n34,n32]"]
  result: true
  tags: ["labels"]
- id: "precise-2e84b445a5a9"
  op: "precise"
  args: ["[n22,n28]", "[n4,n30]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-5733edaddd80"
  op: "precise"
  args: ["[n31,n24]", "[n31,n19]"]
  result: true
  tags: ["labels"]
- id: "precise-9be709a05f3d"
  op: "precise"
  args: ["[n34,n6]", "[n36,n20]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-50536a737afa"
  op: "precise"
  args: ["[n37,n2]", "[n22,n2]"]
  result: true
  tags: ["labels"]
- id: "precise-077064f813f8"
  op: "precise"
  args: ["[n37,n24]", "[n37,n19]"]
  result: true
  tags: ["labels"]
- id: "precise-fcc7c129a53f"
  op: "precise"
  args: ["[n39,n5]", "[n18,n14]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d90ad4370c82"
  op: "precise"
  args: ["[n39,n20]", "[n36,n20]"]
  result: false
  tags: ["labels", "negative"]
- id: "refine-29d5f1943123"
  op: "refine"
  args: ["n19", "n33"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a63d34498901"
  op: "refine"
  args: ["n25", "[n39,n19]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-379dc95a8975"
  op: "refine"
  args: ["[n3,n6]", "[n11,n3]"]
  result: "n3"
  tags: ["labels"]
- id: "refine-d23a1206ee02"
  op: "refine"
  args: ["[n12,n30]", "[n12,n15]"]
  result: "[n12,n15]"
  tags: ["labels"]
- id: "refine-7923b4a2d812"
  op: "refine"
  args: ["[n22,n4]", "[n33,n25]"]
  result: "n4"
  tags: ["labels"]
- id: "refine-2f5ff7226023"
  op: "refine"
  args: ["[n22,n6]", "[n34,n26]"]
  result: "[n8,n26]"
  tags: ["labels"]
- id: "refine-4faab533e5aa"
  op: "refine"
  args: ["[n22,n6]", "[n34,n30]"]
  result: "[n8,n30]"
  tags: ["labels"]
- id: "refine-a30505371843"
  op: "refine"
  args: ["[n22,n16]", "[n39,n2]"]
  result: "n22"
  tags: ["labels"]
- id: "refine-701db240ed18"
  op: "refine"
  args: ["[n27,n3]", "n9"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ae97cd4669ce"
  op: "refine"
  args: ["[n28,n26]", "[n33,n30]"]
  result: "[n28,n14]"
  tags: ["labels"]
- id: "refine-0e41b5e8c195"
  op: "refine"
  args: ["[n29,n6]", "[n22,n30]"]
  result: "[n16,n30]"
  tags: ["labels"]
- id: "refine-28f45088047c"
  op: "refine"
  args: ["[n29,n19]", "[n26,n6]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c476bbbc3207"
  op: "refine"
  args: ["[n33,n17]", "[n33,n25]"]
  result: "[n33,n17]"
  tags: ["labels"]
- id: "refine-a63b0c48ee43"
  op: "refine"
  args: ["[n33,n30]", "[n27,n6]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-54dd07957f6e"
  op: "refine"
  args: ["[n34,n30]", "[n39,n19]"]
  result: "[n34,n24]"
  tags: ["labels"]
- id: "refine-9fbcb37a6577"
  op: "refine"
  args: ["[n37,n6]", "[n33,n30]"]
  result: "[n25,n30]"
  tags: ["labels"]
- id: "refine-9330d17c26ec"
  op: "refine"
  args: ["[n39,n0]", "n4"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a346b30c0a8c"
  op: "refine"
  args: ["[n39,n2]", "[n33,n10]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-57767056b6cf"
  op: "refine"
  args: ["[n39,n3]", "n18"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-702dddb92b15"
  op: "refine"
  args: ["[n39,n20]", "[n10,n6]"]
  result: "[n10,n20]"
  tags: ["labels"]
- id: "interior.flows-353ce0b5f85b"
  op: "interior.flows"
  args: ["n4", "n12"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-8c4960a18ef5"
  op: "interior.flows"
  args: ["n19", "n32"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-4309fd193c2c"
  op: "interior.flows"
  args: ["n22", "[n39,n31]"]
  result: "<n22,[n22,n31]>"
  tags: ["labels"]
- id: "interior.flows-5f2aa064c966"
  op: "interior.flows"
  args: ["n26", "[n22,n25]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-fc3523558de0"
  op: "interior.flows"
  args: ["n36", "[n33,n26]"]
  result: "<n36,[n36,n26]>"
  tags: ["labels"]
- id: "interior.flows-0f633a3462f8"
  op: "interior.flows"
  args: ["[n8,n19]", "n34"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-8da6099bca75"
  op: "interior.flows"
  args: ["[n8,n30]", "n28"]
  result: "<[n8,n28],n28>"
  tags: ["labels"]
- id: "interior.flows-240b6f086649"
  op: "interior.flows"
  args: ["[n9,n6]", "n4"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-54323c9dbd80"
  op: "interior.flows"
  args: ["[n11,n20]", "?"]
  result: "<[n11,n20],[n11,n6]>"
  tags: ["labels"]
- id: "interior.flows-092242cd4496"
  op: "interior.flows"
  args: ["[n12,n6]", "n6"]
  result: "<[n12,n6],n6>"
  tags: ["labels"]
- id: "interior.flows-f5434813e28c"
  op: "interior.flows"
  args: ["[n18,n1]", "[n33,n6]"]
  result: "<[n18,n1],[n18,n6]>"
  tags: ["labels"]
- id: "interior.flows-715e7f342235"
  op: "interior.flows"
  args: ["[n22,n30]", "n16"]
  result: "<[n22,n16],n16>"
  tags: ["labels"]
- id: "interior.flows-9131661288ed"
  op: "interior.flows"
  args: ["[n23,n15]", "[n34,n26]"]
  result: "<n23,[n23,n26]>"
  tags: ["labels"]
- id: "interior.flows-16f52fc9453a"
  op: "interior.flows"
  args: ["[n29,n20]", "[n8,n6]"]
  result: "<[n29,n20],[n16,n6]>"
  tags: ["labels"]
- id: "interior.flows-4412bbbb9b05"
  op: "interior.flows"
  args: ["[n29,n21]", "n15"]
  result: "<[n29,n21],n15>"
  tags: ["labels"]
- id: "interior.flows-f209aaf31f6e"
  op: "interior.flows"
  args: ["[n33,n30]", "n16"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-5311b78e6a7f"
  op: "interior.flows"
  args: ["[n36,n3]", "[n13,n20]"]
  result: "<[n36,n3],[n3,n20]>"
  tags: ["labels"]
- id: "interior.flows-aaf16a25ea45"
  op: "interior.flows"
  args: ["[n37,n6]", "[n39,n12]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-efeeba5922a2"
  op: "interior.flows"
  args: ["[n38,n10]", "n14"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-9b1f80d55560"
  op: "interior.flows"
  args: ["[n39,n24]", "[n39,n28]"]
  result: "<[n39,n8],[n39,n28]>"
  tags: ["labels"]
- id: "merge.flows-7147b69334f0"
  op: "merge.flows"
  args: ["n17", "[n34,n17]", "[n34,n1]"]
  result: "<n17,[n17,n1]>"
  tags: ["labels"]
- id: "merge.flows-68ead6e4ee7f"
  op: "merge.flows"
  args: ["n17", "?", "n32"]
  result: "<n17,n32>"
  tags: ["labels"]
- id: "merge.flows-929a668a4547"
  op: "merge.flows"
  args: ["n18", "n9", "n19"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-5ea17fbc8003"
  op: "merge.flows"
  args: ["n18", "[n39,n14]", "[n24,n6]"]
  result: "<n18,[n30,n6]>"
  tags: ["labels"]
- id: "merge.flows-2c254da51451"
  op: "merge.flows"
  args: ["n29", "n14", "[n22,n19]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-d61f1c1063a2"
  op: "merge.flows"
  args: ["n29", "[n38,n6]", "n34"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-c22de72a3a37"
  op: "merge.flows"
  args: ["[n8,n26]", "[n16,n6]", "n14"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f0f2a3979228"
  op: "merge.flows"
  args: ["[n8,n31]", "[n29,n25]", "n38"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-3be99fbd34f0"
  op: "merge.flows"
  args: ["[n11,n27]", "?", "[n34,n32]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-684ea175ccf4"
  op: "merge.flows"
  args: ["[n22,n30]", "[n39,n25]", "n3"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-060425d0a9fc"
  op: "merge.flows"
  args: ["[n31,n24]", "n30", "[n21,n6]"]
  result: "<[n31,n24],[n30,n6]>"
  tags: ["labels"]
- id: "merge.flows-e5983ef1a323"
  op: "merge.flows"
  args: ["[n34,n6]", "n25", "[n17,n6]"]
  result: "<[n34,n25],[n25,n6]>"
  tags: ["labels"]
- id: "merge.flows-883b42c6d39c"
  op: "merge.flows"
  args: ["[n34,n14]", "n34", "[n33,n6]"]
  result: "<n34,[n5,n6]>"
  tags: ["labels"]
- id: "merge.flows-ce201760cbf1"
  op: "merge.flows"
  args: ["[n36,n20]", "[n4,n6]", "?"]
  result: "<[n36,n20],[n26,n6]>"
  tags: ["labels"]
- id: "merge.flows-f2d1afb45cc8"
  op: "merge.flows"
  args: ["[n37,n30]", "[n16,n24]", "[n16,n6]"]
  result: "<[n37,n24],[n31,n6]>"
  tags: ["labels"]
- id: "merge.flows-3b01c0c38969"
  op: "merge.flows"
  args: ["[n39,n17]", "[n23,n26]", "[n39,n1]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9722b34c8bdb"
  op: "merge.flows"
  args: ["[n39,n25]", "n19", "[n34,n19]"]
  result: "<[n39,n31],n19>"
  tags: ["labels"]
- id: "merge.flows-0cafe36cb2b6"
  op: "merge.flows"
  args: ["[n39,n25]", "[n33,n6]", "[n33,n1]"]
  result: "<[n39,n17],[n33,n1]>"
  tags: ["labels"]
- id: "merge.flows-2f5845213836"
  op: "merge.flows"
  args: ["[n39,n37]", "[n39,n25]", "[n37,n25]"]
  result: "<[n39,n37],[n37,n25]>"
  tags: ["labels"]
- id: "merge.flows-6c0eb2a11658"
  op: "merge.flows"
  args: ["?", "n17", "[n35,n1]"]
  result: "<[n39,n17],[n17,n1]>"
  tags: ["labels"]
- id: "compose.flows-0f57e98f0a4f"
  op: "compose.flows"
  args: ["<n16,[n25,n6]>", "<[n34,n6],[n32,n6]>"]
  result: "<n16,[n30,n6]>"
  tags: ["labels"]
- id: "compose.flows-616777a1a4bf"
  op: "compose.flows"
  args: ["<n17,n17>", "<n8,[n25,n30]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9413b7db276b"
  op: "compose.flows"
  args: ["<n18,n18>", "<[n38,n6],[n10,n6]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-72d8a7565467"
  op: "compose.flows"
  args: ["<n20,n20>", "<[n38,n20],[n30,n6]>"]
  result: "<n20,n6>"
  tags: ["labels"]
- id: "compose.flows-d4c974d3472f"
  op: "compose.flows"
  args: ["<n23,[n23,n6]>", "<n28,n28>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-064e6f77e9b6"
  op: "compose.flows"
  args: ["<n32,[n32,n1]>", "<[n34,n6],[n25,n6]>"]
  result: "<n32,[n30,n6]>"
  tags: ["labels"]
- id: "compose.flows-153970729c1f"
  op: "compose.flows"
  args: ["<n39,n33>", "<n33,[n33,n5]>"]
  result: "<n39,[n33,n5]>"
  tags: ["labels"]
- id: "compose.flows-291950d467f0"
  op: "compose.flows"
  args: ["<n39,[n22,n31]>", "<n34,n30>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-69d23efe90e3"
  op: "compose.flows"
  args: ["<[n10,n30],n30>", "<[n11,n26],n26>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-a4c91824cd26"
  op: "compose.flows"
  args: ["<[n11,n36],n36>", "<n36,n36>"]
  result: "<[n11,n36],n36>"
  tags: ["labels"]
- id: "compose.flows-1fa3bb2a58c9"
  op: "compose.flows"
  args: ["<[n12,n1],[n23,n6]>", "<n26,n26>"]
  result: "<[n12,n0],n26>"
  tags: ["labels"]
- id: "compose.flows-e6b217978845"
  op: "compose.flows"
  args: ["<[n12,n15],[n26,n6]>", "<n33,[n33,n30]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c1b6708bbd04"
  op: "compose.flows"
  args: ["<[n22,n28],[n28,n30]>", "<[n4,n25],[n4,n25]>"]
  result: "<[n22,n28],[n28,n25]>"
  tags: ["labels"]
- id: "compose.flows-442f996c6e2c"
  op: "compose.flows"
  args: ["<[n22,n37],[n37,n31]>", "<[n39,n5],[n33,n18]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-83bcc8399bf9"
  op: "compose.flows"
  args: ["<[n34,n28],n28>", "<[n34,n15],[n17,n6]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-a9b769c9f66f"
  op: "compose.flows"
  args: ["<[n35,n6],[n2,n6]>", "<[n37,n2],n2>"]
  result: "<[n35,n2],n2>"
  tags: ["labels"]
- id: "compose.flows-bbc9c8c9d5df"
  op: "compose.flows"
  args: ["<[n38,n32],n32>", "<[n39,n1],[n25,n6]>"]
  result: "<[n38,n32],[n30,n6]>"
  tags: ["labels"]
- id: "compose.flows-5a607d514085"
  op: "compose.flows"
  args: ["<[n39,n0],[n39,n26]>", "<n14,[n14,n6]>"]
  result: "<[n39,n18],[n14,n6]>"
  tags: ["labels"]
- id: "compose.flows-76bac7235ba9"
  op: "compose.flows"
  args: ["<[n39,n20],[n33,n20]>", "<[n13,n3],[n13,n3]>"]
  result: "<[n39,n3],[n13,n3]>"
  tags: ["labels"]
- id: "compose.flows-6819d4ae445b"
  op: "compose.flows"
  args: ["<[n39,n30],[n7,n30]>", "<[n29,n6],[n29,n6]>"]
  result: "<[n39,n30],[n21,n6]>"
  tags: ["labels"]
