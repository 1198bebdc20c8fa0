title: A characteristic-defining ability follows the hand
note: It applies in layer 7a (613.4a), with counters on top (613.4c).
source: CR 613.4a, 613.4c
tags: [layers, power-and-toughness]
cards:
  Ledger Sage:
    type: Creature — Wizard
    cost: "{2}{U}"
    power: "*"
    toughness: "*"
    text: Ledger Sage's power and toughness are each equal to the number of cards in your hand.
players:
  - name: Ann
    hand: 3
    battlefield:
      - {id: sage, card: Ledger Sage, counters: {"+1/+1": 1}}
  - name: Bob
actions:
  - draw: {player: Ann, count: 1}
expect:
  status: settled
  objects: {sage: {power: 5, toughness: 5}}
