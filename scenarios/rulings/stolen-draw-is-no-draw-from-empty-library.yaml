title: A stolen draw is no draw from an empty library
note: >-
  The draw is replaced even though Bob has no cards (614.11), so 704.5b does not apply.
source: CR 614.11, 704.5b
tags: [rulings]
cards:
  Idea Magpie:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 1
    toughness: 1
    text: If an opponent would draw a card except the first one they draw in each of their draw steps, instead that player
      skips that draw and you draw a card.
players:
  - name: Ann
    battlefield:
      - {id: magpie, card: Idea Magpie}
  - name: Bob
    library: 0
actions:
  - draw: {player: Bob, count: 1}
expect:
  result: ongoing
  players: {Ann: {hand: 1}}
