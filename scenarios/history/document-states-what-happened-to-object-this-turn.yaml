title: A document states what happened to an object this turn
note: >-
  Only the Ox was dealt damage, and it was the Bloodsucker that dealt it.
source: CR 608.2i, 115.1
tags: [history]
cards:
  Fen Bloodsucker:
    type: Creature — Vampire
    cost: '{3}{B}'
    power: 3
    toughness: 3
    text: Whenever a creature dealt damage by Fen Bloodsucker this turn dies, you gain 4 life.
  Finishing Cut: {type: Instant, cost: '{B}', text: Destroy target creature that was dealt damage this turn.}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
players:
  - name: Ann
    battlefield: [{id: vampire, card: Fen Bloodsucker}]
    hand: [{id: finish, card: Finishing Cut}]
  - name: Bob
    battlefield: [{id: ox, card: Crag Ox, thisTurn: [damaged, damaged by vampire]}, {id: bear, card: Moss Bear}]
actions:
  - {cast: {player: Ann, object: finish, targets: [bear]}}
  - {cast: {player: Ann, object: finish, targets: [ox]}}
  - {resolve: all}
  - {destroy: bear}
expect:
  question: null
  refused: [1]
  unread: []
  objects: {ox: {zone: graveyard}}
  players: {Ann: {life: 24}}
