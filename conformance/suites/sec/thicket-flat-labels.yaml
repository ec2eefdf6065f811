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
cases:
- id: "flows-1f45021971a2"
  op: "flows"
  args: ["n0", "n6"]
  result: true
  tags: ["labels"]
- id: "flows-2a8fba4f7d13"
  op: "flows"
  args: ["n0", "n34"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-f72c0724cdc5"
  op: "flows"
  args: ["n1", "n6"]
  result: true
  tags: ["labels"]
- id: "flows-bf99c0dc080a"
  op: "flows"
  args: ["n1", "n23"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-cbda33feffd1"
  op: "flows"
  args: ["n3", "n6"]
  result: true
  tags: ["labels"]
- id: "flows-c678f00155b7"
  op: "flows"
  args: ["n4", "n27"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-6f9ce24ac171"
  op: "flows"
  args: ["n9", "?"]
  result: true
  tags: ["labels"]
- id: "flows-b11cdb3dfacc"
  op: "flows"
  args: ["n10", "n10"]
  result: true
  tags: ["labels"]
- id: "flows-8006e6704578"
  op: "flows"
  args: ["n14", "n0"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-b204d1832e0f"
  op: "flows"
  args: ["n14", "n38"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-abd824983620"
  op: "flows"
  args: ["n15", "?"]
  result: true
  tags: ["labels"]
- id: "flows-b4d010711a73"
  op: "flows"
  args: ["n16", "n14"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-ef08f82f7c62"
  op: "flows"
  args: ["n17", "n3"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-9cf17e6869ae"
  op: "flows"
  args: ["n20", "n6"]
  result: true
  tags: ["labels"]
- id: "flows-7b04cd9c2433"
  op: "flows"
  args: ["n21", "n12"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-bce66373fed4"
  op: "flows"
  args: ["n22", "n8"]
  result: true
  tags: ["labels"]
- id: "flows-ce18684f456f"
  op: "flows"
  args: ["n26", "n6"]
  result: true
  tags: ["labels"]
- id: "flows-43fc1a232c2d"
  op: "flows"
  args: ["n28", "n28"]
  result: true
  tags: ["labels"]
- id: "flows-0c3e59b0c464"
  op: "flows"
  args: ["n31", "n15"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-b1610f03c30b"
  op: "flows"
  args: ["n34", "n33"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-c010c3a18a40"
  op: "flows"
  args: ["n38", "n25"]
  result: true
  tags: ["labels"]
- id: "flows-0b3f13a9b784"
  op: "flows"
  args: ["?", "n9"]
  result: true
  tags: ["labels"]
- id: "flows-20c082cb26bc"
  op: "flows"
  args: ["?", "n26"]
  result: true
  tags: ["labels"]
- id: "flows-2ebbc96a9cd3"
  op: "flows"
  args: ["?", "n38"]
  result: true
  tags: ["labels"]
- id: "flows-ab3ec63fb5f9"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-ee4d993c3593"
  op: "join"
  args: ["n2", "n0"]
  result: "n6"
  tags: ["labels"]
- id: "join-024983766a08"
  op: "join"
  args: ["n2", "n4"]
  result: "n25"
  tags: ["labels"]
- id: "join-abfcf0d9b67c"
  op: "join"
  args: ["n2", "n17"]
  result: "n25"
  tags: ["labels"]
- id: "join-612ac6161861"
  op: "join"
  args: ["n3", "n1"]
  result: "n6"
  tags: ["labels"]
- id: "join-d21c9580c40b"
  op: "join"
  args: ["n3", "n31"]
  result: "n6"
  tags: ["labels"]
- id: "join-0f5dce38c08f"
  op: "join"
  args: ["n4", "n31"]
  result: "n25"
  tags: ["labels"]
- id: "join-5b56bb8a72d5"
  op: "join"
  args: ["n5", "n6"]
  result: "n6"
  tags: ["labels"]
- id: "join-4ef71defdca7"
  op: "join"
  args: ["n5", "n7"]
  result: "n14"
  tags: ["labels"]
- id: "join-7100391e9dfc"
  op: "join"
  args: ["n5", "n24"]
  result: "n30"
  tags: ["labels"]
- id: "join-e861acfa3227"
  op: "join"
  args: ["n9", "n28"]
  result: "n26"
  tags: ["labels"]
- id: "join-91aa5aacaaed"
  op: "join"
  args: ["n12", "n35"]
  result: "n32"
  tags: ["labels"]
- id: "join-9c80904146dc"
  op: "join"
  args: ["n13", "n23"]
  result: "n30"
  tags: ["labels"]
- id: "join-50e345a2bb58"
  op: "join"
  args: ["n17", "n23"]
  result: "n30"
  tags: ["labels"]
- id: "join-1b3d0cfe63ec"
  op: "join"
  args: ["n19", "n26"]
  result: "n6"
  tags: ["labels"]
- id: "join-1269ebdada3a"
  op: "join"
  args: ["n20", "n1"]
  result: "n6"
  tags: ["labels"]
- id: "join-eba887ce1343"
  op: "join"
  args: ["n26", "n2"]
  result: "n6"
  tags: ["labels"]
- id: "join-ba58d88a996d"
  op: "join"
  args: ["n26", "n32"]
  result: "n6"
  tags: ["labels"]
- id: "join-88e6cefc0d34"
  op: "join"
  args: ["n27", "n16"]
  result: "n19"
  tags: ["labels"]
- id: "join-cc440792dd76"
  op: "join"
  args: ["n29", "n17"]
  result: "n25"
  tags: ["labels"]
- id: "join-528498634112"
  op: "join"
  args: ["n30", "n0"]
  result: "n6"
  tags: ["labels"]
- id: "join-a65cfd655803"
  op: "join"
  args: ["n31", "n31"]
  result: "n31"
  tags: ["labels"]
- id: "join-e87816230dfc"
  op: "join"
  args: ["n32", "n29"]
  result: "n30"
  tags: ["labels"]
- id: "join-3c97a3a1622f"
  op: "join"
  args: ["n34", "n13"]
  result: "n25"
  tags: ["labels"]
- id: "join-94b6de02ff31"
  op: "join"
  args: ["n38", "n12"]
  result: "n32"
  tags: ["labels"]
- id: "join-f0f59ca3256a"
  op: "join"
  args: ["?", "n2"]
  result: "?"
  tags: ["labels"]
- id: "meet-9c3650362902"
  op: "meet"
  args: ["n0", "n31"]
  result: "n34"
  tags: ["labels"]
- id: "meet-45fafe0cb465"
  op: "meet"
  args: ["n4", "n37"]
  result: "n22"
  tags: ["labels"]
- id: "meet-1c078311fab3"
  op: "meet"
  args: ["n5", "n11"]
  result: "n39"
  tags: ["labels"]
- id: "meet-60fded0cee73"
  op: "meet"
  args: ["n5", "n35"]
  result: "n39"
  tags: ["labels"]
- id: "meet-24a885039012"
  op: "meet"
  args: ["n8", "n1"]
  result: "n34"
  tags: ["labels"]
- id: "meet-6b346694b704"
  op: "meet"
  args: ["n10", "n9"]
  result: "n39"
  tags: ["labels"]
- id: "meet-309764ac9017"
  op: "meet"
  args: ["n10", "n28"]
  result: "n33"
  tags: ["labels"]
- id: "meet-47ed9d5ce262"
  op: "meet"
  args: ["n12", "n21"]
  result: "n34"
  tags: ["labels"]
- id: "meet-8af36e0d4fde"
  op: "meet"
  args: ["n13", "n0"]
  result: "n33"
  tags: ["labels"]
- id: "meet-b48b3be551e3"
  op: "meet"
  args: ["n15", "n36"]
  result: "n39"
  tags: ["labels"]
- id: "meet-ba2f0aba62bf"
  op: "meet"
  args: ["n17", "n13"]
  result: "n33"
  tags: ["labels"]
- id: "meet-ecb1c04ccd8b"
  op: "meet"
  args: ["n17", "n37"]
  result: "n39"
  tags: ["labels"]
- id: "meet-725618704e7f"
  op: "meet"
  args: ["n19", "n12"]
  result: "n34"
  tags: ["labels"]
- id: "meet-379c446c9cba"
  op: "meet"
  args: ["n23", "n9"]
  result: "n7"
  tags: ["labels"]
- id: "meet-592252f1d0ec"
  op: "meet"
  args: ["n23", "n21"]
  result: "n7"
  tags: ["labels"]
- id: "meet-f10f49ec773e"
  op: "meet"
  args: ["n25", "n21"]
  result: "n16"
  tags: ["labels"]
- id: "meet-ff8f24f8e271"
  op: "meet"
  args: ["n26", "n25"]
  result: "n28"
  tags: ["labels"]
- id: "meet-89aa3e908df2"
  op: "meet"
  args: ["n27", "n36"]
  result: "n11"
  tags: ["labels"]
- id: "meet-8c98349deebc"
  op: "meet"
  args: ["n31", "n36"]
  result: "n39"
  tags: ["labels"]
- id: "meet-27833e1bf2e6"
  op: "meet"
  args: ["n35", "n8"]
  result: "n39"
  tags: ["labels"]
- id: "meet-3470e08a26b2"
  op: "meet"
  args: ["n38", "n27"]
  result: "n39"
  tags: ["labels"]
- id: "meet-a25d0b5642a5"
  op: "meet"
  args: ["?", "n6"]
  result: "?"
  tags: ["labels"]
- id: "meet-3f478f8d7f80"
  op: "meet"
  args: ["?", "n14"]
  result: "?"
  tags: ["labels"]
- id: "meet-3cddb4b6a9ab"
  op: "meet"
  args: ["?", "n31"]
  result: "?"
  tags: ["labels"]
- id: "meet-398d021e0720"
  op: "meet"
  args: ["?", "n35"]
  result: "?"
  tags: ["labels"]
- id: "precise-db1e08fb5248"
  op: "precise"
  args: ["n0", "?"]
  result: true
  tags: ["labels"]
- id: "precise-28cf720dd4b9"
  op: "precise"
  args: ["n1", "n20"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-95a3dea14fbb"
  op: "precise"
  args: ["n2", "n2"]
  result: true
  tags: ["labels"]
- id: "precise-15d4d596b4e6"
  op: "precise"
  args: ["n2", "n16"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-08599a6982f0"
  op: "precise"
  args: ["n3", "n9"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-065db2fbf971"
  op: "precise"
  args: ["n3", "n16"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-03846db29e1a"
  op: "precise"
  args: ["n5", "n22"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-514ecbe101c5"
  op: "precise"
  args: ["n5", "n26"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-5c6dbf5cd521"
  op: "precise"
  args: ["n5", "?"]
  result: true
  tags: ["labels"]
- id: "precise-1f8b9d779d8b"
  op: "precise"
  args: ["n8", "?"]
  result: true
  tags: ["labels"]
- id: "precise-b1aef2e75197"
  op: "precise"
  args: ["n9", "?"]
  result: true
  tags: ["labels"]
- id: "precise-268145b15476"
  op: "precise"
  args: ["n16", "n12"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8150af213bde"
  op: "precise"
  args: ["n17", "?"]
  result: true
  tags: ["labels"]
- id: "precise-dfb21312236f"
  op: "precise"
  args: ["n18", "n18"]
  result: true
  tags: ["labels"]
- id: "precise-7db01a0f5915"
  op: "precise"
  args: ["n18", "?"]
  result: true
  tags: ["labels"]
- id: "precise-c1a11d99cd83"
  op: "precise"
  args: ["n23", "n10"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8052fb1eb7f0"
  op: "precise"
  args: ["n24", "?"]
  result: true
  tags: ["labels"]
- id: "precise-7bd70f372620"
  op: "precise"
  args: ["n27", "?"]
  result: true
  tags: ["labels"]
- id: "precise-fbfc3167c0fe"
  op: "precise"
  args: ["n32", "?"]
  result: true
  tags: ["labels"]
- id: "precise-c7ea27548f7e"
  op: "precise"
  args: ["n33", "?"]
  result: true
  tags: ["labels"]
- id: "precise-e4dd64536ebb"
  op: "precise"
  args: ["n34", "?"]
  result: true
  tags: ["labels"]
- id: "precise-7eb91ae14011"
  op: "precise"
  args: ["n38", "?"]
  result: true
  tags: ["labels"]
- id: "precise-915fe5d3a43f"
  op: "precise"
  args: ["?", "n16"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2b408676c0a0"
  op: "precise"
  args: ["?", "n31"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d50200418b83"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-51e6ecb93d3c"
  op: "refine"
  args: ["n0", "?"]
  result: "n0"
  tags: ["labels"]
- id: "refine-9ac93bb619d7"
  op: "refine"
  args: ["n2", "n2"]
  result: "n2"
  tags: ["labels"]
- id: "refine-1446fe1167e7"
  op: "refine"
  args: ["n3", "n3"]
  result: "n3"
  tags: ["labels"]
- id: "refine-13b81110ddf0"
  op: "refine"
  args: ["n3", "?"]
  result: "n3"
  tags: ["labels"]
- id: "refine-11e0419fae95"
  op: "refine"
  args: ["n4", "n4"]
  result: "n4"
  tags: ["labels"]
- id: "refine-1e1f604f3c12"
  op: "refine"
  args: ["n7", "n22"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-1a209d96e616"
  op: "refine"
  args: ["n8", "n32"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-d2ccb9f1b6cd"
  op: "refine"
  args: ["n10", "n10"]
  result: "n10"
  tags: ["labels"]
- id: "refine-ab7a70462784"
  op: "refine"
  args: ["n11", "n29"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-3d04ad939970"
  op: "refine"
  args: ["n12", "n12"]
  result: "n12"
  tags: ["labels"]
- id: "refine-38d2e352af9c"
  op: "refine"
  args: ["n15", "n39"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-9158bbe79d8a"
  op: "refine"
  args: ["n16", "n2"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-fb03926d1064"
  op: "refine"
  args: ["n19", "?"]
  result: "n19"
  tags: ["labels"]
- id: "refine-3897e946864a"
  op: "refine"
  args: ["n20", "n11"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-918c744c08de"
  op: "refine"
  args: ["n25", "?"]
  result: "n25"
  tags: ["labels"]
- id: "refine-da51822c8258"
  op: "refine"
  args: ["n26", "n39"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-1989d9adfbc8"
  op: "refine"
  args: ["n29", "n38"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-863db6dd906c"
  op: "refine"
  args: ["n31", "n34"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-3aa0af155b5e"
  op: "refine"
  args: ["n38", "n19"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-4e10a53640fd"
  op: "refine"
  args: ["?", "n1"]
  result: "n1"
  tags: ["labels"]
- id: "refine-ff1e39c5e13c"
  op: "refine"
  args: ["?", "n7"]
  result: "n7"
  tags: ["labels"]
- id: "refine-6fe7b250b4fd"
  op: "refine"
  args: ["?", "n8"]
  result: "n8"
  tags: ["labels"]
- id: "refine-4528a9c5af82"
  op: "refine"
  args: ["?", "n15"]
  result: "n15"
  tags: ["labels"]
- id: "refine-fc3ee73e8421"
  op: "refine"
  args: ["?", "n17"]
  result: "n17"
  tags: ["labels"]
- id: "refine-05523fa8186e"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-c02aeda8306c"
  op: "interior.flows"
  args: ["n1", "n6"]
  result: "<n1,n6>"
  tags: ["labels"]
- id: "interior.flows-1b01561e5aca"
  op: "interior.flows"
  args: ["n1", "n36"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-8eebddb850c6"
  op: "interior.flows"
  args: ["n2", "n38"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-d227d1f555d9"
  op: "interior.flows"
  args: ["n3", "n3"]
  result: "<n3,n3>"
  tags: ["labels"]
- id: "interior.flows-4274cb85a49c"
  op: "interior.flows"
  args: ["n3", "?"]
  result: "<n3,?>"
  tags: ["labels"]
- id: "interior.flows-904bdfd8f1ee"
  op: "interior.flows"
  args: ["n7", "n32"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-93f239db9ce4"
  op: "interior.flows"
  args: ["n7", "n38"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-11824c0a120c"
  op: "interior.flows"
  args: ["n12", "n26"]
  result: "<n12,n26>"
  tags: ["labels"]
- id: "interior.flows-7a724d211e73"
  op: "interior.flows"
  args: ["n17", "n4"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-e0d52f135b2b"
  op: "interior.flows"
  args: ["n18", "?"]
  result: "<n18,?>"
  tags: ["labels"]
- id: "interior.flows-791281e7cbaf"
  op: "interior.flows"
  args: ["n20", "n33"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-fd52bf787b41"
  op: "interior.flows"
  args: ["n21", "n5"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-8116aa084f3a"
  op: "interior.flows"
  args: ["n24", "?"]
  result: "<n24,?>"
  tags: ["labels"]
- id: "interior.flows-7cada51379a5"
  op: "interior.flows"
  args: ["n26", "n37"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-0ce40d764609"
  op: "interior.flows"
  args: ["n27", "n18"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-273e3b79617d"
  op: "interior.flows"
  args: ["n30", "?"]
  result: "<n30,?>"
  tags: ["labels"]
- id: "interior.flows-8dda0222aae5"
  op: "interior.flows"
  args: ["n32", "?"]
  result: "<n32,?>"
  tags: ["labels"]
- id: "interior.flows-c1c943e0f49d"
  op: "interior.flows"
  args: ["n35", "n12"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-97062a4b53ea"
  op: "interior.flows"
  args: ["n37", "n19"]
  result: "<n37,n19>"
  tags: ["labels"]
- id: "interior.flows-99a327fc2093"
  op: "interior.flows"
  args: ["n37", "n24"]
  result: "<n37,n24>"
  tags: ["labels"]
- id: "interior.flows-47398d55255f"
  op: "interior.flows"
  args: ["n39", "?"]
  result: "<n39,?>"
  tags: ["labels"]
- id: "interior.flows-63205ffe9d16"
  op: "interior.flows"
  args: ["?", "n18"]
  result: "<?,n18>"
  tags: ["labels"]
- id: "interior.flows-91a623af670f"
  op: "interior.flows"
  args: ["?", "n23"]
  result: "<?,n23>"
  tags: ["labels"]
- id: "interior.flows-29762a62fd14"
  op: "interior.flows"
  args: ["?", "n30"]
  result: "<?,n30>"
  tags: ["labels"]
- id: "interior.flows-956af108f90a"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-5255b91552f4"
  op: "merge.flows"
  args: ["n2", "n34", "n31"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-15208edea38c"
  op: "merge.flows"
  args: ["n3", "?", "n2"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-372146be1911"
  op: "merge.flows"
  args: ["n3", "?", "?"]
  result: "<n3,?>"
  tags: ["labels"]
- id: "merge.flows-554d074827d2"
  op: "merge.flows"
  args: ["n5", "?", "?"]
  result: "<n5,?>"
  tags: ["labels"]
- id: "merge.flows-4070c9b28be3"
  op: "merge.flows"
  args: ["n7", "?", "n26"]
  result: "<n7,n26>"
  tags: ["labels"]
- id: "merge.flows-b9ada4b0785f"
  op: "merge.flows"
  args: ["n9", "n9", "n39"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-8bcbbd8dedbe"
  op: "merge.flows"
  args: ["n10", "?", "n20"]
  result: "<n10,n20>"
  tags: ["labels"]
- id: "merge.flows-7826be9da990"
  op: "merge.flows"
  args: ["n11", "n0", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-895c357c8575"
  op: "merge.flows"
  args: ["n11", "n9", "n12"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-3f8dfef13cb8"
  op: "merge.flows"
  args: ["n13", "n13", "?"]
  result: "<n13,?>"
  tags: ["labels"]
- id: "merge.flows-c1cb2fa5c0b7"
  op: "merge.flows"
  args: ["n13", "n17", "n14"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-198a8c020a4d"
  op: "merge.flows"
  args: ["n16", "?", "n2"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-b9eb25080e9b"
  op: "merge.flows"
  args: ["n19", "n35", "n36"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-8709f26c1a2d"
  op: "merge.flows"
  args: ["n23", "?", "?"]
  result: "<n23,?>"
  tags: ["labels"]
- id: "merge.flows-b23eeea826b2"
  op: "merge.flows"
  args: ["n24", "n2", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-b66743d97fa0"
  op: "merge.flows"
  args: ["n24", "n30", "n30"]
  result: "<n24,n30>"
  tags: ["labels"]
- id: "merge.flows-1893d4b89f50"
  op: "merge.flows"
  args: ["n25", "n25", "?"]
  result: "<n25,?>"
  tags: ["labels"]
- id: "merge.flows-7bc4bc530788"
  op: "merge.flows"
  args: ["n28", "n28", "n28"]
  result: "<n28,n28>"
  tags: ["labels"]
- id: "merge.flows-d45f4d0d390e"
  op: "merge.flows"
  args: ["n33", "n30", "?"]
  result: "<n33,?>"
  tags: ["labels"]
- id: "merge.flows-a4de2642f871"
  op: "merge.flows"
  args: ["n39", "n29", "?"]
  result: "<n39,?>"
  tags: ["labels"]
- id: "merge.flows-0a601b4f27e6"
  op: "merge.flows"
  args: ["?", "n6", "n6"]
  result: "<?,n6>"
  tags: ["labels"]
- id: "merge.flows-a99d1897613f"
  op: "merge.flows"
  args: ["?", "n22", "n5"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-0792df31fd53"
  op: "merge.flows"
  args: ["?", "n25", "n25"]
  result: "<?,n25>"
  tags: ["labels"]
- id: "merge.flows-d611d411e09c"
  op: "merge.flows"
  args: ["?", "?", "n13"]
  result: "<?,n13>"
  tags: ["labels"]
- id: "merge.flows-03740e093e10"
  op: "merge.flows"
  args: ["?", "?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-e222d3c57bb2"
  op: "compose.flows"
  args: ["<n1,n1>", "<?,?>"]
  result: "<n1,?>"
  tags: ["labels"]
- id: "compose.flows-e6c46a6eee77"
  op: "compose.flows"
  args: ["<n1,?>", "<?,n37>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-978e9f954ab9"
  op: "compose.flows"
  args: ["<n2,n6>", "<n6,n6>"]
  result: "<n2,n6>"
  tags: ["labels"]
- id: "compose.flows-1fb53857426e"
  op: "compose.flows"
  args: ["<n9,?>", "<?,n18>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-525e930b3a9d"
  op: "compose.flows"
  args: ["<n10,n25>", "<?,?>"]
  result: "<n10,?>"
  tags: ["labels"]
- id: "compose.flows-ca1a12fbc1af"
  op: "compose.flows"
  args: ["<n14,n30>", "<n30,n6>"]
  result: "<n14,n6>"
  tags: ["labels"]
- id: "compose.flows-de3b357e3d79"
  op: "compose.flows"
  args: ["<n16,?>", "<?,n32>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b54f3c86f2c7"
  op: "compose.flows"
  args: ["<n19,n6>", "<n6,n6>"]
  result: "<n19,n6>"
  tags: ["labels"]
- id: "compose.flows-f7595f4e3ff9"
  op: "compose.flows"
  args: ["<n20,n20>", "<n20,?>"]
  result: "<n20,?>"
  tags: ["labels"]
- id: "compose.flows-4c5396e52553"
  op: "compose.flows"
  args: ["<n25,n25>", "<n25,n30>"]
  result: "<n25,n30>"
  tags: ["labels"]
- id: "compose.flows-543af471b274"
  op: "compose.flows"
  args: ["<n25,?>", "<n25,?>"]
  result: "<n25,?>"
  tags: ["labels"]
- id: "compose.flows-a520444ed324"
  op: "compose.flows"
  args: ["<n25,?>", "<?,n25>"]
  result: "<n25,n25>"
  tags: ["labels"]
- id: "compose.flows-951827b7876b"
  op: "compose.flows"
  args: ["<n32,n30>", "<?,n14>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b8cb52ee1592"
  op: "compose.flows"
  args: ["<n35,?>", "<n13,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-451978704ed9"
  op: "compose.flows"
  args: ["<?,n0>", "<?,n15>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-bbf89ed767cf"
  op: "compose.flows"
  args: ["<?,n3>", "<?,n29>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-80eba8d5e2f1"
  op: "compose.flows"
  args: ["<?,n6>", "<n28,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-26e4e2c555bc"
  op: "compose.flows"
  args: ["<?,n20>", "<n31,n31>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-5fdcf09501ed"
  op: "compose.flows"
  args: ["<?,n24>", "<n24,n24>"]
  result: "<?,n24>"
  tags: ["labels"]
- id: "compose.flows-de09cec56fdb"
  op: "compose.flows"
  args: ["<?,n30>", "<n25,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-0355a6ba3af9"
  op: "compose.flows"
  args: ["<?,n30>", "<n30,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-193f2c90cf81"
  op: "compose.flows"
  args: ["<?,n34>", "<n34,n14>"]
  result: "<?,n14>"
  tags: ["labels"]
- id: "compose.flows-5b6997d29633"
  op: "compose.flows"
  args: ["<?,n38>", "<n38,n38>"]
  result: "<?,n38>"
  tags: ["labels"]
- id: "compose.flows-79747cd86292"
  op: "compose.flows"
  args: ["<?,?>", "<n26,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-c12471bf83c0"
  op: "compose.flows"
  args: ["<?,?>", "<?,n23>"]
  result: "<?,n23>"
  tags: ["labels"]
