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
semantics: "static"
language: "ref"
cases:
- id: "run-700704e16157"
  op: "run"
  args: ["false@C :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Rasc"]
- id: "run-b149bfa6c0ba"
  op: "run"
  args: ["let x = false@C :: Bool@H in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rasc", "Rlet"]
- id: "run-9e8c3b1beb40"
  op: "run"
  args: ["fun@L [H] (y : Bool@H) => false@C :: Bool@H"]
  result: {type: "Bool@H -[H]->@L Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun"]
- id: "run-09cee4f6832d"
  op: "run"
  args: ["(fun@L [H] (y : Bool@H) => false@C :: Bool@H) false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-0f8c09a36cf4"
  op: "run"
  args: ["let x = false@C :: Bool@H in let y = fun@L [H] (x : Bool@H) => x in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rasc", "Rlet"]
- id: "run-11f17d9417c9"
  op: "run"
  args: ["if true@L then false@C :: Bool@H else false@Q"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-61583eebb550"
  op: "run"
  args: ["if false@L then false@C :: Bool@H else false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rstamp"]
- id: "run-fa87056e6777"
  op: "run"
  args: ["if false@H then false@C :: Bool@H else false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rstamp"]
- id: "run-220fbb865916"
  op: "run"
  args: ["if false@H then true@H else false@C :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-96aadc5e8bb6"
  op: "run"
  args: ["(true@Q :: Bool@H) && (false@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-5911756d0e82"
  op: "run"
  args: ["(false@B :: Bool@H) && (false@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-cb40e3ca5585"
  op: "run"
  args: ["(false@C :: Bool@H) ==> true@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-52bf641a5037"
  op: "run"
  args: ["(false@A :: Bool@H) ==> (false@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-0a3ccc1f6353"
  op: "run"
  args: ["if false@C :: Bool@H then false@P else false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rasc", "Rif-false", "Rstamp"]
- id: "run-a868183a4af2"
  op: "run"
  args: ["if false@C :: Bool@H then fun@H [H] (z : Bool@L) => false@P else fun@H [H] (z : Bool@L) => false@A"]
  result: {type: "Bool@L -[H]->@H Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rasc", "Rif-false", "Rstamp"]
- id: "run-631b8501780b"
  op: "run"
  args: ["((fun@L [H] (x : Bool@H) => x) :: Bool@H -[H]->@H Bool@H) (true@L :: Bool@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-4b310e9b62f4"
  op: "run"
  args: ["(fun@L [H] (x : Bool@H) => false@H) (true@L :: Bool@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-27f8fd4126d9"
  op: "run"
  args: ["if true@L then false@H else true@L :: Bool@C :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rstamp"]
- id: "run-531aa1cf8f1b"
  op: "run"
  args: ["if false@L then true@H else true@L :: Bool@C :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-c8b4279cb8b2"
  op: "run"
  args: ["if true@H then true@L :: Bool@C :: Bool@H else false@A"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-e4895d025612"
  op: "run"
  args: ["if true@H then false@L :: Bool@C :: Bool@H else true@L :: Bool@C :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-8b8069940872"
  op: "run"
  args: ["false@L && (true@L :: Bool@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-a1544206e179"
  op: "run"
  args: ["(true@L :: Bool@C :: Bool@H) || false@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-a89ee2a5ef1b"
  op: "run"
  args: ["true@L ==> (true@L :: Bool@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-9304b4ffe5c2"
  op: "run"
  args: ["false@L ==> (true@L :: Bool@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-2dda8736c852"
  op: "run"
  args: ["if true@L :: Bool@C :: Bool@H then false@H else false@L :: Bool@P :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rasc", "Rif-true", "Rstamp"]
- id: "run-5faec5069b8b"
  op: "run"
  args: ["if true@L :: Bool@C :: Bool@H then fun@H [H] (z : Bool@L) => true@H else (fun@H [H] (z : Bool@H) => z) :: Bool@C -[H]->@H Bool@H :: Bool@L -[H]->@H Bool@H"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rasc", "Rif-true", "Rstamp"]
- id: "run-13096d2240cb"
  op: "run"
  args: ["if true@L :: Bool@C :: Bool@H then fun@H [H] (z : Bool@L) => true@H else fun@H [H] (z : Bool@L) => true@H"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rasc", "Rif-true", "Rstamp"]
- id: "run-899f8422b1ca"
  op: "run"
  args: ["let x = false@B in x"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Slet", "Rlet"]
- id: "run-87e89baef92f"
  op: "run"
  args: ["((fun@L [H] (x : Bool@H) => x) :: Bool@H -[H]->@H Bool@H) false@B"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-8578f75a9aad"
  op: "run"
  args: ["(fun@L [H] (x : Bool@H) => false@C) false@B"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-aec3685efc2b"
  op: "run"
  args: ["fun@L [H] (y : Bool@H) => false@B"]
  result: {type: "Bool@H -[H]->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun"]
- id: "run-fb148e2ca6b3"
  op: "run"
  args: ["(fun@P [H] (y : Bool@H) => false@B) true@L"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-1ad7337d39ea"
  op: "run"
  args: ["let x = false@B in let y = fun@L [H] (x : Bool@H) => x in x"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Rlet"]
- id: "run-74e931e70f60"
  op: "run"
  args: ["let x = false@B in let f = fun@L [H] (y : Bool@H) => x in let x = false@H in f true@L"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Rlet", "Rapp", "Rstamp"]
- id: "run-e1cc7328f5e8"
  op: "run"
  args: ["if true@L then false@B else true@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Rif-true", "Rstamp"]
- id: "run-293ac8191716"
  op: "run"
  args: ["if true@L then true@H else false@B"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Rif-true", "Rstamp"]
- id: "run-7c12bb844cd6"
  op: "run"
  args: ["if false@L then true@Q else false@B"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-f6f1d3fe3907"
  op: "run"
  args: ["(true@A :: Bool@H) && false@B"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-d6275caf3b2d"
  op: "run"
  args: ["false@B && false@L"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-8cc70ae2f4de"
  op: "run"
  args: ["false@L && false@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-77f8fdd9b975"
  op: "run"
  args: ["false@B || true@L"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-c1285355cd3f"
  op: "run"
  args: ["true@L || false@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-3da27cc28f31"
  op: "run"
  args: ["false@B || false@L"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-16859fb379bc"
  op: "run"
  args: ["false@L || false@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-e16d5bf70346"
  op: "run"
  args: ["false@B ==> false@L"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-1158d59b6542"
  op: "run"
  args: ["if false@B then false@H else false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-565c07281379"
  op: "run"
  args: ["if false@B then false@H else true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-b6e2e2a90e66"
  op: "run"
  args: ["true@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb"]
- id: "run-b14e6f29af14"
  op: "run"
  args: ["let x = true@P in x"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Slet", "Rlet"]
- id: "run-8793d1361687"
  op: "run"
  args: ["((fun@L [H] (x : Bool@H) => x) :: Bool@H -[H]->@H Bool@H) true@P"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-b762087ee51a"
  op: "run"
  args: ["(fun@L [H] (x : Bool@H) => false@H) true@P"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-cc5985755da6"
  op: "run"
  args: ["fun@L [H] (y : Bool@H) => true@P"]
  result: {type: "Bool@H -[H]->@L Bool@P", outcome: "function"}
  tags: ["probe", "Sb", "Sfun"]
- id: "run-d5795f6fe495"
  op: "run"
  args: ["(fun@L [H] (y : Bool@H) => true@P) false@H"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-bcca68975288"
  op: "run"
  args: ["(fun@L [H] (f : Bool@H -[H]->@H Bool@H) => f true@P) (fun@L [H] (x : Bool@H) => x)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Rapp", "Rstamp"]
- id: "run-92f4923de8bc"
  op: "run"
  args: ["let x = false@P in let x = true@P in x"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Slet", "Rlet"]
- id: "run-24aadd6152d8"
  op: "run"
  args: ["if false@L then true@P else true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-6bceb1375e81"
  op: "run"
  args: ["if false@H then true@P else false@L :: Bool@C :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-1cca315294f7"
  op: "run"
  args: ["true@P && true@L"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-731dcaf05085"
  op: "run"
  args: ["true@L && true@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-fee98af7457d"
  op: "run"
  args: ["(false@P :: Bool@H) || true@P"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-5d525472c2ce"
  op: "run"
  args: ["true@P ==> true@L"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-461f39da7f68"
  op: "run"
  args: ["true@L ==> true@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-ebf096179ac0"
  op: "run"
  args: ["if true@P then true@L else false@L"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Rif-true", "Rstamp"]
- id: "run-8b9fdf032ffe"
  op: "run"
  args: ["(let x = (fun@H [H] (z : Bool@P) => false@H) :: Bool@L -[H]->@H Bool@H in fun@L [H] (y : Bool@H) => x) false@L"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rasc", "Rlet", "Rapp", "Rstamp"]
- id: "run-40fe7a71becd"
  op: "run"
  args: ["let x = (fun@H [H] (z : Bool@P) => false@H) :: Bool@L -[H]->@H Bool@H in let f = fun@L [H] (y : Bool@H) => x in let x = fun@H [H] (z : Bool@L) => false@C in f true@L"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rasc", "Rlet", "Rapp", "Rstamp"]
- id: "run-955a89ac5af6"
  op: "run"
  args: ["if true@L then (fun@H [H] (z : Bool@P) => false@H) :: Bool@L -[H]->@H Bool@H else fun@H [H] (z : Bool@B) => false@H"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-a6e21f62823c"
  op: "run"
  args: ["if false@L then (fun@H [H] (z : Bool@P) => false@H) :: Bool@L -[H]->@H Bool@H else fun@H [H] (z : Bool@C) => false@H"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rstamp"]
- id: "run-b5aa8d7ba85f"
  op: "run"
  args: ["fun@L [H] (y : Bool@H) => (fun@H [H] (z : Bool@H) => true@H) :: Bool@B -[H]->@H Bool@H :: Bool@L -[H]->@H Bool@H"]
  result: {type: "Bool@H -[H]->@L Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc"]
- id: "run-349804bd670c"
  op: "run"
  args: ["(fun@L [H] (f : (Bool@L -[H]->@H Bool@H) -[H]->@H Bool@L -[H]->@H Bool@H) => f ((fun@H [H] (z : Bool@H) => true@H) :: Bool@B -[H]->@H Bool@H :: Bool@L -[H]->@H Bool@H)) (fun@L [H] (x : Bool@L -[H]->@H Bool@H) => x)"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-77c40db7ef55"
  op: "run"
  args: ["let x = fun@H [H] (z : Bool@L) => false@H in let x = (fun@H [H] (z : Bool@H) => true@H) :: Bool@B -[H]->@H Bool@H :: Bool@L -[H]->@H Bool@H in x"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rlet", "Rasc"]
- id: "run-0af8c4045334"
  op: "run"
  args: ["let x = (fun@H [H] (z : Bool@H) => true@H) :: Bool@B -[H]->@H Bool@H :: Bool@L -[H]->@H Bool@H in let y = fun@L [H] (x : Bool@H) => x in x"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rasc", "Rlet"]
- id: "run-377602e3f3a8"
  op: "run"
  args: ["((fun@H [H] (z : Bool@H) => true@H) :: Bool@B -[H]->@H Bool@H :: Bool@L -[H]->@H Bool@H) (false@L :: Bool@B :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-9cfea9e151d4"
  op: "run"
  args: ["((fun@H [H] (z : Bool@H) => true@H) :: Bool@B -[H]->@H Bool@H :: Bool@L -[H]->@H Bool@H) (false@P :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-2841a75275c3"
  op: "run"
  args: ["(fun@L [H] (f : (Bool@L -[H]->@H Bool@H) -[H]->@H Bool@L -[H]->@H Bool@H) => f (fun@H [H] (z : Bool@Q) => true@H)) (fun@L [H] (x : Bool@L -[H]->@H Bool@H) => x)"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-ca6db19f26d9"
  op: "run"
  args: ["let x = fun@H [H] (z : Bool@Q) => true@H in let y = fun@L [H] (x : Bool@H) => x in x"]
  result: {type: "Bool@Q -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rlet"]
- id: "run-26d4b7fa8cf1"
  op: "run"
  args: ["let x = fun@H [H] (z : Bool@P) => true@H in x"]
  result: {type: "Bool@P -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rlet"]
- id: "run-bb10ba2d564b"
  op: "run"
  args: ["let x = (fun@H [H] (z : Bool@L) => z) :: Bool@L -[H]->@H Bool@Q :: Bool@L -[H]->@H Bool@H in let x = fun@H [H] (z : Bool@P) => true@H in x"]
  result: {type: "Bool@P -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Slet", "Rasc", "Rlet"]
- id: "run-c8e7e8cb5c96"
  op: "run"
  args: ["if true@L then (fun@L [H] (z : Bool@L) => false@H) :: Bool@L -[H]->@C Bool@H :: Bool@L -[H]->@H Bool@H else fun@H [H] (z : Bool@P) => true@H"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-ddee94cca4db"
  op: "run"
  args: ["if true@H then fun@H [H] (z : Bool@L) => false@A else fun@H [H] (z : Bool@P) => true@H"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-true", "Rstamp"]
- id: "run-74be2b40d25a"
  op: "run"
  args: ["(fun@L [H] (x : Bool@L -[H]->@H Bool@H) => true@H) ((fun@P [H] (z : Bool@L) => true@H) :: Bool@L -[H]->@H Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-9eeee05c51c7"
  op: "run"
  args: ["(fun@Q [H] (y : Bool@H) => (fun@L [H] (z : Bool@L) => false@H) :: Bool@L -[H]->@P Bool@H :: Bool@L -[H]->@H Bool@H) true@L"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-deb910036a87"
  op: "run"
  args: ["if false@L then (fun@L [H] (z : Bool@L) => false@H) :: Bool@L -[H]->@P Bool@H :: Bool@L -[H]->@H Bool@H else fun@H [H] (z : Bool@L) => false@H"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rstamp"]
- id: "run-82d71ea90671"
  op: "run"
  args: ["((fun@L [H] (z : Bool@L) => false@H) :: Bool@L -[H]->@P Bool@H :: Bool@L -[H]->@H Bool@H) false@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-d5441996ecba"
  op: "run"
  args: ["((fun@L [H] (z : Bool@L) => false@H) :: Bool@L -[H]->@P Bool@H :: Bool@L -[H]->@H Bool@H) (true@Q :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-1eb11b21277d"
  op: "run"
  args: ["(fun@A [H] (y : Bool@H) => fun@C [H] (z : Bool@L) => false@H) true@L"]
  result: {type: "Bool@L -[H]->@Q Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-2c4ff91fab28"
  op: "run"
  args: ["(fun@C [H] (z : Bool@L) => false@H) true@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-2cf1219e77f9"
  op: "run"
  args: ["fun@P [H] (z : Bool@L) => false@H"]
  result: {type: "Bool@L -[H]->@P Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun"]
- id: "run-7d77fc26a9a5"
  op: "run"
  args: ["let x : Bool@L -[H]->@H Bool@H = fun@P [H] (z : Bool@L) => false@H in x"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rlet"]
- id: "run-6c8522c51a1d"
  op: "run"
  args: ["if true@L then fun@H [H] (z : Bool@C) => true@H else fun@P [H] (z : Bool@L) => false@H"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-true", "Rstamp"]
- id: "run-0ccd6f6e59b4"
  op: "run"
  args: ["if false@L then fun@H [H] (z : Bool@L) => false@H else fun@P [H] (z : Bool@L) => false@H"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-false", "Rstamp"]
- id: "run-918560815290"
  op: "run"
  args: ["(fun@H [H] (z : Bool@L) => false@A) :: Bool@L -[H]->@H Bool@H"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rasc"]
- id: "run-37940e74f5cd"
  op: "run"
  args: ["(fun@P [H] (y : Bool@H) => (fun@H [H] (z : Bool@L) => false@A) :: Bool@L -[H]->@H Bool@H) true@L"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-e289b1586f46"
  op: "run"
  args: ["let x = (fun@H [H] (z : Bool@L) => false@A) :: Bool@L -[H]->@H Bool@H in (fun@L [H] (x : Bool@L -[H]->@H Bool@H) => x) (fun@H [H] (z : Bool@L) => false@H)"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rasc", "Rlet", "Rapp", "Rstamp"]
- id: "run-38148d0148e9"
  op: "run"
  args: ["let x = (fun@H [H] (z : Bool@L) => false@A) :: Bool@L -[H]->@H Bool@H in let y = fun@L [H] (x : Bool@H) => x in x"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rasc", "Rlet"]
- id: "run-4421dcdde340"
  op: "run"
  args: ["let x = (fun@H [H] (z : Bool@L) => false@A) :: Bool@L -[H]->@H Bool@H in let f = fun@L [H] (y : Bool@H) => x in let x = fun@H [H] (z : Bool@L) => false@C in f true@L"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rasc", "Rlet", "Rapp", "Rstamp"]
- id: "run-d23c06963a61"
  op: "run"
  args: ["(let x = (fun@H [H] (z : Bool@L) => z) :: Bool@L -[H]->@H Bool@C :: Bool@L -[H]->@H Bool@H in fun@L [H] (y : Bool@H) => x) false@L"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Sb", "Sapp", "Rasc", "Rlet", "Rapp", "Rstamp"]
- id: "run-aa98339d31a5"
  op: "run"
  args: ["let x = (fun@H [H] (z : Bool@L) => z) :: Bool@L -[H]->@H Bool@C :: Bool@L -[H]->@H Bool@H in let y = fun@L [H] (x : Bool@H) => x in x"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rasc", "Rlet"]
- id: "run-d7403a4d83c7"
  op: "run"
  args: ["if false@L then (fun@H [H] (z : Bool@L) => z) :: Bool@L -[H]->@H Bool@C :: Bool@L -[H]->@H Bool@H else fun@H [H] (z : Bool@L) => true@H"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rstamp"]
- id: "run-0eb9fc1415b2"
  op: "run"
  args: ["fun@H [H] (z : Bool@L) => true@B"]
  result: {type: "Bool@L -[H]->@H Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun"]
- id: "run-b2f73730708a"
  op: "run"
  args: ["(fun@L [H] (x : Bool@L -[H]->@H Bool@H) => x) (fun@H [H] (z : Bool@L) => true@B)"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rstamp"]
- id: "run-b1ac18e8deaf"
  op: "run"
  args: ["let x = fun@H [H] (z : Bool@L) => false@H in let x = fun@H [H] (z : Bool@L) => true@B in x"]
  result: {type: "Bool@L -[H]->@H Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rlet"]
- id: "run-2eed465755c7"
  op: "run"
  args: ["if false@L then fun@H [H] (z : Bool@Q) => true@H else fun@H [H] (z : Bool@L) => true@B"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-false", "Rstamp"]
- id: "run-231a90fd0797"
  op: "run"
  args: ["(fun@L [H] (x : Bool@L -[H]->@H Bool@H) => x) (fun@H [H] (z : Bool@L) => true@A)"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rstamp"]
- id: "run-02f299c507af"
  op: "run"
  args: ["let x = fun@H [H] (z : Bool@L) => true@A in (fun@L [H] (x : Bool@L -[H]->@H Bool@H) => x) (fun@H [H] (z : Bool@C) => true@H)"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Rlet", "Rapp", "Rstamp"]
- id: "run-db802962e761"
  op: "run"
  args: ["(fun@H [H] (z : Bool@L) => true@A) true@C"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sapp-label"]
- id: "run-9c8e3530c12e"
  op: "run"
  args: ["(fun@H [H] (z : Bool@L -[H]->@L Bool@L) => true@H) :: (Bool@A -[H]->@L Bool@L) -[H]->@H Bool@H :: (Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H"]
  result: {type: "(Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rasc"]
- id: "run-6f6ff9c30bbd"
  op: "run"
  args: ["((fun@L [H] (x : (Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H) => x) :: ((Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H) -[H]->@H (Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H) ((fun@H [H] (z : Bool@H -[H]->@C Bool@L) => true@H) :: (Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H)"]
  result: {type: "(Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-ba32673031b2"
  op: "run"
  args: ["(fun@H [H] (z : Bool@H -[H]->@L Bool@Q) => false@H) (fun@L [H] (z : Bool@H) => false@L)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-cdd3d27e604a"
  op: "run"
  args: ["(fun@H [H] (z : Bool@H -[H]->@L Bool@B) => true@H) ((fun@L [H] (z : Bool@H) => false@L) :: Bool@H -[H]->@P Bool@L :: Bool@H -[H]->@L Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-f96c05a22586"
  op: "run"
  args: ["(fun@L [H] (y : Bool@H) => (fun@B [H] (z : Bool@H -[H]->@L Bool@L) => true@H) :: (Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H) true@P"]
  result: {type: "(Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-fdfb9c790c02"
  op: "run"
  args: ["(fun@L [H] (f : ((Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H) -[H]->@H (Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H) => f ((fun@B [H] (z : Bool@H -[H]->@L Bool@L) => true@H) :: (Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H)) (fun@L [H] (x : (Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H) => x)"]
  result: {type: "(Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-6a05596cb625"
  op: "run"
  args: ["if false@L then fun@H [H] (z : Bool@H -[H]->@L Bool@L) => true@B else (fun@B [H] (z : Bool@H -[H]->@L Bool@L) => true@H) :: (Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H"]
  result: {type: "(Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-f1ce72085c47"
  op: "run"
  args: ["((fun@H [H] (z : Bool@H -[H]->@L Bool@L) => true@Q) :: (Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H) ((fun@L [H] (z : Bool@P) => false@L) :: Bool@H -[H]->@L Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-9b6aee43e453"
  op: "run"
  args: ["(fun@L [H] (f : ((Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H) -[H]->@H (Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H) => f ((fun@H [H] (z : Bool@H -[H]->@L Bool@L) => true@L) :: (Bool@H -[H]->@L Bool@L) -[H]->@H Bool@P :: (Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H)) (fun@L [H] (x : (Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H) => x)"]
  result: {type: "(Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-4fde18ff6422"
  op: "run"
  args: ["(fun@H [H] (z : Bool@H -[H]->@L Bool@L) => false@P) ((fun@L [H] (z : Bool@H) => false@L) :: Bool@H -[H]->@Q Bool@L :: Bool@H -[H]->@L Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-03ea6ebc411c"
  op: "run"
  args: ["(fun@H [H] (z : Bool@B) => fun@H [H] (z : Bool@L) => true@H) (false@Q :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-32f9f83154ac"
  op: "run"
  args: ["fun@H [H] (z : Bool@Q) => fun@H [H] (z : Bool@L) => true@H"]
  result: {type: "Bool@Q -[H]->@H Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun"]
- id: "run-6445b77a165a"
  op: "run"
  args: ["if true@H then fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@Q) => false@H else (fun@L [H] (z : Bool@L) => fun@H [H] (z : Bool@L) => true@H) :: Bool@L -[H]->@Q Bool@L -[H]->@H Bool@H :: Bool@L -[H]->@H Bool@L -[H]->@H Bool@H"]
  result: {type: "Bool@L -[H]->@H Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rstamp"]
- id: "run-37ab96a2e764"
  op: "run"
  args: ["if false@L then fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@L) => false@H else (fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@H) => z) :: Bool@L -[H]->@H Bool@Q -[H]->@H Bool@H :: Bool@L -[H]->@H Bool@L -[H]->@H Bool@H"]
  result: {type: "Bool@L -[H]->@H Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-6f7ce2e4de33"
  op: "run"
  args: ["((fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@H) => z) :: Bool@L -[H]->@H Bool@Q -[H]->@H Bool@H :: Bool@L -[H]->@H Bool@L -[H]->@H Bool@H) false@L"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-1246a6208987"
  op: "run"
  args: ["(fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@C) => false@H) true@L"]
  result: {type: "Bool@C -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-99340b5a494d"
  op: "run"
  args: ["if false@H then (fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@H) => z) :: Bool@L -[H]->@H Bool@P -[H]->@H Bool@H :: Bool@L -[H]->@H Bool@L -[H]->@H Bool@H else (fun@H [H] (z : Bool@L) => fun@Q [H] (z : Bool@L) => false@H) :: Bool@L -[H]->@H Bool@L -[H]->@H Bool@H"]
  result: {type: "Bool@L -[H]->@H Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-64f9917dc18b"
  op: "run"
  args: ["(fun@P [H] (y : Bool@H) => (fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@L) => false@C) :: Bool@L -[H]->@H Bool@L -[H]->@H Bool@H) true@L"]
  result: {type: "Bool@L -[H]->@H Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-62fa1b2e9be6"
  op: "run"
  args: ["if true@L then (fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@L) => false@C) :: Bool@L -[H]->@H Bool@L -[H]->@H Bool@H else fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@L) => false@H"]
  result: {type: "Bool@L -[H]->@H Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-d98ee78f4d04"
  op: "run"
  args: ["if true@H then (fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@L) => true@B) :: Bool@L -[H]->@H Bool@L -[H]->@H Bool@H else fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@L) => false@Q"]
  result: {type: "Bool@L -[H]->@H Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-0979648f6dc6"
  op: "run"
  args: ["if false@L then if false@H then (fun@L [H] (z : Bool@L) => true@H) :: Bool@L -[H]->@P Bool@H :: Bool@L -[H]->@H Bool@H else (fun@L [H] (z : Bool@L) => false@H) :: Bool@L -[H]->@C Bool@H :: Bool@L -[H]->@H Bool@H else fun@H [H] (z : Bool@Q) => false@H"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rstamp"]
- id: "run-fc23da3e922a"
  op: "run"
  args: ["(fun@L [H] (x : Bool@L -[H]->@H Bool@H) => x) ((fun@Q [H] (y : Bool@H) => fun@C [H] (z : Bool@L) => false@H) true@L)"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rstamp"]
- id: "run-26631b075f46"
  op: "run"
  args: ["true@L && (false@L ==> (fun@H [H] (z : Bool@P) => false@H) false@L)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sop", "Rapp", "Rstamp", "Rop"]
- id: "run-62dad9e553ce"
  op: "run"
  args: ["true@L && ((false@B :: Bool@H) && true@L)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-a4012bc10e65"
  op: "run"
  args: ["fun@L [H] (y : Bool@H) => (false@Q :: Bool@H) ==> (let x = false@A :: Bool@H in fun@L [H] (y : Bool@H) => x) false@L"]
  result: {type: "Bool@H -[H]->@L Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Sop"]
- id: "run-c92367bdea64"
  op: "run"
  args: ["(if true@L then fun@H [H] (z : Bool@L) => false@H else (fun@H [H] (z : Bool@L) => false@C) :: Bool@L -[H]->@H Bool@H) true@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sapp", "Rif-true", "Rstamp", "Rapp"]
- id: "run-9c515fb6a9cf"
  op: "run"
  args: ["if true@L then (true@C :: Bool@H) ==> (fun@L [H] (x : Bool@L -[H]->@H Bool@H) => false@H) ((fun@H [H] (z : Bool@L) => true@Q) :: Bool@L -[H]->@H Bool@H) else true@P"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Sif", "Rif-true", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-10a48243abb2"
  op: "run"
  args: ["(true@A :: Bool@H) || (if false@B :: Bool@H then true@L else false@L)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rasc", "Rif-false", "Rstamp", "Rop"]
- id: "run-a2caff1d704c"
  op: "run"
  args: ["fun@L [H] (y : Bool@H) => (false@C :: Bool@H) || (false@B :: Bool@H)"]
  result: {type: "Bool@H -[H]->@L Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sfun"]
- id: "run-840b87d8b7f7"
  op: "run"
  args: ["(fun@L [H] (x : Bool@L -[H]->@H Bool@H) => false@H) (if false@L && (true@L :: Bool@C :: Bool@H) then fun@H [H] (z : Bool@L) => false@H else fun@H [H] (z : Bool@L) => true@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sop", "Sif", "Sapp", "Rasc", "Rop", "Rif-false", "Rstamp", "Rapp"]
- id: "run-3b46f6ed4e9c"
  op: "run"
  args: ["(fun@Q [H] (y : Bool@H) => fun@P [H] (z : Bool@L) => true@H) true@L (false@C :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["nested", "Sasc-label"]
- id: "run-bdfc41a108c4"
  op: "run"
  args: ["if true@L then true@H else if if true@B then true@L :: Bool@Q :: Bool@H else true@A :: Bool@H then false@P else false@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-true", "Rstamp"]
- id: "run-9c267f8434ce"
  op: "run"
  args: ["(let x = let x = (fun@L [H] (z : Bool@L) => true@H) :: Bool@L -[H]->@A Bool@H :: Bool@L -[H]->@H Bool@H in x in fun@L [H] (y : Bool@H) => x) false@L"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rasc", "Rlet", "Rapp", "Rstamp"]
- id: "run-0e4c7a69b827"
  op: "run"
  args: ["if (fun@L [H] (f : Bool@H -[H]->@H Bool@H) => f (false@Q :: Bool@H)) (fun@L [H] (x : Bool@H) => x) then fun@H [H] (z : Bool@L) => true@H else fun@H [H] (z : Bool@L) => true@H"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Sif", "Rapp", "Rasc", "Rstamp", "Rif-false"]
- id: "run-8a4d671f55ca"
  op: "run"
  args: ["if true@L then fun@H [H] (z : Bool@L) => false@H else (let x = (fun@H [H] (z : Bool@L) => z) :: Bool@L -[H]->@H Bool@Q :: Bool@L -[H]->@H Bool@H in fun@L [H] (y : Bool@H) => x) false@L"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Slet", "Sapp", "Sif", "Rif-true", "Rstamp"]
- id: "run-95e9f7e46dd9"
  op: "run"
  args: ["if false@L then fun@H [H] (z : Bool@L) => true@H else (fun@B [H] (y : Bool@H) => (fun@L [H] (z : Bool@L) => false@H) :: Bool@L -[H]->@Q Bool@H :: Bool@L -[H]->@H Bool@H) true@L"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rif-false", "Rapp", "Rasc", "Rstamp"]
- id: "run-8d4e1e2c6f6e"
  op: "run"
  args: ["let x = (fun@B [H] (y : Bool@H) => fun@H [H] (z : Bool@B) => true@H) true@L in x"]
  result: {type: "Bool@B -[H]->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sx", "Slet", "Rapp", "Rstamp", "Rlet"]
- id: "run-4048ffb0512a"
  op: "run"
  args: ["let x = false@H in let x = false@P ==> false@L in x"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["nested", "Sb", "Sop", "Sx", "Slet", "Rlet", "Rop"]
- id: "run-12f14e15c708"
  op: "run"
  args: ["if true@H then true@L :: Bool@Q :: Bool@H else (let x : Bool@H = true@B in x) ==> (false@B :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Slet", "Sop", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-72acfd025a0b"
  op: "run"
  args: ["if false@L then true@H else true@L :: Bool@B :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-827c8aa7e1a1"
  op: "run"
  args: ["(true@Q :: Bool@H) && (fun@L [H] (x : Bool@L -[H]->@H Bool@H) => true@A) ((fun@H [H] (z : Bool@P) => true@H) :: Bool@L -[H]->@H Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-e199aee36841"
  op: "run"
  args: ["(let x : Bool@L -[H]->@H Bool@H = let x = fun@H [H] (z : Bool@L) => false@B in let f = fun@L [H] (y : Bool@H) => x in let x = (fun@H [H] (z : Bool@H) => false@H) :: Bool@Q -[H]->@H Bool@H :: Bool@L -[H]->@H Bool@H in f true@L in x) true@P"]
  result: {type: null, outcome: "type-error"}
  tags: ["nested", "Sapp-label"]
- id: "run-4fcb44eeb544"
  op: "run"
  args: ["(true@Q :: Bool@H) ==> (if true@L then if false@L :: Bool@C :: Bool@H then true@H else false@C else true@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rasc", "Rif-true", "Rif-false", "Rstamp", "Rop"]
- id: "run-81fcbee626d8"
  op: "run"
  args: ["(if false@L then true@H else true@C :: Bool@H) && (true@P :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-false", "Rasc", "Rstamp", "Rop"]
- id: "run-033c6626080e"
  op: "run"
  args: ["(fun@L [H] (y : Bool@H) => (fun@C [H] (z : Bool@L) => true@H) :: Bool@L -[H]->@H Bool@H) false@A (true@P :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["nested", "Sasc-label"]
- id: "run-5ec8a76ad53d"
  op: "run"
  args: ["if if false@L then true@H else false@L :: Bool@B :: Bool@H then fun@H [H] (z : Bool@L) => true@H else fun@H [H] (z : Bool@L) => true@Q"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sfun", "Rif-false", "Rasc", "Rstamp"]
- id: "run-cc221c8c386d"
  op: "run"
  args: ["false@L && (if false@L then true@H else (fun@L [H] (x : Bool@L -[H]->@H Bool@H) => true@L :: Bool@P :: Bool@H) ((fun@H [H] (z : Bool@L) => false@C) :: Bool@L -[H]->@H Bool@H))"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Sop", "Rif-false", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-08e939ceaf81"
  op: "run"
  args: ["let x = fun@L [H] (y : Bool@H) => true@B in (fun@L [H] (x : Bool@L -[H]->@H Bool@H) => x) (fun@H [H] (z : Bool@L) => false@H)"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Rlet", "Rapp", "Rstamp"]
- id: "run-01fff60da0fc"
  op: "run"
  args: ["if true@L then false@H else let x = true@A in let x = (let x = true@C in fun@L [H] (y : Bool@H) => x) false@L in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Slet", "Sapp", "Sif", "Rif-true", "Rstamp"]
- id: "run-716f15fc616f"
  op: "run"
  args: ["(fun@L [H] (y : Bool@H) => (false@A :: Bool@H) ==> false@P) false@P"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rapp", "Rasc", "Rop", "Rstamp"]
- id: "run-723957d129cc"
  op: "run"
  args: ["if true@L then true@H else if false@L then false@L :: Bool@C :: Bool@H else false@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-true", "Rstamp"]
- id: "run-d5daf2f55573"
  op: "run"
  args: ["(false@B :: Bool@H) && (fun@L [H] (x : Bool@L -[H]->@H Bool@H) => false@H) (fun@L [H] (y : Bool@H) => true@L :: Bool@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-50f0e2c2fbb7"
  op: "run"
  args: ["(fun@L [H] (x : Bool@H) => x) (true@H :: Bool@? :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-5a23b445237d"
  op: "run"
  args: ["fun@L [H] (y : Bool@H) => true@H :: Bool@? :: Bool@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-81730f45d0ba"
  op: "run"
  args: ["(fun@P [H] (y : Bool@H) => true@H :: Bool@? :: Bool@L) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-67fc66fec047"
  op: "run"
  args: ["(let x = true@H :: Bool@? :: Bool@L in fun@L [H] (y : Bool@H) => x) false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-74e6ee0085de"
  op: "run"
  args: ["let x = true@H :: Bool@? :: Bool@L in let f = fun@L [H] (y : Bool@H) => x in let x = false@Q in f true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-d1e00dbcd92d"
  op: "run"
  args: ["if true@L then true@H :: Bool@? :: Bool@L else false@L :: Bool@Q :: Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-c3f70314da64"
  op: "run"
  args: ["if true@L then true@P :: Bool@H else true@H :: Bool@? :: Bool@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-fd38e4a8188f"
  op: "run"
  args: ["if false@L then false@H else true@H :: Bool@? :: Bool@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-5172e327323b"
  op: "run"
  args: ["true@L && (true@H :: Bool@? :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-5469a1184f54"
  op: "run"
  args: ["(true@B :: Bool@H) || (true@H :: Bool@? :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-466b6e8e2fe7"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) || (false@A :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-a40a43b65952"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) ==> true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-992ab4ed0014"
  op: "run"
  args: ["true@L ==> (true@H :: Bool@? :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-77f723b6e2cd"
  op: "run"
  args: ["(false@Q :: Bool@H) ==> (true@H :: Bool@? :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-63284edf4c0b"
  op: "run"
  args: ["if true@H :: Bool@? :: Bool@L then true@L else false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-63a61f38a495"
  op: "run"
  args: ["if true@H :: Bool@? :: Bool@L then fun@H [H] (z : Bool@L) => true@H else fun@H [H] (z : Bool@L) => false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-1774a0e4a363"
  op: "run"
  args: ["let x = if true@H :: Bool@? :: Bool@L then fun@H [H] (z : Bool@L) => true@H else fun@H [H] (z : Bool@L) => false@H in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-49c1aaf17057"
  op: "run"
  args: ["let x : Bool@L -[H]->@H Bool@H = if true@H :: Bool@? :: Bool@L then fun@H [H] (z : Bool@L) => true@H else fun@H [H] (z : Bool@L) => false@H in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-64fdbad700f1"
  op: "run"
  args: ["(fun@L [H] (x : Bool@L -[H]->@H Bool@H) => true@H) (if true@H :: Bool@? :: Bool@L then fun@H [H] (z : Bool@L) => true@H else fun@H [H] (z : Bool@L) => false@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-bcc30a14f4dd"
  op: "run"
  args: ["(fun@B [H] (y : Bool@H) => if true@H :: Bool@? :: Bool@L then fun@H [H] (z : Bool@L) => true@H else fun@H [H] (z : Bool@L) => false@H) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-dc8d06278688"
  op: "run"
  args: ["(let x = if true@H :: Bool@? :: Bool@L then fun@H [H] (z : Bool@L) => true@H else fun@H [H] (z : Bool@L) => false@H in fun@L [H] (y : Bool@H) => x) false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-9df24029c5a9"
  op: "run"
  args: ["let x = if true@H :: Bool@? :: Bool@L then fun@H [H] (z : Bool@L) => true@H else fun@H [H] (z : Bool@L) => false@H in let f = fun@L [H] (y : Bool@H) => x in let x = fun@H [H] (z : Bool@L) => false@H in f true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-2fcc08ecd155"
  op: "run"
  args: ["(if true@H :: Bool@? :: Bool@L then fun@H [H] (z : Bool@L) => true@H else fun@H [H] (z : Bool@L) => false@H) false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-14be6d0b2fc2"
  op: "run"
  args: ["(if true@H :: Bool@? :: Bool@L then fun@H [H] (z : Bool@L) => true@H else fun@H [H] (z : Bool@L) => false@H) (false@C :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-e1b701def045"
  op: "run"
  args: ["false@H :: Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-f21ef289a1a7"
  op: "run"
  args: ["(fun@H [H] (z : Bool@L) => true@H) :: Bool@L -[H]->@H Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-d9aa72dc206a"
  op: "run"
  args: ["(fun@? [H] (z : Bool@L) => true@H) :: Bool@L -[H]->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-aa20a022d238"
  op: "run"
  args: ["(fun@H [H] (z : Bool@L) => true@?) :: Bool@L -[H]->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-48e68e34629e"
  op: "run"
  args: ["(fun@H [H] (z : Bool@H -[H]->@L Bool@?) => false@H) :: (Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-5936a95373a1"
  op: "run"
  args: ["(fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@L) => true@H) :: Bool@L -[H]->@H Bool@? -[H]->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-e200a557cc72"
  op: "run"
  args: ["(fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@L) => true@H) :: Bool@L -[H]->@H Bool@L -[H]->@? Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-e9e200175ee5"
  op: "run"
  args: ["(fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@L) => true@H) :: Bool@L -[H]->@H Bool@L -[H]->@H Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-35ca045b3560"
  op: "run"
  args: ["(fun@L [H] (x : Bool@H) => x) (fun@H [H] (z : Bool@L) => false@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-a838c70bd494"
  op: "run"
  args: ["(fun@L [H] (f : Bool@H -[H]->@H Bool@H) => f (fun@H [H] (z : Bool@L) => false@H)) (fun@L [H] (x : Bool@H) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-c30410520361"
  op: "run"
  args: ["let x = fun@H [H] (z : Bool@L) => false@H in (fun@L [H] (x : Bool@H) => x) (true@L :: Bool@P :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rlet", "Rasc", "Rapp", "Rstamp"]
- id: "run-f77423679c44"
  op: "run"
  args: ["if true@L then false@C else fun@H [H] (z : Bool@L) => false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-f031062edccf"
  op: "run"
  args: ["(fun@H [H] (z : Bool@L) => false@H) && true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-left"]
- id: "run-e114048bd3a3"
  op: "run"
  args: ["true@L && (fun@H [H] (z : Bool@L) => false@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-fa9b38459295"
  op: "run"
  args: ["(true@Q :: Bool@H) ==> (fun@H [H] (z : Bool@L) => false@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-63b5ce5bdfa4"
  op: "run"
  args: ["if fun@H [H] (z : Bool@L) => false@H then fun@H [H] (z : Bool@L) => false@H else fun@H [H] (z : Bool@L) => false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-guard"]
- id: "run-1ce680592c75"
  op: "run"
  args: ["true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["misfit", "Sb"]
- id: "run-a3e3c87a0dba"
  op: "run"
  args: ["(let x = true@H in fun@L [H] (y : Bool@H) => x) false@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["misfit", "Sb", "Sx", "Sfun", "Slet", "Sapp", "Rlet", "Rapp", "Rstamp"]
- id: "run-a618ec717e6d"
  op: "run"
  args: ["let x = true@H in let y = fun@L [H] (x : Bool@H) => x in x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["misfit", "Sb", "Sx", "Sfun", "Slet", "Rlet"]
- id: "run-bc7b90d72cfa"
  op: "run"
  args: ["if false@L then true@H else fun@H [H] (z : Bool@L) => false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-49ca3d50761c"
  op: "run"
  args: ["true@H false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-function"]
- id: "run-d4645840590f"
  op: "run"
  args: ["(let x = fun@H [H] (z : Bool@H -[H]->@L Bool@L) => false@H in fun@L [H] (y : Bool@H) => x) false@L"]
  result: {type: "(Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Rlet", "Rapp", "Rstamp"]
- id: "run-8553a8a37026"
  op: "run"
  args: ["let x = fun@H [H] (z : Bool@H -[H]->@L Bool@L) => false@H in let y = fun@L [H] (x : Bool@H) => x in x"]
  result: {type: "(Bool@H -[H]->@L Bool@L) -[H]->@H Bool@H", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Rlet"]
- id: "run-8ce9b09a4102"
  op: "run"
  args: ["(fun@H [H] (z : Bool@H -[H]->@L Bool@L) => false@H) true@B"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-04bf34b60a2c"
  op: "run"
  args: ["let x : Bool@L -[H]->@H Bool@H = fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@L) => false@H in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Slet-shape"]
- id: "run-41cbeecaadee"
  op: "run"
  args: ["(fun@L [H] (x : Bool@L -[H]->@H Bool@H) => x) (fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@L) => false@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-2d938cc02135"
  op: "run"
  args: ["(fun@L [H] (f : (Bool@L -[H]->@H Bool@H) -[H]->@H Bool@L -[H]->@H Bool@H) => f (fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@L) => false@H)) (fun@L [H] (x : Bool@L -[H]->@H Bool@H) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-505872bf75ba"
  op: "run"
  args: ["(let x = fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@L) => false@H in fun@L [H] (y : Bool@H) => x) false@L"]
  result: {type: "Bool@L -[H]->@H Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Rlet", "Rapp", "Rstamp"]
- id: "run-61d861812fa3"
  op: "run"
  args: ["if false@L then (fun@H [H] (z : Bool@H) => false@H) :: Bool@C -[H]->@H Bool@H :: Bool@L -[H]->@H Bool@H else fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@L) => false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-39dcbfc5a7d9"
  op: "run"
  args: ["if true@B :: Bool@H then fun@H [H] (z : Bool@L) => false@H else fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@L) => false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-d4e2aa2ed094"
  op: "run"
  args: ["(fun@H [H] (z : Bool@L) => fun@H [H] (z : Bool@L) => false@H) true@L"]
  result: {type: "Bool@L -[H]->@H Bool@H", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-ed893f8e0001"
  op: "run"
  args: ["x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-83b26000ec34"
  op: "run"
  args: ["(fun@L [H] (x : Bool@H) => false@L :: Bool@B :: Bool@H) x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-5087788ee597"
  op: "run"
  args: ["let x = true@H in let x = x in x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["misfit", "Sb", "Sx", "Slet", "Rlet"]
- id: "run-52b8a11937d0"
  op: "run"
  args: ["let x = x in (fun@L [H] (x : Bool@H) => x) true@P"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-cdc15a8caa1a"
  op: "run"
  args: ["true@L && x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-db1c1f94b8f7"
  op: "run"
  args: ["x || (true@B :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-bba4a4d983cc"
  op: "run"
  args: ["(true@Q :: Bool@H) ==> x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-a16ad4c3e2fa"
  op: "run"
  args: ["(false@Q :: Bool@H) ==> x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-a5e3bb26f60d"
  op: "run"
  args: ["if x then fun@H [H] (z : Bool@L) => true@H else (fun@H [H] (z : Bool@L) => true@L) :: Bool@L -[H]->@H Bool@C :: Bool@L -[H]->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-905d54cc9de8"
  op: "run"
  args: ["let x = y in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-86202689aac4"
  op: "run"
  args: ["((fun@L [H] (x : Bool@H) => x) :: Bool@H -[H]->@H Bool@H) y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-6047b0acba6d"
  op: "run"
  args: ["if true@L then y else true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-abacb64a0f30"
  op: "run"
  args: ["true@L ==> y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-754b3a91bb32"
  op: "run"
  args: ["false@L ==> y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-5c8e9038cbe5"
  op: "run"
  args: ["if y then fun@H [H] (z : Bool@C) => false@H else fun@H [H] (z : Bool@L) => false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-ccf146899ad7"
  op: "run"
  args: ["if let x = true@L in x then x else true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-6d6e5147650f"
  op: "run"
  args: ["false@P && true@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "typecheck-e27ec74bdc07"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@A -[H]->@L Bool@L) => x :: Bool@P -[H]->@A Bool@L"]
  result: "(Bool@A -[H]->@L Bool@L) -[H]->@L Bool@P -[H]->@A Bool@L"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-535da5f94ef3"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@Q) => fun@L [H] (y : Bool@L) => if true@H then x else y"]
  result: "Bool@Q -[H]->@L Bool@L -[H]->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-1d99e8694b2a"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H -[H]->@L Bool@C) => let y : Bool@A -[H]->@C Bool@C = x in y"]
  result: "(Bool@H -[H]->@L Bool@C) -[H]->@L Bool@A -[H]->@C Bool@C"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-2cef903331d4"
  op: "typecheck"
  args: ["fun@L [H] (x : (Bool@H -[H]->@A Bool@C) -[H]->@C Bool@A) => let y : (Bool@H -[H]->@A Bool@C) -[H]->@H Bool@A = x in y"]
  result: "((Bool@H -[H]->@A Bool@C) -[H]->@C Bool@A) -[H]->@L (Bool@H -[H]->@A Bool@C) -[H]->@H Bool@A"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-abb797cba247"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@B -[H]->@B Bool@H) => fun@L [H] (y : Bool@B -[H]->@B Bool@B) => if true@Q then x else y"]
  result: "(Bool@B -[H]->@B Bool@H) -[H]->@L (Bool@B -[H]->@B Bool@B) -[H]->@L Bool@B -[H]->@Q Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-24fa34c0557c"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@Q) => fun@L [H] (y : Bool@Q) => x && y"]
  result: "Bool@Q -[H]->@L Bool@Q -[H]->@L Bool@Q"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-e412ddced2e7"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@B -[H]->@P Bool@L) => x :: Bool@A -[H]->@P Bool@H"]
  result: "(Bool@B -[H]->@P Bool@L) -[H]->@L Bool@A -[H]->@P Bool@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-61a7f5bbb82a"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H -[H]->@C Bool@L -[H]->@L Bool@L) => let y : Bool@L -[H]->@C Bool@L -[H]->@L Bool@H = x in y"]
  result: "(Bool@H -[H]->@C Bool@L -[H]->@L Bool@L) -[H]->@L Bool@L -[H]->@C Bool@L -[H]->@L Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-c4b886dc249b"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L -[H]->@P Bool@A) => fun@L [H] (y : Bool@L -[H]->@Q Bool@A) => if true@P then x else y"]
  result: "(Bool@L -[H]->@P Bool@A) -[H]->@L (Bool@L -[H]->@Q Bool@A) -[H]->@L Bool@L -[H]->@Q Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-e7b8d7e8d393"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L) => fun@L [H] (y : Bool@A) => if true@P then x else y"]
  result: "Bool@L -[H]->@L Bool@A -[H]->@L Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-431098779a47"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@B -[H]->@B Bool@C) => fun@L [H] (y : Bool@C -[H]->@Q Bool@H) => if true@L then x else y"]
  result: "(Bool@B -[H]->@B Bool@C) -[H]->@L (Bool@C -[H]->@Q Bool@H) -[H]->@L Bool@P -[H]->@Q Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-3d2812ec0348"
  op: "typecheck"
  args: ["fun@L [H] (x : (Bool@B -[H]->@L Bool@P) -[H]->@P Bool@L) => fun@L [H] (y : ((Bool@H -[H]->@H Bool@H) -[H]->@B Bool@B) -[H]->@A Bool@B) => if true@B then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-935261a7fe6c"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H -[H]->@Q Bool@P) => fun@L [H] (y : (Bool@Q -[H]->@C Bool@P) -[H]->@A Bool@Q) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-676b66950118"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@C) => (fun@B [H] (y : Bool@A) => x) true@A"]
  result: "Bool@C -[H]->@L Bool@Q"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-6fb54822a52d"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@C -[H]->@Q Bool@Q) => let y : Bool@C -[H]->@Q Bool@Q = x in y"]
  result: "(Bool@C -[H]->@Q Bool@Q) -[H]->@L Bool@C -[H]->@Q Bool@Q"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-76e34d6ae023"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@P -[H]->@P Bool@P -[H]->@P Bool@B) => let y : Bool@P -[H]->@P Bool@P -[H]->@P Bool@P = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-70d42bd237cd"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@B -[H]->@P Bool@Q) => fun@L [H] (y : Bool@B -[H]->@H Bool@H) => if true@L then x else y"]
  result: "(Bool@B -[H]->@P Bool@Q) -[H]->@L (Bool@B -[H]->@H Bool@H) -[H]->@L Bool@B -[H]->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-987822ff7fea"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@C) => fun@L [H] (y : Bool@Q) => if true@A then x else y"]
  result: "Bool@C -[H]->@L Bool@Q -[H]->@L Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ce89c730ce17"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@P -[H]->@B Bool@L) => (fun@B [H] (y : Bool@H) => x) true@H"]
  result: "(Bool@P -[H]->@B Bool@L) -[H]->@L Bool@P -[H]->@B Bool@L"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-75a72e22457c"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H -[H]->@A Bool@Q -[H]->@P Bool@Q) => fun@L [H] (y : Bool@Q -[H]->@A Bool@Q -[H]->@P Bool@Q) => if true@B then x else y"]
  result: "(Bool@H -[H]->@A Bool@Q -[H]->@P Bool@Q) -[H]->@L (Bool@Q -[H]->@A Bool@Q -[H]->@P Bool@Q) -[H]->@L Bool@Q -[H]->@B Bool@Q -[H]->@P Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f74e79f233ab"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@P -[H]->@L Bool@B) => fun@L [H] (y : (Bool@P -[H]->@H Bool@H) -[H]->@C Bool@P) => y x"]
  result: "(Bool@P -[H]->@L Bool@B) -[H]->@L ((Bool@P -[H]->@H Bool@H) -[H]->@C Bool@P) -[H]->@L Bool@C"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-31efc800cf89"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@A -[H]->@A Bool@A) => (fun@A [H] (y : Bool@C) => x) true@C"]
  result: "(Bool@A -[H]->@A Bool@A) -[H]->@L Bool@A -[H]->@A Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-1980ba7e5e34"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@P -[H]->@H Bool@P) => fun@L [H] (y : Bool@Q -[H]->@A Bool@H) => if true@L then x else y"]
  result: "(Bool@P -[H]->@H Bool@P) -[H]->@L (Bool@Q -[H]->@A Bool@H) -[H]->@L Bool@P -[H]->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-7b9b483bf6bf"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@A -[H]->@A Bool@H -[H]->@L Bool@A) => fun@L [H] (y : Bool@A -[H]->@A Bool@A -[H]->@A Bool@A) => if true@B then x else y"]
  result: "(Bool@A -[H]->@A Bool@H -[H]->@L Bool@A) -[H]->@L (Bool@A -[H]->@A Bool@A -[H]->@A Bool@A) -[H]->@L Bool@A -[H]->@B Bool@A -[H]->@A Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-78bd1c224bc7"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@C -[H]->@C Bool@A) => fun@L [H] (y : (Bool@P -[H]->@H Bool@C) -[H]->@H Bool@Q) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-b86e7dae89e2"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@P) => let y : Bool@B = x in y"]
  result: "Bool@P -[H]->@L Bool@B"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-e309575f3892"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@B -[H]->@B Bool@Q) => x :: Bool@B -[H]->@Q Bool@B"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-a7b316268246"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@P -[H]->@C Bool@H -[H]->@H Bool@H) => fun@L [H] (y : Bool@L -[H]->@H Bool@H -[H]->@H Bool@H) => if true@A then x else y"]
  result: "(Bool@P -[H]->@C Bool@H -[H]->@H Bool@H) -[H]->@L (Bool@L -[H]->@H Bool@H -[H]->@H Bool@H) -[H]->@L Bool@L -[H]->@H Bool@H -[H]->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-543072bb587a"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L -[H]->@L Bool@Q) => fun@L [H] (y : Bool@L -[H]->@L Bool@Q) => if true@A then x else y"]
  result: "(Bool@L -[H]->@L Bool@Q) -[H]->@L (Bool@L -[H]->@L Bool@Q) -[H]->@L Bool@L -[H]->@A Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-07e59a3665b4"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L) => fun@L [H] (y : (Bool@P -[H]->@P Bool@P) -[H]->@H Bool@H) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-5ae178afe370"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@A -[H]->@A Bool@C) => fun@L [H] (y : Bool@C -[H]->@A Bool@A) => if true@B then x else y"]
  result: "(Bool@A -[H]->@A Bool@C) -[H]->@L (Bool@C -[H]->@A Bool@A) -[H]->@L Bool@P -[H]->@B Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-63e59c42a6ce"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@B -[H]->@C Bool@P -[H]->@C Bool@C) => x :: Bool@P -[H]->@H Bool@P -[H]->@C Bool@C"]
  result: "(Bool@B -[H]->@C Bool@P -[H]->@C Bool@C) -[H]->@L Bool@P -[H]->@H Bool@P -[H]->@C Bool@C"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-90c2693d3bc7"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H -[H]->@L Bool@B) => fun@L [H] (y : Bool@Q -[H]->@Q Bool@C) => if true@C then x else y"]
  result: "(Bool@H -[H]->@L Bool@B) -[H]->@L (Bool@Q -[H]->@Q Bool@C) -[H]->@L Bool@Q -[H]->@Q Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-298b6df27776"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@P) => fun@L [H] (y : Bool@Q -[H]->@Q Bool@Q) => if true@B then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-6a337ed185c6"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H -[H]->@Q Bool@H) => fun@L [H] (y : Bool@B -[H]->@H Bool@B) => if true@Q then x else y"]
  result: "(Bool@H -[H]->@Q Bool@H) -[H]->@L (Bool@B -[H]->@H Bool@B) -[H]->@L Bool@B -[H]->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-e2e25d35c69e"
  op: "typecheck"
  args: ["fun@L [H] (x : (Bool@C -[H]->@L Bool@Q) -[H]->@B Bool@C -[H]->@P Bool@L) => (fun@H [H] (y : Bool@B) => x) true@B"]
  result: "((Bool@C -[H]->@L Bool@Q) -[H]->@B Bool@C -[H]->@P Bool@L) -[H]->@L (Bool@C -[H]->@L Bool@Q) -[H]->@H Bool@C -[H]->@P Bool@L"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-015be40ef695"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@B -[H]->@Q Bool@P) => fun@L [H] (y : (Bool@A -[H]->@A Bool@A) -[H]->@Q Bool@P) => if true@B then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-ff84622ce7a0"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@A) => fun@L [H] (y : Bool@H) => x || y"]
  result: "Bool@A -[H]->@L Bool@H -[H]->@L Bool@H"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-b1d2e6098263"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@C -[H]->@L Bool@C) => fun@L [H] (y : Bool@H -[H]->@L Bool@Q) => if true@P then x else y"]
  result: "(Bool@C -[H]->@L Bool@C) -[H]->@L (Bool@H -[H]->@L Bool@Q) -[H]->@L Bool@C -[H]->@P Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a1308c16047d"
  op: "typecheck"
  args: ["fun@L [H] (x : (Bool@B -[H]->@P Bool@B) -[H]->@P Bool@A) => fun@L [H] (y : (Bool@C -[H]->@P Bool@B) -[H]->@P Bool@A) => if true@B then x else y"]
  result: "((Bool@B -[H]->@P Bool@B) -[H]->@P Bool@A) -[H]->@L ((Bool@C -[H]->@P Bool@B) -[H]->@P Bool@A) -[H]->@L (Bool@Q -[H]->@P Bool@B) -[H]->@B Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c9b8bde56e47"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@B -[H]->@L Bool@P) => fun@L [H] (y : (Bool@P -[H]->@C Bool@Q) -[H]->@L Bool@C) => y x"]
  result: "(Bool@B -[H]->@L Bool@P) -[H]->@L ((Bool@P -[H]->@C Bool@Q) -[H]->@L Bool@C) -[H]->@L Bool@C"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-7afa740985a1"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H) => fun@L [H] (y : Bool@H) => x || y"]
  result: "Bool@H -[H]->@L Bool@H -[H]->@L Bool@H"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-c2b0ef32a2b7"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L -[H]->@A Bool@A) => fun@L [H] (y : Bool@A -[H]->@L Bool@A) => if true@H then x else y"]
  result: "(Bool@L -[H]->@A Bool@A) -[H]->@L (Bool@A -[H]->@L Bool@A) -[H]->@L Bool@L -[H]->@H Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c7ac2b37ad4a"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@P -[H]->@L Bool@B -[H]->@P Bool@A) => fun@L [H] (y : Bool@P -[H]->@A Bool@B -[H]->@P Bool@A) => if true@Q then x else y"]
  result: "(Bool@P -[H]->@L Bool@B -[H]->@P Bool@A) -[H]->@L (Bool@P -[H]->@A Bool@B -[H]->@P Bool@A) -[H]->@L Bool@P -[H]->@Q Bool@B -[H]->@P Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-b9acd19b286f"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@P -[H]->@A Bool@A) => fun@L [H] (y : Bool@P -[H]->@P Bool@A) => if true@B then x else y"]
  result: "(Bool@P -[H]->@A Bool@A) -[H]->@L (Bool@P -[H]->@P Bool@A) -[H]->@L Bool@P -[H]->@B Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-287e5b5ccb56"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@C -[H]->@C Bool@C) => x :: Bool@A"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-9fe0397e9876"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@A -[H]->@P Bool@P) => (fun@H [H] (y : Bool@B) => x) true@B"]
  result: "(Bool@A -[H]->@P Bool@P) -[H]->@L Bool@A -[H]->@H Bool@P"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-d2245472e62b"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L -[H]->@C Bool@B -[H]->@H Bool@P) => fun@L [H] (y : Bool@L -[H]->@Q Bool@Q -[H]->@H Bool@B) => if true@P then x else y"]
  result: "(Bool@L -[H]->@C Bool@B -[H]->@H Bool@P) -[H]->@L (Bool@L -[H]->@Q Bool@Q -[H]->@H Bool@B) -[H]->@L Bool@L -[H]->@Q Bool@B -[H]->@H Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0d56ad962f98"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H -[H]->@B Bool@A) => x :: Bool@P -[H]->@H Bool@A"]
  result: "(Bool@H -[H]->@B Bool@A) -[H]->@L Bool@P -[H]->@H Bool@A"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-61fe26da6912"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@Q) => let y : Bool@L = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-13ca89c4256c"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@P -[H]->@L Bool@L) => fun@L [H] (y : Bool@L -[H]->@H Bool@A) => if true@C then x else y"]
  result: "(Bool@P -[H]->@L Bool@L) -[H]->@L (Bool@L -[H]->@H Bool@A) -[H]->@L Bool@L -[H]->@H Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c58569615e16"
  op: "typecheck"
  args: ["fun@L [H] (x : (Bool@L -[H]->@A Bool@A) -[H]->@Q Bool@A) => fun@L [H] (y : (Bool@A -[H]->@P Bool@P) -[H]->@H Bool@A) => if true@H then x else y"]
  result: "((Bool@L -[H]->@A Bool@A) -[H]->@Q Bool@A) -[H]->@L ((Bool@A -[H]->@P Bool@P) -[H]->@H Bool@A) -[H]->@L (Bool@A -[H]->@P Bool@P) -[H]->@H Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-4ee7bac42aff"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L -[H]->@C Bool@A -[H]->@A Bool@A) => fun@L [H] (y : Bool@L -[H]->@C Bool@C) => if true@A then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-6eda455a781e"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H) => x :: Bool@B"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-bcd60bb9c645"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@Q -[H]->@H Bool@C) => fun@L [H] (y : (Bool@Q -[H]->@H Bool@Q) -[H]->@B Bool@P) => y x"]
  result: "(Bool@Q -[H]->@H Bool@C) -[H]->@L ((Bool@Q -[H]->@H Bool@Q) -[H]->@B Bool@P) -[H]->@L Bool@B"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-7619c89e41c2"
  op: "typecheck"
  args: ["fun@L [H] (x : (Bool@P -[H]->@P Bool@A) -[H]->@Q Bool@A) => (fun@Q [H] (y : Bool@H) => x) true@H"]
  result: "((Bool@P -[H]->@P Bool@A) -[H]->@Q Bool@A) -[H]->@L (Bool@P -[H]->@P Bool@A) -[H]->@Q Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-2715f77501c1"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@A -[H]->@L Bool@H) => fun@L [H] (y : Bool@L -[H]->@L Bool@H) => if true@Q then x else y"]
  result: "(Bool@A -[H]->@L Bool@H) -[H]->@L (Bool@L -[H]->@L Bool@H) -[H]->@L Bool@L -[H]->@Q Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-1dcb477cc736"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@A) => fun@L [H] (y : Bool@A -[H]->@A Bool@A) => if true@L then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-ee4f65a00bf1"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@A -[H]->@A Bool@A) => fun@L [H] (y : Bool@A -[H]->@H Bool@A) => if true@Q then x else y"]
  result: "(Bool@A -[H]->@A Bool@A) -[H]->@L (Bool@A -[H]->@H Bool@A) -[H]->@L Bool@A -[H]->@H Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-78a3a45e480a"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L -[H]->@L Bool@C -[H]->@C Bool@A) => fun@L [H] (y : (Bool@L -[H]->@L Bool@H -[H]->@A Bool@C) -[H]->@L Bool@L) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-f6bb5b557ee0"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@C -[H]->@B Bool@B) => fun@L [H] (y : Bool@P -[H]->@B Bool@Q) => if true@A then x else y"]
  result: "(Bool@C -[H]->@B Bool@B) -[H]->@L (Bool@P -[H]->@B Bool@Q) -[H]->@L Bool@P -[H]->@B Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-e41f4cc4424e"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@Q) => x :: Bool@A"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-b5d731a5a8e4"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H -[H]->@C Bool@H) => fun@L [H] (y : (Bool@H -[H]->@C Bool@H) -[H]->@P Bool@A) => y x"]
  result: "(Bool@H -[H]->@C Bool@H) -[H]->@L ((Bool@H -[H]->@C Bool@H) -[H]->@P Bool@A) -[H]->@L Bool@A"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-36df5fa15075"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H -[H]->@Q Bool@P -[H]->@L Bool@Q) => fun@L [H] (y : (Bool@P -[H]->@H Bool@P -[H]->@L Bool@Q) -[H]->@L Bool@L) => y x"]
  result: "(Bool@H -[H]->@Q Bool@P -[H]->@L Bool@Q) -[H]->@L ((Bool@P -[H]->@H Bool@P -[H]->@L Bool@Q) -[H]->@L Bool@L) -[H]->@L Bool@L"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-925c8c9412e0"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@P -[H]->@P Bool@P) => fun@L [H] (y : (Bool@P -[H]->@H Bool@A) -[H]->@L Bool@P) => y x"]
  result: "(Bool@P -[H]->@P Bool@P) -[H]->@L ((Bool@P -[H]->@H Bool@A) -[H]->@L Bool@P) -[H]->@L Bool@P"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-c65bebdb7e95"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@A) => fun@L [H] (y : Bool@A) => if true@H then x else y"]
  result: "Bool@A -[H]->@L Bool@A -[H]->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-269dcd755232"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@C -[H]->@C Bool@H) => x :: Bool@P -[H]->@P Bool@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-244e2d1faeee"
  op: "typecheck"
  args: ["fun@L [H] (x : (Bool@A -[H]->@B Bool@B) -[H]->@B Bool@B -[H]->@H Bool@L) => x :: (Bool@B -[H]->@B Bool@P) -[H]->@L Bool@B -[H]->@B Bool@L"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-7b81d2f8d53e"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@Q -[H]->@P Bool@B) => fun@L [H] (y : Bool@H -[H]->@P Bool@Q) => if true@Q then x else y"]
  result: "(Bool@Q -[H]->@P Bool@B) -[H]->@L (Bool@H -[H]->@P Bool@Q) -[H]->@L Bool@Q -[H]->@Q Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-530c5072edbf"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@P) => fun@L [H] (y : Bool@P -[H]->@B Bool@A) => y x"]
  result: "Bool@P -[H]->@L (Bool@P -[H]->@B Bool@A) -[H]->@L Bool@B"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-704aae721473"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@P -[H]->@A Bool@Q) => fun@L [H] (y : Bool@L -[H]->@Q Bool@Q) => if true@B then x else y"]
  result: "(Bool@P -[H]->@A Bool@Q) -[H]->@L (Bool@L -[H]->@Q Bool@Q) -[H]->@L Bool@L -[H]->@Q Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-050e15c9fcbf"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@Q -[H]->@Q Bool@P -[H]->@A Bool@P) => fun@L [H] (y : (Bool@B -[H]->@P Bool@P -[H]->@B Bool@P) -[H]->@C Bool@H) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-f5204423d122"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@C -[H]->@H Bool@P) => x :: Bool@A -[H]->@H Bool@P"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-ba900fc724d3"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@Q) => fun@L [H] (y : Bool@Q -[H]->@Q Bool@Q) => if true@L then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-6f190b88aac4"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@B -[H]->@B Bool@C) => let y : Bool@C -[H]->@B Bool@C = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-babca1ba66c7"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@Q -[H]->@Q Bool@Q -[H]->@Q Bool@B) => x :: Bool@B -[H]->@C Bool@A -[H]->@L Bool@Q"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-16162396fdef"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@Q -[H]->@A Bool@H) => fun@L [H] (y : Bool@L -[H]->@A Bool@A) => if true@C then x else y"]
  result: "(Bool@Q -[H]->@A Bool@H) -[H]->@L (Bool@L -[H]->@A Bool@A) -[H]->@L Bool@L -[H]->@Q Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ccdc0106ab8f"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@Q) => x :: Bool@H"]
  result: "Bool@Q -[H]->@L Bool@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-09ad0fe34782"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@Q -[H]->@L Bool@P) => fun@L [H] (y : Bool@P -[H]->@C Bool@H) => if true@H then x else y"]
  result: "(Bool@Q -[H]->@L Bool@P) -[H]->@L (Bool@P -[H]->@C Bool@H) -[H]->@L Bool@P -[H]->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-17e9bd5250bc"
  op: "typecheck"
  args: ["fun@L [H] (x : (Bool@P -[H]->@P Bool@P) -[H]->@A Bool@P -[H]->@Q Bool@Q) => fun@L [H] (y : Bool@P -[H]->@A Bool@P -[H]->@Q Bool@A) => if true@L then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-bbeed9974208"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@C -[H]->@C Bool@P) => let y : Bool@C -[H]->@C Bool@P = x in y"]
  result: "(Bool@C -[H]->@C Bool@P) -[H]->@L Bool@C -[H]->@C Bool@P"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-21b6a103338a"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@A) => fun@L [H] (y : Bool@B) => x ==> y"]
  result: "Bool@A -[H]->@L Bool@B -[H]->@L Bool@B"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-6d46b614571e"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@Q -[H]->@Q Bool@P) => let y : Bool@Q -[H]->@P Bool@Q = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-faa468553d77"
  op: "typecheck"
  args: ["fun@L [H] (x : (Bool@H -[H]->@C Bool@B) -[H]->@H Bool@C -[H]->@H Bool@H) => let y : (Bool@H -[H]->@C Bool@C) -[H]->@H Bool@P -[H]->@P Bool@H = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-9982c3e93f45"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L -[H]->@L Bool@B) => (fun@P [H] (y : Bool@A) => x) true@A"]
  result: "(Bool@L -[H]->@L Bool@B) -[H]->@L Bool@L -[H]->@P Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-9cd8510e0a28"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@P) => fun@L [H] (y : Bool@H) => if true@Q then x else y"]
  result: "Bool@P -[H]->@L Bool@H -[H]->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-7ae1a554b461"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@A -[H]->@H Bool@H) => fun@L [H] (y : Bool@A -[H]->@A Bool@A) => if true@A then x else y"]
  result: "(Bool@A -[H]->@H Bool@H) -[H]->@L (Bool@A -[H]->@A Bool@A) -[H]->@L Bool@A -[H]->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a03a58e44542"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@C -[H]->@B Bool@C -[H]->@H Bool@P) => x :: Bool@L -[H]->@B Bool@A -[H]->@C Bool@P"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-e1bbeec3b22e"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H -[H]->@B Bool@H) => fun@L [H] (y : Bool@B -[H]->@L Bool@H) => if true@P then x else y"]
  result: "(Bool@H -[H]->@B Bool@H) -[H]->@L (Bool@B -[H]->@L Bool@H) -[H]->@L Bool@B -[H]->@B Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8866930413a2"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@A) => fun@L [H] (y : Bool@A) => if true@Q then x else y"]
  result: "Bool@A -[H]->@L Bool@A -[H]->@L Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-42fd1568895b"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H -[H]->@P Bool@H -[H]->@H Bool@H) => (fun@H [H] (y : Bool@A) => x) true@A"]
  result: "(Bool@H -[H]->@P Bool@H -[H]->@H Bool@H) -[H]->@L Bool@H -[H]->@H Bool@H -[H]->@H Bool@H"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-8cd592ec7785"
  op: "typecheck"
  args: ["fun@L [H] (x : (Bool@L -[H]->@L Bool@B) -[H]->@L Bool@L -[H]->@L Bool@L) => (fun@C [H] (y : Bool@C) => x) true@C"]
  result: "((Bool@L -[H]->@L Bool@B) -[H]->@L Bool@L -[H]->@L Bool@L) -[H]->@L (Bool@L -[H]->@L Bool@B) -[H]->@C Bool@L -[H]->@L Bool@L"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-6f16798c2105"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@C -[H]->@P Bool@P) => fun@L [H] (y : Bool@P -[H]->@P Bool@H) => if true@P then x else y"]
  result: "(Bool@C -[H]->@P Bool@P) -[H]->@L (Bool@P -[H]->@P Bool@H) -[H]->@L Bool@P -[H]->@P Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-36162dd245ee"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L) => fun@L [H] (y : Bool@H) => if true@B then x else y"]
  result: "Bool@L -[H]->@L Bool@H -[H]->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-b91c919da77d"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L -[H]->@C Bool@C) => x :: Bool@C -[H]->@A Bool@Q"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-cd7ac6c05260"
  op: "typecheck"
  args: ["fun@L [H] (x : (Bool@B -[H]->@H Bool@Q) -[H]->@C Bool@L -[H]->@H Bool@C) => let y : (Bool@B -[H]->@H Bool@A) -[H]->@Q Bool@P -[H]->@B Bool@C = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-71320c01b0d4"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@Q -[H]->@A Bool@P) => (fun@C [H] (y : Bool@Q) => x) true@Q"]
  result: "(Bool@Q -[H]->@A Bool@P) -[H]->@L Bool@Q -[H]->@Q Bool@P"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-86036e88a940"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@P) => fun@L [H] (y : Bool@H) => if true@H then x else y"]
  result: "Bool@P -[H]->@L Bool@H -[H]->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-fd89264dd0ac"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L -[H]->@L Bool@B) => (fun@C [H] (y : Bool@P) => x) true@P"]
  result: "(Bool@L -[H]->@L Bool@B) -[H]->@L Bool@L -[H]->@C Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-a8d45a3f4c55"
  op: "typecheck"
  args: ["fun@L [H] (x : (Bool@P -[H]->@B Bool@P) -[H]->@P Bool@H) => let y : Bool@L -[H]->@P Bool@H = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-588eeebb0a8c"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@P -[H]->@P Bool@A) => fun@L [H] (y : Bool@P -[H]->@A Bool@C) => if true@P then x else y"]
  result: "(Bool@P -[H]->@P Bool@A) -[H]->@L (Bool@P -[H]->@A Bool@C) -[H]->@L Bool@P -[H]->@A Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c59888783927"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@C) => x :: Bool@C"]
  result: "Bool@C -[H]->@L Bool@C"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-9a33f361b83a"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@C -[H]->@L Bool@A) => fun@L [H] (y : Bool@C -[H]->@L Bool@H) => if true@H then x else y"]
  result: "(Bool@C -[H]->@L Bool@A) -[H]->@L (Bool@C -[H]->@L Bool@H) -[H]->@L Bool@C -[H]->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-de885dc7997b"
  op: "typecheck"
  args: ["fun@L [H] (x : (Bool@L -[H]->@L Bool@B) -[H]->@Q Bool@Q) => fun@L [H] (y : ((Bool@P -[H]->@L Bool@Q) -[H]->@Q Bool@Q) -[H]->@C Bool@P) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-99f517971d5a"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L -[H]->@L Bool@C) => x :: Bool@H -[H]->@H Bool@C"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-3bf4f0a6c669"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@P) => fun@L [H] (y : Bool@L) => if true@H then x else y"]
  result: "Bool@P -[H]->@L Bool@L -[H]->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-5b29f229f408"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@C -[H]->@P Bool@H) => (fun@C [H] (y : Bool@B) => x) true@B"]
  result: "(Bool@C -[H]->@P Bool@H) -[H]->@L Bool@C -[H]->@C Bool@H"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-66df01c9426d"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@A -[H]->@C Bool@P -[H]->@C Bool@L) => fun@L [H] (y : Bool@A -[H]->@A Bool@P -[H]->@C Bool@A) => if true@B then x else y"]
  result: "(Bool@A -[H]->@C Bool@P -[H]->@C Bool@L) -[H]->@L (Bool@A -[H]->@A Bool@P -[H]->@C Bool@A) -[H]->@L Bool@A -[H]->@Q Bool@P -[H]->@C Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-27445e5bc19c"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@C -[H]->@C Bool@C) => (fun@L [H] (y : Bool@H) => x) true@H"]
  result: "(Bool@C -[H]->@C Bool@C) -[H]->@L Bool@C -[H]->@C Bool@C"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-7726b7a64eae"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@P) => let y : Bool@Q = x in y"]
  result: "Bool@P -[H]->@L Bool@Q"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-2b89cd59a705"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@B -[H]->@P Bool@P) => fun@L [H] (y : Bool@Q -[H]->@P Bool@A) => if true@P then x else y"]
  result: "(Bool@B -[H]->@P Bool@P) -[H]->@L (Bool@Q -[H]->@P Bool@A) -[H]->@L Bool@B -[H]->@P Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a5fea1a88b3f"
  op: "typecheck"
  args: ["fun@L [H] (x : (Bool@L -[H]->@C Bool@H) -[H]->@H Bool@Q) => x :: (Bool@H -[H]->@C Bool@P) -[H]->@Q Bool@Q"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-713586dc5f92"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@B -[H]->@P Bool@C) => fun@L [H] (y : (Bool@L -[H]->@L Bool@L) -[H]->@A Bool@L) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-1e6c2bef8b88"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@Q) => fun@L [H] (y : Bool@H) => x ==> y"]
  result: "Bool@Q -[H]->@L Bool@H -[H]->@L Bool@H"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-9102b406091e"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H -[H]->@A Bool@L) => (fun@H [H] (y : Bool@H) => x) true@H"]
  result: "(Bool@H -[H]->@A Bool@L) -[H]->@L Bool@H -[H]->@H Bool@L"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-a2d2cc34c12c"
  op: "typecheck"
  args: ["fun@L [H] (x : (Bool@Q -[H]->@Q Bool@L) -[H]->@C Bool@C) => let y : (Bool@Q -[H]->@Q Bool@L) -[H]->@B Bool@C = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-15cec987488e"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@B -[H]->@B Bool@Q) => fun@L [H] (y : Bool@B -[H]->@B Bool@B) => if true@L then x else y"]
  result: "(Bool@B -[H]->@B Bool@Q) -[H]->@L (Bool@B -[H]->@B Bool@B) -[H]->@L Bool@B -[H]->@B Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-665b71446716"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@Q) => fun@L [H] (y : Bool@B) => x ==> y"]
  result: "Bool@Q -[H]->@L Bool@B -[H]->@L Bool@Q"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-fb1af7994eb5"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@P -[H]->@L Bool@H) => fun@L [H] (y : Bool@P -[H]->@H Bool@H) => if true@Q then x else y"]
  result: "(Bool@P -[H]->@L Bool@H) -[H]->@L (Bool@P -[H]->@H Bool@H) -[H]->@L Bool@P -[H]->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-aa963fae840d"
  op: "typecheck"
  args: ["fun@L [H] (x : (Bool@L -[H]->@C Bool@C) -[H]->@P Bool@C -[H]->@L Bool@Q) => fun@L [H] (y : ((Bool@L -[H]->@C Bool@L) -[H]->@L Bool@C -[H]->@L Bool@L) -[H]->@A Bool@C) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-85cbe1087052"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@P -[H]->@H Bool@H) => fun@L [H] (y : Bool@P -[H]->@P Bool@H) => if true@L then x else y"]
  result: "(Bool@P -[H]->@H Bool@H) -[H]->@L (Bool@P -[H]->@P Bool@H) -[H]->@L Bool@P -[H]->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8d0750c442d6"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H) => fun@L [H] (y : Bool@A) => x || y"]
  result: "Bool@H -[H]->@L Bool@A -[H]->@L Bool@H"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-29183469c67a"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L -[H]->@C Bool@B) => fun@L [H] (y : Bool@C -[H]->@C Bool@B) => if true@C then x else y"]
  result: "(Bool@L -[H]->@C Bool@B) -[H]->@L (Bool@C -[H]->@C Bool@B) -[H]->@L Bool@L -[H]->@C Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-fa3ef678cdd9"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H -[H]->@C Bool@B -[H]->@B Bool@B) => (fun@L [H] (y : Bool@L) => x) true@L"]
  result: "(Bool@H -[H]->@C Bool@B -[H]->@B Bool@B) -[H]->@L Bool@H -[H]->@C Bool@B -[H]->@B Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-65de1548c6f0"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H -[H]->@A Bool@Q) => fun@L [H] (y : (Bool@Q -[H]->@A Bool@Q) -[H]->@L Bool@H) => y x"]
  result: "(Bool@H -[H]->@A Bool@Q) -[H]->@L ((Bool@Q -[H]->@A Bool@Q) -[H]->@L Bool@H) -[H]->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-0cac0d2e35db"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H -[H]->@H Bool@H) => let y : Bool@B = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-9f4feb16309b"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L -[H]->@L Bool@P) => x :: Bool@A -[H]->@Q Bool@A"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-b07c25c2be81"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L) => fun@L [H] (y : (Bool@H -[H]->@Q Bool@P) -[H]->@L Bool@A -[H]->@P Bool@P) => if true@P then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "run-774492c4c228"
  op: "run"
  args: ["((fun@L [H] (f : Bool@H) => fun@L [H] (y : Bool@Q) => fun@A [H] (f : Bool@H) => true@P) :: Bool@Q -[H]->@B Bool@Q -[H]->@B Bool@H -[H]->@A Bool@P) true@P"]
  result: {type: "Bool@Q -[H]->@B Bool@H -[H]->@A Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-b01448cbb6e1"
  op: "run"
  args: ["if false@L then fun@Q [H] (f : Bool@Q) => f else fun@Q [H] (y : Bool@C) => y"]
  result: {type: "Bool@C -[H]->@Q Bool@Q", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Rif-false", "Rstamp"]
- id: "run-77f2b5812c11"
  op: "run"
  args: ["let x : Bool@H = false@H in if x then fun@P [H] (x : Bool@H) => fun@L [H] (x : Bool@B) => true@A else fun@Q [H] (y : Bool@H) => fun@L [H] (x : Bool@B) => false@A"]
  result: {type: "Bool@H -[H]->@H Bool@B -[H]->@L Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Slet", "Rlet", "Rif-false", "Rstamp"]
- id: "run-50cc7782bb03"
  op: "run"
  args: ["if true@B then false@B :: Bool@B else false@Q :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-8daee6cfae49"
  op: "run"
  args: ["(let x = true@L :: Bool@L in (fun@L [H] (y : Bool@H) => x) :: Bool@H -[H]->@L Bool@P :: Bool@Q -[H]->@H Bool@P) false@P"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rasc", "Rlet", "Rapp", "Rstamp"]
- id: "run-e4e4b95acbac"
  op: "run"
  args: ["let x : Bool@C -[H]->@H Bool@L = fun@L [H] (f : Bool@Q) => false@L in (let x : Bool@H = true@A in (fun@L [H] (f : Bool@Q) => false@L) true@P) :: Bool@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rapp", "Rstamp", "Rasc"]
- id: "run-23e4e806cc8f"
  op: "run"
  args: ["(let y : Bool@B -[H]->@L Bool@L = fun@L [H] (x : Bool@Q) => false@L in (if false@L :: Bool@L then false@B else false@C) :: Bool@Q) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Slet", "Rlet", "Rasc", "Rif-false", "Rstamp"]
- id: "run-073d67faae3b"
  op: "run"
  args: ["((let f = false@A in fun@L [H] (x : Bool@H) => fun@P [H] (y : (Bool@H -[H]->@L Bool@A) -[H]->@Q Bool@H) => false@P) :: Bool@H -[H]->@L ((Bool@H -[H]->@L Bool@A) -[H]->@Q Bool@H) -[H]->@P Bool@C :: Bool@B -[H]->@L ((Bool@H -[H]->@P Bool@A) -[H]->@P Bool@P) -[H]->@C Bool@C) ((fun@A [H] (f : Bool@C) => true@B) true@C) (fun@P [H] (y : Bool@H -[H]->@P Bool@Q) => true@P)"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Slet", "Sasc", "Sapp", "Rlet", "Rasc", "Rapp", "Rstamp"]
- id: "run-72bf592b8a38"
  op: "run"
  args: ["(if false@P then false@Q else false@B) && (if false@L :: Bool@L then false@P :: Bool@C else true@L)"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Sasc", "Sop", "Rif-false", "Rstamp", "Rasc", "Rop"]
- id: "run-e010871a996d"
  op: "run"
  args: ["true@A ==> (let f : Bool@P = true@P in let f = f in (fun@A [H] (x : Bool@Q) => false@P) :: Bool@Q -[H]->@A Bool@H) (((fun@L [H] (x : Bool@Q) => x) :: Bool@Q -[H]->@L Bool@Q) true@B)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sapp", "Sop", "Rlet", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-272aa85eae9e"
  op: "run"
  args: ["((if false@L then fun@L [H] (f : Bool@Q) => fun@L [H] (f : Bool@P -[H]->@C Bool@B -[H]->@C Bool@L) => fun@L [H] (y : Bool@H) => fun@L [H] (y : Bool@Q) => false@L else fun@L [H] (x : Bool@Q) => fun@L [H] (y : Bool@L -[H]->@Q Bool@B -[H]->@C Bool@C) => fun@L [H] (y : Bool@C) => fun@A [H] (x : Bool@C) => true@A) true@P (fun@C [H] (f : Bool@H) => (fun@L [H] (f : Bool@H) => true@L) :: Bool@Q -[H]->@L Bool@L) :: Bool@C -[H]->@L Bool@C -[H]->@B Bool@A) (let x = false@P in false@P)"]
  result: {type: "Bool@C -[H]->@B Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sapp", "Sasc", "Slet", "Rif-false", "Rstamp", "Rapp", "Rasc", "Rlet"]
- id: "run-0dcf628d5d6d"
  op: "run"
  args: ["let f : Bool@P = if true@L then true@P else false@P in let f : Bool@Q -[H]->@L Bool@Q = let f = f in (fun@L [H] (x : Bool@Q) => x) :: Bool@Q -[H]->@L Bool@Q in let y = true@P in (fun@L [H] (y : Bool@Q) => fun@P [H] (y : Bool@H) => true@L) :: Bool@Q -[H]->@L Bool@H -[H]->@P Bool@L"]
  result: {type: "Bool@Q -[H]->@L Bool@H -[H]->@P Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sif", "Sx", "Sfun", "Sasc", "Slet", "Rif-true", "Rstamp", "Rlet", "Rasc"]
- id: "run-16571813756f"
  op: "run"
  args: ["false@L ==> true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["random", "Sb", "Sop", "Sasc", "Rop", "Rasc"]
- id: "run-38a49a1c9592"
  op: "run"
  args: ["if false@B then fun@B [H] (y : Bool@A -[H]->@H Bool@Q) => fun@Q [H] (y : Bool@Q) => y else fun@Q [H] (x : Bool@A -[H]->@H Bool@C) => fun@H [H] (x : Bool@Q) => x"]
  result: {type: "(Bool@A -[H]->@H Bool@C) -[H]->@Q Bool@Q -[H]->@H Bool@Q", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Rif-false", "Rstamp"]
- id: "run-c6d975053f22"
  op: "run"
  args: ["(fun@B [H] (f : Bool@Q) => f) true@Q || (false@P :: Bool@P)"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Rapp", "Rstamp", "Rasc", "Rop"]
- id: "run-b51f47e45549"
  op: "run"
  args: ["(((fun@P [H] (y : Bool@Q) => fun@L [H] (x : Bool@L -[H]->@H Bool@H) => true@P) :: Bool@Q -[H]->@P (Bool@L -[H]->@H Bool@H) -[H]->@P Bool@P) false@Q :: (Bool@L -[H]->@H Bool@Q) -[H]->@P Bool@P) (fun@C [H] (x : Bool@P) => x)"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rasc", "Rapp", "Rstamp"]
- id: "run-a339c5c7e51f"
  op: "run"
  args: ["if false@Q then false@L :: Bool@L else false@L :: Bool@L"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-bc3488e5c746"
  op: "run"
  args: ["(if false@L then fun@H [H] (x : Bool@P -[H]->@P Bool@H) => false@L else fun@C [H] (f : Bool@B -[H]->@A Bool@H) => true@Q) ((fun@L [H] (f : Bool@Q) => true@B) :: Bool@Q -[H]->@L Bool@B)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Sapp", "Rif-false", "Rstamp", "Rasc", "Rapp"]
- id: "run-f609d5c416b4"
  op: "run"
  args: ["(fun@Q [H] (f : Bool@B -[H]->@H Bool@Q) => if true@L then false@L else false@L) ((fun@H [H] (x : Bool@B) => fun@P [H] (f : Bool@Q) => true@P) false@B :: Bool@Q -[H]->@H Bool@P)"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Sfun", "Sapp", "Sasc", "Rapp", "Rstamp", "Rasc", "Rif-true"]
- id: "run-e80afabf2541"
  op: "run"
  args: ["let y = (fun@P [H] (f : Bool@Q) => false@L) :: Bool@Q -[H]->@P Bool@P :: Bool@Q -[H]->@P Bool@P :: Bool@Q -[H]->@P Bool@P in if false@A then false@A else false@B :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Slet", "Rasc", "Rlet", "Rif-false", "Rstamp"]
- id: "run-49ff4709bec8"
  op: "run"
  args: ["(fun@P [H] (f : Bool@C) => fun@L [H] (y : Bool@L -[H]->@P Bool@H) => fun@P [H] (y : Bool@C) => fun@P [H] (f : Bool@H) => y) false@P ((fun@P [H] (f : Bool@Q) => fun@P [H] (f : Bool@Q) => true@H) true@Q) (if false@P then true@C else true@P) :: Bool@H -[H]->@P Bool@Q"]
  result: {type: "Bool@H -[H]->@P Bool@Q", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sif", "Sasc", "Rapp", "Rstamp", "Rif-false", "Rasc"]
- id: "run-ecbe073c83c1"
  op: "run"
  args: ["(fun@B [H] (x : Bool@P) => let f = x in let y = x in fun@B [H] (x : Bool@C) => let f : Bool@H = y in y :: Bool@B) (false@P :: Bool@P)"]
  result: {type: "Bool@C -[H]->@B Bool@B", outcome: "function"}
  tags: ["random", "Sx", "Sasc", "Slet", "Sfun", "Sb", "Sapp", "Rasc", "Rapp", "Rlet", "Rstamp"]
- id: "run-0b435beb2a4b"
  op: "run"
  args: ["(let y = false@P in y) ==> (if false@L :: Bool@Q then let x : Bool@L = false@L in x else let f = false@A in f)"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Slet", "Sasc", "Sif", "Sop", "Rlet", "Rasc", "Rif-false", "Rstamp", "Rop"]
- id: "run-f8290b7f3a0c"
  op: "run"
  args: ["(fun@A [H] (x : Bool@H) => let x : Bool@B -[H]->@P Bool@C = (fun@P [H] (y : Bool@B) => true@P) :: Bool@B -[H]->@P Bool@P in ((fun@L [H] (x : Bool@H) => fun@B [H] (x : Bool@L -[H]->@A Bool@L -[H]->@Q Bool@Q) => false@C) :: Bool@H -[H]->@L (Bool@L -[H]->@A Bool@L -[H]->@Q Bool@Q) -[H]->@Q Bool@C) true@L) (true@P || false@L) ((fun@A [H] (y : Bool@C) => fun@P [H] (f : Bool@B) => f) :: Bool@P -[H]->@A Bool@B -[H]->@C Bool@B)"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Sop", "Sx", "Rop", "Rapp", "Rasc", "Rlet", "Rstamp"]
- id: "run-1c8534c4abf6"
  op: "run"
  args: ["let y : Bool@B = false@L in (fun@L [H] (y : Bool@Q) => false@L) :: Bool@Q -[H]->@L Bool@P"]
  result: {type: "Bool@Q -[H]->@L Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Slet", "Rlet", "Rasc"]
- id: "run-eeac3682872f"
  op: "run"
  args: ["let x : Bool@P = true@P :: Bool@P in x :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sx", "Slet", "Rasc", "Rlet"]
- id: "run-526d71a524b6"
  op: "run"
  args: ["(if true@L then fun@P [H] (y : Bool@B) => fun@C [H] (f : Bool@H) => false@P else fun@C [H] (x : Bool@A) => fun@C [H] (f : Bool@Q) => true@C) (false@P :: Bool@A)"]
  result: {type: "Bool@Q -[H]->@C Bool@C", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Sapp", "Rif-true", "Rstamp", "Rasc", "Rapp"]
- id: "run-10c2b3648d7a"
  op: "run"
  args: ["((fun@P [H] (f : Bool@H) => fun@P [H] (x : Bool@Q) => false@P) true@H :: Bool@Q -[H]->@P Bool@P) false@L :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rstamp", "Rasc"]
- id: "run-1994d2fa604d"
  op: "run"
  args: ["if true@Q || true@B then false@P :: Bool@B else true@P"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sop", "Sasc", "Sif", "Rop", "Rif-true", "Rasc", "Rstamp"]
- id: "run-a0e00f62bb0d"
  op: "run"
  args: ["(let x : Bool@H = true@C in if x then x else true@L) || (true@P || true@B)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sif", "Slet", "Sop", "Rlet", "Rif-true", "Rstamp", "Rop"]
- id: "run-d844643c9d35"
  op: "run"
  args: ["(((if false@P then fun@P [H] (y : Bool@L -[H]->@Q Bool@H) => fun@C [H] (y : Bool@L -[H]->@H Bool@Q) => fun@L [H] (y : Bool@B -[H]->@B Bool@A) => false@L else fun@P [H] (f : Bool@L -[H]->@Q Bool@H) => fun@P [H] (x : Bool@L -[H]->@B Bool@Q) => fun@L [H] (f : Bool@P -[H]->@Q Bool@B) => false@L) :: (Bool@L -[H]->@Q Bool@H) -[H]->@P (Bool@L -[H]->@B Bool@Q) -[H]->@C (Bool@B -[H]->@B Bool@A) -[H]->@L Bool@L :: (Bool@L -[H]->@C Bool@H) -[H]->@B (Bool@P -[H]->@B Bool@Q) -[H]->@C (Bool@B -[H]->@B Bool@A) -[H]->@L Bool@L) (fun@C [H] (y : Bool@L) => y) :: (Bool@P -[H]->@B Bool@Q) -[H]->@Q (Bool@B -[H]->@B Bool@A) -[H]->@A Bool@L) (fun@P [H] (y : Bool@H) => false@Q)"]
  result: {type: "(Bool@B -[H]->@B Bool@A) -[H]->@Q Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Sx", "Sapp", "Rif-false", "Rstamp", "Rasc", "Rapp"]
- id: "run-82592d2e5a19"
  op: "run"
  args: ["(if false@Q then false@C else false@A :: Bool@Q) ==> ((fun@Q [H] (f : Bool@H) => true@Q) false@L :: Bool@Q)"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Sop", "Rif-false", "Rasc", "Rstamp", "Rapp", "Rop"]
- id: "run-12621b653fb4"
  op: "run"
  args: ["(((fun@P [H] (f : Bool@H) => false@P) :: Bool@Q -[H]->@P Bool@P) false@Q :: Bool@P :: Bool@P) || ((let f = true@L in f) :: Bool@Q) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Slet", "Sop", "Rasc", "Rapp", "Rstamp", "Rlet", "Rop"]
- id: "run-1c12c4b5831f"
  op: "run"
  args: ["let x = (fun@A [H] (x : Bool@H) => false@P) :: Bool@H -[H]->@A Bool@P in (fun@L [H] (f : Bool@B -[H]->@Q Bool@L -[H]->@B Bool@Q) => false@L || (true@L :: Bool@L) :: Bool@L) ((fun@Q [H] (x : Bool@Q) => fun@L [H] (y : Bool@C) => true@B) :: Bool@B -[H]->@Q Bool@P -[H]->@L Bool@B) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sop", "Sapp", "Slet", "Rasc", "Rlet", "Rapp", "Rop", "Rstamp"]
- id: "run-e6ec9ccee1df"
  op: "run"
  args: ["if if true@P then false@Q else false@C then if false@H then fun@Q [H] (y : Bool@C) => y else fun@A [H] (y : Bool@A) => y else fun@P [H] (y : Bool@B) => y :: Bool@Q"]
  result: {type: "Bool@P -[H]->@H Bool@Q", outcome: "function"}
  tags: ["random", "Sb", "Sif", "Sx", "Sfun", "Sasc", "Rif-true", "Rstamp", "Rif-false"]
- id: "run-16f23dd8d982"
  op: "run"
  args: ["(let f : Bool@A = false@A in if f then f else false@Q) || (if true@A then fun@B [H] (f : Bool@C) => f else fun@L [H] (x : Bool@C) => x) (false@L :: Bool@L :: Bool@L)"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sif", "Slet", "Sfun", "Sasc", "Sapp", "Sop", "Rlet", "Rif-false", "Rstamp", "Rif-true", "Rasc", "Rapp", "Rop"]
- id: "run-36ba58594c41"
  op: "run"
  args: ["if false@B then false@A else false@P"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-5e94064a4435"
  op: "run"
  args: ["(fun@Q [H] (y : Bool@A) => false@L :: Bool@L) true@P"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-b2e324c00206"
  op: "run"
  args: ["(false@B :: Bool@Q) && (let y = true@C in y)"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sx", "Slet", "Sop", "Rasc", "Rlet", "Rop"]
- id: "run-832502935a2b"
  op: "run"
  args: ["if false@B :: Bool@B then false@P :: Bool@P else true@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rasc", "Rif-false", "Rstamp"]
- id: "run-3ed0f821f2c1"
  op: "run"
  args: ["(let f = false@C in (fun@L [H] (x : Bool@H) => true@L) :: Bool@Q -[H]->@L Bool@L) ((fun@B [H] (x : Bool@Q) => x) true@Q)"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Slet", "Sx", "Sapp", "Rlet", "Rasc", "Rapp", "Rstamp"]
- id: "run-9840d5f9713a"
  op: "run"
  args: ["let f : (Bool@B -[H]->@A Bool@Q) -[H]->@Q Bool@H -[H]->@C Bool@C = fun@B [H] (y : Bool@B -[H]->@B Bool@Q) => fun@C [H] (y : Bool@H) => true@P in let y = true@P :: Bool@A in if y then fun@L [H] (f : Bool@A) => y else fun@P [H] (x : Bool@H) => x"]
  result: {type: "Bool@A -[H]->@A Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Slet", "Rlet", "Rasc", "Rif-true", "Rstamp"]
- id: "run-8bf3a2d8707e"
  op: "run"
  args: ["fun@Q [H] (x : Bool@A) => if x :: Bool@A then true@P :: Bool@P else x :: Bool@A"]
  result: {type: "Bool@A -[H]->@Q Bool@A", outcome: "function"}
  tags: ["random", "Sx", "Sasc", "Sb", "Sif", "Sfun"]
- id: "run-65ff4089bf14"
  op: "run"
  args: ["(let y : Bool@C = true@C in if y then fun@C [H] (y : Bool@B) => fun@Q [H] (y : Bool@Q -[H]->@H Bool@Q) => fun@B [H] (y : Bool@A -[H]->@B Bool@Q) => fun@A [H] (y : Bool@Q) => true@A else fun@Q [H] (x : Bool@H) => fun@L [H] (x : Bool@C -[H]->@Q Bool@H) => fun@P [H] (f : Bool@A -[H]->@A Bool@B) => fun@L [H] (f : Bool@C) => true@A) false@P ((fun@P [H] (y : Bool@Q) => false@L) :: Bool@Q -[H]->@P Bool@A :: Bool@Q -[H]->@P Bool@A)"]
  result: {type: "(Bool@A -[H]->@A Bool@B) -[H]->@Q Bool@C -[H]->@A Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Slet", "Sapp", "Sasc", "Rlet", "Rif-true", "Rstamp", "Rapp", "Rasc"]
- id: "run-f090be9bfe95"
  op: "run"
  args: ["true@A ==> (((fun@L [H] (y : Bool@H) => fun@L [H] (x : Bool@A -[H]->@Q Bool@Q) => fun@L [H] (x : Bool@L -[H]->@H Bool@H) => false@P) :: Bool@C -[H]->@L (Bool@A -[H]->@B Bool@Q) -[H]->@L (Bool@L -[H]->@H Bool@H) -[H]->@L Bool@A) false@P ((fun@P [H] (x : Bool@Q) => true@L) :: Bool@B -[H]->@B Bool@L) :: (Bool@L -[H]->@H Bool@H) -[H]->@L Bool@A) (fun@Q [H] (y : Bool@A) => y)"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-fd6b72e5ecbe"
  op: "run"
  args: ["let x = false@P :: Bool@P :: Bool@P :: Bool@P :: Bool@P in x || (let y = false@L in y :: Bool@P) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sx", "Slet", "Sop", "Rasc", "Rlet", "Rop"]
- id: "run-c1f8640b497d"
  op: "run"
  args: ["if ((fun@L [H] (f : Bool@Q) => false@P) :: Bool@Q -[H]->@L Bool@P :: Bool@Q -[H]->@L Bool@P) (false@A :: Bool@A) then if true@L then true@L else true@P else true@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rasc", "Rapp", "Rstamp", "Rif-false"]
- id: "run-08debcb92c51"
  op: "run"
  args: ["(let f = (fun@P [H] (f : Bool@Q) => true@P) :: Bool@Q -[H]->@B Bool@P :: Bool@Q -[H]->@B Bool@Q in (fun@C [H] (f : Bool@L -[H]->@H Bool@B) => (if false@P then false@P :: Bool@P else false@P :: Bool@P) :: Bool@P) :: (Bool@L -[H]->@H Bool@B) -[H]->@C Bool@C) :: (Bool@L -[H]->@C Bool@B) -[H]->@C Bool@Q"]
  result: {type: "(Bool@L -[H]->@C Bool@B) -[H]->@C Bool@Q", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Slet", "Rasc", "Rlet"]
- id: "typecheck-a0e564d32906"
  op: "typecheck"
  args: ["(fun@P [H] (x : Bool@H) => false@B) && true@P"]
  result: null
  tags: ["near-miss", "Sop-left"]
- id: "typecheck-d0e4b91d72b5"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@P -[H]->@Q Bool@H) => (fun@L [H] (f : Bool@Q) => fun@L [H] (y : Bool@A) => false@A) :: Bool@Q -[H]->@L Bool@L) ((fun@Q [H] (x : Bool@A) => fun@Q [H] (y : Bool@B) => x) true@A)"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-c7c70ee29e59"
  op: "typecheck"
  args: ["((let x = false@B in false@P :: Bool@L) :: Bool@P) && (false@P :: Bool@P)"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-c4999b6bf355"
  op: "typecheck"
  args: ["if false@H then false@P :: Bool@B else let x = true@P in fun@L [H] (x : Bool@A) => x"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-b806f7c1a565"
  op: "typecheck"
  args: ["false@L || (x :: Bool@P) :: Bool@A"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-1aed50a30d33"
  op: "typecheck"
  args: ["(let f = false@P in if true@L then fun@L [H] (y : Bool@L -[H]->@H Bool@Q) => false@L else fun@L [H] (f : Bool@L -[H]->@Q Bool@Q) => x) :: (Bool@L -[H]->@Q Bool@A) -[H]->@L Bool@L"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-d43695791884"
  op: "typecheck"
  args: ["let f = (fun@L [H] (f : Bool@A) => true@A) :: Bool@Q -[H]->@L Bool@A in (false@A :: Bool@Q) ==> (false@A :: Bool@A)"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-fd9a4feba942"
  op: "typecheck"
  args: ["(true@A :: Bool@L :: Bool@L) && ((false@P :: Bool@P) || (false@P :: Bool@H))"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-c932bdc3bc93"
  op: "typecheck"
  args: ["fun@C [H] (y : Bool@L -[H]->@B Bool@L) => (let x : Bool@H = false@C in ((fun@L [H] (f : Bool@Q) => fun@L [H] (f : Bool@C) => false@L) :: Bool@Q -[H]->@L Bool@C -[H]->@L Bool@L) true@Q) (x :: Bool@C)"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-3e4f169de065"
  op: "typecheck"
  args: ["x ==> true@Q"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-826660bdf946"
  op: "typecheck"
  args: ["(let x = false@B in (fun@P [H] (y : Bool@Q) => fun@P [H] (y : Bool@A) => false@P) x) true@C"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "typecheck-041b063b971d"
  op: "typecheck"
  args: ["(fun@Q [H] (f : Bool@Q) => if false@B :: Bool@P then fun@L [H] (f : Bool@C -[H]->@Q Bool@Q) => false@A else fun@P [H] (y : Bool@B -[H]->@Q Bool@Q) => false@P) true@C"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-48ea3e0d5456"
  op: "typecheck"
  args: ["if false@Q then fun@B [H] (x : Bool@Q) => x else false@Q"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-3d72faadb79e"
  op: "typecheck"
  args: ["let f : Bool@H -[H]->@P Bool@B = ((fun@P [H] (y : Bool@B) => fun@L [H] (x : Bool@H) => false@P) :: Bool@A -[H]->@Q Bool@C) false@A in true@A && (false@L :: Bool@Q :: Bool@Q)"]
  result: null
  tags: ["ill-typed", "Sasc-shape"]
- id: "typecheck-75d3fc7c18a6"
  op: "typecheck"
  args: ["(let f : Bool@C = false@P :: Bool@C in let f : Bool@A = fun@B [H] (f : Bool@H) => false@P in f) :: Bool@Q"]
  result: null
  tags: ["near-miss", "Slet-shape"]
- id: "typecheck-16bbf200d07e"
  op: "typecheck"
  args: ["(fun@H [H] (f : Bool@B) => let y = f in y) false@H ==> true@H"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "run-faae53c5bc7e"
  op: "run"
  args: ["let r = ref[Bool@H] (false@L :: Bool@H) in let s = r in s := false@L :: Bool@L :: Bool@H; !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-e601761d2c5a"
  op: "run"
  args: ["let r = ref[Bool@H] (true@H :: Bool@H) in let s = r in s := false@H :: Bool@B :: Bool@H; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-6bbd09368a81"
  op: "run"
  args: ["let r = ref[Bool@H] (false@B :: Bool@H) in let s = r :: Ref@H(Bool@H) in s := true@L :: Bool@H; !r"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-cfabef9c93f9"
  op: "run"
  args: ["let r = ref[Bool@H] (false@L :: Bool@B :: Bool@H) in let s = r :: Ref@H(Bool@L) in s := true@B :: Bool@H; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-5ae4bb875e9a"
  op: "run"
  args: ["let r = ref[Bool@H] (true@L :: Bool@Q :: Bool@H) in let s = r :: Ref@H(Bool@L) :: Ref@H(Bool@H) in let x = !s in !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-d8238a1a4308"
  op: "run"
  args: ["let r = ref[Bool@H] (false@Q :: Bool@H) in let s = r :: Ref@H(Bool@A) :: Ref@H(Bool@H) in let x = !s in !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-1855279d4b61"
  op: "run"
  args: ["let r = ref[Bool@Q] (true@L :: Bool@H) :: Ref@H(Bool@H) in r := false@L :: Bool@P :: Bool@H; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-label"]
- id: "run-2ae150ed30e6"
  op: "run"
  args: ["let r = ref[Bool@H] (true@H :: Bool@H) :: Ref@H(Bool@H) in r := false@Q :: Bool@H; !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-b711e092ee75"
  op: "run"
  args: ["let r = ref[Bool@H] (true@L :: Bool@H) in let x = !r in r := true@H :: Bool@P :: Bool@H; x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-0854137ba32e"
  op: "run"
  args: ["let r = ref[Bool@H] (true@C :: Bool@H) in let x = !r in r := true@H :: Bool@A :: Bool@H; x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-5674a8940a24"
  op: "run"
  args: ["let r = ref[Bool@H] (true@P :: Bool@H) in let x = !r :: Bool@Q in !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-2c682da1b231"
  op: "run"
  args: ["let r = ref[Bool@H] (true@H :: Bool@H) in let x = !r :: Bool@Q in !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-ad326bc79407"
  op: "run"
  args: ["let x = true@L :: Bool@H in let r = ref[Bool@H] x in r := false@Q :: Bool@H; x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rasc", "Rlet", "Rref", "Rassign"]
- id: "run-f4d72cc64620"
  op: "run"
  args: ["let x = false@L :: Bool@H in let r = ref[Bool@H] x in r := false@Q :: Bool@H; x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rasc", "Rlet", "Rref", "Rassign"]
- id: "run-3adfc48dab18"
  op: "run"
  args: ["let r = ref[Bool@H] (false@H :: Bool@C :: Bool@H) in let s = ref[Bool@H] (!r) in r := false@B :: Bool@H; !s"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-a7fe16665867"
  op: "run"
  args: ["let r = ref[Bool@H] (true@Q :: Bool@H) in let s = ref[Bool@H] (!r) in r := true@A :: Bool@H; !s"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-b6c8e6e9df2b"
  op: "run"
  args: ["let new = fun@L [H] (x : Bool@H) => ref[Bool@H] x in let r = new (false@L :: Bool@H) in let s = new (true@L :: Bool@A :: Bool@H) in !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rasc", "Rapp", "Rref", "Rstamp", "Rderef"]
- id: "run-c61d4a2db1f6"
  op: "run"
  args: ["let new = fun@L [H] (x : Bool@H) => ref[Bool@H] x in let r = new (false@L :: Bool@Q :: Bool@H) in let s = new (false@L :: Bool@H) in !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rasc", "Rapp", "Rref", "Rstamp", "Rderef"]
- id: "run-bcaaca461ba0"
  op: "run"
  args: ["let r = ref[Bool@H] (true@B :: Bool@H) in let get = fun@L [H] (u : Unit@H) => !r in get unit@L; r := true@L :: Bool@H; get unit@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rapp", "Rderef", "Rstamp", "Rassign"]
- id: "run-0160a91204dc"
  op: "run"
  args: ["let r = ref[Bool@H] (true@H :: Bool@A :: Bool@H) in let get = fun@L [H] (u : Unit@H) => !r in get unit@L; r := false@B :: Bool@H; get unit@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-0774f5b94631"
  op: "run"
  args: ["let r = ref[Bool@H] (false@L :: Bool@H) in let set = fun@L [H] (x : Bool@H) => r := x in set (true@L :: Bool@L :: Bool@H); set (false@L :: Bool@H); !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rapp", "Rassign", "Rstamp", "Rderef"]
- id: "run-3e68abee007a"
  op: "run"
  args: ["let r = ref[Bool@H] (false@H :: Bool@P :: Bool@H) in let set = fun@L [H] (x : Bool@H) => r := x in set (true@L :: Bool@H); set (true@A :: Bool@H); !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-19e65a070734"
  op: "run"
  args: ["let r = ref[Bool@H] (true@C :: Bool@H) in let set = fun@L [H] (x : Bool@H) => r := x in set true@L; r := false@H :: Bool@P :: Bool@H; set true@L; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-f565baae578e"
  op: "run"
  args: ["let r = ref[Bool@H] (true@L :: Bool@H) in let set = fun@L [H] (x : Bool@H) => r := x in set true@L; r := true@C :: Bool@H; set true@L; !r"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rapp", "Rassign", "Rstamp", "Rderef"]
- id: "run-09f4a37b54fd"
  op: "run"
  args: ["let r = ref[Bool@H] (false@L :: Bool@C :: Bool@H) in let unused = r := true@L :: Bool@H in !r"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rasc", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-c4cfe305185a"
  op: "run"
  args: ["let r = ref[Bool@H] (false@C :: Bool@H) in let unused = r := false@L :: Bool@H in !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rasc", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-1ee579ea55a7"
  op: "run"
  args: ["let r = ref[Bool@H] (true@L :: Bool@H) in let x = (r := !r ==> (false@L :: Bool@H); true@L) in x && x && !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-4bfef3d58224"
  op: "run"
  args: ["let r = ref[Bool@H] (false@C :: Bool@H) in let x = (r := !r ==> (true@H :: Bool@P :: Bool@H); true@L) in x && x && !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-02efb4906289"
  op: "run"
  args: ["let r = ref[Bool@H] (true@P :: Bool@H) in (r := false@B :: Bool@H; true@L) && !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rasc", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-92dbbd127211"
  op: "run"
  args: ["let r = ref[Bool@H] (true@L :: Bool@L :: Bool@H) in (r := true@H :: Bool@P :: Bool@H; true@L) && !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-f53f6ad851fe"
  op: "run"
  args: ["let r = ref[Bool@H] (false@Q :: Bool@H) in !r ==> (r := false@L :: Bool@H; false@L)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rasc", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-5f13ede4cf2e"
  op: "run"
  args: ["let r = ref[Bool@H] (false@L :: Bool@H) in !r ==> (r := true@P :: Bool@H; false@L)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rasc", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-ee86fcb5c390"
  op: "run"
  args: ["let r = ref[Bool@H] (false@P :: Bool@H) in false@L && (r := false@Q :: Bool@H; true@L); !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rasc", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-a85dec0032a1"
  op: "run"
  args: ["let r = ref[Bool@H] (false@L :: Bool@H) in false@L && (r := false@Q :: Bool@H; true@L); !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rasc", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-601277483551"
  op: "run"
  args: ["let r = ref[Bool@H] (true@P :: Bool@H) in (r := true@L :: Bool@Q :: Bool@H; fun@L [H] (x : Bool@H) => x) (!r)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rasc", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rstamp"]
- id: "run-8d704d248461"
  op: "run"
  args: ["let r = ref[Bool@H] (true@L :: Bool@H) in (r := false@H :: Bool@Q :: Bool@H; fun@L [H] (x : Bool@H) => x) (!r)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-ff8514dc71b0"
  op: "run"
  args: ["let r = ref[Bool@H] (false@H :: Bool@H) in (r := false@L :: Bool@H; r) := !r; !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rasc", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-ca5f7150d8a9"
  op: "run"
  args: ["let r = ref[Bool@H] (true@L :: Bool@H) in (r := true@C :: Bool@H; r) := !r; !r"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rasc", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-7e4c41853909"
  op: "run"
  args: ["let r = ref[Bool@H] (false@C :: Bool@H) in (if false@C :: Bool@H then r else r) := (r := true@L :: Bool@H; true@L); !r"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rasc", "Rref", "Rlet", "Rif-false", "Rstamp", "Rassign", "Rderef"]
- id: "run-f6ae308bac34"
  op: "run"
  args: ["let r = ref[Bool@H] (false@H :: Bool@P :: Bool@H) in (if false@L :: Bool@H then r else r) := (r := false@P :: Bool@H; true@L); !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-ab4bf859031b"
  op: "run"
  args: ["let r = ref[Bool@H] (true@P :: Bool@H) in (if true@Q :: Bool@H then r := false@H :: Bool@P :: Bool@H else unit@L); !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-8efdb43106fa"
  op: "run"
  args: ["let r = ref[Bool@H] (true@C :: Bool@H) in (if false@B :: Bool@H then r := true@L :: Bool@H else unit@L); !r"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rif-false", "Rstamp", "Rderef"]
- id: "run-60075ed88505"
  op: "run"
  args: ["let r = ref[Bool@H] (true@L :: Bool@A :: Bool@H) in (if true@P :: Bool@H then unit@L else r := true@L); !r"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rif-true", "Rstamp", "Rderef"]
- id: "run-6525ff958e76"
  op: "run"
  args: ["let r = ref[Bool@H] (true@H :: Bool@B :: Bool@H) in (if true@L :: Bool@B :: Bool@H then unit@L else r := true@L); !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-4aa8afa2e7c0"
  op: "run"
  args: ["let r = ref[Bool@H] (false@H :: Bool@H) in (if true@A :: Bool@H then r := true@L else r := false@L); !r"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rif-true", "Rassign", "Rstamp", "Rderef"]
- id: "run-7752e2c62ca3"
  op: "run"
  args: ["let r = ref[Bool@H] (false@L :: Bool@A :: Bool@H) in (if false@H :: Bool@Q :: Bool@H then r := true@L else r := false@L); !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-473f4f309ac2"
  op: "run"
  args: ["let r = ref[Bool@H] (false@L :: Bool@P :: Bool@H) in (if true@L :: Bool@H then if true@B :: Bool@H then r := true@L else r := false@L else if true@B :: Bool@H then r := true@L else r := false@L); !r"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rif-true", "Rassign", "Rstamp", "Rderef"]
- id: "run-e9c149340bfa"
  op: "run"
  args: ["let r = ref[Bool@H] (true@L :: Bool@H) in (if false@H :: Bool@H then if false@L :: Bool@H then r := true@L else r := false@L else if false@L :: Bool@H then r := true@L else r := false@L); !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rif-false", "Rassign", "Rstamp", "Rderef"]
- id: "run-da1a1172aa58"
  op: "run"
  args: ["let r = ref[Bool@H] (false@H :: Bool@Q :: Bool@H) in (if false@L :: Bool@H then unit@L else unit@L); r := true@L; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-2e39a3692cbe"
  op: "run"
  args: ["let r = ref[Bool@H] (false@C :: Bool@H) in (if false@C :: Bool@H then unit@L else unit@L); r := true@L; !r"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rif-false", "Rstamp", "Rassign", "Rderef"]
- id: "run-b7983351852e"
  op: "run"
  args: ["let r = ref[Bool@H] (true@L :: Bool@B :: Bool@H) in (if false@L :: Bool@H then let x = true@L in r := x else let x = false@L in r := x); !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rasc", "Rref", "Rlet", "Rif-false", "Rassign", "Rstamp", "Rderef"]
- id: "run-28b591afb5ac"
  op: "run"
  args: ["let r = ref[Bool@H] (true@H :: Bool@H) in (if false@Q :: Bool@H then let x = true@L in r := x else let x = false@L in r := x); !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rasc", "Rref", "Rlet", "Rif-false", "Rassign", "Rstamp", "Rderef"]
- id: "run-558b01db99ef"
  op: "run"
  args: ["let r = ref[Bool@H] (false@C :: Bool@H) in (if true@L :: Bool@Q :: Bool@H then r else r) := false@Q :: Bool@H; !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rif-true", "Rstamp", "Rassign", "Rderef"]
- id: "run-71c0d6489068"
  op: "run"
  args: ["let r = ref[Bool@H] (false@H :: Bool@C :: Bool@H) in (if false@P :: Bool@H then r else r) := true@A :: Bool@H; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-7dfa9158332e"
  op: "run"
  args: ["let r = ref[Bool@H] (false@H :: Bool@B :: Bool@H) in r :: Ref@C(Bool@H) :: Ref@H(Bool@H) := true@L; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-6e55c6a44bd5"
  op: "run"
  args: ["let r = ref[Bool@H] (false@L :: Bool@B :: Bool@H) in r :: Ref@C(Bool@H) :: Ref@H(Bool@H) := true@L; !r"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-19705c3cc378"
  op: "run"
  args: ["let r = ref[Bool@H] (true@L :: Bool@H) in let s = r :: Ref@H(Bool@A) :: Ref@H(Bool@H) in (if false@H :: Bool@H then s := true@L else s := false@L); !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-4d8950b23430"
  op: "run"
  args: ["let r = ref[Bool@H] (true@B :: Bool@H) in let s = r :: Ref@H(Bool@A) :: Ref@H(Bool@H) in (if false@H :: Bool@C :: Bool@H then s := true@L else s := false@L); !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-0d946d6d1ff3"
  op: "run"
  args: ["let r = ref[Bool@B] true@L in (if false@L :: Bool@H then r := true@L else r := false@L); !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-effect"]
- id: "run-a16140443fbd"
  op: "run"
  args: ["let r = ref[Bool@C] true@L in (if false@H :: Bool@H then r := true@L else r := false@L); !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-effect"]
- id: "run-7809054290fb"
  op: "run"
  args: ["let r = ref[Bool@H] (true@Q :: Bool@H) in !(if true@H :: Bool@Q :: Bool@H then r else r)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-0fa8ac4fa95a"
  op: "run"
  args: ["let r = ref[Bool@H] (false@C :: Bool@H) in !(if true@L :: Bool@H then r else r)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rasc", "Rref", "Rlet", "Rif-true", "Rstamp", "Rderef"]
- id: "run-3178beb6ae6d"
  op: "run"
  args: ["let r = ref[Bool@H] (true@H :: Bool@H) in let s = ref[Bool@H] true@P in (if true@H :: Bool@L :: Bool@H then s := !r else s := !r); !s"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-2f978e4f1cb5"
  op: "run"
  args: ["let r = ref[Bool@H] (false@L :: Bool@Q :: Bool@H) in let s = ref[Bool@H] true@A in (if false@H :: Bool@A :: Bool@H then s := !r else s := !r); !s"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-067c59e03ff5"
  op: "run"
  args: ["!(if false@L :: Bool@H :: Bool@H then ref[Bool@H] (false@L :: Bool@Q :: Bool@H) else ref[Bool@H] (false@L :: Bool@P :: Bool@H))"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rasc", "Rif-false", "Rref", "Rstamp", "Rderef"]
- id: "run-97ed59345351"
  op: "run"
  args: ["!(if true@L :: Bool@Q :: Bool@H then ref[Bool@H] (false@A :: Bool@H) else ref[Bool@H] (false@L :: Bool@H :: Bool@H))"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rasc", "Rif-true", "Rref", "Rstamp", "Rderef"]
- id: "run-97951cfd7af3"
  op: "run"
  args: ["if false@L :: Bool@Q :: Bool@H then !(ref[Bool@L] true@L) else !(ref[Bool@L] false@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-effect"]
- id: "run-3ec0434e5126"
  op: "run"
  args: ["if false@A :: Bool@H then !(ref[Bool@C] true@L) else !(ref[Bool@C] false@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-effect"]
- id: "run-2fcaf3ae9fa7"
  op: "run"
  args: ["let r = if true@L :: Bool@P :: Bool@H then ref[Bool@H] true@L else ref[Bool@H] false@L in r := false@Q :: Bool@H; !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rasc", "Rif-true", "Rref", "Rstamp", "Rlet", "Rassign", "Rderef"]
- id: "run-2f435ac9ccad"
  op: "run"
  args: ["let r = if true@P :: Bool@H then ref[Bool@H] true@L else ref[Bool@H] false@L in r := true@L :: Bool@H; !r"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rasc", "Rif-true", "Rref", "Rstamp", "Rlet", "Rassign", "Rderef"]
- id: "run-2145480d8db7"
  op: "run"
  args: ["let r = ref[Bool@H] (false@L :: Bool@P :: Bool@H) in let f = fun@C [H] (x : Bool@H) => r := x in (f :: Bool@H -[H]->@H Unit@H) true@L; !r"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rapp", "Rassign", "Rstamp", "Rderef"]
- id: "run-3b141c4489a2"
  op: "run"
  args: ["let r = ref[Bool@H] (true@B :: Bool@H) in let f = fun@Q [H] (x : Bool@H) => r := x in (f :: Bool@H -[H]->@H Unit@H) true@L; !r"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rapp", "Rassign", "Rstamp", "Rderef"]
- id: "run-2181d2070dac"
  op: "run"
  args: ["let r = ref[Bool@H] (true@Q :: Bool@H) in let f = fun@B [H] (x : Bool@H) => x in f true@L; r := false@L; !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rapp", "Rstamp", "Rassign", "Rderef"]
- id: "run-15ea13e4f8bd"
  op: "run"
  args: ["let r = ref[Bool@H] (false@L :: Bool@C :: Bool@H) in let f = fun@L [H] (x : Bool@H) => x in f true@L; r := false@L; !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rapp", "Rstamp", "Rassign", "Rderef"]
- id: "run-39e78a7222ce"
  op: "run"
  args: ["let r = ref[Bool@H] (false@L :: Bool@H) in let f = fun@L [H] (x : Bool@H) => r := x in (if false@B :: Bool@H then f true@L else f false@L); !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rif-false", "Rapp", "Rassign", "Rstamp", "Rderef"]
- id: "run-8cb9adb33fed"
  op: "run"
  args: ["let r = ref[Bool@H] (false@H :: Bool@B :: Bool@H) in let f = fun@L [H] (x : Bool@H) => r := x in (if true@Q :: Bool@H then f true@L else f false@L); !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-68c1e1014d37"
  op: "run"
  args: ["let r = ref[Bool@H] (true@H :: Bool@H) in let f = fun@L [H] (x : Bool@H) => r := x in (if true@Q :: Bool@H then f else f) true@L; !r"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rif-true", "Rstamp", "Rapp", "Rassign", "Rderef"]
- id: "run-bb817081bece"
  op: "run"
  args: ["let r = ref[Bool@H] (false@L :: Bool@H) in let f = fun@L [H] (x : Bool@H) => r := x in (if true@C :: Bool@H then f else f) true@L; !r"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rif-true", "Rstamp", "Rapp", "Rassign", "Rderef"]
- id: "run-52c9d36547be"
  op: "run"
  args: ["let r = ref[Bool@H] (true@L :: Bool@Q :: Bool@H) in let f = fun@L [L] (x : Bool@H) => r := x in f true@L; !r"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rapp", "Rassign", "Rstamp", "Rderef"]
- id: "run-de387ea3fec5"
  op: "run"
  args: ["let r = ref[Bool@H] (true@B :: Bool@H) in let f = fun@L [H] (x : Bool@H) => r := x in f true@L; !r"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rapp", "Rassign", "Rstamp", "Rderef"]
- id: "run-37ef94356e68"
  op: "run"
  args: ["let r = ref[Bool@H] (false@L :: Bool@C :: Bool@H) in let f = fun@L [H] (x : Bool@H) => r := x in (f :: Bool@H -[A]->@H Unit@H) true@L; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-effect"]
- id: "run-c5254fd109e8"
  op: "run"
  args: ["let r = ref[Bool@H] (true@H :: Bool@Q :: Bool@H) in let f = fun@L [H] (x : Bool@H) => r := x in (f :: Bool@H -[B]->@H Unit@H) true@L; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-a36fa90a879d"
  op: "run"
  args: ["let r = ref[Bool@H] (false@A :: Bool@H) in let f = fun@L [H] (x : Bool@H) => r := x in (f :: Bool@H -[L]->@H Unit@H :: Bool@H -[H]->@H Unit@H) true@L; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-5d97486cee18"
  op: "run"
  args: ["let r = ref[Bool@H] (true@B :: Bool@H) in let f = fun@L [H] (x : Bool@H) => r := x in (f :: Bool@H -[A]->@H Unit@H :: Bool@H -[H]->@H Unit@H) true@L; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-bc64e31d4f0a"
  op: "run"
  args: ["let f = fun@L [Q] (x : Bool@H) => x in if true@L :: Bool@A :: Bool@H then f true@L else f false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-effect"]
- id: "run-29ab93579095"
  op: "run"
  args: ["let f = fun@L [Q] (x : Bool@H) => x in if false@L :: Bool@H then f true@L else f false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-effect"]
- id: "run-1fe2cd269fed"
  op: "run"
  args: ["let f = (fun@L [B] (x : Bool@H) => x) :: Bool@H -[H]->@H Bool@H in if false@L :: Bool@H then f true@L else f false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-35af5948cbb8"
  op: "run"
  args: ["let f = (fun@L [H] (x : Bool@H) => x) :: Bool@H -[H]->@H Bool@H in if false@L :: Bool@H then f true@L else f false@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rasc", "Rlet", "Rif-false", "Rapp", "Rstamp"]
- id: "run-c0555f491805"
  op: "run"
  args: ["let f = (fun@L [H] (x : Bool@H) => x) :: Bool@H -[P]->@H Bool@H :: Bool@H -[H]->@H Bool@H in (if true@H :: Bool@H then f else f) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-435482b8846d"
  op: "run"
  args: ["let f = (fun@L [H] (x : Bool@H) => x) :: Bool@H -[Q]->@H Bool@H :: Bool@H -[H]->@H Bool@H in (if true@P :: Bool@H then f else f) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-9a6a9eada42f"
  op: "run"
  args: ["let f = fun@L [B] (x : Bool@H) => ref[Bool@H] x in let r = f true@L in (if false@A :: Bool@H then r := true@L else r := false@L); !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rapp", "Rref", "Rstamp", "Rasc", "Rif-false", "Rassign", "Rderef"]
- id: "run-3ffaaaaffe1c"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => ref[Bool@H] x in let r = f true@L in (if false@L :: Bool@C :: Bool@H then r := true@L else r := false@L); !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rapp", "Rref", "Rstamp", "Rasc", "Rif-false", "Rassign", "Rderef"]
- id: "run-5a3c26d68620"
  op: "run"
  args: ["let r = ref[Bool@H] (true@H :: Bool@B :: Bool@H) in let f = fun@L [A] (x : Bool@H) => (fun@L [H] (y : Bool@H) => r := y) x in f true@L; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-b1d708b092f7"
  op: "run"
  args: ["let r = ref[Bool@H] (false@Q :: Bool@H) in let f = fun@L [C] (x : Bool@H) => (fun@L [H] (y : Bool@H) => r := y) x in f true@L; !r"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rapp", "Rassign", "Rstamp", "Rderef"]
- id: "run-42550a3956e4"
  op: "run"
  args: ["let k = ref[Bool@H -[H]->@H Bool@H] (fun@L [H] (x : Bool@H) => false@L :: Bool@H) in k := (fun@P [H] (x : Bool@H) => x); !k (false@H :: Bool@Q :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-e7748fd95139"
  op: "run"
  args: ["let k = ref[Bool@H -[H]->@H Bool@H] (fun@L [H] (x : Bool@H) => true@L :: Bool@H) in k := (fun@B [H] (x : Bool@H) => x); !k (false@H :: Bool@B :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-48651f8ffccc"
  op: "run"
  args: ["let k = ref[Bool@H -[H]->@H Bool@H] (fun@Q [H] (x : Bool@H) => x) in (if false@A :: Bool@H then k := !k else k := !k); !k (true@L :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rasc", "Rif-false", "Rderef", "Rassign", "Rstamp", "Rapp"]
- id: "run-8f4a32fcf21c"
  op: "run"
  args: ["let k = ref[Bool@H -[H]->@H Bool@H] (fun@A [H] (x : Bool@H) => x) in (if true@L :: Bool@H then k := !k else k := !k); !k (false@L :: Bool@P :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rasc", "Rif-true", "Rderef", "Rassign", "Rstamp", "Rapp"]
- id: "run-124a28aad47b"
  op: "run"
  args: ["let k = ref[Bool@H -[H]->@H Bool@H] (fun@L [H] (x : Bool@H) => x) in k :: Ref@H(Bool@A -[H]->@H Bool@H) := (fun@L [H] (x : Bool@H) => x); !k (true@H :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-3b68d187e9e7"
  op: "run"
  args: ["let k = ref[Bool@H -[H]->@H Bool@H] (fun@L [H] (x : Bool@H) => x) in k :: Ref@H(Bool@H -[H]->@H Bool@H) := (fun@L [H] (x : Bool@H) => x); !k (false@L :: Bool@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rasc", "Rassign", "Rderef", "Rapp", "Rstamp"]
- id: "run-b5c9418f9c13"
  op: "run"
  args: ["let k = ref[Bool@H -[H]->@H Bool@H] (fun@L [H] (x : Bool@H) => x) in k := (fun@L [H] (x : Bool@H) => if x then !k false@L else false@Q :: Bool@H); !k (true@L :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rassign", "Rderef", "Rasc", "Rapp", "Rif-true", "Rif-false", "Rstamp"]
- id: "run-549479fa46e4"
  op: "run"
  args: ["let k = ref[Bool@H -[H]->@H Bool@H] (fun@L [H] (x : Bool@H) => x) in k := (fun@L [H] (x : Bool@H) => if x then !k false@L else true@L :: Bool@H); !k (true@H :: Bool@P :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-35a17129ff1c"
  op: "run"
  args: ["let r = ref[Bool@H] (false@H :: Bool@L :: Bool@H) in let s = ref[Bool@H] (true@H :: Bool@C :: Bool@H) in let h = ref[Ref@H(Bool@H)] r in h := s; !h := true@H :: Bool@L :: Bool@H; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-e0373fcd0c78"
  op: "run"
  args: ["let r = ref[Bool@H] (true@A :: Bool@H) in let s = ref[Bool@H] (false@L :: Bool@H) in let h = ref[Ref@H(Bool@H)] r in h := s; !h := false@A :: Bool@H; !r"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-a9788ce0ff75"
  op: "run"
  args: ["let r = ref[Bool@H] (false@L :: Bool@H :: Bool@H) in let h = ref[Ref@H(Bool@H)] (if true@A :: Bool@H then r else r) in !h := true@A :: Bool@H; !(!h)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rif-true", "Rstamp", "Rderef", "Rassign"]
- id: "run-0e4ab61dc212"
  op: "run"
  args: ["let r = ref[Bool@H] (true@L :: Bool@H) in let h = ref[Ref@H(Bool@H)] (if false@H :: Bool@B :: Bool@H then r else r) in !h := true@P :: Bool@H; !(!h)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-e8778efc8b5e"
  op: "run"
  args: ["let r = ref[Bool@H] (false@L :: Bool@H) in let h = ref[Ref@H(Bool@H)] r in !(h :: Ref@H(Ref@H(Bool@C))) := false@P :: Bool@H; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-57bc75d0fe66"
  op: "run"
  args: ["let r = ref[Bool@H] (true@L :: Bool@H) in let h = ref[Ref@H(Bool@H)] r in !(h :: Ref@H(Ref@H(Bool@B))) := true@H :: Bool@C :: Bool@H; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-3e3ce44bb49d"
  op: "run"
  args: ["let u = ref[Unit@H] (if false@B :: Bool@H then unit@L else unit@C) in !u"]
  result: {type: "Unit@H", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rasc", "Rif-false", "Rstamp", "Rref", "Rlet", "Rderef"]
- id: "run-1f9c92a16861"
  op: "run"
  args: ["let u = ref[Unit@H] (if true@H :: Bool@L :: Bool@H then unit@L else unit@A) in !u"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-cb3434028119"
  op: "run"
  args: ["let r = ref[Bool@H] (true@B :: Bool@H) in if false@L :: Bool@H then r := true@L else r := false@L"]
  result: {type: "Unit@H", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rasc", "Rref", "Rlet", "Rif-false", "Rassign", "Rstamp"]
- id: "run-c37eb63d32d2"
  op: "run"
  args: ["let r = ref[Bool@H] (true@L :: Bool@H) in if false@L :: Bool@H :: Bool@H then r := true@L else r := false@L"]
  result: {type: "Unit@H", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rasc", "Rref", "Rlet", "Rif-false", "Rassign", "Rstamp"]
- id: "run-409a304b347a"
  op: "run"
  args: ["if false@L :: Bool@H then ref[Bool@B] (false@C :: Bool@H) else ref[Bool@H] (false@L :: Bool@P :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-label"]
- id: "run-89f490cb9bcc"
  op: "run"
  args: ["if false@L :: Bool@Q :: Bool@H then ref[Bool@P] (true@L :: Bool@P :: Bool@H) else ref[Bool@B] (true@C :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-label"]
- id: "run-dac9fb3d4f75"
  op: "run"
  args: ["(if false@L :: Bool@H :: Bool@H then ref[Bool@Q] true@L else ref[Bool@Q] false@L); true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-effect"]
- id: "run-caf0ac3195d1"
  op: "run"
  args: ["(if false@L :: Bool@H then ref[Bool@P] true@L else ref[Bool@P] false@L); true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-effect"]
- id: "run-29a67b9d4c0f"
  op: "run"
  args: ["let r = ref[Bool@Q] true@L :: Ref@H(Bool@H) in r := false@P :: Bool@H; true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-5561a0345ce1"
  op: "run"
  args: ["let r = ref[Bool@Q] true@L :: Ref@H(Bool@H) in r := false@Q :: Bool@H; true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-0df554833e76"
  op: "run"
  args: ["((fun@L [H] (s : Ref@H(Bool@L)) => true@L) :: Ref@H(Bool@H) -[H]->@H Bool@H) (ref[Bool@H] true@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-8c0af14d4a88"
  op: "run"
  args: ["((fun@L [H] (s : Ref@H(Bool@Q)) => true@L) :: Ref@H(Bool@H) -[H]->@H Bool@H) (ref[Bool@Q] true@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-37d4ee77e9e5"
  op: "run"
  args: ["fun@L [P] (r : Ref@H(Bool@H)) => if true@H :: Bool@L :: Bool@H then r := !r else unit@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-ca1fbb3b66c7"
  op: "run"
  args: ["fun@L [P] (r : Ref@B(Bool@H)) => if false@A :: Bool@H then r := !r else unit@L"]
  result: {type: "Ref@B(Bool@H) -[P]->@L Unit@H", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "run-56564f0f2e82"
  op: "run"
  args: ["false@L :: Bool@H :: Bool@C; true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-ddcd44f52883"
  op: "run"
  args: ["true@H :: Bool@A :: Bool@H :: Bool@C; true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-0c79ccb3dd63"
  op: "run"
  args: ["let r = ref[Bool@H] (false@C :: Bool@H) in !r :: Bool@Q; true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-08a1834a21c4"
  op: "run"
  args: ["let r = ref[Bool@H] (true@L :: Bool@H) in !r :: Bool@H; true@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sseq", "Slet", "Rasc", "Rref", "Rlet", "Rderef"]
- id: "run-9396d9a9d3cf"
  op: "run"
  args: ["let r = ref[Bool@H] true@L in r := true@Q :: Bool@H; !(r :: Ref@H(Bool@Q) :: Ref@H(Bool@H)); true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-94bde832c926"
  op: "run"
  args: ["let r = ref[Bool@H] true@L in r := false@H :: Bool@P :: Bool@H; !(r :: Ref@H(Bool@L) :: Ref@H(Bool@H)); true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-2db3e01ea468"
  op: "run"
  args: ["let x = true@C :: Bool@H in (if true@P :: Bool@H then ref[Bool@H] x else ref[Bool@H] x); x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rasc", "Rlet", "Rif-true", "Rref", "Rstamp"]
- id: "run-f45661a9899c"
  op: "run"
  args: ["let x = true@P :: Bool@H in (if false@L :: Bool@H then ref[Bool@H] x else ref[Bool@H] x); x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rasc", "Rlet", "Rif-false", "Rref", "Rstamp"]
- id: "run-c6d88cd2c5e4"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x in let k = if true@L :: Bool@H then ref[Bool@H -[H]->@H Bool@H] f else ref[Bool@H -[H]->@H Bool@H] f in k := f; true@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sref", "Sif", "Sassign", "Sseq", "Slet", "Rlet", "Rasc", "Rif-true", "Rref", "Rstamp", "Rassign"]
- id: "run-3cf168b33bde"
  op: "run"
  args: ["let u = if true@H :: Bool@A :: Bool@H then ref[Unit@H] unit@L else ref[Unit@H] unit@L in u := unit@L; true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-35d8477d5db9"
  op: "run"
  args: ["let u = if false@L :: Bool@H then ref[Unit@H] unit@L else ref[Unit@H] unit@L in u := unit@L; true@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sref", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rasc", "Rif-false", "Rref", "Rstamp", "Rlet", "Rassign"]
- id: "run-c43add76c71e"
  op: "run"
  args: ["let r = ref[Bool@H] true@L in let h = if false@P :: Bool@H then ref[Ref@H(Bool@H)] r else ref[Ref@H(Bool@H)] r in h := r; true@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rasc", "Rif-false", "Rstamp", "Rassign"]
- id: "run-da036da32507"
  op: "run"
  args: ["let r = ref[Bool@H] true@L in let h = if true@Q :: Bool@H then ref[Ref@H(Bool@H)] r else ref[Ref@H(Bool@H)] r in h := r; true@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rasc", "Rif-true", "Rstamp", "Rassign"]
- id: "run-274c8ccb8836"
  op: "run"
  args: ["let new = fun@L [H] (u : Unit@H) => ref[Bool@H] true@L in let r = new unit@L in let s = new unit@L in r := false@L && (true@H :: Bool@A :: Bool@H); !s"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-74924f270f37"
  op: "run"
  args: ["let new = fun@L [H] (u : Unit@H) => ref[Bool@H] true@L in let r = new unit@L in let s = new unit@L in r := false@L && (false@L :: Bool@H); !s"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sfun", "Sx", "Sunit", "Sapp", "Sasc", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rlet", "Rapp", "Rref", "Rstamp", "Rasc", "Rop", "Rassign", "Rderef"]
- id: "run-ce7b3e29a1fd"
  op: "run"
  args: ["let r = ref[Bool@H] true@L in let s = ref[Bool@H] true@L in let h = ref[Ref@H(Bool@H)] r in !h := (h := s; false@L && (false@P :: Bool@H)); !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sop", "Sseq", "Slet", "Rref", "Rlet", "Rderef", "Rassign", "Rasc", "Rop"]
- id: "run-6c0d7f4a186c"
  op: "run"
  args: ["let r = ref[Bool@H] true@L in let s = ref[Bool@H] true@L in let h = ref[Ref@H(Bool@H)] r in !h := (h := s; false@L && (false@L :: Bool@Q :: Bool@H)); !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sop", "Sseq", "Slet", "Rref", "Rlet", "Rderef", "Rassign", "Rasc", "Rop"]
- id: "run-364004c7dd92"
  op: "run"
  args: ["let _ = true@H :: Bool@Q :: Bool@H in unit@L; _"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-dac788289d27"
  op: "run"
  args: ["let _ = false@H :: Bool@B :: Bool@H in unit@L; _"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-9845b665e98d"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x in (f :: Bool@H -[A]->@H Bool@H) (true@L :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-effect"]
- id: "run-d0bd0f3b8ff7"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x in (f :: Bool@H -[Q]->@H Bool@H) (false@B :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-effect"]
- id: "run-a133b1b1e5b0"
  op: "run"
  args: ["(if true@H :: Bool@H then fun@L [B] (x : Bool@H) => x else fun@L [L] (x : Bool@H) => x) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-effect"]
- id: "run-61b7b9757b1a"
  op: "run"
  args: ["(if true@C :: Bool@H then fun@L [A] (x : Bool@H) => x else fun@L [B] (x : Bool@H) => x) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-effect"]
- id: "run-731d469838a7"
  op: "run"
  args: ["!(ref[Bool@H -[A]->@H Bool@H] (fun@L [Q] (x : Bool@H) => x)) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-effect"]
- id: "run-8b1218316073"
  op: "run"
  args: ["!(ref[Bool@H -[L]->@H Bool@H] (fun@L [P] (x : Bool@H) => x)) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-effect"]
- id: "run-0f993384d48a"
  op: "run"
  args: ["let r = ref[Bool@C] true@L in (fun@L [C] (x : Bool@A) => r := x) false@A; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-label"]
- id: "run-ca09436ab6a0"
  op: "run"
  args: ["let r = ref[Bool@A] true@L in (fun@L [A] (x : Bool@L) => r := x) false@L; !r"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rapp", "Rassign", "Rstamp", "Rderef"]
- id: "run-63c7a004d06b"
  op: "run"
  args: ["let r = ref[Bool@Q] true@L in let s = r :: Ref@H(Bool@Q) in s := false@L; !s"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-effect"]
- id: "run-367282e0d67a"
  op: "run"
  args: ["let r = ref[Bool@A] true@L in let s = r :: Ref@B(Bool@A) in s := false@L; !s"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-effect"]
- id: "run-6e574c99f239"
  op: "run"
  args: ["let r = ref[Bool@P] true@L in (if true@P then r := false@L else unit@L); !r"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rif-true", "Rassign", "Rstamp", "Rderef"]
- id: "run-459f3460128d"
  op: "run"
  args: ["let r = ref[Bool@P] true@L in (if true@Q then r := false@L else unit@L); !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-effect"]
- id: "run-1df27f7d4d82"
  op: "run"
  args: ["let r = ref[Bool@C] true@L in (fun@L [C] (x : Bool@H) => r := x) false@L; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-label"]
- id: "run-972b8236920e"
  op: "run"
  args: ["let r = ref[Bool@H] true@L in (fun@Q [H] (x : Bool@H) => r := x) false@L; !r"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rapp", "Rassign", "Rstamp", "Rderef"]
- id: "run-55b92d8ea601"
  op: "run"
  args: ["let r = ref[Bool@H -[H]->@H Bool@C] (fun@L [H] (x : Bool@C) => x) in r := (fun@L [H] (x : Bool@H) => false@H :: Bool@H); !r true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-label"]
- id: "run-c566da2dc7d7"
  op: "run"
  args: ["let r = ref[Bool@B -[H]->@H Bool@P] (fun@L [H] (x : Bool@P) => x) in r := (fun@L [H] (x : Bool@H) => true@L :: Bool@H); !r true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-label"]
- id: "run-60bac8892cf1"
  op: "run"
  args: ["let x = false@H :: Bool@H in (let x = true@L :: Bool@H in unit@L); x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Slet", "Sx", "Sseq", "Rasc", "Rlet"]
- id: "run-ecf36c16efdb"
  op: "run"
  args: ["let x = true@H :: Bool@A :: Bool@H in (let x = true@L :: Bool@H in unit@L); x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-c7008aa6b06a"
  op: "run"
  args: ["let k = fun@L [H] (x : Bool@H) => fun@L [H] (y : Bool@H) => x in let a = k (true@L :: Bool@B :: Bool@H) in k (true@H :: Bool@H) (false@L :: Bool@P :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rasc", "Rapp", "Rstamp"]
- id: "run-6456e27674dd"
  op: "run"
  args: ["let k = fun@L [H] (x : Bool@H) => fun@L [H] (y : Bool@H) => x in let a = k (true@Q :: Bool@H) in k (false@Q :: Bool@H) (false@H :: Bool@B :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-447a653155ca"
  op: "run"
  args: ["let k = fun@L [H] (x : Bool@H) => fun@L [H] (y : Bool@H) => x in let a = k (true@A :: Bool@H) in let b = k (true@H :: Bool@B :: Bool@H) in a (true@L :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-0cfcc977db02"
  op: "run"
  args: ["let k = fun@L [H] (x : Bool@H) => fun@L [H] (y : Bool@H) => x in let a = k (true@C :: Bool@H) in let b = k (false@L :: Bool@A :: Bool@H) in a (false@B :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rasc", "Rapp", "Rstamp"]
- id: "run-d8a7a9a0cb09"
  op: "run"
  args: ["let k = fun@L [H] (x : Bool@H) => let z = x in fun@L [H] (y : Bool@H) => z in let a = k (true@L :: Bool@H) in let b = k (true@L :: Bool@L :: Bool@H) in a (b (true@L :: Bool@B :: Bool@H))"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rasc", "Rapp", "Rstamp"]
- id: "run-05fbe0ef43fa"
  op: "run"
  args: ["let k = fun@L [H] (x : Bool@H) => let z = x in fun@L [H] (y : Bool@H) => z in let a = k (true@A :: Bool@H) in let b = k (false@P :: Bool@H) in a (b (false@L :: Bool@B :: Bool@H))"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rasc", "Rapp", "Rstamp"]
- id: "run-0636bdf0734b"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x in let a = f (false@H :: Bool@L :: Bool@H) in f (false@L :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-017db9c42b6a"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x in let a = f (false@B :: Bool@H) in f (true@L :: Bool@A :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rasc", "Rapp", "Rstamp"]
- id: "run-153ac79a4a66"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x in let a = f (true@L :: Bool@H :: Bool@H) in let b = f (false@H :: Bool@A :: Bool@H) in a"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-543d70a19f9f"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x in let a = f (true@H :: Bool@H) in let b = f (false@L :: Bool@H :: Bool@H) in a"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rasc", "Rapp", "Rstamp"]
- id: "run-89595740a237"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x ==> (true@L :: Bool@H) in f (f (true@C :: Bool@H))"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rasc", "Rapp", "Rop", "Rstamp"]
- id: "run-f954da5a9ff7"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x ==> (true@C :: Bool@H) in f (f (false@H :: Bool@P :: Bool@H))"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-20e9b079c6cc"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x :: Bool@Q in let a = f (true@H :: Bool@H) in f (true@L :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-7d1d2ee1cca0"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x :: Bool@H in let a = f (false@H :: Bool@Q :: Bool@H) in f (true@L :: Bool@H :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-f06cb789c490"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x || false@L in let a = f (true@L :: Bool@P :: Bool@H) in f (false@H :: Bool@A :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-0eb9dd2dda5f"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x || false@L in let a = f (true@L :: Bool@B :: Bool@H) in f (true@H :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rasc", "Rapp", "Rop", "Rstamp"]
- id: "run-69bf867abc8a"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => if x then true@L else false@L in let a = f (true@H :: Bool@A :: Bool@H) in f (true@A :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-b9d307e7b56d"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => if x then true@L else false@L in let a = f (false@H :: Bool@C :: Bool@H) in f (true@L :: Bool@P :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-6726f26665fb"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => if true@L then x else false@L :: Bool@H in let a = f (false@P :: Bool@H) in f (false@H :: Bool@C :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-cf6c5ce60eaa"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => if true@L then x else false@P :: Bool@H in let a = f (false@Q :: Bool@H) in f (true@B :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rasc", "Rapp", "Rif-true", "Rstamp"]
- id: "run-3496457ad6b9"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => let y = x in y in let a = f (false@L :: Bool@H) in f (true@H :: Bool@Q :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-ee8b1681d52c"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => let y = x in y in let a = f (true@H :: Bool@H) in f (true@L :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rasc", "Rapp", "Rstamp"]
- id: "run-f83deb85c1bd"
  op: "run"
  args: ["let x = true@P :: Bool@H in let y = x :: Bool@B in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-fcd016d479bc"
  op: "run"
  args: ["let x = false@C :: Bool@H in let y = x :: Bool@H in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rasc", "Rlet"]
- id: "run-2e91798ed03f"
  op: "run"
  args: ["let x = true@L :: Bool@H in let y = if true@H :: Bool@Q :: Bool@H then x else x in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-901da1f4eb36"
  op: "run"
  args: ["let x = false@B :: Bool@H in let y = if true@B :: Bool@H then x else x in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rasc", "Rlet", "Rif-true", "Rstamp"]
- id: "run-5a3de1da6717"
  op: "run"
  args: ["let x = false@H :: Bool@H in let y = x && (true@L :: Bool@H) in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rasc", "Rlet", "Rop"]
- id: "run-e47532be18a2"
  op: "run"
  args: ["let x = false@L :: Bool@H in let y = x && (true@P :: Bool@H) in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rasc", "Rlet", "Rop"]
- id: "run-d36d31943f36"
  op: "run"
  args: ["let x = true@H :: Bool@B :: Bool@H in let y = (true@A :: Bool@H) || x in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-28158fd846dd"
  op: "run"
  args: ["let x = false@C :: Bool@H in let y = (false@L :: Bool@A :: Bool@H) || x in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rasc", "Rlet", "Rop"]
- id: "run-c142babea589"
  op: "run"
  args: ["let x = true@H :: Bool@A :: Bool@H in let y = (fun@C [H] (z : Bool@H) => x) (false@L :: Bool@H) in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-6eb861d99207"
  op: "run"
  args: ["let x = false@L :: Bool@L :: Bool@H in let y = (fun@L [H] (z : Bool@H) => x) (true@L :: Bool@P :: Bool@H) in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rasc", "Rlet", "Rapp", "Rstamp"]
- id: "run-a05eb146cadb"
  op: "run"
  args: ["let x = false@L :: Bool@H in let y = (fun@L [H] (z : Bool@H) => z) x in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rasc", "Rlet", "Rapp", "Rstamp"]
- id: "run-750ac2d868c1"
  op: "run"
  args: ["let x = true@H :: Bool@P :: Bool@H in let y = (fun@L [H] (z : Bool@P) => z) x in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-373f97394133"
  op: "run"
  args: ["let x = true@H :: Bool@Q :: Bool@H in let y = if x then true@L else true@L in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-08b929f3c714"
  op: "run"
  args: ["let x = false@B :: Bool@H in let y = if x then true@L else true@L in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rasc", "Rlet", "Rif-false", "Rstamp"]
- id: "run-ddd310a7c500"
  op: "run"
  args: ["let t = fun@L [H] (x : Bool@H) => true@L in let a = if false@H :: Bool@H :: Bool@H then t true@L else t false@L in t (false@H :: Bool@P :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-8d2d1a5a3f7f"
  op: "run"
  args: ["let t = fun@L [H] (x : Bool@H) => true@L in let a = if false@L :: Bool@H then t true@L else t false@L in t (true@B :: Bool@H)"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rasc", "Rif-false", "Rapp", "Rstamp"]
- id: "run-981d5a755105"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x in let g = f :: Bool@B -[H]->@H Bool@L in f (true@C :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-33da046ecd23"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x in let g = f :: Bool@C -[H]->@H Bool@A in f (true@H :: Bool@Q :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-2d6c547e67eb"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x in let g = f :: Bool@L -[H]->@H Bool@H in let h = f :: Bool@H -[H]->@H Bool@H in g (true@L :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-label"]
- id: "run-feab6458a9d6"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x in let g = f :: Bool@B -[H]->@H Bool@H in let h = f :: Bool@H -[H]->@H Bool@B in g (false@L :: Bool@P :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-e18bd0a8076b"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x in let g = if false@L :: Bool@A :: Bool@H then f else f in f (true@L :: Bool@B :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rasc", "Rif-false", "Rstamp", "Rapp"]
- id: "run-6ff96c6bc938"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x in let g = if true@H :: Bool@H then f else f in f (false@H :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rasc", "Rif-true", "Rstamp", "Rapp"]
- id: "run-42205bcbb69a"
  op: "run"
  args: ["let f = (fun@L [H] (x : Bool@H) => x) :: Bool@B -[H]->@H Bool@H :: Bool@H -[H]->@H Bool@H in let a = f false@L in f (false@C :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-3d0e5c804457"
  op: "run"
  args: ["let f = (fun@L [H] (x : Bool@H) => x) :: Bool@H -[H]->@H Bool@H :: Bool@H -[H]->@H Bool@H in let a = f false@L in f (false@Q :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rasc", "Rlet", "Rapp", "Rstamp"]
- id: "run-6d343f949fde"
  op: "run"
  args: ["let f = (fun@L [H] (x : Bool@H) => x) :: Bool@H -[H]->@H Bool@H :: Bool@H -[H]->@H Bool@H in let a = f false@L in f (false@L :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rasc", "Rlet", "Rapp", "Rstamp"]
- id: "run-2b610c0dbc63"
  op: "run"
  args: ["let f = (fun@L [H] (x : Bool@H) => x) :: Bool@H -[H]->@H Bool@L :: Bool@H -[H]->@H Bool@H in let a = f false@L in f (true@L :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-31fa0c4488d4"
  op: "run"
  args: ["let call = fun@L [H] (f : Bool@H -[H]->@H Bool@H) => f (false@P :: Bool@H) in let a = call (fun@L [H] (x : Bool@H) => false@C :: Bool@H) in call (fun@Q [H] (x : Bool@H) => false@L :: Bool@L :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rapp", "Rasc", "Rstamp"]
- id: "run-25ef5d7de98f"
  op: "run"
  args: ["let call = fun@L [H] (f : Bool@H -[H]->@H Bool@H) => f (false@L :: Bool@H) in let a = call (fun@L [H] (x : Bool@H) => true@H :: Bool@P :: Bool@H) in call (fun@C [H] (x : Bool@H) => false@L :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-0730818d29b5"
  op: "run"
  args: ["let call = fun@L [H] (f : Bool@H -[H]->@H Bool@H) => f (true@L :: Bool@C :: Bool@H) in let a = call (fun@L [H] (x : Bool@H) => x) in call (fun@L [H] (x : Bool@A) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-label"]
- id: "run-517abd842183"
  op: "run"
  args: ["let call = fun@L [H] (f : Bool@H -[H]->@H Bool@H) => f (false@H :: Bool@Q :: Bool@H) in let a = call (fun@L [H] (x : Bool@H) => x) in call (fun@L [H] (x : Bool@L) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-13ed641b64bb"
  op: "run"
  args: ["let c = fun@L [H] (f : Bool@H -[H]->@H Bool@H) => f :: Bool@H -[H]->@H Bool@H in let a = c (fun@L [H] (x : Bool@H) => x) in c (fun@L [H] (x : Bool@B) => x) (true@A :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-label"]
- id: "run-26a2210640eb"
  op: "run"
  args: ["let c = fun@L [H] (f : Bool@H -[H]->@H Bool@H) => f :: Bool@H -[H]->@H Bool@H in let a = c (fun@L [H] (x : Bool@H) => x) in c (fun@L [H] (x : Bool@H) => x) (true@Q :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rapp", "Rasc", "Rstamp"]
- id: "run-81fe0b379c01"
  op: "run"
  args: ["let twice = fun@L [H] (f : Bool@H -[H]->@H Bool@H) => fun@L [H] (x : Bool@H) => f (f x) in twice (twice (fun@L [H] (x : Bool@H) => x ==> (true@H :: Bool@P :: Bool@H))) (false@C :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-e0fb9d15cdea"
  op: "run"
  args: ["let twice = fun@L [H] (f : Bool@H -[H]->@H Bool@H) => fun@L [H] (x : Bool@H) => f (f x) in twice (twice (fun@L [H] (x : Bool@H) => x ==> (true@H :: Bool@P :: Bool@H))) (false@A :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-4b9333e090aa"
  op: "run"
  args: ["let f = fun@L [H] (g : Bool@H -[H]->@H Bool@H) => fun@L [H] (x : Bool@H) => let y = g (true@L :: Bool@H) in x in f (f (fun@L [H] (y : Bool@H) => y)) (true@H :: Bool@A :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-70dfe2e07e48"
  op: "run"
  args: ["let f = fun@L [H] (g : Bool@H -[H]->@H Bool@H) => fun@L [H] (x : Bool@H) => let y = g (false@H :: Bool@P :: Bool@H) in x in f (f (fun@L [H] (y : Bool@H) => y)) (false@P :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-0d92afa5ec89"
  op: "run"
  args: ["let f = fun@L [H] (g : Bool@H -[H]->@H Bool@H) => g (false@L :: Bool@Q :: Bool@H) && g (false@H :: Bool@Q :: Bool@H) in f (fun@L [H] (x : Bool@H) => f (fun@L [H] (y : Bool@H) => x))"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-bfd2842866f9"
  op: "run"
  args: ["let f = fun@L [H] (g : Bool@H -[H]->@H Bool@H) => g (false@L :: Bool@H :: Bool@H) && g (true@H :: Bool@H) in f (fun@L [H] (x : Bool@H) => f (fun@L [H] (y : Bool@H) => x))"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rapp", "Rasc", "Rstamp", "Rop"]
- id: "run-ed6983a3009f"
  op: "run"
  args: ["let unused = false@L :: Bool@L :: Bool@H :: Bool@L in false@L :: Bool@L :: Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-d5df7eb0145a"
  op: "run"
  args: ["let unused = false@Q :: Bool@H :: Bool@L in false@L :: Bool@P :: Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-06de1f8d950e"
  op: "run"
  args: ["(fun@L [H] (unused : Bool@C) => true@H :: Bool@H) (false@H :: Bool@C :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-d5d0a3a572e6"
  op: "run"
  args: ["(fun@L [H] (unused : Bool@B) => true@A :: Bool@H) (true@L :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-label"]
- id: "run-07a051f01d31"
  op: "run"
  args: ["let never = fun@L [H] (x : Bool@H) => true@L :: Bool@H :: Bool@H :: Bool@C in false@L :: Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-4bc2d00bcb80"
  op: "run"
  args: ["let never = fun@L [H] (x : Bool@H) => true@Q :: Bool@H :: Bool@Q in false@L :: Bool@L :: Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-a4a1ab1a5145"
  op: "run"
  args: ["let x = false@H :: Bool@L :: Bool@H in let y = let x = false@L :: Bool@H in x in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-0ca8ab510eea"
  op: "run"
  args: ["let x = true@L :: Bool@H in let y = let x = true@L :: Bool@P :: Bool@H in x in x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rasc", "Rlet"]
- id: "run-4d6a345f93e1"
  op: "run"
  args: ["let x = true@L :: Bool@H in let f = fun@L [H] (y : Bool@H) => x in let x = false@L :: Bool@H in f x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rasc", "Rlet", "Rapp", "Rstamp"]
- id: "run-69e0b569f0dc"
  op: "run"
  args: ["let x = true@L :: Bool@H in let f = fun@L [H] (y : Bool@H) => x in let x = false@L :: Bool@A :: Bool@H in f x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rasc", "Rlet", "Rapp", "Rstamp"]
- id: "run-dad9b55fa3d3"
  op: "run"
  args: ["let x = true@L :: Bool@H :: Bool@H in let f = fun@L [H] (x : Bool@H) => x in let y = f (false@L :: Bool@H) in x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rasc", "Rlet", "Rapp", "Rstamp"]
- id: "run-6e4cb738bc59"
  op: "run"
  args: ["let x = true@L :: Bool@C :: Bool@H in let f = fun@L [H] (x : Bool@H) => x in let y = f (false@P :: Bool@H) in x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rasc", "Rlet", "Rapp", "Rstamp"]
- id: "run-01d0c3e57187"
  op: "run"
  args: ["let self = false@B :: Bool@H in let this = true@H :: Bool@A :: Bool@H in self"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-4b5a9fb4eee5"
  op: "run"
  args: ["let x = true@P :: Bool@H in let X = true@H :: Bool@L :: Bool@H in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-df479f7787da"
  op: "run"
  args: ["(fun@L [H] (self : Bool@H) => fun@L [H] (this : Bool@H) => self) (true@L :: Bool@H) (true@L :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-b6811b59fbbe"
  op: "run"
  args: ["(fun@L [H] (this : Bool@H) => fun@L [H] (self : Bool@H) => this) (true@H :: Bool@B :: Bool@H) (false@P :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-b0e8451227c2"
  op: "run"
  args: ["let null = true@H :: Bool@H in None"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-d0627088bb29"
  op: "run"
  args: ["let this = true@H :: Bool@H in self"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-a3fe9520bedb"
  op: "run"
  args: ["let x = true@L :: Bool@L :: Bool@H in x ==> x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rasc", "Rlet", "Rop"]
- id: "run-177481fb565d"
  op: "run"
  args: ["let x = true@Q :: Bool@H in x ==> x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rasc", "Rlet", "Rop"]
- id: "run-105479358122"
  op: "run"
  args: ["let x = false@L :: Bool@Q :: Bool@H in x || x && x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rasc", "Rlet", "Rop"]
- id: "run-5871ee8cb46e"
  op: "run"
  args: ["let x = true@L :: Bool@H in x || x && x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rasc", "Rlet", "Rop"]
- id: "run-227135a96c52"
  op: "run"
  args: ["let x = false@P :: Bool@H in if x then x else x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rasc", "Rlet", "Rif-false", "Rstamp"]
- id: "run-5e00b88f5a75"
  op: "run"
  args: ["let x = false@L :: Bool@P :: Bool@H in if x then x else x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rasc", "Rlet", "Rif-false", "Rstamp"]
- id: "run-39111ab56ee8"
  op: "run"
  args: ["(false@B :: Bool@H) && false@L || true@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-c1bfc2f49ab2"
  op: "run"
  args: ["(false@L :: Bool@A :: Bool@H) && false@L || true@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-bd4c154b7058"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x in (fun@L [H] (y : Bool@B) => f y) (true@H :: Bool@Q :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-845a9fccbbb0"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x in (fun@L [H] (y : Bool@L) => f y) (true@Q :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-label"]
- id: "run-281b47dce7ee"
  op: "run"
  args: ["let f = fun@Q [H] (x : Bool@H) => x in fun@L [H] (y : Bool@H) => f y"]
  result: {type: "Bool@H -[H]->@L Bool@H", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Rlet"]
- id: "run-7819952fae6c"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x in let g = fun@Q [H] (y : Bool@H) => f y in (if false@H :: Bool@A :: Bool@H then g else f) (g (false@H :: Bool@C :: Bool@H))"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-98ad88de152a"
  op: "run"
  args: ["let f = fun@L [H] (x : Bool@H) => x in let g = fun@L [H] (y : Bool@H) => f y in (if true@L :: Bool@H then g else f) (g (false@L :: Bool@C :: Bool@H))"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rasc", "Rif-true", "Rstamp", "Rapp"]
- id: "run-e5cb172e1e2b"
  op: "run"
  args: ["let x = true@L :: Bool@L :: Bool@H in let y : Bool@A = x in true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Slet-label"]
- id: "run-fe65356a19cb"
  op: "run"
  args: ["let x = false@C :: Bool@H in let y : Bool@C = x in true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Slet-label"]
- id: "run-ec10b4c4695c"
  op: "run"
  args: ["let x = false@L :: Bool@P :: Bool@H in let y : Bool@Q = x in y"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Slet-label"]
- id: "run-a67093096150"
  op: "run"
  args: ["let x = true@H :: Bool@H in let y : Bool@H = x in y"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rasc", "Rlet"]
- id: "run-333a03c22fd4"
  op: "run"
  args: ["let x = true@H :: Bool@Q :: Bool@H in let x : Bool@H = x && (true@L :: Bool@H) in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-f7334aaaa9b3"
  op: "run"
  args: ["let x = false@H :: Bool@P :: Bool@H in let x : Bool@H = x && (false@H :: Bool@H) in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-1de56c3d895d"
  op: "run"
  args: ["(fun@L [H] (v : Bool@H) => fun@L [H] (w : Bool@H) => fun@L [H] (x : Bool@H) => fun@L [H] (y : Bool@H) => fun@L [H] (z : Bool@H) => z ==> y ==> x ==> w ==> v) (true@H :: Bool@P :: Bool@H) true@L true@L (true@L :: Bool@C :: Bool@H) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-6e507ed28f4e"
  op: "run"
  args: ["(fun@L [H] (v : Bool@H) => fun@L [H] (w : Bool@H) => fun@L [H] (x : Bool@H) => fun@L [H] (y : Bool@H) => fun@L [H] (z : Bool@H) => z ==> y ==> x ==> w ==> v) (true@H :: Bool@C :: Bool@H) true@L true@L (true@L :: Bool@H) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-2d7218a72f8a"
  op: "run"
  args: ["let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = true@A :: Bool@H in let f = fun@L [H] (u : Bool@H) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rasc", "Rapp", "Rop", "Rstamp"]
- id: "run-e67af55a4f4d"
  op: "run"
  args: ["let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@H :: Bool@B :: Bool@H in let f = fun@L [H] (u : Bool@H) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "typecheck-b7a905c064d2"
  op: "typecheck"
  args: ["fun@L [A] (r : Ref@B(Bool@H)) => r := true@L"]
  result: "Ref@B(Bool@H) -[A]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-b04651db183c"
  op: "typecheck"
  args: ["fun@L [B] (r : Ref@B(Bool@P)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-3313f93a33f3"
  op: "typecheck"
  args: ["fun@L [P] (r : Ref@C(Bool@B)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-d78056cf2955"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => r := true@L"]
  result: "Ref@L(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-51ccf8aa366d"
  op: "typecheck"
  args: ["fun@L [A] (r : Ref@A(Bool@L)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-3cb5a574fa04"
  op: "typecheck"
  args: ["fun@L [P] (r : Ref@C(Bool@L)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-a5ce0286f4c8"
  op: "typecheck"
  args: ["fun@L [C] (r : Ref@L(Bool@C)) => !r"]
  result: "Ref@L(Bool@C) -[C]->@L Bool@C"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-d58bb882d0ef"
  op: "typecheck"
  args: ["fun@L [P] (r : Ref@P(Bool@H)) => !r"]
  result: "Ref@P(Bool@H) -[P]->@L Bool@H"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-179c0c75347f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@C)) => !r"]
  result: "Ref@A(Bool@C) -[L]->@L Bool@Q"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-5e781a26c1b8"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@B)) => !r"]
  result: "Ref@H(Bool@B) -[L]->@L Bool@H"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-7567071f5433"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@Q(Bool@L)) => !r"]
  result: "Ref@Q(Bool@L) -[L]->@L Bool@Q"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-2540eda6da8f"
  op: "typecheck"
  args: ["fun@L [H] (r : Ref@C(Bool@Q)) => !r"]
  result: "Ref@C(Bool@Q) -[H]->@L Bool@Q"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-64f58c80a968"
  op: "typecheck"
  args: ["fun@L [C] (x : Bool@L) => ref[Bool@B] x"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-99d73754b35b"
  op: "typecheck"
  args: ["fun@L [Q] (x : Bool@B) => ref[Bool@L] x"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-a7427957548c"
  op: "typecheck"
  args: ["fun@L [Q] (x : Bool@H) => ref[Bool@H] x"]
  result: "Bool@H -[Q]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-6767fba814af"
  op: "typecheck"
  args: ["fun@L [Q] (x : Bool@P) => ref[Bool@Q] x"]
  result: "Bool@P -[Q]->@L Ref@L(Bool@Q)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-9883415717e4"
  op: "typecheck"
  args: ["fun@L [Q] (x : Bool@L) => ref[Bool@H] x"]
  result: "Bool@L -[Q]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-6506c945f731"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L) => ref[Bool@C] x"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-d6c1002bf3ab"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[A]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[A]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-14b3d1d8a424"
  op: "typecheck"
  args: ["fun@L [C] (f : Bool@H -[C]->@Q Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-21a94bb154f0"
  op: "typecheck"
  args: ["fun@L [Q] (f : Bool@H -[C]->@B Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-ca07eb715500"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[L]->@C Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-91a569a0bb84"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[C]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[C]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-cac4cb02b124"
  op: "typecheck"
  args: ["fun@L [C] (f : Bool@H -[Q]->@B Unit@L) => f true@L"]
  result: "(Bool@H -[Q]->@B Unit@L) -[C]->@L Unit@B"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-5c29ba8d85d7"
  op: "typecheck"
  args: ["fun@L [Q] (x : Bool@A) => if x then ref[Bool@Q] true@L else ref[Bool@Q] false@L"]
  result: "Bool@A -[Q]->@L Ref@A(Bool@Q)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-a2a2cc4dc07d"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-249ffb7821b5"
  op: "typecheck"
  args: ["fun@L [P] (x : Bool@A) => if x then ref[Bool@P] true@L else ref[Bool@P] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-5b98a6a52a20"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@A) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-bcce6df1740b"
  op: "typecheck"
  args: ["fun@L [Q] (x : Bool@Q) => if x then ref[Bool@C] true@L else ref[Bool@C] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-7aaa92b5e05e"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@P) => if x then ref[Bool@Q] true@L else ref[Bool@Q] false@L"]
  result: "Bool@P -[L]->@L Ref@P(Bool@Q)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-8181226c88ed"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@C) => fun@L [H] (r : Ref@L(Bool@A)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-cc5ce65df19e"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [C] (r : Ref@L(Bool@L)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-414798a763d1"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@C) => fun@L [P] (r : Ref@L(Bool@C)) => if x then r := true@L else unit@L"]
  result: "Bool@C -[L]->@L Ref@L(Bool@C) -[P]->@L Unit@C"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-219668e4bade"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@P) => fun@L [L] (r : Ref@L(Bool@Q)) => if x then r := true@L else unit@L"]
  result: "Bool@P -[L]->@L Ref@L(Bool@Q) -[L]->@L Unit@P"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-bd47c5d36737"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@Q) => fun@L [A] (r : Ref@L(Bool@P)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-79409a109335"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@B) => fun@L [L] (r : Ref@L(Bool@H)) => if x then r := true@L else unit@L"]
  result: "Bool@B -[L]->@L Ref@L(Bool@H) -[L]->@L Unit@B"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-f21531f9ee30"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [H] (r : Ref@L(Bool@Q)) => if x then unit@H else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-102dbedcc77f"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@A) => fun@L [L] (r : Ref@L(Bool@P)) => if x then unit@L else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-b28a9f354347"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [L] (r : Ref@L(Bool@P)) => if x then unit@L else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-6b8520b17f5f"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [P] (r : Ref@L(Bool@H)) => if x then unit@P else let y = x in r := true@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@H) -[P]->@L Unit@P"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-f7ecc51e3c29"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@B) => fun@L [L] (r : Ref@L(Bool@H)) => if x then unit@L else let y = x in r := true@L"]
  result: "Bool@B -[L]->@L Ref@L(Bool@H) -[L]->@L Unit@B"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-7688124bf463"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@A)) => r := true@A"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-16f61cef492c"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => r := true@H"]
  result: "Ref@H(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-8bc9bce92901"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => r := true@Q"]
  result: "Ref@L(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-221edd716a5f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@A)) => r := true@B"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-d620972d54c9"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@Q(Bool@Q)) => r := true@A"]
  result: "Ref@Q(Bool@Q) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-1193f595f31a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => r := true@H"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-8a2018388b8b"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@P(Bool@C)) => r :: Ref@H(Bool@Q)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-3a9910880afd"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@A)) => r :: Ref@H(Bool@L)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-f47a35b30958"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@L)) => r :: Ref@H(Bool@B)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-f6d001c21541"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@Q(Bool@Q)) => r :: Ref@H(Bool@L)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-44c332c0367c"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@A)) => r :: Ref@H(Bool@B)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-0f33db43d64b"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@B)) => r :: Ref@H(Bool@P)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-03110e803c2b"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@L)) => let s : Ref@L(Bool@L) = r in s"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-854fb4d5acf0"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => let s : Ref@H(Bool@L) = r in s"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@H(Bool@L)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-4dc4bb07f777"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@Q)) => let s : Ref@B(Bool@Q) = r in s"]
  result: "Ref@L(Bool@Q) -[L]->@L Ref@B(Bool@Q)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-c392b1fcdd19"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@H)) => let s : Ref@H(Bool@H) = r in s"]
  result: "Ref@B(Bool@H) -[L]->@L Ref@H(Bool@H)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-bc618c5d8c32"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@Q)) => let s : Ref@L(Bool@Q) = r in s"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-c01fe8a020d5"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => let s : Ref@C(Bool@L) = r in s"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@C(Bool@L)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-b14ebe14177a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@Q)) => (fun@L [H] (s : Ref@P(Bool@Q)) => s) r"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-3c2cf77fc25b"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@L)) => (fun@L [H] (s : Ref@B(Bool@L)) => s) r"]
  result: "Ref@B(Bool@L) -[L]->@L Ref@B(Bool@L)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-9de93e75be2e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => (fun@L [H] (s : Ref@L(Bool@L)) => s) r"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-4791176e0dd3"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@H)) => (fun@L [H] (s : Ref@Q(Bool@H)) => s) r"]
  result: "Ref@C(Bool@H) -[L]->@L Ref@Q(Bool@H)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-90e57da5fe65"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@Q(Bool@Q)) => (fun@L [H] (s : Ref@L(Bool@Q)) => s) r"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-711dc95eea98"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@B)) => (fun@L [H] (s : Ref@L(Bool@B)) => s) r"]
  result: "Ref@L(Bool@B) -[L]->@L Ref@L(Bool@B)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-b031e96fe0bb"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@P(Bool@B)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-df942bd7c771"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@C)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-43b9667c7ece"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@Q)) => fun@L [L] (s : Ref@L(Bool@A)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-42e1b281ffff"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@Q(Bool@H)) => fun@L [L] (s : Ref@L(Bool@A)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-eb37886b592a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@P)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-c13bb4e31bde"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@P)) => fun@L [L] (s : Ref@L(Bool@P)) => if true@L then r else s"]
  result: "Ref@L(Bool@P) -[L]->@L Ref@L(Bool@P) -[L]->@L Ref@L(Bool@P)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-e5f1c4fdeb17"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@P(Bool@L)) => ref[Ref@L(Bool@L)] r := r"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-b1d62b7761a2"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => ref[Ref@C(Bool@H)] r := r"]
  result: "Ref@L(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-5d2949e71070"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@Q(Bool@B)) => ref[Ref@P(Bool@B)] r := r"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-b7d9e1a20bca"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@P(Bool@L)) => ref[Ref@A(Bool@L)] r := r"]
  result: "Ref@P(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-7e41ee19f0d4"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@L)) => ref[Ref@B(Bool@L)] r := r"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-81494da4214d"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@H)) => ref[Ref@L(Bool@H)] r := r"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-37d66828099b"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => fun@L [L] (h : Ref@L(Ref@L(Bool@L))) => h := r"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@L(Ref@L(Bool@L)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-c4decb688d5b"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@C)) => fun@L [L] (h : Ref@L(Ref@Q(Bool@C))) => h := r"]
  result: "Ref@L(Bool@C) -[L]->@L Ref@L(Ref@Q(Bool@C)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-0bf1f4796d3a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@Q(Bool@L)) => fun@L [L] (h : Ref@L(Ref@A(Bool@L))) => h := r"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-2cbed5bb2841"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@C)) => fun@L [L] (h : Ref@L(Ref@L(Bool@C))) => h := r"]
  result: "Ref@L(Bool@C) -[L]->@L Ref@L(Ref@L(Bool@C)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-f88f0230ec00"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@C)) => fun@L [L] (h : Ref@L(Ref@H(Bool@C))) => h := r"]
  result: "Ref@L(Bool@C) -[L]->@L Ref@L(Ref@H(Bool@C)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-d94ddfde420e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@A)) => fun@L [L] (h : Ref@L(Ref@L(Bool@A))) => h := r"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-ccdfd86d347c"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[P]->@L Unit@L) => fun@L [L] (g : Bool@L -[Q]->@Q Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[P]->@L Unit@L) -[L]->@L (Bool@L -[Q]->@Q Unit@L) -[L]->@L Bool@L -[P]->@Q Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-3b6467666c22"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[B]->@Q Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[B]->@Q Unit@L) -[L]->@L Bool@L -[L]->@Q Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-7a316bf3e0f8"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[P]->@L Unit@L) => fun@L [L] (g : Bool@L -[P]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[P]->@L Unit@L) -[L]->@L (Bool@L -[P]->@L Unit@L) -[L]->@L Bool@L -[P]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-6806a4962e48"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => fun@L [L] (g : Bool@L -[Q]->@H Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L (Bool@L -[Q]->@H Unit@L) -[L]->@L Bool@L -[Q]->@H Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0588b940b706"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@L) => fun@L [L] (g : Bool@L -[H]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[A]->@L Unit@L) -[L]->@L (Bool@L -[H]->@L Unit@L) -[L]->@L Bool@L -[A]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-1065c4b13f86"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => fun@L [L] (g : Bool@L -[B]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L (Bool@L -[B]->@L Unit@L) -[L]->@L Bool@L -[B]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-680ee4f9b3da"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@A) => f :: Bool@L -[P]->@L Unit@H"]
  result: "(Bool@L -[A]->@L Unit@A) -[L]->@L Bool@L -[P]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-31ebbf73f8e5"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => f :: Bool@L -[L]->@L Unit@H"]
  result: "(Bool@L -[B]->@L Unit@L) -[L]->@L Bool@L -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-58a482bd1c85"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[C]->@L Unit@Q) => f :: Bool@L -[C]->@L Unit@H"]
  result: "(Bool@L -[C]->@L Unit@Q) -[L]->@L Bool@L -[C]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-da09461e04ad"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@A) => f :: Bool@L -[Q]->@L Unit@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-7add0aedf6af"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[C]->@L Unit@Q) => f :: Bool@L -[A]->@L Unit@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-b4b6081d900f"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => ref[Bool@L -[L]->@P Unit@L] f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@P Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-33abe6b79cd0"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => ref[Bool@L -[A]->@L Unit@L] f"]
  result: "(Bool@L -[B]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[A]->@L Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-77a646c3e7a4"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@L) => ref[Bool@L -[L]->@A Unit@L] f"]
  result: "(Bool@L -[A]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@A Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-e5e08f8ac56c"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[Q]->@L Unit@L) => ref[Bool@L -[B]->@L Unit@L] f"]
  result: "(Bool@L -[Q]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[B]->@L Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-9473e2e1b822"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@L) => ref[Bool@L -[Q]->@P Unit@L] f"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-af0f9a9cb3ee"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[P]->@L Unit@L) => ref[Bool@L -[P]->@B Unit@L] f"]
  result: "(Bool@L -[P]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[P]->@B Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-441996974476"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[P]->@C Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-f281a6b9d507"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[Q]->@B Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-75982141c480"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[C]->@A Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-6eff48a297b3"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[P]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[Q]->@Q Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-b048700a34ca"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[C]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@L Unit@L)) => k := f"]
  result: "(Bool@L -[C]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-1009d2ea8a3d"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[Q]->@Q Unit@L)) => k := f"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[Q]->@Q Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-f471e980ea96"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@H -[H]->@H Unit@H -[C]->@H Unit@H) => fun@L [L] (g : Unit@H -[H]->@H Unit@H -[C]->@H Unit@H) => if true@L then f else g"]
  result: "(Unit@H -[H]->@H Unit@H -[C]->@H Unit@H) -[L]->@L (Unit@H -[H]->@H Unit@H -[C]->@H Unit@H) -[L]->@L Unit@H -[H]->@H Unit@H -[C]->@H Unit@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-6217c38c715b"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@H -[H]->@H Unit@H -[C]->@H Unit@H) => fun@L [L] (g : Unit@H -[H]->@H Unit@H -[B]->@H Unit@H) => if true@L then f else g"]
  result: "(Unit@H -[H]->@H Unit@H -[C]->@H Unit@H) -[L]->@L (Unit@H -[H]->@H Unit@H -[B]->@H Unit@H) -[L]->@L Unit@H -[H]->@H Unit@H -[P]->@H Unit@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9f5be9ffc221"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@H -[H]->@H Unit@H -[H]->@H Unit@H) => fun@L [L] (g : Unit@H -[H]->@H Unit@H -[P]->@H Unit@H) => if true@L then f else g"]
  result: "(Unit@H -[H]->@H Unit@H -[H]->@H Unit@H) -[L]->@L (Unit@H -[H]->@H Unit@H -[P]->@H Unit@H) -[L]->@L Unit@H -[H]->@H Unit@H -[P]->@H Unit@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-dd0a34a87423"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@H -[H]->@H Unit@H -[B]->@H Unit@H) => fun@L [L] (g : Unit@H -[H]->@H Unit@H -[H]->@H Unit@H) => if true@L then f else g"]
  result: "(Unit@H -[H]->@H Unit@H -[B]->@H Unit@H) -[L]->@L (Unit@H -[H]->@H Unit@H -[H]->@H Unit@H) -[L]->@L Unit@H -[H]->@H Unit@H -[B]->@H Unit@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-6de9d319a311"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@H -[H]->@H Unit@H -[Q]->@H Unit@H) => fun@L [L] (g : Unit@H -[H]->@H Unit@H -[L]->@H Unit@H) => if true@L then f else g"]
  result: "(Unit@H -[H]->@H Unit@H -[Q]->@H Unit@H) -[L]->@L (Unit@H -[H]->@H Unit@H -[L]->@H Unit@H) -[L]->@L Unit@H -[H]->@H Unit@H -[L]->@H Unit@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-11eea2b8e7a2"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@H -[H]->@H Unit@H -[A]->@H Unit@H) => fun@L [L] (g : Unit@H -[H]->@H Unit@H -[L]->@H Unit@H) => if true@L then f else g"]
  result: "(Unit@H -[H]->@H Unit@H -[A]->@H Unit@H) -[L]->@L (Unit@H -[H]->@H Unit@H -[L]->@H Unit@H) -[L]->@L Unit@H -[H]->@H Unit@H -[L]->@H Unit@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-bd6b7648c99e"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@H -[A]->@H Unit@H) -[H]->@H Unit@H) => fun@L [L] (g : (Unit@H -[L]->@H Unit@H) -[H]->@H Unit@H) => if true@L then f else g"]
  result: "((Unit@H -[A]->@H Unit@H) -[H]->@H Unit@H) -[L]->@L ((Unit@H -[L]->@H Unit@H) -[H]->@H Unit@H) -[L]->@L (Unit@H -[A]->@H Unit@H) -[H]->@H Unit@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8c198c66ff0d"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@H -[P]->@H Unit@H) -[H]->@H Unit@H) => fun@L [L] (g : (Unit@H -[Q]->@H Unit@H) -[H]->@H Unit@H) => if true@L then f else g"]
  result: "((Unit@H -[P]->@H Unit@H) -[H]->@H Unit@H) -[L]->@L ((Unit@H -[Q]->@H Unit@H) -[H]->@H Unit@H) -[L]->@L (Unit@H -[Q]->@H Unit@H) -[H]->@H Unit@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-6b79deff24b6"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@H -[P]->@H Unit@H) -[H]->@H Unit@H) => fun@L [L] (g : (Unit@H -[C]->@H Unit@H) -[H]->@H Unit@H) => if true@L then f else g"]
  result: "((Unit@H -[P]->@H Unit@H) -[H]->@H Unit@H) -[L]->@L ((Unit@H -[C]->@H Unit@H) -[H]->@H Unit@H) -[L]->@L (Unit@H -[C]->@H Unit@H) -[H]->@H Unit@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8212c17ef72e"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@H -[C]->@H Unit@H) -[H]->@H Unit@H) => fun@L [L] (g : (Unit@H -[C]->@H Unit@H) -[H]->@H Unit@H) => if true@L then f else g"]
  result: "((Unit@H -[C]->@H Unit@H) -[H]->@H Unit@H) -[L]->@L ((Unit@H -[C]->@H Unit@H) -[H]->@H Unit@H) -[L]->@L (Unit@H -[C]->@H Unit@H) -[H]->@H Unit@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-36c1b13d07e5"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@H -[L]->@H Unit@H) -[H]->@H Unit@H) => fun@L [L] (g : (Unit@H -[L]->@H Unit@H) -[H]->@H Unit@H) => if true@L then f else g"]
  result: "((Unit@H -[L]->@H Unit@H) -[H]->@H Unit@H) -[L]->@L ((Unit@H -[L]->@H Unit@H) -[H]->@H Unit@H) -[L]->@L (Unit@H -[L]->@H Unit@H) -[H]->@H Unit@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0551462ec4db"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@H -[L]->@H Unit@H) -[H]->@H Unit@H) => fun@L [L] (g : (Unit@H -[B]->@H Unit@H) -[H]->@H Unit@H) => if true@L then f else g"]
  result: "((Unit@H -[L]->@H Unit@H) -[H]->@H Unit@H) -[L]->@L ((Unit@H -[B]->@H Unit@H) -[H]->@H Unit@H) -[L]->@L (Unit@H -[B]->@H Unit@H) -[H]->@H Unit@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9e5f73a81827"
  op: "typecheck"
  args: ["unit@Q :: Unit@H; true@Q; unit@Q"]
  result: "Unit@Q"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-24351f155fc5"
  op: "typecheck"
  args: ["unit@L :: Unit@P; true@Q; unit@L"]
  result: "Unit@L"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-589e195a8bd4"
  op: "typecheck"
  args: ["unit@P :: Unit@P; true@L; unit@P"]
  result: "Unit@P"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-f948e6bda11b"
  op: "typecheck"
  args: ["unit@P :: Unit@B; true@H; unit@P"]
  result: "Unit@P"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-8536c896a570"
  op: "typecheck"
  args: ["unit@A :: Unit@L; true@L; unit@A"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-79167dbc06d2"
  op: "typecheck"
  args: ["unit@Q :: Unit@Q; true@P; unit@Q"]
  result: "Unit@Q"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-152acf34b105"
  op: "typecheck"
  args: ["let x : Bool@A = true@B in x"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-d49c29903eca"
  op: "typecheck"
  args: ["let x : Bool@P = true@P in x"]
  result: "Bool@P"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-9819870f356d"
  op: "typecheck"
  args: ["let x : Bool@A = true@L in x"]
  result: "Bool@A"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-5169d8840ea8"
  op: "typecheck"
  args: ["let x : Bool@L = true@L in x"]
  result: "Bool@L"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-409a35fb03be"
  op: "typecheck"
  args: ["let x : Bool@H = true@P in x"]
  result: "Bool@H"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-18d9a7d74025"
  op: "typecheck"
  args: ["let x : Bool@L = true@C in x"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-3429e4f8981a"
  op: "typecheck"
  args: ["true@L true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-052257a6bda5"
  op: "typecheck"
  args: ["true@B true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-8946eb364180"
  op: "typecheck"
  args: ["true@H true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-8baf57227a49"
  op: "typecheck"
  args: ["!true@C"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-563b4001cf8e"
  op: "typecheck"
  args: ["!true@H"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-bba68439747d"
  op: "typecheck"
  args: ["!true@L"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-f250563fb572"
  op: "typecheck"
  args: ["!true@A"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-2d6bcd5df692"
  op: "typecheck"
  args: ["true@L := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-aebffa3bc054"
  op: "typecheck"
  args: ["true@C := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-ca2202325979"
  op: "typecheck"
  args: ["true@A := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-3698d8aeb664"
  op: "typecheck"
  args: ["true@P := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-bbe4e5803b84"
  op: "typecheck"
  args: ["ref[Bool@L] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-6eb2a35f3281"
  op: "typecheck"
  args: ["ref[Bool@C] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-680f205840c6"
  op: "typecheck"
  args: ["ref[Bool@H] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-54f9d0f0e13e"
  op: "typecheck"
  args: ["ref[Bool@Q] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-89b4a60794c3"
  op: "typecheck"
  args: ["if ref[Bool@A] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-544e50fc283a"
  op: "typecheck"
  args: ["if ref[Bool@Q] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-2cdb708c5890"
  op: "typecheck"
  args: ["if ref[Bool@L] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-3717b985f5bd"
  op: "typecheck"
  args: ["if ref[Bool@H] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-4447a6919a96"
  op: "typecheck"
  args: ["if ref[Bool@B] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-6df653ca5dc9"
  op: "typecheck"
  args: ["if ref[Bool@C] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-643c41f13258"
  op: "typecheck"
  args: ["if true@L then ref[Bool@H] true@L else true@A"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-9ba792b482d5"
  op: "typecheck"
  args: ["if true@L then ref[Bool@Q] true@L else true@Q"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-e7d90b182b1a"
  op: "typecheck"
  args: ["if true@L then ref[Bool@B] true@L else true@B"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-a54c0d4954b5"
  op: "typecheck"
  args: ["if true@L then ref[Bool@A] true@L else true@L"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-3002f32380e8"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@A"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-26b4e8a88300"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@P) => x) (ref[Bool@B] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-000a847f4f3f"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@C] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-023db342387a"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@C) => x) (ref[Bool@L] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-17997e2cb632"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@C) => x) (ref[Bool@B] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-97fec1cdf7b3"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@Q] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-8657e6689712"
  op: "typecheck"
  args: ["ref[Bool@H] true@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-52627e113db4"
  op: "typecheck"
  args: ["ref[Bool@B] true@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-bd849f6c5673"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@B"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-10cadab0b6a5"
  op: "typecheck"
  args: ["ref[Bool@A] true@L :: Bool@A"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-53ef0c1ef1e0"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@H"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-7235d393d73f"
  op: "typecheck"
  args: ["unit@L :: Bool@P"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-3a3f84bb0d53"
  op: "typecheck"
  args: ["unit@L :: Bool@C"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-51bbe8fb32ef"
  op: "typecheck"
  args: ["unit@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-19bc0962e858"
  op: "typecheck"
  args: ["unit@L :: Bool@H"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-c96980519a0c"
  op: "typecheck"
  args: ["true@?; unit@L"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-69dc4f5f883b"
  op: "typecheck"
  args: ["true@L; unit@?"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-a8aa723a58bc"
  op: "typecheck"
  args: ["fun@? [L] (x : Unit@L -[L]->@L Ref@L(Bool@L)) => true@L"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-da9ad0151d91"
  op: "typecheck"
  args: ["fun@L [?] (x : Unit@L -[L]->@L Ref@L(Bool@L)) => true@L"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-81c807804e4a"
  op: "typecheck"
  args: ["fun@L [L] (x : Unit@? -[L]->@L Ref@L(Bool@L)) => true@L"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-588345e1d423"
  op: "typecheck"
  args: ["fun@L [L] (x : Unit@L -[?]->@L Ref@L(Bool@L)) => true@L"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-9e1f5efd06ac"
  op: "typecheck"
  args: ["fun@L [L] (x : Unit@L -[L]->@? Ref@L(Bool@L)) => true@L"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-83527d129c4f"
  op: "typecheck"
  args: ["fun@L [L] (x : Unit@L -[L]->@L Ref@?(Bool@L)) => true@L"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-ffbcfb8650d5"
  op: "typecheck"
  args: ["fun@L [L] (x : Unit@L -[L]->@L Ref@L(Bool@?)) => true@L"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-41c3485e1dee"
  op: "typecheck"
  args: ["fun@L [L] (x : Unit@L -[L]->@L Ref@L(Bool@L)) => true@?"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-d1ab7b448ba5"
  op: "typecheck"
  args: ["let x : Bool@? = true@L in ref[Bool@L] true@L :: Ref@L(Bool@L)"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-0806e83fb2cd"
  op: "typecheck"
  args: ["let x : Bool@L = true@? in ref[Bool@L] true@L :: Ref@L(Bool@L)"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-976f870de5df"
  op: "typecheck"
  args: ["let x : Bool@L = true@L in ref[Bool@?] true@L :: Ref@L(Bool@L)"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-85ba7ca80cd8"
  op: "typecheck"
  args: ["let x : Bool@L = true@L in ref[Bool@L] true@? :: Ref@L(Bool@L)"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-a594ac34d699"
  op: "typecheck"
  args: ["let x : Bool@L = true@L in ref[Bool@L] true@L :: Ref@?(Bool@L)"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-80526cc341de"
  op: "typecheck"
  args: ["let x : Bool@L = true@L in ref[Bool@L] true@L :: Ref@L(Bool@?)"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "run-73009b119e9c"
  op: "run"
  args: ["let a = false@P :: Bool@H in let b = ref[Bool@Q] false@L in let c = ref[Bool@H] true@L in let d = c in d := !b; (if !c then fun@L [H] (u : Bool@H) => c := false@A else fun@L [H] (v : Bool@H) => d := false@L) true@L; a"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sif", "Sapp", "Sseq", "Slet", "Rasc", "Rlet", "Rref", "Rderef", "Rassign", "Rif-false", "Rstamp", "Rapp"]
- id: "run-8bd90becc244"
  op: "run"
  args: ["let a = true@L :: Bool@H in let b = ref[Bool@P] false@L in let c = ref[Bool@H] false@L in let d = b in (if !d then unit@L else b := false@L); (if !d then b := false@L else unit@L); a"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rasc", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rstamp"]
- id: "run-7f8f6e275a88"
  op: "run"
  args: ["let a = true@A :: Bool@H in let b = true@H :: Bool@H in let c = ref[Bool@H] false@L in let d = ref[Bool@H] true@L in let e = if !c then c else c in (if b then e := false@L else d := true@L); (if b then c else e) := true@L; !d"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rasc", "Rlet", "Rref", "Rderef", "Rif-false", "Rstamp", "Rif-true", "Rassign"]
- id: "run-d8a8e12a70f2"
  op: "run"
  args: ["let a = false@Q :: Bool@H in let b = ref[Bool@H] true@L in let c = ref[Bool@B] false@L in let d = if a then c else c in b := true@L; (if !d then b := false@L else unit@L); !b"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sunit", "Sseq", "Slet", "Rasc", "Rlet", "Rref", "Rif-false", "Rstamp", "Rassign", "Rderef"]
- id: "run-6948e67c67b4"
  op: "run"
  args: ["let a = false@B :: Bool@H in let b = ref[Bool@Q] true@L in let c = ref[Bool@C] false@C in let d = fun@A [H] (w : Bool@H) => false@A :: Bool@H in let e = fun@L [H] (w : Bool@H) => d in let f = !b && !b || true@L in let g = e (d (!b)) (!c) in b := true@L; g"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sfun", "Sx", "Sderef", "Sop", "Sapp", "Sassign", "Sseq", "Slet", "Rasc", "Rlet", "Rref", "Rderef", "Rop", "Rapp", "Rstamp", "Rassign"]
- id: "run-7dac32f4dfaa"
  op: "run"
  args: ["let a = true@C in let b = ref[Bool@A] true@L in let c = ref[Bool@H] true@L in let d = b in (if !d then d else d) := true@L; (if !b then c else c) := (if a then !c else !d); (if !d then b := true@L else c := false@L); !b"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rlet", "Rref", "Rderef", "Rif-true", "Rstamp", "Rassign"]
- id: "run-0fe54633d0c3"
  op: "run"
  args: ["let a = false@C :: Bool@H in let b = false@H :: Bool@H in let c = ref[Bool@H] false@L in let d = ref[Bool@H] true@L in let e = fun@Q [H] (v : Bool@H -[H]->@L Bool@H) => if v (!c) then v else v in let f = d in (if !d then ref[Bool@H] false@L := !d else d := !d); !f"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sapp", "Sif", "Sfun", "Sassign", "Sseq", "Slet", "Rasc", "Rlet", "Rref", "Rderef", "Rif-true", "Rassign", "Rstamp"]
- id: "run-bd8b7fbd25ce"
  op: "run"
  args: ["let a = true@A in let b = true@C :: Bool@H in let c = ref[Bool@H] true@L in let d = ref[Bool@H] false@L in c := false@L; (if !c then unit@L else d := false@L); (if b then d else c) := true@L; b"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sunit", "Sif", "Sseq", "Slet", "Rlet", "Rasc", "Rref", "Rassign", "Rderef", "Rif-false", "Rstamp", "Rif-true"]
- id: "run-c6b66f5a052d"
  op: "run"
  args: ["let a = true@B :: Bool@H in let b = true@P :: Bool@H in let c = ref[Bool@A] true@A in let d = ref[Bool@H] false@L in let e = d in (if !c then unit@L else c := true@L); (if a then d else e) := true@L; d := false@L; !c"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rasc", "Rlet", "Rref", "Rderef", "Rif-true", "Rstamp", "Rassign"]
- id: "run-6ed7da091700"
  op: "run"
  args: ["let a = true@P :: Bool@P in let b = ref[Bool@H] false@L in let c = ref[Bool@P] true@L in let d = c in (if !d then unit@L else b := false@L); b := true@L; d := true@L; !d"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rasc", "Rlet", "Rref", "Rderef", "Rif-true", "Rstamp", "Rassign"]
- id: "typecheck-fe942cb05b44"
  op: "typecheck"
  args: ["let a = true@H in let b = true@A :: Bool@H in let c = ref[Bool@C] false@L in let d = ref[Bool@L] true@H in let e = ref[Bool@H] a in let f = ref[Bool@H] (!c :: Bool@H) in (if !e then f else e) := true@L; a"]
  result: null
  tags: ["near-miss", "Sref-label"]
