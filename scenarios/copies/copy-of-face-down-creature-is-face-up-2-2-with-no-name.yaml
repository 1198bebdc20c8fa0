title: A copy of a face-down creature is a face-up 2/2 with no name
note: >-
  The face-down values are the copiable ones. The Mimic is not face down.
source: CR 707.2, 708.2
tags: [copies]
cards:
  Pond Mimic:
    type: Creature — Shapeshifter
    cost: '{3}{U}'
    power: 0
    toughness: 0
    text: You may have Pond Mimic enter as a copy of any creature on the battlefield.
  Spring Healer:
    type: Creature — Cleric
    cost: '{2}{W}'
    power: 1
    toughness: 3
    text: "Spring Healer enters tapped.\nWhen Spring Healer enters, you gain 3 life."
players:
  - name: Ann
    hand: [{id: mimic, card: Pond Mimic}]
  - name: Bob
    battlefield: [{id: healer, card: Spring Healer, faceDown: true}]
actions:
  - {cast: {player: Ann, object: mimic}}
  - {resolve: all}
choices:
  - {ask: copy, about: mimic, pick: healer}
expect:
  question: null
  refused: []
  unread: []
  objects: {mimic: {power: 2, toughness: 2, faceDown: false, tapped: false, type: Creature}}
  players: {Ann: {life: 20}}
