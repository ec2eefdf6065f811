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
language: "ref"
cases:
- id: "flows-1969d2b9c435"
  op: "flows"
  args: ["B", "[P,C]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-838b20739577"
  op: "flows"
  args: ["B", "[P,H]"]
  result: true
  tags: ["labels"]
- id: "flows-017a3ccaa40b"
  op: "flows"
  args: ["B", "?"]
  result: true
  tags: ["labels"]
- id: "flows-965a694579c1"
  op: "flows"
  args: ["Q", "Q"]
  result: true
  tags: ["labels"]
- id: "flows-efbbf41d09ff"
  op: "flows"
  args: ["Q", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-efbe5de75c13"
  op: "flows"
  args: ["Q", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-fc1034fdc62a"
  op: "flows"
  args: ["L", "Q"]
  result: true
  tags: ["labels"]
- id: "flows-96d8eec15cc6"
  op: "flows"
  args: ["L", "L"]
  result: true
  tags: ["labels"]
- id: "flows-3ef5114e9368"
  op: "flows"
  args: ["L", "H"]
  result: true
  tags: ["labels"]
- id: "flows-2a066e75cee3"
  op: "flows"
  args: ["L", "[P,Q]"]
  result: true
  tags: ["labels"]
- id: "flows-3d44ac6f4248"
  op: "flows"
  args: ["L", "[P,H]"]
  result: true
  tags: ["labels"]
- id: "flows-c967edc93298"
  op: "flows"
  args: ["C", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-3858bdb5ca15"
  op: "flows"
  args: ["C", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-44dbabad2e10"
  op: "flows"
  args: ["C", "[L,P]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-7aaf23fed79f"
  op: "flows"
  args: ["C", "[C,Q]"]
  result: true
  tags: ["labels"]
- id: "flows-44cf50b370cc"
  op: "flows"
  args: ["H", "H"]
  result: true
  tags: ["labels"]
- id: "flows-27061e622b6f"
  op: "flows"
  args: ["H", "[B,H]"]
  result: true
  tags: ["labels"]
- id: "flows-43f1a9dbb57a"
  op: "flows"
  args: ["H", "[L,C]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-3d4f4da7a4e2"
  op: "flows"
  args: ["H", "[P,Q]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-4a78e71b258b"
  op: "flows"
  args: ["A", "A"]
  result: true
  tags: ["labels"]
- id: "flows-e5967e003ebc"
  op: "flows"
  args: ["A", "[P,B]"]
  result: true
  tags: ["labels"]
- id: "flows-4d285e101d1d"
  op: "flows"
  args: ["P", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-6d5c5d72352d"
  op: "flows"
  args: ["[B,Q]", "[P,C]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-c7f142f4969c"
  op: "flows"
  args: ["[B,H]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-d8e902c0abce"
  op: "flows"
  args: ["[B,H]", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-163c3b820de1"
  op: "flows"
  args: ["[Q,H]", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-ed59ed662d31"
  op: "flows"
  args: ["[Q,H]", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-b9f5793f8a4a"
  op: "flows"
  args: ["[L,B]", "[P,Q]"]
  result: true
  tags: ["labels"]
- id: "flows-db66f7a99165"
  op: "flows"
  args: ["[L,Q]", "[L,C]"]
  result: true
  tags: ["labels"]
- id: "flows-3c91dca35a03"
  op: "flows"
  args: ["[L,Q]", "[L,A]"]
  result: true
  tags: ["labels"]
- id: "flows-ae4f4d331889"
  op: "flows"
  args: ["[L,C]", "[P,C]"]
  result: true
  tags: ["labels"]
- id: "flows-296969a5e009"
  op: "flows"
  args: ["[L,A]", "[P,H]"]
  result: true
  tags: ["labels"]
- id: "flows-b80900f0327d"
  op: "flows"
  args: ["[C,Q]", "[L,P]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-3693f1df4286"
  op: "flows"
  args: ["[C,Q]", "[A,Q]"]
  result: true
  tags: ["labels"]
- id: "flows-0e87174233ae"
  op: "flows"
  args: ["[C,H]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-067458e6ce28"
  op: "flows"
  args: ["[C,H]", "[L,B]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-a599448c0d58"
  op: "flows"
  args: ["[C,H]", "[A,B]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-96dfc9fece3d"
  op: "flows"
  args: ["[A,B]", "B"]
  result: true
  tags: ["labels"]
- id: "flows-7528ee821e4b"
  op: "flows"
  args: ["[A,B]", "H"]
  result: true
  tags: ["labels"]
- id: "flows-75482a195b9e"
  op: "flows"
  args: ["[A,Q]", "[L,C]"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-9a5daecaf224"
  op: "flows"
  args: ["[A,Q]", "?"]
  result: true
  tags: ["labels"]
- id: "flows-2a3b5ce426d1"
  op: "flows"
  args: ["[A,H]", "[A,H]"]
  result: true
  tags: ["labels"]
- id: "flows-ef62a2d1e177"
  op: "flows"
  args: ["[P,C]", "B"]
  result: true
  tags: ["labels"]
- id: "flows-39285dce498a"
  op: "flows"
  args: ["[P,H]", "[P,H]"]
  result: true
  tags: ["labels"]
- id: "flows-c0c45651462f"
  op: "flows"
  args: ["[P,A]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "flows-5ce9ceec8b8b"
  op: "flows"
  args: ["?", "Q"]
  result: true
  tags: ["labels"]
- id: "flows-e9148393c62e"
  op: "flows"
  args: ["?", "[B,H]"]
  result: true
  tags: ["labels"]
- id: "flows-1eac1cf83352"
  op: "flows"
  args: ["?", "[Q,H]"]
  result: true
  tags: ["labels"]
- id: "flows-83f0f27aee89"
  op: "flows"
  args: ["?", "[L,Q]"]
  result: true
  tags: ["labels"]
- id: "flows-278df6f4b098"
  op: "flows"
  args: ["?", "[C,H]"]
  result: true
  tags: ["labels"]
- id: "join-a4e037be6436"
  op: "join"
  args: ["B", "[C,Q]"]
  result: "Q"
  tags: ["labels"]
- id: "join-5afc06b184a2"
  op: "join"
  args: ["B", "[P,Q]"]
  result: "[B,Q]"
  tags: ["labels"]
- id: "join-e7ca5dbc2f85"
  op: "join"
  args: ["Q", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "join-e8d9f30c4e37"
  op: "join"
  args: ["Q", "[A,B]"]
  result: "Q"
  tags: ["labels"]
- id: "join-046c74ab0686"
  op: "join"
  args: ["Q", "[P,H]"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-98aafd294475"
  op: "join"
  args: ["Q", "?"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-dcd3cb9fcbb1"
  op: "join"
  args: ["L", "L"]
  result: "L"
  tags: ["labels"]
- id: "join-8f4579b11a57"
  op: "join"
  args: ["L", "[L,A]"]
  result: "[L,A]"
  tags: ["labels"]
- id: "join-75eeeb9f9061"
  op: "join"
  args: ["C", "B"]
  result: "Q"
  tags: ["labels"]
- id: "join-b8b03c49c997"
  op: "join"
  args: ["C", "[L,A]"]
  result: "[C,Q]"
  tags: ["labels"]
- id: "join-d0466a6af334"
  op: "join"
  args: ["C", "[A,Q]"]
  result: "Q"
  tags: ["labels"]
- id: "join-cb32a6630ef3"
  op: "join"
  args: ["C", "[A,H]"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-3335acc2bdf5"
  op: "join"
  args: ["C", "[P,H]"]
  result: "[C,H]"
  tags: ["labels"]
- id: "join-53556c9d59d7"
  op: "join"
  args: ["C", "?"]
  result: "[C,H]"
  tags: ["labels"]
- id: "join-452daa5b4a34"
  op: "join"
  args: ["A", "[L,Q]"]
  result: "[A,Q]"
  tags: ["labels"]
- id: "join-82d71b67a316"
  op: "join"
  args: ["A", "[P,H]"]
  result: "[A,H]"
  tags: ["labels"]
- id: "join-502f3370df4d"
  op: "join"
  args: ["P", "[L,Q]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "join-d757d13ec073"
  op: "join"
  args: ["P", "[L,C]"]
  result: "[P,C]"
  tags: ["labels"]
- id: "join-dafc3331a9e7"
  op: "join"
  args: ["P", "[L,A]"]
  result: "[P,A]"
  tags: ["labels"]
- id: "join-7db3766db256"
  op: "join"
  args: ["P", "?"]
  result: "[P,H]"
  tags: ["labels"]
- id: "join-a29063ebbd3a"
  op: "join"
  args: ["[L,B]", "C"]
  result: "[C,Q]"
  tags: ["labels"]
- id: "join-a51dfd3b75fe"
  op: "join"
  args: ["[L,B]", "A"]
  result: "[A,B]"
  tags: ["labels"]
- id: "join-90294c1abe35"
  op: "join"
  args: ["[L,Q]", "C"]
  result: "[C,Q]"
  tags: ["labels"]
- id: "join-6fd9147a0111"
  op: "join"
  args: ["[L,Q]", "P"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "join-f5b2114c97db"
  op: "join"
  args: ["[L,Q]", "[A,B]"]
  result: "[A,Q]"
  tags: ["labels"]
- id: "join-b026c5d93728"
  op: "join"
  args: ["[L,Q]", "[P,B]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "join-c5e6577e031d"
  op: "join"
  args: ["[L,C]", "P"]
  result: "[P,C]"
  tags: ["labels"]
- id: "join-753fcfc898f8"
  op: "join"
  args: ["[L,C]", "[L,B]"]
  result: "[L,Q]"
  tags: ["labels"]
- id: "join-0f392f0d1f3c"
  op: "join"
  args: ["[L,C]", "[P,A]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "join-33139dc20bf2"
  op: "join"
  args: ["[C,Q]", "B"]
  result: "Q"
  tags: ["labels"]
- id: "join-74cd11be3552"
  op: "join"
  args: ["[C,Q]", "[B,H]"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-8142c33d7d86"
  op: "join"
  args: ["[C,Q]", "[P,H]"]
  result: "[C,H]"
  tags: ["labels"]
- id: "join-e4fb544b89df"
  op: "join"
  args: ["[C,Q]", "?"]
  result: "[C,H]"
  tags: ["labels"]
- id: "join-85c735f4eed2"
  op: "join"
  args: ["[C,H]", "[B,Q]"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-f639b2c0a6f2"
  op: "join"
  args: ["[C,H]", "[B,H]"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-ba03eb7e5fc0"
  op: "join"
  args: ["[A,B]", "[L,Q]"]
  result: "[A,Q]"
  tags: ["labels"]
- id: "join-63eabbfda12e"
  op: "join"
  args: ["[A,Q]", "B"]
  result: "[B,Q]"
  tags: ["labels"]
- id: "join-b341a0fb9095"
  op: "join"
  args: ["[A,H]", "Q"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-925c77461f64"
  op: "join"
  args: ["[A,H]", "A"]
  result: "[A,H]"
  tags: ["labels"]
- id: "join-6de16a67cc1d"
  op: "join"
  args: ["[P,B]", "[L,Q]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "join-dbf6376deb66"
  op: "join"
  args: ["[P,Q]", "B"]
  result: "[B,Q]"
  tags: ["labels"]
- id: "join-59b5ddd1ba9a"
  op: "join"
  args: ["[P,Q]", "P"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "join-e86501bb5acb"
  op: "join"
  args: ["[P,Q]", "?"]
  result: "[P,H]"
  tags: ["labels"]
- id: "join-346ee722c33b"
  op: "join"
  args: ["[P,C]", "[L,Q]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "join-dd812ae93c66"
  op: "join"
  args: ["[P,H]", "B"]
  result: "[B,H]"
  tags: ["labels"]
- id: "join-e9d18e013009"
  op: "join"
  args: ["[P,H]", "Q"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-0d055a546991"
  op: "join"
  args: ["[P,H]", "C"]
  result: "[C,H]"
  tags: ["labels"]
- id: "join-801edf02fee7"
  op: "join"
  args: ["?", "Q"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "join-b4eb0396734c"
  op: "join"
  args: ["?", "[C,Q]"]
  result: "[C,H]"
  tags: ["labels"]
- id: "join-50189bd7600f"
  op: "join"
  args: ["?", "[A,B]"]
  result: "[A,H]"
  tags: ["labels"]
- id: "meet-531bbbfc6646"
  op: "meet"
  args: ["B", "[L,Q]"]
  result: "[L,B]"
  tags: ["labels"]
- id: "meet-b23dd1ef7d49"
  op: "meet"
  args: ["B", "[P,Q]"]
  result: "[P,B]"
  tags: ["labels"]
- id: "meet-e361f100906b"
  op: "meet"
  args: ["Q", "[C,H]"]
  result: "[C,Q]"
  tags: ["labels"]
- id: "meet-8abba432f604"
  op: "meet"
  args: ["Q", "[A,H]"]
  result: "[A,Q]"
  tags: ["labels"]
- id: "meet-7251a4af884c"
  op: "meet"
  args: ["Q", "?"]
  result: "[L,Q]"
  tags: ["labels"]
- id: "meet-82c2b8e2dc2e"
  op: "meet"
  args: ["L", "H"]
  result: "L"
  tags: ["labels"]
- id: "meet-c7fa9a36fe72"
  op: "meet"
  args: ["L", "[L,A]"]
  result: "L"
  tags: ["labels"]
- id: "meet-ecebbcd7cbfe"
  op: "meet"
  args: ["C", "B"]
  result: "P"
  tags: ["labels"]
- id: "meet-df15d91b9d0f"
  op: "meet"
  args: ["C", "[B,H]"]
  result: "[P,C]"
  tags: ["labels"]
- id: "meet-54f02bebe7fb"
  op: "meet"
  args: ["C", "[L,B]"]
  result: "[L,P]"
  tags: ["labels"]
- id: "meet-87dd8cd6ac1b"
  op: "meet"
  args: ["C", "[L,Q]"]
  result: "[L,C]"
  tags: ["labels"]
- id: "meet-ed04039c4e61"
  op: "meet"
  args: ["C", "[L,A]"]
  result: "[L,P]"
  tags: ["labels"]
- id: "meet-1b9cb5b448d9"
  op: "meet"
  args: ["C", "[A,H]"]
  result: "[P,C]"
  tags: ["labels"]
- id: "meet-fc045876d455"
  op: "meet"
  args: ["C", "[P,H]"]
  result: "[P,C]"
  tags: ["labels"]
- id: "meet-217f05240dc9"
  op: "meet"
  args: ["A", "[L,Q]"]
  result: "[L,A]"
  tags: ["labels"]
- id: "meet-269199806a7c"
  op: "meet"
  args: ["A", "[P,B]"]
  result: "[P,A]"
  tags: ["labels"]
- id: "meet-cfae89b2e462"
  op: "meet"
  args: ["A", "?"]
  result: "[L,A]"
  tags: ["labels"]
- id: "meet-c0ae14825604"
  op: "meet"
  args: ["P", "B"]
  result: "P"
  tags: ["labels"]
- id: "meet-91fd11c06a34"
  op: "meet"
  args: ["[B,H]", "[C,Q]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "meet-7a4b9d6c0ce4"
  op: "meet"
  args: ["[L,B]", "A"]
  result: "[L,A]"
  tags: ["labels"]
- id: "meet-31198e604432"
  op: "meet"
  args: ["[L,B]", "[L,C]"]
  result: "[L,P]"
  tags: ["labels"]
- id: "meet-501f6c958eda"
  op: "meet"
  args: ["[L,Q]", "B"]
  result: "[L,B]"
  tags: ["labels"]
- id: "meet-c22891dd3d02"
  op: "meet"
  args: ["[L,Q]", "C"]
  result: "[L,C]"
  tags: ["labels"]
- id: "meet-210ec7ea675d"
  op: "meet"
  args: ["[L,Q]", "P"]
  result: "[L,P]"
  tags: ["labels"]
- id: "meet-90a9280b4e1a"
  op: "meet"
  args: ["[L,Q]", "[A,Q]"]
  result: "[L,Q]"
  tags: ["labels"]
- id: "meet-7d2379a20777"
  op: "meet"
  args: ["[L,A]", "C"]
  result: "[L,P]"
  tags: ["labels"]
- id: "meet-399ce10d2f82"
  op: "meet"
  args: ["[C,Q]", "[A,Q]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "meet-075cc8f2f5e7"
  op: "meet"
  args: ["[C,Q]", "[A,H]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "meet-60249fb98823"
  op: "meet"
  args: ["[C,Q]", "?"]
  result: "[L,Q]"
  tags: ["labels"]
- id: "meet-8de2f2d0b5fa"
  op: "meet"
  args: ["[C,H]", "B"]
  result: "[P,B]"
  tags: ["labels"]
- id: "meet-52a632b2a426"
  op: "meet"
  args: ["[A,Q]", "B"]
  result: "[A,B]"
  tags: ["labels"]
- id: "meet-e24d61a322dc"
  op: "meet"
  args: ["[A,Q]", "?"]
  result: "[L,Q]"
  tags: ["labels"]
- id: "meet-d42a9e2a3db9"
  op: "meet"
  args: ["[A,H]", "B"]
  result: "[A,B]"
  tags: ["labels"]
- id: "meet-d5b7bf97f2f8"
  op: "meet"
  args: ["[P,B]", "A"]
  result: "[P,A]"
  tags: ["labels"]
- id: "meet-3cc618943a1b"
  op: "meet"
  args: ["[P,B]", "?"]
  result: "[L,B]"
  tags: ["labels"]
- id: "meet-037914aaae5c"
  op: "meet"
  args: ["[P,Q]", "C"]
  result: "[P,C]"
  tags: ["labels"]
- id: "meet-93d35f13f628"
  op: "meet"
  args: ["[P,Q]", "[L,Q]"]
  result: "[L,Q]"
  tags: ["labels"]
- id: "meet-164c0c00b8cb"
  op: "meet"
  args: ["[P,C]", "?"]
  result: "[L,C]"
  tags: ["labels"]
- id: "meet-bcb240448cdb"
  op: "meet"
  args: ["[P,H]", "C"]
  result: "[P,C]"
  tags: ["labels"]
- id: "meet-fe7d215c8dfd"
  op: "meet"
  args: ["[P,H]", "A"]
  result: "[P,A]"
  tags: ["labels"]
- id: "meet-691d826b22ba"
  op: "meet"
  args: ["[P,H]", "[B,Q]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "meet-341cf2793b24"
  op: "meet"
  args: ["[P,H]", "[C,Q]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "meet-d8609a7dca73"
  op: "meet"
  args: ["[P,H]", "[A,B]"]
  result: "[P,B]"
  tags: ["labels"]
- id: "meet-7637fa3b3676"
  op: "meet"
  args: ["[P,H]", "[A,H]"]
  result: "[P,H]"
  tags: ["labels"]
- id: "meet-1d9d6801417d"
  op: "meet"
  args: ["[P,A]", "?"]
  result: "[L,A]"
  tags: ["labels"]
- id: "meet-f9bca056a3de"
  op: "meet"
  args: ["?", "B"]
  result: "[L,B]"
  tags: ["labels"]
- id: "meet-eddae3c6555b"
  op: "meet"
  args: ["?", "[A,B]"]
  result: "[L,B]"
  tags: ["labels"]
- id: "meet-51cc5350135e"
  op: "meet"
  args: ["?", "[P,Q]"]
  result: "[L,Q]"
  tags: ["labels"]
- id: "meet-7f40c5cef301"
  op: "meet"
  args: ["?", "[P,C]"]
  result: "[L,C]"
  tags: ["labels"]
- id: "meet-ebf2a0f9f61b"
  op: "meet"
  args: ["?", "[P,A]"]
  result: "[L,A]"
  tags: ["labels"]
- id: "effect-e2c74059bd62"
  op: "effect"
  args: ["B", "B", "B"]
  result: true
  tags: ["labels"]
- id: "effect-3cde9754be91"
  op: "effect"
  args: ["B", "[B,H]", "Q"]
  result: true
  tags: ["labels"]
- id: "effect-1df7e12f7265"
  op: "effect"
  args: ["Q", "[P,Q]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-471e24d8abc9"
  op: "effect"
  args: ["Q", "[P,Q]", "[L,B]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-d682498320cc"
  op: "effect"
  args: ["Q", "?", "[C,Q]"]
  result: true
  tags: ["labels"]
- id: "effect-511e70365875"
  op: "effect"
  args: ["L", "H", "[L,C]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-c447a6621cb1"
  op: "effect"
  args: ["L", "A", "[A,B]"]
  result: true
  tags: ["labels"]
- id: "effect-663721d270cf"
  op: "effect"
  args: ["L", "[C,H]", "H"]
  result: true
  tags: ["labels"]
- id: "effect-d369b1e36d94"
  op: "effect"
  args: ["C", "Q", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-c2f2cd4be488"
  op: "effect"
  args: ["C", "C", "[P,B]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-65c74f546b1a"
  op: "effect"
  args: ["C", "[Q,H]", "[A,B]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-477106902eab"
  op: "effect"
  args: ["C", "[P,Q]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-6fc4b4ce9b03"
  op: "effect"
  args: ["H", "H", "H"]
  result: true
  tags: ["labels"]
- id: "effect-9702ac43bf46"
  op: "effect"
  args: ["H", "[L,B]", "[P,B]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-113f532c9d4b"
  op: "effect"
  args: ["H", "[C,H]", "[P,H]"]
  result: true
  tags: ["labels"]
- id: "effect-6201ccfec5c4"
  op: "effect"
  args: ["H", "[C,H]", "?"]
  result: true
  tags: ["labels"]
- id: "effect-4b42cb382f44"
  op: "effect"
  args: ["H", "[A,H]", "H"]
  result: true
  tags: ["labels"]
- id: "effect-f30bed58e210"
  op: "effect"
  args: ["A", "H", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-def3c4d73ff5"
  op: "effect"
  args: ["A", "[B,H]", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-cebc011c55b6"
  op: "effect"
  args: ["P", "H", "[Q,H]"]
  result: true
  tags: ["labels"]
- id: "effect-af76dad4d768"
  op: "effect"
  args: ["[B,H]", "[Q,H]", "A"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-396506cf413c"
  op: "effect"
  args: ["[B,H]", "[A,H]", "Q"]
  result: true
  tags: ["labels"]
- id: "effect-3636364bfb2c"
  op: "effect"
  args: ["[L,B]", "[B,H]", "Q"]
  result: true
  tags: ["labels"]
- id: "effect-7205e874123f"
  op: "effect"
  args: ["[L,Q]", "B", "H"]
  result: true
  tags: ["labels"]
- id: "effect-570cf010f24c"
  op: "effect"
  args: ["[L,Q]", "[L,Q]", "[L,Q]"]
  result: true
  tags: ["labels"]
- id: "effect-6e88887c1aae"
  op: "effect"
  args: ["[L,Q]", "[A,Q]", "[P,Q]"]
  result: true
  tags: ["labels"]
- id: "effect-1e94dc015b6e"
  op: "effect"
  args: ["[L,Q]", "[P,B]", "[L,P]"]
  result: true
  tags: ["labels"]
- id: "effect-50de9b2e362a"
  op: "effect"
  args: ["[L,C]", "[L,Q]", "C"]
  result: true
  tags: ["labels"]
- id: "effect-dc4fad450f41"
  op: "effect"
  args: ["[L,A]", "Q", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-b9045b96d476"
  op: "effect"
  args: ["[L,A]", "[C,H]", "[L,B]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-728856db0ab8"
  op: "effect"
  args: ["[L,A]", "[P,H]", "A"]
  result: true
  tags: ["labels"]
- id: "effect-b1eeade3d3fe"
  op: "effect"
  args: ["[L,P]", "[L,Q]", "Q"]
  result: true
  tags: ["labels"]
- id: "effect-6daef67b9700"
  op: "effect"
  args: ["[L,P]", "[L,Q]", "[A,B]"]
  result: true
  tags: ["labels"]
- id: "effect-167dcd3c4d2f"
  op: "effect"
  args: ["[C,Q]", "L", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-96e5a03b3779"
  op: "effect"
  args: ["[C,Q]", "[L,Q]", "[P,A]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-93d60b497b07"
  op: "effect"
  args: ["[C,Q]", "[C,H]", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-30a008ade8e3"
  op: "effect"
  args: ["[C,Q]", "[P,Q]", "L"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-13f1f5d59701"
  op: "effect"
  args: ["[C,Q]", "[P,C]", "Q"]
  result: true
  tags: ["labels"]
- id: "effect-9575eae000b5"
  op: "effect"
  args: ["[A,H]", "C", "[C,Q]"]
  result: true
  tags: ["labels"]
- id: "effect-9fc4b57362e1"
  op: "effect"
  args: ["[P,B]", "H", "[C,H]"]
  result: true
  tags: ["labels"]
- id: "effect-42e1e51b6226"
  op: "effect"
  args: ["[P,B]", "[Q,H]", "[B,H]"]
  result: true
  tags: ["labels"]
- id: "effect-f61514d1f43e"
  op: "effect"
  args: ["[P,B]", "[L,Q]", "Q"]
  result: true
  tags: ["labels"]
- id: "effect-e7558e1edc54"
  op: "effect"
  args: ["[P,B]", "[P,H]", "H"]
  result: true
  tags: ["labels"]
- id: "effect-a24aa1d8d1b5"
  op: "effect"
  args: ["[P,Q]", "[B,Q]", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-f97dda54787c"
  op: "effect"
  args: ["[P,C]", "[P,H]", "P"]
  result: true
  tags: ["labels"]
- id: "effect-b098593ded17"
  op: "effect"
  args: ["[P,H]", "[Q,H]", "[A,H]"]
  result: true
  tags: ["labels"]
- id: "effect-63d607ca382d"
  op: "effect"
  args: ["[P,H]", "[L,P]", "[L,P]"]
  result: true
  tags: ["labels"]
- id: "effect-ae7253990466"
  op: "effect"
  args: ["[P,A]", "C", "[L,P]"]
  result: false
  tags: ["labels", "negative"]
- id: "effect-a2d39d379af7"
  op: "effect"
  args: ["[P,A]", "P", "Q"]
  result: true
  tags: ["labels"]
- id: "effect-e0c6f8bbaca5"
  op: "effect"
  args: ["?", "B", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8aabb8de0ae8"
  op: "precise"
  args: ["B", "B"]
  result: true
  tags: ["labels"]
- id: "precise-e59f28753150"
  op: "precise"
  args: ["B", "[B,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-9e4a54397ee5"
  op: "precise"
  args: ["B", "[B,H]"]
  result: true
  tags: ["labels"]
- id: "precise-fe2a3f50b562"
  op: "precise"
  args: ["B", "[A,B]"]
  result: true
  tags: ["labels"]
- id: "precise-5ae620f45058"
  op: "precise"
  args: ["Q", "[B,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-8e593ae0b4e5"
  op: "precise"
  args: ["Q", "[B,H]"]
  result: true
  tags: ["labels"]
- id: "precise-bc849e6cf7e7"
  op: "precise"
  args: ["Q", "[P,H]"]
  result: true
  tags: ["labels"]
- id: "precise-7c5c3f586869"
  op: "precise"
  args: ["L", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ccd93bac7cb5"
  op: "precise"
  args: ["L", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-82028e35587e"
  op: "precise"
  args: ["C", "[C,H]"]
  result: true
  tags: ["labels"]
- id: "precise-bc10a9e4beb9"
  op: "precise"
  args: ["C", "[P,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-a9b85baec3bf"
  op: "precise"
  args: ["C", "?"]
  result: true
  tags: ["labels"]
- id: "precise-1bde5551f300"
  op: "precise"
  args: ["H", "[B,Q]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-0697a6f64c7d"
  op: "precise"
  args: ["H", "[Q,H]"]
  result: true
  tags: ["labels"]
- id: "precise-38dba8d6e11c"
  op: "precise"
  args: ["H", "[A,Q]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-81df8639a0e1"
  op: "precise"
  args: ["A", "[P,A]"]
  result: true
  tags: ["labels"]
- id: "precise-b6b65becbe66"
  op: "precise"
  args: ["P", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-048fae5ef24d"
  op: "precise"
  args: ["P", "[L,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-d9f88f2d3a78"
  op: "precise"
  args: ["P", "[L,A]"]
  result: true
  tags: ["labels"]
- id: "precise-11307bc9e92f"
  op: "precise"
  args: ["[B,Q]", "[P,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-a20efe4e4d55"
  op: "precise"
  args: ["[B,H]", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-1506ac7ca658"
  op: "precise"
  args: ["[B,H]", "[L,Q]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8aafa925ec45"
  op: "precise"
  args: ["[B,H]", "[P,H]"]
  result: true
  tags: ["labels"]
- id: "precise-198465c351d2"
  op: "precise"
  args: ["[Q,H]", "[A,H]"]
  result: true
  tags: ["labels"]
- id: "precise-f3c626227f55"
  op: "precise"
  args: ["[Q,H]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-92f5512e7630"
  op: "precise"
  args: ["[L,Q]", "[P,C]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-55ac437353b2"
  op: "precise"
  args: ["[L,Q]", "[P,H]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-373d4c118e4a"
  op: "precise"
  args: ["[L,Q]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-06a9f2b28b5e"
  op: "precise"
  args: ["[L,A]", "[P,H]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-0dc51f15d9d0"
  op: "precise"
  args: ["[L,P]", "[L,P]"]
  result: true
  tags: ["labels"]
- id: "precise-aea725ed4c79"
  op: "precise"
  args: ["[C,Q]", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-b11ffad7a458"
  op: "precise"
  args: ["[C,Q]", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-696d784b2653"
  op: "precise"
  args: ["[C,Q]", "[B,Q]"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-90c5d141bd9a"
  op: "precise"
  args: ["[C,H]", "H"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-0cc6e0f5e793"
  op: "precise"
  args: ["[C,H]", "[C,H]"]
  result: true
  tags: ["labels"]
- id: "precise-d727deca4860"
  op: "precise"
  args: ["[A,B]", "C"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-d88056604c77"
  op: "precise"
  args: ["[A,Q]", "[A,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-631d659c1ddc"
  op: "precise"
  args: ["[A,Q]", "[A,H]"]
  result: true
  tags: ["labels"]
- id: "precise-67b73e34aac8"
  op: "precise"
  args: ["[A,Q]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-abb759d74333"
  op: "precise"
  args: ["[A,H]", "[A,H]"]
  result: true
  tags: ["labels"]
- id: "precise-0c4710501cd8"
  op: "precise"
  args: ["[P,B]", "[L,Q]"]
  result: true
  tags: ["labels"]
- id: "precise-5300200385c6"
  op: "precise"
  args: ["[P,B]", "[P,B]"]
  result: true
  tags: ["labels"]
- id: "precise-bddb3d760bdd"
  op: "precise"
  args: ["[P,B]", "[P,H]"]
  result: true
  tags: ["labels"]
- id: "precise-6b502246707c"
  op: "precise"
  args: ["[P,Q]", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-bea9ae76934c"
  op: "precise"
  args: ["[P,H]", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-8e397e1a4b9e"
  op: "precise"
  args: ["[P,H]", "?"]
  result: true
  tags: ["labels"]
- id: "precise-547d101378dc"
  op: "precise"
  args: ["[P,A]", "B"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ba95dd6f3b10"
  op: "precise"
  args: ["[P,A]", "[L,A]"]
  result: true
  tags: ["labels"]
- id: "precise-217ddc4c19ef"
  op: "precise"
  args: ["?", "P"]
  result: false
  tags: ["labels", "negative"]
- id: "precise-ce282af6279b"
  op: "precise"
  args: ["?", "[C,H]"]
  result: false
  tags: ["labels", "negative"]
- id: "refine-6892c3f99bb5"
  op: "refine"
  args: ["B", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-5e334c4c339a"
  op: "refine"
  args: ["B", "[L,A]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-32241319bae7"
  op: "refine"
  args: ["Q", "Q"]
  result: "Q"
  tags: ["labels"]
- id: "refine-461e1a3b715d"
  op: "refine"
  args: ["Q", "[P,A]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-ce4d84a73b62"
  op: "refine"
  args: ["L", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-4e6e7529bc5b"
  op: "refine"
  args: ["L", "[P,Q]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-533766d3f1b3"
  op: "refine"
  args: ["C", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-e2c9ef7069b2"
  op: "refine"
  args: ["C", "H"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-48cf494ecfe6"
  op: "refine"
  args: ["H", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-7993a4347e94"
  op: "refine"
  args: ["H", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-593e2fb7be3f"
  op: "refine"
  args: ["H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-29b1d6f386bb"
  op: "refine"
  args: ["A", "[L,A]"]
  result: "A"
  tags: ["labels"]
- id: "refine-97d9ee3da925"
  op: "refine"
  args: ["A", "[P,A]"]
  result: "A"
  tags: ["labels"]
- id: "refine-eed2e1661394"
  op: "refine"
  args: ["P", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-f2e2ef29d8ad"
  op: "refine"
  args: ["P", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-920196f233c5"
  op: "refine"
  args: ["[B,Q]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-e425300c0981"
  op: "refine"
  args: ["[B,Q]", "[C,Q]"]
  result: "Q"
  tags: ["labels"]
- id: "refine-80d9d8d24421"
  op: "refine"
  args: ["[B,Q]", "[A,B]"]
  result: "B"
  tags: ["labels"]
- id: "refine-57f235a65c53"
  op: "refine"
  args: ["[B,H]", "[C,H]"]
  result: "[Q,H]"
  tags: ["labels"]
- id: "refine-00fd5c7f3cab"
  op: "refine"
  args: ["[B,H]", "[P,Q]"]
  result: "[B,Q]"
  tags: ["labels"]
- id: "refine-9ad8310ed35a"
  op: "refine"
  args: ["[Q,H]", "H"]
  result: "H"
  tags: ["labels"]
- id: "refine-a488284f3dca"
  op: "refine"
  args: ["[Q,H]", "[P,Q]"]
  result: "Q"
  tags: ["labels"]
- id: "refine-95ec6a76633c"
  op: "refine"
  args: ["[L,B]", "[L,C]"]
  result: "[L,P]"
  tags: ["labels"]
- id: "refine-892cd426d32e"
  op: "refine"
  args: ["[L,B]", "[A,H]"]
  result: "[A,B]"
  tags: ["labels"]
- id: "refine-672fc2fe3d8a"
  op: "refine"
  args: ["[L,Q]", "[B,H]"]
  result: "[B,Q]"
  tags: ["labels"]
- id: "refine-a1f10e6a4e91"
  op: "refine"
  args: ["[L,Q]", "[A,H]"]
  result: "[A,Q]"
  tags: ["labels"]
- id: "refine-09b52cc3b448"
  op: "refine"
  args: ["[L,Q]", "[P,H]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "refine-191ee6c52f03"
  op: "refine"
  args: ["[L,A]", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-745e2e0ac4f7"
  op: "refine"
  args: ["[L,A]", "[P,B]"]
  result: "[P,A]"
  tags: ["labels"]
- id: "refine-c23dc3e7a483"
  op: "refine"
  args: ["[L,P]", "[A,Q]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-740483457146"
  op: "refine"
  args: ["[C,H]", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-906a96031bb2"
  op: "refine"
  args: ["[C,H]", "[B,Q]"]
  result: "Q"
  tags: ["labels"]
- id: "refine-880a77603358"
  op: "refine"
  args: ["[C,H]", "[L,Q]"]
  result: "[C,Q]"
  tags: ["labels"]
- id: "refine-a162a51b6508"
  op: "refine"
  args: ["[C,H]", "[P,H]"]
  result: "[C,H]"
  tags: ["labels"]
- id: "refine-6fcc08efa977"
  op: "refine"
  args: ["[A,B]", "[B,H]"]
  result: "B"
  tags: ["labels"]
- id: "refine-74c22ebcd152"
  op: "refine"
  args: ["[A,B]", "[P,C]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-9a5220662d9f"
  op: "refine"
  args: ["[A,Q]", "[B,H]"]
  result: "[B,Q]"
  tags: ["labels"]
- id: "refine-fc2c0dda1c06"
  op: "refine"
  args: ["[A,H]", "[L,B]"]
  result: "[A,B]"
  tags: ["labels"]
- id: "refine-de4fb7f94551"
  op: "refine"
  args: ["[A,H]", "[L,A]"]
  result: "A"
  tags: ["labels"]
- id: "refine-cbcebbaaf429"
  op: "refine"
  args: ["[P,B]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-026232cda417"
  op: "refine"
  args: ["[P,B]", "[A,H]"]
  result: "[A,B]"
  tags: ["labels"]
- id: "refine-ae2fb0e62374"
  op: "refine"
  args: ["[P,Q]", "[C,H]"]
  result: "[C,Q]"
  tags: ["labels"]
- id: "refine-042f54a2bb1f"
  op: "refine"
  args: ["[P,C]", "[A,Q]"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-79e1f9c6f4fb"
  op: "refine"
  args: ["[P,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "refine-677aa9d69149"
  op: "refine"
  args: ["[P,H]", "P"]
  result: "P"
  tags: ["labels"]
- id: "refine-2d23ee0cc50b"
  op: "refine"
  args: ["[P,H]", "[L,Q]"]
  result: "[P,Q]"
  tags: ["labels"]
- id: "refine-c01f8542e441"
  op: "refine"
  args: ["[P,H]", "[L,A]"]
  result: "[P,A]"
  tags: ["labels"]
- id: "refine-9deb3dc3acc2"
  op: "refine"
  args: ["[P,A]", "[L,C]"]
  result: "P"
  tags: ["labels"]
- id: "refine-8fa79b35b547"
  op: "refine"
  args: ["[P,A]", "[P,C]"]
  result: "P"
  tags: ["labels"]
- id: "refine-3f155eda53d5"
  op: "refine"
  args: ["?", "[L,A]"]
  result: "[L,A]"
  tags: ["labels"]
- id: "interior.flows-d669ebf23a94"
  op: "interior.flows"
  args: ["B", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-90b0ebc31fc2"
  op: "interior.flows"
  args: ["B", "[L,Q]"]
  result: "<B,[B,Q]>"
  tags: ["labels"]
- id: "interior.flows-3b657d191aed"
  op: "interior.flows"
  args: ["B", "[L,C]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-2a05af82d72d"
  op: "interior.flows"
  args: ["Q", "Q"]
  result: "<Q,Q>"
  tags: ["labels"]
- id: "interior.flows-38d738736cad"
  op: "interior.flows"
  args: ["Q", "[B,H]"]
  result: "<Q,[Q,H]>"
  tags: ["labels"]
- id: "interior.flows-55c0b2723560"
  op: "interior.flows"
  args: ["Q", "?"]
  result: "<Q,[Q,H]>"
  tags: ["labels"]
- id: "interior.flows-6d51ff4f16de"
  op: "interior.flows"
  args: ["L", "[Q,H]"]
  result: "<L,[Q,H]>"
  tags: ["labels"]
- id: "interior.flows-2aed1a1a635a"
  op: "interior.flows"
  args: ["L", "[L,B]"]
  result: "<L,[L,B]>"
  tags: ["labels"]
- id: "interior.flows-d3f38a3b2047"
  op: "interior.flows"
  args: ["C", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-b82bbee41287"
  op: "interior.flows"
  args: ["C", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-22fb8a8ac2e7"
  op: "interior.flows"
  args: ["C", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-32b1c914f3bc"
  op: "interior.flows"
  args: ["C", "[A,Q]"]
  result: "<C,Q>"
  tags: ["labels"]
- id: "interior.flows-727d26aa2c3d"
  op: "interior.flows"
  args: ["C", "[A,H]"]
  result: "<C,[Q,H]>"
  tags: ["labels"]
- id: "interior.flows-49566fe9f52a"
  op: "interior.flows"
  args: ["C", "?"]
  result: "<C,[C,H]>"
  tags: ["labels"]
- id: "interior.flows-86eeae3f1681"
  op: "interior.flows"
  args: ["H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-ea5c105986d8"
  op: "interior.flows"
  args: ["H", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-3ee8bf2357e1"
  op: "interior.flows"
  args: ["H", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-4123388cb479"
  op: "interior.flows"
  args: ["H", "[A,B]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-5dc79c35fb6e"
  op: "interior.flows"
  args: ["A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-297067139e1f"
  op: "interior.flows"
  args: ["A", "[L,B]"]
  result: "<A,[A,B]>"
  tags: ["labels"]
- id: "interior.flows-942a7ee4752b"
  op: "interior.flows"
  args: ["P", "[L,A]"]
  result: "<P,[P,A]>"
  tags: ["labels"]
- id: "interior.flows-d9fa82269311"
  op: "interior.flows"
  args: ["P", "[C,Q]"]
  result: "<P,[C,Q]>"
  tags: ["labels"]
- id: "interior.flows-e5239ea42656"
  op: "interior.flows"
  args: ["P", "?"]
  result: "<P,[P,H]>"
  tags: ["labels"]
- id: "interior.flows-eab46bc971c2"
  op: "interior.flows"
  args: ["[B,Q]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-091dd35928ae"
  op: "interior.flows"
  args: ["[B,Q]", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-1baa928d07ba"
  op: "interior.flows"
  args: ["[B,H]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-87729bf52f3b"
  op: "interior.flows"
  args: ["[B,H]", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-c94d7d2546ab"
  op: "interior.flows"
  args: ["[B,H]", "[L,A]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-8f8c9864ad40"
  op: "interior.flows"
  args: ["[Q,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-0dada16e5ce4"
  op: "interior.flows"
  args: ["[L,Q]", "B"]
  result: "<[L,B],B>"
  tags: ["labels"]
- id: "interior.flows-bb8b0dba08be"
  op: "interior.flows"
  args: ["[L,Q]", "A"]
  result: "<[L,A],A>"
  tags: ["labels"]
- id: "interior.flows-55bfafa1adae"
  op: "interior.flows"
  args: ["[L,Q]", "P"]
  result: "<[L,P],P>"
  tags: ["labels"]
- id: "interior.flows-ee8d5a102464"
  op: "interior.flows"
  args: ["[L,Q]", "[A,B]"]
  result: "<[L,B],[A,B]>"
  tags: ["labels"]
- id: "interior.flows-73bb408f58ac"
  op: "interior.flows"
  args: ["[L,C]", "B"]
  result: "<[L,P],B>"
  tags: ["labels"]
- id: "interior.flows-1776714a89c3"
  op: "interior.flows"
  args: ["[L,A]", "C"]
  result: "<[L,P],C>"
  tags: ["labels"]
- id: "interior.flows-65f6e6a5fa3d"
  op: "interior.flows"
  args: ["[L,P]", "Q"]
  result: "<[L,P],Q>"
  tags: ["labels"]
- id: "interior.flows-6c0fa6b3995c"
  op: "interior.flows"
  args: ["[C,Q]", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-f4292eb97066"
  op: "interior.flows"
  args: ["[C,Q]", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-38e0243915a0"
  op: "interior.flows"
  args: ["[C,Q]", "[A,B]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-aa0e6f8bc74f"
  op: "interior.flows"
  args: ["[C,H]", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.flows-5a376eda32ad"
  op: "interior.flows"
  args: ["[C,H]", "[A,Q]"]
  result: "<[C,Q],Q>"
  tags: ["labels"]
- id: "interior.flows-a07f272dee0a"
  op: "interior.flows"
  args: ["[A,H]", "[L,B]"]
  result: "<[A,B],[A,B]>"
  tags: ["labels"]
- id: "interior.flows-04f4c0f05a81"
  op: "interior.flows"
  args: ["[P,B]", "A"]
  result: "<[P,A],A>"
  tags: ["labels"]
- id: "interior.flows-4fddec4d5dcf"
  op: "interior.flows"
  args: ["[P,Q]", "B"]
  result: "<[P,B],B>"
  tags: ["labels"]
- id: "interior.flows-4167906da1d6"
  op: "interior.flows"
  args: ["[P,Q]", "[L,B]"]
  result: "<[P,B],[P,B]>"
  tags: ["labels"]
- id: "interior.flows-f1e00e830f42"
  op: "interior.flows"
  args: ["[P,H]", "[L,B]"]
  result: "<[P,B],[P,B]>"
  tags: ["labels"]
- id: "interior.flows-f63fe3300f56"
  op: "interior.flows"
  args: ["[P,A]", "[L,C]"]
  result: "<P,[P,C]>"
  tags: ["labels"]
- id: "interior.flows-50cfb5d27cd1"
  op: "interior.flows"
  args: ["[P,A]", "[A,Q]"]
  result: "<[P,A],[A,Q]>"
  tags: ["labels"]
- id: "interior.flows-587ea1e99775"
  op: "interior.flows"
  args: ["?", "Q"]
  result: "<[L,Q],Q>"
  tags: ["labels"]
- id: "interior.flows-64a4caf6aabf"
  op: "interior.flows"
  args: ["?", "[P,Q]"]
  result: "<[L,Q],[P,Q]>"
  tags: ["labels"]
- id: "merge.flows-8d9eac09e297"
  op: "merge.flows"
  args: ["B", "B", "H"]
  result: "<B,H>"
  tags: ["labels"]
- id: "merge.flows-c9cd46f6e04d"
  op: "merge.flows"
  args: ["B", "[A,Q]", "[L,Q]"]
  result: "<B,[B,Q]>"
  tags: ["labels"]
- id: "merge.flows-8a6de8c29d36"
  op: "merge.flows"
  args: ["B", "[P,H]", "[A,Q]"]
  result: "<B,[B,Q]>"
  tags: ["labels"]
- id: "merge.flows-35126333b28a"
  op: "merge.flows"
  args: ["B", "[P,H]", "[A,H]"]
  result: "<B,[B,H]>"
  tags: ["labels"]
- id: "merge.flows-45077a186f08"
  op: "merge.flows"
  args: ["Q", "B", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-10cf2f9440cb"
  op: "merge.flows"
  args: ["Q", "[B,H]", "Q"]
  result: "<Q,Q>"
  tags: ["labels"]
- id: "merge.flows-0bdd27a67a94"
  op: "merge.flows"
  args: ["Q", "[P,Q]", "[P,H]"]
  result: "<Q,[Q,H]>"
  tags: ["labels"]
- id: "merge.flows-b3a74ba712e4"
  op: "merge.flows"
  args: ["L", "[A,H]", "[C,Q]"]
  result: "<L,Q>"
  tags: ["labels"]
- id: "merge.flows-8e0b4451bd1b"
  op: "merge.flows"
  args: ["C", "C", "[P,H]"]
  result: "<C,[C,H]>"
  tags: ["labels"]
- id: "merge.flows-7eec1482af9e"
  op: "merge.flows"
  args: ["C", "A", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-19b610eb7870"
  op: "merge.flows"
  args: ["C", "[A,Q]", "[A,Q]"]
  result: "<C,Q>"
  tags: ["labels"]
- id: "merge.flows-0470147da713"
  op: "merge.flows"
  args: ["C", "[P,Q]", "?"]
  result: "<C,[C,H]>"
  tags: ["labels"]
- id: "merge.flows-969813d8d2ae"
  op: "merge.flows"
  args: ["H", "B", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-88d2b15cdb4d"
  op: "merge.flows"
  args: ["H", "Q", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-0afb6fbb67b4"
  op: "merge.flows"
  args: ["H", "L", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-7d968479ae18"
  op: "merge.flows"
  args: ["H", "C", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-06053d6095a9"
  op: "merge.flows"
  args: ["H", "[C,H]", "[B,H]"]
  result: "<H,H>"
  tags: ["labels"]
- id: "merge.flows-fbadd6447c28"
  op: "merge.flows"
  args: ["H", "[A,Q]", "?"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-5d10a3797843"
  op: "merge.flows"
  args: ["A", "C", "Q"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-46572709fb8c"
  op: "merge.flows"
  args: ["A", "[L,B]", "[P,C]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-ee1a65c38254"
  op: "merge.flows"
  args: ["P", "[L,B]", "[L,C]"]
  result: "<P,[P,C]>"
  tags: ["labels"]
- id: "merge.flows-d2720706b67e"
  op: "merge.flows"
  args: ["[B,Q]", "[C,H]", "[A,Q]"]
  result: "<[B,Q],Q>"
  tags: ["labels"]
- id: "merge.flows-3bd42ebe4596"
  op: "merge.flows"
  args: ["[Q,H]", "[L,A]", "[A,H]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-d1797f2acd73"
  op: "merge.flows"
  args: ["[L,B]", "B", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-76a26ba8d136"
  op: "merge.flows"
  args: ["[L,B]", "C", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-fb0920aa673c"
  op: "merge.flows"
  args: ["[L,B]", "A", "?"]
  result: "<[L,A],[A,H]>"
  tags: ["labels"]
- id: "merge.flows-b12903af89d9"
  op: "merge.flows"
  args: ["[L,Q]", "Q", "[L,B]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-cfcfe86e9642"
  op: "merge.flows"
  args: ["[L,Q]", "H", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-fb1a02457c5d"
  op: "merge.flows"
  args: ["[L,C]", "Q", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-67e6e29aea4a"
  op: "merge.flows"
  args: ["[L,C]", "[P,B]", "[A,H]"]
  result: "<[L,P],[A,H]>"
  tags: ["labels"]
- id: "merge.flows-d2e878b26823"
  op: "merge.flows"
  args: ["[L,C]", "[P,C]", "B"]
  result: "<[L,P],B>"
  tags: ["labels"]
- id: "merge.flows-ed4dd29dac96"
  op: "merge.flows"
  args: ["[L,A]", "[P,B]", "[L,C]"]
  result: "<[L,P],[P,C]>"
  tags: ["labels"]
- id: "merge.flows-5ab91b8f4408"
  op: "merge.flows"
  args: ["[C,Q]", "A", "[C,Q]"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-671619aa0279"
  op: "merge.flows"
  args: ["[C,H]", "H", "[C,H]"]
  result: "<[C,H],H>"
  tags: ["labels"]
- id: "merge.flows-842c6885c94b"
  op: "merge.flows"
  args: ["[C,H]", "[L,Q]", "[C,Q]"]
  result: "<[C,Q],[C,Q]>"
  tags: ["labels"]
- id: "merge.flows-cb6c8b5aa1e2"
  op: "merge.flows"
  args: ["[C,H]", "[A,H]", "[P,H]"]
  result: "<[C,H],[Q,H]>"
  tags: ["labels"]
- id: "merge.flows-b67c1eca9d44"
  op: "merge.flows"
  args: ["[A,Q]", "[B,H]", "[C,H]"]
  result: "<[A,Q],[Q,H]>"
  tags: ["labels"]
- id: "merge.flows-8afaf51191e9"
  op: "merge.flows"
  args: ["[A,Q]", "[L,C]", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-4f924f0c8de5"
  op: "merge.flows"
  args: ["[A,Q]", "[P,B]", "Q"]
  result: "<[A,B],Q>"
  tags: ["labels"]
- id: "merge.flows-5df51082dd79"
  op: "merge.flows"
  args: ["[A,H]", "A", "[P,Q]"]
  result: "<A,[A,Q]>"
  tags: ["labels"]
- id: "merge.flows-4cec45c23116"
  op: "merge.flows"
  args: ["[A,H]", "[L,Q]", "H"]
  result: "<[A,Q],H>"
  tags: ["labels"]
- id: "merge.flows-d68f9b3a5d4f"
  op: "merge.flows"
  args: ["[A,H]", "[A,H]", "Q"]
  result: "<[A,Q],Q>"
  tags: ["labels"]
- id: "merge.flows-896efe72525d"
  op: "merge.flows"
  args: ["[P,B]", "[P,C]", "[P,A]"]
  result: "<P,[P,A]>"
  tags: ["labels"]
- id: "merge.flows-dbe2f0c82d59"
  op: "merge.flows"
  args: ["[P,Q]", "P", "Q"]
  result: "<P,Q>"
  tags: ["labels"]
- id: "merge.flows-448ab079884c"
  op: "merge.flows"
  args: ["[P,Q]", "[C,H]", "[L,Q]"]
  result: "<[P,Q],[C,Q]>"
  tags: ["labels"]
- id: "merge.flows-4773e12d919d"
  op: "merge.flows"
  args: ["?", "B", "[A,B]"]
  result: "<[L,B],B>"
  tags: ["labels"]
- id: "merge.flows-72930de18beb"
  op: "merge.flows"
  args: ["?", "Q", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-9580347dd069"
  op: "merge.flows"
  args: ["?", "C", "C"]
  result: "<[L,C],C>"
  tags: ["labels"]
- id: "merge.flows-a78cc9766b6e"
  op: "merge.flows"
  args: ["?", "H", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "merge.flows-1c8b05cee610"
  op: "merge.flows"
  args: ["?", "[B,H]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-492978a05fb3"
  op: "compose.flows"
  args: ["<B,B>", "<[P,Q],[A,Q]>"]
  result: "<B,[B,Q]>"
  tags: ["labels"]
- id: "compose.flows-08302a665ad1"
  op: "compose.flows"
  args: ["<B,[Q,H]>", "<P,[P,B]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-82d1a1f9acef"
  op: "compose.flows"
  args: ["<Q,H>", "<[C,Q],[Q,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-df2941226f4c"
  op: "compose.flows"
  args: ["<Q,[Q,H]>", "<[L,B],[B,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-b0f0c2922240"
  op: "compose.flows"
  args: ["<L,[B,H]>", "<L,?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-44bfb15ce87d"
  op: "compose.flows"
  args: ["<C,Q>", "<[L,Q],?>"]
  result: "<C,[Q,H]>"
  tags: ["labels"]
- id: "compose.flows-de43ced89341"
  op: "compose.flows"
  args: ["<C,H>", "<[L,C],?>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-2b7b4430b7e8"
  op: "compose.flows"
  args: ["<H,H>", "<C,[C,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-78011742cfb3"
  op: "compose.flows"
  args: ["<H,H>", "<A,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9d6ba8c9f9bd"
  op: "compose.flows"
  args: ["<H,H>", "<[L,C],[L,C]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-3d81c09e2621"
  op: "compose.flows"
  args: ["<A,B>", "<[L,A],[A,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-019b8b273950"
  op: "compose.flows"
  args: ["<A,[A,H]>", "<[C,Q],[C,Q]>"]
  result: "<A,Q>"
  tags: ["labels"]
- id: "compose.flows-7a3ef550b05e"
  op: "compose.flows"
  args: ["<P,P>", "<[L,B],[L,B]>"]
  result: "<P,[P,B]>"
  tags: ["labels"]
- id: "compose.flows-75ec2f3aac9b"
  op: "compose.flows"
  args: ["<P,P>", "<[L,C],?>"]
  result: "<P,[P,H]>"
  tags: ["labels"]
- id: "compose.flows-88887af7318a"
  op: "compose.flows"
  args: ["<P,[A,B]>", "<[L,A],[P,H]>"]
  result: "<P,[A,H]>"
  tags: ["labels"]
- id: "compose.flows-2a2c8bb68b67"
  op: "compose.flows"
  args: ["<P,[P,H]>", "<[B,Q],[B,Q]>"]
  result: "<P,[B,Q]>"
  tags: ["labels"]
- id: "compose.flows-a1b42ddfcb79"
  op: "compose.flows"
  args: ["<[B,Q],Q>", "<Q,Q>"]
  result: "<[B,Q],Q>"
  tags: ["labels"]
- id: "compose.flows-3deb61c5a851"
  op: "compose.flows"
  args: ["<[B,H],H>", "<H,H>"]
  result: "<[B,H],H>"
  tags: ["labels"]
- id: "compose.flows-5380a220fbc0"
  op: "compose.flows"
  args: ["<[L,B],B>", "<[L,P],[A,B]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-aa28864ae0bc"
  op: "compose.flows"
  args: ["<[L,B],B>", "<[A,Q],[A,H]>"]
  result: "<[L,B],[B,H]>"
  tags: ["labels"]
- id: "compose.flows-a34d1bb53636"
  op: "compose.flows"
  args: ["<[L,B],[P,B]>", "<A,[B,H]>"]
  result: "<[L,A],[B,H]>"
  tags: ["labels"]
- id: "compose.flows-d7de8ce77405"
  op: "compose.flows"
  args: ["<[L,B],[P,B]>", "<P,[A,Q]>"]
  result: "<[L,P],[A,Q]>"
  tags: ["labels"]
- id: "compose.flows-93febadabe1f"
  op: "compose.flows"
  args: ["<[L,Q],Q>", "<H,H>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-056ddfe4828c"
  op: "compose.flows"
  args: ["<[L,Q],H>", "<B,B>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-dbcfe5c59060"
  op: "compose.flows"
  args: ["<[L,Q],[B,H]>", "<B,[B,H]>"]
  result: "<[L,B],[B,H]>"
  tags: ["labels"]
- id: "compose.flows-f332d96055f5"
  op: "compose.flows"
  args: ["<[L,Q],[L,Q]>", "<A,[A,Q]>"]
  result: "<[L,A],[A,Q]>"
  tags: ["labels"]
- id: "compose.flows-ef068da518cc"
  op: "compose.flows"
  args: ["<[L,Q],[C,H]>", "<B,[B,Q]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-1aa34569c1e6"
  op: "compose.flows"
  args: ["<[L,C],C>", "<[L,Q],[L,Q]>"]
  result: "<[L,C],[C,Q]>"
  tags: ["labels"]
- id: "compose.flows-89f186a9bfd7"
  op: "compose.flows"
  args: ["<[L,C],?>", "<[P,A],A>"]
  result: "<[L,P],A>"
  tags: ["labels"]
- id: "compose.flows-43075e516fd2"
  op: "compose.flows"
  args: ["<[L,A],Q>", "<[P,A],[P,A]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-a2190f2a7164"
  op: "compose.flows"
  args: ["<[L,A],[L,A]>", "<P,P>"]
  result: "<[L,P],P>"
  tags: ["labels"]
- id: "compose.flows-824ce1ebc59d"
  op: "compose.flows"
  args: ["<[L,P],C>", "<[A,Q],[B,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-f5fe3bfdf1ec"
  op: "compose.flows"
  args: ["<[L,P],C>", "<[P,H],H>"]
  result: "<[L,P],H>"
  tags: ["labels"]
- id: "compose.flows-7cb7ccf50820"
  op: "compose.flows"
  args: ["<[C,H],[Q,H]>", "<[B,Q],[B,Q]>"]
  result: "<[C,Q],Q>"
  tags: ["labels"]
- id: "compose.flows-856bb8ba88ea"
  op: "compose.flows"
  args: ["<[A,B],B>", "<B,[B,H]>"]
  result: "<[A,B],[B,H]>"
  tags: ["labels"]
- id: "compose.flows-7c1745c2223c"
  op: "compose.flows"
  args: ["<[A,Q],[A,Q]>", "<C,Q>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-9fe3981bb666"
  op: "compose.flows"
  args: ["<[A,H],[A,H]>", "<[C,H],[C,H]>"]
  result: "<[A,H],[Q,H]>"
  tags: ["labels"]
- id: "compose.flows-aef133d4d052"
  op: "compose.flows"
  args: ["<[P,B],[C,Q]>", "<[P,Q],[C,Q]>"]
  result: "<[P,B],[C,Q]>"
  tags: ["labels"]
- id: "compose.flows-4919b696f59a"
  op: "compose.flows"
  args: ["<[P,B],[P,B]>", "<[Q,H],[Q,H]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-6b728e202784"
  op: "compose.flows"
  args: ["<[P,B],[P,H]>", "<A,[A,B]>"]
  result: "<[P,A],[A,B]>"
  tags: ["labels"]
- id: "compose.flows-ad3f3226a734"
  op: "compose.flows"
  args: ["<[P,Q],[B,Q]>", "<[L,B],B>"]
  result: "<[P,B],B>"
  tags: ["labels"]
- id: "compose.flows-22a80359bd6a"
  op: "compose.flows"
  args: ["<[P,C],[P,C]>", "<Q,Q>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-ac62ea126ea8"
  op: "compose.flows"
  args: ["<[P,A],A>", "<?,?>"]
  result: "<[P,A],[A,H]>"
  tags: ["labels"]
- id: "compose.flows-477ffe1411c8"
  op: "compose.flows"
  args: ["<[P,A],[B,H]>", "<[P,A],[P,A]>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-71c29a00275f"
  op: "compose.flows"
  args: ["<[P,A],[C,H]>", "<[P,Q],[A,Q]>"]
  result: "<[P,A],Q>"
  tags: ["labels"]
- id: "compose.flows-78be0a68527e"
  op: "compose.flows"
  args: ["<?,[B,H]>", "<[B,Q],[B,Q]>"]
  result: "<[L,Q],[B,Q]>"
  tags: ["labels"]
- id: "compose.flows-9a279ef30b17"
  op: "compose.flows"
  args: ["<?,[B,H]>", "<[P,H],[C,H]>"]
  result: "<?,[Q,H]>"
  tags: ["labels"]
- id: "compose.flows-6ec6fa0dc4dd"
  op: "compose.flows"
  args: ["<?,[C,H]>", "<L,A>"]
  result: null
  tags: ["labels", "negative"]
- id: "compose.flows-7854f3187bd2"
  op: "compose.flows"
  args: ["<?,?>", "<[P,B],[A,H]>"]
  result: "<[L,B],[A,H]>"
  tags: ["labels"]
- id: "compose.flows-1337f763f857"
  op: "compose.flows"
  args: ["<?,?>", "<[P,A],[P,A]>"]
  result: "<[L,A],[P,A]>"
  tags: ["labels"]
- id: "interior.effect-57af7bf74eea"
  op: "interior.effect"
  args: ["B", "H", "[L,P]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-44b85945f2aa"
  op: "interior.effect"
  args: ["B", "[C,H]", "Q"]
  result: "<B,[C,Q],Q>"
  tags: ["labels"]
- id: "interior.effect-82e658d41ed6"
  op: "interior.effect"
  args: ["B", "[P,B]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-09375902bf9b"
  op: "interior.effect"
  args: ["Q", "Q", "[C,H]"]
  result: "<Q,Q,[Q,H]>"
  tags: ["labels"]
- id: "interior.effect-ca089c8ee3c2"
  op: "interior.effect"
  args: ["Q", "Q", "[A,H]"]
  result: "<Q,Q,[Q,H]>"
  tags: ["labels"]
- id: "interior.effect-33b61bcc49fb"
  op: "interior.effect"
  args: ["Q", "[C,Q]", "[Q,H]"]
  result: "<Q,[C,Q],[Q,H]>"
  tags: ["labels"]
- id: "interior.effect-e04b836dd537"
  op: "interior.effect"
  args: ["Q", "[P,H]", "[L,Q]"]
  result: "<Q,[P,Q],Q>"
  tags: ["labels"]
- id: "interior.effect-c5f9cb5069dc"
  op: "interior.effect"
  args: ["Q", "?", "[C,H]"]
  result: "<Q,?,[Q,H]>"
  tags: ["labels"]
- id: "interior.effect-c6b48efba7a4"
  op: "interior.effect"
  args: ["L", "A", "[L,Q]"]
  result: "<L,A,[A,Q]>"
  tags: ["labels"]
- id: "interior.effect-ac5aa00af4f4"
  op: "interior.effect"
  args: ["L", "[L,P]", "L"]
  result: "<L,L,L>"
  tags: ["labels"]
- id: "interior.effect-e40debf4737a"
  op: "interior.effect"
  args: ["C", "L", "?"]
  result: "<C,L,[C,H]>"
  tags: ["labels"]
- id: "interior.effect-af138d32214c"
  op: "interior.effect"
  args: ["C", "[L,C]", "[P,H]"]
  result: "<C,[L,C],[C,H]>"
  tags: ["labels"]
- id: "interior.effect-2ed9fbd1821d"
  op: "interior.effect"
  args: ["C", "[L,P]", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-086ed4ba99a0"
  op: "interior.effect"
  args: ["C", "[A,H]", "[A,Q]"]
  result: "<C,[A,Q],Q>"
  tags: ["labels"]
- id: "interior.effect-5557bd60b30c"
  op: "interior.effect"
  args: ["H", "B", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-9869056e46dc"
  op: "interior.effect"
  args: ["H", "H", "?"]
  result: "<H,H,H>"
  tags: ["labels"]
- id: "interior.effect-9fcd026b2e5e"
  op: "interior.effect"
  args: ["H", "P", "[L,B]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-c0236f25f116"
  op: "interior.effect"
  args: ["H", "[L,B]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-fd1196e18a1b"
  op: "interior.effect"
  args: ["H", "[L,C]", "[L,A]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-74cb880b4900"
  op: "interior.effect"
  args: ["H", "[C,H]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-ece42afd6e93"
  op: "interior.effect"
  args: ["H", "[A,B]", "[P,A]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-e9f2f38f8cd1"
  op: "interior.effect"
  args: ["A", "A", "A"]
  result: "<A,A,A>"
  tags: ["labels"]
- id: "interior.effect-e744fc46a001"
  op: "interior.effect"
  args: ["A", "A", "[L,Q]"]
  result: "<A,A,[A,Q]>"
  tags: ["labels"]
- id: "interior.effect-6d092f822f62"
  op: "interior.effect"
  args: ["A", "P", "[P,Q]"]
  result: "<A,P,[A,Q]>"
  tags: ["labels"]
- id: "interior.effect-0a9abe8d1760"
  op: "interior.effect"
  args: ["A", "[C,H]", "[A,Q]"]
  result: "<A,[C,Q],Q>"
  tags: ["labels"]
- id: "interior.effect-1d28a89d66e7"
  op: "interior.effect"
  args: ["A", "?", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-b18a57140e84"
  op: "interior.effect"
  args: ["P", "H", "[C,Q]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-f28a7bc1e75a"
  op: "interior.effect"
  args: ["P", "H", "[P,C]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-ea78dad3dde9"
  op: "interior.effect"
  args: ["P", "P", "[L,A]"]
  result: "<P,P,[P,A]>"
  tags: ["labels"]
- id: "interior.effect-d13a3b2cd8be"
  op: "interior.effect"
  args: ["P", "P", "[P,A]"]
  result: "<P,P,[P,A]>"
  tags: ["labels"]
- id: "interior.effect-c0d7172f8b45"
  op: "interior.effect"
  args: ["[B,Q]", "[C,H]", "B"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-100f700ffeca"
  op: "interior.effect"
  args: ["[B,Q]", "[P,Q]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-733878d763dc"
  op: "interior.effect"
  args: ["[L,B]", "A", "[L,B]"]
  result: "<[L,B],A,[A,B]>"
  tags: ["labels"]
- id: "interior.effect-a489f0baa47d"
  op: "interior.effect"
  args: ["[L,Q]", "B", "[L,Q]"]
  result: "<[L,Q],B,[B,Q]>"
  tags: ["labels"]
- id: "interior.effect-426567b65753"
  op: "interior.effect"
  args: ["[L,Q]", "[P,H]", "[B,Q]"]
  result: "<[L,Q],[P,Q],[B,Q]>"
  tags: ["labels"]
- id: "interior.effect-a9db7e497263"
  op: "interior.effect"
  args: ["[C,Q]", "[L,B]", "L"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-be7cc7572ff3"
  op: "interior.effect"
  args: ["[C,Q]", "[C,H]", "[B,Q]"]
  result: "<[C,Q],[C,Q],Q>"
  tags: ["labels"]
- id: "interior.effect-9db0082977a3"
  op: "interior.effect"
  args: ["[C,H]", "Q", "Q"]
  result: "<[C,Q],Q,Q>"
  tags: ["labels"]
- id: "interior.effect-c296f254e835"
  op: "interior.effect"
  args: ["[A,Q]", "[P,H]", "[A,B]"]
  result: "<[A,B],[P,B],[A,B]>"
  tags: ["labels"]
- id: "interior.effect-e1227b78910b"
  op: "interior.effect"
  args: ["[A,H]", "P", "P"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-347a1be0e49b"
  op: "interior.effect"
  args: ["[A,H]", "[L,Q]", "Q"]
  result: "<[A,Q],[L,Q],Q>"
  tags: ["labels"]
- id: "interior.effect-d2d33de97836"
  op: "interior.effect"
  args: ["[P,B]", "H", "[L,Q]"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-1972bb774b3b"
  op: "interior.effect"
  args: ["[P,C]", "[P,Q]", "[A,B]"]
  result: "<P,[P,B],[A,B]>"
  tags: ["labels"]
- id: "interior.effect-5b4698d63eb4"
  op: "interior.effect"
  args: ["[P,H]", "B", "[L,Q]"]
  result: "<[P,Q],B,[B,Q]>"
  tags: ["labels"]
- id: "interior.effect-0be154aa99af"
  op: "interior.effect"
  args: ["[P,H]", "H", "[C,H]"]
  result: "<[P,H],H,H>"
  tags: ["labels"]
- id: "interior.effect-0ee318e1df46"
  op: "interior.effect"
  args: ["[P,H]", "[A,H]", "C"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-d81ead4921b8"
  op: "interior.effect"
  args: ["?", "B", "A"]
  result: null
  tags: ["labels", "negative"]
- id: "interior.effect-d0d4f8946e7d"
  op: "interior.effect"
  args: ["?", "L", "A"]
  result: "<[L,A],L,A>"
  tags: ["labels"]
- id: "interior.effect-082397feedef"
  op: "interior.effect"
  args: ["?", "[C,H]", "Q"]
  result: "<[L,Q],[C,Q],Q>"
  tags: ["labels"]
- id: "interior.effect-4900f08a33c0"
  op: "interior.effect"
  args: ["?", "[A,H]", "L"]
  result: null
  tags: ["labels", "negative"]
