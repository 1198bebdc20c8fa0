title: Damage and unused regeneration shields outlast combat
note: Both last until cleanup (514.2, 701.19a).
source: CR 514.2, 701.19a
tags: [shortcut]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Shoal Crab: {type: Creature — Crab, cost: "{1}{U}", power: 1, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox, regenerationShields: 1}
  - name: Bob
    battlefield:
      - {id: crab, card: Shoal Crab}
actions:
  - attack: {ox: Bob}
  - block: {crab: ox}
  - advance: end
expect:
  status: settled
  refused: []
  objects: {ox: {damage: 1, regenerationShields: 1}, crab: {damage: 3}}
