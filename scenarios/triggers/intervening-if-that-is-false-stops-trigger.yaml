title: "An intervening \"if\" that is false stops the trigger"
note: At 39 life the ability does not trigger at all (603.4).
source: CR 603.4
tags: [triggers, near-miss]
cards:
  Long Life's Reward:
    type: Enchantment
    cost: "{3}{W}{W}"
    text: At the beginning of your upkeep, if you have 40 or more life, you win the game.
players:
  - name: Ann
    life: 39
    battlefield:
      - {id: vigil, card: Long Life's Reward}
  - name: Bob
turn: {number: 2, active: Bob, step: end}
actions:
  - advance: upkeep
expect:
  status: settled
  active: Ann
  stack: []
