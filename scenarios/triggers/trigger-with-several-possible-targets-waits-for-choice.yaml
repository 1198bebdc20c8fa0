title: A trigger with several possible targets waits for the choice
note: The choice is made when the ability is put on the stack (603.3d).
source: CR 603.3d
tags: [triggers]
cards:
  Roof Slinger:
    type: Creature — Goblin
    cost: "{1}{R}"
    power: 1
    toughness: 1
    text: When this creature enters, it deals 1 damage to target creature an opponent controls.
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: sniper, card: Roof Slinger}
  - name: Bob
    battlefield:
      - {id: cub, card: Hedge Cub}
      - {id: bear, card: Bramble Bruin}
actions:
  - move: {object: sniper, to: battlefield}
expect:
  status: waiting
  question: {ask: targets, about: sniper, player: Ann}
