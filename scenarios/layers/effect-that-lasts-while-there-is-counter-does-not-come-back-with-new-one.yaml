title: An effect that lasts while there is a counter does not come back with a new one
note: >-
  The Bear loses its feather counter and gets another. The Ox keeps its own, and the Mouse its blaze counter.
source: CR 611.2b
tags: [layers]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
  Gift of Plumes:
    type: Sorcery
    cost: '{U}'
    text: Put a feather counter on target creature. That creature has flying for as long as it has a feather counter on it.
  Slow Brand:
    type: Sorcery
    cost: '{R}'
    text: Put a blaze counter on target creature. For as long as that creature has a blaze counter on it, it gets +2/+0.
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}, {id: ox, card: Crag Ox}, {id: mouse, card: Reed Mouse}]
    hand: [{id: plume, card: Gift of Plumes}, {id: plume2, card: Gift of Plumes}, {id: brand, card: Slow Brand}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: plume, targets: [bear]}}
  - {resolve: all}
  - {cast: {player: Ann, object: plume2, targets: [ox]}}
  - {resolve: all}
  - {cast: {player: Ann, object: brand, targets: [mouse]}}
  - {resolve: all}
  - {counters: {to: bear, kind: feather, change: -1}}
  - {counters: {to: bear, kind: feather, change: 1}}
expect:
  question: null
  refused: []
  unread: []
  objects: {bear: {keywords: []}, ox: {keywords: [flying]}, mouse: {power: 3, toughness: 1}}
