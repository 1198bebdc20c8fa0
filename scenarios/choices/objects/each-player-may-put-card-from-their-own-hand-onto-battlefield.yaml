title: Each player may put a card from their own hand onto the battlefield
note: Both do, and each controls their own.
source: CR 101.4
tags: [objects]
cards:
  Open House: {type: Sorcery, cost: '{1}', text: Each player may put a creature card from their hand onto the battlefield.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: it, card: Open House}
      - {id: elk, card: Dale Elk}
  - name: Bob
    hand:
      - {id: newt, card: Pond Newt}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: may, pick: true}
  - {ask: may, pick: true}
expect:
  objects:
    elk: {zone: battlefield, controller: Ann}
    newt: {zone: battlefield, controller: Bob}
  unread: []
  question: null
