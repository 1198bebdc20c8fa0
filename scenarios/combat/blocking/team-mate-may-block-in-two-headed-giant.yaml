title: A team-mate may block in Two-Headed Giant
note: Both heads attack together (805.10b), and either defender's creatures may block (805.10d).
source: CR 805.10b, 805.10d
tags: [combat, blocking]
variants: [two-headed-giant]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
players:
  - name: Ann
    team: North
    battlefield:
      - {id: ox, card: Furrow Ox}
  - name: Bob
    team: North
    battlefield:
      - {id: bear, card: Bramble Bruin}
  - {name: Cat, team: South}
  - name: Dan
    team: South
    battlefield:
      - {id: wall, card: Peat Rampart}
actions:
  - attack: {ox: Cat, bear: Cat}
  - block: {wall: ox}
  - advance: combat-damage
expect:
  status: settled
  refused: []
  players: {Cat: {life: 28}}
  objects: {wall: {damage: 3}}
