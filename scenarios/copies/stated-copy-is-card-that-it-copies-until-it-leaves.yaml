title: A stated copy is the card that it copies until it leaves
note: >-
  The Mimic deals the Ox's 4 damage. Returned to the hand and cast again, it chooses anew.
source: CR 707.2, 400.7
tags: [copies]
cards:
  Pond Mimic:
    type: Creature — Shapeshifter
    cost: '{3}{U}'
    power: 0
    toughness: 0
    text: You may have Pond Mimic enter as a copy of any creature on the battlefield.
  Fen Hawk: {type: Creature — Bird, cost: '{1}{U}', power: 2, toughness: 1, text: Flying}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: mimic, card: Pond Mimic, copyOf: Crag Ox}]
  - name: Bob
    battlefield: [{id: hawk, card: Fen Hawk}]
actions:
  - {attack: {mimic: Bob}}
  - {advance: main2}
  - {move: {object: mimic, to: hand}}
  - {cast: {player: Ann, object: mimic}}
  - {resolve: all}
choices:
  - {ask: copy, about: mimic, pick: hawk}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 16}}
  objects: {mimic: {power: 2, toughness: 1}}
