format: 1
lattice:
  name: "tower"
  labels: ["B", "Q", "L", "C", "H", "A", "P"]
  covers:
    - ["B", "Q"]
    - ["Q", "H"]
    - ["L", "P"]
    - ["C", "Q"]
    - ["A", "B"]
    - ["P", "C"]
    - ["P", "A"]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "run-f6edd8ab2423"
  op: "run"
  args: ["false@C :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Rgerr"]
- id: "run-67b089b16ede"
  op: "run"
  args: ["false@C :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Rg"]
- id: "run-1a1435d7cbe1"
  op: "run"
  args: ["(let x = false@C :: Bool@? in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-92e4c0569755"
  op: "run"
  args: ["(let x = false@C :: Bool@? in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-2b7ae2f6285a"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => false@C :: Bool@?) :: Bool@? -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Rg"]
- id: "run-ee6a16073173"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => false@C :: Bool@?) false@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f0521fe22152"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => false@C :: Bool@?) false@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-b7ce6b0aeb8d"
  op: "run"
  args: ["(let x = false@C :: Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-bca8333628e2"
  op: "run"
  args: ["(let x = false@C :: Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rlet"]
- id: "run-b5ad37e97ee6"
  op: "run"
  args: ["(if true@L then false@C :: Bool@? else false@? :: Bool@Q :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-0dbe98b17183"
  op: "run"
  args: ["(if true@L then false@C :: Bool@? else false@? :: Bool@Q :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-b946204d331d"
  op: "run"
  args: ["(if false@L then false@C :: Bool@? else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-9caa6d6e0b78"
  op: "run"
  args: ["(if false@? then false@C :: Bool@? else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-54f7be3ac84e"
  op: "run"
  args: ["(if false@? then true@? else false@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-b4a8d38cc5ac"
  op: "run"
  args: ["(if false@? then true@? else false@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-db38d931a454"
  op: "run"
  args: ["(true@Q :: Bool@?) && (false@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-154ebc9dde93"
  op: "run"
  args: ["(true@Q :: Bool@?) && (false@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-b0cdd798fb8d"
  op: "run"
  args: ["(true@Q :: Bool@?) && (false@C :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-c36c2729b9d1"
  op: "run"
  args: ["(false@B :: Bool@?) && (false@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-7f99b929321d"
  op: "run"
  args: ["(false@B :: Bool@?) && (false@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-989118452fc9"
  op: "run"
  args: ["(false@B :: Bool@?) && (false@C :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-309ae5b6e1ff"
  op: "run"
  args: ["(false@C :: Bool@?) ==> true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-3d5c9e26154d"
  op: "run"
  args: ["(false@C :: Bool@?) ==> true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-c9daa67f7e18"
  op: "run"
  args: ["true@L ==> (false@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-f327be975e57"
  op: "run"
  args: ["true@L ==> (false@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-e8150ac9f6d3"
  op: "run"
  args: ["(false@A :: Bool@?) ==> (false@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-c4e3c08d5fed"
  op: "run"
  args: ["(false@A :: Bool@?) ==> (false@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-301755a4a9ac"
  op: "run"
  args: ["(false@A :: Bool@?) ==> (false@C :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-d52c40551fbe"
  op: "run"
  args: ["(if false@C :: Bool@? then false@P else false@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-9eb004f21906"
  op: "run"
  args: ["(if false@C :: Bool@? then false@P else false@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-7d8bb4a91a5f"
  op: "run"
  args: ["(if false@C :: Bool@? then fun@? [?] (z : Bool@?) => false@? else fun@? [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@B Bool@?"]
  result: {type: "Bool@? -[?]->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-bc16a2cfaf44"
  op: "run"
  args: ["(if false@C :: Bool@? then fun@? [?] (z : Bool@?) => false@? else fun@? [?] (z : Bool@?) => true@?) :: Bool@H -[?]->@C Bool@L"]
  result: {type: "Bool@H -[?]->@C Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-77546750aa4e"
  op: "run"
  args: ["((fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) (true@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f8af9ae4faa1"
  op: "run"
  args: ["((fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) (true@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d2dd98c83c71"
  op: "run"
  args: ["((fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) (true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-66a701120e66"
  op: "run"
  args: ["(fun@L [?] (x : Bool@?) => false@?) (true@L :: Bool@B :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-09e76196dfbf"
  op: "run"
  args: ["(let x = false@? in let x = true@L :: Bool@B :: Bool@? in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-3171aee03c3b"
  op: "run"
  args: ["(let x = false@? in let x = true@L :: Bool@B :: Bool@? in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-79a903516d6a"
  op: "run"
  args: ["(let x = false@? in let x = true@L :: Bool@B :: Bool@? in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rlet", "Rg"]
- id: "run-e8ad33b1f8fc"
  op: "run"
  args: ["(let x = true@L :: Bool@B :: Bool@? in (fun@L [?] (x : Bool@?) => x) false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-6dc85a9a5de4"
  op: "run"
  args: ["(if true@L then true@L :: Bool@B :: Bool@? else true@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-16abd0268436"
  op: "run"
  args: ["(if true@L then true@L :: Bool@B :: Bool@? else true@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-439f4603c0ae"
  op: "run"
  args: ["(if true@L then true@L :: Bool@B :: Bool@? else true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-3f9b18b121e5"
  op: "run"
  args: ["(if true@L then false@? else true@L :: Bool@B :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-d6a9ee9f6001"
  op: "run"
  args: ["(if false@L then true@? else true@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-1dda6de951f1"
  op: "run"
  args: ["(if false@L then true@? else true@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-3f4e70fba808"
  op: "run"
  args: ["(if false@L then true@? else true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-238eb443e8fe"
  op: "run"
  args: ["(if true@? then true@L :: Bool@B :: Bool@? else false@A) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-d7eb9957b36c"
  op: "run"
  args: ["(if true@? then true@L :: Bool@B :: Bool@? else false@A) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-fe9d121d57c7"
  op: "run"
  args: ["(if true@? then true@L :: Bool@B :: Bool@? else false@A) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-cdb3227954b5"
  op: "run"
  args: ["(if true@? then false@L :: Bool@C :: Bool@? else true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-d18445a71b7b"
  op: "run"
  args: ["(if true@? then false@L :: Bool@C :: Bool@? else true@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-e41b01810faa"
  op: "run"
  args: ["(true@P :: Bool@?) && (true@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-998e74fa3446"
  op: "run"
  args: ["(true@P :: Bool@?) && (true@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-73688d199b43"
  op: "run"
  args: ["(true@P :: Bool@?) && (true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-5f06ddb18000"
  op: "run"
  args: ["false@L && (true@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-06600d5c20ce"
  op: "run"
  args: ["false@L && (true@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-f178073e29ea"
  op: "run"
  args: ["false@L && (true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-c2b08f8ed925"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) || false@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-bed529e822d9"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) || false@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-2af350d777b9"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) || false@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-be58d4531aa7"
  op: "run"
  args: ["true@L ==> (true@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-5914f18bec80"
  op: "run"
  args: ["true@L ==> (true@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-a24770ee84a1"
  op: "run"
  args: ["true@L ==> (true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-3d8e2f94d08d"
  op: "run"
  args: ["false@L ==> (true@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-46ffe8837ee1"
  op: "run"
  args: ["false@L ==> (true@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-f17b90c18255"
  op: "run"
  args: ["false@L ==> (true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-020b058a6ac3"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then false@? else false@L :: Bool@P :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-d41a33cb7417"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then false@? else false@L :: Bool@P :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-86beacd87706"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then false@? else false@L :: Bool@P :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-b7fc21cdfad8"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then fun@? [?] (z : Bool@?) => z else (fun@? [?] (z : Bool@H) => true@?) :: Bool@C -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@C Bool@?"]
  result: {type: "Bool@? -[?]->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-a3f06d455ba9"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then fun@? [?] (z : Bool@?) => z else (fun@? [?] (z : Bool@H) => true@?) :: Bool@C -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@A Bool@?"]
  result: {type: "Bool@? -[?]->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-d69bb3679eda"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then fun@? [?] (z : Bool@?) => z else (fun@? [?] (z : Bool@H) => true@?) :: Bool@C -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@H -[?]->@B Bool@L"]
  result: {type: "Bool@H -[?]->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-7cfc26d699ef"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then fun@? [?] (z : Bool@?) => z else fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@C Bool@?"]
  result: {type: "Bool@? -[?]->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-141e175b394f"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then fun@? [?] (z : Bool@?) => z else fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@A Bool@?"]
  result: {type: "Bool@? -[?]->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-905eb678f37b"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then fun@? [?] (z : Bool@?) => z else fun@? [?] (z : Bool@?) => z) :: Bool@H -[?]->@B Bool@L"]
  result: {type: "Bool@H -[?]->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-2cf0e28a3ce3"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-8cdd02f30238"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-eeebb34b6fc6"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-d89cda5eec79"
  op: "run"
  args: ["((fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) (false@? :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8d9fab425313"
  op: "run"
  args: ["((fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) (false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b375c5e142b6"
  op: "run"
  args: ["((fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) (false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-c4d0a6929209"
  op: "run"
  args: ["(fun@L [?] (x : Bool@?) => false@C) (false@? :: Bool@B :: Bool@?) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2203aa66b9b4"
  op: "run"
  args: ["(fun@L [?] (x : Bool@?) => false@C) (false@? :: Bool@B :: Bool@?) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-23e6cd2730a7"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => false@? :: Bool@B :: Bool@?) :: Bool@? -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Rg"]
- id: "run-35b70666d351"
  op: "run"
  args: ["(fun@P [?] (y : Bool@?) => false@? :: Bool@B :: Bool@?) true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a0217705ea92"
  op: "run"
  args: ["(fun@P [?] (y : Bool@?) => false@? :: Bool@B :: Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-83223f75113b"
  op: "run"
  args: ["(fun@P [?] (y : Bool@?) => false@? :: Bool@B :: Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-fa14d9e277e4"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-a0e0d4d7369a"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-0a8e27651b43"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rlet"]
- id: "run-506a67815dc7"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@? in f true@L) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-9d1addba439b"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@? in f true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-adb2a474138a"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@? in f true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-4cadfed8b57e"
  op: "run"
  args: ["(if true@L then false@? :: Bool@B :: Bool@? else true@B) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-e2d15dd19e41"
  op: "run"
  args: ["(if true@L then false@? :: Bool@B :: Bool@? else true@B) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-a9454fe6fb44"
  op: "run"
  args: ["(if true@L then false@? :: Bool@B :: Bool@? else true@B) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-a452e7d5e9d8"
  op: "run"
  args: ["(if true@L then true@? else false@? :: Bool@B :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-74b8e363fc8b"
  op: "run"
  args: ["(if false@L then false@? :: Bool@B :: Bool@? else true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-f04312b50c93"
  op: "run"
  args: ["(if false@L then true@Q else false@? :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-eb087da66994"
  op: "run"
  args: ["(if false@L then true@Q else false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-068c24eec75d"
  op: "run"
  args: ["(if false@L then true@Q else false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-72af0a0f3b69"
  op: "run"
  args: ["(true@A :: Bool@?) && (false@? :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-2f0daffdeca4"
  op: "run"
  args: ["(true@A :: Bool@?) && (false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-072313edfdc8"
  op: "run"
  args: ["(true@A :: Bool@?) && (false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-1ca3b281c669"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) && false@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-8bf8cfbc4deb"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) && false@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-aa286f0e8e76"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) && false@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-4fde21dd172e"
  op: "run"
  args: ["false@L && (false@? :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-6c0aa235796e"
  op: "run"
  args: ["false@L && (false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-1facc1c84eb7"
  op: "run"
  args: ["false@L && (false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-aad525ee2678"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) || true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-24ea6bece7da"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) || true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-6076b1262ddf"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) || true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-1dfe1508de5a"
  op: "run"
  args: ["true@L || (false@? :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-70a23ef4f91a"
  op: "run"
  args: ["true@L || (false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-d6c3153b2001"
  op: "run"
  args: ["true@L || (false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-8b0cb10aed5b"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) || false@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-274454202e3e"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) || false@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-09367fdd93f1"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) || false@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-7d792be44d9f"
  op: "run"
  args: ["false@L || (false@? :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-db7f38ffabc3"
  op: "run"
  args: ["false@L || (false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-cb34b226e1c0"
  op: "run"
  args: ["false@L || (false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-01869edd9c09"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) ==> false@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-53cdb9a4b288"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) ==> false@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-8e1a7b0a49ed"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) ==> false@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-8df5ffe6d3f7"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then false@? else false@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-299ba8f5ffe1"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then false@? else false@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-e3ca43f1de45"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then false@? else false@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-b3a46ce9f602"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then false@? else true@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-5f897f6e7f42"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then false@? else true@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-b16bace5216c"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then false@? else true@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-f1fdd345ce28"
  op: "run"
  args: ["true@P :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Rgerr"]
- id: "run-79ecfa820285"
  op: "run"
  args: ["true@P :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Rg"]
- id: "run-fcf26a153835"
  op: "run"
  args: ["(let x = true@P in x) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Slet", "Sasc", "Rlet", "Rg", "Rgerr"]
- id: "run-53b08cfc3e15"
  op: "run"
  args: ["(let x = true@P in x) :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Slet", "Sasc", "Rlet", "Rg"]
- id: "run-eebc764374d8"
  op: "run"
  args: ["((fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) true@P :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-01366fcf86fb"
  op: "run"
  args: ["((fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) true@P :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-71533c9b6b2f"
  op: "run"
  args: ["(fun@L [?] (x : Bool@?) => true@?) true@P :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-864222d0983f"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => true@P) :: Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@L"]
  result: {type: "Bool@? -[?]->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-e42c06ca6a22"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => true@P) :: Bool@? -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@P"]
  result: {type: "Bool@H -[?]->@L Bool@P", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-2e96907292fc"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => true@P) true@? :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-4c2baec98845"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => true@P) true@? :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-3400502d3f80"
  op: "run"
  args: ["(fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f true@P) (fun@L [?] (x : Bool@?) => x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-153290922875"
  op: "run"
  args: ["(fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f true@P) (fun@L [?] (x : Bool@?) => x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-0924e5e53fc0"
  op: "run"
  args: ["(let x = true@B :: Bool@? in let x = true@P in x) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-2a9711b8e8a2"
  op: "run"
  args: ["(let x = true@B :: Bool@? in let x = true@P in x) :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-75a0e799fa1c"
  op: "run"
  args: ["(if true@L then false@B :: Bool@? else true@P) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-a9e93a1f56a5"
  op: "run"
  args: ["(if true@L then false@B :: Bool@? else true@P) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-cd0d6858eb7e"
  op: "run"
  args: ["(if true@L then false@B :: Bool@? else true@P) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-7d9ead179975"
  op: "run"
  args: ["(if false@L then true@P else true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-2e1c9bfc090d"
  op: "run"
  args: ["(if false@? then true@P else true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-0ae143d73dac"
  op: "run"
  args: ["true@P && true@L :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-24d81c693c7b"
  op: "run"
  args: ["true@P && true@L :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-4c43a9b3578f"
  op: "run"
  args: ["true@L && true@P :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-6cbf393076de"
  op: "run"
  args: ["true@L && true@P :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-156d99a3ee6e"
  op: "run"
  args: ["(false@P :: Bool@?) && true@P :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-7c4316707878"
  op: "run"
  args: ["(false@P :: Bool@?) && true@P :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-6182ff8b2916"
  op: "run"
  args: ["false@L || true@P :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-4912febb90a0"
  op: "run"
  args: ["false@L || true@P :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-244b5dcf6d9c"
  op: "run"
  args: ["true@P ==> (true@Q :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-63ac854b593b"
  op: "run"
  args: ["true@P ==> (true@Q :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-c493ce149792"
  op: "run"
  args: ["true@P ==> (true@Q :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-2542310cdd78"
  op: "run"
  args: ["(true@Q :: Bool@?) ==> true@P :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-95d048f51190"
  op: "run"
  args: ["(true@Q :: Bool@?) ==> true@P :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-68ce184f5aae"
  op: "run"
  args: ["(true@Q :: Bool@?) ==> true@P :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-fc426eb11050"
  op: "run"
  args: ["(if true@P then true@L else false@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-true", "Rprot", "Rg", "Rgerr"]
- id: "run-486c9dddafe8"
  op: "run"
  args: ["(if true@P then true@L else false@L) :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-92093c5f2c08"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@Q) => false@?) :: Bool@? -[?]->@? Bool@? in fun@L [?] (y : Bool@?) => x) false@L :: Bool@H -[?]->@? Bool@?"]
  result: {type: "Bool@H -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-79dd23eac7de"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@Q) => false@?) :: Bool@? -[?]->@? Bool@? in fun@L [?] (y : Bool@?) => x) false@L :: Bool@Q -[?]->@L Bool@L"]
  result: {type: "Bool@Q -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-f36a205cded1"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@Q) => false@?) :: Bool@? -[?]->@? Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = fun@B [?] (z : Bool@?) => z in f true@L) :: Bool@H -[?]->@? Bool@?"]
  result: {type: "Bool@H -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-56f291207a86"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@Q) => false@?) :: Bool@? -[?]->@? Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = fun@B [?] (z : Bool@?) => z in f true@L) :: Bool@Q -[?]->@L Bool@L"]
  result: {type: "Bool@Q -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-bb70314ef790"
  op: "run"
  args: ["(if true@L then (fun@? [?] (z : Bool@Q) => false@?) :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z) :: Bool@H -[?]->@? Bool@?"]
  result: {type: "Bool@H -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-7f8d62c0a2d8"
  op: "run"
  args: ["(if true@L then (fun@? [?] (z : Bool@Q) => false@?) :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z) :: Bool@Q -[?]->@L Bool@L"]
  result: {type: "Bool@Q -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-512687d00f7c"
  op: "run"
  args: ["(if false@L then (fun@? [?] (z : Bool@Q) => false@?) :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z) :: Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-4116765c6447"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => (fun@? [?] (z : Bool@H) => true@?) :: Bool@P -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-ce6bee659831"
  op: "run"
  args: ["(fun@L [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f ((fun@? [?] (z : Bool@H) => true@?) :: Bool@P -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?)) (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) :: Bool@C -[?]->@? Bool@?"]
  result: {type: "Bool@C -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ba48ef80fd4e"
  op: "run"
  args: ["(fun@L [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f ((fun@? [?] (z : Bool@H) => true@?) :: Bool@P -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?)) (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) :: Bool@A -[?]->@? Bool@?"]
  result: {type: "Bool@A -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-649c084405e8"
  op: "run"
  args: ["(fun@L [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f ((fun@? [?] (z : Bool@H) => true@?) :: Bool@P -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?)) (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) :: Bool@P -[?]->@L Bool@L"]
  result: {type: "Bool@P -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-1e33b45f7a23"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@?) => true@? in let x = (fun@? [?] (z : Bool@H) => true@?) :: Bool@P -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in x) :: Bool@C -[?]->@? Bool@?"]
  result: {type: "Bool@C -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-61fa5cc8b284"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@?) => true@? in let x = (fun@? [?] (z : Bool@H) => true@?) :: Bool@P -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in x) :: Bool@A -[?]->@? Bool@?"]
  result: {type: "Bool@A -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-000605cbbb26"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@?) => true@? in let x = (fun@? [?] (z : Bool@H) => true@?) :: Bool@P -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in x) :: Bool@P -[?]->@L Bool@L"]
  result: {type: "Bool@P -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rlet", "Rg"]
- id: "run-18a1c5347749"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@H) => true@?) :: Bool@P -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@C -[?]->@? Bool@?"]
  result: {type: "Bool@C -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-1499772eb502"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@H) => true@?) :: Bool@P -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@A -[?]->@? Bool@?"]
  result: {type: "Bool@A -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-3aefb3c24d8e"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@H) => true@?) :: Bool@P -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@P -[?]->@L Bool@L"]
  result: {type: "Bool@P -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-ea4797bfe97b"
  op: "run"
  args: ["((fun@? [?] (z : Bool@H) => true@?) :: Bool@P -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-c0b8097e3370"
  op: "run"
  args: ["((fun@? [?] (z : Bool@H) => true@?) :: Bool@P -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?) (false@P :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-de1116987094"
  op: "run"
  args: ["(fun@L [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f ((fun@? [?] (z : Bool@?) => z) :: Bool@C -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?)) (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) :: Bool@A -[?]->@? Bool@?"]
  result: {type: "Bool@A -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-0953fc6670bc"
  op: "run"
  args: ["(fun@L [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f ((fun@? [?] (z : Bool@?) => z) :: Bool@C -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?)) (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) :: Bool@C -[?]->@L Bool@L"]
  result: {type: "Bool@C -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-6628397fecc7"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => z) :: Bool@C -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@A -[?]->@? Bool@?"]
  result: {type: "Bool@A -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-e5d9e1046fe1"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => z) :: Bool@C -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@C -[?]->@L Bool@L"]
  result: {type: "Bool@C -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-c8c68226d479"
  op: "run"
  args: ["(if false@L then (fun@? [?] (z : Bool@?) => z) :: Bool@C -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? else (fun@C [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@B Bool@?"]
  result: {type: "Bool@? -[?]->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-183863c83bee"
  op: "run"
  args: ["(if false@L then (fun@? [?] (z : Bool@?) => z) :: Bool@C -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? else (fun@C [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@? Bool@?) :: Bool@H -[?]->@C Bool@L"]
  result: {type: "Bool@H -[?]->@C Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-203ea70e9060"
  op: "run"
  args: ["(if true@? then (fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@C :: Bool@? -[?]->@? Bool@? else (fun@? [?] (z : Bool@?) => z) :: Bool@C -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@? Bool@B"]
  result: {type: "Bool@? -[?]->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-5cf4c44496e6"
  op: "run"
  args: ["(if true@? then (fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@C :: Bool@? -[?]->@? Bool@? else (fun@? [?] (z : Bool@?) => z) :: Bool@C -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@H -[?]->@L Bool@C"]
  result: {type: "Bool@H -[?]->@L Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-42218969c14f"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@A) => true@? in x) :: Bool@? -[?]->@? Bool@? :: Bool@B -[?]->@? Bool@?"]
  result: {type: "Bool@B -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rlet", "Rg", "Rgerr"]
- id: "run-3425eba9f3a4"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@A) => true@? in x) :: Bool@? -[?]->@? Bool@? :: Bool@C -[?]->@? Bool@?"]
  result: {type: "Bool@C -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rlet", "Rg", "Rgerr"]
- id: "run-23158e3a2691"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@A) => true@? in x) :: Bool@? -[?]->@? Bool@? :: Bool@A -[?]->@L Bool@L"]
  result: {type: "Bool@A -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rlet", "Rg"]
- id: "run-086429635b00"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@Q :: Bool@? -[?]->@? Bool@? in let x = fun@? [?] (z : Bool@A) => true@? in x) :: Bool@? -[?]->@? Bool@? :: Bool@B -[?]->@? Bool@?"]
  result: {type: "Bool@B -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-bc302a13f2ce"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@Q :: Bool@? -[?]->@? Bool@? in let x = fun@? [?] (z : Bool@A) => true@? in x) :: Bool@? -[?]->@? Bool@? :: Bool@C -[?]->@? Bool@?"]
  result: {type: "Bool@C -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-44c208e4d47c"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@Q :: Bool@? -[?]->@? Bool@? in let x = fun@? [?] (z : Bool@A) => true@? in x) :: Bool@? -[?]->@? Bool@? :: Bool@A -[?]->@L Bool@L"]
  result: {type: "Bool@A -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-3758539d52c5"
  op: "run"
  args: ["(if true@L then fun@? [?] (z : Bool@?) => z else fun@? [?] (z : Bool@A) => true@?) :: Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-e0ecaff2e8f7"
  op: "run"
  args: ["(if true@? then fun@? [?] (z : Bool@?) => false@? else fun@? [?] (z : Bool@A) => true@?) :: Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-75e4cab68c23"
  op: "run"
  args: ["(fun@L [?] (x : Bool@? -[?]->@? Bool@?) => false@C) ((fun@A [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@?) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8a4f28ca60ad"
  op: "run"
  args: ["(fun@L [?] (x : Bool@? -[?]->@? Bool@?) => false@C) ((fun@A [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@?) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-4dd93ee05b5c"
  op: "run"
  args: ["((fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) ((fun@L [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@P Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@L Bool@?"]
  result: {type: "Bool@? -[?]->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3101199fb59d"
  op: "run"
  args: ["((fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) ((fun@L [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@P Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@H -[?]->@P Bool@L"]
  result: {type: "Bool@H -[?]->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-39116368ebd1"
  op: "run"
  args: ["(fun@B [?] (y : Bool@?) => (fun@L [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@P Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@? -[?]->@C Bool@?"]
  result: {type: "Bool@? -[?]->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-fe276c4f3957"
  op: "run"
  args: ["(fun@B [?] (y : Bool@?) => (fun@L [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@P Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@? -[?]->@A Bool@?"]
  result: {type: "Bool@? -[?]->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-543e0450928f"
  op: "run"
  args: ["(fun@B [?] (y : Bool@?) => (fun@L [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@P Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H -[?]->@B Bool@L"]
  result: {type: "Bool@H -[?]->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-786077e012f3"
  op: "run"
  args: ["(if false@L then (fun@L [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@P Bool@? :: Bool@? -[?]->@? Bool@? else (fun@? [?] (z : Bool@?) => false@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@? Bool@C"]
  result: {type: "Bool@? -[?]->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-26b65fbdae94"
  op: "run"
  args: ["(if false@L then (fun@L [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@P Bool@? :: Bool@? -[?]->@? Bool@? else (fun@? [?] (z : Bool@?) => false@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) :: Bool@H -[?]->@L Bool@A"]
  result: {type: "Bool@H -[?]->@L Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-749891a935f3"
  op: "run"
  args: ["((fun@L [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@P Bool@? :: Bool@? -[?]->@? Bool@?) false@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e4c63f1ca093"
  op: "run"
  args: ["((fun@L [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@P Bool@? :: Bool@? -[?]->@? Bool@?) false@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-e898475c6759"
  op: "run"
  args: ["((fun@L [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@P Bool@? :: Bool@? -[?]->@? Bool@?) (false@Q :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-30d193808f93"
  op: "run"
  args: ["((fun@L [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@P Bool@? :: Bool@? -[?]->@? Bool@?) (false@Q :: Bool@?) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-a124a7db62e3"
  op: "run"
  args: ["(fun@C [?] (y : Bool@?) => (fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@P Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@? -[?]->@B Bool@?"]
  result: {type: "Bool@? -[?]->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8068ed82128e"
  op: "run"
  args: ["(fun@C [?] (y : Bool@?) => (fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@P Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H -[?]->@C Bool@L"]
  result: {type: "Bool@H -[?]->@C Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-b603e9e39912"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@P Bool@? :: Bool@? -[?]->@? Bool@?) (true@L :: Bool@Q :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4ae50776d620"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@P Bool@? :: Bool@? -[?]->@? Bool@?) (true@L :: Bool@Q :: Bool@?) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-41dcf604b465"
  op: "run"
  args: ["(fun@B [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@C Bool@?"]
  result: {type: "Bool@? -[?]->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-27bfb8ae3312"
  op: "run"
  args: ["(fun@B [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@A Bool@?"]
  result: {type: "Bool@? -[?]->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-2db919b89ff6"
  op: "run"
  args: ["(fun@B [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@? Bool@? :: Bool@H -[?]->@B Bool@L"]
  result: {type: "Bool@H -[?]->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-416d6e965667"
  op: "run"
  args: ["(let x : Bool@? -[?]->@? Bool@? = fun@B [?] (z : Bool@?) => false@? in x) :: Bool@? -[?]->@C Bool@?"]
  result: {type: "Bool@? -[?]->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rlet", "Rgerr"]
- id: "run-cced2a2ad2a5"
  op: "run"
  args: ["(let x : Bool@? -[?]->@? Bool@? = fun@B [?] (z : Bool@?) => false@? in x) :: Bool@? -[?]->@A Bool@?"]
  result: {type: "Bool@? -[?]->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rlet", "Rgerr"]
- id: "run-33b627ad9219"
  op: "run"
  args: ["(let x : Bool@? -[?]->@? Bool@? = fun@B [?] (z : Bool@?) => false@? in x) :: Bool@H -[?]->@B Bool@L"]
  result: {type: "Bool@H -[?]->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rlet", "Rg"]
- id: "run-ffadc6ca09e5"
  op: "run"
  args: ["(if true@L then fun@? [?] (z : Bool@?) => false@? else fun@B [?] (z : Bool@?) => false@?) :: Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-9c28aa1fc2d8"
  op: "run"
  args: ["(if false@L then fun@? [?] (z : Bool@?) => z else fun@B [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@C Bool@?"]
  result: {type: "Bool@? -[?]->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rgerr"]
- id: "run-6fc3d4434af3"
  op: "run"
  args: ["(if false@L then fun@? [?] (z : Bool@?) => z else fun@B [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@A Bool@?"]
  result: {type: "Bool@? -[?]->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rgerr"]
- id: "run-af437381eacb"
  op: "run"
  args: ["(if false@L then fun@? [?] (z : Bool@?) => z else fun@B [?] (z : Bool@?) => false@?) :: Bool@H -[?]->@B Bool@L"]
  result: {type: "Bool@H -[?]->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-5f4ecd0861ab"
  op: "run"
  args: ["(if false@C :: Bool@? then fun@? [?] (z : Bool@?) => true@? else fun@B [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@B Bool@?"]
  result: {type: "Bool@? -[?]->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-3ed1398abf19"
  op: "run"
  args: ["(if false@C :: Bool@? then fun@? [?] (z : Bool@?) => true@? else fun@B [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@C Bool@?"]
  result: {type: "Bool@? -[?]->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-73fd1f0e66bd"
  op: "run"
  args: ["(if false@C :: Bool@? then fun@? [?] (z : Bool@?) => true@? else fun@B [?] (z : Bool@?) => false@?) :: Bool@H -[?]->@Q Bool@L"]
  result: {type: "Bool@H -[?]->@Q Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-783de6e9e839"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => false@Q) :: Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@B"]
  result: {type: "Bool@? -[?]->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-f06f4f589628"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => false@Q) :: Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@C"]
  result: {type: "Bool@? -[?]->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-3dbd7c085a7a"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => false@Q) :: Bool@? -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@Q"]
  result: {type: "Bool@H -[?]->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-8c137541c494"
  op: "run"
  args: ["(fun@Q [?] (y : Bool@?) => (fun@? [?] (z : Bool@?) => false@Q) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@? -[?]->@B Bool@?"]
  result: {type: "Bool@? -[?]->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-3facfb5f7ba1"
  op: "run"
  args: ["(fun@Q [?] (y : Bool@?) => (fun@? [?] (z : Bool@?) => false@Q) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@? -[?]->@C Bool@?"]
  result: {type: "Bool@? -[?]->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-6e77ad680e90"
  op: "run"
  args: ["(fun@Q [?] (y : Bool@?) => (fun@? [?] (z : Bool@?) => false@Q) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@? -[?]->@? Bool@B"]
  result: {type: "Bool@? -[?]->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b63f55166ed6"
  op: "run"
  args: ["(fun@Q [?] (y : Bool@?) => (fun@? [?] (z : Bool@?) => false@Q) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@? -[?]->@? Bool@C"]
  result: {type: "Bool@? -[?]->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-99ffe577277a"
  op: "run"
  args: ["(fun@Q [?] (y : Bool@?) => (fun@? [?] (z : Bool@?) => false@Q) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H -[?]->@Q Bool@Q"]
  result: {type: "Bool@H -[?]->@Q Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-4305af1b4549"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => false@Q) :: Bool@? -[?]->@? Bool@? in (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) (fun@A [?] (z : Bool@?) => z)) :: Bool@? -[?]->@C Bool@?"]
  result: {type: "Bool@? -[?]->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-3d2ffe3c9e65"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => false@Q) :: Bool@? -[?]->@? Bool@? in (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) (fun@A [?] (z : Bool@?) => z)) :: Bool@H -[?]->@A Bool@L"]
  result: {type: "Bool@H -[?]->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-2b5fc495b7ef"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => false@Q) :: Bool@? -[?]->@? Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@? -[?]->@? Bool@B"]
  result: {type: "Bool@? -[?]->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-7a662bd9b512"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => false@Q) :: Bool@? -[?]->@? Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@? -[?]->@? Bool@C"]
  result: {type: "Bool@? -[?]->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-82476d34b48c"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => false@Q) :: Bool@? -[?]->@? Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@H -[?]->@L Bool@Q"]
  result: {type: "Bool@H -[?]->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-dd14f2cf901d"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => false@Q) :: Bool@? -[?]->@? Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = fun@? [?] (z : Bool@?) => z in f true@L) :: Bool@? -[?]->@? Bool@B"]
  result: {type: "Bool@? -[?]->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-b525e9714097"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => false@Q) :: Bool@? -[?]->@? Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = fun@? [?] (z : Bool@?) => z in f true@L) :: Bool@? -[?]->@? Bool@C"]
  result: {type: "Bool@? -[?]->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-61537e0c17cd"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => false@Q) :: Bool@? -[?]->@? Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = fun@? [?] (z : Bool@?) => z in f true@L) :: Bool@H -[?]->@L Bool@Q"]
  result: {type: "Bool@H -[?]->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-36e6bd21f6fd"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@? in fun@L [?] (y : Bool@?) => x) false@L :: Bool@? -[?]->@? Bool@C"]
  result: {type: "Bool@? -[?]->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-7c5e00057a5b"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@? in fun@L [?] (y : Bool@?) => x) false@L :: Bool@? -[?]->@? Bool@A"]
  result: {type: "Bool@? -[?]->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-df990be86fcf"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@? in fun@L [?] (y : Bool@?) => x) false@L :: Bool@H -[?]->@L Bool@B"]
  result: {type: "Bool@H -[?]->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-26f9c0e4fc46"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@? -[?]->@? Bool@C"]
  result: {type: "Bool@? -[?]->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-6f344a1ce788"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@? -[?]->@? Bool@A"]
  result: {type: "Bool@? -[?]->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-be2f542afaa3"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@H -[?]->@L Bool@B"]
  result: {type: "Bool@H -[?]->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-09614d0e7e86"
  op: "run"
  args: ["(if false@L then (fun@? [?] (z : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z) :: Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-4247dff9cd2b"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@Q :: Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@B"]
  result: {type: "Bool@? -[?]->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-30bcf0a5eb77"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@Q :: Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@C"]
  result: {type: "Bool@? -[?]->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-653df0a15493"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@Q :: Bool@? -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@Q"]
  result: {type: "Bool@H -[?]->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-86a0c29c147f"
  op: "run"
  args: ["(fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) ((fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@Q :: Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@? Bool@B"]
  result: {type: "Bool@? -[?]->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0c611dd7422b"
  op: "run"
  args: ["(fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) ((fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@Q :: Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@? Bool@C"]
  result: {type: "Bool@? -[?]->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8c3bd4341d5f"
  op: "run"
  args: ["(fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) ((fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@Q :: Bool@? -[?]->@? Bool@?) :: Bool@H -[?]->@L Bool@Q"]
  result: {type: "Bool@H -[?]->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-cab1f084fd40"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@?) => true@? in let x = (fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@Q :: Bool@? -[?]->@? Bool@? in x) :: Bool@? -[?]->@? Bool@B"]
  result: {type: "Bool@? -[?]->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-e64bce10af48"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@?) => true@? in let x = (fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@Q :: Bool@? -[?]->@? Bool@? in x) :: Bool@? -[?]->@? Bool@C"]
  result: {type: "Bool@? -[?]->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-1ccdeec0a00b"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@?) => true@? in let x = (fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@Q :: Bool@? -[?]->@? Bool@? in x) :: Bool@H -[?]->@L Bool@Q"]
  result: {type: "Bool@H -[?]->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Slet", "Rlet", "Rg"]
- id: "run-33382cdd901c"
  op: "run"
  args: ["(if false@L then (fun@P [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@? else (fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@Q :: Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@? Bool@B"]
  result: {type: "Bool@? -[?]->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-dd5e6f8960e6"
  op: "run"
  args: ["(if false@L then (fun@P [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@? else (fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@Q :: Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@? Bool@C"]
  result: {type: "Bool@? -[?]->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-ce0e722f9d03"
  op: "run"
  args: ["(if false@L then (fun@P [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@? else (fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@Q :: Bool@? -[?]->@? Bool@?) :: Bool@H -[?]->@L Bool@Q"]
  result: {type: "Bool@H -[?]->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-0ed02c2c8f5d"
  op: "run"
  args: ["(if true@? then (fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@Q :: Bool@? -[?]->@? Bool@? else (fun@? [?] (z : Bool@?) => z) :: Bool@C -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@? Bool@B"]
  result: {type: "Bool@? -[?]->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-73b9bb22dbba"
  op: "run"
  args: ["(if true@? then (fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@Q :: Bool@? -[?]->@? Bool@? else (fun@? [?] (z : Bool@?) => z) :: Bool@C -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@? Bool@C"]
  result: {type: "Bool@? -[?]->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-d7f4cec83e0c"
  op: "run"
  args: ["(if true@? then (fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@Q :: Bool@? -[?]->@? Bool@? else (fun@? [?] (z : Bool@?) => z) :: Bool@C -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@H -[?]->@L Bool@Q"]
  result: {type: "Bool@H -[?]->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-5f77370f068c"
  op: "run"
  args: ["(fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) (fun@? [?] (z : Bool@?) => true@A) :: Bool@? -[?]->@? Bool@C"]
  result: {type: "Bool@? -[?]->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-34aadeef1e34"
  op: "run"
  args: ["(fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) (fun@? [?] (z : Bool@?) => true@A) :: Bool@H -[?]->@L Bool@A"]
  result: {type: "Bool@H -[?]->@L Bool@A", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-7b9bc8172641"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@?) => true@A in (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) (fun@? [?] (z : Bool@?) => z)) :: Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rlet", "Rapp", "Rg", "Rprot"]
- id: "run-73ab1bb8b415"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => true@A) true@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rgerr"]
- id: "run-b54b1bc136ce"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => true@A) true@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-cbe7b7a40583"
  op: "run"
  args: ["(fun@? [?] (z : Bool@L -[?]->@? Bool@?) => z false@L) :: (Bool@P -[?]->@? Bool@?) -[?]->@? Bool@? :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: (Bool@L -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "(Bool@L -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-b132cd16fbc6"
  op: "run"
  args: ["(fun@? [?] (z : Bool@L -[?]->@? Bool@?) => z false@L) :: (Bool@P -[?]->@? Bool@?) -[?]->@? Bool@? :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: (Bool@P -[?]->@H Bool@H) -[?]->@L Bool@L"]
  result: {type: "(Bool@P -[?]->@H Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg"]
- id: "run-a64bff9e94d7"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@A -[?]->@? Bool@?) => z false@A in let f = fun@L [?] (y : Bool@?) => x in let x = fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z true@? in f true@L) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: (Bool@C -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "(Bool@C -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Sasc", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-55bed7ecaffa"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@A -[?]->@? Bool@?) => z false@A in let f = fun@L [?] (y : Bool@?) => x in let x = fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z true@? in f true@L) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: (Bool@A -[?]->@H Bool@H) -[?]->@L Bool@L"]
  result: {type: "(Bool@A -[?]->@H Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Sasc", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-3d80641e2b62"
  op: "run"
  args: ["((fun@L [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => x) :: ((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) ((fun@? [?] (z : Bool@? -[?]->@C Bool@?) => true@?) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) :: (Bool@? -[?]->@A Bool@?) -[?]->@? Bool@?"]
  result: {type: "(Bool@? -[?]->@A Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-13ef147c2a85"
  op: "run"
  args: ["((fun@L [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => x) :: ((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) ((fun@? [?] (z : Bool@? -[?]->@C Bool@?) => true@?) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) :: (Bool@L -[?]->@C Bool@H) -[?]->@L Bool@L"]
  result: {type: "(Bool@L -[?]->@C Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-68f77303f355"
  op: "run"
  args: ["((fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z true@?) :: (Bool@? -[?]->@? Bool@A) -[?]->@? Bool@? :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) (fun@? [?] (z : Bool@?) => z) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-16adf52a849a"
  op: "run"
  args: ["((fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z true@?) :: (Bool@? -[?]->@? Bool@A) -[?]->@? Bool@? :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) (fun@? [?] (z : Bool@?) => z) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-7fb08d308d7e"
  op: "run"
  args: ["(fun@? [?] (z : Bool@? -[?]->@? Bool@P) => false@?) ((fun@L [?] (z : Bool@?) => z) :: Bool@? -[?]->@A Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-83bb856184b7"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => (fun@A [?] (z : Bool@? -[?]->@? Bool@?) => z false@?) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) true@? :: (Bool@? -[?]->@? Bool@?) -[?]->@C Bool@?"]
  result: {type: "(Bool@? -[?]->@? Bool@?) -[?]->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-cf81895998ec"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => (fun@A [?] (z : Bool@? -[?]->@? Bool@?) => z false@?) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) true@? :: (Bool@L -[?]->@H Bool@H) -[?]->@A Bool@L"]
  result: {type: "(Bool@L -[?]->@H Bool@H) -[?]->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-a37c1fcc427d"
  op: "run"
  args: ["(fun@L [?] (f : ((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => f ((fun@A [?] (z : Bool@? -[?]->@? Bool@?) => z false@?) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?)) (fun@L [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => x) :: (Bool@? -[?]->@? Bool@?) -[?]->@C Bool@?"]
  result: {type: "(Bool@? -[?]->@? Bool@?) -[?]->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-349c381a8d86"
  op: "run"
  args: ["(fun@L [?] (f : ((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => f ((fun@A [?] (z : Bool@? -[?]->@? Bool@?) => z false@?) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?)) (fun@L [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => x) :: (Bool@L -[?]->@H Bool@H) -[?]->@A Bool@L"]
  result: {type: "(Bool@L -[?]->@H Bool@H) -[?]->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-c6132cd611c5"
  op: "run"
  args: ["(if false@L then (fun@? [?] (z : Bool@? -[?]->@? Bool@H) => false@?) :: (Bool@? -[?]->@? Bool@B) -[?]->@? Bool@? :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? else (fun@A [?] (z : Bool@? -[?]->@? Bool@?) => z false@?) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) :: (Bool@? -[?]->@? Bool@?) -[?]->@C Bool@?"]
  result: {type: "(Bool@? -[?]->@? Bool@?) -[?]->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-0fa3de8a81a2"
  op: "run"
  args: ["(if false@L then (fun@? [?] (z : Bool@? -[?]->@? Bool@H) => false@?) :: (Bool@? -[?]->@? Bool@B) -[?]->@? Bool@? :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? else (fun@A [?] (z : Bool@? -[?]->@? Bool@?) => z false@?) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) :: (Bool@L -[?]->@H Bool@H) -[?]->@A Bool@L"]
  result: {type: "(Bool@L -[?]->@H Bool@H) -[?]->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-43b52f9ce9c0"
  op: "run"
  args: ["((fun@? [?] (z : Bool@? -[?]->@? Bool@?) => false@C) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) ((fun@? [?] (z : Bool@H) => false@?) :: Bool@C -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-91e6b3f7e1b4"
  op: "run"
  args: ["((fun@? [?] (z : Bool@? -[?]->@? Bool@?) => false@C) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) ((fun@? [?] (z : Bool@H) => false@?) :: Bool@C -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-756a38bf8d07"
  op: "run"
  args: ["(fun@L [?] (f : ((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => f ((fun@? [?] (z : Bool@? -[?]->@? Bool@?) => true@L) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@B :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?)) (fun@L [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => x) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@C"]
  result: {type: "(Bool@? -[?]->@? Bool@?) -[?]->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-64fd0f9d213f"
  op: "run"
  args: ["(fun@L [?] (f : ((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => f ((fun@? [?] (z : Bool@? -[?]->@? Bool@?) => true@L) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@B :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?)) (fun@L [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => x) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@A"]
  result: {type: "(Bool@? -[?]->@? Bool@?) -[?]->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-24369382dcdf"
  op: "run"
  args: ["(fun@L [?] (f : ((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => f ((fun@? [?] (z : Bool@? -[?]->@? Bool@?) => true@L) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@B :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?)) (fun@L [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => x) :: (Bool@L -[?]->@H Bool@H) -[?]->@L Bool@B"]
  result: {type: "(Bool@L -[?]->@H Bool@H) -[?]->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-b243b6eaa70d"
  op: "run"
  args: ["((fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z false@?) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@P :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) ((fun@L [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@C Bool@? :: Bool@? -[?]->@? Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c1eb091b71a1"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z) :: Bool@B -[?]->@? Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) (false@L :: Bool@Q :: Bool@?)"]
  result: {type: "Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapperr"]
- id: "run-dfc07675215f"
  op: "run"
  args: ["(fun@? [?] (z : Bool@A) => fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? :: Bool@B -[?]->@? Bool@? -[?]->@? Bool@?"]
  result: {type: "Bool@B -[?]->@? Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rgerr"]
- id: "run-8fd114f4f1f9"
  op: "run"
  args: ["(fun@? [?] (z : Bool@A) => fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? :: Bool@C -[?]->@? Bool@? -[?]->@? Bool@?"]
  result: {type: "Bool@C -[?]->@? Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rgerr"]
- id: "run-85d1639d516e"
  op: "run"
  args: ["(fun@? [?] (z : Bool@A) => fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? :: Bool@A -[?]->@L Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@A -[?]->@L Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-1f590bf323d6"
  op: "run"
  args: ["(if false@? then fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => false@? else (fun@L [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@P Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@L Bool@? -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@L Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-75883114c4b1"
  op: "run"
  args: ["(if false@? then fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => false@? else (fun@L [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@P Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) :: Bool@H -[?]->@P Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@P Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-f7ac42a723b3"
  op: "run"
  args: ["(if false@L then fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z else (fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@H) => false@?) :: Bool@? -[?]->@? Bool@B -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@? Bool@C -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@? Bool@C -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-1973b7dafa25"
  op: "run"
  args: ["(if false@L then fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z else (fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@H) => false@?) :: Bool@? -[?]->@? Bool@B -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) :: Bool@H -[?]->@L Bool@B -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@B -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-0b9d463489a0"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@H) => false@?) :: Bool@? -[?]->@? Bool@B -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) false@? :: Bool@C -[?]->@? Bool@?"]
  result: {type: "Bool@C -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-305458fc3832"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@H) => false@?) :: Bool@? -[?]->@? Bool@B -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) false@? :: Bool@B -[?]->@L Bool@L"]
  result: {type: "Bool@B -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-dce0cec6ee20"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@P) => true@?) false@? :: Bool@? -[?]->@? Bool@? :: Bool@C -[?]->@? Bool@?"]
  result: {type: "Bool@C -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-aa58d0772049"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@P) => true@?) false@? :: Bool@? -[?]->@? Bool@? :: Bool@A -[?]->@? Bool@?"]
  result: {type: "Bool@A -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-77e51eebb00c"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@P) => true@?) false@? :: Bool@? -[?]->@? Bool@? :: Bool@P -[?]->@L Bool@L"]
  result: {type: "Bool@P -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-ec32ae2077b3"
  op: "run"
  args: ["(if true@P :: Bool@? then fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => true@? else (fun@? [?] (z : Bool@?) => fun@A [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@L Bool@? -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@L Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-e7d25da58e02"
  op: "run"
  args: ["(if true@P :: Bool@? then fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => true@? else (fun@? [?] (z : Bool@?) => fun@A [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) :: Bool@H -[?]->@P Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@P Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-6c6eee32bd89"
  op: "run"
  args: ["(fun@P [?] (y : Bool@?) => (fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => false@C) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) true@L :: Bool@? -[?]->@L Bool@? -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@L Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e2e3148e3f3e"
  op: "run"
  args: ["(fun@P [?] (y : Bool@?) => (fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => false@C) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) true@L :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@B"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9758d5926748"
  op: "run"
  args: ["(fun@P [?] (y : Bool@?) => (fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => false@C) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) true@L :: Bool@H -[?]->@P Bool@H -[?]->@L Bool@C"]
  result: {type: "Bool@H -[?]->@P Bool@H -[?]->@L Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-81ac5aba4149"
  op: "run"
  args: ["(if true@L then (fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => false@C) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@B"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-5ae734521910"
  op: "run"
  args: ["(if true@L then (fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => false@C) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => false@?) :: Bool@H -[?]->@L Bool@H -[?]->@L Bool@C"]
  result: {type: "Bool@H -[?]->@L Bool@H -[?]->@L Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-e8c6ecfa46ee"
  op: "run"
  args: ["(if true@? then fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z else (fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@C :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) :: Bool@H -[?]->@L Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-f9d6215c3820"
  op: "run"
  args: ["(if true@? :: Bool@Q :: Bool@? then fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => true@? else fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => false@A) :: Bool@? -[?]->@B Bool@? -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@B Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-cb864edfb961"
  op: "run"
  args: ["(if true@? :: Bool@Q :: Bool@? then fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => true@? else fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => false@A) :: Bool@? -[?]->@C Bool@? -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@C Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-e5fcc4c6c33f"
  op: "run"
  args: ["(if true@? :: Bool@Q :: Bool@? then fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => true@? else fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => false@A) :: Bool@H -[?]->@Q Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@Q Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-31394ba76e45"
  op: "run"
  args: ["(let x = if true@? :: Bool@A :: Bool@? then fun@? [?] (z : Bool@?) => z else fun@? [?] (z : Bool@?) => true@? in let f = fun@L [?] (y : Bool@?) => x in let x = fun@? [?] (z : Bool@?) => z in f true@L) false@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rgerr"]
- id: "run-ffa254bf8506"
  op: "run"
  args: ["(let x = if true@? :: Bool@A :: Bool@? then fun@? [?] (z : Bool@?) => z else fun@? [?] (z : Bool@?) => true@? in let f = fun@L [?] (y : Bool@?) => x in let x = fun@? [?] (z : Bool@?) => z in f true@L) false@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp"]
- id: "run-50fe3876deb2"
  op: "run"
  args: ["(let x = if false@? then fun@L [?] (y : Bool@?) => true@L :: Bool@A :: Bool@? else fun@? [?] (z : Bool@?) => false@? in (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) ((fun@? [?] (z : Bool@?) => true@?) :: Bool@B -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?)) :: Bool@C -[?]->@? Bool@?"]
  result: {type: "Bool@C -[?]->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sx", "Sapp", "Slet", "Rif-false", "Rprot", "Rg", "Rlet", "Rapp", "Rgerr"]
- id: "run-9b8c3d05ab4a"
  op: "run"
  args: ["(let x = if false@? then fun@L [?] (y : Bool@?) => true@L :: Bool@A :: Bool@? else fun@? [?] (z : Bool@?) => false@? in (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) ((fun@? [?] (z : Bool@?) => true@?) :: Bool@B -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?)) :: Bool@B -[?]->@L Bool@L"]
  result: {type: "Bool@B -[?]->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sx", "Sapp", "Slet", "Rif-false", "Rprot", "Rg", "Rlet", "Rapp"]
- id: "run-9f846aa3cfdb"
  op: "run"
  args: ["(if true@L then let x = (fun@? [?] (z : Bool@H) => true@?) :: Bool@P -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let y = fun@L [?] (x : Bool@?) => x in x else (fun@B [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@?) :: Bool@C -[?]->@? Bool@?"]
  result: {type: "Bool@C -[?]->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sif", "Rif-true", "Rg", "Rlet", "Rprot", "Rgerr"]
- id: "run-4635c4d5604a"
  op: "run"
  args: ["(if true@L then let x = (fun@? [?] (z : Bool@H) => true@?) :: Bool@P -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let y = fun@L [?] (x : Bool@?) => x in x else (fun@B [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@?) :: Bool@A -[?]->@? Bool@?"]
  result: {type: "Bool@A -[?]->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sif", "Rif-true", "Rg", "Rlet", "Rprot", "Rgerr"]
- id: "run-b1964fa4dfd3"
  op: "run"
  args: ["(if true@L then let x = (fun@? [?] (z : Bool@H) => true@?) :: Bool@P -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let y = fun@L [?] (x : Bool@?) => x in x else (fun@B [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@?) :: Bool@P -[?]->@L Bool@L"]
  result: {type: "Bool@P -[?]->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sif", "Rif-true", "Rg", "Rlet", "Rprot"]
- id: "run-4159c1835dfc"
  op: "run"
  args: ["((fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) (let x = (fun@P [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@? in (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) (fun@? [?] (z : Bool@?) => true@?)) :: Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-b92dc8ddb70c"
  op: "run"
  args: ["(fun@C [?] (y : Bool@?) => if true@L then (let x = (fun@C [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@? in fun@L [?] (y : Bool@?) => x) false@L else (fun@C [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@? -[?]->@B Bool@?"]
  result: {type: "Bool@? -[?]->@B Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sapp", "Sif", "Rapp", "Rif-true", "Rg", "Rlet", "Rprot", "Rgerr"]
- id: "run-547346271ce0"
  op: "run"
  args: ["(fun@C [?] (y : Bool@?) => if true@L then (let x = (fun@C [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@? in fun@L [?] (y : Bool@?) => x) false@L else (fun@C [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H -[?]->@C Bool@L"]
  result: {type: "Bool@H -[?]->@C Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sapp", "Sif", "Rapp", "Rif-true", "Rg", "Rlet", "Rprot"]
- id: "run-7f13b9a3d4e5"
  op: "run"
  args: ["((false@L :: Bool@Q :: Bool@?) || (false@Q :: Bool@?)) && true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-a0758347cdcd"
  op: "run"
  args: ["((false@L :: Bool@Q :: Bool@?) || (false@Q :: Bool@?)) && true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-3cedd45a4b70"
  op: "run"
  args: ["((false@L :: Bool@Q :: Bool@?) || (false@Q :: Bool@?)) && true@L :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-46d229a88f97"
  op: "run"
  args: ["(let x = if false@? then (fun@L [?] (y : Bool@?) => false@A) (true@? :: Bool@A :: Bool@?) else false@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Sx", "Slet", "Rif-false", "Rprot", "Rg", "Rlet"]
- id: "run-fd20bd4a6749"
  op: "run"
  args: ["(if (if false@P then true@L else false@L) ==> false@L then true@? else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sif", "Sop", "Sasc", "Rif-false", "Rprot", "Rg", "Rop", "Rif-true", "Rgerr"]
- id: "run-410808fadd23"
  op: "run"
  args: ["(if (if false@P then true@L else false@L) ==> false@L then true@? else false@?) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["nested", "Sb", "Sif", "Sop", "Sasc", "Rif-false", "Rprot", "Rg", "Rop", "Rif-true"]
- id: "run-2b9f1f482b25"
  op: "run"
  args: ["(false@Q || (true@C :: Bool@?)) && true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-8174665e9843"
  op: "run"
  args: ["(false@Q || (true@C :: Bool@?)) && true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-b5808ed7b454"
  op: "run"
  args: ["(false@Q || (true@C :: Bool@?)) && true@L :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-602b5a31dad1"
  op: "run"
  args: ["(let x = (let x = if false@L then fun@? [?] (z : Bool@?) => true@? else (fun@? [?] (z : Bool@?) => false@C) :: Bool@? -[?]->@? Bool@? in fun@L [?] (y : Bool@?) => x) false@L in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@? -[?]->@? Bool@B"]
  result: {type: "Bool@? -[?]->@? Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sx", "Slet", "Sapp", "Rif-false", "Rg", "Rprot", "Rlet", "Rapp", "Rgerr"]
- id: "run-807f5e6960f1"
  op: "run"
  args: ["(let x = (let x = if false@L then fun@? [?] (z : Bool@?) => true@? else (fun@? [?] (z : Bool@?) => false@C) :: Bool@? -[?]->@? Bool@? in fun@L [?] (y : Bool@?) => x) false@L in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@H -[?]->@L Bool@C"]
  result: {type: "Bool@H -[?]->@L Bool@C", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sx", "Slet", "Sapp", "Rif-false", "Rg", "Rprot", "Rlet", "Rapp"]
- id: "run-d005b448dd4f"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => true@?) :: Bool@Q -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let x = (fun@L [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f ((fun@Q [?] (y : Bool@?) => fun@? [?] (z : Bool@C) => false@?) true@L)) (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) in x) :: Bool@A -[?]->@? Bool@?"]
  result: {type: "Bool@A -[?]->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-d7eaf84d6fe7"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => true@?) :: Bool@Q -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let x = (fun@L [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f ((fun@Q [?] (y : Bool@?) => fun@? [?] (z : Bool@C) => false@?) true@L)) (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) in x) :: Bool@? -[?]->@B Bool@?"]
  result: {type: "Bool@? -[?]->@B Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-c94e8331f528"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => true@?) :: Bool@Q -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let x = (fun@L [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f ((fun@Q [?] (y : Bool@?) => fun@? [?] (z : Bool@C) => false@?) true@L)) (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) in x) :: Bool@? -[?]->@C Bool@?"]
  result: {type: "Bool@? -[?]->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-2c935360779a"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => true@?) :: Bool@Q -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let x = (fun@L [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f ((fun@Q [?] (y : Bool@?) => fun@? [?] (z : Bool@C) => false@?) true@L)) (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) in x) :: Bool@C -[?]->@Q Bool@L"]
  result: {type: "Bool@C -[?]->@Q Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-70045697236f"
  op: "run"
  args: ["(false@P :: Bool@?) || (if if true@L then true@? else false@B then true@? else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-9ee8a5b77cb0"
  op: "run"
  args: ["(false@P :: Bool@?) || (if if true@L then true@? else false@B then true@? else false@?) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop"]
- id: "run-0d78c0de2faf"
  op: "run"
  args: ["(let x : Bool@? -[?]->@? Bool@? = (fun@? [?] (z : Bool@?) => false@?) :: Bool@P -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in x) false@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-eb127a26812b"
  op: "run"
  args: ["(let x = ((fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@A Bool@? :: Bool@? -[?]->@? Bool@?) (true@A :: Bool@?) ==> (false@P :: Bool@?) in (fun@L [?] (x : Bool@?) => x) false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rop", "Rlet"]
- id: "run-2a0dfdca5083"
  op: "run"
  args: ["(let x = ((fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) (let x = (fun@? [?] (z : Bool@?) => true@?) :: Bool@P -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) (fun@? [?] (z : Bool@?) => true@?)) in x) :: Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-725724481f8c"
  op: "run"
  args: ["(fun@L [?] (x : Bool@?) => x) (if true@L then false@? else true@Q) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sif", "Sapp", "Sasc", "Rif-true", "Rprot", "Rg", "Rapp"]
- id: "run-77c2884e4632"
  op: "run"
  args: ["(if ((true@? :: Bool@B :: Bool@?) ==> true@L) && true@L then true@? else true@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-169305eee5e4"
  op: "run"
  args: ["(if ((true@? :: Bool@B :: Bool@?) ==> true@L) && true@L then true@? else true@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-a93dd839b5b7"
  op: "run"
  args: ["(if ((true@? :: Bool@B :: Bool@?) ==> true@L) && true@L then true@? else true@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot"]
- id: "run-da6d84c9123c"
  op: "run"
  args: ["(false@A :: Bool@?) && ((true@Q :: Bool@?) && false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-b7a206232494"
  op: "run"
  args: ["(false@A :: Bool@?) && ((true@Q :: Bool@?) && false@L) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-7abf948d65bc"
  op: "run"
  args: ["(false@A :: Bool@?) && ((true@Q :: Bool@?) && false@L) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-130ec6140b86"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@Q) => true@?) :: Bool@? -[?]->@? Bool@? in fun@L [?] (y : Bool@?) => x) false@L (false@? :: Bool@Q :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-cd9c0b876b0f"
  op: "run"
  args: ["(fun@Q [?] (y : Bool@?) => ((fun@? [?] (z : Bool@?) => false@L) :: Bool@? -[?]->@? Bool@P :: Bool@? -[?]->@? Bool@?) false@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a48a7b52b4b1"
  op: "run"
  args: ["(fun@Q [?] (y : Bool@?) => ((fun@? [?] (z : Bool@?) => false@L) :: Bool@? -[?]->@? Bool@P :: Bool@? -[?]->@? Bool@?) false@?) true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-087bb5a01134"
  op: "run"
  args: ["(fun@Q [?] (y : Bool@?) => ((fun@? [?] (z : Bool@?) => false@L) :: Bool@? -[?]->@? Bool@P :: Bool@? -[?]->@? Bool@?) false@?) true@L :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-a034c2eda959"
  op: "run"
  args: ["(if false@L then fun@? [?] (z : Bool@?) => false@? else let x : Bool@? -[?]->@? Bool@? = (fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@? in x) :: Bool@? -[?]->@? Bool@C"]
  result: {type: "Bool@? -[?]->@? Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Slet", "Sif", "Rif-false", "Rg", "Rlet", "Rprot", "Rgerr"]
- id: "run-9fd1c8f8f872"
  op: "run"
  args: ["(if false@L then fun@? [?] (z : Bool@?) => false@? else let x : Bool@? -[?]->@? Bool@? = (fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@? in x) :: Bool@H -[?]->@L Bool@A"]
  result: {type: "Bool@H -[?]->@L Bool@A", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Slet", "Sif", "Rif-false", "Rg", "Rlet", "Rprot"]
- id: "run-335dbe0f52cf"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => (fun@L [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f (((fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) ((fun@? [?] (z : Bool@?) => z) :: Bool@A -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?))) (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x)) true@? :: Bool@B -[?]->@? Bool@?"]
  result: {type: "Bool@B -[?]->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sapp", "Sb", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a9dae12e9037"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => (fun@L [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f (((fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) ((fun@? [?] (z : Bool@?) => z) :: Bool@A -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?))) (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x)) true@? :: Bool@C -[?]->@? Bool@?"]
  result: {type: "Bool@C -[?]->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sapp", "Sb", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-29b4a3277ad4"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => (fun@L [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f (((fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) ((fun@? [?] (z : Bool@?) => z) :: Bool@A -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?))) (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x)) true@? :: Bool@A -[?]->@L Bool@L"]
  result: {type: "Bool@A -[?]->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sapp", "Sb", "Rapp", "Rg", "Rprot"]
- id: "run-86aaa477df7d"
  op: "run"
  args: ["(fun@P [?] (y : Bool@?) => (false@P :: Bool@?) && (let x = false@L :: Bool@Q :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@? :: Bool@C :: Bool@? in f true@L)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Rapp", "Rg", "Rlet", "Rprot", "Rop", "Rgerr"]
- id: "run-5aaf3d6b8d07"
  op: "run"
  args: ["(fun@P [?] (y : Bool@?) => (false@P :: Bool@?) && (let x = false@L :: Bool@Q :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@? :: Bool@C :: Bool@? in f true@L)) true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Rapp", "Rg", "Rlet", "Rprot", "Rop", "Rgerr"]
- id: "run-8b24b5531ea4"
  op: "run"
  args: ["(fun@P [?] (y : Bool@?) => (false@P :: Bool@?) && (let x = false@L :: Bool@Q :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@? :: Bool@C :: Bool@? in f true@L)) true@L :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Rapp", "Rg", "Rlet", "Rprot", "Rop"]
- id: "run-a20c09cef42e"
  op: "run"
  args: ["((fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) ((false@B :: Bool@?) || (if true@A :: Bool@? then true@? else true@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sop", "Sapp", "Rg", "Rif-true", "Rprot", "Rop", "Rapp", "Rgerr"]
- id: "run-f632598cf19d"
  op: "run"
  args: ["((fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) ((false@B :: Bool@?) || (if true@A :: Bool@? then true@? else true@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sop", "Sapp", "Rg", "Rif-true", "Rprot", "Rop", "Rapp", "Rgerr"]
- id: "run-ac04eb71bd9f"
  op: "run"
  args: ["((fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) ((false@B :: Bool@?) || (if true@A :: Bool@? then true@? else true@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sop", "Sapp", "Rg", "Rif-true", "Rprot", "Rop", "Rapp"]
- id: "run-cdcff3eca0f1"
  op: "run"
  args: ["(if false@L then if false@L then (fun@B [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@? Bool@? else fun@C [?] (z : Bool@?) => z else fun@? [?] (z : Bool@?) => z) :: Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-f71024c8e3f2"
  op: "run"
  args: ["(let x = let x = fun@? [?] (z : Bool@A) => false@? in x in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@? -[?]->@? Bool@? :: Bool@B -[?]->@? Bool@?"]
  result: {type: "Bool@B -[?]->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rlet", "Rg", "Rgerr"]
- id: "run-646e1d25df04"
  op: "run"
  args: ["(let x = let x = fun@? [?] (z : Bool@A) => false@? in x in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@? -[?]->@? Bool@? :: Bool@C -[?]->@? Bool@?"]
  result: {type: "Bool@C -[?]->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rlet", "Rg", "Rgerr"]
- id: "run-7c95534eaf70"
  op: "run"
  args: ["(let x = let x = fun@? [?] (z : Bool@A) => false@? in x in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@? -[?]->@? Bool@? :: Bool@A -[?]->@L Bool@L"]
  result: {type: "Bool@A -[?]->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rlet", "Rg"]
- id: "run-1c4b096b9d2f"
  op: "run"
  args: ["(false@P :: Bool@?) || ((false@P :: Bool@?) && false@L ==> false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-5c84631f74b0"
  op: "run"
  args: ["(false@P :: Bool@?) || ((false@P :: Bool@?) && false@L ==> false@L) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-b53d04061767"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => if false@? :: Bool@P :: Bool@? then false@B :: Bool@? else true@?) :: Bool@? -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sfun", "Rg"]
- id: "run-e8858ffa3ad7"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => (let x = false@C in (fun@L [?] (x : Bool@?) => x) false@?) ==> false@L) :: Bool@? -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Sasc", "Rg"]
- id: "run-deba5dc689cf"
  op: "run"
  args: ["(true@B :: Bool@?) ==> (let x = ((fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) false@P in (fun@L [?] (x : Bool@?) => x) (true@P :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-2f66731bab38"
  op: "run"
  args: ["(true@B :: Bool@?) ==> (let x = ((fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) false@P in (fun@L [?] (x : Bool@?) => x) (true@P :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-02e918ef4255"
  op: "run"
  args: ["(true@B :: Bool@?) ==> (let x = ((fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) false@P in (fun@L [?] (x : Bool@?) => x) (true@P :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rlet", "Rop"]
- id: "run-38fca2bdf229"
  op: "run"
  args: ["(fun@P [?] (y : Bool@?) => let x : Bool@? -[?]->@? Bool@? = (let x = (fun@? [?] (z : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@P :: Bool@? -[?]->@? Bool@? in fun@L [?] (y : Bool@?) => x) false@L in x) true@L :: Bool@? -[?]->@L Bool@?"]
  result: {type: "Bool@? -[?]->@L Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rlet", "Rprot", "Rgerr"]
- id: "run-031f5f7ad94a"
  op: "run"
  args: ["(fun@P [?] (y : Bool@?) => let x : Bool@? -[?]->@? Bool@? = (let x = (fun@? [?] (z : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@P :: Bool@? -[?]->@? Bool@? in fun@L [?] (y : Bool@?) => x) false@L in x) true@L :: Bool@? -[?]->@? Bool@L"]
  result: {type: "Bool@? -[?]->@? Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rlet", "Rprot", "Rgerr"]
- id: "run-b69f23c0fc96"
  op: "run"
  args: ["(fun@P [?] (y : Bool@?) => let x : Bool@? -[?]->@? Bool@? = (let x = (fun@? [?] (z : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@P :: Bool@? -[?]->@? Bool@? in fun@L [?] (y : Bool@?) => x) false@L in x) true@L :: Bool@H -[?]->@P Bool@P"]
  result: {type: "Bool@H -[?]->@P Bool@P", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rlet", "Rprot"]
- id: "run-526b2e3eeaa6"
  op: "run"
  args: ["(false@A :: Bool@?) || (if false@L then (fun@? [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@C Bool@? :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => true@A) (true@? :: Bool@Q :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Sop", "Rg", "Rif-false", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-4a121afb5267"
  op: "run"
  args: ["(false@A :: Bool@?) || (if false@L then (fun@? [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@C Bool@? :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => true@A) (true@? :: Bool@Q :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Sop", "Rg", "Rif-false", "Rprot", "Rapp", "Rop"]
- id: "run-6d3d93eee63a"
  op: "run"
  args: ["(fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f ((fun@L [?] (x : Bool@?) => x) false@Q ==> true@L)) (fun@L [?] (x : Bool@?) => x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sop", "Sasc", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-cb58ca257a22"
  op: "run"
  args: ["(fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f ((fun@L [?] (x : Bool@?) => x) false@Q ==> true@L)) (fun@L [?] (x : Bool@?) => x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sop", "Sasc", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-ae74c4312da8"
  op: "run"
  args: ["(fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f ((fun@L [?] (x : Bool@?) => x) false@Q ==> true@L)) (fun@L [?] (x : Bool@?) => x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sop", "Sasc", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-7cdd66de9653"
  op: "run"
  args: ["(fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) (let x = if false@L then fun@? [?] (z : Bool@?) => z else (fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = (fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@Q Bool@? :: Bool@? -[?]->@? Bool@? in f true@L) :: Bool@? -[?]->@? Bool@C"]
  result: {type: "Bool@? -[?]->@? Bool@C", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rif-false", "Rg", "Rprot", "Rlet", "Rapp", "Rgerr"]
- id: "run-40d6a452991c"
  op: "run"
  args: ["(fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) (let x = if false@L then fun@? [?] (z : Bool@?) => z else (fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = (fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@Q Bool@? :: Bool@? -[?]->@? Bool@? in f true@L) :: Bool@H -[?]->@L Bool@A"]
  result: {type: "Bool@H -[?]->@L Bool@A", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rif-false", "Rg", "Rprot", "Rlet", "Rapp"]
- id: "run-75514e30fde7"
  op: "run"
  args: ["(let x = let x = (fun@L [?] (y : Bool@?) => fun@B [?] (z : Bool@?) => z) (false@? :: Bool@B :: Bool@?) in (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) ((fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@B Bool@? :: Bool@? -[?]->@? Bool@?) in let f = fun@L [?] (y : Bool@?) => x in let x = fun@? [?] (z : Bool@?) => true@? in f true@L) :: Bool@? -[?]->@C Bool@?"]
  result: {type: "Bool@? -[?]->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-28f38680679a"
  op: "run"
  args: ["(let x = let x = (fun@L [?] (y : Bool@?) => fun@B [?] (z : Bool@?) => z) (false@? :: Bool@B :: Bool@?) in (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) ((fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@B Bool@? :: Bool@? -[?]->@? Bool@?) in let f = fun@L [?] (y : Bool@?) => x in let x = fun@? [?] (z : Bool@?) => true@? in f true@L) :: Bool@? -[?]->@A Bool@?"]
  result: {type: "Bool@? -[?]->@A Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-b8bede88ae0f"
  op: "run"
  args: ["(let x = let x = (fun@L [?] (y : Bool@?) => fun@B [?] (z : Bool@?) => z) (false@? :: Bool@B :: Bool@?) in (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) ((fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@B Bool@? :: Bool@? -[?]->@? Bool@?) in let f = fun@L [?] (y : Bool@?) => x in let x = fun@? [?] (z : Bool@?) => true@? in f true@L) :: Bool@H -[?]->@B Bool@L"]
  result: {type: "Bool@H -[?]->@B Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rlet"]
- id: "run-13d781d4a6ff"
  op: "run"
  args: ["(fun@L [?] (x : Bool@?) => true@?) (let x = false@L || (true@L :: Bool@C :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sop", "Sx", "Slet", "Sapp", "Rg", "Rop", "Rlet", "Rapp", "Rprot"]
- id: "run-e468970d804c"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => true@H :: Bool@? :: Bool@L) true@?"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rgerr"]
- id: "run-26db9c9ca9bb"
  op: "run"
  args: ["(fun@Q [?] (y : Bool@?) => true@H :: Bool@? :: Bool@L) true@L"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rgerr"]
- id: "run-cecb86cc270c"
  op: "run"
  args: ["(let x = true@H :: Bool@? :: Bool@L in fun@L [?] (y : Bool@?) => x) false@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rgerr"]
- id: "run-b9c98fb76967"
  op: "run"
  args: ["let x = true@H :: Bool@? :: Bool@L in let f = fun@L [?] (y : Bool@?) => x in let x = false@? in f true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rgerr"]
- id: "run-7208f51221ac"
  op: "run"
  args: ["if true@L then true@H :: Bool@? :: Bool@L else true@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rif-true", "Rgerr"]
- id: "run-c40d3f6cf350"
  op: "run"
  args: ["true@L || (true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-88adc0e611b8"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) || (false@C :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-0f42ae1227ae"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) ==> true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-62dde3bb02c2"
  op: "run"
  args: ["if true@H :: Bool@? :: Bool@L then fun@? [?] (z : Bool@?) => true@? else fun@? [?] (z : Bool@?) => z"]
  result: {type: "Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rgerr"]
- id: "run-dc05ea28786e"
  op: "run"
  args: ["((fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) (if true@H :: Bool@? :: Bool@L then fun@? [?] (z : Bool@?) => true@? else fun@? [?] (z : Bool@?) => z)"]
  result: {type: "Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rgerr"]
- id: "run-efa7f27340c3"
  op: "run"
  args: ["(fun@L [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f (if true@H :: Bool@? :: Bool@L then fun@? [?] (z : Bool@?) => true@? else fun@? [?] (z : Bool@?) => z)) (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x)"]
  result: {type: "Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sx", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Rapp", "Rg", "Rgerr"]
- id: "run-366fad446e94"
  op: "run"
  args: ["let x = if true@H :: Bool@? :: Bool@L then fun@? [?] (z : Bool@?) => true@? else fun@? [?] (z : Bool@?) => z in (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) (fun@? [?] (z : Bool@?) => true@A)"]
  result: {type: "Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Slet", "Rgerr"]
- id: "run-53ba131b7fea"
  op: "run"
  args: ["if false@L then fun@? [?] (z : Bool@?) => true@? else if true@H :: Bool@? :: Bool@L then fun@? [?] (z : Bool@?) => true@? else fun@? [?] (z : Bool@?) => z"]
  result: {type: "Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rgerr"]
- id: "run-ee5e291c7434"
  op: "run"
  args: ["(if true@H :: Bool@? :: Bool@L then fun@? [?] (z : Bool@?) => true@? else fun@? [?] (z : Bool@?) => z) (false@Q :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rgerr"]
- id: "run-58a932c87a57"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sfun", "Sasc"]
- id: "run-f1c1db4b9c57"
  op: "run"
  args: ["(fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z false@?) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "(Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sx", "Sb", "Sapp", "Sfun", "Sasc"]
- id: "run-e43804f8ebc8"
  op: "run"
  args: ["fun@? [?] (z : Bool@?) => false@?"]
  result: {type: "Bool@? -[?]->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun"]
- id: "run-b5e7512707b9"
  op: "run"
  args: ["(fun@L [?] (x : Bool@?) => x) (fun@? [?] (z : Bool@?) => false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-151cc5f643e4"
  op: "run"
  args: ["((fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) (fun@? [?] (z : Bool@?) => false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-b317e8111ab6"
  op: "run"
  args: ["let x = true@? in let x = fun@? [?] (z : Bool@?) => false@? in x"]
  result: {type: "Bool@? -[?]->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Rlet"]
- id: "run-910d620f5465"
  op: "run"
  args: ["let x = fun@? [?] (z : Bool@?) => false@? in (fun@L [?] (x : Bool@?) => x) true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Rlet", "Rapp", "Rg", "Rprot"]
- id: "run-6f72d4236b8e"
  op: "run"
  args: ["if true@L then true@? else fun@? [?] (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-6bfdfa906a45"
  op: "run"
  args: ["if false@? then false@? else fun@? [?] (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-e0e9566530ff"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => false@?) && (true@A :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-left"]
- id: "run-8cee656efcd9"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => false@?) && (false@P :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-left"]
- id: "run-4ab83f94b294"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => false@?) ==> false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-left"]
- id: "run-12547f455594"
  op: "run"
  args: ["if fun@? [?] (z : Bool@?) => false@? then true@? else true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-guard"]
- id: "run-5ff097709a23"
  op: "run"
  args: ["let x : Bool@? -[?]->@? Bool@? = false@? in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Slet-shape"]
- id: "run-1956e814ae2f"
  op: "run"
  args: ["(fun@L [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f false@?) (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-f9ddf088efc1"
  op: "run"
  args: ["(let x = false@? in fun@L [?] (y : Bool@?) => x) false@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["misfit", "Sb", "Sx", "Sfun", "Slet", "Sapp", "Rlet", "Rapp", "Rg", "Rprot"]
- id: "run-4546dbd8e4cd"
  op: "run"
  args: ["if false@L then false@? else (fun@? [?] (z : Bool@?) => false@Q) :: Bool@? -[?]->@? Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-603ab38718ce"
  op: "run"
  args: ["if true@? then false@? else (fun@L [?] (z : Bool@?) => z) :: Bool@? -[?]->@A Bool@? :: Bool@? -[?]->@? Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-13fb93af30be"
  op: "run"
  args: ["false@? true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-function"]
- id: "run-301ca34d1891"
  op: "run"
  args: ["(fun@L [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f (fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z true@?)) (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-e5049d4ae002"
  op: "run"
  args: ["let x = fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z true@? in (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) (fun@? [?] (z : Bool@?) => true@?)"]
  result: {type: "Bool@? -[?]->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Rlet", "Rapp", "Rg", "Rprot"]
- id: "run-cc914e5fe8c5"
  op: "run"
  args: ["let x = fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z true@? in let f = fun@L [?] (y : Bool@?) => x in let x = fun@A [?] (z : Bool@?) => true@? in f true@L"]
  result: {type: "(Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-771c390a7c59"
  op: "run"
  args: ["let x = fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => true@? in x"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Rlet"]
- id: "run-5f4f01252e30"
  op: "run"
  args: ["let x : Bool@? -[?]->@? Bool@? = fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => true@? in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Slet-shape"]
- id: "run-b1b50d195f12"
  op: "run"
  args: ["(fun@P [?] (y : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => true@?) true@L"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sapp", "Rapp", "Rprot"]
- id: "run-983bdc13af17"
  op: "run"
  args: ["let x = fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => true@? in let f = fun@L [?] (y : Bool@?) => x in let x = fun@? [?] (z : Bool@?) => z in f true@L"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-3131aa73d19e"
  op: "run"
  args: ["if false@L then fun@? [?] (z : Bool@?) => z else fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-2f6ad8216977"
  op: "run"
  args: ["if false@? then fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => true@? else (fun@? [?] (z : Bool@A) => false@?) :: Bool@? -[?]->@? Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-07f14bf36dcf"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => true@?) (true@? :: Bool@C :: Bool@?)"]
  result: {type: "Bool@? -[?]->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-cdedcd6e2030"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => true@?) (true@Q :: Bool@?)"]
  result: {type: "Bool@? -[?]->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-bfd0c7aae599"
  op: "run"
  args: ["x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-a129609537bf"
  op: "run"
  args: ["let x = true@? in let x = x in x"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["misfit", "Sb", "Sx", "Slet", "Rlet", "Rg"]
- id: "run-a88d69dc056d"
  op: "run"
  args: ["if false@L then false@? else x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-29bdb408331d"
  op: "run"
  args: ["if false@? then false@? else x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-b573cd38a0e7"
  op: "run"
  args: ["(false@A :: Bool@?) && x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-eb261bb57ee4"
  op: "run"
  args: ["x || false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-196146defb93"
  op: "run"
  args: ["x ==> true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-6af68ef68dc2"
  op: "run"
  args: ["y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-faefe000a953"
  op: "run"
  args: ["(fun@L [?] (x : Bool@?) => x) y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-dc3ec275f282"
  op: "run"
  args: ["(fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f y) (fun@L [?] (x : Bool@?) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-051aeac36848"
  op: "run"
  args: ["let x = y in let f = fun@L [?] (y : Bool@?) => x in let x = false@? in f true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-a4e1c08fd3e2"
  op: "run"
  args: ["y ==> true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-7c1ec6c9c355"
  op: "run"
  args: ["if y then fun@? [?] (z : Bool@?) => z else fun@? [?] (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-7efc0d2d4289"
  op: "run"
  args: ["if y then true@L else false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-043a3277431a"
  op: "run"
  args: ["true@B && true@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-e566d0a2fb96"
  op: "run"
  args: ["true@P ==> true@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-e156f7d1f5ea"
  op: "run"
  args: ["false@C ==> false@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "typecheck-c90d257c0287"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@A -[?]->@? Bool@L) => x :: Bool@P -[?]->@A Bool@L"]
  result: "(Bool@A -[?]->@? Bool@L) -[?]->@L Bool@P -[?]->@A Bool@L"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-c0a3067a2406"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@Q) => fun@L [?] (y : Bool@L) => if true@L then x else y"]
  result: "Bool@Q -[?]->@L Bool@L -[?]->@L Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-54517f6b447b"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@H -[?]->@L Bool@C) => (fun@Q [?] (y : Bool@H) => x) true@H"]
  result: "(Bool@H -[?]->@L Bool@C) -[?]->@L Bool@H -[?]->@Q Bool@C"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-be87793bd0a4"
  op: "typecheck"
  args: ["fun@L [?] (x : (Bool@H -[?]->@A Bool@C) -[?]->@? Bool@A) => let y : (Bool@H -[?]->@A Bool@C) -[?]->@H Bool@A = x in y"]
  result: "((Bool@H -[?]->@A Bool@C) -[?]->@? Bool@A) -[?]->@L (Bool@H -[?]->@A Bool@C) -[?]->@H Bool@A"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-5338be1fdc4f"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@B -[?]->@? Bool@H) => fun@L [?] (y : (Bool@B -[?]->@? Bool@?) -[?]->@H Bool@A) => y x"]
  result: "(Bool@B -[?]->@? Bool@H) -[?]->@L ((Bool@B -[?]->@? Bool@?) -[?]->@H Bool@A) -[?]->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-f8cab24b538e"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@Q) => fun@L [?] (y : Bool@?) => if true@Q then x else y"]
  result: "Bool@Q -[?]->@L Bool@? -[?]->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ed7e41c77be9"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@B -[?]->@P Bool@L) => let y : Bool@A -[?]->@P Bool@H = x in y"]
  result: "(Bool@B -[?]->@P Bool@L) -[?]->@L Bool@A -[?]->@P Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-5e5a99616709"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@H -[?]->@C Bool@L -[?]->@? Bool@?) => fun@L [?] (y : Bool@? -[?]->@C Bool@L -[?]->@? Bool@H) => if true@A then x else y"]
  result: "(Bool@H -[?]->@C Bool@L -[?]->@? Bool@?) -[?]->@L (Bool@? -[?]->@C Bool@L -[?]->@? Bool@H) -[?]->@L Bool@? -[?]->@Q Bool@L -[?]->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-1b35e26e09e4"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@L -[?]->@? Bool@A) => fun@L [?] (y : (Bool@L -[?]->@Q Bool@A) -[?]->@H Bool@H) => y x"]
  result: "(Bool@L -[?]->@? Bool@A) -[?]->@L ((Bool@L -[?]->@Q Bool@A) -[?]->@H Bool@H) -[?]->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-179548615f22"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@L) => fun@L [?] (y : Bool@?) => x ==> y"]
  result: "Bool@L -[?]->@L Bool@? -[?]->@L Bool@?"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-ab657aa42236"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@B -[?]->@B Bool@C) => let y : Bool@? -[?]->@Q Bool@H = x in y"]
  result: "(Bool@B -[?]->@B Bool@C) -[?]->@L Bool@? -[?]->@Q Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-ef71f5076cb4"
  op: "typecheck"
  args: ["fun@L [?] (x : (Bool@B -[?]->@L Bool@P) -[?]->@P Bool@L) => let y : ((Bool@H -[?]->@H Bool@H) -[?]->@? Bool@?) -[?]->@A Bool@? = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-05f085a67a39"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@H -[?]->@? Bool@P) => fun@L [?] (y : Bool@Q -[?]->@C Bool@P) => if true@C then x else y"]
  result: "(Bool@H -[?]->@? Bool@P) -[?]->@L (Bool@Q -[?]->@C Bool@P) -[?]->@L Bool@Q -[?]->@? Bool@P"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-17c0a920016b"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@C) => (fun@L [?] (y : Bool@?) => x) true@?"]
  result: "Bool@C -[?]->@L Bool@C"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-ab6c9e6e7d22"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@C -[?]->@Q Bool@Q) => fun@L [?] (y : (Bool@C -[?]->@Q Bool@Q) -[?]->@B Bool@C) => y x"]
  result: "(Bool@C -[?]->@Q Bool@Q) -[?]->@L ((Bool@C -[?]->@Q Bool@Q) -[?]->@B Bool@C) -[?]->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-4b1e75d31c95"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@P -[?]->@P Bool@P -[?]->@? Bool@B) => fun@L [?] (y : (Bool@? -[?]->@? Bool@P -[?]->@? Bool@?) -[?]->@L Bool@?) => y x"]
  result: "(Bool@P -[?]->@P Bool@P -[?]->@? Bool@B) -[?]->@L ((Bool@? -[?]->@? Bool@P -[?]->@? Bool@?) -[?]->@L Bool@?) -[?]->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-beee85751570"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@B -[?]->@P Bool@Q) => let y : Bool@B -[?]->@H Bool@H = x in y"]
  result: "(Bool@B -[?]->@P Bool@Q) -[?]->@L Bool@B -[?]->@H Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-11b34bcac67a"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@Q) => x || y"]
  result: "Bool@? -[?]->@L Bool@Q -[?]->@L Bool@?"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-fda271921aa9"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@P -[?]->@? Bool@L) => x :: Bool@? -[?]->@H Bool@Q"]
  result: "(Bool@P -[?]->@? Bool@L) -[?]->@L Bool@? -[?]->@H Bool@Q"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-ba7bc419f228"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@H -[?]->@A Bool@? -[?]->@P Bool@?) => fun@L [?] (y : Bool@? -[?]->@A Bool@? -[?]->@P Bool@?) => if true@B then x else y"]
  result: "(Bool@H -[?]->@A Bool@? -[?]->@P Bool@?) -[?]->@L (Bool@? -[?]->@A Bool@? -[?]->@P Bool@?) -[?]->@L Bool@? -[?]->@B Bool@? -[?]->@P Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-3114ebe4ac80"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@P -[?]->@L Bool@B) => let y : Bool@P -[?]->@H Bool@H = x in y"]
  result: "(Bool@P -[?]->@L Bool@B) -[?]->@L Bool@P -[?]->@H Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-ad9643e5e0c8"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@A -[?]->@A Bool@A) => fun@L [?] (y : Bool@Q) => if true@H then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-8a9bbaf9fc4f"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@? -[?]->@H Bool@?) => let y : Bool@Q -[?]->@A Bool@H = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-1fe62e1650a5"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@? -[?]->@? Bool@H -[?]->@L Bool@?) => let y : Bool@A -[?]->@? Bool@? -[?]->@? Bool@? = x in y"]
  result: "(Bool@? -[?]->@? Bool@H -[?]->@L Bool@?) -[?]->@L Bool@A -[?]->@? Bool@? -[?]->@? Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-af85f664b19c"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@? -[?]->@? Bool@A) => fun@L [?] (y : Bool@P -[?]->@H Bool@?) => if true@? then x else y"]
  result: "(Bool@? -[?]->@? Bool@A) -[?]->@L (Bool@P -[?]->@H Bool@?) -[?]->@L Bool@? -[?]->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-4a4d8dc98a06"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@P) => fun@L [?] (y : Bool@B -[?]->@L Bool@B) => y x"]
  result: "Bool@P -[?]->@L (Bool@B -[?]->@L Bool@B) -[?]->@L Bool@B"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-7dba6af4f445"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@B -[?]->@B Bool@?) => x :: Bool@B -[?]->@? Bool@B"]
  result: "(Bool@B -[?]->@B Bool@?) -[?]->@L Bool@B -[?]->@? Bool@B"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-3d646c3353a2"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@P -[?]->@C Bool@H -[?]->@? Bool@?) => x :: Bool@L -[?]->@H Bool@? -[?]->@? Bool@H"]
  result: "(Bool@P -[?]->@C Bool@H -[?]->@? Bool@?) -[?]->@L Bool@L -[?]->@H Bool@? -[?]->@? Bool@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-8cdc18fed97c"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@L -[?]->@? Bool@Q) => fun@L [?] (y : (Bool@L -[?]->@? Bool@Q) -[?]->@A Bool@?) => y x"]
  result: "(Bool@L -[?]->@? Bool@Q) -[?]->@L ((Bool@L -[?]->@? Bool@Q) -[?]->@A Bool@?) -[?]->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-f73b94fc24d1"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@L) => (fun@C [?] (y : Bool@Q) => x) true@Q"]
  result: "Bool@L -[?]->@L Bool@C"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-46050fa3c90b"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@? -[?]->@A Bool@C) => fun@L [?] (y : (Bool@C -[?]->@? Bool@?) -[?]->@? Bool@P) => y x"]
  result: "(Bool@? -[?]->@A Bool@C) -[?]->@L ((Bool@C -[?]->@? Bool@?) -[?]->@? Bool@P) -[?]->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-c59e49caf7e3"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@B -[?]->@? Bool@P -[?]->@? Bool@?) => x :: Bool@P -[?]->@H Bool@P -[?]->@? Bool@?"]
  result: "(Bool@B -[?]->@? Bool@P -[?]->@? Bool@?) -[?]->@L Bool@P -[?]->@H Bool@P -[?]->@? Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-780506193d37"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@H -[?]->@L Bool@?) => x :: Bool@Q -[?]->@Q Bool@C"]
  result: "(Bool@H -[?]->@L Bool@?) -[?]->@L Bool@Q -[?]->@Q Bool@C"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-c019b6cdde96"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@P) => let y : Bool@? -[?]->@? Bool@? = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-20b166a60be9"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@? -[?]->@Q Bool@?) => fun@L [?] (y : Bool@B -[?]->@? Bool@B) => if true@P then x else y"]
  result: "(Bool@? -[?]->@Q Bool@?) -[?]->@L (Bool@B -[?]->@? Bool@B) -[?]->@L Bool@? -[?]->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f6f5da1139b7"
  op: "typecheck"
  args: ["fun@L [?] (x : (Bool@C -[?]->@? Bool@Q) -[?]->@B Bool@C -[?]->@P Bool@?) => fun@L [?] (y : (Bool@C -[?]->@P Bool@B) -[?]->@B Bool@? -[?]->@P Bool@L) => if true@A then x else y"]
  result: "((Bool@C -[?]->@? Bool@Q) -[?]->@B Bool@C -[?]->@P Bool@?) -[?]->@L ((Bool@C -[?]->@P Bool@B) -[?]->@B Bool@? -[?]->@P Bool@L) -[?]->@L (Bool@C -[?]->@? Bool@B) -[?]->@B Bool@? -[?]->@P Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-75667a03e0bf"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@B -[?]->@Q Bool@?) => fun@L [?] (y : ((Bool@A -[?]->@A Bool@A) -[?]->@Q Bool@?) -[?]->@Q Bool@H) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-23e5d8d2e1d2"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@A) => fun@L [?] (y : Bool@H) => x ==> y"]
  result: "Bool@A -[?]->@L Bool@H -[?]->@L Bool@H"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-a0e5b49915b1"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@C -[?]->@L Bool@C) => fun@L [?] (y : (Bool@H -[?]->@L Bool@Q) -[?]->@H Bool@B) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-7bc536b64d34"
  op: "typecheck"
  args: ["fun@L [?] (x : (Bool@? -[?]->@P Bool@?) -[?]->@P Bool@A) => fun@L [?] (y : ((Bool@C -[?]->@P Bool@B) -[?]->@P Bool@A) -[?]->@L Bool@Q) => y x"]
  result: "((Bool@? -[?]->@P Bool@?) -[?]->@P Bool@A) -[?]->@L (((Bool@C -[?]->@P Bool@B) -[?]->@P Bool@A) -[?]->@L Bool@Q) -[?]->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-990e4cca29d6"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@B -[?]->@L Bool@P) => fun@L [?] (y : Bool@P -[?]->@C Bool@Q) => if true@P then x else y"]
  result: "(Bool@B -[?]->@L Bool@P) -[?]->@L (Bool@P -[?]->@C Bool@Q) -[?]->@L Bool@P -[?]->@C Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9dad4b5fb9e4"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => if true@A then x else y"]
  result: "Bool@? -[?]->@L Bool@? -[?]->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-b28fb4548b38"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@? -[?]->@A Bool@A) => fun@L [?] (y : Bool@A -[?]->@? Bool@A) => if true@L then x else y"]
  result: "(Bool@? -[?]->@A Bool@A) -[?]->@L (Bool@A -[?]->@? Bool@A) -[?]->@L Bool@? -[?]->@? Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-17969f6bb050"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@? -[?]->@L Bool@B -[?]->@? Bool@A) => fun@L [?] (y : Bool@? -[?]->@A Bool@B -[?]->@? Bool@A) => if true@L then x else y"]
  result: "(Bool@? -[?]->@L Bool@B -[?]->@? Bool@A) -[?]->@L (Bool@? -[?]->@A Bool@B -[?]->@? Bool@A) -[?]->@L Bool@? -[?]->@A Bool@B -[?]->@? Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f049457dcd7c"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@P -[?]->@? Bool@A) => fun@L [?] (y : (Bool@P -[?]->@P Bool@?) -[?]->@H Bool@P) => y x"]
  result: "(Bool@P -[?]->@? Bool@A) -[?]->@L ((Bool@P -[?]->@P Bool@?) -[?]->@H Bool@P) -[?]->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-727f67e51c59"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@? -[?]->@? Bool@?) => (fun@H [?] (y : Bool@C) => x) true@C"]
  result: "(Bool@? -[?]->@? Bool@?) -[?]->@L Bool@? -[?]->@H Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-e18123103f8e"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@A -[?]->@P Bool@P) => (fun@? [?] (y : Bool@Q) => x) true@Q"]
  result: "(Bool@A -[?]->@P Bool@P) -[?]->@L Bool@A -[?]->@? Bool@P"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-442057800cf7"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@L -[?]->@C Bool@B -[?]->@H Bool@P) => fun@L [?] (y : (Bool@L -[?]->@? Bool@? -[?]->@H Bool@B) -[?]->@P Bool@L) => y x"]
  result: "(Bool@L -[?]->@C Bool@B -[?]->@H Bool@P) -[?]->@L ((Bool@L -[?]->@? Bool@? -[?]->@H Bool@B) -[?]->@P Bool@L) -[?]->@L Bool@P"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-97ca8376cf02"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@? -[?]->@B Bool@A) => fun@L [?] (y : Bool@P -[?]->@? Bool@A) => if true@C then x else y"]
  result: "(Bool@? -[?]->@B Bool@A) -[?]->@L (Bool@P -[?]->@? Bool@A) -[?]->@L Bool@? -[?]->@? Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ca6bf11d6621"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@Q) => x :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-236dbe48341e"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@P -[?]->@L Bool@L) => x :: Bool@L -[?]->@H Bool@A"]
  result: "(Bool@P -[?]->@L Bool@L) -[?]->@L Bool@L -[?]->@H Bool@A"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-5e44d5f1fe7f"
  op: "typecheck"
  args: ["fun@L [?] (x : (Bool@L -[?]->@A Bool@?) -[?]->@Q Bool@?) => x :: (Bool@A -[?]->@P Bool@P) -[?]->@H Bool@?"]
  result: "((Bool@L -[?]->@A Bool@?) -[?]->@Q Bool@?) -[?]->@L (Bool@A -[?]->@P Bool@P) -[?]->@H Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-8a6829db8f37"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@L -[?]->@C Bool@A -[?]->@A Bool@A) => fun@L [?] (y : (Bool@L -[?]->@C Bool@?) -[?]->@H Bool@A) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-db7d15bd10b3"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@H) => let y : Bool@? = x in y"]
  result: "Bool@H -[?]->@L Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-918458411163"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@? -[?]->@H Bool@C) => fun@L [?] (y : Bool@Q -[?]->@H Bool@?) => if true@A then x else y"]
  result: "(Bool@? -[?]->@H Bool@C) -[?]->@L (Bool@Q -[?]->@H Bool@?) -[?]->@L Bool@? -[?]->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0b7fb064da53"
  op: "typecheck"
  args: ["fun@L [?] (x : (Bool@P -[?]->@P Bool@A) -[?]->@Q Bool@A) => x :: ((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@A) -[?]->@? Bool@A"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-8210ab529c49"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@A -[?]->@? Bool@H) => fun@L [?] (y : Bool@? -[?]->@? Bool@H) => if true@B then x else y"]
  result: "(Bool@A -[?]->@? Bool@H) -[?]->@L (Bool@? -[?]->@? Bool@H) -[?]->@L Bool@? -[?]->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-e82e6594e0a7"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@A) => let y : Bool@A -[?]->@A Bool@A = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-f288e4cd2627"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@? -[?]->@? Bool@?) => (fun@C [?] (y : Bool@A) => x) true@A"]
  result: "(Bool@? -[?]->@? Bool@?) -[?]->@L Bool@? -[?]->@? Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-819661043c85"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@L -[?]->@L Bool@? -[?]->@? Bool@A) => let y : Bool@L -[?]->@L Bool@H -[?]->@A Bool@? = x in y"]
  result: "(Bool@L -[?]->@L Bool@? -[?]->@? Bool@A) -[?]->@L Bool@L -[?]->@L Bool@H -[?]->@A Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-85af3292a1c3"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@C -[?]->@? Bool@?) => x :: Bool@P -[?]->@? Bool@Q"]
  result: "(Bool@C -[?]->@? Bool@?) -[?]->@L Bool@P -[?]->@? Bool@Q"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-fc361c9e9582"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@?) => x :: Bool@A"]
  result: "Bool@? -[?]->@L Bool@A"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-0550ec97e176"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@? -[?]->@C Bool@H) => let y : Bool@? -[?]->@C Bool@? = x in y"]
  result: "(Bool@? -[?]->@C Bool@H) -[?]->@L Bool@? -[?]->@C Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-1fa28c54cfb3"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@H -[?]->@Q Bool@P -[?]->@L Bool@Q) => fun@L [?] (y : Bool@P -[?]->@H Bool@P -[?]->@L Bool@Q) => if true@L then x else y"]
  result: "(Bool@H -[?]->@Q Bool@P -[?]->@L Bool@Q) -[?]->@L (Bool@P -[?]->@H Bool@P -[?]->@L Bool@Q) -[?]->@L Bool@P -[?]->@H Bool@P -[?]->@L Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-fbd2066ea9a2"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@? -[?]->@? Bool@P) => fun@L [?] (y : (Bool@? -[?]->@H Bool@A) -[?]->@L Bool@?) => y x"]
  result: "(Bool@? -[?]->@? Bool@P) -[?]->@L ((Bool@? -[?]->@H Bool@A) -[?]->@L Bool@?) -[?]->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-7d092a6c88b8"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@A) => if true@? then x else y"]
  result: "Bool@? -[?]->@L Bool@A -[?]->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-946cdcb9e6f4"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@? -[?]->@C Bool@H) => fun@L [?] (y : Bool@P -[?]->@P Bool@H) => if true@A then x else y"]
  result: "(Bool@? -[?]->@C Bool@H) -[?]->@L (Bool@P -[?]->@P Bool@H) -[?]->@L Bool@? -[?]->@Q Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-58c0b50b5769"
  op: "typecheck"
  args: ["fun@L [?] (x : (Bool@A -[?]->@? Bool@B) -[?]->@? Bool@B -[?]->@H Bool@L) => (fun@C [?] (y : Bool@P) => x) true@P"]
  result: "((Bool@A -[?]->@? Bool@B) -[?]->@? Bool@B -[?]->@H Bool@L) -[?]->@L (Bool@A -[?]->@? Bool@B) -[?]->@? Bool@B -[?]->@H Bool@L"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-5a8868b6a41e"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@Q -[?]->@P Bool@B) => fun@L [?] (y : (Bool@H -[?]->@P Bool@Q) -[?]->@C Bool@?) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-d6fc569cef60"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@P) => fun@L [?] (y : Bool@P) => x && y"]
  result: "Bool@P -[?]->@L Bool@P -[?]->@L Bool@P"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-9f11197ec47e"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@P -[?]->@A Bool@Q) => (fun@? [?] (y : Bool@P) => x) true@P"]
  result: "(Bool@P -[?]->@A Bool@Q) -[?]->@L Bool@P -[?]->@? Bool@Q"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-1bcea448c7ac"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@Q -[?]->@Q Bool@P -[?]->@A Bool@P) => x :: Bool@B -[?]->@? Bool@P -[?]->@B Bool@?"]
  result: "(Bool@Q -[?]->@Q Bool@P -[?]->@A Bool@P) -[?]->@L Bool@B -[?]->@? Bool@P -[?]->@B Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "run-e1170aff06e6"
  op: "run"
  args: ["false@? && (false@? :: Bool@?)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-c7080d6ce488"
  op: "run"
  args: ["(fun@L [?] (x : Bool@P) => x) false@? :: Bool@C :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-1b20343fe13c"
  op: "run"
  args: ["fun@B [?] (f : Bool@?) => (if f then fun@? [?] (y : Bool@?) => true@? else fun@? [?] (y : Bool@?) => y) :: Bool@? -[?]->@? Bool@A"]
  result: {type: "Bool@? -[?]->@B Bool@? -[?]->@? Bool@A", outcome: "function"}
  tags: ["random", "Sx", "Sb", "Sfun", "Sif", "Sasc"]
- id: "run-fe21b12dac8a"
  op: "run"
  args: ["if false@? then (fun@C [?] (f : Bool@Q) => false@C) :: Bool@Q -[?]->@C Bool@Q else (fun@? [?] (x : Bool@Q) => false@?) :: Bool@Q -[?]->@? Bool@P"]
  result: {type: "Bool@Q -[?]->@? Bool@Q", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-f61ee67ede06"
  op: "run"
  args: ["(if (fun@L [?] (y : Bool@P) => false@L) false@? then (fun@? [?] (y : Bool@A -[?]->@P Bool@?) => false@?) :: (Bool@A -[?]->@? Bool@H) -[?]->@L Bool@? else fun@L [?] (y : Bool@? -[?]->@? Bool@H) => true@?) :: (Bool@B -[?]->@? Bool@H) -[?]->@L Bool@Q"]
  result: {type: "(Bool@B -[?]->@? Bool@H) -[?]->@L Bool@Q", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Sif", "Rapp", "Rprot", "Rg", "Rif-false"]
- id: "run-353a3afb0f05"
  op: "run"
  args: ["true@H && (false@? :: Bool@A) || (false@? :: Bool@Q :: Bool@H :: Bool@?)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-5032926615c2"
  op: "run"
  args: ["(if true@L :: Bool@? then fun@P [?] (x : Bool@B) => true@P else fun@? [?] (f : Bool@B) => false@P) (false@A && false@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sif", "Sop", "Sapp", "Rg", "Rif-true", "Rprot", "Rop", "Rapp"]
- id: "run-d88eec954121"
  op: "run"
  args: ["fun@P [?] (x : Bool@H) => if ((fun@L [?] (f : Bool@B) => x) :: Bool@B -[?]->@L Bool@?) true@B then (fun@L [?] (f : Bool@Q) => f) false@L else false@B"]
  result: {type: "Bool@H -[?]->@P Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif"]
- id: "run-ae4d3402b886"
  op: "run"
  args: ["((fun@H [?] (x : Bool@P) => fun@L [?] (y : Bool@L -[?]->@P Bool@B) => fun@P [?] (y : (Bool@B -[?]->@? Bool@L) -[?]->@C Bool@L) => fun@P [?] (y : Bool@H) => fun@? [?] (f : Bool@Q) => x) :: Bool@? -[?]->@? (Bool@? -[?]->@P Bool@B) -[?]->@L ((Bool@L -[?]->@P Bool@?) -[?]->@? Bool@?) -[?]->@P Bool@H -[?]->@P Bool@? -[?]->@? Bool@P) false@L (fun@? [?] (f : Bool@?) => f :: Bool@P) (let x : Bool@H = true@? in fun@H [?] (f : Bool@L -[?]->@H Bool@H) => x)"]
  result: {type: "Bool@H -[?]->@? Bool@? -[?]->@? Bool@P", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rapperr"]
- id: "run-795e749918b6"
  op: "run"
  args: ["(if true@P :: Bool@P then (fun@P [?] (y : Bool@?) => fun@A [?] (y : Bool@?) => y) :: Bool@C -[?]->@P Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@P Bool@? else (fun@P [?] (x : Bool@P) => fun@? [?] (f : Bool@?) => x) :: Bool@? -[?]->@P Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@P Bool@? -[?]->@A Bool@?) :: Bool@? -[?]->@P Bool@B -[?]->@B Bool@? :: Bool@? -[?]->@A Bool@B -[?]->@? Bool@Q"]
  result: {type: "Bool@? -[?]->@A Bool@B -[?]->@? Bool@Q", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rgerr"]
- id: "run-46619894c4fd"
  op: "run"
  args: ["if (let f = true@? :: Bool@C in false@? :: Bool@P) :: Bool@? then ((fun@H [?] (y : Bool@?) => fun@? [?] (y : Bool@P -[?]->@? Bool@?) => y) :: Bool@? -[?]->@? (Bool@P -[?]->@Q Bool@C) -[?]->@? Bool@? -[?]->@A Bool@?) false@? else fun@C [?] (x : Bool@? -[?]->@? Bool@?) => fun@? [?] (x : Bool@Q) => x"]
  result: {type: "(Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Slet", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-40de1aa0a7f7"
  op: "run"
  args: ["if (false@? :: Bool@?) || ((fun@? [?] (f : Bool@?) => f) :: Bool@? -[?]->@? Bool@B) true@? then ((fun@P [?] (f : Bool@B) => f) :: Bool@B -[?]->@Q Bool@?) true@? else true@Q"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Sif", "Rg", "Rapp", "Rprot", "Rop", "Rif-true"]
- id: "run-2146f75d353f"
  op: "run"
  args: ["false@Q ==> (true@? :: Bool@A)"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-7fd2aa31f76a"
  op: "run"
  args: ["(if true@? then fun@Q [?] (x : Bool@? -[?]->@A Bool@C) => true@? else fun@? [?] (y : Bool@B -[?]->@? Bool@?) => true@Q) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "(Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-aa87bf0f926b"
  op: "run"
  args: ["if false@? :: Bool@P then false@A else true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-62517ac47117"
  op: "run"
  args: ["if true@? then (fun@? [?] (f : Bool@?) => f) :: Bool@H -[?]->@? Bool@H else (fun@? [?] (f : Bool@P) => f) :: Bool@? -[?]->@B Bool@?"]
  result: {type: "Bool@? -[?]->@? Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-acec70d5f3b5"
  op: "run"
  args: ["((fun@A [?] (y : Bool@Q) => fun@L [?] (y : Bool@P -[?]->@Q Bool@?) => true@A) :: Bool@P -[?]->@B (Bool@P -[?]->@C Bool@A) -[?]->@L Bool@A) (false@P :: Bool@P) ((fun@C [?] (x : Bool@Q) => true@L) :: Bool@Q -[?]->@C Bool@?)"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-3a857af5d2b5"
  op: "run"
  args: ["(let f : Bool@H = false@P in if f then f else f) :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sif", "Slet", "Sasc", "Rlet", "Rg", "Rif-false", "Rprot"]
- id: "run-dbff56ddf0c5"
  op: "run"
  args: ["(fun@Q [?] (f : Bool@B -[?]->@H Bool@?) => if true@L then true@A else false@?) (fun@Q [?] (y : Bool@B) => let f = true@A in f)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Sfun", "Sx", "Slet", "Sapp", "Rapp", "Rif-true", "Rprot", "Rg"]
- id: "run-962fbc214ae1"
  op: "run"
  args: ["fun@C [?] (y : Bool@Q) => (let y : Bool@B -[?]->@C Bool@? = fun@? [?] (x : Bool@?) => y in if false@L && false@C then true@C :: Bool@? else true@B) :: Bool@?"]
  result: {type: "Bool@Q -[?]->@C Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sop", "Sasc", "Sif", "Slet"]
- id: "run-26bb53357fbc"
  op: "run"
  args: ["(fun@Q [?] (y : Bool@?) => (if y then (fun@? [?] (x : Bool@L -[?]->@? Bool@?) => y) :: (Bool@P -[?]->@P Bool@?) -[?]->@B Bool@L else (fun@C [?] (y : Bool@? -[?]->@P Bool@?) => true@?) :: (Bool@C -[?]->@P Bool@?) -[?]->@? Bool@?) ((fun@? [?] (y : Bool@B) => y) :: Bool@? -[?]->@P Bool@?)) :: Bool@H -[?]->@? Bool@B"]
  result: {type: "Bool@H -[?]->@? Bool@B", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp"]
- id: "run-a6592438e384"
  op: "run"
  args: ["(fun@B [?] (x : Bool@?) => fun@P [?] (x : Bool@B) => let f = x :: Bool@? in (f :: Bool@?) || (f :: Bool@B)) (false@C :: Bool@?)"]
  result: {type: "Bool@B -[?]->@B Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sasc", "Sop", "Slet", "Sfun", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-1b7cfb18fc2a"
  op: "run"
  args: ["((if let f = false@C in false@? then (fun@A [?] (x : (Bool@Q -[?]->@L Bool@L) -[?]->@B Bool@L -[?]->@B Bool@Q) => fun@L [?] (f : Bool@H) => true@B) :: ((Bool@Q -[?]->@L Bool@L) -[?]->@? Bool@L -[?]->@B Bool@Q) -[?]->@A Bool@H -[?]->@L Bool@? else fun@P [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@H Bool@L -[?]->@H Bool@Q) => fun@L [?] (x : Bool@L) => x) :: ((Bool@C -[?]->@L Bool@L) -[?]->@H Bool@L -[?]->@B Bool@Q) -[?]->@A Bool@? -[?]->@L Bool@P) ((fun@P [?] (y : Bool@P -[?]->@Q Bool@A) => fun@P [?] (y : Bool@C) => y) :: (Bool@C -[?]->@Q Bool@A) -[?]->@P Bool@? -[?]->@A Bool@Q :: (Bool@C -[?]->@B Bool@?) -[?]->@P Bool@L -[?]->@B Bool@Q)"]
  result: {type: "Bool@? -[?]->@A Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Slet", "Sfun", "Sasc", "Sx", "Sif", "Sapp", "Rlet", "Rif-false", "Rprot", "Rg", "Rapp"]
- id: "run-a943f295e041"
  op: "run"
  args: ["(if true@? :: Bool@? then fun@C [?] (x : Bool@? -[?]->@B Bool@Q) => fun@? [?] (x : Bool@? -[?]->@H Bool@P -[?]->@? Bool@?) => fun@Q [?] (y : Bool@? -[?]->@? Bool@A -[?]->@Q Bool@?) => true@? else fun@? [?] (y : Bool@P -[?]->@? Bool@?) => fun@Q [?] (x : Bool@? -[?]->@? Bool@Q -[?]->@? Bool@Q) => fun@? [?] (y : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => true@C) ((fun@C [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@P) ((fun@? [?] (x : Bool@?) => fun@? [?] (y : Bool@?) => false@P) :: Bool@B -[?]->@? Bool@? -[?]->@? Bool@?) ((fun@C [?] (f : Bool@?) => fun@P [?] (y : Bool@?) => y) :: Bool@? -[?]->@Q Bool@H -[?]->@B Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sif", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapperr"]
- id: "run-a37beccf99b3"
  op: "run"
  args: ["if true@C then fun@? [?] (x : Bool@?) => x else fun@? [?] (y : Bool@?) => y"]
  result: {type: "Bool@? -[?]->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Rif-true", "Rprot"]
- id: "run-b406ae5dc094"
  op: "run"
  args: ["(true@? :: Bool@H) || (false@H :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-e82695dcd82f"
  op: "run"
  args: ["if false@C :: Bool@? then fun@? [?] (f : Bool@?) => fun@L [?] (f : Bool@H) => f else fun@? [?] (x : Bool@?) => fun@A [?] (y : Bool@H) => true@?"]
  result: {type: "Bool@? -[?]->@? Bool@H -[?]->@A Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-fe5ccc7e722e"
  op: "run"
  args: ["((fun@P [?] (f : Bool@A) => fun@? [?] (x : Bool@Q) => x) :: Bool@? -[?]->@A Bool@Q -[?]->@? Bool@H) false@P (false@L :: Bool@?)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-92fffbe3fb73"
  op: "run"
  args: ["if true@? :: Bool@C then (fun@? [?] (x : Bool@? -[?]->@P Bool@H) => true@P) :: (Bool@H -[?]->@P Bool@L) -[?]->@? Bool@B else fun@? [?] (y : Bool@H -[?]->@Q Bool@?) => false@?"]
  result: {type: "(Bool@H -[?]->@P Bool@L) -[?]->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-ca95262267c4"
  op: "run"
  args: ["if true@Q then (fun@? [?] (x : Bool@?) => fun@? [?] (y : Bool@C) => y) :: Bool@? -[?]->@? Bool@C -[?]->@? Bool@? else fun@C [?] (x : Bool@P) => (fun@P [?] (f : Bool@Q) => x) :: Bool@Q -[?]->@P Bool@A"]
  result: {type: "Bool@? -[?]->@? Bool@C -[?]->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-e51294785068"
  op: "run"
  args: ["let y : Bool@? -[?]->@? Bool@? = ((fun@? [?] (x : Bool@B) => fun@P [?] (f : Bool@H) => x) :: Bool@? -[?]->@? Bool@P -[?]->@? Bool@?) true@L in if false@? :: Bool@? then fun@H [?] (y : Bool@? -[?]->@? Bool@?) => true@? else fun@? [?] (f : Bool@? -[?]->@? Bool@?) => true@?"]
  result: {type: "(Bool@? -[?]->@? Bool@?) -[?]->@H Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rif-false"]
- id: "run-5764ef1afa46"
  op: "run"
  args: ["(if false@C then fun@P [?] (y : Bool@A) => false@? else (fun@P [?] (x : Bool@H) => x) :: Bool@H -[?]->@C Bool@?) (true@A ==> false@A) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Sop", "Sapp", "Rif-false", "Rg", "Rprot", "Rop", "Rapp", "Rgerr"]
- id: "run-a922dac1a4d2"
  op: "run"
  args: ["(fun@C [?] (x : Bool@B -[?]->@? Bool@A) => if true@P then false@? else true@? :: Bool@Q) ((fun@P [?] (y : Bool@B) => false@A) :: Bool@B -[?]->@? Bool@A) && false@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rif-true", "Rprot", "Rop"]
- id: "run-f6ee6e9e41ac"
  op: "run"
  args: ["(if false@A :: Bool@A then false@P :: Bool@P else true@P :: Bool@P) ==> ((if false@? then true@P else true@A) :: Bool@A)"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-false", "Rprot", "Rop"]
- id: "run-92328b8ebf8a"
  op: "run"
  args: ["if (if true@? then true@Q else false@?) :: Bool@? then false@? && false@B :: Bool@? else false@? :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Sasc", "Sop", "Rif-true", "Rprot", "Rg", "Rop"]
- id: "run-010d9e516238"
  op: "run"
  args: ["let f = let x = true@P :: Bool@P in if true@P then x else x in (let y = f in fun@P [?] (y : Bool@B) => f) ((fun@L [?] (y : Bool@Q) => f) false@P) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sif", "Slet", "Sfun", "Sapp", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp"]
- id: "run-60218b74a096"
  op: "run"
  args: ["let y = false@A in (fun@L [?] (y : Bool@L -[?]->@? Bool@Q) => true@C) :: (Bool@L -[?]->@Q Bool@C) -[?]->@L Bool@?"]
  result: {type: "(Bool@L -[?]->@Q Bool@C) -[?]->@L Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Slet", "Rlet"]
- id: "run-8804f4bf592c"
  op: "run"
  args: ["(fun@P [?] (x : Bool@A) => fun@L [?] (f : Bool@B) => fun@P [?] (f : Bool@B -[?]->@B Bool@P) => x) false@P true@B"]
  result: {type: "(Bool@B -[?]->@B Bool@P) -[?]->@P Bool@A", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-ce96b9ed1558"
  op: "run"
  args: ["let x = true@A in let y : Bool@H = x in false@P :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sasc", "Slet", "Rlet", "Rg"]
- id: "run-6e530bdf9286"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => fun@L [?] (x : Bool@L) => fun@L [?] (x : Bool@Q) => y) false@C ((fun@L [?] (f : Bool@?) => f) true@?)"]
  result: {type: "Bool@Q -[?]->@L Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-acce9bb572a2"
  op: "run"
  args: ["if true@C :: Bool@C then (fun@P [?] (x : Bool@A -[?]->@? Bool@Q) => true@L) :: (Bool@? -[?]->@H Bool@Q) -[?]->@P Bool@P else (fun@P [?] (f : Bool@L -[?]->@C Bool@P) => true@?) :: (Bool@L -[?]->@C Bool@?) -[?]->@P Bool@P"]
  result: {type: "(Bool@? -[?]->@C Bool@?) -[?]->@C Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-24eb40eee924"
  op: "run"
  args: ["let f : Bool@? -[?]->@A Bool@? = let f : Bool@? = true@? in fun@L [?] (y : Bool@?) => y in ((fun@? [?] (x : Bool@L) => f) :: Bool@? -[?]->@C Bool@H -[?]->@? Bool@Q) (true@? :: Bool@?)"]
  result: {type: "Bool@H -[?]->@? Bool@Q", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-17a33836579e"
  op: "run"
  args: ["(fun@A [?] (x : Bool@Q) => if true@A then false@L else false@?) ((fun@L [?] (x : Bool@?) => x) true@C)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Sfun", "Sx", "Sapp", "Rapp", "Rg", "Rprot", "Rif-true"]
- id: "run-5e767c722e21"
  op: "run"
  args: ["if false@C :: Bool@C :: Bool@C :: Bool@H then (fun@? [?] (x : Bool@?) => fun@C [?] (f : Bool@B) => x) false@? else fun@? [?] (x : Bool@?) => false@?"]
  result: {type: "Bool@? -[?]->@H Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-90684a91d10f"
  op: "run"
  args: ["let f = true@L :: Bool@? in let y : Bool@H -[?]->@? Bool@C = fun@? [?] (y : Bool@H) => f in (fun@L [?] (f : Bool@L -[?]->@P Bool@H) => (let f : Bool@L = false@L in f :: Bool@P) :: Bool@P) :: (Bool@B -[?]->@? Bool@H) -[?]->@L Bool@A"]
  result: {type: "(Bool@B -[?]->@? Bool@H) -[?]->@L Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rlet"]
- id: "run-4a924d4a2e6f"
  op: "run"
  args: ["fun@B [?] (f : Bool@? -[?]->@H Bool@B) => (true@P ==> (false@H :: Bool@?) :: Bool@?) || ((if false@P then false@P else true@P) :: Bool@P) :: Bool@P"]
  result: {type: "(Bool@? -[?]->@H Bool@B) -[?]->@B Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sop", "Sif", "Sfun"]
- id: "run-78015383a741"
  op: "run"
  args: ["(fun@L [?] (y : Bool@L -[?]->@H Bool@H) => if ((fun@Q [?] (f : Bool@Q) => false@P) :: Bool@Q -[?]->@Q Bool@B) true@L then (fun@P [?] (y : Bool@H) => false@P) :: Bool@H -[?]->@P Bool@P :: Bool@H -[?]->@H Bool@P else fun@P [?] (y : Bool@Q) => false@P) :: (Bool@L -[?]->@H Bool@A) -[?]->@P Bool@B -[?]->@H Bool@P"]
  result: {type: "(Bool@L -[?]->@H Bool@A) -[?]->@P Bool@B -[?]->@H Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sif"]
- id: "run-e9da801d7da3"
  op: "run"
  args: ["fun@L [?] (x : Bool@? -[?]->@? Bool@L) => let y : Bool@? = if true@? then false@? else false@? in (fun@? [?] (x : Bool@?) => (if x :: Bool@P then true@? else x) :: Bool@P) true@?"]
  result: {type: "(Bool@? -[?]->@? Bool@L) -[?]->@L Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sif", "Sx", "Sasc", "Sfun", "Sapp", "Slet"]
- id: "run-8476b5d9c1de"
  op: "run"
  args: ["false@P :: Bool@P :: Bool@P :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Rg"]
- id: "run-918a2c1aad93"
  op: "run"
  args: ["(let f : Bool@? = false@A in (fun@P [?] (y : Bool@A -[?]->@? Bool@?) => f) :: (Bool@A -[?]->@P Bool@?) -[?]->@A Bool@P) :: (Bool@A -[?]->@? Bool@B) -[?]->@A Bool@P"]
  result: {type: "(Bool@A -[?]->@? Bool@B) -[?]->@A Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Rlet", "Rg"]
- id: "run-e4237cf89fa6"
  op: "run"
  args: ["let x : Bool@? = false@? :: Bool@? in true@? && x"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-0a9a6a03dcca"
  op: "run"
  args: ["if false@B then false@? :: Bool@B else true@L :: Bool@L"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-1602f128750d"
  op: "run"
  args: ["(if true@A then fun@Q [?] (f : Bool@B) => f else fun@? [?] (x : Bool@Q) => true@?) (false@L :: Bool@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Sapp", "Rif-true", "Rprot", "Rg", "Rapp"]
- id: "run-23e7922b7413"
  op: "run"
  args: ["((fun@? [?] (x : Bool@?) => fun@? [?] (f : Bool@?) => true@C) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) false@? (if true@C then true@P else true@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "typecheck-f41589243060"
  op: "typecheck"
  args: ["true@A true@C :: Bool@?"]
  result: null
  tags: ["near-miss", "Sapp-function"]
- id: "typecheck-f94f2d4b1769"
  op: "typecheck"
  args: ["if false@H then false@P :: Bool@B else let x : Bool@? = false@L in fun@? [?] (f : Bool@?) => f"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-322d0d266d84"
  op: "typecheck"
  args: ["(fun@? [?] (x : Bool@Q) => true@B) && false@C"]
  result: null
  tags: ["near-miss", "Sop-left"]
- id: "typecheck-3435d8f78be7"
  op: "typecheck"
  args: ["let f : Bool@H = true@Q in (fun@? [?] (x : Bool@?) => x) :: (Bool@? -[?]->@Q Bool@Q) -[?]->@? Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-b51ebaf3cbee"
  op: "typecheck"
  args: ["(fun@A [?] (y : Bool@?) => false@L) || (true@? :: Bool@A) :: Bool@?"]
  result: null
  tags: ["near-miss", "Sop-left"]
- id: "typecheck-c6b71daf9dcc"
  op: "typecheck"
  args: ["(fun@? [?] (f : Bool@H) => fun@P [?] (f : Bool@L) => fun@P [?] (y : Bool@P) => fun@? [?] (x : Bool@?) => f) false@? true@P :: Bool@? -[?]->@C Bool@Q -[?]->@L Bool@?"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "typecheck-c738090284ec"
  op: "typecheck"
  args: ["((fun@? [?] (f : Bool@?) => f) true@? :: Bool@?) || (y :: Bool@L)"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-0ed0457c097e"
  op: "typecheck"
  args: ["true@? && (false@Q :: Bool@C)"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-4c2d086ac44b"
  op: "typecheck"
  args: ["let x = (fun@? [?] (f : Bool@?) => f) true@? in if x then fun@? [?] (y : Bool@?) => y else false@?"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-2b6ad549c134"
  op: "typecheck"
  args: ["(fun@H [?] (f : Bool@? -[?]->@? Bool@Q) => (let y = true@? in y) :: Bool@C -[?]->@P Bool@L) (((fun@? [?] (y : Bool@?) => fun@? [?] (y : Bool@?) => y) :: Bool@? -[?]->@A Bool@L -[?]->@? Bool@?) true@?)"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-830b13d36ba0"
  op: "typecheck"
  args: ["false@Q true@A"]
  result: null
  tags: ["near-miss", "Sapp-function"]
- id: "typecheck-1bfd19830b04"
  op: "typecheck"
  args: ["((fun@P [?] (x : Bool@?) => fun@? [?] (y : Bool@?) => fun@B [?] (y : Bool@Q) => false@L) :: Bool@Q -[?]->@P Bool@P -[?]->@P Bool@Q -[?]->@A Bool@L) true@Q true@L :: Bool@B -[?]->@A Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-6948de712422"
  op: "typecheck"
  args: ["let y = (fun@? [?] (y : Bool@H) => y) :: Bool@? -[?]->@? Bool@C in let f : Bool@? = true@? in y f"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-46e80bc395c5"
  op: "typecheck"
  args: ["let f : Bool@H -[?]->@P Bool@B = ((fun@P [?] (y : Bool@C) => fun@P [?] (x : Bool@B) => true@L) :: Bool@L) false@L in ((fun@A [?] (f : Bool@Q) => false@A) :: Bool@Q -[?]->@A Bool@A) false@L :: Bool@A"]
  result: null
  tags: ["ill-typed", "Sasc-shape"]
- id: "typecheck-4db080e45831"
  op: "typecheck"
  args: ["let f = false@L in false@? :: Bool@? -[?]->@? Bool@C"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-b9668560c0c1"
  op: "typecheck"
  args: ["(false@? :: Bool@Q :: Bool@P) || true@?"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-274f04e3a0c0"
  op: "typecheck"
  args: ["if fun@P [?] (x : Bool@H) => true@A then true@L :: Bool@L else false@A :: Bool@Q"]
  result: null
  tags: ["near-miss", "Sif-guard"]
- id: "typecheck-bf8885123e10"
  op: "typecheck"
  args: ["let y = true@L in (if y then true@? else y) :: Bool@P :: Bool@Q -[?]->@C Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "run-e1e96e9d7538"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => true@?))) :: ((((Bool@P -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@C -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "((((Bool@C -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rgerr"]
- id: "run-aed122ff4049"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => true@?))) :: ((((Bool@P -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@A -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "((((Bool@A -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rgerr"]
- id: "run-363ee4071012"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => true@?))) :: ((((Bool@P -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@P -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L"]
  result: {type: "((((Bool@P -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg"]
- id: "run-eb7b114cd2cc"
  op: "run"
  args: ["((fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => true@?))) :: ((((Bool@P -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) (fun@? [?] (z : ((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z false@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-823ac311cf49"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@P Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@P Bool@?) -[?]->@? Bool@?) => z (fun@P [?] (z : Bool@?) => false@?))) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@L Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "((((Bool@? -[?]->@L Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rgerr"]
- id: "run-7f4c35dbbcbb"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@P Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@P Bool@?) -[?]->@? Bool@?) => z (fun@P [?] (z : Bool@?) => false@?))) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@H -[?]->@P Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L"]
  result: {type: "((((Bool@H -[?]->@P Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg"]
- id: "run-108506f5a786"
  op: "run"
  args: ["((fun@? [?] (z : (((Bool@? -[?]->@P Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@P Bool@?) -[?]->@? Bool@?) => z (fun@P [?] (z : Bool@?) => false@?))) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) (fun@? [?] (z : ((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z true@?)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-4acc652a29ba"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => z))) :: ((((Bool@? -[?]->@? Bool@B) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@C) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "((((Bool@? -[?]->@? Bool@C) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sfun", "Sapp", "Sasc", "Rg", "Rgerr"]
- id: "run-80ce0d0d6e5e"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => z))) :: ((((Bool@? -[?]->@? Bool@B) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@A) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "((((Bool@? -[?]->@? Bool@A) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sfun", "Sapp", "Sasc", "Rg", "Rgerr"]
- id: "run-c71d4e90e440"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => z))) :: ((((Bool@? -[?]->@? Bool@B) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@H -[?]->@L Bool@B) -[?]->@H Bool@H) -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L"]
  result: {type: "((((Bool@H -[?]->@L Bool@B) -[?]->@H Bool@H) -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sx", "Sfun", "Sapp", "Sasc", "Rg"]
- id: "run-f4219c1ade09"
  op: "run"
  args: ["((fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => z))) :: ((((Bool@? -[?]->@? Bool@B) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) (fun@? [?] (z : ((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z false@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["deep", "Sx", "Sfun", "Sapp", "Sasc", "Sb", "Rg", "Rapp", "Rprot"]
- id: "run-9a7f5dfc80e1"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@A Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@A Bool@?) => true@?)) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@B Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "((((Bool@? -[?]->@? Bool@?) -[?]->@B Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rgerr"]
- id: "run-6a10f96529ad"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@A Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@A Bool@?) => true@?)) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@C Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "((((Bool@? -[?]->@? Bool@?) -[?]->@C Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rgerr"]
- id: "run-31acea95f588"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@A Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@A Bool@?) => true@?)) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@H -[?]->@L Bool@L) -[?]->@A Bool@H) -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L"]
  result: {type: "((((Bool@H -[?]->@L Bool@L) -[?]->@A Bool@H) -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg"]
- id: "run-2a4446ed8a28"
  op: "run"
  args: ["((fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@A Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@A Bool@?) => true@?)) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) (fun@? [?] (z : ((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z false@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-df2386602156"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => true@?))) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@B) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@C) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@C) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rgerr"]
- id: "run-b1c9a30a82f1"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => true@?))) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@B) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@H -[?]->@L Bool@L) -[?]->@H Bool@B) -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L"]
  result: {type: "((((Bool@H -[?]->@L Bool@L) -[?]->@H Bool@B) -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg"]
- id: "run-e0ae434cc917"
  op: "run"
  args: ["((fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => true@?))) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@B) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) (fun@? [?] (z : ((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z false@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-de99c0bd7ca9"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@L Bool@?) -[?]->@? Bool@?) => z (fun@L [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => z))) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@A Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@C Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@C Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sfun", "Sapp", "Sasc", "Rg", "Rgerr"]
- id: "run-3361f36e36f6"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@L Bool@?) -[?]->@? Bool@?) => z (fun@L [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => z))) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@A Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@H -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@A Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L"]
  result: {type: "((((Bool@H -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@A Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sx", "Sfun", "Sapp", "Sasc", "Rg"]
- id: "run-2b55758bef40"
  op: "run"
  args: ["((fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@L Bool@?) -[?]->@? Bool@?) => z (fun@L [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => z))) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@A Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) (fun@? [?] (z : ((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z false@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["deep", "Sx", "Sfun", "Sapp", "Sasc", "Sb", "Rg", "Rapp", "Rprot"]
- id: "run-5910db9d9b4c"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@Q) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => true@Q)) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@B) -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@B) -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rgerr"]
- id: "run-db47682a7602"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@Q) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => true@Q)) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@C) -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@C) -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rgerr"]
- id: "run-74440d3b3913"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@Q) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => true@Q)) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@H -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@Q) -[?]->@H Bool@H) -[?]->@L Bool@L"]
  result: {type: "((((Bool@H -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@Q) -[?]->@H Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg"]
- id: "run-86ca50f553be"
  op: "run"
  args: ["((fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@Q) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => true@Q)) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) (fun@? [?] (z : ((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z true@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-a4a7c849f8ba"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => true@?))) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@Q Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@H Bool@?) -[?]->@? Bool@?"]
  result: {type: "((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@H Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rgerr"]
- id: "run-1652634eeec7"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => true@?))) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@Q Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@H -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L) -[?]->@Q Bool@H) -[?]->@L Bool@L"]
  result: {type: "((((Bool@H -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L) -[?]->@Q Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg"]
- id: "run-112da8a6e520"
  op: "run"
  args: ["((fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => true@?))) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@Q Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) (fun@? [?] (z : ((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z true@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-0e3d8ebb160b"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => false@?))) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@Q) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@H) -[?]->@? Bool@?"]
  result: {type: "((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@H) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rgerr"]
- id: "run-913286ee6e99"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => false@?))) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@Q) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@H -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L) -[?]->@H Bool@Q) -[?]->@L Bool@L"]
  result: {type: "((((Bool@H -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L) -[?]->@H Bool@Q) -[?]->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg"]
- id: "run-dade44ef18be"
  op: "run"
  args: ["((fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => false@?))) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@Q) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) (fun@? [?] (z : ((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z false@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["deep", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-2df772e410c9"
  op: "run"
  args: ["(fun@P [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => z))) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@L Bool@?"]
  result: {type: "((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@L Bool@?", outcome: "error"}
  tags: ["deep", "Sx", "Sfun", "Sapp", "Sasc", "Rgerr"]
- id: "run-84be3ff8da1a"
  op: "run"
  args: ["(fun@P [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => z))) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@H -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@P Bool@L"]
  result: {type: "((((Bool@H -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@P Bool@L", outcome: "function"}
  tags: ["deep", "Sx", "Sfun", "Sapp", "Sasc", "Rg"]
- id: "run-98a788098547"
  op: "run"
  args: ["((fun@P [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@?) => z))) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) (fun@? [?] (z : ((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z true@?)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["deep", "Sx", "Sfun", "Sapp", "Sasc", "Sb", "Rg", "Rapp", "Rprot"]
- id: "run-a7808607c9a6"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => false@L) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@A :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@C"]
  result: {type: "((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@C", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-ca988ee2f754"
  op: "run"
  args: ["(fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => false@L) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@A :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@? :: ((((Bool@H -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@A"]
  result: {type: "((((Bool@H -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@L) -[?]->@H Bool@H) -[?]->@L Bool@A", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-bedb3bf829f1"
  op: "run"
  args: ["((fun@? [?] (z : (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => false@L) :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@A :: ((((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) ((fun@? [?] (z : ((Bool@? -[?]->@? Bool@Q) -[?]->@? Bool@?) -[?]->@? Bool@?) => z (fun@? [?] (z : Bool@? -[?]->@? Bool@Q) => true@?)) :: (((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-deb09800a69b"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => false@?) :: Bool@P -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@C -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "Bool@C -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-d3fc98698ff4"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => false@?) :: Bool@P -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@A -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "Bool@A -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-31fc056f3bf6"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => false@?) :: Bool@P -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@P -[?]->@L Bool@H -[?]->@L (Bool@L -[?]->@H Bool@L -[?]->@H Bool@H) -[?]->@L Bool@L"]
  result: {type: "Bool@P -[?]->@L Bool@H -[?]->@L (Bool@L -[?]->@H Bool@L -[?]->@H Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-cf9ad963f53c"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => false@?) :: Bool@P -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) false@? false@? ((fun@? [?] (z : Bool@B) => fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-df78bfaa579e"
  op: "run"
  args: ["(fun@L [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@Q Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@B Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@B Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-c71496aaf03d"
  op: "run"
  args: ["(fun@L [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@Q Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@C Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@C Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-9f58f02c3626"
  op: "run"
  args: ["(fun@L [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@Q Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@H -[?]->@Q Bool@H -[?]->@L (Bool@L -[?]->@H Bool@L -[?]->@H Bool@H) -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@Q Bool@H -[?]->@L (Bool@L -[?]->@H Bool@L -[?]->@H Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-064d8adf2adf"
  op: "run"
  args: ["((fun@L [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@Q Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) false@? (true@L :: Bool@A :: Bool@?) (fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => false@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-5872061d4fc6"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@H) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@? Bool@Q -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@H -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@? Bool@H -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-15135d5f05a1"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@H) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@? Bool@Q -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@Q -[?]->@L (Bool@L -[?]->@H Bool@L -[?]->@H Bool@H) -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@Q -[?]->@L (Bool@L -[?]->@H Bool@L -[?]->@H Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-663dd0db6bd8"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@H) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@? Bool@Q -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) true@? (true@L :: Bool@A :: Bool@?) (fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rg", "Rapp", "Rprot"]
- id: "run-59f1fef9bc6a"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@Q [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@B (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@B (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-b0daec911e2e"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@Q [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@C (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@C (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-28af0924a80d"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@Q [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@H -[?]->@Q (Bool@L -[?]->@H Bool@L -[?]->@H Bool@H) -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@H -[?]->@Q (Bool@L -[?]->@H Bool@L -[?]->@H Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-932422a2718a"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => fun@Q [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) (false@? :: Bool@Q :: Bool@?) false@Q ((fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => true@C) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-b11c4f30e3a7"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@L -[?]->@? Bool@? -[?]->@? Bool@?) => false@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@C -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@B -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@? (Bool@B -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-eb668820472c"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@L -[?]->@? Bool@? -[?]->@? Bool@?) => false@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@C -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@H -[?]->@L (Bool@C -[?]->@H Bool@L -[?]->@H Bool@H) -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@H -[?]->@L (Bool@C -[?]->@H Bool@L -[?]->@H Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-e8dc3bc769d7"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@L -[?]->@? Bool@? -[?]->@? Bool@?) => false@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@C -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) true@? false@? (fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rg", "Rapp", "Rprot"]
- id: "run-1173a3ed1191"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@A Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@B Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@B Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-b39dd7c9e8b0"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@A Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@C Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@C Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-2e1363eba246"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@A Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@H -[?]->@L (Bool@L -[?]->@A Bool@L -[?]->@H Bool@H) -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@H -[?]->@L (Bool@L -[?]->@A Bool@L -[?]->@H Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-fa40ac6993e7"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@A Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) true@A true@? (fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rg", "Rapp", "Rprot"]
- id: "run-e033ea8840e8"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@Q -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@B -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@B -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-b0ad7ae8cbec"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@Q -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@C -[?]->@? Bool@?) -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@C -[?]->@? Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-19ae975a5cdb"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@Q -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@H -[?]->@L (Bool@L -[?]->@H Bool@Q -[?]->@H Bool@H) -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@H -[?]->@L (Bool@L -[?]->@H Bool@Q -[?]->@H Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-49076a0d8b41"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@Q -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) false@? true@? (fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rg", "Rapp", "Rprot"]
- id: "run-c78c7f47038c"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@B Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@C Bool@?) -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@C Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-473048282363"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@B Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@H -[?]->@L (Bool@L -[?]->@H Bool@L -[?]->@B Bool@H) -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@H -[?]->@L (Bool@L -[?]->@H Bool@L -[?]->@B Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-c23f007ec370"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@B Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) false@? true@? (fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rg", "Rapp", "Rprot"]
- id: "run-4c67fe4df544"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@H) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@C) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@A) -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@A) -[?]->@? Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-4d642a143a67"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@H) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@C) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@H -[?]->@L (Bool@L -[?]->@H Bool@L -[?]->@H Bool@C) -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@H -[?]->@L (Bool@L -[?]->@H Bool@L -[?]->@H Bool@C) -[?]->@L Bool@L", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-b72b1cd90760"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@H) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@C) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) false@? false@? (fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-4f220af89912"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@L [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@A Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@C Bool@?"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@C Bool@?", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-44f71e72b52e"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@L [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@A Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@H -[?]->@L (Bool@L -[?]->@H Bool@L -[?]->@H Bool@H) -[?]->@A Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@H -[?]->@L (Bool@L -[?]->@H Bool@L -[?]->@H Bool@H) -[?]->@A Bool@L", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-3b07ded5cb3d"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@L [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@A Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) false@? true@? ((fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-f12ec4641409"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => false@L) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@P :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@L"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@L", outcome: "error"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-04c79f38830a"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => false@L) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@P :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@H -[?]->@L (Bool@L -[?]->@H Bool@L -[?]->@H Bool@H) -[?]->@L Bool@P"]
  result: {type: "Bool@H -[?]->@L Bool@H -[?]->@L (Bool@L -[?]->@H Bool@L -[?]->@H Bool@H) -[?]->@L Bool@P", outcome: "function"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-165a0512cd96"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => false@L) :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@P :: Bool@? -[?]->@? Bool@? -[?]->@? (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) true@? (true@A :: Bool@?) (fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["deep", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rg", "Rapp", "Rprot"]
- id: "run-e1ae4b6239e0"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = r in s := false@L :: Bool@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-affe01a620f6"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let s = r in s := false@? :: Bool@B :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-94b1a924f462"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let s = r in s := false@? :: Bool@B :: Bool@?; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-5fc68095202e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in let s = r in s := true@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-b891cbbf084b"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@B :: Bool@?) in let s = r :: Ref@?(Bool@L) in s := true@B :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rgerr"]
- id: "run-7450900ddb89"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@Q :: Bool@?) in let s = r :: Ref@?(Bool@L) in s := false@? :: Bool@A :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rgerr"]
- id: "run-727b4a04e106"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@Q :: Bool@?) in let s = r :: Ref@?(Bool@A) in s := false@L :: Bool@?; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-30c29e68a661"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@Q :: Bool@?) in let s = r :: Ref@?(Bool@A) in s := false@L :: Bool@?; !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-70e7b2ccd5ec"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = r :: Ref@?(Bool@Q) :: Ref@?(Bool@?) in let x = !s in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-ccde2ac6eb0f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let s = r :: Ref@?(Bool@H) :: Ref@?(Bool@?) in let x = !s in !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-c13781e47920"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let s = r :: Ref@?(Bool@H) :: Ref@?(Bool@?) in let x = !s in !r) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-87353ea0cef3"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = r :: Ref@?(Bool@B) :: Ref@?(Bool@?) in let x = !s in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-b3c343de8cf7"
  op: "run"
  args: ["let r = ref[Bool@A] (true@C :: Bool@?) :: Ref@?(Bool@?) in r := true@? :: Bool@A :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rgerr"]
- id: "run-0c5d0cb836fd"
  op: "run"
  args: ["(let r = ref[Bool@Q] (true@P :: Bool@?) :: Ref@?(Bool@?) in r := true@B :: Bool@?; !r) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-3d8668a1d704"
  op: "run"
  args: ["(let r = ref[Bool@Q] (true@P :: Bool@?) :: Ref@?(Bool@?) in r := true@B :: Bool@?; !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-1fe641e2adaa"
  op: "run"
  args: ["let r = ref[Bool@Q] (true@H :: Bool@?) :: Ref@?(Bool@?) in r := true@P :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rgerr"]
- id: "run-1fcfea720411"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let x = !r in r := false@Q :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-6bfe7d374752"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let x = !r in r := false@Q :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-5790082aa394"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@C :: Bool@?) in let x = !r in r := false@B :: Bool@?; x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-5cd1a8eb7b77"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@C :: Bool@?) in let x = !r in r := false@B :: Bool@?; x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-b637eba34b13"
  op: "run"
  args: ["let r = ref[Bool@?] (true@Q :: Bool@?) in let x = !r :: Bool@C in !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-7b7553c59c0a"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let x = !r :: Bool@A in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-aa6b29a67da8"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@Q :: Bool@?) in let x = !r :: Bool@Q in !r) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-909c52fa5431"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@Q :: Bool@?) in let x = !r :: Bool@Q in !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-68afab544723"
  op: "run"
  args: ["(let x = true@B :: Bool@? in let r = ref[Bool@?] x in r := true@L :: Bool@?; x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-f343cd563d6c"
  op: "run"
  args: ["(let x = true@B :: Bool@? in let r = ref[Bool@?] x in r := true@L :: Bool@?; x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rgerr"]
- id: "run-be8125bf80ba"
  op: "run"
  args: ["(let x = true@? :: Bool@A :: Bool@? in let r = ref[Bool@?] x in r := false@B :: Bool@?; x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-2547245aa50f"
  op: "run"
  args: ["(let x = true@? :: Bool@A :: Bool@? in let r = ref[Bool@?] x in r := false@B :: Bool@?; x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rgerr"]
- id: "run-cd2a93501858"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let r = ref[Bool@?] x in r := true@L :: Bool@L :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-beaee9d90cc1"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@P :: Bool@?) in let s = ref[Bool@?] (!r) in r := true@L :: Bool@?; !s) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-89ab5a018252"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@P :: Bool@?) in let s = ref[Bool@?] (!r) in r := true@L :: Bool@?; !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-744f80bff5bd"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@C :: Bool@?) in let s = ref[Bool@?] (!r) in r := false@? :: Bool@P :: Bool@?; !s) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-caec81a3c0b3"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@C :: Bool@?) in let s = ref[Bool@?] (!r) in r := false@? :: Bool@P :: Bool@?; !s) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-158c0f7229c7"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = ref[Bool@?] (!r) in r := true@C :: Bool@?; !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-033790ef4ecc"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (false@L :: Bool@C :: Bool@?) in let s = new (true@L :: Bool@?) in !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef"]
- id: "run-671e89ebad67"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (false@L :: Bool@C :: Bool@?) in let s = new (true@L :: Bool@?) in !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-ec6e4fea618c"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (false@C :: Bool@?) in let s = new (false@L :: Bool@?) in !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef"]
- id: "run-e437c65c2fa0"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (false@C :: Bool@?) in let s = new (false@L :: Bool@?) in !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-98a1b54a7069"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (true@L :: Bool@?) in let s = new (false@L :: Bool@?) in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef"]
- id: "run-46573f517983"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@C :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := true@? :: Bool@P :: Bool@?; get unit@L) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign"]
- id: "run-11626b0b2471"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@C :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := true@? :: Bool@P :: Bool@?; get unit@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign", "Rgerr"]
- id: "run-87523c9be97f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@P :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@B :: Bool@?; get unit@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign"]
- id: "run-af9b17c83fca"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@P :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@B :: Bool@?; get unit@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign", "Rgerr"]
- id: "run-8f607213edb7"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := true@? :: Bool@P :: Bool@?; get unit@L) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign"]
- id: "run-4fa9bab032de"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := true@? :: Bool@P :: Bool@?; get unit@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign", "Rgerr"]
- id: "run-2ccfa223e296"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@Q :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (false@L :: Bool@?); set (true@? :: Bool@Q :: Bool@?); !r) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-bebf48902d85"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@Q :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (false@L :: Bool@?); set (true@? :: Bool@Q :: Bool@?); !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-bd83f79dfb76"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (true@P :: Bool@?); set (true@L :: Bool@?); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-8ea3e054c90d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@P :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (false@Q :: Bool@?); set (true@B :: Bool@?); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-8a8ef1a10789"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@P :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (false@Q :: Bool@?); set (true@B :: Bool@?); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-afb563c34cb6"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set true@L; r := false@Q :: Bool@?; set true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-315ee476b316"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@P :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set true@L; r := true@L :: Bool@Q :: Bool@?; set true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-9e6bea90adec"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set true@L; r := false@? :: Bool@Q :: Bool@?; set true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-25455d5b2729"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let unused = r := false@L :: Bool@? in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-3988e5f4f462"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let unused = r := true@C :: Bool@? in !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-c6bab513b685"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let unused = r := true@C :: Bool@? in !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-3384bfd743d2"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@C :: Bool@?) in let unused = r := false@C :: Bool@? in !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-3624ed5b6894"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@C :: Bool@?) in let unused = r := false@C :: Bool@? in !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-411538a78126"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@P :: Bool@?) in let x = (r := !r ==> (false@L :: Bool@?); true@L) in x && x && !r) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-e536b689ec23"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@P :: Bool@?) in let x = (r := !r ==> (false@L :: Bool@?); true@L) in x && x && !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-d37197a666df"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@P :: Bool@?) in let x = (r := !r ==> (true@Q :: Bool@?); true@L) in x && x && !r) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-207c1ea4f998"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@P :: Bool@?) in let x = (r := !r ==> (true@Q :: Bool@?); true@L) in x && x && !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-5fea5f547272"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@C :: Bool@?) in let x = (r := !r ==> (false@B :: Bool@?); true@L) in x && x && !r) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-c685f92a2a49"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@C :: Bool@?) in let x = (r := !r ==> (false@B :: Bool@?); true@L) in x && x && !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-a551624e8572"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@A :: Bool@?) in (r := true@P :: Bool@?; true@L) && !r) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-3937373ca40d"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@A :: Bool@?) in (r := true@P :: Bool@?; true@L) && !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-1a8c59829b25"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@B :: Bool@?) in (r := true@L :: Bool@B :: Bool@?; true@L) && !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-56408e3823e0"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@B :: Bool@?) in (r := true@L :: Bool@B :: Bool@?; true@L) && !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-70efde9004fa"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (r := true@A :: Bool@?; true@L) && !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-72b2deb4b280"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (r := true@A :: Bool@?; true@L) && !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-936c6dcc320d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@A :: Bool@?) in !r ==> (r := false@? :: Bool@Q :: Bool@?; false@L)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-d4a984de709d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@A :: Bool@?) in !r ==> (r := false@? :: Bool@Q :: Bool@?; false@L)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop", "Rgerr"]
- id: "run-90ddf7f9ee51"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@P :: Bool@?) in !r ==> (r := true@L :: Bool@?; false@L)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-36cfd6a5e32b"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@P :: Bool@?) in !r ==> (r := true@L :: Bool@?; false@L)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop", "Rgerr"]
- id: "run-f8d3d8585b64"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in !r ==> (r := false@H :: Bool@?; false@L)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-4eafa2d12fce"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@Q :: Bool@?) in false@L && (r := false@L :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-a051279b4658"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@C :: Bool@?) in false@L && (r := false@C :: Bool@?; true@L); !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-114bcda14275"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@C :: Bool@?) in false@L && (r := false@C :: Bool@?; true@L); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef", "Rgerr"]
- id: "run-b46ecc4f8607"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@B :: Bool@?) in false@L && (r := false@L :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-ad1bcba9b3ac"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (r := false@Q :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-da793d31ee96"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (r := false@Q :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-841f25d79dc0"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@C :: Bool@?) in (r := true@L :: Bool@Q :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-db467c681e5f"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@C :: Bool@?) in (r := true@L :: Bool@Q :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-378058242324"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@C :: Bool@?) in (r := false@P :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-644c004399b9"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@C :: Bool@?) in (r := false@P :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-06b9a921b5ea"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@B :: Bool@?) in (r := false@? :: Bool@B :: Bool@?; r) := !r; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-969817e24b11"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@B :: Bool@?) in (r := false@? :: Bool@B :: Bool@?; r) := !r; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-8d8b20945550"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@B :: Bool@?) in (r := false@? :: Bool@B :: Bool@?; r) := !r; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-5b6d3cead42d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@B :: Bool@?) in (r := false@? :: Bool@B :: Bool@?; r) := !r; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-90bc1eda8b95"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (r := false@H :: Bool@?; r) := !r; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-4db11fcf3c9d"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (r := false@H :: Bool@?; r) := !r; !r) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-f1157616aedd"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in (if false@? :: Bool@C :: Bool@? then r else r) := (r := false@C :: Bool@?; true@L); !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-a6c90d6b60c0"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in (if false@? :: Bool@C :: Bool@? then r else r) := (r := false@C :: Bool@?; true@L); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-49a7bbc8e5fb"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@Q :: Bool@?) in (if false@L :: Bool@? then r else r) := (r := true@A :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-d4e6137cd65e"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in (if false@H :: Bool@? then r else r) := (r := false@B :: Bool@?; true@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rupgrade"]
- id: "run-895671b3303d"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@Q :: Bool@?) in (if true@? :: Bool@Q :: Bool@? then r := true@P :: Bool@? else unit@L); !r) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
