title: An effect forbids an ability to trigger
note: The effect wins (101.2).
source: CR 101.2
tags: [explanations]
cards:
  Greeter: {type: Creature — Cleric, power: 1, toughness: 1, text: "When this creature enters, you gain 2 life."}
  Hush Orb: {type: Artifact, text: Creatures entering don't cause abilities to trigger.}
players:
  - name: Ann
    battlefield: [Hush Orb]
    hand: [Greeter]
  - name: Bob
actions:
  - move: {object: greeter, to: battlefield}
expect:
  status: settled
  stack: []
