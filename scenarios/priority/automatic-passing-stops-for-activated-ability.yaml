title: Automatic passing stops for an activated ability
note: Bob could activate it (117.1b).
source: CR 117.1b
tags: [priority]
options: {autoPass: true}
cards:
  Evening Study: {type: Sorcery, cost: "{1}{U}", text: Draw a card.}
  Restless Shade:
    type: Creature — Shade
    cost: "{1}{B}"
    power: 1
    toughness: 1
    text: "{B}: This creature gets +1/+1 until end of turn."
players:
  - name: Ann
    hand:
      - {id: study, card: Evening Study}
  - name: Bob
    battlefield:
      - {id: pump, card: Restless Shade}
actions:
  - cast: {player: Ann, object: study}
expect:
  status: settled
  refused: []
  priority: Bob
  stack: [study]
