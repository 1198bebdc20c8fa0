title: A card on an adventure can be cast in the same turn
note: It can be played for as long as it stays in exile, and nothing makes it wait (715.3d).
source: CR 715.3d
tags: [explanations]
cards:
  Hedge Scout: {type: Creature — Elf, cost: "{G}", power: 1, toughness: 1, back: {name: Light Meal, type: Sorcery — Adventure, cost: "{G}", text: You gain 2 life.}}
players:
  - {name: Ann, hand: [{id: scout, card: Hedge Scout}]}
  - name: Bob
actions:
  - cast: {player: Ann, object: scout, face: Light Meal}
  - resolve: all
  - cast: {player: Ann, object: scout}
  - resolve: all
expect:
  refused: []
  objects: {scout: {zone: battlefield}}
