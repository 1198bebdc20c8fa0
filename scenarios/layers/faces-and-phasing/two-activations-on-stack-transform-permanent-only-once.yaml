title: Two activations on the stack transform a permanent only once
note: >-
  The Cub has transformed since the lower ability was put on the stack, so that one does nothing (701.27f).
source: CR 701.27f
tags: [layers, faces-and-phasing]
cards:
  Moon Cub:
    type: Creature — Wolf
    cost: '{1}{G}'
    power: 2
    toughness: 1
    text: '{3}: Transform this creature.'
    back:
      name: Moon Hunter
      type: Creature — Wolf
      colors: [G]
      power: 4
      toughness: 5
      text: '{1}: Transform this creature.'
players:
  - name: Ann
    battlefield:
      - {id: cub, card: Moon Cub}
  - name: Bob
actions:
  - activate: {player: Ann, object: cub}
  - activate: {player: Ann, object: cub}
  - resolve: all
expect:
  refused: []
  objects: {cub: {face: back, power: 4}}
