title: A reanimated creature is sacrificed when its Aura leaves
note: >-
  The Aura brings Bob's card back under Ann's control. Its delayed trigger then has her sacrifice it (603.7).
source: CR 603.7, 701.21a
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
    hand:
      - {id: leash, card: Barrow Leash}
  - name: Bob
    graveyard:
      - {id: ox, card: Moor Ox}
actions:
  - cast: {player: Ann, object: leash, targets: [ox]}
  - resolve: all
  - destroy: leash
  - resolve: all
expect:
  objects: {ox: {zone: graveyard, in: Bob}}
  rules: ["701.21a"]
