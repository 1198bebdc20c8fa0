title: A permanent that cannot be sacrificed stays
note: The instruction is impossible and is skipped (101.3).
source: CR 101.3
tags: [host-actions]
cards:
  Bound Retainer:
    type: Creature — Human
    cost: "{1}{W}"
    power: 2
    toughness: 2
    text: This creature can't be sacrificed.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: anchor, card: Bound Retainer}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
actions:
  - sacrifice: [anchor, bear]
expect:
  status: settled
  objects: {anchor: {zone: battlefield}, bear: {zone: graveyard}}
