title: Three permanents that must exile each other draw the game
note: >-
  Each one that is exiled returns another, which has only one target. Nothing is optional (104.4b).
source: CR 104.4b, 607.2a
tags: [rulings]
cards:
  Amber Cell:
    type: Enchantment
    cost: '{1}{B}'
    text: |-
      When this enchantment enters, exile another target enchantment or creature.
      When this enchantment leaves the battlefield, return the exiled card to the battlefield under its owner's control.
players:
  - name: Ann
    battlefield:
      - {id: one, card: Amber Cell}
    hand:
      - {id: two, card: Amber Cell}
      - {id: three, card: Amber Cell}
  - name: Bob
actions:
  - cast: {player: Ann, object: two}
  - resolve: all
  - cast: {player: Ann, object: three}
  - resolve: all
expect:
  result: draw
