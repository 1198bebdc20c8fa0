title: A departing player's creature triggers nothing for them
note: Bob's creature dies as he loses (704.3), and his trigger is not put on the stack (800.4d).
source: CR 704.3, 800.4d
tags: [leaving]
cards:
  Wayside Martyr:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: When this creature dies, you gain 2 life.
players:
  - name: Ann
  - name: Bob
    life: 0
    battlefield:
      - {id: martyr, card: Wayside Martyr, damage: 1}
  - name: Cat
expect:
  status: settled
  objects: {martyr: {zone: gone}}
  stack: []
  passes: [["704.5a", "704.5g"]]
