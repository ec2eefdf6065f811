format: 1
lattice:
  name: "two"
  labels: ["L", "H"]
  covers:
    - ["L", "H"]
abstraction: "interval"
semantics: "interval"
cases:
- id: "flows-a65bf0fc7cf4"
  op: "flows"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "flows-66969a4dcedf"
  op: "flows"
  args: ["L", "H"]
  result: true
  tags: ["labels"]
- id: "flows-1eade65d6517"
  op: "flows"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "flows-0a8b0c4d0b6a"
  op: "flows"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-74c1a3fa153d"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-aeb4b097b8e0"
  op: "flows"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "flows-56a34c42538f"
  op: "flows"
  args: ["?", "L"]
  result: true
  tags: ["labels"]
- id: "flows-52e293989e96"
  op: "flows"
  args: ["?", "H"]
  result: true
  tags: ["labels"]
- id: "flows-90b085ac14d2"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-c5435c1323e4"
  op: "join"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "join-9b2f9fd64ae5"
  op: "join"
  args: ["L", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-a59dfc43e78e"
  op: "join"
  args: ["L", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-bc99e9e88c83"
  op: "join"
  args: ["H", "L"]
  result: "H"
  tags: ["labels"]
- id: "join-d6fa4342d363"
  op: "join"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-4c5af8d127d1"
  op: "join"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "join-ed85f40b6bec"
  op: "join"
  args: ["?", "L"]
  result: "?"
  tags: ["labels"]
- id: "join-daf7364d51c5"
  op: "join"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-0efa5b93b462"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-b2904e957af2"
  op: "meet"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-1556b7fd5510"
  op: "meet"
  args: ["L", "H"]
  result: "L"
  tags: ["labels"]
- id: "meet-8ff51999729c"
  op: "meet"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "meet-d61566f31db6"
  op: "meet"
  args: ["H", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-5c2e862056e6"
  op: "meet"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "meet-8b8666b62f26"
  op: "meet"
  args: ["H", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-09efff79fc7f"
  op: "meet"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-3b1766254310"
  op: "meet"
  args: ["?", "H"]
  result: "?"
  tags: ["labels"]
- id: "meet-217ac7fb38ff"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "precise-c2e9a29d576b"
  op: "precise"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "precise-568015e825d5"
  op: "precise"
  args: ["L", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-0788e02cac5f"
  op: "precise"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "precise-a63b03faefc4"
  op: "precise"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-29bc19e9b531"
  op: "precise"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "precise-9ec8d457c69e"
  op: "precise"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "precise-d138685a3c15"
  op: "precise"
  args: ["?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-7240d113cb6a"
  op: "precise"
  args: ["?", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-3a29d79ba266"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-0e6eb46b562f"
  op: "refine"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-f49b97a64e57"
  op: "refine"
  args: ["L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7ebc9cd6b71a"
  op: "refine"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "refine-be868b40b207"
  op: "refine"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-de887e2093f2"
  op: "refine"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-3b69fd9eb41c"
  op: "refine"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "refine-f807f082d4e7"
  op: "refine"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-8c637e2d8feb"
  op: "refine"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-492aa125dd5a"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-952288ee32c4"
  op: "interior.flows"
  args: ["L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-255f768232d3"
  op: "interior.flows"
  args: ["L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "interior.flows-c05de15473e7"
  op: "interior.flows"
  args: ["L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "interior.flows-bcff24d8355b"
  op: "interior.flows"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-d2d528b399a0"
  op: "interior.flows"
  args: ["H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-03e4e5dc2da0"
  op: "interior.flows"
  args: ["H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-10b912a37dc3"
  op: "interior.flows"
  args: ["?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-eed7cb13b8e0"
  op: "interior.flows"
  args: ["?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "interior.flows-5b6dbb4c7377"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-94007290dee3"
  op: "merge.flows"
  args: ["L", "L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-441b6db8e1df"
  op: "merge.flows"
  args: ["L", "L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-c3b589e5aaae"
  op: "merge.flows"
  args: ["L", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-0ee20d7d6693"
  op: "merge.flows"
  args: ["L", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-466e20f84c75"
  op: "merge.flows"
  args: ["L", "H", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-60c7637adf45"
  op: "merge.flows"
  args: ["L", "H", "?"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-82b6d5e314d6"
  op: "merge.flows"
  args: ["L", "?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-7f2e6825a45c"
  op: "merge.flows"
  args: ["L", "?", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-c2f52473a2e3"
  op: "merge.flows"
  args: ["L", "?", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-dbefcb177469"
  op: "merge.flows"
  args: ["H", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2d1517f3c212"
  op: "merge.flows"
  args: ["H", "L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2a9695a0b2b3"
  op: "merge.flows"
  args: ["H", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9e7ab97d0fcd"
  op: "merge.flows"
  args: ["H", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-39ff45f3bc46"
  op: "merge.flows"
  args: ["H", "H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-670a425e81b2"
  op: "merge.flows"
  args: ["H", "H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-dbff5ae1051d"
  op: "merge.flows"
  args: ["H", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-cc50d3ac63ba"
  op: "merge.flows"
  args: ["H", "?", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-1862f3d39b9b"
  op: "merge.flows"
  args: ["H", "?", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-ec0607ab0d99"
  op: "merge.flows"
  args: ["?", "L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-888ebd509a10"
  op: "merge.flows"
  args: ["?", "L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-cb31bf9e9e22"
  op: "merge.flows"
  args: ["?", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-252fa6b2c61a"
  op: "merge.flows"
  args: ["?", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-af4d4272f745"
  op: "merge.flows"
  args: ["?", "H", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-c6fd2bd53f0d"
  op: "merge.flows"
  args: ["?", "H", "?"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-9b46d9924a46"
  op: "merge.flows"
  args: ["?", "?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-2691b09e1832"
  op: "merge.flows"
  args: ["?", "?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-1eb21110dc34"
  op: "merge.flows"
  args: ["?", "?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-eb6c5f4c09ca"
  op: "compose.flows"
  args: ["<L,L>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-0cf77688d6cc"
  op: "compose.flows"
  args: ["<L,L>", "<L,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-3af359c50ff5"
  op: "compose.flows"
  args: ["<L,L>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-e508dfcbe25b"
  op: "compose.flows"
  args: ["<L,L>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-a8673df86e46"
  op: "compose.flows"
  args: ["<L,L>", "<?,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-0f3d0df180c1"
  op: "compose.flows"
  args: ["<L,L>", "<?,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-8205cd69159d"
  op: "compose.flows"
  args: ["<L,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-30e8daefb167"
  op: "compose.flows"
  args: ["<L,H>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-88394750196e"
  op: "compose.flows"
  args: ["<L,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-5b590c121216"
  op: "compose.flows"
  args: ["<L,H>", "<H,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-a2da6fecdef3"
  op: "compose.flows"
  args: ["<L,H>", "<?,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-3f3f154d9c5b"
  op: "compose.flows"
  args: ["<L,H>", "<?,?>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-b07fa5cd58b9"
  op: "compose.flows"
  args: ["<L,?>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-05108d354c0a"
  op: "compose.flows"
  args: ["<L,?>", "<L,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-e2a497b652f0"
  op: "compose.flows"
  args: ["<L,?>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-0b10709e16d1"
  op: "compose.flows"
  args: ["<L,?>", "<H,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-57bb89ca134c"
  op: "compose.flows"
  args: ["<L,?>", "<?,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-9d24fd6be083"
  op: "compose.flows"
  args: ["<L,?>", "<?,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-5be9323be761"
  op: "compose.flows"
  args: ["<H,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b8aa0f4514a2"
  op: "compose.flows"
  args: ["<H,H>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-49823c08f737"
  op: "compose.flows"
  args: ["<H,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-5328ec368d11"
  op: "compose.flows"
  args: ["<H,H>", "<H,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-d39e4f61aff7"
  op: "compose.flows"
  args: ["<H,H>", "<?,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-28af14200ce1"
  op: "compose.flows"
  args: ["<H,H>", "<?,?>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-095199bd1677"
  op: "compose.flows"
  args: ["<?,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-1d15f5f833cf"
  op: "compose.flows"
  args: ["<?,H>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-da155860540c"
  op: "compose.flows"
  args: ["<?,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-59b014115e8b"
  op: "compose.flows"
  args: ["<?,H>", "<H,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-556fcaf7e351"
  op: "compose.flows"
  args: ["<?,H>", "<?,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-8ea43e00659e"
  op: "compose.flows"
  args: ["<?,H>", "<?,?>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-218ad31a3704"
  op: "compose.flows"
  args: ["<?,?>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-299d13ad96bd"
  op: "compose.flows"
  args: ["<?,?>", "<L,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-18d2175b23eb"
  op: "compose.flows"
  args: ["<?,?>", "<L,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-41056f113315"
  op: "compose.flows"
  args: ["<?,?>", "<H,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-621028ef1632"
  op: "compose.flows"
  args: ["<?,?>", "<?,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-4661e370c79c"
  op: "compose.flows"
  args: ["<?,?>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
