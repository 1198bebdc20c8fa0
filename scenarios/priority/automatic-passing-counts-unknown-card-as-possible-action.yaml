title: Automatic passing counts an unknown card as a possible action
note: Bob's hidden card might be an instant (117.1a), so he is given priority.
source: CR 117.1a
tags: [priority]
options: {autoPass: true}
cards:
  Evening Study: {type: Sorcery, cost: "{1}{U}", text: Draw a card.}
players:
  - name: Ann
    hand:
      - {id: study, card: Evening Study}
  - {name: Bob, hand: 1}
actions:
  - cast: {player: Ann, object: study}
expect:
  status: settled
  refused: []
  priority: Bob
  stack: [study]
