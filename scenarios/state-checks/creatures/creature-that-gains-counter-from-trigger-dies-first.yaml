title: A creature that gains a counter from a trigger dies first
note: The life gain only triggers the ability; 704.5g is applied before it is on the stack (117.5).
source: CR 704.5g, 117.5
tags: [state-checks, creatures]
cards:
  Proud Acolyte:
    type: Creature — Cleric
    cost: "{1}{W}"
    power: 1
    toughness: 1
    text: Whenever you gain life, put a +1/+1 counter on this creature.
  Abbey Leech: {type: Creature — Leech, cost: "{2}{B}", power: 3, toughness: 3, text: Lifelink}
players:
  - name: Ann
    battlefield:
      - {id: pride, card: Proud Acolyte}
      - {id: leech, card: Abbey Leech}
  - name: Bob
actions:
  - together:
      - {damage: {to: pride, amount: 1}}
      - {damage: {source: leech, to: Bob, amount: 3}}
  - resolve: all
expect:
  status: settled
  players: {Ann: {life: 23}}
  objects: {pride: {zone: graveyard}}
  passes: [["704.5g"]]
