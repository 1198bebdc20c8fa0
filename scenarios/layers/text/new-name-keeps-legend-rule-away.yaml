title: A new name keeps the legend rule away
source: CR 612.8, 704.5j
tags: [layers]
cards:
  False Papers: {type: Enchantment — Aura, cost: '{U}', text: "Enchant creature\nEnchanted creature is a Citizen creature with base power and toughness 1/1 named Plain Clerk."}
  Old Tam: {type: Legendary Creature — Human, cost: '{1}', power: 3, toughness: 3}
players:
  - name: Ann
    battlefield: [{id: one, card: Old Tam}, {id: papers, card: False Papers, attachedTo: one}]
    hand: [{id: two, card: Old Tam}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: two}}
  - {resolve: all}
expect:
  question: null
  unread: []
  refused: []
  objects: {one: {zone: battlefield, power: 1}, two: {zone: battlefield}}
