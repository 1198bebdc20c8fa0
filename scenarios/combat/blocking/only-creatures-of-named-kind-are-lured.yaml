title: Only creatures of the named kind are lured
source: CR 509.1c
tags: [combat]
cards:
  Carrot Cart: {type: Creature — Construct, power: 0, toughness: 9, text: All Rabbits able to block this creature do so.}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Dale Hare: {type: Creature — Rabbit, cost: '{G}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield: [{id: cart, card: Carrot Cart}]
  - name: Bob
    battlefield: [{id: hare, card: Dale Hare}, {id: ox, card: Crag Ox}]
actions:
  - {attack: {cart: Bob}}
  - {block: {ox: cart}}
  - {block: {hare: cart}}
expect:
  question: null
  unread: []
  refused: [2]
