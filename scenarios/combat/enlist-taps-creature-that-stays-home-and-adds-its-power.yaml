title: Enlist taps a creature that stays home and adds its power
note: >-
  The summoning-sick Bear can't be enlisted. The Ox can, and the Sergeant deals 6.
source: CR 702.154a
tags: [combat]
cards:
  Levy Sergeant: {type: Creature — Soldier, cost: '{1}{W}', power: 2, toughness: 2, text: Enlist}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
turn: {number: 3}
players:
  - name: Ann
    battlefield:
      - {id: sergeant, card: Levy Sergeant}
      - {id: ox, card: Crag Ox}
      - {id: bear, card: Moss Bear, summoningSick: true}
  - name: Bob
actions:
  - {attack: {sergeant: Bob}}
  - {advance: main2}
choices:
  - {ask: choose, about: Ann, pick: [ox]}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 14}}
  objects: {ox: {tapped: true}, bear: {tapped: false}}
