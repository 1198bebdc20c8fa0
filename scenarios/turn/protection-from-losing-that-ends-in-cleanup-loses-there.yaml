title: A protection from losing that ends in cleanup loses there
note: The effect ends (514.2), and the check of 514.3a finds 704.5a.
source: CR 514.2, 514.3a, 704.5a
tags: [turn]
players:
  - {name: Ann, life: 0}
  - name: Bob
turn: {step: end}
effects:
  - {controller: Ann, text: You can't lose the game., until: end-of-turn}
actions:
  - pass: Ann
  - pass: Bob
expect:
  result: win
  winners: [Bob]
  refused: []
  step: cleanup
  passes: [["704.5a"]]
