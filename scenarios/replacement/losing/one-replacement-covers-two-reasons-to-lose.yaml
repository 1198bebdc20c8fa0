title: One replacement covers two reasons to lose
note: Rules 704.5a and 704.5b have the same result, so one Glass replaces both (704.7) and the other stays.
source: CR 704.5a, 704.5b, 704.7
tags: [replacement, losing]
cards:
  Second Dawn Glass:
    type: Artifact
    cost: "{5}"
    text: If you would lose the game, instead exile this artifact and your life total becomes 7.
players:
  - name: Ann
    life: 0
    drewFromEmptyLibrary: true
    library: 0
    battlefield:
      - {id: first, card: Second Dawn Glass}
      - {id: second, card: Second Dawn Glass}
  - name: Bob
choices:
  - {ask: replacement, about: Ann, pick: second}
expect:
  status: settled
  result: ongoing
  players: {Ann: {life: 7}}
  objects: {first: {zone: battlefield}, second: {zone: exile}}
  passes: [["704.5a", "704.5b"]]
