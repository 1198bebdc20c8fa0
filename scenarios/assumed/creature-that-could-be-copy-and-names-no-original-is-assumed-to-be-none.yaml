title: A creature that could be a copy and names no original is assumed to be none
note: >-
  As a copy it would have the original's toughness (707.2). The position states none, so it is a 0/0 and dies (704.5f),
  and the verdict says what that rests on.
source: CR 707.2, 704.5f
tags: [assumed]
cards:
  Pool Mimic:
    type: Creature — Shapeshifter
    cost: '{2}{U}{U}'
    power: 0
    toughness: 0
    text: You may have this creature enter as a copy of a creature an opponent controls.
  Crag Bear:
    type: Creature — Bear
    cost: '{4}{G}'
    power: 5
    toughness: 5
players:
  - name: Ann
    battlefield:
      - {id: mimic, card: Pool Mimic}
  - name: Bob
    battlefield:
      - Crag Bear
expect:
  assumed: [mimic]
  objects: {mimic: {zone: graveyard}}
