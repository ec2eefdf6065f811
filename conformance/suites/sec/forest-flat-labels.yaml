format: 1
lattice:
  name: "forest"
  labels: ["n0", "n1", "n2", "n3", "n4", "n5", "n6", "n7", "n8", "n9", "n10", "n11", "n12", "n13", "n14", "n15", "n16", "n17", "n18", "n19", "n20", "n21", "n22", "n23", "n24", "n25", "n26", "n27", "n28", "n29", "n30", "n31", "n32", "n33", "n34", "n35", "n36", "n37", "n38", "n39", "n40", "n41", "n42", "n43", "n44", "n45", "n46", "n47", "n48", "n49", "n50", "n51", "n52", "n53", "n54", "n55", "n56", "n57", "n58", "n59", "n60", "n61", "n62", "n63", "n64", "n65", "n66", "n67", "n68", "n69", "n70", "n71"]
  covers:
    - ["n0", "n12"]
    - ["n0", "n15"]
    - ["n0", "n25"]
    - ["n1", "n24"]
    - ["n1", "n43"]
    - ["n2", "n64"]
    - ["n3", "n45"]
    - ["n3", "n49"]
    - ["n4", "n1"]
    - ["n4", "n46"]
    - ["n5", "n10"]
    - ["n5", "n11"]
    - ["n6", "n11"]
    - ["n6", "n48"]
    - ["n6", "n51"]
    - ["n7", "n1"]
    - ["n8", "n22"]
    - ["n8", "n46"]
    - ["n9", "n38"]
    - ["n9", "n63"]
    - ["n10", "n24"]
    - ["n11", "n2"]
    - ["n11", "n24"]
    - ["n12", "n29"]
    - ["n12", "n71"]
    - ["n13", "n24"]
    - ["n13", "n66"]
    - ["n14", "n9"]
    - ["n14", "n28"]
    - ["n14", "n37"]
    - ["n14", "n56"]
    - ["n15", "n29"]
    - ["n15", "n36"]
    - ["n15", "n62"]
    - ["n16", "n40"]
    - ["n17", "n3"]
    - ["n17", "n5"]
    - ["n17", "n12"]
    - ["n17", "n32"]
    - ["n17", "n35"]
    - ["n17", "n37"]
    - ["n17", "n59"]
    - ["n18", "n4"]
    - ["n18", "n34"]
    - ["n19", "n5"]
    - ["n19", "n31"]
    - ["n19", "n41"]
    - ["n20", "n16"]
    - ["n20", "n66"]
    - ["n21", "n39"]
    - ["n21", "n51"]
    - ["n22", "n24"]
    - ["n22", "n53"]
    - ["n23", "n4"]
    - ["n23", "n51"]
    - ["n23", "n60"]
    - ["n24", "n64"]
    - ["n25", "n18"]
    - ["n25", "n36"]
    - ["n25", "n41"]
    - ["n25", "n71"]
    - ["n26", "n7"]
    - ["n26", "n51"]
    - ["n27", "n22"]
    - ["n27", "n61"]
    - ["n28", "n23"]
    - ["n28", "n26"]
    - ["n28", "n63"]
    - ["n29", "n45"]
    - ["n29", "n60"]
    - ["n30", "n9"]
    - ["n30", "n20"]
    - ["n30", "n31"]
    - ["n30", "n42"]
    - ["n30", "n50"]
    - ["n30", "n58"]
    - ["n30", "n59"]
    - ["n31", "n10"]
    - ["n31", "n13"]
    - ["n32", "n8"]
    - ["n32", "n27"]
    - ["n32", "n29"]
    - ["n33", "n15"]
    - ["n33", "n32"]
    - ["n33", "n58"]
    - ["n34", "n13"]
    - ["n34", "n46"]
    - ["n35", "n6"]
    - ["n35", "n21"]
    - ["n35", "n27"]
    - ["n35", "n49"]
    - ["n35", "n57"]
    - ["n35", "n65"]
    - ["n36", "n34"]
    - ["n36", "n60"]
    - ["n37", "n21"]
    - ["n37", "n23"]
    - ["n37", "n38"]
    - ["n38", "n4"]
    - ["n38", "n10"]
    - ["n39", "n64"]
    - ["n40", "n64"]
    - ["n41", "n11"]
    - ["n41", "n13"]
    - ["n42", "n7"]
    - ["n42", "n52"]
    - ["n42", "n65"]
    - ["n43", "n64"]
    - ["n44", "n6"]
    - ["n44", "n26"]
    - ["n45", "n64"]
    - ["n46", "n24"]
    - ["n47", "n0"]
    - ["n47", "n14"]
    - ["n47", "n17"]
    - ["n47", "n19"]
    - ["n47", "n30"]
    - ["n47", "n33"]
    - ["n47", "n54"]
    - ["n47", "n67"]
    - ["n47", "n69"]
    - ["n48", "n2"]
    - ["n48", "n43"]
    - ["n49", "n39"]
    - ["n49", "n40"]
    - ["n50", "n18"]
    - ["n50", "n63"]
    - ["n51", "n1"]
    - ["n51", "n61"]
    - ["n52", "n16"]
    - ["n52", "n68"]
    - ["n53", "n64"]
    - ["n54", "n25"]
    - ["n54", "n28"]
    - ["n54", "n44"]
    - ["n54", "n50"]
    - ["n55", "n52"]
    - ["n55", "n57"]
    - ["n56", "n21"]
    - ["n56", "n26"]
    - ["n57", "n48"]
    - ["n57", "n68"]
    - ["n58", "n8"]
    - ["n58", "n34"]
    - ["n59", "n8"]
    - ["n59", "n38"]
    - ["n59", "n65"]
    - ["n60", "n46"]
    - ["n60", "n61"]
    - ["n61", "n24"]
    - ["n62", "n45"]
    - ["n62", "n66"]
    - ["n63", "n4"]
    - ["n63", "n7"]
    - ["n65", "n1"]
    - ["n65", "n22"]
    - ["n65", "n68"]
    - ["n66", "n64"]
    - ["n67", "n3"]
    - ["n67", "n20"]
    - ["n67", "n62"]
    - ["n67", "n70"]
    - ["n68", "n40"]
    - ["n68", "n43"]
    - ["n68", "n53"]
    - ["n69", "n35"]
    - ["n69", "n42"]
    - ["n69", "n44"]
    - ["n69", "n55"]
    - ["n69", "n56"]
    - ["n69", "n70"]
    - ["n70", "n16"]
    - ["n70", "n49"]
    - ["n71", "n6"]
    - ["n71", "n23"]
