title: A summoning-sick or tapped creature can use an ability without the tap symbol
note: Rule 302.6 and rule 107.5 concern only that symbol.
source: CR 302.6, 107.5
tags: [stack, costs, near-miss]
cards:
  Restless Shade:
    type: Creature — Shade
    cost: "{1}{B}"
    power: 1
    toughness: 1
    text: "{B}: This creature gets +1/+1 until end of turn."
players:
  - name: Ann
    battlefield:
      - {id: fresh, card: Restless Shade, summoningSick: true}
      - {id: spent, card: Restless Shade, tapped: true}
  - name: Bob
actions:
  - activate: {player: Ann, object: fresh}
  - activate: {player: Ann, object: spent}
  - resolve: all
expect:
  status: settled
  refused: []
  objects: {fresh: {power: 2, toughness: 2}, spent: {power: 2, toughness: 2}}
