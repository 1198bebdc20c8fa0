title: Values that the host states replace the printed ones
note: >-
  The object is given as a 5/5 (613.1), so 4 damage is not lethal (704.5g); one with no card at all is judged the
  same way.
source: CR 613.1, 704.5g
tags: [layers, power-and-toughness]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, power: 5, toughness: 5, damage: 4}
      - {id: plain, name: Straw Figure, type: Creature, power: 1, toughness: 2, damage: 2}
  - name: Bob
expect:
  status: settled
  objects: {bear: {zone: battlefield, power: 5, toughness: 5}, plain: {zone: graveyard}}
  passes: [["704.5g"]]
