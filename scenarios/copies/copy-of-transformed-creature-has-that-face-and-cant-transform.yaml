title: A copy of a transformed creature has that face and can't transform
note: >-
  The Mimic is a Moth. It is no double-faced card, so the instant does nothing.
source: CR 707.8, 701.27c
tags: [copies]
cards:
  Pond Mimic:
    type: Creature — Shapeshifter
    cost: '{3}{U}'
    power: 0
    toughness: 0
    text: You may have Pond Mimic enter as a copy of any creature on the battlefield.
  Turn the Coat: {type: Instant, cost: '{G}', text: Transform target creature.}
  Bog Grub:
    type: Creature — Insect
    cost: '{G}'
    power: 1
    toughness: 1
    back: {name: Bog Moth, type: Creature — Insect, power: 3, toughness: 2, text: Flying}
players:
  - name: Ann
    hand: [{id: mimic, card: Pond Mimic}, {id: flip, card: Turn the Coat}]
  - name: Bob
    battlefield: [{id: grub, card: Bog Grub, face: back}]
actions:
  - {cast: {player: Ann, object: mimic}}
  - {resolve: all}
  - {cast: {player: Ann, object: flip, targets: [mimic]}}
  - {resolve: all}
choices:
  - {ask: copy, about: mimic, pick: grub}
expect:
  question: null
  refused: []
  unread: []
  objects: {mimic: {power: 3, keywords: [flying]}}
