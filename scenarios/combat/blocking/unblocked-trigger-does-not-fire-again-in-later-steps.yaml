title: An unblocked trigger does not fire again in later steps
note: It triggers once, as blockers are declared (509.3g).
source: CR 509.3g
tags: [combat, blocking]
cards:
  Pantry Prowler:
    type: Creature — Rat
    cost: "{B}"
    power: 1
    toughness: 1
    text: Whenever this creature attacks and isn't blocked, you gain 2 life.
players:
  - name: Ann
    battlefield:
      - {id: prowler, card: Pantry Prowler}
  - name: Bob
actions:
  - attack: {prowler: Bob}
  - advance: main2
expect:
  status: settled
  refused: []
  players: {Ann: {life: 22}, Bob: {life: 19}}
