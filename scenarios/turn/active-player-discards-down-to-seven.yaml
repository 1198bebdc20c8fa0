title: The active player discards down to seven
note: Ann picks two of nine (514.1); Bob keeps his nine, since it is not his turn.
source: CR 514.1
tags: [turn]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    hand:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
      - {id: forest, card: Forest, count: 7}
  - {name: Bob, hand: 9}
turn: {step: end}
actions:
  - advance: upkeep
choices:
  - {ask: discard, about: Ann, pick: [bear, ox]}
expect:
  status: settled
  active: Bob
  players: {Ann: {hand: 7}, Bob: {hand: 9}}
  objects: {bear: {zone: graveyard}, ox: {zone: graveyard}}
