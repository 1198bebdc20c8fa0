title: An effect that removes all abilities keeps working after it is made a creature
note: It has begun to apply in layer 6, so its later base value still applies to itself in layer 7b (613.6, 613.7).
source: CR 613.6, 613.7
tags: [layers, types-and-colors]
cards:
  Living Murals:
    type: Enchantment
    cost: "{2}{W}{W}"
    text: >-
      Each other non-Aura enchantment is a creature in addition to its other types and has base power and base
      toughness each equal to its mana value.
  Levelling Hush:
    type: Enchantment
    cost: "{2}{W}{W}"
    text: All creatures lose all abilities and have base power and toughness 1/1.
  Harvest Chorus: {type: Enchantment, cost: "{1}{W}{W}", text: Creatures you control get +1/+1.}
players:
  - name: Ann
    battlefield:
      - {id: opal, card: Living Murals}
      - {id: meek, card: Levelling Hush}
      - {id: anthem, card: Harvest Chorus}
  - name: Bob
expect:
  status: settled
  objects: {meek: {power: 1, toughness: 1}, anthem: {power: 1, toughness: 1}}
