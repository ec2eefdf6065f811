format: 1
lattice:
  name: "twins"
  labels: ["a", "A", "b", "B"]
  covers:
    - ["a", "A"]
    - ["a", "b"]
    - ["A", "B"]
    - ["b", "B"]
abstraction: "interval"
semantics: "interval"
cases:
- id: "flows-1b200c81fbb2"
  op: "flows"
  args: ["A", "B"]
  result: true
  tags: ["labels"]
- id: "flows-d715b8f9cf72"
  op: "flows"
  args: ["A", "[a,b]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-63af5417bb42"
  op: "flows"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "flows-f14ff9c3f6e0"
  op: "flows"
  args: ["B", "[a,A]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-6ff30c60fee7"
  op: "flows"
  args: ["[a,A]", "[a,b]"]
  result: true
  tags: ["labels"]
- id: "flows-118055764521"
  op: "flows"
  args: ["[b,B]", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-4a740a128cfe"
  op: "flows"
  args: ["[b,B]", "B"]
  result: true
  tags: ["labels"]
- id: "flows-b126934e5dbf"
  op: "flows"
  args: ["?", "A"]
  result: true
  tags: ["labels"]
- id: "join-a3ee2b2aeb3d"
  op: "join"
  args: ["A", "[a,b]"]
  result: "[A,B]"
  tags: ["labels"]
- id: "join-3de4310147e3"
  op: "join"
  args: ["b", "A"]
  result: "B"
  tags: ["labels"]
- id: "join-bb6468a8051b"
  op: "join"
  args: ["b", "?"]
  result: "[b,B]"
  tags: ["labels"]
- id: "join-6d90a937c147"
  op: "join"
  args: ["[a,A]", "[a,b]"]
  result: "?"
  tags: ["labels"]
- id: "join-e8bf80ff1720"
  op: "join"
  args: ["[a,A]", "[A,B]"]
  result: "[A,B]"
  tags: ["labels"]
- id: "join-c5f78b39ce1b"
  op: "join"
  args: ["[A,B]", "[b,B]"]
  result: "B"
  tags: ["labels"]
- id: "join-8fe080ef38b4"
  op: "join"
  args: ["[b,B]", "[A,B]"]
  result: "B"
  tags: ["labels"]
- id: "join-8da2f11bc657"
  op: "join"
  args: ["?", "b"]
  result: "[b,B]"
  tags: ["labels"]
- id: "meet-6198221c8aec"
  op: "meet"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "meet-e77d1943d066"
  op: "meet"
  args: ["A", "b"]
  result: "a"
  tags: ["labels"]
- id: "meet-43623f2b03a1"
  op: "meet"
  args: ["A", "[b,B]"]
  result: "[a,A]"
  tags: ["labels"]
- id: "meet-5d8d0d6c4591"
  op: "meet"
  args: ["b", "A"]
  result: "a"
  tags: ["labels"]
- id: "meet-0bcba95b246a"
  op: "meet"
  args: ["[a,A]", "b"]
  result: "a"
  tags: ["labels"]
- id: "meet-debb8945e733"
  op: "meet"
  args: ["[a,A]", "[a,b]"]
  result: "a"
  tags: ["labels"]
- id: "meet-1b3a4b6ea3ce"
  op: "meet"
  args: ["[b,B]", "A"]
  result: "[a,A]"
  tags: ["labels"]
- id: "meet-5b0f69cb8f8a"
  op: "meet"
  args: ["[b,B]", "[A,B]"]
  result: "?"
  tags: ["labels"]
- id: "precise-4402cbd2277d"
  op: "precise"
  args: ["b", "?"]
  result: true
  tags: ["labels"]
- id: "precise-7fed8bbc9238"
  op: "precise"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "precise-b002ccaeb6e3"
  op: "precise"
  args: ["B", "[b,B]"]
  result: true
  tags: ["labels"]
- id: "precise-d4e40394ddec"
  op: "precise"
  args: ["B", "?"]
  result: true
  tags: ["labels"]
- id: "precise-88b844d7016e"
  op: "precise"
  args: ["[A,B]", "b"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-68ed44f91578"
  op: "precise"
  args: ["[A,B]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-e9cc268344d4"
  op: "precise"
  args: ["?", "b"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-6c538568b189"
  op: "precise"
  args: ["?", "[b,B]"]
  result: false
  tags: ["labels", "negative"]
- id: "refine-96a14048192d"
  op: "refine"
  args: ["a", "a"]
  result: "a"
  tags: ["labels"]
- id: "refine-392e03040edc"
  op: "refine"
  args: ["a", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-661258df4627"
  op: "refine"
  args: ["A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c9e325b3e2d0"
  op: "refine"
  args: ["B", "[a,A]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a42e9d5fae8c"
  op: "refine"
  args: ["[a,A]", "[a,b]"]
  result: "a"
  tags: ["labels"]
- id: "refine-8a722b859a18"
  op: "refine"
  args: ["[a,b]", "[a,A]"]
  result: "a"
  tags: ["labels"]
- id: "refine-182131c2f154"
  op: "refine"
  args: ["[A,B]", "[a,A]"]
  result: "A"
  tags: ["labels"]
- id: "refine-3cbed6799ee3"
  op: "refine"
  args: ["[A,B]", "[b,B]"]
  result: "B"
  tags: ["labels"]
- id: "interior.flows-1889fafef98b"
  op: "interior.flows"
  args: ["A", "A"]
  result: "<A,A>"
  tags: ["labels"]
- id: "interior.flows-210ec6ac928d"
  op: "interior.flows"
  args: ["b", "a"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-aedd521db127"
  op: "interior.flows"
  args: ["b", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-f5a10373dcff"
  op: "interior.flows"
  args: ["b", "?"]
  result: "<b,[b,B]>"
  tags: ["labels"]
- id: "interior.flows-a68e1fbed0ce"
  op: "interior.flows"
  args: ["[A,B]", "[b,B]"]
  result: "<[A,B],B>"
  tags: ["labels"]
- id: "interior.flows-832dd0e7c7a1"
  op: "interior.flows"
  args: ["[b,B]", "[a,A]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-763c75575dcf"
  op: "interior.flows"
  args: ["?", "A"]
  result: "<[a,A],A>"
  tags: ["labels"]
- id: "interior.flows-58f35c7b4d94"
  op: "interior.flows"
  args: ["?", "b"]
  result: "<[a,b],b>"
  tags: ["labels"]
- id: "merge.flows-ab17c87e8007"
  op: "merge.flows"
  args: ["A", "b", "b"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-d83d3bb8774a"
  op: "merge.flows"
  args: ["b", "[a,b]", "?"]
  result: "<b,[b,B]>"
  tags: ["labels"]
- id: "merge.flows-94d40747804d"
  op: "merge.flows"
  args: ["[a,A]", "b", "B"]
  result: "<a,B>"
  tags: ["labels"]
- id: "merge.flows-4a94aee3aa90"
  op: "merge.flows"
  args: ["[a,A]", "[a,A]", "?"]
  result: "<[a,A],?>"
  tags: ["labels"]
- id: "merge.flows-0bd2222e906a"
  op: "merge.flows"
  args: ["[a,A]", "[a,b]", "A"]
  result: "<a,A>"
  tags: ["labels"]
- id: "merge.flows-8f33cc0d55ee"
  op: "merge.flows"
  args: ["?", "A", "A"]
  result: "<[a,A],A>"
  tags: ["labels"]
- id: "merge.flows-a144f716f221"
  op: "merge.flows"
  args: ["?", "b", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9bf469666124"
  op: "merge.flows"
  args: ["?", "B", "b"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-38709a8e6a19"
  op: "compose.flows"
  args: ["<a,a>", "<a,a>"]
  result: "<a,a>"
  tags: ["labels"]
- id: "compose.flows-784c8f54421f"
  op: "compose.flows"
  args: ["<a,[a,A]>", "<B,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-416d54c539b9"
  op: "compose.flows"
  args: ["<b,[b,B]>", "<[a,A],A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-27a4c458c67b"
  op: "compose.flows"
  args: ["<b,[b,B]>", "<?,[A,B]>"]
  result: "<b,B>"
  tags: ["labels"]
- id: "compose.flows-f6b02f382562"
  op: "compose.flows"
  args: ["<[a,A],?>", "<b,[b,B]>"]
  result: "<a,[b,B]>"
  tags: ["labels"]
- id: "compose.flows-071773872dcc"
  op: "compose.flows"
  args: ["<[A,B],[A,B]>", "<[b,B],[b,B]>"]
  result: "<[A,B],B>"
  tags: ["labels"]
- id: "compose.flows-b707ad1700ab"
  op: "compose.flows"
  args: ["<?,B>", "<a,b>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c69028bf0a12"
  op: "compose.flows"
  args: ["<?,?>", "<b,B>"]
  result: "<[a,b],B>"
  tags: ["labels"]
