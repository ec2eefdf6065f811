format: 1
lattice:
  name: "lantern"
  labels: ["H", "X", "N", "Z", "L", "Y", "U"]
  covers:
    - ["X", "U"]
    - ["N", "X"]
    - ["N", "Z"]
    - ["N", "Y"]
    - ["Z", "U"]
    - ["L", "N"]
    - ["Y", "U"]
    - ["U", "H"]
abstraction: "interval"
semantics: "interval"
language: "ref"
cases:
- id: "subtype-bf050855ca45"
  op: "subtype"
  args: ["Bool@[Z,H]", "Bool@[N,Y]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-530fa376a121"
  op: "subtype"
  args: ["Ref@[X,H](Unit@L)", "Ref@[Y,H](Unit@L)"]
  result: true
  tags: ["types"]
- id: "subtype-27631814c7c1"
  op: "subtype"
  args: ["Unit@Z -[[L,Y]]->@Z Unit@[X,U]", "Unit@[L,Y] -[[Y,U]]->@[N,U] Unit@[L,U]"]
  result: true
  tags: ["types"]
- id: "subtype-8ccc4b484ca3"
  op: "subtype"
  args: ["Unit@[N,Y] -[[L,Y]]->@[N,U] Bool@N", "Unit@[N,U] -[Z]->@Z Bool@[L,X]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-7521186a7aa6"
  op: "subtype"
  args: ["Unit@Y -[[X,H]]->@[N,H] Ref@[N,X](Unit@N)", "Unit@[L,U] -[[X,U]]->@[Y,H] Ref@U(Unit@N)"]
  result: true
  tags: ["types"]
- id: "subtype_join-3ceaff1c1c1c"
  op: "subtype_join"
  args: ["Bool@Z", "Ref@Z(Bool@[N,U])"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-f54dced1c06a"
  op: "subtype_join"
  args: ["Ref@N(Ref@[X,H](Bool@L))", "Ref@?(Ref@Y(Bool@[L,N]))"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-e63fd1b7f578"
  op: "subtype_join"
  args: ["Bool@[L,U] -[N]->@[L,Y] Bool@N", "Bool@[L,Z] -[[N,Z]]->@[X,H] Bool@[X,H]"]
  result: "Bool@[L,Z] -[N]->@[X,H] Bool@[X,H]"
  tags: ["types"]
- id: "subtype_join-f22a0702d69e"
  op: "subtype_join"
  args: ["Unit@[U,H] -[[L,Y]]->@[N,U] Unit@[Z,U]", "Unit@N -[L]->@[X,H] Unit@[N,H]"]
  result: "Unit@N -[L]->@[X,H] Unit@[Z,H]"
  tags: ["types"]
- id: "subtype_join-aa89d3868c82"
  op: "subtype_join"
  args: ["(Unit@Z -[Y]->@H Unit@[N,U]) -[N]->@[N,U] Bool@[X,H]", "(Unit@? -[[N,Y]]->@[U,H] Unit@[Y,U]) -[[L,N]]->@[Y,H] Bool@X"]
  result: "(Unit@[Z,H] -[Y]->@[U,H] Unit@[N,U]) -[[L,N]]->@[Y,H] Bool@[X,H]"
  tags: ["types"]
- id: "subtype_meet-0b730de66ecf"
  op: "subtype_meet"
  args: ["Unit@X", "Unit@[L,Y]"]
  result: "Unit@[L,N]"
  tags: ["types"]
- id: "subtype_meet-b76647f75f63"
  op: "subtype_meet"
  args: ["Unit@[Z,H] -[?]->@L Bool@?", "Unit@[Z,H] -[[N,U]]->@X Bool@L"]
  result: "Unit@[Z,H] -[[N,H]]->@L Bool@L"
  tags: ["types"]
- id: "subtype_meet-00631531dbd6"
  op: "subtype_meet"
  args: ["Unit@[Y,H] -[[N,U]]->@Y Bool@[X,U] -[N]->@[L,U] Bool@[L,Y]", "Bool@[N,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-1b8fd2815db8"
  op: "subtype_meet"
  args: ["Bool@[L,Y] -[?]->@N Ref@N(Bool@?)", "Bool@[Y,U] -[[N,H]]->@[L,X] Bool@[N,Z]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-e269a09b5f68"
  op: "subtype_meet"
  args: ["Ref@[N,U](Bool@Y) -[Y]->@[X,U] Bool@[N,H] -[[L,U]]->@N Bool@[X,H]", "Ref@?(Bool@Y) -[[N,H]]->@[N,H] Bool@[N,X] -[N]->@[N,X] Bool@U"]
  result: "Ref@[N,H](Bool@Y) -[[Y,H]]->@[N,U] Bool@[N,H] -[[N,U]]->@N Bool@[X,U]"
  tags: ["types"]
- id: "stamp-0b6ad277391e"
  op: "stamp"
  args: ["Bool@Z", "[Y,H]"]
  result: "Bool@[U,H]"
  tags: ["types"]
- id: "stamp-1d3990fdc3ed"
  op: "stamp"
  args: ["Unit@U", "?"]
  result: "Unit@[U,H]"
  tags: ["types"]
- id: "stamp-2370ce24374a"
  op: "stamp"
  args: ["Ref@X(Bool@[Z,H])", "[X,H]"]
  result: "Ref@[X,H](Bool@[Z,H])"
  tags: ["types"]
- id: "stamp-728492999b84"
  op: "stamp"
  args: ["Ref@[N,H](Unit@?)", "[Z,U]"]
  result: "Ref@[Z,H](Unit@?)"
  tags: ["types"]
- id: "stamp-0d20429b4d90"
  op: "stamp"
  args: ["(Bool@[Z,U] -[?]->@H Unit@[L,U]) -[[Y,U]]->@L Unit@[U,H]", "Z"]
  result: "(Bool@[Z,U] -[?]->@H Unit@[L,U]) -[[Y,U]]->@Z Unit@[U,H]"
  tags: ["types"]
- id: "precise-c2ca91cbdf02"
  op: "precise"
  args: ["Bool@Y", "Bool@[L,U]"]
  result: true
  tags: ["types"]
- id: "precise-8b4184706427"
  op: "precise"
  args: ["Ref@[N,H](Unit@H)", "Ref@[N,U](Unit@[L,Z])"]
  result: false
  tags: ["types", "negative"]
- id: "precise-b17163417dcb"
  op: "precise"
  args: ["Ref@[Y,H](Unit@U)", "Ref@[L,N](Unit@[Y,U])"]
  result: false
  tags: ["types", "negative"]
- id: "precise-6641b4c7fb95"
  op: "precise"
  args: ["Ref@L(Bool@Z -[H]->@Y Bool@[N,Y])", "Ref@[L,X](Bool@[Z,U] -[[Z,H]]->@[Y,H] Bool@[N,U])"]
  result: true
  tags: ["types"]
- id: "precise-27974c931eec"
  op: "precise"
  args: ["Ref@Y(Unit@[L,U] -[Z]->@L Bool@H)", "Ref@Y(Unit@? -[[Z,U]]->@[L,Y] Bool@H)"]
  result: true
  tags: ["types"]
- id: "refine-785355096456"
  op: "refine"
  args: ["Ref@Y(Unit@[U,H])", "Ref@[N,U](Unit@L)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-43bad8c9c886"
  op: "refine"
  args: ["Ref@[Z,H](Bool@[N,Z])", "Ref@[N,H](Bool@N)"]
  result: "Ref@[Z,H](Bool@N)"
  tags: ["types"]
- id: "refine-3b7c1ee5f779"
  op: "refine"
  args: ["Ref@[L,X](Unit@[Y,H])", "Ref@L(Unit@[X,H])"]
  result: "Ref@L(Unit@[U,H])"
  tags: ["types"]
- id: "refine-c9fef0b03bf6"
  op: "refine"
  args: ["Ref@[N,U](Unit@Y -[[Z,H]]->@H Bool@[Z,H])", "Bool@[L,Z]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-782f90ed7729"
  op: "refine"
  args: ["Unit@[X,H] -[[N,Z]]->@? Bool@U", "Unit@U -[[L,U]]->@U Bool@U"]
  result: "Unit@U -[[N,Z]]->@U Bool@U"
  tags: ["types"]
- id: "interior.subtype-0bfb3ca3a738"
  op: "interior.subtype"
  args: ["Ref@L(Unit@H)", "Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-df3c99f95017"
  op: "interior.subtype"
  args: ["Unit@[Z,U] -[?]->@[L,X] Unit@[L,U]", "Unit@? -[[L,Y]]->@H Unit@Y"]
  result: "<Unit@[Z,U] -[?]->@[L,X] Unit@[L,Y],Unit@[L,U] -[[L,Y]]->@H Unit@Y>"
  tags: ["types"]
- id: "interior.subtype-6dd71b570f26"
  op: "interior.subtype"
  args: ["Bool@[L,N] -[N]->@[X,H] Bool@[X,U]", "Bool@[N,H] -[[L,Y]]->@U Bool@[N,U]"]
  result: "<Bool@N -[N]->@[X,U] Bool@[X,U],Bool@N -[[L,N]]->@U Bool@[X,U]>"
  tags: ["types"]
- id: "interior.subtype-2de493846527"
  op: "interior.subtype"
  args: ["Unit@[L,U] -[[X,H]]->@[Y,U] Bool@[N,Z]", "Unit@[L,U] -[Z]->@[L,Z] Bool@[L,U]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-ae40778ae461"
  op: "interior.subtype"
  args: ["Ref@H(Unit@X -[[L,U]]->@[Z,U] Bool@L)", "Ref@H(Unit@[L,X] -[[L,Z]]->@[Z,H] Bool@L)"]
  result: "<Ref@H(Unit@X -[[L,Z]]->@[Z,U] Bool@L),Ref@H(Unit@X -[[L,Z]]->@[Z,U] Bool@L)>"
  tags: ["types"]
- id: "merge.subtype-23e070d92583"
  op: "merge.subtype"
  args: ["Bool@[U,H]", "Bool@[N,Z]", "Bool@Y"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-d5e2646d8d31"
  op: "merge.subtype"
  args: ["Ref@H(Unit@[L,Y])", "Ref@[Z,H](Unit@[L,U])", "Ref@H(Unit@[L,Z])"]
  result: "<Ref@H(Unit@[L,N]),Ref@H(Unit@[L,N])>"
  tags: ["types"]
- id: "merge.subtype-d4b900ef35a7"
  op: "merge.subtype"
  args: ["Ref@[N,H](Unit@[L,U])", "Ref@[N,H](Unit@[L,U])", "Ref@U(Unit@[Y,H])"]
  result: "<Ref@[N,U](Unit@[Y,U]),Ref@U(Unit@[Y,U])>"
  tags: ["types"]
- id: "merge.subtype-5a50b24aaaf9"
  op: "merge.subtype"
  args: ["Ref@[Y,U](Unit@L)", "Ref@[X,U](Unit@[L,U])", "Ref@[N,U](Unit@[L,X])"]
  result: "<Ref@[Y,U](Unit@L),Ref@U(Unit@L)>"
  tags: ["types"]
- id: "merge.subtype-e108fa2c640b"
  op: "merge.subtype"
  args: ["Ref@[Z,U](Bool@[Y,H] -[[X,H]]->@[X,U] Bool@H)", "Ref@U(Bool@[X,H] -[[L,N]]->@X Bool@[Y,H])", "Ref@[Z,H](Bool@H -[[N,Z]]->@[N,X] Bool@H)"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-7a1beab3c059"
  op: "compose.subtype"
  args: ["<Unit@[N,U] -[H]->@L Bool@[L,N],Unit@[L,U] -[H]->@[L,U] Bool@[X,U]>", "<Unit@Y -[[Y,H]]->@L Bool@X,Unit@[N,Y] -[[Y,H]]->@Z Bool@[X,H]>"]
  result: "<Unit@[Y,U] -[H]->@L Bool@[L,N],Unit@[N,Y] -[[Y,H]]->@Z Bool@[X,H]>"
  tags: ["types"]
- id: "compose.subtype-1b54b32fa963"
  op: "compose.subtype"
  args: ["<Bool@[N,U] -[[N,U]]->@[L,U] Bool@L,Bool@[L,Z] -[L]->@[L,U] Bool@[N,H]>", "<Bool@N -[Z]->@U Bool@[Y,U],Bool@[L,N] -[Z]->@U Bool@U>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-a9716d94aaf2"
  op: "compose.subtype"
  args: ["<Bool@[L,N] -[[L,Z]]->@H Bool@Y,Bool@[L,N] -[[L,Z]]->@H Bool@[Y,U]>", "<Bool@L -[[L,U]]->@H Bool@Y,Bool@L -[[L,U]]->@H Bool@[U,H]>"]
  result: "<Bool@[L,N] -[[L,Z]]->@H Bool@Y,Bool@L -[[L,Z]]->@H Bool@[U,H]>"
  tags: ["types"]
- id: "compose.subtype-1e517a00670d"
  op: "compose.subtype"
  args: ["<Unit@[X,H] -[[N,X]]->@[N,X] Ref@[Y,H](Bool@X),Unit@[L,Y] -[[L,X]]->@[N,X] Ref@[U,H](Bool@X)>", "<Unit@Y -[[N,Y]]->@X Ref@H(Bool@X),Unit@[L,Y] -[N]->@U Ref@H(Bool@X)>"]
  result: "<Unit@[U,H] -[[N,X]]->@[N,X] Ref@[Y,H](Bool@X),Unit@[L,Y] -[N]->@U Ref@H(Bool@X)>"
  tags: ["types"]
- id: "compose.subtype-f8ac90904aac"
  op: "compose.subtype"
  args: ["<Ref@[U,H](Unit@[N,Z]) -[Y]->@Y Unit@N,Ref@U(Unit@[N,Z]) -[[L,Y]]->@[U,H] Unit@U>", "<Ref@U(Unit@N) -[Y]->@[Z,H] Unit@[L,X],Ref@U(Unit@N) -[Y]->@[U,H] Unit@X>"]
  result: null
  tags: ["types", "negative"]
