title: A creature that must keep dying and returning draws the game
note: It dies (704.5f), returns and dies again, and nothing in the loop is optional (104.4b).
source: CR 704.5f, 104.4b
tags: [game-end]
cards:
  Restless Nothing:
    type: Creature — Spirit
    cost: "{B}"
    power: 0
    toughness: 0
    text: When this creature dies, return it to the battlefield under its owner's control.
players:
  - name: Ann
    battlefield:
      - {id: revenant, card: Restless Nothing}
  - name: Bob
actions:
  - resolve: all
expect:
  result: draw
