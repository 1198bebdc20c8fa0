title: A token copy of a legend invokes the legend rule
note: The token has the same name and supertype (707.2), so 704.5j applies.
source: CR 707.2, 704.5j
tags: [stack, resolving]
cards:
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
  Wax Double: {type: Sorcery, cost: "{2}{U}", text: Create a token that's a copy of target creature you control.}
players:
  - name: Ann
    battlefield:
      - {id: hero, card: Orrin the Steadfast}
    hand:
      - {id: clone, card: Wax Double}
  - name: Bob
actions:
  - cast: {player: Ann, object: clone, targets: [hero]}
  - resolve: top
choices:
  - {ask: legend, about: Orrin the Steadfast, pick: hero}
expect:
  status: settled
  refused: []
  players: {Ann: {battlefield: 1}}
  objects: {hero: {zone: battlefield}}
  passes: [["704.5j"], ["704.5d"]]
