title: A creature grows as soon as a player has lost
note: >-
  Bob loses in the first pass, and the static ability counts him at once (611.3a).
source: CR 611.3a
tags: [rulings]
cards:
  Carrion Tally:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 1
    toughness: 1
    text: This creature gets +2/+2 for each player who has lost the game.
players:
  - name: Ann
    battlefield:
      - {id: tally, card: Carrion Tally}
  - name: Bob
    life: 0
  - name: Cat
expect:
  objects: {tally: {power: 3, toughness: 3}}
