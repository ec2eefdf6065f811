format: 1
lattice:
  name: "three"
  labels: ["L", "M", "H"]
  covers:
    - ["L", "M"]
    - ["M", "H"]
abstraction: "powerset"
semantics: "interval"
language: "ref"
cases:
- id: "flows-bbf500daa690"
  op: "flows"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "flows-c48a24cea36a"
  op: "flows"
  args: ["L", "M"]
  result: true
  tags: ["labels"]
- id: "flows-23424904450a"
  op: "flows"
  args: ["L", "H"]
  result: true
  tags: ["labels"]
- id: "flows-6a10a61750ce"
  op: "flows"
  args: ["L", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "flows-3b659d382a40"
  op: "flows"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "flows-e32deab76c6a"
  op: "flows"
  args: ["M", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-63b319eb4439"
  op: "flows"
  args: ["M", "H"]
  result: true
  tags: ["labels"]
- id: "flows-d2cc6712f15d"
  op: "flows"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-40a03c3d5dce"
  op: "flows"
  args: ["H", "{L,M}"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-b4790c54ab80"
  op: "flows"
  args: ["H", "{M,H}"]
  result: true
  tags: ["labels"]
- id: "flows-a894e3154540"
  op: "flows"
  args: ["{L,M}", "L"]
  result: true
  tags: ["labels"]
- id: "flows-9eca94ac7f96"
  op: "flows"
  args: ["{L,M}", "M"]
  result: true
  tags: ["labels"]
- id: "flows-bb8b4b63fdaf"
  op: "flows"
  args: ["{L,M}", "?"]
  result: true
  tags: ["labels"]
- id: "flows-6d9cf38c4ea1"
  op: "flows"
  args: ["{L,H}", "M"]
  result: true
  tags: ["labels"]
- id: "flows-32282b6493f7"
  op: "flows"
  args: ["{L,H}", "H"]
  result: true
  tags: ["labels"]
- id: "flows-8425c43da8c5"
  op: "flows"
  args: ["{M,H}", "H"]
  result: true
  tags: ["labels"]
- id: "flows-1d7407dd26cc"
  op: "flows"
  args: ["{M,H}", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "flows-59fa54d53444"
  op: "flows"
  args: ["?", "M"]
  result: true
  tags: ["labels"]
- id: "flows-749fdf6840cd"
  op: "flows"
  args: ["?", "H"]
  result: true
  tags: ["labels"]
- id: "flows-ee753c1dbd8f"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-ab47b0a22ae7"
  op: "join"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "join-2081fd0dfab6"
  op: "join"
  args: ["L", "M"]
  result: "M"
  tags: ["labels"]
- id: "join-df873211b95f"
  op: "join"
  args: ["L", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-1b34989fb205"
  op: "join"
  args: ["M", "{L,M}"]
  result: "M"
  tags: ["labels"]
- id: "join-cbaa257ff874"
  op: "join"
  args: ["M", "{L,H}"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-5ba85caeb55f"
  op: "join"
  args: ["M", "{M,H}"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-b60d9ecc0fd7"
  op: "join"
  args: ["M", "?"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-0a4827db5554"
  op: "join"
  args: ["H", "M"]
  result: "H"
  tags: ["labels"]
- id: "join-dfe696430c94"
  op: "join"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-d4212363e445"
  op: "join"
  args: ["{L,M}", "M"]
  result: "M"
  tags: ["labels"]
- id: "join-0ab50e44bac0"
  op: "join"
  args: ["{L,M}", "{L,H}"]
  result: "?"
  tags: ["labels"]
- id: "join-f61930324163"
  op: "join"
  args: ["{L,M}", "{M,H}"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-8a848ccca74c"
  op: "join"
  args: ["{L,M}", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-788adb0c36d7"
  op: "join"
  args: ["{L,H}", "M"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-7fb9beaa578b"
  op: "join"
  args: ["{M,H}", "L"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-02dc29fc7458"
  op: "join"
  args: ["{M,H}", "M"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-680e8eca2fa3"
  op: "join"
  args: ["{M,H}", "{L,M}"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-374953b39af2"
  op: "join"
  args: ["{M,H}", "?"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-1ab921369d85"
  op: "join"
  args: ["?", "M"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-cdcda91cc3a7"
  op: "join"
  args: ["?", "{L,M}"]
  result: "?"
  tags: ["labels"]
- id: "meet-924fc65fb6fc"
  op: "meet"
  args: ["L", "M"]
  result: "L"
  tags: ["labels"]
- id: "meet-bfd46d141464"
  op: "meet"
  args: ["L", "H"]
  result: "L"
  tags: ["labels"]
- id: "meet-135187e1d134"
  op: "meet"
  args: ["L", "{L,H}"]
  result: "L"
  tags: ["labels"]
- id: "meet-93de332326ef"
  op: "meet"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "meet-890e794846bf"
  op: "meet"
  args: ["M", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-8cd187b3823c"
  op: "meet"
  args: ["M", "M"]
  result: "M"
  tags: ["labels"]
- id: "meet-5416f14973c5"
  op: "meet"
  args: ["M", "{L,H}"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-f4243507b5b5"
  op: "meet"
  args: ["M", "{M,H}"]
  result: "M"
  tags: ["labels"]
- id: "meet-ba54a1f95628"
  op: "meet"
  args: ["M", "?"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-1138ecf1563f"
  op: "meet"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "meet-ab1a2babd615"
  op: "meet"
  args: ["H", "{M,H}"]
  result: "{M,H}"
  tags: ["labels"]
- id: "meet-cfe9d8954285"
  op: "meet"
  args: ["{L,M}", "H"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-a897dec86230"
  op: "meet"
  args: ["{L,M}", "{M,H}"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-ac538b529059"
  op: "meet"
  args: ["{L,H}", "M"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-a6086ed0edea"
  op: "meet"
  args: ["{L,H}", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-eb28acb5d7ee"
  op: "meet"
  args: ["{M,H}", "M"]
  result: "M"
  tags: ["labels"]
- id: "meet-d203dfcbf854"
  op: "meet"
  args: ["{M,H}", "{L,M}"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-e811ac80127d"
  op: "meet"
  args: ["{M,H}", "{L,H}"]
  result: "?"
  tags: ["labels"]
- id: "meet-f979886b166e"
  op: "meet"
  args: ["{M,H}", "{M,H}"]
  result: "{M,H}"
  tags: ["labels"]
- id: "meet-6c6d85fa1c1b"
  op: "meet"
  args: ["?", "{L,H}"]
  result: "?"
  tags: ["labels"]
- id: "effect-bfda34f82734"
  op: "effect"
  args: ["L", "L", "?"]
  result: true
  tags: ["labels"]
- id: "effect-8fd4d9f74a81"
  op: "effect"
  args: ["L", "{L,M}", "?"]
  result: true
  tags: ["labels"]
- id: "effect-de8b3bc1776f"
  op: "effect"
  args: ["M", "L", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-9f3d1dd7a53d"
  op: "effect"
  args: ["M", "M", "M"]
  result: true
  tags: ["labels"]
- id: "effect-d2873399fdb1"
  op: "effect"
  args: ["M", "M", "H"]
  result: true
  tags: ["labels"]
- id: "effect-f0f858468720"
  op: "effect"
  args: ["M", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-bc0a3ffa7285"
  op: "effect"
  args: ["M", "H", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "effect-64ce584a2635"
  op: "effect"
  args: ["H", "L", "{L,M}"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-eb59ce40e63a"
  op: "effect"
  args: ["H", "H", "{M,H}"]
  result: true
  tags: ["labels"]
- id: "effect-98551f19166f"
  op: "effect"
  args: ["H", "{L,M}", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-e8e925c6d7b0"
  op: "effect"
  args: ["H", "{L,H}", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-e24a5d3b9f99"
  op: "effect"
  args: ["H", "{L,H}", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-a09783801726"
  op: "effect"
  args: ["{L,M}", "M", "M"]
  result: true
  tags: ["labels"]
- id: "effect-736e5b154527"
  op: "effect"
  args: ["{L,M}", "H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-a642f1b9aae9"
  op: "effect"
  args: ["{L,M}", "{L,M}", "H"]
  result: true
  tags: ["labels"]
- id: "effect-8d3c1a87d96b"
  op: "effect"
  args: ["{L,H}", "M", "M"]
  result: true
  tags: ["labels"]
- id: "effect-a50778192230"
  op: "effect"
  args: ["{M,H}", "{M,H}", "{M,H}"]
  result: true
  tags: ["labels"]
- id: "effect-f3ad3dc2c308"
  op: "effect"
  args: ["?", "M", "M"]
  result: true
  tags: ["labels"]
- id: "effect-d1ca0e818b6e"
  op: "effect"
  args: ["?", "H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-6c243a73449d"
  op: "effect"
  args: ["?", "H", "H"]
  result: true
  tags: ["labels"]
- id: "precise-7c14ecfcc74a"
  op: "precise"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "precise-b281c532da01"
  op: "precise"
  args: ["L", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "precise-5686a656b82c"
  op: "precise"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "precise-625416cf1db4"
  op: "precise"
  args: ["M", "{L,H}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-f58ad1636f65"
  op: "precise"
  args: ["M", "{M,H}"]
  result: true
  tags: ["labels"]
- id: "precise-57a5a2c8cfd4"
  op: "precise"
  args: ["M", "?"]
  result: true
  tags: ["labels"]
- id: "precise-e3f3c428f103"
  op: "precise"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e9f9dc0b9dd7"
  op: "precise"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "precise-dce608386bca"
  op: "precise"
  args: ["H", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "precise-d6c968b2ac60"
  op: "precise"
  args: ["H", "{M,H}"]
  result: true
  tags: ["labels"]
- id: "precise-942fb2687dba"
  op: "precise"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "precise-26debbd3092f"
  op: "precise"
  args: ["{L,M}", "?"]
  result: true
  tags: ["labels"]
- id: "precise-98829b06a047"
  op: "precise"
  args: ["{L,H}", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a4d98e8c7cf9"
  op: "precise"
  args: ["{L,H}", "{L,M}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-4b67775c78d9"
  op: "precise"
  args: ["{L,H}", "?"]
  result: true
  tags: ["labels"]
- id: "precise-77dd54ecc7c7"
  op: "precise"
  args: ["{M,H}", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a364d1e5e9f8"
  op: "precise"
  args: ["{M,H}", "?"]
  result: true
  tags: ["labels"]
- id: "precise-1395517944ef"
  op: "precise"
  args: ["?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-342ae2789029"
  op: "precise"
  args: ["?", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-4a75bc8692c1"
  op: "precise"
  args: ["?", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "refine-e75f6d47a801"
  op: "refine"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-8bbea1b3c0e9"
  op: "refine"
  args: ["L", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-1c6bac4d2bb0"
  op: "refine"
  args: ["L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ca89100e974e"
  op: "refine"
  args: ["L", "{L,M}"]
  result: "L"
  tags: ["labels"]
- id: "refine-63a3c6077955"
  op: "refine"
  args: ["L", "{L,H}"]
  result: "L"
  tags: ["labels"]
- id: "refine-b98f6ef736b0"
  op: "refine"
  args: ["M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-08ff1095db0f"
  op: "refine"
  args: ["M", "?"]
  result: "M"
  tags: ["labels"]
- id: "refine-ae87dc0c687e"
  op: "refine"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-4a5959953cd0"
  op: "refine"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-a2274d62e453"
  op: "refine"
  args: ["H", "{L,M}"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-05ef84ed94a8"
  op: "refine"
  args: ["{L,M}", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-3a89f0dfe3ac"
  op: "refine"
  args: ["{L,M}", "{M,H}"]
  result: "M"
  tags: ["labels"]
- id: "refine-4dd36ac2fe18"
  op: "refine"
  args: ["{L,H}", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-544cc87c960b"
  op: "refine"
  args: ["{L,H}", "{L,M}"]
  result: "L"
  tags: ["labels"]
- id: "refine-2543521eb7a9"
  op: "refine"
  args: ["{M,H}", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c08878956ba7"
  op: "refine"
  args: ["{M,H}", "{L,M}"]
  result: "M"
  tags: ["labels"]
- id: "refine-ec0d4e12cd4c"
  op: "refine"
  args: ["{M,H}", "{L,H}"]
  result: "H"
  tags: ["labels"]
- id: "refine-6a52f8b75275"
  op: "refine"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-3aebd206431e"
  op: "refine"
  args: ["?", "{L,H}"]
  result: "{L,H}"
  tags: ["labels"]
- id: "refine-7800ca80a44c"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-4ebd33317856"
  op: "interior.flows"
  args: ["L", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "interior.flows-ce2c3eef1161"
  op: "interior.flows"
  args: ["L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "interior.flows-7a515d278043"
  op: "interior.flows"
  args: ["L", "{L,H}"]
  result: "<L,{L,H}>"
  tags: ["labels"]
- id: "interior.flows-729b5604855b"
  op: "interior.flows"
  args: ["M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-05b81626e44b"
  op: "interior.flows"
  args: ["M", "M"]
  result: "<M,M>"
  tags: ["labels"]
- id: "interior.flows-2c9ad324a417"
  op: "interior.flows"
  args: ["M", "?"]
  result: "<M,{M,H}>"
  tags: ["labels"]
- id: "interior.flows-01deeca0e547"
  op: "interior.flows"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-dac17ca9900f"
  op: "interior.flows"
  args: ["H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-e200c0c74e40"
  op: "interior.flows"
  args: ["H", "{L,H}"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-211752b9c322"
  op: "interior.flows"
  args: ["H", "{M,H}"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-02e14a51f258"
  op: "interior.flows"
  args: ["{L,M}", "H"]
  result: "<{L,M},H>"
  tags: ["labels"]
- id: "interior.flows-0c769a0311ea"
  op: "interior.flows"
  args: ["{L,M}", "{L,M}"]
  result: "<{L,M},{L,M}>"
  tags: ["labels"]
- id: "interior.flows-6259ec319c2d"
  op: "interior.flows"
  args: ["{L,H}", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "interior.flows-a59cee9dc97c"
  op: "interior.flows"
  args: ["{L,H}", "{L,M}"]
  result: "<L,{L,M}>"
  tags: ["labels"]
- id: "interior.flows-575c5555f61e"
  op: "interior.flows"
  args: ["{L,H}", "?"]
  result: "<{L,H},?>"
  tags: ["labels"]
- id: "interior.flows-8b8296f07e6c"
  op: "interior.flows"
  args: ["{M,H}", "H"]
  result: "<{M,H},H>"
  tags: ["labels"]
- id: "interior.flows-31fde017f423"
  op: "interior.flows"
  args: ["{M,H}", "{L,M}"]
  result: "<M,M>"
  tags: ["labels"]
- id: "interior.flows-c5d1854c5444"
  op: "interior.flows"
  args: ["{M,H}", "{L,H}"]
  result: "<{M,H},H>"
  tags: ["labels"]
- id: "interior.flows-778c432ded11"
  op: "interior.flows"
  args: ["?", "M"]
  result: "<{L,M},M>"
  tags: ["labels"]
- id: "interior.flows-12090bdc5b9d"
  op: "interior.flows"
  args: ["?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-4c013cefc9b4"
  op: "merge.flows"
  args: ["L", "M", "{L,H}"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-7f1a16c48b98"
  op: "merge.flows"
  args: ["M", "L", "{L,H}"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-46324517cb53"
  op: "merge.flows"
  args: ["M", "M", "?"]
  result: "<M,{M,H}>"
  tags: ["labels"]
- id: "merge.flows-e713caed7a09"
  op: "merge.flows"
  args: ["M", "{L,H}", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-de8c80ee2bcb"
  op: "merge.flows"
  args: ["M", "{M,H}", "{L,H}"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-91c5bb6b52fd"
  op: "merge.flows"
  args: ["H", "L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e6e9f387ef40"
  op: "merge.flows"
  args: ["H", "L", "{M,H}"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-b991eca15a37"
  op: "merge.flows"
  args: ["H", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9bcbca3304e0"
  op: "merge.flows"
  args: ["H", "{L,M}", "{L,H}"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-1832d58290d5"
  op: "merge.flows"
  args: ["H", "{L,H}", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-161f9c79b2ed"
  op: "merge.flows"
  args: ["{L,M}", "L", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "merge.flows-9640d0a83f75"
  op: "merge.flows"
  args: ["{L,M}", "M", "M"]
  result: "<{L,M},M>"
  tags: ["labels"]
- id: "merge.flows-cba3051d9bcb"
  op: "merge.flows"
  args: ["{L,M}", "M", "?"]
  result: "<{L,M},{M,H}>"
  tags: ["labels"]
- id: "merge.flows-8db7ac4bd543"
  op: "merge.flows"
  args: ["{L,H}", "M", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "merge.flows-f39479329ccb"
  op: "merge.flows"
  args: ["{L,H}", "{L,M}", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-3890a009656a"
  op: "merge.flows"
  args: ["{L,H}", "?", "{L,M}"]
  result: "<L,{L,M}>"
  tags: ["labels"]
- id: "merge.flows-1f65a3968332"
  op: "merge.flows"
  args: ["{M,H}", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-1df51a293c52"
  op: "merge.flows"
  args: ["{M,H}", "M", "{L,H}"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-e18182a0edf3"
  op: "merge.flows"
  args: ["{M,H}", "{L,M}", "H"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-71758386d73d"
  op: "merge.flows"
  args: ["?", "?", "M"]
  result: "<{L,M},M>"
  tags: ["labels"]
- id: "compose.flows-99ec9fe2eade"
  op: "compose.flows"
  args: ["<L,L>", "<M,{M,H}>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-8deb95c0930d"
  op: "compose.flows"
  args: ["<L,L>", "<{M,H},{M,H}>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-292e3e03aa68"
  op: "compose.flows"
  args: ["<L,M>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-667a86675f1a"
  op: "compose.flows"
  args: ["<L,M>", "<{L,M},?>"]
  result: "<L,{M,H}>"
  tags: ["labels"]
- id: "compose.flows-fb5d35d2f604"
  op: "compose.flows"
  args: ["<L,H>", "<L,{L,M}>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f025d8138407"
  op: "compose.flows"
  args: ["<L,{M,H}>", "<L,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-24370ae30693"
  op: "compose.flows"
  args: ["<M,H>", "<M,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-7c7ee17458c8"
  op: "compose.flows"
  args: ["<M,{M,H}>", "<{L,M},{L,H}>"]
  result: "<M,H>"
  tags: ["labels"]
- id: "compose.flows-bea90b6ee32e"
  op: "compose.flows"
  args: ["<H,H>", "<H,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-25695883efb7"
  op: "compose.flows"
  args: ["<H,H>", "<{L,M},{M,H}>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-5c4e084bcbdc"
  op: "compose.flows"
  args: ["<H,H>", "<{L,H},H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-bd227144c68c"
  op: "compose.flows"
  args: ["<{L,M},M>", "<M,{M,H}>"]
  result: "<{L,M},{M,H}>"
  tags: ["labels"]
- id: "compose.flows-878573ebe6de"
  op: "compose.flows"
  args: ["<{L,M},M>", "<?,?>"]
  result: "<{L,M},{M,H}>"
  tags: ["labels"]
- id: "compose.flows-eba6cf480a8c"
  op: "compose.flows"
  args: ["<{L,M},H>", "<L,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-5d6ea07ed858"
  op: "compose.flows"
  args: ["<{L,M},{L,H}>", "<{L,M},{L,M}>"]
  result: "<L,{L,M}>"
  tags: ["labels"]
- id: "compose.flows-fc529af58949"
  op: "compose.flows"
  args: ["<{L,H},{L,H}>", "<{M,H},{M,H}>"]
  result: "<{L,H},H>"
  tags: ["labels"]
- id: "compose.flows-bfef2e0d6461"
  op: "compose.flows"
  args: ["<?,H>", "<?,?>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-9a37a4d4e701"
  op: "compose.flows"
  args: ["<?,{L,H}>", "<{L,M},{M,H}>"]
  result: "<L,{M,H}>"
  tags: ["labels"]
- id: "compose.flows-a3d1ea96ec62"
  op: "compose.flows"
  args: ["<?,{M,H}>", "<M,M>"]
  result: "<{L,M},M>"
  tags: ["labels"]
- id: "compose.flows-5001689c1bfd"
  op: "compose.flows"
  args: ["<?,?>", "<M,{M,H}>"]
  result: "<{L,M},{M,H}>"
  tags: ["labels"]
- id: "interior.effect-a7a940f8d159"
  op: "interior.effect"
  args: ["L", "M", "M"]
  result: "<L,M,M>"
  tags: ["labels"]
- id: "interior.effect-9739d5da3cfe"
  op: "interior.effect"
  args: ["L", "M", "{L,H}"]
  result: "<L,M,H>"
  tags: ["labels"]
- id: "interior.effect-96db317d82e5"
  op: "interior.effect"
  args: ["L", "M", "?"]
  result: "<L,M,{M,H}>"
  tags: ["labels"]
- id: "interior.effect-4422a4c45c92"
  op: "interior.effect"
  args: ["L", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-e915f4ca5c0a"
  op: "interior.effect"
  args: ["L", "{M,H}", "{L,H}"]
  result: "<L,{M,H},H>"
  tags: ["labels"]
- id: "interior.effect-8d69062eadc7"
  op: "interior.effect"
  args: ["M", "{L,M}", "{L,H}"]
  result: "<M,{L,M},H>"
  tags: ["labels"]
- id: "interior.effect-2444e7864a14"
  op: "interior.effect"
  args: ["M", "{L,H}", "?"]
  result: "<M,{L,H},{M,H}>"
  tags: ["labels"]
- id: "interior.effect-e83e1427b449"
  op: "interior.effect"
  args: ["M", "{M,H}", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-8b5e1bb60597"
  op: "interior.effect"
  args: ["M", "?", "?"]
  result: "<M,?,{M,H}>"
  tags: ["labels"]
- id: "interior.effect-b0080099faf2"
  op: "interior.effect"
  args: ["H", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-a4144e4c6533"
  op: "interior.effect"
  args: ["H", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-49d4ff642a17"
  op: "interior.effect"
  args: ["H", "{L,M}", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-6940cf12d69d"
  op: "interior.effect"
  args: ["H", "{M,H}", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-46fe842939a8"
  op: "interior.effect"
  args: ["H", "{M,H}", "{L,H}"]
  result: "<H,{M,H},H>"
  tags: ["labels"]
- id: "interior.effect-6b610f5b6e6a"
  op: "interior.effect"
  args: ["H", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-4cbcf30a4b2c"
  op: "interior.effect"
  args: ["{L,H}", "{L,H}", "{L,M}"]
  result: "<L,L,{L,M}>"
  tags: ["labels"]
- id: "interior.effect-76c10f0cdb0f"
  op: "interior.effect"
  args: ["{M,H}", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-ec49df023ebb"
  op: "interior.effect"
  args: ["?", "M", "M"]
  result: "<{L,M},M,M>"
  tags: ["labels"]
- id: "interior.effect-609762f3c7c5"
  op: "interior.effect"
  args: ["?", "{M,H}", "M"]
  result: "<{L,M},M,M>"
  tags: ["labels"]
- id: "interior.effect-a2c529ad54f7"
  op: "interior.effect"
  args: ["?", "{M,H}", "{L,M}"]
  result: "<{L,M},M,M>"
  tags: ["labels"]
