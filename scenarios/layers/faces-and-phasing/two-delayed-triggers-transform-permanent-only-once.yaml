title: Two delayed triggers transform a permanent only once
note: >-
  Each gain of life makes a delayed trigger. When the second resolves, the Novice has transformed since it was created,
  so it is ignored (701.27f).
source: CR 701.27f
tags: [layers, faces-and-phasing]
cards:
  Vesper Novice:
    type: Creature — Human Cleric
    cost: '{1}{W}'
    power: 1
    toughness: 2
    text: Whenever you gain life, transform this creature at the beginning of the next end step.
    back:
      name: Vesper Saint
      type: Creature — Spirit Cleric
      colors: [W]
      power: 3
      toughness: 4
players:
  - name: Ann
    battlefield:
      - {id: novice, card: Vesper Novice}
  - name: Bob
actions:
  - life: {player: Ann, change: 1}
  - resolve: all
  - life: {player: Ann, change: 2}
  - resolve: all
  - advance: end
  - resolve: all
expect:
  objects: {novice: {face: back, power: 3}}
