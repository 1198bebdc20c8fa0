title: Choosing to draw no cards still counts for "if you do"
note: >-
  "If you do" asks whether the player chose the option, whatever came of it (118.12). Ann draws nothing and loses 1 life.
source: CR 118.12
tags: [triggers]
cards:
  Idle Scribe:
    type: Creature — Human
    power: 1
    toughness: 1
    text: When this creature dies, you may draw a card for each Island you control. If you do, you lose 1 life.
players:
  - {name: Ann, battlefield: [{card: Idle Scribe, damage: 1}]}
  - {name: Bob}
actions:
  - resolve: all
choices:
  - {ask: may, pick: true}
expect:
  players: {Ann: {life: 19, hand: 0}}
