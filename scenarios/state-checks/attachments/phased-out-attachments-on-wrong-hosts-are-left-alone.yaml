title: Phased-out attachments on wrong hosts are left alone
note: Neither 704.5n nor 704.5p sees them (702.26b).
source: CR 704.5n, 704.5p, 702.26b
tags: [state-checks, attachments, near-miss]
cards:
  Ferry Cutlass:
    type: Artifact — Equipment
    cost: "{1}"
    text: |-
      Equipped creature gets +1/+1.
      Equip {1}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: forest, card: Forest}
      - {id: blade, card: Ferry Cutlass, attachedTo: forest, phasedOut: true}
      - {id: cub, card: Hedge Cub, attachedTo: forest, phasedOut: true}
  - name: Bob
expect:
  status: settled
  objects: {blade: {attachedTo: forest}, cub: {attachedTo: forest}}
  passes: []
