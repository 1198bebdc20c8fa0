title: Every player gets priority at end of combat, with creatures still in combat
note: Priority goes round (511.1, 117.3d), and nothing leaves combat until the step ends (511.3).
source: CR 511.1, 117.3d, 511.3
tags: [end-of-combat]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: wall, card: Peat Rampart}
  - name: Cat
actions:
  - attack: {bear: Bob}
  - block: {wall: bear}
  - advance: end-of-combat
  - pass: Ann
  - pass: Bob
expect:
  status: settled
  refused: []
  step: end-of-combat
  priority: Cat
  objects: {bear: {attacking: Bob}, wall: {blocking: [bear]}}
