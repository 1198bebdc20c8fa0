title: The third artifact or legend gives an enduring story for good
note: >-
  Ann has three for a moment. Bob has two.
source: CR 702.195a
tags: [keywords]
cards:
  Hearth Bard: {type: Creature — Bard, cost: '{1}{W}', power: 2, toughness: 2, text: Storied}
  Ysolde, Fen Queen: {type: Legendary Creature — Elf, cost: '{2}{G}', power: 3, toughness: 3}
  Evening Bell: {type: Artifact, cost: '{2}', text: 'At the beginning of your end step, you gain 3 life.'}
  War Drum of Oru: {type: Artifact, cost: '{2}', text: 'At the beginning of combat on your turn, you gain 1 life.'}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bard, card: Hearth Bard}
      - {id: queen, card: 'Ysolde, Fen Queen'}
      - {id: bell, card: Evening Bell}
    hand: [{id: drum, card: War Drum of Oru}]
  - name: Bob
    battlefield:
      - {id: bard2, card: Hearth Bard}
      - {id: queen2, card: 'Ysolde, Fen Queen'}
      - {id: bell2, card: Evening Bell}
      - {id: bear, card: Moss Bear}
actions:
  - {cast: {player: Ann, object: drum}}
  - {resolve: all}
  - {destroy: drum}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {designations: [enduring story]}, Bob: {designations: []}}
