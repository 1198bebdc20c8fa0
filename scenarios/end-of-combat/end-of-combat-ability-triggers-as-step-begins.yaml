title: An end of combat ability triggers as the step begins
note: It is on the stack when Ann first gets priority (511.2, 511.1), after the damage.
source: CR 511.2, 511.1
tags: [end-of-combat]
cards:
  Brief Ember:
    type: Creature — Elemental
    cost: "{R}"
    power: 3
    toughness: 1
    text: At end of combat, sacrifice this creature.
players:
  - name: Ann
    battlefield:
      - {id: ember, card: Brief Ember}
  - name: Bob
actions:
  - attack: {ember: Bob}
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  priority: Ann
  players: {Bob: {life: 17}}
  objects: {ember: {zone: battlefield}}
  stack: [ember]
