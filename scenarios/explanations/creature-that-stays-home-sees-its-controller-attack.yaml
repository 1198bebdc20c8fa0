title: A creature that stays home sees its controller attack
note: The ability waits for the player (508.3d).
source: CR 508.3d
tags: [explanations]
cards:
  Field Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  War Drummer: {type: Creature — Goblin, power: 1, toughness: 1, text: "Whenever you attack, you gain 1 life."}
players:
  - name: Ann
    battlefield: [War Drummer, Field Bear]
  - name: Bob
actions:
  - attack: {field-bear: Bob}
  - resolve: all
expect:
  status: settled
  players: {Ann: {life: 21}}
