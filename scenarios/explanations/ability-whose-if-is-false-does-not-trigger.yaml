title: An ability whose if is false does not trigger
note: The condition is tested as the event happens (603.4).
source: CR 603.4
tags: [explanations]
cards:
  Proud Greeter: {type: Creature — Cleric, power: 1, toughness: 1, text: "When this creature enters, if you control an artifact, you gain 2 life."}
players:
  - name: Ann
    hand: [Proud Greeter]
  - name: Bob
actions:
  - move: {object: proud-greeter, to: battlefield}
expect:
  status: settled
  stack: []
