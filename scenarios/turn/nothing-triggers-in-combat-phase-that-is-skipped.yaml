title: Nothing triggers in a combat phase that is skipped
note: >-
  Bob goes from his first main phase to his second, so the Drum does not trigger.
source: CR 500.11, 614.10a
tags: [turn]
cards:
  Short Truce: {type: Sorcery, cost: '{W}', text: Target player skips their next combat phase.}
  War Drum of Oru: {type: Artifact, cost: '{2}', text: 'At the beginning of combat on your turn, you gain 1 life.'}
turn: {number: 3}
players:
  - name: Ann
    hand: [{id: truce, card: Short Truce}]
  - name: Bob
    battlefield: [{id: drum, card: War Drum of Oru}]
actions:
  - {cast: {player: Ann, object: truce, targets: [Bob]}}
  - {resolve: all}
  - {advance: {turn: 4, step: end}}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 20}}
  step: end
