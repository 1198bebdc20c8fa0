title: A Siege creature cannot attack or block
note: A battle is never an attacker or blocker (508.1a, 509.1a), even when it is a creature.
source: CR 508.1a, 509.1a
tags: [state-checks, battles]
cards:
  Siege of Harrowgate:
    type: Battle — Siege
    cost: "{2}{R}"
    defense: 4
    back: {name: Harrowgate Victor, type: Creature — Soldier, colors: [R], power: 4, toughness: 4}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Roadside Fray: {type: Battle, cost: "{1}{R}", defense: 3}
players:
  - name: Ann
    battlefield:
      - {id: siege, card: Siege of Harrowgate, protector: Bob}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: fray, card: Roadside Fray, protector: Bob}
effects:
  - {object: siege, text: becomes a 3/3 creature in addition to its other types}
  - {object: fray, text: becomes a 3/3 creature in addition to its other types}
actions:
  - attack: {siege: Bob}
  - attack: {bear: Bob}
  - block: {fray: bear}
expect:
  status: settled
  refused: [1, 3]
