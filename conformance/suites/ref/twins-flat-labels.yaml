format: 1
lattice:
  name: "twins"
  labels: ["a", "A", "b", "B"]
  covers:
    - ["a", "A"]
    - ["a", "b"]
    - ["A", "B"]
    - ["b", "B"]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "flows-75e10b4b3816"
  op: "flows"
  args: ["a", "a"]
  result: true
  tags: ["labels"]
- id: "flows-4f822858081a"
  op: "flows"
  args: ["a", "A"]
  result: true
  tags: ["labels"]
- id: "flows-b5a92f06f66a"
  op: "flows"
  args: ["a", "b"]
  result: true
  tags: ["labels"]
- id: "flows-7b448d344f15"
  op: "flows"
  args: ["a", "B"]
  result: true
  tags: ["labels"]
- id: "flows-44943757f3c6"
  op: "flows"
  args: ["a", "?"]
  result: true
  tags: ["labels"]
- id: "flows-13a08e19e975"
  op: "flows"
  args: ["A", "a"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-353712b4bfe8"
  op: "flows"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "flows-111d5c710c6a"
  op: "flows"
  args: ["A", "b"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-8a09c0bdb7f2"
  op: "flows"
  args: ["A", "B"]
  result: true
  tags: ["labels"]
- id: "flows-e98dda886789"
  op: "flows"
  args: ["A", "?"]
  result: true
  tags: ["labels"]
- id: "flows-0a59f8277e8b"
  op: "flows"
  args: ["b", "a"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-ceb108f00473"
  op: "flows"
  args: ["b", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-3a7ee72c518e"
  op: "flows"
  args: ["b", "b"]
  result: true
  tags: ["labels"]
- id: "flows-01d73d339595"
  op: "flows"
  args: ["b", "B"]
  result: true
  tags: ["labels"]
- id: "flows-fa715aa39738"
  op: "flows"
  args: ["b", "?"]
  result: true
  tags: ["labels"]
- id: "flows-b63ca1db5142"
  op: "flows"
  args: ["B", "a"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-efdbbef93208"
  op: "flows"
  args: ["B", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-687fa076faa0"
  op: "flows"
  args: ["B", "b"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-2d797b372b8f"
  op: "flows"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "flows-111dfb6dc525"
  op: "flows"
  args: ["B", "?"]
  result: true
  tags: ["labels"]
- id: "flows-45f114ac0c3e"
  op: "flows"
  args: ["?", "a"]
  result: true
  tags: ["labels"]
- id: "flows-15c616cf4367"
  op: "flows"
  args: ["?", "A"]
  result: true
  tags: ["labels"]
- id: "flows-7f72fede31bf"
  op: "flows"
  args: ["?", "b"]
  result: true
  tags: ["labels"]
- id: "flows-64178375061e"
  op: "flows"
  args: ["?", "B"]
  result: true
  tags: ["labels"]
- id: "flows-9efc92b184a2"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-8b1e48a590f5"
  op: "join"
  args: ["a", "a"]
  result: "a"
  tags: ["labels"]
- id: "join-a7508c73f583"
  op: "join"
  args: ["a", "A"]
  result: "A"
  tags: ["labels"]
- id: "join-820846e80ec9"
  op: "join"
  args: ["a", "b"]
  result: "b"
  tags: ["labels"]
- id: "join-ec9531a8baa6"
  op: "join"
  args: ["a", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-81fe51276fd5"
  op: "join"
  args: ["a", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-e684009a5563"
  op: "join"
  args: ["A", "a"]
  result: "A"
  tags: ["labels"]
- id: "join-8a47bb754aaa"
  op: "join"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "join-df0904f68916"
  op: "join"
  args: ["A", "b"]
  result: "B"
  tags: ["labels"]
- id: "join-6b868e6faf60"
  op: "join"
  args: ["A", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-e57d7a833329"
  op: "join"
  args: ["A", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-40865286dd79"
  op: "join"
  args: ["b", "a"]
  result: "b"
  tags: ["labels"]
- id: "join-f9486093ebc5"
  op: "join"
  args: ["b", "A"]
  result: "B"
  tags: ["labels"]
- id: "join-b97b970d4a74"
  op: "join"
  args: ["b", "b"]
  result: "b"
  tags: ["labels"]
- id: "join-57d9b372a6e7"
  op: "join"
  args: ["b", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-59e0897906f1"
  op: "join"
  args: ["b", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-e2542dad3255"
  op: "join"
  args: ["B", "a"]
  result: "B"
  tags: ["labels"]
- id: "join-631e571db6b5"
  op: "join"
  args: ["B", "A"]
  result: "B"
  tags: ["labels"]
- id: "join-5e1f1c85fab6"
  op: "join"
  args: ["B", "b"]
  result: "B"
  tags: ["labels"]
- id: "join-acb931790876"
  op: "join"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-7e2681fd466f"
  op: "join"
  args: ["B", "?"]
  result: "B"
  tags: ["labels"]
- id: "join-18c0189c252e"
  op: "join"
  args: ["?", "a"]
  result: "?"
  tags: ["labels"]
- id: "join-9565bd51230d"
  op: "join"
  args: ["?", "A"]
  result: "?"
  tags: ["labels"]
- id: "join-11a55fe95d09"
  op: "join"
  args: ["?", "b"]
  result: "?"
  tags: ["labels"]
- id: "join-75009e7e2039"
  op: "join"
  args: ["?", "B"]
  result: "B"
  tags: ["labels"]
- id: "join-dc92fbac64bd"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-c075e0ff1503"
  op: "meet"
  args: ["a", "a"]
  result: "a"
  tags: ["labels"]
- id: "meet-f584b2f26ea2"
  op: "meet"
  args: ["a", "A"]
  result: "a"
  tags: ["labels"]
- id: "meet-283064bc6307"
  op: "meet"
  args: ["a", "b"]
  result: "a"
  tags: ["labels"]
- id: "meet-6bfe6d26d19b"
  op: "meet"
  args: ["a", "B"]
  result: "a"
  tags: ["labels"]
- id: "meet-54df35348121"
  op: "meet"
  args: ["a", "?"]
  result: "a"
  tags: ["labels"]
- id: "meet-898783a30d61"
  op: "meet"
  args: ["A", "a"]
  result: "a"
  tags: ["labels"]
- id: "meet-265b65e09fcd"
  op: "meet"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "meet-36d0319b31bd"
  op: "meet"
  args: ["A", "b"]
  result: "a"
  tags: ["labels"]
- id: "meet-1e18b9a9b573"
  op: "meet"
  args: ["A", "B"]
  result: "A"
  tags: ["labels"]
- id: "meet-d06ec4305707"
  op: "meet"
  args: ["A", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-3debc3a39cde"
  op: "meet"
  args: ["b", "a"]
  result: "a"
  tags: ["labels"]
- id: "meet-ea17e5f4506b"
  op: "meet"
  args: ["b", "A"]
  result: "a"
  tags: ["labels"]
- id: "meet-6ba280b2443d"
  op: "meet"
  args: ["b", "b"]
  result: "b"
  tags: ["labels"]
- id: "meet-ac779e743dd9"
  op: "meet"
  args: ["b", "B"]
  result: "b"
  tags: ["labels"]
- id: "meet-c7dd9998d5cf"
  op: "meet"
  args: ["b", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-a3f9ef2d2a31"
  op: "meet"
  args: ["B", "a"]
  result: "a"
  tags: ["labels"]
- id: "meet-733258e3e57a"
  op: "meet"
  args: ["B", "A"]
  result: "A"
  tags: ["labels"]
- id: "meet-a419ce00a3e9"
  op: "meet"
  args: ["B", "b"]
  result: "b"
  tags: ["labels"]
- id: "meet-39307394b562"
  op: "meet"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "meet-e71eba14bd87"
  op: "meet"
  args: ["B", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-eb695372afdf"
  op: "meet"
  args: ["?", "a"]
  result: "a"
  tags: ["labels"]
- id: "meet-166917d89fad"
  op: "meet"
  args: ["?", "A"]
  result: "?"
  tags: ["labels"]
- id: "meet-1b2ffcaa3ba6"
  op: "meet"
  args: ["?", "b"]
  result: "?"
  tags: ["labels"]
- id: "meet-634cffbc4489"
  op: "meet"
  args: ["?", "B"]
  result: "?"
  tags: ["labels"]
- id: "meet-095060c85546"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "effect-23089f3519b5"
  op: "effect"
  args: ["a", "a", "b"]
  result: true
  tags: ["labels"]
- id: "effect-2fdafccdad15"
  op: "effect"
  args: ["b", "a", "a"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-850cc9716d76"
  op: "effect"
  args: ["b", "B", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-2c53c19ec288"
  op: "effect"
  args: ["?", "a", "b"]
  result: true
  tags: ["labels"]
- id: "effect-9b27935b642c"
  op: "effect"
  args: ["?", "a", "?"]
  result: true
  tags: ["labels"]
- id: "precise-f4ab1b786a5f"
  op: "precise"
  args: ["a", "a"]
  result: true
  tags: ["labels"]
- id: "precise-ee34087a993f"
  op: "precise"
  args: ["a", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2de0d8c5bc85"
  op: "precise"
  args: ["a", "b"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-417570e33c0d"
  op: "precise"
  args: ["a", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-964872898ece"
  op: "precise"
  args: ["a", "?"]
  result: true
  tags: ["labels"]
- id: "precise-b9698791f79f"
  op: "precise"
  args: ["A", "a"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-460aebfc00c5"
  op: "precise"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "precise-a2b8fd11076d"
  op: "precise"
  args: ["A", "b"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-bca9554968eb"
  op: "precise"
  args: ["A", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-5b05e9795078"
  op: "precise"
  args: ["A", "?"]
  result: true
  tags: ["labels"]
- id: "precise-03146127b8fe"
  op: "precise"
  args: ["b", "a"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-0e8af63747a0"
  op: "precise"
  args: ["b", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-29dace3f359e"
  op: "precise"
  args: ["b", "b"]
  result: true
  tags: ["labels"]
- id: "precise-f9c68f109a3a"
  op: "precise"
  args: ["b", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b06d3584ed57"
  op: "precise"
  args: ["b", "?"]
  result: true
  tags: ["labels"]
- id: "precise-149a8c33c339"
  op: "precise"
  args: ["B", "a"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-08c12ef99a2d"
  op: "precise"
  args: ["B", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-6459f2816092"
  op: "precise"
  args: ["B", "b"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-9cbf6656e93b"
  op: "precise"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "precise-21c66be7c07b"
  op: "precise"
  args: ["B", "?"]
  result: true
  tags: ["labels"]
- id: "precise-64d7b5a99fcd"
  op: "precise"
  args: ["?", "a"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-787a7cae1a79"
  op: "precise"
  args: ["?", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c40ffaa046ae"
  op: "precise"
  args: ["?", "b"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-3eb0a4e88fbd"
  op: "precise"
  args: ["?", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c85387bffcda"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-f46477edcb7b"
  op: "refine"
  args: ["a", "a"]
  result: "a"
  tags: ["labels"]
- id: "refine-3d0fc0bfcafd"
  op: "refine"
  args: ["a", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-837f39fdd45e"
  op: "refine"
  args: ["a", "b"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-3c40ad56974a"
  op: "refine"
  args: ["a", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-6f218ad5531b"
  op: "refine"
  args: ["a", "?"]
  result: "a"
  tags: ["labels"]
- id: "refine-a425a4aab20f"
  op: "refine"
  args: ["A", "a"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-617734f9a6b7"
  op: "refine"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "refine-290adf4bbdc3"
  op: "refine"
  args: ["A", "b"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-fafa7ddc80d7"
  op: "refine"
  args: ["A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-dc23c88db516"
  op: "refine"
  args: ["A", "?"]
  result: "A"
  tags: ["labels"]
- id: "refine-e44f052581f9"
  op: "refine"
  args: ["b", "a"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c5670a897762"
  op: "refine"
  args: ["b", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-d46a40a92409"
  op: "refine"
  args: ["b", "b"]
  result: "b"
  tags: ["labels"]
- id: "refine-7ed109fb2754"
  op: "refine"
  args: ["b", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-58f98b48ed16"
  op: "refine"
  args: ["b", "?"]
  result: "b"
  tags: ["labels"]
- id: "refine-194d7e7947d6"
  op: "refine"
  args: ["B", "a"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-9e23d932fbd2"
  op: "refine"
  args: ["B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-edfdf0b21f44"
  op: "refine"
  args: ["B", "b"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-08e2a179f0be"
  op: "refine"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "refine-08f327ba54d5"
  op: "refine"
  args: ["B", "?"]
  result: "B"
  tags: ["labels"]
- id: "refine-5749a0d4ee31"
  op: "refine"
  args: ["?", "a"]
  result: "a"
  tags: ["labels"]
- id: "refine-f254086380bd"
  op: "refine"
  args: ["?", "A"]
  result: "A"
  tags: ["labels"]
- id: "refine-a6967dbd4f42"
  op: "refine"
  args: ["?", "b"]
  result: "b"
  tags: ["labels"]
- id: "refine-11884b979202"
  op: "refine"
  args: ["?", "B"]
  result: "B"
  tags: ["labels"]
- id: "refine-5636eb76a8e8"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-fa37b8db12b3"
  op: "interior.flows"
  args: ["a", "a"]
  result: "<a,a>"
  tags: ["labels"]
- id: "interior.flows-161fe79d3a52"
  op: "interior.flows"
  args: ["a", "A"]
  result: "<a,A>"
  tags: ["labels"]
- id: "interior.flows-83d74330494e"
  op: "interior.flows"
  args: ["a", "b"]
  result: "<a,b>"
  tags: ["labels"]
- id: "interior.flows-06075d6f66f2"
  op: "interior.flows"
  args: ["a", "B"]
  result: "<a,B>"
  tags: ["labels"]
- id: "interior.flows-47d54c6a2953"
  op: "interior.flows"
  args: ["a", "?"]
  result: "<a,?>"
  tags: ["labels"]
- id: "interior.flows-9f8fa1961c63"
  op: "interior.flows"
  args: ["A", "a"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-6598bc5d4f9d"
  op: "interior.flows"
  args: ["A", "A"]
  result: "<A,A>"
  tags: ["labels"]
- id: "interior.flows-c01eb8c41bb9"
  op: "interior.flows"
  args: ["A", "b"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-5dd48b0025ba"
  op: "interior.flows"
  args: ["A", "B"]
  result: "<A,B>"
  tags: ["labels"]
- id: "interior.flows-c80e15854dbc"
  op: "interior.flows"
  args: ["A", "?"]
  result: "<A,?>"
  tags: ["labels"]
- id: "interior.flows-9be1492746f7"
  op: "interior.flows"
  args: ["b", "a"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-beba05404bef"
  op: "interior.flows"
  args: ["b", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-aa9bfbcac9b1"
  op: "interior.flows"
  args: ["b", "b"]
  result: "<b,b>"
  tags: ["labels"]
- id: "interior.flows-9db8e2cffe89"
  op: "interior.flows"
  args: ["b", "B"]
  result: "<b,B>"
  tags: ["labels"]
- id: "interior.flows-c4da65cecce3"
  op: "interior.flows"
  args: ["b", "?"]
  result: "<b,?>"
  tags: ["labels"]
- id: "interior.flows-5f8e11d9a312"
  op: "interior.flows"
  args: ["B", "a"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-a2839c9eeed1"
  op: "interior.flows"
  args: ["B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-012bb4291997"
  op: "interior.flows"
  args: ["B", "b"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-069dde62c79c"
  op: "interior.flows"
  args: ["B", "B"]
  result: "<B,B>"
  tags: ["labels"]
- id: "interior.flows-ca7f374c6680"
  op: "interior.flows"
  args: ["B", "?"]
  result: "<B,B>"
  tags: ["labels"]
- id: "interior.flows-775c76d92109"
  op: "interior.flows"
  args: ["?", "a"]
  result: "<a,a>"
  tags: ["labels"]
- id: "interior.flows-c17f45df18ea"
  op: "interior.flows"
  args: ["?", "A"]
  result: "<?,A>"
  tags: ["labels"]
- id: "interior.flows-03b3be33f422"
  op: "interior.flows"
  args: ["?", "b"]
  result: "<?,b>"
  tags: ["labels"]
- id: "interior.flows-fc26398564a1"
  op: "interior.flows"
  args: ["?", "B"]
  result: "<?,B>"
  tags: ["labels"]
- id: "interior.flows-046deb09c632"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-026cf41f0c5d"
  op: "merge.flows"
  args: ["A", "A", "?"]
  result: "<A,?>"
  tags: ["labels"]
- id: "merge.flows-419ed60b14ec"
  op: "merge.flows"
  args: ["b", "a", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-18db0a696b02"
  op: "merge.flows"
  args: ["B", "b", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9e5d1c42e865"
  op: "merge.flows"
  args: ["B", "B", "?"]
  result: "<B,B>"
  tags: ["labels"]
- id: "merge.flows-acfc6a6adf92"
  op: "merge.flows"
  args: ["?", "b", "B"]
  result: "<?,B>"
  tags: ["labels"]
- id: "compose.flows-6fcde83249a4"
  op: "compose.flows"
  args: ["<a,a>", "<a,B>"]
  result: "<a,B>"
  tags: ["labels"]
- id: "compose.flows-54e8cccbe285"
  op: "compose.flows"
  args: ["<b,b>", "<?,?>"]
  result: "<b,?>"
  tags: ["labels"]
- id: "compose.flows-54298d2f6aaf"
  op: "compose.flows"
  args: ["<B,B>", "<A,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-dc1b9d10d2b3"
  op: "compose.flows"
  args: ["<?,b>", "<?,b>"]
  result: "<?,b>"
  tags: ["labels"]
- id: "compose.flows-59a1bc303a0b"
  op: "compose.flows"
  args: ["<?,B>", "<a,a>"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-c8dbbf8fdbd3"
  op: "interior.effect"
  args: ["a", "?", "B"]
  result: "<a,?,B>"
  tags: ["labels"]
- id: "interior.effect-38207e9e2bd5"
  op: "interior.effect"
  args: ["A", "?", "B"]
  result: "<A,?,B>"
  tags: ["labels"]
- id: "interior.effect-0ba49ad9c5d8"
  op: "interior.effect"
  args: ["b", "?", "a"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-894dfe3ce256"
  op: "interior.effect"
  args: ["B", "?", "b"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-942a2b7a8a73"
  op: "interior.effect"
  args: ["?", "A", "?"]
  result: "<?,A,?>"
  tags: ["labels"]
