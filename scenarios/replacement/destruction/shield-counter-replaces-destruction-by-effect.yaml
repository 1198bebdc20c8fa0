title: A shield counter replaces destruction by an effect
note: One counter is removed instead (122.1c).
source: CR 122.1c
tags: [replacement, destruction]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, counters: {shield: 2}}
  - name: Bob
actions:
  - destroy: bear
expect:
  status: settled
  objects: {bear: {zone: battlefield, counters: {shield: 1}, tapped: false}}
