title: A condition at the end of one sentence does not govern the next
note: >-
  The Elk is not blue, so it gets no counters. The second sentence has no condition and is followed anyway (608.2c).
source: CR 608.2c
tags: [references]
cards:
  Tide Drill:
    type: Instant
    cost: '{1}{U}'
    text: >-
      Put two +1/+1 counters on target creature you control if it's blue. Then it deals damage equal to its power to
      target creature an opponent controls.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
  Slate Wall:
    type: Creature — Wall
    cost: '{1}{W}'
    power: 0
    toughness: 6
    text: Defender
players:
  - name: Ann
    hand:
      - {id: drill, card: Tide Drill}
    battlefield:
      - {id: elk, card: Dale Elk}
  - name: Bob
    battlefield:
      - {id: wall, card: Slate Wall}
actions:
  - cast: {player: Ann, object: drill, targets: [elk, wall]}
  - resolve: all
expect:
  objects: {elk: {counters: {}}, wall: {damage: 3}}
