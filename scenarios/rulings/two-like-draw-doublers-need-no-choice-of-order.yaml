title: Two like draw doublers need no choice of order
note: >-
  Each applies once to each draw (614.5), and either order gives four cards.
source: CR 614.5
tags: [rulings]
cards:
  Twin Lens:
    type: Enchantment
    cost: '{1}{B}'
    text: If you would draw a card, draw two cards instead.
players:
  - name: Ann
    battlefield:
      - {id: one, card: Twin Lens}
      - {id: two, card: Twin Lens}
  - name: Bob
actions:
  - draw: {player: Ann, count: 1}
expect:
  status: settled
  players: {Ann: {hand: 4}}
