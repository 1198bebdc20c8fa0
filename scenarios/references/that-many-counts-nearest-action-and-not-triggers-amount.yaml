title: '"That many" counts the nearest action and not the trigger''s amount'
note: >-
  Ann gained 5 life, but "that many" follows the discard of her two cards (608.2c), so she draws two.
source: CR 608.2c
tags: [references]
cards:
  Fresh Page:
    type: Enchantment
    cost: '{2}{U}'
    text: Whenever you gain life, discard all the cards in your hand, then draw that many cards.
players:
  - name: Ann
    battlefield:
      - Fresh Page
    hand:
      - 2 Island
  - name: Bob
actions:
  - life: {player: Ann, change: 5}
  - resolve: all
expect:
  players: {Ann: {hand: 2, graveyard: 2, library: 38}}
