title: The state is checked after playing a land
note: The special action is followed by a check (117.5), which applies 704.5j.
source: CR 117.5, 704.5j
tags: [shortcut]
cards:
  Highmoor Keep: {type: Legendary Land, text: Indestructible}
players:
  - name: Ann
    battlefield:
      - {id: older, card: Highmoor Keep}
    hand:
      - {id: newer, card: Highmoor Keep}
  - name: Bob
actions:
  - playLand: {player: Ann, object: newer}
choices:
  - {ask: legend, about: Highmoor Keep, pick: newer}
expect:
  status: settled
  refused: []
  objects: {older: {zone: graveyard}, newer: {zone: battlefield}}
  passes: [["704.5j"]]
