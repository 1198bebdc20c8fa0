title: Only the chosen team-mate's number sets the shared life total
note: >-
  One team chooses Bob and the other Di. Only they are affected (810.9d), so the shared totals become 4 and 7.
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
      - 4 Plains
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
choices:
  - {ask: player, pick: Bob}
  - {ask: player, pick: Di}
expect:
  status: settled
  players: {Ann: {life: 4}, Cy: {life: 7}}
