title: An upkeep trigger wins the game when its condition holds
note: "Forty life meets the intervening \"if\" both times (603.4), and the effect wins (104.2b)."
source: CR 603.4, 104.2b
tags: [game-end]
cards:
  Long Life's Reward:
    type: Enchantment
    cost: "{3}{W}{W}"
    text: At the beginning of your upkeep, if you have 40 or more life, you win the game.
players:
  - name: Ann
    life: 40
    battlefield:
      - {id: vigil, card: Long Life's Reward}
  - name: Bob
turn: {number: 2, active: Bob, step: end}
actions:
  - advance: upkeep
  - resolve: top
expect:
  result: win
  winners: [Ann]
