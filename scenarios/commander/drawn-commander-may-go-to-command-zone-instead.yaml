title: A drawn commander may go to the command zone instead
note: A draw would put it into the hand (121.1), so 903.9b applies.
source: CR 121.1, 903.9b
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    library:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
      - {unknown: 5}
  - name: Bob
actions:
  - draw: {player: Ann, count: 1}
choices:
  - {ask: commander, about: gen, pick: command}
expect:
  status: settled
  players: {Ann: {hand: 0}}
  objects: {gen: {zone: command}}
