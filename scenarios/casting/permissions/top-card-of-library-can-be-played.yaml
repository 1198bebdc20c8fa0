title: The top card of the library can be played
note: An ability allows it (601.3).
source: CR 601.3
tags: [casting, permissions]
cards:
  Far Lens: {type: Artifact, cost: "{4}", text: You may play the top card of your library.}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: lens, card: Far Lens}
    library:
      - {id: bear, card: Moss Bear}
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - cast: {player: Ann, object: bear}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: battlefield}
  unread: []
