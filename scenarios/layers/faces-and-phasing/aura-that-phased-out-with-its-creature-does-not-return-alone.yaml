title: An Aura that phased out with its creature does not return alone
note: It does not phase in during Bob's untap step, only with the creature in Ann's (702.26g).
source: CR 702.26g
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
  - advance: {turn: 2, step: upkeep}
expect:
  status: settled
  objects: {bear: {phasedOut: true}, might: {phasedOut: true}}
  passes: []
