title: Umbra armor takes the place of lethal damage
note: The damage is removed and the Aura is destroyed instead (702.89a, 704.5g); nothing is tapped.
source: CR 702.89a, 704.5g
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
      - {id: bear, card: Bramble Bruin, damage: 5}
      - {id: umbra, card: Otter Umbra, attachedTo: bear}
  - name: Bob
expect:
  status: settled
  objects: {bear: {zone: battlefield, damage: 0, tapped: false}, umbra: {zone: graveyard}}
  passes: [["704.5g"]]
