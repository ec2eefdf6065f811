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
- id: "run-06baf7c19df4"
  op: "run"
  args: ["(if false@n33 :: Bool@? then fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => true@?) :: Bool@? ->@n33 Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@n2 Bool@?"]
  result: {type: "Bool@? ->@n2 Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-8842401bbd23"
  op: "run"
  args: ["(if false@n33 :: Bool@? then fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => true@?) :: Bool@? ->@n33 Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@n9 Bool@?"]
  result: {type: "Bool@? ->@n9 Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-7c64fddc93f0"
  op: "run"
  args: ["(if false@n33 :: Bool@? then fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => true@?) :: Bool@? ->@n33 Bool@? :: Bool@? ->@? Bool@?) :: Bool@n6 ->@n33 Bool@n39"]
  result: {type: "Bool@n6 ->@n33 Bool@n39", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-55813f979824"
  op: "run"
  args: ["(fun@n39 (x : Bool@?) => true@?) (true@? :: Bool@n20 :: Bool@?) :: Bool@n39"]
  result: {type: "Bool@n39", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-03309541ef90"
  op: "run"
  args: ["(let x = true@n3 in x) :: Bool@? :: Bool@n1"]
  result: {type: "Bool@n1", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-fcfdf6782334"
  op: "run"
  args: ["(let x = true@n3 in x) :: Bool@? :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-3d2ed5ae86e4"
  op: "run"
  args: ["(let x = true@n3 in x) :: Bool@? :: Bool@n3"]
  result: {type: "Bool@n3", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-ddb27e96c568"
  op: "run"
  args: ["(fun@n39 (y : Bool@?) => true@n3) true@? :: Bool@? :: Bool@n1"]
  result: {type: "Bool@n1", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-a8afed0c2e25"
  op: "run"
  args: ["(fun@n39 (y : Bool@?) => true@n3) true@? :: Bool@? :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-47c086faba5b"
  op: "run"
  args: ["(fun@n39 (y : Bool@?) => true@n3) true@? :: Bool@? :: Bool@n3"]
  result: {type: "Bool@n3", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-95447284faf2"
  op: "run"
  args: ["(if false@? then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => z) :: Bool@n25 ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@n7 ->@? Bool@?"]
  result: {type: "Bool@n7 ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-126a94da55e6"
  op: "run"
  args: ["(if false@? then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => z) :: Bool@n25 ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@n11 ->@? Bool@?"]
  result: {type: "Bool@n11 ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-cb3528260613"
  op: "run"
  args: ["(if false@? then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => z) :: Bool@n25 ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@n25 ->@n39 Bool@n39"]
  result: {type: "Bool@n25 ->@n39 Bool@n39", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-cba356eb23a4"
  op: "run"
  args: ["(let x = (fun@n39 (z : Bool@?) => z) :: Bool@? ->@n25 Bool@? :: Bool@? ->@? Bool@? in let x = (fun@n39 (z : Bool@?) => z) :: Bool@? ->@n33 Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@? ->@n2 Bool@?"]
  result: {type: "Bool@? ->@n2 Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b8e5f137055f"
  op: "run"
  args: ["(let x = (fun@n39 (z : Bool@?) => z) :: Bool@? ->@n25 Bool@? :: Bool@? ->@? Bool@? in let x = (fun@n39 (z : Bool@?) => z) :: Bool@? ->@n33 Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@? ->@n9 Bool@?"]
  result: {type: "Bool@? ->@n9 Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a4495fd7698d"
  op: "run"
  args: ["(let x = (fun@n39 (z : Bool@?) => z) :: Bool@? ->@n25 Bool@? :: Bool@? ->@? Bool@? in let x = (fun@n39 (z : Bool@?) => z) :: Bool@? ->@n33 Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@n6 ->@n33 Bool@n39"]
  result: {type: "Bool@n6 ->@n33 Bool@n39", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-c84feb962cdf"
  op: "run"
  args: ["((fun@n39 (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@n7 :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@n1"]
  result: {type: "Bool@? ->@? Bool@n1", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8b724b6ef56b"
  op: "run"
  args: ["((fun@n39 (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@n7 :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@n2"]
  result: {type: "Bool@? ->@? Bool@n2", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f07982d10b01"
  op: "run"
  args: ["((fun@n39 (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@n7 :: Bool@? ->@? Bool@?) :: Bool@n6 ->@n39 Bool@n7"]
  result: {type: "Bool@n6 ->@n39 Bool@n7", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-2f28f4e1e0f8"
  op: "run"
  args: ["(if true@n15 :: Bool@? then (fun@? (z : Bool@? ->@? Bool@n27) => false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? else (fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@n35) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@n3) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@n3) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-eb7abb8f053b"
  op: "run"
  args: ["(if true@n15 :: Bool@? then (fun@? (z : Bool@? ->@? Bool@n27) => false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? else (fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@n35) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@n4) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@n4) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-d40263c00b9a"
  op: "run"
  args: ["(if true@n15 :: Bool@? then (fun@? (z : Bool@? ->@? Bool@n27) => false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? else (fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@n35) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@n1 Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@n1 Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-6153ed0449e0"
  op: "run"
  args: ["(if true@n15 :: Bool@? then (fun@? (z : Bool@? ->@? Bool@n27) => false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? else (fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@n35) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@n2 Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@n2 Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-ab184d972067"
  op: "run"
  args: ["(if true@n15 :: Bool@? then (fun@? (z : Bool@? ->@? Bool@n27) => false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? else (fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@n35) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@n39 ->@n6 Bool@n27) ->@n15 Bool@n39"]
  result: {type: "(Bool@n39 ->@n6 Bool@n27) ->@n15 Bool@n39", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-4b80710cfc4f"
  op: "run"
  args: ["(if false@n39 then fun@? (z : Bool@?) => fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => fun@? (z : Bool@n13) => false@?) :: Bool@? ->@? Bool@n2 ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@n2 ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rgerr"]
- id: "run-d119fd82e9a9"
  op: "run"
  args: ["(if false@n39 then fun@? (z : Bool@?) => fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => fun@? (z : Bool@n13) => false@?) :: Bool@? ->@? Bool@n4 ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@n4 ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rgerr"]
- id: "run-c3b1260a2640"
  op: "run"
  args: ["(if false@n39 then fun@? (z : Bool@?) => fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => fun@? (z : Bool@n13) => false@?) :: Bool@n6 ->@n39 Bool@n13 ->@n39 Bool@n39"]
  result: {type: "Bool@n6 ->@n39 Bool@n13 ->@n39 Bool@n39", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-360af80139a6"
  op: "run"
  args: ["(let x = false@? in let x = (false@n5 :: Bool@?) && (false@? :: Bool@n4 :: Bool@?) in x) :: Bool@n1"]
  result: {type: "Bool@n1", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-ce2daf977fb3"
  op: "run"
  args: ["(let x = false@? in let x = (false@n5 :: Bool@?) && (false@? :: Bool@n4 :: Bool@?) in x) :: Bool@n2"]
  result: {type: "Bool@n2", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-3bba25379238"
  op: "run"
  args: ["(let x = false@? in let x = (false@n5 :: Bool@?) && (false@? :: Bool@n4 :: Bool@?) in x) :: Bool@n14"]
  result: {type: "Bool@n14", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-bfd364e635a3"
  op: "run"
  args: ["(let x = (fun@n39 (x : Bool@?) => false@?) (false@? :: Bool@n20 :: Bool@?) in fun@n39 (y : Bool@?) => x) false@n39 :: Bool@n39"]
  result: {type: "Bool@n39", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5f92be7ef92b"
  op: "run"
  args: ["if true@n6 :: Bool@? :: Bool@n39 then true@n39 else false@n39"]
  result: {type: "Bool@n39", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rgerr"]
- id: "run-de16fc40b945"
  op: "run"
  args: ["((fun@n39 (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) (fun@? (z : Bool@? ->@? Bool@?) => z true@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-6a7d4af72cf6"
  op: "run"
  args: ["if false@n25 :: Bool@? then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@? ->@? Bool@?) => z true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-b55bb7d10ab3"
  op: "run"
  args: ["if y then false@? else true@n15 :: Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "typecheck-acb81395f6fa"
  op: "typecheck"
  args: ["fun@n39 (x : Bool@n12 ->@n39 Bool@n30) => fun@n39 (y : Bool@n18 ->@? Bool@n6) => if true@n26 then x else y"]
  result: "(Bool@n12 ->@n39 Bool@n30) ->@n39 (Bool@n18 ->@? Bool@n6) ->@n39 Bool@n12 ->@? Bool@n6"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-2cadcd4822ae"
  op: "typecheck"
  args: ["fun@n39 (x : Bool@?) => fun@n39 (y : Bool@n5) => if true@n27 then x else y"]
  result: "Bool@? ->@n39 Bool@n5 ->@n39 Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-03a4e54cee0e"
  op: "typecheck"
  args: ["fun@n39 (x : Bool@n23 ->@n20 Bool@n18) => fun@n39 (y : (Bool@n5 ->@n20 Bool@n26) ->@n14 Bool@n38) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-e6f15c1265f6"
  op: "typecheck"
  args: ["fun@n39 (x : Bool@n31 ->@n8 Bool@? ->@? Bool@n27) => x :: Bool@? ->@n15 Bool@? ->@n7 Bool@n6"]
  result: "(Bool@n31 ->@n8 Bool@? ->@? Bool@n27) ->@n39 Bool@? ->@n15 Bool@? ->@n7 Bool@n6"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "run-851381c3a858"
  op: "run"
  args: ["fun@? (f : Bool@?) => (fun@? (f : Bool@?) => f) f"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sapp"]
- id: "run-0764aa41b3ec"
  op: "run"
  args: ["((fun@? (x : Bool@n6) => fun@n39 (f : Bool@n25) => true@?) :: Bool@n25 ->@? Bool@n35 ->@n39 Bool@n11 :: Bool@n25 ->@n18 Bool@? ->@n39 Bool@?) false@n25"]
  result: {type: "Bool@? ->@n18 Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-f728426cbe51"
  op: "run"
  args: ["if true@? then true@? else false@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Rif-true", "Rprot"]
- id: "typecheck-9a4dd98603e0"
  op: "typecheck"
  args: ["true@? :: Bool@? :: Bool@? ->@? Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
