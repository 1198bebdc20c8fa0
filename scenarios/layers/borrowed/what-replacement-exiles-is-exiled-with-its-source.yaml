title: What a replacement exiles is exiled with its source
source: CR 607.2b
tags: [layers]
cards:
  Night Maw: {type: Creature — Horror, cost: '{B}', power: 5, toughness: 5, text: "If a creature an opponent controls would die, exile it instead. When you do, you gain 2 life.\nYou may cast cards exiled with this creature."}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
players:
  - name: Ann
    battlefield: [Night Maw]
  - name: Bob
    battlefield: [{id: ox, card: Crag Ox}]
actions:
  - {destroy: ox}
  - {resolve: all}
  - {cast: {player: Ann, object: ox}}
  - {resolve: all}
expect:
  question: null
  unread: []
  refused: []
  objects: {ox: {zone: battlefield, controller: Ann}}
  players: {Ann: {life: 22}}
