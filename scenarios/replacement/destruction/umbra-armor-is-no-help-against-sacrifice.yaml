title: Umbra armor is no help against a sacrifice
note: A sacrifice is not destruction (701.21a), and the Aura follows by 704.5m.
source: CR 701.21a, 704.5m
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
      - {id: bear, card: Bramble Bruin, regenerationShields: 1}
      - {id: umbra, card: Otter Umbra, attachedTo: bear}
  - name: Bob
actions:
  - sacrifice: bear
expect:
  status: settled
  objects: {bear: {zone: graveyard}, umbra: {zone: graveyard}}
  passes: [["704.5m"]]
