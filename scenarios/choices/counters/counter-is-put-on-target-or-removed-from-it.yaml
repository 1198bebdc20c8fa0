title: A counter is put on the target or removed from it
note: Ann removes one.
source: CR 608.2d
tags: [counters]
cards:
  Fine Tuning: {type: Sorcery, cost: '{1}', text: Put a +1/+1 counter on target creature or remove one from it.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - id: elk
        card: Dale Elk
        counters: {+1/+1: 2}
      - id: newt
        card: Pond Newt
        counters: {+1/+1: 2}
    hand:
      - {id: it, card: Fine Tuning}
  - {name: Bob}
actions:
  - cast:
      player: Ann
      object: it
      targets: [elk]
  - {resolve: all}
choices:
  - {ask: mode, pick: 2}
expect:
  objects:
    elk: {power: 4}
  unread: []
  question: null
