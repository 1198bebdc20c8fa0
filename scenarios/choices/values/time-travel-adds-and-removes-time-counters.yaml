title: Time travel adds and removes time counters
note: One permanent loses a counter, and another gets one.
source: CR 701.56a
tags: [values]
cards:
  Wind the Clock: {type: Sorcery, cost: '{1}', text: Time travel.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Tin Cup: {type: Artifact, cost: '{2}'}
players:
  - name: Ann
    battlefield:
      - id: elk
        card: Dale Elk
        counters: {time: 2}
      - id: cup
        card: Tin Cup
        counters: {time: 2}
    hand:
      - {id: it, card: Wind the Clock}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [elk]
  - ask: choose
    pick: [cup]
expect:
  objects:
    elk:
      counters: {time: 1}
    cup:
      counters: {time: 3}
  unread: []
  question: null
