title: The crown passes to the active player when the monarch leaves
note: Ann becomes the monarch at once (725.4) and draws at her end step (725.2).
source: CR 725.4, 725.2
tags: [triggers]
players:
  - name: Ann
  - name: Bob
    designations:
      - monarch
    life: 0
  - name: Cat
actions:
  - advance: end
  - resolve: all
expect:
  status: settled
  players: {Ann: {hand: 1}}
