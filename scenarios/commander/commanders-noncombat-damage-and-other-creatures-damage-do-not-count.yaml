title: A commander's noncombat damage and other creatures' damage do not count
note: Only combat damage by the commander adds to the total of 903.10a.
source: CR 903.10a
tags: [commander, near-miss]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
      - {id: ox, card: Furrow Ox}
  - {name: Bob, commanderDamage: {gen: 20}}
actions:
  - damage: {source: gen, to: Bob, amount: 5}
  - damage: {source: ox, to: Bob, amount: 3, combat: true}
expect:
  status: settled
  result: ongoing
  players: {Bob: {life: 32, commanderDamage: {gen: 20}}}
  passes: []
