title: Protection from a color removes only Auras of that color
note: The green Aura is illegal (702.16c, 704.5m); the white one stays.
source: CR 702.16c, 704.5m
tags: [state-checks, attachments]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Oaken Vigor:
    type: Enchantment — Aura
    cost: "{G}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+2.
  Hearth Oath:
    type: Enchantment — Aura
    cost: "{W}"
    text: |-
      Enchant creature you control
      Enchanted creature gets +1/+1.
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
      - {id: might, card: Oaken Vigor, attachedTo: ox}
      - {id: oath, card: Hearth Oath, attachedTo: ox}
  - name: Bob
actions:
  - effect: {object: ox, text: gains protection from green, until: end-of-turn}
expect:
  status: settled
  objects:
    might: {zone: graveyard}
    oath: {zone: battlefield}
    ox: {power: 4, toughness: 4}
  passes: [["704.5m"]]
