title: A face-down creature's dies ability does not trigger
note: The game looks back at a permanent with no abilities (603.10a, 708.2a).
source: CR 603.10a, 708.2a
tags: [layers, faces-and-phasing]
cards:
  Wayside Martyr:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: When this creature dies, you gain 2 life.
players:
  - name: Ann
    battlefield:
      - {id: martyr, card: Wayside Martyr, faceDown: true, damage: 2}
  - name: Bob
expect:
  status: settled
  objects: {martyr: {zone: graveyard}}
  stack: []
  passes: [["704.5g"]]
