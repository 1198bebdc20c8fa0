title: Nightbound alone makes it night
note: >-
  It is neither day nor night, and no permanent has daybound.
source: CR 702.145g
tags: [turn]
cards:
  Tanner of the Fens:
    type: Creature — Human Werewolf
    cost: '{1}{G}'
    power: 2
    toughness: 2
    text: Daybound
    back: {name: Howler of the Fens, type: Creature — Werewolf, power: 4, toughness: 4, text: Nightbound}
players:
  - name: Ann
    battlefield: [{id: wolf, card: Tanner of the Fens, face: back}]
  - name: Bob
expect:
  question: null
  refused: []
  unread: []
  objects: {wolf: {face: back}}
  rules: [702.145g]
