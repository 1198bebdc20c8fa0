title: A phased-out combatant's end of combat ability does not trigger
note: It is treated as not existing (702.26b) when the step begins (511.2).
source: CR 702.26b, 511.2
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
  - advance: combat-damage
  - phaseOut: ember
  - advance: main2
expect:
  status: settled
  refused: []
  players: {Bob: {life: 17}}
  objects: {ember: {zone: battlefield, phasedOut: true}}
