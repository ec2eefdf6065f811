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
language: "ref"
cases:
- id: "subtype-0b362e7b1cb3"
  op: "subtype"
  args: ["Unit@? -[n15]->@n27 Unit@?", "Unit@n8 -[n21]->@n19 Unit@?"]
  result: true
  tags: ["types"]
- id: "subtype_join-4f6eb7e35bc7"
  op: "subtype_join"
  args: ["Bool@n20 -[n2]->@? Unit@n16", "Bool@? -[n39]->@n30 Unit@n16"]
  result: "Bool@? -[n39]->@? Unit@n16"
  tags: ["types"]
- id: "subtype_meet-6e98080f50d8"
  op: "subtype_meet"
  args: ["Unit@? -[n18]->@n26 Bool@n18", "Unit@n39 -[n18]->@? Bool@?"]
  result: "Unit@? -[n18]->@? Bool@?"
  tags: ["types"]
- id: "stamp-7aeba837034b"
  op: "stamp"
  args: ["Ref@n28(Unit@?)", "?"]
  result: "Ref@?(Unit@?)"
  tags: ["types"]
- id: "precise-7b17cf2abdcd"
  op: "precise"
  args: ["Bool@n24 -[n36]->@n33 Unit@n26", "Bool@n24 -[?]->@n33 Unit@?"]
  result: true
  tags: ["types"]
- id: "refine-e7be98e15f1f"
  op: "refine"
  args: ["Ref@n31(Bool@n10)", "Ref@n31(Bool@n10)"]
  result: "Ref@n31(Bool@n10)"
  tags: ["types"]
- id: "interior.subtype-34de8fd048b7"
  op: "interior.subtype"
  args: ["Ref@n0(Unit@n14 -[n10]->@? Bool@n1)", "Ref@?(Unit@? -[n10]->@? Bool@?)"]
  result: "<Ref@n0(Unit@n14 -[n10]->@? Bool@n1),Ref@?(Unit@n14 -[n10]->@? Bool@n1)>"
  tags: ["types"]
- id: "merge.subtype-65b6dc985fd1"
  op: "merge.subtype"
  args: ["Ref@n38(Bool@?)", "Ref@n20(Bool@n17)", "Ref@?(Bool@n17)"]
  result: "<Ref@n38(Bool@n17),Ref@?(Bool@n17)>"
  tags: ["types"]
- id: "compose.subtype-21c7461991fd"
  op: "compose.subtype"
  args: ["<Ref@n29(Bool@n4),Ref@n29(Bool@n4)>", "<Ref@n29(Bool@?),Ref@n29(Bool@?)>"]
  result: "<Ref@n29(Bool@n4),Ref@n29(Bool@n4)>"
  tags: ["types"]
