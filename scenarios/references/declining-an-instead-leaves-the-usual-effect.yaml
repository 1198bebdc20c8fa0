title: Declining "you may … instead" leaves the usual effect
note: Ann does not put the tapped Elk on the library, so it returns to Bob's hand.
source: CR 608.2c
tags: [references]
cards:
  Brush Off: {type: Instant, cost: '{U}', text: "Return target creature to its owner's hand. If that creature is tapped, you may put it on top of its owner's library instead."}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    hand: [{id: it, card: Brush Off}]
  - name: Bob
    battlefield: [{id: elk, card: Dale Elk, tapped: true}]
actions:
  - cast: {player: Ann, object: it, targets: [elk]}
  - {resolve: all}
choices:
  - {ask: may, pick: false}
expect:
  objects:
    elk: {zone: hand}
  unread: []
  question: null
