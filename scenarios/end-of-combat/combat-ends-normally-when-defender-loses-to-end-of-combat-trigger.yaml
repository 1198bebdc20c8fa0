title: Combat ends normally when the defender loses to an end of combat trigger
note: Bob loses (704.5a) and leaves with his blocker (800.4a); the others finish the step (511.3).
source: CR 704.5a, 800.4a, 511.3
tags: [end-of-combat]
cards:
  Lingering Smoke: {type: Enchantment, cost: "{1}{B}", text: "At end of combat, each opponent loses 1 life."}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
players:
  - name: Ann
    battlefield:
      - {id: sting, card: Lingering Smoke}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    life: 1
    battlefield:
      - {id: wall, card: Peat Rampart}
  - name: Cat
actions:
  - attack: {bear: Bob}
  - block: {wall: bear}
  - advance: end-of-combat
  - resolve: top
  - pass: Ann
  - pass: Cat
expect:
  status: settled
  result: ongoing
  refused: []
  step: main2
  players: {Cat: {life: 19}}
  objects: {wall: {zone: gone}, bear: {attacking: null}}
  passes: [["704.5a"]]
