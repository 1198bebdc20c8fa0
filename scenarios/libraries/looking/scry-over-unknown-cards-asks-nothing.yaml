title: Scry over unknown cards asks nothing
note: No answer could change what the position states.
source: CR 701.22a
tags: [looking]
cards:
  Peer Ahead: {type: Sorcery, cost: '{1}', text: 'Scry 3, then draw a card.'}
players:
  - name: Ann
    hand:
      - {id: it, card: Peer Ahead}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  players:
    Ann: {hand: 1, library: 39}
  unread: []
  question: null
