title: Discarding a hand and drawing happen within one resolution
note: The Sage is a 0/0 only in the middle of the spell (704.4).
source: CR 704.4
tags: [stack, resolving]
cards:
  Ledger Sage:
    type: Creature — Wizard
    cost: "{2}{U}"
    power: "*"
    toughness: "*"
    text: Ledger Sage's power and toughness are each equal to the number of cards in your hand.
  Fresh Pages: {type: Sorcery, cost: "{2}{R}", text: "Discard your hand, then draw three cards."}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: sage, card: Ledger Sage}
    hand:
      - {id: wheel2, card: Fresh Pages}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
actions:
  - cast: {player: Ann, object: wheel2}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {bear: {zone: graveyard}, sage: {zone: battlefield, power: 3, toughness: 3}}
  passes: []
