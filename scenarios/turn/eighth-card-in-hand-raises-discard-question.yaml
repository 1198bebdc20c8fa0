title: An eighth card in hand raises the discard question
note: The game waits in cleanup for Ann's choice (514.1).
source: CR 514.1
tags: [turn]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: bear, card: Bramble Bruin}
      - {id: forest, card: Forest, count: 7}
  - name: Bob
turn: {step: end}
actions:
  - pass: Ann
  - pass: Bob
expect:
  status: waiting
  question: {ask: discard, about: Ann, player: Ann}
  refused: []
  step: cleanup
