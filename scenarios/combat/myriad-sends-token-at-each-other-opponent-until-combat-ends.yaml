title: Myriad sends a token at each other opponent until combat ends
note: >-
  Tokens attack Cy and Di. They were not declared, so their own myriad does not trigger, and they are exiled at end of
  combat.
source: CR 702.116a
tags: [combat]
cards:
  Mirror Host: {type: Creature — Spirit, cost: '{3}{W}', power: 3, toughness: 3, text: Myriad}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: host, card: Mirror Host}]
  - name: Bob
  - name: Cy
  - name: Di
actions:
  - {attack: {host: Bob}}
  - {advance: main2}
choices:
  - {ask: choose, about: Ann, pick: [Cy, Di]}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 17}, Cy: {life: 17}, Di: {life: 17}, Ann: {battlefield: 1}}
