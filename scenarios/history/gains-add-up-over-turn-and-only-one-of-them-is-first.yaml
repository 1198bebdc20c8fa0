title: Gains add up over the turn and only one of them is the first
note: >-
  Ann gains 3 life in all, whatever she loses. The Chapel's card is her second of the turn.
source: CR 608.2i, 603.2
tags: [history]
cards:
  Dusk Chapel:
    type: Enchantment
    cost: '{2}{W}'
    text: At the beginning of each end step, if you gained 3 or more life this turn, draw a card.
  Keen Reader:
    type: Creature — Wizard
    cost: '{1}{U}'
    power: 1
    toughness: 1
    text: Whenever you draw your second card each turn, put a +1/+1 counter on Keen Reader.
  First Fruits:
    type: Enchantment
    cost: '{W}'
    text: Whenever you gain life for the first time each turn, each opponent loses 1 life.
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: chapel, card: Dusk Chapel}, {id: reader, card: Keen Reader}, {id: first, card: First Fruits}]
  - name: Bob
actions:
  - {life: {player: Ann, change: 2}}
  - {resolve: all}
  - {life: {player: Ann, change: -5}}
  - {life: {player: Ann, change: 1}}
  - {resolve: all}
  - {draw: {player: Ann, count: 1}}
  - {advance: end}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {hand: 2}, Bob: {life: 19}}
  objects: {reader: {power: 2, toughness: 2}}
