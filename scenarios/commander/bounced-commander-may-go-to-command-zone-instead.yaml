title: A bounced commander may go to the command zone instead
note: This is a replacement effect (903.9b), so no state-based action is involved.
source: CR 903.9b
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
actions:
  - move: {object: gen, to: hand}
choices:
  - {ask: commander, about: gen, pick: command}
expect:
  status: settled
  players: {Ann: {hand: 0}}
  objects: {gen: {zone: command}}
  passes: []
