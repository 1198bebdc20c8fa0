title: A creature that needs three blockers refuses two
note: The restriction is checked on the whole declaration (509.1b).
source: CR 509.1b
tags: [combat, blocking]
cards:
  Wide Load Titan:
    type: Creature — Giant
    cost: "{5}{R}"
    power: 5
    toughness: 5
    text: This creature can't be blocked except by three or more creatures.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: titan, card: Wide Load Titan}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: cub, card: Hedge Cub}
      - {id: ox, card: Furrow Ox}
actions:
  - attack: {titan: Bob}
  - block: {bear: titan, cub: titan}
  - block: {bear: titan, cub: titan, ox: titan}
expect:
  status: settled
  refused: [2]
  objects: {ox: {blocking: [titan]}}
