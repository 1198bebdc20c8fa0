title: No order is assumed of effects that give the same result either way
note: >-
  One effect grants flying and the other removes trample, so their order (613.7) can't show.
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
    text: All creatures lose trample.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
players:
  - name: Ann
    battlefield:
      - {id: elk, card: Dale Elk}
      - {id: wind, card: High Wind}
  - name: Bob
    battlefield:
      - {id: calm, card: Dead Calm}
expect:
  assumed: []
  objects: {elk: {keywords: [flying]}}
