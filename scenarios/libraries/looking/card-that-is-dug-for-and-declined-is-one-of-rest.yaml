title: A card that is dug for and declined is one of the rest
note: Ann leaves the Elk, so it goes to the graveyard with the Forest.
source: CR 701.20a
tags: [looking]
cards:
  Dig for Beasts: {type: Sorcery, cost: '{1}', text: Reveal cards from the top of your library until you reveal a creature
      card. You may put that card onto the battlefield. Put the rest into your graveyard.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    library:
      - {id: forest, card: Forest}
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
    hand:
      - {id: it, card: Dig for Beasts}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: may, pick: false}
expect:
  objects:
    elk: {zone: graveyard}
    forest: {zone: graveyard}
  unread: []
  question: null
