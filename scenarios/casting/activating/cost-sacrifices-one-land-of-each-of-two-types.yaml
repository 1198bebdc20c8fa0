title: A cost sacrifices one land of each of two types
note: Both are paid (118.3).
source: CR 118.3
tags: [casting, activating]
cards:
  Twin Altar: {type: Artifact, cost: "{2}", text: "Sacrifice a Swamp and a Forest: You gain 4 life."}
players:
  - name: Ann
    battlefield:
      - {id: both, card: Twin Altar}
      - {id: swamp, card: Swamp}
      - {id: forest, card: Forest}
  - name: Bob
actions:
  - activate: {player: Ann, object: both}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    swamp: {zone: graveyard}
    forest: {zone: graveyard}
  players:
    Ann: {life: 24}
  unread: []
