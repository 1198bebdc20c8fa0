title: Each source that damages one or more creatures triggers on its own
note: >-
  Two blockers deal damage at once. "One or more" gathers the recipients and not the sources, so the event has two
  occurrences (603.2c).
source: CR 603.2c
tags: [triggers]
cards:
  War Tally:
    type: Enchantment
    cost: '{1}{B}'
    text: Whenever a source you control deals damage to one or more creatures, each opponent loses 2 life.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
  Pond Newt:
    type: Creature — Salamander
    cost: '{U}'
    power: 1
    toughness: 1
  Crag Bear:
    type: Creature — Bear
    cost: '{4}{G}'
    power: 5
    toughness: 5
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Crag Bear}
      - {id: cub, card: Crag Bear}
  - name: Bob
    battlefield:
      - War Tally
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
actions:
  - attack: {bear: Bob, cub: Bob}
  - block: {elk: bear, newt: cub}
  - advance: main2
expect:
  players: {Ann: {life: 16}}
