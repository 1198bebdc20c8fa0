title: A created token triggers enters abilities
note: It enters the battlefield (701.7a), which the Greeter sees (603.6a).
source: CR 701.7a, 603.6a
tags: [host-actions]
cards:
  Gate Greeter:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: Whenever another creature you control enters, you gain 1 life.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: greeter, card: Gate Greeter}
  - name: Bob
actions:
  - create: {player: Ann, id: bear, card: Bramble Bruin, token: true}
  - create: {player: Bob, id: ox, card: Furrow Ox, token: true}
  - resolve: all
expect:
  status: settled
  players: {Ann: {life: 21}}
  objects: {bear: {zone: battlefield, token: true, controller: Ann}, ox: {controller: Bob}}
