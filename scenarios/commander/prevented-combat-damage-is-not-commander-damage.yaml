title: Prevented combat damage is not commander damage
note: Only the 4 that is dealt (615.6) counts toward 903.10a.
source: CR 615.6, 903.10a
tags: [commander, near-miss]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
  Wicker Screen:
    type: Artifact
    cost: "{2}"
    text: If a source would deal damage to you, prevent 1 of that damage.
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
    commanderDamage: {gen: 16}
    battlefield:
      - {id: buckler, card: Wicker Screen}
actions:
  - damage: {source: gen, to: Bob, amount: 5, combat: true}
expect:
  status: settled
  result: ongoing
  players: {Bob: {commanderDamage: {gen: 20}}}
  passes: []
