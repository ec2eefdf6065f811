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
- id: "run-0375ef32f8c3"
  op: "run"
  args: ["(fun@n47 [?] (f : Bool@? -[?]->@? Bool@?) => f (false@n58 :: Bool@?)) (fun@n47 [?] (x : Bool@?) => x) :: Bool@n1"]
  result: {type: "Bool@n1", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-64f96cf18665"
  op: "run"
  args: ["(fun@n47 [?] (f : Bool@? -[?]->@? Bool@?) => f (false@n58 :: Bool@?)) (fun@n47 [?] (x : Bool@?) => x) :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9ff3065a3b85"
  op: "run"
  args: ["(fun@n47 [?] (f : Bool@? -[?]->@? Bool@?) => f (false@n58 :: Bool@?)) (fun@n47 [?] (x : Bool@?) => x) :: Bool@n58"]
  result: {type: "Bool@n58", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-13a421349c5a"
  op: "run"
  args: ["(true@n40 :: Bool@?) || (true@n47 :: Bool@n35 :: Bool@?) :: Bool@n1"]
  result: {type: "Bool@n1", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-ab3101bee806"
  op: "run"
  args: ["(true@n40 :: Bool@?) || (true@n47 :: Bool@n35 :: Bool@?) :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-7117885dcac4"
  op: "run"
  args: ["(true@n40 :: Bool@?) || (true@n47 :: Bool@n35 :: Bool@?) :: Bool@n40"]
  result: {type: "Bool@n40", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-bcb26bc578e5"
  op: "run"
  args: ["(fun@n47 [?] (y : Bool@?) => true@? :: Bool@n8 :: Bool@?) false@? :: Bool@n1"]
  result: {type: "Bool@n1", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d67de5de2ec0"
  op: "run"
  args: ["(fun@n47 [?] (y : Bool@?) => true@? :: Bool@n8 :: Bool@?) false@? :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-60d46907776e"
  op: "run"
  args: ["(fun@n47 [?] (y : Bool@?) => true@? :: Bool@n8 :: Bool@?) false@? :: Bool@n8"]
  result: {type: "Bool@n8", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-ea66d12e297b"
  op: "run"
  args: ["(let x = true@? :: Bool@n8 :: Bool@? in (fun@n47 [?] (x : Bool@?) => x) true@n14) :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-a278884e190f"
  op: "run"
  args: ["(let x = true@? :: Bool@n8 :: Bool@? in (fun@n47 [?] (x : Bool@?) => x) true@n14) :: Bool@n3"]
  result: {type: "Bool@n3", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-401ff0873094"
  op: "run"
  args: ["(let x = true@? :: Bool@n8 :: Bool@? in (fun@n47 [?] (x : Bool@?) => x) true@n14) :: Bool@n14"]
  result: {type: "Bool@n14", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-2ecfd08b5ce1"
  op: "run"
  args: ["(fun@n47 [?] (x : Bool@? -[?]->@? Bool@?) => x) ((fun@? [?] (z : Bool@n38) => true@?) :: Bool@? -[?]->@? Bool@?) :: Bool@n0 -[?]->@? Bool@?"]
  result: {type: "Bool@n0 -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d3e5af17ec6a"
  op: "run"
  args: ["(fun@n47 [?] (x : Bool@? -[?]->@? Bool@?) => x) ((fun@? [?] (z : Bool@n38) => true@?) :: Bool@? -[?]->@? Bool@?) :: Bool@n3 -[?]->@? Bool@?"]
  result: {type: "Bool@n3 -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-521750149144"
  op: "run"
  args: ["(fun@n47 [?] (x : Bool@? -[?]->@? Bool@?) => x) ((fun@? [?] (z : Bool@n38) => true@?) :: Bool@? -[?]->@? Bool@?) :: Bool@n38 -[?]->@n47 Bool@n47"]
  result: {type: "Bool@n38 -[?]->@n47 Bool@n47", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-19dcbe6d9ed7"
  op: "run"
  args: ["(if true@n47 then (fun@n47 [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@n62 Bool@? :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@n1 Bool@?"]
  result: {type: "Bool@? -[?]->@n1 Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-11efbaee3fad"
  op: "run"
  args: ["(if true@n47 then (fun@n47 [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@n62 Bool@? :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@n2 Bool@?"]
  result: {type: "Bool@? -[?]->@n2 Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-746515c827e7"
  op: "run"
  args: ["(if true@n47 then (fun@n47 [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@n62 Bool@? :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z) :: Bool@n64 -[?]->@n62 Bool@n47"]
  result: {type: "Bool@n64 -[?]->@n62 Bool@n47", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-0d6c8a991c15"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => false@n41) :: Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@n1"]
  result: {type: "Bool@? -[?]->@? Bool@n1", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-bc161e90bc69"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => false@n41) :: Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@n3"]
  result: {type: "Bool@? -[?]->@? Bool@n3", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-696a8ec56c13"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => false@n41) :: Bool@? -[?]->@? Bool@? :: Bool@n64 -[?]->@n47 Bool@n41"]
  result: {type: "Bool@n64 -[?]->@n47 Bool@n41", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-8b7d86380065"
  op: "run"
  args: ["(fun@? [?] (z : Bool@n6 -[?]->@? Bool@?) => z false@n6) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: (Bool@n3 -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "(Bool@n3 -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rgerr"]
- id: "run-50581f01f32b"
  op: "run"
  args: ["(fun@? [?] (z : Bool@n6 -[?]->@? Bool@?) => z false@n6) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: (Bool@n4 -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "(Bool@n4 -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rgerr"]
- id: "run-7850fcd6b544"
  op: "run"
  args: ["(fun@? [?] (z : Bool@n6 -[?]->@? Bool@?) => z false@n6) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: (Bool@n6 -[?]->@n64 Bool@n64) -[?]->@n47 Bool@n47"]
  result: {type: "(Bool@n6 -[?]->@n64 Bool@n64) -[?]->@n47 Bool@n47", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg"]
- id: "run-ec7df250a739"
  op: "run"
  args: ["(let x = (fun@n47 [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@n18 Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? in x) :: Bool@? -[?]->@n2 Bool@? -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@n2 Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-b4a367b54ddd"
  op: "run"
  args: ["(let x = (fun@n47 [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@n18 Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? in x) :: Bool@? -[?]->@n3 Bool@? -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@n3 Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-3829da1d2e37"
  op: "run"
  args: ["(let x = (fun@n47 [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@n18 Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? in x) :: Bool@n64 -[?]->@n18 Bool@n64 -[?]->@n47 Bool@n47"]
  result: {type: "Bool@n64 -[?]->@n18 Bool@n64 -[?]->@n47 Bool@n47", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-5a8139bb5bc1"
  op: "run"
  args: ["(if true@n47 ==> (let x = true@? in let x = true@n47 :: Bool@n31 :: Bool@? in x) then (fun@? [?] (z : Bool@n64) => true@?) :: Bool@n15 -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z) :: Bool@n3 -[?]->@? Bool@?"]
  result: {type: "Bool@n3 -[?]->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Slet", "Sop", "Sfun", "Sif", "Rlet", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-0459d6c079d6"
  op: "run"
  args: ["(if true@n47 ==> (let x = true@? in let x = true@n47 :: Bool@n31 :: Bool@? in x) then (fun@? [?] (z : Bool@n64) => true@?) :: Bool@n15 -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z) :: Bool@n5 -[?]->@? Bool@?"]
  result: {type: "Bool@n5 -[?]->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Slet", "Sop", "Sfun", "Sif", "Rlet", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-0599f5928f2b"
  op: "run"
  args: ["(if true@n47 ==> (let x = true@? in let x = true@n47 :: Bool@n31 :: Bool@? in x) then (fun@? [?] (z : Bool@n64) => true@?) :: Bool@n15 -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@n1 Bool@?"]
  result: {type: "Bool@? -[?]->@n1 Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Slet", "Sop", "Sfun", "Sif", "Rlet", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-3d12b11892c9"
  op: "run"
  args: ["(if true@n47 ==> (let x = true@? in let x = true@n47 :: Bool@n31 :: Bool@? in x) then (fun@? [?] (z : Bool@n64) => true@?) :: Bool@n15 -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@n2 Bool@?"]
  result: {type: "Bool@? -[?]->@n2 Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Slet", "Sop", "Sfun", "Sif", "Rlet", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-f8659b4b0d80"
  op: "run"
  args: ["(if true@n47 ==> (let x = true@? in let x = true@n47 :: Bool@n31 :: Bool@? in x) then (fun@? [?] (z : Bool@n64) => true@?) :: Bool@n15 -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z) :: Bool@n15 -[?]->@n31 Bool@n47"]
  result: {type: "Bool@n15 -[?]->@n31 Bool@n47", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Slet", "Sop", "Sfun", "Sif", "Rlet", "Rg", "Rop", "Rif-true", "Rprot"]
- id: "run-cf824aee6f7e"
  op: "run"
  args: ["((fun@n47 [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) (if true@n47 :: Bool@n53 :: Bool@? then false@n49 :: Bool@? else true@?) :: Bool@n1"]
  result: {type: "Bool@n1", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-a8e4e21f2345"
  op: "run"
  args: ["((fun@n47 [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) (if true@n47 :: Bool@n53 :: Bool@? then false@n49 :: Bool@? else true@?) :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-9451cb242806"
  op: "run"
  args: ["((fun@n47 [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) (if true@n47 :: Bool@n53 :: Bool@? then false@n49 :: Bool@? else true@?) :: Bool@n64"]
  result: {type: "Bool@n64", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-3a54ad8d9a05"
  op: "run"
  args: ["(fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z false@?) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "(Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sx", "Sb", "Sapp", "Sfun", "Sasc"]
- id: "run-ee97a48f896e"
  op: "run"
  args: ["if false@n47 then fun@? [?] (z : Bool@?) => z else true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-a9e43fee4050"
  op: "run"
  args: ["x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-81a9b72af2b9"
  op: "run"
  args: ["let x = y in let y = fun@n47 [?] (x : Bool@?) => x in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "typecheck-91235ad6df64"
  op: "typecheck"
  args: ["fun@n47 [?] (x : Bool@n7 -[?]->@? Bool@n47) => x :: Bool@? -[?]->@? Bool@?"]
  result: "(Bool@n7 -[?]->@? Bool@n47) -[?]->@n47 Bool@? -[?]->@? Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-ad5c0824cd79"
  op: "typecheck"
  args: ["fun@n47 [?] (x : Bool@?) => x :: Bool@?"]
  result: "Bool@? -[?]->@n47 Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-512879188688"
  op: "typecheck"
  args: ["fun@n47 [?] (x : Bool@? -[?]->@? Bool@?) => fun@n47 [?] (y : Bool@? -[?]->@n29 Bool@n24) => if true@n36 then x else y"]
  result: "(Bool@? -[?]->@? Bool@?) -[?]->@n47 (Bool@? -[?]->@n29 Bool@n24) -[?]->@n47 Bool@? -[?]->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ef8799f23ae0"
  op: "typecheck"
  args: ["fun@n47 [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@n65 Bool@? -[?]->@? Bool@n47) => fun@n47 [?] (y : ((Bool@? -[?]->@? Bool@n47) -[?]->@? Bool@n47 -[?]->@? Bool@?) -[?]->@n41 Bool@n3) => y x"]
  result: "((Bool@? -[?]->@? Bool@?) -[?]->@n65 Bool@? -[?]->@? Bool@n47) -[?]->@n47 (((Bool@? -[?]->@? Bool@n47) -[?]->@? Bool@n47 -[?]->@? Bool@?) -[?]->@n41 Bool@n3) -[?]->@n47 Bool@n64"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "run-3546f04a0e32"
  op: "run"
  args: ["(true@n24 :: Bool@?) && true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-0312b7009566"
  op: "run"
  args: ["(false@n17 :: Bool@n17 :: Bool@n17) ==> true@n38"]
  result: {type: "Bool@n38", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-be74a59acd2d"
  op: "run"
  args: ["((fun@n69 [?] (y : Bool@n3) => fun@? [?] (y : Bool@n47 -[?]->@? Bool@n42) => fun@n54 [?] (f : Bool@?) => f) :: Bool@? -[?]->@n26 (Bool@n69 -[?]->@n24 Bool@?) -[?]->@n20 Bool@n65 -[?]->@n13 Bool@n67) false@n28 :: (Bool@n56 -[?]->@n24 Bool@n10) -[?]->@? Bool@? -[?]->@? Bool@? :: (Bool@n24 -[?]->@n24 Bool@?) -[?]->@n59 Bool@n43 -[?]->@n25 Bool@?"]
  result: {type: "(Bool@n24 -[?]->@n24 Bool@?) -[?]->@n59 Bool@n43 -[?]->@n25 Bool@?", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapperr"]
- id: "typecheck-66f32fdd59a9"
  op: "typecheck"
  args: ["(fun@n63 [?] (f : Bool@n47 -[?]->@n63 Bool@n61) => fun@n47 [?] (f : Bool@n64) => false@n47) :: (Bool@n47 -[?]->@? Bool@n61) -[?]->@n66 Bool@n16 -[?]->@n35 Bool@n67 :: (Bool@n47 -[?]->@n24 Bool@n61) -[?]->@? Bool@n16 -[?]->@n35 Bool@n66"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "run-0fc0a5178a80"
  op: "run"
  args: ["(let a = false@n30 :: Bool@? in let b = ref[Bool@?] true@n47 in let c = ref[Bool@?] false@n47 in let d = ref[Ref@?(Bool@?)] (ref[Bool@n20] (!b)) in let e = (fun@n60 [?] (u : Bool@?) => ref[Bool@?] false@n47) :: Bool@? -[?]->@? Ref@?(Bool@?) in let f = !(e true@n47) in (if !(e f) then fun@n47 [?] (u : Bool@?) => ref[Ref@?(Bool@?)] b := c else fun@n47 [?] (v : Bool@?) => ref[Ref@?(Bool@?)] (!d) := !d) true@n47; f) :: Bool@n60"]
  result: {type: "Bool@n60", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sapp", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rapp", "Rprot", "Rif-false", "Rassign"]
- id: "run-35a3d63ef003"
  op: "run"
  args: ["(let a = false@n30 :: Bool@? in let b = ref[Bool@?] true@n47 in let c = ref[Bool@?] false@n47 in let d = ref[Ref@?(Bool@?)] (ref[Bool@n20] (!b)) in let e = (fun@n60 [?] (u : Bool@?) => ref[Bool@?] false@n47) :: Bool@? -[?]->@? Ref@?(Bool@?) in let f = !(e true@n47) in (if !(e f) then fun@n47 [?] (u : Bool@?) => ref[Ref@?(Bool@?)] b := c else fun@n47 [?] (v : Bool@?) => ref[Ref@?(Bool@?)] (!d) := !d) true@n47; f) :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sapp", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rapp", "Rprot", "Rif-false", "Rassign", "Rgerr"]
- id: "run-6fdbe8389089"
  op: "run"
  args: ["(let a = true@n20 :: Bool@? in let b = ref[Bool@?] true@n47 in let c = ref[Bool@?] false@n47 in let d = c in (if !d then c else d) := false@n47; d := true@n47; if !b then fun@n47 [?] (v : Bool@? -[?]->@? Bool@n16) => v else fun@n47 [n40] (w : Bool@n53 -[n46]->@n4 Bool@n52) => w) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@? :: (Bool@n47 -[n47]->@n64 Bool@n52) -[n64]->@n47 Bool@n64 -[n64]->@n47 Bool@n16"]
  result: {type: "(Bool@n47 -[n47]->@n64 Bool@n52) -[n64]->@n47 Bool@n64 -[n64]->@n47 Bool@n16", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sfun", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rif-true"]
- id: "run-b3c71d3f32a1"
  op: "run"
  args: ["(let a = true@n20 :: Bool@? in let b = ref[Bool@?] true@n47 in let c = ref[Bool@?] false@n47 in let d = c in (if !d then c else d) := false@n47; d := true@n47; if !b then fun@n47 [?] (v : Bool@? -[?]->@? Bool@n16) => v else fun@n47 [n40] (w : Bool@n53 -[n46]->@n4 Bool@n52) => w) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@? :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@n2"]
  result: {type: "(Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@n2", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sfun", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rif-true", "Rgerr"]
- id: "run-648644d09903"
  op: "run"
  args: ["(let a = true@n50 :: Bool@? in let b = ref[Bool@n37] false@n47 in let c = ref[Bool@?] false@n47 in let d = fun@n47 [n71] (u : Bool@n8 -[?]->@n12 Bool@n53) => u in let e = fun@n47 [n12] (v : Bool@?) => !c in let f = ref[Bool@? -[?]->@n5 Unit@?] (fun@n47 [?] (u : Bool@?) => b := !c) in (if a then unit@n47 else !f (!c)); let g = d e false@n47 || true@n47 in e false@n65) :: Bool@n47"]
  result: {type: "Bool@n47", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sderef", "Sassign", "Sunit", "Sapp", "Sif", "Sop", "Slet", "Sseq", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rapp", "Rderef", "Rop"]
- id: "run-f36f92ad03ac"
  op: "run"
  args: ["let a = true@n14 :: Bool@? in let b = false@n28 :: Bool@? in let c = ref[Bool@?] false@n47 in let d = ref[Bool@?] false@n47 in let e = d in (if a then d else d) := true@n47; (if !e then fun@n47 [?] (w : Bool@?) => d := true@n47 else fun@n47 [?] (v : Bool@?) => d := false@n47) true@n43; a"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rupgrade"]
- id: "run-46ee9372ae7c"
  op: "run"
  args: ["let a = false@n25 :: Bool@? in let b = ref[Bool@?] false@n47 in let c = ref[Bool@?] false@n47 in (if a then unit@n47 else b := false@n47); !b"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sunit", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rupgrade"]
- id: "run-804424094279"
  op: "run"
  args: ["(let a = false@n39 in let b = ref[Bool@?] false@n47 in let c = ref[Bool@?] true@n47 in b := true@n47; (if !c then unit@n47 else c := !b); (if !b then b := false@n47 else b := true@n47); b) :: Ref@?(Bool@?) :: Ref@n47(Bool@n0)"]
  result: {type: "Ref@n47(Bool@n0)", outcome: "reference"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sassign", "Sderef", "Sunit", "Sif", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rassign", "Rderef", "Rif-true", "Rprot"]
- id: "run-ece92b254cb3"
  op: "run"
  args: ["(let a = true@n16 :: Bool@? in let b = false@n63 :: Bool@? in let c = ref[Bool@?] false@n47 in let d = ref[Bool@?] true@n47 in let e = fun@n9 [?] (w : Bool@?) => (if !d then c else ref[Bool@?] false@n47) := false@n47 in c := true@n48; (if !c then fun@n2 [?] (w : Bool@?) => ref[Bool@?] true@n47 := true@n53 else e) false@n47; !c) :: Bool@n48"]
  result: {type: "Bool@n48", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-true", "Rprot", "Rapp"]
- id: "run-a7791a8df431"
  op: "run"
  args: ["(let a = true@n16 :: Bool@? in let b = false@n63 :: Bool@? in let c = ref[Bool@?] false@n47 in let d = ref[Bool@?] true@n47 in let e = fun@n9 [?] (w : Bool@?) => (if !d then c else ref[Bool@?] false@n47) := false@n47 in c := true@n48; (if !c then fun@n2 [?] (w : Bool@?) => ref[Bool@?] true@n47 := true@n53 else e) false@n47; !c) :: Bool@n3"]
  result: {type: "Bool@n3", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-049c704f78dc"
  op: "run"
  args: ["(let a = true@n15 :: Bool@? in let b = ref[Bool@?] true@n47 in let c = ref[Bool@n35] false@n47 in let d = c in d := false@n47; (if !d then c else c) := true@n47; a) :: Bool@n15"]
  result: {type: "Bool@n15", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-false", "Rprot"]
- id: "run-8229a223e741"
  op: "run"
  args: ["(let a = true@n15 :: Bool@? in let b = ref[Bool@?] true@n47 in let c = ref[Bool@n35] false@n47 in let d = c in d := false@n47; (if !d then c else c) := true@n47; a) :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-false", "Rprot", "Rgerr"]
- id: "run-ee97cc430a27"
  op: "run"
  args: ["(let a = false@n4 :: Bool@? in let b = false@n6 :: Bool@? in let c = ref[Bool@?] false@n47 in let d = ref[Bool@?] false@n47 in (if !c then d else d) := false@n47; (if !d then unit@n47 else c := true@n47); a) :: Bool@n4"]
  result: {type: "Bool@n4", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-953193167544"
  op: "run"
  args: ["(let a = false@n4 :: Bool@? in let b = false@n6 :: Bool@? in let c = ref[Bool@?] false@n47 in let d = ref[Bool@?] false@n47 in (if !c then d else d) := false@n47; (if !d then unit@n47 else c := true@n47); a) :: Bool@n3"]
  result: {type: "Bool@n3", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-13de7883e5a0"
  op: "run"
  args: ["(let a = false@n26 in let b = false@n32 :: Bool@? in let c = ref[Bool@?] false@n47 in let d = ref[Bool@?] false@n47 in let e = c in (if !d then c := false@n47 else unit@n47); (if !c then c else c) := !c; d := true@n47; !c) :: Bool@n47"]
  result: {type: "Bool@n47", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "typecheck-ca48eabc7e67"
  op: "typecheck"
  args: ["let a = false@n40 :: Bool@? in let b = ref[Bool@?] true@n55 in let c = ref[Bool@?] false@n47 in let d = fun@n47 [?] (w : Bool@?) => c in let e = ref[Bool@n47 -[?]->@? Unit@?] (fun@n47 [n14] (v : Bool@?) => c := false@n47) in let f = fun@n47 [?] (w : Bool@?) => e := !e in f a; (if !c then !e else f) (fun@n59 [?] (v : Bool@? -[?]->@? Bool@?) => v); !c"]
  result: null
  tags: ["near-miss", "Sapp-shape"]
