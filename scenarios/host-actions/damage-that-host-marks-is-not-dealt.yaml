title: Damage that the host marks is not dealt
note: Nothing triggers and no shield applies (122.1c), but 704.5g reads the marked amount.
source: CR 122.1c, 704.5g
tags: [host-actions]
cards:
  Thorn Martyr:
    type: Creature — Elemental
    cost: "{1}{R}"
    power: 1
    toughness: 1
    text: Whenever this creature is dealt damage, it deals that much damage to each opponent.
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: spiteful, card: Thorn Martyr, counters: {shield: 1}}
      - {id: ox, card: Furrow Ox, damage: 2}
  - name: Bob
actions:
  - setDamage: {object: ox, amount: 1}
  - setDamage: {object: spiteful, amount: 1}
expect:
  status: settled
  objects: {spiteful: {zone: graveyard}, ox: {damage: 1}}
  stack: []
  passes: [["704.5g"]]
