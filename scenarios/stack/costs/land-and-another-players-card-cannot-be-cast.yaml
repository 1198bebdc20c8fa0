title: A land and another player's card cannot be cast
note: A land is played, never cast (305.9), and Ann has no permission for Bob's card (601.3).
source: CR 305.9, 601.3
tags: [stack, costs]
cards:
  Cool Salve: {type: Instant, cost: "{W}", text: You gain 3 life.}
players:
  - name: Ann
    hand:
      - {id: forest, card: Forest}
  - name: Bob
    hand:
      - {id: salve, card: Cool Salve}
actions:
  - cast: {player: Ann, object: forest}
  - cast: {player: Ann, object: salve}
expect:
  status: settled
  refused: [1, 2]
  stack: []
