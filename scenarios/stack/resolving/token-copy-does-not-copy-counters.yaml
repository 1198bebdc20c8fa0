title: A token copy does not copy counters
note: Only copiable values are copied (707.2), so the token is a 0/0 (704.5f).
source: CR 707.2, 704.5f
tags: [stack, resolving]
cards:
  Hollow Sprout: {type: Creature — Plant, cost: "{G}", power: 0, toughness: 0}
  Wax Double: {type: Sorcery, cost: "{2}{U}", text: Create a token that's a copy of target creature you control.}
players:
  - name: Ann
    battlefield:
      - {id: husk, card: Hollow Sprout, counters: {"+1/+1": 3}}
    hand:
      - {id: clone, card: Wax Double}
  - name: Bob
actions:
  - cast: {player: Ann, object: clone, targets: [husk]}
  - resolve: top
expect:
  status: settled
  refused: []
  players: {Ann: {battlefield: 1}}
  objects: {husk: {zone: battlefield}}
  passes: [["704.5f"], ["704.5d"]]
