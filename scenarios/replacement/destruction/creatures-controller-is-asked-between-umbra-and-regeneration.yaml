title: The creature's controller is asked between umbra and regeneration
note: The affected permanent's controller chooses (616.1), not the Aura's.
source: CR 616.1
tags: [replacement, destruction]
cards:
  Otter Umbra:
    type: Enchantment — Aura
    cost: "{W}"
    text: |-
      Enchant creature
      Umbra armor
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: umbra, card: Otter Umbra, attachedTo: bear}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin, damage: 2, regenerationShields: 1}
expect:
  status: waiting
  question: {ask: replacement, about: bear, player: Bob}
