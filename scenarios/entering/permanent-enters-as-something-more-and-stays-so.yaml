title: A permanent enters as something more, and stays so
source: CR 614.1c, 614.12
tags: [entering]
cards:
  Old Valley: {type: Enchantment, text: 'As an artifact you control enters, it becomes a 7/7 Dinosaur creature in addition to its other types.'}
  Nest Watch: {type: Enchantment, text: 'Whenever a Dinosaur enters, you gain 1 life.'}
  Tin Cup: {type: Artifact, cost: '{1}'}
players:
  - name: Ann
    battlefield: [{id: valley, card: Old Valley}, Nest Watch]
    hand: [{id: cup, card: Tin Cup}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: cup}}
  - {resolve: all}
  - {destroy: valley}
expect:
  question: null
  unread: []
  refused: []
  objects: {cup: {power: 7}}
  players: {Ann: {life: 21}}
