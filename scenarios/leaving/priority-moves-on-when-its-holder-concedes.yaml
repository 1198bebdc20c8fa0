title: Priority moves on when its holder concedes
note: It passes to the next player still in the game (800.4a).
source: CR 800.4a
tags: [leaving]
players:
  - name: Ann
  - name: Bob
  - name: Cat
  - name: Dan
actions:
  - pass: Ann
  - concede: Bob
expect:
  status: settled
  refused: []
  step: main1
  priority: Cat
