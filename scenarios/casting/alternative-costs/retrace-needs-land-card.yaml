title: Retrace needs a land card
note: No other card pays for it (702.81a).
source: CR 702.81a
tags: [casting, alternative-costs, near-miss]
cards:
  Old Prayer: {type: Sorcery, cost: "{W}", text: "You gain 2 life.\nRetrace"}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    graveyard:
      - {id: retr, card: Old Prayer}
    hand:
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: retr, with: [retrace]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
