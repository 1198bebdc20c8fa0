title: A permanent that cannot transform stays as it is
source: CR 101.2, 701.27
tags: [replacement]
cards:
  Moon Leash: {type: Enchantment, text: Artifacts you control can't transform.}
  Egg Call: {type: Sorcery, cost: '{W}', text: Incubate 2.}
  Hatch: {type: Sorcery, cost: '{W}', text: "Transform all Incubators you control.\nYou gain 1 life for each creature you control."}
players:
  - name: Ann
    battlefield: [Moon Leash]
    hand: [{id: call, card: Egg Call}, {id: hatch, card: Hatch}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: call}}
  - {resolve: all}
  - {cast: {player: Ann, object: hatch}}
  - {resolve: all}
expect:
  question: null
  unread: []
  refused: []
  players: {Ann: {life: 20}}
