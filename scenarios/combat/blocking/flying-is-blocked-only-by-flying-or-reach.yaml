title: Flying is blocked only by flying or reach
note: The Ox cannot block it (702.9b); the Spider can (702.17b).
source: CR 702.9b, 702.17b
tags: [combat, blocking]
cards:
  Marsh Swift: {type: Creature — Bird, cost: "{U}", power: 1, toughness: 1, text: Flying}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Rafter Spider: {type: Creature — Spider, cost: "{1}{G}", power: 1, toughness: 3, text: Reach}
players:
  - name: Ann
    battlefield:
      - {id: bird, card: Marsh Swift}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox}
      - {id: spider, card: Rafter Spider}
actions:
  - attack: {bird: Bob}
  - block: {ox: bird}
  - block: {spider: bird}
  - advance: combat-damage
expect:
  status: settled
  refused: [2]
  players: {Bob: {life: 20}}
  objects: {bird: {zone: graveyard}}
