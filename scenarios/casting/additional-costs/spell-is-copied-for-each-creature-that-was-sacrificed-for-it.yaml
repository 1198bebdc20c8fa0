title: A spell is copied for each creature that was sacrificed for it
note: "Two creatures give two copies."
source: CR 603.12
tags: [casting]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Dusk Wolf: {type: Creature — Wolf, cost: '{2}{G}', power: 3, toughness: 3}
  Deep Draught: {type: Instant, cost: '{U}', text: "As an additional cost to cast this spell, you may sacrifice one or more creatures. When you do, copy this spell for each creature sacrificed this way.\nYou gain 1 life."}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}, {id: wolf, card: Dusk Wolf}]
    hand: [{id: deep, card: Deep Draught}]
  - name: Bob
actions:
  - cast: {player: Ann, object: deep, with: [additional]}
  - resolve: all
choices:
  - {ask: choose, pick: [bear, wolf]}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 23}}
