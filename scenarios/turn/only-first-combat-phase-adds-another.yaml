title: Only the first combat phase adds another
note: >-
  The Fury attacks twice, and no third combat follows.
source: CR 500.8, 603.4
tags: [turn]
cards:
  Tireless Fury:
    type: Creature — Angel
    cost: '{4}{R}'
    power: 3
    toughness: 3
    text: "Vigilance\nWhenever Tireless Fury attacks, if it's the first combat phase of the turn, there is an additional combat phase after this phase."
  War Drum of Oru: {type: Artifact, cost: '{2}', text: 'At the beginning of combat on your turn, you gain 1 life.'}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: fury, card: Tireless Fury}, {id: drum, card: War Drum of Oru}]
  - name: Bob
actions:
  - {attack: {fury: Bob}}
  - {advance: end-of-combat}
  - {attack: {fury: Bob}}
  - {advance: end}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 14}, Ann: {life: 22}}
