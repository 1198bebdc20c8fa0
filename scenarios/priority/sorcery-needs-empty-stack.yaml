title: A sorcery needs an empty stack
note: With a spell on the stack only an instant can be cast (117.1a).
source: CR 117.1a
tags: [priority]
cards:
  Evening Study: {type: Sorcery, cost: "{1}{U}", text: Draw a card.}
  Cool Salve: {type: Instant, cost: "{W}", text: You gain 3 life.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: study, card: Evening Study}
      - {id: salve, card: Cool Salve}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
actions:
  - cast: {player: Ann, object: salve}
  - cast: {player: Ann, object: study}
  - cast: {player: Ann, object: bear}
expect:
  status: settled
  refused: [2, 3]
  stack: [salve]
