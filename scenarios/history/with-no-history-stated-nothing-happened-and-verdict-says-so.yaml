title: With no history stated nothing happened and the verdict says so
note: >-
  The Raider's ability does not trigger, which hangs on Ann not having attacked.
source: CR 608.2i, 603.4
tags: [history]
cards:
  Dock Raider:
    type: Creature — Pirate
    cost: '{2}{R}'
    power: 2
    toughness: 2
    text: When Dock Raider enters, if you attacked this turn, Dock Raider deals 2 damage to each opponent.
turn: {number: 3, step: main2}
players:
  - name: Ann
    hand: [{id: raider, card: Dock Raider}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: raider}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 20}}
  assumed: [raider]
