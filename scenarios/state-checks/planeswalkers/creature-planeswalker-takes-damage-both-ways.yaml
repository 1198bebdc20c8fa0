title: A creature planeswalker takes damage both ways
note: The damage is marked and removes loyalty (120.3c, 120.3e). It is not lethal to a 5/5, but 704.5i applies.
source: CR 120.3c, 120.3e, 704.5i
tags: [state-checks, planeswalkers]
cards:
  "Torvald, Field Marshal":
    type: Legendary Planeswalker Creature — Torvald
    cost: "{3}{W}{W}"
    power: 5
    toughness: 5
players:
  - name: Ann
    battlefield:
      - {id: champ, card: "Torvald, Field Marshal", counters: {loyalty: 3}}
  - name: Bob
actions:
  - damage: {to: champ, amount: 3}
expect:
  status: settled
  objects: {champ: {zone: graveyard}}
  passes: [["704.5i"]]
