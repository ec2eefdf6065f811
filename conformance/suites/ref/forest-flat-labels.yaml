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
language: "ref"
cases:
- id: "flows-ec0da28ca424"
  op: "flows"
  args: ["n2", "n50"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-becb63fa86ca"
  op: "flows"
  args: ["n4", "?"]
  result: true
  tags: ["labels"]
- id: "flows-4044d820b33c"
  op: "flows"
  args: ["n5", "?"]
  result: true
  tags: ["labels"]
- id: "flows-6d6bf164fdd7"
  op: "flows"
  args: ["n7", "n59"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-aefa269f4a4f"
  op: "flows"
  args: ["n7", "?"]
  result: true
  tags: ["labels"]
- id: "flows-dd5e22ec8a36"
  op: "flows"
  args: ["n15", "n15"]
  result: true
  tags: ["labels"]
- id: "flows-92f92454c7d5"
  op: "flows"
  args: ["n19", "n23"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-bc299c00aed7"
  op: "flows"
  args: ["n24", "n13"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-ebc75f91b09b"
  op: "flows"
  args: ["n24", "?"]
  result: true
  tags: ["labels"]
- id: "flows-a0a35c5f73e3"
  op: "flows"
  args: ["n25", "n47"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-24dc11cb09e1"
  op: "flows"
  args: ["n27", "n22"]
  result: true
  tags: ["labels"]
- id: "flows-a301e762fdbe"
  op: "flows"
  args: ["n30", "?"]
  result: true
  tags: ["labels"]
- id: "flows-460dc6b902e5"
  op: "flows"
  args: ["n31", "n2"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-9fd356441705"
  op: "flows"
  args: ["n43", "n12"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-408b98f847ae"
  op: "flows"
  args: ["n47", "?"]
  result: true
  tags: ["labels"]
- id: "flows-a23a3d7ce526"
  op: "flows"
  args: ["n49", "n34"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-478cb523d161"
  op: "flows"
  args: ["n56", "n56"]
  result: true
  tags: ["labels"]
- id: "flows-6ecb1278f42e"
  op: "flows"
  args: ["n61", "n47"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-60b1c49fdd55"
  op: "flows"
  args: ["n61", "?"]
  result: true
  tags: ["labels"]
- id: "flows-73657b2bb0e4"
  op: "flows"
  args: ["n64", "n23"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-2bc73ff25e80"
  op: "flows"
  args: ["n64", "n64"]
  result: true
  tags: ["labels"]
- id: "flows-d892c462c68b"
  op: "flows"
  args: ["n64", "?"]
  result: true
  tags: ["labels"]
- id: "flows-d16e1cfd7281"
  op: "flows"
  args: ["n67", "?"]
  result: true
  tags: ["labels"]
- id: "flows-361d2036c496"
  op: "flows"
  args: ["?", "n2"]
  result: true
  tags: ["labels"]
- id: "flows-447d28587b9b"
  op: "flows"
  args: ["?", "n8"]
  result: true
  tags: ["labels"]
- id: "flows-605b6fae36dc"
  op: "flows"
  args: ["?", "n11"]
  result: true
  tags: ["labels"]
- id: "flows-0bca55e83b50"
  op: "flows"
  args: ["?", "n21"]
  result: true
  tags: ["labels"]
- id: "flows-000873f67d3c"
  op: "flows"
  args: ["?", "n35"]
  result: true
  tags: ["labels"]
- id: "flows-d729df39eece"
  op: "flows"
  args: ["?", "n36"]
  result: true
  tags: ["labels"]
- id: "flows-a26a26bbec8a"
  op: "flows"
  args: ["?", "n48"]
  result: true
  tags: ["labels"]
- id: "flows-6a5e3d434b7a"
  op: "flows"
  args: ["?", "n54"]
  result: true
  tags: ["labels"]
- id: "flows-b33d0f7d1bcf"
  op: "flows"
  args: ["?", "n55"]
  result: true
  tags: ["labels"]
- id: "flows-011b78a8e134"
  op: "flows"
  args: ["?", "n60"]
  result: true
  tags: ["labels"]
- id: "flows-4166f82ec3f8"
  op: "flows"
  args: ["?", "n64"]
  result: true
  tags: ["labels"]
- id: "flows-7987e771e912"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-083ad6d2d3b5"
  op: "join"
  args: ["n1", "n33"]
  result: "n24"
  tags: ["labels"]
- id: "join-189968ff0d5a"
  op: "join"
  args: ["n1", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-2579c1d23f1f"
  op: "join"
  args: ["n7", "n7"]
  result: "n7"
  tags: ["labels"]
- id: "join-6baf94602546"
  op: "join"
  args: ["n11", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-e8843ef49e00"
  op: "join"
  args: ["n15", "n15"]
  result: "n15"
  tags: ["labels"]
- id: "join-2a812f539511"
  op: "join"
  args: ["n16", "n50"]
  result: "n64"
  tags: ["labels"]
- id: "join-5e46bb8d8a8a"
  op: "join"
  args: ["n19", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-fb4332f47e3d"
  op: "join"
  args: ["n26", "n3"]
  result: "n64"
  tags: ["labels"]
- id: "join-047775419676"
  op: "join"
  args: ["n28", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-a3857eec3a72"
  op: "join"
  args: ["n37", "n63"]
  result: "n4"
  tags: ["labels"]
- id: "join-e99523e96f9f"
  op: "join"
  args: ["n38", "n24"]
  result: "n24"
  tags: ["labels"]
- id: "join-7671a96e625e"
  op: "join"
  args: ["n39", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-b665d909f265"
  op: "join"
  args: ["n40", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-fdab4c0b7f5a"
  op: "join"
  args: ["n43", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-b965a80f9393"
  op: "join"
  args: ["n47", "n30"]
  result: "n30"
  tags: ["labels"]
- id: "join-4aed591b2fe9"
  op: "join"
  args: ["n47", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-893b1e8eab7f"
  op: "join"
  args: ["n50", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-d7edb0088f3a"
  op: "join"
  args: ["n52", "n52"]
  result: "n52"
  tags: ["labels"]
- id: "join-f43a499ef25f"
  op: "join"
  args: ["n54", "n47"]
  result: "n54"
  tags: ["labels"]
- id: "join-3284dbf09660"
  op: "join"
  args: ["n56", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-ccab6833ad51"
  op: "join"
  args: ["n57", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-01968f3eb239"
  op: "join"
  args: ["n64", "n71"]
  result: "n64"
  tags: ["labels"]
- id: "join-37225709e8a1"
  op: "join"
  args: ["n68", "n22"]
  result: "n53"
  tags: ["labels"]
- id: "join-7409d28958ef"
  op: "join"
  args: ["?", "n4"]
  result: "?"
  tags: ["labels"]
- id: "join-6234c2436ea7"
  op: "join"
  args: ["?", "n12"]
  result: "?"
  tags: ["labels"]
- id: "join-d8f974f60066"
  op: "join"
  args: ["?", "n23"]
  result: "?"
  tags: ["labels"]
- id: "join-57f0628965ff"
  op: "join"
  args: ["?", "n24"]
  result: "?"
  tags: ["labels"]
- id: "join-a65373cafe9e"
  op: "join"
  args: ["?", "n31"]
  result: "?"
  tags: ["labels"]
- id: "join-598b0626d042"
  op: "join"
  args: ["?", "n36"]
  result: "?"
  tags: ["labels"]
- id: "join-5acd7ff09351"
  op: "join"
  args: ["?", "n46"]
  result: "?"
  tags: ["labels"]
- id: "join-454b2a69d688"
  op: "join"
  args: ["?", "n47"]
  result: "?"
  tags: ["labels"]
- id: "join-43a815b585fe"
  op: "join"
  args: ["?", "n62"]
  result: "?"
  tags: ["labels"]
- id: "join-140473603ff6"
  op: "join"
  args: ["?", "n64"]
  result: "n64"
  tags: ["labels"]
- id: "join-4653aeb98300"
  op: "join"
  args: ["?", "n71"]
  result: "?"
  tags: ["labels"]
- id: "join-752ee6f2b64e"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-1d2399bc6744"
  op: "meet"
  args: ["n5", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-5acea911efbb"
  op: "meet"
  args: ["n6", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-d35161849ef1"
  op: "meet"
  args: ["n7", "n22"]
  result: "n42"
  tags: ["labels"]
- id: "meet-e2db425e9cf7"
  op: "meet"
  args: ["n10", "n6"]
  result: "n17"
  tags: ["labels"]
- id: "meet-a00396b98a3f"
  op: "meet"
  args: ["n11", "n7"]
  result: "n44"
  tags: ["labels"]
- id: "meet-5bc8a7e249b6"
  op: "meet"
  args: ["n17", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-603b17b9561b"
  op: "meet"
  args: ["n29", "n28"]
  result: "n47"
  tags: ["labels"]
- id: "meet-50930265cc64"
  op: "meet"
  args: ["n31", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-a4e2f8d3ee95"
  op: "meet"
  args: ["n33", "n63"]
  result: "n47"
  tags: ["labels"]
- id: "meet-e389825b58e3"
  op: "meet"
  args: ["n33", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-e0c1ea521d09"
  op: "meet"
  args: ["n41", "n24"]
  result: "n41"
  tags: ["labels"]
- id: "meet-d7c724c313fc"
  op: "meet"
  args: ["n47", "?"]
  result: "n47"
  tags: ["labels"]
- id: "meet-2b42d3724c44"
  op: "meet"
  args: ["n51", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-25c83ba4651b"
  op: "meet"
  args: ["n54", "n28"]
  result: "n54"
  tags: ["labels"]
- id: "meet-c3b52931d991"
  op: "meet"
  args: ["n60", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-1798f595cca0"
  op: "meet"
  args: ["n61", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-defe5d39d64f"
  op: "meet"
  args: ["n64", "n64"]
  result: "n64"
  tags: ["labels"]
- id: "meet-f1cc2a8770c4"
  op: "meet"
  args: ["n64", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-44b29356e149"
  op: "meet"
  args: ["n65", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-1c4eb874df07"
  op: "meet"
  args: ["n67", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-a7f1cdc4aaf6"
  op: "meet"
  args: ["n71", "n66"]
  result: "n25"
  tags: ["labels"]
- id: "meet-a024c39cd64c"
  op: "meet"
  args: ["?", "n1"]
  result: "?"
  tags: ["labels"]
- id: "meet-e529e886b2f8"
  op: "meet"
  args: ["?", "n7"]
  result: "?"
  tags: ["labels"]
- id: "meet-859c5db2a6ce"
  op: "meet"
  args: ["?", "n9"]
  result: "?"
  tags: ["labels"]
- id: "meet-f7ae152aa65d"
  op: "meet"
  args: ["?", "n10"]
  result: "?"
  tags: ["labels"]
- id: "meet-96b75f6ea130"
  op: "meet"
  args: ["?", "n15"]
  result: "?"
  tags: ["labels"]
- id: "meet-628791fca22a"
  op: "meet"
  args: ["?", "n17"]
  result: "?"
  tags: ["labels"]
- id: "meet-f9ca7beb5b94"
  op: "meet"
  args: ["?", "n31"]
  result: "?"
  tags: ["labels"]
- id: "meet-f7290fd48308"
  op: "meet"
  args: ["?", "n41"]
  result: "?"
  tags: ["labels"]
- id: "meet-d65cf2193a99"
  op: "meet"
  args: ["?", "n48"]
  result: "?"
  tags: ["labels"]
- id: "meet-9ace3633b6c8"
  op: "meet"
  args: ["?", "n49"]
  result: "?"
  tags: ["labels"]
- id: "meet-419aa0e22d36"
  op: "meet"
  args: ["?", "n62"]
  result: "?"
  tags: ["labels"]
- id: "meet-9f7e00baaa72"
  op: "meet"
  args: ["?", "n63"]
  result: "?"
  tags: ["labels"]
- id: "meet-cfe05cef7bb4"
  op: "meet"
  args: ["?", "n64"]
  result: "?"
  tags: ["labels"]
- id: "meet-4bba6406b8f6"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "effect-46fda5c6bac4"
  op: "effect"
  args: ["n2", "n2", "?"]
  result: true
  tags: ["labels"]
- id: "effect-36e805c6978d"
  op: "effect"
  args: ["n9", "?", "n51"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-6443319f65b5"
  op: "effect"
  args: ["n19", "n41", "n24"]
  result: true
  tags: ["labels"]
- id: "effect-215bec52b2a2"
  op: "effect"
  args: ["n20", "n64", "?"]
  result: true
  tags: ["labels"]
- id: "effect-c2ba1a28407c"
  op: "effect"
  args: ["n26", "n64", "n47"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-415ee22ed8c0"
  op: "effect"
  args: ["n26", "?", "n1"]
  result: true
  tags: ["labels"]
- id: "effect-90b2d53e0e9f"
  op: "effect"
  args: ["n27", "?", "n0"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-e255f38d1d79"
  op: "effect"
  args: ["n39", "?", "n47"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-0454cfc03cd9"
  op: "effect"
  args: ["n40", "?", "n51"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-e9caa625b72e"
  op: "effect"
  args: ["n40", "?", "?"]
  result: true
  tags: ["labels"]
- id: "effect-59db153690e0"
  op: "effect"
  args: ["n41", "n64", "n24"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-cb88ffcd8dd6"
  op: "effect"
  args: ["n42", "?", "n70"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-2407b4e70867"
  op: "effect"
  args: ["n43", "?", "n47"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-4a6b7ad69247"
  op: "effect"
  args: ["n47", "?", "?"]
  result: true
  tags: ["labels"]
- id: "effect-ea9389c5200c"
  op: "effect"
  args: ["n48", "n35", "?"]
  result: true
  tags: ["labels"]
- id: "effect-1ccc7da84b38"
  op: "effect"
  args: ["n59", "n22", "n47"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-429cbfa4a4a9"
  op: "effect"
  args: ["n59", "?", "n39"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-c65383ea033a"
  op: "effect"
  args: ["n63", "n1", "n43"]
  result: true
  tags: ["labels"]
- id: "effect-37ff0044787f"
  op: "effect"
  args: ["n66", "?", "n45"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-e3b954bbee21"
  op: "effect"
  args: ["?", "n7", "n51"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-c729706ea220"
  op: "effect"
  args: ["?", "n9", "n9"]
  result: true
  tags: ["labels"]
- id: "effect-b0c63804f0a9"
  op: "effect"
  args: ["?", "n23", "n46"]
  result: true
  tags: ["labels"]
- id: "effect-c9e271565c95"
  op: "effect"
  args: ["?", "n29", "?"]
  result: true
  tags: ["labels"]
- id: "effect-ba5f5fa519db"
  op: "effect"
  args: ["?", "n30", "n7"]
  result: true
  tags: ["labels"]
- id: "effect-de6553165b06"
  op: "effect"
  args: ["?", "n56", "n11"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-b6a3e7ac739b"
  op: "effect"
  args: ["?", "n58", "n8"]
  result: true
  tags: ["labels"]
- id: "effect-44febffb5945"
  op: "effect"
  args: ["?", "n60", "n60"]
  result: true
  tags: ["labels"]
- id: "effect-fd537950e818"
  op: "effect"
  args: ["?", "n61", "n32"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-d138690fcff9"
  op: "effect"
  args: ["?", "n61", "?"]
  result: true
  tags: ["labels"]
- id: "effect-6eec528cf9bb"
  op: "effect"
  args: ["?", "n64", "n64"]
  result: true
  tags: ["labels"]
- id: "effect-4cc7a3c7138b"
  op: "effect"
  args: ["?", "n64", "?"]
  result: true
  tags: ["labels"]
- id: "effect-f170dbf81698"
  op: "effect"
  args: ["?", "?", "n24"]
  result: true
  tags: ["labels"]
- id: "effect-6171c119e526"
  op: "effect"
  args: ["?", "?", "n46"]
  result: true
  tags: ["labels"]
- id: "effect-b6431df4ce5a"
  op: "effect"
  args: ["?", "?", "n64"]
  result: true
  tags: ["labels"]
- id: "effect-09058e5942cf"
  op: "effect"
  args: ["?", "?", "?"]
  result: true
  tags: ["labels"]
- id: "precise-23ebcbe3c8ef"
  op: "precise"
  args: ["n15", "n15"]
  result: true
  tags: ["labels"]
- id: "precise-30a12e35f682"
  op: "precise"
  args: ["n17", "?"]
  result: true
  tags: ["labels"]
- id: "precise-fd8ae2faa4b1"
  op: "precise"
  args: ["n22", "?"]
  result: true
  tags: ["labels"]
- id: "precise-417d53d57f19"
  op: "precise"
  args: ["n24", "n6"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-930142d84ef5"
  op: "precise"
  args: ["n24", "?"]
  result: true
  tags: ["labels"]
- id: "precise-520ee5f8e6fa"
  op: "precise"
  args: ["n26", "?"]
  result: true
  tags: ["labels"]
- id: "precise-164e92fd85bd"
  op: "precise"
  args: ["n27", "?"]
  result: true
  tags: ["labels"]
- id: "precise-2ada52459d77"
  op: "precise"
  args: ["n32", "?"]
  result: true
  tags: ["labels"]
- id: "precise-aa473df48b3e"
  op: "precise"
  args: ["n35", "n47"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-0933811d7f93"
  op: "precise"
  args: ["n37", "?"]
  result: true
  tags: ["labels"]
- id: "precise-82f1b83df976"
  op: "precise"
  args: ["n39", "?"]
  result: true
  tags: ["labels"]
- id: "precise-41248bea37c3"
  op: "precise"
  args: ["n41", "n41"]
  result: true
  tags: ["labels"]
- id: "precise-11b8e152d68e"
  op: "precise"
  args: ["n41", "?"]
  result: true
  tags: ["labels"]
- id: "precise-fe0dfe5b7d6d"
  op: "precise"
  args: ["n42", "?"]
  result: true
  tags: ["labels"]
- id: "precise-e0237625fdf1"
  op: "precise"
  args: ["n45", "?"]
  result: true
  tags: ["labels"]
- id: "precise-f847c14b50cb"
  op: "precise"
  args: ["n47", "?"]
  result: true
  tags: ["labels"]
- id: "precise-b8a21997af76"
  op: "precise"
  args: ["n48", "?"]
  result: true
  tags: ["labels"]
- id: "precise-b805bdf57114"
  op: "precise"
  args: ["n50", "?"]
  result: true
  tags: ["labels"]
- id: "precise-3d83e7f22cf0"
  op: "precise"
  args: ["n56", "?"]
  result: true
  tags: ["labels"]
- id: "precise-e0b1e91a96fc"
  op: "precise"
  args: ["n60", "n36"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-bace29cf9ca4"
  op: "precise"
  args: ["n62", "?"]
  result: true
  tags: ["labels"]
- id: "precise-18dc9e391f92"
  op: "precise"
  args: ["n64", "n64"]
  result: true
  tags: ["labels"]
- id: "precise-6c3e8e663c03"
  op: "precise"
  args: ["n68", "?"]
  result: true
  tags: ["labels"]
- id: "precise-4bd593301997"
  op: "precise"
  args: ["?", "n13"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a42d148282ae"
  op: "precise"
  args: ["?", "n18"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-3d579e6a2a1c"
  op: "precise"
  args: ["?", "n28"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-cd722466e102"
  op: "precise"
  args: ["?", "n30"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-63960dec252d"
  op: "precise"
  args: ["?", "n40"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-71ec93dd4657"
  op: "precise"
  args: ["?", "n47"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-41d6ed55e5c8"
  op: "precise"
  args: ["?", "n48"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-0c021e67fccf"
  op: "precise"
  args: ["?", "n52"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-7c22225f6a2a"
  op: "precise"
  args: ["?", "n55"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b28bd10fd57d"
  op: "precise"
  args: ["?", "n61"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-cd8d9f9b4b8f"
  op: "precise"
  args: ["?", "n64"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a4688f9f0bef"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-77f228fd0dc7"
  op: "refine"
  args: ["n8", "n8"]
  result: "n8"
  tags: ["labels"]
- id: "refine-e5328e0ef6de"
  op: "refine"
  args: ["n8", "n27"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-4a0e74d2b8f7"
  op: "refine"
  args: ["n11", "n11"]
  result: "n11"
  tags: ["labels"]
- id: "refine-b7365d19c1ff"
  op: "refine"
  args: ["n19", "?"]
  result: "n19"
  tags: ["labels"]
- id: "refine-8d08a2c73687"
  op: "refine"
  args: ["n21", "n21"]
  result: "n21"
  tags: ["labels"]
- id: "refine-6241e51d19c2"
  op: "refine"
  args: ["n22", "n62"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-963e7f5f7b30"
  op: "refine"
  args: ["n23", "n11"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-30b1a909e3b4"
  op: "refine"
  args: ["n30", "n66"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-988e32e2e55a"
  op: "refine"
  args: ["n35", "n42"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ecec24cb0aa7"
  op: "refine"
  args: ["n44", "n54"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ac8c71da9034"
  op: "refine"
  args: ["n44", "?"]
  result: "n44"
  tags: ["labels"]
- id: "refine-868520a344f2"
  op: "refine"
  args: ["n46", "?"]
  result: "n46"
  tags: ["labels"]
- id: "refine-c304f38423f1"
  op: "refine"
  args: ["n47", "?"]
  result: "n47"
  tags: ["labels"]
- id: "refine-4219af0707e7"
  op: "refine"
  args: ["n48", "n48"]
  result: "n48"
  tags: ["labels"]
- id: "refine-5bc91ca25fc2"
  op: "refine"
  args: ["n50", "?"]
  result: "n50"
  tags: ["labels"]
- id: "refine-f0c419b0815e"
  op: "refine"
  args: ["n52", "?"]
  result: "n52"
  tags: ["labels"]
- id: "refine-4e6ff09ef9e4"
  op: "refine"
  args: ["n57", "n57"]
  result: "n57"
  tags: ["labels"]
- id: "refine-77ba2100a18f"
  op: "refine"
  args: ["n58", "?"]
  result: "n58"
  tags: ["labels"]
- id: "refine-eae6927e54d5"
  op: "refine"
  args: ["n64", "n66"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-186fba184110"
  op: "refine"
  args: ["n65", "n1"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a8cca0cbac87"
  op: "refine"
  args: ["n66", "n30"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a94dae574f1a"
  op: "refine"
  args: ["n70", "n52"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-6dd32cb58fdb"
  op: "refine"
  args: ["n70", "?"]
  result: "n70"
  tags: ["labels"]
- id: "refine-8dd2865c3175"
  op: "refine"
  args: ["?", "n5"]
  result: "n5"
  tags: ["labels"]
- id: "refine-be4e49447b0f"
  op: "refine"
  args: ["?", "n7"]
  result: "n7"
  tags: ["labels"]
- id: "refine-2163f2802d1e"
  op: "refine"
  args: ["?", "n20"]
  result: "n20"
  tags: ["labels"]
- id: "refine-e48c44bc5e33"
  op: "refine"
  args: ["?", "n24"]
  result: "n24"
  tags: ["labels"]
- id: "refine-a5610fe898e1"
  op: "refine"
  args: ["?", "n37"]
  result: "n37"
  tags: ["labels"]
- id: "refine-011fc64a2bbe"
  op: "refine"
  args: ["?", "n41"]
  result: "n41"
  tags: ["labels"]
- id: "refine-5e380ffd51e3"
  op: "refine"
  args: ["?", "n43"]
  result: "n43"
  tags: ["labels"]
- id: "refine-82ca4ffb5798"
  op: "refine"
  args: ["?", "n53"]
  result: "n53"
  tags: ["labels"]
- id: "refine-a37c6907c755"
  op: "refine"
  args: ["?", "n64"]
  result: "n64"
  tags: ["labels"]
- id: "refine-f7b82cf9c011"
  op: "refine"
  args: ["?", "n66"]
  result: "n66"
  tags: ["labels"]
- id: "refine-d4cda0861143"
  op: "refine"
  args: ["?", "n70"]
  result: "n70"
  tags: ["labels"]
- id: "refine-e9311067c426"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-79ea65ddff6f"
  op: "interior.flows"
  args: ["n5", "n17"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-93e6c2aea02e"
  op: "interior.flows"
  args: ["n8", "n43"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-a59d6e1e5878"
  op: "interior.flows"
  args: ["n10", "n68"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-7a80a5aae385"
  op: "interior.flows"
  args: ["n14", "?"]
  result: "<n14,?>"
  tags: ["labels"]
- id: "interior.flows-73d86a719ad9"
  op: "interior.flows"
  args: ["n16", "?"]
  result: "<n16,?>"
  tags: ["labels"]
- id: "interior.flows-cce1b534d7cf"
  op: "interior.flows"
  args: ["n17", "n41"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-e21ff7a9d062"
  op: "interior.flows"
  args: ["n18", "n19"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-26687d6f2666"
  op: "interior.flows"
  args: ["n23", "n38"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-0d9f7f64b055"
  op: "interior.flows"
  args: ["n27", "?"]
  result: "<n27,?>"
  tags: ["labels"]
- id: "interior.flows-8c2cea8d4892"
  op: "interior.flows"
  args: ["n28", "n5"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-cdf9e07f2148"
  op: "interior.flows"
  args: ["n28", "?"]
  result: "<n28,?>"
  tags: ["labels"]
- id: "interior.flows-663ae4fb268d"
  op: "interior.flows"
  args: ["n40", "?"]
  result: "<n40,?>"
  tags: ["labels"]
- id: "interior.flows-4d2ee231e394"
  op: "interior.flows"
  args: ["n45", "?"]
  result: "<n45,?>"
  tags: ["labels"]
- id: "interior.flows-92dd55b73d08"
  op: "interior.flows"
  args: ["n47", "n25"]
  result: "<n47,n25>"
  tags: ["labels"]
- id: "interior.flows-4926ba90a3fd"
  op: "interior.flows"
  args: ["n47", "?"]
  result: "<n47,?>"
  tags: ["labels"]
- id: "interior.flows-725f9c9e6d0b"
  op: "interior.flows"
  args: ["n48", "n57"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-4714b71c8b24"
  op: "interior.flows"
  args: ["n49", "n26"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-d964bf500614"
  op: "interior.flows"
  args: ["n51", "n54"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-5a5ae9eaa0a1"
  op: "interior.flows"
  args: ["n55", "?"]
  result: "<n55,?>"
  tags: ["labels"]
- id: "interior.flows-b43721e579e2"
  op: "interior.flows"
  args: ["n64", "n40"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-82e6504b300b"
  op: "interior.flows"
  args: ["n64", "n56"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-6bf9ec0a67f6"
  op: "interior.flows"
  args: ["n64", "n64"]
  result: "<n64,n64>"
  tags: ["labels"]
- id: "interior.flows-a12e1760c177"
  op: "interior.flows"
  args: ["n64", "?"]
  result: "<n64,n64>"
  tags: ["labels"]
- id: "interior.flows-5e79626ed39e"
  op: "interior.flows"
  args: ["n66", "?"]
  result: "<n66,?>"
  tags: ["labels"]
- id: "interior.flows-8c58543c3fc1"
  op: "interior.flows"
  args: ["?", "n7"]
  result: "<?,n7>"
  tags: ["labels"]
- id: "interior.flows-ba9f55f6af53"
  op: "interior.flows"
  args: ["?", "n8"]
  result: "<?,n8>"
  tags: ["labels"]
- id: "interior.flows-5fc21a95e6a3"
  op: "interior.flows"
  args: ["?", "n22"]
  result: "<?,n22>"
  tags: ["labels"]
- id: "interior.flows-21a65285eed6"
  op: "interior.flows"
  args: ["?", "n24"]
  result: "<?,n24>"
  tags: ["labels"]
- id: "interior.flows-0c11d6821bbe"
  op: "interior.flows"
  args: ["?", "n31"]
  result: "<?,n31>"
  tags: ["labels"]
- id: "interior.flows-04429975668b"
  op: "interior.flows"
  args: ["?", "n46"]
  result: "<?,n46>"
  tags: ["labels"]
- id: "interior.flows-ba5a1d207db0"
  op: "interior.flows"
  args: ["?", "n48"]
  result: "<?,n48>"
  tags: ["labels"]
- id: "interior.flows-e804af2233a4"
  op: "interior.flows"
  args: ["?", "n51"]
  result: "<?,n51>"
  tags: ["labels"]
- id: "interior.flows-369bf0b48ff2"
  op: "interior.flows"
  args: ["?", "n61"]
  result: "<?,n61>"
  tags: ["labels"]
- id: "interior.flows-6c8416d48470"
  op: "interior.flows"
  args: ["?", "n64"]
  result: "<?,n64>"
  tags: ["labels"]
- id: "interior.flows-5b7b0aa84492"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-e596c60c0b0c"
  op: "merge.flows"
  args: ["n2", "?", "?"]
  result: "<n2,?>"
  tags: ["labels"]
- id: "merge.flows-407bab7c3a4c"
  op: "merge.flows"
  args: ["n16", "?", "?"]
  result: "<n16,?>"
  tags: ["labels"]
- id: "merge.flows-025f979b9239"
  op: "merge.flows"
  args: ["n20", "n64", "n70"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-816086db6668"
  op: "merge.flows"
  args: ["n23", "n55", "n52"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-0345ff2a35b8"
  op: "merge.flows"
  args: ["n25", "n36", "n61"]
  result: "<n25,n61>"
  tags: ["labels"]
- id: "merge.flows-648725a644ad"
  op: "merge.flows"
  args: ["n28", "n34", "n51"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-87f7425deb12"
  op: "merge.flows"
  args: ["n30", "?", "n11"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-42f076f79a42"
  op: "merge.flows"
  args: ["n35", "?", "n24"]
  result: "<n35,n24>"
  tags: ["labels"]
- id: "merge.flows-fc90e97601a2"
  op: "merge.flows"
  args: ["n38", "n10", "n47"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-dd836f50d60d"
  op: "merge.flows"
  args: ["n39", "n64", "n64"]
  result: "<n39,n64>"
  tags: ["labels"]
- id: "merge.flows-c769f709d34e"
  op: "merge.flows"
  args: ["n39", "?", "n66"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-ea72ff7ccdb7"
  op: "merge.flows"
  args: ["n40", "n40", "?"]
  result: "<n40,?>"
  tags: ["labels"]
- id: "merge.flows-f211df9d23fa"
  op: "merge.flows"
  args: ["n40", "?", "n11"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-10e522cf2de4"
  op: "merge.flows"
  args: ["n46", "?", "?"]
  result: "<n46,?>"
  tags: ["labels"]
- id: "merge.flows-a08964886905"
  op: "merge.flows"
  args: ["n47", "n41", "n46"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9f2b5188332d"
  op: "merge.flows"
  args: ["n48", "?", "?"]
  result: "<n48,?>"
  tags: ["labels"]
- id: "merge.flows-0808d8ceefb7"
  op: "merge.flows"
  args: ["n52", "n48", "n6"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-5ed96af8a68b"
  op: "merge.flows"
  args: ["n56", "n4", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f5abbec40538"
  op: "merge.flows"
  args: ["n63", "n51", "n24"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-35eec2babffc"
  op: "merge.flows"
  args: ["n64", "n47", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e1d582a0b38d"
  op: "merge.flows"
  args: ["n64", "?", "?"]
  result: "<n64,n64>"
  tags: ["labels"]
- id: "merge.flows-266a62745e11"
  op: "merge.flows"
  args: ["n66", "?", "?"]
  result: "<n66,?>"
  tags: ["labels"]
- id: "merge.flows-bb7e371304aa"
  op: "merge.flows"
  args: ["n69", "?", "?"]
  result: "<n69,?>"
  tags: ["labels"]
- id: "merge.flows-4aafaaeeff94"
  op: "merge.flows"
  args: ["n70", "?", "n28"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-498cb2354879"
  op: "merge.flows"
  args: ["?", "n23", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-210a9b4d29a8"
  op: "merge.flows"
  args: ["?", "n47", "?"]
  result: "<n47,?>"
  tags: ["labels"]
- id: "merge.flows-76046c3239e6"
  op: "merge.flows"
  args: ["?", "n48", "n1"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-599d3583c6ae"
  op: "merge.flows"
  args: ["?", "n64", "n64"]
  result: "<?,n64>"
  tags: ["labels"]
- id: "merge.flows-2c35492ba83d"
  op: "merge.flows"
  args: ["?", "n69", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-e12e2e62e11a"
  op: "merge.flows"
  args: ["?", "?", "n2"]
  result: "<?,n2>"
  tags: ["labels"]
- id: "merge.flows-b07918cdbf7d"
  op: "merge.flows"
  args: ["?", "?", "n10"]
  result: "<?,n10>"
  tags: ["labels"]
- id: "merge.flows-3cae471f1e7c"
  op: "merge.flows"
  args: ["?", "?", "n24"]
  result: "<?,n24>"
  tags: ["labels"]
- id: "merge.flows-43e60319c504"
  op: "merge.flows"
  args: ["?", "?", "n39"]
  result: "<?,n39>"
  tags: ["labels"]
- id: "merge.flows-9b0f45d4e991"
  op: "merge.flows"
  args: ["?", "?", "n45"]
  result: "<?,n45>"
  tags: ["labels"]
- id: "merge.flows-1e3da1f4ae40"
  op: "merge.flows"
  args: ["?", "?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-6c4df7bf9634"
  op: "compose.flows"
  args: ["<n14,n9>", "<?,n43>"]
  result: "<n14,n43>"
  tags: ["labels"]
- id: "compose.flows-3c7d98483ff9"
  op: "compose.flows"
  args: ["<n16,n64>", "<?,?>"]
  result: "<n16,n64>"
  tags: ["labels"]
- id: "compose.flows-28374ea5afc3"
  op: "compose.flows"
  args: ["<n16,?>", "<?,?>"]
  result: "<n16,?>"
  tags: ["labels"]
- id: "compose.flows-29152a1e6d79"
  op: "compose.flows"
  args: ["<n28,?>", "<?,n51>"]
  result: "<n28,n51>"
  tags: ["labels"]
- id: "compose.flows-5e55faaa11d9"
  op: "compose.flows"
  args: ["<n32,?>", "<?,n45>"]
  result: "<n32,n45>"
  tags: ["labels"]
- id: "compose.flows-cb7f4dbf01a2"
  op: "compose.flows"
  args: ["<n43,?>", "<n10,n64>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-11dacd0e1d09"
  op: "compose.flows"
  args: ["<n43,?>", "<n43,?>"]
  result: "<n43,?>"
  tags: ["labels"]
- id: "compose.flows-c505ce86535d"
  op: "compose.flows"
  args: ["<n52,n52>", "<?,n64>"]
  result: "<n52,n64>"
  tags: ["labels"]
- id: "compose.flows-cb25e9449efe"
  op: "compose.flows"
  args: ["<n52,?>", "<n12,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8793555c45cc"
  op: "compose.flows"
  args: ["<n53,?>", "<n49,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-64f3bba9d1ff"
  op: "compose.flows"
  args: ["<n56,?>", "<?,n15>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-09f630d750b0"
  op: "compose.flows"
  args: ["<n58,?>", "<?,?>"]
  result: "<n58,?>"
  tags: ["labels"]
- id: "compose.flows-7fc874bafe35"
  op: "compose.flows"
  args: ["<n61,?>", "<?,n26>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-3350b1d57f64"
  op: "compose.flows"
  args: ["<n70,?>", "<?,n43>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-cd969a5d7107"
  op: "compose.flows"
  args: ["<?,n6>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-9f2ef206b317"
  op: "compose.flows"
  args: ["<?,n11>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-6174cc7eddd8"
  op: "compose.flows"
  args: ["<?,n25>", "<n17,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-e20f9585b899"
  op: "compose.flows"
  args: ["<?,n28>", "<n2,n64>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-d671951eb668"
  op: "compose.flows"
  args: ["<?,n29>", "<?,n25>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-ef0e6346237d"
  op: "compose.flows"
  args: ["<?,n38>", "<n63,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-48f5e7bb1853"
  op: "compose.flows"
  args: ["<?,n43>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-fa5ff0b5bd14"
  op: "compose.flows"
  args: ["<?,n46>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-2b1748f0324e"
  op: "compose.flows"
  args: ["<?,n51>", "<n6,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-e496104a75bc"
  op: "compose.flows"
  args: ["<?,n55>", "<n55,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-6f40303ba982"
  op: "compose.flows"
  args: ["<?,n61>", "<n69,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-1de734b4f38d"
  op: "compose.flows"
  args: ["<?,n64>", "<n31,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-86d3f2f9f858"
  op: "compose.flows"
  args: ["<?,n64>", "<?,?>"]
  result: "<?,n64>"
  tags: ["labels"]
- id: "compose.flows-1b103da71418"
  op: "compose.flows"
  args: ["<?,n67>", "<?,n61>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-059061805d74"
  op: "compose.flows"
  args: ["<?,?>", "<n23,n51>"]
  result: "<?,n51>"
  tags: ["labels"]
- id: "compose.flows-1196118a8de3"
  op: "compose.flows"
  args: ["<?,?>", "<n31,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-215d48a58354"
  op: "compose.flows"
  args: ["<?,?>", "<n38,n10>"]
  result: "<?,n10>"
  tags: ["labels"]
- id: "compose.flows-213e7fb17985"
  op: "compose.flows"
  args: ["<?,?>", "<?,n10>"]
  result: "<?,n10>"
  tags: ["labels"]
- id: "compose.flows-a1c050aa6259"
  op: "compose.flows"
  args: ["<?,?>", "<?,n17>"]
  result: "<?,n17>"
  tags: ["labels"]
- id: "compose.flows-eead9edf2ec1"
  op: "compose.flows"
  args: ["<?,?>", "<?,n24>"]
  result: "<?,n24>"
  tags: ["labels"]
- id: "compose.flows-92c5c43f8bf9"
  op: "compose.flows"
  args: ["<?,?>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "interior.effect-bb2f8d4a60a3"
  op: "interior.effect"
  args: ["n7", "n7", "n50"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-28c84d9e02d3"
  op: "interior.effect"
  args: ["n10", "?", "n51"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-2743c89dbd64"
  op: "interior.effect"
  args: ["n32", "n16", "?"]
  result: "<n32,n16,n64>"
  tags: ["labels"]
- id: "interior.effect-065862ae9aae"
  op: "interior.effect"
  args: ["n39", "?", "?"]
  result: "<n39,?,?>"
  tags: ["labels"]
- id: "interior.effect-d3ad146a3777"
  op: "interior.effect"
  args: ["n40", "n51", "?"]
  result: "<n40,n51,n64>"
  tags: ["labels"]
- id: "interior.effect-ad180c90a950"
  op: "interior.effect"
  args: ["n47", "n31", "n41"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-af2a98f88f6e"
  op: "interior.effect"
  args: ["n47", "?", "n38"]
  result: "<n47,?,n38>"
  tags: ["labels"]
- id: "interior.effect-72fb6c0cf767"
  op: "interior.effect"
  args: ["n47", "?", "n47"]
  result: "<n47,n47,n47>"
  tags: ["labels"]
- id: "interior.effect-c36a5284aaed"
  op: "interior.effect"
  args: ["n55", "?", "n20"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-4024c52a4452"
  op: "interior.effect"
  args: ["n59", "n8", "?"]
  result: "<n59,n8,?>"
  tags: ["labels"]
- id: "interior.effect-7160accb2154"
  op: "interior.effect"
  args: ["n59", "?", "n0"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-e5871588dc7b"
  op: "interior.effect"
  args: ["n63", "?", "?"]
  result: "<n63,?,?>"
  tags: ["labels"]
- id: "interior.effect-71cbc527f526"
  op: "interior.effect"
  args: ["n64", "n68", "n68"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-43feaffc03a5"
  op: "interior.effect"
  args: ["n64", "?", "n22"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-292cdac13db3"
  op: "interior.effect"
  args: ["n64", "?", "?"]
  result: "<n64,?,n64>"
  tags: ["labels"]
- id: "interior.effect-7c401e1ded3a"
  op: "interior.effect"
  args: ["n65", "?", "n29"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-12a4326ee917"
  op: "interior.effect"
  args: ["?", "n1", "?"]
  result: "<?,n1,?>"
  tags: ["labels"]
- id: "interior.effect-58b5fe7ccc24"
  op: "interior.effect"
  args: ["?", "n8", "n24"]
  result: "<?,n8,n24>"
  tags: ["labels"]
- id: "interior.effect-bfde1d7ab009"
  op: "interior.effect"
  args: ["?", "n8", "?"]
  result: "<?,n8,?>"
  tags: ["labels"]
- id: "interior.effect-7440cc3af7a3"
  op: "interior.effect"
  args: ["?", "n13", "?"]
  result: "<?,n13,?>"
  tags: ["labels"]
- id: "interior.effect-5becdd98989e"
  op: "interior.effect"
  args: ["?", "n21", "?"]
  result: "<?,n21,?>"
  tags: ["labels"]
- id: "interior.effect-308f85f349de"
  op: "interior.effect"
  args: ["?", "n23", "n64"]
  result: "<?,n23,n64>"
  tags: ["labels"]
- id: "interior.effect-9d551fcdc1f3"
  op: "interior.effect"
  args: ["?", "n30", "n30"]
  result: "<?,n30,n30>"
  tags: ["labels"]
- id: "interior.effect-e45e7b1dfbd9"
  op: "interior.effect"
  args: ["?", "n30", "?"]
  result: "<?,n30,?>"
  tags: ["labels"]
- id: "interior.effect-2254a6281a55"
  op: "interior.effect"
  args: ["?", "n42", "n71"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-e152f765bd71"
  op: "interior.effect"
  args: ["?", "n51", "n5"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-175eac542829"
  op: "interior.effect"
  args: ["?", "n63", "?"]
  result: "<?,n63,?>"
  tags: ["labels"]
- id: "interior.effect-f3e40975b1f5"
  op: "interior.effect"
  args: ["?", "n64", "n24"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-3871524482f9"
  op: "interior.effect"
  args: ["?", "n64", "n53"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-d860e69a0284"
  op: "interior.effect"
  args: ["?", "n65", "?"]
  result: "<?,n65,?>"
  tags: ["labels"]
- id: "interior.effect-37c9e295c75a"
  op: "interior.effect"
  args: ["?", "?", "n2"]
  result: "<?,?,n2>"
  tags: ["labels"]
- id: "interior.effect-e52c5a52c20a"
  op: "interior.effect"
  args: ["?", "?", "n47"]
  result: "<n47,n47,n47>"
  tags: ["labels"]
- id: "interior.effect-1378f5f429ea"
  op: "interior.effect"
  args: ["?", "?", "n51"]
  result: "<?,?,n51>"
  tags: ["labels"]
- id: "interior.effect-3ded4cc99422"
  op: "interior.effect"
  args: ["?", "?", "n64"]
  result: "<?,?,n64>"
  tags: ["labels"]
- id: "interior.effect-d96611cc432e"
  op: "interior.effect"
  args: ["?", "?", "?"]
  result: "<?,?,?>"
  tags: ["labels"]
