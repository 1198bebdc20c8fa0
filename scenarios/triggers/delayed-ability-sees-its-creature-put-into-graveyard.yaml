title: A delayed ability sees its creature put into the graveyard
note: >-
  The creature comes back as a new object.
source: CR 603.7b, 603.10a
tags: [triggers]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Parting Gift:
    type: Instant
    cost: '{W}'
    text: When target creature is put into your graveyard this turn, return that card to the battlefield.
  Sudden Rot: {type: Instant, cost: '{1}{B}', text: Destroy target creature.}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}]
    hand: [{id: ward, card: Parting Gift}, {id: doom, card: Sudden Rot}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: ward, targets: [bear]}}
  - {resolve: all}
  - {cast: {player: Ann, object: doom, targets: [bear]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  objects: {bear: {zone: battlefield}}
