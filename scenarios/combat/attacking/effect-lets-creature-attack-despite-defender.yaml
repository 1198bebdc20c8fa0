title: An effect lets a creature attack despite defender
note: It attacks as though 702.3b did not apply (609.4).
source: CR 702.3b, 609.4
tags: [combat, attacking]
cards:
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
  Walls on Wheels:
    type: Enchantment
    cost: "{1}{G}"
    text: Creatures you control can attack as though they didn't have defender.
players:
  - name: Ann
    battlefield:
      - {id: wall, card: Peat Rampart}
      - {id: drill, card: Walls on Wheels}
  - name: Bob
actions:
  - attack: {wall: Bob}
expect:
  status: settled
  refused: []
  objects: {wall: {attacking: Bob}}
