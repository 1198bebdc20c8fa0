title: A god that reaches its devotion is a creature
note: The fifth white symbol (700.5) makes it a 6/6 creature, and the marked damage is lethal (704.5g).
source: CR 700.5, 704.5g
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
  Quiet Vigil: {type: Enchantment, cost: "{W}"}
players:
  - name: Ann
    battlefield:
      - {id: god, card: "Ilmara, the Open Hand", damage: 6}
      - {id: anthem, card: Harvest Chorus}
      - {id: ox, card: Furrow Ox}
    hand:
      - {id: charm, card: Quiet Vigil}
  - name: Bob
actions:
  - move: {object: charm, to: battlefield}
expect:
  status: settled
  objects: {god: {zone: graveyard}}
  passes: [["704.5g"]]
