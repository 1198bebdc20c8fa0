title: A counter moves only if it can be put on the other creature
note: >-
  One counter goes to the Mouse. The second stays, since the Hide can't have it.
source: CR 122.5
tags: [references]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
  Bare Hide:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 2
    toughness: 2
    text: Bare Hide can't have counters put on it.
  Graft Over:
    type: Instant
    cost: '{G}'
    text: Move a +1/+1 counter from target creature onto another target creature.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Moss Bear, counters: {+1/+1: 2}}
      - {id: mouse, card: Reed Mouse}
      - {id: bare, card: Bare Hide}
    hand: [{id: shift, card: Graft Over}, {id: shift2, card: Graft Over}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: shift, targets: [bear, mouse]}}
  - {resolve: all}
  - {cast: {player: Ann, object: shift2, targets: [bear, bare]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  objects: {bear: {power: 3, toughness: 3}, mouse: {power: 2, toughness: 2}, bare: {power: 2, toughness: 2}}
