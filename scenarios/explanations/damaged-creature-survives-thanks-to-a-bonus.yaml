title: A damaged creature survives thanks to a bonus
note: The damage is compared with toughness as it is now (704.5g).
source: CR 704.5g
tags: [explanations]
cards:
  Field Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Rally Banner: {type: Enchantment, text: Creatures you control get +1/+1.}
players:
  - name: Ann
    battlefield: [Rally Banner, {card: Field Bear, damage: 2}]
  - name: Bob
expect:
  status: settled
  objects: {field-bear: {zone: battlefield}}
