title: Losing a characteristic-defining ability leaves toughness 0
note: With no ability to define it, the star is 0 (208.2a), and 704.5f applies.
source: CR 208.2a, 704.5f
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
    hand: 4
    battlefield:
      - {id: sage, card: Ledger Sage}
  - name: Bob
actions:
  - effect: {object: sage, text: loses all abilities, until: end-of-turn}
expect:
  status: settled
  objects: {sage: {zone: graveyard}}
  passes: [["704.5f"]]
