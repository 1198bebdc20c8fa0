title: Equipment stays on a stolen creature
note: >-
  Control matters only when equipping (301.5d), so 704.5n does not apply; nor does it to Equipment attached to
  nothing.
source: CR 301.5d, 704.5n
tags: [state-checks, attachments, near-miss]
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
      - {id: spare, card: Ferry Cutlass}
  - name: Bob
actions:
  - control: {object: bear, player: Bob}
expect:
  status: settled
  objects:
    blade: {attachedTo: bear, controller: Ann}
    spare: {zone: battlefield}
    bear: {controller: Bob, power: 3, toughness: 3}
  passes: []
