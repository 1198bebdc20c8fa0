title: Stated timestamps leave nothing to assume
note: >-
  The position makes the Wind the later effect, so the Elk flies (613.7).
source: CR 613.7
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
      - {id: wind, card: High Wind, timestamp: 9}
  - name: Bob
    battlefield:
      - {id: calm, card: Dead Calm, timestamp: 4}
expect:
  assumed: []
  objects: {elk: {keywords: [flying]}}
