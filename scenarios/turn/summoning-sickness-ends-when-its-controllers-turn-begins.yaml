title: Summoning sickness ends when its controller's turn begins
note: Bob's creature can attack in his turn (302.6).
source: CR 302.6
tags: [turn]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox, summoningSick: true}
actions:
  - advance: {turn: 2, step: main1}
  - attack: {ox: Ann}
expect:
  status: settled
  refused: []
  objects: {ox: {attacking: Ann}}
