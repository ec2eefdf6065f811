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
abstraction: "interval"
semantics: "interval"
cases:
- id: "flows-6a11feefa9cf"
  op: "flows"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "flows-0043d2b8204d"
  op: "flows"
  args: ["B", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-8eac305f16a4"
  op: "flows"
  args: ["B", "[L,C]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-e4b9cc661f9c"
  op: "flows"
  args: ["B", "[L,A]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-f8f0c18ed9b6"
  op: "flows"
  args: ["B", "[L,P]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-ecec761c1016"
  op: "flows"
  args: ["B", "[P,C]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-c8a583b2ba10"
  op: "flows"
  args: ["B", "[P,H]"]
  result: true
  tags: ["labels"]
- id: "flows-4531ae301e90"
  op: "flows"
  args: ["B", "?"]
  result: true
  tags: ["labels"]
- id: "flows-4c539869ecb6"
  op: "flows"
  args: ["Q", "Q"]
  result: true
  tags: ["labels"]
- id: "flows-29974e869db3"
  op: "flows"
  args: ["Q", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-3bbcba3cd930"
  op: "flows"
  args: ["Q", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-9f48fd7e1ddf"
  op: "flows"
  args: ["Q", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-990478b7e2da"
  op: "flows"
  args: ["Q", "[L,B]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-81f8245e9ce5"
  op: "flows"
  args: ["Q", "[P,C]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-8f5525ab925c"
  op: "flows"
  args: ["Q", "[P,A]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-f6bdd65eec4f"
  op: "flows"
  args: ["Q", "?"]
  result: true
  tags: ["labels"]
- id: "flows-49333ac5c52b"
  op: "flows"
  args: ["L", "Q"]
  result: true
  tags: ["labels"]
- id: "flows-c8c8575c4c5e"
  op: "flows"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "flows-ba871c25c767"
  op: "flows"
  args: ["L", "H"]
  result: true
  tags: ["labels"]
- id: "flows-178b3286864b"
  op: "flows"
  args: ["L", "[P,Q]"]
  result: true
  tags: ["labels"]
- id: "flows-00dff7df3572"
  op: "flows"
  args: ["L", "[P,H]"]
  result: true
  tags: ["labels"]
- id: "flows-f3d57aa578b8"
  op: "flows"
  args: ["C", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-3554d171b4dc"
  op: "flows"
  args: ["C", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-2f2d94126ec2"
  op: "flows"
  args: ["C", "C"]
  result: true
  tags: ["labels"]
- id: "flows-8cf7d403fc07"
  op: "flows"
  args: ["C", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-0d07ea87be50"
  op: "flows"
  args: ["C", "[L,C]"]
  result: true
  tags: ["labels"]
- id: "flows-4998687654f1"
  op: "flows"
  args: ["C", "[L,P]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-0bf5c4d2a186"
  op: "flows"
  args: ["C", "[C,Q]"]
  result: true
  tags: ["labels"]
- id: "flows-7885ffed9da0"
  op: "flows"
  args: ["C", "[P,B]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-054fee3e1ed8"
  op: "flows"
  args: ["C", "[P,Q]"]
  result: true
  tags: ["labels"]
- id: "flows-914951ad3fc6"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-ee08b3ca2efa"
  op: "flows"
  args: ["H", "[B,Q]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-abe60103d421"
  op: "flows"
  args: ["H", "[B,H]"]
  result: true
  tags: ["labels"]
- id: "flows-4e42d838c08c"
  op: "flows"
  args: ["H", "[L,C]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-5bb2916b87fb"
  op: "flows"
  args: ["H", "[L,A]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-5447ea5f9ebe"
  op: "flows"
  args: ["H", "[A,B]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-9de2345410c4"
  op: "flows"
  args: ["H", "[P,Q]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-8ed98a4bbb7e"
  op: "flows"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "flows-1aa0ac113b6d"
  op: "flows"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "flows-3a1e289eacba"
  op: "flows"
  args: ["A", "[P,B]"]
  result: true
  tags: ["labels"]
- id: "flows-b98669e01f37"
  op: "flows"
  args: ["P", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-7eb788b67f0c"
  op: "flows"
  args: ["P", "?"]
  result: true
  tags: ["labels"]
- id: "flows-fa4522183e8f"
  op: "flows"
  args: ["[B,Q]", "[P,C]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-d2509b4e3f77"
  op: "flows"
  args: ["[B,H]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-9e1892ed27b7"
  op: "flows"
  args: ["[B,H]", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-ee907a272bd0"
  op: "flows"
  args: ["[B,H]", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-99b4a69f824a"
  op: "flows"
  args: ["[Q,H]", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-6bd2b66d095f"
  op: "flows"
  args: ["[Q,H]", "H"]
  result: true
  tags: ["labels"]
- id: "flows-10941bc7bab6"
  op: "flows"
  args: ["[Q,H]", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-31f5d1139e96"
  op: "flows"
  args: ["[Q,H]", "[A,B]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-8ef9d93a024a"
  op: "flows"
  args: ["[L,B]", "[Q,H]"]
  result: true
  tags: ["labels"]
- id: "flows-05cca237a8ec"
  op: "flows"
  args: ["[L,B]", "[A,H]"]
  result: true
  tags: ["labels"]
- id: "flows-7965ec26067b"
  op: "flows"
  args: ["[L,B]", "[P,Q]"]
  result: true
  tags: ["labels"]
- id: "flows-88a250c3b7b8"
  op: "flows"
  args: ["[L,Q]", "L"]
  result: true
  tags: ["labels"]
- id: "flows-731b95512510"
  op: "flows"
  args: ["[L,Q]", "[L,Q]"]
  result: true
  tags: ["labels"]
- id: "flows-5bc9afe30b61"
  op: "flows"
  args: ["[L,Q]", "[L,C]"]
  result: true
  tags: ["labels"]
- id: "flows-31e8486e054f"
  op: "flows"
  args: ["[L,Q]", "[L,A]"]
  result: true
  tags: ["labels"]
- id: "flows-9c2e07c30184"
  op: "flows"
  args: ["[L,Q]", "[P,A]"]
  result: true
  tags: ["labels"]
- id: "flows-fdda42478fe6"
  op: "flows"
  args: ["[L,C]", "[A,B]"]
  result: true
  tags: ["labels"]
- id: "flows-4bf7987ed003"
  op: "flows"
  args: ["[L,C]", "[P,C]"]
  result: true
  tags: ["labels"]
- id: "flows-d867b3d56b34"
  op: "flows"
  args: ["[L,A]", "[P,H]"]
  result: true
  tags: ["labels"]
- id: "flows-e974dcff4e41"
  op: "flows"
  args: ["[C,Q]", "C"]
  result: true
  tags: ["labels"]
- id: "flows-a337f8d941bb"
  op: "flows"
  args: ["[C,Q]", "[L,P]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-01476b68c8c5"
  op: "flows"
  args: ["[C,Q]", "[C,Q]"]
  result: true
  tags: ["labels"]
- id: "flows-c15f2fb9b1fd"
  op: "flows"
  args: ["[C,Q]", "[A,Q]"]
  result: true
  tags: ["labels"]
- id: "flows-a0091ca3f778"
  op: "flows"
  args: ["[C,Q]", "[A,H]"]
  result: true
  tags: ["labels"]
- id: "flows-67284cf08204"
  op: "flows"
  args: ["[C,H]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-f39288fc821d"
  op: "flows"
  args: ["[C,H]", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-1fb67516f9a3"
  op: "flows"
  args: ["[C,H]", "[B,H]"]
  result: true
  tags: ["labels"]
- id: "flows-153e6bb808a4"
  op: "flows"
  args: ["[C,H]", "[L,B]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-bab99cd50f10"
  op: "flows"
  args: ["[C,H]", "[A,B]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-3340b38d0180"
  op: "flows"
  args: ["[C,H]", "[A,H]"]
  result: true
  tags: ["labels"]
- id: "flows-f10a1c52d98f"
  op: "flows"
  args: ["[A,B]", "B"]
  result: true
  tags: ["labels"]
- id: "flows-46bc0fb19628"
  op: "flows"
  args: ["[A,B]", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-a8b2245ed8d8"
  op: "flows"
  args: ["[A,B]", "H"]
  result: true
  tags: ["labels"]
- id: "flows-60c6eda091d2"
  op: "flows"
  args: ["[A,Q]", "[B,Q]"]
  result: true
  tags: ["labels"]
- id: "flows-ac22442cfcc9"
  op: "flows"
  args: ["[A,Q]", "[L,C]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-dc07d45be624"
  op: "flows"
  args: ["[A,Q]", "?"]
  result: true
  tags: ["labels"]
- id: "flows-98bb16005229"
  op: "flows"
  args: ["[A,H]", "H"]
  result: true
  tags: ["labels"]
- id: "flows-ede8ce7ecf50"
  op: "flows"
  args: ["[A,H]", "[L,P]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-cc4bc5acf787"
  op: "flows"
  args: ["[A,H]", "[A,H]"]
  result: true
  tags: ["labels"]
- id: "flows-f5d364f33ef9"
  op: "flows"
  args: ["[P,B]", "[P,B]"]
  result: true
  tags: ["labels"]
- id: "flows-89e6bacc9b7d"
  op: "flows"
  args: ["[P,Q]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-12fc4488f7c4"
  op: "flows"
  args: ["[P,C]", "B"]
  result: true
  tags: ["labels"]
- id: "flows-c4af63c65bbe"
  op: "flows"
  args: ["[P,C]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-44f437080ca2"
  op: "flows"
  args: ["[P,C]", "?"]
  result: true
  tags: ["labels"]
- id: "flows-0df9d3159a52"
  op: "flows"
  args: ["[P,H]", "B"]
  result: true
  tags: ["labels"]
- id: "flows-3e6c557e6bcc"
  op: "flows"
  args: ["[P,H]", "C"]
  result: true
  tags: ["labels"]
- id: "flows-5278108e26b0"
  op: "flows"
  args: ["[P,H]", "[B,Q]"]
  result: true
  tags: ["labels"]
- id: "flows-c9e710f82b6d"
  op: "flows"
  args: ["[P,H]", "[P,H]"]
  result: true
  tags: ["labels"]
- id: "flows-7e9fda41301e"
  op: "flows"
  args: ["[P,A]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-a3ca9d6bc81d"
  op: "flows"
  args: ["[P,A]", "[L,B]"]
  result: true
  tags: ["labels"]
- id: "flows-75459cab31b5"
  op: "flows"
  args: ["?", "Q"]
  result: true
  tags: ["labels"]
- id: "flows-79a6afeb47a8"
  op: "flows"
  args: ["?", "P"]
  result: true
  tags: ["labels"]
- id: "flows-1a46750ff251"
  op: "flows"
  args: ["?", "[B,H]"]
  result: true
  tags: ["labels"]
- id: "flows-0b47ffb4ba37"
  op: "flows"
  args: ["?", "[Q,H]"]
  result: true
  tags: ["labels"]
- id: "flows-a7c0f6b1e9fd"
  op: "flows"
  args: ["?", "[L,Q]"]
  result: true
  tags: ["labels"]
- id: "flows-2f43aa6458fb"
  op: "flows"
  args: ["?", "[C,H]"]
  result: true
  tags: ["labels"]
- id: "flows-d4313925913a"
  op: "flows"
  args: ["?", "[P,B]"]
  result: true
  tags: ["labels"]
- id: "flows-0d581d6e9fd6"
  op: "flows"
  args: ["?", "?"]
  result: true
  tags: ["labels"]
- id: "join-4da0a77cc65f"
  op: "join"
  args: ["B", "H"]
  result: "H"
  tags: ["labels"]
- id: "join-252f9a918afd"
  op: "join"
  args: ["B", "[L,Q]"]
  result: "[B,Q]"
  tags: ["labels"]
- id: "join-7d683279075c"
  op: "join"
  args: ["B", "[C,Q]"]
  result: "Q"
  tags: ["labels"]
- id: "join-db09546bb125"
  op: "join"
  args: ["B", "[A,H]"]
  result: "[B,H]"
  tags: ["labels"]
- id: "join-13b29cb2cc5e"
  op: "join"
  args: ["B", "[P,Q]"]
  result: "[B,Q]"
  tags: ["labels"]
- id: "join-e80938eecabf"
  op: "join"
  args: ["B", "?"]
  result: "[B,H]"
  tags: ["labels"]
- id: "join-919dea5cf4cc"
  op: "join"
  args: ["Q", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "join-8b57c136fb34"
  op: "join"
  args: ["Q", "[B,H]"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-d8cb70da25cc"
  op: "join"
  args: ["Q", "[A,B]"]
  result: "Q"
  tags: ["labels"]
- id: "join-c25c29b21c14"
  op: "join"
  args: ["Q", "[P,H]"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-f4f89da647f4"
  op: "join"
  args: ["Q", "?"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-b4536a252983"
  op: "join"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "join-e25a071b8269"
  op: "join"
  args: ["L", "[L,A]"]
  result: "[L,A]"
  tags: ["labels"]
- id: "join-3174e3747243"
  op: "join"
  args: ["C", "B"]
  result: "Q"
  tags: ["labels"]
- id: "join-b97f17d146a3"
  op: "join"
  args: ["C", "[B,H]"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-f1883d0c5d65"
  op: "join"
  args: ["C", "[L,B]"]
  result: "[C,Q]"
  tags: ["labels"]
- id: "join-5bd65a5d0fd1"
  op: "join"
  args: ["C", "[L,Q]"]
  result: "[C,Q]"
  tags: ["labels"]
- id: "join-042e4239c2f0"
  op: "join"
  args: ["C", "[L,A]"]
  result: "[C,Q]"
  tags: ["labels"]
- id: "join-e8b21734eae3"
  op: "join"
  args: ["C", "[A,Q]"]
  result: "Q"
  tags: ["labels"]
- id: "join-61517c363179"
  op: "join"
  args: ["C", "[A,H]"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-42c8aa8ff893"
  op: "join"
  args: ["C", "[P,B]"]
  result: "[C,Q]"
  tags: ["labels"]
- id: "join-8ba303dc5df4"
  op: "join"
  args: ["C", "[P,Q]"]
  result: "[C,Q]"
  tags: ["labels"]
- id: "join-2addab332f7e"
  op: "join"
  args: ["C", "[P,H]"]
  result: "[C,H]"
  tags: ["labels"]
- id: "join-26ceb4c65e5c"
  op: "join"
  args: ["C", "?"]
  result: "[C,H]"
  tags: ["labels"]
- id: "join-a3a5c921d729"
  op: "join"
  args: ["A", "C"]
  result: "Q"
  tags: ["labels"]
- id: "join-13ed350f6555"
  op: "join"
  args: ["A", "P"]
  result: "A"
  tags: ["labels"]
- id: "join-a7196747b715"
  op: "join"
  args: ["A", "[L,B]"]
  result: "[A,B]"
  tags: ["labels"]
- id: "join-1166c48cac48"
  op: "join"
  args: ["A", "[L,Q]"]
  result: "[A,Q]"
  tags: ["labels"]
- id: "join-5001c9676337"
  op: "join"
  args: ["A", "[L,C]"]
  result: "[A,Q]"
  tags: ["labels"]
- id: "join-85e1610c2bd5"
  op: "join"
  args: ["A", "[C,H]"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-e97e715917c7"
  op: "join"
  args: ["A", "[P,B]"]
  result: "[A,B]"
  tags: ["labels"]
- id: "join-2e9821a2cd3e"
  op: "join"
  args: ["A", "[P,Q]"]
  result: "[A,Q]"
  tags: ["labels"]
- id: "join-701c55e3b792"
  op: "join"
  args: ["A", "[P,H]"]
  result: "[A,H]"
  tags: ["labels"]
- id: "join-524555b0c92a"
  op: "join"
  args: ["A", "?"]
  result: "[A,H]"
  tags: ["labels"]
- id: "join-76f70d2dca8c"
  op: "join"
  args: ["P", "[L,Q]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "join-175e27d5c7ec"
  op: "join"
  args: ["P", "[L,C]"]
  result: "[P,C]"
  tags: ["labels"]
- id: "join-aa4b2a1d2887"
  op: "join"
  args: ["P", "[L,A]"]
  result: "[P,A]"
  tags: ["labels"]
- id: "join-582b59646336"
  op: "join"
  args: ["P", "[L,P]"]
  result: "P"
  tags: ["labels"]
- id: "join-a7174b7ebef2"
  op: "join"
  args: ["P", "?"]
  result: "[P,H]"
  tags: ["labels"]
- id: "join-7145131220dc"
  op: "join"
  args: ["[B,H]", "Q"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-e5b6fbced926"
  op: "join"
  args: ["[B,H]", "C"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-459c24b2badd"
  op: "join"
  args: ["[B,H]", "[Q,H]"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-ee17c5a188c5"
  op: "join"
  args: ["[B,H]", "[C,H]"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-54a463bcbc34"
  op: "join"
  args: ["[B,H]", "[P,H]"]
  result: "[B,H]"
  tags: ["labels"]
- id: "join-046148c489d3"
  op: "join"
  args: ["[L,B]", "C"]
  result: "[C,Q]"
  tags: ["labels"]
- id: "join-07ee4191dd39"
  op: "join"
  args: ["[L,B]", "A"]
  result: "[A,B]"
  tags: ["labels"]
- id: "join-af41fdec9526"
  op: "join"
  args: ["[L,B]", "P"]
  result: "[P,B]"
  tags: ["labels"]
- id: "join-dd994f8601a3"
  op: "join"
  args: ["[L,B]", "[P,A]"]
  result: "[P,B]"
  tags: ["labels"]
- id: "join-84c97bea5fa6"
  op: "join"
  args: ["[L,Q]", "C"]
  result: "[C,Q]"
  tags: ["labels"]
- id: "join-8e4179e277f9"
  op: "join"
  args: ["[L,Q]", "P"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "join-c14303839683"
  op: "join"
  args: ["[L,Q]", "[A,B]"]
  result: "[A,Q]"
  tags: ["labels"]
- id: "join-ffcb20053235"
  op: "join"
  args: ["[L,Q]", "[P,B]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "join-6e536997b569"
  op: "join"
  args: ["[L,C]", "B"]
  result: "[B,Q]"
  tags: ["labels"]
- id: "join-cfd3a503a9a8"
  op: "join"
  args: ["[L,C]", "P"]
  result: "[P,C]"
  tags: ["labels"]
- id: "join-3706e10b2e4d"
  op: "join"
  args: ["[L,C]", "[L,B]"]
  result: "[L,Q]"
  tags: ["labels"]
- id: "join-e8bd028d72f3"
  op: "join"
  args: ["[L,C]", "[P,B]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "join-d6584c100ed9"
  op: "join"
  args: ["[L,C]", "[P,A]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "join-c0edf9d4fd47"
  op: "join"
  args: ["[L,A]", "C"]
  result: "[C,Q]"
  tags: ["labels"]
- id: "join-65e31472f699"
  op: "join"
  args: ["[L,A]", "P"]
  result: "[P,A]"
  tags: ["labels"]
- id: "join-5e2aa70e4917"
  op: "join"
  args: ["[C,Q]", "B"]
  result: "Q"
  tags: ["labels"]
- id: "join-c0030392b366"
  op: "join"
  args: ["[C,Q]", "[B,H]"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-b46c4cca443a"
  op: "join"
  args: ["[C,Q]", "[P,H]"]
  result: "[C,H]"
  tags: ["labels"]
- id: "join-7abfb81b99a2"
  op: "join"
  args: ["[C,Q]", "?"]
  result: "[C,H]"
  tags: ["labels"]
- id: "join-7d4fffb88d27"
  op: "join"
  args: ["[C,H]", "Q"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-9e5f8acf55cf"
  op: "join"
  args: ["[C,H]", "A"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-b563744048cc"
  op: "join"
  args: ["[C,H]", "[B,Q]"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-66ec5b4d2c56"
  op: "join"
  args: ["[C,H]", "[B,H]"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-6b1e8065d232"
  op: "join"
  args: ["[A,B]", "[L,Q]"]
  result: "[A,Q]"
  tags: ["labels"]
- id: "join-035ae3a4853a"
  op: "join"
  args: ["[A,B]", "[P,H]"]
  result: "[A,H]"
  tags: ["labels"]
- id: "join-2c7fd213c659"
  op: "join"
  args: ["[A,B]", "?"]
  result: "[A,H]"
  tags: ["labels"]
- id: "join-4e129a7f194b"
  op: "join"
  args: ["[A,Q]", "B"]
  result: "[B,Q]"
  tags: ["labels"]
- id: "join-4ad1fb2309b2"
  op: "join"
  args: ["[A,Q]", "[P,H]"]
  result: "[A,H]"
  tags: ["labels"]
- id: "join-a4478fd09c79"
  op: "join"
  args: ["[A,H]", "B"]
  result: "[B,H]"
  tags: ["labels"]
- id: "join-e99b520d5096"
  op: "join"
  args: ["[A,H]", "Q"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-f33344247dcf"
  op: "join"
  args: ["[A,H]", "A"]
  result: "[A,H]"
  tags: ["labels"]
- id: "join-d70c15243ef7"
  op: "join"
  args: ["[A,H]", "[C,H]"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-b2ef53b111e0"
  op: "join"
  args: ["[P,B]", "[L,Q]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "join-5d9f93b20811"
  op: "join"
  args: ["[P,Q]", "B"]
  result: "[B,Q]"
  tags: ["labels"]
- id: "join-91dbf2696744"
  op: "join"
  args: ["[P,Q]", "C"]
  result: "[C,Q]"
  tags: ["labels"]
- id: "join-f045535fd834"
  op: "join"
  args: ["[P,Q]", "A"]
  result: "[A,Q]"
  tags: ["labels"]
- id: "join-17eeca206fdb"
  op: "join"
  args: ["[P,Q]", "P"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "join-d15dbfbaa860"
  op: "join"
  args: ["[P,Q]", "?"]
  result: "[P,H]"
  tags: ["labels"]
- id: "join-509644184889"
  op: "join"
  args: ["[P,C]", "[L,Q]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "join-0ee9897296c0"
  op: "join"
  args: ["[P,C]", "?"]
  result: "[P,H]"
  tags: ["labels"]
- id: "join-e3f682e6dd5c"
  op: "join"
  args: ["[P,H]", "B"]
  result: "[B,H]"
  tags: ["labels"]
- id: "join-5c39c1d562f3"
  op: "join"
  args: ["[P,H]", "Q"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-ecf6595c9d62"
  op: "join"
  args: ["[P,H]", "C"]
  result: "[C,H]"
  tags: ["labels"]
- id: "join-13ba10c984bf"
  op: "join"
  args: ["[P,H]", "A"]
  result: "[A,H]"
  tags: ["labels"]
- id: "join-7a25b77d370c"
  op: "join"
  args: ["[P,H]", "[A,B]"]
  result: "[A,H]"
  tags: ["labels"]
- id: "join-8c29d54b6baa"
  op: "join"
  args: ["[P,A]", "[A,H]"]
  result: "[A,H]"
  tags: ["labels"]
- id: "join-e723eda2d376"
  op: "join"
  args: ["?", "B"]
  result: "[B,H]"
  tags: ["labels"]
- id: "join-7af0946555cf"
  op: "join"
  args: ["?", "Q"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-858c1f7d6273"
  op: "join"
  args: ["?", "C"]
  result: "[C,H]"
  tags: ["labels"]
- id: "join-59417ac2df22"
  op: "join"
  args: ["?", "A"]
  result: "[A,H]"
  tags: ["labels"]
- id: "join-3e4ef85d0b60"
  op: "join"
  args: ["?", "P"]
  result: "[P,H]"
  tags: ["labels"]
- id: "join-8cf7e415b954"
  op: "join"
  args: ["?", "[C,Q]"]
  result: "[C,H]"
  tags: ["labels"]
- id: "join-def685ae3790"
  op: "join"
  args: ["?", "[A,B]"]
  result: "[A,H]"
  tags: ["labels"]
- id: "join-453aec5889fd"
  op: "join"
  args: ["?", "[P,Q]"]
  result: "[P,H]"
  tags: ["labels"]
- id: "join-314bc9ab80fb"
  op: "join"
  args: ["?", "[P,C]"]
  result: "[P,H]"
  tags: ["labels"]
- id: "join-0c3c2d27dd9d"
  op: "join"
  args: ["?", "[P,A]"]
  result: "[P,H]"
  tags: ["labels"]
- id: "meet-af03963c2a13"
  op: "meet"
  args: ["B", "C"]
  result: "P"
  tags: ["labels"]
- id: "meet-cab99d6d73cb"
  op: "meet"
  args: ["B", "[L,Q]"]
  result: "[L,B]"
  tags: ["labels"]
- id: "meet-47c766ab22b8"
  op: "meet"
  args: ["B", "[L,C]"]
  result: "[L,P]"
  tags: ["labels"]
- id: "meet-35dc5640775f"
  op: "meet"
  args: ["B", "[C,Q]"]
  result: "[P,B]"
  tags: ["labels"]
- id: "meet-5c5e46d0ca76"
  op: "meet"
  args: ["B", "[C,H]"]
  result: "[P,B]"
  tags: ["labels"]
- id: "meet-c8447a060d61"
  op: "meet"
  args: ["B", "[A,H]"]
  result: "[A,B]"
  tags: ["labels"]
- id: "meet-f7ef8a496c99"
  op: "meet"
  args: ["B", "[P,Q]"]
  result: "[P,B]"
  tags: ["labels"]
- id: "meet-6d89839c2995"
  op: "meet"
  args: ["B", "?"]
  result: "[L,B]"
  tags: ["labels"]
- id: "meet-1167452226c4"
  op: "meet"
  args: ["Q", "[B,H]"]
  result: "[B,Q]"
  tags: ["labels"]
- id: "meet-0fef19acf219"
  op: "meet"
  args: ["Q", "[C,H]"]
  result: "[C,Q]"
  tags: ["labels"]
- id: "meet-7bb2bfd467bc"
  op: "meet"
  args: ["Q", "[A,H]"]
  result: "[A,Q]"
  tags: ["labels"]
- id: "meet-cb747dc58721"
  op: "meet"
  args: ["Q", "?"]
  result: "[L,Q]"
  tags: ["labels"]
- id: "meet-6ca4a2f84485"
  op: "meet"
  args: ["L", "H"]
  result: "L"
  tags: ["labels"]
- id: "meet-048f8a7f652c"
  op: "meet"
  args: ["L", "[L,A]"]
  result: "L"
  tags: ["labels"]
- id: "meet-c3eec6e5d24e"
  op: "meet"
  args: ["C", "B"]
  result: "P"
  tags: ["labels"]
- id: "meet-b35de65c153a"
  op: "meet"
  args: ["C", "[B,H]"]
  result: "[P,C]"
  tags: ["labels"]
- id: "meet-57333c8412d2"
  op: "meet"
  args: ["C", "[L,B]"]
  result: "[L,P]"
  tags: ["labels"]
- id: "meet-ff3123f129a8"
  op: "meet"
  args: ["C", "[L,Q]"]
  result: "[L,C]"
  tags: ["labels"]
- id: "meet-b6dfaf627987"
  op: "meet"
  args: ["C", "[L,A]"]
  result: "[L,P]"
  tags: ["labels"]
- id: "meet-2a9b3f0c1d6e"
  op: "meet"
  args: ["C", "[A,Q]"]
  result: "[P,C]"
  tags: ["labels"]
- id: "meet-07524fe3319f"
  op: "meet"
  args: ["C", "[A,H]"]
  result: "[P,C]"
  tags: ["labels"]
- id: "meet-2c38129e45f1"
  op: "meet"
  args: ["C", "[P,Q]"]
  result: "[P,C]"
  tags: ["labels"]
- id: "meet-e3fcd3dacdbf"
  op: "meet"
  args: ["C", "[P,H]"]
  result: "[P,C]"
  tags: ["labels"]
- id: "meet-ee7e1e9e622f"
  op: "meet"
  args: ["A", "[L,Q]"]
  result: "[L,A]"
  tags: ["labels"]
- id: "meet-1cea2d2d0a22"
  op: "meet"
  args: ["A", "[L,C]"]
  result: "[L,P]"
  tags: ["labels"]
- id: "meet-2e4e935a6605"
  op: "meet"
  args: ["A", "[C,H]"]
  result: "[P,A]"
  tags: ["labels"]
- id: "meet-6b9bf90d85b7"
  op: "meet"
  args: ["A", "[P,B]"]
  result: "[P,A]"
  tags: ["labels"]
- id: "meet-9fdb20ee81c1"
  op: "meet"
  args: ["A", "[P,C]"]
  result: "P"
  tags: ["labels"]
- id: "meet-0a41ab35914a"
  op: "meet"
  args: ["A", "[P,H]"]
  result: "[P,A]"
  tags: ["labels"]
- id: "meet-6a26bb140856"
  op: "meet"
  args: ["A", "?"]
  result: "[L,A]"
  tags: ["labels"]
- id: "meet-7dc03193018b"
  op: "meet"
  args: ["P", "B"]
  result: "P"
  tags: ["labels"]
- id: "meet-745fef8e2f99"
  op: "meet"
  args: ["P", "[L,B]"]
  result: "[L,P]"
  tags: ["labels"]
- id: "meet-ef3dbefbf2d8"
  op: "meet"
  args: ["P", "[L,Q]"]
  result: "[L,P]"
  tags: ["labels"]
- id: "meet-b7777ab70b71"
  op: "meet"
  args: ["P", "[L,C]"]
  result: "[L,P]"
  tags: ["labels"]
- id: "meet-9f6626b800c3"
  op: "meet"
  args: ["[B,Q]", "[A,Q]"]
  result: "[A,Q]"
  tags: ["labels"]
- id: "meet-57d7030c63f9"
  op: "meet"
  args: ["[B,Q]", "[A,H]"]
  result: "[A,Q]"
  tags: ["labels"]
- id: "meet-623bf3160147"
  op: "meet"
  args: ["[B,Q]", "[P,H]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "meet-9c20c3e1440a"
  op: "meet"
  args: ["[B,H]", "C"]
  result: "[P,C]"
  tags: ["labels"]
- id: "meet-ef7078e690fe"
  op: "meet"
  args: ["[B,H]", "[C,Q]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "meet-41972fe67b03"
  op: "meet"
  args: ["[B,H]", "[C,H]"]
  result: "[P,H]"
  tags: ["labels"]
- id: "meet-05b48a0544c1"
  op: "meet"
  args: ["[Q,H]", "[Q,H]"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "meet-ebb174b75a7d"
  op: "meet"
  args: ["[Q,H]", "[L,C]"]
  result: "[L,C]"
  tags: ["labels"]
- id: "meet-ef853d8b29f6"
  op: "meet"
  args: ["[L,B]", "C"]
  result: "[L,P]"
  tags: ["labels"]
- id: "meet-379562812287"
  op: "meet"
  args: ["[L,B]", "A"]
  result: "[L,A]"
  tags: ["labels"]
- id: "meet-335ae5c56329"
  op: "meet"
  args: ["[L,B]", "[L,C]"]
  result: "[L,P]"
  tags: ["labels"]
- id: "meet-c38ac1ba3025"
  op: "meet"
  args: ["[L,Q]", "B"]
  result: "[L,B]"
  tags: ["labels"]
- id: "meet-45184be47739"
  op: "meet"
  args: ["[L,Q]", "L"]
  result: "L"
  tags: ["labels"]
- id: "meet-4f79be7d303e"
  op: "meet"
  args: ["[L,Q]", "C"]
  result: "[L,C]"
  tags: ["labels"]
- id: "meet-9fc66e75cd0f"
  op: "meet"
  args: ["[L,Q]", "P"]
  result: "[L,P]"
  tags: ["labels"]
- id: "meet-79e931599bf6"
  op: "meet"
  args: ["[L,Q]", "[A,Q]"]
  result: "[L,Q]"
  tags: ["labels"]
- id: "meet-1361ad4ee980"
  op: "meet"
  args: ["[L,Q]", "[P,C]"]
  result: "[L,C]"
  tags: ["labels"]
- id: "meet-28e778696ba4"
  op: "meet"
  args: ["[L,C]", "[P,Q]"]
  result: "[L,C]"
  tags: ["labels"]
- id: "meet-27687a1850bd"
  op: "meet"
  args: ["[L,A]", "C"]
  result: "[L,P]"
  tags: ["labels"]
- id: "meet-613b6553c9c7"
  op: "meet"
  args: ["[L,A]", "P"]
  result: "[L,P]"
  tags: ["labels"]
- id: "meet-876c200e4722"
  op: "meet"
  args: ["[C,Q]", "B"]
  result: "[P,B]"
  tags: ["labels"]
- id: "meet-74156154e85a"
  op: "meet"
  args: ["[C,Q]", "[A,Q]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "meet-cffde4300c9e"
  op: "meet"
  args: ["[C,Q]", "[A,H]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "meet-36110d95f6fe"
  op: "meet"
  args: ["[C,Q]", "[P,H]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "meet-59613fb5924b"
  op: "meet"
  args: ["[C,Q]", "?"]
  result: "[L,Q]"
  tags: ["labels"]
- id: "meet-ee65ed092b60"
  op: "meet"
  args: ["[C,H]", "B"]
  result: "[P,B]"
  tags: ["labels"]
- id: "meet-7718082f9085"
  op: "meet"
  args: ["[C,H]", "Q"]
  result: "[C,Q]"
  tags: ["labels"]
- id: "meet-c6bf291500af"
  op: "meet"
  args: ["[C,H]", "[B,H]"]
  result: "[P,H]"
  tags: ["labels"]
- id: "meet-ebdec0eae5ed"
  op: "meet"
  args: ["[C,H]", "[A,H]"]
  result: "[P,H]"
  tags: ["labels"]
- id: "meet-ae258b596125"
  op: "meet"
  args: ["[A,B]", "[L,Q]"]
  result: "[L,B]"
  tags: ["labels"]
- id: "meet-df54c260e262"
  op: "meet"
  args: ["[A,B]", "[P,H]"]
  result: "[P,B]"
  tags: ["labels"]
- id: "meet-b2911a4ab8d6"
  op: "meet"
  args: ["[A,Q]", "B"]
  result: "[A,B]"
  tags: ["labels"]
- id: "meet-932e2d6fd3e4"
  op: "meet"
  args: ["[A,Q]", "?"]
  result: "[L,Q]"
  tags: ["labels"]
- id: "meet-0f1d031c288d"
  op: "meet"
  args: ["[A,H]", "B"]
  result: "[A,B]"
  tags: ["labels"]
- id: "meet-b739eb25fd3a"
  op: "meet"
  args: ["[A,H]", "Q"]
  result: "[A,Q]"
  tags: ["labels"]
- id: "meet-e1f88bec275f"
  op: "meet"
  args: ["[A,H]", "[C,H]"]
  result: "[P,H]"
  tags: ["labels"]
- id: "meet-8b6f08eb8a2e"
  op: "meet"
  args: ["[A,H]", "[A,H]"]
  result: "[A,H]"
  tags: ["labels"]
- id: "meet-3706e8ea03c6"
  op: "meet"
  args: ["[P,B]", "C"]
  result: "P"
  tags: ["labels"]
- id: "meet-ce5f1927aa2c"
  op: "meet"
  args: ["[P,B]", "A"]
  result: "[P,A]"
  tags: ["labels"]
- id: "meet-e0cd2536e1f9"
  op: "meet"
  args: ["[P,B]", "?"]
  result: "[L,B]"
  tags: ["labels"]
- id: "meet-3690d12ccd8e"
  op: "meet"
  args: ["[P,Q]", "B"]
  result: "[P,B]"
  tags: ["labels"]
- id: "meet-40df9a3b049e"
  op: "meet"
  args: ["[P,Q]", "C"]
  result: "[P,C]"
  tags: ["labels"]
- id: "meet-51d718be9cb1"
  op: "meet"
  args: ["[P,Q]", "A"]
  result: "[P,A]"
  tags: ["labels"]
- id: "meet-c95f9d8c06a6"
  op: "meet"
  args: ["[P,Q]", "[L,Q]"]
  result: "[L,Q]"
  tags: ["labels"]
- id: "meet-9f33d1262713"
  op: "meet"
  args: ["[P,C]", "?"]
  result: "[L,C]"
  tags: ["labels"]
- id: "meet-4cf412d8c4d3"
  op: "meet"
  args: ["[P,H]", "B"]
  result: "[P,B]"
  tags: ["labels"]
- id: "meet-5f3860c20d12"
  op: "meet"
  args: ["[P,H]", "Q"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "meet-78be6d1cde08"
  op: "meet"
  args: ["[P,H]", "C"]
  result: "[P,C]"
  tags: ["labels"]
- id: "meet-76da1765de05"
  op: "meet"
  args: ["[P,H]", "A"]
  result: "[P,A]"
  tags: ["labels"]
- id: "meet-3f14cebc4b5a"
  op: "meet"
  args: ["[P,H]", "[B,Q]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "meet-1bab117a9dd3"
  op: "meet"
  args: ["[P,H]", "[C,Q]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "meet-af784b2c6461"
  op: "meet"
  args: ["[P,H]", "[A,B]"]
  result: "[P,B]"
  tags: ["labels"]
- id: "meet-294fc4268f8f"
  op: "meet"
  args: ["[P,H]", "[A,H]"]
  result: "[P,H]"
  tags: ["labels"]
- id: "meet-f8cfc76e3aaa"
  op: "meet"
  args: ["[P,A]", "C"]
  result: "P"
  tags: ["labels"]
- id: "meet-d8c282ab48f0"
  op: "meet"
  args: ["[P,A]", "?"]
  result: "[L,A]"
  tags: ["labels"]
- id: "meet-b1797f465605"
  op: "meet"
  args: ["?", "B"]
  result: "[L,B]"
  tags: ["labels"]
- id: "meet-abb0f18c5d42"
  op: "meet"
  args: ["?", "Q"]
  result: "[L,Q]"
  tags: ["labels"]
- id: "meet-eee1d75b2662"
  op: "meet"
  args: ["?", "C"]
  result: "[L,C]"
  tags: ["labels"]
- id: "meet-9d7d1f760ea3"
  op: "meet"
  args: ["?", "P"]
  result: "[L,P]"
  tags: ["labels"]
- id: "meet-8a179f0df07c"
  op: "meet"
  args: ["?", "[B,Q]"]
  result: "[L,Q]"
  tags: ["labels"]
- id: "meet-0ae623d1e633"
  op: "meet"
  args: ["?", "[C,Q]"]
  result: "[L,Q]"
  tags: ["labels"]
- id: "meet-75c1e38dd67c"
  op: "meet"
  args: ["?", "[A,B]"]
  result: "[L,B]"
  tags: ["labels"]
- id: "meet-3977e6b02f66"
  op: "meet"
  args: ["?", "[P,B]"]
  result: "[L,B]"
  tags: ["labels"]
- id: "meet-e040d687b55d"
  op: "meet"
  args: ["?", "[P,Q]"]
  result: "[L,Q]"
  tags: ["labels"]
- id: "meet-cff70895935f"
  op: "meet"
  args: ["?", "[P,C]"]
  result: "[L,C]"
  tags: ["labels"]
- id: "meet-bad578ef174a"
  op: "meet"
  args: ["?", "[P,A]"]
  result: "[L,A]"
  tags: ["labels"]
- id: "precise-efed3b12d8ab"
  op: "precise"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "precise-36256edf1030"
  op: "precise"
  args: ["B", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-aa7e0f2c1c50"
  op: "precise"
  args: ["B", "[B,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-37605532334f"
  op: "precise"
  args: ["B", "[B,H]"]
  result: true
  tags: ["labels"]
- id: "precise-001c3e5cfd40"
  op: "precise"
  args: ["B", "[A,B]"]
  result: true
  tags: ["labels"]
- id: "precise-b13f779cb2a9"
  op: "precise"
  args: ["B", "[A,H]"]
  result: true
  tags: ["labels"]
- id: "precise-5c13d2b51581"
  op: "precise"
  args: ["B", "[P,H]"]
  result: true
  tags: ["labels"]
- id: "precise-1c50379cbe1f"
  op: "precise"
  args: ["B", "?"]
  result: true
  tags: ["labels"]
- id: "precise-33646be3754d"
  op: "precise"
  args: ["Q", "Q"]
  result: true
  tags: ["labels"]
- id: "precise-a9958325ee74"
  op: "precise"
  args: ["Q", "[B,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-7adb1840f42f"
  op: "precise"
  args: ["Q", "[B,H]"]
  result: true
  tags: ["labels"]
- id: "precise-52712d33e26b"
  op: "precise"
  args: ["Q", "[P,H]"]
  result: true
  tags: ["labels"]
- id: "precise-11ad08720a42"
  op: "precise"
  args: ["Q", "?"]
  result: true
  tags: ["labels"]
- id: "precise-e672f6f09121"
  op: "precise"
  args: ["L", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-66e5e1cc5062"
  op: "precise"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "precise-7a4cdaa7ff6b"
  op: "precise"
  args: ["L", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1324533bb133"
  op: "precise"
  args: ["L", "[L,C]"]
  result: true
  tags: ["labels"]
- id: "precise-1a80d3d13547"
  op: "precise"
  args: ["L", "[A,B]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e4d1ff06eb99"
  op: "precise"
  args: ["L", "?"]
  result: true
  tags: ["labels"]
- id: "precise-66978ead02f8"
  op: "precise"
  args: ["C", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-fd71bf355b24"
  op: "precise"
  args: ["C", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-effe600006b5"
  op: "precise"
  args: ["C", "C"]
  result: true
  tags: ["labels"]
- id: "precise-990bbdde5ece"
  op: "precise"
  args: ["C", "[L,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-78470ce861f9"
  op: "precise"
  args: ["C", "[C,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-ae65a5937b5e"
  op: "precise"
  args: ["C", "[C,H]"]
  result: true
  tags: ["labels"]
- id: "precise-19fed2d21a1e"
  op: "precise"
  args: ["C", "[P,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-6645441d1175"
  op: "precise"
  args: ["C", "[P,H]"]
  result: true
  tags: ["labels"]
- id: "precise-23e6addf3ca9"
  op: "precise"
  args: ["C", "?"]
  result: true
  tags: ["labels"]
- id: "precise-3e1ccb25c2ab"
  op: "precise"
  args: ["H", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8b604afadd47"
  op: "precise"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "precise-06f704b1e1e6"
  op: "precise"
  args: ["H", "[B,Q]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-135108425a1d"
  op: "precise"
  args: ["H", "[Q,H]"]
  result: true
  tags: ["labels"]
- id: "precise-61a47ea2fe65"
  op: "precise"
  args: ["H", "[L,C]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-17307fbaeaca"
  op: "precise"
  args: ["H", "[A,Q]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e8b8d447a301"
  op: "precise"
  args: ["H", "[A,H]"]
  result: true
  tags: ["labels"]
- id: "precise-50463f3d156a"
  op: "precise"
  args: ["H", "?"]
  result: true
  tags: ["labels"]
- id: "precise-16b7bfe1a6fb"
  op: "precise"
  args: ["A", "[B,H]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-2fa72fa7fca2"
  op: "precise"
  args: ["A", "[L,B]"]
  result: true
  tags: ["labels"]
- id: "precise-45fd266b48bf"
  op: "precise"
  args: ["A", "[P,A]"]
  result: true
  tags: ["labels"]
- id: "precise-56062f21c2ba"
  op: "precise"
  args: ["P", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c638836b99a9"
  op: "precise"
  args: ["P", "P"]
  result: true
  tags: ["labels"]
- id: "precise-39f4ea5fceab"
  op: "precise"
  args: ["P", "[L,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-58a6da8a19e3"
  op: "precise"
  args: ["P", "[L,A]"]
  result: true
  tags: ["labels"]
- id: "precise-ee294097310c"
  op: "precise"
  args: ["P", "[C,H]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-c299039aa5f8"
  op: "precise"
  args: ["P", "[P,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-1eb5c3b00cbd"
  op: "precise"
  args: ["P", "[P,A]"]
  result: true
  tags: ["labels"]
- id: "precise-2988d68a7161"
  op: "precise"
  args: ["[B,Q]", "[P,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-2e98fd9a27a6"
  op: "precise"
  args: ["[B,H]", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1fafa4c967c7"
  op: "precise"
  args: ["[B,H]", "[L,Q]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8770c0514685"
  op: "precise"
  args: ["[B,H]", "[P,H]"]
  result: true
  tags: ["labels"]
- id: "precise-fed5a4e4bc76"
  op: "precise"
  args: ["[Q,H]", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-6942b5a0c4e8"
  op: "precise"
  args: ["[Q,H]", "[A,H]"]
  result: true
  tags: ["labels"]
- id: "precise-1f31f8308ca5"
  op: "precise"
  args: ["[Q,H]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-cc709844d4e7"
  op: "precise"
  args: ["[L,B]", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-879d60cb6e66"
  op: "precise"
  args: ["[L,Q]", "[P,C]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-445bf10bced9"
  op: "precise"
  args: ["[L,Q]", "[P,H]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-57068da8c4c9"
  op: "precise"
  args: ["[L,Q]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-31dfebb025a0"
  op: "precise"
  args: ["[L,A]", "[L,B]"]
  result: true
  tags: ["labels"]
- id: "precise-b5109813d985"
  op: "precise"
  args: ["[L,A]", "[P,B]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-803aaa15eef5"
  op: "precise"
  args: ["[L,A]", "[P,H]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d8b4dc220302"
  op: "precise"
  args: ["[L,P]", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e7b912f88b13"
  op: "precise"
  args: ["[L,P]", "[L,C]"]
  result: true
  tags: ["labels"]
- id: "precise-23a5d60a0e43"
  op: "precise"
  args: ["[L,P]", "[L,A]"]
  result: true
  tags: ["labels"]
- id: "precise-88395298295d"
  op: "precise"
  args: ["[L,P]", "[L,P]"]
  result: true
  tags: ["labels"]
- id: "precise-9b3b3f65c850"
  op: "precise"
  args: ["[C,Q]", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d4717a887cdc"
  op: "precise"
  args: ["[C,Q]", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8ebb86a73244"
  op: "precise"
  args: ["[C,Q]", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-e101cb80da7d"
  op: "precise"
  args: ["[C,Q]", "[B,Q]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-efaca71633d6"
  op: "precise"
  args: ["[C,Q]", "[L,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-fda07b79898e"
  op: "precise"
  args: ["[C,H]", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-bb068ff8ca4d"
  op: "precise"
  args: ["[C,H]", "[C,H]"]
  result: true
  tags: ["labels"]
- id: "precise-9111c0e3de09"
  op: "precise"
  args: ["[A,B]", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1c616a354c3b"
  op: "precise"
  args: ["[A,B]", "[P,B]"]
  result: true
  tags: ["labels"]
- id: "precise-5e3f1e03f662"
  op: "precise"
  args: ["[A,Q]", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8306ed6268da"
  op: "precise"
  args: ["[A,Q]", "[L,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-4df6343ac0a8"
  op: "precise"
  args: ["[A,Q]", "[A,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-a77a19198d0d"
  op: "precise"
  args: ["[A,Q]", "[A,H]"]
  result: true
  tags: ["labels"]
- id: "precise-643eebab2ec9"
  op: "precise"
  args: ["[A,Q]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-21675a7bd349"
  op: "precise"
  args: ["[A,H]", "[A,H]"]
  result: true
  tags: ["labels"]
- id: "precise-35a00522033e"
  op: "precise"
  args: ["[A,H]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-c0fa6251e169"
  op: "precise"
  args: ["[P,B]", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-482eb6f629df"
  op: "precise"
  args: ["[P,B]", "[L,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-884114de5c8a"
  op: "precise"
  args: ["[P,B]", "[P,B]"]
  result: true
  tags: ["labels"]
- id: "precise-12c4638b40d0"
  op: "precise"
  args: ["[P,B]", "[P,H]"]
  result: true
  tags: ["labels"]
- id: "precise-ef112e8f9e13"
  op: "precise"
  args: ["[P,Q]", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-792674f73bdf"
  op: "precise"
  args: ["[P,Q]", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a1c45d395799"
  op: "precise"
  args: ["[P,Q]", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a9a5d758d52a"
  op: "precise"
  args: ["[P,Q]", "[L,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-cbbf46f46caa"
  op: "precise"
  args: ["[P,Q]", "[P,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-10fa2e57229c"
  op: "precise"
  args: ["[P,Q]", "[P,H]"]
  result: true
  tags: ["labels"]
- id: "precise-26e8f641fb1b"
  op: "precise"
  args: ["[P,H]", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-3f0f1ac405d5"
  op: "precise"
  args: ["[P,H]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-53f92407372c"
  op: "precise"
  args: ["[P,H]", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-a90f7f77cd71"
  op: "precise"
  args: ["[P,H]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-1cb85cc96d22"
  op: "precise"
  args: ["[P,A]", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1a90d97c05a6"
  op: "precise"
  args: ["[P,A]", "[L,A]"]
  result: true
  tags: ["labels"]
- id: "precise-30023e044c5e"
  op: "precise"
  args: ["[P,A]", "[P,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-6be152098385"
  op: "precise"
  args: ["?", "Q"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-172273e9365b"
  op: "precise"
  args: ["?", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-780c5968aad5"
  op: "precise"
  args: ["?", "[C,H]"]
  result: false
  tags: ["labels", "negative"]
- id: "refine-f4a0a423ff74"
  op: "refine"
  args: ["B", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-df6c61fa0b45"
  op: "refine"
  args: ["B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-04a84d16ea36"
  op: "refine"
  args: ["B", "[L,A]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-6086132ed27c"
  op: "refine"
  args: ["B", "[A,Q]"]
  result: "B"
  tags: ["labels"]
- id: "refine-023f96a57726"
  op: "refine"
  args: ["Q", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "refine-7524c961d155"
  op: "refine"
  args: ["Q", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-b59e407ee88f"
  op: "refine"
  args: ["Q", "[P,A]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-31390aaed2ac"
  op: "refine"
  args: ["L", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c59b86ad7702"
  op: "refine"
  args: ["L", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-f8bbdd7d6f24"
  op: "refine"
  args: ["L", "[A,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-b09df81adfe5"
  op: "refine"
  args: ["L", "[P,Q]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-0f453637f031"
  op: "refine"
  args: ["C", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-6c866af04954"
  op: "refine"
  args: ["C", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-194131726912"
  op: "refine"
  args: ["C", "[B,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-26cd64019476"
  op: "refine"
  args: ["C", "[P,A]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-96f1643ffd9b"
  op: "refine"
  args: ["H", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-2670ce05680e"
  op: "refine"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-4abd0922ec48"
  op: "refine"
  args: ["H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-1135159278a5"
  op: "refine"
  args: ["H", "[L,P]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-c409532257cf"
  op: "refine"
  args: ["H", "[C,H]"]
  result: "H"
  tags: ["labels"]
- id: "refine-fd55a5d8c21e"
  op: "refine"
  args: ["A", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-79146dc62bea"
  op: "refine"
  args: ["A", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7ba980ba7e7c"
  op: "refine"
  args: ["A", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-e990b6a08d33"
  op: "refine"
  args: ["A", "[Q,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-02566784839b"
  op: "refine"
  args: ["A", "[L,C]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-f44881f8f335"
  op: "refine"
  args: ["A", "[L,A]"]
  result: "A"
  tags: ["labels"]
- id: "refine-d7800f0c64f8"
  op: "refine"
  args: ["A", "[P,A]"]
  result: "A"
  tags: ["labels"]
- id: "refine-a2fc17764c3e"
  op: "refine"
  args: ["P", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-62aa54d55a45"
  op: "refine"
  args: ["P", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-41bfc643f45e"
  op: "refine"
  args: ["P", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-bab2d49c413d"
  op: "refine"
  args: ["P", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-f7428f675e2f"
  op: "refine"
  args: ["P", "[A,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-5bbac9bfdf69"
  op: "refine"
  args: ["P", "[P,Q]"]
  result: "P"
  tags: ["labels"]
- id: "refine-b8f3fe85494f"
  op: "refine"
  args: ["[B,Q]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-b2deb7022deb"
  op: "refine"
  args: ["[B,Q]", "[Q,H]"]
  result: "Q"
  tags: ["labels"]
- id: "refine-427d6d9cf0d1"
  op: "refine"
  args: ["[B,Q]", "[C,Q]"]
  result: "Q"
  tags: ["labels"]
- id: "refine-3c3eac1af23c"
  op: "refine"
  args: ["[B,Q]", "[A,B]"]
  result: "B"
  tags: ["labels"]
- id: "refine-05369b2f4606"
  op: "refine"
  args: ["[B,H]", "[L,Q]"]
  result: "[B,Q]"
  tags: ["labels"]
- id: "refine-7f3f720e5772"
  op: "refine"
  args: ["[B,H]", "[L,C]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-0462bb0d6790"
  op: "refine"
  args: ["[B,H]", "[L,A]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-1a48eba6f721"
  op: "refine"
  args: ["[B,H]", "[C,H]"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "refine-2f4e0856282a"
  op: "refine"
  args: ["[B,H]", "[P,Q]"]
  result: "[B,Q]"
  tags: ["labels"]
- id: "refine-7c07b1392137"
  op: "refine"
  args: ["[Q,H]", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-f0d994c43b74"
  op: "refine"
  args: ["[Q,H]", "[P,Q]"]
  result: "Q"
  tags: ["labels"]
- id: "refine-5c2780cb54d4"
  op: "refine"
  args: ["[L,B]", "[L,C]"]
  result: "[L,P]"
  tags: ["labels"]
- id: "refine-3d6c82853349"
  op: "refine"
  args: ["[L,B]", "[A,Q]"]
  result: "[A,B]"
  tags: ["labels"]
- id: "refine-fcd20e35e6ae"
  op: "refine"
  args: ["[L,B]", "[A,H]"]
  result: "[A,B]"
  tags: ["labels"]
- id: "refine-61edc424c060"
  op: "refine"
  args: ["[L,Q]", "[B,H]"]
  result: "[B,Q]"
  tags: ["labels"]
- id: "refine-74953e9e7658"
  op: "refine"
  args: ["[L,Q]", "[Q,H]"]
  result: "Q"
  tags: ["labels"]
- id: "refine-544640fea187"
  op: "refine"
  args: ["[L,Q]", "[L,B]"]
  result: "[L,B]"
  tags: ["labels"]
- id: "refine-131a52f86501"
  op: "refine"
  args: ["[L,Q]", "[A,H]"]
  result: "[A,Q]"
  tags: ["labels"]
- id: "refine-58b046ae9f84"
  op: "refine"
  args: ["[L,Q]", "[P,H]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "refine-519e754428b4"
  op: "refine"
  args: ["[L,C]", "[L,B]"]
  result: "[L,P]"
  tags: ["labels"]
- id: "refine-46f0918c7581"
  op: "refine"
  args: ["[L,C]", "[C,Q]"]
  result: "C"
  tags: ["labels"]
- id: "refine-811542f71f32"
  op: "refine"
  args: ["[L,C]", "[C,H]"]
  result: "C"
  tags: ["labels"]
- id: "refine-25f9918b4e26"
  op: "refine"
  args: ["[L,C]", "[A,B]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-2492238184fd"
  op: "refine"
  args: ["[L,A]", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-80aa25cf77f7"
  op: "refine"
  args: ["[L,A]", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-4de8fa1531a1"
  op: "refine"
  args: ["[L,A]", "[A,Q]"]
  result: "A"
  tags: ["labels"]
- id: "refine-f7903ba05d1e"
  op: "refine"
  args: ["[L,A]", "[P,B]"]
  result: "[P,A]"
  tags: ["labels"]
- id: "refine-d7ed1e165f0d"
  op: "refine"
  args: ["[L,A]", "[P,Q]"]
  result: "[P,A]"
  tags: ["labels"]
- id: "refine-a060d90739d9"
  op: "refine"
  args: ["[L,P]", "[A,Q]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-3ab213bc3512"
  op: "refine"
  args: ["[C,Q]", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-8441ec867677"
  op: "refine"
  args: ["[C,Q]", "[B,Q]"]
  result: "Q"
  tags: ["labels"]
- id: "refine-65ce5543d9e3"
  op: "refine"
  args: ["[C,H]", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-70fbaf3c37ce"
  op: "refine"
  args: ["[C,H]", "[B,Q]"]
  result: "Q"
  tags: ["labels"]
- id: "refine-adcc09e65063"
  op: "refine"
  args: ["[C,H]", "[L,Q]"]
  result: "[C,Q]"
  tags: ["labels"]
- id: "refine-a4b0e4851cb0"
  op: "refine"
  args: ["[C,H]", "[A,Q]"]
  result: "Q"
  tags: ["labels"]
- id: "refine-a56e055e2a0c"
  op: "refine"
  args: ["[C,H]", "[P,Q]"]
  result: "[C,Q]"
  tags: ["labels"]
- id: "refine-d17704da07d4"
  op: "refine"
  args: ["[C,H]", "[P,H]"]
  result: "[C,H]"
  tags: ["labels"]
- id: "refine-0d8dde6ad3c0"
  op: "refine"
  args: ["[A,B]", "[B,H]"]
  result: "B"
  tags: ["labels"]
- id: "refine-5fd018da69f6"
  op: "refine"
  args: ["[A,B]", "[P,C]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-d2591716c2e0"
  op: "refine"
  args: ["[A,Q]", "[B,H]"]
  result: "[B,Q]"
  tags: ["labels"]
- id: "refine-347bc32d8a31"
  op: "refine"
  args: ["[A,Q]", "[L,B]"]
  result: "[A,B]"
  tags: ["labels"]
- id: "refine-b2e2a4b90644"
  op: "refine"
  args: ["[A,Q]", "[L,A]"]
  result: "A"
  tags: ["labels"]
- id: "refine-4591e3c2514b"
  op: "refine"
  args: ["[A,Q]", "[P,B]"]
  result: "[A,B]"
  tags: ["labels"]
- id: "refine-8bd865a75d29"
  op: "refine"
  args: ["[A,H]", "[L,B]"]
  result: "[A,B]"
  tags: ["labels"]
- id: "refine-cfec993cc7c9"
  op: "refine"
  args: ["[A,H]", "[L,A]"]
  result: "A"
  tags: ["labels"]
- id: "refine-39d437f3ad81"
  op: "refine"
  args: ["[A,H]", "[P,Q]"]
  result: "[A,Q]"
  tags: ["labels"]
- id: "refine-7a5751c064e5"
  op: "refine"
  args: ["[A,H]", "[P,A]"]
  result: "A"
  tags: ["labels"]
- id: "refine-9ea4bf5da315"
  op: "refine"
  args: ["[P,B]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-5c352d95de93"
  op: "refine"
  args: ["[P,B]", "[B,H]"]
  result: "B"
  tags: ["labels"]
- id: "refine-8e76dc82e3d7"
  op: "refine"
  args: ["[P,B]", "[A,H]"]
  result: "[A,B]"
  tags: ["labels"]
- id: "refine-9838a72ea0fc"
  op: "refine"
  args: ["[P,Q]", "[L,B]"]
  result: "[P,B]"
  tags: ["labels"]
- id: "refine-0e5e3bb090c5"
  op: "refine"
  args: ["[P,Q]", "[L,A]"]
  result: "[P,A]"
  tags: ["labels"]
- id: "refine-f75a0e3ed447"
  op: "refine"
  args: ["[P,Q]", "[L,P]"]
  result: "P"
  tags: ["labels"]
- id: "refine-2b2dc3f993f5"
  op: "refine"
  args: ["[P,Q]", "[C,H]"]
  result: "[C,Q]"
  tags: ["labels"]
- id: "refine-4a45709af1a0"
  op: "refine"
  args: ["[P,Q]", "[A,H]"]
  result: "[A,Q]"
  tags: ["labels"]
- id: "refine-c1678d6e86a0"
  op: "refine"
  args: ["[P,C]", "[A,Q]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-aee8be4ed3aa"
  op: "refine"
  args: ["[P,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-0ef1a5efb7ce"
  op: "refine"
  args: ["[P,H]", "P"]
  result: "P"
  tags: ["labels"]
- id: "refine-c492514500cd"
  op: "refine"
  args: ["[P,H]", "[L,B]"]
  result: "[P,B]"
  tags: ["labels"]
- id: "refine-71d804743d8e"
  op: "refine"
  args: ["[P,H]", "[L,Q]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "refine-b5d468349af4"
  op: "refine"
  args: ["[P,H]", "[L,A]"]
  result: "[P,A]"
  tags: ["labels"]
- id: "refine-f4800c27c547"
  op: "refine"
  args: ["[P,H]", "[L,P]"]
  result: "P"
  tags: ["labels"]
- id: "refine-61ee8de3d2b4"
  op: "refine"
  args: ["[P,A]", "[L,C]"]
  result: "P"
  tags: ["labels"]
- id: "refine-c17fd39ee84e"
  op: "refine"
  args: ["[P,A]", "[L,P]"]
  result: "P"
  tags: ["labels"]
- id: "refine-3a3621844cca"
  op: "refine"
  args: ["[P,A]", "[P,C]"]
  result: "P"
  tags: ["labels"]
- id: "refine-8f3e8c879960"
  op: "refine"
  args: ["?", "L"]
  result: "L"
  tags: ["labels"]
- id: "refine-f759fabb68b5"
  op: "refine"
  args: ["?", "[L,A]"]
  result: "[L,A]"
  tags: ["labels"]
- id: "interior.flows-7ecc4765c4bd"
  op: "interior.flows"
  args: ["B", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-b66649949895"
  op: "interior.flows"
  args: ["B", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-70da1ec5248f"
  op: "interior.flows"
  args: ["B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-f7d23135db8e"
  op: "interior.flows"
  args: ["B", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-6fcc02dcfe13"
  op: "interior.flows"
  args: ["B", "[L,Q]"]
  result: "<B,[B,Q]>"
  tags: ["labels"]
- id: "interior.flows-0db7b061d01d"
  op: "interior.flows"
  args: ["B", "[L,C]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-39e416de54cf"
  op: "interior.flows"
  args: ["B", "[A,B]"]
  result: "<B,B>"
  tags: ["labels"]
- id: "interior.flows-e5bb97add379"
  op: "interior.flows"
  args: ["B", "[P,C]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-e25e38b0b314"
  op: "interior.flows"
  args: ["Q", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-3082091942a4"
  op: "interior.flows"
  args: ["Q", "Q"]
  result: "<Q,Q>"
  tags: ["labels"]
- id: "interior.flows-b6fe87e3e723"
  op: "interior.flows"
  args: ["Q", "[B,H]"]
  result: "<Q,[Q,H]>"
  tags: ["labels"]
- id: "interior.flows-e0d1083809a3"
  op: "interior.flows"
  args: ["Q", "[L,B]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-ab5998f09e7c"
  op: "interior.flows"
  args: ["Q", "[L,A]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-cebd1ac8fab0"
  op: "interior.flows"
  args: ["Q", "[C,H]"]
  result: "<Q,[Q,H]>"
  tags: ["labels"]
- id: "interior.flows-19d05bcec7c6"
  op: "interior.flows"
  args: ["Q", "[A,B]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-aa476d4cf769"
  op: "interior.flows"
  args: ["Q", "[A,H]"]
  result: "<Q,[Q,H]>"
  tags: ["labels"]
- id: "interior.flows-c3322dde51cb"
  op: "interior.flows"
  args: ["Q", "[P,B]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-a4cb8ecc2cf8"
  op: "interior.flows"
  args: ["Q", "[P,H]"]
  result: "<Q,[Q,H]>"
  tags: ["labels"]
- id: "interior.flows-6562e0f8fb44"
  op: "interior.flows"
  args: ["Q", "?"]
  result: "<Q,[Q,H]>"
  tags: ["labels"]
- id: "interior.flows-db1cd6575591"
  op: "interior.flows"
  args: ["L", "[Q,H]"]
  result: "<L,[Q,H]>"
  tags: ["labels"]
- id: "interior.flows-3a7f4dfa2bce"
  op: "interior.flows"
  args: ["L", "[L,B]"]
  result: "<L,[L,B]>"
  tags: ["labels"]
- id: "interior.flows-bf08226061e3"
  op: "interior.flows"
  args: ["C", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-4f77ed0a6168"
  op: "interior.flows"
  args: ["C", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-eb20e56a0dc5"
  op: "interior.flows"
  args: ["C", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-e7b9e695c744"
  op: "interior.flows"
  args: ["C", "[L,Q]"]
  result: "<C,[C,Q]>"
  tags: ["labels"]
- id: "interior.flows-896b29b33406"
  op: "interior.flows"
  args: ["C", "[A,Q]"]
  result: "<C,Q>"
  tags: ["labels"]
- id: "interior.flows-048bea0e1f5e"
  op: "interior.flows"
  args: ["C", "[A,H]"]
  result: "<C,[Q,H]>"
  tags: ["labels"]
- id: "interior.flows-69d53e4273e2"
  op: "interior.flows"
  args: ["C", "[P,B]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-1f73f416d341"
  op: "interior.flows"
  args: ["C", "[P,Q]"]
  result: "<C,[C,Q]>"
  tags: ["labels"]
- id: "interior.flows-d650759795cd"
  op: "interior.flows"
  args: ["C", "?"]
  result: "<C,[C,H]>"
  tags: ["labels"]
- id: "interior.flows-2c1cb57709a0"
  op: "interior.flows"
  args: ["H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-9c0706e816d3"
  op: "interior.flows"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-bf9f7c30d485"
  op: "interior.flows"
  args: ["H", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-7627733df4bb"
  op: "interior.flows"
  args: ["H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-c00e74b2e851"
  op: "interior.flows"
  args: ["H", "[L,Q]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-ac8e62bc9fb6"
  op: "interior.flows"
  args: ["H", "[L,A]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-02e4a58dec19"
  op: "interior.flows"
  args: ["H", "[A,B]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-760eb00da6e8"
  op: "interior.flows"
  args: ["H", "[P,Q]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-592b869917ca"
  op: "interior.flows"
  args: ["A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-0f75760943c5"
  op: "interior.flows"
  args: ["A", "[L,B]"]
  result: "<A,[A,B]>"
  tags: ["labels"]
- id: "interior.flows-6f3d2664642f"
  op: "interior.flows"
  args: ["A", "[A,H]"]
  result: "<A,[A,H]>"
  tags: ["labels"]
- id: "interior.flows-4d58098977a3"
  op: "interior.flows"
  args: ["A", "[P,H]"]
  result: "<A,[A,H]>"
  tags: ["labels"]
- id: "interior.flows-0e684cdfce11"
  op: "interior.flows"
  args: ["P", "Q"]
  result: "<P,Q>"
  tags: ["labels"]
- id: "interior.flows-722118d17438"
  op: "interior.flows"
  args: ["P", "[L,A]"]
  result: "<P,[P,A]>"
  tags: ["labels"]
- id: "interior.flows-34c1ceb17684"
  op: "interior.flows"
  args: ["P", "[C,Q]"]
  result: "<P,[C,Q]>"
  tags: ["labels"]
- id: "interior.flows-52d4eaf85a71"
  op: "interior.flows"
  args: ["P", "?"]
  result: "<P,[P,H]>"
  tags: ["labels"]
- id: "interior.flows-d26b17b9615b"
  op: "interior.flows"
  args: ["[B,Q]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-6b09f0765786"
  op: "interior.flows"
  args: ["[B,Q]", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-88463695f95b"
  op: "interior.flows"
  args: ["[B,Q]", "[C,Q]"]
  result: "<[B,Q],Q>"
  tags: ["labels"]
- id: "interior.flows-328a4b51aa73"
  op: "interior.flows"
  args: ["[B,Q]", "[P,C]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-eae4bcdf66aa"
  op: "interior.flows"
  args: ["[B,H]", "Q"]
  result: "<[B,Q],Q>"
  tags: ["labels"]
- id: "interior.flows-7ca0e052fb5a"
  op: "interior.flows"
  args: ["[B,H]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-ca5f2830828b"
  op: "interior.flows"
  args: ["[B,H]", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-ffb30d65343c"
  op: "interior.flows"
  args: ["[B,H]", "[B,H]"]
  result: "<[B,H],[B,H]>"
  tags: ["labels"]
- id: "interior.flows-20db84b62e31"
  op: "interior.flows"
  args: ["[B,H]", "[L,A]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-4e897d4ac248"
  op: "interior.flows"
  args: ["[B,H]", "[P,B]"]
  result: "<B,B>"
  tags: ["labels"]
- id: "interior.flows-4ee78aa0082f"
  op: "interior.flows"
  args: ["[Q,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-f811dd118563"
  op: "interior.flows"
  args: ["[L,B]", "A"]
  result: "<[L,A],A>"
  tags: ["labels"]
- id: "interior.flows-880ca7bcc5d7"
  op: "interior.flows"
  args: ["[L,B]", "[P,A]"]
  result: "<[L,A],[P,A]>"
  tags: ["labels"]
- id: "interior.flows-96d43f886190"
  op: "interior.flows"
  args: ["[L,Q]", "B"]
  result: "<[L,B],B>"
  tags: ["labels"]
- id: "interior.flows-20810bab15cb"
  op: "interior.flows"
  args: ["[L,Q]", "A"]
  result: "<[L,A],A>"
  tags: ["labels"]
- id: "interior.flows-3081b373c7a1"
  op: "interior.flows"
  args: ["[L,Q]", "P"]
  result: "<[L,P],P>"
  tags: ["labels"]
- id: "interior.flows-52b668f81d51"
  op: "interior.flows"
  args: ["[L,Q]", "[A,B]"]
  result: "<[L,B],[A,B]>"
  tags: ["labels"]
- id: "interior.flows-acf7337bea4a"
  op: "interior.flows"
  args: ["[L,C]", "B"]
  result: "<[L,P],B>"
  tags: ["labels"]
- id: "interior.flows-052f8a7d449f"
  op: "interior.flows"
  args: ["[L,A]", "C"]
  result: "<[L,P],C>"
  tags: ["labels"]
- id: "interior.flows-6525da2b1817"
  op: "interior.flows"
  args: ["[L,A]", "A"]
  result: "<[L,A],A>"
  tags: ["labels"]
- id: "interior.flows-b36949588c30"
  op: "interior.flows"
  args: ["[L,P]", "Q"]
  result: "<[L,P],Q>"
  tags: ["labels"]
- id: "interior.flows-3b128cab9c75"
  op: "interior.flows"
  args: ["[C,Q]", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-ecdf1531e226"
  op: "interior.flows"
  args: ["[C,Q]", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-563281967cef"
  op: "interior.flows"
  args: ["[C,Q]", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-1fee5f41acc8"
  op: "interior.flows"
  args: ["[C,Q]", "[A,B]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-35a5b48f50fb"
  op: "interior.flows"
  args: ["[C,H]", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-91b49594d51d"
  op: "interior.flows"
  args: ["[C,H]", "[A,Q]"]
  result: "<[C,Q],Q>"
  tags: ["labels"]
- id: "interior.flows-2bc140eac28e"
  op: "interior.flows"
  args: ["[A,Q]", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-32130577ab7b"
  op: "interior.flows"
  args: ["[A,Q]", "?"]
  result: "<[A,Q],[A,H]>"
  tags: ["labels"]
- id: "interior.flows-4735acfc6824"
  op: "interior.flows"
  args: ["[A,H]", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-700dbf7c350e"
  op: "interior.flows"
  args: ["[A,H]", "[L,B]"]
  result: "<[A,B],[A,B]>"
  tags: ["labels"]
- id: "interior.flows-53bfb7035208"
  op: "interior.flows"
  args: ["[A,H]", "[L,C]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-2f8e39c039e7"
  op: "interior.flows"
  args: ["[A,H]", "[C,Q]"]
  result: "<[A,Q],Q>"
  tags: ["labels"]
- id: "interior.flows-a9357111b951"
  op: "interior.flows"
  args: ["[A,H]", "[P,Q]"]
  result: "<[A,Q],[A,Q]>"
  tags: ["labels"]
- id: "interior.flows-6a15c7dd100f"
  op: "interior.flows"
  args: ["[P,B]", "A"]
  result: "<[P,A],A>"
  tags: ["labels"]
- id: "interior.flows-32923826b7db"
  op: "interior.flows"
  args: ["[P,B]", "[L,Q]"]
  result: "<[P,B],[P,Q]>"
  tags: ["labels"]
- id: "interior.flows-58d3506763f0"
  op: "interior.flows"
  args: ["[P,Q]", "B"]
  result: "<[P,B],B>"
  tags: ["labels"]
- id: "interior.flows-09eb6833b17e"
  op: "interior.flows"
  args: ["[P,Q]", "[L,B]"]
  result: "<[P,B],[P,B]>"
  tags: ["labels"]
- id: "interior.flows-3acb918cb437"
  op: "interior.flows"
  args: ["[P,C]", "[L,A]"]
  result: "<P,[P,A]>"
  tags: ["labels"]
- id: "interior.flows-1462d1553ba6"
  op: "interior.flows"
  args: ["[P,H]", "Q"]
  result: "<[P,Q],Q>"
  tags: ["labels"]
- id: "interior.flows-dce272693691"
  op: "interior.flows"
  args: ["[P,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-0294a4922632"
  op: "interior.flows"
  args: ["[P,H]", "A"]
  result: "<[P,A],A>"
  tags: ["labels"]
- id: "interior.flows-3b6ae680e2a3"
  op: "interior.flows"
  args: ["[P,H]", "[L,B]"]
  result: "<[P,B],[P,B]>"
  tags: ["labels"]
- id: "interior.flows-6ff06c1a29a4"
  op: "interior.flows"
  args: ["[P,H]", "[C,Q]"]
  result: "<[P,Q],[C,Q]>"
  tags: ["labels"]
- id: "interior.flows-39d2e0d852fb"
  op: "interior.flows"
  args: ["[P,A]", "[L,C]"]
  result: "<P,[P,C]>"
  tags: ["labels"]
- id: "interior.flows-dd6ce8f776d6"
  op: "interior.flows"
  args: ["[P,A]", "[A,Q]"]
  result: "<[P,A],[A,Q]>"
  tags: ["labels"]
- id: "interior.flows-798736e01947"
  op: "interior.flows"
  args: ["?", "B"]
  result: "<[L,B],B>"
  tags: ["labels"]
- id: "interior.flows-e60e320f1c70"
  op: "interior.flows"
  args: ["?", "Q"]
  result: "<[L,Q],Q>"
  tags: ["labels"]
- id: "interior.flows-a3c5eb3c8c03"
  op: "interior.flows"
  args: ["?", "C"]
  result: "<[L,C],C>"
  tags: ["labels"]
- id: "interior.flows-523a2dfe872b"
  op: "interior.flows"
  args: ["?", "[L,P]"]
  result: "<[L,P],[L,P]>"
  tags: ["labels"]
- id: "interior.flows-ed10655ed621"
  op: "interior.flows"
  args: ["?", "[C,Q]"]
  result: "<[L,Q],[C,Q]>"
  tags: ["labels"]
- id: "interior.flows-c4f87624542b"
  op: "interior.flows"
  args: ["?", "[P,B]"]
  result: "<[L,B],[P,B]>"
  tags: ["labels"]
- id: "interior.flows-3980efa4cc92"
  op: "interior.flows"
  args: ["?", "[P,Q]"]
  result: "<[L,Q],[P,Q]>"
  tags: ["labels"]
- id: "interior.flows-d0a550431038"
  op: "interior.flows"
  args: ["?", "[P,A]"]
  result: "<[L,A],[P,A]>"
  tags: ["labels"]
- id: "merge.flows-66c541c9330d"
  op: "merge.flows"
  args: ["B", "B", "H"]
  result: "<B,H>"
  tags: ["labels"]
- id: "merge.flows-85e28a6f29c3"
  op: "merge.flows"
  args: ["B", "B", "[L,Q]"]
  result: "<B,[B,Q]>"
  tags: ["labels"]
- id: "merge.flows-bdd5321afc79"
  op: "merge.flows"
  args: ["B", "Q", "H"]
  result: "<B,H>"
  tags: ["labels"]
- id: "merge.flows-71178c08d024"
  op: "merge.flows"
  args: ["B", "Q", "[L,P]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-ce5dc60f4d06"
  op: "merge.flows"
  args: ["B", "[L,Q]", "[A,H]"]
  result: "<B,[B,H]>"
  tags: ["labels"]
- id: "merge.flows-c7bb90e430ea"
  op: "merge.flows"
  args: ["B", "[C,Q]", "?"]
  result: "<B,[Q,H]>"
  tags: ["labels"]
- id: "merge.flows-a09e02bca051"
  op: "merge.flows"
  args: ["B", "[A,Q]", "[L,Q]"]
  result: "<B,[B,Q]>"
  tags: ["labels"]
- id: "merge.flows-0dfb4114e541"
  op: "merge.flows"
  args: ["B", "[P,H]", "[A,Q]"]
  result: "<B,[B,Q]>"
  tags: ["labels"]
- id: "merge.flows-5eb798d60fbf"
  op: "merge.flows"
  args: ["B", "[P,H]", "[A,H]"]
  result: "<B,[B,H]>"
  tags: ["labels"]
- id: "merge.flows-eb0044da953b"
  op: "merge.flows"
  args: ["B", "[P,H]", "[P,H]"]
  result: "<B,[B,H]>"
  tags: ["labels"]
- id: "merge.flows-5dbfd28ad74e"
  op: "merge.flows"
  args: ["Q", "B", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f7c57835d924"
  op: "merge.flows"
  args: ["Q", "P", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9a7b0d57e63c"
  op: "merge.flows"
  args: ["Q", "[B,H]", "Q"]
  result: "<Q,Q>"
  tags: ["labels"]
- id: "merge.flows-5e8bf9217eba"
  op: "merge.flows"
  args: ["Q", "[C,Q]", "[P,H]"]
  result: "<Q,[Q,H]>"
  tags: ["labels"]
- id: "merge.flows-0f655dcdeae9"
  op: "merge.flows"
  args: ["Q", "[P,Q]", "[P,H]"]
  result: "<Q,[Q,H]>"
  tags: ["labels"]
- id: "merge.flows-a7ddb3d69826"
  op: "merge.flows"
  args: ["Q", "?", "[L,C]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-07aeb1816941"
  op: "merge.flows"
  args: ["L", "P", "[L,Q]"]
  result: "<L,[P,Q]>"
  tags: ["labels"]
- id: "merge.flows-f725c7937dda"
  op: "merge.flows"
  args: ["L", "[A,H]", "[C,Q]"]
  result: "<L,Q>"
  tags: ["labels"]
- id: "merge.flows-b017f514a32f"
  op: "merge.flows"
  args: ["C", "Q", "?"]
  result: "<C,[Q,H]>"
  tags: ["labels"]
- id: "merge.flows-b52156e5cf65"
  op: "merge.flows"
  args: ["C", "C", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-24a4ff5a0466"
  op: "merge.flows"
  args: ["C", "C", "[P,H]"]
  result: "<C,[C,H]>"
  tags: ["labels"]
- id: "merge.flows-57db03d8c8f8"
  op: "merge.flows"
  args: ["C", "A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4378b8ede9f1"
  op: "merge.flows"
  args: ["C", "[A,Q]", "[A,Q]"]
  result: "<C,Q>"
  tags: ["labels"]
- id: "merge.flows-bae6ef8ae86d"
  op: "merge.flows"
  args: ["C", "[P,Q]", "?"]
  result: "<C,[C,H]>"
  tags: ["labels"]
- id: "merge.flows-833b387e5831"
  op: "merge.flows"
  args: ["H", "B", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e91f410872e8"
  op: "merge.flows"
  args: ["H", "Q", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-7a56d4fe86a2"
  op: "merge.flows"
  args: ["H", "L", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-ffbe0e1c2ed9"
  op: "merge.flows"
  args: ["H", "L", "[L,B]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a4d0334ca2ac"
  op: "merge.flows"
  args: ["H", "C", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-bde840179f0a"
  op: "merge.flows"
  args: ["H", "[L,Q]", "[B,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-bb2b1ecc48fa"
  op: "merge.flows"
  args: ["H", "[L,Q]", "[L,A]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-b5e69ca83afa"
  op: "merge.flows"
  args: ["H", "[C,H]", "[B,H]"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-663cc264a518"
  op: "merge.flows"
  args: ["H", "[A,Q]", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-016f6b542f46"
  op: "merge.flows"
  args: ["A", "C", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4949c2112bd1"
  op: "merge.flows"
  args: ["A", "P", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-097fd0444e2e"
  op: "merge.flows"
  args: ["A", "[L,B]", "[P,C]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-c214136094c9"
  op: "merge.flows"
  args: ["A", "[L,A]", "[P,B]"]
  result: "<A,[A,B]>"
  tags: ["labels"]
- id: "merge.flows-e44e21dbc975"
  op: "merge.flows"
  args: ["A", "[P,B]", "[Q,H]"]
  result: "<A,[Q,H]>"
  tags: ["labels"]
- id: "merge.flows-e7eb8ee4df59"
  op: "merge.flows"
  args: ["P", "Q", "[A,Q]"]
  result: "<P,Q>"
  tags: ["labels"]
- id: "merge.flows-22de6c5d06b9"
  op: "merge.flows"
  args: ["P", "[L,B]", "[L,C]"]
  result: "<P,[P,C]>"
  tags: ["labels"]
- id: "merge.flows-94a14add4210"
  op: "merge.flows"
  args: ["[B,Q]", "[C,H]", "[A,Q]"]
  result: "<[B,Q],Q>"
  tags: ["labels"]
- id: "merge.flows-50ca2bedd3a6"
  op: "merge.flows"
  args: ["[B,Q]", "[P,A]", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a07f35b2ece3"
  op: "merge.flows"
  args: ["[B,H]", "L", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-d39a902333b2"
  op: "merge.flows"
  args: ["[Q,H]", "P", "[A,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-14ece8079e66"
  op: "merge.flows"
  args: ["[Q,H]", "[L,A]", "[A,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e6c9a449b41b"
  op: "merge.flows"
  args: ["[Q,H]", "[C,Q]", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-2e3fbdfe05a7"
  op: "merge.flows"
  args: ["[L,B]", "B", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a7694feb8369"
  op: "merge.flows"
  args: ["[L,B]", "C", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-29f4183a646a"
  op: "merge.flows"
  args: ["[L,B]", "A", "?"]
  result: "<[L,A],[A,H]>"
  tags: ["labels"]
- id: "merge.flows-a53114a8ab70"
  op: "merge.flows"
  args: ["[L,Q]", "Q", "[L,B]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-73fd9a571570"
  op: "merge.flows"
  args: ["[L,Q]", "C", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-aa998d10077a"
  op: "merge.flows"
  args: ["[L,Q]", "C", "H"]
  result: "<[L,C],H>"
  tags: ["labels"]
- id: "merge.flows-5a7e0b808334"
  op: "merge.flows"
  args: ["[L,Q]", "H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-0ad314dc63f6"
  op: "merge.flows"
  args: ["[L,Q]", "H", "[L,C]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-f54b17cef0cc"
  op: "merge.flows"
  args: ["[L,Q]", "[C,Q]", "Q"]
  result: "<[L,Q],Q>"
  tags: ["labels"]
- id: "merge.flows-8d0ba1585a73"
  op: "merge.flows"
  args: ["[L,C]", "Q", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a67af77faeb3"
  op: "merge.flows"
  args: ["[L,C]", "[L,B]", "[A,H]"]
  result: "<[L,P],[A,H]>"
  tags: ["labels"]
- id: "merge.flows-717d08c6c79b"
  op: "merge.flows"
  args: ["[L,C]", "[P,B]", "[A,H]"]
  result: "<[L,P],[A,H]>"
  tags: ["labels"]
- id: "merge.flows-ae9c68d9d957"
  op: "merge.flows"
  args: ["[L,C]", "[P,C]", "B"]
  result: "<[L,P],B>"
  tags: ["labels"]
- id: "merge.flows-ca1616bcd3ea"
  op: "merge.flows"
  args: ["[L,C]", "[P,A]", "[L,C]"]
  result: "<[L,P],[P,C]>"
  tags: ["labels"]
- id: "merge.flows-d7854ef60f9b"
  op: "merge.flows"
  args: ["[L,A]", "H", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-a9402fab7178"
  op: "merge.flows"
  args: ["[L,A]", "[C,H]", "[L,Q]"]
  result: "<[L,A],[C,Q]>"
  tags: ["labels"]
- id: "merge.flows-d72409e1bb37"
  op: "merge.flows"
  args: ["[L,A]", "[P,B]", "[L,C]"]
  result: "<[L,P],[P,C]>"
  tags: ["labels"]
- id: "merge.flows-7ab365466cde"
  op: "merge.flows"
  args: ["[L,P]", "C", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-8efccd590406"
  op: "merge.flows"
  args: ["[L,P]", "[C,H]", "H"]
  result: "<[L,P],H>"
  tags: ["labels"]
- id: "merge.flows-07418ab55cee"
  op: "merge.flows"
  args: ["[L,P]", "[C,H]", "[A,H]"]
  result: "<[L,P],[Q,H]>"
  tags: ["labels"]
- id: "merge.flows-5257c1573c86"
  op: "merge.flows"
  args: ["[L,P]", "[A,Q]", "?"]
  result: "<[L,P],[A,H]>"
  tags: ["labels"]
- id: "merge.flows-ebed563fda7e"
  op: "merge.flows"
  args: ["[C,Q]", "A", "[C,Q]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-65ee2a6f6022"
  op: "merge.flows"
  args: ["[C,H]", "L", "[C,Q]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-8431eb92fbf1"
  op: "merge.flows"
  args: ["[C,H]", "H", "[C,H]"]
  result: "<[C,H],H>"
  tags: ["labels"]
- id: "merge.flows-a5ef3006d222"
  op: "merge.flows"
  args: ["[C,H]", "[L,B]", "[P,Q]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-3e0812cba02e"
  op: "merge.flows"
  args: ["[C,H]", "[L,Q]", "[C,Q]"]
  result: "<[C,Q],[C,Q]>"
  tags: ["labels"]
- id: "merge.flows-c7240bc78f88"
  op: "merge.flows"
  args: ["[C,H]", "[A,Q]", "H"]
  result: "<[C,Q],H>"
  tags: ["labels"]
- id: "merge.flows-4e174adcf230"
  op: "merge.flows"
  args: ["[C,H]", "[A,H]", "[P,H]"]
  result: "<[C,H],[Q,H]>"
  tags: ["labels"]
- id: "merge.flows-e7d12c283e08"
  op: "merge.flows"
  args: ["[A,B]", "A", "?"]
  result: "<A,[A,H]>"
  tags: ["labels"]
- id: "merge.flows-163ced40531d"
  op: "merge.flows"
  args: ["[A,Q]", "[B,H]", "[C,H]"]
  result: "<[A,Q],[Q,H]>"
  tags: ["labels"]
- id: "merge.flows-ae0e2f9caeec"
  op: "merge.flows"
  args: ["[A,Q]", "[L,C]", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4829a097f963"
  op: "merge.flows"
  args: ["[A,Q]", "[P,B]", "Q"]
  result: "<[A,B],Q>"
  tags: ["labels"]
- id: "merge.flows-6fcb030dfbec"
  op: "merge.flows"
  args: ["[A,H]", "A", "[P,Q]"]
  result: "<A,[A,Q]>"
  tags: ["labels"]
- id: "merge.flows-0c71e95e25e2"
  op: "merge.flows"
  args: ["[A,H]", "[L,Q]", "H"]
  result: "<[A,Q],H>"
  tags: ["labels"]
- id: "merge.flows-9697a78af0d0"
  op: "merge.flows"
  args: ["[A,H]", "[A,H]", "Q"]
  result: "<[A,Q],Q>"
  tags: ["labels"]
- id: "merge.flows-4e77d6790585"
  op: "merge.flows"
  args: ["[P,B]", "B", "Q"]
  result: "<[P,B],Q>"
  tags: ["labels"]
- id: "merge.flows-08048a86c0d3"
  op: "merge.flows"
  args: ["[P,B]", "[P,C]", "[P,A]"]
  result: "<P,[P,A]>"
  tags: ["labels"]
- id: "merge.flows-e61106aaf992"
  op: "merge.flows"
  args: ["[P,Q]", "A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-6abc78a6cfff"
  op: "merge.flows"
  args: ["[P,Q]", "P", "Q"]
  result: "<P,Q>"
  tags: ["labels"]
- id: "merge.flows-3f9efc9e325a"
  op: "merge.flows"
  args: ["[P,Q]", "[L,A]", "B"]
  result: "<[P,A],B>"
  tags: ["labels"]
- id: "merge.flows-e32d1c9d5e8a"
  op: "merge.flows"
  args: ["[P,Q]", "[C,H]", "[L,Q]"]
  result: "<[P,Q],[C,Q]>"
  tags: ["labels"]
- id: "merge.flows-0e0d35081036"
  op: "merge.flows"
  args: ["[P,H]", "[L,C]", "[P,Q]"]
  result: "<[P,C],[P,Q]>"
  tags: ["labels"]
- id: "merge.flows-eccb29408083"
  op: "merge.flows"
  args: ["[P,H]", "[C,Q]", "Q"]
  result: "<[P,Q],Q>"
  tags: ["labels"]
- id: "merge.flows-2893fbf6153e"
  op: "merge.flows"
  args: ["[P,H]", "[A,Q]", "[A,Q]"]
  result: "<[P,Q],[A,Q]>"
  tags: ["labels"]
- id: "merge.flows-32f86ca66be7"
  op: "merge.flows"
  args: ["?", "B", "[A,B]"]
  result: "<[L,B],B>"
  tags: ["labels"]
- id: "merge.flows-eaadff038aa0"
  op: "merge.flows"
  args: ["?", "Q", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-e13f25ac0d20"
  op: "merge.flows"
  args: ["?", "C", "C"]
  result: "<[L,C],C>"
  tags: ["labels"]
- id: "merge.flows-703490b7554e"
  op: "merge.flows"
  args: ["?", "H", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-caf8a349522b"
  op: "merge.flows"
  args: ["?", "[B,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-7baf0c390cfa"
  op: "merge.flows"
  args: ["?", "[C,Q]", "[L,B]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-63838d4093ab"
  op: "merge.flows"
  args: ["?", "[A,Q]", "[P,H]"]
  result: "<[L,Q],[A,H]>"
  tags: ["labels"]
- id: "merge.flows-20f48db00fe2"
  op: "merge.flows"
  args: ["?", "[P,B]", "[A,H]"]
  result: "<[L,B],[A,H]>"
  tags: ["labels"]
- id: "merge.flows-fac190f1ee66"
  op: "merge.flows"
  args: ["?", "[P,H]", "C"]
  result: "<[L,C],C>"
  tags: ["labels"]
- id: "merge.flows-8ceb135df1da"
  op: "merge.flows"
  args: ["?", "?", "[A,Q]"]
  result: "<[L,Q],[A,Q]>"
  tags: ["labels"]
- id: "compose.flows-e50140a678c0"
  op: "compose.flows"
  args: ["<B,B>", "<A,[B,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b2a7612bda78"
  op: "compose.flows"
  args: ["<B,B>", "<[L,P],H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-d53130fd16a9"
  op: "compose.flows"
  args: ["<B,B>", "<[P,Q],[A,Q]>"]
  result: "<B,[B,Q]>"
  tags: ["labels"]
- id: "compose.flows-7c5035044924"
  op: "compose.flows"
  args: ["<B,[Q,H]>", "<P,[P,B]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-74a6e3ca64b8"
  op: "compose.flows"
  args: ["<Q,Q>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b01912af2e1f"
  op: "compose.flows"
  args: ["<Q,Q>", "<?,[A,H]>"]
  result: "<Q,[Q,H]>"
  tags: ["labels"]
- id: "compose.flows-4f57a5a1672d"
  op: "compose.flows"
  args: ["<Q,H>", "<[C,Q],[Q,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-ecd5a53a8f03"
  op: "compose.flows"
  args: ["<Q,[Q,H]>", "<L,[L,A]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-82ecebd0224f"
  op: "compose.flows"
  args: ["<Q,[Q,H]>", "<P,P>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-04119a768b05"
  op: "compose.flows"
  args: ["<Q,[Q,H]>", "<P,[P,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-ec85e04c093a"
  op: "compose.flows"
  args: ["<Q,[Q,H]>", "<[L,B],[B,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-fe96dad28216"
  op: "compose.flows"
  args: ["<L,B>", "<[P,Q],[A,Q]>"]
  result: "<L,[B,Q]>"
  tags: ["labels"]
- id: "compose.flows-2b9388b94b1d"
  op: "compose.flows"
  args: ["<L,C>", "<[L,B],B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-12f610cfe017"
  op: "compose.flows"
  args: ["<L,[B,Q]>", "<[L,P],[P,B]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-140eaddcf610"
  op: "compose.flows"
  args: ["<L,[B,H]>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-51eb2495b11e"
  op: "compose.flows"
  args: ["<C,Q>", "<[L,Q],?>"]
  result: "<C,[Q,H]>"
  tags: ["labels"]
- id: "compose.flows-85340e3dd021"
  op: "compose.flows"
  args: ["<C,H>", "<[L,C],?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-479505b07615"
  op: "compose.flows"
  args: ["<C,[Q,H]>", "<[L,B],B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-e328c2d14528"
  op: "compose.flows"
  args: ["<H,H>", "<B,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-a2df78851a9d"
  op: "compose.flows"
  args: ["<H,H>", "<C,[C,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-17872c0dbbce"
  op: "compose.flows"
  args: ["<H,H>", "<H,H>"]
  result: "<H,H>"
  tags: ["labels"]
- id: "compose.flows-3df0e66b088f"
  op: "compose.flows"
  args: ["<H,H>", "<A,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9a1145149263"
  op: "compose.flows"
  args: ["<H,H>", "<[L,C],[L,C]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-0bac05eb3a30"
  op: "compose.flows"
  args: ["<A,B>", "<[L,A],[A,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c12851e20d0c"
  op: "compose.flows"
  args: ["<A,[B,H]>", "<?,[C,H]>"]
  result: "<A,[Q,H]>"
  tags: ["labels"]
- id: "compose.flows-952563673bfe"
  op: "compose.flows"
  args: ["<A,[A,Q]>", "<L,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f7fa5a807953"
  op: "compose.flows"
  args: ["<A,[A,H]>", "<[C,Q],[C,Q]>"]
  result: "<A,Q>"
  tags: ["labels"]
- id: "compose.flows-37910e4c686a"
  op: "compose.flows"
  args: ["<P,B>", "<L,P>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-1034952d55d3"
  op: "compose.flows"
  args: ["<P,P>", "<C,Q>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6eaf4cc7e23c"
  op: "compose.flows"
  args: ["<P,P>", "<[L,B],[L,B]>"]
  result: "<P,[P,B]>"
  tags: ["labels"]
- id: "compose.flows-4a5bbc1acfab"
  op: "compose.flows"
  args: ["<P,P>", "<[L,C],?>"]
  result: "<P,[P,H]>"
  tags: ["labels"]
- id: "compose.flows-26ca0fe2c9fe"
  op: "compose.flows"
  args: ["<P,[A,B]>", "<[L,A],[P,H]>"]
  result: "<P,[A,H]>"
  tags: ["labels"]
- id: "compose.flows-afdfd82172d5"
  op: "compose.flows"
  args: ["<P,[P,H]>", "<[B,Q],[B,Q]>"]
  result: "<P,[B,Q]>"
  tags: ["labels"]
- id: "compose.flows-1f047ea4c120"
  op: "compose.flows"
  args: ["<P,[P,H]>", "<[L,C],?>"]
  result: "<P,[P,H]>"
  tags: ["labels"]
- id: "compose.flows-2b0393330a4e"
  op: "compose.flows"
  args: ["<[B,Q],Q>", "<Q,Q>"]
  result: "<[B,Q],Q>"
  tags: ["labels"]
- id: "compose.flows-6b08a36b430e"
  op: "compose.flows"
  args: ["<[B,H],H>", "<H,H>"]
  result: "<[B,H],H>"
  tags: ["labels"]
- id: "compose.flows-cf588dcdc820"
  op: "compose.flows"
  args: ["<[L,B],B>", "<[L,P],[A,B]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9f8945445f58"
  op: "compose.flows"
  args: ["<[L,B],B>", "<[A,Q],[A,H]>"]
  result: "<[L,B],[B,H]>"
  tags: ["labels"]
- id: "compose.flows-f31b8819da01"
  op: "compose.flows"
  args: ["<[L,B],[L,B]>", "<A,Q>"]
  result: "<[L,A],Q>"
  tags: ["labels"]
- id: "compose.flows-da91b39e7f2c"
  op: "compose.flows"
  args: ["<[L,B],[L,B]>", "<P,P>"]
  result: "<[L,P],P>"
  tags: ["labels"]
- id: "compose.flows-0135eb4f58a6"
  op: "compose.flows"
  args: ["<[L,B],[A,B]>", "<[Q,H],H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c3357f16f77b"
  op: "compose.flows"
  args: ["<[L,B],[A,B]>", "<[L,A],[L,A]>"]
  result: "<[L,A],A>"
  tags: ["labels"]
- id: "compose.flows-d882ac61b03d"
  op: "compose.flows"
  args: ["<[L,B],[A,Q]>", "<L,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-2de760bfb1ab"
  op: "compose.flows"
  args: ["<[L,B],[P,B]>", "<A,[B,H]>"]
  result: "<[L,A],[B,H]>"
  tags: ["labels"]
- id: "compose.flows-b2ddc6915d2f"
  op: "compose.flows"
  args: ["<[L,B],[P,B]>", "<P,[A,Q]>"]
  result: "<[L,P],[A,Q]>"
  tags: ["labels"]
- id: "compose.flows-ec7b5a26aa6b"
  op: "compose.flows"
  args: ["<[L,B],[P,B]>", "<[L,P],[L,A]>"]
  result: "<[L,P],[P,A]>"
  tags: ["labels"]
- id: "compose.flows-9c908bade977"
  op: "compose.flows"
  args: ["<[L,B],?>", "<C,C>"]
  result: "<[L,P],C>"
  tags: ["labels"]
- id: "compose.flows-43b781b879d6"
  op: "compose.flows"
  args: ["<[L,Q],Q>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-471df5f9adce"
  op: "compose.flows"
  args: ["<[L,Q],Q>", "<[C,H],[C,H]>"]
  result: "<[L,Q],[Q,H]>"
  tags: ["labels"]
- id: "compose.flows-73b792ce46f7"
  op: "compose.flows"
  args: ["<[L,Q],H>", "<B,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-27d8fbba8a05"
  op: "compose.flows"
  args: ["<[L,Q],[B,H]>", "<B,[B,H]>"]
  result: "<[L,B],[B,H]>"
  tags: ["labels"]
- id: "compose.flows-d02dfda942f3"
  op: "compose.flows"
  args: ["<[L,Q],[L,Q]>", "<A,[A,Q]>"]
  result: "<[L,A],[A,Q]>"
  tags: ["labels"]
- id: "compose.flows-e02db29f7cb0"
  op: "compose.flows"
  args: ["<[L,Q],[C,H]>", "<B,[B,Q]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-cd227e436d97"
  op: "compose.flows"
  args: ["<[L,Q],[A,Q]>", "<[L,B],[C,H]>"]
  result: "<[L,B],[Q,H]>"
  tags: ["labels"]
- id: "compose.flows-88a5b9e62944"
  op: "compose.flows"
  args: ["<[L,C],Q>", "<P,[P,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-13f25696c65d"
  op: "compose.flows"
  args: ["<[L,C],C>", "<B,[B,Q]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-13fbd9dcfe44"
  op: "compose.flows"
  args: ["<[L,C],C>", "<[L,Q],[L,Q]>"]
  result: "<[L,C],[C,Q]>"
  tags: ["labels"]
- id: "compose.flows-93bf6ec8cc90"
  op: "compose.flows"
  args: ["<[L,C],C>", "<[P,Q],[P,Q]>"]
  result: "<[L,C],[C,Q]>"
  tags: ["labels"]
- id: "compose.flows-84b97c3c21c5"
  op: "compose.flows"
  args: ["<[L,C],?>", "<[P,A],A>"]
  result: "<[L,P],A>"
  tags: ["labels"]
- id: "compose.flows-d948f0f342db"
  op: "compose.flows"
  args: ["<[L,A],Q>", "<[P,A],[P,A]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6fdd0edd0b51"
  op: "compose.flows"
  args: ["<[L,A],[L,A]>", "<P,P>"]
  result: "<[L,P],P>"
  tags: ["labels"]
- id: "compose.flows-9216b0f31513"
  op: "compose.flows"
  args: ["<[L,A],[P,Q]>", "<[P,C],[Q,H]>"]
  result: "<[L,P],[Q,H]>"
  tags: ["labels"]
- id: "compose.flows-ab499114847a"
  op: "compose.flows"
  args: ["<[L,P],C>", "<[A,Q],[B,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6cad27b93caa"
  op: "compose.flows"
  args: ["<[L,P],C>", "<[P,H],H>"]
  result: "<[L,P],H>"
  tags: ["labels"]
- id: "compose.flows-7838c501ebd6"
  op: "compose.flows"
  args: ["<[L,P],P>", "<[L,A],[L,A]>"]
  result: "<[L,P],[P,A]>"
  tags: ["labels"]
- id: "compose.flows-91d705376de6"
  op: "compose.flows"
  args: ["<[L,P],[L,Q]>", "<B,[B,Q]>"]
  result: "<[L,P],[B,Q]>"
  tags: ["labels"]
- id: "compose.flows-46edd71316aa"
  op: "compose.flows"
  args: ["<[L,P],[A,B]>", "<[L,C],[P,C]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-836db502615d"
  op: "compose.flows"
  args: ["<[L,P],[A,H]>", "<[P,B],[P,B]>"]
  result: "<[L,P],[A,B]>"
  tags: ["labels"]
- id: "compose.flows-72a9b35c849e"
  op: "compose.flows"
  args: ["<[C,H],[Q,H]>", "<[B,Q],[B,Q]>"]
  result: "<[C,Q],Q>"
  tags: ["labels"]
- id: "compose.flows-bdd3ddbbf26d"
  op: "compose.flows"
  args: ["<[C,H],[C,H]>", "<[A,Q],[A,H]>"]
  result: "<[C,Q],[Q,H]>"
  tags: ["labels"]
- id: "compose.flows-91a48a312d7b"
  op: "compose.flows"
  args: ["<[A,B],B>", "<B,[B,H]>"]
  result: "<[A,B],[B,H]>"
  tags: ["labels"]
- id: "compose.flows-5ac456ff27dd"
  op: "compose.flows"
  args: ["<[A,B],[Q,H]>", "<C,Q>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4bf9337cd16d"
  op: "compose.flows"
  args: ["<[A,Q],[A,Q]>", "<C,Q>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-92be16c52a06"
  op: "compose.flows"
  args: ["<[A,Q],[A,H]>", "<[B,Q],Q>"]
  result: "<[A,Q],Q>"
  tags: ["labels"]
- id: "compose.flows-6c9ed116b51f"
  op: "compose.flows"
  args: ["<[A,H],[B,H]>", "<[C,Q],[Q,H]>"]
  result: "<[A,Q],[Q,H]>"
  tags: ["labels"]
- id: "compose.flows-abdf65330eb4"
  op: "compose.flows"
  args: ["<[A,H],[A,H]>", "<[C,H],[C,H]>"]
  result: "<[A,H],[Q,H]>"
  tags: ["labels"]
- id: "compose.flows-ca7a738f0831"
  op: "compose.flows"
  args: ["<[P,B],B>", "<[P,Q],[P,H]>"]
  result: "<[P,B],[B,H]>"
  tags: ["labels"]
- id: "compose.flows-d30fe58a7e18"
  op: "compose.flows"
  args: ["<[P,B],[C,Q]>", "<[P,Q],[C,Q]>"]
  result: "<[P,B],[C,Q]>"
  tags: ["labels"]
- id: "compose.flows-58b4f6a2bd03"
  op: "compose.flows"
  args: ["<[P,B],[P,B]>", "<C,[Q,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-75cae275ca20"
  op: "compose.flows"
  args: ["<[P,B],[P,B]>", "<A,A>"]
  result: "<[P,A],A>"
  tags: ["labels"]
- id: "compose.flows-c38a411c749c"
  op: "compose.flows"
  args: ["<[P,B],[P,B]>", "<[Q,H],[Q,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-cc647f60e366"
  op: "compose.flows"
  args: ["<[P,B],[P,B]>", "<[L,Q],[C,H]>"]
  result: "<[P,B],[C,H]>"
  tags: ["labels"]
- id: "compose.flows-792ce78d9351"
  op: "compose.flows"
  args: ["<[P,B],[P,Q]>", "<A,[A,Q]>"]
  result: "<[P,A],[A,Q]>"
  tags: ["labels"]
- id: "compose.flows-e59822c7b4eb"
  op: "compose.flows"
  args: ["<[P,B],[P,H]>", "<A,[A,B]>"]
  result: "<[P,A],[A,B]>"
  tags: ["labels"]
- id: "compose.flows-cb8e1ce3377b"
  op: "compose.flows"
  args: ["<[P,Q],[B,Q]>", "<[L,B],B>"]
  result: "<[P,B],B>"
  tags: ["labels"]
- id: "compose.flows-be9c0e4e68db"
  op: "compose.flows"
  args: ["<[P,Q],[A,H]>", "<B,[B,Q]>"]
  result: "<[P,B],[B,Q]>"
  tags: ["labels"]
- id: "compose.flows-7c0f6a42fd5a"
  op: "compose.flows"
  args: ["<[P,Q],[P,Q]>", "<[L,C],[C,H]>"]
  result: "<[P,C],[C,H]>"
  tags: ["labels"]
- id: "compose.flows-f2aca306e210"
  op: "compose.flows"
  args: ["<[P,C],[P,C]>", "<Q,Q>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-4f8a14447568"
  op: "compose.flows"
  args: ["<[P,H],[A,H]>", "<?,[C,H]>"]
  result: "<[P,H],[Q,H]>"
  tags: ["labels"]
- id: "compose.flows-9fb0e8fde8dd"
  op: "compose.flows"
  args: ["<[P,A],A>", "<?,?>"]
  result: "<[P,A],[A,H]>"
  tags: ["labels"]
- id: "compose.flows-00dde40ba3c6"
  op: "compose.flows"
  args: ["<[P,A],[B,H]>", "<[P,A],[P,A]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-c1abd70a585b"
  op: "compose.flows"
  args: ["<[P,A],[C,H]>", "<[P,Q],[A,Q]>"]
  result: "<[P,A],Q>"
  tags: ["labels"]
- id: "compose.flows-5720741b4d73"
  op: "compose.flows"
  args: ["<?,[B,H]>", "<[B,Q],[B,Q]>"]
  result: "<[L,Q],[B,Q]>"
  tags: ["labels"]
- id: "compose.flows-ffc4b1b9b11a"
  op: "compose.flows"
  args: ["<?,[B,H]>", "<[B,H],[Q,H]>"]
  result: "<?,[Q,H]>"
  tags: ["labels"]
- id: "compose.flows-6f00599bacaa"
  op: "compose.flows"
  args: ["<?,[B,H]>", "<[P,H],[C,H]>"]
  result: "<?,[Q,H]>"
  tags: ["labels"]
- id: "compose.flows-5f3a7f37baeb"
  op: "compose.flows"
  args: ["<?,[C,H]>", "<L,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b7995e1f70a6"
  op: "compose.flows"
  args: ["<?,[P,H]>", "<P,C>"]
  result: "<[L,P],C>"
  tags: ["labels"]
- id: "compose.flows-f0d5b0f06f1a"
  op: "compose.flows"
  args: ["<?,?>", "<B,B>"]
  result: "<[L,B],B>"
  tags: ["labels"]
- id: "compose.flows-e26925e50cc7"
  op: "compose.flows"
  args: ["<?,?>", "<[P,B],[A,H]>"]
  result: "<[L,B],[A,H]>"
  tags: ["labels"]
- id: "compose.flows-37834f0aa85b"
  op: "compose.flows"
  args: ["<?,?>", "<[P,A],[P,A]>"]
  result: "<[L,A],[P,A]>"
  tags: ["labels"]
