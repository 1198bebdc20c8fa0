title: The tenth permanent gives the city's blessing for good
note: >-
  Ann controls ten permanents for a moment, and keeps the blessing when the Bear dies. Bob has only nine.
source: CR 702.131b
tags: [turn]
cards:
  Gate Citizen:
    type: Creature — Human
    cost: '{W}'
    power: 1
    toughness: 1
    text: "Ascend\nGate Citizen gets +2/+2 as long as you have the city's blessing."
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
players:
  - name: Ann
    battlefield: [{id: citizen, card: Gate Citizen}, 8 Forest]
    hand: [{id: bear, card: Moss Bear}]
  - name: Bob
    battlefield: [{id: citizen2, card: Gate Citizen}, 8 Forest]
actions:
  - {cast: {player: Ann, object: bear}}
  - {resolve: all}
  - {destroy: bear}
expect:
  question: null
  refused: []
  unread: []
  objects: {citizen: {power: 3, toughness: 3}, citizen2: {power: 1, toughness: 1}}
