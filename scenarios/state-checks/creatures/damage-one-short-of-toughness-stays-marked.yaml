title: Damage one short of toughness stays marked
note: Two damage on a 3/3 does not reach 704.5g.
source: CR 704.5g
tags: [state-checks, creatures, near-miss]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox, damage: 2}
  - name: Bob
expect:
  status: settled
  objects: {ox: {zone: battlefield, damage: 2}}
  passes: []
