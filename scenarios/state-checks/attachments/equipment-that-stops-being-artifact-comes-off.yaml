title: Equipment that stops being an artifact comes off
note: It loses the subtype with the card type (205.1a), which leaves a plain attached permanent for 704.5p.
source: CR 205.1a, 704.5p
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
  - effect: {object: blade, text: becomes an enchantment}
expect:
  status: settled
  objects: {blade: {zone: battlefield, attachedTo: null}, bear: {power: 2, toughness: 2}}
  passes: [["704.5p"]]
