title: A creature and its attachments phase in together
note: They return in Ann's untap step (502.1, 702.26g), still attached.
source: CR 502.1, 702.26g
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
  - name: Bob
    battlefield:
      - {id: might, card: Oaken Vigor, attachedTo: bear}
actions:
  - phaseOut: bear
  - advance: {turn: 3, step: upkeep}
expect:
  status: settled
  objects:
    bear: {phasedOut: false, power: 4, toughness: 4}
    might: {zone: battlefield, phasedOut: false, attachedTo: bear}
  passes: []
