title: Haste lets a creature attack the turn it is cast
note: Rule 702.10b lifts summoning sickness; the other new creature cannot attack (302.6).
source: CR 702.10b, 302.6
tags: [combat, attacking]
cards:
  Eager Courier: {type: Creature — Goblin, cost: "{1}{R}", power: 2, toughness: 1, text: Haste}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: hasty, card: Eager Courier}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
actions:
  - cast: {player: Ann, object: hasty}
  - resolve: top
  - cast: {player: Ann, object: bear}
  - resolve: top
  - attack: {bear: Bob}
  - attack: {hasty: Bob}
expect:
  status: settled
  refused: [5]
  objects: {hasty: {attacking: Bob}}
