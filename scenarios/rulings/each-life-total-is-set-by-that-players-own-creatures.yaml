title: Each life total is set by that player's own creatures
note: >-
  Ann goes to 1 and Bob to 0 (119.5), so he loses.
source: CR 119.5, 704.5a
tags: [rulings]
cards:
  Fen Toad:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 1
    toughness: 1
  Census of Blood:
    type: Instant
    cost: '{1}{R}'
    text: Each player's life total becomes the number of creatures they control.
players:
  - name: Ann
    battlefield:
      - {id: toad, card: Fen Toad}
    hand:
      - {id: census, card: Census of Blood}
  - name: Bob
actions:
  - cast: {player: Ann, object: census}
  - resolve: all
expect:
  winners: [Ann]
  players: {Ann: {life: 1}, Bob: {life: 0}}
