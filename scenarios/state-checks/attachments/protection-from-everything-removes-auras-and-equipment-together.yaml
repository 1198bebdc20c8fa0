title: Protection from everything removes Auras and Equipment together
note: Both are illegal (702.16j), and 704.5m and 704.5n apply in one pass.
source: CR 702.16j, 704.5m, 704.5n
tags: [state-checks, attachments]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Oaken Vigor:
    type: Enchantment — Aura
    cost: "{G}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+2.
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
      - {id: might, card: Oaken Vigor, attachedTo: bear}
      - {id: blade, card: Ferry Cutlass, attachedTo: bear}
  - name: Bob
actions:
  - effect: {object: bear, text: gains protection from everything, until: end-of-turn}
expect:
  status: settled
  objects: {might: {zone: graveyard}, blade: {zone: battlefield, attachedTo: null}}
  passes: [["704.5m", "704.5n"]]
