title: Each player keeps one and sacrifices the rest
note: They choose in turn order.
source: CR 101.4
tags: [values]
cards:
  Last One Standing: {type: Sorcery, cost: '{1}', text: 'Each player chooses a creature they control, then sacrifices the
      rest.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
    hand:
      - {id: it, card: Last One Standing}
  - name: Bob
    battlefield:
      - {id: elk2, card: Dale Elk}
      - {id: newt2, card: Pond Newt}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    about: Ann
    pick: [elk]
  - ask: choose
    about: Bob
    pick: [newt2]
expect:
  objects:
    newt: {zone: graveyard}
    elk2: {zone: graveyard}
    elk: {zone: battlefield}
    newt2: {zone: battlefield}
  unread: []
  question: null
