title: Each player decides in turn and only the willing go on
note: >-
  Ann and Cy draw, and Bob does not.
source: CR 101.4, 608.2e
tags: [choices]
cards:
  Open Table: {type: Sorcery, cost: '{1}{G}', text: Each player may draw a card. Each player who does loses 2 life.}
players:
  - name: Ann
    hand: [{id: feast, card: Open Table}]
  - name: Bob
  - name: Cy
actions:
  - {cast: {player: Ann, object: feast}}
  - {resolve: all}
choices:
  - {ask: may, pick: true}
  - {ask: may, pick: false}
  - {ask: may, pick: true}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {hand: 1, life: 18}, Bob: {hand: 0, life: 20}, Cy: {hand: 1, life: 18}}
