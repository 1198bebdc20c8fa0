title: The referee asks which of two tokens is created
note: >-
  Both alternatives are possible.
source: CR 608.2d
tags: [choices]
cards:
  Pedlar's Gift: {type: Sorcery, cost: '{G}', text: Create a Food token or a Treasure token.}
players:
  - name: Ann
    hand: [{id: gift, card: Pedlar's Gift}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: gift}}
  - {resolve: all}
expect:
  refused: []
  unread: []
  question: {ask: mode, about: gift, player: Ann}
