title: An effect for the next loss replaces only one
note: >-
  The first loss is replaced and uses the effect up (614.1a). The second stands, at 4 less 10 life.
source: CR 614.1a, 704.5a
tags: [rulings]
cards:
  Second Wind of Ash:
    type: Instant
    cost: '{1}{R}'
    text: The next time you would lose the game this turn, instead your life total becomes 4.
players:
  - name: Ann
    hand:
      - {id: wind, card: Second Wind of Ash}
  - name: Bob
actions:
  - cast: {player: Ann, object: wind}
  - resolve: all
  - life: {player: Ann, change: -25}
  - life: {player: Ann, change: -10}
expect:
  winners: [Bob]
  players: {Ann: {life: -6}}
