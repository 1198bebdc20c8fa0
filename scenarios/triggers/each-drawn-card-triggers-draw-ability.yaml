title: Each drawn card triggers a draw ability
note: Cards are drawn one at a time (121.2).
source: CR 121.2
tags: [triggers]
cards:
  Study Owl:
    type: Creature — Bird
    cost: "{1}{U}"
    power: 1
    toughness: 1
    text: Whenever you draw a card, you gain 1 life.
players:
  - name: Ann
    battlefield:
      - {id: owl, card: Study Owl}
  - name: Bob
actions:
  - draw: {player: Ann, count: 3}
  - draw: {player: Bob, count: 1}
expect:
  status: settled
  stack: [owl, owl, owl]
