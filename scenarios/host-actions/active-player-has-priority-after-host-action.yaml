title: The active player has priority after a host action
note: It acts as a resolving spell, after which the active player receives priority (117.3b) and passing starts over.
source: CR 117.3b
tags: [host-actions]
players:
  - name: Ann
  - name: Bob
  - name: Cat
actions:
  - pass: Ann
  - pass: Bob
  - life: {player: Cat, change: -1}
  - pass: Ann
expect:
  status: settled
  refused: []
  step: main1
  priority: Bob
  players: {Cat: {life: 19}}
