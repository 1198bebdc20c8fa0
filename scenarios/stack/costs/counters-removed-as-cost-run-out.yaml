title: Counters removed as a cost run out
note: The second activation has no counter to remove (118.3).
source: CR 118.3
tags: [stack, costs]
cards:
  Spark Cell: {type: Artifact, cost: "{2}", text: "Remove a charge counter from this artifact: You gain 2 life."}
players:
  - name: Ann
    battlefield:
      - {id: cell, card: Spark Cell, counters: {charge: 1}}
  - name: Bob
actions:
  - activate: {player: Ann, object: cell}
  - activate: {player: Ann, object: cell}
  - resolve: all
expect:
  status: settled
  refused: [2]
  players: {Ann: {life: 22}}
  objects: {cell: {counters: {}}}
