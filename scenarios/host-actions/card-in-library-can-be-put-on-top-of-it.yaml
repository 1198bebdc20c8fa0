title: A card in a library can be put on top of it
note: The card moves within the library, and the next draw takes it (121.1).
source: CR 121.1
tags: [host-actions]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    library:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
  - name: Bob
actions:
  - move: {object: ox, to: library}
  - draw: {player: Ann, count: 1}
expect:
  status: settled
  objects: {ox: {zone: hand}, bear: {zone: library}}
