title: Protection stops blockers of that color
note: The black creature cannot block (702.16f); the green one can.
source: CR 702.16f
tags: [combat, blocking]
cards:
  Pale Outrider: {type: Creature — Knight, cost: "{1}{W}", power: 2, toughness: 2, text: Protection from black}
  Ditch Adder: {type: Creature — Snake, cost: "{B}", power: 1, toughness: 1, text: Deathtouch}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: knight, card: Pale Outrider}
  - name: Bob
    battlefield:
      - {id: adder, card: Ditch Adder}
      - {id: cub, card: Hedge Cub}
actions:
  - attack: {knight: Bob}
  - block: {adder: knight}
  - block: {cub: knight}
expect:
  status: settled
  refused: [2]
  objects: {cub: {blocking: [knight]}}
