title: No exchange raises the life of a player who can't gain it
note: >-
  If all of an exchange can't be done, none of it is.
source: CR 701.12a, 119.7
tags: [damage]
cards:
  Traded Fates: {type: Sorcery, cost: '{4}{W}', text: Exchange life totals with target opponent.}
  Dry Spring: {type: Enchantment, cost: '{2}{R}', text: Your opponents can't gain life.}
players:
  - name: Ann
    life: 5
    hand: [{id: swap, card: Traded Fates}]
  - name: Bob
    battlefield: [{id: blight, card: Dry Spring}]
actions:
  - {cast: {player: Ann, object: swap, targets: [Bob]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 5}, Bob: {life: 20}}
