format: 1
lattice:
  name: "three"
  labels: ["L", "M", "H"]
  covers:
    - ["L", "M"]
    - ["M", "H"]
abstraction: "powerset"
semantics: "interval"
cases:
- id: "flows-5d4b7fa40881"
  op: "flows"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "flows-14a0ae5502b9"
  op: "flows"
  args: ["L", "M"]
  result: true
  tags: ["labels"]
- id: "flows-7947cc2eca2c"
  op: "flows"
  args: ["L", "H"]
  result: true
  tags: ["labels"]
- id: "flows-ab6062211f47"
  op: "flows"
  args: ["L", "{L,M}"]
  result: true
  tags: ["labels"]
- id: "flows-08d0ed713c98"
  op: "flows"
  args: ["L", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "flows-807e80f53d6d"
  op: "flows"
  args: ["L", "{M,H}"]
  result: true
  tags: ["labels"]
- id: "flows-5179bcf36f0c"
  op: "flows"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "flows-35d4b04f66a2"
  op: "flows"
  args: ["M", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-e1928b38b2b6"
  op: "flows"
  args: ["M", "M"]
  result: true
  tags: ["labels"]
- id: "flows-dbc35dc1f49e"
  op: "flows"
  args: ["M", "H"]
  result: true
  tags: ["labels"]
- id: "flows-09543c0eea48"
  op: "flows"
  args: ["M", "{L,M}"]
  result: true
  tags: ["labels"]
- id: "flows-914849ff7ffc"
  op: "flows"
  args: ["M", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "flows-b2a539c6afe5"
  op: "flows"
  args: ["M", "{M,H}"]
  result: true
  tags: ["labels"]
- id: "flows-9814ecf04291"
  op: "flows"
  args: ["M", "?"]
  result: true
  tags: ["labels"]
- id: "flows-39eb9a7a38d0"
  op: "flows"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-f16353bdff30"
  op: "flows"
  args: ["H", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-4ba0b28dee07"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-41be36ea4213"
  op: "flows"
  args: ["H", "{L,M}"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-88674329449f"
  op: "flows"
  args: ["H", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "flows-8d7b2a7802e6"
  op: "flows"
  args: ["H", "{M,H}"]
  result: true
  tags: ["labels"]
- id: "flows-3e5ee4baafa0"
  op: "flows"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "flows-db96afca1ef0"
  op: "flows"
  args: ["{L,M}", "L"]
  result: true
  tags: ["labels"]
- id: "flows-1509828e8afb"
  op: "flows"
  args: ["{L,M}", "M"]
  result: true
  tags: ["labels"]
- id: "flows-4aa650dd9004"
  op: "flows"
  args: ["{L,M}", "H"]
  result: true
  tags: ["labels"]
- id: "flows-530859e484b9"
  op: "flows"
  args: ["{L,M}", "{L,M}"]
  result: true
  tags: ["labels"]
- id: "flows-29279e664acc"
  op: "flows"
  args: ["{L,M}", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "flows-d53de80ff94d"
  op: "flows"
  args: ["{L,M}", "{M,H}"]
  result: true
  tags: ["labels"]
- id: "flows-097758454198"
  op: "flows"
  args: ["{L,M}", "?"]
  result: true
  tags: ["labels"]
- id: "flows-d69e65a06f40"
  op: "flows"
  args: ["{L,H}", "L"]
  result: true
  tags: ["labels"]
- id: "flows-dfd31fb27251"
  op: "flows"
  args: ["{L,H}", "M"]
  result: true
  tags: ["labels"]
- id: "flows-54ceffc51ac2"
  op: "flows"
  args: ["{L,H}", "H"]
  result: true
  tags: ["labels"]
- id: "flows-17707970f6ff"
  op: "flows"
  args: ["{L,H}", "{L,M}"]
  result: true
  tags: ["labels"]
- id: "flows-d1f8344f36f8"
  op: "flows"
  args: ["{L,H}", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "flows-78aaaa2f0f6c"
  op: "flows"
  args: ["{L,H}", "{M,H}"]
  result: true
  tags: ["labels"]
- id: "flows-d54ae703f903"
  op: "flows"
  args: ["{L,H}", "?"]
  result: true
  tags: ["labels"]
- id: "flows-4463fea9eaa8"
  op: "flows"
  args: ["{M,H}", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-76420cd65cc0"
  op: "flows"
  args: ["{M,H}", "M"]
  result: true
  tags: ["labels"]
- id: "flows-92d97f2fd37a"
  op: "flows"
  args: ["{M,H}", "H"]
  result: true
  tags: ["labels"]
- id: "flows-50c6707589b5"
  op: "flows"
  args: ["{M,H}", "{L,M}"]
  result: true
  tags: ["labels"]
- id: "flows-098f7f40cd3f"
  op: "flows"
  args: ["{M,H}", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "flows-d1e2ea79ace9"
  op: "flows"
  args: ["{M,H}", "{M,H}"]
  result: true
  tags: ["labels"]
- id: "flows-849263b4e12a"
  op: "flows"
  args: ["{M,H}", "?"]
  result: true
  tags: ["labels"]
- id: "flows-27707820f9b6"
  op: "flows"
  args: ["?", "L"]
  result: true
  tags: ["labels"]
- id: "flows-e1c179bf02f8"
  op: "flows"
  args: ["?", "M"]
  result: true
  tags: ["labels"]
- id: "flows-123b3dfdbd71"
  op: "flows"
  args: ["?", "H"]
  result: true
  tags: ["labels"]
- id: "flows-2a735b9975ca"
  op: "flows"
  args: ["?", "{L,M}"]
  result: true
  tags: ["labels"]
- id: "flows-2977a4e24012"
  op: "flows"
  args: ["?", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "flows-90574a26575a"
  op: "flows"
  args: ["?", "{M,H}"]
  result: true
  tags: ["labels"]
- id: "flows-2342325b030c"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-45f3d3c0cdfd"
  op: "join"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "join-c98b7919a817"
  op: "join"
  args: ["L", "M"]
  result: "M"
  tags: ["labels"]
- id: "join-64d26a98c5db"
  op: "join"
  args: ["L", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-961ebc96179f"
  op: "join"
  args: ["L", "{L,M}"]
  result: "{L,M}"
  tags: ["labels"]
- id: "join-dc097223ab86"
  op: "join"
  args: ["L", "{L,H}"]
  result: "{L,H}"
  tags: ["labels"]
- id: "join-0ed71d5d94a6"
  op: "join"
  args: ["L", "{M,H}"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-834830ded9c6"
  op: "join"
  args: ["L", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-1130f1ef6282"
  op: "join"
  args: ["M", "L"]
  result: "M"
  tags: ["labels"]
- id: "join-e122502065c8"
  op: "join"
  args: ["M", "M"]
  result: "M"
  tags: ["labels"]
- id: "join-7ea1e959087e"
  op: "join"
  args: ["M", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-1c04e934c593"
  op: "join"
  args: ["M", "{L,M}"]
  result: "M"
  tags: ["labels"]
- id: "join-c7bce26c3ef4"
  op: "join"
  args: ["M", "{L,H}"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-4ad45ec69988"
  op: "join"
  args: ["M", "{M,H}"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-5c73d395be6e"
  op: "join"
  args: ["M", "?"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-02f692782832"
  op: "join"
  args: ["H", "L"]
  result: "H"
  tags: ["labels"]
- id: "join-e835bcbb51d8"
  op: "join"
  args: ["H", "M"]
  result: "H"
  tags: ["labels"]
- id: "join-160d55bb815c"
  op: "join"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-49bd99e58780"
  op: "join"
  args: ["H", "{L,M}"]
  result: "H"
  tags: ["labels"]
- id: "join-74dc4cdc2434"
  op: "join"
  args: ["H", "{L,H}"]
  result: "H"
  tags: ["labels"]
- id: "join-303df5e15aca"
  op: "join"
  args: ["H", "{M,H}"]
  result: "H"
  tags: ["labels"]
- id: "join-86b47c826d2b"
  op: "join"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "join-88b5903a2837"
  op: "join"
  args: ["{L,M}", "L"]
  result: "{L,M}"
  tags: ["labels"]
- id: "join-85422b2ae047"
  op: "join"
  args: ["{L,M}", "M"]
  result: "M"
  tags: ["labels"]
- id: "join-e6e2d6f7f6b6"
  op: "join"
  args: ["{L,M}", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-ad2c01053dfd"
  op: "join"
  args: ["{L,M}", "{L,M}"]
  result: "{L,M}"
  tags: ["labels"]
- id: "join-1e4419cf790b"
  op: "join"
  args: ["{L,M}", "{L,H}"]
  result: "?"
  tags: ["labels"]
- id: "join-eed059226c0a"
  op: "join"
  args: ["{L,M}", "{M,H}"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-f28a617f7b0c"
  op: "join"
  args: ["{L,M}", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-0091edd2f8c4"
  op: "join"
  args: ["{L,H}", "L"]
  result: "{L,H}"
  tags: ["labels"]
- id: "join-560ec4a3c0e9"
  op: "join"
  args: ["{L,H}", "M"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-88e1940f1a66"
  op: "join"
  args: ["{L,H}", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-cbe73ff633d1"
  op: "join"
  args: ["{L,H}", "{L,M}"]
  result: "?"
  tags: ["labels"]
- id: "join-9b0306276dbf"
  op: "join"
  args: ["{L,H}", "{L,H}"]
  result: "{L,H}"
  tags: ["labels"]
- id: "join-4aafd92ecb14"
  op: "join"
  args: ["{L,H}", "{M,H}"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-e7981e78f522"
  op: "join"
  args: ["{L,H}", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-96cdaeda5c24"
  op: "join"
  args: ["{M,H}", "L"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-8884899f50ae"
  op: "join"
  args: ["{M,H}", "M"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-4fa6a21a921e"
  op: "join"
  args: ["{M,H}", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-bc4a4aebc445"
  op: "join"
  args: ["{M,H}", "{L,M}"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-cee7e2989289"
  op: "join"
  args: ["{M,H}", "{L,H}"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-16518501a0ab"
  op: "join"
  args: ["{M,H}", "{M,H}"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-ed65f462c6a9"
  op: "join"
  args: ["{M,H}", "?"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-085a8997bd85"
  op: "join"
  args: ["?", "L"]
  result: "?"
  tags: ["labels"]
- id: "join-e70c922c59cb"
  op: "join"
  args: ["?", "M"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-c1646e2be45a"
  op: "join"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-b16c52ae23f6"
  op: "join"
  args: ["?", "{L,M}"]
  result: "?"
  tags: ["labels"]
- id: "join-78ca6139e259"
  op: "join"
  args: ["?", "{L,H}"]
  result: "?"
  tags: ["labels"]
- id: "join-8df359e83ca8"
  op: "join"
  args: ["?", "{M,H}"]
  result: "{M,H}"
  tags: ["labels"]
- id: "join-f8778bb9e20b"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-aa2316c6997b"
  op: "meet"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-95b27112bd5b"
  op: "meet"
  args: ["L", "M"]
  result: "L"
  tags: ["labels"]
- id: "meet-f43b7ed6a978"
  op: "meet"
  args: ["L", "H"]
  result: "L"
  tags: ["labels"]
- id: "meet-05db5eb92186"
  op: "meet"
  args: ["L", "{L,M}"]
  result: "L"
  tags: ["labels"]
- id: "meet-07546ad82d29"
  op: "meet"
  args: ["L", "{L,H}"]
  result: "L"
  tags: ["labels"]
- id: "meet-154783bc8351"
  op: "meet"
  args: ["L", "{M,H}"]
  result: "L"
  tags: ["labels"]
- id: "meet-924c7891eb66"
  op: "meet"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "meet-4883f5ef0760"
  op: "meet"
  args: ["M", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-c5b266c9758c"
  op: "meet"
  args: ["M", "M"]
  result: "M"
  tags: ["labels"]
- id: "meet-a944313181d9"
  op: "meet"
  args: ["M", "H"]
  result: "M"
  tags: ["labels"]
- id: "meet-03003c84b3f7"
  op: "meet"
  args: ["M", "{L,M}"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-9483b61f1d32"
  op: "meet"
  args: ["M", "{L,H}"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-56c0d821fc8e"
  op: "meet"
  args: ["M", "{M,H}"]
  result: "M"
  tags: ["labels"]
- id: "meet-dc5905e0b8a9"
  op: "meet"
  args: ["M", "?"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-c34e5b52b088"
  op: "meet"
  args: ["H", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-af7422f13a86"
  op: "meet"
  args: ["H", "M"]
  result: "M"
  tags: ["labels"]
- id: "meet-646a4deffb8d"
  op: "meet"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "meet-79b15f649d40"
  op: "meet"
  args: ["H", "{L,M}"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-32cefddb2d8c"
  op: "meet"
  args: ["H", "{L,H}"]
  result: "{L,H}"
  tags: ["labels"]
- id: "meet-0235ec197523"
  op: "meet"
  args: ["H", "{M,H}"]
  result: "{M,H}"
  tags: ["labels"]
- id: "meet-693c11d800a8"
  op: "meet"
  args: ["H", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-f8ce0b0cdfea"
  op: "meet"
  args: ["{L,M}", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-63ec35d01513"
  op: "meet"
  args: ["{L,M}", "M"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-685032b0875b"
  op: "meet"
  args: ["{L,M}", "H"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-f5092c328e70"
  op: "meet"
  args: ["{L,M}", "{L,M}"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-1dafee69dd8c"
  op: "meet"
  args: ["{L,M}", "{L,H}"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-d53147ce2770"
  op: "meet"
  args: ["{L,M}", "{M,H}"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-b17928e58657"
  op: "meet"
  args: ["{L,M}", "?"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-b81f4b657c30"
  op: "meet"
  args: ["{L,H}", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-35183f9f2819"
  op: "meet"
  args: ["{L,H}", "M"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-8d75d66880c4"
  op: "meet"
  args: ["{L,H}", "H"]
  result: "{L,H}"
  tags: ["labels"]
- id: "meet-504fa224d211"
  op: "meet"
  args: ["{L,H}", "{L,M}"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-92d3b8cf655f"
  op: "meet"
  args: ["{L,H}", "{L,H}"]
  result: "{L,H}"
  tags: ["labels"]
- id: "meet-0d8a749b2207"
  op: "meet"
  args: ["{L,H}", "{M,H}"]
  result: "?"
  tags: ["labels"]
- id: "meet-d32d343114d4"
  op: "meet"
  args: ["{L,H}", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-9a45b70dcbcc"
  op: "meet"
  args: ["{M,H}", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-a99e0e1c78cb"
  op: "meet"
  args: ["{M,H}", "M"]
  result: "M"
  tags: ["labels"]
- id: "meet-bc856c7d4121"
  op: "meet"
  args: ["{M,H}", "H"]
  result: "{M,H}"
  tags: ["labels"]
- id: "meet-91240bcf6df6"
  op: "meet"
  args: ["{M,H}", "{L,M}"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-1e245fb63c79"
  op: "meet"
  args: ["{M,H}", "{L,H}"]
  result: "?"
  tags: ["labels"]
- id: "meet-5b1f3d6a449e"
  op: "meet"
  args: ["{M,H}", "{M,H}"]
  result: "{M,H}"
  tags: ["labels"]
- id: "meet-1c189479ee57"
  op: "meet"
  args: ["{M,H}", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-45e7009375df"
  op: "meet"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-370a370ee897"
  op: "meet"
  args: ["?", "M"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-f9b10ea48bcf"
  op: "meet"
  args: ["?", "H"]
  result: "?"
  tags: ["labels"]
- id: "meet-13f552fffcd5"
  op: "meet"
  args: ["?", "{L,M}"]
  result: "{L,M}"
  tags: ["labels"]
- id: "meet-d3ac565cdabe"
  op: "meet"
  args: ["?", "{L,H}"]
  result: "?"
  tags: ["labels"]
- id: "meet-3e9b8f34d014"
  op: "meet"
  args: ["?", "{M,H}"]
  result: "?"
  tags: ["labels"]
- id: "meet-b7282fed6bd5"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "precise-cd9fef8cdc69"
  op: "precise"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "precise-e1b1c6016319"
  op: "precise"
  args: ["L", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-7f05f051395d"
  op: "precise"
  args: ["L", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e7f55c2b6f51"
  op: "precise"
  args: ["L", "{L,M}"]
  result: true
  tags: ["labels"]
- id: "precise-39dfd8a925b7"
  op: "precise"
  args: ["L", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "precise-d55ff8141951"
  op: "precise"
  args: ["L", "{M,H}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2e193366b4aa"
  op: "precise"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "precise-8fb6cb291bad"
  op: "precise"
  args: ["M", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ed49ff18b1e5"
  op: "precise"
  args: ["M", "M"]
  result: true
  tags: ["labels"]
- id: "precise-0110b66e242f"
  op: "precise"
  args: ["M", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-86d10d37fae5"
  op: "precise"
  args: ["M", "{L,M}"]
  result: true
  tags: ["labels"]
- id: "precise-7436e678f076"
  op: "precise"
  args: ["M", "{L,H}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b4fa7970dadd"
  op: "precise"
  args: ["M", "{M,H}"]
  result: true
  tags: ["labels"]
- id: "precise-b3ae13d2e104"
  op: "precise"
  args: ["M", "?"]
  result: true
  tags: ["labels"]
- id: "precise-a23d02c561f0"
  op: "precise"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-096a977cfdaa"
  op: "precise"
  args: ["H", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a29cba894186"
  op: "precise"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "precise-3c7488106414"
  op: "precise"
  args: ["H", "{L,M}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-9b1eb09a9957"
  op: "precise"
  args: ["H", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "precise-6499dba97489"
  op: "precise"
  args: ["H", "{M,H}"]
  result: true
  tags: ["labels"]
- id: "precise-4e6b841bb237"
  op: "precise"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "precise-d5810efdbc24"
  op: "precise"
  args: ["{L,M}", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-40d9409d4d87"
  op: "precise"
  args: ["{L,M}", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-5435abd4cbf1"
  op: "precise"
  args: ["{L,M}", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-7b96e5b1bd2a"
  op: "precise"
  args: ["{L,M}", "{L,M}"]
  result: true
  tags: ["labels"]
- id: "precise-02768efefc03"
  op: "precise"
  args: ["{L,M}", "{L,H}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-224fd4ccad4c"
  op: "precise"
  args: ["{L,M}", "{M,H}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-990c06a964a0"
  op: "precise"
  args: ["{L,M}", "?"]
  result: true
  tags: ["labels"]
- id: "precise-56f4d71b16e5"
  op: "precise"
  args: ["{L,H}", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-94c0b882f73f"
  op: "precise"
  args: ["{L,H}", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-02b39518a092"
  op: "precise"
  args: ["{L,H}", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-4ddb224e7e47"
  op: "precise"
  args: ["{L,H}", "{L,M}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a294edd79195"
  op: "precise"
  args: ["{L,H}", "{L,H}"]
  result: true
  tags: ["labels"]
- id: "precise-c2b71903850a"
  op: "precise"
  args: ["{L,H}", "{M,H}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ac7bf3fbc7b1"
  op: "precise"
  args: ["{L,H}", "?"]
  result: true
  tags: ["labels"]
- id: "precise-bc6897e8265a"
  op: "precise"
  args: ["{M,H}", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-01778fa221cd"
  op: "precise"
  args: ["{M,H}", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-91f7644965fc"
  op: "precise"
  args: ["{M,H}", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-af2ed958bb0d"
  op: "precise"
  args: ["{M,H}", "{L,M}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c772e7d9d44b"
  op: "precise"
  args: ["{M,H}", "{L,H}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-20681a189b7e"
  op: "precise"
  args: ["{M,H}", "{M,H}"]
  result: true
  tags: ["labels"]
- id: "precise-9e6e10672f57"
  op: "precise"
  args: ["{M,H}", "?"]
  result: true
  tags: ["labels"]
- id: "precise-92498f182cc1"
  op: "precise"
  args: ["?", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-582759048c1d"
  op: "precise"
  args: ["?", "M"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-4b65fd9c894b"
  op: "precise"
  args: ["?", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8c73b5d9909d"
  op: "precise"
  args: ["?", "{L,M}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-abff88a667c1"
  op: "precise"
  args: ["?", "{L,H}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-55a12d22d729"
  op: "precise"
  args: ["?", "{M,H}"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-91cb30efe2d4"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-e8676e221d10"
  op: "refine"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-feefc3cbcf5a"
  op: "refine"
  args: ["L", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-46d3d47e0fb2"
  op: "refine"
  args: ["L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-1243c82ca094"
  op: "refine"
  args: ["L", "{L,M}"]
  result: "L"
  tags: ["labels"]
- id: "refine-aa5e23bfbd3c"
  op: "refine"
  args: ["L", "{L,H}"]
  result: "L"
  tags: ["labels"]
- id: "refine-f808a41d0d6c"
  op: "refine"
  args: ["L", "{M,H}"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ea75ff42684a"
  op: "refine"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "refine-e4a348c0abd6"
  op: "refine"
  args: ["M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-f5fff190fc87"
  op: "refine"
  args: ["M", "M"]
  result: "M"
  tags: ["labels"]
- id: "refine-4b032e28d1c2"
  op: "refine"
  args: ["M", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-568856833fd6"
  op: "refine"
  args: ["M", "{L,M}"]
  result: "M"
  tags: ["labels"]
- id: "refine-f91779543f8b"
  op: "refine"
  args: ["M", "{L,H}"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-aae3219e6eab"
  op: "refine"
  args: ["M", "{M,H}"]
  result: "M"
  tags: ["labels"]
- id: "refine-1bc06db5246b"
  op: "refine"
  args: ["M", "?"]
  result: "M"
  tags: ["labels"]
- id: "refine-e8f370d9c953"
  op: "refine"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-2bd503c3c854"
  op: "refine"
  args: ["H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-860fce459606"
  op: "refine"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-05c6c3e7d7ef"
  op: "refine"
  args: ["H", "{L,M}"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-60bd3fff65f3"
  op: "refine"
  args: ["H", "{L,H}"]
  result: "H"
  tags: ["labels"]
- id: "refine-5ae52222d3cc"
  op: "refine"
  args: ["H", "{M,H}"]
  result: "H"
  tags: ["labels"]
- id: "refine-6ee3cfd0eff0"
  op: "refine"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "refine-571a7909c0ed"
  op: "refine"
  args: ["{L,M}", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-b9f76c808847"
  op: "refine"
  args: ["{L,M}", "M"]
  result: "M"
  tags: ["labels"]
- id: "refine-3e4110ceaa36"
  op: "refine"
  args: ["{L,M}", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-e21686656286"
  op: "refine"
  args: ["{L,M}", "{L,M}"]
  result: "{L,M}"
  tags: ["labels"]
- id: "refine-701b75ed8b45"
  op: "refine"
  args: ["{L,M}", "{L,H}"]
  result: "L"
  tags: ["labels"]
- id: "refine-2e628d3d3aa5"
  op: "refine"
  args: ["{L,M}", "{M,H}"]
  result: "M"
  tags: ["labels"]
- id: "refine-1016ef6da6eb"
  op: "refine"
  args: ["{L,M}", "?"]
  result: "{L,M}"
  tags: ["labels"]
- id: "refine-7ce6fb9160e2"
  op: "refine"
  args: ["{L,H}", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-b451081e360d"
  op: "refine"
  args: ["{L,H}", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-d190c5e607e1"
  op: "refine"
  args: ["{L,H}", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-5550f5c158e7"
  op: "refine"
  args: ["{L,H}", "{L,M}"]
  result: "L"
  tags: ["labels"]
- id: "refine-29842364d0fb"
  op: "refine"
  args: ["{L,H}", "{L,H}"]
  result: "{L,H}"
  tags: ["labels"]
- id: "refine-951992297cd1"
  op: "refine"
  args: ["{L,H}", "{M,H}"]
  result: "H"
  tags: ["labels"]
- id: "refine-4c42e9626dbc"
  op: "refine"
  args: ["{L,H}", "?"]
  result: "{L,H}"
  tags: ["labels"]
- id: "refine-9ec2caad24e5"
  op: "refine"
  args: ["{M,H}", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-fe7a435d7f73"
  op: "refine"
  args: ["{M,H}", "M"]
  result: "M"
  tags: ["labels"]
- id: "refine-cd91643ccf4e"
  op: "refine"
  args: ["{M,H}", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-4f26c12d6ffa"
  op: "refine"
  args: ["{M,H}", "{L,M}"]
  result: "M"
  tags: ["labels"]
- id: "refine-d9c1ced38608"
  op: "refine"
  args: ["{M,H}", "{L,H}"]
  result: "H"
  tags: ["labels"]
- id: "refine-fd15da0ab885"
  op: "refine"
  args: ["{M,H}", "{M,H}"]
  result: "{M,H}"
  tags: ["labels"]
- id: "refine-13a00ecbd9ae"
  op: "refine"
  args: ["{M,H}", "?"]
  result: "{M,H}"
  tags: ["labels"]
- id: "refine-99fc6da53a2e"
  op: "refine"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-70d96183f4b8"
  op: "refine"
  args: ["?", "M"]
  result: "M"
  tags: ["labels"]
- id: "refine-84340cd2e419"
  op: "refine"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-b215d545aa07"
  op: "refine"
  args: ["?", "{L,M}"]
  result: "{L,M}"
  tags: ["labels"]
- id: "refine-cc4551942865"
  op: "refine"
  args: ["?", "{L,H}"]
  result: "{L,H}"
  tags: ["labels"]
- id: "refine-f47a6892d79e"
  op: "refine"
  args: ["?", "{M,H}"]
  result: "{M,H}"
  tags: ["labels"]
- id: "refine-dd9cea80085b"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-571ce859f0ab"
  op: "interior.flows"
  args: ["L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-bffb6f5fcc00"
  op: "interior.flows"
  args: ["L", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "interior.flows-b836b760cd37"
  op: "interior.flows"
  args: ["L", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "interior.flows-f046dd4de103"
  op: "interior.flows"
  args: ["L", "{L,M}"]
  result: "<L,{L,M}>"
  tags: ["labels"]
- id: "interior.flows-ed819e4e9315"
  op: "interior.flows"
  args: ["L", "{L,H}"]
  result: "<L,{L,H}>"
  tags: ["labels"]
- id: "interior.flows-071f48c14230"
  op: "interior.flows"
  args: ["L", "{M,H}"]
  result: "<L,{M,H}>"
  tags: ["labels"]
- id: "interior.flows-d52925e800f8"
  op: "interior.flows"
  args: ["L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "interior.flows-1331913318c6"
  op: "interior.flows"
  args: ["M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-29e959cae966"
  op: "interior.flows"
  args: ["M", "M"]
  result: "<M,M>"
  tags: ["labels"]
- id: "interior.flows-0d028310fdf2"
  op: "interior.flows"
  args: ["M", "H"]
  result: "<M,H>"
  tags: ["labels"]
- id: "interior.flows-a4740ef0157c"
  op: "interior.flows"
  args: ["M", "{L,M}"]
  result: "<M,M>"
  tags: ["labels"]
- id: "interior.flows-df7fa2c760de"
  op: "interior.flows"
  args: ["M", "{L,H}"]
  result: "<M,H>"
  tags: ["labels"]
- id: "interior.flows-102736787e6a"
  op: "interior.flows"
  args: ["M", "{M,H}"]
  result: "<M,{M,H}>"
  tags: ["labels"]
- id: "interior.flows-7bf89fa250b5"
  op: "interior.flows"
  args: ["M", "?"]
  result: "<M,{M,H}>"
  tags: ["labels"]
- id: "interior.flows-9c542fcf17e1"
  op: "interior.flows"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-4480a0eaa471"
  op: "interior.flows"
  args: ["H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-6dab20a4e3d6"
  op: "interior.flows"
  args: ["H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-921cfa681f35"
  op: "interior.flows"
  args: ["H", "{L,M}"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-5f01f697d7a1"
  op: "interior.flows"
  args: ["H", "{L,H}"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-76a2e6b99948"
  op: "interior.flows"
  args: ["H", "{M,H}"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-349e2d503e7c"
  op: "interior.flows"
  args: ["H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-0dd733d2f4fa"
  op: "interior.flows"
  args: ["{L,M}", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-b992ce60ea6d"
  op: "interior.flows"
  args: ["{L,M}", "M"]
  result: "<{L,M},M>"
  tags: ["labels"]
- id: "interior.flows-c917a15a2af8"
  op: "interior.flows"
  args: ["{L,M}", "H"]
  result: "<{L,M},H>"
  tags: ["labels"]
- id: "interior.flows-149a04c2406a"
  op: "interior.flows"
  args: ["{L,M}", "{L,M}"]
  result: "<{L,M},{L,M}>"
  tags: ["labels"]
- id: "interior.flows-4cbbdadc0b3a"
  op: "interior.flows"
  args: ["{L,M}", "{L,H}"]
  result: "<{L,M},{L,H}>"
  tags: ["labels"]
- id: "interior.flows-62e0997bc342"
  op: "interior.flows"
  args: ["{L,M}", "{M,H}"]
  result: "<{L,M},{M,H}>"
  tags: ["labels"]
- id: "interior.flows-4cced92504e4"
  op: "interior.flows"
  args: ["{L,M}", "?"]
  result: "<{L,M},?>"
  tags: ["labels"]
- id: "interior.flows-4e041eccca05"
  op: "interior.flows"
  args: ["{L,H}", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-ad41e34fc1e0"
  op: "interior.flows"
  args: ["{L,H}", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "interior.flows-0fd7f2a5b655"
  op: "interior.flows"
  args: ["{L,H}", "H"]
  result: "<{L,H},H>"
  tags: ["labels"]
- id: "interior.flows-a3e609afa84d"
  op: "interior.flows"
  args: ["{L,H}", "{L,M}"]
  result: "<L,{L,M}>"
  tags: ["labels"]
- id: "interior.flows-55d19652a7a1"
  op: "interior.flows"
  args: ["{L,H}", "{L,H}"]
  result: "<{L,H},{L,H}>"
  tags: ["labels"]
- id: "interior.flows-d9da54f44f49"
  op: "interior.flows"
  args: ["{L,H}", "{M,H}"]
  result: "<{L,H},{M,H}>"
  tags: ["labels"]
- id: "interior.flows-7fc43b359746"
  op: "interior.flows"
  args: ["{L,H}", "?"]
  result: "<{L,H},?>"
  tags: ["labels"]
- id: "interior.flows-7c481c3c6bed"
  op: "interior.flows"
  args: ["{M,H}", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-0569e2653651"
  op: "interior.flows"
  args: ["{M,H}", "M"]
  result: "<M,M>"
  tags: ["labels"]
- id: "interior.flows-7c51dd574df2"
  op: "interior.flows"
  args: ["{M,H}", "H"]
  result: "<{M,H},H>"
  tags: ["labels"]
- id: "interior.flows-3fbdd6767f77"
  op: "interior.flows"
  args: ["{M,H}", "{L,M}"]
  result: "<M,M>"
  tags: ["labels"]
- id: "interior.flows-f9f930268b9c"
  op: "interior.flows"
  args: ["{M,H}", "{L,H}"]
  result: "<{M,H},H>"
  tags: ["labels"]
- id: "interior.flows-71c27e52d8ba"
  op: "interior.flows"
  args: ["{M,H}", "{M,H}"]
  result: "<{M,H},{M,H}>"
  tags: ["labels"]
- id: "interior.flows-868a6fc6812a"
  op: "interior.flows"
  args: ["{M,H}", "?"]
  result: "<{M,H},{M,H}>"
  tags: ["labels"]
- id: "interior.flows-2b20ce372bbc"
  op: "interior.flows"
  args: ["?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-f66316256807"
  op: "interior.flows"
  args: ["?", "M"]
  result: "<{L,M},M>"
  tags: ["labels"]
- id: "interior.flows-848e9b808fef"
  op: "interior.flows"
  args: ["?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "interior.flows-bdc088e842e1"
  op: "interior.flows"
  args: ["?", "{L,M}"]
  result: "<{L,M},{L,M}>"
  tags: ["labels"]
- id: "interior.flows-d9144561eb3e"
  op: "interior.flows"
  args: ["?", "{L,H}"]
  result: "<?,{L,H}>"
  tags: ["labels"]
- id: "interior.flows-c6b936bc8210"
  op: "interior.flows"
  args: ["?", "{M,H}"]
  result: "<?,{M,H}>"
  tags: ["labels"]
- id: "interior.flows-cd1e755a1104"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-f97025f8ab6a"
  op: "merge.flows"
  args: ["L", "M", "{L,H}"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-1a0f079c2efd"
  op: "merge.flows"
  args: ["L", "M", "?"]
  result: "<L,{M,H}>"
  tags: ["labels"]
- id: "merge.flows-b228ee944c6f"
  op: "merge.flows"
  args: ["M", "L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-aaec46df6d27"
  op: "merge.flows"
  args: ["M", "L", "{L,H}"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e2d428e86693"
  op: "merge.flows"
  args: ["M", "M", "{L,H}"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-c395429d37f5"
  op: "merge.flows"
  args: ["M", "M", "?"]
  result: "<M,{M,H}>"
  tags: ["labels"]
- id: "merge.flows-85d983139039"
  op: "merge.flows"
  args: ["M", "H", "{L,M}"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-438f593757f1"
  op: "merge.flows"
  args: ["M", "{L,M}", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-bf65d16123bc"
  op: "merge.flows"
  args: ["M", "{L,H}", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-6724dd482611"
  op: "merge.flows"
  args: ["M", "{L,H}", "{L,H}"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-5e08444331a2"
  op: "merge.flows"
  args: ["M", "{L,H}", "?"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-0b07c24ea7d5"
  op: "merge.flows"
  args: ["M", "{M,H}", "{L,H}"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-2db211172142"
  op: "merge.flows"
  args: ["M", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-6b76aeac1cd3"
  op: "merge.flows"
  args: ["M", "?", "?"]
  result: "<M,{M,H}>"
  tags: ["labels"]
- id: "merge.flows-c6eadd5413a8"
  op: "merge.flows"
  args: ["H", "L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-cfb4c6de7b4c"
  op: "merge.flows"
  args: ["H", "L", "{M,H}"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-88a614aff670"
  op: "merge.flows"
  args: ["H", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-368ecdac3012"
  op: "merge.flows"
  args: ["H", "M", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-bfe6c73bd688"
  op: "merge.flows"
  args: ["H", "M", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-8b972b12d21e"
  op: "merge.flows"
  args: ["H", "M", "{M,H}"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-c15171174af2"
  op: "merge.flows"
  args: ["H", "M", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4bdcf14bcf3a"
  op: "merge.flows"
  args: ["H", "H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-3bb5b4b11449"
  op: "merge.flows"
  args: ["H", "{L,M}", "{L,H}"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2d23651980b4"
  op: "merge.flows"
  args: ["H", "{L,H}", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f1bf6e1e4f2c"
  op: "merge.flows"
  args: ["{L,M}", "L", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "merge.flows-b961e8dd1079"
  op: "merge.flows"
  args: ["{L,M}", "M", "M"]
  result: "<{L,M},M>"
  tags: ["labels"]
- id: "merge.flows-b317db29f76d"
  op: "merge.flows"
  args: ["{L,M}", "M", "?"]
  result: "<{L,M},{M,H}>"
  tags: ["labels"]
- id: "merge.flows-e76810e3f018"
  op: "merge.flows"
  args: ["{L,M}", "{L,H}", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "merge.flows-9872364ca7c3"
  op: "merge.flows"
  args: ["{L,H}", "M", "M"]
  result: "<L,M>"
  tags: ["labels"]
- id: "merge.flows-5aef95ed4a56"
  op: "merge.flows"
  args: ["{L,H}", "M", "{L,M}"]
  result: "<L,M>"
  tags: ["labels"]
- id: "merge.flows-42fcac3882ee"
  op: "merge.flows"
  args: ["{L,H}", "H", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-452825ab8031"
  op: "merge.flows"
  args: ["{L,H}", "H", "?"]
  result: "<{L,H},H>"
  tags: ["labels"]
- id: "merge.flows-da943a275a16"
  op: "merge.flows"
  args: ["{L,H}", "{L,M}", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-0391a0345e5a"
  op: "merge.flows"
  args: ["{L,H}", "{L,M}", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-521a1563d044"
  op: "merge.flows"
  args: ["{L,H}", "?", "{L,M}"]
  result: "<L,{L,M}>"
  tags: ["labels"]
- id: "merge.flows-87b22f779313"
  op: "merge.flows"
  args: ["{M,H}", "L", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-10c1a15d675b"
  op: "merge.flows"
  args: ["{M,H}", "L", "M"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a49628fe6bea"
  op: "merge.flows"
  args: ["{M,H}", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e709dd18122e"
  op: "merge.flows"
  args: ["{M,H}", "M", "{L,H}"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-0edccd252cfd"
  op: "merge.flows"
  args: ["{M,H}", "H", "H"]
  result: "<{M,H},H>"
  tags: ["labels"]
- id: "merge.flows-9f315c3a4e88"
  op: "merge.flows"
  args: ["{M,H}", "{L,M}", "H"]
  result: "<M,H>"
  tags: ["labels"]
- id: "merge.flows-59abdb75546a"
  op: "merge.flows"
  args: ["{M,H}", "{L,M}", "{L,M}"]
  result: "<M,M>"
  tags: ["labels"]
- id: "merge.flows-ff44f78aa043"
  op: "merge.flows"
  args: ["{M,H}", "{L,H}", "?"]
  result: "<{M,H},H>"
  tags: ["labels"]
- id: "merge.flows-750af5303bd5"
  op: "merge.flows"
  args: ["{M,H}", "{M,H}", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e1f7a3f29e1b"
  op: "merge.flows"
  args: ["?", "M", "H"]
  result: "<{L,M},H>"
  tags: ["labels"]
- id: "merge.flows-ab4ef4b5712e"
  op: "merge.flows"
  args: ["?", "M", "{M,H}"]
  result: "<{L,M},{M,H}>"
  tags: ["labels"]
- id: "merge.flows-42adadb898e5"
  op: "merge.flows"
  args: ["?", "M", "?"]
  result: "<{L,M},{M,H}>"
  tags: ["labels"]
- id: "merge.flows-408535a4a155"
  op: "merge.flows"
  args: ["?", "H", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-61d2a29fb6c9"
  op: "merge.flows"
  args: ["?", "{M,H}", "M"]
  result: "<{L,M},M>"
  tags: ["labels"]
- id: "merge.flows-52b39054d2e7"
  op: "merge.flows"
  args: ["?", "?", "M"]
  result: "<{L,M},M>"
  tags: ["labels"]
- id: "compose.flows-3801d4a0bfa2"
  op: "compose.flows"
  args: ["<L,L>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-12aaaa64c0ed"
  op: "compose.flows"
  args: ["<L,L>", "<M,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-1ff78d10055d"
  op: "compose.flows"
  args: ["<L,L>", "<M,{M,H}>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-90afda57aeb2"
  op: "compose.flows"
  args: ["<L,L>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-0296d1739187"
  op: "compose.flows"
  args: ["<L,L>", "<{M,H},{M,H}>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-cdce8575d5af"
  op: "compose.flows"
  args: ["<L,M>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-0cd98e25d7ad"
  op: "compose.flows"
  args: ["<L,M>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4e2632e07c0a"
  op: "compose.flows"
  args: ["<L,M>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-7c420837142c"
  op: "compose.flows"
  args: ["<L,M>", "<{L,M},?>"]
  result: "<L,{M,H}>"
  tags: ["labels"]
- id: "compose.flows-584a8ee01201"
  op: "compose.flows"
  args: ["<L,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9a70386ecbf1"
  op: "compose.flows"
  args: ["<L,H>", "<L,{L,M}>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-696458ed3626"
  op: "compose.flows"
  args: ["<L,{L,M}>", "<{L,H},{L,H}>"]
  result: "<L,{L,H}>"
  tags: ["labels"]
- id: "compose.flows-d3bf2edc1e0d"
  op: "compose.flows"
  args: ["<L,{M,H}>", "<L,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-ffb220eb7b51"
  op: "compose.flows"
  args: ["<L,?>", "<L,L>"]
  result: "<L,L>"
  tags: ["labels"]
- id: "compose.flows-bef7f1a266f6"
  op: "compose.flows"
  args: ["<M,M>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-decf4a6b7a4f"
  op: "compose.flows"
  args: ["<M,M>", "<{M,H},H>"]
  result: "<M,H>"
  tags: ["labels"]
- id: "compose.flows-3556111c0e9a"
  op: "compose.flows"
  args: ["<M,M>", "<?,{M,H}>"]
  result: "<M,{M,H}>"
  tags: ["labels"]
- id: "compose.flows-f1361159660a"
  op: "compose.flows"
  args: ["<M,M>", "<?,?>"]
  result: "<M,{M,H}>"
  tags: ["labels"]
- id: "compose.flows-2a471e0c6a88"
  op: "compose.flows"
  args: ["<M,H>", "<M,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-390fbfb8b739"
  op: "compose.flows"
  args: ["<M,{M,H}>", "<L,{M,H}>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6bb411f34c62"
  op: "compose.flows"
  args: ["<M,{M,H}>", "<{L,M},{L,M}>"]
  result: "<M,M>"
  tags: ["labels"]
- id: "compose.flows-6abe1a44e3a9"
  op: "compose.flows"
  args: ["<M,{M,H}>", "<{L,M},{L,H}>"]
  result: "<M,H>"
  tags: ["labels"]
- id: "compose.flows-e4fb25ef6bff"
  op: "compose.flows"
  args: ["<M,{M,H}>", "<{M,H},{M,H}>"]
  result: "<M,{M,H}>"
  tags: ["labels"]
- id: "compose.flows-f8e376b9f094"
  op: "compose.flows"
  args: ["<M,{M,H}>", "<?,?>"]
  result: "<M,{M,H}>"
  tags: ["labels"]
- id: "compose.flows-93a423ba2c9f"
  op: "compose.flows"
  args: ["<H,H>", "<H,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-46628357963b"
  op: "compose.flows"
  args: ["<H,H>", "<{L,M},{M,H}>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-83a80656b2a4"
  op: "compose.flows"
  args: ["<H,H>", "<{L,H},H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-621f9f0c7db5"
  op: "compose.flows"
  args: ["<H,H>", "<?,{M,H}>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-96f54eae32c2"
  op: "compose.flows"
  args: ["<{L,M},M>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6f837d7d9284"
  op: "compose.flows"
  args: ["<{L,M},M>", "<M,{M,H}>"]
  result: "<{L,M},{M,H}>"
  tags: ["labels"]
- id: "compose.flows-1bbcf1603e43"
  op: "compose.flows"
  args: ["<{L,M},M>", "<{L,M},{L,H}>"]
  result: "<{L,M},H>"
  tags: ["labels"]
- id: "compose.flows-859c82a0259b"
  op: "compose.flows"
  args: ["<{L,M},M>", "<{L,H},{L,H}>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-1af0275e703d"
  op: "compose.flows"
  args: ["<{L,M},M>", "<{M,H},H>"]
  result: "<{L,M},H>"
  tags: ["labels"]
- id: "compose.flows-66d64fadcf0c"
  op: "compose.flows"
  args: ["<{L,M},M>", "<?,?>"]
  result: "<{L,M},{M,H}>"
  tags: ["labels"]
- id: "compose.flows-9c36cf4beb56"
  op: "compose.flows"
  args: ["<{L,M},H>", "<L,M>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-08e326f5ce7e"
  op: "compose.flows"
  args: ["<{L,M},{L,M}>", "<M,M>"]
  result: "<{L,M},M>"
  tags: ["labels"]
- id: "compose.flows-ec29d2a1b4ea"
  op: "compose.flows"
  args: ["<{L,M},{L,H}>", "<{L,M},{L,M}>"]
  result: "<L,{L,M}>"
  tags: ["labels"]
- id: "compose.flows-fcc814c09157"
  op: "compose.flows"
  args: ["<{L,M},{M,H}>", "<{L,H},?>"]
  result: "<{L,M},H>"
  tags: ["labels"]
- id: "compose.flows-1149797a2c95"
  op: "compose.flows"
  args: ["<{L,H},H>", "<M,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-141766ba33fc"
  op: "compose.flows"
  args: ["<{L,H},{L,H}>", "<{M,H},{M,H}>"]
  result: "<{L,H},H>"
  tags: ["labels"]
- id: "compose.flows-9d30736a3226"
  op: "compose.flows"
  args: ["<{L,H},{M,H}>", "<M,{M,H}>"]
  result: "<L,{M,H}>"
  tags: ["labels"]
- id: "compose.flows-d18f6cee3dd0"
  op: "compose.flows"
  args: ["<{L,H},?>", "<{L,M},{L,M}>"]
  result: "<L,{L,M}>"
  tags: ["labels"]
- id: "compose.flows-9eaf79499425"
  op: "compose.flows"
  args: ["<{M,H},H>", "<L,{L,M}>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9f17df1001fa"
  op: "compose.flows"
  args: ["<{M,H},H>", "<{M,H},H>"]
  result: "<{M,H},H>"
  tags: ["labels"]
- id: "compose.flows-763bf73e691c"
  op: "compose.flows"
  args: ["<?,H>", "<?,?>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-848945b45e47"
  op: "compose.flows"
  args: ["<?,{L,H}>", "<{L,M},{M,H}>"]
  result: "<L,{M,H}>"
  tags: ["labels"]
- id: "compose.flows-420e6f155848"
  op: "compose.flows"
  args: ["<?,{M,H}>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-0e244166426a"
  op: "compose.flows"
  args: ["<?,{M,H}>", "<M,M>"]
  result: "<{L,M},M>"
  tags: ["labels"]
- id: "compose.flows-cfe378e91909"
  op: "compose.flows"
  args: ["<?,?>", "<M,M>"]
  result: "<{L,M},M>"
  tags: ["labels"]
- id: "compose.flows-7248e35ff4e3"
  op: "compose.flows"
  args: ["<?,?>", "<M,{M,H}>"]
  result: "<{L,M},{M,H}>"
  tags: ["labels"]
