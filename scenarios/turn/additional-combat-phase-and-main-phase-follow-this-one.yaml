title: An additional combat phase and main phase follow this one
note: >-
  The Ox attacks, is untapped in the second main phase, and attacks again. The Bear did not attack, and stays tapped.
source: CR 500.8
tags: [turn]
cards:
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Second Wind Rally:
    type: Sorcery
    cost: '{3}{R}'
    text: Untap all creatures that attacked this turn. After this main phase, there is an additional combat phase followed by an additional main phase.
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: ox, card: Crag Ox}, {id: bear, card: Moss Bear, tapped: true}]
    hand: [{id: rally, card: Second Wind Rally}]
  - name: Bob
actions:
  - {attack: {ox: Bob}}
  - {advance: main2}
  - {cast: {player: Ann, object: rally}}
  - {resolve: all}
  - {attack: {ox: Bob}}
  - {advance: main2}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 12}}
  objects: {bear: {tapped: true}}
  step: main2
  active: Ann
