title: A finality counter exiles a dying creature
note: It is exiled instead (122.1h) when 704.5g applies, so it does not die and nothing triggers.
source: CR 122.1h, 704.5g
tags: [replacement, zones]
cards:
  Wayside Martyr:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: When this creature dies, you gain 2 life.
  Barrow Mourner:
    type: Creature — Cleric
    cost: "{B}"
    power: 1
    toughness: 1
    text: Whenever another creature dies, you gain 1 life.
players:
  - name: Ann
    battlefield:
      - {id: martyr, card: Wayside Martyr, counters: {finality: 1}, damage: 1}
      - {id: mourner, card: Barrow Mourner}
  - name: Bob
expect:
  status: settled
  objects: {martyr: {zone: exile}}
  stack: []
  passes: [["704.5g"]]
