title: An effect lets another player cast a card
note: That player controls the spell (608.2g).
source: CR 608.2g
tags: [casting, permissions]
cards:
  Strange Gift: {type: Sorcery, cost: "{2}{U}", text: Target player exiles the top card of their library. That player may cast it without paying its mana cost.}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: gamble, card: Strange Gift}
  - name: Bob
    library:
      - {id: bear, card: Moss Bear}
      - {id: ox, card: Hill Ox}
actions:
  - cast: {player: Ann, object: gamble, targets: [Bob]}
  - resolve: all
choices:
  - {ask: may, pick: true}
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: battlefield, controller: Bob}
  unread: []
