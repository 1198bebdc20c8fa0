title: A mana cost of zero can be paid
note: >-
  A cost of {0} exists and is paid with nothing (118.5), unlike a missing one (118.6).
source: CR 118.5, 118.6
tags: [stack, costs, near-miss]
cards:
  Slow Dawn:
    type: Sorcery
    cost: '{0}'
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
  refused: []
  players: {Ann: {life: 29}}
