title: Forage exiles three cards where there is no Food
note: Only that option can be paid (701.61a).
source: CR 701.61a
tags: [casting, activating]
cards:
  Acorn Hunter: {type: Creature — Squirrel, cost: "{G}", power: 1, toughness: 1, text: "Forage: You gain 2 life."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: forage, card: Acorn Hunter}
    graveyard:
      - {id: bear, card: Moss Bear}
      - {id: ox, card: Hill Ox}
      - {id: imp, card: Cinder Imp}
  - name: Bob
actions:
  - activate: {player: Ann, object: forage}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 22, exile: 3}
  unread: []
