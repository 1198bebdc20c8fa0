title: A commander exiled when its controller leaves may go home
note: It is exiled by 800.4a, and its owner is asked at the next check (704.6d).
source: CR 800.4a, 704.6d
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true, owner: Ann}
  - name: Cat
actions:
  - concede: Bob
choices:
  - {ask: commander, about: gen, pick: command}
expect:
  status: settled
  objects: {gen: {zone: command}}
  passes: [["704.6d"]]
