title: An alternative cost is refused while its condition fails
note: Ann controls no Forest (601.2b).
source: CR 601.2b
tags: [casting, alternative-costs, near-miss]
cards:
  Woodland Gift: {type: Instant, cost: "{3}{G}", text: "If you control a Forest, you may pay 2 life rather than pay this spell's mana cost.\nDraw a card."}
players:
  - name: Ann
    hand:
      - {id: cond, card: Woodland Gift}
    battlefield:
      - {id: island, card: Island}
  - name: Bob
actions:
  - cast: {player: Ann, object: cond, with: [alternative]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
