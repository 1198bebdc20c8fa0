title: A player who can draw only one card each turn draws the first
note: >-
  Bob draws one of three in Ann's turn. In his own, the draw step's card is that one. Ann is free.
source: CR 121.2b
tags: [turn]
cards:
  Maze Spirit:
    type: Creature — Spirit
    cost: '{1}{W}'
    power: 3
    toughness: 1
    text: Each opponent can't draw more than one card each turn.
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: maze, card: Maze Spirit}]
  - name: Bob
actions:
  - {draw: {player: Bob, count: 3}}
  - {draw: {player: Ann, count: 2}}
  - {advance: {turn: 4, step: main1}}
  - {draw: {player: Bob, count: 1}}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {hand: 2}, Ann: {hand: 2}}
