title: A search for a quality among unknown cards is reported
note: What it could find is not stated.
source: CR 701.23b
tags: [searching]
cards:
  Walk the Dale: {type: Sorcery, cost: '{1}', text: 'Search your library for a basic land card, put it onto the battlefield,
      then shuffle.'}
players:
  - name: Ann
    hand:
      - {id: it, card: Walk the Dale}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  unread: [it]
  question: null
