title: Each head may play a land
note: The allowance is each player's own (805.4c).
source: CR 805.4c
tags: [turn]
variants: [two-headed-giant]
players:
  - name: Ann
    team: North
    hand:
      - {id: forest, card: Forest}
      - {id: swamp, card: Swamp}
  - name: Bob
    team: North
    hand:
      - {id: island, card: Island}
  - {name: Cat, team: South}
  - {name: Dan, team: South}
actions:
  - playLand: {player: Ann, object: forest}
  - playLand: {player: Bob, object: island}
  - playLand: {player: Ann, object: swamp}
expect:
  status: settled
  refused: [3]
  objects: {forest: {zone: battlefield}, island: {zone: battlefield}}
