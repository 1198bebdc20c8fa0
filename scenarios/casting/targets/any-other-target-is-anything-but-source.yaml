title: Any other target is anything but the source
note: No earlier target is meant (115.4).
source: CR 115.4
tags: [casting, targets]
cards:
  Spiteful Goat: {type: Creature — Goat, cost: "{R}", power: 0, toughness: 3, text: "{1}: This creature deals 1 damage to any other target."}
players:
  - name: Ann
    battlefield:
      - {id: goat, card: Spiteful Goat}
  - name: Bob
actions:
  - activate: {player: Ann, object: goat, targets: [goat]}
  - activate: {player: Ann, object: goat, targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  players:
    Bob: {life: 19}
  unread: []
