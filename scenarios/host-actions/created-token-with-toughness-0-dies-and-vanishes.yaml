title: A created token with toughness 0 dies and vanishes
note: It enters, goes to the graveyard (704.5f) and ceases to exist (704.5d).
source: CR 704.5f, 704.5d
tags: [host-actions]
players:
  - name: Ann
  - name: Bob
actions:
  - create: {player: Ann, id: germ, name: Germ, type: Creature — Germ, power: 0, toughness: 0, token: true}
expect:
  status: settled
  objects: {germ: {zone: gone}}
  passes: [["704.5f"], ["704.5d"]]
