title: A team is asked whose number its life total becomes
note: >-
  The effect would set the life total of both Cy and Di, to different numbers, so their team chooses one of them
  (810.9d). For Ann and Bob the number is the same.
source: CR 810.9d
tags: [stack, choosing]
variants: [two-headed-giant]
cards:
  Land Reckoning:
    type: Sorcery
    cost: '{5}{G}'
    text: Each player's life total becomes the number of lands they control.
players:
  - name: Ann
    team: north
    hand:
      - {id: spell, card: Land Reckoning}
    battlefield:
      - 6 Forest
  - name: Bob
    team: north
    battlefield:
      - 6 Plains
  - name: Cy
    team: south
    battlefield:
      - 2 Island
  - name: Di
    team: south
    battlefield:
      - 7 Swamp
actions:
  - cast: {player: Ann, object: spell}
  - resolve: all
expect:
  status: waiting
  question: {ask: player, about: spell, options: [Cy, Di]}
