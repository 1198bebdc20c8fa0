title: A manifested creature card is turned up for its mana cost
note: Any creature card can be (701.40b).
source: CR 701.40b
tags: [casting, face-down]
options: {mana: tracked}
cards:
  Shape the Unseen: {type: Sorcery, cost: "{1}{G}", text: Manifest the top card of your library.}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: mani, card: Shape the Unseen}
    library:
      - {id: ox, card: Hill Ox}
      - {id: bear, card: Moss Bear}
    mana: {G: 6}
  - name: Bob
actions:
  - cast: {player: Ann, object: mani}
  - resolve: all
  - turnFaceUp: {player: Ann, object: ox}
expect:
  status: settled
  refused: []
  objects:
    ox: {zone: battlefield, power: 4, toughness: 4}
  players:
    Ann: {mana: {}}
  unread: []
