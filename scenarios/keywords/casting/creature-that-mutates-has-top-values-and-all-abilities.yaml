title: A creature that mutates has the top values and all abilities
note: "Both abilities see the second mutation, and each counts two."
source: CR 702.140e
tags: [keywords]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Cloud Drake: {type: Creature — Drake, cost: '{1}{G}', power: 4, toughness: 4, text: "Mutate {1}{U}\nFlying\nWhenever this creature mutates, you gain X life, where X is the number of times this creature has mutated."}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}]
    hand: [{id: one, card: Cloud Drake}, {id: two, card: Cloud Drake}]
  - name: Bob
actions:
  - cast: {player: Ann, object: one, with: [mutate], targets: [bear]}
  - resolve: all
  - cast: {player: Ann, object: two, with: [mutate], targets: [bear]}
  - resolve: all
choices:
  - {ask: mutate, pick: under}
  - {ask: mutate, pick: over}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 25}}
  objects: {bear: {power: 4}}
