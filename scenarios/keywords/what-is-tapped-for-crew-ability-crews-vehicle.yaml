title: What is tapped for a crew ability crews the Vehicle
note: >-
  The second Hand stays untapped.
source: CR 702.122b, 702.122e
tags: [keywords]
cards:
  Hay Cart:
    type: Artifact — Vehicle
    cost: '{2}'
    power: 3
    toughness: 3
    text: "Whenever Hay Cart becomes crewed, put a +1/+1 counter on each creature that crewed it this turn.\nCrew 2"
  Cart Hand:
    type: Creature — Pilot
    cost: '{1}{W}'
    power: 2
    toughness: 2
    text: Whenever Cart Hand crews a Vehicle, you gain 1 life.
players:
  - name: Ann
    battlefield: [{id: cart, card: Hay Cart}, {id: hand, card: Cart Hand}, {id: hand2, card: Cart Hand}]
  - name: Bob
actions:
  - {activate: {player: Ann, object: cart}}
  - {resolve: all}
choices:
  - {ask: choose, pick: [hand]}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 21}}
  objects: {hand: {power: 3, toughness: 3}, hand2: {power: 2, toughness: 2}}
