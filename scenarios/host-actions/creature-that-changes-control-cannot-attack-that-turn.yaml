title: A creature that changes control cannot attack that turn
note: Ann has not controlled it since her turn began (302.6).
source: CR 302.6
tags: [host-actions]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox}
actions:
  - control: {object: ox, player: Ann}
  - attack: {ox: Bob}
expect:
  status: settled
  refused: [2]
  objects: {ox: {controller: Ann, tapped: false}}
