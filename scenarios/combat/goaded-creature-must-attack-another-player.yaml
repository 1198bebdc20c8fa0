title: A goaded creature must attack another player
note: >-
  Declaring no attack, or an attack on Ann, obeys fewer requirements than an attack on Cy.
source: CR 701.15b, 508.1d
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
  - name: Cy
actions:
  - {cast: {player: Ann, object: taunt, targets: [ox]}}
  - {resolve: all}
  - {advance: {turn: 4, step: main1}}
  - {attack: {}}
  - {attack: {ox: Ann}}
  - {attack: {ox: Cy}}
  - {advance: main2}
expect:
  question: null
  refused: [4, 5]
  unread: []
  players: {Cy: {life: 16}, Ann: {life: 20}}
