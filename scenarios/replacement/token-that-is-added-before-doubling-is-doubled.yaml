title: A token that is added before the doubling is doubled
note: >-
  Two Soldiers and a Food become six tokens.
source: CR 616.1, 614.5
tags: [replacement]
cards:
  Second Sowing:
    type: Enchantment
    cost: '{3}{G}'
    text: If an effect would create one or more tokens under your control, it creates twice that many of those tokens instead.
  Camp Cook:
    type: Creature — Halfling
    cost: '{2}{G}'
    power: 2
    toughness: 2
    text: If one or more tokens would be created under your control, those tokens plus an additional Food token are created instead.
  Small Muster: {type: Sorcery, cost: '{1}{W}', text: Create two 1/1 white Soldier creature tokens.}
players:
  - name: Ann
    battlefield: [{id: twice, card: Second Sowing}, {id: cook, card: Camp Cook}]
    hand: [{id: muster, card: Small Muster}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: muster}}
  - {resolve: all}
choices:
  - {ask: replacement, pick: cook}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {battlefield: 8}}
