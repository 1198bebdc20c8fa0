title: The same is true for each kind of protection
source: CR 702.16, 613.1f
tags: [layers]
cards:
  Barrow Shade: {type: Creature — Shade, cost: '{B}', power: 2, toughness: 2, text: 'As long as a creature card with flying is in a graveyard, this creature has flying. The same is true for haste, landwalk, and protection.'}
  Wet Knight: {type: Creature — Knight, power: 1, toughness: 1, text: Protection from red}
  Cinder Dart: {type: Instant, cost: '{R}', text: Cinder Dart deals 3 damage to any target.}
  Grave Word: {type: Instant, cost: '{B}', text: Destroy target creature.}
players:
  - name: Ann
    battlefield: [{id: shade, card: Barrow Shade}]
    graveyard: [Wet Knight]
    hand: [{id: dart, card: Cinder Dart}, {id: word, card: Grave Word}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: dart, targets: [shade]}}
  - {cast: {player: Ann, object: word, targets: [shade]}}
  - {resolve: all}
expect:
  question: null
  unread: []
  refused: [1]
  objects: {shade: {zone: graveyard}}
