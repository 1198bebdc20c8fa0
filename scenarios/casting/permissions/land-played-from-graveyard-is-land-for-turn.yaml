title: A land played from the graveyard is the land for the turn
note: The permission adds no land play (305.2).
source: CR 305.2
tags: [casting, permissions]
cards:
  Old Furrow: {type: Artifact, cost: "{3}", text: You may play lands from your graveyard.}
players:
  - name: Ann
    battlefield:
      - {id: field, card: Old Furrow}
    graveyard:
      - {id: forest, card: Forest}
      - {id: island, card: Island}
  - name: Bob
actions:
  - playLand: {player: Ann, object: forest}
  - playLand: {player: Ann, object: island}
expect:
  status: settled
  refused: [2]
  objects:
    forest: {zone: battlefield}
    island: {zone: graveyard}
  unread: []
