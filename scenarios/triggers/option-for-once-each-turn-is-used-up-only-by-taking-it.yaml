title: An option for once each turn is used up only by taking it
note: >-
  Ann declines, then draws, and the third gain triggers nothing.
source: CR 603.2h
tags: [triggers]
cards:
  Thrifty Muse:
    type: Creature — Spirit
    cost: '{2}{U}'
    power: 1
    toughness: 3
    text: Whenever you gain life, you may draw a card. Do this only once each turn.
players:
  - name: Ann
    battlefield: [{id: muse, card: Thrifty Muse}]
  - name: Bob
actions:
  - {life: {player: Ann, change: 1}}
  - {resolve: all}
  - {life: {player: Ann, change: 1}}
  - {resolve: all}
  - {life: {player: Ann, change: 1}}
choices:
  - {ask: may, about: muse, pick: false}
  - {ask: may, about: muse, pick: true}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {hand: 1}}
  stack: []
