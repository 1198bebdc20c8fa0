title: A target can be tied to the target before it
note: Both creatures are Bob's.
source: CR 115.1
tags: [targets]
cards:
  Shift Growth: {type: Sorcery, cost: '{1}', text: Move any number of +1/+1 counters from target creature onto another target
      creature with the same controller.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: newt2, card: Pond Newt}
    hand:
      - {id: it, card: Shift Growth}
  - name: Bob
    battlefield:
      - id: elk
        card: Dale Elk
        counters: {+1/+1: 2}
      - {id: newt1, card: Pond Newt}
actions:
  - cast:
      player: Ann
      object: it
      targets: [elk, newt1]
  - {resolve: all}
choices:
  - {ask: number, pick: 2}
expect:
  objects:
    newt1: {power: 3}
    elk: {power: 3}
  unread: []
  question: null
