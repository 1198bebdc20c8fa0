title: Setting base values overrides a characteristic-defining ability
note: Layer 7b comes after 7a (613.4b), even for an older effect.
source: CR 613.4b
tags: [layers, power-and-toughness]
cards:
  Mouse Shape:
    type: Enchantment — Aura
    cost: "{1}{U}"
    text: |-
      Enchant creature
      Enchanted creature has base power and toughness 1/1.
  Ledger Sage:
    type: Creature — Wizard
    cost: "{2}{U}"
    power: "*"
    toughness: "*"
    text: Ledger Sage's power and toughness are each equal to the number of cards in your hand.
players:
  - name: Ann
    hand: 5
    battlefield:
      - {id: shrink, card: Mouse Shape, attachedTo: sage}
      - {id: sage, card: Ledger Sage}
  - name: Bob
expect:
  status: settled
  objects: {sage: {power: 1, toughness: 1}}
