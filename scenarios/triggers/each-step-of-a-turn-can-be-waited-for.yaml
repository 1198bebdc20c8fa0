title: An ability can wait for the draw step, each main phase and the beginning of combat
note: >-
  Each ability triggers as its step or phase begins (603.2b), so Ann gains 1, 2, 4 and 8 life in one turn.
source: CR 603.2b
tags: [triggers]
cards:
  Sundial of Hours:
    type: Artifact
    text: |-
      At the beginning of your draw step, you gain 1 life.
      At the beginning of your first main phase, you gain 2 life.
      At the beginning of combat on your turn, you gain 4 life.
      At the beginning of your second main phase, you gain 8 life.
turn: {number: 3, step: upkeep}
players:
  - {name: Ann, battlefield: [Sundial of Hours]}
  - {name: Bob}
actions:
  - advance: end
expect:
  players: {Ann: {life: 35}}
