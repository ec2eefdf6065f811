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
- id: "subtype-62d18d386885"
  op: "subtype"
  args: ["Bool@n36 ->@[n11,n36] Bool@[n39,n32]", "Bool@n33 ->@n26 Bool@[n39,n17]"]
  result: true
  tags: ["types"]
- id: "subtype-330bfb9f1899"
  op: "subtype"
  args: ["Bool@n37 ->@[n12,n1] Bool@n18 ->@[n29,n25] Bool@n20", "Bool@n37 ->@[n39,n30] Bool@n39 ->@[n11,n6] Bool@n6"]
  result: true
  tags: ["types"]
- id: "subtype_join-b3fdb412b8d3"
  op: "subtype_join"
  args: ["Bool@[n39,n29] ->@n1 Bool@[n35,n38]", "Bool@n39 ->@[n32,n6] Bool@?"]
  result: "Bool@n39 ->@[n1,n6] Bool@[n35,n6]"
  tags: ["types"]
- id: "subtype_join-40051da33c40"
  op: "subtype_join"
  args: ["(Bool@n12 ->@[n34,n30] Bool@n33) ->@[n27,n20] Bool@[n39,n16]", "(Bool@n18 ->@[n22,n26] Bool@[n33,n10]) ->@[n7,n19] Bool@[n39,n18]"]
  result: "(Bool@n18 ->@[n39,n14] Bool@n33) ->@[n19,n6] Bool@[n39,n30]"
  tags: ["types"]
- id: "subtype_meet-556672febdaf"
  op: "subtype_meet"
  args: ["Bool@n33 ->@[n12,n26] Bool@n11", "Bool@[n39,n5] ->@[n5,n1] Bool@[n36,n6]"]
  result: "Bool@[n33,n5] ->@[n34,n0] Bool@n11"
  tags: ["types"]
- id: "subtype_meet-3c763b458068"
  op: "subtype_meet"
  args: ["Bool@[n22,n6] ->@[n35,n17] Bool@[n39,n30]", "Bool@[n18,n6] ->@n35 Bool@[n18,n26]"]
  result: "Bool@[n14,n6] ->@n35 Bool@[n39,n14]"
  tags: ["types"]
- id: "stamp-59e4b989ff0a"
  op: "stamp"
  args: ["Bool@n3 ->@n31 Bool@[n35,n6]", "[n39,n20]"]
  result: "Bool@n3 ->@[n31,n6] Bool@[n35,n6]"
  tags: ["types"]
- id: "stamp-8f98a2d515e4"
  op: "stamp"
  args: ["Bool@[n7,n26] ->@[n39,n28] Bool@n17 ->@n36 Bool@n6", "[n22,n14]"]
  result: "Bool@[n7,n26] ->@[n22,n14] Bool@n17 ->@n36 Bool@n6"
  tags: ["types"]
- id: "precise-cf4f7d743d14"
  op: "precise"
  args: ["Bool@n15 ->@n36 Bool@[n25,n30]", "Bool@[n22,n6] ->@n36 Bool@[n10,n30]"]
  result: true
  tags: ["types"]
- id: "precise-6980887c1a7c"
  op: "precise"
  args: ["Bool@[n34,n5] ->@[n29,n16] Bool@n21", "Bool@[n39,n17] ->@[n39,n15] Bool@n21"]
  result: true
  tags: ["types"]
- id: "refine-e408edcf50f1"
  op: "refine"
  args: ["Bool@n29 ->@[n39,n7] Bool@[n29,n16]", "Bool@[n29,n20] ->@[n34,n14] Bool@[n34,n25]"]
  result: "Bool@n29 ->@[n34,n7] Bool@n16"
  tags: ["types"]
- id: "refine-935e01d3e6c4"
  op: "refine"
  args: ["Bool@[n22,n14] ->@[n28,n6] Bool@[n39,n24]", "Bool@[n39,n4] ->@[n36,n26] Bool@[n39,n15]"]
  result: "Bool@[n22,n4] ->@n26 Bool@[n39,n21]"
  tags: ["types"]
- id: "interior.subtype-a3674cb4e232"
  op: "interior.subtype"
  args: ["Bool@n3 ->@[n34,n30] Bool@n27", "Bool@n33 ->@n8 Bool@[n21,n6]"]
  result: "<Bool@n3 ->@[n34,n8] Bool@n27,Bool@n33 ->@n8 Bool@[n19,n6]>"
  tags: ["types"]
- id: "interior.subtype-987d4c31a63f"
  op: "interior.subtype"
  args: ["(Bool@[n12,n1] ->@[n39,n17] Bool@[n35,n25]) ->@[n5,n26] Bool@[n31,n30]", "(Bool@n30 ->@[n5,n14] Bool@n39) ->@[n22,n6] Bool@[n31,n19]"]
  result: "<(Bool@[n12,n32] ->@[n5,n17] Bool@[n35,n25]) ->@[n5,n26] Bool@[n31,n24],(Bool@n30 ->@n5 Bool@n39) ->@[n28,n6] Bool@[n31,n19]>"
  tags: ["types"]
- id: "merge.subtype-a3b6f81a32af"
  op: "merge.subtype"
  args: ["Bool@n10 ->@n28 Bool@n29", "Bool@n10 ->@[n22,n6] Bool@[n8,n25]", "Bool@[n39,n3] ->@n25 Bool@n25"]
  result: "<Bool@n10 ->@n28 Bool@n29,Bool@[n39,n13] ->@n25 Bool@n25>"
  tags: ["types"]
- id: "merge.subtype-1a5622f93ba7"
  op: "merge.subtype"
  args: ["Bool@[n8,n24] ->@[n11,n3] Bool@[n39,n18]", "Bool@[n24,n30] ->@[n11,n3] Bool@n1", "Bool@[n34,n19] ->@[n39,n26] Bool@[n31,n6]"]
  result: "<Bool@n24 ->@[n11,n36] Bool@[n39,n18],Bool@[n34,n24] ->@[n11,n26] Bool@n6>"
  tags: ["types"]
- id: "compose.subtype-449e95c32959"
  op: "compose.subtype"
  args: ["<Bool@[n12,n14] ->@[n27,n6] Bool@n33,Bool@[n12,n14] ->@n6 Bool@[n38,n6]>", "<Bool@[n22,n23] ->@[n11,n6] Bool@n25,Bool@n22 ->@[n19,n6] Bool@n30>"]
  result: "<Bool@[n23,n14] ->@[n27,n6] Bool@n33,Bool@n22 ->@n6 Bool@n30>"
  tags: ["types"]
- id: "compose.subtype-64af85a53d3f"
  op: "compose.subtype"
  args: ["<Bool@[n21,n19] ->@[n37,n24] Bool@[n5,n6] ->@[n35,n30] Bool@[n22,n19],Bool@n21 ->@n30 Bool@[n5,n14] ->@n6 Bool@[n22,n19]>", "<Bool@n21 ->@[n7,n30] Bool@n18 ->@[n2,n6] Bool@n7,Bool@n21 ->@[n21,n6] Bool@n33 ->@n6 Bool@[n14,n6]>"]
  result: "<Bool@[n21,n19] ->@[n37,n24] Bool@[n18,n6] ->@[n35,n30] Bool@[n22,n7],Bool@n21 ->@[n30,n6] Bool@n33 ->@n6 Bool@[n14,n6]>"
  tags: ["types"]
