title: Flash lets a creature be cast on another player's turn
note: The creature without flash is refused (117.1a, 702.8a).
source: CR 117.1a, 702.8a
tags: [priority]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Alley Pouncer: {type: Creature — Cat, cost: "{1}{G}", power: 2, toughness: 2, text: Flash}
players:
  - name: Ann
  - name: Bob
    hand:
      - {id: bear, card: Bramble Bruin}
      - {id: flasher, card: Alley Pouncer}
actions:
  - pass: Ann
  - cast: {player: Bob, object: bear}
  - cast: {player: Bob, object: flasher}
  - resolve: top
expect:
  status: settled
  refused: [2]
  priority: Ann
  objects: {flasher: {zone: battlefield}, bear: {zone: hand}}
