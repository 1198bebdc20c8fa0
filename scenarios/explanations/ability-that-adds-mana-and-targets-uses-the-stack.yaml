title: An ability that adds mana and targets uses the stack
note: It is no mana ability (605.1a).
source: CR 605.1a
tags: [explanations]
cards:
  Dark Engine: {type: Artifact, text: "{T}: Add {B}{B}. Target player loses 1 life."}
players:
  - name: Ann
    battlefield: [Dark Engine]
  - name: Bob
actions:
  - activate: {player: Ann, object: dark-engine, targets: [Bob]}
expect:
  status: settled
  players: {Bob: {life: 20}}
