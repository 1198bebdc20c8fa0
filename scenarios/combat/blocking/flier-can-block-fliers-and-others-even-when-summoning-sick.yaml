title: A flier can block fliers and others, even when summoning sick
note: Flying restricts only its blockers (702.9b), and 302.6 says nothing of blocking.
source: CR 702.9b, 302.6
tags: [combat, blocking]
cards:
  Marsh Swift: {type: Creature — Bird, cost: "{U}", power: 1, toughness: 1, text: Flying}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: bird, card: Marsh Swift}
      - {id: cub, card: Hedge Cub}
  - name: Bob
    battlefield:
      - {id: first, card: Marsh Swift, summoningSick: true}
      - {id: second, card: Marsh Swift}
actions:
  - attack: {bird: Bob, cub: Bob}
  - block: {first: bird, second: cub}
expect:
  status: settled
  refused: []
  step: declare-blockers
  priority: Ann
  objects: {first: {blocking: [bird]}, second: {blocking: [cub]}}
