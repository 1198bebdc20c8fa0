title: A land enters tapped with nothing to reveal
note: Nobody is asked.
source: CR 614.12a
tags: [values]
cards:
  Shy Ford: {type: Land, text: 'As this land enters, you may reveal a Forest or Island card from your hand. If you don''t,
      this land enters tapped.'}
players:
  - name: Ann
    hand:
      - {id: it, card: Shy Ford}
      - {id: swamp, card: Swamp}
  - {name: Bob}
actions:
  - playLand: {player: Ann, object: it}
  - {resolve: all}
expect:
  objects:
    it: {tapped: true}
  unread: []
  question: null
