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
- id: "subtype-c909b7079f84"
  op: "subtype"
  args: ["Bool@n15 ->@? Bool@?", "Bool@? ->@? Bool@n24"]
  result: true
  tags: ["types"]
- id: "subtype-4b4579fe157a"
  op: "subtype"
  args: ["Bool@? ->@? Bool@?", "Bool@n47 ->@? Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype_join-16fcb5b9b6f5"
  op: "subtype_join"
  args: ["Bool@? ->@n41 Bool@?", "Bool@? ->@n18 Bool@?"]
  result: "Bool@? ->@n13 Bool@?"
  tags: ["types"]
- id: "subtype_join-36abb368d963"
  op: "subtype_join"
  args: ["(Bool@? ->@? Bool@n4) ->@? Bool@n18", "(Bool@? ->@n58 Bool@?) ->@? Bool@n18"]
  result: "(Bool@? ->@? Bool@?) ->@? Bool@n18"
  tags: ["types"]
- id: "subtype_meet-d4514469a981"
  op: "subtype_meet"
  args: ["Bool@n64 ->@? Bool@n64", "Bool@n47 ->@? Bool@?"]
  result: "Bool@n64 ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-44c041b55bc7"
  op: "subtype_meet"
  args: ["(Bool@? ->@? Bool@n6) ->@? Bool@? ->@? Bool@?", "(Bool@n64 ->@n9 Bool@?) ->@? Bool@? ->@? Bool@n40"]
  result: "(Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "stamp-0a81d4acc3de"
  op: "stamp"
  args: ["Bool@n47", "n2"]
  result: "Bool@n2"
  tags: ["types"]
- id: "stamp-ef79bb0e585a"
  op: "stamp"
  args: ["Bool@n47 ->@n31 Bool@n8", "?"]
  result: "Bool@n47 ->@? Bool@n8"
  tags: ["types"]
- id: "precise-5032adf53a31"
  op: "precise"
  args: ["Bool@n16 ->@n0 Bool@n34", "Bool@? ->@n0 Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-b32cfa2eff43"
  op: "precise"
  args: ["(Bool@n47 ->@? Bool@?) ->@? Bool@? ->@? Bool@?", "(Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?"]
  result: true
  tags: ["types"]
- id: "refine-1679cd432bca"
  op: "refine"
  args: ["Bool@n7 ->@n22 Bool@?", "Bool@? ->@n22 Bool@n36"]
  result: "Bool@n7 ->@n22 Bool@n36"
  tags: ["types"]
- id: "refine-0535ba41a092"
  op: "refine"
  args: ["(Bool@? ->@? Bool@?) ->@? Bool@?", "(Bool@? ->@? Bool@n26) ->@? Bool@?"]
  result: "(Bool@? ->@? Bool@n26) ->@? Bool@?"
  tags: ["types"]
- id: "interior.subtype-3ec86d111a9e"
  op: "interior.subtype"
  args: ["Bool@? ->@n67 Bool@?", "Bool@? ->@? Bool@?"]
  result: "<Bool@? ->@n67 Bool@?,Bool@? ->@? Bool@?>"
  tags: ["types"]
- id: "interior.subtype-179d7e56e3ae"
  op: "interior.subtype"
  args: ["Bool@? ->@? Bool@? ->@n13 Bool@?", "Bool@? ->@? Bool@n56 ->@? Bool@n45"]
  result: "<Bool@? ->@? Bool@? ->@n13 Bool@?,Bool@? ->@? Bool@n56 ->@? Bool@n45>"
  tags: ["types"]
- id: "merge.subtype-c5b7e492e0ed"
  op: "merge.subtype"
  args: ["Bool@? ->@? Bool@n47 ->@? Bool@?", "Bool@n47 ->@n12 Bool@? ->@n13 Bool@n13", "Bool@? ->@n71 Bool@n47 ->@n13 Bool@?"]
  result: "<Bool@? ->@? Bool@n47 ->@? Bool@?,Bool@n47 ->@n71 Bool@n47 ->@n13 Bool@?>"
  tags: ["types"]
- id: "merge.subtype-3d0c53cca435"
  op: "merge.subtype"
  args: ["(Bool@? ->@? Bool@n10) ->@n1 Bool@? ->@? Bool@n31", "(Bool@? ->@? Bool@?) ->@? Bool@n47 ->@n57 Bool@n24", "(Bool@? ->@? Bool@?) ->@? Bool@n47 ->@? Bool@n24"]
  result: "<(Bool@? ->@? Bool@n10) ->@n1 Bool@? ->@? Bool@n31,(Bool@? ->@? Bool@?) ->@? Bool@n47 ->@? Bool@n24>"
  tags: ["types"]
- id: "compose.subtype-bcf929a090d1"
  op: "compose.subtype"
  args: ["<Bool@n52 ->@n52 Bool@n64,Bool@? ->@n16 Bool@n64>", "<Bool@? ->@? Bool@?,Bool@n47 ->@n40 Bool@?>"]
  result: "<Bool@n52 ->@n52 Bool@n64,Bool@n47 ->@n40 Bool@n64>"
  tags: ["types"]
- id: "compose.subtype-b23566c42ed8"
  op: "compose.subtype"
  args: ["<(Bool@n55 ->@? Bool@?) ->@? Bool@n50 ->@n64 Bool@n38,(Bool@n57 ->@? Bool@?) ->@n64 Bool@? ->@n64 Bool@?>", "<(Bool@? ->@n46 Bool@?) ->@? Bool@? ->@? Bool@?,(Bool@? ->@? Bool@n47) ->@n64 Bool@? ->@? Bool@n24>"]
  result: "<(Bool@n55 ->@? Bool@?) ->@? Bool@n50 ->@n64 Bool@n38,(Bool@? ->@? Bool@n47) ->@n64 Bool@? ->@n64 Bool@n24>"
  tags: ["types"]
