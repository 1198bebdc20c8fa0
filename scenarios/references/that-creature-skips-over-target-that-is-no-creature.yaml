title: '"That creature" skips over a target that is no creature'
note: >-
  The nearest object named is the Equipment, but "that creature" can only be the attacker (608.2c).
source: CR 608.2c
tags: [references]
cards:
  Quick Armory:
    type: Enchantment
    cost: '{1}{R}'
    text: Whenever a creature you control attacks alone, attach target Equipment you control to that creature.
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
      - Quick Armory
      - {id: elk, card: Dale Elk}
      - {id: bear, card: Crag Bear}
      - {id: spur, card: Brass Spur, attachedTo: bear}
  - name: Bob
actions:
  - attack: {elk: Bob}
  - advance: main2
expect:
  players: {Bob: {life: 16}}
  objects: {spur: {attachedTo: elk}}
