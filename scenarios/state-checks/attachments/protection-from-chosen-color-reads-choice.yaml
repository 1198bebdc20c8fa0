title: Protection from a chosen color reads the choice
note: The Aura was given green (607.2d), so only the green Aura is illegal (702.16c, 704.5m).
source: CR 607.2d, 702.16c, 704.5m
tags: [state-checks, attachments]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Oaken Vigor:
    type: Enchantment — Aura
    cost: "{G}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+2.
  Tinted Ward:
    type: Enchantment — Aura
    cost: "{W}"
    text: |-
      Enchant creature
      As this Aura enters, choose a color.
      Enchanted creature has protection from the chosen color.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: might, card: Oaken Vigor, attachedTo: bear}
      - {id: prism, card: Tinted Ward, attachedTo: bear, chosen: {color: G}}
  - name: Bob
expect:
  status: settled
  objects: {might: {zone: graveyard}, prism: {zone: battlefield}}
  passes: [["704.5m"]]
