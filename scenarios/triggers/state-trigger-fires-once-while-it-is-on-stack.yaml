title: A state trigger fires once while it is on the stack
note: It does not trigger again until it has left the stack (603.8).
source: CR 603.8
tags: [triggers]
cards:
  Tidebound Eel:
    type: Creature — Fish
    cost: "{2}{U}"
    power: 3
    toughness: 3
    text: When you control no Islands, sacrifice this creature.
players:
  - name: Ann
    battlefield:
      - {id: eel2, card: Tidebound Eel}
      - {id: island, card: Island}
  - name: Bob
actions:
  - destroy: island
  - life: {player: Bob, change: -1}
expect:
  status: settled
  objects: {eel2: {zone: battlefield}}
  stack: [eel2]
