title: Echo is owed again under a new controller
note: >-
  The Yeti came under Bob's control since his last upkeep, and he does not pay.
source: CR 702.30a
tags: [keywords]
cards:
  Hired Yeti: {type: Creature — Yeti, cost: '{2}{R}', power: 4, toughness: 3, text: 'Echo {2}{R}'}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: yeti, card: Hired Yeti, designations: [echoed]}]
  - name: Bob
actions:
  - {control: {object: yeti, player: Bob}}
  - {advance: {turn: 4, step: main1}}
choices:
  - {ask: may, about: yeti, pick: false}
expect:
  question: null
  refused: []
  unread: []
  objects: {yeti: {zone: graveyard}}
