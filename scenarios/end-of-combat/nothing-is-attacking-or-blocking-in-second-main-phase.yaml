title: Nothing is attacking or blocking in the second main phase
note: Everything left combat as the step ended (511.3), so the spell has no target.
source: CR 511.3
tags: [end-of-combat]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Parting Arrow: {type: Instant, cost: "{1}{W}", text: Destroy target attacking creature.}
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
    hand:
      - {id: ambush, card: Parting Arrow}
  - name: Bob
    battlefield:
      - {id: wall, card: Peat Rampart}
actions:
  - attack: {bear: Bob}
  - block: {wall: bear}
  - advance: end-of-combat
  - pass: Ann
  - pass: Bob
  - cast: {player: Ann, object: ambush, targets: [bear]}
expect:
  status: settled
  refused: [6]
  step: main2
  priority: Ann
  objects: {bear: {attacking: null, blocked: false, tapped: true}}
