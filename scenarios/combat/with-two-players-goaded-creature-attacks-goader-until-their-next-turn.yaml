title: With two players a goaded creature attacks the goader until their next turn
note: >-
  There is no other player to attack. In turn 6 the Ox is no longer goaded.
source: CR 701.15a, 701.15b
tags: [combat]
cards:
  Sharp Taunt: {type: Sorcery, cost: '{R}', text: Goad target creature.}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
turn: {number: 3}
players:
  - name: Ann
    hand: [{id: taunt, card: Sharp Taunt}]
  - name: Bob
    battlefield: [{id: ox, card: Crag Ox}]
actions:
  - {cast: {player: Ann, object: taunt, targets: [ox]}}
  - {resolve: all}
  - {advance: {turn: 4, step: main1}}
  - {attack: {}}
  - {attack: {ox: Ann}}
  - {advance: {turn: 6, step: main1}}
  - {attack: {}}
expect:
  question: null
  refused: [4]
  unread: []
  players: {Ann: {life: 16}}
