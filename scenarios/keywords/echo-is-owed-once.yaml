title: Echo is owed once
note: >-
  Ann pays for the first Yeti in turn 5 and not for the second. In turn 7 nothing is asked.
source: CR 702.30a
tags: [keywords]
cards:
  Hired Yeti: {type: Creature — Yeti, cost: '{2}{R}', power: 4, toughness: 3, text: 'Echo {2}{R}'}
turn: {number: 3}
players:
  - name: Ann
    hand: [{id: yeti, card: Hired Yeti}, {id: yeti2, card: Hired Yeti}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: yeti}}
  - {resolve: all}
  - {cast: {player: Ann, object: yeti2}}
  - {resolve: all}
  - {advance: {turn: 7, step: main1}}
choices:
  - {ask: order, pick: [yeti, yeti2], repeat: true}
  - {ask: may, about: yeti, pick: true}
  - {ask: may, about: yeti2, pick: false}
expect:
  question: null
  refused: []
  unread: []
  objects: {yeti: {zone: battlefield}, yeti2: {zone: graveyard}}
  assumed: []
