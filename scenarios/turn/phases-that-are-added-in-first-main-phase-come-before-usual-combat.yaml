title: Phases that are added in the first main phase come before the usual combat
note: >-
  The turn has two combat phases, so the Drum triggers twice.
source: CR 500.8
tags: [turn]
cards:
  War Drum of Oru: {type: Artifact, cost: '{2}', text: 'At the beginning of combat on your turn, you gain 1 life.'}
  Second Wind Rally:
    type: Sorcery
    cost: '{3}{R}'
    text: Untap all creatures that attacked this turn. After this main phase, there is an additional combat phase followed by an additional main phase.
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: drum, card: War Drum of Oru}]
    hand: [{id: rally, card: Second Wind Rally}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: rally}}
  - {resolve: all}
  - {advance: end}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 22}}
  active: Ann
