title: An illegal attachment is skipped without a refusal
note: Neither moves (701.3b, 303.4j), so no state-based action follows.
source: CR 701.3b, 303.4j
tags: [host-actions, near-miss]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Ferry Cutlass:
    type: Artifact — Equipment
    cost: "{1}"
    text: |-
      Equipped creature gets +1/+1.
      Equip {1}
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
      - {id: forest, card: Forest}
      - {id: blade, card: Ferry Cutlass, attachedTo: bear}
      - {id: might, card: Oaken Vigor, attachedTo: bear}
  - name: Bob
actions:
  - attach: {object: blade, to: forest}
  - attach: {object: might, to: forest}
expect:
  status: settled
  refused: []
  objects: {blade: {zone: battlefield, attachedTo: bear}, might: {zone: battlefield, attachedTo: bear}}
  passes: []
