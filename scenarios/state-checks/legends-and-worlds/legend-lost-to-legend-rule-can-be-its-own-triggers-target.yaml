title: A legend lost to the legend rule can be its own trigger's target
note: It is in the graveyard (704.5j) before its enters ability goes on the stack (117.5, 603.3d).
source: CR 704.5j, 117.5, 603.3d
tags: [state-checks, legends-and-worlds]
cards:
  "Tamsin, Salvage Queen":
    type: Legendary Artifact Creature — Sphinx
    cost: "{4}{U}"
    power: 4
    toughness: 4
    text: When Tamsin enters, return target artifact card from your graveyard to your hand.
players:
  - name: Ann
    battlefield:
      - {id: older, card: "Tamsin, Salvage Queen"}
    hand:
      - {id: newer, card: "Tamsin, Salvage Queen"}
  - name: Bob
actions:
  - cast: {player: Ann, object: newer}
  - resolve: all
choices:
  - {ask: legend, about: "Tamsin, Salvage Queen", pick: older}
expect:
  status: settled
  refused: []
  objects: {newer: {zone: hand}, older: {zone: battlefield}}
  passes: [["704.5j"]]
