title: A discarded commander may go home
note: It has just been put into a graveyard (704.6d), here in the cleanup step, which gives priority (514.3a).
source: CR 704.6d, 514.3a
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    hand:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
      - {id: forest, card: Forest, count: 7}
  - name: Bob
turn: {step: end}
actions:
  - pass: Ann
  - pass: Bob
choices:
  - {ask: discard, about: Ann, pick: [gen]}
  - {ask: commander, about: gen, pick: command}
expect:
  status: settled
  refused: []
  step: cleanup
  objects: {gen: {zone: command}}
  passes: [["704.6d"]]
