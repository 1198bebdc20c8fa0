title: Delayed abilities wait for an event until the turn ends
note: >-
  The Wakes see two deaths, and the Mark one. In the next turn the marked Ox dies unseen.
source: CR 603.7b, 603.7c
tags: [triggers]
cards:
  Doom Mark: {type: Instant, cost: '{B}', text: 'When target creature dies this turn, you gain 5 life.'}
  Day of Wakes: {type: Instant, cost: '{B}', text: 'Whenever a creature dies this turn, you gain 1 life.'}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
turn: {number: 3}
players:
  - name: Ann
    hand: [{id: mark, card: Doom Mark}, {id: mark2, card: Doom Mark}, {id: wake, card: Day of Wakes}]
  - name: Bob
    battlefield: [{id: bear, card: Moss Bear}, {id: mouse, card: Reed Mouse}, {id: ox, card: Crag Ox}]
actions:
  - {cast: {player: Ann, object: mark, targets: [bear]}}
  - {cast: {player: Ann, object: mark2, targets: [ox]}}
  - {cast: {player: Ann, object: wake}}
  - {resolve: all}
  - {destroy: mouse}
  - {resolve: all}
  - {destroy: bear}
  - {resolve: all}
  - {advance: {turn: 4, step: main1}}
  - {destroy: ox}
  - {resolve: all}
choices:
  - {ask: order, pick: [mark, wake]}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 27}}
