title: A reanimating Aura stays on the creature that it brought back
note: >-
  Its trigger has replaced its enchant ability, so the creature on the battlefield is a legal host (303.4c).
source: CR 303.4c, 704.5m
tags: [rulings]
cards:
  Moor Ox:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 3
    toughness: 3
  Barrow Leash:
    type: Enchantment — Aura
    cost: '{1}{B}'
    text: |-
      Enchant creature card in a graveyard
      When this Aura enters, if it's on the battlefield, it loses "enchant creature card in a graveyard" and gains "enchant creature put onto the battlefield with this Aura." Put enchanted creature card onto the battlefield under your control and attach this Aura to it. When this Aura leaves the battlefield, that creature's controller sacrifices it.
      Enchanted creature gets +2/+0.
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Moor Ox}
      - {id: leash, card: Barrow Leash, attachedTo: ox}
  - name: Bob
expect:
  objects: {leash: {attachedTo: ox}, ox: {power: 5}}
  passes: []
