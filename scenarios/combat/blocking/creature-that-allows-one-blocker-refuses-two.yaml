title: A creature that allows one blocker refuses two
note: Two blockers break the restriction (509.1b).
source: CR 509.1b
tags: [combat, blocking]
cards:
  Narrow Bridge Duelist:
    type: Creature — Human
    cost: "{2}{G}"
    power: 3
    toughness: 3
    text: This creature can't be blocked by more than one creature.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: duelist, card: Narrow Bridge Duelist}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: cub, card: Hedge Cub}
actions:
  - attack: {duelist: Bob}
  - block: {bear: duelist, cub: duelist}
  - block: {cub: duelist}
expect:
  status: settled
  refused: [2]
  objects: {cub: {blocking: [duelist]}}
