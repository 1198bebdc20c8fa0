title: With no attackers the blocking and damage steps are skipped
note: The end of combat step follows at once (508.8).
source: CR 508.8
tags: [turn]
players:
  - name: Ann
  - name: Bob
turn: {step: begin-combat}
actions:
  - pass: Ann
  - pass: Bob
  - pass: Ann
  - pass: Bob
expect:
  status: settled
  refused: []
  step: end-of-combat
  priority: Ann
