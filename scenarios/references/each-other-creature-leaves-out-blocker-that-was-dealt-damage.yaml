title: '"Each other creature" leaves out the blocker that was dealt the damage'
note: >-
  Of the two creatures that the trigger names, only the blocker is Bob's, so "other" means other than the Wall (608.2c).
  It takes just the Elk's combat damage.
source: CR 608.2c
tags: [references]
cards:
  Flying Splinters:
    type: Enchantment
    cost: '{2}{R}'
    text: >-
      Whenever a creature you control deals combat damage to a blocking creature, this enchantment deals 1 damage to
      each other creature defending player controls.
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
  Slate Wall:
    type: Creature — Wall
    cost: '{1}{W}'
    power: 0
    toughness: 6
    text: Defender
players:
  - name: Ann
    battlefield:
      - Flying Splinters
      - {id: elk, card: Dale Elk}
  - name: Bob
    battlefield:
      - {id: wall, card: Slate Wall}
      - {id: bear, card: Crag Bear}
actions:
  - attack: {elk: Bob}
  - block: {wall: elk}
  - advance: main2
expect:
  objects: {wall: {damage: 3}, bear: {damage: 1}}
