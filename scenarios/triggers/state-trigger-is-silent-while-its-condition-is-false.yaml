title: A state trigger is silent while its condition is false
note: Ann controls an Island, so 603.8 does not trigger.
source: CR 603.8
tags: [triggers, near-miss]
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
expect:
  status: settled
  objects: {eel2: {zone: battlefield}}
  stack: []
