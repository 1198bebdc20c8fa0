title: A pass hands priority to the next player
note: It moves in turn order, and the step goes on (117.3d).
source: CR 117.3d
tags: [priority]
players:
  - name: Ann
  - name: Bob
  - name: Cat
actions:
  - pass: Ann
  - pass: Bob
expect:
  status: settled
  refused: []
  step: main1
  priority: Cat
