title: A source that has died deals damage with its last abilities
note: The ability uses last known information (113.7a), so its damage has deathtouch (702.2e, 704.5h).
source: CR 113.7a, 702.2e, 704.5h
tags: [damage]
cards:
  Spark Tender:
    type: Creature — Wizard
    cost: "{2}{R}"
    power: 1
    toughness: 1
    text: "{T}: This creature deals 1 damage to any target."
  Loam Gorger: {type: Creature — Wurm, cost: "{4}{G}{G}", power: 6, toughness: 6}
players:
  - name: Ann
    battlefield:
      - {id: pinger, card: Spark Tender}
  - name: Bob
    battlefield:
      - {id: wurm, card: Loam Gorger}
effects:
  - {object: pinger, text: gains deathtouch, until: end-of-turn}
actions:
  - activate: {player: Ann, object: pinger, targets: [wurm]}
  - sacrifice: pinger
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {wurm: {zone: graveyard}}
  passes: [["704.5h"]]
