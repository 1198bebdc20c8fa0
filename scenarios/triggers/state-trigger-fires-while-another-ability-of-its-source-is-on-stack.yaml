title: A state trigger fires while another ability of its source is on the stack
note: Only the same ability holds it back (603.8).
source: CR 603.8
tags: [triggers]
cards:
  Chatty Eel:
    type: Creature — Fish
    cost: "{2}{U}"
    power: 3
    toughness: 3
    text: |-
      Whenever you gain life, draw a card.
      When you control no Islands, sacrifice this creature.
players:
  - name: Ann
    battlefield:
      - {id: eel3, card: Chatty Eel}
      - {id: island, card: Island}
  - name: Bob
actions:
  - life: {player: Ann, change: 1}
  - destroy: island
expect:
  status: settled
  stack: [eel3, eel3]
