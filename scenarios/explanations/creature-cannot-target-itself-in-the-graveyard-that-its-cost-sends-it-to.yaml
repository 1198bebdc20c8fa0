title: A creature cannot target itself in the graveyard that its cost sends it to
note: Targets come before costs (601.2c, 601.2h).
source: CR 601.2c
tags: [explanations]
cards:
  Stitcher: {type: Creature — Wizard, power: 0, toughness: 3, text: "Sacrifice this creature: Return target creature card from your graveyard to the battlefield."}
players:
  - name: Ann
    battlefield: [Stitcher]
  - name: Bob
actions:
  - activate: {player: Ann, object: stitcher, targets: [stitcher]}
expect:
  status: settled
  refused: [1]
