title: Two permanents with the same state trigger each trigger
note: One on the stack holds back only its own source's ability (603.8).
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
      - {id: first, card: Tidebound Eel}
      - {id: island, card: Island}
    hand:
      - {id: second, card: Tidebound Eel}
  - name: Bob
actions:
  - destroy: island
  - move: {object: second, to: battlefield}
expect:
  status: settled
  stack: [second, first]
