title: Only its controller can activate an ability
note: Ann has priority but does not control the creature (602.2).
source: CR 602.2
tags: [stack, costs]
cards:
  Restless Shade:
    type: Creature — Shade
    cost: "{1}{B}"
    power: 1
    toughness: 1
    text: "{B}: This creature gets +1/+1 until end of turn."
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: pump, card: Restless Shade}
actions:
  - activate: {player: Ann, object: pump}
expect:
  status: settled
  refused: [1]
  stack: []
