title: '"That many" is the trigger''s amount when nothing else is counted'
note: >-
  The only quantity before it is the life that was gained (608.2c), so Ann draws five.
source: CR 608.2c
tags: [references, near-miss]
cards:
  Fresh Page:
    type: Enchantment
    cost: '{2}{U}'
    text: Whenever you gain life, draw that many cards.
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
  players: {Ann: {hand: 7, library: 35}}
