title: Toughness that is 0 only during a resolution is harmless
note: The hand is empty for a moment, but 704.5f is not checked until the whole spell is done (704.4).
source: CR 704.5f, 704.4
tags: [state-checks, creatures, near-miss]
cards:
  Ledger Sage:
    type: Creature — Wizard
    cost: "{2}{U}"
    power: "*"
    toughness: "*"
    text: Ledger Sage's power and toughness are each equal to the number of cards in your hand.
players:
  - name: Ann
    battlefield:
      - {id: sage, card: Ledger Sage}
    hand:
      - {id: forest, card: Forest}
  - name: Bob
actions:
  - together:
      - {move: {object: forest, to: graveyard}}
      - {draw: {player: Ann, count: 2}}
expect:
  status: settled
  objects: {sage: {zone: battlefield, power: 2, toughness: 2}}
  passes: []
