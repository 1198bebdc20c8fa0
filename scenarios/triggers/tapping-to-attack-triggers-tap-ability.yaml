title: Tapping to attack triggers a tap ability
note: Attacking taps the creature (508.1f), which is an event (603.2e).
source: CR 508.1f, 603.2e
tags: [triggers]
cards:
  Drum Bearer:
    type: Creature — Human
    cost: "{W}"
    power: 1
    toughness: 1
    text: Whenever this creature becomes tapped, you gain 1 life.
players:
  - name: Ann
    battlefield:
      - {id: drum, card: Drum Bearer}
  - name: Bob
actions:
  - attack: {drum: Bob}
expect:
  status: settled
  refused: []
  stack: [drum]
