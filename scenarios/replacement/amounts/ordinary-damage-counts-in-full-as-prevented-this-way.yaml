title: Ordinary damage counts in full as prevented this way
note: >-
  All 3 damage is prevented, and the rest of the effect then uses that amount (615.5).
source: CR 615.5
tags: [replacement, amounts, near-miss]
cards:
  Calm Pilgrim:
    type: Creature — Human
    cost: '{3}{W}'
    power: 1
    toughness: 5
    text: >-
      If damage would be dealt to this creature, prevent that damage. You gain life equal to the damage prevented this
      way.
  Cinder Dart:
    type: Instant
    cost: '{R}'
    text: Cinder Dart deals 3 damage to any target.
players:
  - name: Ann
    hand:
      - {id: bolt, card: Cinder Dart}
  - name: Bob
    battlefield:
      - {id: pilgrim, card: Calm Pilgrim}
actions:
  - cast: {player: Ann, object: bolt, targets: [pilgrim]}
  - resolve: all
expect:
  players: {Bob: {life: 23}}
  objects: {pilgrim: {damage: 0}}
