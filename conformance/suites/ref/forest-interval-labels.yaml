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
abstraction: "interval"
semantics: "interval"
language: "ref"
cases:
- id: "flows-dee5f6bed209"
  op: "flows"
  args: ["n18", "[n62,n64]"]
  result: true
  tags: ["labels"]
- id: "flows-b5c03c4848cb"
  op: "flows"
  args: ["n23", "n37"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-49b83d41323c"
  op: "flows"
  args: ["n25", "[n47,n12]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-1632a52dfc38"
  op: "flows"
  args: ["n35", "n54"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-780b505c2df0"
  op: "flows"
  args: ["n46", "n56"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-01faa2337112"
  op: "flows"
  args: ["n49", "[n62,n64]"]
  result: true
  tags: ["labels"]
- id: "flows-7121dc81af1a"
  op: "flows"
  args: ["n50", "n25"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-73af12e0e983"
  op: "flows"
  args: ["n55", "[n47,n10]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-17b6a9cae013"
  op: "flows"
  args: ["n66", "n66"]
  result: true
  tags: ["labels"]
- id: "flows-ae9429fc0e57"
  op: "flows"
  args: ["[n30,n43]", "?"]
  result: true
  tags: ["labels"]
- id: "flows-f450136f4741"
  op: "flows"
  args: ["[n47,n16]", "n48"]
  result: true
  tags: ["labels"]
- id: "flows-e9252803456c"
  op: "flows"
  args: ["[n47,n54]", "[n47,n17]"]
  result: true
  tags: ["labels"]
- id: "flows-69972d04fd1c"
  op: "flows"
  args: ["[n66,n64]", "[n2,n64]"]
  result: true
  tags: ["labels"]
- id: "flows-bf2176d18afc"
  op: "flows"
  args: ["?", "[n29,n64]"]
  result: true
  tags: ["labels"]
- id: "flows-56439d2e663e"
  op: "flows"
  args: ["?", "[n65,n64]"]
  result: true
  tags: ["labels"]
- id: "join-260be0cb389e"
  op: "join"
  args: ["n2", "[n22,n64]"]
  result: "n64"
  tags: ["labels"]
- id: "join-e6d90717714a"
  op: "join"
  args: ["n29", "[n47,n60]"]
  result: "[n29,n60]"
  tags: ["labels"]
- id: "join-7249d5acfb8d"
  op: "join"
  args: ["n30", "[n69,n65]"]
  result: "[n42,n65]"
  tags: ["labels"]
- id: "join-ad4f02183b45"
  op: "join"
  args: ["n43", "[n53,n64]"]
  result: "n64"
  tags: ["labels"]
- id: "join-5bf774c2d39c"
  op: "join"
  args: ["n49", "?"]
  result: "[n49,n64]"
  tags: ["labels"]
- id: "join-2bb8177b31bd"
  op: "join"
  args: ["n64", "n46"]
  result: "n64"
  tags: ["labels"]
- id: "join-7f29afe27ba8"
  op: "join"
  args: ["n69", "n13"]
  result: "n24"
  tags: ["labels"]
- id: "join-bd836cfe58dc"
  op: "join"
  args: ["[n0,n71]", "[n28,n24]"]
  result: "[n23,n24]"
  tags: ["labels"]
- id: "join-8fded7292a1d"
  op: "join"
  args: ["[n11,n64]", "n2"]
  result: "[n2,n64]"
  tags: ["labels"]
- id: "join-f7410df224ad"
  op: "join"
  args: ["[n26,n61]", "[n63,n1]"]
  result: "[n7,n24]"
  tags: ["labels"]
- id: "join-533167101a63"
  op: "join"
  args: ["[n27,n53]", "[n8,n64]"]
  result: "[n22,n64]"
  tags: ["labels"]
- id: "join-59d41555ed70"
  op: "join"
  args: ["[n28,n23]", "[n47,n24]"]
  result: "[n28,n24]"
  tags: ["labels"]
- id: "join-1b7b7b917500"
  op: "join"
  args: ["[n35,n24]", "n27"]
  result: "[n27,n24]"
  tags: ["labels"]
- id: "join-23283cee30dd"
  op: "join"
  args: ["[n39,n64]", "[n62,n66]"]
  result: "n64"
  tags: ["labels"]
- id: "join-e23e60b4f4df"
  op: "join"
  args: ["[n47,n5]", "[n47,n13]"]
  result: "[n47,n24]"
  tags: ["labels"]
- id: "meet-bc4c9c31f4a1"
  op: "meet"
  args: ["n18", "[n25,n64]"]
  result: "[n25,n18]"
  tags: ["labels"]
- id: "meet-a96546c1e879"
  op: "meet"
  args: ["n26", "n2"]
  result: "n44"
  tags: ["labels"]
- id: "meet-1e0b45cea29b"
  op: "meet"
  args: ["n26", "[n29,n64]"]
  result: "[n47,n26]"
  tags: ["labels"]
- id: "meet-6e9d7d6d02cb"
  op: "meet"
  args: ["n29", "[n54,n36]"]
  result: "[n47,n15]"
  tags: ["labels"]
- id: "meet-2295e8c3bd3e"
  op: "meet"
  args: ["n48", "[n47,n8]"]
  result: "[n47,n17]"
  tags: ["labels"]
- id: "meet-9938988a85b1"
  op: "meet"
  args: ["[n17,n6]", "?"]
  result: "[n47,n6]"
  tags: ["labels"]
- id: "meet-de5642257d87"
  op: "meet"
  args: ["[n17,n22]", "[n47,n40]"]
  result: "[n47,n65]"
  tags: ["labels"]
- id: "meet-863ec94f049d"
  op: "meet"
  args: ["[n20,n40]", "[n70,n64]"]
  result: "[n67,n40]"
  tags: ["labels"]
- id: "meet-1e4d1a308560"
  op: "meet"
  args: ["[n30,n63]", "[n30,n59]"]
  result: "n30"
  tags: ["labels"]
- id: "meet-529b020186f0"
  op: "meet"
  args: ["[n32,n64]", "n54"]
  result: "[n47,n54]"
  tags: ["labels"]
- id: "meet-b6ad89a62540"
  op: "meet"
  args: ["[n47,n16]", "[n47,n0]"]
  result: "n47"
  tags: ["labels"]
- id: "meet-019db088a435"
  op: "meet"
  args: ["[n47,n71]", "[n54,n63]"]
  result: "[n47,n54]"
  tags: ["labels"]
- id: "meet-382ff9e360ad"
  op: "meet"
  args: ["[n51,n24]", "[n13,n24]"]
  result: "[n25,n24]"
  tags: ["labels"]
- id: "meet-387775a1fb10"
  op: "meet"
  args: ["?", "[n35,n49]"]
  result: "[n47,n49]"
  tags: ["labels"]
- id: "meet-26e486d900bb"
  op: "meet"
  args: ["?", "[n47,n55]"]
  result: "[n47,n55]"
  tags: ["labels"]
- id: "effect-c27bd4e31b2e"
  op: "effect"
  args: ["n4", "n64", "n64"]
  result: true
  tags: ["labels"]
- id: "effect-0ff1cd4eb1a7"
  op: "effect"
  args: ["n14", "[n17,n4]", "[n60,n64]"]
  result: true
  tags: ["labels"]
- id: "effect-d1a1b40a92cf"
  op: "effect"
  args: ["n30", "[n5,n24]", "n11"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-098b12e70e23"
  op: "effect"
  args: ["n30", "[n69,n68]", "n43"]
  result: true
  tags: ["labels"]
- id: "effect-f9c3b85dc7fa"
  op: "effect"
  args: ["n47", "n44", "[n47,n0]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-3d99e48ec04c"
  op: "effect"
  args: ["n60", "n39", "[n69,n21]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-25c63d081f30"
  op: "effect"
  args: ["n64", "?", "[n62,n64]"]
  result: true
  tags: ["labels"]
- id: "effect-69ad4c956459"
  op: "effect"
  args: ["n68", "n64", "?"]
  result: true
  tags: ["labels"]
- id: "effect-f19c98c10946"
  op: "effect"
  args: ["[n17,n3]", "[n69,n35]", "n45"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-783a34daf2b8"
  op: "effect"
  args: ["[n30,n24]", "[n66,n64]", "[n37,n51]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-022b691ab0d4"
  op: "effect"
  args: ["[n30,n52]", "[n47,n53]", "n22"]
  result: true
  tags: ["labels"]
- id: "effect-cb66451478b0"
  op: "effect"
  args: ["[n33,n60]", "[n47,n33]", "n46"]
  result: true
  tags: ["labels"]
- id: "effect-87d62f6a8078"
  op: "effect"
  args: ["[n47,n31]", "n47", "n47"]
  result: true
  tags: ["labels"]
- id: "effect-93916b8ea8ee"
  op: "effect"
  args: ["[n47,n59]", "n58", "n31"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-192f998d1e91"
  op: "effect"
  args: ["[n47,n69]", "[n47,n52]", "n64"]
  result: true
  tags: ["labels"]
- id: "precise-5f6872846db1"
  op: "precise"
  args: ["n0", "[n47,n71]"]
  result: true
  tags: ["labels"]
- id: "precise-423a4d7052d4"
  op: "precise"
  args: ["n13", "[n41,n13]"]
  result: true
  tags: ["labels"]
- id: "precise-4b9f0e651353"
  op: "precise"
  args: ["n13", "?"]
  result: true
  tags: ["labels"]
- id: "precise-60dd5ec1962c"
  op: "precise"
  args: ["n23", "[n23,n64]"]
  result: true
  tags: ["labels"]
- id: "precise-8af653257450"
  op: "precise"
  args: ["n40", "[n49,n39]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c24375715b53"
  op: "precise"
  args: ["n44", "n6"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ef9628f2bbcc"
  op: "precise"
  args: ["n47", "[n47,n0]"]
  result: true
  tags: ["labels"]
- id: "precise-7661015eb154"
  op: "precise"
  args: ["n57", "[n48,n43]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-129c633c562f"
  op: "precise"
  args: ["[n10,n64]", "[n17,n64]"]
  result: true
  tags: ["labels"]
- id: "precise-ccd7e7fe4cb1"
  op: "precise"
  args: ["[n14,n64]", "n15"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-4e2d415362b0"
  op: "precise"
  args: ["[n16,n64]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-7cbd366c576f"
  op: "precise"
  args: ["[n37,n21]", "[n37,n21]"]
  result: true
  tags: ["labels"]
- id: "precise-47eef6042618"
  op: "precise"
  args: ["[n41,n2]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-c244ca259260"
  op: "precise"
  args: ["[n52,n64]", "n61"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-33a4cd2bf2c8"
  op: "precise"
  args: ["[n70,n64]", "[n52,n53]"]
  result: false
  tags: ["labels", "negative"]
- id: "refine-7b37b0d2c9db"
  op: "refine"
  args: ["n10", "n24"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c4a3330becac"
  op: "refine"
  args: ["n15", "n64"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ef328e8aef29"
  op: "refine"
  args: ["n37", "n59"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-fd824de52a0e"
  op: "refine"
  args: ["n57", "[n55,n64]"]
  result: "n57"
  tags: ["labels"]
- id: "refine-aafe38a57351"
  op: "refine"
  args: ["[n8,n64]", "[n17,n21]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-f28476aa3f05"
  op: "refine"
  args: ["[n14,n64]", "[n30,n64]"]
  result: "[n9,n64]"
  tags: ["labels"]
- id: "refine-b6f1927dbe0e"
  op: "refine"
  args: ["[n17,n64]", "[n14,n46]"]
  result: "[n37,n46]"
  tags: ["labels"]
- id: "refine-57b9df05e782"
  op: "refine"
  args: ["[n18,n24]", "[n47,n13]"]
  result: "[n18,n13]"
  tags: ["labels"]
- id: "refine-6d54698b5f60"
  op: "refine"
  args: ["[n25,n11]", "[n0,n48]"]
  result: "[n25,n6]"
  tags: ["labels"]
- id: "refine-0eb9af94766b"
  op: "refine"
  args: ["[n37,n21]", "[n32,n64]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-69f4595e6969"
  op: "refine"
  args: ["[n37,n64]", "[n47,n10]"]
  result: "[n37,n10]"
  tags: ["labels"]
- id: "refine-1923929c520b"
  op: "refine"
  args: ["[n47,n0]", "[n47,n50]"]
  result: "n47"
  tags: ["labels"]
- id: "refine-0934e6bdf953"
  op: "refine"
  args: ["[n47,n15]", "[n0,n29]"]
  result: "[n0,n15]"
  tags: ["labels"]
- id: "refine-4c80cca80c4e"
  op: "refine"
  args: ["[n47,n30]", "n9"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-55ab1f8b2c93"
  op: "refine"
  args: ["[n47,n30]", "[n47,n69]"]
  result: "n47"
  tags: ["labels"]
- id: "interior.flows-90f2cc894a74"
  op: "interior.flows"
  args: ["n1", "[n37,n38]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-4315701305a7"
  op: "interior.flows"
  args: ["n29", "[n47,n11]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-8b650e81c48f"
  op: "interior.flows"
  args: ["n64", "[n47,n61]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-cf6247839d8d"
  op: "interior.flows"
  args: ["[n7,n64]", "n40"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-e9d5150c4e71"
  op: "interior.flows"
  args: ["[n13,n64]", "[n37,n51]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-a7362f6380eb"
  op: "interior.flows"
  args: ["[n14,n1]", "n7"]
  result: "<[n14,n7],n7>"
  tags: ["labels"]
- id: "interior.flows-b9f21f62d4a5"
  op: "interior.flows"
  args: ["[n25,n18]", "[n19,n64]"]
  result: "<[n25,n18],[n41,n64]>"
  tags: ["labels"]
- id: "interior.flows-3b2aee652f45"
  op: "interior.flows"
  args: ["[n35,n43]", "?"]
  result: "<[n35,n43],[n35,n64]>"
  tags: ["labels"]
- id: "interior.flows-0062c7d41ef0"
  op: "interior.flows"
  args: ["[n47,n0]", "n33"]
  result: "<n47,n33>"
  tags: ["labels"]
- id: "interior.flows-beb6fad1243b"
  op: "interior.flows"
  args: ["[n47,n26]", "n69"]
  result: "<[n47,n69],n69>"
  tags: ["labels"]
- id: "interior.flows-d86fd6bfa83f"
  op: "interior.flows"
  args: ["[n47,n27]", "[n71,n6]"]
  result: "<[n47,n35],[n71,n6]>"
  tags: ["labels"]
- id: "interior.flows-12002a8aa548"
  op: "interior.flows"
  args: ["[n51,n61]", "?"]
  result: "<[n51,n61],[n51,n64]>"
  tags: ["labels"]
- id: "interior.flows-73c471a8c3e2"
  op: "interior.flows"
  args: ["[n69,n24]", "n64"]
  result: "<[n69,n24],n64>"
  tags: ["labels"]
- id: "interior.flows-ef7a514da9ee"
  op: "interior.flows"
  args: ["[n70,n49]", "n37"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-2b4bdabb560d"
  op: "interior.flows"
  args: ["?", "n65"]
  result: "<[n47,n65],n65>"
  tags: ["labels"]
- id: "merge.flows-3bae3c2a35a4"
  op: "merge.flows"
  args: ["n2", "n2", "[n4,n64]"]
  result: "<n2,n64>"
  tags: ["labels"]
- id: "merge.flows-c653e006701c"
  op: "merge.flows"
  args: ["n10", "n10", "?"]
  result: "<n10,[n10,n64]>"
  tags: ["labels"]
- id: "merge.flows-a744b8f39cb3"
  op: "merge.flows"
  args: ["n23", "[n17,n61]", "[n34,n64]"]
  result: "<n23,[n46,n64]>"
  tags: ["labels"]
- id: "merge.flows-17b2285860d6"
  op: "merge.flows"
  args: ["n37", "[n37,n64]", "n1"]
  result: "<n37,n1>"
  tags: ["labels"]
- id: "merge.flows-4a98c5f67147"
  op: "merge.flows"
  args: ["n46", "[n47,n26]", "n70"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-dc70e0d3778a"
  op: "merge.flows"
  args: ["n47", "n66", "[n47,n57]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-81a01c25ab1d"
  op: "merge.flows"
  args: ["[n14,n4]", "?", "?"]
  result: "<[n14,n4],[n14,n64]>"
  tags: ["labels"]
- id: "merge.flows-99ab82fc1c91"
  op: "merge.flows"
  args: ["[n14,n7]", "n47", "n56"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-39bf582a37cc"
  op: "merge.flows"
  args: ["[n18,n13]", "?", "[n68,n64]"]
  result: "<[n18,n13],[n43,n64]>"
  tags: ["labels"]
- id: "merge.flows-ea2ab87bbc8d"
  op: "merge.flows"
  args: ["[n42,n16]", "n24", "[n47,n0]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9bb0ff2afbf2"
  op: "merge.flows"
  args: ["[n42,n64]", "[n70,n16]", "n64"]
  result: "<[n42,n16],n64>"
  tags: ["labels"]
- id: "merge.flows-1a3f596decd0"
  op: "merge.flows"
  args: ["[n47,n49]", "[n3,n45]", "n32"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-fefdb391ac90"
  op: "merge.flows"
  args: ["[n47,n58]", "n25", "[n33,n24]"]
  result: "<n47,[n36,n24]>"
  tags: ["labels"]
- id: "merge.flows-293db360f562"
  op: "merge.flows"
  args: ["[n47,n59]", "n52", "[n65,n64]"]
  result: "<[n47,n30],[n68,n64]>"
  tags: ["labels"]
- id: "merge.flows-521dbd92b47d"
  op: "merge.flows"
  args: ["?", "n1", "[n47,n25]"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-fa9f6c963fed"
  op: "compose.flows"
  args: ["<n10,n64>", "<[n52,n68],n64>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-1629436ef471"
  op: "compose.flows"
  args: ["<n50,n50>", "<n50,n50>"]
  result: "<n50,n50>"
  tags: ["labels"]
- id: "compose.flows-0f14018e2145"
  op: "compose.flows"
  args: ["<n51,[n24,n64]>", "<n5,[n5,n64]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-945706076698"
  op: "compose.flows"
  args: ["<n54,[n71,n64]>", "<[n47,n71],[n17,n71]>"]
  result: "<n54,n71>"
  tags: ["labels"]
- id: "compose.flows-94dabe94a7c5"
  op: "compose.flows"
  args: ["<[n25,n18],n18>", "<n4,n46>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f42ad56eb2c7"
  op: "compose.flows"
  args: ["<[n30,n24],[n8,n64]>", "<[n27,n53],n64>"]
  result: "<[n30,n22],n64>"
  tags: ["labels"]
- id: "compose.flows-b3a735fa20c3"
  op: "compose.flows"
  args: ["<[n33,n64],n64>", "<[n51,n61],n61>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-0fa017b51880"
  op: "compose.flows"
  args: ["<[n35,n43],[n21,n64]>", "<[n17,n39],[n35,n39]>"]
  result: "<[n35,n21],[n21,n39]>"
  tags: ["labels"]
- id: "compose.flows-2e8c3ba4e96a"
  op: "compose.flows"
  args: ["<[n42,n65],n65>", "<n24,n24>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-1747baf3b962"
  op: "compose.flows"
  args: ["<[n47,n3],[n47,n40]>", "<n16,[n16,n64]>"]
  result: "<[n47,n67],[n16,n64]>"
  tags: ["labels"]
- id: "compose.flows-67be0013dffe"
  op: "compose.flows"
  args: ["<[n47,n62],[n47,n62]>", "<[n47,n29],?>"]
  result: "<[n47,n15],?>"
  tags: ["labels"]
- id: "compose.flows-6b926b82db57"
  op: "compose.flows"
  args: ["<[n58,n13],[n46,n64]>", "<[n60,n46],n46>"]
  result: "<[n58,n34],n46>"
  tags: ["labels"]
- id: "compose.flows-311372858f3e"
  op: "compose.flows"
  args: ["<[n65,n53],[n68,n53]>", "<[n47,n68],[n47,n68]>"]
  result: "<[n65,n68],n68>"
  tags: ["labels"]
- id: "compose.flows-a114f7117482"
  op: "compose.flows"
  args: ["<?,n64>", "<[n47,n43],[n38,n43]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-29be211aef09"
  op: "compose.flows"
  args: ["<?,?>", "<n10,n64>"]
  result: "<[n47,n10],n64>"
  tags: ["labels"]
- id: "interior.effect-18a5a5243efa"
  op: "interior.effect"
  args: ["n2", "n64", "[n39,n64]"]
  result: "<n2,n64,n64>"
  tags: ["labels"]
- id: "interior.effect-755e09bc9e4d"
  op: "interior.effect"
  args: ["n2", "[n48,n64]", "[n62,n64]"]
  result: "<n2,[n48,n64],n64>"
  tags: ["labels"]
- id: "interior.effect-86af983691d4"
  op: "interior.effect"
  args: ["n8", "[n24,n64]", "n62"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-6dc20959df3b"
  op: "interior.effect"
  args: ["n14", "[n47,n9]", "[n47,n18]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-17f55bdc2183"
  op: "interior.effect"
  args: ["n47", "?", "n67"]
  result: "<n47,[n47,n67],n67>"
  tags: ["labels"]
- id: "interior.effect-7d4ae793f088"
  op: "interior.effect"
  args: ["n66", "?", "n1"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-07555503a1ae"
  op: "interior.effect"
  args: ["n67", "n3", "[n53,n64]"]
  result: "<n67,n3,n64>"
  tags: ["labels"]
- id: "interior.effect-aafc08bed5d8"
  op: "interior.effect"
  args: ["n70", "[n47,n71]", "n67"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-4a1c5b0f3ab2"
  op: "interior.effect"
  args: ["[n47,n45]", "[n54,n4]", "n45"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-3af1ac44643e"
  op: "interior.effect"
  args: ["[n47,n68]", "[n47,n16]", "n70"]
  result: "<[n47,n69],[n47,n70],n70>"
  tags: ["labels"]
- id: "interior.effect-545d8c234d3f"
  op: "interior.effect"
  args: ["[n53,n64]", "[n8,n64]", "n53"]
  result: "<n53,[n8,n53],n53>"
  tags: ["labels"]
- id: "interior.effect-ecaeb329405b"
  op: "interior.effect"
  args: ["[n69,n48]", "[n71,n11]", "[n47,n24]"]
  result: "<[n69,n6],[n71,n11],[n6,n24]>"
  tags: ["labels"]
- id: "interior.effect-f68cf25c377d"
  op: "interior.effect"
  args: ["?", "n65", "[n19,n13]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-a91ba7f1be53"
  op: "interior.effect"
  args: ["?", "[n47,n18]", "n0"]
  result: "<[n47,n0],[n47,n0],n0>"
  tags: ["labels"]
- id: "interior.effect-b7121b857807"
  op: "interior.effect"
  args: ["?", "[n47,n70]", "[n63,n43]"]
  result: "<[n47,n43],[n47,n69],[n63,n43]>"
  tags: ["labels"]
