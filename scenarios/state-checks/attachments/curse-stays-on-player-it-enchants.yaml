title: A Curse stays on the player it enchants
note: "\"Enchant player\" makes a player a legal host (702.5d), so 704.5m does not apply."
source: CR 702.5d, 704.5m
tags: [state-checks, attachments, near-miss]
cards:
  Hex of Damp Boots:
    type: Enchantment — Aura Curse
    cost: "{1}{B}"
    text: |-
      Enchant player
      Creatures enchanted player controls get -1/-0.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: hex, card: Hex of Damp Boots, attachedTo: Bob}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
expect:
  status: settled
  objects: {hex: {zone: battlefield, attachedTo: Bob}, bear: {power: 1, toughness: 2}}
  passes: []
