title: A life gain trigger fires once for each gain
note: The amount does not matter (119.9).
source: CR 119.9
tags: [triggers]
cards:
  Proud Acolyte:
    type: Creature — Cleric
    cost: "{1}{W}"
    power: 1
    toughness: 1
    text: Whenever you gain life, put a +1/+1 counter on this creature.
players:
  - name: Ann
    battlefield:
      - {id: pride, card: Proud Acolyte}
  - name: Bob
actions:
  - life: {player: Ann, change: 5}
  - life: {player: Bob, change: 2}
  - life: {player: Ann, change: 1}
  - resolve: all
expect:
  status: settled
  objects: {pride: {counters: {"+1/+1": 2}}}
