title: Jump-start needs a card in hand
note: The discard is a cost (702.133a).
source: CR 702.133a
tags: [casting, alternative-costs, near-miss]
cards:
  Second Wind: {type: Sorcery, cost: "{W}", text: "You gain 2 life.\nJump-start"}
players:
  - name: Ann
    graveyard:
      - {id: jump, card: Second Wind}
  - name: Bob
actions:
  - cast: {player: Ann, object: jump, with: [jump-start]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  objects:
    jump: {zone: graveyard}
  unread: []
