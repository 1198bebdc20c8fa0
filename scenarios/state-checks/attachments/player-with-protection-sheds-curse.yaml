title: A player with protection sheds a Curse
note: A player's protection keeps Auras off too (702.16c, 704.5m).
source: CR 702.16c, 704.5m
tags: [state-checks, attachments]
cards:
  Hex of Damp Boots:
    type: Enchantment — Aura Curse
    cost: "{1}{B}"
    text: |-
      Enchant player
      Creatures enchanted player controls get -1/-0.
  Lantern of Noon: {type: Artifact, cost: "{3}", text: You have protection from black.}
players:
  - name: Ann
    battlefield:
      - {id: hex, card: Hex of Damp Boots, attachedTo: Bob}
  - name: Bob
    battlefield:
      - {id: ward, card: Lantern of Noon}
expect:
  status: settled
  objects: {hex: {zone: graveyard}}
  passes: [["704.5m"]]
