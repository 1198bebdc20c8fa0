title: A permanent that arrives during end of combat does not trigger
note: The step has already begun (511.2).
source: CR 511.2
tags: [end-of-combat, near-miss]
cards:
  Recall Horn: {type: Artifact, cost: "{2}", text: "At end of combat, you gain 1 life."}
players:
  - name: Ann
    hand:
      - {id: horn, card: Recall Horn}
  - name: Bob
actions:
  - advance: end-of-combat
  - move: {object: horn, to: battlefield}
  - advance: main2
expect:
  status: settled
  players: {Ann: {life: 20}}
  stack: []
