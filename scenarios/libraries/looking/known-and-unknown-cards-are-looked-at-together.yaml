title: Known and unknown cards are looked at together
note: Ann takes the Elk, and the two unknown cards are the rest.
source: CR 608.2d
tags: [looking]
cards:
  Rummage Deep: {type: Sorcery, cost: '{1}', text: Look at the top three cards of your library. Put one of them into your
      hand and the rest into your graveyard.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    library:
      - {unknown: 1}
      - {id: elk, card: Dale Elk}
      - {unknown: 3}
      - {id: newt, card: Pond Newt}
    hand:
      - {id: it, card: Rummage Deep}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [elk]
expect:
  players:
    Ann: {graveyard: 3, library: 3}
  objects:
    elk: {zone: hand}
    newt: {zone: library}
  unread: []
  question: null
