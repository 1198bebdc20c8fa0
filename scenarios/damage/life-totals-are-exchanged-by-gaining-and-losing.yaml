title: Life totals are exchanged by gaining and losing
note: >-
  Ann gains 15, which her enchantment sees.
source: CR 701.12c
tags: [damage]
cards:
  First Fruits:
    type: Enchantment
    cost: '{W}'
    text: Whenever you gain life for the first time each turn, each opponent loses 1 life.
  Traded Fates: {type: Sorcery, cost: '{4}{W}', text: Exchange life totals with target opponent.}
players:
  - name: Ann
    life: 5
    battlefield: [{id: first, card: First Fruits}]
    hand: [{id: swap, card: Traded Fates}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: swap, targets: [Bob]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 20}, Bob: {life: 4}}
