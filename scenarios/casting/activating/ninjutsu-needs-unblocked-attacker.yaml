title: Ninjutsu needs an unblocked attacker
note: A blocked one cannot be returned (702.49a).
source: CR 702.49a
tags: [casting, activating, near-miss]
cards:
  Night Blade: {type: Creature — Ninja, cost: "{3}{U}", power: 3, toughness: 3, text: "Ninjutsu {U}"}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: ninja, card: Night Blade}
    battlefield:
      - {id: bear, card: Moss Bear}
  - name: Bob
    battlefield:
      - {id: ox, card: Hill Ox}
actions:
  - attack: {bear: Bob}
  - block: {ox: bear}
  - activate: {player: Ann, object: ninja}
expect:
  status: settled
  refused: [3]
  objects:
    ninja: {zone: hand}
  unread: []
