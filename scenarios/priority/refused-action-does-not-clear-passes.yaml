title: A refused action does not clear the passes
note: An illegal action is undone (117.1a), so Bob's pass still completes the round (117.4).
source: CR 117.1a, 117.4
tags: [priority]
cards:
  Evening Study: {type: Sorcery, cost: "{1}{U}", text: Draw a card.}
players:
  - name: Ann
  - name: Bob
    hand:
      - {id: study, card: Evening Study}
turn: {step: main2}
actions:
  - pass: Ann
  - cast: {player: Bob, object: study}
  - pass: Bob
expect:
  status: settled
  refused: [2]
  step: end
