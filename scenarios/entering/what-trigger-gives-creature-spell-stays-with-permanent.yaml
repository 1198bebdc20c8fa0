title: What a trigger gives a creature spell stays with the permanent
note: >-
  The effect on the spell goes on applying to the permanent that it becomes (400.7a).
source: CR 400.7a
tags: [entering]
cards:
  Wind Altar:
    type: Artifact
    cost: '{3}'
    text: Whenever you cast a green creature spell, that spell gains flying and vigilance until end of turn.
  Crag Bear:
    type: Creature — Bear
    cost: '{4}{G}'
    power: 5
    toughness: 5
players:
  - name: Ann
    battlefield:
      - Wind Altar
    hand:
      - {id: bear, card: Crag Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: bear}
  - resolve: all
expect:
  objects: {bear: {zone: battlefield, keywords: [flying, vigilance]}}
