title: A once-a-turn trigger ignores the second event
note: It has already triggered this turn (603.2).
source: CR 603.2
tags: [triggers]
cards:
  Thrifty Sexton:
    type: Creature — Cleric
    cost: "{1}{W}"
    power: 1
    toughness: 1
    text: Whenever you gain life, draw a card. This ability triggers only once each turn.
players:
  - name: Ann
    battlefield:
      - {id: once, card: Thrifty Sexton}
  - name: Bob
actions:
  - life: {player: Ann, change: 1}
  - resolve: all
  - life: {player: Ann, change: 1}
  - resolve: all
expect:
  status: settled
  players: {Ann: {hand: 1}}
