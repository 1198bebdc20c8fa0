title: '"If you do" fails when the action was declined'
note: >-
  Ann does not choose to draw, so there is nothing to replace and the clause is false (118.12).
source: CR 118.12
tags: [references, near-miss]
cards:
  Night Clerk:
    type: Creature — Human
    cost: '{1}{B}'
    power: 1
    toughness: 2
    text: When this creature enters, you may draw a card. If you do, each opponent loses 3 life.
  Fasting Vow:
    type: Enchantment
    cost: '{W}'
    text: If you would draw a card, you gain 2 life instead.
players:
  - name: Ann
    battlefield:
      - Fasting Vow
    hand:
      - {id: clerk, card: Night Clerk}
  - name: Bob
actions:
  - cast: {player: Ann, object: clerk}
  - resolve: all
choices:
  - {ask: may, pick: false}
expect:
  players: {Ann: {life: 20, hand: 0}, Bob: {life: 20}}
