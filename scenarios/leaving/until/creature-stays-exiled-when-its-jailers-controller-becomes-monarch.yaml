title: A creature stays exiled when its jailer's controller becomes the monarch
note: Ann is no opponent of her own, and the Warden's death changes nothing.
source: CR 610.3
tags: [until]
cards:
  Crown Warden: {type: Creature — Human, cost: '{1}', text: 'When this creature enters, exile target creature an opponent
      controls until an opponent becomes the monarch.', power: 2, toughness: 2}
  Seize Crown: {type: Instant, cost: '{W}', text: You become the monarch.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Small Spark: {type: Instant, cost: '{R}', text: Small Spark deals 2 damage to any target.}
players:
  - name: Ann
    hand:
      - {id: it, card: Crown Warden}
      - {id: crown, card: Seize Crown}
      - {id: spark, card: Small Spark}
  - name: Bob
    battlefield:
      - {id: elk, card: Dale Elk}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
  - cast: {player: Ann, object: crown}
  - {resolve: all}
  - cast:
      player: Ann
      object: spark
      targets: [it]
  - {resolve: all}
expect:
  objects:
    it: {zone: graveyard}
    elk: {zone: exile}
  unread: []
  question: null
