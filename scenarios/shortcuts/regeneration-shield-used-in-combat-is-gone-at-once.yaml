title: A regeneration shield used in combat is gone at once
note: It replaced one destruction (701.19a), so the next, in the same step, succeeds.
source: CR 701.19a
tags: [shortcut]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, regenerationShields: 1}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox}
actions:
  - attack: {bear: Bob}
  - block: {ox: bear}
  - advance: combat-damage
  - destroy: bear
expect:
  status: settled
  refused: []
  step: combat-damage
  objects: {bear: {zone: graveyard}}
  passes: [["704.5g"]]
