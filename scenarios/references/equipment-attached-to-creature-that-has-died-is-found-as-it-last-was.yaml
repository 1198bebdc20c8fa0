title: Equipment attached to a creature that has died is found as it last was
note: >-
  The Elk is dead when the trigger resolves, so its last known information says what was attached to it (608.2h). The
  Bear's Spur is not touched.
source: CR 608.2h
tags: [references]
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
  - destroy: elk
  - resolve: all
expect:
  objects: {worn: {zone: exile}, other: {zone: battlefield}}
