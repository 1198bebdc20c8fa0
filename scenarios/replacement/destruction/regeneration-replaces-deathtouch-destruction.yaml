title: Regeneration replaces deathtouch destruction
note: Rule 704.5h destroys, so a shield can replace it (701.19a).
source: CR 704.5h, 701.19a
tags: [replacement, destruction]
cards:
  Loam Gorger: {type: Creature — Wurm, cost: "{4}{G}{G}", power: 6, toughness: 6}
players:
  - name: Ann
    battlefield:
      - {id: wurm, card: Loam Gorger, damage: 1, deathtouched: true, regenerationShields: 1}
  - name: Bob
expect:
  status: settled
  objects: {wurm: {zone: battlefield, damage: 0, tapped: true, regenerationShields: 0}}
  passes: [["704.5h"]]
