title: A negative X changes no power or toughness
note: >-
  Ann has -2 life, and 0 is used in place of a negative result (107.1b).
source: CR 107.1b
tags: [rulings]
cards:
  Hungry Echo:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 9
    toughness: 9
    text: This creature gets -X/-X, where X is your life total.
  Stubborn Idol:
    type: Artifact
    cost: '{5}'
    text: You can't lose the game.
players:
  - name: Ann
    life: -2
    battlefield:
      - {id: idol, card: Stubborn Idol}
      - {id: echo, card: Hungry Echo}
  - name: Bob
expect:
  objects: {echo: {power: 9, toughness: 9}}
