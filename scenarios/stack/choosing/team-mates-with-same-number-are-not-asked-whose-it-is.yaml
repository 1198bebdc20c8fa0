title: Team-mates with the same number are not asked whose it is
note: >-
  Whichever member each team chooses (810.9d), the result is the same.
source: CR 810.9d
tags: [stack, choosing, near-miss]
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
      - 3 Island
  - name: Di
    team: south
    battlefield:
      - 3 Swamp
actions:
  - cast: {player: Ann, object: spell}
  - resolve: all
expect:
  status: settled
  players: {Ann: {life: 6}, Cy: {life: 3}}
