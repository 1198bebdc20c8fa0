title: A spell cannot exile itself for its own cost
note: It is on the stack by then (601.2a, 118.3).
source: CR 601.2a, 118.3
tags: [casting, alternative-costs, near-miss]
cards:
  Costly Denial: {type: Instant, cost: "{3}{U}{U}", text: "You may pay 1 life and exile a blue card from your hand rather than pay this spell's mana cost.\nYou gain 5 life."}
players:
  - name: Ann
    hand:
      - {id: pitch, card: Costly Denial}
  - name: Bob
actions:
  - cast: {player: Ann, object: pitch, with: [alternative]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
