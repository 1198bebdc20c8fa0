title: Cards that a replacement effect has drawn are drawn this way
note: One draw becomes two, so two cards are discarded.
source: CR 614.6
tags: [this-way]
cards:
  Dig Deep: {type: Sorcery, cost: '{1}', text: 'Draw a card, then discard a card for each card drawn this way.'}
  Twin Lens: {type: Artifact, cost: '{4}', text: 'If you would draw a card, draw two cards instead.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: it, card: Dig Deep}
    library:
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
      - {id: forest, card: Forest}
    battlefield:
      - {id: lens, card: Twin Lens}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  objects:
    elk: {zone: graveyard}
    newt: {zone: graveyard}
  unread: []
  question: null
