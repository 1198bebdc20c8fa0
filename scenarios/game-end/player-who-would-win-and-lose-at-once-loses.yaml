title: A player who would win and lose at once loses
note: >-
  In one event 704.5a makes Ann lose and, replaced, makes her win, so she loses (104.3f). Bob's loss is then found
  again, and Cat is left.
source: CR 704.5a, 104.3f
tags: [game-end]
cards:
  Hollow Crown: {type: Artifact, cost: "{6}", text: "If an opponent would lose the game, you win the game instead."}
players:
  - name: Ann
    life: 0
    battlefield:
      - {id: paradox, card: Hollow Crown}
  - {name: Bob, life: 0}
  - name: Cat
expect:
  result: win
  winners: [Cat]
  players: {Ann: {lost: true}, Bob: {lost: true}}
  passes: [["704.5a"], ["704.5a"]]
