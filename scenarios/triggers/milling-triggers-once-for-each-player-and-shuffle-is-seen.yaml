title: Milling triggers once for each player, and a shuffle is seen
note: >-
  Ann mills two creature cards and Bob one. Only Bob is an opponent.
source: CR 603.2c, 701.17a, 701.24a
tags: [triggers]
cards:
  Silt Crow:
    type: Creature — Bird
    cost: '{1}{U}'
    power: 1
    toughness: 1
    text: "Whenever a player mills one or more creature cards, you gain 1 life.\nWhenever an opponent shuffles their library, you gain 10 life."
  Slow Wash: {type: Sorcery, cost: '{U}', text: Each player mills two cards. Then each player shuffles.}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Plain Field: {type: Land}
players:
  - name: Ann
    battlefield: [{id: crow, card: Silt Crow}]
    hand: [{id: wash, card: Slow Wash}]
    library: [{id: bear, card: Moss Bear}, {id: bear2, card: Moss Bear}]
  - name: Bob
    library: [{id: ox, card: Crag Ox}, {id: field, card: Plain Field}]
actions:
  - {cast: {player: Ann, object: wash}}
  - {resolve: all}
choices:
  - {ask: order, pick: [crow#1, crow#1, crow#2]}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 32}}
