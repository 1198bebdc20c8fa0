title: Otherwise covers a card that you chose to leave
note: Ann could have put the land onto the battlefield. She did not, so it goes to her hand.
source: CR 608.2c
tags: [looking]
cards:
  Field Peek: {type: Sorcery, cost: '{1}', text: "Reveal the top card of your library. If it's a land card, you may put it onto the battlefield. Otherwise, put it into your hand."}
players:
  - name: Ann
    library: [{id: forest, card: Forest}]
    hand: [{id: it, card: Field Peek}]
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
