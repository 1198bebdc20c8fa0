title: '"Each other creature" leaves out the one that the trigger is about'
note: >-
  "Other" is read against the creature that the sentence has just named (608.2c), and the Brazier is no creature. The
  Bear that entered is spared.
source: CR 608.2c
tags: [references]
cards:
  Jealous Brazier:
    type: Artifact
    cost: '{3}'
    text: Whenever a creature enters, this artifact deals 2 damage to each other creature.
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
      - Jealous Brazier
      - {id: elk, card: Dale Elk}
    hand:
      - {id: bear, card: Crag Bear}
  - name: Bob
    battlefield:
      - {id: wall, card: Slate Wall}
actions:
  - cast: {player: Ann, object: bear}
  - resolve: all
expect:
  objects: {bear: {damage: 0}, elk: {damage: 2}, wall: {damage: 2}}
