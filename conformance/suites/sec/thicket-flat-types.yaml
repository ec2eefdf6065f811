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
abstraction: "flat"
semantics: "interval"
cases:
- id: "subtype-74ba1a6e7020"
  op: "subtype"
  args: ["Bool@n20 ->@n7 Bool@n35", "Bool@? ->@? Bool@n10"]
  result: true
  tags: ["types"]
- id: "subtype-c8e8c8731090"
  op: "subtype"
  args: ["Bool@n14 ->@n30 Bool@n39 ->@? Bool@n26", "Bool@n33 ->@? Bool@n39 ->@n28 Bool@n26"]
  result: true
  tags: ["types"]
- id: "subtype_join-c3c533b3a1fa"
  op: "subtype_join"
  args: ["Bool@? ->@? Bool@?", "Bool@n39 ->@n15 Bool@n16"]
  result: "Bool@n39 ->@? Bool@?"
  tags: ["types"]
- id: "subtype_join-b0c34f1e7e69"
  op: "subtype_join"
  args: ["(Bool@n15 ->@n31 Bool@n16) ->@? Bool@?", "(Bool@n15 ->@n8 Bool@?) ->@n5 Bool@?"]
  result: "(Bool@n15 ->@n8 Bool@?) ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-5b08d4bafe2c"
  op: "subtype_meet"
  args: ["Bool@n24 ->@n3 Bool@n25", "Bool@n7 ->@? Bool@?"]
  result: "Bool@n24 ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-b4a45094dbc6"
  op: "subtype_meet"
  args: ["(Bool@n21 ->@n27 Bool@n30) ->@n7 Bool@n25", "(Bool@n30 ->@n27 Bool@n16) ->@? Bool@n25"]
  result: "(Bool@n21 ->@n27 Bool@n30) ->@? Bool@n25"
  tags: ["types"]
- id: "stamp-72f483215043"
  op: "stamp"
  args: ["Bool@n0 ->@n14 Bool@?", "?"]
  result: "Bool@n0 ->@? Bool@?"
  tags: ["types"]
- id: "stamp-981cfd6f6348"
  op: "stamp"
  args: ["Bool@n31 ->@n33 Bool@n29", "n4"]
  result: "Bool@n31 ->@n4 Bool@n29"
  tags: ["types"]
- id: "precise-7eb39eef3cd5"
  op: "precise"
  args: ["Bool@n34 ->@n15 Bool@n20", "Bool@? ->@n15 Bool@n20"]
  result: true
  tags: ["types"]
- id: "precise-76c75ce47f5d"
  op: "precise"
  args: ["Bool@n33 ->@n25 Bool@n9 ->@n10 Bool@n33", "Bool@? ->@? Bool@n9 ->@? Bool@n33"]
  result: true
  tags: ["types"]
- id: "refine-25d98906cf5d"
  op: "refine"
  args: ["Bool@n5 ->@? Bool@?", "Bool@? ->@n23 Bool@n12"]
  result: "Bool@n5 ->@n23 Bool@n12"
  tags: ["types"]
- id: "refine-35dbd7cd131f"
  op: "refine"
  args: ["Bool@? ->@n1 Bool@n0 ->@n20 Bool@n31", "Bool@n10 ->@? Bool@n0 ->@? Bool@?"]
  result: "Bool@n10 ->@n1 Bool@n0 ->@n20 Bool@n31"
  tags: ["types"]
- id: "interior.subtype-aeb6a170659f"
  op: "interior.subtype"
  args: ["Bool@n2 ->@n0 Bool@?", "Bool@n2 ->@? Bool@n6"]
  result: "<Bool@n2 ->@n0 Bool@?,Bool@n2 ->@? Bool@n6>"
  tags: ["types"]
- id: "interior.subtype-659cfef8827b"
  op: "interior.subtype"
  args: ["Bool@n29 ->@n34 Bool@? ->@n12 Bool@?", "Bool@? ->@n0 Bool@n33 ->@n23 Bool@?"]
  result: "<Bool@n29 ->@n34 Bool@? ->@n12 Bool@?,Bool@? ->@n0 Bool@n33 ->@n23 Bool@?>"
  tags: ["types"]
- id: "merge.subtype-a2b8412c61aa"
  op: "merge.subtype"
  args: ["Bool@n10 ->@? Bool@n20", "Bool@? ->@? Bool@n6", "Bool@n39 ->@n21 Bool@n6"]
  result: "<Bool@n10 ->@? Bool@n20,Bool@n39 ->@n21 Bool@n6>"
  tags: ["types"]
- id: "merge.subtype-0d2a7842db99"
  op: "merge.subtype"
  args: ["Bool@? ->@? Bool@?", "Bool@n38 ->@n6 Bool@?", "Bool@n35 ->@n6 Bool@?"]
  result: "<Bool@? ->@? Bool@?,Bool@n35 ->@n6 Bool@?>"
  tags: ["types"]
- id: "compose.subtype-f749379e1b26"
  op: "compose.subtype"
  args: ["<Bool@? ->@n31 Bool@n35,Bool@n39 ->@n6 Bool@n30>", "<Bool@? ->@? Bool@n30,Bool@n39 ->@? Bool@?>"]
  result: "<Bool@? ->@n31 Bool@n35,Bool@n39 ->@n6 Bool@?>"
  tags: ["types"]
- id: "compose.subtype-69d05f8e35e3"
  op: "compose.subtype"
  args: ["<(Bool@? ->@n13 Bool@n35) ->@n20 Bool@?,(Bool@n6 ->@n39 Bool@n39) ->@n6 Bool@n21>", "<(Bool@? ->@n39 Bool@n39) ->@n6 Bool@n21,(Bool@? ->@n39 Bool@n39) ->@n6 Bool@n6>"]
  result: "<(Bool@? ->@n13 Bool@n35) ->@n20 Bool@?,(Bool@n6 ->@n39 Bool@n39) ->@n6 Bool@n6>"
  tags: ["types"]
