title: One lifelinker damaging two things is one gain of life
note: One source's damage is one life gain event (702.15e), however it is divided.
source: CR 702.15e
tags: [combat, damage]
cards:
  Proud Acolyte:
    type: Creature — Cleric
    cost: "{1}{W}"
    power: 1
    toughness: 1
    text: Whenever you gain life, put a +1/+1 counter on this creature.
  Barge Rhino: {type: Creature — Rhino, cost: "{3}{G}{G}", power: 5, toughness: 5, text: Trample}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: pride, card: Proud Acolyte}
      - {id: rhino, card: Barge Rhino}
  - name: Bob
    battlefield:
      - {id: cub, card: Hedge Cub}
effects:
  - {object: rhino, text: gains lifelink, until: end-of-turn}
actions:
  - attack: {rhino: Bob}
  - block: {cub: rhino}
  - advance: combat-damage
choices:
  - {ask: assign, about: rhino, pick: {cub: 1, Bob: 4}}
expect:
  status: settled
  refused: []
  players: {Ann: {life: 25}}
  stack: [pride]
