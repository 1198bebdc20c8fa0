title: Automatic passing resolves a spell that nobody can answer
note: Neither player can act while it is on the stack (117.4); then Ann can cast her creature (117.1a).
source: CR 117.4, 117.1a
tags: [priority]
options: {autoPass: true}
cards:
  Cool Salve: {type: Instant, cost: "{W}", text: You gain 3 life.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Evening Study: {type: Sorcery, cost: "{1}{U}", text: Draw a card.}
players:
  - name: Ann
    hand:
      - {id: salve, card: Cool Salve}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    hand:
      - {id: study, card: Evening Study}
actions:
  - cast: {player: Ann, object: salve}
expect:
  status: settled
  refused: []
  step: main1
  priority: Ann
  players: {Ann: {life: 23}}
  stack: []
