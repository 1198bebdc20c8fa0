title: Triggers from several passes go on the stack together
note: They wait until no state-based action applies (704.3), so Ann's, though later, is below Bob's (603.3b).
source: CR 704.3, 603.3b
tags: [triggers]
cards:
  Bruin Matriarch:
    type: Creature — Bear
    cost: "{1}{G}{G}"
    power: 2
    toughness: 2
    text: Other Bears you control get +1/+1.
  Cub of Sorrows:
    type: Creature — Bear
    cost: "{G}"
    power: 1
    toughness: 1
    text: When this creature dies, draw a card.
  Wayside Martyr:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: When this creature dies, you gain 2 life.
players:
  - name: Ann
    battlefield:
      - {id: lord, card: Bruin Matriarch, damage: 2}
      - {id: kin, card: Cub of Sorrows, damage: 1}
  - name: Bob
    battlefield:
      - {id: martyr, card: Wayside Martyr, damage: 1}
expect:
  status: settled
  stack: [martyr, kin]
  passes: [["704.5g"], ["704.5g"]]
