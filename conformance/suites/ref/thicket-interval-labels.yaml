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
abstraction: "interval"
semantics: "interval"
language: "ref"
cases:
- id: "flows-6c03fd45a89a"
  op: "flows"
  args: ["n9", "n8"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-47353f1b069f"
  op: "flows"
  args: ["n20", "[n5,n32]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-9f799576c2ed"
  op: "flows"
  args: ["n23", "[n16,n30]"]
  result: true
  tags: ["labels"]
- id: "flows-b4f8565b78a6"
  op: "flows"
  args: ["n25", "[n11,n26]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-06caa9a922c8"
  op: "flows"
  args: ["n37", "[n34,n6]"]
  result: true
  tags: ["labels"]
- id: "flows-ce88309d1153"
  op: "flows"
  args: ["[n2,n25]", "n4"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-57bb3f610a1d"
  op: "flows"
  args: ["[n15,n30]", "n15"]
  result: true
  tags: ["labels"]
- id: "flows-b11404f02044"
  op: "flows"
  args: ["[n33,n20]", "[n24,n6]"]
  result: true
  tags: ["labels"]
- id: "flows-de31af761783"
  op: "flows"
  args: ["[n34,n14]", "[n15,n30]"]
  result: true
  tags: ["labels"]
- id: "flows-508eb6237182"
  op: "flows"
  args: ["[n35,n17]", "[n18,n6]"]
  result: true
  tags: ["labels"]
- id: "join-fcbe8adce905"
  op: "join"
  args: ["n0", "[n16,n6]"]
  result: "n6"
  tags: ["labels"]
- id: "join-30d023bd5b62"
  op: "join"
  args: ["n10", "[n12,n0]"]
  result: "[n30,n6]"
  tags: ["labels"]
- id: "join-3a7da7902541"
  op: "join"
  args: ["n29", "n3"]
  result: "n3"
  tags: ["labels"]
- id: "join-3f7d83e74e87"
  op: "join"
  args: ["[n16,n21]", "[n34,n19]"]
  result: "[n16,n19]"
  tags: ["labels"]
- id: "join-1b750e90c63a"
  op: "join"
  args: ["[n16,n30]", "[n29,n6]"]
  result: "[n16,n6]"
  tags: ["labels"]
- id: "join-81908f825f80"
  op: "join"
  args: ["[n28,n30]", "n18"]
  result: "[n14,n30]"
  tags: ["labels"]
- id: "join-a7080e3a10c8"
  op: "join"
  args: ["[n29,n30]", "[n12,n14]"]
  result: "[n15,n30]"
  tags: ["labels"]
- id: "join-e1be0c3da72a"
  op: "join"
  args: ["[n33,n20]", "[n39,n2]"]
  result: "[n33,n6]"
  tags: ["labels"]
- id: "join-623b94edf06e"
  op: "join"
  args: ["[n39,n21]", "n32"]
  result: "[n32,n30]"
  tags: ["labels"]
- id: "join-257046b2b0a8"
  op: "join"
  args: ["[n39,n31]", "n14"]
  result: "[n14,n30]"
  tags: ["labels"]
- id: "meet-d6b899e37ec2"
  op: "meet"
  args: ["n3", "[n34,n6]"]
  result: "[n39,n3]"
  tags: ["labels"]
- id: "meet-fbef7c0bfe02"
  op: "meet"
  args: ["n17", "[n22,n30]"]
  result: "[n39,n17]"
  tags: ["labels"]
- id: "meet-c75769c85e00"
  op: "meet"
  args: ["n28", "n36"]
  result: "n33"
  tags: ["labels"]
- id: "meet-96e03527c5a6"
  op: "meet"
  args: ["[n12,n14]", "n14"]
  result: "[n12,n14]"
  tags: ["labels"]
- id: "meet-e9dbc44b88c8"
  op: "meet"
  args: ["[n18,n6]", "[n22,n30]"]
  result: "[n39,n30]"
  tags: ["labels"]
- id: "meet-6bb2e01a63b0"
  op: "meet"
  args: ["[n29,n6]", "[n34,n6]"]
  result: "?"
  tags: ["labels"]
- id: "meet-e51e9b5e03ff"
  op: "meet"
  args: ["[n34,n1]", "[n10,n6]"]
  result: "[n39,n1]"
  tags: ["labels"]
- id: "meet-d1ba98d43df4"
  op: "meet"
  args: ["[n34,n16]", "n26"]
  result: "[n34,n8]"
  tags: ["labels"]
- id: "meet-f8e71aa4020f"
  op: "meet"
  args: ["[n35,n6]", "[n34,n6]"]
  result: "?"
  tags: ["labels"]
- id: "meet-de26308f02a6"
  op: "meet"
  args: ["[n36,n6]", "[n18,n6]"]
  result: "[n33,n6]"
  tags: ["labels"]
- id: "effect-6728230dbb44"
  op: "effect"
  args: ["n9", "[n29,n16]", "n13"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-e02dfcf1e5a7"
  op: "effect"
  args: ["[n4,n25]", "n25", "n25"]
  result: true
  tags: ["labels"]
- id: "effect-fb5b1bc7ee31"
  op: "effect"
  args: ["[n4,n25]", "[n33,n18]", "[n34,n19]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-927ff8afa79b"
  op: "effect"
  args: ["[n5,n17]", "[n34,n30]", "[n34,n6]"]
  result: true
  tags: ["labels"]
- id: "effect-f1ef801fd504"
  op: "effect"
  args: ["[n7,n6]", "[n33,n25]", "[n34,n30]"]
  result: true
  tags: ["labels"]
- id: "effect-bae1a69afee8"
  op: "effect"
  args: ["[n8,n6]", "[n34,n1]", "n39"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-5a03b9dfa96d"
  op: "effect"
  args: ["[n11,n6]", "n3", "n22"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-86a168d6dd53"
  op: "effect"
  args: ["[n33,n28]", "[n34,n6]", "n6"]
  result: true
  tags: ["labels"]
- id: "effect-3a2530c53703"
  op: "effect"
  args: ["[n34,n8]", "[n4,n6]", "[n22,n14]"]
  result: true
  tags: ["labels"]
- id: "effect-c4a2e0cc89ff"
  op: "effect"
  args: ["[n34,n26]", "[n17,n25]", "[n5,n6]"]
  result: true
  tags: ["labels"]
- id: "precise-8ef6bd4046c7"
  op: "precise"
  args: ["n12", "n12"]
  result: true
  tags: ["labels"]
- id: "precise-43ae709a81ca"
  op: "precise"
  args: ["n14", "?"]
  result: true
  tags: ["labels"]
- id: "precise-eadcfbdc4b78"
  op: "precise"
  args: ["[n8,n19]", "[n22,n15]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-cce5d21efb38"
  op: "precise"
  args: ["[n11,n19]", "[n39,n19]"]
  result: true
  tags: ["labels"]
- id: "precise-87188603ee0c"
  op: "precise"
  args: ["[n18,n32]", "[n34,n32]"]
  result: true
  tags: ["labels"]
- id: "precise-1f8f02720f4f"
  op: "precise"
  args: ["[n34,n6]", "[n36,n20]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2183a618d27f"
  op: "precise"
  args: ["[n37,n2]", "[n22,n2]"]
  result: true
  tags: ["labels"]
- id: "precise-52ec67383a93"
  op: "precise"
  args: ["[n37,n24]", "[n37,n19]"]
  result: true
  tags: ["labels"]
- id: "precise-44417a29a175"
  op: "precise"
  args: ["[n39,n5]", "[n18,n14]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a853b8648fd7"
  op: "precise"
  args: ["[n39,n20]", "[n36,n20]"]
  result: false
  tags: ["labels", "negative"]
- id: "refine-c5ea0a43744d"
  op: "refine"
  args: ["n19", "n33"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-290d9a73c775"
  op: "refine"
  args: ["[n3,n6]", "[n11,n3]"]
  result: "n3"
  tags: ["labels"]
- id: "refine-84daa211d3d4"
  op: "refine"
  args: ["[n12,n30]", "[n12,n15]"]
  result: "[n12,n15]"
  tags: ["labels"]
- id: "refine-eeb4bc4ee86f"
  op: "refine"
  args: ["[n22,n6]", "[n34,n26]"]
  result: "[n8,n26]"
  tags: ["labels"]
- id: "refine-55daa6893a30"
  op: "refine"
  args: ["[n22,n16]", "[n39,n2]"]
  result: "n22"
  tags: ["labels"]
- id: "refine-e9c9c42f4d6a"
  op: "refine"
  args: ["[n27,n3]", "n9"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ccb10b3ac0fd"
  op: "refine"
  args: ["[n29,n6]", "[n22,n30]"]
  result: "[n16,n30]"
  tags: ["labels"]
- id: "refine-ecddef48362f"
  op: "refine"
  args: ["[n33,n30]", "[n27,n6]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-01ed61ee2e5c"
  op: "refine"
  args: ["[n39,n3]", "n18"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-0bdb4dd3d260"
  op: "refine"
  args: ["[n39,n20]", "[n10,n6]"]
  result: "[n10,n20]"
  tags: ["labels"]
- id: "interior.flows-4a710fb32c21"
  op: "interior.flows"
  args: ["n4", "n12"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-2675da23dea1"
  op: "interior.flows"
  args: ["n22", "[n39,n31]"]
  result: "<n22,[n22,n31]>"
  tags: ["labels"]
- id: "interior.flows-05a8a3398508"
  op: "interior.flows"
  args: ["[n8,n19]", "n34"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-b7d54b11a879"
  op: "interior.flows"
  args: ["[n8,n30]", "n28"]
  result: "<[n8,n28],n28>"
  tags: ["labels"]
- id: "interior.flows-c4b070f6c8e5"
  op: "interior.flows"
  args: ["[n18,n1]", "[n33,n6]"]
  result: "<[n18,n1],[n18,n6]>"
  tags: ["labels"]
- id: "interior.flows-328a661b1b10"
  op: "interior.flows"
  args: ["[n23,n15]", "[n34,n26]"]
  result: "<n23,[n23,n26]>"
  tags: ["labels"]
- id: "interior.flows-65770bf39536"
  op: "interior.flows"
  args: ["[n29,n21]", "n15"]
  result: "<[n29,n21],n15>"
  tags: ["labels"]
- id: "interior.flows-adecb88a3839"
  op: "interior.flows"
  args: ["[n37,n6]", "[n39,n12]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-5cc7b0dbab70"
  op: "interior.flows"
  args: ["[n38,n10]", "n14"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-e08774a86d52"
  op: "interior.flows"
  args: ["[n39,n24]", "[n39,n28]"]
  result: "<[n39,n8],[n39,n28]>"
  tags: ["labels"]
- id: "merge.flows-8f0e9594b0e1"
  op: "merge.flows"
  args: ["n17", "[n34,n17]", "[n34,n1]"]
  result: "<n17,[n17,n1]>"
  tags: ["labels"]
- id: "merge.flows-4165f727dc81"
  op: "merge.flows"
  args: ["n18", "n9", "n19"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-6924328c0dea"
  op: "merge.flows"
  args: ["n18", "[n39,n14]", "[n24,n6]"]
  result: "<n18,[n30,n6]>"
  tags: ["labels"]
- id: "merge.flows-4806ceb18036"
  op: "merge.flows"
  args: ["[n8,n31]", "[n29,n25]", "n38"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-c41904248467"
  op: "merge.flows"
  args: ["[n11,n27]", "?", "[n34,n32]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-c76a15fbd4b4"
  op: "merge.flows"
  args: ["[n34,n6]", "n25", "[n17,n6]"]
  result: "<[n34,n25],[n25,n6]>"
  tags: ["labels"]
- id: "merge.flows-565ab4d03393"
  op: "merge.flows"
  args: ["[n36,n20]", "[n4,n6]", "?"]
  result: "<[n36,n20],[n26,n6]>"
  tags: ["labels"]
- id: "merge.flows-0094d1b3d24a"
  op: "merge.flows"
  args: ["[n37,n30]", "[n16,n24]", "[n16,n6]"]
  result: "<[n37,n24],[n31,n6]>"
  tags: ["labels"]
- id: "merge.flows-6f185cd0ada6"
  op: "merge.flows"
  args: ["[n39,n17]", "[n23,n26]", "[n39,n1]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-6b170c95a48d"
  op: "merge.flows"
  args: ["[n39,n37]", "[n39,n25]", "[n37,n25]"]
  result: "<[n39,n37],[n37,n25]>"
  tags: ["labels"]
- id: "compose.flows-c2adbc4e6418"
  op: "compose.flows"
  args: ["<n18,n18>", "<[n38,n6],[n10,n6]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b9c59ad2d238"
  op: "compose.flows"
  args: ["<n20,n20>", "<[n38,n20],[n30,n6]>"]
  result: "<n20,n6>"
  tags: ["labels"]
- id: "compose.flows-5fa0123a4748"
  op: "compose.flows"
  args: ["<n39,n33>", "<n33,[n33,n5]>"]
  result: "<n39,[n33,n5]>"
  tags: ["labels"]
- id: "compose.flows-b1b440dec75c"
  op: "compose.flows"
  args: ["<n39,[n22,n31]>", "<n34,n30>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4d749bce7699"
  op: "compose.flows"
  args: ["<[n10,n30],n30>", "<[n11,n26],n26>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-059dc61369e9"
  op: "compose.flows"
  args: ["<[n12,n1],[n23,n6]>", "<n26,n26>"]
  result: "<[n12,n0],n26>"
  tags: ["labels"]
- id: "compose.flows-a8f306d6a331"
  op: "compose.flows"
  args: ["<[n22,n28],[n28,n30]>", "<[n4,n25],[n4,n25]>"]
  result: "<[n22,n28],[n28,n25]>"
  tags: ["labels"]
- id: "compose.flows-ebe2e4a846db"
  op: "compose.flows"
  args: ["<[n22,n37],[n37,n31]>", "<[n39,n5],[n33,n18]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-82108c7b3738"
  op: "compose.flows"
  args: ["<[n35,n6],[n2,n6]>", "<[n37,n2],n2>"]
  result: "<[n35,n2],n2>"
  tags: ["labels"]
- id: "compose.flows-63f30548089e"
  op: "compose.flows"
  args: ["<[n39,n0],[n39,n26]>", "<n14,[n14,n6]>"]
  result: "<[n39,n18],[n14,n6]>"
  tags: ["labels"]
- id: "interior.effect-2a2b0a6459d3"
  op: "interior.effect"
  args: ["n6", "n31", "[n9,n26]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-84e75116be75"
  op: "interior.effect"
  args: ["n12", "[n12,n23]", "n6"]
  result: "<n12,[n12,n23],n6>"
  tags: ["labels"]
- id: "interior.effect-51849e9b6e6a"
  op: "interior.effect"
  args: ["n38", "[n33,n17]", "n38"]
  result: "<n38,[n33,n38],n38>"
  tags: ["labels"]
- id: "interior.effect-6a3cb72c5d8e"
  op: "interior.effect"
  args: ["[n8,n15]", "n16", "[n5,n14]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-ddf7c5d4371d"
  op: "interior.effect"
  args: ["[n16,n6]", "[n11,n20]", "n32"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-77e1ff5965d6"
  op: "interior.effect"
  args: ["[n27,n6]", "n27", "[n37,n6]"]
  result: "<[n27,n6],n27,[n19,n6]>"
  tags: ["labels"]
- id: "interior.effect-c9b5dd679c0b"
  op: "interior.effect"
  args: ["[n37,n19]", "[n3,n6]", "[n8,n30]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-756e44aa88b5"
  op: "interior.effect"
  args: ["[n39,n4]", "[n12,n26]", "n23"]
  result: "<[n39,n22],[n12,n23],n23>"
  tags: ["labels"]
- id: "interior.effect-417128557af2"
  op: "interior.effect"
  args: ["[n39,n19]", "[n29,n27]", "[n11,n20]"]
  result: "<[n39,n27],[n29,n27],[n27,n20]>"
  tags: ["labels"]
- id: "interior.effect-fd6d62bff721"
  op: "interior.effect"
  args: ["?", "[n28,n6]", "[n2,n6]"]
  result: "<?,[n28,n6],[n25,n6]>"
  tags: ["labels"]
