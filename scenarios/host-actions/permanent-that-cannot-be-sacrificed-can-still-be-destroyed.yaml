title: A permanent that cannot be sacrificed can still be destroyed
note: Destruction is not a sacrifice (701.8a, 701.21a).
source: CR 701.8a, 701.21a
tags: [host-actions, near-miss]
cards:
  Bound Retainer:
    type: Creature — Human
    cost: "{1}{W}"
    power: 2
    toughness: 2
    text: This creature can't be sacrificed.
players:
  - name: Ann
    battlefield:
      - {id: anchor, card: Bound Retainer}
  - name: Bob
actions:
  - destroy: anchor
expect:
  status: settled
  objects: {anchor: {zone: graveyard}}
