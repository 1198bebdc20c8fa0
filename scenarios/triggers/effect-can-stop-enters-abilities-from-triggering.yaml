title: An effect can stop enters abilities from triggering
note: The event no longer triggers anything (603.2, 101.2).
source: CR 603.2, 101.2
tags: [triggers]
cards:
  Gate Greeter:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: Whenever another creature you control enters, you gain 1 life.
  Gate Herald:
    type: Creature — Human
    cost: "{1}{W}"
    power: 1
    toughness: 1
    text: When this creature enters, draw a card.
  Muffled Door: {type: Artifact, cost: "{2}", text: Creatures entering don't cause abilities to trigger.}
players:
  - name: Ann
    battlefield:
      - {id: greeter, card: Gate Greeter}
    hand:
      - {id: herald, card: Gate Herald}
  - name: Bob
    battlefield:
      - {id: hush, card: Muffled Door}
actions:
  - move: {object: herald, to: battlefield}
expect:
  status: settled
  objects: {herald: {zone: battlefield}}
  stack: []
