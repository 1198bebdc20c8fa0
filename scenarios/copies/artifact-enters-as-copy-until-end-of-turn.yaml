title: An artifact enters as a copy until end of turn
note: >-
  It attacks as an Ox at once, and in the next turn is only an artifact.
source: CR 707.5, 514.2
tags: [copies]
cards:
  Cracked Glass:
    type: Artifact
    cost: '{2}{R}'
    text: As Cracked Glass enters, you may have it become a copy of any creature on the battlefield until end of turn, except it has haste.
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
turn: {number: 3}
players:
  - name: Ann
    hand: [{id: mirror, card: Cracked Glass}]
  - name: Bob
    battlefield: [{id: ox, card: Crag Ox}]
actions:
  - {cast: {player: Ann, object: mirror}}
  - {resolve: all}
  - {attack: {mirror: Bob}}
  - {advance: {turn: 4, step: upkeep}}
choices:
  - {ask: copy, about: mirror, pick: ox}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 16}}
  objects: {mirror: {type: Artifact}}
