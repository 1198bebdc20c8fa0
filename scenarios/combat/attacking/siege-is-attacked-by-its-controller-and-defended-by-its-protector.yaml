title: A Siege is attacked by its controller and defended by its protector
note: Ann may attack her own Siege (310.9b), and only Bob may block for it (310.9c).
source: CR 310.9b, 310.9c
tags: [combat, attacking]
cards:
  Siege of Harrowgate:
    type: Battle — Siege
    cost: "{2}{R}"
    defense: 4
    back: {name: Harrowgate Victor, type: Creature — Soldier, colors: [R], power: 4, toughness: 4}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
  Shoal Crab: {type: Creature — Crab, cost: "{1}{U}", power: 1, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: siege, card: Siege of Harrowgate, protector: Bob}
      - {id: ox, card: Furrow Ox}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: wall, card: Peat Rampart}
  - name: Cat
    battlefield:
      - {id: crab, card: Shoal Crab}
actions:
  - attack: {ox: siege, bear: siege}
  - block: {crab: ox}
  - block: {wall: ox}
  - advance: combat-damage
expect:
  status: settled
  refused: [2]
  objects: {siege: {counters: {defense: 2}}, wall: {damage: 3}}
