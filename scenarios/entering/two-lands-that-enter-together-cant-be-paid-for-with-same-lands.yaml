title: Two lands that enter together can't be paid for with the same lands
note: >-
  Ann has three untapped lands. Two pay for one Vale, and the other Vale goes to the graveyard.
source: CR 614.12, 614.13b
tags: [entering]
cards:
  Plain Field: {type: Land}
  Hungry Vale:
    type: Land
    text: If Hungry Vale would enter, sacrifice two untapped lands instead. If you do, put Hungry Vale onto the battlefield. If you don't, put it into its owner's graveyard.
players:
  - name: Ann
    battlefield: [{id: field, card: Plain Field}, {id: field2, card: Plain Field}, {id: field3, card: Plain Field}]
    hand: [{id: vale, card: Hungry Vale}, {id: vale2, card: Hungry Vale}]
  - name: Bob
actions:
  - {move: {object: [vale, vale2], to: battlefield}}
choices:
  - {ask: choose, about: Ann, pick: [field, field2]}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {battlefield: 2, graveyard: 3}}
  objects: {field3: {zone: battlefield}}
