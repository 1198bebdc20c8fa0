title: Creatures that form no band are blocked one by one
note: >-
  Banding is an option.
source: CR 702.22c
tags: [combat]
cards:
  Banner Hero: {type: Creature — Human Soldier, cost: '{W}', power: 1, toughness: 1, text: Banding}
  Fen Hawk: {type: Creature — Bird, cost: '{1}{U}', power: 2, toughness: 1, text: Flying}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: hero, card: Banner Hero}, {id: hawk, card: Fen Hawk}]
  - name: Bob
    battlefield: [{id: bear, card: Moss Bear}]
actions:
  - {attack: {hero: Bob, hawk: Bob}}
  - {block: {bear: hero}}
  - {advance: main2}
choices:
  - {ask: choose, about: Ann, pick: []}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 18}}
  objects: {bear: {zone: battlefield}}
