title: A reflexive ability gets the amount of what made it trigger
note: >-
  Three of the five damage are more than the Bear can take.
source: CR 120.10, 603.12
tags: [triggers]
cards:
  Spilling Pyre:
    type: Instant
    cost: '{2}{R}'
    text: Spilling Pyre deals 5 damage to target creature. When it deals excess damage this way, target player loses that much life.
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
players:
  - name: Ann
    hand: [{id: pyre, card: Spilling Pyre}]
  - name: Bob
    battlefield: [{id: bear, card: Moss Bear}]
actions:
  - {cast: {player: Ann, object: pyre, targets: [bear]}}
  - {resolve: all}
choices:
  - {ask: targets, pick: [Bob]}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 17}}
