title: Life gain is doubled for one player only
note: The effect replaces its controller's gains (614.1a), not losses or an opponent's gains.
source: CR 614.1a
tags: [replacement, amounts]
cards:
  Generous Spring:
    type: Enchantment
    cost: "{3}{W}"
    text: If you would gain life, you gain twice that much life instead.
players:
  - name: Ann
    battlefield:
      - {id: boon, card: Generous Spring}
  - name: Bob
actions:
  - life: {player: Ann, change: 3}
  - life: {player: Ann, change: -1}
  - life: {player: Bob, change: 3}
expect:
  status: settled
  players: {Ann: {life: 25}, Bob: {life: 23}}
