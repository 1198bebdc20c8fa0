title: A triggered mana ability adds its mana at once
note: It does not use the stack (605.4a).
source: CR 605.4a
tags: [casting, mana]
options: {mana: tracked}
cards:
  Lush Growth: {type: Enchantment — Aura, cost: "{G}", text: "Enchant land\nWhenever enchanted land is tapped for mana, its controller adds an additional {G}."}
players:
  - name: Ann
    battlefield:
      - {id: forest, card: Forest}
      - {id: grow, card: Lush Growth, attachedTo: forest}
      - {id: forest2, card: Forest}
  - name: Bob
actions:
  - activate: {player: Ann, object: forest}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {G: 2}}
  stack: []
  unread: []
