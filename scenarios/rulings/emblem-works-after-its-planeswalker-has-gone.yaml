title: An emblem works after its planeswalker has gone
note: >-
  The emblem is in the command zone, where its ability works (114.4).
source: CR 114.2, 114.4
tags: [rulings]
cards:
  Orla, Last Warden:
    type: Legendary Planeswalker — Orla
    cost: '{3}{W}'
    loyalty: 3
    text: '−3: You get an emblem with "You can''t lose the game."'
players:
  - name: Ann
    battlefield:
      - {id: orla, card: "Orla, Last Warden"}
  - name: Bob
actions:
  - activate: {player: Ann, object: orla}
  - resolve: all
  - life: {player: Ann, change: -25}
expect:
  result: ongoing
  objects: {orla: {zone: graveyard}}
  players: {Ann: {life: -5, command: 1}}
