title: An ability can be made to trigger an additional time
note: The enters ability triggers twice (603.2d); the opponent's triggers once.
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
      - {id: echo, card: Echoing Porch}
    hand:
      - {id: mine, card: Gate Herald}
  - name: Bob
    hand:
      - {id: theirs, card: Gate Herald}
actions:
  - move: {object: mine, to: battlefield}
  - resolve: all
  - move: {object: theirs, to: battlefield}
  - resolve: all
expect:
  status: settled
  players: {Ann: {hand: 2}, Bob: {hand: 1}}
