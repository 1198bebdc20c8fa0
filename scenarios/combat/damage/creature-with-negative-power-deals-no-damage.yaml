title: A creature with negative power deals no damage
note: It assigns none at all (510.1a), and nobody gains life.
source: CR 510.1a
tags: [combat, damage]
cards:
  Abbey Leech: {type: Creature — Leech, cost: "{2}{B}", power: 3, toughness: 3, text: Lifelink}
players:
  - name: Ann
    battlefield:
      - {id: leech, card: Abbey Leech}
  - name: Bob
effects:
  - {object: leech, text: gets -5/-0, until: end-of-turn}
actions:
  - attack: {leech: Bob}
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  players: {Ann: {life: 20}, Bob: {life: 20}}
