title: A creature that cannot be equipped drops its Equipment but not its Aura
note: The Equipment is on an illegal permanent (704.5n).
source: CR 704.5n
tags: [state-checks, attachments]
cards:
  Handless Wisp:
    type: Creature — Spirit
    cost: "{1}{W}"
    power: 2
    toughness: 2
    text: This creature can't be equipped.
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
      - {id: wisp, card: Handless Wisp}
      - {id: blade, card: Ferry Cutlass, attachedTo: wisp}
      - {id: might, card: Oaken Vigor, attachedTo: wisp}
  - name: Bob
expect:
  status: settled
  objects: {blade: {zone: battlefield, attachedTo: null}, might: {zone: battlefield, attachedTo: wisp}}
  passes: [["704.5n"]]
