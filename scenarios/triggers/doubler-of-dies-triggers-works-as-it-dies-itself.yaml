title: A doubler of dies triggers works as it dies itself
note: The game looks back to before the event (603.10a), so each ability triggers twice (603.2d).
source: CR 603.10a, 603.2d
tags: [triggers]
cards:
  Wailing Matron:
    type: Creature — Advisor
    cost: "{2}{B}"
    power: 2
    toughness: 2
    text: >-
      If a creature dying causes a triggered ability of a permanent you control to trigger, that ability triggers an
      additional time.
  Wayside Martyr:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: When this creature dies, you gain 2 life.
players:
  - name: Ann
    battlefield:
      - {id: doubler, card: Wailing Matron, damage: 2}
      - {id: martyr, card: Wayside Martyr, damage: 1}
  - name: Bob
expect:
  status: settled
  stack: [martyr, martyr]
  passes: [["704.5g"]]
