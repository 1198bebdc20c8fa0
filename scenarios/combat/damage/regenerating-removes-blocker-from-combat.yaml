title: Regenerating removes a blocker from combat
note: It regenerates from the first strike (701.19a) and deals no damage afterwards.
source: CR 701.19a
tags: [combat, damage]
cards:
  Quick Fencer: {type: Creature — Soldier, cost: "{1}{W}", power: 2, toughness: 1, text: First strike}
  Culvert Troll:
    type: Creature — Troll
    cost: "{2}{G}"
    power: 2
    toughness: 2
    text: "{G}: Regenerate this creature."
players:
  - name: Ann
    battlefield:
      - {id: fencer, card: Quick Fencer}
  - name: Bob
    battlefield:
      - {id: troll, card: Culvert Troll, regenerationShields: 1}
actions:
  - attack: {fencer: Bob}
  - block: {troll: fencer}
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  objects: {troll: {zone: battlefield, tapped: true, damage: 0}, fencer: {zone: battlefield, damage: 0}}
  passes: [["704.5g"]]
