title: An effect that arrives during the actions is known to be later
note: >-
  The Wind gets its timestamp as it enters (613.7d), after everything in the position.
source: CR 613.7d
tags: [assumed, near-miss]
cards:
  High Wind:
    type: Enchantment
    cost: '{2}{U}'
    text: Creatures you control have flying.
  Dead Calm:
    type: Enchantment
    cost: '{1}{G}'
    text: All creatures lose flying.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
players:
  - name: Ann
    battlefield:
      - {id: elk, card: Dale Elk}
    hand:
      - {id: wind, card: High Wind}
  - name: Bob
    battlefield:
      - {id: calm, card: Dead Calm}
actions:
  - cast: {player: Ann, object: wind}
  - resolve: all
expect:
  assumed: []
  objects: {elk: {keywords: [flying]}}
