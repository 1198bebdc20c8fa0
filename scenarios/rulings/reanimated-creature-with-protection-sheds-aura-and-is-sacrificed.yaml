title: A reanimated creature with protection sheds the Aura and is sacrificed
note: >-
  The black Aura cannot be attached (702.16c), so 704.5m puts it into the graveyard, and its delayed trigger follows.
source: CR 702.16c, 704.5m
tags: [rulings]
cards:
  Pale Sentry:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 2
    toughness: 2
    text: Protection from black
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
    graveyard:
      - {id: sentry, card: Pale Sentry}
  - name: Bob
actions:
  - cast: {player: Ann, object: leash, targets: [sentry]}
  - resolve: all
expect:
  objects: {sentry: {zone: graveyard}, leash: {zone: graveyard}}
  passes: [["704.5m"]]
  rules: ["701.21a"]
