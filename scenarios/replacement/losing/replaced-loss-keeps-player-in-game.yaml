title: A replaced loss keeps the player in the game
note: Rule 704.5a applies and is replaced (614.1a); the next check finds nothing.
source: CR 704.5a, 614.1a
tags: [replacement, losing]
cards:
  Second Dawn Glass:
    type: Artifact
    cost: "{5}"
    text: If you would lose the game, instead exile this artifact and your life total becomes 7.
players:
  - name: Ann
    life: -3
    battlefield:
      - {id: mirror, card: Second Dawn Glass}
  - name: Bob
expect:
  status: settled
  result: ongoing
  players: {Ann: {life: 7, lost: false}}
  objects: {mirror: {zone: exile}}
  passes: [["704.5a"]]
