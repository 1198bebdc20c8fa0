title: A creature returns when an opponent becomes the monarch
note: Bob takes the crown.
source: CR 610.3
tags: [until]
cards:
  Crown Warden: {type: Creature — Human, cost: '{1}', text: 'When this creature enters, exile target creature an opponent
      controls until an opponent becomes the monarch.', power: 2, toughness: 2}
  Seize Crown: {type: Instant, cost: '{W}', text: You become the monarch.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    hand:
      - {id: it, card: Crown Warden}
  - name: Bob
    battlefield:
      - {id: elk, card: Dale Elk}
    hand:
      - {id: crown, card: Seize Crown}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
  - {pass: Ann}
  - cast: {player: Bob, object: crown}
  - {resolve: all}
expect:
  objects:
    elk: {zone: battlefield}
  unread: []
  question: null
