title: A card is exiled with its source from the moment that it arrives
source: CR 607.2a, 607.2b
tags: [layers]
cards:
  Urn Keeper: {type: Creature — Cleric, cost: '{B}', power: 1, toughness: 1, text: "{1}: Exile target card from a graveyard.\nAs long as there are one or more cards exiled with this creature, it gets +3/+3."}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
players:
  - name: Ann
    battlefield: [{id: keeper, card: Urn Keeper}]
  - name: Bob
    graveyard: [{id: ox, card: Crag Ox}]
actions:
  - {activate: {player: Ann, object: keeper, targets: [ox]}}
  - {resolve: all}
expect:
  question: null
  unread: []
  refused: []
  objects: {keeper: {power: 4}}
