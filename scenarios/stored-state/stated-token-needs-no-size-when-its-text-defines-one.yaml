title: A stated token needs no size when its text defines one
note: >-
  The token has no printed numbers. Its ability defines both (604.3), and follows the land that Bob loses.
source: CR 604.3
tags: [stored-state]
players:
  - name: Ann
    battlefield:
      - 2 Island
  - name: Bob
    battlefield:
      - {id: tree, name: Treefolk Token, type: Creature — Treefolk, colors: [G], token: true, text: This token's power and toughness are each equal to the number of lands you control.}
      - 4 Forest
      - {id: swamp, card: Swamp}
actions:
  - destroy: swamp
expect:
  objects: {tree: {power: 4, toughness: 4}}
