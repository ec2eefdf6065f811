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
cases:
- id: "run-f31dfd941705"
  op: "run"
  args: ["false@C :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Rgerr"]
- id: "run-78a285ab3c76"
  op: "run"
  args: ["false@C :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Rg"]
- id: "run-47f8471acf4e"
  op: "run"
  args: ["(let x = false@C :: Bool@? in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2b0006f3b558"
  op: "run"
  args: ["(let x = false@C :: Bool@? in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-78063af990d7"
  op: "run"
  args: ["(let x : Bool@? = false@C :: Bool@? in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-98e4f6907159"
  op: "run"
  args: ["(let x : Bool@? = false@C :: Bool@? in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-8f4ba0a61f2a"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (false@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-df03ac817b46"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (false@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-6dc5f6e1b469"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b902c2d4fcbe"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-fc340c66d120"
  op: "run"
  args: ["(fun@L (x : Bool@?) => false@?) (false@C :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-efa1f1649b56"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@C :: Bool@?) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Rg"]
- id: "run-8b11d9f8a6d0"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@C :: Bool@?) false@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-c5294d96a4a6"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@C :: Bool@?) false@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-489b6fa4ea49"
  op: "run"
  args: ["(fun@C (y : Bool@?) => false@C :: Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-33cf1017a47d"
  op: "run"
  args: ["(fun@C (y : Bool@?) => false@C :: Bool@?) true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-8e29c3eb75e7"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (false@C :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-c1ce31ba6fc7"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (false@C :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-4def5a1e822f"
  op: "run"
  args: ["(let x = false@C :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-31a72540a753"
  op: "run"
  args: ["(let x = false@C :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-37e2584f71dd"
  op: "run"
  args: ["(let x = true@? in let x = false@C :: Bool@? in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9bc4aac00458"
  op: "run"
  args: ["(let x = true@? in let x = false@C :: Bool@? in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-1624b68f2618"
  op: "run"
  args: ["(let x = false@C :: Bool@? in (fun@L (x : Bool@?) => x) true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-7a7003f6d122"
  op: "run"
  args: ["(let x = false@C :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-222c8d40e31a"
  op: "run"
  args: ["(let x = false@C :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-056df1b738d7"
  op: "run"
  args: ["(let x = false@C :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@? :: Bool@A :: Bool@? in f true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-de29b1bc0474"
  op: "run"
  args: ["(let x = false@C :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@? :: Bool@A :: Bool@? in f true@L) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-8c2e325c9a6a"
  op: "run"
  args: ["(if true@L then false@C :: Bool@? else false@? :: Bool@Q :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-4ef906b62e7a"
  op: "run"
  args: ["(if true@L then false@C :: Bool@? else false@? :: Bool@Q :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-10ebac7da155"
  op: "run"
  args: ["(if true@L then false@C else false@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rprot", "Rgerr"]
- id: "run-b90a7bcacbee"
  op: "run"
  args: ["(if true@L then false@C else false@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-4ea920632b25"
  op: "run"
  args: ["(if false@L then false@C :: Bool@? else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-c443296a2217"
  op: "run"
  args: ["(if false@L then false@B :: Bool@? else false@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-475746355756"
  op: "run"
  args: ["(if false@L then false@B :: Bool@? else false@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-19adc19e5433"
  op: "run"
  args: ["(if false@? then false@C :: Bool@? else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-35f0af2bb9f0"
  op: "run"
  args: ["(if false@? then true@? else false@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-77d747fb36f0"
  op: "run"
  args: ["(if false@? then true@? else false@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-484c4e1d24ef"
  op: "run"
  args: ["(false@C :: Bool@?) && (true@Q :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-8be2a9957263"
  op: "run"
  args: ["(false@C :: Bool@?) && (true@Q :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-60f4ddf9d232"
  op: "run"
  args: ["(false@C :: Bool@?) && (true@Q :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-714e42b9758a"
  op: "run"
  args: ["(true@Q :: Bool@?) && (false@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-07c156cbc0ea"
  op: "run"
  args: ["(true@Q :: Bool@?) && (false@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-366e3137c311"
  op: "run"
  args: ["(true@Q :: Bool@?) && (false@C :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-a5d0713de758"
  op: "run"
  args: ["(false@C :: Bool@?) && (false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-187dc29c0a46"
  op: "run"
  args: ["(false@C :: Bool@?) && (false@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-42452bbc9215"
  op: "run"
  args: ["(false@C :: Bool@?) && (false@B :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-1721d96439be"
  op: "run"
  args: ["(false@B :: Bool@?) && (false@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-907230b83d03"
  op: "run"
  args: ["(false@B :: Bool@?) && (false@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-daea5ff1f58c"
  op: "run"
  args: ["(false@B :: Bool@?) && (false@C :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-650cf4d3e05e"
  op: "run"
  args: ["(false@C :: Bool@?) || (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-5f59545d7617"
  op: "run"
  args: ["(false@C :: Bool@?) || (true@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-157851956137"
  op: "run"
  args: ["(false@C :: Bool@?) || (true@B :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-88361a1bd30c"
  op: "run"
  args: ["(true@B :: Bool@?) || (false@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-1ff82c4a6498"
  op: "run"
  args: ["(true@B :: Bool@?) || (false@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-05a4afe57d62"
  op: "run"
  args: ["(true@B :: Bool@?) || (false@C :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-e5bf3e842032"
  op: "run"
  args: ["(false@C :: Bool@?) || false@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-4b7e309e8e6a"
  op: "run"
  args: ["(false@C :: Bool@?) || false@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-30062032bf73"
  op: "run"
  args: ["false@L || (false@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-70eafa59fc7f"
  op: "run"
  args: ["false@L || (false@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-e74e2bc9376c"
  op: "run"
  args: ["(false@C :: Bool@?) ==> true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-3997e3d88233"
  op: "run"
  args: ["(false@C :: Bool@?) ==> true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-1f92838d6a5c"
  op: "run"
  args: ["true@L ==> (false@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-8dfdfd2f53a7"
  op: "run"
  args: ["true@L ==> (false@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-24d72b6c32d2"
  op: "run"
  args: ["(false@C :: Bool@?) ==> (false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-cb1fb9bd336e"
  op: "run"
  args: ["(false@C :: Bool@?) ==> (false@A :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-2c49010aace0"
  op: "run"
  args: ["(false@C :: Bool@?) ==> (false@A :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-4b4361bb7ba9"
  op: "run"
  args: ["(false@A :: Bool@?) ==> (false@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-e1b726766fab"
  op: "run"
  args: ["(false@A :: Bool@?) ==> (false@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-190c842d592a"
  op: "run"
  args: ["(false@A :: Bool@?) ==> (false@C :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-2faf59596422"
  op: "run"
  args: ["(if false@C :: Bool@? then false@A else false@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-3648060a2ea7"
  op: "run"
  args: ["(if false@C :: Bool@? then false@A else false@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-68e4ade88d91"
  op: "run"
  args: ["(if false@C :: Bool@? then false@P else false@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-e1de4ca08ec7"
  op: "run"
  args: ["(if false@C :: Bool@? then false@P else false@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-2125f83d378e"
  op: "run"
  args: ["(if false@C :: Bool@? then (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-c81d8b6ce4a0"
  op: "run"
  args: ["(if false@C :: Bool@? then (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@H ->@C Bool@L"]
  result: {type: "Bool@H ->@C Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-0cd43decd1cf"
  op: "run"
  args: ["(if false@C :: Bool@? then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => true@?) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-6e7a26a03126"
  op: "run"
  args: ["(if false@C :: Bool@? then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => true@?) :: Bool@H ->@C Bool@L"]
  result: {type: "Bool@H ->@C Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-6c574d57b58b"
  op: "run"
  args: ["(if false@C :: Bool@? then true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-05c7a59f89ff"
  op: "run"
  args: ["(if false@C :: Bool@? then true@L else false@L) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-c29db20507a9"
  op: "run"
  args: ["true@L :: Bool@B :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Rg", "Rgerr"]
- id: "run-76d95f3a8b12"
  op: "run"
  args: ["true@L :: Bool@B :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Rg", "Rgerr"]
- id: "run-60a7418d93a0"
  op: "run"
  args: ["true@L :: Bool@B :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Rg"]
- id: "run-e394537d03f3"
  op: "run"
  args: ["(let x = true@L :: Bool@B :: Bool@? in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d701ec440eec"
  op: "run"
  args: ["(let x = true@L :: Bool@B :: Bool@? in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-01ee7de64fc8"
  op: "run"
  args: ["(let x = true@L :: Bool@B :: Bool@? in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-2728e7d06f24"
  op: "run"
  args: ["(let x : Bool@? = true@L :: Bool@B :: Bool@? in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2a3450ab4531"
  op: "run"
  args: ["(let x : Bool@? = true@L :: Bool@B :: Bool@? in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4c526b91bcea"
  op: "run"
  args: ["(let x : Bool@? = true@L :: Bool@B :: Bool@? in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-200f2fb77b4c"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (true@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4e6d3953f0d5"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (true@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c5d460736943"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-95fcd32f041f"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (true@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-402681dc0e0f"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (true@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-92e39204eb4d"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-8b0f558bc6db"
  op: "run"
  args: ["(fun@L (x : Bool@?) => false@?) (true@L :: Bool@B :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-cf24153704c6"
  op: "run"
  args: ["(fun@L (y : Bool@?) => true@L :: Bool@B :: Bool@?) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Rg"]
- id: "run-c484a9137aab"
  op: "run"
  args: ["(fun@L (y : Bool@?) => true@L :: Bool@B :: Bool@?) false@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f04f6ed22fce"
  op: "run"
  args: ["(fun@L (y : Bool@?) => true@L :: Bool@B :: Bool@?) false@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-199efb7b46b0"
  op: "run"
  args: ["(fun@L (y : Bool@?) => true@L :: Bool@B :: Bool@?) false@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-aadf867ef850"
  op: "run"
  args: ["(fun@C (y : Bool@?) => true@L :: Bool@B :: Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e8b19917feab"
  op: "run"
  args: ["(fun@C (y : Bool@?) => true@L :: Bool@B :: Bool@?) true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8616e59fddd5"
  op: "run"
  args: ["(fun@C (y : Bool@?) => true@L :: Bool@B :: Bool@?) true@L :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-b66908370a08"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@B :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-bf9bb57d0e2e"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@B :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4438907ea458"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@B :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-5801c0105e9d"
  op: "run"
  args: ["(let x = true@L :: Bool@B :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4436696cf7ca"
  op: "run"
  args: ["(let x = true@L :: Bool@B :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-bf7b9ff9ead1"
  op: "run"
  args: ["(let x = true@L :: Bool@B :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-a319e77fb088"
  op: "run"
  args: ["(let x = false@? in let x = true@L :: Bool@B :: Bool@? in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8c63ba8917da"
  op: "run"
  args: ["(let x = false@? in let x = true@L :: Bool@B :: Bool@? in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f6712edf116f"
  op: "run"
  args: ["(let x = false@? in let x = true@L :: Bool@B :: Bool@? in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-8c7043dfa1f6"
  op: "run"
  args: ["(let x = true@L :: Bool@B :: Bool@? in (fun@L (x : Bool@?) => x) false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-c6f0f8f32436"
  op: "run"
  args: ["(let x = true@L :: Bool@B :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7693cedbf77e"
  op: "run"
  args: ["(let x = true@L :: Bool@B :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9a935cbddffd"
  op: "run"
  args: ["(let x = true@L :: Bool@B :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-f542180e0021"
  op: "run"
  args: ["(let x = true@L :: Bool@B :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-90ada3bad7a8"
  op: "run"
  args: ["(let x = true@L :: Bool@B :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fff09c3e0aca"
  op: "run"
  args: ["(let x = true@L :: Bool@B :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-84577a192046"
  op: "run"
  args: ["(if true@L then true@L :: Bool@B :: Bool@? else true@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-451bb13b4e02"
  op: "run"
  args: ["(if true@L then true@L :: Bool@B :: Bool@? else true@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-dc61553be088"
  op: "run"
  args: ["(if true@L then true@L :: Bool@B :: Bool@? else true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-1aa42099e79d"
  op: "run"
  args: ["(if true@L then false@? else true@L :: Bool@B :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-9734cde4b9db"
  op: "run"
  args: ["(if false@L then true@L :: Bool@B :: Bool@? else true@? :: Bool@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-a74e7a04d91c"
  op: "run"
  args: ["(if false@L then true@L :: Bool@B :: Bool@? else true@? :: Bool@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-585211ec1959"
  op: "run"
  args: ["(if false@L then true@? else true@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-9dd3aeb9569a"
  op: "run"
  args: ["(if false@L then true@? else true@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-360422b99493"
  op: "run"
  args: ["(if false@L then true@? else true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-a205fdebc556"
  op: "run"
  args: ["(if true@? then true@L :: Bool@B :: Bool@? else false@A) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-e0977ad07982"
  op: "run"
  args: ["(if true@? then true@L :: Bool@B :: Bool@? else false@A) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-b916f199ee8c"
  op: "run"
  args: ["(if true@? then true@L :: Bool@B :: Bool@? else false@A) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-6ad406a280a8"
  op: "run"
  args: ["(if true@? then false@L :: Bool@C :: Bool@? else true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-86b2ab9adc83"
  op: "run"
  args: ["(if true@? then false@L :: Bool@C :: Bool@? else true@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-02ab40b3f934"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) && (true@P :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-fc06099f6ebd"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) && (true@P :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-ab3bd6ecb4d2"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) && (true@P :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-81ae35e4f2f7"
  op: "run"
  args: ["(true@P :: Bool@?) && (true@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-21373d51d489"
  op: "run"
  args: ["(true@P :: Bool@?) && (true@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-82717916e335"
  op: "run"
  args: ["(true@P :: Bool@?) && (true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-f9304f06ea59"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) && false@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-f0645dd05789"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) && false@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-18e2f1adc26b"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) && false@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-c29ce9410f96"
  op: "run"
  args: ["false@L && (true@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-d71d6334e33c"
  op: "run"
  args: ["false@L && (true@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-a3dd6b2a5527"
  op: "run"
  args: ["false@L && (true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-87421a149ff4"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) || true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-12a390989cd4"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) || true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-38c8d586f456"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) || true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-b7eef6b69565"
  op: "run"
  args: ["true@L || (true@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-4aa5326a50af"
  op: "run"
  args: ["true@L || (true@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-8d477c6dac54"
  op: "run"
  args: ["true@L || (true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-731f5fb1372b"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) || false@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-129f05115413"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) || false@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-e59048b111cc"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) || false@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-65a728f0d666"
  op: "run"
  args: ["false@L || (true@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-fa630adf5a68"
  op: "run"
  args: ["false@L || (true@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-510091179e3a"
  op: "run"
  args: ["false@L || (true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-5b3379230715"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) ==> true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-a2abcd863fc4"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) ==> true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-b650eb3bb326"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) ==> true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-85372f4c16f8"
  op: "run"
  args: ["true@L ==> (true@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-6aa0e35b01cc"
  op: "run"
  args: ["true@L ==> (true@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-e2ef822aaae7"
  op: "run"
  args: ["true@L ==> (true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-56b420194db2"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) ==> false@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-ea6535d1c151"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) ==> false@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-acb6e0f884d3"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?) ==> false@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-fd1240d3e219"
  op: "run"
  args: ["false@L ==> (true@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-9b981af9a342"
  op: "run"
  args: ["false@L ==> (true@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-c9ccfd1191bb"
  op: "run"
  args: ["false@L ==> (true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-6297fb4484ed"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then true@? else true@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-20c27257ee6b"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then true@? else true@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-0f34686d0e47"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then true@? else true@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-c71e1582b0a8"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then false@? else false@L :: Bool@P :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-c37a367affa3"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then false@? else false@L :: Bool@P :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-e685fab2a767"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then false@? else false@L :: Bool@P :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-83845d5b2cb3"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then fun@? (z : Bool@?) => z else (fun@? (z : Bool@H) => true@?) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-569bdf506039"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then fun@? (z : Bool@?) => z else (fun@? (z : Bool@H) => true@?) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-b25703b30c11"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then fun@? (z : Bool@?) => z else (fun@? (z : Bool@H) => true@?) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-b22c3843932f"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-0b7d20b16371"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-879bc7a2a247"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-d2d6d0ddb80a"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then true@L else false@L) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-c41a100a1f90"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-78aebbe6abc6"
  op: "run"
  args: ["(if true@L :: Bool@B :: Bool@? then true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-004d13b003f2"
  op: "run"
  args: ["false@? :: Bool@B :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Rg", "Rgerr"]
- id: "run-aeddc8a52fed"
  op: "run"
  args: ["false@? :: Bool@B :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Rg", "Rgerr"]
- id: "run-815436d74ca1"
  op: "run"
  args: ["false@? :: Bool@B :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Rg"]
- id: "run-339ed32b4fd6"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-46e24c7dcede"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-aabc6910b447"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-4e50f9a95ad2"
  op: "run"
  args: ["(let x : Bool@? = false@? :: Bool@B :: Bool@? in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e716b63b1195"
  op: "run"
  args: ["(let x : Bool@? = false@? :: Bool@B :: Bool@? in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d0d4b052577e"
  op: "run"
  args: ["(let x : Bool@? = false@? :: Bool@B :: Bool@? in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-07b0f1d05c9d"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (false@? :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-51b838c70516"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9e9b6079da2d"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-bfbee07d225d"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@? :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2f11f835d776"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a1f3dc391e5e"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-fefffe7e87fe"
  op: "run"
  args: ["(fun@L (x : Bool@?) => false@C) (false@? :: Bool@B :: Bool@?) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fc3dab5503fe"
  op: "run"
  args: ["(fun@L (x : Bool@?) => false@C) (false@? :: Bool@B :: Bool@?) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-7859054eb856"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@? :: Bool@B :: Bool@?) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Rg"]
- id: "run-40403cbde153"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@? :: Bool@B :: Bool@?) false@B :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-27290cd369c8"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@? :: Bool@B :: Bool@?) false@B :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-89eff9c6a0f5"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@? :: Bool@B :: Bool@?) false@B :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-aeac7eb997b7"
  op: "run"
  args: ["(fun@P (y : Bool@?) => false@? :: Bool@B :: Bool@?) true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-eed55d2b1807"
  op: "run"
  args: ["(fun@P (y : Bool@?) => false@? :: Bool@B :: Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b1168bed8c21"
  op: "run"
  args: ["(fun@P (y : Bool@?) => false@? :: Bool@B :: Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-f1b0338a89e6"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (false@? :: Bool@B :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-547e084796e3"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (false@? :: Bool@B :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-79cc09326cd8"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (false@? :: Bool@B :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-2dff77b56184"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b6e7eed1b05d"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b2aba89558d1"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-9fce52f4c23a"
  op: "run"
  args: ["(let x = false@? in let x = false@? :: Bool@B :: Bool@? in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-180c8b3afe1f"
  op: "run"
  args: ["(let x = false@? in let x = false@? :: Bool@B :: Bool@? in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-522ad626b4ab"
  op: "run"
  args: ["(let x = false@? in let x = false@? :: Bool@B :: Bool@? in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-1a48ef5ce013"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in (fun@L (x : Bool@?) => x) true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-9ea96f402407"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-73f68877fcd2"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a631cdfea511"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-59df34fe8190"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ab284b81e177"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9ea71e3b8469"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-a4d0514c049c"
  op: "run"
  args: ["(if true@L then false@? :: Bool@B :: Bool@? else true@B) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-a670defa7d73"
  op: "run"
  args: ["(if true@L then false@? :: Bool@B :: Bool@? else true@B) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-833b200cf846"
  op: "run"
  args: ["(if true@L then false@? :: Bool@B :: Bool@? else true@B) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-7bad0976c825"
  op: "run"
  args: ["(if true@L then true@? else false@? :: Bool@B :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-d1e8a7c0867a"
  op: "run"
  args: ["(if false@L then false@? :: Bool@B :: Bool@? else true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-1f4c4b2104b7"
  op: "run"
  args: ["(if false@L then true@Q else false@? :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-5e64009195f7"
  op: "run"
  args: ["(if false@L then true@Q else false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-bac5b9dcd01b"
  op: "run"
  args: ["(if false@L then true@Q else false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-c10f04c075b2"
  op: "run"
  args: ["(if false@? then false@? :: Bool@B :: Bool@? else true@B) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rprot", "Rgerr"]
- id: "run-3586821f0625"
  op: "run"
  args: ["(if false@? then false@? :: Bool@B :: Bool@? else true@B) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rprot", "Rgerr"]
- id: "run-33e901b8d7fb"
  op: "run"
  args: ["(if false@? then false@? :: Bool@B :: Bool@? else true@B) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-13fb79cbe6e1"
  op: "run"
  args: ["(if false@? then true@? else false@? :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-8dbad974cb78"
  op: "run"
  args: ["(if false@? then true@? else false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-dcf3da601e6d"
  op: "run"
  args: ["(if false@? then true@? else false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-ef2affe1af85"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) && (true@A :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-2f9e33eaf7e7"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-bf4f2af2f162"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-94d8a2e9fa41"
  op: "run"
  args: ["(true@A :: Bool@?) && (false@? :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-271013e80a9c"
  op: "run"
  args: ["(true@A :: Bool@?) && (false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-dccac008ddd7"
  op: "run"
  args: ["(true@A :: Bool@?) && (false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-c69f222b9ba8"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) && false@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-b6b0cd2e4ee6"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) && false@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-4fcbefd59351"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) && false@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-4443d0eda519"
  op: "run"
  args: ["false@L && (false@? :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-fceb08c99c89"
  op: "run"
  args: ["false@L && (false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-19e69516e91a"
  op: "run"
  args: ["false@L && (false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-c98c0310618a"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) || true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-7583836c9e16"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) || true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-60aa0ee2b47b"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) || true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-1828f5430557"
  op: "run"
  args: ["true@L || (false@? :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-a003e6352872"
  op: "run"
  args: ["true@L || (false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-79daaf3d8fed"
  op: "run"
  args: ["true@L || (false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-c14cc7fa9943"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) || false@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-c187d591b980"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) || false@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-790f196b5e7c"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) || false@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-66d9d7fd48ff"
  op: "run"
  args: ["false@L || (false@? :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-d34afa9e1af4"
  op: "run"
  args: ["false@L || (false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-961157070645"
  op: "run"
  args: ["false@L || (false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-51a11a3acc3b"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) ==> (true@P :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-9e1cc012fc93"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) ==> (true@P :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-1d0af7715020"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) ==> (true@P :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-d0c08748607c"
  op: "run"
  args: ["(true@P :: Bool@?) ==> (false@? :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-f8cd60ef6ee2"
  op: "run"
  args: ["(true@P :: Bool@?) ==> (false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-8ea1d11b53b8"
  op: "run"
  args: ["(true@P :: Bool@?) ==> (false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-73a38031173a"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) ==> false@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-e50a843347c6"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) ==> false@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-d854f969b8ac"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) ==> false@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-1a219cd0cb93"
  op: "run"
  args: ["false@L ==> (false@? :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-bd9c0d358b8d"
  op: "run"
  args: ["false@L ==> (false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-7d0b81a17fb6"
  op: "run"
  args: ["false@L ==> (false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-d17ca4dc943b"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then false@? else false@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-a1e3e1b8c130"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then false@? else false@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-2281aa7b31dc"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then false@? else false@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-2c0cb0570fca"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then false@? else true@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-b50365aa8dea"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then false@? else true@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-e5b5e37c2a28"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then false@? else true@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-628bad977c56"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then (fun@? (z : Bool@B) => false@?) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-76cc2153ef49"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then (fun@? (z : Bool@B) => false@?) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-4acaf5d840c2"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then (fun@? (z : Bool@B) => false@?) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-32a69fbbfa4c"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-3230f23a2d2d"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-185a9a7cb4b4"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-f904a96ede2c"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then true@L else false@L) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-f18d7992a77e"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-1f149c345ca1"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-8ac1ac89e8ee"
  op: "run"
  args: ["true@P :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Rgerr"]
- id: "run-2a9fa477c80c"
  op: "run"
  args: ["true@P :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Rg"]
- id: "run-2bea3057e5da"
  op: "run"
  args: ["(let x = true@P in x) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e9110b855868"
  op: "run"
  args: ["(let x = true@P in x) :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-101ef79458fa"
  op: "run"
  args: ["(let x : Bool@? = true@P in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-cef68c18f4aa"
  op: "run"
  args: ["(let x : Bool@? = true@P in x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-3f80e1806b55"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) true@P :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-c0afdfbe484a"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) true@P :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-05a83b717a65"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) true@P :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-07bd1c87e20b"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) true@P :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-44451e69f9c7"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@?) true@P :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-396832d30db3"
  op: "run"
  args: ["(fun@L (y : Bool@?) => true@P) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@L"]
  result: {type: "Bool@? ->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-df9a16097c01"
  op: "run"
  args: ["(fun@L (y : Bool@?) => true@P) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@P"]
  result: {type: "Bool@H ->@L Bool@P", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-4f76291381a8"
  op: "run"
  args: ["(fun@L (y : Bool@?) => true@P) true@? :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-7743e21925ab"
  op: "run"
  args: ["(fun@L (y : Bool@?) => true@P) true@? :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-c1ede8e9eb5c"
  op: "run"
  args: ["(fun@B (y : Bool@?) => true@P) true@L :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-c51f8a54b6ab"
  op: "run"
  args: ["(fun@B (y : Bool@?) => true@P) true@L :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-caeb9f6949b5"
  op: "run"
  args: ["(fun@B (y : Bool@?) => true@P) true@L :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-b79049004e37"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f true@P) (fun@L (x : Bool@?) => x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9153e35867b4"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f true@P) (fun@L (x : Bool@?) => x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-90e31565f83d"
  op: "run"
  args: ["(let x = true@P in fun@L (y : Bool@?) => x) false@L :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-fb8268ed834b"
  op: "run"
  args: ["(let x = true@P in fun@L (y : Bool@?) => x) false@L :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-aa783314b012"
  op: "run"
  args: ["(let x = true@B :: Bool@? in let x = true@P in x) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8798649a1c03"
  op: "run"
  args: ["(let x = true@B :: Bool@? in let x = true@P in x) :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-6553568627de"
  op: "run"
  args: ["(let x = true@P in (fun@L (x : Bool@?) => x) false@C) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4d57d87b2f6b"
  op: "run"
  args: ["(let x = true@P in (fun@L (x : Bool@?) => x) false@C) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-881bbf6f45f3"
  op: "run"
  args: ["(let x = true@P in let y = fun@L (x : Bool@?) => x in x) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-5762e441ef0b"
  op: "run"
  args: ["(let x = true@P in let y = fun@L (x : Bool@?) => x in x) :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-c4be956fd222"
  op: "run"
  args: ["(let x = true@P in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-3e5af2abd5ba"
  op: "run"
  args: ["(let x = true@P in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L) :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-969f8f136182"
  op: "run"
  args: ["(if true@L then true@P else true@L :: Bool@P :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rprot", "Rgerr"]
- id: "run-a6de10240eb2"
  op: "run"
  args: ["(if true@L then true@P else true@L :: Bool@P :: Bool@?) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-702b58caca27"
  op: "run"
  args: ["(if true@L then false@B :: Bool@? else true@P) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-fa69c4043fb2"
  op: "run"
  args: ["(if true@L then false@B :: Bool@? else true@P) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-7b9334356589"
  op: "run"
  args: ["(if true@L then false@B :: Bool@? else true@P) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-fdcf0d4abfc0"
  op: "run"
  args: ["(if false@L then true@P else true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-dbb8dd2dc7a3"
  op: "run"
  args: ["(if false@L then true@? else true@P) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rgerr"]
- id: "run-93b9895ebd88"
  op: "run"
  args: ["(if false@L then true@? else true@P) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-034b8be7056b"
  op: "run"
  args: ["(if false@? then true@P else true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-7ac632559ca6"
  op: "run"
  args: ["(if false@? then false@? else true@P) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rgerr"]
- id: "run-07166bc2d2fb"
  op: "run"
  args: ["(if false@? then false@? else true@P) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-036338d52671"
  op: "run"
  args: ["true@P && true@L :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-6981dc3dda64"
  op: "run"
  args: ["true@P && true@L :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-7dd268aa8ed8"
  op: "run"
  args: ["true@L && true@P :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-5b88c5fef73d"
  op: "run"
  args: ["true@L && true@P :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-09bb3fc2dfaf"
  op: "run"
  args: ["true@P && (false@P :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-0800b67ed7d4"
  op: "run"
  args: ["true@P && (false@P :: Bool@?) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-c1ee8c03f849"
  op: "run"
  args: ["(false@P :: Bool@?) && true@P :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-01ad933a6c33"
  op: "run"
  args: ["(false@P :: Bool@?) && true@P :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-b5b2b3a70265"
  op: "run"
  args: ["true@P || (true@P :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-d95a6e95cdda"
  op: "run"
  args: ["true@P || (true@P :: Bool@?) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-675ffedd0ba3"
  op: "run"
  args: ["(true@P :: Bool@?) || true@P :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-00622e9d065b"
  op: "run"
  args: ["(true@P :: Bool@?) || true@P :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-563cb97dde1e"
  op: "run"
  args: ["true@P || false@L :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-422db192a0c4"
  op: "run"
  args: ["true@P || false@L :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-6587df0ea244"
  op: "run"
  args: ["false@L || true@P :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-96ef503dcdc6"
  op: "run"
  args: ["false@L || true@P :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-897dd52ee9fb"
  op: "run"
  args: ["true@P ==> (true@Q :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-f6e44d8e6419"
  op: "run"
  args: ["true@P ==> (true@Q :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-6964b29ff8d6"
  op: "run"
  args: ["true@P ==> (true@Q :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-ad5a192b81cd"
  op: "run"
  args: ["(true@Q :: Bool@?) ==> true@P :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-5b08d50ec7b3"
  op: "run"
  args: ["(true@Q :: Bool@?) ==> true@P :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-a47b07d68be8"
  op: "run"
  args: ["(true@Q :: Bool@?) ==> true@P :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-18fcfe07752b"
  op: "run"
  args: ["true@P ==> false@L :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-40521dbe7333"
  op: "run"
  args: ["true@P ==> false@L :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-e9bc27c7c7a3"
  op: "run"
  args: ["false@L ==> true@P :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-32481ab1a6a3"
  op: "run"
  args: ["false@L ==> true@P :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-db12e4149f6a"
  op: "run"
  args: ["(if true@P then true@? :: Bool@A :: Bool@? else false@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-a14f7222f4d6"
  op: "run"
  args: ["(if true@P then true@? :: Bool@A :: Bool@? else false@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-989a107e9bf7"
  op: "run"
  args: ["(if true@P then false@? else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-true", "Rprot", "Rgerr"]
- id: "run-fd0404ff86f2"
  op: "run"
  args: ["(if true@P then false@? else false@?) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-b975a60fc10d"
  op: "run"
  args: ["(if true@P then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => z) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sif", "Sasc", "Rif-true", "Rprot", "Rgerr"]
- id: "run-b04094424c57"
  op: "run"
  args: ["(if true@P then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => z) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-a1156377b7bb"
  op: "run"
  args: ["(if true@P then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-true", "Rprot", "Rgerr"]
- id: "run-558517022682"
  op: "run"
  args: ["(if true@P then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-fcf6632b77c6"
  op: "run"
  args: ["(if true@P then true@L else false@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-true", "Rprot", "Rg", "Rgerr"]
- id: "run-e9968b4418e6"
  op: "run"
  args: ["(if true@P then true@L else false@L) :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-e1833c92ddd7"
  op: "run"
  args: ["(fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@? :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-7a2fa7e38fb1"
  op: "run"
  args: ["(fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@? :: Bool@Q ->@L Bool@L"]
  result: {type: "Bool@Q ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-e63b65ac9b04"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@? in x) :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0a9bae15a4d7"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@? in x) :: Bool@Q ->@L Bool@L"]
  result: {type: "Bool@Q ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5c2c458fb318"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?) :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5f1936bfab35"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?) :: Bool@Q ->@L Bool@L"]
  result: {type: "Bool@Q ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-523c1b2eb543"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@B) ((fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9226ad5a8c97"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@B) ((fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e53e80af7d53"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@B) ((fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-7565714b820f"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-5e84734d8468"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?) true@? :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-32e828134738"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?) true@? :: Bool@Q ->@L Bool@L"]
  result: {type: "Bool@Q ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-c7cecc8d9f18"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-544a5d2a28b2"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@Q ->@L Bool@L"]
  result: {type: "Bool@Q ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-df70096087f3"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-391c17e45e94"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@Q ->@L Bool@L"]
  result: {type: "Bool@Q ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-2f6c54b50050"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-73325de55b4b"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@Q ->@L Bool@L"]
  result: {type: "Bool@Q ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-1f106bd862e7"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@B (z : Bool@?) => z in f true@L) :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0779264f3be5"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@B (z : Bool@?) => z in f true@L) :: Bool@Q ->@L Bool@L"]
  result: {type: "Bool@Q ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-7a087abdfebb"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-c013daa906c2"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@Q ->@L Bool@L"]
  result: {type: "Bool@Q ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-c1c3acf1e642"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? else (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-eb982fb56997"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? else (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-83cc29bbeea9"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? else (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@B"]
  result: {type: "Bool@H ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-ed6937837a29"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-4752181eeab1"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => z else (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?) :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-97054e49d0c3"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => z else (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?) :: Bool@Q ->@L Bool@L"]
  result: {type: "Bool@Q ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-707ceb1cb641"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@? else (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-e7cc81affdc3"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@? else (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@Q ->@L Bool@L"]
  result: {type: "Bool@Q ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-007f997c6ada"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@C :: Bool@? ->@? Bool@? else (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-9ad69ee6f945"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@C :: Bool@? ->@? Bool@? else (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@C"]
  result: {type: "Bool@H ->@L Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-cc61e49fac8a"
  op: "run"
  args: ["((fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?) (false@P :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-9558e8026b6c"
  op: "run"
  args: ["((fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?) (true@? :: Bool@A :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-0d7b514d4ce7"
  op: "run"
  args: ["((fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?) false@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-9c9af11fcc62"
  op: "run"
  args: ["((fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@?) (true@P :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-b149bd129e77"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8e196c0a52a8"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e19ab864d44f"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@P ->@L Bool@L"]
  result: {type: "Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-83de2d43fadd"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-bac548f88d45"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e8a5f0cdf693"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@P ->@L Bool@L"]
  result: {type: "Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-ae9f5d46967e"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9e7bc3026a94"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a3a11d28f2a5"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@P ->@L Bool@L"]
  result: {type: "Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-9c62e772f8a3"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4ef1f8055749"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-725f20296981"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@P ->@L Bool@L"]
  result: {type: "Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-840b07e9af70"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@?) ((fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-b3e78a61b30d"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-87b3d2b0d6e5"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8877519dc720"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-94c3212a6644"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@P ->@L Bool@L"]
  result: {type: "Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-6bff820c1a79"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-53c2ab8724ca"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-18538d8057ff"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@P ->@L Bool@L"]
  result: {type: "Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-43b7f143a25c"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9bbe561326ea"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7006aaae51d2"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@P ->@L Bool@L"]
  result: {type: "Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-6e6c095431d3"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@? in let x = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-98eb7c6dbed2"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@? in let x = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9e101d1f115e"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@? in let x = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@P ->@L Bool@L"]
  result: {type: "Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-1402f1727bc7"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0aa9419e1f89"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-128dff4be4e7"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@P ->@L Bool@L"]
  result: {type: "Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-4b41afa752ef"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d8758920a400"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-cabb3ab1e2a5"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) :: Bool@P ->@L Bool@L"]
  result: {type: "Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-b82e29ec6c68"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@?) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-d379b0b8c265"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@?) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-118108d00a88"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@?) :: Bool@P ->@L Bool@L"]
  result: {type: "Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-78b6e5333940"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => z else (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-6ee5a0827ccb"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-e0e7e1a1a9b5"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => z else (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-72b5912734fa"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => z else (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-3d93506a112c"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => z else (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@P ->@L Bool@L"]
  result: {type: "Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-8a07b9a45848"
  op: "run"
  args: ["(if true@P :: Bool@? then (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-cbc3155a8d7b"
  op: "run"
  args: ["(if true@P :: Bool@? then (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-7cfccfec3118"
  op: "run"
  args: ["(if true@P :: Bool@? then (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-46ef0fed461c"
  op: "run"
  args: ["(if true@P :: Bool@? then (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) :: Bool@P ->@P Bool@L"]
  result: {type: "Bool@P ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-ee8eb1a03b46"
  op: "run"
  args: ["(if true@P :: Bool@? then (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? else (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-6c85bf7a0273"
  op: "run"
  args: ["(if true@P :: Bool@? then (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? else (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-1e053fcdd790"
  op: "run"
  args: ["((fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) true@C"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapperr"]
- id: "run-1978d0bfab5a"
  op: "run"
  args: ["((fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) (false@L :: Bool@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapperr"]
- id: "run-34ce54512b33"
  op: "run"
  args: ["((fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) true@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-76afd4ff6d41"
  op: "run"
  args: ["((fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) (false@P :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-91e370afe3af"
  op: "run"
  args: ["(fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-bf0fad5a64eb"
  op: "run"
  args: ["(fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? :: Bool@C ->@L Bool@L"]
  result: {type: "Bool@C ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-2f515324c3dc"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d1bcee3938ca"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@C ->@L Bool@L"]
  result: {type: "Bool@C ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-55cec37dd2d9"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-37014b9606e1"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@C ->@L Bool@L"]
  result: {type: "Bool@C ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-219c0d095642"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@L :: Bool@B :: Bool@?) ((fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6ddf0c0302a4"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@L :: Bool@B :: Bool@?) ((fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b77074221696"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@L :: Bool@B :: Bool@?) ((fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-6b6dd2128d4a"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-c45ca3ec6b37"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-0a21cf3ac96b"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@C ->@L Bool@L"]
  result: {type: "Bool@C ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-2931c5c3ad08"
  op: "run"
  args: ["(fun@C (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) true@L :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b90a0d92d92c"
  op: "run"
  args: ["(fun@C (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) true@L :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-2ae685fbd57b"
  op: "run"
  args: ["(fun@C (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) true@L :: Bool@C ->@C Bool@L"]
  result: {type: "Bool@C ->@C Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-51c6b0c0d4a1"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-355a578eab9c"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@C ->@L Bool@L"]
  result: {type: "Bool@C ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-05e775be0d46"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in let x = (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fb9a669bc09d"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in let x = (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@C ->@L Bool@L"]
  result: {type: "Bool@C ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-7bed42ced2c3"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => z)) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-ce61f19a4643"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3d416e582c83"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@C ->@L Bool@L"]
  result: {type: "Bool@C ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e2ac7c9facdc"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@A) => false@? in f true@L) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b900f70f2d90"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@A) => false@? in f true@L) :: Bool@C ->@L Bool@L"]
  result: {type: "Bool@C ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-d1972e50dd3c"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-099a2bee3161"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@C ->@L Bool@L"]
  result: {type: "Bool@C ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-39d689cecc17"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-7e536840545e"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? else (fun@C (z : Bool@?) => true@?) :: Bool@? ->@? Bool@?) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-6f1730a83935"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? else (fun@C (z : Bool@?) => true@?) :: Bool@? ->@? Bool@?) :: Bool@H ->@C Bool@L"]
  result: {type: "Bool@H ->@C Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-2d544704ca79"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-23716d66e47f"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@C ->@L Bool@L"]
  result: {type: "Bool@C ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-7289745dabf3"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@C :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-9bfdb69db344"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@C :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@C"]
  result: {type: "Bool@H ->@L Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-cf748abaa37a"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) true@P :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-acff983e9d3b"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) true@P :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-6252c7b62c91"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) true@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-341c1c538b22"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) true@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-496955a1fa92"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) (false@P :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4d42ede39f68"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) (false@P :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-8545db66b26e"
  op: "run"
  args: ["(fun@? (z : Bool@A) => true@?) :: Bool@? ->@? Bool@? :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-6f34eaa52189"
  op: "run"
  args: ["(fun@? (z : Bool@A) => true@?) :: Bool@? ->@? Bool@? :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-883423b8f177"
  op: "run"
  args: ["(fun@? (z : Bool@A) => true@?) :: Bool@? ->@? Bool@? :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-cf56e5718a6b"
  op: "run"
  args: ["(let x = fun@? (z : Bool@A) => true@? in x) :: Bool@? ->@? Bool@? :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-51038b79d25e"
  op: "run"
  args: ["(let x = fun@? (z : Bool@A) => true@? in x) :: Bool@? ->@? Bool@? :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-095464eec7f1"
  op: "run"
  args: ["(let x = fun@? (z : Bool@A) => true@? in x) :: Bool@? ->@? Bool@? :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-431f1e328089"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = fun@? (z : Bool@A) => true@? in x) :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-50d301b82db2"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = fun@? (z : Bool@A) => true@? in x) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-21ebf081077f"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = fun@? (z : Bool@A) => true@? in x) :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-cad6dcd74bcb"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) (fun@? (z : Bool@A) => true@?) :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-282605aace75"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) (fun@? (z : Bool@A) => true@?) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d9b12b5c5116"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) (fun@? (z : Bool@A) => true@?) :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-14d553eb969d"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@?) (fun@? (z : Bool@A) => true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-2cc4960a32e6"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@A) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@B ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-d1528a0fd265"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@A) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@C ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-c09f6a165a93"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@A) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@A ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-22b8dd0cf2a1"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@A) => true@?) true@? :: Bool@? ->@? Bool@? :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-336b7e24107a"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@A) => true@?) true@? :: Bool@? ->@? Bool@? :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-3cc433738560"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@A) => true@?) true@? :: Bool@? ->@? Bool@? :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-5eb542b26863"
  op: "run"
  args: ["(fun@C (y : Bool@?) => fun@? (z : Bool@A) => true@?) true@L :: Bool@? ->@? Bool@? :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-0150c51e7a8e"
  op: "run"
  args: ["(fun@C (y : Bool@?) => fun@? (z : Bool@A) => true@?) true@L :: Bool@? ->@? Bool@? :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-752ba681c2ac"
  op: "run"
  args: ["(fun@C (y : Bool@?) => fun@? (z : Bool@A) => true@?) true@L :: Bool@? ->@? Bool@? :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-8482af147420"
  op: "run"
  args: ["(fun@C (y : Bool@?) => fun@? (z : Bool@A) => true@?) true@L :: Bool@? ->@? Bool@? :: Bool@A ->@C Bool@L"]
  result: {type: "Bool@A ->@C Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-cfc025b86a7d"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@? (z : Bool@A) => true@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4bcc2f7da9a7"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@? (z : Bool@A) => true@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ac407f51d9a9"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@? (z : Bool@A) => true@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-f5c38385061e"
  op: "run"
  args: ["(let x = fun@? (z : Bool@A) => true@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-216ad50b5c21"
  op: "run"
  args: ["(let x = fun@? (z : Bool@A) => true@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-d0c2a6b24a1e"
  op: "run"
  args: ["(let x = fun@? (z : Bool@A) => true@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-9524b4d2feff"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in let x = fun@? (z : Bool@A) => true@? in x) :: Bool@? ->@? Bool@? :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8daaa3261f34"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in let x = fun@? (z : Bool@A) => true@? in x) :: Bool@? ->@? Bool@? :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5949663f706b"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in let x = fun@? (z : Bool@A) => true@? in x) :: Bool@? ->@? Bool@? :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-f91d106b6bc2"
  op: "run"
  args: ["(let x = fun@? (z : Bool@A) => true@? in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => z)) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-10d95f150534"
  op: "run"
  args: ["(let x = fun@? (z : Bool@A) => true@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@? :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-37ffd6eb2328"
  op: "run"
  args: ["(let x = fun@? (z : Bool@A) => true@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@? :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-538d4b6affb8"
  op: "run"
  args: ["(let x = fun@? (z : Bool@A) => true@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@? :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-d78844e71e3c"
  op: "run"
  args: ["(let x = fun@? (z : Bool@A) => true@? in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in f true@L) :: Bool@? ->@? Bool@? :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4c61682957e8"
  op: "run"
  args: ["(let x = fun@? (z : Bool@A) => true@? in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in f true@L) :: Bool@? ->@? Bool@? :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4505e2ce29d4"
  op: "run"
  args: ["(let x = fun@? (z : Bool@A) => true@? in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in f true@L) :: Bool@? ->@? Bool@? :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-35d5e7fc6e34"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@A) => true@? else fun@? (z : Bool@?) => z) :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sif", "Sasc", "Rif-true", "Rprot", "Rgerr"]
- id: "run-5173afcc1851"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@A) => true@? else fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sif", "Sasc", "Rif-true", "Rprot", "Rgerr"]
- id: "run-22385b45bbee"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@A) => true@? else fun@? (z : Bool@?) => z) :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-f1b4edd4166e"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@A) => true@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-e4bb54a17a0a"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@A) => true@? else fun@? (z : Bool@?) => false@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-237c5b8f3076"
  op: "run"
  args: ["(if false@L then fun@Q (z : Bool@?) => false@? else fun@? (z : Bool@A) => true@?) :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rgerr"]
- id: "run-b5a37fadd1c1"
  op: "run"
  args: ["(if false@L then fun@Q (z : Bool@?) => false@? else fun@? (z : Bool@A) => true@?) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rgerr"]
- id: "run-1303b2406e56"
  op: "run"
  args: ["(if false@L then fun@Q (z : Bool@?) => false@? else fun@? (z : Bool@A) => true@?) :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-e8f61c764a8e"
  op: "run"
  args: ["(if true@? then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@A) => true@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-8ceeb0b0a57f"
  op: "run"
  args: ["(fun@? (z : Bool@A) => true@?) true@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-0e2ea0cb3f47"
  op: "run"
  args: ["(fun@? (z : Bool@A) => true@?) true@C"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sapp-label"]
- id: "run-93e7e1010f03"
  op: "run"
  args: ["(fun@? (z : Bool@A) => true@?) (true@Q :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rgerr"]
- id: "run-c21077ae046c"
  op: "run"
  args: ["(fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rgerr"]
- id: "run-e53b620accb1"
  op: "run"
  args: ["(fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-8832090490c7"
  op: "run"
  args: ["(let x = (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? in x) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9a62d7bb3625"
  op: "run"
  args: ["(let x = (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? in x) :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5f4b560e6957"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? in x) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a463538190ff"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? in x) :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-7fc4ff74615b"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-25750c5d2ac3"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?) :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-ad6e910b6b5b"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-80d9564ac048"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?) :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-d8a6ebebc23d"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@C) ((fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0e7cd2f6394d"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@C) ((fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-debad6b95aa4"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-e6caade30a89"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?) false@? :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ecff80c1a0a9"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?) false@? :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-d0d6e59b256e"
  op: "run"
  args: ["(fun@P (y : Bool@?) => (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?) true@L :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-cfc536a9abc4"
  op: "run"
  args: ["(fun@P (y : Bool@?) => (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?) true@L :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-207ed6edd024"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8da9c177f004"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-7db5a1c2ed69"
  op: "run"
  args: ["(let x = (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2bfa8d65b73d"
  op: "run"
  args: ["(let x = (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-53ab76dda6a0"
  op: "run"
  args: ["(let x = (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => z)) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-973609f6e6d9"
  op: "run"
  args: ["(let x = (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-91b5496e7447"
  op: "run"
  args: ["(let x = (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-a54fec03d05b"
  op: "run"
  args: ["(if true@L then (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-8356a043a0c1"
  op: "run"
  args: ["(if true@L then (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-5e6fa0dad62e"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => z else (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-be043f1d7834"
  op: "run"
  args: ["(if false@L then (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-b4cf5886c47e"
  op: "run"
  args: ["(if true@? then (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-2106225c8708"
  op: "run"
  args: ["(if true@? then (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-449332738434"
  op: "run"
  args: ["(if true@? then fun@? (z : Bool@?) => true@? else (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-d8357e282001"
  op: "run"
  args: ["((fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?) false@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8d1fe35c60a2"
  op: "run"
  args: ["((fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?) false@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-48a63567a409"
  op: "run"
  args: ["((fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?) (false@P :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-48d85523db7d"
  op: "run"
  args: ["((fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?) (false@P :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-34aa3a801b2e"
  op: "run"
  args: ["(fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-0ad72e6f38b5"
  op: "run"
  args: ["(fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-e0dd95974ca3"
  op: "run"
  args: ["(let x = (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a15bd42a7a67"
  op: "run"
  args: ["(let x = (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-86978e7099aa"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-bf98238f2a80"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-0cfd1e943a1d"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-71b3f2f8aa48"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-6df1c7ceb22e"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-93d90b479275"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-bca1e142077f"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@?) ((fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-74a25b49fb8a"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-380e57d50f6e"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) (false@? :: Bool@C :: Bool@?) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-569b53e4006d"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) (false@? :: Bool@C :: Bool@?) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-3d01b5225208"
  op: "run"
  args: ["(fun@B (y : Bool@?) => (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) true@L :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ef2b948399d7"
  op: "run"
  args: ["(fun@B (y : Bool@?) => (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) true@L :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-732f66116d6e"
  op: "run"
  args: ["(fun@B (y : Bool@?) => (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) true@L :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-9fc0dcb32efc"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b3a872635f2e"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-f2bc4b444478"
  op: "run"
  args: ["(let x = (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a70313c3f088"
  op: "run"
  args: ["(let x = (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-5287a5263f53"
  op: "run"
  args: ["(let x = (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => false@?)) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-fcc8615622cb"
  op: "run"
  args: ["(let x = (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-237c30f49dd0"
  op: "run"
  args: ["(let x = (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-0d1e6f50c571"
  op: "run"
  args: ["(let x = (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2e6f790f9f70"
  op: "run"
  args: ["(let x = (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-109eaae3c93c"
  op: "run"
  args: ["(if true@L then (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-69e274d18b94"
  op: "run"
  args: ["(if true@L then (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-7526a92006d1"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => z else (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-ab1a718ed855"
  op: "run"
  args: ["(if false@L then (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-37d9c0e9300d"
  op: "run"
  args: ["(if false@L then (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@A"]
  result: {type: "Bool@H ->@L Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-c546c4b0cd10"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => z else (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-d6deee49642d"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => z else (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-8e9c28c63a2b"
  op: "run"
  args: ["(if false@? then (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-aae3f4cfea9e"
  op: "run"
  args: ["(if false@? then fun@C (z : Bool@?) => false@? else (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-fce74c0aa730"
  op: "run"
  args: ["(if false@? then fun@C (z : Bool@?) => false@? else (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-454e9bfb94cb"
  op: "run"
  args: ["((fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d07569476e59"
  op: "run"
  args: ["((fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-b485c7c5b2fb"
  op: "run"
  args: ["((fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) (true@L :: Bool@Q :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9ccf2167296d"
  op: "run"
  args: ["((fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) (true@L :: Bool@Q :: Bool@?) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-2b578c531ebb"
  op: "run"
  args: ["((fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) (false@Q :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ce677af367d5"
  op: "run"
  args: ["((fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) (false@Q :: Bool@?) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-d38e9dd18d73"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-b771184ee701"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-903bd0aac8e7"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-24e8bfba221e"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-eae196fe0905"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-93d42fd219b6"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-b03578d108ab"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5f0ecb53fbf4"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-53b4715e825c"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-19ea3a0fa037"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-baaefe29c1b5"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@?) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-cac63053d0b0"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) true@? :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-980f752bc033"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) true@? :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-34136ae7a173"
  op: "run"
  args: ["(fun@C (y : Bool@?) => (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) true@L :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-1713ef977aa0"
  op: "run"
  args: ["(fun@C (y : Bool@?) => (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) true@L :: Bool@H ->@C Bool@L"]
  result: {type: "Bool@H ->@C Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-6cf0e5cac2db"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9d7e643df117"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-be58dc4e0b3e"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-eaa76fc352d1"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-0cb4f1c0eb25"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@?) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? in let x = (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3cbd3b0a7b65"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@?) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? in let x = (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-04822f9b0352"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => z)) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-31614585d80f"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a0cf387fd3f8"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5ca827bddf41"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-90b2640ddea9"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-f1c0284a572d"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => false@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-3ddbbc8ca0c8"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => false@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-498ed86ee008"
  op: "run"
  args: ["(if true@L then fun@A (z : Bool@?) => z else (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rgerr"]
- id: "run-62e41272d2a7"
  op: "run"
  args: ["(if true@L then fun@A (z : Bool@?) => z else (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-99b0d93d5ebe"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@?) :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-cc377a65e7a1"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@?) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-8c9074230ea2"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@?) :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-e82ffb5aabdc"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-d51e1478f6e1"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-42bd20ef223d"
  op: "run"
  args: ["(if false@? then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-9676ad34ad11"
  op: "run"
  args: ["(if false@? then (fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-4dae4860e61e"
  op: "run"
  args: ["(if false@? then (fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-085473a7edc7"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) (true@L :: Bool@Q :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c6ed7d591c26"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) (true@L :: Bool@Q :: Bool@?) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-6aaf0a1d071e"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) true@P :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9a894949f57e"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) true@P :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-3ff8a237c566"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) true@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4915dc5baa93"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) true@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-386f24f575ab"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) (false@P :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1eccb79d50a1"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) (false@P :: Bool@?) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-f196ced30a32"
  op: "run"
  args: ["(fun@B (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-05572fb31794"
  op: "run"
  args: ["(fun@B (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-d8c3cac66c05"
  op: "run"
  args: ["(fun@B (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-cfc2657479de"
  op: "run"
  args: ["(let x = fun@B (z : Bool@?) => false@? in x) :: Bool@? ->@? Bool@? :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9309cc38bf3b"
  op: "run"
  args: ["(let x = fun@B (z : Bool@?) => false@? in x) :: Bool@? ->@? Bool@? :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e8d9e660b385"
  op: "run"
  args: ["(let x = fun@B (z : Bool@?) => false@? in x) :: Bool@? ->@? Bool@? :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-3fa3238e7f66"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = fun@B (z : Bool@?) => false@? in x) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-74f20bfc5dbc"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = fun@B (z : Bool@?) => false@? in x) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-943700fc1e34"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = fun@B (z : Bool@?) => false@? in x) :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-bc4cc036245b"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (fun@B (z : Bool@?) => false@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-945385a4ea09"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (fun@B (z : Bool@?) => false@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f55e01e35e03"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (fun@B (z : Bool@?) => false@?) :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-da6f8665934e"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) (fun@B (z : Bool@?) => false@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-da9439361f1c"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) (fun@B (z : Bool@?) => false@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b264de55f486"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) (fun@B (z : Bool@?) => false@?) :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-ab095d9805be"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@? :: Bool@Q :: Bool@?) (fun@B (z : Bool@?) => false@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-53544430eaa0"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@? :: Bool@Q :: Bool@?) (fun@B (z : Bool@?) => false@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9bc2902770d5"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@? :: Bool@Q :: Bool@?) (fun@B (z : Bool@?) => false@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-15b3d64db250"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@B (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-6128f3797ca2"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@B (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-6f401e117911"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@B (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-12dd5224431c"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@B (z : Bool@?) => false@?) true@B :: Bool@? ->@? Bool@? :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-ed444b2e9e3c"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@B (z : Bool@?) => false@?) true@B :: Bool@? ->@? Bool@? :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-935cf985e690"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@B (z : Bool@?) => false@?) true@B :: Bool@? ->@? Bool@? :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-b002673faf54"
  op: "run"
  args: ["(fun@C (y : Bool@?) => fun@B (z : Bool@?) => false@?) true@L :: Bool@? ->@? Bool@? :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-ab06310f9c54"
  op: "run"
  args: ["(fun@C (y : Bool@?) => fun@B (z : Bool@?) => false@?) true@L :: Bool@? ->@? Bool@? :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-d8a7aa3cc2cb"
  op: "run"
  args: ["(fun@C (y : Bool@?) => fun@B (z : Bool@?) => false@?) true@L :: Bool@? ->@? Bool@? :: Bool@H ->@Q Bool@L"]
  result: {type: "Bool@H ->@Q Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-47c7350a4239"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@B (z : Bool@?) => false@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b547577f2728"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@B (z : Bool@?) => false@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-72141ef4b433"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@B (z : Bool@?) => false@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-43b54e77e888"
  op: "run"
  args: ["(let x = fun@B (z : Bool@?) => false@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-6d3e90cf13dd"
  op: "run"
  args: ["(let x = fun@B (z : Bool@?) => false@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-d991fff45546"
  op: "run"
  args: ["(let x = fun@B (z : Bool@?) => false@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-4c817e8f24b4"
  op: "run"
  args: ["(let x = fun@B (z : Bool@?) => false@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@? :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-5fc82a2d9d28"
  op: "run"
  args: ["(let x = fun@B (z : Bool@?) => false@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@? :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d2c4e2cb17a2"
  op: "run"
  args: ["(let x = fun@B (z : Bool@?) => false@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@? :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-fcc9235529d6"
  op: "run"
  args: ["(let x = fun@B (z : Bool@?) => false@? in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@C :: Bool@? ->@? Bool@? in f true@L) :: Bool@? ->@? Bool@? :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-22f08f31f55d"
  op: "run"
  args: ["(let x = fun@B (z : Bool@?) => false@? in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@C :: Bool@? ->@? Bool@? in f true@L) :: Bool@? ->@? Bool@? :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d8526f3da27f"
  op: "run"
  args: ["(let x = fun@B (z : Bool@?) => false@? in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@C :: Bool@? ->@? Bool@? in f true@L) :: Bool@? ->@? Bool@? :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-06b229d07ce6"
  op: "run"
  args: ["(if true@L then fun@B (z : Bool@?) => false@? else (fun@L (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rgerr"]
- id: "run-37e7655d1141"
  op: "run"
  args: ["(if true@L then fun@B (z : Bool@?) => false@? else (fun@L (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rgerr"]
- id: "run-4269f614dfa5"
  op: "run"
  args: ["(if true@L then fun@B (z : Bool@?) => false@? else (fun@L (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-a72521feb058"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => false@? else fun@B (z : Bool@?) => false@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-c9ce655a9301"
  op: "run"
  args: ["(if false@L then fun@B (z : Bool@?) => false@? else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-103a8bfde45b"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => z else fun@B (z : Bool@?) => false@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rgerr"]
- id: "run-5b5f265624ea"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => z else fun@B (z : Bool@?) => false@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rgerr"]
- id: "run-92eaa1fff2c8"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => z else fun@B (z : Bool@?) => false@?) :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-e50b2bc4ef2b"
  op: "run"
  args: ["(if false@C :: Bool@? then fun@B (z : Bool@?) => false@? else (fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@?) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-e7cdc9fda600"
  op: "run"
  args: ["(if false@C :: Bool@? then fun@B (z : Bool@?) => false@? else (fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-599032c5e11b"
  op: "run"
  args: ["(if false@C :: Bool@? then fun@B (z : Bool@?) => false@? else (fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@?) :: Bool@H ->@C Bool@A"]
  result: {type: "Bool@H ->@C Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-e1020a329393"
  op: "run"
  args: ["(if false@C :: Bool@? then fun@? (z : Bool@?) => true@? else fun@B (z : Bool@?) => false@?) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-a48789a63996"
  op: "run"
  args: ["(if false@C :: Bool@? then fun@? (z : Bool@?) => true@? else fun@B (z : Bool@?) => false@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-bf6e4759b99f"
  op: "run"
  args: ["(if false@C :: Bool@? then fun@? (z : Bool@?) => true@? else fun@B (z : Bool@?) => false@?) :: Bool@H ->@Q Bool@L"]
  result: {type: "Bool@H ->@Q Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-b6b0da925bf7"
  op: "run"
  args: ["(fun@B (z : Bool@?) => false@?) false@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rgerr"]
- id: "run-0ead5a5f263e"
  op: "run"
  args: ["(fun@B (z : Bool@?) => false@?) false@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rgerr"]
- id: "run-3fba281a7c2f"
  op: "run"
  args: ["(fun@B (z : Bool@?) => false@?) false@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-3b6d7ccba135"
  op: "run"
  args: ["(fun@B (z : Bool@?) => false@?) (true@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-71c1e60f64ce"
  op: "run"
  args: ["(fun@B (z : Bool@?) => false@?) (true@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ea3f3ba116a1"
  op: "run"
  args: ["(fun@B (z : Bool@?) => false@?) (true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-f22c2c33397e"
  op: "run"
  args: ["(fun@B (z : Bool@?) => false@?) (false@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-207a7dfaae5c"
  op: "run"
  args: ["(fun@B (z : Bool@?) => false@?) (false@C :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d18f67a24009"
  op: "run"
  args: ["(fun@B (z : Bool@?) => false@?) (false@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-92c124b988a2"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-5a350205fa71"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-df7e0e6b5e8b"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-9299cd0a3486"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a947f417ba32"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ff5ff6731591"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? in x) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-2c5da3e2b45e"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-91a5ab862fb5"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3b8cefdd4b46"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? in x) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-1e3bca5f3b86"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1d228eabfa4c"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b5a66e95561c"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-d99064752e3f"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@?) ((fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-560eda8736b8"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-65d0e54595f1"
  op: "run"
  args: ["(fun@Q (y : Bool@?) => (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) true@L :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f168310d08b2"
  op: "run"
  args: ["(fun@Q (y : Bool@?) => (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) true@L :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e836a13c8e2d"
  op: "run"
  args: ["(fun@Q (y : Bool@?) => (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) true@L :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-73a0f131d371"
  op: "run"
  args: ["(fun@Q (y : Bool@?) => (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) true@L :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b919b2e70b3a"
  op: "run"
  args: ["(fun@Q (y : Bool@?) => (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) true@L :: Bool@H ->@Q Bool@Q"]
  result: {type: "Bool@H ->@Q Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-43fdd042317b"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-400b0d95db23"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9700203bb10e"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-c0e8b9fc94f9"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2d0333a8528d"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e9f20f41295a"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-7ffa3ad8d8c6"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@Q in let x = (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9936f1b49be5"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@Q in let x = (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-025f06d85dac"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@Q in let x = (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? in x) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-4756acfc47f8"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@A (z : Bool@?) => z)) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-85e3068ec953"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@A (z : Bool@?) => z)) :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-c057f7fef2ea"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0f45d6414e5c"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-43ee559ba62b"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-0048a82481c0"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-794ea7322f2d"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9de7b357adcd"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5b84b86a4ee3"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-d06664ac8a70"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-eda2449762a8"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-f40294308758"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-94239132efd9"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-dbd00d8d8813"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-7ad6b496b971"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-0f507211b62a"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-fb8217875584"
  op: "run"
  args: ["(if true@? then fun@? (z : Bool@P) => true@? else (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rgerr"]
- id: "run-643f181582eb"
  op: "run"
  args: ["(if true@? then fun@? (z : Bool@P) => true@? else (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rgerr"]
- id: "run-9f10842327ca"
  op: "run"
  args: ["(if true@? then fun@? (z : Bool@P) => true@? else (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) :: Bool@P ->@L Bool@L"]
  result: {type: "Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-3547607740d6"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) false@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1bbb9cb76a27"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) false@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-edd26afa8f87"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) false@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-66cd48629172"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) (false@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-55205c95ec22"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) (false@L :: Bool@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-41f49636ec83"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) (false@L :: Bool@B :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-f37f8fef30cb"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) (false@Q :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3bcb12694e3b"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) (false@Q :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4810cc319e42"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) (false@Q :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-d46312c70cef"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-552fe63d8f51"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5300c98d0c6e"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in x) :: Bool@H ->@L Bool@B"]
  result: {type: "Bool@H ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-f286541cb0b9"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6a013e4efaa9"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6bb44c3b3d24"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in x) :: Bool@H ->@L Bool@B"]
  result: {type: "Bool@H ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-26e6e9b5d515"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-eee21eb74ba2"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-63d8c4cbb72f"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@B"]
  result: {type: "Bool@H ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-ca4f887b7c31"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-bbe1d46b7dc7"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-115a0da2b527"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@B"]
  result: {type: "Bool@H ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-b07b7db38b77"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@? :: Bool@C :: Bool@?) ((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-805a64abed38"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@? :: Bool@C :: Bool@?) ((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-7ec74c3f3fd9"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-90b294d0b0b1"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) (true@? :: Bool@A :: Bool@?) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-eb5eab995645"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) (true@? :: Bool@A :: Bool@?) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d4d920b1e134"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) (true@? :: Bool@A :: Bool@?) :: Bool@H ->@L Bool@B"]
  result: {type: "Bool@H ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-dd8ec69be026"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-11a3681cad2d"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f04ae83a5d3c"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@H ->@L Bool@B"]
  result: {type: "Bool@H ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-0309dad492ee"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-495574614c40"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c74272855552"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@H ->@L Bool@B"]
  result: {type: "Bool@H ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-09d2c8540995"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => false@?)) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-94d65b38e60f"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2d666732a169"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8767ad9bffd8"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@H ->@L Bool@B"]
  result: {type: "Bool@H ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-ce35cfb3f5ec"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-a42e4a452d67"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-e2537dd390c8"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@B"]
  result: {type: "Bool@H ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-04e0e50c7b3f"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-8a0412d2279f"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-d74cdddc4ccd"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@C Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-b601b055b825"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@C Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-e167e245c061"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@C Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@B"]
  result: {type: "Bool@H ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-c47a95efb030"
  op: "run"
  args: ["(if true@B then (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-b9e8a266ad63"
  op: "run"
  args: ["(if true@B then (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-6b66269c313b"
  op: "run"
  args: ["(if true@B then (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-f329a43cd37e"
  op: "run"
  args: ["(if true@B then (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-64e74591c2c5"
  op: "run"
  args: ["(if true@B then (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) :: Bool@H ->@B Bool@B"]
  result: {type: "Bool@H ->@B Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-2d210c7c4251"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-135b7f5b3e61"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-33059ec67b60"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-c02a16687163"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) false@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5db4412c332c"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) false@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c838db428370"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) false@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-7bd854ca6a1d"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) (false@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3e6737c33145"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) (false@C :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6f733f940a27"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) (false@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-9e3d1923d224"
  op: "run"
  args: ["(fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-83e8961c7360"
  op: "run"
  args: ["(fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-5a90d9e0bf01"
  op: "run"
  args: ["(fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-8b9ba77dd1c3"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-569ac3039aa4"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7d5d56ec92f3"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in x) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-ff919c53e68c"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-eba3e9dc20f7"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-cdb6e12fbe69"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in x) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-fc8f972cebbf"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-32984d978bbf"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-670952400532"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-63677f68a682"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f6b995ef5e20"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a279b77a4591"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-96943fa787d4"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@? :: Bool@Q :: Bool@?) ((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-402ba2ae9bf4"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@? :: Bool@Q :: Bool@?) ((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f9088f35838d"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@? :: Bool@Q :: Bool@?) ((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-bde8aa2b9c4d"
  op: "run"
  args: ["(fun@B (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) true@L :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f100d53c9a06"
  op: "run"
  args: ["(fun@B (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) true@L :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-80c5c8368d66"
  op: "run"
  args: ["(fun@B (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) true@L :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-1afa49234d3a"
  op: "run"
  args: ["(fun@B (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) true@L :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4b78616ddf28"
  op: "run"
  args: ["(fun@B (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) true@L :: Bool@H ->@B Bool@Q"]
  result: {type: "Bool@H ->@B Bool@Q", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-e0b52dd5875d"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a3e5ad5ef6fc"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-37e51d07a8a1"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-c25583e159d4"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@? in let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4fc501017e8c"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@? in let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-2189b4c34cc0"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@? in let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in x) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-69fed420bca6"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?)) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-102deeda0244"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?)) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-32c8c4690f8f"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?)) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-3a0304dd055c"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b9aedb49362a"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-92f72ed1a19f"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-300ebf84c6ae"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7a4e5d5aa6d7"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a13f01c55e5e"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-f5895e679d05"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-87a5da30da56"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-02a6173c7909"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-efe67a214d39"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-9596947ed3f7"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-80fe92722900"
  op: "run"
  args: ["(if false@L then (fun@P (z : Bool@?) => z) :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-9a8ef2916520"
  op: "run"
  args: ["(if false@L then (fun@P (z : Bool@?) => z) :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-f956a6bea8ed"
  op: "run"
  args: ["(if false@L then (fun@P (z : Bool@?) => z) :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-df83cf5c5310"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-3b835a708d89"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-3fb51f248edd"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-917535cd0dbc"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@?) => z) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-276c9a74c5eb"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@?) => z) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-121bfa60f2b5"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) (false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e68df27aaacf"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) (false@A :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-80a3d1d4f883"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) (false@A :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-7d70c1c1d7ed"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) true@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f17e12344818"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) true@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c3bcd5b9bb30"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) true@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-8298c5df6039"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) (false@Q :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4370c5f09b94"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) (false@Q :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4db367bf6100"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@?) (false@Q :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-d33bb5474887"
  op: "run"
  args: ["(fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-285afd539d42"
  op: "run"
  args: ["(fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@A"]
  result: {type: "Bool@H ->@L Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-75df27c27072"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@A in x) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-3d41587737a4"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@A in x) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@A"]
  result: {type: "Bool@H ->@L Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-a1db1ee249a7"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = fun@? (z : Bool@?) => true@A in x) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-20eec474a83b"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = fun@? (z : Bool@?) => true@A in x) :: Bool@H ->@L Bool@A"]
  result: {type: "Bool@H ->@L Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-d4daafc66d54"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-7f7e06be7c5f"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => true@A) :: Bool@H ->@L Bool@A"]
  result: {type: "Bool@H ->@L Bool@A", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-967b0f5cb22a"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@?) (fun@? (z : Bool@?) => true@A) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-cdbb5a34c537"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-9b79e2d5d3a6"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@A"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-722ad014401d"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@?) => true@A) true@? :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-cc8c24c7120b"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@?) => true@A) true@? :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@A"]
  result: {type: "Bool@H ->@L Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-72e236592c0d"
  op: "run"
  args: ["(fun@P (y : Bool@?) => fun@? (z : Bool@?) => true@A) true@L :: Bool@? ->@? Bool@? :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-f3e02debe349"
  op: "run"
  args: ["(fun@P (y : Bool@?) => fun@? (z : Bool@?) => true@A) true@L :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-363ee4a60c2c"
  op: "run"
  args: ["(fun@P (y : Bool@?) => fun@? (z : Bool@?) => true@A) true@L :: Bool@? ->@? Bool@? :: Bool@H ->@P Bool@A"]
  result: {type: "Bool@H ->@P Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-16f186d0a3a0"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@? (z : Bool@?) => true@A)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b3ca2a6da8a1"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@? (z : Bool@?) => true@A)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@H ->@L Bool@A"]
  result: {type: "Bool@H ->@L Bool@A", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-6ff53d03568d"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@A in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-c341286c5cf8"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@A in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@A"]
  result: {type: "Bool@H ->@L Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-f3df7c666558"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => false@? in let x = fun@? (z : Bool@?) => true@A in x) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8a648443ff48"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => false@? in let x = fun@? (z : Bool@?) => true@A in x) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@A"]
  result: {type: "Bool@H ->@L Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-9d40fc8174d4"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@A in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => z)) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-7b4b1b60b050"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@A in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-dd9388a7d20c"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@A in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@A"]
  result: {type: "Bool@H ->@L Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-4382f633fd09"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@A in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@H) => false@?) :: Bool@B ->@? Bool@? :: Bool@? ->@? Bool@? in f true@L) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ef7a79d53d56"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@A in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@H) => false@?) :: Bool@B ->@? Bool@? :: Bool@? ->@? Bool@? in f true@L) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@A"]
  result: {type: "Bool@H ->@L Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-af8240d7a5db"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => true@A else fun@? (z : Bool@P) => true@?) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Sasc", "Rif-true", "Rprot", "Rgerr"]
- id: "run-bd1825859a1a"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => true@A else fun@? (z : Bool@P) => true@?) :: Bool@H ->@L Bool@A"]
  result: {type: "Bool@H ->@L Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-79a9bbd9e764"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => true@A) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-bcebf793e4bf"
  op: "run"
  args: ["(if false@L then (fun@C (z : Bool@?) => z) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rprot", "Rgerr"]
- id: "run-539249ce7fb5"
  op: "run"
  args: ["(if false@L then (fun@C (z : Bool@?) => z) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@A) :: Bool@H ->@L Bool@A"]
  result: {type: "Bool@H ->@L Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-3d87b52cc275"
  op: "run"
  args: ["(if false@L :: Bool@A :: Bool@? then fun@? (z : Bool@?) => true@A else (fun@L (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
