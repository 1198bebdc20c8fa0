title: An effect that stops enters abilities leaves dies abilities alone
note: It names one cause, and other events trigger as usual (603.2).
source: CR 603.2
tags: [triggers, near-miss]
cards:
  Muffled Door: {type: Artifact, cost: "{2}", text: Creatures entering don't cause abilities to trigger.}
  Wayside Martyr:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: When this creature dies, you gain 2 life.
players:
  - name: Ann
    battlefield:
      - {id: hush, card: Muffled Door}
      - {id: martyr, card: Wayside Martyr, damage: 1}
  - name: Bob
expect:
  status: settled
  stack: [martyr]
