title: Choosing regeneration keeps the umbra
note: After one replacement, the other has nothing left to replace (616.1f).
source: CR 616.1f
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
      - {id: bear, card: Bramble Bruin, damage: 2, regenerationShields: 1}
      - {id: umbra, card: Otter Umbra, attachedTo: bear}
  - name: Bob
choices:
  - {ask: replacement, about: bear, pick: regeneration}
expect:
  status: settled
  objects: {bear: {zone: battlefield, tapped: true, regenerationShields: 0}, umbra: {zone: battlefield}}
  passes: [["704.5g"]]
