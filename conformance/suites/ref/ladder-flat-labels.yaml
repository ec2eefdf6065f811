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
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "flows-bd07092aef8d"
  op: "flows"
  args: ["D", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-b4a41f3c2223"
  op: "flows"
  args: ["A", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-dd33cf36fe1e"
  op: "flows"
  args: ["A", "?"]
  result: true
  tags: ["labels"]
- id: "flows-f330d7be7793"
  op: "flows"
  args: ["C", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-ee590d386e81"
  op: "flows"
  args: ["G", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-cbf5bf72f5a8"
  op: "flows"
  args: ["G", "?"]
  result: true
  tags: ["labels"]
- id: "flows-ba7103f048ac"
  op: "flows"
  args: ["B", "E"]
  result: true
  tags: ["labels"]
- id: "flows-2bdfcc50233b"
  op: "flows"
  args: ["B", "?"]
  result: true
  tags: ["labels"]
- id: "flows-9085f570abc8"
  op: "flows"
  args: ["E", "G"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-e55ef257167a"
  op: "flows"
  args: ["E", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-9b088bdb4f58"
  op: "flows"
  args: ["E", "?"]
  result: true
  tags: ["labels"]
- id: "flows-cffe1ea80acd"
  op: "flows"
  args: ["?", "D"]
  result: true
  tags: ["labels"]
- id: "flows-f74e6b05e4fe"
  op: "flows"
  args: ["?", "C"]
  result: true
  tags: ["labels"]
- id: "flows-1afde683a5f0"
  op: "flows"
  args: ["?", "E"]
  result: true
  tags: ["labels"]
- id: "flows-3854d942f700"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-a08b31d368cd"
  op: "join"
  args: ["D", "G"]
  result: "D"
  tags: ["labels"]
- id: "join-4060914ea391"
  op: "join"
  args: ["A", "D"]
  result: "D"
  tags: ["labels"]
- id: "join-74e8b7324d53"
  op: "join"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "join-1f453a957d9a"
  op: "join"
  args: ["F", "C"]
  result: "C"
  tags: ["labels"]
- id: "join-282def5706c4"
  op: "join"
  args: ["F", "G"]
  result: "G"
  tags: ["labels"]
- id: "join-f57dd5f77390"
  op: "join"
  args: ["F", "E"]
  result: "E"
  tags: ["labels"]
- id: "join-511c8cd682da"
  op: "join"
  args: ["F", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-f40ea3b8d3c3"
  op: "join"
  args: ["C", "F"]
  result: "C"
  tags: ["labels"]
- id: "join-808b32cea843"
  op: "join"
  args: ["C", "B"]
  result: "C"
  tags: ["labels"]
- id: "join-923e5c4088a1"
  op: "join"
  args: ["C", "?"]
  result: "C"
  tags: ["labels"]
- id: "join-bec81eed2dbd"
  op: "join"
  args: ["G", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-7f66dea928f2"
  op: "join"
  args: ["E", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-1bd8007011de"
  op: "join"
  args: ["?", "D"]
  result: "?"
  tags: ["labels"]
- id: "join-a2527046ed0b"
  op: "join"
  args: ["?", "G"]
  result: "?"
  tags: ["labels"]
- id: "join-6adf6c9eb8db"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-bcec19dfb1f7"
  op: "meet"
  args: ["D", "D"]
  result: "D"
  tags: ["labels"]
- id: "meet-a4e2f7f507da"
  op: "meet"
  args: ["A", "G"]
  result: "G"
  tags: ["labels"]
- id: "meet-41665c478cac"
  op: "meet"
  args: ["C", "C"]
  result: "C"
  tags: ["labels"]
- id: "meet-d02848c21654"
  op: "meet"
  args: ["C", "E"]
  result: "E"
  tags: ["labels"]
- id: "meet-b6ff2a5a5fb0"
  op: "meet"
  args: ["C", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-49043f8044c6"
  op: "meet"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "meet-a8d38026495b"
  op: "meet"
  args: ["B", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-e3416026fb0c"
  op: "meet"
  args: ["E", "A"]
  result: "A"
  tags: ["labels"]
- id: "meet-01b58e449798"
  op: "meet"
  args: ["E", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-b00aeed3c622"
  op: "meet"
  args: ["?", "A"]
  result: "?"
  tags: ["labels"]
- id: "meet-050f47a7a851"
  op: "meet"
  args: ["?", "F"]
  result: "F"
  tags: ["labels"]
- id: "meet-036a86af28e9"
  op: "meet"
  args: ["?", "C"]
  result: "?"
  tags: ["labels"]
- id: "meet-1e8fbfde236f"
  op: "meet"
  args: ["?", "G"]
  result: "?"
  tags: ["labels"]
- id: "meet-76642dc3269f"
  op: "meet"
  args: ["?", "B"]
  result: "?"
  tags: ["labels"]
- id: "meet-29d84c5c911c"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "effect-fcfba2160720"
  op: "effect"
  args: ["D", "B", "?"]
  result: true
  tags: ["labels"]
- id: "effect-dede5d08204c"
  op: "effect"
  args: ["D", "E", "G"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-008fe167db7c"
  op: "effect"
  args: ["A", "E", "?"]
  result: true
  tags: ["labels"]
- id: "effect-23b2ce4523da"
  op: "effect"
  args: ["F", "?", "D"]
  result: true
  tags: ["labels"]
- id: "effect-7afebd3b1fcf"
  op: "effect"
  args: ["F", "?", "E"]
  result: true
  tags: ["labels"]
- id: "effect-0680b7d35992"
  op: "effect"
  args: ["B", "D", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-fd91ce65d3c4"
  op: "effect"
  args: ["B", "B", "B"]
  result: true
  tags: ["labels"]
- id: "effect-6df3fabd867e"
  op: "effect"
  args: ["B", "?", "G"]
  result: true
  tags: ["labels"]
- id: "effect-8cca32952b45"
  op: "effect"
  args: ["E", "?", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-b1b2afb7b004"
  op: "effect"
  args: ["?", "D", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-627a4375ce32"
  op: "effect"
  args: ["?", "C", "D"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-1013e36577c0"
  op: "effect"
  args: ["?", "C", "G"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-a464482f8268"
  op: "effect"
  args: ["?", "G", "?"]
  result: true
  tags: ["labels"]
- id: "effect-75f9a933c99e"
  op: "effect"
  args: ["?", "?", "G"]
  result: true
  tags: ["labels"]
- id: "effect-e09396bf1ee0"
  op: "effect"
  args: ["?", "?", "B"]
  result: true
  tags: ["labels"]
- id: "precise-8f89a907603a"
  op: "precise"
  args: ["D", "?"]
  result: true
  tags: ["labels"]
- id: "precise-b1834291e238"
  op: "precise"
  args: ["A", "D"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ee0818cdf458"
  op: "precise"
  args: ["A", "?"]
  result: true
  tags: ["labels"]
- id: "precise-c424a8c828de"
  op: "precise"
  args: ["F", "D"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-5a1578b1f0f7"
  op: "precise"
  args: ["F", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-7ba75dd46d92"
  op: "precise"
  args: ["F", "?"]
  result: true
  tags: ["labels"]
- id: "precise-3b8d16d5e8bc"
  op: "precise"
  args: ["C", "?"]
  result: true
  tags: ["labels"]
- id: "precise-7d912983e4b4"
  op: "precise"
  args: ["G", "?"]
  result: true
  tags: ["labels"]
- id: "precise-331a6abb2de2"
  op: "precise"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "precise-47d2c52af827"
  op: "precise"
  args: ["B", "?"]
  result: true
  tags: ["labels"]
- id: "precise-b1aa25bfc0a1"
  op: "precise"
  args: ["E", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-834bea1fc44b"
  op: "precise"
  args: ["E", "?"]
  result: true
  tags: ["labels"]
- id: "precise-39d6983b237c"
  op: "precise"
  args: ["?", "F"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8aec8a6c5000"
  op: "precise"
  args: ["?", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-02ed5c6481e9"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-a0c6eca622a9"
  op: "refine"
  args: ["D", "D"]
  result: "D"
  tags: ["labels"]
- id: "refine-c22d88b9becc"
  op: "refine"
  args: ["D", "?"]
  result: "D"
  tags: ["labels"]
- id: "refine-3d6094f1491e"
  op: "refine"
  args: ["A", "A"]
  result: "A"
  tags: ["labels"]
- id: "refine-5d97950a0ce3"
  op: "refine"
  args: ["F", "?"]
  result: "F"
  tags: ["labels"]
- id: "refine-11003e98647e"
  op: "refine"
  args: ["C", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-22a0b325fc23"
  op: "refine"
  args: ["C", "E"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-9b8004d97e14"
  op: "refine"
  args: ["G", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a023cc013aba"
  op: "refine"
  args: ["G", "G"]
  result: "G"
  tags: ["labels"]
- id: "refine-18a936b6f910"
  op: "refine"
  args: ["G", "?"]
  result: "G"
  tags: ["labels"]
- id: "refine-1cbfd1ba64d1"
  op: "refine"
  args: ["B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-5c1d61ff231c"
  op: "refine"
  args: ["B", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a10f53c57ace"
  op: "refine"
  args: ["B", "B"]
  result: "B"
  tags: ["labels"]
- id: "refine-7aeffd46ec46"
  op: "refine"
  args: ["E", "D"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-cfbc2be049bc"
  op: "refine"
  args: ["?", "C"]
  result: "C"
  tags: ["labels"]
- id: "refine-ab35886398e7"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-2f8a033e82b4"
  op: "interior.flows"
  args: ["D", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-5bcdd0714ec3"
  op: "interior.flows"
  args: ["A", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-a6351d618b1a"
  op: "interior.flows"
  args: ["F", "D"]
  result: "<F,D>"
  tags: ["labels"]
- id: "interior.flows-775f0decb003"
  op: "interior.flows"
  args: ["C", "D"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-901de635e8fd"
  op: "interior.flows"
  args: ["C", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-e9cf10ea22ac"
  op: "interior.flows"
  args: ["G", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-caa74b6a9616"
  op: "interior.flows"
  args: ["G", "G"]
  result: "<G,G>"
  tags: ["labels"]
- id: "interior.flows-ac32aea2a625"
  op: "interior.flows"
  args: ["G", "?"]
  result: "<G,?>"
  tags: ["labels"]
- id: "interior.flows-7cca30c53de9"
  op: "interior.flows"
  args: ["B", "?"]
  result: "<B,?>"
  tags: ["labels"]
- id: "interior.flows-26d3c0b0904d"
  op: "interior.flows"
  args: ["E", "D"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-1d8969f5f296"
  op: "interior.flows"
  args: ["?", "A"]
  result: "<?,A>"
  tags: ["labels"]
- id: "interior.flows-83cfdf9647fa"
  op: "interior.flows"
  args: ["?", "C"]
  result: "<?,C>"
  tags: ["labels"]
- id: "interior.flows-f608d1e62ca7"
  op: "interior.flows"
  args: ["?", "G"]
  result: "<?,G>"
  tags: ["labels"]
- id: "interior.flows-4a3d92bfdb6a"
  op: "interior.flows"
  args: ["?", "B"]
  result: "<?,B>"
  tags: ["labels"]
- id: "interior.flows-3506163c654b"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-974a9df37977"
  op: "merge.flows"
  args: ["A", "F", "E"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-efe9b1119be9"
  op: "merge.flows"
  args: ["F", "D", "?"]
  result: "<F,?>"
  tags: ["labels"]
- id: "merge.flows-3a20a2fa86ed"
  op: "merge.flows"
  args: ["F", "F", "G"]
  result: "<F,G>"
  tags: ["labels"]
- id: "merge.flows-afd086b6155e"
  op: "merge.flows"
  args: ["F", "E", "?"]
  result: "<F,?>"
  tags: ["labels"]
- id: "merge.flows-8f51c6d191f0"
  op: "merge.flows"
  args: ["C", "A", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-16ead520c690"
  op: "merge.flows"
  args: ["G", "D", "?"]
  result: "<G,?>"
  tags: ["labels"]
- id: "merge.flows-4c730e8c39f5"
  op: "merge.flows"
  args: ["G", "C", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-967d18a23702"
  op: "merge.flows"
  args: ["G", "E", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-d92210c4e975"
  op: "merge.flows"
  args: ["G", "?", "E"]
  result: "<G,E>"
  tags: ["labels"]
- id: "merge.flows-78c165bae366"
  op: "merge.flows"
  args: ["?", "D", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-4b503eda6d88"
  op: "merge.flows"
  args: ["?", "A", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a0689a3a4c68"
  op: "merge.flows"
  args: ["?", "B", "D"]
  result: "<?,D>"
  tags: ["labels"]
- id: "merge.flows-ebff9de99022"
  op: "merge.flows"
  args: ["?", "E", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-ebd727456c43"
  op: "merge.flows"
  args: ["?", "E", "E"]
  result: "<?,E>"
  tags: ["labels"]
- id: "merge.flows-1252c07b106b"
  op: "merge.flows"
  args: ["?", "?", "D"]
  result: "<?,D>"
  tags: ["labels"]
- id: "compose.flows-5e3b94a2792c"
  op: "compose.flows"
  args: ["<D,D>", "<D,D>"]
  result: "<D,D>"
  tags: ["labels"]
- id: "compose.flows-5f69acc7de08"
  op: "compose.flows"
  args: ["<D,?>", "<A,C>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-28e26ec782aa"
  op: "compose.flows"
  args: ["<F,F>", "<G,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-a6da8bb7d3c5"
  op: "compose.flows"
  args: ["<F,C>", "<B,G>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b47d30dee844"
  op: "compose.flows"
  args: ["<G,D>", "<?,G>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-84440c8c2070"
  op: "compose.flows"
  args: ["<G,G>", "<G,C>"]
  result: "<G,C>"
  tags: ["labels"]
- id: "compose.flows-a7bfc2494b97"
  op: "compose.flows"
  args: ["<G,G>", "<G,?>"]
  result: "<G,?>"
  tags: ["labels"]
- id: "compose.flows-4e769e22f575"
  op: "compose.flows"
  args: ["<G,?>", "<B,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-7e5b81e58025"
  op: "compose.flows"
  args: ["<B,D>", "<D,D>"]
  result: "<B,D>"
  tags: ["labels"]
- id: "compose.flows-9af24c2e9837"
  op: "compose.flows"
  args: ["<B,G>", "<?,?>"]
  result: "<B,?>"
  tags: ["labels"]
- id: "compose.flows-dc39e5106f4c"
  op: "compose.flows"
  args: ["<?,C>", "<C,C>"]
  result: "<?,C>"
  tags: ["labels"]
- id: "compose.flows-5fd6f12ffbbd"
  op: "compose.flows"
  args: ["<?,G>", "<A,D>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-11a663bb58d0"
  op: "compose.flows"
  args: ["<?,G>", "<G,G>"]
  result: "<?,G>"
  tags: ["labels"]
- id: "compose.flows-2434d499c026"
  op: "compose.flows"
  args: ["<?,E>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-01ba27ea433c"
  op: "compose.flows"
  args: ["<?,?>", "<C,C>"]
  result: "<?,C>"
  tags: ["labels"]
- id: "interior.effect-54a68b038588"
  op: "interior.effect"
  args: ["D", "D", "D"]
  result: "<D,D,D>"
  tags: ["labels"]
- id: "interior.effect-dbc658fbb95f"
  op: "interior.effect"
  args: ["D", "D", "?"]
  result: "<D,D,?>"
  tags: ["labels"]
- id: "interior.effect-1d1e116f3dbe"
  op: "interior.effect"
  args: ["D", "C", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-6d5880c2a295"
  op: "interior.effect"
  args: ["D", "B", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-7fff2de0f526"
  op: "interior.effect"
  args: ["D", "?", "C"]
  result: "<D,?,C>"
  tags: ["labels"]
- id: "interior.effect-a642cca78627"
  op: "interior.effect"
  args: ["D", "?", "?"]
  result: "<D,?,?>"
  tags: ["labels"]
- id: "interior.effect-73422401d4e3"
  op: "interior.effect"
  args: ["A", "?", "?"]
  result: "<A,?,?>"
  tags: ["labels"]
- id: "interior.effect-ae0332f7bf70"
  op: "interior.effect"
  args: ["F", "F", "B"]
  result: "<F,F,B>"
  tags: ["labels"]
- id: "interior.effect-4baab33523e9"
  op: "interior.effect"
  args: ["F", "B", "B"]
  result: "<F,B,B>"
  tags: ["labels"]
- id: "interior.effect-1c37b52e9250"
  op: "interior.effect"
  args: ["C", "F", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-9d8d5d0a2a7f"
  op: "interior.effect"
  args: ["E", "D", "G"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-6ed0eb9cde0a"
  op: "interior.effect"
  args: ["E", "A", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-70517be5b64b"
  op: "interior.effect"
  args: ["E", "F", "F"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-e555e93dc1ce"
  op: "interior.effect"
  args: ["E", "C", "C"]
  result: "<E,C,C>"
  tags: ["labels"]
- id: "interior.effect-68ff8645db09"
  op: "interior.effect"
  args: ["E", "E", "?"]
  result: "<E,E,?>"
  tags: ["labels"]
