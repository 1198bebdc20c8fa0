title: Unpreventable deathtouch damage kills through a shield counter
note: The counter neither prevents it (615.12) nor replaces 704.5h (122.1c).
source: CR 615.12, 704.5h, 122.1c
tags: [state-checks, creatures]
cards:
  Raw Nerve: {type: Enchantment, cost: "{1}{R}", text: Damage can't be prevented.}
  Ditch Adder: {type: Creature — Snake, cost: "{B}", power: 1, toughness: 1, text: Deathtouch}
  Loam Gorger: {type: Creature — Wurm, cost: "{4}{G}{G}", power: 6, toughness: 6}
players:
  - name: Ann
    battlefield:
      - {id: spite, card: Raw Nerve}
      - {id: adder, card: Ditch Adder}
  - name: Bob
    battlefield:
      - {id: wurm, card: Loam Gorger, counters: {shield: 2}}
actions:
  - damage: {source: adder, to: wurm, amount: 1}
expect:
  status: settled
  objects: {wurm: {zone: graveyard}}
  passes: [["704.5h"]]
