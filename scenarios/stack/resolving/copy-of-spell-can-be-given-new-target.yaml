title: A copy of a spell can be given a new target
note: Bob controls the copy and aims it at Ann (707.10c).
source: CR 707.10c
tags: [stack, resolving]
cards:
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
  Mocking Echo:
    type: Instant
    cost: "{R}{R}"
    text: Copy target instant or sorcery spell. You may choose new targets for the copy.
players:
  - name: Ann
    hand:
      - {id: bolt, card: Cinder Dart}
  - name: Bob
    hand:
      - {id: twin2, card: Mocking Echo}
actions:
  - cast: {player: Ann, object: bolt, targets: [Bob]}
  - pass: Ann
  - cast: {player: Bob, object: twin2, targets: [bolt]}
  - resolve: all
choices:
  - {ask: targets, pick: [Ann]}
expect:
  status: settled
  refused: []
  players: {Ann: {life: 17}, Bob: {life: 17}}
