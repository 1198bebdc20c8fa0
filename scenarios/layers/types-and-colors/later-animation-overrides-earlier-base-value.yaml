title: A later animation overrides an earlier base value
note: In layer 7b the newer effect wins (613.7), while layer 6 still removes the anthem's ability (613.1f).
source: CR 613.7, 613.1f
tags: [layers, types-and-colors]
cards:
  Levelling Hush:
    type: Enchantment
    cost: "{2}{W}{W}"
    text: All creatures lose all abilities and have base power and toughness 1/1.
  Living Murals:
    type: Enchantment
    cost: "{2}{W}{W}"
    text: >-
      Each other non-Aura enchantment is a creature in addition to its other types and has base power and base
      toughness each equal to its mana value.
  Harvest Chorus: {type: Enchantment, cost: "{1}{W}{W}", text: Creatures you control get +1/+1.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: meek, card: Levelling Hush}
      - {id: opal, card: Living Murals}
      - {id: anthem, card: Harvest Chorus}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
expect:
  status: settled
  objects:
    meek: {power: 4, toughness: 4}
    anthem: {power: 3, toughness: 3}
    bear: {power: 1, toughness: 1}
