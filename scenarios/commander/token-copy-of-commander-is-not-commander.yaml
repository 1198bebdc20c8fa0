title: A token copy of a commander is not a commander
note: Being a commander is not copied (903.3), so the token's death offers nothing (704.6d).
source: CR 903.3, 704.6d
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
  Wax Double: {type: Sorcery, cost: "{2}{U}", text: Create a token that's a copy of target creature you control.}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
    hand:
      - {id: clone, card: Wax Double}
  - name: Bob
actions:
  - cast: {player: Ann, object: clone, targets: [gen]}
  - resolve: top
choices:
  - {ask: legend, about: "Brannoch, Hill Tyrant", pick: gen}
expect:
  status: settled
  refused: []
  objects: {gen: {zone: battlefield}}
  passes: [["704.5j"], ["704.5d"]]
