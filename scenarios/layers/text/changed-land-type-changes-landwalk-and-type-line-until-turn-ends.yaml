title: A changed land type changes landwalk and a type line until the turn ends
source: CR 612.1, 612.2
tags: [layers]
cards:
  Map Smudge: {type: Instant, cost: '{U}', text: Change the text of target permanent by replacing all instances of one color word with another or one basic land type with another until end of turn.}
  Fen Hag: {type: Creature — Hag, cost: '{B}', power: 2, toughness: 2, text: Swampwalk}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
players:
  - name: Ann
    battlefield: [{id: hag, card: Fen Hag}]
    hand: [{id: one, card: Map Smudge}, {id: two, card: Map Smudge}]
  - name: Bob
    battlefield: [{id: ox, card: Crag Ox}, {id: land, card: Forest}]
actions:
  - {cast: {player: Ann, object: one, targets: [hag]}}
  - {resolve: all}
  - {cast: {player: Ann, object: two, targets: [land]}}
  - {resolve: all}
  - {attack: {hag: Bob}}
  - {block: {ox: hag}}
  - {advance: main2}
choices:
  - {ask: mode, pick: basic land type}
  - {ask: type, pick: Swamp}
  - {ask: type, pick: Island}
  - {ask: mode, pick: basic land type}
  - {ask: type, pick: Forest}
  - {ask: type, pick: Island}
expect:
  question: null
  unread: []
  refused: [6]
  players: {Bob: {life: 18}}
