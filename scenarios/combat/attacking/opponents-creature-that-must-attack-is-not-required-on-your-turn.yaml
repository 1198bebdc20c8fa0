title: An opponent's creature that must attack is not required on your turn
note: Requirements are checked for the active player's creatures (508.1d).
source: CR 508.1d
tags: [combat, attacking, near-miss]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Frothing Reaver:
    type: Creature — Berserker
    cost: "{1}{R}"
    power: 3
    toughness: 1
    text: This creature attacks each combat if able.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: berserk, card: Frothing Reaver}
actions:
  - attack: {bear: Bob}
expect:
  status: settled
  refused: []
  objects: {bear: {attacking: Bob}, berserk: {attacking: null}}
