title: Every object is checked at a big table
note: One creature among 800 at eight seats has lethal damage, and the very next check finds it (704.3, 704.5g).
source: CR 704.3, 704.5g
tags: [shortcut]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: a, card: Bramble Bruin, count: 100}
  - name: Bob
    battlefield:
      - {id: b, card: Bramble Bruin, count: 100}
  - name: Cat
    battlefield:
      - {id: c, card: Bramble Bruin, count: 100}
  - name: Dan
    battlefield:
      - {id: d, card: Bramble Bruin, count: 100}
  - name: Eve
    battlefield:
      - {id: e, card: Bramble Bruin, count: 100}
  - name: Fay
    battlefield:
      - {id: f, card: Bramble Bruin, count: 100}
  - name: Gus
    battlefield:
      - {id: g, card: Bramble Bruin, count: 100}
  - name: Hal
    battlefield:
      - {id: h, card: Bramble Bruin, count: 99}
      - {id: ox, card: Furrow Ox}
actions:
  - damage: {to: ox, amount: 3}
expect:
  status: settled
  players: {Hal: {battlefield: 99}}
  objects: {ox: {zone: graveyard}}
  passes: [["704.5g"]]
