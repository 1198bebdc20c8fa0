title: "An intervening \"if\" is checked again on resolution"
note: Ann drops to 37 in response, so the ability does nothing (603.4).
source: CR 603.4
tags: [triggers]
cards:
  Long Life's Reward:
    type: Enchantment
    cost: "{3}{W}{W}"
    text: At the beginning of your upkeep, if you have 40 or more life, you win the game.
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
players:
  - name: Ann
    life: 40
    battlefield:
      - {id: vigil, card: Long Life's Reward}
  - name: Bob
    hand:
      - {id: bolt, card: Cinder Dart}
turn: {number: 2, active: Bob, step: end}
actions:
  - advance: upkeep
  - pass: Ann
  - cast: {player: Bob, object: bolt, targets: [Ann]}
  - resolve: all
expect:
  status: settled
  result: ongoing
  refused: []
  players: {Ann: {life: 37}}
  stack: []
