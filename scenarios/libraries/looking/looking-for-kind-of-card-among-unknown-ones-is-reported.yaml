title: Looking for a kind of card among unknown ones is reported
note: Whether there is a creature card hangs on cards that the position does not state.
source: CR 608.2d
tags: [looking]
cards:
  Scout the Dale: {type: Sorcery, cost: '{1}', text: 'Look at the top three cards of your library. You may reveal a creature
      card from among them and put it into your hand. Put the rest on the bottom of your library in any order.

      Draw a card.'}
players:
  - name: Ann
    hand:
      - {id: it, card: Scout the Dale}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  unread: [it]
  question: null
