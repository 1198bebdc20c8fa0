title: Equipment that becomes a creature comes off
note: A creature cannot stay attached (301.5c, 704.5p).
source: CR 301.5c, 704.5p
tags: [state-checks, attachments]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Ferry Cutlass:
    type: Artifact — Equipment
    cost: "{1}"
    text: |-
      Equipped creature gets +1/+1.
      Equip {1}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: blade, card: Ferry Cutlass, attachedTo: bear}
  - name: Bob
actions:
  - effect: {object: blade, text: becomes a 3/3 artifact creature in addition to its other types, until: end-of-turn}
expect:
  status: settled
  objects: {blade: {zone: battlefield, attachedTo: null, power: 3, toughness: 3}, bear: {power: 2, toughness: 2}}
  rules: ["704.5p"]
