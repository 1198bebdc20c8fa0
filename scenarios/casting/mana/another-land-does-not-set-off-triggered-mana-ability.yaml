title: Another land does not set off the triggered mana ability
note: It watches the enchanted land (605.1b).
source: CR 605.1b
tags: [casting, mana, near-miss]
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
  - activate: {player: Ann, object: forest2}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {G: 1}}
  unread: []
