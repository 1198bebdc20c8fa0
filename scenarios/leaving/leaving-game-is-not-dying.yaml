title: Leaving the game is not dying
note: Bob's creature leaves the game (800.4a) without reaching a graveyard (700.4).
source: CR 800.4a, 700.4
tags: [leaving, near-miss]
cards:
  Barrow Mourner:
    type: Creature — Cleric
    cost: "{B}"
    power: 1
    toughness: 1
    text: Whenever another creature dies, you gain 1 life.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: mourner, card: Barrow Mourner}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
  - name: Cat
actions:
  - concede: Bob
expect:
  status: settled
  objects: {bear: {zone: gone}}
  stack: []
