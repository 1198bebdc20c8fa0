title: A step trigger fires in the right player's turn only
note: "\"Your upkeep\" is its controller's; \"each upkeep\" is everyone's (603.2b)."
source: CR 603.2b
tags: [triggers]
cards:
  Dawn Sexton:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: At the beginning of your upkeep, you gain 1 life.
  Town Clock: {type: Artifact, cost: "{2}", text: "At the beginning of each upkeep, you gain 1 life."}
players:
  - name: Ann
    battlefield:
      - {id: riser, card: Dawn Sexton}
      - {id: clock, card: Town Clock}
  - name: Bob
turn: {step: end}
actions:
  - advance: upkeep
expect:
  status: settled
  active: Bob
  stack: [clock]
