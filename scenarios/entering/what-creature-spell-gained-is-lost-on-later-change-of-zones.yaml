title: What a creature spell gained is lost on a later change of zones
note: >-
  The exception of 400.7a covers only the step from spell to permanent. Back from exile, the Bear is a new object
  (400.7).
source: CR 400.7, 400.7a
tags: [entering, near-miss]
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
  - move: {object: bear, to: exile}
  - move: {object: bear, to: battlefield}
expect:
  objects: {bear: {zone: battlefield, keywords: []}}
