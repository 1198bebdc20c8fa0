title: The order of two effects without timestamps is assumed
note: >-
  Whether the Elk flies hangs on which enchantment is later (613.7). The position does not say, so the order of the
  document is used and reported.
source: CR 613.7
tags: [assumed]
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
      - {id: wind, card: High Wind}
  - name: Bob
    battlefield:
      - {id: calm, card: Dead Calm}
expect:
  assumed: [elk]
  objects: {elk: {keywords: []}}
