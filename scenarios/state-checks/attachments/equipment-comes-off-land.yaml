title: Equipment comes off a land
note: Only a creature can be equipped (301.5, 704.5n).
source: CR 301.5, 704.5n
tags: [state-checks, attachments]
cards:
  Ferry Cutlass:
    type: Artifact — Equipment
    cost: "{1}"
    text: |-
      Equipped creature gets +1/+1.
      Equip {1}
players:
  - name: Ann
    battlefield:
      - {id: forest, card: Forest}
      - {id: blade, card: Ferry Cutlass, attachedTo: forest}
  - name: Bob
expect:
  status: settled
  objects: {blade: {zone: battlefield, attachedTo: null}}
  passes: [["704.5n"]]
