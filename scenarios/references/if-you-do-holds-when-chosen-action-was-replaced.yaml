title: '"If you do" holds when the chosen action was replaced'
note: >-
  Ann chose to draw, and that is all that the clause asks (118.12). The draw is replaced by 2 life, and Bob still loses
  3.
source: CR 118.12
tags: [references]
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
  - {ask: may, pick: true}
expect:
  players: {Ann: {life: 22, hand: 0}, Bob: {life: 17}}
