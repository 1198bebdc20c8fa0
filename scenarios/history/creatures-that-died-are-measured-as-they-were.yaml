title: The creatures that died are measured as they were
note: >-
  The Bear died with a counter on it.
source: CR 608.2h, 608.2i
tags: [history]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Sudden Rot: {type: Instant, cost: '{1}{B}', text: Destroy target creature.}
  Grave Toll:
    type: Sorcery
    cost: '{1}{B}'
    text: You gain life equal to the total power of creatures that died this turn.
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear, counters: {+1/+1: 1}}, {id: ox, card: Crag Ox}]
    hand: [{id: doom, card: Sudden Rot}, {id: doom2, card: Sudden Rot}, {id: toll, card: Grave Toll}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: doom, targets: [bear]}}
  - {resolve: all}
  - {cast: {player: Ann, object: doom2, targets: [ox]}}
  - {resolve: all}
  - {cast: {player: Ann, object: toll}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 27}}
