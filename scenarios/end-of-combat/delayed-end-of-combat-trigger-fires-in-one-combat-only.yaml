title: A delayed end of combat trigger fires in one combat only
note: It triggers once (603.7b), as the step begins (511.2), and not in the next turn.
source: CR 603.7b, 511.2
tags: [end-of-combat]
cards:
  Dull Idol: {type: Artifact, cost: "{1}"}
players:
  - name: Ann
    battlefield:
      - {id: idol, card: Dull Idol}
  - name: Bob
delayed:
  - {at: end-of-combat, controller: Ann, source: idol, text: You gain 2 life.}
actions:
  - advance: {turn: 2, step: main2}
expect:
  status: settled
  players: {Ann: {life: 22}}
