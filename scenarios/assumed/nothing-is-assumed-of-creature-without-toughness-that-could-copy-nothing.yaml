title: Nothing is assumed of a creature without toughness that could copy nothing
note: >-
  The Husk has no text that could have made it a copy, so it plainly dies (704.5f).
source: CR 704.5f
tags: [assumed, near-miss]
cards:
  Empty Husk:
    type: Creature — Shapeshifter
    cost: '{U}'
    power: 0
    toughness: 0
  Crag Bear:
    type: Creature — Bear
    cost: '{4}{G}'
    power: 5
    toughness: 5
players:
  - name: Ann
    battlefield:
      - {id: husk, card: Empty Husk}
  - name: Bob
    battlefield:
      - Crag Bear
expect:
  assumed: []
  objects: {husk: {zone: graveyard}}
