title: Only the active player's permanents untap
note: Bob untaps in his untap step (502.3), and the first priority is in the upkeep (502.4).
source: CR 502.3, 502.4
tags: [turn]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, tapped: true}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox, tapped: true}
      - {id: forest, card: Forest, tapped: true}
turn: {step: end}
actions:
  - pass: Ann
  - pass: Bob
expect:
  status: settled
  refused: []
  step: upkeep
  active: Bob
  priority: Bob
  objects:
    bear: {tapped: true}
    ox: {tapped: false}
    forest: {tapped: false}
