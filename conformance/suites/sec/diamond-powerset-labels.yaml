format: 1
lattice:
  name: "diamond"
  labels: ["L", "A", "B", "H"]
  covers:
    - ["L", "A"]
    - ["L", "B"]
    - ["A", "H"]
    - ["B", "H"]
abstraction: "powerset"
semantics: "interval"
cases:
- id: "flows-97952becbfdb"
  op: "flows"
  args: ["L", "A"]
  result: true
  tags: ["labels"]
- id: "flows-e39fae0f129b"
  op: "flows"
  args: ["L", "B"]
  result: true
  tags: ["labels"]
- id: "flows-54d2f909b30b"
  op: "flows"
  args: ["L", "H"]
  result: true
  tags: ["labels"]
- id: "flows-ccfee96825e7"
  op: "flows"
  args: ["L", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "flows-d5e1f1ae3421"
  op: "flows"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "flows-dc9d34550f24"
  op: "flows"
  args: ["A", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-fdf7f740abb9"
  op: "flows"
  args: ["A", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "flows-90f2767ef6b4"
  op: "flows"
  args: ["A", "{A,B,H}"]
  result: true
  tags: ["labels"]
- id: "flows-189a38ef2ef6"
  op: "flows"
  args: ["B", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-69c189f28555"
  op: "flows"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "flows-1a868162e70f"
  op: "flows"
  args: ["B", "H"]
  result: true
  tags: ["labels"]
- id: "flows-c829f51b8cbd"
  op: "flows"
  args: ["B", "{L,A}"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-87721b401f1d"
  op: "flows"
  args: ["H", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-a0ae241ec87b"
  op: "flows"
  args: ["H", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-c7c6fef19533"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-e4e0baff6648"
  op: "flows"
  args: ["H", "{A,B}"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-6d3439a9f1ab"
  op: "flows"
  args: ["H", "{L,A,B}"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-5ea750c01917"
  op: "flows"
  args: ["H", "{L,B,H}"]
  result: true
  tags: ["labels"]
- id: "flows-1ecf85726cb8"
  op: "flows"
  args: ["{L,B}", "L"]
  result: true
  tags: ["labels"]
- id: "flows-e5473e13ad1b"
  op: "flows"
  args: ["{L,B}", "A"]
  result: true
  tags: ["labels"]
- id: "flows-c71bdb29e903"
  op: "flows"
  args: ["{L,B}", "{L,B}"]
  result: true
  tags: ["labels"]
- id: "flows-dcaa70e5117c"
  op: "flows"
  args: ["{L,B}", "{B,H}"]
  result: true
  tags: ["labels"]
- id: "flows-5bdfecdc8c1b"
  op: "flows"
  args: ["{L,B}", "?"]
  result: true
  tags: ["labels"]
- id: "flows-fcae493af69e"
  op: "flows"
  args: ["{A,B}", "{L,A,B}"]
  result: true
  tags: ["labels"]
- id: "flows-c8a0663459ad"
  op: "flows"
  args: ["{A,B}", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "flows-1409b9d55591"
  op: "flows"
  args: ["{L,A,B}", "A"]
  result: true
  tags: ["labels"]
- id: "flows-3fa0cdbb5039"
  op: "flows"
  args: ["{L,A,B}", "{L,A}"]
  result: true
  tags: ["labels"]
- id: "flows-dd7527b879d7"
  op: "flows"
  args: ["{L,A,B}", "{A,H}"]
  result: true
  tags: ["labels"]
- id: "flows-a75295b7190b"
  op: "flows"
  args: ["{L,H}", "H"]
  result: true
  tags: ["labels"]
- id: "flows-8c8b050261ba"
  op: "flows"
  args: ["{A,H}", "?"]
  result: true
  tags: ["labels"]
- id: "flows-431eb940498c"
  op: "flows"
  args: ["{L,A,H}", "{L,A,H}"]
  result: true
  tags: ["labels"]
- id: "flows-9774fa7a6e78"
  op: "flows"
  args: ["{L,A,H}", "{L,B,H}"]
  result: true
  tags: ["labels"]
- id: "flows-4bf65e45f81e"
  op: "flows"
  args: ["{B,H}", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-ca38324cdcb2"
  op: "flows"
  args: ["{B,H}", "{A,H}"]
  result: true
  tags: ["labels"]
- id: "flows-90033441b312"
  op: "flows"
  args: ["{L,B,H}", "H"]
  result: true
  tags: ["labels"]
- id: "flows-c141df8ab019"
  op: "flows"
  args: ["{L,B,H}", "{A,B,H}"]
  result: true
  tags: ["labels"]
- id: "flows-9f4997bdd98d"
  op: "flows"
  args: ["{A,B,H}", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-3f269397e66c"
  op: "flows"
  args: ["{A,B,H}", "{A,H}"]
  result: true
  tags: ["labels"]
- id: "flows-54a842e7846d"
  op: "flows"
  args: ["{A,B,H}", "{L,A,H}"]
  result: true
  tags: ["labels"]
- id: "flows-02eea33d7f76"
  op: "flows"
  args: ["?", "L"]
  result: true
  tags: ["labels"]
- id: "join-3017cb27e9e1"
  op: "join"
  args: ["L", "{L,A,H}"]
  result: "{L,A,H}"
  tags: ["labels"]
- id: "join-f9f030c0e348"
  op: "join"
  args: ["A", "B"]
  result: "H"
  tags: ["labels"]
- id: "join-bf1135c24e6f"
  op: "join"
  args: ["A", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-cfb713044eb7"
  op: "join"
  args: ["A", "{L,A,B}"]
  result: "{A,H}"
  tags: ["labels"]
- id: "join-7cf3f95e23b2"
  op: "join"
  args: ["A", "{L,H}"]
  result: "{A,H}"
  tags: ["labels"]
- id: "join-0420a14201f9"
  op: "join"
  args: ["A", "{L,A,H}"]
  result: "{A,H}"
  tags: ["labels"]
- id: "join-cae7b5dac2e6"
  op: "join"
  args: ["A", "{B,H}"]
  result: "H"
  tags: ["labels"]
- id: "join-c6e886d029c8"
  op: "join"
  args: ["A", "{A,B,H}"]
  result: "{A,H}"
  tags: ["labels"]
- id: "join-7069b234ff47"
  op: "join"
  args: ["A", "?"]
  result: "{A,H}"
  tags: ["labels"]
- id: "join-29c1eba2cedb"
  op: "join"
  args: ["B", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-97c095b2f538"
  op: "join"
  args: ["B", "{L,A}"]
  result: "{B,H}"
  tags: ["labels"]
- id: "join-6b8cc2444028"
  op: "join"
  args: ["B", "{L,H}"]
  result: "{B,H}"
  tags: ["labels"]
- id: "join-8aad2bca4526"
  op: "join"
  args: ["B", "{L,A,H}"]
  result: "{B,H}"
  tags: ["labels"]
- id: "join-6cf5827deacd"
  op: "join"
  args: ["B", "{L,B,H}"]
  result: "{B,H}"
  tags: ["labels"]
- id: "join-7d5fc66e2f97"
  op: "join"
  args: ["B", "{A,B,H}"]
  result: "{B,H}"
  tags: ["labels"]
- id: "join-efd701ef898a"
  op: "join"
  args: ["H", "{B,H}"]
  result: "H"
  tags: ["labels"]
- id: "join-bdd6ecfc5a45"
  op: "join"
  args: ["{L,A}", "B"]
  result: "{B,H}"
  tags: ["labels"]
- id: "join-5d60bc7ef364"
  op: "join"
  args: ["{L,A}", "{L,A,B}"]
  result: "?"
  tags: ["labels"]
- id: "join-1e7c58653160"
  op: "join"
  args: ["{L,A}", "{L,H}"]
  result: "{L,A,H}"
  tags: ["labels"]
- id: "join-a2bbabbd63dd"
  op: "join"
  args: ["{L,B}", "A"]
  result: "{A,H}"
  tags: ["labels"]
- id: "join-48bc97de98fe"
  op: "join"
  args: ["{L,B}", "{L,B}"]
  result: "{L,B}"
  tags: ["labels"]
- id: "join-aaa86e13cab4"
  op: "join"
  args: ["{L,B}", "{L,A,B}"]
  result: "?"
  tags: ["labels"]
- id: "join-b8dc9ea7a78a"
  op: "join"
  args: ["{L,B}", "{L,A,H}"]
  result: "?"
  tags: ["labels"]
- id: "join-30ebd96c21a8"
  op: "join"
  args: ["{A,B}", "A"]
  result: "{A,H}"
  tags: ["labels"]
- id: "join-4ab813ca7bb6"
  op: "join"
  args: ["{A,B}", "{L,A,B}"]
  result: "{A,B,H}"
  tags: ["labels"]
- id: "join-8cf3406ea899"
  op: "join"
  args: ["{A,B}", "{L,H}"]
  result: "{A,B,H}"
  tags: ["labels"]
- id: "join-43125ced351b"
  op: "join"
  args: ["{A,B}", "{L,A,H}"]
  result: "{A,B,H}"
  tags: ["labels"]
- id: "join-0e7bae5bec5e"
  op: "join"
  args: ["{A,B}", "?"]
  result: "{A,B,H}"
  tags: ["labels"]
- id: "join-133abc593bd5"
  op: "join"
  args: ["{L,A,B}", "{L,B}"]
  result: "?"
  tags: ["labels"]
- id: "join-0d2c5724d8fe"
  op: "join"
  args: ["{L,A,B}", "{A,B}"]
  result: "{A,B,H}"
  tags: ["labels"]
- id: "join-46b245aba7a3"
  op: "join"
  args: ["{L,A,B}", "{L,A,B}"]
  result: "?"
  tags: ["labels"]
- id: "join-d6d5ec6a00c6"
  op: "join"
  args: ["{L,A,B}", "{L,B,H}"]
  result: "?"
  tags: ["labels"]
- id: "join-f2b6069b91e3"
  op: "join"
  args: ["{A,H}", "B"]
  result: "H"
  tags: ["labels"]
- id: "join-6e5f3f89a724"
  op: "join"
  args: ["{A,H}", "{B,H}"]
  result: "H"
  tags: ["labels"]
- id: "join-2ec734a8b05a"
  op: "join"
  args: ["{L,A,H}", "{L,A,B}"]
  result: "?"
  tags: ["labels"]
- id: "join-5de905ac4ad6"
  op: "join"
  args: ["{B,H}", "{A,H}"]
  result: "H"
  tags: ["labels"]
- id: "join-8f40a0f28458"
  op: "join"
  args: ["{L,B,H}", "B"]
  result: "{B,H}"
  tags: ["labels"]
- id: "join-d2b94f130868"
  op: "join"
  args: ["{L,B,H}", "{A,B}"]
  result: "{A,B,H}"
  tags: ["labels"]
- id: "join-8536e2484283"
  op: "join"
  args: ["{L,B,H}", "{L,A,B}"]
  result: "?"
  tags: ["labels"]
- id: "join-b02ecc948307"
  op: "join"
  args: ["?", "B"]
  result: "{B,H}"
  tags: ["labels"]
- id: "meet-69f4ba659e3f"
  op: "meet"
  args: ["L", "B"]
  result: "L"
  tags: ["labels"]
- id: "meet-f2ad308d65cf"
  op: "meet"
  args: ["L", "{L,H}"]
  result: "L"
  tags: ["labels"]
- id: "meet-c26b76ff7746"
  op: "meet"
  args: ["A", "B"]
  result: "L"
  tags: ["labels"]
- id: "meet-7152effd3dd7"
  op: "meet"
  args: ["A", "{A,B}"]
  result: "{L,A}"
  tags: ["labels"]
- id: "meet-f88d46cdc73c"
  op: "meet"
  args: ["A", "{L,A,B}"]
  result: "{L,A}"
  tags: ["labels"]
- id: "meet-6ef3074b36c6"
  op: "meet"
  args: ["A", "{L,B,H}"]
  result: "{L,A}"
  tags: ["labels"]
- id: "meet-6a00911f7d7a"
  op: "meet"
  args: ["A", "{A,B,H}"]
  result: "{L,A}"
  tags: ["labels"]
- id: "meet-0bbbcb1827c0"
  op: "meet"
  args: ["A", "?"]
  result: "{L,A}"
  tags: ["labels"]
- id: "meet-722f249714ea"
  op: "meet"
  args: ["B", "{L,A,B}"]
  result: "{L,B}"
  tags: ["labels"]
- id: "meet-acb924acc204"
  op: "meet"
  args: ["B", "{L,H}"]
  result: "{L,B}"
  tags: ["labels"]
- id: "meet-c8bb9d754e48"
  op: "meet"
  args: ["B", "{L,B,H}"]
  result: "{L,B}"
  tags: ["labels"]
- id: "meet-ac30a133a94d"
  op: "meet"
  args: ["B", "{A,B,H}"]
  result: "{L,B}"
  tags: ["labels"]
- id: "meet-d5a535f55e32"
  op: "meet"
  args: ["B", "?"]
  result: "{L,B}"
  tags: ["labels"]
- id: "meet-586b73f3661f"
  op: "meet"
  args: ["{L,B}", "A"]
  result: "L"
  tags: ["labels"]
- id: "meet-4c24d34f2413"
  op: "meet"
  args: ["{A,B}", "A"]
  result: "{L,A}"
  tags: ["labels"]
- id: "meet-e88b6d3f5c24"
  op: "meet"
  args: ["{A,B}", "B"]
  result: "{L,B}"
  tags: ["labels"]
- id: "meet-8e287e24fd8d"
  op: "meet"
  args: ["{A,B}", "{L,H}"]
  result: "{L,A,B}"
  tags: ["labels"]
- id: "meet-5d0f81b28f17"
  op: "meet"
  args: ["{A,B}", "{A,H}"]
  result: "{L,A,B}"
  tags: ["labels"]
- id: "meet-95b5aa1e6e18"
  op: "meet"
  args: ["{A,B}", "{L,A,H}"]
  result: "{L,A,B}"
  tags: ["labels"]
- id: "meet-4011e11299e5"
  op: "meet"
  args: ["{A,B}", "?"]
  result: "{L,A,B}"
  tags: ["labels"]
- id: "meet-c2e832a8fccc"
  op: "meet"
  args: ["{L,A,B}", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-7b654cbe8f04"
  op: "meet"
  args: ["{L,A,B}", "A"]
  result: "{L,A}"
  tags: ["labels"]
- id: "meet-e4ed93fedb3a"
  op: "meet"
  args: ["{L,A,B}", "B"]
  result: "{L,B}"
  tags: ["labels"]
- id: "meet-cf2381f78232"
  op: "meet"
  args: ["{L,H}", "{B,H}"]
  result: "{L,B,H}"
  tags: ["labels"]
- id: "meet-63f82450315b"
  op: "meet"
  args: ["{L,A,H}", "A"]
  result: "{L,A}"
  tags: ["labels"]
- id: "meet-815675518ea1"
  op: "meet"
  args: ["{L,A,H}", "{B,H}"]
  result: "?"
  tags: ["labels"]
- id: "meet-93865f0c9718"
  op: "meet"
  args: ["{B,H}", "{L,H}"]
  result: "{L,B,H}"
  tags: ["labels"]
- id: "meet-475a5093a10a"
  op: "meet"
  args: ["{B,H}", "{A,B,H}"]
  result: "?"
  tags: ["labels"]
- id: "meet-bb185c02adc9"
  op: "meet"
  args: ["{L,B,H}", "{A,B}"]
  result: "{L,A,B}"
  tags: ["labels"]
- id: "meet-7b27bf865816"
  op: "meet"
  args: ["{L,B,H}", "{L,A,H}"]
  result: "?"
  tags: ["labels"]
- id: "meet-854da2920990"
  op: "meet"
  args: ["{A,B,H}", "A"]
  result: "{L,A}"
  tags: ["labels"]
- id: "meet-d739cbf62eba"
  op: "meet"
  args: ["{A,B,H}", "B"]
  result: "{L,B}"
  tags: ["labels"]
- id: "meet-fa066deabd34"
  op: "meet"
  args: ["{A,B,H}", "{A,H}"]
  result: "?"
  tags: ["labels"]
- id: "meet-dca172e92aee"
  op: "meet"
  args: ["{A,B,H}", "{L,A,H}"]
  result: "?"
  tags: ["labels"]
- id: "meet-4892fc6e9c21"
  op: "meet"
  args: ["{A,B,H}", "{B,H}"]
  result: "?"
  tags: ["labels"]
- id: "meet-8f71bd6229e1"
  op: "meet"
  args: ["{A,B,H}", "{A,B,H}"]
  result: "?"
  tags: ["labels"]
- id: "meet-5a3c2223981b"
  op: "meet"
  args: ["{A,B,H}", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-c12e931b7153"
  op: "meet"
  args: ["?", "A"]
  result: "{L,A}"
  tags: ["labels"]
- id: "meet-a3a43427a915"
  op: "meet"
  args: ["?", "B"]
  result: "{L,B}"
  tags: ["labels"]
- id: "meet-533ea6778c73"
  op: "meet"
  args: ["?", "{L,B}"]
  result: "{L,B}"
  tags: ["labels"]
- id: "precise-578a8832756c"
  op: "precise"
  args: ["L", "{L,B}"]
  result: true
  tags: ["labels"]
- id: "precise-f635cc8cf0be"
  op: "precise"
  args: ["L", "{L,A,B}"]
  result: true
  tags: ["labels"]
- id: "precise-bac90ebf2a45"
  op: "precise"
  args: ["L", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "precise-ea11193ae586"
  op: "precise"
  args: ["L", "{L,A,H}"]
  result: true
  tags: ["labels"]
- id: "precise-cfb173d25245"
  op: "precise"
  args: ["A", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-cb36ad85b9ea"
  op: "precise"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "precise-3dd4ddb18c1c"
  op: "precise"
  args: ["A", "{L,A}"]
  result: true
  tags: ["labels"]
- id: "precise-ad4cb695e473"
  op: "precise"
  args: ["A", "{L,B}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-711cbfdbc569"
  op: "precise"
  args: ["A", "{A,B}"]
  result: true
  tags: ["labels"]
- id: "precise-7a83ba936d6e"
  op: "precise"
  args: ["A", "{L,A,B}"]
  result: true
  tags: ["labels"]
- id: "precise-36e84741db46"
  op: "precise"
  args: ["A", "{A,H}"]
  result: true
  tags: ["labels"]
- id: "precise-c7de0d61743b"
  op: "precise"
  args: ["A", "{L,A,H}"]
  result: true
  tags: ["labels"]
- id: "precise-ec9e1b264a10"
  op: "precise"
  args: ["A", "?"]
  result: true
  tags: ["labels"]
- id: "precise-95dd716562ba"
  op: "precise"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "precise-5c1d9f71e914"
  op: "precise"
  args: ["B", "{A,B,H}"]
  result: true
  tags: ["labels"]
- id: "precise-c9e740e99222"
  op: "precise"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-0d5694b01281"
  op: "precise"
  args: ["H", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ed4d471bc656"
  op: "precise"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "precise-e80c418cc7cc"
  op: "precise"
  args: ["H", "{L,B}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ee51d6104840"
  op: "precise"
  args: ["H", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "precise-fc878e2731fc"
  op: "precise"
  args: ["H", "{A,H}"]
  result: true
  tags: ["labels"]
- id: "precise-a9328b20beec"
  op: "precise"
  args: ["{L,B}", "{L,B}"]
  result: true
  tags: ["labels"]
- id: "precise-9e186f850717"
  op: "precise"
  args: ["{L,B}", "{L,A,B}"]
  result: true
  tags: ["labels"]
- id: "precise-0792d145faab"
  op: "precise"
  args: ["{L,B}", "{L,B,H}"]
  result: true
  tags: ["labels"]
- id: "precise-ab286ae8ff41"
  op: "precise"
  args: ["{A,B}", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e183731a49c9"
  op: "precise"
  args: ["{A,B}", "{L,A,B}"]
  result: true
  tags: ["labels"]
- id: "precise-416746c79232"
  op: "precise"
  args: ["{A,B}", "?"]
  result: true
  tags: ["labels"]
- id: "precise-5a2c75b16612"
  op: "precise"
  args: ["{L,A,B}", "{A,B}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ca972c794a22"
  op: "precise"
  args: ["{A,H}", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-3eb4691d94dc"
  op: "precise"
  args: ["{A,H}", "{A,H}"]
  result: true
  tags: ["labels"]
- id: "precise-74fc1860d6f3"
  op: "precise"
  args: ["{A,H}", "{B,H}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a2695ed67bd1"
  op: "precise"
  args: ["{L,A,H}", "?"]
  result: true
  tags: ["labels"]
- id: "precise-5b63edc54e96"
  op: "precise"
  args: ["{B,H}", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8a7cd22e4c89"
  op: "precise"
  args: ["{L,B,H}", "{L,H}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e6c3a531cfe9"
  op: "precise"
  args: ["{L,B,H}", "?"]
  result: true
  tags: ["labels"]
- id: "precise-c4739cc0f918"
  op: "precise"
  args: ["{A,B,H}", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-68e64fdfdd70"
  op: "precise"
  args: ["{A,B,H}", "{L,A}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a936ab241cbf"
  op: "precise"
  args: ["{A,B,H}", "{L,A,B}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-dd88ae82384c"
  op: "precise"
  args: ["{A,B,H}", "{L,A,H}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a9cbf832771d"
  op: "precise"
  args: ["?", "{L,B,H}"]
  result: false
  tags: ["labels", "negative"]
- id: "refine-136d924401d1"
  op: "refine"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-d20a4daf95cf"
  op: "refine"
  args: ["L", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-2e5734981a81"
  op: "refine"
  args: ["L", "{L,A,B}"]
  result: "L"
  tags: ["labels"]
- id: "refine-e217ba0847fe"
  op: "refine"
  args: ["L", "{B,H}"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a0af7c6d6d8c"
  op: "refine"
  args: ["A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-94ae0fb44b4f"
  op: "refine"
  args: ["A", "{B,H}"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-dd4c5c3144ea"
  op: "refine"
  args: ["B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-3c25028545e6"
  op: "refine"
  args: ["B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a1be81383854"
  op: "refine"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "refine-dd424b336431"
  op: "refine"
  args: ["B", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-530012a3c5f5"
  op: "refine"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-99678766a4bd"
  op: "refine"
  args: ["H", "{L,A,B}"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-155c960b311a"
  op: "refine"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "refine-ec5108bba8de"
  op: "refine"
  args: ["{L,A}", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-04c2e01febe7"
  op: "refine"
  args: ["{L,A}", "{L,B,H}"]
  result: "L"
  tags: ["labels"]
- id: "refine-b174aea3aaa1"
  op: "refine"
  args: ["{L,B}", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c79a792007be"
  op: "refine"
  args: ["{L,B}", "{L,A}"]
  result: "L"
  tags: ["labels"]
- id: "refine-4168172a830c"
  op: "refine"
  args: ["{L,B}", "{L,H}"]
  result: "L"
  tags: ["labels"]
- id: "refine-d1e824d5a45b"
  op: "refine"
  args: ["{L,B}", "{B,H}"]
  result: "B"
  tags: ["labels"]
- id: "refine-9466a721aa35"
  op: "refine"
  args: ["{A,B}", "{L,B,H}"]
  result: "B"
  tags: ["labels"]
- id: "refine-61449363fc8b"
  op: "refine"
  args: ["{A,B}", "?"]
  result: "{A,B}"
  tags: ["labels"]
- id: "refine-bc3991d6d1bc"
  op: "refine"
  args: ["{L,A,B}", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-23b8910ea897"
  op: "refine"
  args: ["{L,A,B}", "{L,A,H}"]
  result: "{L,A}"
  tags: ["labels"]
- id: "refine-b92d973a34ad"
  op: "refine"
  args: ["{L,H}", "{L,A}"]
  result: "L"
  tags: ["labels"]
- id: "refine-fc8cb862e89d"
  op: "refine"
  args: ["{L,H}", "{L,A,B}"]
  result: "L"
  tags: ["labels"]
- id: "refine-565de6432459"
  op: "refine"
  args: ["{L,H}", "{A,H}"]
  result: "H"
  tags: ["labels"]
- id: "refine-92f6f0a2a69c"
  op: "refine"
  args: ["{L,H}", "{B,H}"]
  result: "H"
  tags: ["labels"]
- id: "refine-6b3d5533d02f"
  op: "refine"
  args: ["{A,H}", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-e128215d79e5"
  op: "refine"
  args: ["{A,H}", "{L,B,H}"]
  result: "H"
  tags: ["labels"]
- id: "refine-8b17f6162cd2"
  op: "refine"
  args: ["{L,A,H}", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-8697582bd3a8"
  op: "refine"
  args: ["{L,A,H}", "{A,B}"]
  result: "A"
  tags: ["labels"]
- id: "refine-7200f4b62024"
  op: "refine"
  args: ["{L,A,H}", "{L,B,H}"]
  result: "{L,H}"
  tags: ["labels"]
- id: "refine-4f2d99a16996"
  op: "refine"
  args: ["{L,A,H}", "{A,B,H}"]
  result: "{A,H}"
  tags: ["labels"]
- id: "refine-bb1057979190"
  op: "refine"
  args: ["{B,H}", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-3e8bb92c3d0b"
  op: "refine"
  args: ["{B,H}", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-4109eff7a1a1"
  op: "refine"
  args: ["{L,B,H}", "{L,A,B}"]
  result: "{L,B}"
  tags: ["labels"]
- id: "refine-dfd7831f51f8"
  op: "refine"
  args: ["{L,B,H}", "{A,B,H}"]
  result: "{B,H}"
  tags: ["labels"]
- id: "refine-c6c02370cf66"
  op: "refine"
  args: ["{A,B,H}", "{L,A}"]
  result: "A"
  tags: ["labels"]
- id: "refine-139ee57e7b83"
  op: "refine"
  args: ["{A,B,H}", "{L,A,B}"]
  result: "{A,B}"
  tags: ["labels"]
- id: "refine-cebbc7425670"
  op: "refine"
  args: ["{A,B,H}", "{L,B,H}"]
  result: "{B,H}"
  tags: ["labels"]
- id: "interior.flows-de8b6d7008cd"
  op: "interior.flows"
  args: ["L", "{L,B}"]
  result: "<L,{L,B}>"
  tags: ["labels"]
- id: "interior.flows-d0a95377cc34"
  op: "interior.flows"
  args: ["L", "{L,A,H}"]
  result: "<L,{L,A,H}>"
  tags: ["labels"]
- id: "interior.flows-f7b761dd9bfc"
  op: "interior.flows"
  args: ["A", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-95002db8a1b6"
  op: "interior.flows"
  args: ["A", "{L,B}"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-a50b8c472ff8"
  op: "interior.flows"
  args: ["A", "{L,H}"]
  result: "<A,H>"
  tags: ["labels"]
- id: "interior.flows-97f6188abb06"
  op: "interior.flows"
  args: ["A", "{L,A,H}"]
  result: "<A,{A,H}>"
  tags: ["labels"]
- id: "interior.flows-c4f9f6148cba"
  op: "interior.flows"
  args: ["A", "{B,H}"]
  result: "<A,H>"
  tags: ["labels"]
- id: "interior.flows-11b6843ad0c8"
  op: "interior.flows"
  args: ["A", "{A,B,H}"]
  result: "<A,{A,H}>"
  tags: ["labels"]
- id: "interior.flows-5cb1e4d7a702"
  op: "interior.flows"
  args: ["B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-501bcad3ac69"
  op: "interior.flows"
  args: ["B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-235bb66f0f8e"
  op: "interior.flows"
  args: ["B", "{L,H}"]
  result: "<B,H>"
  tags: ["labels"]
- id: "interior.flows-d03d241144a7"
  op: "interior.flows"
  args: ["B", "{A,H}"]
  result: "<B,H>"
  tags: ["labels"]
- id: "interior.flows-cc9444593b25"
  op: "interior.flows"
  args: ["B", "{A,B,H}"]
  result: "<B,{B,H}>"
  tags: ["labels"]
- id: "interior.flows-76ba9401671c"
  op: "interior.flows"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-dac12d5246b5"
  op: "interior.flows"
  args: ["H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-9c2fa3575fc2"
  op: "interior.flows"
  args: ["H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-97454f65e7b4"
  op: "interior.flows"
  args: ["H", "{L,B}"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-4d8a180864c0"
  op: "interior.flows"
  args: ["H", "{A,B,H}"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-9d06a88ccf5d"
  op: "interior.flows"
  args: ["{L,A}", "?"]
  result: "<{L,A},?>"
  tags: ["labels"]
- id: "interior.flows-76e15704b217"
  op: "interior.flows"
  args: ["{L,B}", "A"]
  result: "<L,A>"
  tags: ["labels"]
- id: "interior.flows-2e35ca7e52b6"
  op: "interior.flows"
  args: ["{A,B}", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-243645f7ee66"
  op: "interior.flows"
  args: ["{A,B}", "{L,H}"]
  result: "<{A,B},H>"
  tags: ["labels"]
- id: "interior.flows-b7b02fb9e60a"
  op: "interior.flows"
  args: ["{L,A,B}", "A"]
  result: "<{L,A},A>"
  tags: ["labels"]
- id: "interior.flows-e70254dab9a1"
  op: "interior.flows"
  args: ["{L,A,B}", "B"]
  result: "<{L,B},B>"
  tags: ["labels"]
- id: "interior.flows-c3a9f78d8497"
  op: "interior.flows"
  args: ["{L,A,B}", "{L,A,B}"]
  result: "<{L,A,B},{L,A,B}>"
  tags: ["labels"]
- id: "interior.flows-d15acf1c39a4"
  op: "interior.flows"
  args: ["{L,H}", "A"]
  result: "<L,A>"
  tags: ["labels"]
- id: "interior.flows-f45678277f0d"
  op: "interior.flows"
  args: ["{L,H}", "{L,B}"]
  result: "<L,{L,B}>"
  tags: ["labels"]
- id: "interior.flows-e4187f9b5af7"
  op: "interior.flows"
  args: ["{A,H}", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-6664156f3966"
  op: "interior.flows"
  args: ["{A,H}", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-726853e5ccc9"
  op: "interior.flows"
  args: ["{A,H}", "{L,H}"]
  result: "<{A,H},H>"
  tags: ["labels"]
- id: "interior.flows-04d4d5fd901a"
  op: "interior.flows"
  args: ["{A,H}", "{L,B,H}"]
  result: "<{A,H},H>"
  tags: ["labels"]
- id: "interior.flows-fedd47c8f05f"
  op: "interior.flows"
  args: ["{L,A,H}", "A"]
  result: "<{L,A},A>"
  tags: ["labels"]
- id: "interior.flows-129dd9d373c7"
  op: "interior.flows"
  args: ["{L,A,H}", "B"]
  result: "<L,B>"
  tags: ["labels"]
- id: "interior.flows-04c49a73a846"
  op: "interior.flows"
  args: ["{L,B,H}", "A"]
  result: "<L,A>"
  tags: ["labels"]
- id: "interior.flows-e47173fdb002"
  op: "interior.flows"
  args: ["{L,B,H}", "B"]
  result: "<{L,B},B>"
  tags: ["labels"]
- id: "interior.flows-395ec4fa0a05"
  op: "interior.flows"
  args: ["{L,B,H}", "{L,A}"]
  result: "<L,{L,A}>"
  tags: ["labels"]
- id: "interior.flows-b09e19bb3f6e"
  op: "interior.flows"
  args: ["{L,B,H}", "{A,B}"]
  result: "<{L,B},{A,B}>"
  tags: ["labels"]
- id: "interior.flows-53c6e80e5387"
  op: "interior.flows"
  args: ["{A,B,H}", "{L,A}"]
  result: "<A,A>"
  tags: ["labels"]
- id: "interior.flows-706339cb2656"
  op: "interior.flows"
  args: ["{A,B,H}", "{L,B,H}"]
  result: "<{A,B,H},{B,H}>"
  tags: ["labels"]
- id: "interior.flows-e53f088e756a"
  op: "interior.flows"
  args: ["?", "A"]
  result: "<{L,A},A>"
  tags: ["labels"]
- id: "merge.flows-50006aded662"
  op: "merge.flows"
  args: ["L", "L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-127aa7623e2a"
  op: "merge.flows"
  args: ["L", "L", "{L,B}"]
  result: "<L,{L,B}>"
  tags: ["labels"]
- id: "merge.flows-36a5e609ba2a"
  op: "merge.flows"
  args: ["L", "B", "?"]
  result: "<L,{B,H}>"
  tags: ["labels"]
- id: "merge.flows-cf778d76b34c"
  op: "merge.flows"
  args: ["L", "{B,H}", "{L,A,B}"]
  result: "<L,B>"
  tags: ["labels"]
- id: "merge.flows-8f7be7911261"
  op: "merge.flows"
  args: ["A", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-ca95acca64df"
  op: "merge.flows"
  args: ["A", "A", "{L,A,H}"]
  result: "<A,{A,H}>"
  tags: ["labels"]
- id: "merge.flows-d54b5e3ee1ce"
  op: "merge.flows"
  args: ["A", "A", "?"]
  result: "<A,{A,H}>"
  tags: ["labels"]
- id: "merge.flows-81b10d977828"
  op: "merge.flows"
  args: ["A", "{L,B}", "{A,H}"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-89868800f7e1"
  op: "merge.flows"
  args: ["A", "{A,H}", "{L,H}"]
  result: "<A,H>"
  tags: ["labels"]
- id: "merge.flows-f0f392568bfe"
  op: "merge.flows"
  args: ["A", "{L,A,H}", "{L,A,H}"]
  result: "<A,{A,H}>"
  tags: ["labels"]
- id: "merge.flows-abf1f88b0f25"
  op: "merge.flows"
  args: ["A", "{B,H}", "{L,B,H}"]
  result: "<A,H>"
  tags: ["labels"]
- id: "merge.flows-70be160740d1"
  op: "merge.flows"
  args: ["B", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-5b67059221d8"
  op: "merge.flows"
  args: ["B", "L", "{L,B}"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-bf0ffddfe2fc"
  op: "merge.flows"
  args: ["B", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-fe45159c4aa8"
  op: "merge.flows"
  args: ["B", "A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f4eb8097a09a"
  op: "merge.flows"
  args: ["B", "H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-8c98277d3575"
  op: "merge.flows"
  args: ["B", "{A,H}", "{L,A}"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a725c863842a"
  op: "merge.flows"
  args: ["B", "{L,A,H}", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-6359bd40085b"
  op: "merge.flows"
  args: ["B", "{A,B,H}", "{L,A,H}"]
  result: "<B,H>"
  tags: ["labels"]
- id: "merge.flows-827c26f5b000"
  op: "merge.flows"
  args: ["B", "?", "H"]
  result: "<B,H>"
  tags: ["labels"]
- id: "merge.flows-0ba8f8751fc6"
  op: "merge.flows"
  args: ["B", "?", "{A,B,H}"]
  result: "<B,{B,H}>"
  tags: ["labels"]
- id: "merge.flows-280dca344ef3"
  op: "merge.flows"
  args: ["H", "A", "{L,H}"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-b82925c4d248"
  op: "merge.flows"
  args: ["H", "{L,A}", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-07c1f96ca72d"
  op: "merge.flows"
  args: ["H", "{L,B}", "{L,A,H}"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-eae164608d09"
  op: "merge.flows"
  args: ["H", "?", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f900f550617f"
  op: "merge.flows"
  args: ["{L,A}", "L", "{L,H}"]
  result: "<L,{L,H}>"
  tags: ["labels"]
- id: "merge.flows-ae38a1204da7"
  op: "merge.flows"
  args: ["{L,B}", "H", "{L,A}"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-40a769249baa"
  op: "merge.flows"
  args: ["{A,B}", "{L,B}", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-ea95d866a291"
  op: "merge.flows"
  args: ["{L,A,B}", "A", "{A,B,H}"]
  result: "<{L,A},{A,H}>"
  tags: ["labels"]
- id: "merge.flows-d8b8de808b13"
  op: "merge.flows"
  args: ["{L,A,B}", "B", "{L,B,H}"]
  result: "<{L,B},{B,H}>"
  tags: ["labels"]
- id: "merge.flows-1c6c13f79cac"
  op: "merge.flows"
  args: ["{L,H}", "{L,A}", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-a254eb37ebd7"
  op: "merge.flows"
  args: ["{L,A,H}", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-88f1af16892f"
  op: "merge.flows"
  args: ["{L,A,H}", "{L,A,B}", "{L,B}"]
  result: "<L,{L,B}>"
  tags: ["labels"]
- id: "merge.flows-592ab25ad325"
  op: "merge.flows"
  args: ["{L,A,H}", "{L,A,B}", "{A,B,H}"]
  result: "<{L,A},{A,B,H}>"
  tags: ["labels"]
- id: "merge.flows-8db747521833"
  op: "merge.flows"
  args: ["{L,A,H}", "{A,H}", "{A,B}"]
  result: "<{L,A},A>"
  tags: ["labels"]
- id: "merge.flows-271c3703a982"
  op: "merge.flows"
  args: ["{L,A,H}", "{L,A,H}", "{B,H}"]
  result: "<{L,A,H},{B,H}>"
  tags: ["labels"]
- id: "merge.flows-f27553c2efc8"
  op: "merge.flows"
  args: ["{L,B,H}", "{L,A}", "B"]
  result: "<L,B>"
  tags: ["labels"]
- id: "merge.flows-a6299ef95896"
  op: "merge.flows"
  args: ["{L,B,H}", "{L,A}", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-3d00dcf58e46"
  op: "merge.flows"
  args: ["{A,B,H}", "{L,A}", "{L,A,B}"]
  result: "<A,A>"
  tags: ["labels"]
- id: "merge.flows-6e3703105fea"
  op: "merge.flows"
  args: ["?", "{A,H}", "{A,B}"]
  result: "<{L,A},A>"
  tags: ["labels"]
- id: "compose.flows-25bc0410143d"
  op: "compose.flows"
  args: ["<L,L>", "<{L,A,B},{B,H}>"]
  result: "<L,{B,H}>"
  tags: ["labels"]
- id: "compose.flows-72d750e64d03"
  op: "compose.flows"
  args: ["<L,B>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-2016b6131925"
  op: "compose.flows"
  args: ["<L,B>", "<A,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6e3433aef2c7"
  op: "compose.flows"
  args: ["<L,B>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-39333855d0b0"
  op: "compose.flows"
  args: ["<L,H>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-668d1a5b7688"
  op: "compose.flows"
  args: ["<L,H>", "<{L,B},{L,B,H}>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-fac76c7da587"
  op: "compose.flows"
  args: ["<L,{L,A}>", "<{A,B},{B,H}>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-4878c8d0a05e"
  op: "compose.flows"
  args: ["<A,A>", "<L,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-25fe1512d71b"
  op: "compose.flows"
  args: ["<A,A>", "<{A,B},{A,B,H}>"]
  result: "<A,{A,H}>"
  tags: ["labels"]
- id: "compose.flows-a1b9ae932806"
  op: "compose.flows"
  args: ["<A,A>", "<{L,A,B},{L,B,H}>"]
  result: "<A,H>"
  tags: ["labels"]
- id: "compose.flows-f75174997a87"
  op: "compose.flows"
  args: ["<A,A>", "<{L,A,H},?>"]
  result: "<A,{A,H}>"
  tags: ["labels"]
- id: "compose.flows-3821153e3b92"
  op: "compose.flows"
  args: ["<A,H>", "<A,{A,H}>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8420ed91367d"
  op: "compose.flows"
  args: ["<A,{A,H}>", "<{L,A,B},{L,B,H}>"]
  result: "<A,H>"
  tags: ["labels"]
- id: "compose.flows-7b2f41f2d74b"
  op: "compose.flows"
  args: ["<B,B>", "<B,H>"]
  result: "<B,H>"
  tags: ["labels"]
- id: "compose.flows-9638f6de822b"
  op: "compose.flows"
  args: ["<B,B>", "<{L,A},{L,A}>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4c78d18989dd"
  op: "compose.flows"
  args: ["<B,B>", "<{L,B,H},{A,B,H}>"]
  result: "<B,{B,H}>"
  tags: ["labels"]
- id: "compose.flows-09106c4148ff"
  op: "compose.flows"
  args: ["<B,B>", "<{A,B,H},{A,B,H}>"]
  result: "<B,{B,H}>"
  tags: ["labels"]
- id: "compose.flows-638e648a14df"
  op: "compose.flows"
  args: ["<B,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4f2757c70a0f"
  op: "compose.flows"
  args: ["<B,{B,H}>", "<{A,B,H},{A,B,H}>"]
  result: "<B,{B,H}>"
  tags: ["labels"]
- id: "compose.flows-7b66aaa029da"
  op: "compose.flows"
  args: ["<H,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-99694adc186d"
  op: "compose.flows"
  args: ["<H,H>", "<B,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-3d73d9f57946"
  op: "compose.flows"
  args: ["<H,H>", "<{L,A},H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b35556ca9ad3"
  op: "compose.flows"
  args: ["<H,H>", "<{A,B,H},H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-8a2ee4eccf48"
  op: "compose.flows"
  args: ["<{L,A},A>", "<A,{A,H}>"]
  result: "<{L,A},{A,H}>"
  tags: ["labels"]
- id: "compose.flows-5adbaa5c3c4a"
  op: "compose.flows"
  args: ["<{L,B},B>", "<{L,B,H},{A,B,H}>"]
  result: "<{L,B},{B,H}>"
  tags: ["labels"]
- id: "compose.flows-19bc041dcee6"
  op: "compose.flows"
  args: ["<{L,B},{L,B}>", "<A,{A,H}>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-27ba88e8355a"
  op: "compose.flows"
  args: ["<{L,B},{L,B}>", "<{L,H},{B,H}>"]
  result: "<L,{B,H}>"
  tags: ["labels"]
- id: "compose.flows-6e04a5387e25"
  op: "compose.flows"
  args: ["<{L,B},{L,A,B}>", "<{L,A},{L,A}>"]
  result: "<L,{L,A}>"
  tags: ["labels"]
- id: "compose.flows-e67f487b69fd"
  op: "compose.flows"
  args: ["<{L,A,B},H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-26507a6eb185"
  op: "compose.flows"
  args: ["<{L,A,B},{A,B}>", "<A,H>"]
  result: "<{L,A},H>"
  tags: ["labels"]
- id: "compose.flows-916e06109502"
  op: "compose.flows"
  args: ["<{L,H},H>", "<B,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-193f41c7cb29"
  op: "compose.flows"
  args: ["<{L,H},{A,B,H}>", "<A,A>"]
  result: "<L,A>"
  tags: ["labels"]
- id: "compose.flows-5b09467f5011"
  op: "compose.flows"
  args: ["<{L,A,H},{A,B,H}>", "<{L,A,H},{L,A,H}>"]
  result: "<{L,A,H},{A,H}>"
  tags: ["labels"]
- id: "compose.flows-420e77f3974d"
  op: "compose.flows"
  args: ["<{L,A,H},?>", "<{L,A,B},?>"]
  result: "<{L,A},?>"
  tags: ["labels"]
- id: "compose.flows-463b16c647b0"
  op: "compose.flows"
  args: ["<{L,B,H},H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-db855f478030"
  op: "compose.flows"
  args: ["<{L,B,H},?>", "<B,B>"]
  result: "<{L,B},B>"
  tags: ["labels"]
- id: "compose.flows-3405b0fde854"
  op: "compose.flows"
  args: ["<{A,B,H},{B,H}>", "<{L,H},{L,A,H}>"]
  result: "<{A,B,H},H>"
  tags: ["labels"]
- id: "compose.flows-af418828a3c1"
  op: "compose.flows"
  args: ["<{A,B,H},{A,B,H}>", "<{L,A,B},{A,B,H}>"]
  result: "<{A,B},{A,B,H}>"
  tags: ["labels"]
- id: "compose.flows-2ab0c00a0885"
  op: "compose.flows"
  args: ["<?,{L,H}>", "<{L,A},A>"]
  result: "<L,A>"
  tags: ["labels"]
- id: "compose.flows-db3aba5c4f26"
  op: "compose.flows"
  args: ["<?,?>", "<A,H>"]
  result: "<{L,A},H>"
  tags: ["labels"]
