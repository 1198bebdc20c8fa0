title: An ability resolves after its source was sacrificed for it
note: It exists apart from its source (113.7a).
source: CR 113.7a
tags: [stack, costs]
cards:
  Clay Firepot: {type: Artifact, cost: "{1}", text: "Sacrifice this artifact: It deals 2 damage to any target."}
players:
  - name: Ann
    battlefield:
      - {id: bomb, card: Clay Firepot}
  - name: Bob
actions:
  - activate: {player: Ann, object: bomb, targets: [Bob]}
  - resolve: top
expect:
  status: settled
  refused: []
  players: {Bob: {life: 18}}
  objects: {bomb: {zone: graveyard}}
