title: An ability activated after a permanent has transformed turns it back
note: >-
  The second ability goes on the stack after the first change, so 701.27f does not stop it.
source: CR 701.27f
tags: [layers, faces-and-phasing, near-miss]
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
  - resolve: all
  - activate: {player: Ann, object: cub}
  - resolve: all
expect:
  refused: []
  objects: {cub: {face: front, power: 2}}
