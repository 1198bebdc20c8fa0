title: Protection that spares Auras still keeps new ones off
note: >-
  The Auras on the Ox stay (702.16n), but the one on the Toad cannot be moved there (702.16c).
source: CR 702.16c, 702.16n
tags: [rulings]
cards:
  Moor Ox:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 3
    toughness: 3
  Fen Toad:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 1
    toughness: 1
  First Coat:
    type: Enchantment — Aura
    cost: '{1}{B}'
    text: Enchant creature
  Prism Coat:
    type: Enchantment — Aura
    cost: '{1}{B}'
    text: |-
      Enchant creature
      Enchanted creature has protection from each color. This effect doesn't remove Auras.
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Moor Ox}
      - {id: toad, card: Fen Toad}
      - {id: old, card: First Coat, attachedTo: ox}
      - {id: prism, card: Prism Coat, attachedTo: ox}
      - {id: new, card: First Coat, attachedTo: toad}
  - name: Bob
actions:
  - attach: {object: new, to: ox}
expect:
  objects: {old: {attachedTo: ox}, prism: {attachedTo: ox}, new: {attachedTo: toad}}
