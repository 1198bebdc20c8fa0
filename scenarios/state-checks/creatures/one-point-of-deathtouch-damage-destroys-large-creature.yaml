title: One point of deathtouch damage destroys a large creature
note: Any damage from a deathtouch source is enough for 704.5h (702.2b).
source: CR 704.5h, 702.2b
tags: [state-checks, creatures]
cards:
  Ditch Adder: {type: Creature — Snake, cost: "{B}", power: 1, toughness: 1, text: Deathtouch}
  Loam Gorger: {type: Creature — Wurm, cost: "{4}{G}{G}", power: 6, toughness: 6}
players:
  - name: Ann
    battlefield:
      - {id: adder, card: Ditch Adder}
  - name: Bob
    battlefield:
      - {id: wurm, card: Loam Gorger}
actions:
  - damage: {source: adder, to: wurm, amount: 1}
expect:
  status: settled
  objects: {wurm: {zone: graveyard}}
  passes: [["704.5h"]]
