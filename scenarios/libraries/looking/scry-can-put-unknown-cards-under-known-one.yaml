title: Scry can put unknown cards under a known one
note: Both unknown cards go to the bottom, and the Elk is drawn.
source: CR 701.22a
tags: [looking]
cards:
  Peer Ahead: {type: Sorcery, cost: '{1}', text: 'Scry 2, then draw a card.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    library:
      - {unknown: 2}
      - {id: elk, card: Dale Elk}
      - {unknown: 3}
    hand:
      - {id: it, card: Peer Ahead}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [unknown, unknown]
expect:
  players:
    Ann: {library: 5}
  objects:
    elk: {zone: hand}
  unread: []
  question: null
