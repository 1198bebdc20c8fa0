title: A card with suspend and no mana cost can't be cast from the hand
note: >-
  A mana cost that does not exist can't be paid (118.6), and Ann uses no alternative cost.
source: CR 118.6
tags: [stack, costs]
cards:
  Slow Dawn:
    type: Sorcery
    cost: ''
    colors: [W]
    text: |-
      Suspend 3—{W}
      You gain 9 life.
players:
  - name: Ann
    hand:
      - {id: dawn, card: Slow Dawn}
  - name: Bob
actions:
  - cast: {player: Ann, object: dawn}
  - resolve: all
expect:
  refused: [1]
  players: {Ann: {life: 20}}
  objects: {dawn: {zone: hand}}
