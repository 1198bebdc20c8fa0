title: A modal trigger asks for its mode as it is stacked
note: The mode is chosen then (700.2b).
source: CR 700.2b
tags: [casting, modes]
cards:
  Twofold Herald: {type: Creature — Cleric, cost: "{W}", power: 1, toughness: 1, text: "When this creature enters, choose one —\n• You gain 3 life.\n• Destroy target artifact."}
  Plain Relic: {type: Artifact, cost: "{1}"}
players:
  - name: Ann
    hand:
      - {id: herald, card: Twofold Herald}
  - name: Bob
    battlefield:
      - {id: relic, card: Plain Relic}
actions:
  - cast: {player: Ann, object: herald}
  - resolve: all
choices:
  - {ask: modes, pick: [2]}
expect:
  status: settled
  refused: []
  objects:
    relic: {zone: graveyard}
  players:
    Ann: {life: 20}
  unread: []
