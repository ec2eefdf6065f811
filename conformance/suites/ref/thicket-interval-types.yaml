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
language: "ref"
cases:
- id: "subtype-6053a2c5bfa0"
  op: "subtype"
  args: ["Ref@n36(Bool@[n11,n36])", "Ref@n6(Bool@[n11,n20])"]
  result: true
  tags: ["types"]
- id: "subtype_join-6f428d263d8a"
  op: "subtype_join"
  args: ["Unit@[n13,n6] -[n28]->@[n35,n38] Unit@[n33,n6]", "Unit@n3 -[[n5,n25]]->@? Unit@[n4,n6]"]
  result: "Unit@[n13,n3] -[[n5,n28]]->@[n35,n6] Unit@[n4,n6]"
  tags: ["types"]
- id: "subtype_meet-2b9e40c6bb24"
  op: "subtype_meet"
  args: ["Ref@[n33,n25](Bool@[n12,n26])", "Ref@[n38,n17](Bool@[n0,n1])"]
  result: "Ref@[n33,n17](Bool@n0)"
  tags: ["types"]
- id: "stamp-dadb19d35acd"
  op: "stamp"
  args: ["Bool@[n16,n21] -[[n0,n26]]->@n13 Unit@n23", "[n20,n6]"]
  result: "Bool@[n16,n21] -[[n0,n26]]->@[n20,n6] Unit@n23"
  tags: ["types"]
- id: "refine-b526fdc6eded"
  op: "refine"
  args: ["Unit@[n17,n6] -[[n29,n16]]->@[n33,n36] Bool@[n29,n20]", "Unit@[n33,n17] -[[n34,n25]]->@n36 Bool@[n13,n6]"]
  result: "Unit@n17 -[n16]->@n36 Bool@[n13,n20]"
  tags: ["types"]
- id: "interior.subtype-db0c07969db7"
  op: "interior.subtype"
  args: ["Ref@n3(Bool@[n34,n30])", "Ref@n6(Bool@[n34,n24])"]
  result: "<Ref@n3(Bool@[n34,n24]),Ref@n6(Bool@[n34,n24])>"
  tags: ["types"]
- id: "merge.subtype-838e2735bbf9"
  op: "merge.subtype"
  args: ["Ref@[n8,n24](Bool@[n11,n3])", "Ref@[n24,n30](Bool@[n33,n6])", "Ref@[n12,n6](Bool@[n11,n3])"]
  result: "<Ref@[n8,n24](Bool@[n36,n3]),Ref@[n30,n6](Bool@[n36,n3])>"
  tags: ["types"]
- id: "compose.subtype-841896b2c9cf"
  op: "compose.subtype"
  args: ["<Ref@[n37,n31](Bool@n14 -[n6]->@n23 Bool@[n34,n16]),Ref@[n2,n6](Bool@n14 -[n6]->@n23 Bool@[n34,n16])>", "<Ref@[n34,n6](Bool@n14 -[[n1,n6]]->@n23 Bool@n34),Ref@[n28,n6](Bool@n14 -[[n1,n6]]->@n23 Bool@n34)>"]
  result: "<Ref@[n37,n31](Bool@n14 -[n6]->@n23 Bool@n34),Ref@[n25,n6](Bool@n14 -[n6]->@n23 Bool@n34)>"
  tags: ["types"]
