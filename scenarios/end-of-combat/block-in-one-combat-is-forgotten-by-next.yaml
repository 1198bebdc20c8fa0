title: A block in one combat is forgotten by the next
note: Being blocked ends with the combat phase (509.1h, 511.3).
source: CR 509.1h, 511.3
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
actions:
  - attack: {bear: Bob}
  - block: {wall: bear}
  - advance: {turn: 3, step: main1}
  - attack: {bear: Bob}
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  players: {Bob: {life: 18}}
  objects: {wall: {damage: 0}}
