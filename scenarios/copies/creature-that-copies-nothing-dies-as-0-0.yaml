title: A creature that copies nothing dies as a 0/0
note: >-
  Ann declines to copy the Bear.
source: CR 707.5, 704.5f
tags: [copies]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Pond Mimic:
    type: Creature — Shapeshifter
    cost: '{3}{U}'
    power: 0
    toughness: 0
    text: You may have Pond Mimic enter as a copy of any creature on the battlefield.
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}]
    hand: [{id: mimic, card: Pond Mimic}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: mimic}}
  - {resolve: all}
choices:
  - {ask: copy, about: mimic, pick: []}
expect:
  question: null
  refused: []
  unread: []
  objects: {mimic: {zone: graveyard}}
