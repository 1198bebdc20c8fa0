title: An ability that watches one or more permanents leave sees its own source go
note: >-
  It looks back to just before the event (603.10a), when its source was a permanent that Ann controlled.
source: CR 603.10a
tags: [audit-find]
cards:
  Door Sprite:
    type: Creature — Faerie
    power: 1
    toughness: 1
    text: Whenever one or more permanents you control leave the battlefield, you gain 1 life.
players:
  - {name: Ann, battlefield: [{id: sprite, card: Door Sprite, damage: 1}]}
  - {name: Bob}
expect:
  stack: [sprite]
