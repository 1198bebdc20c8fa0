title: An alternative cost with a condition is used while that holds
note: Ann controls a Forest (118.9).
source: CR 118.9
tags: [casting, alternative-costs]
cards:
  Woodland Gift: {type: Instant, cost: "{3}{G}", text: "If you control a Forest, you may pay 2 life rather than pay this spell's mana cost.\nDraw a card."}
players:
  - name: Ann
    hand:
      - {id: cond, card: Woodland Gift}
    battlefield:
      - {id: forest, card: Forest}
  - name: Bob
actions:
  - cast: {player: Ann, object: cond, with: [alternative]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 18, hand: 1}
  unread: []
