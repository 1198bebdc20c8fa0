title: Retrace discards a land and the card returns to the graveyard
note: Nothing exiles it (702.81a).
source: CR 702.81a
tags: [casting, alternative-costs]
cards:
  Old Prayer: {type: Sorcery, cost: "{W}", text: "You gain 2 life.\nRetrace"}
players:
  - name: Ann
    graveyard:
      - {id: retr, card: Old Prayer}
    hand:
      - {id: forest, card: Forest}
  - name: Bob
actions:
  - cast: {player: Ann, object: retr, with: [retrace]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    retr: {zone: graveyard}
    forest: {zone: graveyard}
  players:
    Ann: {life: 22}
  unread: []
