title: A land that is declined goes to the hand instead
note: Ann leaves the Forest off the battlefield.
source: CR 608.2c
tags: [looking]
cards:
  Test the Ground: {type: Sorcery, cost: '{1}', text: 'Look at the top card of your library. If it''s a land card, you may
      put it onto the battlefield tapped. If you don''t put the card onto the battlefield, put it into your hand.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    library:
      - {id: forest, card: Forest}
      - {id: elk, card: Dale Elk}
    hand:
      - {id: it, card: Test the Ground}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: may, pick: false}
expect:
  objects:
    forest: {zone: hand}
  unread: []
  question: null
