title: An attack trigger resolves before blockers are declared
note: It triggers on the declaration (508.1m) and goes on the stack in that step (508.2).
source: CR 508.1m, 508.2
tags: [combat, attacking]
cards:
  Downhill Charger:
    type: Creature — Boar
    cost: "{1}{R}"
    power: 2
    toughness: 2
    text: Whenever this creature attacks, it gets +2/+0 until end of turn.
players:
  - name: Ann
    battlefield:
      - {id: charger, card: Downhill Charger}
      - {id: home, card: Downhill Charger}
  - name: Bob
actions:
  - attack: {charger: Bob}
  - resolve: top
expect:
  status: settled
  refused: []
  step: declare-attackers
  objects: {charger: {power: 4, toughness: 2}, home: {power: 2, toughness: 2}}
