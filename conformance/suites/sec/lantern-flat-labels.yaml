format: 1
lattice:
  name: "lantern"
  labels: ["H", "X", "N", "Z", "L", "Y", "U"]
  covers:
    - ["X", "U"]
    - ["N", "X"]
    - ["N", "Z"]
    - ["N", "Y"]
    - ["Z", "U"]
    - ["L", "N"]
    - ["Y", "U"]
    - ["U", "H"]
abstraction: "flat"
semantics: "interval"
cases:
- id: "flows-f27ba1cd66ea"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-1e3a2494d525"
  op: "flows"
  args: ["H", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-e1318f1d10b3"
  op: "flows"
  args: ["H", "N"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-a1e2447c28da"
  op: "flows"
  args: ["H", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-a098e8834682"
  op: "flows"
  args: ["H", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-84815ab5ee61"
  op: "flows"
  args: ["H", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-d774085cbf9d"
  op: "flows"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "flows-34f736e3914c"
  op: "flows"
  args: ["X", "H"]
  result: true
  tags: ["labels"]
- id: "flows-cff840efd8f9"
  op: "flows"
  args: ["X", "X"]
  result: true
  tags: ["labels"]
- id: "flows-6ddb33f808e0"
  op: "flows"
  args: ["X", "N"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-33c53f10de80"
  op: "flows"
  args: ["X", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-1712be1f0496"
  op: "flows"
  args: ["X", "U"]
  result: true
  tags: ["labels"]
- id: "flows-5db6c81ec98b"
  op: "flows"
  args: ["X", "?"]
  result: true
  tags: ["labels"]
- id: "flows-9b0affcffc2d"
  op: "flows"
  args: ["N", "N"]
  result: true
  tags: ["labels"]
- id: "flows-ad1c774b64e3"
  op: "flows"
  args: ["N", "?"]
  result: true
  tags: ["labels"]
- id: "flows-d320f83cfff9"
  op: "flows"
  args: ["Z", "H"]
  result: true
  tags: ["labels"]
- id: "flows-7ab336d4aba4"
  op: "flows"
  args: ["Z", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-eb99be9ebb3a"
  op: "flows"
  args: ["Z", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-2d1a3cb2f2fe"
  op: "flows"
  args: ["Z", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-29919575740b"
  op: "flows"
  args: ["Z", "U"]
  result: true
  tags: ["labels"]
- id: "flows-667580aa2f34"
  op: "flows"
  args: ["Z", "?"]
  result: true
  tags: ["labels"]
- id: "flows-7fbb5a1b5569"
  op: "flows"
  args: ["L", "H"]
  result: true
  tags: ["labels"]
- id: "flows-aab64b9c3713"
  op: "flows"
  args: ["L", "Z"]
  result: true
  tags: ["labels"]
- id: "flows-71e328ae08c8"
  op: "flows"
  args: ["Y", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-1977f6aed74b"
  op: "flows"
  args: ["Y", "?"]
  result: true
  tags: ["labels"]
- id: "flows-40724ca74d9a"
  op: "flows"
  args: ["U", "N"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-904fe46fc9f1"
  op: "flows"
  args: ["U", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-cce64c8cf887"
  op: "flows"
  args: ["U", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-34f90b4bc8d2"
  op: "flows"
  args: ["U", "?"]
  result: true
  tags: ["labels"]
- id: "flows-4246980abee5"
  op: "flows"
  args: ["?", "H"]
  result: true
  tags: ["labels"]
- id: "flows-e1d8a59d9fec"
  op: "flows"
  args: ["?", "X"]
  result: true
  tags: ["labels"]
- id: "flows-ec2affcbe0a3"
  op: "flows"
  args: ["?", "L"]
  result: true
  tags: ["labels"]
- id: "flows-f2561225c167"
  op: "flows"
  args: ["?", "Y"]
  result: true
  tags: ["labels"]
- id: "flows-7ce3cb3b9fdf"
  op: "flows"
  args: ["?", "U"]
  result: true
  tags: ["labels"]
- id: "flows-9ae2d618b97e"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-97613a502dfc"
  op: "join"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-386bbe749531"
  op: "join"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "join-d07d918dfe0d"
  op: "join"
  args: ["X", "X"]
  result: "X"
  tags: ["labels"]
- id: "join-f67cab980b2a"
  op: "join"
  args: ["X", "N"]
  result: "X"
  tags: ["labels"]
- id: "join-300cea5c38bb"
  op: "join"
  args: ["X", "Z"]
  result: "U"
  tags: ["labels"]
- id: "join-85718cfd3bd6"
  op: "join"
  args: ["X", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-f92ab2b345ee"
  op: "join"
  args: ["N", "N"]
  result: "N"
  tags: ["labels"]
- id: "join-c08a29de86ed"
  op: "join"
  args: ["N", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "join-0cc473626d21"
  op: "join"
  args: ["N", "U"]
  result: "U"
  tags: ["labels"]
- id: "join-1a4556932494"
  op: "join"
  args: ["N", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-65a3acb8975d"
  op: "join"
  args: ["Z", "X"]
  result: "U"
  tags: ["labels"]
- id: "join-1f22532cc686"
  op: "join"
  args: ["Z", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "join-4d68758a2c03"
  op: "join"
  args: ["Z", "L"]
  result: "Z"
  tags: ["labels"]
- id: "join-a78f3f91e621"
  op: "join"
  args: ["Z", "Y"]
  result: "U"
  tags: ["labels"]
- id: "join-333acfb345f0"
  op: "join"
  args: ["Z", "U"]
  result: "U"
  tags: ["labels"]
- id: "join-54da7577660f"
  op: "join"
  args: ["Z", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-0db05d4ddcf8"
  op: "join"
  args: ["L", "X"]
  result: "X"
  tags: ["labels"]
- id: "join-7e12b9f68e0a"
  op: "join"
  args: ["L", "N"]
  result: "N"
  tags: ["labels"]
- id: "join-6f0a3534b62f"
  op: "join"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "join-f992d8909467"
  op: "join"
  args: ["L", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "join-337b38ccb772"
  op: "join"
  args: ["L", "U"]
  result: "U"
  tags: ["labels"]
- id: "join-1db57b2d2bdd"
  op: "join"
  args: ["L", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-4f5a60f23b4d"
  op: "join"
  args: ["Y", "X"]
  result: "U"
  tags: ["labels"]
- id: "join-9031c8fd8976"
  op: "join"
  args: ["Y", "L"]
  result: "Y"
  tags: ["labels"]
- id: "join-30d447f6f1d8"
  op: "join"
  args: ["Y", "U"]
  result: "U"
  tags: ["labels"]
- id: "join-2d104c378580"
  op: "join"
  args: ["Y", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-ee3ed3b1b9af"
  op: "join"
  args: ["U", "Z"]
  result: "U"
  tags: ["labels"]
- id: "join-596ddf566438"
  op: "join"
  args: ["U", "U"]
  result: "U"
  tags: ["labels"]
- id: "join-5ebdd768c9cc"
  op: "join"
  args: ["U", "?"]
  result: "?"
  tags: ["labels"]
- id: "join-a89fc1996253"
  op: "join"
  args: ["?", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-52fec39c7ccd"
  op: "join"
  args: ["?", "X"]
  result: "?"
  tags: ["labels"]
- id: "join-3643ea003dc9"
  op: "join"
  args: ["?", "Z"]
  result: "?"
  tags: ["labels"]
- id: "join-108789cea0f8"
  op: "join"
  args: ["?", "Y"]
  result: "?"
  tags: ["labels"]
- id: "join-1497cd677757"
  op: "join"
  args: ["?", "U"]
  result: "?"
  tags: ["labels"]
- id: "join-1d8acd2c6762"
  op: "join"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-f9d281eaefca"
  op: "meet"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "meet-e745429d5c12"
  op: "meet"
  args: ["H", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-ffd19f3bff32"
  op: "meet"
  args: ["X", "Z"]
  result: "N"
  tags: ["labels"]
- id: "meet-434894899885"
  op: "meet"
  args: ["X", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-3f1bd0cbda06"
  op: "meet"
  args: ["X", "U"]
  result: "X"
  tags: ["labels"]
- id: "meet-c3c903a1c9cc"
  op: "meet"
  args: ["N", "H"]
  result: "N"
  tags: ["labels"]
- id: "meet-00698881d9ec"
  op: "meet"
  args: ["N", "X"]
  result: "N"
  tags: ["labels"]
- id: "meet-eb570fef7488"
  op: "meet"
  args: ["N", "N"]
  result: "N"
  tags: ["labels"]
- id: "meet-7f33b8732f9b"
  op: "meet"
  args: ["N", "Z"]
  result: "N"
  tags: ["labels"]
- id: "meet-1045fe8f66be"
  op: "meet"
  args: ["N", "U"]
  result: "N"
  tags: ["labels"]
- id: "meet-b01063fc9d31"
  op: "meet"
  args: ["Z", "H"]
  result: "Z"
  tags: ["labels"]
- id: "meet-348d40e6b6bf"
  op: "meet"
  args: ["Z", "N"]
  result: "N"
  tags: ["labels"]
- id: "meet-a514d3f84822"
  op: "meet"
  args: ["Z", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "meet-da4f29a8aff3"
  op: "meet"
  args: ["Z", "Y"]
  result: "N"
  tags: ["labels"]
- id: "meet-3473549ddd07"
  op: "meet"
  args: ["Z", "U"]
  result: "Z"
  tags: ["labels"]
- id: "meet-ca4e15c8f585"
  op: "meet"
  args: ["Z", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-d7bb510f79bf"
  op: "meet"
  args: ["L", "H"]
  result: "L"
  tags: ["labels"]
- id: "meet-1a672a2a9510"
  op: "meet"
  args: ["L", "N"]
  result: "L"
  tags: ["labels"]
- id: "meet-cc82e2454c14"
  op: "meet"
  args: ["L", "Z"]
  result: "L"
  tags: ["labels"]
- id: "meet-e53e0dc19745"
  op: "meet"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-7392a41f80b1"
  op: "meet"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "meet-0c7ed79f1d53"
  op: "meet"
  args: ["Y", "H"]
  result: "Y"
  tags: ["labels"]
- id: "meet-fcf42e8f9849"
  op: "meet"
  args: ["Y", "Z"]
  result: "N"
  tags: ["labels"]
- id: "meet-39204f9a4dc1"
  op: "meet"
  args: ["Y", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "meet-f2975005fb59"
  op: "meet"
  args: ["Y", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-4c8e37dd97c7"
  op: "meet"
  args: ["U", "H"]
  result: "U"
  tags: ["labels"]
- id: "meet-e46f9d87c94c"
  op: "meet"
  args: ["U", "N"]
  result: "N"
  tags: ["labels"]
- id: "meet-b61fbe427b74"
  op: "meet"
  args: ["U", "U"]
  result: "U"
  tags: ["labels"]
- id: "meet-27cb23faa307"
  op: "meet"
  args: ["U", "?"]
  result: "?"
  tags: ["labels"]
- id: "meet-55aeba2f7845"
  op: "meet"
  args: ["?", "H"]
  result: "?"
  tags: ["labels"]
- id: "meet-ebc95bee8182"
  op: "meet"
  args: ["?", "X"]
  result: "?"
  tags: ["labels"]
- id: "meet-f2d63f914bbb"
  op: "meet"
  args: ["?", "N"]
  result: "?"
  tags: ["labels"]
- id: "meet-e0930d5c457a"
  op: "meet"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-c84d735479f7"
  op: "meet"
  args: ["?", "Y"]
  result: "?"
  tags: ["labels"]
- id: "meet-27ab77acf67b"
  op: "meet"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "precise-a623dbafda8d"
  op: "precise"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "precise-51eaef03ba57"
  op: "precise"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "precise-c024226daa33"
  op: "precise"
  args: ["X", "X"]
  result: true
  tags: ["labels"]
- id: "precise-336574a05c44"
  op: "precise"
  args: ["X", "?"]
  result: true
  tags: ["labels"]
- id: "precise-5a324108faf9"
  op: "precise"
  args: ["N", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-3d5a9c679a52"
  op: "precise"
  args: ["N", "N"]
  result: true
  tags: ["labels"]
- id: "precise-19acef7ee671"
  op: "precise"
  args: ["N", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8f77e3de4e54"
  op: "precise"
  args: ["N", "U"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-fa56c4b5d904"
  op: "precise"
  args: ["N", "?"]
  result: true
  tags: ["labels"]
- id: "precise-920efe1778e2"
  op: "precise"
  args: ["Z", "Z"]
  result: true
  tags: ["labels"]
- id: "precise-14c3ad23011d"
  op: "precise"
  args: ["Z", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-944e99361ee2"
  op: "precise"
  args: ["Z", "Y"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-991fd203d30d"
  op: "precise"
  args: ["Z", "?"]
  result: true
  tags: ["labels"]
- id: "precise-708d611cc6d8"
  op: "precise"
  args: ["L", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2a3f7050f836"
  op: "precise"
  args: ["L", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-9073144654a7"
  op: "precise"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "precise-66dbfd1bcd96"
  op: "precise"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "precise-1a8c1e4fda0f"
  op: "precise"
  args: ["Y", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-3ca1573ed808"
  op: "precise"
  args: ["Y", "Z"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-6c898c3caae7"
  op: "precise"
  args: ["Y", "Y"]
  result: true
  tags: ["labels"]
- id: "precise-531bd8b4c2a8"
  op: "precise"
  args: ["Y", "?"]
  result: true
  tags: ["labels"]
- id: "precise-60fd8599f090"
  op: "precise"
  args: ["U", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-dc0903bd50b0"
  op: "precise"
  args: ["U", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2d90da984879"
  op: "precise"
  args: ["U", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8e0a66f29e88"
  op: "precise"
  args: ["U", "U"]
  result: true
  tags: ["labels"]
- id: "precise-c11ad25c1810"
  op: "precise"
  args: ["U", "?"]
  result: true
  tags: ["labels"]
- id: "precise-3c4ed6305593"
  op: "precise"
  args: ["?", "X"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-7f67ac31d65e"
  op: "precise"
  args: ["?", "U"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-f8c1249f1837"
  op: "precise"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "refine-d41ff00806bf"
  op: "refine"
  args: ["H", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-e8b141a8da74"
  op: "refine"
  args: ["H", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-d8690c765490"
  op: "refine"
  args: ["H", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-2ec9ee625297"
  op: "refine"
  args: ["H", "?"]
  result: "H"
  tags: ["labels"]
- id: "refine-a2044029b6ff"
  op: "refine"
  args: ["X", "X"]
  result: "X"
  tags: ["labels"]
- id: "refine-3d5c4746447d"
  op: "refine"
  args: ["X", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-0ed9f2fc1b6d"
  op: "refine"
  args: ["X", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-3911f13def0d"
  op: "refine"
  args: ["X", "?"]
  result: "X"
  tags: ["labels"]
- id: "refine-2a8fad768b7a"
  op: "refine"
  args: ["N", "N"]
  result: "N"
  tags: ["labels"]
- id: "refine-b7ace6be9879"
  op: "refine"
  args: ["N", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-a20523246bb7"
  op: "refine"
  args: ["N", "?"]
  result: "N"
  tags: ["labels"]
- id: "refine-0e11f541b6b7"
  op: "refine"
  args: ["Z", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "refine-d5d439bc7ea3"
  op: "refine"
  args: ["Z", "U"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-08f4d5045b76"
  op: "refine"
  args: ["Z", "?"]
  result: "Z"
  tags: ["labels"]
- id: "refine-4e8fb5859c61"
  op: "refine"
  args: ["L", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-e512c4e2d164"
  op: "refine"
  args: ["L", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-63dcec48f3c7"
  op: "refine"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-1deded1ef186"
  op: "refine"
  args: ["L", "?"]
  result: "L"
  tags: ["labels"]
- id: "refine-91f0d9ad3357"
  op: "refine"
  args: ["Y", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-0e0655f30699"
  op: "refine"
  args: ["Y", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-2421e4538921"
  op: "refine"
  args: ["Y", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "refine-631b0e412ac3"
  op: "refine"
  args: ["Y", "?"]
  result: "Y"
  tags: ["labels"]
- id: "refine-095b68132903"
  op: "refine"
  args: ["U", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-df5af9d90a5c"
  op: "refine"
  args: ["U", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-48d561bcccbb"
  op: "refine"
  args: ["U", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-33921db9424e"
  op: "refine"
  args: ["U", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-eaf7884484a3"
  op: "refine"
  args: ["U", "U"]
  result: "U"
  tags: ["labels"]
- id: "refine-be9d1128bf9e"
  op: "refine"
  args: ["U", "?"]
  result: "U"
  tags: ["labels"]
- id: "refine-1bb88ca3f4c8"
  op: "refine"
  args: ["?", "X"]
  result: "X"
  tags: ["labels"]
- id: "refine-63e60d3fa96c"
  op: "refine"
  args: ["?", "N"]
  result: "N"
  tags: ["labels"]
- id: "refine-416e43102baf"
  op: "refine"
  args: ["?", "Z"]
  result: "Z"
  tags: ["labels"]
- id: "refine-0e40dee7e516"
  op: "refine"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-4ccce673a516"
  op: "refine"
  args: ["?", "Y"]
  result: "Y"
  tags: ["labels"]
- id: "refine-722fd5608613"
  op: "refine"
  args: ["?", "U"]
  result: "U"
  tags: ["labels"]
- id: "refine-01394fd8bab2"
  op: "refine"
  args: ["?", "?"]
  result: "?"
  tags: ["labels"]
- id: "interior.flows-3ecf42fcc107"
  op: "interior.flows"
  args: ["H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-6d0d24e8b649"
  op: "interior.flows"
  args: ["H", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-0b412d32716d"
  op: "interior.flows"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-b372b5f42204"
  op: "interior.flows"
  args: ["H", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-2feabdd01809"
  op: "interior.flows"
  args: ["H", "U"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-1de51862746a"
  op: "interior.flows"
  args: ["H", "?"]
  result: "<H,H>"
  tags: ["labels"]
- id: "interior.flows-8af9eb0a1bce"
  op: "interior.flows"
  args: ["X", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-385986056f77"
  op: "interior.flows"
  args: ["X", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-5e8d1bcfd31e"
  op: "interior.flows"
  args: ["X", "U"]
  result: "<X,U>"
  tags: ["labels"]
- id: "interior.flows-a18957490c2c"
  op: "interior.flows"
  args: ["X", "?"]
  result: "<X,?>"
  tags: ["labels"]
- id: "interior.flows-4b740a2ceef7"
  op: "interior.flows"
  args: ["N", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-8eae53ca21be"
  op: "interior.flows"
  args: ["N", "U"]
  result: "<N,U>"
  tags: ["labels"]
- id: "interior.flows-b821210add0b"
  op: "interior.flows"
  args: ["N", "?"]
  result: "<N,?>"
  tags: ["labels"]
- id: "interior.flows-fe68290ddd60"
  op: "interior.flows"
  args: ["Z", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-52b447fb98b6"
  op: "interior.flows"
  args: ["Z", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-dd99efbf9041"
  op: "interior.flows"
  args: ["Z", "?"]
  result: "<Z,?>"
  tags: ["labels"]
- id: "interior.flows-3f89f568c080"
  op: "interior.flows"
  args: ["L", "N"]
  result: "<L,N>"
  tags: ["labels"]
- id: "interior.flows-99d2cbcbc744"
  op: "interior.flows"
  args: ["L", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-ed9c345dd138"
  op: "interior.flows"
  args: ["L", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "interior.flows-45f260a48e35"
  op: "interior.flows"
  args: ["Y", "X"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-0e17db458ef4"
  op: "interior.flows"
  args: ["Y", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-f7706a247c6a"
  op: "interior.flows"
  args: ["Y", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-6652e0036e53"
  op: "interior.flows"
  args: ["Y", "Y"]
  result: "<Y,Y>"
  tags: ["labels"]
- id: "interior.flows-65b6ee893db7"
  op: "interior.flows"
  args: ["Y", "U"]
  result: "<Y,U>"
  tags: ["labels"]
- id: "interior.flows-7239ddeb4485"
  op: "interior.flows"
  args: ["Y", "?"]
  result: "<Y,?>"
  tags: ["labels"]
- id: "interior.flows-731b58fa3ed8"
  op: "interior.flows"
  args: ["U", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-d80fedd84b0c"
  op: "interior.flows"
  args: ["U", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-0fd0834d9352"
  op: "interior.flows"
  args: ["U", "U"]
  result: "<U,U>"
  tags: ["labels"]
- id: "interior.flows-6ffd02770aba"
  op: "interior.flows"
  args: ["U", "?"]
  result: "<U,?>"
  tags: ["labels"]
- id: "interior.flows-11c580cfd3a2"
  op: "interior.flows"
  args: ["?", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "interior.flows-ca0b21229f1a"
  op: "interior.flows"
  args: ["?", "Z"]
  result: "<?,Z>"
  tags: ["labels"]
- id: "interior.flows-67dd86775d75"
  op: "interior.flows"
  args: ["?", "L"]
  result: "<L,L>"
  tags: ["labels"]
- id: "interior.flows-2bf561ef2fa2"
  op: "interior.flows"
  args: ["?", "Y"]
  result: "<?,Y>"
  tags: ["labels"]
- id: "interior.flows-56d4206044d2"
  op: "interior.flows"
  args: ["?", "U"]
  result: "<?,U>"
  tags: ["labels"]
- id: "interior.flows-c65e7172ba1f"
  op: "interior.flows"
  args: ["?", "?"]
  result: "<?,?>"
  tags: ["labels"]
- id: "merge.flows-aeb7bcb8ad79"
  op: "merge.flows"
  args: ["H", "H", "H"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-ad615435ea7a"
  op: "merge.flows"
  args: ["H", "Y", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-73d4b214f24d"
  op: "merge.flows"
  args: ["H", "?", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-ead70aafedb4"
  op: "merge.flows"
  args: ["X", "H", "H"]
  result: "<X,H>"
  tags: ["labels"]
- id: "merge.flows-014202c7507f"
  op: "merge.flows"
  args: ["X", "H", "?"]
  result: "<X,H>"
  tags: ["labels"]
- id: "merge.flows-ec0b5386af67"
  op: "merge.flows"
  args: ["X", "X", "X"]
  result: "<X,X>"
  tags: ["labels"]
- id: "merge.flows-367612b155b1"
  op: "merge.flows"
  args: ["X", "L", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-8b9024bbef94"
  op: "merge.flows"
  args: ["X", "U", "?"]
  result: "<X,?>"
  tags: ["labels"]
- id: "merge.flows-96f84ec31206"
  op: "merge.flows"
  args: ["N", "H", "H"]
  result: "<N,H>"
  tags: ["labels"]
- id: "merge.flows-0b8146254be7"
  op: "merge.flows"
  args: ["N", "N", "Y"]
  result: "<N,Y>"
  tags: ["labels"]
- id: "merge.flows-c7a99d875576"
  op: "merge.flows"
  args: ["N", "N", "?"]
  result: "<N,?>"
  tags: ["labels"]
- id: "merge.flows-792cac0fb1e4"
  op: "merge.flows"
  args: ["N", "Y", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-02ec1ead4ca2"
  op: "merge.flows"
  args: ["N", "U", "U"]
  result: "<N,U>"
  tags: ["labels"]
- id: "merge.flows-7b891c6f4902"
  op: "merge.flows"
  args: ["Z", "Z", "U"]
  result: "<Z,U>"
  tags: ["labels"]
- id: "merge.flows-6275721d1df1"
  op: "merge.flows"
  args: ["Z", "?", "Z"]
  result: "<Z,Z>"
  tags: ["labels"]
- id: "merge.flows-b977724da6f3"
  op: "merge.flows"
  args: ["Z", "?", "?"]
  result: "<Z,?>"
  tags: ["labels"]
- id: "merge.flows-dc65c71d3199"
  op: "merge.flows"
  args: ["L", "X", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f3269dcc5aa4"
  op: "merge.flows"
  args: ["L", "U", "?"]
  result: "<L,?>"
  tags: ["labels"]
- id: "merge.flows-ada648356f57"
  op: "merge.flows"
  args: ["L", "?", "H"]
  result: "<L,H>"
  tags: ["labels"]
- id: "merge.flows-11c38a71cc40"
  op: "merge.flows"
  args: ["Y", "X", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-094941772dfc"
  op: "merge.flows"
  args: ["Y", "N", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-66f9b2ce2da3"
  op: "merge.flows"
  args: ["Y", "Z", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-aa77044868a6"
  op: "merge.flows"
  args: ["Y", "Y", "?"]
  result: "<Y,?>"
  tags: ["labels"]
- id: "merge.flows-3f9040e4f0ac"
  op: "merge.flows"
  args: ["U", "Y", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-64061392ef2a"
  op: "merge.flows"
  args: ["U", "U", "Y"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e6cfd4b42f1a"
  op: "merge.flows"
  args: ["U", "?", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f2166b7df687"
  op: "merge.flows"
  args: ["U", "?", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-8423753980a9"
  op: "merge.flows"
  args: ["?", "H", "H"]
  result: "<?,H>"
  tags: ["labels"]
- id: "merge.flows-eb628d017b5b"
  op: "merge.flows"
  args: ["?", "X", "Z"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f88d64808b79"
  op: "merge.flows"
  args: ["?", "N", "N"]
  result: "<?,N>"
  tags: ["labels"]
- id: "merge.flows-23698a647b8e"
  op: "merge.flows"
  args: ["?", "N", "Z"]
  result: "<?,Z>"
  tags: ["labels"]
- id: "merge.flows-aae5a24b7575"
  op: "merge.flows"
  args: ["?", "Z", "N"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-6bad3c9befd1"
  op: "merge.flows"
  args: ["?", "L", "X"]
  result: "<L,X>"
  tags: ["labels"]
- id: "merge.flows-363ce236042a"
  op: "merge.flows"
  args: ["?", "?", "Z"]
  result: "<?,Z>"
  tags: ["labels"]
- id: "merge.flows-12605818d752"
  op: "merge.flows"
  args: ["?", "?", "U"]
  result: "<?,U>"
  tags: ["labels"]
- id: "compose.flows-ce100e995ed0"
  op: "compose.flows"
  args: ["<H,H>", "<H,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-0ce3ffad8e7f"
  op: "compose.flows"
  args: ["<X,H>", "<Z,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9e0d08d7305f"
  op: "compose.flows"
  args: ["<X,X>", "<?,U>"]
  result: "<X,U>"
  tags: ["labels"]
- id: "compose.flows-f4dbeb50ca11"
  op: "compose.flows"
  args: ["<X,?>", "<U,U>"]
  result: "<X,U>"
  tags: ["labels"]
- id: "compose.flows-4afb0332d28d"
  op: "compose.flows"
  args: ["<N,N>", "<?,N>"]
  result: "<N,N>"
  tags: ["labels"]
- id: "compose.flows-89068dc27e44"
  op: "compose.flows"
  args: ["<N,Z>", "<Z,?>"]
  result: "<N,?>"
  tags: ["labels"]
- id: "compose.flows-55e3ecabeb98"
  op: "compose.flows"
  args: ["<N,?>", "<N,Z>"]
  result: "<N,Z>"
  tags: ["labels"]
- id: "compose.flows-6c43a7ec124f"
  op: "compose.flows"
  args: ["<N,?>", "<?,N>"]
  result: "<N,N>"
  tags: ["labels"]
- id: "compose.flows-7efb7aa83530"
  op: "compose.flows"
  args: ["<N,?>", "<?,U>"]
  result: "<N,U>"
  tags: ["labels"]
- id: "compose.flows-774612d4a012"
  op: "compose.flows"
  args: ["<Z,H>", "<L,L>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9d337a84dd8a"
  op: "compose.flows"
  args: ["<Z,Z>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-edf49d077002"
  op: "compose.flows"
  args: ["<Z,Z>", "<Z,Z>"]
  result: "<Z,Z>"
  tags: ["labels"]
- id: "compose.flows-48a6a20375ce"
  op: "compose.flows"
  args: ["<Z,?>", "<Y,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-049b151d75ef"
  op: "compose.flows"
  args: ["<L,H>", "<X,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-61524c7529ee"
  op: "compose.flows"
  args: ["<L,Z>", "<?,Y>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b3f22158b798"
  op: "compose.flows"
  args: ["<L,L>", "<?,?>"]
  result: "<L,?>"
  tags: ["labels"]
- id: "compose.flows-f76d8cb09636"
  op: "compose.flows"
  args: ["<L,U>", "<L,Y>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-7c8625858b43"
  op: "compose.flows"
  args: ["<Y,H>", "<H,H>"]
  result: "<Y,H>"
  tags: ["labels"]
- id: "compose.flows-6be4259b3c79"
  op: "compose.flows"
  args: ["<Y,Y>", "<?,Y>"]
  result: "<Y,Y>"
  tags: ["labels"]
- id: "compose.flows-ddc8c05a80ed"
  op: "compose.flows"
  args: ["<Y,?>", "<Z,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-633ad1b3f5e0"
  op: "compose.flows"
  args: ["<U,U>", "<U,U>"]
  result: "<U,U>"
  tags: ["labels"]
- id: "compose.flows-21bdc705c9dc"
  op: "compose.flows"
  args: ["<U,?>", "<?,?>"]
  result: "<U,?>"
  tags: ["labels"]
- id: "compose.flows-c403ee4e0c0d"
  op: "compose.flows"
  args: ["<?,H>", "<Z,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-88ece53e0638"
  op: "compose.flows"
  args: ["<?,H>", "<L,Z>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-213056686ff5"
  op: "compose.flows"
  args: ["<?,H>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-3af6776af6b0"
  op: "compose.flows"
  args: ["<?,N>", "<N,?>"]
  result: "<?,?>"
  tags: ["labels"]
- id: "compose.flows-f4710eab3a9f"
  op: "compose.flows"
  args: ["<?,N>", "<?,X>"]
  result: "<?,X>"
  tags: ["labels"]
- id: "compose.flows-ed5246bd0cf4"
  op: "compose.flows"
  args: ["<?,Z>", "<?,Z>"]
  result: "<?,Z>"
  tags: ["labels"]
- id: "compose.flows-a06c97b8faf1"
  op: "compose.flows"
  args: ["<?,Y>", "<Z,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9d55eaae19e9"
  op: "compose.flows"
  args: ["<?,U>", "<X,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-441d381fb750"
  op: "compose.flows"
  args: ["<?,U>", "<?,N>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-77e6c6c819d5"
  op: "compose.flows"
  args: ["<?,?>", "<H,H>"]
  result: "<?,H>"
  tags: ["labels"]
- id: "compose.flows-6661e15c655a"
  op: "compose.flows"
  args: ["<?,?>", "<U,U>"]
  result: "<?,U>"
  tags: ["labels"]
- id: "compose.flows-e938d8e18081"
  op: "compose.flows"
  args: ["<?,?>", "<?,Z>"]
  result: "<?,Z>"
  tags: ["labels"]
- id: "compose.flows-b7f14edf642b"
  op: "compose.flows"
  args: ["<?,?>", "<?,?>"]
  result: "<?,?>"
  tags: ["labels"]
