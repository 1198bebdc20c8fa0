title: A copy that keeps this ability can copy again
note: >-
  The Player becomes an Ox and then a Hawk. In the graveyard it is itself.
source: CR 707.9a
tags: [copies]
cards:
  Shifting Player:
    type: Creature — Shapeshifter
    cost: '{2}{U}'
    power: 1
    toughness: 1
    text: '{2}: Shifting Player becomes a copy of target creature, except it has this ability.'
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Fen Hawk: {type: Creature — Bird, cost: '{1}{U}', power: 2, toughness: 1, text: Flying}
players:
  - name: Ann
    battlefield: [{id: stage, card: Shifting Player}]
  - name: Bob
    battlefield: [{id: ox, card: Crag Ox}, {id: hawk, card: Fen Hawk}]
actions:
  - {activate: {player: Ann, object: stage, targets: [ox]}}
  - {resolve: all}
  - {activate: {player: Ann, object: stage, targets: [hawk]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  objects: {stage: {power: 2, keywords: [flying]}}
