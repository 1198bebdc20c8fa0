title: Priority skips players who have left
note: Only players still in the game receive it (117.3d, 800.4a).
source: CR 117.3d, 800.4a
tags: [priority]
players:
  - name: Ann
  - {name: Bob, lost: true}
  - {name: Cat, lost: true}
  - name: Dan
actions:
  - pass: Ann
expect:
  status: settled
  refused: []
  priority: Dan
