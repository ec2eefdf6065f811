format: 1
lattice:
  name: "three"
  labels: ["L", "M", "H"]
  covers:
    - ["L", "M"]
    - ["M", "H"]
abstraction: "interval"
semantics: "interval"
cases:
- id: "flows-f505d582e82d"
  op: "flows"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "flows-cb4584480628"
  op: "flows"
  args: ["L", "M"]
  result: true
  tags: ["labels"]
- id: "flows-73e761449cc7"
  op: "flows"
  args: ["L", "H"]
  result: true
  tags: ["labels"]
- id: "flows-d87154ddda3a"
  op: "flows"
  args: ["L", "[L,M]"]
  result: true
  tags: ["labels"]
- id: "flows-d5dfcf56523e"
  op: "flows"
  args: ["L", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "flows-69722430a3cd"
  op: "flows"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "flows-a6d5f4eb0062"
  op: "flows"
  args: ["M", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-0ff366612179"
  op: "flows"
  args: ["M", "M"]
  result: true
  tags: ["labels"]
- id: "flows-9b2a586d03fb"
  op: "flows"
  args: ["M", "H"]
  result: true
  tags: ["labels"]
- id: "flows-ae32d4781760"
  op: "flows"
  args: ["M", "[L,M]"]
  result: true
  tags: ["labels"]
- id: "flows-921af59905ab"
  op: "flows"
  args: ["M", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "flows-027284f12d5f"
  op: "flows"
  args: ["M", "?"]
  result: true
  tags: ["labels"]
- id: "flows-627cf48986cf"
  op: "flows"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-bf8b408fe088"
  op: "flows"
  args: ["H", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-ef32776bfc3b"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-89ddab609540"
  op: "flows"
  args: ["H", "[L,M]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-f78ff89755f7"
  op: "flows"
  args: ["H", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "flows-94d483a48cc6"
  op: "flows"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "flows-a42e2e96fec5"
  op: "flows"
  args: ["[L,M]", "L"]
  result: true
  tags: ["labels"]
- id: "flows-0756c28b9a53"
  op: "flows"
  args: ["[L,M]", "M"]
  result: true
  tags: ["labels"]
- id: "flows-8052fac29e9a"
  op: "flows"
  args: ["[L,M]", "H"]
  result: true
  tags: ["labels"]
- id: "flows-586ef72f9663"
  op: "flows"
  args: ["[L,M]", "[L,M]"]
  result: true
  tags: ["labels"]
- id: "flows-7b92fcc16a7e"
  op: "flows"
  args: ["[L,M]", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "flows-3b031f1d9f82"
  op: "flows"
  args: ["[L,M]", "?"]
  result: true
  tags: ["labels"]
- id: "flows-7d0d8bf31086"
  op: "flows"
  args: ["[M,H]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-b345f9108afe"
  op: "flows"
  args: ["[M,H]", "M"]
  result: true
  tags: ["labels"]
- id: "flows-22049f083a26"
  op: "flows"
  args: ["[M,H]", "H"]
  result: true
  tags: ["labels"]
- id: "flows-7411a49b963e"
  op: "flows"
  args: ["[M,H]", "[L,M]"]
  result: true
  tags: ["labels"]
- id: "flows-0db52b5476cc"
  op: "flows"
  args: ["[M,H]", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "flows-ab0af0be38db"
  op: "flows"
  args: ["[M,H]", "?"]
  result: true
  tags: ["labels"]
- id: "flows-6ea8c34a6155"
  op: "flows"
  args: ["?", "L"]
  result: true
  tags: ["labels"]
- id: "flows-e5a8c889c1df"
  op: "flows"
  args: ["?", "M"]
  result: true
  tags: ["labels"]
- id: "flows-9e65b00c1559"
  op: "flows"
  args: ["?", "H"]
  result: true
  tags: ["labels"]
- id: "flows-7383bd57b49b"
  op: "flows"
  args: ["?", "[L,M]"]
  result: true
  tags: ["labels"]
- id: "flows-d91b13902505"
  op: "flows"
  args: ["?", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "flows-4085deea2401"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-59a40306b626"
  op: "join"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "join-fe827e87f0a7"
  op: "join"
  args: ["L", "M"]
  result: "M"
  tags: ["labels"]
- id: "join-b86eeb79113e"
  op: "join"
  args: ["L", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-fe82096673e5"
  op: "join"
  args: ["L", "[L,M]"]
  result: "[L,M]"
  tags: ["labels"]
- id: "join-b2fe761050a8"
  op: "join"
  args: ["L", "[M,H]"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-a648d4840606"
  op: "join"
  args: ["L", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-607ef25477e7"
  op: "join"
  args: ["M", "L"]
  result: "M"
  tags: ["labels"]
- id: "join-4ea24deed869"
  op: "join"
  args: ["M", "M"]
  result: "M"
  tags: ["labels"]
- id: "join-859b884148cd"
  op: "join"
  args: ["M", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-9fad808f6842"
  op: "join"
  args: ["M", "[L,M]"]
  result: "M"
  tags: ["labels"]
- id: "join-5556397b9272"
  op: "join"
  args: ["M", "[M,H]"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-bd7e2fb07886"
  op: "join"
  args: ["M", "?"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-e45cb7705e43"
  op: "join"
  args: ["H", "L"]
  result: "H"
  tags: ["labels"]
- id: "join-99746a89af0d"
  op: "join"
  args: ["H", "M"]
  result: "H"
  tags: ["labels"]
- id: "join-fad45db69ecd"
  op: "join"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-906cf94c08a1"
  op: "join"
  args: ["H", "[L,M]"]
  result: "H"
  tags: ["labels"]
- id: "join-001f6bf37423"
  op: "join"
  args: ["H", "[M,H]"]
  result: "H"
  tags: ["labels"]
- id: "join-853e2ef41de6"
  op: "join"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "join-7589dd3fe2ab"
  op: "join"
  args: ["[L,M]", "L"]
  result: "[L,M]"
  tags: ["labels"]
- id: "join-5fe0ec780d0e"
  op: "join"
  args: ["[L,M]", "M"]
  result: "M"
  tags: ["labels"]
- id: "join-d722ac4f037f"
  op: "join"
  args: ["[L,M]", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-42de75077968"
  op: "join"
  args: ["[L,M]", "[L,M]"]
  result: "[L,M]"
  tags: ["labels"]
- id: "join-0d3b76b886ba"
  op: "join"
  args: ["[L,M]", "[M,H]"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-f9cefcabe043"
  op: "join"
  args: ["[L,M]", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-6819c9d348a1"
  op: "join"
  args: ["[M,H]", "L"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-f634305debd2"
  op: "join"
  args: ["[M,H]", "M"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-a61928851b6c"
  op: "join"
  args: ["[M,H]", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-6df5632a6620"
  op: "join"
  args: ["[M,H]", "[L,M]"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-77cf5bbbbec2"
  op: "join"
  args: ["[M,H]", "[M,H]"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-4b8398602a05"
  op: "join"
  args: ["[M,H]", "?"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-e647a7b21780"
  op: "join"
  args: ["?", "L"]
  result: "?"
  tags: ["labels"]
- id: "join-fa087717ed3a"
  op: "join"
  args: ["?", "M"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-a3db0ff67eb9"
  op: "join"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-ac965725f684"
  op: "join"
  args: ["?", "[L,M]"]
  result: "?"
  tags: ["labels"]
- id: "join-dc894e7d1554"
  op: "join"
  args: ["?", "[M,H]"]
  result: "[M,H]"
  tags: ["labels"]
- id: "join-7c183bf17a97"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-4d0fcbc489a2"
  op: "meet"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-cd94197670ad"
  op: "meet"
  args: ["L", "M"]
  result: "L"
  tags: ["labels"]
- id: "meet-d1746dd62775"
  op: "meet"
  args: ["L", "H"]
  result: "L"
  tags: ["labels"]
- id: "meet-c168d520966b"
  op: "meet"
  args: ["L", "[L,M]"]
  result: "L"
  tags: ["labels"]
- id: "meet-88b022aa4f04"
  op: "meet"
  args: ["L", "[M,H]"]
  result: "L"
  tags: ["labels"]
- id: "meet-d70b506f466b"
  op: "meet"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "meet-4668f5ee8e8b"
  op: "meet"
  args: ["M", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-c557c015c370"
  op: "meet"
  args: ["M", "M"]
  result: "M"
  tags: ["labels"]
- id: "meet-948755fd6c58"
  op: "meet"
  args: ["M", "H"]
  result: "M"
  tags: ["labels"]
- id: "meet-1c49d8937635"
  op: "meet"
  args: ["M", "[L,M]"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-acffb0fdbd7b"
  op: "meet"
  args: ["M", "[M,H]"]
  result: "M"
  tags: ["labels"]
- id: "meet-52b9ad221621"
  op: "meet"
  args: ["M", "?"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-e14f632d37c6"
  op: "meet"
  args: ["H", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-f91afbb30f50"
  op: "meet"
  args: ["H", "M"]
  result: "M"
  tags: ["labels"]
- id: "meet-596271cfba2e"
  op: "meet"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "meet-58a0846fc94e"
  op: "meet"
  args: ["H", "[L,M]"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-dacaa9891f9b"
  op: "meet"
  args: ["H", "[M,H]"]
  result: "[M,H]"
  tags: ["labels"]
- id: "meet-5ff883e32860"
  op: "meet"
  args: ["H", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-36dfb7052db9"
  op: "meet"
  args: ["[L,M]", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-498645725133"
  op: "meet"
  args: ["[L,M]", "M"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-16991afa4bf5"
  op: "meet"
  args: ["[L,M]", "H"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-d9124be670dc"
  op: "meet"
  args: ["[L,M]", "[L,M]"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-62611fb357a1"
  op: "meet"
  args: ["[L,M]", "[M,H]"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-38e3ec3a0bc2"
  op: "meet"
  args: ["[L,M]", "?"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-81f0bccc1b37"
  op: "meet"
  args: ["[M,H]", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-ca7f7765df45"
  op: "meet"
  args: ["[M,H]", "M"]
  result: "M"
  tags: ["labels"]
- id: "meet-43de00e278c3"
  op: "meet"
  args: ["[M,H]", "H"]
  result: "[M,H]"
  tags: ["labels"]
- id: "meet-1c292f716ad5"
  op: "meet"
  args: ["[M,H]", "[L,M]"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-acf0a64634be"
  op: "meet"
  args: ["[M,H]", "[M,H]"]
  result: "[M,H]"
  tags: ["labels"]
- id: "meet-85e6b15c9a83"
  op: "meet"
  args: ["[M,H]", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-0ab484b88779"
  op: "meet"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-fe7b0bd2787a"
  op: "meet"
  args: ["?", "M"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-3bdbe844f2c1"
  op: "meet"
  args: ["?", "H"]
  result: "?"
  tags: ["labels"]
- id: "meet-09b37d61ff2f"
  op: "meet"
  args: ["?", "[L,M]"]
  result: "[L,M]"
  tags: ["labels"]
- id: "meet-564f3fc890af"
  op: "meet"
  args: ["?", "[M,H]"]
  result: "?"
  tags: ["labels"]
- id: "meet-6c3b87d1d3fd"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "precise-7b7ebb756606"
  op: "precise"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "precise-38ce6609121d"
  op: "precise"
  args: ["L", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e64501522d2f"
  op: "precise"
  args: ["L", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-44ca0df6d534"
  op: "precise"
  args: ["L", "[L,M]"]
  result: true
  tags: ["labels"]
- id: "precise-1f42cd6c32eb"
  op: "precise"
  args: ["L", "[M,H]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-42d69a7c126e"
  op: "precise"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "precise-0994d230d609"
  op: "precise"
  args: ["M", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-236248f91e4c"
  op: "precise"
  args: ["M", "M"]
  result: true
  tags: ["labels"]
- id: "precise-31e0fad6ca3b"
  op: "precise"
  args: ["M", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-af1dc398677e"
  op: "precise"
  args: ["M", "[L,M]"]
  result: true
  tags: ["labels"]
- id: "precise-55e0d87b0c1b"
  op: "precise"
  args: ["M", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "precise-60ef5f3fe1a0"
  op: "precise"
  args: ["M", "?"]
  result: true
  tags: ["labels"]
- id: "precise-f78a52bf2f35"
  op: "precise"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ccd85d8d2024"
  op: "precise"
  args: ["H", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-7e871256dd77"
  op: "precise"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "precise-a0d6ce11def2"
  op: "precise"
  args: ["H", "[L,M]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b42b27fc5360"
  op: "precise"
  args: ["H", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "precise-97c2cbb6e229"
  op: "precise"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "precise-0a49d0bc4234"
  op: "precise"
  args: ["[L,M]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-fe57281cbe2f"
  op: "precise"
  args: ["[L,M]", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-65bc78b4b8ff"
  op: "precise"
  args: ["[L,M]", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-dea2c7d1ae50"
  op: "precise"
  args: ["[L,M]", "[L,M]"]
  result: true
  tags: ["labels"]
- id: "precise-6b23b268cbff"
  op: "precise"
  args: ["[L,M]", "[M,H]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-9706c1491eaa"
  op: "precise"
  args: ["[L,M]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-9c60c81954ee"
  op: "precise"
  args: ["[M,H]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-862d52652828"
  op: "precise"
  args: ["[M,H]", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d00681cae970"
  op: "precise"
  args: ["[M,H]", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-f5cb58957afc"
  op: "precise"
  args: ["[M,H]", "[L,M]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1a1ac1663d63"
  op: "precise"
  args: ["[M,H]", "[M,H]"]
  result: true
  tags: ["labels"]
- id: "precise-24c6bc156579"
  op: "precise"
  args: ["[M,H]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-b783ec34d25b"
  op: "precise"
  args: ["?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-76187efcc3ef"
  op: "precise"
  args: ["?", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a37a29434952"
  op: "precise"
  args: ["?", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-eeda860449ee"
  op: "precise"
  args: ["?", "[L,M]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-66d2bfe70451"
  op: "precise"
  args: ["?", "[M,H]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-08c16e4c2311"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-e8717ce4858d"
  op: "refine"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-bdfd019d99b0"
  op: "refine"
  args: ["L", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-66572df93b60"
  op: "refine"
  args: ["L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-cc01bba7bb89"
  op: "refine"
  args: ["L", "[L,M]"]
  result: "L"
  tags: ["labels"]
- id: "refine-a02a7bb93d44"
  op: "refine"
  args: ["L", "[M,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-8ceb4459d353"
  op: "refine"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "refine-4e1dc1899d4d"
  op: "refine"
  args: ["M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-e2b44fd64857"
  op: "refine"
  args: ["M", "M"]
  result: "M"
  tags: ["labels"]
- id: "refine-f5bab11830b4"
  op: "refine"
  args: ["M", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-8c60d02f2498"
  op: "refine"
  args: ["M", "[L,M]"]
  result: "M"
  tags: ["labels"]
- id: "refine-8c1ff36205b0"
  op: "refine"
  args: ["M", "[M,H]"]
  result: "M"
  tags: ["labels"]
- id: "refine-6a9a32b5d8b7"
  op: "refine"
  args: ["M", "?"]
  result: "M"
  tags: ["labels"]
- id: "refine-965745755dd7"
  op: "refine"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-345204d9739b"
  op: "refine"
  args: ["H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-3a1135fd16d8"
  op: "refine"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-95f58ba7885a"
  op: "refine"
  args: ["H", "[L,M]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-e1a296231c98"
  op: "refine"
  args: ["H", "[M,H]"]
  result: "H"
  tags: ["labels"]
- id: "refine-c85d4ca098b4"
  op: "refine"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "refine-2dd3da9ee626"
  op: "refine"
  args: ["[L,M]", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-f632cef7f652"
  op: "refine"
  args: ["[L,M]", "M"]
  result: "M"
  tags: ["labels"]
- id: "refine-6c57909f18c0"
  op: "refine"
  args: ["[L,M]", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-4f701169ac14"
  op: "refine"
  args: ["[L,M]", "[L,M]"]
  result: "[L,M]"
  tags: ["labels"]
- id: "refine-5c75876b6d4b"
  op: "refine"
  args: ["[L,M]", "[M,H]"]
  result: "M"
  tags: ["labels"]
- id: "refine-4471ed4a4bbe"
  op: "refine"
  args: ["[L,M]", "?"]
  result: "[L,M]"
  tags: ["labels"]
- id: "refine-31729b36e52b"
  op: "refine"
  args: ["[M,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-8daa02dadb05"
  op: "refine"
  args: ["[M,H]", "M"]
  result: "M"
  tags: ["labels"]
- id: "refine-0dfcf0d1e0eb"
  op: "refine"
  args: ["[M,H]", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-d07c5b6130be"
  op: "refine"
  args: ["[M,H]", "[L,M]"]
  result: "M"
  tags: ["labels"]
- id: "refine-d32430f176f1"
  op: "refine"
  args: ["[M,H]", "[M,H]"]
  result: "[M,H]"
  tags: ["labels"]
- id: "refine-8513079290b6"
  op: "refine"
  args: ["[M,H]", "?"]
  result: "[M,H]"
  tags: ["labels"]
- id: "refine-0dc66d71895c"
  op: "refine"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-1457997c0e2d"
  op: "refine"
  args: ["?", "M"]
  result: "M"
  tags: ["labels"]
- id: "refine-0604f9468f1e"
  op: "refine"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-7ed898fdcf44"
  op: "refine"
  args: ["?", "[L,M]"]
  result: "[L,M]"
  tags: ["labels"]
- id: "refine-765e5a21db88"
  op: "refine"
  args: ["?", "[M,H]"]
  result: "[M,H]"
  tags: ["labels"]
- id: "refine-ba938e679e46"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-43bfadfe9985"
  op: "interior.flows"
  args: ["L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-484ed6d93885"
  op: "interior.flows"
  args: ["L", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "interior.flows-b122ec6385a9"
  op: "interior.flows"
  args: ["L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "interior.flows-d29a09a067a1"
  op: "interior.flows"
  args: ["L", "[L,M]"]
  result: "<L,[L,M]>"
  tags: ["labels"]
- id: "interior.flows-f44f03e9758e"
  op: "interior.flows"
  args: ["L", "[M,H]"]
  result: "<L,[M,H]>"
  tags: ["labels"]
- id: "interior.flows-d7c5fd94f6ad"
  op: "interior.flows"
  args: ["L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "interior.flows-289a72014fe7"
  op: "interior.flows"
  args: ["M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-1a87d2ddc952"
  op: "interior.flows"
  args: ["M", "M"]
  result: "<M,M>"
  tags: ["labels"]
- id: "interior.flows-f984a39d636e"
  op: "interior.flows"
  args: ["M", "H"]
  result: "<M,H>"
  tags: ["labels"]
- id: "interior.flows-924cd720f016"
  op: "interior.flows"
  args: ["M", "[L,M]"]
  result: "<M,M>"
  tags: ["labels"]
- id: "interior.flows-84d8c1ec6039"
  op: "interior.flows"
  args: ["M", "[M,H]"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "interior.flows-96a96ddee060"
  op: "interior.flows"
  args: ["M", "?"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "interior.flows-302d3d78901b"
  op: "interior.flows"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-87f930461578"
  op: "interior.flows"
  args: ["H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-73c5fcb3a2b2"
  op: "interior.flows"
  args: ["H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-d5321dbdfe70"
  op: "interior.flows"
  args: ["H", "[L,M]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-6088a261855e"
  op: "interior.flows"
  args: ["H", "[M,H]"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-e183abc503fc"
  op: "interior.flows"
  args: ["H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-740d3faac3d8"
  op: "interior.flows"
  args: ["[L,M]", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-b35fb5a214a8"
  op: "interior.flows"
  args: ["[L,M]", "M"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "interior.flows-b5770927ebae"
  op: "interior.flows"
  args: ["[L,M]", "H"]
  result: "<[L,M],H>"
  tags: ["labels"]
- id: "interior.flows-0fb750cffd82"
  op: "interior.flows"
  args: ["[L,M]", "[L,M]"]
  result: "<[L,M],[L,M]>"
  tags: ["labels"]
- id: "interior.flows-cef5ada5b55f"
  op: "interior.flows"
  args: ["[L,M]", "[M,H]"]
  result: "<[L,M],[M,H]>"
  tags: ["labels"]
- id: "interior.flows-9225ac8c3cd1"
  op: "interior.flows"
  args: ["[L,M]", "?"]
  result: "<[L,M],?>"
  tags: ["labels"]
- id: "interior.flows-23335e829c2a"
  op: "interior.flows"
  args: ["[M,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-7002019a9550"
  op: "interior.flows"
  args: ["[M,H]", "M"]
  result: "<M,M>"
  tags: ["labels"]
- id: "interior.flows-3750dfec8cfd"
  op: "interior.flows"
  args: ["[M,H]", "H"]
  result: "<[M,H],H>"
  tags: ["labels"]
- id: "interior.flows-1b91bd739dcb"
  op: "interior.flows"
  args: ["[M,H]", "[L,M]"]
  result: "<M,M>"
  tags: ["labels"]
- id: "interior.flows-a79a4f7c8a29"
  op: "interior.flows"
  args: ["[M,H]", "[M,H]"]
  result: "<[M,H],[M,H]>"
  tags: ["labels"]
- id: "interior.flows-03cfaac3a877"
  op: "interior.flows"
  args: ["[M,H]", "?"]
  result: "<[M,H],[M,H]>"
  tags: ["labels"]
- id: "interior.flows-7fad90b9897b"
  op: "interior.flows"
  args: ["?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-6f87306af9d9"
  op: "interior.flows"
  args: ["?", "M"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "interior.flows-6689b6dbd9ab"
  op: "interior.flows"
  args: ["?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "interior.flows-158b500035d4"
  op: "interior.flows"
  args: ["?", "[L,M]"]
  result: "<[L,M],[L,M]>"
  tags: ["labels"]
- id: "interior.flows-1ddc25a3cefc"
  op: "interior.flows"
  args: ["?", "[M,H]"]
  result: "<?,[M,H]>"
  tags: ["labels"]
- id: "interior.flows-b4e6f5666f02"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-64b13dd1ea7f"
  op: "merge.flows"
  args: ["L", "L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-6793a9e66aaf"
  op: "merge.flows"
  args: ["L", "M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-1e342bc856fd"
  op: "merge.flows"
  args: ["L", "M", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-de95bfd96f06"
  op: "merge.flows"
  args: ["L", "M", "[M,H]"]
  result: "<L,[M,H]>"
  tags: ["labels"]
- id: "merge.flows-c6b6930873c8"
  op: "merge.flows"
  args: ["L", "M", "?"]
  result: "<L,[M,H]>"
  tags: ["labels"]
- id: "merge.flows-01b1f3c0b0b3"
  op: "merge.flows"
  args: ["L", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-fc6a422f39f7"
  op: "merge.flows"
  args: ["L", "H", "[M,H]"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-3f6796f1d2d8"
  op: "merge.flows"
  args: ["L", "[L,M]", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-c523919502f7"
  op: "merge.flows"
  args: ["L", "[M,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-d5144d1af5a0"
  op: "merge.flows"
  args: ["L", "[M,H]", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-7996f7a0f1a2"
  op: "merge.flows"
  args: ["L", "[M,H]", "[L,M]"]
  result: "<L,M>"
  tags: ["labels"]
- id: "merge.flows-447260b0597f"
  op: "merge.flows"
  args: ["L", "[M,H]", "[M,H]"]
  result: "<L,[M,H]>"
  tags: ["labels"]
- id: "merge.flows-f52ae8fc2965"
  op: "merge.flows"
  args: ["L", "?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-fd59525cdcc3"
  op: "merge.flows"
  args: ["L", "?", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-a98fc1deb0fd"
  op: "merge.flows"
  args: ["M", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4aca291e10f4"
  op: "merge.flows"
  args: ["M", "L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-8c5a39ece63c"
  op: "merge.flows"
  args: ["M", "L", "[L,M]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-76d51d6553e1"
  op: "merge.flows"
  args: ["M", "L", "[M,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-de1164da9678"
  op: "merge.flows"
  args: ["M", "M", "H"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-dc0ea4c76d2c"
  op: "merge.flows"
  args: ["M", "M", "[L,M]"]
  result: "<M,M>"
  tags: ["labels"]
- id: "merge.flows-5227711c5731"
  op: "merge.flows"
  args: ["M", "M", "?"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "merge.flows-eed61266a7e0"
  op: "merge.flows"
  args: ["M", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f114dc82f1c2"
  op: "merge.flows"
  args: ["M", "H", "[L,M]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-ca227d60151a"
  op: "merge.flows"
  args: ["M", "[L,M]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9a9d924ab086"
  op: "merge.flows"
  args: ["M", "[L,M]", "M"]
  result: "<M,M>"
  tags: ["labels"]
- id: "merge.flows-6fcf4c266a86"
  op: "merge.flows"
  args: ["M", "[L,M]", "?"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "merge.flows-d63f6d0e3f5c"
  op: "merge.flows"
  args: ["M", "[M,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-0ee330528eed"
  op: "merge.flows"
  args: ["M", "[M,H]", "M"]
  result: "<M,M>"
  tags: ["labels"]
- id: "merge.flows-7bf0fdf20b12"
  op: "merge.flows"
  args: ["M", "[M,H]", "[M,H]"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "merge.flows-ec5dff91e011"
  op: "merge.flows"
  args: ["M", "?", "H"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-3a7a1875065a"
  op: "merge.flows"
  args: ["M", "?", "?"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "merge.flows-99057621aaaf"
  op: "merge.flows"
  args: ["H", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-addc1f2c63b4"
  op: "merge.flows"
  args: ["H", "M", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2913c38a2a3c"
  op: "merge.flows"
  args: ["H", "M", "[L,M]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-46421d2640e3"
  op: "merge.flows"
  args: ["H", "M", "[M,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-60f0966c7d58"
  op: "merge.flows"
  args: ["H", "M", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a61ffddea46e"
  op: "merge.flows"
  args: ["H", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-796129f8813c"
  op: "merge.flows"
  args: ["H", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-748c3b4684d9"
  op: "merge.flows"
  args: ["H", "H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-b6919b51f9db"
  op: "merge.flows"
  args: ["H", "H", "[M,H]"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-8f59527e7065"
  op: "merge.flows"
  args: ["H", "H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-7f8a9da83d9d"
  op: "merge.flows"
  args: ["H", "[M,H]", "[M,H]"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-3e36b84e3a53"
  op: "merge.flows"
  args: ["H", "?", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2b709f792ddd"
  op: "merge.flows"
  args: ["H", "?", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-723496dc8a47"
  op: "merge.flows"
  args: ["H", "?", "[L,M]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-7cd1e8ad59d1"
  op: "merge.flows"
  args: ["[L,M]", "M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9985b897530a"
  op: "merge.flows"
  args: ["[L,M]", "M", "?"]
  result: "<[L,M],[M,H]>"
  tags: ["labels"]
- id: "merge.flows-ecd42ae5a232"
  op: "merge.flows"
  args: ["[L,M]", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-188e789df165"
  op: "merge.flows"
  args: ["[L,M]", "H", "[M,H]"]
  result: "<[L,M],H>"
  tags: ["labels"]
- id: "merge.flows-3733cf9e5b19"
  op: "merge.flows"
  args: ["[L,M]", "[M,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-5276c3108137"
  op: "merge.flows"
  args: ["[L,M]", "?", "H"]
  result: "<[L,M],H>"
  tags: ["labels"]
- id: "merge.flows-0844a3994ace"
  op: "merge.flows"
  args: ["[M,H]", "L", "[L,M]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-42972f8122d5"
  op: "merge.flows"
  args: ["[M,H]", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-3567ab9db2cf"
  op: "merge.flows"
  args: ["[M,H]", "M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-06344279db9b"
  op: "merge.flows"
  args: ["[M,H]", "H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a8a55f45d809"
  op: "merge.flows"
  args: ["[M,H]", "H", "H"]
  result: "<[M,H],H>"
  tags: ["labels"]
- id: "merge.flows-43b0d61fbc1e"
  op: "merge.flows"
  args: ["[M,H]", "[L,M]", "H"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-c85979337cea"
  op: "merge.flows"
  args: ["[M,H]", "[L,M]", "?"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "merge.flows-b7eb2a9db2fb"
  op: "merge.flows"
  args: ["[M,H]", "[M,H]", "[L,M]"]
  result: "<M,M>"
  tags: ["labels"]
- id: "merge.flows-aada63d125ba"
  op: "merge.flows"
  args: ["[M,H]", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-44e936b64a94"
  op: "merge.flows"
  args: ["[M,H]", "?", "H"]
  result: "<[M,H],H>"
  tags: ["labels"]
- id: "merge.flows-03b3e7fb2593"
  op: "merge.flows"
  args: ["[M,H]", "?", "[L,M]"]
  result: "<M,M>"
  tags: ["labels"]
- id: "merge.flows-8722c2e27237"
  op: "merge.flows"
  args: ["?", "L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "merge.flows-c48fd3949e67"
  op: "merge.flows"
  args: ["?", "L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-52232d0755db"
  op: "merge.flows"
  args: ["?", "M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-38f966ed84bc"
  op: "merge.flows"
  args: ["?", "M", "M"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "merge.flows-2f9c5dad3856"
  op: "merge.flows"
  args: ["?", "M", "H"]
  result: "<[L,M],H>"
  tags: ["labels"]
- id: "merge.flows-50997fcdad62"
  op: "merge.flows"
  args: ["?", "M", "[M,H]"]
  result: "<[L,M],[M,H]>"
  tags: ["labels"]
- id: "merge.flows-5736da99583a"
  op: "merge.flows"
  args: ["?", "M", "?"]
  result: "<[L,M],[M,H]>"
  tags: ["labels"]
- id: "merge.flows-0821efabeaee"
  op: "merge.flows"
  args: ["?", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-dc1e0ea57ec6"
  op: "merge.flows"
  args: ["?", "H", "[L,M]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-19b8c0cc2b3f"
  op: "merge.flows"
  args: ["?", "H", "?"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-b9fa7c1e0c07"
  op: "merge.flows"
  args: ["?", "[L,M]", "[M,H]"]
  result: "<[L,M],[M,H]>"
  tags: ["labels"]
- id: "merge.flows-571866a7b00b"
  op: "merge.flows"
  args: ["?", "[M,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-b9eaea131559"
  op: "merge.flows"
  args: ["?", "[M,H]", "M"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "merge.flows-e2a3627fd995"
  op: "merge.flows"
  args: ["?", "[M,H]", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-ac040528e36c"
  op: "merge.flows"
  args: ["?", "[M,H]", "[M,H]"]
  result: "<?,[M,H]>"
  tags: ["labels"]
- id: "merge.flows-7404c08054f2"
  op: "merge.flows"
  args: ["?", "?", "M"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "merge.flows-b4511a486e8b"
  op: "merge.flows"
  args: ["?", "?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-978ee1d26504"
  op: "merge.flows"
  args: ["?", "?", "[L,M]"]
  result: "<[L,M],[L,M]>"
  tags: ["labels"]
- id: "compose.flows-1d4a68287eaf"
  op: "compose.flows"
  args: ["<L,L>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-e38034e24510"
  op: "compose.flows"
  args: ["<L,L>", "<L,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-697a34b1d392"
  op: "compose.flows"
  args: ["<L,L>", "<L,[L,M]>"]
  result: "<L,[L,M]>"
  tags: ["labels"]
- id: "compose.flows-e96f736815ca"
  op: "compose.flows"
  args: ["<L,L>", "<L,[M,H]>"]
  result: "<L,[M,H]>"
  tags: ["labels"]
- id: "compose.flows-c817c9b1c770"
  op: "compose.flows"
  args: ["<L,L>", "<M,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-133fa1a06f3e"
  op: "compose.flows"
  args: ["<L,L>", "<M,[M,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-76d43d0143af"
  op: "compose.flows"
  args: ["<L,L>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-1872dbe79e69"
  op: "compose.flows"
  args: ["<L,M>", "<L,[M,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-e861df55da99"
  op: "compose.flows"
  args: ["<L,M>", "<[L,M],H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-0e88c4d83a0c"
  op: "compose.flows"
  args: ["<L,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-39e1edf1a041"
  op: "compose.flows"
  args: ["<L,H>", "<M,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f47f28049717"
  op: "compose.flows"
  args: ["<L,[L,M]>", "<M,M>"]
  result: "<L,M>"
  tags: ["labels"]
- id: "compose.flows-163111ae1506"
  op: "compose.flows"
  args: ["<L,[L,M]>", "<[L,M],H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-cde4cf3061b6"
  op: "compose.flows"
  args: ["<L,[M,H]>", "<L,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-565fa00afdb2"
  op: "compose.flows"
  args: ["<L,[M,H]>", "<H,H>"]
  result: "<L,H>"
  tags: ["labels"]
- id: "compose.flows-4fc0507bf148"
  op: "compose.flows"
  args: ["<L,?>", "<M,M>"]
  result: "<L,M>"
  tags: ["labels"]
- id: "compose.flows-20b8ba817d1e"
  op: "compose.flows"
  args: ["<L,?>", "<[L,M],[L,M]>"]
  result: "<L,[L,M]>"
  tags: ["labels"]
- id: "compose.flows-a857a8f8bff2"
  op: "compose.flows"
  args: ["<M,M>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-283508d1689c"
  op: "compose.flows"
  args: ["<M,M>", "<L,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f4a73a96d30e"
  op: "compose.flows"
  args: ["<M,M>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-ec9285541e2a"
  op: "compose.flows"
  args: ["<M,M>", "<M,M>"]
  result: "<M,M>"
  tags: ["labels"]
- id: "compose.flows-4033a8472e41"
  op: "compose.flows"
  args: ["<M,M>", "<M,[M,H]>"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "compose.flows-2538fa3c62af"
  op: "compose.flows"
  args: ["<M,M>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-cd0df70a5a42"
  op: "compose.flows"
  args: ["<M,M>", "<[L,M],[L,M]>"]
  result: "<M,M>"
  tags: ["labels"]
- id: "compose.flows-ff29979ebe26"
  op: "compose.flows"
  args: ["<M,M>", "<[L,M],[M,H]>"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "compose.flows-269e234b318f"
  op: "compose.flows"
  args: ["<M,M>", "<[L,M],?>"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "compose.flows-64babe3f219f"
  op: "compose.flows"
  args: ["<M,M>", "<?,?>"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "compose.flows-1e3451e36e12"
  op: "compose.flows"
  args: ["<M,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-62f24f048f4a"
  op: "compose.flows"
  args: ["<M,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-5d2fd3f0a942"
  op: "compose.flows"
  args: ["<M,[M,H]>", "<M,M>"]
  result: "<M,M>"
  tags: ["labels"]
- id: "compose.flows-bc8c84aa462e"
  op: "compose.flows"
  args: ["<M,[M,H]>", "<[L,M],M>"]
  result: "<M,M>"
  tags: ["labels"]
- id: "compose.flows-333cad08a38d"
  op: "compose.flows"
  args: ["<M,[M,H]>", "<[L,M],[L,M]>"]
  result: "<M,M>"
  tags: ["labels"]
- id: "compose.flows-5858f7462b51"
  op: "compose.flows"
  args: ["<M,[M,H]>", "<[L,M],?>"]
  result: "<M,[M,H]>"
  tags: ["labels"]
- id: "compose.flows-f146f59ecfcb"
  op: "compose.flows"
  args: ["<H,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-d4e48f7b454c"
  op: "compose.flows"
  args: ["<H,H>", "<L,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-d319c0bb9c0e"
  op: "compose.flows"
  args: ["<H,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-572dd6578902"
  op: "compose.flows"
  args: ["<H,H>", "<M,[M,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-bd49db773396"
  op: "compose.flows"
  args: ["<H,H>", "<[L,M],[L,M]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-978b0d345e23"
  op: "compose.flows"
  args: ["<H,H>", "<?,[M,H]>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-6874094434d1"
  op: "compose.flows"
  args: ["<[L,M],M>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-1759106ae914"
  op: "compose.flows"
  args: ["<[L,M],M>", "<L,[L,M]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4b1127b91105"
  op: "compose.flows"
  args: ["<[L,M],M>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-839c7429cfef"
  op: "compose.flows"
  args: ["<[L,M],M>", "<M,M>"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "compose.flows-6a8947640b62"
  op: "compose.flows"
  args: ["<[L,M],M>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-23d6e4e7b78a"
  op: "compose.flows"
  args: ["<[L,M],M>", "<[L,M],M>"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "compose.flows-8939734ebef3"
  op: "compose.flows"
  args: ["<[L,M],M>", "<[L,M],?>"]
  result: "<[L,M],[M,H]>"
  tags: ["labels"]
- id: "compose.flows-262d35164c9d"
  op: "compose.flows"
  args: ["<[L,M],M>", "<?,H>"]
  result: "<[L,M],H>"
  tags: ["labels"]
- id: "compose.flows-5911b897ec6c"
  op: "compose.flows"
  args: ["<[L,M],M>", "<?,?>"]
  result: "<[L,M],[M,H]>"
  tags: ["labels"]
- id: "compose.flows-c72d78f667d2"
  op: "compose.flows"
  args: ["<[L,M],H>", "<L,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-cd29baa1d305"
  op: "compose.flows"
  args: ["<[L,M],H>", "<M,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-feb1f78156a5"
  op: "compose.flows"
  args: ["<[L,M],H>", "<M,[M,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-306774678162"
  op: "compose.flows"
  args: ["<[L,M],[L,M]>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4eee80cfa730"
  op: "compose.flows"
  args: ["<[L,M],[L,M]>", "<[L,M],M>"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "compose.flows-755094a9692b"
  op: "compose.flows"
  args: ["<[L,M],[M,H]>", "<H,H>"]
  result: "<[L,M],H>"
  tags: ["labels"]
- id: "compose.flows-4faa4d43a78c"
  op: "compose.flows"
  args: ["<[L,M],[M,H]>", "<[L,M],[L,M]>"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "compose.flows-991051708b46"
  op: "compose.flows"
  args: ["<[L,M],?>", "<L,M>"]
  result: "<L,M>"
  tags: ["labels"]
- id: "compose.flows-d7fd249ffbd2"
  op: "compose.flows"
  args: ["<[L,M],?>", "<M,M>"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "compose.flows-af945a1224d7"
  op: "compose.flows"
  args: ["<[L,M],?>", "<M,[M,H]>"]
  result: "<[L,M],[M,H]>"
  tags: ["labels"]
- id: "compose.flows-c7b60d77038d"
  op: "compose.flows"
  args: ["<[M,H],H>", "<L,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-66a75c464d4b"
  op: "compose.flows"
  args: ["<[M,H],H>", "<?,H>"]
  result: "<[M,H],H>"
  tags: ["labels"]
- id: "compose.flows-5aee1e7badc7"
  op: "compose.flows"
  args: ["<[M,H],H>", "<?,[M,H]>"]
  result: "<[M,H],H>"
  tags: ["labels"]
- id: "compose.flows-5d60fb40cdc9"
  op: "compose.flows"
  args: ["<[M,H],[M,H]>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-211c1f05647b"
  op: "compose.flows"
  args: ["<[M,H],[M,H]>", "<L,[L,M]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-a6e24a3b6bcd"
  op: "compose.flows"
  args: ["<[M,H],[M,H]>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6b384f941751"
  op: "compose.flows"
  args: ["<[M,H],[M,H]>", "<M,M>"]
  result: "<M,M>"
  tags: ["labels"]
- id: "compose.flows-675cff8eb7ee"
  op: "compose.flows"
  args: ["<[M,H],[M,H]>", "<H,H>"]
  result: "<[M,H],H>"
  tags: ["labels"]
- id: "compose.flows-f4d54288d231"
  op: "compose.flows"
  args: ["<?,H>", "<M,[M,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-5dc2d1ff370c"
  op: "compose.flows"
  args: ["<?,H>", "<[M,H],H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-491d539c0d7b"
  op: "compose.flows"
  args: ["<?,H>", "<?,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-da979da3c946"
  op: "compose.flows"
  args: ["<?,H>", "<?,?>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-5632724115f9"
  op: "compose.flows"
  args: ["<?,[M,H]>", "<L,[L,M]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-e4fd796245b1"
  op: "compose.flows"
  args: ["<?,[M,H]>", "<M,M>"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "compose.flows-fa9f62d35fd0"
  op: "compose.flows"
  args: ["<?,[M,H]>", "<M,[M,H]>"]
  result: "<[L,M],[M,H]>"
  tags: ["labels"]
- id: "compose.flows-30b1fb37fa19"
  op: "compose.flows"
  args: ["<?,[M,H]>", "<[L,M],[L,M]>"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "compose.flows-6acaa565e7c3"
  op: "compose.flows"
  args: ["<?,[M,H]>", "<[M,H],H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-94560113a6d4"
  op: "compose.flows"
  args: ["<?,[M,H]>", "<?,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-daed8f230f15"
  op: "compose.flows"
  args: ["<?,?>", "<M,M>"]
  result: "<[L,M],M>"
  tags: ["labels"]
- id: "compose.flows-4a8ad566793b"
  op: "compose.flows"
  args: ["<?,?>", "<M,[M,H]>"]
  result: "<[L,M],[M,H]>"
  tags: ["labels"]
- id: "compose.flows-eb64d0fe0747"
  op: "compose.flows"
  args: ["<?,?>", "<[L,M],[L,M]>"]
  result: "<[L,M],[L,M]>"
  tags: ["labels"]
- id: "compose.flows-3b76713dc0a9"
  op: "compose.flows"
  args: ["<?,?>", "<?,[M,H]>"]
  result: "<?,[M,H]>"
  tags: ["labels"]
