title: Tapping triggers only for a permanent that was untapped
note: A tapped permanent cannot be tapped again (701.26a), so it does not become tapped (603.2e).
source: CR 701.26a, 603.2e
tags: [host-actions]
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
      - {id: fresh, card: Drum Bearer}
      - {id: spent, card: Drum Bearer, tapped: true}
  - name: Bob
actions:
  - tap: [fresh, spent]
expect:
  status: settled
  objects: {fresh: {tapped: true}, spent: {tapped: true}}
  stack: [fresh]
