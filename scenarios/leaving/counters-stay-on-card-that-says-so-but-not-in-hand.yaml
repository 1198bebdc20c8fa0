title: Counters stay on a card that says so, but not in a hand
source: CR 122.2, 101.1
tags: [leaving]
cards:
  Burr Corpse: {type: Creature — Zombie, cost: '{B}', power: 1, toughness: 1, text: Counters remain on this creature as it moves to any zone other than a player's hand or library.}
players:
  - name: Ann
    battlefield: [{id: one, card: Burr Corpse, counters: {age: 2}}, {id: two, card: Burr Corpse, counters: {age: 2}}]
  - name: Bob
actions:
  - {destroy: one}
  - {move: {object: one, to: battlefield}}
  - {move: {object: two, to: hand}}
  - {move: {object: two, to: battlefield}}
expect:
  question: null
  unread: []
  refused: []
  objects: {one: {counters: {age: 2}}, two: {counters: {}}}
