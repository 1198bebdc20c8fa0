title: A creature that cannot attack is refused
note: The restriction makes the declaration illegal (508.1c).
source: CR 508.1c
tags: [combat, attacking]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Mouse Snare:
    type: Enchantment — Aura
    cost: "{W}"
    text: |-
      Enchant creature with power 2 or less
      Enchanted creature can't attack.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: snare, card: Mouse Snare, attachedTo: bear}
actions:
  - attack: {bear: Bob}
expect:
  status: settled
  refused: [1]
  objects: {bear: {tapped: false}}
