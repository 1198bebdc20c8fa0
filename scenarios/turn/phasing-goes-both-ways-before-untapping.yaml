title: Phasing goes both ways before untapping
note: The creature with phasing leaves still tapped, and the other returns and untaps (502.1, 502.3).
source: CR 502.1, 502.3
tags: [turn]
cards:
  Tidal Drifter: {type: Creature — Illusion, cost: "{1}{U}", power: 3, toughness: 3, text: Phasing}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: mine, card: Tidal Drifter}
  - name: Bob
    battlefield:
      - {id: phaser, card: Tidal Drifter, tapped: true}
      - {id: ox, card: Furrow Ox, phasedOut: true, tapped: true}
actions:
  - advance: upkeep
expect:
  status: settled
  objects:
    phaser: {phasedOut: true, tapped: true}
    ox: {phasedOut: false, tapped: false}
    mine: {phasedOut: false}
