title: An Aura that phases in without its host goes to the graveyard
note: It phases in unattached (702.26i), and 704.5m applies at the first check, in the upkeep.
source: CR 702.26i, 704.5m
tags: [layers, faces-and-phasing]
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
      - {id: might, card: Oaken Vigor, attachedTo: bear}
  - name: Bob
actions:
  - phaseOut: might
  - destroy: bear
  - advance: {turn: 3, step: upkeep}
expect:
  status: settled
  objects: {might: {zone: graveyard}}
  passes: [["704.5m"]]
