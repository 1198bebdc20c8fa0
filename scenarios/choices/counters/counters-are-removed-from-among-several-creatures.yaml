title: Counters are removed from among several creatures
note: One comes from the Elk, so the other two must come from the Newt.
source: CR 122.1
tags: [counters]
cards:
  Spend Growth: {type: Sorcery, cost: '{1}', text: 'You may remove three +1/+1 counters from among creatures you control.
      If you do, you gain 5 life.'}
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
choices:
  - {ask: may, pick: true}
  - {ask: number, pick: 1}
expect:
  objects:
    elk: {power: 4}
    newt: {power: 1}
  players:
    Ann: {life: 25}
  unread: []
  question: null
