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
semantics: "static"
cases:
- id: "run-9f95748bea9f"
  op: "run"
  args: ["(fun@n47 (f : Bool@n64 ->@n64 Bool@n64) => f (false@n58 :: Bool@n64)) (fun@n47 (x : Bool@n64) => x)"]
  result: {type: "Bool@n64", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rasc", "Rstamp"]
- id: "run-7104915c30a7"
  op: "run"
  args: ["(true@n40 :: Bool@n64) || (true@n47 :: Bool@n35 :: Bool@n64)"]
  result: {type: "Bool@n64", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-db801ada3cf7"
  op: "run"
  args: ["(fun@n47 (y : Bool@n64) => false@n59) true@n64"]
  result: {type: "Bool@n59", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-f573972f219d"
  op: "run"
  args: ["let x = false@n59 in (fun@n47 (x : Bool@n64) => x) true@n64"]
  result: {type: "Bool@n64", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Rapp", "Rstamp"]
- id: "run-6af52eb1caf9"
  op: "run"
  args: ["(fun@n47 (x : Bool@n47 ->@n64 Bool@n64) => x) ((fun@n64 (z : Bool@n1) => false@n64) :: Bool@n47 ->@n64 Bool@n64)"]
  result: {type: "Bool@n47 ->@n64 Bool@n64", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-534b9f8ba69d"
  op: "run"
  args: ["if true@n47 then (fun@n47 (z : Bool@n47) => true@n64) :: Bool@n47 ->@n15 Bool@n64 :: Bool@n47 ->@n64 Bool@n64 else fun@n64 (z : Bool@n47) => false@n64"]
  result: {type: "Bool@n47 ->@n64 Bool@n64", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-dd415cd8a72d"
  op: "run"
  args: ["fun@n64 (z : Bool@n47) => true@n34"]
  result: {type: "Bool@n47 ->@n64 Bool@n34", outcome: "function"}
  tags: ["probe", "Sb", "Sfun"]
- id: "run-618fb0894a0a"
  op: "run"
  args: ["fun@n64 (z : Bool@n8 ->@n47 Bool@n47) => true@n64"]
  result: {type: "(Bool@n8 ->@n47 Bool@n47) ->@n64 Bool@n64", outcome: "function"}
  tags: ["probe", "Sb", "Sfun"]
- id: "run-b821620fb124"
  op: "run"
  args: ["let x = (fun@n47 (z : Bool@n47) => fun@n64 (z : Bool@n47) => false@n64) :: Bool@n47 ->@n13 Bool@n47 ->@n64 Bool@n64 :: Bool@n47 ->@n64 Bool@n47 ->@n64 Bool@n64 in x"]
  result: {type: "Bool@n47 ->@n64 Bool@n47 ->@n64 Bool@n64", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-e1a65c4a6efe"
  op: "run"
  args: ["(false@n50 :: Bool@n64) && false@n10"]
  result: {type: "Bool@n64", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-d98a0a2f7d15"
  op: "run"
  args: ["(if false@n47 then true@n4 else (true@n47 :: Bool@n68 :: Bool@n64) || (false@n33 :: Bool@n64)) || true@n47"]
  result: {type: "Bool@n64", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rif-false", "Rasc", "Rop", "Rstamp"]
- id: "run-ceac1e2df9b1"
  op: "run"
  args: ["(fun@n47 (f : Bool@n64 ->@n64 Bool@n64) => f (true@n64 :: Bool@? :: Bool@n47)) (fun@n47 (x : Bool@n64) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-95c19ca080d8"
  op: "run"
  args: ["(if true@n64 :: Bool@? :: Bool@n47 then fun@n64 (z : Bool@n47) => true@n64 else fun@n64 (z : Bool@n47) => false@n64) (false@n59 :: Bool@n47)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-8d035107290c"
  op: "run"
  args: ["(fun@n47 (f : (Bool@n47 ->@n64 Bool@n64) ->@n64 Bool@n47 ->@n64 Bool@n64) => f false@n64) (fun@n47 (x : Bool@n47 ->@n64 Bool@n64) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-47757005fc27"
  op: "run"
  args: ["if x then true@n64 else false@n43"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-6e13f65a2490"
  op: "run"
  args: ["true@n38 || true@n46"]
  result: {type: "Bool@n46", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "typecheck-fc797c109b27"
  op: "typecheck"
  args: ["fun@n47 (x : Bool@n7 ->@n47 Bool@n47) => fun@n47 (y : Bool@n47 ->@n47 Bool@n47) => if true@n60 then x else y"]
  result: "(Bool@n7 ->@n47 Bool@n47) ->@n47 (Bool@n47 ->@n47 Bool@n47) ->@n47 Bool@n47 ->@n60 Bool@n47"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-1f0193aec5b6"
  op: "typecheck"
  args: ["fun@n47 (x : Bool@n69) => x :: Bool@n69"]
  result: "Bool@n69 ->@n47 Bool@n69"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-f03d4c678d5f"
  op: "typecheck"
  args: ["fun@n47 (x : Bool@n67 ->@n67 Bool@n67) => fun@n47 (y : (Bool@n67 ->@n29 Bool@n24) ->@n59 Bool@n17) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-cf5d69c0ab9e"
  op: "typecheck"
  args: ["fun@n47 (x : (Bool@n70 ->@n70 Bool@n70) ->@n65 Bool@n70 ->@n70 Bool@n47) => (fun@n31 (y : Bool@n64) => x) true@n64"]
  result: "((Bool@n70 ->@n70 Bool@n70) ->@n65 Bool@n70 ->@n70 Bool@n47) ->@n47 (Bool@n70 ->@n70 Bool@n70) ->@n24 Bool@n70 ->@n70 Bool@n47"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-82cb37bbee5c"
  op: "typecheck"
  args: ["fun@n47 (x : Bool@n55 ->@n55 Bool@n47) => let y : Bool@n64 ->@n24 Bool@n55 = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-a0bf3fb28374"
  op: "typecheck"
  args: ["fun@n47 (x : Bool@n54) => x :: Bool@n54"]
  result: "Bool@n54 ->@n47 Bool@n54"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-bb9e11685781"
  op: "typecheck"
  args: ["fun@n47 (x : Bool@n20 ->@n51 Bool@n44) => fun@n47 (y : Bool@n44 ->@n44 Bool@n44) => if true@n7 then x else y"]
  result: "(Bool@n20 ->@n51 Bool@n44) ->@n47 (Bool@n44 ->@n44 Bool@n44) ->@n47 Bool@n47 ->@n1 Bool@n44"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-5629bb132cee"
  op: "typecheck"
  args: ["fun@n47 (x : (Bool@n64 ->@n43 Bool@n66) ->@n33 Bool@n33) => fun@n47 (y : (Bool@n64 ->@n33 Bool@n33) ->@n33 Bool@n33) => if true@n32 then x else y"]
  result: "((Bool@n64 ->@n43 Bool@n66) ->@n33 Bool@n33) ->@n47 ((Bool@n64 ->@n33 Bool@n33) ->@n33 Bool@n33) ->@n47 (Bool@n64 ->@n47 Bool@n33) ->@n32 Bool@n33"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "run-61908ad0c440"
  op: "run"
  args: ["(true@n17 :: Bool@n71) && true@n9"]
  result: {type: "Bool@n4", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-9b0313c3dfb4"
  op: "run"
  args: ["((fun@n47 (x : Bool@n64) => true@n54) :: Bool@n39 ->@n47 Bool@n50) false@n35 :: Bool@n13"]
  result: {type: "Bool@n13", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-78f6e9a98e8e"
  op: "run"
  args: ["((fun@n47 (y : Bool@n64) => false@n47) :: Bool@n43 ->@n47 Bool@n47) (false@n47 :: Bool@n17) :: Bool@n35"]
  result: {type: "Bool@n35", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "typecheck-fbc90c17f8c4"
  op: "typecheck"
  args: ["((fun@n28 (y : Bool@n64) => fun@n71 (y : Bool@n64) => false@n47) :: Bool@n64 ->@n59 Bool@n64 ->@n71 Bool@n28) true@n37"]
  result: null
  tags: ["near-miss", "Sasc-label"]
