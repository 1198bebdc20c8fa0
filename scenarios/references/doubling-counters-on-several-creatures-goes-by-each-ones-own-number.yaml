title: Doubling counters on several creatures goes by each one's own number
note: >-
  Each creature gets as many as it already has (701.10e): three, one and none.
source: CR 701.10e
tags: [references]
cards:
  Spring Surge:
    type: Enchantment
    cost: '{3}{G}'
    text: >-
      At the beginning of your end step, double the number of +1/+1 counters on each of up to three target creatures.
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
      - Spring Surge
      - {id: elk, card: Dale Elk, counters: {+1/+1: 3}}
      - {id: newt, card: Pond Newt, counters: {+1/+1: 1}}
      - {id: bear, card: Crag Bear}
  - name: Bob
actions:
  - advance: end
  - resolve: all
choices:
  - {ask: targets, pick: [elk, newt, bear]}
expect:
  objects: {elk: {counters: {+1/+1: 6}}, newt: {counters: {+1/+1: 2}}, bear: {counters: {}}}
