title: An alternative is picked as the spell resolves
note: >-
  It is no mode, so nothing is asked as the Knack is cast.
source: CR 608.2d
tags: [choices]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Ready Knack:
    type: Instant
    cost: '{W}'
    text: Target creature gains your choice of flying, lifelink, or vigilance until end of turn.
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}]
    hand: [{id: knack, card: Ready Knack}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: knack, targets: [bear]}}
  - {resolve: all}
choices:
  - {ask: mode, about: knack, pick: lifelink}
expect:
  question: null
  refused: []
  unread: []
  objects: {bear: {keywords: [lifelink]}}
