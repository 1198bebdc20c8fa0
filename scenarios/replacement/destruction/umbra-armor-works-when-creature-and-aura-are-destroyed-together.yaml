title: Umbra armor works when creature and Aura are destroyed together
note: The Aura is still there when the event is replaced (702.89a, 614.4).
source: CR 702.89a, 614.4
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
      - {id: bear, card: Bramble Bruin}
      - {id: umbra, card: Otter Umbra, attachedTo: bear}
  - name: Bob
actions:
  - destroy: [bear, umbra]
expect:
  status: settled
  objects: {bear: {zone: battlefield}, umbra: {zone: graveyard}}
