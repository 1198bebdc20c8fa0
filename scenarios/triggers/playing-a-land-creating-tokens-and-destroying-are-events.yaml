title: Abilities see a land played, tokens created and a permanent destroyed
note: >-
  Each event triggers its ability once (603.2). Two tokens that are created together are one event (603.2c).
source: CR 603.2, 603.2c
tags: [triggers]
cards:
  Parish Ledger:
    type: Artifact
    text: |-
      Whenever you play a land, you gain 1 life.
      Whenever you create one or more tokens, you gain 2 life.
      Whenever a land is destroyed, you gain 4 life.
  Twin Call: {type: Sorcery, cost: "{W}", text: Create two 1/1 white Soldier creature tokens.}
players:
  - {name: Ann, battlefield: [Parish Ledger], hand: [Plains, Twin Call]}
  - {name: Bob}
actions:
  - playLand: {player: Ann, object: Plains}
  - resolve: all
  - cast: {player: Ann, object: Twin Call}
  - resolve: all
  - destroy: Plains
  - resolve: all
expect:
  players: {Ann: {life: 27}}
