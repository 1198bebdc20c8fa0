title: Manifest dread with one card buries nothing
note: That card is manifested, and no other was looked at (701.62a).
source: CR 701.62a
tags: [casting, face-down, near-miss]
cards:
  Dread the Unseen: {type: Sorcery, cost: "{1}{B}", text: Manifest dread.}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: dread, card: Dread the Unseen}
    library:
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - cast: {player: Ann, object: dread}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    ox: {zone: battlefield}
  players:
    Ann: {graveyard: 1}
  unread: []
