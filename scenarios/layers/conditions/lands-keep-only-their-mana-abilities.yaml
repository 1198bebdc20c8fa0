title: Lands keep only their mana abilities
source: CR 613.1f, 605.1a
tags: [layers]
cards:
  Dull Sky: {type: Enchantment, text: All lands lose all abilities except mana abilities.}
  Warm Spring: {type: Land, text: "{T}: You gain 1 life.\n{T}: Add {C}."}
players:
  - name: Ann
    battlefield: [Dull Sky, {id: spring, card: Warm Spring}]
  - name: Bob
actions:
  - {activate: {player: Ann, object: spring}}
expect:
  question: null
  unread: []
  refused: []
  objects: {spring: {tapped: true}}
  players: {Ann: {life: 20}}
