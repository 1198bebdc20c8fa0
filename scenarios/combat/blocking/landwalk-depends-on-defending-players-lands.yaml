title: Landwalk depends on the defending player's lands
note: Bob controls an Island and cannot block; Cat has none and can (702.14c).
source: CR 702.14c
tags: [combat, blocking]
cards:
  Canal Skulker: {type: Creature — Merfolk, cost: "{1}{U}", power: 2, toughness: 2, text: Islandwalk}
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
  Shoal Crab: {type: Creature — Crab, cost: "{1}{U}", power: 1, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: first, card: Canal Skulker}
      - {id: second, card: Canal Skulker}
  - name: Bob
    battlefield:
      - {id: island, card: Island}
      - {id: wall, card: Peat Rampart}
  - name: Cat
    battlefield:
      - {id: crab, card: Shoal Crab}
actions:
  - attack: {first: Bob, second: Cat}
  - block: {wall: first}
  - block: {crab: second}
expect:
  status: settled
  refused: [2]
  objects: {crab: {blocking: [second]}}
