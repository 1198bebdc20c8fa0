title: Commanders of two players are offered in turn order
note: The active player decides first (101.4) under 704.6d.
source: CR 101.4, 704.6d
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true, damage: 5}
  - name: Bob
    battlefield:
      - {id: hero, card: Orrin the Steadfast, commander: true, damage: 3}
turn: {number: 2, active: Bob}
expect:
  status: waiting
  question: {ask: commander, about: hero, player: Bob}
