format: 1
lattice:
  name: "tower"
  labels: ["B", "Q", "L", "C", "H", "A", "P"]
  covers:
    - ["B", "Q"]
    - ["Q", "H"]
    - ["L", "P"]
    - ["C", "Q"]
    - ["A", "B"]
    - ["P", "C"]
    - ["P", "A"]
abstraction: "flat"
semantics: "interval"
cases:
- id: "subtype-5d18a5295bbb"
  op: "subtype"
  args: ["Bool@B", "Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-021c9d47ae4e"
  op: "subtype"
  args: ["Bool@H", "Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-fc2d78614bd0"
  op: "subtype"
  args: ["Bool@H", "Bool@P"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-41965e506924"
  op: "subtype"
  args: ["Bool@P", "Bool@P"]
  result: true
  tags: ["types"]
- id: "subtype-f5f3f79a700a"
  op: "subtype"
  args: ["Bool@?", "Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-eb7c080b20a9"
  op: "subtype"
  args: ["Bool@B ->@? Bool@Q", "Bool@C"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-48abd2c84674"
  op: "subtype"
  args: ["Bool@Q ->@? Bool@A", "Bool@Q"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-59913f7e20c5"
  op: "subtype"
  args: ["Bool@C ->@C Bool@C", "Bool@Q"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-3d6269cb33a7"
  op: "subtype"
  args: ["Bool@P ->@P Bool@P", "Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-54aff73be6ca"
  op: "subtype"
  args: ["Bool@P", "Bool@? ->@? Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-de1b17781cad"
  op: "subtype"
  args: ["Bool@?", "Bool@? ->@P Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-7600f20fbf02"
  op: "subtype"
  args: ["Bool@? ->@? Bool@?", "Bool@B"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-0d7c8b47bbbf"
  op: "subtype"
  args: ["Bool@B ->@C Bool@?", "Bool@? ->@C Bool@B"]
  result: true
  tags: ["types"]
- id: "subtype-640d32d45d18"
  op: "subtype"
  args: ["Bool@B ->@H Bool@B", "Bool@Q ->@H Bool@B"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-c33f80cda516"
  op: "subtype"
  args: ["Bool@Q ->@? Bool@Q", "Bool@? ->@H Bool@Q"]
  result: true
  tags: ["types"]
- id: "subtype-c02aae2a901d"
  op: "subtype"
  args: ["Bool@L ->@Q Bool@B", "Bool@L ->@Q Bool@B"]
  result: true
  tags: ["types"]
- id: "subtype-9ae03deffffc"
  op: "subtype"
  args: ["Bool@L ->@C Bool@?", "Bool@L ->@Q Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-b92a04e007be"
  op: "subtype"
  args: ["Bool@L ->@? Bool@?", "Bool@? ->@? Bool@A"]
  result: true
  tags: ["types"]
- id: "subtype-27933f3af745"
  op: "subtype"
  args: ["Bool@C ->@Q Bool@L", "Bool@P ->@Q Bool@A"]
  result: true
  tags: ["types"]
- id: "subtype-0c2f9023e203"
  op: "subtype"
  args: ["Bool@C ->@H Bool@L", "Bool@A ->@H Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-f7ea29d84d54"
  op: "subtype"
  args: ["Bool@C ->@P Bool@L", "Bool@P ->@C Bool@Q"]
  result: true
  tags: ["types"]
- id: "subtype-9a3f6788fe27"
  op: "subtype"
  args: ["Bool@C ->@? Bool@C", "Bool@P ->@H Bool@Q"]
  result: true
  tags: ["types"]
- id: "subtype-87b768fed5ba"
  op: "subtype"
  args: ["Bool@H ->@H Bool@?", "Bool@C ->@H Bool@A"]
  result: true
  tags: ["types"]
- id: "subtype-1f3c2d0b0d46"
  op: "subtype"
  args: ["Bool@H ->@P Bool@L", "Bool@L ->@P Bool@C"]
  result: true
  tags: ["types"]
- id: "subtype-82b9d3b810ee"
  op: "subtype"
  args: ["Bool@A ->@? Bool@C", "Bool@A ->@? Bool@C"]
  result: true
  tags: ["types"]
- id: "subtype-7122e7936996"
  op: "subtype"
  args: ["Bool@A ->@? Bool@P", "Bool@H ->@C Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-05b535517924"
  op: "subtype"
  args: ["Bool@P ->@Q Bool@P", "Bool@? ->@? Bool@B"]
  result: true
  tags: ["types"]
- id: "subtype-9823f2e0e1a5"
  op: "subtype"
  args: ["Bool@P ->@? Bool@B", "Bool@A ->@L Bool@Q"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-3dcbeb6e1030"
  op: "subtype"
  args: ["Bool@? ->@Q Bool@B", "Bool@? ->@Q Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-fe8f34d9d611"
  op: "subtype"
  args: ["Bool@? ->@L Bool@B", "Bool@P ->@B Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-7ef4522c5c16"
  op: "subtype"
  args: ["Bool@? ->@C Bool@P", "Bool@? ->@H Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-6685c96a0f26"
  op: "subtype"
  args: ["Bool@? ->@? Bool@B", "Bool@C ->@? Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-68be89b266ba"
  op: "subtype"
  args: ["Bool@?", "Bool@? ->@C Bool@Q ->@Q Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-40207986db86"
  op: "subtype"
  args: ["Bool@? ->@? Bool@H", "Bool@C ->@B Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-75f3e17515f6"
  op: "subtype"
  args: ["Bool@? ->@? Bool@H", "Bool@P ->@? Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-5bf8555a7910"
  op: "subtype"
  args: ["(Bool@B ->@B Bool@B) ->@? Bool@H", "Bool@? ->@H Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-af359c533b2f"
  op: "subtype"
  args: ["Bool@?", "(Bool@? ->@L Bool@A) ->@H Bool@? ->@? Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-ab4c20be2e2c"
  op: "subtype"
  args: ["(Bool@? ->@? Bool@?) ->@B Bool@A", "Bool@P ->@Q Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-eb60ee7e566e"
  op: "subtype"
  args: ["Bool@B ->@Q Bool@L ->@A Bool@Q", "Bool@? ->@? Bool@L ->@A Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-6e7e6ef07800"
  op: "subtype"
  args: ["(Bool@B ->@Q Bool@?) ->@? Bool@H", "(Bool@? ->@Q Bool@?) ->@P Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-18c8c38f95e3"
  op: "subtype"
  args: ["Bool@Q ->@? Bool@? ->@? Bool@C", "Bool@A ->@H Bool@C ->@C Bool@C"]
  result: true
  tags: ["types"]
- id: "subtype-3480afb148ee"
  op: "subtype"
  args: ["Bool@L ->@Q Bool@C ->@? Bool@H", "Bool@L ->@Q Bool@C ->@? Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-ac0e284fb9ad"
  op: "subtype"
  args: ["(Bool@H ->@H Bool@?) ->@? Bool@H", "(Bool@? ->@? Bool@H) ->@C Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-8b67233d40f7"
  op: "subtype"
  args: ["Bool@H ->@? Bool@A ->@? Bool@C", "Bool@? ->@H Bool@L ->@? Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-1d51a735a71e"
  op: "subtype"
  args: ["Bool@P ->@? Bool@? ->@A Bool@H", "Bool@A ->@? Bool@A ->@? Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-57c6e86ee23d"
  op: "subtype"
  args: ["Bool@? ->@Q Bool@? ->@H Bool@Q", "Bool@Q ->@Q Bool@? ->@H Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-f6c8356ba6c7"
  op: "subtype"
  args: ["Bool@B ->@? Bool@L ->@Q Bool@H", "(Bool@? ->@? Bool@?) ->@? Bool@? ->@Q Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-f15f58623fae"
  op: "subtype"
  args: ["Bool@? ->@Q Bool@H ->@? Bool@A", "Bool@Q ->@Q Bool@B ->@C Bool@Q ->@Q Bool@Q"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-15ac2dfdca56"
  op: "subtype"
  args: ["(Bool@A ->@L Bool@C) ->@C Bool@L ->@Q Bool@?", "(Bool@? ->@L Bool@C) ->@Q Bool@L ->@Q Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-cf0116601076"
  op: "subtype"
  args: ["(Bool@? ->@A Bool@? ->@? Bool@?) ->@? Bool@? ->@H Bool@P", "(Bool@B ->@P Bool@L) ->@A Bool@A ->@H Bool@P"]
  result: false
  tags: ["types", "negative"]
- id: "subtype_join-1c0e77b016c4"
  op: "subtype_join"
  args: ["Bool@Q", "Bool@C"]
  result: "Bool@Q"
  tags: ["types"]
- id: "subtype_join-6b2920f4c99d"
  op: "subtype_join"
  args: ["Bool@A", "Bool@?"]
  result: "Bool@?"
  tags: ["types"]
- id: "subtype_join-b15d3e3437c9"
  op: "subtype_join"
  args: ["Bool@B ->@H Bool@?", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-3eb15a7b464e"
  op: "subtype_join"
  args: ["Bool@C", "Bool@? ->@Q Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-b48b8cbbc7ca"
  op: "subtype_join"
  args: ["Bool@H", "Bool@H ->@H Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-c0c57b1ed2d5"
  op: "subtype_join"
  args: ["Bool@P", "Bool@Q ->@P Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-7d8ba0d9e63c"
  op: "subtype_join"
  args: ["Bool@P", "Bool@? ->@H Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-37a5b375604f"
  op: "subtype_join"
  args: ["Bool@? ->@? Bool@?", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-ab6383851bbd"
  op: "subtype_join"
  args: ["Bool@? ->@? Bool@?", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-14b5b77ef729"
  op: "subtype_join"
  args: ["Bool@B ->@? Bool@A", "Bool@B ->@B Bool@Q"]
  result: "Bool@B ->@? Bool@Q"
  tags: ["types"]
- id: "subtype_join-ae6cd6019d0a"
  op: "subtype_join"
  args: ["Bool@B ->@? Bool@?", "Bool@P ->@Q Bool@?"]
  result: "Bool@P ->@? Bool@?"
  tags: ["types"]
- id: "subtype_join-89947cb25127"
  op: "subtype_join"
  args: ["Bool@B ->@? Bool@?", "Bool@? ->@? Bool@A"]
  result: "Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "subtype_join-cce9708b5696"
  op: "subtype_join"
  args: ["Bool@Q ->@B Bool@?", "Bool@A ->@B Bool@Q"]
  result: "Bool@A ->@B Bool@?"
  tags: ["types"]
- id: "subtype_join-b36cfb628276"
  op: "subtype_join"
  args: ["Bool@L ->@B Bool@A", "Bool@? ->@? Bool@?"]
  result: "Bool@L ->@? Bool@?"
  tags: ["types"]
- id: "subtype_join-c7ce1e6e4c80"
  op: "subtype_join"
  args: ["Bool@L ->@Q Bool@?", "Bool@L ->@? Bool@?"]
  result: "Bool@L ->@? Bool@?"
  tags: ["types"]
- id: "subtype_join-4030e3af713f"
  op: "subtype_join"
  args: ["Bool@L ->@C Bool@?", "Bool@L ->@? Bool@Q"]
  result: "Bool@L ->@? Bool@?"
  tags: ["types"]
- id: "subtype_join-26ebb97acce4"
  op: "subtype_join"
  args: ["Bool@L ->@C Bool@?", "Bool@? ->@? Bool@?"]
  result: "Bool@L ->@? Bool@?"
  tags: ["types"]
- id: "subtype_join-9082ca348a65"
  op: "subtype_join"
  args: ["Bool@C ->@C Bool@P", "Bool@? ->@? Bool@?"]
  result: "Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "subtype_join-5c73dd4b7757"
  op: "subtype_join"
  args: ["Bool@H ->@B Bool@B", "Bool@? ->@? Bool@A"]
  result: "Bool@? ->@? Bool@B"
  tags: ["types"]
- id: "subtype_join-27ecffb618ba"
  op: "subtype_join"
  args: ["Bool@P ->@B Bool@H", "Bool@P ->@C Bool@?"]
  result: "Bool@P ->@Q Bool@H"
  tags: ["types"]
- id: "subtype_join-c8350b990012"
  op: "subtype_join"
  args: ["Bool@P ->@Q Bool@A", "Bool@C ->@? Bool@?"]
  result: "Bool@P ->@? Bool@?"
  tags: ["types"]
- id: "subtype_join-0ebde483d197"
  op: "subtype_join"
  args: ["Bool@P ->@C Bool@?", "Bool@? ->@C Bool@P"]
  result: "Bool@? ->@C Bool@?"
  tags: ["types"]
- id: "subtype_join-4f38968b883b"
  op: "subtype_join"
  args: ["Bool@? ->@B Bool@?", "Bool@? ->@Q Bool@?"]
  result: "Bool@? ->@Q Bool@?"
  tags: ["types"]
- id: "subtype_join-682a76aa86f8"
  op: "subtype_join"
  args: ["Bool@? ->@P Bool@?", "Bool@? ->@P Bool@L"]
  result: "Bool@? ->@P Bool@?"
  tags: ["types"]
- id: "subtype_join-83de0a6daf54"
  op: "subtype_join"
  args: ["Bool@? ->@? Bool@Q", "Bool@L ->@C Bool@?"]
  result: "Bool@L ->@? Bool@?"
  tags: ["types"]
- id: "subtype_join-c4b199dfa3f1"
  op: "subtype_join"
  args: ["Bool@? ->@? Bool@A", "Bool@P ->@H Bool@?"]
  result: "Bool@? ->@H Bool@?"
  tags: ["types"]
- id: "subtype_join-8a9137638505"
  op: "subtype_join"
  args: ["(Bool@C ->@C Bool@C) ->@? Bool@?", "Bool@? ->@C Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-a6f3745cb70f"
  op: "subtype_join"
  args: ["Bool@C ->@P Bool@C ->@C Bool@C", "Bool@C ->@P Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-f7a2c961aa02"
  op: "subtype_join"
  args: ["Bool@H ->@L Bool@H", "Bool@L ->@L Bool@H ->@H Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-ceada2806601"
  op: "subtype_join"
  args: ["Bool@H ->@? Bool@L", "(Bool@B ->@B Bool@B) ->@L Bool@P"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-18e55f347519"
  op: "subtype_join"
  args: ["Bool@P ->@? Bool@L", "(Bool@P ->@P Bool@P) ->@H Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-046aabd917fa"
  op: "subtype_join"
  args: ["Bool@? ->@Q Bool@Q ->@Q Bool@Q", "Bool@L ->@? Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-d9684b0d35d3"
  op: "subtype_join"
  args: ["Bool@? ->@A Bool@B", "Bool@Q ->@? Bool@Q ->@Q Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-468243ddc870"
  op: "subtype_join"
  args: ["Bool@? ->@? Bool@H", "(Bool@L ->@L Bool@L) ->@? Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-0c57e03923f7"
  op: "subtype_join"
  args: ["Bool@? ->@? Bool@? ->@P Bool@H", "Bool@C ->@Q Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-8fb082b1167c"
  op: "subtype_join"
  args: ["(Bool@? ->@? Bool@?) ->@? Bool@B", "Bool@L ->@P Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-6f537cab4b76"
  op: "subtype_join"
  args: ["Bool@L ->@B Bool@P ->@H Bool@B", "Bool@L ->@B Bool@P ->@C Bool@?"]
  result: "Bool@L ->@B Bool@P ->@H Bool@?"
  tags: ["types"]
- id: "subtype_join-ab7f1a0381a6"
  op: "subtype_join"
  args: ["(Bool@C ->@H Bool@P) ->@Q Bool@?", "(Bool@? ->@H Bool@P) ->@H Bool@B"]
  result: "(Bool@? ->@H Bool@P) ->@H Bool@?"
  tags: ["types"]
- id: "subtype_join-d9143fe6eb99"
  op: "subtype_join"
  args: ["Bool@H ->@? Bool@? ->@? Bool@Q", "Bool@A ->@Q Bool@Q ->@C Bool@Q"]
  result: "Bool@A ->@? Bool@? ->@? Bool@Q"
  tags: ["types"]
- id: "subtype_join-5052ee78f398"
  op: "subtype_join"
  args: ["(Bool@? ->@C Bool@P) ->@? Bool@H", "(Bool@C ->@? Bool@?) ->@? Bool@?"]
  result: "(Bool@? ->@? Bool@?) ->@? Bool@H"
  tags: ["types"]
- id: "subtype_join-b7222ce7f098"
  op: "subtype_join"
  args: ["(Bool@? ->@? Bool@B) ->@C Bool@Q", "(Bool@C ->@P Bool@B) ->@? Bool@?"]
  result: "(Bool@? ->@? Bool@B) ->@? Bool@?"
  tags: ["types"]
- id: "subtype_join-95c45f4b5d61"
  op: "subtype_join"
  args: ["(Bool@? ->@? Bool@C) ->@C Bool@B", "(Bool@Q ->@B Bool@B) ->@C Bool@?"]
  result: "(Bool@? ->@? Bool@P) ->@C Bool@?"
  tags: ["types"]
- id: "subtype_join-6377af521474"
  op: "subtype_join"
  args: ["(Bool@H ->@Q Bool@?) ->@? Bool@?", "((Bool@? ->@? Bool@?) ->@? Bool@Q) ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-0a75ac9d35ba"
  op: "subtype_join"
  args: ["(Bool@? ->@B Bool@A) ->@C Bool@P ->@P Bool@P", "(Bool@H ->@B Bool@?) ->@C Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-dbf92ef67922"
  op: "subtype_join"
  args: ["Bool@? ->@L Bool@? ->@H Bool@L", "Bool@? ->@P Bool@P ->@H Bool@A ->@A Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-24ea7c07a6e5"
  op: "subtype_join"
  args: ["(Bool@L ->@Q Bool@L) ->@? Bool@B ->@? Bool@L", "(Bool@P ->@P Bool@L) ->@H Bool@B ->@Q Bool@H"]
  result: "(Bool@P ->@P Bool@L) ->@H Bool@B ->@? Bool@H"
  tags: ["types"]
- id: "subtype_join-52e9cf10a096"
  op: "subtype_join"
  args: ["(Bool@C ->@Q Bool@?) ->@H Bool@? ->@B Bool@P", "(Bool@Q ->@Q Bool@?) ->@H Bool@H ->@? Bool@Q"]
  result: "(Bool@Q ->@Q Bool@?) ->@H Bool@? ->@? Bool@Q"
  tags: ["types"]
- id: "subtype_join-d13a0764745e"
  op: "subtype_join"
  args: ["(Bool@H ->@A Bool@P) ->@? Bool@? ->@? Bool@P", "(Bool@? ->@? Bool@?) ->@H Bool@L ->@? Bool@H"]
  result: "(Bool@H ->@? Bool@?) ->@H Bool@L ->@? Bool@H"
  tags: ["types"]
- id: "subtype_join-ebd00bf58c84"
  op: "subtype_join"
  args: ["(Bool@? ->@B Bool@H) ->@? Bool@L ->@? Bool@P", "(Bool@? ->@P Bool@A) ->@? Bool@L ->@A Bool@L"]
  result: "(Bool@? ->@P Bool@A) ->@? Bool@L ->@? Bool@P"
  tags: ["types"]
- id: "subtype_join-2da408198b9a"
  op: "subtype_join"
  args: ["(Bool@? ->@H Bool@?) ->@B Bool@? ->@Q Bool@L", "(Bool@Q ->@H Bool@?) ->@B Bool@L ->@? Bool@?"]
  result: "(Bool@? ->@H Bool@?) ->@B Bool@L ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-b38f5a441752"
  op: "subtype_meet"
  args: ["Bool@L", "Bool@L"]
  result: "Bool@L"
  tags: ["types"]
- id: "subtype_meet-b25ae50118a5"
  op: "subtype_meet"
  args: ["Bool@Q ->@B Bool@?", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-4da4e4f88a22"
  op: "subtype_meet"
  args: ["Bool@C ->@C Bool@C", "Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-4a24a1051316"
  op: "subtype_meet"
  args: ["Bool@H ->@? Bool@?", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-faf5782415cf"
  op: "subtype_meet"
  args: ["Bool@P ->@C Bool@B", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-2c6010bb10f7"
  op: "subtype_meet"
  args: ["Bool@P ->@? Bool@?", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-ebbeeba2e317"
  op: "subtype_meet"
  args: ["Bool@P", "Bool@? ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-542f270215bd"
  op: "subtype_meet"
  args: ["Bool@? ->@Q Bool@P", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-d83f75d14d2d"
  op: "subtype_meet"
  args: ["Bool@?", "Bool@P ->@P Bool@P"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-dd4fc8c98886"
  op: "subtype_meet"
  args: ["Bool@B ->@? Bool@?", "Bool@P ->@P Bool@?"]
  result: "Bool@B ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-ccd8bb81a439"
  op: "subtype_meet"
  args: ["Bool@C ->@Q Bool@?", "Bool@? ->@Q Bool@Q"]
  result: "Bool@? ->@Q Bool@?"
  tags: ["types"]
- id: "subtype_meet-947d32946aea"
  op: "subtype_meet"
  args: ["Bool@C ->@? Bool@?", "Bool@P ->@B Bool@A"]
  result: "Bool@C ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-bd9882327d56"
  op: "subtype_meet"
  args: ["Bool@H ->@L Bool@H", "Bool@H ->@? Bool@?"]
  result: "Bool@H ->@L Bool@?"
  tags: ["types"]
- id: "subtype_meet-027fb9b023a2"
  op: "subtype_meet"
  args: ["Bool@H ->@P Bool@B", "Bool@? ->@P Bool@B"]
  result: "Bool@H ->@P Bool@B"
  tags: ["types"]
- id: "subtype_meet-33808e9ad235"
  op: "subtype_meet"
  args: ["Bool@H ->@? Bool@P", "Bool@P ->@B Bool@P"]
  result: "Bool@H ->@? Bool@P"
  tags: ["types"]
- id: "subtype_meet-aa020e48baf0"
  op: "subtype_meet"
  args: ["(Bool@A ->@B Bool@A) ->@? Bool@C", "Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-529717ac7c00"
  op: "subtype_meet"
  args: ["Bool@A ->@A Bool@P", "Bool@? ->@H Bool@H"]
  result: "Bool@? ->@A Bool@P"
  tags: ["types"]
- id: "subtype_meet-60cfbce083f4"
  op: "subtype_meet"
  args: ["Bool@A ->@? Bool@?", "Bool@B ->@Q Bool@?"]
  result: "Bool@B ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-9eabac16540c"
  op: "subtype_meet"
  args: ["Bool@A ->@? Bool@?", "Bool@H ->@B Bool@C"]
  result: "Bool@H ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-88223c1ede7b"
  op: "subtype_meet"
  args: ["Bool@P ->@Q Bool@?", "Bool@P ->@? Bool@Q"]
  result: "Bool@P ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-3f45552d98cc"
  op: "subtype_meet"
  args: ["Bool@P ->@? Bool@P", "Bool@? ->@? Bool@H"]
  result: "Bool@? ->@? Bool@P"
  tags: ["types"]
- id: "subtype_meet-de96c981679c"
  op: "subtype_meet"
  args: ["Bool@? ->@C Bool@?", "Bool@L ->@? Bool@Q"]
  result: "Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-65b7455b0d4c"
  op: "subtype_meet"
  args: ["Bool@? ->@? Bool@Q", "Bool@A ->@? Bool@?"]
  result: "Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-7d70f582741a"
  op: "subtype_meet"
  args: ["Bool@? ->@? Bool@C", "Bool@Q ->@? Bool@?"]
  result: "Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-7a264ce4db0b"
  op: "subtype_meet"
  args: ["Bool@? ->@? Bool@P", "Bool@? ->@Q Bool@L"]
  result: "Bool@? ->@? Bool@L"
  tags: ["types"]
- id: "subtype_meet-29d0bd8dfc6d"
  op: "subtype_meet"
  args: ["Bool@? ->@? Bool@P", "Bool@? ->@Q Bool@?"]
  result: "Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-de990fdbd4dd"
  op: "subtype_meet"
  args: ["Bool@B ->@Q Bool@B", "Bool@? ->@Q Bool@B ->@B Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-64440088dea9"
  op: "subtype_meet"
  args: ["(Bool@C ->@L Bool@B) ->@L Bool@? ->@B Bool@H", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-47a0eb849762"
  op: "subtype_meet"
  args: ["Bool@C ->@? Bool@A ->@H Bool@L", "Bool@? ->@Q Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-7acddfcf7788"
  op: "subtype_meet"
  args: ["Bool@? ->@B Bool@Q", "Bool@P ->@B Bool@? ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-20306e331a7a"
  op: "subtype_meet"
  args: ["(Bool@? ->@? Bool@?) ->@H Bool@B", "Bool@? ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-2829eb60f60c"
  op: "subtype_meet"
  args: ["(Bool@B ->@Q Bool@Q) ->@L Bool@A", "(Bool@? ->@A Bool@B) ->@L Bool@?"]
  result: "(Bool@? ->@Q Bool@Q) ->@L Bool@?"
  tags: ["types"]
- id: "subtype_meet-d786d2b108de"
  op: "subtype_meet"
  args: ["(Bool@L ->@B Bool@P) ->@Q Bool@P", "(Bool@H ->@H Bool@P) ->@? Bool@H"]
  result: "(Bool@L ->@H Bool@P) ->@? Bool@P"
  tags: ["types"]
- id: "subtype_meet-cb4d0aa5e956"
  op: "subtype_meet"
  args: ["(Bool@L ->@B Bool@?) ->@? Bool@?", "(Bool@? ->@B Bool@C) ->@? Bool@?"]
  result: "(Bool@L ->@B Bool@?) ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-a4509002c562"
  op: "subtype_meet"
  args: ["Bool@L ->@C Bool@H ->@? Bool@?", "Bool@? ->@? Bool@? ->@? Bool@?"]
  result: "Bool@? ->@? Bool@H ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-e5739dd73b8e"
  op: "subtype_meet"
  args: ["(Bool@L ->@C Bool@?) ->@C Bool@L", "(Bool@? ->@? Bool@A) ->@? Bool@B"]
  result: "(Bool@L ->@? Bool@?) ->@? Bool@L"
  tags: ["types"]
- id: "subtype_meet-6038c68dc44b"
  op: "subtype_meet"
  args: ["(Bool@C ->@B Bool@?) ->@? Bool@A", "(Bool@Q ->@B Bool@?) ->@Q Bool@?"]
  result: "(Bool@C ->@B Bool@?) ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-c710c8800c92"
  op: "subtype_meet"
  args: ["(Bool@A ->@C Bool@B) ->@? Bool@?", "(Bool@A ->@? Bool@B) ->@Q Bool@Q"]
  result: "(Bool@A ->@? Bool@B) ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-16b215a24c5c"
  op: "subtype_meet"
  args: ["Bool@A ->@A Bool@? ->@? Bool@H", "Bool@? ->@? Bool@A ->@A Bool@H"]
  result: "Bool@? ->@? Bool@? ->@? Bool@H"
  tags: ["types"]
- id: "subtype_meet-2fb05fd09418"
  op: "subtype_meet"
  args: ["(Bool@P ->@A Bool@H) ->@P Bool@?", "(Bool@P ->@? Bool@P) ->@? Bool@?"]
  result: "(Bool@P ->@? Bool@H) ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-1a6b0ba42681"
  op: "subtype_meet"
  args: ["(Bool@? ->@B Bool@B) ->@? Bool@H", "(Bool@? ->@? Bool@B) ->@B Bool@?"]
  result: "(Bool@? ->@? Bool@B) ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-4cb2a2725e21"
  op: "subtype_meet"
  args: ["(Bool@? ->@B Bool@C) ->@? Bool@?", "(Bool@H ->@? Bool@C) ->@P Bool@?"]
  result: "(Bool@? ->@? Bool@C) ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-02e338d8b1db"
  op: "subtype_meet"
  args: ["(Bool@? ->@? Bool@C) ->@? Bool@?", "(Bool@H ->@? Bool@?) ->@L Bool@?"]
  result: "(Bool@? ->@? Bool@?) ->@L Bool@?"
  tags: ["types"]
- id: "subtype_meet-2e5505bc31b7"
  op: "subtype_meet"
  args: ["Bool@Q ->@H Bool@B ->@? Bool@C", "(Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-18c8165a9218"
  op: "subtype_meet"
  args: ["(Bool@? ->@C Bool@?) ->@? Bool@? ->@? Bool@C", "(Bool@? ->@P Bool@A) ->@? Bool@? ->@B Bool@?"]
  result: "(Bool@? ->@C Bool@?) ->@? Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-6ecd3a64f226"
  op: "subtype_meet"
  args: ["(Bool@Q ->@C Bool@P ->@P Bool@P) ->@H Bool@P ->@A Bool@P", "(Bool@Q ->@C Bool@P) ->@? Bool@? ->@? Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-489e0d1b55af"
  op: "subtype_meet"
  args: ["(Bool@L ->@? Bool@?) ->@H (Bool@Q ->@Q Bool@Q) ->@? Bool@?", "(Bool@L ->@L Bool@?) ->@H Bool@Q ->@L Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-fbc455745534"
  op: "subtype_meet"
  args: ["(Bool@C ->@Q Bool@?) ->@Q Bool@H ->@B Bool@A", "(Bool@Q ->@P Bool@P) ->@Q Bool@? ->@B Bool@? ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-1ca1e11f8e56"
  op: "subtype_meet"
  args: ["(Bool@P ->@? Bool@B) ->@? (Bool@B ->@B Bool@B) ->@L Bool@L", "(Bool@P ->@C Bool@B) ->@? Bool@? ->@A Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-36be3e9bb5b2"
  op: "subtype_meet"
  args: ["(Bool@? ->@H Bool@L) ->@P Bool@P ->@? Bool@C", "(Bool@H ->@? Bool@? ->@? Bool@?) ->@C Bool@? ->@C Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "stamp-c2f14b652c0d"
  op: "stamp"
  args: ["Bool@C", "Q"]
  result: "Bool@Q"
  tags: ["types"]
- id: "stamp-4168df3a30e9"
  op: "stamp"
  args: ["Bool@C", "?"]
  result: "Bool@?"
  tags: ["types"]
- id: "stamp-7d72805f8f03"
  op: "stamp"
  args: ["Bool@A", "Q"]
  result: "Bool@Q"
  tags: ["types"]
- id: "stamp-ba8735417d71"
  op: "stamp"
  args: ["Bool@P", "B"]
  result: "Bool@B"
  tags: ["types"]
- id: "stamp-d3c1b4bcda1a"
  op: "stamp"
  args: ["Bool@P", "A"]
  result: "Bool@A"
  tags: ["types"]
- id: "stamp-2c0bb9c279a3"
  op: "stamp"
  args: ["Bool@P", "?"]
  result: "Bool@?"
  tags: ["types"]
- id: "stamp-6fb8e31ce03b"
  op: "stamp"
  args: ["Bool@?", "H"]
  result: "Bool@H"
  tags: ["types"]
- id: "stamp-98cc9f5f05a0"
  op: "stamp"
  args: ["Bool@Q ->@Q Bool@?", "?"]
  result: "Bool@Q ->@? Bool@?"
  tags: ["types"]
- id: "stamp-6a9c32387865"
  op: "stamp"
  args: ["Bool@Q ->@C Bool@?", "Q"]
  result: "Bool@Q ->@Q Bool@?"
  tags: ["types"]
- id: "stamp-5269adeed4a7"
  op: "stamp"
  args: ["Bool@Q ->@? Bool@L", "P"]
  result: "Bool@Q ->@? Bool@L"
  tags: ["types"]
- id: "stamp-7f9ea1777784"
  op: "stamp"
  args: ["Bool@Q ->@? Bool@H", "?"]
  result: "Bool@Q ->@? Bool@H"
  tags: ["types"]
- id: "stamp-7818aeb93a57"
  op: "stamp"
  args: ["Bool@L ->@C Bool@B", "?"]
  result: "Bool@L ->@? Bool@B"
  tags: ["types"]
- id: "stamp-993f1f820f45"
  op: "stamp"
  args: ["Bool@L ->@A Bool@?", "?"]
  result: "Bool@L ->@? Bool@?"
  tags: ["types"]
- id: "stamp-89bfe8a05c87"
  op: "stamp"
  args: ["Bool@L ->@? Bool@H", "H"]
  result: "Bool@L ->@H Bool@H"
  tags: ["types"]
- id: "stamp-4e8d52920f96"
  op: "stamp"
  args: ["Bool@C ->@L Bool@A", "P"]
  result: "Bool@C ->@P Bool@A"
  tags: ["types"]
- id: "stamp-0561701eb5e2"
  op: "stamp"
  args: ["Bool@C ->@L Bool@P", "C"]
  result: "Bool@C ->@C Bool@P"
  tags: ["types"]
- id: "stamp-7d9c9b3f6711"
  op: "stamp"
  args: ["Bool@C ->@A Bool@L", "?"]
  result: "Bool@C ->@? Bool@L"
  tags: ["types"]
- id: "stamp-59e951ee071c"
  op: "stamp"
  args: ["Bool@H ->@C Bool@B", "Q"]
  result: "Bool@H ->@Q Bool@B"
  tags: ["types"]
- id: "stamp-30f31fe433ff"
  op: "stamp"
  args: ["Bool@H ->@C Bool@?", "?"]
  result: "Bool@H ->@? Bool@?"
  tags: ["types"]
- id: "stamp-e7ce4c0cd084"
  op: "stamp"
  args: ["Bool@A ->@B Bool@?", "?"]
  result: "Bool@A ->@? Bool@?"
  tags: ["types"]
- id: "stamp-dd8ae80427c8"
  op: "stamp"
  args: ["Bool@P ->@C Bool@?", "?"]
  result: "Bool@P ->@? Bool@?"
  tags: ["types"]
- id: "stamp-d5127757561d"
  op: "stamp"
  args: ["Bool@? ->@B Bool@B", "?"]
  result: "Bool@? ->@? Bool@B"
  tags: ["types"]
- id: "stamp-53cb872f65cf"
  op: "stamp"
  args: ["Bool@? ->@B Bool@A", "?"]
  result: "Bool@? ->@? Bool@A"
  tags: ["types"]
- id: "stamp-2a7bfe3f6776"
  op: "stamp"
  args: ["Bool@? ->@L Bool@Q", "H"]
  result: "Bool@? ->@H Bool@Q"
  tags: ["types"]
- id: "stamp-2ba4de2ea588"
  op: "stamp"
  args: ["Bool@? ->@L Bool@L", "?"]
  result: "Bool@? ->@? Bool@L"
  tags: ["types"]
- id: "stamp-a6fa34bcbb9a"
  op: "stamp"
  args: ["Bool@? ->@L Bool@H", "?"]
  result: "Bool@? ->@? Bool@H"
  tags: ["types"]
- id: "stamp-94a01391d2e4"
  op: "stamp"
  args: ["Bool@? ->@L Bool@?", "C"]
  result: "Bool@? ->@C Bool@?"
  tags: ["types"]
- id: "stamp-0fb449049555"
  op: "stamp"
  args: ["Bool@? ->@L Bool@?", "H"]
  result: "Bool@? ->@H Bool@?"
  tags: ["types"]
- id: "stamp-c384425ae824"
  op: "stamp"
  args: ["Bool@? ->@H Bool@?", "A"]
  result: "Bool@? ->@H Bool@?"
  tags: ["types"]
- id: "stamp-99ba473bb48c"
  op: "stamp"
  args: ["Bool@? ->@A Bool@H", "P"]
  result: "Bool@? ->@A Bool@H"
  tags: ["types"]
- id: "stamp-bf85c0c96871"
  op: "stamp"
  args: ["Bool@? ->@A Bool@H", "?"]
  result: "Bool@? ->@? Bool@H"
  tags: ["types"]
- id: "stamp-8c3e834977f8"
  op: "stamp"
  args: ["Bool@? ->@P Bool@A", "?"]
  result: "Bool@? ->@? Bool@A"
  tags: ["types"]
- id: "stamp-9ff74da035cb"
  op: "stamp"
  args: ["Bool@? ->@? Bool@P", "H"]
  result: "Bool@? ->@H Bool@P"
  tags: ["types"]
- id: "stamp-f83cb61db853"
  op: "stamp"
  args: ["(Bool@Q ->@C Bool@P) ->@A Bool@C", "?"]
  result: "(Bool@Q ->@C Bool@P) ->@? Bool@C"
  tags: ["types"]
- id: "stamp-cd17f12aa77c"
  op: "stamp"
  args: ["(Bool@Q ->@P Bool@A) ->@C Bool@B", "Q"]
  result: "(Bool@Q ->@P Bool@A) ->@Q Bool@B"
  tags: ["types"]
- id: "stamp-5772cf718b6f"
  op: "stamp"
  args: ["(Bool@L ->@A Bool@?) ->@? Bool@?", "Q"]
  result: "(Bool@L ->@A Bool@?) ->@? Bool@?"
  tags: ["types"]
- id: "stamp-fd82c3a5718d"
  op: "stamp"
  args: ["Bool@C ->@A Bool@? ->@Q Bool@P", "C"]
  result: "Bool@C ->@Q Bool@? ->@Q Bool@P"
  tags: ["types"]
- id: "stamp-859245a5d044"
  op: "stamp"
  args: ["Bool@H ->@B Bool@B ->@B Bool@B", "?"]
  result: "Bool@H ->@? Bool@B ->@B Bool@B"
  tags: ["types"]
- id: "stamp-4058f2537cb0"
  op: "stamp"
  args: ["Bool@P ->@P Bool@C ->@A Bool@Q", "A"]
  result: "Bool@P ->@A Bool@C ->@A Bool@Q"
  tags: ["types"]
- id: "stamp-db23f21ccef1"
  op: "stamp"
  args: ["Bool@? ->@B Bool@H ->@Q Bool@L", "?"]
  result: "Bool@? ->@? Bool@H ->@Q Bool@L"
  tags: ["types"]
- id: "stamp-d4974afae725"
  op: "stamp"
  args: ["(Bool@? ->@B Bool@?) ->@B Bool@?", "H"]
  result: "(Bool@? ->@B Bool@?) ->@H Bool@?"
  tags: ["types"]
- id: "stamp-588bedc464b1"
  op: "stamp"
  args: ["(Bool@? ->@B Bool@?) ->@A Bool@A", "?"]
  result: "(Bool@? ->@B Bool@?) ->@? Bool@A"
  tags: ["types"]
- id: "stamp-9a16b2a90da6"
  op: "stamp"
  args: ["(Bool@? ->@Q Bool@?) ->@P Bool@C", "H"]
  result: "(Bool@? ->@Q Bool@?) ->@H Bool@C"
  tags: ["types"]
- id: "stamp-5985be1b573a"
  op: "stamp"
  args: ["(Bool@? ->@? Bool@?) ->@A Bool@P", "?"]
  result: "(Bool@? ->@? Bool@?) ->@? Bool@P"
  tags: ["types"]
- id: "stamp-7d5386c596a2"
  op: "stamp"
  args: ["(Bool@? ->@? Bool@?) ->@? Bool@P", "?"]
  result: "(Bool@? ->@? Bool@?) ->@? Bool@P"
  tags: ["types"]
- id: "stamp-56ea54614b9c"
  op: "stamp"
  args: ["(Bool@L ->@? Bool@B) ->@B Bool@? ->@C Bool@B", "C"]
  result: "(Bool@L ->@? Bool@B) ->@Q Bool@? ->@C Bool@B"
  tags: ["types"]
- id: "stamp-76d3c3d2e08b"
  op: "stamp"
  args: ["(Bool@C ->@L Bool@?) ->@B Bool@L ->@P Bool@A", "C"]
  result: "(Bool@C ->@L Bool@?) ->@Q Bool@L ->@P Bool@A"
  tags: ["types"]
- id: "stamp-a58d4a438cc8"
  op: "stamp"
  args: ["(Bool@H ->@B Bool@L) ->@? Bool@B ->@? Bool@?", "H"]
  result: "(Bool@H ->@B Bool@L) ->@H Bool@B ->@? Bool@?"
  tags: ["types"]
- id: "stamp-67b4355a0da1"
  op: "stamp"
  args: ["(Bool@H ->@Q Bool@P) ->@L Bool@P ->@C Bool@?", "?"]
  result: "(Bool@H ->@Q Bool@P) ->@? Bool@P ->@C Bool@?"
  tags: ["types"]
- id: "stamp-4f744c2dfbc3"
  op: "stamp"
  args: ["(Bool@P ->@? Bool@P) ->@L Bool@H ->@? Bool@Q", "A"]
  result: "(Bool@P ->@? Bool@P) ->@A Bool@H ->@? Bool@Q"
  tags: ["types"]
- id: "precise-928a7171ae4e"
  op: "precise"
  args: ["Bool@L", "Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-a54d9e2deb3f"
  op: "precise"
  args: ["Bool@?", "Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "precise-627bb08437ee"
  op: "precise"
  args: ["Bool@P", "Bool@P ->@P Bool@P"]
  result: false
  tags: ["types", "negative"]
- id: "precise-30af548e4a13"
  op: "precise"
  args: ["Bool@P ->@P Bool@P", "Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-051b152d8202"
  op: "precise"
  args: ["Bool@? ->@? Bool@?", "Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-5944e67197d4"
  op: "precise"
  args: ["Bool@B ->@L Bool@H", "Bool@B ->@L Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-150442208a40"
  op: "precise"
  args: ["Bool@B ->@P Bool@B", "Bool@? ->@A Bool@B"]
  result: false
  tags: ["types", "negative"]
- id: "precise-5d6fbf3f9f2a"
  op: "precise"
  args: ["Bool@Q ->@P Bool@B", "Bool@Q ->@P Bool@B"]
  result: true
  tags: ["types"]
- id: "precise-d4a5ad03d710"
  op: "precise"
  args: ["Bool@L ->@H Bool@?", "Bool@L ->@? Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-79123e400351"
  op: "precise"
  args: ["Bool@L ->@? Bool@P", "Bool@? ->@? Bool@P"]
  result: true
  tags: ["types"]
- id: "precise-430fe169343f"
  op: "precise"
  args: ["Bool@C ->@? Bool@H", "Bool@C ->@? Bool@H"]
  result: true
  tags: ["types"]
- id: "precise-a6ca977d96b1"
  op: "precise"
  args: ["Bool@H ->@C Bool@P", "Bool@H ->@C Bool@P"]
  result: true
  tags: ["types"]
- id: "precise-51316af25b21"
  op: "precise"
  args: ["Bool@H ->@H Bool@B", "Bool@P ->@H Bool@B"]
  result: false
  tags: ["types", "negative"]
- id: "precise-229729685878"
  op: "precise"
  args: ["Bool@H ->@H Bool@H", "Bool@H ->@? Bool@H"]
  result: true
  tags: ["types"]
- id: "precise-2c0eed9b841a"
  op: "precise"
  args: ["Bool@H ->@H Bool@P", "Bool@H ->@? Bool@P"]
  result: true
  tags: ["types"]
- id: "precise-c6b1e3d07dcc"
  op: "precise"
  args: ["Bool@H ->@P Bool@Q", "Bool@H ->@P Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-1ad6e7a62b0d"
  op: "precise"
  args: ["Bool@A ->@B Bool@L", "Bool@? ->@Q Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "precise-fa7fc9d30014"
  op: "precise"
  args: ["Bool@A ->@B Bool@L", "Bool@? ->@? Bool@L"]
  result: true
  tags: ["types"]
- id: "precise-7d944b301d38"
  op: "precise"
  args: ["Bool@A ->@Q Bool@Q", "Bool@A ->@Q Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-dd5d448fbccb"
  op: "precise"
  args: ["Bool@P ->@B Bool@B", "Bool@? ->@B Bool@B"]
  result: true
  tags: ["types"]
- id: "precise-5b4aeb8ec3f6"
  op: "precise"
  args: ["Bool@P ->@H Bool@A", "Bool@P ->@H Bool@A"]
  result: true
  tags: ["types"]
- id: "precise-b1757014e593"
  op: "precise"
  args: ["Bool@P ->@A Bool@B", "Bool@P ->@A Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-aca50b02fd2c"
  op: "precise"
  args: ["Bool@P ->@A Bool@C", "Bool@P ->@A Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-5e30bcb4262b"
  op: "precise"
  args: ["Bool@P ->@P Bool@B", "Bool@P ->@? Bool@B"]
  result: true
  tags: ["types"]
- id: "precise-e488a6945fde"
  op: "precise"
  args: ["Bool@P ->@? Bool@C", "Bool@? ->@? Bool@C"]
  result: true
  tags: ["types"]
- id: "precise-07decb143e16"
  op: "precise"
  args: ["Bool@? ->@B Bool@B", "Bool@P ->@H Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-2b4f673c871c"
  op: "precise"
  args: ["Bool@? ->@B Bool@B", "Bool@? ->@B Bool@B"]
  result: true
  tags: ["types"]
- id: "precise-412150f0e5fb"
  op: "precise"
  args: ["Bool@? ->@Q Bool@P", "Bool@? ->@Q Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-350a3152e046"
  op: "precise"
  args: ["Bool@? ->@L Bool@?", "Bool@? ->@L Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-98b451945c82"
  op: "precise"
  args: ["Bool@? ->@H Bool@P", "Bool@P ->@H Bool@P"]
  result: false
  tags: ["types", "negative"]
- id: "precise-4f90aab2b3cf"
  op: "precise"
  args: ["Bool@? ->@H Bool@?", "Bool@? ->@? Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-fc63b6e192e4"
  op: "precise"
  args: ["Bool@? ->@? Bool@C", "Bool@A ->@? Bool@C"]
  result: false
  tags: ["types", "negative"]
- id: "precise-1c530274b89d"
  op: "precise"
  args: ["Bool@? ->@? Bool@H", "Bool@? ->@A Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "precise-c24dc95a3f95"
  op: "precise"
  args: ["Bool@L ->@C Bool@L ->@L Bool@L", "Bool@L ->@C Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "precise-dae3f35325c5"
  op: "precise"
  args: ["Bool@C ->@? Bool@A ->@A Bool@A", "Bool@C ->@B Bool@B"]
  result: false
  tags: ["types", "negative"]
- id: "precise-a70b22276914"
  op: "precise"
  args: ["(Bool@Q ->@B Bool@A) ->@H Bool@Q", "(Bool@Q ->@B Bool@?) ->@? Bool@Q"]
  result: true
  tags: ["types"]
- id: "precise-e52f4511b9ad"
  op: "precise"
  args: ["Bool@Q ->@? Bool@Q ->@? Bool@L", "Bool@Q ->@? Bool@? ->@H Bool@A"]
  result: false
  tags: ["types", "negative"]
- id: "precise-c9c0fea700ea"
  op: "precise"
  args: ["(Bool@L ->@P Bool@Q) ->@Q Bool@H", "(Bool@L ->@? Bool@Q) ->@Q Bool@H"]
  result: true
  tags: ["types"]
- id: "precise-648f05245faa"
  op: "precise"
  args: ["(Bool@L ->@? Bool@P) ->@Q Bool@H", "(Bool@L ->@C Bool@P) ->@Q Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "precise-54134b830638"
  op: "precise"
  args: ["Bool@A ->@B Bool@Q ->@H Bool@Q", "Bool@Q ->@? Bool@Q ->@H Bool@Q"]
  result: false
  tags: ["types", "negative"]
- id: "precise-c752f5f957bb"
  op: "precise"
  args: ["Bool@A ->@Q Bool@C ->@H Bool@P", "Bool@B ->@Q Bool@C ->@? Bool@P"]
  result: false
  tags: ["types", "negative"]
- id: "precise-9a23b77ee10e"
  op: "precise"
  args: ["(Bool@? ->@C Bool@P) ->@H Bool@H", "(Bool@? ->@? Bool@P) ->@H Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-79b78f290755"
  op: "precise"
  args: ["Bool@? ->@A Bool@C ->@B Bool@H", "Bool@? ->@? Bool@C ->@B Bool@H"]
  result: true
  tags: ["types"]
- id: "precise-431fae815edc"
  op: "precise"
  args: ["(Bool@? ->@A Bool@H) ->@A Bool@?", "(Bool@? ->@A Bool@H) ->@? Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-bbf056662687"
  op: "precise"
  args: ["Bool@A ->@P Bool@Q ->@Q Bool@B", "(Bool@A ->@A Bool@A) ->@P Bool@Q ->@Q Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-15e69865a8c2"
  op: "precise"
  args: ["(Bool@C ->@P Bool@?) ->@B Bool@C ->@B Bool@C", "(Bool@C ->@? Bool@?) ->@H Bool@? ->@B Bool@C"]
  result: false
  tags: ["types", "negative"]
- id: "precise-d2bc38b367f0"
  op: "precise"
  args: ["(Bool@H ->@H Bool@P) ->@A Bool@P ->@Q Bool@?", "(Bool@? ->@H Bool@?) ->@A Bool@P ->@Q Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-501fb056f686"
  op: "precise"
  args: ["(Bool@A ->@H Bool@A) ->@P Bool@H ->@Q Bool@B", "(Bool@A ->@? Bool@A) ->@? Bool@H ->@Q Bool@B"]
  result: true
  tags: ["types"]
- id: "precise-1dd31fe59894"
  op: "precise"
  args: ["(Bool@A ->@? Bool@L) ->@A Bool@H ->@C Bool@?", "(Bool@A ->@? Bool@L) ->@A Bool@H ->@C Bool@Q"]
  result: false
  tags: ["types", "negative"]
- id: "precise-f81b697b6d49"
  op: "precise"
  args: ["(Bool@P ->@P Bool@A) ->@Q Bool@? ->@P Bool@C", "(Bool@? ->@P Bool@?) ->@Q Bool@? ->@P Bool@C"]
  result: true
  tags: ["types"]
- id: "refine-bcd2dfe8203b"
  op: "refine"
  args: ["Bool@Q", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "refine-150a551e645f"
  op: "refine"
  args: ["Bool@L", "Bool@?"]
  result: "Bool@L"
  tags: ["types"]
- id: "refine-c47671224e68"
  op: "refine"
  args: ["Bool@C", "Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "refine-ab0636ab565b"
  op: "refine"
  args: ["Bool@A", "Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "refine-263d7b62065f"
  op: "refine"
  args: ["Bool@?", "Bool@L"]
  result: "Bool@L"
  tags: ["types"]
- id: "refine-e1eb4bbe4634"
  op: "refine"
  args: ["Bool@L ->@L Bool@?", "Bool@L ->@? Bool@A"]
  result: "Bool@L ->@L Bool@A"
  tags: ["types"]
- id: "refine-59ffbda8c285"
  op: "refine"
  args: ["Bool@L ->@? Bool@H", "Bool@L ->@P Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "refine-df26b757cd25"
  op: "refine"
  args: ["Bool@C ->@B Bool@P", "Bool@A ->@B Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "refine-3c5d6a73005c"
  op: "refine"
  args: ["Bool@C ->@L Bool@H", "Bool@C ->@L Bool@?"]
  result: "Bool@C ->@L Bool@H"
  tags: ["types"]
- id: "refine-0b822245ca22"
  op: "refine"
  args: ["Bool@C ->@C Bool@?", "Bool@? ->@? Bool@L"]
  result: "Bool@C ->@C Bool@L"
  tags: ["types"]
- id: "refine-1f67d13ac18b"
  op: "refine"
  args: ["Bool@C ->@H Bool@?", "Bool@? ->@H Bool@L"]
  result: "Bool@C ->@H Bool@L"
  tags: ["types"]
- id: "refine-4765a2fdb40f"
  op: "refine"
  args: ["Bool@C ->@? Bool@?", "Bool@? ->@C Bool@A"]
  result: "Bool@C ->@C Bool@A"
  tags: ["types"]
- id: "refine-f36bc331c2ba"
  op: "refine"
  args: ["Bool@H ->@C Bool@C", "Bool@? ->@C Bool@C"]
  result: "Bool@H ->@C Bool@C"
  tags: ["types"]
- id: "refine-bcfb75dbea4e"
  op: "refine"
  args: ["Bool@H ->@? Bool@B", "Bool@H ->@Q Bool@?"]
  result: "Bool@H ->@Q Bool@B"
  tags: ["types"]
- id: "refine-a4e33cacc07e"
  op: "refine"
  args: ["Bool@H ->@? Bool@C ->@P Bool@?", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "refine-e12a384e6d15"
  op: "refine"
  args: ["Bool@H ->@? Bool@P", "Bool@? ->@? Bool@P"]
  result: "Bool@H ->@? Bool@P"
  tags: ["types"]
- id: "refine-ae984f949dfe"
  op: "refine"
  args: ["Bool@A ->@L Bool@P", "Bool@C ->@? Bool@P"]
  result: null
  tags: ["types", "negative"]
- id: "refine-a79b9da07dca"
  op: "refine"
  args: ["Bool@P ->@B Bool@Q", "Bool@P ->@L Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "refine-0c976fd26f1f"
  op: "refine"
  args: ["Bool@P ->@H Bool@?", "Bool@? ->@? Bool@P"]
  result: "Bool@P ->@H Bool@P"
  tags: ["types"]
- id: "refine-faaeb18685aa"
  op: "refine"
  args: ["Bool@? ->@B Bool@B", "Bool@H ->@P Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "refine-6ba72aa08cd2"
  op: "refine"
  args: ["Bool@? ->@B Bool@Q", "Bool@? ->@B Bool@Q"]
  result: "Bool@? ->@B Bool@Q"
  tags: ["types"]
- id: "refine-7d9929e54edd"
  op: "refine"
  args: ["Bool@? ->@Q Bool@?", "Bool@B ->@? Bool@B"]
  result: "Bool@B ->@Q Bool@B"
  tags: ["types"]
- id: "refine-68a6edd42647"
  op: "refine"
  args: ["Bool@? ->@C Bool@C", "Bool@Q ->@C Bool@P"]
  result: null
  tags: ["types", "negative"]
- id: "refine-4e12bf12d06e"
  op: "refine"
  args: ["Bool@? ->@C Bool@?", "Bool@H ->@? Bool@A"]
  result: "Bool@H ->@C Bool@A"
  tags: ["types"]
- id: "refine-c771934cc5a8"
  op: "refine"
  args: ["Bool@? ->@C Bool@?", "Bool@P ->@? Bool@L"]
  result: "Bool@P ->@C Bool@L"
  tags: ["types"]
- id: "refine-75534a943884"
  op: "refine"
  args: ["Bool@? ->@A Bool@C", "Bool@Q ->@A Bool@?"]
  result: "Bool@Q ->@A Bool@C"
  tags: ["types"]
- id: "refine-0e7f844f88da"
  op: "refine"
  args: ["Bool@? ->@P Bool@B", "Bool@C ->@? Bool@B"]
  result: "Bool@C ->@P Bool@B"
  tags: ["types"]
- id: "refine-f86be76f532e"
  op: "refine"
  args: ["Bool@? ->@? Bool@A", "Bool@Q ->@? Bool@?"]
  result: "Bool@Q ->@? Bool@A"
  tags: ["types"]
- id: "refine-305eba547bed"
  op: "refine"
  args: ["Bool@Q ->@? Bool@Q ->@Q Bool@Q", "Bool@Q ->@B Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "refine-c18042656cad"
  op: "refine"
  args: ["Bool@C ->@H Bool@Q", "(Bool@C ->@C Bool@C) ->@H Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "refine-5a893b755eae"
  op: "refine"
  args: ["(Bool@? ->@? Bool@?) ->@? Bool@H", "Bool@H ->@A Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "refine-c20eb93a06e1"
  op: "refine"
  args: ["Bool@B ->@L Bool@Q ->@B Bool@?", "Bool@? ->@L Bool@Q ->@B Bool@H"]
  result: "Bool@B ->@L Bool@Q ->@B Bool@H"
  tags: ["types"]
- id: "refine-598d29e6fea0"
  op: "refine"
  args: ["Bool@Q ->@C Bool@Q ->@? Bool@?", "Bool@? ->@? Bool@Q ->@? Bool@C"]
  result: "Bool@Q ->@C Bool@Q ->@? Bool@C"
  tags: ["types"]
- id: "refine-da651efda7d7"
  op: "refine"
  args: ["(Bool@C ->@A Bool@H) ->@C Bool@?", "(Bool@? ->@? Bool@H) ->@? Bool@A"]
  result: "(Bool@C ->@A Bool@H) ->@C Bool@A"
  tags: ["types"]
- id: "refine-01644f3c9cfd"
  op: "refine"
  args: ["(Bool@C ->@? Bool@B) ->@? Bool@B", "(Bool@C ->@B Bool@C) ->@Q Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "refine-2b519397cbe2"
  op: "refine"
  args: ["(Bool@A ->@P Bool@?) ->@P Bool@?", "(Bool@A ->@P Bool@H) ->@? Bool@C"]
  result: "(Bool@A ->@P Bool@H) ->@P Bool@C"
  tags: ["types"]
- id: "refine-1e09906eef3b"
  op: "refine"
  args: ["Bool@P ->@? Bool@A ->@A Bool@C", "Bool@? ->@A Bool@A ->@A Bool@?"]
  result: "Bool@P ->@A Bool@A ->@A Bool@C"
  tags: ["types"]
- id: "refine-0fefe4e2a8d9"
  op: "refine"
  args: ["(Bool@? ->@B Bool@Q) ->@? Bool@?", "(Bool@P ->@? Bool@Q) ->@L Bool@P"]
  result: "(Bool@P ->@B Bool@Q) ->@L Bool@P"
  tags: ["types"]
- id: "refine-95d4f3ea00e9"
  op: "refine"
  args: ["(Bool@? ->@L Bool@A) ->@L Bool@P", "(Bool@C ->@L Bool@?) ->@L Bool@?"]
  result: "(Bool@C ->@L Bool@A) ->@L Bool@P"
  tags: ["types"]
- id: "refine-b4563051e6d4"
  op: "refine"
  args: ["Bool@? ->@A Bool@P ->@L Bool@P", "Bool@C ->@A Bool@Q ->@L Bool@P"]
  result: null
  tags: ["types", "negative"]
- id: "refine-69a8a032c0e7"
  op: "refine"
  args: ["Bool@? ->@? Bool@Q ->@C Bool@H", "Bool@B ->@A Bool@? ->@C Bool@H"]
  result: "Bool@B ->@A Bool@Q ->@C Bool@H"
  tags: ["types"]
- id: "refine-b718ecb797c9"
  op: "refine"
  args: ["Bool@B ->@C Bool@P ->@Q Bool@H ->@H Bool@H", "Bool@B ->@C Bool@P ->@Q Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "refine-bb4424952328"
  op: "refine"
  args: ["(Bool@C ->@? Bool@?) ->@H Bool@H ->@H Bool@L", "(Bool@? ->@? Bool@P) ->@H Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "refine-64a3f65ae441"
  op: "refine"
  args: ["(Bool@A ->@B Bool@A) ->@? Bool@L", "(Bool@A ->@B Bool@A) ->@? Bool@L ->@L Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "refine-665fd1b3a2aa"
  op: "refine"
  args: ["Bool@? ->@A (Bool@? ->@? Bool@?) ->@P Bool@?", "Bool@? ->@A Bool@? ->@P Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "refine-b55d31ddc8c9"
  op: "refine"
  args: ["(Bool@H ->@? Bool@B) ->@P Bool@A ->@? Bool@P", "(Bool@H ->@H Bool@?) ->@P Bool@A ->@? Bool@?"]
  result: "(Bool@H ->@H Bool@B) ->@P Bool@A ->@? Bool@P"
  tags: ["types"]
- id: "refine-99944990027d"
  op: "refine"
  args: ["(Bool@? ->@B Bool@C) ->@? Bool@? ->@B Bool@H", "(Bool@C ->@B Bool@C) ->@? Bool@P ->@? Bool@H"]
  result: "(Bool@C ->@B Bool@C) ->@? Bool@P ->@B Bool@H"
  tags: ["types"]
- id: "refine-988d93f3ca61"
  op: "refine"
  args: ["(Bool@? ->@B Bool@?) ->@? Bool@A ->@? Bool@L", "(Bool@A ->@? Bool@P) ->@A Bool@A ->@H Bool@L"]
  result: "(Bool@A ->@B Bool@P) ->@A Bool@A ->@H Bool@L"
  tags: ["types"]
- id: "refine-942df217c23d"
  op: "refine"
  args: ["(Bool@? ->@? Bool@H) ->@A Bool@H ->@? Bool@Q", "(Bool@? ->@Q Bool@H) ->@A Bool@? ->@P Bool@?"]
  result: "(Bool@? ->@Q Bool@H) ->@A Bool@H ->@P Bool@Q"
  tags: ["types"]
- id: "refine-c27c448cc8df"
  op: "refine"
  args: ["(Bool@? ->@? Bool@L) ->@Q Bool@C ->@P Bool@?", "(Bool@C ->@? Bool@? ->@? Bool@?) ->@Q Bool@C ->@P Bool@P"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-b3e9fd6c33ee"
  op: "interior.subtype"
  args: ["Bool@?", "Bool@Q"]
  result: "<Bool@?,Bool@Q>"
  tags: ["types"]
- id: "interior.subtype-7cda51e5ff5e"
  op: "interior.subtype"
  args: ["Bool@Q ->@Q Bool@A", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-966a8dcaeaf7"
  op: "interior.subtype"
  args: ["Bool@P", "Bool@? ->@? Bool@P"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-748777ae203d"
  op: "interior.subtype"
  args: ["Bool@? ->@C Bool@?", "Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-93930c46a59d"
  op: "interior.subtype"
  args: ["Bool@Q ->@Q Bool@H", "Bool@L ->@? Bool@H"]
  result: "<Bool@Q ->@Q Bool@H,Bool@L ->@? Bool@H>"
  tags: ["types"]
- id: "interior.subtype-dcd247c0cd3a"
  op: "interior.subtype"
  args: ["Bool@Q ->@H Bool@C", "Bool@B ->@? Bool@?"]
  result: "<Bool@Q ->@H Bool@C,Bool@B ->@H Bool@?>"
  tags: ["types"]
- id: "interior.subtype-e1f3a1178bb0"
  op: "interior.subtype"
  args: ["Bool@Q ->@H Bool@P", "Bool@? ->@? Bool@P"]
  result: "<Bool@Q ->@H Bool@P,Bool@? ->@H Bool@P>"
  tags: ["types"]
- id: "interior.subtype-b02fa4811f3d"
  op: "interior.subtype"
  args: ["Bool@Q ->@? Bool@P", "Bool@Q ->@B Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-ff0cb8a30d48"
  op: "interior.subtype"
  args: ["Bool@L ->@H Bool@A", "Bool@? ->@H Bool@Q"]
  result: "<Bool@L ->@H Bool@A,Bool@L ->@H Bool@Q>"
  tags: ["types"]
- id: "interior.subtype-30238e4525bf"
  op: "interior.subtype"
  args: ["Bool@L ->@H Bool@?", "Bool@L ->@? Bool@L"]
  result: "<Bool@L ->@H Bool@L,Bool@L ->@H Bool@L>"
  tags: ["types"]
- id: "interior.subtype-b97788706980"
  op: "interior.subtype"
  args: ["Bool@L ->@A Bool@A ->@C Bool@?", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-e5be56771af1"
  op: "interior.subtype"
  args: ["Bool@L ->@P Bool@P", "Bool@L ->@C Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-180b4a68fc93"
  op: "interior.subtype"
  args: ["Bool@L ->@? Bool@B", "Bool@? ->@L Bool@Q"]
  result: "<Bool@L ->@L Bool@B,Bool@L ->@L Bool@Q>"
  tags: ["types"]
- id: "interior.subtype-9bf4724d7bad"
  op: "interior.subtype"
  args: ["Bool@L ->@? Bool@Q", "Bool@C ->@? Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-816be8a171be"
  op: "interior.subtype"
  args: ["Bool@L ->@? Bool@Q", "Bool@? ->@H Bool@Q"]
  result: "<Bool@L ->@? Bool@Q,Bool@L ->@H Bool@Q>"
  tags: ["types"]
- id: "interior.subtype-4292946b50aa"
  op: "interior.subtype"
  args: ["Bool@L ->@? Bool@Q", "Bool@? ->@H Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-687aa1375752"
  op: "interior.subtype"
  args: ["Bool@L ->@? Bool@L", "Bool@? ->@? Bool@C"]
  result: "<Bool@L ->@? Bool@L,Bool@L ->@? Bool@C>"
  tags: ["types"]
- id: "interior.subtype-7e72524b300c"
  op: "interior.subtype"
  args: ["Bool@C ->@A Bool@?", "Bool@A ->@A Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-f4f8871925ac"
  op: "interior.subtype"
  args: ["Bool@C ->@? Bool@Q", "Bool@L ->@L Bool@?"]
  result: "<Bool@C ->@L Bool@Q,Bool@L ->@L Bool@?>"
  tags: ["types"]
- id: "interior.subtype-510e12a23507"
  op: "interior.subtype"
  args: ["Bool@H ->@H Bool@H", "Bool@? ->@? Bool@?"]
  result: "<Bool@H ->@H Bool@H,Bool@? ->@H Bool@H>"
  tags: ["types"]
- id: "interior.subtype-393b4993e129"
  op: "interior.subtype"
  args: ["Bool@A ->@B Bool@H", "Bool@A ->@B Bool@?"]
  result: "<Bool@A ->@B Bool@H,Bool@A ->@B Bool@H>"
  tags: ["types"]
- id: "interior.subtype-18d472bd3010"
  op: "interior.subtype"
  args: ["Bool@P ->@H Bool@L", "Bool@L ->@? Bool@?"]
  result: "<Bool@P ->@H Bool@L,Bool@L ->@H Bool@?>"
  tags: ["types"]
- id: "interior.subtype-669ad9e382b1"
  op: "interior.subtype"
  args: ["Bool@? ->@B Bool@H", "Bool@? ->@Q Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-ddfd84ca9460"
  op: "interior.subtype"
  args: ["Bool@? ->@B Bool@P", "Bool@H ->@? Bool@?"]
  result: "<Bool@H ->@B Bool@P,Bool@H ->@? Bool@?>"
  tags: ["types"]
- id: "interior.subtype-9fb817ff7976"
  op: "interior.subtype"
  args: ["Bool@? ->@H Bool@H", "Bool@Q ->@H Bool@?"]
  result: "<Bool@? ->@H Bool@H,Bool@Q ->@H Bool@H>"
  tags: ["types"]
- id: "interior.subtype-263d62095cab"
  op: "interior.subtype"
  args: ["Bool@? ->@H Bool@P", "Bool@H ->@? Bool@C"]
  result: "<Bool@H ->@H Bool@P,Bool@H ->@H Bool@C>"
  tags: ["types"]
- id: "interior.subtype-91ee07e46c39"
  op: "interior.subtype"
  args: ["Bool@? ->@P Bool@Q ->@? Bool@P", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-d40c8b2dc712"
  op: "interior.subtype"
  args: ["Bool@? ->@? Bool@A ->@C Bool@Q", "Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-e99f52c965e2"
  op: "interior.subtype"
  args: ["Bool@L ->@P Bool@C ->@C Bool@C", "Bool@L ->@P Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-adced20301d1"
  op: "interior.subtype"
  args: ["Bool@C ->@? Bool@? ->@? Bool@?", "Bool@L ->@? Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-5a6561feedec"
  op: "interior.subtype"
  args: ["Bool@? ->@? Bool@Q ->@Q Bool@Q", "Bool@? ->@H Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-58dff884b940"
  op: "interior.subtype"
  args: ["Bool@? ->@? Bool@Q", "Bool@? ->@P Bool@Q ->@Q Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-2fa43cc5855b"
  op: "interior.subtype"
  args: ["(Bool@Q ->@B Bool@L) ->@P Bool@H", "(Bool@Q ->@? Bool@L) ->@? Bool@?"]
  result: "<(Bool@Q ->@B Bool@L) ->@P Bool@H,(Bool@Q ->@? Bool@L) ->@? Bool@H>"
  tags: ["types"]
- id: "interior.subtype-42cfab6f9c8e"
  op: "interior.subtype"
  args: ["(Bool@Q ->@? Bool@B) ->@A Bool@P", "(Bool@? ->@L Bool@P) ->@H Bool@P"]
  result: "<(Bool@Q ->@? Bool@B) ->@A Bool@P,(Bool@? ->@L Bool@P) ->@H Bool@P>"
  tags: ["types"]
- id: "interior.subtype-535f547e4590"
  op: "interior.subtype"
  args: ["(Bool@Q ->@? Bool@?) ->@? Bool@A", "(Bool@L ->@? Bool@C) ->@Q Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-86391258d278"
  op: "interior.subtype"
  args: ["Bool@L ->@? Bool@L ->@L Bool@?", "Bool@L ->@L Bool@L ->@? Bool@C"]
  result: "<Bool@L ->@L Bool@L ->@L Bool@?,Bool@L ->@L Bool@L ->@? Bool@C>"
  tags: ["types"]
- id: "interior.subtype-51dfc25e5c55"
  op: "interior.subtype"
  args: ["Bool@C ->@C Bool@P ->@L Bool@H", "Bool@C ->@? Bool@P ->@L Bool@?"]
  result: "<Bool@C ->@C Bool@P ->@L Bool@H,Bool@C ->@? Bool@P ->@L Bool@H>"
  tags: ["types"]
- id: "interior.subtype-30243f0eeb5d"
  op: "interior.subtype"
  args: ["Bool@H ->@H Bool@? ->@B Bool@Q", "Bool@Q ->@H Bool@H ->@B Bool@H"]
  result: "<Bool@H ->@H Bool@H ->@B Bool@Q,Bool@Q ->@H Bool@H ->@B Bool@H>"
  tags: ["types"]
- id: "interior.subtype-61776af92aed"
  op: "interior.subtype"
  args: ["Bool@A ->@B Bool@H ->@P Bool@B", "Bool@A ->@B Bool@C ->@? Bool@?"]
  result: "<Bool@A ->@B Bool@H ->@P Bool@B,Bool@A ->@B Bool@C ->@? Bool@?>"
  tags: ["types"]
- id: "interior.subtype-9ebb923f66fc"
  op: "interior.subtype"
  args: ["Bool@A ->@B Bool@? ->@H Bool@?", "Bool@? ->@B Bool@? ->@? Bool@?"]
  result: "<Bool@A ->@B Bool@? ->@H Bool@?,Bool@? ->@B Bool@? ->@H Bool@?>"
  tags: ["types"]
- id: "interior.subtype-c344d78655bb"
  op: "interior.subtype"
  args: ["(Bool@P ->@? Bool@?) ->@Q Bool@A", "(Bool@H ->@? Bool@H) ->@Q Bool@?"]
  result: "<(Bool@P ->@? Bool@H) ->@Q Bool@A,(Bool@H ->@? Bool@H) ->@Q Bool@?>"
  tags: ["types"]
- id: "interior.subtype-6f072088ba94"
  op: "interior.subtype"
  args: ["Bool@? ->@B Bool@L ->@? Bool@H", "Bool@L ->@? Bool@L ->@? Bool@?"]
  result: "<Bool@? ->@B Bool@L ->@? Bool@H,Bool@L ->@? Bool@L ->@? Bool@H>"
  tags: ["types"]
- id: "interior.subtype-89ceb1a87431"
  op: "interior.subtype"
  args: ["(Bool@? ->@Q Bool@?) ->@C Bool@Q", "(Bool@Q ->@H Bool@P) ->@Q Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-841b7043ddd6"
  op: "interior.subtype"
  args: ["Bool@? ->@Q Bool@? ->@C Bool@C", "Bool@P ->@H Bool@L ->@C Bool@?"]
  result: "<Bool@? ->@Q Bool@? ->@C Bool@C,Bool@P ->@H Bool@L ->@C Bool@?>"
  tags: ["types"]
- id: "interior.subtype-b46a996ccab7"
  op: "interior.subtype"
  args: ["(Bool@Q ->@Q Bool@B) ->@B Bool@L ->@H Bool@B", "(Bool@H ->@? Bool@?) ->@? Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-16c0090f08e9"
  op: "interior.subtype"
  args: ["(Bool@P ->@? Bool@?) ->@? Bool@P ->@? Bool@Q", "(Bool@B ->@? Bool@?) ->@Q Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-f538ba720084"
  op: "interior.subtype"
  args: ["(Bool@C ->@? Bool@P) ->@A Bool@? ->@H Bool@L", "(Bool@? ->@A Bool@P) ->@A Bool@L ->@? Bool@?"]
  result: "<(Bool@C ->@? Bool@P) ->@A Bool@? ->@H Bool@L,(Bool@? ->@A Bool@P) ->@A Bool@L ->@H Bool@?>"
  tags: ["types"]
- id: "interior.subtype-2f4c42a0b0a4"
  op: "interior.subtype"
  args: ["(Bool@H ->@P Bool@?) ->@A Bool@? ->@L Bool@C", "(Bool@? ->@? Bool@C) ->@Q Bool@P ->@? Bool@Q"]
  result: "<(Bool@H ->@P Bool@?) ->@A Bool@? ->@L Bool@C,(Bool@H ->@? Bool@C) ->@Q Bool@P ->@? Bool@Q>"
  tags: ["types"]
- id: "interior.subtype-83897c20a0dc"
  op: "interior.subtype"
  args: ["(Bool@H ->@? Bool@Q) ->@? Bool@L ->@A Bool@?", "(Bool@? ->@L Bool@?) ->@H Bool@? ->@B Bool@?"]
  result: "<(Bool@H ->@? Bool@Q) ->@? Bool@L ->@A Bool@?,(Bool@H ->@L Bool@?) ->@H Bool@L ->@B Bool@?>"
  tags: ["types"]
- id: "interior.subtype-e06fa847558e"
  op: "interior.subtype"
  args: ["(Bool@? ->@B Bool@?) ->@A Bool@C ->@? Bool@P", "(Bool@Q ->@? Bool@?) ->@? Bool@L ->@L Bool@Q"]
  result: "<(Bool@? ->@B Bool@?) ->@A Bool@C ->@L Bool@P,(Bool@Q ->@? Bool@?) ->@? Bool@L ->@L Bool@Q>"
  tags: ["types"]
- id: "merge.subtype-43dceb595a32"
  op: "merge.subtype"
  args: ["Bool@B", "Bool@B", "Bool@Q"]
  result: "<Bool@B,Bool@Q>"
  tags: ["types"]
- id: "merge.subtype-90cc3ea3ab76"
  op: "merge.subtype"
  args: ["Bool@H", "Bool@L", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-52a7e0ade8a9"
  op: "merge.subtype"
  args: ["Bool@H", "Bool@P", "Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-bd423890484c"
  op: "merge.subtype"
  args: ["Bool@A", "Bool@H", "Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-4c59a5a5f43c"
  op: "merge.subtype"
  args: ["Bool@Q ->@Q Bool@Q", "Bool@Q", "Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-afbe3b61fb3d"
  op: "merge.subtype"
  args: ["Bool@C", "Bool@H", "Bool@? ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-a874dc674051"
  op: "merge.subtype"
  args: ["Bool@P", "Bool@? ->@A Bool@C", "Bool@? ->@? Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-1d31eca87deb"
  op: "merge.subtype"
  args: ["Bool@?", "Bool@C ->@Q Bool@Q", "Bool@C ->@? Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-ff9cf3549a7a"
  op: "merge.subtype"
  args: ["Bool@B ->@Q Bool@Q", "Bool@B ->@Q Bool@?", "Bool@? ->@Q Bool@?"]
  result: "<Bool@B ->@Q Bool@Q,Bool@? ->@Q Bool@?>"
  tags: ["types"]
- id: "merge.subtype-2a904726791e"
  op: "merge.subtype"
  args: ["Bool@B ->@? Bool@?", "Bool@? ->@Q Bool@A", "Bool@? ->@Q Bool@?"]
  result: "<Bool@B ->@? Bool@?,Bool@? ->@Q Bool@?>"
  tags: ["types"]
- id: "merge.subtype-2aeafd9109e0"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@?", "Bool@L ->@L Bool@A", "Bool@? ->@L Bool@H"]
  result: "<Bool@L ->@L Bool@?,Bool@L ->@L Bool@H>"
  tags: ["types"]
- id: "merge.subtype-fedf52ad6c33"
  op: "merge.subtype"
  args: ["Bool@L ->@A Bool@H", "Bool@L ->@Q Bool@?", "Bool@? ->@Q Bool@?"]
  result: "<Bool@L ->@A Bool@H,Bool@L ->@Q Bool@H>"
  tags: ["types"]
- id: "merge.subtype-097a7ce246a3"
  op: "merge.subtype"
  args: ["Bool@L ->@? Bool@P", "Bool@L ->@Q Bool@?", "Bool@? ->@? Bool@Q"]
  result: "<Bool@L ->@? Bool@P,Bool@L ->@? Bool@Q>"
  tags: ["types"]
- id: "merge.subtype-b5839473732c"
  op: "merge.subtype"
  args: ["Bool@L ->@? Bool@?", "Bool@B ->@A Bool@?", "Bool@? ->@A Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-6a166a9f1b71"
  op: "merge.subtype"
  args: ["Bool@C ->@H Bool@?", "Bool@? ->@? Bool@H", "Bool@? ->@? Bool@H"]
  result: "<Bool@C ->@H Bool@?,Bool@? ->@H Bool@H>"
  tags: ["types"]
- id: "merge.subtype-4c06dfd84970"
  op: "merge.subtype"
  args: ["Bool@C ->@? Bool@?", "Bool@H ->@C Bool@B", "Bool@L ->@? Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-6ed9440f3233"
  op: "merge.subtype"
  args: ["Bool@H ->@Q Bool@A", "Bool@? ->@Q Bool@H", "Bool@H ->@? Bool@?"]
  result: "<Bool@H ->@Q Bool@A,Bool@H ->@? Bool@H>"
  tags: ["types"]
- id: "merge.subtype-88a37333319a"
  op: "merge.subtype"
  args: ["Bool@A ->@C Bool@H", "Bool@A ->@A Bool@?", "Bool@? ->@L Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-964c17e490b6"
  op: "merge.subtype"
  args: ["Bool@A ->@? Bool@Q", "Bool@A ->@? Bool@Q", "Bool@? ->@? Bool@?"]
  result: "<Bool@A ->@? Bool@Q,Bool@? ->@? Bool@?>"
  tags: ["types"]
- id: "merge.subtype-bf235c4c8f37"
  op: "merge.subtype"
  args: ["Bool@A ->@? Bool@L", "Bool@L ->@? Bool@A", "Bool@? ->@Q Bool@Q"]
  result: "<Bool@A ->@? Bool@L,Bool@L ->@Q Bool@Q>"
  tags: ["types"]
- id: "merge.subtype-006999d85f81"
  op: "merge.subtype"
  args: ["Bool@P ->@L Bool@P", "Bool@P ->@P Bool@A", "Bool@P ->@A Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-fc14911fa486"
  op: "merge.subtype"
  args: ["Bool@P ->@H Bool@?", "Bool@P ->@H Bool@P", "Bool@P ->@? Bool@H"]
  result: "<Bool@P ->@H Bool@?,Bool@P ->@H Bool@H>"
  tags: ["types"]
- id: "merge.subtype-d22c9b5a7ae6"
  op: "merge.subtype"
  args: ["Bool@? ->@B Bool@?", "Bool@H ->@B Bool@C", "Bool@A ->@? Bool@Q"]
  result: "<Bool@H ->@B Bool@?,Bool@A ->@? Bool@Q>"
  tags: ["types"]
- id: "merge.subtype-57d17a4e84ba"
  op: "merge.subtype"
  args: ["Bool@? ->@Q Bool@?", "Bool@? ->@Q Bool@A", "Bool@? ->@Q Bool@B"]
  result: "<Bool@? ->@Q Bool@?,Bool@? ->@Q Bool@B>"
  tags: ["types"]
- id: "merge.subtype-310f2a3d42b5"
  op: "merge.subtype"
  args: ["Bool@? ->@C Bool@?", "Bool@P ->@H Bool@Q", "Bool@? ->@L Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-8d2d71fbbbb1"
  op: "merge.subtype"
  args: ["Bool@? ->@A Bool@H", "Bool@? ->@? Bool@?", "Bool@L ->@Q Bool@?"]
  result: "<Bool@? ->@A Bool@H,Bool@L ->@Q Bool@H>"
  tags: ["types"]
- id: "merge.subtype-0619dc6f1cc3"
  op: "merge.subtype"
  args: ["Bool@? ->@A Bool@?", "Bool@A ->@P Bool@B", "Bool@A ->@A Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-856f72f97f09"
  op: "merge.subtype"
  args: ["Bool@? ->@P Bool@?", "Bool@L ->@Q Bool@?", "Bool@? ->@L Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-0846dc5bda34"
  op: "merge.subtype"
  args: ["Bool@? ->@? Bool@H", "Bool@L ->@A Bool@H", "Bool@? ->@? Bool@?"]
  result: "<Bool@? ->@? Bool@H,Bool@L ->@? Bool@H>"
  tags: ["types"]
- id: "merge.subtype-82815aae0d97"
  op: "merge.subtype"
  args: ["Bool@? ->@? Bool@P", "Bool@H ->@H Bool@P", "Bool@A ->@? Bool@P"]
  result: "<Bool@H ->@? Bool@P,Bool@A ->@H Bool@P>"
  tags: ["types"]
- id: "merge.subtype-12d0bb48dc11"
  op: "merge.subtype"
  args: ["Bool@? ->@? Bool@P", "Bool@H ->@? Bool@?", "Bool@H ->@P Bool@?"]
  result: "<Bool@H ->@? Bool@P,Bool@H ->@P Bool@?>"
  tags: ["types"]
- id: "merge.subtype-14096a599a10"
  op: "merge.subtype"
  args: ["Bool@? ->@? Bool@?", "Bool@A ->@? Bool@C", "Bool@A ->@? Bool@C"]
  result: "<Bool@? ->@? Bool@?,Bool@A ->@? Bool@C>"
  tags: ["types"]
- id: "merge.subtype-8bd8ae3d701e"
  op: "merge.subtype"
  args: ["Bool@L ->@C Bool@?", "(Bool@? ->@? Bool@?) ->@C Bool@P", "Bool@L ->@C Bool@P"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-72869f103dc9"
  op: "merge.subtype"
  args: ["(Bool@C ->@L Bool@A) ->@A Bool@H", "Bool@A", "(Bool@C ->@L Bool@?) ->@Q Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-a76a13a902d6"
  op: "merge.subtype"
  args: ["(Bool@B ->@L Bool@Q) ->@P Bool@B", "(Bool@? ->@? Bool@C) ->@Q Bool@B", "(Bool@Q ->@? Bool@?) ->@Q Bool@B"]
  result: "<(Bool@B ->@L Bool@Q) ->@P Bool@B,(Bool@Q ->@L Bool@?) ->@Q Bool@B>"
  tags: ["types"]
- id: "merge.subtype-026add7e44e5"
  op: "merge.subtype"
  args: ["Bool@B ->@C Bool@L ->@A Bool@C", "Bool@B ->@C Bool@? ->@? Bool@?", "Bool@B ->@? Bool@? ->@? Bool@?"]
  result: "<Bool@B ->@C Bool@L ->@A Bool@C,Bool@B ->@? Bool@L ->@? Bool@?>"
  tags: ["types"]
- id: "merge.subtype-92d068014843"
  op: "merge.subtype"
  args: ["(Bool@B ->@H Bool@H) ->@? Bool@L", "(Bool@? ->@H Bool@?) ->@H Bool@Q", "(Bool@? ->@A Bool@B) ->@? Bool@Q"]
  result: "<(Bool@B ->@H Bool@H) ->@? Bool@L,(Bool@? ->@A Bool@B) ->@H Bool@Q>"
  tags: ["types"]
- id: "merge.subtype-bafd39293004"
  op: "merge.subtype"
  args: ["Bool@L ->@C Bool@C ->@? Bool@L", "Bool@L ->@? Bool@P ->@L Bool@?", "Bool@L ->@? Bool@P ->@? Bool@Q"]
  result: "<Bool@L ->@C Bool@C ->@L Bool@L,Bool@L ->@? Bool@P ->@? Bool@Q>"
  tags: ["types"]
- id: "merge.subtype-4871d9bb59b6"
  op: "merge.subtype"
  args: ["Bool@L ->@C Bool@? ->@B Bool@P", "Bool@? ->@? Bool@H ->@Q Bool@A", "Bool@L ->@? Bool@H ->@Q Bool@H"]
  result: "<Bool@L ->@C Bool@H ->@B Bool@P,Bool@L ->@? Bool@H ->@Q Bool@H>"
  tags: ["types"]
- id: "merge.subtype-26cfb2c1fd92"
  op: "merge.subtype"
  args: ["(Bool@L ->@? Bool@L) ->@A Bool@?", "(Bool@C ->@? Bool@?) ->@? Bool@?", "(Bool@C ->@? Bool@?) ->@Q Bool@Q"]
  result: "<(Bool@L ->@? Bool@L) ->@A Bool@?,(Bool@C ->@? Bool@L) ->@Q Bool@Q>"
  tags: ["types"]
- id: "merge.subtype-59a6f2ef12b6"
  op: "merge.subtype"
  args: ["(Bool@C ->@P Bool@C) ->@L Bool@L", "(Bool@C ->@A Bool@P) ->@L Bool@?", "(Bool@H ->@P Bool@P) ->@L Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-ad58434612ba"
  op: "merge.subtype"
  args: ["Bool@P ->@C Bool@C ->@? Bool@A", "Bool@P ->@Q Bool@L ->@? Bool@?", "Bool@L ->@Q Bool@? ->@B Bool@B"]
  result: "<Bool@P ->@C Bool@C ->@? Bool@A,Bool@L ->@Q Bool@L ->@B Bool@B>"
  tags: ["types"]
- id: "merge.subtype-3e5be313ac08"
  op: "merge.subtype"
  args: ["(Bool@? ->@H Bool@?) ->@A Bool@?", "(Bool@Q ->@A Bool@A) ->@A Bool@?", "(Bool@H ->@B Bool@?) ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-60ce969af936"
  op: "merge.subtype"
  args: ["Bool@? ->@P Bool@L ->@P Bool@P", "Bool@C ->@P Bool@C ->@Q Bool@?", "Bool@P ->@P Bool@? ->@Q Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-d06331c0d251"
  op: "merge.subtype"
  args: ["Bool@? ->@? Bool@? ->@B Bool@?", "Bool@A ->@P Bool@L ->@Q Bool@Q", "Bool@A ->@H Bool@? ->@Q Bool@?"]
  result: "<Bool@? ->@? Bool@? ->@B Bool@?,Bool@A ->@H Bool@L ->@Q Bool@?>"
  tags: ["types"]
- id: "merge.subtype-b7190884d7b5"
  op: "merge.subtype"
  args: ["(Bool@A ->@L Bool@P) ->@H Bool@C ->@L Bool@C", "(Bool@? ->@L Bool@?) ->@H Bool@? ->@C Bool@?", "(Bool@? ->@? Bool@?) ->@H Bool@P ->@C Bool@H"]
  result: "<(Bool@A ->@L Bool@P) ->@H Bool@C ->@L Bool@C,(Bool@? ->@L Bool@?) ->@H Bool@P ->@C Bool@H>"
  tags: ["types"]
- id: "merge.subtype-127ac8f82f5a"
  op: "merge.subtype"
  args: ["(Bool@P ->@A Bool@H) ->@? Bool@B ->@L Bool@?", "(Bool@? ->@? Bool@?) ->@H Bool@P ->@? Bool@B", "(Bool@? ->@? Bool@P) ->@? Bool@P ->@? Bool@H"]
  result: "<(Bool@P ->@A Bool@H) ->@? Bool@B ->@L Bool@?,(Bool@? ->@? Bool@P) ->@H Bool@P ->@? Bool@H>"
  tags: ["types"]
- id: "merge.subtype-fb8171a67531"
  op: "merge.subtype"
  args: ["(Bool@? ->@B Bool@C) ->@C Bool@H ->@A Bool@P", "(Bool@L ->@? Bool@?) ->@H Bool@Q ->@Q Bool@P", "(Bool@L ->@L Bool@?) ->@? Bool@Q ->@? Bool@H"]
  result: "<(Bool@L ->@B Bool@C) ->@C Bool@H ->@A Bool@P,(Bool@L ->@L Bool@?) ->@H Bool@Q ->@? Bool@H>"
  tags: ["types"]
- id: "merge.subtype-9cf337b5b892"
  op: "merge.subtype"
  args: ["(Bool@? ->@Q Bool@A) ->@C Bool@? ->@? Bool@H", "(Bool@B ->@? Bool@L) ->@C Bool@? ->@H Bool@?", "(Bool@? ->@? Bool@?) ->@Q Bool@P ->@H Bool@?"]
  result: "<(Bool@? ->@Q Bool@A) ->@C Bool@? ->@? Bool@H,(Bool@? ->@? Bool@L) ->@Q Bool@P ->@H Bool@H>"
  tags: ["types"]
- id: "merge.subtype-9c1f3b090b0d"
  op: "merge.subtype"
  args: ["(Bool@A ->@? Bool@?) ->@A Bool@B ->@? Bool@?", "(Bool@? ->@? Bool@?) ->@A Bool@B ->@Q Bool@H", "(Bool@Q ->@? Bool@?) ->@Q (Bool@? ->@? Bool@?) ->@? Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-57f9a8f4ced3"
  op: "compose.subtype"
  args: ["<Bool@L,Bool@L>", "<Bool@Q,Bool@Q>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-05fbb9680fe8"
  op: "compose.subtype"
  args: ["<Bool@L,Bool@?>", "<Bool@L,Bool@L>"]
  result: "<Bool@L,Bool@L>"
  tags: ["types"]
- id: "compose.subtype-e24c71626d4f"
  op: "compose.subtype"
  args: ["<Bool@?,Bool@Q>", "<Bool@Q,Bool@Q>"]
  result: "<Bool@?,Bool@Q>"
  tags: ["types"]
- id: "compose.subtype-9aa1f93f9ab4"
  op: "compose.subtype"
  args: ["<Bool@?,Bool@Q>", "<Bool@L,Bool@?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-01d3eeddb8cb"
  op: "compose.subtype"
  args: ["<Bool@B,Bool@H>", "<Bool@L ->@Q Bool@L,Bool@L ->@Q Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-dc36ba8b5dae"
  op: "compose.subtype"
  args: ["<Bool@B ->@L Bool@?,Bool@L ->@L Bool@Q>", "<Bool@? ->@L Bool@?,Bool@? ->@L Bool@?>"]
  result: "<Bool@B ->@L Bool@?,Bool@L ->@L Bool@?>"
  tags: ["types"]
- id: "compose.subtype-567bd1319f8e"
  op: "compose.subtype"
  args: ["<Bool@B ->@H Bool@?,Bool@? ->@H Bool@H>", "<Bool@P ->@H Bool@?,Bool@P ->@H Bool@?>"]
  result: "<Bool@B ->@H Bool@?,Bool@P ->@H Bool@H>"
  tags: ["types"]
- id: "compose.subtype-9069f5cd3d94"
  op: "compose.subtype"
  args: ["<Bool@B ->@? Bool@H,Bool@B ->@H Bool@H>", "<Bool@B ->@? Bool@?,Bool@P ->@? Bool@H>"]
  result: "<Bool@B ->@? Bool@H,Bool@P ->@H Bool@H>"
  tags: ["types"]
- id: "compose.subtype-11c98352f621"
  op: "compose.subtype"
  args: ["<Bool@Q ->@C Bool@L,Bool@L ->@? Bool@L>", "<Bool@? ->@P Bool@?,Bool@L ->@P Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-6f1c63a0a1e6"
  op: "compose.subtype"
  args: ["<Bool@Q ->@C Bool@A,Bool@A ->@C Bool@?>", "<Bool@A ->@C Bool@H,Bool@A ->@C Bool@H>"]
  result: "<Bool@Q ->@C Bool@A,Bool@A ->@C Bool@H>"
  tags: ["types"]
- id: "compose.subtype-242183fb9f1c"
  op: "compose.subtype"
  args: ["<Bool@Q ->@C Bool@P,Bool@? ->@C Bool@?>", "<Bool@Q ->@C Bool@B,Bool@? ->@C Bool@B>"]
  result: "<Bool@Q ->@C Bool@P,Bool@? ->@C Bool@B>"
  tags: ["types"]
- id: "compose.subtype-de2620341faa"
  op: "compose.subtype"
  args: ["<Bool@L ->@? Bool@?,Bool@L ->@Q Bool@?>", "<Bool@? ->@Q Bool@C,Bool@? ->@? Bool@H>"]
  result: "<Bool@L ->@? Bool@?,Bool@L ->@? Bool@H>"
  tags: ["types"]
- id: "compose.subtype-cc9467813f29"
  op: "compose.subtype"
  args: ["<Bool@L ->@? Bool@?,Bool@L ->@H Bool@?>", "<Bool@? ->@? Bool@A,Bool@L ->@H Bool@?>"]
  result: "<Bool@L ->@? Bool@?,Bool@L ->@H Bool@?>"
  tags: ["types"]
- id: "compose.subtype-1c678db4c5c5"
  op: "compose.subtype"
  args: ["<Bool@C ->@Q Bool@B,Bool@? ->@H Bool@Q>", "<Bool@? ->@? Bool@?,Bool@? ->@? Bool@?>"]
  result: "<Bool@C ->@Q Bool@B,Bool@? ->@H Bool@?>"
  tags: ["types"]
- id: "compose.subtype-8d3398cd7f5c"
  op: "compose.subtype"
  args: ["<Bool@C ->@Q Bool@A,Bool@C ->@? Bool@Q>", "<Bool@C ->@L Bool@Q,Bool@P ->@L Bool@?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-9d13a154499a"
  op: "compose.subtype"
  args: ["<Bool@C ->@H Bool@B,Bool@? ->@H Bool@?>", "<Bool@C ->@H Bool@L,Bool@? ->@H Bool@L>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-0d6b987a1460"
  op: "compose.subtype"
  args: ["<Bool@C ->@? Bool@P,Bool@C ->@? Bool@?>", "<Bool@? ->@L Bool@P,Bool@L ->@P Bool@P>"]
  result: "<Bool@C ->@L Bool@P,Bool@L ->@P Bool@P>"
  tags: ["types"]
- id: "compose.subtype-95b685982987"
  op: "compose.subtype"
  args: ["<Bool@H ->@? Bool@?,Bool@H ->@? Bool@?>", "<Bool@H ->@? Bool@Q,Bool@B ->@? Bool@Q>"]
  result: "<Bool@H ->@? Bool@?,Bool@B ->@? Bool@Q>"
  tags: ["types"]
- id: "compose.subtype-5f4d4ac88cdc"
  op: "compose.subtype"
  args: ["<Bool@A ->@? Bool@Q,Bool@A ->@? Bool@?>", "<Bool@? ->@Q Bool@H,Bool@P ->@Q Bool@H>"]
  result: "<Bool@A ->@? Bool@Q,Bool@P ->@Q Bool@H>"
  tags: ["types"]
- id: "compose.subtype-cf20a0d958d1"
  op: "compose.subtype"
  args: ["<Bool@P ->@B Bool@A,Bool@? ->@H Bool@A>", "<Bool@P ->@P Bool@A,Bool@P ->@C Bool@A>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-ca2acb05f4ed"
  op: "compose.subtype"
  args: ["<Bool@P ->@H Bool@A,Bool@L ->@H Bool@A>", "<Bool@H ->@? Bool@A,Bool@? ->@H Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-567148e8f26f"
  op: "compose.subtype"
  args: ["<Bool@P ->@? Bool@P,Bool@? ->@P Bool@P>", "<Bool@? ->@C Bool@P,Bool@L ->@? Bool@P>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-c80d3a694775"
  op: "compose.subtype"
  args: ["<Bool@? ->@Q Bool@?,Bool@? ->@Q Bool@?>", "<Bool@H ->@Q Bool@P,Bool@? ->@? Bool@?>"]
  result: "<Bool@H ->@Q Bool@?,Bool@? ->@? Bool@?>"
  tags: ["types"]
- id: "compose.subtype-555b2a826471"
  op: "compose.subtype"
  args: ["<Bool@? ->@L Bool@L,Bool@C ->@L Bool@B>", "<Bool@? ->@H Bool@B,Bool@P ->@H Bool@B>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-63f85fd9b52a"
  op: "compose.subtype"
  args: ["<Bool@? ->@L Bool@H,Bool@A ->@L Bool@H>", "<Bool@A ->@L Bool@H,Bool@A ->@L Bool@H>"]
  result: "<Bool@? ->@L Bool@H,Bool@A ->@L Bool@H>"
  tags: ["types"]
- id: "compose.subtype-82581721a5c8"
  op: "compose.subtype"
  args: ["<Bool@? ->@L Bool@?,Bool@A ->@H Bool@?>", "<Bool@? ->@? Bool@H,Bool@? ->@? Bool@H>"]
  result: "<Bool@? ->@L Bool@?,Bool@? ->@H Bool@H>"
  tags: ["types"]
- id: "compose.subtype-f74c3ef44157"
  op: "compose.subtype"
  args: ["<Bool@? ->@H Bool@Q,Bool@L ->@H Bool@?>", "<Bool@Q ->@H Bool@?,Bool@C ->@H Bool@Q>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-f24357552cc3"
  op: "compose.subtype"
  args: ["<Bool@? ->@H Bool@C,Bool@P ->@H Bool@C>", "<Bool@L ->@H Bool@?,Bool@L ->@H Bool@Q>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-25f9caeea5a7"
  op: "compose.subtype"
  args: ["<Bool@? ->@P Bool@?,Bool@A ->@P Bool@?>", "<Bool@L ->@P Bool@B,Bool@L ->@Q Bool@?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-3ab64fef9213"
  op: "compose.subtype"
  args: ["<Bool@? ->@? Bool@Q,Bool@? ->@P Bool@?>", "<Bool@P ->@? Bool@Q,Bool@P ->@Q Bool@Q>"]
  result: "<Bool@? ->@? Bool@Q,Bool@P ->@Q Bool@Q>"
  tags: ["types"]
- id: "compose.subtype-97a1d47bf9a0"
  op: "compose.subtype"
  args: ["<Bool@? ->@? Bool@L,Bool@? ->@? Bool@?>", "<Bool@L ->@? Bool@H,Bool@L ->@? Bool@H>"]
  result: "<Bool@? ->@? Bool@L,Bool@L ->@? Bool@H>"
  tags: ["types"]
- id: "compose.subtype-c8091497c1ab"
  op: "compose.subtype"
  args: ["<Bool@? ->@? Bool@?,Bool@B ->@? Bool@C>", "<Bool@B ->@L Bool@C,Bool@? ->@H Bool@C>"]
  result: "<Bool@? ->@L Bool@?,Bool@? ->@H Bool@C>"
  tags: ["types"]
- id: "compose.subtype-9b1acb4907f8"
  op: "compose.subtype"
  args: ["<Bool@? ->@? Bool@?,Bool@P ->@C Bool@?>", "<Bool@P ->@C Bool@?,Bool@P ->@H Bool@?>"]
  result: "<Bool@? ->@? Bool@?,Bool@P ->@H Bool@?>"
  tags: ["types"]
- id: "compose.subtype-f628e9d9a278"
  op: "compose.subtype"
  args: ["<(Bool@B ->@C Bool@?) ->@L Bool@?,(Bool@H ->@P Bool@Q) ->@L Bool@Q>", "<(Bool@? ->@P Bool@Q) ->@L Bool@Q,(Bool@C ->@? Bool@Q) ->@L Bool@Q>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-f13972bcaa14"
  op: "compose.subtype"
  args: ["<(Bool@B ->@A Bool@L) ->@C Bool@?,(Bool@? ->@A Bool@L) ->@H Bool@H>", "<(Bool@B ->@A Bool@L) ->@Q Bool@H,(Bool@? ->@P Bool@L) ->@Q Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-e25bccda8048"
  op: "compose.subtype"
  args: ["<Bool@B ->@? Bool@H ->@L Bool@L,Bool@B ->@? Bool@H ->@P Bool@B>", "<Bool@B ->@? Bool@H ->@P Bool@B,Bool@P ->@Q Bool@H ->@? Bool@B>"]
  result: "<Bool@B ->@? Bool@H ->@L Bool@L,Bool@P ->@Q Bool@H ->@? Bool@B>"
  tags: ["types"]
- id: "compose.subtype-800e3e11846b"
  op: "compose.subtype"
  args: ["<Bool@B ->@? Bool@?,Bool@? ->@C Bool@?>", "<(Bool@B ->@P Bool@Q) ->@B Bool@H ->@B Bool@?,(Bool@? ->@P Bool@Q) ->@Q Bool@? ->@Q Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-5d3a9d5e39c4"
  op: "compose.subtype"
  args: ["<(Bool@Q ->@A Bool@L) ->@C Bool@?,(Bool@? ->@A Bool@L) ->@Q Bool@?>", "<(Bool@Q ->@A Bool@?) ->@Q Bool@P,(Bool@H ->@? Bool@L) ->@? Bool@?>"]
  result: "<(Bool@Q ->@A Bool@L) ->@C Bool@?,(Bool@H ->@? Bool@L) ->@? Bool@?>"
  tags: ["types"]
- id: "compose.subtype-d139a8200e57"
  op: "compose.subtype"
  args: ["<(Bool@L ->@B Bool@?) ->@L Bool@B,(Bool@? ->@L Bool@P) ->@L Bool@B>", "<(Bool@L ->@L Bool@P) ->@L Bool@B,(Bool@? ->@L Bool@?) ->@A Bool@?>"]
  result: "<(Bool@L ->@B Bool@?) ->@L Bool@B,(Bool@? ->@L Bool@?) ->@A Bool@?>"
  tags: ["types"]
- id: "compose.subtype-71f1cb477e75"
  op: "compose.subtype"
  args: ["<(Bool@C ->@B Bool@Q) ->@? Bool@B,(Bool@C ->@? Bool@B) ->@Q Bool@B>", "<(Bool@C ->@A Bool@B) ->@? Bool@B,(Bool@C ->@A Bool@B) ->@? Bool@B>"]
  result: "<(Bool@C ->@B Bool@Q) ->@? Bool@B,(Bool@C ->@A Bool@B) ->@? Bool@B>"
  tags: ["types"]
- id: "compose.subtype-6e237df3df1a"
  op: "compose.subtype"
  args: ["<(Bool@H ->@? Bool@?) ->@H Bool@H,(Bool@H ->@B Bool@?) ->@H Bool@H>", "<(Bool@H ->@B Bool@H) ->@H Bool@?,(Bool@H ->@? Bool@H) ->@H Bool@?>"]
  result: "<(Bool@H ->@? Bool@H) ->@H Bool@H,(Bool@H ->@? Bool@H) ->@H Bool@H>"
  tags: ["types"]
- id: "compose.subtype-4f607ce00ed9"
  op: "compose.subtype"
  args: ["<(Bool@A ->@B Bool@B) ->@Q Bool@A,(Bool@? ->@B Bool@B) ->@Q Bool@?>", "<(Bool@? ->@B Bool@?) ->@Q Bool@A,(Bool@C ->@B Bool@?) ->@Q Bool@A>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-0a980aff5a01"
  op: "compose.subtype"
  args: ["<Bool@A ->@H Bool@A ->@? Bool@?,Bool@P ->@H Bool@P ->@? Bool@?>", "<Bool@? ->@H Bool@P ->@L Bool@?,Bool@L ->@H Bool@P ->@L Bool@Q>"]
  result: "<Bool@A ->@H Bool@A ->@L Bool@?,Bool@L ->@H Bool@P ->@L Bool@Q>"
  tags: ["types"]
- id: "compose.subtype-d6867e6b439a"
  op: "compose.subtype"
  args: ["<(Bool@P ->@A Bool@L) ->@H Bool@C,(Bool@P ->@? Bool@L) ->@H Bool@C>", "<(Bool@P ->@? Bool@L) ->@? Bool@?,(Bool@? ->@? Bool@L) ->@H Bool@?>"]
  result: "<(Bool@P ->@A Bool@L) ->@H Bool@C,(Bool@? ->@? Bool@L) ->@H Bool@?>"
  tags: ["types"]
- id: "compose.subtype-f89862f6b13d"
  op: "compose.subtype"
  args: ["<(Bool@? ->@L Bool@L) ->@L Bool@B,(Bool@H ->@L Bool@L) ->@L Bool@?>", "<(Bool@H ->@L Bool@C) ->@? Bool@Q,(Bool@H ->@L Bool@?) ->@P Bool@Q>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-048051a1eae4"
  op: "compose.subtype"
  args: ["<(Bool@? ->@L Bool@L) ->@L Bool@C,(Bool@? ->@L Bool@L) ->@P Bool@C>", "<(Bool@L ->@L Bool@?) ->@P Bool@C,(Bool@B ->@L Bool@L) ->@P Bool@Q>"]
  result: "<(Bool@L ->@L Bool@L) ->@L Bool@C,(Bool@B ->@L Bool@L) ->@P Bool@Q>"
  tags: ["types"]
- id: "compose.subtype-be18401d8858"
  op: "compose.subtype"
  args: ["<Bool@? ->@C Bool@L,Bool@C ->@C Bool@L>", "<(Bool@? ->@Q Bool@Q) ->@C Bool@A ->@L Bool@?,(Bool@A ->@? Bool@C) ->@H Bool@? ->@? Bool@Q>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-ff9d1c72b5f3"
  op: "compose.subtype"
  args: ["<Bool@? ->@? Bool@L ->@? Bool@C,Bool@P ->@? Bool@L ->@A Bool@C>", "<Bool@? ->@B Bool@? ->@? Bool@C,Bool@P ->@B Bool@? ->@A Bool@C>"]
  result: "<Bool@? ->@? Bool@L ->@? Bool@C,Bool@P ->@B Bool@L ->@A Bool@C>"
  tags: ["types"]
- id: "compose.subtype-b39504de0012"
  op: "compose.subtype"
  args: ["<(Bool@H ->@L Bool@?) ->@? Bool@? ->@L Bool@?,(Bool@H ->@L Bool@?) ->@? Bool@L ->@P Bool@?>", "<(Bool@H ->@L Bool@L) ->@L Bool@? ->@P Bool@?,(Bool@H ->@L Bool@L) ->@? Bool@L ->@? Bool@Q>"]
  result: "<(Bool@H ->@L Bool@?) ->@L Bool@? ->@L Bool@?,(Bool@H ->@L Bool@L) ->@? Bool@L ->@? Bool@Q>"
  tags: ["types"]
- id: "compose.subtype-769ae10a0c0a"
  op: "compose.subtype"
  args: ["<(Bool@A ->@? Bool@?) ->@C Bool@? ->@? Bool@Q,(Bool@Q ->@? Bool@C) ->@C Bool@A ->@? Bool@Q>", "<(Bool@L ->@B Bool@?) ->@C Bool@A ->@H Bool@Q,(Bool@H ->@P Bool@?) ->@C Bool@? ->@H Bool@H>"]
  result: null
  tags: ["types", "negative"]
