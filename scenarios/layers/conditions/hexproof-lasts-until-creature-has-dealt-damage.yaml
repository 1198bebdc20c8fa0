title: Hexproof lasts until the creature has dealt damage
source: CR 611.3a
tags: [layers]
cards:
  Shy Wyrm: {type: Creature — Dragon, power: 2, toughness: 2, text: This creature has hexproof if it hasn't dealt damage yet.}
  Grave Word: {type: Instant, cost: '{B}', text: Destroy target creature.}
players:
  - name: Ann
    hand: [{id: word, card: Grave Word}]
  - name: Bob
    battlefield: [{id: wyrm, card: Shy Wyrm}]
actions:
  - {cast: {player: Ann, object: word, targets: [wyrm]}}
  - {damage: {to: Ann, amount: 1, source: wyrm}}
  - {cast: {player: Ann, object: word, targets: [wyrm]}}
  - {resolve: all}
expect:
  question: null
  unread: []
  refused: [1]
  objects: {wyrm: {zone: graveyard}}
