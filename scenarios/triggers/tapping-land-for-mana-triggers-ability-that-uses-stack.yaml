title: Tapping a land for mana triggers an ability that uses the stack
note: >-
  Only the first Forest is tapped for mana. The ability adds no mana, so it is no mana ability.
source: CR 106.12a, 605.1b
tags: [triggers]
options: {mana: tracked}
cards:
  Thorned Soil:
    type: Enchantment
    cost: '{3}{R}'
    text: Whenever a player taps a land for mana, this enchantment deals 1 damage to that player.
players:
  - name: Ann
    battlefield: [{id: first, card: Forest}, {id: second, card: Forest}]
  - name: Bob
    battlefield: [{id: barbs, card: Thorned Soil}]
actions:
  - {activate: {player: Ann, object: first}}
  - {resolve: all}
  - {tap: second}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 19}}
