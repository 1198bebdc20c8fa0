title: Activations are counted, resolved or not
note: >-
  The second Whelp's ability is activated only twice.
source: CR 602.2, 608.2i
tags: [history]
cards:
  Hot Whelp:
    type: Creature — Dragon
    cost: '{2}{R}'
    power: 2
    toughness: 3
    text: '{R}: Hot Whelp gets +1/+0 until end of turn. If this ability has been activated three or more times this turn, sacrifice Hot Whelp at the beginning of the next end step.'
players:
  - name: Ann
    battlefield: [{id: whelp, card: Hot Whelp}, {id: whelp2, card: Hot Whelp}]
  - name: Bob
actions:
  - {activate: {player: Ann, object: whelp}}
  - {activate: {player: Ann, object: whelp}}
  - {activate: {player: Ann, object: whelp}}
  - {activate: {player: Ann, object: whelp2}}
  - {activate: {player: Ann, object: whelp2}}
  - {resolve: all}
  - {advance: {turn: 2, step: upkeep}}
expect:
  question: null
  refused: []
  unread: []
  objects: {whelp: {zone: graveyard}, whelp2: {zone: battlefield}}
