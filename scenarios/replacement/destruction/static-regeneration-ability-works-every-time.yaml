title: A static regeneration ability works every time
note: It replaces each destruction (701.19b), whether by an effect or by 704.5g.
source: CR 701.19b, 704.5g
tags: [replacement, destruction]
cards:
  Undying Moss:
    type: Creature — Plant
    cost: "{2}{G}"
    power: 1
    toughness: 1
    text: If this creature would be destroyed, regenerate it.
players:
  - name: Ann
    battlefield:
      - {id: moss, card: Undying Moss}
  - name: Bob
actions:
  - destroy: moss
  - damage: {to: moss, amount: 3}
expect:
  status: settled
  objects: {moss: {zone: battlefield, tapped: true, damage: 0}}
  passes: [["704.5g"]]
