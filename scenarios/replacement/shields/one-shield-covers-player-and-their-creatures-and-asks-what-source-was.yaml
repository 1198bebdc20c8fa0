title: One shield covers a player and their creatures, and asks what the source was
source: CR 615.8, 609.7a
tags: [replacement]
cards:
  Dusk Ward: {type: Instant, cost: '{W}', text: 'The next time a source of your choice would deal damage to you and/or creatures you control this turn, prevent that damage. If damage from a black source is prevented this way, you gain that much life.'}
  Ash Imp: {type: Creature — Imp, cost: '{B}', power: 1, toughness: 1}
  Dale Hare: {type: Creature — Rabbit, cost: '{G}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield: [{id: hare, card: Dale Hare}]
    hand: [{id: ward, card: Dusk Ward}]
  - name: Bob
    battlefield: [{id: imp, card: Ash Imp}]
actions:
  - {cast: {player: Ann, object: ward}}
  - {resolve: all}
  - {damage: {to: hare, amount: 3, source: imp}}
  - {damage: {to: Ann, amount: 1, source: imp}}
choices:
  - {ask: choose, pick: [imp]}
expect:
  question: null
  unread: []
  refused: []
  objects: {hare: {zone: battlefield}}
  players: {Ann: {life: 22}}
