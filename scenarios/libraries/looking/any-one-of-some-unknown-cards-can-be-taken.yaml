title: Any one of some unknown cards can be taken
note: The outcome is the same whatever the cards are.
source: CR 608.2d
tags: [looking]
cards:
  Rummage Deep: {type: Sorcery, cost: '{1}', text: Look at the top three cards of your library. Put one of them into your
      hand and the rest into your graveyard.}
players:
  - name: Ann
    hand:
      - {id: it, card: Rummage Deep}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  players:
    Ann: {hand: 1, graveyard: 3, library: 37}
  unread: []
  question: null
