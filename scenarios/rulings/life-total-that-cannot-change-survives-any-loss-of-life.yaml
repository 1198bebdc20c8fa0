title: A life total that cannot change survives any loss of life
note: >-
  An effect that says so stops the loss (119.8).
source: CR 119.8
tags: [rulings]
cards:
  Still Hour:
    type: Instant
    cost: '{1}{R}'
    text: Until your next turn, your life total can't change and you gain protection from each color.
players:
  - name: Ann
    hand:
      - {id: hour, card: Still Hour}
  - name: Bob
actions:
  - cast: {player: Ann, object: hour}
  - resolve: all
  - life: {player: Ann, change: -25}
expect:
  players: {Ann: {life: 20}}
