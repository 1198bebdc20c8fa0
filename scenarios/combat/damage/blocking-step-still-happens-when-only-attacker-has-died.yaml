title: The blocking step still happens when the only attacker has died
note: Attackers were declared, so 508.8 does not apply.
source: CR 508.8
tags: [combat, damage]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
  - name: Bob
actions:
  - attack: {ox: Bob}
  - destroy: ox
  - pass: Ann
  - pass: Bob
expect:
  status: settled
  refused: []
  step: declare-blockers
