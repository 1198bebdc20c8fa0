title: The state is checked after casting
note: Casting the last card empties the hand, and 704.5f applies before the spell resolves (117.5).
source: CR 704.5f, 117.5
tags: [shortcut]
cards:
  Ledger Sage:
    type: Creature — Wizard
    cost: "{2}{U}"
    power: "*"
    toughness: "*"
    text: Ledger Sage's power and toughness are each equal to the number of cards in your hand.
  Evening Study: {type: Sorcery, cost: "{1}{U}", text: Draw a card.}
players:
  - name: Ann
    battlefield:
      - {id: sage, card: Ledger Sage}
    hand:
      - {id: study, card: Evening Study}
  - name: Bob
actions:
  - cast: {player: Ann, object: study}
expect:
  status: settled
  refused: []
  objects: {sage: {zone: graveyard}}
  stack: [study]
  passes: [["704.5f"]]
