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
abstraction: "interval"
semantics: "interval"
language: "ref"
cases:
- id: "subtype-ef3104f6552c"
  op: "subtype"
  args: ["Unit@Q", "Unit@Q"]
  result: true
  tags: ["types"]
- id: "subtype-26800fcfd6ec"
  op: "subtype"
  args: ["Bool@H", "Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-69b63de005e4"
  op: "subtype"
  args: ["Bool@H", "Bool@[P,B]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-9fa44e4c2b98"
  op: "subtype"
  args: ["Unit@A", "Unit@?"]
  result: true
  tags: ["types"]
- id: "subtype-88e30e729958"
  op: "subtype"
  args: ["Unit@P", "Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-449d55c70f0f"
  op: "subtype"
  args: ["Unit@P", "Unit@A"]
  result: true
  tags: ["types"]
- id: "subtype-45117f0ae834"
  op: "subtype"
  args: ["Bool@C", "Ref@C(Unit@P)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-2d70663615b9"
  op: "subtype"
  args: ["Ref@Q(Unit@C)", "Ref@[P,H](Unit@[A,B])"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-4978b44bbe5a"
  op: "subtype"
  args: ["Ref@L(Bool@P)", "Ref@?(Bool@[L,Q])"]
  result: true
  tags: ["types"]
- id: "subtype-32e1845a0cbd"
  op: "subtype"
  args: ["Ref@L(Bool@[L,Q])", "Ref@[B,H](Bool@[L,C])"]
  result: true
  tags: ["types"]
- id: "subtype-e120148097ae"
  op: "subtype"
  args: ["Ref@[L,Q](Unit@P)", "Ref@[P,A](Unit@[P,C])"]
  result: true
  tags: ["types"]
- id: "subtype-55fc64aceec4"
  op: "subtype"
  args: ["Ref@[A,B](Bool@?)", "Ref@C(Bool@[B,H])"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-b8af9824c27e"
  op: "subtype"
  args: ["Ref@[A,H](Bool@Q)", "Ref@A(Bool@[C,Q])"]
  result: true
  tags: ["types"]
- id: "subtype-2092bde9fcb4"
  op: "subtype"
  args: ["Ref@[P,Q](Bool@[A,Q])", "Ref@[L,C](Bool@[B,Q])"]
  result: true
  tags: ["types"]
- id: "subtype-80a6589cba44"
  op: "subtype"
  args: ["Bool@[P,H] -[[P,H]]->@[P,H] Bool@[P,H]", "Bool@[L,C]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-e12bf06ad275"
  op: "subtype"
  args: ["Unit@? -[?]->@[P,H] Unit@[B,H]", "Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-46696ed4f934"
  op: "subtype"
  args: ["Ref@[C,Q](Ref@P(Unit@[Q,H]))", "Ref@[L,B](Ref@P(Unit@H))"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-f4ad7e8308f6"
  op: "subtype"
  args: ["Ref@[A,H](Ref@[B,H](Unit@Q))", "Ref@H(Ref@[C,H](Unit@[C,H]))"]
  result: true
  tags: ["types"]
- id: "subtype-eba9ddd7a7ca"
  op: "subtype"
  args: ["Ref@?(Unit@B -[A]->@[P,H] Bool@[P,A])", "Bool@[L,Q]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-5cad6008f495"
  op: "subtype"
  args: ["Unit@B -[[P,H]]->@[C,H] Bool@? -[[L,A]]->@[B,H] Bool@[L,Q]", "Bool@[L,Q]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-14f4802cc67c"
  op: "subtype"
  args: ["Bool@H -[[L,Q]]->@[L,A] Bool@A", "Bool@[B,H] -[[P,H]]->@? Bool@A"]
  result: true
  tags: ["types"]
- id: "subtype-bd4f1e7ddeca"
  op: "subtype"
  args: ["Bool@A -[[A,Q]]->@[C,Q] Bool@[A,H]", "Bool@A -[P]->@[B,Q] Bool@Q"]
  result: true
  tags: ["types"]
- id: "subtype-b6773f79c29c"
  op: "subtype"
  args: ["Bool@[L,B] -[[P,C]]->@[P,Q] Unit@[B,H]", "Bool@A -[[P,A]]->@Q Unit@[A,H]"]
  result: true
  tags: ["types"]
- id: "subtype-4ebd64f3eb46"
  op: "subtype"
  args: ["Bool@[L,A] -[H]->@[P,B] Unit@[P,Q]", "Bool@[C,H] -[[B,H]]->@[L,Q] Unit@A"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-24e5d608e995"
  op: "subtype"
  args: ["Unit@[A,B] -[H]->@[L,C] Bool@[A,H]", "Unit@[P,Q] -[[P,H]]->@[A,H] Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-4240d81c8a38"
  op: "subtype"
  args: ["Bool@[A,Q] -[L]->@[P,C] Bool@[L,Q]", "Bool@L -[L]->@[A,Q] Bool@[B,Q]"]
  result: true
  tags: ["types"]
- id: "subtype-a865fb477f1b"
  op: "subtype"
  args: ["Unit@[P,B] -[[B,Q]]->@[P,A] Unit@[P,Q]", "Unit@[A,Q] -[[P,B]]->@A Unit@[P,B]"]
  result: true
  tags: ["types"]
- id: "subtype-5b43b3d04a79"
  op: "subtype"
  args: ["Unit@[P,B] -[[C,Q]]->@P Unit@[P,H]", "Unit@A -[[L,C]]->@H Unit@[Q,H]"]
  result: true
  tags: ["types"]
- id: "subtype-2408f3a3819b"
  op: "subtype"
  args: ["Ref@L(Unit@[L,C] -[C]->@L Bool@[L,B])", "Ref@C(Unit@[L,C] -[[P,Q]]->@L Bool@L)"]
  result: true
  tags: ["types"]
- id: "subtype-02da31f97d27"
  op: "subtype"
  args: ["Ref@H(Bool@[A,H]) -[B]->@L Unit@P", "Ref@[Q,H](Bool@?) -[[P,H]]->@[L,Q] Unit@[Q,H]"]
  result: true
  tags: ["types"]
- id: "subtype-aa8497d45a0a"
  op: "subtype"
  args: ["Ref@[B,Q](Unit@B -[C]->@L Bool@P)", "Ref@[P,H](Unit@B -[?]->@? Bool@[P,H])"]
  result: true
  tags: ["types"]
- id: "subtype-e927e707b9a3"
  op: "subtype"
  args: ["Unit@A -[[L,Q]]->@? Unit@Q", "Unit@P -[P]->@Q Bool@[L,Q] -[L]->@L Unit@H"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-58d911b2b8aa"
  op: "subtype"
  args: ["Ref@?(Unit@[C,H] -[[L,Q]]->@B Bool@H -[[C,H]]->@A Bool@[B,Q])", "Ref@B(Unit@[L,C] -[L]->@B Unit@[P,Q])"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-ae7cf922687b"
  op: "subtype"
  args: ["(Bool@C -[[A,H]]->@[A,B] Unit@[A,H]) -[[P,H]]->@B Unit@Q", "(Bool@[L,Q] -[[A,Q]]->@Q Unit@[A,H]) -[C]->@[Q,H] Unit@Q"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-b488206b02fc"
  op: "subtype"
  args: ["(Bool@[B,H] -[[P,A]]->@[C,H] Bool@[P,H]) -[[L,B]]->@[C,H] Unit@[C,H] -[?]->@[B,H] Bool@B", "(Bool@H -[[C,H]]->@[A,H] Bool@A) -[[L,Q]]->@[C,H] Unit@[C,H] -[?]->@? Bool@[A,Q]"]
  result: true
  tags: ["types"]
- id: "subtype-4f5c785f1273"
  op: "subtype"
  args: ["((((Bool@B -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@[P,Q] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-783e194244dd"
  op: "subtype"
  args: ["((((Bool@P -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@B -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-ec28671ce953"
  op: "subtype"
  args: ["((((Bool@L -[[A,B]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[[A,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-2945e7a7b127"
  op: "subtype"
  args: ["((((Bool@L -[[L,C]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[[A,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-530885987970"
  op: "subtype"
  args: ["((((Bool@L -[L]->@[L,A] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@? Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-6a8730b27af7"
  op: "subtype"
  args: ["((((Bool@L -[L]->@[A,H] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-6979c9c64ca0"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@[L,A]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@[P,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-35880e1622c4"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@H) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@[P,B]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-420bb7fffb33"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[?]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[H]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-4a6f76f12b39"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[[C,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[[P,A]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-b6d37dd88259"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@Q Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@[A,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-fd1f49b2d76e"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@B Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@Q Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-1b7d20465308"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[P,B]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-3e01171a994a"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@C) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[Q,H]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-b9f30b129b50"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[A,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[A]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-a6228713eccf"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[B]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-2ae60831f312"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@? Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-0df1e2d6ecbe"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@A Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,C] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-7f13e8d9b755"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[P,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[P,B]) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-8a13a59119c2"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@B) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@P) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-046f7ab62025"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[P]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[P,B]]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-1c6ff5f01a20"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[A,H]]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[P]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-57941c5feb30"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[P,Q] Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[C,H] Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-8923560df5c8"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@C Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[A,B] Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-4f99c2b6501a"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@?) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,Q]) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-16f4f3b8c6d8"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,P]) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[B,Q]) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-56d85ff7e344"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,P]]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-aa87950a20d8"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,B]]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[Q]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-02ce7a4a74ef"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,A] Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-99dbce13c646"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@A Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@C Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-e60b650381a5"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[C,Q]", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[P,C]"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-c236d309aef8"
  op: "subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@Q", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[P,C]"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-37d96f36572b"
  op: "subtype"
  args: ["Bool@A -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@Q -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-533716c5ffcb"
  op: "subtype"
  args: ["Bool@[L,Q] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@[L,A] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-d3371bb83666"
  op: "subtype"
  args: ["Bool@L -[[A,Q]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[[Q,H]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-f534888fe6a4"
  op: "subtype"
  args: ["Bool@L -[P]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[B]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-58d3dff5f0bc"
  op: "subtype"
  args: ["Bool@L -[L]->@C Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@[B,Q] Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-c623157e7a23"
  op: "subtype"
  args: ["Bool@L -[L]->@Q Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@C Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-ca8d3e1b7030"
  op: "subtype"
  args: ["Bool@L -[L]->@L Ref@[C,H](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@[P,Q](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-f65596c14492"
  op: "subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@C(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@[P,Q](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-aef4ca29a48f"
  op: "subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@A(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@H(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-615a167bd8c4"
  op: "subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@[B,H] -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@[P,Q] -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-501e218abf28"
  op: "subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@[P,A] -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@[B,H] -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-4336d7800fd2"
  op: "subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[[P,B]]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[C]->@L Bool@L) -[L]->@L Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-78cb04826492"
  op: "subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[[L,B]]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[A]->@L Bool@L) -[L]->@L Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-5bccf2aef065"
  op: "subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@C Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@Q Bool@L) -[L]->@L Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-42c4da721231"
  op: "subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[C,H] Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@Q Bool@L) -[L]->@L Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-4a696a4d4010"
  op: "subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[Q,H]) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[P,H]) -[L]->@L Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-dfbb4a076975"
  op: "subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@B) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@C) -[L]->@L Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-bb7fdc51de77"
  op: "subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[A]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[P,Q]]->@L Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-34a270201763"
  op: "subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[P]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[C,Q]]->@L Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-2e16d304a46c"
  op: "subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@? Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[P,Q] Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-0699aca47297"
  op: "subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@P Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[B,H] Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-bfe34f3c0818"
  op: "subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@C)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@Q)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-a08098c2a548"
  op: "subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[C,H])", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[B,H])"]
  result: true
  tags: ["types", "deep"]
- id: "subtype_join-7c06c5054f1f"
  op: "subtype_join"
  args: ["Bool@H", "Bool@?"]
  result: "Bool@H"
  tags: ["types"]
- id: "subtype_join-4cd326fe8f8b"
  op: "subtype_join"
  args: ["Unit@?", "Ref@C(Unit@Q)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-1a3b9c8eba05"
  op: "subtype_join"
  args: ["Ref@Q(Bool@[A,Q])", "Ref@[L,P](Bool@A)"]
  result: "Ref@Q(Bool@A)"
  tags: ["types"]
- id: "subtype_join-9adb6eda9ac8"
  op: "subtype_join"
  args: ["Ref@L(Unit@?)", "Ref@[L,P](Unit@[A,H])"]
  result: "Ref@[L,P](Unit@[A,H])"
  tags: ["types"]
- id: "subtype_join-ffe58cc46ad0"
  op: "subtype_join"
  args: ["Ref@C(Bool@[P,C])", "Ref@[C,Q](Bool@L)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-32b1c7fac4c3"
  op: "subtype_join"
  args: ["Ref@H(Bool@[L,B])", "Ref@H(Bool@?)"]
  result: "Ref@H(Bool@[L,B])"
  tags: ["types"]
- id: "subtype_join-edc0eee46bbe"
  op: "subtype_join"
  args: ["Ref@H(Bool@[L,A])", "Ref@[A,H](Bool@C)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-1f4d2d30ba61"
  op: "subtype_join"
  args: ["Ref@H(Bool@?)", "Ref@[C,H](Bool@[A,H])"]
  result: "Ref@H(Bool@[A,H])"
  tags: ["types"]
- id: "subtype_join-db4c1885fe16"
  op: "subtype_join"
  args: ["Ref@P(Unit@B)", "Ref@[Q,H](Unit@[L,C])"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-ea880ee94d6c"
  op: "subtype_join"
  args: ["Ref@[L,C](Bool@[Q,H])", "Ref@C(Bool@B)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-3b0cdb4007e2"
  op: "subtype_join"
  args: ["Ref@[L,P](Bool@P)", "Ref@[Q,H](Bool@[P,B])"]
  result: "Ref@[Q,H](Bool@P)"
  tags: ["types"]
- id: "subtype_join-bf2360f070db"
  op: "subtype_join"
  args: ["Ref@[P,A](Bool@L)", "Ref@A(Bool@A)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-60eba08dda2a"
  op: "subtype_join"
  args: ["Ref@[P,A](Ref@[P,Q](Unit@P))", "Bool@P"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-d9db28192c6f"
  op: "subtype_join"
  args: ["Ref@?(Unit@[P,B])", "Ref@[A,H](Unit@A)"]
  result: "Ref@[A,H](Unit@A)"
  tags: ["types"]
- id: "subtype_join-fb8edc383e55"
  op: "subtype_join"
  args: ["Ref@[B,Q](Ref@B(Bool@L))", "Ref@[C,Q](Ref@C(Bool@?))"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-837b2fdc11b4"
  op: "subtype_join"
  args: ["Bool@[Q,H]", "Ref@A(Bool@[C,Q]) -[B]->@H Unit@[B,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-8f8bb4e64ed4"
  op: "subtype_join"
  args: ["Ref@[L,P](Ref@[P,Q](Bool@[C,H]))", "Ref@A(Ref@[L,Q](Bool@[P,H]))"]
  result: "Ref@A(Ref@[P,Q](Bool@[C,H]))"
  tags: ["types"]
- id: "subtype_join-fc770616121b"
  op: "subtype_join"
  args: ["Ref@[P,A](Ref@[L,A](Bool@B))", "Ref@P(Ref@A(Bool@[L,A]))"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-e10d4de793b5"
  op: "subtype_join"
  args: ["Ref@[L,A](Bool@[A,Q] -[[A,Q]]->@[A,Q] Unit@H)", "Ref@P(Unit@?)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-b89e04bf4571"
  op: "subtype_join"
  args: ["Bool@B -[B]->@[L,Q] Unit@[P,H]", "Bool@[L,P] -[[P,H]]->@[P,C] Unit@B"]
  result: "Bool@[L,P] -[[P,B]]->@[P,Q] Unit@[B,H]"
  tags: ["types"]
- id: "subtype_join-50faf8dfb668"
  op: "subtype_join"
  args: ["Bool@B -[B]->@[A,B] Unit@[Q,H]", "Bool@[P,C] -[[L,C]]->@[P,B] Unit@Q"]
  result: "Bool@P -[[L,P]]->@[A,B] Unit@[Q,H]"
  tags: ["types"]
- id: "subtype_join-d8b8beb205ff"
  op: "subtype_join"
  args: ["Unit@L -[[P,C]]->@[C,Q] Unit@Q", "Unit@Q -[[P,H]]->@C Unit@[A,H]"]
  result: "Unit@L -[[P,C]]->@[C,Q] Unit@[Q,H]"
  tags: ["types"]
- id: "subtype_join-84be7a04155e"
  op: "subtype_join"
  args: ["Bool@[L,B] -[A]->@C Unit@Q", "Bool@? -[[P,A]]->@C Unit@[A,H]"]
  result: "Bool@[L,B] -[[P,A]]->@C Unit@[Q,H]"
  tags: ["types"]
- id: "subtype_join-e87db36911d1"
  op: "subtype_join"
  args: ["Unit@[A,Q] -[[A,H]]->@[P,Q] Unit@?", "Unit@[B,Q] -[[C,H]]->@[P,H] Unit@[L,Q]"]
  result: "Unit@[A,Q] -[[P,H]]->@[P,H] Unit@?"
  tags: ["types"]
- id: "subtype_join-6e47936b6395"
  op: "subtype_join"
  args: ["Unit@[A,H] -[P]->@P Unit@?", "Unit@H -[P]->@[P,C] Unit@L"]
  result: "Unit@[A,H] -[P]->@[P,C] Unit@?"
  tags: ["types"]
- id: "subtype_join-0b0093cf50fd"
  op: "subtype_join"
  args: ["Unit@[P,Q] -[[B,H]]->@[L,C] Bool@H", "Unit@? -[[B,H]]->@C Unit@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-4730d5ea6878"
  op: "subtype_join"
  args: ["Unit@L -[B]->@H Ref@[L,Q](Unit@L)", "Unit@[L,B] -[[L,P]]->@[C,H] Ref@[Q,H](Unit@?)"]
  result: "Unit@L -[[L,P]]->@H Ref@[Q,H](Unit@L)"
  tags: ["types"]
- id: "subtype_join-ed147a6f0bb5"
  op: "subtype_join"
  args: ["Ref@C(Bool@[L,A]) -[A]->@Q Bool@C", "Ref@[P,Q](Bool@L) -[[L,A]]->@[B,H] Bool@C"]
  result: "Ref@[P,C](Bool@L) -[[L,A]]->@[Q,H] Bool@C"
  tags: ["types"]
- id: "subtype_join-9f01744dc5e7"
  op: "subtype_join"
  args: ["Ref@[Q,H](Unit@[L,B]) -[[L,A]]->@[P,H] Unit@A", "Ref@P(Unit@[L,P]) -[[P,A]]->@Q Unit@[B,H]"]
  result: "Ref@P(Unit@[L,P]) -[[L,A]]->@[Q,H] Unit@[B,H]"
  tags: ["types"]
- id: "subtype_join-68f915031745"
  op: "subtype_join"
  args: ["Bool@[L,B] -[A]->@[A,H] Ref@P(Bool@A)", "Bool@[L,B] -[[L,B]]->@A Ref@?(Bool@?)"]
  result: "Bool@[L,B] -[[L,A]]->@[A,H] Ref@[P,H](Bool@A)"
  tags: ["types"]
- id: "subtype_join-9ceb05d0ab3f"
  op: "subtype_join"
  args: ["Ref@[P,Q](Unit@[P,Q] -[[L,P]]->@B Unit@[L,P])", "Ref@[A,H](Unit@[L,C] -[L]->@[B,Q] Unit@[L,P])"]
  result: "Ref@[A,H](Unit@[P,C] -[L]->@B Unit@[L,P])"
  tags: ["types"]
- id: "subtype_join-2f032fe3d9c6"
  op: "subtype_join"
  args: ["Ref@[P,H](Bool@A -[[P,Q]]->@C Unit@[P,Q])", "Ref@?(Bool@A -[[P,Q]]->@C Unit@[P,B])"]
  result: "Ref@[P,H](Bool@A -[[P,Q]]->@C Unit@[P,B])"
  tags: ["types"]
- id: "subtype_join-283dd75abbee"
  op: "subtype_join"
  args: ["Ref@?(Unit@P) -[P]->@[C,H] Bool@[A,H]", "Ref@C(Unit@[P,A]) -[P]->@[P,H] Bool@[A,H]"]
  result: "Ref@[L,C](Unit@P) -[P]->@[C,H] Bool@[A,H]"
  tags: ["types"]
- id: "subtype_join-9aa9e3ae32df"
  op: "subtype_join"
  args: ["(Unit@H -[H]->@H Unit@H) -[[A,B]]->@B Bool@L", "Unit@? -[B]->@B Bool@P"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-992443786b9c"
  op: "subtype_join"
  args: ["(Unit@[A,H] -[P]->@P Bool@[L,P]) -[[L,B]]->@C Bool@H", "(Unit@[Q,H] -[[P,H]]->@? Unit@[P,H]) -[[P,B]]->@C Bool@[C,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-604cb144ab81"
  op: "subtype_join"
  args: ["((((Bool@[P,H] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@[B,Q] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@[P,Q] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-39e23bf3386a"
  op: "subtype_join"
  args: ["((((Bool@L -[C]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[[L,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[[L,C]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-81ecaa11f0ba"
  op: "subtype_join"
  args: ["((((Bool@L -[L]->@[A,H] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@[C,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@[Q,H] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-dfe85301634f"
  op: "subtype_join"
  args: ["((((Bool@L -[L]->@L Bool@B) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@[L,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@[B,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-e0885663d251"
  op: "subtype_join"
  args: ["((((Bool@L -[L]->@L Bool@L) -[C]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[?]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[[C,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-9d000fcee007"
  op: "subtype_join"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@B Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@[L,B] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-720372c55bf1"
  op: "subtype_join"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@A) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[P,B]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[P,A]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-9a92684b44c5"
  op: "subtype_join"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[C]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[P,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[P,C]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-62afba61dda2"
  op: "subtype_join"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@? Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[A,B] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[A,H] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-60c7844d0b8b"
  op: "subtype_join"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@B) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[P,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[B,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-7d5093b6ed45"
  op: "subtype_join"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[B,Q]]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[C,H]]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[Q,H]]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-2dad25de2ff6"
  op: "subtype_join"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[A,Q] Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[C,Q] Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[P,Q] Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-2dbc5218aa27"
  op: "subtype_join"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[P,H]) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@Q) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[P,Q]) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-5b604cd70117"
  op: "subtype_join"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[A]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[P,H]]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[P,A]]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-ca0d3830ba68"
  op: "subtype_join"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[B,Q] Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[A,H] Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[B,H] Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-08eae0a75f2c"
  op: "subtype_join"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@C", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[P,H]"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[C,H]"
  tags: ["types", "deep"]
- id: "subtype_join-4bf47374c152"
  op: "subtype_join"
  args: ["Bool@Q -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@? -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@[L,Q] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_join-d8d6829bcd1e"
  op: "subtype_join"
  args: ["Bool@L -[[P,H]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[[C,Q]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[[P,Q]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_join-8a42579cb172"
  op: "subtype_join"
  args: ["Bool@L -[L]->@A Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@? Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@[A,H] Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_join-d402daa5d1a6"
  op: "subtype_join"
  args: ["Bool@L -[L]->@L Ref@[L,Q](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@[P,B](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@[P,Q](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_join-68a55c2b6a3b"
  op: "subtype_join"
  args: ["Bool@L -[L]->@L Ref@L(Ref@P(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@B(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "subtype_join-57a22681fe08"
  op: "subtype_join"
  args: ["Bool@L -[L]->@L Ref@L(Ref@[A,Q](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@[P,A](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@A(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_join-7f06c0a8eaa1"
  op: "subtype_join"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@[L,A] -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@Q -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "subtype_join-7e6ece104f76"
  op: "subtype_join"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@[A,H] -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@[C,H] -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@[Q,H] -[L]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_join-a4342784d999"
  op: "subtype_join"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[B]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "subtype_join-413c29a92ca1"
  op: "subtype_join"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[[P,B]]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[[A,Q]]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[[A,B]]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_join-87231f88f60e"
  op: "subtype_join"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@B Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@Q Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "subtype_join-5958d30789ce"
  op: "subtype_join"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[P,Q] Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[L,P] Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@P Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_join-5d0bf0d3e85d"
  op: "subtype_join"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[L,C]) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[P,Q]) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[P,C]) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_join-bd75db37ff0a"
  op: "subtype_join"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@C) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@Q) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "subtype_join-de17d76fbef2"
  op: "subtype_join"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[P,C]]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[C,H]]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[C]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_join-17a8134442e3"
  op: "subtype_join"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[P,C]]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[Q]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "subtype_join-35c28b711a8e"
  op: "subtype_join"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@C Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "subtype_join-5263947dfcba"
  op: "subtype_join"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[B,H] Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[B,Q] Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_join-dacc4bc1e50d"
  op: "subtype_join"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[A,Q])", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@C)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "subtype_join-e9a3697f1511"
  op: "subtype_join"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[P,Q])", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[L,C])"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[P,C])"
  tags: ["types", "deep"]
- id: "subtype_meet-faceaf626a29"
  op: "subtype_meet"
  args: ["Bool@[P,B]", "Bool@?"]
  result: "Bool@[L,B]"
  tags: ["types"]
- id: "subtype_meet-b4c147d9ae1a"
  op: "subtype_meet"
  args: ["Bool@[P,H]", "Bool@A"]
  result: "Bool@[P,A]"
  tags: ["types"]
- id: "subtype_meet-3d9d23a09fd6"
  op: "subtype_meet"
  args: ["Ref@B(Bool@H)", "Bool@[P,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-525d2b8d7a37"
  op: "subtype_meet"
  args: ["Ref@Q(Bool@[P,Q])", "Ref@[P,H](Bool@L)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-6244ee50b987"
  op: "subtype_meet"
  args: ["Ref@C(Unit@Q)", "Ref@[Q,H](Unit@Q)"]
  result: "Ref@C(Unit@Q)"
  tags: ["types"]
- id: "subtype_meet-3607c5099b8b"
  op: "subtype_meet"
  args: ["Ref@H(Unit@Q)", "Ref@H(Unit@H)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-47dff0f0f6a7"
  op: "subtype_meet"
  args: ["Bool@A", "Ref@[B,H](Ref@A(Unit@[Q,H]))"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-f9de4d98b2a9"
  op: "subtype_meet"
  args: ["Ref@[B,H](Unit@P)", "Ref@?(Unit@P)"]
  result: "Ref@?(Unit@P)"
  tags: ["types"]
- id: "subtype_meet-afa390df0800"
  op: "subtype_meet"
  args: ["Ref@[L,Q](Bool@P)", "Ref@[L,Q](Bool@[L,A])"]
  result: "Ref@[L,Q](Bool@P)"
  tags: ["types"]
- id: "subtype_meet-c311e11058f7"
  op: "subtype_meet"
  args: ["Ref@[L,Q](Unit@[P,B])", "Ref@[P,H](Unit@[P,B])"]
  result: "Ref@[L,Q](Unit@[P,B])"
  tags: ["types"]
- id: "subtype_meet-99ee08ca6dfe"
  op: "subtype_meet"
  args: ["Ref@[A,Q](Bool@[B,H])", "Ref@B(Bool@[B,Q])"]
  result: "Ref@[A,B](Bool@[B,Q])"
  tags: ["types"]
- id: "subtype_meet-f788a8189cd5"
  op: "subtype_meet"
  args: ["Bool@Q -[[L,B]]->@[B,Q] Unit@P", "Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-5e3876373ca3"
  op: "subtype_meet"
  args: ["Ref@[A,Q](Ref@[L,Q](Unit@[A,H]))", "Ref@Q(Bool@[P,C])"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-c3fb863b1551"
  op: "subtype_meet"
  args: ["Bool@[P,Q]", "Bool@C -[[L,Q]]->@[A,H] Unit@[A,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-904123816184"
  op: "subtype_meet"
  args: ["Bool@?", "Bool@[A,H] -[[A,H]]->@[A,H] Bool@[A,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-c05b6f3e2808"
  op: "subtype_meet"
  args: ["Bool@B", "Ref@[C,H](Bool@B -[H]->@H Unit@Q)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-bd2a6c9cb27c"
  op: "subtype_meet"
  args: ["Ref@L(Ref@C(Unit@[P,H]))", "Ref@B(Ref@?(Unit@[C,Q]))"]
  result: "Ref@L(Ref@C(Unit@[C,Q]))"
  tags: ["types"]
- id: "subtype_meet-7579b24b4b33"
  op: "subtype_meet"
  args: ["Ref@[L,A](Ref@?(Bool@[A,H]))", "Ref@H(Ref@[P,H](Unit@[P,Q]))"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-fef4d907ea7b"
  op: "subtype_meet"
  args: ["Ref@[L,P](Ref@P(Bool@[A,H]))", "Ref@L(Ref@?(Bool@A))"]
  result: "Ref@L(Ref@P(Bool@A))"
  tags: ["types"]
- id: "subtype_meet-ce9400460aaf"
  op: "subtype_meet"
  args: ["Unit@L -[L]->@P Bool@B", "Unit@[L,Q] -[[L,B]]->@[P,H] Bool@B"]
  result: "Unit@[L,Q] -[[L,B]]->@P Bool@B"
  tags: ["types"]
- id: "subtype_meet-2da5d40c828b"
  op: "subtype_meet"
  args: ["Bool@A -[[P,B]]->@Q Unit@[P,H]", "Bool@[A,Q] -[[A,B]]->@? Unit@[B,H]"]
  result: "Bool@[A,Q] -[[A,B]]->@[L,Q] Unit@[P,H]"
  tags: ["types"]
- id: "subtype_meet-420ce5164903"
  op: "subtype_meet"
  args: ["Unit@P -[L]->@Q Unit@[C,Q]", "Unit@[P,H] -[L]->@[P,H] Unit@[Q,H]"]
  result: "Unit@[P,H] -[L]->@[P,Q] Unit@[C,Q]"
  tags: ["types"]
- id: "subtype_meet-392de3985b44"
  op: "subtype_meet"
  args: ["Bool@[L,Q] -[[L,B]]->@H Unit@[L,P]", "Bool@L -[[B,Q]]->@H Unit@[Q,H]"]
  result: "Bool@[L,Q] -[[B,Q]]->@H Unit@[L,P]"
  tags: ["types"]
- id: "subtype_meet-0390e6856035"
  op: "subtype_meet"
  args: ["Bool@[L,Q] -[[P,Q]]->@? Bool@Q", "Bool@[B,H] -[[L,B]]->@H Bool@[C,Q]"]
  result: "Bool@[B,H] -[[P,Q]]->@? Bool@[C,Q]"
  tags: ["types"]
- id: "subtype_meet-20d634cb57d6"
  op: "subtype_meet"
  args: ["Bool@[L,C] -[[L,Q]]->@[L,B] Unit@A", "Bool@C -[[L,P]]->@? Unit@[A,Q]"]
  result: "Bool@C -[[L,Q]]->@[L,B] Unit@A"
  tags: ["types"]
- id: "subtype_meet-0c400cc67945"
  op: "subtype_meet"
  args: ["Ref@H(Unit@[L,Q]) -[B]->@Q Unit@C", "Bool@H -[[L,B]]->@[B,Q] Unit@Q"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-ff4b87686991"
  op: "subtype_meet"
  args: ["Ref@Q(Bool@P -[Q]->@[L,A] Unit@[C,H])", "Ref@Q(Bool@[P,Q] -[[B,H]]->@[P,H] Unit@C)"]
  result: "Ref@Q(Bool@P -[Q]->@[P,A] Unit@C)"
  tags: ["types"]
- id: "subtype_meet-8ed2df529c01"
  op: "subtype_meet"
  args: ["Ref@Q(Unit@? -[Q]->@L Bool@L)", "Ref@[P,H](Unit@B -[Q]->@[L,P] Bool@[L,A])"]
  result: "Ref@[P,Q](Unit@B -[Q]->@L Bool@L)"
  tags: ["types"]
- id: "subtype_meet-fa7d2d4d53b3"
  op: "subtype_meet"
  args: ["Ref@P(Unit@Q -[B]->@[C,H] Bool@[A,H])", "Ref@[P,B](Unit@L -[[A,B]]->@H Bool@Q)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-e156db5d57b1"
  op: "subtype_meet"
  args: ["Ref@[L,Q](Bool@? -[[A,Q]]->@[C,H] Bool@C)", "Ref@B(Bool@[C,H] -[[P,Q]]->@L Bool@[L,Q])"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-1b59c66def25"
  op: "subtype_meet"
  args: ["Ref@[A,Q](Bool@[P,H] -[P]->@P Bool@B)", "Ref@A(Bool@H -[[P,H]]->@P Bool@Q)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-af58dd6bdac0"
  op: "subtype_meet"
  args: ["Bool@[P,C] -[[P,H]]->@B Ref@Q(Bool@B)", "Bool@[P,A] -[[L,A]]->@C Ref@[P,H](Bool@[A,Q])"]
  result: "Bool@[P,Q] -[[P,H]]->@P Ref@[P,Q](Bool@B)"
  tags: ["types"]
- id: "subtype_meet-2d98fc8bf27b"
  op: "subtype_meet"
  args: ["Bool@[P,H] -[[L,C]]->@A Ref@P(Bool@[L,A])", "Bool@[C,H] -[P]->@? Ref@[P,C](Bool@[L,A])"]
  result: "Bool@[C,H] -[[P,C]]->@[L,A] Ref@P(Bool@[L,A])"
  tags: ["types"]
- id: "subtype_meet-e2d8e4711221"
  op: "subtype_meet"
  args: ["(Unit@A -[[C,Q]]->@[L,C] Unit@[P,A]) -[Q]->@H Unit@[C,Q]", "(Unit@A -[C]->@[L,Q] Unit@P) -[P]->@H Unit@?"]
  result: "(Unit@A -[C]->@[L,Q] Unit@[P,A]) -[Q]->@H Unit@[L,Q]"
  tags: ["types"]
- id: "subtype_meet-675fb4898298"
  op: "subtype_meet"
  args: ["Unit@[C,H] -[[P,Q]]->@P Bool@[A,H] -[[L,B]]->@[L,B] Unit@A", "Unit@[P,Q] -[L]->@[L,Q] Bool@[P,Q] -[[L,P]]->@P Unit@Q"]
  result: "Unit@[C,H] -[[P,Q]]->@[L,P] Bool@[A,H] -[[L,B]]->@[L,P] Unit@A"
  tags: ["types"]
- id: "subtype_meet-670a90af17db"
  op: "subtype_meet"
  args: ["((((Bool@[P,H] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@B -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@[B,H] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-f3e1d27c7f3b"
  op: "subtype_meet"
  args: ["((((Bool@L -[[L,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[[P,B]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[[P,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-63fd5a519703"
  op: "subtype_meet"
  args: ["((((Bool@L -[L]->@P Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@[L,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@[L,P] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-f082aa005aaa"
  op: "subtype_meet"
  args: ["((((Bool@L -[L]->@L Bool@Q) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@[C,H]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@[C,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-c100373e71cf"
  op: "subtype_meet"
  args: ["((((Bool@L -[L]->@L Bool@L) -[[A,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[[P,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[[P,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-f9064f5947e4"
  op: "subtype_meet"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@A Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@[C,H] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@[Q,H] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-53f685a19e4e"
  op: "subtype_meet"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@?) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@B) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[B,H]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-2f66e0e48114"
  op: "subtype_meet"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[?]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[P]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[P,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-ae1bb3689a19"
  op: "subtype_meet"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@Q Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@? Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-c15a430cacbb"
  op: "subtype_meet"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@?) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@Q) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-5222ece498ae"
  op: "subtype_meet"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[C]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[P,H]]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[P,C]]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-4102d8a2c3d7"
  op: "subtype_meet"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@? Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@C Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[C,H] Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-3ff66d3fa7b7"
  op: "subtype_meet"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@?) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[A,Q]) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[A,H]) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-50324024fb5d"
  op: "subtype_meet"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[?]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[Q]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[Q,H]]->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-276b9a1158fc"
  op: "subtype_meet"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[C,Q] Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@? Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-84eba5c67f65"
  op: "subtype_meet"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,C]", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,A]"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,P]"
  tags: ["types", "deep"]
- id: "subtype_meet-0255818de1f3"
  op: "subtype_meet"
  args: ["Bool@[L,Q] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@C -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@[C,Q] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_meet-721384becc52"
  op: "subtype_meet"
  args: ["Bool@L -[A]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[?]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[[A,H]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_meet-c1429a94db5a"
  op: "subtype_meet"
  args: ["Bool@L -[L]->@P Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@[L,Q] Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@[L,P] Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_meet-71a826c1b758"
  op: "subtype_meet"
  args: ["Bool@L -[L]->@L Ref@[P,C](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@[L,Q](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@[L,C](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_meet-95a2a0f90e47"
  op: "subtype_meet"
  args: ["Bool@L -[L]->@L Ref@L(Ref@[C,H](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@[P,Q](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@[C,Q](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_meet-bca2a54b67b1"
  op: "subtype_meet"
  args: ["Bool@L -[L]->@L Ref@L(Ref@[P,B](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@H(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "subtype_meet-97a9f18bec08"
  op: "subtype_meet"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@C -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "subtype_meet-d242c5bd87a4"
  op: "subtype_meet"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@[L,C] -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@[P,H] -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@[P,C] -[L]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_meet-6f50f387704a"
  op: "subtype_meet"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[[B,H]]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "subtype_meet-c7dbe2b0b4f8"
  op: "subtype_meet"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[[A,Q]]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[[C,Q]]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[Q]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_meet-0114a04d45bc"
  op: "subtype_meet"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[L,P] Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[P,B] Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@P Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_meet-0a38855b8e76"
  op: "subtype_meet"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[C,H] Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "subtype_meet-517fa96e349e"
  op: "subtype_meet"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[L,P]) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[P,B]) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@P) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_meet-07d094227eda"
  op: "subtype_meet"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[L,Q]) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@H) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "subtype_meet-59fdb93fdc30"
  op: "subtype_meet"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[C]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "subtype_meet-464f1ab65a20"
  op: "subtype_meet"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[C,H]]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[B,H]]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[Q,H]]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_meet-318d7460bc77"
  op: "subtype_meet"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@Q Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "subtype_meet-77b06cdb1d10"
  op: "subtype_meet"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[C,H] Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[C,Q] Bool@L)"
  tags: ["types", "deep"]
- id: "subtype_meet-2a12f4ab3939"
  op: "subtype_meet"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@B)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@H)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "subtype_meet-4122bb12d5b9"
  op: "subtype_meet"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[P,A])", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[L,C])"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@P)"
  tags: ["types", "deep"]
- id: "stamp-32f5f5b605c8"
  op: "stamp"
  args: ["Bool@Q", "[C,H]"]
  result: "Bool@[Q,H]"
  tags: ["types"]
- id: "stamp-eaefc8fad976"
  op: "stamp"
  args: ["Bool@L", "[L,C]"]
  result: "Bool@[L,C]"
  tags: ["types"]
- id: "stamp-19c26100a449"
  op: "stamp"
  args: ["Unit@A", "A"]
  result: "Unit@A"
  tags: ["types"]
- id: "stamp-2cdf0ad2e1a1"
  op: "stamp"
  args: ["Unit@[L,C]", "H"]
  result: "Unit@H"
  tags: ["types"]
- id: "stamp-dd245600e998"
  op: "stamp"
  args: ["Unit@[A,B]", "[L,Q]"]
  result: "Unit@[A,Q]"
  tags: ["types"]
- id: "stamp-4904dae6ae25"
  op: "stamp"
  args: ["Unit@?", "H"]
  result: "Unit@H"
  tags: ["types"]
- id: "stamp-ee372ec5e94d"
  op: "stamp"
  args: ["Ref@B(Bool@P)", "Q"]
  result: "Ref@Q(Bool@P)"
  tags: ["types"]
- id: "stamp-303594b41bd3"
  op: "stamp"
  args: ["Ref@B(Bool@[L,P])", "Q"]
  result: "Ref@Q(Bool@[L,P])"
  tags: ["types"]
- id: "stamp-c526ce3698be"
  op: "stamp"
  args: ["Ref@A(Bool@[A,B])", "[P,H]"]
  result: "Ref@[A,H](Bool@[A,B])"
  tags: ["types"]
- id: "stamp-22e45fb24d89"
  op: "stamp"
  args: ["Ref@P(Bool@L)", "C"]
  result: "Ref@C(Bool@L)"
  tags: ["types"]
- id: "stamp-beca0e27a6c6"
  op: "stamp"
  args: ["Ref@[L,A](Unit@[B,H])", "[L,Q]"]
  result: "Ref@[L,Q](Unit@[B,H])"
  tags: ["types"]
- id: "stamp-e7a8fd203848"
  op: "stamp"
  args: ["Ref@[A,H](Unit@L)", "Q"]
  result: "Ref@[Q,H](Unit@L)"
  tags: ["types"]
- id: "stamp-c1e8f217af8e"
  op: "stamp"
  args: ["Ref@[P,B](Unit@[P,H])", "[L,A]"]
  result: "Ref@[P,B](Unit@[P,H])"
  tags: ["types"]
- id: "stamp-f31b59c5ce72"
  op: "stamp"
  args: ["Ref@[P,Q](Bool@L)", "C"]
  result: "Ref@[C,Q](Bool@L)"
  tags: ["types"]
- id: "stamp-5a9ad0265767"
  op: "stamp"
  args: ["Ref@[P,Q](Bool@[L,B])", "[B,H]"]
  result: "Ref@[B,H](Bool@[L,B])"
  tags: ["types"]
- id: "stamp-d6975a2ac04f"
  op: "stamp"
  args: ["Ref@?(Unit@C)", "B"]
  result: "Ref@[B,H](Unit@C)"
  tags: ["types"]
- id: "stamp-85687049e40f"
  op: "stamp"
  args: ["Ref@B(Ref@[L,B](Bool@[P,H]))", "[A,H]"]
  result: "Ref@[B,H](Ref@[L,B](Bool@[P,H]))"
  tags: ["types"]
- id: "stamp-9f15e8a2c8ae"
  op: "stamp"
  args: ["Ref@C(Ref@[P,B](Bool@[B,Q]))", "[A,Q]"]
  result: "Ref@Q(Ref@[P,B](Bool@[B,Q]))"
  tags: ["types"]
- id: "stamp-1fcc4d967799"
  op: "stamp"
  args: ["Bool@C -[A]->@[P,H] Unit@[P,H]", "[C,Q]"]
  result: "Bool@C -[A]->@[C,H] Unit@[P,H]"
  tags: ["types"]
- id: "stamp-9ee6e309430b"
  op: "stamp"
  args: ["Bool@[L,Q] -[[P,Q]]->@A Unit@[P,H]", "C"]
  result: "Bool@[L,Q] -[[P,Q]]->@Q Unit@[P,H]"
  tags: ["types"]
- id: "stamp-b8b4470cc02c"
  op: "stamp"
  args: ["Bool@[C,H] -[Q]->@[P,Q] Unit@H", "P"]
  result: "Bool@[C,H] -[Q]->@[P,Q] Unit@H"
  tags: ["types"]
- id: "stamp-c93c24671643"
  op: "stamp"
  args: ["Bool@[A,H] -[[L,P]]->@C Bool@L", "H"]
  result: "Bool@[A,H] -[[L,P]]->@H Bool@L"
  tags: ["types"]
- id: "stamp-d1d56c733c4d"
  op: "stamp"
  args: ["Bool@[A,H] -[[A,H]]->@[L,Q] Bool@H", "A"]
  result: "Bool@[A,H] -[[A,H]]->@[A,Q] Bool@H"
  tags: ["types"]
- id: "stamp-3734a66d8672"
  op: "stamp"
  args: ["Unit@[P,Q] -[P]->@? Unit@Q", "[P,Q]"]
  result: "Unit@[P,Q] -[P]->@[P,H] Unit@Q"
  tags: ["types"]
- id: "stamp-af77512a5e39"
  op: "stamp"
  args: ["Bool@[P,C] -[[P,H]]->@[L,Q] Bool@B", "Q"]
  result: "Bool@[P,C] -[[P,H]]->@Q Bool@B"
  tags: ["types"]
- id: "stamp-b7d943653d77"
  op: "stamp"
  args: ["Unit@? -[Q]->@[L,Q] Bool@[P,Q]", "P"]
  result: "Unit@? -[Q]->@[P,Q] Bool@[P,Q]"
  tags: ["types"]
- id: "stamp-07c2c3baacc7"
  op: "stamp"
  args: ["Unit@? -[P]->@L Unit@[L,Q]", "[P,A]"]
  result: "Unit@? -[P]->@[P,A] Unit@[L,Q]"
  tags: ["types"]
- id: "stamp-79d5e592b3b2"
  op: "stamp"
  args: ["Ref@B(Bool@[P,H]) -[[B,H]]->@[L,A] Unit@C", "B"]
  result: "Ref@B(Bool@[P,H]) -[[B,H]]->@B Unit@C"
  tags: ["types"]
- id: "stamp-4ad26978d3a8"
  op: "stamp"
  args: ["Ref@H(Unit@P) -[[A,Q]]->@[C,Q] Bool@[A,Q]", "[A,H]"]
  result: "Ref@H(Unit@P) -[[A,Q]]->@[Q,H] Bool@[A,Q]"
  tags: ["types"]
- id: "stamp-d22d60efb878"
  op: "stamp"
  args: ["Ref@[C,H](Bool@H) -[[Q,H]]->@[L,A] Unit@[L,P]", "[P,H]"]
  result: "Ref@[C,H](Bool@H) -[[Q,H]]->@[P,H] Unit@[L,P]"
  tags: ["types"]
- id: "stamp-994e6e5f3cf5"
  op: "stamp"
  args: ["Ref@[A,Q](Unit@L -[[P,B]]->@[L,A] Bool@B)", "Q"]
  result: "Ref@Q(Unit@L -[[P,B]]->@[L,A] Bool@B)"
  tags: ["types"]
- id: "stamp-ef39ae4ca515"
  op: "stamp"
  args: ["(Bool@L -[H]->@[B,H] Unit@?) -[Q]->@[L,Q] Unit@[A,Q]", "A"]
  result: "(Bool@L -[H]->@[B,H] Unit@?) -[Q]->@[A,Q] Unit@[A,Q]"
  tags: ["types"]
- id: "stamp-35a45d9a271c"
  op: "stamp"
  args: ["Bool@H -[[A,H]]->@L Unit@[Q,H] -[[A,H]]->@[L,P] Unit@[L,A]", "[C,Q]"]
  result: "Bool@H -[[A,H]]->@[C,Q] Unit@[Q,H] -[[A,H]]->@[L,P] Unit@[L,A]"
  tags: ["types"]
- id: "stamp-f102d1c7a6ce"
  op: "stamp"
  args: ["(Unit@[L,Q] -[[L,Q]]->@[L,Q] Unit@[L,Q]) -[B]->@[L,A] Unit@[P,H]", "L"]
  result: "(Unit@[L,Q] -[[L,Q]]->@[L,Q] Unit@[L,Q]) -[B]->@[L,A] Unit@[P,H]"
  tags: ["types"]
- id: "stamp-4ead25351a29"
  op: "stamp"
  args: ["(Bool@P -[[C,H]]->@[B,Q] Unit@[C,H]) -[[P,H]]->@B Bool@B -[[B,Q]]->@B Unit@L", "[Q,H]"]
  result: "(Bool@P -[[C,H]]->@[B,Q] Unit@[C,H]) -[[P,H]]->@[Q,H] Bool@B -[[B,Q]]->@B Unit@L"
  tags: ["types"]
- id: "precise-3ca2e933c32c"
  op: "precise"
  args: ["Unit@B", "Unit@B"]
  result: true
  tags: ["types"]
- id: "precise-03b72fc6b295"
  op: "precise"
  args: ["Bool@Q", "Bool@B"]
  result: false
  tags: ["types", "negative"]
- id: "precise-857561f780a0"
  op: "precise"
  args: ["Unit@H", "Unit@[P,B]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-fedc982e9259"
  op: "precise"
  args: ["Bool@P", "Unit@[B,H]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-0355ef96cf74"
  op: "precise"
  args: ["Bool@[B,Q]", "Bool@[B,H]"]
  result: true
  tags: ["types"]
- id: "precise-181b1b90eb0b"
  op: "precise"
  args: ["Ref@B(Unit@L)", "Ref@B(Unit@L)"]
  result: true
  tags: ["types"]
- id: "precise-8f0637a92b8f"
  op: "precise"
  args: ["Ref@Q(Unit@[P,Q])", "Ref@?(Unit@[P,Q])"]
  result: true
  tags: ["types"]
- id: "precise-59ed9e01e04c"
  op: "precise"
  args: ["Ref@H(Bool@B)", "Ref@H(Bool@?)"]
  result: true
  tags: ["types"]
- id: "precise-2c206191b869"
  op: "precise"
  args: ["Ref@A(Bool@L)", "Ref@A(Bool@[L,P])"]
  result: true
  tags: ["types"]
- id: "precise-86614186bcda"
  op: "precise"
  args: ["Ref@A(Bool@H)", "Ref@[A,H](Bool@H)"]
  result: true
  tags: ["types"]
- id: "precise-64c082fceebc"
  op: "precise"
  args: ["Ref@A(Unit@[C,Q])", "Ref@[P,H](Unit@P)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-8b4312ee3ab1"
  op: "precise"
  args: ["Ref@[B,Q](Unit@A)", "Ref@[B,Q](Unit@?)"]
  result: true
  tags: ["types"]
- id: "precise-bea255ab73da"
  op: "precise"
  args: ["Ref@[Q,H](Bool@B)", "Ref@[Q,H](Bool@B)"]
  result: true
  tags: ["types"]
- id: "precise-a972c03a4efd"
  op: "precise"
  args: ["Ref@[A,B](Unit@[L,Q])", "Ref@[P,H](Unit@[C,H])"]
  result: false
  tags: ["types", "negative"]
- id: "precise-3d19d72ffbb4"
  op: "precise"
  args: ["Ref@[P,Q](Bool@H)", "Ref@Q(Bool@H)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-89cd36c05398"
  op: "precise"
  args: ["Bool@[P,H]", "Bool@H -[L]->@H Bool@[L,C]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-b5eccc632645"
  op: "precise"
  args: ["Ref@Q(Ref@H(Unit@P))", "Ref@Q(Ref@H(Unit@[L,C]))"]
  result: true
  tags: ["types"]
- id: "precise-b40162002d07"
  op: "precise"
  args: ["Ref@C(Ref@Q(Unit@Q))", "Ref@[C,H](Ref@?(Unit@[C,H]))"]
  result: true
  tags: ["types"]
- id: "precise-e52742224281"
  op: "precise"
  args: ["Unit@B -[C]->@[P,H] Unit@Q", "Unit@B -[[C,H]]->@[P,H] Unit@Q"]
  result: true
  tags: ["types"]
- id: "precise-9abacdca3e8a"
  op: "precise"
  args: ["Unit@B -[[P,A]]->@A Bool@[A,Q]", "Unit@B -[B]->@A Bool@[L,Q]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-4bcaf8d60f24"
  op: "precise"
  args: ["Unit@Q -[[L,A]]->@A Unit@[Q,H]", "Unit@Q -[?]->@A Unit@?"]
  result: true
  tags: ["types"]
- id: "precise-7eeb408e8ed1"
  op: "precise"
  args: ["Unit@Q -[[A,Q]]->@L Unit@[B,Q]", "Unit@[Q,H] -[[A,H]]->@[L,A] Unit@[A,Q]"]
  result: true
  tags: ["types"]
- id: "precise-6ea435ae4f10"
  op: "precise"
  args: ["Bool@Q -[[P,B]]->@L Bool@[L,Q]", "Bool@Q -[[P,B]]->@L Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-39e438d6802e"
  op: "precise"
  args: ["Unit@L -[A]->@Q Bool@C", "Unit@[L,B] -[[P,H]]->@Q Bool@[C,Q]"]
  result: true
  tags: ["types"]
- id: "precise-7ebd5c6f2c11"
  op: "precise"
  args: ["Bool@L -[[C,Q]]->@C Bool@L", "Bool@[L,P] -[[L,Q]]->@C Bool@[L,P]"]
  result: true
  tags: ["types"]
- id: "precise-ad54dc271898"
  op: "precise"
  args: ["Unit@H -[P]->@H Bool@[P,H]", "Unit@H -[P]->@H Bool@[P,H]"]
  result: true
  tags: ["types"]
- id: "precise-7c668ca184cb"
  op: "precise"
  args: ["Ref@H(Unit@A) -[[A,H]]->@[P,A] Unit@B", "Ref@?(Unit@A) -[[A,H]]->@[P,A] Unit@B"]
  result: true
  tags: ["types"]
- id: "precise-ee23ec269c95"
  op: "precise"
  args: ["Ref@[B,H](Unit@C -[C]->@A Bool@[P,H])", "Ref@?(Unit@[P,C] -[C]->@[A,H] Bool@B)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-302599520897"
  op: "precise"
  args: ["Ref@[L,B](Unit@P -[P]->@P Unit@? -[[P,Q]]->@C Unit@P)", "Ref@P(Unit@[L,C])"]
  result: false
  tags: ["types", "negative"]
- id: "precise-38404dbf090e"
  op: "precise"
  args: ["Ref@[L,B](Unit@[A,H] -[[P,A]]->@Q Bool@C)", "Ref@L(Unit@? -[A]->@[C,H] Bool@[P,Q])"]
  result: false
  tags: ["types", "negative"]
- id: "precise-73e338d48895"
  op: "precise"
  args: ["Ref@[L,C](Unit@[L,Q]) -[[C,H]]->@L Unit@[P,H]", "Ref@[C,H](Unit@P) -[Q]->@? Unit@[A,Q]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-96af711267fe"
  op: "precise"
  args: ["Ref@[C,H](Unit@H) -[C]->@[A,H] Bool@[L,P]", "Ref@L(Unit@H) -[C]->@? Bool@[P,B]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-f294afb327c3"
  op: "precise"
  args: ["Ref@[A,H](Unit@[A,H] -[[Q,H]]->@L Unit@H)", "Ref@[A,Q](Unit@Q -[B]->@L Unit@[B,H])"]
  result: false
  tags: ["types", "negative"]
- id: "precise-3a01c738f4f2"
  op: "precise"
  args: ["(Unit@Q -[L]->@A Bool@C) -[[P,B]]->@[L,P] Unit@[P,C]", "(Unit@[L,Q] -[L]->@A Bool@[C,H]) -[[P,B]]->@[L,B] Unit@[P,Q]"]
  result: true
  tags: ["types"]
- id: "precise-d06b637adffd"
  op: "precise"
  args: ["(Bool@C -[P]->@Q Bool@L) -[[L,P]]->@P Unit@[P,B]", "(Bool@C -[[L,P]]->@Q Bool@?) -[[L,C]]->@[P,A] Unit@[P,B]"]
  result: true
  tags: ["types"]
- id: "precise-90be17b38f1b"
  op: "precise"
  args: ["((((Bool@C -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@? -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-2d8bc598349d"
  op: "precise"
  args: ["((((Bool@? -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@A -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-ea4d7a2bacbb"
  op: "precise"
  args: ["((((Bool@L -[[A,B]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[[A,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-b2a02cf2d6a9"
  op: "precise"
  args: ["((((Bool@L -[?]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[H]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-98a79ff14c9a"
  op: "precise"
  args: ["((((Bool@L -[L]->@P Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-24a395e9be14"
  op: "precise"
  args: ["((((Bool@L -[L]->@Q Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@? Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-508ddfa02bcf"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@[L,C]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@[C,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-3f5fedb2a9bb"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@B) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@[A,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-c5b93673cd66"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[[P,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[C]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-e2b9c762bb90"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[[L,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-538fc383c319"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@H Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@[B,H] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-b6c837c224be"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@[B,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@C Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-fefc3ab5ee5c"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@?) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@P) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-42877763ac9c"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[L,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-2f0f020b7c1c"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[P]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[A,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-1baade3a7241"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[Q]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[P,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-c64de2ea536b"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[A,B] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-bf956181fcc7"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[B,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-1460f6a21835"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[P,H]) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@P) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-1665af8eee3e"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[A,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@?) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-c3356904020c"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[?]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[A,H]]->@L Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-a036235ede72"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,A]]->@L Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-2e43dfce5cad"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[A,H] Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,B] Bool@L) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-00cc077d01f9"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,A] Bool@L) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-8f45365914b7"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[A,Q]) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@A) -[L]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-80ee4d9e41e7"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[Q,H]) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[B,H]) -[L]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-2e78598c1bda"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[B]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[?]->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-c0e0e91a3770"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[B,Q]]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[C]->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-994179c283f7"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,A] Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@? Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-4d4024328786"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[P,H] Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[B,H] Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-ad00c242de2d"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[P,C]", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,Q]"]
  result: true
  tags: ["types", "deep"]
- id: "precise-6341931f78fc"
  op: "precise"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,Q]", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@P"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-9337cb5ad9da"
  op: "precise"
  args: ["Bool@P -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@[P,A] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "precise-a960fcff54a7"
  op: "precise"
  args: ["Bool@? -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@[A,Q] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-0acf382eab8d"
  op: "precise"
  args: ["Bool@L -[[P,H]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[[L,A]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-783ab43a90fd"
  op: "precise"
  args: ["Bool@L -[[C,Q]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[[L,Q]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "precise-6e24c267d8cc"
  op: "precise"
  args: ["Bool@L -[L]->@P Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@? Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "precise-912e9315e1ab"
  op: "precise"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@A Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-c39ff9ec00f0"
  op: "precise"
  args: ["Bool@L -[L]->@L Ref@[A,H](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@?(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "precise-95d293eb9fdb"
  op: "precise"
  args: ["Bool@L -[L]->@L Ref@P(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@H(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-7f03a78ddc2a"
  op: "precise"
  args: ["Bool@L -[L]->@L Ref@L(Ref@A(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@[P,C](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-ff119a78a7ce"
  op: "precise"
  args: ["Bool@L -[L]->@L Ref@L(Ref@[P,Q](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@[L,Q](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "precise-cdb90d249bb9"
  op: "precise"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@B -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@[L,Q] -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "precise-6a5fb9bc95c0"
  op: "precise"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@[L,Q] -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-6c5b53d63246"
  op: "precise"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[H]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[?]->@L Bool@L) -[L]->@L Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "precise-05ad25e2374a"
  op: "precise"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[P]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[C]->@L Bool@L) -[L]->@L Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-077cc9554344"
  op: "precise"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@B Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@C Bool@L) -[L]->@L Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-0ef0397df01d"
  op: "precise"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@Q Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[C,Q] Bool@L) -[L]->@L Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "precise-ae2537fb5a84"
  op: "precise"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@P) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[L,Q]) -[L]->@L Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "precise-9db904d512bc"
  op: "precise"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[A,Q]) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[P,C]) -[L]->@L Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-f306433f7f40"
  op: "precise"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[Q]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[P]->@L Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-1790c4bd63fe"
  op: "precise"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[A,H]]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[P,H]]->@L Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "precise-c9c43bf921c2"
  op: "precise"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[L,B] Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@P Bool@L)"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-1541cdd6147e"
  op: "precise"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[P,Q] Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L)"]
  result: true
  tags: ["types", "deep"]
- id: "precise-b240f017ec4e"
  op: "precise"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@A)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[P,A])"]
  result: true
  tags: ["types", "deep"]
- id: "precise-ede536b0e7b1"
  op: "precise"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@B)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[C,H])"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "refine-88ce526f76fa"
  op: "refine"
  args: ["Bool@[B,Q]", "Bool@[L,B]"]
  result: "Bool@B"
  tags: ["types"]
- id: "refine-dc4f5078ca6b"
  op: "refine"
  args: ["Bool@[B,H]", "Bool@?"]
  result: "Bool@[B,H]"
  tags: ["types"]
- id: "refine-dc8a42394580"
  op: "refine"
  args: ["Bool@[P,A]", "Bool@[A,B]"]
  result: "Bool@A"
  tags: ["types"]
- id: "refine-7caf105431d6"
  op: "refine"
  args: ["Bool@?", "Bool@C"]
  result: "Bool@C"
  tags: ["types"]
- id: "refine-42fd6c6dac7e"
  op: "refine"
  args: ["Ref@[L,P](Unit@[A,H])", "Bool@P"]
  result: null
  tags: ["types", "negative"]
- id: "refine-18f1f0c57096"
  op: "refine"
  args: ["Ref@L(Unit@H)", "Ref@[B,H](Unit@[A,H])"]
  result: null
  tags: ["types", "negative"]
- id: "refine-853e873a6209"
  op: "refine"
  args: ["Ref@H(Bool@L)", "Ref@[A,H](Bool@L)"]
  result: "Ref@H(Bool@L)"
  tags: ["types"]
- id: "refine-23b648a98c26"
  op: "refine"
  args: ["Ref@P(Unit@P)", "Ref@H(Unit@P)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-be37bde6fe44"
  op: "refine"
  args: ["Ref@[B,H](Unit@Q)", "Ref@[L,C](Unit@[B,H])"]
  result: null
  tags: ["types", "negative"]
- id: "refine-87f472a0958e"
  op: "refine"
  args: ["Ref@[L,Q](Bool@C)", "Ref@B(Bool@A)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-3b658a107fc8"
  op: "refine"
  args: ["Ref@[L,Q](Bool@[B,H])", "Ref@[L,A](Bool@[C,H])"]
  result: "Ref@[L,A](Bool@[Q,H])"
  tags: ["types"]
- id: "refine-745685240cd3"
  op: "refine"
  args: ["Ref@?(Bool@H)", "Ref@[L,Q](Bool@[P,H])"]
  result: "Ref@[L,Q](Bool@H)"
  tags: ["types"]
- id: "refine-cf4f024fff66"
  op: "refine"
  args: ["Bool@[A,Q] -[[L,P]]->@H Unit@P", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "refine-a181ec74a7bb"
  op: "refine"
  args: ["Ref@H(Ref@Q(Unit@[A,Q]))", "Ref@[C,H](Ref@Q(Unit@B))"]
  result: "Ref@H(Ref@Q(Unit@B))"
  tags: ["types"]
- id: "refine-407f1f18916e"
  op: "refine"
  args: ["Bool@[L,B]", "Ref@[L,C](Unit@[L,B] -[[L,Q]]->@[L,Q] Bool@[L,Q])"]
  result: null
  tags: ["types", "negative"]
- id: "refine-06714249c043"
  op: "refine"
  args: ["Ref@[P,Q](Ref@[A,B](Bool@[B,Q]))", "Ref@L(Ref@B(Bool@[A,H]))"]
  result: null
  tags: ["types", "negative"]
- id: "refine-6f99b1294c6b"
  op: "refine"
  args: ["Ref@[P,H](Ref@[P,Q](Bool@[B,H]))", "Ref@?(Ref@[B,H](Bool@B))"]
  result: "Ref@[P,H](Ref@[B,Q](Bool@B))"
  tags: ["types"]
- id: "refine-befb8b3989c9"
  op: "refine"
  args: ["Unit@B -[[P,A]]->@[L,B] Unit@H", "Unit@[A,Q] -[P]->@P Unit@H"]
  result: "Unit@B -[P]->@P Unit@H"
  tags: ["types"]
- id: "refine-22e70da92f05"
  op: "refine"
  args: ["Bool@L -[[L,C]]->@C Unit@P", "Bool@[L,C] -[[B,Q]]->@C Unit@[L,C]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-7ed61f715559"
  op: "refine"
  args: ["Bool@[L,Q] -[B]->@[P,C] Bool@[L,Q]", "Bool@[A,Q] -[B]->@[A,Q] Bool@[P,C]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-3e4352f874d6"
  op: "refine"
  args: ["Bool@[L,A] -[[B,H]]->@[P,Q] Bool@[L,P]", "Bool@[P,A] -[?]->@[P,B] Bool@L"]
  result: "Bool@[P,A] -[[B,H]]->@[P,B] Bool@L"
  tags: ["types"]
- id: "refine-1301a720561c"
  op: "refine"
  args: ["Unit@[C,H] -[[P,Q]]->@[L,P] Unit@H", "Unit@[C,Q] -[?]->@[P,A] Unit@[C,H]"]
  result: "Unit@[C,Q] -[[P,Q]]->@P Unit@H"
  tags: ["types"]
- id: "refine-f43f7ccf92e7"
  op: "refine"
  args: ["Unit@[C,H] -[[P,H]]->@[A,B] Unit@[A,H]", "Unit@[B,Q] -[B]->@[L,B] Unit@[Q,H]"]
  result: "Unit@Q -[B]->@[A,B] Unit@[Q,H]"
  tags: ["types"]
- id: "refine-527b4f7d1c49"
  op: "refine"
  args: ["Unit@[A,Q] -[Q]->@[L,Q] Bool@A", "Unit@B -[Q]->@[L,Q] Bool@[B,H]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-ed894fae6810"
  op: "refine"
  args: ["Bool@[P,C] -[H]->@Q Bool@[A,B]", "Bool@B -[H]->@Q Bool@[P,B]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-7d4b1982b711"
  op: "refine"
  args: ["Bool@[P,H] -[[A,Q]]->@P Unit@[P,H]", "Bool@[P,B] -[[P,Q]]->@P Unit@A"]
  result: "Bool@[P,B] -[[A,Q]]->@P Unit@A"
  tags: ["types"]
- id: "refine-1f86cd0676d2"
  op: "refine"
  args: ["Unit@? -[B]->@? Unit@[B,H]", "Unit@L -[?]->@[P,A] Unit@[A,H]"]
  result: "Unit@L -[B]->@[P,A] Unit@[B,H]"
  tags: ["types"]
- id: "refine-4140774042d2"
  op: "refine"
  args: ["Bool@? -[Q]->@L Bool@[P,B]", "Bool@? -[Q]->@? Bool@[P,C]"]
  result: "Bool@? -[Q]->@L Bool@P"
  tags: ["types"]
- id: "refine-eb829d18c582"
  op: "refine"
  args: ["Unit@? -[[L,B]]->@[P,H] Unit@B", "Unit@[L,Q] -[[L,A]]->@[A,H] Unit@B"]
  result: "Unit@[L,Q] -[[L,A]]->@[A,H] Unit@B"
  tags: ["types"]
- id: "refine-6491e78e8f06"
  op: "refine"
  args: ["Ref@P(Bool@B) -[A]->@[A,H] Unit@[L,Q]", "Ref@[L,C](Bool@B) -[[P,A]]->@? Unit@[P,H]"]
  result: "Ref@P(Bool@B) -[A]->@[A,H] Unit@[P,Q]"
  tags: ["types"]
- id: "refine-4360a681a6b9"
  op: "refine"
  args: ["Unit@P -[A]->@[P,Q] Ref@C(Bool@[P,H])", "Unit@[P,C] -[[L,A]]->@A Ref@[A,H](Bool@P)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-0bdf2ce1dbee"
  op: "refine"
  args: ["Bool@[B,Q] -[[L,A]]->@[A,H] Ref@A(Bool@[P,Q])", "Bool@Q -[B]->@H Ref@[A,Q](Bool@A)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-9c389143adf7"
  op: "refine"
  args: ["Ref@[L,Q](Unit@? -[H]->@[L,B] Bool@H)", "Ref@[A,Q](Unit@[L,Q] -[[Q,H]]->@P Bool@[Q,H])"]
  result: "Ref@[A,Q](Unit@[L,Q] -[H]->@P Bool@H)"
  tags: ["types"]
- id: "refine-89712300c0c6"
  op: "refine"
  args: ["Unit@[P,Q] -[[L,P]]->@B Ref@[L,B](Bool@[C,Q])", "Unit@[L,C] -[P]->@[A,H] Ref@A(Bool@[C,H])"]
  result: "Unit@[P,C] -[P]->@B Ref@A(Bool@[C,Q])"
  tags: ["types"]
- id: "refine-746a144fb40e"
  op: "refine"
  args: ["(Bool@[C,Q] -[[P,Q]]->@H Bool@B) -[C]->@[C,H] Ref@[L,Q](Bool@[L,Q])", "(Bool@C -[Q]->@H Bool@[B,Q]) -[C]->@C Ref@[P,Q](Bool@L)"]
  result: "(Bool@C -[Q]->@H Bool@B) -[C]->@C Ref@[P,Q](Bool@L)"
  tags: ["types"]
- id: "refine-3b5d855d9af7"
  op: "refine"
  args: ["((((Bool@[L,A] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@[A,H] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@A -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-60f30df2c2b1"
  op: "refine"
  args: ["((((Bool@[P,Q] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@H -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-ca3e35015fa8"
  op: "refine"
  args: ["((((Bool@L -[[L,B]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[[C,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-9bbf97ca2af3"
  op: "refine"
  args: ["((((Bool@L -[L]->@[L,P] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@A Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-436a8dccc844"
  op: "refine"
  args: ["((((Bool@L -[L]->@[L,C] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@[L,A] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@[L,P] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-7df2b928ae83"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@[A,H]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@[L,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@[A,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-e8ba7f54f2e3"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@Q) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@[P,B]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-7c9b16db9d56"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[[L,P]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[[B,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-98d1208d1dc1"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[[B,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[[L,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[[B,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-292c3311b008"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@[A,B] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@Q Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-49eb7906b67b"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@[P,H] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@[L,B] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@[P,B] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-b107687bc3fd"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@P) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@B) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-3396e60ee747"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[P,A]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[L,P]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@P) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-e5657a5ce6e0"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[Q,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[Q]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-7ff6e708061c"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[A]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-a48da5234793"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@A Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@Q Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-8dd58353b860"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[A,H] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,A] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@A Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-1ba6f626a7ba"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@H) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@B) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-082d4fc88624"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[P,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[A,H]) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[A,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-a7484480b9c6"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[C]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[Q,H]]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-d91d48db9316"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,C]]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,B]]->@L Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,P]]->@L Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-27ab86851318"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@H Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-a06dd651f5e7"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[Q,H] Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[P,Q] Bool@L) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@Q Bool@L) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-760568b545f4"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[A,Q]) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[B,H]) -[L]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[B,Q]) -[L]->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-a404b1011b37"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,A]) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@H) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-a3399ead9c8d"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[A]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[B,Q]]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-5e77cb4efd0d"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[C,Q]]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[Q,H]]->@L Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[Q]->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-ebd22bd272a3"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@C Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,B] Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-999d801e7137"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[C,Q] Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[B,H] Bool@L"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@Q Bool@L"
  tags: ["types", "deep"]
- id: "refine-4a0c3e53a21d"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,B]", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,C]"]
  result: "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,P]"
  tags: ["types", "deep"]
- id: "refine-9714252984a3"
  op: "refine"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[A,Q]", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,C]"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-efa77f4f3383"
  op: "refine"
  args: ["Bool@[A,Q] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@[C,H] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@Q -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "refine-a909ab1bd702"
  op: "refine"
  args: ["Bool@[L,Q] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@H -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-f4af73891780"
  op: "refine"
  args: ["Bool@L -[[C,H]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[B]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-c61c33dd0d30"
  op: "refine"
  args: ["Bool@L -[[P,H]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[[L,C]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[[P,C]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "refine-d0c36080cf6d"
  op: "refine"
  args: ["Bool@L -[L]->@[L,B] Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@[L,C] Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@[L,P] Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "refine-999c4a3dc11a"
  op: "refine"
  args: ["Bool@L -[L]->@C Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@A Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-5c4cb26ae90d"
  op: "refine"
  args: ["Bool@L -[L]->@L Ref@P(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@[B,H](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-8ac771ed1165"
  op: "refine"
  args: ["Bool@L -[L]->@L Ref@[P,A](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@[A,H](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@A(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "refine-79ae1968fffd"
  op: "refine"
  args: ["Bool@L -[L]->@L Ref@L(Ref@[L,B](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@[P,C](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@P(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "refine-697b3bb42d42"
  op: "refine"
  args: ["Bool@L -[L]->@L Ref@L(Ref@[L,P](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@Q(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-a2799272607d"
  op: "refine"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@[P,H] -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-a78212de9c94"
  op: "refine"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@[P,C] -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@[P,B] -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@P -[L]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "refine-175986df323b"
  op: "refine"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[B]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[[C,H]]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-2e36ef7155a5"
  op: "refine"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[[C,Q]]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[[A,Q]]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[Q]->@L Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "refine-a9db5a3017f4"
  op: "refine"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[L,C] Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[P,Q] Bool@L) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[P,C] Bool@L) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "refine-6b380e2fcf81"
  op: "refine"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@Q Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@C Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-5dec9e3747c9"
  op: "refine"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@H) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-7a85f49316da"
  op: "refine"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[P,Q]) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[L,C]) -[L]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[P,C]) -[L]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "refine-5c9d2a0c7505"
  op: "refine"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[B]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[P,C]]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-909440895014"
  op: "refine"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[L,C]]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[L,A]]->@L Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[L,P]]->@L Bool@L)"
  tags: ["types", "deep"]
- id: "refine-c80674a626c0"
  op: "refine"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[C,H] Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[B,H] Bool@L)"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[Q,H] Bool@L)"
  tags: ["types", "deep"]
- id: "refine-b84c0f34a0bb"
  op: "refine"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@B Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@A Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-a52fbd930680"
  op: "refine"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[C,Q])", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[B,H])"]
  result: "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@Q)"
  tags: ["types", "deep"]
- id: "refine-26d5b223d8e9"
  op: "refine"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@H)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[P,A])"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-44f3e1e42944"
  op: "interior.subtype"
  args: ["Unit@H", "Unit@?"]
  result: "<Unit@H,Unit@H>"
  tags: ["types"]
- id: "interior.subtype-e4623d66cfd5"
  op: "interior.subtype"
  args: ["Unit@[A,Q]", "Unit@[A,Q]"]
  result: "<Unit@[A,Q],Unit@[A,Q]>"
  tags: ["types"]
- id: "interior.subtype-ed74bb151a6e"
  op: "interior.subtype"
  args: ["Ref@L(Unit@P)", "Bool@[L,A]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-a78d94b43211"
  op: "interior.subtype"
  args: ["Ref@[B,H](Bool@[P,Q])", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-d9eced022caf"
  op: "interior.subtype"
  args: ["Bool@[L,C]", "Ref@C(Unit@B)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-cdbc7bde6f28"
  op: "interior.subtype"
  args: ["Ref@[P,A](Unit@[P,H])", "Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-e0836bacf741"
  op: "interior.subtype"
  args: ["Ref@H(Bool@[L,B])", "Ref@H(Bool@[P,H])"]
  result: "<Ref@H(Bool@[P,B]),Ref@H(Bool@[P,B])>"
  tags: ["types"]
- id: "interior.subtype-741551c62f78"
  op: "interior.subtype"
  args: ["Ref@[L,C](Unit@[P,Q])", "Ref@[L,Q](Unit@?)"]
  result: "<Ref@[L,C](Unit@[P,Q]),Ref@[L,Q](Unit@[P,Q])>"
  tags: ["types"]
- id: "interior.subtype-0caaeb9708ae"
  op: "interior.subtype"
  args: ["Ref@[A,H](Bool@B)", "Ref@[L,P](Bool@[L,Q])"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-940de53a1a1f"
  op: "interior.subtype"
  args: ["Ref@[A,H](Unit@?)", "Ref@A(Unit@H)"]
  result: "<Ref@A(Unit@H),Ref@A(Unit@H)>"
  tags: ["types"]
- id: "interior.subtype-022c18f3f94a"
  op: "interior.subtype"
  args: ["Ref@[P,H](Unit@[L,C])", "Ref@[A,H](Unit@[L,B])"]
  result: "<Ref@[P,H](Unit@[L,P]),Ref@[A,H](Unit@[L,P])>"
  tags: ["types"]
- id: "interior.subtype-3da89eaf4d5f"
  op: "interior.subtype"
  args: ["Ref@[P,H](Ref@[L,Q](Unit@[B,H]))", "Ref@H(Bool@[P,H])"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-c534a47d9187"
  op: "interior.subtype"
  args: ["Bool@L -[[P,B]]->@H Unit@[L,C]", "Bool@? -[[P,A]]->@H Unit@?"]
  result: "<Bool@L -[[P,B]]->@H Unit@[L,C],Bool@L -[[P,A]]->@H Unit@?>"
  tags: ["types"]
- id: "interior.subtype-07a227c02623"
  op: "interior.subtype"
  args: ["Bool@H -[[L,C]]->@[P,C] Unit@[P,H]", "Bool@[L,C] -[[P,C]]->@B Unit@?"]
  result: "<Bool@H -[[P,C]]->@P Unit@[P,H],Bool@[L,C] -[[P,C]]->@B Unit@[P,H]>"
  tags: ["types"]
- id: "interior.subtype-fa180a37cddf"
  op: "interior.subtype"
  args: ["Bool@P -[P]->@[B,H] Unit@[B,H]", "Bool@B -[[L,P]]->@[Q,H] Unit@Q"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-19439b54c93c"
  op: "interior.subtype"
  args: ["Bool@P -[[P,H]]->@[C,H] Bool@[P,B]", "Bool@[P,B] -[H]->@[P,B] Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-4a2585e330f8"
  op: "interior.subtype"
  args: ["Unit@[L,Q] -[[L,Q]]->@A Bool@C", "Unit@C -[L]->@[P,B] Bool@[L,C]"]
  result: "<Unit@[C,Q] -[[L,Q]]->@A Bool@C,Unit@C -[L]->@[A,B] Bool@C>"
  tags: ["types"]
- id: "interior.subtype-89aa67bf2bfc"
  op: "interior.subtype"
  args: ["Unit@[L,C] -[[L,A]]->@[C,Q] Bool@[C,Q]", "Unit@P -[[L,P]]->@[P,Q] Bool@[L,C]"]
  result: "<Unit@[P,C] -[[L,A]]->@[C,Q] Bool@C,Unit@P -[[L,P]]->@[C,Q] Bool@C>"
  tags: ["types"]
- id: "interior.subtype-b24c66ceb021"
  op: "interior.subtype"
  args: ["Bool@[L,A] -[[B,Q]]->@[C,H] Unit@C", "Bool@[P,Q] -[[P,H]]->@C Unit@[L,C]"]
  result: "<Bool@[P,A] -[[B,Q]]->@C Unit@C,Bool@[P,A] -[[P,Q]]->@C Unit@C>"
  tags: ["types"]
- id: "interior.subtype-52d40e2860aa"
  op: "interior.subtype"
  args: ["Bool@[L,P] -[A]->@[C,H] Unit@H", "Bool@A -[[P,B]]->@[C,H] Unit@H"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-909988e7f252"
  op: "interior.subtype"
  args: ["Bool@[C,H] -[[L,B]]->@H Unit@C", "Bool@H -[[L,Q]]->@H Unit@C"]
  result: "<Bool@H -[[L,B]]->@H Unit@C,Bool@H -[[L,B]]->@H Unit@C>"
  tags: ["types"]
- id: "interior.subtype-70f9f4e81e4e"
  op: "interior.subtype"
  args: ["Bool@[A,H] -[[P,A]]->@A Bool@[L,P]", "Bool@A -[A]->@[L,Q] Bool@L"]
  result: "<Bool@[A,H] -[A]->@A Bool@L,Bool@A -[A]->@[A,Q] Bool@L>"
  tags: ["types"]
- id: "interior.subtype-6ab1f7e80a48"
  op: "interior.subtype"
  args: ["Unit@[P,H] -[C]->@[A,Q] Unit@C", "Unit@[P,H] -[[P,Q]]->@[A,B] Unit@[P,Q]"]
  result: "<Unit@[P,H] -[C]->@[A,B] Unit@C,Unit@[P,H] -[[P,C]]->@[A,B] Unit@[C,Q]>"
  tags: ["types"]
- id: "interior.subtype-8de4f511ba87"
  op: "interior.subtype"
  args: ["Unit@[P,A] -[[A,H]]->@L Unit@P", "Unit@[L,A] -[A]->@? Unit@H"]
  result: "<Unit@[P,A] -[[A,H]]->@L Unit@P,Unit@[L,A] -[A]->@? Unit@H>"
  tags: ["types"]
- id: "interior.subtype-c0370419d30f"
  op: "interior.subtype"
  args: ["Unit@[P,A] -[[P,A]]->@A Bool@[L,A]", "Unit@[P,B] -[[C,H]]->@A Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-3fb383cf46c7"
  op: "interior.subtype"
  args: ["Ref@Q(Unit@[C,Q] -[[C,H]]->@[L,B] Bool@[A,B])", "Ref@?(Unit@[L,A] -[[B,H]]->@[L,P] Bool@[L,Q])"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-9ae0b8441553"
  op: "interior.subtype"
  args: ["Ref@H(Unit@[C,H] -[[P,Q]]->@[L,A] Unit@C)", "Ref@H(Unit@[C,Q] -[[B,H]]->@[L,B] Unit@C)"]
  result: "<Ref@H(Unit@[C,Q] -[[B,Q]]->@[L,A] Unit@C),Ref@H(Unit@[C,Q] -[[B,Q]]->@[L,A] Unit@C)>"
  tags: ["types"]
- id: "interior.subtype-cda4cc9421cb"
  op: "interior.subtype"
  args: ["Unit@[L,C] -[C]->@[Q,H] Ref@[C,Q](Unit@H)", "Unit@[L,B] -[[L,B]]->@[A,H] Ref@[B,Q](Unit@[Q,H])"]
  result: "<Unit@[L,C] -[C]->@[Q,H] Ref@[C,Q](Unit@H),Unit@[L,P] -[[L,P]]->@[Q,H] Ref@Q(Unit@H)>"
  tags: ["types"]
- id: "interior.subtype-59d0df025765"
  op: "interior.subtype"
  args: ["Unit@[L,C] -[[L,P]]->@B Unit@[L,C]", "(Unit@[L,A] -[[L,A]]->@[L,A] Unit@[L,A]) -[[L,P]]->@[A,H] Unit@A"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-eddc2346fbae"
  op: "interior.subtype"
  args: ["(Bool@[C,H] -[A]->@[L,B] Bool@[C,H]) -[L]->@[B,Q] Unit@[L,P]", "Bool@[B,Q] -[[L,P]]->@B Unit@C"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-6dd7e876461e"
  op: "interior.subtype"
  args: ["(Unit@A -[[P,A]]->@P Bool@[L,B]) -[[C,H]]->@L Bool@L", "(Unit@A -[[A,B]]->@P Bool@A) -[[L,C]]->@[L,C] Bool@[L,P]"]
  result: "<(Unit@A -[[P,A]]->@P Bool@[A,B]) -[[C,H]]->@L Bool@L,(Unit@A -[[A,B]]->@P Bool@A) -[[L,C]]->@[L,C] Bool@[L,P]>"
  tags: ["types"]
- id: "interior.subtype-2eadb2a43355"
  op: "interior.subtype"
  args: ["(Bool@[A,B] -[?]->@L Bool@[L,Q]) -[L]->@H Unit@C", "(Bool@H -[[B,H]]->@[L,A] Bool@[L,C]) -[[L,C]]->@[A,H] Unit@Q"]
  result: "<(Bool@[A,B] -[?]->@L Bool@[L,Q]) -[L]->@H Unit@C,(Bool@H -[[B,H]]->@L Bool@[L,C]) -[L]->@H Unit@Q>"
  tags: ["types"]
- id: "interior.subtype-21bd0fe5c3a3"
  op: "interior.subtype"
  args: ["(Bool@[P,Q] -[L]->@A Bool@B) -[A]->@[B,Q] Unit@B", "(Bool@? -[[B,H]]->@A Bool@B) -[[P,C]]->@[L,Q] Unit@H"]
  result: "<(Bool@[P,Q] -[L]->@A Bool@B) -[A]->@[B,Q] Unit@B,(Bool@[P,H] -[[B,H]]->@A Bool@B) -[P]->@[B,Q] Unit@H>"
  tags: ["types"]
- id: "interior.subtype-d1bd87dce0b2"
  op: "interior.subtype"
  args: ["(Bool@[B,Q] -[[P,A]]->@B Bool@[B,H]) -[P]->@Q Ref@?(Unit@[L,P])", "(Bool@[C,H] -[[P,Q]]->@B Bool@[B,H]) -[H]->@[B,H] Ref@[B,H](Unit@[L,A])"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-43d598c673e8"
  op: "interior.subtype"
  args: ["(Unit@H -[C]->@? Unit@P) -[[L,B]]->@[L,B] Bool@[A,H] -[[L,B]]->@[P,B] Unit@[L,Q]", "(Unit@[C,H] -[C]->@[L,A] Unit@[L,B]) -[[L,A]]->@[L,P] Bool@P -[A]->@[B,H] Unit@[C,Q]"]
  result: "<(Unit@H -[C]->@? Unit@P) -[[L,B]]->@[L,P] Bool@[A,H] -[[A,B]]->@[P,B] Unit@[L,Q],(Unit@H -[C]->@[L,A] Unit@[L,P]) -[[L,A]]->@[L,P] Bool@P -[A]->@[B,H] Unit@[C,Q]>"
  tags: ["types"]
- id: "interior.subtype-d26ca6c2891c"
  op: "interior.subtype"
  args: ["((((Bool@[L,Q] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@P -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@[P,Q] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@P -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-679d59c62698"
  op: "interior.subtype"
  args: ["((((Bool@P -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@A -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-5cd804b62fb5"
  op: "interior.subtype"
  args: ["((((Bool@L -[[P,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[A]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[[A,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[A]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-82cf8a91c313"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[C]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-9d07ffffa6ab"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@H Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@A Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-77274e0ba62a"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@[L,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@C Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@[L,C] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@C Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-a4255b70f95b"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@?) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@[P,A]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@[L,A]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@[P,A]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-579ba91c15d3"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@A) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-cccbeb82cbd2"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[A]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[[L,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[A]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[[A,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-19e902445cc1"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[A]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[P]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-f751e1dd69ef"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@[L,B] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@[Q,H] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-5175a2093b2e"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@[B,H] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@[C,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@[Q,H] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@[C,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-0319e770f765"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@?) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@Q) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[Q,H]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@Q) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-42f888651320"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@C) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[A,H]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-ec22c211b33a"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[P,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[B]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[B,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[B]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-431e95dfc243"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[C,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-1dff5d66279d"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@B Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,B] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@B Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-d924ee97f6a7"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@H Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[P,C] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-8305eb513a22"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@P) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,C]) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@P) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[P,C]) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-bdd994602310"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@B) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-3f5472fe7351"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[?]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[A]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,A]]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[A]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-4a94613f851e"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[A,B]]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-048402b6628e"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,C] Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@P Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[P,C] Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@P Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-6d0eb3c846f1"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@A Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@C Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-a037aa508fc0"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[A,H]) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[C,H]) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[Q,H]) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[C,H]) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-0241c59d7667"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@P) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@A) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-dd5add9eac47"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[B]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[?]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[B]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,B]]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-172dbf52509f"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,A]]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[B]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-55e46c8862cb"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[A,H] Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,C] Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-4d5d5a3729b2"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@P Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@? Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@P Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[P,H] Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-2bd958eb0aa9"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[A,B]", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[P,A]"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@A,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@A>"
  tags: ["types", "deep"]
- id: "interior.subtype-6ba7c72a5348"
  op: "interior.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[Q,H]", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,C]"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-4b810e8f5f6b"
  op: "interior.subtype"
  args: ["Bool@C -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@[P,H] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "<Bool@C -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@[P,C] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "interior.subtype-cd17037120fa"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@P -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-881c14fab3f4"
  op: "interior.subtype"
  args: ["Bool@L -[Q]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[?]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "<Bool@L -[Q]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[[L,Q]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "interior.subtype-fc5240a9bed5"
  op: "interior.subtype"
  args: ["Bool@L -[[L,B]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[Q]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-f68295a660ee"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@[Q,H] Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@[C,Q] Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "<Bool@L -[L]->@Q Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@Q Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "interior.subtype-1517bb102c72"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@Q Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@C Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-af8bf7900e0e"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@L Ref@[A,H](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@[P,Q](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "<Bool@L -[L]->@L Ref@[A,Q](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@[A,Q](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "interior.subtype-98744adc5da0"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@L Ref@[B,H](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@[P,C](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-0d9b88d33ae5"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@B(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@[C,H](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-2be5f0b9d264"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@[B,Q](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@[C,Q](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@Q(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@Q(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "interior.subtype-b857bb459d55"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@[P,A] -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@[A,B] -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@A -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@A -[L]->@L Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "interior.subtype-b8c862f89ba8"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@H -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@A -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-de047c556d2e"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[C]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[[A,Q]]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-17f3c965d697"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[[A,H]]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[[P,Q]]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[[A,Q]]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[[A,Q]]->@L Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "interior.subtype-b422134afb3a"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@C Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[P,B] Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-103f2d0a7750"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[L,C] Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[L,A] Bool@L) -[L]->@L Bool@L)"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[L,P] Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[L,P] Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "interior.subtype-55f94942ec16"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@P) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@H) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-6d8d858abe5a"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[L,C]) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[C,Q]) -[L]->@L Bool@L)"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@C) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@C) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "interior.subtype-b03db3887d9a"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[B,H]]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[A,Q]]->@L Bool@L)"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[B,Q]]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[B,Q]]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "interior.subtype-089835f35537"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[L,P]]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[A,H]]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-95bdc5d31828"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@B Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[L,C] Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-d8d56054caf1"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[C,H] Bool@L)"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[C,Q] Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[C,Q] Bool@L)>"
  tags: ["types", "deep"]
- id: "interior.subtype-0f49e29af209"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@C)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@H)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-48af22427854"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[P,C])", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[L,P])"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@P),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@P)>"
  tags: ["types", "deep"]
- id: "merge.subtype-8fb05d47286b"
  op: "merge.subtype"
  args: ["Unit@[L,Q]", "Unit@H", "Unit@[B,H]"]
  result: "<Unit@[L,Q],Unit@H>"
  tags: ["types"]
- id: "merge.subtype-dae59016c86c"
  op: "merge.subtype"
  args: ["Bool@[L,Q]", "Bool@[L,Q]", "Bool@[L,Q]"]
  result: "<Bool@[L,Q],Bool@[L,Q]>"
  tags: ["types"]
- id: "merge.subtype-d7a6ee46202d"
  op: "merge.subtype"
  args: ["Unit@[P,H]", "Unit@C", "Unit@[C,H]"]
  result: "<Unit@[P,C],Unit@[C,H]>"
  tags: ["types"]
- id: "merge.subtype-4041434c813c"
  op: "merge.subtype"
  args: ["Ref@H(Bool@H)", "Bool@H", "Ref@[Q,H](Bool@[C,H])"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-b811bd165ae0"
  op: "merge.subtype"
  args: ["Unit@L", "Unit@[P,H]", "Unit@[P,H] -[C]->@L Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-3b75b6cad30e"
  op: "merge.subtype"
  args: ["Ref@C(Unit@?)", "Ref@H(Unit@[P,C])", "Ref@A(Unit@[L,P])"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-3fe778a64384"
  op: "merge.subtype"
  args: ["Ref@[L,Q](Unit@[A,H])", "Ref@C(Unit@Q)", "Ref@Q(Unit@[L,Q])"]
  result: "<Ref@[L,C](Unit@Q),Ref@Q(Unit@Q)>"
  tags: ["types"]
- id: "merge.subtype-cd1f10df342f"
  op: "merge.subtype"
  args: ["Ref@[L,P](Unit@[C,H])", "Ref@[L,Q](Unit@[C,Q])", "Ref@A(Unit@[C,H])"]
  result: "<Ref@[L,P](Unit@[C,Q]),Ref@A(Unit@[C,Q])>"
  tags: ["types"]
- id: "merge.subtype-59dcd49f07d7"
  op: "merge.subtype"
  args: ["Ref@[A,H](Unit@B)", "Ref@?(Unit@[P,Q])", "Ref@H(Unit@B)"]
  result: "<Ref@[A,H](Unit@B),Ref@H(Unit@B)>"
  tags: ["types"]
- id: "merge.subtype-b93498092cc5"
  op: "merge.subtype"
  args: ["Ref@[A,H](Bool@[A,B])", "Ref@H(Bool@[P,H])", "Ref@[B,H](Bool@[L,B])"]
  result: "<Ref@[A,H](Bool@[A,B]),Ref@H(Bool@[A,B])>"
  tags: ["types"]
- id: "merge.subtype-d986789958a7"
  op: "merge.subtype"
  args: ["Ref@[P,Q](Bool@B)", "Ref@[C,H](Bool@[P,H])", "Ref@[Q,H](Bool@L)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-5a95163251e5"
  op: "merge.subtype"
  args: ["Ref@B(Ref@[C,Q](Bool@A))", "Ref@B(Ref@[P,Q](Bool@A))", "Bool@[P,B]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-09f11a3a4c0e"
  op: "merge.subtype"
  args: ["Ref@[P,H](Ref@?(Bool@P))", "Ref@[C,H](Ref@P(Bool@[P,B]))", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-c3cd46af9888"
  op: "merge.subtype"
  args: ["Ref@H(Ref@A(Bool@[A,H]))", "Ref@?(Ref@[P,H](Bool@[P,B]))", "Ref@[C,H](Ref@Q(Bool@A))"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-930a3c72a804"
  op: "merge.subtype"
  args: ["Ref@A(Ref@[Q,H](Bool@[P,H]))", "Ref@[P,H](Ref@[L,Q](Bool@[L,Q]))", "Ref@[P,Q](Ref@[P,Q](Bool@[L,A]))"]
  result: "<Ref@A(Ref@Q(Bool@[P,A])),Ref@[A,Q](Ref@Q(Bool@[P,A]))>"
  tags: ["types"]
- id: "merge.subtype-d081c906f557"
  op: "merge.subtype"
  args: ["Unit@P -[C]->@[P,A] Unit@P", "Bool@[P,A]", "Unit@? -[[L,A]]->@Q Unit@[P,H]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-f41097e9340b"
  op: "merge.subtype"
  args: ["Ref@[L,B](Ref@[L,A](Unit@A))", "Ref@Q(Ref@L(Unit@A))", "Ref@[P,H](Ref@?(Unit@?))"]
  result: "<Ref@[L,B](Ref@L(Unit@A)),Ref@[Q,H](Ref@L(Unit@A))>"
  tags: ["types"]
- id: "merge.subtype-7089832bcc84"
  op: "merge.subtype"
  args: ["Ref@[L,Q](Ref@C(Bool@[P,H]))", "Ref@[Q,H](Ref@C(Bool@A))", "Ref@H(Ref@C(Bool@?))"]
  result: "<Ref@[L,Q](Ref@C(Bool@A)),Ref@H(Ref@C(Bool@A))>"
  tags: ["types"]
- id: "merge.subtype-179f6c37c255"
  op: "merge.subtype"
  args: ["Bool@B -[A]->@Q Unit@L", "Bool@P -[[L,P]]->@[Q,H] Unit@[Q,H]", "Bool@[P,B] -[[L,P]]->@H Unit@C"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-fe1754b5b2a3"
  op: "merge.subtype"
  args: ["Bool@B -[[A,Q]]->@H Unit@?", "Bool@[L,P] -[[P,H]]->@H Unit@[P,B]", "Bool@P -[L]->@H Unit@[P,Q]"]
  result: "<Bool@B -[[A,Q]]->@H Unit@[L,B],Bool@P -[L]->@H Unit@[P,Q]>"
  tags: ["types"]
- id: "merge.subtype-d528ab3c17c3"
  op: "merge.subtype"
  args: ["Bool@Q -[L]->@C Bool@H", "Bool@[B,H] -[[L,A]]->@[P,H] Bool@[A,H]", "Bool@Q -[L]->@[A,H] Bool@[C,H]"]
  result: "<Bool@Q -[L]->@C Bool@H,Bool@Q -[L]->@[Q,H] Bool@H>"
  tags: ["types"]
- id: "merge.subtype-c5dce5723305"
  op: "merge.subtype"
  args: ["Unit@H -[Q]->@H Unit@L", "Unit@[A,H] -[[B,H]]->@[Q,H] Unit@?", "Unit@[P,H] -[[P,B]]->@[Q,H] Unit@[L,B]"]
  result: "<Unit@H -[Q]->@H Unit@L,Unit@[P,H] -[[P,B]]->@H Unit@[L,B]>"
  tags: ["types"]
- id: "merge.subtype-a189a101c85f"
  op: "merge.subtype"
  args: ["Unit@H -[Q]->@[P,H] Unit@[L,B]", "Unit@[Q,H] -[A]->@[A,B] Unit@A", "Unit@B -[[L,B]]->@B Unit@A"]
  result: "<Unit@H -[Q]->@[P,B] Unit@[L,A],Unit@B -[[L,A]]->@B Unit@A>"
  tags: ["types"]
- id: "merge.subtype-800c6624e15a"
  op: "merge.subtype"
  args: ["Unit@A -[P]->@H Unit@C", "Unit@[L,Q] -[[L,C]]->@H Unit@?", "Unit@L -[P]->@[P,B] Unit@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-da3c07faf871"
  op: "merge.subtype"
  args: ["Bool@P -[[L,Q]]->@[P,H] Bool@[P,H]", "Bool@[P,H] -[?]->@[Q,H] Bool@H", "Bool@P -[[L,A]]->@H Bool@H"]
  result: "<Bool@P -[[L,Q]]->@[P,H] Bool@[P,H],Bool@P -[[L,A]]->@H Bool@H>"
  tags: ["types"]
- id: "merge.subtype-44727530fdf1"
  op: "merge.subtype"
  args: ["Bool@[B,Q] -[B]->@[P,H] Unit@Q", "Bool@L -[[P,H]]->@[C,Q] Unit@[C,H]", "Bool@L -[A]->@[L,Q] Unit@Q"]
  result: "<Bool@[B,Q] -[B]->@[P,Q] Unit@Q,Bool@L -[A]->@[C,Q] Unit@Q>"
  tags: ["types"]
- id: "merge.subtype-b5f760309cde"
  op: "merge.subtype"
  args: ["Unit@[B,H] -[B]->@[Q,H] Unit@[C,H]", "Unit@Q -[A]->@[Q,H] Unit@H", "Unit@L -[[L,C]]->@? Unit@?"]
  result: "<Unit@[Q,H] -[B]->@[Q,H] Unit@[C,H],Unit@L -[[L,P]]->@[Q,H] Unit@H>"
  tags: ["types"]
- id: "merge.subtype-67fcc20c8f74"
  op: "merge.subtype"
  args: ["Unit@[L,B] -[[P,A]]->@[A,H] Bool@[P,B]", "Unit@[L,B] -[[P,H]]->@[B,Q] Bool@[P,Q]", "Unit@H -[P]->@B Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-edb2463766ed"
  op: "merge.subtype"
  args: ["Bool@[L,Q] -[A]->@[A,H] Unit@[P,H]", "Bool@L -[[P,A]]->@[B,Q] Unit@H", "Bool@L -[[Q,H]]->@Q Unit@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-b0e754de950f"
  op: "merge.subtype"
  args: ["Unit@[A,Q] -[C]->@[L,B] Bool@C", "Unit@B -[[C,Q]]->@[A,B] Bool@[C,H]", "Unit@[A,H] -[[C,Q]]->@Q Bool@?"]
  result: "<Unit@[B,Q] -[C]->@[L,B] Bool@C,Unit@[A,B] -[C]->@Q Bool@[C,H]>"
  tags: ["types"]
- id: "merge.subtype-51b4486caefc"
  op: "merge.subtype"
  args: ["Unit@[L,C] -[[L,Q]]->@[P,Q] Bool@[B,H]", "Unit@C -[[P,H]]->@[B,H] Ref@[L,Q](Unit@Q)", "Unit@P -[?]->@H Ref@[C,Q](Unit@Q)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-032b0025c8d0"
  op: "merge.subtype"
  args: ["Ref@Q(Bool@Q -[[L,P]]->@[P,B] Bool@L)", "Ref@Q(Bool@Q -[?]->@? Bool@[L,C])", "Ref@Q(Bool@Q -[L]->@P Bool@?)"]
  result: "<Ref@Q(Bool@Q -[L]->@P Bool@L),Ref@Q(Bool@Q -[L]->@P Bool@L)>"
  tags: ["types"]
- id: "merge.subtype-51615906a553"
  op: "merge.subtype"
  args: ["Bool@A -[C]->@[P,A] Bool@[P,H]", "(Unit@H -[B]->@[P,H] Unit@L) -[?]->@[P,Q] Bool@[P,B]", "(Unit@? -[B]->@P Unit@[L,P]) -[[P,Q]]->@Q Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-17f43f939476"
  op: "merge.subtype"
  args: ["(Unit@[A,H] -[[C,H]]->@? Unit@[L,Q]) -[L]->@[P,C] Ref@Q(Unit@[A,H])", "(Unit@Q -[?]->@? Unit@[L,Q]) -[L]->@H Ref@[L,Q](Unit@B)", "(Unit@[B,H] -[?]->@[L,B] Unit@L) -[L]->@[B,H] Ref@Q(Unit@[P,Q])"]
  result: "<(Unit@[A,Q] -[[C,H]]->@? Unit@[L,Q]) -[L]->@[P,C] Ref@Q(Unit@B),(Unit@[Q,H] -[[C,H]]->@[L,B] Unit@L) -[L]->@H Ref@Q(Unit@B)>"
  tags: ["types"]
- id: "merge.subtype-1e4f80ec5c79"
  op: "merge.subtype"
  args: ["(Bool@[A,H] -[?]->@[P,Q] Unit@A) -[[P,H]]->@A Bool@[A,Q] -[[P,B]]->@[L,Q] Bool@C", "(Bool@[B,H] -[[P,C]]->@[L,B] Unit@A) -[[P,H]]->@A Bool@Q -[?]->@[P,A] Bool@[L,C]", "(Bool@[B,H] -[Q]->@[A,B] Unit@A) -[[L,Q]]->@A Bool@Q -[[L,P]]->@[A,Q] Bool@?"]
  result: "<(Bool@[A,H] -[[L,C]]->@[A,Q] Unit@A) -[[P,H]]->@A Bool@Q -[[P,B]]->@[L,A] Bool@C,(Bool@[B,H] -[Q]->@[A,B] Unit@A) -[[L,Q]]->@A Bool@Q -[[L,P]]->@[A,Q] Bool@[C,H]>"
  tags: ["types"]
- id: "merge.subtype-bfe37523af79"
  op: "merge.subtype"
  args: ["((((Bool@[C,H] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@[A,H] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@[P,H] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@[Q,H] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@[P,H] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-7f5b5778dfa2"
  op: "merge.subtype"
  args: ["((((Bool@C -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@Q -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@H -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-7dc8c73d4c7b"
  op: "merge.subtype"
  args: ["((((Bool@L -[[C,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[C]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[B]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-303408ff197d"
  op: "merge.subtype"
  args: ["((((Bool@L -[C]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[?]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[?]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[C]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[[L,C]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-4906c3960a33"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@P Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@A Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@P Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-e72549ac22d1"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@C Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@[L,C] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@? Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@C Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@[C,H] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-00b2cb3c673a"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@[L,B]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@C) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@[L,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@[L,P]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@[C,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-9a73063a5b13"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@[A,H]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@[B,H]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@C) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-9896ef9d8ac4"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[[L,A]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[A]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[[L,C]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-c3e4c777c4d7"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[Q]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[Q]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[[B,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[Q]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[[Q,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-00ea79afd568"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@[P,A] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@B Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-67f02bca62b1"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@Q Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@[B,H] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@? Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@Q Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-b15173c38ce3"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[A,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[P,H]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-4b951339501d"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[A,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[B,H]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@?) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[B,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[L,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-848554681d5a"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[P,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[A]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[A,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,A]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-2437adb2f771"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[?]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[P]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[H]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-8ee5d848658b"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@? Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@C Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@C Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,C] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@C Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-72b3d0a4db64"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@H Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@P Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-5e0918faca16"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[A,H]) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@Q) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[A,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@Q) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-698c5d4a2f9b"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@B) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[P,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@P) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-8ab5479e1635"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,Q]]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[A,H]]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,B]]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,B]]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[A,B]]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-51e341894f87"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,C]]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[B,H]]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,P]]->@L Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-cafdd37fd1c2"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@? Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@P Bool@L) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-cfa064e74cf9"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[P,H] Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@Q Bool@L) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@? Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[Q,H] Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-c2cbb1b2c122"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@B) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[C,H]) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@P) -[L]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-fb6ec9fa2653"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[B,Q]) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@C) -[L]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@?) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@Q) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,C]) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-3a0578886c73"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[C,H]]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[A,H]]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[Q,H]]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-df67aeeaf25d"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,A]]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[A,Q]]->@L Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[C,H]]->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-356112599a9f"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@? Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@Q Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[C,Q] Bool@L"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@Q Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-51b0a424bcfe"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@B Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[P,Q] Bool@L", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@P Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-40ffd4e014a9"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[A,Q]", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[P,Q]", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@B"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[A,B],((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@B>"
  tags: ["types", "deep"]
- id: "merge.subtype-401899bdc7f6"
  op: "merge.subtype"
  args: ["((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[B,H]", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@?", "((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,C]"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-8cb6d1a859ba"
  op: "merge.subtype"
  args: ["Bool@[A,B] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@H -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@[L,P] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-6d63045fd315"
  op: "merge.subtype"
  args: ["Bool@[P,H] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@C -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@C -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "<Bool@[C,H] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@C -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "merge.subtype-edc0ee01f325"
  op: "merge.subtype"
  args: ["Bool@L -[?]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[Q]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-055c619878a1"
  op: "merge.subtype"
  args: ["Bool@L -[[C,H]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[[B,H]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[[P,Q]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "<Bool@L -[[Q,H]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[[P,Q]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "merge.subtype-53e8375b18b4"
  op: "merge.subtype"
  args: ["Bool@L -[L]->@[P,H] Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@B Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@A Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-4e4f3479e7e7"
  op: "merge.subtype"
  args: ["Bool@L -[L]->@[P,B] Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@P Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@? Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "<Bool@L -[L]->@P Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@[P,H] Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "merge.subtype-ff01fd9914bd"
  op: "merge.subtype"
  args: ["Bool@L -[L]->@L Ref@[A,H](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@Q(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@[B,H](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "<Bool@L -[L]->@L Ref@[A,Q](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@[Q,H](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "merge.subtype-6e61b7536ebe"
  op: "merge.subtype"
  args: ["Bool@L -[L]->@L Ref@Q(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@[P,A](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@?(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-1a1b5f185e37"
  op: "merge.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@[L,P](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@[P,B](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-f523279d97a3"
  op: "merge.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@[L,A](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@[P,Q](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@?(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@[P,A](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@[P,A](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "merge.subtype-c40ed61017e2"
  op: "merge.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@[P,C] -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@H -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@H -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-7934204569bb"
  op: "merge.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@[P,B] -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@[A,Q] -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@[P,H] -[L]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@[A,B] -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@[A,B] -[L]->@L Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "merge.subtype-124db5959937"
  op: "merge.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[[B,Q]]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[[Q,H]]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[[Q,H]]->@L Bool@L) -[L]->@L Bool@L)"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[Q]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[Q]->@L Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "merge.subtype-915627cb35c3"
  op: "merge.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[P]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[C]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[P]->@L Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-4917e18d3808"
  op: "merge.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[C,H] Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[Q,H] Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[B,Q] Bool@L) -[L]->@L Bool@L)"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@Q Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@Q Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "merge.subtype-bab2259f96c9"
  op: "merge.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@B Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@B Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@H Bool@L) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-ea4d15e03444"
  op: "merge.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[P,H]) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@A) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@C) -[L]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-8bcce53f1ce4"
  op: "merge.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[P,Q]) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[A,H]) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[B,H]) -[L]->@L Bool@L)"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[B,Q]) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[B,Q]) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "merge.subtype-d326f4ec0347"
  op: "merge.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[A,H]]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[L,Q]]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[P,Q]]->@L Bool@L)"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[A,Q]]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[A,Q]]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "merge.subtype-a9d939129ca0"
  op: "merge.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[P]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[P,C]]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[Q]->@L Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-f6a9802ae918"
  op: "merge.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@P Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@C Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[C,H] Bool@L)"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-f1cf878e825d"
  op: "merge.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[A,Q] Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[L,A] Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[P,H] Bool@L)"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@A Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@A Bool@L)>"
  tags: ["types", "deep"]
- id: "merge.subtype-a3df8a6a16e1"
  op: "merge.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@H)", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[A,H])"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-ae3f786f7723"
  op: "merge.subtype"
  args: ["Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[L,B])", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[P,B])", "Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[B,Q])"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@B),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@B)>"
  tags: ["types", "deep"]
- id: "compose.subtype-a86600fe24ba"
  op: "compose.subtype"
  args: ["<Bool@B,Bool@Q>", "<Bool@[B,Q],Bool@Q>"]
  result: "<Bool@B,Bool@Q>"
  tags: ["types"]
- id: "compose.subtype-7febfcdf2118"
  op: "compose.subtype"
  args: ["<Bool@H,Bool@H>", "<Bool@[B,H],Bool@[B,H]>"]
  result: "<Bool@H,Bool@H>"
  tags: ["types"]
- id: "compose.subtype-183d8d781b00"
  op: "compose.subtype"
  args: ["<Unit@[L,A],Unit@H>", "<Unit@[L,P],Unit@[L,Q]>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-0eff156d825a"
  op: "compose.subtype"
  args: ["<Bool@[L,A],Bool@[A,H]>", "<Bool@[P,B],Bool@[P,B]>"]
  result: "<Bool@[L,A],Bool@[A,B]>"
  tags: ["types"]
- id: "compose.subtype-1209fc78b183"
  op: "compose.subtype"
  args: ["<Bool@[P,Q],Bool@H>", "<Bool@[P,B],Bool@Q>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-485846e64c43"
  op: "compose.subtype"
  args: ["<Ref@L(Bool@L),Ref@L(Bool@L)>", "<Ref@[L,C](Bool@L),Ref@[L,C](Bool@L)>"]
  result: "<Ref@L(Bool@L),Ref@[L,C](Bool@L)>"
  tags: ["types"]
- id: "compose.subtype-6e130bfb9338"
  op: "compose.subtype"
  args: ["<Ref@L(Unit@A),Ref@B(Unit@A)>", "<Ref@[P,Q](Unit@[A,B]),Ref@[P,H](Unit@[A,B])>"]
  result: "<Ref@L(Unit@A),Ref@[B,H](Unit@A)>"
  tags: ["types"]
- id: "compose.subtype-c355cbdb73bf"
  op: "compose.subtype"
  args: ["<Ref@A(Unit@Q),Ref@[B,H](Unit@Q)>", "<Ref@Q(Unit@[C,H]),Ref@Q(Unit@[C,H])>"]
  result: "<Ref@A(Unit@Q),Ref@Q(Unit@Q)>"
  tags: ["types"]
- id: "compose.subtype-b96c67fbb7d4"
  op: "compose.subtype"
  args: ["<Ref@[L,A](Bool@P),Ref@[P,Q](Bool@P)>", "<Ref@[P,C](Bool@[P,Q]),Ref@[P,H](Bool@[P,Q])>"]
  result: "<Ref@[L,P](Bool@P),Ref@[P,H](Bool@P)>"
  tags: ["types"]
- id: "compose.subtype-4c8ea7faa8bc"
  op: "compose.subtype"
  args: ["<Ref@[C,Q](Bool@A),Ref@[C,Q](Bool@A)>", "<Ref@[L,A](Bool@A),Ref@[L,A](Bool@A)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-7084d28a7e91"
  op: "compose.subtype"
  args: ["<Ref@[P,Q](Bool@[A,B]),Ref@[B,Q](Bool@[A,B])>", "<Ref@Q(Bool@A),Ref@Q(Bool@A)>"]
  result: "<Ref@[P,Q](Bool@A),Ref@Q(Bool@A)>"
  tags: ["types"]
- id: "compose.subtype-e9aa01682b13"
  op: "compose.subtype"
  args: ["<Bool@[C,H],Bool@[C,H]>", "<Unit@[P,Q] -[[B,Q]]->@P Bool@C,Unit@[P,B] -[[B,Q]]->@P Bool@C>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-dd3ef4c39690"
  op: "compose.subtype"
  args: ["<Ref@[L,A](Ref@A(Bool@[P,A])),Ref@A(Ref@A(Bool@[P,A]))>", "<Ref@[P,H](Ref@A(Bool@[L,Q])),Ref@[P,H](Ref@A(Bool@[L,Q]))>"]
  result: "<Ref@[L,A](Ref@A(Bool@[P,A])),Ref@[A,H](Ref@A(Bool@[P,A]))>"
  tags: ["types"]
- id: "compose.subtype-b3016a32d2cc"
  op: "compose.subtype"
  args: ["<Ref@[P,A](Ref@[C,Q](Bool@H)),Ref@A(Ref@[C,Q](Bool@H))>", "<Ref@[L,B](Ref@Q(Bool@H)),Ref@[P,H](Ref@Q(Bool@H))>"]
  result: "<Ref@[P,A](Ref@Q(Bool@H)),Ref@[A,H](Ref@Q(Bool@H))>"
  tags: ["types"]
- id: "compose.subtype-157bd392ef96"
  op: "compose.subtype"
  args: ["<Unit@Q -[C]->@A Bool@[L,C],Unit@[P,Q] -[[P,C]]->@[A,Q] Bool@[P,C]>", "<Unit@[P,B] -[[P,H]]->@[P,B] Bool@[L,C],Unit@[L,B] -[[P,H]]->@[C,H] Bool@C>"]
  result: "<Unit@Q -[C]->@A Bool@[L,C],Unit@[L,B] -[[P,C]]->@[Q,H] Bool@C>"
  tags: ["types"]
- id: "compose.subtype-11f114d276e5"
  op: "compose.subtype"
  args: ["<Bool@L -[L]->@Q Bool@C,Bool@L -[L]->@[Q,H] Bool@[C,Q]>", "<Bool@L -[[Q,H]]->@H Bool@C,Bool@L -[L]->@H Bool@C>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-8ff2b514befd"
  op: "compose.subtype"
  args: ["<Unit@H -[A]->@[L,Q] Unit@[L,C],Unit@B -[A]->@[P,Q] Unit@C>", "<Unit@H -[A]->@[P,Q] Unit@C,Unit@Q -[[L,A]]->@[P,Q] Unit@[C,Q]>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-170a7a422666"
  op: "compose.subtype"
  args: ["<Bool@A -[C]->@[B,Q] Unit@[A,B],Bool@[P,A] -[P]->@[Q,H] Unit@[A,B]>", "<Bool@[P,A] -[[P,B]]->@[P,C] Unit@[P,B],Bool@[L,P] -[[P,A]]->@C Unit@B>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-34e6dcad4d33"
  op: "compose.subtype"
  args: ["<Bool@A -[C]->@[A,B] Bool@H,Bool@A -[[L,C]]->@B Bool@H>", "<Bool@[A,H] -[[L,B]]->@B Bool@?,Bool@? -[L]->@[B,H] Bool@[Q,H]>"]
  result: "<Bool@A -[C]->@[A,B] Bool@H,Bool@[L,A] -[L]->@[B,H] Bool@H>"
  tags: ["types"]
- id: "compose.subtype-f466312a04e2"
  op: "compose.subtype"
  args: ["<Unit@A -[H]->@[L,P] Bool@[A,B],Unit@A -[[Q,H]]->@[L,P] Bool@B>", "<Unit@[L,A] -[[A,H]]->@[P,C] Bool@[L,Q],Unit@[L,A] -[[A,H]]->@[P,H] Bool@[P,Q]>"]
  result: "<Unit@A -[H]->@[L,P] Bool@[A,B],Unit@[L,A] -[[A,H]]->@[P,H] Bool@[B,Q]>"
  tags: ["types"]
- id: "compose.subtype-041c2391c757"
  op: "compose.subtype"
  args: ["<Bool@P -[Q]->@[P,B] Unit@B,Bool@P -[Q]->@B Unit@B>", "<Bool@[A,B] -[Q]->@[P,B] Unit@[L,B],Bool@P -[Q]->@[P,Q] Unit@B>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-4491695f15dd"
  op: "compose.subtype"
  args: ["<Bool@[B,Q] -[H]->@[L,A] Unit@[B,Q],Bool@L -[[P,A]]->@A Unit@H>", "<Bool@P -[[P,H]]->@[P,A] Unit@[C,H],Bool@[L,P] -[[P,A]]->@[P,B] Unit@[C,H]>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-76475c728380"
  op: "compose.subtype"
  args: ["<Unit@[B,H] -[A]->@C Bool@[L,B],Unit@[B,Q] -[[P,A]]->@[C,H] Bool@B>", "<Unit@B -[A]->@C Bool@B,Unit@[L,B] -[A]->@C Bool@[B,Q]>"]
  result: "<Unit@[B,H] -[A]->@C Bool@[L,B],Unit@[L,B] -[A]->@C Bool@[B,Q]>"
  tags: ["types"]
- id: "compose.subtype-19cd9a527ae6"
  op: "compose.subtype"
  args: ["<Unit@[P,C] -[H]->@Q Unit@C,Unit@P -[[A,H]]->@[Q,H] Unit@[Q,H]>", "<Unit@P -[H]->@[L,Q] Unit@[C,H],Unit@P -[H]->@[L,Q] Unit@[C,H]>"]
  result: "<Unit@[P,C] -[H]->@Q Unit@C,Unit@P -[H]->@Q Unit@[Q,H]>"
  tags: ["types"]
- id: "compose.subtype-52667221e6fc"
  op: "compose.subtype"
  args: ["<Unit@[P,H] -[[C,Q]]->@[P,B] Bool@[B,H],Unit@[L,C] -[C]->@[P,B] Bool@H>", "<Unit@[L,Q] -[C]->@[B,Q] Bool@H,Unit@[L,Q] -[[L,C]]->@[B,Q] Bool@H>"]
  result: "<Unit@[P,H] -[[C,Q]]->@[P,B] Bool@[B,H],Unit@[L,C] -[[L,C]]->@[B,Q] Bool@H>"
  tags: ["types"]
- id: "compose.subtype-bbe2a78ccb55"
  op: "compose.subtype"
  args: ["<Ref@L(Bool@L -[L]->@? Unit@L),Ref@[L,A](Bool@L -[L]->@? Unit@L)>", "<Ref@L(Bool@L -[[L,Q]]->@[A,B] Unit@[L,P]),Ref@Q(Bool@L -[[L,Q]]->@[A,B] Unit@[L,P])>"]
  result: "<Ref@L(Bool@L -[L]->@[A,B] Unit@L),Ref@Q(Bool@L -[L]->@[A,B] Unit@L)>"
  tags: ["types"]
- id: "compose.subtype-01c8197149a1"
  op: "compose.subtype"
  args: ["<Ref@A(Bool@L -[[Q,H]]->@P Bool@H),Ref@A(Bool@L -[[Q,H]]->@P Bool@H)>", "<Ref@A(Bool@L -[B]->@P Bool@H),Ref@[A,Q](Bool@L -[B]->@P Bool@H)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-d827ff101093"
  op: "compose.subtype"
  args: ["<Ref@A(Bool@H -[[P,B]]->@C Unit@[L,A]),Ref@[Q,H](Bool@H -[[P,B]]->@C Unit@[L,A])>", "<Ref@Q(Bool@[B,H] -[P]->@C Unit@A),Ref@Q(Bool@[B,H] -[P]->@C Unit@A)>"]
  result: "<Ref@A(Bool@H -[P]->@C Unit@A),Ref@Q(Bool@H -[P]->@C Unit@A)>"
  tags: ["types"]
- id: "compose.subtype-6f5798af2f4d"
  op: "compose.subtype"
  args: ["<Ref@A(Bool@[C,Q]) -[[P,B]]->@H Unit@[Q,H],Ref@[L,P](Bool@[C,Q]) -[[L,B]]->@H Unit@[Q,H]>", "<Ref@[P,H](Bool@C) -[L]->@H Unit@[C,H],Ref@P(Bool@C) -[L]->@H Unit@H>"]
  result: "<Ref@A(Bool@C) -[[P,B]]->@H Unit@[Q,H],Ref@P(Bool@C) -[L]->@H Unit@H>"
  tags: ["types"]
- id: "compose.subtype-2448b53864cb"
  op: "compose.subtype"
  args: ["<Ref@[C,H](Bool@[L,A]) -[[B,H]]->@C Bool@L,Ref@P(Bool@[L,A]) -[[B,H]]->@[C,Q] Bool@?>", "<Ref@[A,H](Bool@A) -[[Q,H]]->@C Bool@L,Ref@[A,H](Bool@A) -[[B,Q]]->@Q Bool@L>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-f864ada97429"
  op: "compose.subtype"
  args: ["<Ref@[A,H](Unit@H) -[B]->@[L,Q] Unit@H,Ref@A(Unit@H) -[B]->@[L,Q] Unit@H>", "<Ref@A(Unit@L) -[[B,H]]->@A Unit@?,Ref@[P,A](Unit@L) -[[L,B]]->@A Unit@?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-7cd2015fad3a"
  op: "compose.subtype"
  args: ["<Unit@L -[P]->@P Bool@Q -[B]->@[L,P] Unit@L,Unit@L -[P]->@P Bool@[L,A] -[[L,B]]->@B Unit@B>", "<Unit@L -[P]->@[L,A] Bool@[B,Q] -[[B,H]]->@[L,B] Unit@B,Unit@L -[P]->@A Bool@P -[B]->@[B,Q] Unit@B>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-ec0811890057"
  op: "compose.subtype"
  args: ["<(Bool@L -[[P,Q]]->@A Unit@[Q,H]) -[L]->@P Unit@[P,C],(Bool@[P,Q] -[[P,H]]->@[P,A] Unit@[P,B]) -[L]->@[P,H] Unit@[B,H]>", "<(Bool@[A,Q] -[C]->@A Unit@[A,Q]) -[L]->@[A,B] Unit@[A,Q],(Bool@Q -[[C,H]]->@A Unit@[P,B]) -[L]->@B Unit@Q>"]
  result: "<(Bool@L -[[P,C]]->@A Unit@[Q,H]) -[L]->@P Unit@[P,C],(Bool@Q -[[C,H]]->@A Unit@[P,B]) -[L]->@B Unit@Q>"
  tags: ["types"]
- id: "compose.subtype-20e37d789af0"
  op: "compose.subtype"
  args: ["<Bool@H -[B]->@[P,Q] Bool@[L,Q] -[[L,B]]->@[A,Q] Bool@[P,H],Bool@H -[B]->@[P,H] Bool@L -[L]->@[A,Q] Bool@H>", "<Bool@? -[[A,H]]->@P Bool@[L,P] -[[L,P]]->@[L,C] Bool@H,Bool@[L,P] -[[L,Q]]->@[P,Q] Bool@L -[L]->@[L,Q] Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-9b4b46f64287"
  op: "compose.subtype"
  args: ["<(Unit@[C,H] -[Q]->@A Unit@Q) -[[L,B]]->@[L,Q] Unit@[P,C],(Unit@[C,H] -[Q]->@L Unit@Q) -[L]->@[L,Q] Unit@C>", "<(Unit@[P,H] -[[B,H]]->@[L,P] Unit@[C,H]) -[[L,A]]->@P Unit@[L,Q],(Unit@[A,H] -[[Q,H]]->@[L,P] Unit@[P,H]) -[[L,A]]->@[P,Q] Unit@[A,Q]>"]
  result: "<(Unit@[C,H] -[Q]->@A Unit@Q) -[[L,B]]->@[L,P] Unit@[P,C],(Unit@[Q,H] -[[Q,H]]->@L Unit@[P,Q]) -[L]->@[P,Q] Unit@Q>"
  tags: ["types"]
- id: "compose.subtype-46e05079fcbc"
  op: "compose.subtype"
  args: ["<((((Bool@[L,Q] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@[Q,H] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@[A,H] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-3accb1845d37"
  op: "compose.subtype"
  args: ["<((((Bool@[P,C] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@P -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@[P,Q] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@[L,Q] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: "<((((Bool@[P,C] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@[L,P] -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-9636ebc789e0"
  op: "compose.subtype"
  args: ["<((((Bool@L -[[A,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[A]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[[B,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[[B,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-48503ff88551"
  op: "compose.subtype"
  args: ["<((((Bool@L -[[P,B]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[[P,B]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[?]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[?]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: "<((((Bool@L -[[P,B]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[[L,B]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-41cdba051b46"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@[L,C] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@C Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@[P,B] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@[P,B] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-11e3532ddba6"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@C Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@[C,H] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@[L,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@[L,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: "<((((Bool@L -[L]->@C Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@[C,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-384fb42dec05"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@?) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@[C,H]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@Q) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@[Q,H]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: "<((((Bool@L -[L]->@L Bool@[L,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@[Q,H]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-e881edd1595a"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@[C,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@[C,H]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@P) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-9378f69c68d5"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[[A,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[Q]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[[P,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[[P,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[[A,Q]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[[Q,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-72a8b835e729"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[Q]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[Q]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-88c1ed77c769"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@[P,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@C Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@C Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-feae99e93862"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@C Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@C Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@C Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@[L,C] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-376ac1de235d"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[Q,H]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@C) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@H) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@?) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-3cc8588c5ca6"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[P,H]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[P,B]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@A) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@A) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@[A,H]) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@A) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-df8c718d5392"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[P,A]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[P,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[P,B]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-e908c9fced0c"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[A,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[?]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[Q]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,P]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[Q,H]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,P]]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-b9e4524aa7dc"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@Q Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@Q Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,P] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@C Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-eaa37e47c53d"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[C,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[P,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[B,H] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[Q,H] Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-d019401577bf"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[P,Q]) -[L]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@?) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-1f42ceae4867"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[P,C]) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[B,H]) -[L]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[C,H]) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[C,H]) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[P,C]) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[Q,H]) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-b6fe2f9469eb"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,P]]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[B]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[C]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[C]->@L Bool@L) -[L]->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-19edaf9dfbc3"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[C]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[C]->@L Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[P,Q]]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[P,Q]]->@L Bool@L) -[L]->@L Bool@L>"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[C]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[C,Q]]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-f2140443343c"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@Q Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@P Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@Q Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[L,Q] Bool@L) -[L]->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-1d0b4996789a"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[P,Q] Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[P,Q] Bool@L) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@A Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@A Bool@L) -[L]->@L Bool@L>"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[A,Q] Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@A Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-4fdbc7f68e15"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[C,Q]) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[C,Q]) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[A,H]) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@Q) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-c46f5695164e"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@A) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@A) -[L]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[P,C]) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,C]) -[L]->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-18d2e13dc1d3"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[H]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[H]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[P,C]]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[P,C]]->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-7359e4712bdf"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[C,H]]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[L,B]]->@L Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[A]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[A]->@L Bool@L>"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[[Q,H]]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[A]->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-678b3dc89ee7"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@B Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[Q,H] Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@Q Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-cb488581e813"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[A,Q] Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[A,Q] Bool@L>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@B Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[B,H] Bool@L>"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[A,B] Bool@L,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@[B,H] Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-6a456a47233d"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@Q,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@Q>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@B,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[B,Q]>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-eeab86ac8b79"
  op: "compose.subtype"
  args: ["<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,A],((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,A]>", "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@P,((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@P>"]
  result: "<((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@[L,P],((((Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@L) -[L]->@L Bool@P>"
  tags: ["types", "deep"]
- id: "compose.subtype-e64cb2710c24"
  op: "compose.subtype"
  args: ["<Bool@[P,B] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@P -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>", "<Bool@[L,B] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@[L,B] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"]
  result: "<Bool@[P,B] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@[L,P] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "compose.subtype-40c85925484d"
  op: "compose.subtype"
  args: ["<Bool@C -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@[P,C] -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>", "<Bool@B -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@B -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-9c3265b40281"
  op: "compose.subtype"
  args: ["<Bool@L -[[A,B]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[[L,B]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>", "<Bool@L -[[B,H]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[P]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"]
  result: "<Bool@L -[B]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[P]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "compose.subtype-5539d5389871"
  op: "compose.subtype"
  args: ["<Bool@L -[[B,H]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[[P,Q]]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>", "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-be8acb5a27ce"
  op: "compose.subtype"
  args: ["<Bool@L -[L]->@[L,Q] Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@Q Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>", "<Bool@L -[L]->@A Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@[A,Q] Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-b94ba5e41889"
  op: "compose.subtype"
  args: ["<Bool@L -[L]->@[L,A] Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@[L,Q] Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>", "<Bool@L -[L]->@P Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@[P,B] Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"]
  result: "<Bool@L -[L]->@[L,P] Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@[P,B] Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "compose.subtype-7c43351da05b"
  op: "compose.subtype"
  args: ["<Bool@L -[L]->@L Ref@[A,Q](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@[A,Q](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>", "<Bool@L -[L]->@L Ref@[L,Q](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@?(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"]
  result: "<Bool@L -[L]->@L Ref@[A,Q](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@[A,H](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "compose.subtype-f746413afb47"
  op: "compose.subtype"
  args: ["<Bool@L -[L]->@L Ref@A(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@[A,Q](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>", "<Bool@L -[L]->@L Ref@C(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@[Q,H](Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-9d4e26441e5c"
  op: "compose.subtype"
  args: ["<Bool@L -[L]->@L Ref@L(Ref@C(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@C(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>", "<Bool@L -[L]->@L Ref@L(Ref@[P,A](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@[P,A](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-61816607f506"
  op: "compose.subtype"
  args: ["<Bool@L -[L]->@L Ref@L(Ref@[A,Q](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@[A,Q](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>", "<Bool@L -[L]->@L Ref@L(Ref@[P,A](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@[P,A](Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@A(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@A(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "compose.subtype-a72f5937a86b"
  op: "compose.subtype"
  args: ["<Bool@L -[L]->@L Ref@L(Ref@L(Bool@[C,H] -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@[C,H] -[L]->@L Bool@L) -[L]->@L Bool@L)>", "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@B -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@B -[L]->@L Bool@L) -[L]->@L Bool@L)>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-01532742d281"
  op: "compose.subtype"
  args: ["<Bool@L -[L]->@L Ref@L(Ref@L(Bool@[C,Q] -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@[C,Q] -[L]->@L Bool@L) -[L]->@L Bool@L)>", "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@[A,Q] -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@[A,Q] -[L]->@L Bool@L) -[L]->@L Bool@L)>"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@Q -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@Q -[L]->@L Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "compose.subtype-5b0b92bc74d3"
  op: "compose.subtype"
  args: ["<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[A]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[A]->@L Bool@L) -[L]->@L Bool@L)>", "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[B]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[B]->@L Bool@L) -[L]->@L Bool@L)>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-6037a76340b0"
  op: "compose.subtype"
  args: ["<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[P,A] Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[P,A] Bool@L) -[L]->@L Bool@L)>", "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[A,H] Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[A,H] Bool@L) -[L]->@L Bool@L)>"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@A Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@A Bool@L) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "compose.subtype-eaa5f1d56704"
  op: "compose.subtype"
  args: ["<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@Q Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@Q Bool@L) -[L]->@L Bool@L)>", "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[P,B] Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@[P,B] Bool@L) -[L]->@L Bool@L)>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-7aba06eff984"
  op: "compose.subtype"
  args: ["<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[P,A]) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[P,A]) -[L]->@L Bool@L)>", "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[A,Q]) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[A,Q]) -[L]->@L Bool@L)>"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@A) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@A) -[L]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "compose.subtype-f6bd932f660f"
  op: "compose.subtype"
  args: ["<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[B,H]) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[B,H]) -[L]->@L Bool@L)>", "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[L,A]) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@[L,A]) -[L]->@L Bool@L)>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-932f5a46f0f6"
  op: "compose.subtype"
  args: ["<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[H]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[H]->@L Bool@L)>", "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[P]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[P]->@L Bool@L)>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-23a06eacda2a"
  op: "compose.subtype"
  args: ["<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[A,H]]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[A,H]]->@L Bool@L)>", "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[P,Q]]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[P,Q]]->@L Bool@L)>"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[A,Q]]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[[A,Q]]->@L Bool@L)>"
  tags: ["types", "deep"]
- id: "compose.subtype-27968e8b98e6"
  op: "compose.subtype"
  args: ["<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@C Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@C Bool@L)>", "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[B,H] Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[B,H] Bool@L)>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-f492e6714881"
  op: "compose.subtype"
  args: ["<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[A,Q] Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[A,Q] Bool@L)>", "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[Q,H] Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@[Q,H] Bool@L)>"]
  result: "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@Q Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@Q Bool@L)>"
  tags: ["types", "deep"]
- id: "compose.subtype-9fa56d5d3706"
  op: "compose.subtype"
  args: ["<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@C),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@C)>", "<Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L),Bool@L -[L]->@L Ref@L(Ref@L(Bool@L -[L]->@L Bool@L) -[L]->@L Bool@L)>"]
  result: null
  tags: ["types", "negative", "deep"]
