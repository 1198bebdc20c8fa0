title: Deathtouch makes one damage enough for trample
note: Any amount counts as lethal (702.2c), and 704.5h destroys the blocker.
source: CR 702.2c, 704.5h
tags: [combat, damage]
cards:
  Barge Rhino: {type: Creature — Rhino, cost: "{3}{G}{G}", power: 5, toughness: 5, text: Trample}
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
players:
  - name: Ann
    battlefield:
      - {id: rhino, card: Barge Rhino}
  - name: Bob
    battlefield:
      - {id: wall, card: Peat Rampart}
effects:
  - {object: rhino, text: gains deathtouch, until: end-of-turn}
actions:
  - attack: {rhino: Bob}
  - block: {wall: rhino}
  - advance: combat-damage
choices:
  - {ask: assign, about: rhino, pick: {wall: 1, Bob: 4}}
expect:
  status: settled
  refused: []
  players: {Bob: {life: 16}}
  objects: {wall: {zone: graveyard}}
  passes: [["704.5h"]]
