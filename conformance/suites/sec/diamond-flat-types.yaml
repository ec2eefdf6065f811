format: 1
lattice:
  name: "diamond"
  labels: ["L", "A", "B", "H"]
  covers:
    - ["L", "A"]
    - ["L", "B"]
    - ["A", "H"]
    - ["B", "H"]
abstraction: "flat"
semantics: "interval"
cases:
- id: "subtype-764aedfcbefe"
  op: "subtype"
  args: ["Bool@A", "Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-25d64750a445"
  op: "subtype"
  args: ["Bool@A", "Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-1de741031fa7"
  op: "subtype"
  args: ["Bool@?", "Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-e892ec022c28"
  op: "subtype"
  args: ["Bool@L ->@? Bool@A", "Bool@L ->@H Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-74d35153df6f"
  op: "subtype"
  args: ["Bool@L ->@? Bool@A", "Bool@? ->@H Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-a459b84d92dc"
  op: "subtype"
  args: ["Bool@A ->@? Bool@B", "Bool@? ->@B Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-5bc4dd6c6e65"
  op: "subtype"
  args: ["Bool@B ->@H Bool@A", "Bool@? ->@A Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-0b4b3a0d89cc"
  op: "subtype"
  args: ["Bool@? ->@L Bool@H", "Bool@B ->@? Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-09da10cf2a3f"
  op: "subtype"
  args: ["Bool@?", "Bool@? ->@B Bool@H ->@? Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-7ae8f23cb85f"
  op: "subtype"
  args: ["Bool@? ->@? Bool@?", "Bool@L ->@A Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-4abd3c28bb49"
  op: "subtype"
  args: ["Bool@? ->@A Bool@B", "(Bool@B ->@B Bool@B) ->@? Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-41be97dd9ecb"
  op: "subtype"
  args: ["(Bool@A ->@B Bool@L) ->@H Bool@?", "(Bool@? ->@? Bool@H) ->@H Bool@A"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-c1bd09f45c81"
  op: "subtype"
  args: ["(Bool@B ->@? Bool@B) ->@? Bool@A", "(Bool@B ->@? Bool@L) ->@L Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-e2fc7d4eaa50"
  op: "subtype"
  args: ["Bool@H ->@L Bool@? ->@H Bool@?", "Bool@B ->@H Bool@L ->@? Bool@B"]
  result: true
  tags: ["types"]
- id: "subtype-e3f027559c9d"
  op: "subtype"
  args: ["(Bool@? ->@B Bool@A) ->@? Bool@?", "(Bool@? ->@B Bool@A) ->@? Bool@? ->@? Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype_join-7b50f18e6972"
  op: "subtype_join"
  args: ["Bool@H ->@B Bool@H", "Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-6507d07812a1"
  op: "subtype_join"
  args: ["Bool@H ->@H Bool@B", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-9281006dcc6f"
  op: "subtype_join"
  args: ["Bool@?", "Bool@? ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-aca9d719646a"
  op: "subtype_join"
  args: ["Bool@H ->@? Bool@L", "Bool@B ->@L Bool@L"]
  result: "Bool@B ->@? Bool@L"
  tags: ["types"]
- id: "subtype_join-4e6f3103adee"
  op: "subtype_join"
  args: ["Bool@H ->@? Bool@B", "Bool@H ->@H Bool@A"]
  result: "Bool@H ->@H Bool@H"
  tags: ["types"]
- id: "subtype_join-6e7c5fe7bbc6"
  op: "subtype_join"
  args: ["Bool@H ->@? Bool@H", "Bool@L ->@B Bool@?"]
  result: "Bool@L ->@? Bool@H"
  tags: ["types"]
- id: "subtype_join-6e969d787188"
  op: "subtype_join"
  args: ["Bool@? ->@L Bool@H", "Bool@H ->@H Bool@?"]
  result: "Bool@? ->@H Bool@H"
  tags: ["types"]
- id: "subtype_join-905156bb4c90"
  op: "subtype_join"
  args: ["Bool@? ->@? Bool@?", "Bool@H ->@H Bool@?"]
  result: "Bool@? ->@H Bool@?"
  tags: ["types"]
- id: "subtype_join-e64e26562aa6"
  op: "subtype_join"
  args: ["Bool@H ->@B Bool@L", "(Bool@L ->@L Bool@L) ->@? Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-3bd71c6a2d8d"
  op: "subtype_join"
  args: ["Bool@? ->@? Bool@A", "(Bool@L ->@L Bool@L) ->@? Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-37cca43a2ec3"
  op: "subtype_join"
  args: ["(Bool@A ->@B Bool@H) ->@B Bool@H", "(Bool@? ->@L Bool@?) ->@? Bool@A"]
  result: "(Bool@? ->@L Bool@?) ->@? Bool@H"
  tags: ["types"]
- id: "subtype_join-91f02072d652"
  op: "subtype_join"
  args: ["Bool@B ->@? Bool@H ->@L Bool@H", "Bool@B ->@H Bool@L ->@? Bool@H"]
  result: "Bool@B ->@H Bool@L ->@? Bool@H"
  tags: ["types"]
- id: "subtype_join-0221d64c597f"
  op: "subtype_join"
  args: ["Bool@? ->@L Bool@B ->@H Bool@L", "Bool@? ->@? Bool@B ->@? Bool@?"]
  result: "Bool@? ->@? Bool@B ->@H Bool@?"
  tags: ["types"]
- id: "subtype_join-2d195fcd9532"
  op: "subtype_join"
  args: ["(Bool@B ->@H Bool@A) ->@? Bool@? ->@B Bool@L", "(Bool@B ->@? Bool@?) ->@B Bool@L ->@? Bool@A"]
  result: "(Bool@B ->@? Bool@?) ->@? Bool@L ->@? Bool@A"
  tags: ["types"]
- id: "subtype_join-30fcdb91ed9f"
  op: "subtype_join"
  args: ["(Bool@L ->@B Bool@L) ->@H Bool@B ->@A Bool@L", "(Bool@? ->@? Bool@L) ->@? (Bool@L ->@L Bool@L) ->@A Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-8f2314fe165b"
  op: "subtype_meet"
  args: ["Bool@L ->@L Bool@L", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-885918569a4f"
  op: "subtype_meet"
  args: ["Bool@H ->@? Bool@H", "Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-5eda548ae8bc"
  op: "subtype_meet"
  args: ["Bool@L ->@L Bool@L", "Bool@? ->@B Bool@B"]
  result: "Bool@? ->@L Bool@L"
  tags: ["types"]
- id: "subtype_meet-9bc0db2b97fc"
  op: "subtype_meet"
  args: ["Bool@A ->@B Bool@?", "Bool@L ->@L Bool@?"]
  result: "Bool@A ->@L Bool@?"
  tags: ["types"]
- id: "subtype_meet-51698925e51c"
  op: "subtype_meet"
  args: ["Bool@B ->@A Bool@B", "Bool@B ->@A Bool@?"]
  result: "Bool@B ->@A Bool@?"
  tags: ["types"]
- id: "subtype_meet-e765246f2413"
  op: "subtype_meet"
  args: ["Bool@? ->@L Bool@H", "Bool@B ->@A Bool@?"]
  result: "Bool@? ->@L Bool@?"
  tags: ["types"]
- id: "subtype_meet-9d817c4837d3"
  op: "subtype_meet"
  args: ["Bool@? ->@B Bool@A", "Bool@A ->@B Bool@?"]
  result: "Bool@? ->@B Bool@?"
  tags: ["types"]
- id: "subtype_meet-fec327657d64"
  op: "subtype_meet"
  args: ["Bool@? ->@? Bool@?", "Bool@? ->@L Bool@A"]
  result: "Bool@? ->@L Bool@?"
  tags: ["types"]
- id: "subtype_meet-7a0a49366e71"
  op: "subtype_meet"
  args: ["(Bool@? ->@L Bool@A) ->@? Bool@A", "(Bool@B ->@L Bool@?) ->@B Bool@A"]
  result: "(Bool@? ->@L Bool@?) ->@? Bool@A"
  tags: ["types"]
- id: "subtype_meet-b9b6c80056b4"
  op: "subtype_meet"
  args: ["(Bool@? ->@L Bool@B) ->@A Bool@B", "(Bool@A ->@? Bool@B) ->@A Bool@?"]
  result: "(Bool@? ->@? Bool@B) ->@A Bool@?"
  tags: ["types"]
- id: "subtype_meet-fa195f62752b"
  op: "subtype_meet"
  args: ["(Bool@? ->@A Bool@L) ->@H Bool@?", "(Bool@? ->@A Bool@?) ->@H Bool@B"]
  result: "(Bool@? ->@A Bool@?) ->@H Bool@?"
  tags: ["types"]
- id: "subtype_meet-0090a619287b"
  op: "subtype_meet"
  args: ["(Bool@A ->@H Bool@?) ->@H Bool@?", "(Bool@H ->@B Bool@L) ->@? Bool@B ->@B Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-7aa34a5080a8"
  op: "subtype_meet"
  args: ["Bool@? ->@A Bool@L ->@L Bool@A", "Bool@L ->@A Bool@L ->@? Bool@A ->@A Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-27b0e7f30a7c"
  op: "subtype_meet"
  args: ["(Bool@? ->@H Bool@?) ->@H Bool@B", "(Bool@B ->@? Bool@?) ->@H Bool@B ->@B Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-005e9343c3c1"
  op: "subtype_meet"
  args: ["(Bool@? ->@? Bool@?) ->@? Bool@A ->@? Bool@B", "Bool@B ->@L Bool@? ->@B Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "stamp-8399967505ab"
  op: "stamp"
  args: ["Bool@L", "H"]
  result: "Bool@H"
  tags: ["types"]
- id: "stamp-06ec5df12a3e"
  op: "stamp"
  args: ["Bool@A", "?"]
  result: "Bool@?"
  tags: ["types"]
- id: "stamp-c070ee628511"
  op: "stamp"
  args: ["Bool@?", "H"]
  result: "Bool@H"
  tags: ["types"]
- id: "stamp-bd15e6f13aee"
  op: "stamp"
  args: ["Bool@L ->@B Bool@A", "?"]
  result: "Bool@L ->@? Bool@A"
  tags: ["types"]
- id: "stamp-50293dd6f81c"
  op: "stamp"
  args: ["Bool@L ->@? Bool@?", "H"]
  result: "Bool@L ->@H Bool@?"
  tags: ["types"]
- id: "stamp-c95be91f3ff8"
  op: "stamp"
  args: ["Bool@B ->@L Bool@B", "?"]
  result: "Bool@B ->@? Bool@B"
  tags: ["types"]
- id: "stamp-8f4488c39a70"
  op: "stamp"
  args: ["Bool@H ->@L Bool@L", "H"]
  result: "Bool@H ->@H Bool@L"
  tags: ["types"]
- id: "stamp-c5e4d6742bef"
  op: "stamp"
  args: ["Bool@? ->@L Bool@B", "?"]
  result: "Bool@? ->@? Bool@B"
  tags: ["types"]
- id: "stamp-32dbb938c623"
  op: "stamp"
  args: ["Bool@? ->@L Bool@?", "?"]
  result: "Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "stamp-ae754b379bd5"
  op: "stamp"
  args: ["Bool@? ->@A Bool@A", "B"]
  result: "Bool@? ->@H Bool@A"
  tags: ["types"]
- id: "stamp-934c812425eb"
  op: "stamp"
  args: ["Bool@? ->@B Bool@?", "?"]
  result: "Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "stamp-8a8b377b7ff0"
  op: "stamp"
  args: ["(Bool@L ->@A Bool@L) ->@L Bool@A", "?"]
  result: "(Bool@L ->@A Bool@L) ->@? Bool@A"
  tags: ["types"]
- id: "stamp-d0425e67a899"
  op: "stamp"
  args: ["Bool@A ->@A Bool@A ->@L Bool@?", "?"]
  result: "Bool@A ->@? Bool@A ->@L Bool@?"
  tags: ["types"]
- id: "stamp-eaf0fba496ed"
  op: "stamp"
  args: ["(Bool@H ->@H Bool@B) ->@? Bool@?", "H"]
  result: "(Bool@H ->@H Bool@B) ->@H Bool@?"
  tags: ["types"]
- id: "stamp-43966cfc446e"
  op: "stamp"
  args: ["Bool@? ->@H Bool@? ->@H Bool@A", "L"]
  result: "Bool@? ->@H Bool@? ->@H Bool@A"
  tags: ["types"]
- id: "precise-66b7cf327340"
  op: "precise"
  args: ["Bool@A", "Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-9d056d9d9c8e"
  op: "precise"
  args: ["Bool@?", "Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-95abef4598fc"
  op: "precise"
  args: ["Bool@A ->@H Bool@H", "Bool@A ->@? Bool@H"]
  result: true
  tags: ["types"]
- id: "precise-d79393683209"
  op: "precise"
  args: ["Bool@A ->@H Bool@H", "Bool@? ->@H Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-560a34c68c5c"
  op: "precise"
  args: ["Bool@B ->@L Bool@H", "Bool@B ->@L Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "precise-01e9c803755a"
  op: "precise"
  args: ["Bool@B ->@H Bool@A", "Bool@B ->@H Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-62911584e465"
  op: "precise"
  args: ["Bool@H ->@L Bool@A", "Bool@? ->@L Bool@A"]
  result: true
  tags: ["types"]
- id: "precise-88d7fbdc8175"
  op: "precise"
  args: ["Bool@H ->@? Bool@A", "Bool@? ->@? Bool@A"]
  result: true
  tags: ["types"]
- id: "precise-2a013b8f279a"
  op: "precise"
  args: ["Bool@? ->@? Bool@H", "Bool@? ->@H Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-c5e56a132c15"
  op: "precise"
  args: ["Bool@? ->@? Bool@?", "Bool@H ->@L Bool@B"]
  result: false
  tags: ["types", "negative"]
- id: "precise-2571e7c8eac9"
  op: "precise"
  args: ["(Bool@L ->@H Bool@A) ->@A Bool@L", "(Bool@? ->@H Bool@A) ->@? Bool@L"]
  result: true
  tags: ["types"]
- id: "precise-0ddec0c41442"
  op: "precise"
  args: ["(Bool@L ->@? Bool@A) ->@? Bool@H ->@? Bool@A", "(Bool@? ->@? Bool@H) ->@? Bool@H ->@B Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-70aa14a7e63d"
  op: "precise"
  args: ["(Bool@A ->@H Bool@A) ->@? Bool@H ->@H Bool@B", "(Bool@? ->@? Bool@?) ->@? Bool@? ->@H Bool@B"]
  result: true
  tags: ["types"]
- id: "precise-25831185e334"
  op: "precise"
  args: ["(Bool@? ->@L Bool@?) ->@L Bool@? ->@? Bool@H", "(Bool@? ->@L Bool@?) ->@A Bool@? ->@H Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "precise-facf517e9a5c"
  op: "precise"
  args: ["(Bool@? ->@A Bool@L) ->@B Bool@A ->@A Bool@A", "(Bool@H ->@A Bool@?) ->@? Bool@A ->@A Bool@A"]
  result: false
  tags: ["types", "negative"]
- id: "refine-daa952d32e75"
  op: "refine"
  args: ["Bool@L ->@L Bool@L", "Bool@? ->@L Bool@L"]
  result: "Bool@L ->@L Bool@L"
  tags: ["types"]
- id: "refine-17a65f4de4d6"
  op: "refine"
  args: ["Bool@A ->@B Bool@?", "Bool@? ->@H Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "refine-1cde938e0004"
  op: "refine"
  args: ["Bool@B ->@B Bool@?", "Bool@? ->@B Bool@H"]
  result: "Bool@B ->@B Bool@H"
  tags: ["types"]
- id: "refine-68ce2b968be4"
  op: "refine"
  args: ["Bool@H ->@A Bool@?", "Bool@B ->@? Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "refine-4a0cf0b7e4b3"
  op: "refine"
  args: ["Bool@H ->@H Bool@?", "Bool@? ->@H Bool@H"]
  result: "Bool@H ->@H Bool@H"
  tags: ["types"]
- id: "refine-5386a89966b2"
  op: "refine"
  args: ["Bool@? ->@H Bool@H", "Bool@L ->@? Bool@?"]
  result: "Bool@L ->@H Bool@H"
  tags: ["types"]
- id: "refine-b4602dfb6698"
  op: "refine"
  args: ["Bool@? ->@? Bool@B", "Bool@H ->@H Bool@?"]
  result: "Bool@H ->@H Bool@B"
  tags: ["types"]
- id: "refine-df8bd9989eb8"
  op: "refine"
  args: ["(Bool@B ->@B Bool@B) ->@H Bool@B", "Bool@B ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "refine-db2d1acbb4c3"
  op: "refine"
  args: ["Bool@L ->@L Bool@H ->@A Bool@H", "Bool@? ->@A Bool@H ->@A Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "refine-372f19af670a"
  op: "refine"
  args: ["Bool@L ->@H Bool@H ->@? Bool@H", "Bool@? ->@H Bool@H ->@B Bool@H"]
  result: "Bool@L ->@H Bool@H ->@B Bool@H"
  tags: ["types"]
- id: "refine-56d64298527a"
  op: "refine"
  args: ["Bool@A ->@A Bool@A ->@A Bool@?", "Bool@? ->@A Bool@A ->@L Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "refine-7cff67b394c6"
  op: "refine"
  args: ["(Bool@A ->@B Bool@?) ->@B Bool@H", "(Bool@? ->@B Bool@L) ->@B Bool@?"]
  result: "(Bool@A ->@B Bool@L) ->@B Bool@H"
  tags: ["types"]
- id: "refine-180784c17e02"
  op: "refine"
  args: ["(Bool@? ->@A Bool@B) ->@? Bool@L", "(Bool@H ->@A Bool@?) ->@? Bool@L"]
  result: "(Bool@H ->@A Bool@B) ->@? Bool@L"
  tags: ["types"]
- id: "refine-539218d4b32b"
  op: "refine"
  args: ["(Bool@A ->@A Bool@?) ->@? Bool@L ->@B Bool@L", "(Bool@A ->@? Bool@B) ->@? Bool@? ->@? Bool@?"]
  result: "(Bool@A ->@A Bool@B) ->@? Bool@L ->@B Bool@L"
  tags: ["types"]
- id: "refine-f2186f084160"
  op: "refine"
  args: ["(Bool@B ->@? Bool@A) ->@? Bool@L ->@L Bool@A", "(Bool@B ->@? Bool@A) ->@H Bool@? ->@B Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-f5ee0e02a705"
  op: "interior.subtype"
  args: ["Bool@H", "Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-fd1707f7795d"
  op: "interior.subtype"
  args: ["Bool@?", "Bool@H ->@H Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-a8d3e5add705"
  op: "interior.subtype"
  args: ["Bool@?", "Bool@? ->@? Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-ebfc4c27b1d9"
  op: "interior.subtype"
  args: ["Bool@L ->@L Bool@A", "Bool@? ->@H Bool@?"]
  result: "<Bool@L ->@L Bool@A,Bool@L ->@H Bool@?>"
  tags: ["types"]
- id: "interior.subtype-047970fbd427"
  op: "interior.subtype"
  args: ["Bool@L ->@A Bool@H", "Bool@L ->@H Bool@?"]
  result: "<Bool@L ->@A Bool@H,Bool@L ->@H Bool@H>"
  tags: ["types"]
- id: "interior.subtype-084b98084188"
  op: "interior.subtype"
  args: ["Bool@L ->@A Bool@?", "Bool@B ->@A Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-39942a531d6b"
  op: "interior.subtype"
  args: ["Bool@L ->@H Bool@H", "Bool@L ->@B Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-9f12e1c6f3bd"
  op: "interior.subtype"
  args: ["Bool@B ->@L Bool@?", "Bool@B ->@? Bool@L"]
  result: "<Bool@B ->@L Bool@L,Bool@B ->@? Bool@L>"
  tags: ["types"]
- id: "interior.subtype-8404bb708bec"
  op: "interior.subtype"
  args: ["Bool@L ->@? Bool@A", "Bool@? ->@H Bool@? ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-6a4a2656af36"
  op: "interior.subtype"
  args: ["Bool@A ->@A Bool@H ->@A Bool@H", "Bool@? ->@H Bool@H ->@? Bool@H"]
  result: "<Bool@A ->@A Bool@H ->@A Bool@H,Bool@? ->@H Bool@H ->@? Bool@H>"
  tags: ["types"]
- id: "interior.subtype-a9ee6cc944df"
  op: "interior.subtype"
  args: ["Bool@B ->@? Bool@H ->@? Bool@A", "Bool@? ->@L Bool@B ->@H Bool@A"]
  result: "<Bool@B ->@L Bool@H ->@? Bool@A,Bool@? ->@L Bool@B ->@H Bool@A>"
  tags: ["types"]
- id: "interior.subtype-e8d0197d8268"
  op: "interior.subtype"
  args: ["(Bool@H ->@H Bool@B) ->@? Bool@?", "(Bool@? ->@? Bool@B) ->@H Bool@?"]
  result: "<(Bool@H ->@H Bool@B) ->@? Bool@?,(Bool@H ->@? Bool@B) ->@H Bool@?>"
  tags: ["types"]
- id: "interior.subtype-d843ebec5b0c"
  op: "interior.subtype"
  args: ["(Bool@H ->@? Bool@A) ->@? Bool@B", "(Bool@? ->@H Bool@?) ->@A Bool@H"]
  result: "<(Bool@H ->@H Bool@A) ->@? Bool@B,(Bool@H ->@H Bool@?) ->@A Bool@H>"
  tags: ["types"]
- id: "interior.subtype-adcbfdcbefd5"
  op: "interior.subtype"
  args: ["Bool@? ->@? Bool@A ->@H Bool@L", "Bool@L ->@L Bool@L ->@? Bool@L"]
  result: "<Bool@? ->@L Bool@A ->@H Bool@L,Bool@L ->@L Bool@L ->@H Bool@L>"
  tags: ["types"]
- id: "interior.subtype-dedd507be81a"
  op: "interior.subtype"
  args: ["(Bool@L ->@? Bool@B) ->@H Bool@H ->@L Bool@H", "(Bool@L ->@B Bool@?) ->@H Bool@H ->@? Bool@?"]
  result: "<(Bool@L ->@? Bool@B) ->@H Bool@H ->@L Bool@H,(Bool@L ->@B Bool@?) ->@H Bool@H ->@? Bool@H>"
  tags: ["types"]
- id: "merge.subtype-6ec45e2e9be5"
  op: "merge.subtype"
  args: ["Bool@H", "Bool@?", "Bool@H ->@H Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-1bea14740eb6"
  op: "merge.subtype"
  args: ["Bool@B ->@A Bool@H", "Bool@A ->@A Bool@?", "Bool@? ->@A Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-ca72cdec5dce"
  op: "merge.subtype"
  args: ["Bool@? ->@L Bool@?", "Bool@H ->@A Bool@?", "Bool@? ->@? Bool@?"]
  result: "<Bool@H ->@L Bool@?,Bool@? ->@? Bool@?>"
  tags: ["types"]
- id: "merge.subtype-adfe523e85c2"
  op: "merge.subtype"
  args: ["Bool@? ->@A Bool@B", "Bool@A ->@? Bool@?", "Bool@L ->@? Bool@B"]
  result: "<Bool@? ->@A Bool@B,Bool@L ->@? Bool@B>"
  tags: ["types"]
- id: "merge.subtype-494bdca138d7"
  op: "merge.subtype"
  args: ["Bool@? ->@A Bool@H", "Bool@? ->@A Bool@H", "Bool@B ->@A Bool@?"]
  result: "<Bool@? ->@A Bool@H,Bool@B ->@A Bool@H>"
  tags: ["types"]
- id: "merge.subtype-b46c597db2d4"
  op: "merge.subtype"
  args: ["Bool@? ->@B Bool@A", "Bool@L ->@B Bool@?", "Bool@? ->@B Bool@A"]
  result: "<Bool@? ->@B Bool@A,Bool@L ->@B Bool@A>"
  tags: ["types"]
- id: "merge.subtype-0ec2ab906223"
  op: "merge.subtype"
  args: ["Bool@? ->@? Bool@H", "Bool@L ->@B Bool@?", "Bool@? ->@B Bool@?"]
  result: "<Bool@? ->@? Bool@H,Bool@L ->@B Bool@H>"
  tags: ["types"]
- id: "merge.subtype-4363fdbcace2"
  op: "merge.subtype"
  args: ["Bool@? ->@? Bool@?", "Bool@L ->@? Bool@B", "Bool@L ->@H Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-aec753ae27f4"
  op: "merge.subtype"
  args: ["Bool@L ->@B Bool@A ->@? Bool@L", "Bool@L ->@? Bool@L ->@H Bool@?", "Bool@L ->@B Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-fd3eb712838d"
  op: "merge.subtype"
  args: ["(Bool@H ->@L Bool@L) ->@B Bool@?", "(Bool@? ->@L Bool@L) ->@A Bool@?", "(Bool@H ->@L Bool@?) ->@B Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-caeba961a33b"
  op: "merge.subtype"
  args: ["(Bool@? ->@A Bool@?) ->@L Bool@B", "(Bool@? ->@? Bool@?) ->@A Bool@?", "(Bool@L ->@? Bool@L) ->@? Bool@H"]
  result: "<(Bool@L ->@A Bool@?) ->@L Bool@B,(Bool@L ->@? Bool@L) ->@? Bool@H>"
  tags: ["types"]
- id: "merge.subtype-15c9469fc965"
  op: "merge.subtype"
  args: ["Bool@? ->@H Bool@? ->@? Bool@B", "Bool@A ->@? Bool@L ->@H Bool@B", "Bool@A ->@? Bool@L ->@A Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-150e94bc4cb5"
  op: "merge.subtype"
  args: ["(Bool@? ->@? Bool@?) ->@L Bool@H", "(Bool@B ->@? Bool@H) ->@? Bool@H", "(Bool@H ->@L Bool@A) ->@A Bool@H"]
  result: "<(Bool@? ->@? Bool@H) ->@L Bool@H,(Bool@H ->@L Bool@A) ->@A Bool@H>"
  tags: ["types"]
- id: "merge.subtype-b4d896f91608"
  op: "merge.subtype"
  args: ["(Bool@H ->@B Bool@?) ->@A Bool@B ->@H Bool@?", "(Bool@? ->@L Bool@A) ->@A Bool@L ->@? Bool@?", "(Bool@H ->@? Bool@?) ->@A Bool@? ->@? Bool@?"]
  result: "<(Bool@H ->@B Bool@?) ->@A Bool@B ->@H Bool@?,(Bool@H ->@L Bool@?) ->@A Bool@L ->@H Bool@?>"
  tags: ["types"]
- id: "merge.subtype-1ac31e3b846c"
  op: "merge.subtype"
  args: ["(Bool@? ->@H Bool@B) ->@? Bool@B ->@L Bool@?", "(Bool@L ->@B Bool@B) ->@? Bool@? ->@L Bool@?", "(Bool@L ->@B Bool@B) ->@H Bool@L ->@? Bool@H"]
  result: "<(Bool@L ->@H Bool@B) ->@? Bool@B ->@L Bool@?,(Bool@L ->@B Bool@B) ->@H Bool@L ->@? Bool@H>"
  tags: ["types"]
- id: "compose.subtype-768fca81a832"
  op: "compose.subtype"
  args: ["<Bool@H,Bool@H>", "<Bool@L,Bool@L>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-556652e41c90"
  op: "compose.subtype"
  args: ["<Bool@A ->@? Bool@A,Bool@A ->@? Bool@?>", "<Bool@A ->@L Bool@?,Bool@L ->@? Bool@?>"]
  result: "<Bool@A ->@L Bool@A,Bool@L ->@? Bool@?>"
  tags: ["types"]
- id: "compose.subtype-a8bed2ea1d3c"
  op: "compose.subtype"
  args: ["<Bool@B ->@L Bool@A,Bool@? ->@? Bool@?>", "<Bool@B ->@? Bool@L,Bool@? ->@H Bool@A>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-d701ecdc6f4b"
  op: "compose.subtype"
  args: ["<Bool@B ->@A Bool@?,Bool@B ->@? Bool@A>", "<Bool@B ->@H Bool@H,Bool@L ->@H Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-059040c2becf"
  op: "compose.subtype"
  args: ["<Bool@H ->@L Bool@?,Bool@A ->@L Bool@?>", "<Bool@A ->@? Bool@L,Bool@L ->@H Bool@H>"]
  result: "<Bool@H ->@L Bool@L,Bool@L ->@H Bool@H>"
  tags: ["types"]
- id: "compose.subtype-000c9a229269"
  op: "compose.subtype"
  args: ["<Bool@? ->@L Bool@L,Bool@? ->@? Bool@?>", "<Bool@B ->@B Bool@L,Bool@B ->@B Bool@L>"]
  result: "<Bool@? ->@L Bool@L,Bool@B ->@B Bool@L>"
  tags: ["types"]
- id: "compose.subtype-ddf115711f57"
  op: "compose.subtype"
  args: ["<Bool@? ->@? Bool@A,Bool@L ->@? Bool@A>", "<Bool@? ->@? Bool@A,Bool@? ->@H Bool@?>"]
  result: "<Bool@? ->@? Bool@A,Bool@L ->@H Bool@?>"
  tags: ["types"]
- id: "compose.subtype-d007d0a368e2"
  op: "compose.subtype"
  args: ["<Bool@B ->@L Bool@L,Bool@B ->@? Bool@H>", "<(Bool@H ->@L Bool@L) ->@B Bool@H,(Bool@H ->@L Bool@L) ->@? Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-f544d47cc183"
  op: "compose.subtype"
  args: ["<Bool@L ->@? Bool@H ->@A Bool@A,Bool@L ->@? Bool@H ->@H Bool@H>", "<Bool@? ->@? Bool@? ->@H Bool@?,Bool@? ->@? Bool@B ->@H Bool@H>"]
  result: "<Bool@L ->@? Bool@H ->@A Bool@A,Bool@L ->@? Bool@B ->@H Bool@H>"
  tags: ["types"]
- id: "compose.subtype-1a4c72252b9e"
  op: "compose.subtype"
  args: ["<Bool@A ->@A Bool@? ->@L Bool@?,Bool@A ->@A Bool@B ->@? Bool@H>", "<Bool@? ->@A Bool@? ->@? Bool@?,Bool@L ->@A Bool@? ->@H Bool@?>"]
  result: "<Bool@A ->@A Bool@? ->@L Bool@?,Bool@L ->@A Bool@? ->@H Bool@H>"
  tags: ["types"]
- id: "compose.subtype-8eb8ec0df02f"
  op: "compose.subtype"
  args: ["<Bool@H ->@B Bool@B ->@L Bool@?,Bool@H ->@? Bool@? ->@? Bool@?>", "<Bool@B ->@? Bool@? ->@L Bool@B,Bool@L ->@B Bool@L ->@H Bool@?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-0f0686a09bfc"
  op: "compose.subtype"
  args: ["<(Bool@H ->@B Bool@H) ->@H Bool@?,(Bool@H ->@? Bool@H) ->@H Bool@H>", "<(Bool@? ->@L Bool@H) ->@H Bool@H,(Bool@? ->@L Bool@H) ->@H Bool@H>"]
  result: "<(Bool@H ->@B Bool@H) ->@H Bool@?,(Bool@H ->@L Bool@H) ->@H Bool@H>"
  tags: ["types"]
- id: "compose.subtype-65357c8b5f50"
  op: "compose.subtype"
  args: ["<Bool@? ->@A Bool@A ->@A Bool@L,Bool@A ->@H Bool@? ->@? Bool@L>", "<Bool@A ->@H Bool@L ->@A Bool@A,Bool@? ->@H Bool@L ->@? Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-39234a61cc2d"
  op: "compose.subtype"
  args: ["<(Bool@A ->@L Bool@?) ->@B Bool@? ->@? Bool@?,(Bool@A ->@L Bool@L) ->@H Bool@B ->@? Bool@H>", "<(Bool@? ->@? Bool@L) ->@H Bool@B ->@? Bool@H,(Bool@H ->@? Bool@L) ->@H Bool@? ->@? Bool@H>"]
  result: "<(Bool@A ->@L Bool@?) ->@B Bool@? ->@? Bool@?,(Bool@H ->@L Bool@L) ->@H Bool@? ->@? Bool@H>"
  tags: ["types"]
- id: "compose.subtype-b06950f86d0e"
  op: "compose.subtype"
  args: ["<(Bool@H ->@? Bool@A) ->@H Bool@A ->@? Bool@A,(Bool@H ->@L Bool@?) ->@H Bool@? ->@H Bool@?>", "<(Bool@H ->@L Bool@?) ->@H Bool@A ->@? Bool@A,(Bool@H ->@L Bool@A) ->@H Bool@L ->@? Bool@A>"]
  result: "<(Bool@H ->@? Bool@A) ->@H Bool@A ->@? Bool@A,(Bool@H ->@L Bool@A) ->@H Bool@L ->@H Bool@A>"
  tags: ["types"]
