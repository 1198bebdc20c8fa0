title: Infect combat damage from a commander counts
note: It costs no life (120.3b) but is combat damage for 704.6c.
source: CR 120.3b, 704.6c
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - {name: Bob, commanderDamage: {gen: 16}}
effects:
  - {object: gen, text: gains infect, until: end-of-turn}
actions:
  - damage: {source: gen, to: Bob, amount: 5, combat: true}
expect:
  result: win
  winners: [Ann]
  players: {Bob: {life: 40, counters: {poison: 5}}}
  passes: [["704.6c"]]
