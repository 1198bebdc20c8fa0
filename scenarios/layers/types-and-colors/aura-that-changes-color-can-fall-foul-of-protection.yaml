title: An Aura that changes color can fall foul of protection
note: Protection reads the Aura's current color (613.1e, 702.16c), so 704.5m applies.
source: CR 613.1e, 702.16c, 704.5m
tags: [layers, types-and-colors]
cards:
  Pale Outrider: {type: Creature — Knight, cost: "{1}{W}", power: 2, toughness: 2, text: Protection from black}
  Oaken Vigor:
    type: Enchantment — Aura
    cost: "{G}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+2.
players:
  - name: Ann
    battlefield:
      - {id: knight, card: Pale Outrider}
      - {id: might, card: Oaken Vigor, attachedTo: knight}
  - name: Bob
actions:
  - effect: {object: might, text: becomes black, until: end-of-turn}
expect:
  status: settled
  objects: {might: {zone: graveyard}}
  passes: [["704.5m"]]
