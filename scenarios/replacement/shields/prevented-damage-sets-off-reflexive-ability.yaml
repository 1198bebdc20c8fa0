title: Prevented damage sets off a reflexive ability
source: CR 603.12, 615.5
tags: [replacement]
cards:
  Answer in Kind: {type: Instant, cost: '{W}', text: "The next time a source of your choice would deal damage to you this turn, prevent that damage. When damage is prevented this way, Answer in Kind deals that much damage to that source's controller."}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
players:
  - name: Ann
    hand: [{id: answer, card: Answer in Kind}]
  - name: Bob
    battlefield: [{id: ox, card: Crag Ox}]
actions:
  - {cast: {player: Ann, object: answer}}
  - {resolve: all}
  - {damage: {to: Ann, amount: 4, source: ox}}
  - {resolve: all}
choices:
  - {ask: choose, pick: [ox]}
expect:
  question: null
  unread: []
  refused: []
  players: {Ann: {life: 20}, Bob: {life: 16}}
