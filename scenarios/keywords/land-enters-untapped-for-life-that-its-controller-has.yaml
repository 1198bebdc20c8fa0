title: A land enters untapped for life that its controller has
note: >-
  Ann pays 2 of her 3 life for the first Ford, and can't pay for the second.
source: CR 614.12, 119.4
tags: [keywords]
cards:
  Scalding Ford:
    type: Land — Island Mountain
    text: As Scalding Ford enters, you may pay 2 life. If you don't, it enters tapped.
players:
  - name: Ann
    life: 3
    hand: [{id: pool, card: Scalding Ford}, {id: pool2, card: Scalding Ford}]
  - name: Bob
actions:
  - {playLand: {player: Ann, object: pool}}
  - {move: {object: pool2, to: battlefield}}
choices:
  - {ask: may, about: pool, pick: true}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 1}}
  objects: {pool: {tapped: false}, pool2: {tapped: true}}
