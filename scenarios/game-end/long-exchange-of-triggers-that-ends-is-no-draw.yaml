title: A long exchange of triggers that ends is no draw
note: Each gain drains and each drain gains, but life runs out (704.5a), so 104.4b does not apply.
source: CR 704.5a, 104.4b
tags: [game-end, near-miss]
cards:
  Debt of Joy:
    type: Enchantment
    cost: "{3}{B}"
    text: Whenever you gain life, each opponent loses that much life.
  Shared Thirst:
    type: Enchantment
    cost: "{3}{B}"
    text: Whenever an opponent loses life, you gain that much life.
players:
  - name: Ann
    battlefield:
      - {id: bond2, card: Debt of Joy}
      - {id: thirst, card: Shared Thirst}
  - name: Bob
actions:
  - life: {player: Ann, change: 1}
  - resolve: all
expect:
  result: win
  winners: [Ann]
  players: {Ann: {life: 40}, Bob: {life: 0}}
