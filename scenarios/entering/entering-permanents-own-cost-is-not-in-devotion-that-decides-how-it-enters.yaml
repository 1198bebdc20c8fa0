title: An entering permanent's own cost is not in the devotion that decides how it enters
note: >-
  Ann's devotion to green is two while the Idol is not yet on the battlefield (700.5), so it would not be a creature
  there (614.12) and gets no counter. Once it has entered, her devotion is four and it is one.
source: CR 614.12, 700.5
tags: [entering]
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
      - Dale Elk
      - Crag Bear
    hand:
      - {id: idol, card: Root Idol}
  - name: Bob
actions:
  - cast: {player: Ann, object: idol}
  - resolve: all
expect:
  objects: {idol: {counters: {}, power: 4}}
