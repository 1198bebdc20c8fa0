title: The monarch draws at their end step
note: The designation has an inherent triggered ability (725.2).
source: CR 725.2
tags: [turn]
players:
  - name: Ann
    designations:
      - monarch
  - name: Bob
turn: {step: main2}
actions:
  - advance: end
  - resolve: all
expect:
  status: settled
  players: {Ann: {hand: 1}}
