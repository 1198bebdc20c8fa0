title: Part of the damage of a chosen source goes to a target
source: CR 614.9, 609.7a
tags: [replacement]
cards:
  Turn Aside: {type: Instant, cost: '{W}', text: The next 2 damage that a source of your choice would deal to you and/or permanents you control this turn is dealt to any target instead.}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Dale Hare: {type: Creature — Rabbit, cost: '{G}', power: 1, toughness: 1}
players:
  - name: Ann
    hand: [{id: turn, card: Turn Aside}]
  - name: Bob
    battlefield: [{id: ox, card: Crag Ox}, {id: hare, card: Dale Hare}]
actions:
  - {cast: {player: Ann, object: turn, targets: [Bob]}}
  - {resolve: all}
  - {damage: {to: Ann, amount: 1, source: hare}}
  - {damage: {to: Ann, amount: 4, source: ox}}
choices:
  - {ask: choose, pick: [ox]}
expect:
  question: null
  unread: []
  refused: []
  players: {Ann: {life: 17}, Bob: {life: 18}}
