title: A permanent's own spell is not another spell
note: >-
  The first Giant has no red spell before it, and the second has the first.
source: CR 608.2i, 614.12
tags: [history]
cards:
  Hasty Giant:
    type: Creature — Giant
    cost: '{3}{R}'
    power: 4
    toughness: 4
    text: Hasty Giant enters with two -1/-1 counters on it unless you've cast another red spell this turn.
players:
  - name: Ann
    hand: [{id: giant, card: Hasty Giant}, {id: giant2, card: Hasty Giant}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: giant}}
  - {resolve: all}
  - {cast: {player: Ann, object: giant2}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  objects: {giant: {power: 2, toughness: 2}, giant2: {power: 4, toughness: 4}}
