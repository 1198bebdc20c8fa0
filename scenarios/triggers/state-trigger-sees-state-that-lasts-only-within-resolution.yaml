title: A state trigger sees a state that lasts only within a resolution
note: Unlike a state-based action (704.4), it triggers the moment its condition is true (603.8).
source: CR 704.4, 603.8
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
  - together:
      - {move: {object: island, to: exile}}
      - {move: {object: island, to: battlefield}}
  - resolve: all
expect:
  status: settled
  objects: {eel2: {zone: graveyard}, island: {zone: battlefield}}
