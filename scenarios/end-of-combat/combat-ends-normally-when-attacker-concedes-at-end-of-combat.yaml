title: Combat ends normally when the attacker concedes at end of combat
note: Ann's trigger leaves with her (800.4a), and the turn goes on to the main phase (800.4j).
source: CR 800.4a, 800.4j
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
    battlefield:
      - {id: wall, card: Peat Rampart}
  - name: Cat
actions:
  - attack: {bear: Bob}
  - block: {wall: bear}
  - advance: end-of-combat
  - concede: Ann
  - pass: Bob
  - pass: Cat
expect:
  status: settled
  result: ongoing
  refused: []
  step: main2
  priority: Bob
  players: {Bob: {life: 20}, Cat: {life: 20}}
  stack: []
