title: A token copies a permanent that is chosen as the spell resolves
note: Ann picks the Elk, and the token is as large.
source: CR 707.2
tags: [objects]
cards:
  Idle Mirror: {type: Sorcery, cost: '{1}', text: Create a token that's a copy of a creature you control. You gain life equal
      to that token's power.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
    hand:
      - {id: it, card: Idle Mirror}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [elk]
expect:
  players:
    Ann: {life: 23}
  unread: []
  question: null
