title: Automatic passing stops at a player who can act
note: Bob has only a land and passes (117.3d); Cat holds an instant (117.1a).
source: CR 117.3d, 117.1a
tags: [priority]
options: {autoPass: true}
cards:
  Evening Study: {type: Sorcery, cost: "{1}{U}", text: Draw a card.}
  Cool Salve: {type: Instant, cost: "{W}", text: You gain 3 life.}
players:
  - name: Ann
    hand:
      - {id: study, card: Evening Study}
  - name: Bob
    battlefield:
      - {id: forest, card: Forest}
  - name: Cat
    hand:
      - {id: salve, card: Cool Salve}
actions:
  - cast: {player: Ann, object: study}
expect:
  status: settled
  refused: []
  priority: Cat
  stack: [study]
