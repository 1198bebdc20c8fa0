title: A doubler of enters abilities does not double dies abilities
note: Rule 603.2d adds a trigger only for the stated cause.
source: CR 603.2d
tags: [triggers, near-miss]
cards:
  Echoing Porch:
    type: Artifact
    cost: "{4}"
    text: >-
      If a creature entering causes a triggered ability of a permanent you control to trigger, that ability triggers
      an additional time.
  Wayside Martyr:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: When this creature dies, you gain 2 life.
players:
  - name: Ann
    battlefield:
      - {id: echo, card: Echoing Porch}
      - {id: martyr, card: Wayside Martyr, damage: 1}
  - name: Bob
expect:
  status: settled
  stack: [martyr]
