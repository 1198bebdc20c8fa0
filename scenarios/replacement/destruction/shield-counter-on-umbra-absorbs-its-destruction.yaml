title: A shield counter on the umbra absorbs its destruction
note: Umbra armor is an effect that destroys the Aura (702.89a), so the counter is removed instead (122.1c).
source: CR 702.89a, 122.1c
tags: [replacement, destruction]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Otter Umbra:
    type: Enchantment — Aura
    cost: "{W}"
    text: |-
      Enchant creature
      Umbra armor
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, damage: 2}
      - {id: umbra, card: Otter Umbra, attachedTo: bear, counters: {shield: 1}}
  - name: Bob
expect:
  status: settled
  objects: {bear: {zone: battlefield, damage: 0}, umbra: {zone: battlefield, counters: {}}}
  passes: [["704.5g"]]
