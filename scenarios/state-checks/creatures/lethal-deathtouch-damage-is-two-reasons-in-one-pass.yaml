title: Lethal deathtouch damage is two reasons in one pass
note: Both 704.5g and 704.5h apply, and the creature dies once, for one trigger.
source: CR 704.5g, 704.5h
tags: [state-checks, creatures]
cards:
  Wayside Martyr:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: When this creature dies, you gain 2 life.
players:
  - name: Ann
    battlefield:
      - {id: martyr, card: Wayside Martyr, damage: 1, deathtouched: true}
  - name: Bob
expect:
  status: settled
  objects: {martyr: {zone: graveyard}}
  stack: [martyr]
  passes: [["704.5g", "704.5h"]]
