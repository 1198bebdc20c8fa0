title: An object has the abilities of cards only while they are there
source: CR 613.1f, 201.5b
tags: [layers]
cards:
  Bell Ringer: {type: Creature — Monk, cost: '{W}', power: 1, toughness: 1, text: '{1}: Bell Ringer gets +2/+0 until end of turn.'}
  Grave Slime: {type: Creature — Ooze, cost: '{B}', power: 2, toughness: 2, text: This creature has all activated abilities of all creature cards in all graveyards.}
players:
  - name: Ann
    battlefield: [{id: slime, card: Grave Slime}]
  - name: Bob
    battlefield: [{id: monk, card: Bell Ringer}]
actions:
  - {activate: {player: Ann, object: slime}}
  - {destroy: monk}
  - {activate: {player: Ann, object: slime}}
  - {resolve: all}
  - {move: {object: monk, to: exile}}
  - {activate: {player: Ann, object: slime}}
expect:
  question: null
  unread: []
  refused: [1, 6]
  objects: {slime: {power: 4}}
