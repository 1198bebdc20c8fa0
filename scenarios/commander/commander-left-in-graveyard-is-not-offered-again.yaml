title: A commander left in the graveyard is not offered again
note: Rule 704.6d applies only at the first check after it arrives, so the second answer is never used.
source: CR 704.6d
tags: [commander, near-miss]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true, damage: 5}
  - name: Bob
actions:
  - life: {player: Bob, change: -1}
  - advance: upkeep
choices:
  - {ask: commander, about: gen, pick: stay}
  - {ask: commander, about: gen, pick: command}
expect:
  status: settled
  objects: {gen: {zone: graveyard}}
  passes: [["704.5g"]]
