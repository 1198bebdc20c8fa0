title: After revealing until a land, those cards are all that were revealed
note: The Elk goes to the graveyard with the Forest, and the card below them stays.
source: CR 608.2c
tags: [looking]
cards:
  Rummage Out: {type: Sorcery, cost: '{1}', text: "Each opponent reveals cards from the top of their library until they reveal a land card, then puts those cards into their graveyard."}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    hand: [{id: it, card: Rummage Out}]
  - name: Bob
    library: [{id: elk, card: Dale Elk}, {id: forest, card: Forest}, {id: deep, card: Dale Elk}]
  - name: Cy
    library: [{id: stag, card: Dale Elk}, {id: wood, card: Forest}]
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  objects:
    elk: {zone: graveyard}
    forest: {zone: graveyard}
    deep: {zone: library}
    stag: {zone: graveyard}
    wood: {zone: graveyard}
  unread: []
  question: null
