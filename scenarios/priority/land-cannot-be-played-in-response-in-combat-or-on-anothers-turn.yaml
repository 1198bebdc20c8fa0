title: A land cannot be played in response, in combat or on another's turn
note: It needs its player's main phase and an empty stack (305.1).
source: CR 305.1
tags: [priority]
cards:
  Cool Salve: {type: Instant, cost: "{W}", text: You gain 3 life.}
players:
  - name: Ann
    hand:
      - {id: forest, card: Forest}
      - {id: salve, card: Cool Salve}
  - name: Bob
    hand:
      - {id: island, card: Island}
actions:
  - cast: {player: Ann, object: salve}
  - playLand: {player: Ann, object: forest}
  - resolve: top
  - pass: Ann
  - playLand: {player: Bob, object: island}
  - pass: Bob
  - playLand: {player: Ann, object: forest}
expect:
  status: settled
  refused: [2, 5, 7]
  step: begin-combat
  objects: {forest: {zone: hand}, island: {zone: hand}}
