title: Infect damage with deathtouch destroys without marked damage
note: The damage becomes a counter (120.3d) but was still dealt, so 704.5h applies.
source: CR 120.3d, 704.5h
tags: [damage]
cards:
  Canker Mite: {type: Creature — Insect, cost: "{1}{B}", power: 2, toughness: 2, text: Infect}
  Loam Gorger: {type: Creature — Wurm, cost: "{4}{G}{G}", power: 6, toughness: 6}
players:
  - name: Ann
    battlefield:
      - {id: mite, card: Canker Mite}
  - name: Bob
    battlefield:
      - {id: wurm, card: Loam Gorger}
effects:
  - {object: mite, text: gains deathtouch, until: end-of-turn}
actions:
  - damage: {source: mite, to: wurm, amount: 1}
expect:
  status: settled
  objects: {wurm: {zone: graveyard}}
  passes: [["704.5h"]]
