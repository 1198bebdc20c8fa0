title: A creature returns when an opponent inherits the crown
note: Cy, the monarch, leaves in Bob's turn, so Bob becomes the monarch (725.4), and he is Ann's opponent.
source: CR 610.3, 725.4
tags: [until]
cards:
  Crown Warden: {type: Creature — Human, cost: '{1}', power: 2, toughness: 2, text: "Flash\nWhen this creature enters, exile target creature an opponent controls until an opponent becomes the monarch."}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
turn: {active: Bob, priority: Ann}
players:
  - {name: Ann, hand: [{id: it, card: Crown Warden}]}
  - {name: Bob, battlefield: [{id: elk, card: Dale Elk}]}
  - {name: Cy, designations: [monarch]}
actions:
  - cast: {player: Ann, object: it}
  - resolve: all
  - concede: Cy
expect:
  rules: ["610.3"]
  objects: {elk: {zone: battlefield}}
  unread: []
