title: An ability does not find a source that was merely chosen for its cost
note: "It is a new object in the graveyard."
source: CR 400.7
tags: [casting]
cards:
  Glutton Imp: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2, text: "Sacrifice a creature: Return this creature to its owner's hand."}
players:
  - name: Ann
    battlefield: [{id: imp, card: Glutton Imp}]
  - name: Bob
actions:
  - activate: {player: Ann, object: imp}
  - resolve: all
expect:
  question: null
  refused: []
  unread: []
  objects: {imp: {zone: graveyard}}
