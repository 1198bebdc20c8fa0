title: Cards go to the top or bottom of a library as told
note: The next draw takes the top card (121.1), not the one on the bottom (401.4).
source: CR 121.1, 401.4
tags: [stack, resolving]
cards:
  Ebb Away: {type: Instant, cost: "{2}{U}", text: Put target creature on top of its owner's library.}
  Sink Away: {type: Instant, cost: "{3}{U}", text: Put target creature on the bottom of its owner's library.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    hand:
      - {id: ebb, card: Ebb Away}
      - {id: sink, card: Sink Away}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
actions:
  - cast: {player: Ann, object: ebb, targets: [bear]}
  - resolve: top
  - cast: {player: Ann, object: sink, targets: [ox]}
  - resolve: top
  - draw: {player: Bob, count: 1}
expect:
  status: settled
  refused: []
  objects: {bear: {zone: hand}, ox: {zone: library}}
