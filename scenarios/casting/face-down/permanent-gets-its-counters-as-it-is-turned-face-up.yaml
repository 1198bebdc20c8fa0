title: A permanent gets its counters as it is turned face up
note: "No check sees it without them."
source: CR 708.11
tags: [casting]
cards:
  Coiled Hydra: {type: Creature — Bear, cost: '{1}{G}', power: 0, toughness: 0, text: "Morph {G}\nAs this creature is turned face up, put three +1/+1 counters on it."}
players:
  - name: Ann
    battlefield: [{id: hydra, card: Coiled Hydra, faceDown: true}]
  - name: Bob
actions:
  - turnFaceUp: {player: Ann, object: hydra}
expect:
  question: null
  refused: []
  unread: []
  objects: {hydra: {zone: battlefield, power: 3}}
