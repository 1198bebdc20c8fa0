title: Embalm makes a white Zombie copy
note: >-
  The card is exiled as a cost, and the token has its abilities.
source: CR 702.128a
tags: [copies]
cards:
  Linen Priest:
    type: Creature — Cat Cleric
    cost: '{1}{G}'
    power: 2
    toughness: 3
    text: "When Linen Priest enters, you gain 2 life.\nEmbalm {3}{W}"
players:
  - name: Ann
    graveyard: [{id: priest, card: Linen Priest}]
  - name: Bob
actions:
  - {activate: {player: Ann, object: priest}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  objects:
    priest: {zone: exile}
    linen-priest-3: {token: true, colors: [W], type: Creature — Cat Cleric Zombie, toughness: 3}
  players: {Ann: {life: 22}}
