title: With enough devotion already there, a God enters as a creature
note: >-
  Three green symbols are on the battlefield beforehand (700.5), so the Idol would be a creature (614.12) and gets the
  counter.
source: CR 614.12, 700.5
tags: [entering, near-miss]
cards:
  Root Idol:
    type: Enchantment Creature — God
    cost: '{1}{G}{G}'
    power: 4
    toughness: 6
    text: As long as your devotion to green is less than three, Root Idol isn't a creature.
  Training Yard:
    type: Artifact
    cost: '{3}'
    text: Each creature you control enters with an additional +1/+1 counter on it.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
  Crag Bear:
    type: Creature — Bear
    cost: '{4}{G}'
    power: 5
    toughness: 5
players:
  - name: Ann
    battlefield:
      - Training Yard
      - 2 Dale Elk
      - Crag Bear
    hand:
      - {id: idol, card: Root Idol}
  - name: Bob
actions:
  - cast: {player: Ann, object: idol}
  - resolve: all
expect:
  objects: {idol: {counters: {+1/+1: 1}, power: 5}}
