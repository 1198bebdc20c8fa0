title: Forage cannot be paid with two cards
note: It takes three, or a Food (701.61a).
source: CR 701.61a
tags: [casting, activating, near-miss]
cards:
  Acorn Hunter: {type: Creature — Squirrel, cost: "{G}", power: 1, toughness: 1, text: "Forage: You gain 2 life."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: forage, card: Acorn Hunter}
    graveyard:
      - {id: bear, card: Moss Bear}
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - activate: {player: Ann, object: forage}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
