title: Auras on the wrong kind of host go to the graveyard
note: A creature Aura on a player and a player Aura on a creature are both illegal (702.5d, 704.5m).
source: CR 702.5d, 704.5m
tags: [state-checks, attachments]
cards:
  Hex of Damp Boots:
    type: Enchantment — Aura Curse
    cost: "{1}{B}"
    text: |-
      Enchant player
      Creatures enchanted player controls get -1/-0.
  Oaken Vigor:
    type: Enchantment — Aura
    cost: "{G}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+2.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: hex, card: Hex of Damp Boots, attachedTo: bear}
      - {id: might, card: Oaken Vigor, attachedTo: Bob}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
expect:
  status: settled
  objects: {hex: {zone: graveyard}, might: {zone: graveyard}}
  passes: [["704.5m"]]
