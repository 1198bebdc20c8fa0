title: Auras and Equipment phase out with their creature
note: They phase out indirectly (702.26g) and stay attached, untouched by 704.5m and 704.5n.
source: CR 702.26g, 704.5m, 704.5n
tags: [layers, faces-and-phasing]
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
      - {id: blade, card: Ferry Cutlass, attachedTo: bear}
  - name: Bob
    battlefield:
      - {id: might, card: Oaken Vigor, attachedTo: bear}
actions:
  - phaseOut: bear
expect:
  status: settled
  objects:
    might: {zone: battlefield, phasedOut: true, attachedTo: bear}
    blade: {zone: battlefield, phasedOut: true, attachedTo: bear}
  passes: []
