title: A search that finds a stated card leaves no doubt
note: The unknown cards could not have added to what Ann takes.
source: CR 701.23a
tags: [searching]
cards:
  Walk the Dale: {type: Sorcery, cost: '{1}', text: 'Search your library for a basic land card, put it onto the battlefield,
      then shuffle.'}
players:
  - name: Ann
    library:
      - {unknown: 20}
      - {id: forest, card: Forest}
    hand:
      - {id: it, card: Walk the Dale}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [forest]
expect:
  objects:
    forest: {zone: battlefield}
  unread: []
  question: null
