title: A creature that must attack cannot be left home
note: Leaving it out obeys fewer requirements than possible (508.1d).
source: CR 508.1d
tags: [combat, attacking]
cards:
  Frothing Reaver:
    type: Creature — Berserker
    cost: "{1}{R}"
    power: 3
    toughness: 1
    text: This creature attacks each combat if able.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: berserk, card: Frothing Reaver}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
actions:
  - attack: {bear: Bob}
  - attack: {bear: Bob, berserk: Bob}
expect:
  status: settled
  refused: [1]
  objects: {berserk: {attacking: Bob}}
