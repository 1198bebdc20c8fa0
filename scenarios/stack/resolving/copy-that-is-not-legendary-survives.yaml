title: A token copy that isn't legendary survives beside its original
note: The exception is part of the token's copiable values (707.9b), so the legend rule finds only one legend (704.5j).
source: CR 707.9b, 704.5j
tags: [stack, resolving, near-miss]
cards:
  Odd Tide:
    type: Sorcery
    text: Create a token that's a copy of target Crab, except it isn't legendary and has "Other Crabs get +0/+7."
  Old Pincher: {type: Legendary Creature — Crab, power: 1, toughness: 3}
players:
  - name: Ann
    hand: [{id: spell, card: Odd Tide}]
    battlefield: [{id: crab, card: Old Pincher}]
  - name: Bob
actions:
  - cast: {player: Ann, object: spell, targets: [crab]}
  - resolve: all
expect:
  status: settled
  passes: []
  players: {Ann: {battlefield: 2}}
  objects: {crab: {toughness: 10}}
