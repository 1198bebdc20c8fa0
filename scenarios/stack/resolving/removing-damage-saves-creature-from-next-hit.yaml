title: Removing damage saves a creature from the next hit
note: With the marked damage gone (120.6), 2 more is not lethal (704.5g).
source: CR 120.6, 704.5g
tags: [stack, resolving]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Field Dressing: {type: Instant, cost: "{W}", text: Remove all damage from target creature.}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox, damage: 2}
    hand:
      - {id: bind, card: Field Dressing}
  - name: Bob
actions:
  - cast: {player: Ann, object: bind, targets: [ox]}
  - resolve: top
  - damage: {to: ox, amount: 2}
expect:
  status: settled
  refused: []
  objects: {ox: {zone: battlefield, damage: 2}}
