title: An indestructible umbra saves its creature and stays
note: The damage is removed, and the impossible part is ignored (702.89a, 614.6).
source: CR 702.89a, 614.6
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
      - {id: umbra, card: Otter Umbra, attachedTo: bear}
  - name: Bob
effects:
  - {object: umbra, text: gains indestructible}
expect:
  status: settled
  objects: {bear: {zone: battlefield, damage: 0}, umbra: {zone: battlefield}}
  passes: [["704.5g"]]
