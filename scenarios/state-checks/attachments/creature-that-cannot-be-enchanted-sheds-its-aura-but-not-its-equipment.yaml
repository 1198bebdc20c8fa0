title: A creature that cannot be enchanted sheds its Aura but not its Equipment
note: The Aura is attached illegally (303.4c, 704.5m); the Equipment is not affected.
source: CR 303.4c, 704.5m
tags: [state-checks, attachments]
cards:
  Slick Eel: {type: Creature — Fish, cost: "{1}{U}", power: 2, toughness: 2, text: This creature can't be enchanted.}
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
      - {id: eel, card: Slick Eel}
      - {id: might, card: Oaken Vigor, attachedTo: eel}
      - {id: blade, card: Ferry Cutlass, attachedTo: eel}
  - name: Bob
expect:
  status: settled
  objects: {might: {zone: graveyard}, blade: {attachedTo: eel}}
  passes: [["704.5m"]]
