title: Prevention can turn damage into counters
note: The added effect refers to the amount prevented (615.5).
source: CR 615.5
tags: [replacement, amounts]
cards:
  Eager Sparring Ox:
    type: Creature — Ox
    cost: "{3}{G}"
    power: 2
    toughness: 2
    text: If damage would be dealt to this creature, prevent that damage and put that many +1/+1 counters on it.
players:
  - name: Ann
    battlefield:
      - {id: sponge, card: Eager Sparring Ox}
  - name: Bob
actions:
  - damage: {to: sponge, amount: 3}
expect:
  status: settled
  objects: {sponge: {damage: 0, counters: {"+1/+1": 3}}}
  passes: []
