title: Living weapon attaches before the token is checked
note: The 0/0 is equipped within one resolution (702.92a, 704.4), so 704.5f does not apply.
source: CR 702.92a, 704.4, 704.5f
tags: [stack, resolving]
cards:
  Twitching Mace:
    type: Artifact — Equipment
    cost: "{3}"
    text: |-
      Living weapon
      Equipped creature gets +2/+2.
      Equip {3}
players:
  - name: Ann
    hand:
      - {id: living, card: Twitching Mace}
  - name: Bob
actions:
  - cast: {player: Ann, object: living}
  - resolve: all
expect:
  status: settled
  refused: []
  players: {Ann: {battlefield: 2}}
  passes: []
