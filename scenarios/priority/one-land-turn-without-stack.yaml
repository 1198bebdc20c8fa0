title: One land a turn, without the stack
note: The first is a special action that keeps priority (116.2a, 117.3c); the second is refused (305.2).
source: CR 116.2a, 117.3c, 305.2
tags: [priority]
players:
  - name: Ann
    hand:
      - {id: forest, card: Forest}
      - {id: island, card: Island}
  - name: Bob
actions:
  - playLand: {player: Ann, object: forest}
  - playLand: {player: Ann, object: island}
expect:
  status: settled
  refused: [2]
  priority: Ann
  objects: {forest: {zone: battlefield}, island: {zone: hand}}
  stack: []
