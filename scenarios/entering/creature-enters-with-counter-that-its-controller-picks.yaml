title: A creature enters with the counter that its controller picks
note: >-
  The keyword counter gives its ability.
source: CR 614.12a, 122.1b
tags: [entering]
cards:
  Odd Cub:
    type: Creature — Cat
    cost: '{1}{W}'
    power: 1
    toughness: 1
    text: Odd Cub enters with your choice of a +1/+1, first strike, or vigilance counter on it.
players:
  - name: Ann
    hand: [{id: cub, card: Odd Cub}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: cub}}
  - {resolve: all}
choices:
  - {ask: mode, about: cub, pick: first strike}
expect:
  question: null
  refused: []
  unread: []
  objects: {cub: {counters: {first strike: 1}, keywords: [first strike]}}
