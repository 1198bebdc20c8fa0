title: A land cannot be dealt damage
note: Only creatures, planeswalkers, battles and players can (120.1a), so lifelink gains nothing.
source: CR 120.1a
tags: [host-actions]
cards:
  Abbey Leech: {type: Creature — Leech, cost: "{2}{B}", power: 3, toughness: 3, text: Lifelink}
players:
  - name: Ann
    battlefield:
      - {id: leech, card: Abbey Leech}
  - name: Bob
    battlefield:
      - {id: forest, card: Forest}
actions:
  - damage: {source: leech, to: forest, amount: 3}
expect:
  status: settled
  players: {Ann: {life: 20}}
  objects: {forest: {damage: 0}}
