title: A god below its devotion is not a creature
note: >-
  With devotion 4 (700.5) its own effect removes the type in layer 4 (613.1d), so the damage does not count for
  704.5g.
source: CR 700.5, 613.1d, 704.5g
tags: [layers, types-and-colors]
cards:
  "Ilmara, the Open Hand":
    type: Legendary Enchantment Creature — God
    cost: "{3}{W}"
    power: 5
    toughness: 5
    text: As long as your devotion to white is less than five, Ilmara isn't a creature.
  Harvest Chorus: {type: Enchantment, cost: "{1}{W}{W}", text: Creatures you control get +1/+1.}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: god, card: "Ilmara, the Open Hand", damage: 5}
      - {id: anthem, card: Harvest Chorus}
      - {id: ox, card: Furrow Ox}
  - name: Bob
expect:
  status: settled
  objects: {god: {zone: battlefield}}
  passes: []
