title: Deathtouch, lifelink and wither all apply to one damage event
note: The counter (120.3d), the life (120.3f) and the destruction (704.5h) all follow.
source: CR 120.3d, 120.3f, 704.5h
tags: [damage]
cards:
  Tainted Lamprey:
    type: Creature — Fish
    cost: "{2}{B}"
    power: 1
    toughness: 1
    text: Deathtouch, lifelink, wither
  Loam Gorger: {type: Creature — Wurm, cost: "{4}{G}{G}", power: 6, toughness: 6}
players:
  - name: Ann
    battlefield:
      - {id: triple, card: Tainted Lamprey}
  - name: Bob
    battlefield:
      - {id: wurm, card: Loam Gorger}
actions:
  - damage: {source: triple, to: wurm, amount: 1}
expect:
  status: settled
  players: {Ann: {life: 21}}
  objects: {wurm: {zone: graveyard}}
  passes: [["704.5h"]]
