title: The only payable of two additional costs is not asked for
note: Ann has no creature (118.3).
source: CR 118.3
tags: [casting, additional-costs, near-miss]
cards:
  Bitter Choice: {type: Sorcery, cost: "{B}", text: "As an additional cost to cast this spell, sacrifice a creature or pay 3 life.\nDraw a card."}
players:
  - name: Ann
    hand:
      - {id: either, card: Bitter Choice}
  - name: Bob
actions:
  - cast: {player: Ann, object: either}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 17}
  unread: []
