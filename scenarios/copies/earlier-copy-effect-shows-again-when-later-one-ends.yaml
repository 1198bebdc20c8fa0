title: An earlier copy effect shows again when a later one ends
note: >-
  The Mimic is an Ox for good, and a Hawk until end of turn. The second Mimic copied it meanwhile, and stays a Hawk.
source: CR 707.4, 611.2a, 613.7
tags: [copies]
cards:
  Pond Mimic:
    type: Creature — Shapeshifter
    cost: '{3}{U}'
    power: 0
    toughness: 0
    text: You may have Pond Mimic enter as a copy of any creature on the battlefield.
  Borrowed Face:
    type: Instant
    cost: '{1}{U}'
    text: Target creature you control becomes a copy of target creature until end of turn.
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Fen Hawk: {type: Creature — Bird, cost: '{1}{U}', power: 2, toughness: 1, text: Flying}
turn: {number: 3}
players:
  - name: Ann
    hand: [{id: mimic, card: Pond Mimic}, {id: mask, card: Borrowed Face}, {id: mimic2, card: Pond Mimic}]
  - name: Bob
    battlefield: [{id: ox, card: Crag Ox}, {id: hawk, card: Fen Hawk}]
actions:
  - {cast: {player: Ann, object: mimic}}
  - {resolve: all}
  - {cast: {player: Ann, object: mask, targets: [mimic, hawk]}}
  - {resolve: all}
  - {cast: {player: Ann, object: mimic2}}
  - {resolve: all}
  - {advance: {turn: 4, step: upkeep}}
choices:
  - {ask: copy, about: mimic, pick: ox}
  - {ask: copy, about: mimic2, pick: mimic}
expect:
  question: null
  refused: []
  unread: []
  objects: {mimic: {power: 4, toughness: 4}, mimic2: {power: 2, toughness: 1}}
