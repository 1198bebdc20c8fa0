title: An Aura spell enters attached to its target
note: It resolves onto the creature that it targeted (608.3c).
source: CR 608.3c
tags: [stack, targets]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Oaken Vigor:
    type: Enchantment — Aura
    cost: "{G}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+2.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
    hand:
      - {id: might, card: Oaken Vigor}
  - name: Bob
actions:
  - cast: {player: Ann, object: might, targets: [bear]}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {might: {zone: battlefield, attachedTo: bear}, bear: {power: 4, toughness: 4}}
  passes: []
