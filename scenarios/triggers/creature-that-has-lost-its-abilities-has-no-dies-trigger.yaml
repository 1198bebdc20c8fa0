title: A creature that has lost its abilities has no dies trigger
note: The game looks at it as it was on the battlefield (603.10a), not at the card in the graveyard.
source: CR 603.10a
tags: [triggers, near-miss]
cards:
  Wayside Martyr:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: When this creature dies, you gain 2 life.
  Levelling Hush:
    type: Enchantment
    cost: "{2}{W}{W}"
    text: All creatures lose all abilities and have base power and toughness 1/1.
players:
  - name: Ann
    battlefield:
      - {id: martyr, card: Wayside Martyr, damage: 1}
      - {id: meek, card: Levelling Hush}
  - name: Bob
expect:
  status: settled
  objects: {martyr: {zone: graveyard}}
  stack: []
  passes: [["704.5g"]]
