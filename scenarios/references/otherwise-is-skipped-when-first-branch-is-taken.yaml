title: '"Otherwise" is skipped when the first branch is taken'
note: >-
  The Elk's power is 3, so it is exiled and the second branch is not followed (608.2c).
source: CR 608.2c
tags: [references, near-miss]
cards:
  Weigh the Beast:
    type: Instant
    cost: '{1}{W}'
    text: >-
      Choose target creature. If that creature's power is 3 or less, exile it. Otherwise, return it to its owner's
      hand.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
  Crag Bear:
    type: Creature — Bear
    cost: '{4}{G}'
    power: 5
    toughness: 5
players:
  - name: Ann
    hand:
      - {id: spell, card: Weigh the Beast}
  - name: Bob
    battlefield:
      - {id: bear, card: Crag Bear}
      - {id: elk, card: Dale Elk}
actions:
  - cast: {player: Ann, object: spell, targets: [elk]}
  - resolve: all
expect:
  objects: {bear: {zone: battlefield}, elk: {zone: exile}}
