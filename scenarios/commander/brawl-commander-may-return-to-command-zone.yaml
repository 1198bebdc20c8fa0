title: A Brawl commander may return to the command zone
note: Brawl keeps the other Commander rules (903.12a), 704.6d among them.
source: CR 903.12a, 704.6d
tags: [commander]
variants: [brawl]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true, damage: 5}
  - name: Bob
choices:
  - {ask: commander, about: gen, pick: command}
expect:
  status: settled
  objects: {gen: {zone: command}}
  passes: [["704.5g"], ["704.6d"]]
