title: A player orders their own different triggers
note: The first one put on the stack resolves last (603.3b).
source: CR 603.3b
tags: [triggers]
cards:
  Wayside Martyr:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: When this creature dies, you gain 2 life.
  Passing Bell: {type: Artifact, cost: "{2}", text: "Whenever a creature dies, you gain 1 life."}
players:
  - name: Ann
    battlefield:
      - {id: martyr, card: Wayside Martyr, damage: 1}
      - {id: bell, card: Passing Bell}
  - name: Bob
choices:
  - {ask: order, about: Ann, pick: [bell, martyr]}
expect:
  status: settled
  stack: [martyr, bell]
