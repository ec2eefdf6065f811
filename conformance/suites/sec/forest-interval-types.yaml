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
- id: "subtype-ffa65e2e16ba"
  op: "subtype"
  args: ["Bool@[n30,n63] ->@n55 Bool@[n47,n70]", "Bool@[n47,n42] ->@[n69,n43] Bool@[n70,n40]"]
  result: true
  tags: ["types"]
- id: "subtype-8325ba123d97"
  op: "subtype"
  args: ["(Bool@[n69,n64] ->@n40 Bool@n49) ->@n44 Bool@[n31,n64] ->@[n25,n46] Bool@n64", "(Bool@[n55,n57] ->@n49 Bool@[n69,n42]) ->@n44 Bool@n31 ->@? Bool@[n62,n64]"]
  result: true
  tags: ["types"]
- id: "subtype_join-a4bb46c27424"
  op: "subtype_join"
  args: ["Bool@[n47,n51] ->@[n22,n64] Bool@[n40,n64]", "Bool@n56 ->@n64 Bool@n64"]
  result: "Bool@[n47,n56] ->@n64 Bool@n64"
  tags: ["types"]
- id: "subtype_join-9af8dfbc513b"
  op: "subtype_join"
  args: ["Bool@[n27,n64] ->@n64 Bool@[n25,n24] ->@[n47,n55] Bool@n35", "Bool@[n47,n29] ->@n64 Bool@n19 ->@[n35,n64] Bool@[n55,n57]"]
  result: "Bool@[n47,n29] ->@n64 Bool@[n47,n19] ->@[n35,n64] Bool@n57"
  tags: ["types"]
- id: "subtype_meet-143f94544ea0"
  op: "subtype_meet"
  args: ["Bool@n68 ->@[n68,n64] Bool@n18", "Bool@[n47,n40] ->@[n40,n64] Bool@?"]
  result: "Bool@[n68,n40] ->@[n68,n64] Bool@[n47,n18]"
  tags: ["types"]
- id: "subtype_meet-9f36dce6ea8e"
  op: "subtype_meet"
  args: ["(Bool@[n47,n59] ->@n47 Bool@[n47,n7]) ->@[n47,n70] Bool@[n22,n64]", "(Bool@n11 ->@n47 Bool@[n47,n5]) ->@n67 Bool@?"]
  result: "(Bool@[n47,n17] ->@n47 Bool@[n47,n24]) ->@[n47,n67] Bool@?"
  tags: ["types"]
- id: "stamp-a43a160a376c"
  op: "stamp"
  args: ["Bool@[n54,n1]", "n63"]
  result: "Bool@[n63,n1]"
  tags: ["types"]
- id: "stamp-d9d801fd3296"
  op: "stamp"
  args: ["Bool@? ->@? Bool@n27 ->@n66 Bool@[n47,n29]", "[n33,n64]"]
  result: "Bool@? ->@[n33,n64] Bool@n27 ->@n66 Bool@[n47,n29]"
  tags: ["types"]
- id: "precise-ede14d45ae19"
  op: "precise"
  args: ["Bool@n14 ->@n28 Bool@n47", "Bool@n14 ->@n28 Bool@[n47,n17]"]
  result: true
  tags: ["types"]
- id: "precise-d70c55d4b213"
  op: "precise"
  args: ["(Bool@[n47,n48] ->@[n47,n37] Bool@n14) ->@n51 Bool@n19", "(Bool@? ->@[n47,n37] Bool@n14) ->@[n51,n64] Bool@n19"]
  result: true
  tags: ["types"]
- id: "refine-cfcb42161a13"
  op: "refine"
  args: ["Bool@n40 ->@[n47,n18] Bool@[n66,n64]", "Bool@? ->@n18 Bool@[n66,n64]"]
  result: "Bool@n40 ->@n18 Bool@[n66,n64]"
  tags: ["types"]
