title: A search for any card takes an unknown one
note: It must find a card, and which does not matter.
source: CR 701.23d
tags: [searching]
cards:
  Ask the Dark: {type: Sorcery, cost: '{1}', text: 'Search your library for a card, put that card into your hand, then shuffle.'}
players:
  - name: Ann
    hand:
      - {id: it, card: Ask the Dark}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  players:
    Ann: {hand: 1, library: 39}
  unread: []
  question: null
