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
language: "ref"
cases:
- id: "flows-6de50b7d6983"
  op: "flows"
  args: ["n0", "n34"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-6ec8fe128b4a"
  op: "flows"
  args: ["n1", "n6"]
  result: true
  tags: ["labels"]
- id: "flows-1bb867131875"
  op: "flows"
  args: ["n3", "n6"]
  result: true
  tags: ["labels"]
- id: "flows-72a8a4ee7b0c"
  op: "flows"
  args: ["n4", "n27"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-09031aae4f55"
  op: "flows"
  args: ["n9", "?"]
  result: true
  tags: ["labels"]
- id: "flows-77a3507b4266"
  op: "flows"
  args: ["n15", "?"]
  result: true
  tags: ["labels"]
- id: "flows-88e9f400b603"
  op: "flows"
  args: ["n16", "n14"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-7e3d42c2bbf0"
  op: "flows"
  args: ["n17", "n3"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-9c92ef57fc9f"
  op: "flows"
  args: ["n26", "n6"]
  result: true
  tags: ["labels"]
- id: "flows-6e92fa726331"
  op: "flows"
  args: ["n28", "n28"]
  result: true
  tags: ["labels"]
- id: "flows-900c0a6c7ef0"
  op: "flows"
  args: ["n31", "n15"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-a610e02df659"
  op: "flows"
  args: ["n34", "n33"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-230a8062ef57"
  op: "flows"
  args: ["?", "n9"]
  result: true
  tags: ["labels"]
- id: "flows-268edd9ea4a8"
  op: "flows"
  args: ["?", "n26"]
  result: true
  tags: ["labels"]
- id: "flows-dd66b57e886f"
  op: "flows"
  args: ["?", "n38"]
  result: true
  tags: ["labels"]
- id: "join-12c4abee32a2"
  op: "join"
  args: ["n2", "n0"]
  result: "n6"
  tags: ["labels"]
- id: "join-b601ea98ee17"
  op: "join"
  args: ["n2", "n4"]
  result: "n25"
  tags: ["labels"]
- id: "join-8311cc6231b3"
  op: "join"
  args: ["n3", "n1"]
  result: "n6"
  tags: ["labels"]
- id: "join-487c7f03e0f0"
  op: "join"
  args: ["n3", "n31"]
  result: "n6"
  tags: ["labels"]
- id: "join-982e82ee1355"
  op: "join"
  args: ["n4", "n31"]
  result: "n25"
  tags: ["labels"]
- id: "join-dd58cc141dcf"
  op: "join"
  args: ["n5", "n7"]
  result: "n14"
  tags: ["labels"]
- id: "join-9853e6ce2f84"
  op: "join"
  args: ["n5", "n24"]
  result: "n30"
  tags: ["labels"]
- id: "join-50d24fa39aab"
  op: "join"
  args: ["n12", "n35"]
  result: "n32"
  tags: ["labels"]
- id: "join-ffc3127ade53"
  op: "join"
  args: ["n13", "n23"]
  result: "n30"
  tags: ["labels"]
- id: "join-2167a5f38a1b"
  op: "join"
  args: ["n20", "n1"]
  result: "n6"
  tags: ["labels"]
- id: "join-95ba6adca887"
  op: "join"
  args: ["n26", "n2"]
  result: "n6"
  tags: ["labels"]
- id: "join-00f82afdc20c"
  op: "join"
  args: ["n27", "n16"]
  result: "n19"
  tags: ["labels"]
- id: "join-227ac3dee532"
  op: "join"
  args: ["n31", "n31"]
  result: "n31"
  tags: ["labels"]
- id: "join-431a8888129a"
  op: "join"
  args: ["n32", "n29"]
  result: "n30"
  tags: ["labels"]
- id: "join-303d7e9e8cf1"
  op: "join"
  args: ["n34", "n13"]
  result: "n25"
  tags: ["labels"]
- id: "meet-0fe6f426200c"
  op: "meet"
  args: ["n0", "n31"]
  result: "n34"
  tags: ["labels"]
- id: "meet-39ab1da982d6"
  op: "meet"
  args: ["n5", "n35"]
  result: "n39"
  tags: ["labels"]
- id: "meet-9e2e71fff6a8"
  op: "meet"
  args: ["n10", "n9"]
  result: "n39"
  tags: ["labels"]
- id: "meet-06fa190102ed"
  op: "meet"
  args: ["n10", "n28"]
  result: "n33"
  tags: ["labels"]
- id: "meet-cf78cae68769"
  op: "meet"
  args: ["n13", "n0"]
  result: "n33"
  tags: ["labels"]
- id: "meet-8d3aaecd69da"
  op: "meet"
  args: ["n15", "n36"]
  result: "n39"
  tags: ["labels"]
- id: "meet-9f48ae6af52e"
  op: "meet"
  args: ["n23", "n21"]
  result: "n7"
  tags: ["labels"]
- id: "meet-fde783c0b607"
  op: "meet"
  args: ["n26", "n25"]
  result: "n28"
  tags: ["labels"]
- id: "meet-d80a905340e9"
  op: "meet"
  args: ["n27", "n36"]
  result: "n11"
  tags: ["labels"]
- id: "meet-43e0516d799f"
  op: "meet"
  args: ["n31", "n36"]
  result: "n39"
  tags: ["labels"]
- id: "meet-fe780b77b755"
  op: "meet"
  args: ["n35", "n8"]
  result: "n39"
  tags: ["labels"]
- id: "meet-3f658fe2586e"
  op: "meet"
  args: ["n38", "n27"]
  result: "n39"
  tags: ["labels"]
- id: "meet-5185ce614129"
  op: "meet"
  args: ["?", "n6"]
  result: "?"
  tags: ["labels"]
- id: "meet-a83be26e92b1"
  op: "meet"
  args: ["?", "n14"]
  result: "?"
  tags: ["labels"]
- id: "meet-f5fac9e5170c"
  op: "meet"
  args: ["?", "n35"]
  result: "?"
  tags: ["labels"]
- id: "effect-a42993149383"
  op: "effect"
  args: ["n1", "n1", "n6"]
  result: true
  tags: ["labels"]
- id: "effect-8b8e91a09901"
  op: "effect"
  args: ["n2", "n30", "?"]
  result: true
  tags: ["labels"]
- id: "effect-7d4bfc5a3ce1"
  op: "effect"
  args: ["n3", "n6", "n18"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-6be75a2aaad2"
  op: "effect"
  args: ["n5", "n31", "n35"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-d8d14a453c25"
  op: "effect"
  args: ["n9", "?", "n26"]
  result: true
  tags: ["labels"]
- id: "effect-32dd24fa7732"
  op: "effect"
  args: ["n19", "n6", "n6"]
  result: true
  tags: ["labels"]
- id: "effect-7a914dcd46cb"
  op: "effect"
  args: ["n19", "?", "n38"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-64ea63d2d578"
  op: "effect"
  args: ["n23", "n33", "n32"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-367efdf9e393"
  op: "effect"
  args: ["n24", "n3", "n6"]
  result: true
  tags: ["labels"]
- id: "effect-e98544aa6c7d"
  op: "effect"
  args: ["n30", "n9", "n7"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-d34b3f8c6d41"
  op: "effect"
  args: ["n38", "n9", "n0"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-d4614babd6ef"
  op: "effect"
  args: ["?", "n38", "n30"]
  result: true
  tags: ["labels"]
- id: "effect-97bea90e16e9"
  op: "effect"
  args: ["?", "n39", "?"]
  result: true
  tags: ["labels"]
- id: "effect-23de5c2ff031"
  op: "effect"
  args: ["?", "?", "n21"]
  result: true
  tags: ["labels"]
- id: "effect-1b94df8fb637"
  op: "effect"
  args: ["?", "?", "?"]
  result: true
  tags: ["labels"]
- id: "precise-c63c50430c95"
  op: "precise"
  args: ["n2", "n2"]
  result: true
  tags: ["labels"]
- id: "precise-5dfa2139f9e9"
  op: "precise"
  args: ["n3", "n9"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-034f8b2a411f"
  op: "precise"
  args: ["n5", "n22"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c479fdd7aa14"
  op: "precise"
  args: ["n5", "n26"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-bbcdb7a676f0"
  op: "precise"
  args: ["n5", "?"]
  result: true
  tags: ["labels"]
- id: "precise-3be5b0ced36c"
  op: "precise"
  args: ["n8", "?"]
  result: true
  tags: ["labels"]
- id: "precise-0bf2d5fc54f4"
  op: "precise"
  args: ["n9", "?"]
  result: true
  tags: ["labels"]
- id: "precise-16ab40a6920f"
  op: "precise"
  args: ["n18", "?"]
  result: true
  tags: ["labels"]
- id: "precise-90924d210ef8"
  op: "precise"
  args: ["n23", "n10"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-0b5ae0202002"
  op: "precise"
  args: ["n27", "?"]
  result: true
  tags: ["labels"]
- id: "precise-c4dc5fcb4b93"
  op: "precise"
  args: ["n32", "?"]
  result: true
  tags: ["labels"]
- id: "precise-19b1bbf8d7d1"
  op: "precise"
  args: ["n34", "?"]
  result: true
  tags: ["labels"]
- id: "precise-2d7cfe6480ab"
  op: "precise"
  args: ["n38", "?"]
  result: true
  tags: ["labels"]
- id: "precise-6c0a05cee985"
  op: "precise"
  args: ["?", "n16"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c18ba9d4127b"
  op: "precise"
  args: ["?", "n31"]
  result: false
  tags: ["labels", "negative"]
- id: "refine-3e8336bc957b"
  op: "refine"
  args: ["n0", "?"]
  result: "n0"
  tags: ["labels"]
- id: "refine-fde4484d9a17"
  op: "refine"
  args: ["n2", "n2"]
  result: "n2"
  tags: ["labels"]
- id: "refine-6bcdcc91db04"
  op: "refine"
  args: ["n3", "n3"]
  result: "n3"
  tags: ["labels"]
- id: "refine-57b6ca29432d"
  op: "refine"
  args: ["n4", "n4"]
  result: "n4"
  tags: ["labels"]
- id: "refine-09c0ddc26cae"
  op: "refine"
  args: ["n8", "n32"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-e08ceac0cc75"
  op: "refine"
  args: ["n10", "n10"]
  result: "n10"
  tags: ["labels"]
- id: "refine-6b036faf9da7"
  op: "refine"
  args: ["n11", "n29"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-9cc2d7b30b40"
  op: "refine"
  args: ["n15", "n39"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-362bc2cdc857"
  op: "refine"
  args: ["n16", "n2"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-3dee7bdb8980"
  op: "refine"
  args: ["n19", "?"]
  result: "n19"
  tags: ["labels"]
- id: "refine-b8f2cba789c7"
  op: "refine"
  args: ["n20", "n11"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7d840ab50bd2"
  op: "refine"
  args: ["n31", "n34"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c1afa83f91c3"
  op: "refine"
  args: ["?", "n15"]
  result: "n15"
  tags: ["labels"]
- id: "refine-664b7a5813e1"
  op: "refine"
  args: ["?", "n17"]
  result: "n17"
  tags: ["labels"]
- id: "refine-4776a4602e7e"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-55f486b65e71"
  op: "interior.flows"
  args: ["n1", "n6"]
  result: "<n1,n6>"
  tags: ["labels"]
- id: "interior.flows-6c5896a14dfe"
  op: "interior.flows"
  args: ["n1", "n36"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-796ce81553c3"
  op: "interior.flows"
  args: ["n2", "n38"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-a82791059051"
  op: "interior.flows"
  args: ["n7", "n32"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-573e9ba971b7"
  op: "interior.flows"
  args: ["n7", "n38"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-111c24ff2599"
  op: "interior.flows"
  args: ["n18", "?"]
  result: "<n18,?>"
  tags: ["labels"]
- id: "interior.flows-278e202df158"
  op: "interior.flows"
  args: ["n20", "n33"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-6ea3fb565f64"
  op: "interior.flows"
  args: ["n24", "?"]
  result: "<n24,?>"
  tags: ["labels"]
- id: "interior.flows-191d00dd618c"
  op: "interior.flows"
  args: ["n30", "?"]
  result: "<n30,?>"
  tags: ["labels"]
- id: "interior.flows-66f63cd6d64f"
  op: "interior.flows"
  args: ["n32", "?"]
  result: "<n32,?>"
  tags: ["labels"]
- id: "interior.flows-fe98001099c9"
  op: "interior.flows"
  args: ["n35", "n12"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-6d9ed64d63ba"
  op: "interior.flows"
  args: ["n37", "n24"]
  result: "<n37,n24>"
  tags: ["labels"]
- id: "interior.flows-adf44e05e06c"
  op: "interior.flows"
  args: ["n39", "?"]
  result: "<n39,?>"
  tags: ["labels"]
- id: "interior.flows-e90efb9ce071"
  op: "interior.flows"
  args: ["?", "n18"]
  result: "<?,n18>"
  tags: ["labels"]
- id: "interior.flows-13d7f03bc8e1"
  op: "interior.flows"
  args: ["?", "n30"]
  result: "<?,n30>"
  tags: ["labels"]
- id: "merge.flows-94640d909a04"
  op: "merge.flows"
  args: ["n2", "n34", "n31"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4122097b55c9"
  op: "merge.flows"
  args: ["n3", "?", "?"]
  result: "<n3,?>"
  tags: ["labels"]
- id: "merge.flows-b66b7de8a7dc"
  op: "merge.flows"
  args: ["n5", "?", "?"]
  result: "<n5,?>"
  tags: ["labels"]
- id: "merge.flows-5f9fbc8e0998"
  op: "merge.flows"
  args: ["n9", "n9", "n39"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-c19a8b680b19"
  op: "merge.flows"
  args: ["n10", "?", "n20"]
  result: "<n10,n20>"
  tags: ["labels"]
- id: "merge.flows-76c715a5091f"
  op: "merge.flows"
  args: ["n11", "n0", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4066458f839a"
  op: "merge.flows"
  args: ["n11", "n9", "n12"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-de01ad9789a6"
  op: "merge.flows"
  args: ["n13", "n13", "?"]
  result: "<n13,?>"
  tags: ["labels"]
- id: "merge.flows-e15bb764dae5"
  op: "merge.flows"
  args: ["n13", "n17", "n14"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-130e58702bc1"
  op: "merge.flows"
  args: ["n39", "n29", "?"]
  result: "<n39,?>"
  tags: ["labels"]
- id: "merge.flows-1968ad4c332b"
  op: "merge.flows"
  args: ["?", "n6", "n6"]
  result: "<?,n6>"
  tags: ["labels"]
- id: "merge.flows-b66a1d7ceeaa"
  op: "merge.flows"
  args: ["?", "n22", "n5"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a015e01feb29"
  op: "merge.flows"
  args: ["?", "n25", "n25"]
  result: "<?,n25>"
  tags: ["labels"]
- id: "merge.flows-5293be867e4a"
  op: "merge.flows"
  args: ["?", "?", "n13"]
  result: "<?,n13>"
  tags: ["labels"]
- id: "merge.flows-3477db99aacc"
  op: "merge.flows"
  args: ["?", "?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-54a84371130d"
  op: "compose.flows"
  args: ["<n1,n1>", "<?,?>"]
  result: "<n1,?>"
  tags: ["labels"]
- id: "compose.flows-38ff0a095098"
  op: "compose.flows"
  args: ["<n1,?>", "<?,n37>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f684cc7436bf"
  op: "compose.flows"
  args: ["<n2,n6>", "<n6,n6>"]
  result: "<n2,n6>"
  tags: ["labels"]
- id: "compose.flows-845e84afa8e4"
  op: "compose.flows"
  args: ["<n10,n25>", "<?,?>"]
  result: "<n10,?>"
  tags: ["labels"]
- id: "compose.flows-c76f8956a29a"
  op: "compose.flows"
  args: ["<n14,n30>", "<n30,n6>"]
  result: "<n14,n6>"
  tags: ["labels"]
- id: "compose.flows-70333d6bd1da"
  op: "compose.flows"
  args: ["<n20,n20>", "<n20,?>"]
  result: "<n20,?>"
  tags: ["labels"]
- id: "compose.flows-540c5dae2636"
  op: "compose.flows"
  args: ["<n25,n25>", "<n25,n30>"]
  result: "<n25,n30>"
  tags: ["labels"]
- id: "compose.flows-0cc2bc1c0afe"
  op: "compose.flows"
  args: ["<n32,n30>", "<?,n14>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-da8d069d6e33"
  op: "compose.flows"
  args: ["<n35,?>", "<n13,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9fde89c1efe9"
  op: "compose.flows"
  args: ["<?,n6>", "<n28,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-7ba8a18153e8"
  op: "compose.flows"
  args: ["<?,n20>", "<n31,n31>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-a24e7a3f2caf"
  op: "compose.flows"
  args: ["<?,n30>", "<n25,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6d5979115f9e"
  op: "compose.flows"
  args: ["<?,n30>", "<n30,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-76c6d6dd50bd"
  op: "compose.flows"
  args: ["<?,n34>", "<n34,n14>"]
  result: "<?,n14>"
  tags: ["labels"]
- id: "compose.flows-8c937171af7a"
  op: "compose.flows"
  args: ["<?,?>", "<n26,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "interior.effect-cf61f4928868"
  op: "interior.effect"
  args: ["n1", "?", "?"]
  result: "<n1,?,?>"
  tags: ["labels"]
- id: "interior.effect-27c8344f539b"
  op: "interior.effect"
  args: ["n5", "n27", "?"]
  result: "<n5,n27,n6>"
  tags: ["labels"]
- id: "interior.effect-4e11d3998462"
  op: "interior.effect"
  args: ["n7", "n14", "n12"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-5e8038b6ac51"
  op: "interior.effect"
  args: ["n10", "n1", "?"]
  result: "<n10,n1,n6>"
  tags: ["labels"]
- id: "interior.effect-576bee91aeea"
  op: "interior.effect"
  args: ["n14", "n30", "n30"]
  result: "<n14,n30,n30>"
  tags: ["labels"]
- id: "interior.effect-4fb245ebe265"
  op: "interior.effect"
  args: ["n19", "n14", "?"]
  result: "<n19,n14,n6>"
  tags: ["labels"]
- id: "interior.effect-f762470fb364"
  op: "interior.effect"
  args: ["n20", "n34", "?"]
  result: "<n20,n34,n6>"
  tags: ["labels"]
- id: "interior.effect-d3c534e7602e"
  op: "interior.effect"
  args: ["n23", "?", "n4"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-c6083509f028"
  op: "interior.effect"
  args: ["n27", "n36", "n21"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-347f924a1b87"
  op: "interior.effect"
  args: ["n29", "?", "?"]
  result: "<n29,?,?>"
  tags: ["labels"]
- id: "interior.effect-3fc805064df0"
  op: "interior.effect"
  args: ["n31", "n19", "?"]
  result: "<n31,n19,?>"
  tags: ["labels"]
- id: "interior.effect-ba3089b886aa"
  op: "interior.effect"
  args: ["n37", "?", "n23"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-7ade81b64a49"
  op: "interior.effect"
  args: ["?", "n16", "n5"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-20aa9ea051e5"
  op: "interior.effect"
  args: ["?", "n25", "n19"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-de84695997fd"
  op: "interior.effect"
  args: ["?", "?", "?"]
  result: "<?,?,?>"
  tags: ["labels"]
