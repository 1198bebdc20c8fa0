title: Equipment comes off a player
note: Rule 704.5n names this case outright.
source: CR 704.5n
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
      - {id: blade, card: Ferry Cutlass, attachedTo: Bob}
  - name: Bob
expect:
  status: settled
  objects: {blade: {zone: battlefield, attachedTo: null}}
  passes: [["704.5n"]]
