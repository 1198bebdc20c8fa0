title: A token that is exiled instead of dying still vanishes
note: It goes to exile (614.6) when 704.5g applies, and 704.5d removes it from there.
source: CR 614.6, 704.5g, 704.5d
tags: [replacement, zones]
cards:
  Wayside Martyr:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: When this creature dies, you gain 2 life.
  Hungry Horizon:
    type: Enchantment
    cost: "{1}{W}"
    text: If a card or token would be put into a graveyard from anywhere, exile it instead.
players:
  - name: Ann
    battlefield:
      - {id: martyr, card: Wayside Martyr, token: true, damage: 1}
      - {id: void, card: Hungry Horizon}
  - name: Bob
expect:
  status: settled
  objects: {martyr: {zone: gone}}
  stack: []
  passes: [["704.5g"], ["704.5d"]]
