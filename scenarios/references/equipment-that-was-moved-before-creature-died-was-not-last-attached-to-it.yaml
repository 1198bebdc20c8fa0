title: Equipment that was moved before the creature died was not last attached to it
note: >-
  The Spur had gone to the Bear by the time the Elk died, so the Elk's last known information has nothing attached
  (608.2h).
source: CR 608.2h
tags: [references, near-miss]
cards:
  Tarnish Imp:
    type: Creature — Imp
    cost: '{1}{B}'
    power: 1
    toughness: 2
    text: Whenever a creature an opponent controls becomes tapped, exile all Equipment attached to that creature.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
  Crag Bear:
    type: Creature — Bear
    cost: '{4}{G}'
    power: 5
    toughness: 5
  Brass Spur:
    type: Artifact — Equipment
    cost: '{1}'
    text: |-
      Equipped creature gets +1/+0.
      Equip {2}
players:
  - name: Ann
    battlefield:
      - {id: imp, card: Tarnish Imp}
  - name: Bob
    battlefield:
      - {id: elk, card: Dale Elk}
      - {id: bear, card: Crag Bear}
      - {id: worn, card: Brass Spur, attachedTo: elk}
      - {id: other, card: Brass Spur, attachedTo: bear}
actions:
  - tap: elk
  - attach: {object: worn, to: bear}
  - destroy: elk
  - resolve: all
expect:
  objects: {worn: {zone: battlefield, attachedTo: bear}}
