title: A fog prevents combat damage and nothing else
note: The shield applies to combat damage only (615.1a).
source: CR 615.1a
tags: [combat, damage]
cards:
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
  Valley Mist: {type: Instant, cost: "{G}", text: Prevent all combat damage that would be dealt this turn.}
players:
  - name: Ann
    battlefield:
      - {id: giant, card: Quarry Lout}
    hand:
      - {id: bolt, card: Cinder Dart}
  - name: Bob
    hand:
      - {id: fog, card: Valley Mist}
actions:
  - attack: {giant: Bob}
  - pass: Ann
  - cast: {player: Bob, object: fog}
  - resolve: top
  - advance: end-of-combat
  - cast: {player: Ann, object: bolt, targets: [Bob]}
  - resolve: top
expect:
  status: settled
  refused: []
  players: {Bob: {life: 17}}
