format: 1
lattice:
  name: "ladder"
  labels: ["D", "A", "F", "C", "G", "B", "E"]
  covers:
    - ["D", "E"]
    - ["A", "D"]
    - ["F", "B"]
    - ["G", "A"]
    - ["B", "G"]
    - ["E", "C"]
abstraction: "interval"
semantics: "interval"
language: "ref"
cases:
- id: "subtype-8ab958d04ae2"
  op: "subtype"
  args: ["Bool@[F,E]", "Bool@D"]
  result: true
  tags: ["types"]
- id: "subtype-8894432bd2b5"
  op: "subtype"
  args: ["Bool@[B,C]", "Ref@E(Ref@G(Unit@C))"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-9ef80a5d6936"
  op: "subtype"
  args: ["Ref@G(Ref@B(Unit@F))", "Ref@[F,A](Ref@[F,B](Unit@[E,C]))"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-fa619fa57b3e"
  op: "subtype"
  args: ["Bool@[F,D] -[[G,C]]->@C Bool@[F,A]", "Bool@[G,C] -[[D,E]]->@C Bool@[B,A]"]
  result: true
  tags: ["types"]
- id: "subtype-0eb065b53cb8"
  op: "subtype"
  args: ["Unit@[F,E] -[C]->@[B,C] Unit@[F,A]", "Unit@B -[[E,C]]->@C Unit@D"]
  result: true
  tags: ["types"]
- id: "subtype_join-a4352b67515f"
  op: "subtype_join"
  args: ["Bool@[A,D]", "Ref@[A,C](Unit@?)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-0a4fa4399df1"
  op: "subtype_join"
  args: ["Unit@A -[G]->@[F,G] Unit@C", "Unit@A -[?]->@G Unit@C"]
  result: "Unit@A -[[F,G]]->@G Unit@C"
  tags: ["types"]
- id: "subtype_join-10a28547475f"
  op: "subtype_join"
  args: ["Unit@G -[[F,E]]->@? Bool@F", "Unit@[F,E] -[[B,G]]->@[F,E] Bool@F"]
  result: "Unit@[F,G] -[[F,G]]->@? Bool@F"
  tags: ["types"]
- id: "subtype_join-f3c8302df089"
  op: "subtype_join"
  args: ["Unit@C -[B]->@B Unit@C", "Unit@F -[F]->@? Unit@C -[C]->@C Unit@C"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-b2d588c6c890"
  op: "subtype_join"
  args: ["Ref@[F,D](Unit@[F,A]) -[[F,A]]->@G Bool@G -[A]->@F Unit@[F,D]", "Ref@B(Unit@[B,A]) -[G]->@[B,D] Bool@F -[[F,E]]->@C Unit@G"]
  result: "Ref@[F,B](Unit@[B,A]) -[[F,G]]->@[G,D] Bool@F -[[F,A]]->@C Unit@[G,D]"
  tags: ["types"]
- id: "subtype_meet-7f26a45cb9c6"
  op: "subtype_meet"
  args: ["Bool@[A,C]", "Ref@[B,A](Bool@[D,C])"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-4964cc530a2e"
  op: "subtype_meet"
  args: ["Ref@[G,C](Bool@[A,C])", "Ref@[A,E](Bool@[G,C])"]
  result: "Ref@[G,E](Bool@[A,C])"
  tags: ["types"]
- id: "subtype_meet-2dd75dae911e"
  op: "subtype_meet"
  args: ["Bool@?", "Ref@B(Unit@E) -[D]->@D Bool@[G,D]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-d2edd934c094"
  op: "subtype_meet"
  args: ["Ref@C(Unit@[G,C] -[[D,C]]->@[F,D] Unit@F)", "Ref@C(Unit@C -[E]->@F Unit@[F,G])"]
  result: "Ref@C(Unit@C -[E]->@F Unit@F)"
  tags: ["types"]
- id: "subtype_meet-96fd37e612d0"
  op: "subtype_meet"
  args: ["Unit@[A,C] -[A]->@[B,E] Unit@? -[G]->@[F,G] Bool@[B,C]", "Unit@[G,D] -[[F,A]]->@[B,C] Unit@B -[[G,D]]->@[A,C] Bool@[F,E]"]
  result: "Unit@[A,C] -[A]->@[B,E] Unit@[B,C] -[[G,D]]->@[F,G] Bool@[F,E]"
  tags: ["types"]
- id: "stamp-70d5ecaff5d6"
  op: "stamp"
  args: ["Unit@D -[?]->@[F,E] Bool@[E,C]", "[A,C]"]
  result: "Unit@D -[?]->@[A,C] Bool@[E,C]"
  tags: ["types"]
- id: "stamp-4068e2be0309"
  op: "stamp"
  args: ["Unit@[F,G] -[[A,C]]->@[F,A] Unit@E", "B"]
  result: "Unit@[F,G] -[[A,C]]->@[B,A] Unit@E"
  tags: ["types"]
- id: "stamp-bf2e2bb13e66"
  op: "stamp"
  args: ["Ref@G(Unit@? -[[F,A]]->@[G,D] Bool@[A,C])", "A"]
  result: "Ref@A(Unit@? -[[F,A]]->@[G,D] Bool@[A,C])"
  tags: ["types"]
- id: "stamp-b360c5908ad8"
  op: "stamp"
  args: ["Ref@?(Unit@E -[B]->@[D,E] Unit@[F,G])", "[G,C]"]
  result: "Ref@[G,C](Unit@E -[B]->@[D,E] Unit@[F,G])"
  tags: ["types"]
- id: "stamp-5f97e6279ec7"
  op: "stamp"
  args: ["(Unit@[F,D] -[[A,E]]->@[G,E] Unit@[B,C]) -[D]->@[B,C] Bool@[B,C]", "G"]
  result: "(Unit@[F,D] -[[A,E]]->@[G,E] Unit@[B,C]) -[D]->@[G,C] Bool@[B,C]"
  tags: ["types"]
- id: "precise-f2756cd99e8d"
  op: "precise"
  args: ["Ref@A(Bool@E)", "Ref@A(Bool@[A,E])"]
  result: true
  tags: ["types"]
- id: "precise-e27a4e5e13b8"
  op: "precise"
  args: ["Bool@G -[C]->@[F,D] Unit@A", "Bool@G -[[G,C]]->@[F,D] Unit@[F,E]"]
  result: true
  tags: ["types"]
- id: "precise-63036da82b00"
  op: "precise"
  args: ["Unit@E -[[A,D]]->@E Bool@[G,D]", "Unit@G -[G]->@E Bool@D"]
  result: false
  tags: ["types", "negative"]
- id: "precise-eb26ba0086a8"
  op: "precise"
  args: ["Ref@[A,D](Bool@D -[[B,A]]->@[D,E] Bool@F)", "Ref@[G,D](Bool@[G,C] -[[F,D]]->@[A,C] Bool@F)"]
  result: true
  tags: ["types"]
- id: "precise-47701dc60f94"
  op: "precise"
  args: ["Ref@[E,C](Bool@F -[[E,C]]->@? Unit@[G,D])", "Ref@C(Bool@D -[[A,C]]->@F Unit@[B,D])"]
  result: false
  tags: ["types", "negative"]
- id: "refine-3ac385448aef"
  op: "refine"
  args: ["Bool@A", "Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "refine-7f9ec8f3d8a7"
  op: "refine"
  args: ["Bool@A -[[F,D]]->@C Bool@B", "Bool@A -[D]->@C Bool@[B,A]"]
  result: "Bool@A -[D]->@C Bool@B"
  tags: ["types"]
- id: "refine-74cc1f823f51"
  op: "refine"
  args: ["Bool@[F,G] -[D]->@[F,E] Bool@E", "Bool@B -[[D,C]]->@[G,D] Bool@[A,C]"]
  result: "Bool@B -[D]->@[G,D] Bool@E"
  tags: ["types"]
- id: "refine-b97d61a6f0cb"
  op: "refine"
  args: ["Bool@[G,C] -[[F,D]]->@[F,G] Bool@A", "Bool@[B,C] -[[F,G]]->@F Bool@[F,E]"]
  result: "Bool@[G,C] -[[F,G]]->@F Bool@A"
  tags: ["types"]
- id: "refine-eceea5903974"
  op: "refine"
  args: ["Ref@G(Unit@[E,C]) -[[F,G]]->@G Unit@[G,D]", "Ref@G(Unit@[G,E]) -[[A,C]]->@G Unit@G"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-a3ea878e861a"
  op: "interior.subtype"
  args: ["Unit@A", "Unit@[B,D]"]
  result: "<Unit@A,Unit@[A,D]>"
  tags: ["types"]
- id: "interior.subtype-b5356018043a"
  op: "interior.subtype"
  args: ["Bool@D", "Ref@[A,D](Unit@[G,D])"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-89040ce7102d"
  op: "interior.subtype"
  args: ["Ref@[E,C](Unit@G)", "Ref@E(Unit@A -[[G,C]]->@? Unit@?)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-3ac5b47dbeb1"
  op: "interior.subtype"
  args: ["Bool@[A,C] -[[B,E]]->@B Bool@C", "Bool@D -[G]->@[D,C] Bool@[B,C]"]
  result: "<Bool@[D,C] -[[G,E]]->@B Bool@C,Bool@D -[G]->@[D,C] Bool@C>"
  tags: ["types"]
- id: "interior.subtype-e08e96c956d5"
  op: "interior.subtype"
  args: ["Ref@A(Bool@G -[[G,C]]->@A Unit@[F,G])", "Ref@[A,D](Bool@G -[[F,A]]->@? Unit@F)"]
  result: "<Ref@A(Bool@G -[[G,A]]->@A Unit@F),Ref@[A,D](Bool@G -[[G,A]]->@A Unit@F)>"
  tags: ["types"]
- id: "merge.subtype-a74b53f5f437"
  op: "merge.subtype"
  args: ["Unit@[A,C]", "Unit@[F,A]", "Unit@D"]
  result: "<Unit@A,Unit@D>"
  tags: ["types"]
- id: "merge.subtype-c523b44d843d"
  op: "merge.subtype"
  args: ["Ref@[A,C](Unit@D)", "Bool@D", "Ref@[G,E](Unit@[A,D])"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-7ab7b9c073c8"
  op: "merge.subtype"
  args: ["Unit@[A,C] -[[B,C]]->@[F,E] Unit@B", "Unit@E -[[F,A]]->@D Unit@B", "Unit@E -[B]->@[G,C] Unit@[B,G]"]
  result: "<Unit@[E,C] -[[B,C]]->@[F,D] Unit@B,Unit@E -[B]->@[D,C] Unit@[B,G]>"
  tags: ["types"]
- id: "merge.subtype-32a53ea09929"
  op: "merge.subtype"
  args: ["Ref@G(Bool@[F,B] -[A]->@[A,C] Bool@F)", "Ref@[G,E](Bool@F -[A]->@C Bool@F)", "Ref@G(Bool@F -[[G,C]]->@[E,C] Bool@[F,G])"]
  result: "<Ref@G(Bool@F -[A]->@C Bool@F),Ref@G(Bool@F -[A]->@C Bool@F)>"
  tags: ["types"]
- id: "merge.subtype-d765afa27d7a"
  op: "merge.subtype"
  args: ["Ref@A(Bool@[B,C]) -[[F,E]]->@[G,C] Unit@[B,A] -[[F,E]]->@[F,E] Bool@B", "Bool@A -[F]->@[D,C] Unit@[F,D] -[[F,A]]->@[B,G] Bool@[B,C]", "Ref@A(Bool@[F,G]) -[[F,E]]->@? Unit@G -[[F,B]]->@[B,E] Bool@[B,D]"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-5c298eacb581"
  op: "compose.subtype"
  args: ["<Ref@D(Unit@[F,B]),Ref@[E,C](Unit@[F,B])>", "<Ref@C(Unit@F),Ref@C(Unit@F)>"]
  result: "<Ref@D(Unit@F),Ref@C(Unit@F)>"
  tags: ["types"]
- id: "compose.subtype-63206391a027"
  op: "compose.subtype"
  args: ["<Ref@C(Unit@[F,G]),Ref@C(Unit@[F,G])>", "<Ref@F(Unit@F),Ref@[E,C](Unit@F)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-518873e095fa"
  op: "compose.subtype"
  args: ["<Unit@G -[[G,E]]->@[F,B] Bool@E,Unit@G -[[B,D]]->@B Bool@C>", "<Unit@[G,D] -[A]->@B Bool@C,Unit@[F,D] -[A]->@B Bool@C>"]
  result: "<Unit@G -[[A,E]]->@[F,B] Bool@E,Unit@[F,G] -[A]->@B Bool@C>"
  tags: ["types"]
- id: "compose.subtype-75ac19a278ce"
  op: "compose.subtype"
  args: ["<Bool@[B,A] -[D]->@F Bool@[F,D],Bool@[B,A] -[[F,B]]->@F Bool@[D,C]>", "<Bool@[E,C] -[[B,A]]->@F Bool@E,Bool@G -[B]->@F Bool@E>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-a975eace47f7"
  op: "compose.subtype"
  args: ["<Ref@A(Unit@F -[[G,E]]->@[F,D] Bool@[A,E]),Ref@A(Unit@F -[[G,E]]->@[F,D] Bool@[A,E])>", "<Ref@[B,A](Unit@F -[[B,A]]->@G Bool@E),Ref@[A,C](Unit@F -[[B,A]]->@G Bool@E)>"]
  result: "<Ref@A(Unit@F -[[G,A]]->@G Bool@E),Ref@[A,C](Unit@F -[[G,A]]->@G Bool@E)>"
  tags: ["types"]
