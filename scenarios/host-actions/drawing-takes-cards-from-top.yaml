title: Drawing takes cards from the top
note: Each draw takes the top card of the library (121.1).
source: CR 121.1
tags: [host-actions]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    library:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
      - {id: cub, card: Hedge Cub}
  - name: Bob
actions:
  - draw: {player: Ann, count: 2}
expect:
  status: settled
  objects:
    bear: {zone: hand}
    ox: {zone: hand}
    cub: {zone: library}
