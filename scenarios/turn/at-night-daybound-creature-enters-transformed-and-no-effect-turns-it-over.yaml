title: At night a daybound creature enters transformed and no effect turns it over
note: >-
  The Tanner enters as the Howler, and the instant does nothing to it.
source: CR 702.145b
tags: [turn]
cards:
  Tanner of the Fens:
    type: Creature — Human Werewolf
    cost: '{1}{G}'
    power: 2
    toughness: 2
    text: Daybound
    back: {name: Howler of the Fens, type: Creature — Werewolf, power: 4, toughness: 4, text: Nightbound}
  Turn the Coat: {type: Instant, cost: '{G}', text: Transform target creature.}
turn: {number: 3, time: night}
players:
  - name: Ann
    hand: [{id: wolf, card: Tanner of the Fens}, {id: flip, card: Turn the Coat}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: wolf}}
  - {resolve: all}
  - {cast: {player: Ann, object: flip, targets: [wolf]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  objects: {wolf: {face: back, power: 4}}
  rules: [702.145b]
  notRules: [702.145c, 702.145f]
