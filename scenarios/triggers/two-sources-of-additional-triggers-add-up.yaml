title: Two sources of additional triggers add up
note: Each adds one, for three in all (603.2d).
source: CR 603.2d
tags: [triggers]
cards:
  Echoing Porch:
    type: Artifact
    cost: "{4}"
    text: >-
      If a creature entering causes a triggered ability of a permanent you control to trigger, that ability triggers
      an additional time.
  Gate Herald:
    type: Creature — Human
    cost: "{1}{W}"
    power: 1
    toughness: 1
    text: When this creature enters, draw a card.
players:
  - name: Ann
    battlefield:
      - {id: echo, card: Echoing Porch, count: 2}
    hand:
      - {id: herald, card: Gate Herald}
  - name: Bob
actions:
  - move: {object: herald, to: battlefield}
expect:
  status: settled
  stack: [herald, herald, herald]
