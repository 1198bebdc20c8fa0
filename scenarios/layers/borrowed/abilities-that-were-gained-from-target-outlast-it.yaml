title: Abilities that were gained from a target outlast it
source: CR 611.2c, 201.5b
tags: [layers]
cards:
  Bell Ringer: {type: Creature — Monk, cost: '{W}', power: 1, toughness: 1, text: '{1}: Bell Ringer gets +2/+0 until end of turn.'}
  Mirror Wisp: {type: Creature — Spirit, cost: '{U}', power: 1, toughness: 1, text: '{U}: This creature gains all activated abilities of target creature until end of turn.'}
players:
  - name: Ann
    battlefield: [{id: wisp, card: Mirror Wisp}]
  - name: Bob
    battlefield: [{id: monk, card: Bell Ringer}]
actions:
  - {activate: {player: Ann, object: wisp, targets: [monk]}}
  - {resolve: all}
  - {destroy: monk}
  - {activate: {player: Ann, object: wisp, ability: 2}}
  - {resolve: all}
expect:
  question: null
  unread: []
  refused: []
  objects: {wisp: {power: 3}}
