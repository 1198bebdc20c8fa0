title: A phased-out umbra does not protect
note: It is treated as not existing (702.26b), so 704.5g destroys the creature.
source: CR 702.26b, 704.5g
tags: [replacement, destruction, near-miss]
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
      - {id: umbra, card: Otter Umbra, attachedTo: bear, phasedOut: true}
  - name: Bob
expect:
  status: settled
  objects: {bear: {zone: graveyard}}
  passes: [["704.5g"]]
