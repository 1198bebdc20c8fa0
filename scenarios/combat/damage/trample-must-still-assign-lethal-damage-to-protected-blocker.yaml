title: Trample must still assign lethal damage to a protected blocker
note: Prevention is not considered (702.19b), so two are assigned to it and prevented (702.16e).
source: CR 702.19b, 702.16e
tags: [combat, damage]
cards:
  Barge Rhino: {type: Creature — Rhino, cost: "{3}{G}{G}", power: 5, toughness: 5, text: Trample}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: rhino, card: Barge Rhino}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
effects:
  - {object: bear, text: gains protection from green, until: end-of-turn}
actions:
  - attack: {rhino: Bob}
  - block: {bear: rhino}
  - advance: combat-damage
choices:
  - {ask: assign, about: rhino, pick: {bear: 2, Bob: 3}}
expect:
  status: settled
  refused: []
  players: {Bob: {life: 17}}
  objects: {bear: {zone: battlefield, damage: 0}}
