title: Prevented damage has no results
note: Protection prevents it (702.16e), so there is no lifelink (120.3f) and no 704.5h.
source: CR 702.16e, 120.3f, 704.5h
tags: [damage]
cards:
  Abbey Leech: {type: Creature — Leech, cost: "{2}{B}", power: 3, toughness: 3, text: Lifelink}
  Ditch Adder: {type: Creature — Snake, cost: "{B}", power: 1, toughness: 1, text: Deathtouch}
  Pale Outrider: {type: Creature — Knight, cost: "{1}{W}", power: 2, toughness: 2, text: Protection from black}
players:
  - name: Ann
    battlefield:
      - {id: leech, card: Abbey Leech}
      - {id: adder, card: Ditch Adder}
  - name: Bob
    battlefield:
      - {id: knight, card: Pale Outrider}
actions:
  - damage: {source: leech, to: knight, amount: 3}
  - damage: {source: adder, to: knight, amount: 1}
expect:
  status: settled
  players: {Ann: {life: 20}}
  objects: {knight: {zone: battlefield, damage: 0}}
  passes: []