abstraction: "flat"
semantics: "interval"
cases:
- id: "flows-e513597ed294"
  op: "flows"
  args: ["n2", "n50"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-f6a615915bff"
  op: "flows"
  args: ["n4", "?"]
  result: true
  tags: ["labels"]
- id: "flows-9ebbb3a6b1dd"
  op: "flows"
  args: ["n5", "?"]
  result: true
  tags: ["labels"]
- id: "flows-8483d8067498"
  op: "flows"
  args: ["n7", "n59"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-c860b953357f"
  op: "flows"
  args: ["n7", "?"]
  result: true
  tags: ["labels"]
- id: "flows-50705eeb06e9"
  op: "flows"
  args: ["n15", "n15"]
  result: true
  tags: ["labels"]
- id: "flows-de2cf5b9a338"
  op: "flows"
  args: ["n19", "n23"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-8c82690a1ba6"
  op: "flows"
  args: ["n21", "n39"]
  result: true
  tags: ["labels"]
- id: "flows-9174da87999e"
  op: "flows"
  args: ["n23", "n60"]
  result: true
  tags: ["labels"]
- id: "flows-b7bd40653050"
  op: "flows"
  args: ["n24", "n13"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-ce27717b6e4b"
  op: "flows"
  args: ["n24", "?"]
  result: true
  tags: ["labels"]
- id: "flows-471cf8da885d"
  op: "flows"
  args: ["n25", "n47"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-dfa9a07788c8"
  op: "flows"
  args: ["n27", "n22"]
  result: true
  tags: ["labels"]
- id: "flows-4a5c2e734d10"
  op: "flows"
  args: ["n30", "?"]
  result: true
  tags: ["labels"]
- id: "flows-5690ee262dd9"
  op: "flows"
  args: ["n31", "n2"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-a30c25f573b3"
  op: "flows"
  args: ["n40", "?"]
  result: true
  tags: ["labels"]
- id: "flows-82473855c376"
  op: "flows"
  args: ["n43", "n12"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-e6831c5fdc55"
  op: "flows"
  args: ["n47", "?"]
  result: true
  tags: ["labels"]
- id: "flows-a1914668c4ee"
  op: "flows"
  args: ["n49", "n34"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-fb95924cbb50"
  op: "flows"
  args: ["n56", "n56"]
  result: true
  tags: ["labels"]
- id: "flows-25bcfa4a1129"
  op: "flows"
  args: ["n57", "n57"]
  result: true
  tags: ["labels"]
- id: "flows-e9e388d9d6ea"
  op: "flows"
  args: ["n61", "n47"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-85fcc963bcf5"
  op: "flows"
  args: ["n61", "?"]
  result: true
  tags: ["labels"]
- id: "flows-62657e1af304"
  op: "flows"
  args: ["n64", "n23"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-8dc3bd4bb257"
  op: "flows"
  args: ["n64", "n64"]
  result: true
  tags: ["labels"]
- id: "flows-b7849c887db4"
  op: "flows"
  args: ["n64", "?"]
  result: true
  tags: ["labels"]
- id: "flows-98e408f129fb"
  op: "flows"
  args: ["n67", "?"]
  result: true
  tags: ["labels"]
- id: "flows-18976317cf42"
  op: "flows"
  args: ["?", "n2"]
  result: true
  tags: ["labels"]
- id: "flows-fc9dc28006a5"
  op: "flows"
  args: ["?", "n8"]
  result: true
  tags: ["labels"]
- id: "flows-b564db2ba9f5"
  op: "flows"
  args: ["?", "n11"]
  result: true
  tags: ["labels"]
- id: "flows-24e55ee373f7"
  op: "flows"
  args: ["?", "n21"]
  result: true
  tags: ["labels"]
- id: "flows-e06fd089e422"
  op: "flows"
  args: ["?", "n35"]
  result: true
  tags: ["labels"]
- id: "flows-47b63dcec17d"
  op: "flows"
  args: ["?", "n36"]
  result: true
  tags: ["labels"]
- id: "flows-185e0c4414e4"
  op: "flows"
  args: ["?", "n48"]
  result: true
  tags: ["labels"]
- id: "flows-f4f4c432c337"
  op: "flows"
  args: ["?", "n54"]
  result: true
  tags: ["labels"]
- id: "flows-f77c4d6cce70"
  op: "flows"
  args: ["?", "n55"]
  result: true
  tags: ["labels"]
- id: "flows-36e43be8ad06"
  op: "flows"
  args: ["?", "n60"]
  result: true
  tags: ["labels"]
- id: "flows-233f39e6d3b1"
  op: "flows"
  args: ["?", "n62"]
  result: true
  tags: ["labels"]
- id: "flows-195d45c9b1c2"
  op: "flows"
  args: ["?", "n64"]
  result: true
  tags: ["labels"]
- id: "flows-1672c31fd1e5"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-b537ffa0b3bb"
  op: "join"
  args: ["n1", "n33"]
  result: "n24"
  tags: ["labels"]
- id: "join-3197e205bc16"
  op: "join"
  args: ["n1", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-171ce0aba2f9"
  op: "join"
  args: ["n7", "n7"]
  result: "n7"
  tags: ["labels"]
- id: "join-a79d87063d3c"
  op: "join"
  args: ["n11", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-2b37732ed563"
  op: "join"
  args: ["n15", "n15"]
  result: "n15"
  tags: ["labels"]
- id: "join-78d9de85a47d"
  op: "join"
  args: ["n16", "n50"]
  result: "n64"
  tags: ["labels"]
- id: "join-985bc85b2bf4"
  op: "join"
  args: ["n19", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-e708a9bec62e"
  op: "join"
  args: ["n26", "n3"]
  result: "n64"
  tags: ["labels"]
- id: "join-9687ec163777"
  op: "join"
  args: ["n27", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-d7594d08f340"
  op: "join"
  args: ["n28", "n23"]
  result: "n23"
  tags: ["labels"]
- id: "join-e9caff5f14da"
  op: "join"
  args: ["n28", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-4c1acec19117"
  op: "join"
  args: ["n37", "n63"]
  result: "n4"
  tags: ["labels"]
- id: "join-ce6afdb97258"
  op: "join"
  args: ["n38", "n24"]
  result: "n24"
  tags: ["labels"]
- id: "join-a769b6e70255"
  op: "join"
  args: ["n39", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-8c8dff0ae230"
  op: "join"
  args: ["n40", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-2c72288b2e25"
  op: "join"
  args: ["n43", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-23836ac6f23e"
  op: "join"
  args: ["n47", "n30"]
  result: "n30"
  tags: ["labels"]
- id: "join-fd6a5aafa78b"
  op: "join"
  args: ["n47", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-d9f98396f482"
  op: "join"
  args: ["n50", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-35a185ed33e7"
  op: "join"
  args: ["n52", "n47"]
  result: "n52"
  tags: ["labels"]
- id: "join-fec1c2e33719"
  op: "join"
  args: ["n52", "n52"]
  result: "n52"
  tags: ["labels"]
- id: "join-148f74af79f6"
  op: "join"
  args: ["n53", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-c6056c6455ea"
  op: "join"
  args: ["n54", "n47"]
  result: "n54"
  tags: ["labels"]
- id: "join-58d1422d8576"
  op: "join"
  args: ["n56", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-bf369e1baad0"
  op: "join"
  args: ["n57", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-7c60228967cb"
  op: "join"
  args: ["n64", "n71"]
  result: "n64"
  tags: ["labels"]
- id: "join-80d3e9ecc2da"
  op: "join"
  args: ["n68", "n22"]
  result: "n53"
  tags: ["labels"]
- id: "join-d43287808097"
  op: "join"
  args: ["?", "n4"]
  result: "?"
  tags: ["labels"]
- id: "join-71d357462858"
  op: "join"
  args: ["?", "n12"]
  result: "?"
  tags: ["labels"]
- id: "join-84934f1556fc"
  op: "join"
  args: ["?", "n23"]
  result: "?"
  tags: ["labels"]
- id: "join-8ef9a2450471"
  op: "join"
  args: ["?", "n24"]
  result: "?"
  tags: ["labels"]
- id: "join-814ad2f37199"
  op: "join"
  args: ["?", "n31"]
  result: "?"
  tags: ["labels"]
- id: "join-006cf65e731e"
  op: "join"
  args: ["?", "n36"]
  result: "?"
  tags: ["labels"]
- id: "join-3aa28a45a74a"
  op: "join"
  args: ["?", "n46"]
  result: "?"
  tags: ["labels"]
- id: "join-29408bb05148"
  op: "join"
  args: ["?", "n47"]
  result: "?"
  tags: ["labels"]
- id: "join-cf9c6409413b"
  op: "join"
  args: ["?", "n62"]
  result: "?"
  tags: ["labels"]
- id: "join-26b2ea3d93c0"
  op: "join"
  args: ["?", "n64"]
  result: "n64"
  tags: ["labels"]
- id: "join-8b33a257018f"
  op: "join"
  args: ["?", "n67"]
  result: "?"
  tags: ["labels"]
- id: "join-7a8be776f963"
  op: "join"
  args: ["?", "n71"]
  result: "?"
  tags: ["labels"]
- id: "join-d55785b83f9d"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-0160b52527cc"
  op: "meet"
  args: ["n3", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-c48902e53f67"
  op: "meet"
  args: ["n5", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-cccbdec13967"
  op: "meet"
  args: ["n6", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-ae112cc6a588"
  op: "meet"
  args: ["n7", "n22"]
  result: "n42"
  tags: ["labels"]
- id: "meet-3c960a31c9bb"
  op: "meet"
  args: ["n10", "n6"]
  result: "n17"
  tags: ["labels"]
- id: "meet-882148ee1ce7"
  op: "meet"
  args: ["n11", "n7"]
  result: "n44"
  tags: ["labels"]
- id: "meet-ef2c6ca8b15a"
  op: "meet"
  args: ["n17", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-a0d0f979e908"
  op: "meet"
  args: ["n29", "n28"]
  result: "n47"
  tags: ["labels"]
- id: "meet-bca2b7b3b72a"
  op: "meet"
  args: ["n31", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-3ef9a2041a60"
  op: "meet"
  args: ["n33", "n63"]
  result: "n47"
  tags: ["labels"]
- id: "meet-bfb7cc0a4c62"
  op: "meet"
  args: ["n33", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-889d65afd0f2"
  op: "meet"
  args: ["n41", "n24"]
  result: "n41"
  tags: ["labels"]
- id: "meet-4f395f6a0e47"
  op: "meet"
  args: ["n47", "?"]
  result: "n47"
  tags: ["labels"]
- id: "meet-be11ebfda2c8"
  op: "meet"
  args: ["n51", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-2675ff72c189"
  op: "meet"
  args: ["n54", "n28"]
  result: "n54"
  tags: ["labels"]
- id: "meet-e5c133722633"
  op: "meet"
  args: ["n60", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-081e5fdf28a9"
  op: "meet"
  args: ["n61", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-e604042e8985"
  op: "meet"
  args: ["n64", "n64"]
  result: "n64"
  tags: ["labels"]
- id: "meet-4d74beb6aaae"
  op: "meet"
  args: ["n64", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-281de367f733"
  op: "meet"
  args: ["n65", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-2ab33679151b"
  op: "meet"
  args: ["n67", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-3fa657a8c1b5"
  op: "meet"
  args: ["n71", "n66"]
  result: "n25"
  tags: ["labels"]
- id: "meet-b06da852d7cc"
  op: "meet"
  args: ["?", "n1"]
  result: "?"
  tags: ["labels"]
- id: "meet-2d1240310b43"
  op: "meet"
  args: ["?", "n2"]
  result: "?"
  tags: ["labels"]
- id: "meet-d92bf5c87fef"
  op: "meet"
  args: ["?", "n7"]
  result: "?"
  tags: ["labels"]
- id: "meet-3decbaf6215c"
  op: "meet"
  args: ["?", "n9"]
  result: "?"
  tags: ["labels"]
- id: "meet-38591977dbdc"
  op: "meet"
  args: ["?", "n10"]
  result: "?"
  tags: ["labels"]
- id: "meet-df41c7df716f"
  op: "meet"
  args: ["?", "n15"]
  result: "?"
  tags: ["labels"]
- id: "meet-3dccfe2c9636"
  op: "meet"
  args: ["?", "n17"]
  result: "?"
  tags: ["labels"]
- id: "meet-6f13e66dae58"
  op: "meet"
  args: ["?", "n28"]
  result: "?"
  tags: ["labels"]
- id: "meet-bbbaed989825"
  op: "meet"
  args: ["?", "n31"]
  result: "?"
  tags: ["labels"]
- id: "meet-e76b64b3d881"
  op: "meet"
  args: ["?", "n41"]
  result: "?"
  tags: ["labels"]
- id: "meet-217222477b32"
  op: "meet"
  args: ["?", "n46"]
  result: "?"
  tags: ["labels"]
- id: "meet-6449d0e30d22"
  op: "meet"
  args: ["?", "n48"]
  result: "?"
  tags: ["labels"]
- id: "meet-ede3a3eb87a1"
  op: "meet"
  args: ["?", "n49"]
  result: "?"
  tags: ["labels"]
- id: "meet-bc27965c1c65"
  op: "meet"
  args: ["?", "n51"]
  result: "?"
  tags: ["labels"]
- id: "meet-983d1b55fa05"
  op: "meet"
  args: ["?", "n62"]
  result: "?"
  tags: ["labels"]
- id: "meet-2f68ac34e712"
  op: "meet"
  args: ["?", "n63"]
  result: "?"
  tags: ["labels"]
- id: "meet-8ef13075be1a"
  op: "meet"
  args: ["?", "n64"]
  result: "?"
  tags: ["labels"]
- id: "meet-97e9a1c68f57"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "precise-7e8d29c19059"
  op: "precise"
  args: ["n14", "?"]
  result: true
  tags: ["labels"]
- id: "precise-5c60b11b9d53"
  op: "precise"
  args: ["n15", "n15"]
  result: true
  tags: ["labels"]
- id: "precise-e7af0d557cd4"
  op: "precise"
  args: ["n16", "?"]
  result: true
  tags: ["labels"]
- id: "precise-d929635b9b30"
  op: "precise"
  args: ["n17", "?"]
  result: true
  tags: ["labels"]
- id: "precise-d3e8f165eaa4"
  op: "precise"
  args: ["n22", "?"]
  result: true
  tags: ["labels"]
- id: "precise-bcdd180f0553"
  op: "precise"
  args: ["n24", "n6"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b66a6a48cd8f"
  op: "precise"
  args: ["n24", "?"]
  result: true
  tags: ["labels"]
- id: "precise-d35c34169c4c"
  op: "precise"
  args: ["n26", "?"]
  result: true
  tags: ["labels"]
- id: "precise-70df22363ed0"
  op: "precise"
  args: ["n27", "?"]
  result: true
  tags: ["labels"]
- id: "precise-71649f3ae993"
  op: "precise"
  args: ["n28", "n28"]
  result: true
  tags: ["labels"]
- id: "precise-0ed14396abe4"
  op: "precise"
  args: ["n32", "?"]
  result: true
  tags: ["labels"]
- id: "precise-7b5c7bed16f0"
  op: "precise"
  args: ["n35", "n47"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e05b7ba72d43"
  op: "precise"
  args: ["n37", "?"]
  result: true
  tags: ["labels"]
- id: "precise-0383117e83c0"
  op: "precise"
  args: ["n39", "?"]
  result: true
  tags: ["labels"]
- id: "precise-749545e7af04"
  op: "precise"
  args: ["n41", "n41"]
  result: true
  tags: ["labels"]
- id: "precise-e607f9c3913b"
  op: "precise"
  args: ["n41", "?"]
  result: true
  tags: ["labels"]
- id: "precise-5cec71c2243a"
  op: "precise"
  args: ["n42", "?"]
  result: true
  tags: ["labels"]
- id: "precise-091a858cb385"
  op: "precise"
  args: ["n45", "?"]
  result: true
  tags: ["labels"]
- id: "precise-524d9ba64d96"
  op: "precise"
  args: ["n47", "?"]
  result: true
  tags: ["labels"]
- id: "precise-d66ceff8f0d8"
  op: "precise"
  args: ["n48", "?"]
  result: true
  tags: ["labels"]
- id: "precise-bfac18dcb3f7"
  op: "precise"
  args: ["n50", "?"]
  result: true
  tags: ["labels"]
- id: "precise-fc672331d9a5"
  op: "precise"
  args: ["n56", "?"]
  result: true
  tags: ["labels"]
- id: "precise-18e3462a5764"
  op: "precise"
  args: ["n60", "n36"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c125f5635f49"
  op: "precise"
  args: ["n62", "n15"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-dc78249c13eb"
  op: "precise"
  args: ["n62", "?"]
  result: true
  tags: ["labels"]
- id: "precise-cd6281b04662"
  op: "precise"
  args: ["n64", "n64"]
  result: true
  tags: ["labels"]
- id: "precise-51a1b97dd423"
  op: "precise"
  args: ["n68", "?"]
  result: true
  tags: ["labels"]
- id: "precise-5f4ef93246ab"
  op: "precise"
  args: ["?", "n13"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-9661a219582a"
  op: "precise"
  args: ["?", "n18"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-3dc61378f722"
  op: "precise"
  args: ["?", "n28"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d229e9f6feaf"
  op: "precise"
  args: ["?", "n30"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a5e0dbeaba4e"
  op: "precise"
  args: ["?", "n35"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-85889ff99c5d"
  op: "precise"
  args: ["?", "n40"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b06c23ae7b9c"
  op: "precise"
  args: ["?", "n47"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1ebf1f511379"
  op: "precise"
  args: ["?", "n48"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-5d10fe9ef8a0"
  op: "precise"
  args: ["?", "n52"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-fcfbad5d9ea6"
  op: "precise"
  args: ["?", "n55"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c1dcecacbedd"
  op: "precise"
  args: ["?", "n61"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-9de09ac4d097"
  op: "precise"
  args: ["?", "n64"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2cbd3308ab9a"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-029e8eba2d23"
  op: "refine"
  args: ["n8", "n8"]
  result: "n8"
  tags: ["labels"]
- id: "refine-8ded3b9ddb84"
  op: "refine"
  args: ["n8", "n27"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-aae074f86402"
  op: "refine"
  args: ["n11", "n11"]
  result: "n11"
  tags: ["labels"]
- id: "refine-75092afa8b5a"
  op: "refine"
  args: ["n19", "?"]
  result: "n19"
  tags: ["labels"]
- id: "refine-abbbc07a60bd"
  op: "refine"
  args: ["n21", "n21"]
  result: "n21"
  tags: ["labels"]
- id: "refine-2ae0f4140b46"
  op: "refine"
  args: ["n22", "n62"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-9d91374d3a1e"
  op: "refine"
  args: ["n23", "n11"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7c55b6f768bd"
  op: "refine"
  args: ["n30", "n66"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ab420f032904"
  op: "refine"
  args: ["n35", "n42"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-4be3a1f055da"
  op: "refine"
  args: ["n39", "?"]
  result: "n39"
  tags: ["labels"]
- id: "refine-bdb916675bfe"
  op: "refine"
  args: ["n44", "n54"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-8a360221a6b2"
  op: "refine"
  args: ["n44", "?"]
  result: "n44"
  tags: ["labels"]
- id: "refine-4e589e56982e"
  op: "refine"
  args: ["n46", "?"]
  result: "n46"
  tags: ["labels"]
- id: "refine-5122e89cab63"
  op: "refine"
  args: ["n47", "?"]
  result: "n47"
  tags: ["labels"]
- id: "refine-a9fd0c790999"
  op: "refine"
  args: ["n48", "n48"]
  result: "n48"
  tags: ["labels"]
- id: "refine-9d9583bc0920"
  op: "refine"
  args: ["n49", "n64"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-cc26c926d971"
  op: "refine"
  args: ["n50", "?"]
  result: "n50"
  tags: ["labels"]
- id: "refine-74604e932c84"
  op: "refine"
  args: ["n52", "?"]
  result: "n52"
  tags: ["labels"]
- id: "refine-d60480418976"
  op: "refine"
  args: ["n57", "n57"]
  result: "n57"
  tags: ["labels"]
- id: "refine-964dd0db3e52"
  op: "refine"
  args: ["n58", "?"]
  result: "n58"
  tags: ["labels"]
- id: "refine-ac3e6663d546"
  op: "refine"
  args: ["n60", "?"]
  result: "n60"
  tags: ["labels"]
- id: "refine-a04782d72d2b"
  op: "refine"
  args: ["n64", "n40"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-1ccc54cb8273"
  op: "refine"
  args: ["n64", "n66"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-f8bf54e5b305"
  op: "refine"
  args: ["n65", "n1"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-5e7440b3e05b"
  op: "refine"
  args: ["n66", "n30"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-9e56e65851f7"
  op: "refine"
  args: ["n70", "n52"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7a9fda50ed4c"
  op: "refine"
  args: ["n70", "?"]
  result: "n70"
  tags: ["labels"]
- id: "refine-0b03ebd32e22"
  op: "refine"
  args: ["?", "n5"]
  result: "n5"
  tags: ["labels"]
- id: "refine-63fb47109a90"
  op: "refine"
  args: ["?", "n7"]
  result: "n7"
  tags: ["labels"]
- id: "refine-bcc624411048"
  op: "refine"
  args: ["?", "n20"]
  result: "n20"
  tags: ["labels"]
- id: "refine-7f5d27951785"
  op: "refine"
  args: ["?", "n24"]
  result: "n24"
  tags: ["labels"]
- id: "refine-4dbddfaf9910"
  op: "refine"
  args: ["?", "n37"]
  result: "n37"
  tags: ["labels"]
- id: "refine-2fba70896cb8"
  op: "refine"
  args: ["?", "n41"]
  result: "n41"
  tags: ["labels"]
- id: "refine-202a9af8c453"
  op: "refine"
  args: ["?", "n43"]
  result: "n43"
  tags: ["labels"]
- id: "refine-fc74d4123e70"
  op: "refine"
  args: ["?", "n48"]
  result: "n48"
  tags: ["labels"]
- id: "refine-b044173924a3"
  op: "refine"
  args: ["?", "n53"]
  result: "n53"
  tags: ["labels"]
- id: "refine-23b22fd7928b"
  op: "refine"
  args: ["?", "n64"]
  result: "n64"
  tags: ["labels"]
- id: "refine-c7179d0bf81b"
  op: "refine"
  args: ["?", "n66"]
  result: "n66"
  tags: ["labels"]
- id: "refine-868797511a6b"
  op: "refine"
  args: ["?", "n70"]
  result: "n70"
  tags: ["labels"]
- id: "refine-f3350ebe3533"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-0eefc5bb1fc5"
  op: "interior.flows"
  args: ["n5", "n17"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-090743977e74"
  op: "interior.flows"
  args: ["n8", "n43"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-667fd2d55f5d"
  op: "interior.flows"
  args: ["n10", "n34"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-3970b37d1f32"
  op: "interior.flows"
  args: ["n10", "n68"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-908407129219"
  op: "interior.flows"
  args: ["n14", "?"]
  result: "<n14,?>"
  tags: ["labels"]
- id: "interior.flows-235912e81e7c"
  op: "interior.flows"
  args: ["n16", "?"]
  result: "<n16,?>"
  tags: ["labels"]
- id: "interior.flows-fc173cbcd404"
  op: "interior.flows"
  args: ["n17", "n41"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-19e7efb9fc27"
  op: "interior.flows"
  args: ["n18", "n19"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-459035f7cdf1"
  op: "interior.flows"
  args: ["n23", "n38"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-a0bf36aadc9e"
  op: "interior.flows"
  args: ["n27", "?"]
  result: "<n27,?>"
  tags: ["labels"]
- id: "interior.flows-80014edc3bb3"
  op: "interior.flows"
  args: ["n28", "n5"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-a45d3ea93d92"
  op: "interior.flows"
  args: ["n28", "?"]
  result: "<n28,?>"
  tags: ["labels"]
- id: "interior.flows-5069a9ce0ce2"
  op: "interior.flows"
  args: ["n40", "?"]
  result: "<n40,?>"
  tags: ["labels"]
- id: "interior.flows-e5d7134e7c0c"
  op: "interior.flows"
  args: ["n44", "?"]
  result: "<n44,?>"
  tags: ["labels"]
- id: "interior.flows-7e6ec3fd239d"
  op: "interior.flows"
  args: ["n45", "?"]
  result: "<n45,?>"
  tags: ["labels"]
- id: "interior.flows-54b048abd666"
  op: "interior.flows"
  args: ["n47", "n25"]
  result: "<n47,n25>"
  tags: ["labels"]
- id: "interior.flows-7d163def10d7"
  op: "interior.flows"
  args: ["n47", "?"]
  result: "<n47,?>"
  tags: ["labels"]
- id: "interior.flows-6e9ceff6e9c1"
  op: "interior.flows"
  args: ["n48", "n57"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-3aeae4f21dcc"
  op: "interior.flows"
  args: ["n49", "n26"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-8cb9ea958833"
  op: "interior.flows"
  args: ["n49", "n68"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-badc966b7bbf"
  op: "interior.flows"
  args: ["n51", "n54"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-f8dfa96aec7c"
  op: "interior.flows"
  args: ["n55", "?"]
  result: "<n55,?>"
  tags: ["labels"]
- id: "interior.flows-7f6c3be42908"
  op: "interior.flows"
  args: ["n62", "n10"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-229bd183369b"
  op: "interior.flows"
  args: ["n64", "n40"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-37373bd13814"
  op: "interior.flows"
  args: ["n64", "n56"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-2101ce8b6acd"
  op: "interior.flows"
  args: ["n64", "n64"]
  result: "<n64,n64>"
  tags: ["labels"]
- id: "interior.flows-b244aae78a9c"
  op: "interior.flows"
  args: ["n64", "?"]
  result: "<n64,n64>"
  tags: ["labels"]
- id: "interior.flows-51dca0a8332d"
  op: "interior.flows"
  args: ["n66", "?"]
  result: "<n66,?>"
  tags: ["labels"]
- id: "interior.flows-96bb631cf15b"
  op: "interior.flows"
  args: ["n69", "?"]
  result: "<n69,?>"
  tags: ["labels"]
- id: "interior.flows-b368a68664a1"
  op: "interior.flows"
  args: ["?", "n7"]
  result: "<?,n7>"
  tags: ["labels"]
- id: "interior.flows-c5e2f7ce9882"
  op: "interior.flows"
  args: ["?", "n8"]
  result: "<?,n8>"
  tags: ["labels"]
- id: "interior.flows-3693df3726ac"
  op: "interior.flows"
  args: ["?", "n22"]
  result: "<?,n22>"
  tags: ["labels"]
- id: "interior.flows-869dafa37810"
  op: "interior.flows"
  args: ["?", "n24"]
  result: "<?,n24>"
  tags: ["labels"]
- id: "interior.flows-a98ac49d8c70"
  op: "interior.flows"
  args: ["?", "n31"]
  result: "<?,n31>"
  tags: ["labels"]
- id: "interior.flows-18b2f2e21a83"
  op: "interior.flows"
  args: ["?", "n46"]
  result: "<?,n46>"
  tags: ["labels"]
- id: "interior.flows-0bff2fb5ab14"
  op: "interior.flows"
  args: ["?", "n48"]
  result: "<?,n48>"
  tags: ["labels"]
- id: "interior.flows-2451473b1723"
  op: "interior.flows"
  args: ["?", "n51"]
  result: "<?,n51>"
  tags: ["labels"]
- id: "interior.flows-7b033a82d146"
  op: "interior.flows"
  args: ["?", "n61"]
  result: "<?,n61>"
  tags: ["labels"]
- id: "interior.flows-73528b586314"
  op: "interior.flows"
  args: ["?", "n64"]
  result: "<?,n64>"
  tags: ["labels"]
- id: "interior.flows-1384c736200e"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-8abb85245505"
  op: "merge.flows"
  args: ["n2", "?", "?"]
  result: "<n2,?>"
  tags: ["labels"]
- id: "merge.flows-8c51fd6415ad"
  op: "merge.flows"
  args: ["n16", "?", "?"]
  result: "<n16,?>"
  tags: ["labels"]
- id: "merge.flows-390227888ceb"
  op: "merge.flows"
  args: ["n20", "n64", "n70"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-b0e590466420"
  op: "merge.flows"
  args: ["n23", "n55", "n52"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e0d7fb34b766"
  op: "merge.flows"
  args: ["n24", "n17", "n64"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e1b0235a5ff1"
  op: "merge.flows"
  args: ["n25", "n36", "n61"]
  result: "<n25,n61>"
  tags: ["labels"]
- id: "merge.flows-d854f9ca2744"
  op: "merge.flows"
  args: ["n28", "n34", "n51"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a4bebe1c1baa"
  op: "merge.flows"
  args: ["n28", "?", "?"]
  result: "<n28,?>"
  tags: ["labels"]
- id: "merge.flows-4b80b42f7bdf"
  op: "merge.flows"
  args: ["n30", "?", "n11"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2f3e8056f9f3"
  op: "merge.flows"
  args: ["n34", "n42", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-0630a547e975"
  op: "merge.flows"
  args: ["n35", "?", "n24"]
  result: "<n35,n24>"
  tags: ["labels"]
- id: "merge.flows-2243bd054b69"
  op: "merge.flows"
  args: ["n38", "n10", "n47"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-6cf810f9f79a"
  op: "merge.flows"
  args: ["n39", "n64", "n64"]
  result: "<n39,n64>"
  tags: ["labels"]
- id: "merge.flows-3a45c944ded1"
  op: "merge.flows"
  args: ["n39", "?", "n66"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-85ce3ac574a2"
  op: "merge.flows"
  args: ["n40", "n40", "?"]
  result: "<n40,?>"
  tags: ["labels"]
- id: "merge.flows-d9904ac7c364"
  op: "merge.flows"
  args: ["n40", "?", "n11"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-632811d5a9b3"
  op: "merge.flows"
  args: ["n46", "?", "?"]
  result: "<n46,?>"
  tags: ["labels"]
- id: "merge.flows-98622699413c"
  op: "merge.flows"
  args: ["n47", "n41", "n46"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-141d58b61f26"
  op: "merge.flows"
  args: ["n48", "?", "?"]
  result: "<n48,?>"
  tags: ["labels"]
- id: "merge.flows-3d752fdf26a8"
  op: "merge.flows"
  args: ["n52", "n48", "n6"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-7574ed51f408"
  op: "merge.flows"
  args: ["n56", "n4", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-97929a0dd1fa"
  op: "merge.flows"
  args: ["n63", "n51", "n24"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-840c221a56ba"
  op: "merge.flows"
  args: ["n64", "n47", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-04f5a6a10178"
  op: "merge.flows"
  args: ["n64", "?", "?"]
  result: "<n64,n64>"
  tags: ["labels"]
- id: "merge.flows-ae69ef760a36"
  op: "merge.flows"
  args: ["n66", "?", "?"]
  result: "<n66,?>"
  tags: ["labels"]
- id: "merge.flows-e62efd7b4be1"
  op: "merge.flows"
  args: ["n69", "?", "?"]
  result: "<n69,?>"
  tags: ["labels"]
- id: "merge.flows-b31a4970db45"
  op: "merge.flows"
  args: ["n70", "?", "n28"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2ad0d9e8c8b8"
  op: "merge.flows"
  args: ["?", "n23", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-af04aec84633"
  op: "merge.flows"
  args: ["?", "n36", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-0c3655766b21"
  op: "merge.flows"
  args: ["?", "n47", "?"]
  result: "<n47,?>"
  tags: ["labels"]
- id: "merge.flows-11e1f4b0495a"
  op: "merge.flows"
  args: ["?", "n48", "n1"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-69807854520b"
  op: "merge.flows"
  args: ["?", "n61", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-2da7b835a9f9"
  op: "merge.flows"
  args: ["?", "n64", "n64"]
  result: "<?,n64>"
  tags: ["labels"]
- id: "merge.flows-f9bb8f249872"
  op: "merge.flows"
  args: ["?", "n69", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-4309d4db2ce1"
  op: "merge.flows"
  args: ["?", "?", "n2"]
  result: "<?,n2>"
  tags: ["labels"]
- id: "merge.flows-f7fe43ecfbbc"
  op: "merge.flows"
  args: ["?", "?", "n10"]
  result: "<?,n10>"
  tags: ["labels"]
- id: "merge.flows-6759ae4492e9"
  op: "merge.flows"
  args: ["?", "?", "n24"]
  result: "<?,n24>"
  tags: ["labels"]
- id: "merge.flows-db7058cf25fb"
  op: "merge.flows"
  args: ["?", "?", "n39"]
  result: "<?,n39>"
  tags: ["labels"]
- id: "merge.flows-eaeb9fb2b295"
  op: "merge.flows"
  args: ["?", "?", "n45"]
  result: "<?,n45>"
  tags: ["labels"]
- id: "merge.flows-5462cc18a2ba"
  op: "merge.flows"
  args: ["?", "?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-ae5e9670c406"
  op: "compose.flows"
  args: ["<n9,?>", "<?,n38>"]
  result: "<n9,n38>"
  tags: ["labels"]
- id: "compose.flows-e8d30259b5c6"
  op: "compose.flows"
  args: ["<n14,n9>", "<?,n43>"]
  result: "<n14,n43>"
  tags: ["labels"]
- id: "compose.flows-5d56e6432af3"
  op: "compose.flows"
  args: ["<n15,?>", "<n9,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-1c9b825132bb"
  op: "compose.flows"
  args: ["<n16,n64>", "<?,?>"]
  result: "<n16,n64>"
  tags: ["labels"]
- id: "compose.flows-748a4b609143"
  op: "compose.flows"
  args: ["<n16,?>", "<?,?>"]
  result: "<n16,?>"
  tags: ["labels"]
- id: "compose.flows-adc8c65c2605"
  op: "compose.flows"
  args: ["<n23,?>", "<n70,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-d4a802d750f6"
  op: "compose.flows"
  args: ["<n28,?>", "<?,n51>"]
  result: "<n28,n51>"
  tags: ["labels"]
- id: "compose.flows-a025489ba794"
  op: "compose.flows"
  args: ["<n32,?>", "<?,n45>"]
  result: "<n32,n45>"
  tags: ["labels"]
- id: "compose.flows-f8437ef9090f"
  op: "compose.flows"
  args: ["<n43,?>", "<n10,n64>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-67701daa0830"
  op: "compose.flows"
  args: ["<n43,?>", "<n43,?>"]
  result: "<n43,?>"
  tags: ["labels"]
- id: "compose.flows-3fc4624b21b5"
  op: "compose.flows"
  args: ["<n52,n52>", "<?,n64>"]
  result: "<n52,n64>"
  tags: ["labels"]
- id: "compose.flows-af758e572755"
  op: "compose.flows"
  args: ["<n52,?>", "<n12,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-80c766b18c2e"
  op: "compose.flows"
  args: ["<n53,?>", "<n49,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4b1a770e4bc4"
  op: "compose.flows"
  args: ["<n56,?>", "<?,n15>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-1c452c7fa72a"
  op: "compose.flows"
  args: ["<n58,?>", "<?,?>"]
  result: "<n58,?>"
  tags: ["labels"]
- id: "compose.flows-8d33bd1d9e08"
  op: "compose.flows"
  args: ["<n61,?>", "<?,n26>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-43669ab095d6"
  op: "compose.flows"
  args: ["<n66,n66>", "<?,n64>"]
  result: "<n66,n64>"
  tags: ["labels"]
- id: "compose.flows-8884c84d2733"
  op: "compose.flows"
  args: ["<n70,?>", "<?,n43>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-fe5f867d9478"
  op: "compose.flows"
  args: ["<?,n6>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-6c3c5a9987df"
  op: "compose.flows"
  args: ["<?,n11>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-107f9ff56e0f"
  op: "compose.flows"
  args: ["<?,n25>", "<n17,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-010efe3171d9"
  op: "compose.flows"
  args: ["<?,n28>", "<n2,n64>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-0800c09d979e"
  op: "compose.flows"
  args: ["<?,n29>", "<?,n25>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-32ce320c6fe5"
  op: "compose.flows"
  args: ["<?,n38>", "<n63,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f0a0522cfbf8"
  op: "compose.flows"
  args: ["<?,n43>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-dc424324e257"
  op: "compose.flows"
  args: ["<?,n46>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-ebb164ab7adf"
  op: "compose.flows"
  args: ["<?,n51>", "<n6,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c1313eddf898"
  op: "compose.flows"
  args: ["<?,n55>", "<n55,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-bb8bcad91a13"
  op: "compose.flows"
  args: ["<?,n61>", "<n69,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-645ea74eb78c"
  op: "compose.flows"
  args: ["<?,n64>", "<n31,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4b4691259ddd"
  op: "compose.flows"
  args: ["<?,n64>", "<?,?>"]
  result: "<?,n64>"
  tags: ["labels"]
- id: "compose.flows-28f0e0c48306"
  op: "compose.flows"
  args: ["<?,n67>", "<?,n61>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-734c6a1853cd"
  op: "compose.flows"
  args: ["<?,?>", "<n10,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-1eb1004fbc29"
  op: "compose.flows"
  args: ["<?,?>", "<n23,n51>"]
  result: "<?,n51>"
  tags: ["labels"]
- id: "compose.flows-570216f0dc7c"
  op: "compose.flows"
  args: ["<?,?>", "<n31,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-320b026a438d"
  op: "compose.flows"
  args: ["<?,?>", "<n38,n10>"]
  result: "<?,n10>"
  tags: ["labels"]
- id: "compose.flows-c8ce210abd5a"
  op: "compose.flows"
  args: ["<?,?>", "<?,n10>"]
  result: "<?,n10>"
  tags: ["labels"]
- id: "compose.flows-e3f9f4152cd0"
  op: "compose.flows"
  args: ["<?,?>", "<?,n17>"]
  result: "<?,n17>"
  tags: ["labels"]
- id: "compose.flows-8c69a9ce3629"
  op: "compose.flows"
  args: ["<?,?>", "<?,n24>"]
  result: "<?,n24>"
  tags: ["labels"]
- id: "compose.flows-bce1d43a4e73"
  op: "compose.flows"
  args: ["<?,?>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
