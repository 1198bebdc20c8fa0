title: Equipment stays behind when its creature dies
note: It equips a nonexistent permanent (301.5c), and the next pass unattaches it (704.5n).
source: CR 301.5c, 704.5n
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
      - {id: bear, card: Bramble Bruin, damage: 3}
      - {id: blade, card: Ferry Cutlass, attachedTo: bear}
  - name: Bob
expect:
  status: settled
  objects: {bear: {zone: graveyard}, blade: {zone: battlefield, attachedTo: null}}
  passes: [["704.5g"], ["704.5n"]]
