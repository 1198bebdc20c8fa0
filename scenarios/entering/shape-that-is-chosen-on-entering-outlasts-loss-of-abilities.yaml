title: The shape that is chosen on entering outlasts the loss of abilities
source: CR 614.12, 707.2
tags: [entering]
cards:
  Soft Clay: {type: Artifact Creature — Shapeshifter, cost: '{4}', power: '*', toughness: '*', text: 'As this creature enters, it becomes your choice of a 3/3 creature, a 2/2 creature with flying, or a 1/6 creature with defender.'}
players:
  - name: Ann
    hand: [{id: clay, card: Soft Clay}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: clay}}
  - {resolve: all}
  - {effect: {object: clay, text: loses all abilities}}
choices:
  - {ask: mode, pick: '1/6'}
expect:
  question: null
  unread: []
  refused: []
  objects: {clay: {power: 1, toughness: 6}}
