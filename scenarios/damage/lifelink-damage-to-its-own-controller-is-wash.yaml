title: Lifelink damage to its own controller is a wash
note: Loss and gain are results of one event (120.4c), so 704.5a never sees 0.
source: CR 120.4c, 704.5a
tags: [damage]
cards:
  Abbey Leech: {type: Creature — Leech, cost: "{2}{B}", power: 3, toughness: 3, text: Lifelink}
players:
  - name: Ann
    life: 2
    battlefield:
      - {id: leech, card: Abbey Leech}
  - name: Bob
actions:
  - damage: {source: leech, to: Ann, amount: 3}
expect:
  status: settled
  result: ongoing
  players: {Ann: {life: 2}}
  passes: []
