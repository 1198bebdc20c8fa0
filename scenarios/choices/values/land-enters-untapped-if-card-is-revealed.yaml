title: A land enters untapped if a card is revealed
note: Ann reveals the Forest.
source: CR 614.12a
tags: [values]
cards:
  Shy Ford: {type: Land, text: 'As this land enters, you may reveal a Forest or Island card from your hand. If you don''t,
      this land enters tapped.'}
players:
  - name: Ann
    hand:
      - {id: it, card: Shy Ford}
      - {id: forest, card: Forest}
  - {name: Bob}
actions:
  - playLand: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: may, pick: true}
expect:
  objects:
    it: {tapped: false}
  unread: []
  question: null
