title: Too few counters among the creatures cannot be removed
note: There are only four.
source: CR 608.2d
tags: [counters]
cards:
  Spend Growth: {type: Sorcery, cost: '{1}', text: 'You may remove five +1/+1 counters from among creatures you control. If
      you do, you gain 5 life.'}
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
      - {id: it, card: Spend Growth}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  objects:
    elk: {power: 5}
  players:
    Ann: {life: 20}
  unread: []
  question: null