- id: "refine-2955981ca9d6"
  op: "refine"
  args: ["(Bool@[n47,n65] ->@[n49,n64] Bool@[n47,n67]) ->@[n3,n45] Bool@n66", "(Bool@? ->@[n68,n64] Bool@n67) ->@? Bool@n66"]
  result: "(Bool@[n47,n65] ->@[n40,n64] Bool@n67) ->@[n3,n45] Bool@n66"
  tags: ["types"]
- id: "interior.subtype-633336046e5f"
  op: "interior.subtype"
  args: ["Bool@[n68,n64] ->@[n1,n64] Bool@[n30,n64]", "Bool@[n47,n2] ->@[n1,n43] Bool@n42"]
  result: "<Bool@[n68,n64] ->@[n1,n43] Bool@[n30,n42],Bool@[n47,n2] ->@[n1,n43] Bool@n42>"
  tags: ["types"]
- id: "interior.subtype-e74a117fcef5"
  op: "interior.subtype"
  args: ["Bool@[n47,n29] ->@[n5,n64] Bool@? ->@[n47,n21] Bool@[n68,n64]", "Bool@n0 ->@n64 Bool@[n28,n64] ->@[n47,n63] Bool@n64"]
  result: "<Bool@[n0,n29] ->@[n5,n64] Bool@[n28,n64] ->@[n47,n14] Bool@[n68,n64],Bool@n0 ->@n64 Bool@[n28,n64] ->@[n47,n63] Bool@n64>"
  tags: ["types"]
- id: "merge.subtype-cb92e7ee1336"
  op: "merge.subtype"
  args: ["Bool@[n42,n53] ->@? Bool@n35", "Bool@[n59,n64] ->@n64 Bool@[n35,n57]", "Bool@[n57,n68] ->@n64 Bool@[n59,n24]"]
  result: "<Bool@[n68,n53] ->@? Bool@n35,Bool@[n57,n68] ->@n64 Bool@[n65,n24]>"
  tags: ["types"]
- id: "merge.subtype-d461cbb34231"
  op: "merge.subtype"
  args: ["Bool@[n55,n57] ->@[n69,n64] Bool@[n47,n42] ->@n35 Bool@[n35,n64]", "Bool@n69 ->@[n57,n64] Bool@[n47,n69] ->@[n35,n48] Bool@[n27,n53]", "Bool@[n69,n64] ->@? Bool@[n47,n35] ->@[n47,n48] Bool@[n47,n24]"]
  result: "<Bool@[n55,n57] ->@[n69,n64] Bool@[n47,n42] ->@n35 Bool@[n35,n22],Bool@n69 ->@[n57,n64] Bool@[n47,n69] ->@[n35,n48] Bool@[n27,n24]>"
  tags: ["types"]
- id: "compose.subtype-07c5ab7d70dd"
  op: "compose.subtype"
  args: ["<Bool@[n1,n64] ->@[n68,n64] Bool@n47,Bool@n51 ->@[n68,n64] Bool@[n0,n18]>", "<Bool@[n26,n61] ->@n43 Bool@n0,Bool@[n26,n51] ->@[n43,n64] Bool@[n23,n51]>"]
  result: "<Bool@[n1,n64] ->@[n68,n43] Bool@n47,Bool@[n26,n51] ->@[n43,n64] Bool@[n23,n51]>"
  tags: ["types"]
- id: "compose.subtype-c8ee84969652"
  op: "compose.subtype"
  args: ["<Bool@[n66,n64] ->@[n45,n64] Bool@n64,Bool@[n19,n24] ->@[n45,n64] Bool@n64>", "<Bool@n31 ->@? Bool@n64,Bool@n19 ->@[n3,n64] Bool@n64>"]
  result: "<Bool@[n66,n64] ->@[n45,n64] Bool@n64,Bool@n19 ->@[n45,n64] Bool@n64>"
  tags: ["types"]
