title: Haste lets a new creature pay a tap cost
note: Haste lifts the restriction (702.10c), which never applied to noncreatures.
source: CR 702.10c
tags: [stack, costs]
cards:
  Spark Tender:
    type: Creature — Wizard
    cost: "{2}{R}"
    power: 1
    toughness: 1
    text: "{T}: This creature deals 1 damage to any target."
  Copper Wand: {type: Artifact, cost: "{2}", text: "{T}: You gain 1 life."}
players:
  - name: Ann
    battlefield:
      - {id: pinger, card: Spark Tender, summoningSick: true}
      - {id: rod, card: Copper Wand, summoningSick: true}
  - name: Bob
effects:
  - {object: pinger, text: gains haste, until: end-of-turn}
actions:
  - activate: {player: Ann, object: pinger, targets: [Bob]}
  - activate: {player: Ann, object: rod}
  - resolve: all
expect:
  status: settled
  refused: []
  players: {Bob: {life: 19}, Ann: {life: 21}}
