title: An Aura on itself goes to the graveyard
note: An Aura cannot enchant itself (303.4d, 704.5m).
source: CR 303.4d, 704.5m
tags: [state-checks, attachments]
cards:
  Gilded Frame: {type: Enchantment — Aura, cost: "{W}", text: Enchant enchantment}
players:
  - name: Ann
    battlefield:
      - {id: gilt, card: Gilded Frame, attachedTo: gilt}
  - name: Bob
expect:
  status: settled
  objects: {gilt: {zone: graveyard}}
  passes: [["704.5m"]]
