title: End of combat triggers of three players stack in turn order
note: The active player's goes on first (603.3b, 511.2).
source: CR 603.3b, 511.2
tags: [end-of-combat]
cards:
  Recall Horn: {type: Artifact, cost: "{2}", text: "At end of combat, you gain 1 life."}
players:
  - name: Ann
    battlefield:
      - {id: anns, card: Recall Horn}
  - name: Bob
    battlefield:
      - {id: bobs, card: Recall Horn}
  - name: Cat
    battlefield:
      - {id: cats, card: Recall Horn}
turn: {number: 3, active: Cat}
actions:
  - advance: end-of-combat
expect:
  status: settled
  priority: Cat
  stack: [bobs, anns, cats]
