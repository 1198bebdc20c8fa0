title: Discover casts a card with that mana value or less
note: It is cast without paying (701.57a).
source: CR 701.57a
tags: [casting, permissions]
cards:
  Lucky Find: {type: Sorcery, cost: "{3}{R}", text: Discover 2.}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: disc, card: Lucky Find}
    library:
      - {id: ox, card: Hill Ox}
      - {id: bear, card: Moss Bear}
      - {id: imp, card: Cinder Imp}
  - name: Bob
actions:
  - cast: {player: Ann, object: disc}
  - resolve: all
choices:
  - {ask: may, pick: true}
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: battlefield}
    ox: {zone: library}
  unread: []
