title: A spell for before blockers is refused after combat
note: >-
  The first copy is cast in time, and the second too late (506.7b).
source: CR 506.7b, 601.3
tags: [rulings]
cards:
  Early Warning:
    type: Instant
    cost: '{1}{R}'
    text: |-
      Cast this spell only before blockers are declared.
      You gain 2 life.
players:
  - name: Ann
    hand:
      - {id: first, card: Early Warning}
      - {id: second, card: Early Warning}
  - name: Bob
actions:
  - cast: {player: Ann, object: first}
  - resolve: all
  - advance: main2
  - cast: {player: Ann, object: second}
expect:
  refused: [4]
  players: {Ann: {life: 22}}
