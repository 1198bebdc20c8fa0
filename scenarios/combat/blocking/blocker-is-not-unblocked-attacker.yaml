title: A blocker is not an unblocked attacker
note: Only attacking creatures become unblocked (509.1h), so Bob's creature does not trigger.
source: CR 509.1h
tags: [combat, blocking, near-miss]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Pantry Prowler:
    type: Creature — Rat
    cost: "{B}"
    power: 1
    toughness: 1
    text: Whenever this creature attacks and isn't blocked, you gain 2 life.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: prowler, card: Pantry Prowler}
actions:
  - attack: {bear: Bob}
  - block: {prowler: bear}
expect:
  status: settled
  refused: []
  stack: []
