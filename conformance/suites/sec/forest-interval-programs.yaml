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
- id: "run-9a1297726a08"
  op: "run"
  args: ["(fun@n47 (f : Bool@? ->@? Bool@?) => f (false@n58 :: Bool@?)) (fun@n47 (x : Bool@?) => x) :: Bool@n1"]
  result: {type: "Bool@n1", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a668bd5c0c7b"
  op: "run"
  args: ["(fun@n47 (f : Bool@? ->@? Bool@?) => f (false@n58 :: Bool@?)) (fun@n47 (x : Bool@?) => x) :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-06b930d84310"
  op: "run"
  args: ["(fun@n47 (f : Bool@? ->@? Bool@?) => f (false@n58 :: Bool@?)) (fun@n47 (x : Bool@?) => x) :: Bool@n58"]
  result: {type: "Bool@n58", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-d652c3ac6ae0"
  op: "run"
  args: ["(let x = false@n58 :: Bool@? in fun@n47 (y : Bool@?) => x) false@n47 :: Bool@n1"]
  result: {type: "Bool@n1", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-12a39bcdf633"
  op: "run"
  args: ["(let x = false@n58 :: Bool@? in fun@n47 (y : Bool@?) => x) false@n47 :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-234156c7f5a7"
  op: "run"
  args: ["(let x = false@n58 :: Bool@? in fun@n47 (y : Bool@?) => x) false@n47 :: Bool@n58"]
  result: {type: "Bool@n58", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-1871cfbfdc88"
  op: "run"
  args: ["(true@n40 :: Bool@?) || (true@n47 :: Bool@n35 :: Bool@?) :: Bool@n1"]
  result: {type: "Bool@n1", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-67b96bc3e4a5"
  op: "run"
  args: ["(true@n40 :: Bool@?) || (true@n47 :: Bool@n35 :: Bool@?) :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-5ba8f3403743"
  op: "run"
  args: ["(true@n40 :: Bool@?) || (true@n47 :: Bool@n35 :: Bool@?) :: Bool@n40"]
  result: {type: "Bool@n40", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-0f5ca94c80b5"
  op: "run"
  args: ["(fun@n47 (y : Bool@?) => true@? :: Bool@n8 :: Bool@?) false@? :: Bool@n1"]
  result: {type: "Bool@n1", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8b5617e6844e"
  op: "run"
  args: ["(fun@n47 (y : Bool@?) => true@? :: Bool@n8 :: Bool@?) false@? :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ad46fdaf6008"
  op: "run"
  args: ["(fun@n47 (y : Bool@?) => true@? :: Bool@n8 :: Bool@?) false@? :: Bool@n8"]
  result: {type: "Bool@n8", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-d5be32c39370"
  op: "run"
  args: ["(let x = true@? in let x = true@? :: Bool@n8 :: Bool@? in x) :: Bool@n1"]
  result: {type: "Bool@n1", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-3685a6a9a41f"
  op: "run"
  args: ["(let x = true@? in let x = true@? :: Bool@n8 :: Bool@? in x) :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-2f9ed426531d"
  op: "run"
  args: ["(let x = true@? in let x = true@? :: Bool@n8 :: Bool@? in x) :: Bool@n8"]
  result: {type: "Bool@n8", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-30c3ba04b481"
  op: "run"
  args: ["(let x = true@? :: Bool@n8 :: Bool@? in (fun@n47 (x : Bool@?) => x) true@n14) :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5b49a8889372"
  op: "run"
  args: ["(let x = true@? :: Bool@n8 :: Bool@? in (fun@n47 (x : Bool@?) => x) true@n14) :: Bool@n3"]
  result: {type: "Bool@n3", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9cefc1108ec7"
  op: "run"
  args: ["(let x = true@? :: Bool@n8 :: Bool@? in (fun@n47 (x : Bool@?) => x) true@n14) :: Bool@n14"]
  result: {type: "Bool@n14", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-8fee5b7c4150"
  op: "run"
  args: ["(true@? :: Bool@n8 :: Bool@?) && (true@n16 :: Bool@?) :: Bool@n1"]
  result: {type: "Bool@n1", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-d9476b2d0944"
  op: "run"
  args: ["(true@? :: Bool@n8 :: Bool@?) && (true@n16 :: Bool@?) :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-c58fb3a88cd3"
  op: "run"
  args: ["(true@? :: Bool@n8 :: Bool@?) && (true@n16 :: Bool@?) :: Bool@n64"]
  result: {type: "Bool@n64", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-76c534906aa2"
  op: "run"
  args: ["(true@n34 :: Bool@?) && false@n54 :: Bool@n1"]
  result: {type: "Bool@n1", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-f523d02a5c97"
  op: "run"
  args: ["(true@n34 :: Bool@?) && false@n54 :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-e1dcf3def905"
  op: "run"
  args: ["(true@n34 :: Bool@?) && false@n54 :: Bool@n34"]
  result: {type: "Bool@n34", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-335ae915ff54"
  op: "run"
  args: ["(fun@n47 (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@n38) => true@?) :: Bool@? ->@? Bool@?) :: Bool@n0 ->@? Bool@?"]
  result: {type: "Bool@n0 ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9309f54ea3f6"
  op: "run"
  args: ["(fun@n47 (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@n38) => true@?) :: Bool@? ->@? Bool@?) :: Bool@n3 ->@? Bool@?"]
  result: {type: "Bool@n3 ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b58e8f5aab8b"
  op: "run"
  args: ["(fun@n47 (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@n38) => true@?) :: Bool@? ->@? Bool@?) :: Bool@n38 ->@n47 Bool@n47"]
  result: {type: "Bool@n38 ->@n47 Bool@n47", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-08c866b40470"
  op: "run"
  args: ["(if true@n47 then (fun@n47 (z : Bool@?) => true@?) :: Bool@? ->@n62 Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@? ->@n1 Bool@?"]
  result: {type: "Bool@? ->@n1 Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-ee5e21e5bdf7"
  op: "run"
  args: ["(if true@n47 then (fun@n47 (z : Bool@?) => true@?) :: Bool@? ->@n62 Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@? ->@n2 Bool@?"]
  result: {type: "Bool@? ->@n2 Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-a9cbdcc5fb59"
  op: "run"
  args: ["(if true@n47 then (fun@n47 (z : Bool@?) => true@?) :: Bool@? ->@n62 Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@n64 ->@n62 Bool@n47"]
  result: {type: "Bool@n64 ->@n62 Bool@n47", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-3177c537e05f"
  op: "run"
  args: ["(fun@n47 (x : Bool@? ->@? Bool@?) => false@? :: Bool@n70 :: Bool@?) (fun@n2 (z : Bool@?) => z) :: Bool@n1"]
  result: {type: "Bool@n1", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ca8d416c81a8"
  op: "run"
  args: ["(fun@n47 (x : Bool@? ->@? Bool@?) => false@? :: Bool@n70 :: Bool@?) (fun@n2 (z : Bool@?) => z) :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-82b1d0d2c36a"
  op: "run"
  args: ["(fun@n47 (x : Bool@? ->@? Bool@?) => false@? :: Bool@n70 :: Bool@?) (fun@n2 (z : Bool@?) => z) :: Bool@n70"]
  result: {type: "Bool@n70", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-f72d174ffdc0"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@n12 :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@n3"]
  result: {type: "Bool@? ->@? Bool@n3", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4603754bbfef"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@n12 :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@n7"]
  result: {type: "Bool@? ->@? Bool@n7", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-43e4dad7303d"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@n12 :: Bool@? ->@? Bool@? in x) :: Bool@n64 ->@n47 Bool@n12"]
  result: {type: "Bool@n64 ->@n47 Bool@n12", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-42d37133c57d"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@n41) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@n1"]
  result: {type: "Bool@? ->@? Bool@n1", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-92aca6166e70"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@n41) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@n3"]
  result: {type: "Bool@? ->@? Bool@n3", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-c2e2b2abb921"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@n41) :: Bool@? ->@? Bool@? :: Bool@n64 ->@n47 Bool@n41"]
  result: {type: "Bool@n64 ->@n47 Bool@n41", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-1890d1abd2d4"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => false@n41 in (fun@n47 (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => z)) :: Bool@n64 ->@n47 Bool@n47"]
  result: {type: "Bool@n64 ->@n47 Bool@n47", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-78be13aadf8f"
  op: "run"
  args: ["(fun@? (z : Bool@n6 ->@? Bool@?) => z false@n6) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@n3 ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@n3 ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rgerr"]
- id: "run-5ae9f4175518"
  op: "run"
  args: ["(fun@? (z : Bool@n6 ->@? Bool@?) => z false@n6) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@n4 ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@n4 ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rgerr"]
- id: "run-658ee12b1ae5"
  op: "run"
  args: ["(fun@? (z : Bool@n6 ->@? Bool@?) => z false@n6) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@n6 ->@n64 Bool@n64) ->@n47 Bool@n47"]
  result: {type: "(Bool@n6 ->@n64 Bool@n64) ->@n47 Bool@n47", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg"]
- id: "run-7f08071890b0"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@n13) => false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?) (fun@? (z : Bool@?) => z) :: Bool@n47"]
  result: {type: "Bool@n47", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-80422c34e1e9"
  op: "run"
  args: ["(let x = (fun@n47 (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@n18 Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? in x) :: Bool@? ->@n2 Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@n2 Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-64e53314a987"
  op: "run"
  args: ["(let x = (fun@n47 (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@n18 Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? in x) :: Bool@? ->@n3 Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@n3 Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f96d685685fd"
  op: "run"
  args: ["(let x = (fun@n47 (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@n18 Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? in x) :: Bool@n64 ->@n18 Bool@n64 ->@n47 Bool@n47"]
  result: {type: "Bool@n64 ->@n18 Bool@n64 ->@n47 Bool@n47", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5b75c62f12ed"
  op: "run"
  args: ["(fun@n47 (f : (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => fun@? (z : Bool@n64) => false@?) :: Bool@? ->@? Bool@n71 ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?)) (fun@n47 (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: Bool@? ->@? Bool@n3 ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@n3 ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f1e1efe88202"
  op: "run"
  args: ["(fun@n47 (f : (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => fun@? (z : Bool@n64) => false@?) :: Bool@? ->@? Bool@n71 ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?)) (fun@n47 (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: Bool@? ->@? Bool@n5 ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@n5 ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-2a956ba71b14"
  op: "run"
  args: ["(fun@n47 (f : (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => fun@? (z : Bool@n64) => false@?) :: Bool@? ->@? Bool@n71 ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?)) (fun@n47 (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: Bool@n64 ->@n47 Bool@n71 ->@n47 Bool@n47"]
  result: {type: "Bool@n64 ->@n47 Bool@n71 ->@n47 Bool@n47", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-685dead0d084"
  op: "run"
  args: ["(if true@n47 ==> (let x = true@? in let x = true@n47 :: Bool@n31 :: Bool@? in x) then (fun@? (z : Bool@n64) => true@?) :: Bool@n15 ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@n3 ->@? Bool@?"]
  result: {type: "Bool@n3 ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Slet", "Sop", "Sfun", "Sif", "Rapp", "Rg", "Rprot", "Rop", "Rif-true", "Rgerr"]
- id: "run-e645ce0b50b2"
  op: "run"
  args: ["(if true@n47 ==> (let x = true@? in let x = true@n47 :: Bool@n31 :: Bool@? in x) then (fun@? (z : Bool@n64) => true@?) :: Bool@n15 ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@n5 ->@? Bool@?"]
  result: {type: "Bool@n5 ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Slet", "Sop", "Sfun", "Sif", "Rapp", "Rg", "Rprot", "Rop", "Rif-true", "Rgerr"]
- id: "run-4883f057d472"
  op: "run"
  args: ["(if true@n47 ==> (let x = true@? in let x = true@n47 :: Bool@n31 :: Bool@? in x) then (fun@? (z : Bool@n64) => true@?) :: Bool@n15 ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@? ->@n1 Bool@?"]
  result: {type: "Bool@? ->@n1 Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Slet", "Sop", "Sfun", "Sif", "Rapp", "Rg", "Rprot", "Rop", "Rif-true", "Rgerr"]
- id: "run-2087d3b6b3d1"
  op: "run"
  args: ["(if true@n47 ==> (let x = true@? in let x = true@n47 :: Bool@n31 :: Bool@? in x) then (fun@? (z : Bool@n64) => true@?) :: Bool@n15 ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@? ->@n2 Bool@?"]
  result: {type: "Bool@? ->@n2 Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Slet", "Sop", "Sfun", "Sif", "Rapp", "Rg", "Rprot", "Rop", "Rif-true", "Rgerr"]
- id: "run-ed4998da6cda"
  op: "run"
  args: ["(if true@n47 ==> (let x = true@? in let x = true@n47 :: Bool@n31 :: Bool@? in x) then (fun@? (z : Bool@n64) => true@?) :: Bool@n15 ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@n15 ->@n31 Bool@n47"]
  result: {type: "Bool@n15 ->@n31 Bool@n47", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Slet", "Sop", "Sfun", "Sif", "Rapp", "Rg", "Rprot", "Rop", "Rif-true"]
- id: "run-8ec71e9fc363"
  op: "run"
  args: ["((fun@n47 (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (if true@n47 :: Bool@n53 :: Bool@? then false@n49 :: Bool@? else true@?) :: Bool@n1"]
  result: {type: "Bool@n1", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-88d9295a9238"
  op: "run"
  args: ["((fun@n47 (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (if true@n47 :: Bool@n53 :: Bool@? then false@n49 :: Bool@? else true@?) :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-b48e2e0b164f"
  op: "run"
  args: ["((fun@n47 (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (if true@n47 :: Bool@n53 :: Bool@? then false@n49 :: Bool@? else true@?) :: Bool@n64"]
  result: {type: "Bool@n64", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-3faccc0c0601"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = if false@n47 then (fun@? (z : Bool@n64) => false@?) :: Bool@n30 ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@n8 in x) :: Bool@? ->@? Bool@n1"]
  result: {type: "Bool@? ->@? Bool@n1", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sx", "Slet", "Rif-false", "Rprot", "Rg", "Rapp", "Rgerr"]
- id: "run-2da05d2c18e2"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = if false@n47 then (fun@? (z : Bool@n64) => false@?) :: Bool@n30 ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@n8 in x) :: Bool@? ->@? Bool@n2"]
  result: {type: "Bool@? ->@? Bool@n2", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sx", "Slet", "Rif-false", "Rprot", "Rg", "Rapp", "Rgerr"]
- id: "run-815a9b076701"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = if false@n47 then (fun@? (z : Bool@n64) => false@?) :: Bool@n30 ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@n8 in x) :: Bool@n64 ->@n47 Bool@n8"]
  result: {type: "Bool@n64 ->@n47 Bool@n8", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sx", "Slet", "Rif-false", "Rprot", "Rg", "Rapp"]
- id: "run-6333ea30d477"
  op: "run"
  args: ["(if false@? then false@n12 :: Bool@? else true@n47 || (fun@n47 (y : Bool@?) => true@n47 :: Bool@n60 :: Bool@?) true@?) :: Bool@n1"]
  result: {type: "Bool@n1", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Sif", "Rif-false", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-b4143ee6c9a1"
  op: "run"
  args: ["(if false@? then false@n12 :: Bool@? else true@n47 || (fun@n47 (y : Bool@?) => true@n47 :: Bool@n60 :: Bool@?) true@?) :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Sif", "Rif-false", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-e6c6a20c7ec2"
  op: "run"
  args: ["(if false@? then false@n12 :: Bool@? else true@n47 || (fun@n47 (y : Bool@?) => true@n47 :: Bool@n60 :: Bool@?) true@?) :: Bool@n60"]
  result: {type: "Bool@n60", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Sif", "Rif-false", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-71e03b00e5ed"
  op: "run"
  args: ["(fun@n9 (y : Bool@?) => if true@n64 :: Bool@? :: Bool@n47 then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => z) true@n47"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rapp", "Rgerr"]
- id: "run-0b6430f78e3e"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sx", "Sb", "Sapp", "Sfun", "Sasc"]
- id: "run-2cc8b3a223fb"
  op: "run"
  args: ["if false@n47 then fun@? (z : Bool@?) => false@? else true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-0d5d6f7a07d2"
  op: "run"
  args: ["x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-00038c8179aa"
  op: "run"
  args: ["fun@n47 (y : Bool@?) => x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-4240c09a88e2"
  op: "run"
  args: ["let x = y in let y = fun@n47 (x : Bool@?) => x in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-64988848aad4"
  op: "run"
  args: ["true@n56 && false@n41"]
  result: {type: "Bool@n24", outcome: "false"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "typecheck-7752e68e9bdf"
  op: "typecheck"
  args: ["fun@n47 (x : Bool@n7 ->@? Bool@n47) => fun@n47 (y : Bool@? ->@? Bool@?) => if true@n6 then x else y"]
  result: "(Bool@n7 ->@? Bool@n47) ->@n47 (Bool@? ->@? Bool@?) ->@n47 Bool@? ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-4ecb28d10970"
  op: "typecheck"
  args: ["fun@n47 (x : Bool@?) => fun@n47 (y : Bool@? ->@n41 Bool@n71) => y x"]
  result: "Bool@? ->@n47 (Bool@? ->@n41 Bool@n71) ->@n47 Bool@n11"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-640fbac003dd"
  op: "typecheck"
  args: ["fun@n47 (x : Bool@? ->@? Bool@?) => x :: Bool@? ->@n29 Bool@n24"]
  result: "(Bool@? ->@? Bool@?) ->@n47 Bool@? ->@n29 Bool@n24"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-cdcbc1d45315"
  op: "typecheck"
  args: ["fun@n47 (x : (Bool@? ->@? Bool@?) ->@n65 Bool@? ->@? Bool@n47) => fun@n47 (y : (Bool@? ->@? Bool@n47) ->@? Bool@n47 ->@? Bool@?) => if true@n14 then x else y"]
  result: "((Bool@? ->@? Bool@?) ->@n65 Bool@? ->@? Bool@n47) ->@n47 ((Bool@? ->@? Bool@n47) ->@? Bool@n47 ->@? Bool@?) ->@n47 (Bool@? ->@? Bool@n47) ->@? Bool@n47 ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-4d19d78d52a1"
  op: "typecheck"
  args: ["fun@n47 (x : Bool@? ->@? Bool@n47) => x :: Bool@n64 ->@n24 Bool@?"]
  result: "(Bool@? ->@? Bool@n47) ->@n47 Bool@n64 ->@n24 Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-82b8ac8e93d9"
  op: "typecheck"
  args: ["fun@n47 (x : Bool@?) => fun@n47 (y : Bool@?) => if true@n57 then x else y"]
  result: "Bool@? ->@n47 Bool@? ->@n47 Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-2a3dbaa52a6f"
  op: "typecheck"
  args: ["fun@n47 (x : Bool@n20 ->@n51 Bool@?) => let y : Bool@? ->@? Bool@? = x in y"]
  result: "(Bool@n20 ->@n51 Bool@?) ->@n47 Bool@? ->@? Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-a5bc79cf7009"
  op: "typecheck"
  args: ["fun@n47 (x : (Bool@n64 ->@n43 Bool@n66) ->@? Bool@?) => fun@n47 (y : ((Bool@n64 ->@? Bool@?) ->@? Bool@?) ->@n40 Bool@n65) => y x"]
  result: "((Bool@n64 ->@n43 Bool@n66) ->@? Bool@?) ->@n47 (((Bool@n64 ->@? Bool@?) ->@? Bool@?) ->@n40 Bool@n65) ->@n47 Bool@n40"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "run-87655c5c473b"
  op: "run"
  args: ["(true@n24 :: Bool@?) && true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-0fda28b3ef48"
  op: "run"
  args: ["(false@n17 :: Bool@n17 :: Bool@n17) ==> true@n38"]
  result: {type: "Bool@n38", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-5c0b9e7e7863"
  op: "run"
  args: ["((fun@n69 (y : Bool@n3) => fun@? (y : Bool@n47 ->@? Bool@n42) => fun@n54 (f : Bool@?) => f) :: Bool@? ->@n26 (Bool@n69 ->@n24 Bool@?) ->@n20 Bool@n65 ->@n13 Bool@n67) false@n28 :: (Bool@n56 ->@n24 Bool@n10) ->@? Bool@? ->@? Bool@? :: (Bool@n24 ->@n24 Bool@?) ->@n59 Bool@n43 ->@n25 Bool@?"]
  result: {type: "(Bool@n24 ->@n24 Bool@?) ->@n59 Bool@n43 ->@n25 Bool@?", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapperr"]
- id: "run-7f3c27efb8e8"
  op: "run"
  args: ["(fun@? (y : Bool@n61) => (fun@? (x : Bool@n65) => true@?) false@n30 :: Bool@n47) :: Bool@? ->@? Bool@n36 :: Bool@n64 ->@? Bool@?"]
  result: {type: "Bool@n64 ->@? Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Rgerr"]
- id: "run-d41839365eea"
  op: "run"
  args: ["if false@n52 then false@? :: Bool@n68 else false@? ==> false@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Sif", "Rif-false", "Rop", "Rg", "Rprot"]
- id: "run-07e08b2fc1b0"
  op: "run"
  args: ["(fun@n47 (x : Bool@?) => let y = x :: Bool@n47 in y :: Bool@n17) false@n45 :: Bool@n35"]
  result: {type: "Bool@n35", outcome: "error"}
  tags: ["random", "Sx", "Sasc", "Slet", "Sfun", "Sb", "Sapp", "Rapp", "Rgerr"]
- id: "typecheck-f9d26fbd8082"
  op: "typecheck"
  args: ["(fun@n63 (f : Bool@n47 ->@n63 Bool@n61) => fun@n47 (f : Bool@n64) => false@n47) :: (Bool@n47 ->@? Bool@n61) ->@n66 Bool@n16 ->@n35 Bool@n67 :: (Bool@n47 ->@n24 Bool@n61) ->@? Bool@n16 ->@n35 Bool@n66"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-57e72d94fc66"
  op: "typecheck"
  args: ["(fun@n26 (y : Bool@n71) => y) :: Bool@n64 ->@n8 Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-label"]
