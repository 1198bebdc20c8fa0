title: A protector cannot attack the battle that they protect
note: Rule 310.9b forbids it.
source: CR 310.9b
tags: [combat, attacking]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Siege of Harrowgate:
    type: Battle — Siege
    cost: "{2}{R}"
    defense: 4
    back: {name: Harrowgate Victor, type: Creature — Soldier, colors: [R], power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
  - name: Bob
    battlefield:
      - {id: siege, card: Siege of Harrowgate, protector: Ann}
actions:
  - attack: {ox: siege}
expect:
  status: settled
  refused: [1]
