title: A shield counter prevents a whole damage event
note: All of the damage is prevented for one counter (122.1c), so 704.5g never applies.
source: CR 122.1c, 704.5g
tags: [replacement, destruction]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, counters: {shield: 1}}
  - name: Bob
actions:
  - damage: {to: bear, amount: 9}
expect:
  status: settled
  objects: {bear: {zone: battlefield, damage: 0, counters: {}}}
  passes: []
