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
cases:
- id: "flows-61de859f4f61"
  op: "flows"
  args: ["n8", "n13"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-c5bdfcfcd577"
  op: "flows"
  args: ["n13", "[n17,n45]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-565aaa7b104a"
  op: "flows"
  args: ["n18", "[n62,n64]"]
  result: true
  tags: ["labels"]
- id: "flows-864524916ccd"
  op: "flows"
  args: ["n23", "n37"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-8dea095b14fd"
  op: "flows"
  args: ["n23", "[n47,n29]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-fd0b52f6d5df"
  op: "flows"
  args: ["n25", "[n47,n12]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-90c6c171e621"
  op: "flows"
  args: ["n29", "n29"]
  result: true
  tags: ["labels"]
- id: "flows-3ef590c2539f"
  op: "flows"
  args: ["n35", "n54"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-92fc02ae119b"
  op: "flows"
  args: ["n38", "[n41,n66]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-70365ac7c64c"
  op: "flows"
  args: ["n46", "n56"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-b94af9885a17"
  op: "flows"
  args: ["n49", "[n62,n64]"]
  result: true
  tags: ["labels"]
- id: "flows-87eab6d1c84d"
  op: "flows"
  args: ["n50", "n25"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-6e8fc172d5f8"
  op: "flows"
  args: ["n55", "[n47,n10]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-8ca49991b364"
  op: "flows"
  args: ["n55", "?"]
  result: true
  tags: ["labels"]
- id: "flows-f3b8919c40c4"
  op: "flows"
  args: ["n58", "[n25,n64]"]
  result: true
  tags: ["labels"]
- id: "flows-ee294a0c9531"
  op: "flows"
  args: ["n64", "n64"]
  result: true
  tags: ["labels"]
- id: "flows-0f845eb23e71"
  op: "flows"
  args: ["n66", "n64"]
  result: true
  tags: ["labels"]
- id: "flows-54df8facd682"
  op: "flows"
  args: ["n66", "n66"]
  result: true
  tags: ["labels"]
- id: "flows-9d4d86c4a877"
  op: "flows"
  args: ["[n11,n64]", "n52"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-53bb9c99c197"
  op: "flows"
  args: ["[n13,n66]", "n64"]
  result: true
  tags: ["labels"]
- id: "flows-40aed60dceb6"
  op: "flows"
  args: ["[n18,n64]", "[n47,n70]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-70c541a6299b"
  op: "flows"
  args: ["[n30,n43]", "?"]
  result: true
  tags: ["labels"]
- id: "flows-13cc7c276d45"
  op: "flows"
  args: ["[n47,n16]", "n48"]
  result: true
  tags: ["labels"]
- id: "flows-57538481c593"
  op: "flows"
  args: ["[n47,n54]", "[n47,n17]"]
  result: true
  tags: ["labels"]
- id: "flows-eb37403e18a4"
  op: "flows"
  args: ["[n47,n57]", "[n71,n64]"]
  result: true
  tags: ["labels"]
- id: "flows-7dc5ed69521a"
  op: "flows"
  args: ["[n47,n59]", "[n47,n40]"]
  result: true
  tags: ["labels"]
- id: "flows-e9bce06afa5c"
  op: "flows"
  args: ["[n66,n64]", "[n2,n64]"]
  result: true
  tags: ["labels"]
- id: "flows-3c66787caa7e"
  op: "flows"
  args: ["?", "n70"]
  result: true
  tags: ["labels"]
- id: "flows-8df1942e62eb"
  op: "flows"
  args: ["?", "[n29,n64]"]
  result: true
  tags: ["labels"]
- id: "flows-7690e9ffb14c"
  op: "flows"
  args: ["?", "[n65,n64]"]
  result: true
  tags: ["labels"]
- id: "join-608419f2bea5"
  op: "join"
  args: ["n0", "n0"]
  result: "n0"
  tags: ["labels"]
- id: "join-3c443363a820"
  op: "join"
  args: ["n2", "n51"]
  result: "n64"
  tags: ["labels"]
- id: "join-89ab5ce1388c"
  op: "join"
  args: ["n2", "[n22,n64]"]
  result: "n64"
  tags: ["labels"]
- id: "join-635c8930706d"
  op: "join"
  args: ["n23", "[n71,n1]"]
  result: "[n23,n1]"
  tags: ["labels"]
- id: "join-1b2df2da6f1c"
  op: "join"
  args: ["n29", "[n47,n60]"]
  result: "[n29,n60]"
  tags: ["labels"]
- id: "join-cb999013eac7"
  op: "join"
  args: ["n30", "[n69,n65]"]
  result: "[n42,n65]"
  tags: ["labels"]
- id: "join-2b4dc9fc5217"
  op: "join"
  args: ["n43", "[n53,n64]"]
  result: "n64"
  tags: ["labels"]
- id: "join-2fac5c7d2276"
  op: "join"
  args: ["n46", "[n25,n24]"]
  result: "[n46,n24]"
  tags: ["labels"]
- id: "join-80d27b44e9f1"
  op: "join"
  args: ["n47", "n47"]
  result: "n47"
  tags: ["labels"]
- id: "join-c02b6873dc76"
  op: "join"
  args: ["n49", "?"]
  result: "[n49,n64]"
  tags: ["labels"]
- id: "join-075ed5c116c1"
  op: "join"
  args: ["n57", "[n55,n68]"]
  result: "[n57,n68]"
  tags: ["labels"]
- id: "join-be023b513019"
  op: "join"
  args: ["n60", "[n23,n64]"]
  result: "[n60,n64]"
  tags: ["labels"]
- id: "join-2e017281393b"
  op: "join"
  args: ["n64", "n46"]
  result: "n64"
  tags: ["labels"]
- id: "join-7acec8f893b8"
  op: "join"
  args: ["n69", "n13"]
  result: "n24"
  tags: ["labels"]
- id: "join-35855392eb5d"
  op: "join"
  args: ["n69", "[n47,n13]"]
  result: "[n69,n24]"
  tags: ["labels"]
- id: "join-bd3cb23e9cb7"
  op: "join"
  args: ["[n0,n71]", "[n28,n24]"]
  result: "[n23,n24]"
  tags: ["labels"]
- id: "join-14c2ff7eaf94"
  op: "join"
  args: ["[n11,n64]", "n2"]
  result: "[n2,n64]"
  tags: ["labels"]
- id: "join-da68f55a0d8a"
  op: "join"
  args: ["[n26,n61]", "[n63,n1]"]
  result: "[n7,n24]"
  tags: ["labels"]
- id: "join-8bd4de786eef"
  op: "join"
  args: ["[n27,n53]", "[n8,n64]"]
  result: "[n22,n64]"
  tags: ["labels"]
- id: "join-5a8e7bf76165"
  op: "join"
  args: ["[n28,n23]", "[n47,n24]"]
  result: "[n28,n24]"
  tags: ["labels"]
- id: "join-9a59200d61f7"
  op: "join"
  args: ["[n35,n24]", "n27"]
  result: "[n27,n24]"
  tags: ["labels"]
- id: "join-5cd264ed03c2"
  op: "join"
  args: ["[n39,n64]", "[n62,n66]"]
  result: "n64"
  tags: ["labels"]
- id: "join-cbaf6212651b"
  op: "join"
  args: ["[n47,n2]", "n6"]
  result: "[n6,n2]"
  tags: ["labels"]
- id: "join-97150be1e1eb"
  op: "join"
  args: ["[n47,n5]", "[n47,n13]"]
  result: "[n47,n24]"
  tags: ["labels"]
- id: "join-bdabd934ba33"
  op: "join"
  args: ["[n47,n33]", "[n47,n69]"]
  result: "[n47,n27]"
  tags: ["labels"]
- id: "join-a87599b10ea3"
  op: "join"
  args: ["[n47,n70]", "[n47,n27]"]
  result: "?"
  tags: ["labels"]
- id: "join-5e6f01ddb675"
  op: "join"
  args: ["[n48,n43]", "?"]
  result: "[n48,n64]"
  tags: ["labels"]
- id: "join-70d89adfc7e6"
  op: "join"
  args: ["[n55,n43]", "[n47,n5]"]
  result: "[n55,n64]"
  tags: ["labels"]
- id: "join-37eeef6e9b1f"
  op: "join"
  args: ["?", "n45"]
  result: "[n45,n64]"
  tags: ["labels"]
- id: "join-5d7c0e4b09eb"
  op: "join"
  args: ["?", "[n32,n24]"]
  result: "[n32,n64]"
  tags: ["labels"]
- id: "meet-f6870cb50ef6"
  op: "meet"
  args: ["n5", "[n7,n43]"]
  result: "[n47,n17]"
  tags: ["labels"]
- id: "meet-e9e60d1e64a9"
  op: "meet"
  args: ["n18", "[n25,n64]"]
  result: "[n25,n18]"
  tags: ["labels"]
- id: "meet-4ae21b455bcc"
  op: "meet"
  args: ["n25", "?"]
  result: "[n47,n25]"
  tags: ["labels"]
- id: "meet-034f47ba4a84"
  op: "meet"
  args: ["n26", "n2"]
  result: "n44"
  tags: ["labels"]
- id: "meet-0010a0abe20f"
  op: "meet"
  args: ["n26", "[n29,n64]"]
  result: "[n47,n26]"
  tags: ["labels"]
- id: "meet-1bd7e26a367a"
  op: "meet"
  args: ["n28", "[n14,n51]"]
  result: "[n14,n28]"
  tags: ["labels"]
- id: "meet-d3ab28b4274e"
  op: "meet"
  args: ["n29", "[n54,n36]"]
  result: "[n47,n15]"
  tags: ["labels"]
- id: "meet-e6a08da5497b"
  op: "meet"
  args: ["n44", "[n47,n6]"]
  result: "[n47,n44]"
  tags: ["labels"]
- id: "meet-29c5f74cee7b"
  op: "meet"
  args: ["n48", "[n47,n8]"]
  result: "[n47,n17]"
  tags: ["labels"]
- id: "meet-c58fe3278b52"
  op: "meet"
  args: ["n61", "?"]
  result: "[n47,n61]"
  tags: ["labels"]
- id: "meet-12f6630f4e89"
  op: "meet"
  args: ["[n15,n64]", "n45"]
  result: "[n15,n45]"
  tags: ["labels"]
- id: "meet-84f849e2ab8c"
  op: "meet"
  args: ["[n17,n6]", "?"]
  result: "[n47,n6]"
  tags: ["labels"]
- id: "meet-2b1fe451bc2c"
  op: "meet"
  args: ["[n17,n22]", "[n47,n40]"]
  result: "[n47,n65]"
  tags: ["labels"]
- id: "meet-2a6c290c5c91"
  op: "meet"
  args: ["[n20,n40]", "[n70,n64]"]
  result: "[n67,n40]"
  tags: ["labels"]
- id: "meet-f290b309e6af"
  op: "meet"
  args: ["[n30,n63]", "[n30,n59]"]
  result: "n30"
  tags: ["labels"]
- id: "meet-eb4208518378"
  op: "meet"
  args: ["[n32,n64]", "n54"]
  result: "[n47,n54]"
  tags: ["labels"]
- id: "meet-9ebcfc7fe60f"
  op: "meet"
  args: ["[n47,n16]", "[n47,n0]"]
  result: "n47"
  tags: ["labels"]
- id: "meet-25dfdc84005f"
  op: "meet"
  args: ["[n47,n19]", "[n47,n54]"]
  result: "n47"
  tags: ["labels"]
- id: "meet-c0428b4b5a8e"
  op: "meet"
  args: ["[n47,n23]", "[n50,n63]"]
  result: "[n47,n28]"
  tags: ["labels"]
- id: "meet-ec01cb71c9e7"
  op: "meet"
  args: ["[n47,n33]", "n64"]
  result: "[n47,n33]"
  tags: ["labels"]
- id: "meet-c94e3f4ee0a6"
  op: "meet"
  args: ["[n47,n60]", "n1"]
  result: "[n47,n23]"
  tags: ["labels"]
- id: "meet-641cc77085ee"
  op: "meet"
  args: ["[n47,n67]", "[n47,n19]"]
  result: "n47"
  tags: ["labels"]
- id: "meet-6b8641035fc8"
  op: "meet"
  args: ["[n47,n71]", "[n54,n63]"]
  result: "[n47,n54]"
  tags: ["labels"]
- id: "meet-f7cfb1a33301"
  op: "meet"
  args: ["[n51,n24]", "[n13,n24]"]
  result: "[n25,n24]"
  tags: ["labels"]
- id: "meet-bed0143ef1b9"
  op: "meet"
  args: ["[n55,n64]", "n68"]
  result: "[n55,n68]"
  tags: ["labels"]
- id: "meet-db132d93aaa5"
  op: "meet"
  args: ["[n60,n46]", "n64"]
  result: "[n60,n46]"
  tags: ["labels"]
- id: "meet-64d04167d32f"
  op: "meet"
  args: ["[n67,n40]", "n70"]
  result: "[n67,n70]"
  tags: ["labels"]
- id: "meet-e8f03a9cb259"
  op: "meet"
  args: ["[n69,n52]", "n55"]
  result: "[n69,n55]"
  tags: ["labels"]
- id: "meet-ac0b61e8ca02"
  op: "meet"
  args: ["?", "[n35,n49]"]
  result: "[n47,n49]"
  tags: ["labels"]
- id: "meet-a09f03768cfb"
  op: "meet"
  args: ["?", "[n47,n55]"]
  result: "[n47,n55]"
  tags: ["labels"]
- id: "precise-acb24440ad4c"
  op: "precise"
  args: ["n0", "[n47,n71]"]
  result: true
  tags: ["labels"]
- id: "precise-a030b2412ee2"
  op: "precise"
  args: ["n13", "[n41,n13]"]
  result: true
  tags: ["labels"]
- id: "precise-9670e82c3458"
  op: "precise"
  args: ["n13", "?"]
  result: true
  tags: ["labels"]
- id: "precise-740f454369cc"
  op: "precise"
  args: ["n14", "n25"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e51642c927a5"
  op: "precise"
  args: ["n23", "[n23,n64]"]
  result: true
  tags: ["labels"]
- id: "precise-7c3a1f3f52c3"
  op: "precise"
  args: ["n26", "?"]
  result: true
  tags: ["labels"]
- id: "precise-6d807ae62d19"
  op: "precise"
  args: ["n33", "n33"]
  result: true
  tags: ["labels"]
- id: "precise-8f57e50f5309"
  op: "precise"
  args: ["n40", "[n49,n39]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d686bbfd9e2c"
  op: "precise"
  args: ["n41", "[n47,n66]"]
  result: true
  tags: ["labels"]
- id: "precise-31b53eaca0de"
  op: "precise"
  args: ["n44", "n6"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-48d0183e7a11"
  op: "precise"
  args: ["n44", "n44"]
  result: true
  tags: ["labels"]
- id: "precise-df31a2615f6a"
  op: "precise"
  args: ["n47", "[n47,n0]"]
  result: true
  tags: ["labels"]
- id: "precise-7392cfb1b948"
  op: "precise"
  args: ["n49", "[n67,n40]"]
  result: true
  tags: ["labels"]
- id: "precise-0277ddae7cc0"
  op: "precise"
  args: ["n53", "[n43,n64]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-4e9baa399459"
  op: "precise"
  args: ["n57", "[n48,n43]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-5ad78a84f10c"
  op: "precise"
  args: ["n64", "?"]
  result: true
  tags: ["labels"]
- id: "precise-52978656fc97"
  op: "precise"
  args: ["[n2,n64]", "[n55,n64]"]
  result: true
  tags: ["labels"]
- id: "precise-ae5fb08aa593"
  op: "precise"
  args: ["[n10,n64]", "[n17,n64]"]
  result: true
  tags: ["labels"]
- id: "precise-0073035fdfa7"
  op: "precise"
  args: ["[n14,n26]", "[n35,n64]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b68d031743f3"
  op: "precise"
  args: ["[n14,n64]", "n15"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-74397db1ce80"
  op: "precise"
  args: ["[n16,n64]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-8f4784fe72ec"
  op: "precise"
  args: ["[n23,n64]", "n1"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-5b07696aeda1"
  op: "precise"
  args: ["[n27,n24]", "n53"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d293db54eb29"
  op: "precise"
  args: ["[n37,n21]", "[n37,n21]"]
  result: true
  tags: ["labels"]
- id: "precise-59cd568f5ee6"
  op: "precise"
  args: ["[n41,n2]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-f6c729914937"
  op: "precise"
  args: ["[n47,n26]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-8cf4506f4293"
  op: "precise"
  args: ["[n52,n64]", "n61"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2ee78c84d4b0"
  op: "precise"
  args: ["[n53,n64]", "[n22,n64]"]
  result: true
  tags: ["labels"]
- id: "precise-9b13d6af99dc"
  op: "precise"
  args: ["[n70,n64]", "[n52,n53]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-89e4961908a0"
  op: "precise"
  args: ["?", "n13"]
  result: false
  tags: ["labels", "negative"]
- id: "refine-aede84e3d2c8"
  op: "refine"
  args: ["n10", "n24"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-6895a83aa2c8"
  op: "refine"
  args: ["n15", "n64"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-6245edf5b53c"
  op: "refine"
  args: ["n37", "n59"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-53c7e84838f7"
  op: "refine"
  args: ["n46", "[n70,n64]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-96f51c334551"
  op: "refine"
  args: ["n57", "[n55,n64]"]
  result: "n57"
  tags: ["labels"]
- id: "refine-ddc68342075d"
  op: "refine"
  args: ["[n4,n64]", "[n10,n64]"]
  result: "[n24,n64]"
  tags: ["labels"]
- id: "refine-76667fa8c963"
  op: "refine"
  args: ["[n8,n64]", "[n17,n21]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-dd44574f81df"
  op: "refine"
  args: ["[n10,n24]", "[n47,n1]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-dcf7aa2d2f1a"
  op: "refine"
  args: ["[n11,n64]", "[n47,n57]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-516385f87b62"
  op: "refine"
  args: ["[n14,n64]", "[n30,n64]"]
  result: "[n9,n64]"
  tags: ["labels"]
- id: "refine-e4731563b0b8"
  op: "refine"
  args: ["[n17,n64]", "[n14,n46]"]
  result: "[n37,n46]"
  tags: ["labels"]
- id: "refine-44e834cf650b"
  op: "refine"
  args: ["[n18,n24]", "[n47,n13]"]
  result: "[n18,n13]"
  tags: ["labels"]
- id: "refine-0b20400f7909"
  op: "refine"
  args: ["[n21,n64]", "[n37,n21]"]
  result: "n21"
  tags: ["labels"]
- id: "refine-5e28a7922f22"
  op: "refine"
  args: ["[n25,n11]", "[n0,n48]"]
  result: "[n25,n6]"
  tags: ["labels"]
- id: "refine-468fc3451cea"
  op: "refine"
  args: ["[n25,n46]", "[n26,n1]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-4dc42e1cd48e"
  op: "refine"
  args: ["[n27,n61]", "?"]
  result: "[n27,n61]"
  tags: ["labels"]
- id: "refine-ac22d14ebbe5"
  op: "refine"
  args: ["[n30,n46]", "n19"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a924c64bfd23"
  op: "refine"
  args: ["[n36,n34]", "[n15,n36]"]
  result: "n36"
  tags: ["labels"]
- id: "refine-3e8596364593"
  op: "refine"
  args: ["[n37,n21]", "[n32,n64]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-35f31fda5f59"
  op: "refine"
  args: ["[n37,n64]", "[n47,n10]"]
  result: "[n37,n10]"
  tags: ["labels"]
- id: "refine-36b2bfdcf3fa"
  op: "refine"
  args: ["[n45,n64]", "[n11,n64]"]
  result: "n64"
  tags: ["labels"]
- id: "refine-9b95d155a3bf"
  op: "refine"
  args: ["[n45,n64]", "[n24,n64]"]
  result: "n64"
  tags: ["labels"]
- id: "refine-4482702ba25a"
  op: "refine"
  args: ["[n47,n0]", "[n47,n50]"]
  result: "n47"
  tags: ["labels"]
- id: "refine-cfd6ccdcea96"
  op: "refine"
  args: ["[n47,n15]", "[n0,n29]"]
  result: "[n0,n15]"
  tags: ["labels"]
- id: "refine-5247152a5d41"
  op: "refine"
  args: ["[n47,n18]", "n18"]
  result: "n18"
  tags: ["labels"]
- id: "refine-0d642f162a20"
  op: "refine"
  args: ["[n47,n30]", "n9"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-df519ba5a81e"
  op: "refine"
  args: ["[n47,n30]", "[n47,n69]"]
  result: "n47"
  tags: ["labels"]
- id: "refine-49101b64e047"
  op: "refine"
  args: ["[n47,n56]", "[n47,n9]"]
  result: "[n47,n14]"
  tags: ["labels"]
- id: "refine-73670b1b3c76"
  op: "refine"
  args: ["[n57,n2]", "[n17,n57]"]
  result: "n57"
  tags: ["labels"]
- id: "refine-24f2a167f594"
  op: "refine"
  args: ["[n59,n24]", "n31"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-06ba583ecea2"
  op: "interior.flows"
  args: ["n1", "[n37,n38]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-87bdbb514547"
  op: "interior.flows"
  args: ["n13", "[n1,n64]"]
  result: "<n13,[n24,n64]>"
  tags: ["labels"]
- id: "interior.flows-a0875ab69f3e"
  op: "interior.flows"
  args: ["n14", "n59"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-0ba41e918659"
  op: "interior.flows"
  args: ["n15", "n18"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-8d18468a19f7"
  op: "interior.flows"
  args: ["n29", "[n20,n64]"]
  result: "<n29,n64>"
  tags: ["labels"]
- id: "interior.flows-e3f024290160"
  op: "interior.flows"
  args: ["n29", "[n47,n11]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-ed6ac90fbc74"
  op: "interior.flows"
  args: ["n32", "[n47,n67]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-c6d70a39db13"
  op: "interior.flows"
  args: ["n37", "[n47,n11]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-c71a0e560285"
  op: "interior.flows"
  args: ["n47", "[n69,n56]"]
  result: "<n47,[n69,n56]>"
  tags: ["labels"]
- id: "interior.flows-dd3fc1a1547f"
  op: "interior.flows"
  args: ["n64", "[n47,n61]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-867b737f282c"
  op: "interior.flows"
  args: ["[n7,n64]", "n40"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-5189c2b8c45c"
  op: "interior.flows"
  args: ["[n13,n64]", "[n37,n51]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-f2d894c15eb9"
  op: "interior.flows"
  args: ["[n14,n1]", "n7"]
  result: "<[n14,n7],n7>"
  tags: ["labels"]
- id: "interior.flows-e60100054b99"
  op: "interior.flows"
  args: ["[n18,n46]", "n4"]
  result: "<[n18,n4],n4>"
  tags: ["labels"]
- id: "interior.flows-70f34e259f7d"
  op: "interior.flows"
  args: ["[n25,n18]", "[n19,n64]"]
  result: "<[n25,n18],[n41,n64]>"
  tags: ["labels"]
- id: "interior.flows-3a97f010099a"
  op: "interior.flows"
  args: ["[n26,n61]", "[n65,n68]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-984ae3f22c55"
  op: "interior.flows"
  args: ["[n35,n43]", "?"]
  result: "<[n35,n43],[n35,n64]>"
  tags: ["labels"]
- id: "interior.flows-d6ff20ff381b"
  op: "interior.flows"
  args: ["[n47,n0]", "n33"]
  result: "<n47,n33>"
  tags: ["labels"]
- id: "interior.flows-c1ef54b53e63"
  op: "interior.flows"
  args: ["[n47,n5]", "n32"]
  result: "<[n47,n17],n32>"
  tags: ["labels"]
- id: "interior.flows-f687cbcf41ec"
  op: "interior.flows"
  args: ["[n47,n25]", "[n47,n10]"]
  result: "<n47,[n47,n10]>"
  tags: ["labels"]
- id: "interior.flows-9afd30f1dd45"
  op: "interior.flows"
  args: ["[n47,n26]", "n69"]
  result: "<[n47,n69],n69>"
  tags: ["labels"]
- id: "interior.flows-75044c2ba8a0"
  op: "interior.flows"
  args: ["[n47,n27]", "[n71,n6]"]
  result: "<[n47,n35],[n71,n6]>"
  tags: ["labels"]
- id: "interior.flows-cb5a2b911190"
  op: "interior.flows"
  args: ["[n47,n43]", "n44"]
  result: "<[n47,n44],n44>"
  tags: ["labels"]
- id: "interior.flows-123984960d87"
  op: "interior.flows"
  args: ["[n51,n61]", "?"]
  result: "<[n51,n61],[n51,n64]>"
  tags: ["labels"]
- id: "interior.flows-913ac24b2607"
  op: "interior.flows"
  args: ["[n53,n64]", "[n3,n64]"]
  result: "<[n53,n64],n64>"
  tags: ["labels"]
- id: "interior.flows-bbd930779d1f"
  op: "interior.flows"
  args: ["[n54,n44]", "n51"]
  result: "<[n54,n44],n51>"
  tags: ["labels"]
- id: "interior.flows-5e6fc7af39cd"
  op: "interior.flows"
  args: ["[n63,n64]", "n66"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-14cefdd619b1"
  op: "interior.flows"
  args: ["[n69,n24]", "n64"]
  result: "<[n69,n24],n64>"
  tags: ["labels"]
- id: "interior.flows-bd564b19be85"
  op: "interior.flows"
  args: ["[n70,n49]", "n37"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-401f8fdc9d3d"
  op: "interior.flows"
  args: ["?", "n65"]
  result: "<[n47,n65],n65>"
  tags: ["labels"]
- id: "merge.flows-130f4cd3590e"
  op: "merge.flows"
  args: ["n2", "n2", "[n4,n64]"]
  result: "<n2,n64>"
  tags: ["labels"]
- id: "merge.flows-844770712a5f"
  op: "merge.flows"
  args: ["n7", "n7", "[n21,n64]"]
  result: "<n7,[n1,n64]>"
  tags: ["labels"]
- id: "merge.flows-fac9eba53778"
  op: "merge.flows"
  args: ["n10", "n10", "?"]
  result: "<n10,[n10,n64]>"
  tags: ["labels"]
- id: "merge.flows-04fcb9d2b432"
  op: "merge.flows"
  args: ["n23", "[n17,n61]", "[n34,n64]"]
  result: "<n23,[n46,n64]>"
  tags: ["labels"]
- id: "merge.flows-091e345e7ae0"
  op: "merge.flows"
  args: ["n23", "[n24,n64]", "n42"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-c27681c6c960"
  op: "merge.flows"
  args: ["n29", "[n33,n46]", "[n15,n64]"]
  result: "<n29,[n29,n64]>"
  tags: ["labels"]
- id: "merge.flows-114464cb682a"
  op: "merge.flows"
  args: ["n37", "[n37,n64]", "n1"]
  result: "<n37,n1>"
  tags: ["labels"]
- id: "merge.flows-2b533c0cab9f"
  op: "merge.flows"
  args: ["n42", "n16", "?"]
  result: "<n42,[n16,n64]>"
  tags: ["labels"]
- id: "merge.flows-01a498c29485"
  op: "merge.flows"
  args: ["n46", "[n47,n26]", "n70"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e92904b31dce"
  op: "merge.flows"
  args: ["n47", "n66", "[n47,n57]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-6e659d76f9a1"
  op: "merge.flows"
  args: ["n59", "[n59,n24]", "n29"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-54ddb2c66d0b"
  op: "merge.flows"
  args: ["n70", "n57", "n49"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-b8e82ad012ea"
  op: "merge.flows"
  args: ["[n6,n1]", "[n51,n1]", "[n11,n64]"]
  result: "<[n6,n1],[n24,n64]>"
  tags: ["labels"]
- id: "merge.flows-7462dedd469b"
  op: "merge.flows"
  args: ["[n14,n4]", "?", "?"]
  result: "<[n14,n4],[n14,n64]>"
  tags: ["labels"]
- id: "merge.flows-f538460f582e"
  op: "merge.flows"
  args: ["[n14,n7]", "n47", "n56"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2322ae1977a8"
  op: "merge.flows"
  args: ["[n18,n13]", "?", "[n68,n64]"]
  result: "<[n18,n13],[n43,n64]>"
  tags: ["labels"]
- id: "merge.flows-b16af6b79643"
  op: "merge.flows"
  args: ["[n37,n64]", "[n42,n16]", "[n28,n64]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9d1ecd119209"
  op: "merge.flows"
  args: ["[n42,n16]", "n24", "[n47,n0]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9a5490c7ae3a"
  op: "merge.flows"
  args: ["[n42,n64]", "[n70,n16]", "n64"]
  result: "<[n42,n16],n64>"
  tags: ["labels"]
- id: "merge.flows-caddd1ef476e"
  op: "merge.flows"
  args: ["[n47,n44]", "[n20,n64]", "?"]
  result: "<[n47,n44],[n20,n64]>"
  tags: ["labels"]
- id: "merge.flows-9185934f6310"
  op: "merge.flows"
  args: ["[n47,n49]", "[n3,n45]", "n32"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-adc88f811afb"
  op: "merge.flows"
  args: ["[n47,n51]", "[n24,n64]", "n64"]
  result: "<[n47,n51],n64>"
  tags: ["labels"]
- id: "merge.flows-5881f5cdcee0"
  op: "merge.flows"
  args: ["[n47,n56]", "[n14,n26]", "[n36,n24]"]
  result: "<[n47,n56],[n60,n24]>"
  tags: ["labels"]
- id: "merge.flows-2ee830302ffc"
  op: "merge.flows"
  args: ["[n47,n58]", "n25", "[n33,n24]"]
  result: "<n47,[n36,n24]>"
  tags: ["labels"]
- id: "merge.flows-9a099337ae05"
  op: "merge.flows"
  args: ["[n47,n59]", "n52", "[n65,n64]"]
  result: "<[n47,n30],[n68,n64]>"
  tags: ["labels"]
- id: "merge.flows-7199324d79a7"
  op: "merge.flows"
  args: ["[n50,n64]", "[n24,n64]", "n24"]
  result: "<[n50,n24],n24>"
  tags: ["labels"]
- id: "merge.flows-d156f11a10bb"
  op: "merge.flows"
  args: ["[n59,n1]", "[n43,n64]", "[n27,n53]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-7a5f1c823760"
  op: "merge.flows"
  args: ["[n63,n24]", "n7", "[n48,n64]"]
  result: "<[n63,n7],[n43,n64]>"
  tags: ["labels"]
- id: "merge.flows-61731723ea7b"
  op: "merge.flows"
  args: ["[n69,n64]", "n69", "[n47,n45]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-09d216ff1ae1"
  op: "merge.flows"
  args: ["?", "n1", "[n47,n25]"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-180c61e37a6c"
  op: "compose.flows"
  args: ["<n8,[n8,n64]>", "<[n47,n40],[n30,n40]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-68b3db55dbe3"
  op: "compose.flows"
  args: ["<n10,n64>", "<[n52,n68],n64>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-2038475bb01a"
  op: "compose.flows"
  args: ["<n47,n15>", "<[n62,n64],[n66,n64]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8f3b8c423eda"
  op: "compose.flows"
  args: ["<n50,n50>", "<n50,n50>"]
  result: "<n50,n50>"
  tags: ["labels"]
- id: "compose.flows-fc8c64fa2888"
  op: "compose.flows"
  args: ["<n51,n61>", "<[n27,n61],[n53,n64]>"]
  result: "<n51,n64>"
  tags: ["labels"]
- id: "compose.flows-481160b031f8"
  op: "compose.flows"
  args: ["<n51,[n24,n64]>", "<n5,[n5,n64]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f4ca7c13d88d"
  op: "compose.flows"
  args: ["<n51,[n51,n64]>", "<[n47,n56],[n56,n21]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-870d0996a8dc"
  op: "compose.flows"
  args: ["<n54,[n71,n64]>", "<[n47,n71],[n17,n71]>"]
  result: "<n54,n71>"
  tags: ["labels"]
- id: "compose.flows-1b2ba416e76a"
  op: "compose.flows"
  args: ["<n64,n64>", "<[n47,n61],n61>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-939743ae69b2"
  op: "compose.flows"
  args: ["<n64,n64>", "<?,[n24,n64]>"]
  result: "<n64,n64>"
  tags: ["labels"]
- id: "compose.flows-aac0e9ac54c0"
  op: "compose.flows"
  args: ["<n66,[n66,n64]>", "<[n11,n64],[n2,n64]>"]
  result: "<n66,n64>"
  tags: ["labels"]
- id: "compose.flows-20e587cc5688"
  op: "compose.flows"
  args: ["<[n0,n64],[n0,n64]>", "<[n62,n45],n64>"]
  result: "<[n0,n45],n64>"
  tags: ["labels"]
- id: "compose.flows-a1d8a1d52769"
  op: "compose.flows"
  args: ["<[n25,n18],n18>", "<n4,n46>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-af178e66cd20"
  op: "compose.flows"
  args: ["<[n30,n24],[n8,n64]>", "<[n27,n53],n64>"]
  result: "<[n30,n22],n64>"
  tags: ["labels"]
- id: "compose.flows-56f87267455b"
  op: "compose.flows"
  args: ["<[n30,n65],[n30,n64]>", "<n38,[n38,n10]>"]
  result: "<[n30,n59],[n38,n10]>"
  tags: ["labels"]
- id: "compose.flows-1df59f61b5f8"
  op: "compose.flows"
  args: ["<[n33,n64],n64>", "<[n51,n61],n61>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-5effe75d34cc"
  op: "compose.flows"
  args: ["<[n35,n43],[n21,n64]>", "<[n17,n39],[n35,n39]>"]
  result: "<[n35,n21],[n21,n39]>"
  tags: ["labels"]
- id: "compose.flows-fa396f179379"
  op: "compose.flows"
  args: ["<[n42,n65],n65>", "<n24,n24>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-0b6fc70b5b06"
  op: "compose.flows"
  args: ["<[n47,n3],[n47,n40]>", "<n16,[n16,n64]>"]
  result: "<[n47,n67],[n16,n64]>"
  tags: ["labels"]
- id: "compose.flows-a968b3f711d1"
  op: "compose.flows"
  args: ["<[n47,n26],[n56,n26]>", "<?,?>"]
  result: "<[n47,n26],[n56,n64]>"
  tags: ["labels"]
- id: "compose.flows-f301be8b93a1"
  op: "compose.flows"
  args: ["<[n47,n28],?>", "<[n14,n9],n9>"]
  result: "<[n47,n14],n9>"
  tags: ["labels"]
- id: "compose.flows-89f3e3fbd923"
  op: "compose.flows"
  args: ["<[n47,n62],[n47,n62]>", "<[n47,n29],?>"]
  result: "<[n47,n15],?>"
  tags: ["labels"]
- id: "compose.flows-9ff9df74b7fa"
  op: "compose.flows"
  args: ["<[n56,n51],[n26,n64]>", "<[n44,n51],[n44,n61]>"]
  result: "<[n56,n51],[n26,n61]>"
  tags: ["labels"]
- id: "compose.flows-f4a4409a5971"
  op: "compose.flows"
  args: ["<[n58,n13],[n46,n64]>", "<[n60,n46],n46>"]
  result: "<[n58,n34],n46>"
  tags: ["labels"]
- id: "compose.flows-ed6e52c2b5bc"
  op: "compose.flows"
  args: ["<[n65,n53],[n68,n53]>", "<[n47,n68],[n47,n68]>"]
  result: "<[n65,n68],n68>"
  tags: ["labels"]
- id: "compose.flows-90b67885ef12"
  op: "compose.flows"
  args: ["<[n69,n35],[n69,n39]>", "<[n47,n17],n46>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c36b0b7e44b1"
  op: "compose.flows"
  args: ["<?,n64>", "<[n40,n64],n64>"]
  result: "<?,n64>"
  tags: ["labels"]
- id: "compose.flows-de18ebdf1756"
  op: "compose.flows"
  args: ["<?,n64>", "<[n47,n43],[n38,n43]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-37ae9fdfa16f"
  op: "compose.flows"
  args: ["<?,[n24,n64]>", "<n62,n64>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-1a211f1d61f4"
  op: "compose.flows"
  args: ["<?,?>", "<n10,n64>"]
  result: "<[n47,n10],n64>"
  tags: ["labels"]
